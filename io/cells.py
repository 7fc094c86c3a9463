"""Cells and grids, and a cell's meaning as a name or a number."""

import math
import unicodedata
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from datetime import date, datetime, time, timedelta

from lotwise.io.errors import cell_name
from lotwise.io.schema import Kind
from lotwise.model.words import tr


@dataclass(frozen=True)
class Unreadable:
    """An error value, a formula that was never calculated or text with two meanings: none is a blank."""

    shown: str
    problem: str

    def __str__(self) -> str:
        return self.shown


Cell = str | float | int | bool | datetime | date | time | timedelta | Unreadable | None
Row = tuple[Cell, ...]
PLAIN_TYPES = frozenset({float, int, type(None)})
NUMBER_KINDS = (Kind.AMOUNT, Kind.POSITIVE, Kind.COUNT, Kind.SHARE)
LARGEST = 1e15  # Excel keeps 15 digits


@dataclass(frozen=True)
class Grid:
    """A tidy sheet: the schema's headings in the first row, numbers as numbers. Rows may differ in length."""

    name: str
    rows: list[Row]
    own: frozenset[str] = frozenset()  # headings that are the planner's own, although they stand among the periods
    origin: Callable[[int, int], str] | None = field(default=None, compare=False)  # where the file had a cell

    def address(self, row: int, column: int) -> str:
        return self.origin(row, column) if self.origin else cell_name(tr(self.name), row, column)

    def cell(self, row: int, column: int) -> Cell:
        return cell_at(self.rows[row], column) if row < len(self.rows) else None

    @property
    def headings(self) -> list[str]:
        return [as_text(cell) for cell in self.rows[0]] if self.rows else []


class BadCell(ValueError):
    pass


def cell_at(row: Row, column: int) -> Cell:
    return row[column] if column < len(row) else None


def is_blank(cell: Cell) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip())


def is_number(cell: Cell) -> bool:
    return isinstance(cell, int | float) and not isinstance(cell, bool)


def trimmed(row: Row) -> Row:
    end = len(row)
    while end and is_blank(row[end - 1]):
        end -= 1
    return row[:end]


def trimmed_rows(rows: Iterable[Row]) -> list[Row]:
    """Without the blanks to the right of and below what the sheet holds."""
    kept = [trimmed(row) for row in rows]
    while kept and not kept[-1]:
        kept.pop()
    return kept


def grid_of(name: str, rows: Iterable[Row], own: frozenset[str] = frozenset()) -> Grid:
    return Grid(name, trimmed_rows(rows), own)


def as_text(cell: Cell) -> str:
    """The code 1001 is the same name whether it was typed as a number or as text."""
    if isinstance(cell, str) and cell.isascii():  # nearly all names
        return " ".join(cell.split())
    if isinstance(cell, datetime) and cell.time() == time():
        return cell.date().isoformat()
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    return "" if cell is None else unicodedata.normalize("NFC", " ".join(str(cell).split()))


def as_name(cell: Cell) -> str:
    if isinstance(cell, Unreadable):
        raise BadCell(cell.problem)
    return as_text(cell)


def as_number(cell: Cell, kind: Kind) -> float:
    shown = as_name(cell)
    if isinstance(cell, str | bool) or cell is None:
        raise BadCell(tr('"{text}" is not a number.', text=shown))
    if not isinstance(cell, int | float):
        raise BadCell(
            tr("holds a date or a time ({text}). Format the cell as a number and type the amount.", text=shown)
        )
    if cell < 0:
        raise BadCell(tr("{text} is negative, which it may not be.", text=shown))
    if cell >= LARGEST or math.isnan(cell):
        raise BadCell(tr("{text} is too large. Where there is no limit, leave the cell blank.", text=cell))
    if kind is Kind.POSITIVE and cell < 1 / LARGEST:
        raise BadCell(tr("must be above 0, or left blank."))
    if kind is Kind.SHARE and cell > 1:
        raise BadCell(tr("{text} is more than the whole. For 95 in 100, type 95%.", text=shown))
    if kind is Kind.COUNT and cell != int(cell):
        raise BadCell(tr("{text} must be a whole number.", text=shown))
    return float(cell)
