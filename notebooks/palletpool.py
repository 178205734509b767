"""Runs the palletpool command for the notebooks, and returns its answers as dictionaries and tables."""

from __future__ import annotations

import itertools
import json
import os
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pandas as pd
from IPython.display import Markdown, display

CHECKOUT = Path(__file__).resolve().parent.parent
# The archive has its launcher in bin.
LAUNCHER = CHECKOUT / ("bin/palletpool" if (CHECKOUT / "bin/palletpool").exists() else "palletpool")
SAMPLE = CHECKOUT / "instances/data/westfalen"

# The one setting: the pool that the notebooks study. A relative path counts from the checkout.
POOL = CHECKOUT / Path(os.environ.get("PALLETPOOL_POOL") or SAMPLE).expanduser()

Json = dict[str, Any]

_BAD_INPUT, _STOPPED = 2, 4
_scratch = tempfile.TemporaryDirectory(prefix="palletpool-")
_numbers = itertools.count(1)

pd.set_option("display.float_format", lambda number: f"{number:,.2f}".removesuffix(".00"), "display.width", 160)


@dataclass(frozen=True)
class Pool:
    """A pool as palletpool understood it, whatever its form was."""

    path: Path
    title: str
    clients: pd.DataFrame
    debts: pd.DataFrame


@dataclass(frozen=True)
class Plan:
    """The document that `solve --json` prints, its shipments, and the debts that they leave."""

    figures: Json
    shipments: pd.DataFrame
    debts_after: pd.DataFrame


def say(text: str) -> None:
    """Shows a sentence that was made from the results."""
    display(Markdown(text))


def scratch(suffix: str = "") -> Path:
    """A new name for a file or folder, which is removed when the kernel ends."""
    return Path(_scratch.name) / f"file{next(_numbers)}{suffix}"


def run(*words: object, **options: object) -> subprocess.CompletedProcess[str]:
    """Raises the command's own message if it fails. `age_weighted=True` gives a flag, and a list repeats its option."""
    command = [str(LAUNCHER), *map(str, words)]
    for name, given in options.items():
        flag = "--" + name.replace("_", "-")
        for value in given if isinstance(given, list) else [given]:
            if value is not False:
                command.append(flag if value is True else f"{flag}={value}")
    done = subprocess.run(command, capture_output=True, encoding="utf-8")
    # A limit leaves an answer, and so does a comparison in which one backend refuses.
    if done.returncode == 0 or (done.returncode in (_BAD_INPUT, _STOPPED) and done.stdout):
        return done
    raise RuntimeError(done.stderr.strip() or done.stdout)


def ask(*words: object, **options: object) -> Json:
    """A command's JSON document."""
    document: Json = json.loads(run(*words, "--json", **options).stdout)
    return document


def read(path: Path = POOL) -> Pool:
    """Shows what was netted, skipped or guessed on the way in."""
    copy = scratch(".json")
    for warning in run("convert", path, out=copy).stderr.splitlines():
        if warning.startswith("palletpool: warning:"):
            print(warning)
    title = "the synthetic sample pool" if path == SAMPLE else "your pool"
    return _load(copy, title)


def generate(family: str, clients: int, seed: int = 1) -> Pool:
    file = scratch(".json")
    run("generate", family, clients=clients, seed=seed, out=file)
    return _load(file, f"a synthetic pool of {clients:,} clients")


def make(clients: list[Json], debts: list[Json]) -> Pool:
    file = scratch(".json")
    document = {"format": "palletpool-pool", "version": 1, "clients": clients, "debts": debts}
    file.write_text(json.dumps(document), encoding="utf-8")
    return _load(file, "a synthetic pool")


def solve(pool: Pool, **options: object) -> Plan:
    """Plans in whole pallets, since fractions leave no table of debts."""
    tables = scratch()
    figures = ask("solve", pool.path, out=tables, **options)
    if figures["objective"] is None:
        raise RuntimeError(figures["explanation"])
    debts = pd.read_csv(tables / "debts.csv", converters={"debtor": _id, "creditor": _id})
    return Plan(figures, _table(figures["shipments"], "from", "to"), debts)


def _load(file: Path, title: str) -> Pool:
    document = json.loads(file.read_text(encoding="utf-8"))
    clients = pd.DataFrame(document["clients"]).set_index("id")
    return Pool(file, title, clients, _table(document.get("debts", []), "debtor", "creditor"))


def _table(rows: list[Json], *ends: str) -> pd.DataFrame:
    """Has its columns even if it has no rows."""
    return pd.DataFrame(rows) if rows else pd.DataFrame(columns=[*ends, "pallets"]).astype({"pallets": int})


def _id(cell: str) -> str:
    """CSV has an apostrophe before text that a spreadsheet would run."""
    return cell[1:] if cell.startswith("'") and cell.lstrip("'").startswith(tuple("=+-@")) else cell
