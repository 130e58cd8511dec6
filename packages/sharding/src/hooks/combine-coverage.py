"""Lets the project's coverage.py combine the data of several shards, and judge it or write it as LCOV.

The argument is a file with a `Job` of actions/test-shard/src/coverage-py.ts.
"""

from __future__ import annotations

import base64
import io
import json
import os
import sqlite3
import sys
import zlib
from contextlib import closing
from typing import Any


def unpack(part: dict[str, str], workspace: str, file: str) -> None:
    """Writes a shard's data, with the paths that its sources have on this machine."""
    with open(file, "wb") as data:
        data.write(zlib.decompress(base64.b64decode(part["data"])))
    paths = dict(theirs=os.path.join(part["workspace"], ""), ours=os.path.join(workspace, ""))
    with closing(sqlite3.connect(file)) as database, database:
        database.execute(
            "update file set path = :ours || substr(path, length(:theirs) + 1)"
            " where substr(path, 1, length(:theirs)) = :theirs",
            paths,
        )


def combine(job: dict[str, Any]) -> Any:
    from coverage import Coverage

    files = [f"{job['dataFile']}.{number}" for number in range(len(job["parts"]))]
    for part, file in zip(job["parts"], files):
        unpack(part, job["workspace"], file)
    cov = Coverage(data_file=job["dataFile"], config_file=job.get("config") or False)
    cov.set_option("run:parallel", False)
    cov.combine(files)
    cov.save()
    return cov


def judge(cov: Any, check: dict[str, Any]) -> dict[str, Any]:
    from coverage.results import should_fail_under

    for name, value in check["options"].items():
        cov.set_option(name, value)
    total = cov.report(file=io.StringIO(), **check["arguments"])
    if check["precision"] is None:
        return dict(total=total, isMet=total >= check["failUnder"])
    return dict(total=total, isMet=not should_fail_under(total, check["failUnder"], check["precision"]))


def main(job_file: str) -> None:
    with open(job_file, encoding="utf-8") as file:
        job = json.load(file)
    # coverage.py and its plugins are where the tests' process found them.
    sys.path[:] = [*sys.path[1:], *job["importPaths"]]
    from coverage import CoverageException

    try:
        cov = combine(job)
        outcome = judge(cov, job["check"]) if "check" in job else {}
        if "check" not in job and hasattr(cov, "lcov_report"):
            cov.lcov_report(outfile=job["lcovFile"], ignore_errors=True)
    except CoverageException as error:
        outcome = dict(error=str(error))
    with open(job["outcomeFile"], "w", encoding="utf-8") as file:
        json.dump(outcome, file)


main(sys.argv[1])
