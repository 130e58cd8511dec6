import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__ from "../../../packages/toolkit/dist/index.js";
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_tinyglobby_index_js_7fb08d3c__ from "../../../packages/vendor/dist/tinyglobby/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_sax_index_js_d8a3848e__ from "../../../packages/vendor/dist/sax/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_io_index_js_b7c053e1__ from "../../../packages/vendor/dist/io/index.js";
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
const index_js_namespaceObject = x({ ["Input"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.Input), ["Summary"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.Summary), ["UserError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.UserError), ["anyOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.anyOf), ["cancellation"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.cancellation), ["defineOutputs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.defineOutputs), ["detectEncoding"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.detectEncoding), ["escapeRegExp"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.escapeRegExp), ["formatDuration"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.formatDuration), ["input"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.input), ["job"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.job), ["log"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.log), ["messageOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.messageOf), ["networkTimeoutMs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.networkTimeoutMs), ["orUndefined"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.orUndefined), ["plural"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.plural), ["quoteWord"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.quoteWord), ["readJsonFile"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.readJsonFile), ["readTextFile"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.readTextFile), ["run"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.run), ["runAction"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.runAction), ["sequenceOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.sequenceOf), ["sleep"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.sleep), ["splitWords"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.splitWords) });
;// CONCATENATED MODULE: ./packages/sharding/src/runners/runner.ts
const RUNNER_NAMES = [
    'jest',
    'vitest',
    'playwright',
    'pytest',
    'mocha',
    'node',
    'go',
    'cypress',
    'rspec',
    'other',
];
/** The variable that names a file with the list of a shard's files. */
const runner_LIST_VARIABLE = 'PITCREW_FILES';
const RECIPES = '"Make, Maven and other tools" in docs/sharding.md';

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
    'split-files': index_js_namespaceObject.input.boolean().default('true'),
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

