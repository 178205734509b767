"""The answer of `solve`."""

from __future__ import annotations

import json
import math
from pathlib import Path

import pandas as pd

from ._answers import Answer
from ._cells import plain, text_of
from ._errors import InputError, UnavailableError
from ._messages import no_such
from ._options import File
from ._reading import Json, frame_of, look_up, read_csv, series_of

_CONVERTED = ("client", "from_type", "to_type", "pallets")


class Plan(Answer):
    """A plan with its proof.

    status       optimal or feasible, as the verifier found; in an exception also infeasible or unknown
    objective    its cost, or NaN if there is no plan
    lower_bound  what no plan can beat, or -inf if nothing is known
    limit        the limit that stopped the search, if one did
    shipments    from, to, pallets and wave of each used lane, and its km unless the plan has no tables
    conversions  client, from_type, to_type, pallets, wave, and the price of one more pallet of capacity
    variables    the value of each variable of the rules, by name
    rule_rows    each rule's activity and multiplier, by name; a multiplier is NaN unless it is the optimum's own
    notices      the set-off, with clear_first

    In a pool with types, the shipments, notices and debts also have the column `type`.
    """

    def __init__(self, figures: Json, folder: Path | None = None) -> None:
        """The folder holds the plan's tables, if they were written."""
        super().__init__(figures)
        self.status: str = figures["status"]
        self.objective = self._number("objective", math.nan)
        self.lower_bound = self._number("lowerBound", -math.inf)
        self.limit: str | None = figures.get("limit")
        self._type = ["type"] if "conversions" in figures else []
        self.shipments = frame_of(figures["shipments"], "from", "to", *self._type, "pallets", "wave")
        self.conversions = frame_of(figures.get("conversions", []), *_CONVERTED, "wave", "price")
        self.variables = series_of(figures.get("variables", {}), "value")
        self.rule_rows = series_of(figures.get("activities", {}), "activity").to_frame()
        multipliers = {} if self._why_no_multipliers() else figures.get("multipliers", {})
        self.rule_rows["multiplier"] = series_of(multipliers, "multiplier")
        notices = figures.get("notices", [])
        self.notices = frame_of(notices, "debtor", "creditor", *self._type, "before", "cancelled", "after")
        self._tables = {} if folder is None or not self._has_result() else self._read_tables(folder)

    @property
    def clients(self) -> pd.DataFrame:
        """What the plan does, by id and any type: opening, received, sent, closing_stock, unmet and price."""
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
        if self._type and not self.rule_rows.empty:
            raise UnavailableError("Limits that count all types together are rows, so rule_rows has their multipliers.")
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

    def price(self, client: str | int, type: str | int | None = None) -> float:
        """What one more pallet at a client is worth, which in a pool with types depends on the type.

        Raises KeyError for an id or a type that the pool lacks, and UnavailableError if the worth is not known.
        """
        prices = self.clients["price"]
        if self._type:
            types = prices.index.unique("type")
            if type is None:
                raise KeyError(f"the pool has types, so name one: {', '.join(types)}")
            if text_of(type) not in types:
                raise KeyError(no_such("type", text_of(type), types))
            prices = prices.xs(text_of(type), level="type")
        elif type is not None:
            raise KeyError("the pool has no types")
        found = look_up("client", text_of(client), prices)
        if math.isnan(found):
            obstacles = "trucks, lots, rules or joint limits" if self._type else "trucks, lots or rules"
            raise UnavailableError(f"'{client}' has no price: that takes an optimum without {obstacles}.")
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
        """Has the shipments and conversions as they are now, so that no edit passes for the plan that was proved."""
        shipments = self._edits("shipments", self.shipments, ["from", "to", *self._type, "pallets"])
        return {**self.figures, **shipments, **self._edits("conversions", self.conversions, list(_CONVERTED))}

    def _edits(self, member: str, table: pd.DataFrame, columns: list[str]) -> Json:
        """The member with the table's rows, or nothing if they are still those of the document."""
        stated = frame_of(self.figures.get(member, []), *columns)
        before, now = ([list(map(plain, row)) for row in each[columns].to_numpy(object)] for each in (stated, table))
        return {} if now == before else {member: [dict(zip(columns, row)) for row in now]}

    def _why_no_multipliers(self) -> str | None:
        if self.status != "optimal":
            return "the plan is not proved optimal"
        if self.figures.get("boundSource") != "prices":
            return "the bound is the solver's word, and no prices prove the plan"
        if self.figures.get("cases"):
            return "the proof branches on whole numbers; sensitivity gives one with those held fixed"
        return None

    def _read_tables(self, folder: Path) -> dict[str, pd.DataFrame]:
        names = ("shipments", "clients", "balances", "outcomes", "debts", "binding_limits")
        tables = {name: read_csv(file) for name in names if (file := folder / f"{name}.csv").exists()}
        if not tables:
            return {}
        outcomes = next(tables[name] for name in ("outcomes", "balances", "clients") if name in tables)
        tables["clients"] = outcomes.set_index(["id", *self._type]).assign(multiplier=self._balance_multipliers())
        self.shipments["km"] = tables.pop("shipments")["km"]
        return tables

    def _balance_multipliers(self) -> pd.Series | float:
        prices = self.figures["prices"]
        if not prices:
            return math.nan
        if not self._type:
            return series_of(prices, "multiplier")
        return pd.Series({(id, type): price for id in prices for type, price in prices[id].items()}, dtype=float)

    def _table(self, name: str) -> pd.DataFrame:
        if not self._has_result():
            raise UnavailableError(f"There is no plan. {self.explanation}")
        if not self._tables:
            raise UnavailableError("This plan has no tables, since solve had tables=False, or out=.csv or .xlsx.")
        return self._tables[name]
