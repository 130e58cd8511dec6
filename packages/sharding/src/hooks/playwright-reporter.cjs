// A Playwright reporter that records each test under the file that was loaded for it.
const { record, selection } = require('./protocol.cjs');

/**
 * @typedef {{ message?: string, stack?: string, location?: { file: string } }} Failure
 * @typedef {{
 *   location: { file: string, line: number },
 *   expectedStatus: string,
 *   results: { duration: number, status: string, errors: Failure[] }[],
 *   titlePath(): string[],
 *   outcome(): 'expected' | 'unexpected' | 'flaky' | 'skipped',
 * }} Test
 * @typedef {{
 *   title: string,
 *   suites: Suite[],
 *   location: { file: string },
 *   allTests(): Test[],
 *   project(): { dependencies: string[], teardown?: string },
 * }} Suite
 */

const STATUSES = { expected: 'passed', unexpected: 'failed', flaky: 'flaky', skipped: 'skipped' };

/** @param {Failure[]} errors */
const describe = (errors) => ({
  message: errors[0]?.message,
  details: errors.map(({ stack, message }) => stack ?? message).join('\n\n'),
});

/**
 * Each file in each project. Set-up and teardown projects support the others, and run in every shard.
 * @param {Suite} root
 */
function filesOf(root) {
  const projects = root.suites.filter((project) => project.allTests().length > 0);
  const supporting = new Set(projects.flatMap((suite) => [...suite.project().dependencies, suite.project().teardown]));
  return projects.flatMap(({ title, suites }) =>
    suites.map((suite) => ({ suite, file: suite.location.file, project: title, support: supporting.has(title) })),
  );
}

module.exports = class Reporter {
  /** @type {ReturnType<typeof filesOf>} */
  files = [];

  printsToStdio() {
    return false;
  }

  /**
   * From Playwright 1.62. A file filter in the user's command would otherwise add to the selection.
   * @param {{ suite: Suite, testRun: { exclude(suite: Suite): void } }} run
   */
  async preprocess({ suite: root, testRun }) {
    if (!selection || selection.everything) return;
    const selected = new Set(selection.files);
    for (const { suite, file, support } of filesOf(root)) if (!support && !selected.has(file)) testRun.exclude(suite);
  }

  /**
   * @param {{ maxFailures: number }} config
   * @param {Suite} root
   */
  onBegin(config, root) {
    if (config.maxFailures > 0) record([{ kind: 'stopped' }]);
    this.files = filesOf(root);
  }

  /** @param {Failure} error */
  onError(error) {
    const name = 'Error outside of a test';
    record([
      {
        kind: 'case',
        name,
        status: 'failed',
        seconds: 0,
        file: error.location?.file,
        support: true,
        ...describe([error]),
      },
    ]);
  }

  onEnd() {
    for (const { suite, file, project, support } of this.files) {
      if (!selection) {
        if (!support) record([{ kind: 'found', files: [file] }]);
        continue;
      }
      const origin = { file, project: project || undefined, support };
      const tests = suite.allTests();
      const started = tests.filter((test) => test.results.length > 0);
      for (const test of started) {
        record([
          {
            kind: 'case',
            ...origin,
            name: test.titlePath().slice(3).join(' › '),
            line: test.location.file === file ? test.location.line : undefined,
            status: STATUSES[test.outcome()],
            crashed:
              test.results.at(-1)?.errors.some(({ message }) => message?.includes('process exited unexpectedly')) ||
              undefined,
            seconds: (test.results.at(-1)?.duration ?? 0) / 1000,
            ...(test.outcome() !== 'expected' &&
              describe(test.results.findLast(({ errors }) => errors[0])?.errors ?? [])),
          },
        ]);
      }
      record([{ kind: 'file', ...origin, seconds: 0, selected: tests.length }]);
    }
  }
};
