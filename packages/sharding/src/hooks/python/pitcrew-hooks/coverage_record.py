"""Records data of coverage.py with all that it takes to judge it later. See reports/coverage/python.ts."""

from __future__ import annotations

import hashlib
import os
import sys
from typing import Any

from . import coverage_data, notes
from .protocol import Start, has_dealt_part

# Stored as they were understood, because the configuration may name variables that only this process has.
OPTIONS = ["omit", "include", "exclude_lines", "partial_branches", "ignore_errors", "contexts"]
ARGUMENTS = ["morfs", "omit", "include", "contexts", "ignore_errors"]
# tox, nox and make set these, and can be told to go on after a failure.
FORGIVING_CALLERS = ["TOX_ENV_NAME", "NOX_CURRENT_SESSION", "MAKELEVEL"]


def describe_check(cov: Any, fail_under: float, precision: int | None, arguments: dict[str, Any]) -> dict[str, Any]:
    return dict(
        failUnder=fail_under,
        precision=precision,
        options={f"report:{name}": cov.get_option(f"report:{name}") for name in OPTIONS},
        arguments={name: arguments[name] for name in ARGUMENTS if arguments.get(name)},
        isDeferred=has_dealt_part(),
        mayBeIgnored=any(name in os.environ for name in FORGIVING_CALLERS),
    )


def name_step(tool: str) -> str:
    """The same in every shard, and another for each time that the command uses the tool."""
    name = " ".join(filter(None, [tool, "{}.{}".format(*sys.version_info), os.environ.get("TOX_ENV_NAME")]))
    topic = hashlib.sha256(os.fsencode(name + os.getcwd())).hexdigest()
    return f"{name} #{notes.take_number(topic)}"


def record_coverage(start: Start, cov: Any, tool: str, files: list[str], check: dict[str, Any] | None) -> None:
    starts = notes.read("starts").values()
    if not starts:
        return
    step = name_step(tool)
    is_apart = any(one["isApart"] for one in starts)
    is_wanted = start.settings["collectsCoverage"]
    if not (check or is_apart or is_wanted):
        return
    if sys.modules["coverage"].version_info < (5,):
        start.doubt("the data of coverage.py before version 5 cannot be combined")
        return
    config = cov.config.config_file
    record = dict(
        kind="coverage.py",
        tool=tool,
        step=step,
        directory=os.getcwd(),
        # An environment that `uv run --with` has made is gone when the command ends.
        interpreters=[sys.executable, os.path.realpath(sys.executable)],
        packageFolder=os.path.dirname(str(sys.modules["coverage"].__file__)),
        importPaths=[os.path.abspath(path) for path in sys.path],
        config=config and os.path.abspath(config),
        data=[coverage_data.pack(file) for file in files if os.path.isfile(file)],
        hasBranches=cov.get_data().has_arcs(),
        check=check,
        isWanted=is_wanted,
        isApart=is_apart,
    )
    start.record(record)
