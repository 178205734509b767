"""The pool as DataFrames."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import pandas as pd

from ._reading import read_csv
from ._rules import Rules, lines_of
from ._tables import Table, as_list, normalised

TABLES = ("clients", "debts", "distances", "contracts", "periods", "balances", "conversions")


class Pool:
    """A pool's tables and rules. Every command sees them as they are then, so they may be edited or replaced.

    The pool keeps copies of what it is given, with all ids as text, and the clients indexed by id. Debts and distances
    are lists, or matrices with a row for each debtor or sender. A matrix without labels is in the order of the clients.
    With types, `balances` has the balances. They may be given with a column for each type, and are kept as a list.
    The program checks the content when a command runs.
    """

    clients: pd.DataFrame
    debts: pd.DataFrame
    distances: pd.DataFrame
    contracts: pd.DataFrame
    periods: pd.DataFrame
    balances: pd.DataFrame
    conversions: pd.DataFrame
    rules: list[str]

    def __init__(
        self,
        clients: Table,
        debts: Table | None = None,
        distances: Table | None = None,
        *,
        contracts: Table | None = None,
        periods: Table | None = None,
        balances: Table | None = None,
        conversions: Table | None = None,
        rules: Rules | None = None,
    ) -> None:
        tables = (clients, debts, distances, contracts, periods, balances, conversions)
        for name, given in zip((*TABLES, "rules"), (*tables, rules)):
            setattr(self, name, given)

    def __setattr__(self, name: str, value: Any) -> None:
        if name == "rules":
            value = [] if value is None else lines_of(value)
        elif name in TABLES:
            value = normalised(name, value, None if name == "clients" else self.clients.index)
        else:
            raise AttributeError(f"a pool has no '{name}'; it has {', '.join(TABLES)} and rules")
        super().__setattr__(name, value)

    @property
    def types(self) -> list[str]:
        """The types that the balances name, in their order. A pool without types has none."""
        return list(self.balances["type"].dropna().unique())

    def copy(self) -> Pool:
        """A pool that can be edited without changing this one."""
        return Pool(**vars(self))

    def __repr__(self) -> str:
        types = f", {len(self.types):,} types" if self.types else ""
        return f"<Pool of {len(self.clients):,} clients{types} and {len(as_list('debts', self.debts)):,} debts>"


def pool_in(folder: Path) -> Pool:
    """The pool that the program wrote into a folder."""
    tables = {name: read_csv(file) for name in TABLES if (file := folder / f"{name}.csv").exists()}
    rules = folder / "rules.txt"
    return Pool(**tables, rules=rules if rules.exists() else None)
