"""Where a piece overlaps, or nearly touches, the hide's flaws and its neighbours."""

import math

import numpy as np

from nestgui.nesting.optimiser.kernels.arrays import (
    NO_WALL,
    STILL,
    Geometry,
    Pose,
    Problem,
    Row,
    State,
    Table,
)
from nestgui.nesting.optimiser.kernels.distance import maybe_within, nearest_node, signed
from nestgui.nesting.optimiser.kernels.jit import constant, inline, inner
from nestgui.nesting.optimiser.kernels.lanes import LANES, load, lowest_bit

_LEGAL = 0.01  # The least gap that counts as none, in margins: room for rounding.

# Which solver variables a body has (0 for one that stays), and its turn per unit of the third.
Body = tuple[int, float]
_STAYS = constant(0)


@inline
def pose_of(slot: Row) -> Pose:
    return slot.x, slot.y, slot.cosine, slot.sine


@inline
def relative(pose: Pose, frame: Pose) -> Pose:
    x, y = pose[0] - frame[0], pose[1] - frame[1]
    cosine, sine = frame[2], frame[3]
    return (
        cosine * x + sine * y,
        cosine * y - sine * x,
        cosine * pose[2] + sine * pose[3],
        cosine * pose[3] - sine * pose[2],
    )


@inline
def turn_rate(kind: Row, slot: Row) -> float:
    """Turning is measured by how far it moves the piece's bulk, which makes it like sliding."""
    return 1.0 / kind.gyration if slot.highest > slot.lowest else 0.0


@inline
def boxes_apart(kind: Row, other_kind: Row, offset: Pose, gap: float) -> bool:
    """Whether a side of either bounding box parts two pieces; `offset` is the first as the other sees it."""
    x = offset[0] + offset[2] * kind.box_x - offset[3] * kind.box_y - other_kind.box_x
    y = offset[1] + offset[3] * kind.box_x + offset[2] * kind.box_y - other_kind.box_y
    cosine, sine = abs(offset[2]), abs(offset[3])
    width, height, other_width, other_height = (
        kind.half_width,
        kind.half_height,
        other_kind.half_width,
        other_kind.half_height,
    )
    return bool(
        abs(y) > other_height + sine * width + cosine * height + gap
        or abs(x) > other_width + cosine * width + sine * height + gap
        or abs(offset[2] * y - offset[3] * x) > height + sine * other_width + cosine * other_height + gap
        or abs(offset[2] * x + offset[3] * y) > width + cosine * other_width + sine * other_height + gap
    )


@inline
def _record(
    contacts: Table,
    totals: Row,
    depth: float,
    normal: tuple[float, float],
    levers: tuple[float, float],
    bodies: tuple[int, int],
) -> None:
    if totals.contacts < len(contacts):
        contact = contacts[totals.contacts]
        totals.contacts += 1
        contact.depth = depth
        contact.normal_x, contact.normal_y = normal
        contact.lever, contact.other_lever = levers
        contact.piece, contact.other = bodies


