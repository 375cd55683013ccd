"""The window's language: that of the system, unless the user has chosen another."""

from functools import cache

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QSettings, QTranslator

from nestgui.bundled import RESOURCES
from nestgui.language import use_translator

# Each is named in itself, for someone who cannot read the present one.
LANGUAGES = {"en": "English", "pt_BR": "Português (Brasil)"}
_SETTING = "language"
_CONTEXT = "nestgui"


def chosen_language() -> str:
    """Empty for the system's."""
    code = str(QSettings().value(_SETTING, ""))
    return code if code in LANGUAGES else ""


def choose_language(code: str) -> None:
    """It takes effect at the next start."""
    QSettings().setValue(_SETTING, code)


def language_of(locale: QLocale) -> str:
    """The first that we have of those that the locale prefers, in whichever country's form."""
    ours = {QLocale(code).language(): code for code in LANGUAGES}
    preferred = (QLocale(name).language() for name in locale.uiLanguages())
    return next((ours[language] for language in preferred if language in ours), "en")


def catalogue(code: str) -> QTranslator:
    """Empty for English."""
    translator = QTranslator()
    translator.load(f"nestgui_{code}", str(RESOURCES / "translations"))
    return translator


def say_in(code: str, text: str) -> str:
    return catalogue(code).translate(_CONTEXT, text) or text


def apply_language(application: QCoreApplication) -> None:
    """Call it before the window is made."""
    for earlier in application.findChildren(QTranslator):
        application.removeTranslator(earlier)
    system = QLocale.system()
    code = chosen_language() or language_of(system)
    # Numbers are written as the system writes them, unless a translation was chosen against it.
    QLocale.setDefault(system if code in ("en", language_of(system)) else QLocale(code))
    ours = catalogue(code)
    use_translator(cache(lambda text: ours.translate(_CONTEXT, text) or text))
    qt_dialogs = QTranslator(application)
    if qt_dialogs.load(f"qtbase_{code}", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)):
        application.installTranslator(qt_dialogs)
