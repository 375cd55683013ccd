"""Sixteen single-precision numbers that kernels work on at once, as the processor's vectors allow.

LLVM does not vectorise loops that look values up in a grid, and kernels spend most of their time in those.
Arithmetic mixes lanes with plain numbers. A comparison gives 1 or 0 in each lane.
"""

import operator
from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic, lower_builtin, models, register_model, type_callable

LANES = 16
Lanes = Any

_INTEGER = ir.IntType(32)
_FLOATS, _INTEGERS = ir.VectorType(ir.FloatType(), LANES), ir.VectorType(_INTEGER, LANES)


class _Type(types.Type):  # type: ignore[misc]
    pass


_LANES = _Type("Lanes")


@register_model(_Type)
class _Model(models.PrimitiveModel):  # type: ignore[misc]
    def __init__(self, manager: Any, kind: _Type) -> None:
        super().__init__(manager, kind, _FLOATS)


def _picked(builder: Any, vector: Any, positions: list[int]) -> Any:
    return builder.shuffle_vector(vector, vector, ir.VectorType(_INTEGER, len(positions))(positions))


def _lowered(code: Callable[..., Any], kinds: str) -> Callable[..., Any]:
    """`kinds` has a letter for each argument: `l` for lanes or a number, `a` an array, `i` an index."""

    def lower(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        def converted(letter: str, kind: Any, value: Any) -> Any:
            if letter == "a":
                return context.make_array(kind)(context, builder, value).data
            if letter == "i":
                return context.cast(builder, value, kind, types.int64)
            if kind == _LANES:
                return value
            number = context.cast(builder, value, kind, types.float32)
            return _picked(builder, builder.insert_element(_FLOATS(None), number, _INTEGER(0)), [0] * LANES)

        return code(builder, *map(converted, kinds, signature.args, arguments))

    return lower


def _function(kinds: str, result: Any = _LANES) -> Callable[[Callable[..., Any]], Callable[..., Any]]:
    def define(code: Callable[..., Any]) -> Callable[..., Any]:
        def typed(*given: Any) -> Any:
            return result(*given), _lowered(code, kinds)

        # numba wants to see each argument in the signature.
        shapes = (lambda _, a: typed(a), lambda _, a, b: typed(a, b), lambda _, a, b, c: typed(a, b, c))
        return intrinsic(shapes[len(kinds) - 1])  # type: ignore[no-any-return]

    return define


def _operator(symbol: Callable[..., Any], code: Callable[..., Any]) -> None:
    type_callable(symbol)(lambda _: lambda one, other: _LANES if _LANES in (one, other) else None)
    for pair in ((_Type, _Type), (_Type, types.Number), (types.Number, _Type)):
        lower_builtin(symbol, *pair)(_lowered(code, "ll"))


def _less(builder: Any, one: Any, other: Any) -> Any:
    return builder.fcmp_ordered("<", one, other)


_operator(operator.add, ir.IRBuilder.fadd)
_operator(operator.sub, ir.IRBuilder.fsub)
_operator(operator.mul, ir.IRBuilder.fmul)
_operator(operator.lt, lambda builder, one, other: builder.uitofp(_less(builder, one, other), _FLOATS))


@_function("ll")
def lesser(builder: Any, one: Any, other: Any) -> Any:
    return builder.select(_less(builder, one, other), one, other)


@_function("ll")
def greater(builder: Any, one: Any, other: Any) -> Any:
    return builder.select(_less(builder, other, one), one, other)


@_function("l")
def whole_part(builder: Any, lanes: Any) -> Any:
    return builder.sitofp(builder.fptosi(lanes, _INTEGERS), _FLOATS)


@_function("l", types.float32)
def total(builder: Any, lanes: Any) -> Any:
    while (count := lanes.type.count) > 1:
        halves = (
            _picked(builder, lanes, list(range(start, start + count // 2))) for start in (0, count // 2)
        )
        lanes = builder.fadd(*halves)
    return builder.extract_element(lanes, _INTEGER(0))


@_function("l", types.int64)
def positive_bits(builder: Any, lanes: Any) -> Any:
    """A bit for each lane above 0."""
    bits = builder.bitcast(_less(builder, _FLOATS(None), lanes), ir.IntType(LANES))
    return builder.zext(bits, ir.IntType(64))


@_function("i", types.int64)
def lowest_bit(builder: Any, bits: Any) -> Any:
    return builder.cttz(bits, cgutils.true_bit)


def _at(builder: Any, data: Any, index: Any, kind: Any) -> Any:
    return builder.bitcast(builder.gep(data, [index]), kind.as_pointer())


@_function("ai")
def load(builder: Any, data: Any, start: Any) -> Any:
    return builder.load(_at(builder, data, start, _FLOATS), align=4)


@_function("ail")
def store(builder: Any, data: Any, start: Any, lanes: Any) -> Any:
    builder.store(lanes, _at(builder, data, start, _FLOATS), align=4)
    return lanes


@_function("ail", types.UniTuple(_LANES, 2))
def gather_pairs(builder: Any, data: Any, start: Any, offsets: Any) -> Any:
    """The values at these offsets from `start`, and those that follow each."""
    first, offsets = builder.gep(data, [start]), builder.fptosi(offsets, _INTEGERS)
    pairs = ir.VectorType(ir.DoubleType(), LANES)(None)  # Two floats are loaded as one double.
    for lane in map(_INTEGER, range(LANES)):
        place = _at(
            builder,
            first,
            builder.zext(builder.extract_element(offsets, lane), ir.IntType(64)),
            ir.DoubleType(),
        )
        pairs = builder.insert_element(pairs, builder.load(place, align=4), lane)
    pairs = builder.bitcast(pairs, ir.VectorType(ir.FloatType(), 2 * LANES))
    return cgutils.pack_array(
        builder, [_picked(builder, pairs, list(range(first, 2 * LANES, 2))) for first in (0, 1)]
    )
