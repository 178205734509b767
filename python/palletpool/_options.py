"""The commands' options as keywords, for type checkers and editors. docs/commands.md says what each means.

A test holds them against the program's own help.
"""

from __future__ import annotations

import datetime
import os
from collections.abc import Mapping, Sequence
from typing import Literal, TypedDict, Union

from ._rules import Rules
from ._tables import Table

File = Union[str, "os.PathLike[str]"]
_Table = Union[File, Table]
_Date = Union[str, datetime.date]
_Words = Union[str, Sequence[str]]
_Id = Union[str, int]
_CsvStyle = Literal["plain", "german"]

# The options that take no value.
FLAGS = frozenset(
    "age_weighted all_lanes all_points clear_first csv draw dry_run help json merge mix_builds no_foresight "
    "no_rules no_set_off schedule terms types version".split()
)

# The options whose value may be a DataFrame.
TABLE_OPTIONS = frozenset(
    "add balances bookings clients contracts conversions debts distances opening_debts periods plan".split()
)


class _Reading(TypedDict, total=False):
    """What every command that reads a pool takes, but for the clients and debts."""

    bookings: _Table | None
    opening_debts: _Table | None
    distances: _Table | None
    contracts: _Table | None
    balances: _Table | None
    conversions: _Table | None
    rules: Rules | None
    no_rules: bool
    column: Mapping[str, str] | _Words | None
    where: Mapping[str, _Words] | _Words | None
    ignore_column: _Words | None
    postcodes: File | None
    detour: float | None
    period_days: int | None
    as_of: _Date | None
    decimal: Literal["point", "comma"] | None
    date_order: Literal["day-first", "month-first"] | None
    encoding: str | None


class _Pool(_Reading, total=False):
    clients: _Table | None
    debts: _Table | None


class _Settings(_Pool, total=False):
    mu: float | None
    penalty: Literal["linear", "quadratic"] | None
    domain: Literal["integer", "continuous"] | None
    age_weighted: bool
    new_debt_age: float | None
    class_weight: Mapping[str, float] | _Words | None
    accounting: Literal["gross", "net"] | None
    shortage: Literal["ration", "pro-rata", "dummy", "reverse", "refuse"] | None
    shortage_cost: float | None
    relays: Literal["all", "none"] | None
    credit_limit: int | None
    truck_capacity: int | None
    truck_cost: float | None
    min_lot: int | None
    km_cost: float | None
    debt_cost: float | None


class _Model(_Settings, total=False):
    clear_first: bool


class _Backend(TypedDict, total=False):
    backend: str | None
    solver_command: str | None


class _Search(TypedDict, total=False):
    time_limit: float | None
    gap: float | None
    all_lanes: bool


class _Output(TypedDict, total=False):
    out: File | None
    csv_style: _CsvStyle | None


class _Report(TypedDict, total=False):
    report: File | None


class MakeOptions(_Reading, total=False):
    periods: _Table | None


class ReadOptions(_Pool, total=False):
    periods: _Table | None


class ConvertOptions(ReadOptions, total=False):
    csv_style: _CsvStyle | None


class GenerateOptions(TypedDict, total=False):
    terms: bool
    types: bool
    out: File | None


class SolveOptions(_Model, _Backend, _Search, _Output, _Report, total=False):
    solver_option: Mapping[str, object] | _Words | None
    statements: File | None
    date: _Date | None
    language: Literal["en", "de"] | None


class VerifyOptions(_Model, total=False):
    periods: _Table | None


class _Horizon(TypedDict, total=False):
    periods: _Table | None
    horizon: int | None
    scenarios: int | None
    spread: float | None
    seed: int | None


class ExportOptions(_Model, _Horizon, total=False):
    schedule: bool


class ScheduleOptions(_Settings, _Horizon, _Backend, _Search, _Output, _Report, total=False):
    solver_option: Mapping[str, object] | _Words | None
    no_foresight: bool
    plan: File | None
    statements: File | None
    date: _Date | None
    language: Literal["en", "de"] | None


class SensitivityOptions(_Model, _Backend, _Output, total=False):
    rule: _Words | None
    lane: tuple[_Id, _Id] | Sequence[tuple[_Id, _Id]] | None
    lane_type: _Words | None
    time_limit: float | None


class CompareOptions(_Model, _Search, _Report, total=False):
    backends: _Words | None
    solver_command: str | None


class FrontierOptions(_Model, _Backend, _Output, _Report, total=False):
    points: int | None
    time_limit: float | None


class ClearOptions(ReadOptions, _Output, total=False):
    pass


class SimulateOptions(_Model, _Backend, _Search, _Output, _Report, total=False):
    periods: int | _Table | None
    draw: bool
    spread: float | None
    seed: int | None
    policy: Mapping[str, Mapping[str, object]] | _Words | None
    ageing: str | None
    horizon: int | None
    sees: Literal["forecast", "truth"] | None
    scenarios: int | None


class BookOptions(ReadOptions, _Output, total=False):
    add: _Table | None
    since: _Date | None
    until: _Date | None
    elapsed: float | None
    clear_first: bool
    no_set_off: bool


class StudyOptions(TypedDict, total=False):
    out: File | None
    shard: str | None
    merge: bool
    dry_run: bool
    retry: _Words | None
    mix_builds: bool
    solver_command: str | None
