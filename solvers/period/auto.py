"""The default: every method that applies, on two cores that share the best plan and bound.

One core proves: the exact model where that can end, otherwise a relaxation. The other finds plans: the papers'
heuristics first, then fix-and-optimise until the time is up or the proof is complete.
"""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np

from lotwise.model.evaluation import Goal
from lotwise.model.outcome import Ending
from lotwise.model.plant import Plant
from lotwise.solvers.child import run_stoppably
from lotwise.solvers.methods import METHODS, Options
from lotwise.solvers.monitor import Monitor
from lotwise.solvers.period.fab.search import run_fab
from lotwise.solvers.period.lozano.search import run_pdh, run_sgh
from lotwise.solvers.period.mip.polish import polish
from lotwise.solvers.period.repair import Repairer
from lotwise.solvers.period.single_level import Board, run_search
from lotwise.solvers.period.toledo.search import run_toledo

_MOST_RUNS_FOR_EXACT = 4000  # operations times periods; beyond that HiGHS rarely finishes its first relaxation


def search(plant: Plant, options: Options, monitor: Monitor) -> None:
    def guarded(work: Callable[[Plant, Options, Monitor], None]) -> None:
        try:
            work(plant, options, monitor)
        except BaseException:
            monitor.stop()  # or leaving the pool would wait for the other core
            raise

    with ThreadPoolExecutor(1, "search") as pool:
        other = pool.submit(guarded, _prove)
        guarded(_find_plans)
        other.result()


def _covers(method: str, plant: Plant) -> bool:
    return METHODS[method].refusal(plant) is None


def _as(method: str, options: Options) -> Options:
    return replace(options, method=method, parameters=METHODS[method].values({}))


def _is_small(plant: Plant) -> bool:
    return plant.operations.firm.size <= _MOST_RUNS_FOR_EXACT


def _prove(plant: Plant, options: Options, monitor: Monitor) -> None:
    if _is_small(plant):
        METHODS["mip"].load()(plant, options, monitor)
        # Running out of time on any goal takes half the limit at least, so an earlier end means that all were
        # solved and the other core has nothing left to find. A remark means that the child was lost.
        best = monitor.incumbent
        if not best.remarks and (best.is_settled(Goal.SAFETY) or monitor.seconds < options.time_limit / 2):
            monitor.stop(Ending.FINISHED if monitor.seconds_left > 0.05 else Ending.TIME_LIMIT)
    elif _covers("toledo", plant):
        method = "pdh" if _covers("pdh", plant) else "toledo"
        METHODS[method].load()(plant, replace(_as(method, options), seed=options.seed + 1), monitor)
    else:
        METHODS["gmop"].load()(plant, _as("gmop", options), monitor)


def _find_plans(plant: Plant, options: Options, monitor: Monitor) -> None:
    def single_level(board: Board) -> None:
        random = np.random.default_rng(options.seed)
        run_toledo(board, _as("toledo", options).parameters, random)
        if _covers("pdh", plant):
            run_sgh(board, plant, _as("sgh", options).parameters)
            if _is_small(plant):
                run_pdh(board, plant, random)

    if _covers("toledo", plant):
        run_search(plant, monitor, single_level)
    else:
        Repairer(plant).offer_batched(monitor)
        if _covers("fab", plant):
            run_fab(plant, _as("fab", options), monitor)
    run_stoppably(polish, plant, options, monitor)
