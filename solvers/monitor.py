"""What a search shares with the outside: the deadline, Stop, and the best plan and bound so far."""

import math
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

import numpy as np

from lotwise.model.arrays import Floats
from lotwise.model.evaluation import Evaluation, evaluate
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
        self._best: Result | None = None
        self._history: list[Step] = []

    @property
    def is_halted(self) -> bool:
        return self.ending is not None

    @property
    def seconds(self) -> float:
        return 0.0 if self._began is None else time.perf_counter() - self._began

    def stop(self, ending: Ending = Ending.STOPPED) -> None:
        with self._lock:
            self.ending = self.ending or ending
            self.halt[0] = 1

    @contextmanager
    def timing(self, limit: float) -> Iterator[None]:
        self._began = time.perf_counter()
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

    def offer(self, plant: Plant, plan: Plan, is_baseline: bool = False) -> Evaluation:
        """Evaluate a plan, and keep it if it breaks no rule and is the best so far."""
        evaluation = evaluate(plant, plan)
        if evaluation.broken:
            return evaluation
        with self._lock:
            if self._best is None:
                self._record(Result(evaluation, baseline=evaluation if is_baseline else None))
            elif evaluation.is_better_than(self._best.evaluation):
                self._record(replace(self._best, evaluation=evaluation))
        return evaluation

    def prove(self, bound: float, prices: Floats | None) -> None:
        """Keep a lower bound on the cost if it is the highest so far. Without a full plan it would say nothing."""
        with self._lock:
            best = self._best
            if best and best.evaluation.is_full and (best.bound is None or bound > best.bound):
                self._record(replace(best, bound=max(bound, 0.0), prices=prices))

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
