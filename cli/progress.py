"""Solve with a progress bar on a terminal, and with Ctrl+C as Stop."""

import shutil
import sys
from concurrent.futures import ThreadPoolExecutor, wait

from lotwise.model.plant import Plant
from lotwise.model.result import Result
from lotwise.model.words import money, percent_up
from lotwise.solvers import warmup
from lotwise.solvers.methods import Options
from lotwise.solvers.monitor import Monitor
from lotwise.solvers.solve import solve

_BAR_WIDTH = 20


def solve_with_progress(plant: Plant, options: Options) -> Result:
    monitor = Monitor()
    with ThreadPoolExecutor(1, "solve") as pool:
        job = pool.submit(solve, plant, options, monitor)
        while not job.done():
            try:
                _show(progress_line(monitor, options.time_limit))
                wait([job], timeout=0.1)
            except KeyboardInterrupt:
                monitor.stop()
    _show("")
    return job.result()


def progress_line(monitor: Monitor, time_limit: float) -> str:
    if not warmup.is_compiled():
        return "Preparing the solver for this computer (only the first time) ..."
    filled = round(_BAR_WIDTH * min(monitor.seconds / time_limit, 1))
    line = f"[{'#' * filled:.<{_BAR_WIDTH}}] {monitor.seconds:4.1f} s"
    best = monitor.best()
    if best is None or not best.evaluation.is_full:
        return f"{line}  looking for a full plan"
    gap = "" if best.gap is None else f", at most {percent_up(best.gap)} above the best"
    return f"{line}  cost {money(best.evaluation.cost)}{gap}"


def _show(line: str) -> None:
    if sys.stderr.isatty():
        width = shutil.get_terminal_size().columns - 1
        print(f"\r{line[:width]:{width}}\r", end="", file=sys.stderr, flush=True)
