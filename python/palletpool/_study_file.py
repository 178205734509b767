"""A study that is given as a mapping, written as the file that the program reads."""

from __future__ import annotations

import hashlib
import json
import os
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

import pandas as pd

from ._cells import plain
from ._errors import InputError
from ._options import TABLE_OPTIONS
from ._pool import Pool
from ._rules import file_of, lines_of

_LISTS = ("pools", "models", "backends")


class StudyFile:
    """The file, and beside it the pools and rules that it names. Their names are the same each time, for resuming."""

    def __init__(self, folder: Path, save: Callable[[Pool, Path], None]) -> None:
        self._folder = folder
        self._save = save
        self._pools = 0

    def write(self, study: Mapping[str, Any]) -> Path:
        file = self._folder / "study.json"
        file.write_text(json.dumps(self._entry(study), indent=1), encoding="ascii")
        return file

    def _entry(self, members: Mapping[str, Any]) -> dict[str, Any]:
        return {key.replace("_", "-"): self._value(key.replace("-", "_"), value) for key, value in members.items()}

    def _value(self, key: str, value: Any) -> Any:
        if isinstance(value, pd.DataFrame):
            raise InputError(f"{key}: a study takes no DataFrame; make it part of a Pool")
        if isinstance(value, Pool):
            return self._pool(value, key)
        if isinstance(value, Mapping):
            # Below an entry, the keys are the user's own, such as a class's name.
            return self._entry(value) if key in _LISTS else {str(name): plain(each) for name, each in value.items()}
        if pd.api.types.is_list_like(value):
            return [self._value(key, each) for each in value]
        if key == "rules" and value is not None:
            return os.path.abspath(file) if (file := file_of(value)) else self._rules(value)
        return os.path.abspath(os.path.expanduser(value)) if _is_path(key, value) else plain(value)

    def _pool(self, pool: Pool, key: str) -> str:
        if key not in ("pools", "path"):
            raise InputError(f"{key}: a Pool belongs under 'pools'")
        self._pools += 1
        name = f"pool-{self._pools}"
        self._save(pool, self._folder / name)
        return name

    def _rules(self, rules: str) -> str:
        text = "\n".join(lines_of(rules)).encode("utf-8")
        name = f"rules-{hashlib.sha256(text).hexdigest()[:8]}.txt"
        (self._folder / name).write_bytes(text)
        return name


def _is_path(key: str, value: object) -> bool:
    """Paths count from the working directory. A table that is no file there may be a sheet, or lie in the pool."""
    if not isinstance(value, str):
        return isinstance(value, os.PathLike)
    return key in ("pools", "path", "postcodes") or (key in TABLE_OPTIONS and os.path.isfile(value.partition("#")[0]))
