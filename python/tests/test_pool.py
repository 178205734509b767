"""What goes in arrives unchanged, or is refused clearly."""

from __future__ import annotations

import math
import re
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pytest

import palletpool as pp
from palletpool._writing import table_csv

AWKWARD_IDS = ["007", "7", "NA", "Total", " a ", "# x", "=1+1", "'-2", 'Müller, "Söhne"; KG', "1.125", "from", "nan"]


def matrix_of(pool: pp.Pool, ids: list[str]) -> Any:
    return pool.distances.pivot(index="from", columns="to", values="distance").loc[ids, ids].fillna(0).to_numpy()


@pytest.mark.parametrize("as_list", [False, True])
def test_awkward_ids_and_exact_distances_come_back(as_list: bool) -> None:
    size = len(AWKWARD_IDS)
    distances = np.random.default_rng(1).uniform(1, 900, (size, size))
    distances[0, 1:5] = 1.125, math.inf, 1e-7, 120
    np.fill_diagonal(distances, 0)
    pool = pp.Pool(pd.Series(range(size, 0, -1), AWKWARD_IDS), distances=distances)
    if as_list:
        lanes = pool.distances.stack()
        pool.distances = lanes[lanes > 0]

    clean = pp.read(pool)

    assert clean.clients.balance.to_dict() == dict(zip(AWKWARD_IDS, range(size, 0, -1)))
    assert (matrix_of(clean, AWKWARD_IDS) == distances).all()


def test_every_dtype_and_table_comes_back() -> None:
    clients = pd.DataFrame(
        {
            "balance": pd.array([5, -3, 0], "Int64"),
            "x": np.array([0.5, 1.125, 3], np.float32),
            "y": np.array([0, 1, 2], np.uint8),
            "name": pd.array(["Eins", None, "NA"], "string"),
            "class": pd.Categorical([1, None, 2]),
            "max_sent": [4, math.nan, math.inf],
            "max_received": pd.array([None, 9, None], "Int32"),
            "relays": pd.array([False, None, True], "boolean"),
            "risk": pd.array([None, 2.5, None], "Float64"),
        },
        index=pd.Index([10, 20, 2**60 + 1], name="customer"),
    )
    debts = pd.DataFrame({"debtor": pd.Categorical([10]), "creditor": [20.0], "pallets": 2, "age": 1.5})
    big = str(2**60 + 1)

    pool = pp.make(
        clients,
        debts.set_index(["debtor", "creditor"]),
        contracts=[{"from": np.int64(10), "to": np.str_("20"), "at_least": np.int8(1), "surcharge": None}],
        periods={"period": pd.to_datetime(["2027-01-04", "2027-01-11"]), "id": [10, 20], "balance": [1, -1]},
        rules=["# a remark", "ramp: sent(10) <= 4"],
    )

    def filled(column: str) -> Any:
        return pool.clients[column].dropna().to_dict()

    assert filled("balance") == {"10": 5, "20": -3, big: 0}
    assert filled("x") == {"10": 0.5, "20": 1.125, big: 3}
    assert filled("name") == {"10": "Eins", big: "NA"}
    assert filled("class") == {"10": "1", big: "2"}
    assert (filled("max_sent"), filled("max_received")) == ({"10": 4}, {"20": 9})
    assert filled("relays") == {"10": "no", big: "yes"}
    assert pool.clients.risk.fillna(1).tolist() == [1, 2.5, 1]
    assert pool.debts.to_dict("records") == [{"debtor": "10", "creditor": "20", "pallets": 2, "age": 1.5}]
    assert pool.contracts.dropna(axis=1).to_dict("records") == [{"from": "10", "to": "20", "at_least": 1}]
    assert pool.periods.query("balance != 0").values.tolist() == [["2027-01-04", "10", 1], ["2027-01-11", "20", -1]]
    assert pool.rules == ["# a remark", "ramp: sent(10) <= 4"]


def test_arrays_alone_make_a_pool_and_inf_closes_a_lane() -> None:
    distances = np.array([[0, 10, math.inf], [10, 0, 5], [1, 5, 0]])
    debts = np.array([[0, 2, 0], [0, 0, 0], [0, 0, 0]])

    plan = pp.solve(pp.Pool({"balance": np.array([2, 0, -2])}, debts, distances), mu=1)

    assert plan.shipments[["from", "to", "pallets"]].values.tolist() == [["0", "1", 2], ["1", "2", 2]]
    assert plan.objective == 2 * 10 + 2 * 5 + 2


def test_a_matrix_keeps_its_clients_when_they_are_sorted_and_its_edits_count(line: pp.Pool) -> None:
    line.clients = line.clients[["balance"]]
    line.distances = np.array([[0, 10, 30], [10, 0, 20], [30, 20, 0]])
    line.clients = line.clients.sort_index()
    assert pp.solve(line).objective == 280

    line.distances.loc["A", "NA"] = 25
    assert pp.solve(line).objective == 265


