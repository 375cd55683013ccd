"""Pass a named tuple of arrays between kernels by reference.

numba passes it by value, as hundreds of arguments. That slows every call, and adds to the time
that compiling takes.
"""

from typing import TYPE_CHECKING, Any, TypeVar

from numba import types
from numba.core import cgutils
from numba.core.typing.templates import AttributeTemplate
from numba.extending import infer_getattr, intrinsic, lower_getattr_generic, models, register_model

Tuple = TypeVar("Tuple")


class Reference(types.Type):  # type: ignore[misc]
    def __init__(self, target: Any) -> None:
        self.target = target
        super().__init__(name=f"Reference({target.instance_class.__name__})")

    @property
    def key(self) -> Any:
        return self.target


@register_model(Reference)
class _Model(models.PrimitiveModel):  # type: ignore[misc]
    def __init__(self, manager: Any, reference: Reference) -> None:
        super().__init__(manager, reference, manager.lookup(reference.target).get_value_type().as_pointer())


def _field(reference: Reference, name: str) -> tuple[int, Any]:
    """A field's position and type. A tuple within is a reference too."""
    position = reference.target.fields.index(name)
    kind = reference.target[position]
    return position, Reference(kind) if isinstance(kind, types.BaseNamedTuple) else kind


@infer_getattr
class _Fields(AttributeTemplate):  # type: ignore[misc]
    key = Reference

    def generic_resolve(self, reference: Reference, name: str) -> Any:
        return _field(reference, name)[1]


def _load(context: Any, builder: Any, reference: Reference, pointer: Any, name: str) -> Any:
    position, kind = _field(reference, name)
    address = cgutils.gep_inbounds(builder, pointer, 0, position)
    return address if isinstance(kind, Reference) else builder.load(address)


def _refer(typing_context: Any, target: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        return cgutils.alloca_once_value(builder, arguments[0])

    return Reference(target)(target), generate


lower_getattr_generic(Reference)(_load)

if TYPE_CHECKING:

    def by_reference(target: Tuple) -> Tuple:
        """It lives as long as the kernel that asked for it."""

else:
    by_reference = intrinsic(_refer)
