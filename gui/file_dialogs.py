"""Asking for files, and remembering where the last ones were."""

from pathlib import Path

from PySide6.QtCore import QSettings
from PySide6.QtWidgets import QFileDialog, QWidget

from lotwise.model.words import tr

MOST_RECENT = 3


def ask_file(parent: QWidget, title: str) -> Path | None:
    kinds = tr("Workbooks and CSV files (*.xlsx *.xlsm *.csv *.tsv);;All files (*)")
    name = QFileDialog.getOpenFileName(parent, title, str(last_folder()), kinds)[0]
    return Path(name) if name else None


def ask_name(parent: QWidget, title: str, proposal: Path) -> Path | None:
    dialog = QFileDialog(parent, title, str(proposal), f"*{proposal.suffix}")
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(proposal.suffix[1:])  # added before the dialog asks about replacing a file
    chosen = Path(dialog.selectedFiles()[0]) if dialog.exec() else None
    dialog.deleteLater()
    return chosen


def recent_files() -> list[Path]:
    stored = QSettings().value("recent") or []
    return [Path(name) for name in (stored if isinstance(stored, list) else [str(stored)])]


def add_recent(path: Path) -> None:
    recent = dict.fromkeys([path.absolute(), *recent_files()])
    QSettings().setValue("recent", [str(file) for file in recent][:MOST_RECENT])


def last_folder() -> Path:
    return next((path.parent for path in recent_files()), Path.home())
