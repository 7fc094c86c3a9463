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
from lotwise.gui.disk_watch import DiskWatch
from lotwise.gui.worker import Worker
from lotwise.io.book import AnyBook, WheelBook
from lotwise.io.errors import InputError, SaveError
from lotwise.io.files.source import Progress
from lotwise.io.files.sources import DiskState, disk_state
from lotwise.io.tidy.choices import Choices
from lotwise.model.result import Result
from lotwise.model.wheel.evaluation import WheelEvaluation
from lotwise.solvers import warmup
from lotwise.solvers.methods import NotCovered, Options
from lotwise.solvers.monitor import Monitor
from lotwise.solvers.solve import AnyMonitor, prepare
from lotwise.solvers.tuning.experiment import Experiment
from lotwise.solvers.wheel.solve import trade_offs

_REFUSALS = (InputError, SaveError, NotCovered)
_Refused = Callable[[Exception], object]


def _nothing() -> None:
    pass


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
        self._contents: Contents | None = None
        self.watch, self.choices = DiskWatch(self), Choices()
        self.share_done: float | None = None  # of opening or saving
        self.changes = QUndoStack(self)
        self.changes.setUndoLimit(200)
        self.path: Path | None = None  # where it was last opened from or saved to
        self.is_unsaved = False
        self.activity = Activity.IDLE
        self._monitor: AnyMonitor = Monitor()
        self._stop: Callable[[], None] = self._monitor.stop
        self._worker: Worker | None = None
        self._refused: _Refused = lambda error: None
        self._poll = QTimer(self)
        self._poll.setInterval(100)
        self._poll.timeout.connect(self._show_best_so_far)

    @property
    def seconds_solving(self) -> float:
        return self._monitor.seconds

    @property
    def contents(self) -> Contents:
        assert self._contents is not None
        return self._contents

    @property
    def book(self) -> AnyBook | None:
        return self._contents.book if self._contents else None

    @property
    def result(self) -> AnyResult | None:
        return self._contents.result if self._contents else None

    def open(
        self, path: Path, choices: Choices, refused: _Refused | None = None, then: Callable[[], object] = _nothing
    ) -> None:
        """If the file is refused, what was open stays open."""

        def opened(found: tuple[DiskState, Contents]) -> None:
            self.choices = choices
            self.watch.follow(path, found[0])
            self._opened(found[1])
            then()

        self.run(
            Activity.OPENING, lambda: (disk_state(path), read_contents(path, choices, self._report)), opened, refused
        )

    def solve(self, options: Options) -> None:
        if self.book and self.activity is Activity.IDLE:
            if isinstance(self.result, Result) and options.method == Options.method:  # other methods are for comparing
                options = replace(options, start=self.result.evaluation.plan)
            self._monitor, work = prepare(self.book.problem, options)
            self._stop, before = self._monitor.stop, self.contents
            self.run(Activity.SOLVING, lambda: explained(work()), lambda result: self._solved(before, result))
            self._poll.start()

    def edit(
        self,
        text: str,
        change: Callable[[Contents], Contents],
        is_slow: bool = False,
        refused: _Refused | None = None,
        then: Callable[[], object] = _nothing,
    ) -> None:
        """`text` names the change in the Undo menu. One that is refused leaves everything as it was."""
        if self.activity is not Activity.IDLE:
            return
        before = self.contents

        def apply(after: Contents) -> None:
            self.changes.push(_Change(text, self._show, before, after))
            then()

        # Timing a wheel may have to wait for the compiler.
        if is_slow or (isinstance(self.book, WheelBook) and not warmup.is_loaded()):
            self.run(Activity.EDITING, lambda: change(before), apply, refused)
            return
        try:
            apply(change(before))
        except _REFUSALS as refusal:
            self.refused.emit(Activity.EDITING, str(refusal))

    def explore(self, wheel: WheelEvaluation, seconds: float) -> None:
        if self.activity is Activity.IDLE:
            halt = np.zeros(1, np.uint8)
            self._stop = lambda: halt.fill(1)
            self.run(Activity.EXPLORING, lambda: trade_offs(wheel, seconds, halt), self.explored.emit)

    def tune(self, experiment: Experiment) -> None:
        if self.activity is Activity.IDLE:
            self._stop = experiment.stop
            self.run(Activity.TUNING, experiment.run, self.tuned.emit)

    def stop(self) -> None:
        self._stop()

    def save(self, path: Path) -> None:
        book, result = self.book, self.result
        if book:
            self.run(Activity.SAVING, lambda: _save(path, book, result, self._report), self._saved)

    def save_template(self, path: Path, is_wheel: bool) -> None:
        self.run(Activity.SAVING, lambda: _save_template(path, is_wheel), self.saved.emit)

    def run(
        self, activity: Activity, work: Callable[[], Any], then: Callable[[Any], None], refused: _Refused | None = None
    ) -> None:
        if self.activity is Activity.IDLE:
            self.activity, self._worker, self.share_done = activity, Worker(work, then, self), None
            self._refused = refused or (lambda error: self.refused.emit(activity, str(error)))
            self._worker.finished.connect(self._finished)
            self._worker.start(QThread.Priority.LowPriority)
            self.activity_changed.emit()

    def _report(self, share: float) -> None:
        self.share_done = share

    def _finished(self) -> None:
        worker = self._worker
        assert worker is not None
        self._poll.stop()
        worker.wait()
        worker.deleteLater()
        self._worker, self.activity = None, Activity.IDLE
        try:
            if isinstance(worker.error, _REFUSALS):
                self._refused(worker.error)
            elif worker.error:
                raise worker.error
            else:
                worker.then(worker.value)
        finally:
            self.activity_changed.emit()

    def _opened(self, contents: Contents) -> None:
        self._contents = contents
        self.changes.clear()
        self.path, self.is_unsaved = contents.book.origin.path, False
        self.opened.emit()
        self.result_changed.emit()

    def _show_best_so_far(self) -> None:
        if best := self._monitor.best():
            self._contents, self.is_unsaved = Contents(self.contents.book, best), True
            self.result_changed.emit()

    def _solved(self, before: Contents, result: AnyResult) -> None:
        if isinstance(result, Result) and not result.baseline:  # stopped before it began: the plan on screen is better
            self.result_changed.emit()
        else:
            self.changes.push(_Change(self.tr("Solve"), self._show, before, Contents(before.book, result)))

    def _show(self, contents: Contents) -> None:
        is_new_data = contents.book is not self.book
        self._contents, self.is_unsaved = contents, True
        if is_new_data:
            self.book_changed.emit()
        self.result_changed.emit()

    def _saved(self, path: Path) -> None:
        self.path, self.is_unsaved, self.choices = path, False, Choices()
        self.watch.follow(path, disk_state(path))
        self.saved.emit(path)


def _save(path: Path, book: AnyBook, result: AnyResult | None, progress: Progress) -> Path:
    from lotwise.io.saving import save_book  # loads openpyxl, which the window does not need in order to open

    save_book(path, book, result, progress)
    return path


def _save_template(path: Path, is_wheel: bool) -> Path:
    from lotwise.io.saving import save_template

    save_template(path, is_wheel)
    return path
