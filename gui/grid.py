"""The one table view: frozen names and headings, and copying as Excel does it."""

import csv
import io
from collections.abc import Sequence

from PySide6.QtCore import QEvent, QLocale, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QBrush, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QApplication, QHeaderView, QStyledItemDelegate, QStyleOptionViewItem, QTableView

from lotwise.gui.grid_model import LEFT, RIGHT, Content, GridModel
from lotwise.gui.messages import plain_label
from lotwise.gui.numbers import for_clipboard
from lotwise.io.files.csv_files import csv_bytes, defused

_PADDING, _WIDEST = 16, 280
_HAS_TEXT = QStyleOptionViewItem.ViewItemFeature.HasDisplay
_CELLS_MEASURED = 400  # Qt's own fitting reads every row, which stalls the window on a large plant


class CellPainter(QStyledItemDelegate):
    """Describes a cell in one call. Qt's own delegate makes seven, and each must win the GIL back from a worker."""

    def __init__(self, table: GridModel) -> None:
        super().__init__(table)
        self._table = table

    def initStyleOption(self, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex) -> None:
        table, row, column = self._table, index.row(), index.column()
        if text := table.text(row, column):
            option.text = text
            option.features |= _HAS_TEXT
            option.displayAlignment = LEFT if table.content.columns[column].is_text else RIGHT
            if row >= len(table.shown):
                option.font.setBold(True)
            elif mark := table.mark(row, column):
                option.backgroundBrush = QBrush(mark.tone.tint)


class Grid(QTableView):
    def __init__(self) -> None:
        super().__init__()
        self.table = GridModel(self)
        self._filter_text = ""
        self._corner = plain_label()
        self._corner.setParent(self)
        self._corner.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.setModel(self.table)
        self.setItemDelegate(CellPainter(self.table))
        self.setAlternatingRowColors(True)
        self.setWordWrap(False)
        self.setEditTriggers(QTableView.EditTrigger.NoEditTriggers)
        self.setTabKeyNavigation(False)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        for header in (self.verticalHeader(), self.horizontalHeader()):
            header.setHighlightSections(False)

    def show_content(self, content: Content) -> None:
        self.table.show(content, self._filter_text)
        self._corner.setText(content.corner)
        self._fit_widths()

    def fit_height(self, most_rows: int) -> None:
        rows = min(self.table.rowCount(), most_rows) + 2  # the headings and a scroll bar too
        self.setFixedHeight(rows * self.verticalHeader().defaultSectionSize() - 4)

    def set_filter(self, text: str) -> None:
        self._filter_text = text
        self.show_content(self.table.content)

    def selection_text(self) -> str:
        """Tab-separated. Whole rows bring their names along, and whole columns their headings."""
        spans = [self.selectionModel().selection().at(i) for i in range(self.selectionModel().selection().count())]
        rows = sorted({row for span in spans for row in range(span.top(), span.bottom() + 1)})
        columns = sorted({column for span in spans for column in range(span.left(), span.right() + 1)})
        table, lines = self.table, self._lines(rows, columns)
        has_names = len(columns) == table.columnCount() > 1
        has_headings = len(rows) == table.rowCount() and (len(rows) > 1 or has_names)
        text = io.StringIO()
        csv.writer(text, "excel-tab", lineterminator="\n").writerows(
            line[not has_names :] for line in lines[not has_headings :]
        )
        return text.getvalue()

    def as_csv(self) -> bytes:
        """With the separator that Excel expects beside this locale's decimal mark."""
        lines = self._lines(range(self.table.rowCount()), range(self.table.columnCount()))
        return csv_bytes(lines, ";" if QLocale().decimalPoint() == "," else ",")

    def _lines(self, rows: Sequence[int], columns: Sequence[int]) -> list[list[str]]:
        """With headings and names. Text that Excel would run as a formula is defused."""
        table = self.table

        def text(row: int, column: int) -> str:
            value = table.value(row, column)
            return defused(value) if isinstance(value, str) else self.exact_text(row, column)

        headings = [table.content.corner, *(table.content.columns[column].text for column in columns)]
        return [
            list(map(defused, headings)),
            *([defused(table.name(row)), *(text(row, c) for c in columns)] for row in rows),
        ]

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            QApplication.clipboard().setText(self.selection_text())
        else:
            super().keyPressEvent(event)

    def event(self, event: QEvent) -> bool:
        handled = super().event(event)
        if event.type() in (QEvent.Type.Show, QEvent.Type.Resize, QEvent.Type.LayoutRequest):
            self._place_corner()
        return handled

    def exact_text(self, row: int, column: int) -> str:
        value = self.table.value(row, column)
        return for_clipboard(value) if isinstance(value, float) else value or ""

    def _place_corner(self) -> None:
        self._corner.setGeometry(5, 1, self.verticalHeader().width() - 6, self.horizontalHeader().sizeHint().height())

    def _fit_widths(self) -> None:
        table, measure = self.table, self.fontMetrics().horizontalAdvance
        content, count = table.content, table.rowCount()
        longest = max([content.corner, self.tr("Total"), *content.rows], key=len)
        self.verticalHeader().setFixedWidth(min(int(measure(longest) * 1.1) + _PADDING, _WIDEST))
        sample = max(_CELLS_MEASURED // max(len(content.columns), 1), 3)
        rows = {*range(0, count, count // sample + 1), *range(count)[-1:]}
        for column, heading in enumerate(content.columns):
            texts = sorted((table.text(row, column) for row in rows), key=len)[-3:]
            width = max(measure(heading.text), int(max(map(measure, texts), default=0) * 1.12), measure("0000"))
            self.setColumnWidth(column, min(width + _PADDING, _WIDEST))
        self._place_corner()
