"""Durations, and columns whose heading states a unit of time, brought into the workbook's own."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from datetime import time, timedelta

from lotwise.io import schema
from lotwise.io.cells import PLAIN_TYPES, Cell, Unreadable, as_text, is_number
from lotwise.io.tidy import shapes
from lotwise.io.tidy.draft import Draft, Field
from lotwise.io.tidy.headings import is_scaled, units_in
from lotwise.io.time_units import CLOCK_UNITS, SECONDS
from lotwise.io.wheel import schema as wheel
from lotwise.model.words import counted, listed, number, tr

_TIMES = (schema.SETUP_TIME, schema.UNIT_TIME, schema.OVERTIME_LIMIT, wheel.SETUP_TIME, wheel.START, wheel.CYCLE_LENGTH)
_PER_TIME = (
    schema.RATE, schema.OVERTIME_COST, wheel.DEMAND_RATE, wheel.PRODUCTION_RATE, wheel.HOLDING_COST, wheel.BACKLOG_COST
)  # fmt: skip
_PERIODS = (schema.LEAD_TIME, schema.SAFETY_COVER)
_PER_PERIOD = (schema.HOLDING_COST, schema.BACKLOG_COST, schema.SAFETY_COST)


@dataclass(frozen=True)
class Clock:
    unit: str | None  # of times
    period_seconds: float | None = None
    is_wheel: bool = False  # whose time runs on around the clock, where a plant's day is a number of working hours


def stated_unit(draft: Draft) -> str | None:
    """Of the times in Capacity or in a matrix, or of a wheel's rates."""
    if draft.sheet is wheel.PRODUCTS:
        fields = [field for column in (*_PER_TIME, *_TIMES) if (field := draft.get(column)) and field.column == column]
        return next((unit for field in fields if (unit := _unit_of(field.text, field.column in _PER_TIME))), None)
    amounts = draft.get(shapes.AVAILABLE) or draft.get(schema.QUANTITY)
    titles = [as_text(row[0]) for row in draft.view.rows[: draft.top] if len(row) == 1 and "(" in as_text(row[0])]
    texts = [amounts.text] if amounts else [text.partition("(")[2] for text in (draft.key.text, draft.name, *titles)]
    column = shapes.MACHINE_MATRICES.get(draft.sheet)
    return next((unit for text in texts if (unit := _unit_of(text, column is schema.RATE))), None)


def convert_units(draft: Draft, clock: Clock) -> None:
    converted: dict[str, list[str]] = {}
    for field in (field for field in draft.fields if field.is_numeric):
        column, is_cell = field.column, field.is_across or field.column in (schema.QUANTITY, shapes.AVAILABLE)
        if is_cell and draft.sheet in (schema.CAPACITY, wheel.CHANGEOVER_TIME):
            column = schema.SETUP_TIME
        column = shapes.MACHINE_MATRICES.get(draft.sheet, column)
        is_inverse = column in (*_PER_TIME, *_PER_PERIOD)
        unit = stated_unit(draft) if field.is_across and column else _unit_of(field.text, is_inverse)
        if field.column and (
            is_scaled(field.text)
            or (
                "%" in field.text
                and field.column.kind is not schema.Kind.SHARE
                and field.column is not shapes.EFFICIENCY
            )
        ):
            message = tr(
                '"{heading}" is scaled. Give the figures in plain units, under a plain heading.', heading=field.text
            )
            draft.findings.problem(draft.place(field), message)
        elif field.column and "%" in field.text and any(is_number(cell) and cell > 1 for cell in field.cells):  # type: ignore[operator]
            _scale(field, lambda value: value / 100)
        elif column in (*_TIMES, *_PER_TIME) and unit and unit != clock.unit:
            remark = _convert_time(draft, field, unit, clock, is_inverse)
            converted.setdefault(remark, []).append(draft.place(field))
        elif column in (*_PERIODS, *_PER_PERIOD) and unit:
            converted.setdefault(_convert_periods(draft, field, unit, clock), []).append(draft.place(field))
        if (column in _TIMES or draft.sheet is schema.BY_PERIOD) and not PLAIN_TYPES.issuperset(map(type, field.cells)):
            for index in _read_durations(field, clock):
                remark = tr("durations are counted in {units}.", units=tr(f"{clock.unit}s"))
                converted.setdefault(remark, []).append(draft.place(field, index))
    if is_scaled(draft.key.text.partition("(")[2]):
        message = tr(
            '"{heading}" is scaled. Give the figures in plain units, under a plain heading.', heading=draft.key.text
        )
        draft.findings.problem(draft.place(draft.key), message)
    for remark, places in converted.items():
        if remark:
            draft.findings.note(listed(places), remark)


