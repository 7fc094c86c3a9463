"""Grids to the bytes of a workbook that reads well in Excel."""

import io
import re
from collections.abc import Mapping, Sequence
from copy import copy
from datetime import date, datetime, time
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.packaging.custom import StringProperty
from openpyxl.styles import Alignment, Font, PatternFill

from lotwise.io import schema
from lotwise.io.cells import Cell, Grid, Unreadable
from lotwise.io.errors import column_letters
from lotwise.io.wheel.schema import FORBIDDEN, WHEEL_LAYOUT

HEADING_FILL, HEADING_INK = "FF1F4E79", "FFFFFFFF"
_RESULT_SHEETS = {
    name
    for layout in (schema.PERIOD_LAYOUT, WHEEL_LAYOUT)
    for name in (*layout.reports, *(sheet.name for sheet in layout.plan))
}
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_WIDEST = 110
_ROWS_SAMPLED = 300


def storable(text: str) -> str:
    """Control characters make openpyxl raise, and U+FFFF a file that nothing reopens."""
    return _NOT_IN_XML.sub("\ufffd", text)


def workbook_bytes(grids: Sequence[Grid], properties: Mapping[str, str]) -> bytes:
    book: Any = Workbook(write_only=True)
    book.properties.creator = "Lotwise"
    for name, value in properties.items():
        book.custom_doc_props.append(StringProperty(name=name, value=value))
    for grid in grids:
        _SheetWriter(book.create_sheet(grid.name), grid).write()
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


class _SheetWriter:
    def __init__(self, sheet: Any, grid: Grid) -> None:
        self.sheet, self.grid = sheet, grid
        self.is_result = grid.name in _RESULT_SHEETS
        self.whole, self.fraction = self._style("#,##0"), self._style("#,##0.00")
        self.day = self._style("yyyy-mm-dd")
        self.words = self._style(
            "General", Alignment("left", indent=1, vertical="top", wrap_text=grid.name == schema.ALERTS)
        )

    def write(self) -> None:
        sheet, rows = self.sheet, self.grid.rows
        top = next((row for row, cells in enumerate(rows) if cells), 0)
        columns = [
            [row[c] for row in rows[top : top + _ROWS_SAMPLED] if c < len(row)]
            for c in range(len(rows[top]) if rows else 0)
        ]
        for c, cells in enumerate(columns):
            sheet.column_dimensions[column_letters(c)].width = min(max(8, *map(self._width, cells)) + 4, _WIDEST)
        sheet.freeze_panes = f"{'C' if self.grid.name == schema.LOAD else 'B'}{top + 2}"
        sheet.sheet_properties.tabColor = HEADING_FILL if self.is_result else None
        sheet.sheet_properties.pageSetUpPr.fitToPage = len(columns) <= 30
        sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
        sheet.print_title_rows = f"{top + 1}:{top + 1}"
        for row, line in enumerate(rows):
            if row == top:
                sheet.append([self._heading(cells, c) for c, cells in enumerate(columns)])
            else:
                sheet.append([self._cell(cell, column) for column, cell in enumerate(line)])

    def _style(self, number_format: str, alignment: Alignment | None = None) -> Any:
        # Setting a number format looks it up each time; a ready style is three times as fast to apply.
        cell: Any = WriteOnlyCell(self.sheet)
        cell.number_format = number_format
        if alignment:
            cell.alignment = alignment
        return cell._style

    def _width(self, cell: Cell) -> int:
        if isinstance(cell, float):
            return len(f"{cell:,.2f}" if self.is_result else f"{cell:.10g}")
        return 10 if isinstance(cell, date) else len(str(cell or ""))

    def _heading(self, column: list[Cell], position: int) -> Any:
        cell = self._styled(column[0])
        is_text = any(isinstance(value, str) and value != FORBIDDEN for value in column[1:])
        is_text &= self.grid.name != schema.SUMMARY
        is_text |= column[0] in ("Figure", "Remark", schema.ITEM.name, schema.RESOURCE.name)
        cell.font = Font(name="Calibri", size=11, bold=True, color=HEADING_INK)
        cell.fill = PatternFill("solid", start_color=HEADING_FILL)
        cell.alignment = Alignment("left", indent=min(position, 1)) if is_text else Alignment("right")
        return cell

    def _cell(self, value: Cell, column: int) -> Any:
        if value is None or (isinstance(value, int | float) and not self.is_result):
            return value
        cell = self._styled(value)
        if self.grid.name == schema.SUMMARY and column == 1:
            cell.alignment = Alignment(horizontal="right")
            cell.number_format = "#,##0.00" if isinstance(value, float) else "General"
        elif value == FORBIDDEN:
            cell.alignment = Alignment(horizontal="right")
        elif isinstance(value, str) and column:
            cell._style = copy(self.words)  # indented, or it would touch a number on its left
        return cell

    def _styled(self, value: Cell) -> Any:
        if isinstance(value, str | Unreadable):
            cell: Any = WriteOnlyCell(self.sheet, storable(str(value)))
            cell.data_type = "s"  # or "=1+1" would become a formula and "#N/A" an error
            return cell
        cell = WriteOnlyCell(self.sheet, value)  # type: ignore[arg-type]
        if isinstance(value, float) and self.is_result and abs(value) >= 0.005:
            cell._style = copy(self.whole if abs(value - round(value)) < 1e-6 else self.fraction)
        elif isinstance(value, datetime) and value.time() == time():
            cell._style = copy(self.day)
        return cell
