"""What is wrong with a file, in words that lead the planner to the cell."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from lotwise.model.alerts import Alert, Level

_MOST_SHOWN = 50


class InputError(Exception):
    """The data was refused. The message gives each problem on a line, with its sheet and cell."""

    def __init__(self, *problems: str) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        hidden = len(self.problems) - _MOST_SHOWN
        return "\n".join([*self.problems[:_MOST_SHOWN], *([f"... and {hidden:,} more."] if hidden > 0 else [])])


class SaveError(Exception):
    """Nothing was saved, and any file of that name is as it was."""


def cell_name(sheet: str, row: int, column: int) -> str:
    """Excel's address for a row and column that are counted from 0."""
    return f"{sheet}!{column_letters(column)}{row + 1}"


def column_letters(column: int) -> str:
    ahead, last = divmod(column, 26)
    return (column_letters(ahead - 1) if ahead else "") + chr(ord("A") + last)


@dataclass
class Findings:
    """Collects problems so that they are reported together, and notes on what was skipped or assumed."""

    problems: list[str] = field(default_factory=list)
    notes: list[Alert] = field(default_factory=list)

    def problem(self, place: str, message: str) -> None:
        self.problems.append(f"{place}: {message}")

    def note(self, place: str, message: str) -> None:
        self.notes.append(Alert(Level.NOTE, f"{place}: {message}"))

    def refuse_if_any(self) -> None:
        if self.problems:
            raise InputError(*dict.fromkeys(self.problems))


def suggestion(name: str, known: Iterable[str]) -> str:
    from difflib import get_close_matches  # only a refusal needs it

    nearest = get_close_matches(name, list(known), n=1)
    return f' Did you mean "{nearest[0]}"?' if nearest else ""
