"""Notices the reports that a runner and its plugins write after the tests, whatever their options are called."""

from __future__ import annotations

import os
import sys
from contextlib import suppress
from typing import Any

from .process import FOLDER
from .protocol import hide

CACHES = {"__pycache__", ".pytest_cache", ".hypothesis"}


class Reports:
    def __init__(self) -> None:
        self.paths: set[str] = set()
        self.is_watching = False

    def watch(self) -> None:
        self.is_watching = True
        # An audit hook cannot be removed, so it is added only when the tests are over.
        sys.addaudithook(self.notice)

    def notice(self, event: str, args: tuple[Any, ...]) -> None:
        if not self.is_watching:
            return
        # What an audit hook raises would stop the call that it hears of.
        with suppress(Exception):
            # A file that is added to, such as the job's summary, is not the runner's own.
            if event == "open" and args[2] & (os.O_WRONLY | os.O_RDWR) and args[2] & (os.O_TRUNC | os.O_EXCL):
                self.add(args[0])
            elif event == "os.rename":
                self.add(args[1])

    def add(self, path: Any) -> None:
        self.paths.add(os.path.abspath(os.fsdecode(path)))

    def hide(self, *kept_folders: str) -> None:
        self.is_watching = False
        kept = tuple(os.path.join(folder, "") for folder in (FOLDER, "/dev", "/proc", *kept_folders))
        files = [path for path in self.paths if os.path.isfile(path) and not path.startswith(kept)]
        hide(path for path in files if CACHES.isdisjoint(path.split(os.sep)))
