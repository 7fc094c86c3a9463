"""The strip that always shows cost, distance from the best, service and the busiest resource."""

from PySide6.QtWidgets import QFrame, QHBoxLayout, QSizePolicy, QVBoxLayout, QWidget

from lotwise.gui.messages import plain_label, plain_tip
from lotwise.gui.numbers import local_money
from lotwise.model import summary
from lotwise.model.result import Result


class _Card(QFrame):
    def __init__(self, title: str) -> None:
        super().__init__()
        self.setFrameShape(QFrame.Shape.StyledPanel)
        self.value, self.remark = plain_label(scale=1.5, bold=True), plain_label()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(10, 5, 10, 5)
        layout.setSpacing(0)
        for label in (plain_label(title), self.value, self.remark):
            # A long name must not push the window wider.
            label.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
            layout.addWidget(label)

    def show_figure(self, value: str, remark: str) -> None:
        self.value.setText(value)
        self.remark.setText(remark)
        self.setToolTip(plain_tip(f"{value}\n{remark}") or "")


class Headline(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.cost, self.quality = _Card(self.tr("Total cost")), _Card(self.tr("How good is it?"))
        self.service, self.busiest = _Card(self.tr("Demand on time")), _Card(self.tr("Busiest resource"))
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for card, width in ((self.cost, 5), (self.quality, 4), (self.service, 3), (self.busiest, 4)):
            layout.addWidget(card, width)

    def set_result(self, result: Result | None) -> None:
        if result is None:
            self.cost.show_figure("–", self.tr("No plan yet: press Solve"))
            for card in (self.quality, self.service, self.busiest):
                card.show_figure("–", "")
            return
        origin = summary.saving(result) if result.baseline else self.tr("of the plan in the workbook")
        self.cost.show_figure(local_money(result.evaluation.cost), origin)
        self.quality.show_figure(*summary.quality(result))
        self.service.show_figure(*summary.service(result.evaluation))
        self.busiest.show_figure(*summary.busiest(result.evaluation))
