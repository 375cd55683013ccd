"""The search for a piece's best pose on the map of a site."""

import math

import numpy as np

from nestgui.nesting.optimiser.kernels.arrays import (
    PROBE_LEVEL,
    PROBE_RADIUS,
    PROBE_X,
    PROBE_Y,
    RASTER,
    Pose,
    Problem,
    Row,
    State,
)
from nestgui.nesting.optimiser.kernels.distance import sampled
from nestgui.nesting.optimiser.kernels.jit import inline, inner
from nestgui.nesting.optimiser.kernels.lanes import Lanes, greater, lesser, load, total
from nestgui.nesting.optimiser.kernels.random_numbers import below, either_way, uniform

NOWHERE = 1e300
_CLOSENESS_REACH = 0.25  # Free leather further from a piece than this is no waste, in sizes.
_DAMPING = 0.3  # the cost of a step, against that of one probe overlapping by as much
_SETTLED = 0.02  # A step that removes less of the misfit than this is the last.

# x, y, angle, and the lowest and highest angle of the range that it lies in.
Spot = tuple[float, float, float, float, float]


@inner
def _zone_room(
    problem: Problem, state: State, kind: Row, pose: Pose, room: tuple[Lanes, Lanes, Lanes]
) -> tuple[Lanes, Lanes, Lanes]:
    """With leather that is too poor for each probe counted as solid too."""
    probes, first = problem.probes, kind.first_probe
    for index in range(kind.first_rule, kind.end_rule):
        level = problem.rules[index].level
        ground = problem.geometry.shapes[problem.grounds[state.site[0].hide, level]]
        zone = sampled(
            problem.geometry.distances,
            ground,
            load(probes, first + PROBE_X),
            load(probes, first + PROBE_Y),
            pose,
        )
        nearer = (level - 0.5 < load(probes, first + PROBE_LEVEL)) * (zone[0] < room[0])
        room = (
            room[0] + nearer * (zone[0] - room[0]),
            room[1] + nearer * (zone[1] - room[1]),
            room[2] + nearer * (zone[2] - room[2]),
        )
    return room


@inline
def _misfit(
    problem: Problem, state: State, kind: Row, pose: Pose
) -> tuple[float, float, Lanes, Lanes, Lanes]:
    """How badly a pose fits, and the part of that which is overlap; then each probe's room, and its slope."""
    probes, first = problem.probes, kind.first_probe
    found = sampled(
        state.raster, state.site[0], load(probes, first + PROBE_X), load(probes, first + PROBE_Y), pose
    )
    if problem.rules[kind.end_rule - 1].level:
        found = _zone_room(problem, state, kind, pose, found)
    room = found[0] - load(probes, first + PROBE_RADIUS)
    depth, waste = lesser(room, 0.0), lesser(greater(room, 0.0), _CLOSENESS_REACH * kind.size)
    score = total(depth * depth + problem.tuning[0].closeness * kind.size * waste)
    return score, total(depth * depth), room, found[1], found[2]


@inline
def _draw_angle(problem: Problem, state: State, kind: Row) -> tuple[float, float, float]:
    random, site = state.random, state.site[0]
    allowed = problem.ranges[kind.first_range + below(random, kind.end_range - kind.first_range)]
    middle = allowed.middle + kind.follows_backbone * problem.hides[site.hide].backbone
    offset = allowed.reach * either_way(random)
    if allowed.reach > 0.0 and site.near_count and uniform(random) < problem.tuning[0].aligned:
        quarters = 2 * below(random, 2) + (uniform(random) < 0.3)
        square = (
            state.slots[state.near[below(random, site.near_count)]].angle + quarters * math.pi / 2 - middle
        )
        square -= 2 * math.pi * np.floor(square / (2 * math.pi) + 0.5)
        if abs(square) <= allowed.reach:
            offset = square
    reach = allowed.reach if allowed.reach < math.pi else 1e9
    return middle + offset, middle - reach, middle + reach


@inner
def _was_there(state: State, kind: Row, kind_index: int, pose: Pose) -> bool:
    """Whether a piece of this kind was just lifted from much this pose."""
    for entry in range(state.totals[0].journalled):
        saved = state.journal[entry]
        if saved.kind == kind_index and saved.hide == state.site[0].hide:
            turned = (pose[2] - saved.cosine) ** 2 + (pose[3] - saved.sine) ** 2
            if (pose[0] - saved.x) ** 2 + (
                pose[1] - saved.y
            ) ** 2 + turned * kind.gyration**2 < 0.06 * kind.area:
                return True
    return False


