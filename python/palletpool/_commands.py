"""A function for each command. A pool is a Pool, or the path of a folder, a workbook or a JSON file."""

from __future__ import annotations

import os
import subprocess
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any, Union

import pandas as pd

from ._answers import Answer, Booking, Clearing, Comparison, Frontier, Sensitivity, Simulation, Study, Verdict
from ._call import A, Call
from ._errors import InputError
from ._messages import no_such, warnings_in_summary
from ._options import (
    BookOptions,
    ClearOptions,
    CompareOptions,
    ConvertOptions,
    ExportOptions,
    File,
    FrontierOptions,
    GenerateOptions,
    MakeOptions,
    ReadOptions,
    ScheduleOptions,
    SensitivityOptions,
    SimulateOptions,
    SolveOptions,
    StudyOptions,
    VerifyOptions,
)
from ._plan import Plan
from ._pool import Pool, pool_in
from ._reading import Json, frame_of
from ._schedule import Schedule
from ._study_file import StudyFile
from ._tables import Table, as_list, normalised

if TYPE_CHECKING:
    from typing_extensions import Unpack

PoolOrFile = Union[Pool, File]


def read(pool: PoolOrFile, **options: Unpack[ReadOptions]) -> Pool:
    """The pool as the program understands it: checked, with the standard columns, and its debts netted."""
    _check_names(options, ReadOptions)
    with Call() as call:
        call.run(["convert", _pool(pool)], {**options, "out": call.folder / "pool"})
        return pool_in(call.folder / "pool")


def make(clients: Table, debts: Table | None = None, **options: Unpack[MakeOptions]) -> Pool:
    """A pool from tables. Unlike `Pool`, it has the program check them at once, as `read` does."""
    _check_names(options, MakeOptions)
    return read(Pool(clients, debts), **options)


def generate(family: str, clients: int, seed: int = 1, **options: Unpack[GenerateOptions]) -> Pool:
    """A synthetic pool of the family uniform, clustered, drift or hubs. The same arguments give the same pool."""
    _check_names(options, GenerateOptions)
    with Call() as call:
        out = _path(options.get("out") or call.folder / "pool")
        call.run(["generate", family], {**options, "clients": clients, "seed": seed, "out": out})
        return pool_in(out) if out.is_dir() else read(out)


def convert(pool: PoolOrFile, out: File, **options: Unpack[ConvertOptions]) -> None:
    """Writes a pool in its clean form, as a .json or .xlsx file or a folder of CSV tables."""
    _check_names(options, ConvertOptions)
    run("convert", _pool(pool), out=out, **options)


def solve(pool: PoolOrFile, *, tables: bool = True, **options: Unpack[SolveOptions]) -> Plan:
    """The best plan, with its proof. After a limit, it is the best so far, with its bound and a warning.

    `tables=False` saves the time for the plan's clients, debts_after and binding_limits. A .csv or .xlsx file as `out`
    also does without them, since the program writes a plan in one form at a time.
    """
    _check_names(options, SolveOptions)
    out = None if (given := options.get("out")) is None else _path(given)
    with Call() as call:
        words = ["solve", _pool(pool)]
        if not tables or (out is not None and out.suffix.lower() != ".json"):
            folder = out if tables else None
            return call.ask(lambda figures: Plan(figures, folder), words, options)
        if out is not None:
            _check_writable(out, [pool, *(value for name, value in options.items() if name != "out")])
        scratch = call.folder / "plan"
        muted = (str(scratch), "hold no pool for the next period")
        plan = call.ask(lambda figures: Plan(figures, scratch), words, {**options, "out": scratch}, muted=muted)
    if out is not None:
        plan.save(out)
    return plan


def verify(pool: PoolOrFile, plan: Answer | Table | File, **options: Unpack[VerifyOptions]) -> Verdict:
    """Proves or refutes a Plan, a Schedule, a table of shipments, or a file. Raises CheckFailedError on rejection.

    A plan brings its settings and rules, and a table needs them as options. The answer of an InfeasibleError with a
    conflict is checked too.
    """
    _check_names(options, VerifyOptions)
    if isinstance(plan, pd.DataFrame):
        # Columns such as wave and km would count as claims, which an edit makes stale.
        columns = ["from", "to", "type", "to_type", "pallets"]
        plan = as_list("shipments", normalised("shipments", plan, None)).filter(columns)
    return _answer(Verdict, ["verify", _pool(pool), _file(plan)], options)


def sensitivity(pool: PoolOrFile, **options: Unpack[SensitivityOptions]) -> Sensitivity:
    """What each rule costs and over which range, how far mu can move, and why a lane is not used."""
    _check_names(options, SensitivityOptions)
    return _answer(Sensitivity, ["sensitivity", _pool(pool)], options)


def compare(pool: PoolOrFile, **options: Unpack[CompareOptions]) -> Comparison:
    """Solves on several backends. Raises CheckFailedError if they disagree."""
    _check_names(options, CompareOptions)
    return _answer(Comparison, ["compare", _pool(pool)], options)


