"""What is known about how good a plan or a wheel is, and about the search that found it."""

from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from lotwise.model.alerts import Alert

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
    WORK_LIMIT = "work limit"
    STOPPED = "stopped"


class Step(NamedTuple):
    seconds: float
    cost: float | None  # of the best full plan so far
    bound: float | None


@dataclass(frozen=True, eq=False, kw_only=True)
class Outcome:
    """For a plan that was only checked, not solved for, every field keeps its default."""

    bound: float | None = None
    remarks: tuple[Alert, ...] = ()  # what the method itself has to say
    history: tuple[Step, ...] = ()
    seconds: float = 0.0
    method: str | None = None
    seed: int | None = None
    ending: Ending | None = None  # None while the search goes on

    @property
    def full_cost(self) -> float | None:
        """The cost, if the plan keeps every rule and meets all demand."""
        raise NotImplementedError

    @property
    def status(self) -> Status:
        raise NotImplementedError

    @property
    def gap(self) -> float | None:
        """The share by which the cost can at most exceed the best possible."""
        cost = self.full_cost
        if self.bound is None or cost is None:
            return None
        if cost <= self.bound + 1e-9:
            return 0.0
        return cost / self.bound - 1 if self.bound > 0 else None

    @property
    def is_cost_proven(self) -> bool:
        return self.gap is not None and self.gap <= OPTIMAL_GAP
