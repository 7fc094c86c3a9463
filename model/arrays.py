"""Array types and the few array operations that the model shares."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Flags = NDArray[np.bool_]


@dataclass(frozen=True, eq=False)
class Immutable:
    """A record whose arrays are read-only too, so that threads can share it."""

    def __post_init__(self) -> None:
        for value in vars(self).values():
            if isinstance(value, np.ndarray):
                value.flags.writeable = False


def entries_by(keys: Ints, count: int) -> list[list[int]]:
    """For each key from 0 to `count`, the positions that hold it."""
    positions: list[list[int]] = [[] for _ in range(count)]
    for position, key in enumerate(keys.tolist()):
        positions[key].append(position)
    return positions


def sum_rows(values: Floats, target: Ints, count: int) -> Floats:
    """Add row r of `values` to row `target[r]` of a table with `count` rows."""
    width = values.shape[1]
    if len(target) == count and (target == np.arange(count)).all():  # one operation for each item, in order
        return values.astype(np.float64)
    cells = target[:, None] * width + np.arange(width)
    return (
        np.bincount(cells.ravel(), values.ravel(), count * width).astype(np.float64, copy=False).reshape(count, width)
    )


def shifted(values: Floats, periods: Ints) -> Floats:
    """Move each row later by its number of periods (earlier if negative); what leaves the horizon is lost."""
    if not periods.any():
        return values
    width = values.shape[1]
    source = np.arange(width) - periods[:, None]
    inside = (source >= 0) & (source < width)
    return np.where(inside, np.take_along_axis(values, source.clip(0, width - 1), axis=1), 0.0)


def shifted_indices(indices: Ints, periods: Ints) -> Ints:
    """As `shifted`, for a table in which -1 stands for nothing."""
    return shifted(indices.astype(np.float64) + 1, periods).astype(np.int64) - 1


def running_max(values: Floats) -> Floats:
    return np.maximum.accumulate(values, axis=1)


def least_from_here(values: Floats) -> Floats:
    """Each cell's minimum over its own and all later periods."""
    return np.minimum.accumulate(values[:, ::-1], axis=1)[:, ::-1]


def sum_from_here(values: Floats) -> Floats:
    return values[:, ::-1].cumsum(axis=1)[:, ::-1]


def per_period(cumulative: Floats) -> Floats:
    return np.diff(cumulative, axis=1, prepend=0.0)
