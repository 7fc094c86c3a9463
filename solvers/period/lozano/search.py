"""The repair applied at every iteration of a dual method (section 5): PDH and SGH."""

from collections.abc import Mapping

from lotwise.model.plant import Plant
from lotwise.solvers.methods import Options
from lotwise.solvers.monitor import Monitor
from lotwise.solvers.period.lozano.primal_dual import ascend
from lotwise.solvers.period.lozano.repair import block_orders, repair
from lotwise.solvers.period.shop import lots_of
from lotwise.solvers.period.single_level import Board, run_search
from lotwise.solvers.period.subgradient import run_subgradient


def search_primal_dual(plant: Plant, options: Options, monitor: Monitor) -> None:
    run_search(plant, monitor, lambda board: run_pdh(board, plant))


def search_subgradient(plant: Plant, options: Options, monitor: Monitor) -> None:
    run_search(plant, monitor, lambda board: run_sgh(board, plant, options.parameters))


def run_pdh(board: Board, plant: Plant) -> None:
    orders = block_orders(board.shop, plant.items.holding_cost)
    if board.is_over:
        return
    for iterate in ascend(board.shop, board.ceiling):
        board.post_bound(iterate.bound, iterate.prices)
        lots = lots_of(board.shop, iterate.made)
        repair(board.shop, lots, orders, board.halt)
        board.post_lots(lots)
        if board.is_over:
            return


def run_sgh(board: Board, plant: Plant, parameters: Mapping[str, float]) -> None:
    orders = block_orders(board.shop, plant.items.holding_cost)
    run_subgradient(board, parameters, lambda lots: repair(board.shop, lots, orders, board.halt))
