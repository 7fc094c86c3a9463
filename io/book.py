"""An opened workbook: its sheets as typed, and the plant, settings and plan that they describe."""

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
from lotwise.model.alerts import Alert, Level
from lotwise.model.plan import Plan
from lotwise.model.plant import Plant

_SHEETS = (*schema.INPUT_SHEETS, *schema.PLAN_SHEETS)
_READ = {schema.folded(sheet.name): sheet.name for sheet in _SHEETS}
_REPORTS = {schema.folded(name) for name in schema.REPORT_NAMES}


@dataclass(frozen=True, eq=False)
class Book:
    path: Path | None
    grids: Mapping[str, Grid]  # by the schema's names; saving writes these back, so no layout is changed
    plant: Plant
    settings: Settings
    notes: tuple[Alert, ...]  # what was skipped or assumed
    plan: Plan | None
    plan_problems: tuple[str, ...]  # a plan that no longer fits the data must not stop a new one being made

    def required_plan(self) -> Plan:
        if self.plan is None:
            raise InputError(*self.plan_problems or ["Production: there is no such sheet, so no plan to check."])
        return self.plan

    def notes_on_opening(self) -> list[Alert]:
        unread = [
            Alert(Level.WARNING, f"The saved plan was not read. {problem}") for problem in self.plan_problems[:20]
        ]
        return [*unread, *self.notes]


def read_book(path: Path) -> Book:
    return book_from_grids(read_grids(path, wanted=lambda name: schema.folded(name) in _READ), path)


def book_from_grids(sheets: Iterable[Grid], path: Path | None = None) -> Book:
    findings = Findings()
    grids, others = _by_schema_name(sheets, findings)
    settings = read_settings(grids, findings)
    _require_sheets(grids, others, findings)
    plant = read_plant(grids, settings.time_unit, findings)

    plan_findings = Findings(notes=findings.notes)
    plan = _read_plan(grids, plant, plan_findings)
    if settings.frozen_periods:
        plan_findings.refuse_if_any()
        plant = _frozen(plant, plan, settings.frozen_periods, findings)
    grids = {sheet.name: with_numbers(sheet, grids[sheet.name]) for sheet in _SHEETS if sheet.name in grids}
    return Book(path, grids, plant, settings, tuple(findings.notes), plan, tuple(plan_findings.problems))


def _by_schema_name(sheets: Iterable[Grid], findings: Findings) -> tuple[dict[str, Grid], list[str]]:
    grids: dict[str, Grid] = {}
    others = []
    for grid in sheets:
        name = _READ.get(schema.folded(grid.name))
        if name in grids:
            findings.problem(grid.name, f'there are two sheets called "{name}".')
        elif name:
            grids[name] = grid
        elif schema.folded(grid.name) not in _REPORTS:
            others.append(grid.name)
            hint = suggestion(grid.name, _READ.values())
            findings.note(grid.name, f"this sheet is not used in planning, nor copied when saving.{hint}")
    return grids, others


def _require_sheets(grids: Mapping[str, Grid], others: list[str], findings: Findings) -> None:
    missing = [sheet.name for sheet in schema.INPUT_SHEETS if sheet.required and sheet.name not in grids]
    if missing and any(schema.folded(name) == "products" for name in others) and schema.ITEMS.name in missing:
        raise InputError(
            "Products: Lotwise does not plan product wheels. A period plan needs the sheets Items, Demand and Capacity."
        )
    for name in missing:
        findings.problem(name, "there is no such sheet. A workbook needs Items, Demand and Capacity.")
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
