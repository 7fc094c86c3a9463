"""Numbers and lists as they appear in messages."""

import math
from collections.abc import Callable, Sequence

_translate: Callable[[str], str] = str


def use_language(translate: Callable[[str], str]) -> None:
    """For the whole process. Only the window leaves English."""
    global _translate
    _translate = translate


def tr(text: str, /, **values: object) -> str:
    """`text` in the planner's language, with its {fields} filled in."""
    return _translate(text).format(**values) if values else _translate(text)


def later(text: str) -> str:
    """Marks a text that is passed to `tr` once it is used."""
    return text


def number(value: float) -> str:
    """Up to two decimals, or three significant digits for what is below one."""
    if 0 < abs(value) < 1:
        return f"{value:.3g}"
    return f"{value + 0.0:,.2f}".rstrip("0").rstrip(".")


def money(value: float) -> str:
    return f"{value:,.2f}"


def percent_up(share: float) -> str:
    """Rounded up, for a claim of the form "at most"."""
    decimals = 2 if share < 0.01 else 1
    return f"{math.ceil(share * 100 * 10**decimals - 1e-9) / 10**decimals:.{decimals}f}%"


def percent_down(share: float) -> str:
    """Rounded down, so that 100% means all."""
    return f"{math.floor(share * 1000 + 1e-9) / 10:g}%"


def counted(value: float, noun: str) -> str:
    text = number(value)
    return f"{text} {noun}" if text == "1" else f"{text} {noun}s"


def listed(names: Sequence[str], most: int = 4) -> str:
    shown = [*names[:most], f"{len(names) - most} more"] if len(names) > most else list(names)
    return shown[0] if len(shown) == 1 else f"{', '.join(shown[:-1])} and {shown[-1]}"
