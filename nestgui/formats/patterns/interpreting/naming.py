"""Names for outlines that a drawing does not name outright."""

import re
from collections import Counter
from collections.abc import Sequence

from nestgui.formats.patterns.captions import captions
from nestgui.formats.patterns.interpreting.owners import Assembled
from nestgui.language import tr

_LONGEST = 60
_GENERIC = re.compile(
    r"(layer|ebene|camada|capa|calque|g|cut|cutting|outline|contour|hide|block)?[\d _-]*", re.I
)


def names(found: Sequence[Assembled], file_name: str) -> list[str]:
    """The text on each, else its block's or element's name, else its layer's, else the file's."""
    layers = {assembled.loop.stroke.layer.name for assembled in found}

    def name(assembled: Assembled) -> str:
        stroke = assembled.loop.stroke
        layer = stroke.layer.name if len(layers) > 1 and stroke.layer.name != tr("Drawing") else ""
        given = (text for text in (stroke.name, layer) if not _GENERIC.fullmatch(text))
        return " ".join((_written(assembled) or next(given, file_name)).split())

    return numbered([name(assembled) for assembled in found])


def numbered(names: Sequence[str]) -> list[str]:
    """The names, with a number after those that would be the same."""
    counts, taken, last = Counter(names), set(names), Counter[str]()
    result = []
    for name in names:
        unique = name
        while counts[name] > 1 and unique in taken:
            last[name] += 1
            unique = f"{name} ({last[name]})" if name[-1:].isdigit() else f"{name} {last[name]}"
        taken.add(unique)
        result.append(unique)
    return result


def _written(assembled: Assembled) -> str:
    if stated := captions(label.text for label in assembled.labels).get("piecename"):
        return stated
    tallest_first = sorted(assembled.labels, key=lambda label: -label.height)
    lines = (line.strip() for label in tallest_first for line in label.text.splitlines())
    words = (
        line
        for line in lines
        if re.search(r"[^\W\d_]{2}", line) and ":" not in line and len(line) <= _LONGEST
    )
    return next((line for line in words if not re.match(r"(?i)cut \d|[\d.,x× ]+(mm|cm|in)\b", line)), "")
