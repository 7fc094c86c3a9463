"""Random lines, for tests and benchmarks."""

import numpy as np

from lotwise.model.wheel.line import Line


def generate(products: int, seed: int, load: float = 0.8, cycle_length: float | None = 28.0) -> Line:
    """Products lie on a map, and changeovers take longer the farther they go. Half of them may be late."""
    random = np.random.default_rng(seed)
    demand, shares = random.lognormal(6, 0.7, products), load * random.dirichlet(np.full(products, 3.0))
    places = random.random((products, 2))
    distance = np.linalg.norm(places[:, None] - places, axis=2) * random.uniform(0.7, 1.3, (products, products))
    holding, may_be_late = random.uniform(0.01, 0.09, products), random.random(products) < 0.5
    return Line(
        tuple(f"P{number}" for number in range(1, products + 1)),
        demand,
        demand / shares,
        holding,
        np.where(may_be_late, holding * random.uniform(2, 10, products), np.inf),
        np.where(may_be_late, random.choice([0, 0.9, 0.95], products), 0.0),
        distance * 28 * (1 - load) / products * 0.7,
        distance * random.uniform(300, 500, (products, products)),
        np.zeros((products, products), dtype=bool),
        cycle_length,
        3 * products,
    )
