"""The pieces in a drawing."""

from collections import defaultdict
from dataclasses import dataclass, replace

from nestgui.formats.patterns import captions
from nestgui.formats.patterns.drawing import Drawing, Layer
from nestgui.formats.patterns.interpreting import details
from nestgui.formats.patterns.interpreting.assembly import assemble
from nestgui.formats.patterns.interpreting.choices import Choices, Meaning, piece_meanings
from nestgui.formats.patterns.interpreting.findings import Findings
from nestgui.formats.patterns.interpreting.naming import names, numbered
from nestgui.formats.patterns.interpreting.owners import Assembled
from nestgui.formats.patterns.interpreting.unfolding import unfolded
from nestgui.language import tr
from nestgui.model import Piece, Turning, TurningKind


@dataclass(frozen=True)
class PatternPiece:
    piece: Piece  # where the drawing has it
    counts: tuple[int, int] = (1, 0)  # for one product: as drawn, and mirrored
    material: str = ""
    sample: bool = True  # whether it is in the sample size

    @property
    def quantity(self) -> int:
        return sum(self.counts)


@dataclass(frozen=True)
class Pattern:
    name: str
    pieces: list[PatternPiece]
    meanings: dict[Layer, Meaning]
    findings: Findings
    notes: list[str]

    @property
    def found(self) -> bool:
        return bool(self.pieces)


def find_pieces(drawing: Drawing, choices: Choices) -> Pattern:
    meanings, findings = piece_meanings(drawing) | dict(choices.meanings), Findings()
    found: list[tuple[Piece, dict[str, str]]] = []
    for figure in drawing.figures:
        outlines = assemble(drawing, figure, meanings, choices, findings)
        of_block = captions.captions(label.text for label in figure.labels) if figure.block else {}
        for assembled, name in zip(outlines, names(outlines, figure.block or drawing.name), strict=True):
            said = of_block or captions.captions(label.text for label in assembled.labels)
            size = said.get("size", "")
            name = said.get("piecename") or (name.removesuffix(f"_{size}") if size else name)
            found.append((_piece(assembled, name, size, findings), said))
    pieces = _graded(found, drawing.sample_size, findings)
    return Pattern(
        drawing.style_name or drawing.name, pieces, meanings, findings, findings.notes(drawing, meanings)
    )


def _piece(assembled: Assembled, name: str, size: str, findings: Findings) -> Piece:
    marks = tuple(dict.fromkeys(assembled.marks))
    piece = Piece(0, name, assembled.shape, zones=tuple(assembled.zones), marks=marks, size=size)
    if assembled.loop.crossed is not None:
        findings.say(
            tr("The outline of {name} crosses itself; all that it encloses is the piece.").format(name=name)
        )
    if assembled.grain_lines:
        piece = replace(
            piece, grain=details.direction(assembled.grain_lines), turning=Turning(TurningKind.GRAIN)
        )
    if assembled.mirror_lines and (whole := unfolded(piece, details.longest_edge(assembled.mirror_lines))):
        findings.say(tr("{name} is drawn as a half and was unfolded.").format(name=name))
        return whole
    return piece


def _graded(
    found: list[tuple[Piece, dict[str, str]]], sample_size: str, findings: Findings
) -> list[PatternPiece]:
    """Every size of a piece takes from its sample size what it does not say itself."""
    unique: dict[str, list[str]] = defaultdict(list)
    for piece, _ in found:
        unique[piece.size].append(piece.name)
    renamed = {size: iter(numbered(taken)) for size, taken in unique.items()}
    families: dict[str, list[tuple[Piece, dict[str, str]]]] = defaultdict(list)
    for piece, said in found:
        name = next(renamed[piece.size])
        families[name].append((replace(piece, name=name), said))

    pieces = []
    for name, family in families.items():
        sample, of_sample = max(
            family,
            key=lambda entry: (entry[0].size.casefold() == sample_size.casefold(), "quantity" in entry[1]),
        )
        for piece, own in family:
            said = of_sample | own
            counts = captions.quantity(said.get("quantity", "1"))
            if counts is None:
                note = tr("The quantity '{text}' of {name} cannot be read and is taken as 1.")
                findings.say(note.format(text=said["quantity"], name=name))
            material = said.get("material") or said.get("fabric", "")
            pieces.append(PatternPiece(piece, counts or (1, 0), material, piece is sample))
    return pieces
