"""The way in: choose the method, start the clock, return the best that was found."""

import math
from dataclasses import replace

from lotwise.model.plan import firm_plan
from lotwise.model.plant import Plant
from lotwise.model.result import Ending, Result
from lotwise.solvers import warmup
from lotwise.solvers.methods import METHODS, NotCovered, Options
from lotwise.solvers.monitor import Monitor

_CLOCK_SLACK = 0.05


def solve(plant: Plant, options: Options, monitor: Monitor | None = None) -> Result:
    """Stopped at any moment, it returns its best plan; before the kernels are ready, that is the firm runs alone."""
    _require_valid(options)
    method, monitor = METHODS[options.method], monitor or Monitor()
    if refusal := method.refusal(plant):
        raise NotCovered(refusal)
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


def _require_valid(options: Options) -> None:
    if options.method not in METHODS:
        raise ValueError(f'There is no method "{options.method}". Choose from {", ".join(METHODS)}.')
    if not 0 < options.time_limit < math.inf:
        raise ValueError("The time limit must be a number of seconds above 0.")
    if options.seed < 0:
        raise ValueError("The seed must be a whole number, 0 or more.")
    METHODS[options.method].require_valid(options.parameters)
