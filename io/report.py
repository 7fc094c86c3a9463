"""A result as plain data: the JSON file, and what the Python API returns."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from lotwise.model.alerts import Alert
from lotwise.model.arrays import Floats
from lotwise.model.evaluation import Goal
from lotwise.model.result import Result


def result_report(result: Result, notes: Sequence[Alert]) -> dict[str, Any]:
    evaluation = result.evaluation
    plant, plan = evaluation.plant, evaluation.plan
    return {
        "status": result.status.value,
        "cost": evaluation.cost,
        "bound": result.bound,
        "seconds": result.seconds,
        "history": [list(step) for step in result.history],
        "alerts": [{"level": alert.level.value, "message": alert.message} for alert in (*result.alerts, *notes)],
        "periods": list(plant.periods),
        "runs": rows_by_name(plant.operations.names, plan.runs),
        "purchases": rows_by_name(plant.items.names, plan.purchases),
        "shortfall": rows_by_name(plant.items.names, evaluation.shortfall),
        "shortfall_proven": result.is_settled(Goal.UNMET) if evaluation.unmet and result.method else None,
        "method": result.method,
        "seed": result.seed,
        "ending": result.ending and result.ending.value,
    }


def rows_by_name(names: Sequence[str], table: Floats) -> dict[str, list[float]]:
    """Rows of zeros are left out."""
    return {names[row]: table[row].tolist() for row in np.flatnonzero(table.any(axis=1)).tolist()}
