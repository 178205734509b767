"""Tables as users hold them, brought into two shapes: a list with named columns, or a matrix labelled with ids."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, Union

import numpy as np
import pandas as pd

from ._cells import id_of
from ._errors import InputError
from ._reading import ID_COLUMNS, TYPE_COLUMNS, frame_of

Table = Union[pd.DataFrame, pd.Series, "np.ndarray[Any, Any]", Sequence[Any], Mapping[str, Any]]

# The two clients of a row, and what a matrix holds for them.
_PAIR_COLUMNS = {
    "debts": ("debtor", "creditor", "pallets"),
    "opening_debts": ("debtor", "creditor", "pallets"),
    "distances": ("from", "to", "distance"),
    "shipments": ("from", "to", "pallets"),
    "plan": ("from", "to", "pallets"),
}
_OTHER_COLUMNS = {
    "clients": ("id", "balance"),
    "add": ("id", "balance"),
    "contracts": ("from", "to", "at_least", "at_most", "surcharge"),
    "balances": ("id", "type", "balance"),
    "conversions": ("from_type", "to_type", "cost", "client", "capacity"),
    "periods": ("period", "id", "balance"),
    "bookings": ("date", "from", "to", "pallets"),
}
_BY_ID = ("clients", "add")
_COLUMNS: dict[str, tuple[str, ...]] = {**_PAIR_COLUMNS, **_OTHER_COLUMNS}


def normalised(name: str, given: Table | None, ids: pd.Index | None) -> pd.DataFrame:
    """A copy of the table, with its ids as text. `ids` are the pool's, if they are known, and label a bare matrix."""
    table = _as_frame(name, given, ids)
    if table.columns.has_duplicates:
        raise InputError(f"{name}: there are two columns '{table.columns[table.columns.duplicated()][0]}'; remove one")
    if is_matrix(name, table):
        return _matrix(name, table, ids)
    if name in _BY_ID:
        return _by_id(name, table)
    if name == "balances" and "type" not in {*table.columns, *table.index.names}:
        table = _stacked_by_type(_by_id(name, table))
    listed = _with_index_as_columns(table)
    for column in listed.columns.intersection([*ID_COLUMNS, *TYPE_COLUMNS]):
        listed[column] = _ids(name, listed[column])
    return listed


def is_matrix(name: str, table: pd.DataFrame) -> bool:
    if name not in _PAIR_COLUMNS:
        return False
    first, second, _ = _PAIR_COLUMNS[name]
    headings = {*table.columns, *table.index.names}
    return not ({first, second} <= headings or {"account", "partner"} <= headings)


def as_list(name: str, table: pd.DataFrame) -> pd.DataFrame:
    """A normalised table with all its content in columns. A matrix gives a row for each cell that says something."""
    if not is_matrix(name, table):
        return table.reset_index().set_axis(table.index) if name in _BY_ID else table
    first, second, value = _PAIR_COLUMNS[name]
    numbers = numbers_of(table)
    rows, columns = np.nonzero(~np.isnan(numbers) & ((numbers != 0) | (value == "distance")))
    ends = [table.index[rows], table.columns[columns]]
    cells = {first: ends[0], second: ends[1], value: numbers[rows, columns]}
    return pd.DataFrame(cells, pd.MultiIndex.from_arrays(ends, names=[None, None]))


def numbers_of(matrix: pd.DataFrame) -> np.ndarray[Any, Any]:
    """The cells as floats, with NaN for any kind of missing value."""
    is_plain = all(isinstance(kind, np.dtype) and kind.kind in "iuf" for kind in matrix.dtypes)
    cells = matrix if is_plain else matrix.astype(object).where(matrix.notna(), np.nan)
    numbers: np.ndarray[Any, Any] = np.asarray(cells, dtype=float)
    return numbers


def _as_frame(name: str, given: Table | None, ids: pd.Index | None) -> pd.DataFrame:
    if isinstance(given, pd.Series):
        return _from_series(name, given)
    if isinstance(given, (str, bytes)) or not isinstance(
        given, (pd.DataFrame, np.ndarray, Sequence, Mapping, type(None))
    ):
        raise InputError(f"{name}: a {type(given).__name__} is no table; give a DataFrame, an array or a list of dicts")
    try:
        table = pd.DataFrame(given)
    except ValueError as refusal:
        raise InputError(f"{name}: {refusal}") from None
    if table.shape == (0, 0):
        return frame_of([], *_COLUMNS[name])
    is_bare = not isinstance(given, (pd.DataFrame, Mapping)) and isinstance(table.columns, pd.RangeIndex)
    return _labelled(name, table, ids) if is_bare else table