@inner
def _points_in(
    geometry: Geometry,
    contacts: Table,
    totals: Row,
    source: int,
    pose: Pose,
    body: Body,
    target: int,
    frame: Pose,
    other_body: Body,
    margin: float,
    reach: float,
) -> tuple[float, float]:
    """Record the points of one shape that lie in or near another.

    Returns the sum of their squared depths, and the least distance.
    """
    shape, nodes = geometry.shapes[target], geometry.nodes
    shift_x, shift_y, cosine, sine = relative(pose, frame)
    index, end = geometry.shapes[source].first_node, geometry.shapes[source].end_node
    overlap, least, near = 0.0, 1e300, margin + reach
    while index < end:
        node = nodes[np.uint64(index)]
        x, y = shift_x + cosine * node.x - sine * node.y, shift_y + sine * node.x + cosine * node.y
        if nearest_node(geometry.distances, shape, x, y)[0] > node.radius + near:
            index = node.after
            continue
        index += 1
        if not node.count:
            continue
        xs = load(geometry.rough_points, 2 * node.first_point)
        ys = load(geometry.rough_points, 2 * node.first_point + LANES)
        close = maybe_within(geometry.distances, shape, xs, ys, (x, y, cosine, sine), near)
        close &= (1 << node.count) - 1
        while close:
            point = np.uint64(node.first_point + lowest_bit(close))
            close &= close - 1
            point_x, point_y = geometry.points[point, 0], geometry.points[point, 1]
            spoke_x, spoke_y = cosine * point_x - sine * point_y, sine * point_x + cosine * point_y
            x, y = shift_x + spoke_x, shift_y + spoke_y
            bound, cell = nearest_node(geometry.distances, shape, x, y)
            if bound > near:
                continue
            distance, normal_x, normal_y = signed(geometry, shape, cell, x, y)
            if distance < near:
                least = min(least, distance)
                overlap += max(0.0, _LEGAL * margin - distance) ** 2
                normal = (
                    frame[2] * normal_x - frame[3] * normal_y,
                    frame[3] * normal_x + frame[2] * normal_y,
                )
                levers = (
                    body[1] * (spoke_x * normal_y - spoke_y * normal_x),
                    other_body[1] * (x * normal_y - y * normal_x),
                )
                _record(contacts, totals, margin - distance, normal, levers, (body[0], other_body[0]))
    return overlap, least


@inline
def _past_wall(problem: Problem, state: State, slot: Row, body: Body, reach: float) -> float:
    shape, totals = (
        problem.geometry.shapes[problem.rules[problem.kinds[slot.kind].first_rule].shape],
        state.totals[0],
    )
    index, overlap, room = shape.first_node, 0.0, state.walls[slot.hide] - slot.x
    while index < shape.end_node:
        node = problem.geometry.nodes[index]
        distance = room - (slot.cosine * node.x - slot.sine * node.y)
        if distance > node.radius + problem.margin + reach:
            index = node.after
            continue
        index += 1
        for point in range(node.first_point, node.first_point + node.count):
            x, y = problem.geometry.points[point, 0], problem.geometry.points[point, 1]
            distance = room - (slot.cosine * x - slot.sine * y)
            if distance < problem.margin + reach:
                overlap += min(0.0, distance) ** 2
                lever = body[1] * (slot.sine * x + slot.cosine * y)
                _record(
                    state.contacts, totals, problem.margin - distance, (-1.0, 0.0), (lever, 0.0), (body[0], 0)
                )
    return overlap


