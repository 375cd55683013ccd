"""Move or stretch a piece with its zones and marks."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np
import shapely

from nestgui.geometry.shapes import Points
from nestgui.model import Piece, Zone


def mapped(piece: Piece, change: Callable[[Points], Points]) -> Piece:
    return replace(
        piece,
        outline=shapely.transform(piece.outline, change),
        zones=tuple(Zone(shapely.transform(zone.shape, change), zone.quality) for zone in piece.zones),
        marks=tuple(
            replace(mark, points=tuple((x, y) for x, y in change(np.array(mark.points)).tolist()))
            for mark in piece.marks
        ),
    )


def at_origin(piece: Piece) -> Piece:
    """With the bottom left corner of its bounds there."""
    corner = np.array(piece.outline.bounds[:2])
    return mapped(piece, lambda points: points - corner)
