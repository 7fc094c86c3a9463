"""Bills of material that show each row's parent by level or by indentation, or name it only once."""

import re

from lotwise.io import schema
from lotwise.io.cells import Cell, as_text, is_blank
from lotwise.io.tidy.draft import Draft, Field
from lotwise.io.tidy.shapes import LEVEL
from lotwise.model.words import tr

_LEADERS = " \t\xa0.·->_"


def flatten_bill(bill: Draft) -> None:
    parents = [field for column in (schema.OPERATION, schema.ITEM) if (field := bill.get(column))]
    if parents and bill.get(schema.COMPONENT):
        _repeat_parents(bill, parents)
        if level := bill.get(LEVEL):
            level.column = None
        return
    parts, level = bill.key, bill.get(LEVEL)
    depths = [_depth(level.cells[index]) if level else _indent(bill, parts, index) for index in range(len(bill.rows))]
    if not level and len(set(depths)) == 1:
        bill.findings.unknown_layout(bill.place(parts), tr("a bill needs the columns Item and Component, or a Level."))
        return
    parts.cells = [cell.lstrip(_LEADERS) if isinstance(cell, str) else cell for cell in parts.cells]
    bill.findings.note(
        bill.name, tr("read as an indented bill: each row's quantity is per unit of the row above it by level.")
    )
    _link(bill, parts, depths)
    bill.fields = [field for field in bill.fields if field is not level]


def _link(bill: Draft, parts: Field, depths: list[int | None]) -> None:
    names, quantities = parts.names, bill.get(schema.QUANTITY)
    assert quantities
    above: list[tuple[int, int]] = []
    children: dict[int, list[int]] = {}
    top = min((depth for depth in depths if depth is not None), default=0)
    for index, depth in enumerate(depths):
        if depth is None:
            bill.findings.problem(
                bill.place(bill.get(LEVEL) or parts, index), tr("the level of this row is not known.")
            )
            continue
        above = [*(entry for entry in above if entry[0] < depth), (depth, index)]
        if len(above) > 1:
            children.setdefault(above[-2][1], []).append(index)
        elif depth > top or (depth > 0 and bill.get(LEVEL) and quantities.cells[index] not in (None, 1)):
            bill.findings.problem(bill.place(parts, index), tr("no row above this one says what it is a part of."))

    # A subassembly is spelled out under each product that uses it, but has one bill.
    firsts: dict[str, int] = {}
    for parent, rows in list(children.items()):
        first = firsts.setdefault(names[parent], parent)
        if first != parent:
            this, that = (
                {(names[row], as_text(quantities.cells[row])) for row in each} for each in (rows, children[first])
            )
            if this != that:
                message = tr(
                    '"{name}" has other components here than in {place}.',
                    name=names[parent],
                    place=bill.place(parts, first),
                )
                bill.findings.problem(bill.place(parts, parent), message)
            del children[parent]
    lines = sorted((row, parent) for parent, rows in children.items() for row in rows)
    cells, places = [parts.cells[parent] for _, parent in lines], [bill.place(parts, parent) for _, parent in lines]
    bill.keep_rows([row for row, _ in lines])
    parts.column, bill.is_whole = schema.COMPONENT, False
    bill.fields.insert(0, Field(None, parts.position, cells, schema.ITEM, places=places))


def _repeat_parents(bill: Draft, parents: list[Field]) -> None:
    """A parent may head its components on a row of its own, too."""
    details = [field for column in (schema.COMPONENT, schema.QUANTITY) if (field := bill.get(column))]
    is_named = [any(not is_blank(field.cells[index]) for field in parents) for index in range(len(bill.rows))]
    if all(is_named) or not is_named[0]:
        return
    for index in (index for index in range(len(is_named)) if not is_named[index]):
        bill.skip(bill.place(parents[0], index), tr("blank, and taken to be the same as above."))
        for field in parents:
            field.cells[index] = field.cells[index - 1]
    bill.drop_rows(index for index in range(len(is_named)) if all(is_blank(field.cells[index]) for field in details))


def _depth(cell: Cell) -> int | None:
    """2, "..2" or "L2"; or an outline number such as 1.2.1."""
    text = as_text(cell)
    if found := re.fullmatch(r"[.*\s_-]*[lLnN]?(\d{1,3})", text):
        return int(found[1])
    return text.count(".") + 1 if re.fullmatch(r"\d+(\.\d+)+", text) else None


def _indent(bill: Draft, parts: Field, index: int) -> int:
    cell = parts.cells[index]
    leading = len(cell) - len(cell.lstrip(_LEADERS)) if isinstance(cell, str) else 0
    return leading + bill.view.indent(bill.rows[index], parts.position)
