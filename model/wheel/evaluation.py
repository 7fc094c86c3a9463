"""The wheel's one evaluator. It trusts no solver: it follows each product's stock through the schedule."""

import math
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property
from typing import NamedTuple

import numpy as np

from lotwise.model.arrays import Floats, Immutable
from lotwise.model.wheel.curve import Curve, follow
from lotwise.model.wheel.line import Line, Schedule

_TIME_NOISE, _OUTPUT_NOISE = 1e-6, 1e-5  # as shares of the cycle and of its demand


class WheelRule(Enum):
    CYCLE_LENGTH = auto()
    MAX_LOTS = auto()
    WITHIN_CYCLE = auto()
    OVERLAP = auto()
    FORBIDDEN = auto()
    RESTART = auto()
    TOO_LITTLE = auto()
    TOO_MUCH = auto()


class Breach(NamedTuple):
    rule: WheelRule
    subject: int = 0  # a run; for the rules on output, a product
    amount: float = 0.0


class Runs(NamedTuple):
    """The lot table: what happens before, during and after each run."""

    changeover_time: Floats
    changeover_cost: Floats
    duration: Floats
    recovery: Floats  # the part of the run that clears backlog; the rest builds stock
    idle: Floats  # after the run
    interval: Floats  # to the start of the product's next run
    net_before: Floats
    net_after: Floats


@dataclass(frozen=True, eq=False)
class WheelEvaluation(Immutable):
    line: Line
    schedule: Schedule
    curves: tuple[Curve, ...]
    runs: Runs
    mean_stock: Floats
    mean_backlog: Floats
    in_stock: Floats  # the share of the cycle
    breaches: tuple[Breach, ...]

    @property
    def is_full(self) -> bool:
        return not self.breaches

    @property
    def opening_stock(self) -> Floats:
        return np.array([curve.levels[0] for curve in self.curves])

    @cached_property
    def costs(self) -> Floats:
        """[product, kind] per unit of time, the kinds being changeovers to the product, holding and backlog."""
        line, schedule = self.line, self.schedule
        changeovers = np.bincount(schedule.products, self.runs.changeover_cost, len(line.names)) / schedule.cycle
        backlog = np.where(np.isfinite(line.backlog_cost), line.backlog_cost, 0.0) * self.mean_backlog
        return np.column_stack([changeovers, line.holding_cost * self.mean_stock, backlog])

    @cached_property
    def cost(self) -> float:
        return math.fsum(self.costs.ravel())

    @property
    def published_cost(self) -> float:
        """Ocampo and Salazar's objective: each lot is priced alone, as if it began from a backlog of its own."""
        line, schedule = self.line, self.schedule
        covers = schedule.quantities / line.demand_rate[schedule.products]
        return (
            float(self.runs.changeover_cost.sum() + line.stock_factor[schedule.products] @ covers**2) / schedule.cycle
        )

    @property
    def rank(self) -> float:
        """What the search minimises."""
        return self.published_cost if self.line.is_published_form else self.cost


def evaluate_wheel(line: Line, schedule: Schedule) -> WheelEvaluation:
    """Opening stock is no decision: each product gets the cheapest that holds its service level."""
    _require_runs(line, schedule)
    cycle, products, starts = schedule.cycle, schedule.products, schedule.starts
    durations = schedule.quantities / line.production_rate[products]
    curves, net_before, interval = [], np.zeros(len(products)), np.zeros(len(products))
    for product, in_stock in enumerate(line.best_in_stock):
        own = np.flatnonzero(products == product)
        rates = line.production_rate[product], line.demand_rate[product]
        curves.append(follow(cycle, starts[own], durations[own], *rates).lifted(in_stock))
        net_before[own] = curves[-1].at(starts[own] % cycle)
        interval[own] = np.diff(starts[own], append=starts[own[:1]] + cycle)
    net_before[np.abs(net_before) < 1e-9 * cycle * line.demand_rate[products]] = 0.0

    before, rise = np.roll(products, 1), np.maximum(line.production_rate - line.demand_rate, 1e-200)[products]
    changeover_time = line.changeover_time[before, products]
    idle = np.diff(starts, append=starts[0] + cycle) - durations - np.roll(changeover_time, -1)
    idle[np.abs(idle) <= _TIME_NOISE * cycle] = 0.0
    runs = Runs(
        changeover_time,
        line.changeover_cost[before, products],
        durations,
        np.clip(-net_before / rise, 0, durations),
        np.maximum(idle, 0),
        interval,
        net_before,
        net_before + rise * durations,
    )
    stock, backlog, shares = np.array([curve.averages() for curve in curves]).T
    breaches = (*_breaches_of_runs(line, schedule, durations, idle), *_breaches_of_cycle(line, schedule))
    return WheelEvaluation(line, schedule, tuple(curves), runs, stock, backlog, shares, breaches)


def _require_runs(line: Line, schedule: Schedule) -> None:
    products, amounts = schedule.products, np.array([schedule.starts, schedule.quantities])
    if not len(products) or products.min() < 0 or products.max() >= len(line.names):
        raise ValueError("A schedule needs at least one run, and only of the line's products.")
    if not (0 < schedule.cycle < math.inf and np.isfinite(amounts).all() and (amounts >= 0).all()):
        raise ValueError("A schedule's times and quantities must be finite and not negative.")
    if (np.diff(schedule.starts) < 0).any():
        raise ValueError("A schedule's runs must be in order of their starts.")


def _breaches_of_runs(line: Line, schedule: Schedule, durations: Floats, idle: Floats) -> list[Breach]:
    products, before = schedule.products, np.roll(schedule.products, 1)
    overhang = schedule.starts + durations - schedule.cycle
    is_barred = ~line.may_follow[before, products] & (len(products) > 1)
    amounts = {
        WheelRule.FORBIDDEN: is_barred & line.is_forbidden[before, products],
        WheelRule.RESTART: is_barred & ~line.is_forbidden[before, products],
        WheelRule.OVERLAP: np.maximum(-np.roll(idle, 1), 0),
        WheelRule.WITHIN_CYCLE: np.where(overhang > _TIME_NOISE * schedule.cycle, overhang, 0.0),
    }
    return [
        Breach(rule, run, float(amount[run]))
        for rule, amount in amounts.items()
        for run in np.flatnonzero(amount).tolist()
    ]


def _breaches_of_cycle(line: Line, schedule: Schedule) -> list[Breach]:
    breaches = []
    if line.cycle_length and abs(schedule.cycle - line.cycle_length) > _TIME_NOISE * line.cycle_length:
        breaches.append(Breach(WheelRule.CYCLE_LENGTH))
    if line.max_lots and len(schedule.products) > line.max_lots:
        breaches.append(Breach(WheelRule.MAX_LOTS))
    due = line.demand_rate * schedule.cycle
    surplus = np.bincount(schedule.products, schedule.quantities, len(due)) - due
    for product in np.flatnonzero(np.abs(surplus) > _OUTPUT_NOISE * due).tolist():
        rule = WheelRule.TOO_MUCH if surplus[product] > 0 else WheelRule.TOO_LITTLE
        breaches.append(Breach(rule, product, abs(float(surplus[product]))))
    return breaches
