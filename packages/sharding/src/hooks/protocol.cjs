// What every hook for Node shares. command/protocol.ts describes the messages.
const { randomUUID } = require('node:crypto');
// Taken now, because tests in the same process may replace them.
const { appendFileSync, existsSync, readFileSync, renameSync, writeFileSync } = require('node:fs');
const path = require('node:path');
const { removeHooks } = require('./environment.cjs');
const { watchWrites } = require('./writes.cjs');

/** @import { HookRecord, Question, Settings, Share, StartQuestion } from '../command/protocol.ts' */

/** @typedef {Omit<StartQuestion, 'kind' | 'id' | 'root' | 'args' | 'env'> & { args?: string[] }} Asked */

/** These say what has started the runner. */
const CALLER_VARIABLES = [
  'TURBO_HASH',
  'NX_TASK_HASH',
  'NX_SKIP_NX_CACHE',
  'PITCREW_UNDIVIDED',
  'npm_lifecycle_script',
  'MAKELEVEL',
];
const POLL_MS = 2;

/** One start of a runner, or of a tool that reads its coverage. */
class Start {
  /**
   * @param {string} folder
   * @param {string} id
   */
  constructor(folder, id = randomUUID()) {
    this.folder = folder;
    this.id = id;
    /** @type {Settings} */
    this.settings = JSON.parse(readFileSync(path.join(folder, 'settings.json'), 'utf8'));
  }

  /** @param {Question} question */
  ask(question) {
    const name = `${randomUUID()}.json`;
    const questions = path.join(this.folder, 'questions');
    const answer = path.join(this.folder, 'answers', name);
    if (!existsSync(questions)) return null;
    writeFileSync(path.join(questions, `${name}.part`), JSON.stringify(question));
    renameSync(path.join(questions, `${name}.part`), path.join(questions, name));
    const sleeper = new Int32Array(new SharedArrayBuffer(4));
    while (!existsSync(answer)) {
      if (!existsSync(questions)) return null;
      Atomics.wait(sleeper, 0, 0, POLL_MS);
    }
    return JSON.parse(readFileSync(answer, 'utf8'));
  }

  /**
   * From here on the process is a runner. Its tests get the plain environment, so a runner that they start is left alone.
   * @param {Asked} question
   */
  askForShare(question) {
    removeHooks(this.folder);
    return this.#askAbout(question);
  }

  /**
   * For a program whose files cannot be divided. It ends here in all shards but one.
   * @param {StartQuestion['runner']} runner
   * @param {string} indivisible why
   */
  keepInOneShard(runner, indivisible) {
    const share = this.#askAbout({ runner, found: [], isIsolated: false, indivisible, isWrapper: true });
    if (!share?.isPart) return share;
    this.record([{ kind: 'end' }]);
    return process.exit(0);
  }

  /**
   * @param {Asked} question
   * @returns {Share | null}
   */
  #askAbout(question) {
    const env = Object.fromEntries(CALLER_VARIABLES.map((name) => [name, process.env[name]]));
    const args = [...process.execArgv, ...process.argv.slice(1)];
    return this.ask({ kind: 'start', id: this.id, root: process.cwd(), args, env, ...question });
  }

  /** @param {string[]} paths */
  hide(paths) {
    if (paths.length > 0) this.ask({ kind: 'hide', paths: paths.map((one) => path.resolve(one)) });
  }

  /**
   * Has the files that this process writes from now on hidden when it ends.
   * @param {string[]} known reports that are open already
   */
  hideLaterWrites(known = []) {
    const written = watchWrites();
    process.once('exit', () => this.hide([...known, ...written]));
  }

  /** The matches of the input "files" below the working directory. */
  matchedHere() {
    return this.settings.matched.filter((file) => file.startsWith(process.cwd() + path.sep));
  }

  /** @param {HookRecord[]} records */
  record(records) {
    const folder = path.join(this.folder, 'records');
    if (!existsSync(folder)) return;
    const lines = records.map((one) => `${JSON.stringify(one)}\n`);
    appendFileSync(path.join(folder, `${this.id}.${process.pid}.jsonl`), lines.join(''));
  }

  /**
   * A new path, which the action reads if something is there when the command ends.
   * @param {'coverage' | 'go-events' | 'junit'} kind
   */
  addFile(kind) {
    const file = path.join(this.folder, 'records', randomUUID());
    this.record([{ kind, file }]);
    return file;
  }

  /** @param {unknown} map an Istanbul coverage map */
  saveCoverage(map) {
    writeFileSync(this.addFile('coverage'), JSON.stringify(map));
  }
}

/**
 * Whether the quarantine list keeps a test out of this run.
 * @param {Pick<Share, 'quarantine' | 'isApart'>} share
 * @param {string} file
 * @param {string[]} titles those of its suites, and its own
 * @param {string} separator what is between them in the name that is recorded
 */
function isLeftOut({ quarantine, isApart }, file, titles, separator) {
  const names = quarantine[file];
  if (!names) return false;
  const paths = titles.map((_, at) => titles.slice(0, at + 1).join(separator));
  const isCovered = names.length === 0 || paths.some((one) => names.includes(one.trim()));
  return isCovered !== isApart;
}

/**
 * Puts `replacement` in the place of a method.
 * @template {object} Owner
 * @param {Owner} owner
 * @param {keyof Owner} name
 * @param {(self: any, callOriginal: (...args: any[]) => any, ...args: any[]) => unknown} replacement
 */
function wrap(owner, name, replacement) {
  const original = /** @type {Function} */ (owner[name]);
  /** @type {(this: unknown, ...args: unknown[]) => unknown} */
  const wrapper = function (...args) {
    return replacement(this, original.bind(this), ...args);
  };
  Object.assign(owner, { [name]: wrapper });
}

/** The name of a failure that is no test. */
const OUTSIDE_TESTS = 'Error outside of a test';

module.exports = { isLeftOut, OUTSIDE_TESTS, Start, wrap };
