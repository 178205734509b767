"""The package's exceptions, and its warning."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import pandas as pd

from ._reading import frame_of

if TYPE_CHECKING:
    from ._answers import Answer


class PalletpoolWarning(UserWarning):
    """A warning from the program: what it merged, skipped or guessed, or a limit that it reached."""


class PalletpoolError(RuntimeError):
    """The base of the package's errors. `answer` is what the command had to show, if anything."""

    def __init__(self, message: str, answer: Answer | None = None) -> None:
        super().__init__(message)
        self.answer = answer


class CheckFailedError(PalletpoolError):
    """A failed check (exit status 1): a plan does not verify, or backends disagree."""


class InputError(PalletpoolError, ValueError):
    """Bad input or usage (exit status 2), or a problem that the backend cannot take."""


@dataclass(frozen=True, eq=False)
class Bottleneck:
    """The clients that are cut off, the pallets that they miss, and the limits in the way."""

    clients: list[str]
    missing_pallets: int
    limits: pd.DataFrame


@dataclass(frozen=True, eq=False)
class Conflict:
    """Conditions that no plan meets together. If it is `irreducible`, any one of them can give way."""

    members: pd.DataFrame
    proved: bool
    irreducible: bool


class InfeasibleError(PalletpoolError):
    """A problem without a plan (exit status 3). `solve` attaches the reason, and the other commands only state it."""

    @property
    def bottleneck(self) -> Bottleneck | None:
        """The reason, if it lies in the network."""
        found = self._member("bottleneck")
        if found is None:
            return None
        limits = frame_of(found.get("limits", []), "limit", "client", "partner", "pallets")
        return Bottleneck(found["clients"], found["missingPallets"], limits)

    @property
    def conflict(self) -> Conflict | None:
        """The reason, if it lies in the rules."""
        found = self._member("conflict")
        if found is None:
            return None
        members = frame_of(found["members"], "name", "kind", "description", "multiplier").set_index("name")
        return Conflict(members, found["proved"], found["irreducible"])

    def _member(self, name: str) -> Any:
        return None if self.answer is None else self.answer.figures.get(name)


class LimitError(PalletpoolError):
    """A limit that was reached before there was any result (exit status 4)."""


class ProgramNotFoundError(PalletpoolError):
    """The absence of the Java program."""


class UnavailableError(PalletpoolError):
    """A request for a price or a table that the answer does not hold. The message says why."""
