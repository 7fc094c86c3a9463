"""The `lotwise` command: the one place that knows both the command line and the window."""

import atexit
import gc
import sys
from pathlib import Path

from lotwise.cli.main import main as run_command


def main() -> int:
    # Searching numba's many objects for garbage, on loading and on leaving, takes a third of a short run.
    gc.set_threshold(500_000)
    atexit.register(gc.freeze)
    return run_command(sys.argv[1:], _open_window)


def _open_window(path: Path | None) -> int | str:
    from lotwise.gui.display import why_no_window

    if reason := why_no_window():
        return reason
    from lotwise.gui.app import run  # Qt is loaded only once it is known to work

    return run(path)


if __name__ == "__main__":
    sys.exit(main())
