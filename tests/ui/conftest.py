import pytest
from PySide6.QtCore import QLocale, QSettings, QThread
from PySide6.QtWidgets import QApplication

from nestgui.ui.shell import translation
from nestgui.ui.shell.window import MainWindow


@pytest.fixture
def language():
    """A test changes it by taking it as a parameter."""
    return "en"


@pytest.fixture(autouse=True)
def private_settings(qapp, tmp_path_factory, monkeypatch, language):
    folder = tmp_path_factory.mktemp("home")
    qapp.setOrganizationName("nestgui-tests")
    if qapp.style().name() != "fusion":
        qapp.setStyle("Fusion")
    QSettings.setDefaultFormat(QSettings.Format.IniFormat)
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(folder))
    monkeypatch.setenv("NESTGUI_STATE", str(folder))
    monkeypatch.setattr(QLocale, "system", QLocale.c)
    translation.choose_language(language)
    translation.apply_language(qapp)
    yield
    translation.choose_language("en")
    translation.apply_language(qapp)


@pytest.fixture
def open_window(qtbot):
    """Call it for each window. All are closed afterwards, and must leave no thread running."""
    windows = []

    def open_one():
        window = MainWindow()
        windows.append(window)
        with qtbot.waitActive(window):
            window.show()
            window.activateWindow()
        return window

    yield open_one
    for window in windows:
        window.workspace.document.history.setClean()
        window.close()
        assert not [thread for thread in window.findChildren(QThread) if thread.isRunning()]
        window.deleteLater()


@pytest.fixture
def window(open_window):
    window = open_window()
    window.resize(1366, 700)
    QApplication.processEvents()
    return window
