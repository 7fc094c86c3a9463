"""Try to supply more of an item without touching the plan's other runs, and record what stands in the way."""

import math
from collections import defaultdict
from functools import cached_property
from typing import NamedTuple

import numpy as np

from lotwise.model.arrays import Floats
from lotwise.model.evaluation import SMALLEST_RUN, Evaluation
from lotwise.model.links import Link
from lotwise.model.stock import component_use, deliveries
from lotwise.model.why.terms import Cause, Obstacle, Remedy

_NOTHING = 1e-9
_MOST_STEPS = 20_000  # a bill in which every level shares components can branch without end


class Scene:
    """What all attempts on one plan share."""

    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation, self.plant, self.links = evaluation, evaluation.plant, evaluation.plant.links
        resources = self.plant.resources
        self.load = evaluation.load
        self.spare = resources.capacity + resources.overtime_allowed[:, None] - self.load
        self.work = 0

    @cached_property
    def flow(self) -> Floats:
        """What the runs add to each item's stock in each period."""
        runs = self.evaluation.plan.runs
        return deliveries(self.plant, runs) - component_use(self.plant, runs)


class Strategy(NamedTuple):
    is_early: bool  # uses spare time in earlier periods first
    ways: tuple[Link, ...] | None = None  # of making the item itself; None for all


class _Forced(NamedTuple):
    operation: int
    period: int
    size: float
    obstacles: list[Obstacle]
    missing_time: float


