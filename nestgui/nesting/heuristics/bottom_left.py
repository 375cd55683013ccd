"""Continuous Bottom-left and Top-bottom-left, after Aureliano, Jorge and Andretta (2016).

The paper intersects every pair of edge lines to list candidate points. The point that it then
chooses is the extreme vertex of the legal region, so this keeps that region for the type in hand
and subtracts one no-fit polygon for each piece placed.
"""

from collections.abc import Iterator

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from nestgui.model import Hide, Job, Piece, Placement, Plan, Point, Settings
from nestgui.nesting.accounting.statistics import missing
from nestgui.nesting.heuristics.legal_region import LegalRegions
from nestgui.nesting.start import starting_placements
from nestgui.nesting.stop import Deadline, StopSignal

# Coordinates this many slacks apart are equal but for rounding.
_EQUAL = 100


def bottom_left(job: Job, settings: Settings, stop: StopSignal) -> Iterator[Plan]:
    return construct(job, settings, stop, LegalRegions(job), alternate=False)


def top_bottom_left(job: Job, settings: Settings, stop: StopSignal) -> Iterator[Plan]:
    return construct(job, settings, stop, LegalRegions(job), alternate=True)


def first_rotation(piece: Piece, hide: Hide) -> float:
    """As drawn, or the first angle allowed where the turning rule forbids that."""
    return 0.0 if piece.allows(0.0, hide.backbone) else piece.rotations(hide.backbone)[0][0]


def construct(
    job: Job, settings: Settings, stop: StopSignal, regions: LegalRegions, *, alternate: bool
) -> Iterator[Plan]:
    """Yield the plan at the start and after each piece."""
    stop = Deadline(settings.time_limit, stop)
    placements = list(starting_placements(job, settings))
    wanted = missing(job, placements)
    # A twin's area differs from its piece's by rounding, which must not part them.
    order = sorted(wanted, key=lambda key: -job.pieces_by_id[key.piece_id].area)
    highest = False
    yield Plan(tuple(placements))
    for hide in job.stock:
        on_hide = [placement for placement in placements if placement.hide_id == hide.id]
        free_area = hide.outline.envelope.area - sum(job.piece(p.key).area for p in on_hide)
        for key in order:
            piece = job.piece(key)
            if stop.is_set():
                return
            if not wanted[key] or piece.area > free_area * (1 + 1e-6):
                continue
            pose = (key, first_rotation(piece, hide))
            region = regions.legal(pose, hide, on_hide)
            while not region.is_empty and not stop.is_set():
                x, y = _leftmost(region, settings.tie_band, _EQUAL * regions.slack, highest)
                placement = Placement(key, hide.id, regions.tidy(x), regions.tidy(y), pose[1])
                placements.append(placement)
                on_hide.append(placement)
                free_area -= piece.area
                highest = alternate and not highest
                wanted[key] -= 1
                yield Plan(tuple(placements))
                if not wanted[key]:
                    break
                region = regions.without(region, pose, placement)


def _leftmost(region: BaseGeometry, tie_band: float, equal: float, highest: bool) -> Point:
    """Among the positions that tie for leftmost, the lowest or the highest."""
    left, bottom, _, top = region.bounds
    if tie_band > equal:
        region = region.intersection(shapely.box(left - 1, bottom - 1, left + tie_band, top + 1))
    points = shapely.get_coordinates(region)
    points = points[points[:, 0] <= left + tie_band + equal]
    height = -points[:, 1] if highest else points[:, 1]
    points = points[height <= height.min() + equal]
    x, y = points[np.argmin(points[:, 0])].tolist()
    return x, y
