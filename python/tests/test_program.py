"""Installing the package, and finding and ending the program."""

from __future__ import annotations

import logging
import os
import re
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import pytest

import palletpool as pp


def script(file: Path, body: str) -> Path:
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text(f"#!/bin/sh\n{body}\n", encoding="utf-8")
    file.chmod(0o755)
    return file


def test_an_installed_package_finds_the_program_from_anywhere(checkout: Path, tmp_path: Path) -> None:
    # A copy in the archive's layout, since pip builds inside the source.
    source, target, tools = tmp_path / "grüne Paletten", tmp_path / "site", tmp_path / "tools"
    shutil.copytree(checkout / "python/palletpool", source / "python/palletpool")
    shutil.copy(checkout / "pyproject.toml", source)
    (source / "palletpool.jar").touch()
    script(source / "bin/palletpool", "echo source")
    script(tools / "palletpool", "echo path")
    install = ["pip", "install", "--no-build-isolation", "--no-index", "--no-deps", "--target", str(target)]
    subprocess.run([sys.executable, "-m", *install, str(source)], check=True, capture_output=True)
    steps = f"""
import os, shutil, sys, pandas
before = pandas.describe_option(_print_desc=False)
import palletpool as pp
print(pandas.describe_option(_print_desc=False) == before, "IPython" in sys.modules)
print(pp.run().stdout, end="")
shutil.rmtree({str(source)!r})
print(pp.run().stdout, end="")
os.environ["PATH"] = ""
pp.run()
"""
    environment = {"PYTHONPATH": str(target), "PATH": f"{tools}:/usr/bin:/bin"}

    done = subprocess.run([sys.executable, "-c", steps], cwd=tmp_path, env=environment, capture_output=True, text=True)

    assert done.stdout.splitlines() == ["True False", "source", "path"], done.stderr
    assert "ProgramNotFoundError" in done.stderr and "Set the environment variable PALLETPOOL_PROGRAM" in done.stderr
    assert (target / "palletpool/py.typed").exists()


def test_the_package_has_the_programs_version(checkout: Path) -> None:
    version = re.findall(r'^version = "(.*)"', (checkout / "pyproject.toml").read_text(encoding="utf-8"), re.M)

    assert pp.run(version=True).stdout.split() == ["palletpool", *version]


def test_the_variable_wins_and_must_name_a_program(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("PALLETPOOL_PROGRAM", str(script(tmp_path / "other", "echo other")))
    assert pp.run().stdout == "other\n"

    monkeypatch.setenv("PALLETPOOL_PROGRAM", str(tmp_path))
    with pytest.raises(pp.ProgramNotFoundError, match="which is no program"):
        pp.run()


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("echo 'palletpool: internal error; a trace' >&2; exit 1", "internal error; a trace"),
        ("kill -KILL $$", "The program ended with the status -9."),
    ],
)
def test_a_crash_is_no_failed_check(body: str, message: str, tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("PALLETPOOL_PROGRAM", str(script(tmp_path / "crash", body)))
    with pytest.raises(pp.PalletpoolError) as raised:
        pp.backends()

    assert (type(raised.value), str(raised.value)) == (pp.PalletpoolError, message)


def test_keyboard_interrupt_ends_the_program(
    checkout: Path, line: pp.Pool, tmp_path: Path, monkeypatch: pytest.MonkeyPatch, caplog: pytest.LogCaptureFixture
) -> None:
    """The program's first message is the cue for Ctrl-C. The simulation would run for hours."""

    class PressCtrlC(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            signal.default_int_handler(signal.SIGINT, None)

    launcher = script(tmp_path / "traced", f"echo $$ >'{tmp_path}/pid'; exec '{checkout}/palletpool' \"$@\"")
    monkeypatch.setenv("PALLETPOOL_PROGRAM", str(launcher))
    caplog.set_level(logging.INFO, "palletpool")
    monkeypatch.setattr(logging.getLogger("palletpool"), "handlers", [PressCtrlC()])

    with pytest.raises(KeyboardInterrupt):
        pp.simulate(pp.Pool(line.clients), periods=10**6, new_debt_age=1, backend="highs")

    with pytest.raises(ProcessLookupError):
        os.kill(int((tmp_path / "pid").read_text()), 0)
