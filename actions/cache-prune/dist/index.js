import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__ from "../../../packages/toolkit/dist/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__ from "../../../packages/toolkit/dist/cache.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_github_js_22c7e764__ from "../../../packages/toolkit/dist/github.js";
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ // The require scope
/******/ var __nccwpck_require__ = {};
/******/ 
/************************************************************************/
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
const index_js_namespaceObject = x({ ["Summary"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.Summary), ["UserError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.UserError), ["anyOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.anyOf), ["defineOutputs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.defineOutputs), ["formatBytes"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.formatBytes), ["formatDuration"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.formatDuration), ["inline"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.inline), ["input"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.input), ["job"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.job), ["log"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.log), ["messageOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.messageOf), ["orWarn"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.orWarn), ["plural"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.plural), ["runAction"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.runAction), ["sequenceOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.sequenceOf), ["sleep"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.sleep), ["tokenInputs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.tokenInputs) });
;// CONCATENATED MODULE: ./actions/cache-prune/src/interface.ts

function parseCount(text) {
    if (text.toLowerCase() === 'all')
        return Infinity;
    if (/^\d+$/.test(text))
        return Number(text);
    throw new Error('expected a whole number or "all"');
}
function checkSize(bytes) {
    // "8" is more likely to mean gigabytes than bytes, and as bytes it would empty the cache.
    if (bytes > 0 && bytes < 100)
        throw new Error('expected a unit, as in 500MB or 8GB');
    return bytes;
}
const inputs = {
    ...index_js_namespaceObject.tokenInputs,
    token: index_js_namespaceObject.tokenInputs.token.required(),
    'closed-pull-requests': index_js_namespaceObject.input.boolean().default('true'),
    'keep-latest': index_js_namespaceObject.input.string().map(parseCount).default('2'),
    'keep-used-hours': index_js_namespaceObject.input.number({ min: 0 }).default('24'),
    'max-size': index_js_namespaceObject.input.size().map(checkSize),
    'key-prefix': index_js_namespaceObject.input.list(),
    'protect-default-branch': index_js_namespaceObject.input.boolean().default('true'),
    'max-wait': index_js_namespaceObject.input.number({ min: 1, max: 360 }).default('2'),
    'dry-run': index_js_namespaceObject.input.boolean().default('false'),
};
const outputs = (0,index_js_namespaceObject.defineOutputs)(['deleted', 'freed-bytes', 'remaining-bytes']);

