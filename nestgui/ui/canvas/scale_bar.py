"""The bar of a round length in the corner of a canvas."""

import math

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QWidget

from nestgui.ui.canvas import colours
from nestgui.ui.units import Units
from nestgui.ui.widgets.text import number

_LONGEST_PIXELS = 120


def draw_scale_bar(painter: QPainter, viewport: QWidget, units: Units, pixel: float) -> None:
    """`pixel` is the length of one screen pixel, in millimetres."""
    units_per_pixel = pixel / units.millimetres_per_length
    longest = _LONGEST_PIXELS * units_per_pixel
    power = 10.0 ** math.floor(math.log10(longest))
    length = max(step * power for step in (1, 2, 5) if step * power <= longest * 1.01)
    left, right, y = 12.0, 12.0 + length / units_per_pixel, viewport.height() - 10.0
    palette, height = viewport.palette(), viewport.fontMetrics().height()
    ground = colours.translucent(palette.base().color(), 0.75)  # or a photo under it would hide it
    painter.fillRect(QRectF(left - 4, y - height - 3, max(right - left, 64) + 8, height + 7), ground)
    painter.setPen(palette.text().color())
    painter.drawPolyline([QPointF(left, y - 4), QPointF(left, y), QPointF(right, y), QPointF(right, y - 4)])
    decimals = max(0, -round(math.log10(power)))
    painter.drawText(QPointF(left + 4, y - 5), f"{number(length, decimals)} {units.length_unit}")
