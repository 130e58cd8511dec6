import { UserError } from '@pitcrew/toolkit';
import { DETAILS_LENGTH, type Entry, shorten, type TestCase } from '../entries.ts';
import { parseSeconds } from './seconds.ts';

type Attributes = Partial<Record<string, string>>;

interface Suite {
  attributes: Attributes;
  file: string | undefined;
  /** The file of the first child suite, for Cypress, where the suites after it have none. */
  siblingsFile?: string;
  /** The files that its own cases name, up to two. */
  caseFiles: Set<string | undefined>;
  caseSeconds: number;
  hasSuites: boolean;
  hasFailure: boolean;
  /** Qt Test counts each log line as an error, and each blacklisted failure as a failure. */
  isQtTest?: boolean;
}

const SUITES = new Set(['testsuites', 'testsuite']);
const FAILURES = new Set(['failure', 'error']);
const FLAKES = new Set(['flakyFailure', 'flakyError']);
const OUTPUTS = new Set(['system-out', 'system-err']);
const OUTPUT_LENGTH = 4000;
const MESSAGE_LENGTH = 1000;

/** Turns the elements of any JUnit dialect into entries. Cases are counted, as the counts in headers are often wrong. */
export class Elements {
  #entries: Entry[] = [];
  readonly #open: string[] = [];
  readonly #suites: Suite[] = [];
  #test: { case: TestCase; depth: number } | undefined;
  #reading: { into: 'details' | 'output'; depth: number } | undefined;

  /** The entries that were completed since the last call. */
  take(): Entry[] {
    const entries = this.#entries;
    this.#entries = [];
    return entries;
  }

  open(name: string, attributes: Attributes): void {
    const depth = this.#open.push(name);
    if (depth === 1 && !SUITES.has(name)) throw new UserError(`it is not a JUnit report (its root is <${name}>)`);
    if (this.#test) {
      if (depth === this.#test.depth + 1) this.#openChild(this.#test.case, name, attributes);
    } else if (SUITES.has(name)) {
      this.#openSuite(attributes);
    } else if (name === 'property' && attributes.name === 'QTestVersion') {
      const suite = this.#suites.at(-1);
      if (suite) suite.isQtTest = true;
    } else if (name === 'testcase') {
      this.#test = { case: this.#newCase(attributes), depth };
    } else if (FAILURES.has(name) && SUITES.has(this.#open.at(-2) ?? '')) {
      this.#test = { case: this.#newCase({ name: 'Error outside of a test' }), depth };
      this.#openChild(this.#test.case, name, attributes);
    }
  }

  text(text: string): void {
    const test = this.#test?.case;
    if (!test || !this.#reading) return;
    if (this.#reading.into === 'output') test.output = ((test.output ?? '') + text).slice(-OUTPUT_LENGTH);
    else if ((test.details ?? '').length <= DETAILS_LENGTH) test.details = (test.details ?? '') + text;
  }

  close(): void {
    const depth = this.#open.length;
    const name = this.#open.pop() ?? '';
    if (this.#reading?.depth === depth) this.#reading = undefined;
    if (!this.#test) {
      if (SUITES.has(name)) this.#closeSuite();
    } else if (this.#test.depth === depth) {
      this.#addCase(this.#test.case);
      this.#test = undefined;
    }
  }

  #openSuite(attributes: Attributes): void {
    const parent = this.#suites.at(-1);
    const own = attributes.file || attributes.filepath;
    if (parent) {
      parent.hasSuites = true;
      if (attributes.name === 'Root Suite') parent.siblingsFile = own;
    }
    const file = own || parent?.siblingsFile || parent?.file;
    this.#suites.push({ attributes, file, caseFiles: new Set(), caseSeconds: 0, hasSuites: false, hasFailure: false });
  }

  #closeSuite(): void {
    const suite = this.#suites.at(-1);
    if (!suite) return;
    const { name, time, errors, failures } = suite.attributes;
    // RSpec reports a file that does not load in no other way.
    const countsFailures = !suite.isQtTest && (Number(errors) > 0 || Number(failures) > 0);
    if (countsFailures && !suite.hasFailure) {
      const message = 'The report counts failures or errors here, but lists no test for them.';
      this.#addCase({ ...this.#newCase({ name: 'Error outside of a test' }), status: 'failed', message });
    }
    this.#suites.pop();
    // A tool that joins reports adds up their counts.
    const parent = this.#suites.at(-1);
    if (parent && suite.isQtTest) parent.isQtTest = true;
    if (suite.caseFiles.size > 1 || (suite.hasSuites && suite.caseFiles.size === 0)) return;
    const [file = suite.file] = suite.caseFiles;
    const seconds = (suite.hasSuites ? 0 : parseSeconds(time)) || suite.caseSeconds;
    this.#entries.push({ kind: 'file', file, suite: name, seconds });
  }

  #newCase({ name = '', classname, time, file, filepath, line, lineno, status }: Attributes): TestCase {
    const suite = this.#suites.at(-1);
    return {
      kind: 'case',
      name,
      classname,
      suite: suite?.attributes.name,
      project: suite?.attributes.hostname,
      file: file || filepath || suite?.file,
      line: Number(line ?? lineno) || undefined,
      // GoogleTest and CTest mark a disabled test by this attribute alone.
      status: status === 'notrun' || status === 'disabled' ? 'skipped' : 'passed',
      seconds: parseSeconds(time),
    };
  }

  #openChild(test: TestCase, name: string, { message }: Attributes): void {
    const depth = this.#open.length;
    if (OUTPUTS.has(name)) {
      this.#reading = { into: 'output', depth };
    } else if (FAILURES.has(name) || (FLAKES.has(name) && test.status !== 'failed')) {
      const status = FAILURES.has(name) ? 'failed' : 'flaky';
      if (test.status !== status) Object.assign(test, { status, message, details: undefined });
      else if (test.details) test.details += '\n\n';
      this.#reading = { into: 'details', depth };
    } else if (name === 'skipped' && test.status !== 'failed') {
      Object.assign(test, { status: 'skipped', message });
    }
  }

  #addCase(test: TestCase): void {
    test.message = shorten(test.message, MESSAGE_LENGTH);
    test.details = shorten(test.details);
    test.output = test.status === 'failed' ? shorten(test.output) : undefined;
    this.#entries.push(test);
    if (test.status === 'failed' || test.status === 'flaky') for (const suite of this.#suites) suite.hasFailure = true;
    const suite = this.#suites.at(-1);
    if (!suite) return;
    suite.caseSeconds += test.seconds;
    if (suite.caseFiles.size < 2) suite.caseFiles.add(test.file);
  }
}
