"""The Settings sheet, and the format version that it carries."""

from collections.abc import Mapping
from dataclasses import dataclass

from lotwise.io import schema
from lotwise.io.cells import BadCell, Cell, Grid
from lotwise.io.errors import Findings, InputError, suggestion
from lotwise.io.tables import FirstSeen, read_table, typed


@dataclass(frozen=True)
class Settings:
    time_limit: float | None = None
    frozen_periods: int = 0
    time_unit: str = "hour"


_TIME_UNITS = {
    spelling: unit
    for unit, *short in (
        ("second", "s", "sec"),
        ("minute", "min"),
        ("hour", "h", "hr", "hrs"),
        ("shift",),
        ("day", "d"),
    )
    for spelling in (unit, f"{unit}s", *short)
}


def read_settings(grids: Mapping[str, Grid], findings: Findings) -> Settings:
    table = read_table(schema.SETTINGS, grids, findings)
    known = {schema.folded(setting.name): setting for setting in schema.KNOWN_SETTINGS}
    values: dict[schema.Column, Cell] = {}
    seen = FirstSeen(findings)
    for line in table:
        name = line.text(schema.SETTING)
        if not (setting := known.get(schema.folded(name))):
            hint = suggestion(name, (setting.name for setting in schema.KNOWN_SETTINGS))
            findings.note(line.place(schema.SETTING), f'the setting "{name}" is not used.{hint}')
        elif seen.is_new(setting, f'"{name}"', line, schema.SETTING) and line.has(schema.VALUE):
            place = line.place(schema.VALUE)
            try:
                values[setting] = _checked(
                    setting, typed(line.values[schema.VALUE.name], setting.kind, table.grid), place
                )
            except BadCell as error:
                findings.problem(place, str(error))
    limit, frozen = values.get(schema.TIME_LIMIT), values.get(schema.FROZEN_PERIODS)
    return Settings(
        time_limit=limit if isinstance(limit, float) else None,
        frozen_periods=int(frozen) if isinstance(frozen, float) else 0,
        time_unit=str(values.get(schema.TIME_UNIT, Settings.time_unit)),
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
            raise BadCell(f'"{value}" is not a time unit. Use second, minute, hour, shift or day.')
        return unit
    return value


def with_format_version(grids: Mapping[str, Grid]) -> Grid:
    """The Settings sheet as the planner has it, stating the version that is being written."""
    table = read_table(schema.SETTINGS, grids, Findings())
    rows = [list(row) for row in table.grid.rows] or [[schema.SETTING.name]]
    name_column = table.columns.get(schema.SETTING.name, 0)
    value_column = table.columns.get(schema.VALUE.name, len(rows[table.heading_row]))
    is_version = (
        line for line in table if schema.folded(line.text(schema.SETTING)) == schema.folded(schema.VERSION.name)
    )
    row = next((line.row for line in is_version), len(rows))
    if row == len(rows):
        rows.append([])
    for r, column, value in (
        (table.heading_row, value_column, schema.VALUE.name),
        (row, name_column, schema.VERSION.name),
        (row, value_column, schema.FORMAT_VERSION),
    ):
        rows[r] += [None] * (column + 1 - len(rows[r]))
        rows[r][column] = value
    return Grid(schema.SETTINGS.name, [tuple(cells) for cells in rows], table.grid.point_is_decimal)
