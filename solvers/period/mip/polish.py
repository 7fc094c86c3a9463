"""Fix and optimise: free a few related operations over a few periods, and solve that small program exactly."""

import numpy as np

from lotwise.model.arrays import Flags
from lotwise.model.bill import entries_by
from lotwise.model.evaluation import Goal
from lotwise.model.plant import Plant
from lotwise.model.result import Result
from lotwise.solvers.highs import Watch, solve_mixed
from lotwise.solvers.methods import Options
from lotwise.solvers.monitor import Monitor
from lotwise.solvers.period.mip.exact import offer_solution
from lotwise.solvers.period.mip.model import PeriodModel

_SECONDS_EACH = 0.5
_FIRST_SIZE, _SMALLEST_SIZE = 80, 20  # runs freed at once; the size follows what HiGHS can finish in that time
_MOST_LOOSE_RUNS = 2500  # up to here, quantities outside the freed part may still adjust
_QUICK = {"mip_rel_gap": 1e-5, "mip_allow_restart": False, "mip_pscost_minreliable": 0}


def polish(plant: Plant, options: Options, monitor: Monitor) -> None:
    """Runs until it is halted."""
    random = np.random.default_rng(options.seed)
    neighbours = _Neighbours(plant, random)
    model: PeriodModel | None = None
    size, failures = float(_FIRST_SIZE), 0
    while not monitor.is_halted:
        best = monitor.incumbent
        goal = _goal(best, failures)
        if model is None or model.goal is not goal or model.allowed[:goal] != best.evaluation.scores[:goal]:
            model = PeriodModel(best.evaluation, goal)
        values = model.values_of(best.evaluation)
        is_free = _free_columns(model, neighbours.choose(int(size)))
        outcome = solve_mixed(
            model.program.restricted(is_free, values),
            min(_SECONDS_EACH, monitor.seconds_left),
            Watch(lambda: monitor.is_halted),
            values[is_free],
            **_QUICK,
        )
        size = min(size * 1.1, plant.operations.firm.size) if outcome.is_finished else max(size * 0.8, _SMALLEST_SIZE)
        if outcome.values is not None:
            values[is_free] = outcome.values
            offer_solution(model, values, monitor)
        failures = (
            0
            if monitor.incumbent.evaluation.scores[: Goal.COST] != best.evaluation.scores[: Goal.COST]
            else failures + 1
        )


def _goal(best: Result, failures: int) -> Goal:
    """The first that is not settled; when that resists, it takes turns with cost."""
    unsettled = (goal for goal in Goal if goal is Goal.COST or not best.is_settled(goal))
    return Goal.COST if failures // 10 % 2 else next(unsettled)


def _free_columns(model: PeriodModel, is_chosen: Flags) -> Flags:
    is_free = np.ones(len(model.program.cost), dtype=bool)
    held_still = [model.setup, model.count, *([model.run] if is_chosen.size > _MOST_LOOSE_RUNS else [])]
    for columns in held_still:
        is_free[columns[~is_chosen & (columns >= 0)]] = False
    return is_free


class _Neighbours:
    """Operations are related through an item that they make or use, or through a resource."""

    def __init__(self, plant: Plant, random: np.random.Generator) -> None:
        self._random, self._shape = random, plant.operations.firm.shape
        outputs, components, routing = plant.outputs, plant.components, plant.routing
        items, count = len(plant.items.names), self._shape[0]
        self._operation = np.concatenate([outputs.operation, components.operation, routing.operation])
        self._link = np.concatenate([outputs.item, components.item, items + routing.resource])
        self._is_resource = self._link >= items
        self._of_operation = entries_by(self._operation, count)
        self._of_link = entries_by(self._link, items + len(plant.resources.names))

    def choose(self, size: int) -> Flags:
        random, (count, periods) = self._random, self._shape
        length = min(max(round(periods ** random.uniform(0.3, 1.1)), 2, size // count), periods)
        wanted = min(max(size // length, 2), count)
        resource_chance = random.choice([0.05, 0.5])
        chosen = [int(random.integers(count))]
        for _ in range(20 * wanted):
            entry = self._pick(self._of_operation[self._pick(chosen)])
            if not self._is_resource[entry] or random.random() < resource_chance:
                other = int(self._operation[self._pick(self._of_link[self._link[entry]])])
                chosen += [] if other in chosen else [other]
            if len(chosen) >= wanted:
                break
        first = int(np.clip(random.integers(1 - length // 2 - 1, periods - length // 2 + 1), 0, periods - length))
        is_chosen = np.zeros(self._shape, dtype=bool)
        is_chosen[[*chosen, *random.permutation(count)[: wanted - len(chosen)]], first : first + length] = True
        return is_chosen

    def _pick(self, options: list[int]) -> int:
        return options[self._random.integers(len(options))]