class Attempt:
    def __init__(self, scene: Scene, strategy: Strategy) -> None:
        self._scene, self._strategy, self._plant = scene, strategy, scene.plant
        self.remedy, self.obstacles = Remedy(), list[Obstacle]()
        self.added: dict[int, Floats] = defaultdict(lambda: np.zeros(len(scene.plant.periods)))  # to each item's stock
        self._used: dict[tuple[int, int], float] = defaultdict(float)
        self._last_step = scene.work + _MOST_STEPS

    def supply(self, item: int, period: int, amount: float, parents: tuple[int, ...] = ()) -> None:
        leads = self._plant.operations.lead_time
        is_given_up = item in parents or self._scene.work > self._last_step or len(parents) > 50
        ways = self._scene.links.makers[item] if parents or self._strategy.ways is None else self._strategy.ways
        ways = [] if is_given_up else ways
        slots = [
            (k, each, period - wait - int(leads[k]))
            for wait in range(period + 1 if self._strategy.is_early else 1)
            for k, each in ways
        ]
        slots = [slot for slot in slots if slot[2] >= 0]
        buying = np.flatnonzero(np.isfinite(self._plant.items.purchase_cost[item, : period + 1]))
        for k, each, start in [] if parents and len(buying) else slots:
            if amount > _NOTHING and (size := min(self._room(k, start), self._lot(k, start, amount / each))) > _NOTHING:
                self._run(k, start, size, (*parents, item))
                amount -= size * each
        if amount <= _NOTHING:
            return
        if len(buying):
            self.remedy.purchases[item, int(buying[-1])] += amount
            self.added[item][buying[-1] :] += amount
        elif slots:
            options = (self._forced(item, k, start, amount / each) for k, each, start in slots)
            best = min(options, key=lambda run: (len(run.obstacles), round(run.missing_time, 6)))
            self.obstacles += best.obstacles
            self._run(best.operation, best.period, best.size, (*parents, item))
        else:
            quickest = min((k for k, _ in ways), key=lambda k: leads[k], default=-1)
            self.obstacles.append(Obstacle(Cause.LEAD_TIME if ways else Cause.MATERIAL, item, period, quickest))
            self.receive(item, period, amount)

    def receive(self, item: int, period: int, amount: float) -> None:
        amount = _rounded_up(amount)
        self.remedy.receipts[item, period] += amount
        self.added[item][period:] += amount

    def _size(self, k: int, period: int) -> float:
        return float(self._scene.evaluation.plan.runs[k, period]) + self.remedy.runs.get((k, period), 0.0)

    def _lot(self, k: int, period: int, wanted: float) -> float:
        """The least to add that gives this much and keeps the lot rules' floor."""
        operations, present = self._plant.operations, self._size(k, period)
        size, multiple = max(present + wanted, float(operations.min_lot[k])), float(operations.lot_multiple[k])
        return (multiple * math.ceil(size / multiple - 1e-9) if multiple else size) - present

    def _times(self, k: int, period: int) -> list[tuple[int, float, float, float]]:
        """For each resource: itself, its spare time, the setup that is still due, and the unit time."""
        routing, is_running = self._plant.routing, self._size(k, period) > SMALLEST_RUN
        self._scene.work += 1
        times = []
        for entry in self._scene.links.routes[k]:
            cell = (int(routing.resource[entry]), period)
            spare = self._scene.spare[cell] + self.remedy.hours.get(cell, 0.0) - self._used.get(cell, 0.0)
            setup = 0.0 if is_running else float(routing.setup_time[entry, period])
            times.append((cell[0], float(spare), setup, float(routing.unit_time[entry, period])))
        return times

    def _room(self, k: int, period: int) -> float:
        operations, present = self._plant.operations, self._size(k, period)
        if not math.isnan(operations.firm[k, period]):
            return 0.0
        most, multiple = float(operations.max_lot[k]), float(operations.lot_multiple[k])
        for _, spare, setup, unit in self._times(k, period):
            if spare - setup < 1e-6 and (setup or unit):
                return 0.0
            most = min(most, present + (spare - setup) / unit) if unit else most
        most = multiple * math.floor(most / multiple + 1e-9) if multiple and math.isfinite(most) else most
        return most - present if most >= operations.min_lot[k] else 0.0

    def _forced(self, item: int, k: int, period: int, wanted: float) -> _Forced:
        operations, size = self._plant.operations, self._lot(k, period, wanted)
        obstacles, missing = [], 0.0
        if not math.isnan(operations.firm[k, period]):
            obstacles.append(Obstacle(Cause.LOCK, item, period, k))
        elif self._size(k, period) + size > operations.max_lot[k] + 1e-6:
            obstacles.append(Obstacle(Cause.LOT_RULE, item, period, k))
        for resource, spare, setup, unit in self._times(k, period):
            if (time := setup + unit * size) > max(spare, 0) + 1e-7:
                cause = Cause.LOT_RULE if setup + unit * wanted <= spare else Cause.CAPACITY
                obstacles.append(Obstacle(cause, item, period, k, resource, time))
                missing += time - spare
        return _Forced(k, period, size, obstacles, missing)

    def _run(self, k: int, period: int, size: float, parents: tuple[int, ...]) -> None:
        scene, operations, remedy = self._scene, self._plant.operations, self.remedy
        for resource, spare, setup, unit in self._times(k, period):
            if (time := setup + unit * size) > max(spare, 0) + 1e-7:
                remedy.hours[resource, period] += _rounded_up(time - spare)
            self._used[resource, period] += time
        remedy.runs[k, period] += size
        if not math.isnan(operations.firm[k, period]) or self._size(k, period) > operations.max_lot[k] + 1e-6:
            remedy.firm[k, period] = self._size(k, period)
        for item, each in scene.links.uses[k]:
            free = (scene.evaluation.stock[item] - self._plant.items.safety_stock[item] + self.added[item])[
                period:
            ].min()
            self.added[item][period:] -= size * each
            if (lacking := size * each - max(free, 0)) > _NOTHING:
                self.supply(item, period, lacking, parents)
        for item, each in scene.links.yields[k]:
            self.added[item][period + operations.lead_time[k] :] += size * each


def _rounded_up(amount: float) -> float:
    """To the digits that a message shows, so that what is said is what was checked."""
    scale = 100.0 if amount >= 1 else 10.0 ** (2 - math.floor(math.log10(amount)))
    return math.ceil(amount * scale - 1e-6) / scale
