"""A pytest plugin that narrows the run to the selected files and tests, and records each test."""

from __future__ import annotations

import json
import os
from collections import Counter
from typing import Any, Iterable

import pytest

# Read at once, because a test may clear the environment.
RESULTS = os.environ["PITCREW_RESULTS"]
SELECTION = os.environ.get("PITCREW_SELECTION")


def pytest_configure(config: pytest.Config) -> None:
    config.pluginmanager.register(Shard(config))


def record(entries: Iterable[dict[str, Any]]) -> None:
    with open(RESULTS, "a", encoding="utf-8") as results:
        results.writelines(json.dumps(entry) + "\n" for entry in entries)


def id_in_file(node_id: str) -> str:
    return node_id.partition("::")[2]


class Shard:
    def __init__(self, config: pytest.Config) -> None:
        task = {"files": [], "only": {}, "except": {}}
        if SELECTION:
            with open(SELECTION, encoding="utf-8") as selection:
                task = json.load(selection)
        self.files = set(task["files"])
        self.only = {file: set(ids) for file, ids in task["only"].items()}
        self.left_out = {file: set(ids) for file, ids in task["except"].items()}
        self.merges_coverage = "coverage" in task
        self.root = config.rootpath
        # Under xdist every worker collects, and the controller gets all the reports.
        self.worker = getattr(config, "workerinput", {}).get("workerid")
        self.found: set[str] = set()
        self.collected: Counter[str] = Counter()
        self.tests: dict[str, dict[str, Any]] = {}

    def pytest_sessionstart(self, session: pytest.Session) -> None:
        # No shard meets a threshold alone, wherever pytest-cov was switched on.
        coverage = session.config.pluginmanager.get_plugin("_cov")
        if coverage and self.merges_coverage:
            coverage.options.cov_fail_under = 0

    @pytest.hookimpl(tryfirst=True)
    def pytest_make_collect_report(self, collector: pytest.Collector) -> pytest.CollectReport | None:
        if not isinstance(collector, pytest.File) or isinstance(collector, pytest.Package):
            return None
        file = str(collector.path)
        if file in self.files or not SELECTION:
            self.found.add(file)
        # An empty report keeps the file from being imported.
        return None if file in self.files else pytest.CollectReport(collector.nodeid, "passed", None, [])

    @pytest.hookimpl(hookwrapper=True, tryfirst=True)
    def pytest_collection_modifyitems(self, items: list[pytest.Item]) -> Iterable[None]:
        yield
        self.collected = Counter(str(item.path) for item in items)
        items[:] = filter(self.is_selected, items)

    def is_selected(self, item: pytest.Item) -> bool:
        file, test = str(item.path), id_in_file(item.nodeid)
        return test in self.only[file] if file in self.only else test not in self.left_out.get(file, ())

    def pytest_collection_finish(self, session: pytest.Session) -> None:
        if self.worker in (None, "gw0"):
            selected = Counter(str(item.path) for item in session.items)
            record(
                dict(kind="file", file=file, seconds=0, collected=self.collected[file], selected=selected[file])
                for file in self.found
            )

    def pytest_collectreport(self, report: pytest.CollectReport) -> None:
        if not report.passed:
            name = "Error outside of a test" if report.failed else "The whole file"
            self.add(report).update(name=name, id=None, support=True)

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        test = self.add(report)
        test["seconds"] += report.duration
        if report.location[0] == report.nodeid.partition("::")[0] and report.location[1] is not None:
            test["line"] = report.location[1] + 1

    def add(self, report: pytest.TestReport | pytest.CollectReport) -> dict[str, Any]:
        """Takes in the report of one phase, attempt or subtest."""
        file = os.path.normpath(self.root / report.nodeid.partition("::")[0])
        name = id_in_file(report.nodeid)
        test = self.tests.setdefault(
            report.nodeid, dict(kind="case", file=file, name=name, id=name, status=None, seconds=0)
        )
        is_subtest = hasattr(report, "context")
        if report.passed and report.when == "call" and not is_subtest:
            test["status"] = test["status"] or "passed"
        if test["status"] == "failed" or report.passed:
            return test
        if report.skipped:
            if not is_subtest:
                test["status"] = "skipped"
            return test
        crash = getattr(report.longrepr, "reprcrash", None)
        test.update(
            status="flaky" if report.outcome == "rerun" else "failed",
            message=crash and crash.message,
            details=report.longreprtext,
            output=(report.capstdout + report.capstderr)[-4000:],
        )
        return test

    def pytest_sessionfinish(self) -> None:
        if not self.worker:
            # A test with no status was set up, but never came to its end.
            tests = sorted((test for test in self.tests.values() if test["status"]), key=lambda test: test["file"])
            record({key: value for key, value in test.items() if value is not None} for test in tests)
