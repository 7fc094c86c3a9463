"""The Linux archive as a workstation meets it. Run it as root, under `Xvfb -noreset`, with xdotool.

It is unpacked into a read-only folder with a space and an accent, and run by an ordinary user with a new home, nothing
on the path, and no network. `mip` times its child process beside this checkout's, and `auto` its kernels.
"""

import argparse
import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from timing import spread

USER, REPEATS = "65534", 5


def as_user(root, *command):
    home = Path(tempfile.mkdtemp(dir=root))
    os.chown(home, int(USER), int(USER))
    apart = ["unshare", "--net", "setpriv", "--reuid", USER, "--regid", USER, "--clear-groups"]
    bare = ["env", "-i", "-C", home, f"HOME={home}", "PATH=/nowhere", f"DISPLAY={os.environ['DISPLAY']}"]
    return [*apart, *bare, *command]


def window_titled(pattern):
    for _ in range(3000):
        found = subprocess.run(
            ["xdotool", "search", "--onlyvisible", "--name", pattern], capture_output=True, text=True
        )
        if found.stdout:
            return found.stdout.split()[0]
        time.sleep(0.01)
    sys.exit(f"No window was titled {pattern}")


def first_start(root, program):
    """Seconds until the window is up, and from then until the title shows a plan that is not saved."""
    began = time.perf_counter()
    process = subprocess.Popen(
        as_user(root, program, program.parent / "_internal/lotwise/resources/examples/bottling-line")
    )
    window = window_titled("Lotwise")
    up = time.perf_counter()
    window_titled("Bottling line")
    subprocess.run(["xdotool", "windowfocus", "--sync", window, "key", "F9"], check=True)
    window_titled(r"\*")
    planned = time.perf_counter()
    process.kill()
    process.wait()
    return up - began, planned - up


def history(command, report):
    subprocess.run([*command, "--json", report], check=True, stdout=subprocess.DEVNULL)
    steps = json.loads(report.read_text())["history"]
    report.unlink()
    return [(seconds, cost, bound) for seconds, cost, bound in steps if cost and bound]


def seconds_to_the_same(histories):
    """Until each has the cost and the bound that both reach."""
    cost, bound = max(steps[-1][1] for steps in histories), min(steps[-1][2] for steps in histories)
    return [
        next(step[0] for step in steps if step[1] <= cost * (1 + 1e-9) and step[2] >= bound * (1 - 1e-9))
        for steps in histories
    ]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("archive", type=Path)
    parser.add_argument("large", type=Path, help="a workbook for which mip finds a full plan within 30 s")
    given = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        root, stick = Path(scratch), Path(scratch) / "Memória USB"
        root.chmod(0o777)
        shutil.unpack_archive(given.archive, stick)
        program, large = stick / "lotwise" / "lotwise", shutil.copyfile(given.large, root / "large.xlsx")
        print(f"{given.archive.stat().st_size / 1e6:.0f} MB", flush=True)
        subprocess.run(as_user(root, program, "selftest"), check=True)
        ups, plans = zip(*(first_start(root, program) for _ in range(REPEATS)), strict=True)
        print(f"Window: {spread(ups)}. First plan after that: {spread(plans)}.")
        for flags in (["--method", "mip", "--time-limit", "30"], ["--work-limit", "8"]) * 2:
            solve = ["solve", large, *flags]
            commands = [sys.executable, "-P", "-m", "lotwise", *solve], as_user(root, program, *solve)
            source, bundle = seconds_to_the_same([history(command, root / "result.json") for command in commands])
            print(*flags, f"source {source:.1f} s, bundle {bundle:.1f} s: {source / bundle:.0%}", flush=True)


if __name__ == "__main__":
    main()