function digestOf({ shards }) {
    const assignment = shards.map(({ files, parts }) => [files, parts]);
    return (0,external_node_crypto_namespaceObject.createHash)('sha256').update(JSON.stringify(assignment)).digest('hex').slice(0, 12);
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

;// CONCATENATED MODULE: external "../../../packages/vendor/dist/tinyglobby/index.js"
var index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var index_js_y = (x) => (() => (x))
const tinyglobby_index_js_namespaceObject = index_js_x({ ["escapePath"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_tinyglobby_index_js_7fb08d3c__.escapePath), ["globSync"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_tinyglobby_index_js_7fb08d3c__.globSync) });
;// CONCATENATED MODULE: ./packages/sharding/src/reports/find-files.ts



const NEEDS_RESOLVING = /(^|\/)\.{0,2}(\/|$)|[\\:]/;
/** The one spelling of a path that plans, timings and reports use: relative to `directory`, with forward slashes. */
function find_files_relativeTo(directory, file) {
    if (!NEEDS_RESOLVING.test(file))
        return file;
    return external_node_path_default().relative(directory, external_node_path_default().resolve(directory, file)).replaceAll((external_node_path_default()).sep, '/') || '.';
}
/**
 * The files that the patterns match, relative to `directory` and sorted. A pattern that starts with `!` excludes.
 * One that is the path of a file means that file, whatever brackets its name has.
 */
function findFiles(patterns, directory) {
    const relative = (file) => find_files_relativeTo(directory, file);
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
    const pnpmFile = external_node_path_default().join(root, 'pnpm-workspace.yaml');
    const usePnpm = source === 'any' ? (0,external_node_fs_namespaceObject.existsSync)(pnpmFile) : source === 'pnpm-workspace.yaml';
    if (usePnpm)
        return expand(root, await pnpmPatterns(pnpmFile), pnpmFile);
    const file = external_node_path_default().join(root, 'package.json');
    const members = await expand(root, patternsOf(readOptionalManifest(root)), file);
    if (!(0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().join(root, '.yarnrc.yml')))
        return members;
    // In Yarn Berry a member can have members. Items added in the loop are visited too.
    const all = new Map(members.map((member) => [member.directory, member]));
    for (const { directory, manifest } of all.values()) {
        for (const member of await expand(directory, patternsOf(manifest), external_node_path_default().join(directory, 'package.json'))) {
            if (member.directory !== external_node_path_default().resolve(root))
                all.set(member.directory, member);
        }
    }
    return [...all.values()];
}
/** The packages that the patterns in `file` name. */
async function expand(root, patterns, file) {
    if (!Array.isArray(patterns) || !patterns.every((pattern) => typeof pattern === 'string')) {
        throw new index_js_namespaceObject.UserError(`The workspaces in ${file} must be a list of patterns.`);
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
        throw new index_js_namespaceObject.UserError(`The workspaces in ${file} cannot be searched for: ${(0,index_js_namespaceObject.messageOf)(error)}`);
    }
    return files
        .sort()
        .map((found) => external_node_path_default().resolve(root, external_node_path_default().dirname(found)))
        .filter((directory) => directory !== external_node_path_default().resolve(root))
        .map((directory) => ({ directory, manifest: readManifest(directory) }));
}
function patternsOf({ workspaces = [] }) {
    return typeof workspaces === 'object' && !Array.isArray(workspaces) ? (workspaces?.packages ?? []) : workspaces;
}
async function pnpmPatterns(file) {
    if (!(0,external_node_fs_namespaceObject.existsSync)(file))
        return [];
    const text = (0,index_js_namespaceObject.readTextFile)(file);
    const { parse } = await import('../../../packages/vendor/dist/yaml/index.js');
    try {
        return parse(text)?.packages ?? [];
    }
    catch (error) {
        throw new index_js_namespaceObject.UserError(`${file} is not valid YAML: ${(0,index_js_namespaceObject.messageOf)(error)}`);
    }
}
/** Each package after the ones that it depends on. A cycle is cut where it closes. */
function inDependencyOrder(packages) {
    const byName = new Map(packages.map((member) => [member.manifest.name, member]));
    const seen = new Set();
    const ordered = [];
    const visit = (member) => {
        if (!member || seen.has(member))
            return;
        seen.add(member);
        for (const [name] of dependenciesOf(member.manifest))
            visit(byName.get(name));
        ordered.push(member);
    };
    packages.forEach(visit);
    return ordered;
}

;// CONCATENATED MODULE: ./packages/sharding/src/runners/script.ts



const SINGLE_QUOTED = /'[^']*'/;
const DOUBLE_QUOTED = /"(?:\\.|[^"\\])*"/;
const BACKTICKED = /`[^`]*`/;
const ESCAPED = /\\./;
const COMMENT = /(?<!\S)#[^\n]*/;
const TOKEN = (0,index_js_namespaceObject.anyOf)([SINGLE_QUOTED, DOUBLE_QUOTED, BACKTICKED, ESCAPED, COMMENT, '&&', /./], 'gs');
const OWN_ARGUMENTS = /\$[@*]|\$\{[@*]\}/;
const FOLDER_OPTIONS = ['--prefix', '-C', '--dir', '--cwd', '-w', '--workspace'];
// With one of these, the text does not tell whose package.json has the script.
const OTHER_PACKAGES = ['-ws', '--workspaces', 'workspace', 'workspaces', '-r', '--recursive', '-F', '--filter'];
const MAX_DEPTH = 5;
const unquote = (word) => (0,index_js_namespaceObject.orUndefined)(() => (0,index_js_namespaceObject.splitWords)(word).join(' ')) ?? word;
/** `splitWords` cannot do this: it knows no `&&`, `|` or comments, and does not say where a word ends. */
function callsIn(script, start) {
    const calls = [];
    let call;
    let directory = start;
    let depth = 0;
    for (const { 0: token, index } of script.matchAll(TOKEN)) {
        if (token === '(')
            depth++;
        if (token === ')')
            depth--;
        if (depth <= 0 && /^(&&|[;|\n])$/.test(token)) {
            if (call?.words[0] === 'cd')
                directory = external_node_path_default().resolve(directory, unquote(call.words[1] ?? ''));
            call = undefined;
        }
        else if (!/^(\s|\\\n)$|^#./.test(token) && (token !== '#' || call?.end === index)) {
            if (!call) {
                call = { words: [], end: -1, directory, isFallback: script.slice(0, index).trimEnd().endsWith('||') };
                calls.push(call);
            }
            call.words.push((call.end === index ? call.words.pop() : '') + token);
            call.end = index + token.length;
        }
    }
    return calls;
}
/** The call that has "$@", or else the last. But `tee` would take test files for its own, and overwrite them. */
function receiverIn(script, directory) {
    const calls = callsIn(script, directory);
    const chosen = calls.find(({ words }) => OWN_ARGUMENTS.test(words.join(' ')));
    return chosen ?? calls.findLast(({ words }) => words[0] !== 'tee') ?? { words: [], end: script.length, directory };
}
/** The package script that a call runs, with those that npm runs before and after it. */
function script_scriptOf(call) {
    const manager = call.words.findIndex((word) => /^(npm|pnpm|yarn|bun)$/.test(word));
    if (manager === -1)
        return undefined;
    const words = call.words.slice(manager + 1).map(unquote);
    let { directory } = call;
    let name;
    for (let word = words.shift(); word !== undefined && word !== '--'; word = words.shift()) {
        // Only npm has options of its own after the script's name.
        if (name !== undefined && call.words[manager] !== 'npm')
            break;
        const [option, value] = splitOption(word);
        if (OTHER_PACKAGES.includes(option))
            return undefined;
        if (FOLDER_OPTIONS.includes(option))
            directory = external_node_path_default().resolve(directory, value ?? words.shift() ?? '');
        else if (!/^(-|run$|run-script$)/.test(word))
            name ??= word === 't' ? 'test' : word;
    }
    const scripts = readOptionalManifest(directory).scripts ?? {};
    const text = (key) => (typeof scripts[key] === 'string' ? scripts[key] : '');
    const main = text(name ?? '');
    return main ? { pre: text(`pre${name}`), main, post: text(`post${name}`), directory } : undefined;
}
/** The call that gets the arguments, and then that of each package script that it leads to. */
function chainOf(command, directory) {
    const chain = [];
    let call = receiverIn(command, directory);
    while (call && chain.length <= MAX_DEPTH) {
        chain.push(call);
        const script = script_scriptOf(call);
        // A package manager adds arguments to the very end of a script.
        call = script && callsIn(script.main, script.directory).at(-1);
    }
    return chain;
}
/** Every program that a command starts, in order, with package scripts replaced by their programs. */
function script_programsOf(command, directory, depth = 0) {
    return callsIn(command, directory).flatMap((call) => {
        const script = depth < MAX_DEPTH && script_scriptOf(call);
        if (!script)
            return call;
        const inner = script_programsOf([script.pre, script.main, script.post].join('\n'), script.directory, depth + 1);
        // The call stays, as it may have a wrapper or options: `nyc npm test -- --bail`.
        return [call, ...inner];
    });
}
/** Of the options, those that the command does not give already. Jest and Vitest fail on one that comes twice. */
function notYetGiven({ command, directory }, options) {
    // Both take --passWithNoTests as --pass-with-no-tests too.
    const nameOf = (word) => (word.split('=')[0] ?? '').replace(/\b-/g, '').toLowerCase();
    const given = new Set(chainOf(command, directory).flatMap(({ words }) => words.map(nameOf)));
    return options.filter((option) => !given.has(nameOf(option)));
}
/** Each npm on the way takes the arguments for its own, up to a `--`. */
function separatorsFor(command, directory) {
    let missing = 0;
    for (const { words } of chainOf(command, directory)) {
        if (!words.includes('npm'))
            break;
        missing += 1 - words.slice(words.indexOf('npm')).filter((word) => word === '--').length;
    }
    return Math.max(missing, 0);
}
/** The user's command, made to pass on the shell's arguments. */
function withArguments(command, directory) {
    const script = command.replaceAll('\r\n', '\n').trim();
    if (OWN_ARGUMENTS.test(script))
        return script;
    const { end } = receiverIn(script, directory);
    return `${script.slice(0, end)}${' --'.repeat(separatorsFor(script, directory))} "$@"${script.slice(end)}`;
}
/** Splits `--name=value`. A word without `=` has no value. */
function splitOption(word) {
    const index = word.indexOf('=');
    return index < 0 ? [word] : [word.slice(0, index), word.slice(index + 1)];
}

;// CONCATENATED MODULE: ./packages/sharding/src/runners/detect.ts





const PROGRAMS = [
    ['jest', /^(jest|(react-scripts|craco) test)\b/],
    ['vitest', /^vitest\b/],
    ['playwright', /^playwright test\b/],
    ['pytest', /^py\.?test\b/],
    ['mocha', /^(_|ts-)?mocha\b/],
    ['go', /^(go test|gotestsum)\b/],
    ['cypress', /^cypress run\b/],
    ['rspec', /^rspec\b/],
];
const PACKAGES = { jest: 'jest', vitest: 'vitest', playwright: '@playwright/test', mocha: 'mocha', cypress: 'cypress' };
const PYTHON_SETTINGS = ['pyproject.toml', 'setup.cfg', 'tox.ini', 'requirements.txt', 'requirements-dev.txt'];
/** These are reached through the environment, wherever in the command they are. */
const needsNoArguments = (runner) => runner === 'go' || runner === 'node';
/** The runner that gets the arguments at the end of a command, also through package scripts, or one that needs none. */
function runnerOfCommand(command, directory) {
    const receiver = chainOf(command, directory).at(-1);
    const others = script_programsOf(command, directory).flatMap((call) => runnerOfCall(call) ?? []);
    return (receiver && runnerOfCall(receiver)) ?? others.find(needsNoArguments);
}
function runnerOfCall({ words }) {
    for (const [index, word] of words.entries()) {
        const program = /^(?:[^=]*\/)?([\w.-]+?)(?:\.[cm]?js|@.*)?$/.exec(unquote(word).replace(/^\(|\)$/g, ''))?.[1];
        if ((program === 'node' || program === 'tsx') && words.includes('--test', index))
            return 'node';
        if (program === 'go' && words[index + 1] === '-C' && words[index + 3] === 'test')
            return 'go';
        if (!program)
            continue;
        const call = `${program} ${words[index + 1]}`;
        // The whole name must match: jest-setup.sh is no runner.
        const found = PROGRAMS.find(([, pattern]) => [program, call].includes(pattern.exec(call)?.[0] ?? ''));
        if (found)
            return found[0];
    }
    return undefined;
}
/** Whether the command may have more to do after its tests, which their failure would keep it from. */
function goesOnAfterTests(runner, command, directory) {
    const programs = programsOf(command, directory).filter((call) => call.words[0] !== 'tee' && !scriptOf(call));
    if (runner === 'other')
        return programs.length > 1;
    // If the text does not name the runner, make or a script starts it.
    return programs.findIndex((call) => runnerOfCall(call) === runner) !== programs.length - 1;
}
function runnerOfFiles(files) {
    return files.length > 0 && files.every((file) => file.endsWith('.go')) ? 'go' : undefined;
}
/** The runner of the `test` script, or else the only one that the project has. */
function runnerOfProject(directory) {
    const { scripts, dependencies, devDependencies } = readOptionalManifest(directory);
    const scripted = typeof scripts?.test === 'string' && runnerOfCommand(scripts.test, directory);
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

;// CONCATENATED MODULE: ./packages/sharding/src/runners/unsplittable.ts
// Commands whose verdict shards could not keep. One shard runs such a command as it is.







/** Options by which a runner makes its own split, or chooses tests by what an earlier run left. */
const OPTIONS = {
    jest: ['--shard', '--filter', '--onlyFailures', '--only-failures', '-f'],
    vitest: ['--shard', '--merge-reports'],
    playwright: ['--shard', '--last-failed'],
    pytest: [
        '--splits',
        '--num-shards',
        '--test-group-count',
        '--lf',
        '--last-failed',
        '--sw',
        '--stepwise',
        '--testmon',
    ],
    // V8 describes branches and functions differently in each run, so their merged share is not the real one.
    node: ['--test-shard', '--test-rerun-failures', '--test-coverage-branches', '--test-coverage-functions'],
};
const READS_COVERAGE = /(^|[ /])(coverage|cover|c8)( |$)|check-?cov/;
const C8_SETTINGS = ['.c8rc', '.c8rc.json', '.nycrc', '.nycrc.json'];
const PNPM_FILTER_PATTERN = /(-F|--filter)[= ]\S*(\*|\.\.\.)\S*/;
const PNPM_TWO_FILTERS = /--filter.*--filter\S*/;
const MANY_PACKAGES = [
    /\b(turbo|lerna|nx) /,
    /\byarn workspaces /,
    (0,index_js_namespaceObject.sequenceOf)([/\bpnpm .*/, (0,index_js_namespaceObject.anyOf)(['-r', '--recursive', PNPM_FILTER_PATTERN, PNPM_TWO_FILTERS]), / |$/]),
    /\bnpm (?:(?!-- ).)*(-ws|--workspaces)\b/,
];
const textOf = ({ words }) => words.map(unquote).join(' ');
const has = ({ words }, program) => words.some((word) => external_node_path_default().basename(word) === program);
/** c8 has the same trouble with V8's branches, and no hook sees its thresholds. */
function checksCoverageWithC8(call) {
    if (!has(call, 'c8'))
        return false;
    const files = C8_SETTINGS.map((name) => external_node_path_default().join(call.directory, name)).filter((file) => (0,external_node_fs_namespaceObject.existsSync)(file));
    const { c8 } = readOptionalManifest(call.directory);
    const settings = [JSON.stringify(c8 ?? {}), ...files.map((file) => (0,index_js_namespaceObject.readTextFile)(file))].join('\n');
    const inCommand = /\s(--100|(--)?check-?coverage|-c|--config)(\s|=|$)/i.test(textOf(call));
    return inCommand || /"(100|check-?coverage)"\s*:\s*true|"extends"/i.test(settings);
}
function ignoresFailure(call, previous) {
    const succeeds = /^(true|:|exit 0|echo\b.*)$/.test(textOf(call));
    return call.isFallback === true && succeeds && previous !== undefined && runnerOfCall(previous) !== undefined;
}
/** Why only the command's exit code can tell the verdict. */
function whyOpaque(runner, command, directory, hasFiles) {
    const programs = script_programsOf(command, directory);
    const ignoring = programs.find((call, at) => ignoresFailure(call, programs[at - 1]));
    if (ignoring)
        return `"|| ${textOf(ignoring)}" lets failed tests pass`;
    if (OWN_ARGUMENTS.test(command) || command.includes(runner_LIST_VARIABLE))
        return undefined;
    const receiver = chainOf(command, directory).at(-1);
    if (!receiver)
        return undefined;
    const text = textOf(receiver);
    if (!runnerOfCall(receiver) && MANY_PACKAGES.some((pattern) => pattern.test(text))) {
        return `"${text}" starts the tests of several packages. Shard each package under its own "name"`;
    }
    if (needsNoArguments(runner))
        return undefined;
    if (/^(make .*\b(test|check)|(\.\/)?(mvnw?|gradlew?) )/.test(text) && (hasFiles || runner !== 'other')) {
        return `"${text}" does not pass on test files. See ${RECIPES}`;
    }
    const named = programs.map(runnerOfCall).find(Boolean);
    const isHidden = /^\(|^(ba|z)?sh .*-\w*c /.test(text) || !runnerOfCall(receiver);
    // With files and no runner, they are meant for the last program.
    if (named && isHidden && (runner !== 'other' || !hasFiles)) {
        return `arguments at the end of the command would not reach ${named}. Run it last, or write "$@" after it`;
    }
    return undefined;
}
/** An option of the runner, in its own call or passed on by a package manager. */
function whyByOption(runner, runs, chain) {
    const passedOn = chain.flatMap(({ words }) => (words.includes('--') ? words.slice(words.indexOf('--')) : []));
    const option = [...runs.flatMap(({ words }) => words), ...passedOn].find((word) => OPTIONS[runner]?.includes(splitOption(word)[0]));
    return option && `${option} gives another result for a part of the tests`;
}
function whyByCoverage(runs, programs) {
    if (programs.some(checksCoverageWithC8)) {
        return `c8's thresholds cannot be computed from parts of a run. Use test-merge's "coverage-threshold"`;
    }
    const lastRun = runs.at(-1);
    const later = lastRun ? programs.slice(programs.indexOf(lastRun) + 1) : [];
    // A hook hands nyc's thresholds on.
    const reader = later.find((call) => READS_COVERAGE.test(textOf(call)) && !has(call, 'nyc') && !script_scriptOf(call));
    return reader && `"${textOf(reader)}" needs the coverage of all tests. Leave that to test-merge`;
}
/** For the runners that are reached through the environment. */
function whyByEnvironment(runner, runs, programs) {
    const text = programs.map(textOf).join('\n');
    if (runner === 'go' && /\/go test\b|\bPATH=(?!\$\{?PATH)/.test(text)) {
        return 'the command does not take "go" from the PATH of the step';
    }
    if (runner !== 'node')
        return undefined;
    if (runs.length > 1)
        return 'the command starts "node --test" more than once';
    if (/test-isolation[= ]none/.test(text))
        return 'its files share one process';
    const isReplaced = /\bNODE_OPTIONS=(?!.*\$\{?NODE_OPTIONS)/.test(text);
    return isReplaced ? 'the command replaces NODE_OPTIONS. Add "$NODE_OPTIONS" to its value' : undefined;
}
/** @param hasFiles whether the user names the test files */
function whyUnsplittable(runner, command, directory, hasFiles) {
    const opaque = whyOpaque(runner, command, directory, hasFiles);
    if (opaque)
        return { reason: opaque, isOpaque: true };
    const programs = script_programsOf(command, directory);
    const runs = programs.filter((call) => runnerOfCall(call) === runner && !script_scriptOf(call));
    const reason = whyByOption(runner, runs, chainOf(command, directory)) ??
        whyByCoverage(runs, programs) ??
        whyByEnvironment(runner, runs, programs);
    return reason ? { reason } : undefined;
}

;// CONCATENATED MODULE: ./packages/sharding/src/runners/targets.ts







const NPM_ALL = /^(-ws|--workspaces(=true)?)$/;
const NPM_SOME = /^(?:-w|--workspace)(?:=(.*))?$/;
const PNPM_ALL = (0,index_js_namespaceObject.anyOf)([
    /^pnpm (?:-r|--recursive) (?:run )?([\w:.-]+)$/,
    /^pnpm (?:run )?(?:-r|--recursive) ([\w:.-]+)$/,
]);
const targets_MAX_DEPTH = 5;
/** The call that a command comes down to, if it and the package scripts on the way do nothing else. */
function soleCallOf(command, directory, depth = 0) {
    const [call, ...others] = callsIn(command, directory);
    if (!call || others.length > 0)
        return undefined;
    const script = /^(npm|pnpm|yarn) (run )?[\w:.-]+$/.test(call.words.join(' ')) && script_scriptOf(call);
    if (!script)
        return call;
    return script.pre || script.post || depth > targets_MAX_DEPTH ? undefined : soleCallOf(script.main, directory, depth + 1);
}
async function npmParts([, ...words], directory) {
    const kept = [];
    const filters = [];
    let isAll = false;
    for (let word = words.shift(); word !== undefined; word = words.shift()) {
        const some = NPM_SOME.exec(word);
        if (word === '--')
            kept.push(word, ...words.splice(0));
        else if (some)
            filters.push(unquote(some[1] ?? words.shift() ?? ''));
        else if (NPM_ALL.test(word))
            isAll = true;
        else
            kept.push(word);
    }
    if ((!isAll && filters.length === 0) || kept.includes('--include-workspace-root'))
        return [];
    const members = await findMembers(directory, 'package.json');
    const matches = (filter, member) => filter === member.manifest.name ||
        [member.directory, external_node_path_default().dirname(member.directory)].includes(external_node_path_default().resolve(directory, filter));
    // What is not understood is left to npm.
    if (!filters.every((filter) => members.some((member) => matches(filter, member))))
        return [];
    return members
        .filter((member) => filters.length === 0 || filters.some((filter) => matches(filter, member)))
        .map((member) => find_files_relativeTo(directory, member.directory))
        .map((folder) => ({ folder, command: `npm --workspace=${(0,index_js_namespaceObject.quoteWord)(folder)} ${kept.join(' ')}` }));
}
async function pnpmParts(words, directory) {
    const name = PNPM_ALL.exec(words.join(' '))?.slice(1).join('');
    if (!name)
        return [];
    return (await findMembers(directory, 'pnpm-workspace.yaml'))
        .filter(({ manifest }) => manifest.scripts?.[name])
        .map((member) => find_files_relativeTo(directory, member.directory))
        .map((folder) => ({ folder, command: `pnpm --dir=${(0,index_js_namespaceObject.quoteWord)(folder)} run ${name}` }));
}
/** @param hasFiles whether the user names the test files */
async function targetsOf(command, directory, runner, hasFiles) {
    const words = soleCallOf(command, directory)?.words ?? [];
    const parts = await (words[0] === 'npm' ? npmParts : pnpmParts)(words, directory);
    if (parts.length === 0) {
        return [{ folder: '.', command, runner, unsplittable: whyUnsplittable(runner, command, directory, hasFiles) }];
    }
    return parts.map((part) => {
        // A package's runner counts as the suite's only if it is the only package.
        const own = runnerOfCommand(part.command, directory) ?? (parts.length === 1 ? runner : 'other');
        const isUnknown = own === 'other' && !(hasFiles && parts.length === 1);
        const unknown = isUnknown ? { reason: 'its script starts no known test runner', isOpaque: true } : undefined;
        return { ...part, runner: own, unsplittable: whyUnsplittable(own, part.command, directory, hasFiles) ?? unknown };
    });
}
/** The target with the deepest folder that holds a file. */
function targetOf(targets, file) {
    if (targets.length === 1)
        return targets[0];
    const holding = targets.filter(({ folder }) => `${file}/`.startsWith(`${folder}/`));
    return holding.sort((a, b) => b.folder.length - a.folder.length)[0];
}

;// CONCATENATED MODULE: external "node:fs/promises"
const promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs/promises");
;// CONCATENATED MODULE: external "node:util"
const external_node_util_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");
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
;// CONCATENATED MODULE: ./packages/sharding/src/reports/entries.ts

const DETAILS_LENGTH = 16_000;
/** Text from a test, without colours and cut to a length that can be stored for every test. */
function shorten(text, length = DETAILS_LENGTH) {
    if (!text)
        return undefined;
    const plain = (0,external_node_util_namespaceObject.stripVTControlCharacters)(text.slice(0, length)).trim();
    return (text.length > length ? `${plain}…` : plain) || undefined;
}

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
const OUTPUT_LENGTH = 4000;
const MESSAGE_LENGTH = 1000;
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
            test.output = ((test.output ?? '') + text).slice(-OUTPUT_LENGTH);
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
        if (!suite.hasFailure && (Number(errors) > 0 || Number(failures) > 0)) {
            const message = 'The report counts failures or errors here, but lists no test for them.';
            this.#addCase({ ...this.#newCase({ name: 'Error outside of a test' }), status: 'failed', message });
        }
        this.#suites.pop();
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
        test.message = shorten(test.message, MESSAGE_LENGTH);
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

;// CONCATENATED MODULE: ./packages/sharding/src/runners/adapters/cypress.ts



const DEFAULT_SPECS = 'cypress/e2e/**/*.cy.{js,jsx,ts,tsx}';
const CHOOSES_SPECS = (0,index_js_namespaceObject.anyOf)(['specPattern', '--component', '--config-file', '--project', /\s-[CP]\s/], 'i');
// --spec takes globs, separated by commas. A character in brackets stands for itself, and "?" for a comma.
const asGlob = (file) => file.replace(/[[\]*?(){}!]/g, (found) => (found === '!' ? '?' : `[${found}]`)).replaceAll(',', '?');
const cypress = {
    defaultCommand: 'cypress run',
    list({ command, directory }) {
        const settings = findFiles(['cypress.config.*'], directory).map((file) => (0,index_js_namespaceObject.readTextFile)(external_node_path_default().join(directory, file)));
        if (CHOOSES_SPECS.test([command, ...settings].join('\n'))) {
            throw new index_js_namespaceObject.UserError('Cypress cannot list its specs, and this project chooses its own. Give them as "files".');
        }
        return findFiles([DEFAULT_SPECS], directory);
    },
    argumentLength: (file) => Buffer.byteLength(asGlob(file)),
    prepare: ({ folder }, { files }) => ({
        args: [
            ...(files.length > 0 ? ['--spec', files.map(asGlob).join(',')] : []),
            ...['--reporter', 'junit'],
            ...['--reporter-options', `mochaFile=${external_node_path_default().join(folder, '[hash].xml')},includePending=true`],
        ],
        read: () => readReports(findFiles(['*.xml'], folder), folder, false),
    }),
};

;// CONCATENATED MODULE: ./packages/sharding/src/hook-path.ts

/** Hooks are not bundled: they run in the user's Node or Python. This module and the bundles are equally deep. */
function hookPath(name) {
    return external_node_path_default().join(import.meta.dirname, '../../../packages/sharding/src/hooks', name);
}

;// CONCATENATED MODULE: external "../../../packages/vendor/dist/io/index.js"
var io_index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var io_index_js_y = (x) => (() => (x))
const io_index_js_namespaceObject = io_index_js_x({ ["which"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_io_index_js_b7c053e1__.which) });
;// CONCATENATED MODULE: ./packages/sharding/src/runners/hook.ts


const resultsIn = (folder) => external_node_path_default().join(folder, 'results.jsonl');
/** The variables that give the hooks their task. */
function connectHooks({ directory, folder }, request) {
    const selection = external_node_path_default().join(folder, 'selection.json');
    if (request) {
        const absolute = (file) => external_node_path_default().resolve(directory, file);
        const byFile = (values) => Object.fromEntries(values.map(([file, value]) => [absolute(file), value]));
        const task = {
            ...request,
            files: request.files.map(absolute),
            planned: request.planned.map(absolute),
            estimates: byFile(request.estimates),
            only: byFile(request.only),
            except: byFile(request.except),
        };
        (0,external_node_fs_namespaceObject.writeFileSync)(selection, JSON.stringify(task));
    }
    return { PITCREW_SELECTION: request && selection, PITCREW_RESULTS: resultsIn(folder) };
}
function hook_readHooks({ folder }) {
    const lines = (0,external_node_fs_namespaceObject.existsSync)(resultsIn(folder)) ? (0,external_node_fs_namespaceObject.readFileSync)(resultsIn(folder), 'utf8').split('\n') : [];
    // What follows the last line end is empty, or was cut off by a crash.
    const records = lines.slice(0, -1).map((line) => JSON.parse(line));
    const findings = records.filter((record) => record.kind === 'found');
    const exit = records.findLast((record) => record.kind === 'exit');
    return {
        exitCode: exit?.code,
        foundNoTests: exit?.foundNoTests ?? false,
        mayHaveStopped: records.some((record) => record.kind === 'stopped'),
        entries: records.filter((record) => record.kind === 'case' || record.kind === 'file'),
        found: findings.length > 0 ? findings.flatMap(({ files }) => files) : undefined,
        thresholds: records.filter((record) => record.kind === 'thresholds'),
    };
}

;// CONCATENATED MODULE: ./packages/sharding/src/runners/command.ts







/** Splits files so that each part fits a command line, also one that npm or cmd.exe passes on as a single string. */
function command_splitToFit(files, lengthOf, platform = process.platform) {
    const limit = platform === 'win32' ? 6000 : 100_000;
    const batches = [];
    let used = Infinity;
    for (const file of files) {
        // With a separator and quotes.
        const length = lengthOf(file) + 3;
        used += length;
        if (used > limit) {
            batches.push([]);
            used = length;
        }
        batches.at(-1)?.push(file);
    }
    return batches;
}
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
function nodeOptions({ command, directory }, { preload = [] }) {
    const words = script_programsOf(command, directory).flatMap((call) => call.words);
    const hasNyc = words.some((word) => /(^|\/)nyc(\.js)?$/.test(word));
    const hooks = hasNyc ? [...preload, 'nyc-hook.cjs'] : preload;
    if (hooks.length === 0)
        return {};
    const options = hooks.map((name) => `--require ${JSON.stringify(hookPath(name))}`);
    return {
        NODE_OPTIONS: [process.env.NODE_OPTIONS, ...options].filter(Boolean).join(' '),
        PITCREW_NYC_CHECKS_LATER: hasNyc && words.includes('check-coverage') ? '1' : undefined,
    };
}
/** With no request the hooks only list the tests, and the output is captured. */
async function command_runCommand(context, call, request) {
    const { command, directory, folder } = context;
    const [shell, ...flags] = await findShell();
    // Git's bash on Windows expands brackets and braces in its own arguments, so both parts are in a file.
    const file = external_node_path_default().join(folder, 'command.sh');
    const script = call.args.length > 0 ? withArguments(command, directory) : command.replaceAll('\r\n', '\n');
    (0,external_node_fs_namespaceObject.writeFileSync)(file, `set -- ${call.args.map(index_js_namespaceObject.quoteWord).join(' ')}; ${script}\n`);
    return (0,index_js_namespaceObject.run)(shell, [...flags, file.replaceAll((external_node_path_default()).sep, '/')], {
        cwd: directory,
        env: {
            PATH: [call.programs, searchPath(directory)].filter(Boolean).join((external_node_path_default()).delimiter),
            ...connectHooks(context, request),
            ...nodeOptions(context, call),
            ...call.env,
        },
        output: request ? 'inherit' : 'capture',
        check: false,
    });
}
/** Runs the command in the way that lists the tests, and returns what it printed. */
async function ask(context, call) {
    const { ok, stdout, stderr } = await command_runCommand(context, call);
    if (ok)
        return stdout;
    const said = `${stdout.trim().slice(-2000)}\n${stderr.trim().slice(-2000)}`.trim();
    throw new index_js_namespaceObject.UserError(`"${context.command}" failed when asked for its tests. Correct that, or give "files".\n${said}`);
}
async function listWithHook(context, call) {
    await ask(context, call);
    return hook_readHooks(context).found ?? [];
}

;// CONCATENATED MODULE: external "node:readline"
const external_node_readline_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:readline");
;// CONCATENATED MODULE: ./packages/sharding/src/runners/adapters/go-events.ts


const STATUSES = { pass: 'passed', fail: 'failed', skip: 'skipped' };
const PANIC = /^(panic|fatal error): /m;
const go_events_OUTPUT_LENGTH = 16_000;
function parse(line) {
    try {
        return line.startsWith('{') ? JSON.parse(line) : { Output: `${line}\n` };
    }
    catch {
        return { Output: `${line}\n` };
    }
}
/** @param retries treats a test that runs again as a retry */
async function readGoEvents(file, retries) {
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
        if (earlier && earlier.status !== 'passed' && status !== 'failed') {
            if (retries && earlier.status === 'failed' && status === 'passed')
                earlier.status = 'flaky';
            return;
        }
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
        if (isCutOff || PANIC.test(details))
            test.crashed = true;
        // A test that fails by itself says why.
        if (/^\s*--- FAIL: .*\n$/.test(test.details) && withFailedSubtest.has(key))
            test.failedBySubtest = true;
        for (let end = key.lastIndexOf('/'); end > name.length; end = key.lastIndexOf('/', end - 1)) {
            withFailedSubtest.add(key.slice(0, end));
        }
    }
    for await (const line of (0,external_node_readline_namespaceObject.createInterface)((0,external_node_fs_namespaceObject.createReadStream)(file))) {
        const event = parse(line);
        const { Action = '', Package: name = event.ImportPath ?? '', Test, Output } = event;
        const key = `${name} ${Test}`;
        const status = STATUSES[Action];
        if (Output)
            outputs.set(key, ((outputs.get(key) ?? '') + Output).slice(-go_events_OUTPUT_LENGTH));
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

;// CONCATENATED MODULE: ./packages/sharding/src/runners/adapters/go.ts







// On the command line a package is its import path.
const MODULE_PATH_LENGTH = 60;
const eventsIn = (folder) => external_node_path_default().join(folder, 'events.jsonl');
/** Puts a `go` on PATH that sees the arguments as the shell has expanded them. */
function withShim({ folder }) {
    const programs = external_node_path_default().join(folder, 'bin');
    const start = [process.execPath, hookPath('go-shim.cjs')];
    (0,external_node_fs_namespaceObject.mkdirSync)(programs);
    (0,external_node_fs_namespaceObject.writeFileSync)(external_node_path_default().join(programs, 'go'), `#!/bin/sh\nexec ${start.map(index_js_namespaceObject.quoteWord).join(' ')} "$@"\n`, { mode: 0o755 });
    if (process.platform === 'win32')
        (0,external_node_fs_namespaceObject.writeFileSync)(external_node_path_default().join(programs, 'go.cmd'), `@"${start.join('" "')}" %*\r\n`);
    return { args: [], programs, env: { PITCREW_GO_SHIM: programs, PITCREW_GO_EVENTS: eventsIn(folder) } };
}
// The unit is a package, named by its folder.
const go = {
    defaultCommand: 'go test ./...',
    list: (context) => listWithHook(context, withShim(context)),
    argumentLength: (folder) => Buffer.byteLength(folder) + MODULE_PATH_LENGTH,
    prepare(context) {
        const words = script_programsOf(context.command, context.directory).flatMap((call) => call.words);
        const retries = words.some((word) => word.startsWith('--rerun-fails'));
        return { ...withShim(context), read: () => readGoEvents(eventsIn(context.folder), retries) };
    },
};

