"""The plugin for pytest: sets up the others, and records how the session ends."""

from __future__ import annotations

import os
from typing import Any, Generator

import pytest

from . import PYTHON_FOLDER, notes
from .protocol import Start
from .pytest_cases import Cases, Origins
from .pytest_collection import Collection
from .pytest_coverage import Coverage
from .reports import Reports

# Workers inherit the plain environment, so they get the hook through their channel.
BOOT_WORKER = """
with open({boot!r}, "rb") as boot:
    exec(compile(boot.read(), "<pitcrew boot>", "exec"), dict(__name__="_pitcrew", PYTHON_FOLDER={folder!r}))
"""


class Session:
    def __init__(self, config: Any, start: Start) -> None:
        self.config = config
        self.start = start
        self.cases = Cases(config, start)
        self.reports = Reports()
        self.is_worker = False
        self.is_interrupted = False

    def read_note(self) -> dict[str, Any] | None:
        """There is none unless a share was given. Under xdist, the workers have asked for it."""
        return notes.read("starts").get(self.start.id)

    @pytest.hookimpl(trylast=True)
    def pytest_configure(self) -> None:
        with self.start.guard():
            given = getattr(self.config, "workerinput", None)
            self.is_worker = given is not None
            collection = Collection(self.config, self.start)
            plugins: list[object] = [collection, Origins(collection)]
            if given is None:
                plugins += [self.cases, Coverage(self.start)]
            else:
                self.start.id, self.start.root, self.start.args = given["pitcrew"]
            for plugin in plugins:
                self.config.pluginmanager.register(plugin, f"pitcrew-{type(plugin).__name__.lower()}")

    @pytest.hookimpl(optionalhook=True)
    def pytest_xdist_newgateway(self, gateway: Any) -> None:
        with self.start.guard():
            boot = os.path.join(PYTHON_FOLDER, "pitcrew-hooks", "boot.py")
            gateway.remote_exec(BOOT_WORKER.format(boot=boot, folder=PYTHON_FOLDER)).waitclose()

    @pytest.hookimpl(optionalhook=True)
    def pytest_configure_node(self, node: Any) -> None:
        node.workerinput["pitcrew"] = [self.start.id, self.start.root, self.start.args]

    @pytest.hookimpl(hookwrapper=True, trylast=True)
    def pytest_runtestloop(self) -> Generator[None, Any, None]:
        yield
        with self.start.guard():
            note = self.read_note()
            if note and note["isPart"] and not self.is_worker:
                self.reports.watch()
                self.config.add_cleanup(self.hide_reports)

    def hide_reports(self) -> None:
        with self.start.guard():
            # pytest-reportlog opens its file before the tests.
            if getattr(self.config.option, "report_log", None):
                self.reports.add(self.config.option.report_log)
            cache = getattr(getattr(self.config, "cache", None), "_cachedir", None)
            self.reports.hide(*([str(cache)] if cache else []))

    def pytest_keyboard_interrupt(self) -> None:
        self.is_interrupted = True

    @pytest.hookimpl(hookwrapper=True, tryfirst=True)
    def pytest_sessionfinish(self, session: Any) -> Generator[None, Any, None]:
        # Other plugins may change the exit code.
        outcome = yield
        with self.start.guard():
            note = self.read_note()
            if note and not self.is_worker:
                self.start.record(*self.cases.records())
                self.record_end(session, note["isPart"], has_raised=outcome.excinfo is not None)

    def record_end(self, session: Any, is_part: bool, has_raised: bool) -> None:
        if is_part and session.exitstatus == pytest.ExitCode.NO_TESTS_COLLECTED and not session.testscollected:
            # Waived here, because make or tox would change the code.
            session.exitstatus = pytest.ExitCode.OK
            self.start.record(dict(kind="noTests"))
        most_failures = self.config.option.maxfail
        has_failed = session.exitstatus != pytest.ExitCode.OK
        is_broken = has_raised or session.exitstatus in (pytest.ExitCode.INTERNAL_ERROR, pytest.ExitCode.USAGE_ERROR)
        if is_broken or (has_failed and not self.cases.has_failure):
            self.start.record(dict(kind="fault"))
        # xdist and --stepwise stop by an interrupt.
        has_stopped = session.shouldfail or session.shouldstop or 0 < (most_failures or 0) <= session.testsfailed
        if has_stopped:
            self.start.record(dict(kind="stopped"))
        if self.is_interrupted and not has_failed:
            self.start.doubt("pytest.exit() ends the run early, which keeps the tests after it from running")
        elif not is_broken and (has_stopped or not self.is_interrupted):
            self.start.record(dict(kind="end"))
