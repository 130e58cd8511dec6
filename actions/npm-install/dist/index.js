import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__ from "../../../packages/toolkit/dist/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__ from "../../../packages/toolkit/dist/cache.js";
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_semver_index_js_da0ef9a2__ from "../../../packages/vendor/dist/semver/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_io_index_js_b7c053e1__ from "../../../packages/vendor/dist/io/index.js";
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
const index_js_namespaceObject = x({ ["ProcessError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.ProcessError), ["Summary"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.Summary), ["UserError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.UserError), ["addPath"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.addPath), ["cancellation"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.cancellation), ["capture"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.capture), ["defineOutputs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.defineOutputs), ["formatBytes"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.formatBytes), ["formatDuration"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.formatDuration), ["inline"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.inline), ["input"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.input), ["job"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.job), ["log"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.log), ["messageOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.messageOf), ["readJsonFile"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.readJsonFile), ["readTextFile"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.readTextFile), ["run"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.run), ["runAction"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.runAction) });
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

;// CONCATENATED MODULE: ./actions/npm-install/src/interface.ts


// bahmutov/npm-install also takes 1 and 0.
const flag = index_js_namespaceObject.input.choice(['true', 'false', '1', '0']).map((text) => text === 'true' || text === '1');
function parseCommand(line) {
    const words = splitWords(line);
    if (words.some((word) => /^(&&|\|\|?|;|[<>])$/.test(word))) {
        throw new Error("it runs without a shell. Put several commands in a script, or write bash -c '…'");
    }
    return words;
}
const inputs = {
    'working-directory': index_js_namespaceObject.input.lines(),
    'package-manager': index_js_namespaceObject.input.choice(['auto', 'npm', 'pnpm', 'yarn', 'bun']).default('auto'),
    ...cacheInputs,
    'install-command': index_js_namespaceObject.input.string().map(parseCommand),
    useLockFile: flag.default('true'),
    useRollingCache: flag.default('false'),
};
const outputs = (0,index_js_namespaceObject.defineOutputs)(cacheOutputs);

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

;// CONCATENATED MODULE: ./packages/workspaces/src/index.ts



