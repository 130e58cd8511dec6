"""A pytest plugin that narrows the run to the selected files and tests, and records each test."""

from __future__ import annotations

import json
import os
import time
from collections import Counter
from typing import Any, Generator, Iterable

import pytest

# Read at once, because a test may clear the environment.
RESULTS = os.environ["PITCREW_RESULTS"]
SELECTION = os.environ.get("PITCREW_SELECTION")

# Of pytest-dependency, pytest-depends, pytest-order and pytest-ordering, and the recipe in pytest's manual.
ORDER_MARKS = {"dependency", "depends", "order", "run", "first", "second", "last", "second_to_last", "incremental"}


def pytest_configure(config: pytest.Config) -> None:
    config.pluginmanager.register(Shard(config))


def record(entries: Iterable[dict[str, Any]]) -> None:
    with open(RESULTS, "a", encoding="utf-8") as results:
        results.writelines(json.dumps(entry) + "\n" for entry in entries)


def id_in_file(node_id: str) -> str:
    return node_id.partition("::")[2]


def file_of(collector: pytest.Collector) -> str | None:
    is_file = isinstance(collector, pytest.File) and not isinstance(collector, pytest.Package)
    return str(collector.path) if is_file else None


def is_among(test: str, ids: set[str]) -> bool:
    """An id is that of a test, or of a whole class."""
    return test in ids or test.partition("::")[0] in ids


class Coverage:
    """Saves what pytest-cov measured, and hands its threshold on to the merge."""

    def __init__(self, task: dict[str, Any]) -> None:
        self.task = task
        self.threshold = None

    @pytest.hookimpl(hookwrapper=True, tryfirst=True)
    def pytest_runtestloop(self, session: pytest.Session) -> Generator[None, Any, None]:
        plugin = session.config.pluginmanager.get_plugin("_cov")
        controller = getattr(plugin, "cov_controller", None)
        if controller and not self.task["everything"]:
            self.threshold, plugin.options.cov_fail_under = plugin.options.cov_fail_under, None
        yield
        if controller and (self.threshold or self.task["collectsCoverage"]):
            self.save(controller.cov, getattr(plugin.options, "cov_precision", None))

    def save(self, cov: Any, precision: int | None) -> None:
        from coverage import CoverageException

        folder = os.path.join(os.path.dirname(RESULTS), "coverage")
        os.makedirs(folder, exist_ok=True)
        lcov, summary = os.path.join(folder, "lcov.info"), os.path.join(folder, "summary.json")
        sizes = {}
        try:
            cov.lcov_report(outfile=lcov, ignore_errors=True)
            with open(lcov, encoding="utf-8") as report:
                lines = [f"SF:{os.path.abspath(line[3:-1])}\n" if line[:3] == "SF:" else line for line in report]
            with open(lcov, "w", encoding="utf-8") as report:
                report.writelines(lines)
            if self.threshold:
                # LCOV lacks the branches that "pragma: no branch" excuses, which coverage.py counts as covered.
                cov.json_report(outfile=summary, ignore_errors=True)
                with open(summary, encoding="utf-8") as report:
                    for file, data in json.load(report)["files"].items():
                        counts = data["summary"]
                        sizes[os.path.abspath(file)] = counts["num_statements"] + counts.get("num_branches", 0)
        except CoverageException:
            # This shard measured nothing, and pytest-cov has said so.
            pass
        if self.threshold:
            precision = cov.get_option("report:precision") if precision is None else precision
            settings = dict(fail_under=self.threshold, precision=precision)
            record([dict(kind="thresholds", tool="coverage.py", root=os.getcwd(), settings=settings, sizes=sizes)])


