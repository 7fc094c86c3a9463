"""A checked plan, together with what is known about how good it is."""

from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from typing import NamedTuple

from lotwise.model.alerts import Alert, Level, find_alerts
from lotwise.model.arrays import Floats
from lotwise.model.evaluation import Evaluation, Goal, is_no_more
from lotwise.model.words import number

OPTIMAL_GAP = 1e-4


class Status(StrEnum):
    OPTIMAL = "optimal"
    FEASIBLE = "feasible"
    SHORT = "short"
    BROKEN = "broken"


class Ending(StrEnum):
    """Why the search ended."""

    PROVEN = "proven"
    FINISHED = "finished"
    TIME_LIMIT = "time limit"
    STOPPED = "stopped"


class Step(NamedTuple):
    seconds: float
    cost: float | None  # of the best full plan so far
    bound: float | None


@dataclass(frozen=True, eq=False)
class Result:
    """For a plan that was only checked, not solved for, everything after `evaluation` keeps its default."""

    evaluation: Evaluation
    bound: float | None = None
    prices: Floats | None = None  # [resource, period]: what one more unit of time is worth, as the bound values it
    floors: tuple[float, ...] = (0.0, 0.0, 0.0)  # proven least scores for the goals that rank above cost
    remarks: tuple[Alert, ...] = ()  # what the method itself has to say
    baseline: Evaluation | None = None  # the lot-for-lot plan
    history: tuple[Step, ...] = ()
    seconds: float = 0.0
    method: str | None = None
    seed: int | None = None
    ending: Ending | None = None  # None while the search goes on

    @property
    def gap(self) -> float | None:
        """The share by which the cost can at most exceed the best possible."""
        if self.bound is None or not self.evaluation.is_full:
            return None
        cost = self.evaluation.cost
        if cost <= self.bound + 1e-9:
            return 0.0
        return cost / self.bound - 1 if self.bound > 0 else None

    def is_settled(self, goal: Goal) -> bool:
        """Whether no plan can do better on this goal or on any that ranks above it."""
        return all(map(is_no_more, self.evaluation.scores[: goal + 1], self.floors))

    @property
    def status(self) -> Status:
        if self.evaluation.broken:
            return Status.BROKEN
        if not self.evaluation.is_full:
            return Status.SHORT
        is_proven = self.gap is not None and self.gap <= OPTIMAL_GAP and self.is_settled(Goal.SAFETY)
        return Status.OPTIMAL if is_proven else Status.FEASIBLE

    @cached_property
    def alerts(self) -> list[Alert]:
        return [*self._verdict(), *find_alerts(self.evaluation), *self.remarks]

    def _verdict(self) -> list[Alert]:
        """How much of the trouble is known to be unavoidable."""
        if self.method is None:
            return []
        verdicts = ["Firm runs break a rule, and were kept as they are."] if self.evaluation.broken else []
        unmet, floor = self.evaluation.unmet, self.floors[Goal.UNMET]
        if unmet and self.is_settled(Goal.UNMET):
            verdicts.append(f"Demand of {number(unmet)} in all is not met. It is proven that no plan meets more.")
        elif unmet:
            known = f"at least {number(floor)} cannot be met" if floor > 1e-4 else "a full plan may exist"
            verdicts.append(f"Demand of {number(unmet)} in all is not met. This is only the best plan found: {known}.")
        return [Alert(Level.PROBLEM, verdict) for verdict in verdicts]
