"""The action's answer to a runner."""

from __future__ import annotations

from typing import Any


class Share:
    def __init__(self, answer: dict[str, Any]) -> None:
        self.files: set[str] = set(answer["files"])
        self.is_part: bool = answer["isPart"]
        self.is_apart: bool = answer["isApart"]
        self.only = {file: set(ids) for file, ids in answer["only"].items()}
        self.elsewhere = {file: set(ids) for file, ids in answer["except"].items()}
        self.quarantine: dict[str, list[str]] = answer["quarantine"]

    def is_left_out(self, file: str, test: str) -> bool:
        """Whether the quarantine list keeps a test out of this run."""
        names = self.quarantine.get(file)
        if names is None:
            return False
        is_covered = not names or any(test == name or test.startswith((f"{name}::", f"{name}[")) for name in names)
        return is_covered != self.is_apart
