"""The pages of a period plan."""

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QTreeWidgetItem

from lotwise.gui.document import Document
from lotwise.gui.frame import Frame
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
from lotwise.io.book import Book
from lotwise.model.result import Result

_SHEETS = {sheet.name: sheet for sheet in schema.INPUT_SHEETS}


class Workspace(Frame[Result]):
    def __init__(self, document: Document) -> None:
        super().__init__(document, Result, Headline(is_wheel=False))
        self.sheet, self.progress, self.production = SheetPage(), ProgressPage[Result](), ProductionPage(document)
        self.inventory, self.load, self.prices = InventoryPage(), LoadPage(), PricesPage()
        self.record, self.purchases, self.overtime = RecordPage(), PurchasesPage(), OvertimePage()
        self.structure = StructurePage()
        self.structure.item_chosen.connect(self._show_record)
        self.inventory.item_chosen.connect(self._show_record)
        pages: list[PlanPage] = [
            self.progress,
            self.production,
            self.purchases,
            self.inventory,
            self.record,
            self.load,
            self.overtime,
            self.prices,
        ]
        self._add_pages([self.sheet, self.structure], pages)
        document.book_changed.connect(self._follow_book)

    def _follow_book(self) -> None:
        if isinstance(book := self._document.book, Book):
            here = (self.navigation.currentItem() or self._data).text(0)
            self.show_book(book)
            if self.navigation.findItems(here, Qt.MatchFlag.MatchExactly | Qt.MatchFlag.MatchRecursive):
                self.go_to(here)

    def _turn_to_data(self, title: str) -> None:
        book = self._document.book
        assert isinstance(book, Book)
        if title == self.structure.title.text():
            self.structure.show_plant(book.plant)
            self.pages.setCurrentWidget(self.structure)
        else:
            self.sheet.show_sheet(_SHEETS[title], book.grids[title])
            self.pages.setCurrentWidget(self.sheet)

    def show_book(self, book: Book) -> None:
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
