"""The files that one call makes for the program, and the way back from their lines to the user's rows."""

from __future__ import annotations

import hashlib
import json
import pickle
import re
from pathlib import Path
from typing import NamedTuple
from weakref import WeakKeyDictionary

import pandas as pd

from ._cells import plain
from ._pool import TABLES, Pool
from ._reading import Json
from ._rules import Rules, file_of, lines_of
from ._tables import Table, as_list, normalised
from ._writing import pool_json, stays_a_matrix, table_csv

# Spelling millions of distances takes longer than a solve, so a pool's text is kept with the digest of its table.
_spelled: WeakKeyDictionary[Pool, tuple[bytes, bytes]] = WeakKeyDictionary()


class _Rows(NamedTuple):
    """A table's place in a file."""

    table: str
    first_line: int
    labels: pd.Index


class Inputs:
    """The inputs of one call, each in a folder of its own, since the program minds what lies beside a pool."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._rows: dict[Path, list[_Rows]] = {}
        self._ids: pd.Index | None = None

    def pool(self, pool: Pool) -> Path:
        """The pool without its distances."""
        self._ids = normalised("clients", pool.clients, None).index
        tables = {
            name: as_list(name, normalised(name, getattr(pool, name), self._ids))
            for name in TABLES
            if name == "clients" or (name != "distances" and len(getattr(pool, name)))
        }
        text, first_lines = pool_json(tables, lines_of(pool.rules))
        rows = [_Rows(name, first_lines[name], table.index) for name, table in tables.items()]
        return self._write("pool.json", text, rows)

    def distances(self, pool: Pool) -> Path:
        table = normalised("distances", pool.distances, self._ids)
        digest = hashlib.sha256(pickle.dumps(pool.distances)).digest()
        known, text = _spelled.get(pool, (b"", b""))
        if known != digest:
            text = table_csv("distances", table)
            _spelled[pool] = digest, text
        return self._write_csv("distances", table, text)

    def table(self, name: str, given: Table) -> Path:
        table = normalised(name, given, self._ids)
        return self._write_csv(name, table, table_csv(name, table))

    def rules(self, rules: Rules) -> Path:
        return file_of(rules) or self._write("rules.txt", "\n".join(lines_of(rules)).encode("utf-8"), [])

    def document(self, name: str, document: Json) -> Path:
        return self._write(f"{name}.json", json.dumps(document).encode("ascii"), [])

    def in_users_terms(self, message: str) -> str:
        """The program's message, with tables and row labels in place of these files and their lines."""
        for file in self._rows:
            # Errors give a file's path, and warnings its name.
            place = rf"(?:{re.escape(str(file))}|(?<=[Ii]n ){re.escape(file.name)})(?:, '(rules)'|, line (\d+))?"
            message = re.sub(place, lambda found: found[1] or self._place(file, found[2]), message)
        return message

    def _place(self, file: Path, line: str | None) -> str:
        if line is None:
            return file.stem
        for table, first_line, labels in self._rows[file]:
            if 0 <= int(line) - first_line < len(labels):
                label = labels[int(line) - first_line]
                return f"{table}, row {(tuple(map(plain, label)) if isinstance(label, tuple) else plain(label))!r}"
        return file.stem if self._rows[file] else f"{file.stem}, line {line}"

    def _write_csv(self, name: str, table: pd.DataFrame, text: bytes) -> Path:
        labels = table.index if stays_a_matrix(name, table) else as_list(name, table).index
        return self._write(f"{name}.csv", text, [_Rows(name, 2, labels)])

    def _write(self, name: str, content: bytes, rows: list[_Rows]) -> Path:
        file = self._folder / f"input-{len(self._rows)}" / name
        file.parent.mkdir()
        file.write_bytes(content)
        self._rows[file] = rows
        return file
