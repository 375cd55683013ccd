"""The figures of the plan on show, and what it leaves over."""

from PySide6.QtWidgets import QWidget

from nestgui.language import tr
from nestgui.model import Job, Plan
from nestgui.nesting.accounting.statistics import Statistics
from nestgui.ui.pages.nest.net_yield import NetYield
from nestgui.ui.widgets.controls import plain_label
from nestgui.ui.widgets.item_models import RIGHT_ALIGNED
from nestgui.ui.widgets.layouts import form
from nestgui.ui.widgets.text import at_most, number, percent

_LEFTOVERS_SHOWN = 12


class StatisticsPanel(QWidget):
    def __init__(self) -> None:
        super().__init__()
        rows = {
            "hides": (tr("Hides used"), tr("Of those that are part of the run")),
            "pieces": (tr("Pieces placed"), tr("Of those that are still to cut")),
            "yield": (tr("Yield"), tr("The occupancy of all hides used, taken together.")),
            "net": (
                tr("Net yield"),
                tr("The leather right of the last piece counts as saved, so every improvement shows."),
            ),
            "best": (tr("Best hide"), tr("The occupancy of the fullest hide: ocp.")),
            "time": (tr("Time"), tr("How long the method ran")),
        }
        self.values = {name: plain_label() for name in rows}
        self.leftovers = plain_label(wrap=True)
        layout = form()
        for name, label in self.values.items():
            label.setAlignment(RIGHT_ALIGNED)
            caption, tip = plain_label(rows[name][0]), rows[name][1]
            for widget in (caption, label):
                widget.setToolTip(tip)
            layout.addRow(caption, label)
        layout.addRow(self.leftovers)
        self.setLayout(layout)

    def show_plan(self, job: Job, plan: Plan, figures: Statistics, net_yield: float | None = None) -> None:
        """The net yield is worked out here unless it is given."""
        share = tr("{part} of {whole}")
        self.values["hides"].setText(share.format(part=figures.hides_used, whole=len(job.stock)))
        self.values["pieces"].setText(share.format(part=figures.placed, whole=figures.demanded))
        self.values["yield"].setText(percent(figures.overall_yield) if figures.placed else "–")
        net_yield = NetYield(job)(plan, figures) if net_yield is None else net_yield
        self.values["net"].setText(percent(net_yield) if figures.placed else "–")
        self.values["best"].setText(percent(figures.best_occupancy) if figures.placed else "–")
        self.show_time(plan.seconds)
        known = [left for left in plan.leftovers if left.key.piece_id in job.pieces_by_id]
        lines = [f"{left.count} × {job.label(left.key)}: {tr(left.reason)}" for left in known]
        self.leftovers.setText(
            "\n".join([tr("Left over:"), *at_most(_LEFTOVERS_SHOWN, lines)]) if lines else ""
        )
        self.leftovers.setVisible(bool(lines))

    def show_time(self, seconds: float) -> None:
        self.values["time"].setText(f"{number(seconds, 1)} s")
