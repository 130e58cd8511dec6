"""Keeps a part's data files of coverage.py out of sight, except while a tool that we know is running."""

from __future__ import annotations

import base64
import hashlib
import os
import zlib

from . import notes
from .protocol import has_dealt_part, hide

# `coverage run -m pytest` has two holders, and the data is written when the outer one ends.
holders = 0
in_sight: set[str] = set()


def pack(path: str) -> str:
    with open(path, "rb") as file:
        return base64.b64encode(zlib.compress(file.read())).decode()


def hold() -> None:
    global holders
    holders += 1


def bring_back() -> None:
    if holders > 1:
        return
    for name, note in notes.read("data").items():
        notes.remove("data", name)
        in_sight.add(note["path"])
        if os.path.isdir(os.path.dirname(note["path"])) and not os.path.exists(note["path"]):
            with open(note["path"], "wb") as file:
                file.write(zlib.decompress(base64.b64decode(note["data"])))


def put_away_later(path: str) -> None:
    if has_dealt_part():
        in_sight.add(os.path.abspath(path))


def release() -> None:
    global holders
    holders -= 1
    if holders > 0:
        return
    paths = list(filter(os.path.isfile, in_sight))
    in_sight.clear()
    for path in paths:
        notes.write("data", hashlib.sha256(os.fsencode(path)).hexdigest(), dict(path=path, data=pack(path)))
    hide(paths)
