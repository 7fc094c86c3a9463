"""The default: every method that applies, on two threads that share the best plan and bound."""

from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import numpy as np

from lotwise.model.plant import Plant
from lotwise.solvers.methods import METHODS, Options
from lotwise.solvers.monitor import Monitor
from lotwise.solvers.period.lozano.search import run_pdh, run_sgh
from lotwise.solvers.period.single_level import Board, run_search
from lotwise.solvers.period.toledo.search import run_toledo

_SECONDS_PER_REPLICATION = 2  # a longer time limit buys more runs of Toledo's randomised heuristic
_MOST_REPLICATIONS = 1000


def search(plant: Plant, options: Options, monitor: Monitor) -> None:
    def run_all(board: Board) -> None:
        with ThreadPoolExecutor(2, "search") as pool:
            try:
                for job in [pool.submit(job) for job in _jobs(plant, options, board)]:
                    job.result()
            except BaseException:
                monitor.stop()  # or leaving the pool would wait for every other search
                raise

    run_search(plant, monitor, run_all)


def _jobs(plant: Plant, options: Options, board: Board) -> Iterator[Callable[[], object]]:
    replications = min(int(options.time_limit / _SECONDS_PER_REPLICATION), _MOST_REPLICATIONS)
    toledo = partial(run_toledo, board, METHODS["toledo"].values({}))
    yield partial(toledo, np.random.default_rng(options.seed))
    if not METHODS["pdh"].refusal(plant):
        yield partial(run_sgh, board, plant, METHODS["sgh"].values({}))
        yield partial(run_pdh, board, plant, np.random.default_rng(options.seed))
    for replication in range(1, replications):
        yield partial(toledo, np.random.default_rng([options.seed, replication]))
