"""From starting the process: to the end of `lotwise solve`, and to the window's first paint. The cache is warm."""

import subprocess
import sys
import time

from timing import spread, workbooks

# The real command, with a filter that reports the first paint and leaves.
WINDOW = """
import os, sys
from PySide6.QtCore import QEvent, QObject
from lotwise.__main__ import main
from lotwise.gui import app

class FirstPaint(QObject):
    def eventFilter(self, watched, event):
        if event.type() == QEvent.Type.Paint:
            os._exit(0)
        return False

def start(path, real=app.start):
    window = real(path)
    window.installEventFilter(FirstPaint(window))
    return window

app.start = start
main()
sys.exit("No window could open.")
"""


def timed(*arguments):
    began = time.perf_counter()
    subprocess.run([sys.executable, "-P", *arguments], check=True, stdout=subprocess.DEVNULL)
    return time.perf_counter() - began


if __name__ == "__main__":
    for path in workbooks(__doc__, (8, 2, 8)):
        print(f"solve {path.stem}: {spread([timed('-m', 'lotwise', 'solve', path) for _ in range(8)][1:])}")
    print(f"window: {spread([timed('-c', WINDOW) for _ in range(8)][1:])}")
