"""Bring each .ts file up to date with the sources, and compile it: `python -m resources.translations.update`.

Qt's lupdate would file each string under its class, but `nestgui.language.tr` has one context for all.
"""

import ast
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

FOLDER = Path(__file__).resolve().parent
PACKAGE = FOLDER.parents[1] / "nestgui"
_MARKERS = ("tr", "to_translate")


def marked_arguments() -> list[tuple[Path, ast.expr]]:
    """What each call of a marker is given, with its file."""
    return [
        (path.relative_to(PACKAGE.parent), node.args[0])
        for path in sorted(PACKAGE.rglob("*.py"))
        for node in ast.walk(ast.parse(path.read_bytes()))
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id in _MARKERS
    ]


def marked_texts() -> dict[str, Path]:
    """Each with the first file that has it, in the order in which they are written."""
    texts: dict[str, Path] = {}
    for path, argument in sorted(marked_arguments(), key=lambda call: (call[0], call[1].lineno)):
        if isinstance(argument, ast.Constant) and isinstance(argument.value, str):
            texts.setdefault(argument.value, path)
    return texts


def translations(file: Path) -> dict[str, str]:
    """Empty where there is none yet."""
    messages = ElementTree.parse(file).iter("message")
    return {message.findtext("source", ""): message.findtext("translation", "") for message in messages}


def write(file: Path, texts: dict[str, Path], known: dict[str, str]) -> None:
    root = Element("TS", version="2.1", language=file.stem.removeprefix("nestgui_"), sourcelanguage="en")
    context = SubElement(root, "context")
    SubElement(context, "name").text = "nestgui"
    for text, path in texts.items():
        message = SubElement(context, "message")
        SubElement(message, "location", filename=f"../../{path.as_posix()}")  # Line numbers would churn.
        SubElement(message, "source").text = text
        SubElement(
            message, "translation", {} if known.get(text) else {"type": "unfinished"}
        ).text = known.get(text)
    ElementTree.indent(root)
    header = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    file.write_text(header + ElementTree.tostring(root, "unicode") + "\n", "utf-8", newline="\n")


def main() -> None:
    texts = marked_texts()
    for file in sorted(FOLDER.glob("*.ts")):
        known = translations(file)
        write(file, texts, known)
        subprocess.run([Path(sys.executable).with_name("pyside6-lrelease"), "-silent", file], check=True)
        lacking = [text for text in texts if not known.get(text)]
        print(f"{file.name}: {len(texts)} texts, {len(lacking)} to translate", *map(repr, lacking), sep="\n")


if __name__ == "__main__":
    main()
