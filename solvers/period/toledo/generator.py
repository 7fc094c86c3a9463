"""Random plants by the recipe of section 5.2."""

import numpy as np

from lotwise.model.arrays import Floats
from lotwise.model.plant import NO_FLOWS, Items, Operations, Plant, Resources, Routing

_MOST_MACHINES = 16  # the capacity formula was fitted to 2, 4 and 6 machines, and is negative from 17


def generate(
    items: int,
    machines: int,
    periods: int,
    seed: int,
    *,
    tight: bool = False,
    high_setup_cost: bool = False,
    high_setup_time: bool = False,
) -> Plant:
    """As in the paper, a case need not have a full plan."""
    if machines > _MOST_MACHINES:
        raise ValueError(f"The recipe gives no capacity to more than {_MOST_MACHINES} machines.")
    random = np.random.default_rng(seed)
    count = items * machines
    unit_cost = random.uniform(1.5, 2.5, count)
    setup_cost = random.uniform(5, 95, count) * (10 if high_setup_cost else 1)
    holding_cost = random.uniform(0.2, 0.4, items)
    unit_time = random.uniform(1, 5, count)
    setup_time = random.uniform(10, 50, count) * (1.5 if high_setup_time else 1)
    demand = random.integers(0, 180, (items, periods), endpoint=True).astype(np.float64)

    item, machine = np.divmod(np.arange(count), machines)
    lot_for_lot_load = (demand[item] / machines * unit_time[:, None] + setup_time[:, None]).sum() / (machines * periods)
    capacity = (1.18 - 0.07 * machines) * lot_for_lot_load * (0.9 if tight else 1)

    def steady(values: Floats) -> Floats:
        return np.repeat(values[:, None], periods, axis=1)

    never, nothing, blank = np.full(items, np.inf), np.zeros(items), ("",) * items
    return Plant(
        periods=tuple(f"P{t + 1}" for t in range(periods)),
        items=Items(
            names=tuple(f"I{i + 1}" for i in range(items)),
            descriptions=blank,
            units=blank,
            demand=demand,
            receipts=steady(nothing),
            holding_cost=steady(holding_cost),
            purchase_cost=steady(never),
            safety_stock=steady(nothing),
            opening_stock=nothing,
            safety_cost=never,
            max_stock=never,
            backlog_cost=never,
        ),
        operations=Operations(
            names=tuple(f"I{i + 1}@M{j + 1}" for i, j in zip(item, machine, strict=True)),
            item=item,
            output=np.ones(count),
            lead_time=np.zeros(count, np.int64),
            min_lot=np.zeros(count),
            lot_multiple=np.zeros(count),
            max_lot=np.full(count, np.inf),
            setup_cost=steady(setup_cost),
            unit_cost=steady(unit_cost),
            firm=np.full((count, periods), np.nan),
        ),
        resources=Resources(
            names=tuple(f"M{j + 1}" for j in range(machines)),
            capacity=np.full((machines, periods), capacity),
            overtime_cost=np.full(machines, np.inf),
            overtime_limit=np.full(machines, np.inf),
        ),
        routing=Routing(np.arange(count), machine, steady(setup_time), steady(unit_time)),
        components=NO_FLOWS,
        co_products=NO_FLOWS,
    )
