"""Provably optimal plans for the Pallet Pooling Problem, with DataFrames in and out.

    import palletpool as pp

    pool = pp.read("instances/data/westfalen")
    pool.clients.loc["K1007", "max_sent"] = 200
    plan = pp.solve(pool, mu=120)
    plan.shipments

Each function runs the command of the same name in the Java program, and takes its options as keywords.
"""

from ._answers import Answer, Booking, Clearing, Comparison, Frontier, Sensitivity, Simulation, Study, Verdict
from ._commands import (
    ask,
    backends,
    book,
    clear,
    compare,
    convert,
    export,
    frontier,
    generate,
    make,
    read,
    run,
    schedule,
    sensitivity,
    simulate,
    solve,
    study,
    verify,
)
from ._errors import (
    Bottleneck,
    CheckFailedError,
    Conflict,
    InfeasibleError,
    InputError,
    LimitError,
    PalletpoolError,
    PalletpoolWarning,
    ProgramNotFoundError,
    UnavailableError,
)
from ._plan import Plan
from ._pool import Pool
from ._schedule import Schedule

__all__ = [
    "Answer",
    "Booking",
    "Bottleneck",
    "CheckFailedError",
    "Clearing",
    "Comparison",
    "Conflict",
    "Frontier",
    "InfeasibleError",
    "InputError",
    "LimitError",
    "PalletpoolError",
    "PalletpoolWarning",
    "Plan",
    "Pool",
    "ProgramNotFoundError",
    "Schedule",
    "Sensitivity",
    "Simulation",
    "Study",
    "UnavailableError",
    "Verdict",
    "ask",
    "backends",
    "book",
    "clear",
    "compare",
    "convert",
    "export",
    "frontier",
    "generate",
    "make",
    "read",
    "run",
    "schedule",
    "sensitivity",
    "simulate",
    "solve",
    "study",
    "verify",
]
