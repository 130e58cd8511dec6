// Every Node process of the command loads this. It finds out whether the process is a test runner, or a tool around one.
const { existsSync, realpathSync } = require('node:fs');
const Module = require('node:module');
const path = require('node:path');
const { isMainThread } = require('node:worker_threads');

/**
 * The hook for each program, by the end of its path.
 * @type {[hook: string, program: RegExp][]}
 */
const PROGRAMS = [
  ['vitest', /\/vitest\/(vitest\.mjs|dist\/cli\.js)$/],
  ['mocha', /\/mocha\/(bin\/_?mocha(\.js)?|lib\/cli\/cli\.js)$/],
  ['playwright', /\/(playwright|@playwright\/(test|experimental-ct-\w+))\/cli\.js$/],
  ['cypress', /\/cypress\/bin\/cypress$/],
  ['nyc', /\/nyc\/bin\/nyc\.js$/],
  ['c8', /\/c8\/bin\/c8\.js$/],
  ['turbo', /\/turbo\/bin\/turbo$/],
];

/** The file that Node was told to run, with forward slashes. */
function findProgram() {
  const [, given] = process.argv;
  const file = given && [given, `${given}.js`].find((one) => existsSync(one));
  return file ? realpathSync(file).split(path.sep).join('/') : '';
}

/**
 * Jest is also a library, for react-scripts, Nx and others. So it is met where it reads its configuration.
 * @param {string} folder
 */
function waitForJest(folder) {
  const original = Module.prototype.require;
  /** @type {(this: Module, request: string) => unknown} */
  Module.prototype.require = function (request) {
    const loaded = original.call(this, request);
    const isOfJest = request === 'jest-config' && /@jest[\\/]core[\\/]/.test(this.filename);
    return isOfJest ? require('./jest.cjs').withHooks(folder, loaded, this.filename) : loaded;
  };
}

/** @param {string} folder */
module.exports = (folder) => {
  if (!isMainThread || !existsSync(path.join(folder, 'questions'))) return;
  if (process.execArgv.includes('--test')) return require('./node-test.cjs').install(folder);
  require('./environment.cjs').passHooksOn(folder);
  waitForJest(folder);

  let met = '';
  const meet = () => {
    const program = findProgram();
    const [hook] = PROGRAMS.find(([, pattern]) => pattern.test(program)) ?? [];
    if (!hook || program === met) return;
    met = program;
    require(`./${hook}.cjs`).install(folder, program);
  };
  meet();
  // babel-node and nyc 14 put another program into the arguments, and run it in their own process.
  const { runMain } = Module;
  Module.runMain = (...args) => {
    meet();
    return runMain.apply(Module, args);
  };
};
