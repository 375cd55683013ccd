"""Hides side by side, for formats that draw a whole plan in one file."""

from nestgui.model import Job, Layout, Point, layouts_of

_MARGIN = 0.05  # between hides, as a share of the width of the one on the left


def side_by_side(job: Job) -> list[tuple[Layout, Point]]:
    """Each layout, with the shift that puts its hide right of the last one and on the x axis."""
    sheets, x = [], 0.0
    for layout in layouts_of(job, job.plan.placements if job.plan else ()):
        left, bottom, right, _ = layout.hide.outline.bounds
        sheets.append((layout, (x - left, -bottom)))
        x += (right - left) * (1 + _MARGIN)
    return sheets
