"""The window's frame: menus, file dialogs, and what happens on closing."""

from collections.abc import Callable
from functools import cached_property
from pathlib import Path

from PySide6.QtCore import QSettings, QSize, Qt
from PySide6.QtGui import QAction, QCloseEvent, QKeySequence, QUndoGroup
from PySide6.QtWidgets import QApplication, QFileDialog, QMainWindow, QMessageBox, QStackedWidget, QStyle, QToolBar

from lotwise.gui.document import Activity, Document
from lotwise.gui.grid import Grid
from lotwise.gui.importing import Import
from lotwise.gui.messages import show_error
from lotwise.gui.notices import NoticeBoard
from lotwise.gui.offers import Offers
from lotwise.gui.solve_bar import SolveBar
from lotwise.gui.views.welcome import MOST_RECENT, WelcomePage
from lotwise.gui.wheel.workspace import WheelWorkspace
from lotwise.gui.workspace import Workspace
from lotwise.io.atomic import write_atomically
from lotwise.io.book import Book
from lotwise.io.tidy.choices import Choices
from lotwise.resources.catalogue import EXAMPLES

_EXAMPLE_TITLES = {example.path: example.title for example in EXAMPLES}
_Button = QMessageBox.StandardButton


class MainWindow(QMainWindow):
    def __init__(self) -> None:
        super().__init__()
        self.document = Document(self)
        self.welcome, self.workspace = WelcomePage(), Workspace(self.document)
        self.solve_bar = SolveBar(self, self.document)
        self._screens = QStackedWidget()
        self._screens.addWidget(self.welcome)
        self._screens.addWidget(self.workspace)
        board = NoticeBoard(self._screens)
        self.offers = Offers(self, board, self.document, self._reload, self.solve_bar.solve_now)
        self.setCentralWidget(board)
        self._after_saving: Callable[[], object] | None = None
        self._is_closing = False
        self._idle_actions: list[QAction] = []
        self._add_menus()

        self.welcome.open_asked.connect(self._ask_open)
        self.welcome.template_asked.connect(self._ask_template)
        self.welcome.file_chosen.connect(self.open_path)
        self.welcome.show_recent(_recent_files())
        self.document.opened.connect(self._show_opened)
        self.document.saved.connect(self._show_saved)
        self.document.refused.connect(self._show_refusal)
        self.document.activity_changed.connect(self._follow_activity)
        self.document.result_changed.connect(lambda: self.setWindowModified(self.document.is_unsaved))
        self.statusBar()
        self.resize(self.screen().availableSize().boundedTo(QSize(1280, 720)))
        self._follow_activity()

    @cached_property
    def wheel_workspace(self) -> WheelWorkspace:
        """Built when it is first needed, so that the window is up sooner."""
        workspace = WheelWorkspace(self.document)
        self._screens.addWidget(workspace)
        return workspace

    def open_path(self, path: Path, choices: Choices | None = None) -> None:
        self._with_plan_safe(lambda: Import(self, self.document, path).open(choices or Choices()))

    def closeEvent(self, event: QCloseEvent) -> None:
        if self.document.activity is not Activity.IDLE:
            # The worker ends first; a save in particular is never cut short.
            self._is_closing = True
            self.document.stop()
            event.ignore()
        elif self.document.is_unsaved and not self._is_closing:
            event.ignore()
            self._with_plan_safe(self._close_for_good)

    def _close_for_good(self) -> None:
        self._is_closing = True
        self.close()

    def _add_menus(self) -> None:
        icons, keys = QStyle.StandardPixmap, QKeySequence.StandardKey
        self.open_action = self._action(self.tr("&Open…"), self._ask_open, keys.Open, icons.SP_DialogOpenButton)
        self.save_action = self._action(self.tr("&Save…"), self._ask_save, keys.Save, icons.SP_DialogSaveButton)
        self.reload_action = self._action(self.tr("&Reload"), self._reload, "F5", icons.SP_BrowserReload)
        self.reload_action.setToolTip(self.tr("Read the workbook again after changing it in Excel (F5)"))
        file_menu = self.menuBar().addMenu(self.tr("&File"))
        file_menu.addActions(
            [self.open_action, self._action(self.tr("Open a folder of &CSV files…"), self._ask_folder)]
        )
        examples = file_menu.addMenu(self.tr("Open an &example"))
        for path, title in _EXAMPLE_TITLES.items():
            examples.addAction(self._action(title, lambda path=path: self.open_path(path)))  # type: ignore[misc]
        self.import_action = self._action(self.tr("&Import a workbook of another layout…"), self._ask_import)
        self.table_action = self._action(self.tr("Import a ta&ble into this plant…"), self._ask_table, "Ctrl+I")
        self.export_action = self._action(self.tr("E&xport the table in view as CSV…"), self._ask_export)
        file_menu.addActions([self.reload_action, self.import_action, self.table_action])
        file_menu.addSeparator()
        file_menu.addActions(
            [self.save_action, self.export_action, self._action(self.tr("Save a blank &template…"), self._ask_template)]
        )
        file_menu.addAction(
            self._action(self.tr("Save a blank template for a &wheel…"), lambda: self._ask_template(True))
        )
        file_menu.addSeparator()
        file_menu.addAction(self.tr("E&xit"), QKeySequence("Ctrl+Q"), self.close)
        self._changes = QUndoGroup(self)
        self._changes.addStack(self.document.changes)
        self.undo_action, self.redo_action = self._changes.createUndoAction(self), self._changes.createRedoAction(self)
        self.undo_action.setShortcuts(keys.Undo)
        self.redo_action.setShortcuts([QKeySequence("Ctrl+Y"), QKeySequence("Ctrl+Shift+Z")])
        self.menuBar().addMenu(self.tr("&Edit")).addActions([self.undo_action, self.redo_action])
        bar = self.solve_bar
        self.menuBar().addMenu(self.tr("&Plan")).addActions([bar.solve, bar.stop, bar.advanced, bar.tune])

        files = QToolBar(self.tr("File"), self)
        files.addActions([self.open_action, self.reload_action, self.save_action])
        files.addSeparator()
        for toolbar in (files, bar):
            toolbar.setMovable(False)
            toolbar.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
            toolbar.toggleViewAction().setVisible(False)
            self.addToolBar(toolbar)

    def _action(
        self,
        text: str,
        handler: Callable[[], object],
        key: QKeySequence.StandardKey | str = "",
        icon: QStyle.StandardPixmap | None = None,
    ) -> QAction:
        """An action that waits while the document is busy."""
        action = QAction(text, self)
        action.setShortcut(QKeySequence(key))
        if icon is not None:
            action.setIcon(self.style().standardIcon(icon))
        action.triggered.connect(lambda: handler())
        self._idle_actions.append(action)
        return action

    def _ask_file(self, title: str) -> Path | None:
        kinds = self.tr("Workbooks and CSV files (*.xlsx *.xlsm *.csv *.tsv);;All files (*)")
        name = QFileDialog.getOpenFileName(self, title, str(_last_folder()), kinds)[0]
        return Path(name) if name else None

    def _ask_open(self) -> None:
        if path := self._ask_file(self.tr("Open a workbook")):
            self.open_path(path)

    def _ask_import(self) -> None:
        if path := self._ask_file(self.tr("Import a workbook")):
            self._with_plan_safe(Import(self, self.document, path).map)

    def _ask_table(self) -> None:
        if path := self._ask_file(self.tr("Import a table")):
            Import(self, self.document, path, is_table=True).map()

    def _ask_export(self) -> None:
        grid = next((grid for grid in self.findChildren(Grid) if grid.isVisible()), None)
        if grid is None:
            show_error(self, self.tr("Nothing was saved."), self.tr("This page has no table."))
        elif path := self._ask_name(self.tr("Export the table"), _last_folder() / self.tr("Table.csv")):
            content = grid.as_csv()
            self.document.run(
                Activity.SAVING, lambda: write_atomically(path, content), lambda _: self._show_saved(path)
            )

    def _ask_folder(self) -> None:
        if name := QFileDialog.getExistingDirectory(self, self.tr("Open a folder of CSV files"), str(_last_folder())):
            self.open_path(Path(name))

    def _reload(self) -> None:
        if self.document.path:
            self.open_path(self.document.path, self.document.choices)

    def _ask_save(self) -> bool:
        """Proposes a name beside the planner's own workbook, never that workbook itself."""
        source = self.document.path
        assert source is not None
        stem = _EXAMPLE_TITLES.get(source, source.stem)
        if self.document.result and not stem.endswith(" plan"):
            stem += " plan"
        folder = _last_folder() if source in _EXAMPLE_TITLES else source.parent
        if path := self._ask_name(self.tr("Save the data and the plan"), folder / f"{stem}.xlsx"):
            self.document.save(path)
        return path is not None

    def _ask_template(self, is_wheel: bool = False) -> None:
        name = self.tr("My wheel.xlsx") if is_wheel else self.tr("My plant.xlsx")
        if path := self._ask_name(self.tr("Save a blank template"), _last_folder() / name):
            self.document.save_template(path, is_wheel)

    def _ask_name(self, title: str, proposal: Path) -> Path | None:
        dialog = QFileDialog(self, title, str(proposal), f"*{proposal.suffix}")
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix(proposal.suffix[1:])  # added before the dialog asks about replacing a file
        chosen = Path(dialog.selectedFiles()[0]) if dialog.exec() else None
        dialog.deleteLater()
        return chosen

    def _with_plan_safe(self, proceed: Callable[[], object]) -> None:
        if not self.document.is_unsaved:
            proceed()
            return
        buttons = _Button.Save | _Button.Discard | _Button.Cancel
        box = QMessageBox(QMessageBox.Icon.Question, "Lotwise", self.tr("Save your work first?"), buttons, self)
        box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)

        def answered(button: int) -> None:
            if button == _Button.Discard:
                proceed()
            elif button == _Button.Save and self._ask_save():
                self._after_saving = proceed

        box.finished.connect(answered)
        box.open()

    def _show_opened(self) -> None:
        if isinstance(self.document.book, Book):
            self.workspace.show_book(self.document.book)
            self._screens.setCurrentWidget(self.workspace)
        else:
            self.wheel_workspace.show_book()
            self._screens.setCurrentWidget(self.wheel_workspace)
        self.statusBar().clearMessage()
        self._remember_path()

    def _show_saved(self, path: Path) -> None:
        self.statusBar().showMessage(self.tr("Saved {path}").format(path=path))
        self._remember_path()

    def _remember_path(self) -> None:
        path = self.document.path
        if path and path not in _EXAMPLE_TITLES:
            recent = dict.fromkeys([path.absolute(), *_recent_files()])
            QSettings().setValue("recent", [str(file) for file in recent][:MOST_RECENT])

    def _show_refusal(self, activity: Activity, reason: str) -> None:
        headlines = {
            Activity.OPENING: self.tr("The workbook was not opened."),
            Activity.SOLVING: self.tr("No plan was made."),
            Activity.TUNING: self.tr("Tuning found no settings."),
            Activity.EDITING: self.tr("The change was not made."),
            Activity.EXPLORING: self.tr("No trade-offs were found."),
            Activity.SAVING: self.tr("Nothing was saved."),
        }
        if activity is Activity.SAVING:
            self._is_closing = False
        show_error(QApplication.activeModalWidget() or self, headlines[activity], reason)

    def _follow_activity(self) -> None:
        document = self.document
        is_idle = document.activity is Activity.IDLE
        for action in self._idle_actions:
            action.setEnabled(is_idle)
        for action in (self.save_action, self.reload_action, self.table_action, self.export_action):
            action.setEnabled(is_idle and document.book is not None)
        self.welcome.setEnabled(is_idle)
        document.changes.setActive(is_idle)
        name = document.path and _EXAMPLE_TITLES.get(document.path, document.path.name)
        self.setWindowTitle(f"{name}[*] – Lotwise" if name else "Lotwise[*]")
        self.setWindowModified(document.is_unsaved)
        if not is_idle:
            self.statusBar().clearMessage()
            return
        proceed, self._after_saving = self._after_saving, None
        if self._is_closing:
            self.close()
        elif proceed and not document.is_unsaved:
            proceed()


def _recent_files() -> list[Path]:
    stored = QSettings().value("recent") or []
    return [Path(name) for name in (stored if isinstance(stored, list) else [str(stored)])]


def _last_folder() -> Path:
    return next((path.parent for path in _recent_files()), Path.home())
