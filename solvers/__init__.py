"""Methods that turn a plant into a plan. `solve.solve` is the way in; numba loads only when a kernel is needed."""
