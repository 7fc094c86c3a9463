"""Headings and titles that say something about the figures which Lotwise would otherwise pass over."""

import re

from lotwise.io import schema
from lotwise.io.schema import Column, Kind
from lotwise.io.spelling import folded, plain
from lotwise.io.tidy import shapes
from lotwise.io.tidy.draft import Draft, Field
from lotwise.io.tidy.headings import qualifier, units_in
from lotwise.io.tidy.units import PER_PERIOD, PER_TIME, PERIODS, TIMES
from lotwise.model.words import tr

_THOUSANDS = r"(?<![\d.,])(['x]?0{3}s?|x ?1[.,]?000)(?!\d)|\b(thousands?|millions?|miles|milhares|millones|milhoes)\b"
_SCALE = re.compile(rf"{_THOUSANDS}|\d\d|\d ?h|\b(k|mil|ms|keur|kusd)\b|/ ?m\b|^\W*(m|'+)\W*$|^\W*mm:ss")
_PER_BATCH = re.compile(r"(/|\bper|\bpor) ?(\d|batch|lot|lote|pallet|palet|dozen)")
_COUNTS = re.compile(r"\b(units?|pcs|pieces|cases|kg|tons?|tonnes|unidades|uds|piezas|pecas|cajas|caixas)\b")
_STEPS = frozenset(
    map(
        folded,
        ["step", "seq", "sequence", "op no", "op seq", "operation no", "paso", "etapa", "secuencia", "sequencia"],
    )
)


def question_units(draft: Draft) -> None:
    for field in (field for field in draft.fields if field.is_numeric and field.column):
        if _is_doubtful(draft, field):
            message = tr(
                'the unit in "{heading}" is not one that Lotwise converts. '
                "Give the figures in plain units, under a plain heading."
            )
            (draft.findings.warn if field.is_mapped else draft.findings.problem)(
                draft.place(field), message.format(heading=field.text)
            )
    for text in (draft.key.text, draft.name, *draft.titles):
        if re.search(_THOUSANDS, plain(text)) and draft.sheet is not schema.SETTINGS:
            draft.findings.problem(
                draft.name, tr('"{text}" says that the figures are scaled. Give them in plain units.', text=text)
            )


def question_steps(operations: Draft) -> None:
    steps = next((field for field in operations.fields if not field.column and folded(field.text) in _STEPS), None)
    if steps and len(set(zip(operations.key.names, steps.names, strict=True))) > len(set(operations.key.names)):
        message = tr(
            "these rows look like steps that an item goes through, but would be planned as alternatives. Put the "
            "further steps in Routing, or make each an item with a line in BOM."
        )
        operations.findings.problem(operations.place(steps), message)


def _is_doubtful(draft: Draft, field: Field) -> bool:
    column, text, units = field.column, qualifier(field.text), units_in(field.text)
    assert isinstance(column, Column)
    if "%" in text and column.kind is not Kind.SHARE and column is not shapes.EFFICIENCY:
        return True
    if column is shapes.AVAILABLE:
        return bool(_COUNTS.search(text) or re.search(_THOUSANDS, text))
    if column in (*TIMES, *PER_TIME):
        is_unclear_rate = column is schema.RATE and units.amount in ("second", "minute") and not units.per
        return bool(
            _SCALE.search(text) or (_PER_BATCH.search(text) and column is not schema.SETUP_TIME) or is_unclear_rate
        )
    if column is schema.SETUP_COST and units.per:
        return True
    is_per_unit = column in (*PER_PERIOD, *PERIODS, schema.UNIT_COST, schema.PURCHASE_COST) or draft.sheet is schema.BOM
    return bool(re.search(rf"{_THOUSANDS}|\b(k|keur|kusd)\b", text) or (is_per_unit and _PER_BATCH.search(text)))
