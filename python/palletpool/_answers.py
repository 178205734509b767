"""The answers of the commands, each a JSON document with its lists as DataFrames. That of `solve` is in _plan."""

from __future__ import annotations

import math
from pathlib import Path

import pandas as pd

from ._errors import UnavailableError
from ._pool import Pool, pool_in
from ._reading import Json, frame_of, look_up, read_csv


class Answer:
    """What a command found.

    figures      the whole document that it prints with --json
    explanation  what the result rests on, in words
    """

    def __init__(self, figures: Json) -> None:
        self.figures = figures
        self.explanation: str = figures.get("explanation", "")

    def __repr__(self) -> str:
        return f"<{type(self).__name__}: {self.explanation}>"

    def _has_result(self) -> bool:
        """Whether it is worth returning after a limit."""
        return True

    def _document(self) -> Json:
        """What the program gets if the answer is given to another command."""
        return self.figures

    def _number(self, member: str, if_null: float) -> float:
        number = self.figures.get(member)
        return if_null if number is None else float(number)


class Verdict(Answer):
    """What the verifier makes of a plan.

    verdict      optimal, feasible, or infeasible for a proved conflict; in an exception, rejected
    objective    the plan's cost as the verifier works it out, or NaN
    lower_bound  what no plan can beat, or -inf
    violations   row, amount and message of each check that failed
    """

    def __init__(self, figures: Json) -> None:
        super().__init__(figures)
        self.verdict: str = figures["verdict"]
        self.objective = self._number("objective", math.nan)
        self.lower_bound = self._number("lowerBound", -math.inf)
        self.violations = frame_of(figures.get("violations", []), "row", "amount", "message")

    def __repr__(self) -> str:
        return f"<Verdict: {self.verdict}. {self.explanation}>"


class Sensitivity(Answer):
    """How an optimum answers to changes.

    objective    the optimum
    pricing      whose multipliers these are: exact, integers_fixed, relaxed or none
    rule_ranges  by name, each rule's activity, bound and multiplier, which holds for bounds `from` and `to`
    mu_range     the least and the greatest mu at which the plan stays optimal
    lanes        the reduced cost of one more pallet on each lane, and its parts

    An endless range ends in inf. What is not known is NaN.
    """

    def __init__(self, figures: Json) -> None:
        super().__init__(figures)
        self.objective = self._number("objective", math.nan)
        self.pricing: str = figures["pricing"]
        rules = [
            {**rule, **dict(zip(("from", "to"), _ends(rule if rule["ranged"] else None)))}
            for rule in figures["ruleRanges"]
        ]
        columns = ["activity", "relation", "bound", "multiplier", "from", "to"]
        self.rule_ranges = frame_of(rules, "name", *columns).set_index("name")[columns]
        self.mu_range = _ends(figures.get("mu"))
        parts = ("haulage", "penalty", "charges", "price_gain", "reduced_cost")
        closed = {"haulage": math.inf, "reduced_cost": math.inf}
        self.lanes = frame_of(figures["lanes"], "from", "to", "pallets", *parts).fillna(closed)

    def multiplier(self, rule: str) -> float:
        """The rate at which the optimum changes with a rule's bound.

        Raises KeyError for a name that is not listed, and UnavailableError if no prices prove the plan.
        """
        found = look_up("rule", rule, self.rule_ranges["multiplier"])
        if math.isnan(found):
            raise UnavailableError(f"The rule '{rule}' has no multiplier. {self.explanation}")
        return found

    def _has_result(self) -> bool:
        return bool(self.figures["status"] == "optimal")


def _ends(interval: Json | None) -> tuple[float, float]:
    """JSON has null for an endless side."""
    if interval is None:
        return math.nan, math.nan
    low, high = interval["from"], interval["to"]
    return -math.inf if low is None else float(low), math.inf if high is None else float(high)


class Comparison(Answer):
    """Several backends on one problem.

    verdict      agreed, feasible or stopped; in an exception also disagreed, failed, refused or infeasible
    lower_bound  the best that any of them gave, or -inf
    backends     by name, each one's outcome, status, objective, gap and seconds
    """

    def __init__(self, figures: Json) -> None:
        super().__init__(figures)
        self.verdict: str = figures["verdict"]
        self.lower_bound = self._number("lowerBound", -math.inf)
        self.backends = frame_of(figures["backends"], "name").set_index("name")