def test_a_pivot_is_read_by_the_names_of_its_axes(line: pp.Pool) -> None:
    debts = pd.DataFrame({"debtor": ["A", "NA"], "creditor": ["007", "A"], "pallets": [4, 1]})
    line.debts = debts.pivot(index="creditor", columns="debtor", values="pallets")

    assert sorted(pp.read(line).debts.values.tolist()) == debts.values.tolist()


def test_edits_take_effect_and_a_copy_has_its_own(sample: Path) -> None:
    pool = pp.read(sample)
    edited = pool.copy()
    edited.clients.loc["K1007", "max_sent"] = 200

    assert round(pp.solve(edited).objective) == 780_495
    assert round(pp.solve(pool).objective) == 778_655


def test_a_new_row_takes_effect(line: pp.Pool) -> None:
    line.clients.loc[5] = {"balance": 3, "x": 31, "y": 0}

    assert pp.solve(line).shipments.query("to == 'NA'")["from"].tolist() == ["5"]


def test_the_users_tables_are_left_alone() -> None:
    clients = pd.DataFrame({"id": [1, 2], "balance": [1, -1]})
    before = clients.copy()
    pool = pp.Pool(clients)
    pool.clients.loc["1", "balance"] = 9

    pd.testing.assert_frame_equal(clients, before)


def test_a_named_index_is_a_column() -> None:
    clients = pd.DataFrame({"id": [1, 2], "class": ["depot", "shop"]}).set_index("class")
    debts = pd.DataFrame({"debtor": [1], "creditor": [2], "age": [3]}).set_index("age")

    pool = pp.Pool(clients, debts)

    assert (pool.clients["class"].to_dict(), pool.debts.age.tolist()) == ({"1": "depot", "2": "shop"}, [3])


def test_a_refusal_names_the_table_and_the_row(line: pp.Pool) -> None:
    line.clients.loc["007", "balance"] = math.nan
    with pytest.raises(pp.InputError, match="^clients, row '007': 'balance' has no value"):
        pp.solve(line)

    line.clients.loc["007", "balance"] = -4
    line.debts = pd.DataFrame({"debtor": ["A", "A"], "creditor": [7, "NA"], "pallets": [4, 2.5]}, index=[10, 11])
    line.distances = pd.DataFrame({"from": ["A"], "to": ["NA"], "distance": [math.nan]})
    with pytest.raises(pp.InputError) as refusal:
        pp.solve(line)
    first, second, third = sorted(str(refusal.value).splitlines())
    assert first == "debts, row 10: there is no client '7'; did you mean '007'?"
    assert second.startswith("debts, row 11: pallets") and "2.5" in second
    assert third.startswith("distances, row 0: 'distance' has no value")


@pytest.mark.parametrize(
    ("tables", "message"),
    [
        (dict(clients={"id": [1.5, 2], "balance": 0}), "clients: the id 1.5 is a float64"),
        (dict(clients={"id": [2.0**53, 2], "balance": 0}), "give ids as text or as integers"),
        (dict(clients={"id": np.array([2**24 + 1, 2], np.float32), "balance": [0, 0]}), "is a float32"),
        (dict(clients={"id": [True, False], "balance": 0}), "the id True is a bool"),
        (dict(clients=np.zeros((2, 2))), "clients: the columns have no names"),
        (dict(clients="clients.csv"), "clients: a str is no table"),
        (dict(clients=pd.DataFrame([[1, 2]], columns=["balance", "balance"])), "two columns 'balance'"),
        (dict(distances=np.zeros((3, 3))), "the matrix is 3 by 3, but there are 2 clients"),
        (dict(distances=np.zeros((2, 2, 2))), "distances: "),
        (dict(distances={"src": ["a"], "dst": ["b"], "km": [1]}), "give the columns from, to and distance"),
        (dict(debts=pd.DataFrame(np.zeros((2, 2)))), "no column is a client"),
        (dict(debts=pd.DataFrame(np.zeros((2, 2)), ["a", "a"], ["a", "b"])), "needs an id of its own"),
        (dict(rules=[1]), "rules: 1 is not text"),
        (dict(rules="nowhere/rules.txt"), "cannot read nowhere/rules.txt"),
    ],
)
def test_what_cannot_be_passed_on_is_refused(tables: dict[str, Any], message: str) -> None:
    with pytest.raises(pp.InputError, match=re.escape(message)):
        pp.Pool(**{"clients": {"id": ["a", "b"], "balance": [1, -1]}, **tables})


def test_a_misspelt_table_is_refused(line: pp.Pool) -> None:
    with pytest.raises(AttributeError, match="a pool has no 'debt'"):
        line.debt = line.debts


def test_a_table_is_no_pool(line: pp.Pool) -> None:
    with pytest.raises(pp.InputError, match="a DataFrame is no pool"):
        pp.solve(line.clients)


def test_a_matrix_is_spelled_as_the_fast_reader_needs_it() -> None:
    """Labels on the left, one decimal mark, and no number whose mark could separate thousands."""
    matrix = pd.DataFrame([[0, 1.125, math.inf], [math.nan, 0, 2.5]], ["a", "b"], ["a", "b", "c"])

    assert table_csv("distances", matrix) == b"from\\to,a,b,c\na,0.0,1.1250,inf\nb,,0.0,2.5\n"
