"""A folder that holds all that Lotwise needs, made with PyInstaller, and the archives that carry it."""

import os
import platform
import secrets
import shutil
import sys
import tarfile
from pathlib import Path

from licences import write_bundle_licences
from workshop import DIST, HERE, ROOT, VENV_PYTHON, VERSION, WORK, emptied, run, write_icon

# What Qt takes from the system, since it must match the graphics driver and the display server.
_DEBIAN_DEPENDS = "libc6 (>= {glibc}), libstdc++6, libegl1, libgl1, libx11-xcb1, libxcb1, fontconfig"


def build() -> list[Path]:
    folder = _freeze()
    _compile_kernels(folder)
    if sys.platform == "win32":
        return [Path(shutil.make_archive(str(DIST / f"lotwise-{VERSION}-windows"), "zip", folder.parent, folder.name))]
    shutil.copy(ROOT / "resources" / "icon.svg", folder / "lotwise.svg")
    shutil.copy(HERE / "linux" / "lotwise.desktop", folder)
    return [_debian_package(folder), _archive(folder)]


def _freeze() -> Path:
    scratch, out = emptied(WORK / "pyinstaller"), emptied(WORK / "bundle")
    write_icon(WORK / "lotwise.ico")
    run(
        VENV_PYTHON,
        "-P",
        "-m",
        "PyInstaller",
        "--log-level=WARN",
        "--workpath",
        scratch,
        "--distpath",
        out,
        HERE / "lotwise.spec",
    )
    folder = out / "lotwise"
    if sys.platform == "linux":  # a Python that was built from source has its debugging data
        run("strip", "--strip-debug", *folder.glob("_internal/libpython*"), *folder.glob("_internal/python3*/*/*.so"))
    (folder / "_internal" / "build-id").write_text(secrets.token_hex(8))
    write_bundle_licences(emptied(folder / "licences"), (WORK / "collected.txt").read_text("utf-8").splitlines())
    return folder


def _compile_kernels(folder: Path) -> None:
    """By the bundle itself, whose selftest is thereby passed too."""
    cache = emptied(WORK / "cache")
    run(folder / "lotwise", "selftest", env={**os.environ, "LOTWISE_CACHE": str(cache), "QT_QPA_PLATFORM": "offscreen"})
    (compiled,) = (cache / "kernels").iterdir()
    shutil.copytree(compiled, folder / "_internal" / "kernels")


def _archive(folder: Path) -> Path:
    def anonymous(entry: tarfile.TarInfo) -> tarfile.TarInfo:
        entry.uid, entry.gid, entry.uname, entry.gname = 0, 0, "", ""
        entry.mode = 0o755 if entry.isdir() or entry.mode & 0o100 else 0o644
        return entry

    for script in ("install.sh", "uninstall.sh"):
        shutil.copy(HERE / "linux" / script, folder)
    path = DIST / f"lotwise-{VERSION}-linux-{platform.machine()}.tar.gz"
    with tarfile.open(path, "w:gz", compresslevel=8) as archive:
        archive.add(folder, "lotwise", filter=anonymous)
    return path


def _debian_package(folder: Path) -> Path:
    root, architecture = emptied(WORK / "deb"), {"x86_64": "amd64", "aarch64": "arm64"}[platform.machine()]
    shutil.copytree(folder, root / "opt" / "lotwise", symlinks=True, copy_function=os.link)
    emptied(root / "usr" / "bin").joinpath("lotwise").symlink_to("/opt/lotwise/lotwise")
    shutil.copy(folder / "lotwise.desktop", emptied(root / "usr" / "share" / "applications"))
    shutil.copy(folder / "lotwise.svg", emptied(root / "usr" / "share" / "icons" / "hicolor" / "scalable" / "apps"))
    control = {
        "Package": "lotwise",
        "Version": VERSION,
        "Architecture": architecture,
        "Maintainer": "Lotwise",
        "Section": "misc",
        "Priority": "optional",
        "Installed-Size": sum(file.lstat().st_size for file in folder.rglob("*")) // 1024,
        "Depends": _DEBIAN_DEPENDS.format(glibc=platform.libc_ver()[1]),
        "Description": "Production plans that fit the machines, from a planner's workbook",
    }
    emptied(root / "DEBIAN").joinpath("control").write_text(
        "".join(f"{key}: {value}\n" for key, value in control.items())
    )
    path = DIST / f"lotwise_{VERSION}_{architecture}.deb"
    run("chmod", "-R", "u=rwX,go=rX", root)
    run("dpkg-deb", "--root-owner-group", "-Zgzip", "-z8", "--build", root, path)
    return path
