import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__ from "./index.js";
import * as __WEBPACK_EXTERNAL_MODULE__vendor_dist_core_index_js_13c8c7ca__ from "../../vendor/dist/core/index.js";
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

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  d1: () => (/* reexport */ ArtifactExistsError),
  tw: () => (/* reexport */ ArtifactQuotaError),
  bk: () => (/* reexport */ downloadArtifact),
  ob: () => (/* reexport */ hasArtifactService),
  wn: () => (/* reexport */ listArtifacts),
  mz: () => (/* reexport */ uploadArtifact),
  eA: () => (/* reexport */ uploadFileArtifact)
});

;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_namespaceObject);
;// CONCATENATED MODULE: external "node:stream/promises"
const promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream/promises");
;// CONCATENATED MODULE: external "./index.js"
var x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var y = (x) => (() => (x))
const external_index_js_namespaceObject = x({ ["TransientError"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.TransientError), ["UserError"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.UserError), ["cancellation"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.cancellation), ["errorCode"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.errorCode), ["formatDuration"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.formatDuration), ["job"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.job), ["messageOf"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.messageOf), ["networkTimeoutMs"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.networkTimeoutMs), ["retry"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.retry) });
;// CONCATENATED MODULE: external "node:timers"
const external_node_timers_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers");
;// CONCATENATED MODULE: external "../../vendor/dist/core/index.js"
var index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var index_js_y = (x) => (() => (x))
const index_js_namespaceObject = index_js_x({ ["endGroup"]: () => (__WEBPACK_EXTERNAL_MODULE__vendor_dist_core_index_js_13c8c7ca__.endGroup), ["startGroup"]: () => (__WEBPACK_EXTERNAL_MODULE__vendor_dist_core_index_js_13c8c7ca__.startGroup) });
;// CONCATENATED MODULE: ./packages/toolkit/src/artifacts/errors.ts

/** This attempt of the run has an artifact of that name, or an unfinished upload of one. */
class ArtifactExistsError extends external_index_js_namespaceObject.UserError {
}
/** The account's artifact storage is full. */
class ArtifactQuotaError extends external_index_js_namespaceObject.UserError {
}
/** A call took too long. It cannot be stopped, so it may still be under way. */
class CallTimeoutError extends external_index_js_namespaceObject.TransientError {
}
/** @actions/artifact wraps its errors in plain ones, so only their text tells them apart. */
function explain(action, error) {
    if (error instanceof external_index_js_namespaceObject.UserError)
        return error;
    const text = (0,external_index_js_namespaceObject.messageOf)(error);
    if (/storage quota has been hit/.test(text)) {
        return new ArtifactQuotaError(`Cannot ${action}: the account's artifact storage quota is used up. Delete old artifacts, shorten their ` +
            'retention or raise the spending limit. GitHub takes 6 to 12 hours to notice.');
    }
    if (/download failed after/.test(text))
        return new external_index_js_namespaceObject.UserError(`Cannot ${action}: each transfer broke off or was refused.`);
    const message = `Cannot ${action}: ${text.split('\n')[0]?.slice(0, 500)}`;
    if (/CreateArtifact.*\(409\)/.test(text))
        return new ArtifactExistsError(message);
    // The library repeats a request that got an error status, but not one whose connection broke.
    const isBroken = /Unable to make request/.test(text) || (0,external_index_js_namespaceObject.errorCode)(error) === 'EPIPE';
    return isBroken ? new external_index_js_namespaceObject.TransientError(message) : new external_index_js_namespaceObject.UserError(message, { cause: error });
}

;// CONCATENATED MODULE: ./packages/toolkit/src/artifacts/client.ts
// Calls of @actions/artifact, with what the library lacks: time-outs, cancellation and a quiet log.




// The library reports no progress, so a call has a limit as a whole. By default that is the two minutes in which the
// library itself retries, plus the time that its bytes take on a slow link.
const TIMEOUTS_PER_CALL = 8;
const SLOWEST_BYTES_PER_MS = 100;
// Node runs a longer timer at once.
const LONGEST_TIMER_MS = 2 ** 31 - 1;
let callsUnderWay = 0;
/** @param action ends the sentence "Cannot …" */
async function callService(action, bytes, call) {
    if (!process.env.ACTIONS_RUNTIME_TOKEN)
        throw new external_index_js_namespaceObject.UserError(`Cannot ${action}: this runner has no artifact service.`);
    // Not at start-up: with Azure's SDK it is the largest library by far.
    const { DefaultArtifactClient } = await import('../../vendor/dist/artifact/index.js');
    external_index_js_namespaceObject.cancellation.throwIfAborted();
    const limitMs = Math.min(TIMEOUTS_PER_CALL * (0,external_index_js_namespaceObject.networkTimeoutMs)() + bytes / SLOWEST_BYTES_PER_MS, LONGEST_TIMER_MS);
    const { promise: givenUp, reject } = Promise.withResolvers();
    const timer = (0,external_node_timers_namespaceObject.setTimeout)(reject, limitMs, new CallTimeoutError(`Cannot ${action}: no answer for ${(0,external_index_js_namespaceObject.formatDuration)(limitMs)}.`));
    external_index_js_namespaceObject.cancellation.addEventListener('abort', reject);
    // Groups do not nest, so calls that overlap share one.
    if (callsUnderWay === 0)
        (0,index_js_namespaceObject.startGroup)('Artifact service');
    callsUnderWay++;
    try {
        return await Promise.race([call(new DefaultArtifactClient()), givenUp]);
    }
    catch (error) {
        external_index_js_namespaceObject.cancellation.throwIfAborted();
        throw explain(action, error);
    }
    finally {
        (0,external_node_timers_namespaceObject.clearTimeout)(timer);
        external_index_js_namespaceObject.cancellation.removeEventListener('abort', reject);
        callsUnderWay--;
        if (callsUnderWay === 0)
            (0,index_js_namespaceObject.endGroup)();
    }
}

