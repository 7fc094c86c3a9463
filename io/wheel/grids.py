"""A line, a blank template and a wheel's result, as sheets."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from lotwise.io.cells import Cell, Grid, Row, grid_of
from lotwise.io.files.page import Chart, Page
from lotwise.io.input_pages import in_local_words
from lotwise.io.own_columns import with_own_columns
from lotwise.io.result_pages import alerts_page, bound_rows, chart_page, method_rows, summary_page
from lotwise.io.schema import SETTING, SETTINGS, TIME_UNIT, VALUE
from lotwise.io.wheel import schema
from lotwise.model.alerts import Alert
from lotwise.model.summary import quality
from lotwise.model.wheel import summary
from lotwise.model.wheel.line import Line
from lotwise.model.wheel.result import WheelResult
from lotwise.model.words import tr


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


def wheel_pages(result: WheelResult, notes: Sequence[Alert], before: Mapping[str, Grid]) -> list[Page]:
    evaluation = result.evaluation
    names, schedule = evaluation.line.names, evaluation.schedule
    lots = _rows([names[product] for product in schedule.products], summary.lot_table(evaluation))
    cycle: list[Cell] = [schema.CYCLE_LENGTH.name, schedule.cycle, *[None] * (len(lots) - 2)]
    runs = grid_of(schema.SCHEDULE.name, [(*row, last) for row, last in zip(lots, cycle, strict=True)])
    phases = [
        ((0, column), (len(lots) - 1, column))
        for column in map(runs.headings.index, ("Building", "Changeover", "Recovery", "Idle"))
    ]
    chart = Chart(
        tr("Time of each run"),
        tr(f"{evaluation.line.time_unit}s").capitalize(),
        tr(runs.name),
        ((1, 0), (len(lots) - 1, 0)),
        phases,
    )
    products = _rows(names, summary.product_table(evaluation))
    return [
        summary_page(_summary(result)),
        Page(in_local_words(schema.SCHEDULE, with_own_columns(runs, before.get(runs.name))), True),
        Page(grid_of(tr(schema.BY_PRODUCT), [tuple(tr(str(heading)) for heading in products[0]), *products[1:]]), True),
        chart_page(tr("How the line spends the cycle"), [chart]),
        alerts_page([*result.alerts, *notes]),
    ]


def _rows(names: Sequence[str], table: Sequence[summary.Series]) -> list[Row]:
    """Starts and quantities keep every digit, since they are read back."""
    is_exact = (schema.START.name, schema.QUANTITY.name)
    columns = [(series.values if series.heading in is_exact else series.values.round(6)).tolist() for series in table]
    return [(schema.PRODUCT.name, *(series.heading for series in table)), *zip(names, *columns, strict=True)]


def _summary(result: WheelResult) -> Iterator[Row]:
    evaluation = result.evaluation
    yield (summary.cost_title(evaluation), round(evaluation.cost, 2), summary.cost_remark(result))
    yield (tr("Wheel"), *quality(result))
    yield from bound_rows(result)
    yield (tr("Time in stock"), *summary.service(evaluation))
    yield (tr("Cycle"), *summary.cycle(evaluation))
    yield ()
    yield from ((name, round(cost, 2)) for name, cost in summary.cost_split(evaluation))
    yield from method_rows(result)
    yield ()
    yield (
        tr("To try another order"),
        None,
        tr("Move, add or delete rows in Schedule, clear Start, and open the file again."),
    )
