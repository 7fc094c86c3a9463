"""An open workbook: the headline on top, navigation on the left, one page in the middle, alerts below."""

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSplitter, QStackedWidget, QTreeWidget, QTreeWidgetItem, QVBoxLayout, QWidget

from lotwise.gui.alert_list import AlertList
from lotwise.gui.document import Activity, Document
from lotwise.gui.headline import Headline
from lotwise.gui.views.extras import OvertimePage, PurchasesPage
from lotwise.gui.views.load import LoadPage
from lotwise.gui.views.page import PlanPage
from lotwise.gui.views.prices import PricesPage
from lotwise.gui.views.progress import ProgressPage
from lotwise.gui.views.quantities import InventoryPage, ProductionPage
from lotwise.gui.views.record import RecordPage
from lotwise.gui.views.sheet import SheetPage
from lotwise.gui.views.structure import StructurePage
from lotwise.io import schema
from lotwise.model.alerts import Alert

_SHEETS = {sheet.name: sheet for sheet in schema.INPUT_SHEETS}


class Workspace(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._notes: list[Alert] = []
        self._is_awaiting_plan = False
        self.headline, self.alerts, self.pages = Headline(), AlertList(), QStackedWidget()
        self.sheet, self.progress, self.production = SheetPage(), ProgressPage(), ProductionPage()
        self.inventory, self.load, self.prices = InventoryPage(), LoadPage(), PricesPage()
        self.record, self.purchases, self.overtime = RecordPage(), PurchasesPage(), OvertimePage()
        self.structure = StructurePage()
        self.structure.item_chosen.connect(self._show_record)
        self.inventory.item_chosen.connect(self._show_record)
        self._plan_pages: list[PlanPage] = [
            self.progress,
            self.production,
            self.purchases,
            self.inventory,
            self.record,
            self.load,
            self.overtime,
            self.prices,
        ]
        for page in (self.sheet, self.structure, *self._plan_pages):
            self.pages.addWidget(page)

        self.navigation = QTreeWidget()
        self.navigation.setHeaderHidden(True)
        self.navigation.setRootIsDecorated(False)
        self.navigation.setItemsExpandable(False)
        self.navigation.setIndentation(12)
        self.navigation.setStyleSheet("QTreeView::item { padding: 2px; }")
        self._data, self._plan = self._group(self.tr("Data")), self._group(self.tr("Plan"))
        self._plan.addChildren([QTreeWidgetItem([page.title.text()]) for page in self._plan_pages])
        self.navigation.currentItemChanged.connect(self._turn_to)

        self._lay_out()
        document.opened.connect(self._show_book)
        document.result_changed.connect(self._show_result)
        document.activity_changed.connect(self._follow_activity)

    def go_to(self, title: str) -> None:
        flags = Qt.MatchFlag.MatchExactly | Qt.MatchFlag.MatchRecursive
        self.navigation.setCurrentItem(self.navigation.findItems(title, flags)[0])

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
        book = self._document.book
        if entry is None or book is None:
            return
        if entry.parent() is self._plan:
            self.pages.setCurrentWidget(self._plan_pages[self._plan.indexOfChild(entry)])
        elif entry.text(0) == self.structure.title.text():
            self.structure.show_plant(book.plant)
            self.pages.setCurrentWidget(self.structure)
        elif entry.parent() is self._data:
            self.sheet.show_sheet(_SHEETS[entry.text(0)], book.grids[entry.text(0)])
            self.pages.setCurrentWidget(self.sheet)

    def _show_book(self) -> None:
        book = self._document.book
        assert book is not None
        self._notes = book.notes_on_opening()
        self.navigation.setCurrentItem(self._data)
        self.pages.setCurrentWidget(self.sheet)
        self._data.takeChildren()
        self._data.addChildren([QTreeWidgetItem([name]) for name in _SHEETS if name in book.grids])
        plant = book.plant
        if len(plant.components.item) or len(plant.outputs.item) > len(set(plant.outputs.item.tolist())):
            self._data.addChild(QTreeWidgetItem([self.structure.title.text()]))
        is_moot: dict[PlanPage, bool] = {
            self.purchases: not np.isfinite(plant.items.purchase_cost).any(),
            self.overtime: not plant.resources.overtime_allowed.any(),
        }
        for position, page in enumerate(self._plan_pages):
            page.search.clear()
            if entry := self._plan.child(position):
                entry.setHidden(is_moot.get(page, False))
        self._show_result()
        self.go_to(self.production.title.text() if self._document.result else schema.DEMAND.name)

    def _show_record(self, item: int) -> None:
        if self._document.result:
            self.go_to(self.record.title.text())
            self.record.item.setCurrentIndex(item)

    def _follow_activity(self) -> None:
        self._is_awaiting_plan = self._document.activity is Activity.SOLVING
        self._show_alerts()

    def _show_result(self) -> None:
        result = self._document.result
        self.headline.set_result(result)
        self._plan.setDisabled(result is None)
        for page in self._plan_pages:
            page.set_result(result)
        if result and self._is_awaiting_plan:
            self._is_awaiting_plan = False
            if self.pages.currentWidget() not in self._plan_pages:
                self.go_to(self.progress.title.text())

    def _show_alerts(self) -> None:
        result = self._document.result
        if self._document.activity is Activity.SOLVING:
            self.alerts.set_alerts([], self.tr("Alerts appear when solving has ended."))
        else:
            self.alerts.set_alerts([*(result.alerts if result else ()), *self._notes], self.tr("Nothing to report."))


def _splitter(direction: Qt.Orientation, first: QWidget, second: QWidget, sizes: list[int], grows: int) -> QSplitter:
    splitter = QSplitter(direction)
    splitter.addWidget(first)
    splitter.addWidget(second)
    splitter.setChildrenCollapsible(False)
    splitter.setStretchFactor(grows, 1)
    splitter.setSizes(sizes)
    return splitter
