"""Start one of the package's modules as a child process."""

import os
import subprocess
import sys
from pathlib import Path

from lotwise.solvers.frozen import CHILD_VARIABLE, IS_FROZEN
from lotwise.solvers.kernel_cache import cache_folder


def start_module(module: str, *arguments: str, pipes: bool = False) -> "subprocess.Popen[bytes]":
    """Not through multiprocessing, whose spawn would run a calling script's main module again."""
    channel = subprocess.PIPE if pipes else subprocess.DEVNULL
    # -P: a file in the working directory must not be taken for a library.
    command = [sys.executable, "-P", "-m", module]
    environment = {**os.environ, "OPENBLAS_NUM_THREADS": "1", "LOTWISE_CACHE": str(cache_folder().parents[1])}
    if IS_FROZEN:  # the bundle's console program, since the window's may have no standard streams
        command, environment[CHILD_VARIABLE] = [str(Path(sys.executable).with_stem("lotwise"))], module
    return subprocess.Popen(
        [*command, *arguments],
        env=environment,
        stdin=channel,
        stdout=channel,
        stderr=subprocess.DEVNULL,
        process_group=0,  # Ctrl+C is the parent's to handle; a new session would escape the parent's low priority
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    )
