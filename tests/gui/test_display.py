import sys

import pytest

from lotwise.gui import display

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux is probed")


@pytest.mark.parametrize(
    ("library", "package"),
    [
        ("libxcb-icccm.so.4", "libxcb-icccm4"),
        ("libEGL.so.1", "libegl1"),
        ("libxkbcommon-x11.so.0", "libxkbcommon-x11-0"),
        ("libdbus-1.so.3", "libdbus-1-3"),
        ("libX11-xcb.so.1", "libx11-xcb1"),
        ("libglib-2.0.so.0", "libglib2.0-0"),
    ],
)
def test_a_library_is_traced_to_its_package(library, package):
    assert display.debian_package(library) == package


def test_the_advice_names_what_the_loader_really_misses(tmp_path, monkeypatch):
    plugin = display._qt_libraries(uses_x11=True)[-1].read_bytes()
    assert b"libxcb-keysyms.so.1" in plugin
    (tmp_path / "plugin.so").write_bytes(plugin.replace(b"libxcb-keysyms.so.1", b"libxcb-missing.so.1"))
    monkeypatch.setattr(display, "_qt_libraries", lambda uses_x11: [tmp_path / "plugin.so"])
    reason = display.why_no_window()
    assert "sudo apt install" in reason
    assert "libxcb-missing1" in reason


def test_offscreen_needs_no_display(monkeypatch):
    monkeypatch.delenv("DISPLAY", raising=False)
    monkeypatch.setenv("QT_QPA_PLATFORM", "offscreen")
    assert display.why_no_window() is None
