"""The open workbook and its plan. Reading, solving and saving run on a worker thread, one at a time."""

from collections.abc import Callable
from dataclasses import replace
from enum import Enum, auto
from pathlib import Path
from typing import Any

import numpy as np
from PySide6.QtCore import QObject, QThread, QTimer, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from lotwise.gui.contents import AnyResult, Contents, explained, read_contents
from lotwise.gui.worker import Worker
from lotwise.io.book import AnyBook
from lotwise.io.errors import InputError, SaveError
from lotwise.model.alerts import Alert
from lotwise.model.result import Result
from lotwise.model.wheel.evaluation import WheelEvaluation
from lotwise.solvers import warmup
from lotwise.solvers.methods import NotCovered, Options
from lotwise.solvers.monitor import Monitor
from lotwise.solvers.solve import AnyMonitor, prepare
from lotwise.solvers.tuning.experiment import Experiment
from lotwise.solvers.wheel.solve import trade_offs

_REFUSALS = (InputError, SaveError, NotCovered)


class Activity(Enum):
    IDLE = auto()
    OPENING = auto()
    SOLVING = auto()
    SAVING = auto()
    TUNING = auto()
    EDITING = auto()
    EXPLORING = auto()


class _Change(QUndoCommand):
    def __init__(self, text: str, show: Callable[[Contents], None], before: Contents, after: Contents) -> None:
        super().__init__(text)
        self._show, self._before, self._after = show, before, after

    def undo(self) -> None:
        self._show(self._before)

    def redo(self) -> None:
        self._show(self._after)


class Document(QObject):
    opened = Signal()
    book_changed = Signal()  # by an edit
    result_changed = Signal()  # several times a second while solving
    saved = Signal(Path)
    tuned = Signal(object)  # a Tuning, or None if it was stopped
    explored = Signal(object)  # a wheel's TradeOffs, likewise
    activity_changed = Signal()
    refused = Signal(Activity, str)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.book: AnyBook | None = None
        self.result: AnyResult | None = None
        self.obstacles: tuple[Alert, ...] = ()
        self.changes = QUndoStack(self)
        self.changes.setUndoLimit(200)
        self.path: Path | None = None  # where it was last opened from or saved to
        self.is_unsaved = False
        self.activity = Activity.IDLE
        self._monitor: AnyMonitor = Monitor()
        self._stop: Callable[[], None] = self._monitor.stop
        self._worker: Worker | None = None
        self._poll = QTimer(self)
        self._poll.setInterval(100)
        self._poll.timeout.connect(self._show_best_so_far)

    @property
    def seconds_solving(self) -> float:
        return self._monitor.seconds

    @property
    def contents(self) -> Contents:
        assert self.book is not None
        return Contents(self.book, self.result, self.obstacles)

    def open(self, path: Path) -> None:
        """If the file is refused, what was open stays open."""
        self._start(Activity.OPENING, lambda: read_contents(path), self._opened)

    def solve(self, options: Options) -> None:
        if self.book and self.activity is Activity.IDLE:
            if isinstance(self.result, Result) and options.method == Options.method:  # other methods are for comparing
                options = replace(options, start=self.result.evaluation.plan)
            self._monitor, work = prepare(self.book.problem, options)
            self._stop, before = self._monitor.stop, self.contents
            self._start(Activity.SOLVING, lambda: explained(work()), lambda result: self._solved(before, result))
            self._poll.start()

    def edit(self, text: str, change: Callable[[Contents], Contents]) -> None:
        """`text` names the change in the Undo menu. One that is refused leaves everything as it was."""
        if self.activity is not Activity.IDLE:
            return
        before = self.contents

        def apply(after: Contents) -> None:
            self.changes.push(_Change(text, self._show, before, after))

        if not warmup.is_loaded():  # timing the wheel would wait for the compiler
            self._start(Activity.EDITING, lambda: change(before), apply)
            return
        try:
            apply(change(before))
        except _REFUSALS as refusal:
            self.refused.emit(Activity.EDITING, str(refusal))

    def explore(self, wheel: WheelEvaluation, seconds: float) -> None:
        if self.activity is Activity.IDLE:
            halt = np.zeros(1, np.uint8)
            self._stop = lambda: halt.fill(1)
            self._start(Activity.EXPLORING, lambda: trade_offs(wheel, seconds, halt), self.explored.emit)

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

    def save_template(self, path: Path, is_wheel: bool) -> None:
        self._start(Activity.SAVING, lambda: _save(path, None, None, is_wheel), self.saved.emit)

    def _start(self, activity: Activity, work: Callable[[], Any], then: Callable[[Any], None]) -> None:
        if self.activity is Activity.IDLE:
            self.activity, self._worker = activity, Worker(work, then, self)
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
            if isinstance(worker.error, _REFUSALS):
                self.refused.emit(activity, str(worker.error))
            elif worker.error:
                raise worker.error
            else:
                worker.then(worker.value)
        finally:
            self.activity_changed.emit()

    def _opened(self, contents: Contents) -> None:
        self.book, self.result, self.obstacles = contents
        self.changes.clear()
        self.path, self.is_unsaved = self.book.path, False
        self.opened.emit()
        self.result_changed.emit()

    def _show_best_so_far(self) -> None:
        if best := self._monitor.best():
            self.result, self.is_unsaved = best, True
            self.result_changed.emit()

    def _solved(self, before: Contents, result: AnyResult) -> None:
        if isinstance(result, Result) and not result.baseline:  # stopped before it began: the plan on screen is better
            self.result_changed.emit()
        else:
            self.changes.push(_Change(self.tr("Solve"), self._show, before, Contents(before.book, result)))

    def _show(self, contents: Contents) -> None:
        is_new_data = contents.book is not self.book
        self.book, self.result, self.obstacles = contents
        self.is_unsaved = True
        if is_new_data:
            self.book_changed.emit()
        self.result_changed.emit()

    def _saved(self, path: Path) -> None:
        self.path, self.is_unsaved = path, False
        self.saved.emit(path)


def _save(path: Path, book: AnyBook | None, result: AnyResult | None, is_wheel: bool = False) -> Path:
    from lotwise.io import saving  # loads openpyxl, which the window does not need in order to open

    if book:
        saving.save_book(path, book, result)
    else:
        saving.save_template(path, is_wheel)
    return path
