"""Gives our plugin to each pytest that is not started by a test."""

from __future__ import annotations

import functools
from typing import Any

from . import coverage_data, process
from .protocol import Start

OLDEST = (6, 2)

# With these, no test runs.
INSPECTIONS = ["collectonly", "setuponly", "setupplan", "showfixtures", "show_fixtures_per_test"]


def can_split(config: Any) -> bool:
    if any(getattr(config.option, name, False) for name in INSPECTIONS):
        return False
    # A worker on another machine cannot ask for its share.
    return all("popen" in worker and "via=" not in worker for worker in getattr(config.option, "tx", None) or [])


def patch(module: Any) -> None:
    from _pytest import __version__

    if tuple(map(int, __version__.split(".")[:2])) < OLDEST:
        return
    prepare = module._prepareconfig

    @functools.wraps(prepare)
    def prepare_with_plugin(*args: Any, **options: Any) -> Any:
        if process.is_below_runner():
            return prepare(*args, **options)
        start = Start()

        def leave() -> None:
            with start.guard():
                process.become_caller()
                coverage_data.release()

        # Before conftest.py is loaded, which may copy the environment, and before pytest-cov starts.
        with start.guard():
            process.become_runner()
            coverage_data.hold()
            coverage_data.bring_back()
        try:
            config = prepare(*args, **options)
        except BaseException:
            leave()
            raise
        with start.guard():
            config.add_cleanup(leave)
            if can_split(config):
                from .pytest_session import Session

                start.args = [str(arg) for arg in config.invocation_params.args]
                config.pluginmanager.register(Session(config, start), "pitcrew")
        return config

    module._prepareconfig = prepare_with_plugin
