import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__ from "../../../packages/toolkit/dist/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__ from "../../../packages/toolkit/dist/cache.js";
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_glob_index_js_cec385ff__ from "../../../packages/vendor/dist/glob/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_cache_index_js_540ecb1a__ from "../../../packages/vendor/dist/cache/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_github_js_22c7e764__ from "../../../packages/toolkit/dist/github.js";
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
const index_js_namespaceObject = x({ ["UserError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.UserError), ["cancellation"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.cancellation), ["defineOutputs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.defineOutputs), ["defineState"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.defineState), ["exportVariable"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.exportVariable), ["formatBytes"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.formatBytes), ["formatDuration"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.formatDuration), ["input"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.input), ["job"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.job), ["log"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.log), ["messageOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.messageOf), ["plural"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.plural), ["readInputs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.readInputs), ["runAction"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.runAction) });
;// CONCATENATED MODULE: external "../../../packages/toolkit/dist/cache.js"
var cache_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var cache_js_y = (x) => (() => (x))
const cache_js_namespaceObject = cache_js_x({ ["Cache"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.Cache), ["MAX_LENGTH_WITH_DIGEST"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.MAX_LENGTH_WITH_DIGEST), ["checkKey"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.checkKey), ["digestContents"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.digestContents), ["digestIn"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.digestIn), ["isSameKey"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.isSameKey), ["logicalKey"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.logicalKey), ["obstacleTo"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.obstacleTo) });
;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: external "node:os"
const external_node_os_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_namespaceObject);
;// CONCATENATED MODULE: external "../../../packages/vendor/dist/glob/index.js"
var index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var index_js_y = (x) => (() => (x))
const glob_index_js_namespaceObject = index_js_x({ ["MatchKind"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_glob_index_js_cec385ff__.MatchKind), ["Pattern"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_glob_index_js_cec385ff__.Pattern), ["getSearchPaths"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_glob_index_js_cec385ff__.getSearchPaths) });
;// CONCATENATED MODULE: ./packages/caching/src/patterns.ts





/** The patterns of actions/cache, which here may also contain `..`. */
function compilePatterns(lines, workspace = index_js_namespaceObject.job.workspace) {
    return lines
        .filter((line) => !line.startsWith('#'))
        .map((line) => {
        const [, marks = '', home, rest = ''] = /^([!\s]*)(~(?:[\\/]+|$))?(.*)$/s.exec(line) ?? [];
        if (!home && !rest)
            throw new Error('a "!" has no pattern after it');
        const absolute = external_node_path_default().resolve(glob_index_js_namespaceObject.Pattern.globEscape(home ? (0,external_node_os_namespaceObject.homedir)() : workspace), rest);
        return new glob_index_js_namespaceObject.Pattern(marks + absolute + (rest.endsWith('/') || rest.endsWith((external_node_path_default()).sep) ? (external_node_path_default()).sep : ''));
    });
}
const isIncluded = ({ matched, excludedBy }) => matched && excludedBy < 0;
function judge(patterns, file, isDirectory, above) {
    let { matched, excludedBy } = above;
    patterns.forEach((pattern, position) => {
        if (!(pattern.match(file) & (isDirectory ? glob_index_js_namespaceObject.MatchKind.Directory : glob_index_js_namespaceObject.MatchKind.File)))
            return;
        if (pattern.negate)
            excludedBy = Math.max(excludedBy, position);
        else if (position > excludedBy)
            [matched, excludedBy] = [true, -1];
    });
    return { matched, excludedBy };
}
/** The verdict on the folder that holds `file`, and whether the way there passes a link that is saved as a link. */
function judgeAncestors(patterns, file) {
    const folder = external_node_path_default().dirname(file);
    if (folder === file)
        return { matched: false, excludedBy: -1, behindSavedLink: false };
    const above = judgeAncestors(patterns, folder);
    const verdict = { ...above, ...judge(patterns, folder, true, above) };
    const isSavedLink = above.matched && (0,external_node_fs_namespaceObject.existsSync)(folder) && (0,external_node_fs_namespaceObject.lstatSync)(folder).isSymbolicLink();
    return isSavedLink ? { ...verdict, matched: false, behindSavedLink: true } : verdict;
}
/** Finds what the patterns select. A folder is read only if a pattern can still change something in it. */
function selectContents(patterns) {
    const roots = [];
    const excluded = new Set();
    /** `trail` holds the real folders that links were followed from, to notice a link that leads back. */
    function visit(file, kind, above, trail) {
        const isLink = kind.isSymbolicLink();
        const isDirectory = isLink ? (0,external_node_fs_namespaceObject.existsSync)(file) && (0,external_node_fs_namespaceObject.statSync)(file).isDirectory() : kind.isDirectory();
        let verdict = judge(patterns, file, isDirectory, above);
        const included = isIncluded(verdict);
        if (included && !isIncluded(above))
            roots.push(file);
        if (!included && isIncluded(above))
            excluded.add(file);
        if (!isDirectory)
            return;
        if (isLink) {
            // A link inside a cached folder is saved as a link. Any other is followed if a pattern leads through it.
            if (above.matched || !patterns.some((pattern) => leadsThrough(pattern, file)))
                return;
            trail = [...trail, (0,external_node_fs_namespaceObject.realpathSync)(external_node_path_default().dirname(file))];
            const target = external_node_path_default().join((0,external_node_fs_namespaceObject.realpathSync)(file), (external_node_path_default()).sep);
            if (trail.some((folder) => external_node_path_default().join(folder, (external_node_path_default()).sep).startsWith(target)))
                return;
            verdict = { ...verdict, matched: false };
        }
        else {
            const matters = (pattern, position) => pattern.negate === included && position > verdict.excludedBy && pattern.partialMatch(file);
            if (!patterns.some(matters))
                return;
        }
        for (const entry of (0,external_node_fs_namespaceObject.readdirSync)(file, { withFileTypes: true })) {
            visit(external_node_path_default().join(file, entry.name), entry, verdict, trail);
        }
    }
    const behindLinks = patterns.filter(({ searchPath }) => judgeAncestors(patterns, searchPath).behindSavedLink);
    for (const start of [...(0,glob_index_js_namespaceObject.getSearchPaths)([...patterns]), ...(0,glob_index_js_namespaceObject.getSearchPaths)(behindLinks)]) {
        if ((0,external_node_fs_namespaceObject.existsSync)(start))
            visit(start, (0,external_node_fs_namespaceObject.lstatSync)(start), judgeAncestors(patterns, start), []);
    }
    return { roots, exclude: excluded.size > 0 ? (file) => excluded.has(file) : undefined };
}
function leadsThrough(pattern, folder) {
    const canGoDeeper = pattern.segments.includes('**') || pattern.match(folder) === glob_index_js_namespaceObject.MatchKind.None;
    return !pattern.negate && canGoDeeper && pattern.partialMatch(folder);
}

