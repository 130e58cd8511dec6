"""One run of a suite of unittest or Django: asks for the share, drops the other tests, and records the end."""

from __future__ import annotations

from collections import Counter
from typing import Any, Callable

from . import process
from .protocol import Start
from .reports import Reports
from .share import Share
from .unittest_cases import Cases, is_load_error, name_of
from .unittest_files import file_of, load_seconds, mark, members_of, tests_in

# Since Python 3.12.
NO_TESTS_EXIT_CODE = 5


def prune(suite: Any, is_kept: Callable[[Any], bool]) -> bool:
    """In place, as a suite may be of a class with a `run` of its own. Returns whether anything is left."""
    members = members_of(suite)
    if members is None:
        return suite is not None and is_kept(suite)
    members[:] = [member for member in members if prune(member, is_kept)]
    return bool(members)


class Run:
    def __init__(self, runner: str) -> None:
        self.runner = runner
        self.start = Start()
        self.share: Share | None = None
        self.selected: Counter[str | None] = Counter()
        self.reports = Reports()
        self.is_awaited = False

    def __enter__(self) -> Run:
        with self.start.guard():
            process.become_runner()
        return self

    def __exit__(self, _: Any, error: BaseException | None, __: Any) -> None:
        is_part = self.share is not None and self.share.is_part
        has_no_tests = isinstance(error, SystemExit) and error.code == NO_TESTS_EXIT_CODE and not self.selected
        with self.start.guard():
            process.become_caller()
            self.reports.hide()
            if self.is_awaited:
                self.start.doubt("its runner does not run the suite in the way of unittest")
            if is_part and has_no_tests:
                self.start.record(dict(kind="noTests"))
        if is_part and has_no_tests:
            raise SystemExit(0)

    def take_share(self, suite: Any) -> None:
        self.ask(suite)
        self.narrow(suite)
        self.watch(suite)

    def ask(self, suite: Any) -> None:
        with self.start.guard():
            files = {file_of(test) for test in tests_in(suite)}
            found = sorted(filter(None, files))
            # A lone test cannot be dropped, and without a file no shard could be given the tests.
            if members_of(suite) is None or (files and not found):
                return
            indivisible = None
            if None in files:
                indivisible = "a test does not say which file it is from"
                for test in tests_in(suite):
                    mark(test, file_of(test) or found[0])
            self.share = self.start.ask_for_share(self.runner, found, indivisible=indivisible)
            self.is_awaited = self.share is not None

    def narrow(self, suite: Any) -> None:
        with self.start.guard():
            if self.share:
                prune(suite, self.is_own)

    def is_own(self, test: Any) -> bool:
        file = file_of(test)
        if not self.share or file is None or file not in self.share.files:
            return False
        # No entry of the list excuses a file that does not load.
        return is_load_error(test) or not self.share.is_left_out(file, name_of(test))

    def watch(self, suite: Any) -> None:
        """Whichever runner it is, it gives its result to the suite."""
        if not self.share:
            return
        with self.start.guard():
            self.selected = Counter(map(file_of, tests_in(suite)))
            cases = Cases(self.start, suite)
            run_suite = suite.run

            def run(result: Any, *args: Any, **options: Any) -> Any:
                del suite.run
                self.is_awaited = False
                with self.start.guard():
                    cases.listen_to(result)
                has_ended = False
                try:
                    returned = run_suite(result, *args, **options)
                    has_ended = True
                    return returned
                finally:
                    with self.start.guard():
                        self.record_end(cases, result, has_ended)

            suite.run = run

    def record_end(self, cases: Cases, result: Any, has_ended: bool) -> None:
        assert self.share
        is_complete = has_ended and not result.shouldStop
        for file in sorted(self.share.files):
            loading = 0 if self.share.is_apart else load_seconds.get(file, 0)
            # A class that skips itself in setUpClass has no record for each test, so they are counted only at a stop.
            selected = None if is_complete else self.selected[file]
            self.start.record(dict(kind="file", file=file, seconds=0, loadSeconds=loading, selected=selected))
        self.start.record(*cases.records)
        if is_complete:
            self.start.record(dict(kind="end"))
        elif has_ended and not result.wasSuccessful():
            self.start.record(dict(kind="stopped"), dict(kind="end"))
        else:
            self.start.doubt("a test ends the run early, which keeps the tests after it from running")
        if self.share.is_part:
            self.reports.watch()
