"""Kernels in a bundle, where they come compiled and have no source files for numba to go by."""

import os
import platform
import shutil
import sys
import tempfile
from pathlib import Path
from typing import Any

IS_FROZEN = bool(getattr(sys, "frozen", False))
CHILD_VARIABLE = "LOTWISE_CHILD"
# What numpy itself needs, so that the kernels run wherever the rest does.
_PORTABLE_CPU = "x86-64-v2"


def seed_folder() -> Path:
    return Path(getattr(sys, "_MEIPASS", "")) / "kernels"


def configure_numba() -> None:
    """Before numba is imported."""
    is_intel = platform.machine().lower() in ("x86_64", "amd64")
    os.environ.update(
        NUMBA_CPU_NAME=_PORTABLE_CPU if is_intel else "generic",
        NUMBA_CPU_FEATURES="",
        NUMBA_CACHE_LOCATOR_CLASSES=f"{__name__}.Locator",
    )


def copy_seed(folder: Path) -> None:
    """numba will not read a cache that it cannot write to. Two programs may start at once, so it appears whole."""
    if seed_folder().is_dir():
        folder.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=folder.parent) as scratch:
            copy = Path(scratch) / "copy"
            for file in (file for file in seed_folder().rglob("*") if file.is_file()):
                target = copy / file.relative_to(seed_folder())
                target.parent.mkdir(parents=True, exist_ok=True)
                shutil.copyfile(file, target)  # without its read-only mode
            try:
                copy.rename(folder)
            except OSError:
                if not folder.is_dir():
                    raise


class Locator:
    """Where numba keeps a kernel. Its own locators go by paths and dates, which change on installing."""

    def __init__(self, function: Any) -> None:
        from lotwise.solvers.kernel_cache import cache_folder

        self._folder = cache_folder() / function.__module__.removeprefix("lotwise.solvers.")
        self._py_file, self._line = function.__code__.co_filename, function.__code__.co_firstlineno

    @classmethod
    def from_function(cls, function: Any, file: str) -> "Locator":
        return cls(function)

    def ensure_cache_path(self) -> None:
        self._folder.mkdir(exist_ok=True)

    def get_cache_path(self) -> str:
        return str(self._folder)

    def get_source_stamp(self) -> int:
        return 0  # the folder is named after the build

    def get_disambiguator(self) -> str:
        return str(self._line)
