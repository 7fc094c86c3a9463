"""Unsaved sheets in a file that is quick to write: a line of JSON about it, then a line for each sheet and row."""

import json
from collections.abc import Mapping
from datetime import date, datetime, time, timedelta
from pathlib import Path
from typing import Any

from lotwise.io.atomic import write_atomically
from lotwise.io.cells import Cell, Grid, Unreadable
from lotwise.io.errors import InputError
from lotwise.model.words import tr

_VERSION = 1
_ISO_KINDS: dict[str, Any] = {"datetime": datetime, "date": date, "time": time}


def write_recovery(path: Path, source: Path | None, grids: Mapping[str, Grid]) -> None:
    encode = json.JSONEncoder(default=_tagged).encode
    lines = [encode({"version": _VERSION, "source": source and str(source.absolute())})]
    for name, grid in grids.items():
        lines.append(encode({"sheet": name, "own": sorted(grid.own)}))
        lines += (encode(row) for row in grid.rows)  # row by row, so that the window's thread gets its turns
    write_atomically(path, "\n".join(lines).encode())


def read_recovery(path: Path) -> tuple[Path | None, dict[str, Grid]]:
    """The file that the work came from, and the sheets."""
    try:
        about, *lines = map(json.loads, path.read_text("ascii").splitlines())
        if about["version"] > _VERSION:
            raise ValueError(about["version"])
        grids: list[Grid] = []
        for line in lines:
            if isinstance(line, dict):
                grids.append(Grid(line["sheet"], [], frozenset(line["own"])))
            else:
                grids[-1].rows.append(tuple(_untagged(cell) if isinstance(cell, dict) else cell for cell in line))
        return Path(about["source"]) if about["source"] else None, {grid.name: grid for grid in grids}
    except (OSError, ValueError, LookupError, TypeError) as error:
        raise InputError(tr("{name}: cannot be read ({reason}).", name=path, reason=error)) from error


def _tagged(cell: Cell) -> dict[str, Any]:
    if isinstance(cell, Unreadable):
        return {"unreadable": [cell.shown, cell.problem]}
    if isinstance(cell, timedelta):
        return {"seconds": cell.total_seconds()}
    assert isinstance(cell, date | time)
    return {type(cell).__name__: cell.isoformat()}


def _untagged(tagged: dict[str, Any]) -> Cell:
    ((kind, value),) = tagged.items()
    cell: Cell = (
        Unreadable(*value)
        if kind == "unreadable"
        else timedelta(seconds=value)
        if kind == "seconds"
        else _ISO_KINDS[kind].fromisoformat(value)
    )
    return cell
