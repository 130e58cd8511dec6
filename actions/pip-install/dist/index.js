import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__ from "../../../packages/toolkit/dist/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__ from "../../../packages/toolkit/dist/cache.js";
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

;// CONCATENATED MODULE: external "../../../packages/toolkit/dist/index.js"
var x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var y = (x) => (() => (x))
const index_js_namespaceObject = x({ ["ProcessError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.ProcessError), ["Summary"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.Summary), ["UserError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.UserError), ["addPath"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.addPath), ["cancellation"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.cancellation), ["capture"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.capture), ["defineOutputs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.defineOutputs), ["exportVariable"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.exportVariable), ["formatBytes"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.formatBytes), ["formatDuration"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.formatDuration), ["inline"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.inline), ["input"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.input), ["job"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.job), ["log"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.log), ["messageOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.messageOf), ["readTextFile"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.readTextFile), ["run"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.run), ["runAction"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.runAction) });
;// CONCATENATED MODULE: ./packages/install/src/words.ts
/** Splits a command line at spaces and line ends. Quotes group words; nothing is expanded. */
function splitWords(line) {
    const word = /(?:"[^"]*"|'[^']*'|[^\s"'])+/g;
    if (line.replace(word, '').trim())
        throw new Error('a quote is not closed');
    return (line.match(word) ?? []).map((text) => text.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
}

;// CONCATENATED MODULE: ./packages/install/src/interface.ts

const MAX_PREFIX_LENGTH = 200;
function checkPrefix(prefix) {
    if (prefix.includes(',') || prefix.length > MAX_PREFIX_LENGTH) {
        throw new Error(`expected at most ${MAX_PREFIX_LENGTH} characters, and no comma`);
    }
    return prefix;
}
/** The inputs that every install action has. */
const cacheInputs = {
    cache: index_js_namespaceObject.input.choice(['auto', 'tree', 'store', 'none']).default('auto'),
    save: index_js_namespaceObject.input.boolean().default('true'),
    'cache-key-prefix': index_js_namespaceObject.input.string().map(checkPrefix),
};
const cacheOutputs = ['cache-hit', 'cache-result', 'cache-key', 'package-manager'];

;// CONCATENATED MODULE: ./actions/pip-install/src/interface.ts


const inputs = {
    'working-directory': index_js_namespaceObject.input.string(),
    'package-manager': index_js_namespaceObject.input.choice(['auto', 'pip', 'uv', 'poetry', 'pipenv']).default('auto'),
    requirements: index_js_namespaceObject.input.lines(),
    args: index_js_namespaceObject.input.string().map(splitWords),
    ...cacheInputs,
};
const outputs = (0,index_js_namespaceObject.defineOutputs)([...cacheOutputs, 'venv-path']);

;// CONCATENATED MODULE: external "../../../packages/toolkit/dist/cache.js"
var cache_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var cache_js_y = (x) => (() => (x))
const cache_js_namespaceObject = cache_js_x({ ["Cache"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.Cache), ["DamagedEntryError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.DamagedEntryError) });
;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_namespaceObject);
;// CONCATENATED MODULE: ./packages/install/src/keys.ts



/** The version of the keys and of the record inside an entry. */
const FORMAT = 1;
function digest(value, length = 16) {
    return (0,external_node_crypto_namespaceObject.createHash)('sha256')
        .update(JSON.stringify(value ?? null))
        .digest('hex')
        .slice(0, length);
}
/** `pitcrew-npm1-tree-[prefix-]linux-x64-pnpm-<scope>-<hashes>` */
function keysOf(kind, subject, settings, scope, hashes) {
    const { ecosystem, manager } = subject;
    const words = [`pitcrew-${ecosystem}${FORMAT}`, kind, settings['cache-key-prefix'], process.platform, process.arch];
    const wide = `${[...words, manager].filter(Boolean).join('-')}-`;
    const narrow = `${wide}${digest(scope, 8)}-`;
    return { key: narrow + hashes.join('.'), nearest: [narrow, wide] };
}
function scopeOf({ directory, scope }) {
    return [external_node_path_default().relative(index_js_namespaceObject.job.workspace, directory), ...scope];
}
/** Each part has a short hash of its own, so that two keys show what differs. The last one covers them all. */
function treeKeys(installation, settings) {
    const parts = Object.values(installation.parts).map((part) => digest(part, 64));
    const hashes = [...parts.map((hash) => hash.slice(0, 4)), digest(parts, 20)];
    return keysOf('tree', installation, settings, scopeOf(installation), hashes);
}
function storeKeys(installation, settings) {
    const { period, downloads } = installation;
    const keys = keysOf('store', installation, settings, [...scopeOf(installation), period], [digest(downloads, 20)]);
    return period ? { ...keys, nearest: keys.nearest.slice(0, 1) } : keys;
}
/** The names of the parts in which two tree keys differ. */
function changedParts(names, key, other) {
    const hashes = (text) => text.slice(text.lastIndexOf('-') + 1).split('.');
    const [ours, theirs] = [hashes(key), hashes(other)];
    return ours.length === theirs.length ? names.filter((_, index) => ours[index] !== theirs[index]) : [];
}

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: external "node:querystring"
const external_node_querystring_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:querystring");
;// CONCATENATED MODULE: external "node:zlib"
const external_node_zlib_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");
;// CONCATENATED MODULE: ./packages/install/src/walk.ts


/** Visits `root` and all below it, in name order and without following links. `false` keeps it out of a folder. */
function walk(root, visit) {
    const step = (file, kind, depth) => {
        if (visit(file, kind, depth) === false || !kind.isDirectory())
            return;
        for (const entry of entriesOf(file))
            step(file + (external_node_path_default()).sep + entry.name, entry, depth + 1);
    };
    const stats = (0,external_node_fs_namespaceObject.lstatSync)(root, { throwIfNoEntry: false });
    if (stats)
        step(root, stats, 0);
}
function entriesOf(directory) {
    try {
        return (0,external_node_fs_namespaceObject.readdirSync)(directory, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    }
    catch {
        // Another user's folder, or one that has just been removed.
        return [];
    }
}
function isInside(file, folder) {
    return file === folder || file.startsWith(folder + (external_node_path_default()).sep);
}
function sizeOf(roots) {
    let bytes = 0;
    for (const root of roots) {
        walk(root, (file, kind) => void (kind.isFile() && (bytes += (0,external_node_fs_namespaceObject.lstatSync)(file, { throwIfNoEntry: false })?.size ?? 0)));
    }
    return bytes;
}

;// CONCATENATED MODULE: ./packages/install/src/credentials.ts




// Anything shorter turns up in packages by chance.
const MIN_LENGTH = 8;
// A login without a password is a user's name, unless it is this long.
const MIN_TOKEN_LENGTH = 20;
const CHUNK_BYTES = 4 * 1024 * 1024;
const URL_LOGIN = /(https?:\/\/)([^\s/@"']+)@/g;
const SECRET_SETTING = /^.{0,300}?(?:_auth|token|password|secret|authident)["']?(?:[ \t]*[=:]|\t* )[ \t]*["']?([^\s"',}]+).*$/gim;
const NETRC_PASSWORD = /\bpassword\s+(\S+)/g;
const COMMENT_LINE = /^[ \t\ufeff]*[#;].*$/gm;
// A variable that is not set, or what pnpm-workspace.yaml says of a package such as jsonwebtoken.
const NO_SECRET = /^(\$|(catalog|workspace|npm):|[~^<>=]*\d+\.\d+\.\d+(-[\w.]+)?$|patches\/)/;
/** The passwords and tokens in settings, lockfiles and `NAME=value` lines, in the forms that a manager might store. */
function findCredentials(settings, otherTexts = []) {
    const found = [];
    // A word that is taken for a secret is masked in the whole log, and keeps every tree that has it out of the cache.
    const active = settings.map((text) => expandVariables(text.replace(COMMENT_LINE, '')));
    for (const text of [...active, ...otherTexts.map(expandVariables)]) {
        for (const [, , login = ''] of text.matchAll(URL_LOGIN)) {
            if (!login.includes(':') && login.length < MIN_TOKEN_LENGTH)
                continue;
            // A token may stand in the user's place.
            const password = login.replace(/:(x-oauth-basic)?$/, '').replace(/^[^:]*:/, '');
            found.push(login, password, (0,external_node_querystring_namespaceObject.unescape)(password), Buffer.from((0,external_node_querystring_namespaceObject.unescape)(login)).toString('base64'));
        }
    }
    for (const text of active) {
        for (const [, value = ''] of [...text.matchAll(SECRET_SETTING), ...text.matchAll(NETRC_PASSWORD)])
            found.push(value);
    }
    return [...new Set(found)].filter((secret) => secret.length >= MIN_LENGTH && !NO_SECRET.test(secret));
}
function expandVariables(text) {
    return text.replace(/\$\{(\w+)\b[^$}]*\}/g, (reference, name) => process.env[name] ?? reference);
}
/** Keys are visible to everyone who can read the repository, and must not change when a token does. */
function withoutLogins(text) {
    return text.replace(URL_LOGIN, '$1');
}
/** The lines of settings that may go into a key. */
function publicLines(settings) {
    return settings
        .flatMap((text) => withoutLogins(text)
        .replace(SECRET_SETTING, '')
        .split(/[\r\n]+/))
        .filter(Boolean);
}
/** The first file that has one of the credentials in its name or content. */
function findLeak({ roots, exclude }, credentials) {
    if (credentials.length === 0)
        return undefined;
    const needles = credentials.map((secret) => Buffer.from(secret));
    const overlap = Math.max(...needles.map(({ length }) => length));
    const buffer = Buffer.allocUnsafe(CHUNK_BYTES + overlap);
    const holdsOne = (bytes) => needles.some((needle) => bytes.includes(needle));
    function isInContent(file) {
        // Yarn compresses the state that lists where each package came from.
        if (file.endsWith('install-state.gz'))
            return holdsOne((0,external_node_zlib_namespaceObject.gunzipSync)((0,external_node_fs_namespaceObject.readFileSync)(file)));
        const descriptor = (0,external_node_fs_namespaceObject.openSync)(file, 'r');
        try {
            for (let position = 0;; position += CHUNK_BYTES) {
                const length = (0,external_node_fs_namespaceObject.readSync)(descriptor, buffer, 0, buffer.length, position);
                if (holdsOne(buffer.subarray(0, length)))
                    return true;
                if (length < buffer.length)
                    return false;
            }
        }
        finally {
            (0,external_node_fs_namespaceObject.closeSync)(descriptor);
        }
    }
    let leak;
    for (const root of roots) {
        walk(root, (file, kind) => {
            if (leak || exclude?.(file))
                return false;
            if (credentials.some((secret) => file.includes(secret)) || (kind.isFile() && isInContent(file)))
                leak = file;
            return true;
        });
    }
    return leak;
}

;// CONCATENATED MODULE: ./packages/install/src/entries.ts





/** One kind of cache entry: folders, with a little data about them. */
class Entries {
    #title;
    #cache;
    #recordFile;
    constructor(title, cache, recordFile) {
        this.#title = title;
        this.#cache = cache;
        this.#recordFile = recordFile;
    }
    /** @param places folders that must be where they were when an entry was saved */
    static async open(title, places = []) {
        const recordFile = external_node_path_default().join(index_js_namespaceObject.job.temp, `pitcrew-${title.replaceAll(' ', '-')}.json`);
        const identity = [recordFile, ...places].map((file) => external_node_path_default().relative(index_js_namespaceObject.job.workspace, file));
        return new Entries(title, await cache_js_namespaceObject.Cache.open(identity, { lean: true }), recordFile);
    }
    lookup(query) {
        return this.#cache.lookup(query);
    }
    /** Takes a query, or the result of a look-up. The files are put in place only if `wanted` agrees. */
    async restore(query, replace, wanted = () => true) {
        let data;
        let roots = [];
        const select = (staged) => {
            const record = readRecord(staged(this.#recordFile));
            const absolute = (root) => external_node_path_default().resolve(index_js_namespaceObject.job.workspace, root);
            const [listed, shared] = [record.roots.map(absolute), record.shared.map(absolute)];
            const missing = listed.find((root) => !(0,external_node_fs_namespaceObject.lstatSync)(staged(root), { throwIfNoEntry: false }));
            if (missing)
                throw new cache_js_namespaceObject.DamagedEntryError(`it lacks ${missing}`);
            data = record.data;
            if (wanted(data))
                roots = listed.flatMap((root) => (shared.includes(root) ? additionsTo(root, staged) : root));
            return roots;
        };
        const options = { select, replace };
        const outcome = await ('key' in query
            ? this.#cache.restore(query, options)
            : this.#cache.restoreFound(query, options));
        if (outcome.result === 'damaged')
            index_js_namespaceObject.log.warning(`The cached ${this.#title} is damaged: ${outcome.reason}. Going on without it.`);
        if (!('bytes' in outcome))
            return { outcome, roots: [] };
        if (roots.length > 0)
            index_js_namespaceObject.log.info(`Restored the ${this.#title} (${(0,index_js_namespaceObject.formatBytes)(outcome.bytes)}) from ${outcome.entry.key}`);
        return { outcome, data, roots };
    }
    async save(key, contents, data, replace) {
        const roots = contents.roots.filter((root) => (0,external_node_fs_namespaceObject.lstatSync)(root, { throwIfNoEntry: false }));
        const relative = (root) => external_node_path_default().relative(index_js_namespaceObject.job.workspace, root);
        const record = { format: FORMAT, roots: roots.map(relative), shared: (contents.shared ?? []).map(relative), data };
        const withRecord = () => {
            (0,external_node_fs_namespaceObject.writeFileSync)(this.#recordFile, JSON.stringify(record));
            return { ...contents, roots: [this.#recordFile, ...roots] };
        };
        const saved = await this.#cache
            .save(key, withRecord, { replace })
            .finally(() => (0,external_node_fs_namespaceObject.rmSync)(this.#recordFile, { force: true }));
        if (saved.result === 'unavailable')
            index_js_namespaceObject.log.info(`The ${this.#title} was not saved: ${saved.reason}`);
        if (saved.result === 'saved' && roots.length > 0)
            index_js_namespaceObject.log.info(`Saved the ${this.#title} (${(0,index_js_namespaceObject.formatBytes)(saved.bytes)}) as ${key}`);
    }
}
/** The staged files and folders that can go into `file` without displacing a folder. */
function additionsTo(file, staged) {
    const isFolder = (name) => (0,external_node_fs_namespaceObject.lstatSync)(name, { throwIfNoEntry: false })?.isDirectory() ?? false;
    if (!isFolder(file) || !isFolder(staged(file)))
        return [file];
    return (0,external_node_fs_namespaceObject.readdirSync)(staged(file)).flatMap((name) => additionsTo(external_node_path_default().join(file, name), staged));
}
function readRecord(file) {
    try {
        const record = JSON.parse((0,external_node_fs_namespaceObject.readFileSync)(file, 'utf8'));
        if (record.format !== FORMAT || !Array.isArray(record.roots))
            throw new Error('its format is not known');
        return record;
    }
    catch (error) {
        throw new cache_js_namespaceObject.DamagedEntryError(`its record cannot be read (${(0,index_js_namespaceObject.messageOf)(error)})`);
    }
}

;// CONCATENATED MODULE: ./packages/install/src/store.ts





// A store that is carried from lockfile to lockfile keeps every old version. At this multiple of its size when it was
// last filled from nothing, it starts afresh.
const MAX_GROWTH = 2;
// Behind a tree the store serves only when the lockfile changes, and a few new downloads are not worth an upload.
const GROWTH_WORTH_SAVING = 1.1;
/** Restores the nearest download store. */
async function restoreStore(installation, settings) {
    const { key, nearest } = storeKeys(installation, settings);
    const roots = await installation.findStore();
    if (roots.length === 0)
        return { key, result: 'miss', save: () => Promise.resolve() };
    const entries = await Entries.open('download store', roots);
    const isLean = ({ bytes, firstBytes }) => bytes <= firstBytes * MAX_GROWTH;
    // Asked for alone first, because a near entry on this branch would otherwise win over the exact one on the default.
    const exact = await entries.lookup({ key });
    const isThere = exact.result === 'hit';
    const { outcome, data } = await entries.restore(isThere ? exact : { key, restoreKeys: nearest }, false, (sizes) => isThere || isLean(sizes));
    const previous = data && (isThere || isLean(data)) ? data : undefined;
    if (data && !previous)
        index_js_namespaceObject.log.info('The nearest download store has doubled in size, so it is filled afresh.');
    return {
        key,
        result: data && !previous ? 'miss' : outcome.result,
        reason: outcome.result === 'unavailable' ? outcome.reason : undefined,
        async save(behindTree) {
            if (outcome.result === 'hit')
                return;
            const bytes = sizeOf(roots);
            if (bytes === 0 || (behindTree && previous && bytes < previous.bytes * GROWTH_WORTH_SAVING))
                return;
            const leak = findLeak({ roots }, installation.credentials);
            if (leak)
                return index_js_namespaceObject.log.warning(`The download store is not saved, because ${leak} holds a credential.`);
            const replace = isThere && outcome.result === 'damaged';
            await entries.save(key, { roots }, { bytes, firstBytes: previous?.firstBytes ?? bytes }, replace);
        },
    };
}

;// CONCATENATED MODULE: ./packages/install/src/tree.ts






/** The cache entry of one project's installed tree. */
class TreeEntry {
    #entries;
    #installation;
    #tree;
    #keys;
    constructor(entries, installation, tree, keys) {
        this.#entries = entries;
        this.#installation = installation;
        this.#tree = tree;
        this.#keys = keys;
    }
    static async open(installation, tree, keys) {
        return new TreeEntry(await Entries.open('installed tree'), installation, tree, keys);
    }
    /** Unless the state is `hit`, nothing of the entry is left on disk. */
    async restore() {
        let outdated;
        const isCurrent = (data) => 'note' in data && !(outdated = this.#tree.outdated?.(data.note));
        const { outcome, data, roots } = await this.#entries.restore({ key: this.#keys.key, exact: true }, true, isCurrent);
        if (outcome.result === 'unavailable')
            return { state: 'unavailable', reason: outcome.reason };
        if (!data)
            return { state: outcome.result === 'damaged' ? 'damaged' : 'absent' };
        if ('obstacle' in data)
            return { state: 'distrusted', recorded: true, ...data };
        if (outdated) {
            index_js_namespaceObject.log.info(`The cached tree is not used, because ${outdated}.`);
            return { state: 'outdated' };
        }
        const state = await this.#complete(data.note);
        if (state.state !== 'hit')
            for (const root of roots)
                (0,external_node_fs_namespaceObject.rmSync)(root, { recursive: true, force: true });
        return state;
    }
    async explainMiss() {
        const { key, nearest } = this.#keys;
        const found = await this.#entries.lookup({ key, restoreKeys: nearest });
        const changed = 'entry' in found ? changedParts(Object.keys(this.#installation.parts), key, found.entry.key) : [];
        const why = changed.length > 0 ? ` Changed since the nearest one: ${changed.join(', ')}.` : '';
        index_js_namespaceObject.log.info(`No cached tree for this project yet.${why}`);
    }
    /** The capture, unless it holds a credential. */
    screen(capture) {
        const leak = 'roots' in capture && findLeak(capture, this.#installation.credentials);
        return leak ? { obstacle: `${leak} holds a credential` } : capture;
    }
    save(capture, replace) {
        const { key } = this.#keys;
        if ('obstacle' in capture)
            return this.#entries.save(key, { roots: [] }, { obstacle: capture.obstacle }, replace);
        return this.#entries.save(key, capture, { note: capture.note }, replace);
    }
    async #complete(note) {
        try {
            const problem = await this.#tree.complete(note);
            return problem ? { state: 'distrusted', recorded: false, ...problem } : { state: 'hit' };
        }
        catch (error) {
            if (!(error instanceof cache_js_namespaceObject.DamagedEntryError))
                throw error;
            index_js_namespaceObject.log.warning(`The cached installed tree is damaged: ${error.message}. Going on without it.`);
            return { state: 'damaged' };
        }
    }
}

;// CONCATENATED MODULE: ./packages/install/src/engine.ts





/** The first use of the cache starts a program. Called early, this lets it run while the project is looked at. */
function prepareCache({ cache }) {
    if (cache !== 'none')
        void cache_js_namespaceObject.Cache.open([]);
}
/** Installs one project: from its cached tree if there is one, and otherwise from the nearest download store. */
async function install(installation, settings) {
    const started = performance.now();
    const { directory, manager, version } = installation;
    const result = await choose(installation, settings);
    return { directory, manager, version, ...result, milliseconds: performance.now() - started };
}
async function choose(installation, settings) {
    const { tree } = installation;
    if (settings.cache === 'none') {
        await installation.install();
        return { result: 'miss', kind: 'none', key: '' };
    }
    if (settings.cache === 'store')
        return withStore(installation, settings);
    if ('obstacle' in tree)
        return withStore(installation, settings, tree.obstacle);
    if (tree.discouraged && settings.cache === 'auto')
        return withStore(installation, settings, tree.discouraged);
    return withTree(installation, tree, settings);
}
function explainStore(reason, settings) {
    const say = settings.cache === 'tree' ? index_js_namespaceObject.log.warning : index_js_namespaceObject.log.info;
    say(`Caching the download store and not the installed tree, because ${reason}.`);
}
async function withStore(installation, settings, reason) {
    if (reason)
        explainStore(reason, settings);
    const store = await startStore(installation, settings);
    if (store?.reason)
        index_js_namespaceObject.log.warning(`The cache is unavailable: ${store.reason}. Installing without it.`);
    await installation.install();
    if (settings.save)
        await optional(() => store?.save(false));
    return { result: store?.result ?? 'unavailable', kind: 'store', key: store?.key ?? '' };
}
async function withTree(installation, tree, settings) {
    const keys = treeKeys(installation, settings);
    const entry = await TreeEntry.open(installation, tree, keys);
    const found = await entry.restore();
    if (found.state === 'hit')
        return { result: 'hit', kind: 'tree', key: keys.key };
    if (found.state === 'distrusted') {
        const result = await withStore(installation, settings, found.obstacle);
        // Only now is it clear that the tree was at fault, and not the project.
        if (settings.save && !found.recorded)
            await entry.save(found, true);
        return result;
    }
    if (found.state === 'unavailable')
        index_js_namespaceObject.log.warning(`The cache is unavailable: ${found.reason}. Installing without it.`);
    const [store] = await Promise.all([
        startStore(installation, settings),
        found.state === 'absent' && entry.explainMiss(),
    ]);
    const finishCapture = settings.save ? await optional(() => tree.watch()) : undefined;
    await installation.install();
    // Saved at once, before a later step can change the tree.
    const capture = finishCapture && (await optional(async () => entry.screen(await finishCapture())));
    if (capture) {
        const isTree = !('obstacle' in capture);
        if (!isTree)
            explainStore(capture.obstacle, settings);
        const replace = found.state === 'damaged' || found.state === 'outdated';
        // If the job is cancelled, each must have cleaned up before the step ends.
        await Promise.allSettled([optional(() => entry.save(capture, replace)), optional(() => store?.save(isTree))]);
        index_js_namespaceObject.cancellation.throwIfAborted();
    }
    const fromStore = store?.result === 'hit' || store?.result === 'partial' ? 'partial' : 'miss';
    const failed = found.state === 'damaged' || found.state === 'unavailable';
    return { result: failed ? found.state : fromStore, kind: 'tree', key: keys.key };
}
function startStore(installation, settings) {
    return optional(() => restoreStore(installation, settings));
}
/** Work that is done only for the cache's sake must not fail the install. */
async function optional(work) {
    try {
        return await work();
    }
    catch (error) {
        index_js_namespaceObject.cancellation.throwIfAborted();
        index_js_namespaceObject.log.warning(`A part of the caching is skipped: ${(0,index_js_namespaceObject.messageOf)(error)}`);
        return undefined;
    }
}

;// CONCATENATED MODULE: ./packages/install/src/report.ts


const WORST_FIRST = ['unavailable', 'damaged', 'miss', 'partial', 'hit'];
/** Logs and summarises the installs, and returns the outputs. With several projects the worst result counts. */
function report(outcomes) {
    const rows = outcomes.map(({ directory, manager, version, kind, result, milliseconds }) => {
        const project = external_node_path_default().relative(index_js_namespaceObject.job.workspace, directory) || '.';
        const cache = kind === 'none' ? 'off' : `${result} (${kind})`;
        index_js_namespaceObject.log.info(`Installed ${project} with ${manager} ${version} in ${(0,index_js_namespaceObject.formatDuration)(milliseconds)}. Cache: ${cache}.`);
        return [index_js_namespaceObject.inline.code(project), `${manager} ${version}`, cache, (0,index_js_namespaceObject.formatDuration)(milliseconds)];
    });
    new index_js_namespaceObject.Summary().table(['Project', 'Installed with', 'Cache', 'Time'], rows).write();
    const worst = WORST_FIRST.find((result) => outcomes.some((outcome) => outcome.result === result)) ?? 'miss';
    return {
        'cache-hit': String(worst === 'hit'),
        'cache-result': worst,
        'cache-key': outcomes.map(({ key }) => key).join('\n'),
        'package-manager': [...new Set(outcomes.map(({ manager }) => manager))].join('\n'),
    };
}

;// CONCATENATED MODULE: external "node:os"
const external_node_os_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");
;// CONCATENATED MODULE: ./packages/install/src/fingerprint.ts





function existingFiles(files) {
    return [...new Set(files)].filter((file) => (0,external_node_fs_namespaceObject.existsSync)(file) && (0,external_node_fs_namespaceObject.statSync)(file).isFile());
}
const chunk = Buffer.allocUnsafe(256 * 1024);
/** In pieces, since a local wheel can have gigabytes. */
function hashOf(file) {
    const hash = (0,external_node_crypto_namespaceObject.createHash)('sha256');
    const descriptor = (0,external_node_fs_namespaceObject.openSync)(file, 'r');
    try {
        for (let length; (length = (0,external_node_fs_namespaceObject.readSync)(descriptor, chunk)) > 0;)
            hash.update(chunk.subarray(0, length));
    }
    finally {
        (0,external_node_fs_namespaceObject.closeSync)(descriptor);
    }
    return hash.digest('hex');
}
/** The name and hash of each file that exists. */
function describeFiles(files) {
    return existingFiles(files)
        .map((file) => `${external_node_path_default().relative(index_js_namespaceObject.job.workspace, file)} ${hashOf(file)}`)
        .sort();
}
/** The text of each settings file that exists. It may hold credentials. */
function describeSettings(files) {
    return existingFiles(files.filter((file) => file !== undefined)).map((file) => (0,external_node_fs_namespaceObject.readFileSync)(file, 'utf8'));
}
/** A `NAME=value` line for each matching variable. It may hold credentials. */
function describeVariables(names) {
    return Object.entries(process.env)
        .filter(([name]) => names.test(name))
        .map(([name, value]) => `${name}=${value}`)
        .sort();
}
/** What compiled code depends on: the distribution's release, which also settles the C library. */
function describeSystem() {
    if (process.platform !== 'linux')
        return `${process.platform} ${(0,external_node_os_namespaceObject.release)().split('.')[0]}`;
    const text = (0,external_node_fs_namespaceObject.existsSync)('/etc/os-release') ? (0,external_node_fs_namespaceObject.readFileSync)('/etc/os-release', 'utf8') : '';
    return (text.match(/^(ID|VERSION_ID)=.*$/gm) ?? []).sort().join(' ');
}

;// CONCATENATED MODULE: external "node:url"
const external_node_url_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:url");
;// CONCATENATED MODULE: ./actions/pip-install/src/requirements.ts





const INCLUDE = /^(?:-[rc]|--requirements?=|--constraints?=)(.+)$/;
const ARCHIVE = /\.(whl|zip|tar\.gz)$/;
const LINKS = /^(?:-f|--find-links=)(.+)$/;
const EDITABLE = /^(?:-e|--editable=)(.+)$/;
const TAKES_VALUE = /^(-[rcefi]|--(requirements?|constraints?|editable|find-links|(extra-)?index-url|group|hash|(no|only)-binary))$/;
const PIN = /^([a-z0-9][\w.-]*)\s*(?:\[[^\]]*\])?\s*\(?\s*(?:===?\s*[^\s*,;]+(?:$|[\s,;)])|@\s*\S+#sha256=)/i;
/** As PEP 503 has it. */
function normalName(name) {
    return name.toLowerCase().replace(/[-_.]+/g, '-');
}
function logicalLines(text) {
    return text
        .replace(/^[ \t]*#.*$/gm, '')
        .replaceAll('\\\n', '')
        .split('\n')
        .map((line) => expandVariables(line.replace(/\s#.*/, '')).trim().replace(/\s+/g, ' '))
        .filter(Boolean);
}
/** @param directory where pip runs: paths to packages start there, and those to other files at the file naming them */
function readRequirements(args, directory) {
    const found = { lines: [], pinned: new Set(), local: [], links: [], remote: false };
    const seen = new Set();
    function readRequirement(text) {
        const pin = PIN.exec(text)?.[1];
        if (pin)
            found.pinned.add(normalName(pin));
        const local = localPath(text);
        if (local)
            found.local.push(external_node_path_default().resolve(directory, local));
    }
    function readFile(name, from) {
        if (/^https?:/i.test(name))
            return void (found.remote = true);
        const file = external_node_path_default().resolve(from, fromFileUrl(name));
        if (seen.has(file))
            return;
        seen.add(file);
        for (const line of logicalLines(readRequirementsText(file))) {
            found.lines.push(line);
            if (line.startsWith('-'))
                readWords(splitOptions(line, file), external_node_path_default().dirname(file));
            else
                readRequirement(line);
        }
    }
    function readWords(words, from) {
        for (const word of attachValues(words)) {
            const [include, editable, links] = [INCLUDE, EDITABLE, LINKS].map((option) => option.exec(word)?.[1]);
            if (include)
                readFile(include, from);
            else if (links)
                found.links.push(...[from, directory].map((start) => external_node_path_default().resolve(start, fromFileUrl(links))));
            else if (editable)
                readRequirement(/^[\w+]+:/.test(editable) || external_node_path_default().isAbsolute(editable) ? editable : `./${editable}`);
            else if (!word.startsWith('-'))
                readRequirement(word);
        }
    }
    readWords(args, directory);
    return found;
}
/** `-r x` as `-rx`, and `--editable x` as `--editable=x`. */
function attachValues(words) {
    const attached = [];
    for (const word of words) {
        const last = attached.at(-1) ?? '';
        if (TAKES_VALUE.test(last))
            attached[attached.length - 1] = `${last}${last.startsWith('--') ? '=' : ''}${word}`;
        else
            attached.push(word);
    }
    return attached;
}
function splitOptions(line, file) {
    try {
        return splitWords(line);
    }
    catch {
        throw new index_js_namespaceObject.UserError(`${file} has an option with a quote that is not closed.`);
    }
}
function localPath(requirement) {
    const target = requirement
        .replace(/^[\w.-]+\s*(\[[^\]]*\])?\s*@\s*/, '')
        .replace(/(\s*;| --|#).*$/, '')
        .replace(/\[[^[\]]*\]$/, '');
    if (target.startsWith('file:'))
        return fromFileUrl(target);
    return !target.includes('://') && (/^\.|[\\/]/.test(target) || ARCHIVE.test(target)) ? target : undefined;
}
/** Any other text is returned as it is. */
function fromFileUrl(text) {
    if (!text.startsWith('file://'))
        return text.replace(/^file:/, '');
    try {
        return (0,external_node_url_namespaceObject.fileURLToPath)(text);
    }
    catch {
        // uv takes `file://./lib` for a relative path. pip says what it makes of it.
        return text.slice('file://'.length);
    }
}
function readRequirementsText(file) {
    const text = (0,index_js_namespaceObject.readTextFile)(file);
    if ((0,external_node_fs_namespaceObject.readFileSync)(file).subarray(0, 2).includes(0)) {
        throw new index_js_namespaceObject.UserError(`${file} is UTF-16 without a byte-order mark, which pip cannot read. Save it as UTF-8.`);
    }
    return text;
}

;// CONCATENATED MODULE: ./actions/pip-install/src/distributions.ts



function listDistributions(sitePackages) {
    return (0,external_node_fs_namespaceObject.readdirSync)(sitePackages).flatMap((entry) => {
        const [, name, kind] = /^(.+?)(?:-[^-]+)?\.(dist-info|egg-link)$/.exec(entry) ?? [];
        const folder = external_node_path_default().join(sitePackages, entry);
        return name ? [{ name: normalName(name), folder, origin: kind === 'egg-link' ? 'folder' : originOf(folder) }] : [];
    });
}
function originOf(folder) {
    const file = external_node_path_default().join(folder, 'direct_url.json');
    if (!(0,external_node_fs_namespaceObject.existsSync)(file))
        return 'other';
    const { url, dir_info: directory, vcs_info: vcs } = JSON.parse((0,external_node_fs_namespaceObject.readFileSync)(file, 'utf8'));
    if (directory)
        return 'folder';
    return (vcs ? vcs.commit_id === vcs.requested_revision : url.startsWith('file:')) ? 'fixed' : 'other';
}
/** The files of these distributions, and the folders that hold nothing else. */
function filesOf(distributions) {
    const files = new Set();
    for (const { folder } of distributions) {
        files.add(folder);
        const record = external_node_path_default().join(folder, 'RECORD');
        if (!(0,external_node_fs_namespaceObject.existsSync)(record))
            continue;
        for (const [, quoted, plain = ''] of (0,external_node_fs_namespaceObject.readFileSync)(record, 'utf8').matchAll(/^(?:"((?:[^"]|"")+)"|([^,\r\n]+))/gm)) {
            files.add(external_node_path_default().resolve(folder, '..', quoted?.replaceAll('""', '"') ?? plain));
        }
    }
    // An empty folder would be importable. The set grows as it is walked, so this goes upwards.
    for (const file of files) {
        const parent = external_node_path_default().dirname(file);
        if (files.has(parent) || !(0,external_node_fs_namespaceObject.existsSync)(parent))
            continue;
        if ((0,external_node_fs_namespaceObject.readdirSync)(parent).every((name) => name === '__pycache__' || files.has(external_node_path_default().join(parent, name))))
            files.add(parent);
    }
    return files;
}

;// CONCATENATED MODULE: ./actions/pip-install/src/python.ts



const DESCRIBE = `
import json, os, sys, sysconfig
try:
    import ensurepip
    pip = ensurepip.version()
except Exception:
    pip = ""
print(json.dumps({
    "version": sys.version,
    "executable": os.path.realpath(getattr(sys, "_base_executable", sys.executable)),
    "sitePackages": sorted({sysconfig.get_path("purelib"), sysconfig.get_path("platlib")}),
    "prefix": sys.prefix,
    "pip": pip,
}))`;
async function describeInterpreter(python, cwd) {
    // -I keeps a json.py in the project from being imported, and -B leaves the environment as it is.
    const printed = await (0,index_js_namespaceObject.capture)(python, ['-I', '-B', '-c', DESCRIBE], { cwd });
    return JSON.parse(printed.slice(printed.lastIndexOf('\n') + 1));
}
async function findInterpreter(cwd) {
    for (const name of ['python', 'python3']) {
        const found = await describeInterpreter(name, cwd).catch(() => index_js_namespaceObject.cancellation.throwIfAborted());
        if (found)
            return found;
    }
    throw new index_js_namespaceObject.UserError('There is no working Python 3 on PATH. Add actions/setup-python before this step.');
}
function programsIn(venv, platform = process.platform) {
    return external_node_path_default().join(venv, platform === 'win32' ? 'Scripts' : 'bin');
}
function programIn(venv, name, platform = process.platform) {
    return external_node_path_default().join(programsIn(venv, platform), platform === 'win32' ? `${name}.exe` : name);
}
function isVirtualEnvironment(folder) {
    return folder !== undefined && (0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().join(folder, 'pyvenv.cfg'));
}

;// CONCATENATED MODULE: ./actions/pip-install/src/environment.ts







const UNPINNED_LIFE_MS = 24 * 60 * 60 * 1000;
// These come with the interpreter.
const SEEDED = ['pip', 'setuptools'];
/** The project's virtual environment, as the engine's tree. */
class Environment {
    /** Known once it has been installed or restored. */
    folder;
    #install;
    #requirements;
    #started = Date.now();
    constructor(install, requirements) {
        this.#install = install;
        this.#requirements = requirements;
    }
    async install() {
        this.folder = await this.#install();
    }
    watch() {
        return () => this.#capture();
    }
    outdated({ unpinned }) {
        const isOld = unpinned && Date.now() - unpinned.resolvedAt > UNPINNED_LIFE_MS;
        return isOld ? `${unpinned.name} is not pinned and was resolved more than a day ago` : undefined;
    }
    async complete({ folder, interpreter, hasOwnPackages }) {
        try {
            const { version, executable } = await describeInterpreter(programIn(folder, 'python'), folder);
            if (version !== interpreter.version || executable !== interpreter.executable)
                throw new Error('its Python has changed');
        }
        catch (error) {
            index_js_namespaceObject.cancellation.throwIfAborted();
            throw new cache_js_namespaceObject.DamagedEntryError(`the environment does not work (${(0,index_js_namespaceObject.messageOf)(error)})`);
        }
        this.folder = folder;
        if (!hasOwnPackages)
            return;
        index_js_namespaceObject.log.info("Installing the project's own packages");
        await this.install().catch((error) => {
            throw error instanceof index_js_namespaceObject.ProcessError
                ? new cache_js_namespaceObject.DamagedEntryError("the project's own packages do not install into it")
                : error;
        });
    }
    async #capture() {
        const { folder } = this;
        if (!isVirtualEnvironment(folder))
            return { obstacle: 'the packages are not in a virtual environment' };
        // File times are coarser than the clock.
        if ((0,external_node_fs_namespaceObject.statSync)(external_node_path_default().join(folder, 'pyvenv.cfg')).ctimeMs < this.#started - 1000)
            return alreadyThere(folder);
        const { version, executable, sitePackages } = await describeInterpreter(programIn(folder, 'python'), folder);
        const sites = sitePackages.filter((site) => (0,external_node_fs_namespaceObject.existsSync)(site));
        const link = sites.map((site) => findOutwardLink(site, folder)).find(Boolean);
        if (link)
            return { obstacle: `${link} links to something outside the environment` };
        const distributions = sites.flatMap(listDistributions);
        const own = filesOf(distributions.filter(({ origin }) => origin === 'folder'));
        const name = this.#findUnpinned(distributions);
        if (name)
            index_js_namespaceObject.log.info(`Since ${name} is not pinned, this environment is reused for a day at most.`);
        return {
            roots: [folder],
            exclude: own.size > 0 ? (file) => own.has(file) : undefined,
            note: {
                folder,
                interpreter: { version, executable },
                hasOwnPackages: own.size > 0,
                unpinned: name ? { name, resolvedAt: Date.now() } : undefined,
            },
        };
    }
    /** Judged by what was installed, since a pinned package can bring in one that is not. */
    #findUnpinned(distributions) {
        if (!this.#requirements)
            return undefined;
        const { pinned, remote } = this.#requirements;
        if (remote)
            return 'a file that is included by URL';
        return distributions.find(({ name, origin }) => origin === 'other' && !pinned.has(name) && !SEEDED.includes(name))
            ?.name;
    }
}
function alreadyThere(folder) {
    return { obstacle: `${folder} was there before this step, and may hold other packages` };
}
function findOutwardLink(site, folder) {
    let link;
    walk(site, (file, kind) => {
        if (kind.isSymbolicLink() && !isInside(external_node_path_default().resolve(external_node_path_default().dirname(file), (0,external_node_fs_namespaceObject.readlinkSync)(file)), folder))
            link = file;
        return link === undefined;
    });
    return link;
}

;// CONCATENATED MODULE: ./actions/pip-install/src/managers/manager.ts



/** An environment that an earlier step activated is not this project's. */
const NO_ACTIVE_ENVIRONMENT = { VIRTUAL_ENV: undefined };
/** For projects without a lockfile. Outside the workspace, where no linter or `git add` trips over it. */
function environmentFor({ directory }) {
    return external_node_path_default().join(index_js_namespaceObject.job.temp, `venv-${digest(external_node_path_default().relative(index_js_namespaceObject.job.workspace, directory), 8)}`);
}

;// CONCATENATED MODULE: ./actions/pip-install/src/managers/pip.ts



async function openPip({ project }) {
    const { directory: cwd, targets, args } = project;
    const interpreter = await findInterpreter(cwd);
    const venv = environmentFor(project);
    const options = { cwd, env: { PIP_DISABLE_PIP_VERSION_CHECK: '1', PIP_NO_INPUT: '1' } };
    async function python() {
        if (!isVirtualEnvironment(venv))
            await (0,index_js_namespaceObject.run)(interpreter.executable, ['-m', 'venv', venv]);
        return programIn(venv, 'python');
    }
    return {
        version: interpreter.pip,
        interpreter,
        usualEnvironment: venv,
        async findStore() {
            // It fails when the user has switched pip's cache off.
            const store = await (0,index_js_namespaceObject.capture)(await python(), ['-m', 'pip', 'cache', 'dir'], { ...options, check: false });
            return store ? [store] : [];
        },
        async install() {
            await (0,index_js_namespaceObject.run)(await python(), ['-m', 'pip', 'install', '--progress-bar=off', ...targets, ...args], options);
            return venv;
        },
    };
}

;// CONCATENATED MODULE: ./packages/install/src/tools.ts







/** Installs a package manager for the rest of the job, or restores it from the cache, and returns its folder. */
async function provideTool(tool, settings) {
    // A range must move on to newer releases now and then.
    const month = /^=*\d+\.\d+\.\d+\S*$/.test(tool.wanted) ? undefined : new Date().toISOString().slice(0, 7);
    const name = `${tool.manager}-${digest([tool.wanted, tool.identity], 8)}`;
    const folder = external_node_path_default().join(index_js_namespaceObject.job.temp, 'pitcrew-tools', name);
    if ((0,external_node_fs_namespaceObject.existsSync)(folder))
        return folder;
    const { key } = keysOf('tool', tool, settings, [name, describeSystem()], [digest([folder, month])]);
    const entries = settings.cache === 'none' ? undefined : await Entries.open('package manager');
    const result = (await entries?.restore({ key, exact: true }, true))?.outcome.result;
    if (result === 'hit')
        return folder;
    (0,external_node_fs_namespaceObject.mkdirSync)(folder, { recursive: true });
    try {
        await index_js_namespaceObject.log.group(`Providing ${tool.manager} ${tool.wanted}`.trim(), () => tool.install(folder));
    }
    catch (error) {
        (0,external_node_fs_namespaceObject.rmSync)(folder, { recursive: true, force: true });
        throw error;
    }
    const contents = { roots: [folder] };
    if (settings.save && !findLeak(contents, tool.credentials))
        await entries?.save(key, contents, null, result === 'damaged');
    return folder;
}

;// CONCATENATED MODULE: ./actions/pip-install/src/provide.ts





/**
 * Makes sure that the manager is on PATH, in this step and later ones, and gives its version.
 * @param wanted a specifier such as `==2.1.0`, used only if it has to be installed
 */
async function provideManager({ project, settings, credentials }, wanted = '') {
    const { manager, directory } = project;
    const version = async () => /\d+(\.\w+)+/.exec(await (0,index_js_namespaceObject.capture)(manager, ['--version'], { cwd: directory }))?.[0];
    const present = await version().catch(() => index_js_namespaceObject.cancellation.throwIfAborted());
    if (present)
        return present;
    const { executable, version: python } = await findInterpreter(directory);
    const install = async (folder) => {
        await (0,index_js_namespaceObject.run)(executable, ['-m', 'venv', folder]);
        await (0,index_js_namespaceObject.run)(programIn(folder, 'python'), ['-m', 'pip', 'install', '--quiet', '--no-cache-dir', manager + wanted]);
        // Alone in a folder, so that the tool's own Python does not get onto PATH with it.
        const program = programIn(folder, manager);
        (0,external_node_fs_namespaceObject.mkdirSync)(external_node_path_default().join(folder, 'launcher'));
        (0,external_node_fs_namespaceObject.copyFileSync)(program, external_node_path_default().join(folder, 'launcher', external_node_path_default().basename(program)));
    };
    const tool = { ecosystem: 'pip', manager, wanted, identity: [executable, python], credentials, install };
    (0,index_js_namespaceObject.addPath)(external_node_path_default().join(await provideTool(tool, settings), 'launcher'));
    return (await version()) ?? '';
}

;// CONCATENATED MODULE: ./actions/pip-install/src/managers/pipenv.ts





async function openPipenv(context) {
    const { directory: cwd, args } = context.project;
    const [version, interpreter] = await Promise.all([provideManager(context), findInterpreter(cwd)]);
    // Pipenv has no command that tells where its store is, so it is told.
    const store = external_node_path_default().resolve(cwd, process.env.PIPENV_CACHE_DIR ?? external_node_path_default().join(index_js_namespaceObject.job.temp, 'pipenv-store'));
    const options = { cwd, env: { ...NO_ACTIVE_ENVIRONMENT, PIPENV_CACHE_DIR: store, PIPENV_NOSPIN: '1' } };
    return {
        version,
        interpreter,
        usualEnvironment: external_node_path_default().join(cwd, '.venv'),
        staleLockfile: /Pipfile\.lock.*is\s+out\s+of\s+date/s,
        findStore: () => Promise.resolve([store]),
        async install() {
            await (0,index_js_namespaceObject.run)('pipenv', ['install', '--deploy', ...args], options);
            return (0,index_js_namespaceObject.capture)('pipenv', ['--venv'], options);
        },
    };
}

;// CONCATENATED MODULE: ./actions/pip-install/src/managers/poetry.ts





async function openPoetry(context) {
    const { directory: cwd, lockfile, args } = context.project;
    const author = /generated by Poetry (\d+\.\d+\.\d+) /.exec(lockfile?.text ?? '')?.[1];
    const [version, interpreter] = await Promise.all([
        provideManager(context, author && `==${author}`),
        findInterpreter(cwd),
    ]);
    const options = { cwd, env: NO_ACTIVE_ENVIRONMENT };
    return {
        version,
        interpreter,
        usualEnvironment: external_node_path_default().join(cwd, '.venv'),
        staleLockfile: /changed significantly since poetry\.lock|poetry\.lock is not consistent/,
        async findStore() {
            // The environments are in the same folder, and must stay out.
            const folder = external_node_path_default().resolve(cwd, await (0,index_js_namespaceObject.capture)('poetry', ['config', 'cache-dir'], options));
            return [external_node_path_default().join(folder, 'artifacts'), external_node_path_default().join(folder, 'cache')];
        },
        async install() {
            await (0,index_js_namespaceObject.run)('poetry', ['install', '--no-interaction', ...args], options);
            return (0,index_js_namespaceObject.capture)('poetry', ['env', 'info', '--path'], { ...options, check: false });
        },
    };
}

;// CONCATENATED MODULE: ./actions/pip-install/src/managers/uv.ts






/** uv refuses `--locked` twice, and beside `--frozen`. */
function lockFlags(args, env = process.env) {
    const isChosen = args.includes('--locked') || args.includes('--frozen') || /^(1|t|true|y|yes|on)$/i.test(env.UV_FROZEN ?? '');
    return isChosen ? [] : ['--locked'];
}
async function openUv(context) {
    const { project } = context;
    const { directory: cwd, root, lockfile, targets, args } = project;
    const files = existingFiles(['uv.toml', 'pyproject.toml'].map((name) => external_node_path_default().join(root, name)));
    const required = /^required-version\s*=\s*["']([^"']+)/m.exec(files.map(index_js_namespaceObject.readTextFile).join('\n'))?.[1];
    const version = await provideManager(context, required?.replace(/^(?=\d)/, '=='));
    const options = { cwd, env: NO_ACTIVE_ENVIRONMENT };
    // uv chooses by .python-version and requires-python, and downloads a Python if it has to.
    const findPython = () => (0,index_js_namespaceObject.capture)('uv', ['python', 'find', '--system'], options);
    const python = await findPython().catch(() => (0,index_js_namespaceObject.run)('uv', ['python', 'install'], options).then(findPython));
    const interpreter = await describeInterpreter(python, cwd);
    async function sync() {
        await (0,index_js_namespaceObject.run)('uv', ['sync', ...lockFlags(args), ...args], options);
        return (0,index_js_namespaceObject.capture)('uv', ['run', '--no-sync', 'python', '-IBc', 'import sys; print(sys.prefix)'], options);
    }
    async function installTargets() {
        const venv = environmentFor(project);
        if (!isVirtualEnvironment(venv))
            await (0,index_js_namespaceObject.run)('uv', ['venv', '--python', interpreter.executable, venv], options);
        await (0,index_js_namespaceObject.run)('uv', ['pip', 'install', '--python', venv, ...targets, ...args], options);
        return venv;
    }
    return {
        version,
        interpreter,
        usualEnvironment: lockfile
            ? external_node_path_default().resolve(root, process.env.UV_PROJECT_ENVIRONMENT ?? '.venv')
            : environmentFor(project),
        staleLockfile: /lockfile at `uv\.lock` needs to be updated/,
        findStore: async () => [external_node_path_default().resolve(cwd, await (0,index_js_namespaceObject.capture)('uv', ['cache', 'dir'], options))],
        install: lockfile ? sync : installTargets,
    };
}

;// CONCATENATED MODULE: ./actions/pip-install/src/sources.ts





const VARIABLES = /^((PIP|UV|POETRY|PIPENV|VIRTUALENV)_.+|WORKON_HOME|XDG_(CACHE|DATA)_HOME|CC|CXX|C(XX|PP)?FLAGS|LDFLAGS)$/;
const METADATA = /^(pyproject\.toml|setup\.(py|cfg)|Pipfile|\.python-version|.*requirements.*\.(txt|in))$/;
const LOCKED_PATH = [
    /\b(?:editable|directory|virtual|path) = "([^"]+)"/g,
    /^type = "(?:directory|file)"\nurl = "([^"]+)"/gm,
    /"(?:path|file)": "([^"]+)"/g,
];
function findSources({ directory, root, lockfile, targets, args }) {
    const requirements = lockfile ? undefined : readRequirements([...targets, ...args], directory);
    const locked = LOCKED_PATH.flatMap((pattern) => [...(lockfile?.text ?? '').matchAll(pattern)]);
    const usesProject = lockfile !== undefined || args.some((word) => word.startsWith('--group'));
    const local = [
        ...(usesProject ? [directory, root] : []),
        ...(requirements?.local ?? []),
        ...locked.map(([, name = '']) => external_node_path_default().resolve(root, name)),
    ];
    const home = (0,external_node_os_namespaceObject.homedir)();
    const { env } = process;
    const configFolders = [
        env.XDG_CONFIG_HOME ?? external_node_path_default().join(home, '.config'),
        env.APPDATA,
        external_node_path_default().join(home, 'Library/Application Support'),
        '/etc',
    ];
    // An archive in such a folder is often built by the job itself, under the same name each time.
    const linked = `${env.PIP_FIND_LINKS ?? ''} ${env.UV_FIND_LINKS ?? ''}`.match(/[^\s,]+/g) ?? [];
    const links = requirements ? [...requirements.links, ...linked.map((name) => external_node_path_default().resolve(directory, name))] : [];
    const inConfig = (...names) => configFolders.flatMap((folder) => (folder ? names.map((name) => external_node_path_default().join(folder, name)) : []));
    return {
        requirements,
        files: [...[...new Set(local)].flatMap(shapingFiles), ...[...new Set(links)].flatMap(archivesIn)],
        settings: describeSettings([
            ...inConfig('pip/pip.conf', 'pip/pip.ini', 'pip.conf', 'uv/uv.toml', 'pypoetry/config.toml'),
            external_node_path_default().join(home, '.pip/pip.conf'),
            env.PIP_CONFIG_FILE,
            env.UV_CONFIG_FILE,
            ...[env.PIP_CONSTRAINT, env.UV_CONSTRAINT, env.UV_OVERRIDE]
                .flatMap((files) => files?.split(' ') ?? [])
                .map((file) => external_node_path_default().resolve(directory, file)),
            ...['uv.toml', 'poetry.toml'].map((name) => external_node_path_default().join(root, name)),
        ]),
        variables: describeVariables(VARIABLES),
        logins: describeSettings([
            env.NETRC,
            ...['.netrc', '_netrc'].map((name) => external_node_path_default().join(home, name)),
            ...inConfig('pypoetry/auth.toml'),
            env.POETRY_CONFIG_DIR && external_node_path_default().join(env.POETRY_CONFIG_DIR, 'auth.toml'),
        ]),
    };
}
function filesIn(folder) {
    const isFolder = (0,external_node_fs_namespaceObject.existsSync)(folder) && (0,external_node_fs_namespaceObject.statSync)(folder).isDirectory();
    return isFolder ? (0,external_node_fs_namespaceObject.readdirSync)(folder).map((name) => external_node_path_default().join(folder, name)) : undefined;
}
function archivesIn(folder) {
    return (filesIn(folder) ?? []).filter((file) => ARCHIVE.test(file));
}
/** An archive itself, or the files from which a folder's build can take its dependencies. */
function shapingFiles(local) {
    const metadata = filesIn(local)?.filter((file) => METADATA.test(external_node_path_default().basename(file)));
    return metadata ? [...metadata, ...(filesIn(external_node_path_default().join(local, 'requirements')) ?? [])] : [local];
}

;// CONCATENATED MODULE: ./actions/pip-install/src/installation.ts












const MANAGERS = { pip: openPip, uv: openUv, poetry: openPoetry, pipenv: openPipenv };
/** Provides the project's manager, and describes the install to the engine. */
async function describeInstallation(project, settings) {
    const { directory, lockfile, targets, args } = project;
    const { requirements, ...sources } = findSources(project);
    const locked = lockfile ? [lockfile.text] : (requirements?.lines ?? []);
    const credentials = findCredentials([...sources.settings, ...sources.variables, ...sources.logins], [...locked, ...logicalLines(project.pyproject), ...args]);
    for (const secret of credentials)
        index_js_namespaceObject.log.mask(secret);
    const manager = await MANAGERS[project.manager]({ project, settings, credentials });
    const { version, executable } = manager.interpreter;
    const environment = new Environment(() => installOrExplain(project, manager), requirements);
    const selection = [...targets, ...args].map(withoutLogins);
    const packages = locked.map(withoutLogins);
    const installation = {
        ecosystem: 'pip',
        manager: project.manager,
        version: manager.version,
        directory,
        scope: [describeSystem(), version.split('.', 2).join('.'), ...selection],
        parts: {
            'the operating system': describeSystem(),
            'the interpreter': [version, executable],
            "the manager's version": manager.version,
            'the arguments': selection,
            'the lockfile or requirements': packages,
            "the project's metadata or local packages": describeFiles(sources.files),
            "the manager's settings": publicLines(sources.settings),
            'environment variables': publicLines(sources.variables),
            "the project's location": [directory, (0,external_node_os_namespaceObject.homedir)()],
        },
        downloads: [packages, lockfile ? [] : describeFiles(sources.files)],
        credentials,
        tree: isVirtualEnvironment(manager.usualEnvironment) ? alreadyThere(manager.usualEnvironment) : environment,
        findStore: () => manager.findStore(),
        install: () => environment.install(),
    };
    return { installation, environment };
}
async function installOrExplain({ manager: name, lockfile, root }, manager) {
    try {
        return await manager.install();
    }
    catch (error) {
        if (!(error instanceof index_js_namespaceObject.ProcessError) || !manager.staleLockfile?.test(error.result.stdout + error.result.stderr))
            throw error;
        throw new index_js_namespaceObject.UserError(`${external_node_path_default().basename(lockfile?.file ?? '')} in ${root} does not match the project. Run "${name} lock" and commit the lockfile.`);
    }
}

;// CONCATENATED MODULE: ./packages/install/src/locate.ts




const SEARCH_DEPTH = 4;
/**
 * The folder that `working-directory` names. Without it: the workspace if one of `markers` is there, and otherwise
 * the one outermost folder below it that has one.
 */
function locateProject(given, markers) {
    const hasMarker = (folder) => markers.some((name) => (0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().join(folder, name)));
    if (given !== undefined)
        return index_js_namespaceObject.job.workingDirectory(given);
    const found = [];
    walk(index_js_namespaceObject.job.workspace, (file, kind, depth) => {
        if (!kind.isDirectory() || (depth > 0 && /^(\.|node_modules$)/.test(external_node_path_default().basename(file))))
            return false;
        if (!hasMarker(file))
            return depth < SEARCH_DEPTH;
        found.push(file);
        return false;
    });
    const [only, ...others] = found;
    if (only && others.length === 0)
        return only;
    if (!only) {
        throw new index_js_namespaceObject.UserError(`There is no ${markers.join(' or ')} in the workspace. Does actions/checkout run before this step?`);
    }
    const names = found.slice(0, 10).map((folder) => external_node_path_default().relative(index_js_namespaceObject.job.workspace, folder));
    throw new index_js_namespaceObject.UserError(`There are several projects (${names.join(', ')}). Choose with "working-directory".`);
}
/** The folders that hold this one, nearest first, as far up as the workspace. */
function foldersAbove(folder) {
    const parent = external_node_path_default().dirname(folder);
    return parent !== folder && isInside(parent, index_js_namespaceObject.job.workspace) ? [parent, ...foldersAbove(parent)] : [];
}

;// CONCATENATED MODULE: ./actions/pip-install/src/project.ts




const LOCKFILES = { uv: 'uv.lock', poetry: 'poetry.lock', pipenv: 'Pipfile.lock' };
const MARKERS = ['requirements.txt', 'pyproject.toml', 'Pipfile', 'setup.py'];
function readProject(settings) {
    const { requirements, args = [] } = settings;
    const directory = locateProject(settings['working-directory'] ?? (requirements.length > 0 ? '.' : undefined), MARKERS);
    const has = (name) => (0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().resolve(directory, name));
    const pyproject = has('pyproject.toml') ? (0,index_js_namespaceObject.readTextFile)(external_node_path_default().join(directory, 'pyproject.toml')) : '';
    const manager = chooseManager(settings, directory, has, pyproject);
    const project = { directory, root: directory, manager, pyproject, args };
    const mayUseUv = manager === 'uv' || (manager === 'pip' && settings['package-manager'] === 'auto');
    if (mayUseUv && requirements.length === 0 && !has('requirements.txt') && !has('uv.lock')) {
        const lockfile = findWorkspaceLock(directory);
        if (lockfile)
            return { ...project, root: external_node_path_default().dirname(lockfile.file), manager: 'uv', targets: [], lockfile };
    }
    if (manager === 'pip' || (manager === 'uv' && (requirements.length > 0 || !has('uv.lock')))) {
        return { ...project, targets: findTargets(requirements, directory, has, pyproject) };
    }
    if (requirements.length > 0)
        throw new index_js_namespaceObject.UserError(`Input "requirements" is for pip and uv; ${manager} installs from its lockfile.`);
    if (!has(LOCKFILES[manager])) {
        throw new index_js_namespaceObject.UserError(`${directory} has no ${LOCKFILES[manager]}. Run "${manager} lock" and commit the lockfile.`);
    }
    const file = external_node_path_default().join(directory, LOCKFILES[manager]);
    return { ...project, targets: [], lockfile: { file, text: (0,index_js_namespaceObject.readTextFile)(file) } };
}
/** The uv.lock further up that has this folder as a member of its workspace. */
function findWorkspaceLock(directory) {
    for (const above of foldersAbove(directory)) {
        const file = external_node_path_default().join(above, LOCKFILES.uv);
        if (!(0,external_node_fs_namespaceObject.existsSync)(file))
            continue;
        const text = (0,index_js_namespaceObject.readTextFile)(file);
        const folder = external_node_path_default().relative(above, directory).replaceAll((external_node_path_default()).sep, '/');
        const [head = '', ...packages] = text.split('[[package]]');
        const own = packages.find((entry) => /^source = \{ (?:editable|virtual) = "(.+)"/m.exec(entry)?.[1] === folder);
        const name = /^name = (".+")/m.exec(own ?? '')?.[1];
        if (name && /^members = \[[^\]]*/m.exec(head)?.[0].includes(name))
            return { file, text };
    }
    return undefined;
}
function chooseManager(settings, directory, has, pyproject) {
    if (settings['package-manager'] !== 'auto')
        return settings['package-manager'];
    if (settings.requirements.length > 0)
        return 'pip';
    const locked = Object.entries(LOCKFILES).filter(([, lockfile]) => has(lockfile));
    if (locked.length > 1) {
        throw new index_js_namespaceObject.UserError(`${directory} has the lockfiles of several managers: ${locked.map(([, lockfile]) => lockfile).join(', ')}. ` +
            'Delete the ones that you do not use, or set the "package-manager" input.');
    }
    if (locked[0])
        return locked[0][0];
    if (has('requirements.txt'))
        return 'pip';
    if (has('Pipfile'))
        return 'pipenv';
    return /^\[tool\.poetry[.\]]/m.test(pyproject) ? 'poetry' : 'pip';
}
function findTargets(requirements, directory, has, pyproject) {
    const missing = requirements.find((file) => !has(file));
    if (missing)
        throw new index_js_namespaceObject.UserError(`Input "requirements" names "${missing}": there is no such file in ${directory}.`);
    if (requirements.length > 0)
        return requirements.flatMap((file) => ['-r', file]);
    if (has('requirements.txt'))
        return ['-r', 'requirements.txt'];
    if (has('setup.py') || /^\[(project|build-system)\]/m.test(pyproject))
        return ['-e', '.'];
    throw new index_js_namespaceObject.UserError(`${directory} has neither a requirements.txt nor a project to install. Name the files with "requirements".`);
}

;// CONCATENATED MODULE: ./actions/pip-install/src/main.ts






async function main(settings) {
    prepareCache(settings);
    const { installation, environment } = await describeInstallation(readProject(settings), settings);
    const outcome = await install(installation, settings);
    // Poetry can be set to install into the interpreter itself.
    const venv = isVirtualEnvironment(environment.folder) ? environment.folder : undefined;
    if (venv) {
        (0,index_js_namespaceObject.addPath)(programsIn(venv));
        (0,index_js_namespaceObject.exportVariable)('VIRTUAL_ENV', venv);
    }
    outputs.set({ ...report([outcome]), 'venv-path': venv });
}

;// CONCATENATED MODULE: ./actions/pip-install/src/index.ts



(0,index_js_namespaceObject.runAction)({ inputs: inputs, main: main });

