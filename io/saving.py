"""Save a workbook, with or without a plan, at no risk to what the planner already has."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from pathlib import Path

from lotwise.io import schema
from lotwise.io.atomic import save_error, write_atomically
from lotwise.io.book import Book
from lotwise.io.cells import BadCell, Grid, as_number
from lotwise.io.errors import Findings, SaveError
from lotwise.io.overwrite import stamps, would_be_lost
from lotwise.io.plant_grids import template_grids
from lotwise.io.result_grids import result_grids
from lotwise.io.settings import with_format_version
from lotwise.io.tables import read_headings
from lotwise.io.xlsx_writer import workbook_bytes
from lotwise.model.result import Result
from lotwise.model.words import listed

_NUMBER_KINDS = (schema.Kind.AMOUNT, schema.Kind.POSITIVE, schema.Kind.COUNT)
_NUMBER_COLUMNS = {
    column.name
    for sheet in schema.INPUT_SHEETS
    for column in (*sheet.columns, *sheet.long_columns)
    if column.kind in _NUMBER_KINDS
} | {schema.VALUE.name}


def save_book(path: Path, book: Book, result: Result | None) -> None:
    """Without a result, a plan that the book came with is written as it stood."""
    inputs = list(_input_grids(book.grids))
    if result is not None:
        grids = [*result_grids(result, book.notes), *inputs]
    else:
        grids = [
            *(_with_numbers(sheet, book.grids) for sheet in schema.PLAN_SHEETS if sheet.name in book.grids),
            *inputs,
        ]
    check_target(path, book)
    _write(path, grids)


def save_template(path: Path) -> None:
    check_target(path, None)
    _write(path, list(_input_grids({grid.name: grid for grid in template_grids()})))


def check_target(path: Path, book: Book | None) -> None:
    """Raise now what saving would raise, where that can be known beforehand."""
    if path.suffix.lower() != ".xlsx":
        raise SaveError(f"{path.name} was not saved: the name must end in .xlsx.")
    try:
        if not path.parent.is_dir():
            raise SaveError(f"{path.name} was not saved: there is no folder {path.parent}.")
        lost = would_be_lost(path, _carried_over(book)) if path.exists() else []
    except OSError as error:
        raise save_error(path, error) from error
    if lost:
        raise SaveError(
            f"{path.name} was not replaced: it holds {listed(lost)}, which would be lost. Save under another name."
        )


def _write(path: Path, grids: list[Grid]) -> None:
    try:
        content = workbook_bytes(grids, stamps(grids))
    except OSError as error:  # openpyxl streams through temporary files
        raise save_error(path, error) from error
    write_atomically(path, content)


def _carried_over(book: Book | None) -> Iterable[Grid]:
    if book is None:
        return []
    unread = [] if book.plan else [sheet.name for sheet in schema.PLAN_SHEETS]
    return [grid for name, grid in book.grids.items() if name not in unread]


def _input_grids(grids: Mapping[str, Grid]) -> Iterator[Grid]:
    grids = {**grids, schema.SETTINGS.name: with_format_version(grids)}
    return (_with_numbers(sheet, grids) for sheet in schema.INPUT_SHEETS if sheet.name in grids)


def _with_numbers(sheet: schema.Sheet, grids: Mapping[str, Grid]) -> Grid:
    """Numbers that were read from text, as in a CSV file, are saved as numbers."""
    grid = grids[sheet.name]
    table = read_headings(sheet, grid, Findings())
    numeric = {*table.periods.values(), *(c for name, c in table.columns.items() if name in _NUMBER_COLUMNS)}
    rows = grid.rows[: table.heading_row + 1]
    for row in grid.rows[table.heading_row + 1 :]:
        cells = list(row)
        for column, cell in enumerate(row):
            if isinstance(cell, str) and column in numeric:
                with suppress(BadCell):
                    cells[column] = as_number(cell, schema.Kind.AMOUNT, grid.point_is_decimal)
        rows.append(tuple(cells))
    return Grid(sheet.name, rows)
