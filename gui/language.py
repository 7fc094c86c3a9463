"""The window's language. Numbers and dates follow the system's region, as Excel's do."""

from functools import lru_cache
from pathlib import Path

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QSettings, QTranslator

from lotwise import resources
from lotwise.model.words import use_language

LANGUAGES = {"en": "English", "es": "Español", "pt": "Português"}
CONTEXT = "Lotwise"
_REGIONS = {"en": "en_US", "es": "es_ES", "pt": "pt_BR"}
_installed: list[QTranslator] = []


def chosen_language() -> str:
    wishes = [str(QSettings().value("language", "")), *(name[:2] for name in QLocale.system().uiLanguages())]
    return next((code for code in wishes if code in LANGUAGES), "en")


def choose_language(code: str) -> None:
    QSettings().setValue("language", code)


def install_language(code: str) -> None:
    if QLocale().language() == QLocale.Language.C:  # no region is set, and this one groups no digits
        QLocale.setDefault(QLocale(_REGIONS[code]))
    while _installed:
        QCoreApplication.removeTranslator(_installed.pop())
    folders = {
        "lotwise": Path(resources.__file__).with_name("translations"),
        "qtbase": QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath),
    }
    for name, folder in folders.items():
        if (translator := QTranslator()).load(QLocale(_REGIONS[code]), name, "_", str(folder)):
            QCoreApplication.installTranslator(translator)
            _installed.append(translator)
    translate = lru_cache(maxsize=4096)(lambda text: QCoreApplication.translate(CONTEXT, text))
    use_language(str if code == "en" else translate, QLocale().decimalPoint(), QLocale().groupSeparator())
