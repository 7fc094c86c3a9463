"""Look up and change a sheet's cells by the names of their rows and columns, leaving all else as the planner has it."""

from collections.abc import Collection, Mapping

from lotwise.io.cells import Cell, Grid, Unreadable, as_name, grid_of
from lotwise.io.schema import SETTINGS, Sheet, folded

Grids = Mapping[str, Grid]
Address = tuple[str, str]  # the row's name, which stands in the sheet's first declared column, and the heading


class SheetCopy:
    def __init__(self, grids: Grids, sheet: Sheet) -> None:
        self._sheet, self._grid = sheet, grids.get(sheet.name, Grid(sheet.name, []))
        self._rows = [list(row) for row in self._grid.rows] or [[sheet.columns[0].name]]
        self._top = next(row for row, cells in enumerate(self._rows) if cells)
        self._declared = {folded(column.name) for column in sheet.columns}
        self._columns = {self._heading(_name(cell)): c for c, cell in enumerate(self._rows[self._top])}
        self._key = self._columns[folded(sheet.columns[0].name)]
        self._places = {
            self._row_name(_name(cells[self._key])): row
            for row, cells in enumerate(self._rows)
            if row > self._top and self._key < len(cells)
        }

    def get(self, name: str, heading: str) -> Cell:
        row, column = self._places.get(self._row_name(name)), self._columns.get(self._heading(heading))
        return None if row is None or column is None or column >= len(self._rows[row]) else self._rows[row][column]

    def set(self, name: str, heading: str, cell: Cell) -> None:
        """A row or a column that is not there is added."""
        if self._heading(heading) not in self._columns:
            self._columns[self._heading(heading)] = len(self._rows[self._top])
            self._rows[self._top].append(heading)
        if self._row_name(name) not in self._places:
            self._places[self._row_name(name)] = len(self._rows)
            self._rows.append([*[None] * self._key, name])
        self._put(self._places[self._row_name(name)], self._columns[self._heading(heading)], cell)

    def rename(self, names: Mapping[str, str]) -> None:
        """Rows, and in a matrix columns too."""
        for old, new in names.items():
            self._put(self._places[old], self._key, new)
            if self._sheet.has_periods:
                self._put(self._top, self._columns[old], new)

    def grid(self, without: Collection[str] = ()) -> Grid:
        rows = {self._places[name] for name in without}
        columns = {self._columns[name] for name in without if self._sheet.has_periods}
        kept = [
            tuple(cell for column, cell in enumerate(cells) if column not in columns)
            for row, cells in enumerate(self._rows)
            if row not in rows
        ]
        return grid_of(self._grid.name, kept, self._grid.point_is_decimal)

    def _put(self, row: int, column: int, cell: Cell) -> None:
        self._rows[row] += [None] * (column + 1 - len(self._rows[row]))
        self._rows[row][column] = cell

    def _heading(self, text: str) -> str:
        return folded(text) if folded(text) in self._declared else text

    def _row_name(self, text: str) -> str:
        return folded(text) if self._sheet is SETTINGS else text


def _name(cell: Cell) -> str:
    return str(cell) if isinstance(cell, Unreadable) else as_name(cell)


def with_cells(grids: Grids, sheet: Sheet, cells: Mapping[Address, Cell]) -> dict[str, Grid]:
    copy = SheetCopy(grids, sheet)
    for (name, heading), cell in cells.items():
        copy.set(name, heading, cell)
    return {**grids, sheet.name: copy.grid()}
