"""Run a method and watch the hides fill."""

from PySide6.QtCore import QTimer
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QProgressBar, QSizePolicy

from nestgui.language import to_translate, tr
from nestgui.model import Job, Plan, PlanState
from nestgui.nesting.methods import METHODS
from nestgui.nesting.readiness import hide_obstacle
from nestgui.nesting.statistics import Statistics, statistics
from nestgui.ui import messages
from nestgui.ui.canvas.canvas import Canvas
from nestgui.ui.canvas.layout_view import HoverTool, LayoutView
from nestgui.ui.pages.nest.exporting import export_with_dialog
from nestgui.ui.pages.nest.hide_list import HideList
from nestgui.ui.pages.nest.plots import OccupancyPlot, ProgressPlot
from nestgui.ui.pages.nest.run import NestRun
from nestgui.ui.pages.nest.settings_panel import ClearancesPanel, MethodPanel
from nestgui.ui.pages.nest.statistics_panel import StatisticsPanel
from nestgui.ui.pages.page import Page, column, row
from nestgui.ui.widgets import action_button, heading, make_action, plain_label
from nestgui.ui.workspace import Workspace

_PLOT_HEIGHT = 130


class NestPage(Page):
    name = "nest"
    title = to_translate("Nest")

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.run = NestRun(workspace, self)
        self._following = False  # whether the canvas goes to the hide that is being filled
        self._clock = QTimer(self, interval=100)
        self.nest_action = make_action(self, tr("Nest"), self._start, "F5", "start", tr("Nest the order"))
        self.stop_action = make_action(
            self, tr("Stop"), self.run.stop, "Esc", "stop", tr("Stop and keep what is placed")
        )
        self.export_action = make_action(
            self,
            tr("&Export…"),
            lambda: export_with_dialog(self, workspace),
            "Ctrl+E",
            "export",
            tr("Export the plan"),
        )
        self.hides = HideList()
        self.canvas = Canvas(workspace.units)
        self.layout_view = LayoutView(self.canvas)
        self.method = MethodPanel(workspace.units)
        self.clearances = ClearancesPanel(workspace)
        self.statistics = StatisticsPanel()
        self.occupancy_plot, self.progress_plot = OccupancyPlot(), ProgressPlot()
        self.status, self.skipped = plain_label(), plain_label(wrap=True)
        self.progress = QProgressBar(textVisible=False, maximum=1000)
        self._lay_out()
        self._connect()
        self.canvas.set_tool(HoverTool(self.layout_view))
        self._enable_actions()

    def file_actions(self) -> list[QAction]:
        return [self.export_action]

    def refresh(self) -> None:
        run = self.run
        job = run.job if run.running else self.document.job
        if run.running and run.frame:
            plan, figures = run.frame.plan, run.frame.figures
        else:
            plan = Plan() if run.running or job.plan is None else job.plan
            figures = statistics(job, plan)
        self.hides.show_plan(job, plan.placements, figures.occupancies)
        if self._following and plan.placements:
            self._follow(plan, figures)
        self.layout_view.show(job, self.hides.current, plan.placements)
        self.statistics.show_plan(job, plan, figures)
        self.occupancy_plot.show_occupancies(job, figures.occupancies)
        self.progress_plot.show_history(run.history)
        self.clearances.refresh()
        self.status.setText(self._status(job, plan, figures))
        self._show_what_is_lacking(job)
        self._tick()

    def _lay_out(self) -> None:
        self.nest_button, self.stop_button = action_button(self.nest_action), action_button(self.stop_action)
        self.export_button = action_button(self.export_action)
        self.status.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.status.setIndent(8)
        self.progress.setFixedWidth(120)
        bar = row(
            self.nest_button,
            self.stop_button,
            self.progress,
            self.status,
            self.export_button,
            stretch=self.status,
        )
        plots = row(self.occupancy_plot, self.progress_plot)
        plots.setFixedHeight(_PLOT_HEIGHT)
        self.arrange(
            column(self.hides, self.skipped, stretch=self.hides),
            column(bar, self.canvas, plots, stretch=self.canvas),
            column(
                *(heading(tr("Nesting")), self.method),
                *(heading(tr("Clearances")), self.clearances),
                *(heading(tr("Result")), self.statistics),
                None,
                margin=6,
            ),
        )

    def _connect(self) -> None:
        self.run.changed.connect(self._run_changed)
        self.run.failed.connect(lambda cause: messages.show_error(self, tr("Nesting failed."), cause))
        self.document.changed.connect(self._enable_actions)
        self.hides.chosen.connect(self._hide_chosen)
        self.canvas.hint_changed.connect(lambda: self.show_hint(self.canvas.hint()))
        self._clock.timeout.connect(self._tick)

    def _start(self) -> None:
        self.clearances.commit()
        self._following = True
        self.run.start(self.method.settings())

    def _run_changed(self) -> None:
        if self.run.running != self._clock.isActive():
            self._clock.start() if self.run.running else self._clock.stop()
            self._enable_actions()
        self._following &= self.run.running
        if self.isVisible():
            self.refresh()

    def _hide_chosen(self) -> None:
        self._following = False
        self.refresh()

    def _follow(self, plan: Plan, figures: Statistics) -> None:
        current = self.hides.current
        # A search changes many hides at once, so the view moves only off one that it has emptied.
        if not METHODS[self.run.settings.method].searches:
            self.hides.select(plan.placements[-1].hide_id)
        elif current is None or current.id not in figures.occupancies:
            self.hides.select(next(iter(figures.occupancies)))

    def _enable_actions(self) -> None:
        job, running = self.document.job, self.run.running
        self.nest_action.setEnabled(not running and bool(job.stock and job.demand))
        self.stop_action.setEnabled(running)
        self.export_action.setEnabled(not running and bool(job.plan and job.plan.placements))
        self.method.setEnabled(not running)
        self.clearances.setEnabled(not running)
        self.progress.setVisible(running)

    def _tick(self) -> None:
        run = self.run
        if not run.running:
            return
        self.statistics.show_time(run.seconds)
        if run.settings.time_limit:
            share = run.seconds / run.settings.time_limit
        else:
            share = run.frame.figures.placed / run.frame.figures.demanded if run.frame else 0.0
        self.progress.setValue(round(min(1.0, share) * self.progress.maximum()))

    def _status(self, job: Job, plan: Plan, figures: Statistics) -> str:
        if self.run.running:
            if plan.state is PlanState.COMPILING:
                return tr("Compiling the optimiser. This happens only once.")
            return tr("Nesting…")
        if job.plan is None:
            return tr("Press Nest to fill the hides.") if job.stock and job.demand else ""
        if job.plan_is_stale:
            return tr("⚠ Stale: the job has changed since this plan was verified.")
        if figures.left_over:
            text = tr("Stopped") if plan.state is PlanState.STOPPED else tr("Finished")
            return tr("⚠ {state} and verified. Pieces left over: {count}").format(
                state=text, count=figures.left_over
            )
        return tr("✓ Verified. Every piece is placed.")

    def _show_what_is_lacking(self, job: Job) -> None:
        causes = [(hide.name, hide_obstacle(hide)) for hide in job.hides if hide.included]
        lines = [tr("{name} cannot be nested: {cause}.").format(name=n, cause=tr(c)) for n, c in causes if c]
        self.skipped.setText("\n".join(lines[:3]))
        self.skipped.setVisible(bool(lines))
        workspace, notice = self.workspace, self.canvas.notice
        if not job.hides and not job.pieces:
            choices = [
                (tr("Open the sample"), workspace.sample_wanted.emit),
                (tr("Open a job…"), workspace.open_wanted.emit),
            ]
            notice.say(
                tr("Nothing to nest yet"),
                tr("Open a job, or try the sample: gloves on three hides."),
                choices,
            )
        elif not job.stock:
            choices = [(tr("Go to Hides"), lambda: workspace.page_wanted.emit("hides"))]
            notice.say(
                tr("No hide is ready"), tr("A hide must be traced, calibrated and part of the run."), choices
            )
        elif not job.demand:
            choices = [(tr("Go to Pieces"), lambda: workspace.page_wanted.emit("pieces"))]
            notice.say(tr("No pieces to cut"), tr("Add pieces and say how many are wanted."), choices)
        else:
            notice.hide()