@inner
def touch(problem: Problem, state: State, position: int, reach: float) -> float:
    """Record the contacts of an active piece, and return its overlap as depth × size.

    A pair of active pieces counts for the earlier one. Neighbours that it presses on are marked by
    a negative entry in its list.
    """
    geometry, slots, contacts, totals = problem.geometry, state.slots, state.contacts, state.totals[0]
    active, margin = state.active[position], problem.margin
    slot = slots[active.slot]
    kind, pose = problem.kinds[slot.kind], pose_of(slot)
    body, fixed, origin = (
        (position + 1, turn_rate(kind, slot)),
        (_STAYS, 0.0),
        (0.0, 0.0, 1.0, 0.0),
    )
    reach *= kind.size
    squares = _past_wall(problem, state, slot, body, reach) if state.walls[slot.hide] < NO_WALL else 0.0
    for index in range(kind.first_rule, kind.end_rule):
        part, ground = problem.rules[index].shape, problem.grounds[slot.hide, problem.rules[index].level]
        if (
            nearest_node(geometry.distances, geometry.shapes[ground], slot.x, slot.y)[0]
            < kind.radius + margin + reach
        ):
            squares += _points_in(
                geometry, contacts, totals, part, pose, body, ground, origin, fixed, margin, reach
            )[0]
            squares += _points_in(
                geometry, contacts, totals, ground, origin, fixed, part, pose, body, margin, reach
            )[0]
    if body[1] > 0.0 and slot.highest - slot.lowest < 7.0:
        # The limits of its turning rule press on it like any other solid.
        _record(
            contacts,
            totals,
            (slot.lowest - slot.angle) * kind.gyration * 3,
            (0.0, 0.0),
            (3.0, 0.0),
            (body[0], 0),
        )
        _record(
            contacts,
            totals,
            (slot.angle - slot.highest) * kind.gyration * 3,
            (0.0, 0.0),
            (-3.0, 0.0),
            (body[0], 0),
        )
    overlap = kind.size * math.sqrt(squares)
    for entry in range(active.first_neighbour, active.end_neighbour):
        index = max(state.neighbours[entry], ~state.neighbours[entry])
        other = slots[index]
        if other.active != STILL and other.active < position:
            continue
        other_kind, frame = problem.kinds[other.kind], pose_of(other)
        if boxes_apart(kind, other_kind, relative(pose, frame), margin + reach):
            continue
        other_body = (other.active + 1, turn_rate(other_kind, other))
        mine, theirs = kind.body, other_kind.body
        squares, least = _points_in(
            geometry, contacts, totals, mine, pose, body, theirs, frame, other_body, margin, reach
        )
        more, lesser = _points_in(
            geometry, contacts, totals, theirs, frame, other_body, mine, pose, body, margin, reach
        )
        pair = min(kind.size, other_kind.size) * math.sqrt(squares + more)
        overlap += pair
        if other.active != STILL:
            state.active[other.active].stress += pair
        elif min(least, lesser) < 0.5 * margin:
            state.neighbours[entry] = ~index
    active.stress += overlap
    return float(overlap)


@inner
def _edges_cross(geometry: Geometry, source: int, target: int, offset: Pose) -> bool:
    shape = geometry.shapes[target]
    shift_x, shift_y, cosine, sine = offset
    for index in range(geometry.shapes[source].first_edge, geometry.shapes[source].end_edge):
        edge = geometry.edges[index]
        x, y = shift_x + cosine * edge.x - sine * edge.y, shift_y + sine * edge.x + cosine * edge.y
        along_x, along_y = (
            cosine * edge.along_x - sine * edge.along_y,
            sine * edge.along_x + cosine * edge.along_y,
        )
        if (
            nearest_node(geometry.distances, shape, x + along_x / 2, y + along_y / 2)[0] * edge.inverse_length
            > 0.5
        ):
            continue
        for other_index in range(shape.first_edge, shape.end_edge):
            other = geometry.edges[other_index]
            side = along_x * (other.y - y) - along_y * (other.x - x)
            slant = along_x * other.along_y - along_y * other.along_x
            if side * (side + slant) < 0.0:
                other_side = other.along_x * (y - other.y) - other.along_y * (x - other.x)
                if other_side * (other_side - slant) < 0.0:
                    return True
    return False


@inner
def crosses(problem: Problem, state: State, position: int) -> bool:
    """Whether an active piece's edges cross any others. Two thin tips can, between contact points."""
    active = state.active[position]
    slot = state.slots[active.slot]
    kind, pose = problem.kinds[slot.kind], pose_of(slot)
    for index in range(kind.first_rule, kind.end_rule):
        rule = problem.rules[index]
        if _edges_cross(problem.geometry, rule.shape, problem.grounds[slot.hide, rule.level], pose):
            return True
    for entry in range(active.first_neighbour, active.end_neighbour):
        other = state.slots[max(state.neighbours[entry], ~state.neighbours[entry])]
        other_kind, offset = problem.kinds[other.kind], relative(pose, pose_of(other))
        if not boxes_apart(kind, other_kind, offset, 0.0) and _edges_cross(
            problem.geometry, kind.body, other_kind.body, offset
        ):
            return True
    return False
