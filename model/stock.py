"""Follow every item's stock through a plan, and decide which demand is met, late or dropped."""

from dataclasses import dataclass

import numpy as np

from lotwise.model.arrays import Floats, Immutable, least_from_here, per_period, running_max, shifted, sum_rows
from lotwise.model.plan import Plan
from lotwise.model.plant import Flows, Plant


@dataclass(frozen=True, eq=False)
class Stock(Immutable):
    """Tables of [item, period]."""

    net: Floats  # at the period's end; negative is backlog
    shortfall: Floats  # demand that is dropped
    missing: Floats  # components that runs use but that do not exist
    noise: Floats  # the rounding error to forgive in the three above


def deliveries(plant: Plant, runs: Floats) -> Floats:
    """What the runs deliver of each item in each period, co-products included."""
    return _flow(plant, plant.outputs, shifted(runs, plant.operations.lead_time))


def component_use(plant: Plant, runs: Floats) -> Floats:
    return _flow(plant, plant.components, runs)


def follow_stock(plant: Plant, plan: Plan) -> Stock:
    items = plant.items
    used = component_use(plant, plan.runs)
    change = items.receipts + plan.purchases + deliveries(plant, plan.runs) - used
    supply = items.opening_stock[:, None] + change.cumsum(axis=1)
    demanded = items.demand.cumsum(axis=1)
    noise = 1e-6 + 1e-9 * (demanded + used.cumsum(axis=1))

    missing = running_max(_beyond(-supply, noise)) if supply.min(initial=0) < 0 else np.zeros(supply.shape)
    supply += missing
    dropped = _dropped_so_far(plant, supply, demanded, noise)
    net = supply - demanded + dropped
    return Stock(
        net=np.where(np.abs(net) > noise, net, 0.0),
        shortfall=_new_amounts(dropped, noise),
        missing=_new_amounts(missing, noise),
        noise=noise,
    )


def _dropped_so_far(plant: Plant, supply: Floats, demanded: Floats, noise: Floats) -> Floats:
    """The least demand that must be given up, cumulatively. Runs have the first claim on stock, customers the rest."""
    behind = _beyond(demanded - least_from_here(supply), noise)
    may_wait = np.isfinite(plant.items.backlog_cost)
    if not may_wait.any():
        return running_max(behind)

    # Waiting customers take stock as soon as there is any, so none may be waiting when a run must draw on stock.
    draws_next = np.diff(supply, axis=1, append=supply[:, -1:]) < -noise
    must_be_clear = draws_next | ~may_wait[:, None]
    must_be_clear[:, -1] = True
    forced = running_max(np.where(must_be_clear, behind, 0.0))
    forced = np.maximum(forced, demanded - least_from_here(demanded - forced))  # no period drops more than its demand
    never_caught_up = least_from_here(behind)
    return np.maximum(forced, never_caught_up)


def _flow(plant: Plant, flows: Flows, runs: Floats) -> Floats:
    return sum_rows(runs[flows.operation] * flows.quantity[:, None], flows.item, len(plant.items.names))


def _beyond(amounts: Floats, noise: Floats) -> Floats:
    return np.where(amounts > noise, amounts, 0.0)


def _new_amounts(cumulative: Floats, noise: Floats) -> Floats:
    # A thousandth of the noise: enough to hide rounding, too little to hide a total that passed the noise.
    return _beyond(per_period(cumulative), noise / 1000) if cumulative[:, -1].any() else np.zeros(cumulative.shape)
