"""A checked plan, together with what is known about how good it is."""

from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from typing import NamedTuple

from lotwise.model.alerts import Alert, find_alerts
from lotwise.model.arrays import Floats
from lotwise.model.evaluation import Evaluation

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

    @property
    def status(self) -> Status:
        if self.evaluation.broken:
            return Status.BROKEN
        if not self.evaluation.is_full:
            return Status.SHORT
        return Status.OPTIMAL if self.gap is not None and self.gap <= OPTIMAL_GAP else Status.FEASIBLE

    @cached_property
    def alerts(self) -> list[Alert]:
        return find_alerts(self.evaluation)
