"""Which of the collected tests this run has, where a file is cut or has tests in quarantine."""

from __future__ import annotations

from collections import Counter
from typing import Any, Iterable, Iterator

from .share import Share

# Of pytest-dependency, pytest-depends, pytest-order and pytest-ordering, and the recipe in pytest's manual.
ORDER_MARKS = {"dependency", "depends", "order", "run", "first", "second", "last", "second_to_last", "incremental"}

PLAIN_TYPES = (str, int, float, bool, type(None))


def file_of(node: Any) -> str:
    # pytest 6 has only `fspath`.
    return str(getattr(node, "path", None) or node.fspath)


def id_in_file(node_id: str) -> str:
    return node_id.partition("::")[2]


def function_of(item: Any) -> str:
    return item.nodeid.partition("::")[0] + "::" + id_in_file(item.nodeid).partition("[")[0]


def has_telling_id(item: Any) -> bool:
    """An id such as `pair0` is a place in a list, and a set has another order in each process."""
    call = getattr(item, "callspec", None)
    if call is None:
        return True
    values = call.params.values()
    return all(type(value) in PLAIN_TYPES for value in values) and call.id == "-".join(map(str, values))


def count_by_file(items: Iterable[Any]) -> Counter[str]:
    """Tests with the same id are recorded as one."""
    return Counter(file for file, _ in {(file_of(item), item.nodeid) for item in items})


class Selection:
    def __init__(self, share: Share) -> None:
        self.share = share
        self.collected: Counter[str] = Counter()
        # These files and functions are not cut. The shard that has the rest of the file runs all of them.
        self.ordered_files: set[str] = set()
        self.uncut_functions: set[str] = set()

    def divide(self, items: list[Any]) -> tuple[list[Any], list[Any]]:
        """The tests to run, and the others."""
        self.collected = count_by_file(items)
        cut = {*self.share.only, *self.share.elsewhere}
        for item in (item for item in items if file_of(item) in cut):
            if any(mark.name in ORDER_MARKS for mark in item.iter_markers()):
                self.ordered_files.add(file_of(item))
            if not has_telling_id(item):
                self.uncut_functions.add(function_of(item))
        kept, dropped = [], []
        for item in items:
            if self.is_own(item) and not self.share.is_left_out(file_of(item), id_in_file(item.nodeid)):
                kept.append(item)
            else:
                dropped.append(item)
        return kept, dropped

    def is_own(self, item: Any) -> bool:
        file, test = file_of(item), id_in_file(item.nodeid)
        if file not in self.share.files:
            return False
        has_rest = file not in self.share.only
        if file in self.ordered_files:
            return has_rest
        ids = self.share.elsewhere.get(file, set()) if has_rest else self.share.only[file]
        is_class_named = "::" in test and test.partition("::")[0] in ids
        is_test_named = test in ids and function_of(item) not in self.uncut_functions
        return (is_class_named or is_test_named) != has_rest

    def file_records(self, items: list[Any], load_seconds: dict[str, float]) -> Iterator[dict[str, Any]]:
        selected = count_by_file(items)
        for file in sorted(self.share.files):
            has_rest = file not in self.share.only
            yield dict(
                kind="file",
                file=file,
                seconds=0,
                # The parts of a file are added up, and it is to count once.
                loadSeconds=load_seconds.get(file, 0) if has_rest and not self.share.is_apart else 0,
                collected=self.collected[file],
                selected=selected[file],
                whole=has_rest and file in self.ordered_files,
            )
