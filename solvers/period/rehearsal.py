"""Tiny solves that reach every kernel, so that each is compiled or loaded before a planner's clock starts."""

import sys
from dataclasses import replace

from lotwise.model.plan import firm_plan
from lotwise.solvers.methods import METHODS, Options
from lotwise.solvers.monitor import Monitor
from lotwise.solvers.period.fab.generator import generate as serial_line
from lotwise.solvers.period.toledo.generator import generate


def rehearse(part: str) -> None:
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
