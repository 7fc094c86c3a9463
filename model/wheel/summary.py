"""A wheel's headline figures and lot table, worded once for the window, the terminal and the workbook."""

from typing import NamedTuple

import numpy as np

from lotwise.model.arrays import Floats
from lotwise.model.summary import Figure
from lotwise.model.wheel.evaluation import WheelEvaluation
from lotwise.model.wheel.result import WheelResult
from lotwise.model.words import counted, money, percent_down

COST_KINDS = ("Changeover cost", "Holding cost", "Backlog cost")


class Series(NamedTuple):
    heading: str
    help: str
    values: Floats
    adds_up: bool = False


def cost_title(evaluation: WheelEvaluation) -> str:
    return f"Cost per {evaluation.line.time_unit}"


def cost_remark(result: WheelResult) -> str:
    evaluation, baseline = result.evaluation, result.baseline
    if evaluation.line.is_published_form:
        return f"{money(evaluation.published_cost)} in the paper's published form"
    if baseline is None or not evaluation.is_full:
        return ""
    saved = 1 - evaluation.cost / baseline.cost if baseline.cost else 0.0
    if abs(saved) < 5e-4:
        return "the same as one run of each product"
    return f"{abs(saved):.1%} {'less' if saved > 0 else 'more'} than one run of each product"


def cost_split(evaluation: WheelEvaluation) -> list[tuple[str, float]]:
    costs = evaluation.costs.sum(axis=0).tolist()
    return list(zip(COST_KINDS, costs, strict=True))[: 3 if costs[2] else 2]


def service(evaluation: WheelEvaluation) -> Figure:
    worst = int(evaluation.in_stock.argmin())
    share = evaluation.in_stock[worst] + 1e-7
    return Figure(
        percent_down(share), "every product" if share >= 1 else f"the least, for {evaluation.line.names[worst]}"
    )


def cycle(evaluation: WheelEvaluation) -> Figure:
    schedule, runs = evaluation.schedule, evaluation.runs
    changing, idle = (float(times.sum()) / schedule.cycle for times in (runs.changeover_time, runs.idle))
    return Figure(
        counted(schedule.cycle, evaluation.line.time_unit),
        f"{counted(len(schedule.products), 'run')}; {changing:.0%} changeover, {idle:.0%} idle",
    )


def lot_table(evaluation: WheelEvaluation) -> list[Series]:
    """Ocampo and Salazar's table 2, a row for each run."""
    schedule, runs = evaluation.schedule, evaluation.runs
    return [
        Series("Start", "When production begins, after the changeover.", schedule.starts),
        Series("Quantity", "What the run makes.", schedule.quantities, True),
        Series("Changeover", "The time to change over to this run.", runs.changeover_time, True),
        Series("Recovery", "The part of the run that serves waiting customers.", runs.recovery, True),
        Series("Building", "The part of the run that builds stock.", runs.duration - runs.recovery, True),
        Series("Idle", "The time for which the line stands still after the run.", runs.idle, True),
        Series("Next run in", "The time from this start to the product's next.", runs.interval),
        Series("Peak backlog", "What customers are waiting for when the run starts.", np.maximum(-runs.net_before, 0)),
        Series("Peak stock", "The stock when the run ends.", np.maximum(runs.net_after, 0)),
    ]


def product_table(evaluation: WheelEvaluation) -> list[Series]:
    runs = np.bincount(evaluation.schedule.products, minlength=len(evaluation.line.names)).astype(np.float64)
    per = f"per {evaluation.line.time_unit}."
    return [
        Series("Runs", "Runs in each cycle.", runs, True),
        Series("In stock %", "The share of the cycle in which no customer waits.", 100 * evaluation.in_stock),
        Series("Opening stock", "What the cycle begins with. Negative is backlog.", evaluation.opening_stock),
        Series("Mean stock", "Over the cycle.", evaluation.mean_stock),
        *(Series(kind, f"{kind} {per}", evaluation.costs[:, k], True) for k, kind in enumerate(COST_KINDS)),
        Series("Total cost", f"All three, {per}", evaluation.costs.sum(axis=1), True),
    ]
