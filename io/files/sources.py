"""What a path holds: a workbook, a CSV file or a folder of them, as named sheets that are read when wanted."""

import hashlib
from collections.abc import Collection, Iterable
from pathlib import Path

from lotwise.io import limits
from lotwise.io.cells import Grid
from lotwise.io.errors import InputError
from lotwise.io.files.csv_files import read_csv
from lotwise.io.files.source import Progress, Source, no_progress
from lotwise.io.files.xlsx_reader import XlsxFile
from lotwise.model.words import tr

WORKBOOK_SUFFIXES = (".xlsx", ".xlsm")
CSV_SUFFIXES = (".csv", ".tsv")
STAMP_PREFIX = "Lotwise "
_COMPOUND_FILE = bytes.fromhex("d0cf11e0")
DiskState = tuple[tuple[str, int, int], ...]


class Sources:
    """Sheets that are already in memory."""

    fingerprint = ""
    is_lotwises = False  # Lotwise wrote the file

    def __init__(self, grids: Iterable[Grid | Source] = ()) -> None:
        sheets = [grid if isinstance(grid, Source) else Source(grid.name, grid.rows) for grid in grids]
        self._read = {sheet.name: sheet for sheet in sheets}
        self.sizes = dict.fromkeys(self._read, 1)

    @property
    def names(self) -> list[str]:
        return list(self.sizes)

    def read(self, names: Collection[str], progress: Progress = no_progress) -> dict[str, Source]:
        unread = [name for name in dict.fromkeys(names) if name not in self._read]
        total, done = sum(self.sizes[name] for name in unread) or 1, 0
        for name in unread:
            size = self.sizes[name]
            self._read[name] = self._read_one(name, lambda share: progress((done + share * size) / total))  # noqa: B023
            done += size
        return {name: self._read[name] for name in names}

    def _read_one(self, name: str, progress: Progress) -> Source:
        raise KeyError(name)


class _Workbook(Sources):
    def __init__(self, name: str, content: bytes) -> None:
        super().__init__()
        self._file, self.fingerprint = XlsxFile(name, content), fingerprint(content)
        self.sizes = self._file.sizes
        self.is_lotwises = any(name.startswith(STAMP_PREFIX) for name in self._file.properties)

    def _read_one(self, name: str, progress: Progress) -> Source:
        return self._file.read(name, progress)


class _CsvFiles(Sources):
    def __init__(self, paths: Iterable[Path], encoding: str | None) -> None:
        super().__init__()
        self._paths: dict[str, Path] = {}
        for path in paths:
            self._paths[path.name if path.stem in self._paths else path.stem] = path
        self._encoding, self.sizes = encoding, {name: path.stat().st_size for name, path in self._paths.items()}

    def _read_one(self, name: str, progress: Progress) -> Source:
        source = read_csv(self._paths[name], _content(self._paths[name]), self._encoding)
        source.name = name
        return source


def open_sources(path: Path, encoding: str | None = None) -> Sources:
    try:
        if path.is_dir():
            files = sorted(file for file in path.iterdir() if _is_csv(file))
            if not files:
                raise InputError(tr("{name}: the folder holds no CSV files.", name=path))
            return _CsvFiles(files, encoding)
        if not path.exists():
            raise InputError(tr("{name}: there is no such file.", name=path))
        if path.suffix.lower() in (*CSV_SUFFIXES, ".txt"):
            return _CsvFiles([path], encoding)
    except OSError as error:
        raise _unreadable(path, error) from error
    how = tr('Open it in Excel or LibreOffice, choose File > Save As and the type "Excel Workbook (.xlsx)".')
    if path.suffix.lower() not in WORKBOOK_SUFFIXES:
        raise InputError(tr("{name}: Lotwise reads .xlsx, .xlsm and CSV files. {how}", name=path.name, how=how))
    content = _content(path)
    if content.startswith(_COMPOUND_FILE):
        message = tr("{name}: has a password, or is in Excel's old format. {how} Set no password.")
        raise InputError(message.format(name=path.name, how=how))
    return _Workbook(path.name, content)


def fingerprint(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def disk_state(path: Path) -> DiskState:
    """Differs once the file, or any CSV file in the folder, has been written. Empty while there is none."""
    try:
        files = sorted(filter(_is_csv, path.iterdir())) if path.is_dir() else [path]
        return tuple((file.name, file.stat().st_mtime_ns, file.stat().st_size) for file in files)
    except OSError:
        return ()


def _is_csv(path: Path) -> bool:
    return path.suffix.lower() in CSV_SUFFIXES and not path.name.startswith((".", "~$"))


def _content(path: Path) -> bytes:
    try:
        limits.require_size(path.name, path.stat().st_size, limits.MOST_FILE_BYTES)
        return path.read_bytes()
    except OSError as error:
        raise _unreadable(path, error) from error


def _unreadable(path: Path, error: OSError) -> InputError:
    return InputError(tr("{name}: cannot be read ({reason}).", name=path.name, reason=error.strerror or error))
