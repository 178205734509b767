"""Rules as text, in the forms that users give them."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable
from pathlib import Path
from typing import Union

from ._errors import InputError

Rules = Union[str, Iterable[str], "os.PathLike[str]"]


def file_of(rules: Rules) -> Path | None:
    """The file that is meant, if any. Text names one only if it exists, or is a single word such as rules.txt."""
    if isinstance(rules, os.PathLike):
        return Path(rules).expanduser()
    if isinstance(rules, str) and (os.path.isfile(os.path.expanduser(rules)) or re.fullmatch(r"[^\s#]+\.txt", rules)):
        return Path(rules).expanduser()
    return None


def lines_of(rules: Rules) -> list[str]:
    if file := file_of(rules):
        try:
            return file.read_text(encoding="utf-8-sig").splitlines()
        except (OSError, UnicodeDecodeError) as cause:
            raise InputError(f"rules: cannot read {file} as UTF-8 text: {cause}") from None
    parts = [rules] if isinstance(rules, str) or not isinstance(rules, Iterable) else list(rules)
    lines = []
    for part in parts:
        if not isinstance(part, str):
            raise InputError(f"rules: {part!r} is not text; give a string, a list of lines or a path")
        lines += part.splitlines() or [""]
    return lines
