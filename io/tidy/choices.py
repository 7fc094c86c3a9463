"""What the planner has said about a file that the file itself leaves open."""

from collections.abc import Mapping
from dataclasses import dataclass, field

DECIMAL_MARKS = ("point", "comma")
DATE_ORDERS = ("dmy", "mdy")


@dataclass(frozen=True)
class Role:
    """What one sheet of the file is."""

    source: str
    sheet: str | None  # None: not used
    heading_row: int | None = None  # from 0; in a transposed sheet, the column
    is_transposed: bool = False
    # By heading, or by `blank_heading`: the schema's column, or None for one that is not to be read.
    columns: Mapping[str, str | None] = field(default_factory=dict)


@dataclass(frozen=True)
class Choices:
    decimal: str | None = None
    dates: str | None = None
    encoding: str | None = None
    roles: tuple[Role, ...] = ()

    def __post_init__(self) -> None:
        for value, allowed in ((self.decimal, DECIMAL_MARKS), (self.dates, DATE_ORDERS)):
            if value not in (None, *allowed):
                raise ValueError(f'"{value}" is neither {" nor ".join(allowed)}')
        try:
            b"a".decode(self.encoding or "utf-8", "replace")
        except (LookupError, UnicodeError):
            raise ValueError(f'"{self.encoding}" is not an encoding of text') from None


def blank_heading(position: int) -> str:
    return f"(column {position + 1})"
