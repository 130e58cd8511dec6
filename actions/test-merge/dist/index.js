import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__ from "../../../packages/toolkit/dist/index.js";
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_istanbul_index_js_3b80daaf__ from "../../../packages/vendor/dist/istanbul/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_tinyglobby_index_js_7fb08d3c__ from "../../../packages/vendor/dist/tinyglobby/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_sax_index_js_d8a3848e__ from "../../../packages/vendor/dist/sax/index.js";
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
const index_js_namespaceObject = x({ ["Input"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.Input), ["Summary"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.Summary), ["UserError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.UserError), ["cancellation"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.cancellation), ["defineOutputs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.defineOutputs), ["errorCode"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.errorCode), ["exchange"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.exchange), ["formatDuration"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.formatDuration), ["inline"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.inline), ["input"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.input), ["job"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.job), ["log"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.log), ["mapConcurrently"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.mapConcurrently), ["messageOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.messageOf), ["plural"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.plural), ["readTextFile"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.readTextFile), ["request"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.request), ["runAction"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.runAction) });
;// CONCATENATED MODULE: ./packages/test-runners/src/runner.ts
const RUNNER_NAMES = [
    'jest',
    'vitest',
    'playwright',
    'pytest',
    'mocha',
    'go',
    'cypress',
    'rspec',
    'other',
];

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
};

;// CONCATENATED MODULE: ./actions/test-merge/src/needs.ts
const ENDINGS = { failure: 'failed', cancelled: 'was cancelled' };
/** A sentence for each job in `toJSON(needs)` that failed or was cancelled. */
function parseNeeds(text) {
    let jobs;
    try {
        if (text.startsWith('{'))
            jobs = Object.entries(JSON.parse(text));
    }
    catch {
        // Reported below.
    }
    if (!jobs?.every(([, job]) => typeof job?.result === 'string'))
        throw new Error('expected ${{ toJSON(needs) }}');
    return jobs.flatMap(([id, job]) => {
        const ending = ENDINGS[job?.result];
        return ending ? `The job "${id}" ${ending}.` : [];
    });
}

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_namespaceObject);
;// CONCATENATED MODULE: external "node:util"
const external_node_util_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");
;// CONCATENATED MODULE: external "../../../packages/vendor/dist/istanbul/index.js"
var index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var index_js_y = (x) => (() => (x))
const istanbul_index_js_namespaceObject = index_js_x({ ["createFileCoverage"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_istanbul_index_js_3b80daaf__.createFileCoverage) });
;// CONCATENATED MODULE: ./packages/test-reports/src/coverage/istanbul.ts



const shapeOf = (data) => [data.statementMap, data.fnMap, data.branchMap];
const wasLoaded = (data) => Object.values(data.s).some(Boolean);
/** May change `a`. */
function mergeIstanbul(a, b) {
    // The library matches counters by their place in the source, which loses branches that have the same place or none.
    if ((0,external_node_util_namespaceObject.isDeepStrictEqual)(shapeOf(a), shapeOf(b))) {
        for (const kind of ['s', 'f']) {
            for (const [key, hits] of Object.entries(b[kind]))
                a[kind][key] = (a[kind][key] ?? 0) + hits;
        }
        for (const [key, arms] of Object.entries(b.b))
            a.b[key] = arms.map((hits, arm) => hits + (a.b[key]?.[arm] ?? 0));
        return a;
    }
    // A file that a shard never loaded is instrumented apart, and would add counters that nothing can hit.
    if (wasLoaded(a) !== wasLoaded(b))
        return wasLoaded(a) ? a : b;
    const merged = (0,istanbul_index_js_namespaceObject.createFileCoverage)(a);
    try {
        merged.merge(b);
    }
    catch (error) {
        throw new index_js_namespaceObject.UserError(`The coverage of ${a.path} has counters with no place, and cannot be merged.`, {
            cause: error,
        });
    }
    return merged.data;
}
/** As Istanbul's own LCOV reporter has it. */
function toLcov(data) {
    return {
        lines: Object.entries((0,istanbul_index_js_namespaceObject.createFileCoverage)(data).getLineCoverage()),
        functions: Object.entries(data.fnMap).map(([key, { name, decl, loc }]) => [
            `${(decl ?? loc).start.line},${name}`,
            data.f[key] ?? 0,
        ]),
        branches: Object.entries(data.branchMap).flatMap(([key, { loc, locations }]) => (data.b[key] ?? []).map((hits, arm) => [
            `${(loc ?? locations[0]).start.line},${key},${arm}`,
            hits ?? 0,
        ])),
    };
}

;// CONCATENATED MODULE: ./packages/test-reports/src/coverage/lcov.ts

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
            const namesakes = uncounted.get(nameOf(value)) ?? [];
            namesakes.push(counter);
            uncounted.set(nameOf(value), namesakes);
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
            const twin = byKey.get(key)?.shift();
            if (!twin)
                merged.push([key, hits]);
            else if (hits !== null)
                twin[1] = combine(twin[1] ?? 0, hits);
        }
        return merged;
    };
    return {
        lines: merge(a.lines, b.lines).sort(([first], [second]) => Number(first) - Number(second)),
        functions: merge(a.functions, b.functions),
        branches: merge(a.branches, b.branches),
    };
}

;// CONCATENATED MODULE: ./packages/test-reports/src/coverage/merged.ts




