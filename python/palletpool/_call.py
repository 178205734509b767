"""One call of the program: its scratch folder, its warnings, and its exit status as an exception."""

from __future__ import annotations

import inspect
import json
import subprocess
import tempfile
import warnings
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import TypeVar

from ._answers import Answer
from ._arguments import arguments
from ._errors import CheckFailedError, InfeasibleError, InputError, LimitError, PalletpoolError, PalletpoolWarning
from ._inputs import Inputs
from ._messages import Messages
from ._program import execute
from ._reading import Json

A = TypeVar("A", bound=Answer)

_DONE, _STOPPED = 0, 4
_ERRORS = {1: CheckFailedError, 2: InputError, 3: InfeasibleError, _STOPPED: LimitError}


class Call:
    """A context in which the program is run. What is written to `folder` has to be read before the context ends."""

    def __init__(self) -> None:
        self._scratch = tempfile.TemporaryDirectory(prefix="palletpool-")
        self.folder = Path(self._scratch.name)
        self.inputs = Inputs(self.folder)

    def __enter__(self) -> Call:
        return self

    def __exit__(self, *failure: object) -> None:
        self._scratch.cleanup()

    def run(self, words: Iterable[object], options: Mapping[str, object]) -> subprocess.CompletedProcess[str]:
        """Runs a command for its text or its files."""
        done = execute(arguments(words, options, self.inputs))
        self._settle(done, None, has_result=bool(done.stdout))
        return done

    def ask(
        self,
        answer_to: Callable[[Json], A],
        words: Iterable[object],
        options: Mapping[str, object],
        *,
        muted: tuple[str, ...] = (),
    ) -> A:
        """Runs a command for its JSON document. Warnings that hold a `muted` phrase concern only the scratch folder."""
        done = execute(arguments(words, {**options, "json": True}, self.inputs))
        if not done.stdout.startswith("{"):
            self._settle(done, None, has_result=False, muted=muted)
            raise InputError(f"'{done.args[1]}' printed no JSON document with these options; use run")
        answer = answer_to(json.loads(done.stdout))
        self._settle(done, answer, has_result=answer._has_result(), muted=muted)
        return answer

    def warn(self, texts: Iterable[str]) -> None:
        for text in dict.fromkeys(map(self.inputs.in_users_terms, texts)):
            warnings.warn(text, PalletpoolWarning, stacklevel=_frames_up_to_user())

    def _settle(
        self,
        done: subprocess.CompletedProcess[str],
        answer: Answer | None,
        *,
        has_result: bool,
        muted: tuple[str, ...] = (),
    ) -> None:
        messages = Messages.of(done.stderr)
        remarks = [*(answer.figures.get("warnings", []) if answer else []), *messages.warnings]
        self.warn(remark for remark in remarks if not any(phrase in remark for phrase in muted))
        if done.returncode == _STOPPED and has_result:
            self.warn([messages.error or "A limit stopped the search."])
        elif done.returncode != _DONE:
            kind = PalletpoolError if messages.is_a_bug else _ERRORS.get(done.returncode, PalletpoolError)
            explanation = answer.explanation if answer else done.stdout.strip()
            message = messages.error or explanation or f"The program ended with the status {done.returncode}."
            raise kind(self.inputs.in_users_terms(message), answer)


def _frames_up_to_user() -> int:
    """The stack level at which a warning points at the line that called this package."""
    frame, level = inspect.currentframe(), 0
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    return level
