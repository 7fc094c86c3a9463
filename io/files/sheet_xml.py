"""One worksheet's XML to cells.

openpyxl needs three passes to tell a blank from a formula with no value, and streaming it hides merged and hidden
cells. One pass with expat sees them all, in a third of the time.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import cache
from xml.parsers import expat

from lotwise.io.cells import Cell, Row, Unreadable, trimmed_rows
from lotwise.io.errors import cell_name
from lotwise.io.files.source import Position, Progress, Source
from lotwise.io.limits import MOST_CELLS, MOST_COLUMNS, MOST_ROWS, require_shape
from lotwise.model.words import tr

_CHUNK = 2**16
_DIGITS = "0123456789"
_SUM = re.compile(r"\+?(?:SUM\(|SUBTOTAL\(\d+,)\$?([A-Z]+)\$?(\d+):\$?([A-Z]+)\$?(\d+)\)")
_ESCAPED = re.compile("_x([0-9A-F]{4})_")


@dataclass(frozen=True)
class Style:
    """As much of a cell's format as changes its meaning."""

    is_date: bool = False
    is_duration: bool = False
    digits: int = 0  # a code is shown with leading zeros to this length
    indent: int = 0


@dataclass(frozen=True)
class Shared:
    texts: Sequence[str]
    styles: dict[str, Style]  # by the cell's `s` attribute; only those that matter
    epoch: datetime


def read_sheet(name: str, xml: bytes, shared: Shared, progress: Progress) -> Source:
    require_shape(name, xml.count(b"<row ") + xml.count(b"<row>"), 0, xml.count(b"<c ") + xml.count(b"<c>"))
    reader, parser = _Reader(name, shared), expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = reader.start, reader.end
    parser.CharacterDataHandler = reader.texts.append
    for start in range(0, len(xml), _CHUNK):
        parser.Parse(xml[start : start + _CHUNK])
        progress(start / len(xml))
    parser.Parse(b"", True)
    return reader.finished()


def unescaped(text: str) -> str:
    """Excel spells a carriage return _x000D_."""
    return _ESCAPED.sub(lambda found: chr(int(found[1], 16)), text) if "_x" in text else text


@cache
def _column(letters: str) -> int:
    return (_column(letters[:-1]) + 1 if len(letters) > 1 else 0) * 26 + ord(letters[-1].upper()) - ord("A")


def _position(reference: str) -> Position:
    letters = reference.rstrip(_DIGITS)
    return int(reference[len(letters) :]) - 1, _column(letters)


class _Reader:
    def __init__(self, name: str, shared: Shared) -> None:
        self.texts: list[str] = []
        self._source, self._shared = Source(name, []), shared
        self._rows: dict[int, Row] = {}
        self._cells: list[Cell] = []
        self._row = self._column = -1
        self._size = 0
        self._attributes: dict[str, str] = {}
        self._stored: str | None = None
        self._formula: str | None = None
        self._is_phonetic = False

    def finished(self) -> Source:
        rows = self._source.rows = trimmed_rows(
            self._rows.get(row, ()) for row in range(max(self._rows, default=-1) + 1)
        )
        self._source.hidden_rows &= set(range(len(rows)))
        return self._source

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "c":
            reference = attributes.get("r")
            self._column = _column(reference.rstrip(_DIGITS)) if reference else self._column + 1
            self._attributes, self._stored, self._formula = attributes, None, None
        elif tag in ("v", "t", "f"):
            self.texts.clear()
        elif tag == "row":
            self._row, self._column = int(attributes.get("r", self._row + 2)) - 1, -1
            self._cells = list(self._rows.get(self._row, ()))
            if attributes.get("hidden") in ("1", "true"):
                self._source.hidden_rows.add(self._row)
        elif tag == "col" and attributes.get("hidden") in ("1", "true"):
            self._source.hidden_columns.update(range(int(attributes["min"]) - 1, min(int(attributes["max"]), 2**14)))
        elif tag == "mergeCell" and ":" in attributes["ref"]:
            first, last = attributes["ref"].split(":")
            self._source.merged.append((_position(first), _position(last)))
        elif tag == "rPh":
            self._is_phonetic = True
        elif ":" in tag and not tag.startswith(("xm:", "xdr:")):
            self.start(tag.partition(":")[2], attributes)

    def end(self, tag: str) -> None:
        if tag == "v":
            self._stored = "".join(self.texts)
        elif tag == "c":
            if self._stored or self._formula is not None:
                self._put(self._value())
        elif tag == "t" and not self._is_phonetic:
            self._stored = (self._stored or "") + "".join(self.texts)
        elif tag == "f":
            self._formula = "".join(self.texts)
            self._mark_sum(self._formula)
        elif tag == "row" and self._cells:
            self._rows[self._row] = tuple(self._cells)
            self._size += len(self._cells)
        elif tag == "rPh":
            self._is_phonetic = False
        elif ":" in tag and not tag.startswith(("xm:", "xdr:")):
            self.end(tag.partition(":")[2])

    def _put(self, value: Cell) -> None:
        row, column, cells = self._row, self._column, self._cells
        if value is None:
            return
        if row >= MOST_ROWS or column >= MOST_COLUMNS or self._size > MOST_CELLS:
            require_shape(cell_name(self._source.name, row, column), row + 1, column + 1, self._size)
        cells += [None] * (column + 1 - len(cells))
        cells[column] = value

    def _value(self) -> Cell:
        kind, stored = self._attributes.get("t", "n"), self._stored
        style = self._shared.styles.get(self._attributes.get("s", "0"))
        if not stored:
            if kind == "str" and stored is not None:  # a formula whose result is the empty text is a true blank
                return None
            problem = tr("holds a formula that was never calculated. Open the file in Excel and save it again.")
            return Unreadable(f"={self._formula}", problem)
        if style and style.indent:
            self._source.indents[self._row, self._column] = style.indent
        if kind == "n":
            return self._formatted(float(stored), style) if style else float(stored)
        if kind == "e":
            return Unreadable(stored, tr("holds the error {error}.", error=stored))
        if kind == "b":
            return stored in ("1", "true")
        if kind == "d":
            return datetime.fromisoformat(stored).replace(tzinfo=None)
        return unescaped(self._shared.texts[int(stored)] if kind == "s" else stored)

    def _formatted(self, value: float, style: Style) -> Cell:
        if style.digits and value.is_integer() and value >= 0:
            return f"{int(value):0{style.digits}}"
        if not style.is_date:
            return value
        try:
            span = timedelta(milliseconds=round(value * 86_400_000))
            return span if style.is_duration else self._shared.epoch + span
        except (OverflowError, ValueError):
            return Unreadable("#####", tr("is formatted as a date, but holds none."))

    def _mark_sum(self, formula: str) -> None:
        if found := _SUM.fullmatch(formula):
            if _column(found[1]) == _column(found[3]) == self._column:
                self._source.sum_rows.add(self._row)
            elif int(found[2]) == int(found[4]) == self._row + 1:
                self._source.sum_columns.add(self._column)
