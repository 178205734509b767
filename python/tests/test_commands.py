"""The commands besides solve and verify."""

from __future__ import annotations

import math
import re
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pytest

import palletpool as pp


def test_sensitivity(line: pp.Pool) -> None:
    line.distances = [{"from": "NA", "to": "007", "distance": math.inf}]
    rules = ["more: shipped(A, NA) >= 4", "slack: sent(A) <= 100"]

    found = pp.sensitivity(line, rules=rules, lane=[("007", "A"), ("NA", "007")])

    assert (found.objective, found.pricing) == (360, "exact")
    assert found.multiplier("more") == pytest.approx(80)
    assert found.rule_ranges.loc["slack", ["multiplier", "from", "to"]].tolist() == [0, 8, math.inf]
    assert found.mu_range == (0, math.inf)
    assert found.lanes[["from", "to", "haulage"]].values.tolist() == [["007", "A", 10], ["NA", "007", math.inf]]
    with pytest.raises(KeyError, match="did you mean 'more'"):
        found.multiplier("mor")


def test_compare(line: pp.Pool) -> None:
    comparison = pp.compare(line, backends=["flow", "matching"])

    assert (comparison.verdict, comparison.lower_bound) == ("agreed", 280)
    assert comparison.backends.objective.to_dict() == {"flow": 280, "matching": 280}


def test_frontier(line: pp.Pool) -> None:
    line.debts = [{"debtor": "A", "creditor": "007", "pallets": 6}]
    line.clients.loc["NA", "x"] = -30

    points = pp.frontier(line).points

    assert points[["mu_from", "mu_to", "transport_cost", "debt"]].values.tolist() == [
        [0, 10, 130, 5],
        [10, math.inf, 150, 3],
    ]


def test_clear(line: pp.Pool) -> None:
    line.debts = np.array([[0, 5, 0], [0, 0, 3], [4, 0, 0]])

    clearing = pp.clear(line)

    assert (clearing.cancelled, clearing.notices.cancelled.tolist()) == (9, [3, 3, 3])
    assert clearing.debts_after.values.tolist() == [["A", "007", 2], ["NA", "A", 1]]
    assert "NA" in pp.run("clear", line, for_="007").stdout


def test_simulate(line: pp.Pool) -> None:
    line.clients["balance"], line.debts["age"] = 0, 1
    line.periods = {"period": [1, 1, 2, 2, 3], "id": ["A", "007", "A", "NA", "A"], "balance": [4, -4, 1, -1, 0]}
    policies: dict[str, dict[str, object]] = {"plain": {}, "trucks": {"truck_capacity": 3, "truck_cost": 0}}

    simulation = pp.simulate(line, periods=2, policy=policies)

    assert simulation.periods.transport_cost["plain"].to_dict() == {"1": 40, "2": 30}
    assert simulation.periods.trucks["trucks"].tolist() == [2, 1]
    assert simulation.totals.final_debt.to_dict() == {"plain": 1, "trucks": 1}


def test_book(line: pp.Pool, tmp_path: Path) -> None:
    plan = pp.solve(line)
    moved = plan.shipments.assign(pallets=[4, 2])

    booking = pp.book(line, moved, plan=plan, add=pd.Series({"007": -6}), out=tmp_path / "next.xlsx")

    assert booking.pool.clients.balance.to_dict() == {"A": 3, "007": -6, "NA": -1}
    assert booking.deviations.values.tolist() == [["A", "NA", 3, 2]]
    assert pp.book(line, plan).pool.debts.equals(plan.debts_after)


def test_a_table_replaces_that_of_a_saved_pool(sample: Path) -> None:
    ledger = pd.DataFrame({"date": pd.to_datetime(["2026-09-03"]), "from": "K1001", "to": "K1002", "pallets": 5})

    with pytest.warns(pp.PalletpoolWarning, match="summed up from 1 booking"):
        pool = pp.read(sample / "clients.csv", bookings=ledger, as_of=pd.Timestamp("2026-10-20"))

    assert pool.debts.values.tolist() == [["K1002", "K1001", 5, 2]]


def test_export(line: pp.Pool, tmp_path: Path) -> None:
    line.clients["colour"] = "red"
    with pytest.warns(pp.PalletpoolWarning, match="^The column 'colour' of the clients was ignored.$"):
        pp.export(line, tmp_path / "model.lp")

    assert "x_A_007" in (tmp_path / "model.lp").read_text(encoding="utf-8")


def test_generate() -> None:
    pool = pp.generate("hubs", 30, seed=7, terms=True)

    assert len(pool.clients) == 30 and pool.clients.max_sent.notna().any() and not pool.contracts.empty


def test_backends() -> None:
    assert pp.backends().loc["flow", ["available", "exact"]].tolist() == [True, True]


def test_study(line: pp.Pool, tmp_path: Path) -> None:
    grid = {"pools": [{"path": line, "name": "007"}], "models": [{"mu": np.array([0, 50])}], "time_cap": 60}

    study = pp.study(grid, out=tmp_path)

    assert study.complete and study.runs[["pool", "objective"]].values.tolist() == [["007", 130], ["007", 280]]
    assert study.table.solved.to_dict() == {("007", "mu=0", "auto"): 1, ("007", "mu=50", "auto"): 1}
    assert study.profile["auto"].iloc[-1] == 1 and "tabular" in study.latex
    assert pp.study(grid, out=tmp_path).figures["runs"] == {"planned": 2, "finished": 2, "new": 0}


def test_a_study_takes_rules_as_text_and_paths_from_here(checkout: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(checkout / "instances")

    study = pp.study({"pools": "data/westfalen", "models": {"rules": "ramp: sent(K1007) <= 200"}})

    assert study.runs.objective.round().tolist() == [780_495]


def test_the_examples_in_the_docs(checkout: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(checkout)
    page = Path("docs/python.md").read_text(encoding="utf-8")
    names: dict[str, Any] = {}

    exec("\n".join(re.findall(r"```python\n(.*?)```", page, re.DOTALL)), names)

    assert names["plan"].status == "optimal"
    assert names["plan"].shipments.set_index(["from", "to"]).pallets["K1002", "K1010"] >= 50
    assert names["mended"].conversions.pallets.tolist() == [6]
    assert names["pool"].distances.loc["007", "B"] == math.inf
    assert [name for name in pp.__all__ if f"`{name}" not in page] == []
