"""A digest of all that decides where pieces may lie. Names and colours are no part of it.

Job files store it, so a change here would put every saved plan out of date.
"""

import hashlib
from dataclasses import astuple
from typing import TYPE_CHECKING

import numpy as np
import shapely

from nestgui.model.hide import Hide
from nestgui.model.piece import Piece

if TYPE_CHECKING:
    from nestgui.model.job import Job


def fingerprint_of(job: "Job") -> str:
    digest = hashlib.sha256()

    def add(*numbers: float) -> None:
        digest.update(np.array([len(numbers), *numbers], dtype="<f8").tobytes())

    def add_shapes(owner: Hide | Piece) -> None:
        add(owner.id, *(zone.quality for zone in owner.zones))
        shapes = [owner.outline, *(zone.shape for zone in owner.zones)]
        digest.update(shapely.get_coordinates(shapes).astype("<f8").tobytes())

    add(*astuple(job.clearances))
    for hide in job.stock:
        add(hide.backbone)
        add_shapes(hide)
    for key, count in job.demand.items():
        piece = job.pieces_by_id[key.piece_id]
        add(key.mirrored, count, piece.quality, piece.grain, *sum(piece.rotations(0.0), ()))
        digest.update(piece.turning.kind.encode())
        add_shapes(piece)
    # Only where they are used, so that the plans in earlier files stay current.
    if any(piece.material for piece in job.pieces):
        digest.update(
            ascii([owner.material for owners in (job.stock, job.pieces) for owner in owners]).encode()
        )
    for matched in job.matched_sets:
        add(*sum(matched.pieces, ()), *matched.copies, -1, *sorted(matched.hide_ids or ()))
    return digest.hexdigest()
