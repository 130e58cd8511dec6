// In Vitest: takes the share of the files that it has chosen, and hands the thresholds on to the merge.
const { existsSync, readdirSync, readFileSync, writeFileSync } = require('node:fs');
const { register } = require('node:module');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const { Start, wrap } = require('./protocol.cjs');
const { Reporter } = require('./vitest-reporter.cjs');

/**
 * Vitest's objects are read as they are, because they are alike from Vitest 1 on and the public classes came later.
 * @import { Share } from '../command/protocol.ts'
 * @typedef {{ config: { retry?: number, setupFiles: string[], isolate?: boolean } }} Project
 * @typedef {{ project?: Project, moduleId?: string, 0: Project, 1: string }} Specification
 * @typedef {new () => { sort(files: Specification[]): Promise<Specification[]> }} Sequencer
 * @typedef {{ projects: Project[], reporters: object[], config: Record<string, any>, coverageProvider?: any, state: any }} Vitest
 */

const fileOf = (/** @type {Specification} */ one) => path.resolve(one.moduleId ?? one[1]);
const projectOf = (/** @type {Specification} */ one) => one.project ?? one[0];

/**
 * With no cache of its own, Vitest takes a file's size for its time. Projects keep their order.
 * @type {(Base: Sequencer, share: Share) => Sequencer}
 */
const longestFirst = (Base, { estimates }) =>
  class extends Base {
    /**
     * @override
     * @param {Specification[]} files
     */
    async sort(files) {
      const sorted = await super.sort(files);
      const projects = [...new Set(sorted.map(projectOf))];
      const place = (/** @type {Specification} */ one) => projects.indexOf(projectOf(one));
      const time = (/** @type {Specification} */ one) => estimates[fileOf(one)] ?? 0;
      return sorted.sort((a, b) => place(a) - place(b) || time(b) - time(a));
    }
  };

/**
 * A set-up file, which skips what the quarantine list keeps out once a test file has been collected.
 * @type {(start: Start, share: Share) => string}
 */
function writeQuarantineSetup(start, { quarantine, isApart }) {
  const file = path.join(start.folder, `${start.id}.setup.mjs`);
  const protocol = JSON.stringify(path.join(__dirname, 'protocol.cjs'));
  writeFileSync(
    file,
    `import { createRequire } from 'node:module';
    import { resolve } from 'node:path';
    import { beforeAll } from 'vitest';
    const { isLeftOut } = createRequire(${protocol})(${protocol});
    const share = ${JSON.stringify({ quarantine, isApart })};
    beforeAll(function () {
      const root = [...arguments].findLast((one) => one?.filepath);
      const skip = (task, titles) => {
        for (const child of task.tasks ?? []) skip(child, [...titles, child.name]);
        const isOut = task.tasks ? task.tasks.length > 0 && task.tasks.every(({ mode }) => mode === 'skip') : isLeftOut(share, resolve(root.filepath), titles, ' > ');
        if (isOut && task !== root) task.mode = 'skip';
      };
      skip(root, []);
    });`,
  );
  return file.split(path.sep).join('/');
}

/** @type {(start: Start, vitest: Vitest, share: Share, major: number) => void} */
function takeCoverage(start, { config, coverageProvider }, share, major) {
  if (!coverageProvider) return;
  const { thresholds, provider } = config.coverage;
  const defers = share.isPart && thresholds;
  if (!defers && !start.settings.collectsCoverage) return;
  // A retry adds its coverage to that of the files that passed.
  config.coverage.reportOnFailure = true;
  const { options } = coverageProvider;
  options.reportOnFailure = true;
  options.reporter = [
    ...options.reporter,
    ['json', { file: path.relative(options.reportsDirectory, start.addFile('coverage')) }],
  ];
  if (!defers) return;
  // Before Vitest 4, V8's branches were those that a run came across.
  const isRough = provider === 'v8' && major < 4;
  start.record([{ kind: 'thresholds', tool: 'Vitest', root: config.root, settings: thresholds, major, isRough }]);
  options.thresholds = undefined;
}