@inner
def _descend(problem: Problem, state: State, kind: Row, spot: Spot) -> tuple[float, float, Spot, Pose]:
    """Better a spot by damped Gauss-Newton steps. Returns its misfit and overlap too."""
    tuning, (_, _, angle, lowest, highest) = problem.tuning[0], spot
    xs, ys = (
        load(problem.probes, kind.first_probe + PROBE_X),
        load(problem.probes, kind.first_probe + PROBE_Y),
    )
    pose = trial = (
        spot[0],
        spot[1],
        np.float64(math.cos(np.float32(angle))),
        np.float64(math.sin(np.float32(angle))),
    )
    score, overlap, turn_rate = NOWHERE, NOWHERE, 1 / kind.gyration if highest > lowest else 0.0
    step_x = step_y = turn = 0.0
    for _ in range(int(tuning.descents)):
        new_score, new_overlap, room, along, up = _misfit(problem, state, kind, trial)
        if new_score < score:
            if score - new_score < _SETTLED * score:
                return new_score, new_overlap, (trial[0], trial[1], angle + turn, lowest, highest), trial
            pose, angle, score, overlap = trial, angle + turn, new_score, new_overlap
            lever = ((pose[2] * xs - pose[3] * ys) * up - (pose[3] * xs + pose[2] * ys) * along) * turn_rate
            pressed = room < 0.0
            pull = (
                (1.0 - pressed) * (room < _CLOSENESS_REACH * kind.size) * (0.5 * tuning.closeness * kind.size)
            )
            force = 0.0 - pressed * room - pull
            force_x, force_y, torque = total(force * along), total(force * up), total(force * lever)
            xx = total(pressed * along * along) + _DAMPING
            yy = total(pressed * up * up) + _DAMPING
            tt = total(pressed * lever * lever) + _DAMPING
            xy, xt, yt = (
                total(pressed * along * up),
                total(pressed * along * lever),
                total(pressed * up * lever),
            )
            # The turn is eliminated, which leaves two equations.
            xx, xy, yy = xx - xt * xt / tt, xy - xt * yt / tt, yy - yt * yt / tt
            force_x, force_y = force_x - xt * torque / tt, force_y - yt * torque / tt
            determinant = xx * yy - xy * xy
            step_x, step_y = (
                (force_x * yy - force_y * xy) / determinant,
                (force_y * xx - force_x * xy) / determinant,
            )
            turn = (torque - xt * step_x - yt * step_y) / tt * turn_rate
            turn = min(highest - angle, 0.4, max(lowest - angle, -0.4, turn))
        else:
            step_x, step_y, turn = 0.4 * step_x, 0.4 * step_y, 0.4 * turn
        cosine, sine = 1 - turn**2 / 2 + turn**4 / 24, turn - turn**3 / 6  # exact enough for so small a turn
        trial = (
            pose[0] + step_x,
            pose[1] + step_y,
            pose[2] * cosine - pose[3] * sine,
            pose[3] * cosine + pose[2] * sine,
        )
    return score, overlap, (pose[0], pose[1], angle, lowest, highest), pose


@inner
def best_spot(problem: Problem, state: State, kind_index: int, anew: bool) -> tuple[float, Spot]:
    """The overlap (depth × size) at the best pose found, and that pose.

    `anew` rules out the poses that were just vacated; otherwise they are tried too.
    """
    kind, site, random, tuning = problem.kinds[kind_index], state.site[0], state.random, problem.tuning[0]
    pole_x, pole_y = problem.probes[kind.first_probe + PROBE_X], problem.probes[kind.first_probe + PROBE_Y]
    found, found_score, found_overlap = (0.0, 0.0, 0.0, 0.0, 0.0), NOWHERE, NOWHERE
    angle = lowest = highest = cosine = sine = 0.0
    for start in range(int(tuning.starts)):
        best, best_score = found, NOWHERE
        returning = 0 if anew or start else state.totals[0].journalled
        for sample in range(returning + int(tuning.samples)):
            if sample < returning:
                saved = state.journal[sample]
                if saved.kind != kind_index or saved.hide != site.hide:
                    continue
                x, y, cosine, sine = saved.x, saved.y, saved.cosine, saved.sine
                angle, lowest, highest = saved.angle, saved.lowest, saved.highest
            else:
                node = state.anchors[np.uint64(below(random, site.anchor_count))]
                rival = state.anchors[np.uint64(below(random, site.anchor_count))]
                node = rival if state.raster[node] < min(kind.thickness, state.raster[rival]) else node
                if (sample - returning) % 3 == 0:  # Drawing an angle costs more than trying it.
                    angle, lowest, highest = _draw_angle(problem, state, kind)
                    cosine, sine = math.cos(np.float32(angle)), math.sin(np.float32(angle))
                row = np.floor((node + 0.5) / RASTER)
                x = site.left + (node - row * RASTER + uniform(random) - 0.5) * site.cell
                y = site.bottom + (row + uniform(random) - 0.5) * site.cell
                x, y = x - cosine * pole_x + sine * pole_y, y - sine * pole_x - cosine * pole_y
            pose = (x, y, cosine, sine)
            score = _misfit(problem, state, kind, pose)[0]
            if score < best_score and not (anew and _was_there(state, kind, kind_index, pose)):
                best, best_score = (x, y, angle, lowest, highest), score
        if best_score < NOWHERE:
            score, overlap, spot, pose = _descend(problem, state, kind, best)
            if score < found_score and not (anew and _was_there(state, kind, kind_index, pose)):
                found, found_score, found_overlap = spot, score, overlap
    return (kind.size * math.sqrt(found_overlap) if found_score < NOWHERE else NOWHERE), found
