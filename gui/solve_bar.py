"""Solve and Stop, with the effort and the advanced options that Solve uses."""

from dataclasses import replace

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QComboBox, QProgressBar, QStyle, QToolBar, QWidget

from lotwise.gui.advanced import AdvancedDialog
from lotwise.gui.document import Activity, Document
from lotwise.gui.messages import plain_label
from lotwise.gui.numbers import local_number
from lotwise.gui.tuning_dialog import TuningDialog
from lotwise.io.book import Book
from lotwise.model.summary import ENDINGS
from lotwise.solvers import warmup
from lotwise.solvers.methods import DEFAULT_TIME_LIMIT, Options


class SolveBar(QToolBar):
    def __init__(self, parent: QWidget, document: Document) -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("Solve"))
        self._document, self._options = document, Options()
        self._workbook_limit: float | None = None
        icon = self.style().standardIcon
        self.solve = QAction(icon(QStyle.StandardPixmap.SP_MediaPlay), self.tr("&Solve"), self)
        self.solve.setShortcut(QKeySequence("F9"))
        self.solve.setToolTip(self.tr("Make a plan (F9)"))
        self.solve.triggered.connect(self.solve_now)
        self.stop = QAction(icon(QStyle.StandardPixmap.SP_MediaStop), self.tr("S&top"), self)
        self.stop.setShortcut(QKeySequence("Esc"))
        self.stop.setToolTip(self.tr("Stop, and keep the best plan so far (Esc)"))
        self.stop.triggered.connect(document.stop)
        self.advanced = QAction(self.tr("&Advanced…"), self)
        self.advanced.triggered.connect(self._ask_advanced)
        self.tune = QAction(self.tr("T&une a method…"), self)
        self.tune.triggered.connect(self._ask_tuning)
        self.effort = QComboBox()
        self.effort.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.effort.setToolTip(self.tr("How long Lotwise may look for a better plan."))
        self.clock, self.state = QProgressBar(), plain_label()
        self.clock.setFixedSize(140, self.fontMetrics().height())
        self.clock.setTextVisible(False)
        self.state.setContentsMargins(8, 0, 0, 0)

        self.addActions([self.solve, self.stop])
        self.addWidget(self.effort)
        self.addAction(self.advanced)
        self.addSeparator()
        self._clock_slot = self.addWidget(self.clock)
        self.addWidget(self.state)
        self._ticker = QTimer(self)
        self._ticker.setInterval(100)
        self._ticker.timeout.connect(self._tick)
        document.opened.connect(self._start_afresh)
        document.activity_changed.connect(self._follow_activity)
        document.book_changed.connect(self._offer_efforts)
        document.result_changed.connect(self._follow_result)
        self._start_afresh()
        self._follow_activity()

    def solve_now(self) -> None:
        self._document.solve(replace(self._options, time_limit=self.effort.currentData()))

    def _start_afresh(self) -> None:
        self._options = Options()  # a method chosen for one plant may not cover the next
        self._workbook_limit = None
        self._offer_efforts()

    def _follow_result(self) -> None:
        if self._document.activity is Activity.IDLE:
            self.state.setText(self._state_text())

    def _offer_efforts(self) -> None:
        book = self._document.book
        efforts = [(self.tr("Quick"), 2.0), (self.tr("Normal"), DEFAULT_TIME_LIMIT), (self.tr("Thorough"), 60.0)]
        wanted = (book and book.settings.time_limit) or DEFAULT_TIME_LIMIT
        if wanted == self._workbook_limit:  # the planner's own choice stands
            return
        self._workbook_limit = wanted
        if wanted not in dict(efforts).values():
            efforts.append((self.tr("As in Settings"), wanted))
        self.effort.clear()
        for name, seconds in efforts:
            self.effort.addItem(
                self.tr("{name}: up to {seconds} s").format(name=name, seconds=local_number(seconds)), seconds
            )
        self.effort.setCurrentIndex(self.effort.findData(wanted))

    def _follow_activity(self) -> None:
        document = self._document
        is_solving = document.activity is Activity.SOLVING
        for control in (self.solve, self.effort, self.advanced, self.tune):
            control.setEnabled(document.book is not None and document.activity is Activity.IDLE)
        self.tune.setEnabled(self.tune.isEnabled() and isinstance(document.book, Book))
        self.stop.setEnabled(is_solving or document.activity is Activity.EXPLORING)
        self._clock_slot.setVisible(document.activity is not Activity.IDLE)
        self.clock.setRange(0, 0)
        self._ticker.stop()
        self.state.setText(self._state_text())
        if document.activity is not Activity.IDLE:
            self._ticker.start()
            self._tick()

    def _state_text(self) -> str:
        activity, result = self._document.activity, self._document.result
        if activity is not Activity.IDLE:
            doing = {
                Activity.OPENING: self.tr("Opening…"),
                Activity.SAVING: self.tr("Saving…"),
                Activity.TUNING: self.tr("Tuning…"),
            }
            return doing.get(activity, self.tr("Working…"))
        texts = []
        if result and result.ending:
            ended = self.tr("Ended after {seconds} s: {reason}.")
            texts.append(
                ended.format(seconds=local_number(max(round(result.seconds, 1), 0.1)), reason=ENDINGS[result.ending])
            )
        if self._options.method != Options.method:
            texts.append(self.tr("Solve uses {method}.").format(method=self._options.method))
        return "  ".join(texts)

    def _tick(self) -> None:
        if self._document.activity is not Activity.SOLVING:
            if (share := self._document.share_done) is not None:
                self.clock.setRange(0, 1000)
                self.clock.setValue(round(1000 * share))
            return
        if not warmup.is_compiled():
            self.state.setText(self.tr("Preparing the solver for this computer (only the first time)…"))
            return
        seconds = self._document.seconds_solving
        self.clock.setRange(0, 1000)
        self.clock.setValue(round(1000 * min(seconds / self.effort.currentData(), 1)))
        self.state.setText(self.tr("Solving… {seconds} s").format(seconds=int(seconds)))

    def _ask_advanced(self) -> None:
        assert self._document.book is not None
        self._ask(AdvancedDialog(self, self._document.book.problem, self._options))

    def _ask_tuning(self) -> None:
        self._ask(TuningDialog(self, self._document, self._options))

    def _ask(self, dialog: AdvancedDialog | TuningDialog) -> None:
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.accepted.connect(lambda: self._use(dialog.options()))
        dialog.open()

    def _use(self, options: Options) -> None:
        self._options = options
        self.state.setText(self._state_text())
