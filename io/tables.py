"""A grid read as the table that the schema declares: headings matched, cells typed, problems placed."""

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import islice

import numpy as np

from lotwise.io.cells import BadCell, Cell, Grid, Row, as_name, as_number, is_blank
from lotwise.io.errors import Findings, cell_name, suggestion
from lotwise.io.schema import QUANTITY, VALUE, Column, Kind, Sheet, folded
from lotwise.model.arrays import Floats

_NUMBERS = (Kind.AMOUNT, Kind.POSITIVE, Kind.COUNT, Kind.SHARE)
_MOST_SUGGESTIONS = 50  # each searches all names, and no more are shown


@dataclass
class Table:
    sheet: Sheet
    grid: Grid
    heading_row: int = 0
    columns: dict[str, int] = field(default_factory=dict)
    periods: dict[str, int] = field(default_factory=dict)  # label -> column
    is_long: bool = False
    lines: list["Line"] = field(default_factory=list)

    def __iter__(self) -> Iterator["Line"]:
        return iter(self.lines)

    def has(self, column: Column) -> bool:
        return column.name in self.columns

    def place(self, row: int, column: int) -> str:
        return cell_name(self.grid.name, row, column)


@dataclass(slots=True)
class Line:
    """One row of a table. Blank and refused cells have no value."""

    table: Table
    row: int
    values: dict[str, Cell]
    series: Floats  # in the order of `table.periods`; NaN where blank

    def has(self, column: Column) -> bool:
        return column.name in self.values

    def text(self, column: Column) -> str:
        return as_name(self.values.get(column.name))

    def number(self, column: Column, blank: float = 0.0) -> float:
        value = self.values.get(column.name)
        return value if isinstance(value, float) else blank

    def place(self, column: Column) -> str:
        return self.table.place(self.row, self.table.columns.get(column.name, 0))


class Names:
    """The items, operations or resources, to look names up in."""

    def __init__(self, names: tuple[str, ...], home: str, findings: Findings) -> None:
        self.names = names
        self._index = {name: position for position, name in enumerate(names)}
        self._home, self._findings = home, findings

    def find(self, line: Line, column: Column) -> int | None:
        name = line.text(column)
        if name and name not in self._index:
            hint = suggestion(name, self.names) if len(self._findings.problems) < _MOST_SUGGESTIONS else ""
            self._findings.problem(line.place(column), f'"{name}" is not in {self._home}.{hint}')
        return self._index.get(name)


class FirstSeen:
    """Reports a line that repeats what an earlier one defined."""

    def __init__(self, findings: Findings) -> None:
        self._findings = findings
        self._seen: dict[object, tuple[Line, Column]] = {}

    def is_new(self, key: object, what: str, line: Line, column: Column) -> bool:
        first, first_column = self._seen.setdefault(key, (line, column))
        if first is not line:
            self._findings.problem(line.place(column), f"{what} is already given in {first.place(first_column)}.")
        return first is line


def read_table(sheet: Sheet, grids: Mapping[str, Grid], findings: Findings) -> Table:
    """A sheet that is missing or empty gives a table with no lines."""
    table = read_headings(sheet, grids.get(sheet.name, Grid(sheet.name, [])), findings)
    declared = [column for column in _layout(table) if table.has(column)]
    if table.columns:
        for row, cells in islice(enumerate(table.grid.rows), table.heading_row + 1, None):
            if cells and (line := _read_line(table, declared, row, cells, findings)):
                table.lines.append(line)
    return table


def read_headings(sheet: Sheet, grid: Grid, findings: Findings) -> Table:
    table = Table(sheet, grid, next((row for row, cells in enumerate(grid.rows) if cells), 0))
    if not grid.rows:
        return table
    headings = [_heading(table, column, findings) for column in range(max(map(len, grid.rows)))]
    present = set(map(folded, headings))
    table.is_long = bool(sheet.long_columns) and folded(QUANTITY.name) in present
    if missing := [column.name for column in _layout(table) if column.required and folded(column.name) not in present]:
        names = " and ".join(f'"{name}"' for name in missing)
        findings.problem(table.place(table.heading_row, 0), f"the first row must hold the headings, and lacks {names}.")
        return table
    for column, heading in enumerate(headings):
        _assign_column(table, column, heading, findings)
    return table


