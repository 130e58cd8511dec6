"""Makes case records of pytest's reports."""

from __future__ import annotations

import os
import sys
from traceback import walk_tb
from typing import Any, Generator, Iterator

import pytest

from .protocol import Start
from .pytest_collection import Collection
from .pytest_selection import file_of, id_in_file

NO_TEST = "Error outside of a test"
OUTPUT_LENGTH = 4000


def is_of_shared_fixture(error: BaseException) -> bool:
    """pytest reports the teardown of a class, a module or the session on whichever test came last."""
    for frame, _ in walk_tb(error.__traceback__):
        if frame.f_code.co_name == "finish" and frame.f_globals.get("__name__") == "_pytest.fixtures":
            return frame.f_locals["self"].scope != "function"
    members = getattr(error, "exceptions") if type(error).__name__.endswith("ExceptionGroup") else []
    return any(map(is_of_shared_fixture, members))


class Origins:
    """Adds to a report what only the process that ran the test knows. xdist passes that on."""

    def __init__(self, collection: Collection) -> None:
        self.collection = collection

    @pytest.hookimpl(hookwrapper=True)
    def pytest_runtest_makereport(self, item: Any, call: Any) -> Generator[None, Any, None]:
        outcome = yield
        if outcome.excinfo:
            return
        with self.collection.start.guard():
            report = outcome.get_result()
            report.pitcrew_file = file_of(item)
            if call.when == "teardown" and call.excinfo and is_of_shared_fixture(call.excinfo.value):
                report.pitcrew_is_shared = True
                if self.collection.has_own_retries:
                    # A retry would get a new fixture, which knows nothing of the earlier tests.
                    item.execution_count = sys.maxsize


def describe_failure(report: Any) -> dict[str, Any]:
    crash = getattr(report.longrepr, "reprcrash", None)
    output = (report.capstdout + report.capstderr)[-OUTPUT_LENGTH:]
    return dict(message=crash and crash.message, details=report.longreprtext, output=output)


class Cases:
    def __init__(self, config: Any, start: Start) -> None:
        self.root = str(config.rootpath)
        self.start = start
        self.tests: dict[str, dict[str, Any]] = {}
        self.others: list[dict[str, Any]] = []
        # The report for a worker that died has only the id.
        self.files: dict[str, str] = {}

    @property
    def has_failure(self) -> bool:
        return any(case["status"] == "failed" for case in self.records())

    def records(self) -> Iterator[dict[str, Any]]:
        # A test with no status was set up, but never came to its end.
        yield from sorted((test for test in self.tests.values() if test["status"]), key=lambda test: test["file"])
        yield from self.others

    def pytest_collectreport(self, report: Any) -> None:
        if report.passed:
            return
        with self.start.guard():
            # Several shards may load the same file or folder.
            case = dict(kind="case", file=getattr(report, "pitcrew_file", None), seconds=0, support=True)
            if report.failed:
                case.update(describe_failure(report), name=NO_TEST, status="failed", crashed=True)
            else:
                case.update(name="The whole file" if case["file"] else report.nodeid, status="skipped")
            self.others.append(case)

    def pytest_runtest_logreport(self, report: Any) -> None:
        with self.start.guard():
            test = self.find_test(report)
            test["seconds"] += report.duration
            if report.location[0] == report.nodeid.partition("::")[0] and report.location[1] is not None:
                test["line"] = report.location[1] + 1
            if report.failed and getattr(report, "pitcrew_is_shared", False):
                case = dict(kind="case", file=test["file"], name=NO_TEST, status="failed", seconds=0, crashed=True)
                self.others.append({**case, **describe_failure(report)})
            else:
                add_outcome(test, report)

    def find_test(self, report: Any) -> dict[str, Any]:
        path, name = report.nodeid.partition("::")[0], id_in_file(report.nodeid)
        if hasattr(report, "pitcrew_file"):
            self.files[path] = report.pitcrew_file
        file = self.files.get(path) or os.path.normpath(os.path.join(self.root, path))
        test = dict(kind="case", file=file, name=name, id=name, status=None, seconds=0)
        return self.tests.setdefault(f"{file}::{name}", test)


def add_outcome(test: dict[str, Any], report: Any) -> None:
    """Takes in the report of one phase, attempt or subtest."""
    is_subtest = hasattr(report, "context")
    if test["status"] == "failed":
        return
    if report.passed:
        if report.when == "call" and not is_subtest:
            test["status"] = test["status"] or "passed"
    elif report.skipped:
        if not is_subtest:
            test["status"] = "skipped"
    else:
        has_worker_died = report.when == "???"
        test.update(describe_failure(report), status="flaky" if report.outcome == "rerun" else "failed")
        test["crashed"] = has_worker_died or None
