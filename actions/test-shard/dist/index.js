import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__ from "../../../packages/toolkit/dist/index.js";
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_artifacts_js_732ca193__ from "../../../packages/toolkit/dist/artifacts.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_tinyglobby_index_js_7fb08d3c__ from "../../../packages/vendor/dist/tinyglobby/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_io_index_js_b7c053e1__ from "../../../packages/vendor/dist/io/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_sax_index_js_d8a3848e__ from "../../../packages/vendor/dist/sax/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__ from "../../../packages/toolkit/dist/cache.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_valibot_index_js_2e133d7b__ from "../../../packages/vendor/dist/valibot/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__ from "../../../packages/vendor/dist/yaml/index.js";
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
const index_js_namespaceObject = x({ ["Input"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.Input), ["UserError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.UserError), ["anyOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.anyOf), ["cancellation"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.cancellation), ["capture"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.capture), ["decodeText"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.decodeText), ["defineOutputs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.defineOutputs), ["defineState"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.defineState), ["detectEncoding"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.detectEncoding), ["errorCode"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.errorCode), ["escapeRegExp"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.escapeRegExp), ["input"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.input), ["job"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.job), ["log"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.log), ["mapConcurrently"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.mapConcurrently), ["messageOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.messageOf), ["networkTimeoutMs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.networkTimeoutMs), ["orUndefined"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.orUndefined), ["orWarn"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.orWarn), ["plural"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.plural), ["quoteWord"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.quoteWord), ["readJsonFile"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.readJsonFile), ["readTextFile"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.readTextFile), ["run"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.run), ["runAction"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.runAction), ["sequenceOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.sequenceOf), ["sleep"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.sleep), ["splitWords"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.splitWords) });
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
const LIST_VARIABLE = 'PITCREW_FILES';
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
    redact: index_js_namespaceObject.input.list(),
    coverage: index_js_namespaceObject.input.lines().map((lines) => (/^(true|false)$/i.test(lines.join()) ? /true/i.test(lines.join()) : lines)),
};
const outputs = (0,index_js_namespaceObject.defineOutputs)(['files', 'files-path', 'empty', 'report-path']);

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_namespaceObject);
;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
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
        await openArtifacts(suite, 1)?.upload(`quota-check-${(0,external_node_crypto_namespaceObject.randomUUID)().slice(0, 8)}`, Buffer.from('\n'));
        return false;
    }
    catch (error) {
        if (error instanceof artifacts_js_namespaceObject.ArtifactQuotaError)
            return true;
        throw error;
    }
}

;// CONCATENATED MODULE: external "node:readline"
const external_node_readline_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:readline");
;// CONCATENATED MODULE: external "node:stream/consumers"
const consumers_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream/consumers");
;// CONCATENATED MODULE: external "node:stream/promises"
const promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream/promises");
;// CONCATENATED MODULE: external "node:zlib"
const external_node_zlib_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");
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

;// CONCATENATED MODULE: ./packages/sharding/src/store/results.ts










