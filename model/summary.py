"""A result's headline figures, worded once for the window, the terminal and the workbook."""

from typing import NamedTuple

import numpy as np

from lotwise.model.arrays import Floats
from lotwise.model.evaluation import Evaluation, Goal
from lotwise.model.outcome import Ending, Outcome, Status
from lotwise.model.result import Result
from lotwise.model.words import counted, money, number, percent_down, percent_up


class Figure(NamedTuple):
    value: str
    remark: str


ENDINGS = {
    Ending.PROVEN: "the plan is proven best",
    Ending.FINISHED: "the search ran its course",
    Ending.TIME_LIMIT: "the time was up",
    Ending.WORK_LIMIT: "the work limit was reached",
    Ending.STOPPED: "it was stopped",
}


def quality(result: Outcome) -> Figure:
    if result.status is Status.BROKEN:
        return Figure("Breaks a rule", "see the alerts")
    if result.status is Status.SHORT:
        if not isinstance(result, Result):
            return Figure("Demand left unmet", "see the alerts")
        unproven = "the least found, not proven" if result.baseline else "see the alerts"
        return Figure("Demand left unmet", "proven: no plan meets more" if result.is_settled(Goal.UNMET) else unproven)
    if result.status is Status.OPTIMAL:
        return Figure("Best possible", "proven to within 0.01%")
    if result.gap is None:
        return Figure("Keeps every rule", "distance from the best not known")
    if isinstance(result, Result) and not result.is_settled(Goal.SAFETY):
        return Figure(f"At most {percent_up(result.gap)}", "above the best, but more safety stock may fit")
    return Figure(f"At most {percent_up(result.gap)}", "above the best possible")


def saving(result: Result) -> str:
    """The comparison with lot-for-lot; costs are compared only between plans that serve equally well."""
    plan, baseline = result.evaluation, result.baseline
    if baseline is None or not plan.is_full:
        return ""
    if not baseline.is_full:
        return f"lot-for-lot leaves {counted(max(round(baseline.unmet), 1), 'unit')} unmet"
    if baseline.safety_missed > plan.safety_missed + 1e-6:
        return "lot-for-lot holds less safety stock"
    saved = baseline.cost - plan.cost
    if saved < 0.005:
        return "the same as lot-for-lot"
    return f"{money(saved)} ({saved / baseline.cost:.1%}) less than lot-for-lot"


def service(evaluation: Evaluation) -> Figure:
    remark = f"{number(evaluation.unmet)} unmet in all" if evaluation.unmet else "all demand is met"
    return Figure(percent_down(evaluation.on_time), remark)


def utilisation(load: Floats, capacity: Floats) -> Floats:
    """Load as a share of capacity; infinite where there is load but no capacity."""
    share: Floats = np.divide(load, capacity, out=np.where(load > 0, np.inf, 0.0), where=capacity > 0)
    return share


def busiest(evaluation: Evaluation) -> Figure:
    resources = evaluation.plant.resources
    load = evaluation.load
    shares = utilisation(load.sum(axis=1), resources.capacity.sum(axis=1))
    top = int(shares.argmax())
    if np.isinf(shares[top]):
        return Figure(resources.names[top], "has work but no capacity")
    full = int((utilisation(load[top], resources.capacity[top]) > 0.995).sum())
    return Figure(
        resources.names[top], f"{shares[top]:.0%} loaded" + (f", full in {counted(full, 'period')}" * (full > 0))
    )


def cost_split(evaluation: Evaluation) -> list[tuple[str, float]]:
    """Setup and holding cost always, the other kinds where the plan has any."""
    costs = evaluation.costs
    others = [
        ("Production cost", costs.production),
        ("Purchase cost", costs.purchase),
        ("Overtime cost", costs.overtime),
        ("Backlog cost", costs.backlog),
        ("Safety stock cost", costs.safety),
    ]
    return [("Setup cost", costs.setup), ("Holding cost", costs.holding), *(pair for pair in others if pair[1])]
