// The variables that bring the hooks into a process.
const path = require('node:path');

let areRemoved = false;

/**
 * What each variable is given. Options go last, and folders first.
 * @param {string} folder
 */
function additionsFor(folder) {
  // Both programs split their options as a shell would.
  const required = (/** @type {string} */ name) => `--require ${JSON.stringify(path.join(folder, name))}`;
  return {
    options: { NODE_OPTIONS: required('preload.cjs'), SPEC_OPTS: required('rspec-hook.rb') },
    folders: { PATH: path.join(folder, 'bin'), PYTHONPATH: path.join(folder, 'python') },
  };
}

/**
 * @param {NodeJS.ProcessEnv} env changed in place
 * @param {string} folder
 * @param {boolean} areWanted
 */
function setHooks(env, folder, areWanted) {
  const { options, folders } = additionsFor(folder);
  /** @type {(name: string, change: (value: string) => string[], separator: string) => void} */
  const update = (name, change, separator) => {
    // Windows has "Path".
    const key = Object.keys(env).find((one) => process.platform === 'win32' && one.toUpperCase() === name) ?? name;
    const value = change(env[key] ?? '').join(separator);
    if (value) env[key] = value;
    else delete env[key];
  };
  for (const [name, option] of Object.entries(options)) {
    update(name, (value) => [value.replace(option, '').trim(), areWanted ? option : ''].filter(Boolean), ' ');
  }
  for (const [name, own] of Object.entries(folders)) {
    const others = (/** @type {string} */ value) =>
      (value ? value.split(path.delimiter) : []).filter((one) => one !== own);
    // With no PATH the system has a default, which ours would replace.
    const isAdded = (/** @type {string} */ value) => areWanted && (name !== 'PATH' || value !== '');
    update(name, (value) => [...(isAdded(value) ? [own] : []), ...others(value)], path.delimiter);
  }
}

/** @param {string} folder */
function removeHooks(folder) {
  areRemoved = true;
  setHooks(process.env, folder, false);
}

/**
 * Children get the hooks also where this process replaces their variables, as cross-env and Yarn do.
 * @param {string} folder
 */
function passHooksOn(folder) {
  setHooks(process.env, folder, true);
  const { prototype } = /** @type {{ prototype: any }} */ (require('node:child_process').ChildProcess);
  const { spawn } = prototype;
  /** @type {(this: unknown, options: { args?: string[], envPairs?: string[] }) => unknown} */
  prototype.spawn = function (options) {
    if (areRemoved || !options.envPairs) return spawn.call(this, options);
    // On Windows some names start with "=".
    const pairs = options.envPairs.map((pair) => [
      pair.slice(0, pair.indexOf('=', 1)),
      pair.slice(pair.indexOf('=', 1) + 1),
    ]);
    const env = Object.fromEntries(pairs);
    setHooks(env, folder, true);
    options.envPairs = Object.entries(env).map(([name, value]) => `${name}=${value}`);
    return spawn.call(this, options);
  };
}

module.exports = { additionsFor, passHooksOn, removeHooks, setHooks };