def frontier(pool: PoolOrFile, **options: Unpack[FrontierOptions]) -> Frontier:
    """The plans that are optimal as mu rises."""
    _check_names(options, FrontierOptions)
    return _answer(Frontier, ["frontier", _pool(pool)], options)


def clear(pool: PoolOrFile, **options: Unpack[ClearOptions]) -> Clearing:
    """Cancels the debts that run in rings, as far as possible."""
    _check_names(options, ClearOptions)
    return _answer(Clearing, ["clear", _pool(pool)], options)


def schedule(pool: PoolOrFile, **options: Unpack[ScheduleOptions]) -> Schedule:
    """Plans several periods and scenarios in one model. After a limit, it is the best so far, with a warning."""
    _check_names(options, ScheduleOptions)
    return _answer(Schedule, ["schedule", _pool(pool)], options)


def simulate(pool: PoolOrFile, **options: Unpack[SimulateOptions]) -> Simulation:
    """Plans period after period. `policy` maps each policy's name to the options in which it differs."""
    _check_names(options, SimulateOptions)
    return _answer(Simulation, ["simulate", _pool(pool)], options)


def book(
    pool: PoolOrFile,
    shipments: Plan | Table | File,
    *,
    plan: Plan | Table | File | None = None,
    **options: Unpack[BookOptions],
) -> Booking:
    """Books what really moved, and gives the next period's pool. `plan` is what it is compared with."""
    _check_names(options, BookOptions)
    with Call() as call:
        out = _path(options.get("out") or call.folder / "next")

        def booking(figures: Json) -> Booking:
            if out.is_dir():
                return Booking(figures, out)
            convert(out, call.folder / "next")
            return Booking(figures, call.folder / "next")

        return call.ask(booking, ["book", _pool(pool), _file(shipments)], {**options, "plan": plan, "out": out})


def export(pool: PoolOrFile, out: File, **options: Unpack[ExportOptions]) -> None:
    """Writes the model for another solver, as .mps, .lp or .dimacs."""
    _check_names(options, ExportOptions)
    with Call() as call:
        call.warn(warnings_in_summary(call.run(["export", _pool(pool)], {**options, "out": out}).stdout))


def study(grid: Mapping[str, Any] | File, **options: Unpack[StudyOptions]) -> Study:
    """Runs every backend on every pool under every model.

    The grid is a study file, or a mapping with the same keys, whose pools may be Pools and whose rules may be text.
    A mapping's results are kept, and can be resumed, only with `out`.
    """
    _check_names(options, StudyOptions)
    with Call() as call:
        is_mapping = isinstance(grid, Mapping)
        file = StudyFile(call.folder, convert).write(grid) if isinstance(grid, Mapping) else _path(grid)
        out = options.get("out") or (call.folder / "results" if is_mapping else None)
        return call.ask(Study, ["study", file], {**options, "out": out})


def backends() -> pd.DataFrame:
    """The backends in the order of preference, by name: whether each is available and exact, and its abilities."""
    return frame_of(ask("backends")["backends"], "name").set_index("name")


def run(*words: object, **options: object) -> subprocess.CompletedProcess[str]:
    """Any command line, for its text. `for_` stands for --for. Pools, plans and tables may be among the words."""
    with Call() as call:
        return call.run(words, options)


def ask(*words: object, **options: object) -> Json:
    """The JSON document of any command line."""
    return _answer(Answer, list(words), options).figures


def _answer(kind: Callable[[Json], A], words: list[object], options: Mapping[str, object]) -> A:
    with Call() as call:
        return call.ask(kind, words, options)


def _check_names(options: Mapping[str, object], known: type) -> None:
    for name in options:
        if name not in known.__annotations__:
            raise InputError(no_such("option", name, known.__annotations__))


def _pool(pool: PoolOrFile) -> Pool | Path:
    if not isinstance(pool, (Pool, str, os.PathLike)):
        raise InputError(f"a {type(pool).__name__} is no pool; give a path, or Pool(clients, debts, distances)")
    return pool if isinstance(pool, Pool) else _path(pool)


def _file(given: Any) -> Any:
    return _path(given) if isinstance(given, (str, os.PathLike)) else given


def _path(file: File) -> Path:
    """Absolute, so that no name passes for an option."""
    if not os.fspath(file):
        raise InputError("the path is empty")
    return Path(file).expanduser().absolute()


def _check_writable(out: Path, inputs: list[object]) -> None:
    """The program sees to this for the files that it writes itself."""
    files = (os.path.expanduser(file) for file in inputs if isinstance(file, (str, os.PathLike)))
    if out.exists() and any(os.path.exists(file) and out.samefile(file) for file in files):
        raise InputError(f"{out} is an input; give the plan another name")
    if not out.parent.is_dir():
        raise InputError(f"{out}: there is no folder {out.parent}")
