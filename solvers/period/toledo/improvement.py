"""The improvement phase (section 4.4): fill each machine's slack with any shift that lowers the cost."""

import numpy as np

from lotwise.solvers.jit import Halt, is_halted, kernel, step
from lotwise.solvers.period.shop import DUST, Lots, Shop, least_stock, room, shift, shift_cost, total_cost


@kernel
def improve(shop: Shop, lots: Lots, halt: Halt) -> None:
    """Backward and forward stages in turn, until neither gains. The lots fit before, and after every shift."""
    machines, periods = lots.slack.shape
    least_gain = 1e-7 * abs(total_cost(shop, lots.made)) + DUST
    gain = np.inf
    while gain > least_gain:
        gain = 0.0
        for is_backward in (True, False):
            for count in range(periods):
                to_t = periods - 1 - count if is_backward else count
                for machine in range(machines):
                    if is_halted(halt):
                        return
                    gain += _fill_slack(shop, lots, machine, to_t, is_backward)


@step
def _fill_slack(shop: Shop, lots: Lots, machine: int, to_t: int, is_backward: bool) -> float:
    """Quantities follow equations (6) and (7). Returns the saving."""
    periods = lots.made.shape[1]
    gain = 0.0
    for count in range(periods - to_t if is_backward else to_t + 1):
        t = periods - 1 - count if is_backward else count
        for position in range(shop.machine_start[machine], shop.machine_start[machine + 1]):
            if lots.slack[machine, to_t] <= DUST < shop.capacity[machine, to_t]:
                return gain
            to_route = shop.machine_routes[position]
            item = shop.item[to_route]
            for route in range(shop.item_start[item], shop.item_start[item + 1]):
                if lots.made[route, t] == 0 or (route == to_route and t == to_t):
                    continue
                quantity = min(lots.made[route, t], room(shop, lots, to_route, to_t))
                if quantity > DUST and t < to_t:
                    quantity = min(quantity, least_stock(lots, item, t, to_t))
                if quantity > DUST:
                    change = shift_cost(shop, lots, route, t, to_route, to_t, quantity)
                    if change < -DUST:
                        shift(shop, lots, route, t, to_route, to_t, quantity)
                        gain -= change
    return gain
