"""The default method: one search finds plans, the other proves a bound and then joins it."""

from lotwise.model.plant import Plant
from lotwise.solvers.methods import Options
from lotwise.solvers.monitor import Monitor
from lotwise.solvers.period.auto.board import Board
from lotwise.solvers.period.auto.finding import Finder
from lotwise.solvers.period.auto.proving import prove
from lotwise.solvers.period.auto.team import Clock, Work, run_together


def search(plant: Plant, options: Options, monitor: Monitor) -> None:
    if monitor.is_halted:
        return
    board = Board(plant, monitor)

    def find(clock: Clock) -> Work:
        finder = Finder(board, clock, options.seed, 0)
        yield from finder.start()
        yield from finder.improve()

    def prove_then_find(clock: Clock) -> Work:
        finding = Finder(board, clock, options.seed, 1).improve()
        while True:
            standing = board.standing
            yield from prove(board, options, clock)
            while board.standing == standing:  # a plan that reaches a higher goal allows a higher bound
                if (effort := next(finding, None)) is None:
                    return
                yield effort

    run_together([prove_then_find, find], monitor, options.work_limit)
