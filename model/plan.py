"""A plan is only its decisions; everything else about it comes from the evaluator."""

from dataclasses import dataclass

import numpy as np

from lotwise.model.arrays import Floats, Immutable
from lotwise.model.plant import Plant


@dataclass(frozen=True, eq=False)
class Plan(Immutable):
    runs: Floats  # [operation, period in which the run starts]
    purchases: Floats  # [item, period]


def firm_plan(plant: Plant) -> Plan:
    """The plan that does nothing but the firm runs."""
    return Plan(plant.operations.firm_runs, np.zeros_like(plant.items.demand))
