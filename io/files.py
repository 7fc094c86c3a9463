"""A workbook, or a folder of CSV files, as grids of cells."""

import codecs
import csv
import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from lotwise.io.cells import Cell, Grid, Row, Unreadable, grid_of
from lotwise.io.errors import InputError

WORKBOOK_SUFFIXES = (".xlsx", ".xlsm")
FORMULA_TAG = re.compile(rb"<(\w+:)?f[ >/]")
Chooser = Callable[[list[str]], list[str]]  # of all the sheets' names, those to read

_NOT_CALCULATED = "holds a formula that was never calculated. Open the file in Excel and save it again."


def read_grids(path: Path, choose: Chooser) -> list[Grid]:
    """Every sheet, in order; those that are not chosen come back unread, with no rows."""
    try:
        if path.is_dir():
            return _read_folder(path, choose)
        if not path.exists():
            raise InputError(f"{path}: there is no such file.")
        if path.suffix.lower() == ".csv":
            raise InputError(f"{path.name}: a CSV file holds one sheet. Open the folder that holds all of them.")
        if path.suffix.lower() not in WORKBOOK_SUFFIXES:
            raise InputError(f"{path.name}: Lotwise reads Excel workbooks. Save the file as .xlsx and open that.")
        return _read_workbook(path, choose)
    except OSError as error:
        raise InputError(f"{path.name}: cannot be read ({error.strerror or error}).") from error


@contextmanager
def opened_workbook(content: bytes, values: bool = True) -> Iterator[Any]:
    import openpyxl  # a fifth of a second that the window need not wait for

    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", module="openpyxl")  # about features that it would lose on saving
        book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=values, keep_links=False)
        try:
            for sheet in book.worksheets:
                sheet.reset_dimensions()  # a wrong record would drop rows in silence
            yield book
        finally:
            book.close()


def sheet_rows(sheet: Any) -> list[Row]:
    return [
        tuple(_error_value(cell.value) if cell.data_type == "e" else cell.value for cell in row)
        for row in sheet.iter_rows()
    ]


def _read_workbook(path: Path, choose: Chooser) -> list[Grid]:
    content = path.read_bytes()
    try:
        with opened_workbook(content) as book:
            wanted = choose([sheet.title for sheet in book.worksheets])
            rows = {sheet.title: sheet_rows(sheet) if sheet.title in wanted else [] for sheet in book.worksheets}
        if _has_formulas(content):
            _mark_uncalculated(content, rows)
    except Exception as error:  # a damaged file can fail anywhere in the zip and XML layers
        raise InputError(
            f"{path.name}: is not a workbook that can be read. It may be damaged, cut short or locked by a password."
        ) from error
    return [grid_of(name, sheet) for name, sheet in rows.items()]


def _error_value(shown: object) -> Unreadable:
    return Unreadable(str(shown), f"holds the error {shown}.")


def _has_formulas(content: bytes) -> bool:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        parts = (name for name in archive.namelist() if name.startswith("xl/worksheets/"))
        return any(FORMULA_TAG.search(archive.read(name)) for name in parts)


def _mark_uncalculated(content: bytes, rows: dict[str, list[Row]]) -> None:
    """A formula with no stored value reads as blank, so only a second pass can tell the two apart."""
    with opened_workbook(content, values=False) as formulas, opened_workbook(content) as values:
        for name, sheet in rows.items():
            if not sheet:
                continue
            for r, (typed, stored) in enumerate(zip(formulas[name].iter_rows(), values[name].iter_rows(), strict=True)):
                cells: list[Cell] = list(sheet[r])
                for c, cell in enumerate(typed):
                    # A formula whose result is the empty text is typed as text, and is a true blank.
                    if cell.data_type == "f" and stored[c].value is None and stored[c].data_type not in ("s", "str"):
                        cells[c] = Unreadable(str(cell.value), _NOT_CALCULATED)
                sheet[r] = tuple(cells)


def _read_folder(folder: Path, choose: Chooser) -> list[Grid]:
    files = sorted(path for path in folder.iterdir() if path.suffix.lower() == ".csv")
    if not files:
        raise InputError(f"{folder}: the folder holds no CSV files.")
    wanted = choose([path.stem for path in files])
    return [_read_csv(path) if path.stem in wanted else Grid(path.stem, []) for path in files]


def _read_csv(path: Path) -> Grid:
    text = _decoded(path)
    heading = next((line for line in text.splitlines() if line.strip()), "")
    separator = max(",;\t", key=heading.count)
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True, strict=True)
    try:
        rows: list[Row] = [tuple(cell or None for cell in line) for line in reader]
    except csv.Error as error:
        raise InputError(f"{path.name}, line {reader.line_num}: is not valid CSV ({error}).") from error
    return grid_of(path.stem, rows, point_is_decimal=separator == ",")


def _decoded(path: Path) -> str:
    content = path.read_bytes()
    is_utf16 = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    advice = 'In Excel, save it as "CSV UTF-8".'
    try:
        text = content.decode("utf-16" if is_utf16 else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise InputError(f"{path.name}, line {line}: the text is not UTF-8. {advice}") from error
    if "\0" in text:
        raise InputError(f"{path.name}: the text is not UTF-8. {advice}")
    return text