;// CONCATENATED MODULE: ./packages/toolkit/src/artifacts/artifacts.ts







/** False on GitHub Enterprise Server, and outside a job. */
function hasArtifactService() {
    const { ACTIONS_RESULTS_URL: url, ACTIONS_RUNTIME_TOKEN: token } = process.env;
    return Boolean(url && token) && /^github\.com$|\.ghe\.com$|\.localhost$/.test(new URL(external_index_js_namespaceObject.job.serverUrl).hostname);
}
/** The artifacts of this workflow run, from all its attempts. */
async function listArtifacts() {
    return (await (0,external_index_js_namespaceObject.retry)(() => callService("list the run's artifacts", 0, (client) => client.listArtifacts()))).artifacts;
}
/** Uploads the files as a zip archive, with their paths below `root`. Returns the artifact's id. */
function uploadArtifact(name, files, root, options = {}) {
    return (0,external_index_js_namespaceObject.retry)(() => upload(name, files, root, options));
}
/** Uploads one file as it is, under its own name. Returns the artifact's id. */
async function uploadFileArtifact(file, options = {}) {
    const name = external_node_path_default().basename(file);
    const failures = [];
    try {
        const attempt = () => upload(name, [file], external_node_path_default().dirname(file), { ...options, skipArchive: true });
        return await (0,external_index_js_namespaceObject.retry)(attempt, { onRetry: (error) => failures.push(error) });
    }
    catch (error) {
        if (!(error instanceof ArtifactExistsError) || failures.length === 0)
            throw error;
        // The name may be taken by an earlier attempt, of which only the last answer was lost.
        const digest = await digestOf(file);
        const own = (await listArtifacts()).find((artifact) => artifact.name === name && artifact.digest === digest);
        if (own)
            return own.id;
        throw new ArtifactExistsError(`${(0,external_index_js_namespaceObject.messageOf)(failures[0])} (and then the name was taken)`, { cause: error });
    }
}
/** Downloads into `folder`, unpacking a zip archive, and checks the digest. */
async function downloadArtifact({ id, name, size, digest }, folder) {
    const action = `download the artifact ${name}`;
    (0,external_node_fs_namespaceObject.mkdirSync)(folder, { recursive: true });
    // The library would try five times, and then not name the cause.
    const { bavail, bsize } = (0,external_node_fs_namespaceObject.statfsSync)(folder);
    if (bavail * bsize < size)
        throw new external_index_js_namespaceObject.UserError(`Cannot ${action}: no space left in ${folder}.`);
    const options = { path: folder, expectedHash: digest };
    const attempt = () => callService(action, size, (client) => client.downloadArtifact(id, options));
    // A download that timed out goes on, and would overwrite the files of a second one.
    const isTransient = (error) => error instanceof external_index_js_namespaceObject.TransientError && !(error instanceof CallTimeoutError);
    const { digestMismatch } = await (0,external_index_js_namespaceObject.retry)(attempt, { isTransient });
    if (digestMismatch)
        throw new external_index_js_namespaceObject.UserError(`The artifact ${name} is damaged. Re-run the job that uploaded it.`);
}
async function upload(name, files, root, options) {
    const bytes = files.reduce((sum, file) => sum + (0,external_node_fs_namespaceObject.statSync)(file).size, 0);
    // The library warns of a retention that is longer than the repository's.
    const limit = Number(process.env.GITHUB_RETENTION_DAYS) || Infinity;
    const retentionDays = options.retentionDays && Math.min(options.retentionDays, limit);
    const { id } = await callService(`upload the artifact ${name}`, bytes, (client) => client.uploadArtifact(name, files, root, { ...options, retentionDays }));
    if (id === undefined)
        throw new external_index_js_namespaceObject.UserError(`The artifact service did not keep ${name}.`);
    return id;
}
async function digestOf(file) {
    const hash = (0,external_node_crypto_namespaceObject.createHash)('sha256');
    await (0,promises_namespaceObject.pipeline)((0,external_node_fs_namespaceObject.createReadStream)(file), hash);
    return `sha256:${hash.digest('hex')}`;
}

;// CONCATENATED MODULE: ./packages/toolkit/src/artifacts/index.ts



var __webpack_exports__ArtifactExistsError = __webpack_exports__.d1;
var __webpack_exports__ArtifactQuotaError = __webpack_exports__.tw;
var __webpack_exports__downloadArtifact = __webpack_exports__.bk;
var __webpack_exports__hasArtifactService = __webpack_exports__.ob;
var __webpack_exports__listArtifacts = __webpack_exports__.wn;
var __webpack_exports__uploadArtifact = __webpack_exports__.mz;
var __webpack_exports__uploadFileArtifact = __webpack_exports__.eA;
export { __webpack_exports__ArtifactExistsError as ArtifactExistsError, __webpack_exports__ArtifactQuotaError as ArtifactQuotaError, __webpack_exports__downloadArtifact as downloadArtifact, __webpack_exports__hasArtifactService as hasArtifactService, __webpack_exports__listArtifacts as listArtifacts, __webpack_exports__uploadArtifact as uploadArtifact, __webpack_exports__uploadFileArtifact as uploadFileArtifact };
