"""Find out, before loading Qt, whether a window can open. Qt itself would abort, often blaming the wrong library."""

import ctypes
import os
import re
import subprocess
import sys
from collections.abc import Iterable
from importlib.util import find_spec
from pathlib import Path

# Debian's names that do not follow from the library's.
_DEBIAN_PACKAGES = {"libglib-2.0.so.0": "libglib2.0-0", "libgthread-2.0.so.0": "libglib2.0-0", "libz.so.1": "zlib1g"}


def why_no_window() -> str | None:
    if sys.platform != "linux":
        return None
    chosen = os.environ.get("QT_QPA_PLATFORM", "")
    display, wayland = os.environ.get("DISPLAY"), os.environ.get("WAYLAND_DISPLAY")
    uses_x11 = chosen.startswith("xcb") or (not chosen and not wayland)
    if uses_x11 and not display:
        return "The window cannot open: there is no display (neither DISPLAY nor WAYLAND_DISPLAY is set)."

    if missing := [name for library in _qt_libraries(uses_x11) for name in missing_libraries(library)]:
        return install_advice(sorted(set(missing)))
    if uses_x11 and not _x11_answers():
        return f'The window cannot open: the display "{display}" does not answer.'
    return None


def missing_libraries(library: Path) -> list[str]:
    try:
        ctypes.CDLL(str(library))
    except OSError as error:
        try:  # the loader names only the first; ldd names all
            listing = subprocess.run(["ldd", library], capture_output=True, text=True, check=False).stdout
        except OSError:
            listing = ""
        first = re.findall(r"^(lib\S+): cannot open", str(error))
        return re.findall(r"(\S+) => not found", listing) or first
    return []


def install_advice(libraries: Iterable[str]) -> str:
    libraries = list(libraries)
    debian = " ".join(dict.fromkeys(map(debian_package, libraries)))
    fedora = " ".join(f"'{library}()(64bit)'" for library in libraries)
    return (
        f"The window cannot open: Qt needs {', '.join(libraries)}.\n"
        f"  Debian, Ubuntu:  sudo apt install {debian}\n"
        f"  Fedora, Red Hat: sudo dnf install {fedora}"
    )


def debian_package(library: str) -> str:
    """Debian's policy: the name in lower case, then the version, with a hyphen between two digits."""
    name, _, version = library.lower().partition(".so.")
    return _DEBIAN_PACKAGES.get(library) or f"{name}{'-' if name[-1].isdigit() else ''}{version}"


def _qt_libraries(uses_x11: bool) -> list[Path]:
    spec = find_spec("PySide6")
    if spec is None or spec.origin is None:
        return []
    qt = Path(spec.origin).parent / "Qt"
    libraries = [qt / "lib/libQt6Widgets.so.6", *([qt / "plugins/platforms/libqxcb.so"] if uses_x11 else [])]
    return [library for library in libraries if library.exists()]


def _x11_answers() -> bool:
    xcb = ctypes.CDLL("libxcb.so.1")
    xcb.xcb_connect.restype = ctypes.c_void_p
    connection = ctypes.c_void_p(xcb.xcb_connect(None, None))
    answers = not xcb.xcb_connection_has_error(connection)
    if answers:
        return True  # left open: an X server may reset when its last client leaves, and refuse Qt a moment later
    xcb.xcb_disconnect(connection)
    return False
