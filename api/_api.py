"""The public interface: names, lists and numbers, so that the arrays behind them stay free to change."""

from collections.abc import Mapping, Sequence
from os import PathLike
from pathlib import Path

import numpy as np

from lotwise.io.book import Book, read_book
from lotwise.io.errors import InputError, suggestion
from lotwise.io.report import rows_by_name
from lotwise.model import evaluation, result
from lotwise.model.alerts import Alert
from lotwise.model.arrays import Floats
from lotwise.model.plan import Plan
from lotwise.solvers import solve as solving
from lotwise.solvers.methods import DEFAULT_TIME_LIMIT, NotCovered, Options

_Quantities = Mapping[str, Sequence[float]]


class Workbook:
    """A plant's data, as `read` returns it."""

    def __init__(self, _book: Book, /) -> None:
        self._book = _book

    @property
    def periods(self) -> tuple[str, ...]:
        return self._book.plant.periods

    @property
    def items(self) -> tuple[str, ...]:
        return self._book.plant.items.names

    @property
    def operations(self) -> tuple[str, ...]:
        return self._book.plant.operations.names


class Result:
    """A checked plan, as `solve` and `evaluate` return it. Attributes mean what the JSON keys of that name do."""

    def __init__(self, _result: result.Result, _notes: Sequence[Alert], /) -> None:
        self._result, self._notes = _result, _notes
        self._plant, self._plan = _result.evaluation.plant, _result.evaluation.plan

    def __repr__(self) -> str:
        return f"<lotwise.Result {self.status}, cost {self.cost:,.2f}>"

    @property
    def status(self) -> str:
        return self._result.status.value

    @property
    def cost(self) -> float:
        return self._result.evaluation.cost

    @property
    def bound(self) -> float | None:
        return self._result.bound

    @property
    def seconds(self) -> float:
        return self._result.seconds

    @property
    def runs(self) -> dict[str, list[float]]:
        return rows_by_name(self._plant.operations.names, self._plan.runs)

    @property
    def purchases(self) -> dict[str, list[float]]:
        return rows_by_name(self._plant.items.names, self._plan.purchases)

    @property
    def shortfall(self) -> dict[str, list[float]]:
        return rows_by_name(self._plant.items.names, self._result.evaluation.shortfall)

    @property
    def alerts(self) -> list[dict[str, str]]:
        return [
            {"level": alert.level.value, "message": alert.message} for alert in (*self._result.alerts, *self._notes)
        ]


def read(path: str | PathLike[str]) -> Workbook:
    """Open a workbook, or a folder of CSV files named after its sheets. Raises InputError."""
    return Workbook(read_book(Path(path)))


def solve(workbook: Workbook, *, method: str = "auto", time_limit: float | None = None, seed: int = 1) -> Result:
    """Make a plan. Raises InputError if the method does not cover the data, ValueError for a wrong argument."""
    book = workbook._book
    if time_limit is None:
        time_limit = book.settings.time_limit or DEFAULT_TIME_LIMIT
    try:
        return Result(solving.solve(book.plant, Options(method, time_limit, seed)), book.notes_on_opening())
    except NotCovered as refusal:
        raise InputError(str(refusal)) from None


def evaluate(workbook: Workbook, *, runs: _Quantities | None = None, purchases: _Quantities | None = None) -> Result:
    """Price and check the given plan, or with neither argument the one in the workbook. Raises InputError."""
    book = workbook._book
    if runs is None and purchases is None:
        plan = book.required_plan()
    else:
        periods = len(workbook.periods)
        plan = Plan(
            _table("runs", runs, workbook.operations, periods), _table("purchases", purchases, workbook.items, periods)
        )
    return Result(result.Result(evaluation.evaluate(book.plant, plan)), book.notes)


def write(workbook: Workbook, path: str | PathLike[str], result: Result | None = None) -> None:
    """Save the data, and the result if one is given, as an .xlsx file. Raises SaveError."""
    from lotwise.io.saving import save_book  # loads openpyxl

    if result is not None and result._plant is not workbook._book.plant:
        raise ValueError("The result belongs to another workbook. Pass its runs to evaluate() for this one first.")
    save_book(Path(path), workbook._book, None if result is None else result._result)


def _table(argument: str, rows: _Quantities | None, names: Sequence[str], periods: int) -> Floats:
    position = {name: row for row, name in enumerate(names)}
    table = np.zeros((len(names), periods))
    for name, quantities in (rows or {}).items():
        if name not in position:
            raise InputError(f'{argument}: the workbook has no "{name}".{suggestion(str(name), names)}')
        try:
            values = np.array(quantities, dtype=np.float64)
        except (TypeError, ValueError):
            values = np.zeros(0)
        if values.shape != (periods,) or not np.isfinite(values).all() or (values < 0).any():
            raise InputError(f'{argument}: "{name}" needs {periods} numbers of 0 or more, one for each period.')
        table[position[name]] = values
    return table
