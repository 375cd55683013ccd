import pytest
from PySide6.QtCore import QLocale, QSettings, QThread

from nestgui.ui.window import MainWindow


@pytest.fixture(autouse=True)
def private_settings(qapp, tmp_path_factory, monkeypatch):
    folder = tmp_path_factory.mktemp("home")
    qapp.setOrganizationName("nestgui-tests")
    qapp.setStyle("Fusion")
    QLocale.setDefault(QLocale.c())
    QSettings.setDefaultFormat(QSettings.Format.IniFormat)
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(folder))
    monkeypatch.setenv("NESTGUI_STATE", str(folder))


@pytest.fixture
def window(qtbot):
    window = MainWindow()
    window.resize(1366, 700)
    with qtbot.waitActive(window):
        window.show()
        window.activateWindow()
    yield window
    window.workspace.document.history.setClean()
    window.close()
    assert not [thread for thread in window.findChildren(QThread) if thread.isRunning()]
    window.deleteLater()
