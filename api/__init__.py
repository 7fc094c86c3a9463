"""Lotwise: production plans that fit the machines.

    workbook = lotwise.read("plant.xlsx")
    result = lotwise.solve(workbook)
    lotwise.write(workbook, "plan.xlsx", result)

The names in `__all__` are the whole public interface. Every submodule is private and may change.
"""

from lotwise._api import Result, Workbook, evaluate, read, solve, write
from lotwise.io.errors import InputError, SaveError

__version__ = "0.1.0"
__all__ = ["InputError", "Result", "SaveError", "Workbook", "evaluate", "read", "solve", "write"]
