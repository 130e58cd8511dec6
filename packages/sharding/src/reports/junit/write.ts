import type { TestCase } from '../entries.ts';
import { FileWriter } from '../file-writer.ts';
import { attributes, escape } from '../xml.ts';

// The totals come first in the file and are known last, so room is left for them.
const HEAD_LENGTH = 160;
// A suite's counts come before its cases too. A longer one goes on in a second element of the same name.
const SUITE_LENGTH = 1024 * 1024;
const CHILDREN = { failed: 'failure', flaky: 'flakyFailure', skipped: 'skipped' };

function element({ name, classname, file, line, seconds, status, message, details = '', output }: TestCase): string {
  const start = `    <testcase${attributes({ name, classname: classname ?? file, file, line, time: seconds.toFixed(3) })}`;
  if (status === 'passed') return `${start}/>\n`;
  const child = CHILDREN[status];
  const text = status === 'flaky' ? `<stackTrace>${escape(details)}</stackTrace>` : escape(details);
  const printed = output ? `<system-out>${escape(output)}</system-out>` : '';
  return `${start}><${child}${attributes({ message })}>${text}</${child}>${printed}</testcase>\n`;
}

class Counts {
  tests = 0;
  failures = 0;
  skipped = 0;
  time = 0;

  add({ status, seconds }: TestCase): void {
    this.tests++;
    if (status === 'failed') this.failures++;
    if (status === 'skipped') this.skipped++;
    this.time += seconds;
  }

  toString(): string {
    return attributes({ ...(this as object), errors: 0, time: this.time.toFixed(3) });
  }
}

/** Writes one JUnit file as the tests arrive. */
export class JUnitWriter {
  readonly #file: FileWriter;
  readonly #total = new Counts();
  #suite: { name: string; hostname: string | undefined; counts: Counts; body: string } | undefined;

  constructor(file: string) {
    this.#file = new FileWriter(file);
    this.#file.write(`${' '.repeat(HEAD_LENGTH)}>\n`);
  }

  add(test: TestCase): void {
    const name = test.suite ?? test.file ?? '';
    const open = this.#suite;
    if (open && (open.name !== name || open.hostname !== test.project || open.body.length > SUITE_LENGTH)) {
      this.#endSuite();
    }
    this.#suite ??= { name, hostname: test.project, counts: new Counts(), body: '' };
    const suite = this.#suite;
    suite.body += element(test);
    suite.counts.add(test);
    this.#total.add(test);
  }

  close(): void {
    this.#endSuite();
    this.#file.write('</testsuites>\n');
    this.#file.close(`<?xml version="1.0" encoding="UTF-8"?>\n<testsuites${this.#total.toString()}`);
  }

  #endSuite(): void {
    if (!this.#suite) return;
    const { name, hostname, counts, body } = this.#suite;
    this.#file.write(`  <testsuite${attributes({ name, hostname })}${counts.toString()}>\n${body}  </testsuite>\n`);
    this.#suite = undefined;
  }
}
