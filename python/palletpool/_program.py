"""Finding the Java program, and running it as a child process."""

from __future__ import annotations

import json
import logging
import os
import shlex
import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from importlib import metadata
from pathlib import Path
from urllib.parse import urlsplit

from ._errors import ProgramNotFoundError

_VARIABLE = "PALLETPOOL_PROGRAM"
_SECONDS_TO_END = 5

_log = logging.getLogger("palletpool")


def execute(arguments: list[str]) -> subprocess.CompletedProcess[str]:
    """Runs the program to its end. Any exception meanwhile, such as KeyboardInterrupt, ends the program too."""
    command = [_launcher(), *arguments]
    _log.debug("%s", shlex.join(command))
    # A file cannot fill up as a pipe does, while the messages are followed line by line.
    with tempfile.TemporaryFile() as output, subprocess.Popen(
        command, stdin=subprocess.DEVNULL, stdout=output, stderr=subprocess.PIPE, encoding="utf-8", errors="replace"
    ) as child:
        try:
            messages = []
            for line in child.stderr or ():
                _log.info("%s", line.rstrip())
                messages.append(line)
            status = child.wait()
        except BaseException:
            _end(child)
            raise
        output.seek(0)
        return subprocess.CompletedProcess(command, status, output.read().decode("utf-8"), "".join(messages))


def _end(child: subprocess.Popen[str]) -> None:
    """Asks first, so that Java can end its own children and remove its unfinished files."""
    try:
        child.terminate()
        child.wait(_SECONDS_TO_END)
    except subprocess.TimeoutExpired:
        pass
    finally:
        child.kill()
        child.wait()


def _launcher() -> str:
    if named := os.environ.get(_VARIABLE):
        if found := shutil.which(os.path.expanduser(named)):
            return found
        raise ProgramNotFoundError(
            f"{_VARIABLE} is '{named}', which is no program. "
            "Set it to the script palletpool in a checkout, or to bin/palletpool in the unpacked archive."
        )
    for candidate in _candidates():
        if found := shutil.which(candidate):
            return found
    raise ProgramNotFoundError(
        "The Java program palletpool is neither where this package was installed from, nor on the PATH. "
        f"Set the environment variable {_VARIABLE} to the script palletpool in a checkout, "
        "or to bin/palletpool in the unpacked archive."
    )


def _candidates() -> Iterator[str]:
    for home in _homes():
        if (home / "cli" / "pom.xml").is_file():
            yield str(home / "palletpool")
        elif (home / "palletpool.jar").is_file():
            yield str(home / "bin" / ("palletpool.cmd" if os.name == "nt" else "palletpool"))
    yield "palletpool"


def _homes() -> Iterator[Path]:
    """The folders that may be a checkout or an archive: the one round this file, and the one that pip installed."""
    packages = Path(__file__).resolve().parent.parent
    yield packages.parent
    for installed in metadata.distributions(name="palletpool", path=[str(packages)]):
        # Installers record the source in this file (PEP 610).
        source = urlsplit(json.loads(installed.read_text("direct_url.json") or "{}").get("url", ""))
        if source.scheme == "file":
            from urllib.request import url2pathname  # slow to import, and seldom needed

            yield Path(url2pathname(source.path))
