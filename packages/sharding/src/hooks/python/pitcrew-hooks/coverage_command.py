"""Meets the `coverage` command, so that it records a part's data and does not judge it."""

from __future__ import annotations

import functools
import glob
import os
from contextlib import ExitStack, contextmanager
from typing import Any, Callable, Iterator

from . import coverage_data, notes, process
from .coverage_record import describe_check, record_coverage
from .protocol import Start, has_dealt_part
from .reports import Reports

# The commands that apply `fail_under`, with their methods.
JUDGES = {"report": "report", "xml": "xml_report", "json": "json_report", "html": "html_report", "lcov": "lcov_report"}
DEFERRED = "This shard has a part of the coverage. test-merge shows the total, and applies fail_under."


def has_met_runner() -> bool:
    """Until then, every shard has the same data."""
    return bool(notes.read("starts"))


@contextmanager
def replaced(owner: Any, name: str, value: Any) -> Iterator[None]:
    original = getattr(owner, name)
    setattr(owner, name, value)
    try:
        yield
    finally:
        setattr(owner, name, original)


class Judgement:
    """One call of a command in `JUDGES`."""

    def __init__(self, cmdline: Any, script: Any, action: str, start: Start) -> None:
        self.script = script
        self.action = action
        self.start = start
        self.is_partial = has_dealt_part()
        self.write_report = getattr(cmdline.Coverage, JUDGES[action])
        self.is_below = cmdline.should_fail_under
        self.arguments: dict[str, Any] = {}

    def report(self, cov: Any, **arguments: Any) -> float:
        from coverage import CoverageException

        self.arguments = arguments
        if not self.is_partial:
            return self.write_report(cov, **arguments)
        form = arguments.get("output_format") or getattr(cov.config, "format", None)
        if arguments.get("outfile") == "-" or (self.action == "report" and form == "total"):
            self.start.doubt(f'it reads what "coverage {self.action}" prints')
        if self.action == "report":
            print(DEFERRED)
            return 0
        reports = Reports()
        reports.watch()
        try:
            return self.write_report(cov, **arguments)
        except CoverageException as error:
            # Other shards may have data. If none has, the combined check fails.
            if "No data" not in str(error):
                raise
            return 0
        finally:
            with self.start.guard():
                reports.hide()

    def judge(self, total: float, fail_under: float, precision: int) -> bool:
        with self.start.guard():
            cov = self.script.coverage
            check = describe_check(cov, fail_under, precision, self.arguments)
            record_coverage(self.start, cov, f"coverage {self.action}", [cov.get_data().data_filename()], check)
        return self.is_below(total, fail_under, precision) and not self.is_partial


def record_run(start: Start, cov: Any) -> None:
    base = os.path.abspath(cov.get_option("run:data_file"))
    own = cov.get_data().data_filename()
    # Child processes write files of their own.
    others = glob.glob(f"{glob.escape(base)}.*") if own != base else []
    fail_under = start.settings["collectsCoverage"] and cov.get_option("report:fail_under")
    check = describe_check(cov, fail_under, cov.get_option("report:precision"), {}) if fail_under else None
    record_coverage(start, cov, "coverage run", sorted({own, *others}), check)


def finish(start: Start, script: Any, action: str) -> None:
    cov = getattr(script, "coverage", None)
    if cov and action in ("run", "combine", *JUDGES) and has_met_runner():
        if action == "run":
            record_run(start, cov)
        coverage_data.put_away_later(cov.get_data().data_filename())
    coverage_data.release()


def prepare(start: Start, cmdline: Any, script: Any, argv: list[str], stack: ExitStack) -> None:
    coverage_data.hold()
    if not has_met_runner():
        return
    coverage_data.bring_back()
    if argv[0] in JUDGES:
        judgement = Judgement(cmdline, script, argv[0], start)
        report: Callable[..., float] = lambda cov, **arguments: judgement.report(cov, **arguments)
        stack.enter_context(replaced(cmdline.Coverage, JUDGES[argv[0]], report))
        stack.enter_context(replaced(cmdline, "should_fail_under", judgement.judge))
    elif argv[0] not in ("run", "combine", "erase", "help") and argv[0][0] != "-" and has_dealt_part():
        start.doubt(f'"coverage {argv[0]}" reads the coverage')


def patch(cmdline: Any) -> None:
    run_command = cmdline.CoverageScript.command_line

    @functools.wraps(run_command)
    def command_line(script: Any, argv: list[str]) -> int:
        if process.is_below_runner() or not argv:
            return run_command(script, argv)
        start = Start()
        with ExitStack() as stack:
            with start.guard():
                prepare(start, cmdline, script, argv, stack)
            try:
                return run_command(script, argv)
            finally:
                with start.guard():
                    # The program that was measured may have gone elsewhere.
                    os.chdir(start.root)
                    finish(start, script, argv[0])

    cmdline.CoverageScript.command_line = command_line
