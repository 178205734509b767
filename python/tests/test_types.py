"""Pools with types go in as lists or with a column for each type, and every answer names the type."""

from __future__ import annotations

import pandas as pd
import pytest

import palletpool as pp

pytestmark = pytest.mark.filterwarnings("ignore:The plan buys")

SITES = pd.DataFrame({"id": ["A", "007", "C"], "x": [0, 10, 20], "y": 0})
WIDE = pd.DataFrame({2: [20, None], "NA": [4, -15]}, index=["A", "C"])
LONG = [["A", "2", 20], ["A", "NA", 4], ["C", "2", 0], ["C", "NA", -15]]


@pytest.fixture
def mending() -> pp.Pool:
    """007 turns up to 8 pallets of type 2 into type NA. One of them costs 150 by the time that it reaches C."""
    repair = [{"from_type": 2, "to_type": "NA", "cost": 30, "client": "007", "capacity": 8}]
    debts = [{"debtor": "A", "creditor": "C", "pallets": 4, "type": "NA"}]
    return pp.Pool(SITES, debts, balances=WIDE, conversions=repair)


@pytest.mark.parametrize(
    "balances",
    [WIDE, WIDE.reset_index(names="id"), WIDE.fillna(0).stack(), pd.DataFrame(LONG, columns=["id", "type", "balance"])],
)
def test_every_form_of_balances_becomes_the_list(balances: pd.DataFrame) -> None:
    pool = pp.Pool(SITES, balances=balances).copy()

    assert pool.balances[["id", "type", "balance"]].values.tolist() == LONG
    assert repr(pool) == "<Pool of 3 clients, 2 types and 0 debts>"


def test_mistakes_are_named_in_the_users_terms(mending: pp.Pool) -> None:
    with pytest.raises(pp.InputError, match="or the ids and a column for each type"):
        mending.balances = pd.DataFrame({"id": ["A"], "balance": [3]})
    mending.balances = WIDE.replace(4, 4.5)
    with pytest.raises(pp.InputError, match=r"balances, row \('A', 'NA'\)"):
        pp.read(mending)


def test_a_plan_names_the_types_and_prices_the_conversions(mending: pp.Pool) -> None:
    plan = pp.solve(mending, shortage_cost=200)

    assert plan.shipments[["from", "to", "type", "pallets", "km"]].values.tolist() == [
        ["A", "007", "2", 8, 10],
        ["A", "C", "NA", 4, 20],
        ["007", "C", "NA", 8, 10],
    ]
    assert plan.conversions.values.tolist() == [["007", "2", "NA", 8, 2, 50]]
    assert plan.clients.loc[("007", "NA"), "converted"] == 8
    assert plan.price("C", "NA") == plan.clients.loc[("C", "NA"), "multiplier"] == 200
    assert plan.debts_after.groupby("type").pallets.sum().to_dict() == {"2": 8, "NA": 8}
    with pytest.raises(KeyError, match="name one: 2, NA"):
        plan.price("C")

    assert pp.verify(mending, plan).verdict == "optimal"
    following = pp.book(mending, plan).pool
    assert following.balances.set_index(["id", "type"]).balance["A", "2"] == 12
    assert following.conversions[["from_type", "client", "capacity"]].values.tolist() == [["2", "007", 8]]

    plan.conversions.loc[0, "pallets"] = 7
    with pytest.raises(pp.CheckFailedError):
        pp.verify(mending, plan)


def test_a_table_of_shipments_holds_conversions_as_rows(mending: pp.Pool) -> None:
    rows = [["A", "007", 2, None, 8], ["007", "007", 2, "NA", 8]]
    rows += [["007", "C", "NA", None, 8], ["A", "C", "NA", None, 4]]
    moved = pd.DataFrame(rows, columns=["from", "to", "type", "to_type", "pallets"])

    assert pp.verify(mending, moved, shortage_cost=200).objective == 8 * 150 + 4 * 20 + 3 * 200


def test_a_generated_pool_keeps_its_types_through_the_program() -> None:
    pool = pp.generate("uniform", 12, types=True)
    again = pp.read(pool)

    assert len(pool.types) == 3
    for table in ("balances", "conversions", "debts"):
        pd.testing.assert_frame_equal(getattr(again, table), getattr(pool, table))


def test_joint_limits_are_rows(mending: pp.Pool) -> None:
    mending.clients.loc["A", "max_sent"] = 10
    plan = pp.solve(mending, shortage_cost=200)

    assert plan.multiplier("max_sent[A]") == pytest.approx(-50)
    with pytest.raises(pp.UnavailableError, match="rule_rows"):
        plan.binding_limits
    lanes = pp.sensitivity(mending, shortage_cost=200, lane=("A", "C"), lane_type="NA").lanes
    assert lanes[["from", "to", "type", "pallets"]].values.tolist() == [["A", "C", "NA", 4]]
