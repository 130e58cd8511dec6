// Wraps `go` on PATH, and so sees what the shell has made of the command. It has `go test` run only the selected
// packages, and keeps its events.
const { spawn, spawnSync } = require('node:child_process');
const { appendFileSync, copyFileSync, existsSync } = require('node:fs');
const path = require('node:path');
const { createInterface } = require('node:readline');
const { parseTestArguments } = require('./go-arguments.cjs');
const { coveragePath, record, selection } = require('./protocol.cjs');

/** @typedef {{ name: string, folder: string, hasTests: boolean }} Package */

const { PITCREW_GO_SHIM = '', PITCREW_GO_EVENTS = '', PATH = '', GOFLAGS = '' } = process.env;
const FORMAT = '{{.ImportPath}}\t{{.Dir}}\t{{if or .TestGoFiles .XTestGoFiles}}tests{{end}}';
// The package that go makes of arguments that are files.
const OF_FILES = 'command-line-arguments';

// From here on, `go` is the real one.
process.env.PATH = PATH.split(path.delimiter)
  .filter((folder) => path.resolve(folder) !== PITCREW_GO_SHIM)
  .join(path.delimiter);

/** @type {(program: string, args: string[], env?: NodeJS.ProcessEnv) => never} */
function handOver(program, args, env = process.env) {
  return process.exit(spawnSync(program, args, { stdio: 'inherit', env }).status ?? 1);
}

/** @param {string[]} args */
function ask(args) {
  const { status, stdout } = spawnSync('go', args, { stdio: ['ignore', 'pipe', 'inherit'], maxBuffer: Infinity });
  if (status !== 0) process.exit(status ?? 1);
  return stdout.toString().split(/\r?\n/).filter(Boolean);
}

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

/** @type {(start: string[], args: string[]) => void} */
function test(start, args) {
  const { before, packages, after, forListing, flags } = parseTestArguments(args);
  const patterns = packages.length > 0 ? packages : ['./...'];
  /** @type {Package[]} */
  const matched = ask([...start, 'list', ...forListing, '-e', '-f', FORMAT, ...patterns]).map((line) => {
    const [name = '', folder = '', tests] = line.split('\t');
    return { name, folder: name === OF_FILES ? '' : folder, hasTests: Boolean(tests) };
  });
  const [selected, planned] = [new Set(selection?.files), new Set(selection?.planned)];
  const found = matched.filter(({ folder, hasTests }) => folder && (!selection || hasTests || planned.has(folder)));
  record([{ kind: 'found', files: found.map(({ folder }) => folder) }]);
  if (!selection) return;

  // A package with no tests must still compile, also one that the plan lacks.
  const { isFirst, everything } = selection;
  const unplanned = isFirst ? new Set(matched).difference(new Set(found)) : new Set();
  const chosen = matched.filter((one) => everything || selected.has(one.folder) || unplanned.has(one));
  if (chosen.length === 0 && !everything) return;
  const names = chosen.length === matched.length ? patterns : chosen.map(({ name }) => name);
  appendFileSync(
    PITCREW_GO_EVENTS,
    chosen.map(({ name, folder }) => `${JSON.stringify({ Package: name, Folder: folder })}\n`).join(''),
  );

  /** @param {string} name */
  const isOn = (name) => (flags.has(name) ? flags.get(name) !== 'false' : GOFLAGS.split(' ').includes(`-${name}`));
  if (isOn('failfast')) record([{ kind: 'stopped' }]);
  const profile = selection.collectsCoverage && coveragePath(`${process.pid}.out`);
  const ownProfile = flags.get('coverprofile');
  const added = ['-json', ...(profile && !ownProfile ? [`-coverprofile=${profile}`] : [])];
  const print = isOn('json') ? console.log : printer(isOn('v'));
  const go = spawn('go', [...start, 'test', ...before, ...added, ...names, ...after], {
    stdio: ['inherit', 'pipe', 'inherit'],
  });
  createInterface(go.stdout).on('line', (line) => {
    appendFileSync(PITCREW_GO_EVENTS, `${line}\n`);
    print(line);
  });
  go.on('close', (status) => {
    if (profile && ownProfile && existsSync(ownProfile)) copyFileSync(ownProfile, profile);
    process.exitCode = status ?? 1;
  });
}

const all = process.argv.slice(2);
// Only -C can come before the subcommand.
const startLength = /^--?C$/.test(all[0] ?? '') ? 2 : Number(/^--?C=/.test(all[0] ?? ''));
const start = all.slice(0, startLength);
const [subcommand, ...args] = all.slice(startLength);
const startsGotestsum = /(^|\/)gotestsum(@|$)/.test(args[0] ?? '');
// go puts its own folder first on the PATH of what it starts, where gotestsum would find it instead of this.
const withShim = { ...process.env, PATH };

if (subcommand === 'test') {
  test(start, args);
} else if (subcommand === 'tool' && startsGotestsum) {
  handOver(ask([...start, 'tool', '-n', args[0] ?? ''])[0] ?? '', args.slice(1), withShim);
} else if (subcommand === 'run' && startsGotestsum) {
  handOver('go', [...start, 'run', '-exec', `'${process.execPath}' '${__filename}' pitcrew-exec`, ...args]);
} else if (subcommand === 'pitcrew-exec') {
  handOver(args[0] ?? '', args.slice(1), { ...process.env, PATH: PITCREW_GO_SHIM + path.delimiter + PATH });
} else {
  handOver('go', all);
}
