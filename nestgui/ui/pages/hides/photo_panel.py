"""Calibrate and trace the photo of the hide on show."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtWidgets import QCheckBox, QGridLayout, QSizePolicy, QToolButton, QWidget

from nestgui.errors import NestError
from nestgui.language import to_translate, tr
from nestgui.model import Hide, Point, Scan
from nestgui.scans import calibration
from nestgui.scans.calibration import Size, Transform
from nestgui.scans.picture import picture_size, stored_resolution
from nestgui.ui.background.tasks import Cancelled, error_text
from nestgui.ui.drawing import Drawing
from nestgui.ui.photos import last_calibration
from nestgui.ui.photos.dialogs import ask_lengths, ask_resolution
from nestgui.ui.photos.last_calibration import Calibration
from nestgui.ui.photos.loupe import Loupe
from nestgui.ui.photos.points_tool import PointsTool
from nestgui.ui.widgets import messages
from nestgui.ui.widgets.controls import action_button, heading, make_action, plain_label
from nestgui.ui.widgets.text import number
from nestgui.ui.workspace import Workspace
from nestgui.workflows.photos import traced

# Name, key, icon, text and tooltip. They are laid out in rows of two.
_BUTTONS = (
    (
        "length",
        "M",
        "calibrate",
        to_translate("Two points"),
        to_translate("Click the ends of a known length"),
    ),
    (
        "corners",
        "K",
        "rectangle",
        to_translate("Four corners"),
        to_translate("Click the corners of the table; this also removes perspective"),
    ),
    (
        "resolution",
        "Shift+M",
        "fit",
        to_translate("Resolution…"),
        to_translate("Type the size of a pixel, or the dpi"),
    ),
    (
        "reuse",
        "S",
        "duplicate",
        to_translate("Same as last"),
        to_translate("Give the last calibration to the selected hides"),
    ),
    ("trace", "T", "trace", to_translate("Trace"), to_translate("Find the outline and its holes again")),
    (
        "guide",
        "G",
        "guide",
        to_translate("Two clicks"),
        to_translate("Trace from a click on the hide and one on the table"),
    ),
)


class PhotoPanel(QWidget):
    def __init__(
        self, workspace: Workspace, drawing: Drawing, loupe: Loupe, selected: Callable[[], list[int]]
    ) -> None:
        super().__init__()
        self._workspace, self._document = workspace, workspace.document
        self._drawing, self._selected = drawing, selected
        self._shown: tuple[Hide, Scan, Size] | None = None
        self._add_tools(loupe)
        triggers: dict[str, Callable[[], None]] = {
            "resolution": self._by_resolution,
            "reuse": self._reuse,
            "trace": self._trace,
        }
        self.buttons: dict[str, QToolButton] = {}
        for name, key, icon_name, text, tip in _BUTTONS:
            trigger = partial(self._act, triggers.get(name) or partial(drawing.choose_tool, name))
            action = make_action(self, tr(text), trigger, key, icon_name, tr(tip))
            action.setIconText(tr(text))
            action.setCheckable(name in drawing.tools)
            self.buttons[name] = action_button(action)
            self.buttons[name].setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.scale = plain_label(wrap=True)
        self.automatic = QCheckBox(tr("Reuse it for new photos"))
        self.automatic.setChecked(last_calibration.is_automatic())
        self.automatic.setToolTip(
            tr("For a fixed camera: new photos of the same size get the last calibration")
        )
        self.automatic.toggled.connect(last_calibration.set_automatic)
        drawing.choice_changed.connect(self._show_tool)
        self._lay_out()

    def show_hide(self, hide: Hide | None, size: Size | None) -> None:
        scan = hide.scan if hide else None
        self._shown = (hide, scan, size) if hide and scan and size else None
        self.setVisible(self._shown is not None)
        self.setEnabled(self._shown is not None)
        if scan is None or size is None:
            return
        last = last_calibration.last()
        self.buttons["reuse"].defaultAction().setEnabled(last is not None and last.size == size)
        if not scan.calibrated:
            text = tr("⚠ Not calibrated")
        elif calibration.removes_perspective(scan.transform):
            text = tr("✓ {size} mm a pixel, perspective removed")
        else:
            text = tr("✓ {size} mm a pixel")
        self.scale.setText(text.format(size=number(calibration.resolution(scan.transform, size), 3)))

    def _lay_out(self) -> None:
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(4)
        length, corners, resolution, reuse, trace, guide = self.buttons.values()
        rows: list[list[QWidget]] = [
            [heading(tr("Scale"))],
            [self.scale],
            [length, corners],
            [resolution, reuse],
            [self.automatic],
            [heading(tr("Outline"))],
            [trace, guide],
        ]
        for row, widgets in enumerate(rows):
            for column, widget in enumerate(widgets):
                grid.addWidget(widget, row, column, 1, 2 // len(widgets))

    def _add_tools(self, loupe: Loupe) -> None:
        length = [
            tr("To calibrate, click one end of something whose length you know, such as the ruler."),
            tr("Now click the other end."),
        ]
        corners = [
            tr("Click corner {number} of 4 of the table, or of any rectangle whose size you know.").format(
                number=n
            )
            for n in range(1, 5)
        ]
        guide = [tr("Click once on the hide."), tr("Now click once on the bare table, near the hide.")]
        self._drawing.tools |= {
            "length": PointsTool(self._drawing, length, self._by_length, loupe),
            "corners": PointsTool(self._drawing, corners, self._by_corners, loupe),
            "guide": PointsTool(self._drawing, guide, self._trace, None),
        }

    def _act(self, trigger: Callable[[], None]) -> None:
        self._drawing.canvas.setFocus()
        trigger()

    def _show_tool(self) -> None:
        for name, button in self.buttons.items():
            button.defaultAction().setChecked(name == self._drawing.tool_name)

    def _ask_lengths(self, title: str, explanation: str, fields: dict[str, tuple[str, float]]) -> list[float]:
        starts = [
            (label, last_calibration.typed_length(name, start)) for name, (label, start) in fields.items()
        ]
        lengths = ask_lengths(self, self._workspace.units, title, explanation, starts) or []
        for name, length in zip(fields, lengths, strict=False):
            last_calibration.remember_length(name, length)
        return lengths

    def _by_length(self, points: list[Point]) -> None:
        if self._shown is None:
            return
        hide, scan, size = self._shown
        fields = {"ruler": (tr("Length"), 1000.0)}
        if lengths := self._ask_lengths(tr("Calibrate"), tr("How far apart are the two points?"), fields):
            ends = _pixels(scan, points)
            self._calibrate(
                [hide.id], size, lambda: calibration.by_length(size, scan.transform, ends, lengths[0])
            )

    def _by_corners(self, points: list[Point]) -> None:
        if self._shown is None:
            return
        hide, scan, size = self._shown
        fields = {"width": (tr("From left to right"), 3000.0), "height": (tr("From bottom to top"), 2000.0)}
        if sides := self._ask_lengths(tr("Calibrate"), tr("How long are the rectangle’s sides?"), fields):
            self._calibrate(
                [hide.id], size, lambda: calibration.by_corners(size, _pixels(scan, points), *sides)
            )

    def _by_resolution(self) -> None:
        if self._shown is None:
            return
        hide, scan, size = self._shown
        start = calibration.resolution(scan.transform, size) if scan.calibrated else 1.0
        if pixel := ask_resolution(self, self._workspace.units, size, start, stored_resolution(scan.data)):
            self._calibrate([hide.id], size, lambda: calibration.by_resolution(size, pixel))

    def _reuse(self) -> None:
        if last := last_calibration.last():
            self._calibrate(self._selected(), last.size, lambda: last.transform)

    def _calibrate(self, ids: list[int], size: Size, measure: Callable[[], Transform]) -> None:
        job, passed_over = self._document.job, []
        try:
            transform = measure()
            for hide in (job.hides_by_id[hide_id] for hide_id in ids):
                if hide.scan is not None and picture_size(hide.scan.data) == size:
                    job = job.with_hide(calibration.recalibrated(hide, hide.scan, transform))
                else:
                    passed_over.append(hide.name)
        except NestError as error:
            messages.show_error(self, tr("The photo was not calibrated."), str(error))
            return
        last_calibration.remember(Calibration(size, transform))
        self._document.edit(tr("Calibrate"), job)
        self._go_on_to_marking()
        if passed_over:
            headline = tr("These hides have no photo of the same size, so they were left as they are.")
            messages.show_notes(self, headline, passed_over)

    def _trace(self, points: list[Point] | None = None) -> None:
        if self._shown is None:
            return
        hide, scan, _ = self._shown
        pixels = _pixels(scan, points or [])
        clicks = (pixels[0], pixels[1]) if pixels else None
        try:
            found, doubts = self._workspace.tasks.wait_for(
                self, tr("Tracing…"), lambda _: traced(hide, scan, clicks)
            )
        except Cancelled:
            return
        except Exception as error:
            advice = tr("Try two clicks in other places, or draw the outline by hand.")
            messages.show_notes(self, tr("The hide was not traced."), [error_text(error), advice])
            return
        job = self._document.job
        self._document.edit(
            tr("Trace"), job.with_hide(replace(job.hides_by_id[hide.id], outline=found.outline))
        )
        holes = tr("Traced. Holes: {count}").format(count=len(found.outline.interiors))
        self._workspace.announced.emit(" · ".join([holes, *doubts]))
        self._go_on_to_marking()

    def _go_on_to_marking(self) -> None:
        self._drawing.show_overlay(True)
        if self._shown is not None:
            self._drawing.choose_tool(next_tool(self._shown[0]))


def next_tool(hide: Hide) -> str:
    """The one for the step that this hide has come to."""
    if not hide.calibrated:
        return "length"
    return "guide" if hide.scan is not None and hide.outline.is_empty else "polygon"


def _pixels(scan: Scan, points: list[Point]) -> list[Point]:
    return [(x, y) for x, y in calibration.to_pixels(scan.transform, points).tolist()]
