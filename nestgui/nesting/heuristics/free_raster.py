"""A quick bound on where a piece may lie on a hide that is partly filled.

Most types of piece do not fit a hide that is nearly full, and an exact region for each would take time that
grows with types × hides. The raster errs only towards free leather, so it never changes the answer.
"""

import numpy as np
import shapely
from numpy.typing import NDArray
from PIL import Image, ImageDraw
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from nestgui.geometry.shapes import Points, extent, filled, polygons, rings
from nestgui.model import Hide
from nestgui.nesting.quality import flaws

_BLOCKS = 192  # along a hide's longer side. All are tried at once, and then the cells of those that pass.
_CELLS = 8  # along a block: the bytes of one uint64
_MOST_BLOCKS = 400  # If more pass, the piece most likely fits.
_MARGIN = 2.9  # cells. Rounding a position, a probe, a vertex and an edge each costs up to 0.71.
_EDGE_PROBES, _INNER_PROBES, _PROBES_AT_ONCE = 64, 12, 8  # the second along each side

_NOWHERE = Polygon()
_Mask = NDArray[np.bool_]


def probes_of(outline: Polygon) -> Points:
    """Points of a piece, in an order in which each is far from those before it."""
    edge = shapely.line_interpolate_point(
        outline.exterior, np.arange(_EDGE_PROBES) / _EDGE_PROBES, normalized=True
    )
    left, bottom, right, top = outline.bounds
    inner = np.reshape(
        np.meshgrid(np.linspace(left, right, _INNER_PROBES), np.linspace(bottom, top, _INNER_PROBES)), (2, -1)
    ).T
    points = np.vstack([shapely.get_coordinates(edge), inner[shapely.contains_xy(outline, *inner.T)]])
    chosen, nearest = [0], np.full(len(points), np.inf)
    for _ in range(len(points) - 1):
        nearest = np.minimum(nearest, np.hypot(*(points - points[chosen[-1]]).T))
        chosen.append(int(np.argmax(nearest)))
    return points[chosen]


class FreeRaster:
    def __init__(self, hide: Hide, edge_clearance: float) -> None:
        self._cell, self._flaws = extent(hide.outline) / _BLOCKS / _CELLS, flaws(hide)
        lowest, highest = np.reshape(hide.outline.bounds, (2, 2))
        self._corner = lowest - 2 * _CELLS * self._cell
        self._columns, self._rows = ((highest - lowest) / self._cell / _CELLS + 5).astype(int).tolist()
        self._bare = np.zeros((self._rows * _CELLS, self._columns * _CELLS), bool)
        self._paint(
            self._bare,
            filled(hide.outline).buffer(_MARGIN * self._cell - edge_clearance, quad_segs=2),
            free=True,
        )
        self._sound: dict[int, _Mask] = {}
        self.clear()

    def clear(self) -> None:
        self._untaken, self._free = self._bare.copy(), dict[int, tuple[_Mask, int]]()

    def take(self, shape: BaseGeometry, clearance: float) -> None:
        self._paint(self._untaken, shape.buffer(clearance - _MARGIN * self._cell, quad_segs=2), free=False)
        self._free = {}

    def positions(self, probes: Points, need: int) -> BaseGeometry:
        """Holds every origin at which all probes lie on free leather of this quality or better."""
        cells, blocks = self._free_for(need)
        offsets = np.rint((probes - probes[0]) / self._cell).astype(int)
        # The blocks are one long integer, so a shift and an `and` try a probe from every block at once.
        # An offset that runs over into the next row only finds too much.
        found = -1
        for shift in (offsets // _CELLS @ (1, self._columns)).tolist():
            found &= blocks >> shift if shift >= 0 else blocks << -shift
            if not found:
                return _NOWHERE
        bits = np.frombuffer(found.to_bytes(self._rows * self._columns // 8 + 1, "little"), np.uint8)
        passed = np.flatnonzero(np.unpackbits(bits, bitorder="little"))
        if len(passed) <= _MOST_BLOCKS:
            passed = self._with_a_cell(passed, cells, offsets)
        if not len(passed):
            return _NOWHERE
        return shapely.transform(
            self._squares(passed), lambda points: points * self._cell + self._corner - probes[0]
        )

    def _with_a_cell(
        self, blocks: NDArray[np.intp], cells: _Mask, offsets: NDArray[np.int_]
    ) -> NDArray[np.intp]:
        width, (row, column), within = cells.shape[1], np.divmod(blocks, self._columns), np.arange(_CELLS)
        places = (
            ((row * width + column) * _CELLS)[:, None] + (within[:, None] * width + within).ravel()
        ).ravel()
        shifts = offsets @ (1, width)
        for start in range(0, len(shifts), _PROBES_AT_ONCE):
            tried = shifts[start : start + _PROBES_AT_ONCE, None] + places
            places = places[cells.take(tried, mode="clip").all(axis=0)]
            if not len(places):
                break
        return np.unique(places // width // _CELLS * self._columns + places % width // _CELLS)

    def _squares(self, blocks: NDArray[np.intp]) -> BaseGeometry:
        """In cells, with one to spare around them. Each run along a row is one box."""
        row, column = np.divmod(blocks, self._columns)
        starts = np.flatnonzero((np.diff(blocks, prepend=-2) != 1) | (column == 0))
        ends = np.append(starts[1:], len(blocks)) - 1
        lowest = np.column_stack([column[starts], row[starts]]) * _CELLS - 1
        highest = np.column_stack([column[ends] + 1, row[ends] + 1]) * _CELLS
        return shapely.union_all(shapely.box(*lowest.T, *highest.T)).simplify(0)

    def _free_for(self, need: int) -> tuple[_Mask, int]:
        """The free cells, and the blocks with one in them or in those above and to the right."""
        if need not in self._sound:
            self._sound[need] = np.ones_like(self._bare)
            for area in (area for quality, area in self._flaws.items() if quality < need):
                self._paint(self._sound[need], area.buffer(-_MARGIN * self._cell, quad_segs=2), free=False)
        if need not in self._free:
            cells = self._untaken & self._sound[need]
            blocks = np.bitwise_or.reduce(cells.view(np.uint64).reshape(self._rows, _CELLS, -1), axis=1) > 0
            blocks[:-1] |= blocks[1:]
            blocks[:, :-1] |= blocks[:, 1:]
            self._free[need] = (
                cells,
                int.from_bytes(np.packbits(blocks, bitorder="little").tobytes(), "little"),
            )
        return self._free[need]

    def _paint(self, mask: _Mask, area: BaseGeometry, *, free: bool) -> None:
        for part in polygons(area):
            outer, *inner = (np.rint((ring - self._corner) / self._cell).astype(int) for ring in rings(part))
            left, bottom = np.maximum(outer.min(axis=0), 0)
            window = mask[bottom : max(0, outer[:, 1].max() + 1), left : max(0, outer[:, 0].max() + 1)]
            image = Image.new("L", window.shape[::-1])
            for ring in (outer, *inner):
                ImageDraw.Draw(image).polygon(
                    (ring - (left, bottom)).ravel().tolist(), fill=int(ring is outer)
                )
            if window.size:
                np.copyto(window, free, where=np.asarray(image).view(bool))
