"""Plans, rules, and the ways in which a solve ends."""

from __future__ import annotations

import math
import pickle
from pathlib import Path
from typing import Any

import pytest

import palletpool as pp

RAMP = "ramp: sent(K1007) <= 200"
SHIFTS = ["integer shifts from 0 to 5", "loading: sent(K1002) <= 800 + 100 * shifts", "minimise 1000 * shifts"]


def test_a_plan_has_its_tables(line: pp.Pool) -> None:
    plan = pp.solve(line)

    assert (plan.status, plan.objective, plan.lower_bound, plan.limit) == ("optimal", 280, 280, None)
    assert plan.figures["transportCost"] == 130
    assert plan.shipments[["to", "pallets", "km"]].values.tolist() == [["007", 4, 10], ["NA", 3, 30]]
    assert plan.clients.closing_stock.to_dict() == {"A": 2, "007": 0, "NA": 0}
    assert plan.debts_after.values.tolist() == [["NA", "A", 3, 1]]
    assert (plan.price("A"), plan.price("NA")) == (0, 80)
    assert plan.variables.empty and plan.rule_rows.empty and plan.notices.empty
    with pytest.raises(KeyError, match="no client '07'; did you mean '007'"):
        plan.price("07")


def test_fractional_pallets_give_a_plan_without_debts_after(line: pp.Pool) -> None:
    line.clients.loc["NA", "y"] = 9
    plan = pp.solve(line, penalty="quadratic", domain="continuous", accounting="net", mu=7)

    assert (plan.shipments.pallets % 1).between(0.01, 0.99).any()
    assert plan.clients.received["NA"] == pytest.approx(3)
    with pytest.raises(pp.UnavailableError, match="fractions of a pallet"):
        plan.debts_after


def test_a_plan_under_rules_is_saved_and_verified(sample: Path, tmp_path: Path) -> None:
    plan = pp.solve(sample, rules=[RAMP, *SHIFTS], out=tmp_path / "plan.json")

    assert round(plan.objective) == 782_630
    assert plan.value("shifts") == plan.variables["shifts"] == 2
    assert plan.rule_rows.activity.to_dict() == {"ramp": 200, "loading": 800}
    assert pp.verify(sample, tmp_path / "plan.json").verdict == "optimal"
    with pytest.raises(KeyError, match="no variable 'shift'; did you mean 'shifts'"):
        plan.value("shift")

    # The proof has cases, so the document's multipliers are not the optimum's own.
    assert plan.figures["cases"] and plan.rule_rows.multiplier.isna().all()
    with pytest.raises(pp.UnavailableError, match="the proof branches"):
        plan.multiplier("ramp")
    with pytest.raises(pp.UnavailableError, match="'K1007' has no price"):
        plan.price("K1007")


def test_a_multiplier_of_zero_is_no_misspelt_name(line: pp.Pool) -> None:
    line.rules = ["slack: sent(A) <= 100"]
    line.rules.append("more: shipped(A, NA) >= 4")
    plan = pp.solve(line)

    assert (plan.multiplier("slack"), plan.objective) == (0, 360)
    assert plan.multiplier("more") == pytest.approx(80)
    with pytest.raises(KeyError, match="no rule 'slak'; did you mean 'slack'"):
        plan.multiplier("slak")


def test_rules_are_text_lines_or_a_file(line: pp.Pool, tmp_path: Path) -> None:
    file = tmp_path / "mine.txt"
    file.write_text("# Köln\nsent(B) <= 1\n", encoding="utf-8")
    forms: list[Any] = ["# Köln\nsent(B) <= 1", ("# Köln", "sent(B) <= 1"), file, str(file)]

    for rules in forms:
        assert pp.Pool(line.clients, rules=rules).rules == ["# Köln", "sent(B) <= 1"]
    with pytest.raises(pp.InputError, match="^rules, line 2, column 6: the pool has no client 'B'"):
        pp.solve(line, rules=forms[0])
    with pytest.raises(pp.InputError, match="^rules, line 2, column 6: the pool has no client 'B'"):
        pp.solve(pp.Pool(line.clients, rules=file))
    with pytest.raises(pp.InputError, match="mine.txt, line 2"):
        pp.solve(line, rules=file)