class Shard:
    def __init__(self, config: pytest.Config) -> None:
        task = {"files": [], "planned": [], "only": {}, "except": {}, "isFirst": False, "everything": False}
        if SELECTION:
            with open(SELECTION, encoding="utf-8") as selection:
                task = json.load(selection)
        self.files = set(task["files"])
        self.planned = set(task["planned"])
        self.only = {file: set(ids) for file, ids in task["only"].items()}
        self.left_out = {file: set(ids) for file, ids in task["except"].items()}
        self.is_first = task["isFirst"]
        self.everything = task["everything"]
        self.root = config.rootpath
        # pytest fails unless it finds each test that the command names, so their files are always imported.
        self.named = {os.path.abspath(arg.partition("::")[0]) for arg in map(str, config.args) if "::" in arg}
        # Under xdist every worker collects, and the controller gets all the reports.
        self.worker = getattr(config, "workerinput", {}).get("workerid")
        self.found: set[str] = set()
        self.load_seconds: Counter[str] = Counter()
        self.collected: Counter[str] = Counter()
        self.ordered: set[str] = set()
        self.tests: dict[str, dict[str, Any]] = {}
        if SELECTION and not self.worker:
            config.pluginmanager.register(Coverage(task))

    def is_own(self, file: str) -> bool:
        return self.everything or file in self.files

    def is_unplanned(self, file: str) -> bool:
        """The first shard imports the files that no shard has, to see whether they have tests."""
        return self.is_first and not self.everything and file not in self.planned

    @pytest.hookimpl(tryfirst=True, specname="pytest_make_collect_report")
    def pytest_skip_other_files(self, collector: pytest.Collector) -> pytest.CollectReport | None:
        file = file_of(collector)
        if not file or self.is_own(file) or self.is_unplanned(file) or file in self.named:
            return None
        # An empty report keeps the file from being imported.
        return pytest.CollectReport(collector.nodeid, "passed", None, [])

    @pytest.hookimpl(hookwrapper=True)
    def pytest_make_collect_report(self, collector: pytest.Collector) -> Generator[None, Any, None]:
        file, start = file_of(collector), time.perf_counter()
        outcome = yield
        if not file:
            return
        self.load_seconds[file] += time.perf_counter() - start
        report = outcome.get_result()
        if not self.is_unplanned(file) or report.failed:
            self.found.add(file)
        if self.is_unplanned(file) and not report.passed:
            outcome.force_result(pytest.CollectReport(collector.nodeid, "passed", None, []))

    @pytest.hookimpl(hookwrapper=True, tryfirst=True)
    def pytest_collection_modifyitems(self, items: list[pytest.Item]) -> Iterable[None]:
        yield
        self.collected = Counter(str(item.path) for item in items)
        self.found.update(self.collected)
        cut = {*self.only, *self.left_out}
        for item in items:
            if str(item.path) in cut and any(mark.name in ORDER_MARKS for mark in item.iter_markers()):
                self.ordered.add(str(item.path))
        items[:] = filter(self.is_selected, items)

    def is_selected(self, item: pytest.Item) -> bool:
        file, test = str(item.path), id_in_file(item.nodeid)
        if not self.is_own(file):
            return False
        if file in self.ordered:
            # The shard that has the rest of the file runs all of it.
            return file not in self.only
        if file in self.only:
            return is_among(test, self.only[file])
        return not is_among(test, self.left_out.get(file, set()))

    def pytest_collection_finish(self, session: pytest.Session) -> None:
        if self.worker not in (None, "gw0"):
            return
        selected = Counter(str(item.path) for item in session.items)
        record([dict(kind="found", files=sorted(self.found))])
        record(
            dict(
                kind="file",
                file=file,
                seconds=0,
                # The parts of a file are added up, and it is to count once.
                loadSeconds=0 if file in self.only else self.load_seconds[file],
                collected=self.collected[file],
                selected=selected[file],
                whole=file in self.ordered and file not in self.only,
            )
            for file in filter(self.is_own, self.found)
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
            # xdist's report for a worker that died.
            crashed=report.when == "???" or None,
            output=(report.capstdout + report.capstderr)[-4000:],
        )
        return test

    def pytest_sessionfinish(self, session: pytest.Session) -> None:
        if not self.worker:
            # Whether any test was selected is for the merge to judge. Here, because make or tox would change the code.
            is_waived = session.exitstatus == pytest.ExitCode.NO_TESTS_COLLECTED and not self.everything
            record([dict(kind="exit", code=int(session.exitstatus), foundNoTests=is_waived)])
            if is_waived:
                session.exitstatus = pytest.ExitCode.OK
            # A test with no status was set up, but never came to its end.
            tests = sorted((test for test in self.tests.values() if test["status"]), key=lambda test: test["file"])
            record({key: value for key, value in test.items() if value is not None} for test in tests)
