"""A checked plan, together with what is known about how good it is."""

from dataclasses import dataclass
from functools import cached_property

from lotwise.model.alerts import Alert, Level
from lotwise.model.arrays import Floats
from lotwise.model.evaluation import Evaluation, Goal, is_no_more
from lotwise.model.outcome import Outcome, Status
from lotwise.model.plan_alerts import find_alerts
from lotwise.model.why.explaining import Explainer
from lotwise.model.words import number, tr


@dataclass(frozen=True, eq=False)
class Result(Outcome):
    evaluation: Evaluation
    prices: Floats | None = None  # [resource, period]: what one more unit of time is worth, as the bound values it
    floors: tuple[float, ...] = (0.0, 0.0, 0.0)  # proven least scores for the goals that rank above cost
    baseline: Evaluation | None = None  # the lot-for-lot plan

    @property
    def full_cost(self) -> float | None:
        return self.evaluation.cost if self.evaluation.is_full else None

    def is_settled(self, goal: Goal) -> bool:
        """Whether no plan can do better on this goal or on any that ranks above it."""
        return all(map(is_no_more, self.evaluation.scores[: goal + 1], self.floors))

    @property
    def status(self) -> Status:
        if self.evaluation.broken:
            return Status.BROKEN
        if not self.evaluation.is_full:
            return Status.SHORT
        return Status.OPTIMAL if self.is_cost_proven and self.is_settled(Goal.SAFETY) else Status.FEASIBLE

    @cached_property
    def explainer(self) -> Explainer:
        return Explainer(self.evaluation)

    @cached_property
    def alerts(self) -> list[Alert]:
        return [*self._verdict(), *find_alerts(self.evaluation, self.explainer), *self.remarks]

    def _verdict(self) -> list[Alert]:
        """How much of the trouble is known to be unavoidable."""
        if self.method is None:
            return []
        verdicts = [tr("Firm runs break a rule, and were kept as they are.")] if self.evaluation.broken else []
        if unmet := self.evaluation.unmet:
            floor = self.floors[Goal.UNMET]
            if self.is_settled(Goal.UNMET):
                known = tr("It is proven that no plan meets more.")
            elif floor > 1e-4:
                known = tr("This is only the best plan found: at least {amount} cannot be met.", amount=number(floor))
            else:
                known = tr("This is only the best plan found: a full plan may exist.")
            verdicts.append(f"{tr('Demand of {amount} in all is not met.', amount=number(unmet))} {known}")
        return [Alert(Level.PROBLEM, verdict) for verdict in verdicts]
