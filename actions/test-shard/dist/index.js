import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__ from "../../../packages/toolkit/dist/index.js";
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_tinyglobby_index_js_7fb08d3c__ from "../../../packages/vendor/dist/tinyglobby/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_io_index_js_b7c053e1__ from "../../../packages/vendor/dist/io/index.js";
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
const index_js_namespaceObject = x({ ["Input"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.Input), ["UserError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.UserError), ["cancellation"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.cancellation), ["capture"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.capture), ["defineOutputs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.defineOutputs), ["defineState"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.defineState), ["exchange"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.exchange), ["input"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.input), ["job"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.job), ["log"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.log), ["messageOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.messageOf), ["networkTimeoutMs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.networkTimeoutMs), ["plural"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.plural), ["readJsonFile"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.readJsonFile), ["readTextFile"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.readTextFile), ["request"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.request), ["run"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.run), ["runAction"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.runAction) });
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

;// CONCATENATED MODULE: ./actions/test-shard/src/interface.ts


const inputs = {
    index: index_js_namespaceObject.input.integer({ min: 1, max: MAX_SHARDS }).required(),
    total: index_js_namespaceObject.input.integer({ min: 1, max: MAX_SHARDS }),
    ...suiteInputs,
    reports: index_js_namespaceObject.input.lines(),
    retries: index_js_namespaceObject.input.boolean(),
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
const runAttempt = () => Number(process.env.GITHUB_RUN_ATTEMPT) || 1;
/** Different suites never share a prefix, and none has a character that an artifact's name may not. */
function prefixOf(suite) {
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
    const prefix = prefixOf(suite);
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

;// CONCATENATED MODULE: external "node:readline"
const external_node_readline_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:readline");
;// CONCATENATED MODULE: external "node:stream/consumers"
const consumers_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream/consumers");
;// CONCATENATED MODULE: external "node:stream/promises"
const promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream/promises");
;// CONCATENATED MODULE: external "node:zlib"
const external_node_zlib_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");
;// CONCATENATED MODULE: ./packages/test-reports/src/file-writer.ts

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


/** Of plans, shard results and timings alike. */
const format_FORMAT = 1;
function format_checkFormat(content, what) {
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
    format_checkFormat(content, what);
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
    // A request whose answer was lost has taken the name for good. If another job is uploading under it, the merge sees two.
    for (const again of ['', 'again-1.', 'again-2.']) {
        if (await artifacts.upload(`${stem}${again}jsonl.gz`, content))
            return;
        if ((await artifacts.list()).some(({ name }) => name.startsWith(stem)))
            throw new index_js_namespaceObject.UserError(sharedName(index));
    }
    throw new index_js_namespaceObject.UserError(`The artifact service refuses every name for the result of shard ${index}.`);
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
            throw new UserError(sharedName(index));
        return true;
    });
    return mapConcurrently(latest, PARALLEL_DOWNLOADS, async ({ artifact, index }) => {
        const file = path.join(folder, `shard-${index}.jsonl.gz`);
        await artifact.download((content) => pipeline(content, createWriteStream(file)));
        return { index, file };
    });
}
/** Hands over the tests and the coverage as they are read, and returns the result. */
async function readResult({ index, file }, take) {
    const what = `The result of shard ${index}`;
    let isFirst = true;
    let result;
    try {
        for await (const line of createInterface(createReadStream(file).pipe(createGunzip()))) {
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
        if (!(error instanceof SyntaxError) && !errorCode(error)?.startsWith('Z_'))
            throw error;
        result = undefined;
    }
    if (!result)
        throw new UserError(`${what} is damaged. Re-run that job.`);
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
function some(names) {
    return names.slice(0, SHOWN).join(', ') + (names.length > SHOWN ? ` and ${names.length - SHOWN} more` : '');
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

;// CONCATENATED MODULE: external "../../../packages/vendor/dist/tinyglobby/index.js"
var index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var index_js_y = (x) => (() => (x))
const tinyglobby_index_js_namespaceObject = index_js_x({ ["escapePath"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_tinyglobby_index_js_7fb08d3c__.escapePath), ["globSync"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_tinyglobby_index_js_7fb08d3c__.globSync) });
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

;// CONCATENATED MODULE: ./packages/test-runners/src/script.ts



const TOKEN = /'[^']*'|"(?:\\.|[^"\\])*"|`[^`]*`|\\.|(?<!\S)#[^\n]*|&&|./gs;
const OWN_ARGUMENTS = /\$@|\$\{@\}/;
// With one of these a script is not that of this folder's package.json.
const ELSEWHERE = /(^|\s)(cd|-ws?|--workspaces?|--prefix|-C)(\s|=|$)/;
const MAX_DEPTH = 5;
function readManifest(directory) {
    const file = external_node_path_default().join(directory, 'package.json');
    return ((0,external_node_fs_namespaceObject.existsSync)(file) && (0,index_js_namespaceObject.readJsonFile)(file)) || {};
}
function callsIn(script) {
    const calls = [];
    let call;
    let depth = 0;
    for (const { 0: token, index } of script.matchAll(TOKEN)) {
        if (token === '(')
            depth++;
        if (token === ')')
            depth--;
        if (depth <= 0 && /^(&&|[;|\n])$/.test(token))
            call = undefined;
        else if (!/^(\s|\\\n)$|^#./.test(token) && (token !== '#' || call?.end === index)) {
            if (!call)
                calls.push((call = { words: [], end: -1 }));
            call.words.push((call.end === index ? call.words.pop() : '') + token);
            call.end = index + token.length;
        }
    }
    return calls;
}
/** The call that has "$@", or else the last. But `tee` would take test files for its own, and overwrite them. */
function receiverIn(script) {
    const calls = callsIn(script);
    const chosen = calls.find(({ words }) => OWN_ARGUMENTS.test(words.join(' ')));
    return chosen ?? calls.findLast(({ words }) => words[0] !== 'tee') ?? { words: [], end: script.length };
}
/** The call that gets the arguments, and then that of each package script that it leads to. */
function chainOf(script, directory, depth = 0) {
    const { words } = receiverIn(script);
    const manager = words.findIndex((word) => /^(npm|pnpm|yarn|bun)$/.test(word));
    const name = words.slice(manager + 1).find((word) => !/^(-|run$|run-script$)/.test(word)) ?? '';
    const next = manager !== -1 && depth < MAX_DEPTH && readManifest(directory).scripts?.[name === 't' ? 'test' : name];
    return [{ script, words }, ...(typeof next === 'string' ? chainOf(next, directory, depth + 1) : [])];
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
    for (const { script, words } of chainOf(command, directory)) {
        if (!words.includes('npm'))
            break;
        missing += 1 - words.slice(words.indexOf('npm')).filter((word) => word === '--').length;
        if (ELSEWHERE.test(script))
            break;
    }
    return Math.max(missing, 0);
}
/** The user's command, made to pass on the shell's arguments. File names thus never become part of a script. */
function withArguments(command, directory) {
    const script = command.replaceAll('\r\n', '\n').trim();
    if (OWN_ARGUMENTS.test(script))
        return script;
    const { end } = receiverIn(script);
    return `${script.slice(0, end)}${' --'.repeat(separatorsFor(script, directory))} "$@"${script.slice(end)}`;
}

;// CONCATENATED MODULE: ./packages/test-runners/src/detect.ts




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
/** The runner that the end of a command starts, also through package scripts. That is what gets the arguments. */
function runnerOfCommand(command, directory) {
    const words = chainOf(command, directory).at(-1)?.words ?? [];
    for (const [index, word] of words.entries()) {
        const program = /^(?:[^=]*\/)?([\w.-]+?)(?:\.[cm]?js|@.*)?$/.exec(word.replace(/["']/g, ''))?.[1];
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
function runnerOfFiles(files) {
    return files.length > 0 && files.every((file) => file.endsWith('.go')) ? 'go' : undefined;
}
/** The runner of the `test` script, or else the only one that the project has. */
function runnerOfProject(directory) {
    const { scripts, dependencies, devDependencies } = readManifest(directory);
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

;// CONCATENATED MODULE: external "node:fs/promises"
const external_node_fs_promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs/promises");
;// CONCATENATED MODULE: external "../../../packages/vendor/dist/io/index.js"
var io_index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var io_index_js_y = (x) => (() => (x))
const io_index_js_namespaceObject = io_index_js_x({ ["which"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_io_index_js_b7c053e1__.which) });
;// CONCATENATED MODULE: ./packages/test-runners/src/command.ts





/** Splits files so that each part fits a command line, also one that npm or cmd.exe passes on as a single string. */
function splitToFit(files, lengthOf, platform = process.platform) {
    const limit = platform === 'win32' ? 6000 : 100_000;
    const batches = [];
    let used = Infinity;
    for (const file of files) {
        // With a separator and quotes.
        const length = lengthOf(file) + 3;
        if ((used += length) > limit) {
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
/** Windows spells it in any case, and of two spellings a program would get only one. */
function pathVariable(env, platform = process.platform) {
    return (platform === 'win32' && Object.keys(env).find((name) => name.toUpperCase() === 'PATH')) || 'PATH';
}
/** PATH with the project's own programs first, as in an npm script. */
function searchPath(directory) {
    const parent = external_node_path_default().dirname(directory);
    const rest = parent === directory ? (process.env.PATH ?? '') : searchPath(parent);
    const bin = external_node_path_default().join(directory, 'node_modules', '.bin');
    return (0,external_node_fs_namespaceObject.existsSync)(bin) ? bin + (external_node_path_default()).delimiter + rest : rest;
}
async function runCommand(context, call, output) {
    const [shell, ...flags] = await findShell();
    let script = withArguments(call.command ?? context.command, context.directory);
    if (call.redirect)
        script = `{ ${script}\n} > "$PITCREW_OUTPUT"`;
    const result = await (0,index_js_namespaceObject.run)(shell, [...flags, '-c', script, 'command', ...call.args], {
        cwd: context.directory,
        env: {
            [pathVariable(process.env)]: searchPath(context.directory),
            // The job's tokens for the cache and the artifacts are for actions, not for the code under test.
            ACTIONS_RUNTIME_TOKEN: undefined,
            PITCREW_OUTPUT: call.redirect,
            ...call.env,
        },
        output,
        check: false,
    });
    return { ...result, ok: result.ok || result.exitCode === call.harmlessExit };
}
/** Runs the command in the way that lists the tests, and returns what it printed. */
async function ask(context, call) {
    const { ok, stdout, stderr } = await runCommand(context, call, 'capture');
    if (ok)
        return stdout;
    const said = `${stdout.trim().slice(-2000)}\n${stderr.trim().slice(-2000)}`.trim();
    const command = call.command ?? context.command;
    throw new index_js_namespaceObject.UserError(`"${command}" failed when asked for its tests. Correct that, or give "files".\n${said}`);
}

;// CONCATENATED MODULE: external "node:util"
const external_node_util_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");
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

;// CONCATENATED MODULE: ./packages/test-runners/src/runners/cypress.ts



const DEFAULT_SPECS = 'cypress/e2e/**/*.cy.{js,jsx,ts,tsx}';
// --spec takes globs, separated by commas. A character in brackets stands for itself, and "?" for a comma.
const asGlob = (file) => file.replace(/[[\]*?(){}!]/g, (found) => (found === '!' ? '?' : `[${found}]`)).replaceAll(',', '?');
const cypress = {
    defaultCommand: 'cypress run',
    list({ command, directory }) {
        const settings = findFiles(['cypress.config.*'], directory).map((file) => (0,index_js_namespaceObject.readTextFile)(external_node_path_default().join(directory, file)));
        if (/specPattern|--component|--config-file|--project|\s-[CP]\s/i.test([command, ...settings].join('\n'))) {
            throw new index_js_namespaceObject.UserError('Cypress cannot list its specs, and this project chooses its own. Give them as "files".');
        }
        return findFiles([DEFAULT_SPECS], directory);
    },
    argumentLength: (file) => Buffer.byteLength(asGlob(file)),
    prepare: ({ folder }, { files }) => ({
        args: [
            ...['--spec', files.map(asGlob).join(',')],
            ...['--reporter', 'junit'],
            ...['--reporter-options', `mochaFile=${external_node_path_default().join(folder, '[hash].xml')},includePending=true`],
        ],
        read: () => readReports(findFiles(['*.xml'], folder), folder, false),
    }),
};

;// CONCATENATED MODULE: ./packages/test-runners/src/runners/go-events.ts



const STATUSES = { pass: 'passed', fail: 'failed', skip: 'skipped' };
const go_events_OUTPUT_LENGTH = 16_000;
function parse(line) {
    try {
        return line.startsWith('{') ? JSON.parse(line) : { Output: `${line}\n` };
    }
    catch {
        return { Output: `${line}\n` };
    }
}
/** @param folders the folder of each package, by import path */
async function readGoEvents(file, folders, options) {
    if (!(0,external_node_fs_namespaceObject.existsSync)(file))
        return [];
    const tests = new Map();
    const packages = new Map();
    const outputs = new Map();
    const running = new Map();
    const withFailure = new Set();
    function end({ Package: name = '', Test, Elapsed = 0 }, status, details = '') {
        const key = `${name} ${Test}`;
        const earlier = tests.get(key);
        running.delete(key);
        if (earlier && earlier.status !== 'passed' && status !== 'failed') {
            if (options.retries && earlier.status === 'failed' && status === 'passed')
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
        if (options.show && Test)
            index_js_namespaceObject.log.info(test.details.trimEnd());
    }
    for await (const line of (0,external_node_readline_namespaceObject.createInterface)((0,external_node_fs_namespaceObject.createReadStream)(file))) {
        const event = parse(line);
        const { Action = '', Package: name = event.ImportPath ?? '', Test, Output } = event;
        const key = `${name} ${Test}`;
        const status = STATUSES[Action];
        if (Output)
            outputs.set(key, ((outputs.get(key) ?? '') + Output).slice(-go_events_OUTPUT_LENGTH));
        if (Output && !Test && options.show)
            index_js_namespaceObject.log.info(Output.trimEnd());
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
                    end(started, status, outputs.get(open));
            if (!withFailure.has(name))
                end(event, status, (outputs.get(`${event.FailedBuild} undefined`) ?? '') + output);
        }
        const run = { file: folders.get(name) ?? name, seconds: event.Elapsed ?? 0 };
        if (!packages.has(name))
            packages.set(name, { kind: 'file', ...run, cached: output.includes('\t(cached)') });
    }
    return [...Map.groupBy([...tests.values(), ...packages.values()], (entry) => entry.file).values()].flat();
}

;// CONCATENATED MODULE: ./packages/test-runners/src/runners/go.ts




// `$(go list …)`, or a pattern such as ./... that is not inside brackets.
const PACKAGE_SELECTION = /(?<=\s)(?<!-coverpkg\s+)(?:\$\(go list\s[^()]*\)|\.\/\S*?\.\.\.(?![^(]*\)))(?=\s|$)/g;
const WITH_TESTS = '{{if or .TestGoFiles .XTestGoFiles}}{{.ImportPath}} {{.Dir}}{{end}}';
/** The folders of the packages that have tests, by import path. */
async function findPackages({ command, directory }, patterns) {
    const tags = /\s--?tags[= ](?:"([^"]*)"|'([^']*)'|(\S+))/.exec(command)?.slice(1).join('');
    const args = ['list', '-e', ...(tags ? [`-tags=${tags}`] : []), '-f', WITH_TESTS, ...patterns];
    const listed = await (0,index_js_namespaceObject.capture)('go', args, { cwd: directory, env: { PWD: directory } });
    return new Map([...listed.matchAll(/^(\S+) (.+)$/gm)].map(([, name = '', folder = '']) => [name, folder]));
}
/** The patterns and import paths that the command gives to `go test`. */
async function go_selectionOf(context) {
    const selection = [];
    for (const text of context.command.match(PACKAGE_SELECTION) ?? ['./...']) {
        const words = text.startsWith('$(') ? await ask(context, { command: text.slice(2, -1), args: [] }) : text;
        selection.push(...(words.match(/\S+/g) ?? []));
    }
    return selection;
}
// The unit is a package, named by its folder.
const go = {
    defaultCommand: 'go test',
    list: async (context) => [...(await findPackages(context, await go_selectionOf(context))).values()],
    argumentLength: (folder) => Buffer.byteLength(folder) + 2,
    async prepare(context, { files }) {
        const packages = files.map((folder) => (folder === '.' ? folder : `./${folder}`));
        const folders = await findPackages(context, packages);
        // Left in the command, it would add its packages to every shard.
        const command = context.command.replace(PACKAGE_SELECTION, '');
        const events = external_node_path_default().join(context.folder, 'events.jsonl');
        if (!/\bgotestsum\b/.test(command)) {
            const read = () => readGoEvents(events, folders, { show: true });
            return { command, args: ['-json', ...packages], redirect: events, read };
        }
        return {
            command,
            args: /\s--(\s|$)/.test(command) ? packages : [`--packages=${packages.join(' ')}`],
            env: { GOTESTSUM_JSONFILE: events },
            read: () => readGoEvents(events, folders, { retries: command.includes('--rerun-fails') }),
        };
    },
};

;// CONCATENATED MODULE: ./packages/test-runners/src/hook.ts



// A hook is a file that the test runner loads. It reads what to run from the file PITCREW_SELECTION, and appends
// entries, as lines of JSON, to PITCREW_RESULTS. With no selection it runs nothing, and gives an entry for each file.
/** Hooks are not bundled: they run in the user's Node or Python. This module and the bundles are equally deep. */
function hookPath(name) {
    return external_node_path_default().join(import.meta.dirname, '../../../packages/test-runners/src/hooks', name);
}
/** The variables that give a hook its task, and the reader of its results. */
function connectHook({ directory, folder }, request) {
    const selection = external_node_path_default().join(folder, 'selection.json');
    const results = external_node_path_default().join(folder, 'results.jsonl');
    if (request) {
        const absolute = (file) => external_node_path_default().resolve(directory, file);
        const byFile = (values) => Object.fromEntries(values.map(([file, value]) => [absolute(file), value]));
        const task = {
            files: request.files.map(absolute),
            estimates: byFile(request.estimates),
            only: byFile(request.only),
            except: byFile(request.except),
            coverage: request.coverage,
        };
        (0,external_node_fs_namespaceObject.writeFileSync)(selection, JSON.stringify(task));
    }
    return {
        env: { PITCREW_SELECTION: request && selection, PITCREW_RESULTS: results },
        read() {
            const lines = (0,external_node_fs_namespaceObject.existsSync)(results) ? (0,external_node_fs_namespaceObject.readFileSync)(results, 'utf8').split('\n') : [];
            // What follows the last line end is empty, or was cut off by a crash.
            return lines.slice(0, -1).map((line) => JSON.parse(line));
        },
    };
}
async function listWithHook(context, call) {
    const { env, read } = connectHook(context);
    await ask(context, { ...call, env: { ...env, ...call.env } });
    return read().flatMap(({ file }) => file ?? []);
}

;// CONCATENATED MODULE: ./packages/test-runners/src/runners/jest.ts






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
        return JSON.parse(/^\[(".*")?\]$/m.exec(printed)?.[0] ?? '[]');
    },
    prepare(context, request) {
        checkCommand(context);
        const report = external_node_path_default().join(context.folder, 'jest.json');
        const args = [`--filter=${hookPath('jest-filter.cjs')}`, '--json', `--outputFile=${report}`];
        if (request.coverage)
            args.push(...notYetGiven(context, ['--coverageThreshold={}']));
        if (request.coverage === 'collect') {
            const folder = notYetGiven(context, [`--coverageDirectory=${context.folder}/coverage`]);
            args.push('--coverage', '--coverageReporters=json', ...folder);
        }
        return {
            args,
            env: connectHook(context, request).env,
            read() {
                if (!(0,external_node_fs_namespaceObject.existsSync)(report))
                    return [];
                return (0,index_js_namespaceObject.readJsonFile)(report).testResults.values().flatMap(entriesOf);
            },
        };
    },
};

;// CONCATENATED MODULE: ./packages/test-runners/src/runners/mocha.ts


const hook = () => `--require=${hookPath('mocha-hook.cjs')}`;
// Mocha adds file arguments to the `spec` of its configuration, so a hook selects in their place.
const mocha = {
    defaultCommand: 'mocha',
    list: (context) => listWithHook(context, { args: [hook()] }),
    prepare(context, request) {
        // Mocha stops before it calls the hook unless it finds some file itself.
        const anyFile = request.files.slice(0, 1).map((file) => external_node_path_default().resolve(context.directory, file));
        return { args: [hook(), ...anyFile], ...connectHook(context, request) };
    },
};

;// CONCATENATED MODULE: ./packages/test-runners/src/runners/other.ts



const LIST_VARIABLE = 'PITCREW_FILES';
/** Any other tool. It gets its files as arguments, or reads them from the list if its command names that. */
const other = {
    defaultCommand: '',
    list() {
        throw new index_js_namespaceObject.UserError('No known test runner was found to ask for its tests. Give "files", or "runner".');
    },
    argumentLength: (file) => Buffer.byteLength(file),
    prepare({ command, folder }, { files }) {
        const list = external_node_path_default().join(folder, 'files.txt');
        (0,external_node_fs_namespaceObject.writeFileSync)(list, files.map((file) => `${file}\n`).join(''));
        const env = { [LIST_VARIABLE]: list };
        // The comment takes the place where arguments would be added.
        if (command.includes(LIST_VARIABLE))
            return { command: `${command}\n# "$@"`, args: [], env, read: () => [] };
        return { args: files.map((file) => (file.startsWith('-') ? `./${file}` : file)), env, read: () => [] };
    },
};

;// CONCATENATED MODULE: ./packages/test-runners/src/runners/playwright.ts


// Unlike --reporter, this variable adds to the user's reporters.
const reporter = () => ({ PW_TEST_REPORTER: hookPath('playwright-reporter.cjs') });
// Playwright takes arguments as regular expressions. Its --test-list drops tests that a helper module declares.
function exactly(file, directory) {
    return `/^${external_node_path_default().resolve(directory, file).replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}$/`;
}
const playwright = {
    defaultCommand: 'playwright test',
    list: (context) => listWithHook(context, { args: ['--list'], env: reporter() }),
    argumentLength: (file, directory) => Buffer.byteLength(exactly(file, directory)),
    prepare(context, request) {
        const { env, read } = connectHook(context, request);
        // The flag comes first because it ends a list of values, such as that of --project.
        const args = ['--pass-with-no-tests', ...request.files.map((file) => exactly(file, context.directory))];
        // Git's bash on Windows would rewrite the patterns as paths. The launchers of Yarn and pnpm need it to rewrite theirs.
        return { args, env: { ...env, ...reporter(), MSYS2_ARG_CONV_EXCL: '/^' }, read };
    },
};

;// CONCATENATED MODULE: ./packages/test-runners/src/runners/pytest.ts




const PLUGIN = 'pitcrew_shard';
const NO_TESTS = 5;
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
        harmlessExit: NO_TESTS,
    }),
    prepare(context, request) {
        const { env, read } = connectHook(context, request);
        const args = ['-p', PLUGIN];
        if (request.coverage === 'collect')
            args.push(`--cov-report=lcov:${context.folder}/coverage/lcov.info`);
        return { args, env: { ...env, ...providePlugin(context) }, harmlessExit: NO_TESTS, read };
    },
};

;// CONCATENATED MODULE: ./packages/test-runners/src/runners/rspec.ts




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

;// CONCATENATED MODULE: ./packages/test-runners/src/runners/vitest.ts


const vitest_reporter = () => `--reporter=${hookPath('vitest-reporter.mjs')}`;
// Vitest matches file arguments as substrings, so a reporter selects in their place.
const vitest = {
    defaultCommand: 'vitest',
    list: (context) => listWithHook(context, { args: [vitest_reporter(), ...notYetGiven(context, ['--run', '--passWithNoTests'])] }),
    prepare(context, request) {
        const options = ['--run', '--reporter=default'];
        if (request.coverage === 'collect') {
            options.push('--coverage.enabled', '--coverage.reportOnFailure');
            options.push(`--coverage.reportsDirectory=${context.folder}/coverage`);
        }
        const args = [vitest_reporter(), ...notYetGiven(context, options)];
        if (request.coverage === 'collect')
            args.push('--coverage.reporter=json');
        return { args, ...connectHook(context, request) };
    },
};

;// CONCATENATED MODULE: ./packages/test-runners/src/suite.ts














const RUNNERS = { jest: jest, vitest: vitest, playwright: playwright, pytest: pytest, mocha: mocha, go: go, cypress: cypress, rspec: rspec, other: other };
const canSplitFiles = (runner) => runner === 'pytest';
/** Whether a run says which files it ran, with no report from the user. */
const namesFiles = (runner) => runner !== 'other';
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
        const files = await runner.list({ command: command ?? runner.defaultCommand, directory, folder });
        return [...new Set(files.map((file) => relativeTo(directory, file)))].sort();
    }
    finally {
        await discard(folder);
    }
}
/** Runs the selection: in one call of the command, unless the files have to be arguments and are too many. */
async function* runTests(name, directory, command, request) {
    const runner = RUNNERS[name];
    const isListed = name === 'other' && command.includes(LIST_VARIABLE);
    const lengthOf = (file) => runner.argumentLength?.(file, directory) ?? 0;
    for (const files of runner.argumentLength && !isListed ? splitToFit(request.files, lengthOf) : [request.files]) {
        const context = { command, directory, folder: index_js_namespaceObject.job.makeTempDirectory('tests') };
        try {
            const invocation = await runner.prepare(context, { ...request, files });
            const { ok, exitCode, signal } = await runCommand(context, invocation, 'inherit');
            const failure = signal ? `was ended by ${signal}` : `failed with exit code ${exitCode}`;
            yield { failure: ok ? undefined : failure, entries: await invocation.read(), folder: context.folder };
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
        if (id !== undefined)
            (timing.tests ??= []).push([id, duration]);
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
/** The suite's files, from its patterns or else from its runner. No file at all is an error, not an easy pass. */
async function findTests(suite) {
    const directory = resolveDirectory(suite.directory);
    const { patterns, command } = suite;
    if (patterns.length === 0) {
        const runner = suite.runner ?? (command ? undefined : runnerOfProject(directory)) ?? 'other';
        const files = await listTests(runner, directory, command);
        if (files.length === 0)
            throw new index_js_namespaceObject.UserError(`Asked for its tests, ${runner} named none.`);
        return { files, runner };
    }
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

;// CONCATENATED MODULE: external "node:timers/promises"
const external_node_timers_promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");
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
    const deadline = Date.now() + 2 * (0,index_js_namespaceObject.networkTimeoutMs)();
    for (let pause = FIRST_POLL_MS;; pause = Math.min(2 * pause, LONGEST_POLL_MS)) {
        const chosen = choose(await artifacts.list());
        if (chosen || Date.now() >= deadline)
            return chosen;
        await (0,external_node_timers_promises_namespaceObject.setTimeout)(pause, undefined, { signal: index_js_namespaceObject.cancellation });
    }
}
/**
 * The one plan of this run. If there is none yet, `propose` makes one, which another job's may still beat.
 * @param isFirst spares a job that expects no plan the look for one
 */
async function agreeOnPlan(artifacts, propose, isFirst = false) {
    if (!artifacts) {
        index_js_namespaceObject.log.warning('This runner has no artifact service, so the split ignores stored timings and test-merge cannot check it.');
        return propose();
    }
    // A re-run could take the name again, so it always looks.
    const existing = isFirst && runAttempt() === 1 ? undefined : await findPlan(await artifacts.list());
    if (existing)
        return existing;
    const proposal = await propose();
    for (let slot = 1; slot <= SLOTS; slot++) {
        const isUploaded = await artifacts.upload(`plan-${slot}.json.gz`, format_pack(proposal));
        const chosen = await waitForPlan(artifacts);
        if (chosen)
            return isUploaded && chosen.isOwn ? proposal : read(chosen);
    }
    throw new index_js_namespaceObject.UserError('The plan could not be shared with the other shards: the artifact service lists none.');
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

// No piece is weightless, or all such pieces would go to one shard and could leave another empty.
const LEAST_SECONDS = 0.001;
const PIECES_PER_SHARE = 8;
// Another shard is not worth a gain smaller than this.
const TOLERANCE = 1.005;
const sum = (items) => items.reduce((all, { seconds }) => all + seconds, 0);
const longestFirst = (a, b) => b.seconds - a.seconds;
/** Cuts a file into runs of neighbouring tests, which tend to share their fixtures. */
function cut({ file, seconds }, tests, size) {
    const pieces = [];
    for (const [id, time] of tests) {
        let last = pieces.at(-1);
        if (!last || last.seconds + time > size)
            pieces.push((last = { file, seconds: LEAST_SECONDS, ids: [] }));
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
function toShard(pieces) {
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
/** The same files and timings give the same shards on every machine. */
function makeShards(files, timings, count, splitFiles = true) {
    const estimate = estimator(files, timings);
    const whole = files
        .toSorted()
        .map((file) => ({ file, seconds: Math.max(estimate(file), LEAST_SECONDS) }))
        .sort(longestFirst);
    const total = sum(whole);
    const unknown = files.filter((file) => !timings.has(file)).length;
    const piecesFor = (shards) => whole
        .flatMap((piece) => {
        const tests = splitFiles && piece.seconds > total / shards && timings.get(piece.file)?.tests;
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

;// CONCATENATED MODULE: external "../../../packages/toolkit/dist/cache.js"
var cache_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var cache_js_y = (x) => (() => (x))
const cache_js_namespaceObject = cache_js_x({ ["CacheRefusedError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.CacheRefusedError), ["DamagedEntryError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.DamagedEntryError), ["download"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.download), ["openCacheService"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.openCacheService) });
;// CONCATENATED MODULE: ./packages/sharding/src/store/timings.ts






const timings_prefixOf = (suite) => `pitcrew-timings-v${format_FORMAT}-${suite.replace(/[^\w.-]+/g, '_')}-`;
const versionOf = (suite) => (0,external_node_crypto_namespaceObject.createHash)('sha256').update(`pitcrew-timings ${suite}`).digest('hex');
/** Empty when there are none that this job can use. Undefined when the service failed, and so there may be some. */
async function loadTimings(suite) {
    let bytes;
    try {
        const entry = await (0,cache_js_namespaceObject.openCacheService)().find([timings_prefixOf(suite), timings_prefixOf(suite)], versionOf(suite));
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
    const content = { format: FORMAT, files: [...timings] };
    const key = `${timings_prefixOf(suite)}${process.env.GITHUB_RUN_ID}-${randomUUID().slice(0, 8)}`;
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
    const { files } = await findTests({ ...suite, runner, directory: plan.directory });
    const unplanned = [...new Set(files).difference(new Set(filesOf(plan)))];
    if (unplanned.length === 0)
        return;
    throw new index_js_namespaceObject.UserError(`The command has ${(0,index_js_namespaceObject.plural)(unplanned.length, 'test file')} that the plan lacks, such as ${unplanned[0]}. ` +
        'Give test-plan the same "command".');
}
/** The run's plan, which this shard makes if it is the first to need it. */
async function followPlan(suite, { index, total }, artifacts) {
    if (total)
        checkIndex(index, total);
    const plan = await agreeOnPlan(artifacts, () => {
        if (total)
            return planSuite(suite, { shards: total, allowEmpty: true }, artifacts !== undefined);
        throw new index_js_namespaceObject.UserError(`Input "total" is required, as no test-plan job has made a plan named "${suite.name}".`);
    });
    checkIsPlanOf(suite, plan);
    if (total && total !== plan.shards.length) {
        throw new index_js_namespaceObject.UserError(`Input "total" is ${total}, but the plan "${suite.name}" of this run has ${plan.shards.length}.`);
    }
    checkIndex(index, plan.shards.length);
    // One shard's word is enough to fail the run.
    if (index === 1)
        await checkNothingIsLeftOut(suite, plan);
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
        this.#file = new FileWriter(file);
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

;// CONCATENATED MODULE: ./packages/test-runners/src/locate.ts




// What is longer is a title, and trying each of its tails would take long.
const LONGEST_NAME = 1000;
const NAMED_BY_CLASS = /\.(py|java|kt|scala|groovy)$/;
/** Every tail of a path: `a/b/c`, `b/c`, `c`. */
function tails(name, separator) {
    return name.split(separator).map((_, index, parts) => parts.slice(index).join(separator));
}
function goModule(directory) {
    const file = external_node_path_default().join(directory, 'go.mod');
    return (0,external_node_fs_namespaceObject.existsSync)(file) ? /^module\s+"?([^\s"]+)/m.exec((0,index_js_namespaceObject.readTextFile)(file))?.[1] : undefined;
}
/**
 * Matches what reports say to `files`, which are relative to `directory`. A report may have a path from another root,
 * backslashes, a Go import path or a dotted class name. A name that fits several files matches none.
 */
function fileLocator(files, directory) {
    const known = new Set(files);
    const byTail = new Map();
    const byClass = new Map();
    for (const file of files) {
        // A bare name such as "utils" is more likely the title of a suite.
        if (external_node_path_default().extname(file))
            for (const tail of tails(file, '/'))
                byTail.set(tail, byTail.has(tail) ? undefined : file);
        if (!NAMED_BY_CLASS.test(file))
            continue;
        const dotted = file.replace(NAMED_BY_CLASS, '').replaceAll('/', '.');
        for (const tail of tails(dotted, '.'))
            byClass.set(tail, byClass.has(tail) ? undefined : file);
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
            return (0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().resolve(directory, name)) ? undefined : byTail.get(relative);
        // From another machine or a container.
        return (0,external_node_fs_namespaceObject.existsSync)(name) ? undefined : tails(name, '/').find((tail) => known.has(tail));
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

;// CONCATENATED MODULE: ./actions/test-shard/src/recorder.ts





const recorder_MESSAGE_LENGTH = 1000;
/** Gathers what a shard's tests leave behind into its result and its JUnit report. */
class Recorder {
    tally = new Tally();
    resultFile;
    reportFile;
    hasCoverage = false;
    #task;
    #own;
    #locate;
    #ledger = new Ledger();
    #result;
    #report;
    #namesFiles;
    /** @param namesFiles whether the runner is known to say which files ran, so that silence means that none did */
    constructor(task, namesFiles) {
        this.#task = task;
        this.#namesFiles = namesFiles;
        this.#own = new Set(plan_selectionOf(task.plan, task.index, task.splits).files);
        this.#locate = fileLocator(filesOf(task.plan), task.directory);
        this.#result = new ResultWriter((this.resultFile = external_node_path_default().join(task.folder, 'result.jsonl')));
        this.#report = new JUnitWriter((this.reportFile = external_node_path_default().join(task.folder, 'junit.xml')));
    }
    addEntries(entries) {
        for (const entry of entries) {
            const planned = this.#locate(entry);
            this.#namesFiles ||= planned !== undefined || (entry.kind === 'case' && entry.file !== undefined);
            if (planned && (!entry.support || this.#own.has(planned)))
                this.#ledger.add(planned, entry);
            if (entry.kind === 'file')
                continue;
            const test = {
                ...entry,
                file: planned ?? (entry.file && relativeTo(this.#task.directory, entry.file)),
                message: shorten(entry.message, recorder_MESSAGE_LENGTH),
                details: shorten(entry.details),
                output: shorten(entry.output),
            };
            this.tally.add(test);
            this.#result.add(test);
            this.#report.add(test);
        }
    }
    /** Takes in the user's reports that were written since the last call, and returns whether there were any. */
    addReports() {
        const { reports, directory, retries } = this.#task;
        const files = takeFreshFiles(reports);
        this.addEntries(readReports(files, directory, retries));
        return files.length > 0;
    }
    /** @param folder where the runner was asked to write coverage, which is then preferred to the usual places */
    addCoverage(folder) {
        const { coverage, directory } = this.#task;
        const asked = folder ? findFiles(['coverage/{coverage-final.json,lcov.info}'], folder) : [];
        const fresh = takeFreshFiles(coverage);
        for (const file of folder && asked.length > 0 ? asked.map((name) => external_node_path_default().join(folder, name)) : fresh) {
            for (const record of readCoverage(file, directory))
                this.#result.add(record);
            this.hasCoverage = true;
        }
    }
    finish(failure) {
        const { plan, index, splits, startedAt } = this.#task;
        const result = {
            kind: 'result',
            plan: plan_digestOf(plan),
            index,
            attempt: runAttempt(),
            failure,
            seconds: (Date.now() - startedAt) / 1000,
            splits,
            files: this.#namesFiles || this.#own.size === 0 ? this.#ledger.outcomes() : undefined,
        };
        this.#result.add(result);
        this.#report.close();
        return result;
    }
}

;// CONCATENATED MODULE: ./actions/test-shard/src/record.ts



/** A report that cannot be read fails the shard, and the merge must still hear why. */
async function recording(recorder, work) {
    try {
        return { recorder, failure: await work() };
    }
    catch (error) {
        index_js_namespaceObject.cancellation.throwIfAborted();
        if (!(error instanceof index_js_namespaceObject.UserError))
            throw error;
        return { recorder, failure: `failed: ${(0,index_js_namespaceObject.messageOf)(error).replace(/\.$/, '')}` };
    }
}
function lackOfReports({ reports }, { tally }, found) {
    if (!found)
        return `wrote no report that matches ${reports.patterns.join(', ')}`;
    return tally.counts.tests === 0 ? 'wrote reports with no test in them' : undefined;
}
/** Runs the tests. A failed call of the command does not keep the next from running. */
function recordRun(task, { runner, command, selection, coverage }) {
    const recorder = new Recorder(task, namesFiles(runner));
    const readsReports = !namesFiles(runner) && task.reports.patterns.length > 0;
    if (task.reports.patterns.length > 0 && !readsReports)
        index_js_namespaceObject.log.info(`"reports" is not needed: ${runner} is read directly.`);
    return recording(recorder, async () => {
        let failure;
        for await (const batch of runTests(runner, task.directory, command, { ...selection, coverage })) {
            recorder.addEntries(batch.entries);
            const lack = readsReports ? lackOfReports(task, recorder, recorder.addReports()) : undefined;
            failure ??= batch.failure ?? lack;
            recorder.addCoverage(batch.folder);
        }
        return failure;
    });
}
/** Takes in what the job's own steps have written. */
function recordReports(task) {
    const recorder = new Recorder(task, false);
    return recording(recorder, () => {
        const found = recorder.addReports();
        recorder.addCoverage();
        return lackOfReports(task, recorder, found);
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
async function deliver(task, { recorder, failure }) {
    const result = recorder.finish(failure);
    const artifacts = openArtifacts(task.name);
    if (artifacts)
        await uploadResult(artifacts, recorder.resultFile, result);
    const { tests, failed } = recorder.tally.counts;
    if (tests > 0)
        index_js_namespaceObject.log.info(`Shard ${task.index}: ${recorder.tally.toString()}.`);
    return [...(failed > 0 ? [`${(0,index_js_namespaceObject.plural)(failed, 'test')} failed.`] : []), ...checkShard(task.plan, result)];
}
async function main(given) {
    // The tests get the environment of an ordinary step.
    for (const name of Object.keys(inputs))
        delete process.env[`INPUT_${name.toUpperCase()}`];
    const { index, command, coverage } = given;
    const suite = describeSuite(given);
    const plan = await followPlan(suite, given, openArtifacts(suite.name));
    const directory = resolveDirectory(plan.directory);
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
        plan,
        index,
        splits,
        directory,
        folder,
        startedAt: Date.now(),
        reports: takeSnapshot(given.reports, directory),
        retries: given.retries,
        coverage: takeSnapshot(named.length > 0 || coverage === false ? named : USUAL_COVERAGE, directory),
    };
    if (files.length === 0)
        return void (await deliver(task, recordNothing(task)));
    const taskFile = external_node_path_default().join(folder, 'task.json');
    (0,external_node_fs_namespaceObject.writeFileSync)(taskFile, JSON.stringify(task));
    if (command || given.reports.length > 0)
        pending.save({ taskFile, awaits: command ? 'command' : 'reports' });
    if (!command)
        return;
    const mode = coverage === true ? 'collect' : named.length > 0 ? 'merged' : undefined;
    const recording = await recordRun(task, { runner, command, selection, coverage: mode });
    outputs.set({ 'report-path': recording.recorder.reportFile });
    if (mode && !recording.recorder.hasCoverage) {
        index_js_namespaceObject.log.warning('"coverage" is set, but none was found. If the command chooses where it goes, name the files.');
    }
    pending.save(null);
    const problems = await deliver(task, recording);
    if (problems.length > 0)
        throw new index_js_namespaceObject.UserError(problems.join('\n'));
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

