"""Why a line has no wheel, or a sequence no timing, and what would help."""

import math

import numpy as np

from lotwise.model.arrays import Ints
from lotwise.model.wheel.line import Line
from lotwise.model.words import counted, listed, number
from lotwise.solvers.methods import NotCovered


def is_overloaded(line: Line) -> bool:
    return line.spare_share <= 1e-9


def require_timing(line: Line, sequence: Ints, wheel: str) -> None:
    """`wheel` is what the message calls the sequence."""
    before, unit = np.roll(sequence, 1), line.time_unit
    needed = float(line.changeover_time[before, sequence].sum())
    if is_overloaded(line):
        raise NotCovered(_overloaded(line, needed))
    if not line.cycle_length:
        if not line.stock_factor.any():
            raise NotCovered(
                "Stock costs nothing, so the longer the cycle the better. Give a Cycle length in Settings."
            )
        if not needed and not line.changeover_cost[before, sequence].any():
            raise NotCovered(
                "The changeovers take neither time nor money, so the shorter the cycle the better. "
                "Give them a time or a cost, or give a Cycle length in Settings."
            )
    elif needed > (spare := line.spare_share * line.cycle_length) * (1 + 5e-10):
        shortest = needed / line.spare_share
        scale = 10 ** max(2, 2 - math.floor(math.log10(shortest)))
        raise NotCovered(
            f"The Cycle length of {counted(line.cycle_length, unit)} is too short. The runs leave {number(spare)} for "
            f"changeovers, and {wheel} needs {number(needed)}. The shortest cycle that would do is "
            f"{counted(math.ceil(shortest * scale - 1e-7) / scale, unit)}."
        )


def _overloaded(line: Line, changeovers: float) -> str:
    load, cycle = 1 - line.spare_share, line.cycle_length
    if cycle:
        short = counted(max(load - 1, 0) * cycle + changeovers, line.time_unit)
        figures = f"{number(load * cycle)} of the cycle's {counted(cycle, line.time_unit)}, and changeovers "
        figures += f"{number(changeovers)} more, so it is {short} short"
    else:
        figures = f"{load:.1%} of its time, and changeovers {counted(changeovers, line.time_unit)} more in each cycle"
    top = int(line.shares.argmax())
    return (
        f"The line is overloaded: the runs alone take {figures}. No cycle length would do. Lower a Demand rate or "
        f"raise a Production rate in Products; {line.names[top]} takes the most, {line.shares[top]:.0%} of the time."
    )


def require_connected(line: Line) -> None:
    count = len(line.names)
    if line.max_lots and line.max_lots < count:
        raise NotCovered(f"Max lots is {line.max_lots}, but each of the {count} products needs a run.")
    for links, wording in ((line.may_follow, "from {0} to {1}"), (line.may_follow.T, "from {1} to {0}")):
        reached = np.arange(count) == 0
        for _ in range(count):
            reached = reached | links[reached].any(axis=0)
        if not reached.all():
            ends = (listed([line.names[k] for k in np.flatnonzero(side)]) for side in (reached, ~reached))
            raise NotCovered(f"No wheel is possible: every changeover {wording.format(*ends)} is forbidden.")