class Frontier(Answer):
    """The trade-off between pallet-km and debt.

    status  exact, or approximate if a cap or a limit ended the search
    points  each plan's transport_cost and debt, and the range from mu_from to mu_to in which it is best
    """

    def __init__(self, figures: Json) -> None:
        super().__init__(figures)
        self.status: str = figures["status"]
        columns = ("mu_from", "mu_to", "mu", "transport_cost", "debt")
        self.points = frame_of(figures["points"], *columns).fillna({"mu_to": math.inf})

    def _has_result(self) -> bool:
        return bool(self.figures["points"])


class Clearing(Answer):
    """The greatest set-off of debts that run in rings.

    cancelled    the pallets that it cancels
    notices      what each debtor owed its creditor before, what is cancelled, and what it owes after
    debts_after  the debts that are left
    """

    def __init__(self, figures: Json) -> None:
        super().__init__(figures)
        self.cancelled: int = figures["cancelled"]
        self.notices = frame_of(figures["notices"], "debtor", "creditor", "before", "cancelled", "after")
        self.debts_after = frame_of(figures["debts"], "debtor", "creditor", "pallets")

    def __repr__(self) -> str:
        return f"<Clearing: cancels {self.cancelled:,} of {self.figures['debtBefore']:,} pallets owed>"


class Simulation(Answer):
    """Period after period under each policy.

    status   optimal if every period's plan is, or else feasible or stopped
    periods  the figures after each period's plan, by policy and period
    totals   by policy, its status and its totals over the periods that it carried out
    """

    def __init__(self, figures: Json) -> None:
        super().__init__(figures)
        self.status: str = figures["status"]
        policies = figures["policies"]
        periods = [{"policy": policy["name"], **period} for policy in policies for period in policy["periods"]]
        self.periods = frame_of(periods, "policy", "period").set_index(["policy", "period"])
        totals = [{"policy": policy["name"], "status": policy["status"], **policy["totals"]} for policy in policies]
        self.totals = frame_of(totals, "policy").set_index("policy")

    def _has_result(self) -> bool:
        return not self.periods.empty


class Booking(Answer):
    """What really moved, booked.

    pool        the next period's pool
    deviations  from, to, planned and moved of each lane that differs from the plan, if one was given
    """

    def __init__(self, figures: Json, folder: Path) -> None:
        """The folder holds the next pool."""
        super().__init__(figures)
        self.pool: Pool = pool_in(folder)
        self.deviations = frame_of(figures.get("plan", {}).get("deviations", []), "from", "to", "planned", "moved")

    def __repr__(self) -> str:
        return f"<Booking: {self.figures['palletsMoved']:,} pallets on {self.figures['lanes']:,} lanes>"


class Study(Answer):
    """The results of a grid of runs. After dry_run, the tables are empty.

    complete  whether every run is finished
    runs      a row for each finished run
    table     by group of pools, model and backend: the instances, how many were solved, and the mean_seconds
    profile   the performance profile: by ratio, each backend's share of the instances
    latex     the table for a paper
    """

    _TEXT_COLUMNS = tuple("pool group model backend message solver_version version build study_checksum key".split())

    def __init__(self, figures: Json) -> None:
        super().__init__(figures)
        self.complete: bool = figures["complete"]
        cells = [{**group, **backend} for group in figures["groups"] for backend in group["backends"]]
        columns = ["instances", "solved", "mean_seconds"]
        table = frame_of(cells, "pools", "model", "name", *columns).rename(columns={"name": "backend"})
        self.table = table.set_index(["pools", "model", "backend"])[columns]
        files = {kind: Path(file) for kind, file in figures["files"].items()}
        self.runs = read_csv(files["runs"], self._TEXT_COLUMNS) if files else pd.DataFrame()
        self.profile = read_csv(files["profile"], ()).set_index("ratio") if files else pd.DataFrame()
        self.latex = files["table"].read_text(encoding="utf-8") if files else ""
