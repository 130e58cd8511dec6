"""Tells which file a test of unittest was loaded from."""

from __future__ import annotations

import functools
import os
import sys
from contextlib import suppress
from time import perf_counter
from typing import Any, Iterator

load_seconds: dict[str, float] = {}


def members_of(suite: Any) -> list[Any] | None:
    """The suite's own list, or None for a test. Django's parallel suite has `subsuites`."""
    members = getattr(suite, "subsuites", getattr(suite, "_tests", None))
    return members if isinstance(suite, sys.modules["unittest"].BaseTestSuite) and isinstance(members, list) else None


def tests_in(suite: Any) -> Iterator[Any]:
    members = members_of(suite)
    if members is None:
        yield suite
    for member in members or []:
        # A suite has None in place of a test that has run.
        if member is not None:
            yield from tests_in(member)


def mark(suite: Any, file: str) -> None:
    """The innermost load comes first, as when a package's `load_tests` discovers its modules."""
    for test in tests_in(suite):
        vars(test).setdefault("_pitcrew_file", os.path.abspath(file))


def file_of(test: Any) -> str | None:
    marked = getattr(test, "_pitcrew_file", None)
    if marked:
        return marked
    module = type(test).__module__
    if module == "doctest":
        file = test._dt_test.filename
    elif module.startswith("unittest."):
        return None
    else:
        file = getattr(sys.modules.get(module), "__file__", None)
    return os.path.abspath(file) if file and os.path.isfile(file) else None


def patch_loader(loader_class: Any) -> None:
    load_module = loader_class.loadTestsFromModule
    load_path = loader_class._find_test_path

    @functools.wraps(load_module)
    def loadTestsFromModule(loader: Any, module: Any, *args: Any, **options: Any) -> Any:
        suite = load_module(loader, module, *args, **options)
        # A test without a mark goes by its class.
        with suppress(Exception):
            mark(suite, module.__file__)
        return suite

    @functools.wraps(load_path)
    def _find_test_path(loader: Any, path: str, *args: Any, **options: Any) -> Any:
        """Only this knows the file of a module that cannot be imported, or that skips itself."""
        began = perf_counter()
        found = load_path(loader, path, *args, **options)
        with suppress(Exception):
            if found[0] is not None:
                file = os.path.join(path, "__init__.py") if os.path.isdir(path) else path
                mark(found[0], file)
                if file == path:
                    load_seconds[os.path.abspath(file)] = perf_counter() - began
        return found

    loader_class.loadTestsFromModule = loadTestsFromModule
    loader_class._find_test_path = _find_test_path
