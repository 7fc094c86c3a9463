"""The method `mip`: minimise each goal in turn, holding on to what the ones above it reached."""

import logging

from lotwise.model.arrays import Floats
from lotwise.model.evaluation import Goal, breaks_only_what_firm_runs_do, is_no_more
from lotwise.model.plant import Plant
from lotwise.solvers.child import run_stoppably
from lotwise.solvers.methods import Options
from lotwise.solvers.monitor import Monitor
from lotwise.solvers.period.mip.highs import Watch, solve_linear, solve_mixed
from lotwise.solvers.period.mip.model import PeriodModel

_SHARE_BEFORE_COST = 0.6  # of the time left, for each goal that ranks above cost
_SHARE_FOR_PRICES = 0.25


def search(plant: Plant, options: Options, monitor: Monitor) -> None:
    run_stoppably(minimise_goals, plant, options, monitor)


def minimise_goals(plant: Plant, options: Options, monitor: Monitor) -> None:
    for goal in Goal:
        if not _is_reached(monitor, goal):
            _minimise(PeriodModel(monitor.incumbent.evaluation, goal, is_strengthened=True), options, monitor)
    # The evaluator serves demand as early as it can, where the model may drop it to save stock. With the
    # shortfall pinned down the two agree.
    best = monitor.incumbent.evaluation
    if best.unmet and (plant.items.safety_stock.any() or (plant.items.backlog_cost < float("inf")).any()):
        for goal in (Goal.SAFETY, Goal.COST):
            if not _is_reached(monitor, goal):
                _minimise(PeriodModel(monitor.incumbent.evaluation, goal, keeps_shortfall=True), options, monitor)


def offer_solution(model: PeriodModel, values: Floats, monitor: Monitor) -> None:
    evaluation = monitor.offer(model.plant, model.plan_of(values))
    promised = (*model.allowed[: model.goal], float(model.program.cost @ values))
    is_as_promised = all(
        is_no_more(a, b) and (b > 1e-6 or a == 0) for a, b in zip(evaluation.scores, promised, strict=False)
    )
    if is_as_promised and breaks_only_what_firm_runs_do(evaluation):
        return
    if (cleaned := model.resolved(values, monitor.seconds_left)) is not None:
        monitor.offer(model.plant, model.plan_of(cleaned))


def _is_reached(monitor: Monitor, goal: Goal) -> bool:
    best = monitor.incumbent
    if monitor.is_halted or goal is Goal.COST:
        return monitor.is_halted
    score = best.evaluation.scores[goal]
    return score == 0 or (best.floors[goal] > 0 and is_no_more(score, best.floors[goal]))


def _minimise(model: PeriodModel, options: Options, monitor: Monitor) -> None:
    goal, highest = model.goal, 0.0
    # A model that may drop demand says nothing about the cost of plans that do not.
    proves = model.is_exact and (goal is not Goal.COST or not any(model.allowed[: Goal.SAFETY]))

    def prove(bound: float, prices: Floats | None = None) -> None:
        nonlocal highest
        score = monitor.incumbent.evaluation.scores[goal]
        if not proves or not (highest < bound < float("inf") or prices is not None):
            return
        if bound > score * (1 + 1e-6) + 1e-5:
            logging.getLogger(__name__).warning("HiGHS's bound of %s is above a real plan's %s", bound, score)
            return
        highest = bound
        if goal is Goal.COST:
            monitor.prove(min(bound, score), prices)
        else:
            monitor.prove_floor(goal, bound)

    if goal is Goal.COST and proves:
        relaxed = solve_linear(model.program, _SHARE_FOR_PRICES * monitor.seconds_left)
        if relaxed.duals is not None:
            prove(relaxed.bound, model.prices_of(relaxed.duals))
    if _is_reached(monitor, goal):
        return
    outcome = solve_mixed(
        model.program,
        monitor.seconds_left * (1 if goal is Goal.COST else _SHARE_BEFORE_COST),
        Watch(lambda: _is_reached(monitor, goal), lambda values: offer_solution(model, values, monitor), prove),
        model.values_of(monitor.incumbent.evaluation),
        random_seed=options.seed % 2**31,
        mip_rel_gap=1e-6 if goal is Goal.COST else 1e-8,
    )
    if outcome.values is not None:
        offer_solution(model, outcome.values, monitor)
    prove(outcome.bound)
