"""Meets unittest where a program loads and runs its tests. Many programs import it only for `mock`."""

from __future__ import annotations

import functools
import sys
from typing import Any

from . import process, unittest_files


def is_nested() -> bool:
    """A test may start a runner, also under a runner that we do not know."""
    if process.is_below_runner():
        return True
    frame: Any = sys._getframe()
    while frame and frame.f_globals.get("__name__") not in ("unittest.case", "unittest.suite"):
        frame = frame.f_back
    return frame is not None


def patch_program(program_class: Any) -> None:
    load_and_run = program_class.__init__

    @functools.wraps(load_and_run)
    def __init__(program: Any, *args: Any, **options: Any) -> None:
        if is_nested():
            return load_and_run(program, *args, **options)
        from .unittest_run import Run

        with Run("unittest") as run:
            run_tests = program.runTests

            def run_share() -> None:
                del program.runTests
                run.take_share(program.test)
                run_tests()

            program.runTests = run_share
            load_and_run(program, *args, **options)

    program_class.__init__ = __init__


def patch_runner(runner_class: Any) -> None:
    run_suite = runner_class.run

    @functools.wraps(run_suite)
    def run(runner: Any, test: Any) -> Any:
        if is_nested():
            return run_suite(runner, test)
        from .unittest_run import Run

        with Run("unittest") as own_run:
            own_run.take_share(test)
            return run_suite(runner, test)

    runner_class.run = run


def patch(unittest: Any) -> None:
    unittest_files.patch_loader(unittest.TestLoader)
    patch_program(unittest.TestProgram)
    patch_runner(unittest.TextTestRunner)
