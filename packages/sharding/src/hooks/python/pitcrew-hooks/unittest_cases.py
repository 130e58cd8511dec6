"""Makes case records of what unittest tells its result."""

from __future__ import annotations

import re
import time
import traceback
from typing import Any, Callable

from .protocol import Start
from .unittest_files import file_of, tests_in

# As unittest describes a failure or a skip that is no test: `setUpClass (tests.test_a.Orders)`.
HOOK = re.compile(r"(\w+) \((.*)\)")
# In a tuple, where freezegun does not look for it.
CLOCK = (time.perf_counter,)


def is_load_error(test: Any) -> bool:
    return type(test).__name__ == "_FailedTest"


def name_of(test: Any) -> str:
    kind = type(test)
    if is_load_error(test):
        return "Error outside of a test"
    if kind.__name__ == "ModuleSkipped":
        return "The whole file"
    name = test.id() if hasattr(test, "id") else str(test)
    prefix = f"{kind.__module__}.{kind.__qualname__}."
    return f"{kind.__name__}::{name[len(prefix):]}" if name.startswith(prefix) else name


def describe_error(error: tuple[Any, Any, Any]) -> dict[str, Any]:
    kind, value, trace = error
    while trace and "__unittest" in trace.tb_frame.f_globals:
        trace = trace.tb_next
    message = "".join(traceback.format_exception_only(kind, value)).strip()
    return dict(message=message, details="".join(traceback.format_exception(kind, value, trace)))


def find_line(test: Any, file: str | None) -> int | None:
    code = getattr(getattr(type(test), getattr(test, "_testMethodName", ""), None), "__code__", None)
    return code.co_firstlineno if code and code.co_filename == file else None


class Cases:
    def __init__(self, start: Start, suite: Any) -> None:
        self.start = start
        # Django's workers send their events when a class is over, so only they can time a test.
        self.is_replayed = hasattr(suite, "subsuites")
        self.records: list[dict[str, Any]] = []
        # By the identity of the test, as two tests may be equal.
        self.running: dict[int, dict[str, Any]] = {}
        self.last_ended = CLOCK[0]()
        # For each module and class, a file that has tests of it.
        self.files: dict[str, str | None] = {}
        for test in tests_in(suite):
            kind = type(test)
            self.files.setdefault(kind.__module__, file_of(test))
            self.files.setdefault(f"{kind.__module__}.{kind.__qualname__}", file_of(test))

    def listen_to(self, result: Any) -> None:
        listeners: dict[str, Callable[..., None]] = {
            "startTest": self.begin,
            "stopTest": self.end,
            "addError": self.fail,
            "addFailure": self.fail,
            "addSubTest": self.add_subtest,
            "addSkip": self.skip,
            "addExpectedFailure": self.skip,
            "addUnexpectedSuccess": self.fail,
        }
        for name, listener in listeners.items():
            if hasattr(result, name):
                setattr(result, name, self.chain(listener, getattr(result, name)))
        if self.is_replayed:
            result.addDuration = self.chain(self.add_duration, getattr(result, "addDuration", lambda *_: None))

    def chain(self, listener: Callable[..., None], method: Callable[..., Any]) -> Callable[..., Any]:
        def call(*args: Any, **options: Any) -> Any:
            with self.start.guard():
                listener(*args, *options.values())
            return method(*args, **options)

        return call

    def add(self, test: Any) -> dict[str, Any]:
        hook = HOOK.fullmatch(test.description) if type(test).__name__ == "_ErrorHolder" else None
        if hook:
            method, owner = hook.groups()
            file = self.files.get(owner)
            name = f"{owner.rpartition('.')[2]}::{method}" if method.endswith("Class") else method
        else:
            file, name = file_of(test), name_of(test)
        case = dict(kind="case", file=file, name=name, status="passed", seconds=0, line=find_line(test, file))
        self.records.append(case)
        return case

    def begin(self, test: Any) -> None:
        self.running[id(test)] = self.add(test)

    def end(self, test: Any) -> None:
        now = CLOCK[0]()
        case = self.running.pop(id(test), None)
        # From the end of the test before, so that setUpClass counts.
        if case and not self.is_replayed:
            case["seconds"] = max(0, now - self.last_ended)
        self.last_ended = now

    def add_duration(self, test: Any, seconds: float) -> None:
        if id(test) in self.running:
            self.running[id(test)]["seconds"] = max(0, seconds)

    def fail(self, test: Any, error: tuple[Any, Any, Any] | None = None) -> None:
        is_running = id(test) in self.running
        case = self.running[id(test)] if is_running else self.add(test)
        if case["status"] != "failed":
            case.update(describe_error(error) if error else dict(message="Unexpected success"), status="failed")
        if not is_running or is_load_error(test):
            case["crashed"] = True

    def add_subtest(self, test: Any, subtest: Any, error: tuple[Any, Any, Any] | None) -> None:
        if error:
            self.fail(test, error)

    def skip(self, test: Any, reason: Any) -> None:
        if type(test).__name__ == "_SubTest":
            return
        case = self.running.get(id(test)) or self.add(test)
        if case["status"] != "failed":
            case["status"] = "skipped"