;// CONCATENATED MODULE: ./packages/sharding/src/runners/adapters/jest.ts






function statusOf({ status, invocations = 1 }) {
    if (status === 'passed')
        return invocations > 1 ? 'flaky' : 'passed';
    return status === 'failed' ? 'failed' : 'skipped';
}
function* entriesOf({ name: file, status, message, startTime, endTime, assertionResults, }) {
    for (const test of assertionResults) {
        yield {
            kind: 'case',
            file,
            name: [...test.ancestorTitles, test.title].join(' › '),
            status: statusOf(test),
            seconds: (test.duration ?? 0) / 1000,
            details: (test.failureMessages?.length ? test.failureMessages : test.retryReasons)?.join('\n\n'),
        };
    }
    if (status === 'failed' && !assertionResults.some((test) => test.status === 'failed')) {
        yield { kind: 'case', file, name: 'Error outside of a test', status: 'failed', seconds: 0, details: message };
    }
    yield { kind: 'file', file, seconds: (endTime - startTime) / 1000 };
}
function checkCommand(context) {
    if (notYetGiven(context, ['--outputFile']).length > 0)
        return;
    throw new index_js_namespaceObject.UserError('The command has --outputFile, which the action needs for itself. Use the output "report-path".');
}
// Jest's own JSON leaves the user's reporters as they are, and a filter selects exactly with no long command line.
const jest = {
    defaultCommand: 'jest',
    async list(context) {
        checkCommand(context);
        const printed = await ask(context, { args: ['--listTests', '--json'] });
        return JSON.parse(printed.match(/^\[(".*")?\]$/gm)?.at(-1) ?? '[]');
    },
    prepare(context, request) {
        checkCommand(context);
        const report = external_node_path_default().join(context.folder, 'jest.json');
        const args = ['--json', `--outputFile=${report}`];
        if (!request.everything)
            args.push(`--filter=${hookPath('jest-filter.cjs')}`);
        // The user's patterns may give this shard only files that Jest leaves out.
        if (!request.everything && !request.isListed)
            args.push(...notYetGiven(context, ['--passWithNoTests']));
        if (request.collectsCoverage) {
            const folder = notYetGiven(context, [`--coverageDirectory=${context.folder}/coverage`]);
            args.push('--coverage', '--coverageReporters=json', ...folder);
        }
        return {
            args,
            read() {
                if (!(0,external_node_fs_namespaceObject.existsSync)(report))
                    return [];
                return (0,index_js_namespaceObject.readJsonFile)(report).testResults.values().flatMap(entriesOf);
            },
        };
    },
};