def _from_series(name: str, values: pd.Series) -> pd.DataFrame:
    """The balances by id, or the stacked form of a matrix."""
    *keys, value = _COLUMNS[name]
    if {*keys, "type"} == set(values.index.names):
        return values.to_frame(value)
    if values.index.nlevels != len(keys):
        raise InputError(f"{name}: a Series needs an index of {' and '.join(keys)}")
    return (values if set(values.index.names) == set(keys) else values.rename_axis(keys)).to_frame(value)


def _labelled(name: str, table: pd.DataFrame, ids: pd.Index | None) -> pd.DataFrame:
    if name not in _PAIR_COLUMNS:
        raise InputError(f"{name}: the columns have no names; they are {', '.join(_COLUMNS[name])} and so on")
    if ids is None:
        raise InputError(f"{name}: a matrix without ids needs a Pool for their order; read the pool first")
    if table.shape != (len(ids), len(ids)):
        raise InputError(
            f"{name}: the matrix is {table.shape[0]} by {table.shape[1]}, but there are {len(ids)} clients. "
            f"If it is a list, name its columns {', '.join(_COLUMNS[name])}."
        )
    return table.set_axis(ids.rename(None), axis=0).set_axis(ids.rename(None), axis=1)


def _matrix(name: str, table: pd.DataFrame, ids: pd.Index | None) -> pd.DataFrame:
    first, second, value = _PAIR_COLUMNS[name]
    if table.index.name == second or table.columns.name == first:
        table = table.T
    neither = f"{name}: give the columns {first}, {second} and {value}, or a matrix of numbers labelled with ids"
    try:
        numbers_of(table)
    except (TypeError, ValueError) as refusal:
        raise InputError(f"{neither} ({refusal})") from None
    rows, columns = (pd.Index(_ids(name, labels), dtype=object) for labels in (table.index, table.columns))
    if ids is not None and not columns.isin(ids).any():
        raise InputError(f"{neither} (no column is a client)")
    for labels in (rows, columns):
        if labels.hasnans or labels.has_duplicates:
            raise InputError(f"{name}: each row and each column of the matrix needs an id of its own")
    return table.set_axis(rows, axis=0).set_axis(columns, axis=1).copy()


def _by_id(name: str, table: pd.DataFrame) -> pd.DataFrame:
    """The ids are the column `id`, or else the index, whatever its name."""
    if "id" in table or "id" in table.index.names:
        table = _with_index_as_columns(table)
    elif table.index.nlevels > 1:
        raise InputError(f"{name}: the index has several levels; name one of them, or a column, 'id'")
    ids = _ids(name, table["id"] if "id" in table else table.index)
    return table.drop(columns="id", errors="ignore").set_axis(pd.Index(ids, dtype=object, name="id")).copy()


def _stacked_by_type(wide: pd.DataFrame) -> pd.DataFrame:
    """The list for a table by id with a column for each type. An empty cell is 0, as a pair that a list lacks is."""
    if "balance" in wide:
        raise InputError("balances: give the columns id, type and balance, or the ids and a column for each type")
    pairs = pd.MultiIndex.from_product([wide.index, wide.columns], names=["id", "type"])
    cells = wide.astype(object).where(wide.notna(), 0).to_numpy().ravel()
    return pairs.to_frame().assign(balance=cells).infer_objects()


def _with_index_as_columns(table: pd.DataFrame) -> pd.DataFrame:
    """A copy with a column for each named level. The rows keep their labels, by which messages name them."""
    listed = table.copy()
    for level, name in enumerate(table.index.names):
        if name is not None and name not in table:
            listed[name] = table.index.get_level_values(level)
    return listed.rename_axis([None] * table.index.nlevels)


def _ids(name: str, values: pd.Series | pd.Index) -> np.ndarray[Any, Any]:
    """Each distinct value is looked at once, since a list of distances has millions of rows."""
    codes, distinct = values.array.factorize()  # an Index would widen float32, and hide its lack of precision
    try:
        # A missing value has the code -1.
        texts: np.ndarray[Any, Any] = np.array([*map(id_of, distinct), None], dtype=object)[codes]
    except ValueError as refusal:
        raise InputError(f"{name}: {refusal}") from None
    return texts
