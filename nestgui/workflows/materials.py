"""One pattern in several materials."""

from dataclasses import replace

from nestgui.model import Job, Part, Piece, Product


def with_piece_in(job: Job, piece: Piece, material: str) -> tuple[Job, int]:
    """The job with a copy of the piece in this material, unless it has one, and that copy's id."""
    wanted = replace(piece, id=job.next_piece_id(), material=material, demand=0, cut=(0, 0))
    for other in job.pieces:
        if (other.name, other.size, other.material, other.outline) == (
            piece.name,
            piece.size,
            material,
            piece.outline,
        ):
            return job, other.id
    return job.with_piece(wanted), wanted.id


def with_product_in(job: Job, product: Product, material: str) -> Job:
    """With a copy of the product at the end, not yet ordered. A lining keeps its own material."""
    main, parts = job.material_of(product), []
    for part in product.parts:
        piece_id = part.piece_id
        if job.pieces_by_id[piece_id].material == main:
            job, piece_id = with_piece_in(job, job.pieces_by_id[piece_id], material)
        parts.append(Part(piece_id, part.count))
    return replace(job, products=(*job.products, replace(product, parts=tuple(parts), quantity=0, cut=())))