/** @type {(start: Start, vitest: Vitest, chosen: Specification[], major: number) => Specification[]} */
function narrow(start, vitest, chosen, major) {
  const { config, projects } = vitest;
  const share = start.askForShare({
    runner: 'vitest',
    found: [...new Set(chosen.map(fileOf))],
    isIsolated: projects.every((project) => project.config.isolate !== false),
    indivisible: config.shard ? '--shard makes a split of its own' : undefined,
    takesWholeFiles: projects.some((project) => /** @type {any} */ (project.config).browser?.enabled),
  });
  if (!share) return chosen;
  const own = new Set(share.files);
  // Only for a shard with nothing to run, because this also lets a file with no test pass.
  if (own.size === 0) config.passWithNoTests = true;
  if (config.bail) start.record([{ kind: 'stopped' }]);
  const { sequence } = config;
  if (sequence.sequencer.name === 'BaseSequencer') sequence.sequencer = longestFirst(sequence.sequencer, share);
  takeCoverage(start, vitest, share, major);
  vitest.reporters.unshift(new Reporter(start, vitest, share));

  const { retries } = start.settings;
  if (retries > 0) start.record([{ kind: 'retries' }]);
  const setup = Object.keys(share.quarantine).length > 0 && writeQuarantineSetup(start, share);
  for (const project of projects) {
    if (retries > 0 && !(Number(project.config.retry) > retries)) project.config.retry = retries;
    if (setup) project.config.setupFiles = [setup, ...project.config.setupFiles];
  }
  return chosen.filter((one) => own.has(fileOf(one)));
}

/**
 * No entry point exports the class. Before Vitest 3 not even its own file does.
 * @type {(dist: string, major: number) => Promise<any>}
 */
async function loadClass(dist, major) {
  const chunks = path.join(dist, existsSync(path.join(dist, 'chunks')) && major > 1 ? 'chunks' : 'vendor');
  const names = readdirSync(chunks).filter((name) => name.startsWith('cli-api.'));
  for (const url of names.map((name) => pathToFileURL(path.join(chunks, name)).href)) {
    if (major < 3) register(pathToFileURL(path.join(__dirname, 'vitest-loader.mjs')), { data: url });
    const found = Object.values(await import(url)).find((one) => typeof one === 'function' && one.name === 'Vitest');
    if (found) return found;
  }
  return undefined;
}

/** @type {(folder: string, program: string) => void} */
function install(folder, program) {
  const home = program.replace(/\/(vitest\.mjs|dist\/cli\.js)$/, '');
  const major = parseInt(JSON.parse(readFileSync(path.join(home, 'package.json'), 'utf8')).version);
  const start = new Start(folder);
  let hasAsked = false;

  /** @param {any} prototype */
  const hook = (prototype) => {
    wrap(prototype, 'start', async (/** @type {Vitest} */ vitest, run, ...args) => {
      const { coverage, watch, mode } = vitest.config;
      hasAsked = Boolean(watch) || mode === 'benchmark';
      if (start.settings.collectsCoverage && !coverage.enabled && !hasAsked) {
        for (const { config } of [vitest, ...vitest.projects]) {
          Object.assign(/** @type {any} */ (config).coverage, { enabled: true, reporter: [] });
        }
      }
      // With no file it never comes to `runFiles`, and has been met all the same.
      process.once('exit', () => {
        if (!hasAsked && start.askForShare({ runner: 'vitest', found: [], isIsolated: true }))
          start.record([{ kind: 'end' }]);
      });
      return run(...args);
    });
    wrap(prototype, 'runFiles', (vitest, run, chosen, ...args) => {
      const files = hasAsked ? chosen : narrow(start, vitest, chosen, major);
      hasAsked = true;
      return run(files, ...args);
    });
  };
  // Vitest imports the same file, and then still has its configuration to load. If this fails, it is left alone.
  loadClass(path.join(home, 'dist'), major)
    .then((found) => found && hook(found.prototype))
    .catch(() => undefined);
}

module.exports = { install };
