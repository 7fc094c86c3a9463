"""Where a bundle starts: as Lotwise, or as one of its child processes."""

import multiprocessing
import os
import runpy
import sys

from lotwise.__main__ import main
from lotwise.solvers.frozen import CHILD_VARIABLE, configure_numba

if __name__ == "__main__":
    configure_numba()
    multiprocessing.freeze_support()
    if module := os.environ.pop(CHILD_VARIABLE, ""):
        runpy.run_module(module, run_name="__main__")
    else:
        sys.exit(main())
