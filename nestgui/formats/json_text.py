"""What the two JSON formats share."""

from nestgui import limits
from nestgui.errors import NestError
from nestgui.formats.decoding import decode_text
from nestgui.language import tr


def json_text(data: bytes) -> str:
    """The text to parse, however it was saved. Raises NestError."""
    check_values(data)
    return decode_text(data)


def check_values(data: bytes) -> None:
    """Counted before parsing, since a value takes thirty times as much memory as it may in the file."""
    if data.count(b",") > limits.JSON_VALUES:
        raise NestError(tr("it has more values than the limit of {limit:,}").format(limit=limits.JSON_VALUES))
