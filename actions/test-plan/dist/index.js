import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__ from "../../../packages/toolkit/dist/index.js";
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_tinyglobby_index_js_7fb08d3c__ from "../../../packages/vendor/dist/tinyglobby/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_artifacts_js_732ca193__ from "../../../packages/toolkit/dist/artifacts.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__ from "../../../packages/toolkit/dist/cache.js";
/******/ // The require scope
/******/ var __nccwpck_require__ = {};
/******/ 
/************************************************************************/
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
const index_js_namespaceObject = x({ ["Input"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.Input), ["Summary"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.Summary), ["UserError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.UserError), ["anyOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.anyOf), ["cancellation"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.cancellation), ["defineOutputs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.defineOutputs), ["formatDuration"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.formatDuration), ["input"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.input), ["job"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.job), ["log"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.log), ["mapConcurrently"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.mapConcurrently), ["messageOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.messageOf), ["networkTimeoutMs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.networkTimeoutMs), ["orUndefined"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.orUndefined), ["plural"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.plural), ["readJsonFile"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.readJsonFile), ["runAction"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.runAction), ["sequenceOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.sequenceOf), ["sleep"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.sleep) });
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

;// CONCATENATED MODULE: ./actions/test-plan/src/interface.ts


const inputs = {
    ...suiteInputs,
    shards: index_js_namespaceObject.input.integer({ min: 1, max: MAX_SHARDS }),
    'target-minutes': index_js_namespaceObject.input.number({ min: 0.001 }),
    'max-shards': index_js_namespaceObject.input.integer({ min: 1, max: MAX_SHARDS }),
};
const outputs = (0,index_js_namespaceObject.defineOutputs)(['matrix', 'total', 'plan-path']);

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_namespaceObject);
;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
;// CONCATENATED MODULE: ./packages/sharding/src/model/plan.ts

