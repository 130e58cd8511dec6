"""Whether this process is a runner at the moment. Its tests then see the environment of the plain command."""

from __future__ import annotations

import os

from . import PYTHON_FOLDER

FOLDER = os.path.dirname(PYTHON_FOLDER)

is_runner = False
# For each variable that was changed, its value before and after.
changes: dict[str, tuple[str, str | None]] = {}


def is_below_runner() -> bool:
    """pytest sets the variable during a test, also where it has escaped the hook."""
    return is_runner or "PYTEST_CURRENT_TEST" in os.environ


def is_same_path(one: str, other: str) -> bool:
    return os.path.normcase(os.path.normpath(one)) == os.path.normcase(os.path.normpath(other))


def without_folder(value: str, folder: str) -> str:
    return os.pathsep.join(entry for entry in value.split(os.pathsep) if not is_same_path(entry, folder))


def without_require(value: str, file: str) -> str:
    import re

    # Only the end of the path is compared, as the rest may be escaped.
    end = rf"{re.escape(os.path.basename(FOLDER))}[\\/]+{re.escape(file)}"
    return re.sub(rf'\s?--require "[^"]*{end}"', "", value)


def become_runner() -> None:
    global is_runner
    is_runner = True
    for name, remove, ours in (
        ("PYTHONPATH", without_folder, PYTHON_FOLDER),
        ("PATH", without_folder, os.path.join(FOLDER, "bin")),
        ("NODE_OPTIONS", without_require, "preload.cjs"),
        ("SPEC_OPTS", without_require, "rspec-hook.rb"),
    ):
        value = os.environ.get(name, "")
        plain = remove(value, ours)
        if plain == value:
            continue
        changes[name] = (value, plain or None)
        if plain:
            os.environ[name] = plain
        else:
            del os.environ[name]


def become_caller() -> None:
    """A script may go on to start another runner."""
    global is_runner
    is_runner = False
    for name, (value, plain) in changes.items():
        if os.environ.get(name) == plain:
            os.environ[name] = value
    changes.clear()
