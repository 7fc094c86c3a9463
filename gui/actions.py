"""Making actions and their buttons in one line each."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QToolButton, QWidget

Key = QKeySequence.StandardKey | str


def new_action(parent: QWidget, text: str, handler: Callable[[], object], key: Key = "", tip: str = "") -> QAction:
    action = QAction(text, parent)
    action.setShortcut(QKeySequence(key))
    keys = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
    action.setToolTip(f"{tip or action.iconText()} ({keys})" if keys else tip)
    action.triggered.connect(lambda: handler())
    return action


def local_action(widget: QWidget, text: str, handler: Callable[[], object], key: Key = "", tip: str = "") -> QAction:
    """In the widget's context menu, with a key that works while it has the focus."""
    action = new_action(widget, text, handler, key, tip)
    action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
    widget.addAction(action)
    return action


def add_separator(widget: QWidget) -> None:
    separator = QAction(widget)
    separator.setSeparator(True)
    widget.addAction(separator)


def button_for(action: QAction) -> QToolButton:
    button = QToolButton()
    button.setDefaultAction(action)
    return button
