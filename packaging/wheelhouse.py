"""Lotwise's wheel with all those that it needs."""

import shutil
import zipfile
from email import message_from_bytes
from pathlib import Path

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from workshop import DIST, PINNED, PIP, VERSION, WORK, emptied, own_wheel, run

_WINDOWS = {"os_name": "nt", "sys_platform": "win32", "platform_system": "Windows", "platform_machine": "AMD64"}


def build(python: str, is_windows: bool) -> Path:
    name = f"lotwise-{VERSION}-wheelhouse-{'windows-' * is_windows}python{python}"
    folder = emptied(WORK / name)
    gather(folder, python, is_windows)
    return Path(shutil.make_archive(str(DIST / name), "zip", WORK, name))


def gather(folder: Path, python: str, is_windows: bool) -> list[Path]:
    """pip would judge markers by the system that it runs on, so the requirements are followed here."""
    markers = {
        "extra": "",
        "python_version": python,
        "python_full_version": f"{python}.0",
        **(_WINDOWS if is_windows else {}),
    }
    target = ("--only-binary=:all:", "--python-version", python, *(("--platform", "win_amd64") if is_windows else ()))
    wheels = [Path(shutil.copy(own_wheel(), folder))]
    for wheel in wheels:
        for requirement in requirements(wheel, markers):
            if not (found := _wheel_of(requirement, folder)):
                run(
                    *PIP,
                    "download",
                    "--no-deps",
                    *PINNED,
                    *target,
                    "--dest",
                    folder,
                    f"{requirement.name}{requirement.specifier}",
                )
                found = _wheel_of(requirement, folder)
                wheels += [found] if found else []
            if not found or found.name.split("-")[1] not in requirement.specifier:
                raise SystemExit(f"{wheel.name} needs {requirement}, which constraints.txt does not allow.")
    return wheels


def requirements(wheel: Path, markers: dict[str, str]) -> list[Requirement]:
    with zipfile.ZipFile(wheel) as archive:
        metadata = next(
            name for name in archive.namelist() if name.endswith(".dist-info/METADATA") and name.count("/") == 1
        )
        stated = map(Requirement, message_from_bytes(archive.read(metadata)).get_all("Requires-Dist", []))
    return [each for each in stated if each.marker is None or each.marker.evaluate(markers)]


def _wheel_of(requirement: Requirement, folder: Path) -> Path | None:
    wanted = canonicalize_name(requirement.name)
    return next((file for file in folder.glob("*.whl") if canonicalize_name(file.name.split("-")[0]) == wanted), None)
