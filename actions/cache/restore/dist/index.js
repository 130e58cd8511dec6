import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__ from "../../../../packages/toolkit/dist/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_33fa7f95__ from "../../../../packages/toolkit/dist/cache.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_cache_index_js_e854173b__ from "../../../../packages/vendor/dist/cache/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_github_js_670dc6c2__ from "../../../../packages/toolkit/dist/github.js";
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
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

;// CONCATENATED MODULE: external "../../../../packages/toolkit/dist/index.js"
var x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var y = (x) => (() => (x))
const index_js_namespaceObject = x({ ["UserError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.UserError), ["defineOutputs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.defineOutputs), ["formatBytes"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.formatBytes), ["formatDuration"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.formatDuration), ["input"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.input), ["job"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.job), ["log"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.log), ["messageOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.messageOf), ["optionalTokenInputs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.optionalTokenInputs), ["runAction"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.runAction) });
;// CONCATENATED MODULE: external "../../../../packages/toolkit/dist/cache.js"
var cache_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var cache_js_y = (x) => (() => (x))
const cache_js_namespaceObject = cache_js_x({ ["Cache"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_33fa7f95__.Cache), ["checkKey"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_33fa7f95__.checkKey), ["checkPaths"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_33fa7f95__.checkPaths), ["digestContents"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_33fa7f95__.digestContents), ["digestIn"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_33fa7f95__.digestIn), ["hasCacheService"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_33fa7f95__.hasCacheService), ["isSameKey"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_33fa7f95__.isSameKey), ["logicalKey"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_33fa7f95__.logicalKey), ["ownStore"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_33fa7f95__.ownStore), ["selectContents"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_33fa7f95__.selectContents), ["whyNoCacheAccess"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_33fa7f95__.whyNoCacheAccess) });
;// CONCATENATED MODULE: external "../../../../packages/vendor/dist/cache/index.js"
var index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var index_js_y = (x) => (() => (x))
const cache_index_js_namespaceObject = index_js_x({ ["CompressionMethod"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_cache_index_js_e854173b__.CompressionMethod), ["getCacheVersion"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_cache_index_js_e854173b__.getCacheVersion) });
;// CONCATENATED MODULE: external "../../../../packages/toolkit/dist/github.js"
var github_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var github_js_y = (x) => (() => (x))
const github_js_namespaceObject = github_js_x({ ["createGitHub"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_github_js_670dc6c2__.createGitHub), ["isDenied"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_github_js_670dc6c2__.isDenied), ["statusOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_github_js_670dc6c2__.statusOf) });
;// CONCATENATED MODULE: ./packages/cache-steps/src/listing.ts



const PAGE_SIZE = 100;
/** S3 has no ids, and its times are whole seconds. The key of a revision or an index holds its time, so it settles a tie. */
function newestFirst(a, b) {
    return b.createdAt - a.createdAt || b.id - a.id || (a.key < b.key ? 1 : -1);
}
/**
 * One page of entries, newest first. The default order is by last use, which changes between two pages.
 */
async function listEntries(github, { ref, version, ...filter }) {
    const stored = await (0,cache_js_namespaceObject.ownStore)()?.list({ key: filter.key, ref, version });
    if (stored)
        return { entries: stored.map((entry) => ({ ...entry, id: 0 })), more: false };
    // GitHub lists a tag's entries under refs/heads/refs/tags/, and older ones under refs/tags/.
    const asked = ref?.startsWith('refs/tags/') ? undefined : ref;
    const query = { ...index_js_namespaceObject.job.repository, ...filter, ref: asked, sort: 'created_at', per_page: PAGE_SIZE };
    const { data, headers } = await github.rest.actions.getActionsCacheList(query);
    const entries = data.actions_caches.map((entry) => ({
        id: entry.id ?? 0,
        ref: entry.ref?.replace(/^refs\/heads\/(?=refs\/tags\/)/, '') ?? '',
        key: entry.key ?? '',
        version: entry.version ?? '',
        size: entry.size_in_bytes ?? 0,
        createdAt: Date.parse(entry.created_at ?? '') || 0,
        usedAt: Date.parse(entry.last_accessed_at ?? '') || 0,
    }));
    const more = headers.link?.includes('rel="next"') ?? false;
    return { entries: entries.filter((entry) => ref === undefined || entry.ref === ref), more };
}
/** Every page. An entry that another job adds meanwhile repeats one, and one that it deletes hides one. */
async function listAllEntries(github, ...filters) {
    const byId = new Map();
    for (const filter of filters) {
        for (let page = 1, more = true; more; page++) {
            const listed = await listEntries(github, { ...filter, page });
            for (const entry of listed.entries)
                byId.set(entry.path ?? entry.id, entry);
            more = listed.more;
        }
    }
    return [...byId.values()];
}
/** False if it was gone already. By id, because deleting by key takes every version of it. */
async function deleteEntry(github, { id, path }) {
    if (path !== undefined) {
        await (0,cache_js_namespaceObject.ownStore)()?.objects.delete(path);
        return true;
    }
    try {
        await github.rest.actions.deleteActionsCacheById({ ...index_js_namespaceObject.job.repository, cache_id: id });
        return true;
    }
    catch (error) {
        if ((0,github_js_namespaceObject.statusOf)(error) === 404)
            return false;
        throw error;
    }
}

;// CONCATENATED MODULE: ./packages/cache-steps/src/optional-api.ts



/**
 * Does work that needs the REST API and that the step can do without. It is tried once, and briefly.
 * @param whenDenied says what the missing permission would add
 */
async function tryApi(token, whenDenied, work) {
    // The user's own store is listed without the API.
    if (!token && !(0,cache_js_namespaceObject.ownStore)())
        return;
    try {
        await work((0,github_js_namespaceObject.createGitHub)(token ?? 'none', { attempts: 1, timeoutMs: 5000 }));
    }
    catch (error) {
        index_js_namespaceObject.log.info((0,github_js_namespaceObject.isDenied)(error)
            ? whenDenied
            : `${(0,cache_js_namespaceObject.ownStore)() ? 'No entry was deleted' : 'The list of cache entries is not available'}: ${(0,index_js_namespaceObject.messageOf)(error)}`);
    }
}

;// CONCATENATED MODULE: ./packages/cache-steps/src/explain.ts





const SHOWN = 5;
/** A version is a hash, so what sets another apart is found by trying each compression and platform. */
function versionDifference(version, { paths, crossOs }) {
    const isSavedWith = (...markers) => [cache_index_js_namespaceObject.CompressionMethod.ZstdWithoutLong, cache_index_js_namespaceObject.CompressionMethod.Gzip].some((method) => (0,cache_index_js_namespaceObject.getCacheVersion)([...paths, method, ...markers], undefined, true) === version);
    const isForWindows = isSavedWith('windows-only');
    if (!isForWindows && !isSavedWith()) {
        return 'was saved with another "path". Its lines must be the same, in spelling and order';
    }
    if (isForWindows === (process.platform === 'win32' && !crossOs))
        return undefined;
    return `was saved for ${isForWindows ? 'Windows only' : 'other systems'}. Set "enableCrossOsArchive: true" on both sides`;
}
function reasonFor(entry, target, { key, exact }) {
    const difference = versionDifference(entry.version, target);
    if (difference)
        return difference;
    const refs = index_js_namespaceObject.job.readableRefs;
    if (!refs.includes(entry.ref))
        return `is out of reach. This job reads only from ${refs.join(' and ')}`;
    if (!exact)
        return 'has been saved since the look-up';
    return (0,cache_js_namespaceObject.isSameKey)((0,cache_js_namespaceObject.logicalKey)(entry.key), key) ? 'is hidden by a longer key on a nearer ref' : 'is not the exact key';
}
/** Says why entries with a matching key were of no use. */
async function explainMiss(target, query) {
    // In the user's own store this would take a request for each ref and version.
    if ((0,cache_js_namespaceObject.ownStore)())
        return;
    const whenDenied = 'With "actions: read" under "permissions:", this step says why a key is not found.';
    return tryApi(target.token, whenDenied, async (github) => {
        // The last restore key is the widest.
        for (const key of [query.key, ...(query.restoreKeys ?? []).slice(-1)]) {
            const { entries } = await listEntries(github, { key });
            const isPrimary = (entry) => Number((0,cache_js_namespaceObject.isSameKey)((0,cache_js_namespaceObject.logicalKey)(entry.key), key));
            const lines = entries
                .sort((a, b) => isPrimary(b) - isPrimary(a))
                .map((entry) => `${(0,cache_js_namespaceObject.logicalKey)(entry.key)} on ${entry.ref} ${reasonFor(entry, target, query)}.`);
            if (lines.length > 0)
                return index_js_namespaceObject.log.info([...new Set(lines)].slice(0, SHOWN).join('\n'));
        }
        index_js_namespaceObject.log.info('No branch has an entry for this key. It was never saved, or it has been evicted.');
    });
}

;// CONCATENATED MODULE: ./packages/cache-steps/src/inputs.ts


/** These lines are hashed into an entry's version, so they are cleaned up exactly as actions/cache does it. */
function pathLines(text) {
    const lines = text
        .split('\n')
        .map((line) => line.replace(/^!\s+/, '!').trim())
        .filter(Boolean);
    (0,cache_js_namespaceObject.checkPaths)(lines);
    return lines;
}
const targetInputs = {
    path: index_js_namespaceObject.input.string().map(pathLines).required(),
    key: index_js_namespaceObject.input.string().map(cache_js_namespaceObject.checkKey).required(),
    enableCrossOsArchive: index_js_namespaceObject.input.boolean().default('false'),
    ...index_js_namespaceObject.optionalTokenInputs,
};
const restoreInputs = {
    ...targetInputs,
    'restore-keys': index_js_namespaceObject.input.lines().map((keys) => keys.map(cache_js_namespaceObject.checkKey)),
    exact: index_js_namespaceObject.input.boolean().default('false'),
    'fail-on-cache-miss': index_js_namespaceObject.input.boolean().default('false'),
    'lookup-only': index_js_namespaceObject.input.boolean().default('false'),
};
const saveInputs = {
    ...targetInputs,
    update: index_js_namespaceObject.input.boolean().default('false'),
    'upload-chunk-size': index_js_namespaceObject.input.integer({ min: 1 }),
};
function targetOf({ path, key, enableCrossOsArchive, token }) {
    return { paths: path, key, crossOs: enableCrossOsArchive, token };
}
function checkUpdatable(key) {
    if (key.length <= MAX_LENGTH_WITH_DIGEST)
        return;
    throw new UserError(`Input "key" has ${key.length} characters: "update" allows ${MAX_LENGTH_WITH_DIGEST}.`);
}

;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_namespaceObject);
;// CONCATENATED MODULE: ./packages/cache-steps/src/entry-state.ts




function fileFor({ version }, key) {
    return external_node_path_default().join(index_js_namespaceObject.job.temp, `pitcrew-note-${(0,external_node_crypto_namespaceObject.hash)('sha256', `${version} ${key.toLowerCase()}`)}.json`);
}
function writeEntryState(cache, key, state) {
    try {
        (0,external_node_fs_namespaceObject.writeFileSync)(fileFor(cache, key), JSON.stringify(state));
    }
    catch (error) {
        index_js_namespaceObject.log.debug(`The state of ${key} was not written: ${(0,index_js_namespaceObject.messageOf)(error)}`);
    }
}
function readEntryState(cache, key) {
    try {
        return JSON.parse(readFileSync(fileFor(cache, key), 'utf8'));
    }
    catch {
        return {};
    }
}

;// CONCATENATED MODULE: ./packages/cache-steps/src/restore.ts








const restoreOutputs = ['cache-hit', 'cache-result', 'cache-primary-key', 'cache-matched-key'];
/** The restore step. `update` says that a save in this job will compare the content with what is restored now. */
async function restorePaths(inputs, update = false) {
    const started = performance.now();
    const target = targetOf(inputs);
    const { key } = target;
    const query = { key, restoreKeys: inputs['restore-keys'], exact: inputs.exact };
    const cache = await cache_js_namespaceObject.Cache.open(target.paths, target);
    const outcome = await (inputs['lookup-only'] ? cache.lookup(query) : cache.restore(query));
    let matched;
    if ('passedOver' in outcome && outcome.passedOver) {
        const { entry, reason } = outcome.passedOver;
        index_js_namespaceObject.log.warning(`The cache entry ${entry.key} is not used: ${reason}. No file was changed. A save of ${key} in this job takes its place.`);
        if ((0,cache_js_namespaceObject.isSameKey)(entry.key, key))
            writeEntryState(cache, key, { damaged: true });
    }
    else if (outcome.result === 'miss') {
        index_js_namespaceObject.log.info(`Cache not found for ${[key, ...query.restoreKeys].join(', ')}.`);
        await explainMiss(target, query);
    }
    else if (outcome.result === 'unavailable') {
        ((0,cache_js_namespaceObject.whyNoCacheAccess)('read') ? index_js_namespaceObject.log.info : index_js_namespaceObject.log.warning)(`Cache not restored: ${outcome.reason.replace(/\.$/, '')}.`);
    }
    else if (outcome.result === 'damaged') {
        index_js_namespaceObject.log.warning(`The cache entry ${outcome.entry.key} is damaged: ${outcome.reason}. No file was changed.`);
        if ((0,cache_js_namespaceObject.isSameKey)(outcome.entry.key, key))
            writeEntryState(cache, key, { damaged: true });
        await deleteDamaged(cache, target, outcome.entry);
    }
    else if ('bytes' in outcome) {
        matched = outcome.entry.key;
        const took = (0,index_js_namespaceObject.formatDuration)(performance.now() - started);
        index_js_namespaceObject.log.info(`Cache restored from ${matched} (${(0,index_js_namespaceObject.formatBytes)(outcome.bytes)} in ${took}).`);
        const digest = outcome.result === 'hit' && ((0,cache_js_namespaceObject.digestIn)(outcome.entry.storedKey) ?? (update && digestNow(target)));
        if (digest)
            writeEntryState(cache, key, { digest });
    }
    else {
        matched = outcome.entry.key;
        index_js_namespaceObject.log.info(`Cache found for ${matched}, and not downloaded.`);
    }
    const { result } = outcome;
    const fails = !matched && inputs['fail-on-cache-miss'];
    return {
        outputs: {
            // Unset on a miss, because workflows written for actions/cache tell a miss from a partial hit by that.
            'cache-hit': matched || !(0,cache_js_namespaceObject.hasCacheService)() ? result === 'hit' : undefined,
            'cache-result': result,
            'cache-primary-key': key,
            'cache-matched-key': matched,
        },
        failure: fails ? `No cache was restored for ${key} (${result}), and "fail-on-cache-miss" is set.` : undefined,
    };
}
/** For an entry that was saved without a digest. Without one it is saved once more, which does no harm. */
function digestNow({ paths }) {
    try {
        return (0,cache_js_namespaceObject.digestContents)((0,cache_js_namespaceObject.selectContents)(paths));
    }
    catch (error) {
        index_js_namespaceObject.log.debug(`The restored content has no digest: ${(0,index_js_namespaceObject.messageOf)(error)}`);
        return undefined;
    }
}
/** Frees the key for workflows in which the job that saves never downloads, and so never sees the damage. */
function deleteDamaged(cache, { token }, damaged) {
    const { storedKey, version: storedVersion = cache.version } = damaged;
    const whenDenied = 'A save of this key in this job replaces the entry. With "actions: write" under "permissions:" it is deleted.';
    // On GitHub the token decides. In the user's own store a job changes only its own ref.
    const writable = (0,cache_js_namespaceObject.whyNoCacheAccess)('write') ? [] : [index_js_namespaceObject.job.ref];
    return tryApi(token, whenDenied, async (github) => {
        for (const ref of (0,cache_js_namespaceObject.ownStore)() ? writable : index_js_namespaceObject.job.readableRefs) {
            const { entries } = await listEntries(github, { key: storedKey, ref, version: storedVersion });
            const entry = entries.find(({ key, version }) => (0,cache_js_namespaceObject.isSameKey)(key, storedKey) && version === storedVersion);
            if (!entry)
                continue;
            await deleteEntry(github, entry);
            return index_js_namespaceObject.log.info(`Deleted the damaged entry from ${ref}.`);
        }
    });
}

;// CONCATENATED MODULE: ./actions/cache/restore/src/interface.ts


const inputs = restoreInputs;
const outputs = (0,index_js_namespaceObject.defineOutputs)(restoreOutputs);

;// CONCATENATED MODULE: ./actions/cache/restore/src/index.ts



(0,index_js_namespaceObject.runAction)({
    inputs: inputs,
    async main(given) {
        const { outputs: values, failure } = await restorePaths(given);
        outputs.set(values);
        if (failure)
            throw new index_js_namespaceObject.UserError(failure);
    },
});

