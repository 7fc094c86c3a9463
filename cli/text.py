"""A result as lines for the terminal."""

import os
import sys
from collections.abc import Sequence

from lotwise.model import summary
from lotwise.model.alerts import Alert
from lotwise.model.result import Result
from lotwise.model.words import money

_MOST_ALERTS = 30


def say(text: str) -> None:
    """A reader that has gone away, such as `head`, must not stop the plan from being saved."""
    try:
        print(text, flush=True)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def result_text(result: Result, notes: Sequence[Alert]) -> str:
    evaluation = result.evaluation
    figures = [
        ("Plan", *summary.quality(result)),
        ("Total cost", money(evaluation.cost), summary.saving(result)),
        *((f"  {name}", money(cost), "") for name, cost in summary.cost_split(evaluation)),
        ("Demand on time", *summary.service(evaluation)),
        ("Busiest resource", *summary.busiest(evaluation)),
    ]
    if result.method and result.ending:
        figures.append(
            ("Method", result.method, f"ended after {result.seconds:.1f} s: {summary.ENDINGS[result.ending]}")
        )
    width = max(len(value) for _, value, _ in figures)
    lines = [f"{label:20}{value:>{width}}  {remark}".rstrip() for label, value, remark in figures]

    alerts = [*result.alerts, *notes]
    if alerts:
        lines += ["", *(f"{alert.level.capitalize()}: {alert.message}" for alert in alerts[:_MOST_ALERTS])]
    if len(alerts) > _MOST_ALERTS:
        lines.append(f"... and {len(alerts) - _MOST_ALERTS:,} more, which --json lists.")
    return "\n".join(lines)
