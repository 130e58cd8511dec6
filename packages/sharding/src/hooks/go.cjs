// Stands for `go` on PATH, and so sees what the shell has made of the command. It has `go test` run the share of the
// packages, and keeps its events.
const { spawn, spawnSync } = require('node:child_process');
const { appendFileSync, copyFileSync, existsSync } = require('node:fs');
const path = require('node:path');
const { createInterface } = require('node:readline');
const { setHooks } = require('./environment.cjs');
const { parseTestArguments } = require('./go-arguments.cjs');
const { printer } = require('./go-output.cjs');
const { Start } = require('./protocol.cjs');

/**
 * @import { Share } from '../command/protocol.ts'
 * @typedef {{ name: string, folder: string, hasTests: boolean }} Package
 */

const FORMAT = '{{.ImportPath}}\t{{.Dir}}\t{{if or .TestGoFiles .XTestGoFiles}}tests{{end}}';
// The package that go makes of arguments that are files.
const OF_FILES = 'command-line-arguments';
/** With these it runs no test. */
const NO_RUN = ['c', 'list', 'n', 'h', 'help'];

const [folder = '', ...all] = process.argv.slice(2);
// From here on, `go` is the real one.
setHooks(process.env, folder, false);
// Only -C can come before the subcommand.
const head = all.slice(0, /^--?C$/.test(all[0] ?? '') ? 2 : Number(/^--?C=/.test(all[0] ?? '')));
const [subcommand, ...args] = all.slice(head.length);

/** @type {(program: string, words: string[], withHooks?: boolean) => never} */
function handOver(program, words, withHooks = false) {
  setHooks(process.env, folder, withHooks);
  return process.exit(spawnSync(program, words, { stdio: 'inherit' }).status ?? 1);
}

/**
 * The lines that go prints. If it fails, the real command is left to say why.
 * @param {string[]} words
 */
function askGo(words) {
  const { status, stdout } = spawnSync('go', [...head, ...words], {
    stdio: ['ignore', 'pipe', 'ignore'],
    maxBuffer: Infinity,
  });
  if (status !== 0) handOver('go', all);
  return stdout.toString().split(/\r?\n/).filter(Boolean);
}

/**
 * A pattern is for all packages of a call, so each package with a test in quarantine has a call of its own.
 * @type {(share: Share, own: Package[], skipped: string | undefined) => { names: string[], flags: string[] }[]}
 */
function callsOf({ quarantine, isApart }, own, skipped) {
  const exactly = (/** @type {string} */ name) =>
    name
      .split('/')
      .map((part) => `^${part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}$`)
      .join('/');
  const calls = own.flatMap(({ name, folder: place }) => {
    const patterns = quarantine[place]?.map(exactly);
    if (!patterns) return [];
    const pattern = patterns.join('|') || '.';
    return {
      names: [name],
      flags: [isApart ? `-run=${pattern}` : `-skip=${[pattern, skipped].filter(Boolean).join('|')}`],
    };
  });
  const others = own.filter((one) => !quarantine[one.folder]).map(({ name }) => name);
  return others.length > 0 ? [{ names: others, flags: [] }, ...calls] : calls;
}

/** @type {(words: string[], events: string, print: (line: string) => void) => Promise<number | null>} */
function runTests(words, events, print) {
  const go = spawn('go', [...head, 'test', ...words], { stdio: ['inherit', 'pipe', 'inherit'] });
  createInterface(go.stdout).on('line', (line) => {
    appendFileSync(events, `${line}\n`);
    print(line);
  });
  return new Promise((resolve) => go.on('close', resolve));
}

async function test() {
  const { before, packages, after, forListing, flags } = parseTestArguments(args);
  if (NO_RUN.some((name) => flags.has(name))) handOver('go', all);
  const start = new Start(folder);
  const patterns = packages.length > 0 ? packages : [start.matchedHere().length > 0 ? './...' : '.'];
  /** @type {Package[]} */
  const matched = askGo(['list', ...forListing, '-e', '-find', '-f', FORMAT, ...patterns]).map((line) => {
    const [name = '', place = '', tests] = line.split('\t');
    return { name, folder: place, hasTests: Boolean(tests) };
  });
  if (matched.some((one) => !one.folder) || matched.length === 0) handOver('go', all);
  const share = start.askForShare({
    runner: 'go',
    args: all,
    found: matched.map((one) => one.folder),
    // They must still compile.
    always: matched.filter(({ hasTests }) => !hasTests).map((one) => one.folder),
    isIsolated: true,
  });
  if (!share) return handOver('go', all);

  const goFlags = (process.env.GOFLAGS ?? '').split(' ');
  const isOn = (/** @type {string} */ name) =>
    flags.has(name) ? flags.get(name) !== 'false' : goFlags.includes(`-${name}`);
  if (isOn('failfast')) start.record([{ kind: 'stopped' }]);
  const own = matched.filter((one) => share.files.includes(one.folder));
  const events = start.addFile('go-events');
  appendFileSync(events, own.map((one) => `${JSON.stringify({ Package: one.name, Folder: one.folder })}\n`).join(''));
  const ownProfile =
    flags.get('coverprofile') ?? goFlags.find((flag) => flag.startsWith('-coverprofile='))?.split('=')[1];

  const statuses = [];
  for (const call of callsOf(share, own, flags.get('skip'))) {
    const profile = start.settings.collectsCoverage && start.addFile('coverage');
    const added = ['-json', ...(profile && !ownProfile ? [`-coverprofile=${profile}`] : [])];
    const isAll = call.names.length === matched.length || call.names[0] === OF_FILES;
    // The last of two equal flags counts, and what follows -args is for the test binary.
    const end = after.findIndex((word) => /^--?(args)?$/.test(word));
    const rest = end < 0 ? [...after, ...call.flags] : [...after.slice(0, end), ...call.flags, ...after.slice(end)];
    const words = [...before, ...added, ...(isAll ? patterns : call.names), ...rest];
    statuses.push(await runTests(words, events, isOn('json') ? console.log : printer(isOn('v'))));
    if (profile && ownProfile && existsSync(ownProfile)) copyFileSync(ownProfile, profile);
  }
  if (!statuses.includes(null)) start.record([{ kind: 'end' }]);
  if (share.isPart && ownProfile) start.hide([path.resolve(flags.get('outputdir') ?? '.', ownProfile)]);
  process.exitCode = statuses.map((status) => status ?? 1).find(Boolean) ?? 0;
  return undefined;
}

// go puts its own folder first on the PATH of what it starts, where gotestsum would find it instead of this.
const startsGotestsum = /(^|\/)gotestsum(@|$)/.test(args[0] ?? '');

if (subcommand === 'test') {
  void test();
} else if (subcommand === 'tool' && startsGotestsum) {
  handOver(askGo(['tool', '-n', args[0] ?? ''])[0] ?? '', args.slice(1), true);
} else if (subcommand === 'run' && startsGotestsum) {
  handOver('go', [...head, 'run', '-exec', `'${process.execPath}' '${__filename}' '${folder}' pitcrew-exec`, ...args]);
} else if (subcommand === 'pitcrew-exec') {
  handOver(args[0] ?? '', args.slice(1), true);
} else {
  handOver('go', all);
}
