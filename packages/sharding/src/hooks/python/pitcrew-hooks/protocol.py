"""The Python side of command/protocol.ts, which describes the messages."""

from __future__ import annotations

import json
import os
import sys
import time
from contextlib import contextmanager, suppress
from typing import Any, Iterable, Iterator

from . import notes
from .process import FOLDER
from .share import Share

# These say what has started the runner.
CALLER_VARIABLES = ["TURBO_HASH", "NX_TASK_HASH", "NX_SKIP_NX_CACHE", "PITCREW_UNDIVIDED", "npm_lifecycle_script"]
POLL_SECONDS = 0.002
QUESTIONS = os.path.join(FOLDER, "questions")


def new_id() -> str:
    # Not from `random`, whose sequence belongs to the tests.
    return os.urandom(16).hex()


def read_json(path: str) -> Any:
    with open(path, encoding="utf-8") as file:
        return json.load(file)


def ask(question: dict[str, Any]) -> Any:
    name = f"{new_id()}.json"
    path = os.path.join(QUESTIONS, name)
    answer = os.path.join(FOLDER, "answers", name)
    if not os.path.isdir(QUESTIONS):
        return None
    with open(f"{path}.part", "w", encoding="utf-8") as file:
        json.dump(question, file)
    os.rename(f"{path}.part", path)
    while not os.path.exists(answer):
        if not os.path.isdir(QUESTIONS):
            return None
        time.sleep(POLL_SECONDS)
    return read_json(answer)


def has_dealt_part() -> bool:
    """Coverage data is added to and combined, so after one part, all that the command has measured may be a part."""
    return bool(ask({"kind": "isPart"}))


def hide(paths: Iterable[str]) -> None:
    existing = sorted(filter(os.path.exists, paths))
    if existing:
        ask({"kind": "hide", "paths": existing})


class Start:
    """One start of a runner, or of a tool that reads its coverage."""

    def __init__(self) -> None:
        self.id = new_id()
        # Taken now, because a test module may change them.
        self.root = os.getcwd()
        self.args = list(sys.argv)
        self.env = {name: os.environ[name] for name in CALLER_VARIABLES if name in os.environ}

    @property
    def settings(self) -> dict[str, Any]:
        return read_json(os.path.join(FOLDER, "settings.json"))

    def ask_for_share(self, runner: str, found: Iterable[str], **more: Any) -> Share | None:
        question = dict(kind="start", id=self.id, runner=runner, root=self.root, args=self.args, env=self.env)
        answer = ask(without_none({**question, "found": sorted(found), "isIsolated": False, **more}))
        if answer is None:
            return None
        notes.write("starts", self.id, dict(isPart=answer["isPart"], isApart=answer["isApart"]))
        return Share(answer)

    def record(self, *records: dict[str, Any]) -> None:
        folder = os.path.join(FOLDER, "records")
        if not os.path.isdir(folder):
            return
        with open(os.path.join(folder, f"{self.id}.{os.getpid()}.jsonl"), "a", encoding="utf-8") as file:
            file.write("".join(json.dumps(without_none(record)) + "\n" for record in records))

    def doubt(self, reason: str) -> None:
        self.record(dict(kind="doubt", reason=reason))

    @contextmanager
    def guard(self) -> Iterator[None]:
        """A mistake of ours costs an unsplit run, and the runner goes on."""
        try:
            yield
        except Exception as error:
            with suppress(Exception):
                self.doubt(f"Pitcrew's hook for Python failed with {error!r}")


def without_none(fields: dict[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in fields.items() if value is not None}
