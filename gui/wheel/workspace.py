"""The pages of a product wheel, in their frame."""

from PySide6.QtWidgets import QTreeWidgetItem

from lotwise.gui.document import Document
from lotwise.gui.frame import Frame
from lotwise.gui.headline import Headline
from lotwise.gui.views.progress import ProgressPage
from lotwise.gui.wheel.editors import Editor, MatrixEditor, ProductsEditor, SettingsEditor
from lotwise.gui.wheel.order import OrderPage
from lotwise.gui.wheel.tables import ByProductPage, LotsPage
from lotwise.gui.wheel.timeline import TimelinePage
from lotwise.gui.wheel.trade_offs import TradeOffsPage
from lotwise.io.wheel import schema
from lotwise.model.wheel.result import WheelResult


class WheelWorkspace(Frame[WheelResult]):
    def __init__(self, document: Document) -> None:
        super().__init__(document, WheelResult, Headline(is_wheel=True))
        self.products, self.order, self.timeline = ProductsEditor(document), OrderPage(document), TimelinePage()
        self.lots, self.by_product = LotsPage(), ByProductPage()
        self.progress, self.trade_offs = ProgressPage[WheelResult](), TradeOffsPage(document)
        editors = [
            self.products,
            *(MatrixEditor(document, sheet) for sheet in schema.MATRICES),
            SettingsEditor(document),
        ]
        self._editors = {editor.title.text(): editor for editor in editors}
        self._data.addChildren([QTreeWidgetItem([title]) for title in self._editors])
        self._add_pages(
            editors, [self.order, self.timeline, self.lots, self.by_product, self.progress, self.trade_offs]
        )
        document.book_changed.connect(self._refresh_editor)

    def show_book(self) -> None:
        self.navigation.setCurrentItem(self._data)
        self.lots.search.clear()
        self._show_result()
        self.go_to((self.order if self._document.result else self.products).title.text())

    def _turn_to_data(self, title: str) -> None:
        self.pages.setCurrentWidget(self._editors[title])
        self._refresh_editor()

    def _refresh_editor(self) -> None:
        if isinstance(editor := self.pages.currentWidget(), Editor):
            editor.refresh()
