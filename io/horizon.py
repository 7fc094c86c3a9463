"""The periods that Capacity's headings define, and how other sheets' columns and dates fall into them."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, timedelta
from itertools import pairwise

import numpy as np

from lotwise.io import schema
from lotwise.io.cells import BadCell
from lotwise.io.errors import Findings
from lotwise.io.tables import FirstSeen, Line, Names, Table
from lotwise.model.arrays import Floats
from lotwise.model.words import counted, listed

# A column of sums or remarks among the periods would otherwise be planned as one of them.
_NO_PERIOD = re.compile(r"\b((sub)?totals?|sum|average|notes?|comments?|description|unit)\b", re.IGNORECASE)


@dataclass(frozen=True)
class Horizon:
    labels: tuple[str, ...]
    edges: tuple[date, ...]  # each period's first day, then the day after the last; empty without a calendar


def read_horizon(capacity: Table, findings: Findings) -> Horizon:
    labels = tuple(capacity.periods)
    if not labels:
        findings.problem(capacity.place(capacity.heading_row, 1), "Capacity needs a column for each period.")
    spans = {label: span for label in labels if (span := _span(label))}
    for label, column in capacity.periods.items():
        if _NO_PERIOD.search(label) or (len(spans) > len(labels) / 2 and label not in spans):
            place = capacity.place(capacity.heading_row, column)
            findings.problem(place, f'"{label}" is not a period. Every column after Resource must be one.')
    if not labels or len(spans) < len(labels):
        return Horizon(labels, ())
    for earlier, later in pairwise(labels):
        if spans[later][0] <= spans[earlier][0]:
            place = capacity.place(capacity.heading_row, capacity.periods[later])
            findings.problem(place, f"{later} stands after {earlier}. Periods must be in the order of time.")
    starts = [start for start, _ in spans.values()]
    end = spans[labels[-1]][1] or _end_after(starts)
    return Horizon(labels, (*starts, end) if end else ())


def wide_lines(table: Table, horizon: Horizon, findings: Findings) -> Iterator[tuple[Line, Floats]]:
    """Each line with its values in the horizon's order, NaN where there is none. Columns match by their heading."""
    period_of = {label: period for period, label in enumerate(horizon.labels)}
    for label, column in table.periods.items():
        if label not in period_of:
            findings.problem(table.place(table.heading_row, column), _unknown_period(label, horizon))
    is_known = np.array([label in period_of for label in table.periods], dtype=bool)
    periods = [period_of[label] for label in table.periods if label in period_of]
    for line in table:
        values = np.full(len(horizon.labels), np.nan)
        values[periods] = line.series[is_known]
        yield line, values


def read_quantities(
    table: Table, key: schema.Column, names: Names, horizon: Horizon, findings: Findings, blank: float = 0.0
) -> Floats:
    """A table of [name, period], from a column per period or from a line per quantity."""
    quantities = np.full((len(names.names), len(horizon.labels)), blank)
    if table.is_long:
        _add_lines(table, names, horizon, findings, quantities)
        return quantities
    seen = FirstSeen(findings)
    for line, values in wide_lines(table, horizon, findings):
        row = names.find(line, key)
        if row is not None and seen.is_new(row, f'"{line.text(key)}"', line, key):
            quantities[row] = np.where(np.isnan(values), blank, values)
    absent = [label for label in horizon.labels if label not in table.periods]
    if absent and table.lines and table.sheet in (schema.DEMAND, schema.PRODUCTION):
        findings.note(table.grid.name, f"there is no column for {listed(absent)}; taken as 0.")
    return quantities


def _add_lines(table: Table, items: Names, horizon: Horizon, findings: Findings, quantities: Floats) -> None:
    if not table.has(schema.PERIOD) and not table.has(schema.DATE):
        findings.problem(table.place(table.heading_row, 0), 'a list of quantities needs a "Period" or "Date" column.')
        return
    period_of = {label: period for period, label in enumerate(horizon.labels)}
    early: list[str] = []
    late: list[str] = []
    for line in table:
        item = items.find(line, schema.ITEM)
        column = schema.PERIOD if line.has(schema.PERIOD) or not table.has(schema.DATE) else schema.DATE
        try:
            period = _period_of_line(line, column, horizon, period_of)
        except BadCell as error:
            findings.problem(line.place(column), str(error))
            continue
        if period < 0:
            early.append(line.place(column))
        if period >= len(horizon.labels):
            late.append(line.place(column))
        elif item is not None:
            quantities[item, max(period, 0)] += line.number(schema.QUANTITY)
    if early:
        findings.note(listed(early), f"{counted(len(early), 'line')} dated before {horizon.labels[0]} moved into it.")
    if late:
        findings.note(listed(late), f"{counted(len(late), 'line')} dated after {horizon.labels[-1]} left out.")


def _period_of_line(line: Line, column: schema.Column, horizon: Horizon, period_of: dict[str, int]) -> int:
    text = line.text(column)
    if not text:
        raise BadCell(f"{column.name} may not be blank.")
    if text in period_of:
        return period_of[text]
    if column is schema.PERIOD:
        raise BadCell(_unknown_period(text, horizon))
    if not horizon.edges:
        raise BadCell("a date needs Capacity to be headed by dates, weeks (2027-W03) or months (2027-01).")
    if not (day := _day(text.split()[0])):
        raise BadCell(f'"{text}" is not a date. Use a date cell, or type it as year-month-day.')
    return bisect_right(horizon.edges, day) - 1


def _unknown_period(label: str, horizon: Horizon) -> str:
    return f'"{label}" is not one of Capacity\'s periods ({horizon.labels[0]} to {horizon.labels[-1]}).'


def _day(text: str) -> date | None:
    try:
        return date.fromisoformat(text) if re.fullmatch(r"[12]\d{3}-\d\d-\d\d", text) else None
    except ValueError:
        return None


def _span(label: str) -> tuple[date, date | None] | None:
    """A heading's first day and, where the heading tells, the day after its last."""
    if day := _day(label):
        return day, None
    if month := _day(f"{label}-01"):
        return month, _next_month(month)
    try:
        monday = date.fromisoformat(label) if re.fullmatch(r"[12]\d{3}-W\d\d", label) else None
    except ValueError:
        return None
    return (monday, monday + timedelta(weeks=1)) if monday else None


def _end_after(starts: list[date]) -> date | None:
    """The last dated period is taken to be as long as the one before it."""
    if len(starts) < 2:
        return None
    before, last = starts[-2:]
    return _next_month(last) if before.day == 1 and _next_month(before) == last else last + (last - before)


def _next_month(first: date) -> date:
    return (first + timedelta(days=31)).replace(day=1)
