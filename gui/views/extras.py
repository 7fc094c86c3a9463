"""What the plan pays for on top of its runs: purchases and overtime."""

from collections.abc import Sequence

import numpy as np

from lotwise.gui.grid_model import period_content
from lotwise.gui.numbers import local_money
from lotwise.gui.views.page import PlanPage
from lotwise.model.arrays import Floats
from lotwise.model.result import Result


class _PricedPage(PlanPage):
    def __init__(self) -> None:
        super().__init__()
        self.grid = self.add_filtered_grid()

    def show_amounts(
        self,
        corner: str,
        names: Sequence[str],
        units: Sequence[str],
        periods: Sequence[str],
        amounts: Floats,
        price: Floats,
    ) -> None:
        shown = np.flatnonzero(amounts.any(axis=1)).tolist()
        costs = (amounts * np.where(np.isfinite(price), price, 0.0)).sum(axis=1)
        table = np.column_stack([costs.round(2), amounts.sum(axis=1), amounts])[shown]
        texts = [(self.tr("Unit"), [units[row] for row in shown if units])]
        columns = [self.tr("Cost"), self.tr("Total"), *periods]
        self.grid.show_content(period_content(corner, [names[row] for row in shown], columns, table, texts=texts))


class PurchasesPage(_PricedPage):
    def __init__(self) -> None:
        super().__init__()
        self.title.setText(self.tr("Purchases"))

    def draw(self, result: Result) -> None:
        evaluation = result.evaluation
        plant, items, bought = evaluation.plant, evaluation.plant.items, evaluation.plan.purchases
        caption = self.tr("What is bought in each period, for {cost} in all.").format(
            cost=local_money(evaluation.costs.purchase)
        )
        self.caption.setText(caption if bought.any() else self.tr("This plan buys nothing."))
        self.show_amounts(self.tr("Item"), items.names, items.units, plant.periods, bought, items.purchase_cost)


class OvertimePage(_PricedPage):
    def __init__(self) -> None:
        super().__init__()
        self.title.setText(self.tr("Overtime"))

    def draw(self, result: Result) -> None:
        evaluation = result.evaluation
        plant, resources = evaluation.plant, evaluation.plant.resources
        caption = self.tr("{unit}s beyond capacity in each period, for {cost} in all.")
        caption = caption.format(unit=plant.time_unit.capitalize(), cost=local_money(evaluation.costs.overtime))
        self.caption.setText(caption if evaluation.overtime.any() else self.tr("This plan needs no overtime."))
        price = resources.overtime_cost[:, None]
        self.show_amounts(self.tr("Resource"), resources.names, (), plant.periods, evaluation.overtime, price)
