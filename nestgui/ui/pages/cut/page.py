"""Take one hide at a time to the table: lay it, project or export it, tick off, and mark it as cut."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QAction, QHideEvent

from nestgui.language import to_translate, tr
from nestgui.model import Hide, Plan
from nestgui.nesting.accounting.statistics import missing, statistics
from nestgui.nesting.adjusting.editing import placements_of
from nestgui.ui.canvas.canvas import Canvas
from nestgui.ui.canvas.layout_view import LayoutView
from nestgui.ui.canvas.tool import Tool
from nestgui.ui.pages.cut.exporting.cut_dialog import CutDialog
from nestgui.ui.pages.cut.laying.drag_tool import DragTool
from nestgui.ui.pages.cut.laying.panel import LayPanel
from nestgui.ui.pages.cut.machines.choice import MachineChoice
from nestgui.ui.pages.cut.notice import say_what_is_lacking
from nestgui.ui.pages.cut.on_table import OnTable
from nestgui.ui.pages.cut.projecting.projection import Projection
from nestgui.ui.pages.cut.ticking import Ticks, TickTool
from nestgui.ui.pages.nest.adjusting.adjuster import Adjuster
from nestgui.ui.pages.nest.adjusting.flaw_marking import FlawMarking
from nestgui.ui.pages.nest.hide_list import HideList
from nestgui.ui.pages.nest.scan_underlay import ScanUnderlay
from nestgui.ui.pages.page import Page
from nestgui.ui.stockroom.banner import StockBanner
from nestgui.ui.stockroom.commands import may_cut
from nestgui.ui.widgets.controls import StatusLine, action_button, canvas_button, heading, make_action
from nestgui.ui.widgets.layouts import column, row
from nestgui.ui.workspace import Workspace

_TICK = "tick"


class CutPage(Page):
    name = "cut"
    title = to_translate("Cut")
    purpose = to_translate("Lay a hide on the table, project or export it, and mark it as cut")

    nest_wanted = Signal()

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._nesting = False
        self._chosen = _TICK
        self._used: tuple[Hide, ...] = ()
        self.on_table, self.hides, self.canvas = OnTable(workspace, self), HideList(), Canvas(workspace.units)
        self.layout_view = LayoutView(self.canvas)
        self.underlay = ScanUnderlay(workspace, self.layout_view)
        self.adjuster = Adjuster(workspace, self.layout_view)
        self.flaws, self._ticks = (
            FlawMarking(workspace, self.adjuster),
            Ticks(self.on_table, self.layout_view),
        )
        self._tools = {_TICK: TickTool(self.on_table, self.layout_view), **self.flaws.tools}
        self.drag, self._idle = DragTool(self.on_table, self.canvas), Tool(self.canvas)
        self.lay, self.machine = LayPanel(workspace, self.on_table), MachineChoice(workspace.units)
        self.projection = Projection(workspace, self.on_table, self.canvas, self.drag)
        self.status, self.stock_banner = StatusLine(4), StockBanner(workspace)
        self._make_actions()
        self._lay_out()
        self.on_table.choose_machine(self.machine.machine)
        self.on_table.changed.connect(self._show)
        self.hides.chosen.connect(self.refresh)
        self.machine.changed.connect(lambda: self.on_table.choose_machine(self.machine.machine))
        self.lay.used.connect(self.canvas.setFocus)
        self.lay.drag_wanted.connect(self._drag_to_fit)
        self.projection.toggled.connect(lambda: self.project_action.setChecked(self.projection.on))
        self.canvas.hint_changed.connect(lambda: self.show_hint(self.canvas.hint()))
        self._show()

    def file_actions(self) -> list[QAction]:
        return [self.export_action]

    def refresh(self) -> None:
        job = self.document.job
        occupancies = statistics(job, job.plan or Plan()).occupancies
        used = tuple(hide for hide in job.hides if hide.id in occupancies)
        # The list draws its thumbnails again whenever it is given another tuple.
        self._used = self._used if used == self._used else used
        self.hides.show_plan(replace(job, hides=self._used), placements_of(job), occupancies)
        self.on_table.watched = True
        self.on_table.choose_hide(self.hides.current.id if self.hides.current else None)

    def take_hide(self, hide_id: int) -> None:
        self.workspace.page_wanted.emit(self.name)
        self.hides.select(hide_id)
        self.refresh()
        self.canvas.setFocus()

    def set_nesting(self, nesting: bool) -> None:
        """The plan is about to be replaced, so nothing is done with it."""
        if nesting != self._nesting:
            self._nesting = nesting
            self._show()

    def hideEvent(self, event: QHideEvent) -> None:
        super().hideEvent(event)
        self.canvas.tool.cancel()
        self.on_table.watched = self.projection.on

    def _make_actions(self) -> None:
        tip = tr("Show the plan on the projector")
        self.project_action = make_action(self, tr("Project"), self._project, "F9", "cut-projector", tip)
        self.project_action.setCheckable(True)
        tip = tr("Place the pieces that are lifted or unsafe, without moving the others")
        self.place_action = make_action(self, tr("Place again"), self._place_again, "F6", "nest-place", tip)
        tip = tr("Take this hide's pieces off the order, and keep what is left of it")
        self.cut_action = make_action(self, tr("Mark as cut…"), self._mark_as_cut, "Ctrl+K", "cut", tip)
        self.export_action = make_action(
            self, tr("&Export…"), self._export, "Ctrl+E", "export", tr("Export the plan")
        )
        self.tick_action = make_action(
            self, tr("Tick off"), self.on_table.tick, "", "cut-tick", tr("It is cut (Enter)")
        )
        self.fits_action = make_action(self, tr("It fits"), self.drag.confirm, "", "cut-tick")
        self.tool_buttons = {}
        for name, text, key, icon in (
            (_TICK, tr("Choose and tick off pieces"), "V", "select"),
            ("polygon", tr("Mark a flaw: draw around it"), "L", "nest-flaw"),
            ("circle", tr("Mark a round flaw"), "C", "circle"),
            ("brush", tr("Mark a scar"), "B", "brush"),
        ):
            action = make_action(self.canvas, text, partial(self._choose, name), key, icon)
            # Plain letters would get in the way of typing if they worked all over the page.
            action.setShortcutContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
            self.projection.window.addAction(action)
            self.tool_buttons[name] = canvas_button(action, checkable=True)
        self.projection.window.addActions([self.project_action, self.place_action])

    def _lay_out(self) -> None:
        self.project_button, self.export_button = map(
            action_button, (self.project_action, self.export_action)
        )
        self.place_button, self.cut_button = map(action_button, (self.place_action, self.cut_action))
        self.tick_button, self.fits_button = map(action_button, (self.tick_action, self.fits_action))
        marking = (*self.tool_buttons.values(), self.flaws.picker, self.underlay.button)
        tools = row(self.project_button, self.export_button, *marking, None, self.cut_button)
        state = row(self.status, self.place_button, self.tick_button, self.fits_button, stretch=self.status)
        state.setFixedHeight(self.place_button.sizeHint().height())  # or the canvas would jump
        panels = (heading(tr("On the table")), self.lay, heading(tr("Machine")), self.machine)
        self.arrange(
            self.hides,
            column(tools, state, self.stock_banner, self.canvas, stretch=self.canvas),
            column(*panels, heading(tr("Projector")), self.projection.panel, None, margin=6),
        )

    def _show(self) -> None:
        job, table, idle = self.document.job, self.on_table, not self._nesting
        placements, dragging = placements_of(job), table.trial is not None
        self.export_action.setEnabled(idle and bool(placements))
        if not self.isVisible():
            return
        if self.layout_view.hide is not None or not dragging:  # A drag has the view to itself.
            self.layout_view.show(job, table.hide if placements and not dragging else None, placements)
        self.underlay.refresh()
        ready = idle and not dragging and bool(self.layout_view.items)
        tool = self.drag if dragging else self._tools[self._chosen] if ready else self._idle
        if tool is not self.canvas.tool:
            self.canvas.set_tool(tool)
        self.flaws.refresh(ready and self._chosen != _TICK)
        self.flaws.picker.setVisible(ready and self._chosen != _TICK)
        for name, button in self.tool_buttons.items():
            button.defaultAction().setChecked(name == self._chosen)
            button.defaultAction().setEnabled(ready)
        for part in (self._ticks, self.drag, self.lay):
            part.refresh()
        lacking = missing(job, placements).total()
        self.cut_action.setEnabled(ready)
        self.tick_action.setEnabled(ready and table.current is not None)
        self.place_action.setEnabled(
            idle and not dragging and bool(placements) and bool(lacking or table.fault)
        )
        self.place_button.setVisible(self.place_action.isEnabled())
        self.tick_button.setVisible(not dragging)
        self.fits_button.setVisible(dragging)
        lines = [
            table.progress(),
            tr("Not placed: {count}").format(count=lacking) if lacking and placements else "",
        ]
        moving = tr("Drag one tip of the outline onto the hide's, then turn the rest about it.")
        self.status.setText(
            tr("Nesting…") if not idle else moving if dragging else " · ".join(filter(None, lines))
        )
        say_what_is_lacking(self.canvas.notice, self.workspace)

    def _choose(self, name: str) -> None:
        self._chosen = name
        self._show()
        self.canvas.setFocus()

    def _project(self) -> None:
        hide = self.hides.current
        self.projection.switch(not self.projection.on and may_cut(self.workspace, [hide.id] if hide else []))
        self.project_action.setChecked(self.projection.on)
        if self.projection.on and self.projection.calibration is None:
            self.projection.calibrate()
        self.canvas.setFocus()

    def _drag_to_fit(self) -> None:
        if not self.projection.on:
            self.projection.switch(True)
        if (calibration := self.projection.calibration) is None:
            self.projection.calibrate()
        else:
            self.drag.begin(calibration.area)

    def _place_again(self) -> None:
        self._choose(_TICK)
        self.adjuster.place_again()
        self.adjuster.selection.choose([])

    def _mark_as_cut(self) -> None:
        self.canvas.tool.cancel()
        if (hide := self.hides.current) is not None:
            CutDialog(self, self.workspace, hide).open()

    def _export(self) -> None:
        from nestgui.ui.pages.cut.exporting.export_dialog import ExportDialog  # The window starts sooner so.

        self.canvas.tool.cancel()
        dialog = ExportDialog(self.window(), self.workspace, self.on_table)
        dialog.form.machine.changed.connect(self.machine.reload)
        dialog.nest_wanted.connect(self.nest_wanted)
        dialog.open()
