"""Tiny solves that reach every kernel, so that each is compiled or loaded before a planner's clock starts."""

from lotwise.solvers.methods import METHODS, Options
from lotwise.solvers.monitor import Monitor
from lotwise.solvers.period.fab.generator import generate as serial_line
from lotwise.solvers.period.toledo.generator import generate


def rehearse() -> None:
    one_machine = generate(4, 1, 4, seed=1, high_setup_cost=True)
    line = serial_line(2, 4, 1, seed=1, high_setup_cost=True, load=0.5)
    for name, plant in (("pdh", one_machine), ("sgh", one_machine), ("toledo", one_machine), ("fab", line)):
        monitor, options = Monitor(), Options(parameters=METHODS[name].values({"iterations": 2}))
        for method in ("lot-for-lot", name):
            METHODS[method].load()(plant, options, monitor)
    for method in METHODS.values():
        method.load()
