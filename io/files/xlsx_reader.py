"""A workbook's bytes to sheets of cells. openpyxl reads its structure, texts and styles."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from lotwise.io import limits
from lotwise.io.errors import InputError
from lotwise.io.files.sheet_xml import Shared, Style, read_sheet
from lotwise.io.files.source import Progress, Source, no_progress
from lotwise.model.words import tr

_LITERALS = re.compile(r'"[^"]*"|\\.|\[(?![hms]+\])[^\]]*\]', re.IGNORECASE)


class XlsxFile:
    def __init__(self, name: str, content: bytes) -> None:
        from openpyxl.reader.excel import ExcelReader  # a fifth of a second that the window need not wait for
        from openpyxl.styles.stylesheet import apply_stylesheet

        self._name = name
        with self._refusing_damage(), warnings.catch_warnings():
            warnings.filterwarnings("ignore", module="openpyxl")  # about features that it would lose on saving
            reader: Any = ExcelReader(io.BytesIO(content), read_only=True, keep_links=False)
            self.archive: zipfile.ZipFile = reader.archive
            self._require_size()
            reader.read_manifest()
            reader.read_strings()
            reader.read_workbook()
            reader.read_custom()
            apply_stylesheet(reader.archive, reader.wb)
            sheets = reader.parser.find_sheets()
            self.parts: dict[str, str] = {sheet.name: to.target for sheet, to in sheets if "chartsheet" not in to.Type}
            self.properties: dict[str, str] = {entry.name: str(entry.value) for entry in reader.wb.custom_doc_props}
            self.sizes = {name: self.archive.getinfo(part).file_size for name, part in self.parts.items()}
            self._shared = Shared(reader.shared_strings, _styles(reader.wb), reader.wb.epoch)

    def read(self, name: str, progress: Progress = no_progress) -> Source:
        with self._refusing_damage():
            return read_sheet(name, self.archive.read(self.parts[name]), self._shared, progress)

    def _require_size(self) -> None:
        """By what the archive declares, beyond which zipfile unpacks nothing."""
        parts = self.archive.infolist()
        limits.require_size(self._name, sum(part.file_size for part in parts), limits.MOST_UNPACKED_BYTES)
        for part in parts:
            if part.filename.endswith((".xml", ".rels")) and not re.search("worksheets/|pivotCache/", part.filename):
                limits.require_size(self._name, part.file_size, limits.MOST_PART_BYTES)

    @contextmanager
    def _refusing_damage(self) -> Iterator[None]:
        try:
            yield
        except InputError:
            raise
        except Exception as error:  # a damaged file can fail anywhere in the zip and XML layers
            message = tr("{name}: is not a workbook that can be read. It may be damaged or cut short.", name=self._name)
            raise InputError(message) from error


def _styles(book: Any) -> dict[str, Style]:
    from openpyxl.styles.numbers import BUILTIN_FORMATS, BUILTIN_FORMATS_MAX_SIZE

    styles = {}
    for index, style in enumerate(book._cell_styles):
        custom = style.numFmtId - BUILTIN_FORMATS_MAX_SIZE
        code = book._number_formats[custom] if custom >= 0 else BUILTIN_FORMATS.get(style.numFmtId, "")
        tokens, is_date = _LITERALS.sub("", code or "").lower(), index in book._date_formats
        styles[str(index)] = Style(
            is_date=is_date,
            is_duration=is_date and bool(re.search("[hs]|\\[m", tokens)) and not re.search("[dy]", tokens),
            digits=len(tokens) if re.fullmatch("00+", tokens) else 0,
            indent=int(book._alignments[style.alignmentId].indent) if book._alignments else 0,
        )
    return {index: style for index, style in styles.items() if style != Style()}