const DEPENDENCY_FIELDS = ['dependencies', 'devDependencies', 'optionalDependencies', 'peerDependencies'];
function readManifest(directory) {
    const file = external_node_path_default().join(directory, 'package.json');
    const manifest = (0,index_js_namespaceObject.readJsonFile)(file);
    if (typeof manifest !== 'object' || manifest === null || Array.isArray(manifest)) {
        throw new index_js_namespaceObject.UserError(`${file} must hold a JSON object.`);
    }
    return manifest;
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
    const members = await expand(root, (0,external_node_fs_namespaceObject.existsSync)(file) ? patternsOf(readManifest(root)) : [], file);
    if (!(0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().join(root, '.yarnrc.yml')))
        return members;
    // In Yarn Berry a member can have members. The loop also visits what it adds.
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

;// CONCATENATED MODULE: ./actions/npm-install/src/command.ts
const FLAGS_WITH_VALUE = /^(--(omit|include|only|filter|workspace|loglevel|registry|mode|network-timeout|reporter|cache)|-[wF])$/;
const FLAGS_THAT_MOVE_THE_TREE = /^(--(prefix|cwd|dir|global|modules-(folder|dir)|virtual-store-dir|userconfig)|-[gC])(=|$)/;
const FLAGS_THAT_IGNORE_THE_LOCKFILE = /^--(no-(package-lock|lockfile|shrinkwrap)|(package-lock|lockfile)=false)$/;
function isLocked(command, settings) {
    return settings.useLockFile && !command.some((word) => FLAGS_THAT_IGNORE_THE_LOCKFILE.test(word));
}
/** The part of the command that moves the download store, such as `--cache .npm`. */
function storeArgs(command, { storeFlag }) {
    return command.filter((word, index) => storeFlag && (word.split('=')[0] === storeFlag || command[index - 1] === storeFlag));
}
function installCommand(manager, settings) {
    if (settings['install-command'])
        return settings['install-command'];
    if (settings.useLockFile)
        return [manager.name, ...manager.frozenArgs];
    // pnpm and Yarn Berry freeze by themselves in CI.
    const thaw = { pnpm: ['--no-frozen-lockfile'], '@yarnpkg/cli-dist': ['--no-immutable'] }[manager.package] ?? [];
    return [manager.name, 'install', ...thaw];
}
/** The arguments, if the command is the manager's plain install with flags. Any other may do anything. */
function plainInstallArgs([program, ...args], manager) {
    // A bare `yarn` installs.
    const words = manager.name === 'yarn' && (args[0] ?? '-').startsWith('-') ? ['install', ...args] : args;
    const [verb = '', ...flags] = words;
    const isFlag = (word, index) => word.startsWith('-') ? !FLAGS_THAT_MOVE_THE_TREE.test(word) : FLAGS_WITH_VALUE.test(flags[index - 1] ?? '');
    return program === manager.name && /^(ci|clean-install|install|i)$/.test(verb) && flags.every(isFlag)
        ? words
        : undefined;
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

;// CONCATENATED MODULE: external "../../../packages/vendor/dist/semver/index.js"
var index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var index_js_y = (x) => (() => (x))
const semver_index_js_namespaceObject = index_js_x({ ["semver"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_semver_index_js_da0ef9a2__.semver) });
;// CONCATENATED MODULE: ./actions/npm-install/src/provide.ts





const VERSION_TIMEOUT_MS = 60_000;
// How the project reaches its registry. Its other settings, such as ignore-scripts, are not meant for the manager.
const REGISTRY_SETTING = /^[ \t\ufeff]*(\/\/|(@[\w.-]+:)?registry\b|(strict-ssl|ca|cafile|(https-|no)?proxy)\b).*/gm;
/** The version of the manager on PATH, if that fits the project. */
async function findManager(project) {
    const { manager, declared, lockText } = project;
    const present = await versionOnPath(project).catch(() => index_js_namespaceObject.cancellation.throwIfAborted());
    const range = declared?.version ?? manager.compatible(lockText);
    return present && semver_index_js_namespaceObject.semver.satisfies(present, range, { includePrerelease: true }) ? present : undefined;
}
/** Puts a manager that fits the project on PATH, for this step and later ones. Gives its version. */
async function provideManager(project, settings, credentials) {
    const { manager, declared, directory, lockText } = project;
    const wanted = declared?.version ?? manager.preferred?.(lockText) ?? manager.compatible(lockText);
    const install = async (folder) => {
        const manifest = { dependencies: { [manager.package]: wanted }, allowScripts: { [manager.package]: true } };
        (0,external_node_fs_namespaceObject.writeFileSync)(external_node_path_default().join(folder, 'package.json'), JSON.stringify(manifest));
        const npmrc = external_node_path_default().join(folder, '.npmrc');
        const [own = ''] = describeSettings([external_node_path_default().join(directory, '.npmrc')]);
        (0,external_node_fs_namespaceObject.writeFileSync)(npmrc, (own.match(REGISTRY_SETTING) ?? []).join('\n'), { mode: 0o600 });
        const flags = ['--no-audit', '--no-fund', '--include=optional', '--ignore-scripts=false', '--package-lock'];
        await (0,index_js_namespaceObject.run)('npm', ['install', ...flags], { cwd: folder }).finally(() => (0,external_node_fs_namespaceObject.rmSync)(npmrc));
        checkHash(project, folder);
    };
    const tool = {
        ecosystem: 'npm',
        manager: manager.name,
        wanted,
        identity: declared?.hash,
        credentials,
        install,
    };
    (0,index_js_namespaceObject.addPath)(external_node_path_default().join(await provideTool(tool, settings), 'node_modules', '.bin'));
    return versionOnPath(project);
}
async function versionOnPath({ manager, directory }) {
    const read = manager.readVersion && (await manager.readVersion());
    if (read)
        return read;
    const printed = await (0,index_js_namespaceObject.capture)(manager.name, ['--version'], { cwd: directory, timeoutMs: VERSION_TIMEOUT_MS });
    return printed.slice(printed.lastIndexOf('\n') + 1);
}
/** Corepack's hash is that of the tarball, except for Yarn Berry, which it does not take from the registry. */
function checkHash({ manager, declared }, folder) {
    const expected = /^sha512\.([0-9a-f]+)$/.exec(declared?.hash ?? '')?.[1];
    if (!expected || manager.package !== manager.name)
        return;
    const { packages } = (0,index_js_namespaceObject.readJsonFile)(external_node_path_default().join(folder, 'package-lock.json'));
    if (packages[`node_modules/${manager.package}`]?.integrity !==
        `sha512-${Buffer.from(expected, 'hex').toString('base64')}`) {
        throw new index_js_namespaceObject.UserError(`The registry's ${manager.name} ${declared?.version} does not have the hash that "packageManager" gives.`);
    }
}

;// CONCATENATED MODULE: ./actions/npm-install/src/run-install.ts


// Yarn Berry writes these for the runner, and here they would show as text.
const GROUP_MARK = /^::(end)?group::/;
// npm only warns of this, and goes on with files that are cut short.
const DISK_FULL = /TAR_ENTRY_ERROR ENOSPC/;
/** Runs the install command, and names the cause where the manager's own verdict does not. */
async function runInstall(project, command, env) {
    const { directory, manager, members, lockfiles, lockText } = project;
    const stale = (detail = '') => new index_js_namespaceObject.UserError(`${external_node_path_default().basename(lockfiles[0] ?? '')} in ${directory} does not match package.json${detail}. ` +
        `Run "${manager.name} install" and commit the lockfile.`);
    const isFrozen = lockfiles.length > 0 && command.includes('--frozen-lockfile');
    const unlocked = isFrozen && manager.findUnlocked?.(members, lockText);
    if (unlocked)
        throw stale(`: it lacks ${unlocked}`);
    index_js_namespaceObject.log.info(`Running ${command.join(' ')}`);
    let isFull = false;
    const onOutput = (text) => void (isFull ||= DISK_FULL.test(text));
    try {
        await (0,index_js_namespaceObject.run)(command[0] ?? '', command.slice(1), { cwd: directory, env, omit: GROUP_MARK, onOutput });
    }
    catch (error) {
        const output = error instanceof index_js_namespaceObject.ProcessError ? error.result.stdout + error.result.stderr : '';
        if (!isFull)
            throw manager.staleLockfile.test(output) ? stale() : error;
    }
    if (isFull)
        throw new index_js_namespaceObject.UserError(`The packages in ${directory} are incomplete: there is no space left on the disk.`);
}

;// CONCATENATED MODULE: ./actions/npm-install/src/sources.ts




const PROJECT_SETTINGS = ['.npmrc', '.yarnrc', '.yarnrc.yml', 'pnpm-workspace.yaml', 'bunfig.toml'];
const USER_SETTINGS = [
    '.npmrc',
    '.yarnrc',
    '.yarnrc.yml',
    '.bunfig.toml',
    '.config/pnpm/rc',
    '.config/pnpm/config.yaml',
];
const VARIABLES = new RegExp(`^(${[
    'NODE_ENV|CI|HUSKY|CC|CXX|C(XX)?FLAGS|LDFLAGS|XDG_(CACHE|DATA)_HOME|NODE_AUTH_TOKEN|NPM_TOKEN',
    '(p?npm_config|YARN|BUN|PUPPETEER|PRISMA|SHARP)_.+',
    // Their other variables are for running tests, and often differ in every job.
    '(CYPRESS|PLAYWRIGHT|ELECTRON)_(INSTALL_BINARY|CACHE_FOLDER|BROWSERS_PATH|MIRROR|(SKIP|DOWNLOAD|CUSTOM)_.+)',
].join('|')})$`, 'i');
// Patches, code that the manager loads, and the schemas from which Prisma generates its client inside the tree.
const SHAPING_FILE = /\.(patch|prisma)$|[\\/](\.pnpmfile|prisma\.config)\.\w+$|[\\/]\.yarn[\\/](plugins|releases)[\\/]/;
const LOCAL_SPECIFIER = /(?<![\w-])(?:file|portal|exec):([^\s"',:()#{}]+)/g;
function findSources(project) {
    const folders = [project, ...project.members].map(({ directory }) => directory);
    const { NPM_CONFIG_USERCONFIG, npm_config_userconfig } = process.env;
    const settings = describeSettings([
        ...USER_SETTINGS.map((name) => external_node_path_default().join((0,external_node_os_namespaceObject.homedir)(), name)),
        NPM_CONFIG_USERCONFIG ?? npm_config_userconfig,
        // Yarn also reads the settings of the folders above.
        ...[...ancestorsOf(project.directory), ...folders].flatMap((folder) => PROJECT_SETTINGS.map((name) => external_node_path_default().join(folder, name))),
    ]);
    const files = [];
    // The dot leads through a `working-directory` that is a link.
    walk(`${project.directory}${(external_node_path_default()).sep}.`, (file, kind) => {
        if (kind.isDirectory())
            return !/[\\/](node_modules|\.git|\.yarn[\\/](cache|unplugged))$/.test(file);
        if (SHAPING_FILE.test(file))
            files.push(external_node_path_default().normalize(file));
        return true;
    });
    let localFolder;
    const known = new Set(folders);
    for (const local of localDependencies(project)) {
        // A lockfile does not say which package's folder a path starts from.
        const tarballs = /\.(tgz|tar|gz)$/.test(local)
            ? existingFiles(folders.map((folder) => external_node_path_default().resolve(folder, local)))
            : [];
        const isLinkedMember = project.manager.name === 'npm' && folders.some((folder) => known.has(external_node_path_default().resolve(folder, local)));
        files.push(...tarballs);
        if (tarballs.length === 0 && !isLinkedMember)
            localFolder ??= local;
    }
    const manifests = folders.map((folder) => external_node_path_default().join(folder, 'package.json'));
    return { manifests, settings, variables: describeVariables(VARIABLES), files, localFolder };
}
function ancestorsOf(folder) {
    const parent = external_node_path_default().dirname(folder);
    return parent === folder ? [] : [...ancestorsOf(parent), parent];
}
function localDependencies({ manifest, members, lockText }) {
    const specifiers = [manifest, ...members.map((member) => member.manifest)]
        .flatMap(dependenciesOf)
        .map(([, specifier]) => specifier);
    const direct = specifiers.flatMap((specifier) => /^(?:(?:file|portal|exec):|(?=\.{0,2}\/))(.+)$/.exec(specifier)?.[1] ?? []);
    const locked = [...lockText.matchAll(LOCAL_SPECIFIER)].map(([, local = '']) => local);
    return new Set([...direct, ...locked]);
}

;// CONCATENATED MODULE: ./actions/npm-install/src/managers/manager.ts
const INSTALL_EVENTS = ['preinstall', 'install', 'postinstall'];
function eventsOf({ manifest }, events) {
    return events.filter((event) => manifest.scripts?.[event]);
}
/** For managers whose `run x` also runs `prex` and `postx`: the scripts to call so that each runs once. */
function withoutHooks(events) {
    return events.filter((event) => !events.some((main) => event === `pre${main}` || event === `post${main}`));
}

;// CONCATENATED MODULE: ./actions/npm-install/src/tree/inspect.ts





const PACKAGE_MANIFEST = /[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)[\\/]package\.json$/;
// Build tools' caches, and the notes that managers keep: a script may change these without changing any package.
const VOLATILE = /[\\/]node_modules[\\/]\.(cache|vite[^\\/]*|tmp|[^\\/]+\.(json|ya?ml)|yarn-integrity)$|install-state\.gz$/;
/** A hash of every name and size. It shows whether scripts have changed the tree, at the cost of one `lstat` a file. */
function outline(roots) {
    const hash = (0,external_node_crypto_namespaceObject.createHash)('sha256');
    for (const root of roots) {
        walk(root, (file, kind) => {
            if (VOLATILE.test(file))
                return false;
            hash.update(`${file}\0${kind.isFile() ? (0,external_node_fs_namespaceObject.lstatSync)(file).size : ''}\0`);
            return true;
        });
    }
    return hash.digest('hex');
}
function inspect(roots, workspace) {
    const inspection = { scripted: new Set() };
    for (const root of roots) {
        walk(root, (file, kind) => {
            if (kind.isSymbolicLink()) {
                const target = external_node_path_default().resolve(external_node_path_default().dirname(file), (0,external_node_fs_namespaceObject.readlinkSync)(file));
                // node-gyp links to the Python that it built with, which nothing needs afterwards.
                if (!isInside(target, workspace) && !file.includes('node_gyp_bins'))
                    inspection.outwardLink ??= file;
                return;
            }
            const name = file.endsWith('package.json') && PACKAGE_MANIFEST.exec(file)?.[1];
            if (name && hasInstallScript(file))
                inspection.scripted.add(name.replace('\\', '/'));
        });
    }
    return inspection;
}
function hasInstallScript(manifestFile) {
    try {
        const { scripts } = JSON.parse((0,external_node_fs_namespaceObject.readFileSync)(manifestFile, 'utf8'));
        return INSTALL_EVENTS.some((event) => scripts?.[event]) || (0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().join(manifestFile, '../binding.gyp'));
    }
    catch {
        // Packages ship broken manifests as test fixtures.
        return false;
    }
}

;// CONCATENATED MODULE: ./actions/npm-install/src/tree/surroundings.ts






// What an install wrote outside the tree is found by comparing the workspace and the home folder before and after.
const HOME_DEPTH = 4;
// The managers' own folders, and caches that only make a build quicker.
const NOT_WATCHED_IN_HOME = /^(\.(npm|yarn|bun|pnpm[\w-]*|node-gyp|electron-gyp|yarnrc|rustup|cargo|nvm|dotnet)|\.(local\/(share|state)|config)\/(pnpm|yarn|configstore)|(\.cache|Library(\/Caches)?)\/(\.?bun|pnpm|[yY]arn|node|node-gyp|checkpoint-nodejs))$/;
const NOT_WATCHED_IN_WORKSPACE = /[\\/](\.git[\\/](?!hooks$|config$)[^\\/]+|\.yarn|\.pnpm-store|\.npm)$/;
function cacheFolder(platform = process.platform, env = process.env, home = (0,external_node_os_namespaceObject.homedir)()) {
    if (platform === 'darwin')
        return external_node_path_default().join(home, 'Library', 'Caches');
    return (platform === 'win32' ? env.LOCALAPPDATA : env.XDG_CACHE_HOME) ?? external_node_path_default().join(home, '.cache');
}
/** Where programs keep what they download. Many use ~/.cache on every system. */
function downloadFolders() {
    return [cacheFolder(), external_node_path_default().join((0,external_node_os_namespaceObject.homedir)(), '.cache')];
}
function isDownload(file) {
    return downloadFolders().some((folder) => isInside(file, folder));
}
/**
 * The downloads of the packages that are known to make them. These are taken even if they were there before the
 * install, because the next machine may not have them.
 */
function knownDownloads(packages, directory) {
    const { env } = process;
    const folders = [
        packages.has('cypress') && (env.CYPRESS_CACHE_FOLDER ?? external_node_path_default().join(cacheFolder(), 'Cypress')),
        packages.has('puppeteer') && (env.PUPPETEER_CACHE_DIR ?? external_node_path_default().join((0,external_node_os_namespaceObject.homedir)(), '.cache', 'puppeteer')),
        [...packages].some((name) => /^(@playwright\/browser-|playwright)/.test(name)) &&
            (env.PLAYWRIGHT_BROWSERS_PATH ?? external_node_path_default().join(cacheFolder(), 'ms-playwright')),
    ];
    return folders
        .flatMap((folder) => (folder ? external_node_path_default().resolve(directory, folder.replace(/^~(?=\/)/, (0,external_node_os_namespaceObject.homedir)())) : []))
        .filter((folder) => (0,external_node_fs_namespaceObject.existsSync)(folder))
        .flatMap((folder) => (0,external_node_fs_namespaceObject.readdirSync)(folder).map((name) => external_node_path_default().join(folder, name)));
}
// Managers save these again whether or not they changed.
const REWRITTEN = /(package(-lock)?\.json|lock(\.yaml)?)$/;
const FOLDER = 'folder';
/** Text that changes when a file is written, or `undefined` if it is not there. */
function versionOf(file) {
    const stats = (0,external_node_fs_namespaceObject.lstatSync)(file, { throwIfNoEntry: false });
    return (stats &&
        (stats.isFile() && REWRITTEN.test(file) ? (0,external_node_crypto_namespaceObject.hash)('sha1', (0,external_node_fs_namespaceObject.readFileSync)(file)) : `${stats.mtimeMs} ${stats.size}`));
}
function snapshot() {
    const found = new Map();
    const note = (file, isDirectory) => {
        found.set(file, isDirectory
            ? { version: FOLDER }
            : { version: versionOf(file), mode: (0,external_node_fs_namespaceObject.lstatSync)(file, { throwIfNoEntry: false })?.mode });
        return true;
    };
    const { workspace, temp } = index_js_namespaceObject.job;
    const home = (0,external_node_os_namespaceObject.homedir)();
    walk(workspace, (file, kind) => {
        if (external_node_path_default().basename(file) !== 'node_modules')
            return !NOT_WATCHED_IN_WORKSPACE.test(file) && note(file, kind.isDirectory());
        // Only whether it is there.
        found.set(file, {});
        return false;
    });
    walk(home, (file, kind, depth) => {
        const name = external_node_path_default().relative(home, file).replaceAll((external_node_path_default()).sep, '/');
        // The runner itself lives, and keeps writing, in the home's visible folders.
        const isWatched = depth === 0 || /^(\.|Library(\/Caches|$))/.test(name);
        if (!isWatched || NOT_WATCHED_IN_HOME.test(name) || file === workspace || file === temp)
            return false;
        return note(file, kind.isDirectory()) && depth < HOME_DEPTH;
    });
    return found;
}
/** The files, and every folder that leads to one. */
function withContent(found) {
    const paths = new Set();
    for (const [file, { version }] of found) {
        if (version === FOLDER)
            continue;
        for (let next = file; found.has(next) && !paths.has(next); next = external_node_path_default().dirname(next))
            paths.add(next);
    }
    return paths;
}
/** Starts watching. The function returned tells what has been written since; a new folder stands for all in it. */
function watchSurroundings() {
    const before = snapshot();
    // A folder that all programs share is not the thing that was installed, even if it is new.
    const isOld = (file) => before.has(file) || downloadFolders().includes(file);
    return () => {
        const after = snapshot();
        const filled = withContent(after);
        return [...after].flatMap(([file, { version, mode }]) => {
            const old = before.get(file);
            if (old)
                return old.version !== version
                    ? [{ file, change: 'content' }]
                    : old.mode !== mode
                        ? [{ file, change: 'executable' }]
                        : [];
            const counts = !isOld(file) && isOld(external_node_path_default().dirname(file)) && (filled.has(file) || isDownload(file));
            return counts ? [{ file, change: 'new' }] : [];
        });
    };
}

;// CONCATENATED MODULE: ./actions/npm-install/src/tree/index.ts







/** A project's `node_modules` folders as a tree, or the reason why a cached copy of them could be wrong. */
function nodeTree(project, session, sources, command) {
    const obstacle = findObstacle(project, sources, command);
    if (obstacle)
        return { obstacle };
    const { manager, members, directory } = project;
    const roots = [
        ...[project, ...members].map((member) => external_node_path_default().join(member.directory, 'node_modules')),
        ...(manager.stateFiles ?? []).map((name) => external_node_path_default().join(directory, name)),
    ];
    const hasOwnScripts = eventsOf(project, manager.events.root).length > 0 ||
        members.some((member) => eventsOf(member, manager.events.member).length > 0);
    function capture(written) {
        const { scripted, outwardLink } = inspect(roots, index_js_namespaceObject.job.workspace);
        if (outwardLink)
            return { obstacle: `${shown(outwardLink)} links to something outside the workspace` };
        if (written.some(({ file }) => project.lockfiles.includes(file)))
            return { obstacle: 'the install changed the lockfile' };
        const known = knownDownloads(scripted, directory);
        const executables = written.filter(({ change }) => change === 'executable').map(({ file }) => file);
        const unexplained = written.filter(({ file, change }) => {
            // One that is no root belongs to a member that was not recognised, or to an install that a script started.
            if (external_node_path_default().basename(file) === 'node_modules')
                return !roots.includes(file);
            if (change === 'executable' || known.some((folder) => isInside(file, folder) || isInside(folder, file)))
                return false;
            // With no dependency scripts, new files are the work of the project's own, and the home is no concern.
            return scripted.size > 0 || (isInside(file, index_js_namespaceObject.job.workspace) && (change === 'content' || !hasOwnScripts));
        });
        const writes = unexplained.filter(({ file }) => !isDownload(file));
        if (writes[0] && !hasOwnScripts)
            return writtenOutside(writes[0]);
        const downloads = [...known, ...unexplained.map(({ file }) => file).filter(isDownload)];
        const shared = downloads.filter((file) => !roots.some((root) => isInside(file, root)));
        return {
            roots: [...roots, ...shared],
            shared,
            note: { executables, writes, outline: hasOwnScripts ? outline(roots) : undefined },
        };
    }
    return {
        discouraged: process.platform === 'win32' ? 'links in a tree are not known to survive the cache on Windows' : undefined,
        watch() {
            const writtenSince = watchSurroundings();
            return () => capture(writtenSince());
        },
        async complete({ executables, writes, outline: saved }) {
            for (const file of executables)
                if ((0,external_node_fs_namespaceObject.existsSync)(file))
                    (0,external_node_fs_namespaceObject.chmodSync)(file, 0o755);
            if (!hasOwnScripts)
                return undefined;
            const before = writes.map(({ file }) => versionOf(file));
            try {
                index_js_namespaceObject.log.info("Running the project's own install scripts");
                await manager.runOwnScripts(session);
            }
            catch (error) {
                if (!(error instanceof index_js_namespaceObject.ProcessError))
                    throw error;
                return { obstacle: "the project's install scripts fail on a restored tree" };
            }
            if (outline(roots) !== saved) {
                return { obstacle: "the project's install scripts change node_modules differently each time" };
            }
            const missing = writes.find(({ file, change }, index) => versionOf(file) === (change === 'new' ? undefined : before[index]));
            return missing && writtenOutside(missing);
        },
    };
}
function findObstacle(project, sources, command) {
    if (!command.frozen)
        return 'without a frozen lockfile the versions can change';
    if (!command.plain)
        return '"install-command" is more than a plain install';
    if (sources.localFolder)
        return `the dependency in the folder ${sources.localFolder} can change while the lockfile does not`;
    const packages = [project, ...project.members];
    if (packages.some(({ directory }) => (0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().join(directory, 'binding.gyp')))) {
        return 'the project builds an addon of its own';
    }
    if (project.manifest.scripts?.dependencies)
        return 'the "dependencies" script runs only in a real install';
    return project.manager.treeObstacle?.([...sources.settings, ...sources.variables].join('\n'), project);
}
function writtenOutside({ file }) {
    return { obstacle: `a dependency or the manager writes ${shown(file)}, which is outside the tree` };
}
function shown(file) {
    return isInside(file, index_js_namespaceObject.job.workspace) ? external_node_path_default().relative(index_js_namespaceObject.job.workspace, file) : file;
}

;// CONCATENATED MODULE: ./actions/npm-install/src/installation.ts









/** Provides the project's manager, and describes the install to the engine. */
async function describeInstallation(project, settings) {
    const { directory, manager, lockfiles, lockText } = project;
    const command = installCommand(manager, settings);
    // The two programs run while the files are read.
    const asked = Promise.all([findManager(project), describeNode(project)]);
    const sources = findSources(project);
    const specifiers = [project, ...project.members].flatMap(({ manifest }) => dependenciesOf(manifest)).flat();
    const credentials = findCredentials([...sources.settings, ...sources.variables], [lockText, ...specifiers, ...command]);
    for (const secret of credentials)
        index_js_namespaceObject.log.mask(secret);
    const system = describeSystem();
    const locked = describeFiles(lockfiles);
    const [present, runtime] = await asked;
    const version = present ?? (await provideManager(project, settings, credentials));
    const env = manager.env?.(version);
    const installArgs = plainInstallArgs(command, manager);
    const session = {
        root: project,
        members: project.members,
        installArgs: installArgs ?? [],
        ask: (...args) => (0,index_js_namespaceObject.capture)(manager.name, args, { cwd: directory, env }),
        run: async (args, cwd = directory) => void (await (0,index_js_namespaceObject.run)(manager.name, args, { cwd, env })),
    };
    const publicCommand = publicLines(command).join(' ');
    return {
        ecosystem: 'npm',
        manager: manager.name,
        version,
        directory,
        scope: [system, runtime.split('.')[0] ?? '', publicCommand, process.env.NODE_ENV ?? ''],
        parts: {
            'the operating system': system,
            'the Node version': runtime,
            "the manager's version": version,
            'the install command': publicCommand,
            'the lockfile': locked,
            'package.json': describeFiles(sources.manifests),
            "the manager's settings": publicLines(sources.settings),
            'patches, schemas or local packages': describeFiles(sources.files),
            'environment variables': publicLines(sources.variables),
            "the project's location": [directory, (0,external_node_os_namespaceObject.homedir)()],
        },
        downloads: settings.useLockFile ? locked : describeFiles(sources.manifests),
        period: settings.useRollingCache ? new Date().toISOString().slice(0, 7) : undefined,
        credentials,
        tree: nodeTree(project, session, sources, {
            frozen: isLocked(command, settings),
            plain: installArgs !== undefined,
        }),
        findStore: () => manager.findStore(session, storeArgs(command, manager)),
        install: () => runInstall(project, command, env),
    };
}
/** The Node on PATH, which installs and builds the packages. This action runs on another. */
async function describeNode({ directory, manager }) {
    try {
        return await (0,index_js_namespaceObject.capture)('node', ['-p', '[process.version, process.arch].join()'], { cwd: directory });
    }
    catch (error) {
        if (manager.name === 'bun')
            return 'none';
        throw error;
    }
}

;// CONCATENATED MODULE: ./actions/npm-install/src/managers/bun.ts

const EVENTS = [...INSTALL_EVENTS, 'preprepare', 'prepare', 'postprepare'];
const bun = {
    name: 'bun',
    package: 'bun',
    compatible: () => '1',
    frozenArgs: ['install', '--frozen-lockfile'],
    staleLockfile: /lockfile had changes, but lockfile is frozen/,
    events: { root: EVENTS, member: EVENTS },
    findStore: async (session) => [await session.ask('pm', 'cache')],
    runOwnScripts: (session) => session.run(session.installArgs),
};

;// CONCATENATED MODULE: external "../../../packages/vendor/dist/io/index.js"
var io_index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var io_index_js_y = (x) => (() => (x))
const io_index_js_namespaceObject = io_index_js_x({ ["which"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_io_index_js_b7c053e1__.which) });
;// CONCATENATED MODULE: ./actions/npm-install/src/managers/npm.ts





const npm = {
    name: 'npm',
    package: 'npm',
    compatible: () => '*',
    frozenArgs: ['ci', '--prefer-offline', '--no-audit', '--no-fund'],
    staleLockfile: /can only install packages when your package\.json and|can only install with an existing/,
    events: {
        root: [...INSTALL_EVENTS, 'prepublish', 'preprepare', 'prepare', 'postprepare'],
        member: [...INSTALL_EVENTS, 'prepare'],
    },
    // npm never hands over to another version, as the others and a version manager's shim may.
    async readVersion() {
        const program = (0,external_node_fs_namespaceObject.realpathSync)(await (0,io_index_js_namespaceObject.which)('npm', true));
        return program.endsWith('/npm/bin/npm-cli.js') ? readManifest(external_node_path_default().resolve(program, '../..')).version : undefined;
    },
    storeFlag: '--cache',
    // Not the logs beside it, which record URLs with their passwords.
    findStore: async (session, flags) => [external_node_path_default().join(await session.ask('config', 'get', 'cache', ...flags), '_cacache')],
    async runOwnScripts(session) {
        const flags = session.installArgs.slice(1);
        if (session.members.some((member) => eventsOf(member, this.events.member).length > 0)) {
            // On a complete tree this runs the scripts of the members and the root, in npm's order, and links their programs.
            return session.run(['install', ...flags, '--no-save', '--no-audit']);
        }
        // Much quicker, but `run` goes ahead even where scripts are switched off.
        if ((await session.ask('config', 'get', 'ignore-scripts', ...flags)) === 'true')
            return;
        for (const event of withoutHooks(eventsOf(session.root, this.events.root)))
            await session.run(['run', event, ...flags]);
    },
};

;// CONCATENATED MODULE: ./actions/npm-install/src/managers/pnpm.ts

const pnpm_EVENTS = [...INSTALL_EVENTS, 'prepublish', 'preprepare', 'prepare', 'postprepare'];
function lockfileVersion(lockfile) {
    return Number(/^lockfileVersion: ['"]?([\d.]+)/m.exec(lockfile)?.[1] ?? 9);
}
function compatible(lockfile) {
    const version = lockfileVersion(lockfile);
    if (version >= 9)
        return '>=9';
    return version >= 6 ? '8' : '7';
}
const pnpm = {
    name: 'pnpm',
    package: 'pnpm',
    compatible,
    // Later majors read the same lockfile, but no longer the settings that such a project may keep in .npmrc.
    preferred: (lockfile) => (lockfileVersion(lockfile) >= 9 ? '10' : compatible(lockfile)),
    frozenArgs: ['install', '--frozen-lockfile'],
    // From a restored store, the side-effects cache would skip scripts that install outside the tree, such as Cypress's.
    env: (version) => ({ [`${parseInt(version) > 10 ? 'pnpm' : 'npm'}_config_side_effects_cache`]: 'false' }),
    staleLockfile: /ERR_PNPM_(OUTDATED_LOCKFILE|LOCKFILE_CONFIG_MISMATCH|LOCKFILE_MISSING_DEPENDENCY)/,
    events: { root: ['pnpm:devPreinstall', ...pnpm_EVENTS], member: pnpm_EVENTS },
    storeFlag: '--store-dir',
    findStore: async (session, flags) => [await session.ask('store', 'path', ...flags)],
    // An optimistic install would skip most scripts. The lockfile was checked against the registry when the tree was made.
    runOwnScripts: (session) => session.run([...session.installArgs, '--config.optimistic-repeat-install=false', '--config.trust-lockfile=true']),
};

;// CONCATENATED MODULE: ./actions/npm-install/src/managers/yarn.ts






const yarnClassic = {
    name: 'yarn',
    package: 'yarn',
    compatible: () => '1',
    frozenArgs: ['install', '--frozen-lockfile', '--prefer-offline'],
    staleLockfile: /lockfile needs to be updated/,
    events: { root: [...INSTALL_EVENTS, 'prepublish', 'prepare'], member: INSTALL_EVENTS },
    // --frozen-lockfile checks only the root's dependencies, and resolves those of the members afresh.
    findUnlocked(members, lockfile) {
        const headers = lockfile.match(/^[^\s#].*(?=:\r?$)/gm) ?? [];
        const locked = new Set(headers.flatMap((line) => line.replaceAll('"', '').split(', ')));
        const names = new Set(members.map(({ manifest }) => manifest.name));
        return members
            .flatMap(({ manifest }) => Object.entries({ ...manifest.devDependencies, ...manifest.dependencies, ...manifest.optionalDependencies }))
            .filter(([name, range]) => !names.has(name) && !/^(file:|link:|\.|\/)/.test(range))
            .map(([name, range]) => `${name}@${range}`)
            .find((pattern) => !locked.has(pattern));
    },
    // `yarn run` would add these hooks, or run them out of turn.
    treeObstacle: (_, root) => eventsOf(root, ['preprepare', 'postprepare']).length > 0 || eventsOf(root, ['preinstall', 'install']).length > 1
        ? "Yarn 1 cannot run the project's scripts again in the order of an install"
        : undefined,
    storeFlag: '--cache-folder',
    findStore: async (session, flags) => [await session.ask('--silent', 'cache', 'dir', ...flags)],
    // A repeated install would skip the members' scripts.
    async runOwnScripts(session) {
        const { root, members } = session;
        const { flags = [] } = (0,index_js_namespaceObject.readJsonFile)(external_node_path_default().join(root.directory, 'node_modules/.yarn-integrity'));
        if (flags.includes('ignoreScripts'))
            return;
        const rootEvents = withoutHooks(eventsOf(root, flags.includes('production') ? INSTALL_EVENTS : this.events.root));
        const [early, late] = rootEvents[0] === 'preinstall' ? [['preinstall'], rootEvents.slice(1)] : [[], rootEvents];
        for (const event of early)
            await session.run(['run', event]);
        for (const member of inDependencyOrder(members)) {
            for (const event of withoutHooks(eventsOf(member, INSTALL_EVENTS)))
                await session.run(['run', event], member.directory);
        }
        for (const event of late)
            await session.run(['run', event]);
    },
};
const berry = {
    name: 'yarn',
    package: '@yarnpkg/cli-dist',
    compatible(lockfile) {
        const version = Number(/^__metadata:\s+version: (\d+)/m.exec(lockfile)?.[1] ?? 8);
        if (version > 6)
            return '>=4';
        return version > 4 ? '3' : '2';
    },
    frozenArgs: ['install', '--immutable'],
    staleLockfile: /YN0028/,
    events: { root: INSTALL_EVENTS, member: INSTALL_EVENTS },
    stateFiles: ['.yarn/install-state.gz'],
    treeObstacle: (settings) => /^(\ufeff?nodeLinker:\s*["']?|YARN_NODE_LINKER=)(node-modules|pnpm)\b/m.test(settings)
        ? undefined
        : "Plug'n'Play runs packages straight from the store",
    async findStore(session) {
        const store = await session.ask('config', 'get', 'cacheFolder');
        const isCommitted = isInside(store, session.root.directory) &&
            (0,external_node_fs_namespaceObject.existsSync)(store) &&
            (0,external_node_fs_namespaceObject.readdirSync)(store).some((name) => name.endsWith('.zip'));
        return isCommitted ? [] : [store];
    },
    // A repeated install would skip them all, and fetch the whole store first.
    async runOwnScripts(session) {
        if (session.installArgs.some((word) => word.endsWith('skip-build')))
            return;
        for (const member of inDependencyOrder([...session.members, session.root])) {
            for (const event of eventsOf(member, INSTALL_EVENTS))
                await session.run(['run', event], member.directory);
        }
    },
};

;// CONCATENATED MODULE: ./actions/npm-install/src/managers/index.ts






/** The usual one is first. Which of two is read depends on the manager's version, so both count. */
const LOCKFILES = {
    npm: ['package-lock.json', 'npm-shrinkwrap.json'],
    pnpm: ['pnpm-lock.yaml'],
    yarn: ['yarn.lock'],
    bun: ['bun.lock', 'bun.lockb'],
};
function isManagerName(name) {
    return typeof name === 'string' && Object.hasOwn(LOCKFILES, name);
}
function managerFor(name, directory, version, lockfile) {
    if (name !== 'yarn')
        return { npm: npm, pnpm: pnpm, bun: bun }[name];
    if (version)
        return /^\D*1(\.|$)/.test(version) ? yarnClassic : berry;
    const isBerry = lockfile ? /^__metadata:/m.test(lockfile) : (0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().join(directory, '.yarnrc.yml'));
    return isBerry ? berry : yarnClassic;
}

;// CONCATENATED MODULE: ./actions/npm-install/src/project.ts







async function readProject(folder, settings) {
    const directory = await findRoot(folder);
    const manifest = readManifest(directory);
    const declaration = declaredManager(manifest, directory);
    const name = chooseManager(directory, declaration, settings);
    const declared = declaration?.name === name ? declaration : undefined;
    const lockfiles = LOCKFILES[name].map((lock) => external_node_path_default().join(directory, lock)).filter((lock) => (0,external_node_fs_namespaceObject.existsSync)(lock));
    if (lockfiles.length === 0 && settings.useLockFile) {
        const others = lockfilesIn(directory).map(({ lock }) => lock);
        throw new index_js_namespaceObject.UserError(`${directory} has no ${LOCKFILES[name][0]}${others.length > 0 ? `, only ${others.join(' and ')}` : ''}. ` +
            `Run "${name} install" and commit the lockfile, or set "useLockFile: false".`);
    }
    // Leniently, since bun.lockb is no text.
    const lockText = lockfiles.map((file) => new TextDecoder().decode((0,external_node_fs_namespaceObject.readFileSync)(file))).join('\n');
    const manager = managerFor(name, directory, declared?.version, lockText);
    const members = await findMembers(directory, name === 'pnpm' ? 'pnpm-workspace.yaml' : 'package.json');
    return { directory, manifest, members, manager, declared, lockfiles, lockText };
}
function lockfilesIn(directory) {
    return Object.entries(LOCKFILES)
        .flatMap(([name, locks]) => locks.map((lock) => ({ name: name, lock })))
        .filter(({ lock }) => (0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().join(directory, lock)));
}
/** A member of a workspace has no lockfile of its own, and is installed from the workspace's root. */
async function findRoot(folder) {
    if (lockfilesIn(folder).length > 0)
        return folder;
    for (const above of foldersAbove(folder)) {
        if (lockfilesIn(above).length === 0)
            continue;
        if ((await findMembers(above)).some(({ directory }) => directory === folder))
            return above;
    }
    return folder;
}
function declaredManager({ packageManager, devEngines }, directory) {
    if (!packageManager) {
        // A list names alternatives.
        const allowed = [devEngines?.packageManager].flat();
        const { name, version } = lockfilesIn(directory)
            .map((lock) => allowed.find((one) => one?.name === lock.name))
            .find(Boolean) ??
            allowed[0] ??
            {};
        return isManagerName(name) ? { name, version: typeof version === 'string' ? version : undefined } : undefined;
    }
    // Corepack needs an exact version, but the setup actions of Node, pnpm and Bun do not.
    const [, name, version, hash] = (typeof packageManager === 'string' && /^\^?(\w+)(?:@([^+]+)(?:\+(.+))?)?$/.exec(packageManager)) || [];
    if (isManagerName(name) && semver_index_js_namespaceObject.semver.validRange(version ?? '*'))
        return { name, version, hash };
    throw new index_js_namespaceObject.UserError(`"packageManager" in ${external_node_path_default().join(directory, 'package.json')} is ${JSON.stringify(packageManager)}: ` +
        'expected npm, pnpm, yarn or bun with a version, such as "pnpm@10.0.0".');
}
function chooseManager(directory, declared, settings) {
    const chosen = [settings['package-manager'], settings['install-command']?.[0], declared?.name].find(isManagerName);
    if (chosen)
        return chosen;
    const locks = lockfilesIn(directory);
    if (new Set(locks.map(({ name }) => name)).size <= 1)
        return locks[0]?.name ?? 'npm';
    throw new index_js_namespaceObject.UserError(`${directory} has the lockfiles of several managers: ${locks.map(({ lock }) => lock).join(', ')}. ` +
        'Delete the ones that you do not use, or set "packageManager" in package.json or the "package-manager" input.');
}

;// CONCATENATED MODULE: ./actions/npm-install/src/main.ts




async function main(settings) {
    prepareCache(settings);
    const folders = settings['working-directory'];
    // All are read before any is installed, and members of one workspace make one project.
    const projects = new Map();
    for (const folder of folders.length > 0 ? folders : [undefined]) {
        const project = await readProject(locateProject(folder, ['package.json']), settings);
        projects.set(project.directory, project);
    }
    const outcomes = [];
    for (const project of projects.values()) {
        outcomes.push(await install(await describeInstallation(project, settings), settings));
    }
    outputs.set(report(outcomes));
}

;// CONCATENATED MODULE: ./actions/npm-install/src/index.ts



(0,index_js_namespaceObject.runAction)({ inputs: inputs, main: main });

