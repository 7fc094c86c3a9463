"""Decide whether replacing a file would lose anything.

Lotwise leaves a digest of each sheet in the document's properties. A sheet may be replaced if it still matches its
digest, or if it is one that Lotwise has read and is writing again. Anything else in the file is the planner's.
"""

import hashlib
import io
import re
import zipfile
from collections.abc import Iterable, Iterator
from pathlib import Path

from lotwise.io.cells import Cell, Grid, as_name, grid_of
from lotwise.io.files import FORMULA_TAG, opened_workbook, sheet_rows
from lotwise.io.schema import folded
from lotwise.io.xlsx_writer import HEADING_FILL, HEADING_INK, storable

_PLAIN_PARTS = re.compile(
    r"\[Content_Types\]\.xml|.*\.rels|.*/|docProps/.*|docMetadata/.*|customXml/.*"
    r"|xl/(workbook|styles|sharedStrings|calcChain)\.xml|xl/(theme|worksheets|printerSettings|persons)/[^/]*"
)
_PART_NAMES = {
    "chart": "charts",
    "media": "pictures",
    "omments": "comments",
    "vba": "macros",
    "pivot": "pivot tables",
    "tables": "Excel tables",
    "drawing": "drawings",
}
_SHEET_FEATURES = {
    "formulas": FORMULA_TAG,
    "merged cells": re.compile(rb"<(\w+:)?mergeCell "),
    "links": re.compile(rb"<(\w+:)?hyperlink "),
    "drop-down lists": re.compile(rb"<(\w+:)?dataValidation "),
    "conditional formats": re.compile(rb"<(\w+:)?conditionalFormatting[ >]"),
    "sparklines": re.compile(rb"<(\w+:)?sparkline>"),
}
_OWN_COLOURS = {HEADING_FILL.encode(), HEADING_INK.encode(), b"FF000000", b"00000000"}


def stamps(grids: Iterable[Grid]) -> dict[str, str]:
    return {_stamp_name(grid.name): _digest(grid) for grid in grids}


def would_be_lost(path: Path, carried_over: Iterable[Grid]) -> list[str]:
    """What the file holds that saving would not write again, in a planner's words."""
    content = path.read_bytes()
    if not content:
        return []
    try:
        return list(dict.fromkeys(_features(content))) or list(_own_sheets(content, stamps(carried_over)))
    except Exception:  # a damaged file can fail anywhere in the zip and XML layers
        return ["something that Lotwise cannot read"]


def _features(content: bytes) -> Iterator[str]:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        for part in archive.namelist():
            if not _PLAIN_PARTS.fullmatch(part):
                yield next((words for key, words in _PART_NAMES.items() if key in part), "other Excel features")
            elif part.startswith("xl/worksheets/"):
                xml = archive.read(part)
                yield from (words for words, pattern in _SHEET_FEATURES.items() if pattern.search(xml))
        if re.search(rb'<(\w+:)?definedName [^>]*\bname="(?!_xlnm\.)', archive.read("xl/workbook.xml")):
            yield "named ranges"
        if _has_own_marking(archive.read("xl/styles.xml")):
            yield "cells that are coloured or marked"


def _has_own_marking(styles: bytes) -> bool:
    """Planners record things in colour, italics and strike-through."""
    fills = re.findall(rb'patternType="solid">\s*<(?:\w+:)?fgColor ([^>]*)>', styles)
    inks = re.findall(rb"<(?:\w+:)?font>(?:(?!</(?:\w+:)?font>).)*?<(?:\w+:)?color ([^>]*)>", styles, re.DOTALL)
    is_plain = [*(b'rgb="' + colour for colour in _OWN_COLOURS), b'theme="1"']
    coloured = any(not any(plain in colour for plain in is_plain) for colour in (*fills, *inks))
    return coloured or bool(re.search(rb'<(\w+:)?(strike|i)( val="(1|true)")? ?/>', styles))


def _own_sheets(content: bytes, carried_over: dict[str, str]) -> Iterator[str]:
    with opened_workbook(content) as book:
        written = {stamp.name: stamp.value for stamp in book.custom_doc_props}
        for sheet in book.worksheets:
            grid, name = grid_of(sheet.title, sheet_rows(sheet)), _stamp_name(sheet.title)
            if grid.rows and _digest(grid) not in (written.get(name), carried_over.get(name)):
                yield f'{"changes to " if name in written else ""}the sheet "{sheet.title}"'


def _stamp_name(sheet: str) -> str:
    return f"Lotwise {folded(sheet)}"


def _digest(grid: Grid) -> str:
    digest = hashlib.sha256()
    for row in grid.rows:
        digest.update(("\t".join(map(_canonical, row)) + "\n").encode())
    return digest.hexdigest()[:24]


def _canonical(cell: Cell) -> str:
    """The same for a value before and after a spreadsheet program has saved it with fewer digits."""
    if cell is None:
        return ""
    if isinstance(cell, int | float):
        return f"{float(f'{cell:.16g}') + 0.0:.12g}"
    return as_name(storable(cell) if isinstance(cell, str) else cell)
