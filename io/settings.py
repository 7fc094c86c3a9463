"""The Settings sheet, and the format version that it carries."""

from collections.abc import Mapping
from dataclasses import dataclass

from lotwise.io import schema
from lotwise.io.cells import BadCell, Cell, Grid
from lotwise.io.editing import with_cells
from lotwise.io.errors import Findings, InputError, suggestion
from lotwise.io.tables import FirstSeen, read_table, typed
from lotwise.io.wheel.schema import CONTINUOUS, CYCLE_LENGTH, MAX_LOTS, PUBLISHED, STOCK_MODEL


@dataclass(frozen=True)
class Settings:
    time_limit: float | None = None
    frozen_periods: int = 0
    time_unit: str | None = None
    cycle_length: float | None = None
    max_lots: int | None = None
    is_published_form: bool = False


_TIME_UNITS = {
    spelling: unit
    for unit, *short in (
        ("second", "s", "sec"),
        ("minute", "min"),
        ("hour", "h", "hr", "hrs"),
        ("shift",),
        ("day", "d"),
        ("week", "wk"),
        ("month",),
        ("year",),
    )
    for spelling in (unit, f"{unit}s", *short)
}


def read_settings(grids: Mapping[str, Grid], layout: schema.Layout, findings: Findings) -> Settings:
    table = read_table(schema.SETTINGS, grids, findings)
    known = {schema.folded(setting.name): setting for setting in layout.settings}
    values: dict[schema.Column, Cell] = {}
    seen = FirstSeen(findings)
    for line in table:
        name = line.text(schema.SETTING)
        if not (setting := known.get(schema.folded(name))):
            hint = suggestion(name, (setting.name for setting in layout.settings))
            findings.note(line.place(schema.SETTING), f'the setting "{name}" is not used.{hint}')
        elif seen.is_new(setting, f'"{name}"', line, schema.SETTING) and line.has(schema.VALUE):
            place = line.place(schema.VALUE)
            try:
                values[setting] = _checked(
                    setting, typed(line.values[schema.VALUE.name], setting.kind, table.grid), place
                )
            except BadCell as error:
                findings.problem(place, str(error))
    numbers = {setting: value for setting, value in values.items() if isinstance(value, float)}
    return Settings(
        time_limit=numbers.get(schema.TIME_LIMIT),
        frozen_periods=int(numbers.get(schema.FROZEN_PERIODS, 0)),
        time_unit=str(values.get(schema.TIME_UNIT, "")) or None,
        cycle_length=numbers.get(CYCLE_LENGTH),
        max_lots=int(numbers.get(MAX_LOTS, 0)) or None,
        is_published_form=values.get(STOCK_MODEL) == PUBLISHED,
    )


def _checked(setting: schema.Column, value: Cell, place: str) -> Cell:
    if setting is schema.VERSION and isinstance(value, float) and value > schema.FORMAT_VERSION:
        # Alone and at once: whatever else looks wrong may be right in the newer format.
        raise InputError(
            f"{place}: the workbook has format version {value:g}, and this Lotwise reads up to version "
            f"{schema.FORMAT_VERSION}. Install a newer Lotwise."
        )
    if setting is schema.TIME_UNIT:
        if not (unit := _TIME_UNITS.get(schema.folded(str(value)))):
            raise BadCell(f'"{value}" is not a time unit. Use second, minute, hour, shift, day, week, month or year.')
        return unit
    if setting is MAX_LOTS and not value:
        raise BadCell("must be above 0, or left blank.")
    if setting is STOCK_MODEL:
        if schema.folded(str(value)) not in (CONTINUOUS, PUBLISHED):
            raise BadCell(f'"{value}" is not a stock model. Use {CONTINUOUS} or {PUBLISHED}.')
        return schema.folded(str(value))
    return value


def with_format_version(grids: Mapping[str, Grid]) -> Grid:
    """The Settings sheet as the planner has it, stating the version that is being written."""
    return with_setting(grids, schema.VERSION, schema.FORMAT_VERSION)[schema.SETTINGS.name]


def with_setting(grids: Mapping[str, Grid], setting: schema.Column, value: Cell) -> dict[str, Grid]:
    return with_cells(grids, schema.SETTINGS, {(setting.name, schema.VALUE.name): value})
