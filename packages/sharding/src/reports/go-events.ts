import { createReadStream, existsSync } from 'node:fs';
import { createInterface } from 'node:readline';
import type { Entry, FileRun, Status, TestCase } from './entries.ts';

/** A line of `go test -json`. */
interface Event {
  Action?: string;
  Package?: string;
  ImportPath?: string;
  FailedBuild?: string;
  Test?: string;
  Elapsed?: number;
  Output?: string;
  /** Not from go: the shim says where each package is. */
  Folder?: string;
}

const STATUSES: Partial<Record<string, Status>> = { pass: 'passed', fail: 'failed', skip: 'skipped' };
const PANIC = /^(panic|fatal error): /m;
const OUTPUT_LENGTH = 16_000;

function parse(line: string): Event {
  try {
    return line.startsWith('{') ? (JSON.parse(line) as Event) : { Output: `${line}\n` };
  } catch {
    return { Output: `${line}\n` };
  }
}

export async function readGoEvents(file: string): Promise<Entry[]> {
  if (!existsSync(file)) return [];
  const folders = new Map<string, string>();
  const tests = new Map<string, TestCase>();
  const packages = new Map<string, FileRun>();
  const outputs = new Map<string, string>();
  const running = new Map<string, Event>();
  const withFailure = new Set<string>();
  const withFailedSubtest = new Set<string>();

  function end({ Package: name = '', Test, Elapsed = 0 }: Event, status: Status, details = '', isCutOff = false): void {
    const key = `${name} ${Test}`;
    const earlier = tests.get(key);
    running.delete(key);
    // With -count above 1, the worst outcome stays.
    if (earlier && earlier.status !== 'passed' && status !== 'failed') return;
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
    if (!Test || isCutOff || PANIC.test(details)) test.crashed = true;
    // A test that fails by itself says why.
    if (/^\s*--- FAIL: .*\n$/.test(test.details) && withFailedSubtest.has(key)) test.failedBySubtest = true;
    for (let end = key.lastIndexOf('/'); end > name.length; end = key.lastIndexOf('/', end - 1)) {
      withFailedSubtest.add(key.slice(0, end));
    }
  }

  for await (const line of createInterface(createReadStream(file))) {
    const event = parse(line);
    const { Action = '', Package: name = event.ImportPath ?? '', Test, Output } = event;
    const key = `${name} ${Test}`;
    const status = STATUSES[Action];
    if (Output) outputs.set(key, ((outputs.get(key) ?? '') + Output).slice(-OUTPUT_LENGTH));
    if (event.Folder) folders.set(name, event.Folder);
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
      for (const [open, started] of running)
        if (started.Package === name) end(started, status, outputs.get(open), true);
      if (!withFailure.has(name)) end(event, status, (outputs.get(`${event.FailedBuild} undefined`) ?? '') + output);
    }
    const run = { file: folders.get(name) ?? name, seconds: event.Elapsed ?? 0 };
    // A test binary that reaches its end prints a bare FAIL.
    const crashed = status === 'failed' && !/^FAIL$/m.test(output);
    if (!packages.has(name))
      packages.set(name, { kind: 'file', ...run, crashed, cached: output.includes('\t(cached)') });
  }
  return [...Map.groupBy([...tests.values(), ...packages.values()], (entry) => entry.file).values()].flat();
}
