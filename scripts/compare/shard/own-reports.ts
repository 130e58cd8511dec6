// How each runner is made to report on an unsharded run by its own means, with none of Pitcrew's hooks.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { readReports, type TestCase } from '@pitcrew/sharding/reports';
import { readJsonFile } from '@pitcrew/toolkit';
import { testLine } from './outcome.ts';

/** Relative, so that each package of a workspace writes its own. */
export const REPORT = 'plain-report.out';

export interface OwnReport {
  args?: string[];
  /** Further arguments that make it write LCOV. */
  coverageArgs?: string[];
  env?: Record<string, string>;
  /** In place of `env`, to make it write LCOV too. */
  coverageEnv?: Record<string, string>;
  /** The report is what the command prints. */
  isPrinted?: boolean;
  /** @param relative gives a path the spelling that both sides share */
  read(file: string, relative: (file: string) => string): string[];
}

interface JestReport {
  testResults: { name: string; assertionResults: { ancestorTitles: string[]; title: string; status: string }[] }[];
}

type MochaReport = Record<'passes' | 'failures' | 'pending', { file?: string; fullTitle: string }[]>;

const TAP_OPTIONS = `--test-reporter=tap --test-reporter-destination=${REPORT}`;
const TAP_TEST = /^ *(not )?ok \d+ - (.*?)( # (?:SKIP|TODO).*)?\n.*\n.*\n(?! *type: 'suite')/gm;
const GO_STATUSES: Partial<Record<string, string>> = { pass: 'passed', fail: 'failed', skip: 'skipped' };

const readJest: OwnReport['read'] = (file, relative) =>
  (readJsonFile(file) as JestReport).testResults.flatMap(({ name, assertionResults }) =>
    assertionResults.map(({ ancestorTitles, title, status }) =>
      testLine(relative(name), [...ancestorTitles, title].join(' '), /passed|failed/.test(status) ? status : 'skipped'),
    ),
  );

const readMocha: OwnReport['read'] = (file, relative) => {
  const { passes, failures, pending } = readJsonFile(file) as MochaReport;
  return Object.entries({ passed: passes, failed: failures, skipped: pending }).flatMap(([status, tests]) =>
    tests.map((test) => testLine(relative(test.file ?? ''), test.fullTitle, status)),
  );
};

const readGo: OwnReport['read'] = (file, relative) =>
  (readFileSync(file, 'utf8').match(/^\{.*\}$/gm) ?? []).flatMap((line) => {
    const { Action, Package, Test } = JSON.parse(line) as { Action: string; Package: string; Test?: string };
    const status = GO_STATUSES[Action];
    return status && Test ? testLine(relative(Package), Test, status) : [];
  });

/** It has each test's own name, but not its file. */
const readTap: OwnReport['read'] = (file) =>
  [...readFileSync(file, 'utf8').matchAll(TAP_TEST)].map(([, not, name = '', skip]) =>
    testLine('', name.replace(/\\([#\\])/g, '$1'), skip ? 'skipped' : not ? 'failed' : 'passed'),
  );

/** The tests of a JUnit file. One that passed on a retry has passed. */
export function readJUnit(file: string, identify: (test: TestCase) => [file: string, name: string]): string[] {
  return [...readReports([file], path.dirname(file))].flatMap((entry) =>
    entry.kind === 'case' ? testLine(...identify(entry), entry.status === 'flaky' ? 'passed' : entry.status) : [],
  );
}

const GO_FLAGS = `${process.env.GOFLAGS ?? ''} -json`;

export const OWN_REPORTS: Partial<Record<string, OwnReport>> = {
  jest: {
    args: ['--json', `--outputFile=${REPORT}`],
    coverageArgs: ['--coverage', '--coverageReporters=lcovonly'],
    read: readJest,
  },
  vitest: {
    args: ['--reporter=json', `--outputFile.json=${REPORT}`],
    coverageArgs: ['--coverage.enabled', '--coverage.reportOnFailure', '--coverage.reporter=lcovonly'],
    read: readJest,
  },
  mocha: { args: ['--reporter=json', `--reporter-option=output=${REPORT}`], read: readMocha },
  node: {
    env: { NODE_OPTIONS: TAP_OPTIONS },
    coverageEnv: { NODE_OPTIONS: `${TAP_OPTIONS} --test-reporter=lcov --test-reporter-destination=lcov.info` },
    read: readTap,
  },
  playwright: {
    args: ['--reporter=junit'],
    env: { PLAYWRIGHT_JUNIT_OUTPUT_NAME: REPORT },
    read: (file) => readJUnit(file, ({ name, classname = '' }) => [path.basename(classname), name]),
  },
  pytest: {
    args: [`--junitxml=${REPORT}`],
    coverageArgs: ['--cov-report=lcov:lcov.info'],
    read: (file) => readJUnit(file, ({ name, classname = '' }) => [classname, name]),
  },
  go: {
    env: { GOFLAGS: GO_FLAGS },
    // The format of that file is told by its content.
    coverageEnv: { GOFLAGS: `${GO_FLAGS} -coverprofile=lcov.info` },
    isPrinted: true,
    read: readGo,
  },
};

/** A test of the merged report, by as much as the runner's own report says of it. */
export function identifyMerged(runner: string, { file = '', name }: TestCase): [file: string, name: string] {
  if (runner === 'node') return ['', name.split(' › ').at(-1) ?? ''];
  if (runner === 'playwright') return [path.basename(file), name];
  if (runner === 'pytest' && name === 'The whole file') return [file, ''];
  return OWN_REPORTS[runner] ? [file, name] : ['', name];
}
