"""An opened workbook: its sheets as typed, and the plant or line, settings and plan that they describe."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from lotwise.io import schema
from lotwise.io.cells import Grid
from lotwise.io.errors import Findings, InputError, suggestion
from lotwise.io.files import read_grids
from lotwise.io.horizon import Horizon, read_quantities
from lotwise.io.plant_reader import read_plant
from lotwise.io.settings import Settings, read_settings
from lotwise.io.tables import Names, read_table, with_numbers
from lotwise.io.wheel.reader import read_line, read_schedule
from lotwise.io.wheel.schema import PRODUCTS, WHEEL_LAYOUT
from lotwise.model.alerts import Alert, Level
from lotwise.model.plan import Plan
from lotwise.model.plant import Plant
from lotwise.model.wheel.line import Line, Schedule


@dataclass(frozen=True, eq=False)
class _Opened:
    path: Path | None
    layout: schema.Layout
    grids: Mapping[str, Grid]  # by the schema's names; saving writes these back, so no layout is changed
    settings: Settings
    notes: tuple[Alert, ...]  # what was skipped or assumed
    plan_problems: tuple[str, ...]  # a plan that no longer fits the data must not stop a new one being made

    def notes_on_opening(self) -> list[Alert]:
        unread = [
            Alert(Level.WARNING, f"The saved plan was not read. {problem}") for problem in self.plan_problems[:20]
        ]
        return [*unread, *self.notes]

    def _no_plan(self) -> InputError:
        absent = f"{self.layout.plan[0].name}: there is no such sheet, so the workbook holds no plan."
        return InputError(*self.plan_problems or [absent])


@dataclass(frozen=True, eq=False)
class Book(_Opened):
    plant: Plant
    plan: Plan | None

    @property
    def problem(self) -> Plant:
        return self.plant

    def required_plan(self) -> Plan:
        if self.plan is None:
            raise self._no_plan()
        return self.plan


@dataclass(frozen=True, eq=False)
class WheelBook(_Opened):
    line: Line
    plan: Schedule | tuple[int, ...] | None  # a sequence, where the sheet leaves the timing to Lotwise

    @property
    def problem(self) -> Line:
        return self.line

    def required_plan(self) -> Schedule | tuple[int, ...]:
        if self.plan is None:
            raise self._no_plan()
        return self.plan


AnyBook = Book | WheelBook


def read_book(path: Path) -> AnyBook:
    return book_from_grids(read_grids(path, _names_to_read), path)


def book_from_grids(sheets: Iterable[Grid], path: Path | None = None) -> AnyBook:
    sheets = list(sheets)
    layout, findings = _layout_of(grid.name for grid in sheets), Findings()
    grids = _by_schema_name(sheets, layout, findings)
    settings = read_settings(grids, layout, findings)
    plan_findings = Findings(notes=findings.notes)

    def parts() -> tuple[Path | None, schema.Layout, dict[str, Grid], Settings, tuple[Alert, ...], tuple[str, ...]]:
        kept = {sheet.name: with_numbers(sheet, grids[sheet.name]) for sheet in layout.read if sheet.name in grids}
        return path, layout, kept, settings, tuple(findings.notes), tuple(plan_findings.problems)

    if layout is WHEEL_LAYOUT:
        line = read_line(grids, settings, findings)
        schedule = read_schedule(grids, line, plan_findings)
        return WheelBook(*parts(), line, schedule)
    _require_sheets(grids, findings)
    plant = read_plant(grids, settings.time_unit or "hour", findings)
    plan = _read_plan(grids, plant, plan_findings)
    if settings.frozen_periods:
        plan_findings.refuse_if_any()
        plant = _frozen(plant, plan, settings.frozen_periods, findings)
    return Book(*parts(), plant, plan)


def _layout_of(names: Iterable[str]) -> schema.Layout:
    present = set(map(schema.folded, names))
    is_wheel = schema.folded(PRODUCTS.name) in present and schema.folded(schema.ITEMS.name) not in present
    return WHEEL_LAYOUT if is_wheel else schema.PERIOD_LAYOUT


def _names_to_read(names: list[str]) -> list[str]:
    known = {schema.folded(sheet.name) for sheet in _layout_of(names).read}
    return [name for name in names if schema.folded(name) in known]


def _by_schema_name(sheets: Iterable[Grid], layout: schema.Layout, findings: Findings) -> dict[str, Grid]:
    known = {schema.folded(sheet.name): sheet.name for sheet in layout.read}
    grids: dict[str, Grid] = {}
    for grid in sheets:
        name = known.get(schema.folded(grid.name))
        if name in grids:
            findings.problem(grid.name, f'there are two sheets called "{name}".')
        elif name:
            grids[name] = grid
        elif schema.folded(grid.name) not in map(schema.folded, layout.reports):
            hint = suggestion(grid.name, known.values())
            findings.note(grid.name, f"this sheet is not used in planning, nor copied when saving.{hint}")
    return grids


def _require_sheets(grids: Mapping[str, Grid], findings: Findings) -> None:
    missing = [sheet.name for sheet in schema.INPUT_SHEETS if sheet.required and sheet.name not in grids]
    for name in missing:
        findings.problem(name, "there is no such sheet. A workbook needs Items, Demand and Capacity.")
    if schema.ITEMS.name in missing:
        findings.problem(PRODUCTS.name, "for a product wheel, this is the one sheet that is needed instead.")
    if missing:
        findings.refuse_if_any()


def _read_plan(grids: Mapping[str, Grid], plant: Plant, findings: Findings) -> Plan | None:
    if schema.PRODUCTION.name not in grids:
        return None
    horizon = Horizon(plant.periods, ())
    operations, items = (
        Names(plant.operations.names, "Operations", findings),
        Names(plant.items.names, "Items", findings),
    )
    runs = read_quantities(
        read_table(schema.PRODUCTION, grids, findings), schema.OPERATION, operations, horizon, findings
    )
    purchases = read_quantities(read_table(schema.PURCHASES, grids, findings), schema.ITEM, items, horizon, findings)
    return None if findings.problems else Plan(runs, purchases)


def _frozen(plant: Plant, plan: Plan | None, periods: int, findings: Findings) -> Plant:
    if plan is None:
        findings.note("Settings", "Frozen periods has no effect until the workbook holds a Production sheet.")
        return plant
    operations = plant.operations
    to_freeze = operations.is_free & (np.arange(len(plant.periods)) < periods)
    return replace(plant, operations=replace(operations, firm=np.where(to_freeze, plan.runs, operations.firm)))