;// CONCATENATED MODULE: ./packages/sharding/src/runners/adapters/mocha.ts




const DEFAULT_SPEC = 'test/*.{js,cjs,mjs}';
const hook = () => `--require=${hookPath('mocha-hook.cjs')}`;
// Mocha adds file arguments to the `spec` of its configuration, so a hook selects in their place.
const mocha = {
    defaultCommand: 'mocha',
    list: (context) => listWithHook(context, { args: [hook()] }),
    prepare({ directory }, { planned, isListed, everything }) {
        // Mocha stops before it calls the hook unless it finds some file itself. But an argument replaces its default.
        const needsFile = !isListed && !everything && findFiles([DEFAULT_SPEC], directory).length === 0;
        const anyFile = needsFile ? planned.slice(0, 1).map((file) => external_node_path_default().resolve(directory, file)) : [];
        return { args: [hook(), ...anyFile] };
    },
};

;// CONCATENATED MODULE: ./packages/sharding/src/runners/adapters/node.ts

const preload = ['node-hook.cjs'];
// Options must come before Node's patterns, and files would add to those. So a hook works on the real arguments.
const node = {
    defaultCommand: 'node --test',
    list: (context) => listWithHook(context, { args: [], preload }),
    argumentLength: (file) => Buffer.byteLength(file),
    prepare: () => ({ args: [], preload }),
};

