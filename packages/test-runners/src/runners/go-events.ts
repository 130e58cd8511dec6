import { createReadStream, existsSync } from 'node:fs';
import { createInterface } from 'node:readline';
import type { Entry, FileRun, Status, TestCase } from '@pitcrew/test-reports';
import { log } from '@pitcrew/toolkit';

/** A line of `go test -json`. */
interface Event {
  Action?: string;
  Package?: string;
  ImportPath?: string;
  FailedBuild?: string;
  Test?: string;
  Elapsed?: number;
  Output?: string;
}

interface Options {
  /** Logs what `go test` would have printed without -json. */
  show?: boolean;
  /** A test that runs again is a retry. */
  retries?: boolean;
}

const STATUSES: Partial<Record<string, Status>> = { pass: 'passed', fail: 'failed', skip: 'skipped' };
const OUTPUT_LENGTH = 16_000;

function parse(line: string): Event {
  try {
    return line.startsWith('{') ? (JSON.parse(line) as Event) : { Output: `${line}\n` };
  } catch {
    return { Output: `${line}\n` };
  }
}

/** @param folders the folder of each package, by import path */
export async function readGoEvents(file: string, folders: Map<string, string>, options: Options): Promise<Entry[]> {
  if (!existsSync(file)) return [];
  const tests = new Map<string, TestCase>();
  const packages = new Map<string, FileRun>();
  const outputs = new Map<string, string>();
  const running = new Map<string, Event>();
  const withFailure = new Set<string>();

  function end({ Package: name = '', Test, Elapsed = 0 }: Event, status: Status, details = ''): void {
    const key = `${name} ${Test}`;
    const earlier = tests.get(key);
    running.delete(key);
    if (earlier && earlier.status !== 'passed' && status !== 'failed') {
      if (options.retries && earlier.status === 'failed' && status === 'passed') earlier.status = 'flaky';
      return;
    }
    const origin = { file: folders.get(name) ?? name, suite: name, classname: name };
    const test: TestCase = {
      kind: 'case',
      ...origin,
      name: Test ?? 'Error outside of a test',
      status,
      seconds: Elapsed,
    };
    tests.set(key, test);
    if (status !== 'failed') return;
    withFailure.add(name);
    test.details = details.replace(/^=== .*\n/gm, '');
    if (options.show && Test) log.info(test.details.trimEnd());
  }

  for await (const line of createInterface(createReadStream(file))) {
    const event = parse(line);
    const { Action = '', Package: name = event.ImportPath ?? '', Test, Output } = event;
    const key = `${name} ${Test}`;
    const status = STATUSES[Action];
    if (Output) outputs.set(key, ((outputs.get(key) ?? '') + Output).slice(-OUTPUT_LENGTH));
    if (Output && !Test && options.show) log.info(Output.trimEnd());
    if (Action === 'run') running.set(key, event);
    if (!status) continue;
    const output = outputs.get(key) ?? '';
    outputs.delete(key);
    if (Test) {
      end(event, status, output);
      continue;
    }
    if (status === 'failed') {
      // A time-out or a call of os.Exit leaves tests with no end.
      for (const [open, started] of running) if (started.Package === name) end(started, status, outputs.get(open));
      if (!withFailure.has(name)) end(event, status, (outputs.get(`${event.FailedBuild} undefined`) ?? '') + output);
    }
    const run = { file: folders.get(name) ?? name, seconds: event.Elapsed ?? 0 };
    if (!packages.has(name)) packages.set(name, { kind: 'file', ...run, cached: output.includes('\t(cached)') });
  }
  return [...Map.groupBy([...tests.values(), ...packages.values()], (entry) => entry.file).values()].flat();
}
