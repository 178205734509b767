"""Python's values as the words of a command line."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import pandas as pd

from ._answers import Answer
from ._cells import plain, text_of
from ._errors import InputError
from ._inputs import Inputs
from ._options import FLAGS, TABLE_OPTIONS
from ._pool import Pool

_FILE_OPTIONS = TABLE_OPTIONS | {"out", "postcodes", "report", "statements"}


def arguments(words: Iterable[object], options: Mapping[str, Any], inputs: Inputs) -> list[str]:
    """The command line. Pools, plans and tables become files among the inputs."""
    line = []
    for word in words:
        if isinstance(word, Pool):
            line.append(str(inputs.pool(word)))
            if len(word.distances) and options.get("distances") is None:
                line.append(f"--distances={inputs.distances(word)}")
        else:
            line.append(_file_or_text("shipments", word, inputs))
    for name, value in options.items():
        if value is not None:
            line += _option(name.removesuffix("_"), value, inputs)
    return line


def _option(name: str, value: Any, inputs: Inputs) -> list[str]:
    flag = "--" + _dashed(name)
    if name == "rules":
        return [f"{flag}={inputs.rules(value)}"]
    if name in _FILE_OPTIONS:
        return [f"{flag}={os.path.expanduser(_file_or_text(name, value, inputs))}"]
    if name == "lane":
        return [word for sender, receiver in _lanes(value) for word in (f"{flag}={sender}", receiver)]
    if name == "policy" and isinstance(value, Mapping):
        return [f"{flag}={_policy(policy, settings)}" for policy, settings in value.items()]
    return ["--" + setting for setting in _settings(name, value)]


def _settings(name: str, value: Any) -> Iterator[str]:
    """An option without its dashes: a flag, NAME=VALUE, or several of those."""
    option = _dashed(name)
    if isinstance(value, (Mapping, pd.Series)):
        yield from (f"{option}={text_of(key)}={text_of(each)}" for key, some in value.items() for each in _each(some))
    elif plain(value) is True:
        yield option
    elif plain(value) is False and name in FLAGS:
        if name == "age_weighted":  # it may have to override a saved plan
            yield "no-" + option
    else:
        # Even False and NaN go to the program, which refuses them: leaving them out would mean the default.
        yield from (f"{option}={text_of(each) or each}" for each in _each(value))


def _policy(name: str, settings: Mapping[str, Any]) -> str:
    words = []
    for option, value in settings.items():
        if option == "clear_first" and plain(value) is False:
            words.append("no-clear-first")
        elif value is not None:
            words += _settings(option, value)
    return f"{name}:{','.join(words)}"


def _lanes(value: Any) -> list[tuple[str, str]]:
    lanes = list(_each(value))
    if lanes and not any(_is_collection(each) for each in lanes):
        lanes = [lanes]
    if not all(_is_collection(lane) and len(lane) == 2 for lane in lanes):
        raise InputError(f"lane: give a pair of ids, or a list of pairs, and not {value!r}")
    return [(text_of(sender), text_of(receiver)) for sender, receiver in lanes]


def _file_or_text(name: str, value: Any, inputs: Inputs) -> str:
    if isinstance(value, Answer):
        return str(inputs.document("plan", value._document()))
    if isinstance(value, os.PathLike):
        return os.fsdecode(value)
    if _is_collection(value) and name in TABLE_OPTIONS | {"shipments"}:
        return str(inputs.table(name, value))
    return text_of(value)


def _each(value: Any) -> Iterable[Any]:
    return list(value) if _is_collection(value) else [value]


def _is_collection(value: object) -> bool:
    return bool(pd.api.types.is_list_like(value))


def _dashed(name: str) -> str:
    return name.replace("_", "-")