;// CONCATENATED MODULE: ./packages/sharding/src/runners/adapters/other.ts




/** Any other tool. It gets its files as arguments, or reads them from the list if its command names that. */
const other_other = {
    defaultCommand: '',
    list() {
        throw new index_js_namespaceObject.UserError(`No known test runner was found to ask for its tests. Give "files", or "runner". See ${RECIPES}.`);
    },
    argumentLength: (file) => Buffer.byteLength(file),
    prepare({ command, folder }, { files }) {
        const list = external_node_path_default().join(folder, 'files.txt');
        (0,external_node_fs_namespaceObject.writeFileSync)(list, files.map((file) => `${file}\n`).join(''));
        const env = { [runner_LIST_VARIABLE]: list };
        if (command.includes(runner_LIST_VARIABLE))
            return { args: [], env };
        return { args: files.map((file) => (file.startsWith('-') ? `./${file}` : file)), env };
    },
};

;// CONCATENATED MODULE: ./packages/sharding/src/runners/adapters/playwright.ts




// Unlike --reporter, this variable adds to the user's reporters.
const reporter = () => ({ PW_TEST_REPORTER: hookPath('playwright-reporter.cjs') });
// Playwright takes arguments as regular expressions. Its --test-list drops tests that a helper module declares.
function exactly(file, directory) {
    return `/^${(0,index_js_namespaceObject.escapeRegExp)(external_node_path_default().resolve(directory, file))}$/`;
}
const playwright = {
    defaultCommand: 'playwright test',
    list: (context) => listWithHook(context, { args: ['--list', '--pass-with-no-tests', '--reporter=null'], env: reporter() }),
    argumentLength: (file, directory) => Buffer.byteLength(exactly(file, directory)),
    prepare(context, request) {
        if (request.everything)
            return { args: [], env: reporter() };
        // The flag comes first because it ends a list of values, such as that of --project.
        const args = ['--pass-with-no-tests', ...request.files.map((file) => exactly(file, context.directory))];
        // Git's bash on Windows would rewrite the patterns as paths. The launchers of Yarn and pnpm need it to rewrite theirs.
        return { args, env: { ...reporter(), MSYS2_ARG_CONV_EXCL: '/^' } };
    },
};

