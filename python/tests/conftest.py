from __future__ import annotations

from pathlib import Path

import pandas as pd
import pytest

import palletpool as pp


@pytest.fixture(scope="session")
def checkout() -> Path:
    return Path(__file__).resolve().parents[2]


@pytest.fixture(scope="session")
def sample(checkout: Path) -> Path:
    return checkout / "instances/data/westfalen"


@pytest.fixture
def line() -> pp.Pool:
    """Three clients on a line. At mu 50, A sends 4 pallets to 007 and 3 to NA, which costs 40 + 90 + 50 * 3."""
    clients = pd.DataFrame({"id": ["A", "007", "NA"], "balance": [9, -4, -3], "x": [0, 10, 30], "y": 0})
    return pp.Pool(clients, pd.DataFrame({"debtor": ["A"], "creditor": ["007"], "pallets": [4]}))