;// CONCATENATED MODULE: external "../../../packages/toolkit/dist/cache.js"
var cache_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var cache_js_y = (x) => (() => (x))
const cache_js_namespaceObject = cache_js_x({ ["logicalKey"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.logicalKey), ["ownStore"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.ownStore) });
;// CONCATENATED MODULE: external "../../../packages/toolkit/dist/github.js"
var github_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var github_js_y = (x) => (() => (x))
const github_js_namespaceObject = github_js_x({ ["createGitHub"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_github_js_22c7e764__.createGitHub), ["explainFailure"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_github_js_22c7e764__.explainFailure), ["isDenied"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_github_js_22c7e764__.isDenied), ["statusOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_github_js_22c7e764__.statusOf) });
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
;// CONCATENATED MODULE: ./packages/docker/src/keys.ts
// The keys of format 1. The action's page describes them.


const KEY_PREFIX = 'pitcrew-docker-1-';
const ENTRY_VERSION = (0,external_node_crypto_namespaceObject.createHash)('sha256').update(KEY_PREFIX).digest('hex');
// A key may have 512 characters.
const ROOM_FOR_USES = 410;
const RANDOM_DIGITS = 4;
/**
 * The version of the indexes that a ref saves. A look-up stops at the first ref that has a match, so with one version
 * a branch's old index would hide the default branch's newer one.
 */
function indexVersion(ref) {
    const isDefault = !job.defaultBranch || ref === `refs/heads/${job.defaultBranch}`;
    return isDefault
        ? ENTRY_VERSION
        : createHash('sha256')
            .update(KEY_PREFIX + ref)
            .digest('hex');
}
/** Entries cannot be changed, so a newer one takes a new stamp, and look-ups by prefix find the newest. */
function stamp() {
    return Date.now().toString(36) + randomBytes(RANDOM_DIGITS / 2).toString('hex');
}
function timeOf(stamped) {
    return parseInt(stamped.slice(0, -RANDOM_DIGITS), 36);
}
/** An index is named `<series>-<stamp>-<uses>`. */
function splitIndexName(name) {
    const parts = name.split('-');
    return { series: parts.slice(0, -2).join('-'), stamp: parts.at(-2) ?? '' };
}
/**
 * An index's key ends with the first digits of each entry that it uses. A branch cannot read another's index but can
 * list its key, and so learns what it must not delete. Many entries get fewer digits, which errs towards keeping.
 */
function indexName(series, contentNames) {
    const hashes = contentNames.map((name) => name.slice(name.indexOf('-') + 1));
    for (let digits = 8;; digits--) {
        const uses = [...new Set(hashes.map((hash) => hash.slice(0, digits)))].sort().join('.');
        if (uses.length <= ROOM_FOR_USES)
            return [series, stamp(), uses].join('-');
    }
}
function parseKey(key) {
    if (!key.startsWith(KEY_PREFIX))
        return undefined;
    const parts = key.slice(KEY_PREFIX.length).split('-');
    const first = (count) => parts.slice(0, count).join('-');
    const [kind, hash = ''] = parts;
    if (kind === 'index' || kind === 'mountindex') {
        return { kind: 'index', series: first(parts.length - 2), uses: parts.at(-1)?.match(/\w+/g) ?? [] };
    }
    if (kind === 'mount')
        return { kind, series: first(5) };
    return ['layer', 'pack', 'pieces'].includes(kind ?? '') ? { kind: 'content', series: first(2), hash } : undefined;
}
/**
 * The prefix of a key's group, and whether a newer entry of that group replaces an older one. Content does not: each
 * entry is one part of a cache. Undefined for another's key.
 */
function findDockerGroup(key) {
    const parsed = parseKey(key);
    if (!parsed)
        return undefined;
    if (parsed.kind !== 'content')
        return { prefix: `${KEY_PREFIX}${parsed.series}-`, supersedes: true };
    return { prefix: key.slice(0, key.indexOf('-', KEY_PREFIX.length) + 1), supersedes: false };
}

;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
;// CONCATENATED MODULE: ./packages/install/src/keys.ts



/** The version of the record inside an entry, and of the keys that name no other. */
const FORMAT = 1;
function digest(value, length = 16) {
    return createHash('sha256')
        .update(JSON.stringify(value ?? null))
        .digest('hex')
        .slice(0, length);
}
/** `pitcrew-npm1-tree-[prefix-]linux-x64-pnpm-<scope>-<hashes>` */
function keysOf(kind, subject, settings, scope, hashes) {
    const { ecosystem, manager, format = FORMAT } = subject;
    const words = [`pitcrew-${ecosystem}${format}`, kind, settings['cache-key-prefix'], process.platform, process.arch];
    const wide = `${[...words, manager].filter(Boolean).join('-')}-`;
    const narrow = `${wide}${digest(scope, 8)}-`;
    return { key: narrow + hashes.join('.'), nearest: [narrow, wide], series: narrow };
}
function scopeOf({ directory, scope }) {
    return [path.relative(job.workspace, directory), ...scope];
}
/**
 * Each part has a short hash of its own, so that two keys show what differs. The last one covers them all.
 * If some parts can be updated, a hash of all the others comes first.
 */
function treeKeys(installation, settings) {
    const { updatableParts } = installation;
    const parts = Object.values(installation.parts).map((part) => digest(part, 64));
    const hashes = [...parts.map((hash) => hash.slice(0, 4)), digest(parts, 20)];
    const keys = keysOf('tree', installation, settings, scopeOf(installation), hashes);
    if (!updatableParts)
        return keys;
    const fixed = Object.entries(installation.parts).filter(([name]) => !updatableParts.includes(name));
    const updatable = `${keys.series}${digest(fixed, 20)}-`;
    return { ...keys, key: updatable + hashes.join('.'), nearest: [updatable, ...keys.nearest], updatable };
}
/** The key of a tree that is not pinned. Without a resolution, the prefix of all those with this key's parts. */
function resolvedKey(key, resolution) {
    return `${key}.${resolution ? digest(resolution, 20) : ''}`;
}
function storeKeys(subject, settings) {
    const { ecosystem, manager, period, downloads } = subject;
    return keysOf('store', { ecosystem, manager }, settings, [...scopeOf(subject), period], [digest(downloads, 20)]);
}
// What `keysOf` writes, up to the scope. After it come the hashes, and in an updatable tree's key one more before them.
const KEY_SHAPE = /^(?<group>pitcrew-(?:npm|pip)\d+-.+-[0-9a-f]{8}-)(?:[0-9a-f]{20}-)?[0-9a-f.]+$/;
/** The prefix of the entries that replace one another: those of one kind and scope. Undefined for another's key. */
function findInstallGroup(key) {
    return KEY_SHAPE.exec(key)?.groups?.group;
}
/** The names of the parts in which two tree keys differ. */
function changedParts(names, key, other) {
    const hashes = (text) => text.slice(text.lastIndexOf('-')).match(/\b\w{4}\b/g) ?? [];
    const [ours, theirs] = [hashes(key), hashes(other)];
    return ours.length === theirs.length ? names.filter((_, index) => ours[index] !== theirs[index]) : [];
}

;// CONCATENATED MODULE: ./packages/sharding/src/store/keys.ts


const TIMINGS_KEY = /^(?<group>pitcrew-timings-v\d+-.*-)\d+-[0-9a-f]{8}$/;
const RUN_KEYS = 'pitcrew-run-';
function timingsPrefix(suite) {
    return `pitcrew-timings-v${TIMINGS_FORMAT}-${suite.replace(/[^\w.-]+/g, '_')}-`;
}
function newTimingsKey(suite) {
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
    return `${RUN_KEYS}${GITHUB_RUN_ID}-${createHash('sha256').update(identity).digest('hex').slice(0, 24)}-`;
}
/** The prefix of all runs' plans and results, of which none replaces another. Undefined for another's key. */
function findRunGroup(key) {
    return key.startsWith(RUN_KEYS) ? RUN_KEYS : undefined;
}

;// CONCATENATED MODULE: ./actions/cache-prune/src/key-groups.ts





// These tools name each part of a cache by its content.
const PART_PREFIXES = ['buildkit-blob-', 'sccache/', 'turbogha_', /gradle-[a-z-]+-v\d+-(?=[0-9a-f]{32}$)/];
const PARTS = (0,index_js_namespaceObject.sequenceOf)([/^/, (0,index_js_namespaceObject.anyOf)(PART_PREFIXES)]);
const UUID = /[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}/;
const TIME = /[t _-]\d\d(?:[:.-]?\d\d){1,2}(?:\.\d+)?z?/;
const DATE = (0,index_js_namespaceObject.sequenceOf)([/20\d\d-[01]\d-[0-3]\d/, (0,index_js_namespaceObject.anyOf)([TIME, ''])]);
const COMPACT_DATE = /20\d{6}[t_-]\d{4,6}z?/;
const HASH = /[0-9a-f]{16,}/;
const RUN_ID = /\d{7,}/;
// Elsewhere in a key a short hash tends to stand for a configuration.
const LAST_SHORT_HASH = /[0-9a-f]{7,}$/;
const CHANGING = (0,index_js_namespaceObject.sequenceOf)([/(?<![a-z0-9[])/, (0,index_js_namespaceObject.anyOf)([UUID, DATE, COMPACT_DATE, HASH, RUN_ID, LAST_SHORT_HASH]), /(?![a-z0-9])/], 'g');
function findKeyGroup(storedKey) {
    const key = (0,cache_js_namespaceObject.logicalKey)(storedKey).toLowerCase();
    return findOwnGroup(key) ?? guessGroup(key);
}
/** The code that makes one of our keys knows its group. */
function findOwnGroup(key) {
    const docker = findDockerGroup(key);
    if (docker)
        return { name: `${docker.prefix}*`, supersedes: docker.supersedes };
    const runs = findRunGroup(key);
    if (runs)
        return { name: `${runs}*`, supersedes: false };
    const prefix = findInstallGroup(key) ?? findTimingsGroup(key);
    return prefix ? { name: `${prefix}*`, supersedes: true } : undefined;
}
function guessGroup(key) {
    const whole = PARTS.exec(key)?.[0];
    if (whole)
        return { name: `${whole}*`, supersedes: false };
    const name = key.replace(CHANGING, '*');
    // Keys that consist only of hashes may belong to unrelated caches.
    return { name, supersedes: /[a-z0-9]/.test(name) };
}

;// CONCATENATED MODULE: ./actions/cache-prune/src/plan.ts



/** How useful an entry is. Within a rank, the one unused for longest goes first. */
const RANK = { outdated: 0, current: 1, newestOnDefault: 2 };
function sizeOf(entries) {
    return entries.reduce((sum, { size }) => sum + size, 0);
}
/** `prefixes` as in the input `key-prefix`. */
function isConsidered(key, prefixes) {
    const has = (prefix) => key.toLowerCase().startsWith(prefix.toLowerCase());
    const wanted = prefixes.filter((prefix) => !prefix.startsWith('!'));
    const unwanted = prefixes.filter((prefix) => prefix.startsWith('!')).map((prefix) => prefix.slice(1).trim());
    return (wanted.length === 0 || wanted.some(has)) && !unwanted.some(has);
}
/** Only entries with the same ref and version can replace one another. */
function groupNewestFirst(entries, nameOf) {
    const grouped = Map.groupBy(entries, ({ ref, version, key }) => JSON.stringify([ref, version, nameOf(key)]));
    return [...grouped.values()].map((group) => group.sort(newestFirst));
}
/** A job that restored the entry after `newer` was saved could not do with that one, as with two lockfiles. */
function wasReadAfter(entry, newer) {
    return newer !== undefined && entry.usedAt > Math.max(entry.createdAt, newer.createdAt);
}
function wasUsedLately({ createdAt, usedAt }, { inUseSince }) {
    return Math.max(createdAt, usedAt) > inUseSince;
}
/** What to delete, largest first, so that a run that is cut short has freed as much as it could. */
function planDeletions(entries, policy) {
    const deletions = [];
    const open = [];
    for (const entry of entries) {
        if (policy.closedRefs.has(entry.ref))
            deletions.push({ entry, reason: 'closed pull request' });
        else
            open.push(entry);
    }
    const candidates = [];
    // Our look-up gets a key's newest revision. Only another client, such as actions/cache, still restores the key itself.
    const reachable = [];
    for (const group of groupNewestFirst(open, (key) => (0,cache_js_namespaceObject.logicalKey)(key).toLowerCase())) {
        const current = group.find(({ key }) => key !== (0,cache_js_namespaceObject.logicalKey)(key)) ?? group[0];
        for (const entry of group) {
            const isInUse = wasUsedLately(entry, policy) && wasReadAfter(entry, current);
            if (entry === current)
                reachable.push(entry);
            else if (isInUse)
                candidates.push({ entry, rank: RANK.outdated });
            else
                deletions.push({ entry, reason: 'replaced' });
        }
    }
    for (const group of groupNewestFirst(reachable, (key) => findKeyGroup(key).name)) {
        const oldestKept = group[policy.keepLatest - 1];
        group.forEach((entry, age) => {
            if (age === 0 && entry.ref === policy.protectedRef)
                return;
            const { supersedes } = findKeyGroup(entry.key);
            const isInUse = wasUsedLately(entry, policy) || wasReadAfter(entry, oldestKept);
            if (supersedes && age >= policy.keepLatest && !isInUse)
                deletions.push({ entry, reason: 'superseded' });
            else if (age === 0 && entry.ref === policy.defaultRef)
                candidates.push({ entry, rank: RANK.newestOnDefault });
            else
                candidates.push({ entry, rank: supersedes && age > 0 ? RANK.outdated : RANK.current });
        });
    }
    const excess = sizeOf(entries) - sizeOf(deletions.map(({ entry }) => entry)) - policy.maxBytes;
    candidates.sort((a, b) => a.rank - b.rank || a.entry.usedAt - b.entry.usedAt || a.entry.id - b.entry.id);
    const leastUsefulFirst = candidates.map(({ entry }) => entry);
    for (const entry of coverExcess(leastUsefulFirst, excess))
        deletions.push({ entry, reason: 'over max-size' });
    return deletions.sort((a, b) => b.entry.size - a.entry.size || a.entry.id - b.entry.id);
}
/** Takes entries in order until they add up to `excess`, then puts back those that a larger one has made room for. */
function coverExcess(entries, excess) {
    const taken = [];
    for (const entry of entries) {
        if (excess <= 0)
            break;
        taken.push(entry);
        excess -= entry.size;
    }
    return taken.reverse().filter(({ size }) => {
        const fits = excess + size <= 0;
        if (fits)
            excess += size;
        return !fits;
    });
}

;// CONCATENATED MODULE: ./actions/cache-prune/src/rate-limit.ts


/** All of a repository's workflows share one hourly allowance, so this many requests are left to them. */
const RESERVE = 100;
/** What GitHub asks for when it names no time. */
const DEFAULT_WAIT_MS = 60_000;
const TRIES = 3;
/** The limit lasts for longer than the step may wait. */
class RateLimitError extends index_js_namespaceObject.UserError {
}
/** When the next request may be sent, after a reply with these headers. */
function resumeAt(headers, refused, now = Date.now()) {
    if (refused && Number(headers['retry-after']) >= 0)
        return now + Number(headers['retry-after']) * 1000;
    const reserve = Math.min(RESERVE, Number(headers['x-ratelimit-limit']) / 10);
    if (Number(headers['x-ratelimit-remaining']) <= reserve)
        return Number(headers['x-ratelimit-reset']) * 1000;
    return refused ? now + DEFAULT_WAIT_MS : now;
}
/** Makes every call wait for the rate limit, or throw `RateLimitError` if that would take more than `maxWaitMs`. */
function honourRateLimit(github, maxWaitMs) {
    let resume = 0;
    github.hook.wrap('request', async (send, options) => {
        for (let tries = 1;; tries++) {
            const wait = resume - Date.now();
            if (wait > maxWaitMs || tries > TRIES) {
                throw new RateLimitError(`the API's rate limit lasts for another ${(0,index_js_namespaceObject.formatDuration)(Math.max(wait, 0))}`);
            }
            if (wait > 0) {
                index_js_namespaceObject.log.info(`Waiting ${(0,index_js_namespaceObject.formatDuration)(wait)} for the API's rate limit.`);
                await (0,index_js_namespaceObject.sleep)(wait);
            }
            try {
                const response = await send(options);
                resume = resumeAt(response.headers, false);
                return response;
            }
            catch (error) {
                const status = (0,github_js_namespaceObject.statusOf)(error);
                if (status !== 429 && !(status === 403 && /rate limit/i.test((0,index_js_namespaceObject.messageOf)(error))))
                    throw error;
                resume = resumeAt(error.response.headers, true);
            }
        }
    });
}

;// CONCATENATED MODULE: ./actions/cache-prune/src/report.ts



const GROUPS_SHOWN = 50;
function describe(entries) {
    return `${(0,index_js_namespaceObject.plural)(entries.length, 'entry', 'entries')} (${(0,index_js_namespaceObject.formatBytes)(sizeOf(entries))})`;
}
async function report(entries, deletions, dryRun) {
    const gone = new Set(deletions.map(({ entry }) => entry));
    const deleted = (among) => among.filter((entry) => gone.has(entry));
    const kept = (among) => among.filter((entry) => !gone.has(entry));
    const verb = dryRun ? 'Would delete' : 'Deleted';
    const headline = `${verb} ${describe([...gone])}, leaving ${describe(kept(entries))}.`;
    index_js_namespaceObject.log.info(headline);
    const summary = new index_js_namespaceObject.Summary().heading('Cache prune').paragraph(headline);
    const reasons = [];
    for (const [reason, group] of Map.groupBy(deletions, ({ reason }) => reason)) {
        const lines = group.map(({ entry }) => `${entry.key} on ${entry.ref}, ${(0,index_js_namespaceObject.formatBytes)(entry.size)}`);
        const title = `${describe(group.map(({ entry }) => entry))}: ${reason}`;
        reasons.push(title);
        await index_js_namespaceObject.log.group(title, () => index_js_namespaceObject.log.info(lines.join('\n')));
    }
    const groups = [...Map.groupBy(entries, ({ key }) => findKeyGroup(key).name)]
        .map(([name, members]) => ({ name, members, size: sizeOf(members) }))
        .sort((a, b) => b.size - a.size);
    const others = groups.splice(GROUPS_SHOWN);
    const rows = groups.map(({ name, members }) => [index_js_namespaceObject.inline.code(name), members]);
    if (others.length > 0) {
        rows.push([(0,index_js_namespaceObject.plural)(others.length, 'other key group'), others.flatMap(({ members }) => members)]);
    }
    const cells = rows.map(([name, all]) => [name, ...[all, deleted(all), kept(all)].map(describe)]);
    summary.list(reasons).table(['Key group', 'Before', verb, 'Left'], cells).write();
}

;// CONCATENATED MODULE: ./actions/cache-prune/src/survey.ts



const survey_PAGE_SIZE = 100;
/** The entries with the wanted prefixes. All are read before any is deleted, since deleting moves the later pages. */
function listWanted(github, prefixes) {
    const wanted = prefixes.filter((prefix) => !prefix.startsWith('!')).map((key) => ({ key }));
    return listAllEntries(github, ...(wanted.length > 0 ? wanted : [{}]));
}
/** The entries' refs that belong to closed pull requests. */
async function findClosedRefs(github, entries) {
    const numbers = new Map(entries.map(({ ref }) => [ref, Number(/^refs\/pull\/(\d+)\//.exec(ref)?.[1])]));
    const closed = new Set();
    if (![...numbers.values()].some(Boolean))
        return closed;
    const query = { ...index_js_namespaceObject.job.repository, state: 'open', per_page: survey_PAGE_SIZE };
    const open = await github.paginate(github.rest.pulls.list, query, ({ data }) => data.map(({ number }) => number));
    for (const [ref, number] of numbers) {
        if (!number || open.includes(number))
            continue;
        // A list of several pages skips an open pull request when another is closed while it is read.
        if (open.length < survey_PAGE_SIZE || (await isClosed(github, number)))
            closed.add(ref);
    }
    return closed;
}
async function isClosed(github, number) {
    try {
        return (await github.rest.pulls.get({ ...index_js_namespaceObject.job.repository, pull_number: number })).data.state === 'closed';
    }
    catch (error) {
        if ((0,github_js_namespaceObject.statusOf)(error) === 404)
            return true;
        throw error;
    }
}

;// CONCATENATED MODULE: ./actions/cache-prune/src/main.ts









const PROGRESS_EVERY = 500;
const HOUR_MS = 3_600_000;
const entriesOf = (deletions) => deletions.map(({ entry }) => entry);
const explained = (attempt, permission) => (error) => {
    throw (0,github_js_namespaceObject.explainFailure)(error, attempt, permission);
};
async function main(inputs) {
    const { 'key-prefix': prefixes, 'max-size': maxBytes = Infinity, 'dry-run': dryRun } = inputs;
    const store = (0,cache_js_namespaceObject.ownStore)();
    const github = (0,github_js_namespaceObject.createGitHub)(inputs.token);
    honourRateLimit(github, inputs['max-wait'] * 60_000);
    const listed = await listWanted(github, prefixes).catch(explained('list cache entries', 'actions: write'));
    const entries = listed.filter(({ key }) => isConsidered(key, prefixes));
    const closedRefs = inputs['closed-pull-requests']
        ? await findClosedRefs(github, entries).catch(explained('list pull requests', 'pull-requests: read'))
        : new Set();
    const repository = await github.rest.repos
        .get(index_js_namespaceObject.job.repository)
        .catch(explained('read the repository', 'contents: read'));
    const defaultRef = `refs/heads/${repository.data.default_branch}`;
    const protectedRef = inputs['protect-default-branch'] ? defaultRef : undefined;
    const keepLatest = inputs['keep-latest'];
    // To keep none is to ask for a purge.
    const inUseSince = keepLatest === 0 ? Infinity : Date.now() - inputs['keep-used-hours'] * HOUR_MS;
    const plan = planDeletions(entries, { closedRefs, keepLatest, maxBytes, inUseSince, defaultRef, protectedRef });
    const { done, vanished, error } = dryRun ? { done: plan, vanished: [] } : await carryOut(github, plan);
    const present = [...new Set(entries).difference(new Set(vanished))];
    const freed = sizeOf(entriesOf(done));
    outputs.set({ deleted: done.length, 'freed-bytes': freed, 'remaining-bytes': sizeOf(present) - freed });
    await report(present, done, dryRun);
    if (!dryRun && !error)
        await (0,index_js_namespaceObject.orWarn)('What unfinished uploads have left was not removed', () => store?.tidy());
    const planned = sizeOf(entries) - sizeOf(entriesOf(plan));
    if (planned > maxBytes) {
        index_js_namespaceObject.log.warning(`The newest entries on the default branch take ${(0,index_js_namespaceObject.formatBytes)(planned)}, which is more than "max-size". ` +
            'Set "protect-default-branch: false" to delete those too.');
    }
    if (error instanceof RateLimitError) {
        const left = describe(entriesOf(plan.slice(done.length + vanished.length)));
        index_js_namespaceObject.log.warning(`Stopped with ${left} to go: ${error.message}. Run it again later, or raise "max-wait".`);
    }
    else if ((0,github_js_namespaceObject.isDenied)(error) && runsForFork()) {
        index_js_namespaceObject.log.warning("A fork's pull request gets a read-only token. Run this on pull_request_target or on a schedule.");
    }
    else if (error) {
        throw (0,github_js_namespaceObject.explainFailure)(error, 'delete cache entries', 'actions: write');
    }
}
/** One at a time, as GitHub asks for requests that change something. */
async function carryOut(github, plan) {
    const progress = { done: [], vanished: [] };
    try {
        for (const [index, deletion] of plan.entries()) {
            if (index > 0 && index % PROGRESS_EVERY === 0)
                index_js_namespaceObject.log.info(`Deleted ${index} of ${plan.length}.`);
            if (await deleteEntry(github, deletion.entry))
                progress.done.push(deletion);
            else
                progress.vanished.push(deletion.entry);
        }
        return progress;
    }
    catch (error) {
        return { ...progress, error };
    }
}
function runsForFork() {
    const { pull_request: pull } = index_js_namespaceObject.job.event();
    return index_js_namespaceObject.job.eventName === 'pull_request' && pull?.head?.repo?.full_name !== process.env.GITHUB_REPOSITORY;
}

;// CONCATENATED MODULE: ./actions/cache-prune/src/index.ts



(0,index_js_namespaceObject.runAction)({ inputs: inputs, main: main });

