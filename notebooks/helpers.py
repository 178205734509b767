"""What the notebooks share: the pool that they study, and how they show numbers, sentences and warnings."""

from __future__ import annotations

import os
import tempfile
import warnings
from pathlib import Path
from typing import Any

import pandas as pd
from IPython.display import Markdown, display

from palletpool import PalletpoolWarning

CHECKOUT = Path(__file__).resolve().parent.parent
SAMPLE = CHECKOUT / "instances/data/westfalen"

# The one setting: the pool that the notebooks study. A relative path counts from the checkout.
POOL = CHECKOUT / Path(os.environ.get("PALLETPOOL_POOL") or SAMPLE).expanduser()
TITLE = "the synthetic sample pool" if POOL == SAMPLE else "your pool"

_scratch = tempfile.TemporaryDirectory(prefix="palletpool-")
_show_other_warning = warnings.showwarning


def say(text: str) -> None:
    """Shows a sentence that was made from the results."""
    display(Markdown(text))


def scratch(name: str) -> Path:
    """The place for a file or folder, which is removed when the kernel ends."""
    return Path(_scratch.name) / name


def _show_warning(message: Warning | str, category: type[Warning], *place: Any, **more: Any) -> None:
    """The program's warnings are about the pool and the plan, so they are shown without a line of code."""
    if issubclass(category, PalletpoolWarning):
        print(f"Warning: {message}")
    else:
        _show_other_warning(message, category, *place, **more)


setattr(warnings, "showwarning", _show_warning)
pd.set_option("display.float_format", lambda number: f"{number:,.2f}".removesuffix(".00"), "display.width", 160)
