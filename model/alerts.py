"""What a planner should know about a plan, in words: one alert for each subject and kind of trouble."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

import numpy as np

from lotwise.model.arrays import Floats
from lotwise.model.bill import entries_by
from lotwise.model.evaluation import Evaluation, Rule
from lotwise.model.plant import Plant
from lotwise.model.words import counted, listed, number


class Level(StrEnum):
    PROBLEM = "problem"  # a broken rule or unmet demand
    WARNING = "warning"
    NOTE = "note"


class Target(NamedTuple):
    """The cell that an alert is about: in an input sheet's grid, or a result's [subject, period]."""

    sheet: str
    row: int
    column: int


@dataclass(frozen=True)
class Alert:
    level: Level
    message: str
    target: Target | None = None


def find_alerts(evaluation: Evaluation) -> list[Alert]:
    """The most serious first."""
    problems = [*_broken_rules(evaluation), *_shortages(evaluation)]
    return [
        *(Alert(Level.PROBLEM, message) for message in problems),
        *(Alert(Level.WARNING, message) for message in _warnings(evaluation)),
    ]


def _broken_rules(evaluation: Evaluation) -> Iterator[str]:
    plant = evaluation.plant
    items, operations = plant.items, plant.operations
    wording: dict[Rule, tuple[Sequence[str], Callable[[int], str]]] = {
        Rule.CAPACITY: (plant.resources.names, lambda _: "is overloaded by"),
        Rule.MATERIAL: (items.names, lambda _: "is used by runs before it exists; missing:"),
        Rule.FIRM_RUN: (operations.names, lambda _: "differs from its firm run by"),
        Rule.MIN_LOT: (operations.names, lambda k: f"runs below its minimum lot of {number(operations.min_lot[k])}:"),
        Rule.MAX_LOT: (operations.names, lambda k: f"runs above its maximum lot of {number(operations.max_lot[k])}:"),
        Rule.LOT_MULTIPLE: (
            operations.names,
            lambda k: f"must run in multiples of {number(operations.lot_multiple[k])}, but runs",
        ),
        Rule.HORIZON: (operations.names, lambda _: "would deliver after the last period from its run of"),
        Rule.MAX_STOCK: (items.names, lambda i: f"is above its maximum stock of {number(items.max_stock[i])} by"),
        Rule.PURCHASE: (items.names, lambda _: "has no purchase cost, yet the plan buys"),
    }
    for rule, amounts in evaluation.broken.items():
        names, complaint = wording[rule]
        for row, when in _occurrences(plant, amounts, is_time=rule is Rule.CAPACITY):
            yield f"{names[row]} {complaint(row)} {when}."


def _shortages(evaluation: Evaluation) -> Iterator[str]:
    plant = evaluation.plant
    if evaluation.unmet == 0:
        return
    operations, resources = plant.operations, plant.resources_of_operations
    sources = entries_by(plant.outputs.item, len(plant.items.names))
    for item, when in _occurrences(plant, evaluation.shortfall):
        makers = plant.outputs.operation[sources[item]]
        first_short = int(np.flatnonzero(evaluation.shortfall[item])[0])
        machines = list(dict.fromkeys(name for maker in makers for name in resources[maker]))
        if not len(makers):
            hint = " No operation makes it."
        elif first_short < (lead := int(operations.lead_time[makers].min())):
            earliest = f"before {plant.periods[lead]}" if lead < len(plant.periods) else "within the horizon"
            hint = f" With a lead time of {counted(lead, 'period')}, no run delivers {earliest}."
        else:
            hint = f" It is made on {listed(machines)}." if machines else ""
        yield f"{plant.items.names[item]} is short by {when}.{hint}"


def _warnings(evaluation: Evaluation) -> Iterator[str]:
    plant = evaluation.plant
    names = plant.items.names
    for item, when in _occurrences(plant, np.maximum(-evaluation.stock, 0)):
        yield f"{names[item]} is late; customers wait for {when}."
    for item, when in _occurrences(plant, evaluation.below_safety):
        yield f"{names[item]} is below its safety stock by {when}."
    above = evaluation.stock - plant.items.max_stock[:, None]
    unavoidable = (above > 1e-6) & (evaluation.broken.get(Rule.MAX_STOCK, np.zeros_like(above)) == 0)
    for item, when in _occurrences(plant, np.where(unavoidable, above, 0.0)):
        yield f"Opening stock, receipts and firm runs put {names[item]} above its maximum stock by {when}."
    for resource, when in _occurrences(plant, evaluation.overtime, is_time=True):
        yield f"{plant.resources.names[resource]} works overtime: {when}."


def _occurrences(plant: Plant, amounts: Floats, is_time: bool = False) -> Iterator[tuple[int, str]]:
    """Each row that holds anything, with words such as "50 in W1 and 20 in W3"."""
    for row in np.flatnonzero(amounts.any(axis=1)).tolist():
        periods = np.flatnonzero(amounts[row])
        parts = [
            f"{counted(amounts[row, t], plant.time_unit) if is_time else number(amounts[row, t])} in {plant.periods[t]}"
            for t in periods[:4]
        ]
        if len(periods) > len(parts):
            parts.append(f"more in {counted(len(periods) - len(parts), 'later period')}")
        yield row, listed(parts, most=5)
