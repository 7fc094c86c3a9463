"""Where compiled kernels are kept between runs."""

import atexit
import hashlib
import os
import platform
import shutil
import sys
import tempfile
import time
from contextlib import suppress
from functools import cache
from importlib.metadata import version
from pathlib import Path

import platformdirs

from lotwise.solvers.frozen import IS_FROZEN, copy_seed, seed_folder

_SWITCHES = ("NUMBA_BOUNDSCHECK", "NUMBA_OPT")  # a warm cache would ignore them
_UNUSED_FOR = 30 * 24 * 3600


@cache
def cache_folder() -> Path:
    """Named after every kernel's source, since numba misses a change to a callee or constant in another file."""
    home = Path(os.environ.get("LOTWISE_CACHE") or platformdirs.user_cache_dir("lotwise", appauthor=False))
    try:
        return _claimed(home / "kernels" / _fingerprint())
    except OSError:  # nowhere lasting to write: compile for this run only
        home = Path(tempfile.mkdtemp(prefix="lotwise-"))
        atexit.register(shutil.rmtree, home, ignore_errors=True)
        return _claimed(home / "kernels" / _fingerprint())


def _claimed(folder: Path) -> Path:
    is_new = not folder.exists()
    if is_new and IS_FROZEN:
        copy_seed(folder)
    folder.mkdir(parents=True, exist_ok=True)
    os.utime(folder)
    if is_new:
        _remove_unused(folder.parent)
    return folder


def _fingerprint() -> str:
    if IS_FROZEN:
        return seed_folder().with_name("build-id").read_text()
    home = Path(__file__).parent
    setting = (str(home), sys.version, platform.machine(), version("numba"), *map(os.environ.get, _SWITCHES))
    digest = hashlib.sha256(repr(setting).encode())
    for path in sorted(home.rglob("*.py")):
        source = path.read_bytes()
        if b"lotwise.solvers.jit" in source or path.name == "jit.py":
            digest.update(source)
    return digest.hexdigest()[:16]


def _remove_unused(root: Path) -> None:
    for folder in root.iterdir():
        with suppress(OSError):
            if time.time() - folder.stat().st_mtime > _UNUSED_FOR:
                shutil.rmtree(folder)
