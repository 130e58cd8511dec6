import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__ from "../../../packages/toolkit/dist/index.js";
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_artifacts_js_732ca193__ from "../../../packages/toolkit/dist/artifacts.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_tinyglobby_index_js_7fb08d3c__ from "../../../packages/vendor/dist/tinyglobby/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__ from "../../../packages/toolkit/dist/cache.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_sax_index_js_d8a3848e__ from "../../../packages/vendor/dist/sax/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_valibot_index_js_2e133d7b__ from "../../../packages/vendor/dist/valibot/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_istanbul_index_js_3b80daaf__ from "../../../packages/vendor/dist/istanbul/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_picomatch_index_js_87464818__ from "../../../packages/vendor/dist/picomatch/index.js";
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
const index_js_namespaceObject = x({ ["Input"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.Input), ["Summary"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.Summary), ["UserError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.UserError), ["cancellation"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.cancellation), ["defineOutputs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.defineOutputs), ["detectEncoding"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.detectEncoding), ["errorCode"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.errorCode), ["formatDuration"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.formatDuration), ["inline"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.inline), ["input"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.input), ["job"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.job), ["log"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.log), ["mapConcurrently"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.mapConcurrently), ["messageOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.messageOf), ["networkTimeoutMs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.networkTimeoutMs), ["orWarn"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.orWarn), ["plural"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.plural), ["readTextFile"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.readTextFile), ["runAction"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.runAction), ["sequenceOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.sequenceOf), ["sleep"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.sleep) });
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

;// CONCATENATED MODULE: ./actions/test-merge/src/needs.ts
const ENDINGS = { failure: 'failed', cancelled: 'was cancelled' };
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
    return jobs.map(([id, job]) => [id, job?.result]);
}
/** A sentence for each job that failed or was cancelled. */
function failuresIn(needs) {
    return needs.flatMap(([id, result]) => (ENDINGS[result] ? `The job "${id}" ${ENDINGS[result]}.` : []));
}
function jobsWith(wanted, needs = []) {
    return needs.filter(([, result]) => result === wanted).map(([id]) => id);
}

;// CONCATENATED MODULE: ./packages/sharding/src/reports/coverage/totals.ts
const METRICS = ['lines', 'statements', 'functions', 'branches'];
function addUp(parts) {
    const sum = Object.fromEntries(METRICS.map((metric) => [metric, { covered: 0, total: 0 }]));
    for (const part of parts) {
        for (const metric of METRICS) {
            sum[metric].covered += part[metric].covered;
            sum[metric].total += part[metric].total;
        }
    }
    return sum;
}
/** Rounded down as Istanbul does, so that a miss never looks like the threshold itself. */
function percentage({ covered, total }) {
    return total === 0 ? 100 : Math.floor((10_000 * covered) / total) / 100;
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
/** The thresholds of the input, in the shape of the project's own. */
function asChecks(thresholds, totals) {
    return thresholds.map(([metric, least]) => {
        const reached = percentage(totals[metric]);
        const isMet = totals[metric].total > 0 && reached >= least;
        return { subject: metric, tool: 'coverage-threshold', reached: `${reached}%`, wanted: `${least}%`, isMet };
    });
}
const SHOWN_MISSES = 20;
/** A sentence for each of the project's own thresholds that is missed. */
function describeMisses(checks) {
    const misses = checks
        .filter(({ isMet }) => !isMet)
        .map(({ subject, reached, tool, wanted }) => `Coverage of ${subject} is ${reached}; the threshold of ${tool} is ${wanted}.`);
    const more = misses.length > SHOWN_MISSES ? [`${misses.length - SHOWN_MISSES} more thresholds are missed.`] : [];
    return [...misses.slice(0, SHOWN_MISSES), ...more];
}

;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_namespaceObject);
;// CONCATENATED MODULE: external "../../../packages/toolkit/dist/artifacts.js"
var artifacts_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var artifacts_js_y = (x) => (() => (x))
const artifacts_js_namespaceObject = artifacts_js_x({ ["ArtifactExistsError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_artifacts_js_732ca193__.ArtifactExistsError), ["ArtifactQuotaError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_artifacts_js_732ca193__.ArtifactQuotaError), ["downloadArtifact"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_artifacts_js_732ca193__.downloadArtifact), ["hasArtifactService"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_artifacts_js_732ca193__.hasArtifactService), ["listArtifacts"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_artifacts_js_732ca193__.listArtifacts), ["uploadArtifact"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_artifacts_js_732ca193__.uploadArtifact), ["uploadFileArtifact"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_artifacts_js_732ca193__.uploadFileArtifact) });
;// CONCATENATED MODULE: ./actions/test-merge/src/upload.ts



/** A suite's name may have characters that an artifact's may not. */
const artifactName = (name) => name.replace(/["\\/:<>|*?\r\n]/g, '_');
/** Uploads the report and the coverage, and returns whether that worked. The verdict does not depend on it. */
async function uploadMerged(name, reportPath, coverageFiles, retentionDays) {
    const files = [reportPath, ...coverageFiles];
    const id = await (0,index_js_namespaceObject.orWarn)('The merged results were not uploaded', () => (0,artifacts_js_namespaceObject.uploadArtifact)(name, files, external_node_path_default().dirname(reportPath), { retentionDays }));
    if (id !== undefined)
        index_js_namespaceObject.log.info(`Uploaded the merged results as the artifact ${name}.`);
    return id !== undefined;
}

;// CONCATENATED MODULE: ./actions/test-merge/src/interface.ts





const inputs = {
    name: suiteName,
    needs: index_js_namespaceObject.input.string().map(parseNeeds),
    'allow-skipped': index_js_namespaceObject.input.boolean().default('false'),
    reports: index_js_namespaceObject.input.lines(),
    retries: index_js_namespaceObject.input.boolean(),
    coverage: index_js_namespaceObject.input.lines(),
    'coverage-threshold': index_js_namespaceObject.input.string().map(parseThresholds),
    'working-directory': index_js_namespaceObject.input.string(),
    'output-directory': index_js_namespaceObject.input.string(),
    artifact: index_js_namespaceObject.input.string().map(artifactName),
    'retention-days': index_js_namespaceObject.input.integer({ min: 1, max: 400 }),
};
const outputs = (0,index_js_namespaceObject.defineOutputs)([
    'tests',
    'passed',
    'failed',
    'skipped',
    'flaky',
    'quarantined',
    'report-path',
    'coverage-path',
    'artifact',
]);

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: ./packages/sharding/src/suite.ts






/** The real path of a folder of the workspace. Test runners report real paths. */
const suite_resolveDirectory = (given) => (0,external_node_fs_namespaceObject.realpathSync)(index_js_namespaceObject.job.workingDirectory(given));
function describeSuite(inputs) {
    const { name, command, runner, timings, 'working-directory': given } = inputs;
    const directory = suite_resolveDirectory(given);
    return {
        name,
        directory: given && path.posix.join(given.replaceAll('\\', '/'), '.').replace(/(?<=.)\/$/, ''),
        patterns: inputs.files,
        runner: runner === 'auto' ? undefined : runner,
        command,
        committedTimings: timings
            ? readTimingsFile(path.resolve(directory, timings), directory)
            : new Map(),
        splitFiles: inputs['split-files'],
    };
}
/** What the suite's patterns match. Patterns that match nothing are an error. */
function suite_matchPatterns({ patterns, directory: given }) {
    const directory = suite_resolveDirectory(given);
    const matched = findFiles(patterns, directory);
    const files = toUnits(matched);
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
    return files;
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
function find_files_findFiles(patterns, directory) {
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

;// CONCATENATED MODULE: ./packages/sharding/src/reports/failures.ts
// Shows failed tests as annotations, and in a job's summary.



// GitHub shows ten errors for a step, and the verdict is one of them.
const MAX_ANNOTATIONS = 9;
const MESSAGE_LENGTH = 2000;
const SHOWN_TESTS = 50;
const DETAILS_LENGTH = 2500;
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
        const relative = file && find_files_relativeTo(index_js_namespaceObject.job.workspace, external_node_path_default().resolve(directory, file));
        const place = relative && !relative.startsWith('../') ? { file: relative, startLine: line } : {};
        index_js_namespaceObject.log.error(explanationOf(test).slice(0, MESSAGE_LENGTH) || 'The test failed.', {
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
        const text = [explanationOf(test).slice(0, DETAILS_LENGTH), test.output?.slice(-DETAILS_LENGTH)].filter(Boolean);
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

;// CONCATENATED MODULE: external "../../../packages/toolkit/dist/cache.js"
var cache_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var cache_js_y = (x) => (() => (x))
const cache_js_namespaceObject = cache_js_x({ ["CacheRefusedError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.CacheRefusedError), ["DamagedEntryError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.DamagedEntryError), ["checkCacheUrl"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.checkCacheUrl), ["download"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.download), ["isSameKey"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.isSameKey), ["openCacheService"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.openCacheService), ["ownStore"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.ownStore), ["whyNoCacheAccess"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.whyNoCacheAccess), ["whyNoDefaultCache"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.whyNoDefaultCache) });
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

const entries_DETAILS_LENGTH = 16_000;
/** Text from a test, without colours and cut to a length that can be stored for every test. */
function shorten(text, length = entries_DETAILS_LENGTH) {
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
            test.output = ((test.output ?? '') + text).slice(-OUTPUT_LENGTH);
        else if ((test.details ?? '').length <= entries_DETAILS_LENGTH)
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
            source: find_files_relativeTo(directory, source),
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
        return { kind: 'coverage', source: find_files_relativeTo(directory, source), istanbul: { ...data, path: source } };
    });
}

;// CONCATENATED MODULE: ./actions/test-merge/src/from-disk.ts


/** The files of an input. A missing report fails the step. */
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
    const byFile = new FileOutcomes();
    const before = merged.tally.counts.tests;
    for (const entry of readReports(files, directory, retries)) {
        const file = fileOf(entry);
        if (file)
            byFile.add(file, entry);
        if (entry.kind === 'case')
            merged.add(entry);
    }
    merged.files = merged.files.concat(byFile.outcomes());
    index_js_namespaceObject.log.info(`Read ${(0,index_js_namespaceObject.plural)(files.length, 'report')}.`);
    if (merged.tally.counts.tests === before)
        merged.problems.push('The reports have no test in them.');
}
function mergeCoverage(files, directory, merged) {
    for (const file of files)
        for (const record of readCoverage(file, directory))
            merged.add(record);
}

;// CONCATENATED MODULE: external "node:readline"
const external_node_readline_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:readline");
;// CONCATENATED MODULE: external "node:zlib"
const external_node_zlib_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");
;// CONCATENATED MODULE: ./packages/sharding/src/store/format.ts


/** The format version of plans and shard results. In version 1, a plan had all the files. */
const format_FORMAT = 2;
const TIMINGS_FORMAT = 1;
function checkFormat(content, what) {
    const format = content?.format;
    if (format === 1 || format === format_FORMAT)
        return;
    if (typeof format !== 'number')
        throw new index_js_namespaceObject.UserError(`${what} is damaged.`);
    throw new index_js_namespaceObject.UserError(`${what} has format ${format}, from a later Pitcrew. Use one version for all three actions.`);
}
function pack(content) {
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

;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
;// CONCATENATED MODULE: ./packages/sharding/src/model/plan.ts

function plan_shortDigest(value) {
    return (0,external_node_crypto_namespaceObject.createHash)('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 12);
}
function plan_digestOf({ shards }) {
    return plan_shortDigest(shards.map(({ files, parts }) => [files, parts]));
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

;// CONCATENATED MODULE: ./packages/sharding/src/model/completeness.ts


const SHOWN = 5;
/** The first few of many names. */
function some(names, shown = SHOWN) {
    return names.slice(0, shown).join(', ') + (names.length > shown ? ` and ${names.length - shown} more` : '');
}
/** The files that a shard was to run. */
function findShare(plan, { index, splits, starts }) {
    return new Set(starts?.flatMap(({ files }) => files) ?? selectionOf(plan, index, splits).files);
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
        `${file} was split by test, and has ${(0,index_js_namespaceObject.plural)(collected, 'test')}, but ${new Set(ids).size} different ones ran ` +
            `${(0,index_js_namespaceObject.plural)(ids.length, 'time')}. If their names differ between machines, set "split-files: false".`,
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
    const digest = plan_digestOf(plan);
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
    const split = plan_cutFilesOf(plan);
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

;// CONCATENATED MODULE: ./packages/sharding/src/store/keys.ts


const TIMINGS_KEY = /^(?<group>pitcrew-timings-v\d+-.*-)\d+-[0-9a-f]{8}$/;
const RUN_KEYS = 'pitcrew-run-';
function timingsPrefix(suite) {
    return `pitcrew-timings-v${TIMINGS_FORMAT}-${suite.replace(/[^\w.-]+/g, '_')}-`;
}
function newTimingsKey(suite) {
    return `${timingsPrefix(suite)}${process.env.GITHUB_RUN_ID}-${(0,external_node_crypto_namespaceObject.randomUUID)().slice(0, 8)}`;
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
async function timings_loadTimings(suite) {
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
    const file = external_node_path_default().join(index_js_namespaceObject.job.temp, `pitcrew-timings-${(0,external_node_crypto_namespaceObject.randomUUID)()}.json.gz`);
    try {
        (0,external_node_fs_namespaceObject.writeFileSync)(file, pack(content));
        return await (0,cache_js_namespaceObject.openCacheService)().upload(key, versionOf(suite), file);
    }
    catch (error) {
        index_js_namespaceObject.cancellation.throwIfAborted();
        reportFailure(`The timings were not stored: ${(0,index_js_namespaceObject.messageOf)(error)}`, 'write');
        return false;
    }
    finally {
        (0,external_node_fs_namespaceObject.rmSync)(file, { force: true });
    }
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

;// CONCATENATED MODULE: ./packages/sharding/src/reports/coverage/cobertura.ts



function countersOf(files, kind) {
    const counters = files.flatMap(([, file]) => file[kind]);
    return { covered: countHit(counters), total: counters.length };
}
function rates(files) {
    const rate = (kind) => {
        const { covered, total } = countersOf(files, kind);
        return total === 0 ? 1 : Math.floor((10_000 * covered) / total) / 10_000;
    };
    return { 'line-rate': rate('lines'), 'branch-rate': rate('branches'), complexity: 0 };
}
function classOf([source, file]) {
    const branchesByLine = Map.groupBy(file.branches, ([key]) => key.split(',')[0]);
    const lines = file.lines.map(([number, hits]) => {
        const branches = branchesByLine.get(number) ?? [];
        const [covered, total] = [countHit(branches), branches.length];
        const conditions = total > 0 ? `${Math.floor((100 * covered) / total)}% (${covered}/${total})` : undefined;
        return `<line${attributes({ number, hits, branch: String(total > 0), 'condition-coverage': conditions })}/>\n`;
    });
    const head = attributes({ name: external_node_path_default().posix.basename(source), filename: source, ...rates([[source, file]]) });
    return `<class${head}>\n<methods/>\n<lines>\n${lines.join('')}</lines>\n</class>\n`;
}
/** Cobertura XML, with a package for each folder and a class for each file. */
function formatCobertura(files, sourceRoot) {
    const [lines, branches] = [countersOf(files, 'lines'), countersOf(files, 'branches')];
    const head = attributes({
        'lines-valid': lines.total,
        'lines-covered': lines.covered,
        'branches-valid': branches.total,
        'branches-covered': branches.covered,
        ...rates(files),
        timestamp: Date.now(),
        version: '0.1',
    });
    const packages = [...Map.groupBy(files, ([source]) => external_node_path_default().posix.dirname(source))].map(([folder, own]) => {
        const name = folder === '.' ? folder : folder.replaceAll('/', '.');
        return `<package${attributes({ name, ...rates(own) })}>\n<classes>\n${own.map(classOf).join('')}</classes>\n</package>\n`;
    });
    return [
        '<?xml version="1.0" encoding="UTF-8"?>',
        `<coverage${head}>`,
        `<sources><source>${xml_escape(sourceRoot)}</source></sources>`,
        `<packages>\n${packages.join('')}</packages>`,
        '</coverage>\n',
    ].join('\n');
}

;// CONCATENATED MODULE: external "../../../packages/vendor/dist/istanbul/index.js"
var istanbul_index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var istanbul_index_js_y = (x) => (() => (x))
const istanbul_index_js_namespaceObject = istanbul_index_js_x({ ["createFileCoverage"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_istanbul_index_js_3b80daaf__.createFileCoverage) });
;// CONCATENATED MODULE: ./packages/sharding/src/reports/coverage/istanbul.ts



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
    // A file that a shard never loaded is instrumented separately, and would add counters that nothing can hit.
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
/** Gives the same counters as Istanbul's own LCOV reporter. */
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

;// CONCATENATED MODULE: ./packages/sharding/src/reports/coverage/merged.ts






/** As Istanbul's `json-summary` reporter has it. */
function summaryOf(totals) {
    return Object.fromEntries(METRICS.map((metric) => [metric, { ...totals[metric], skipped: 0, pct: percentage(totals[metric]) }]));
}
/** The coverage of several runs as one. Where a source file has both formats, Istanbul's is taken: it says more. */
class MergedCoverage {
    #istanbul = new Map();
    #lcov = new Map();
    get isEmpty() {
        return this.#istanbul.size + this.#lcov.size === 0;
    }
    get isOfPython() {
        return this.#istanbul.size === 0 && this.#lcov.keys().every((source) => source.endsWith('.py'));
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
    /** For coverage that its own tool has merged. */
    replace(record) {
        this.#lcov.delete(record.source);
        this.add(record);
    }
    totalsBySource() {
        const bySource = new Map();
        for (const [source, file] of this.#asLcov()) {
            const counts = this.#istanbul.get(source)?.s;
            const counters = { ...file, statements: counts ? Object.entries(counts) : file.lines };
            const totals = METRICS.map((metric) => [
                metric,
                { covered: countHit(counters[metric]), total: counters[metric].length },
            ]);
            bySource.set(source, Object.fromEntries(totals));
        }
        return bySource;
    }
    totals() {
        return addUp(this.totalsBySource().values());
    }
    /** Writes each format, and returns the files. Where a format has absolute paths, they start at `sourceRoot`. */
    write(folder, sourceRoot) {
        const absolute = (source) => external_node_path_default().resolve(sourceRoot, source);
        const files = this.#asLcov();
        const bySource = this.totalsBySource();
        const summaries = [...bySource].map(([source, totals]) => [absolute(source), summaryOf(totals)]);
        const contents = new Map([
            ['lcov.info', files.map(([source, file]) => formatLcov(source, file)).join('')],
            ['cobertura-coverage.xml', formatCobertura(files, sourceRoot)],
            [
                'coverage-summary.json',
                JSON.stringify({ total: summaryOf(addUp(bySource.values())), ...Object.fromEntries(summaries) }),
            ],
        ]);
        const map = [...this.#istanbul].map(([source, data]) => [absolute(source), { ...data, path: absolute(source) }]);
        if (map.length > 0)
            contents.set('coverage-final.json', JSON.stringify(Object.fromEntries(map)));
        (0,external_node_fs_namespaceObject.mkdirSync)(folder, { recursive: true });
        for (const [name, content] of contents)
            (0,external_node_fs_namespaceObject.writeFileSync)(external_node_path_default().join(folder, name), content);
        return [...contents.keys()].map((name) => external_node_path_default().join(folder, name));
    }
    #asLcov() {
        const files = new Map(this.#lcov);
        for (const [source, data] of this.#istanbul)
            files.set(source, toLcov(data));
        return [...files].sort(([a], [b]) => (a < b ? -1 : 1));
    }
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
    return `python-coverage-${plan_shortDigest(results.map(({ index, attempt }) => [index, attempt]))}`;
}

;// CONCATENATED MODULE: external "node:stream/consumers"
const consumers_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream/consumers");
;// CONCATENATED MODULE: external "node:stream/promises"
const promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream/promises");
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
    index_js_namespaceObject.log.warning(`The plan looks for timings in ${DESCRIPTIONS[planned]}, but this job stores them in ${DESCRIPTIONS[own]}, so ` +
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
    const content = pack(stored);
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

;// CONCATENATED MODULE: ./actions/test-merge/src/fetch-run.ts
// Gets the plan and the results of a run, and decides what it means when some are missing.



/** Whether an `if:` has skipped the shards. A job is also skipped when one that it needs has failed. */
function wereSkipped({ needs = [], allowSkipped }, merged) {
    const skipped = jobsWith('skipped', needs);
    if (skipped.length === 0 || failuresIn(needs).length > 0)
        return false;
    if (allowSkipped && jobsWith('success', needs).length > 0)
        return true;
    const remedy = allowSkipped
        ? 'Add the job that decides so to "needs", or a failure of that job would look the same.'
        : 'If an "if:" is meant to do that, set "allow-skipped: true".';
    merged.problems.push(`The job "${skipped.join('", "')}" was skipped. ${remedy}`);
    return false;
}
async function inspect(download) {
    let failedTests = 0;
    const { failure, isByExitCode, thresholds = [], pythonCoverage = [], } = await readResult(download, (record) => {
        if (record.kind === 'case' && record.status === 'failed')
            failedTests++;
    });
    const hasFailed = failure !== undefined || (failedTests > 0 && !isByExitCode);
    return { hasFailed, leftThresholds: thresholds.length > 0 || leavesFailUnder(pythonCoverage) };
}
async function leftThresholds(downloads) {
    for (const download of downloads) {
        if ((await inspect(download)).leftThresholds)
            return true;
    }
    return false;
}
/** The results that failed, although no job did. Their shards may have run again, with nowhere to say so. */
async function findContradicted(older, needs) {
    if (needs.length === 0 || failuresIn(needs).length > 0)
        return [];
    const contradicted = [];
    for (const download of older) {
        if ((await inspect(download)).hasFailed)
            contradicted.push(download);
    }
    return contradicted;
}
/** With nowhere to store results, each shard's job still has the verdict of its tests. */
async function goByNeeds(run, outdated, cause, { needs = [], hasThreshold }, merged) {
    const { store, plan } = run;
    const { problems, warnings } = merged;
    const downloads = run.downloads.filter((download) => !outdated.includes(download));
    const skipped = jobsWith('skipped', needs);
    if (needs.length === 0)
        problems.push(`${cause} Give "needs" to go by the results of their jobs.`);
    if (skipped.length > 0)
        problems.push(`The job "${skipped.join('", "')}" was skipped.`);
    if (store.whyCacheIsUnreadable) {
        problems.push(`The shards may have left their results in the cache, which this job cannot read. ${cause}`);
    }
    if (plan && !plan.isCommon && run.downloads.length < plan.shards.length) {
        problems.push('A shard stored a plan, and the others may have split the tests without it. Re-run all jobs.');
    }
    if (hasThreshold)
        problems.push(`"coverage-threshold" cannot be checked. ${cause}`);
    // A shard that switched thresholds off and could not store its result has checked them, by running unsplit.
    if ((await leftThresholds(downloads)) && !(await leftThresholds(outdated))) {
        problems.push(`A shard left the coverage thresholds to this job, which lacks the coverage of others. ${cause}`);
    }
    warnings.push(`${cause} This verdict is that of the jobs in "needs". Not checked: that every test ran once. ` +
        `The counts are those of ${(0,index_js_namespaceObject.plural)(downloads.length, 'shard')}.`);
    return { store, plan, downloads, whyNoResults: 'unstored' };
}
function missingPlanError(name, { store, downloads }, jobs, merged) {
    if (downloads.length > 0) {
        return new index_js_namespaceObject.UserError(`The plan "${name}" of this run could not be stored, or is gone. Re-run all jobs.`);
    }
    const lines = [
        `This run has no plan named "${name}": no shard started, or they have another "name". ` +
            'To read JUnit files on disk, give "reports".',
        'Without artifacts the plan is in the cache, and all jobs need the same PITCREW_CACHE_URL or cache server.',
        store.whyCacheIsUnreadable && `This job cannot read the cache: ${store.whyCacheIsUnreadable}`,
        ...failuresIn(jobs.needs ?? []),
        ...merged.problems,
    ];
    return new index_js_namespaceObject.UserError(lines.filter(Boolean).join('\n'));
}
/** Saves the results in the folder. What is wrong with the run's jobs is added to `merged`. */
async function fetchRun(name, jobs, folder, merged) {
    const { needs = [] } = jobs;
    const store = openRunStore(name);
    const plan = await store.findPlan();
    warnOfOtherCache(store.cacheOfPlan);
    // Without a plan, the first shard's result shows whether shards ran.
    const downloads = await store.downloadResults(plan?.shards.length ?? 1, folder);
    if (downloads.length === 0 && wereSkipped(jobs, merged))
        return { store, downloads, whyNoResults: 'skipped' };
    const run = { store, plan, downloads };
    const older = downloads.filter(({ attempt }) => attempt < runAttempt());
    const contradicted = await findContradicted(older, needs);
    const isWhole = downloads.length === plan?.shards.length;
    const mayBeOutdated = contradicted.length > 0 || (older.length > 0 && needs.length === 0);
    if (isWhole && !mayBeOutdated)
        return run;
    // For any other failure of a service, the list of missing shards is the clearer message.
    const reason = await store.whyNothingIsStored().catch(() => undefined);
    const isExplained = reason !== undefined && (plan !== undefined || downloads.length === 0);
    if (isExplained)
        return goByNeeds(run, contradicted, `The shards could not store results. ${reason}`, jobs, merged);
    if (!plan)
        throw missingPlanError(name, run, jobs, merged);
    return run;
}

;// CONCATENATED MODULE: ./packages/sharding/src/model/history.ts
const KEPT_RUNS = 50;
const identityOf = ({ file, name, project }) => JSON.stringify([file, name, project]);
/** All attempts of a workflow run are one run of the history. */
function addRun(history, run) {
    const earlier = history.find(({ id }) => id === run.id);
    const flakes = new Map([...(earlier?.flakes ?? []), ...run.flakes].map((flake) => [identityOf(flake), flake]));
    const failedEarlier = new Set(earlier?.quarantine.filter(([, passed]) => !passed).map(([key]) => key));
    const quarantine = run.quarantine.map(([key, passed]) => [
        key,
        passed && !failedEarlier.has(key),
    ]);
    const others = history.filter((one) => one !== earlier);
    return [...others, { id: run.id, flakes: [...flakes.values()], quarantine }].slice(-KEPT_RUNS);
}
/** Each flaky test with the number of its flaky runs and its total time, the most frequent first. */
function rankFlakes(history) {
    const byTest = Map.groupBy(history.flatMap(({ flakes }) => flakes), identityOf);
    return [...byTest.values()]
        .map((all) => ({ ...all[0], runs: all.length, seconds: all.reduce((sum, one) => sum + one.seconds, 0) }))
        .sort((a, b) => b.runs - a.runs || b.seconds - a.seconds);
}
/** In how many runs in a row, up to the latest, the tests of an entry of the quarantine list have passed. */
function passingStreak(history, key) {
    const outcomes = history.flatMap(({ quarantine }) => quarantine.filter(([one]) => one === key));
    return outcomes.length - 1 - outcomes.findLastIndex(([, passed]) => !passed);
}

;// CONCATENATED MODULE: ./packages/sharding/src/model/handling.ts
// What is remembered of a command that is not simply split.

/** The cause may be gone, or may have been a passing fault. Only a try can show that, and it costs one slower run. */
const RUNS_UNTIL_NEXT_TRY = 25;
/** Tells a changed command from the old one. Too short to confirm a guess at a secret in it. */
const handling_tagCommand = (command) => shortDigest(command).slice(0, 4);
const handling_runsInOneShard = ({ handling }) => handling !== undefined && handling.kind !== 'arguments';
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
    const refusal = whyNoDefaultCache();
    if (useStored && refusal)
        log.info(`${refusal} A "timings" file can take the place of the stored timings.`);
    const learned = useStored && !refusal ? await loadTimings(suite.name) : undefined;
    const stored = learned?.timings ?? new Map();
    const directory = resolveDirectory(suite.directory);
    const committedFiles = [...committed.keys()].filter((file) => existsSync(path.resolve(directory, file)));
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

;// CONCATENATED MODULE: ./actions/test-merge/src/learning.ts


/** The flaky tests, and the failures outside of tests that a retry made go away. */
function flakesOf({ tally }, results) {
    return [...tally.flaky, ...results.flatMap(({ recovered = [] }) => recovered)];
}
function withThisRun(history, results, merged) {
    const ran = [...merged.quarantine].filter(([, statuses]) => statuses.size > 1 || !statuses.has('skipped'));
    return addRun(history, {
        id: process.env.GITHUB_RUN_ID ?? '',
        flakes: flakesOf(merged, results).map(({ file, name, project, lostSeconds, seconds }) => ({
            file,
            name,
            project,
            // A runner that retries by itself runs only the test again.
            seconds: Number((lostSeconds ?? seconds).toFixed(3)),
        })),
        quarantine: ran.map(([key, statuses]) => [key, !statuses.has('failed') && !statuses.has('flaky')]),
    });
}
/** The files that runners found, and those with timings in folders where none started, as when a package is unaffected. */
function findSuiteFiles(plan, results, timings) {
    if (results.some(({ starts }) => !starts))
        return { found: filesOf(plan), unseen: [] };
    const starts = results.flatMap((result) => result.starts ?? []);
    const found = new Set(starts.flatMap((start) => start.found));
    const roots = [...new Set(starts.map(({ root }) => root))];
    // After a failure, a later runner in the same folder may not have started.
    const isComplete = results.every(({ failure }) => !failure) || (plan.starts ?? 1) === 1;
    const isGone = (file) => isComplete && roots.some((root) => root === '.' || `${file}/`.startsWith(`${root}/`));
    return { found: [...found], unseen: [...timings.keys()].filter((file) => !found.has(file) && !isGone(file)) };
}
/** What the next run's plan is to know of the command. */
function describeCommand(known, plan, results) {
    const command = results.find((result) => result.command)?.command;
    const before = command === known.command ? known : undefined;
    const hooked = results
        .flatMap(({ starts = [] }) => starts)
        .filter(({ runner, isExclusive }) => runner !== 'other' && !isExclusive);
    const starts = Math.max(new Set(hooked.map(({ key }) => key)).size, before?.starts ?? 0);
    const usualSeconds = plan.starts ? Math.max(...plan.shards.map(({ seconds }) => seconds)) : 0;
    return {
        command,
        starts: starts || undefined,
        handling: updateHandling(before?.handling, plan, results, usualSeconds),
    };
}
/**
 * Stores the timings and the history with this run added, and returns the history.
 * @param known undefined if the cache failed to give what is stored
 */
async function storeLearned(name, { plan, results }, known, merged) {
    const history = withThisRun(known?.history ?? [], results, merged);
    if (!known) {
        index_js_namespaceObject.log.info('The timings were not stored, as they would hide earlier ones that could not be read.');
        return history;
    }
    const files = findSuiteFiles(plan, results, known.timings);
    const hasTimings = merged.files.length > 0 && !plan.unlisted;
    const command = describeCommand(known, plan, results);
    command.handling ??= merged.handling;
    if (!hasTimings && merged.tally.counts.tests === 0 && !command.handling && !known.handling)
        return history;
    if (hasTimings)
        warnIfUnrelated(known.timings, files.found, 'the stored timings');
    const timings = hasTimings ? learn(known.timings, [...files.found, ...files.unseen], merged.files) : known.timings;
    const isStored = await saveTimings(name, { timings, history, ...command });
    if (isStored && hasTimings)
        index_js_namespaceObject.log.info(`Stored the timings of ${(0,index_js_namespaceObject.plural)(timings.size, 'file')}.`);
    return history;
}

;// CONCATENATED MODULE: ./actions/test-merge/src/python-coverage.ts





/**
 * Takes in what coverage.py has made of the data of all shards.
 * @param results of all shards
 */
async function addPythonCoverage(store, results, merged) {
    const wholeRun = findWholeRun(results);
    const measuring = wholeRun ? [wholeRun] : results;
    if (!needsCombining(measuring))
        return;
    const bytes = await store.downloadExtra(nameCombinedCoverage(measuring));
    // The last shard may have failed before it measured anything.
    if (!bytes && results.some(({ failure }) => failure))
        return;
    if (!bytes) {
        merged.problems.push("The last shard to finish did not upload coverage.py's combined data, so the coverage cannot be checked. " +
            'Re-run any shard.');
        return;
    }
    const { checks, coverage, dataFiles, failure, isIgnored } = JSON.parse((0,external_node_zlib_namespaceObject.gunzipSync)(bytes).toString());
    if (failure)
        merged.problems.push(`coverage.py could not combine the data of the shards: ${failure}`);
    for (const record of coverage)
        merged.coverage.replace(record);
    merged.thresholds.push(...checks);
    merged[isIgnored ? 'warnings' : 'problems'].push(...describeMisses(checks));
    if (isIgnored)
        merged.handling = { kind: 'unsplit', reason: 'the command ignores a missed fail_under', runs: 0 };
    merged.pythonData = dataFiles.map((data) => Buffer.from(data, 'base64'));
}
/** Writes the combined data under the names that coverage.py looks for, and returns the files. */
function writePythonData(folder, { pythonData }) {
    return pythonData.map((data, at) => {
        const file = external_node_path_default().join(folder, at === 0 ? '.coverage' : `.coverage.${at + 1}`);
        (0,external_node_fs_namespaceObject.mkdirSync)(folder, { recursive: true });
        (0,external_node_fs_namespaceObject.writeFileSync)(file, data);
        return file;
    });
}

;// CONCATENATED MODULE: ./packages/sharding/src/quarantine/read.ts



const FIELDS = (/* unused pure expression or super */ null && (['file', 'test', 'until', 'reason']));
const EXPECTED = 'expected a list of entries with "file", "until", "reason" and optionally "test"';
/** Stays the same when the date or the reason is edited. */
const keyOf = ({ file, test }) => JSON.stringify([file, test]);
function isDate(text) {
    // Date would take the 30th of February for a day in March.
    return /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text) === true;
}
/** @param file as the user gave it, relative to `directory` */
async function readQuarantine(file, directory, now = new Date()) {
    const text = readTextFile(path.resolve(directory, file));
    const yaml = await import('../../../packages/vendor/dist/yaml/index.js');
    const lineCounter = new yaml.LineCounter();
    // Every scalar is text: a test may be called 404 or true.
    const document = yaml.parseDocument(text, { schema: 'failsafe', lineCounter, prettyErrors: false });
    const errorAt = (offset, problem) => new UserError(`${file}, line ${lineCounter.linePos(offset).line}: ${problem}.`);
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
        throw errorAt(problem.pos[0], `it is not valid YAML (${messageOf(problem)})`);
    const { contents } = document;
    if (contents === null || (yaml.isScalar(contents) && !contents.value))
        return [];
    if (!yaml.isSeq(contents))
        throw errorAt(startOf(contents), EXPECTED);
    return contents.items.map(readEntry);
}

;// CONCATENATED MODULE: ./actions/test-merge/src/quarantine.ts



const PROPOSED_DAYS = 14;
const DAY_MS = 86_400_000;
/** From this many passes in a row, the summary says that an entry can go. */
const STEADY_RUNS = 10;
const quarantine_titleOf = ({ file, test }) => (test ? `${file} › ${test}` : file);
/** Every shard has the whole list. The latest attempt's copy has the current expiry state. */
function listOf(results) {
    const latestFirst = results.toSorted((a, b) => b.attempt - a.attempt);
    return latestFirst.find(({ quarantine }) => quarantine)?.quarantine ?? [];
}
/** A warning for each entry that has no effect. */
function checkQuarantineList(results, merged, isWhole) {
    return listOf(results).flatMap((entry) => {
        if (entry.isExpired)
            return `The quarantine of ${quarantine_titleOf(entry)} ended on ${entry.until}. Remove the entry, or move its date.`;
        const isUnused = isWhole && !merged.quarantine.has(keyOf(entry));
        return isUnused ? `The quarantine list has ${quarantine_titleOf(entry)}, which matches no test of this run.` : [];
    });
}
function stateOf(entry, merged, history) {
    const statuses = merged.quarantine.get(keyOf(entry));
    if (statuses?.has('failed'))
        return '❌ Failed';
    if (statuses?.has('flaky'))
        return '⚠️ Flaky';
    if (!statuses?.has('passed'))
        return 'Did not run';
    const streak = passingStreak(history, keyOf(entry));
    if (streak <= 1)
        return '✅ Passed';
    return `✅ Passed ${(0,index_js_namespaceObject.plural)(streak, 'run')} in a row${streak >= STEADY_RUNS ? ', and can leave the list' : ''}`;
}
function addQuarantineList(summary, results, merged, history) {
    const rows = listOf(results).map((entry) => [
        index_js_namespaceObject.inline.code(quarantine_titleOf(entry)),
        stateOf(entry, merged, history),
        entry.isExpired ? index_js_namespaceObject.inline.strong(`${entry.until} (expired)`) : entry.until,
        entry.reason,
    ]);
    if (rows.length > 0)
        summary.heading('Quarantine', 4).table(['Test', 'Result', 'Until', 'Reason'], rows);
}
/** Entries of the quarantine list for those of the flaky tests that it lacks. JSON strings are valid YAML. */
function proposeEntries(flaky) {
    const until = new Date(Date.now() + PROPOSED_DAYS * DAY_MS).toISOString().slice(0, 10);
    const entries = flaky
        .filter(({ file, quarantine, support, failedBySubtest }) => file && !quarantine && !support && !failedBySubtest)
        .map(({ file, name }) => {
        const lines = [
            `file: ${JSON.stringify(file)}`,
            `test: ${JSON.stringify(name)}`,
            `until: ${until}`,
            'reason: Flaky',
        ];
        return `- ${lines.join('\n  ')}\n`;
    });
    return [...new Set(entries)].join('');
}

;// CONCATENATED MODULE: ./actions/test-merge/src/repeats.ts
const SEVERITY = ['skipped', 'passed', 'flaky', 'failed'];
const hasFailure = (tests) => tests.some(({ status }) => status === 'failed');
/** Holds back the tests that several shards may have run, so that each counts once. */
class Repeats {
    #cut;
    #held = [];
    /** @param cut the files that the plan cuts by test */
    constructor(cut) {
        this.#cut = cut;
    }
    /** Returns whether it took the test. */
    hold(shard, test) {
        const mayRepeat = test.support === true || this.#cut.has(test.file ?? '');
        if (mayRepeat)
            this.#held.push({ shard, test });
        return mayRepeat;
    }
    release(results) {
        const { support = [], ofCutFiles = [] } = Object.groupBy(this.#held, ({ test }) => test.support ? 'support' : 'ofCutFiles');
        // A run of the whole file replaces its parts.
        const tests = [...Map.groupBy(ofCutFiles, ({ test }) => test.file)].flatMap(([file, held]) => {
            const wholeRuns = results
                .filter(({ files = [] }) => files.some((outcome) => outcome.file === file && outcome.whole))
                .map(({ index }) => held.filter(({ shard }) => shard === index).map(({ test }) => test));
            return wholeRuns.find(hasFailure) ?? wholeRuns[0] ?? held.map(({ test }) => test);
        });
        // Set-up runs in every shard. Its worst outcome counts, and tests of the same name within one shard stay apart.
        const worst = new Map();
        const seen = new Map();
        for (const { shard, test } of support) {
            const identity = JSON.stringify([test.file, test.project, test.name]);
            const number = (seen.get(shard + identity) ?? 0) + 1;
            seen.set(shard + identity, number);
            const known = worst.get(number + identity);
            if (!known || SEVERITY.indexOf(test.status) > SEVERITY.indexOf(known.status))
                worst.set(number + identity, test);
        }
        return [...tests, ...worst.values()];
    }
}

;// CONCATENATED MODULE: external "../../../packages/vendor/dist/picomatch/index.js"
var picomatch_index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var picomatch_index_js_y = (x) => (() => (x))
const picomatch_index_js_namespaceObject = picomatch_index_js_x({ ["picomatch"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_picomatch_index_js_87464818__.picomatch) });
;// CONCATENATED MODULE: ./packages/sharding/src/reports/coverage/thresholds.ts
// The project's own coverage thresholds, applied to the merged coverage as each tool would have.



/** A positive limit is the least share in percent, and a negative one the most counters that may be uncovered. */
function check(limits, files, place, share = percentage) {
    const totals = addUp(files.map(([, one]) => one));
    return METRICS.flatMap((metric) => {
        const limit = limits['100'] === true ? 100 : limits[metric];
        if (typeof limit !== 'number' || limit === 0)
            return [];
        const subject = place ? `${metric} in ${place}` : metric;
        const uncovered = totals[metric].total - totals[metric].covered;
        if (limit < 0)
            return { subject, reached: `${uncovered} uncovered`, wanted: `${-limit}`, isMet: uncovered <= -limit };
        const reached = `${percentage(totals[metric])}%`;
        return { subject, reached, wanted: `${limit}%`, isMet: share(totals[metric]) >= limit };
    });
}
const checkEach = (limits, files) => files.flatMap((file) => check(limits, [file], file[0]));
function matching(glob, root, files) {
    const isMatch = (0,picomatch_index_js_namespaceObject.picomatch)(glob);
    return files.filter(([source]) => isMatch(external_node_path_default().posix.relative(`/${root}`, `/${source}`)));
}
/** A path stands for its files together, and a glob for each of its files. `global` has the others. */
function checkJest({ settings: { global, ...groups }, root }, files) {
    const others = new Set(files);
    const checks = Object.entries(groups).flatMap(([key, limits]) => {
        const start = external_node_path_default().posix.join(root, key).replace(/^\.(\/|$)/, '');
        const below = files.filter(([source]) => source.startsWith(start));
        const own = below.length > 0 ? below : matching(external_node_path_default().posix.normalize(key), root, files);
        for (const file of own)
            others.delete(file);
        if (own.length === 0)
            return { subject: key, reached: 'missing', wanted: 'some coverage', isMet: false };
        return below.length > 0 ? check(limits, own, key) : checkEach(limits, own);
    });
    return [...check(global ?? {}, others.size > 0 ? [...others] : files, ''), ...checks];
}
/** A glob stands for its files together. From Vitest 2 they count towards the global thresholds too. */
function checkVitest({ settings, root, major = 2 }, files) {
    const globs = Object.keys(settings).filter((key) => ![...METRICS, 'perFile', 'autoUpdate', '100'].includes(key));
    const groups = globs.map((glob) => ({
        glob,
        limits: settings[glob] ?? {},
        own: matching(glob, root, files),
    }));
    const taken = new Set(major < 2 ? groups.flatMap(({ own }) => own) : []);
    const global = { glob: '', limits: settings, own: files.filter((file) => !taken.has(file)) };
    return [global, ...groups].flatMap(({ glob, limits, own }) => {
        const { perFile } = major < 5 ? settings : limits;
        if (perFile === true)
            return checkEach(limits, own);
        return [...check(limits, own, glob), ...(perFile && typeof perFile === 'object' ? checkEach(perFile, own) : [])];
    });
}
/** As Python's `round`, which takes a tie to the even digit. */
function roundHalfEven(value, digits) {
    const exact = value.toFixed(50);
    const end = exact.indexOf('.') + 1 + digits;
    const down = exact.slice(0, end);
    const isTieAboveEven = /^50*$/.test(exact.slice(end)) && /[02468]\.?$/.test(down);
    return Number(isTieAboveEven ? down : value.toFixed(digits));
}
/** One figure for statements and branches together, rounded before it is compared. Only all of them make 100. */
function checkCoveragePy({ settings, sizes = {} }, files) {
    const { fail_under: limit, precision } = settings;
    let total = 0;
    let missing = 0;
    for (const [source, { lines, branches }] of files) {
        // LCOV has a line for a file with no statements.
        if (sizes[source] === 0)
            continue;
        total += sizes[source] ?? lines.total + branches.total;
        missing += lines.total - lines.covered + branches.total - branches.covered;
    }
    const share = total === 0 ? 100 : (100 * (total - missing)) / total;
    const isMet = files.length > 0 && (limit === 100 ? missing === 0 : roundHalfEven(share, precision) >= limit);
    const reached = files.length > 0 ? `${share.toFixed(2)}%` : 'missing';
    return [{ subject: 'the total', reached, wanted: `${limit}%`, isMet }];
}
const CHECKERS = {
    Jest: checkJest,
    Vitest: checkVitest,
    nyc: ({ settings }, files) => (settings.perFile ? checkEach(settings, files) : check(settings, files, '')),
    'node:test': ({ settings }, files) => check(settings, files, '', ({ covered, total }) => (total === 0 ? 100 : (covered / total) * 100)),
    'coverage.py': checkCoveragePy,
};
/**
 * @param all the thresholds of every shard
 * @param coverageOf gives the merged coverage of each source file
 */
function applyThresholds(all, coverageOf) {
    const alike = Map.groupBy(all, ({ tool, root, settings, group }) => JSON.stringify([tool, root, settings, group]));
    return [...alike.values()].flatMap((group) => {
        const sources = new Set(group.flatMap((one) => one.sources));
        const sizes = Object.fromEntries(group.flatMap((one) => Object.entries(one.sizes ?? {})));
        const thresholds = { ...group[0], sizes };
        const files = [...coverageOf(thresholds.group)].filter(([source]) => sources.has(source));
        const tool = thresholds.root === '.' ? thresholds.tool : `${thresholds.tool} in ${thresholds.root}`;
        return CHECKERS[thresholds.tool](thresholds, files).map((one) => ({ ...one, tool }));
    });
}

;// CONCATENATED MODULE: ./actions/test-merge/src/whole-run.ts





/** The runners that fail when they select no test, and selected none in any shard. */
function findEmptyRunners(results) {
    // In format 1, only pytest's results could say so.
    const hasTests = results.some(({ files = [] }) => files.some(({ tests, failed }) => tests ?? failed));
    if (results.some(({ foundNoTests }) => foundNoTests) && !hasTests)
        return [RUNNERS.pytest.title];
    const starts = results.flatMap((result) => result.starts ?? []);
    return [...Map.groupBy(starts, ({ key }) => key).values()].flatMap((alike) => {
        const waived = alike.find(({ foundNoTests }) => foundNoTests);
        const isEmpty = alike.length >= results.length && alike.every((one) => one.foundNoTests || one.files.length === 0);
        return waived && isEmpty ? RUNNERS[waived.runner].title : [];
    });
}
/**
 * Applies the command's checks that need the results of all shards.
 * @param results of all shards
 */
async function applyRulesOfWholeRun(results, merged) {
    const unplanned = [...new Set(results.flatMap((result) => result.unplanned ?? []))];
    if (unplanned.length > 0) {
        const what = `The command has ${(0,index_js_namespaceObject.plural)(unplanned.length, 'test file')} that no shard ran`;
        merged.warnings.push(`${what}, as "files" does not match: ${some(unplanned, 50)}.`);
        await index_js_namespaceObject.log.group(what, () => index_js_namespaceObject.log.info(unplanned.join('\n')));
    }
    if (unplanned.length > 0 && merged.tally.counts.tests === 0) {
        merged.problems.push('No test ran: "files" matches none of those that the command has.');
    }
    // A run of all tests has applied the runners' rules itself.
    if (findWholeRun(results))
        return;
    merged.problems.push(...findEmptyRunners(results).map((title) => `No shard selected any test, for which ${title} fails.`));
    const thresholds = results.flatMap((result) => result.thresholds ?? []);
    if (thresholds.length === 0)
        return;
    merged.thresholds = applyThresholds(thresholds, (group) => (merged.coverageByGroup.get(group) ?? merged.coverage).totalsBySource());
    merged.problems.push(...describeMisses(merged.thresholds));
    if (thresholds.some(({ isRough }) => isRough)) {
        merged.warnings.push("V8's branches and functions differ from run to run, so their merged shares are approximate.");
    }
}

;// CONCATENATED MODULE: ./actions/test-merge/src/from-shards.ts









/** Adds the tests and the coverage that count: all shards', or those of one that ran the command unsplit. */
async function readResults(plan, downloads, merged) {
    const summaries = [];
    for (const download of downloads)
        summaries.push(await readSummary(download));
    const results = doubtEscapes(summaries);
    const wholeRun = findWholeRun(results);
    const counted = wholeRun?.whole === 'counted' ? [wholeRun] : results;
    for (const { thresholds = [] } of counted.filter(({ starts = [] }) => starts.length > 1)) {
        for (const { group } of thresholds)
            merged.coverageByGroup.set(group, new MergedCoverage());
    }
    const repeats = new Repeats(plan && !wholeRun ? plan_cutFilesOf(plan) : new Set());
    for (const download of downloads.filter(({ index }) => counted.some((result) => result.index === index))) {
        await readResult(download, (record) => {
            if (record.kind === 'case' && record.status !== 'passed')
                merged.shardOf.set(record, download.index);
            if (record.kind !== 'case' || !repeats.hold(download.index, record))
                merged.add(record);
        });
    }
    for (const test of repeats.release(counted))
        merged.add(test);
    for (const { recovered = [], index } of results)
        for (const test of recovered)
            merged.shardOf.set(test, index);
    const { failed } = merged.tally.counts;
    if (failed > 0 && results.every(({ isByExitCode, failure }) => isByExitCode && !failure)) {
        merged.toleratedFailures = failed;
        merged.warnings.push(`${(0,index_js_namespaceObject.plural)(failed, 'test')} failed, but the command passed.`);
    }
    return results;
}
function readRun(name, jobs, merged) {
    return index_js_namespaceObject.job.withTempDirectory('results', async (folder) => {
        const { store, plan, downloads, whyNoResults } = await fetchRun(name, jobs, folder, merged);
        const results = await readResults(plan, downloads, merged);
        return { store, plan, results, whyNoResults };
    });
}
/** Adds each shard's latest attempt, checks them against the plan, and learns their timings. */
async function mergeShards(name, jobs, merged) {
    const reading = [readRun(name, jobs, merged), timings_loadTimings(name)];
    // If one fails, the other still has to remove its files.
    await Promise.allSettled(reading);
    const [run, known] = await Promise.all(reading);
    const { plan, results } = run;
    if (!plan)
        return run;
    const isWhole = results.length >= plan.shards.length;
    const { problems, complete } = checkRun(plan, results, run.whyNoResults === 'unstored');
    merged.problems.push(...problems);
    merged.warnings.push(...new Set(results.flatMap(({ unsplit = [] }) => unsplit)));
    merged.files = complete;
    if (isWhole)
        await applyRulesOfWholeRun(results, merged);
    if (isWhole)
        await addPythonCoverage(run.store, results, merged);
    const unproven = results.filter(({ files, failure }) => !files && !failure).map(({ index }) => index);
    if (unproven.length > 0) {
        index_js_namespaceObject.log.warning(`Nothing says which files ran in shard ${unproven.join(', ')}, so they are not checked and no timings are ` +
            'learned. Give test-shard "reports" that name the test files.');
    }
    merged.warnings.push(...checkQuarantineList(results, merged, isWhole));
    return { ...run, history: await storeLearned(name, { plan, results }, known, merged) };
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

;// CONCATENATED MODULE: ./packages/sharding/src/reports/file-writer.ts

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
        this.#file = new file_writer_FileWriter(file);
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

;// CONCATENATED MODULE: ./actions/test-merge/src/merged.ts

/** Everything that the shards or the reports on disk add up to. */
class Merged {
    tally = new Tally();
    coverage = new MergedCoverage();
    /** For the runners whose thresholds must not see what the others of the command have measured. */
    coverageByGroup = new Map();
    /** Each fails the check, as a failed test does. */
    problems = [];
    /** What the verdict does not cover. */
    warnings = [];
    /** The coverage thresholds that were checked. */
    thresholds = [];
    /** What the merge itself has found out about the command. */
    handling;
    /** The data files that coverage.py has combined. */
    pythonData = [];
    files = [];
    /** How many tests failed in commands that passed all the same. Their exit code decides. */
    toleratedFailures = 0;
    /** For the key of each entry of the quarantine list, how its tests ended. */
    quarantine = new Map();
    /** The shard of each test that the summary may show. */
    shardOf = new WeakMap();
    #report;
    constructor(reportFile) {
        this.#report = new JUnitWriter(reportFile);
    }
    get hasFailed() {
        return this.tally.counts.failed > this.toleratedFailures || this.problems.length > 0;
    }
    add(record) {
        if (record.kind === 'coverage') {
            // Merging changes a record.
            this.coverageByGroup.get(record.group)?.add(structuredClone(record));
            return this.coverage.add(record);
        }
        this.tally.add(record);
        this.#report.add(record);
        if (record.quarantine === undefined)
            return;
        const statuses = this.quarantine.get(record.quarantine) ?? new Set();
        this.quarantine.set(record.quarantine, statuses.add(record.excused ? 'failed' : record.status));
    }
    close() {
        this.#report.close();
    }
}

;// CONCATENATED MODULE: ./actions/test-merge/src/summary/text.ts

const duration = (seconds) => (0,index_js_namespaceObject.formatDuration)(seconds * 1000);
const markOf = (isGood) => (isGood ? '✅' : '❌');

;// CONCATENATED MODULE: ./actions/test-merge/src/summary/coverage.ts


const SHOWN_THRESHOLDS = 50;
const describe = ({ isMet, wanted, tool }) => `${markOf(isMet)} ${wanted} (${tool})`;
function addCoverage(summary, totals, { coverage, thresholds }) {
    const shares = METRICS.map((metric) => ({ name: metric, subject: metric, share: totals[metric] }));
    const { lines, branches } = totals;
    if (branches.total > 0 && coverage.isOfPython) {
        const share = { covered: lines.covered + branches.covered, total: lines.total + branches.total };
        shares.push({ name: "lines and branches, as coverage.py's total", subject: 'the total', share });
    }
    // A threshold for some of the files has a share of its own, and so a row of its own.
    const others = new Set(thresholds);
    const rows = shares
        .filter(({ share }) => share.total > 0)
        .map(({ name, subject, share }) => {
        const reached = percentage(share);
        const own = thresholds.filter((check) => check.subject === subject && parseFloat(check.reached) === reached);
        for (const check of own)
            others.delete(check);
        return [name, `${reached}%`, own.map(describe).join('\n'), `${share.covered} of ${share.total}`];
    });
    const missedFirst = [...others].sort((a, b) => Number(a.isMet) - Number(b.isMet));
    for (const check of missedFirst.slice(0, SHOWN_THRESHOLDS))
        rows.push([check.subject, check.reached, describe(check), '']);
    const header = ['', 'Coverage', 'Threshold', 'Covered'];
    const shown = (cells) => (thresholds.length > 0 ? cells : cells.toSpliced(2, 1));
    summary.heading('Coverage', 4).table(shown(header), rows.map(shown));
    if (others.size > SHOWN_THRESHOLDS)
        summary.paragraph(`${others.size - SHOWN_THRESHOLDS} more thresholds are not shown.`);
}

;// CONCATENATED MODULE: ./actions/test-merge/src/summary/shards.ts



const BAR_LENGTH = 30;
const SLOWEST_FILES = 10;
/** For a shard that ran only its failed files, the time of the attempt that ran them all. */
const fullTimeOf = (result) => (result.reused ?? result).seconds;
/** The time that sharding saved, and the timings that the plan used. */
function describeSplit(plan, results) {
    const planned = new Set(filesOf(plan));
    const found = new Set(results.flatMap(({ starts }) => starts?.flatMap((start) => start.found) ?? [...planned]));
    const files = found.size;
    const timed = Math.max(found.intersection(planned).size - plan.unknown, 0);
    if (findWholeRun(results))
        return `The tests took ${duration(Math.max(...results.map(fullTimeOf)))}, unsplit.`;
    const basis = timed === 0
        ? 'No timings were used: the files were split by their number.'
        : `Timings were used for ${timed === files ? 'all' : `${timed} of`} ${(0,index_js_namespaceObject.plural)(files, 'file')}.`;
    if (results.length < plan.shards.length)
        return basis;
    const times = results.map(fullTimeOf);
    const slowest = duration(Math.max(...times));
    if (results.length === 1)
        return `The tests took ${slowest} in 1 shard. ${basis}`;
    const sum = duration(times.reduce((all, seconds) => all + seconds, 0));
    return `The tests took ${slowest} in ${results.length} shards, against about ${sum} unsharded. ${basis}`;
}
function addShards(summary, plan, results) {
    const times = results.map(fullTimeOf);
    const slowest = Math.max(...times, 0.001);
    const mean = times.reduce((sum, seconds) => sum + seconds, 0) / times.length;
    const rows = plan.shards.map(({ files, parts }, at) => {
        const result = results.find(({ index }) => index === at + 1);
        if (!result)
            return [`${markOf(false)} ${at + 1}`, files.length + parts.length, '', index_js_namespaceObject.inline.strong('missing'), ''];
        const count = findShare(plan, result).size;
        const { attempt, reused, seconds, failure, isByExitCode, files: outcomes = [] } = result;
        const hasPassed = !failure && (isByExitCode === true || !outcomes.some(({ failed }) => failed));
        const again = reused ? `: ${(0,index_js_namespaceObject.plural)(count - reused.files, 'file')} in ${duration(seconds)}` : '';
        const bar = '█'.repeat(Math.round((BAR_LENGTH * fullTimeOf(result)) / slowest));
        return [`${markOf(hasPassed)} ${at + 1}`, count, `${attempt}${again}`, duration(fullTimeOf(result)), bar];
    });
    summary.heading('Shards', 4).table(['Shard', 'Files', 'Attempt', 'Time', 'Balance'], rows);
    if (mean > 0)
        summary.paragraph(`The slowest shard took ${(slowest / mean).toFixed(2)} times the mean.`);
}
function addCutFiles(summary, plan, results) {
    const ranWhole = new Set(results.flatMap(({ files = [] }) => files.filter(({ whole }) => whole).map(({ file }) => file)));
    const rows = [...plan_cutFilesOf(plan)].map((file) => [
        index_js_namespaceObject.inline.code(file),
        ranWhole.has(file) ? 'Whole. It will not be cut again' : 'In parts',
    ]);
    if (rows.length > 0 && results.some(({ splits }) => splits))
        summary.heading('Files cut by test', 4).table(['File', 'Ran'], rows);
}
function addSlowest(summary, outcomes) {
    const totals = new Map();
    for (const { file, seconds = 0 } of outcomes)
        totals.set(file, (totals.get(file) ?? 0) + seconds);
    const slowest = [...totals].sort(([, a], [, b]) => b - a).slice(0, SLOWEST_FILES);
    const rows = slowest.map(([file, seconds]) => [index_js_namespaceObject.inline.code(file), duration(seconds)]);
    if (rows.length > 0)
        summary.details('Slowest files', new index_js_namespaceObject.Summary().table(['File', 'Time'], rows));
}

;// CONCATENATED MODULE: ./actions/test-merge/src/summary/history.ts




const RANKED_TESTS = 20;
function addFlakeHistory(summary, history) {
    const ranked = rankFlakes(history);
    if (ranked.length === 0)
        return;
    const rows = ranked
        .slice(0, RANKED_TESTS)
        .map((flake) => [
        index_js_namespaceObject.inline.code(titleOf(flake).slice(0, 500)),
        `${Math.round((100 * flake.runs) / history.length)}% (${flake.runs} of ${history.length})`,
        duration(flake.seconds),
    ]);
    summary.heading(`Flaky in the last ${(0,index_js_namespaceObject.plural)(history.length, 'run')}`, 4).table(['Test', 'Rate', 'Time lost'], rows);
    if (ranked.length > RANKED_TESTS)
        summary.paragraph(`${ranked.length - RANKED_TESTS} more were flaky too.`);
}

;// CONCATENATED MODULE: ./actions/test-merge/src/summary/index.ts







function headingOf(title, merged, run) {
    if (merged.hasFailed)
        return `❌ ${title}: failed`;
    return run?.whyNoResults === 'skipped' ? `⏭️ ${title}: skipped` : `✅ ${title}: passed`;
}
function writeSummary(title, merged, run, coverage) {
    const { tally, shardOf } = merged;
    const { passed, failed, skipped, flaky, quarantined } = tally.counts;
    const { plan, results = [], history = [] } = run ?? {};
    const counts = {
        Passed: passed - flaky,
        Flaky: flaky,
        Failed: failed,
        Skipped: skipped - quarantined,
        ...(quarantined > 0 && { 'Failed in quarantine': quarantined }),
    };
    const summary = new index_js_namespaceObject.Summary()
        .heading(headingOf(title, merged, run))
        .table(Object.keys(counts), [Object.values(counts)]);
    if (plan)
        summary.paragraph(describeSplit(plan, results));
    summary.list([...merged.problems.map((text) => `❌ ${text}`), ...merged.warnings.map((text) => `⚠️ ${text}`)]);
    if (failed > 0)
        addTests(summary.heading('Failures', 4), tally.failed, failed, shardOf);
    if (tally.failed.some((test) => shardOf.has(test) && !test.message && !test.details)) {
        summary.paragraph("What they printed is in their shard's log and summary.");
    }
    const flakes = flakesOf(merged, results);
    if (flakes.length > 0)
        addTests(summary.heading('Flaky tests, with their first failure', 4), flakes, Math.max(flaky, flakes.length), shardOf);
    const proposal = plan && proposeEntries(tally.flaky);
    if (proposal)
        summary.paragraph('To quarantine them, add this to the file that test-shard has as "quarantine":').code(proposal);
    addFlakeHistory(summary, history);
    addQuarantineList(summary, results, merged, history);
    addTests(summary, tally.quarantined, quarantined, shardOf);
    if (coverage)
        addCoverage(summary, coverage, merged);
    if (plan) {
        addShards(summary, plan, results);
        addCutFiles(summary, plan, results);
    }
    addSlowest(summary, merged.files);
    summary.write();
}

;// CONCATENATED MODULE: ./actions/test-merge/src/main.ts















async function main(given) {
    (0,cache_js_namespaceObject.checkCacheUrl)();
    const { needs, 'allow-skipped': allowSkipped } = given;
    if (allowSkipped && !needs)
        throw new index_js_namespaceObject.UserError('Input "allow-skipped" needs "needs: ${{ toJSON(needs) }}".');
    const directory = suite_resolveDirectory(given['working-directory']);
    const reports = findRequired('reports', given.reports, directory);
    const coverageFiles = findRequired('coverage', given.coverage, directory);
    const name = given.name ?? (reports.length > 0 ? undefined : 'tests');
    // Written aside first, as the output directory may hold a report that is yet to be read.
    const scratch = index_js_namespaceObject.job.makeTempDirectory('merge');
    const merged = new Merged(external_node_path_default().join(scratch, 'junit.xml'));
    const hasThreshold = given['coverage-threshold'] !== undefined;
    const run = name === undefined ? undefined : await mergeShards(name, { needs, allowSkipped, hasThreshold }, merged);
    if (reports.length > 0)
        mergeReports(reports, directory, given.retries, merged);
    mergeCoverage(coverageFiles, directory, merged);
    merged.close();
    const folder = external_node_path_default().resolve(index_js_namespaceObject.job.workspace, given['output-directory'] ?? scratch);
    const [reportPath, coveragePath] = [external_node_path_default().join(folder, 'junit.xml'), external_node_path_default().join(folder, 'coverage')];
    (0,external_node_fs_namespaceObject.mkdirSync)(folder, { recursive: true });
    if (folder !== scratch)
        (0,external_node_fs_namespaceObject.copyFileSync)(external_node_path_default().join(scratch, 'junit.xml'), reportPath);
    const sourceRoot = external_node_path_default().resolve(index_js_namespaceObject.job.workspace, run?.plan?.directory ?? given['working-directory'] ?? '.');
    const totals = merged.coverage.isEmpty ? undefined : merged.coverage.totals();
    const written = totals ? merged.coverage.write(coveragePath, sourceRoot) : [];
    written.push(...writePythonData(coveragePath, merged));
    const { artifact, 'coverage-threshold': thresholds = [] } = given;
    const isUploaded = artifact && !run?.whyNoResults && (await uploadMerged(artifact, reportPath, written, given['retention-days']));
    const { tally, problems } = merged;
    if (!run?.whyNoResults) {
        problems.push(...checkThresholds(thresholds, totals));
        if (totals)
            merged.thresholds.push(...asChecks(thresholds, totals));
    }
    problems.push(...failuresIn(needs ?? []));
    for (const warning of merged.warnings)
        index_js_namespaceObject.log.warning(warning);
    if (run?.whyNoResults === 'skipped')
        index_js_namespaceObject.log.notice('The shards were skipped, which "allow-skipped" lets pass.');
    outputs.set({
        ...tally.counts,
        'report-path': reportPath,
        'coverage-path': written.length > 0 ? coveragePath : undefined,
        artifact: isUploaded ? artifact : undefined,
    });
    writeSummary(name === undefined || name === 'tests' ? 'Tests' : `Tests (${name})`, merged, run, totals);
    // A shard has annotated its own.
    annotate(tally.failed.filter((test) => !merged.shardOf.has(test) || test.message || test.details), sourceRoot);
    index_js_namespaceObject.log.info(`${(0,index_js_namespaceObject.plural)(tally.counts.tests, 'test')}: ${tally.toString()}.`);
    const failed = tally.counts.failed > 0 ? [`${(0,index_js_namespaceObject.plural)(tally.counts.failed, 'test')} failed.`] : [];
    if (merged.hasFailed)
        throw new index_js_namespaceObject.UserError([...failed, ...problems].join('\n'));
}

;// CONCATENATED MODULE: ./actions/test-merge/src/index.ts



(0,index_js_namespaceObject.runAction)({ inputs: inputs, main: main });

