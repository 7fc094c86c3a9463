"""An opened workbook: its tidy sheets, and the plant or line, settings and plan that they describe."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from lotwise.io import schema
from lotwise.io.cells import Grid
from lotwise.io.errors import Findings, InputError
from lotwise.io.files.source import Progress, no_progress
from lotwise.io.files.sources import Sources, open_sources
from lotwise.io.horizon import Horizon
from lotwise.io.plant_reader import read_plant
from lotwise.io.quantities import read_quantities
from lotwise.io.settings import Settings, read_settings
from lotwise.io.tables import Names, read_table
from lotwise.io.tidy.choices import Choices
from lotwise.io.tidy.workbook import tidy
from lotwise.io.wheel.reader import read_line, read_schedule
from lotwise.io.wheel.schema import WHEEL_LAYOUT
from lotwise.model.alerts import Alert, Level
from lotwise.model.arrays import Floats
from lotwise.model.plan import Plan
from lotwise.model.plant import Plant
from lotwise.model.wheel.line import Line, Schedule
from lotwise.model.words import tr

_MOST_PLAN_PROBLEMS = 20


@dataclass(frozen=True)
class Origin:
    """The file that a book was read from."""

    path: Path | None = None
    fingerprint: str = ""
    whole: frozenset[str] = frozenset()  # its sheets of which nothing was left behind
    notes: tuple[Alert, ...] = ()  # what tidying it skipped or assumed


@dataclass(frozen=True, eq=False)
class _Opened:
    origin: Origin
    layout: schema.Layout
    grids: Mapping[str, Grid]  # by the schema's names; saving writes these back
    settings: Settings
    notes: tuple[Alert, ...]  # what was skipped or assumed
    plan_problems: tuple[str, ...]  # a plan that no longer fits the data must not stop a new one being made

    def notes_on_opening(self) -> list[Alert]:
        unread = [
            Alert(Level.WARNING, tr("The saved plan was not read. {problem}", problem=problem))
            for problem in self.plan_problems[:_MOST_PLAN_PROBLEMS]
        ]
        return [*unread, *self.notes]

    def _no_plan(self) -> InputError:
        absent = tr(
            "{sheet}: there is no such sheet, so the workbook holds no plan.", sheet=tr(self.layout.plan[0].name)
        )
        return InputError(*self.plan_problems or [absent])


@dataclass(frozen=True, eq=False)
class Book(_Opened):
    plant: Plant
    plan: Plan | None
    saved_runs: Floats | None = None  # as Lotwise last wrote them, before any change in Excel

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


def read_book(path: Path, choices: Choices | None = None, progress: Progress = no_progress) -> AnyBook:
    choices = choices or Choices()
    return book_from_sources(open_sources(path, choices.encoding), choices, path, progress)


def book_from_grids(sheets: Iterable[Grid], choices: Choices | None = None) -> AnyBook:
    return book_from_sources(Sources(sheets), choices or Choices())


def book_from_sources(
    sources: Sources, choices: Choices, path: Path | None = None, progress: Progress = no_progress
) -> AnyBook:
    findings = Findings()
    plan_findings = Findings(notes=findings.notes)
    tidied = tidy(sources, choices, findings, plan_findings, lambda share: progress(0.7 * share))
    progress(0.85)
    origin = Origin(path, sources.fingerprint, tidied.whole, tuple(findings.notes))
    return _read(origin, tidied.layout, tidied.grids, findings, plan_findings)


def reread(book: AnyBook, grids: Mapping[str, Grid]) -> AnyBook:
    """The book with other tidy grids, as after an edit."""
    findings = Findings(notes=list(book.origin.notes))
    return _read(book.origin, book.layout, grids, findings, Findings(notes=findings.notes))


def _read(
    origin: Origin, layout: schema.Layout, grids: Mapping[str, Grid], findings: Findings, plan_findings: Findings
) -> AnyBook:
    settings = read_settings(grids, layout, findings)

    def parts() -> tuple[Origin, schema.Layout, Mapping[str, Grid], Settings, tuple[Alert, ...], tuple[str, ...]]:
        notes = sorted(findings.notes, key=lambda note: note.level is Level.NOTE)
        return (
            origin,
            layout,
            grids,
            settings,
            tuple(notes),
            tuple(problem.message for problem in plan_findings.problems),
        )

    if layout is WHEEL_LAYOUT:
        line = read_line(grids, settings, findings)
        schedule = read_schedule(grids, line, plan_findings)
        return WheelBook(*parts(), line, schedule)
    plant = read_plant(grids, settings, findings)
    plan = _read_plan(grids, plant, plan_findings)
    if settings.frozen_periods:
        plan_findings.refuse_if_any()
        plant = _frozen(plant, plan, settings.frozen_periods, findings)
    has_record = plan and schema.AS_SAVED.name in grids
    return Book(*parts(), plant, plan, _read_runs(schema.AS_SAVED, grids, plant, Findings()) if has_record else None)


def _read_runs(sheet: schema.Sheet, grids: Mapping[str, Grid], plant: Plant, findings: Findings) -> Floats:
    operations = Names(plant.operations.names, schema.OPERATIONS.name, findings)
    return read_quantities(
        read_table(sheet, grids, findings), schema.OPERATION, operations, Horizon(plant.periods), findings
    )


def _read_plan(grids: Mapping[str, Grid], plant: Plant, findings: Findings) -> Plan | None:
    if schema.PRODUCTION.name not in grids:
        return None
    runs, items = (
        _read_runs(schema.PRODUCTION, grids, plant, findings),
        Names(plant.items.names, schema.ITEMS.name, findings),
    )
    bought = read_table(schema.PURCHASES, grids, findings)
    purchases = read_quantities(bought, schema.ITEM, items, Horizon(plant.periods), findings)
    return None if findings.problems else Plan(runs, purchases)


def _frozen(plant: Plant, plan: Plan | None, periods: int, findings: Findings) -> Plant:
    if plan is None:
        findings.note(tr("Settings"), tr("Frozen periods has no effect until the workbook holds a Production sheet."))
        return plant
    operations = plant.operations
    to_freeze = operations.is_free & (np.arange(len(plant.periods)) < periods)
    return replace(plant, operations=replace(operations, firm=np.where(to_freeze, plan.runs, operations.firm)))
