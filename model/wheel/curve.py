"""One product's net stock through the cycle: straight lines between the starts and ends of its runs."""

from typing import NamedTuple

import numpy as np

from lotwise.model.arrays import Floats


class Curve(NamedTuple):
    times: Floats  # from 0 to the cycle's end
    levels: Floats  # negative is backlog

    def at(self, times: Floats) -> Floats:
        return np.interp(times, self.times, self.levels)

    def split_at_zero(self) -> "Curve":
        """The same curve with a point wherever it crosses zero, so that no stretch is partly stock, partly backlog."""
        before, after = self.levels[:-1], self.levels[1:]
        crossing = np.flatnonzero(before * after < 0)
        when = self.times[crossing] + np.diff(self.times)[crossing] * before[crossing] / (before - after)[crossing]
        return Curve(np.insert(self.times, crossing + 1, when), np.insert(self.levels, crossing + 1, 0.0))

    def averages(self) -> tuple[float, float, float]:
        """Mean stock, mean backlog, and the share of the time with no backlog."""
        times, levels = self.split_at_zero()
        weights, means = np.diff(times) / times[-1], (levels[:-1] + levels[1:]) / 2
        late = float(weights[means < 0].sum())
        return float(weights @ np.maximum(means, 0)), float(weights @ np.maximum(-means, 0)), 1.0 - late

    def lifted(self, in_stock: float) -> "Curve":
        """Moved up or down until it is at or above zero for just this share of the time."""
        low, high = np.minimum(self.levels[:-1], self.levels[1:]), np.maximum(self.levels[:-1], self.levels[1:])
        knots = np.sort(self.levels)
        if in_stock >= 1:
            return Curve(self.times, self.levels - knots[0])
        passed = np.clip((knots[:, None] - low) / np.maximum(high - low, 1e-200), 0, 1)
        share_below = passed @ np.diff(self.times) / self.times[-1]
        return Curve(self.times, self.levels - np.interp(1 - in_stock, share_below, knots))


def follow(cycle: float, starts: Floats, durations: Floats, production_rate: float, demand_rate: float) -> Curve:
    """From a net stock of 0. What a run makes after the cycle's end is made at its beginning."""
    starts = starts % cycle
    times = np.unique(np.concatenate([[0.0, cycle], starts, (starts + durations) % cycle]))
    since = times[:, None] - starts
    running = (
        np.clip(since, 0, durations) + np.clip(since + cycle, 0, durations) - np.clip(cycle - starts, 0, durations)
    )
    return Curve(times, production_rate * running.sum(axis=1) - demand_rate * times)
