"""Force any lots into capacity, meeting what can be met. From no lots at all, this is lot-for-lot."""

import numpy as np

from lotwise.model.arrays import Floats
from lotwise.solvers.jit import kernel, step
from lotwise.solvers.period.shop import DUST, Lots, Shop, lots_of, put, relief, room, take


@kernel
def fit_to_capacity(shop: Shop, made: Floats, demand: Floats, reserve: Floats) -> Floats:
    """Demand is served before any safety stock is built; what finds no time is dropped."""
    lots = lots_of(shop, made)
    _cut_overloads(shop, lots)
    _top_up(shop, lots, demand, np.zeros_like(reserve))
    _top_up(shop, lots, demand, reserve)
    _trim_surplus(shop, lots, reserve)
    return lots.made


@step
def _cut_overloads(shop: Shop, lots: Lots) -> None:
    """First what was made for later periods, which may find time elsewhere, then anything."""
    for machine in range(lots.slack.shape[0]):
        for t in range(lots.slack.shape[1]):
            for spare_only in (True, False):
                for position in range(shop.machine_start[machine], shop.machine_start[machine + 1]):
                    route = shop.machine_routes[position]
                    if lots.slack[machine, t] < -DUST and lots.made[route, t] > 0:
                        spare = lots.stock[shop.item[route], t] if spare_only else np.inf
                        if spare > DUST:
                            take(shop, lots, route, t, min(relief(shop, lots, route, t), spare))


@step
def _top_up(shop: Shop, lots: Lots, demand: Floats, reserve: Floats) -> None:
    """From here on `lots.stock` is what is on hand, safety stock included."""
    items, periods = demand.shape
    for t in range(periods):
        for item in range(items):
            stock = (lots.stock[item, t - 1] if t > 0 else 0.0) - demand[item, t]
            for route in range(shop.item_start[item], shop.item_start[item + 1]):
                stock += lots.made[route, t]
            start = t
            while start >= 0 and reserve[item, t] - stock > DUST:
                added = _add_cheapest(shop, lots, item, start, reserve[item, t] - stock)
                stock += added
                for period in range(start, t):
                    lots.stock[item, period] += added
                if added == 0:
                    start -= 1
            lots.stock[item, t] = max(stock, 0.0)


@step
def _add_cheapest(shop: Shop, lots: Lots, item: int, t: int, wanted: float) -> float:
    """Use the route that takes most of what is wanted, and the cheapest of those that take it all."""
    best, most, least_cost = -1, DUST, 0.0
    for route in range(shop.item_start[item], shop.item_start[item + 1]):
        quantity = min(wanted, room(shop, lots, route, t))
        cost = quantity * shop.unit_cost[route, t] + (shop.setup_cost[route, t] if lots.made[route, t] == 0 else 0.0)
        if quantity > most or (quantity == most and cost < least_cost):
            best, most, least_cost = route, quantity, cost
    if best < 0:
        return 0.0
    put(shop, lots, best, t, most)
    return most


@step
def _trim_surplus(shop: Shop, lots: Lots, reserve: Floats) -> None:
    """Stock built early, for safety or in place of a cut lot, can make a later lot too large."""
    items, periods = reserve.shape
    for item in range(items):
        surplus = np.inf
        for t in range(periods - 1, -1, -1):
            surplus = min(surplus, lots.stock[item, t] - reserve[item, t])
            for route in range(shop.item_start[item], shop.item_start[item + 1]):
                if surplus > DUST and lots.made[route, t] > 0:
                    surplus -= take(shop, lots, route, t, surplus)
