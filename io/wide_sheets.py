"""Sheets with a column for each period, from a table of numbers."""

from collections.abc import Iterable, Sequence

import numpy as np

from lotwise.io import schema
from lotwise.io.cells import Grid, Row, grid_of
from lotwise.model.arrays import Floats


def wide_grid(sheet: schema.Sheet, periods: Sequence[str], rows: Iterable[Row]) -> Grid:
    return grid_of(sheet.name, [(*sheet.headings, *periods), *rows])


def named_rows(names: Sequence[str], table: Floats, blank: float = 0.0) -> list[Row]:
    """Each name with its values, leaving out those that a blank cell stands for."""
    cells = table.astype(object)
    cells[(table == blank) | ~np.isfinite(table)] = None
    return [(name, *values) for name, values in zip(names, cells.tolist(), strict=True)]
