"""Save a workbook, with or without a plan, at no risk to what the planner already has."""

from collections.abc import Iterable, Mapping
from pathlib import Path

from lotwise.io import schema
from lotwise.io.atomic import save_error, write_atomically
from lotwise.io.book import AnyBook
from lotwise.io.cells import Grid
from lotwise.io.errors import SaveError
from lotwise.io.overwrite import stamps, would_be_lost
from lotwise.io.plant_grids import template_grids
from lotwise.io.result_grids import result_grids
from lotwise.io.settings import with_format_version
from lotwise.io.wheel.grids import wheel_grids, wheel_template_grids
from lotwise.io.wheel.schema import WHEEL_LAYOUT
from lotwise.io.xlsx_writer import workbook_bytes
from lotwise.model.result import Result
from lotwise.model.wheel.result import WheelResult
from lotwise.model.words import listed


def save_book(path: Path, book: AnyBook, result: Result | WheelResult | None) -> None:
    """Without a result, a plan that the book came with is written as it stood."""
    check_target(path, book)
    if result is None:
        plan = _present(book.layout.plan, book.grids)
    else:
        plan = result_grids(result, book.notes) if isinstance(result, Result) else wheel_grids(result, book.notes)
    _write(path, [*plan, *_input_grids(book.layout, book.grids)])


def save_template(path: Path, is_wheel: bool = False) -> None:
    check_target(path, None)
    layout, grids = (WHEEL_LAYOUT, wheel_template_grids()) if is_wheel else (schema.PERIOD_LAYOUT, template_grids())
    _write(path, _input_grids(layout, {grid.name: grid for grid in grids}))


def check_target(path: Path, book: AnyBook | None) -> None:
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


def _carried_over(book: AnyBook | None) -> Iterable[Grid]:
    if book is None:
        return []
    unread = [] if book.plan else [sheet.name for sheet in book.layout.plan]
    return [grid for name, grid in book.grids.items() if name not in unread]


def _input_grids(layout: schema.Layout, grids: Mapping[str, Grid]) -> list[Grid]:
    return _present(layout.inputs, {**grids, schema.SETTINGS.name: with_format_version(grids)})


def _present(sheets: Iterable[schema.Sheet], grids: Mapping[str, Grid]) -> list[Grid]:
    return [Grid(sheet.name, grids[sheet.name].rows) for sheet in sheets if sheet.name in grids]
