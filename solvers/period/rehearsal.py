"""A tiny solve that reaches every kernel, so that each is compiled or loaded before a planner's clock starts."""

from lotwise.solvers.methods import METHODS, Options
from lotwise.solvers.monitor import Monitor
from lotwise.solvers.period.toledo.generator import generate


def rehearse() -> None:
    plant = generate(4, 1, 4, seed=1, high_setup_cost=True)
    for method in METHODS.values():
        search = method.load()
        if method.name != "auto":  # it has no kernels of its own
            search(plant, Options(parameters=method.values({"iterations": 2})), Monitor())
