"""The options of pytest's plugins that matter for a split."""

from __future__ import annotations

from typing import Any

# By their names among the parsed options, wherever they were given.
OWN_SELECTIONS = {
    "lf": "--last-failed goes by an earlier run",
    "stepwise": "--stepwise goes by an earlier run",
    "stepwise_skip": "--stepwise-skip goes by an earlier run",
    "testmon": "--testmon goes by an earlier run",
    "testmon_forceselect": "--testmon-forceselect goes by an earlier run",
    "splits": "--splits makes a split of its own",
    "test-group-count": "--test-group-count makes a split of its own",
}


def find_own_selection(config: Any) -> str | None:
    options = vars(config.option)
    # pytest-shard has 1 by default.
    if options.get("num_shards") not in (None, 1):
        return "--num-shards makes a split of its own"
    return next((reason for name, reason in OWN_SELECTIONS.items() if options.get(name)), None)


def turn_on_retries(config: Any, retries: int) -> bool:
    """Returns whether pytest-rerunfailures is there to make them."""
    if not config.pluginmanager.hasplugin("rerunfailures"):
        return False
    configured = config.option.reruns
    if configured is None:
        try:
            configured = int(config.getini("reruns"))
        except (TypeError, ValueError):
            configured = 0
    config.option.reruns = max(configured, retries)
    return True
