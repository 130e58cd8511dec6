"""Finds pytest's files without importing them, asks for the share, and collects only that."""

from __future__ import annotations

import sys
from collections import defaultdict
from time import perf_counter
from typing import Any, Generator, Iterator

import pytest

from .protocol import Start
from .pytest_options import find_own_selection, turn_on_retries
from .pytest_selection import Selection, file_of


def holds_files(node: Any) -> bool:
    """Before pytest 8, a package is a kind of file."""
    return isinstance(node, (pytest.Package, getattr(pytest, "Directory", pytest.Package)))


def find_files_without_doctests(nodes: list[Any]) -> list[str]:
    """`--doctest-modules` imports every module, and most of them are no test files."""
    others = {file_of(node) for node in nodes if type(node).__name__ != "DoctestModule"}
    files = []
    for file in {file_of(node) for node in nodes} - others:
        with open(file, "rb") as source:
            if b">>>" not in source.read():
                files.append(file)
    return sorted(files)


class Collection:
    def __init__(self, config: Any, start: Start) -> None:
        self.config = config
        self.start = start
        self.has_begun = False
        self.found: set[str] = set()
        self.selection: Selection | None = None
        self.has_own_retries = False
        self.load_seconds: dict[str, float] = defaultdict(float)

    @pytest.hookimpl(hookwrapper=True)
    def pytest_make_collect_report(self, collector: Any) -> Generator[None, Any, None]:
        began = perf_counter()
        outcome = yield
        if outcome.excinfo:
            return
        with self.start.guard():
            if isinstance(collector, pytest.Session):
                if not self.has_begun:
                    self.has_begun = True
                    self.take_over(collector, outcome.get_result().result)
            elif not holds_files(collector):
                self.load_seconds[file_of(collector)] += perf_counter() - began
                outcome.get_result().pitcrew_file = file_of(collector)

    def take_over(self, session: Any, roots: list[Any]) -> None:
        """pytest calls `genitems` for each of `roots`, and from there for all that is below."""
        if not roots:
            self.ask([])
            return
        expand = session.genitems
        remaining = len(roots)
        # Each with the conftest.py that `import conftest` would have given it.
        waiting: list[tuple[Any, Any]] = []

        def walk(node: Any) -> Iterator[Any]:
            if holds_files(node):
                yield from expand(node)
            else:
                waiting.append((node, sys.modules.get("conftest")))

        def walk_root(node: Any) -> Iterator[Any]:
            nonlocal remaining
            remaining -= 1
            session.genitems = walk
            try:
                yield from walk(node)
            finally:
                del session.genitems
            if remaining > 0:
                session.genitems = walk_root
            else:
                yield from self.collect_share(session, waiting)

        session.genitems = walk_root

    def collect_share(self, session: Any, waiting: list[tuple[Any, Any]]) -> Iterator[Any]:
        with self.start.guard():
            self.ask([node for node, _ in waiting])
        last_conftest = sys.modules.get("conftest")
        for node, conftest in waiting:
            if self.selection and file_of(node) not in self.selection.share.files:
                continue
            if conftest:
                sys.modules["conftest"] = conftest
            yield from session.genitems(node)
        if last_conftest:
            sys.modules["conftest"] = last_conftest

    def ask(self, nodes: list[Any]) -> None:
        self.found = set(map(file_of, nodes))
        settings = self.start.settings
        always = find_files_without_doctests(nodes) if settings["matched"] else None
        indivisible = find_own_selection(self.config)
        share = self.start.ask_for_share("pytest", self.found, always=always, indivisible=indivisible)
        if not share:
            return
        self.selection = Selection(share)
        if share.is_apart:
            # Each test in quarantine is to have a result.
            self.config.option.maxfail = 0
        if settings["retries"]:
            self.has_own_retries = turn_on_retries(self.config, settings["retries"])

    @pytest.hookimpl(hookwrapper=True, tryfirst=True)
    def pytest_collection_modifyitems(self, items: list[Any]) -> Generator[None, Any, None]:
        yield
        with self.start.guard():
            if not self.selection:
                return
            if not self.found.issuperset(map(file_of, items)):
                self.start.doubt("a plugin of pytest adds tests that belong to none of its files")
                return
            kept, dropped = self.selection.divide(items)
            items[:] = kept
            if dropped:
                self.config.hook.pytest_deselected(items=dropped)

    def pytest_collection_finish(self, session: Any) -> None:
        # Under xdist, every worker collects the same.
        if not self.selection or getattr(self.config, "workerinput", {}).get("workerid", "gw0") != "gw0":
            return
        with self.start.guard():
            self.start.record(*self.selection.file_records(session.items, self.load_seconds))
            if self.has_own_retries:
                self.start.record(dict(kind="retries"))
