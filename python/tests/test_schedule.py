"""Schedules, on five clients along a line. C serves B, so that A's pallets stay for D, which is the likelier need."""

from __future__ import annotations

from pathlib import Path

import pandas as pd
import pytest

import palletpool as pp


@pytest.fixture
def weeks() -> pp.Pool:
    clients = pd.DataFrame({"id": list("ABCDE"), "balance": 0, "x": [0, 10, 22, -1, 23], "y": 0})
    periods = {"period": [1, 1, 1, 2, 2], "id": list("ABCDE"), "balance": [5, -5, 5, -5, -5]}
    futures = {"scenario": [None, None, None, "west", "east"], "probability": [None, None, None, 0.75, 0.25]}
    return pp.Pool(clients, periods=pd.DataFrame({**periods, **futures}))


def test_scenarios_in_and_out(weeks: pp.Pool) -> None:
    found = pp.schedule(weeks, no_foresight=True)

    assert (found.status, found.objective, found.saving) == ("optimal", 842.5, 45)
    assert found.periods["cost"].groupby("scenario").sum().to_dict() == {"west": 815, "east": 925}
    assert found.shipments.query("scenario == 'west'")[["from", "to"]].values.tolist() == [["C", "B"], ["A", "D"]]
    assert pp.verify(weeks, found).verdict == "optimal"


def test_another_periods_table(weeks: pp.Pool, tmp_path: Path) -> None:
    certain = weeks.periods[["period", "id", "balance"]].head(4)

    found = pp.schedule(pp.Pool(weeks.clients), periods=certain, plan=tmp_path / "plan.json")

    assert found.periods["debt_after"].to_dict() == {"1": 5, "2": 10}
    assert (tmp_path / "plan.json").exists()
