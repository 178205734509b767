"""Normalised tables as the text of the files that the program reads. Each row takes one line."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Mapping

import numpy as np
import pandas as pd

from ._cells import plain, text_of
from ._tables import as_list, is_matrix, numbers_of

_NEEDS_GUARD = re.compile(r"'*[=+\-@]")
_NEEDS_QUOTES = re.compile(r'[\s,;|"#]')

# As in 1.125, where the mark could as well separate thousands.
_THREE_DECIMALS = re.compile(r"(?<=\.\d{3})(?=,|$)")


def pool_json(tables: Mapping[str, pd.DataFrame], rules: list[str]) -> tuple[bytes, dict[str, int]]:
    """The document, and the line of each table's first row. JSON leaves no doubt about any id or number."""
    lines = ['{"format": "palletpool-pool", "version": 2']
    first_lines = {}
    if rules:
        lines.append(f', "rules": {json.dumps(rules)}')
    for name, table in tables.items():
        lines.append(f', "{name}": [')
        first_lines[name] = len(lines) + 1
        lines += (("," if number else "") + row for number, row in enumerate(_json_rows(table)))
        lines.append("]")
    return "\n".join([*lines, "}"]).encode("ascii"), first_lines


def _json_rows(table: pd.DataFrame) -> Iterator[str]:
    """A missing cell is left out, so that it has its default, or is reported."""
    names = [str(name) for name in table]
    for row in table.itertuples(index=False, name=None):
        yield json.dumps({name: cell for name, cell in zip(names, map(plain, row)) if cell is not None})


def table_csv(name: str, table: pd.DataFrame) -> bytes:
    """Distances are spelled as the program's fast readers need them, whether they are a matrix or a list."""
    lines = _matrix_lines(table) if stays_a_matrix(name, table) else _list_lines(as_list(name, table))
    return "".join(line + "\n" for line in lines).encode("utf-8")


def stays_a_matrix(name: str, table: pd.DataFrame) -> bool:
    """Only distances are dense, and it takes two ids for the program to know a matrix."""
    return name == "distances" and is_matrix(name, table) and len(table.columns) > 1


def _matrix_lines(matrix: pd.DataFrame) -> Iterator[str]:
    yield ",".join(["from\\to", *map(_field, matrix.columns)])
    for sender, row in zip(matrix.index, numbers_of(matrix)):
        numbers = ",".join(map(repr, row.tolist())).replace("nan", "")
        yield f"{_field(sender)},{_THREE_DECIMALS.sub('0', numbers)}"


def _list_lines(table: pd.DataFrame) -> Iterator[str]:
    yield ",".join(map(_field, table.columns))
    yield from map(",".join, zip(*(_fields(table[name]) for name in table)))


def _fields(column: pd.Series) -> list[str]:
    if column.dtype == np.float64 and not column.empty:
        numbers = ",".join(map(repr, column.tolist())).replace("nan", "")
        return _THREE_DECIMALS.sub("0", numbers).split(",")
    codes, distinct = pd.factorize(column)
    # A missing value has the code -1.
    return list(np.array([*map(_field, distinct), ""], dtype=object)[codes])


def _field(value: object) -> str:
    text = text_of(value)
    if isinstance(plain(value), (int, float)):
        return _THREE_DECIMALS.sub("0", text)
    if _NEEDS_GUARD.match(text):
        text = "'" + text
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text
