"""The values of pandas and NumPy as plain ones, and as the text that the program reads."""

from __future__ import annotations

import datetime
import math
from decimal import Decimal
from typing import Any, Union

import numpy as np
import pandas as pd

Plain = Union[None, bool, int, float, str]


def plain(value: Any) -> Plain:
    """A cell as a JSON value, or None if it is missing. A whole number is an int, since NaN turns ints into floats."""
    if isinstance(value, str):
        return str.__str__(value)  # the text itself, also of an enum or of NumPy's strings
    if isinstance(value, (bool, np.bool_)):
        return bool(value)
    if pd.api.types.is_scalar(value) and pd.isna(value):
        return None
    if isinstance(value, (int, np.integer)) and not isinstance(value, np.timedelta64):
        return int(value)
    if isinstance(value, (float, np.floating, Decimal)):
        number = float(value)
        return str(number) if math.isinf(number) else int(number) if number.is_integer() else number
    if isinstance(value, (datetime.date, np.datetime64)):
        return str(pd.Timestamp(value).isoformat()).removesuffix("T00:00:00")
    return str(value)


def text_of(value: object) -> str:
    """A cell or an option's value as text, which is empty if it is missing."""
    cell = plain(value)
    return "" if cell is None else str(cell).lower() if isinstance(cell, bool) else str(cell)


def id_of(value: object) -> str | None:
    """A client's id as text, or None if it is missing. Raises ValueError for what only loosely stands for one."""
    cell = plain(value)
    if cell is None or isinstance(value, str):
        return None if cell is None else str(cell)
    if isinstance(cell, int) and not isinstance(cell, bool):
        # Beyond its precision, a float is no longer the number that it was made from.
        if isinstance(value, (int, np.integer)) or abs(cell) < 2 ** (_mantissa_bits(value) + 1):
            return str(cell)
    raise ValueError(f"the id {value} is a {type(value).__name__}; give ids as text or as integers")


def _mantissa_bits(value: object) -> int:
    return int(np.finfo(type(value) if isinstance(value, np.floating) else float).nmant)
