import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__ from "../../../packages/toolkit/dist/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_tinyglobby_index_js_7fb08d3c__ from "../../../packages/vendor/dist/tinyglobby/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_artifacts_js_732ca193__ from "../../../packages/toolkit/dist/artifacts.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__ from "../../../packages/toolkit/dist/cache.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__ from "../../../packages/vendor/dist/yaml/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_io_index_js_b7c053e1__ from "../../../packages/vendor/dist/io/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_sax_index_js_d8a3848e__ from "../../../packages/vendor/dist/sax/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_valibot_index_js_2e133d7b__ from "../../../packages/vendor/dist/valibot/index.js";
/******/ var __webpack_modules__ = ({

/***/ 421:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");

/***/ }),

/***/ 760:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");

/***/ }),

/***/ 717:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

// The variables that bring the hooks into a process.
const path = __nccwpck_require__(760);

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
  const { prototype } = /** @type {{ prototype: any }} */ ((__nccwpck_require__(421).ChildProcess));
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


/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		// no module.id needed
/******/ 		// no module.loaded needed
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/compat get default export */
/******/ (() => {
/******/ 	// getDefaultExport function for compatibility with non-harmony modules
/******/ 	__nccwpck_require__.n = (module) => {
/******/ 		var getter = module && module.__esModule ?
/******/ 			() => (module['default']) :
/******/ 			() => (module);
/******/ 		__nccwpck_require__.d(getter, { a: getter });
/******/ 		return getter;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/************************************************************************/
var __webpack_exports__ = {};

;// CONCATENATED MODULE: external "../../../packages/toolkit/dist/index.js"
var x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var y = (x) => (() => (x))
const index_js_namespaceObject = x({ ["Input"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.Input), ["Summary"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.Summary), ["UserError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.UserError), ["anyOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.anyOf), ["cancellation"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.cancellation), ["capture"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.capture), ["decodeText"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.decodeText), ["defineOutputs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.defineOutputs), ["defineState"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.defineState), ["detectEncoding"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.detectEncoding), ["errorCode"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.errorCode), ["exportVariable"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.exportVariable), ["formatDuration"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.formatDuration), ["input"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.input), ["isOnPath"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.isOnPath), ["job"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.job), ["log"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.log), ["mapConcurrently"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.mapConcurrently), ["messageOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.messageOf), ["networkTimeoutMs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.networkTimeoutMs), ["orUndefined"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.orUndefined), ["orWarn"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.orWarn), ["plural"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.plural), ["quoteWord"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.quoteWord), ["readJsonFile"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.readJsonFile), ["readTextFile"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.readTextFile), ["run"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.run), ["runAction"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.runAction), ["sequenceOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.sequenceOf), ["sleep"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.sleep) });
;// CONCATENATED MODULE: ./packages/sharding/src/model/timings.ts
const MAX_SHARDS = 256;
// The first runs are averaged. From then on each new one has this weight, so that a lasting change shows soon.
const LEAST_WEIGHT = 0.25;
function blend(known, measured, runs) {
    const weight = Math.max(1 / runs, LEAST_WEIGHT);
    return Number((known === undefined ? measured : known + weight * (measured - known)).toFixed(3));
}
/**
 * The timings after a run. Files that are no longer in the suite are dropped.
 * @param outcomes only of files that ran in full; a split file has one for each part
 */
function learn(known, files, outcomes) {
    const byFile = Map.groupBy(outcomes, ({ file }) => file);
    const total = outcomes.reduce((sum, { seconds = 0 }) => sum + seconds, 0);
    const timings = new Map();
    for (const file of files) {
        const before = known.get(file);
        const parts = byFile.get(file);
        const uncut = before?.uncut || parts?.some(({ whole }) => whole);
        // A file that failed may have crashed at once, or hung until its time-out.
        if (!parts || parts.some(({ failed, seconds }) => failed || seconds === undefined)) {
            if (uncut)
                timings.set(file, { seconds: before?.seconds ?? 0, runs: before?.runs ?? 0, uncut });
            else if (before)
                timings.set(file, before);
            continue;
        }
        const runs = (before?.runs ?? 0) + 1;
        const measured = parts.reduce((sum, { seconds = 0 }) => sum + seconds, 0);
        const timing = { seconds: blend(before?.seconds, measured, runs), runs };
        const tests = parts.flatMap((part) => part.tests ?? []).sort(([a], [b]) => (a < b ? -1 : 1));
        if (uncut) {
            timing.uncut = true;
        }
        else if (tests.length > 1 && timing.seconds > total / MAX_SHARDS) {
            const earlier = new Map(before?.tests);
            timing.tests = tests.map(([id, seconds]) => [id, blend(earlier.get(id), seconds, runs)]);
            const skipped = parts.flatMap((part) => part.skipped ?? []);
            if (skipped.length > 0)
                timing.skipped = skipped;
        }
        timings.set(file, timing);
    }
    return timings;
}

;// CONCATENATED MODULE: ./packages/sharding/src/runners/names.ts
const RUNNER_NAMES = [
    'jest',
    'vitest',
    'playwright',
    'pytest',
    'unittest',
    'django',
    'mocha',
    'node',
    'go',
    'cypress',
    'rspec',
    'other',
];
const RUNNERS = {
    jest: { title: 'Jest', command: 'jest', separators: [' › '] },
    vitest: { title: 'Vitest', command: 'vitest run', separators: [' > '] },
    playwright: { title: 'Playwright', command: 'playwright test', separators: [' › '] },
    pytest: { title: 'pytest', command: 'pytest', separators: ['::', '['] },
    unittest: { title: 'unittest', command: 'python -m unittest', separators: ['::', ' '] },
    django: { title: 'Django', command: 'python manage.py test', separators: ['::', ' '] },
    mocha: { title: 'Mocha', command: 'mocha', separators: [' '] },
    node: { title: 'node:test', command: 'node --test', separators: [' › '] },
    go: { title: 'go test', command: 'go test ./...', separators: ['/'] },
    cypress: { title: 'Cypress', command: 'cypress run', separators: [] },
    rspec: { title: 'RSpec', command: 'bundle exec rspec', separators: [' '] },
    // A report does not say what its names are made of, so only signs that no title has by chance count.
    other: { title: 'The command', separators: [' › ', ' > ', '::', '['] },
};

;// CONCATENATED MODULE: ./packages/sharding/src/inputs.ts


const suiteName = index_js_namespaceObject.input.string().map((name) => {
    if (name.length > 100)
        throw new Error('expected at most 100 characters');
    return name;
});
function parsePatterns(text) {
    if (/^\s*\[\s*("|\]\s*$)/.test(text)) {
        const list = JSON.parse(text);
        if (Array.isArray(list) && list.length > 0 && list.every((item) => typeof item === 'string'))
            return list;
        throw new Error('expected a JSON array with at least one path');
    }
    return index_js_namespaceObject.input.lines().read('files', text);
}
/** What test-plan and test-shard both take to find and weigh the tests. */
const suiteInputs = {
    name: suiteName.default('tests'),
    files: new index_js_namespaceObject.Input(parsePatterns, []),
    runner: index_js_namespaceObject.input.choice(['auto', ...RUNNER_NAMES]).default('auto'),
    command: index_js_namespaceObject.input.string(),
    'working-directory': index_js_namespaceObject.input.string(),
    timings: index_js_namespaceObject.input.string(),
    'split-files': index_js_namespaceObject.input.boolean().default('false'),
    'retention-days': index_js_namespaceObject.input.integer({ min: 1, max: 400 }).default('35'),
};

;// CONCATENATED MODULE: ./actions/test-shard/src/interface.ts


const inputs = {
    index: index_js_namespaceObject.input.integer({ min: 1, max: MAX_SHARDS }).required(),
    total: index_js_namespaceObject.input.integer({ min: 1, max: MAX_SHARDS }),
    'matrix-total': index_js_namespaceObject.input.string(),
    ...suiteInputs,
    reports: index_js_namespaceObject.input.lines(),
    retries: index_js_namespaceObject.input.boolean(),
    rerun: index_js_namespaceObject.input.choice(['failed', 'all']),
    'retry-failed': index_js_namespaceObject.input.integer({ min: 0, max: 10 }).default('0'),
    quarantine: index_js_namespaceObject.input.string(),
    'upload-failures': index_js_namespaceObject.input.boolean().default('false'),
    redact: index_js_namespaceObject.input.list(),
    coverage: index_js_namespaceObject.input.lines().map((lines) => (/^(true|false)$/i.test(lines.join()) ? /true/i.test(lines.join()) : lines)),
};
const outputs = (0,index_js_namespaceObject.defineOutputs)(['files', 'files-path', 'empty', 'report-path']);

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
;// CONCATENATED MODULE: external "../../../packages/vendor/dist/tinyglobby/index.js"
var index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var index_js_y = (x) => (() => (x))
const tinyglobby_index_js_namespaceObject = index_js_x({ ["escapePath"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_tinyglobby_index_js_7fb08d3c__.escapePath), ["globSync"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_tinyglobby_index_js_7fb08d3c__.globSync) });
;// CONCATENATED MODULE: ./packages/sharding/src/reports/find-files.ts



const NEEDS_RESOLVING = /(^|\/)\.{0,2}(\/|$)|[\\:]/;
/** The one spelling of a path that plans, timings and reports use: relative to `directory`, with forward slashes. */
function relativeTo(directory, file) {
    if (!NEEDS_RESOLVING.test(file))
        return file;
    return external_node_path_default().relative(directory, external_node_path_default().resolve(directory, file)).replaceAll((external_node_path_default()).sep, '/') || '.';
}
/**
 * The files that the patterns match, relative to `directory` and sorted. A pattern that starts with `!` excludes.
 * One that is the path of a file means that file, whatever brackets its name has.
 */
function findFiles(patterns, directory) {
    const relative = (file) => relativeTo(directory, file);
    const stat = (file) => /[*?]/.test(file) ? undefined : (0,external_node_fs_namespaceObject.statSync)(external_node_path_default().resolve(directory, file), { throwIfNoEntry: false });
    const glob = (wanted) => {
        const { named = [], globs = [] } = Object.groupBy(wanted, (item) => (stat(item)?.isFile() ? 'named' : 'globs'));
        const escaped = globs.map((item) => stat(item) ? `${(0,tinyglobby_index_js_namespaceObject.escapePath)(relative(item))}/**` : item.replaceAll((external_node_path_default()).sep, '/'));
        const options = { cwd: directory, dot: true, ignore: ['**/node_modules/**', '**/.git/**', '**/.venv/**'] };
        return [...named, ...(escaped.length > 0 ? (0,tinyglobby_index_js_namespaceObject.globSync)(escaped, options) : [])].map(relative);
    };
    const excluded = new Set(glob(patterns.filter((item) => item.startsWith('!')).map((item) => item.slice(1))));
    const included = new Set(glob(patterns.filter((item) => !item.startsWith('!'))));
    return [...included.difference(excluded)].sort();
}

;// CONCATENATED MODULE: ./packages/workspaces/src/index.ts





function readManifest(directory) {
    const file = external_node_path_default().join(directory, 'package.json');
    const manifest = (0,index_js_namespaceObject.readJsonFile)(file);
    if (typeof manifest !== 'object' || manifest === null || Array.isArray(manifest)) {
        throw new index_js_namespaceObject.UserError(`${file} must hold a JSON object.`);
    }
    return manifest;
}
/** An empty manifest if the folder has none. */
function readOptionalManifest(directory) {
    return (0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().join(directory, 'package.json')) ? readManifest(directory) : {};
}
/** Name and specifier of every dependency, of whatever kind. */
function dependenciesOf(manifest) {
    return DEPENDENCY_FIELDS.flatMap((field) => Object.entries(manifest[field] ?? {}).map(([name, specifier]) => [
        name,
        typeof specifier === 'string' ? specifier : '',
    ]));
}
/**
 * The members of the workspace at `root`, by path and without the root itself.
 * @param source pnpm reads only its own file and the others only package.json; by default its file wins if it is there
 */
async function findMembers(root, source = 'any') {
    const pnpmFile = path.join(root, 'pnpm-workspace.yaml');
    const usePnpm = source === 'any' ? existsSync(pnpmFile) : source === 'pnpm-workspace.yaml';
    if (usePnpm)
        return expand(root, await pnpmPatterns(pnpmFile), pnpmFile);
    const file = path.join(root, 'package.json');
    const members = await expand(root, patternsOf(readOptionalManifest(root)), file);
    if (!existsSync(path.join(root, '.yarnrc.yml')))
        return members;
    // In Yarn Berry a member can have members. Items added in the loop are visited too.
    const all = new Map(members.map((member) => [member.directory, member]));
    for (const { directory, manifest } of all.values()) {
        for (const member of await expand(directory, patternsOf(manifest), path.join(directory, 'package.json'))) {
            if (member.directory !== path.resolve(root))
                all.set(member.directory, member);
        }
    }
    return [...all.values()];
}
/** The packages that the patterns in `file` name. */
async function expand(root, patterns, file) {
    if (!Array.isArray(patterns) || !patterns.every((pattern) => typeof pattern === 'string')) {
        throw new UserError(`The workspaces in ${file} must be a list of patterns.`);
    }
    if (patterns.length === 0)
        return [];
    const { glob } = await import('../../../packages/vendor/dist/tinyglobby/index.js');
    // To npm a leading slash means the root, and not that of the disk.
    const manifests = patterns.map((pattern) => `${pattern}/package.json`.replace(/[\\/]+/g, '/').replace(/^(!?)\//, '$1'));
    const options = { cwd: root, ignore: ['**/node_modules/**'], expandDirectories: false };
    let files;
    try {
        files = await glob(manifests, options);
    }
    catch (error) {
        throw new UserError(`The workspaces in ${file} cannot be searched for: ${messageOf(error)}`);
    }
    return files
        .sort()
        .map((found) => path.resolve(root, path.dirname(found)))
        .filter((directory) => directory !== path.resolve(root))
        .map((directory) => ({ directory, manifest: readManifest(directory) }));
}
function patternsOf({ workspaces = [] }) {
    return typeof workspaces === 'object' && !Array.isArray(workspaces) ? (workspaces?.packages ?? []) : workspaces;
}
async function pnpmPatterns(file) {
    if (!existsSync(file))
        return [];
    const text = readTextFile(file);
    const { parse } = await import('../../../packages/vendor/dist/yaml/index.js');
    try {
        return parse(text)?.packages ?? [];
    }
    catch (error) {
        throw new UserError(`${file} is not valid YAML: ${messageOf(error)}`);
    }
}

;// CONCATENATED MODULE: ./packages/sharding/src/runners/detect.ts




const PACKAGES = { jest: 'jest', vitest: 'vitest', playwright: '@playwright/test', mocha: 'mocha', cypress: 'cypress' };
const PYTHON_SETTINGS = ['pyproject.toml', 'setup.cfg', 'tox.ini', 'requirements.txt', 'requirements-dev.txt'];
const OF_HOOKED_RUNNER = (0,index_js_namespaceObject.sequenceOf)([/\./, (0,index_js_namespaceObject.anyOf)([/[cm]?[jt]sx?/, 'coffee', 'vue', 'svelte', 'py', 'go', 'rb']), /$/]);
/** Whether a runner that a hook meets could be the one for these files. */
const mayHaveHook = (files) => files.some((file) => OF_HOOKED_RUNNER.test(file));
/** What is sharded, given the files that the user's patterns match. For Go that is the packages. */
function toUnits(files) {
    const isGo = files.length > 0 && files.every((file) => file.endsWith('.go'));
    if (!isGo)
        return [...files];
    return [...new Set(files.filter((file) => file.endsWith('_test.go')).map((file) => external_node_path_default().posix.dirname(file)))].sort();
}
/** For a shard with no command: the only runner that the project has, or the one that its `test` script names. */
function findProjectRunner(directory) {
    const { scripts, dependencies, devDependencies } = readOptionalManifest(directory);
    const words = typeof scripts?.test === 'string' ? scripts.test.split(/\s+/) : [];
    const scripted = words.includes('--test') ? 'node' : words.find((word) => Object.hasOwn(PACKAGES, word));
    if (scripted)
        return scripted;
    const has = (...names) => names.some((name) => (0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().join(directory, name)));
    const mentionsPytest = (name) => has(name) && (0,index_js_namespaceObject.readTextFile)(external_node_path_default().join(directory, name)).includes('pytest');
    const installed = { ...dependencies, ...devDependencies };
    const found = Object.entries(PACKAGES).flatMap(([runner, name]) => (name in installed ? [runner] : []));
    if (has('pytest.ini', 'pytest.toml', 'conftest.py', 'tests/conftest.py') || PYTHON_SETTINGS.some(mentionsPytest)) {
        found.push('pytest');
    }
    if (has('go.mod'))
        found.push('go');
    if (has('.rspec', 'spec/spec_helper.rb'))
        found.push('rspec');
    if (found.length > 1)
        throw new index_js_namespaceObject.UserError(`This project has ${found.join(' and ')}. Choose one with "runner".`);
    return found[0];
}

;// CONCATENATED MODULE: ./packages/sharding/src/model/timings-file.ts


/** The names with their durations as written, and how many of the unit make a second. */
function rowsOf(content) {
    if (typeof content !== 'object' || content === null)
        return undefined;
    // Early versions of pytest-split wrote pairs.
    if (Array.isArray(content))
        return [content, 1];
    if (!('durations' in content) || !Array.isArray(content.durations))
        return [Object.entries(content), 1];
    const specs = content.durations;
    return [specs.map((item) => [item?.spec, item?.duration]), 1000];
}
/** Reads committed timings: an object of paths and seconds as Knapsack has, or a file of pytest-split or cypress-split. */
function readTimingsFile(file, directory) {
    const [rows, perSecond = 1] = rowsOf((0,index_js_namespaceObject.readJsonFile)(file)) ?? [];
    if (!rows)
        throw new index_js_namespaceObject.UserError(`${file} has no timings: expected a JSON object of paths and seconds.`);
    const timings = new Map();
    for (const row of rows) {
        const [name, duration] = (Array.isArray(row) ? row : []);
        if (typeof name !== 'string' || typeof duration !== 'number' || !(duration >= 0 && duration < 1e12)) {
            throw new index_js_namespaceObject.UserError(`${file} has ${JSON.stringify(row).slice(0, 200)} where a path and a duration belong.`);
        }
        // pytest-split has "file::test", and Knapsack Pro "file[1:2]".
        const [, written = name, id] = /^(.*?)(?:::(.*)|\[[\d:]+\])$/s.exec(name) ?? [];
        const key = relativeTo(directory, written.replaceAll('\\', '/'));
        const timing = timings.get(key) ?? { seconds: 0, runs: 1 };
        timing.seconds += duration / perSecond;
        if (id !== undefined) {
            timing.tests ??= [];
            timing.tests.push([id, duration]);
        }
        timings.set(key, timing);
    }
    for (const timing of timings.values())
        timing.tests &&= [...new Map(timing.tests)];
    return timings;
}

;// CONCATENATED MODULE: ./packages/sharding/src/suite.ts






/** The real path of a folder of the workspace. Test runners report real paths. */
const resolveDirectory = (given) => (0,external_node_fs_namespaceObject.realpathSync)(index_js_namespaceObject.job.workingDirectory(given));
function describeSuite(inputs) {
    const { name, command, runner, timings, 'working-directory': given } = inputs;
    const directory = resolveDirectory(given);
    return {
        name,
        directory: given && external_node_path_default().posix.join(given.replaceAll('\\', '/'), '.').replace(/(?<=.)\/$/, ''),
        patterns: inputs.files,
        runner: runner === 'auto' ? undefined : runner,
        command,
        committedTimings: timings
            ? readTimingsFile(external_node_path_default().resolve(directory, timings), directory)
            : new Map(),
        splitFiles: inputs['split-files'],
    };
}
/** What the suite's patterns match. Patterns that match nothing are an error. */
function matchPatterns({ patterns, directory: given }) {
    const directory = resolveDirectory(given);
    const matched = findFiles(patterns, directory);
    const files = toUnits(matched);
    if (files.length === 0)
        throw new index_js_namespaceObject.UserError(`Input "files" matches no test in ${directory}. Give one pattern per line.`);
    const broken = files.find((file) => /[\r\n]/.test(file));
    if (broken)
        throw new index_js_namespaceObject.UserError(`The test file ${JSON.stringify(broken)} has a line break in its name. Rename it.`);
    const known = new Set(matched);
    const including = patterns.filter((pattern) => !pattern.startsWith('!'));
    for (const pattern of including.length > 1 ? including : []) {
        if (known.has(pattern) || findFiles([pattern], directory).length > 0)
            continue;
        index_js_namespaceObject.log.warning(`"${pattern}" in the input "files" matches nothing.`);
    }
    return files;
}

;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
;// CONCATENATED MODULE: external "node:stream/consumers"
const consumers_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream/consumers");
;// CONCATENATED MODULE: external "node:stream/promises"
const promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream/promises");
;// CONCATENATED MODULE: external "node:zlib"
const external_node_zlib_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");
;// CONCATENATED MODULE: external "../../../packages/toolkit/dist/artifacts.js"
var artifacts_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var artifacts_js_y = (x) => (() => (x))
const artifacts_js_namespaceObject = artifacts_js_x({ ["ArtifactExistsError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_artifacts_js_732ca193__.ArtifactExistsError), ["ArtifactQuotaError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_artifacts_js_732ca193__.ArtifactQuotaError), ["downloadArtifact"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_artifacts_js_732ca193__.downloadArtifact), ["hasArtifactService"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_artifacts_js_732ca193__.hasArtifactService), ["listArtifacts"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_artifacts_js_732ca193__.listArtifacts), ["uploadFileArtifact"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_artifacts_js_732ca193__.uploadFileArtifact) });
;// CONCATENATED MODULE: external "../../../packages/toolkit/dist/cache.js"
var cache_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var cache_js_y = (x) => (() => (x))
const cache_js_namespaceObject = cache_js_x({ ["CacheRefusedError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.CacheRefusedError), ["DamagedEntryError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.DamagedEntryError), ["checkCacheUrl"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.checkCacheUrl), ["download"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.download), ["isSameKey"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.isSameKey), ["openCacheService"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.openCacheService), ["ownStore"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.ownStore), ["whyNoCacheAccess"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.whyNoCacheAccess), ["whyNoDefaultCache"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.whyNoDefaultCache) });
;// CONCATENATED MODULE: ./packages/sharding/src/store/backend.ts




/** This back end takes no uploads now, but another may. */
class NoRoomError extends index_js_namespaceObject.UserError {
}
const FIRST_POLL_MS = 50;
const LONGEST_POLL_MS = 1000;
const runAttempt = () => Number(process.env.GITHUB_RUN_ATTEMPT) || 1;
/** Different texts never give one name, and none has a character that an artifact's name or a cache key may not. */
function toSafeName(text) {
    const safe = text.toLowerCase().replace(/[^a-z0-9_-]+/g, '_');
    const hash = (0,external_node_crypto_namespaceObject.createHash)('sha256').update(text).digest('hex').slice(0, 8);
    return safe === text ? safe : `${safe}~${hash}`;
}
/** The best file of these names in the first back end that has one. */
async function findFirst(backends, names) {
    for (const backend of backends) {
        const [found] = await backend.find(names);
        if (found)
            return found;
    }
    return undefined;
}
/** Looks until one of the names is there, or the time is up. A look-up may not yet find what was just stored. */
async function waitForFile(backend, names) {
    const deadline = Date.now() + 2 * (0,index_js_namespaceObject.networkTimeoutMs)();
    for (let pause = FIRST_POLL_MS;; pause = Math.min(2 * pause, LONGEST_POLL_MS)) {
        backend.refresh();
        const [found] = await backend.find(names);
        if (found || Date.now() >= deadline)
            return found;
        await (0,index_js_namespaceObject.sleep)(pause);
    }
}
function readBytes(stored) {
    return index_js_namespaceObject.job.withTempDirectory('download', async (folder) => {
        const file = external_node_path_default().join(folder, 'content');
        await stored.download(file);
        return (0,external_node_fs_namespaceObject.readFileSync)(file);
    });
}

;// CONCATENATED MODULE: ./packages/sharding/src/store/artifacts.ts





function download(artifact, file) {
    return index_js_namespaceObject.job.withTempDirectory('artifact', async (folder) => {
        await (0,artifacts_js_namespaceObject.downloadArtifact)(artifact, folder);
        // The storage's reply decides what the file is called.
        const [name] = (0,external_node_fs_namespaceObject.readdirSync)(folder);
        if (!name)
            throw new index_js_namespaceObject.UserError(`The artifact ${artifact.name} is empty.`);
        (0,external_node_fs_namespaceObject.renameSync)(external_node_path_default().join(folder, name), file);
    });
}
/** Ids alone do not give the order. */
function oldestFirst(a, b) {
    return (a.createdAt?.getTime() ?? 0) - (b.createdAt?.getTime() ?? 0) || a.id - b.id;
}
/** Keeps each file as an artifact of the run. */
class ArtifactBackend {
    #prefix;
    #retentionDays;
    #ownIds = new Set();
    #listing;
    constructor(suite, retentionDays) {
        this.#prefix = `pitcrew.${toSafeName(suite)}.`;
        this.#retentionDays = retentionDays;
    }
    /** Should the service let two jobs take one name, the older comes first. */
    async find(names) {
        this.#listing ??= (0,artifacts_js_namespaceObject.listArtifacts)().then((all) => Map.groupBy(all.sort(oldestFirst), ({ name }) => name));
        const byName = await this.#listing;
        return names.flatMap((name) => (byName.get(this.#prefix + name) ?? []).map((artifact) => ({
            name,
            isOwn: this.#ownIds.has(artifact.id),
            download: (file) => download(artifact, file),
        })));
    }
    refresh() {
        this.#listing = undefined;
    }
    upload(name, content) {
        this.refresh();
        return index_js_namespaceObject.job.withTempDirectory('artifact', async (folder) => {
            const file = external_node_path_default().join(folder, this.#prefix + name);
            (0,external_node_fs_namespaceObject.writeFileSync)(file, content);
            try {
                this.#ownIds.add(await (0,artifacts_js_namespaceObject.uploadFileArtifact)(file, { retentionDays: this.#retentionDays }));
                return undefined;
            }
            catch (error) {
                if (error instanceof artifacts_js_namespaceObject.ArtifactExistsError)
                    return error;
                throw error instanceof artifacts_js_namespaceObject.ArtifactQuotaError ? new NoRoomError(error.message) : error;
            }
        });
    }
}

;// CONCATENATED MODULE: ./packages/sharding/src/store/attempts.ts
// The attempt is in a result's name, because neither the order nor the ids of artifacts tell which is the latest.
// A shard that runs again first leaves a mark, so that its earlier result stops counting even if no new one follows.


const startMarkName = ({ index, attempt }) => `started-${index}.attempt-${attempt}`;
/** A request whose answer was lost has taken a name for good, so there are several. */
function resultNames({ index, attempt }) {
    return ['', 'again-1.', 'again-2.'].map((again) => `shard-${index}.attempt-${attempt}.${again}jsonl.gz`);
}
function sharedNameError(index) {
    return new index_js_namespaceObject.UserError(`Two jobs ran shard ${index} under one name. Give each suite, and each further matrix value, its own "name".`);
}
/** Gives the error if the result cannot have any of its names. */
async function storeResult(backend, shard, content) {
    const names = resultNames(shard);
    let refusal;
    for (const name of names) {
        refusal = await backend.upload(name, content);
        if (!refusal)
            return undefined;
        // If another job is still uploading under the name, the merge sees two.
        if ((await backend.find(names)).length > 0)
            return sharedNameError(shard.index);
    }
    return new index_js_namespaceObject.UserError(`The service refuses every name for the result of shard ${shard.index}. ${refusal?.message}`);
}
/** This job's attempt, or the shard's if that is further on, as on a server that counts the attempts of each job. */
async function findLastAttempt(backends, index) {
    let attempt = runAttempt();
    while (await findFirst(backends, [startMarkName({ index, attempt: attempt + 1 })]))
        attempt++;
    return { index, attempt };
}
/** The result of the last attempt that the shard began, up to the given one. Undefined if that attempt left none. */
async function findLatestResult(backends, last) {
    const { index } = last;
    for (let attempt = last.attempt; attempt >= 1; attempt--) {
        const mark = startMarkName({ index, attempt });
        let hasStarted = false;
        for (const backend of backends) {
            const found = await backend.find([...resultNames({ index, attempt }), mark]);
            const [stored, second] = found.filter(({ name }) => name !== mark);
            if (second)
                throw sharedNameError(index);
            if (stored)
                return { index, attempt, stored };
            hasStarted ||= found.length > 0;
        }
        if (hasStarted)
            return undefined;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./packages/sharding/src/store/format.ts


/** The format version of plans and shard results. In version 1, a plan had all the files. */
const FORMAT = 2;
const format_TIMINGS_FORMAT = 1;
function checkFormat(content, what) {
    const format = content?.format;
    if (format === 1 || format === FORMAT)
        return;
    if (typeof format !== 'number')
        throw new index_js_namespaceObject.UserError(`${what} is damaged.`);
    throw new index_js_namespaceObject.UserError(`${what} has format ${format}, from a later Pitcrew. Use one version for all three actions.`);
}
function format_pack(content) {
    return (0,external_node_zlib_namespaceObject.gzipSync)(JSON.stringify(content));
}
function unpack(bytes, what) {
    let content;
    try {
        content = JSON.parse((0,external_node_zlib_namespaceObject.gunzipSync)(bytes).toString());
    }
    catch {
        throw new index_js_namespaceObject.UserError(`${what} is damaged.`);
    }
    checkFormat(content, what);
    return content;
}

;// CONCATENATED MODULE: ./packages/sharding/src/store/keys.ts


const TIMINGS_KEY = /^(?<group>pitcrew-timings-v\d+-.*-)\d+-[0-9a-f]{8}$/;
const RUN_KEYS = 'pitcrew-run-';
function timingsPrefix(suite) {
    return `pitcrew-timings-v${format_TIMINGS_FORMAT}-${suite.replace(/[^\w.-]+/g, '_')}-`;
}
function keys_newTimingsKey(suite) {
    return `${timingsPrefix(suite)}${process.env.GITHUB_RUN_ID}-${randomUUID().slice(0, 8)}`;
}
/** The prefix of the entries that replace one another: those of one suite. Undefined for another's key. */
function findTimingsGroup(key) {
    return TIMINGS_KEY.exec(key)?.groups?.group;
}
/**
 * What the keys of one suite's files in this run start with.
 * Some servers keep neither repositories nor refs apart in their cache, and count runs anew after a reinstall.
 */
function runPrefix(suite) {
    const { GITHUB_SERVER_URL, GITHUB_REPOSITORY, GITHUB_REF, GITHUB_SHA, GITHUB_RUN_ID } = process.env;
    const identity = JSON.stringify([GITHUB_SERVER_URL, GITHUB_REPOSITORY, GITHUB_REF, GITHUB_SHA, suite]);
    return `${RUN_KEYS}${GITHUB_RUN_ID}-${(0,external_node_crypto_namespaceObject.createHash)('sha256').update(identity).digest('hex').slice(0, 24)}-`;
}
/** The prefix of all runs' plans and results, of which none replaces another. Undefined for another's key. */
function findRunGroup(key) {
    return key.startsWith(RUN_KEYS) ? RUN_KEYS : undefined;
}

;// CONCATENATED MODULE: ./packages/sharding/src/store/cache-entries.ts








// One for all runs, as cache-prune spares the newest entry of each version.
const VERSION = (0,external_node_crypto_namespaceObject.createHash)('sha256').update('pitcrew-run').digest('hex');
async function downloadEntry({ key, url }, file) {
    try {
        await (0,promises_namespaceObject.pipeline)((0,cache_js_namespaceObject.download)(url), (0,external_node_fs_namespaceObject.createWriteStream)(file));
    }
    catch (error) {
        index_js_namespaceObject.cancellation.throwIfAborted();
        throw new index_js_namespaceObject.UserError(`Cannot download the cache entry ${key}: ${(0,index_js_namespaceObject.messageOf)(error)}. Re-run all jobs.`);
    }
}
/** Keeps each file as an entry of GitHub's cache, or of the store that `PITCREW_CACHE_URL` names. */
class CacheBackend {
    /** Why a look-up failed. None is tried after that, as each would take all its retries. */
    whyUnreadable;
    #prefix;
    constructor(suite) {
        this.#prefix = runPrefix(suite);
    }
    async find(names) {
        if (this.whyUnreadable)
            return [];
        const keys = names.map((name) => this.#prefix + name);
        try {
            const entry = await (0,cache_js_namespaceObject.openCacheService)().find(keys, VERSION);
            // The service also gives an entry whose key only starts with one of these.
            const name = entry && names.find((one) => (0,cache_js_namespaceObject.isSameKey)(entry.key, this.#prefix + one));
            return entry && name ? [{ name, download: (file) => downloadEntry(entry, file) }] : [];
        }
        catch (error) {
            index_js_namespaceObject.cancellation.throwIfAborted();
            this.whyUnreadable = (0,index_js_namespaceObject.messageOf)(error);
            return [];
        }
    }
    refresh() {
        // Each look-up asks the service.
    }
    /** Returns when a look-up finds the entry, so that the jobs after this one do too. */
    async upload(name, content) {
        try {
            if (!(await this.#save(name, content)))
                return new index_js_namespaceObject.UserError(`The cache key ${this.#prefix}${name} is taken.`);
            const isFound = (await this.find([name])).length > 0;
            if (isFound || (!this.whyUnreadable && (await waitForFile(this, [name]))))
                return undefined;
            throw new index_js_namespaceObject.UserError(this.whyUnreadable ?? 'it does not show what was saved');
        }
        catch (error) {
            index_js_namespaceObject.cancellation.throwIfAborted();
            throw new NoRoomError(`The cache cannot take its place: ${(0,index_js_namespaceObject.messageOf)(error).replace(/\.$/, '')}.`);
        }
    }
    #save(name, content) {
        // A job that cannot read would not see that another has stored a plan.
        if (this.whyUnreadable)
            throw new index_js_namespaceObject.UserError(this.whyUnreadable);
        return index_js_namespaceObject.job.withTempDirectory('upload', (folder) => {
            const file = external_node_path_default().join(folder, 'content');
            (0,external_node_fs_namespaceObject.writeFileSync)(file, content);
            return (0,cache_js_namespaceObject.openCacheService)().upload(this.#prefix + name, VERSION, file);
        });
    }
}

;// CONCATENATED MODULE: ./packages/sharding/src/store/cache-kind.ts


const DESCRIPTIONS = {
    service: "GitHub's cache",
    bucket: 'a bucket',
    folder: 'a folder',
};
function currentCacheKind() {
    if (!(0,cache_js_namespaceObject.ownStore)())
        return 'service';
    return /^\s*file:/i.test(process.env.PITCREW_CACHE_URL ?? '') ? 'folder' : 'bucket';
}
function warnOfOtherCache(planned) {
    const own = currentCacheKind();
    if (planned === undefined || planned === own)
        return;
    log.warning(`The plan looks for timings in ${DESCRIPTIONS[planned]}, but this job stores them in ${DESCRIPTIONS[own]}, so ` +
        'the shards are never balanced. Give the plan, shard and merge jobs the same PITCREW_CACHE_URL, and its login.');
}

;// CONCATENATED MODULE: ./packages/sharding/src/store/plans.ts




const SLOTS = ['plan-1.json.gz', 'plan-2.json.gz', 'plan-3.json.gz'];
/** A later slot overrules an upload that was given up on. */
const BY_PRECEDENCE = SLOTS.toReversed();
function parse(bytes) {
    const { cache, ...plan } = unpack(bytes, 'The plan of this run');
    return { plan, cache };
}
async function findStoredPlan(backends) {
    const chosen = await findFirst(backends, BY_PRECEDENCE);
    return chosen && parse(await readBytes(chosen));
}
/** Offers a plan, and gives the one that counts: the proposal itself, unless another job's came first. */
async function sharePlan(backend, proposal) {
    const stored = { cache: currentCacheKind(), ...proposal };
    const content = format_pack(stored);
    let refusal;
    for (const slot of SLOTS) {
        refusal = await backend.upload(slot, content);
        const chosen = await waitForFile(backend, BY_PRECEDENCE);
        if (!chosen)
            continue;
        const bytes = chosen.isOwn ? content : await readBytes(chosen);
        return bytes.equals(content) ? proposal : parse(bytes).plan;
    }
    const reason = refusal?.message ?? 'The service lists none.';
    throw new index_js_namespaceObject.UserError(`The plan could not be shared with the other shards. ${reason}`);
}

;// CONCATENATED MODULE: ./packages/sharding/src/store/run-store.ts
// Artifacts come first: they outlast a re-run, are not evicted, and every job can write them.
// The cache is asked only for what they lack or refuse.














const PARALLEL_DOWNLOADS = 8;
const ONE_BYTE = Buffer.from('\n');
const extraName = (name, attempt) => `extra-${toSafeName(name)}.attempt-${attempt}.bin`;
const indexesUpTo = (total) => Array.from({ length: total }, (_, at) => at + 1);
/** What the jobs of one suite pass to one another in this workflow run. */
class RunStore {
    /** After `findPlan`: where the plan's job looked for timings. */
    cacheOfPlan;
    #suite;
    #artifacts;
    #cache;
    #backends;
    /** A result that this step uploaded, and that the listing may not have yet. */
    #unlisted;
    constructor(suite, retentionDays) {
        this.#suite = suite;
        this.#artifacts = (0,artifacts_js_namespaceObject.hasArtifactService)() ? new ArtifactBackend(suite, retentionDays) : undefined;
        // A forged entry could pass the tests that guard a release.
        this.#cache = (0,cache_js_namespaceObject.whyNoDefaultCache)() ? undefined : new CacheBackend(suite);
        this.#backends = [this.#artifacts, this.#cache].filter((backend) => backend !== undefined);
    }
    /** Why the cache could not be asked. What was not found may then be there all the same. */
    get whyCacheIsUnreadable() {
        return this.#cache?.whyUnreadable;
    }
    async findPlan() {
        const stored = await findStoredPlan(this.#backends);
        this.cacheOfPlan = stored?.cache;
        return stored?.plan;
    }
    /**
     * The one plan of this run. If there is none yet, `propose` makes one, which another job's may still beat.
     * @param isFirst skips the first look-up, for a job that expects no plan
     */
    async agreeOnPlan(propose, isFirst = false) {
        // The quota may have become free since an earlier attempt left its plan in the cache.
        const asked = runAttempt() > 1 ? this.#backends : this.#backends.slice(0, isFirst ? 0 : 1);
        const existing = await findStoredPlan(asked);
        if (existing)
            return existing.plan;
        const reasons = [];
        let proposal;
        for (const backend of this.#backends) {
            proposal ??= await propose(true);
            try {
                return await sharePlan(backend, proposal);
            }
            catch (error) {
                if (!(error instanceof NoRoomError))
                    throw error;
                reasons.push(error.message);
            }
            if (backend === this.#artifacts && this.#cache)
                index_js_namespaceObject.log.warning(`${reasons.join(' ')} Trying the cache instead.`);
            // Another job may have stored its plan just before the room ran out, or have gone to the cache already.
            const stored = await this.findPlan();
            if (stored)
                return stored;
        }
        index_js_namespaceObject.log.warning(`${this.#explain(reasons)} The tests are split without stored timings, which every shard does alike.`);
        return propose(false);
    }
    /** A shard calls this before anything that can fail. In a re-run, its earlier result then no longer counts. */
    async markStart(index) {
        const attempt = runAttempt();
        if (attempt > 1)
            await this.#upload(startMarkName({ index, attempt }), ONE_BYTE);
    }
    /** False, after a warning, if nothing can take it. */
    async uploadResult(file, shard) {
        const content = await (0,promises_namespaceObject.pipeline)((0,external_node_fs_namespaceObject.createReadStream)(file), (0,external_node_zlib_namespaceObject.createGzip)(), consumers_namespaceObject.buffer);
        const outcome = await this.#offer((backend) => storeResult(backend, shard, content));
        if ('reason' in outcome) {
            index_js_namespaceObject.log.warning(`${outcome.reason} test-merge goes by whether this job passed.`);
            return false;
        }
        if (outcome.refusal)
            throw outcome.refusal;
        if (outcome.backend === this.#artifacts)
            this.#unlisted = shard;
        return true;
    }
    /** Whether the latest attempt of every shard has a result. It downloads none, and stops at the first that lacks. */
    async hasAllResults(total) {
        this.#artifacts?.refresh();
        await this.#waitForOwnResult();
        for (const index of indexesUpTo(total)) {
            if (!(await findLatestResult(this.#backends, { index, attempt: runAttempt() })))
                return false;
        }
        return true;
    }
    /** Saves each shard's latest attempt in the folder. A shard whose latest attempt has no result is left out. */
    async downloadResults(total, folder) {
        await this.#waitForOwnResult();
        const downloads = await (0,index_js_namespaceObject.mapConcurrently)(indexesUpTo(total), PARALLEL_DOWNLOADS, async (index) => this.#downloadLatest(await findLastAttempt(this.#backends.slice(0, 1), index), folder));
        return downloads.filter((download) => download !== undefined);
    }
    /** The shard's latest attempt before this one. */
    downloadEarlierResult(index, folder) {
        return this.#downloadLatest({ index, attempt: runAttempt() - 1 }, folder);
    }
    /** False if nothing can take it. Of two uploads of a name in one attempt, the first stays. */
    async uploadExtra(name, bytes) {
        return this.#upload(extraName(name, runAttempt()), bytes);
    }
    /** That of the latest attempt which has one. */
    async downloadExtra(name) {
        for (let attempt = runAttempt(); attempt >= 1; attempt--) {
            const found = await findFirst(this.#backends, [extraName(name, attempt)]);
            if (found)
                return readBytes(found);
        }
        return undefined;
    }
    /** Why nothing takes uploads, if that is so. Only an upload can show it, so this may leave a file of one byte. */
    async whyNothingIsStored() {
        const name = `quota-check-${(0,external_node_crypto_namespaceObject.randomUUID)().slice(0, 8)}`;
        const outcome = await new RunStore(this.#suite, 1).#offer((backend) => backend.upload(name, ONE_BYTE));
        return 'reason' in outcome ? outcome.reason : undefined;
    }
    async #upload(name, content) {
        return 'backend' in (await this.#offer((backend) => backend.upload(name, content)));
    }
    /** Tries each back end in turn. A failure other than lack of room is thrown, unless a later one makes up for it. */
    async #offer(upload) {
        const failures = [];
        for (const backend of this.#backends) {
            try {
                const refusal = await upload(backend);
                if (failures.length > 0)
                    index_js_namespaceObject.log.info(`${(0,index_js_namespaceObject.messageOf)(failures[0])} The cache is used instead.`);
                return { backend, refusal };
            }
            catch (error) {
                index_js_namespaceObject.cancellation.throwIfAborted();
                if (!(error instanceof index_js_namespaceObject.UserError))
                    throw error;
                failures.push(error);
            }
        }
        const outage = failures.find((failure) => !(failure instanceof NoRoomError));
        if (outage)
            throw outage;
        return { reason: this.#explain(failures.map(index_js_namespaceObject.messageOf)) };
    }
    #explain(reasons) {
        const noService = this.#artifacts ? undefined : 'This runner has no artifact service.';
        return [noService, ...reasons, (0,cache_js_namespaceObject.whyNoDefaultCache)()].filter(Boolean).join(' ');
    }
    /** Two shards that end together must not each miss the other. Waiting here spares the request when nobody asks. */
    async #waitForOwnResult() {
        if (this.#artifacts && this.#unlisted)
            await waitForFile(this.#artifacts, resultNames(this.#unlisted));
        this.#unlisted = undefined;
    }
    async #downloadLatest(last, folder) {
        const found = await findLatestResult(this.#backends, last);
        if (!found)
            return undefined;
        const { index, attempt, stored } = found;
        const file = external_node_path_default().join(folder, `shard-${index}.jsonl.gz`);
        await stored.download(file);
        return { index, attempt, file };
    }
}
function openRunStore(suite, retentionDays) {
    return new RunStore(suite, retentionDays);
}

;// CONCATENATED MODULE: ./packages/sharding/src/quarantine/read.ts



const FIELDS = ['file', 'test', 'until', 'reason'];
const EXPECTED = 'expected a list of entries with "file", "until", "reason" and optionally "test"';
/** Stays the same when the date or the reason is edited. */
const keyOf = ({ file, test }) => JSON.stringify([file, test]);
function isDate(text) {
    // Date would take the 30th of February for a day in March.
    return /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text) === true;
}
/** @param file as the user gave it, relative to `directory` */
async function readQuarantine(file, directory, now = new Date()) {
    const text = (0,index_js_namespaceObject.readTextFile)(external_node_path_default().resolve(directory, file));
    const yaml = await import('../../../packages/vendor/dist/yaml/index.js');
    const lineCounter = new yaml.LineCounter();
    // Every scalar is text: a test may be called 404 or true.
    const document = yaml.parseDocument(text, { schema: 'failsafe', lineCounter, prettyErrors: false });
    const errorAt = (offset, problem) => new index_js_namespaceObject.UserError(`${file}, line ${lineCounter.linePos(offset).line}: ${problem}.`);
    const startOf = (node) => (yaml.isNode(node) ? (node.range?.[0] ?? 0) : 0);
    function readEntry(item) {
        if (!yaml.isMap(item))
            throw errorAt(startOf(item), EXPECTED);
        const fields = new Map();
        for (const { key, value } of item.items) {
            const name = String(key);
            const node = yaml.isAlias(value) ? value.resolve(document) : value;
            const content = yaml.isScalar(node) ? String(node.value).trim() : '';
            if (!FIELDS.includes(name))
                throw errorAt(startOf(key), `"${name}" is not one of ${FIELDS.join(', ')}`);
            if (!content)
                throw errorAt(startOf(key), `"${name}" must be text. Put quotes around it`);
            if (name === 'until' && !isDate(content)) {
                throw errorAt(startOf(key), `"until" is "${content}": expected a date as year-month-day, such as 2030-01-31`);
            }
            fields.set(name, content);
        }
        const required = (name) => {
            const value = fields.get(name);
            if (value === undefined)
                throw errorAt(startOf(item), `the entry has no "${name}"`);
            return value;
        };
        return {
            file: relativeTo(directory, required('file').replaceAll('\\', '/')),
            test: fields.get('test'),
            until: required('until'),
            reason: required('reason'),
            isExpired: required('until') < now.toISOString().slice(0, 10),
        };
    }
    const [problem] = [...document.errors, ...document.warnings];
    if (problem)
        throw errorAt(problem.pos[0], `it is not valid YAML (${(0,index_js_namespaceObject.messageOf)(problem)})`);
    const { contents } = document;
    if (contents === null || (yaml.isScalar(contents) && !contents.value))
        return [];
    if (!yaml.isSeq(contents))
        throw errorAt(startOf(contents), EXPECTED);
    return contents.items.map(readEntry);
}

;// CONCATENATED MODULE: ./packages/sharding/src/model/plan.ts

function shortDigest(value) {
    return (0,external_node_crypto_namespaceObject.createHash)('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 12);
}
function plan_digestOf({ shards }) {
    return shortDigest(shards.map(({ files, parts }) => [files, parts]));
}
function filesOf({ shards }) {
    return shards.flatMap(({ files }) => files);
}
function plan_cutFilesOf({ shards }) {
    return new Set(shards.flatMap(({ parts }) => parts.map(([file]) => file)));
}
/**
 * @param index from 1
 * @param splits false for shards that can run only whole files, which then go to the shard that has their rest
 */
function plan_selectionOf({ shards }, index, splits) {
    const { files = [], times = [], parts = [] } = shards[index - 1] ?? {};
    const estimates = files.map((file, at) => [file, times[at] ?? 0]);
    if (!splits)
        return { files, estimates, only: [], except: [] };
    const own = new Set(files);
    const elsewhere = Map.groupBy(shards.flatMap((shard) => shard.parts).filter(([file]) => own.has(file)), ([file]) => file);
    return {
        files: [...files, ...parts.map(([file]) => file)].sort(),
        estimates,
        only: parts,
        except: [...elsewhere].map(([file, others]) => [file, others.flatMap(([, ids]) => ids)]),
    };
}

;// CONCATENATED MODULE: external "node:readline"
const external_node_readline_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:readline");
;// CONCATENATED MODULE: ./packages/sharding/src/reports/file-writer.ts

const BUFFER_LENGTH = 64 * 1024;
/** Writes a large file from many small texts. */
class FileWriter {
    #descriptor;
    #pending = '';
    constructor(file) {
        this.#descriptor = (0,external_node_fs_namespaceObject.openSync)(file, 'w');
    }
    write(text) {
        this.#pending += text;
        if (this.#pending.length > BUFFER_LENGTH)
            this.#flush();
    }
    /** @param head overwrites the start of the file */
    close(head = '') {
        this.#flush();
        (0,external_node_fs_namespaceObject.writeSync)(this.#descriptor, head, 0);
        (0,external_node_fs_namespaceObject.closeSync)(this.#descriptor);
    }
    #flush() {
        (0,external_node_fs_namespaceObject.writeFileSync)(this.#descriptor, this.#pending);
        this.#pending = '';
    }
}

;// CONCATENATED MODULE: ./packages/sharding/src/store/results.ts






class ResultWriter {
    #file;
    constructor(file) {
        this.#file = new FileWriter(file);
        this.#file.write(`${JSON.stringify({ format: FORMAT })}\n`);
    }
    /** The result ends the file. */
    add(record) {
        this.#file.write(`${JSON.stringify(record)}\n`);
        if (record.kind === 'result')
            this.#file.close();
    }
}
/** @param isWanted says from a line whether it is worth parsing */
async function read({ index, file }, isWanted, take) {
    const what = `The result of shard ${index}`;
    let isFirst = true;
    let result;
    try {
        for await (const line of (0,external_node_readline_namespaceObject.createInterface)((0,external_node_fs_namespaceObject.createReadStream)(file).pipe((0,external_node_zlib_namespaceObject.createGunzip)()))) {
            if (!isFirst && !isWanted(line))
                continue;
            const record = JSON.parse(line);
            if (isFirst)
                checkFormat(record, what);
            else if (record.kind === 'result')
                result = record;
            else
                take(record);
            isFirst = false;
        }
    }
    catch (error) {
        if (!(error instanceof SyntaxError) && !(0,index_js_namespaceObject.errorCode)(error)?.startsWith('Z_'))
            throw error;
        result = undefined;
    }
    if (!result)
        throw new index_js_namespaceObject.UserError(`${what} is damaged. Re-run that job.`);
    return result;
}
/** Hands over the tests and the coverage as they are read, and returns the result. */
const readResult = (file, take) => read(file, () => true, take);
/** Only the result, which is much quicker. */
function readSummary(file) {
    return read(file, (line) => line.startsWith('{"kind":"result"'), () => undefined);
}

;// CONCATENATED MODULE: ./actions/test-shard/src/round.ts
const emptyRound = () => ({ starts: [], entries: [], coverage: [], thresholds: [], pythonCoverage: [] });
const casesOf = (entries) => entries.filter((entry) => entry.kind === 'case');
const failedIn = (entries) => casesOf(entries).filter(({ status }) => status === 'failed');
const identityOf = ({ file, project, classname, name }) => JSON.stringify([file, project, classname, name]);
/**
 * Whether something failed that would in an unsplit run too.
 * In a shared process, a file's loading or a hook around all tests may depend on the other files.
 */
function hasFailedTest({ starts, entries }) {
    const isolated = new Set(starts.filter(({ isIsolated }) => isIsolated).map(({ call }) => call));
    return failedIn(entries).some(({ file, support, call = '' }) => file !== undefined && (!support || isolated.has(call)));
}
/** The coverage of both, for rounds that ran different tests. */
function joinCoverage(a, b) {
    return {
        coverage: [...a.coverage, ...b.coverage],
        thresholds: [...a.thresholds, ...b.thresholds],
        pythonCoverage: [...a.pythonCoverage, ...b.pythonCoverage],
    };
}

;// CONCATENATED MODULE: ./actions/test-shard/src/earlier-attempt.ts



/** A job that checks out a branch by its name can get another commit in each attempt. */
async function fingerprintOf(directory, inputs) {
    const args = ['-c', 'safe.directory=*', 'rev-parse', 'HEAD^{tree}'];
    const tree = await (0,index_js_namespaceObject.capture)('git', args, { cwd: directory }).catch(() => undefined);
    return shortDigest([tree, inputs]);
}
async function earlier_attempt_download(store, index) {
    return index_js_namespaceObject.job.withTempDirectory('results', async (folder) => {
        const latest = await store.downloadEarlierResult(index, folder);
        if (!latest)
            return undefined;
        const { entries, coverage } = emptyRound();
        const result = await readResult(latest, (record) => {
            if (record.kind === 'case')
                entries.push(record);
            else
                coverage.push(record);
        });
        for (const { file, seconds, collected, whole } of result.files ?? []) {
            entries.push({ kind: 'file', file, seconds: seconds ?? 0, cached: seconds === undefined, collected, whole });
        }
        const { starts = [], thresholds = [], pythonCoverage = [], recovered } = result;
        return { result, round: { starts, entries, coverage, thresholds, pythonCoverage, recovered } };
    });
}
/**
 * This shard's latest earlier attempt, if tests failed in it. It shows which tests are flaky.
 * @param reusesPassed whether its passed files need not run again
 */
async function findFailedAttempt(store, task, reusesPassed = false) {
    if (runAttempt() === 1)
        return undefined;
    const earlier = await (0,index_js_namespaceObject.orWarn)('The earlier attempt cannot be read', () => earlier_attempt_download(store, task.index));
    if (!earlier || failedIn(earlier.round.entries).length === 0)
        return undefined;
    // The first release stored no fingerprint, and no passed files either.
    const { plan, fingerprint = task.fingerprint, attempt } = earlier.result;
    if (plan !== plan_digestOf(task.plan) || fingerprint !== task.fingerprint) {
        if (reusesPassed)
            index_js_namespaceObject.log.info(`All files run, as attempt ${attempt} had another commit, plan or command.`);
        return undefined;
    }
    if (!reusesPassed)
        return { ...earlier, round: { ...earlier.round, starts: [] } };
    const passed = earlier.round.starts.flatMap((start) => start.passed ?? []).length;
    if (passed === 0)
        index_js_namespaceObject.log.info(`All files run, as attempt ${attempt} left none that can be taken as passed.`);
    else
        index_js_namespaceObject.log.info(`${(0,index_js_namespaceObject.plural)(passed, 'file')} passed in attempt ${attempt}. Only the others run.`);
    return earlier;
}

;// CONCATENATED MODULE: ./packages/sharding/src/model/declared-order.ts



// A plan can be made where there is no Python, so pytest's marks are looked for in the text.
const DEPENDS = /\bmark\.(dependency|depends)\b|\bpytest_dependency\b/;
const ORDERS = (0,index_js_namespaceObject.sequenceOf)([/\bmark\./, (0,index_js_namespaceObject.anyOf)(['order', 'run', 'first', 'second', 'last', 'second_to_last']), /\b/]);
const REACHES_OTHER_FILES = (0,index_js_namespaceObject.anyOf)([/\bscope\s*=\s*["'](session|package)["']/, '.py::', /\bmark\.depends\b/]);
/** The order that these files declare for pytest-dependency, pytest-order and similar plugins. */
function findDeclaredOrder(files, directory) {
    const marked = new Map();
    for (const file of files.filter((name) => name.endsWith('.py'))) {
        const text = (0,index_js_namespaceObject.orUndefined)(() => (0,external_node_fs_namespaceObject.readFileSync)(external_node_path_default().resolve(directory, file), 'utf8')) ?? '';
        if (DEPENDS.test(text) || ORDERS.test(text))
            marked.set(file, text);
    }
    const texts = [...marked.values()];
    const dependsAcrossFiles = texts.some((text) => DEPENDS.test(text) && REACHES_OTHER_FILES.test(text));
    const linked = [...marked].filter(([, text]) => dependsAcrossFiles || ORDERS.test(text));
    // The test that a mark names need not have a mark itself.
    const named = new Set(linked.flatMap(([, text]) => text.match(/[\w-]+\.py(?=::|["'])/g) ?? []));
    const together = [...linked.map(([file]) => file), ...files.filter((file) => named.has(external_node_path_default().posix.basename(file)))];
    return { uncut: [...marked.keys()], together: [...new Set(together)].sort() };
}

;// CONCATENATED MODULE: ./packages/sharding/src/model/handling.ts
// What is remembered of a command that is not simply split.

/** The cause may be gone, or may have been a passing fault. Only a try can show that, and it costs one slower run. */
const RUNS_UNTIL_NEXT_TRY = 25;
/** Tells a changed command from the old one. Too short to confirm a guess at a secret in it. */
const tagCommand = (command) => shortDigest(command).slice(0, 4);
const runsInOneShard = ({ handling }) => handling !== undefined && handling.kind !== 'arguments';
/**
 * What to remember after a run.
 * @param usualSeconds a shard's time by the timings
 */
function updateHandling(known, plan, results, usualSeconds) {
    const found = results.find(({ handling }) => handling);
    // Runners were met before, and now the command was quick: a task runner had nothing to do.
    if (found?.handling?.kind === 'escaped' && found.seconds < usualSeconds)
        return undefined;
    if (found)
        return found.handling;
    if (!known || !plan.handling)
        return undefined;
    // The shard that runs it keeps watching, so this needs no try.
    if (known.kind === 'escaped')
        return results.some(({ starts = [] }) => starts.length > 0) ? undefined : known;
    return known.runs + 1 < RUNS_UNTIL_NEXT_TRY ? { ...known, runs: known.runs + 1 } : undefined;
}

;// CONCATENATED MODULE: ./packages/sharding/src/model/estimates.ts
const WITH_NO_TIMINGS = 1;
// How many known files it takes for a folder's own mean to count as much as its parent's.
const PARENT_WEIGHT = 2;
const folderOf = (file) => file.slice(0, Math.max(file.lastIndexOf('/'), 0));
/**
 * Returns the seconds to expect of a file. One with no timing gets the mean of the known files in its folder, drawn
 * towards that of the folders above: a new end-to-end test is like the other end-to-end tests.
 */
function estimator(files, timings) {
    const sums = new Map();
    for (const file of files) {
        const seconds = timings.get(file)?.seconds;
        if (seconds === undefined)
            continue;
        let folder = file;
        do {
            folder = folderOf(folder);
            const sum = sums.get(folder) ?? { seconds: 0, files: 0 };
            sum.seconds += seconds;
            sum.files++;
            sums.set(folder, sum);
        } while (folder !== '');
    }
    function meanOf(folder) {
        const sum = sums.get(folder);
        if (folder === '')
            return sum ? sum.seconds / sum.files : WITH_NO_TIMINGS;
        const above = meanOf(folderOf(folder));
        return sum ? (sum.seconds + PARENT_WEIGHT * above) / (sum.files + PARENT_WEIGHT) : above;
    }
    return (file) => timings.get(file)?.seconds ?? meanOf(folderOf(file));
}

;// CONCATENATED MODULE: ./packages/sharding/src/model/planner.ts

// Each piece has a minimum time. Otherwise all pieces with none would go to one shard and could leave another empty.
const LEAST_SECONDS = 0.001;
const PIECES_PER_SHARE = 8;
// Another shard is not worth a gain smaller than this.
const TOLERANCE = 1.005;
const sum = (items) => items.reduce((all, { seconds }) => all + seconds, 0);
const longestFirst = (a, b) => b.seconds - a.seconds;
/** A class is one unit under its own name, as its tests may build on each other. */
function uncuttableUnits(tests) {
    const units = new Map();
    for (const [id, seconds] of tests) {
        const unit = /^([^[:]+)::/.exec(id)?.[1] ?? id;
        units.set(unit, (units.get(unit) ?? 0) + seconds);
    }
    return units;
}
/** Cuts a file into runs of neighbouring tests, which tend to share their fixtures. */
function cut({ file, seconds }, tests, size) {
    const pieces = [];
    for (const [id, time] of uncuttableUnits(tests)) {
        let last = pieces.at(-1);
        if (!last || last.seconds + time > size) {
            last = { file, seconds: LEAST_SECONDS, ids: [] };
            pieces.push(last);
        }
        last.seconds += time;
        last.ids.push(id);
    }
    const whole = pieces.slice(0, -1);
    return [...whole, { file, seconds: Math.max(seconds - sum(whole), pieces.at(-1)?.seconds ?? LEAST_SECONDS) }];
}
/**
 * Each in turn to the shard that has least.
 * @param loads what the shards have already
 */
function planner_pack(pieces, count, loads = new Float64Array(count)) {
    const bins = Array.from({ length: count }, () => []);
    for (const piece of pieces) {
        let lightest = 0;
        for (let bin = 1; bin < count; bin++)
            if ((loads[bin] ?? 0) < (loads[lightest] ?? 0))
                lightest = bin;
        loads[lightest] = (loads[lightest] ?? 0) + piece.seconds;
        bins[lightest]?.push(piece);
    }
    return bins;
}
function toShard(packed) {
    const pieces = packed.flatMap((piece) => piece.members ?? piece);
    const own = pieces.filter(({ ids }) => !ids).sort((a, b) => (a.file < b.file ? -1 : 1));
    const files = new Set(own.map(({ file }) => file));
    const parts = Map.groupBy(pieces.filter(({ file }) => !files.has(file)), ({ file }) => file);
    return {
        seconds: Number(sum(pieces).toFixed(3)),
        files: [...files],
        times: own.map(({ seconds }) => Number(seconds.toFixed(3))),
        parts: [...parts].map(([file, runs]) => [file, runs.flatMap(({ ids = [] }) => ids)]),
    };
}
/**
 * The same files and timings give the same shards on every machine.
 * @param together files that go to one shard, uncut
 */
function makeShards(files, timings, count, splitFiles = true, together = []) {
    const estimate = estimator(files, timings);
    const linked = new Set(together);
    const { members, whole = [] } = Object.groupBy(files.toSorted().map((file) => ({ file, seconds: Math.max(estimate(file), LEAST_SECONDS) })), ({ file }) => (linked.has(file) ? 'members' : 'whole'));
    if (members?.[0])
        whole.push({ file: members[0].file, seconds: sum(members), members });
    whole.sort(longestFirst);
    const total = sum(whole);
    const unknown = files.filter((file) => !timings.has(file)).length;
    const piecesFor = (shards) => whole
        .flatMap((piece) => {
        const tests = splitFiles && !piece.members && piece.seconds > total / shards && timings.get(piece.file)?.tests;
        return tests ? cut(piece, tests, total / shards / PIECES_PER_SHARE) : piece;
    })
        .sort(longestFirst);
    function chooseCount() {
        if ('shards' in count)
            return count.shards;
        if (unknown === files.length)
            return Math.min(count.untimed, count.max);
        const slowest = (shards) => Math.max(...planner_pack(piecesFor(shards), shards).map(sum));
        const goal = Math.max(count.targetSeconds, (piecesFor(count.max)[0]?.seconds ?? 0) * TOLERANCE);
        let shards = Math.min(Math.ceil(total / goal), count.max);
        while (shards < count.max && slowest(shards) > goal)
            shards++;
        return shards;
    }
    const shards = chooseCount();
    const pieces = piecesFor(shards);
    // With no file known, each shard will get some of those that the runners find.
    const allowEmpty = files.length === 0 || ('shards' in count && count.allowEmpty);
    const bins = planner_pack(pieces, shards).filter((bin) => bin.length > 0 || allowEmpty);
    const { file = '', seconds = 0 } = pieces[0] ?? {};
    return { shards: bins.map(toShard), unknown, longest: { file, seconds } };
}

;// CONCATENATED MODULE: ./packages/sharding/src/store/timings.ts







const versionOf = (suite) => (0,external_node_crypto_namespaceObject.createHash)('sha256').update(`pitcrew-timings ${suite}`).digest('hex');
/** A store of the user's own that fails is most often one that this job has no login for, which does not pass. */
function reportFailure(message, access) {
    if (!(0,cache_js_namespaceObject.ownStore)() || (0,cache_js_namespaceObject.whyNoCacheAccess)(access))
        index_js_namespaceObject.log.info(message);
    else
        index_js_namespaceObject.log.warning(`${message}\nThe plan, shard and merge jobs all need the login for PITCREW_CACHE_URL.`);
}
/** Empty when there are none that this job can use. Undefined when the service failed, and so there may be some. */
async function loadTimings(suite) {
    const nothing = { timings: new Map(), history: [] };
    let bytes;
    try {
        const entry = await (0,cache_js_namespaceObject.openCacheService)().find([timingsPrefix(suite), timingsPrefix(suite)], versionOf(suite));
        if (!entry)
            return nothing;
        bytes = Buffer.concat(await Array.fromAsync((0,cache_js_namespaceObject.download)(entry.url)));
        const { files, history = [], command, starts, handling } = unpack(bytes, 'their cache entry');
        return { timings: new Map(files), history, command, starts, handling };
    }
    catch (error) {
        index_js_namespaceObject.cancellation.throwIfAborted();
        const message = `Going on without stored timings: ${(0,index_js_namespaceObject.messageOf)(error)}`;
        const isDamaged = bytes !== undefined || error instanceof cache_js_namespaceObject.DamagedEntryError;
        if (isDamaged)
            index_js_namespaceObject.log.info(message);
        else
            reportFailure(message, 'read');
        return isDamaged || error instanceof cache_js_namespaceObject.CacheRefusedError ? nothing : undefined;
    }
}
/** Returns whether they were stored. */
async function saveTimings(suite, { timings, ...rest }) {
    const content = { format: TIMINGS_FORMAT, files: [...timings], ...rest };
    const key = newTimingsKey(suite);
    const file = path.join(job.temp, `pitcrew-timings-${randomUUID()}.json.gz`);
    try {
        writeFileSync(file, pack(content));
        return await openCacheService().upload(key, versionOf(suite), file);
    }
    catch (error) {
        cancellation.throwIfAborted();
        reportFailure(`The timings were not stored: ${messageOf(error)}`, 'write');
        return false;
    }
    finally {
        rmSync(file, { force: true });
    }
}

;// CONCATENATED MODULE: ./packages/sharding/src/plan-suite.ts











/** Timings whose paths start from another folder would silently give every file the same estimate. */
function warnIfUnrelated(timings, files, source) {
    const [example] = timings.keys();
    if (example === undefined || files.some((file) => timings.has(file)))
        return;
    const others = files.length > 0 ? `, and the files like "${files[0]}"` : '';
    index_js_namespaceObject.log.warning(`None of the ${(0,index_js_namespaceObject.plural)(timings.size, 'path')} in ${source} is a test file of this run: they look like ` +
        `"${example}"${others}. Paths are relative to "working-directory".`);
}
/** Committed times overrule stored ones. What only a run can learn of a file is kept. */
function combine(stored, committed, uncut) {
    const timings = new Map([...stored].filter(([, { runs }]) => runs > 0));
    for (const [file, timing] of committed)
        timings.set(file, { ...timing, skipped: stored.get(file)?.skipped });
    const isUncut = new Set(uncut);
    for (const [file, timing] of timings) {
        if (isUncut.has(file) || stored.get(file)?.uncut)
            timings.set(file, { ...timing, tests: undefined });
    }
    return timings;
}
/**
 * No runner is asked: the files are those that the patterns match, or else those that have timings.
 * @param useStored false when the plan cannot be shared, so that every shard must arrive at it by itself
 */
async function planSuite(suite, count, useStored) {
    const { committedTimings: committed, patterns, command } = suite;
    const matched = patterns.length > 0 ? matchPatterns(suite) : undefined;
    const refusal = (0,cache_js_namespaceObject.whyNoDefaultCache)();
    if (useStored && refusal)
        index_js_namespaceObject.log.info(`${refusal} A "timings" file can take the place of the stored timings.`);
    const learned = useStored && !refusal ? await loadTimings(suite.name) : undefined;
    const stored = learned?.timings ?? new Map();
    const directory = resolveDirectory(suite.directory);
    const committedFiles = [...committed.keys()].filter((file) => (0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().resolve(directory, file)));
    if (matched)
        warnIfUnrelated(stored, matched, 'the stored timings');
    warnIfUnrelated(committed, matched ?? committedFiles, 'the "timings" file');
    const files = matched ?? [...new Set([...stored.keys(), ...committedFiles])];
    const { uncut, together } = findDeclaredOrder(files, directory);
    const timings = combine(stored, committed, uncut);
    const { starts, handling } = command === undefined || tagCommand(command) === learned?.command ? (learned ?? {}) : {};
    const isMadeByShard = 'shards' in count && count.allowEmpty;
    const wanted = runsInOneShard({ handling }) && !isMadeByShard ? { shards: 1, allowEmpty: true } : count;
    // With no merge to add the parts up, no file is cut.
    const alone = () => makeShards(matched ?? committedFiles, committed, count, false, together);
    const division = useStored ? makeShards(files, timings, wanted, suite.splitFiles, together) : alone();
    return {
        format: FORMAT,
        runner: suite.runner,
        directory: suite.directory ?? '.',
        patterns,
        starts,
        handling: handling && { kind: handling.kind, reason: handling.reason },
        skipped: [...plan_cutFilesOf(division)].map((file) => [file, timings.get(file)?.skipped ?? []]),
        // Without patterns, the times decide where new files go.
        isCommon: !isMadeByShard ||
            (!handling && (matched !== undefined || stored.size === 0) && plan_digestOf(division) === plan_digestOf(alone())),
        ...division,
    };
}
/** Refuses a plan that another suite made under the same name. Unset inputs are taken from the plan. */
function checkIsPlanOf({ name, runner, directory, patterns }, plan) {
    const compared = {
        runner: [runner, plan.runner ?? runner],
        'working-directory': [directory, plan.directory],
        files: [patterns.join(' ') || undefined, plan.patterns.join(' ')],
    };
    for (const [input, [own, planned]] of Object.entries(compared)) {
        if (own === undefined || own === planned)
            continue;
        throw new index_js_namespaceObject.UserError(`The plan "${name}" of this run was made with ${input} "${planned?.slice(0, 200)}", not "${own.slice(0, 200)}". ` +
            'Give each suite its own "name", and all the jobs of one suite the same inputs.');
    }
}

;// CONCATENATED MODULE: ./actions/test-shard/src/follow-plan.ts


function checkIndex(index, total) {
    if (index > total)
        throw new index_js_namespaceObject.UserError(`Input "index" is ${index}: expected 1 to ${total}, the number of shards.`);
}
/** test-plan's matrix has the number of shards, also when the plan itself could not be stored. */
async function totalOfLostPlan({ name }, position, store) {
    const total = Number(position['matrix-total']);
    if (Number.isInteger(total) && total >= 1 && total <= MAX_SHARDS && (await store.whyNothingIsStored()))
        return total;
    throw new index_js_namespaceObject.UserError(`Input "total" is required, as no test-plan job has made a plan named "${name}".`);
}
/** The run's plan, which this shard makes if it is the first to need it. */
async function followPlan(suite, position, store) {
    const { index, total } = position;
    if (total)
        checkIndex(index, total);
    const plan = await store.agreeOnPlan(async (canBeStored) => {
        // test-plan may have had to leave its plan in the cache.
        const planned = total ? undefined : await store.findPlan();
        if (planned)
            return planned;
        const shards = total ?? (await totalOfLostPlan(suite, position, store));
        return planSuite(suite, { shards, allowEmpty: true }, canBeStored);
    });
    checkIsPlanOf(suite, plan);
    if (total && total !== plan.shards.length) {
        throw new index_js_namespaceObject.UserError(`Input "total" is ${total}, but the plan "${suite.name}" of this run has ${plan.shards.length}.`);
    }
    checkIndex(index, plan.shards.length);
    return plan;
}

;// CONCATENATED MODULE: ./actions/test-shard/src/fresh-files.ts



function takeSnapshot(patterns, directory) {
    const files = findFiles(patterns, directory);
    return { patterns, directory, changed: files.map((file) => [file, (0,external_node_fs_namespaceObject.statSync)(external_node_path_default().resolve(directory, file)).ctimeMs]) };
}
/** The files that were written since the snapshot, which is brought up to date. */
function takeFreshFiles(snapshot) {
    const before = new Map(snapshot.changed);
    snapshot.changed = takeSnapshot(snapshot.patterns, snapshot.directory).changed;
    return snapshot.changed.filter(([file, time]) => before.get(file) !== time).map(([file]) => file);
}

;// CONCATENATED MODULE: external "node:querystring"
const external_node_querystring_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:querystring");
;// CONCATENATED MODULE: ./packages/secrets/src/judge.ts

/** Anything shorter turns up in ordinary text. */
const MIN_LENGTH = 6;
/** For a whole secret, where a chance match does little harm. */
const MIN_LITERAL_LENGTH = 4;
/** For a field that nothing marks as confidential. */
const MIN_DETAIL_LENGTH = 8;
const COMMON_WORDS = [
    // Environments and settings.
    ...['default', 'production', 'development', 'staging', 'testing', 'preview', 'release', 'latest', 'master'],
    ...['public', 'private', 'internal', 'localhost', 'enable', 'enabled', 'disable', 'disabled'],
    ...['require', 'required', 'optional', 'always', 'undefined', 'verbose', 'warning'],
    // Logins.
    ...['bearer', 'secret', 'password', 'example', 'admin', 'administrator'],
    ...['oauth2', 'x-access-token', '__token__', 'service_account'],
    // Products and protocols.
    ...['postgres', 'postgresql', 'mongodb', 'docker', 'ubuntu', 'runner', 'github', 'application/json'],
];
const COMMON_DOMAINS = [
    'github.com',
    'npmjs.org',
    'pypi.org',
    'docker.io',
    'ghcr.io',
    'google.com',
    'googleapis.com',
    'windows.net',
];
const REGION_PREFIXES = ['us', 'eu', 'ap', 'ca', 'sa', 'me', 'af', 'europe', 'asia'];
const COMMON_FORMS = {
    date: /\d{4}-\d\d-\d\d(?:[T ][\d:.]+(?:Z|[+-][\d:]+)?)?/,
    version: /v?\d{1,3}\.\d{1,3}\.\d{1,3}/,
    localAddress: (0,index_js_namespaceObject.anyOf)(['127.0.0.1', '0.0.0.0']),
    host: (0,index_js_namespaceObject.sequenceOf)([/(?:[a-z]+2?\.)?/, (0,index_js_namespaceObject.anyOf)(COMMON_DOMAINS)]),
    cloudRegion: (0,index_js_namespaceObject.sequenceOf)([(0,index_js_namespaceObject.anyOf)(REGION_PREFIXES), /-[a-z]+-?\d/]),
    variable: /\$\{.*\}/,
    xmlTag: /<\/?[\w:?-]+(?: [^<>]*)?>/,
    iniSection: /\[[\w .-]+\]/,
    punctuation: /[\s!-/:-@[-`{-~]{0,7}/,
    pemMarker: /-----[\w ]+-----/,
    // The same in most keys.
    firstLineOfOpenSshKey: /b3BlbnNzaC1rZXktdjEAAAAABG5vbmUA.{38}/,
};
const HARMLESS = (0,index_js_namespaceObject.sequenceOf)([/^/, (0,index_js_namespaceObject.anyOf)([...COMMON_WORDS, ...Object.values(COMMON_FORMS)]), /$/], 'i');
const PLACEHOLDER = (0,index_js_namespaceObject.sequenceOf)([/^/, (0,index_js_namespaceObject.anyOf)(['', 'true', 'false', 'null', 'yes', 'no', '0', '1', /\$\{.*\}/, /-----.*/]), /$/], 'i');
const lastWord = (words) => (0,index_js_namespaceObject.sequenceOf)([/\b/, (0,index_js_namespaceObject.anyOf)(words), /$/]);
const CONFIDENTIAL_KEY = (0,index_js_namespaceObject.anyOf)([
    'password',
    'passwd',
    'passphrase',
    'secret',
    /token$/,
    /key$/,
    lastWord(['pass', 'pwd', 'pin', 'auth', 'authorization', 'credential', 'credentials']),
    lastWord(['sig', 'signature', 'salt', 'cookie']),
]);
const DESCRIPTIVE_KEY = (0,index_js_namespaceObject.anyOf)([
    /^name$/,
    lastWord(['type', 'kind', 'version', 'region', 'zone', 'env', 'environment', 'port', 'mode', 'level']),
    lastWord(['scope', 'scopes', 'project', 'project id', 'namespace', 'context', 'protocol']),
]);
/** Words that mark a credential anywhere in a variable's name, as in `GH_TOKEN_RO`. */
const CREDENTIAL_WORD = (0,index_js_namespaceObject.sequenceOf)([
    /\b/,
    (0,index_js_namespaceObject.anyOf)(['token', 'apikey', 'pat', 'pw', 'jwt', 'creds', 'credential', 'credentials', 'npmrc', 'netrc']),
    /\b/,
]);
/** A key such as `password_file` says where a secret is, and holds none. */
const POINTING_KEY = lastWord(['name', 'id', 'uri', 'url', 'file', 'path']);
const LETTER_BESIDE_DIGIT = /[a-zA-Z]\d|\d[a-zA-Z]/;
// But not the start of a word in camel case.
const CHANGE_OF_CASE = /[a-z][A-Z](?![a-z]{2})|[A-Z]{2}[a-z]/;
const ALTERNATION = (0,index_js_namespaceObject.anyOf)([LETTER_BESIDE_DIGIT, CHANGE_OF_CASE], 'g');
/** A value that a build log has anyway, so that masking it would only damage the log. */
function isHarmless(text) {
    return text.length < 200 && HARMLESS.test(text);
}
/** What a confidential field may hold in place of a secret: nothing, a switch, a variable or a PEM marker. */
function isPlaceholder(text) {
    return PLACEHOLDER.test(text);
}
function splitIntoWords(key) {
    return key
        .replace(/([a-z])([A-Z])/g, '$1 $2')
        .replace(/[\W_]+/g, ' ')
        .trim()
        .toLowerCase();
}
/** What a field's name says about its value. */
function judgeKey(key) {
    const words = splitIntoWords(key);
    if (DESCRIPTIVE_KEY.test(words))
        return 'descriptive';
    return CONFIDENTIAL_KEY.test(words) && !POINTING_KEY.test(words) ? 'confidential' : undefined;
}
/** Whether a variable or a build argument is named like a credential. */
function isCredentialName(name) {
    const verdict = judgeKey(name);
    if (verdict)
        return verdict === 'confidential';
    const words = splitIntoWords(name);
    return CREDENTIAL_WORD.test(words) && !POINTING_KEY.test(words);
}
/** Whether it has a long run in which letters, capitals and digits alternate more often than in words and numbers. */
function looksRandom(text) {
    return (text.match(/[\w+-]{16,}/g) ?? []).some((run) => {
        const alternations = run.match(ALTERNATION) ?? [];
        return alternations.length >= Math.min(6, Math.max(3, run.length / 10));
    });
}
/** Whether a piece of a secret could be a piece of a word or a number. */
function judge_looksOrdinary(piece) {
    return /^(?:[A-Z]?[a-z\W_]*|[A-Z\W_]*|[\d\W]*)$/.test(piece);
}

;// CONCATENATED MODULE: ./packages/secrets/src/logins.ts

const LOGIN_IN_URL = /:\/\/([^\s/@:]*)(?::([^\s/]*))?@/g;
// A shorter user name is only a name.
const MIN_TOKEN_LENGTH = 20;
/** The passwords and tokens in addresses, as they are written and as a client sends them. */
function findLogins(text) {
    const written = [...text.matchAll(LOGIN_IN_URL)].flatMap(([, user = '', password = '']) => user.length >= MIN_TOKEN_LENGTH ? [user, password] : [password]);
    return [...new Set(written.flatMap((login) => [login, (0,external_node_querystring_namespaceObject.unescape)(login)]))];
}

;// CONCATENATED MODULE: ./packages/secrets/src/escapes.ts
const hex = (code, width) => code.toString(16).padStart(width, '0');
const json = (text) => JSON.stringify(text).slice(1, -1);
const unicode = (character) => `\\u${hex(character.charCodeAt(0), 4)}`;
const ascii = (text) => json(text).replace(/[\u007f-\uffff]/g, unicode);
/** Percent-encodes all but letters, digits, `_.-` and the characters `kept`. */
function percent(text, kept) {
    return text.replace(/[^\w.-]/gu, (character) => {
        if (kept.includes(character))
            return character;
        const code = character.charCodeAt(0);
        return code < 128 ? `%${hex(code, 2).toUpperCase()}` : encodeURIComponent(character.toWellFormed());
    });
}
function backslash(special) {
    return (text) => text.replace(special, '\\$&').replaceAll('\n', '\\n').replaceAll('\t', '\\t');
}
function entities(quote, apostrophe) {
    const names = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': quote, "'": apostrophe };
    return (text) => text.replace(/[&<>"']/g, (character) => names[character] ?? character);
}
/** The ways in which common tools and libraries escape a string. */
const ESCAPES = [
    // Strict, and encodeURIComponent; Python's quote; encodeURI; a URL's password; twice over.
    ...['~', "~!*'()", '~/', "~!*'();/?:@&=+$,#", "~!*'()&+$,%"].map((kept) => (text) => percent(text, kept)),
    (text) => percent(percent(text, '~'), '~'),
    // Forms: curl, Python and Go; browsers and Java; PHP. Then in lower case, as curl 7 and .NET have it.
    ...['~ ', '* ', ' '].map((kept) => (text) => percent(text, kept).replaceAll(' ', '+')),
    ...['~', '~ ', '!*() '].map((kept) => (text) => percent(text, kept)
        .replaceAll(' ', '+')
        .replace(/%../g, (escape) => escape.toLowerCase())),
    // JSON: once and twice; Python and jq -a; PHP; Go; .NET.
    json,
    (text) => json(json(text)),
    ascii,
    (text) => ascii(text).replaceAll('/', '\\/'),
    (text) => json(text).replace(/[<>&]/g, unicode),
    (text) => ascii(text).replace(/\\"|[<>&'+`]|\\u.{4}|\\./g, (found) => {
        const escape = found === '\\"' || found.length === 1 ? unicode(found.slice(-1)) : found;
        return escape.slice(0, 2) + escape.slice(2).toUpperCase();
    }),
    // Shells: set -x; shlex and dash; printf %q; export -p; $'…' and Python's repr. Then SQL and YAML; CSV.
    (text) => text.replaceAll("'", `'\\''`),
    (text) => text.replaceAll("'", `'"'"'`),
    backslash(/[ !"$&'()*,;<>?[\\\]^`{|}]/g),
    backslash(/["$\\`]/g),
    backslash(/['\\]/g),
    backslash(/\\/g),
    // Bash outside a UTF-8 locale.
    (text) => Buffer.from(backslash(/['\\]/g)(text))
        .toString('latin1')
        .replace(/[\x80-\xff]/g, (byte) => `\\${byte.charCodeAt(0).toString(8)}`),
    (text) => text.replaceAll("'", "''"),
    (text) => text.replaceAll('"', '""'),
    // XML and HTML.
    ...[
        ['"', "'"],
        ['&quot;', "'"],
        ['&quot;', '&apos;'],
        ['&quot;', '&#x27;'],
        ['&quot;', '&#39;'],
        ['&#34;', '&#39;'],
    ].map(([quote = '', apostrophe = '']) => entities(quote, apostrophe)),
];

;// CONCATENATED MODULE: ./packages/secrets/src/encodings.ts


const PIECE_BYTES = 6;
const PIECE_LENGTH = 8;
/**
 * The characters of its base64 that depend on nothing before or after it, for each of the three places in a group that
 * it can start at. `lead` is how many of them come before the first whole group.
 */
function alignments(bytes) {
    return [0, 1, 2].map((shift) => {
        const shifted = Buffer.concat([Buffer.alloc(shift), bytes]);
        const start = Math.ceil((shift * 4) / 3);
        return {
            core: shifted.toString('base64').slice(start, Math.floor((shifted.length * 4) / 3)),
            lead: (4 - start) % 4,
        };
    });
}
function withUrlSafe(base64) {
    return [base64, base64.replaceAll('+', '-').replaceAll('/', '_')];
}
function base64Cores(bytes) {
    return alignments(bytes).flatMap(({ core }) => withUrlSafe(core));
}
/** The part as a whole, in every escape and encoding. */
function spellingsOf({ kind, bytes, text }) {
    const hex = bytes.toString('hex');
    const encoded = [...base64Cores(bytes), hex, hex.toUpperCase()];
    if (text === undefined)
        return encoded;
    const escaped = ESCAPES.map((escape) => escape(text));
    if (kind !== 'value')
        return [...escaped, ...encoded];
    const cores = alignments(bytes).map(({ core }) => core);
    // A Docker login in a Kubernetes secret; a field of encoded JSON; PowerShell's encoded commands.
    const stacked = [...cores, JSON.stringify(text).slice(1, -1)].map((inner) => Buffer.from(inner));
    stacked.push(Buffer.from(text, 'utf16le'));
    return [
        ...escaped,
        ...encoded,
        text.toUpperCase(),
        text.toLowerCase(),
        ...cores.map(encodeURIComponent),
        ...stacked.flatMap(base64Cores),
    ];
}
function slices(length, step, from = 0) {
    return Array.from({ length: Math.max(0, Math.ceil((length - from) / step)) }, (_, index) => from + index * step);
}
/** The lines that a program prints for the bytes alone, and for the bytes and a line feed. */
function linesOf(bytes, width, print) {
    return [bytes, Buffer.concat([bytes, Buffer.from('\n')])]
        .flatMap((all) => slices(bytes.length, width).flatMap((at) => print(all.subarray(at, at + width), at)))
        .map((line) => line.trim())
        .filter((line) => line.length >= PIECE_LENGTH);
}
/** Base64 that starts with the bytes and is wrapped at 76 or 64 columns. */
function wrappedLines(bytes) {
    return [57, 48].flatMap((width) => linesOf(bytes, width, (line) => withUrlSafe(line.toString('base64'))));
}
/** Pieces that cover the base64 wherever it starts and is wrapped. Long values get pieces that do not overlap. */
function base64Pieces(bytes, overlapping) {
    const [length, step] = overlapping ? [PIECE_LENGTH, 4] : [16, 16];
    return alignments(bytes).flatMap(({ core, lead }) => {
        const last = core.length - length;
        const starts = last < 0 ? [] : [0, ...slices(last, step, lead), last];
        return starts.flatMap((at) => withUrlSafe(core.slice(at, at + length)));
    });
}
const spaced = (bytes) => bytes.toString('hex').replace(/../g, ' $&');
const grouped = (bytes) => bytes.toString('hex').replace(/.{4}(?!$)/g, '$& ');
/** What `xxd`, `hexdump -C`, `od -c`, `od -tx1` and `xxd -p` print for input that starts with the bytes. */
function dumpLines(bytes) {
    const controls = { 0: '\\0', 9: '\\t', 10: '\\n', 13: '\\r' };
    const character = (byte) => (controls[byte] ?? (byte > 31 && byte < 127 ? String.fromCharCode(byte) : byte.toString(8).padStart(3, '0'))).padStart(4);
    const dumps = linesOf(bytes, 16, (line, offset) => {
        const address = offset.toString(16).padStart(8, '0');
        const text = line.toString('latin1').replace(/[^ -~]/g, '.');
        return [
            `${address}: ${grouped(line).padEnd(41)}${text}`,
            `${address} ${`${spaced(line.subarray(0, 8))} ${spaced(line.subarray(8))}`.padEnd(51)}|${text}|`,
            offset.toString(8).padStart(7, '0') + [...line].map(character).join(''),
            line.length > 3 ? spaced(line) : '',
        ];
    });
    return [...dumps, ...linesOf(bytes, 30, (line) => [line.toString('hex')])];
}
/** Every run of `size` bytes, as hex dumps print it. */
function hexPieces(bytes, size = PIECE_BYTES) {
    return slices(bytes.length - size + 1, 1).flatMap((at) => {
        const piece = bytes.subarray(at, at + size);
        return [piece.toString('hex'), spaced(piece).trim(), grouped(piece)];
    });
}
/** Pieces that cover a value when it is cut short, folded or coloured, and in the text column of a dump. */
function textPieces(text) {
    return slices(text.length - PIECE_LENGTH + 1, 1)
        .map((at) => text.slice(at, at + PIECE_LENGTH))
        .filter((piece) => piece.isWellFormed() && piece === piece.trim() && !looksOrdinary(piece));
}

;// CONCATENATED MODULE: external "node:buffer"
const external_node_buffer_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");
;// CONCATENATED MODULE: ./packages/secrets/src/decode.ts

/** The text as the runner would read it in a log, or undefined for binary data. */
function textOf(bytes) {
    let text;
    try {
        text = (0,index_js_namespaceObject.decodeText)(bytes, '');
    }
    catch {
        text = bytes.toString().replace(/\r\n?/g, '\n');
    }
    const odd = text.match(/\ufffd|(?![\t\n])\p{Cc}/gu)?.length ?? 0;
    return text.includes('\0') || odd > text.length / 5 ? undefined : text;
}
/** Takes wrapped, unpadded and URL-safe text, and refuses what Node's own decoder would silently cut short. */
function decodeBinary(text, encoding) {
    const digits = text.replace(/\s/g, '');
    const valid = encoding === 'hex'
        ? /^[\da-f]+$/i.test(digits) && digits.length % 2 === 0
        : /^[\w+/-]+={0,2}$/.test(digits) && (digits.endsWith('=') ? digits.length % 4 === 0 : digits.length % 4 !== 1);
    return valid ? Buffer.from(digits, encoding) : undefined;
}

;// CONCATENATED MODULE: external "node:util"
const external_node_util_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");
;// CONCATENATED MODULE: external "../../../packages/vendor/dist/yaml/index.js"
var yaml_index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var yaml_index_js_y = (x) => (() => (x))
const yaml_index_js_namespaceObject = yaml_index_js_x({ ["Composer"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__.Composer), ["Lexer"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__.Lexer), ["Parser"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__.Parser), ["isMap"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__.isMap), ["isPair"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__.isPair), ["isScalar"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__.isScalar), ["isSeq"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__.isSeq), ["visit"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__.visit) });
;// CONCATENATED MODULE: ./packages/secrets/src/fields.ts




const MAX_NESTING = 100;
const MAX_LEXEMES = 400_000;
const SCHEME = /^[a-z][\w+.:-]*:\/\//;
const USER_AND_PASSWORD = /(?:([^:/?#]*)(?::(\S*))?@)?/;
const HOSTS_PATH_AND_REST = /([^/?#;]*)([^?#;]*)(.*)$/;
const URL_PARTS = (0,index_js_namespaceObject.sequenceOf)([SCHEME, USER_AND_PASSWORD, HOSTS_PATH_AND_REST], 'is');
// What follows the `@` in image:tag@sha256:… and in owner/action@v1.
const NO_DIGEST = /(?!sha\d+:)/;
const NO_VERSION = /(?!v?\d+(?:\.\d+){0,2}$)/;
// Connection strings without a scheme. Each has the user, the password, the host and what follows it.
const DSN_FORMS = [
    // Go's MySQL driver: user:password@tcp(host:3306)/database
    /^([^\s:=]*):(\S.*)@\w+\(([^()]*)\)(.*)$/,
    // user:password@host:5432/database
    (0,index_js_namespaceObject.sequenceOf)([/^(?!jdbc:)([^\s:=/]*):(\S+)@/, NO_DIGEST, /([^\s@/?]*)([^\s@]*)$/]),
    // Oracle: user/password@//host:1521/service, also after jdbc:oracle:thin:
    (0,index_js_namespaceObject.sequenceOf)([/^(?:jdbc:\w+:\w+:)?([\w$#]+)\/(\S+)@/, NO_DIGEST, NO_VERSION, /\/*([^\s@/?]+)([^@]*)$/]),
];
const QUOTED = String.raw `"(?:""|\\.|[^"\\])*"|'(?:''|\\.|[^'\\])*'|\{(?:\}\}|[^}]){0,200}\}`;
const LINE_FORMS = [
    /^(?:export +)?([\w./:@-]+)\s*(?:=(?!=|$)|:\s)\s*(.*)$/s,
    /^"([^"]*)"\s*:\s*(.*?),?$/s,
    /^<([\w:-]+)>([^<]+)<\/\1>$/,
    /(?:^| )(password) +(\S+)/,
];
/** The fields of a JSON, YAML, dotenv, INI, URL or connection-string value. A plain value has none. */
function readFields(text) {
    const json = /^(?:\{|\[\s*[{["\d])/.test(text);
    const { fields, valid } = json || /^(?:- |[^\s=]+:(?:\s|$))/m.test(text) ? readYaml(text) : { fields: [], valid: false };
    // A password with ": " in it makes a connection string look like YAML.
    if (valid)
        return { fields: json ? fields : [...fields, ...readDsn(text)] };
    // What a parser makes of a broken document is kept too: a spare mask does less harm than a missing one.
    const malformed = json && /"\s*:/.test(text);
    const others = text.includes('\n') ? readLines(text) : (readUrl(text) ?? [...readDsn(text), ...readPairs(text)]);
    return { fields: [...(malformed ? fields : []), ...others], malformed };
}
/** Reads JSON too. Every scalar keeps its spelling, and aliases are not expanded. */
function readYaml(text) {
    // With one of these set, the library prints what it reads.
    delete process.env.LOG_TOKENS;
    delete process.env.LOG_STREAM;
    const fields = [];
    // The parser makes an Error for each syntax error, and their stack traces take longer than the parsing.
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    try {
        const composer = new yaml_index_js_namespaceObject.Composer({ schema: 'failsafe', uniqueKeys: false, logLevel: 'silent' });
        const documents = [...composer.compose(tokensOf(text))];
        for (const document of documents) {
            (0,yaml_index_js_namespaceObject.visit)(document, {
                Scalar(place, { source = '' }, path) {
                    const key = path.findLast((node) => (0,yaml_index_js_namespaceObject.isPair)(node))?.key;
                    if (place !== 'key')
                        fields.push({ key: (0,yaml_index_js_namespaceObject.isScalar)(key) ? (key.source ?? '') : '', value: source });
                },
            });
        }
        const whole = documents.every(({ errors, contents }) => errors.length === 0 && (!(0,yaml_index_js_namespaceObject.isScalar)(contents) || !contents.source));
        return {
            fields,
            valid: whole && fields.length > 0 && documents.some(({ contents }) => (0,yaml_index_js_namespaceObject.isMap)(contents) || (0,yaml_index_js_namespaceObject.isSeq)(contents)),
        };
    }
    catch {
        return { fields, valid: false };
    }
    finally {
        Error.stackTraceLimit = stackTraceLimit;
    }
}
/** Throws for more nesting or syntax than a real secret has, on which the parser would spend many seconds. */
function* tokensOf(text) {
    const parser = new yaml_index_js_namespaceObject.Parser();
    let count = 0;
    for (const lexeme of new yaml_index_js_namespaceObject.Lexer().lex(text)) {
        yield* parser.next(lexeme);
        if (parser.stack.length > MAX_NESTING || ++count > MAX_LEXEMES)
            throw new Error('It is too involved.');
    }
    yield* parser.end();
}
function readLines(text) {
    const lines = text.split('\n').map((line) => line.trim());
    const fields = lines.flatMap((line) => {
        const [, key = '', value = line] = LINE_FORMS.map((form) => form.exec(line)).find(Boolean) ?? [];
        if (!key)
            return /^(?:[#;] |$|[\w-]{1,30}\s*[=:]$)/.test(line) ? [] : [{ key, value }];
        return unquote(value.replace(/\s#.*/, '').trim()).map((value) => ({ key, value }));
    });
    // Only dotenv's own rules give values of several lines; only the line reader sees a name that is set twice.
    const dotenv = fields.some(({ key }) => key) ? Object.entries((0,external_node_util_namespaceObject.parseEnv)(text)) : [];
    return [...fields, ...dotenv.map(([key, value = '']) => ({ key, value }))];
}
function readUrl(text) {
    const [whole, user = '', password = '', hosts = '', path = '', rest = ''] = URL_PARTS.exec(text) ?? [];
    if (!whole)
        return undefined;
    const fields = [
        { key: 'user', value: user },
        { key: 'password', value: password },
        ...hosts.split(',').map((host) => ({ key: 'host', value: host.replace(/:\d+$/, '') })),
        ...path
            .split('/')
            .filter(looksRandom)
            .map((value) => ({ key: 'segment', value })),
        ...pairsOf(rest.slice(1), rest.startsWith(';') ? ';' : '&#'),
    ];
    return fields.flatMap(withDecoded);
}
function readDsn(text) {
    // The patterns take quadratic time, and no connection string is this long.
    if (text.length > 4096)
        return [];
    const [whole, user = '', password = '', host = '', rest = ''] = DSN_FORMS.map((form) => form.exec(text)).find(Boolean) ?? [];
    if (!whole)
        return [];
    const fields = [
        { key: 'user', value: user },
        ...unquote(password).map((value) => ({ key: 'password', value })),
        { key: 'host', value: host.replace(/:\d+$/, '') },
        ...pairsOf(rest.replace(/^[^?]*\??/, ''), '&'),
    ];
    return fields.flatMap(withDecoded);
}
/** `a=b;c=d`, `a=b&c=d` and `a=b c=d`; and one pair, if its name is one and not a piece of a password. */
function readPairs(text) {
    const lists = [pairsOf(text, ';'), pairsOf(text, '&').flatMap(withDecoded), pairsOf(text, ' ')];
    const list = lists.find((fields) => new Set(fields.map(({ key }) => key)).size > 1);
    return list ?? readLines(text).filter(({ key }) => judgeKey(key) || /^[A-Z]+(?:_[A-Z\d]+)+$/.test(key));
}
function pairsOf(text, separators) {
    const name = separators === ';' ? String.raw `\w[\w .-]{0,40}` : String.raw `[\w.-]{1,40}`;
    const pair = new RegExp(`(?:^|[${separators}]) ?(${name})=(${QUOTED}|[^${separators}]*)`, 'g');
    return [...text.matchAll(pair)].flatMap(([, key = '', value = '']) => unquote(value).map((value) => ({ key, value })));
}
/** The value as it is written, and as the formats that double or escape a quote mean it. */
function unquote(text) {
    const [, inner, quote = ''] = /^["'{](.*)(["'}])$/.exec(text) ?? [];
    if (inner === undefined || /^\{\s*"/.test(text))
        return [text.replace(/^["'](?=-----)/, '')];
    return [...new Set([inner, inner.replaceAll(quote + quote, quote).replace(/\\([\\"'$`])/g, '$1')])];
}
function withDecoded({ key, value }) {
    try {
        const values = [value, decodeURIComponent(value), decodeURIComponent(value.replaceAll('+', ' '))];
        return [...new Set(values)].map((value) => ({ key, value }));
    }
    catch {
        return [{ key, value }];
    }
}

;// CONCATENATED MODULE: ./packages/secrets/src/parts.ts




const MAX_DEPTH = 8;
const RANK = ['detail', 'line', 'whole', 'value'];
/**
 * Finds everything in a secret that could be printed on its own.
 * @param ignored names fields that are not secret
 * @param everyField also takes the long fields that look harmless, such as a region
 */
function takeApart({ label, bytes }, ignored = [], everyField = false) {
    const parts = new Map();
    const literals = [];
    const warnings = new Set();
    const visited = new Set();
    const ignoredKeys = new Set(ignored.map((key) => key.toLowerCase()));
    function add(kind, content) {
        const part = typeof content === 'string' ? { kind, text: content, bytes: Buffer.from(content) } : { kind, bytes: content };
        const id = part.bytes.toString('latin1');
        const known = parts.get(id);
        if (!known || (part.text && RANK.indexOf(kind) > RANK.indexOf(known.kind)))
            parts.set(id, part);
    }
    function visitBytes(data, text, depth) {
        const trimmed = text?.trim();
        if (trimmed === undefined ? data.length < MIN_LENGTH : !isMaskable(trimmed))
            return;
        if (trimmed)
            visit(trimmed, true, depth);
        // The encodings of a file depend on its line ends too. Every layout allows for one final line feed.
        if (!data.equals(Buffer.from(`${trimmed}\n`)))
            add('whole', data);
    }
    function visit(text, confidential, depth) {
        const id = `${confidential} ${text}`;
        if (visited.has(id) || depth > MAX_DEPTH)
            return;
        visited.add(id);
        const reading = readFields(text);
        const { fields, malformed } = reading;
        if (malformed)
            warnings.add('looks like JSON but cannot be read as such, so some of its fields may be missed');
        const named = fields.some(({ key }) => key);
        const isList = /^(?:\[|- )/.test(text) && fields.length > 0;
        if (named || isList)
            visitContainer(text, reading, confidential, depth);
        else
            visitValue(text, fields, confidential, depth);
    }
    function visitContainer(text, { fields, malformed }, confidential, depth) {
        // A list has no names to judge by.
        const secretList = confidential && !fields.some(({ key }) => key);
        for (const { key, value } of fields) {
            if (!ignoredKeys.has(key.toLowerCase()))
                visitField(secretList ? 'secret' : key, value.trim(), depth + 1);
        }
        if (confidential || !text.includes('://'))
            add(confidential ? 'whole' : 'detail', text);
        // Tokens in comments, and in whatever else the readers pass over.
        const judged = new Set(malformed ? [] : fields.flatMap(({ key, value }) => randomWords(`${key} ${value}`)));
        for (const word of text.includes('\n') || malformed ? randomWords(text) : []) {
            if (!judged.has(word))
                visit(word, true, depth + 1);
        }
    }
    function visitValue(text, lines, confidential, depth) {
        add(confidential ? 'value' : 'detail', text);
        for (const { value: line } of lines) {
            if (/^\{.+\}$|:\/\/|@/.test(line))
                visit(line, confidential, depth + 1);
            else if (isMaskable(line))
                add(confidential ? 'line' : 'detail', line);
        }
        // `Bearer <token>` and `user:password`.
        const inner = /^(?:Bearer |Basic |token |[\w.@-]+:)(\S+)$/i.exec(text)?.[1] ?? '';
        if (confidential && isMaskable(inner))
            visit(inner, true, depth + 1);
        if (lines.length === 0 && /[ "]/.test(text))
            for (const word of randomWords(text))
                visit(word, true, depth + 1);
        const decoded = decodeBinary(text, /^(?:[\da-f]{2}){8,}$/i.test(text) ? 'hex' : 'base64');
        if (!decoded || text.startsWith('-----'))
            return;
        const readable = (0,external_node_buffer_namespaceObject.isUtf8)(decoded) ? textOf(decoded) : undefined;
        if (confidential || readable)
            visitBytes(decoded, readable, depth + 1);
    }
    function visitField(key, value, depth) {
        const verdict = judgeKey(key);
        const confidential = verdict === 'confidential' || looksRandom(value);
        if (everyField && value.length >= MIN_DETAIL_LENGTH) {
            visit(value, confidential, depth);
        }
        else if (isMaskable(value)) {
            if (confidential || (verdict !== 'descriptive' && value.length >= MIN_DETAIL_LENGTH))
                visit(value, confidential, depth);
        }
        else if (verdict === 'confidential' && !isPlaceholder(value)) {
            // A field called `key` often holds a plain word.
            if (value.length >= MIN_LITERAL_LENGTH && key.toLowerCase() !== 'key')
                literals.push(value);
            warnings.add('has a password, key or token that is too short or too common to mask in every form, or look for');
        }
    }
    const text = textOf(bytes);
    visitBytes(bytes, text, 0);
    // A mask is one line.
    if (![...parts.values()].some((part) => text === undefined || part.text?.includes('\n') === false)) {
        literals.push(...(text?.split('\n') ?? []).map((line) => line.trim()).filter((line) => !isPlaceholder(line)));
        warnings.add(`is too short (under ${MIN_LENGTH} characters) or too common to mask in every form, or look for`);
    }
    const sentences = [...warnings].map((warning) => `The ${label} ${warning}.`);
    return { label, parts: [...parts.values()], literals, warnings: sentences };
}
function isMaskable(text) {
    return text.length >= MIN_LENGTH && !isHarmless(text);
}
function randomWords(text) {
    return (text.replace(/\\[nrt]/g, ' ').match(/[\w+/.~-]{16,}={0,2}/g) ?? []).filter((word) => looksRandom(word) && !isHarmless(word));
}

;// CONCATENATED MODULE: ./packages/secrets/src/replacer.ts

// One pass over the text, however many forms there are: a table of their starts rules out nearly every position.
const WINDOW = MIN_LITERAL_LENGTH;
const BITS_PER_CHARACTER = 5;
const TABLE_SIZE = 2 ** (WINDOW * BITS_PER_CHARACTER);
/** The hash of the last `WINDOW` characters. Earlier ones are shifted out. */
const roll = (hash, code) => ((hash << BITS_PER_CHARACTER) ^ (code & 31)) & (TABLE_SIZE - 1);
function hashStart(form) {
    let hash = 0;
    for (let at = 0; at < WINDOW; at++)
        hash = roll(hash, form.charCodeAt(at));
    return hash;
}
/**
 * Gives a function that puts `***` in place of the forms. Forms that overlap get one together.
 * @param forms each of at least `MIN_LITERAL_LENGTH` characters
 */
function createReplacer(forms) {
    const longestFirst = [...forms].sort((a, b) => b.length - a.length);
    const byStart = Map.groupBy(longestFirst, hashStart);
    const isStart = new Uint8Array(TABLE_SIZE);
    for (const hash of byStart.keys())
        isStart[hash] = 1;
    return (text) => {
        let cleared = '';
        let coveredTo = 0;
        let hash = 0;
        for (let at = 0; at < text.length; at++) {
            hash = roll(hash, text.charCodeAt(at));
            const start = at + 1 - WINDOW;
            if (isStart[hash] === 0 || start < 0)
                continue;
            const found = byStart.get(hash)?.find((form) => text.startsWith(form, start));
            if (!found)
                continue;
            if (start >= coveredTo)
                cleared += `${text.slice(coveredTo, start)}***`;
            coveredTo = Math.max(coveredTo, start + found.length);
        }
        return cleared + text.slice(coveredTo);
    };
}

;// CONCATENATED MODULE: ./packages/secrets/src/redact.ts




function formsOf(source) {
    // A shorter line, such as a brace, would be found all over the text.
    const lines = source.bytes
        .toString()
        .split('\n')
        .map((line) => line.trim())
        .filter((line) => line.length >= MIN_LITERAL_LENGTH);
    const confidential = takeApart(source).parts.filter(({ kind }) => kind !== 'detail');
    const spellings = confidential.flatMap((part) => [part.text ?? [], spellingsOf(part)].flat());
    return [...lines, ...spellings.filter((form) => form.length >= MIN_LENGTH)];
}
/** Gives a function that puts `***` in place of the secrets and their fields, also when escaped or encoded. */
function createRedactor(sources) {
    return createReplacer(new Set(sources.flatMap(formsOf)));
}

;// CONCATENATED MODULE: ./packages/secrets/src/remembered.ts
// The runner tells no step what earlier ones have masked, so a step leaves its secrets for the later ones to look for.
// They are encrypted with the runtime token, so that they are not on the disk as text for a step to print or upload.




const CIPHER = 'aes-256-gcm';
const TAG_BYTES = 16;
const maskedFile = (0,index_js_namespaceObject.defineState)('masked');
const folder = (group) => external_node_path_default().join(index_js_namespaceObject.job.temp, `pitcrew-${group}`);
const key = () => (0,external_node_crypto_namespaceObject.hash)('sha256', `pitcrew secrets ${process.env.ACTIONS_RUNTIME_TOKEN}`, 'buffer');
/** Returns the file that has them. */
function rememberSecrets(group, sources) {
    if (sources.length === 0)
        return undefined;
    const stored = sources.map(({ label, bytes }) => [label, bytes.toString('base64')]);
    const nonce = randomBytes(12);
    const cipher = createCipheriv(CIPHER, key(), nonce);
    const sealed = Buffer.concat([cipher.update(JSON.stringify(stored)), cipher.final(), cipher.getAuthTag()]);
    mkdirSync(folder(group), { recursive: true, mode: 0o700 });
    const file = path.join(folder(group), nonce.toString('hex'));
    writeFileSync(file, sealed);
    return file;
}
/** Those of all the job's steps so far. Throws if they cannot be read. */
function recallSecrets(group) {
    const nonces = (0,index_js_namespaceObject.orUndefined)(() => (0,external_node_fs_namespaceObject.readdirSync)(folder(group))) ?? [];
    return nonces.flatMap((nonce) => {
        const sealed = (0,external_node_fs_namespaceObject.readFileSync)(external_node_path_default().join(folder(group), nonce));
        const decipher = (0,external_node_crypto_namespaceObject.createDecipheriv)(CIPHER, key(), Buffer.from(nonce, 'hex'));
        decipher.setAuthTag(sealed.subarray(-TAG_BYTES));
        const text = Buffer.concat([decipher.update(sealed.subarray(0, -TAG_BYTES)), decipher.final()]).toString();
        return JSON.parse(text).map(([label, base64]) => ({ label, bytes: Buffer.from(base64, 'base64') }));
    });
}
/** For `createJobRedactor` in a later step. Without a runtime token there is no key, and nothing is uploaded either. */
function rememberMasked(sources) {
    const file = process.env.ACTIONS_RUNTIME_TOKEN && rememberSecrets('masked', sources);
    if (file)
        maskedFile.save(file);
}
/** For a post step: removes what its main step has left. */
function forgetMasked() {
    const file = maskedFile.load();
    if (!file)
        return;
    rmSync(file, { force: true });
    // Other steps' files keep the folder.
    orUndefined(() => rmdirSync(path.dirname(file)));
}

;// CONCATENATED MODULE: ./packages/secrets/src/job-redactor.ts







const WORD_OR_NUMBER = /^(?:[A-Za-z][a-z]{0,11}|[A-Z]{1,12}|\d{1,9})$/;
const NAMED_VALUE = /(--[\w-]+(?= +[^\s-])|[\w-]+(?==))[= ]+("[^"]*"|'[^']*'|[^\s;&|]+)/g;
const QUERY_PARAMETER = /[?&]([\w.-]+)=([^\s&#]+)/g;
/** For a value that nobody has called a secret. `PWD` and `GOOGLE_APPLICATION_CREDENTIALS` hold paths. */
function mayBeSecret(value) {
    if (value.length < MIN_LENGTH || isHarmless(value) || WORD_OR_NUMBER.test(value))
        return false;
    return !(external_node_path_default().isAbsolute(value) && (0,external_node_fs_namespaceObject.existsSync)(value));
}
function findInUrls(text) {
    if (!text.includes('://'))
        return [];
    const parameters = [...text.matchAll(QUERY_PARAMETER)].flatMap(([, name = '', value = '']) => isCredentialName(name) ? [value, (0,external_node_querystring_namespaceObject.unescape)(value)] : []);
    return [...findLogins(text), ...parameters];
}
/** A workflow can put a secret straight into a command, as the value of a variable or an option. */
function findInCommand(command) {
    const values = [...command.matchAll(NAMED_VALUE)].flatMap(([, name = '', value = '']) => isCredentialName(name.replace(/^-+/, '')) ? value.replace(/^["']|["']$/g, '') : []);
    return [...values, ...findInUrls(command)];
}
/** The runner's own tokens are among them, by their names. */
function guessSecrets(command) {
    const candidates = Object.entries(process.env).flatMap(([name, value = '']) => [
        ...(isCredentialName(name) ? [value.trim()] : []),
        ...findInUrls(value),
    ]);
    return [...candidates, ...findInCommand(command)].filter(mayBeSecret);
}
/**
 * Gives a function that clears text of the job's secrets, also when they are escaped or encoded.
 * @param names of variables that are secret whatever they are called or hold
 * @param command one that the job runs
 */
function createJobRedactor(names, command = '') {
    const values = new Set([...names.flatMap((name) => process.env[name] ?? []), ...guessSecrets(command)]);
    const variables = [...values].map((value) => ({ label: 'variable', bytes: Buffer.from(value) }));
    return createRedactor([...variables, ...recallSecrets('masked'), ...recallSecrets('earlier-builds')]);
}

;// CONCATENATED MODULE: ./packages/sharding/src/reports/entries.ts

const DETAILS_LENGTH = 16_000;
/** Text from a test, without colours and cut to a length that can be stored for every test. */
function shorten(text, length = DETAILS_LENGTH) {
    if (!text)
        return undefined;
    const plain = (0,external_node_util_namespaceObject.stripVTControlCharacters)(text.slice(0, length)).trim();
    return (text.length > length ? `${plain}…` : plain) || undefined;
}

;// CONCATENATED MODULE: ./packages/sharding/src/reports/xml.ts
// eslint-disable-next-line no-control-regex
const FORBIDDEN = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/g;
const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
function xml_escape(text, special = /[&<>\r]/g) {
    return text.replace(FORBIDDEN, '').replace(special, (found) => ENTITIES[found] ?? `&#${found.charCodeAt(0)};`);
}
function attributes(values) {
    let text = '';
    for (const [name, value] of Object.entries(values)) {
        if (value !== undefined)
            text += ` ${name}="${xml_escape(String(value), /[&<>"\t\n\r]/g)}"`;
    }
    return text;
}

;// CONCATENATED MODULE: ./packages/sharding/src/reports/junit/write.ts


// The totals come first in the file and are known last, so room is left for them.
const HEAD_LENGTH = 160;
// A suite's counts come before its cases too. A longer one goes on in a second element of the same name.
const SUITE_LENGTH = 1024 * 1024;
const CHILDREN = { failed: 'failure', flaky: 'flakyFailure', skipped: 'skipped' };
function write_element({ name, classname, file, line, seconds, status, message, details = '', output }) {
    const start = `    <testcase${attributes({ name, classname: classname ?? file, file, line, time: seconds.toFixed(3) })}`;
    if (status === 'passed')
        return `${start}/>\n`;
    const child = CHILDREN[status];
    const text = status === 'flaky' ? `<stackTrace>${xml_escape(details)}</stackTrace>` : xml_escape(details);
    const printed = output ? `<system-out>${xml_escape(output)}</system-out>` : '';
    return `${start}><${child}${attributes({ message })}>${text}</${child}>${printed}</testcase>\n`;
}
class Counts {
    tests = 0;
    failures = 0;
    skipped = 0;
    time = 0;
    add({ status, seconds }) {
        this.tests++;
        if (status === 'failed')
            this.failures++;
        if (status === 'skipped')
            this.skipped++;
        this.time += seconds;
    }
    toString() {
        return attributes({ ...this, errors: 0, time: this.time.toFixed(3) });
    }
}
/** Writes one JUnit file as the tests arrive. */
class JUnitWriter {
    #file;
    #total = new Counts();
    #suite;
    constructor(file) {
        this.#file = new FileWriter(file);
        this.#file.write(`${' '.repeat(HEAD_LENGTH)}>\n`);
    }
    add(test) {
        const name = test.suite ?? test.file ?? '';
        const open = this.#suite;
        if (open && (open.name !== name || open.hostname !== test.project || open.body.length > SUITE_LENGTH)) {
            this.#endSuite();
        }
        this.#suite ??= { name, hostname: test.project, counts: new Counts(), body: '' };
        const suite = this.#suite;
        suite.body += write_element(test);
        suite.counts.add(test);
        this.#total.add(test);
    }
    close() {
        this.#endSuite();
        this.#file.write('</testsuites>\n');
        this.#file.close(`<?xml version="1.0" encoding="UTF-8"?>\n<testsuites${this.#total.toString()}`);
    }
    #endSuite() {
        if (!this.#suite)
            return;
        const { name, hostname, counts, body } = this.#suite;
        this.#file.write(`  <testsuite${attributes({ name, hostname })}${counts.toString()}>\n${body}  </testsuite>\n`);
        this.#suite = undefined;
    }
}

;// CONCATENATED MODULE: ./packages/sharding/src/reports/tally.ts
const KEPT = 100;
/** Counts tests, and keeps the first failed and flaky ones. */
class Tally {
    /** A flaky test is also counted as passed, and one that failed in quarantine as skipped. */
    counts = { tests: 0, passed: 0, failed: 0, skipped: 0, flaky: 0, quarantined: 0 };
    failed = [];
    flaky = [];
    quarantined = [];
    add(test) {
        const { status } = test;
        this.counts.tests++;
        this.counts[status]++;
        if (status === 'flaky')
            this.counts.passed++;
        if (test.excused)
            this.counts.quarantined++;
        if (test.excused && this.quarantined.length < KEPT)
            this.quarantined.push(test);
        if ((status === 'failed' || status === 'flaky') && this[status].length < KEPT)
            this[status].push(test);
    }
    toString() {
        const { passed, failed, skipped, flaky, quarantined } = this.counts;
        const excused = quarantined > 0 ? ` (${quarantined} failed in quarantine)` : '';
        return `${passed} passed${flaky > 0 ? ` (${flaky} flaky)` : ''}, ${failed} failed, ${skipped} skipped${excused}`;
    }
}

;// CONCATENATED MODULE: ./packages/sharding/src/reports/file-outcomes.ts
/** Adds up entries by test file. */
class FileOutcomes {
    #totals = new Map();
    add(file, entry) {
        let total = this.#totals.get(file);
        if (!total) {
            total = { seconds: 0, caseSeconds: 0, cases: 0, selected: 0, failed: false, cached: false };
            // A parsed name is a slice of the report's text, and would keep all of that in memory.
            this.#totals.set(structuredClone(file), total);
        }
        if (entry.kind === 'file') {
            total.seconds += entry.seconds;
            total.caseSeconds += entry.loadSeconds ?? 0;
            if (entry.whole)
                total.whole = true;
            total.selected += entry.selected ?? 0;
            total.collected ??= entry.collected;
            total.cached ||= entry.cached ?? false;
        }
        else {
            total.cases++;
            total.caseSeconds += entry.seconds;
            total.failed ||= entry.status === 'failed';
            if (entry.id === undefined)
                return;
            total.tests ??= [];
            total.tests.push([entry.id, entry.seconds]);
            if (entry.status !== 'skipped' || entry.excused)
                return;
            total.skipped ??= [];
            total.skipped.push(entry.id);
        }
    }
    /** The files that ran to their end. */
    outcomes() {
        return [...this.#totals]
            .filter(([, { cases, selected }]) => cases >= selected)
            .map(([file, { seconds, caseSeconds, cached, failed, collected, tests, skipped, whole }]) => ({
            file,
            seconds: cached ? undefined : seconds || caseSeconds,
            failed,
            collected,
            tests,
            skipped,
            whole,
        }));
    }
}

;// CONCATENATED MODULE: ./actions/test-shard/src/result.ts
// Writes a shard's result, which is uploaded, and its JUnit report, which stays in the job.




const MESSAGE_LENGTH = 1000;
const KEPT_RECOVERED = 100;
function clean(test, redact) {
    const clear = (text) => text && redact(text);
    return {
        ...test,
        name: redact(test.name),
        id: clear(test.id),
        project: clear(test.project),
        suite: clear(test.suite),
        classname: clear(test.classname),
        message: shorten(clear(test.message), MESSAGE_LENGTH),
        details: shorten(clear(test.details)),
        output: shorten(clear(test.output)),
    };
}
/** A test can print a secret that no variable has, and nothing masks an artifact or the log of another job. */
function withoutText(test) {
    // Its first line is the quarantine list's own.
    const message = test.excused ? test.message?.split('\n')[0] : undefined;
    return { ...test, message, details: undefined, output: undefined };
}
function toStored(start, keepsPassed) {
    const { key, call, runner, root, found, files, isExclusive, isCacheable, foundNoTests, passed } = start;
    return {
        key,
        call,
        runner,
        root,
        found,
        files,
        isExclusive,
        isCacheable,
        foundNoTests,
        passed: keepsPassed ? passed : undefined,
    };
}
/** @param more what only the caller knows */
function writeResult(task, outcome, more = {}) {
    const { plan, index, startedAt, fingerprint, quarantine, folder } = task;
    const { starts, failure, whole, handling, thresholds, pythonCoverage, notes = [], unplanned = [], recovered = [], } = outcome;
    const redact = createJobRedactor(task.redact, task.command);
    const forUpload = (test) => (task.uploadsFailures ? test : withoutText(test));
    const [resultFile, reportFile] = [external_node_path_default().join(folder, 'result.jsonl'), external_node_path_default().join(folder, 'junit.xml')];
    const writer = new ResultWriter(resultFile);
    const report = new JUnitWriter(reportFile);
    const tally = new Tally();
    const outcomes = new FileOutcomes();
    const found = new Set(starts.flatMap((start) => start.found));
    const own = new Set(starts.flatMap((start) => start.files));
    // A hook says which files ran, so that no record means that none ran. A report may not.
    let namesFiles = own.size === 0 || starts.some(({ runner }) => runner !== 'other');
    for (const written of outcome.entries) {
        const entry = written.kind === 'case' ? clean(written, redact) : written;
        const { file = '' } = entry;
        namesFiles ||= found.has(file) || (entry.kind === 'case' && entry.file !== undefined);
        if (found.has(file) && (!entry.support || own.has(file)))
            outcomes.add(file, entry);
        if (entry.kind === 'file')
            continue;
        tally.add(entry);
        report.add(entry);
        writer.add(forUpload(entry));
    }
    for (const record of outcome.coverage)
        writer.add(record);
    const orNothing = (items) => (items.length > 0 ? items : undefined);
    const result = {
        kind: 'result',
        plan: plan_digestOf(plan),
        index,
        attempt: runAttempt(),
        failure: failure && redact(failure),
        seconds: (Date.now() - startedAt) / 1000,
        splits: task.start === undefined,
        starts: starts.map((start) => toStored(start, tally.counts.failed > 0)),
        whole,
        handling: handling && { ...handling, reason: redact(handling.reason), runs: 0 },
        files: namesFiles ? outcomes.outcomes() : undefined,
        unsplit: orNothing(notes.map(redact)),
        unplanned: orNothing(unplanned),
        thresholds: orNothing(thresholds),
        pythonCoverage: orNothing(pythonCoverage),
        recovered: orNothing(recovered.slice(0, KEPT_RECOVERED).map((test) => forUpload(clean(test, redact)))),
        fingerprint,
        quarantine: orNothing(quarantine),
        ...more,
    };
    writer.add(result);
    report.close();
    return { result, tally, resultFile, reportFile };
}

;// CONCATENATED MODULE: ./actions/test-shard/src/share.ts





/** Puts this shard's files into the outputs and the log. */
async function announceShare({ plan, index, folder }, files) {
    const list = external_node_path_default().join(folder, 'files.txt');
    (0,external_node_fs_namespaceObject.writeFileSync)(list, files.map((file) => `${file}\n`).join(''));
    outputs.set({ files, 'files-path': list, empty: files.length === 0 });
    const title = `Shard ${index} of ${plan.shards.length} has ${(0,index_js_namespaceObject.plural)(files.length, 'file')} (plan ${plan_digestOf(plan)})`;
    await index_js_namespaceObject.log.group(title, () => index_js_namespaceObject.log.info(files.join('\n')));
}

;// CONCATENATED MODULE: ./packages/sharding/src/model/completeness.ts


const SHOWN = 5;
/** The first few of many names. */
function some(names, shown = SHOWN) {
    return names.slice(0, shown).join(', ') + (names.length > shown ? ` and ${names.length - shown} more` : '');
}
/** The files that a shard was to run. */
function findShare(plan, { index, splits, starts }) {
    return new Set(starts?.flatMap(({ files }) => files) ?? plan_selectionOf(plan, index, splits).files);
}
/** What is wrong with one shard's run, besides failed tests. */
function checkShard(plan, result) {
    const { index, failure, files, whole } = result;
    const problems = failure ? [`Shard ${index} ${failure}.`] : [];
    if (!files || whole)
        return problems;
    const planned = findShare(plan, result);
    const ran = new Set(files.map(({ file }) => file));
    const [missing, extra] = [[...planned.difference(ran)], [...ran.difference(planned)]];
    if (missing.length > 0) {
        const hint = failure ? '' : ' Does the tool get these files, and does it take them for tests?';
        problems.push(`Shard ${index} did not run ${(0,index_js_namespaceObject.plural)(missing.length, 'planned file')}: ${some(missing)}.${hint}`);
    }
    if (extra.length > 0) {
        problems.push(`Shard ${index} ran ${(0,index_js_namespaceObject.plural)(extra.length, 'file')} that it was not given: ${some(extra)}.`);
    }
    return problems;
}
/**
 * Whether the parts of a split file add up to it.
 * @param starts how many starts of a runner had the file
 */
function checkParts(file, parts, starts) {
    const ids = parts.flatMap(({ tests = [] }) => tests.map(([id]) => id));
    const collected = Math.max(...parts.map((part) => part.collected ?? 0));
    if (ids.length === collected * starts && new Set(ids).size === collected)
        return [];
    return [
        `${file} was split by test, and has ${plural(collected, 'test')}, but ${new Set(ids).size} different ones ran ` +
            `${plural(ids.length, 'time')}. If their names differ between machines, set "split-files: false".`,
    ];
}
/** Whether all shards met the same runners with the same files, and each of those files went to one shard. */
function compareStarts(results, cut) {
    const problems = new Set();
    const all = results.flatMap(({ index, starts }) => starts.map((start) => ({ ...start, index })));
    for (const [key, alike] of Map.groupBy(all, (start) => start.key)) {
        const [first] = alike;
        if (!first || alike.some(({ isExclusive }) => isExclusive))
            continue;
        const lacking = results.filter(({ starts }) => !starts.some((start) => start.key === key));
        for (const { index, starts } of lacking) {
            const others = starts.filter(({ runner, root }) => runner === first.runner && root === first.root);
            if (first.isCacheable && others.length === 0)
                continue;
            const unseen = [...new Set(first.found).difference(new Set(others.flatMap(({ found }) => found)))];
            const difference = unseen.length > 0
                ? `found ${some(unseen)}, and shard ${index} did not`
                : `and shard ${index} differ in ${first.root}`;
            problems.add(`The shards saw different tests: shard ${first.index} ${difference}.`);
        }
        if (lacking.length > 0)
            continue;
        const owners = Map.groupBy(alike.flatMap(({ index, files }) => files.map((file) => ({ index, file }))), ({ file }) => file);
        const wrong = first.found.filter((file) => {
            const count = new Set(owners.get(file)?.map(({ index }) => index)).size;
            return count === 0 || (count > 1 && !cut.has(file));
        });
        if (wrong.length > 0)
            problems.add(`${some(wrong)} did not go to exactly one shard. Give all shards the same inputs.`);
    }
    return [...problems].slice(0, SHOWN);
}
/** A shard that met no runner has run all tests only if no other shard met one. Else it may have run none. */
function doubtEscapes(results) {
    if (!results.some(({ starts = [] }) => starts.length > 0))
        return results;
    return results.map((result) => result.handling?.kind === 'escaped'
        ? { ...result, whole: undefined, handling: undefined, unsplit: undefined }
        : result);
}
/** The result that stands for all tests, if a shard has run them all. A failure counts before a pass. */
function findWholeRun(results) {
    const runs = results.filter(({ whole }) => whole);
    return runs.find(({ failure }) => failure) ?? runs.find(({ whole }) => whole === 'counted') ?? runs[0];
}
/**
 * Checks a run against its plan.
 * @param results the latest attempt of each shard that has one
 * @param mayLackResults for a run whose shards could not upload them
 * @returns what is wrong besides failed tests, and the outcomes of the files that ran exactly as planned
 */
function checkRun(plan, results, mayLackResults = false) {
    const digest = digestOf(plan);
    const problems = [];
    const incomplete = new Set();
    const outcomes = [];
    const missing = plan.shards.map((_, at) => at + 1).filter((index) => !results.some((one) => one.index === index));
    if (missing.length > 0 && !mayLackResults) {
        problems.push(`${missing.length === 1 ? 'Shard' : 'Shards'} ${missing.join(', ')} of ${plan.shards.length} left no result. ` +
            'The job was cancelled, skipped or lost, failed before its tests, or has neither "command" nor "reports".');
    }
    for (const index of missing)
        for (const file of selectionOf(plan, index, true).files)
            incomplete.add(file);
    for (const result of results) {
        const follows = result.plan === digest && result.index <= plan.shards.length;
        if (follows)
            problems.push(...checkShard(plan, result));
        else
            problems.push(`Shard ${result.index} followed another plan (${result.plan}, not ${digest}). Re-run all jobs.`);
        const planned = findShare(plan, result);
        const own = (follows ? (result.files ?? []) : []).filter(({ file }) => planned.delete(file));
        for (const outcome of own)
            outcomes.push(outcome);
        for (const file of planned)
            incomplete.add(file);
    }
    const wholeRun = findWholeRun(results);
    if (wholeRun)
        return { problems, complete: wholeRun.files ?? [] };
    const split = cutFilesOf(plan);
    // A shard that failed may have stopped before a runner that the others came to.
    const passed = results.flatMap(({ starts, ...rest }) => (starts && !rest.failure ? { ...rest, starts } : []));
    if (problems.length === 0 && passed.length === plan.shards.length)
        problems.push(...compareStarts(passed, split));
    if (split.size > 0 && new Set(results.map(({ splits }) => splits)).size > 1) {
        problems.push('The plan splits files by test, which only some of the shards could do. Give all the same inputs.');
    }
    else if (results[0]?.splits) {
        for (const file of split.difference(incomplete)) {
            const parts = outcomes.filter((outcome) => outcome.file === file);
            const starts = results[0].starts?.filter(({ found }) => found.includes(file)).length ?? 1;
            const isChecked = starts > 0 && !parts.some(({ failed, whole }) => failed || whole);
            const wrong = isChecked ? checkParts(file, parts, starts) : [];
            if (wrong.length > 0)
                incomplete.add(file);
            problems.push(...wrong);
        }
    }
    const ranWhole = new Map(outcomes.filter(({ whole }) => whole).map((outcome) => [outcome.file, outcome]));
    const counts = (outcome) => ranWhole.has(outcome.file) ? ranWhole.get(outcome.file) === outcome : !incomplete.has(outcome.file);
    return { problems, complete: outcomes.filter(counts) };
}

;// CONCATENATED MODULE: ./actions/test-shard/src/tracked-files.ts
// A formatter or a generator that fails because it had to change a file passes the second time.
// So a run that decides starts from the files that the first one had.


const GIT = ['-c', 'safe.directory=*'];
/** The tracked files that differ from git's index, relative to the directory. Undefined outside of a repository. */
async function listChangedFiles(directory) {
    const listed = (0,index_js_namespaceObject.capture)('git', [...GIT, 'ls-files', '--modified', '-z', '--', ':/'], { cwd: directory });
    return listed.then((text) => text.split('\0').filter(Boolean), () => undefined);
}
/** @param before the files that earlier steps had changed, which stay as they are */
async function undoChanges(directory, before) {
    if (!before)
        return;
    const files = [...new Set(await listChangedFiles(directory)).difference(new Set(before))];
    if (files.length === 0)
        return;
    index_js_namespaceObject.log.info(`Undoing the first run's changes to ${some(files)}.`);
    await (0,index_js_namespaceObject.orWarn)('They could not be undone', () => (0,index_js_namespaceObject.run)('git', [...GIT, 'checkout-index', '--force', '-z', '--stdin'], { cwd: directory, input: files.join('\0') }));
}

;// CONCATENATED MODULE: ./packages/sharding/src/reports/failures.ts
// Shows failed tests as annotations, and in a job's summary.



// GitHub shows ten errors for a step, and the verdict is one of them.
const MAX_ANNOTATIONS = 9;
const failures_MESSAGE_LENGTH = 2000;
const SHOWN_TESTS = 50;
const failures_DETAILS_LENGTH = 2500;
function titleOf({ file, classname, suite, project, name }) {
    const group = file ?? (name.includes(classname ?? '') ? suite : classname);
    return [group, name].filter(Boolean).join(' › ') + (project ? ` [${project}]` : '');
}
function explanationOf({ message = '', details = '' }) {
    return details.includes(message.slice(0, 50)) ? details : `${message}\n${details}`.trim();
}
/** The file as the report has it, and the line of the failure if the stack names it, or else of the test. */
function placeOf(test) {
    const written = test.file ?? [test.suite, test.classname].find((name) => name && /\.[cm]?[jt]sx?$/.test(name));
    if (!written)
        return {};
    const file = written.replaceAll('\\', '/');
    const details = (test.details ?? '').replaceAll('\\', '/');
    // A Go package is a folder, and its failures name the file.
    const inPackage = file.endsWith('.go') ? undefined : /(?<![\w.-])([\w.-]+_test\.go):(\d+)/.exec(details);
    if (inPackage)
        return { file: `${file}/${inPackage[1]}`, line: Number(inPackage[2]) };
    const mentions = details.split(external_node_path_default().posix.basename(file)).slice(1);
    const lines = mentions.flatMap((after) => /^(?::|", line )(\d+)/.exec(after)?.[1] ?? []);
    return { file, line: Number(lines[0]) || test.line };
}
function annotate(failed, directory) {
    for (const test of failed.slice(0, MAX_ANNOTATIONS)) {
        const { file, line } = placeOf(test);
        const relative = file && relativeTo(index_js_namespaceObject.job.workspace, external_node_path_default().resolve(directory, file));
        const place = relative && !relative.startsWith('../') ? { file: relative, startLine: line } : {};
        index_js_namespaceObject.log.error(explanationOf(test).slice(0, failures_MESSAGE_LENGTH) || 'The test failed.', {
            title: titleOf(test).slice(0, 255),
            ...place,
        });
    }
}
/**
 * @param count of all such tests, of which `tests` are the first
 * @param shardOf for tests that ran in other jobs
 */
function addTests(summary, tests, count, shardOf) {
    for (const test of tests.slice(0, SHOWN_TESTS)) {
        const text = [explanationOf(test).slice(0, failures_DETAILS_LENGTH), test.output?.slice(-failures_DETAILS_LENGTH)].filter(Boolean);
        const shard = shardOf?.get(test);
        const title = titleOf(test).slice(0, 500) + (shard ? ` (shard ${shard})` : '');
        if (text.length > 0)
            summary.details(title, new index_js_namespaceObject.Summary().code(text.join('\n\n')));
        else
            summary.list([title]);
    }
    if (count > SHOWN_TESTS)
        summary.paragraph(`${count - SHOWN_TESTS} more are in the report.`);
}

;// CONCATENATED MODULE: ./packages/sharding/src/model/python-coverage.ts

/** `coverage run` itself applies no `fail_under`. The configured one holds if the user has asked for coverage. */
const isMeasurement = ({ tool }) => tool === 'coverage run';
/** Whether a `fail_under` is switched off, to be applied to the data of all shards. */
function leavesFailUnder(records) {
    return records.some(({ check }) => check?.isDeferred && check.failUnder > 0);
}
function needsCombining(results) {
    const records = results.flatMap(({ pythonCoverage = [] }) => pythonCoverage);
    return records.some(({ isWanted, check }) => isWanted || check?.isDeferred);
}
/** It has the attempts in it, so that a re-run is never judged by older data. */
function nameCombinedCoverage(results) {
    return `python-coverage-${shortDigest(results.map(({ index, attempt }) => [index, attempt]))}`;
}

;// CONCATENATED MODULE: ./packages/sharding/src/reports/coverage/python.ts
// coverage.py combines and judges its own data. hooks/python/pitcrew-hooks/coverage_record.py makes these records.

/** Whether the command has left all that it takes to run coverage.py again. */
function canCombineLater({ interpreters, packageFolder, directory, config = directory, }) {
    return (interpreters.some((file) => (0,external_node_fs_namespaceObject.existsSync)(file)) &&
        [packageFolder, directory, config].every((file) => (0,external_node_fs_namespaceObject.existsSync)(file)));
}

;// CONCATENATED MODULE: external "node:fs/promises"
const external_node_fs_promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs/promises");
;// CONCATENATED MODULE: external "../../../packages/vendor/dist/io/index.js"
var io_index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var io_index_js_y = (x) => (() => (x))
const io_index_js_namespaceObject = io_index_js_x({ ["which"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_io_index_js_b7c053e1__.which) });
;// CONCATENATED MODULE: ./packages/sharding/src/command/shell.ts




async function findShell() {
    // On Windows the first bash on PATH can be that of WSL.
    const ofGit = process.platform === 'win32' && external_node_path_default().join(process.env.ProgramFiles ?? '', 'Git/bin/bash.exe');
    const bash = ofGit && (0,external_node_fs_namespaceObject.existsSync)(ofGit) ? ofGit : await (0,io_index_js_namespaceObject.which)('bash');
    return bash ? [bash, '--noprofile', '--norc', '-eo', 'pipefail'] : ['sh', '-e'];
}
/** PATH with the project's own programs first, as in an npm script. */
function searchPath(directory) {
    const parent = external_node_path_default().dirname(directory);
    const rest = parent === directory ? (process.env.PATH ?? '') : searchPath(parent);
    const bin = external_node_path_default().join(directory, 'node_modules', '.bin');
    return (0,external_node_fs_namespaceObject.existsSync)(bin) ? bin + (external_node_path_default()).delimiter + rest : rest;
}
async function runCommand({ script, directory, folder }, options = {}) {
    const [shell, ...flags] = await findShell();
    // Git's bash on Windows expands brackets and braces in its own arguments, so both parts are in a file.
    const file = external_node_path_default().join(folder, 'command.sh');
    const args = (options.args ?? []).map(index_js_namespaceObject.quoteWord).join(' ');
    (0,external_node_fs_namespaceObject.writeFileSync)(file, `set -- ${args}; ${script.replaceAll('\r\n', '\n')}\n`);
    return (0,index_js_namespaceObject.run)(shell, [...flags, file.replaceAll((external_node_path_default()).sep, '/')], {
        cwd: directory,
        env: { PATH: searchPath(directory), ...options.env },
        output: options.capturesOutput ? 'capture' : 'inherit',
        check: false,
    });
}
/** How a command failed. Ends the sentence "Shard 1 …". */
function describeFailure({ ok, exitCode, signal }) {
    if (ok)
        return undefined;
    return signal ? `was ended by ${signal}` : `failed with exit code ${exitCode}`;
}

;// CONCATENATED MODULE: ./packages/sharding/src/command/hidden-files.ts



function move(from, to) {
    try {
        (0,external_node_fs_namespaceObject.renameSync)(from, to);
    }
    catch (error) {
        // In a container job the workspace and the temporary folder can be two mounts.
        if ((0,index_js_namespaceObject.errorCode)(error) !== 'EXDEV')
            throw error;
        (0,external_node_fs_namespaceObject.cpSync)(from, to, { recursive: true, preserveTimestamps: true });
        (0,external_node_fs_namespaceObject.rmSync)(from, { recursive: true });
    }
}
/** Reports of a part of the tests, kept where nothing in the command can take them for those of all. */
class HiddenFiles {
    #folder;
    #directory;
    /** Where each file is kept. Of two with the same path the later stays, as it would have replaced the other. */
    #places = new Map();
    #count = 0;
    /** @param directory that of the command, which is no report whatever a hook says */
    constructor(folder, directory) {
        this.#folder = folder;
        this.#directory = directory;
    }
    get paths() {
        return [...this.#places.keys()];
    }
    hide(paths) {
        (0,external_node_fs_namespaceObject.mkdirSync)(this.#folder, { recursive: true });
        for (const file of paths.filter((one) => this.#isReport(one))) {
            const place = external_node_path_default().join(this.#folder, String(this.#count++));
            // A folder before it in the list may have held it.
            if (!(0,external_node_fs_namespaceObject.existsSync)(file))
                continue;
            move(file, place);
            this.#places.set(file, place);
        }
    }
    /** @param replaces whether they take the place of what has been written since */
    restore(replaces = false) {
        for (const [file, place] of [...this.#places].reverse()) {
            if (replaces)
                (0,external_node_fs_namespaceObject.rmSync)(file, { recursive: true, force: true });
            // The command may have removed the folder, and would have removed the report with it.
            if (!(0,external_node_fs_namespaceObject.existsSync)(file) && (0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().dirname(file)))
                move(place, file);
        }
    }
    #isReport(file) {
        const stats = (0,external_node_fs_namespaceObject.lstatSync)(file, { throwIfNoEntry: false });
        const holds = (inner) => (inner + (external_node_path_default()).sep).startsWith(file + (external_node_path_default()).sep);
        const isOfRunner = Object.entries(process.env).some(([name, value]) => name.startsWith('GITHUB_') && value === file);
        const isOwn = file.startsWith(external_node_path_default().dirname(this.#folder) + (external_node_path_default()).sep) || holds(this.#folder);
        return Boolean(stats?.isFile() || stats?.isDirectory()) && !holds(this.#directory) && !isOfRunner && !isOwn;
    }
}

;// CONCATENATED MODULE: ./packages/sharding/src/hook-path.ts

/** Hooks are not bundled: they run in the user's Node, Python or Ruby. This module and the bundles are equally deep. */
function hookPath(name) {
    return external_node_path_default().join(import.meta.dirname, '../../../packages/sharding/src/hooks', name);
}

// EXTERNAL MODULE: ./packages/sharding/src/hooks/environment.cjs
var environment = __nccwpck_require__(717);
;// CONCATENATED MODULE: ./packages/sharding/src/command/hook-folder.ts






/** Programs that lead to a runner, and that a script may start with its own NODE_OPTIONS or PYTHONPATH. */
const SHIMMED = ['node', 'go', 'python', 'python3', 'pytest', 'coverage', 'django-admin', 'uv', 'poetry', 'tox', 'nox'];
async function writeShims(folder, searched) {
    const { options, folders } = (0,environment.additionsFor)(folder);
    const [shell] = await findShell();
    // dash would drop variables with odd names. With -p, bash reads no start-up file.
    const interpreter = shell === 'sh' || process.platform === 'win32' ? '/bin/sh' : `${shell} -p`;
    const body = (0,external_node_fs_namespaceObject.readFileSync)(hookPath('shim.sh'), 'utf8');
    const go = [process.execPath, hookPath('go.cjs'), folder];
    // A script that looks whether a program is installed must not find a shim of it.
    for (const name of SHIMMED.filter((one) => (0,index_js_namespaceObject.isOnPath)(one, searched))) {
        const values = {
            name,
            folder,
            node: process.execPath,
            go: hookPath('go.cjs'),
            option: options.NODE_OPTIONS,
            python: folders.PYTHONPATH,
            delimiter: (external_node_path_default()).delimiter,
        };
        const settings = Object.entries(values).map(([key, value]) => `pitcrew_${key}=${(0,index_js_namespaceObject.quoteWord)(value)}\n`);
        (0,external_node_fs_namespaceObject.writeFileSync)(external_node_path_default().join(folders.PATH, name), `#!${interpreter}\n${settings.join('')}${body}`, { mode: 0o755 });
        if (name === 'go' && process.platform === 'win32') {
            (0,external_node_fs_namespaceObject.writeFileSync)(external_node_path_default().join(folders.PATH, 'go.cmd'), `@"${go.join('" "')}" %*\r\n`);
        }
    }
}
/** Fills the folder as protocol.ts describes, and returns the variables that load the hooks. */
async function installHooks({ folder, directory }, settings) {
    for (const name of ['questions', 'answers', 'records', 'bin'])
        (0,external_node_fs_namespaceObject.mkdirSync)(external_node_path_default().join(folder, name));
    (0,external_node_fs_namespaceObject.writeFileSync)(external_node_path_default().join(folder, 'settings.json'), JSON.stringify(settings));
    // A Node that is too old for a hook, or may not read it, goes on without.
    const preload = `try { require(${JSON.stringify(hookPath('preload.cjs'))})(__dirname); } catch (error) {}\n`;
    (0,external_node_fs_namespaceObject.writeFileSync)(external_node_path_default().join(folder, 'preload.cjs'), preload);
    // Copied, because they find the folder from their own path.
    (0,external_node_fs_namespaceObject.cpSync)(hookPath('python'), external_node_path_default().join(folder, 'python'), { recursive: true });
    (0,external_node_fs_namespaceObject.copyFileSync)(hookPath('rspec-hook.rb'), external_node_path_default().join(folder, 'rspec-hook.rb'));
    const { NODE_OPTIONS, SPEC_OPTS, PYTHONPATH } = process.env;
    const env = { NODE_OPTIONS, SPEC_OPTS, PYTHONPATH, PATH: searchPath(directory) };
    await writeShims(folder, env.PATH);
    (0,environment.setHooks)(env, folder, true);
    // These would store a part of the tests as the pass of them all. Turborepo has a hook.
    return settings.mayNarrow ? { ...env, NX_SKIP_NX_CACHE: 'true', WIREIT_CACHE: 'none', MOON_CACHE: 'read' } : env;
}

;// CONCATENATED MODULE: external "node:timers/promises"
const external_node_timers_promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");
;// CONCATENATED MODULE: ./packages/sharding/src/command/questions.ts



const POLL_MS = 10;
/**
 * Answers the hooks' questions, one at a time, until `running` is settled.
 * Should an answer fail, the hooks are let go, so that the command does not wait for ever.
 */
async function answerQuestions(folder, running, answer) {
    const questions = external_node_path_default().join(folder, 'questions');
    const ended = running.then(() => true, () => true);
    try {
        do {
            for (const name of (0,external_node_fs_namespaceObject.readdirSync)(questions).filter((one) => one.endsWith('.json'))) {
                const question = JSON.parse((0,external_node_fs_namespaceObject.readFileSync)(external_node_path_default().join(questions, name), 'utf8'));
                (0,external_node_fs_namespaceObject.rmSync)(external_node_path_default().join(questions, name));
                const file = external_node_path_default().join(folder, 'answers', name);
                (0,external_node_fs_namespaceObject.writeFileSync)(`${file}.part`, JSON.stringify((await answer(question)) ?? null));
                (0,external_node_fs_namespaceObject.renameSync)(`${file}.part`, file);
            }
        } while (!(await Promise.race([ended, (0,external_node_timers_promises_namespaceObject.setTimeout)(POLL_MS, false)])));
    }
    finally {
        (0,external_node_fs_namespaceObject.rmSync)(questions, { recursive: true, force: true });
        await ended;
    }
}

;// CONCATENATED MODULE: ./packages/sharding/src/reports/go-events.ts


const STATUSES = { pass: 'passed', fail: 'failed', skip: 'skipped' };
const PANIC = /^(panic|fatal error): /m;
const OUTPUT_LENGTH = 16_000;
function go_events_parse(line) {
    try {
        return line.startsWith('{') ? JSON.parse(line) : { Output: `${line}\n` };
    }
    catch {
        return { Output: `${line}\n` };
    }
}
async function readGoEvents(file) {
    if (!(0,external_node_fs_namespaceObject.existsSync)(file))
        return [];
    const folders = new Map();
    const tests = new Map();
    const packages = new Map();
    const outputs = new Map();
    const running = new Map();
    const withFailure = new Set();
    const withFailedSubtest = new Set();
    function end({ Package: name = '', Test, Elapsed = 0 }, status, details = '', isCutOff = false) {
        const key = `${name} ${Test}`;
        const earlier = tests.get(key);
        running.delete(key);
        // With -count above 1, the worst outcome stays.
        if (earlier && earlier.status !== 'passed' && status !== 'failed')
            return;
        const origin = { file: folders.get(name) ?? name, suite: name, classname: name };
        const test = {
            kind: 'case',
            ...origin,
            name: Test ?? 'Error outside of a test',
            status,
            seconds: Elapsed,
        };
        tests.set(key, test);
        if (status !== 'failed')
            return;
        withFailure.add(name);
        test.details = details.replace(/^=== .*\n/gm, '');
        if (!Test || isCutOff || PANIC.test(details))
            test.crashed = true;
        // A test that fails by itself says why.
        if (/^\s*--- FAIL: .*\n$/.test(test.details) && withFailedSubtest.has(key))
            test.failedBySubtest = true;
        for (let end = key.lastIndexOf('/'); end > name.length; end = key.lastIndexOf('/', end - 1)) {
            withFailedSubtest.add(key.slice(0, end));
        }
    }
    for await (const line of (0,external_node_readline_namespaceObject.createInterface)((0,external_node_fs_namespaceObject.createReadStream)(file))) {
        const event = go_events_parse(line);
        const { Action = '', Package: name = event.ImportPath ?? '', Test, Output } = event;
        const key = `${name} ${Test}`;
        const status = STATUSES[Action];
        if (Output)
            outputs.set(key, ((outputs.get(key) ?? '') + Output).slice(-OUTPUT_LENGTH));
        if (event.Folder)
            folders.set(name, event.Folder);
        if (Action === 'run')
            running.set(key, event);
        if (!status)
            continue;
        const output = outputs.get(key) ?? '';
        outputs.delete(key);
        if (Test) {
            end(event, status, output);
            continue;
        }
        if (status === 'failed') {
            // A time-out or a call of os.Exit leaves tests with no end.
            for (const [open, started] of running)
                if (started.Package === name)
                    end(started, status, outputs.get(open), true);
            if (!withFailure.has(name))
                end(event, status, (outputs.get(`${event.FailedBuild} undefined`) ?? '') + output);
        }
        const run = { file: folders.get(name) ?? name, seconds: event.Elapsed ?? 0 };
        // A test binary that reaches its end prints a bare FAIL.
        const crashed = status === 'failed' && !/^FAIL$/m.test(output);
        if (!packages.has(name))
            packages.set(name, { kind: 'file', ...run, crashed, cached: output.includes('\t(cached)') });
    }
    return [...Map.groupBy([...tests.values(), ...packages.values()], (entry) => entry.file).values()].flat();
}

;// CONCATENATED MODULE: ./packages/sharding/src/reports/junit/decode.ts



const CHUNK_BYTES = 64 * 1024;
function decoderFor(head) {
    const encoding = (0,index_js_namespaceObject.detectEncoding)(head);
    if (encoding !== 'utf-8')
        return new external_node_util_namespaceObject.TextDecoder(encoding);
    const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)/.exec(head.toString('latin1', 0, 200))?.[1];
    // .NET declares UTF-16 in text that it then saves as UTF-8.
    if (!declared || /^utf-?16/i.test(declared))
        return new external_node_util_namespaceObject.TextDecoder();
    try {
        return new external_node_util_namespaceObject.TextDecoder(declared);
    }
    catch {
        throw new index_js_namespaceObject.UserError(`its encoding, ${declared}, is not supported`);
    }
}
/** An XML file's text, in pieces. Bytes that are not valid in its encoding become U+FFFD: logs are full of them. */
function* decodeFile(file) {
    const descriptor = (0,external_node_fs_namespaceObject.openSync)(file, 'r');
    const buffer = Buffer.alloc(CHUNK_BYTES);
    let decoder;
    try {
        for (let length = (0,external_node_fs_namespaceObject.readSync)(descriptor, buffer); length > 0; length = (0,external_node_fs_namespaceObject.readSync)(descriptor, buffer)) {
            const bytes = buffer.subarray(0, length);
            decoder ??= decoderFor(bytes);
            yield decoder.decode(bytes, { stream: true });
        }
    }
    finally {
        (0,external_node_fs_namespaceObject.closeSync)(descriptor);
    }
}

;// CONCATENATED MODULE: external "../../../packages/vendor/dist/sax/index.js"
var sax_index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var sax_index_js_y = (x) => (() => (x))
const sax_index_js_namespaceObject = sax_index_js_x({ ["SAXParser"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_sax_index_js_d8a3848e__.SAXParser) });
;// CONCATENATED MODULE: ./packages/sharding/src/reports/junit/seconds.ts
/**
 * A `time` attribute in any locale: `1234.5`, `1,234.5`, `1.234,5`, `1 234,5`. The last separator is the decimal one
 * unless it is repeated. What is not a duration counts as zero.
 */
function parseSeconds(text = '') {
    let seconds = Number(text);
    if (Number.isNaN(seconds)) {
        const digits = text.replace(/[\s'’]/g, '');
        const [, whole = digits, separator = '', fraction = ''] = /^(.*)([.,])(\d*)$/.exec(digits) ?? [];
        const point = whole.includes(separator) ? '' : '.';
        seconds = Number(whole.replace(/[.,]/g, '') + point + fraction);
    }
    return Number.isFinite(seconds) && seconds > 0 ? seconds : 0;
}

;// CONCATENATED MODULE: ./packages/sharding/src/reports/junit/elements.ts



const SUITES = new Set(['testsuites', 'testsuite']);
const FAILURES = new Set(['failure', 'error']);
const FLAKES = new Set(['flakyFailure', 'flakyError']);
const OUTPUTS = new Set(['system-out', 'system-err']);
const elements_OUTPUT_LENGTH = 4000;
const elements_MESSAGE_LENGTH = 1000;
/** Turns the elements of any JUnit dialect into entries. Cases are counted, as the counts in headers are often wrong. */
class Elements {
    #entries = [];
    #open = [];
    #suites = [];
    #test;
    #reading;
    /** The entries that were completed since the last call. */
    take() {
        const entries = this.#entries;
        this.#entries = [];
        return entries;
    }
    open(name, attributes) {
        const depth = this.#open.push(name);
        if (depth === 1 && !SUITES.has(name))
            throw new index_js_namespaceObject.UserError(`it is not a JUnit report (its root is <${name}>)`);
        if (this.#test) {
            if (depth === this.#test.depth + 1)
                this.#openChild(this.#test.case, name, attributes);
        }
        else if (SUITES.has(name)) {
            this.#openSuite(attributes);
        }
        else if (name === 'property' && attributes.name === 'QTestVersion') {
            const suite = this.#suites.at(-1);
            if (suite)
                suite.isQtTest = true;
        }
        else if (name === 'testcase') {
            this.#test = { case: this.#newCase(attributes), depth };
        }
        else if (FAILURES.has(name) && SUITES.has(this.#open.at(-2) ?? '')) {
            this.#test = { case: this.#newCase({ name: 'Error outside of a test' }), depth };
            this.#openChild(this.#test.case, name, attributes);
        }
    }
    text(text) {
        const test = this.#test?.case;
        if (!test || !this.#reading)
            return;
        if (this.#reading.into === 'output')
            test.output = ((test.output ?? '') + text).slice(-elements_OUTPUT_LENGTH);
        else if ((test.details ?? '').length <= DETAILS_LENGTH)
            test.details = (test.details ?? '') + text;
    }
    close() {
        const depth = this.#open.length;
        const name = this.#open.pop() ?? '';
        if (this.#reading?.depth === depth)
            this.#reading = undefined;
        if (!this.#test) {
            if (SUITES.has(name))
                this.#closeSuite();
        }
        else if (this.#test.depth === depth) {
            this.#addCase(this.#test.case);
            this.#test = undefined;
        }
    }
    #openSuite(attributes) {
        const parent = this.#suites.at(-1);
        const own = attributes.file || attributes.filepath;
        if (parent) {
            parent.hasSuites = true;
            if (attributes.name === 'Root Suite')
                parent.siblingsFile = own;
        }
        const file = own || parent?.siblingsFile || parent?.file;
        this.#suites.push({ attributes, file, caseFiles: new Set(), caseSeconds: 0, hasSuites: false, hasFailure: false });
    }
    #closeSuite() {
        const suite = this.#suites.at(-1);
        if (!suite)
            return;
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
        if (parent && suite.isQtTest)
            parent.isQtTest = true;
        if (suite.caseFiles.size > 1 || (suite.hasSuites && suite.caseFiles.size === 0))
            return;
        const [file = suite.file] = suite.caseFiles;
        const seconds = (suite.hasSuites ? 0 : parseSeconds(time)) || suite.caseSeconds;
        this.#entries.push({ kind: 'file', file, suite: name, seconds });
    }
    #newCase({ name = '', classname, time, file, filepath, line, lineno, status }) {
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
    #openChild(test, name, { message }) {
        const depth = this.#open.length;
        if (OUTPUTS.has(name)) {
            this.#reading = { into: 'output', depth };
        }
        else if (FAILURES.has(name) || (FLAKES.has(name) && test.status !== 'failed')) {
            const status = FAILURES.has(name) ? 'failed' : 'flaky';
            if (test.status !== status)
                Object.assign(test, { status, message, details: undefined });
            else if (test.details)
                test.details += '\n\n';
            this.#reading = { into: 'details', depth };
        }
        else if (name === 'skipped' && test.status !== 'failed') {
            Object.assign(test, { status: 'skipped', message });
        }
    }
    #addCase(test) {
        test.message = shorten(test.message, elements_MESSAGE_LENGTH);
        test.details = shorten(test.details);
        test.output = test.status === 'failed' ? shorten(test.output) : undefined;
        this.#entries.push(test);
        if (test.status === 'failed' || test.status === 'flaky')
            for (const suite of this.#suites)
                suite.hasFailure = true;
        const suite = this.#suites.at(-1);
        if (!suite)
            return;
        suite.caseSeconds += test.seconds;
        if (suite.caseFiles.size < 2)
            suite.caseFiles.add(test.file);
    }
}

;// CONCATENATED MODULE: ./packages/sharding/src/reports/junit/read.ts




const LONGEST_ATTRIBUTE = 32 * 1024 * 1024;
// An entity that XML does not define stays as it is written, whatever a DOCTYPE says.
const HARMLESS_ERRORS = ['Invalid character entity', 'Invalid XML declaration', 'XML declaration not at the start'];
const ESCAPE_REFERENCES = ['#27', '#x1b', '#x001b'];
/** The entries of a JUnit report, as they are read. An incomplete report throws, possibly after its last entry. */
function* readJUnit(file, shownAs = file) {
    const elements = new Elements();
    const parser = new sax_index_js_namespaceObject.SAXParser(true, {
        strictEntities: true,
        multipleDocuments: true,
        maxBufferLength: LONGEST_ATTRIBUTE,
    });
    // Colour codes, which XML forbids and tools write all the same.
    for (const reference of ESCAPE_REFERENCES)
        parser.ENTITIES[reference] = '\x1b';
    let atEnd = false;
    parser.onopentag = ({ name, attributes }) => elements.open(name, attributes);
    parser.onclosetag = () => elements.close();
    parser.ontext = (text) => elements.text(text);
    parser.oncdata = parser.ontext;
    parser.onerror = ({ message }) => {
        if (HARMLESS_ERRORS.some((start) => message.startsWith(start))) {
            parser.resume();
            return;
        }
        if (atEnd)
            throw new index_js_namespaceObject.UserError('it is cut off');
        const [problem = ''] = message.split('\n');
        if (problem.startsWith('Max buffer'))
            throw new index_js_namespaceObject.UserError('it has an attribute or comment of more than 32 MiB');
        throw new index_js_namespaceObject.UserError(`it is not valid XML (line ${parser.line + 1}: ${problem.replace(/\.$/, '')})`);
    };
    try {
        for (const text of decodeFile(file)) {
            parser.write(text).flush();
            yield* elements.take();
        }
        atEnd = true;
        if (!parser.sawRoot)
            throw new index_js_namespaceObject.UserError('it is empty or cut off');
        parser.close();
    }
    catch (error) {
        throw error instanceof index_js_namespaceObject.UserError ? new index_js_namespaceObject.UserError(`Cannot read the report ${shownAs}: ${error.message}.`) : error;
    }
}

;// CONCATENATED MODULE: ./packages/sharding/src/reports/junit/retries.ts




// go-junit-report has the same property, but its suites start with their name or have no timestamp.
const GOTESTSUM = (0,index_js_namespaceObject.sequenceOf)([
    /<testsuite tests="[^>]* timestamp="[^>]*>/,
    /\s*<properties>\s*/,
    '<property name="go.version"',
]);
/**
 * The entries of JUnit reports.
 * @param retries treat repeated test names as retries. By default that is done only for reports of gotestsum.
 */
function* readReports(files, directory, retries) {
    const read = (file) => readJUnit(external_node_path_default().resolve(directory, file), file);
    if (retries) {
        yield* foldRetries(() => files.values().flatMap(read));
        return;
    }
    for (const file of files) {
        const folds = retries === undefined && isFromGotestsum(external_node_path_default().resolve(directory, file));
        yield* folds ? foldRetries(() => read(file)) : read(file);
    }
}
function isFromGotestsum(file) {
    try {
        const [head = ''] = decodeFile(file);
        return GOTESTSUM.test(head.slice(0, 4000));
    }
    catch {
        // The full read says what is wrong.
        return false;
    }
}
function identity({ suite, project, file, classname, name }) {
    return JSON.stringify([suite, project, file, classname, name]);
}
/** Reads twice, so that only the tests that failed have to be held in memory. */
function* foldRetries(read) {
    const attempts = new Map();
    for (const entry of read()) {
        if (entry.kind === 'case' && entry.status === 'failed') {
            attempts.set(identity(entry), { failure: structuredClone(entry), passed: false });
        }
    }
    for (const entry of read()) {
        const retried = entry.kind === 'case' && attempts.get(identity(entry));
        if (!retried)
            yield entry;
        else if (entry.status === 'passed' || entry.status === 'flaky')
            retried.passed = true;
    }
    for (const { failure, passed } of attempts.values())
        yield passed ? { ...failure, status: 'flaky' } : failure;
}

;// CONCATENATED MODULE: ./packages/sharding/src/reports/coverage/go-profile.ts



const BLOCK = /^(.+):(\d+)\.\d+,(\d+)\.\d+ \d+ (\d+)$/;
const LONGEST_FILE = 1_000_000;
/** The import path of the Go module in a folder. */
function goModule(directory) {
    const file = external_node_path_default().join(directory, 'go.mod');
    return (0,external_node_fs_namespaceObject.existsSync)(file) ? /^module\s+"?([^\s"]+)/m.exec((0,index_js_namespaceObject.readTextFile)(file))?.[1] : undefined;
}
/** A Go cover profile as lines. A line is covered if a block that touches it is. */
function parseGoProfile(text, shownAs, directory) {
    const prefix = `${goModule(directory)}/`;
    const files = new Map();
    for (const [index, row] of text.split(/\r?\n/).entries()) {
        if (row === '' || row.startsWith('mode:'))
            continue;
        const [, name, start, end, hits] = BLOCK.exec(row) ?? [];
        if (!name || Number(end) > LONGEST_FILE) {
            throw new index_js_namespaceObject.UserError(`${shownAs} is not a valid Go cover profile (line ${index + 1}).`);
        }
        const source = name.startsWith(prefix) ? name.slice(prefix.length) : name;
        const lines = files.get(source) ?? new Map();
        files.set(source, lines);
        for (let line = Number(start); line <= Number(end); line++) {
            lines.set(String(line), Math.max(lines.get(String(line)) ?? 0, Number(hits)));
        }
    }
    return [...files].map(([source, lines]) => [source, { lines: [...lines], functions: [], branches: [] }]);
}

;// CONCATENATED MODULE: external "../../../packages/vendor/dist/valibot/index.js"
var valibot_index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var valibot_index_js_y = (x) => (() => (x))
const valibot_index_js_namespaceObject = valibot_index_js_x({ ["array"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_valibot_index_js_2e133d7b__.array), ["check"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_valibot_index_js_2e133d7b__.check), ["is"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_valibot_index_js_2e133d7b__.is), ["nullable"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_valibot_index_js_2e133d7b__.nullable), ["nullish"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_valibot_index_js_2e133d7b__.nullish), ["number"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_valibot_index_js_2e133d7b__.number), ["object"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_valibot_index_js_2e133d7b__.object), ["optional"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_valibot_index_js_2e133d7b__.optional), ["pipe"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_valibot_index_js_2e133d7b__.pipe), ["record"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_valibot_index_js_2e133d7b__.record), ["string"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_valibot_index_js_2e133d7b__.string), ["union"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_valibot_index_js_2e133d7b__.union) });
;// CONCATENATED MODULE: ./packages/sharding/src/reports/coverage/istanbul-shape.ts

const byId = (item) => valibot_index_js_namespaceObject.record(valibot_index_js_namespaceObject.string(), item);
const range = valibot_index_js_namespaceObject.object({ start: valibot_index_js_namespaceObject.object({}), end: valibot_index_js_namespaceObject.object({}) });
// A count that V8's converter got wrong is NaN, which JSON has as null.
const count = valibot_index_js_namespaceObject.nullable(valibot_index_js_namespaceObject.number());
const fn = valibot_index_js_namespaceObject.object({ name: valibot_index_js_namespaceObject.optional(valibot_index_js_namespaceObject.union([valibot_index_js_namespaceObject.string(), valibot_index_js_namespaceObject.number()])), loc: range, decl: valibot_index_js_namespaceObject.nullish(range) });
const branch = valibot_index_js_namespaceObject.pipe(valibot_index_js_namespaceObject.object({ loc: valibot_index_js_namespaceObject.nullish(range), locations: valibot_index_js_namespaceObject.array(range) }), valibot_index_js_namespaceObject.check(({ loc, locations }) => Boolean(loc ?? locations[0])));
const fileCoverage = valibot_index_js_namespaceObject.object({
    statementMap: byId(range),
    fnMap: byId(fn),
    branchMap: byId(branch),
    s: byId(count),
    f: byId(count),
    b: byId(valibot_index_js_namespaceObject.array(count)),
});
/** Whether this is one file's coverage, with all that merging and writing it look at. */
function isIstanbul(data) {
    return valibot_index_js_namespaceObject.is(fileCoverage, data);
}

;// CONCATENATED MODULE: ./packages/sharding/src/reports/coverage/lcov.ts

const nameOf = (key) => key.replace(/^\d+,(\d+,)?/, '');
/** The records of an LCOV file, each with its source path as written. */
function parseLcov(text, shownAs) {
    const records = [];
    let open;
    let place = '';
    for (const [index, line] of text.split('\n').entries()) {
        const [, tag, value = ''] = /^([A-Za-z_]+):?(.*)$/.exec(line.trim()) ?? [];
        const count = (field = '') => {
            if (field !== '' && Number.isFinite(Number(field)))
                return Number(field);
            throw new index_js_namespaceObject.UserError(`${shownAs} is not valid LCOV (line ${index + 1}).`);
        };
        if (tag === 'SF') {
            if (open)
                break;
            open = { source: value, file: { lines: [], functions: [], branches: [] }, uncounted: new Map() };
        }
        if (!open)
            continue;
        const { file, uncounted } = open;
        const [first = '', ...rest] = value.split(',');
        if (tag === 'DA') {
            file.lines.push([first, count(rest[0])]);
        }
        else if (tag === 'BRDA') {
            const taken = rest.pop();
            file.branches.push([[first, ...rest].join(','), taken === '-' ? null : count(taken)]);
        }
        else if (tag === 'FN') {
            // Functions can share a name. Their counts then come in the same order.
            const counter = [value, 0];
            file.functions.push(counter);
            const sameName = uncounted.get(nameOf(value)) ?? [];
            sameName.push(counter);
            uncounted.set(nameOf(value), sameName);
        }
        else if (tag === 'FNDA') {
            const counter = uncounted.get(rest.join(','))?.shift();
            if (counter)
                counter[1] = count(first);
        }
        else if (tag === 'FNL') {
            place = rest.join(',');
        }
        else if (tag === 'FNA') {
            file.functions.push([[place, ...rest.slice(1)].join(','), count(rest[0])]);
        }
        else if (tag === 'end_of_record') {
            records.push([open.source, file]);
            open = undefined;
        }
    }
    if (open)
        throw new index_js_namespaceObject.UserError(`${shownAs} is cut off: the record of ${open.source} has no end.`);
    if (records.length === 0 && text.trim())
        throw new index_js_namespaceObject.UserError(`${shownAs} is neither Istanbul JSON nor LCOV.`);
    return records;
}
function countHit(counters) {
    return counters.filter(([, hits]) => hits).length;
}
function formatLcov(source, { lines, functions, branches }) {
    return [
        'TN:',
        `SF:${source}`,
        ...functions.map(([key]) => `FN:${key}`),
        `FNF:${functions.length}`,
        `FNH:${countHit(functions)}`,
        ...functions.map(([key, hits]) => `FNDA:${hits},${nameOf(key)}`),
        ...lines.map(([key, hits]) => `DA:${key},${hits}`),
        `LF:${lines.length}`,
        `LH:${countHit(lines)}`,
        ...branches.map(([key, hits]) => `BRDA:${key},${hits ?? '-'}`),
        `BRF:${branches.length}`,
        `BRH:${countHit(branches)}`,
        'end_of_record\n',
    ].join('\n');
}
/** @param combine makes one count of two */
function mergeLcov(a, b, combine) {
    // A file that a shard never loaded is listed from a parse of its own, whose lines can differ.
    if (countHit(b.lines) === 0 && countHit(a.lines) > 0)
        return a;
    if (countHit(a.lines) === 0 && countHit(b.lines) > 0)
        return b;
    const merge = (first, second) => {
        const merged = first.map(([key, hits]) => [key, hits]);
        const byKey = Map.groupBy(merged, ([key]) => key);
        for (const [key, hits] of second) {
            const match = byKey.get(key)?.shift();
            if (!match)
                merged.push([key, hits]);
            else if (hits !== null)
                match[1] = combine(match[1] ?? 0, hits);
        }
        return merged;
    };
    return {
        lines: merge(a.lines, b.lines).sort(([first], [second]) => Number(first) - Number(second)),
        functions: merge(a.functions, b.functions),
        branches: merge(a.branches, b.branches),
    };
}

;// CONCATENATED MODULE: ./packages/sharding/src/reports/coverage/read.ts






/** Reads Istanbul JSON, LCOV or a Go cover profile, whichever the file holds. */
function readCoverage(file, directory) {
    const text = (0,index_js_namespaceObject.readTextFile)(external_node_path_default().resolve(directory, file));
    if (!text.trimStart().startsWith('{')) {
        const files = text.startsWith('mode:') ? parseGoProfile(text, file, directory) : parseLcov(text, file);
        return files.map(([source, lcov]) => ({
            kind: 'coverage',
            source: relativeTo(directory, source),
            lcov,
        }));
    }
    let map;
    try {
        map = JSON.parse(text);
    }
    catch (error) {
        throw new index_js_namespaceObject.UserError(`${file} is not valid JSON: ${(0,index_js_namespaceObject.messageOf)(error)}`);
    }
    return Object.entries(map).map(([source, value]) => {
        const data = value?.data ?? value;
        if (!isIstanbul(data)) {
            throw new index_js_namespaceObject.UserError(`${file} is not Istanbul coverage. Use coverage-final.json, or an LCOV file.`);
        }
        return { kind: 'coverage', source: relativeTo(directory, source), istanbul: { ...data, path: source } };
    });
}

;// CONCATENATED MODULE: ./packages/sharding/src/command/records.ts




function records_parse(file) {
    // What follows the last line end is empty, or was cut off by a crash.
    const lines = (0,external_node_fs_namespaceObject.readFileSync)(file, 'utf8').split('\n').slice(0, -1);
    return lines.map((line) => JSON.parse(line));
}
async function readEntries(record) {
    if (record.kind === 'case' || record.kind === 'file')
        return [record];
    if (record.kind === 'go-events')
        return readGoEvents(record.file);
    if (record.kind !== 'junit' || !(0,external_node_fs_namespaceObject.existsSync)(record.file))
        return [];
    return readReports(findFiles(['*.xml'], record.file), record.file, false);
}
async function gather(records, directory) {
    const entries = [];
    for (const record of records)
        for (const entry of await readEntries(record))
            entries.push(entry);
    const coverage = records.flatMap((record) => record.kind === 'coverage' && (0,external_node_fs_namespaceObject.existsSync)(record.file) ? readCoverage(record.file, directory) : []);
    const sources = [...new Set(coverage.map(({ source }) => source))];
    const relative = (file) => relativeTo(directory, file);
    const reading = records.find((record) => record.kind === 'reading');
    return {
        entries,
        coverage,
        thresholds: records
            .filter((record) => record.kind === 'thresholds')
            .map((one) => ({ ...one, root: relative(one.root), sources })),
        pythonCoverage: records
            .filter((record) => record.kind === 'coverage.py')
            .map((one) => ({ ...one, workspace: (0,external_node_fs_namespaceObject.realpathSync)(index_js_namespaceObject.job.workspace) })),
        kinds: new Set(records.map(({ kind }) => kind)),
        doubt: records.find((record) => record.kind === 'doubt')?.reason,
        readFolder: reading && relative(reading.folder),
    };
}
/** By the id of each start, in the order in which they ended. Tools that read coverage have ids too. */
async function readRecords(folder, directory) {
    const records = external_node_path_default().join(folder, 'records');
    const files = (0,external_node_fs_namespaceObject.readdirSync)(records).filter((name) => name.endsWith('.jsonl'));
    const recorded = [];
    for (const [id, names] of Map.groupBy(files.sort(), (name) => name.slice(0, name.indexOf('.')))) {
        const all = names.flatMap((name) => records_parse(external_node_path_default().join(records, name)));
        const endedAt = Math.max(...names.map((name) => (0,external_node_fs_namespaceObject.statSync)(external_node_path_default().join(records, name)).mtimeMs));
        recorded.push([id, { ...(await gather(all, directory)), endedAt }]);
    }
    return new Map(recorded.sort(([, a], [, b]) => a.endedAt - b.endedAt));
}

;// CONCATENATED MODULE: ./packages/sharding/src/command/with-hooks.ts








/** Why a task runner might store this start's result. */
function findCacher({ env }, isTurboUncached) {
    if (env.TURBO_HASH && !isTurboUncached)
        return 'Turborepo';
    return env.NX_TASK_HASH && env.NX_SKIP_NX_CACHE !== 'true' ? 'Nx' : undefined;
}
/** Runs the command as it is, with the hooks in its environment. */
async function runWithHooks(command, settings, dealer) {
    const { folder, directory } = command;
    const hidden = new HiddenFiles(external_node_path_default().join(folder, 'hidden'), directory);
    const shares = new Map();
    const escaped = [];
    let isTurboUncached = false;
    let doubt;
    async function hasFailure() {
        const all = [...(await readRecords(folder, directory)).values()];
        return all.some(({ entries }) => entries.some((entry) => entry.kind === 'case' && entry.status === 'failed'));
    }
    async function share(question) {
        const cacher = settings.mayNarrow && findCacher(question, isTurboUncached);
        if (cacher) {
            escaped.push(`${cacher} could store a part of the tests in ${question.root} as the pass of them all`);
            return undefined;
        }
        if (!shares.has(question.id))
            shares.set(question.id, await dealer.deal(question, hasFailure));
        return shares.get(question.id);
    }
    function hide(paths) {
        try {
            if (dealer.hasDealtPart)
                hidden.hide(paths);
        }
        catch (error) {
            doubt ??= `the report of a part could not be hidden (${(0,index_js_namespaceObject.messageOf)(error)})`;
        }
    }
    function answer(question) {
        if (question.kind === 'start')
            return share(question);
        if (question.kind === 'isPart')
            return dealer.hasDealtPart;
        if (question.kind === 'hide')
            hide(question.paths);
        else
            isTurboUncached = true;
        return undefined;
    }
    const env = await installHooks(command, settings);
    const running = runCommand(command, { env, capturesOutput: settings.isListing });
    try {
        await answerQuestions(folder, running, answer);
        const process = await running;
        return { process, recorded: await readRecords(folder, directory), reports: hidden.paths, escaped, doubt };
    }
    finally {
        hidden.restore();
        // The hooks themselves stay, for a server that the command has left running. On Windows that may hold a file open.
        const removals = ['answers', 'records', 'hidden'].map((name) => (0,external_node_fs_promises_namespaceObject.rm)(external_node_path_default().join(folder, name), { recursive: true }));
        await Promise.allSettled(removals);
    }
}

;// CONCATENATED MODULE: ./packages/sharding/src/command/arguments.ts
// For a tool that no hook meets: it is given its files as arguments, or in a list.



/** The variable that names a file with the list of a shard's files. */
const LIST_VARIABLE = 'PITCREW_FILES';
const OWN_ARGUMENTS = /\$\{?[@*]/;
/** Files after these would be taken for targets. */
const BUILD_TOOL = /(^|[\s/])(make|mvnw?|gradlew?)(\s[^\n;&|]*)?$/;
/** The filters at the end of a command. Files after `tee` would be overwritten. */
const FINAL_FILTERS = /\s*(2>&1\s*)?(\|&?\s*[\w./-]+(\s[^\n;|]*)?)*\|&?\s*tee(\s[^\n;]*)?$/;
const FINAL_COMMENTS = /([\s;]|(?<=\s)#[^\n"]*(?=\n|$))*$/;
const readsFileList = (script) => script.includes(LIST_VARIABLE);
const placesFiles = (script) => readsFileList(script) || OWN_ARGUMENTS.test(script);
function takesFiles(script) {
    return placesFiles(script) || !BUILD_TOOL.test(script.trim());
}
/** The command with `"$@"` at its end, unless it says itself where the files go. */
function withArguments(script) {
    if (placesFiles(script))
        return script;
    const code = script.replace(FINAL_COMMENTS, '');
    const end = FINAL_FILTERS.exec(code)?.index ?? code.length;
    return `${code.slice(0, end)} "$@"${code.slice(end)}`;
}
/** Splits files so that each part fits a command line, also one that npm or cmd.exe passes on as a single string. */
function splitToFit(files, platform = process.platform) {
    const limit = platform === 'win32' ? 6000 : 100_000;
    const batches = [];
    let used = Infinity;
    for (const file of files) {
        // With a separator and quotes.
        const length = Buffer.byteLength(file) + 3;
        used += length;
        if (used > limit) {
            batches.push([]);
            used = length;
        }
        batches.at(-1)?.push(file);
    }
    return batches;
}
function runWithFiles(command, files) {
    const list = external_node_path_default().join(command.folder, 'files.txt');
    (0,external_node_fs_namespaceObject.writeFileSync)(list, files.map((file) => `${file}\n`).join(''));
    const args = readsFileList(command.script) ? [] : files.map((file) => (file.startsWith('-') ? `./${file}` : file));
    return runCommand({ ...command, script: withArguments(command.script) }, { args, env: { [LIST_VARIABLE]: list } });
}

;// CONCATENATED MODULE: ./actions/test-shard/src/coverage-groups.ts
// A threshold applies to what its own runner has measured. Another runner's tests must not help to meet it.

function inGroup(group, { coverage, thresholds }) {
    return {
        coverage: coverage.map((record) => ({ ...record, group })),
        thresholds: thresholds.map((one) => ({ ...one, group })),
    };
}
/** Each call of nyc reads all that has been measured in its folder. So the last has it all, unless tests came between. */
function groupReadings(folder, readings) {
    const { coverage = [] } = readings.at(-1) ?? {};
    const checks = readings.filter(({ thresholds }) => thresholds.length > 0);
    const isOutdated = checks.some((check) => !(0,external_node_util_namespaceObject.isDeepStrictEqual)(check.coverage, coverage));
    return {
        ...inGroup(folder, { coverage, thresholds: checks.flatMap(({ thresholds }) => thresholds) }),
        doubt: isOutdated ? 'nyc checks the coverage of more than one run' : undefined,
    };
}
/** Gives the coverage and the thresholds of one runner a `group`, which is the same in every shard. */
function groupCoverage(starts, recorded) {
    const keys = [];
    const groups = [];
    for (const [id, { key }] of starts) {
        const occurrence = keys.filter((earlier) => earlier === key).length;
        keys.push(key);
        groups.push(inGroup(`${key}-${occurrence}`, recorded.get(id) ?? { coverage: [], thresholds: [] }));
    }
    for (const [folder, readings] of Map.groupBy(recorded.values(), ({ readFolder }) => readFolder)) {
        if (folder !== undefined)
            groups.push(groupReadings(folder, readings));
    }
    return {
        coverage: groups.flatMap(({ coverage }) => coverage),
        thresholds: groups.flatMap(({ thresholds }) => thresholds),
        doubt: groups.find(({ doubt }) => doubt)?.doubt,
    };
}

;// CONCATENATED MODULE: ./packages/sharding/src/model/divide.ts
// Every shard meets the same runners, but not in the same order. So where a file goes depends on nothing but the plan
// and what its own runner has found.



/** The shard, from 0, that a folder's runner deals to first. Else each small package would start with the same. */
function findFirstShard(root, total) {
    return root === '.' ? 0 : parseInt(shortDigest(root), 16) % total;
}
const rotate = (items, by) => [...items.slice(by), ...items.slice(0, by)];
function readEstimates({ shards }) {
    return new Map(shards.flatMap(({ files, times = [] }) => files.map((file, at) => [file, { seconds: times[at] ?? 0, runs: 1 }])));
}
/** The plan's shards with just the files that a runner has found, new ones included. */
function divide(plan, { root, files, together = [] }) {
    const total = plan.shards.length;
    const first = findFirstShard(root, total);
    const known = readEstimates(plan);
    // A command's only runner has all the files, so they can be divided anew as they are now.
    const isOnlyRunner = plan.format > 1 && plan.patterns.length === 0 && (plan.starts ?? 1) === 1;
    if (isOnlyRunner && plan_cutFilesOf(plan).size === 0) {
        const { shards } = makeShards(files, known, { shards: total, allowEmpty: true }, false, together);
        return rotate(shards, total - first);
    }
    const estimate = estimator([...known.keys()], known);
    const owners = new Map(plan.shards.flatMap((shard, at) => shard.files.map((file) => [file, at])));
    const added = files
        .filter((file) => !owners.has(file))
        .sort()
        .map((file) => ({ file, seconds: Math.max(estimate(file), LEAST_SECONDS) }))
        .sort(longestFirst);
    const loads = Float64Array.from(rotate(plan.shards, first), ({ seconds }) => seconds);
    for (const [at, pieces] of planner_pack(added, total, loads).entries()) {
        for (const { file } of pieces)
            owners.set(file, (at + first) % total);
    }
    const [leader = ''] = together.toSorted();
    for (const file of together)
        owners.set(file, owners.get(leader) ?? 0);
    const byShard = Map.groupBy(files.toSorted(), (file) => owners.get(file));
    const mayBeCut = new Set(files).difference(new Set(together));
    return plan.shards.map(({ seconds, parts }, at) => {
        const own = byShard.get(at) ?? [];
        return { seconds, files: own, times: own.map(estimate), parts: parts.filter(([file]) => mayBeCut.has(file)) };
    });
}

;// CONCATENATED MODULE: ./actions/test-shard/src/dealer.ts





const dealer_all = (files) => ({ files, estimates: [], only: [], except: [] });
/** Gives each start of a runner this shard's share of the files that it has found. */
class ShardDealer {
    /** By the id that the hook has chosen. */
    starts = new Map();
    unplanned = new Set();
    /** Why starts were not divided, as sentences. */
    notes = [];
    hasDealtPart = false;
    /** The variables that say what has started each runner. */
    callers = [];
    #task;
    #purpose;
    constructor(task, purpose) {
        this.#task = task;
        this.#purpose = purpose;
    }
    async deal(question, hasFailure) {
        const { directory, plan, index } = this.#task;
        const { runner, env, indivisible, isWrapper, isIsolated, takesWholeFiles = false } = question;
        const root = relativeTo(directory, question.root);
        const found = this.#keepMatched(question);
        const key = shortDigest([runner, root, found]);
        this.callers.push(env);
        // What a command runs after a failure, as `gotestsum --rerun-fails` does, no other shard would run.
        const isFollowUp = this.#mayFollowUp(found, question) && (await hasFailure());
        const isExclusive = isFollowUp || env.PITCREW_UNDIVIDED !== undefined;
        const isOwn = this.#purpose.isWhole || isExclusive || findFirstShard(root, plan.shards.length) === index - 1;
        const isDivided = !this.#purpose.isWhole && !isExclusive && !indivisible;
        const selection = isDivided ? this.#divide(root, found, runner === 'pytest') : dealer_all(isOwn ? found : []);
        const call = this.#nameCall(key, question.args);
        const { apart, passed } = this.#purpose;
        const reused = new Set(isDivided ? passed?.get(call) : []);
        const quarantine = this.#findQuarantine(selection.files.filter((file) => !reused.has(file)));
        const given = selection.files.filter((file) => {
            if (apart)
                return apart.includes(file) && quarantine.has(file);
            return !reused.has(file) && !(takesWholeFiles && quarantine.has(file));
        });
        this.starts.set(question.id, {
            key,
            call,
            runner,
            root,
            found,
            files: selection.files,
            isExclusive: isExclusive || undefined,
            isCacheable: Boolean(env.TURBO_HASH) || undefined,
            given,
            reused: selection.files.filter((file) => reused.has(file)),
            heldBack: [...quarantine.keys()],
            takesWholeFiles,
            isIsolated,
            isFollowUp,
            dealtAt: Date.now(),
        });
        const title = RUNNERS[runner].title + (root === '.' ? '' : ` in ${root}`);
        if (indivisible && !this.#purpose.isWhole && !isExclusive) {
            const note = `One shard runs all tests${root === '.' ? '' : ` of ${root}`}, because ${indivisible}.`;
            index_js_namespaceObject.log.info(note);
            this.notes.push(note);
        }
        if (runner !== 'other' && !isWrapper)
            index_js_namespaceObject.log.info(`${title} has ${(0,index_js_namespaceObject.plural)(found.length, 'file')}, and runs ${given.length} here.`);
        const isPart = isDivided || !isOwn || (apart !== undefined && !isWrapper);
        this.hasDealtPart ||= isPart;
        return {
            files: given.map((file) => external_node_path_default().resolve(directory, file)),
            isPart,
            estimates: this.#byPath(selection.estimates),
            only: this.#byPath(selection.only),
            except: this.#byPath(selection.except),
            quarantine: this.#byPath(takesWholeFiles ? [] : [...quarantine]),
            isApart: apart !== undefined,
        };
    }
    /** The runner's files without those that the input "files" leaves out, relative and sorted. */
    #keepMatched({ found, always = [] }) {
        const { plan, directory } = this.#task;
        const relative = (file) => relativeTo(directory, file);
        const files = [...new Set(found.map(relative))].sort();
        if (plan.patterns.length === 0)
            return files;
        // The command may have generated tests by now.
        const matched = findFiles(plan.patterns, directory);
        const packages = toUnits(matched.filter((file) => file.endsWith('.go')));
        const kept = new Set([...matched, ...packages, ...always.map(relative)]);
        for (const file of files)
            if (!kept.has(file))
                this.unplanned.add(file);
        return files.filter((file) => kept.has(file));
    }
    #mayFollowUp(found, { indivisible }) {
        const earlier = [...this.starts.values()];
        if (earlier.length === 0)
            return false;
        if (indivisible)
            return true;
        const given = new Set(earlier.flatMap((start) => start.given));
        return found.length > 0 && found.every((file) => given.has(file));
    }
    #divide(root, found, cutsFiles) {
        const { plan, index, directory } = this.#task;
        const { together } = findDeclaredOrder(found, directory);
        const selection = plan_selectionOf({ shards: divide(plan, { root, files: found, together }) }, index, cutsFiles);
        const isCut = ([file]) => !this.#purpose.uncut?.includes(file);
        return { ...selection, only: selection.only.filter(isCut), except: selection.except.filter(isCut) };
    }
    #nameCall(key, args) {
        const stem = shortDigest([key, args.map((word) => word.replaceAll(this.#task.directory, ''))]);
        const before = [...this.starts.values()].filter(({ call }) => call.startsWith(stem)).length;
        return before === 0 ? stem : `${stem}-${before}`;
    }
    /** The names in quarantine, by file. No names stand for the whole file. */
    #findQuarantine(files) {
        const own = new Set(files);
        const entries = this.#task.quarantine.filter(({ file, isExpired }) => own.has(file) && !isExpired);
        return new Map([...Map.groupBy(entries, ({ file }) => file)].map(([file, listed]) => {
            const names = listed.flatMap(({ test }) => test ?? []);
            return [file, names.length === listed.length ? names : []];
        }));
    }
    #byPath(values) {
        return Object.fromEntries(values.map(([file, value]) => [external_node_path_default().resolve(this.#task.directory, file), value]));
    }
}
/** For files that no hook asks about: the action itself stands for the runner. */
async function dealFiles(task, purpose, found) {
    const dealer = new ShardDealer(task, purpose);
    const question = {
        kind: 'start',
        id: 'files',
        runner: 'other',
        root: task.directory,
        args: [],
        found,
        isIsolated: true,
        takesWholeFiles: true,
        env: {},
    };
    await dealer.deal(question, () => Promise.resolve(false));
    return dealer.starts.get(question.id);
}

;// CONCATENATED MODULE: ./actions/test-shard/src/ignored-failures.ts
// A threshold that is left to the merge fails the run. That is right only if the runner's failure would have.
// Nothing can be watched to find out, as the runner does not fail. So a sign in the text chooses the slower way.



const IN_SHELL = /\|\||\bset \+e/;
/** Nearly every Makefile ignores the failure of `rm`. */
const IN_MAKEFILE = /^\t[@+]*-(?!@?rm )|\|\| *(true|:)|^\.IGNORE/m;
function mayIgnoreFailure({ command, directory }, callers) {
    const scripts = [command, ...callers.flatMap((env) => env.npm_lifecycle_script ?? [])];
    if (scripts.some((script) => IN_SHELL.test(script)))
        return true;
    const makefiles = callers.some((env) => env.MAKELEVEL) ? findFiles(['{GNUm,M,m}akefile'], directory) : [];
    return makefiles.some((file) => IN_MAKEFILE.test((0,index_js_namespaceObject.readTextFile)(external_node_path_default().join(directory, file))));
}

;// CONCATENATED MODULE: ./actions/test-shard/src/judge.ts
// What the records of one start say about its files.



/** The files that ran to their end. */
function findOutcomes(entries) {
    const outcomes = new FileOutcomes();
    for (const entry of entries)
        if (entry.file)
            outcomes.add(entry.file, entry);
    return outcomes.outcomes();
}
function findMissing({ given }, entries) {
    const done = new Set(findOutcomes(entries).map(({ file }) => file));
    return given.filter((file) => !done.has(file));
}
/**
 * The files that need not run again. None, unless failed tests are all that is wrong with the start.
 * @param stopsEarly whether the runner stops at a failure, and may call the tests that it left out skipped
 */
function findPassed(start, entries, stopsEarly, directory) {
    const given = new Set(start.given);
    const failed = failedIn(entries);
    const isOutside = failed.some(({ file = '', support }) => support === true || !given.has(file));
    if (isOutside || (failed.length > 0 && stopsEarly))
        return [];
    const passed = new Set(findOutcomes(entries).flatMap((one) => (one.failed || !given.has(one.file) ? [] : one.file)));
    // A report does not say whether its tool stops at a failure.
    const isFromReport = start.runner === 'other' || start.runner === 'cypress';
    const skipped = isFromReport && failed.length > 0 ? casesOf(entries).filter(({ status }) => status === 'skipped') : [];
    for (const { file = '' } of skipped)
        passed.delete(file);
    for (const file of start.reused)
        passed.add(file);
    const linked = failed.length > 0 ? findDeclaredOrder(start.files, directory).together : [];
    if (linked.some((file) => !passed.has(file)))
        for (const file of linked)
            passed.delete(file);
    return [...passed];
}
/**
 * Counts a test once when the command itself has run it again: as flaky, if it then passed.
 * @param again the entries of the later start
 */
function applyFollowUp(entries, again) {
    const passed = new Set(casesOf(again)
        .filter(({ status }) => status === 'passed')
        .map(identityOf));
    const before = new Set(casesOf(entries).map(identityOf));
    const updated = entries.map((entry) => {
        const isFlaky = entry.kind === 'case' && entry.status === 'failed' && passed.has(identityOf(entry));
        return isFlaky ? { ...entry, status: 'flaky' } : entry;
    });
    return [...updated, ...failedIn(again).filter((test) => !before.has(identityOf(test)))];
}

;// CONCATENATED MODULE: ./packages/sharding/src/reports/locate.ts





// A longer name is a test's title and not a path, and trying each of its suffixes would be slow.
const LONGEST_NAME = 1000;
/** The languages whose reports name a test file by a dotted class or module name. */
const NAMED_BY_CLASS = (0,index_js_namespaceObject.sequenceOf)([(0,index_js_namespaceObject.anyOf)(['.py', '.java', '.kt', '.scala', '.groovy']), /$/]);
/** Every suffix of a path: `a/b/c`, `b/c`, `c`. */
function suffixes(name, separator) {
    return name.split(separator).map((_, index, parts) => parts.slice(index).join(separator));
}
/**
 * Matches what reports say to `files`, which are relative to `directory`. A report may have a path from another root,
 * backslashes, a Go import path or a dotted class name. A name that fits several files matches none.
 */
function fileLocator(files, directory) {
    const known = new Set(files);
    const bySuffix = new Map();
    const byClass = new Map();
    for (const file of files) {
        // A bare name such as "utils" is more likely the title of a suite.
        if (external_node_path_default().extname(file))
            for (const suffix of suffixes(file, '/'))
                bySuffix.set(suffix, bySuffix.has(suffix) ? undefined : file);
        if (!NAMED_BY_CLASS.test(file))
            continue;
        const dotted = file.replace(NAMED_BY_CLASS, '').replaceAll('/', '.');
        for (const suffix of suffixes(dotted, '.'))
            byClass.set(suffix, byClass.has(suffix) ? undefined : file);
    }
    for (const file of files) {
        if (NAMED_BY_CLASS.test(file))
            byClass.set(file.replace(NAMED_BY_CLASS, '').replaceAll('/', '.'), file);
    }
    const module = goModule(directory);
    function byPath(written) {
        if (!written)
            return undefined;
        if (known.has(written))
            return written;
        if (written.length > LONGEST_NAME)
            return undefined;
        let name = written.replaceAll('\\', '/');
        if (module && `${name}/`.startsWith(`${module}/`))
            name = `.${name.slice(module.length)}`;
        const relative = relativeTo(directory, name);
        if (known.has(relative))
            return relative;
        if (!/^(\/|[A-Za-z]:\/)/.test(name))
            return (0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().resolve(directory, name)) ? undefined : bySuffix.get(relative);
        // From another machine or a container.
        return (0,external_node_fs_namespaceObject.existsSync)(name) ? undefined : suffixes(name, '/').find((suffix) => known.has(suffix));
    }
    function byClassName(classname = '') {
        for (const parts = classname.slice(0, LONGEST_NAME).split(/[.$]/); parts.length > 0; parts.pop()) {
            const file = byClass.get(parts.join('.'));
            if (file)
                return file;
        }
        return undefined;
    }
    return (entry) => {
        const classname = entry.kind === 'case' ? entry.classname : undefined;
        // The class comes first: for an inherited test, pytest's `file` is that of the base class.
        return byClassName(classname) ?? (entry.file ? byPath(entry.file) : (byPath(entry.suite) ?? byPath(classname)));
    };
}

;// CONCATENATED MODULE: ./actions/test-shard/src/test-output.ts


/** Gives each entry its start, and its file as that start has it or else as a relative path. */
function* locate(entries, start, directory) {
    // Hooks give exact paths. A report may have one from another root, or a class name.
    const isFromReport = start?.runner === 'other' || start?.runner === 'cypress';
    const findInReport = isFromReport ? fileLocator(start.found, directory) : undefined;
    const relatives = new Map();
    for (const entry of entries) {
        const { file } = entry;
        if (file && !relatives.has(file))
            relatives.set(file, relativeTo(directory, file));
        yield { ...entry, call: start?.call, file: findInReport?.(entry) ?? (file && relatives.get(file)) };
    }
}
/** `problem` ends the sentence "Shard 1 …". */
function readUserReports(task, start) {
    const { reports, directory, retries } = task;
    const files = takeFreshFiles(reports);
    const entries = [...locate(readReports(files, directory, retries), start, directory)];
    if (files.length === 0)
        return { entries, problem: `wrote no report that matches ${reports.patterns.join(', ')}` };
    return {
        entries,
        problem: entries.some(({ kind }) => kind === 'case') ? undefined : 'wrote reports with no test in them',
    };
}
/** Adds the coverage in the usual or the named places, for the source files that no hook has delivered. */
function addWrittenCoverage({ coverage, directory }, round) {
    const isOfHook = round.starts.some(({ runner }) => runner !== 'other');
    const delivered = new Set(isOfHook ? round.coverage.map(({ source }) => source) : []);
    const written = takeFreshFiles(coverage).flatMap((file) => readCoverage(file, directory));
    return { ...round, coverage: [...round.coverage, ...written.filter(({ source }) => !delivered.has(source))] };
}

;// CONCATENATED MODULE: ./actions/test-shard/src/calls.ts
// The three ways to call the command.













const NOTABLE_MS = 20_000;
function prepare({ command, directory, folder }) {
    return { script: command, directory, folder: (0,external_node_fs_namespaceObject.mkdtempSync)(external_node_path_default().join(folder, 'call-')) };
}
function settingsFor(task, { isWhole, apart }) {
    const { plan, directory, quarantine } = task;
    return {
        collectsCoverage: task.collectsCoverage,
        retries: apart ? 0 : task.retryLimit,
        mayNarrow: !isWhole || quarantine.length > 0 || plan.patterns.length > 0,
        isListing: false,
        matched: findFiles(plan.patterns, directory).map((file) => external_node_path_default().resolve(directory, file)),
    };
}
/** A runner that no hook knows cannot be told from a build. Only its time shows. */
function noteTimeOutside(startedAt, starts, recorded) {
    const now = Date.now();
    let outside = 0;
    let busyUntil = startedAt;
    for (const [id, { dealtAt }] of starts) {
        outside += Math.max(dealtAt - busyUntil, 0);
        busyUntil = Math.max(busyUntil, dealtAt, recorded.get(id)?.endedAt ?? 0);
    }
    outside += now - busyUntil;
    const isLong = outside > NOTABLE_MS && outside > (now - startedAt) / 2;
    index_js_namespaceObject.log[isLong ? 'notice' : 'info'](`Whatever else the command does runs whole in every shard, other test tools too. It took ${(0,index_js_namespaceObject.formatDuration)(outside)}.`);
}
/** As it is, with the hooks that meet its runners. */
async function callWithHooks(task, purpose) {
    const startedAt = Date.now();
    const dealer = new ShardDealer(task, purpose);
    const run = await runWithHooks(prepare(task), settingsFor(task, purpose), dealer);
    for (const reason of run.escaped)
        index_js_namespaceObject.log.warning(`Every shard runs those tests, because ${reason}.`);
    if (dealer.hasDealtPart && !purpose.apart)
        noteTimeOutside(startedAt, dealer.starts, run.recorded);
    const recorded = [...run.recorded.values()];
    const { coverage, thresholds, doubt } = groupCoverage(dealer.starts, run.recorded);
    const round = {
        starts: [...dealer.starts.values()],
        entries: [],
        coverage,
        thresholds,
        pythonCoverage: recorded.flatMap(({ pythonCoverage }) => pythonCoverage),
        failure: describeFailure(run.process),
        doubt: run.doubt ?? doubt ?? recorded.find((one) => one.doubt)?.doubt,
        reportFiles: run.reports,
        unplanned: [...dealer.unplanned].sort(),
        notes: dealer.notes,
    };
    for (const [id, start] of dealer.starts) {
        const { entries: written = [], kinds = new Set() } = run.recorded.get(id) ?? {};
        const entries = [...locate(written, start, task.directory)];
        round.entries = start.isFollowUp ? applyFollowUp(round.entries, entries) : round.entries.concat(entries);
        start.hasEnded = kinds.has('end');
        start.hasRetried = kinds.has('retries');
        start.foundNoTests = (kinds.has('noTests') && start.reused.length + start.heldBack.length === 0) || undefined;
        const isSound = start.hasEnded && !kinds.has('fault');
        start.passed = isSound ? findPassed(start, entries, kinds.has('stopped'), task.directory) : [];
        const missing = round.failure ? [] : findMissing(start, entries);
        if (missing.length > 0)
            round.doubt ??= `${RUNNERS[start.runner].title} ended before it had run ${some(missing)}`;
    }
    if (leavesRules(round) && mayIgnoreFailure(task, dealer.callers)) {
        round.doubt ??= 'it may go on after its runner has failed, so the runner has to apply its own thresholds';
    }
    if (!round.pythonCoverage.every(canCombineLater)) {
        round.pythonCoverage = [];
        if (dealer.hasDealtPart)
            round.doubt ??= 'it removes what coverage.py needs to combine the data of the shards';
    }
    return addWrittenCoverage(task, round.starts.length === 0 ? addReports(task, round) : round);
}
/** Whether a rule of the runner is switched off, for the merge to apply. */
function leavesRules({ thresholds, pythonCoverage, starts }) {
    const foundNoTests = starts.some((start) => start.foundNoTests && start.files.length > 0);
    return thresholds.length > 0 || leavesFailUnder(pythonCoverage) || foundNoTests;
}
/** For a run that no hook has recorded. */
function addReports(task, round) {
    if (task.reports.patterns.length === 0)
        return round;
    const { entries, problem } = readUserReports(task, undefined);
    return { ...round, entries, failure: round.failure ?? problem };
}
/** Exactly as a `run:` step would. */
async function callPlainly(task) {
    const failure = describeFailure(await runCommand(prepare(task)));
    return addWrittenCoverage(task, addReports(task, { ...emptyRound(), failure }));
}
/** With the files as its arguments: once, unless they do not fit one command line. */
async function callWithFiles(task, purpose) {
    const { plan, directory, command, reports } = task;
    const start = await dealFiles(task, purpose, toUnits(findFiles(plan.patterns, directory)));
    let round = { ...emptyRound(), starts: [start] };
    const batches = readsFileList(command) && start.given.length > 0 ? [start.given] : splitToFit(start.given);
    let isSound = true;
    for (const files of batches) {
        const failure = describeFailure(await runWithFiles(prepare(task), files));
        const { entries = [], problem } = reports.patterns.length > 0 ? readUserReports(task, start) : {};
        isSound &&= !problem && (!failure || failedIn(entries).length > 0);
        round = addWrittenCoverage(task, {
            ...round,
            entries: round.entries.concat(entries),
            failure: round.failure ?? failure ?? problem,
        });
    }
    start.hasEnded = true;
    start.passed = isSound ? findPassed(start, round.entries, /\s--fail-fast\b/.test(command), directory) : [];
    return round;
}

;// CONCATENATED MODULE: ./actions/test-shard/src/coverage-py.ts
// Runs hooks/combine-coverage.py with the project's own Python.





class CoveragePy {
    #folder;
    #directory;
    #own;
    #workspace = (0,external_node_fs_namespaceObject.realpathSync)(index_js_namespaceObject.job.workspace);
    #calls = 0;
    /**
     * @param directory that of the suite
     * @param own this shard's records, which say where Python is on this machine
     */
    constructor(folder, directory, own) {
        this.#own = own;
        this.#folder = folder;
        this.#directory = directory;
    }
    /** Holds the data of all records against the check of the first. With no threshold, only an error counts. */
    async judge(records) {
        const [first] = records;
        if (!first?.check)
            return undefined;
        const { outcome, cwd } = await this.#run(first, records, first.check);
        const place = relativeTo(this.#directory, cwd);
        const tool = place === '.' || place === '' ? 'coverage.py' : `coverage.py in ${place}`;
        const check = { subject: 'the total', tool, wanted: `${first.check.failUnder}%` };
        if ('error' in outcome)
            return { ...check, reached: `unknown (${outcome.error})`, isMet: false };
        if (first.check.failUnder === 0)
            return undefined;
        return { ...check, reached: `${outcome.total.toFixed(2)}%`, isMet: outcome.isMet };
    }
    /** The combined data file of the records, and its coverage. */
    async report(records) {
        const [first] = records;
        if (!first)
            return undefined;
        const { outcome, cwd, dataFile, lcovFile } = await this.#run(first, records, undefined);
        if ('error' in outcome) {
            index_js_namespaceObject.log.info(`coverage.py has no report for ${cwd}: ${outcome.error}`);
            return undefined;
        }
        // LCOV came with coverage.py 6.3.
        const ofPlace = (0,external_node_fs_namespaceObject.existsSync)(lcovFile) ? readCoverage(lcovFile, cwd) : [];
        const coverage = ofPlace.map((one) => ({
            ...one,
            source: relativeTo(this.#directory, external_node_path_default().resolve(cwd, one.source)),
        }));
        return { data: (0,external_node_fs_namespaceObject.readFileSync)(dataFile), coverage };
    }
    async #run(first, records, check) {
        const locate = (file) => {
            const isInWorkspace = (file + (external_node_path_default()).sep).startsWith(first.workspace + (external_node_path_default()).sep);
            return isInWorkspace ? this.#workspace + file.slice(first.workspace.length) : file;
        };
        const cwd = locate(first.directory);
        const local = this.#own.includes(first) ? first : this.#own.find(({ directory }) => directory === cwd);
        const { interpreters, importPaths } = local ?? this.#own[0] ?? first;
        const python = interpreters.find((file) => (0,external_node_fs_namespaceObject.existsSync)(file));
        if (!python)
            throw new index_js_namespaceObject.UserError(`The Python that ran the tests is gone: ${interpreters[0]}.`);
        const folder = external_node_path_default().join(this.#folder, String(this.#calls++));
        const task = {
            workspace: this.#workspace,
            importPaths,
            config: first.config && locate(first.config),
            parts: records.flatMap(({ workspace, data }) => data.map((one) => ({ workspace, data: one }))),
            check,
            dataFile: external_node_path_default().join(folder, 'combined'),
            lcovFile: external_node_path_default().join(folder, 'lcov.info'),
            outcomeFile: external_node_path_default().join(folder, 'outcome.json'),
        };
        const jobFile = external_node_path_default().join(folder, 'job.json');
        (0,external_node_fs_namespaceObject.mkdirSync)(folder, { recursive: true });
        (0,external_node_fs_namespaceObject.writeFileSync)(jobFile, JSON.stringify(task));
        await (0,index_js_namespaceObject.capture)(python, [hookPath('combine-coverage.py'), jobFile], { cwd });
        return { ...task, cwd, outcome: (0,index_js_namespaceObject.readJsonFile)(task.outcomeFile) };
    }
}

;// CONCATENATED MODULE: ./actions/test-shard/src/python-coverage.ts
// The last shard to finish lets the project's own coverage.py combine and judge the data of all.







const recordsOf = ({ pythonCoverage = [] }) => pythonCoverage;
const python_coverage_placeOf = ({ workspace, directory }) => relativeTo(workspace, directory);
const stepOf = (record) => JSON.stringify([python_coverage_placeOf(record), record.step]);
/** For each check to replay, the records of its data. The first has the check. */
function findChecks(results) {
    const records = results.flatMap(recordsOf);
    const failed = results.filter(({ failure }) => failure);
    const checks = [];
    for (const ofPlace of Map.groupBy(records, python_coverage_placeOf).values()) {
        const measured = ofPlace.filter(isMeasurement);
        const judged = ofPlace.filter((record) => record.check && !isMeasurement(record));
        if (judged.length === 0 && measured[0]?.check)
            checks.push(measured);
        // A run of all tests has applied its thresholds itself.
        if (results.some(({ whole }) => whole))
            continue;
        for (const [step, group] of Map.groupBy(judged, stepOf)) {
            // A shard whose test has failed may not have come so far.
            const lacksShard = failed.some((result) => !recordsOf(result).some((record) => stepOf(record) === step));
            if (lacksShard || !group.some(({ check }) => check?.isDeferred))
                continue;
            // Nor may the run of the tests in quarantine.
            const apart = group[0]?.tool === 'pytest-cov' ? [] : measured.filter(({ isApart }) => isApart);
            checks.push([...group, ...apart]);
        }
    }
    return checks;
}
async function python_coverage_combine(results, coveragePy, passesUnsplit) {
    const checks = new Map();
    const combined = { format: 1, checks: [], coverage: [], dataFiles: [] };
    const misses = [];
    try {
        for (const records of findChecks(results)) {
            const check = await coveragePy.judge(records);
            if (check)
                checks.set(JSON.stringify(check), check);
            if (check?.isMet === false)
                misses.push(...records.slice(0, 1));
        }
        const kindOf = (record) => JSON.stringify([python_coverage_placeOf(record), record.hasBranches]);
        for (const records of Map.groupBy(results.flatMap(recordsOf), kindOf).values()) {
            const report = await coveragePy.report(records);
            if (!report)
                continue;
            combined.coverage = combined.coverage.concat(report.coverage);
            combined.dataFiles.push(report.data.toString('base64'));
        }
    }
    catch (error) {
        index_js_namespaceObject.cancellation.throwIfAborted();
        combined.failure = (0,index_js_namespaceObject.messageOf)(error);
    }
    // Only the command can say whether a miss fails it. A check of `coverage run` is ours, and not the command's.
    const isOpen = misses.length > 0 && misses.every((one) => one.check?.mayBeIgnored && !isMeasurement(one));
    const isIgnored = isOpen && results.every(({ failure }) => !failure) && (await passesUnsplit());
    return { ...combined, checks: [...checks.values()], isIgnored };
}
/** The results to combine, if this shard can see all of them. */
async function findResults(store, own, total, folder) {
    if (own.whole || total === 1)
        return [own];
    if (!(await store.hasAllResults(total)))
        return [];
    const results = [];
    for (const download of await store.downloadResults(total, folder)) {
        results.push(await readSummary(download));
    }
    // A shard that ran all tests combines its own data.
    return results.length === total && !findWholeRun(results) ? results : [];
}
/** @param own this shard's result, which it has uploaded */
async function combinePythonCoverage(store, own, task, passesUnsplit) {
    if (recordsOf(own).length === 0)
        return;
    await index_js_namespaceObject.job.withTempDirectory('coverage-py', async (folder) => {
        const results = await findResults(store, own, task.plan.shards.length, folder);
        if (!needsCombining(results))
            return;
        // This shard's records come first, because their paths are of this machine.
        const ownFirst = [own, ...results.filter(({ index }) => index !== own.index)];
        const coveragePy = new CoveragePy(external_node_path_default().join(folder, 'data'), task.directory, recordsOf(own));
        const combined = await python_coverage_combine(ownFirst, coveragePy, passesUnsplit);
        combined.failure &&= createJobRedactor(task.redact, task.command)(combined.failure);
        await store.uploadExtra(nameCombinedCoverage(results), (0,external_node_zlib_namespaceObject.gzipSync)(JSON.stringify(combined)));
        if (!combined.failure)
            index_js_namespaceObject.log.info('coverage.py has combined the data of all shards, for test-merge.');
    });
}

;// CONCATENATED MODULE: ./actions/test-shard/src/cut-files.ts



/**
 * The cut files in which a test failed or was newly skipped.
 * Tests of one file can build on each other without saying so. So a part of a file counts only if it passes.
 */
function findBrokenParts(plan, { starts, entries }) {
    const cut = plan_cutFilesOf(plan);
    if (cut.size === 0)
        return [];
    const calls = new Set(starts.filter(({ runner }) => runner === 'pytest').map(({ call }) => call));
    const ranWhole = new Set(findOutcomes(entries).flatMap(({ file, whole }) => (whole ? file : [])));
    const skippedBefore = new Map(plan.skipped);
    const files = casesOf(entries).flatMap(({ file = '', id, status, call = '' }) => {
        if (id === undefined || !cut.has(file) || ranWhole.has(file) || !calls.has(call))
            return [];
        return status === 'failed' || (status === 'skipped' && !skippedBefore.get(file)?.includes(id)) ? file : [];
    });
    return [...new Set(files)];
}

;// CONCATENATED MODULE: ./packages/sharding/src/quarantine/apply.ts

/** What our own readers and other tools' JUnit reports call a failure that is no test. */
const NOT_TESTS = ['Error outside of a test', 'Test suite failed to run', 'TestMain', 'initializationError'];
function isCrash(entry) {
    if (entry.kind === 'file')
        return entry.crashed === true;
    const { status, crashed, name, file, message } = entry;
    const isNoTest = NOT_TESTS.includes(name) || name === file || message === 'collection failure';
    return status === 'failed' && (crashed === true || isNoTest);
}
function covers({ test }, { name }, separators) {
    return (test === undefined || test === name.trim() || separators.some((separator) => name.startsWith(test + separator)));
}
function excuse(test, { until, reason }) {
    const message = [`Failed in quarantine (until ${until}: ${reason})`, test.message].filter(Boolean).join('\n');
    return { ...test, status: 'skipped', excused: true, message };
}
/**
 * Marks the tests that the list names, and counts their failures as skipped, except in a file that crashed.
 * @param separators those of the runner's names
 */
function applyQuarantine(entries, list, separators) {
    if (list.length === 0)
        return entries;
    const byFile = Map.groupBy(list.toSorted((a, b) => Number(a.isExpired) - Number(b.isExpired)), ({ file }) => file);
    const crashed = new Set(entries.filter(isCrash).map(({ file }) => file));
    return entries.map((entry) => {
        if (entry.kind === 'file')
            return entry;
        const ofFile = byFile.get(entry.file ?? '') ?? [];
        const mayBeExcused = entry.status === 'failed' && !entry.support && !crashed.has(entry.file);
        // Its subtests are judged by themselves.
        const ofSubtest = entry.failedBySubtest && ofFile.find(({ isExpired, test }) => !isExpired && test?.startsWith(entry.name.trim()));
        const listed = ofFile.find((one) => covers(one, entry, separators));
        if (!listed)
            return mayBeExcused && ofSubtest ? excuse(entry, ofSubtest) : entry;
        const test = { ...entry, quarantine: keyOf(listed) };
        return mayBeExcused && !listed.isExpired ? excuse(test, listed) : test;
    });
}

;// CONCATENATED MODULE: ./actions/test-shard/src/quarantine.ts
// The run without the tests in quarantine gives the verdict. They then run apart, for the report.







const OTHER_FAILURE = 'has a failure beside those of the tests in quarantine';
const hasFailed = (entry) => entry.kind === 'case' && (entry.status === 'failed' || entry.excused === true);
function separatorsOf({ runner, takesWholeFiles }) {
    // Only a hook can tell whether a space is between a suite and its test.
    return RUNNERS[runner].separators.filter((separator) => !takesWholeFiles || separator !== ' ');
}
/** The entries of one start of the run apart that count. */
function takeEntries(start, apart, { quarantine }) {
    const own = apart.entries.filter(({ call }) => call === start.call);
    const marked = applyQuarantine(own, quarantine, separatorsOf(start));
    if (start.takesWholeFiles)
        return marked;
    return casesOf(marked).filter((test) => test.quarantine !== undefined || test.excused || test.status === 'failed');
}
/** Whether the run apart shows a failure that the plain command would have without the tests in quarantine too. */
function hasOtherFailure(apart, entries, { quarantine }) {
    const running = apart.starts.filter(({ given }) => given.length > 0);
    const hasCrashed = apart.entries.some((entry) => entry.kind === 'file' && entry.crashed);
    if (failedIn(entries).length > 0 || hasCrashed || running.some(({ hasEnded }) => !hasEnded))
        return true;
    // Tests that are not in the list have run here too, and no report says which failed.
    const hasOthers = running.some(({ takesWholeFiles, given }) => takesWholeFiles && quarantine.some(({ file, test }) => test && given.includes(file)));
    return hasOthers && apart.failure !== undefined && !casesOf(entries).some(({ excused }) => excused);
}
function addApart(round, apart, task) {
    const entries = apart.starts.flatMap((start) => takeEntries(start, apart, task));
    const before = new Map(casesOf(round.entries).map((test) => [identityOf(test), test.status]));
    const added = entries.filter((entry) => {
        const earlier = entry.kind === 'case' ? before.get(identityOf(entry)) : undefined;
        // A file that does not load has failed in both runs, and Go has a subtest's parent in both.
        return earlier === undefined || earlier === 'skipped' || (earlier !== 'failed' && hasFailed(entry));
    });
    const replaced = new Set(casesOf(added).map(identityOf));
    const files = new Set(apart.starts.flatMap(({ given }) => given));
    const kept = round.entries.filter((entry) => {
        if (entry.kind === 'file' || entry.status === 'failed' || !files.has(entry.file ?? ''))
            return true;
        // node:test calls a file with no test left a test.
        return !replaced.has(identityOf(entry)) && !entry.file?.endsWith(entry.name);
    });
    const failedFiles = new Set(failedIn(added).map(({ file }) => file));
    for (const start of round.starts) {
        const ranWhole = start.takesWholeFiles ? start.heldBack.filter((file) => files.has(file)) : [];
        start.passed &&= [...start.passed, ...ranWhole].filter((file) => !failedFiles.has(file));
    }
    return {
        ...round,
        ...joinCoverage(round, apart),
        // An unsplit run has applied its thresholds itself.
        thresholds: round.thresholds.length > 0 ? [...round.thresholds, ...apart.thresholds] : [],
        entries: [...kept, ...added],
        failure: round.failure ?? (hasOtherFailure(apart, entries, task) ? OTHER_FAILURE : undefined),
    };
}
/** Returns the round with the tests in quarantine added. */
async function runApart(call, first, task) {
    let round = first;
    let pending = [...new Set(round.starts.flatMap(({ heldBack }) => heldBack))];
    // The project's own reports are to stay those of the run that gave the verdict.
    const reports = new HiddenFiles(external_node_path_default().join(task.folder, 'reports', 'kept'), task.directory);
    if (pending.length > 0)
        reports.hide(round.reportFiles ?? []);
    while (pending.length > 0) {
        index_js_namespaceObject.log.info(`Running the tests in quarantine, of ${some(pending)}. The command's exit code does not count.`);
        const apart = await call({ apart: pending });
        round = addApart(round, apart, task);
        // A failure may have kept a later runner from starting.
        const done = new Set(apart.starts.flatMap(({ given }) => given));
        pending = done.size > 0 ? pending.filter((file) => !done.has(file)) : [];
    }
    reports.restore(true);
    const expired = task.quarantine.filter(({ isExpired }) => isExpired);
    return { ...round, entries: applyQuarantine(round.entries, expired, RUNNERS.other.separators) };
}

;// CONCATENATED MODULE: ./actions/test-shard/src/flakes.ts

const flakes_hasFailed = ({ status, excused }) => status === 'failed' || excused === true;
/** Tests of the same name are told apart by their order. */
function byIdentity(entries) {
    const groups = Map.groupBy(casesOf(entries), identityOf);
    return new Map([...groups].flatMap(([key, tests]) => tests.map((test, at) => [`${at}${key}`, test])));
}
/** Whether a test that ran before is now skipped, as when it depends on a file that did not run again. */
function skipsMore(before, after) {
    const earlier = byIdentity(before);
    const isSkipped = (test) => test.status === 'skipped' && !test.excused;
    return [...byIdentity(after)].some(([key, test]) => isSkipped(test) && !isSkipped(earlier.get(key) ?? test));
}
/**
 * Marks the tests that failed before and now pass as flaky, with their first failure.
 * @param seconds the time of the later run, which is shared out among the failures that caused it
 * @returns also the failures that are no test of the later run, in files that now pass
 */
function markFlakes(before, after, seconds) {
    const [earlier, later] = [byIdentity(before), byIdentity(after)];
    const failures = [...earlier.values()].filter(({ status }) => status === 'failed').length;
    const stillFailing = new Set(later
        .values()
        .filter(({ status }) => status === 'failed')
        .map(({ file }) => file));
    const marked = new Map();
    const recovered = [];
    for (const [key, first] of earlier) {
        if (!flakes_hasFailed(first) && first.status !== 'flaky')
            continue;
        const lostSeconds = (first.lostSeconds ?? 0) + (first.status === 'failed' ? seconds / failures : 0);
        const { message, details, output, failedBySubtest } = first;
        const test = later.get(key);
        if (!test) {
            if (first.status === 'failed' && !stillFailing.has(first.file))
                recovered.push({ ...first, status: 'flaky', lostSeconds });
        }
        else if (test.status === 'failed') {
            marked.set(test, { ...test, message, details, output, lostSeconds });
        }
        else if (test.status !== 'skipped') {
            marked.set(test, { ...test, status: 'flaky', message, details, output, failedBySubtest, lostSeconds });
        }
    }
    return { entries: after.map((entry) => marked.get(entry) ?? entry), recovered };
}

;// CONCATENATED MODULE: ./actions/test-shard/src/retries.ts



/** Why a run of only the failed files does not add up to a whole one. */
function whyIncomplete(before, after) {
    if (after.coverage.length > 0 && before.coverage.length === 0)
        return 'the failed run wrote no coverage';
    return skipsMore(before.entries, after.entries) ? 'a test is skipped without the others' : undefined;
}
/** The earlier entries of the files that have not run again. */
function findReusedEntries(before, { starts }) {
    const reused = new Map(starts.map(({ call, reused: files }) => [call, new Set(files)]));
    // Stored times belong to no start.
    const reusedByAny = new Set(starts.flatMap((start) => start.reused));
    return before.entries.filter(({ call, file = '', support }) => {
        if (call === undefined)
            return reusedByAny.has(file);
        const ranNothing = starts.some((start) => start.call === call && start.given.length === 0);
        return support ? ranNothing : reused.get(call)?.has(file);
    });
}
/** Runs the command for what has not passed, and returns the result of all files. */
async function repeat(call, before) {
    const startedAt = Date.now();
    let after = await call({ passed: new Map(before.starts.map((start) => [start.call, start.passed ?? []])) });
    const hasReused = (round) => round.starts.some(({ reused }) => reused.length > 0);
    const reason = hasReused(after) && whyIncomplete(before, after);
    if (reason) {
        index_js_namespaceObject.log.notice(`Running all files again, because ${reason}.`);
        after = await call({});
    }
    const reused = hasReused(after) ? findReusedEntries(before, after) : [];
    const kept = new Set(reused);
    const repeated = before.entries.filter((entry) => !kept.has(entry));
    const { entries, recovered } = markFlakes(repeated, after.entries, (Date.now() - startedAt) / 1000);
    return {
        ...after,
        ...(hasReused(after) && joinCoverage({ ...before, starts: [] }, after)),
        entries: [...reused, ...entries],
        recovered: [...(before.recovered ?? []), ...recovered],
    };
}
/** For runners with no way of their own to retry. The exit code of the last call decides. */
async function retryFailed(call, first, limit) {
    let round = first;
    for (let retry = 1; retry <= limit && round.failure; retry++) {
        const failedCalls = new Set(failedIn(round.entries).map((test) => test.call));
        const failing = round.starts.filter((start) => failedCalls.has(start.call));
        if (failing.length === 0 || failing.some(({ hasRetried }) => hasRetried))
            break;
        index_js_namespaceObject.log.info(`Retry ${retry} of ${limit}.`);
        // In a shared process a file can fail because of one that passed, and would pass without it.
        const starts = round.starts.map((start) => failing.includes(start) && !start.isIsolated ? { call: start.call } : start);
        const heldBack = new Map(round.starts.map((start) => [start.call, start.heldBack]));
        round = await repeat(call, { ...round, starts });
        for (const start of round.starts)
            start.heldBack = heldBack.get(start.call) ?? start.heldBack;
    }
    return round;
}

;// CONCATENATED MODULE: ./actions/test-shard/src/run-command.ts
// Which calls of the command a shard makes, and which of them gives the verdict.











const NO_FAILED_TEST = 'the command failed in a shard although none of its tests did';
const NO_RUNNER = 'the command started no test runner that Pitcrew could meet';
const noteOf = (reason) => `One shard runs all tests, because ${reason}.`;
/** Runs the tests once, or what an earlier attempt left of them, and then retries. */
async function runTests(call, task, earlier) {
    return retryFailed(call, await (earlier ? repeat(call, earlier) : call({})), task.retryLimit);
}
/** A part of a cut file counts only if it passes. Otherwise the share runs again, with that file whole. */
function withWholeFiles(call, task) {
    const uncut = [];
    return async (purpose) => {
        let round = await call({ ...purpose, uncut });
        const broken = purpose.apart ? [] : findBrokenParts(task.plan, round).filter((file) => !uncut.includes(file));
        if (broken.length > 0) {
            index_js_namespaceObject.log.notice(`A part of ${some(broken)} did not pass on its own. Running the shard again, with all its tests.`);
            uncut.push(...broken);
            round = await call({ ...purpose, uncut });
        }
        const ran = round.starts.flatMap(({ given }) => given).filter((file) => uncut.includes(file));
        return {
            ...round,
            entries: [...round.entries, ...ran.map((file) => ({ kind: 'file', file, seconds: 0, whole: true }))],
        };
    };
}
/** With no hook in the way. The tests are those that hooks have recorded before, unless there are reports. */
async function runPlainly(task, before) {
    if (task.quarantine.length > 0)
        index_js_namespaceObject.log.warning('"quarantine" does not apply to this run of the command.');
    await undoChanges(task.directory, task.changedFiles);
    const plain = await callPlainly(task);
    if (plain.entries.length > 0)
        return { ...plain, whole: 'counted' };
    const failed = new Set(plain.failure ? [] : failedIn(before.entries));
    return { ...plain, entries: before.entries.filter((entry) => !failed.has(entry)), whole: 'uncounted' };
}
/** Whether the hooks could be why the command failed. */
const suspectsHooks = ({ starts }) => starts.length === 0 || starts.some(({ hasEnded }) => !hasEnded);
/**
 * For a run of all tests that failed, which differed from the plain command only by the hooks.
 * A second try can also pass because of what the first has left, such as a snapshot. A third, with hooks, tells.
 */
async function checkWithoutHooks(task, failed) {
    index_js_namespaceObject.log.notice('The command failed. Running it again with no hooks, in case they were the cause.');
    const plain = await runPlainly(task, failed);
    if (plain.failure || task.plan.handling?.kind === 'unsplit')
        return plain;
    await undoChanges(task.directory, task.changedFiles);
    const { failure } = await callWithHooks(task, { isWhole: true });
    if (failure)
        return { ...plain, handling: { kind: 'unsplit', reason: 'the command fails with the hooks' } };
    index_js_namespaceObject.log.notice('It now passes with the hooks too. So they were not the cause, and the first run decides.');
    return { ...failed, whole: 'counted' };
}
/** Runs the tests of all shards. The hooks only watch, and apply "files" and the quarantine list. */
async function runWhole(task, earlier) {
    const call = (purpose) => callWithHooks(task, { ...purpose, isWhole: true });
    const round = await runTests(call, task, earlier);
    const isKnownToEscape = task.plan.handling?.kind === 'escaped' && round.starts.length === 0;
    if (round.failure && !hasFailedTest(round) && suspectsHooks(round) && !isKnownToEscape) {
        return checkWithoutHooks(task, round);
    }
    return { ...(await runApart(call, round, task)), whole: 'counted' };
}
/** Leaves the verdict to a run of all tests. */
async function runUnsplit(task, split, reason) {
    index_js_namespaceObject.log.notice(`Running the command unsplit, because ${reason}. That run decides.`);
    if (suspectsHooks(split))
        return runPlainly(task, split);
    await undoChanges(task.directory, task.changedFiles);
    return runWhole(task);
}
async function run_command_runWithFiles(task, earlier) {
    const call = (purpose) => callWithFiles(task, purpose);
    return runApart(call, await runTests(call, task, earlier), task);
}
/** Whether the files may be meant as the arguments of a tool that no hook meets. */
function mayTakeFiles({ plan, command, runner = 'other' }) {
    return plan.patterns.length > 0 && (readsFileList(command) || (runner === 'other' && takesFiles(command)));
}
function isKnownToTakeFiles(task) {
    const { plan, command, runner, directory } = task;
    if (!mayTakeFiles(task))
        return false;
    if (runner === 'other' || readsFileList(command) || plan.handling?.kind === 'arguments')
        return true;
    return !mayHaveHook(findFiles(plan.patterns, directory));
}
/** After a run in which no runner asked for its share, and which so was one of all tests. */
async function afterEscape(task, round, earlier) {
    // If runners were met before, a task runner may simply have had nothing to do.
    if (mayTakeFiles(task) && !task.plan.starts) {
        index_js_namespaceObject.log.notice(`Running the command with the files as its arguments, because ${NO_RUNNER}. "runner: other" says so at once.`);
        const outcome = await run_command_runWithFiles(task, earlier);
        return { ...outcome, handling: outcome.failure ? undefined : { kind: 'arguments', reason: NO_RUNNER } };
    }
    // It may have failed before it came to its runner, so that is no escape to remember.
    if (round.failure && !hasFailedTest(round)) {
        index_js_namespaceObject.log.notice('The command ran whole, and failed before any test runner had asked for its share.');
        return checkWithoutHooks(task, round);
    }
    index_js_namespaceObject.log.warning(`This shard ran the command whole, because ${NO_RUNNER}. From the next run on, only one shard does.`);
    return { ...round, whole: 'counted', handling: { kind: 'escaped', reason: NO_RUNNER }, notes: [noteOf(NO_RUNNER)] };
}
function warnOfLeftOut({ plan, directory }, { starts, failure }) {
    const found = new Set(starts.flatMap((start) => start.found));
    const leftOut = toUnits(findFiles(plan.patterns, directory)).filter((file) => !found.has(file));
    if (leftOut.length > 0 && !failure)
        index_js_namespaceObject.log.warning(`"files" has ${some(leftOut)}, which the command does not run.`);
}
/** With one shard and nothing to leave out, the hooks have only to watch. */
function hasNothingToDivide({ plan, quarantine, reusesPassed, retryLimit }) {
    return plan.shards.length === 1 && plan.patterns.length + quarantine.length + retryLimit === 0 && !reusesPassed;
}
/** @param earlier an earlier attempt at this shard, in which tests failed */
async function runShard(task, earlier) {
    const { plan, index } = task;
    if (plan.handling && runsInOneShard(plan)) {
        const note = noteOf(plan.handling.reason);
        index_js_namespaceObject.log[index === 1 ? 'warning' : 'info'](note);
        return index === 1 ? { ...(await runWhole(task, earlier)), notes: [note] } : emptyRound();
    }
    if (isKnownToTakeFiles(task))
        return run_command_runWithFiles(task, earlier);
    if (plan.unlisted || hasNothingToDivide(task))
        return runWhole(task, earlier);
    const call = withWholeFiles((purpose) => callWithHooks(task, purpose), task);
    const round = await runTests(call, task, earlier);
    if (round.starts.length === 0)
        return afterEscape(task, round, earlier);
    if (index === 1)
        warnOfLeftOut(task, round);
    const reason = round.failure && hasFailedTest(round) ? undefined : (round.doubt ?? (round.failure && NO_FAILED_TEST));
    if (!reason)
        return runApart(call, round, task);
    const unsplit = await runUnsplit(task, round, reason);
    // If it fails unsplit too, the split was not the cause.
    if (unsplit.failure && !round.doubt)
        return unsplit;
    return { ...unsplit, handling: { kind: 'unsplit', reason }, notes: [noteOf(reason)] };
}

;// CONCATENATED MODULE: ./actions/test-shard/src/with-command.ts
// A shard that runs its tests itself.











/** A report that cannot be read fails the shard, and the merge must still get the reason. */
async function orFailure(work) {
    try {
        return await work();
    }
    catch (error) {
        index_js_namespaceObject.cancellation.throwIfAborted();
        if (!(error instanceof index_js_namespaceObject.UserError))
            throw error;
        return { ...emptyRound(), failure: `failed: ${(0,index_js_namespaceObject.messageOf)(error).replace(/\.$/, '')}` };
    }
}
function write(task, outcome, earlier) {
    const reusedFiles = task.reusesPassed ? outcome.starts.flatMap(({ reused }) => reused).length : 0;
    const { seconds = 0 } = earlier?.result.reused ?? earlier?.result ?? {};
    return writeResult(task, outcome, {
        command: tagCommand(task.command),
        isByExitCode: true,
        reused: earlier && reusedFiles > 0 ? { files: reusedFiles, seconds } : undefined,
    });
}
/** The runner masks the secrets of this job in its annotations and its summary. */
function showFailures({ index, directory }, { tally }) {
    const { tests, failed, flaky, quarantined } = tally.counts;
    if (tests > 0)
        index_js_namespaceObject.log.info(`Shard ${index}: ${tally.toString()}.`);
    if (failed + flaky + quarantined === 0)
        return;
    const summary = new index_js_namespaceObject.Summary().heading(`Shard ${index}: ${tally.toString()}`);
    addTests(summary, tally.failed, failed);
    if (flaky > 0)
        addTests(summary.heading('Flaky tests, with their first failure', 4), tally.flaky, flaky);
    if (quarantined > 0)
        addTests(summary.heading('Failed in quarantine', 4), tally.quarantined, quarantined);
    summary.write();
    annotate(tally.failed, directory);
}
/** @param onResult is called once there is a result, before it is uploaded */
async function runWithCommand(task, store, onResult) {
    const earlier = await findFailedAttempt(store, task, task.reusesPassed);
    let outcome = await orFailure(() => runShard(task, earlier?.round));
    let written = write(task, outcome, earlier);
    onResult();
    const isDelivered = await store.uploadResult(written.resultFile, written.result);
    if (leavesRules(outcome) && !outcome.failure && !isDelivered) {
        const split = outcome;
        outcome = await orFailure(() => runUnsplit(task, split, 'test-merge gets no result to apply its thresholds to'));
        written = write(task, outcome);
    }
    else if (outcome.thresholds.length > 0) {
        index_js_namespaceObject.log.info('The coverage thresholds are left to test-merge.');
    }
    const passesUnsplit = async () => {
        const { failure } = await orFailure(() => runUnsplit(task, outcome, 'fail_under is missed, which it may ignore'));
        return failure === undefined;
    };
    if (isDelivered)
        await combinePythonCoverage(store, written.result, task, passesUnsplit);
    await announceShare(task, [...new Set(outcome.starts.flatMap(({ files }) => files))].sort());
    outputs.set({ 'report-path': written.reportFile });
    const wantsCoverage = task.collectsCoverage || task.namesCoverage;
    const hasCoverage = outcome.coverage.length + outcome.pythonCoverage.length > 0;
    if (wantsCoverage && !hasCoverage && outcome.starts.some(({ given }) => given.length > 0)) {
        index_js_namespaceObject.log.warning('"coverage" is set, but none was found. If the command chooses where it goes, name the files.');
    }
    showFailures(task, written);
    const { failed } = written.tally.counts;
    const problems = checkShard(task.plan, written.result);
    if (problems.length > 0)
        throw new index_js_namespaceObject.UserError([...(failed > 0 ? [`${(0,index_js_namespaceObject.plural)(failed, 'test')} failed.`] : []), ...problems].join('\n'));
    if (failed > 0)
        index_js_namespaceObject.log.warning(`${(0,index_js_namespaceObject.plural)(failed, 'test')} failed, but the command passed.`);
}

;// CONCATENATED MODULE: ./packages/sharding/src/command/list.ts




const NOTHING = { files: [], isPart: true, estimates: {}, only: {}, except: {}, quarantine: {}, isApart: false };
/** For a shard with no command: starts the runner, gives it nothing to run, and returns the files that it found. */
async function listTests(given, directory) {
    const runner = given ?? findProjectRunner(directory);
    const script = runner && RUNNERS[runner].command;
    if (!script)
        throw new index_js_namespaceObject.UserError('No known test runner was found to ask for its tests. Give "command" or "files".');
    const found = new Set();
    const deal = (question) => {
        for (const file of question.found)
            found.add(relativeTo(directory, file));
        return NOTHING;
    };
    const settings = {
        collectsCoverage: false,
        retries: 0,
        mayNarrow: true,
        isListing: true,
        matched: [],
    };
    const { process } = await index_js_namespaceObject.job.withTempDirectory('list', (folder) => runWithHooks({ script, directory, folder }, settings, { hasDealtPart: true, deal }));
    if (found.size > 0)
        return [...found].sort();
    const said = `${process.stdout.trim().slice(-2000)}\n${process.stderr.trim().slice(-2000)}`.trim();
    throw new index_js_namespaceObject.UserError(`Asked for its tests, "${script}" named none. Correct that, or give "files".\n${said}`);
}

;// CONCATENATED MODULE: ./actions/test-shard/src/without-command.ts
// A shard whose tests the job's own steps run.












async function pickFiles(task, runner) {
    const { plan, directory } = task;
    const found = plan.patterns.length > 0 ? toUnits(findFiles(plan.patterns, directory)) : await listTests(runner, directory);
    return dealFiles(task, {}, found);
}
async function readOwnSteps(task, start, store) {
    if (start.files.length === 0)
        return { ...emptyRound(), starts: [start] };
    const earlier = await findFailedAttempt(store, task);
    const { entries, problem } = readUserReports(task, start);
    const seconds = (Date.now() - task.startedAt) / 1000;
    const marked = earlier ? markFlakes(earlier.round.entries, entries, seconds).entries : entries;
    return addWrittenCoverage(task, { ...emptyRound(), starts: [start], entries: marked, failure: problem });
}
/** Uploads what the job's own steps have written. */
async function deliverReports(task, start, store) {
    const written = writeResult(task, await orFailure(() => readOwnSteps(task, start, store)));
    await store.uploadResult(written.resultFile, written.result);
    showFailures(task, written);
    const { failed } = written.tally.counts;
    const problems = [
        ...(failed > 0 ? [`${(0,index_js_namespaceObject.plural)(failed, 'test')} failed.`] : []),
        ...checkShard(task.plan, written.result),
    ];
    if (problems.length > 0)
        index_js_namespaceObject.log.warning(problems.join('\n'));
}

;// CONCATENATED MODULE: ./actions/test-shard/src/main.ts















const USUAL_COVERAGE = ['coverage/coverage-final.json', 'coverage/lcov.info', 'coverage.lcov', 'lcov.info'];
/** The file of a task whose result the post step has to deliver. */
const pending = (0,index_js_namespaceObject.defineState)('pending');
function leaveToPost(task) {
    const file = external_node_path_default().join(task.folder, 'task.json');
    (0,external_node_fs_namespaceObject.writeFileSync)(file, JSON.stringify(task));
    pending.save(file);
}
/** These inputs are about running the tests, which without a command the job's own steps do. */
function checkHasCommand(given) {
    const used = {
        rerun: given.rerun === 'failed',
        'retry-failed': given['retry-failed'] > 0,
        quarantine: given.quarantine,
    };
    const [name] = Object.entries(used).find(([, isUsed]) => isUsed) ?? [];
    if (name && !given.command)
        throw new index_js_namespaceObject.UserError(`Input "${name}" needs "command".`);
}
async function describeTask(given, plan) {
    const { command, coverage } = given;
    const directory = resolveDirectory(plan.directory);
    const quarantine = given.quarantine ? await readQuarantine(given.quarantine, directory) : [];
    const named = Array.isArray(coverage) ? coverage : [];
    return {
        name: given.name,
        retentionDays: given['retention-days'],
        plan,
        index: given.index,
        directory,
        // Hooks compare it with real paths.
        folder: (0,external_node_fs_namespaceObject.realpathSync)(index_js_namespaceObject.job.makeTempDirectory('shard')),
        startedAt: Date.now(),
        reports: takeSnapshot(given.reports, directory),
        retries: given.retries,
        coverage: takeSnapshot(named.length > 0 || coverage === false ? named : USUAL_COVERAGE, directory),
        quarantine,
        redact: given.redact,
        command,
        uploadsFailures: given['upload-failures'],
        fingerprint: await fingerprintOf(directory, [command, coverage, quarantine]),
    };
}
async function main(given) {
    (0,cache_js_namespaceObject.checkCacheUrl)();
    const store = openRunStore(given.name, given['retention-days']);
    await store.markStart(given.index);
    checkHasCommand(given);
    const suite = describeSuite(given);
    const task = await describeTask(given, await followPlan(suite, given, store));
    const runner = suite.runner ?? task.plan.runner;
    const { command, coverage } = given;
    if (command) {
        leaveToPost(task);
        const options = {
            command,
            runner,
            changedFiles: await listChangedFiles(task.directory),
            collectsCoverage: coverage === true,
            namesCoverage: Array.isArray(coverage) && coverage.length > 0,
            retryLimit: given['retry-failed'],
            reusesPassed: given.rerun === 'failed',
        };
        return runWithCommand({ ...task, ...options }, store, () => pending.save(null));
    }
    const start = await pickFiles(task, runner);
    await announceShare(task, start.files);
    if (start.files.length === 0)
        return deliverReports({ ...task, start }, start, store);
    if (given.reports.length === 0)
        return;
    leaveToPost({ ...task, start });
    // `post-if` cannot read inputs or state.
    (0,index_js_namespaceObject.exportVariable)('PITCREW_SHARD_REPORTS', 'true');
}
async function post() {
    const file = pending.load();
    if (!file)
        return;
    const task = JSON.parse((0,external_node_fs_namespaceObject.readFileSync)(file, 'utf8'));
    const store = openRunStore(task.name, task.retentionDays);
    if (task.start)
        return deliverReports(task, task.start, store);
    const { resultFile, result } = writeResult(task, { ...emptyRound(), failure: 'was cancelled or timed out' });
    await store.uploadResult(resultFile, result);
    index_js_namespaceObject.log.warning(`Shard ${task.index} ${result.failure}.`);
}

;// CONCATENATED MODULE: ./actions/test-shard/src/index.ts



(0,index_js_namespaceObject.runAction)({ inputs: inputs, main: main, post: post });

