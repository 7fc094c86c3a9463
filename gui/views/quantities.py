"""The production and inventory grids."""

import numpy as np
from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox

from lotwise.gui.document import Document
from lotwise.gui.grid_model import Mark, Tone, period_content
from lotwise.gui.numbers import local_number
from lotwise.gui.views.page import PlanPage
from lotwise.model.evaluation import RUN_RULES, Rule
from lotwise.model.result import Result


class ProductionPage(PlanPage):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.title.setText(self.tr("Production"))
        self.unused = QCheckBox(self.tr("Show operations that do not run"))
        self.unused.toggled.connect(lambda: self.draw(self.result) if self.result else None)
        self.tools.addWidget(self.unused)
        self.grid = self.add_filtered_grid()

    def draw(self, result: Result) -> None:
        evaluation = result.evaluation
        plant, runs = evaluation.plant, evaluation.plan.runs
        items, operations = plant.items, plant.operations
        is_firm = ~operations.is_free
        unedited = self._document.contents.unedited
        is_changed = np.zeros_like(is_firm) if unedited is None else self._document.contents.changes()
        shown = np.flatnonzero((is_firm | is_changed | (runs > 0)).any(axis=1) | self.unused.isChecked()).tolist()
        broken = [evaluation.broken[rule] for rule in RUN_RULES if rule in evaluation.broken]

        def mark(row: int, period: int) -> Mark | None:
            if period == len(plant.periods):
                return None
            if any(amounts[shown[row], period] for amounts in broken):
                return Mark(Tone.PROBLEM, self.tr("This run breaks a rule; see the alerts."))
            if unedited is not None and is_changed[shown[row], period] and not is_firm[shown[row], period]:
                return Mark(
                    Tone.EDITED, self.tr("Changed from {old}.").format(old=local_number(unedited[shown[row], period]))
                )
            return Mark(Tone.NOTABLE, self.tr("A firm run.")) if is_firm[shown[row], period] else None

        made, outputs = operations.item[shown].tolist(), operations.output[shown].tolist()
        units = [
            items.units[item] if output == 1 else f"× {local_number(output)} {items.units[item]}".rstrip()
            for item, output in zip(made, outputs, strict=True)
        ]
        has_one_unit = len(set(units)) == 1
        resources = {k: ", ".join(plant.resources_of_operations[k]) for k in shown}
        goes_without_saying = len(plant.resources.names) == 1 or all(resources[k] in operations.names[k] for k in shown)
        texts = [
            (self.tr("Description"), [items.descriptions[item] for item in made]),
            (self.tr("Resource"), [] if goes_without_saying else [resources[k] for k in shown]),
            (self.tr("Unit"), [] if has_one_unit else units),
        ]
        caption = self.tr("How much each operation starts in each period")
        caption += self.tr(", in {unit}.").format(unit=units[0]) if has_one_unit and units[0] else "."
        self.caption.setText(caption + (self.tr("  ● marks a firm run.") if is_firm.any() else ""))
        self.grid.show_content(
            period_content(
                self.tr("Operation"),
                [operations.names[k] for k in shown],
                [*plant.periods, self.tr("Total")],
                np.column_stack([runs[shown], runs[shown].sum(axis=1)]),
                texts=texts,
                mark=mark,
                has_total=has_one_unit,
                decimals=1,
            )
        )


class InventoryPage(PlanPage):
    item_chosen = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self.title.setText(self.tr("Inventory"))
        self.caption.setText(
            self.tr("Stock at the end of each period.  ▼ marks stock that is late or below safety stock, ✖ a shortage.")
        )
        self.grid = self.add_filtered_grid()
        self.grid.activated.connect(lambda index: self._choose(index.row()))
        self.grid.verticalHeader().sectionDoubleClicked.connect(self._choose)

    def _choose(self, row: int) -> None:
        if row < len(self.grid.table.shown):
            self.item_chosen.emit(self.grid.table.shown[row])

    def draw(self, result: Result) -> None:
        evaluation = result.evaluation
        plant, items = evaluation.plant, evaluation.plant.items
        troubles = [
            (evaluation.shortfall, Tone.PROBLEM, self.tr("{amount} of this period's demand is not met.")),
            (evaluation.broken.get(Rule.MATERIAL), Tone.PROBLEM, self.tr("Runs use {amount} more than there is.")),
            (evaluation.broken.get(Rule.MAX_STOCK), Tone.PROBLEM, self.tr("{amount} above the maximum stock.")),
            (np.maximum(-evaluation.stock, 0), Tone.WARNING, self.tr("Customers wait for {amount}.")),
            (evaluation.below_safety, Tone.WARNING, self.tr("{amount} below safety stock.")),
        ]

        def mark(item: int, column: int) -> Mark | None:
            for amounts, tone, tip in troubles if column else ():
                if amounts is not None and amounts[item, column - 1]:
                    amount = local_number(amounts[item, column - 1], 1)
                    text = self.tr("{amount} short").format(amount=amount) if amounts is evaluation.shortfall else ""
                    return Mark(tone, tip.format(amount=amount), text)
            return None

        has_one_unit = len(set(items.units)) == 1
        self.grid.show_content(
            period_content(
                self.tr("Item"),
                items.names,
                [self.tr("Opening"), *plant.periods],
                np.column_stack([items.opening_stock, evaluation.stock]),
                texts=[(self.tr("Description"), items.descriptions), (self.tr("Unit"), items.units)],
                mark=mark,
                has_total=has_one_unit,
                decimals=1,
            )
        )
