"""Capacity given as a list, or as machines × days × shifts × hours, to a column per period."""

import math
from collections.abc import Sequence
from datetime import timedelta

from lotwise.io import limits, schema
from lotwise.io.cells import BadCell, Cell, Unreadable, as_number, as_text, is_blank
from lotwise.io.horizon import Horizon
from lotwise.io.periods import read_periods, week_of
from lotwise.io.schema import Kind
from lotwise.io.tidy import shapes
from lotwise.io.tidy.draft import Draft, Field
from lotwise.io.tidy.headings import units_in
from lotwise.io.tidy.reshaping import pivot
from lotwise.io.time_units import SECONDS
from lotwise.model.words import counted, tr


def spread_capacity(capacity: Draft, demand: Draft | None) -> None:
    factors = [field for column in shapes.FACTORS if (field := capacity.get(column))]
    time = Field(
        None, factors[-1].position, [_product(capacity, factors, index) for index in range(len(capacity.rows))]
    )
    if len(factors) > 1:
        formula = " × ".join(field.text for field in factors)
        capacity.findings.note(capacity.name, tr("the time available is taken as {formula}.", formula=formula))
    if when := capacity.get(schema.PERIOD) or capacity.get(schema.DATE):
        pivot(capacity, when, time)
        labels = [field.text for field in capacity.across]
        starts = {
            label: period.start
            for label, period in zip(labels, read_periods(labels), strict=True)
            if period and period.start
        }
        if len(starts) == len(labels):
            capacity.fields.sort(key=lambda field: str(starts.get(field.text, "")) if field.is_across else "")
    else:
        headings = _periods_of(demand) if demand else []
        capacity.fields = [field for field in capacity.fields if field not in factors]
        capacity.fields += [Field(heading, time.position, list(time.cells), None, True) for heading in headings]
        capacity.shape, capacity.is_whole = shapes.shapes_of(schema.CAPACITY)[0], False
        if headings:
            message = tr(
                "the same time holds in each period, and the periods are those of the demand: {first} to {last}."
            )
            capacity.findings.note(
                capacity.name, message.format(first=as_text(headings[0]), last=as_text(headings[-1]))
            )
    _require_whole_periods(capacity, factors)


def _product(capacity: Draft, factors: Sequence[Field], index: int) -> Cell:
    values = []
    for field in factors:
        cell = field.cells[index]
        try:
            if is_blank(cell) and len(factors) > 1:
                raise BadCell(tr("{column} may not be blank.", column=field.text))
            value = 0.0 if is_blank(cell) else as_number(cell, Kind.AMOUNT)
            values.append(value / 100 if field.column is shapes.EFFICIENCY and value > 2 else value)
        except BadCell as error:
            capacity.findings.problem(capacity.place(field, index), str(error))
    return math.prod(values)


def _require_whole_periods(capacity: Draft, factors: Sequence[Field]) -> None:
    """Hours per day need the days, and hours per week need weekly periods."""
    given = {field.column for field in factors}
    length = Horizon([field.text for field in capacity.across]).seconds
    for field in factors:
        per = units_in(field.text).per
        is_matched = (per == "shift" and shapes.SHIFTS in given) or (per == "day" and shapes.DAYS in given)
        if per and not is_matched and length != SECONDS.get(per, 0) and (length or per in ("shift", "day")):
            message = tr(
                "is for {length}, which is not the length of a period. "
                "Add a column Days or Shifts, or give the time per period."
            )
            capacity.findings.problem(capacity.place(field), message.format(length=counted(1, per)))


def _periods_of(demand: Draft) -> Sequence[Cell]:
    """Its headings or the periods that its lines name; for dated lines, every week from the first to the last."""
    when = demand.get(schema.PERIOD) or demand.get(schema.DATE)
    if when is None:
        return [field.heading for field in demand.across]
    labels = list(dict.fromkeys(as_text(cell) for cell in when.cells if cell and not isinstance(cell, Unreadable)))
    periods = {label: period for label, period in zip(labels, read_periods(labels), strict=True) if period}
    days = [period.start for period in periods.values() if period.start and period.unit in ("day", "week")]
    if days:
        monday = week_of(min(days)).start or min(days)
        weeks = min((max(days) - monday).days // 7, limits.MOST_PERIODS)
        return [(monday + timedelta(weeks=week)).strftime("%G-W%V") for week in range(weeks + 1)]
    if len(periods) < len(labels) or not all(period.start or period.unit == "period" for period in periods.values()):
        return list(labels)  # week 1 may follow week 52
    return sorted(labels, key=lambda label: (str(periods[label].start), periods[label].number))
