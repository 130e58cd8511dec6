"""What the Python processes of one run of the command tell each other."""

from __future__ import annotations

import itertools
import json
import os
from typing import Any

from . import PYTHON_FOLDER


def folder_of(topic: str) -> str:
    return os.path.join(PYTHON_FOLDER, "pitcrew-notes", topic)


def write(topic: str, name: str, note: Any) -> None:
    os.makedirs(folder_of(topic), exist_ok=True)
    draft = os.path.join(folder_of(topic), f"{os.getpid()}.part")
    with open(draft, "w", encoding="utf-8") as file:
        json.dump(note, file)
    try:
        os.replace(draft, os.path.join(folder_of(topic), f"{name}.json"))
    except PermissionError:
        # On Windows, another worker is writing the same note.
        os.remove(draft)


def read(topic: str) -> dict[str, Any]:
    """The notes by name."""
    folder = folder_of(topic)
    notes = {}
    for entry in sorted(os.listdir(folder)) if os.path.isdir(folder) else []:
        name, extension = os.path.splitext(entry)
        if extension == ".json":
            with open(os.path.join(folder, entry), encoding="utf-8") as file:
                notes[name] = json.load(file)
    return notes


def remove(topic: str, name: str) -> None:
    os.remove(os.path.join(folder_of(topic), f"{name}.json"))


def take_number(topic: str) -> int:
    """Counts from 1, across processes."""
    numbers = itertools.count(1)
    while True:
        number = next(numbers)
        try:
            os.makedirs(os.path.join(folder_of(topic), str(number)))
            return number
        except FileExistsError:
            continue
