"""Edits to a tidy sheet by row. A name that changes or goes is followed into the sheets that refer to it."""

from collections.abc import Callable, Collection, Iterable, Mapping

from lotwise.io import schema
from lotwise.io.cells import Cell, Grid, Row, as_text, cell_at, grid_of, trimmed
from lotwise.io.editing import Grids
from lotwise.io.schema import Column, Sheet

_ITEM_COLUMNS = (schema.ITEM, schema.COMPONENT, schema.OPERATION, schema.NAME)  # an unnamed operation has its item's
_REFERRING = {
    schema.ITEMS.name: (schema.ITEM, _ITEM_COLUMNS),
    schema.CAPACITY.name: (schema.RESOURCE, (schema.RESOURCE, schema.OPERATION, schema.NAME)),
    schema.OPERATIONS.name: (schema.OPERATION, (schema.OPERATION, schema.NAME)),
}


def with_typed(grids: Grids, sheet: Sheet, cells: Mapping[tuple[int, str], Cell]) -> dict[str, Grid]:
    """By row and heading. Rows and columns that are not there are added."""
    grid = grids.get(sheet.name, Grid(sheet.name, []))
    rows, headings = (
        list(grid.rows) or [_first_headings(sheet)],
        grid.headings or list(map(str, _first_headings(sheet))),
    )
    by_row: dict[int, dict[int, Cell]] = {}
    for (row, heading), cell in cells.items():
        if heading not in headings and cell is not None:
            headings.append(heading)
            rows[0] = (*rows[0], heading)
        if heading in headings:
            by_row.setdefault(row, {})[headings.index(heading)] = cell
    rows += [()] * (max(by_row, default=0) + 1 - len(rows))
    for row, typed in by_row.items():
        rows[row] = tuple(typed.get(column, cell_at(rows[row], column)) for column in range(len(headings)))
    changed = {**grids, sheet.name: grid_of(sheet.name, rows, grid.own)}
    return _following_rename(changed, grid, cells) if len(cells) == 1 and sheet.name in _REFERRING else changed


def with_row(grids: Grids, sheet: Sheet, cells: Mapping[str, Cell]) -> dict[str, Grid]:
    row = max(len(grids[sheet.name].rows), 1) if sheet.name in grids else 1
    return with_typed(grids, sheet, {(row, heading): cell for heading, cell in cells.items()})


def with_blank_row(grids: Grids, sheet: Sheet, before: int) -> dict[str, Grid]:
    grid = grids.get(sheet.name, Grid(sheet.name, []))
    return {**grids, sheet.name: grid_of(sheet.name, [*grid.rows[:before], (), *grid.rows[before:]], grid.own)}


def without_rows(grids: Grids, sheet: Sheet, rows: Collection[int]) -> dict[str, Grid]:
    """An item takes its demand, bills and operations with it. A resource does not take its operations."""
    if (grid := grids.get(sheet.name)) is None:
        return dict(grids)
    kept = grid_of(sheet.name, [cells for row, cells in enumerate(grid.rows) if row not in rows], grid.own)
    if sheet.name not in _REFERRING:
        return {**grids, sheet.name: kept}
    key, referring = _REFERRING[sheet.name]
    gone = _names(grid, key) - _names(kept, key)
    if sheet is schema.CAPACITY:
        return {
            **grids,
            **_filtered({name: grids[name] for name in grids if name == schema.RESOURCES.name}, referring, gone),
            sheet.name: kept,
        }
    if sheet is schema.ITEMS and (operations := grids.get(schema.OPERATIONS.name)):
        left = _filtered({"": operations}, (schema.ITEM,), gone)[""]
        gone |= _names(operations, schema.OPERATION) - _names(left, schema.OPERATION)
    return {**_filtered(grids, referring, gone), sheet.name: kept}


def _first_headings(sheet: Sheet) -> Row:
    required = tuple(column.name for column in sheet.columns if column.required)
    return (schema.ITEM.name, *required) if sheet is schema.BOM else required


def _following_rename(grids: dict[str, Grid], before: Grid, cells: Mapping[tuple[int, str], Cell]) -> dict[str, Grid]:
    ((row, heading), cell), (key, referring) = next(iter(cells.items())), _REFERRING[before.name]
    if heading != key.name or heading not in before.headings:
        return grids
    old, new = as_text(before.cell(row, before.headings.index(heading))), as_text(cell)
    if not old or not new or new in _names(before, key) or old in _names(grids[before.name], key):
        return grids

    def renamed(cell: Cell, heading: str) -> Cell:
        item, at, resource = (text := as_text(cell)).rpartition("@")
        if text == old and (key is not schema.RESOURCE or heading != schema.OPERATION.name):
            return new
        if (
            at
            and heading in (schema.OPERATION.name, schema.NAME.name)
            and old == (item if key is schema.ITEM else resource)
        ):
            return f"{new}@{resource}" if key is schema.ITEM else f"{item}@{new}"
        return cell

    return {
        name: with_column_mapped(grid, [column.name for column in referring], renamed) for name, grid in grids.items()
    }


def with_column_mapped(grid: Grid, headings: Collection[str], change: Callable[[Cell, str], Cell]) -> Grid:
    rows = list(grid.rows)
    for column, heading in enumerate(grid.headings):
        for row in range(1, len(rows)) if heading in headings else ():
            if (cell := cell_at(rows[row], column)) is not None and (new := change(cell, heading)) is not cell:
                rows[row] = trimmed((*rows[row][:column], new, *rows[row][column + 1 :]))
    return grid if rows == grid.rows else Grid(grid.name, rows, grid.own)


def _names(grid: Grid, column: Column) -> set[str]:
    if column.name not in grid.headings:
        return set()
    position = grid.headings.index(column.name)
    return {as_text(cell_at(row, position)) for row in grid.rows[1:]} - {""}


def _filtered(grids: Grids, columns: Iterable[Column], gone: Collection[str]) -> dict[str, Grid]:
    headings, filtered = {column.name for column in columns}, {}
    for name, grid in grids.items():
        positions = [position for position, heading in enumerate(grid.headings) if heading in headings]
        rows = [
            row
            for row in grid.rows[1:]
            if not any((text := as_text(cell_at(row, p))) in gone or text.rpartition("@")[0] in gone for p in positions)
        ]
        filtered[name] = grid if len(rows) == len(grid.rows[1:]) else Grid(grid.name, [grid.rows[0], *rows], grid.own)
    return filtered
