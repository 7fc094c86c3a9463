"""The alerts below the view."""

from collections.abc import Sequence

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QStyle, QVBoxLayout, QWidget

from lotwise.gui.messages import plain_label
from lotwise.model.alerts import Alert, Level

_MOST_LISTED = 200
_ICONS = {
    Level.PROBLEM: QStyle.StandardPixmap.SP_MessageBoxCritical,
    Level.WARNING: QStyle.StandardPixmap.SP_MessageBoxWarning,
    Level.NOTE: QStyle.StandardPixmap.SP_MessageBoxInformation,
}


class AlertList(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.title, self.lines = plain_label(bold=True), QListWidget()
        self.lines.setWordWrap(True)
        self.lines.setIconSize(QSize(16, 16))
        self.lines.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.lines.setMinimumHeight(2 * self.fontMetrics().height())
        layout = QVBoxLayout(self)
        layout.setContentsMargins(8, 4, 0, 0)
        layout.addWidget(self.title)
        layout.addWidget(self.lines)

    def set_alerts(self, alerts: Sequence[Alert], when_none: str) -> None:
        self.title.setText(self.tr("Alerts ({count})").format(count=len(alerts)) if alerts else self.tr("Alerts"))
        self.lines.clear()
        icons = {level: self.style().standardIcon(icon) for level, icon in _ICONS.items()}
        for alert in alerts[:_MOST_LISTED]:
            self.lines.addItem(QListWidgetItem(icons[alert.level], alert.message))
        if len(alerts) > _MOST_LISTED:
            more = self.tr("… and {count} more. The saved workbook lists them all.")
            self.lines.addItem(more.format(count=len(alerts) - _MOST_LISTED))
        if not alerts:
            self.lines.addItem(when_none)
