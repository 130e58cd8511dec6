"""Meets Django's test runner, and the runners that extend it."""

from __future__ import annotations

import functools
import sys
from typing import Any

from .unittest_cases import CLOCK
from .unittest_entry import is_nested
from .unittest_run import Run


def narrow_runner(runner: Any, run: Run) -> None:
    """On the instance, so that what a subclass adds to the suite is seen."""
    build_suite, run_suite = runner.build_suite, runner.run_suite

    def build_and_ask(*args: Any, **options: Any) -> Any:
        del runner.build_suite
        suite = build_suite(*args, **options)
        run.ask(suite)
        # Django sets up the databases that the suite names, and a test may use one that only another names.
        if run.share and not run.share.files:
            run.narrow(suite)
        return suite

    def run_share(suite: Any, *args: Any, **options: Any) -> Any:
        del runner.run_suite
        run.narrow(suite)
        run.watch(suite)
        return run_suite(suite, *args, **options)

    runner.build_suite = build_and_ask
    runner.run_suite = run_share


def time_tests_in_workers(result_class: Any) -> None:
    """Sends the event that unittest itself has since Python 3.12."""
    start_test, stop_test = result_class.startTest, result_class.stopTest

    def startTest(result: Any, test: Any) -> None:
        result.pitcrew_began = CLOCK[0]()
        start_test(result, test)

    def stopTest(result: Any, test: Any) -> None:
        if hasattr(result, "pitcrew_began"):
            result.events.append(("addDuration", result.test_index, CLOCK[0]() - result.pitcrew_began))
        stop_test(result, test)

    result_class.startTest = startTest
    result_class.stopTest = stopTest


def patch(module: Any) -> None:
    run_tests = module.DiscoverRunner.run_tests

    @functools.wraps(run_tests)
    def run_own_tests(runner: Any, *args: Any, **options: Any) -> Any:
        if is_nested():
            return run_tests(runner, *args, **options)
        with Run("django") as run:
            with run.start.guard():
                narrow_runner(runner, run)
                if sys.version_info < (3, 12) and getattr(runner, "parallel", 0) > 1:
                    time_tests_in_workers(module.RemoteTestResult)
            return run_tests(runner, *args, **options)

    module.DiscoverRunner.run_tests = run_own_tests