const METRICS = ['lines', 'statements', 'functions', 'branches'];
/** The coverage of several runs as one. Where a source file has both formats, Istanbul's is taken: it says more. */
class MergedCoverage {
    #istanbul = new Map();
    #lcov = new Map();
    get isEmpty() {
        return this.#istanbul.size + this.#lcov.size === 0;
    }
    add(record) {
        const { source } = record;
        if ('istanbul' in record) {
            const known = this.#istanbul.get(source);
            this.#istanbul.set(source, known ? mergeIstanbul(known, record.istanbul) : record.istanbul);
        }
        else {
            const known = this.#lcov.get(source);
            // coverage.py says whether a line ran, not how often.
            const combine = source.endsWith('.py') ? Math.max : (a, b) => a + b;
            this.#lcov.set(source, known ? mergeLcov(known, record.lcov, combine) : record.lcov);
        }
    }
    totals() {
        const totals = Object.fromEntries(METRICS.map((metric) => [metric, { covered: 0, total: 0 }]));
        for (const [source, file] of this.#asLcov()) {
            const counts = this.#istanbul.get(source)?.s;
            const counters = { ...file, statements: counts ? Object.entries(counts) : file.lines };
            for (const metric of METRICS) {
                totals[metric].covered += countHit(counters[metric]);
                totals[metric].total += counters[metric].length;
            }
        }
        return totals;
    }
    /** Writes `lcov.info`, and `coverage-final.json` if there is Istanbul data, with its paths under `sourceRoot`. */
    write(folder, sourceRoot) {
        (0,external_node_fs_namespaceObject.mkdirSync)(folder, { recursive: true });
        const records = this.#asLcov().map(([source, file]) => formatLcov(source, file));
        (0,external_node_fs_namespaceObject.writeFileSync)(external_node_path_default().join(folder, 'lcov.info'), records.join(''));
        if (this.#istanbul.size === 0)
            return;
        const map = [...this.#istanbul].map(([source, data]) => {
            const absolute = external_node_path_default().resolve(sourceRoot, source);
            return [absolute, { ...data, path: absolute }];
        });
        (0,external_node_fs_namespaceObject.writeFileSync)(external_node_path_default().join(folder, 'coverage-final.json'), JSON.stringify(Object.fromEntries(map)));
    }
    #asLcov() {
        const files = new Map(this.#lcov);
        for (const [source, data] of this.#istanbul)
            files.set(source, toLcov(data));
        return [...files].sort(([a], [b]) => (a < b ? -1 : 1));
    }
}

;// CONCATENATED MODULE: ./actions/test-merge/src/thresholds.ts

/** `80` is for lines. Others are named: `lines: 80, branches: 70`. */
function parseThresholds(text) {
    return text
        .split(/[,\r\n]/)
        .filter((item) => item.trim())
        .map((item) => {
        const [, name = 'lines', least] = /^\s*(?:(\w+)\s*[:=]\s*)?(\d+(?:\.\d+)?)\s*%?\s*$/.exec(item) ?? [];
        const metric = METRICS.find((known) => known === name.toLowerCase());
        if (metric && Number(least) <= 100 && (name !== 'lines' || !/\d,\d/.test(text)))
            return [metric, Number(least)];
        throw new Error(`expected a percentage such as 80.5, or several such as "lines: 80, branches: 70" (of ${METRICS.join(', ')})`);
    });
}
/** Rounded down, so that a miss never looks like the threshold itself. */
function percentage({ covered, total }) {
    return total === 0 ? 100 : Math.floor((10_000 * covered) / total) / 100;
}
function checkThresholds(thresholds, totals) {
    if (thresholds.length === 0)
        return [];
    if (!totals)
        return ['"coverage-threshold" is set, but there is no coverage. Set "coverage" where the tests run.'];
    return thresholds.flatMap(([metric, least]) => {
        // coverage.py, for one, counts branches only when asked to.
        if (totals[metric].total === 0)
            return `"coverage-threshold" names ${metric}, but the coverage counts none.`;
        const reached = percentage(totals[metric]);
        return reached < least ? `Coverage of ${metric} is ${reached}%, below the threshold of ${least}%.` : [];
    });
}

;// CONCATENATED MODULE: ./actions/test-merge/src/interface.ts




const inputs = {
    name: suiteName,
    needs: index_js_namespaceObject.input.string().map(parseNeeds),
    reports: index_js_namespaceObject.input.lines(),
    retries: index_js_namespaceObject.input.boolean(),
    coverage: index_js_namespaceObject.input.lines(),
    'coverage-threshold': index_js_namespaceObject.input.string().map(parseThresholds),
    'working-directory': index_js_namespaceObject.input.string(),
    'output-directory': index_js_namespaceObject.input.string(),
};
const outputs = (0,index_js_namespaceObject.defineOutputs)(['tests', 'passed', 'failed', 'skipped', 'flaky', 'report-path', 'coverage-path']);

;// CONCATENATED MODULE: external "node:v8"
const external_node_v8_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:v8");
;// CONCATENATED MODULE: ./packages/sharding/src/suite.ts






/** The real path of a folder of the workspace. Test runners report real paths. */
const resolveDirectory = (given) => (0,external_node_fs_namespaceObject.realpathSync)(index_js_namespaceObject.job.workingDirectory(given));
function describeSuite(inputs) {
    const { name, command, runner, timings, 'working-directory': given } = inputs;
    const directory = resolveDirectory(given);
    return {
        name,
        directory: given && path.posix.join(given.replaceAll('\\', '/'), '.').replace(/(?<=.)\/$/, ''),
        patterns: inputs.files,
        runner: runner === 'auto' ? (command ? runnerOfCommand(command, directory) : undefined) : runner,
        command,
        committedTimings: timings
            ? readTimingsFile(path.resolve(directory, timings), directory)
            : new Map(),
        splitFiles: inputs['split-files'],
    };
}
/** The suite's files, from its patterns or else from its runner. No file at all is an error, not an easy pass. */
async function suite_findTests(suite) {
    const directory = resolveDirectory(suite.directory);
    const { patterns, command } = suite;
    if (patterns.length === 0) {
        const runner = suite.runner ?? (command ? undefined : runnerOfProject(directory)) ?? 'other';
        const files = await listTests(runner, directory, command);
        if (files.length === 0)
            throw new UserError(`Asked for its tests, ${runner} named none.`);
        return { files, runner };
    }
    const matched = findFiles(patterns, directory);
    const runner = suite.runner ?? runnerOfFiles(matched);
    const files = unitsOf(runner, matched);
    if (files.length === 0)
        throw new UserError(`Input "files" matches no test in ${directory}. Give one pattern per line.`);
    const broken = files.find((file) => /[\r\n]/.test(file));
    if (broken)
        throw new UserError(`The test file ${JSON.stringify(broken)} has a line break in its name. Rename it.`);
    const known = new Set(matched);
    const including = patterns.filter((pattern) => !pattern.startsWith('!'));
    for (const pattern of including.length > 1 ? including : []) {
        if (known.has(pattern) || findFiles([pattern], directory).length > 0)
            continue;
        log.warning(`"${pattern}" in the input "files" matches nothing.`);
    }
    return { files, runner };
}

;// CONCATENATED MODULE: external "../../../packages/vendor/dist/tinyglobby/index.js"
var tinyglobby_index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var tinyglobby_index_js_y = (x) => (() => (x))
const tinyglobby_index_js_namespaceObject = tinyglobby_index_js_x({ ["escapePath"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_tinyglobby_index_js_7fb08d3c__.escapePath), ["globSync"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_tinyglobby_index_js_7fb08d3c__.globSync) });
;// CONCATENATED MODULE: ./packages/test-reports/src/find-files.ts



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
function find_files_findFiles(patterns, directory) {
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

;// CONCATENATED MODULE: ./actions/test-merge/src/annotations.ts



// GitHub shows ten errors for a step, and the verdict is one of them.
const MAX_ANNOTATIONS = 9;
const MESSAGE_LENGTH = 2000;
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
        index_js_namespaceObject.log.error(explanationOf(test).slice(0, MESSAGE_LENGTH) || 'The test failed.', {
            title: titleOf(test).slice(0, 255),
            ...place,
        });
    }
}

