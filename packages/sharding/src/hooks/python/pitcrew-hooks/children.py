"""Puts the hook back for a child that gets an environment of its own, as from tox and nox."""

from __future__ import annotations

import functools
import os

from . import PYTHON_FOLDER, process

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Mapping


def with_hook(given: Mapping[Any, Any] | None) -> Mapping[Any, Any] | None:
    env = os.environ if given is None else given
    if not all(isinstance(name, str) for name in env):
        return given
    paths = os.fsdecode(env.get("PYTHONPATH", ""))
    if process.is_same_path(paths.partition(os.pathsep)[0], PYTHON_FOLDER):
        return given
    return {**env, "PYTHONPATH": os.pathsep.join(filter(None, [PYTHON_FOLDER, paths]))}


def patch(subprocess: Any) -> None:
    start_child = subprocess.Popen.__init__
    place_of_env = 10

    @functools.wraps(start_child)
    def __init__(self: Any, *args: Any, **options: Any) -> None:
        if not process.is_below_runner() and len(args) <= place_of_env:
            try:
                options["env"] = with_hook(options.get("env"))
            except Exception:
                # Popen has its own words for a wrong environment.
                pass
        start_child(self, *args, **options)

    subprocess.Popen.__init__ = __init__