;// CONCATENATED MODULE: ./packages/sharding/src/runners/adapters/pytest.ts





const PLUGIN = 'pitcrew_shard';
/** Makes the plugin importable, from a folder where Python may write its byte code. */
function providePlugin({ command, folder }) {
    if (/\bPYTHONPATH=/.test(command) && !/\$\{?PYTHONPATH/.test(command)) {
        throw new index_js_namespaceObject.UserError('The command replaces PYTHONPATH, which has a plugin for pytest. Add ":$PYTHONPATH" to its value.');
    }
    (0,external_node_fs_namespaceObject.copyFileSync)(hookPath(`${PLUGIN}.py`), external_node_path_default().join(folder, `${PLUGIN}.py`));
    return { PYTHONPATH: [process.env.PYTHONPATH, folder].filter(Boolean).join((external_node_path_default()).delimiter) };
}
// File arguments would add to those in the command, and bypass what the configuration ignores.
const pytest = {
    defaultCommand: 'pytest',
    list: (context) => listWithHook(context, {
        args: ['-p', PLUGIN, '--collect-only'],
        env: providePlugin(context),
    }),
    prepare: (context) => ({ args: ['-p', PLUGIN], env: providePlugin(context) }),
};

;// CONCATENATED MODULE: ./packages/sharding/src/runners/adapters/rspec.ts




function* rspec_entriesOf(report) {
    if (!(0,external_node_fs_namespaceObject.existsSync)(report))
        return;
    const { examples, summary, messages } = (0,index_js_namespaceObject.readJsonFile)(report);
    for (const { id, status, exception, ...example } of examples) {
        const file = id.replace(/\[[\d:]+\]$/, '');
        yield {
            kind: 'case',
            file,
            line: example.file_path === file ? example.line_number : undefined,
            name: example.full_description,
            status: status === 'passed' || status === 'failed' ? status : 'skipped',
            seconds: example.run_time ?? 0,
            message: exception?.message,
            details: exception && [exception.message, ...(exception.backtrace ?? [])].join('\n'),
        };
    }
    if (summary.errors_outside_of_examples_count) {
        yield {
            kind: 'case',
            name: 'Error outside of a test',
            status: 'failed',
            seconds: 0,
            details: messages?.join('\n'),
        };
    }
}
// The JSON formatter is part of RSpec, so no gem has to be added.
const rspec = {
    defaultCommand: 'bundle exec rspec',
    async list(context) {
        const report = external_node_path_default().join(context.folder, 'rspec.json');
        await ask(context, { args: ['--dry-run', '--format', 'json', '--out', report] });
        return [...rspec_entriesOf(report)].flatMap(({ file }) => file ?? []);
    },
    argumentLength: (file) => Buffer.byteLength(file) + 2,
    prepare({ command, folder }, { files }) {
        const report = external_node_path_default().join(folder, 'rspec.json');
        const progress = /\s(-f|--format)/.test(command) ? [] : ['--format', 'progress'];
        return {
            args: [...progress, '--format', 'json', '--out', report, ...files.map((file) => `./${file}`)],
            read: () => rspec_entriesOf(report),
        };
    },
};

;// CONCATENATED MODULE: ./packages/sharding/src/runners/adapters/vitest.ts



const vitest_reporter = () => `--reporter=${hookPath('vitest-reporter.mjs')}`;
// Vitest matches file arguments as substrings, so a reporter selects in their place.
const vitest = {
    defaultCommand: 'vitest',
    list: (context) => listWithHook(context, { args: [vitest_reporter(), ...notYetGiven(context, ['--run', '--passWithNoTests'])] }),
    prepare(context, request) {
        const options = ['--run', '--reporter=default'];
        if (request.collectsCoverage) {
            options.push('--coverage.enabled', '--coverage.reportOnFailure');
            options.push(`--coverage.reportsDirectory=${context.folder}/coverage`);
        }
        const args = [vitest_reporter(), ...notYetGiven(context, options)];
        if (request.collectsCoverage)
            args.push('--coverage.reporter=json');
        return { args };
    },
};

;// CONCATENATED MODULE: ./packages/sharding/src/runners/suite.ts

















const RUNNERS = {
    jest: jest,
    vitest: vitest,
    playwright: playwright,
    pytest: pytest,
    mocha: mocha,
    node: node,
    go: go,
    cypress: cypress,
    rspec: rspec,
    other: other_other,
};
/** pytest's exit code. Only its hook reports one. */
const TESTS_FAILED = 1;
const canSplitFiles = (runner) => runner === 'pytest';
const defaultCommandOf = (runner) => RUNNERS[runner].defaultCommand;
/** Whether the runner itself lists its files. */
const canBeAsked = (runner) => runner !== 'other' && runner !== 'cypress';
/** Whether a run says which files it ran, with no report from the user. */
const namesFiles = (runner) => runner !== 'other';
/** Whether a hook says when the runner stops at a failure. Another may report the tests that it left out as skipped. */
const reportsStopping = (runner) => !['other', 'cypress', 'rspec'].includes(runner);
/** What is sharded, given the files that the user's patterns match. For Go that is the packages. */
function unitsOf(runner, files) {
    if (runner !== 'go')
        return files;
    return [...new Set(files.filter((file) => file.endsWith('_test.go')).map((file) => external_node_path_default().posix.dirname(file)))].sort();
}
/** On Windows a process that the tests left may hold a file open, which is no reason to fail them. */
const discard = (folder) => (0,promises_namespaceObject.rm)(folder, { recursive: true }).catch(() => undefined);
/** Asks the runner for its test files. They are relative to the directory, and sorted. */
async function listTests(name, directory, command) {
    const runner = RUNNERS[name];
    const folder = index_js_namespaceObject.job.makeTempDirectory('list');
    try {
        const files = await runner.list({ command, directory, folder });
        return [...new Set(files.map((file) => find_files_relativeTo(directory, file)))].sort();
    }
    finally {
        await discard(folder);
    }
}
function batchesOf(runner, command, directory, { files, everything }) {
    if (everything)
        return [[]];
    if (!runner.argumentLength || (runner === other && command.includes(LIST_VARIABLE)))
        return [files];
    return splitToFit(files, (file) => runner.argumentLength?.(file, directory) ?? 0);
}
/** Runs the selection: in one call of the command, unless the files have to be arguments and are too many. */
async function* runTests(name, directory, command, request) {
    const runner = RUNNERS[name];
    for (const [at, files] of batchesOf(runner, command, directory, request).entries()) {
        const context = { command, directory, folder: job.makeTempDirectory('tests') };
        try {
            const part = { ...request, files, isFirst: request.isFirst && at === 0 };
            const invocation = await runner.prepare(context, part);
            const { ok, exitCode, signal } = await runCommand(context, invocation, part);
            const failure = signal ? `was ended by ${signal}` : `failed with exit code ${exitCode}`;
            const recorded = readHooks(context);
            yield {
                ...recorded,
                failure: ok ? undefined : failure,
                crashed: !ok && (Boolean(signal) || (recorded.exitCode ?? TESTS_FAILED) !== TESTS_FAILED),
                mayHaveStopped: recorded.mayHaveStopped || /\s--fail-fast\b/.test(command),
                entries: (await invocation.read?.()) ?? recorded.entries,
                found: recorded.found?.map((file) => relativeTo(directory, file)),
                folder: context.folder,
            };
        }
        finally {
            await discard(context.folder);
        }
    }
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
        const key = find_files_relativeTo(directory, written.replaceAll('\\', '/'));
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
        runner: runner === 'auto' ? (command ? runnerOfCommand(command, directory) : undefined) : runner,
        command,
        committedTimings: timings
            ? readTimingsFile(external_node_path_default().resolve(directory, timings), directory)
            : new Map(),
        splitFiles: inputs['split-files'],
    };
}
/** What cannot be listed runs as it is, so that the command's own exit code decides. */
async function askRunner(suite, directory) {
    const runner = suite.runner ?? (suite.command ? undefined : runnerOfProject(directory)) ?? 'other';
    const targets = await targetsOf(suite.command ?? defaultCommandOf(runner), directory, runner, false);
    const files = [];
    const unlisted = [];
    for (const target of targets) {
        const listed = target.unsplittable ? [] : await listTests(target.runner, directory, target.command);
        if (listed.length > 0 && listed.every((file) => targetOf(targets, file) === target))
            files.push(...listed);
        else
            unlisted.push(target.folder);
    }
    // Without a command, the user's own steps would be given a folder for a test file.
    if (!suite.command && unlisted.length > 0)
        throw new index_js_namespaceObject.UserError(`Asked for its tests, ${runner} named none.`);
    return { files: [...files, ...unlisted].sort(), runner, unlisted: unlisted.length > 0 ? unlisted : undefined };
}
/** The suite's files, from its patterns or else from its runner. Patterns that match nothing are an error. */
async function findTests(suite) {
    const directory = resolveDirectory(suite.directory);
    const { patterns } = suite;
    if (patterns.length === 0)
        return askRunner(suite, directory);
    const matched = findFiles(patterns, directory);
    const runner = suite.runner ?? runnerOfFiles(matched);
    const files = unitsOf(runner, matched);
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
    return { files, runner };
}