def with_numbers(sheet: Sheet, grid: Grid) -> Grid:
    """Numbers that stand as text, as all do in a CSV file, become numbers for showing and saving."""
    table = read_headings(sheet, grid, Findings())
    numeric = {*table.periods.values()}
    numeric |= {table.columns[c.name] for c in _layout(table) if table.has(c) and (c.kind in _NUMBERS or c is VALUE)}
    shares = {table.columns.get(column.name) for column in _layout(table) if column.kind is Kind.SHARE}
    rows = grid.rows[: table.heading_row + 1]
    for row in grid.rows[table.heading_row + 1 :]:
        cells = list(row)
        for column, cell in enumerate(row):
            if isinstance(cell, str) and column in numeric:
                with suppress(BadCell):
                    cells[column] = as_number(
                        cell, Kind.SHARE if column in shares else Kind.AMOUNT, grid.point_is_decimal
                    )
        rows.append(tuple(cells))
    return Grid(grid.name, rows)


def _layout(table: Table) -> tuple[Column, ...]:
    return table.sheet.long_columns if table.is_long else table.sheet.columns


def _heading(table: Table, column: int, findings: Findings) -> str:
    cells = table.grid.rows[table.heading_row]
    try:
        return as_name(cells[column]) if column < len(cells) else ""
    except BadCell as error:
        findings.problem(table.place(table.heading_row, column), str(error))
        return str(cells[column])


def _assign_column(table: Table, column: int, heading: str, findings: Findings) -> None:
    place = table.place(table.heading_row, column)
    known = {folded(declared.name): declared.name for declared in _layout(table)}
    is_wide = table.sheet.has_periods and not table.is_long
    if not heading:
        rows = table.grid.rows
        filled = next((r for r, cells in enumerate(rows) if column < len(cells) and not is_blank(cells[column])), None)
        if filled is not None:
            findings.problem(table.place(filled, column), f"has a value, but its column has no heading in {place}.")
    elif folded(heading) in known or is_wide:
        assigned = table.columns if folded(heading) in known else table.periods
        first = assigned.setdefault(known.get(folded(heading), heading), column)
        if first != column:
            findings.problem(place, f'the heading "{heading}" is already in {table.place(table.heading_row, first)}.')
    else:
        unused = (name for name in known.values() if name not in table.columns)
        findings.note(place, f'the column "{heading}" is not used in planning.{suggestion(heading, unused)}')


def _read_line(table: Table, declared: list[Column], row: int, cells: Row, findings: Findings) -> Line | None:
    values: dict[str, Cell] = {}
    is_whole = True
    for column in declared:
        position = table.columns[column.name]
        cell = cells[position] if position < len(cells) else None
        try:
            if not is_blank(cell):
                values[column.name] = typed(cell, column.kind, table.grid)
            elif column.required:
                raise BadCell(f"{column.name} may not be blank.")
        except BadCell as error:
            findings.problem(table.place(row, position), str(error))
            is_whole &= not column.required
    series = np.array([_amount(table, row, position, cells, findings) for position in table.periods.values()])
    return Line(table, row, values, series) if is_whole else None


def typed(cell: Cell, kind: Kind, grid: Grid) -> Cell:
    if kind is Kind.ANY:
        return cell
    if kind is Kind.TEXT:
        return str(cell)
    return as_name(cell) if kind is Kind.NAME else as_number(cell, kind, grid.point_is_decimal)


def _amount(table: Table, row: int, position: int, cells: Row, findings: Findings) -> float:
    cell = cells[position] if position < len(cells) else None
    try:
        return math.nan if is_blank(cell) else as_number(cell, Kind.AMOUNT, table.grid.point_is_decimal)
    except BadCell as error:
        findings.problem(table.place(row, position), str(error))
        return math.nan
