"""A job: the stock, the pieces, the order and the plan."""

import hashlib
from collections import Counter
from collections.abc import Iterable
from dataclasses import astuple, dataclass, field, replace
from functools import cached_property

import numpy as np
import shapely

from nestgui.language import tr
from nestgui.model.hide import Hide
from nestgui.model.piece import Piece, PieceKey
from nestgui.model.plan import Plan, Run
from nestgui.model.zone import QualityLevel, default_levels


@dataclass(frozen=True)
class Clearances:
    piece: float = 0.0
    edge: float = 0.0
    defect: float = 0.0


@dataclass(frozen=True)
class Part:
    piece_id: int
    count: int = 1


@dataclass(frozen=True)
class Product:
    """A set of pieces, ordered `quantity` times."""

    name: str
    parts: tuple[Part, ...]
    quantity: int = 1
    size: str = ""

    @property
    def label(self) -> str:
        return f"{self.name} {self.size}".strip()


@dataclass(frozen=True)
class Job:
    name: str = ""
    hides: tuple[Hide, ...] = ()
    pieces: tuple[Piece, ...] = ()
    products: tuple[Product, ...] = ()
    # Indexed by quality. Each new job gets its own, named in the language then in use.
    levels: tuple[QualityLevel, ...] = field(default_factory=lambda: default_levels(3))
    clearances: Clearances = Clearances()
    price: float = 0.0  # of a square metre of leather
    currency: str = ""
    plan: Plan | None = None
    runs: tuple[Run, ...] = ()

    @property
    def best_quality(self) -> int:
        return len(self.levels) - 1

    @cached_property
    def hides_by_id(self) -> dict[int, Hide]:
        return {hide.id: hide for hide in self.hides}

    @cached_property
    def pieces_by_id(self) -> dict[int, Piece]:
        return {piece.id: piece for piece in self.pieces}

    @property
    def stock(self) -> tuple[Hide, ...]:
        """The hides that a method may use, in order."""
        return tuple(hide for hide in self.hides if hide.nestable)

    def piece(self, key: PieceKey) -> Piece:
        """The piece as it is cut: mirrored, for a twin."""
        piece = self.pieces_by_id[key.piece_id]
        return piece.twin if key.mirrored else piece

    def label(self, key: PieceKey) -> str:
        """What people call a type of piece."""
        label = self.pieces_by_id[key.piece_id].label
        return tr("{name} (mirrored)").format(name=label) if key.mirrored else label

    def material_of(self, item: Piece | Product) -> str:
        """A product's is that of most of its area: the shell's, not the lining's."""
        if isinstance(item, Piece):
            return item.material
        areas: dict[str, float] = {}
        for piece, count in ((self.pieces_by_id[part.piece_id], part.count) for part in item.parts):
            areas[piece.material] = areas.get(piece.material, 0.0) + piece.area * count * (1 + piece.paired)
        return max(areas, key=lambda material: areas[material], default="")

    @cached_property
    def materials(self) -> tuple[str, ...]:
        """Those that its hides and pieces name, in that order."""
        owners: list[Hide | Piece] = [*self.hides, *self.pieces]
        return tuple(dict.fromkeys(owner.material for owner in owners if owner.material))

    def keys(self, piece_id: int) -> tuple[PieceKey, ...]:
        """What is cut for one copy of a piece."""
        sides = (False, True) if self.pieces_by_id[piece_id].paired else (False,)
        return tuple(PieceKey(piece_id, mirrored) for mirrored in sides)

    @cached_property
    def demand(self) -> dict[PieceKey, int]:
        """How many of each type are still to cut, in the order of the pieces."""
        ordered = Counter({piece.id: piece.demand for piece in self.pieces})
        for product in self.products:
            for part in product.parts:
                ordered[part.piece_id] += part.count * product.quantity
        counts = {
            key: ordered[piece.id] - piece.cut[key.mirrored]
            for piece in self.pieces
            for key in self.keys(piece.id)
        }
        return {key: count for key, count in counts.items() if count > 0}

    @cached_property
    def fingerprint(self) -> str:
        """A digest of all that decides where pieces may lie. Names and colours are no part of it."""
        digest = hashlib.sha256()

        def add(*numbers: float) -> None:
            digest.update(np.array([len(numbers), *numbers], dtype="<f8").tobytes())

        def add_shapes(owner: Hide | Piece) -> None:
            add(owner.id, *(zone.quality for zone in owner.zones))
            shapes = [owner.outline, *(zone.shape for zone in owner.zones)]
            digest.update(shapely.get_coordinates(shapes).astype("<f8").tobytes())

        add(*astuple(self.clearances))
        for hide in self.stock:
            add(hide.backbone)
            add_shapes(hide)
        for key, count in self.demand.items():
            piece = self.pieces_by_id[key.piece_id]
            add(key.mirrored, count, piece.quality, piece.grain, *sum(piece.rotations(0.0), ()))
            digest.update(piece.turning.kind.encode())
            add_shapes(piece)
        return digest.hexdigest()

    @property
    def plan_is_stale(self) -> bool:
        return self.plan is not None and self.plan.fingerprint != self.fingerprint

    def with_hide(self, hide: Hide) -> "Job":
        """The job with `hide` in place of the one with its id, or added at the end."""
        if hide.id not in self.hides_by_id:
            return replace(self, hides=(*self.hides, hide))
        return replace(self, hides=tuple(hide if old.id == hide.id else old for old in self.hides))

    def with_piece(self, piece: Piece) -> "Job":
        """The job with `piece` in place of the one with its id, or added at the end."""
        if piece.id not in self.pieces_by_id:
            return replace(self, pieces=(*self.pieces, piece))
        return replace(self, pieces=tuple(piece if old.id == piece.id else old for old in self.pieces))

    def next_hide_id(self) -> int:
        # A stale plan may name a removed hide or piece; a new one must not inherit its placements.
        return _next_id([*self.hides_by_id, *(p.hide_id for plan in self.plans for p in plan.placements)])

    def next_piece_id(self) -> int:
        used = (p.key.piece_id for plan in self.plans for p in plan.placements)
        return _next_id([*self.pieces_by_id, *used])

    @property
    def plans(self) -> list[Plan]:
        """Its own and those of its runs."""
        return [plan for plan in (self.plan, *(run.plan for run in self.runs)) if plan is not None]


def _next_id(used: Iterable[int]) -> int:
    return max(used, default=-1) + 1
