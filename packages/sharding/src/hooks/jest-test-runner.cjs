// Stands before jest-circus for each test file: sets its retries, and skips what the quarantine list keeps out.
const { isLeftOut } = require('./protocol.cjs');

/** @typedef {{ name: string, mode?: string, children?: Block[] }} Block */

/** @type {(globalConfig: object, config: any, environment: any, runtime: object, file: string, ...rest: unknown[]) => unknown} */
module.exports = (globalConfig, config, environment, runtime, file, ...rest) => {
  const { testRunner, retries, ...share } = config.pitcrew;
  // What jest.retryTimes() sets.
  if (retries > 0) environment.global[Symbol.for('RETRY_TIMES')] = retries;

  /** @type {(block: Block, titles: string[]) => void} */
  const skip = (block, titles) => {
    if (block.children) for (const child of block.children) skip(child, [...titles, child.name]);
    else if (isLeftOut(share, file, titles, ' › ')) block.mode = 'skip';
  };
  const handle = environment.handleTestEvent?.bind(environment);
  /** @type {(event: { name: string }, state: { rootDescribeBlock: Block }) => unknown} */
  environment.handleTestEvent = (event, state) => {
    if (event.name === 'run_start') skip(state.rootDescribeBlock, []);
    return handle?.(event, state);
  };
  const circus = require(testRunner);
  return (circus.default ?? circus)(globalConfig, config, environment, runtime, file, ...rest);
};
