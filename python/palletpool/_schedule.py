"""The answer of `schedule`."""

from __future__ import annotations

import math

import pandas as pd

from ._answers import Answer
from ._reading import Json, frame_of

_KEYS = ("scenario", "period")
_LISTS = {"scenarios", "shipments", "conversions", "unmet", "prices", "variables", "multipliers"}


class Schedule(Answer):
    """The plans for several periods and scenarios, with their proof.

    status       optimal or feasible, as the verifier found; in an exception also infeasible or unknown
    objective    its expected cost, or NaN if there is no schedule
    lower_bound  what no schedule can beat, or -inf if nothing is known
    saving       what it saves against planning period by period, or NaN
    periods      by scenario and period: the costs, and the stock, unmet need and debt afterwards
    shipments    scenario, period, from, to, pallets and distance of each used lane
    conversions  scenario, period, client, from_type, to_type and pallets

    A period that scenarios share is listed for each of them. Without scenarios, the tables have no `scenario`.
    """

    def __init__(self, figures: Json) -> None:
        super().__init__(figures)
        self.status: str = figures["status"]
        self.objective = self._number("objective", math.nan)
        self.lower_bound = self._number("lowerBound", -math.inf)
        saving = figures["foresight"]["saving"]
        self.saving = math.nan if saving is None else float(saving)
        self._keys = list(_KEYS if any(period["scenarios"] for period in figures["periods"]) else _KEYS[1:])
        self._places = [
            (dict(zip(self._keys, (*scenario, period["period"]))), period)
            for period in figures["periods"]
            for scenario in [[name] for name in period["scenarios"]] or [[]]
        ]
        totals = [{**place, **_figures_of(period)} for place, period in self._places]
        self.periods = frame_of(totals, *self._keys).set_index(self._keys)
        self.shipments = self._rows("shipments", "from", "to", "pallets")
        self.conversions = self._rows("conversions", "client", "from_type", "to_type", "pallets")

    def __repr__(self) -> str:
        return f"<Schedule: {self.status}, objective {self.objective:,.2f}, horizon {self.figures['horizon']}>"

    def _rows(self, member: str, *columns: str) -> pd.DataFrame:
        rows = [{**place, **row} for place, period in self._places for row in period.get(member, [])]
        return frame_of(rows, *self._keys, *columns)

    def _has_result(self) -> bool:
        return self.figures["objective"] is not None


def _figures_of(period: Json) -> Json:
    """Without the probability, which is that of all the scenarios that share the period."""
    return {name: value for name, value in period.items() if name not in _LISTS and name != "probability"}
