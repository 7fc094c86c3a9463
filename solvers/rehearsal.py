"""Tiny solves that reach every kernel, so that each is compiled or loaded before a planner's clock starts."""

import sys
from dataclasses import replace

from lotwise.model.plan import firm_plan
from lotwise.solvers.methods import METHODS, Options
from lotwise.solvers.monitor import Monitor
from lotwise.solvers.period.fab.generator import generate as serial_line
from lotwise.solvers.period.toledo.generator import generate
from lotwise.solvers.wheel.exhaustive import try_every_wheel
from lotwise.solvers.wheel.first import offer_first_wheel
from lotwise.solvers.wheel.generator import generate as generate_line
from lotwise.solvers.wheel.monitor import WheelMonitor


def rehearse(part: str) -> None:
    if part == "wheel":
        _rehearse_wheel()
    else:
        _rehearse_period(part)


def _rehearse_wheel() -> None:
    line, monitor = replace(generate_line(2, seed=1), max_lots=2), WheelMonitor()
    offer_first_wheel(line, None, 1, monitor)
    try_every_wheel(line, monitor, 100)


def _rehearse_period(part: str) -> None:
    if part == "single-level":
        plant, methods = generate(4, 1, 4, seed=1, high_setup_cost=True), ["pdh", "sgh", "toledo"]
        plant = replace(plant, resources=replace(plant.resources, capacity=1.5 * plant.resources.capacity))
    else:
        plant, methods = serial_line(2, 4, 1, seed=1, high_setup_cost=True, load=0.5), ["lot-for-lot", "fab"]
    for method in map(METHODS.__getitem__, methods):
        monitor = Monitor()
        monitor.offer(plant, firm_plan(plant))
        method.load()(plant, Options(parameters=method.values({"iterations": 2})), monitor)


if __name__ == "__main__":
    rehearse(sys.argv[1])
