import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__ from "../../../../packages/toolkit/dist/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_33fa7f95__ from "../../../../packages/toolkit/dist/cache.js";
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
const index_js_namespaceObject = x({ ["UserError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.UserError), ["cancellation"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.cancellation), ["defineOutputs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.defineOutputs), ["formatBytes"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.formatBytes), ["formatDuration"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.formatDuration), ["input"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.input), ["job"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.job), ["log"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.log), ["messageOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.messageOf), ["optionalTokenInputs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.optionalTokenInputs), ["plural"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.plural), ["runAction"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.runAction) });
;// CONCATENATED MODULE: external "../../../../packages/toolkit/dist/cache.js"
var cache_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var cache_js_y = (x) => (() => (x))
const cache_js_namespaceObject = cache_js_x({ ["Cache"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_33fa7f95__.Cache), ["MAX_LENGTH_WITH_DIGEST"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_33fa7f95__.MAX_LENGTH_WITH_DIGEST), ["checkKey"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_33fa7f95__.checkKey), ["checkPaths"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_33fa7f95__.checkPaths), ["digestContents"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_33fa7f95__.digestContents), ["digestIn"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_33fa7f95__.digestIn), ["isSameKey"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_33fa7f95__.isSameKey), ["logicalKey"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_33fa7f95__.logicalKey), ["ownStore"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_33fa7f95__.ownStore), ["selectContents"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_33fa7f95__.selectContents), ["whyNoCacheAccess"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_33fa7f95__.whyNoCacheAccess) });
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
    if (key.length <= cache_js_namespaceObject.MAX_LENGTH_WITH_DIGEST)
        return;
    throw new index_js_namespaceObject.UserError(`Input "key" has ${key.length} characters: "update" allows ${cache_js_namespaceObject.MAX_LENGTH_WITH_DIGEST}.`);
}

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
        return JSON.parse((0,external_node_fs_namespaceObject.readFileSync)(fileFor(cache, key), 'utf8'));
    }
    catch {
        return {};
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

;// CONCATENATED MODULE: ./packages/cache-steps/src/save.ts





/** The save step. It never fails: each outcome is reported and returned. */
async function savePaths(plan) {
    const started = performance.now();
    const { key, paths } = plan;
    const cache = await cache_js_namespaceObject.Cache.open(paths, plan);
    const denial = (0,cache_js_namespaceObject.whyNoCacheAccess)('write');
    const outcome = await save(cache, plan, denial).catch((error) => {
        index_js_namespaceObject.cancellation.throwIfAborted();
        return { result: 'unavailable', reason: (0,index_js_namespaceObject.messageOf)(error) };
    });
    if (outcome.result === 'saved') {
        index_js_namespaceObject.log.info(`Cache saved as ${key} (${(0,index_js_namespaceObject.formatBytes)(outcome.bytes)} in ${(0,index_js_namespaceObject.formatDuration)(performance.now() - started)}).`);
        if (outcome.storedKey !== key)
            await deleteReplaced(cache, plan, outcome.storedKey);
    }
    else if (outcome.result === 'unavailable') {
        (denial ? index_js_namespaceObject.log.info : index_js_namespaceObject.log.warning)(`Cache not saved: ${outcome.reason.replace(/\.$/, '')}.`);
    }
    else if (outcome.result === 'empty') {
        index_js_namespaceObject.log.warning(`Cache not saved: nothing matches ${paths.join(', ')}.`);
    }
    else if (outcome.result === 'exists') {
        index_js_namespaceObject.log.info(`Cache not saved: ${key} has an entry, or another job is saving one.`);
    }
    else {
        index_js_namespaceObject.log.info(`Cache not saved: the content of ${key} has not changed.`);
    }
    return outcome.result;
}
async function save(cache, { key, paths, update, chunkBytes }, denial) {
    if (denial)
        return { result: 'unavailable', reason: denial };
    const { damaged = false, digest: known } = readEntryState(cache, key);
    const currentKey = async () => {
        const found = damaged ? undefined : await cache.lookup({ key, sameCompression: true });
        return found?.result === 'hit' ? found.entry.storedKey : undefined;
    };
    // A look-up does not say which ref it found an entry on, and a branch may save a key that the default branch has.
    const current = update ? undefined : await currentKey();
    const isOnDefaultBranch = index_js_namespaceObject.job.ref === `refs/heads/${index_js_namespaceObject.job.defaultBranch}`;
    if (current && (isOnDefaultBranch || !(0,cache_js_namespaceObject.isSameKey)(current, key)))
        return { result: 'exists' };
    const contents = (0,cache_js_namespaceObject.selectContents)(paths);
    if (contents.roots.length === 0)
        return { result: 'empty' };
    const digest = update ? (0,cache_js_namespaceObject.digestContents)(contents) : undefined;
    // Compare with what this job restored first: an unchanged copy must not undo what another job has saved since.
    if (digest && (digest === known || digest === (0,cache_js_namespaceObject.digestIn)((await currentKey()) ?? '')))
        return { result: 'unchanged' };
    const saved = await cache.save(key, contents, { replace: update || damaged, lookFirst: false, digest, chunkBytes });
    if (saved.result === 'saved')
        writeEntryState(cache, key, { digest });
    return saved;
}
/** Only entries older than the new one go, so the newest survives however many jobs update the key at once. */
function deleteReplaced(cache, { key, token }, storedKey) {
    const whenDenied = 'With "actions: write" under "permissions:", the entry that this replaces is deleted at once.';
    return tryApi(token, whenDenied, async (github) => {
        const { entries } = await listEntries(github, { key, ref: index_js_namespaceObject.job.ref, version: cache.version });
        const ofKey = entries.filter((entry) => entry.version === cache.version && (0,cache_js_namespaceObject.isSameKey)((0,cache_js_namespaceObject.logicalKey)(entry.key), key));
        const savedAt = ofKey.find((entry) => (0,cache_js_namespaceObject.isSameKey)(entry.key, storedKey))?.createdAt ?? 0;
        const replaced = ofKey.filter(({ createdAt }) => createdAt < savedAt);
        for (const entry of replaced)
            await deleteEntry(github, entry);
        if (replaced.length > 0)
            index_js_namespaceObject.log.info(`Deleted ${(0,index_js_namespaceObject.plural)(replaced.length, 'replaced entry', 'replaced entries')}.`);
    });
}

;// CONCATENATED MODULE: ./actions/cache/save/src/interface.ts



// The key is empty when it comes from a restore step that was skipped, which must not fail the job.
const inputs = { ...saveInputs, key: index_js_namespaceObject.input.string().map(cache_js_namespaceObject.checkKey) };
const outputs = (0,index_js_namespaceObject.defineOutputs)(['cache-saved', 'cache-result']);

;// CONCATENATED MODULE: ./actions/cache/save/src/index.ts



const RESULTS = { saved: 'miss', empty: 'miss', exists: 'hit', unchanged: 'hit', unavailable: 'unavailable' };
(0,index_js_namespaceObject.runAction)({
    inputs: inputs,
    async main({ key, update, 'upload-chunk-size': chunkBytes, ...rest }) {
        if (!key) {
            outputs.set({ 'cache-saved': false, 'cache-result': 'miss' });
            return index_js_namespaceObject.log.warning('Cache not saved: the input "key" is empty.');
        }
        if (update)
            checkUpdatable(key);
        const result = await savePaths({ ...targetOf({ ...rest, key }), update, chunkBytes });
        outputs.set({ 'cache-saved': result === 'saved', 'cache-result': RESULTS[result] });
    },
});

