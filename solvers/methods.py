"""The table of methods. Each states what it covers, so that menus and the command line need no special cases."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pkgutil import resolve_name

from lotwise.model.plant import Plant
from lotwise.model.words import listed
from lotwise.solvers.features import BEYOND_ONE_MACHINE, BEYOND_SERIAL, BEYOND_SINGLE_LEVEL, Feature
from lotwise.solvers.monitor import Monitor

DEFAULT_TIME_LIMIT = 10.0


class NotCovered(Exception):
    """The method cannot plan this plant; the message names the features in the way."""


@dataclass(frozen=True)
class Parameter:
    name: str
    label: str
    default: float  # an int where only whole numbers make sense
    least: float
    most: float
    usual: tuple[float, float]  # the range that tuning explores

    @property
    def is_whole(self) -> bool:
        return isinstance(self.default, int)


@dataclass(frozen=True)
class Options:
    method: str = "auto"
    time_limit: float = DEFAULT_TIME_LIMIT
    seed: int = 1
    parameters: Mapping[str, float] = field(default_factory=dict)


Search = Callable[[Plant, Options, Monitor], None]


@dataclass(frozen=True)
class Method:
    name: str
    summary: str
    entry: str  # a Search, named and not imported, so that listing methods does not load numba
    excludes: tuple[Feature, ...] = ()
    parameters: tuple[Parameter, ...] = ()

    def load(self) -> Search:
        search: Search = resolve_name(f"lotwise.solvers.{self.entry}")
        return search

    def refusal(self, plant: Plant) -> str | None:
        """Names the features that are in the way, or None if the method covers the plant."""
        obstacles = [f"{feature.name} (see {found})" for feature in self.excludes if (found := feature.find(plant))]
        return f'The method "{self.name}" cannot plan with {listed(obstacles, len(obstacles))}.' if obstacles else None

    def require_valid(self, chosen: Mapping[str, float]) -> None:
        known = {parameter.name: parameter for parameter in self.parameters}
        for name, value in chosen.items():
            if not (parameter := known.get(name)):
                others = f" It has {listed(list(known), len(known))}." if known else ""
                raise ValueError(f'The method "{self.name}" has no parameter "{name}".{others}')
            if not parameter.least <= value <= parameter.most or (parameter.is_whole and value != int(value)):
                kind = "a whole number" if parameter.is_whole else "a number"
                raise ValueError(f'"{name}" must be {kind} from {parameter.least:g} to {parameter.most:g}.')

    def values(self, chosen: Mapping[str, float]) -> dict[str, float]:
        return {parameter.name: chosen.get(parameter.name, parameter.default) for parameter in self.parameters}


def _subgradient(iterations: int) -> tuple[Parameter, ...]:
    return (
        Parameter("iterations", "Iterations", iterations, 1, 100_000, (iterations // 3, 2 * iterations)),
        Parameter("first_step", "First step size", 1.75, 0.01, 2.0, (0.5, 2.0)),
    )


METHODS = {
    method.name: method
    for method in (
        Method(
            "auto",
            "Runs every method that applies, and keeps the best plan and bound.",
            "period.auto:search",
        ),
        Method(
            "pdh",
            "One machine: Lozano, Larrañeta and Onieva's repair under the primal-dual method.",
            "period.lozano.search:search_primal_dual",
            BEYOND_ONE_MACHINE,
        ),
        Method(
            "sgh",
            "One machine: Lozano, Larrañeta and Onieva's repair under the subgradient method.",
            "period.lozano.search:search_subgradient",
            BEYOND_ONE_MACHINE,
            _subgradient(600),
        ),
        Method(
            "toledo",
            "One or parallel machines: Toledo and Armentano's Lagrangian heuristic.",
            "period.toledo.search:search",
            BEYOND_SINGLE_LEVEL,
            (
                *_subgradient(150),
                Parameter("penalty", "Weight of overload", 1.0, 0.001, 100.0, (0.1, 3.0)),
                Parameter("sweeps", "Most sweeps per repair", 15, 1, 200, (5, 25)),
            ),
        ),
        Method(
            "fab",
            "Serial stages: Armentano, Berretta and França's smoothing and improvement.",
            "period.fab.search:search",
            BEYOND_SERIAL,
            (
                Parameter("penalty", "Weight of overload", 0.02, 0.0001, 100.0, (0.005, 0.1)),
                Parameter("cycles", "Most smoothing cycles", 40, 1, 10_000, (10, 100)),
                Parameter("iterations", "Iterations for the bound", 1000, 1, 100_000, (200, 2000)),
            ),
        ),
        Method(
            "gmop",
            "Any plant: Roca Molina and others' relaxation of capacity, with each iterate repaired.",
            "period.gmop.search:search",
            parameters=(
                Parameter("theta", "First step size, θ", 1.75, 0.01, 2.0, (0.75, 1.75)),
                Parameter("eta", "Step divisor, η", 3.0, 1.01, 10.0, (1.5, 3.0)),
                Parameter("seconds", "Most seconds per iteration", 20.0, 0.01, 3600.0, (0.1, 1.0)),
            ),
        ),
        Method("mip", "Any plant: the exact model on HiGHS. Proves small plants.", "period.mip.exact:search"),
        Method(
            "lot-for-lot",
            "Makes what each period needs in that period, or earlier where it does not fit.",
            "period.repair:search_lot_for_lot",
        ),
    )
}
