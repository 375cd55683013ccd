"""Translation without Qt, so that messages from any package can reach the window translated."""

from collections.abc import Callable

_translate: Callable[[str], str] = str


def use_translator(translate: Callable[[str], str]) -> None:
    """The window calls this. The command line does not, and stays in English for scripts."""
    global _translate
    _translate = translate


def tr(text: str) -> str:
    """The translation. Give it a literal, and fill in `{names}` afterwards with `format`."""
    return _translate(text)


def to_translate(text: str) -> str:
    """Mark a literal in a table, to be given to `tr` when it is shown."""
    return text
