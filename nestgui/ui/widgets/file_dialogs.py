"""File dialogs that start in the folder last used."""

import re
from collections.abc import Iterable, Mapping
from pathlib import Path

from PySide6.QtCore import QSettings
from PySide6.QtWidgets import QFileDialog, QWidget

from nestgui.language import tr
from nestgui.ui.widgets import messages


def file_filter(kind: str, extensions: Iterable[str]) -> str:
    # Pattern programs and cameras write .DXF and .JPG, and on Linux a filter minds the case.
    endings = " ".join(f"*{spelling}" for ending in extensions for spelling in (ending, ending.upper()))
    return f"{kind} ({endings})"


def suggested_name(title: str, extension: str) -> str:
    return re.sub(r'[\x00-\x1f<>:"/\\|?*]', "_", title) + extension


def file_to_open(parent: QWidget, title: str, filters: str) -> Path | None:
    name, _ = QFileDialog.getOpenFileName(parent, title, str(_folder()), filters)
    return _chosen(name) if name else None


def files_to_open(parent: QWidget, title: str, filters: str) -> list[Path]:
    names, _ = QFileDialog.getOpenFileNames(parent, title, str(_folder()), filters)
    return [_chosen(name) for name in names]


def file_to_save(parent: QWidget, title: str, name: str, formats: Mapping[str, str]) -> Path | None:
    """A path that ends in one of the extensions, which `formats` maps to their labels."""
    filters = {f"{label} (*{extension})": extension for extension, label in formats.items()}
    typed, chosen_filter = QFileDialog.getSaveFileName(
        parent, title, str(_folder() / name), ";;".join(filters)
    )
    if not typed:
        return None
    path = _chosen(typed)
    if path.suffix.lower() in formats:
        return path
    path = path.with_name(path.name + filters.get(chosen_filter, next(iter(formats))))
    # The dialog asked only about the name as it was typed.
    question = tr("{name} already exists. Replace it?").format(name=path.name)
    return path if not path.exists() or messages.ask(parent, question, "", [tr("Replace")]) == 0 else None


def _folder() -> Path:
    return Path(str(QSettings().value("folder", str(Path.home()))))


def _chosen(name: str) -> Path:
    QSettings().setValue("folder", str(Path(name).parent))
    return Path(name)
