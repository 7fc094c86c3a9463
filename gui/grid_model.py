"""What a grid shows, and the Qt model that filters and totals it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import Enum
from typing import Any, NamedTuple

import numpy as np
from PySide6.QtCore import QModelIndex, QObject, QPersistentModelIndex, Qt
from PySide6.QtGui import QColor, QStandardItemModel

from lotwise.gui.messages import plain_tip
from lotwise.gui.numbers import local_number
from lotwise.model.arrays import Floats

Value = str | float | None
_Index = QModelIndex | QPersistentModelIndex
_Role = Qt.ItemDataRole
LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class Tone(Enum):
    """A sign and a tint: colour is never the only signal, and translucent tints suit light and dark alike."""

    PROBLEM = ("✖", QColor(213, 94, 0, 90))
    WARNING = ("▼", QColor(230, 159, 0, 70))
    EDITED = ("✎", QColor(204, 121, 167, 80))
    NOTABLE = ("●", QColor(86, 180, 233, 70))

    def __init__(self, sign: str, tint: QColor) -> None:
        self.sign, self.tint = sign, tint


class Mark(NamedTuple):
    tone: Tone
    tip: str
    text: str = ""  # in place of the value


@dataclass(frozen=True)
class Heading:
    text: str
    tip: str = ""
    is_text: bool = False
    is_fixed: bool = False  # takes no typing, even in an editable grid


@dataclass(frozen=True)
class Content:
    corner: str
    rows: Sequence[str]
    columns: Sequence[Heading]
    value: Callable[[int, int], Value]
    mark: Callable[[int, int], Mark | None] = lambda row, column: None
    totals: Callable[[Sequence[int]], Sequence[Value]] | None = None  # of the rows that the filter leaves
    decimals: int = 2
    suffix: str = ""


EMPTY = Content("", (), (), lambda row, column: None)


def period_content(
    corner: str,
    rows: Sequence[str],
    periods: Sequence[str],
    table: Floats,
    *,
    texts: Sequence[tuple[str, Sequence[str]]] = (),
    mark: Callable[[int, int], Mark | None] = lambda row, period: None,
    has_total: bool = False,
    decimals: int = 2,
    suffix: str = "",
) -> Content:
    """A table of [row, period], after any columns of text that hold something. Zeros are blank."""
    texts = [(heading, column) for heading, column in texts if any(column)]
    first = len(texts)

    def value(row: int, column: int) -> Value:
        return texts[column][1][row] if column < first else float(table[row, column - first]) or None

    def totals(shown: Sequence[int]) -> Sequence[Value]:
        return [*[None] * first, *(total or None for total in table[np.array(shown, int)].sum(axis=0).tolist())]

    headings = [*(Heading(heading, is_text=True) for heading, _ in texts), *map(Heading, periods)]
    return Content(
        corner,
        rows,
        headings,
        value,
        lambda row, column: mark(row, column - first) if column >= first else None,
        totals if has_total else None,
        decimals,
        suffix,
    )


class GridModel(QStandardItemModel):
    """Names stand in the vertical header, which stays in place when the grid scrolls.

    Qt holds the size and the headers, which it asks about thousands of times in a paint; cells are looked up.
    """

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.content = EMPTY
        self.shown: list[int] = []
        self._totals: Sequence[Value] = ()
        self._names: list[str] = []

    def show(self, content: Content, filter_text: str) -> None:
        shown = _matching(content, filter_text)
        totals = content.totals(shown) if content.totals and len(shown) > 1 else ()
        names = [*(content.rows[row] for row in shown), *([self.tr("Total")] if totals else [])]
        is_same_shape = names == self._names and content.columns == self.content.columns
        if not is_same_shape:  # otherwise the selection stays, as a plan improves under it
            self.clear()
        self.content, self.shown, self._totals, self._names = content, shown, totals, names
        if not is_same_shape:
            self._set_headers()
        elif names and content.columns:
            self.dataChanged.emit(self.index(0, 0), self.index(len(names) - 1, len(content.columns) - 1))

    def _set_headers(self) -> None:
        self.beginResetModel()
        self.blockSignals(True)  # or the view answers each heading in turn
        self.setVerticalHeaderLabels(self._names)
        self.setHorizontalHeaderLabels([heading.text for heading in self.content.columns])
        for column, heading in enumerate(self.content.columns):
            across = Qt.Orientation.Horizontal
            self.setHeaderData(column, across, LEFT if heading.is_text else RIGHT, _Role.TextAlignmentRole)
            self.setHeaderData(column, across, plain_tip(heading.tip), _Role.ToolTipRole)
        self.blockSignals(False)
        self.endResetModel()

    def name(self, row: int) -> str:
        return self._names[row]

    def value(self, row: int, column: int) -> Value:
        return self.content.value(self.shown[row], column) if row < len(self.shown) else self._totals[column]

    def text(self, row: int, column: int) -> str:
        value, mark = self.value(row, column), self.mark(row, column)
        if isinstance(value, float):
            value = local_number(value, self.content.decimals) + self.content.suffix
        return f"{mark.tone.sign} {mark.text or value or 0}" if mark else value or ""

    def data(self, index: _Index, role: int = _Role.DisplayRole) -> Any:
        if role == _Role.DisplayRole:
            return self.text(index.row(), index.column())
        if role == _Role.ToolTipRole and (mark := self.mark(index.row(), index.column())):
            return plain_tip(mark.tip)
        return None

    def mark(self, row: int, column: int) -> Mark | None:
        return self.content.mark(self.shown[row], column) if row < len(self.shown) else None


def _matching(content: Content, filter_text: str) -> list[int]:
    """The rows whose name or text columns hold the text."""
    wanted = filter_text.strip().casefold()
    if not wanted:
        return list(range(len(content.rows)))
    texts = [column for column, heading in enumerate(content.columns) if heading.is_text]
    return [
        row
        for row, name in enumerate(content.rows)
        if wanted in name.casefold() or any(wanted in str(content.value(row, c) or "").casefold() for c in texts)
    ]
