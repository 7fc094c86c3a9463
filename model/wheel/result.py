"""A checked wheel, what is known about how good it is, and its alerts."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from lotwise.model.alerts import Alert, Level
from lotwise.model.outcome import Outcome, Status
from lotwise.model.wheel.evaluation import Breach, WheelEvaluation, WheelRule
from lotwise.model.wheel.line import Line
from lotwise.model.words import counted, listed, money, number, percent_down


@dataclass(frozen=True, eq=False)
class WheelResult(Outcome):
    evaluation: WheelEvaluation
    baseline: WheelEvaluation | None = None  # the best wheel found with one run of each product

    @property
    def full_cost(self) -> float | None:
        return self.evaluation.cost if self.evaluation.is_full else None

    @property
    def status(self) -> Status:
        if breaches := self.evaluation.breaches:
            return Status.SHORT if all(breach.rule is WheelRule.TOO_LITTLE for breach in breaches) else Status.BROKEN
        return Status.OPTIMAL if self.is_cost_proven else Status.FEASIBLE

    @cached_property
    def alerts(self) -> list[Alert]:
        evaluation = self.evaluation
        problems = [Alert(Level.PROBLEM, _worded(evaluation, breach)) for breach in evaluation.breaches]
        return [*problems, *self.remarks, *_notes(evaluation)]


class TradeOffs(NamedTuple):
    line: Line
    by_service: tuple[WheelEvaluation, ...]  # each for a line with one service level for all, rising
    by_lots: tuple[WheelEvaluation, ...]  # each with more runs and a lower cost than the one before


def _worded(evaluation: WheelEvaluation, breach: Breach) -> str:
    line, schedule = evaluation.line, evaluation.schedule
    if breach.rule in (WheelRule.TOO_LITTLE, WheelRule.TOO_MUCH):
        due = number(line.demand_rate[breach.subject] * schedule.cycle)
        side = "less" if breach.rule is WheelRule.TOO_LITTLE else "more"
        return f"{line.names[breach.subject]}: a cycle makes {number(breach.amount)} {side} than its demand of {due}."
    name, before = (line.names[schedule.products[run]] for run in (breach.subject, breach.subject - 1))
    run, time = f"Run {breach.subject + 1} ({name})", counted(breach.amount, line.time_unit)
    cycle = counted(schedule.cycle, line.time_unit)
    return {
        WheelRule.CYCLE_LENGTH: f"The cycle lasts {cycle}, but Settings asks for {number(line.cycle_length or 0)}.",
        WheelRule.MAX_LOTS: f"The wheel has {len(schedule.products)} runs, but Max lots is {line.max_lots}.",
        WheelRule.WITHIN_CYCLE: f"{run} ends {time} after the cycle does.",
        WheelRule.OVERLAP: f"{run} starts {time} too early: the run of {before} and the changeover have not ended.",
        WheelRule.FORBIDDEN: f"{run} follows {before}, and that changeover is forbidden.",
        WheelRule.RESTART: f"{run} follows a run of the same product with no changeover. Make them one run.",
    }[breach.rule]


def _notes(evaluation: WheelEvaluation) -> list[Alert]:
    line, notes = evaluation.line, []
    late = [product for product in np.argsort(evaluation.in_stock).tolist() if evaluation.in_stock[product] < 1 - 1e-6]
    if late and evaluation.is_full:
        shares = [f"{line.names[product]} {percent_down(1 - evaluation.in_stock[product] + 5e-4)}" for product in late]
        notes.append(f"Customers wait for part of each cycle, since that is cheaper than more stock: {listed(shares)}.")
    if line.is_published_form:
        notes.append(
            f"Published form: Ocampo and Salazar's model prices these lots at {money(evaluation.published_cost)}. "
            f"It lets stock jump between runs; followed through the cycle, they cost {money(evaluation.cost)}."
        )
    return [Alert(Level.NOTE, note) for note in notes]
