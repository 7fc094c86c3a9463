"""The capacity prices, as what one more hour is worth."""

import numpy as np

from lotwise.gui.grid_model import EMPTY, Mark, Tone, period_content
from lotwise.gui.messages import plain_label
from lotwise.gui.numbers import local_number
from lotwise.gui.views.page import PlanPage
from lotwise.model.result import Result

_BEST_NAMED = 3


class PricesPage(PlanPage):
    def __init__(self) -> None:
        super().__init__()
        self.title.setText(self.tr("Extra capacity"))
        self.advice = plain_label(bold=True, wraps=True)
        self.advice.setContentsMargins(0, 6, 0, 6)
        self.body.addWidget(self.advice)
        self.grid = self.add_filtered_grid()

    def differs(self, drawn: Result, result: Result) -> bool:
        return drawn.prices is not result.prices or super().differs(drawn, result)

    def draw(self, result: Result) -> None:
        plant = result.evaluation.plant
        unit = plant.time_unit
        caption = self.tr(
            "About what one more {unit} would save, mostly in setups and stock. Compare it with the cost of overtime. "
            "It is an estimate, and holds only for small changes."
        )
        self.caption.setText(caption.format(unit=unit))
        if result.prices is None:
            self.advice.setText(self.tr("These figures come when Solve has found a full plan and a bound."))
            self.grid.show_content(EMPTY)
            return

        prices = result.prices.round(2 if result.prices.max() >= 0.5 else 5)
        top = np.argsort(-prices, axis=None, kind="stable")[:_BEST_NAMED]
        best = [(r, t) for r, t in (divmod(int(cell), len(plant.periods)) for cell in top) if prices[r, t]]
        line = self.tr("One more {unit} on {resource} in {period} is worth about {price}.")
        lines = [
            line.format(
                unit=unit, resource=plant.resources.names[r], period=plant.periods[t], price=local_number(prices[r, t])
            )
            for r, t in best
        ]
        self.advice.setText("\n".join(lines) or self.tr("No extra time was found to be worth anything."))

        def mark(resource: int, period: int) -> Mark | None:
            return Mark(Tone.NOTABLE, self.tr("Among the most valuable.")) if (resource, period) in best else None

        self.grid.show_content(
            period_content(self.tr("Resource"), plant.resources.names, plant.periods, prices, mark=mark)
        )
