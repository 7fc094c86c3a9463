"""Cells as they stand in a file, and their meaning as names and numbers."""

import math
import re
import unicodedata
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta

from lotwise.io.schema import Kind


@dataclass(frozen=True)
class Unreadable:
    """An error value or a formula that was never calculated: neither is a blank."""

    shown: str
    problem: str

    def __str__(self) -> str:
        return self.shown


Cell = str | float | int | bool | datetime | date | time | timedelta | Unreadable | None
Row = tuple[Cell, ...]


@dataclass(frozen=True)
class Grid:
    """A sheet from A1 on. Rows may differ in length."""

    name: str
    rows: list[Row]
    point_is_decimal: bool = False  # a comma-separated file settles what 1.250 means


class BadCell(ValueError):
    pass


_PLAIN = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)([eE][+-]?\d+)?", re.ASCII)
_MAY_BE_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}", re.ASCII)
_LARGEST = 1e15  # Excel keeps 15 digits


def is_blank(cell: Cell) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip())


def trimmed(row: Row) -> Row:
    end = len(row)
    while end and is_blank(row[end - 1]):
        end -= 1
    return row[:end]


def grid_of(name: str, rows: list[Row], point_is_decimal: bool = False) -> Grid:
    """Without the blanks to the right of and below what the sheet holds."""
    rows = [trimmed(row) for row in rows]
    while rows and not rows[-1]:
        rows.pop()
    return Grid(name, rows, point_is_decimal)


def as_name(cell: Cell) -> str:
    """The code 1001 is the same name whether it was typed as a number or as text."""
    if isinstance(cell, Unreadable):
        raise BadCell(cell.problem)
    if isinstance(cell, datetime) and cell.time() == time():
        return cell.date().isoformat()
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    return "" if cell is None else unicodedata.normalize("NFC", " ".join(str(cell).split()))


def as_number(cell: Cell, kind: Kind, point_is_decimal: bool) -> float:
    if isinstance(cell, Unreadable):
        raise BadCell(cell.problem)
    if isinstance(cell, str) and kind is Kind.SHARE and cell.strip().endswith("%"):
        value = _number_in_text(cell.strip()[:-1].strip(), point_is_decimal) / 100
    elif isinstance(cell, str):
        value = _number_in_text(cell.strip(), point_is_decimal)
    elif isinstance(cell, int | float) and not isinstance(cell, bool):
        value = cell
    elif isinstance(cell, bool):
        raise BadCell(f"{str(cell).upper()} is not a number.")
    else:
        raise BadCell(f"holds a date or a time ({as_name(cell)}). Format the cell as a number and type the amount.")

    if value < 0:
        raise BadCell(f"{as_name(cell)} is negative; it must be {'above 0' if kind is Kind.POSITIVE else '0 or more'}.")
    if value >= _LARGEST or math.isnan(value):
        raise BadCell(f"{cell} is too large. Where there is no limit, leave the cell blank.")
    if kind is Kind.POSITIVE and value < 1 / _LARGEST:
        raise BadCell("must be above 0, or left blank.")
    if kind is Kind.SHARE and value > 1:
        raise BadCell(f"{as_name(cell)} is more than all of the time. For 95 in 100, type 95% or 0.95.")
    if kind is Kind.COUNT and value != int(value):
        raise BadCell(f"{as_name(cell)} must be a whole number.")
    return float(value)


def _number_in_text(text: str, point_is_decimal: bool) -> float:
    if not _PLAIN.fullmatch(text):
        raise BadCell(f'"{text}" is not a plain number.')
    decimal = float(text.replace(",", "."))
    if _MAY_BE_THOUSANDS.fullmatch(text) and not (point_is_decimal and "." in text):
        thousands = re.sub("[.,]", "", text)
        raise BadCell(
            f'"{text}" could mean {decimal:g} or {thousands}. Type {thousands}, or {text}0 if it is a decimal.'
        )
    return decimal
