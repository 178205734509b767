"""The answer of `solve`."""

from __future__ import annotations

import json
import math
from pathlib import Path

import pandas as pd

from ._answers import Answer
from ._cells import plain, text_of
from ._errors import InputError, UnavailableError
from ._options import File
from ._reading import Json, frame_of, look_up, read_csv, series_of


class Plan(Answer):
    """A plan with its proof.

    status       optimal or feasible, as the verifier found; in an exception also infeasible or unknown
    objective    its cost, or NaN if there is no plan
    lower_bound  what no plan can beat, or -inf if nothing is known
    limit        the limit that stopped the search, if one did
    shipments    from, to, pallets and wave of each used lane, and its km unless the plan has no tables
    variables    the value of each variable of the rules, by name
    rule_rows    each rule's activity and multiplier, by name; a multiplier is NaN unless it is the optimum's own
    notices      the set-off, with clear_first
    """

    def __init__(self, figures: Json, folder: Path | None = None) -> None:
        """The folder holds the plan's tables, if they were written."""
        super().__init__(figures)
        self.status: str = figures["status"]
        self.objective = self._number("objective", math.nan)
        self.lower_bound = self._number("lowerBound", -math.inf)
        self.limit: str | None = figures.get("limit")
        self.shipments = frame_of(figures["shipments"], "from", "to", "pallets", "wave")
        self.variables = series_of(figures.get("variables", {}), "value")
        self.rule_rows = series_of(figures.get("activities", {}), "activity").to_frame()
        multipliers = {} if self._why_no_multipliers() else figures.get("multipliers", {})
        self.rule_rows["multiplier"] = series_of(multipliers, "multiplier")
        self.notices = frame_of(figures.get("notices", []), "debtor", "creditor", "before", "cancelled", "after")
        self._tables = {} if folder is None or not self._has_result() else self._read_tables(folder)

    @property
    def clients(self) -> pd.DataFrame:
        """What the plan does to each client, by id: opening, received, sent, closing_stock, unmet and price."""
        return self._table("clients")

    @property
    def debts_after(self) -> pd.DataFrame:
        """The debts that the plan leaves, netted and a period older."""
        if self._tables and "debts" not in self._tables:
            raise UnavailableError("The plan ships fractions of a pallet, so it leaves no table of debts.")
        return self._table("debts")

    @property
    def binding_limits(self) -> pd.DataFrame:
        """The clients' terms and contracts that keep the plan from being cheaper, the dearest first."""
        if self._tables and "binding_limits" not in self._tables:
            raise UnavailableError("Binding limits are worked out only for a problem with terms.")
        return self._table("binding_limits")

    def value(self, variable: str) -> float:
        """A variable of the rules. Raises KeyError for a name that they do not have."""
        return look_up("variable", variable, self.variables)

    def multiplier(self, rule: str) -> float:
        """The rate at which the optimum changes with a rule's bound.

        Raises KeyError for a name that no rule has, and UnavailableError if the optimum has no multipliers of its own.
        """
        found = look_up("rule", rule, self.rule_rows["multiplier"])
        if math.isnan(found):
            raise UnavailableError(f"The rule '{rule}' has no multiplier, since {self._why_no_multipliers()}.")
        return found

    def price(self, client: str | int) -> float:
        """What one more pallet at a client is worth.

        Raises KeyError for an id that no client has, and UnavailableError if the worth is not known.
        """
        found = look_up("client", text_of(client), self.clients["price"])
        if math.isnan(found):
            raise UnavailableError(f"'{client}' has no price: that takes an optimum without trucks, lots or rules.")
        return found

    def save(self, file: File) -> None:
        """Writes the plan as JSON, with its settings, rules and proof, so that `verify` needs only it and the pool."""
        path = Path(file).expanduser()
        if path.suffix.lower() != ".json":
            raise InputError(f"{path}: a plan is saved as .json; for the other forms, give solve the option out")
        path.write_text(json.dumps(self._document(), ensure_ascii=False, indent=1) + "\n", encoding="utf-8")

    def __repr__(self) -> str:
        if not self._has_result():
            return f"<Plan: {self.status}>"
        figures = f"objective {self.objective:,.2f}, lower bound {self.lower_bound:,.2f}"
        return f"<Plan: {self.status}, {figures}, {len(self.shipments):,} shipments>"

    def _has_result(self) -> bool:
        return self.figures["objective"] is not None

    def _document(self) -> Json:
        """Has the shipments as they are now, so that no edit passes for the plan that was proved."""
        columns = ["from", "to", "pallets"]
        stated = [[row[column] for column in columns] for row in self.figures["shipments"]]
        now = [list(map(plain, row)) for row in self.shipments[columns].itertuples(index=False, name=None)]
        return self.figures if now == stated else {**self.figures, "shipments": [dict(zip(columns, r)) for r in now]}

    def _why_no_multipliers(self) -> str | None:
        if self.status != "optimal":
            return "the plan is not proved optimal"
        if self.figures.get("boundSource") != "prices":
            return "the bound is the solver's word, and no prices prove the plan"
        if self.figures.get("cases"):
            return "the proof branches on whole numbers; sensitivity gives one with those held fixed"
        return None

    def _read_tables(self, folder: Path) -> dict[str, pd.DataFrame]:
        names = ("shipments", "clients", "outcomes", "debts", "binding_limits")
        tables = {name: read_csv(file) for name in names if (file := folder / f"{name}.csv").exists()}
        if not tables:
            return {}
        clients = tables.pop("outcomes") if "outcomes" in tables else tables["clients"]
        tables["clients"] = clients.set_index("id").assign(multiplier=series_of(self.figures["prices"], "multiplier"))
        self.shipments["km"] = tables.pop("shipments")["km"]
        return tables

    def _table(self, name: str) -> pd.DataFrame:
        if not self._has_result():
            raise UnavailableError(f"There is no plan. {self.explanation}")
        if not self._tables:
            raise UnavailableError("This plan has no tables, since solve had tables=False, or out=.csv or .xlsx.")
        return self._tables[name]
