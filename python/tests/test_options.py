"""Every command and option of the program has its function and keyword, and reaches it."""

from __future__ import annotations

import datetime
import inspect
import re
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pytest

import palletpool as pp
from palletpool import _options
from palletpool._arguments import arguments
from palletpool._inputs import Inputs

# They choose what is printed, so only `run` has a use for them.
FOR_TEXT = {"help", "version", "json", "csv", "all_points", "for"}

# What a function takes that is no option of its command.
OWN_PARAMETERS = {"pool", "family", "shipments", "grid", "tables", "options"}


def commands() -> list[str]:
    listed = pp.run(help=True).stdout.partition("Commands:")[2].partition("Examples:")[0]
    return re.findall(r"^  (\w+)", listed, re.MULTILINE)


def keywords(command: str) -> set[str]:
    parameters = inspect.signature(getattr(pp, command)).parameters
    named = set(parameters) - OWN_PARAMETERS - ({"plan"} if command == "verify" else set())
    if "options" not in parameters:
        return named
    typed_dict = parameters["options"].annotation.removeprefix("Unpack[").removesuffix("]")
    return named | set(getattr(_options, typed_dict).__annotations__)


def test_the_package_follows_the_programs_help() -> None:
    flags, tables = set(), set()
    for command in commands():
        listed = re.findall(r"^ {2,6}(?:-\w, )?--(?:\[no-\])?([\w-]+)(=\S+)?", pp.run(command, help=True).stdout, re.M)
        values = {option.replace("-", "_"): value for option, value in listed}
        assert command in pp.__all__
        assert keywords(command) == set(values) - FOR_TEXT, command
        flags |= {option for option, value in values.items() if not value}
        tables |= {option for option, value in values.items() if value.endswith(("TABLE", "PLAN"))}

    assert flags == _options.FLAGS
    assert tables == _options.TABLE_OPTIONS


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (dict(mu=np.float64(2.5), credit_limit=300.0, gap=None), "--mu=2.5 --credit-limit=300"),
        (dict(mu=0, all_lanes=np.True_, clear_first=False), "--mu=0 --all-lanes"),
        (dict(age_weighted=False), "--no-age-weighted"),
        (dict(relays=False, mu=float("nan")), "--relays=false --mu=nan"),
        (dict(class_weight=pd.Series({"a": 2, "b": 0.5})), "--class-weight=a=2 --class-weight=b=0.5"),
        (dict(where={"Status": ["a", ""]}, column={"age": None}), "--where=Status=a --where=Status= --column=age="),
        (dict(solver_option={"output": False}), "--solver-option=output=false"),
        (dict(backends=("flow", "highs")), "--backends=flow --backends=highs"),
        (dict(as_of=datetime.date(2026, 11, 30), for_=7), "--as-of=2026-11-30 --for=7"),
        (dict(lane=(1, "b")), "--lane=1 b"),
        (dict(lane=pd.MultiIndex.from_tuples([("a", "b"), ("c", "d")])), "--lane=a b --lane=c d"),
        (
            dict(policy={"plain": {}, "aged": {"ageing": "capped:4", "age_weighted": True, "clear_first": False}}),
            "--policy=plain: --policy=aged:ageing=capped:4,age-weighted,no-clear-first",
        ),
    ],
)
def test_values_become_words(options: dict[str, Any], words: str, tmp_path: Path) -> None:
    assert arguments([], options, Inputs(tmp_path)) == words.split()


def test_a_misspelt_option_is_refused(line: pp.Pool) -> None:
    misspelt: dict[str, Any] = {"penality": "quadratic"}

    with pytest.raises(pp.InputError, match="there is no option 'penality'; did you mean 'penalty'"):
        pp.solve(line, **misspelt)
    with pytest.raises(pp.InputError, match="Unknown option: '--penality=quadratic'"):
        pp.ask("solve", line, **misspelt)
