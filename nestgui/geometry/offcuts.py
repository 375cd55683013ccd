"""What is left of leather once shapes are cut out of it."""

from collections.abc import Sequence

import shapely
from shapely import Polygon

from nestgui.geometry.shapes import extent, polygons

# Pieces that touch leave slivers of rounding between them. As a share of the leather's extent.
_SLIVER = 1e-6


def offcuts(leather: Polygon, taken: Sequence[Polygon], narrowest: float) -> list[Polygon]:
    """The separate parts, largest first, without the webs narrower than `narrowest` that join them."""
    rest = leather.difference(shapely.union_all(taken))
    reach = max(narrowest, _SLIVER * extent(leather)) / 2
    # Mitred corners come back as they were, where round ones would be cut off. Each part is grown
    # by itself, since together they could join across a web again.
    cores = polygons(rest.buffer(-reach, join_style="mitre", mitre_limit=2))
    parts: list[Polygon] = []
    for core in sorted(cores, key=lambda core: -core.area):
        grown = rest.intersection(core.buffer(reach, join_style="mitre", mitre_limit=2))
        found = [part for part in polygons(grown) if part.intersects(core)]
        if neighbours := [part for part in parts if part.intersects(grown)]:
            found = [p for part in found for p in polygons(part.difference(shapely.union_all(neighbours)))]
        parts += [part for part in found if part.area > reach**2]
    return sorted(parts, key=lambda part: -part.area)
