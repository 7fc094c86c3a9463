"""The sheets that saving adds for a plan."""

from collections.abc import Iterator, Sequence

import numpy as np

from lotwise.io import schema
from lotwise.io.cells import Grid, Row, grid_of
from lotwise.io.plant_grids import named_rows, wide_grid
from lotwise.model import summary
from lotwise.model.alerts import Alert
from lotwise.model.evaluation import SMALLEST_RUN, Evaluation
from lotwise.model.outcome import Outcome
from lotwise.model.result import Result

_ORDER_HEADINGS = ("Start", "Action", "Item", "Quantity", "Unit", "Resource", "Operation", "Run units", "Due")


def result_grids(result: Result, notes: Sequence[Alert]) -> list[Grid]:
    evaluation = result.evaluation
    plant, plan = evaluation.plant, evaluation.plan
    items = plant.items
    bought = np.flatnonzero(np.isfinite(items.purchase_cost).any(axis=1) | plan.purchases.any(axis=1))
    return [
        grid_of(schema.SUMMARY, [("Figure", "Value", "Remark"), *_summary(result)]),
        wide_grid(schema.PRODUCTION, plant.periods, named_rows(plant.operations.names, plan.runs)),
        wide_grid(
            schema.PURCHASES, plant.periods, named_rows([items.names[i] for i in bought], plan.purchases[bought])
        ),
        grid_of(schema.INVENTORY, [("Item", *plant.periods), *named_rows(items.names, evaluation.stock.round(6))]),
        grid_of(schema.LOAD, [("Resource", "Measure", *plant.periods), *_load(result)]),
        grid_of(schema.ORDERS, [_ORDER_HEADINGS, *_orders(evaluation)]),
        alerts_grid([*result.alerts, *notes]),
    ]


def alerts_grid(alerts: Sequence[Alert]) -> Grid:
    rows: list[Row] = [(alert.level.capitalize(), alert.message) for alert in alerts]
    return grid_of(schema.ALERTS, [("Level", "Message"), *(rows or [("Note", "There is nothing to report.")])])


def bound_rows(result: Outcome) -> Iterator[Row]:
    if result.bound is not None:
        yield ("No plan costs less than", float(np.floor(result.bound * 100 + 1e-6) / 100))


def method_rows(result: Outcome) -> Iterator[Row]:
    if result.method and result.ending:
        yield ()
        yield ("Method", result.method, f"seed {result.seed}")
        yield ("Seconds", round(result.seconds, 2), f"ended because {summary.ENDINGS[result.ending]}")


def _summary(result: Result) -> Iterator[Row]:
    evaluation = result.evaluation
    yield ("Total cost", round(evaluation.cost, 2), summary.saving(result))
    yield ("Plan", *summary.quality(result))
    yield from bound_rows(result)
    yield ("Demand on time", *summary.service(evaluation))
    yield ("Busiest resource", *summary.busiest(evaluation))
    yield ("Setups", evaluation.setups)
    yield ()
    yield from ((name, round(cost, 2)) for name, cost in summary.cost_split(evaluation))
    yield from method_rows(result)


def _load(result: Result) -> Iterator[Row]:
    evaluation = result.evaluation
    resources, unit = evaluation.plant.resources, evaluation.plant.time_unit
    measures = {
        "Capacity": resources.capacity,
        "Setup time": evaluation.setup_load,
        "Run time": evaluation.run_load,
        "Free time": np.maximum(resources.capacity - evaluation.load, 0),
        "Load %": (100 * summary.utilisation(evaluation.load, resources.capacity)).round(1),
    }
    if evaluation.overtime.any():
        measures["Overtime"] = evaluation.overtime
    if result.prices is not None:
        measures[f"Worth of one more {unit}"] = result.prices.round(2)
    for resource, name in enumerate(resources.names):
        values = np.array([table[resource] for table in measures.values()]).round(6)
        yield from ((name, *row) for row in named_rows(list(measures), values))


def _orders(evaluation: Evaluation) -> Iterator[Row]:
    plant, plan = evaluation.plant, evaluation.plan
    items, operations, periods = plant.items, plant.operations, plant.periods
    resources = [", ".join(names) for names in plant.resources_of_operations]
    for period, start in enumerate(periods):
        for k in sorted(np.flatnonzero(plan.runs[:, period] > SMALLEST_RUN).tolist(), key=resources.__getitem__):
            item, runs, due = operations.item[k], float(plan.runs[k, period]), period + operations.lead_time[k]
            made = (items.names[item], round(runs * float(operations.output[k]), 6), items.units[item])
            due_label = periods[due] if due < len(periods) else f"after {periods[-1]}"
            yield (start, "Make", *made, resources[k], operations.names[k], round(runs, 6), due_label)
        for item in np.flatnonzero(plan.purchases[:, period] > SMALLEST_RUN):
            bought = (items.names[item], round(float(plan.purchases[item, period]), 6), items.units[item])
            yield (start, "Buy", *bought, None, None, None, start)
