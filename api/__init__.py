"""Lotwise: production plans that fit the machines.

    workbook = lotwise.read("plant.xlsx")
    result = lotwise.solve(workbook)
    lotwise.write(workbook, "plan.xlsx", result)

The names in `__all__` are the whole public interface. Every submodule is private and may change.
"""

from lotwise._api import Result, Workbook, evaluate, read, solve, write
from lotwise.io.errors import InputError, SaveError
from lotwise.version import VERSION as _VERSION

__version__ = _VERSION
__all__ = ["InputError", "Result", "SaveError", "Workbook", "evaluate", "read", "solve", "write"]
