// `go test` is given -json, and its log is to look as it would have.

/**
 * Returns what prints a line of `go test -json` as go would have without that flag.
 * @param {boolean} isVerbose
 */
function printer(isVerbose) {
  /** @type {Map<string, string>} */
  const held = new Map();
  return (/** @type {string} */ line) => {
    const { Action, Package, Test, Output = '' } = line.startsWith('{"') ? JSON.parse(line) : { Output: `${line}\n` };
    const key = `${Package} ${Test}`;
    if (isVerbose || (!Test && Output !== 'PASS\n')) process.stdout.write(Output);
    else if (Test && !Output.startsWith('=== ')) held.set(key, (held.get(key) ?? '') + Output);
    if (!['pass', 'fail', 'skip'].includes(Action)) return;
    // A time-out leaves tests with no end, so the package's end is theirs.
    for (const ended of Test ? [key] : [...held.keys()].filter((one) => one.startsWith(`${Package} `))) {
      if (Action === 'fail') process.stdout.write(held.get(ended) ?? '');
      held.delete(ended);
    }
  };
}

module.exports = { printer };
