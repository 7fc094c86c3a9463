"""An input sheet, as it stands in the workbook."""

from lotwise.gui.grid_model import EMPTY, Content, Heading, Value
from lotwise.gui.views.page import Page
from lotwise.io import cells, schema
from lotwise.io.errors import Findings
from lotwise.io.tables import read_headings


class SheetPage(Page):
    def __init__(self) -> None:
        super().__init__()
        self.grid = self.add_filtered_grid()

    def show_sheet(self, sheet: schema.Sheet, grid: cells.Grid) -> None:
        self.title.setText(sheet.name)
        self.caption.setText(f"{sheet.help} {self.tr('To change it, edit the workbook and press F5.')}")
        self.search.clear()
        self.grid.show_content(_content(sheet, grid))


def _content(sheet: schema.Sheet, grid: cells.Grid) -> Content:
    filled = [row for row in grid.rows if row]
    if not filled:
        return EMPTY
    headings, *rows = filled
    declared = {column.name: column for column in (*sheet.columns, *sheet.long_columns)}
    periods = set(read_headings(sheet, grid, Findings()).periods.values())

    def value(row: int, column: int) -> Value:
        cell = rows[row][column + 1] if column + 1 < len(rows[row]) else None
        if isinstance(cell, int | float) and not columns[column].is_text:
            is_plain_zero = cell == 0 and sheet in (schema.DEMAND, schema.RECEIPTS)  # elsewhere 0 and blank differ
            return None if is_plain_zero else float(cell)
        return _text(cell)

    def heading(position: int) -> Heading:
        text = _text(headings[position])
        column = declared.get(text)
        if position in periods or column is None:
            return Heading(text, is_text=position not in periods)
        return Heading(text, column.help, is_text=column.kind in (schema.Kind.NAME, schema.Kind.TEXT))

    columns = [heading(position) for position in range(1, len(headings))]
    return Content(_text(headings[0]), [_text(row[0]) for row in rows], columns, value, decimals=4)


def _text(cell: cells.Cell) -> str:
    return str(cell) if isinstance(cell, cells.Unreadable) else cells.as_name(cell)
