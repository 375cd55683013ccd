"""A product, and the sets of its pieces that must come from one hide."""

from dataclasses import dataclass

from nestgui.model.piece import PieceKey


@dataclass(frozen=True)
class Part:
    piece_id: int
    count: int = 1


@dataclass(frozen=True)
class CutCopy:
    """The pieces of one material in one copy of a matched product, once they are cut."""

    number: int  # among the copies of its product, from 1
    material: str
    remnants: tuple[int, ...] = ()  # the ids of what is left of its hide
    spoiled: tuple[PieceKey, ...] = ()  # to be cut again from those


@dataclass(frozen=True)
class Product:
    """A set of pieces, ordered `quantity` times."""

    name: str
    parts: tuple[Part, ...]
    quantity: int = 1
    size: str = ""
    matched: bool = False  # All pieces of one copy that share a material come from one hide.
    cut: tuple[CutCopy, ...] = ()

    @property
    def label(self) -> str:
        return f"{self.name} {self.size}".strip()


@dataclass(frozen=True)
class MatchedSet:
    """Pieces that must lie on one hide, and the copies that want them."""

    product: int  # its position in the job
    material: str
    pieces: tuple[PieceKey, ...]  # a key as often as it is wanted
    copies: tuple[int, ...]  # their numbers, which run on through the job's matched products
    hide_ids: frozenset[int] | None = None  # where it must lie, if its fellows have been placed or cut

    def may_lie_on(self, hide_id: int, material: str) -> bool:
        return self.material in ("", material) and (self.hide_ids is None or hide_id in self.hide_ids)
