"""The way in: choose the method, start the clock, return the best that was found."""

from collections.abc import Callable
from dataclasses import replace

from lotwise.model.outcome import Ending
from lotwise.model.plan import firm_plan
from lotwise.model.plant import Plant
from lotwise.model.result import Result
from lotwise.model.wheel.line import Line
from lotwise.model.wheel.result import WheelResult
from lotwise.solvers import warmup
from lotwise.solvers.methods import METHODS, Options, chosen_method
from lotwise.solvers.monitor import Monitor
from lotwise.solvers.wheel.monitor import WheelMonitor
from lotwise.solvers.wheel.solve import solve_wheel

AnyMonitor = Monitor | WheelMonitor
_CLOCK_SLACK = 0.05


def prepare(problem: Plant | Line, options: Options) -> tuple[AnyMonitor, Callable[[], Result | WheelResult]]:
    """A solve of either kind that is yet to be run, and the monitor through which to watch and stop it."""
    if isinstance(problem, Line):
        wheel_monitor = WheelMonitor()
        return wheel_monitor, lambda: solve_wheel(problem, options, wheel_monitor)
    monitor = Monitor()
    return monitor, lambda: solve(problem, options, monitor)


def solve(plant: Plant, options: Options, monitor: Monitor | None = None) -> Result:
    """Stopped at any moment, it returns its best plan; before the kernels are ready, that is the firm runs alone."""
    method, monitor = chosen_method(plant, options), monitor or Monitor()
    is_ready = warmup.wait_until_compiled(lambda: monitor.is_halted)
    searches = [METHODS["lot-for-lot"].load(), method.load()] if is_ready else []
    options = replace(options, parameters=method.values(options.parameters))
    with monitor.timing(options.time_limit):
        for search in dict.fromkeys(searches):  # the baseline first, so that there is a plan at once
            search(plant, options, monitor)
        if monitor.seconds_left < _CLOCK_SLACK:  # HiGHS, given the time left, can return just before the timer
            monitor.stop(Ending.TIME_LIMIT)
        if monitor.best() is None:
            monitor.offer(plant, firm_plan(plant))
    best = monitor.best()
    assert best is not None
    return replace(best, method=method.name, seed=options.seed, ending=monitor.ending)