;// CONCATENATED MODULE: ./packages/test-reports/src/ledger.ts
/** Adds up entries by test file. */
class Ledger {
    #accounts = new Map();
    add(file, entry) {
        let account = this.#accounts.get(file);
        if (!account) {
            account = { seconds: 0, caseSeconds: 0, cases: 0, selected: 0, failed: false, cached: false };
            // A parsed name is a slice of the report's text, and would keep all of that in memory.
            this.#accounts.set(structuredClone(file), account);
        }
        if (entry.kind === 'file') {
            account.seconds += entry.seconds;
            account.selected += entry.selected ?? 0;
            account.collected ??= entry.collected;
            account.cached ||= entry.cached ?? false;
        }
        else {
            account.cases++;
            account.caseSeconds += entry.seconds;
            account.failed ||= entry.status === 'failed';
            if (entry.id !== undefined)
                (account.tests ??= []).push([entry.id, entry.seconds]);
        }
    }
    /** The files that ran to their end. */
    outcomes() {
        return [...this.#accounts]
            .filter(([, { cases, selected }]) => cases >= selected)
            .map(([file, { seconds, caseSeconds, cached, failed, collected, tests }]) => ({
            file,
            seconds: cached ? undefined : seconds || caseSeconds,
            failed,
            collected,
            tests,
        }));
    }
}

;// CONCATENATED MODULE: ./packages/test-reports/src/junit/decode.ts



const CHUNK_BYTES = 64 * 1024;
function decoderFor(head) {
    const [first, second] = head;
    if ((first === 0xff && second === 0xfe) || (first && second === 0))
        return new external_node_util_namespaceObject.TextDecoder('utf-16le');
    if ((first === 0xfe && second === 0xff) || (first === 0 && second))
        return new external_node_util_namespaceObject.TextDecoder('utf-16be');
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
        for (let length; (length = (0,external_node_fs_namespaceObject.readSync)(descriptor, buffer)) > 0;) {
            const bytes = buffer.subarray(0, length);
            yield (decoder ??= decoderFor(bytes)).decode(bytes, { stream: true });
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
;// CONCATENATED MODULE: ./packages/test-reports/src/entries.ts

const DETAILS_LENGTH = 16_000;
/** Text from a test, without colours and cut to a length that can be stored for every test. */
function shorten(text, length = DETAILS_LENGTH) {
    if (!text)
        return undefined;
    const plain = (0,external_node_util_namespaceObject.stripVTControlCharacters)(text.slice(0, length)).trim();
    return (text.length > length ? `${plain}…` : plain) || undefined;
}

;// CONCATENATED MODULE: ./packages/test-reports/src/junit/seconds.ts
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

;// CONCATENATED MODULE: ./packages/test-reports/src/junit/elements.ts



const SUITES = new Set(['testsuites', 'testsuite']);
const FAILURES = new Set(['failure', 'error']);
const FLAKES = new Set(['flakyFailure', 'flakyError']);
const OUTPUTS = new Set(['system-out', 'system-err']);
const OUTPUT_LENGTH = 4000;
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
        else if ((test.details ??= '').length <= DETAILS_LENGTH)
            test.details += text;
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

;// CONCATENATED MODULE: ./packages/test-reports/src/junit/read.ts




const LONGEST_ATTRIBUTE = 32 * 1024 * 1024;
// An entity that XML does not define stays as it is written, whatever a DOCTYPE says.
const HARMLESS = /^(Invalid character entity|Invalid XML declaration|XML declaration not at the start)/;
const ESCAPE_REFERENCES = ['#27', '#x1b', '#x001b'];
/** The entries of a JUnit report, as they are read. Throws, at the latest after the last, unless it is whole. */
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
    parser.ontext = parser.oncdata = (text) => elements.text(text);
    parser.onerror = ({ message }) => {
        if (HARMLESS.test(message))
            return void parser.resume();
        if (atEnd)
            throw new index_js_namespaceObject.UserError('it is cut off');
        const [problem = ''] = message.split('\n');
        if (problem.startsWith('Max buffer'))
            throw new index_js_namespaceObject.UserError('it has an attribute or comment of more than 32 MB');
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

;// CONCATENATED MODULE: ./packages/test-reports/src/junit/retries.ts



// go-junit-report has the same property, but its suites start with their name or have no timestamp.
const GOTESTSUM = /<testsuite tests="[^>]* timestamp="[^>]*>\s*<properties>\s*<property name="go\.version"/;
/**
 * The entries of JUnit reports.
 * @param retries whether equal names are attempts at one test. By default they are only in a report of gotestsum.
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
        // Reading it in earnest says what is wrong.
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

;// CONCATENATED MODULE: ./packages/test-reports/src/coverage/istanbul-shape.ts
const isObject = (value) => typeof value === 'object' && value !== null;
const istanbul_shape_all = (value, check) => isObject(value) && Object.values(value).every(check);
const isRange = (range) => isObject(range) && isObject(range.start) && isObject(range.end);
// A count that V8's converter got wrong is NaN, which JSON has as null.
const isCount = (count) => count === null || typeof count === 'number';
const isFunction = (item) => isObject(item) && typeof item.name !== 'object' && isRange(item.loc) && isRange(item.decl ?? item.loc);
const isBranch = (item) => isObject(item) &&
    Array.isArray(item.locations) &&
    item.locations.every(isRange) &&
    isRange(item.loc ?? item.locations[0]);
/** Whether this is one file's coverage, with all that merging and writing it look at. */
function isIstanbul(data) {
    return (isObject(data) &&
        istanbul_shape_all(data.statementMap, isRange) &&
        istanbul_shape_all(data.fnMap, isFunction) &&
        istanbul_shape_all(data.branchMap, isBranch) &&
        istanbul_shape_all(data.s, isCount) &&
        istanbul_shape_all(data.f, isCount) &&
        istanbul_shape_all(data.b, (arms) => Array.isArray(arms) && arms.every(isCount)));
}

;// CONCATENATED MODULE: ./packages/test-reports/src/coverage/read.ts





/** Reads Istanbul JSON or LCOV, whichever the file holds. */
function readCoverage(file, directory) {
    const text = (0,index_js_namespaceObject.readTextFile)(external_node_path_default().resolve(directory, file));
    if (!text.trimStart().startsWith('{')) {
        return parseLcov(text, file).map(([source, lcov]) => ({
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

;// CONCATENATED MODULE: ./actions/test-merge/src/from-disk.ts


/** The files of an input. A report that is not there is no pass. */
function findRequired(input, patterns, directory) {
    if (patterns.length === 0)
        return [];
    const files = find_files_findFiles(patterns, directory);
    if (files.length === 0)
        throw new index_js_namespaceObject.UserError(`Input "${input}" matches no file in ${directory}: ${patterns.join(', ')}`);
    return files;
}
/** The best that a report of an unknown tool has for a test's file. */
function fileOf(entry) {
    if (entry.file)
        return entry.file;
    if (entry.suite && /[./\\]/.test(entry.suite))
        return entry.suite;
    if (entry.kind === 'file')
        return undefined;
    return entry.suite === 'pytest' ? entry.classname : entry.suite;
}
function mergeReports(files, directory, retries, merged) {
    const ledger = new Ledger();
    const before = merged.tally.counts.tests;
    for (const entry of readReports(files, directory, retries)) {
        const file = fileOf(entry);
        if (file)
            ledger.add(file, entry);
        if (entry.kind === 'case')
            merged.add(entry);
    }
    merged.files = merged.files.concat(ledger.outcomes());
    index_js_namespaceObject.log.info(`Read ${(0,index_js_namespaceObject.plural)(files.length, 'report')}.`);
    if (merged.tally.counts.tests === before)
        merged.problems.push('The reports have no test in them.');
}
function mergeCoverage(files, directory, merged) {
    for (const file of files)
        for (const record of readCoverage(file, directory))
            merged.add(record);
}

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

;// CONCATENATED MODULE: ./packages/sharding/src/plan-suite.ts




/** Timings whose paths start from another folder would silently give every file the same estimate. */
function warnIfUnrelated(timings, files, source) {
    const [example] = timings.keys();
    if (example === undefined || files.some((file) => timings.has(file)))
        return;
    index_js_namespaceObject.log.warning(`None of the ${(0,index_js_namespaceObject.plural)(timings.size, 'path')} in ${source} is a test file of this run: they look like ` +
        `"${example}", and the files like "${files[0]}". Paths are relative to "working-directory".`);
}
/** @param useStored false when the plan cannot be shared, so that every shard must arrive at it by itself */
async function planSuite(suite, count, useStored) {
    const { committedTimings: committed, patterns } = suite;
    const [loaded, { files, runner }] = await Promise.all([useStored && loadTimings(suite.name), findTests(suite)]);
    const stored = loaded || new Map();
    warnIfUnrelated(stored, files, 'the stored timings');
    warnIfUnrelated(committed, files, 'the "timings" file');
    const timings = new Map([...stored, ...committed]);
    return {
        format: 1,
        runner,
        directory: suite.directory ?? '.',
        patterns,
        listedWith: patterns.length === 0 ? (suite.command ?? '') : undefined,
        ...makeShards(files, timings, count, suite.splitFiles),
    };
}
/** Refuses a plan that another suite made under the same name. What the suite leaves unsaid, the plan decides. */
function checkIsPlanOf({ name, runner, directory, patterns }, plan) {
    const compared = {
        runner: [runner, plan.runner ?? runner],
        'working-directory': [directory, plan.directory],
        files: [patterns.join(' ') || undefined, plan.patterns.join(' ')],
    };
    for (const [input, [own, planned]] of Object.entries(compared)) {
        if (own === undefined || own === planned)
            continue;
        throw new UserError(`The plan "${name}" of this run was made with ${input} "${planned?.slice(0, 200)}", not "${own.slice(0, 200)}". ` +
            'Give each suite its own "name", and all the jobs of one suite the same inputs.');
    }
}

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
        // A file that failed may have crashed at once, or hung until its time-out.
        if (!parts || parts.some(({ failed, seconds }) => failed || seconds === undefined)) {
            if (before)
                timings.set(file, before);
            continue;
        }
        const runs = (before?.runs ?? 0) + 1;
        const measured = parts.reduce((sum, { seconds = 0 }) => sum + seconds, 0);
        const timing = { seconds: blend(before?.seconds, measured, runs), runs };
        const tests = parts.flatMap((part) => part.tests ?? []).sort(([a], [b]) => (a < b ? -1 : 1));
        if (tests.length > 1 && timing.seconds > total / MAX_SHARDS) {
            const earlier = new Map(before?.tests);
            timing.tests = tests.map(([id, seconds]) => [id, blend(earlier.get(id), seconds, runs)]);
        }
        timings.set(file, timing);
    }
    return timings;
}

;// CONCATENATED MODULE: external "../../../packages/toolkit/dist/cache.js"
var cache_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var cache_js_y = (x) => (() => (x))
const cache_js_namespaceObject = cache_js_x({ ["CacheRefusedError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.CacheRefusedError), ["DamagedEntryError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.DamagedEntryError), ["download"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.download), ["openCacheService"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.openCacheService) });
;// CONCATENATED MODULE: external "node:zlib"
const external_node_zlib_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");
;// CONCATENATED MODULE: ./packages/sharding/src/store/format.ts


/** Of plans, shard results and timings alike. */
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

;// CONCATENATED MODULE: ./packages/sharding/src/store/timings.ts






const prefixOf = (suite) => `pitcrew-timings-v${format_FORMAT}-${suite.replace(/[^\w.-]+/g, '_')}-`;
const versionOf = (suite) => (0,external_node_crypto_namespaceObject.createHash)('sha256').update(`pitcrew-timings ${suite}`).digest('hex');
/** Empty when there are none that this job can use. Undefined when the service failed, and so there may be some. */
async function timings_loadTimings(suite) {
    let bytes;
    try {
        const entry = await (0,cache_js_namespaceObject.openCacheService)().find([prefixOf(suite), prefixOf(suite)], versionOf(suite));
        if (!entry)
            return new Map();
        bytes = Buffer.concat(await Array.fromAsync((0,cache_js_namespaceObject.download)(entry.url)));
        return new Map(unpack(bytes, 'their cache entry').files);
    }
    catch (error) {
        index_js_namespaceObject.cancellation.throwIfAborted();
        index_js_namespaceObject.log.info(`Going on without stored timings: ${(0,index_js_namespaceObject.messageOf)(error)}`);
        const isLasting = bytes || error instanceof cache_js_namespaceObject.DamagedEntryError || error instanceof cache_js_namespaceObject.CacheRefusedError;
        return isLasting ? new Map() : undefined;
    }
}
/** Returns whether they were stored. */
async function saveTimings(suite, timings) {
    const content = { format: format_FORMAT, files: [...timings] };
    const key = `${prefixOf(suite)}${process.env.GITHUB_RUN_ID}-${(0,external_node_crypto_namespaceObject.randomUUID)().slice(0, 8)}`;
    const file = external_node_path_default().join(index_js_namespaceObject.job.temp, `pitcrew-timings-${(0,external_node_crypto_namespaceObject.randomUUID)()}.json.gz`);
    try {
        (0,external_node_fs_namespaceObject.writeFileSync)(file, format_pack(content));
        return await (0,cache_js_namespaceObject.openCacheService)().upload(key, versionOf(suite), file);
    }
    catch (error) {
        index_js_namespaceObject.cancellation.throwIfAborted();
        index_js_namespaceObject.log.info(`The timings were not stored: ${(0,index_js_namespaceObject.messageOf)(error)}`);
        return false;
    }
    finally {
        (0,external_node_fs_namespaceObject.rmSync)(file, { force: true });
    }
}

;// CONCATENATED MODULE: external "node:stream/consumers"
const consumers_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream/consumers");
;// CONCATENATED MODULE: external "node:timers/promises"
const promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");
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
const read = async (chosen) => unpack(await chosen.download(consumers_namespaceObject.buffer), 'The plan of this run');
/** The plan of this run, if it has one. */
async function findPlan(listed) {
    const chosen = choose(listed);
    return chosen && read(chosen);
}
async function waitForPlan(artifacts) {
    const deadline = Date.now() + 2 * networkTimeoutMs();
    for (let pause = FIRST_POLL_MS;; pause = Math.min(2 * pause, LONGEST_POLL_MS)) {
        const chosen = choose(await artifacts.list());
        if (chosen || Date.now() >= deadline)
            return chosen;
        await sleep(pause, undefined, { signal: cancellation });
    }
}
/**
 * The one plan of this run. If there is none yet, `propose` makes one, which another job's may still beat.
 * @param isFirst spares a job that expects no plan the look for one
 */
async function agreeOnPlan(artifacts, propose, isFirst = false) {
    if (!artifacts) {
        log.warning('This runner has no artifact service, so the split ignores stored timings and test-merge cannot check it.');
        return propose();
    }
    // A re-run could take the name again, so it always looks.
    const existing = isFirst && runAttempt() === 1 ? undefined : await findPlan(await artifacts.list());
    if (existing)
        return existing;
    const proposal = await propose();
    for (let slot = 1; slot <= SLOTS; slot++) {
        const isUploaded = await artifacts.upload(`plan-${slot}.json.gz`, pack(proposal));
        const chosen = await waitForPlan(artifacts);
        if (chosen)
            return isUploaded && chosen.isOwn ? proposal : read(chosen);
    }
    throw new UserError('The plan could not be shared with the other shards: the artifact service lists none.');
}

;// CONCATENATED MODULE: external "node:readline"
const external_node_readline_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:readline");
;// CONCATENATED MODULE: external "node:stream/promises"
const external_node_stream_promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream/promises");
;// CONCATENATED MODULE: ./packages/sharding/src/store/results.ts









const PARALLEL_DOWNLOADS = 8;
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
async function uploadResult(artifacts, file, { index, attempt }) {
    const content = await pipeline(createReadStream(file), createGzip(), buffer);
    const stem = `shard-${index}.attempt-${attempt}.`;
    // A request whose answer was lost has taken the name for good. If another job is uploading under it, the merge sees two.
    for (const again of ['', 'again-1.', 'again-2.']) {
        if (await artifacts.upload(`${stem}${again}jsonl.gz`, content))
            return;
        if ((await artifacts.list()).some(({ name }) => name.startsWith(stem)))
            throw new UserError(sharedName(index));
    }
    throw new UserError(`The artifact service refuses every name for the result of shard ${index}.`);
}
function sharedName(index) {
    return `Two jobs ran shard ${index} under one name. Give each suite, and each further matrix value, its own "name".`;
}
/** Saves each shard's latest attempt in the folder, and returns the files in the order of the shards. */
async function downloadResults(listed, folder) {
    const results = listed.flatMap((artifact) => {
        const [, index, attempt] = /^shard-(\d+)\.attempt-(\d+)\./.exec(artifact.name) ?? [];
        return index ? { artifact, index: Number(index), attempt: Number(attempt) } : [];
    });
    results.sort((a, b) => a.index - b.index || b.attempt - a.attempt);
    const latest = results.filter(({ index, attempt }, at) => {
        if (results[at - 1]?.index === index)
            return false;
        const next = results[at + 1];
        if (next?.index === index && next.attempt === attempt)
            throw new index_js_namespaceObject.UserError(sharedName(index));
        return true;
    });
    return (0,index_js_namespaceObject.mapConcurrently)(latest, PARALLEL_DOWNLOADS, async ({ artifact, index }) => {
        const file = external_node_path_default().join(folder, `shard-${index}.jsonl.gz`);
        await artifact.download((content) => (0,external_node_stream_promises_namespaceObject.pipeline)(content, (0,external_node_fs_namespaceObject.createWriteStream)(file)));
        return { index, file };
    });
}
/** Hands over the tests and the coverage as they are read, and returns the result. */
async function readResult({ index, file }, take) {
    const what = `The result of shard ${index}`;
    let isFirst = true;
    let result;
    try {
        for await (const line of (0,external_node_readline_namespaceObject.createInterface)((0,external_node_fs_namespaceObject.createReadStream)(file).pipe((0,external_node_zlib_namespaceObject.createGunzip)()))) {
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

;// CONCATENATED MODULE: ./packages/sharding/src/store/artifact-service.ts

const ATTEMPTS = 5;
const SERVICE = 'github.actions.results.api.v1.ArtifactService';
const REFUSALS = { CreateArtifact: 409, FinalizeArtifact: 404 };
function idsIn(token) {
    const claims = Buffer.from(token.split('.')[1] ?? '', 'base64url').toString();
    const [, run, job] = /[" ]Actions\.Results:([\w-]+):([\w-]+)/.exec(claims) ?? [];
    if (!run || !job)
        throw new index_js_namespaceObject.UserError("The job's token gives no access to the artifact service.");
    return { workflow_run_backend_id: run, workflow_job_run_backend_id: job };
}
/** Protobuf's JSON may spell a field `signed_url` or `signedUrl`. */
function inSnakeCase(value) {
    if (Array.isArray(value))
        return value.map(inSnakeCase);
    if (typeof value !== 'object' || value === null)
        return value ?? undefined;
    const rename = (key) => key.replace(/[A-Z]/g, '_$&').toLowerCase();
    return Object.fromEntries(Object.entries(value).map(([key, field]) => [rename(key), inSnakeCase(field)]));
}
function masked(url = '') {
    index_js_namespaceObject.log.mask(URL.parse(url)?.searchParams.get('sig') ?? '');
    return url;
}
/** Undefined where there is none of this kind, as on GitHub Enterprise Server. */
function openArtifactService() {
    const { ACTIONS_RESULTS_URL: url, ACTIONS_RUNTIME_TOKEN: token, GITHUB_SERVER_URL: server } = process.env;
    const host = new URL(server || 'https://github.com').hostname;
    if (!url || !token || !/^github\.com$|\.ghe\.com$|\.localhost$/.test(host))
        return undefined;
    const ids = idsIn(token);
    return {
        ids,
        async call(method, fields) {
            const response = await (0,index_js_namespaceObject.request)(new URL(`/twirp/${SERVICE}/${method}`, url).href, {
                method: 'POST',
                headers: { authorization: `Bearer ${token}` },
                json: { ...ids, ...fields },
                idempotent: true,
                attempts: ATTEMPTS,
            });
            if (response.status === REFUSALS[method])
                return {};
            const reply = response.json();
            if (response.ok && reply)
                return inSnakeCase(reply);
            const said = typeof reply?.msg === 'string' ? `: ${reply.msg.slice(0, 500)}` : '.';
            throw new index_js_namespaceObject.UserError(`The artifact service answered ${response.status}${said}`);
        },
    };
}

;// CONCATENATED MODULE: ./packages/sharding/src/store/artifacts.ts



const MIME_TYPE = 'application/gzip';
const SINGLE_FILE_VERSION = 7;
// A run can be re-run for 30 days.
const KEPT_DAYS = 35;
const artifacts_runAttempt = () => Number(process.env.GITHUB_RUN_ATTEMPT) || 1;
/** Different suites never share a prefix, and none has a character that an artifact's name may not. */
function artifacts_prefixOf(suite) {
    const safe = suite.toLowerCase().replace(/[^a-z0-9_-]+/g, '_');
    const hash = (0,external_node_crypto_namespaceObject.createHash)('sha256').update(suite).digest('hex').slice(0, 8);
    return `pitcrew.${safe === suite ? safe : `${safe}~${hash}`}.`;
}
async function putBlob(url, body) {
    const headers = { 'x-ms-blob-type': 'BlockBlob', 'content-type': MIME_TYPE };
    const { ok, status } = await (0,index_js_namespaceObject.request)(url, { method: 'PUT', headers, body, attempts: ATTEMPTS });
    if (!ok)
        throw new index_js_namespaceObject.UserError(`The artifact storage answered an upload with ${status}.`);
}
/** Undefined where there is no artifact service. */
function openArtifacts(suite) {
    const service = openArtifactService();
    if (!service)
        return undefined;
    const prefix = artifacts_prefixOf(suite);
    const toArtifact = ({ name, workflow_run_backend_id, workflow_job_run_backend_id, ...listed }) => ({
        name: name.slice(prefix.length),
        order: [Date.parse(listed.created_at ?? '') || 0, Number(listed.database_id ?? 0)],
        isOwn: workflow_job_run_backend_id === service.ids.workflow_job_run_backend_id,
        async download(read) {
            const which = { name, workflow_run_backend_id, workflow_job_run_backend_id };
            const { signed_url: url } = await service.call('GetSignedArtifactURL', which);
            const answer = await (0,index_js_namespaceObject.exchange)(masked(url), { attempts: ATTEMPTS }, async (response) => response.statusCode === 200 ? { result: await read(response) } : response.resume().statusCode);
            if (typeof answer === 'object')
                return answer.result;
            throw new index_js_namespaceObject.UserError(`Cannot download the artifact ${name}: its storage answered ${answer}.`);
        },
    });
    const list = async () => {
        const { artifacts = [] } = await service.call('ListArtifacts', {});
        return artifacts.filter(({ name }) => name.startsWith(prefix)).map(toArtifact);
    };
    return {
        list,
        async upload(shortName, content) {
            const name = prefix + shortName;
            const isKeptLonger = Number(process.env.GITHUB_RETENTION_DAYS) > KEPT_DAYS;
            const created = await service.call('CreateArtifact', {
                name,
                version: SINGLE_FILE_VERSION,
                mime_type: MIME_TYPE,
                expires_at: isKeptLonger ? new Date(Date.now() + KEPT_DAYS * 86_400_000).toISOString() : undefined,
            });
            if (!created.ok)
                return false;
            await putBlob(masked(created.signed_upload_url), content);
            const hash = `sha256:${(0,external_node_crypto_namespaceObject.createHash)('sha256').update(content).digest('hex')}`;
            const { ok } = await service.call('FinalizeArtifact', { name, size: String(content.length), hash });
            // If the answer was lost, the call that was sent again has found the upload finished.
            if (ok || (await list()).some((one) => one.isOwn && one.name === shortName))
                return true;
            throw new index_js_namespaceObject.UserError(`The artifact service did not keep ${name}.`);
        },
    };
}

;// CONCATENATED MODULE: ./packages/sharding/src/model/completeness.ts


const SHOWN = 5;
function some(names) {
    return names.slice(0, SHOWN).join(', ') + (names.length > SHOWN ? ` and ${names.length - SHOWN} more` : '');
}
/** What is wrong with one shard's run, besides failed tests. */
function checkShard(plan, { index, failure, splits, files }) {
    const problems = failure ? [`Shard ${index} ${failure}.`] : [];
    if (!files)
        return problems;
    const planned = new Set(selectionOf(plan, index, splits).files);
    const ran = new Set(files.map(({ file }) => file));
    const [missing, extra] = [[...planned.difference(ran)], [...ran.difference(planned)]];
    if (missing.length > 0) {
        const hint = failure ? '' : ' Does the command pass on its arguments, and does the runner take these for tests?';
        problems.push(`Shard ${index} did not run ${(0,index_js_namespaceObject.plural)(missing.length, 'planned file')}: ${some(missing)}.${hint}`);
    }
    if (extra.length > 0) {
        problems.push(`Shard ${index} ran ${(0,index_js_namespaceObject.plural)(extra.length, 'file')} that it was not given: ${some(extra)}.`);
    }
    return problems;
}
/** Whether the parts of a split file add up to it. */
function checkParts(file, parts) {
    const ids = parts.flatMap(({ tests = [] }) => tests.map(([id]) => id));
    const collected = Math.max(...parts.map((part) => part.collected ?? 0));
    if (ids.length === collected && new Set(ids).size === collected)
        return [];
    return [
        `${file} was split by test, and has ${(0,index_js_namespaceObject.plural)(collected, 'test')}, but ${new Set(ids).size} different ones ran ` +
            `${(0,index_js_namespaceObject.plural)(ids.length, 'time')}. If their names differ between machines, set "split-files: false".`,
    ];
}
/**
 * Holds a run against its plan.
 * @param results the latest attempt of each shard that has one
 * @returns what is wrong besides failed tests, and the outcomes of the files that ran exactly as planned
 */
function checkRun(plan, results) {
    const digest = digestOf(plan);
    const problems = [];
    const doubtful = new Set();
    const outcomes = [];
    const missing = plan.shards.map((_, at) => at + 1).filter((index) => !results.some((one) => one.index === index));
    if (missing.length > 0) {
        problems.push(`${missing.length === 1 ? 'Shard' : 'Shards'} ${missing.join(', ')} of ${plan.shards.length} left no result. ` +
            'The job was cancelled, skipped or lost, failed before its tests, or has neither "command" nor "reports".');
        for (const index of missing)
            for (const file of selectionOf(plan, index, true).files)
                doubtful.add(file);
    }
    for (const result of results) {
        const follows = result.plan === digest && result.index <= plan.shards.length;
        if (follows)
            problems.push(...checkShard(plan, result));
        else
            problems.push(`Shard ${result.index} followed another plan (${result.plan}, not ${digest}). Re-run all jobs.`);
        const planned = new Set(selectionOf(plan, result.index, result.splits).files);
        const own = (follows ? (result.files ?? []) : []).filter(({ file }) => planned.delete(file));
        for (const outcome of own)
            outcomes.push(outcome);
        for (const file of planned)
            doubtful.add(file);
    }
    const split = new Set(plan.shards.flatMap(({ parts }) => parts.map(([file]) => file)));
    if (split.size > 0 && new Set(results.map(({ splits }) => splits)).size > 1) {
        problems.push('The plan splits files by test, which only some of the shards could do. Give all the same inputs.');
    }
    else if (results[0]?.splits) {
        for (const file of split.difference(doubtful)) {
            const parts = outcomes.filter((outcome) => outcome.file === file);
            const wrong = parts.some(({ failed }) => failed) ? [] : checkParts(file, parts);
            if (wrong.length > 0)
                doubtful.add(file);
            problems.push(...wrong);
        }
    }
    return { problems, complete: outcomes.filter(({ file }) => !doubtful.has(file)) };
}

;// CONCATENATED MODULE: ./actions/test-merge/src/from-shards.ts



async function updateTimings(name, plan, known, outcomes) {
    if (!known)
        return index_js_namespaceObject.log.info('The timings were not stored, as they would hide earlier ones that could not be read.');
    const files = filesOf(plan);
    warnIfUnrelated(known, files, 'the stored timings');
    const timings = learn(known, files, outcomes);
    if (await saveTimings(name, timings))
        index_js_namespaceObject.log.info(`Stored the timings of ${(0,index_js_namespaceObject.plural)(timings.size, 'file')}.`);
}
async function readRun(name, artifacts, merged) {
    const listed = await artifacts.list();
    const folder = index_js_namespaceObject.job.makeTempDirectory('results');
    try {
        const [plan, downloads] = await Promise.all([findPlan(listed), downloadResults(listed, folder)]);
        if (!plan) {
            throw new index_js_namespaceObject.UserError(`This run has no plan named "${name}": no shard started, or they have another "name". ` +
                'To read JUnit files on disk, give "reports".');
        }
        const results = [];
        for (const download of downloads)
            results.push(await readResult(download, (record) => merged.add(record)));
        return { plan, results };
    }
    finally {
        (0,external_node_fs_namespaceObject.rmSync)(folder, { recursive: true, force: true });
    }
}
/** Adds each shard's latest attempt, holds them against the plan, and learns their timings. */
async function mergeShards(name, merged) {
    const artifacts = openArtifacts(name);
    if (!artifacts) {
        throw new index_js_namespaceObject.UserError('This runner has no artifact service to get the shards from. Give "reports" to read files on disk.');
    }
    const [{ plan, results }, known] = await Promise.all([readRun(name, artifacts, merged), timings_loadTimings(name)]);
    const { problems, complete } = checkRun(plan, results);
    merged.problems.push(...problems);
    merged.files = complete;
    const unproven = results.filter(({ files, failure }) => !files && !failure).map(({ index }) => index);
    if (unproven.length > 0) {
        index_js_namespaceObject.log.warning(`Nothing says which files ran in shard ${unproven.join(', ')}, so they are not checked and no timings are ` +
            'learned. Give test-shard "reports" that name the test files.');
    }
    if (complete.length > 0)
        await updateTimings(name, plan, known, complete);
    return { plan, results };
}

;// CONCATENATED MODULE: ./packages/test-reports/src/tally.ts
const KEPT = 100;
/** Counts tests, and keeps the first of those that need a look. */
class Tally {
    /** A flaky test is also counted as passed. */
    counts = { tests: 0, passed: 0, failed: 0, skipped: 0, flaky: 0 };
    failed = [];
    flaky = [];
    add(test) {
        const { status } = test;
        this.counts.tests++;
        this.counts[status]++;
        if (status === 'flaky')
            this.counts.passed++;
        if ((status === 'failed' || status === 'flaky') && this[status].length < KEPT)
            this[status].push(test);
    }
    toString() {
        const { passed, failed, skipped, flaky } = this.counts;
        return `${passed} passed${flaky > 0 ? ` (${flaky} flaky)` : ''}, ${failed} failed, ${skipped} skipped`;
    }
}

;// CONCATENATED MODULE: ./packages/test-reports/src/file-writer.ts

const BUFFER_LENGTH = 64 * 1024;
/** Writes a large file from many small texts. */
class file_writer_FileWriter {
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

;// CONCATENATED MODULE: ./packages/test-reports/src/junit/write.ts

// The totals come first in the file and are known last, so room is left for them.
const HEAD_LENGTH = 160;
// A suite's counts come before its cases too. A longer one goes on in a second element of the same name.
const SUITE_LENGTH = 1024 * 1024;
const CHILDREN = { failed: 'failure', flaky: 'flakyFailure', skipped: 'skipped' };
// eslint-disable-next-line no-control-regex
const FORBIDDEN = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/g;
const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
function write_escape(text, special = /[&<>\r]/g) {
    return text.replace(FORBIDDEN, '').replace(special, (found) => ENTITIES[found] ?? `&#${found.charCodeAt(0)};`);
}
function attributes(values) {
    let text = '';
    for (const [name, value] of Object.entries(values)) {
        if (value !== undefined)
            text += ` ${name}="${write_escape(String(value), /[&<>"\t\n\r]/g)}"`;
    }
    return text;
}
function write_element({ name, classname, file, line, seconds, status, message, details = '', output }) {
    const start = `    <testcase${attributes({ name, classname: classname ?? file, file, line, time: seconds.toFixed(3) })}`;
    if (status === 'passed')
        return `${start}/>\n`;
    const child = CHILDREN[status];
    const text = status === 'flaky' ? `<stackTrace>${write_escape(details)}</stackTrace>` : write_escape(details);
    const printed = output ? `<system-out>${write_escape(output)}</system-out>` : '';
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
        this.#file = new file_writer_FileWriter(file);
        this.#file.write(`${' '.repeat(HEAD_LENGTH)}>\n`);
    }
    add(test) {
        const name = test.suite ?? test.file ?? '';
        const open = this.#suite;
        if (open && (open.name !== name || open.hostname !== test.project || open.body.length > SUITE_LENGTH)) {
            this.#endSuite();
        }
        const suite = (this.#suite ??= { name, hostname: test.project, counts: new Counts(), body: '' });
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

;// CONCATENATED MODULE: ./actions/test-merge/src/merged.ts

/** Everything that the shards or the reports on disk add up to. */
class Merged {
    tally = new Tally();
    coverage = new MergedCoverage();
    /** Each fails the check, as a failed test does. */
    problems = [];
    files = [];
    #report;
    constructor(reportFile) {
        this.#report = new JUnitWriter(reportFile);
    }
    add(record) {
        if (record.kind === 'coverage')
            return this.coverage.add(record);
        this.tally.add(record);
        this.#report.add(record);
    }
    close() {
        this.#report.close();
    }
}

;// CONCATENATED MODULE: ./actions/test-merge/src/summary.ts




const BAR_LENGTH = 30;
const SLOWEST_FILES = 10;
const SHOWN_TESTS = 50;
const summary_DETAILS_LENGTH = 2500;
const duration = (seconds) => (0,index_js_namespaceObject.formatDuration)(seconds * 1000);
function addTests(summary, heading, tests, count) {
    if (count === 0)
        return;
    summary.heading(heading, 4);
    for (const test of tests.slice(0, SHOWN_TESTS)) {
        const text = [explanationOf(test).slice(0, summary_DETAILS_LENGTH), test.output?.slice(-summary_DETAILS_LENGTH)];
        summary.details(titleOf(test).slice(0, 500), new index_js_namespaceObject.Summary().code(text.filter(Boolean).join('\n\n')));
    }
    if (count > SHOWN_TESTS)
        summary.paragraph(`${count - SHOWN_TESTS} more are in the merged report.`);
}
function addBalance(summary, { plan, results }) {
    const times = results.map(({ seconds }) => seconds);
    const slowest = Math.max(...times, 0.001);
    const mean = times.reduce((sum, seconds) => sum + seconds, 0) / times.length;
    const rows = plan.shards.map(({ files, parts }, at) => {
        const result = results.find(({ index }) => index === at + 1);
        const start = [at + 1, files.length + parts.length];
        if (!result)
            return [...start, '', index_js_namespaceObject.inline.strong('missing'), ''];
        const bar = '█'.repeat(Math.round((BAR_LENGTH * result.seconds) / slowest));
        return [...start, result.attempt, duration(result.seconds), bar];
    });
    summary.heading('Shards', 4).table(['Shard', 'Files', 'Attempt', 'Time', 'Balance'], rows);
    if (mean > 0)
        summary.paragraph(`The slowest shard took ${(slowest / mean).toFixed(2)} times the mean.`);
}
function addSlowest(summary, outcomes) {
    const totals = new Map();
    for (const { file, seconds = 0 } of outcomes)
        totals.set(file, (totals.get(file) ?? 0) + seconds);
    const slowest = [...totals].sort(([, a], [, b]) => b - a).slice(0, SLOWEST_FILES);
    const rows = slowest.map(([file, seconds]) => [index_js_namespaceObject.inline.code(file), duration(seconds)]);
    if (rows.length > 0)
        summary.heading('Slowest files', 4).table(['File', 'Time'], rows);
}
function writeSummary(title, merged, run, coverage) {
    const { tally, problems } = merged;
    const { passed, failed, skipped, flaky } = tally.counts;
    const summary = new index_js_namespaceObject.Summary()
        .heading(`${title}: ${failed + problems.length > 0 ? 'failed' : 'passed'}`)
        .table(['Passed', 'Flaky', 'Failed', 'Skipped'], [[passed - flaky, flaky, failed, skipped]])
        .list(problems);
    addTests(summary, 'Failures', tally.failed, failed);
    addTests(summary, 'Flaky tests', tally.flaky, flaky);
    if (coverage) {
        const counted = METRICS.filter((metric) => coverage[metric].total > 0);
        const rows = counted.map((metric) => [
            metric,
            `${percentage(coverage[metric])}%`,
            coverage[metric].covered,
            coverage[metric].total,
        ]);
        summary.heading('Coverage', 4).table(['', 'Share', 'Covered', 'Total'], rows);
    }
    if (run)
        addBalance(summary, run);
    addSlowest(summary, merged.files);
    summary.write();
}

;// CONCATENATED MODULE: ./actions/test-merge/src/main.ts












async function main(given) {
    // Reports stream through, and V8 would let their garbage grow to hundreds of megabytes before it collects any.
    (0,external_node_v8_namespaceObject.setFlagsFromString)('--optimize-for-size');
    const directory = resolveDirectory(given['working-directory']);
    const reports = findRequired('reports', given.reports, directory);
    const coverageFiles = findRequired('coverage', given.coverage, directory);
    const name = given.name ?? (reports.length > 0 ? undefined : 'tests');
    // Written aside first, as the output directory may hold a report that is yet to be read.
    const scratch = index_js_namespaceObject.job.makeTempDirectory('merge');
    const merged = new Merged(external_node_path_default().join(scratch, 'junit.xml'));
    const run = name === undefined ? undefined : await mergeShards(name, merged);
    if (reports.length > 0)
        mergeReports(reports, directory, given.retries, merged);
    mergeCoverage(coverageFiles, directory, merged);
    merged.close();
    const folder = external_node_path_default().resolve(index_js_namespaceObject.job.workspace, given['output-directory'] ?? scratch);
    const [reportPath, coveragePath] = [external_node_path_default().join(folder, 'junit.xml'), external_node_path_default().join(folder, 'coverage')];
    (0,external_node_fs_namespaceObject.mkdirSync)(folder, { recursive: true });
    if (folder !== scratch)
        (0,external_node_fs_namespaceObject.copyFileSync)(external_node_path_default().join(scratch, 'junit.xml'), reportPath);
    const sourceRoot = external_node_path_default().resolve(index_js_namespaceObject.job.workspace, run?.plan.directory ?? given['working-directory'] ?? '.');
    const totals = merged.coverage.isEmpty ? undefined : merged.coverage.totals();
    if (totals)
        merged.coverage.write(coveragePath, sourceRoot);
    const { tally, problems } = merged;
    problems.push(...checkThresholds(given['coverage-threshold'] ?? [], totals), ...(given.needs ?? []));
    outputs.set({ ...tally.counts, 'report-path': reportPath, 'coverage-path': totals && coveragePath });
    writeSummary(name === undefined || name === 'tests' ? 'Tests' : `Tests (${name})`, merged, run, totals);
    annotate(tally.failed, sourceRoot);
    index_js_namespaceObject.log.info(`${(0,index_js_namespaceObject.plural)(tally.counts.tests, 'test')}: ${tally.toString()}.`);
    const failed = tally.counts.failed > 0 ? [`${(0,index_js_namespaceObject.plural)(tally.counts.failed, 'test')} failed.`] : [];
    if (failed.length + problems.length > 0)
        throw new index_js_namespaceObject.UserError([...failed, ...problems].join('\n'));
}

;// CONCATENATED MODULE: ./actions/test-merge/src/index.ts



(0,index_js_namespaceObject.runAction)({ inputs: inputs, main: main });

