"""Messages: the program's, picked out of its text, and the package's own for a misspelt name."""

from __future__ import annotations

import difflib
import re
from collections.abc import Iterable
from typing import NamedTuple

_PREFIX = re.compile(r"^palletpool: ", re.MULTILINE)
_WARNING = "warning: "


class Messages(NamedTuple):
    """What the program wrote to standard error."""

    warnings: list[str]
    error: str

    @staticmethod
    def of(text: str) -> Messages:
        """The error is the last message, since progress comes before it, or else whatever Java itself printed."""
        foreign, *messages = (part.rstrip() for part in _PREFIX.split(text))
        warnings = [message.removeprefix(_WARNING) for message in messages if message.startswith(_WARNING)]
        others = [message for message in messages if not message.startswith(_WARNING)]
        # The log of a failed build follows the launcher's first message.
        error = others if others[-1:] and others[-1].startswith("the build failed") else others[-1:]
        return Messages(warnings, "\n".join(error) or foreign)

    @property
    def is_a_bug(self) -> bool:
        """An internal error shares its exit status with a failed check."""
        return self.error.startswith("internal error")


def warnings_in_summary(summary: str) -> list[str]:
    """For a command without JSON. A summary wraps its warnings and runs them together, so they come as one."""
    entry = re.search(r"^Warnings +(.*(?:\n +.*)*)", summary, re.MULTILINE)
    return [" ".join(entry[1].split())] if entry else []


def no_such(kind: str, name: str, known: Iterable[str]) -> str:
    guesses = difflib.get_close_matches(str(name), list(known), n=1)
    return f"there is no {kind} '{name}'" + "".join(f"; did you mean '{guess}'?" for guess in guesses)