function shortDigest(value) {
    return (0,external_node_crypto_namespaceObject.createHash)('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 12);
}
function digestOf({ shards }) {
    return shortDigest(shards.map(({ files, parts }) => [files, parts]));
}
function filesOf({ shards }) {
    return shards.flatMap(({ files }) => files);
}
function cutFilesOf({ shards }) {
    return new Set(shards.flatMap(({ parts }) => parts.map(([file]) => file)));
}
/**
 * @param index from 1
 * @param splits false for shards that can run only whole files, which then go to the shard that has their rest
 */
function selectionOf({ shards }, index, splits) {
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

;// CONCATENATED MODULE: ./packages/sharding/src/runners/detect.ts




const PACKAGES = { jest: 'jest', vitest: 'vitest', playwright: '@playwright/test', mocha: 'mocha', cypress: 'cypress' };
const PYTHON_SETTINGS = (/* unused pure expression or super */ null && (['pyproject.toml', 'setup.cfg', 'tox.ini', 'requirements.txt', 'requirements-dev.txt']));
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
    const has = (...names) => names.some((name) => existsSync(path.join(directory, name)));
    const mentionsPytest = (name) => has(name) && readTextFile(path.join(directory, name)).includes('pytest');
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
        throw new UserError(`This project has ${found.join(' and ')}. Choose one with "runner".`);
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
        skipped: [...cutFilesOf(division)].map((file) => [file, timings.get(file)?.skipped ?? []]),
        // Without patterns, the times decide where new files go.
        isCommon: !isMadeByShard ||
            (!handling && (matched !== undefined || stored.size === 0) && digestOf(division) === digestOf(alone())),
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

;// CONCATENATED MODULE: ./actions/test-plan/src/main.ts






const DEFAULT_TARGET_MINUTES = 5;
const DEFAULT_MAX_SHARDS = 16;
const SHARDS_WITHOUT_TIMINGS = 4;
// A file limits the run when it is nearly all that the slowest shard does.
const LIMITING_SHARE = 0.95;
const duration = (seconds) => (0,index_js_namespaceObject.formatDuration)(seconds * 1000);
function chooseCount({ shards, 'target-minutes': target, 'max-shards': max }) {
    if (shards && max && shards > max)
        throw new index_js_namespaceObject.UserError(`Input "shards" is ${shards}, more than "max-shards" (${max}).`);
    if (shards && !target)
        return { shards, allowEmpty: false };
    return {
        targetSeconds: (target ?? DEFAULT_TARGET_MINUTES) * 60,
        max: max ?? Math.max(DEFAULT_MAX_SHARDS, shards ?? 0),
        untimed: shards ?? SHARDS_WITHOUT_TIMINGS,
    };
}
/** Says what was planned, and what keeps the run from being faster. */
function report(name, plan, count) {
    const { shards, unknown, longest } = plan;
    const files = filesOf(plan).length;
    const isTimed = unknown < files;
    const slowest = Math.max(...shards.map(({ seconds }) => seconds));
    const split = cutFilesOf(plan);
    const what = files > 0 ? `${(0,index_js_namespaceObject.plural)(files, 'file')} in ` : '';
    const lines = [`Planned ${what}${(0,index_js_namespaceObject.plural)(shards.length, 'shard')}.`];
    if (!isTimed)
        lines.push('There are no timings yet, so the files are dealt evenly. test-merge stores timings.');
    else
        lines.push(`The slowest should take ${duration(slowest)}; ${(0,index_js_namespaceObject.plural)(unknown, 'file')} had no timing.`);
    if (split.size > 0)
        lines.push(`Split by test: ${[...split].join(', ')}.`);
    if (runsInOneShard(plan))
        lines.push(`One shard runs all tests, because ${plan.handling?.reason}.`);
    let limit;
    if (isTimed && longest.seconds >= slowest * LIMITING_SHARE) {
        const longestPiece = split.has(longest.file) ? `A part of ${longest.file}` : longest.file;
        limit = `${longestPiece} takes ${duration(longest.seconds)} and limits the run: more shards cannot make it faster.`;
    }
    else if (isTimed && 'max' in count && slowest > count.targetSeconds && shards.length === count.max) {
        limit = `${(0,index_js_namespaceObject.plural)(count.max, 'shard')} cannot meet the target of ${duration(count.targetSeconds)}. Raise "max-shards".`;
    }
    else if (isTimed) {
        lines.push(`The longest file is ${longest.file} (${duration(longest.seconds)}).`);
    }
    index_js_namespaceObject.log.info(lines.join('\n'));
    if (limit)
        index_js_namespaceObject.log.notice(limit);
    const rows = shards.map((shard, at) => [
        at + 1,
        shard.files.length + shard.parts.length,
        isTimed ? duration(shard.seconds) : '',
    ]);
    new index_js_namespaceObject.Summary()
        .heading(`Test plan: ${name}`)
        .paragraph([...lines, limit ?? ''].join(' '))
        .details('Shards', new index_js_namespaceObject.Summary().table(['Shard', 'Files', 'Expected'], rows))
        .write();
}
async function main(given) {
    (0,cache_js_namespaceObject.checkCacheUrl)();
    const count = chooseCount(given);
    const suite = describeSuite(given);
    const store = openRunStore(suite.name, given['retention-days']);
    const plan = await store.agreeOnPlan((canBeStored) => planSuite(suite, count, canBeStored), true);
    checkIsPlanOf(suite, plan);
    report(suite.name, plan, count);
    const file = external_node_path_default().join(index_js_namespaceObject.job.makeTempDirectory('plan'), 'plan.json');
    (0,external_node_fs_namespaceObject.writeFileSync)(file, JSON.stringify(plan));
    const total = plan.shards.length;
    outputs.set({
        matrix: { include: plan.shards.map((_, at) => ({ index: at + 1, total })) },
        total,
        'plan-path': file,
    });
}

;// CONCATENATED MODULE: ./actions/test-plan/src/index.ts



(0,index_js_namespaceObject.runAction)({ inputs: inputs, main: main });

