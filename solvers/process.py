"""Start one of the package's modules as a child process."""

import os
import subprocess
import sys
from collections.abc import Mapping


def start_module(
    module: str, *arguments: str, environment: Mapping[str, str] = {}, pipes: bool = False
) -> "subprocess.Popen[bytes]":
    """Not through multiprocessing, whose spawn would run a calling script's main module again."""
    channel = subprocess.PIPE if pipes else subprocess.DEVNULL
    # -P: a file in the working directory must not be taken for a library.
    return subprocess.Popen(
        [sys.executable, "-P", "-m", module, *arguments],
        env={**os.environ, "OPENBLAS_NUM_THREADS": "1", **environment},
        stdin=channel,
        stdout=channel,
        stderr=subprocess.DEVNULL,
        start_new_session=True,  # Ctrl+C is the parent's to handle
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    )
