"""Records what pytest-cov measured, and hands its threshold on to the last shard."""

from __future__ import annotations

from typing import Any, Generator

import pytest

from . import coverage_data
from .coverage_record import describe_check, record_coverage
from .protocol import Start, has_dealt_part


class SwitchOff:
    """Acts when the tests are over and before pytest-cov judges. Under xdist, the share is known no sooner."""

    def __init__(self, start: Start, options: Any) -> None:
        self.start = start
        self.options = options

    @pytest.hookimpl(hookwrapper=True, trylast=True)
    def pytest_runtestloop(self) -> Generator[None, Any, None]:
        yield
        with self.start.guard():
            if has_dealt_part():
                self.options.cov_fail_under = None


class Coverage:
    def __init__(self, start: Start) -> None:
        self.start = start

    def pytest_sessionstart(self, session: Any) -> None:
        with self.start.guard():
            plugin = session.config.pluginmanager.get_plugin("_cov")
            if plugin:
                session.config.pluginmanager.register(SwitchOff(self.start, plugin.options), "pitcrew-switchoff")

    @pytest.hookimpl(hookwrapper=True, tryfirst=True)
    def pytest_runtestloop(self, session: Any) -> Generator[None, Any, None]:
        plugin = session.config.pluginmanager.get_plugin("_cov")
        threshold = plugin and plugin.options.cov_fail_under
        outcome = yield
        if outcome.excinfo or not getattr(plugin, "cov_controller", None):
            return
        with self.start.guard():
            cov = plugin.cov_controller.cov
            # pytest-cov rounds the total since it has this option.
            precision = getattr(plugin.options, "cov_precision", None)
            check = describe_check(cov, threshold, precision, dict(ignore_errors=True)) if threshold else None
            data_file = cov.get_data().data_filename()
            record_coverage(self.start, cov, "pytest-cov", [data_file], check)
            coverage_data.put_away_later(data_file)
