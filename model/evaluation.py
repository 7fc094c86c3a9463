"""The one evaluator. It trusts no solver: stock, load, cost and broken rules all follow from the decisions."""

import math
from dataclasses import astuple, dataclass
from enum import Enum, IntEnum, auto
from functools import cached_property

import numpy as np

from lotwise.model.arrays import Flags, Floats, Immutable, sum_rows
from lotwise.model.plan import Plan, firm_plan
from lotwise.model.plant import Plant
from lotwise.model.stock import Stock, component_use, follow_stock

SMALLEST_RUN = 1e-9
_TOLERANCE = 1e-6


class Rule(Enum):
    """What a plan may never break."""

    CAPACITY = auto()
    MATERIAL = auto()
    FIRM_RUN = auto()
    MIN_LOT = auto()
    MAX_LOT = auto()
    LOT_MULTIPLE = auto()
    HORIZON = auto()
    MAX_STOCK = auto()
    PURCHASE = auto()


RUN_RULES = (Rule.FIRM_RUN, Rule.MIN_LOT, Rule.MAX_LOT, Rule.LOT_MULTIPLE, Rule.HORIZON)  # by operation


class Goal(IntEnum):
    """What is minimised, in the planner's order of priority."""

    MISSING = 0  # components that firm runs lack
    UNMET = 1
    SAFETY = 2
    COST = 3


def is_no_more(amount: float, limit: float) -> bool:
    """Rounding aside."""
    return amount <= limit + 10 * _TOLERANCE + 1e-7 * limit


@dataclass(frozen=True)
class Costs:
    setup: float
    production: float
    holding: float
    backlog: float
    safety: float
    purchase: float
    overtime: float


@dataclass(frozen=True, eq=False)
class Evaluation(Immutable):
    plant: Plant
    plan: Plan
    costs: Costs
    stock: Floats  # [item, period], net, at the period's end
    shortfall: Floats  # [item, period]
    below_safety: Floats  # [item, period]
    setup_load: Floats  # [resource, period]
    run_load: Floats  # [resource, period]
    overtime: Floats  # [resource, period]
    broken: dict[Rule, Floats]  # [the rule's subject, period]: the amount at fault; only rules that are broken

    @cached_property
    def cost(self) -> float:
        return math.fsum(astuple(self.costs))

    @cached_property
    def unmet(self) -> float:
        return float(self.shortfall.sum())

    @cached_property
    def safety_missed(self) -> float:
        """Units times periods below safety stock, of the items for which that has no price."""
        return float(self.below_safety[np.isinf(self.plant.items.safety_cost)].sum())

    @cached_property
    def scores(self) -> tuple[float, float, float, float]:
        """One for each goal."""
        missing = float(self.broken[Rule.MATERIAL].sum()) if Rule.MATERIAL in self.broken else 0.0
        return missing, self.unmet, self.safety_missed, self.cost

    @property
    def is_full(self) -> bool:
        return not self.broken and self.unmet == 0

    @property
    def load(self) -> Floats:
        return self.setup_load + self.run_load

    @property
    def setups(self) -> int:
        return int((self.plan.runs > SMALLEST_RUN).sum())

    @property
    def on_time(self) -> float:
        """The share of demand that is delivered in its own period."""
        demand = self.plant.items.demand
        late = np.minimum(np.maximum(-self.stock, 0), demand - self.shortfall).sum()
        return 1.0 - float((late + self.unmet) / demand.sum()) if demand.any() else 1.0

    def is_better_than(self, other: "Evaluation") -> bool:
        """Compare by the planner's priorities: rules, then demand, then safety stock, then cost."""
        if bool(self.broken) != bool(other.broken):
            return not self.broken
        if self.is_full != other.is_full:
            return self.is_full
        for mine, theirs in zip(self.scores[: Goal.COST], other.scores, strict=False):
            if not (is_no_more(mine, theirs) and is_no_more(theirs, mine)):
                return mine < theirs
        return self.cost < other.cost - 1e-8 * other.cost


