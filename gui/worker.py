"""One piece of work on a thread of its own."""

import os
import sys
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from PySide6.QtCore import QObject, QThread


class Worker(QThread):
    def __init__(self, work: Callable[[], Any], then: Callable[[Any], None], parent: QObject) -> None:
        super().__init__(parent)
        self._work, self.then = work, then
        self.value: Any = None
        self.error: Exception | None = None

    def run(self) -> None:
        # With a search on every core, the window must come first. Qt's thread priorities do nothing on Linux,
        # where this affects only the calling thread and those it starts.
        if sys.platform == "linux":
            with suppress(OSError):
                os.nice(12)
        try:
            self.value = self._work()
        except Exception as error:  # raised again on the window's thread
            self.error = error
