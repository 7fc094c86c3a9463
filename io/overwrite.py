"""Decide whether replacing a file would lose anything.

Lotwise leaves a digest of each sheet in the document's properties. A sheet may be replaced if it still matches its
digest, or if it is one that Lotwise has read and is writing again. Anything else in the file is the planner's.
"""

import hashlib
import html
import re
import zipfile
import zlib
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from pathlib import Path

from lotwise.io.book import Origin
from lotwise.io.cells import Cell, Row, as_text, trimmed_rows
from lotwise.io.errors import InputError
from lotwise.io.files.page import Page
from lotwise.io.files.source import Progress
from lotwise.io.files.sources import STAMP_PREFIX, fingerprint
from lotwise.io.files.xlsx_reader import XlsxFile
from lotwise.io.files.xlsx_writer import AUTHOR, HEADING_FILL, HEADING_INK, TINTS, storable
from lotwise.io.input_pages import note_texts
from lotwise.io.limits import MOST_FILE_BYTES
from lotwise.io.schema import PERIOD_LAYOUT
from lotwise.io.wheel.schema import WHEEL_LAYOUT
from lotwise.model.words import later, tr

_CHART_COUNT = "Charts by Lotwise"
_PLAIN_PARTS = re.compile(
    r"\[Content_Types\]\.xml|.*\.rels|.*/|docProps/.*|docMetadata/.*|customXml/.*"
    r"|xl/(workbook|styles|sharedStrings|calcChain)\.xml|xl/(theme|worksheets|printerSettings|persons|charts)/[^/]*"
    r"|xl/drawings/[^/]*|xl/(comments/)?comments?\d*\.xml"
)
_PART_NAMES = {
    "media": later("pictures"),
    "omments": later("comments"),
    "vba": later("macros"),
    "pivot": later("pivot tables"),
    "tables": later("Excel tables"),
}
_SHEET_FEATURES = {
    later("formulas"): re.compile(rb"<(\w+:)?f[ >/]"),
    later("merged cells"): re.compile(rb"<(\w+:)?mergeCell "),
    later("links"): re.compile(rb"<(\w+:)?hyperlink "),
    later("drop-down lists"): re.compile(rb'<(\w+:)?dataValidation (?![^>]*errorTitle="%b")' % AUTHOR.encode()),
    later("conditional formats"): re.compile(rb"<(\w+:)?conditionalFormatting[ >]"),
    later("sparklines"): re.compile(rb"<(\w+:)?sparkline>"),
}
_OWN_COLOURS = {colour.encode() for colour in (HEADING_FILL, HEADING_INK, *TINTS.values(), "FF000000", "00000000")}
_written: set[str] = set()


def note_written(content: bytes) -> None:
    """Saving over it again then needs no reading."""
    _written.add(fingerprint(content))


def stamps(pages: Sequence[Page]) -> dict[str, str]:
    digests = {_stamp_name(page.grid.name): _digest(page.grid.rows) for page in pages}
    return {**digests, _CHART_COUNT: str(sum(len(page.charts) for page in pages))}


def would_be_lost(path: Path, carried_over: Origin, progress: Progress) -> list[str]:
    """What the file holds that saving would not write again, in a planner's words."""
    if not (size := path.stat().st_size):
        return []
    try:
        if size > MOST_FILE_BYTES:
            raise InputError
        content = path.read_bytes()
        if (found := fingerprint(content)) in _written:
            return []
        file, taken = (
            XlsxFile(path.name, content),
            carried_over.whole if found == carried_over.fingerprint else frozenset(),
        )
        return [tr(words) for words in dict.fromkeys(_features(file))] or list(_own_sheets(file, taken, progress))
    except (InputError, zipfile.BadZipFile, zlib.error, KeyError, ValueError):
        return [tr("something that Lotwise cannot read")]


