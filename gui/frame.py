"""An open workbook: the headline on top, navigation on the left, one page in the middle, alerts below."""

from collections.abc import Sequence
from typing import Generic

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSplitter, QStackedWidget, QTreeWidget, QTreeWidgetItem, QVBoxLayout, QWidget

from lotwise.gui.alert_list import AlertList
from lotwise.gui.document import Activity, Document
from lotwise.gui.headline import Headline
from lotwise.gui.views.page import ResultPage, Shown


class Frame(QWidget, Generic[Shown]):
    """Shows results of one kind, and is blank while the document holds the other."""

    def __init__(self, document: Document, kind: type[Shown], headline: Headline) -> None:
        super().__init__()
        self._document, self._kind = document, kind
        self._plan_pages: Sequence[ResultPage[Shown]] = ()
        self._is_awaiting_plan = False
        self.headline, self.alerts, self.pages = headline, AlertList(), QStackedWidget()
        self.navigation = QTreeWidget()
        self.navigation.setHeaderHidden(True)
        self.navigation.setRootIsDecorated(False)
        self.navigation.setItemsExpandable(False)
        self.navigation.setIndentation(12)
        self.navigation.setStyleSheet("QTreeView::item { padding: 2px; }")
        self._data, self._plan = self._group(self.tr("Data")), self._group(self.tr("Plan"))
        self.navigation.currentItemChanged.connect(self._turn_to)

        self._lay_out()
        document.result_changed.connect(self._show_result)
        document.activity_changed.connect(self._follow_activity)

    def go_to(self, title: str) -> None:
        flags = Qt.MatchFlag.MatchExactly | Qt.MatchFlag.MatchRecursive
        self.navigation.setCurrentItem(self.navigation.findItems(title, flags)[0])

    def _add_pages(self, data: Sequence[QWidget], plan: Sequence[ResultPage[Shown]]) -> None:
        """A solve turns to the first page of the plan."""
        self._plan_pages = plan
        self._plan.addChildren([QTreeWidgetItem([page.title.text()]) for page in plan])
        for page in (*data, *plan):
            self.pages.addWidget(page)

    def _group(self, title: str) -> QTreeWidgetItem:
        group = QTreeWidgetItem(self.navigation, [title])
        font = group.font(0)
        font.setBold(True)
        group.setFont(0, font)
        group.setFlags(Qt.ItemFlag.ItemIsEnabled)
        group.setExpanded(True)
        return group

    def _lay_out(self) -> None:
        middle = _splitter(Qt.Orientation.Vertical, self.pages, self.alerts, [500, 90], grows=0)
        layout = QVBoxLayout(self)
        layout.addWidget(self.headline)
        layout.addWidget(_splitter(Qt.Orientation.Horizontal, self.navigation, middle, [150, 1000], grows=1), 1)

    def _turn_to(self, entry: QTreeWidgetItem | None) -> None:
        if entry is not None and entry.parent() is self._plan:
            self.pages.setCurrentWidget(self._plan_pages[self._plan.indexOfChild(entry)])
        elif entry is not None and entry.parent() is self._data:
            self._turn_to_data(entry.text(0))

    def _turn_to_data(self, title: str) -> None:
        raise NotImplementedError

    def _follow_activity(self) -> None:
        self._is_awaiting_plan = self._document.activity is Activity.SOLVING
        self._show_alerts()

    def _show_result(self) -> None:
        result = self._document.result if isinstance(self._document.result, self._kind) else None
        self.headline.set_result(result)
        self._plan.setDisabled(result is None)
        for page in self._plan_pages:
            page.set_result(result)
        if result is None and self.isVisible() and self.pages.currentWidget() in self._plan_pages:
            self.navigation.setCurrentItem(self._data.child(0) or self._data)  # the plan was undone
        if result and self._is_awaiting_plan:
            self._is_awaiting_plan = False
            if self.pages.currentWidget() not in self._plan_pages:
                self.go_to(self._plan_pages[0].title.text())
        if self._document.activity is Activity.IDLE:
            self._show_alerts()

    def _show_alerts(self) -> None:
        if self._document.activity is Activity.SOLVING:
            self.alerts.set_alerts([], self.tr("Alerts appear when solving has ended."))
        elif self._document.book:
            self.alerts.set_alerts(self._document.contents.alerts(), self.tr("Nothing to report."))


def _splitter(direction: Qt.Orientation, first: QWidget, second: QWidget, sizes: list[int], grows: int) -> QSplitter:
    splitter = QSplitter(direction)
    splitter.addWidget(first)
    splitter.addWidget(second)
    splitter.setChildrenCollapsible(False)
    splitter.setStretchFactor(grows, 1)
    splitter.setSizes(sizes)
    return splitter
