"""Python runs this at every start, as its folder is first on PYTHONPATH. Python 2 must be able to read it too."""

import os
import sys

here = os.path.dirname(os.path.abspath(__file__))
sys.path[:] = [entry for entry in sys.path if os.path.normcase(os.path.abspath(entry)) != os.path.normcase(here)]
sys.path_importer_cache.pop(here, None)

if sys.version_info >= (3, 8) and os.path.isdir(os.path.join(here, os.pardir, "questions")):
    try:
        with open(os.path.join(here, "pitcrew-hooks", "boot.py"), "rb") as boot:
            exec(compile(boot.read(), "<pitcrew boot>", "exec"), {"__name__": "_pitcrew", "PYTHON_FOLDER": here})
    except Exception:
        # The runner escapes, and the action says so.
        pass

# Python 2 empties a module that nothing refers to.
this_module = sys.modules.pop("sitecustomize")
# The module that this one shadows. If there is none, Python expects the ImportError and ignores it.
import sitecustomize