;// CONCATENATED MODULE: ./packages/caching/src/inputs.ts



/** These lines are hashed into an entry's version, so they are cleaned up exactly as actions/cache does it. */
function pathLines(text) {
    const lines = text
        .split('\n')
        .map((line) => line.replace(/^!\s+/, '!').trim())
        .filter(Boolean);
    if (compilePatterns(lines).every(({ negate }) => negate))
        throw new Error('it names nothing to cache');
    return lines;
}
const targetInputs = {
    path: index_js_namespaceObject.input.string().map(pathLines).required(),
    key: index_js_namespaceObject.input.string().map(cache_js_namespaceObject.checkKey).required(),
    enableCrossOsArchive: index_js_namespaceObject.input.boolean().default('false'),
    token: index_js_namespaceObject.input.secret(),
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

;// CONCATENATED MODULE: external "../../../packages/vendor/dist/cache/index.js"
var cache_index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var cache_index_js_y = (x) => (() => (x))
const cache_index_js_namespaceObject = cache_index_js_x({ ["CompressionMethod"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_cache_index_js_540ecb1a__.CompressionMethod), ["getCacheServiceURL"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_cache_index_js_540ecb1a__.getCacheServiceURL), ["getCacheVersion"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_cache_index_js_540ecb1a__.getCacheVersion) });
;// CONCATENATED MODULE: external "../../../packages/toolkit/dist/github.js"
var github_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var github_js_y = (x) => (() => (x))
const github_js_namespaceObject = github_js_x({ ["createGitHub"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_github_js_22c7e764__.createGitHub), ["isDenied"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_github_js_22c7e764__.isDenied), ["statusOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_github_js_22c7e764__.statusOf) });
;// CONCATENATED MODULE: ./packages/caching/src/listing.ts


const PAGE_SIZE = 100;
/**
 * One page of entries, newest first. The default order is by last use, which changes between two pages.
 */
async function listEntries(github, { ref, ...filter }) {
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
                byId.set(entry.id, entry);
            more = listed.more;
        }
    }
    return [...byId.values()];
}
/** False if it was gone already. By id, because deleting by key takes every version of it. */
async function deleteEntry(github, { id }) {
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

;// CONCATENATED MODULE: ./packages/caching/src/optional-api.ts


/**
 * Does work that needs the REST API and that the step can do without. It is tried once, and briefly.
 * @param whenDenied says what the missing permission would add
 */
async function tryApi(token, whenDenied, work) {
    if (!token)
        return;
    try {
        await work((0,github_js_namespaceObject.createGitHub)(token, { attempts: 1, timeoutMs: 5000 }));
    }
    catch (error) {
        index_js_namespaceObject.log.info((0,github_js_namespaceObject.isDenied)(error) ? whenDenied : `The list of cache entries is not available: ${(0,index_js_namespaceObject.messageOf)(error)}`);
    }
}

;// CONCATENATED MODULE: ./packages/caching/src/refs.ts

function ownRef() {
    return process.env.GITHUB_REF ?? '';
}
/** The refs whose entries the job can read, best first. The default branch is missing if the event omits it. */
function readableRefs() {
    const branches = [process.env.GITHUB_BASE_REF, defaultBranch()].filter(Boolean);
    return [...new Set([ownRef(), ...branches.map((branch) => `refs/heads/${branch}`)])];
}
function isOnDefaultBranch() {
    return ownRef() === `refs/heads/${defaultBranch()}`;
}
function defaultBranch() {
    return index_js_namespaceObject.job.event().repository?.default_branch;
}

;// CONCATENATED MODULE: ./packages/caching/src/explain.ts






const SHOWN = 5;
/** A version is a hash, so what sets another apart is found by trying the other compression and platform. */
function versionDifference(version, paths, compression) {
    for (const method of [cache_index_js_namespaceObject.CompressionMethod.ZstdWithoutLong, cache_index_js_namespaceObject.CompressionMethod.Gzip]) {
        for (const marker of [[], ['windows-only']]) {
            if ((0,cache_index_js_namespaceObject.getCacheVersion)([...paths, method, ...marker], undefined, true) !== version)
                continue;
            if (method === compression) {
                return `was saved ${marker.length > 0 ? 'for Windows only' : 'for other systems'}. Set "enableCrossOsArchive: true" on both sides`;
            }
            return method === cache_index_js_namespaceObject.CompressionMethod.Gzip
                ? 'was saved with gzip, and this runner uses zstd. Install zstd where it is saved'
                : 'was saved with zstd, which this runner lacks. Install zstd';
        }
    }
    return 'was saved with another "path". Its lines must be the same, in spelling and order';
}
function reasonFor(entry, cache, target, { key, exact }) {
    if (entry.version !== cache.version)
        return versionDifference(entry.version, target.paths, cache.compression);
    const refs = readableRefs();
    if (!refs.includes(entry.ref))
        return `is out of reach. This job reads only from ${refs.join(' and ')}`;
    if (!exact)
        return 'has been saved since the look-up';
    return (0,cache_js_namespaceObject.isSameKey)((0,cache_js_namespaceObject.logicalKey)(entry.key), key) ? 'is hidden by a longer key on a nearer ref' : 'is not the exact key';
}
/** Says why entries with a matching key were of no use. */
function explainMiss(cache, target, query) {
    const whenDenied = 'With "actions: read" under "permissions:", this step says why a key is not found.';
    return tryApi(target.token, whenDenied, async (github) => {
        // The last restore key is the widest.
        for (const key of [query.key, ...(query.restoreKeys ?? []).slice(-1)]) {
            const { entries } = await listEntries(github, { key });
            const isPrimary = (entry) => Number((0,cache_js_namespaceObject.isSameKey)((0,cache_js_namespaceObject.logicalKey)(entry.key), key));
            const lines = entries
                .sort((a, b) => isPrimary(b) - isPrimary(a))
                .map((entry) => `${(0,cache_js_namespaceObject.logicalKey)(entry.key)} on ${entry.ref} ${reasonFor(entry, cache, target, query)}.`);
            if (lines.length > 0)
                return index_js_namespaceObject.log.info([...new Set(lines)].slice(0, SHOWN).join('\n'));
        }
        index_js_namespaceObject.log.info('No branch has an entry for this key. It was never saved, or it has been evicted.');
    });
}

;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
;// CONCATENATED MODULE: ./packages/caching/src/notes.ts




function fileFor({ version }, key) {
    return external_node_path_default().join(index_js_namespaceObject.job.temp, `pitcrew-note-${(0,external_node_crypto_namespaceObject.hash)('sha256', `${version} ${key.toLowerCase()}`)}.json`);
}
function writeNote(cache, key, note) {
    try {
        (0,external_node_fs_namespaceObject.writeFileSync)(fileFor(cache, key), JSON.stringify(note));
    }
    catch (error) {
        index_js_namespaceObject.log.debug(`The note on ${key} was not written: ${(0,index_js_namespaceObject.messageOf)(error)}`);
    }
}
function readNote(cache, key) {
    try {
        return JSON.parse((0,external_node_fs_namespaceObject.readFileSync)(fileFor(cache, key), 'utf8'));
    }
    catch {
        return {};
    }
}

;// CONCATENATED MODULE: ./packages/caching/src/restore.ts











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
    if (outcome.result === 'miss') {
        index_js_namespaceObject.log.info(`Cache not found for ${[key, ...query.restoreKeys].join(', ')}.`);
        await explainMiss(cache, target, query);
    }
    else if (outcome.result === 'unavailable') {
        ((0,cache_js_namespaceObject.obstacleTo)('read') ? index_js_namespaceObject.log.info : index_js_namespaceObject.log.warning)(`Cache not restored: ${outcome.reason.replace(/\.$/, '')}.`);
    }
    else if (outcome.result === 'damaged') {
        index_js_namespaceObject.log.warning(`The cache entry ${outcome.entry.key} is damaged: ${outcome.reason}. No file was changed.`);
        if ((0,cache_js_namespaceObject.isSameKey)(outcome.entry.key, key))
            writeNote(cache, key, { damaged: true });
        await deleteDamaged(cache, target, outcome.entry);
    }
    else if ('bytes' in outcome) {
        matched = outcome.entry.key;
        const took = (0,index_js_namespaceObject.formatDuration)(performance.now() - started);
        index_js_namespaceObject.log.info(`Cache restored from ${matched} (${(0,index_js_namespaceObject.formatBytes)(outcome.bytes)} in ${took}).`);
        const digest = outcome.result === 'hit' && ((0,cache_js_namespaceObject.digestIn)(outcome.entry.storedKey) ?? (update && digestNow(target)));
        if (digest)
            writeNote(cache, key, { digest });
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
            'cache-hit': matched || !(0,cache_index_js_namespaceObject.getCacheServiceURL)() ? result === 'hit' : undefined,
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
        return (0,cache_js_namespaceObject.digestContents)(selectContents(compilePatterns(paths)));
    }
    catch (error) {
        index_js_namespaceObject.log.debug(`The restored content has no digest: ${(0,index_js_namespaceObject.messageOf)(error)}`);
        return undefined;
    }
}
/** Frees the key for workflows in which the job that saves never downloads, and so never sees the damage. */
function deleteDamaged(cache, { token }, { storedKey }) {
    const whenDenied = 'A save of this key in this job replaces the entry. With "actions: write" under "permissions:" it is deleted.';
    return tryApi(token, whenDenied, async (github) => {
        for (const ref of readableRefs()) {
            const { entries } = await listEntries(github, { key: storedKey, ref });
            const entry = entries.find(({ key, version }) => (0,cache_js_namespaceObject.isSameKey)(key, storedKey) && version === cache.version);
            if (!entry)
                continue;
            await deleteEntry(github, entry);
            return index_js_namespaceObject.log.info(`Deleted the damaged entry from ${ref}.`);
        }
    });
}

;// CONCATENATED MODULE: ./actions/cache/src/interface.ts


const inputs = {
    ...restoreInputs,
    ...saveInputs,
    save: index_js_namespaceObject.input.choice(['true', 'false', 'always']).default('true'),
    'save-always': index_js_namespaceObject.input.boolean().default('false'),
    'job-status': index_js_namespaceObject.input.string(),
};
const outputs = (0,index_js_namespaceObject.defineOutputs)(restoreOutputs);

;// CONCATENATED MODULE: ./packages/caching/src/save.ts







/** The save step. It never fails: each outcome is reported and returned. */
async function savePaths(plan) {
    const started = performance.now();
    const { key, paths } = plan;
    const cache = await cache_js_namespaceObject.Cache.open(paths, plan);
    const obstacle = (0,cache_js_namespaceObject.obstacleTo)('write');
    const outcome = await save(cache, plan, obstacle).catch((error) => {
        index_js_namespaceObject.cancellation.throwIfAborted();
        return { result: 'unavailable', reason: (0,index_js_namespaceObject.messageOf)(error) };
    });
    if (outcome.result === 'saved') {
        index_js_namespaceObject.log.info(`Cache saved as ${key} (${(0,index_js_namespaceObject.formatBytes)(outcome.bytes)} in ${(0,index_js_namespaceObject.formatDuration)(performance.now() - started)}).`);
        if (outcome.storedKey !== key)
            await deleteReplaced(cache, plan, outcome.storedKey);
    }
    else if (outcome.result === 'unavailable') {
        (obstacle ? index_js_namespaceObject.log.info : index_js_namespaceObject.log.warning)(`Cache not saved: ${outcome.reason.replace(/\.$/, '')}.`);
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
async function save(cache, { key, paths, update, chunkBytes }, obstacle) {
    if (obstacle)
        return { result: 'unavailable', reason: obstacle };
    const { damaged = false, digest: known } = readNote(cache, key);
    const currentKey = async () => {
        const found = damaged ? undefined : await cache.lookup({ key });
        return found?.result === 'hit' ? found.entry.storedKey : undefined;
    };
    // A look-up does not say which ref it found an entry on, and a branch may save a key that the default branch has.
    const current = update ? undefined : await currentKey();
    if (current && (isOnDefaultBranch() || !(0,cache_js_namespaceObject.isSameKey)(current, key)))
        return { result: 'exists' };
    const contents = selectContents(compilePatterns(paths));
    if (contents.roots.length === 0)
        return { result: 'empty' };
    const digest = update ? (0,cache_js_namespaceObject.digestContents)(contents) : undefined;
    // What this job restored counts first: an unchanged copy must not undo what another job has saved since.
    if (digest && (digest === known || digest === (0,cache_js_namespaceObject.digestIn)((await currentKey()) ?? '')))
        return { result: 'unchanged' };
    const saved = await cache.save(key, contents, { replace: update || damaged, lookFirst: false, digest, chunkBytes });
    if (saved.result === 'saved')
        writeNote(cache, key, { digest });
    return saved;
}
/** Only entries older than the new one go, so the newest survives however many jobs update the key at once. */
function deleteReplaced(cache, { key, token }, storedKey) {
    const whenDenied = 'With "actions: write" under "permissions:", the entry that this replaces is deleted at once.';
    return tryApi(token, whenDenied, async (github) => {
        const { entries } = await listEntries(github, { key, ref: ownRef() });
        const ofKey = entries.filter((entry) => entry.version === cache.version && (0,cache_js_namespaceObject.isSameKey)((0,cache_js_namespaceObject.logicalKey)(entry.key), key));
        const savedAt = ofKey.find((entry) => (0,cache_js_namespaceObject.isSameKey)(entry.key, storedKey))?.createdAt ?? 0;
        const replaced = ofKey.filter(({ createdAt }) => createdAt < savedAt);
        for (const entry of replaced)
            await deleteEntry(github, entry);
        if (replaced.length > 0)
            index_js_namespaceObject.log.info(`Deleted ${(0,index_js_namespaceObject.plural)(replaced.length, 'replaced entry', 'replaced entries')}.`);
    });
}

;// CONCATENATED MODULE: ./actions/cache/src/stages.ts



const pending = (0,index_js_namespaceObject.defineState)('save');
async function main(inputs) {
    const { update } = inputs;
    if (update)
        checkUpdatable(inputs.key);
    const saves = inputs.save !== 'false';
    const { outputs: values, failure } = await restorePaths(inputs, saves && update);
    outputs.set(values);
    if (saves && (update || values['cache-result'] !== 'hit')) {
        const always = (inputs.save === 'always' || inputs['save-always']) && !failure;
        pending.save({ ...targetOf(inputs), update, chunkBytes: inputs['upload-chunk-size'], always });
        // `post-if` cannot see inputs.
        if (always)
            (0,index_js_namespaceObject.exportVariable)('PITCREW_CACHE_SAVE_ALWAYS', 'true');
    }
    if (failure)
        throw new index_js_namespaceObject.UserError(failure);
}
async function post() {
    const plan = pending.load();
    if (!plan)
        return index_js_namespaceObject.log.info('There is nothing to save.');
    // The variable above starts the post stage of every cache step in a failed job. The runner evaluates this input
    // anew for it, which is the only way to learn how the job went.
    const { 'job-status': status } = (0,index_js_namespaceObject.readInputs)({ 'job-status': inputs['job-status'] });
    if (!plan.always && status && status !== 'success')
        return index_js_namespaceObject.log.info(`Cache not saved: the job's status is ${status}.`);
    await savePaths(plan);
}

;// CONCATENATED MODULE: ./actions/cache/src/index.ts



(0,index_js_namespaceObject.runAction)({ inputs: inputs, main: main, post: post });