def evaluate(plant: Plant, plan: Plan) -> Evaluation:
    _require_quantities(plant, plan)
    items, operations, resources, routing = plant.items, plant.operations, plant.resources, plant.routing
    runs, count = plan.runs, len(resources.names)
    running = runs > SMALLEST_RUN

    setup_load = sum_rows(routing.setup_time * running[routing.operation], routing.resource, count)
    run_load = sum_rows(routing.unit_time * runs[routing.operation], routing.resource, count)
    noise = _TOLERANCE + 1e-9 * resources.capacity
    extra = _excess(setup_load + run_load, resources.capacity, noise)
    overtime = np.minimum(extra, resources.overtime_allowed[:, None])

    stock = follow_stock(plant, plan)
    on_hand = np.maximum(stock.net, 0)
    below_safety = _excess(items.safety_stock, on_hand, stock.noise)

    amounts = {
        Rule.CAPACITY: _excess(extra, overtime, noise),
        Rule.MATERIAL: stock.missing,
        **_run_rules(plant, runs, running),
    }
    if np.isfinite(items.max_stock).any():
        amounts[Rule.MAX_STOCK] = _above_max_stock(plant, stock)
    if (is_bought := plan.purchases > SMALLEST_RUN).any():
        amounts[Rule.PURCHASE] = np.where(np.isinf(items.purchase_cost) & is_bought, plan.purchases, 0.0)
    costs = Costs(
        setup=float((operations.setup_cost * running).sum()),
        production=float((operations.unit_cost * runs).sum()),
        holding=float((items.holding_cost * on_hand).sum()),
        backlog=_priced(items.backlog_cost[:, None], on_hand - stock.net),
        safety=_priced(items.safety_cost[:, None], below_safety),
        purchase=_priced(items.purchase_cost, plan.purchases),
        overtime=_priced(resources.overtime_cost[:, None], overtime),
    )
    broken = {rule: amount for rule, amount in amounts.items() if amount.any()}
    return Evaluation(
        plant, plan, costs, stock.net, stock.shortfall, below_safety, setup_load, run_load, overtime, broken
    )


def breaks_only_what_firm_runs_do(evaluation: Evaluation) -> bool:
    """Firm runs are kept even where they overload a resource or lack a component; free runs may add to neither."""
    if not evaluation.broken:
        return True
    plant = evaluation.plant
    firm = firm_plan(plant)
    excused = {
        Rule.CAPACITY: evaluate(plant, firm).broken.get(Rule.CAPACITY, 0.0),
        Rule.MATERIAL: component_use(plant, firm.runs),
    }
    return all(
        rule in excused and (amounts <= excused[rule] * (1 + 1e-9) + _TOLERANCE).all()
        for rule, amounts in evaluation.broken.items()
    )


def _require_quantities(plant: Plant, plan: Plan) -> None:
    if plan.runs.shape != plant.operations.firm.shape or plan.purchases.shape != plant.items.demand.shape:
        raise ValueError("The plan does not have the plant's operations, items and periods.")
    for quantities in (plan.runs, plan.purchases):
        if not np.isfinite(quantities).all() or (quantities < 0).any():
            raise ValueError("A plan's quantities must be finite and not negative.")


def _run_rules(plant: Plant, runs: Floats, running: Flags) -> dict[Rule, Floats]:
    """Only the rules that the plant has: on a large one, each is a pass over a quarter of a million cells."""
    operations = plant.operations
    is_free = operations.is_free
    free_run, noise = running & is_free, _TOLERANCE + 1e-12 * runs
    at_fault: dict[Rule, Flags] = {}
    if operations.min_lot.any():
        at_fault[Rule.MIN_LOT] = runs < operations.min_lot[:, None] - noise
    if np.isfinite(operations.max_lot).any():
        at_fault[Rule.MAX_LOT] = runs > operations.max_lot[:, None] + noise
    if operations.lead_time.any():
        at_fault[Rule.HORIZON] = ~operations.delivers_in_time
    if operations.lot_multiple.any():
        multiple = operations.lot_multiple[:, None]
        nearest = multiple * np.round(runs / np.where(multiple > 0, multiple, 1.0))
        at_fault[Rule.LOT_MULTIPLE] = (multiple > 0) & (np.abs(runs - nearest) > noise)
    amounts = {
        rule: np.where(free_run & cells, runs, 0.0) for rule, cells in at_fault.items() if (free_run & cells).any()
    }
    if is_free.all():
        return amounts
    return {Rule.FIRM_RUN: np.where(is_free, 0.0, _excess(np.abs(runs - operations.firm_runs), 0.0, noise)), **amounts}


def _above_max_stock(plant: Plant, stock: Stock) -> Floats:
    """Stock above the maximum, unless opening stock, receipts and firm runs alone put it there."""
    most = plant.items.max_stock[:, None]
    above = _excess(stock.net, most, stock.noise)
    if not above.any():
        return above
    unavoidable = follow_stock(plant, firm_plan(plant)).net
    return np.where(stock.net > unavoidable + stock.noise, above, 0.0)


def _excess(amount: Floats, limit: Floats | float, noise: Floats) -> Floats:
    difference = amount - limit
    return np.where(difference > noise, difference, 0.0)


def _priced(price: Floats, amount: Floats) -> float:
    """What has an infinite price is ruled or ranked elsewhere, and costs nothing."""
    is_priced = np.isfinite(price)
    return float((np.where(is_priced, price, 0.0) * amount).sum()) if is_priced.any() else 0.0
