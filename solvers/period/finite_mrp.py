"""MRP within capacity, for every rule of the model: grow any wished-for runs into a plan that keeps the rules.

Requirements are exploded from products down. Material is then checked from components up, which cuts what could
not be supplied, and what those cuts leave unneeded is trimmed from the top again.
"""

import numpy as np

from lotwise.model.arrays import Flags, Floats
from lotwise.solvers.jit import Halt, is_halted, kernel, step
from lotwise.solvers.period.shop import DUST
from lotwise.solvers.period.works import Draft, Works, lot_at_least, lot_at_most, room, set_run


@kernel
def load_wishes(works: Works, draft: Draft, wished: Floats) -> None:
    """Add as much of each free run as capacity and the lot rules allow."""
    for t in range(wished.shape[1]):
        for operation in range(wished.shape[0]):
            if works.is_open[operation, t] and wished[operation, t] > DUST:
                wanted = lot_at_least(works, operation, wished[operation, t])
                quantity = lot_at_most(works, operation, min(wanted, room(works, draft, operation, t, True)))
                set_run(works, draft, operation, t, quantity)


@kernel
def extend(
    works: Works,
    draft: Draft,
    kept: Floats,
    aim: Floats,
    reserve: Floats,
    is_usable: Flags,
    batching: float,
    halt: Halt,
) -> bool:
    """Plan for stock of `aim`. Runs stay at `kept` or more, and trimming leaves stock of `reserve`.

    `batching` is the share of a setup's cost that may go on stock to save it: 0 is lot-for-lot.
    Halted, it skips all but the check of material.
    Runs that lacked material are struck from `is_usable`; if any were, another round may find other ways.
    """
    level = np.empty(works.demand.shape[1])
    for item in works.order:
        if not is_halted(halt):
            _top_up(works, draft, item, aim, level, is_usable, batching, True)
    wished, has_struck = draft.runs.copy(), False
    if len(works.inputs.target):
        _cut_to_material(works, draft, kept, wished)
        was_cut = np.zeros(len(works.order), np.bool_)
        # A run whose component was itself cut gets another chance, since that component may have another source.
        has_struck = _strike(works, draft, wished, is_usable, was_cut, True)
        has_struck = has_struck or _strike(works, draft, wished, is_usable, was_cut, False)
    for item in works.order:
        if not is_halted(halt):
            _trim_surplus(works, draft, item, reserve)
    for item in works.order:
        if not is_halted(halt):
            _top_up(works, draft, item, aim, level, is_usable, 0.0, False)
    return has_struck


@step
def _top_up(
    works: Works, draft: Draft, item: int, aim: Floats, level: Floats, is_usable: Flags, batching: float, may_run: bool
) -> None:
    """Cover each period's need as late as possible: in regular time, then on overtime, then by buying."""
    stock = 0.0
    for t in range(len(level)):
        level[t] = stock + draft.inflow[item, t] - works.demand[item, t]
        if batching and aim[item, t] - level[t] > DUST:
            _join_last_run(works, draft, item, t, aim[item, t] - level[t], level, is_usable, batching)
        for on_overtime in (False, True):
            due = t if may_run else -1
            while due >= 0 and aim[item, t] - level[t] > DUST:
                if not _add_run(works, draft, item, due, t, aim[item, t] - level[t], level, is_usable, on_overtime):
                    due -= 1
        due = t
        while due >= 0 and aim[item, t] - level[t] > DUST:
            if works.price[item, due] < np.inf:
                quantity = min(aim[item, t] - level[t], _headroom(works, item, due, t, level))
                if quantity > DUST:
                    _buy(draft, item, due, quantity)
                    _raise(level, due, t, quantity)
            due -= 1
        stock = level[t] if works.may_wait[item] else max(level[t], 0.0)


@step
def _join_last_run(
    works: Works, draft: Draft, item: int, t: int, wanted: float, level: Floats, is_usable: Flags, batching: float
) -> None:
    """Groff's marginal rule, if all of what is wanted fits there in regular time."""
    holding = 0.0
    for due in range(t, -1, -1):
        holding += works.holding_cost[item, due] if due < t else 0.0
        for entry in range(works.sources.start[item], works.sources.start[item + 1]):
            operation, output = works.sources.target[entry], works.sources.quantity[entry]
            start = due - works.lead[operation]
            if start < 0 or draft.runs[operation, start] == 0 or not is_usable[operation, start]:
                continue
            now = draft.runs[operation, start]
            lot = lot_at_least(works, operation, now + wanted / output)
            space = min(room(works, draft, operation, start, False), _headroom(works, item, due, t, level) / output)
            pays = wanted * holding * (t - due + 1) / 2 < batching * works.setup_cost[operation, start]
            if pays and lot <= min(now + space, works.largest[operation]):
                _raise(level, due, t, (lot - now) * output)
                set_run(works, draft, operation, start, lot)
            return