def _features(file: XlsxFile) -> Iterator[str]:
    archive = file.archive
    for part in archive.namelist():
        if not _PLAIN_PARTS.fullmatch(part):
            yield next((words for key, words in _PART_NAMES.items() if key in part), later("other Excel features"))
        elif part.startswith("xl/worksheets/"):
            yield from _sheet_features(archive.read(part))
        elif re.fullmatch(r"xl/drawings/.*\.xml", part) and re.search(
            rb"<(\w+:)?(sp|cxnSp|pic)[ >]", archive.read(part)
        ):
            yield later("drawings")
        elif re.fullmatch(r"xl/comment.*\.xml", part) and _has_own_comments(archive.read(part)):
            yield later("comments")
    charts = sum(bool(re.fullmatch(r"xl/charts/chart[^/]*\.xml", part)) for part in archive.namelist())
    if charts > int(file.properties.get(_CHART_COUNT, 0)):
        yield later("charts")
    if re.search(rb'<(\w+:)?definedName [^>]*\bname="(?!_xlnm\.)', archive.read("xl/workbook.xml")):
        yield later("named ranges")
    if _has_own_marking(archive.read("xl/styles.xml")):
        yield later("cells that are coloured or marked")


def _sheet_features(xml: bytes) -> set[str]:
    """In pieces, since a search holds every other thread up."""
    pieces = (xml[start : start + 2**18 + 2000] for start in range(0, len(xml), 2**18))
    return {
        words
        for piece in pieces
        for words, pattern in _SHEET_FEATURES.items()
        if (found := pattern.search(piece)) and found.start() < 2**18
    }


def _has_own_comments(xml: bytes) -> bool:
    notes = note_texts(PERIOD_LAYOUT) | note_texts(WHEEL_LAYOUT)
    comments = re.findall(r"<(?:\w+:)?text>(.*?)</(?:\w+:)?text>", xml.decode(), re.DOTALL)
    return any(html.unescape(re.sub("<[^>]*>", "", comment)).strip() not in notes for comment in comments)


def _has_own_marking(styles: bytes) -> bool:
    """Planners record things in colour, italics and strike-through."""
    styles = styles.partition(b"<dxfs")[0]  # what follows is for filters and conditions
    fills = re.findall(rb'patternType="solid">\s*<(?:\w+:)?fgColor ([^>]*)>', styles)
    inks = re.findall(rb"<(?:\w+:)?font>(?:(?!</(?:\w+:)?font>).)*?<(?:\w+:)?color ([^>]*)>", styles, re.DOTALL)
    is_plain = [*(b'rgb="' + colour for colour in _OWN_COLOURS), b'theme="1"']
    coloured = any(not any(plain in colour for plain in is_plain) for colour in (*fills, *inks))
    return coloured or bool(re.search(rb'<(\w+:)?(strike|i)( val="(1|true)")? ?/>', styles))


def _own_sheets(file: XlsxFile, taken: frozenset[str], progress: Progress) -> Iterator[str]:
    names = [name for name in file.parts if name not in taken]
    total, done = sum(file.sizes[name] for name in names), 0
    for name in names:
        rows, stamp = file.read(name).rows, file.properties.get(_stamp_name(name))
        if rows and _digest(rows) != stamp:
            yield tr('changes to the sheet "{name}"', name=name) if stamp else tr('the sheet "{name}"', name=name)
        done += file.sizes[name]
        progress(done / total)


def _stamp_name(sheet: str) -> str:
    return STAMP_PREFIX + " ".join(sheet.split()).casefold()


def _digest(rows: Iterable[Row]) -> str:
    digest = hashlib.sha256()
    for row in trimmed_rows(rows):
        digest.update(("\t".join(map(_canonical, row)) + "\n").encode())
    return digest.hexdigest()[:24]


@lru_cache(maxsize=65536)
def _canonical(cell: Cell) -> str:
    """The same for a value before and after a spreadsheet program has saved it with fewer digits."""
    if cell is None:
        return ""
    if isinstance(cell, int | float):
        return f"{float(f'{cell:.16g}') + 0.0:.12g}"
    return as_text(storable(cell) if isinstance(cell, str) else cell)