const PARALLEL_DOWNLOADS = 8;
class ResultWriter {
    #file;
    constructor(file) {
        this.#file = new FileWriter(file);
        this.#file.write(`${JSON.stringify({ format: format_FORMAT })}\n`);
    }
    /** The result ends the file. */
    add(record) {
        this.#file.write(`${JSON.stringify(record)}\n`);
        if (record.kind === 'result')
            this.#file.close();
    }
}
async function uploadResult(artifacts, file, { index, attempt }) {
    const content = await (0,promises_namespaceObject.pipeline)((0,external_node_fs_namespaceObject.createReadStream)(file), (0,external_node_zlib_namespaceObject.createGzip)(), consumers_namespaceObject.buffer);
    const stem = `shard-${index}.attempt-${attempt}.`;
    let refusal;
    // A request whose answer was lost has taken the name for good. If another job is uploading under it, the merge sees two.
    for (const again of ['', 'again-1.', 'again-2.']) {
        refusal = await artifacts.upload(`${stem}${again}jsonl.gz`, content);
        if (!refusal)
            return;
        if ((await artifacts.list()).some(({ name }) => name.startsWith(stem)))
            throw new index_js_namespaceObject.UserError(sharedName(index));
    }
    throw new index_js_namespaceObject.UserError(`The artifact service refuses every name for the result of shard ${index}. ${refusal?.message}`);
}
function sharedName(index) {
    return `Two jobs ran shard ${index} under one name. Give each suite, and each further matrix value, its own "name".`;
}
/** Of the artifacts, the results that one shard left in attempts before this one. */
function earlierResults(listed, index) {
    const stem = `shard-${index}.attempt-`;
    return listed.filter(({ name }) => name.startsWith(stem) && parseInt(name.slice(stem.length)) < runAttempt());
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
        await artifact.download(file);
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

;// CONCATENATED MODULE: ./packages/sharding/src/model/plan.ts

function plan_digestOf({ shards }) {
    const assignment = shards.map(({ files, parts }) => [files, parts]);
    return (0,external_node_crypto_namespaceObject.createHash)('sha256').update(JSON.stringify(assignment)).digest('hex').slice(0, 12);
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

;// CONCATENATED MODULE: ./packages/sharding/src/model/completeness.ts


const SHOWN = 5;
/** The first few of many names. */
function some(names, shown = SHOWN) {
    return names.slice(0, shown).join(', ') + (names.length > shown ? ` and ${names.length - shown} more` : '');
}
/** What is wrong with one shard's run, besides failed tests. */
function checkShard(plan, { index, failure, splits, files }) {
    const problems = failure ? [`Shard ${index} ${failure}.`] : [];
    if (!files)
        return problems;
    const planned = new Set(plan_selectionOf(plan, index, splits).files);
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
        `${file} was split by test, and has ${plural(collected, 'test')}, but ${new Set(ids).size} different ones ran ` +
            `${plural(ids.length, 'time')}. If their names differ between machines, set "split-files: false".`,
    ];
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
        const planned = new Set(selectionOf(plan, result.index, result.splits).files);
        const own = (follows ? (result.files ?? []) : []).filter(({ file }) => planned.delete(file));
        for (const outcome of own)
            outcomes.push(outcome);
        for (const file of planned)
            incomplete.add(file);
    }
    const split = cutFilesOf(plan);
    if (split.size > 0 && new Set(results.map(({ splits }) => splits)).size > 1) {
        problems.push('The plan splits files by test, which only some of the shards could do. Give all the same inputs.');
    }
    else if (results[0]?.splits) {
        for (const file of split.difference(incomplete)) {
            const parts = outcomes.filter((outcome) => outcome.file === file);
            const wrong = parts.some(({ failed, whole }) => failed || whole) ? [] : checkParts(file, parts);
            if (wrong.length > 0)
                incomplete.add(file);
            problems.push(...wrong);
        }
    }
    const ranWhole = new Map(outcomes.filter(({ whole }) => whole).map((outcome) => [outcome.file, outcome]));
    const counts = (outcome) => ranWhole.has(outcome.file) ? ranWhole.get(outcome.file) === outcome : !incomplete.has(outcome.file);
    return { problems, complete: outcomes.filter(counts) };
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
function scriptOf(call) {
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
        const script = scriptOf(call);
        // A package manager adds arguments to the very end of a script.
        call = script && callsIn(script.main, script.directory).at(-1);
    }
    return chain;
}
/** Every program that a command starts, in order, with package scripts replaced by their programs. */
function programsOf(command, directory, depth = 0) {
    return callsIn(command, directory).flatMap((call) => {
        const script = depth < MAX_DEPTH && scriptOf(call);
        if (!script)
            return call;
        const inner = programsOf([script.pre, script.main, script.post].join('\n'), script.directory, depth + 1);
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
    const others = programsOf(command, directory).flatMap((call) => runnerOfCall(call) ?? []);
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
    const programs = programsOf(command, directory);
    const ignoring = programs.find((call, at) => ignoresFailure(call, programs[at - 1]));
    if (ignoring)
        return `"|| ${textOf(ignoring)}" lets failed tests pass`;
    if (OWN_ARGUMENTS.test(command) || command.includes(LIST_VARIABLE))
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
    const reader = later.find((call) => READS_COVERAGE.test(textOf(call)) && !has(call, 'nyc') && !scriptOf(call));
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
    const programs = programsOf(command, directory);
    const runs = programs.filter((call) => runnerOfCall(call) === runner && !scriptOf(call));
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
    const script = /^(npm|pnpm|yarn) (run )?[\w:.-]+$/.test(call.words.join(' ')) && scriptOf(call);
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
        .map((member) => relativeTo(directory, member.directory))
        .map((folder) => ({ folder, command: `npm --workspace=${(0,index_js_namespaceObject.quoteWord)(folder)} ${kept.join(' ')}` }));
}
async function pnpmParts(words, directory) {
    const name = PNPM_ALL.exec(words.join(' '))?.slice(1).join('');
    if (!name)
        return [];
    return (await findMembers(directory, 'pnpm-workspace.yaml'))
        .filter(({ manifest }) => manifest.scripts?.[name])
        .map((member) => relativeTo(directory, member.directory))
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
const external_node_fs_promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs/promises");
;// CONCATENATED MODULE: external "../../../packages/vendor/dist/io/index.js"
var io_index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var io_index_js_y = (x) => (() => (x))
const io_index_js_namespaceObject = io_index_js_x({ ["which"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_io_index_js_b7c053e1__.which) });
;// CONCATENATED MODULE: ./packages/sharding/src/hook-path.ts

/** Hooks are not bundled: they run in the user's Node or Python. This module and the bundles are equally deep. */
function hookPath(name) {
    return external_node_path_default().join(import.meta.dirname, '../../../packages/sharding/src/hooks', name);
}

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
function readHooks({ folder }) {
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
function splitToFit(files, lengthOf, platform = process.platform) {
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
    const words = programsOf(command, directory).flatMap((call) => call.words);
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
async function runCommand(context, call, request) {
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
    const { ok, stdout, stderr } = await runCommand(context, call);
    if (ok)
        return stdout;
    const said = `${stdout.trim().slice(-2000)}\n${stderr.trim().slice(-2000)}`.trim();
    throw new index_js_namespaceObject.UserError(`"${context.command}" failed when asked for its tests. Correct that, or give "files".\n${said}`);
}
async function listWithHook(context, call) {
    await ask(context, call);
    return readHooks(context).found ?? [];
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
        const words = programsOf(context.command, context.directory).flatMap((call) => call.words);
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
const other = {
    defaultCommand: '',
    list() {
        throw new index_js_namespaceObject.UserError(`No known test runner was found to ask for its tests. Give "files", or "runner". See ${RECIPES}.`);
    },
    argumentLength: (file) => Buffer.byteLength(file),
    prepare({ command, folder }, { files }) {
        const list = external_node_path_default().join(folder, 'files.txt');
        (0,external_node_fs_namespaceObject.writeFileSync)(list, files.map((file) => `${file}\n`).join(''));
        const env = { [LIST_VARIABLE]: list };
        if (command.includes(LIST_VARIABLE))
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
    other: other,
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
const discard = (folder) => (0,external_node_fs_promises_namespaceObject.rm)(folder, { recursive: true }).catch(() => undefined);
/** Asks the runner for its test files. They are relative to the directory, and sorted. */
async function listTests(name, directory, command) {
    const runner = RUNNERS[name];
    const folder = index_js_namespaceObject.job.makeTempDirectory('list');
    try {
        const files = await runner.list({ command, directory, folder });
        return [...new Set(files.map((file) => relativeTo(directory, file)))].sort();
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
        const context = { command, directory, folder: index_js_namespaceObject.job.makeTempDirectory('tests') };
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

;// CONCATENATED MODULE: external "../../../packages/toolkit/dist/cache.js"
var cache_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var cache_js_y = (x) => (() => (x))
const cache_js_namespaceObject = cache_js_x({ ["CacheRefusedError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.CacheRefusedError), ["DamagedEntryError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.DamagedEntryError), ["checkCacheUrl"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.checkCacheUrl), ["download"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.download), ["openCacheService"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.openCacheService), ["whyNoDefaultCache"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.whyNoDefaultCache) });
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

;// CONCATENATED MODULE: ./actions/test-shard/src/round.ts

const casesOf = (entries) => entries.filter((entry) => entry.kind === 'case');
const failedIn = (entries) => casesOf(entries).filter(({ status }) => status === 'failed');
/** The files that ran to their end with no failure. */
function passedIn(entries) {
    const outcomes = new FileOutcomes();
    for (const entry of entries)
        if (entry.file)
            outcomes.add(entry.file, entry);
    return outcomes.outcomes().flatMap(({ file, failed }) => (failed ? [] : file));
}
/** Rounds that ran different files, as one. */
function joinRounds(rounds) {
    return {
        entries: rounds.flatMap(({ entries }) => entries),
        coverage: rounds.flatMap(({ coverage }) => coverage),
        thresholds: rounds.flatMap(({ thresholds }) => thresholds),
        failure: rounds.find(({ failure }) => failure)?.failure,
        passed: rounds.every(({ passed }) => passed) ? rounds.flatMap(({ passed = [] }) => passed) : undefined,
    };
}
/** What still counts of a round when only its failed files have run again. */
function remainderOf(before, after) {
    const originOf = (entry) => JSON.stringify([entry.file, entry.support ?? false, entry.kind === 'case' && entry.project]);
    const repeated = new Set(after.entries.map(originOf));
    const passed = new Set(before.passed);
    const entries = before.entries.filter((entry) => (entry.support === true || passed.has(entry.file ?? '')) && !repeated.has(originOf(entry)));
    return { ...before, entries, failure: undefined };
}

;// CONCATENATED MODULE: ./actions/test-shard/src/earlier-attempt.ts




/** A job that checks out a branch by its name can get another commit in each attempt. */
async function fingerprintOf(directory, inputs) {
    const args = ['-c', 'safe.directory=*', 'rev-parse', 'HEAD^{tree}'];
    const tree = await (0,index_js_namespaceObject.capture)('git', args, { cwd: directory }).catch(() => undefined);
    return (0,external_node_crypto_namespaceObject.createHash)('sha256')
        .update(JSON.stringify([tree, inputs]))
        .digest('hex')
        .slice(0, 12);
}
async function earlier_attempt_download({ name, index }) {
    const listed = earlierResults((await openArtifacts(name)?.list()) ?? [], index);
    return index_js_namespaceObject.job.withTempDirectory('results', async (folder) => {
        const [latest] = await downloadResults(listed, folder);
        if (!latest)
            return undefined;
        const entries = [];
        const coverage = [];
        const result = await readResult(latest, (record) => {
            if (record.kind === 'case')
                entries.push(record);
            else
                coverage.push(record);
        });
        for (const { file, seconds, collected, whole } of result.files ?? []) {
            entries.push({ kind: 'file', file, seconds: seconds ?? 0, cached: seconds === undefined, collected, whole });
        }
        const { thresholds = [], failure, passedFiles: passed } = result;
        return { result, round: { entries, coverage, thresholds, failure, passed } };
    });
}
/** This shard's latest earlier attempt, if tests failed in it. Without one, all files run. */
async function findFailedAttempt(task) {
    if (runAttempt() === 1)
        return undefined;
    const earlier = await (0,index_js_namespaceObject.orWarn)('All files run, as the earlier attempt cannot be read', () => earlier_attempt_download(task));
    if (!earlier || failedIn(earlier.round.entries).length === 0)
        return undefined;
    // The first release stored no fingerprint, and no passed files either.
    const { plan, splits, fingerprint = task.fingerprint, attempt } = earlier.result;
    if (plan === plan_digestOf(task.plan) && splits === task.splits && fingerprint === task.fingerprint)
        return earlier;
    index_js_namespaceObject.log.info(`All files run, as attempt ${attempt} had another commit, plan or command.`);
    return undefined;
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
        skipped: [...plan_cutFilesOf(division)].map((file) => [file, timings.get(file)?.skipped ?? []]),
        isCommon: !isMadeByShard || plan_digestOf(division) === plan_digestOf(alone()),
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
/** A plan that was listed with another command could lack tests of this one, and nothing would ever miss them. */
async function checkNothingIsLeftOut(suite, plan) {
    const runner = suite.runner ?? plan.runner;
    if (plan.listedWith === undefined || !suite.command || suite.command === plan.listedWith)
        return;
    const { files, unlisted = [] } = await findTests({ ...suite, runner, directory: plan.directory });
    // A command that cannot be split runs all its tests, whatever the plan has.
    const unplanned = [
        ...new Set(files).difference(new Set([...filesOf(plan), ...unlisted.filter((one) => one === '.')])),
    ];
    if (unplanned.length === 0)
        return;
    throw new index_js_namespaceObject.UserError(`The command has ${(0,index_js_namespaceObject.plural)(unplanned.length, 'test file')} that the plan lacks, such as ${unplanned[0]}. ` +
        'Give test-plan the same "command".');
}
/** test-plan's matrix has the number of shards, also when the plan itself could not be stored. */
async function totalOfLostPlan({ name }, position) {
    const total = Number(position['matrix-total']);
    if (Number.isInteger(total) && total >= 1 && total <= MAX_SHARDS && (await isQuotaFull(name)))
        return total;
    throw new index_js_namespaceObject.UserError(`Input "total" is required, as no test-plan job has made a plan named "${name}".`);
}
/** The run's plan, which this shard makes if it is the first to need it. */
async function followPlan(suite, position, artifacts) {
    const { index, total } = position;
    if (total)
        checkIndex(index, total);
    let proposal;
    const plan = await agreeOnPlan(artifacts, async (canBeStored) => {
        const shards = total ?? (await totalOfLostPlan(suite, position));
        proposal = await planSuite(suite, { shards, allowEmpty: true }, canBeStored);
        return proposal;
    });
    checkIsPlanOf(suite, plan);
    if (total && total !== plan.shards.length) {
        throw new index_js_namespaceObject.UserError(`Input "total" is ${total}, but the plan "${suite.name}" of this run has ${plan.shards.length}.`);
    }
    checkIndex(index, plan.shards.length);
    // One failed shard fails the run, so the others need not check.
    if (index === 1)
        await checkNothingIsLeftOut(suite, plan);
    return { plan, isOwn: plan === proposal };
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

;// CONCATENATED MODULE: ./actions/test-shard/src/late-files.ts




/** The files that the plan's patterns match here, and that were not there when it was made. */
function findLateFiles(plan, directory) {
    const planned = new Set(filesOf(plan));
    return unitsOf(plan.runner, findFiles(plan.patterns, directory)).filter((file) => !planned.has(file));
}
/** Ends the sentence "Shard 1 …". */
function lateFailure(files) {
    if (files.length === 0)
        return undefined;
    return (`has ${(0,index_js_namespaceObject.plural)(files.length, 'test file')} that the plan lacks: ${some(files)}. ` +
        'Generate tests before the plan is made, or exclude them in "files"');
}

;// CONCATENATED MODULE: ./actions/test-shard/src/flakes.ts

const hasFailed = ({ status, excused }) => status === 'failed' || excused === true;
/** Tests of the same name are told apart by their order. */
function byIdentity(entries) {
    const groups = Map.groupBy(casesOf(entries), ({ file, project, classname, name }) => JSON.stringify([file, project, classname, name]));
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
        if (!hasFailed(first) && first.status !== 'flaky')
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

;// CONCATENATED MODULE: ./packages/sharding/src/runners/locate.ts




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





/** Reads the reports and the coverage that tests have written since it was last asked. */
class TestOutput {
    #task;
    #locate;
    #lastRead = { reports: 0, tests: 0 };
    constructor(task) {
        this.#task = task;
        this.#locate = fileLocator(filesOf(task.plan), task.directory);
    }
    /** Gives each entry the file that the plan has for it, or else a relative one. */
    *locate(entries) {
        for (const entry of entries) {
            yield { ...entry, file: this.#locate(entry) ?? (entry.file && relativeTo(this.#task.directory, entry.file)) };
        }
    }
    /** The entries of the user's reports. */
    *reports() {
        const { reports, directory, retries } = this.#task;
        const files = takeFreshFiles(reports);
        this.#lastRead = { reports: files.length, tests: 0 };
        for (const entry of readReports(files, directory, retries)) {
            if (entry.kind === 'case')
                this.#lastRead.tests++;
            yield entry;
        }
    }
    /** What was wrong with the reports last read. Ends the sentence "Shard 1 …". */
    lackOfReports() {
        if (this.#lastRead.reports === 0)
            return `wrote no report that matches ${this.#task.reports.patterns.join(', ')}`;
        return this.#lastRead.tests === 0 ? 'wrote reports with no test in them' : undefined;
    }
    /**
     * @param folder where the runner was asked to write coverage, which is then preferred to the usual places
     * @param deferred the thresholds that apply to that coverage
     */
    coverage(folder, deferred = []) {
        const { coverage, directory } = this.#task;
        const asked = folder ? findFiles(['coverage/{coverage-final.json,lcov.info,*.out}'], folder) : [];
        const records = asked.flatMap((name) => readCoverage(external_node_path_default().join(folder ?? '', name), directory));
        const sources = new Set(records.map(({ source }) => source));
        const others = takeFreshFiles(coverage).flatMap((file) => readCoverage(file, directory));
        const relative = (file) => relativeTo(directory, file);
        const thresholds = deferred.map(({ root, sizes, ...rest }) => ({
            ...rest,
            root: relative(root),
            sources: [...sources],
            sizes: sizes && Object.fromEntries(Object.entries(sizes).map(([file, size]) => [relative(file), size])),
        }));
        return { coverage: [...records, ...others.filter(({ source }) => !sources.has(source))], thresholds };
    }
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

;// CONCATENATED MODULE: external "node:buffer"
const external_node_buffer_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");
;// CONCATENATED MODULE: ./packages/secrets/src/decode.ts

/** The text as the runner would read it in a log, or undefined for binary data. */
function decode_textOf(bytes) {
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
        return fields_unquote(value.replace(/\s#.*/, '').trim()).map((value) => ({ key, value }));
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
        ...fields_unquote(password).map((value) => ({ key: 'password', value })),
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
    return [...text.matchAll(pair)].flatMap(([, key = '', value = '']) => fields_unquote(value).map((value) => ({ key, value })));
}
/** The value as it is written, and as the formats that double or escape a quote mean it. */
function fields_unquote(text) {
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




const parts_MAX_DEPTH = 8;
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
        if (visited.has(id) || depth > parts_MAX_DEPTH)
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
        const readable = (0,external_node_buffer_namespaceObject.isUtf8)(decoded) ? decode_textOf(decoded) : undefined;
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
    const text = decode_textOf(bytes);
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
    const longestFirst = [...new Set(sources.flatMap(formsOf))].sort((a, b) => b.length - a.length);
    return (text) => longestFirst.reduce((rest, form) => rest.replaceAll(form, '***'), text);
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

;// CONCATENATED MODULE: ./actions/test-shard/src/recorder.ts




const recorder_MESSAGE_LENGTH = 1000;
const KEPT_RECOVERED = 100;
/** Writes a shard's result and its JUnit report. */
class Recorder {
    tally = new Tally();
    resultFile;
    reportFile;
    hasCoverage = false;
    /** What the merge is told besides the tests and the coverage. */
    findings = {};
    #task;
    #planned;
    #own;
    #redact;
    #outcomes = new FileOutcomes();
    #result;
    #report;
    #namesFiles;
    /** @param namesFiles whether the runner is known to say which files ran, so that no report means that none ran */
    constructor(task, namesFiles) {
        this.#task = task;
        this.#namesFiles = namesFiles;
        this.#planned = new Set(filesOf(task.plan));
        this.#own = new Set(plan_selectionOf(task.plan, task.index, task.splits).files);
        this.#redact = createRedactor(task.redact.map((label) => ({ label, bytes: Buffer.from(process.env[label] ?? '') })));
        this.resultFile = external_node_path_default().join(task.folder, 'result.jsonl');
        this.reportFile = external_node_path_default().join(task.folder, 'junit.xml');
        this.#result = new ResultWriter(this.resultFile);
        this.#report = new JUnitWriter(this.reportFile);
    }
    /** @param isPlanned false for a run of all tests, which is not checked against the plan */
    addEntries(entries, isPlanned = true) {
        for (const entry of entries) {
            const { file = '' } = entry;
            const isKnown = this.#planned.has(file);
            this.#namesFiles ||= isKnown || (entry.kind === 'case' && entry.file !== undefined);
            if (isPlanned && isKnown && (!entry.support || this.#own.has(file)))
                this.#outcomes.add(file, entry);
            if (entry.kind === 'file')
                continue;
            const test = this.#forStoring(entry);
            this.tally.add(test);
            this.#result.add(test);
            this.#report.add(test);
        }
    }
    addCoverage({ coverage, thresholds }) {
        for (const record of coverage)
            this.#result.add(record);
        this.hasCoverage ||= coverage.length > 0;
        if (thresholds.length > 0)
            this.findings.thresholds = [...(this.findings.thresholds ?? []), ...thresholds];
    }
    addRecovered(tests) {
        const all = [...(this.findings.recovered ?? []), ...tests.map((test) => this.#forStoring(test))];
        if (all.length > 0)
            this.findings.recovered = all.slice(0, KEPT_RECOVERED);
    }
    /** Counts planned files as done that did not run on their own. */
    markDone(files, seconds) {
        this.addEntries(files.map((file) => ({ kind: 'file', file, seconds: seconds ?? 0, cached: seconds === undefined })));
    }
    /** Those of the files that have not run to their end. */
    missing(files) {
        const done = new Set(this.#outcomes.outcomes().map(({ file }) => file));
        return files.filter((file) => !done.has(file));
    }
    /** @param passed the files that a later attempt need not run, if nothing failed outside of the test files */
    finish(failure, passed) {
        const { plan, index, splits, startedAt, fingerprint, quarantine } = this.#task;
        const result = {
            kind: 'result',
            plan: plan_digestOf(plan),
            index,
            attempt: runAttempt(),
            failure,
            seconds: (Date.now() - startedAt) / 1000,
            splits,
            ...this.findings,
            files: this.#namesFiles || this.#own.size === 0 ? this.#outcomes.outcomes() : undefined,
            fingerprint,
            passedFiles: this.tally.counts.failed > 0 ? passed : undefined,
            quarantine: quarantine.length > 0 ? quarantine : undefined,
        };
        this.#result.add(result);
        this.#report.close();
        return result;
    }
    #forStoring(test) {
        const redact = (text) => text && this.#redact(text);
        return {
            ...test,
            message: shorten(redact(test.message), recorder_MESSAGE_LENGTH),
            details: shorten(redact(test.details)),
            output: shorten(redact(test.output)),
        };
    }
}

;// CONCATENATED MODULE: ./actions/test-shard/src/retries.ts




function filesToRepeat({ files, linked }, { passed = [] }) {
    const done = new Set(passed);
    if (linked.some((file) => !done.has(file)))
        for (const file of linked)
            done.delete(file);
    return files.filter((file) => !done.has(file));
}
/** Why a run of only the failed files does not add up to a whole one. */
function whyIncomplete(before, after) {
    if (after.coverage.length > 0 && before.coverage.length === 0)
        return 'the failed run wrote no coverage';
    return skipsMore(before.entries, after.entries) ? 'a test is skipped without the others' : undefined;
}
/** Runs what has not passed, and returns the result of all files. */
async function repeat(tests, before) {
    const start = Date.now();
    let files = filesToRepeat(tests, before);
    if (files.length === 0)
        return { ...before, failure: undefined };
    let after = await tests.run(files, before);
    const reason = files.length < tests.files.length && whyIncomplete(before, after);
    if (reason) {
        index_js_namespaceObject.log.notice(`Running all files again, because ${reason}.`);
        files = tests.files;
        after = await tests.run(files, before);
    }
    const { entries, recovered } = markFlakes(before.entries, after.entries, (Date.now() - start) / 1000);
    const repeated = new Set(files);
    const passed = tests.files.filter((file) => !repeated.has(file));
    const remainder = passed.length > 0 ? [remainderOf({ ...before, passed }, after)] : [];
    return {
        ...joinRounds([...remainder, { ...after, entries }]),
        recovered: [...before.recovered, ...recovered],
        reusedFiles: Math.min(before.reusedFiles, passed.length),
    };
}
/** @param earlier the result of an earlier attempt, whose passed files do not run again */
async function runWithRetries(tests, retries, earlier) {
    let round = earlier
        ? await repeat(tests, { ...earlier, recovered: [], reusedFiles: tests.files.length })
        : { ...(await tests.run(tests.files)), recovered: [], reusedFiles: 0 };
    for (let retry = 1; retry <= retries && failedIn(round.entries).length > 0; retry++) {
        const files = filesToRepeat(tests, round);
        index_js_namespaceObject.log.info(`Retry ${retry} of ${retries}, of ${(0,index_js_namespaceObject.plural)(files.length, 'file')}: ${some(files)}`);
        round = await repeat(tests, round);
    }
    if (retries > 0 && round.failure && !round.passed && failedIn(round.entries).length === 0) {
        index_js_namespaceObject.log.info('Nothing is retried, as the command failed and reported no failed test.');
    }
    return round;
}

;// CONCATENATED MODULE: ./packages/sharding/src/quarantine/apply.ts

/** What runners put between a suite and its test, a test and its subtest, or a test and its parameters. */
const SEPARATORS = [' › ', ' > ', '::', '/', '['];
/** What our own readers and other tools' JUnit reports call a failure that is no test. */
const NOT_TESTS = ['Error outside of a test', 'Test suite failed to run', 'TestMain', 'initializationError'];
function isCrash(entry) {
    if (entry.kind === 'file')
        return entry.crashed === true;
    const { status, crashed, name, file, message } = entry;
    const isNoTest = NOT_TESTS.includes(name) || name === file || message === 'collection failure';
    return status === 'failed' && (crashed === true || isNoTest);
}
function covers({ test }, { name }) {
    return (test === undefined || test === name.trim() || SEPARATORS.some((separator) => name.startsWith(test + separator)));
}
function excuse(test, { until, reason }) {
    const message = [`Failed in quarantine (until ${until}: ${reason})`, test.message].filter(Boolean).join('\n');
    return { ...test, status: 'skipped', excused: true, message };
}
/** Marks the tests that the list names, and counts their failures as skipped, except in a file that crashed. */
function applyQuarantine(entries, list) {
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
        const listed = ofFile.find((one) => covers(one, entry));
        if (!listed)
            return mayBeExcused && ofSubtest ? excuse(entry, ofSubtest) : entry;
        const test = { ...entry, quarantine: keyOf(listed) };
        return mayBeExcused && !listed.isExpired ? excuse(test, listed) : test;
    });
}

;// CONCATENATED MODULE: ./actions/test-shard/src/cut-files.ts


/** What has to run again after a batch, if anything. */
function secondRunFor(plan, directory, selection, batch) {
    const cut = new Set([...selection.only, ...selection.except].map(([file]) => file));
    if (cut.size === 0)
        return undefined;
    const byFile = Map.groupBy(batch.entries, ({ file = '' }) => relativeTo(directory, file));
    const outcomes = new FileOutcomes();
    for (const [file, entries] of byFile)
        for (const entry of entries)
            outcomes.add(file, entry);
    const done = new Map(outcomes.outcomes().map((outcome) => [outcome.file, outcome]));
    const skippedBefore = new Map(plan.skipped);
    const needsWholeFile = (file, entry) => {
        if (entry.kind !== 'case' || entry.id === undefined)
            return false;
        return entry.status === 'failed' || (entry.status === 'skipped' && !skippedBefore.get(file)?.includes(entry.id));
    };
    const toRunWhole = [...cut].filter((file) => !done.get(file)?.whole && byFile.get(file)?.some((entry) => needsWholeFile(file, entry)));
    if (toRunWhole.length === 0)
        return undefined;
    const again = new Set([...toRunWhole, ...selection.files.filter((file) => !done.has(file))]);
    const kept = [...byFile].flatMap(([file, entries]) => (again.has(file) ? [] : entries));
    const isExplained = batch.exitCode === TESTS_FAILED && !kept.some((entry) => entry.kind === 'case' && entry.status === 'failed');
    const stillCut = (parts) => parts.filter(([file]) => !toRunWhole.includes(file));
    return {
        toRunWhole,
        selection: { ...selection, files: [...again], only: stillCut(selection.only), except: stillCut(selection.except) },
        kept,
        failure: isExplained ? undefined : batch.failure,
    };
}

;// CONCATENATED MODULE: ./actions/test-shard/src/target-command.ts






const STOPPED_IN_QUARANTINE = 'stopped at a failure in quarantine, so other tests may not have run. Drop the option that stops at a failure';
/** Calls the command of one target, and reads what each call leaves. */
class TargetCommand {
    /** The test files that the runner found, if a hook has said so. */
    found;
    foundNoTests = false;
    #task;
    #target;
    #output;
    constructor(task, target, output) {
        this.#task = task;
        this.#target = target;
        this.#output = output;
    }
    /** @param wholeFiles those that the plan cuts, and that the request has whole */
    async runSelection(request, wholeFiles = []) {
        const { plan, directory, reports, quarantine } = this.#task;
        const { runner, command } = this.#target;
        const rounds = [];
        for await (const batch of runTests(runner, directory, command, request)) {
            if (batch.found)
                this.found = new Set([...(this.found ?? []), ...batch.found]);
            this.foundNoTests ||= batch.foundNoTests;
            const second = secondRunFor(plan, directory, request, batch);
            const needsReports = !namesFiles(runner) && reports.patterns.length > 0;
            const own = needsReports ? this.#output.reports() : (second?.kept ?? batch.entries);
            const entries = applyQuarantine([...this.#output.locate(own)], quarantine);
            const lack = needsReports ? this.#output.lackOfReports() : undefined;
            const failure = (second ? second.failure : batch.failure) ?? lack;
            const verdict = this.#judge(request.files, entries, { ...batch, failure });
            rounds.push({ entries, ...this.#output.coverage(batch.folder, batch.thresholds), ...verdict });
            if (!second)
                continue;
            index_js_namespaceObject.log.notice(`A test failed or was newly skipped in a part of ${some(second.toRunWhole)}. Running all of it.`);
            const whole = [...second.toRunWhole, ...wholeFiles.filter((file) => second.selection.files.includes(file))];
            rounds.push(await this.runSelection({ ...request, ...second.selection, isFirst: false }, whole));
        }
        const round = joinRounds(rounds);
        for (const file of wholeFiles)
            round.entries.push({ kind: 'file', file, seconds: 0, whole: true });
        return round;
    }
    /** Runs the plain command. */
    async runEverything(request) {
        const { directory, reports } = this.#task;
        const { runner, command, unsplittable } = this.#target;
        const everything = { ...request, only: [], except: [], everything: true };
        const rounds = [];
        for await (const batch of runTests(unsplittable?.isOpaque ? 'other' : runner, directory, command, everything)) {
            const own = [...batch.entries];
            const needsReports = casesOf(own).length === 0 && reports.patterns.length > 0;
            const entries = [...this.#output.locate(needsReports ? this.#output.reports() : own)];
            const failure = batch.failure ?? (needsReports ? this.#output.lackOfReports() : undefined);
            const passed = failure || failedIn(entries).length > 0 ? undefined : [];
            rounds.push({ entries, ...this.#output.coverage(batch.folder), failure, passed });
        }
        return joinRounds(rounds);
    }
    /** Which files of one call have passed, if failed tests are all that is wrong with it. */
    #judge(files, entries, batch) {
        const { failure, crashed, mayHaveStopped } = batch;
        const own = new Set(files);
        const tests = casesOf(entries);
        const failed = tests.filter(({ status, excused }) => status === 'failed' || excused);
        const isOutside = failed.some(({ file = '', support }) => support === true || !own.has(file));
        if (isOutside || (failure && (crashed || failed.length === 0)))
            return { failure, passed: undefined };
        if (failed.length > 0 && mayHaveStopped) {
            return failed.every(({ excused }) => excused)
                ? { failure: STOPPED_IN_QUARANTINE, passed: undefined }
                : { failure, passed: [] };
        }
        const trustsSkips = failed.length === 0 || reportsStopping(this.#target.runner);
        const skips = trustsSkips ? [] : tests.filter(({ status, excused }) => status === 'skipped' && !excused);
        for (const { file = '' } of skips)
            own.delete(file);
        return { failure, passed: passedIn(entries).filter((file) => own.has(file)) };
    }
}

;// CONCATENATED MODULE: ./actions/test-shard/src/target-run.ts







const NOTHING_RAN = { failure: undefined, passed: [], reusedFiles: 0 };
/** Runs this shard's share of one target, and checks the plan against what the runner finds. */
class TargetRun {
    #task;
    #run;
    #recorder;
    #target;
    #request;
    #command;
    /** @param planned the target's files in all shards, sorted */
    constructor(task, run, recorder, output, target, planned) {
        this.#task = task;
        this.#run = run;
        this.#recorder = recorder;
        this.#target = target;
        this.#command = new TargetCommand(task, target, output);
        const ofTarget = new Set(planned);
        const [first] = planned;
        this.#request = {
            ...run.selection,
            files: run.selection.files.filter((file) => ofTarget.has(file)),
            planned,
            isListed: task.plan.patterns.length === 0,
            isFirst: first === undefined ? task.index === 1 : (task.plan.shards[task.index - 1]?.files.includes(first) ?? false),
            everything: false,
            collectsCoverage: run.collectsCoverage,
        };
    }
    /** @param earlier the target's part of an earlier attempt that failed */
    async run(earlier) {
        const { files, planned, isFirst } = this.#request;
        const { unsplittable, folder, runner } = this.#target;
        // A package that the patterns have no file of may still have tests.
        if (planned.length === 0 && isFirst)
            return this.#checkFindings(NOTHING_RAN);
        if (files.length === 0)
            return NOTHING_RAN;
        if (unsplittable)
            return this.#runUnsplit(unsplittable.reason, earlier);
        if (this.#task.plan.unlisted?.includes(folder))
            return this.#runUnsplit(`${runner} listed no files to split`, earlier);
        const mayRepeat = earlier !== undefined || this.#run.retries > 0;
        const linked = mayRepeat ? findDeclaredOrder(files, this.#task.directory).together : [];
        const tests = { files, linked, run: (chosen, before) => this.#runFiles(chosen, before) };
        const round = await this.#excuseQuarantined(await runWithRetries(tests, this.#run.retries, earlier));
        this.#record(round);
        return this.#checkFindings(round);
    }
    #runFiles(files, before) {
        const request = this.#request;
        // A cut file that has failed ran whole, and does so again.
        const failed = new Set(failedIn(before?.entries ?? []).map(({ file }) => file));
        const whole = [...request.only, ...request.except].map(([file]) => file).filter((file) => failed.has(file));
        const stillCut = (parts) => parts.filter(([file]) => !failed.has(file) && files.includes(file));
        const isFirst = request.isFirst && files.length === request.files.length;
        const selection = { files, only: stillCut(request.only), except: stillCut(request.except) };
        return this.#command.runSelection({ ...request, ...selection, isFirst }, whole);
    }
    /** Clears the command's failure if quarantined tests are its only cause. */
    async #excuseQuarantined(round) {
        const { failure, passed, entries } = round;
        if (!failure || !passed || failedIn(entries).length > 0 || !casesOf(entries).some(({ excused }) => excused))
            return round;
        const { directory, quarantine } = this.#task;
        const { runner, command } = this.#target;
        if (!goesOnAfterTests(runner, command, directory))
            return { ...round, failure: undefined };
        const file = [...passed, ...this.#request.planned].find((one) => !quarantine.some((entry) => entry.file === one));
        if (!file) {
            index_js_namespaceObject.log.info('The failures in quarantine may have cut the command short, and there is no other file to run it with.');
            return round;
        }
        index_js_namespaceObject.log.info(`The failures in quarantine may have cut the command short. Running it to its end with ${file}.`);
        const rest = await this.#command.runSelection({
            ...this.#request,
            files: [file],
            only: [],
            except: [],
            isFirst: false,
        });
        // A check of the coverage that was not reached applies to that of all files.
        const sources = round.coverage.map(({ source }) => source);
        const thresholds = round.thresholds.length > 0 ? round.thresholds : rest.thresholds.map((one) => ({ ...one, sources }));
        return { ...round, thresholds, failure: rest.failure };
    }
    #record(round, isPlanned = true) {
        this.#recorder.addEntries(round.entries, isPlanned);
        this.#recorder.addCoverage(round);
        this.#recorder.addRecovered(round.recovered);
        if (this.#command.foundNoTests)
            this.#recorder.findings.foundNoTests = true;
    }
    /** Looks for tests that no shard has, and for planned files that the command leaves out. */
    async #checkFindings(result) {
        const { files, planned, isListed } = this.#request;
        // The attempt that ran all files has looked already.
        const isFirst = this.#request.isFirst && result.reusedFiles === 0;
        const missing = isListed || result.failure ? [] : this.#recorder.missing(files);
        const isKnown = isListed && this.#run.isOwnPlan;
        const isNeeded = missing.length > 0 || (isFirst && !isKnown);
        const found = this.#command.found ?? (isNeeded ? await this.#list() : undefined);
        if (!found)
            return result;
        const leftOut = missing.filter((file) => !found.has(file));
        this.#recorder.markDone(leftOut);
        if (leftOut.length > 0)
            index_js_namespaceObject.log.warning(`"files" has ${some(leftOut)}, which the command does not run.`);
        if (!isFirst)
            return result;
        // Whether that is a failure is for the runner to say.
        if (found.size === 0 && leftOut.length > 0)
            return this.#runUnsplit(`${this.#target.runner} found no test file`);
        const failure = await this.#checkUnplanned([...found.difference(new Set(planned))].sort());
        return failure ? { ...result, failure: result.failure ?? failure, passed: undefined } : result;
    }
    async #checkUnplanned(unplanned) {
        if (unplanned.length === 0)
            return undefined;
        if (this.#request.isListed) {
            // A hook may see files that the runner would drop later, so the listing decides.
            const listed = this.#command.found && (await this.#list());
            return lateFailure(unplanned.filter((file) => listed?.has(file) ?? true));
        }
        const { findings } = this.#recorder;
        const late = new Set(findLateFiles(this.#task.plan, this.#task.directory));
        findings.unplanned = [...new Set([...(findings.unplanned ?? []), ...unplanned])];
        index_js_namespaceObject.log.warning(`The command has ${(0,index_js_namespaceObject.plural)(unplanned.length, 'test file')} that no shard runs: ${some(unplanned)}.`);
        return lateFailure(unplanned.filter((file) => late.has(file)));
    }
    async #list() {
        const { runner, command, unsplittable } = this.#target;
        if (unsplittable || !canBeAsked(runner))
            return undefined;
        const files = await (0,index_js_namespaceObject.orWarn)('It is not known whether the plan has every test', () => listTests(runner, this.#task.directory, command));
        return files && new Set(files);
    }
    /** The first shard runs the plain command, and the others nothing. */
    async #runUnsplit(reason, earlier) {
        const { folder } = this.#target;
        const { files, isFirst } = this.#request;
        const recorder = this.#recorder;
        const note = `One shard runs all tests${folder === '.' ? '' : ` of ${folder}`}, because ${reason}.`;
        if (!isFirst) {
            index_js_namespaceObject.log.info(note);
            recorder.markDone(files);
            return NOTHING_RAN;
        }
        index_js_namespaceObject.log.warning(note + (this.#task.quarantine.length > 0 ? ' "quarantine" does not apply to them.' : ''));
        recorder.findings.unsplit = [...(recorder.findings.unsplit ?? []), note];
        const start = Date.now();
        const tests = { files: [folder], linked: [], run: () => this.#command.runEverything(this.#request) };
        const round = await runWithRetries(tests, this.#run.retries, earlier && { ...earlier, passed: undefined });
        this.#record(round, false);
        recorder.markDone(files, files.join() === folder ? (Date.now() - start) / 1000 : undefined);
        return round;
    }
}

;// CONCATENATED MODULE: ./actions/test-shard/src/record.ts








/** A report that cannot be read fails the shard, and the merge must still get the reason. */
async function recording(recorder, work) {
    try {
        return { recorder, ...(await work()) };
    }
    catch (error) {
        index_js_namespaceObject.cancellation.throwIfAborted();
        if (!(error instanceof index_js_namespaceObject.UserError))
            throw error;
        return { recorder, failure: `failed: ${(0,index_js_namespaceObject.messageOf)(error).replace(/\.$/, '')}` };
    }
}
/** The part of an attempt that belongs to a target. The first has what belongs to none. */
function partOf(round, target, targets) {
    const isOwn = (file = '') => (targetOf(targets, file) ?? targets[0]) === target;
    return {
        ...round,
        entries: round.entries.filter(({ file }) => isOwn(file)),
        coverage: round.coverage.filter(({ source }) => isOwn(source)),
        thresholds: round.thresholds.filter(({ root }) => isOwn(root)),
    };
}
/** What this attempt starts from. */
function startFrom({ result, round }, { reusesPassed }, recorder) {
    const { attempt, passedFiles = [], unplanned, recovered = [] } = result;
    recorder.addRecovered(recovered);
    if (!reusesPassed)
        return { ...round, passed: undefined };
    if (passedFiles.length === 0) {
        index_js_namespaceObject.log.info(`All files run, as attempt ${attempt} left none that can be taken as passed.`);
    }
    else {
        index_js_namespaceObject.log.info(`${(0,index_js_namespaceObject.plural)(passedFiles.length, 'file')} passed in attempt ${attempt}. Only the others run.`);
        recorder.findings.unplanned = unplanned;
    }
    return round;
}
/** Runs the tests. A failed call of the command does not keep the next from running. */
async function recordRun(task, run) {
    const { plan, directory, reports } = task;
    const targets = await targetsOf(run.command, directory, run.runner, plan.patterns.length > 0);
    const isReadDirectly = targets.every(({ runner, unsplittable }) => unsplittable ?? namesFiles(runner));
    const recorder = new Recorder(task, isReadDirectly);
    if (reports.patterns.length > 0 && namesFiles(run.runner)) {
        index_js_namespaceObject.log.info(`"reports" is not needed: ${run.runner} is read directly.`);
    }
    const planned = Map.groupBy(filesOf(plan).sort(), (file) => targetOf(targets, file));
    const earlier = await findFailedAttempt(task);
    const start = earlier && startFrom(earlier, run, recorder);
    const output = new TestOutput(task);
    return recording(recorder, async () => {
        const results = [];
        for (const target of targets) {
            const targetRun = new TargetRun(task, run, recorder, output, target, planned.get(target) ?? []);
            results.push(await targetRun.run(start && partOf(start, target, targets)));
        }
        const files = results.reduce((sum, { reusedFiles }) => sum + reusedFiles, 0);
        if (earlier && files > 0)
            recorder.findings.reused = { files, seconds: (earlier.result.reused ?? earlier.result).seconds };
        return {
            failure: results.find(({ failure }) => failure)?.failure,
            passed: results.every(({ passed }) => passed) ? results.flatMap(({ passed = [] }) => passed) : undefined,
        };
    });
}
/** Takes in what the job's own steps have written. */
async function recordReports(task) {
    const recorder = new Recorder(task, false);
    const output = new TestOutput(task);
    const earlier = await findFailedAttempt(task);
    return recording(recorder, () => {
        const entries = output.locate(output.reports());
        const seconds = (Date.now() - task.startedAt) / 1000;
        recorder.addEntries(earlier ? markFlakes(earlier.round.entries, [...entries], seconds).entries : entries);
        recorder.addCoverage(output.coverage());
        return { failure: output.lackOfReports() };
    });
}
/** For a shard that is empty, or that never reached its end. */
function recordNothing(task, failure) {
    return { recorder: new Recorder(task, false), failure };
}

;// CONCATENATED MODULE: ./actions/test-shard/src/main.ts














const USUAL_COVERAGE = ['coverage/coverage-final.json', 'coverage/lcov.info', 'coverage.lcov', 'lcov.info'];
/** What the post step has to deliver: the reports of the job's own steps, or word that the command was cut short. */
const pending = (0,index_js_namespaceObject.defineState)('pending');
/** Uploads the result, and returns what is wrong with the shard. */
async function deliver(task, { recorder, failure, passed }) {
    const result = recorder.finish(failure, passed);
    const artifacts = openArtifacts(task.name, task.retentionDays);
    let isDelivered = artifacts !== undefined;
    try {
        if (artifacts)
            await uploadResult(artifacts, recorder.resultFile, result);
    }
    catch (error) {
        if (!(error instanceof artifacts_js_namespaceObject.ArtifactQuotaError))
            throw error;
        index_js_namespaceObject.log.warning(`${error.message} Until then, test-merge goes by whether this job passed.`);
        isDelivered = false;
    }
    if (result.thresholds && isDelivered)
        index_js_namespaceObject.log.info('The coverage thresholds are left to test-merge.');
    if (result.thresholds && !isDelivered)
        index_js_namespaceObject.log.warning('The coverage thresholds are not checked, as test-merge gets no result.');
    if (result.foundNoTests && !isDelivered)
        index_js_namespaceObject.log.warning('This shard selected no test, and nothing checks that another did.');
    const { tests, failed } = recorder.tally.counts;
    if (tests > 0)
        index_js_namespaceObject.log.info(`Shard ${task.index}: ${recorder.tally.toString()}.`);
    return [...(failed > 0 ? [`${(0,index_js_namespaceObject.plural)(failed, 'test')} failed.`] : []), ...checkShard(task.plan, result)];
}
async function conclude(task, recording) {
    const problems = await deliver(task, recording);
    if (problems.length > 0)
        throw new index_js_namespaceObject.UserError(problems.join('\n'));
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
async function main(given) {
    (0,cache_js_namespaceObject.checkCacheUrl)();
    const { index, command, coverage } = given;
    checkHasCommand(given);
    const suite = describeSuite(given);
    const retentionDays = given['retention-days'];
    const { plan, isOwn } = await followPlan(suite, given, openArtifacts(suite.name, retentionDays));
    const directory = resolveDirectory(plan.directory);
    const quarantine = given.quarantine ? await readQuarantine(given.quarantine, directory) : [];
    const runner = suite.runner ?? runnerOfCommand(command ?? '', directory) ?? plan.runner ?? 'other';
    const splits = command !== undefined && canSplitFiles(runner);
    const selection = plan_selectionOf(plan, index, splits);
    const { files } = selection;
    const folder = index_js_namespaceObject.job.makeTempDirectory('shard');
    const list = external_node_path_default().join(folder, 'files.txt');
    (0,external_node_fs_namespaceObject.writeFileSync)(list, files.map((file) => `${file}\n`).join(''));
    outputs.set({ files, 'files-path': list, empty: files.length === 0 });
    const title = `Shard ${index} of ${plan.shards.length} has ${(0,index_js_namespaceObject.plural)(files.length, 'file')} (plan ${plan_digestOf(plan)})`;
    await index_js_namespaceObject.log.group(title, () => index_js_namespaceObject.log.info(files.join('\n')));
    const named = Array.isArray(coverage) ? coverage : [];
    const task = {
        name: suite.name,
        retentionDays,
        plan,
        index,
        splits,
        directory,
        folder,
        startedAt: Date.now(),
        reports: takeSnapshot(given.reports, directory),
        retries: given.retries,
        coverage: takeSnapshot(named.length > 0 || coverage === false ? named : USUAL_COVERAGE, directory),
        quarantine,
        redact: given.redact,
        fingerprint: await fingerprintOf(directory, [command, coverage, quarantine]),
    };
    const late = lateFailure(findLateFiles(plan, directory));
    if (late || files.length === 0)
        return conclude(task, recordNothing(task, late));
    const taskFile = external_node_path_default().join(folder, 'task.json');
    (0,external_node_fs_namespaceObject.writeFileSync)(taskFile, JSON.stringify(task));
    if (command || given.reports.length > 0)
        pending.save({ taskFile, awaits: command ? 'command' : 'reports' });
    if (!command)
        return;
    const recording = await recordRun(task, {
        runner,
        command,
        selection,
        collectsCoverage: coverage === true,
        isOwnPlan: isOwn,
        retries: given['retry-failed'],
        reusesPassed: given.rerun !== 'all',
    });
    outputs.set({ 'report-path': recording.recorder.reportFile });
    if ((coverage === true || named.length > 0) && !recording.recorder.hasCoverage) {
        index_js_namespaceObject.log.warning('"coverage" is set, but none was found. If the command chooses where it goes, name the files.');
    }
    pending.save(null);
    await conclude(task, recording);
}
async function post() {
    const saved = pending.load();
    if (!saved)
        return;
    const task = JSON.parse((0,external_node_fs_namespaceObject.readFileSync)(saved.taskFile, 'utf8'));
    const recording = saved.awaits === 'reports' ? await recordReports(task) : recordNothing(task, 'was cancelled or timed out');
    const problems = await deliver(task, recording);
    if (problems.length > 0)
        index_js_namespaceObject.log.warning(problems.join('\n'));
}

;// CONCATENATED MODULE: ./actions/test-shard/src/index.ts



(0,index_js_namespaceObject.runAction)({ inputs: inputs, main: main, post: post });

