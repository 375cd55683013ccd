"""The quality rule, as pairs of what bars and what is barred.

The world beyond a hide's edge, its defects and its poor zones are one concept: leather of some
quality, on which no part of a piece that needs more may lie.
"""

import shapely
from shapely.geometry.base import BaseGeometry

from nestgui.geometry.shapes import as_area, holes
from nestgui.model import DEFECT, Area, Hide, Piece

OFF_HIDE = DEFECT - 1  # poorer than any need, even that of a zone which may lie on a defect


def flaws(hide: Hide) -> dict[int, Area]:
    """The hide's marked areas by quality, poorest first. Its holes are among the defects."""
    shapes: dict[int, list[BaseGeometry]] = {DEFECT: [*holes(hide.outline)]}
    for zone in hide.zones:
        shapes.setdefault(zone.quality, []).append(zone.shape)
    return {
        quality: as_area(shapely.union_all(shapes[quality])) for quality in sorted(shapes) if shapes[quality]
    }


def barred_from(piece: Piece, quality: int) -> Area:
    """The part of a piece that must not lie on leather of this quality. The outline itself, if all."""
    if quality == OFF_HIDE:
        return piece.outline
    demanding = shapely.union_all([zone.shape for zone in piece.zones if zone.quality > quality])
    if piece.quality <= quality:
        return as_area(piece.outline & demanding)
    content = [zone.shape for zone in piece.zones if zone.quality <= quality]
    return as_area(piece.outline - (shapely.union_all(content) - demanding)) if content else piece.outline
