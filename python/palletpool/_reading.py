"""The program's output as DataFrames: its CSV files, and the lists in its JSON documents."""

from __future__ import annotations

import csv
import math
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import pandas as pd

from ._messages import no_such

Json = dict[str, Any]

ID_COLUMNS = ("id", "from", "to", "debtor", "creditor", "client", "account", "partner")
TYPE_COLUMNS = ("type", "from_type", "to_type")

# A column of these stays text even if it reads like 007 or NA.
_NAME_COLUMNS = ("name", "class", "relays", "period", "scenario", "from_name", "to_name", "split")
_TEXT_COLUMNS = (*ID_COLUMNS, *TYPE_COLUMNS, *_NAME_COLUMNS)
_WHOLE_COLUMNS = ("pallets", "balance", "wave", "before", "cancelled", "after")
_REAL_COLUMNS = ("lat", "lon", "x", "y", "distance", "km", "price", "multiplier", "worth", "weight", "risk", "cost")

_GUARDED = re.compile(r"^'(?='*[=+\-@])")
_GUARDED_AFTER_SPACES = re.compile(r"^'(?=['\s]*[=+\-@])")


def frame_of(rows: list[Json], *columns: str) -> pd.DataFrame:
    """A document's list as a table, headed in snake case. The named columns come first, even without any rows."""
    table = pd.DataFrame(rows).rename(columns=_snake_case)
    for column in columns:
        if column not in table:
            table[column] = pd.Series(None, table.index, dtype=_type_when_empty(column, len(table)))
    table = table[[*columns, *table.columns.drop(list(columns))]]
    unknown = [column for column in table if column not in _TEXT_COLUMNS and rows and table[column].isna().all()]
    return table.astype(dict.fromkeys(unknown, float))


def series_of(numbers: Mapping[str, float | None], name: str) -> pd.Series:
    return pd.Series(list(numbers.values()), pd.Index(list(numbers), dtype=object, name="name"), float, name)


def look_up(kind: str, name: str, numbers: pd.Series) -> float:
    """Raises KeyError, with the name that was probably meant."""
    if name in numbers.index:
        return float(numbers[name])
    raise KeyError(no_such(kind, name, numbers.index))


def read_csv(file: Path, text_columns: tuple[str, ...] = _TEXT_COLUMNS) -> pd.DataFrame:
    """A table that the program wrote, in either CSV style. Numbers are exact, and a closed lane is inf."""
    with file.open(encoding="utf-8") as lines:
        heading = lines.readline()
    is_german = heading.startswith("\ufeff")
    separator, mark = (";", ",") if is_german else (",", ".")
    names = next(csv.reader([heading.lstrip("\ufeff")], delimiter=separator))
    table = pd.read_csv(
        file,
        sep=separator,
        decimal=mark,
        dtype=dict.fromkeys(text_columns, str),
        keep_default_na=False,
        na_values={name: ["closed" if name == "distance" else ""] for name in names},
        float_precision="round_trip",
        low_memory=False,
    ).rename(columns=lambda name: re.sub(r" \(version \d+\)$", "", name))
    guard = _GUARDED_AFTER_SPACES if heading.lstrip("\ufeff").startswith('"') else _GUARDED
    for name in table.columns:
        if name in text_columns:
            table[name] = _unguarded(table[name], guard)
        elif name in _REAL_COLUMNS or table.empty:
            table[name] = table[name].astype(_type_when_empty(name, len(table)))
    return table.fillna({"distance": math.inf}) if "distance" in table else table


def _unguarded(cells: pd.Series, guard: re.Pattern[str]) -> pd.Series:
    """CSV has an apostrophe before text that a spreadsheet would run."""
    guarded = {text: text[1:] for text in cells.dropna().unique() if guard.match(text)}
    return cells.map(lambda text: guarded.get(text, text)) if guarded else cells


def _type_when_empty(column: str, rows: int) -> type:
    if column in _TEXT_COLUMNS:
        return object
    return int if column in _WHOLE_COLUMNS and rows == 0 else float


def _snake_case(name: str) -> str:
    return re.sub(r"(?=[A-Z])", "_", name).lower()
