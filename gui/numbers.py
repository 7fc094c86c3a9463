"""Numbers in the planner's locale."""

import math

from PySide6.QtCore import QLocale

from lotwise.io.cells import Cell, as_text


def local_number(value: float, decimals: int = 2) -> str:
    """With no trailing zeros; what is small keeps three significant digits, so that it never shows as 0."""
    locale = QLocale()
    if 0 < abs(value) < 1:
        decimals = min(max(decimals, 2 - math.floor(math.log10(abs(value)))), 12)
    text = locale.toString(float(value), "f", decimals)
    return text.rstrip("0").rstrip(locale.decimalPoint()) if decimals else text


def cell_text(cell: Cell) -> str:
    return local_number(cell, 6) if isinstance(cell, float) else as_text(cell)


def local_money(value: float) -> str:
    return QLocale().toString(float(value), "f", 2)


def for_clipboard(value: float) -> str:
    """Every digit and no grouping, so that Excel takes it for the same number."""
    return f"{value:.15g}".replace(".", QLocale().decimalPoint())


def typed_value(text: str) -> float | str | None:
    """What is no number in this locale stays text, for the workbook's reader to take or to refuse by its cell."""
    value, is_number = QLocale().toDouble(text.strip().removesuffix("%").strip())
    return value / (100 if "%" in text else 1) if is_number and math.isfinite(value) else text.strip() or None
