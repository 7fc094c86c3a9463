"""Start one of the package's modules as a child process."""

import os
import subprocess
import sys

from lotwise.solvers.kernel_cache import cache_folder


def start_module(module: str, *arguments: str, pipes: bool = False) -> "subprocess.Popen[bytes]":
    """Not through multiprocessing, whose spawn would run a calling script's main module again."""
    channel = subprocess.PIPE if pipes else subprocess.DEVNULL
    # -P: a file in the working directory must not be taken for a library.
    return subprocess.Popen(
        [sys.executable, "-P", "-m", module, *arguments],
        env={**os.environ, "OPENBLAS_NUM_THREADS": "1", "LOTWISE_CACHE": str(cache_folder().parents[1])},
        stdin=channel,
        stdout=channel,
        stderr=subprocess.DEVNULL,
        process_group=0,  # Ctrl+C is the parent's to handle; a new session would escape the parent's low priority
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    )