def _unit_of(heading: str, is_inverse: bool) -> str | None:
    amount, per = units_in(heading)
    return (per or amount) if is_inverse else amount


def _convert_time(draft: Draft, field: Field, unit: str, clock: Clock, is_inverse: bool) -> str:
    usable = SECONDS if clock.is_wheel else CLOCK_UNITS
    if unit not in usable or clock.unit is None or clock.unit not in usable:
        message = tr("is in {stated}, but the workbook's times are in {units}. Give all times in one unit.")
        draft.findings.problem(draft.place(field), message.format(stated=tr(f"{unit}s"), units=tr(f"{clock.unit}s")))
        return ""
    stated, own = SECONDS[unit], SECONDS[clock.unit]
    _scale(field, lambda value: value * own / stated if is_inverse else value * stated / own)
    longer, shorter = (unit, clock.unit) if stated > own else (clock.unit, unit)
    equation = f"{counted(1, longer)} = {counted(SECONDS[longer] / SECONDS[shorter], shorter)}"
    return tr("converted to {units}, with {equation}.", units=tr(f"{clock.unit}s"), equation=equation)


def _convert_periods(draft: Draft, field: Field, unit: str, clock: Clock) -> str:
    if clock.period_seconds is None and unit in ("week", "month"):
        return tr("a period is taken to be {length}.", length=counted(1, unit))
    if clock.period_seconds is None or unit not in SECONDS:
        message = tr("is in {stated}, but the length of a period is not known. Give the setting Periods per year.")
        draft.findings.problem(draft.place(field), message.format(stated=tr(f"{unit}s")))
        return ""
    share = clock.period_seconds / SECONDS[unit]
    if math.isclose(share, 1):
        return ""
    if field.column is schema.LEAD_TIME:
        _scale(field, lambda value: float(math.ceil(value / share - 1e-9)) if 0 <= value < 1e15 else value)
        return tr("rounded up to whole periods of {length}.", length=counted(share, unit))
    _scale(field, lambda value: value * share if field.column in _PER_PERIOD else value / share)
    if share < 1:
        return tr(
            "converted to periods, of which {length} has {count}.", length=counted(1, unit), count=number(1 / share)
        )
    return tr("converted to periods of {length}.", length=counted(share, unit))


def _scale(field: Field, convert: Callable[[float], float]) -> None:
    field.cells = [convert(cell) if isinstance(cell, int | float) and is_number(cell) else cell for cell in field.cells]


def _read_durations(field: Field, clock: Clock) -> list[int]:
    indices = [index for index, cell in enumerate(field.cells) if isinstance(cell, time | timedelta)]
    for index in indices:
        field.cells[index] = in_units(field.cells[index], clock)
    return indices


def in_units(cell: Cell, clock: Clock) -> Cell:
    if isinstance(cell, time):
        cell = timedelta(hours=cell.hour, minutes=cell.minute, seconds=cell.second)
    if not isinstance(cell, timedelta):
        return cell
    if clock.unit is None or clock.unit not in (SECONDS if clock.is_wheel else CLOCK_UNITS):
        return Unreadable(str(cell), tr("holds a duration. Type a number, or set Time unit to hour or minute."))
    return cell.total_seconds() / SECONDS[clock.unit]
