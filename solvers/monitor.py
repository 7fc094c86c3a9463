"""What a search shares with the outside: the deadline, Stop, and the best plan and bound so far."""

import math
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

import numpy as np

from lotwise.model.alerts import Alert
from lotwise.model.arrays import Floats
from lotwise.model.evaluation import Evaluation, Goal, breaks_only_what_firm_runs_do, evaluate
from lotwise.model.plan import Plan
from lotwise.model.plant import Plant
from lotwise.model.result import Ending, Result, Status, Step


class Monitor:
    """Serves one solve, from any thread. Watchers poll `best`, so a slow one never holds the search up."""

    def __init__(self) -> None:
        self.halt = np.zeros(1, np.uint8)  # for kernels to poll
        self.ending: Ending | None = None
        self._lock = threading.RLock()
        self._began: float | None = None
        self._limit = math.inf
        self._bound_with_prices = -math.inf
        self._best: Result | None = None
        self._history: list[Step] = []

    @property
    def is_halted(self) -> bool:
        return self.ending is not None

    @property
    def seconds(self) -> float:
        return 0.0 if self._began is None else time.perf_counter() - self._began

    @property
    def seconds_left(self) -> float:
        return max(self._limit - self.seconds, 0.0)

    def stop(self, ending: Ending = Ending.STOPPED) -> None:
        with self._lock:
            self.ending = self.ending or ending
            self.halt[0] = 1

    @contextmanager
    def timing(self, limit: float) -> Iterator[None]:
        self._began, self._limit = time.perf_counter(), limit
        timer = threading.Timer(min(limit, threading.TIMEOUT_MAX), self.stop, [Ending.TIME_LIMIT])
        timer.daemon = True
        timer.start()
        try:
            yield
        finally:
            timer.cancel()
            self.stop(Ending.FINISHED)

    def best(self) -> Result | None:
        with self._lock:
            return self._best and replace(self._best, history=tuple(self._history), seconds=self.seconds)

    @property
    def incumbent(self) -> Result:
        """The best so far, for searches: they all start after a first plan has been offered."""
        assert self._best is not None
        return self._best

    def offer(self, plant: Plant, plan: Plan, is_baseline: bool = False) -> Evaluation:
        """Evaluate a plan, and keep it if it breaks no rule that it could have kept and is the best so far."""
        evaluation = evaluate(plant, plan)
        if not breaks_only_what_firm_runs_do(evaluation):
            return evaluation
        with self._lock:
            if self._best is None:
                self._record(Result(evaluation))
            elif evaluation.is_better_than(self._best.evaluation):
                self._record(replace(self._best, evaluation=evaluation))
            if is_baseline:
                self._record(replace(self.incumbent, baseline=self.incumbent.evaluation))
        return evaluation

    def prove(self, bound: float, prices: Floats | None = None) -> None:
        """Keep a lower bound on the cost if it is the highest so far. Without a full plan it would say nothing."""
        with self._lock:
            best = self._best
            if best is None or not best.evaluation.is_full or not math.isfinite(bound):
                return
            if prices is not None and bound > self._bound_with_prices:
                self._bound_with_prices, best = bound, replace(best, prices=prices)
            self._record(
                best if best.bound is not None and bound <= best.bound else replace(best, bound=max(bound, 0.0))
            )

    def prove_floor(self, goal: Goal, floor: float) -> None:
        """No plan that does as well as the incumbent on the goals above this one scores less on it."""
        with self._lock:
            floors = list(self.incumbent.floors)
            floors[goal] = max(floors[goal], floor)
            self._record(replace(self.incumbent, floors=tuple(floors)))

    def remark(self, alert: Alert) -> None:
        with self._lock:
            self._record(replace(self.incumbent, remarks=(*self.incumbent.remarks, alert)))

    def _record(self, best: Result) -> None:
        cost = best.evaluation.cost
        if best.bound is not None and best.bound > cost and math.isclose(best.bound, cost, rel_tol=1e-7, abs_tol=1e-6):
            best = replace(best, bound=cost)  # rounding only: a bound that is really too high must stay visible
        self._best = best
        figures = (cost if best.evaluation.is_full else None, best.bound)
        if figures != (self._history[-1][1:] if self._history else (None, None)):
            self._history.append(Step(self.seconds, *figures))
        if best.status is Status.OPTIMAL:
            self.stop(Ending.PROVEN)
