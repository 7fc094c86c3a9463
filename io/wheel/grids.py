"""A line, a blank template and a wheel's result, as sheets."""

from collections.abc import Iterator, Sequence

import numpy as np

from lotwise.io.cells import Cell, Grid, Row, grid_of
from lotwise.io.result_grids import alerts_grid, bound_rows, method_rows
from lotwise.io.schema import SETTING, SETTINGS, SUMMARY, TIME_UNIT, VALUE
from lotwise.io.wheel import schema
from lotwise.model.alerts import Alert
from lotwise.model.summary import quality
from lotwise.model.wheel import summary
from lotwise.model.wheel.line import Line
from lotwise.model.wheel.result import WheelResult


def line_grids(line: Line) -> list[Grid]:
    columns = {
        schema.DEMAND_RATE: line.demand_rate,
        schema.PRODUCTION_RATE: line.production_rate,
        schema.HOLDING_COST: line.holding_cost,
        schema.BACKLOG_COST: line.backlog_cost,
        schema.SERVICE_LEVEL: np.where(line.service_level > 0, line.service_level, np.inf),
    }
    table = np.column_stack(list(columns.values())).tolist()
    products: list[Row] = [
        (name, *(value if value < np.inf else None for value in row))
        for name, row in zip(line.names, table, strict=True)
    ]
    grids = [grid_of(schema.PRODUCTS.name, [tuple(column.name for column in (schema.PRODUCT, *columns)), *products])]
    for sheet, matrix in zip(schema.MATRICES, (line.changeover_time, line.changeover_cost), strict=True):
        cells = np.where(line.is_forbidden, schema.FORBIDDEN, matrix.astype(object)).tolist()
        rows: list[Row] = [(name, *row) for name, row in zip(line.names, cells, strict=True)]
        grids.append(grid_of(sheet.name, [(schema.FROM.name, *line.names), *rows]))
    settings: list[Row] = [
        (SETTING.name, VALUE.name),
        (schema.CYCLE_LENGTH.name, line.cycle_length),
        (schema.MAX_LOTS.name, line.max_lots),
        (TIME_UNIT.name, None if line.time_unit == Line.time_unit else line.time_unit),
        (schema.STOCK_MODEL.name, schema.PUBLISHED if line.is_published_form else None),
    ]
    return [*grids, grid_of(SETTINGS.name, settings)]


def wheel_template_grids() -> list[Grid]:
    """The matrices are empty, so that Setup time and Setup cost apply until they are filled in."""
    settings: list[Row] = [(setting.name,) for setting in schema.WHEEL_LAYOUT.settings]
    return [
        Grid(schema.PRODUCTS.name, [tuple(column.name for column in schema.PRODUCTS.columns)]),
        *(Grid(sheet.name, [(schema.FROM.name,)]) for sheet in schema.MATRICES),
        Grid(SETTINGS.name, [(SETTING.name, VALUE.name), *settings]),
    ]


def wheel_grids(result: WheelResult, notes: Sequence[Alert]) -> list[Grid]:
    evaluation = result.evaluation
    names, schedule = evaluation.line.names, evaluation.schedule
    lots = _rows([names[product] for product in schedule.products], summary.lot_table(evaluation))
    cycle: list[Cell] = [schema.CYCLE_LENGTH.name, schedule.cycle, *[None] * (len(lots) - 2)]
    return [
        grid_of(SUMMARY, [("Figure", "Value", "Remark"), *_summary(result)]),
        grid_of(schema.SCHEDULE.name, [(*row, last) for row, last in zip(lots, cycle, strict=True)]),
        grid_of(schema.BY_PRODUCT, _rows(names, summary.product_table(evaluation))),
        alerts_grid([*result.alerts, *notes]),
    ]


def _rows(names: Sequence[str], table: Sequence[summary.Series]) -> list[Row]:
    """Starts and quantities keep every digit, since they are read back."""
    is_exact = (schema.START.name, schema.QUANTITY.name)
    columns = [(series.values if series.heading in is_exact else series.values.round(6)).tolist() for series in table]
    return [(schema.PRODUCT.name, *(series.heading for series in table)), *zip(names, *columns, strict=True)]


def _summary(result: WheelResult) -> Iterator[Row]:
    evaluation = result.evaluation
    yield (summary.cost_title(evaluation), round(evaluation.cost, 2), summary.cost_remark(result))
    yield ("Wheel", *quality(result))
    yield from bound_rows(result)
    yield ("Time in stock", *summary.service(evaluation))
    yield ("Cycle", *summary.cycle(evaluation))
    yield ()
    yield from ((name, round(cost, 2)) for name, cost in summary.cost_split(evaluation))
    yield from method_rows(result)
    yield ()
    yield ("To try another order", None, "Move, add or delete rows in Schedule, clear Start, and open the file again.")
