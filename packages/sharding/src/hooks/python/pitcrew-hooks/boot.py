"""Makes this folder the package `_pitcrew`, and waits for a runner to be imported.

Every Python process of the command runs this, so it imports only what Python has loaded already.
"""

from __future__ import annotations

import os
import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from importlib.machinery import ModuleSpec
    from types import ModuleType
    from typing import Any

# Given by the code that runs this file.
PYTHON_FOLDER: str

PACKAGE = "_pitcrew"

# For a module of Python or of a tool, ours whose `patch` is called with it.
PATCHES = {
    "subprocess": "children",
    "_pytest.config": "pytest_entry",
    "unittest": "unittest_entry",
    "django.test.runner": "django_entry",
    "coverage.cmdline": "coverage_command",
}

Spec: Any = type(sys.__spec__)


def patch(module: ModuleType) -> None:
    try:
        __import__(f"{PACKAGE}.{PATCHES[module.__name__]}", fromlist=["patch"]).patch(module)
    except Exception:
        # A version that we do not know runs the plain way.
        pass


class OwnLoader:
    """coverage.py measures no code that has a name in angle brackets and no `__file__`."""

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        name = module.__name__.rpartition(".")[2]
        with open(os.path.join(PYTHON_FOLDER, "pitcrew-hooks", f"{name}.py"), "rb") as source:
            exec(compile(source.read(), f"<pitcrew {name}>", "exec"), vars(module))


class PatchingLoader:
    def __init__(self, loader: Any) -> None:
        self.loader = loader

    def __getattr__(self, name: str) -> Any:
        return getattr(self.loader, name)

    def exec_module(self, module: Any) -> None:
        module.__loader__ = module.__spec__.loader = self.loader
        self.loader.exec_module(module)
        patch(module)


class Finder:
    def __init__(self) -> None:
        # Another finder may ask all the others too.
        self.searching: set[str] = set()

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> ModuleSpec | None:
        if name.startswith(f"{PACKAGE}."):
            return Spec(name, OwnLoader())
        if name not in PATCHES or name in self.searching:
            return None
        self.searching.add(name)
        try:
            specs = (finder.find_spec(name, path, target) for finder in sys.meta_path if hasattr(finder, "find_spec"))
            spec: Any = next(filter(None, specs), None)
        finally:
            self.searching.discard(name)
        if spec and hasattr(spec.loader, "exec_module"):
            spec.loader = PatchingLoader(spec.loader)
        return spec


def unmeasure_entry() -> None:
    """With COVERAGE_PROCESS_START, coverage.py starts before sitecustomize.py and has seen it."""
    try:
        measured = sys.modules["coverage"].Coverage.current()._collector.data
        entry = os.path.realpath(os.path.join(PYTHON_FOLDER, "sitecustomize.py"))
        for file in [file for file in measured if os.path.realpath(file) == entry]:
            del measured[file]
    except (KeyError, AttributeError):
        pass


def install() -> None:
    package = type(sys)(PACKAGE)
    vars(package).update(__path__=[], PYTHON_FOLDER=PYTHON_FOLDER)
    sys.modules[PACKAGE] = package
    sys.meta_path.insert(0, Finder())
    unmeasure_entry()
    for name in PATCHES.keys() & sys.modules.keys():
        patch(sys.modules[name])


if PACKAGE not in sys.modules:
    install()