def test_a_conflict_is_attached_and_can_be_verified(line: pp.Pool) -> None:
    with pytest.raises(pp.InfeasibleError, match="No plan meets all of these") as raised:
        pp.solve(line, rules=["low: sent(A) <= 8", "high: sent(A) >= 9"])

    error = pickle.loads(pickle.dumps(raised.value))  # as it comes from a worker process
    assert error.bottleneck is None and error.conflict.proved and error.conflict.irreducible
    assert error.conflict.members.index.tolist() == ["rule[low]", "rule[high]"]
    assert pp.verify(line, error.answer).verdict == "infeasible"


def test_a_bottleneck_is_attached(line: pp.Pool) -> None:
    line.clients.loc["NA", "max_received"] = 1
    with pytest.raises(pp.InfeasibleError, match="'NA' receives at most 1") as raised:
        pp.solve(line)

    bottleneck = raised.value.bottleneck
    assert bottleneck is not None and raised.value.conflict is None
    assert (bottleneck.clients, bottleneck.missing_pallets) == (["NA"], 2)
    assert bottleneck.limits[["limit", "client", "pallets"]].values.tolist() == [["max_received", "NA", 1]]


def test_binding_limits_are_listed(line: pp.Pool) -> None:
    line.contracts = [{"from": "A", "to": "NA", "at_least": 4}]

    assert pp.solve(line).binding_limits[["limit", "partner", "worth"]].values.tolist() == [["at_least", "NA", 80]]


def test_an_edited_plan_is_rejected_and_its_shipments_alone_are_judged(line: pp.Pool) -> None:
    plan = pp.solve(line, tables=False)
    with pytest.raises(pp.UnavailableError, match="tables=False"):
        plan.clients
    plan.shipments.loc[1, "pallets"] = 4

    with pytest.raises(pp.CheckFailedError, match="The plan fails") as raised:
        pp.verify(line, plan)
    assert isinstance(raised.value.answer, pp.Verdict)
    assert "objective" in raised.value.answer.violations.row.tolist()

    verdict = pp.verify(line, plan.shipments, mu=10)
    assert (verdict.verdict, verdict.objective) == ("feasible", 40 + 120 + 10 * 4)


def test_a_limit_gives_the_plan_so_far_with_its_bound(sample: Path) -> None:
    with pytest.warns(pp.PalletpoolWarning, match="time limit"):
        plan = pp.solve(sample, accounting="net", time_limit=0)

    assert (plan.status, plan.limit) == ("feasible", "time")
    assert -math.inf < plan.lower_bound < plan.objective < math.inf


def test_a_limit_without_a_plan_is_an_error(sample: Path) -> None:
    with pytest.raises(pp.LimitError, match="time limit") as raised:
        pp.solve(sample, rules="sent(K1002) + 2 * sent(K1007) = 777", time_limit=0)

    assert raised.value.answer is not None and raised.value.answer.figures["status"] == "unknown"


def test_warnings_come_once_and_point_at_the_caller(line: pp.Pool) -> None:
    line.clients["colour"] = "red"
    with pytest.warns(pp.PalletpoolWarning) as caught:
        pp.solve(line, new_debt_age=1)

    assert [str(warning.message) for warning in caught] == [
        "The column 'colour' of the clients was ignored.",
        "--new-debt-age has no effect without --age-weighted.",
    ]
    assert {warning.filename for warning in caught} == {__file__}


def test_a_folder_as_out_is_read_back_in_either_style(line: pp.Pool, tmp_path: Path) -> None:
    line.clients["x"] = [0, 10, 30.5]
    with pytest.warns(pp.PalletpoolWarning, match="Excel"):
        plan = pp.solve(line, out=tmp_path / "plan", csv_style="german")

    assert ";" in (tmp_path / "plan/shipments.csv").read_text(encoding="utf-8")
    assert plan.shipments.km.tolist() == [10, 30.5]
    assert plan.price("NA") == 80.5


def test_out_never_replaces_the_pool(line: pp.Pool, tmp_path: Path) -> None:
    file = tmp_path / "mine.json"
    pp.convert(line, file)

    with pytest.raises(pp.InputError, match="is an input"):
        pp.solve(file, out=file)
    assert "palletpool-pool" in file.read_text(encoding="utf-8")