;// CONCATENATED MODULE: external "../../../packages/toolkit/dist/artifacts.js"
var artifacts_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var artifacts_js_y = (x) => (() => (x))
const artifacts_js_namespaceObject = artifacts_js_x({ ["ArtifactExistsError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_artifacts_js_732ca193__.ArtifactExistsError), ["ArtifactQuotaError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_artifacts_js_732ca193__.ArtifactQuotaError), ["downloadArtifact"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_artifacts_js_732ca193__.downloadArtifact), ["hasArtifactService"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_artifacts_js_732ca193__.hasArtifactService), ["listArtifacts"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_artifacts_js_732ca193__.listArtifacts), ["uploadFileArtifact"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_artifacts_js_732ca193__.uploadFileArtifact) });
;// CONCATENATED MODULE: ./packages/sharding/src/store/artifacts.ts





const runAttempt = () => Number(process.env.GITHUB_RUN_ATTEMPT) || 1;
/** Different suites never share a prefix, and none has a character that an artifact's name may not. */
function prefixOf(suite) {
    const safe = suite.toLowerCase().replace(/[^a-z0-9_-]+/g, '_');
    const hash = (0,external_node_crypto_namespaceObject.createHash)('sha256').update(suite).digest('hex').slice(0, 8);
    return `pitcrew.${safe === suite ? safe : `${safe}~${hash}`}.`;
}
function download(stored, file) {
    return index_js_namespaceObject.job.withTempDirectory('artifact', async (folder) => {
        await (0,artifacts_js_namespaceObject.downloadArtifact)(stored, folder);
        // The storage's reply decides what the file is called.
        const [name] = (0,external_node_fs_namespaceObject.readdirSync)(folder);
        if (!name)
            throw new index_js_namespaceObject.UserError(`The artifact ${stored.name} is empty.`);
        (0,external_node_fs_namespaceObject.renameSync)(external_node_path_default().join(folder, name), file);
    });
}
/** Undefined where there is no artifact service. */
function openArtifacts(suite, retentionDays) {
    if (!(0,artifacts_js_namespaceObject.hasArtifactService)())
        return undefined;
    const prefix = prefixOf(suite);
    const ownIds = new Set();
    const toArtifact = (stored) => ({
        name: stored.name.slice(prefix.length),
        order: [stored.createdAt?.getTime() ?? 0, stored.id],
        isOwn: ownIds.has(stored.id),
        download: (file) => download(stored, file),
    });
    return {
        list: async () => (await (0,artifacts_js_namespaceObject.listArtifacts)()).filter(({ name }) => name.startsWith(prefix)).map(toArtifact),
        upload: (name, content) => index_js_namespaceObject.job.withTempDirectory('artifact', async (folder) => {
            const file = external_node_path_default().join(folder, prefix + name);
            (0,external_node_fs_namespaceObject.writeFileSync)(file, content);
            try {
                ownIds.add(await (0,artifacts_js_namespaceObject.uploadFileArtifact)(file, { retentionDays }));
                return undefined;
            }
            catch (error) {
                if (error instanceof artifacts_js_namespaceObject.ArtifactExistsError)
                    return error;
                throw error;
            }
        }),
    };
}
/** Only an upload can show that. If the quota has room, this leaves an artifact of one byte for a day. */
async function isQuotaFull(suite) {
    try {
        await openArtifacts(suite, 1)?.upload(`quota-check-${randomUUID().slice(0, 8)}`, Buffer.from('\n'));
        return false;
    }
    catch (error) {
        if (error instanceof ArtifactQuotaError)
            return true;
        throw error;
    }
}

;// CONCATENATED MODULE: external "node:zlib"
const external_node_zlib_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");
;// CONCATENATED MODULE: ./packages/sharding/src/store/format.ts


