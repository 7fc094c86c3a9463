"""A grid that takes typing, Delete and pasting as Excel does. It changes nothing itself, but says what was asked."""

import csv
import io

from PySide6.QtCore import QAbstractItemModel, QModelIndex, QPersistentModelIndex, Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QAbstractItemDelegate, QApplication, QLineEdit, QStyleOptionViewItem, QTableView, QWidget

from lotwise.gui.grid import CellPainter, Grid
from lotwise.io.files.csv_files import restored

Typed = dict[tuple[int, int], str]  # by the content's row and column
_Index = QModelIndex | QPersistentModelIndex


class _CellEditor(CellPainter):
    def __init__(self, grid: "EditableGrid") -> None:
        super().__init__(grid.table)
        self._grid = grid

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: _Index) -> QWidget:
        editor = QLineEdit(parent)
        editor.setReadOnly(self._table.content.columns[index.column()].is_fixed)
        return editor

    def setEditorData(self, editor: QWidget, index: _Index) -> None:
        assert isinstance(editor, QLineEdit)
        if not editor.isModified():
            editor.setText(self._grid.exact_text(index.row(), index.column()))

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: _Index) -> None:
        assert isinstance(editor, QLineEdit)
        if editor.text() != self._grid.exact_text(index.row(), index.column()):
            self._grid.ask({(index.row(), index.column()): editor.text()})


class EditableGrid(Grid):
    typed = Signal(object)  # a Typed
    too_large = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.setItemDelegate(_CellEditor(self))
        self.setTabKeyNavigation(True)
        triggers = QTableView.EditTrigger
        self.setEditTriggers(triggers.DoubleClicked | triggers.EditKeyPressed | triggers.AnyKeyPressed)

    def ask(self, cells: Typed) -> None:
        columns, shown = self.table.content.columns, self.table.shown
        if typed := {(shown[row], c): text for (row, c), text in cells.items() if not columns[c].is_fixed}:
            QTimer.singleShot(0, self, lambda: self.typed.emit(typed))  # once the editor has closed

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Paste):
            self._paste(QApplication.clipboard().text())
        elif event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            self.ask({(cell.row(), cell.column()): "" for cell in self.selectedIndexes()})
        else:
            super().keyPressEvent(event)

    def closeEditor(self, editor: QWidget, hint: QAbstractItemDelegate.EndEditHint) -> None:
        hints, here = QAbstractItemDelegate.EndEditHint, self.currentIndex()
        super().closeEditor(editor, hints.NoHint)
        moves = {
            hints.SubmitModelCache: QTableView.CursorAction.MoveDown,
            hints.EditNextItem: QTableView.CursorAction.MoveNext,
            hints.EditPreviousItem: QTableView.CursorAction.MovePrevious,
        }
        if hint in moves and here.isValid():
            self.setCurrentIndex(self.moveCursor(moves[hint], Qt.KeyboardModifier.NoModifier))

    def _paste(self, text: str) -> None:
        block = [list(map(restored, row)) for row in csv.reader(io.StringIO(text, newline=""), "excel-tab")]
        selected = self.selectedIndexes()
        if not any(block) or not selected:
            return
        if len(block) == len(block[0]) == 1:  # one value fills the selection
            self.ask({(cell.row(), cell.column()): block[0][0] for cell in selected})
            return
        top, left = min(cell.row() for cell in selected), min(cell.column() for cell in selected)
        if top + len(block) > self.table.rowCount() or left + max(map(len, block)) > self.table.columnCount():
            self.too_large.emit()
        else:
            self.ask({(top + r, left + c): cell for r, row in enumerate(block) for c, cell in enumerate(row or [""])})
