"""The open workbook and its plan. Reading, solving and saving run on a worker thread, one at a time."""

import os
import sys
from collections.abc import Callable
from contextlib import suppress
from enum import Enum, auto
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, QThread, QTimer, Signal

from lotwise.io.book import Book, read_book
from lotwise.io.errors import InputError, SaveError
from lotwise.model.evaluation import evaluate
from lotwise.model.result import Result
from lotwise.solvers.methods import NotCovered, Options
from lotwise.solvers.monitor import Monitor
from lotwise.solvers.solve import solve
from lotwise.solvers.tuning.experiment import Experiment


class Activity(Enum):
    IDLE = auto()
    OPENING = auto()
    SOLVING = auto()
    SAVING = auto()
    TUNING = auto()


class _Worker(QThread):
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


class Document(QObject):
    opened = Signal()
    result_changed = Signal()  # several times a second while solving
    saved = Signal(Path)
    tuned = Signal(object)  # a Tuning, or None if it was stopped
    activity_changed = Signal()
    refused = Signal(Activity, str)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.book: Book | None = None
        self.result: Result | None = None
        self.path: Path | None = None  # where it was last opened from or saved to
        self.is_unsaved = False
        self.activity = Activity.IDLE
        self._monitor = Monitor()
        self._stop: Callable[[], None] = self._monitor.stop
        self._worker: _Worker | None = None
        self._poll = QTimer(self)
        self._poll.setInterval(100)
        self._poll.timeout.connect(self._show_best_so_far)

    @property
    def seconds_solving(self) -> float:
        return self._monitor.seconds

    def open(self, path: Path) -> None:
        """If the file is refused, what was open stays open."""
        self._start(Activity.OPENING, lambda: _read_and_check(path), self._opened)

    def solve(self, options: Options) -> None:
        if self.book and self.activity is Activity.IDLE:
            plant, monitor = self.book.plant, Monitor()
            self._monitor, self._stop = monitor, monitor.stop
            self._start(Activity.SOLVING, lambda: _explained(solve(plant, options, monitor)), self._solved)
            self._poll.start()

    def tune(self, experiment: Experiment) -> None:
        if self.activity is Activity.IDLE:
            self._stop = experiment.stop
            self._start(Activity.TUNING, experiment.run, self.tuned.emit)

    def stop(self) -> None:
        self._stop()

    def save(self, path: Path) -> None:
        book, result = self.book, self.result
        if book:
            self._start(Activity.SAVING, lambda: _save(path, book, result), self._saved)

    def save_template(self, path: Path) -> None:
        self._start(Activity.SAVING, lambda: _save(path, None, None), self.saved.emit)

    def _start(self, activity: Activity, work: Callable[[], Any], then: Callable[[Any], None]) -> None:
        if self.activity is Activity.IDLE:
            self.activity, self._worker = activity, _Worker(work, then, self)
            self._worker.finished.connect(self._finished)
            self._worker.start(QThread.Priority.LowPriority)
            self.activity_changed.emit()

    def _finished(self) -> None:
        worker, activity = self._worker, self.activity
        assert worker is not None
        self._poll.stop()
        worker.wait()
        worker.deleteLater()
        self._worker, self.activity = None, Activity.IDLE
        try:
            if isinstance(worker.error, InputError | SaveError | NotCovered):
                self.refused.emit(activity, str(worker.error))
            elif worker.error:
                raise worker.error
            else:
                worker.then(worker.value)
        finally:
            self.activity_changed.emit()

    def _opened(self, contents: tuple[Book, Result | None]) -> None:
        self.book, self.result = contents
        self.path, self.is_unsaved = self.book.path, False
        self.opened.emit()
        self.result_changed.emit()

    def _show_best_so_far(self) -> None:
        if best := self._monitor.best():
            self.result, self.is_unsaved = best, True
            self.result_changed.emit()

    def _solved(self, result: Result) -> None:
        if result.baseline:  # otherwise it was stopped before it began, and the plan on screen is the better one
            self.result, self.is_unsaved = result, True
        self.result_changed.emit()

    def _saved(self, path: Path) -> None:
        self.path, self.is_unsaved = path, False
        self.saved.emit(path)


def _read_and_check(path: Path) -> tuple[Book, Result | None]:
    book = read_book(path)
    _ = book.plant.resources_of_operations  # cached here, off the window's thread
    return book, _explained(Result(evaluate(book.plant, book.plan))) if book.plan else None


def _explained(result: Result) -> Result:
    _ = result.alerts  # worded here, off the window's thread, and cached
    return result


def _save(path: Path, book: Book | None, result: Result | None) -> Path:
    from lotwise.io import saving  # loads openpyxl, which the window does not need in order to open

    if book:
        saving.save_book(path, book, result)
    else:
        saving.save_template(path)
    return path
