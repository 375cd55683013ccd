"""As much of CSS as says whether an SVG line is seen, dashed or filled."""

import re
from xml.etree.ElementTree import Element

Properties = dict[str, str]

_INHERITED = ("fill", "stroke", "stroke-dasharray", "visibility", "font-size")
_PROPERTIES = (*_INHERITED, "display", "opacity")
_SIMPLE_SELECTOR = re.compile(r"([\w-]+|\*)?((?:[.#][\w-]+)*)")


def tag(element: Element) -> str:
    return element.tag.rpartition("}")[2]


class StyleSheet:
    """The rules whose selectors name a tag, classes or an id. Drawing programs write no others."""

    def __init__(self, root: Element) -> None:
        text = " ".join("".join(element.itertext()) for element in root.iter() if tag(element) == "style")
        # Each rule is filed under one thing that it asks for, so that an element tries few of them.
        self._rules: dict[str, list[tuple[tuple[int, ...], set[str], Properties]]] = {}
        for order, rule in enumerate(re.sub(r"/\*.*?(\*/|$)", "", text, flags=re.DOTALL).split("}")):
            selectors, _, body = rule.rpartition("{")
            for selector in map(str.strip, selectors.split(",")):
                if selector and (match := _SIMPLE_SELECTOR.fullmatch(selector)):
                    needs = [match[1] or "*", *re.findall(r"[.#][\w-]+", match[2])]
                    weight = (selector.count("#"), selector.count("."), needs[0] != "*", order)
                    self._rules.setdefault(needs[-1], []).append((weight, set(needs), _declarations(body)))

    def properties(self, element: Element, parent: Properties) -> Properties:
        own = {name: element.attrib[name].strip().lower() for name in _PROPERTIES if name in element.attrib}
        has = {
            "*",
            tag(element),
            f"#{element.get('id')}",
            *(f".{c}" for c in element.get("class", "").split()),
        }
        matching = [rule for key in has for rule in self._rules.get(key, ()) if rule[1] <= has]
        for _, _, declared in sorted(matching, key=lambda rule: rule[0]):
            own |= declared
        own |= _declarations(element.get("style", ""))
        inherited = {name: parent[name] for name in _INHERITED if name in parent}
        # Nothing inside what is not displayed can be.
        gone = {"display": "none"} if parent.get("display") == "none" or _zero(own.get("opacity", "")) else {}
        return inherited | {name: value for name, value in own.items() if value != "inherit"} | gone


def is_hidden(properties: Properties) -> bool:
    return properties.get("display") == "none" or properties.get("visibility") in ("hidden", "collapse")


def is_dashed(properties: Properties) -> bool:
    lengths = re.findall(r"[\d.]+", properties.get("stroke-dasharray", ""))
    gaps = lengths if len(lengths) % 2 else lengths[1::2]
    return properties.get("stroke", "none") != "none" and not all(map(_zero, gaps))


def _zero(text: str) -> bool:
    return bool(text) and not text.strip("0.")


def _declarations(text: str) -> Properties:
    pairs = (part.lower().replace("!important", "").partition(":") for part in text.split(";"))
    return {name.strip(): value.strip() for name, _, value in pairs if name.strip() in _PROPERTIES}