/** The format version of plans, shard results and timings. */
const format_FORMAT = 1;
function checkFormat(content, what) {
    const format = content?.format;
    if (format === format_FORMAT)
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

;// CONCATENATED MODULE: ./packages/sharding/src/store/plans.ts






// The plan is an artifact of the run, not a cache entry: artifacts outlast a re-run, and forks can write them.
// Whoever first takes the name "plan-1" decides. If that job dies before it finishes the upload, the name stays taken,
// so the others move on to "plan-2" after a wait.
const SLOTS = 3;
const [FIRST_POLL_MS, LONGEST_POLL_MS] = [50, 1000];
function slotOf({ name }) {
    return Number(/^plan-(\d+)\.json\.gz$/.exec(name)?.[1] ?? 0);
}
/** A later slot overrules an upload that was given up on. Should the service let two jobs take one, the older counts. */
function byPrecedence(a, b) {
    return slotOf(b) - slotOf(a) || a.order[0] - b.order[0] || a.order[1] - b.order[1];
}
const choose = (listed) => listed.filter(slotOf).sort(byPrecedence)[0];
function read(chosen) {
    return index_js_namespaceObject.job.withTempDirectory('artifact', async (folder) => {
        const file = external_node_path_default().join(folder, 'plan');
        await chosen.download(file);
        return unpack((0,external_node_fs_namespaceObject.readFileSync)(file), 'The plan of this run');
    });
}
/** The plan of this run, if it has one. */
async function findPlan(listed) {
    const chosen = choose(listed);
    return chosen && read(chosen);
}
async function waitForPlan(artifacts) {
    const deadline = Date.now() + 2 * (0,index_js_namespaceObject.networkTimeoutMs)();
    for (let pause = FIRST_POLL_MS;; pause = Math.min(2 * pause, LONGEST_POLL_MS)) {
        const chosen = choose(await artifacts.list());
        if (chosen || Date.now() >= deadline)
            return chosen;
        await (0,index_js_namespaceObject.sleep)(pause);
    }
}
/**
 * The one plan of this run. If there is none yet, `propose` makes one, which another job's may still beat.
 * @param isFirst skips the first look-up, for a job that expects no plan
 */
async function agreeOnPlan(artifacts, propose, isFirst = false) {
    if (!artifacts) {
        index_js_namespaceObject.log.warning('This runner has no artifact service, so the split ignores stored timings and test-merge cannot check it.');
        return propose(false);
    }
    // A re-run could take the name again, so it always looks.
    const existing = isFirst && runAttempt() === 1 ? undefined : await findPlan(await artifacts.list());
    if (existing)
        return existing;
    try {
        return await share(artifacts, await propose(true));
    }
    catch (error) {
        if (!(error instanceof artifacts_js_namespaceObject.ArtifactQuotaError))
            throw error;
        // Another job may have uploaded its plan just before the quota ran out.
        const stored = await findPlan(await artifacts.list());
        if (stored)
            return stored;
        index_js_namespaceObject.log.warning(`${error.message} Until then, the tests are split without stored timings, which every shard does alike.`);
        return propose(false);
    }
}
async function share(artifacts, proposal) {
    let refusal;
    for (let slot = 1; slot <= SLOTS; slot++) {
        refusal = await artifacts.upload(`plan-${slot}.json.gz`, format_pack(proposal));
        const chosen = await waitForPlan(artifacts);
        if (chosen)
            return chosen.isOwn ? proposal : read(chosen);
    }
    const reason = refusal?.message ?? 'The artifact service lists none.';
    throw new index_js_namespaceObject.UserError(`The plan could not be shared with the other shards. ${reason}`);
}

;// CONCATENATED MODULE: external "../../../packages/toolkit/dist/cache.js"
var cache_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var cache_js_y = (x) => (() => (x))
const cache_js_namespaceObject = cache_js_x({ ["CacheRefusedError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.CacheRefusedError), ["DamagedEntryError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.DamagedEntryError), ["checkCacheUrl"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.checkCacheUrl), ["download"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.download), ["openCacheService"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.openCacheService), ["whyNoDefaultCache"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.whyNoDefaultCache) });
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
/** Longest first, each to the shard that has least. */
function planner_pack(pieces, count) {
    const bins = Array.from({ length: count }, () => []);
    const loads = new Float64Array(count);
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
    const bins = planner_pack(pieces, shards).filter((bin) => bin.length > 0 || ('shards' in count && count.allowEmpty));
    const { file = '', seconds = 0 } = pieces[0] ?? {};
    return { shards: bins.map(toShard), unknown, longest: { file, seconds } };
}

;// CONCATENATED MODULE: ./packages/sharding/src/store/timings-keys.ts


const KEY_SHAPE = /^(?<group>pitcrew-timings-v\d+-.*-)\d+-[0-9a-f]{8}$/;
function timingsPrefix(suite) {
    return `pitcrew-timings-v${format_FORMAT}-${suite.replace(/[^\w.-]+/g, '_')}-`;
}
function timings_keys_newTimingsKey(suite) {
    return `${timingsPrefix(suite)}${process.env.GITHUB_RUN_ID}-${randomUUID().slice(0, 8)}`;
}
/** The prefix of the entries that replace one another: those of one suite. Undefined for another's key. */
function findTimingsGroup(key) {
    return KEY_SHAPE.exec(key)?.groups?.group;
}

;// CONCATENATED MODULE: ./packages/sharding/src/store/timings.ts







const versionOf = (suite) => (0,external_node_crypto_namespaceObject.createHash)('sha256').update(`pitcrew-timings ${suite}`).digest('hex');
/** Empty when there are none that this job can use. Undefined when the service failed, and so there may be some. */
async function loadTimings(suite) {
    const nothing = { timings: new Map(), history: [] };
    let bytes;
    try {
        const entry = await (0,cache_js_namespaceObject.openCacheService)().find([timingsPrefix(suite), timingsPrefix(suite)], versionOf(suite));
        if (!entry)
            return nothing;
        bytes = Buffer.concat(await Array.fromAsync((0,cache_js_namespaceObject.download)(entry.url)));
        const { files, history = [] } = unpack(bytes, 'their cache entry');
        return { timings: new Map(files), history };
    }
    catch (error) {
        index_js_namespaceObject.cancellation.throwIfAborted();
        index_js_namespaceObject.log.info(`Going on without stored timings: ${(0,index_js_namespaceObject.messageOf)(error)}`);
        const isLasting = bytes || error instanceof cache_js_namespaceObject.DamagedEntryError || error instanceof cache_js_namespaceObject.CacheRefusedError;
        return isLasting ? nothing : undefined;
    }
}
/** Returns whether they were stored. */
async function saveTimings(suite, { timings, history }) {
    const content = { format: FORMAT, files: [...timings], history };
    const key = newTimingsKey(suite);
    const file = path.join(job.temp, `pitcrew-timings-${randomUUID()}.json.gz`);
    try {
        writeFileSync(file, pack(content));
        return await openCacheService().upload(key, versionOf(suite), file);
    }
    catch (error) {
        cancellation.throwIfAborted();
        log.info(`The timings were not stored: ${messageOf(error)}`);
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
    index_js_namespaceObject.log.warning(`None of the ${(0,index_js_namespaceObject.plural)(timings.size, 'path')} in ${source} is a test file of this run: they look like ` +
        `"${example}", and the files like "${files[0]}". Paths are relative to "working-directory".`);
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
/** @param useStored false when the plan cannot be shared, so that every shard must arrive at it by itself */
async function planSuite(suite, count, useStored) {
    const { committedTimings: committed, patterns } = suite;
    const refusal = (0,cache_js_namespaceObject.whyNoDefaultCache)();
    if (useStored && refusal)
        index_js_namespaceObject.log.info(`${refusal} A "timings" file can take the place of the stored timings.`);
    const [loaded, { files, runner, unlisted }] = await Promise.all([
        useStored && !refusal ? loadTimings(suite.name) : undefined,
        findTests(suite),
    ]);
    const stored = loaded?.timings ?? new Map();
    if (!unlisted) {
        warnIfUnrelated(stored, files, 'the stored timings');
        warnIfUnrelated(committed, files, 'the "timings" file');
    }
    const { uncut, together } = findDeclaredOrder(files, resolveDirectory(suite.directory));
    const timings = combine(stored, committed, uncut);
    // With no merge to add the parts up, no file is cut.
    const alone = () => makeShards(files, committed, count, false, together);
    const division = useStored ? makeShards(files, timings, count, suite.splitFiles, together) : alone();
    const isMadeByShard = 'shards' in count && count.allowEmpty;
    return {
        format: 1,
        runner,
        directory: suite.directory ?? '.',
        patterns,
        listedWith: patterns.length === 0 ? (suite.command ?? '') : undefined,
        unlisted,
        skipped: [...cutFilesOf(division)].map((file) => [file, timings.get(file)?.skipped ?? []]),
        isCommon: !isMadeByShard || digestOf(division) === digestOf(alone()),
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
    const lines = [`Planned ${(0,index_js_namespaceObject.plural)(files, 'file')} in ${(0,index_js_namespaceObject.plural)(shards.length, 'shard')}.`];
    if (!isTimed)
        lines.push('There are no timings yet, so the files are dealt evenly. test-merge stores timings.');
    else
        lines.push(`The slowest should take ${duration(slowest)}; ${(0,index_js_namespaceObject.plural)(unknown, 'file')} had no timing.`);
    if (split.size > 0)
        lines.push(`Split by test: ${[...split].join(', ')}.`);
    if (plan.unlisted)
        lines.push(`The tests of ${plan.unlisted.join(', ')} cannot be split. Their shard says why.`);
    let limit;
    if (isTimed && longest.seconds >= slowest * LIMITING_SHARE) {
        const what = split.has(longest.file) ? `A part of ${longest.file}` : longest.file;
        limit = `${what} takes ${duration(longest.seconds)} and limits the run: more shards cannot make it faster.`;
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
    const artifacts = openArtifacts(suite.name, given['retention-days']);
    const plan = await agreeOnPlan(artifacts, (canBeStored) => planSuite(suite, count, canBeStored), true);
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