@step
def _add_run(
    works: Works,
    draft: Draft,
    item: int,
    due: int,
    t: int,
    wanted: float,
    level: Floats,
    is_usable: Flags,
    on_overtime: bool,
) -> bool:
    """Use the operation that covers most of what is wanted, and the cheapest of those that cover it all."""
    best, best_lot, most, least_cost = -1, 0.0, DUST, 0.0
    for entry in range(works.sources.start[item], works.sources.start[item + 1]):
        operation, output = works.sources.target[entry], works.sources.quantity[entry]
        start = due - works.lead[operation]
        if start < 0 or not is_usable[operation, start]:
            continue
        now = draft.runs[operation, start]
        space = room(works, draft, operation, start, on_overtime)
        if space <= DUST:
            continue
        space = min(space, _headroom(works, item, due, t, level) / output)
        lot = lot_at_most(works, operation, min(lot_at_least(works, operation, now + wanted / output), now + space))
        covered = min((lot - now) * output * (1 + 1e-12), wanted)
        cost = (lot - now) * works.unit_cost[operation, start] + (0.0 if now else works.setup_cost[operation, start])
        is_dearer_than_buying = cost > covered * works.price[item, t]
        if (covered > most or (covered == most and cost < least_cost)) and not is_dearer_than_buying:
            best, best_lot, most, least_cost = entry, lot, covered, cost
    if best < 0:
        return False
    operation = works.sources.target[best]
    start = due - works.lead[operation]
    _raise(level, due, t, (best_lot - draft.runs[operation, start]) * works.sources.quantity[best])
    set_run(works, draft, operation, start, best_lot)
    return True


@step
def _headroom(works: Works, item: int, due: int, t: int, level: Floats) -> float:
    headroom = np.inf
    if works.max_stock[item] < np.inf:
        for period in range(due, t + 1):
            headroom = min(headroom, works.max_stock[item] - level[period])
    return headroom


@step
def _raise(level: Floats, due: int, t: int, quantity: float) -> None:
    for period in range(due, t + 1):
        level[period] += quantity


@step
def _buy(draft: Draft, item: int, t: int, quantity: float) -> None:
    draft.bought[item, t] += quantity
    draft.inflow[item, t] += quantity


@step
def _cut_to_material(works: Works, draft: Draft, kept: Floats, wished: Floats) -> None:
    """Go back to the kept runs, then let each of the others have what no later run has a claim on."""
    operations, periods = wished.shape
    for operation in range(operations):
        for t in range(periods):
            if wished[operation, t] > kept[operation, t]:
                set_run(works, draft, operation, t, kept[operation, t])
    has_grown, sweeps = True, 0
    while has_grown and sweeps <= 2 * periods:  # a loop in the bill unwinds a period at a time
        has_grown, sweeps = False, sweeps + 1
        for position in range(len(works.order) - 1, -1, -1):
            item = works.order[position]
            for t in range(periods):
                for entry in range(works.sources.start[item], works.sources.start[item + 1]):
                    operation = works.sources.target[entry]
                    now = draft.runs[operation, t]
                    if wished[operation, t] > now + DUST:
                        most = now + _material_for(works, draft, operation, t)
                        lot = lot_at_most(
                            works, operation, wished[operation, t] if most > wished[operation, t] - 1e-9 else most
                        )
                        if lot > now + DUST:
                            set_run(works, draft, operation, t, lot)
                            has_grown = True


@step
def _strike(works: Works, draft: Draft, wished: Floats, is_usable: Flags, was_cut: Flags, causes_only: bool) -> bool:
    has_struck = False
    for is_marking in (True, False):
        for operation in range(wished.shape[0]):
            is_excused = False
            for entry in range(works.inputs.start[operation], works.inputs.start[operation + 1]):
                is_excused |= causes_only and was_cut[works.inputs.target[entry]]
            for t in range(wished.shape[1]):
                if wished[operation, t] <= draft.runs[operation, t] + 10 * DUST:
                    continue
                if is_marking:
                    was_cut[works.outputs.target[works.outputs.start[operation]]] = True  # its own item
                elif not is_excused:
                    is_usable[operation, t], has_struck = False, True
    return has_struck


@step
def _material_for(works: Works, draft: Draft, operation: int, t: int) -> float:
    most = np.inf
    for entry in range(works.inputs.start[operation], works.inputs.start[operation + 1]):
        supply = 0.0
        for period in range(draft.inflow.shape[1]):
            supply += draft.inflow[works.inputs.target[entry], period]
            if period >= t:
                most = min(most, supply / works.inputs.quantity[entry])
    return most


@step
def _trim_surplus(works: Works, draft: Draft, item: int, reserve: Floats) -> None:
    """From the last period back, drop purchases and runs whose output is never needed."""
    for due in range(reserve.shape[1] - 1, -1, -1):
        if draft.bought[item, due] > 0:
            surplus = min(_surplus(works, draft, item, due, reserve), draft.bought[item, due])
            if surplus > DUST:
                _buy(draft, item, due, -surplus)
        for entry in range(works.sources.start[item], works.sources.start[item + 1]):
            operation = works.sources.target[entry]
            t = due - works.lead[operation]
            if t < 0 or draft.runs[operation, t] == 0 or not works.is_open[operation, t]:
                continue
            surplus = np.inf
            for output in range(works.outputs.start[operation], works.outputs.start[operation + 1]):
                spare = _surplus(works, draft, works.outputs.target[output], due, reserve)
                surplus = min(surplus, spare / works.outputs.quantity[output])
            if surplus > 10 * DUST:
                set_run(works, draft, operation, t, lot_at_least(works, operation, draft.runs[operation, t] - surplus))


@step
def _surplus(works: Works, draft: Draft, item: int, t: int, reserve: Floats) -> float:
    """The least stock above the reserve, from t on."""
    stock, least = 0.0, np.inf
    for period in range(reserve.shape[1]):
        stock += draft.inflow[item, period] - works.demand[item, period]
        if period >= t:
            least = min(least, stock - reserve[item, period])
        if not works.may_wait[item]:
            stock = max(stock, 0.0)
    return least
