"""Keeps the report on a shaft of thousands of loads to a length that someone would read."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import TypeVar

from shaftcheck.report.document import Block, Paragraph, Table
from shaftcheck.report.locale import Locale

ROWS = 60
T = TypeVar("T")


def largest(items: Sequence[T], count: int, size: Callable[[T], float]) -> list[T]:
    """The `count` largest, in their own order."""
    kept = sorted(range(len(items)), key=lambda index: -size(items[index]))[:count]
    return [items[index] for index in sorted(kept)]


def abridged(table: Table | None, say: Locale) -> list[Block]:
    """The table, if it has rows. Of a long one, the marked rows and an even sample of the rest."""
    if table is None or len(table.rows) <= ROWS:
        return [table] if table and table.rows else []
    last = len(table.rows) - 1
    kept = sorted({*(round(step * last / (ROWS - 1)) for step in range(ROWS)), *table.marked})
    marked = [row for row, index in enumerate(kept) if index in table.marked]
    note = say("The table shows {shown} of its {count} rows, evenly spread.", shown=len(kept), count=last + 1)
    return [
        replace(table, rows=[table.rows[index] for index in kept], marked=marked),
        Paragraph(note, "note"),
    ]
