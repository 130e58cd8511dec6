import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__ from "../../../packages/toolkit/dist/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_pep440_index_js_f6ccc374__ from "../../../packages/vendor/dist/pep440/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__ from "../../../packages/toolkit/dist/cache.js";
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_toml_index_js_42db81dd__ from "../../../packages/vendor/dist/toml/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_tinyglobby_index_js_7fb08d3c__ from "../../../packages/vendor/dist/tinyglobby/index.js";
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
const index_js_namespaceObject = x({ ["ProcessError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.ProcessError), ["Summary"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.Summary), ["UserError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.UserError), ["addPath"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.addPath), ["anyOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.anyOf), ["cancellation"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.cancellation), ["capture"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.capture), ["defineOutputs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.defineOutputs), ["exportVariable"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.exportVariable), ["formatBytes"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.formatBytes), ["formatDuration"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.formatDuration), ["inline"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.inline), ["input"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.input), ["job"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.job), ["log"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.log), ["messageOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.messageOf), ["orUndefined"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.orUndefined), ["orWarn"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.orWarn), ["readJsonFile"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.readJsonFile), ["readTextFile"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.readTextFile), ["removeTree"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.removeTree), ["run"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.run), ["runAction"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.runAction), ["sequenceOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.sequenceOf), ["splitWords"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.splitWords) });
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
    'cache-key-files': index_js_namespaceObject.input.lines(),
};
const cacheOutputs = ['cache-hit', 'cache-result', 'cache-key', 'package-manager'];

;// CONCATENATED MODULE: external "../../../packages/vendor/dist/pep440/index.js"
var index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var index_js_y = (x) => (() => (x))
const pep440_index_js_namespaceObject = index_js_x({ ["satisfies"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_pep440_index_js_f6ccc374__.satisfies), ["validRange"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_pep440_index_js_f6ccc374__.validRange) });
;// CONCATENATED MODULE: ./actions/pip-install/src/interface.ts



function checkNames(items) {
    const names = items.flatMap((item) => item.split(/\s+/));
    if (names.every((name) => /^[a-z0-9][\w.-]*$/i.test(name)))
        return names;
    throw new Error('expected names such as test or docs, separated by commas or lines');
}
/** `2` and `2.1` stand for their newest release. */
function toSpecifier(text) {
    const specifier = /^\d+(\.\d+)?$/.test(text) ? `==${text}.*` : text.replace(/^(?=\d)/, '==');
    if ((0,pep440_index_js_namespaceObject.validRange)(specifier))
        return specifier;
    throw new Error('expected a version such as 2.1.3, or a specifier such as >=2,<3');
}
const inputs = {
    'working-directory': index_js_namespaceObject.input.string(),
    'package-manager': index_js_namespaceObject.input.choice(['auto', 'pip', 'uv', 'poetry', 'pipenv', 'pdm']).default('auto'),
    'package-manager-version': index_js_namespaceObject.input.string().map(toSpecifier),
    python: index_js_namespaceObject.input.string(),
    requirements: index_js_namespaceObject.input.lines(),
    groups: index_js_namespaceObject.input.list().map(checkNames),
    extras: index_js_namespaceObject.input.list().map(checkNames),
    'test-dependencies': index_js_namespaceObject.input.boolean().default('false'),
    args: index_js_namespaceObject.input.string().map(index_js_namespaceObject.splitWords),
    ...cacheInputs,
};
const outputs = (0,index_js_namespaceObject.defineOutputs)([...cacheOutputs, 'venv-path']);

;// CONCATENATED MODULE: external "../../../packages/toolkit/dist/cache.js"
var cache_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var cache_js_y = (x) => (() => (x))
const cache_js_namespaceObject = cache_js_x({ ["Cache"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.Cache), ["DamagedEntryError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.DamagedEntryError), ["checkCacheUrl"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.checkCacheUrl) });
;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: external "node:os"
const external_node_os_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_namespaceObject);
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
        let length = (0,external_node_fs_namespaceObject.readSync)(descriptor, chunk);
        while (length > 0) {
            hash.update(chunk.subarray(0, length));
            length = (0,external_node_fs_namespaceObject.readSync)(descriptor, chunk);
        }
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

;// CONCATENATED MODULE: ./packages/install/src/key-files.ts


/** The name and hash of each file that the patterns of `cache-key-files` match. A folder stands for all in it. */
async function describeKeyFiles(patterns) {
    const { glob } = await import('../../../packages/vendor/dist/tinyglobby/index.js');
    const portable = patterns.map((pattern) => (process.platform === 'win32' ? pattern.replaceAll('\\', '/') : pattern));
    const ignore = ['**/node_modules/**', '**/.git/**', '**/.venv/**'];
    const find = (some) => glob(some, { cwd: index_js_namespaceObject.job.workspace, absolute: true, dot: true, ignore });
    const exclusions = portable.filter((pattern) => pattern.startsWith('!'));
    const files = [];
    for (const pattern of portable.filter((one) => !exclusions.includes(one))) {
        const found = await find([pattern, ...exclusions]);
        if (found.length === 0)
            index_js_namespaceObject.log.warning(`"${pattern}" in "cache-key-files" matches no file.`);
        files.push(...found);
    }
    return describeFiles(files);
}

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
/**
 * Each part has a short hash of its own, so that two keys show what differs. The last one covers them all.
 * @param patched the parts that a patch can bring up to date. A hash of all the others then comes first
 */
function treeKeys(installation, settings, patched) {
    const parts = Object.values(installation.parts).map((part) => digest(part, 64));
    const hashes = [...parts.map((hash) => hash.slice(0, 4)), digest(parts, 20)];
    const keys = keysOf('tree', installation, settings, scopeOf(installation), hashes);
    if (!patched)
        return keys;
    const fixed = Object.entries(installation.parts).filter(([name]) => !patched.includes(name));
    const patchable = `${keys.nearest[0]}${digest(fixed, 20)}-`;
    return { key: patchable + hashes.join('.'), nearest: [patchable, ...keys.nearest], patchable };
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

;// CONCATENATED MODULE: ./packages/install/src/release-jobs.ts

const PRIVILEGED_EVENTS = ['release', 'pull_request_target', 'workflow_run'];
/** The kind of this job, if it is one that publishes or has secrets. Such jobs must not use unsigned cache entries. */
function releaseJobKind() {
    if (index_js_namespaceObject.job.eventName === 'push' && index_js_namespaceObject.job.ref.startsWith('refs/tags/'))
        return 'a tag push';
    return PRIVILEGED_EVENTS.includes(index_js_namespaceObject.job.eventName) ? `the ${index_js_namespaceObject.job.eventName} event` : undefined;
}
function release_jobs_usesCache({ cache }) {
    return cache === 'auto' ? releaseJobKind() === undefined : cache !== 'none';
}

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
        walk(root, (file, kind) => {
            if (kind.isFile())
                bytes += (0,external_node_fs_namespaceObject.lstatSync)(file, { throwIfNoEntry: false })?.size ?? 0;
        });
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
const SECRET_KEY_END = (0,index_js_namespaceObject.anyOf)(['_auth', 'token', 'password', 'secret', 'authident']);
const SEPARATOR = /["']?(?:[ \t]*[=:]|\t* )[ \t]*["']?/;
const SECRET_SETTING = (0,index_js_namespaceObject.sequenceOf)([/^.{0,300}?/, SECRET_KEY_END, SEPARATOR, /([^\s"',}]+).*$/], 'gim');
const NETRC_PASSWORD = /\bpassword\s+(\S+)/g;
const COMMENT_LINE = /^[ \t\ufeff]*[#;].*$/gm;
const VERSION_RANGE = /[~^<>=]*\d+\.\d+\.\d+(-[\w.]+)?$/;
// A variable that is not set, or what pnpm-workspace.yaml says of a package such as jsonwebtoken.
const NO_SECRET = (0,index_js_namespaceObject.sequenceOf)([/^/, (0,index_js_namespaceObject.anyOf)(['$', 'catalog:', 'workspace:', 'npm:', 'patches/', VERSION_RANGE])]);
/** The passwords and tokens in settings, lockfiles and `NAME=value` lines, in the forms that a manager might store. */
function findCredentials(settings, otherTexts = []) {
    const found = [];
    // A word that is taken for a secret is masked in the whole log, and keeps every tree that has it out of the cache.
    const active = settings.map((text) => expandVariables(text.replace(COMMENT_LINE, '')));
    for (const text of [...active, ...otherTexts.map(expandVariables)]) {
        for (const [, , login = ''] of text.matchAll(URL_LOGIN)) {
            if (!login.includes(':') && login.length < MIN_TOKEN_LENGTH)
                continue;
            // A token may be given as the user name.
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





/** What the log calls a kind of entry, where that is not its name. The name is part of the entry's cache version. */
const TITLES = { 'installed tree': 'installed packages', 'download store': 'download cache' };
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
    static async open(name, places = []) {
        const recordFile = external_node_path_default().join(index_js_namespaceObject.job.temp, `pitcrew-${name.replaceAll(' ', '-')}.json`);
        const identity = [recordFile, ...places].map((file) => external_node_path_default().relative(index_js_namespaceObject.job.workspace, file));
        return new Entries(TITLES[name] ?? name, await cache_js_namespaceObject.Cache.open(identity, { lean: true }), recordFile);
    }
    lookup(query) {
        return this.#cache.lookup(query);
    }
    /** Takes a query, or the result of a look-up. The files are put in place only if `wanted` agrees. */
    async restore(query, replace, wanted = () => true) {
        let data;
        let roots = [];
        let overwritten = new Set();
        const select = (staged) => {
            const record = readRecord(staged(this.#recordFile));
            const absolute = (root) => external_node_path_default().resolve(index_js_namespaceObject.job.workspace, root);
            const [listed, shared] = [record.roots.map(absolute), record.shared.map(absolute)];
            const missing = listed.find((root) => !(0,external_node_fs_namespaceObject.lstatSync)(staged(root), { throwIfNoEntry: false }));
            if (missing)
                throw new cache_js_namespaceObject.DamagedEntryError(`it lacks ${missing}`);
            data = record.data;
            if (!wanted(data, shared))
                return [];
            const additions = listed.filter((root) => shared.includes(root)).flatMap((root) => additionsTo(root, staged));
            overwritten = new Set(additions.filter((file) => (0,external_node_fs_namespaceObject.lstatSync)(file, { throwIfNoEntry: false })));
            roots = [...listed.filter((root) => !shared.includes(root)), ...additions];
            return roots;
        };
        const options = { select, replace };
        const outcome = await ('key' in query
            ? this.#cache.restore(query, options)
            : this.#cache.restoreFound(query, options));
        if (outcome.result === 'damaged')
            index_js_namespaceObject.log.warning(`The cache entry of the ${this.#title} is damaged: ${outcome.reason}. Going on without it.`);
        if (!('bytes' in outcome))
            return { outcome, roots: [] };
        if (roots.length > 0)
            index_js_namespaceObject.log.info(`Restored the ${this.#title} (${(0,index_js_namespaceObject.formatBytes)(outcome.bytes)}) from ${outcome.entry.key}`);
        return { outcome, data, roots: roots.filter((root) => !overwritten.has(root)) };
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
            index_js_namespaceObject.log.info(`The cache entry of the ${this.#title} was not saved: ${saved.reason}`);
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
// When the installed packages are cached too, the downloads are rarely read, so a few new ones are not worth an upload.
const GROWTH_WORTH_SAVING = 1.1;
/** Restores the nearest download cache. */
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
        index_js_namespaceObject.log.info('The nearest download cache has doubled in size, so it starts empty again.');
    return {
        key,
        result: data && !previous ? 'miss' : outcome.result,
        reason: outcome.result === 'unavailable' ? outcome.reason : undefined,
        async save(isTreeCached) {
            if (outcome.result === 'hit')
                return;
            const bytes = sizeOf(roots);
            if (bytes === 0 || (isTreeCached && previous && bytes < previous.bytes * GROWTH_WORTH_SAVING))
                return;
            const leak = findLeak({ roots }, installation.credentials);
            if (leak)
                return index_js_namespaceObject.log.warning(`The download cache is not saved, because ${leak} holds a credential.`);
            const replace = isThere && outcome.result === 'damaged';
            await entries.save(key, { roots }, { bytes, firstBytes: previous?.firstBytes ?? bytes }, replace);
        },
    };
}

;// CONCATENATED MODULE: ./packages/install/src/tree.ts





/** The cache entry of one project's installed packages. */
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
        const isCurrent = (data) => {
            if (!('note' in data))
                return false;
            outdated = this.#tree.outdated?.(data.note);
            return !outdated;
        };
        const { outcome, data, roots } = await this.#entries.restore({ key: this.#keys.key, exact: true }, true, isCurrent);
        if (outcome.result === 'unavailable')
            return { state: 'unavailable', reason: outcome.reason };
        if (!data)
            return { state: outcome.result === 'damaged' ? 'damaged' : 'absent' };
        if ('obstacle' in data)
            return { state: 'distrusted', recorded: true, ...data };
        if (outdated) {
            index_js_namespaceObject.log.info(`The cached packages are not used, because ${outdated}.`);
            return { state: 'outdated' };
        }
        const state = await this.#complete(data.note);
        if (state.state !== 'hit')
            roots.forEach(index_js_namespaceObject.removeTree);
        return state;
    }
    /** Tries the entry that the first release stored under `key`. Unless it gives true, nothing of it is left on disk. */
    async restoreFirstRelease(key, firstRelease) {
        // Its shared folders may hold what another program wrote.
        const isWanted = (data, shared) => 'note' in data && shared.length === 0;
        const { data, roots } = await this.#entries.restore({ key, exact: true }, true, isWanted);
        if (!data || !('note' in data) || roots.length === 0)
            return false;
        const problem = await firstRelease.complete(data.note);
        if (!problem)
            return true;
        index_js_namespaceObject.log.info(`The cached packages are not used, because ${problem.obstacle}.`);
        roots.forEach(index_js_namespaceObject.removeTree);
        return false;
    }
    /**
     * Restores an earlier tree and brings it up to date. Unless it gives true, nothing of that tree is left on disk.
     * @param restoreStore called first, for a manager that needs its store
     */
    async patch(earlier, restoreStore) {
        const { patching } = this.#tree;
        const { patchable } = this.#keys;
        if (!patching || !patchable || !('entry' in earlier) || !earlier.entry.key.startsWith(patchable))
            return false;
        const refuse = (reason) => {
            index_js_namespaceObject.log.info(`Doing a clean install, because ${reason}.`);
            return false;
        };
        const patch = await patching.prepare();
        if ('obstacle' in patch)
            return refuse(patch.obstacle);
        let refusal;
        const isWanted = (data) => {
            if (!('note' in data))
                return false;
            refusal = patch.refusal(data.note);
            return !refusal;
        };
        const { data, roots } = await this.#entries.restore(earlier, true, isWanted);
        if (refusal)
            return refuse(refusal);
        if (!data || !('note' in data))
            return false;
        if (patching.needsStore)
            await restoreStore();
        const problem = await patch.apply(data.note);
        if (!problem)
            return true;
        roots.forEach(index_js_namespaceObject.removeTree);
        return refuse(problem.obstacle);
    }
    /** Looks for the nearest other tree, and says what has changed since. */
    async findNearest() {
        const { key, nearest } = this.#keys;
        const found = await this.#entries.lookup({ key, restoreKeys: nearest });
        const changed = 'entry' in found ? changedParts(Object.keys(this.#installation.parts), key, found.entry.key) : [];
        const why = changed.length > 0 ? ` Changed since the nearest one: ${changed.join(', ')}.` : '';
        index_js_namespaceObject.log.info(`No exact match in the cache.${why}`);
        return found;
    }
    /** The capture, unless it holds a credential. */
    screen(capture) {
        const leak = 'roots' in capture && findLeak(capture, this.#installation.credentials);
        return leak ? { obstacle: `${leak} holds a credential` } : capture;
    }
    async save(capture, replace) {
        const { key } = this.#keys;
        if ('obstacle' in capture && capture.transient)
            return;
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
            index_js_namespaceObject.log.warning(`The cache entry of the installed packages is damaged: ${error.message}. Going on without it.`);
            return { state: 'damaged' };
        }
    }
}

;// CONCATENATED MODULE: ./packages/install/src/engine.ts







/** The first use of the cache starts a program. Called early, this lets it run while the project is looked at. */
function prepareCache(settings) {
    (0,cache_js_namespaceObject.checkCacheUrl)();
    if (release_jobs_usesCache(settings)) {
        // A failure shows again when the cache is used.
        cache_js_namespaceObject.Cache.open([]).catch(() => undefined);
    }
    else if (settings.cache === 'auto') {
        index_js_namespaceObject.log.info(`No cache is used on ${releaseJobKind()}, so that no unsigned entry reaches a release or its secrets. ` +
            'Set "cache" to tree or store to use one.');
    }
}
/** Installs one project: from its cached packages, by updating those of an earlier lockfile, or from cached downloads. */
async function install(installation, settings) {
    const started = performance.now();
    const { directory, manager, version } = installation;
    const result = await choose(installation, settings);
    return { directory, manager, version, ...result, milliseconds: performance.now() - started };
}
async function choose(installation, settings) {
    const { tree } = installation;
    if (!release_jobs_usesCache(settings)) {
        await installation.install();
        return { result: 'miss', kind: 'none', key: '' };
    }
    if (settings.cache === 'store')
        return withStore(installation, settings);
    if ('obstacle' in tree)
        return withStore(installation, settings, tree.obstacle);
    if (tree.discouraged && settings.cache === 'auto')
        return withStore(installation, settings, tree.discouraged);
    const patterns = settings['cache-key-files'] ?? [];
    if (patterns.length === 0)
        return withTree(installation, tree, settings);
    const parts = { ...installation.parts, 'cache-key-files': await describeKeyFiles(patterns) };
    return withTree({ ...installation, parts }, tree, settings);
}
/** Gives work beside the install, such as a script that installs more, a download cache of its own. */
async function withDownloads(work, settings) {
    const store = usesCache(settings) ? await startStore(work, settings) : undefined;
    await work.install();
    if (settings.save)
        await optional(() => store?.save(false));
}
function explainStore(reason, settings) {
    const say = settings.cache === 'tree' ? index_js_namespaceObject.log.warning : index_js_namespaceObject.log.info;
    say(`Caching the downloads and not the installed packages, because ${reason}.`);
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
    const keys = treeKeys(installation, settings, tree.patching?.parts);
    const entry = await TreeEntry.open(installation, tree, keys);
    const found = await entry.restore();
    if (found.state === 'hit')
        return { result: 'hit', kind: 'tree', key: keys.key };
    const hasKeyFiles = 'cache-key-files' in installation.parts;
    const firstRelease = found.state === 'absent' && !hasKeyFiles ? tree.firstRelease?.() : undefined;
    if (firstRelease) {
        const { key } = treeKeys({ ...installation, parts: firstRelease.parts }, settings);
        if (await entry.restoreFirstRelease(key, firstRelease))
            return { result: 'hit', kind: 'tree', key };
    }
    if (found.state === 'distrusted') {
        const result = await withStore(installation, settings, found.obstacle);
        // Only now is it clear that the cached packages caused the failure, and not the project.
        if (settings.save && !found.recorded)
            await entry.save(found, true);
        return result;
    }
    if (found.state === 'unavailable')
        index_js_namespaceObject.log.warning(`The cache is unavailable: ${found.reason}. Installing without it.`);
    const finishCapture = settings.save ? await optional(() => tree.watch()) : undefined;
    let restoring;
    const restoreOnce = () => {
        restoring ??= startStore(installation, settings);
        return restoring;
    };
    const isPatched = found.state === 'absent' && (await entry.patch(await entry.findNearest(), restoreOnce));
    if (!isPatched) {
        await restoreOnce();
        await installation.install();
    }
    const store = await restoring;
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
    const isPartial = isPatched || store?.result === 'hit' || store?.result === 'partial';
    const { key } = keys;
    if (found.state === 'damaged' || found.state === 'unavailable')
        return { result: found.state, kind: 'tree', key };
    return { result: isPartial ? 'partial' : 'miss', kind: 'tree', key };
}
function startStore(installation, settings) {
    return optional(() => restoreStore(installation, settings));
}
/** Work that only serves the cache must not fail the install. */
function optional(work) {
    return (0,index_js_namespaceObject.orWarn)('A part of the caching is skipped', work);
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

;// CONCATENATED MODULE: external "../../../packages/vendor/dist/toml/index.js"
var toml_index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var toml_index_js_y = (x) => (() => (x))
const toml_index_js_namespaceObject = toml_index_js_x({ ["parse"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_toml_index_js_42db81dd__.parse) });
;// CONCATENATED MODULE: ./packages/install/src/toml.ts


function readToml(file) {
    const text = (0,index_js_namespaceObject.readTextFile)(file);
    try {
        return (0,toml_index_js_namespaceObject.parse)(text);
    }
    catch (error) {
        throw new index_js_namespaceObject.UserError(`${file} is not valid TOML: ${(0,index_js_namespaceObject.messageOf)(error)}`);
    }
}
/** The value below these keys in parsed data of any shape, if there is one. */
function at(data, ...keys) {
    return keys.reduce((parent, key) => parent?.[key], data);
}

;// CONCATENATED MODULE: ./actions/pip-install/src/data.ts
// Reading a user's TOML and JSON, in which any value may have the wrong type. Such a value is read as absent.



function isTable(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date);
}
function tableAt(data, ...keys) {
    const value = at(data, ...keys);
    return isTable(value) ? value : {};
}
function listAt(data, ...keys) {
    const value = at(data, ...keys);
    return Array.isArray(value) ? value : [];
}
function textAt(data, ...keys) {
    const value = at(data, ...keys);
    return typeof value === 'string' ? value : undefined;
}
function textsAt(data, ...keys) {
    return listAt(data, ...keys).filter((item) => typeof item === 'string');
}
/** Empty if the folder has no such file. */
function readOptionalToml(folder, name = 'pyproject.toml') {
    const file = external_node_path_default().join(folder, name);
    return (0,external_node_fs_namespaceObject.existsSync)(file) ? readToml(file) : {};
}
/** Normalizes a package name as in PEP 503. Groups and extras follow the same rule. */
function normalName(name) {
    return name.toLowerCase().replace(/[-_.]+/g, '-');
}

;// CONCATENATED MODULE: ./actions/pip-install/src/declared.ts
// The groups and extras that a project declares.





const keysAt = (data, ...keys) => Object.keys(tableAt(data, ...keys));
/** @param folders the project's, and those of the workspace members that are installed with it */
function readDeclared(project, folders) {
    const { manager, lockfile, pyproject, directory } = project;
    if (manager === 'pipenv') {
        const categories = keysAt(lockfile?.data).filter((name) => !['_meta', 'default'].includes(name));
        const filled = categories.filter((name) => name !== 'develop' || keysAt(lockfile?.data, name).length > 0);
        const groups = filled.map((name) => (name === 'develop' ? 'dev' : name));
        return { groups, defaultGroups: [], extras: [], hasComputedExtras: false };
    }
    const pyprojects = folders.map((folder) => (folder === directory ? pyproject : readOptionalToml(folder)));
    const groups = [...new Set(pyprojects.flatMap((one) => groupsIn(one, project)))];
    const isComputed = !pyproject.project || textsAt(pyproject, 'project', 'dynamic').includes('optional-dependencies');
    const extras = [...pyprojects.flatMap(extrasIn), ...(isComputed ? guessExtras(directory, pyproject) : [])];
    const hasComputedExtras = isComputed && !lockfile && isInstallable(project);
    return { groups, defaultGroups: defaultGroupsOf(project, groups), extras: [...new Set(extras)], hasComputedExtras };
}
function isInstallable({ directory, pyproject }) {
    return Boolean(pyproject.project ?? pyproject['build-system']) || (0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().join(directory, 'setup.py'));
}
function groupsIn(pyproject, { manager, lockfile }) {
    const standard = keysAt(pyproject, 'dependency-groups');
    if (!lockfile)
        return standard;
    if (manager === 'pdm')
        return [...standard, ...keysAt(pyproject, 'tool', 'pdm', 'dev-dependencies')];
    const own = manager === 'poetry' ? keysAt(pyproject, 'tool', 'poetry', 'group') : [];
    return [...standard, ...own, ...(at(pyproject, 'tool', manager, 'dev-dependencies') ? ['dev'] : [])];
}
function defaultGroupsOf({ manager, lockfile, pyproject }, groups) {
    if (!lockfile)
        return [];
    if (manager === 'pdm')
        return textsAt(lockfile.data, 'metadata', 'groups');
    if (manager === 'poetry')
        return groups.filter((name) => !at(pyproject, 'tool', 'poetry', 'group', name, 'optional'));
    const chosen = at(pyproject, 'tool', 'uv', 'default-groups') ?? ['dev'];
    return chosen === 'all' ? groups : textsAt(chosen);
}
function extrasIn(pyproject) {
    return [...keysAt(pyproject, 'project', 'optional-dependencies'), ...keysAt(pyproject, 'tool', 'poetry', 'extras')];
}
/** The extras of a setuptools build, as far as they can be told without running it. */
function guessExtras(directory, pyproject) {
    const read = (name) => (0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().join(directory, name)) ? (0,index_js_namespaceObject.readTextFile)(external_node_path_default().join(directory, name)) : '';
    const section = /^\[options\.extras_require\]\n((?:(?!\[).*\n?)*)/m.exec(read('setup.cfg'))?.[1] ?? '';
    const script = read('setup.py');
    // Keys of a dictionary, and keyword arguments whose value is a list.
    const keys = script.includes('extras_require') ? script.matchAll(/["']([\w-]+)["']\s*(?::|\]\s*=)|\b(\w+)=\[/g) : [];
    return [
        ...keysAt(pyproject, 'tool', 'setuptools', 'dynamic', 'optional-dependencies'),
        ...(section.match(/^[\w.-]+(?=\s*[=:])/gm) ?? []),
        ...[...keys].map(([, quoted, keyword]) => quoted ?? keyword ?? ''),
    ];
}
/** The requirements of a dependency group (PEP 735), with those of the groups that it includes. */
function expandGroup(pyproject, name, including = []) {
    const key = keysAt(pyproject, 'dependency-groups').find((known) => normalName(known) === normalName(name));
    if (key === undefined)
        throw new index_js_namespaceObject.UserError(`pyproject.toml has no dependency group "${name}".`);
    if (including.includes(key))
        throw new index_js_namespaceObject.UserError(`The dependency group "${key}" includes itself.`);
    return listAt(pyproject, 'dependency-groups', key).flatMap((item) => {
        if (typeof item === 'string' && !item.trim().startsWith('-'))
            return item;
        const included = isTable(item) ? textAt(item, 'include-group') : undefined;
        if (!included)
            throw new index_js_namespaceObject.UserError(`The dependency group "${key}" holds something that is not a requirement.`);
        return expandGroup(pyproject, included, [...including, key]);
    });
}

;// CONCATENATED MODULE: ./actions/pip-install/src/known-options.ts
const names = (text) => text.trim().split(/\s+/);
/** Options that say where packages come from. */
const INDEX_OPTIONS = names('default-index extra-index-url index index-url');
const pip = {
    flags: names(`
    break-system-packages compile disable-pip-version-check no-cache no-cache-dir no-color no-compile no-deps no-index
    no-input no-python-version-warning no-warn-conflicts no-warn-script-location pre prefer-binary quiet
    require-hashes require-virtualenv upgrade use-pep517 verbose`),
    withValue: names(`
    cache-dir cert client-cert config-settings default-timeout extra-index-url group hash index-url keyring-provider
    no-binary only-binary progress-bar proxy resume-retries retries root-user-action timeout trusted-host
    upgrade-strategy uploaded-prior-to`),
    files: names('constraint editable find-links requirement'),
    aliases: {
        c: 'constraint',
        C: 'config-settings',
        e: 'editable',
        f: 'find-links',
        i: 'index-url',
        q: 'quiet',
        r: 'requirement',
        U: 'upgrade',
        v: 'verbose',
    },
    settings: names('exists-action version'),
};
const uv = {
    flags: names(`
    all-extras all-groups all-packages compile compile-bytecode dev exact frozen inexact locked managed-python native-tls
    no-build no-cache no-cache-dir no-config no-default-groups no-deps no-dev no-editable no-index no-install-local
    no-install-project no-install-workspace no-managed-python no-progress no-python-downloads no-sources
    no-verify-hashes offline only-dev pre quiet require-hashes strict system-certs verbose`),
    withValue: names(`
    allow-insecure-host cache-dir cert color config-setting config-settings default-index exclude-newer
    exclude-newer-package extra extra-index-url fork-strategy group hash index index-strategy index-url keyring-provider
    link-mode no-binary-package no-build-package no-extra no-group no-install-package only-binary only-group package
    prerelease python python-preference resolution torch-backend trusted-host`),
    files: pip.files,
    aliases: { ...pip.aliases, constraints: 'constraint', n: 'no-cache', p: 'python', requirements: 'requirement' },
    // The last two are variables of libuv.
    settings: names(`
    add-bounds build-backend build-constraint-dependencies cache-keys check-url concurrent-* conflicts
    constraint-dependencies default-groups dependency-groups dependency-metadata dev-dependencies environments
    exclude-dependencies http-* index-* insecure-host lock-timeout managed no-binary no-sync override-dependencies
    project-environment publish-* python-* request-timeout required-environments required-version sources tool-*
    trusted-publishing version workspace threadpool-size use-io-uring`),
};
const poetry = {
    flags: names(`
    all-extras all-groups ansi compile no-ansi no-cache no-dev no-directory no-interaction no-plugins no-root only-root
    quiet sync verbose`),
    withValue: names('extras only with without'),
    files: [],
    aliases: { E: 'extras', n: 'no-interaction', q: 'quiet', v: 'verbose' },
    settings: names(`
    cache-dir certificates-* config-dir data-dir home http-basic-* installer-* keyring-enabled pypi-token-*
    python-installation-dir repositories-* requests-* solver-* system-git-client version virtualenvs-create
    virtualenvs-in-project virtualenvs-options-always-copy virtualenvs-options-no-* virtualenvs-path
    virtualenvs-prefer-active-python virtualenvs-prompt virtualenvs-use-poetry-python warnings-*`),
};
const pipenv = {
    flags: names('clear deploy dev ignore-pipfile pre quiet verbose'),
    withValue: names('categories pypi-mirror python'),
    files: [],
    aliases: { d: 'dev', q: 'quiet', v: 'verbose' },
    settings: names(`
    cache-dir colorblind custom-venv-name default-python-version dont-load-env dont-use-asdf dont-use-pyenv hide-emojis
    ignore-virtualenvs install-timeout max-retries no-inherit nospin requests-timeout timeout venv-in-project verbosity
    version yes`),
};
const pdm = {
    flags: names('check dev fail-fast frozen-lockfile no-default no-editable no-lock no-self prod production quiet verbose'),
    withValue: names('group with without'),
    files: [],
    aliases: { d: 'dev', G: 'group', q: 'quiet', v: 'verbose', x: 'fail-fast' },
    settings: names(`
    cache-dir check-update ignore-saved-python install-parallel log-dir non-interactive publish-* pypi-* python-use-*
    repository-* request-timeout strategy-* theme-* use-venv venv-* version`),
};
const KNOWN_OPTIONS = {
    pip,
    uv,
    poetry,
    pipenv,
    pdm,
    // Poetry, Pipenv and PDM make their environments with it.
    virtualenv: {
        flags: [],
        withValue: [],
        files: [],
        aliases: {},
        settings: names('no-periodic-update override-app-data'),
    },
};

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
/** The parent folders, nearest first, up to the workspace. */
function foldersAbove(folder) {
    const parent = external_node_path_default().dirname(folder);
    return parent !== folder && isInside(parent, index_js_namespaceObject.job.workspace) ? [parent, ...foldersAbove(parent)] : [];
}

;// CONCATENATED MODULE: external "../../../packages/vendor/dist/tinyglobby/index.js"
var tinyglobby_index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var tinyglobby_index_js_y = (x) => (() => (x))
const tinyglobby_index_js_namespaceObject = tinyglobby_index_js_x({ ["globSync"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_tinyglobby_index_js_7fb08d3c__.globSync), ["isDynamicPattern"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_tinyglobby_index_js_7fb08d3c__.isDynamicPattern) });
;// CONCATENATED MODULE: ./actions/pip-install/src/locate.ts
// Finding a project's folder and its requirements files.





const MARKERS = ['requirements.txt', 'pyproject.toml', 'Pipfile', 'setup.py'];
/** These also make a folder a project, but not ahead of a folder that has one of the markers. */
const OTHER_FILES = ['requirements/*.txt', 'requirements[-_.]*.txt', '*[-_.]requirements.txt', 'pylock.toml'];
/** Folders whose requirements are not those of the project itself. */
const SIDE_FOLDERS = [
    'benchmarks',
    'ci',
    'demo',
    'doc',
    'docs',
    'documentation',
    'example',
    'examples',
    'samples',
    'scripts',
    'test',
    'tests',
    'tools',
];
const locate_SEARCH_DEPTH = 4;
function isSideFolder(folder) {
    const names = external_node_path_default().relative(index_js_namespaceObject.job.workspace, folder).split((external_node_path_default()).sep);
    return names.some((name) => SIDE_FOLDERS.includes(name.toLowerCase()));
}
function findProjectFolder({ 'working-directory': given, requirements }) {
    if (given !== undefined || requirements.length > 0)
        return index_js_namespaceObject.job.workingDirectory(given);
    const marked = (0,index_js_namespaceObject.orUndefined)(() => locateProject(undefined, MARKERS));
    if (marked && !isSideFolder(marked))
        return marked;
    const patterns = OTHER_FILES.map((pattern) => `**/${pattern}`);
    const files = (0,tinyglobby_index_js_namespaceObject.globSync)(patterns, { cwd: index_js_namespaceObject.job.workspace, deep: locate_SEARCH_DEPTH, ignore: ['**/node_modules'] });
    const found = files.map((file) => external_node_path_default().resolve(index_js_namespaceObject.job.workspace, external_node_path_default().posix.dirname(file).replace(/(^|\/)requirements$/, '')));
    const folders = new Set(found.filter((folder) => !isSideFolder(folder)));
    if (folders.has(external_node_path_default().resolve(index_js_namespaceObject.job.workspace)))
        return index_js_namespaceObject.job.workspace;
    const [only] = folders;
    // Without exactly one such folder, `locateProject` throws the error.
    return only && folders.size === 1 ? only : locateProject(undefined, MARKERS);
}
/** The requirements files of a project, relative to it. */
function findRequirementFiles(directory) {
    const patterns = ['requirements.txt', ...OTHER_FILES, '{test,tests}/requirements*.txt'];
    return (0,tinyglobby_index_js_namespaceObject.globSync)(patterns, { cwd: directory })
        .filter((file) => file.endsWith('.txt'))
        .sort();
}
/** The files that the input `requirements` names, in its order. A line that starts with `!` takes some out. */
function expandRequirements(lines, directory) {
    const ignore = lines.filter((line) => line.startsWith('!')).map((line) => line.slice(1));
    const files = lines.flatMap((line) => {
        if ((0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().resolve(directory, line)))
            return line;
        if (line.startsWith('!'))
            return [];
        const options = { cwd: directory, ignore: [...ignore, '**/node_modules'], expandDirectories: false };
        const matches = (0,tinyglobby_index_js_namespaceObject.isDynamicPattern)(line) ? (0,tinyglobby_index_js_namespaceObject.globSync)(line, options).sort() : [];
        if (matches.length > 0)
            return matches;
        throw new index_js_namespaceObject.UserError(`Input "requirements" names "${line}": there is no such file in ${directory}.`);
    });
    if (lines.length > 0 && files.length === 0)
        throw new index_js_namespaceObject.UserError('Input "requirements" only takes files out.');
    return [...new Set(files)];
}

;// CONCATENATED MODULE: ./actions/pip-install/src/lockfile.ts





const LOCKFILES = { uv: 'uv.lock', poetry: 'poetry.lock', pipenv: 'Pipfile.lock', pdm: 'pdm.lock' };
// Where each format has the path of a local package: uv, pylock.toml, and then Pipenv and PDM.
const PATH_FIELDS = [
    'source.editable',
    'source.directory',
    'source.virtual',
    'source.path',
    'directory.path',
    'archive.path',
    'sdist.path',
    'path',
    'file',
];
/** PEP 751's names: `pylock.toml` and `pylock.<name>.toml`. */
function isPylock(file) {
    return /^pylock(\.[^.]+)?\.toml$/.test(external_node_path_default().basename(file));
}
function readLockfile(file) {
    const isPipenv = external_node_path_default().basename(file) === LOCKFILES.pipenv;
    const data = isPipenv ? (0,index_js_namespaceObject.readJsonFile)(file) : readToml(file);
    const entries = isPipenv ? pipenvEntries(data) : [...listAt(data, 'package'), ...listAt(data, 'packages')];
    const packages = entries.map((entry) => {
        const local = localPathOf(entry);
        return { name: normalName(textAt(entry, 'name') ?? ''), local: local && external_node_path_default().resolve(file, '..', local) };
    });
    return { file, text: (0,index_js_namespaceObject.readTextFile)(file), data, packages };
}
function pipenvEntries(data) {
    return Object.keys(tableAt(data))
        .filter((category) => category !== '_meta')
        .flatMap((category) => Object.keys(tableAt(data, category)).map((name) => ({ ...tableAt(data, category, name), name })));
}
function localPathOf(entry) {
    const isLocalInPoetry = ['directory', 'file'].includes(textAt(entry, 'source', 'type') ?? '');
    const fields = isLocalInPoetry ? ['source.url'] : PATH_FIELDS;
    return fields.map((field) => textAt(entry, ...field.split('.'))).find(Boolean);
}
/** The folders of a uv workspace's members. */
function membersOf({ data, packages }) {
    const members = textsAt(data, 'manifest', 'members');
    return packages.flatMap(({ name, local }) => (local && members.includes(name) ? local : []));
}
/** Whether packages come from a folder of archives, whose content can change under the same lockfile. */
function usesLocalIndex({ data }) {
    const registries = listAt(data, 'package').map((entry) => textAt(entry, 'source', 'registry') ?? 'https:');
    const wheels = listAt(data, 'packages').flatMap((entry) => listAt(entry, 'wheels'));
    return registries.some((url) => !/^https?:/.test(url)) || wheels.some((wheel) => at(wheel, 'path'));
}
/** The uv.lock further up that has this folder as a member of its workspace. */
function findWorkspaceLock(directory) {
    return foldersAbove(directory)
        .map((above) => external_node_path_default().join(above, LOCKFILES.uv))
        .filter((file) => (0,external_node_fs_namespaceObject.existsSync)(file))
        .map(readLockfile)
        .find((lockfile) => membersOf(lockfile).includes(directory));
}

;// CONCATENATED MODULE: ./actions/pip-install/src/options.ts
/** Reads `--name value`, `--name=value`, `-n value`, `-nvalue` and `-vv`. */
function parseOptions(words, known) {
    const options = [];
    const rest = [...words];
    for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
        const match = /^--([^=]+)(?:=(.*))?$/s.exec(word) ?? /^-([^-])(.+)?$/s.exec(word);
        if (!match) {
            options.push({ name: '', value: word, isKnown: true, words: [word] });
            continue;
        }
        const [, spelling = '', attached] = match;
        const name = Object.hasOwn(known.aliases, spelling) ? known.aliases[spelling] : spelling;
        if (known.withValue.includes(name) || known.files.includes(name)) {
            const next = attached === undefined ? rest.splice(0, 1) : [];
            options.push({ name, value: attached ?? next[0], isKnown: true, words: [word, ...next] });
        }
        else {
            const isAlone = !attached?.replaceAll(spelling, '');
            options.push({ name, isKnown: isAlone && known.flags.includes(name), words: [word] });
        }
    }
    return options;
}
function valuesOf(options, name) {
    return options.flatMap((option) => (option.name === name ? (option.value ?? []) : []));
}

;// CONCATENATED MODULE: external "node:buffer"
const external_node_buffer_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");
;// CONCATENATED MODULE: external "node:url"
const external_node_url_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:url");
;// CONCATENATED MODULE: ./actions/pip-install/src/requirements.ts










const ARCHIVE = /\.(whl|zip|tgz|tar(\.\w+)?)$/;
/** uv also takes these for requirements files. */
const PROJECT_FILES = ['pyproject.toml', 'setup.py', 'setup.cfg'];
const NAME_AND_EXTRAS = /^([a-z0-9][\w.-]*)\s*(?:\[[^\]]*\])?/;
const EXACT_VERSION = /===?\s*[^\s*,;]+(?:$|[\s,;)])/;
const URL_WITH_HASH = /@\s*\S+#sha256=/;
const PIN = (0,index_js_namespaceObject.sequenceOf)([NAME_AND_EXTRAS, /\s*\(?\s*/, (0,index_js_namespaceObject.anyOf)([EXACT_VERSION, URL_WITH_HASH])], 'i');
function logicalLines(text) {
    return text
        .replace(/^[ \t]*#.*$/gm, '')
        .replaceAll('\\\n', '')
        .split('\n')
        .map((line) => expandVariables(line.replace(/\s#.*/, '')).trim().replace(/\s+/g, ' '))
        .filter(Boolean);
}
/** @param directory where pip runs: paths to packages start there, and those to other files at the file naming them */
function readRequirements(args, directory, manager = 'pip') {
    const found = {
        lines: [],
        files: [],
        lockfiles: [],
        options: [],
        named: new Set(),
        pinned: new Set(),
        local: [],
        links: [],
        remote: false,
        hasHashes: false,
    };
    function readRequirement(text) {
        found.named.add(normalName(/^[\w.-]*/.exec(text)?.[0] ?? ''));
        found.hasHashes ||= /\s--hash[=\s]/.test(text);
        const pin = PIN.exec(text)?.[1];
        if (pin)
            found.pinned.add(normalName(pin));
        const local = localPath(text);
        if (local)
            found.local.push(external_node_path_default().resolve(directory, local));
    }
    function readPylock(file) {
        const lockfile = readLockfile(file);
        found.lockfiles.push(lockfile);
        found.lines.push(lockfile.text);
        for (const { name, local } of lockfile.packages) {
            found.pinned.add(name);
            if (local)
                found.local.push(local);
        }
    }
    function readFile(name, from) {
        if (/^https?:/i.test(name)) {
            found.remote = true;
            return;
        }
        const file = external_node_path_default().resolve(from, fromFileUrl(name));
        if (found.files.includes(file))
            return;
        found.files.push(file);
        if (isPylock(file))
            return readPylock(file);
        if (PROJECT_FILES.includes(external_node_path_default().basename(file))) {
            found.local.push(external_node_path_default().dirname(file));
            return;
        }
        for (const line of logicalLines(readRequirementsText(file))) {
            found.lines.push(line);
            if (line.startsWith('-'))
                readWords(splitOptions(line, file), external_node_path_default().dirname(file));
            else
                readRequirement(line);
        }
    }
    function readWords(words, from) {
        for (const option of parseOptions(words, KNOWN_OPTIONS[manager])) {
            found.options.push(option);
            const { name, value } = option;
            if (!value)
                continue;
            if (name === 'requirement' || name === 'constraint')
                readFile(value, from);
            if (name === 'find-links')
                found.links.push(...[from, directory].map((start) => external_node_path_default().resolve(start, fromFileUrl(value))));
            if (name === 'editable')
                readRequirement(/^[\w+]+:/.test(value) || external_node_path_default().isAbsolute(value) ? value : `./${value}`);
            if (name === '')
                readRequirement(value);
        }
    }
    readWords(args, directory);
    return found;
}
function splitOptions(line, file) {
    try {
        return (0,index_js_namespaceObject.splitWords)(line);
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
    const bytes = (0,index_js_namespaceObject.orUndefined)(() => (0,external_node_fs_namespaceObject.readFileSync)(file)) ?? Buffer.alloc(0);
    if (bytes.subarray(0, 2).includes(0)) {
        throw new index_js_namespaceObject.UserError(`${file} is UTF-16 without a byte-order mark, which pip cannot read. Save it as UTF-8.`);
    }
    // As in a Python script, a comment in the first two lines can declare the encoding.
    const declared = /^(?:.*\r?\n)??#.*?coding[:=]\s*([-\w.]+)/.exec(bytes.toString('latin1', 0, 1024))?.[1];
    if (!declared || (0,external_node_buffer_namespaceObject.isUtf8)(bytes) || /^utf[-_]?8/i.test(declared))
        return (0,index_js_namespaceObject.readTextFile)(file);
    // Python knows more names than Node does. Latin-1 keeps all that is ASCII, and tells any two files apart.
    const decoder = (0,index_js_namespaceObject.orUndefined)(() => new TextDecoder(declared.replaceAll('_', '-'))) ?? new TextDecoder('latin1');
    return decoder.decode(bytes).replace(/\r\n?/g, '\n');
}

;// CONCATENATED MODULE: ./actions/pip-install/src/commands.ts
// The arguments with which each manager installs a selection.











/** Of several files in `requirements/`, the one with what the project needs to run. */
const BASE_FILES = ['base', 'main', 'common', 'default', 'prod', 'production', 'requirements'];
const each = (option, values) => values.flatMap((value) => [option, value]);
/** The arguments of each call of the manager's install command. Only `pip install` is ever called twice. */
function installArguments(project, selection, settings) {
    const { args = [] } = settings;
    return project.lockfile
        ? [[...lockedFlags(project, selection, args), ...args]]
        : pipCalls(project, selection, settings);
}
function lockedFlags({ manager, lockfile }, { groups, extras, allMembers }, args) {
    const unless = (flag, flags) => (args.includes(flag) ? [] : flags);
    if (manager === 'pipenv') {
        if (groups.every((name) => name === 'dev'))
            return groups.flatMap(() => unless('--dev', ['--dev']));
        return ['--categories', ['packages', ...groups.map((name) => (name === 'dev' ? 'dev-packages' : name))].join(' ')];
    }
    if (manager === 'pdm') {
        // Naming one group would leave out the others that PDM installs by default.
        const named = [...groups, ...extras];
        return named.length > 0
            ? each('--group', [...new Set([...textsAt(lockfile?.data, 'metadata', 'groups'), ...named])])
            : [];
    }
    const isPoetry = manager === 'poetry';
    return [
        ...(allMembers && !args.includes('--package') ? unless('--all-packages', ['--all-packages']) : []),
        ...unless('--all-groups', each(isPoetry ? '--with' : '--group', groups)),
        ...unless('--all-extras', each(isPoetry ? '--extras' : '--extra', extras)),
    ];
}
function pipCalls(project, selection, settings) {
    const { directory, manager } = project;
    const { args = [] } = settings;
    const base = baseFiles(project, selection, settings);
    const pylock = base.find(isPylock);
    const files = [...new Set([...base, ...selection.files])];
    // What a pylock.toml has locked is taken from there.
    const lock = pylock && manager === 'uv' ? readToml(external_node_path_default().resolve(directory, pylock)) : {};
    const split = (names, field) => {
        const isLocked = (name) => textsAt(lock, field).includes(normalName(name));
        return [names.filter(isLocked), names.filter((name) => !isLocked(name))];
    };
    const [lockedGroups, groups] = split(selection.groups, 'dependency-groups');
    const [lockedExtras, extras] = split(selection.extras, 'extras');
    const { local, hasHashes } = readRequirements(each('-r', pylock ? base : files), directory, manager);
    const wantsProject = (base.length === 0 && isInstallable(project)) ||
        (isLibrary(project) && (settings['test-dependencies'] || (pylock && settings.requirements.length === 0)));
    const needsProject = extras.length > 0 || (wantsProject && !local.includes(directory));
    const own = [
        ...(needsProject ? ['-e', extras.length > 0 ? `.[${extras.join(',')}]` : '.'] : []),
        ...each('--group', groups),
    ];
    const finish = (words) => (manager === 'pip' ? withoutGroups(words, directory) : words);
    if (pylock) {
        const locked = [...each('-r', base), ...each('--group', lockedGroups), ...each('--extra', lockedExtras)];
        const rest = [...each('-r', selection.files), ...own];
        const given = parseOptions(args, KNOWN_OPTIONS[manager]);
        const options = given.filter(({ name }) => !SELECTING.includes(name)).flatMap(({ words }) => words);
        const hasMore = rest.length > 0 || options.length < args.length;
        return [[...locked, ...options], ...(hasMore ? [finish([...rest, ...args])] : [])];
    }
    // With hashes, pip refuses any requirement that has none.
    if (hasHashes && own.length > 0) {
        return [
            finish([...each('-r', files), ...args]),
            finish([...own, ...args.filter((word) => word !== '--require-hashes')]),
        ];
    }
    return [finish([...each('-r', files), ...own, ...args])];
}
/** Arguments that add packages, which uv takes beside no pylock.toml. */
const SELECTING = ['', 'constraint', 'editable', 'group', 'requirement'];
/** Whether tests are likely to import the project as an installed package. */
function isLibrary({ directory, pyproject }) {
    const isApplication = at(pyproject, 'tool', 'poetry', 'package-mode') === false || at(pyproject, 'tool', 'uv', 'package') === false;
    return !isApplication && (Boolean(pyproject['build-system']) || (0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().join(directory, 'setup.py')));
}
/** The files with the project's own dependencies. There are none if those come from installing the project. */
function baseFiles(project, selection, { args = [] }) {
    const { directory, files } = project;
    if (files.length > 0)
        return files;
    const found = findRequirementFiles(directory);
    if (found.includes('requirements.txt'))
        return ['requirements.txt'];
    if (isInstallable(project))
        return [];
    const base = BASE_FILES.map((name) => `requirements/${name}.txt`).find((file) => found.includes(file));
    if (base)
        return [base];
    if (found.length === 1)
        return found;
    if (selection.files.length > 0 || selection.groups.length > 0 || args.some((word) => word.startsWith('--group')))
        return [];
    const others = found.length > 0 ? ` It has ${found.join(', ')}.` : '';
    throw new index_js_namespaceObject.UserError(`${directory} has neither a requirements.txt nor a project to install.${others} Name the files with "requirements".`);
}
/** Puts each group's requirements in place of `--group`, which pip has only from 25.1. */
function withoutGroups(words, directory) {
    return parseOptions(words, KNOWN_OPTIONS.pip).flatMap((option) => {
        const [group] = valuesOf([option], 'group');
        if (group === undefined)
            return option.words;
        const [, file = 'pyproject.toml', name = ''] = /^(?:(.*):)?(.*)$/s.exec(group) ?? [];
        return expandGroup(readOptionalToml(external_node_path_default().resolve(directory, file, '..')), name);
    });
}

;// CONCATENATED MODULE: ./actions/pip-install/src/distributions.ts




function listDistributions(sitePackages) {
    return (0,external_node_fs_namespaceObject.readdirSync)(sitePackages).flatMap((entry) => {
        const [, name, kind] = /^(.+?)(?:-[^-]+)?\.(dist-info|egg-info|egg-link)$/.exec(entry) ?? [];
        const folder = external_node_path_default().join(sitePackages, entry);
        if (!name)
            return [];
        if (kind === 'dist-info')
            return [{ name: normalName(name), folder, ...originOf(folder) }];
        // Its name continues with the Python version.
        return [{ name: normalName(entry.split(/-|\.egg/)[0] ?? ''), folder, origin: 'legacy' }];
    });
}
function originOf(folder) {
    const file = external_node_path_default().join(folder, 'direct_url.json');
    if (!(0,external_node_fs_namespaceObject.existsSync)(file))
        return { origin: 'other' };
    const { url, subdirectory = '', dir_info: directory, vcs_info: vcs, } = JSON.parse((0,external_node_fs_namespaceObject.readFileSync)(file, 'utf8'));
    if (directory)
        return { origin: 'folder', source: external_node_path_default().join((0,external_node_url_namespaceObject.fileURLToPath)(url), subdirectory) };
    const isFixed = vcs ? vcs.commit_id === vcs.requested_revision : url.startsWith('file:');
    return { origin: isFixed ? 'fixed' : 'other' };
}
/** What a distribution's metadata says that it depends on. */
function dependenciesOf({ folder }) {
    const [headers = ''] = (0,external_node_fs_namespaceObject.readFileSync)(external_node_path_default().join(folder, 'METADATA'), 'utf8').split(/\r?\n\r?\n/, 1);
    return (headers.match(/^Requires-Dist:.*/gm) ?? []).sort();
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

;// CONCATENATED MODULE: external "../../../packages/vendor/dist/io/index.js"
var io_index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var io_index_js_y = (x) => (() => (x))
const io_index_js_namespaceObject = io_index_js_x({ ["which"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_io_index_js_b7c053e1__.which) });
;// CONCATENATED MODULE: ./actions/pip-install/src/python.ts





const DESCRIBE = `
import json, os, platform, sys, sysconfig
try:
    import ensurepip
    pip = ensurepip.version()
except Exception:
    pip = ""
name, release = sys.implementation.name, platform.python_version().rstrip("+")
threads = "t" if sysconfig.get_config_var("Py_GIL_DISABLED") else ""
print(json.dumps({
    "version": sys.version,
    "release": release,
    "title": "%s %s%s" % ("Python" if name == "cpython" else name, release, threads),
    "uvRequest": "%s@%d.%d%s" % (name, sys.version_info[0], sys.version_info[1], threads),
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
/** The interpreter that the input `python` names. */
async function namedInterpreter(python) {
    try {
        return await describeInterpreter(python, index_js_namespaceObject.job.workspace);
    }
    catch (error) {
        index_js_namespaceObject.cancellation.throwIfAborted();
        const reason = (0,index_js_namespaceObject.messageOf)(error).replace(/\.$/, '');
        throw new index_js_namespaceObject.UserError(`Input "python" is "${python}": expected the path or name of a Python 3 program (${reason}).`);
    }
}
/** A Python of the machine that satisfies the specifier: one of the runner's tool cache, or one on PATH. */
async function findOtherInterpreter(specifier, cwd) {
    const toolCache = process.env.RUNNER_TOOL_CACHE ?? '';
    const cached = toolCache ? (0,external_node_fs_namespaceObject.globSync)('Python/3.*/*/{bin/python3,python.exe}', { cwd: toolCache }).sort() : [];
    const folders = (process.env.PATH ?? '').split((external_node_path_default()).delimiter);
    const onPath = await Promise.all(folders.map((folder) => (0,io_index_js_namespaceObject.which)(external_node_path_default().resolve(folder, 'python3'))));
    for (const python of [...cached.map((file) => external_node_path_default().join(toolCache, file)), ...onPath.filter(Boolean)]) {
        const found = await describeInterpreter(python, cwd).catch(() => index_js_namespaceObject.cancellation.throwIfAborted());
        // Debian's Python makes no environment without a further package.
        if (found?.pip && (0,pep440_index_js_namespaceObject.satisfies)(found.release, specifier))
            return found;
    }
    return undefined;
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
    #interpreter;
    #installer;
    #requirements;
    #started = Date.now();
    constructor(installer, requirements) {
        this.#installer = installer;
        this.#requirements = requirements;
    }
    async install() {
        this.#interpreter = undefined;
        this.folder = await this.#installer.install();
    }
    /** The Python that the packages were installed for. */
    async interpreter() {
        const { folder } = this;
        if (!isVirtualEnvironment(folder))
            return this.#installer.manager.interpreter;
        this.#interpreter ??= await describeInterpreter(programIn(folder, 'python'), folder);
        return this.#interpreter;
    }
    watch() {
        return () => this.#capture();
    }
    outdated({ unpinned, hasOwnPackages, own }) {
        if (hasOwnPackages && !own)
            return "it does not record how the project's own packages were installed";
        const isOld = unpinned && Date.now() - unpinned.resolvedAt > UNPINNED_LIFE_MS;
        return isOld ? `${unpinned.name} is not pinned and was resolved more than a day ago` : undefined;
    }
    async complete({ folder, interpreter, own }) {
        this.folder = folder;
        try {
            if (!isVirtualEnvironment(folder))
                throw new Error('it has no pyvenv.cfg');
            const { version, executable } = await this.interpreter();
            if (version !== interpreter.version || executable !== interpreter.executable) {
                throw new Error('its Python has changed');
            }
        }
        catch (error) {
            index_js_namespaceObject.cancellation.throwIfAborted();
            throw new cache_js_namespaceObject.DamagedEntryError(`the environment does not work (${(0,index_js_namespaceObject.messageOf)(error)})`);
        }
        if (!own && !this.#installer.manager.alwaysRuns)
            return;
        if (own)
            index_js_namespaceObject.log.info("Installing the project's own packages");
        await this.#installer.installOwn(folder, own?.packages ?? []).catch((error) => {
            throw error instanceof index_js_namespaceObject.ProcessError
                ? new cache_js_namespaceObject.DamagedEntryError("the project's own packages do not install into it")
                : error;
        });
        // A build can take its dependencies from any file, and the install has removed none.
        if (own && describeOwn(await this.#distributions())?.dependencies !== own.dependencies) {
            throw new cache_js_namespaceObject.DamagedEntryError("the dependencies of the project's own packages have changed");
        }
    }
    async #sites() {
        return (await this.interpreter()).sitePackages.filter((site) => (0,external_node_fs_namespaceObject.existsSync)(site));
    }
    async #distributions() {
        return (await this.#sites()).flatMap(listDistributions);
    }
    async #capture() {
        const { folder } = this;
        if (!isVirtualEnvironment(folder))
            return { obstacle: 'the packages are not in a virtual environment' };
        const doubt = this.#installer.manager.doubt?.();
        if (doubt)
            return { obstacle: doubt };
        // File times are coarser than the clock.
        if ((0,external_node_fs_namespaceObject.statSync)(external_node_path_default().join(folder, 'pyvenv.cfg')).ctimeMs < this.#started - 1000)
            return alreadyThere(folder);
        const { version, executable } = await this.interpreter();
        const link = (await this.#sites()).map((site) => findOutwardLink(site, folder)).find(Boolean);
        if (link)
            return { obstacle: `${link} links to something outside the environment` };
        const distributions = await this.#distributions();
        const legacy = distributions.find(({ origin }) => origin === 'legacy');
        // Without a folder among the requirements it came from an index, and cannot be one of the project's own.
        if (legacy && this.#requirements?.local.length !== 0) {
            return { obstacle: `${legacy.name} was installed by running setup.py, which leaves no record of its origin` };
        }
        const own = describeOwn(distributions);
        if (own)
            await this.#installer.saveBuildRequirements(own.packages);
        const ownFiles = filesOf(distributions.filter(({ origin }) => origin === 'folder'));
        const name = this.#findUnpinned(distributions);
        if (name)
            index_js_namespaceObject.log.info(`Since ${name} is not pinned, this environment is reused for a day at most.`);
        return {
            roots: [folder],
            exclude: own ? (file) => ownFiles.has(file) : undefined,
            note: {
                folder,
                interpreter: { version, executable },
                hasOwnPackages: own !== undefined,
                own,
                unpinned: name ? { name, resolvedAt: Date.now() } : undefined,
            },
        };
    }
    /** Judged by what was installed, since a pinned package can bring in one that is not. */
    #findUnpinned(distributions) {
        if (!this.#requirements)
            return undefined;
        const { pinned, named, remote } = this.#requirements;
        if (remote)
            return 'a file that is included by URL';
        const isFixed = (name) => pinned.has(name) || (SEEDED.includes(name) && !named.has(name));
        return distributions.find(({ name, origin }) => ['legacy', 'other'].includes(origin) && !isFixed(name))?.name;
    }
}
function describeOwn(distributions) {
    const own = distributions.filter(({ origin }) => origin === 'folder').sort((a, b) => a.name.localeCompare(b.name));
    if (own.length === 0)
        return undefined;
    return {
        packages: own.map(({ name, source = '' }) => ({ name, source })),
        dependencies: digest(own.map(dependenciesOf)),
    };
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

;// CONCATENATED MODULE: ./actions/pip-install/src/build-requirements.ts
// What the project's own packages need to be built. With it in the cache, a hit builds them without the network.




/** What a back end asks for only once it runs, by the start of its name. One too many does no harm. */
const ASKED_LATER = { hatchling: 'editables', pdm: 'editables', setuptools: 'wheel' };
class BuildRequirements {
    folder = external_node_path_default().join(index_js_namespaceObject.job.temp, 'pitcrew-build-requirements');
    /** One list for each package, without repeats. */
    lists;
    #context;
    #key;
    constructor(packageFolders, context) {
        const lists = packageFolders.map(requirementsOf).filter((list) => list.length > 0);
        this.lists = [...new Map(lists.map((list) => [list.join(), list])).values()];
        this.#context = context;
        // They are seldom pinned, and a clean install takes the newest.
        const day = new Date(Date.now()).toISOString().slice(0, 10);
        const { manager, settings, identity } = context;
        const scope = [describeSystem(), identity, this.lists];
        this.#key = keysOf('build', { ecosystem: 'pip', manager }, settings, scope, [digest([scope, day])]).key;
    }
    /** Gives whether today's entry is now in the folder. */
    async restore() {
        const restored = await (await this.#entries()).restore({ key: this.#key, exact: true }, true);
        return restored.outcome.result === 'hit';
    }
    /** Makes today's entry with `download`, unless there is one. */
    async save(download) {
        const { settings, credentials } = this.#context;
        if (!settings.save)
            return;
        const entries = await this.#entries();
        const { result } = await entries.lookup({ key: this.#key, exact: true });
        if (result !== 'miss')
            return;
        await (0,index_js_namespaceObject.orWarn)("The build's requirements are not cached", async () => {
            await download();
            const contents = { roots: [this.folder] };
            if (findLeak(contents, credentials))
                index_js_namespaceObject.log.info("The build's requirements hold a credential, and are not cached.");
            else
                await entries.save(this.#key, contents, null, false);
        });
        (0,index_js_namespaceObject.removeTree)(this.folder);
    }
    #entries() {
        return Entries.open('build requirements', [this.folder]);
    }
}
function requirementsOf(folder) {
    const system = readOptionalToml(folder)['build-system'];
    const requires = system ? textsAt(system, 'requires') : ['setuptools>=40.8.0'];
    const backend = textAt(system, 'build-backend') ?? 'setuptools';
    return [
        ...requires,
        ...Object.entries(ASKED_LATER).flatMap(([start, name]) => (backend.startsWith(start) ? name : [])),
    ];
}

;// CONCATENATED MODULE: external "node:util"
const external_node_util_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");
;// CONCATENATED MODULE: ./actions/pip-install/src/failure.ts



const MAX_LINES = 12;
/** How pip, uv, Pipenv and PDM start an error. Poetry has no mark. */
const ERROR_START = /^\s*(error\b|×|\[?\w+(Error|Exception)\b)/i;
const NOISE_STARTS = ['[notice]', 'note: This', 'hint: See above', '╰─> See above', /╰─> \[\d+ lines/];
const NOISE = (0,index_js_namespaceObject.sequenceOf)([/^\s*/, (0,index_js_namespaceObject.anyOf)([...NOISE_STARTS, /$/])]);
/** A failed install in the installer's own words. */
function explainFailure({ manager, lockfile, root }, result, staleLockfile) {
    if (lockfile && staleLockfile?.test(result.stdout + result.stderr)) {
        return new index_js_namespaceObject.UserError(`${external_node_path_default().basename(lockfile.file)} in ${root} does not match the project. Run "${manager} lock" and commit the lockfile.`);
    }
    return new index_js_namespaceObject.UserError(`${manager} could not install the project:\n${reasonIn(result)}`);
}
function reasonIn({ stdout, stderr, exitCode, signal }) {
    const linesOf = (text) => (0,external_node_util_namespaceObject.stripVTControlCharacters)(text)
        .split(/\r?\n/)
        .filter((line) => !NOISE.test(line));
    const errors = linesOf(stderr);
    const start = errors.findIndex((line) => ERROR_START.test(line));
    // Poetry reports a package that fails on standard output.
    const lines = start === -1 ? [...linesOf(stdout), ...errors].slice(-MAX_LINES) : errors.slice(start);
    // pip explains a conflict there too.
    const conflict = /^The conflict is caused by:\n( .*\n)+/m.exec(stdout.replaceAll('\r', ''))?.[0].trimEnd();
    const shown = lines.length > MAX_LINES ? [...lines.slice(0, 2), '…', ...lines.slice(2 - MAX_LINES)] : lines;
    return ([...shown, ...(conflict ? [conflict] : [])].join('\n') || `It ended with ${signal ?? `exit code ${exitCode}`}.`);
}

;// CONCATENATED MODULE: ./actions/pip-install/src/installer.ts







/** Runs the manager's install: into a new environment, or into a restored one that lacks the project's own packages. */
class Installer {
    manager;
    #context;
    #settings;
    /** @param settings the lines of the managers' settings that may go into a key */
    constructor(manager, context, settings) {
        this.manager = manager;
        this.#context = context;
        this.#settings = settings;
    }
    /** Returns the environment's folder. */
    async install() {
        try {
            return await this.manager.install();
        }
        catch (error) {
            if (!(error instanceof index_js_namespaceObject.ProcessError))
                throw error;
            throw explainFailure(this.#context.project, error.result, this.manager.staleLockfile);
        }
    }
    /** Throws `ProcessError` if they do not install. */
    async installOwn(folder, packages) {
        const restored = { folder, ownPackages: packages.map(({ name }) => name) };
        const build = this.#buildRequirements(packages);
        if (build && (await build.restore())) {
            try {
                await this.manager.install({ ...restored, buildRequirements: build.folder });
                return;
            }
            catch (error) {
                if (!(error instanceof index_js_namespaceObject.ProcessError))
                    throw error;
                index_js_namespaceObject.log.info('The cached build requirements are not enough, so the package index is used.');
                index_js_namespaceObject.log.debug(error.message);
            }
            finally {
                (0,index_js_namespaceObject.removeTree)(build.folder);
            }
        }
        await this.manager.install(restored);
        await this.saveBuildRequirements(packages);
    }
    async saveBuildRequirements(packages) {
        const build = this.#buildRequirements(packages);
        await build?.save(() => index_js_namespaceObject.job.withTempDirectory('build', async (temp) => {
            // In a file, since an index's address may hold a password.
            const file = external_node_path_default().join(temp, 'requirements.txt');
            for (const list of build.lists) {
                (0,external_node_fs_namespaceObject.writeFileSync)(file, [...this.#indexLines(), ...list].join('\n'));
                await this.manager.downloadForBuild?.(file, build.folder);
            }
        }));
    }
    /** Undefined if there is nothing to keep, or if the manager cannot use it. */
    #buildRequirements(packages) {
        const { project, settings, credentials } = this.#context;
        const { version, interpreter } = this.manager;
        if (!this.manager.downloadForBuild)
            return undefined;
        const identity = [version, interpreter.version, this.#settings, this.#indexLines().map(withoutLogins)];
        const sources = packages.map(({ source }) => source);
        const build = new BuildRequirements(sources, { manager: project.manager, settings, credentials, identity });
        return build.lists.length > 0 ? build : undefined;
    }
    /** The install's options that say where packages come from, as lines of a requirements file. */
    #indexLines() {
        const names = [...INDEX_OPTIONS, 'find-links', 'no-index', 'trusted-host'];
        const options = this.#context.requirements?.options.filter(({ name }) => names.includes(name)) ?? [];
        return options.map(({ name, value = '' }) => `--${name} ${value}`);
    }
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
    const entries = release_jobs_usesCache(settings) ? await Entries.open('package manager') : undefined;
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
 * Makes sure that a fitting manager is on PATH, in this step and later ones, and gives its version.
 * @param required the specifier that the project's files give. The input overrules it
 * @param prefer what to install if neither names a version, best first
 */
async function provideManager(context, required, prefer) {
    const { manager, directory } = context.project;
    const version = async () => /\d+(\.\w+)+/.exec(await (0,index_js_namespaceObject.capture)(manager, ['--version'], { cwd: directory }))?.[0];
    const specifier = context.settings['package-manager-version'] ?? (required && (0,pep440_index_js_namespaceObject.validRange)(required) ? required : undefined);
    const present = await version().catch(() => index_js_namespaceObject.cancellation.throwIfAborted());
    if (present && (!specifier || (0,pep440_index_js_namespaceObject.satisfies)(present, specifier, { prereleases: true })))
        return present;
    if (present)
        index_js_namespaceObject.log.info(`The ${manager} on PATH is ${present}, and ${specifier} is asked for.`);
    const choices = specifier ? [{ wanted: specifier }] : ((await prefer?.()) ?? [{ wanted: '' }]);
    (0,index_js_namespaceObject.addPath)(external_node_path_default().join(await installFirst(context, choices), 'launcher'));
    return (await version()) ?? '';
}
async function installFirst(context, [choice, ...others]) {
    const { project, settings, credentials, python } = context;
    const { manager, directory } = project;
    const { wanted = '', host = python ?? (await findInterpreter(directory)) } = choice ?? {};
    // PDM 2.29 allows hishel 2, and crashes with it.
    const requirements = [manager + wanted, ...(manager === 'pdm' ? ['hishel<2'] : [])];
    const install = async (folder) => {
        await (0,index_js_namespaceObject.run)(host.executable, ['-m', 'venv', folder]);
        await (0,index_js_namespaceObject.run)(programIn(folder, 'python'), ['-m', 'pip', 'install', '--quiet', '--no-cache-dir', ...requirements], {
            env: FOR_TOOLS,
        });
        // Alone in a folder, so that the tool's own Python does not get onto PATH with it.
        const program = programIn(folder, manager);
        (0,external_node_fs_namespaceObject.mkdirSync)(external_node_path_default().join(folder, 'launcher'));
        (0,external_node_fs_namespaceObject.copyFileSync)(program, external_node_path_default().join(folder, 'launcher', external_node_path_default().basename(program)));
    };
    try {
        const identity = [host.executable, host.version];
        return await provideTool({ ecosystem: 'pip', manager, wanted, identity, credentials, install }, settings);
    }
    catch (error) {
        if (!(error instanceof index_js_namespaceObject.ProcessError))
            throw error;
        const failure = `${manager}${wanted} cannot be installed on ${host.title}`;
        if (others.length === 0) {
            throw new index_js_namespaceObject.UserError(`${failure}. Choose another with "package-manager-version".\n${reasonIn(error.result)}`);
        }
        index_js_namespaceObject.log.info(`${failure}, so an earlier version is taken.`);
        return installFirst(context, others);
    }
}
/** Settings that are meant for the project's packages, and would keep the manager from being installed. */
const FOR_TOOLS = {
    PIP_CONSTRAINT: undefined,
    PIP_NO_DEPS: undefined,
    PIP_REQUIRE_HASHES: undefined,
    PIP_TARGET: undefined,
};

;// CONCATENATED MODULE: ./actions/pip-install/src/managers/manager.ts



/** An environment that an earlier step activated is not this project's. */
const NO_ACTIVE_ENVIRONMENT = { VIRTUAL_ENV: undefined };
/** For projects without a lockfile. Outside the workspace, so that linters and `git add` do not see it. */
function environmentFor({ directory }) {
    return external_node_path_default().join(index_js_namespaceObject.job.temp, `venv-${digest(external_node_path_default().relative(index_js_namespaceObject.job.workspace, directory), 8)}`);
}
/** An install without the network may fail for that alone, so its output is not shown as it comes. */
function outputFor(restored) {
    return restored?.buildRequirements ? 'capture' : 'log';
}

;// CONCATENATED MODULE: ./actions/pip-install/src/managers/pdm.ts





const STALE = (0,index_js_namespaceObject.anyOf)(["Lockfile hash doesn't match", "Lockfile doesn't satisfy", 'Lockfile is not compatible']);
async function openPdm(context) {
    const { project, calls, python: given } = context;
    const { directory: cwd } = project;
    const [version, interpreter] = await Promise.all([provideManager(context), given ?? findInterpreter(cwd)]);
    const options = { cwd, env: { ...NO_ACTIVE_ENVIRONMENT, PDM_CHECK_UPDATE: 'false', PDM_NON_INTERACTIVE: '1' } };
    const usualEnvironment = external_node_path_default().join(cwd, '.venv');
    let isStale = false;
    return {
        version,
        interpreter,
        usualEnvironment,
        staleLockfile: STALE,
        doubt: () => (isStale ? 'pdm.lock does not match the project' : undefined),
        // It notes the environment in .pdm-python.
        alwaysRuns: true,
        findStore: async () => [external_node_path_default().resolve(cwd, await (0,index_js_namespaceObject.capture)('pdm', ['config', 'cache_dir'], options))],
        async install(restored) {
            if (given && !restored && !isVirtualEnvironment(usualEnvironment)) {
                await (0,index_js_namespaceObject.run)('pdm', ['venv', 'create', given.executable], options);
            }
            const { stderr } = await (0,index_js_namespaceObject.run)('pdm', ['install', '--frozen-lockfile', ...calls.flat()], options);
            // Unlike the other managers, PDM then resolves the versions anew.
            isStale = STALE.test(stderr);
            if (isStale)
                index_js_namespaceObject.log.warning('pdm.lock does not match the project. Run "pdm lock". "args: --check" makes this an error.');
            return (restored?.folder ?? (await describeInterpreter(await (0,index_js_namespaceObject.capture)('pdm', ['info', '--python'], options), cwd)).prefix);
        },
    };
}

;// CONCATENATED MODULE: ./actions/pip-install/src/managers/pip.ts






const UNKNOWN_EXTRA = (0,index_js_namespaceObject.sequenceOf)([(0,index_js_namespaceObject.anyOf)(['does not provide the extra', 'does not have an extra named']), / ['`]([^'`]+)/], 'g');
const READS_PYLOCK = '>=26.1';
async function openPip({ project, settings, calls, requirements, python: given }) {
    const { directory: cwd, files } = project;
    const interpreter = given ?? (await findInterpreter(cwd));
    const venv = environmentFor(project);
    const python = programIn(venv, 'python');
    const options = { cwd, env: { PIP_DISABLE_PIP_VERSION_CHECK: '1', PIP_NO_INPUT: '1' } };
    const wanted = settings['package-manager-version'] ?? (files.some(isPylock) ? READS_PYLOCK : undefined);
    const upgrade = wanted && !(0,pep440_index_js_namespaceObject.satisfies)(interpreter.pip, wanted) ? wanted : undefined;
    const exact = /^==([\d.]+)$/.exec(upgrade ?? '')?.[1];
    // A range makes pip one more requirement that is not pinned.
    if (upgrade && !exact)
        requirements?.named.add('pip');
    async function createEnvironment() {
        if (!isVirtualEnvironment(venv))
            await (0,index_js_namespaceObject.run)(interpreter.executable, ['-m', 'venv', venv]);
    }
    return {
        version: exact ?? upgrade ?? interpreter.pip,
        interpreter,
        usualEnvironment: venv,
        async findStore() {
            await createEnvironment();
            // It fails when the user has switched pip's cache off.
            const store = await (0,index_js_namespaceObject.capture)(python, ['-m', 'pip', 'cache', 'dir'], { ...options, check: false });
            return store ? [store] : [];
        },
        async install(restored) {
            await createEnvironment();
            const install = ['-m', 'pip', 'install', '--progress-bar=off'];
            if (upgrade && !restored)
                await (0,index_js_namespaceObject.run)(python, [...install, `pip${upgrade}`], options);
            // Before 25.3, pip runs setup.py directly if `wheel` is installed, which in a new environment it is not.
            if (restored)
                install.push('--use-pep517');
            if (restored?.buildRequirements)
                install.push('--no-index', '--find-links', restored.buildRequirements);
            for (const words of calls) {
                const { stderr } = await (0,index_js_namespaceObject.run)(python, [...install, ...words], { ...options, output: outputFor(restored) });
                checkExtras(stderr, settings.extras);
            }
            return venv;
        },
        async downloadForBuild(requirementsFile, folder) {
            await (0,index_js_namespaceObject.capture)(python, ['-m', 'pip', 'download', '--dest', folder, '-r', requirementsFile], options);
        },
    };
}
/** pip and uv only warn of an extra that does not exist. Those that a build computes cannot be checked beforehand. */
function checkExtras(printed, extras) {
    const warnings = printed.matchAll(UNKNOWN_EXTRA);
    const missing = [...warnings].map(([, name = '']) => normalName(name));
    const name = extras.find((extra) => missing.includes(normalName(extra)));
    if (name)
        throw new index_js_namespaceObject.UserError(`Input "extras" names "${name}", which the project lacks.`);
}

;// CONCATENATED MODULE: ./actions/pip-install/src/managers/pipenv.ts







async function openPipenv(context) {
    const { project, calls, python: given } = context;
    const { directory: cwd, lockfile } = project;
    const [version, interpreter] = await Promise.all([provideManager(context), given ?? findInterpreter(cwd)]);
    // Pipenv has no command that prints its cache folder, so the folder is set here.
    const store = external_node_path_default().resolve(cwd, process.env.PIPENV_CACHE_DIR ?? external_node_path_default().join(index_js_namespaceObject.job.temp, 'pipenv-store'));
    const options = { cwd, env: { ...NO_ACTIVE_ENVIRONMENT, PIPENV_CACHE_DIR: store, PIPENV_NOSPIN: '1' } };
    const usualEnvironment = external_node_path_default().join(cwd, '.venv');
    const named = Object.values(tableAt(lockfile?.data, '_meta', 'requires')).map(String);
    const overrulesPipfile = given && named.some((python) => !`${given.release}.`.startsWith(`${python}.`));
    return {
        version,
        interpreter,
        usualEnvironment,
        staleLockfile: /Pipfile\.lock.*is\s+out[\s-]+of[\s-]+date/s,
        findStore: () => Promise.resolve([store]),
        async install(restored) {
            // This would replace an environment that is there.
            if (given && !restored && !(0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().join(usualEnvironment, 'pyvenv.cfg'))) {
                await (0,index_js_namespaceObject.run)('pipenv', ['--python', given.executable], options);
            }
            if (overrulesPipfile) {
                // The same as --deploy, without its refusal of another Python than the Pipfile's.
                await (0,index_js_namespaceObject.run)('pipenv', ['verify'], options);
                await (0,index_js_namespaceObject.run)('pipenv', ['sync', ...calls.flat()], options);
            }
            else {
                await (0,index_js_namespaceObject.run)('pipenv', ['install', '--deploy', ...calls.flat()], options);
            }
            return restored?.folder ?? (0,index_js_namespaceObject.capture)('pipenv', ['--venv'], options);
        },
    };
}

;// CONCATENATED MODULE: ./actions/pip-install/src/managers/poetry.ts







/** The Python that each Poetry needs to run, newest first. */
const NEEDS_PYTHON = [
    { poetry: '>=2.3', python: '>=3.10' },
    { poetry: '>=2.0', python: '>=3.9' },
];
/** The Poetry that wrote the lockfile, even on another Python: an earlier one can take that lockfile for stale. */
async function choosePoetry(lockText, interpreter, cwd) {
    const author = /generated by Poetry (\d+\.\d+\.\d+) /.exec(lockText)?.[1];
    if (!author)
        return [{ wanted: '' }];
    const earlier = { wanted: `<${author}` };
    const needs = NEEDS_PYTHON.find(({ poetry }) => (0,pep440_index_js_namespaceObject.satisfies)(author, poetry))?.python;
    if (!needs || (0,pep440_index_js_namespaceObject.satisfies)(interpreter.release, needs, { prereleases: true }))
        return [{ wanted: `==${author}` }, earlier];
    const host = await findOtherInterpreter(needs, cwd);
    const instead = host ? `it runs on ${host.title}` : 'an earlier Poetry is taken';
    index_js_namespaceObject.log.info(`Poetry ${author}, which wrote the lockfile, needs Python ${needs}, so ${instead}.`);
    return host ? [{ wanted: `==${author}`, host }, earlier] : [earlier];
}
async function openPoetry(context) {
    const { project, calls, python: given } = context;
    const { directory: cwd, lockfile, pyproject } = project;
    const interpreter = given ?? (await findInterpreter(cwd));
    const required = textAt(pyproject, 'tool', 'poetry', 'requires-poetry');
    const version = await provideManager(context, required, () => choosePoetry(lockfile?.text ?? '', interpreter, cwd));
    const options = { cwd, env: NO_ACTIVE_ENVIRONMENT };
    return {
        version,
        interpreter,
        usualEnvironment: external_node_path_default().join(cwd, '.venv'),
        staleLockfile: (0,index_js_namespaceObject.anyOf)(['changed significantly since poetry.lock', 'poetry.lock is not consistent']),
        async findStore() {
            // The environments are in the same folder, and must stay out.
            const folder = external_node_path_default().resolve(cwd, await (0,index_js_namespaceObject.capture)('poetry', ['config', 'cache-dir'], options));
            return [external_node_path_default().join(folder, 'artifacts'), external_node_path_default().join(folder, 'cache')];
        },
        async install(restored) {
            const install = ['install', '--no-interaction', ...calls.flat()];
            if (restored) {
                await (0,index_js_namespaceObject.run)('poetry', install, { cwd, env: { VIRTUAL_ENV: restored.folder } });
                return restored.folder;
            }
            // Poetry 1 would take the Python that it runs on, and any Poetry looks for another if the project excludes one.
            if (given && (await (0,index_js_namespaceObject.capture)('poetry', ['config', 'virtualenvs.create'], options)) !== 'false') {
                await (0,index_js_namespaceObject.run)('poetry', ['env', 'use', given.executable], options);
            }
            await (0,index_js_namespaceObject.run)('poetry', install, options);
            return (0,index_js_namespaceObject.capture)('poetry', ['env', 'info', '--path'], { ...options, check: false });
        },
    };
}

;// CONCATENATED MODULE: ./actions/pip-install/src/managers/uv.ts










const TRUE_WORDS = ['1', 't', 'true', 'y', 'yes', 'on'];
/** uv refuses `--locked` twice, and beside `--frozen`. */
function lockFlags(args, env = process.env) {
    const isChosen = args.includes('--locked') || args.includes('--frozen') || TRUE_WORDS.includes(env.UV_FROZEN?.toLowerCase() ?? '');
    return isChosen ? [] : ['--locked'];
}
/** Makes uv build the local packages anew. It would take an earlier build from its store, and skip the build's hooks. */
function rebuildFlags({ project, requirements }, restored) {
    const isFolder = (file) => Boolean(file && (0,external_node_fs_namespaceObject.statSync)(file, { throwIfNoEntry: false })?.isDirectory());
    const locked = [project.lockfile ?? [], requirements?.lockfiles ?? []].flat().flatMap(({ packages }) => packages);
    const nameOf = (folder) => locked.find(({ local }) => local === folder)?.name ?? textAt(readOptionalToml(folder), 'project', 'name');
    const folders = [...locked.map(({ local }) => local), ...(requirements?.local ?? [])].filter(isFolder);
    const names = restored?.ownPackages ?? folders.map(nameOf);
    return names.includes(undefined) ? ['--reinstall'] : [...new Set(names)].map((name) => `--reinstall-package=${name}`);
}
async function openUv(context) {
    const { project, settings, calls, python: given } = context;
    const { directory: cwd, root, lockfile } = project;
    const required = textAt(readOptionalToml(root, 'uv.toml'), 'required-version') ??
        textAt(readOptionalToml(root), 'tool', 'uv', 'required-version');
    const version = await provideManager(context, required?.trim().replace(/^(?=\d)/, '=='));
    const env = { ...NO_ACTIVE_ENVIRONMENT, ...(given && { UV_PYTHON: given.executable }) };
    const options = { cwd, env };
    // Left to itself, uv chooses by .python-version and requires-python, and downloads a Python if it has to.
    const asked = valuesOf(parseOptions(settings.args ?? [], KNOWN_OPTIONS.uv), 'python').slice(-1);
    const findPython = () => (0,index_js_namespaceObject.capture)('uv', ['python', 'find', '--system', ...asked], options);
    const choosePython = () => findPython().catch(() => (0,index_js_namespaceObject.run)('uv', ['python', 'install', ...asked], options).then(findPython));
    const interpreter = given && asked.length === 0 ? given : await describeInterpreter(await choosePython(), cwd);
    function installOptions(restored) {
        const offline = restored?.buildRequirements && { UV_CACHE_DIR: restored.buildRequirements, UV_OFFLINE: '1' };
        return { cwd, env: { ...env, ...offline }, output: outputFor(restored) };
    }
    async function sync(restored) {
        const args = calls.flat();
        await (0,index_js_namespaceObject.run)('uv', ['sync', ...lockFlags(args), ...rebuildFlags(context, restored), ...args], installOptions(restored));
        return (restored?.folder ??
            (0,index_js_namespaceObject.capture)('uv', ['run', '--no-sync', 'python', '-IBc', 'import sys; print(sys.prefix)'], options));
    }
    async function installTargets(restored) {
        const venv = environmentFor(project);
        if (!isVirtualEnvironment(venv)) {
            // Unless uv was asked for, later steps can count on pip in the environment.
            if (settings['package-manager'] === 'auto')
                await (0,index_js_namespaceObject.run)(interpreter.executable, ['-m', 'venv', venv]);
            else
                await (0,index_js_namespaceObject.run)('uv', ['venv', '--python', interpreter.executable, venv], options);
        }
        const install = ['pip', 'install', '--python', venv, ...rebuildFlags(context, restored)];
        for (const words of calls) {
            const { stderr } = await (0,index_js_namespaceObject.run)('uv', [...install, ...words], installOptions(restored));
            checkExtras(stderr, settings.extras);
        }
        return venv;
    }
    return {
        version,
        interpreter,
        usualEnvironment: lockfile
            ? external_node_path_default().resolve(root, process.env.UV_PROJECT_ENVIRONMENT ?? '.venv')
            : environmentFor(project),
        staleLockfile: /lockfile at `uv\.lock` needs to be updated/,
        // Checking the lockfile runs the build of a package whose metadata is dynamic, installed or not.
        alwaysRuns: calls.flat().some((word) => word.startsWith('--no-install-')),
        findStore: async () => [external_node_path_default().resolve(cwd, await (0,index_js_namespaceObject.capture)('uv', ['cache', 'dir'], options))],
        install: lockfile ? sync : installTargets,
        downloadForBuild: (requirementsFile, folder) => index_js_namespaceObject.job.withTempDirectory('build', async (target) => {
            const args = ['pip', 'install', '--python', interpreter.executable, '--target', target, '-r', requirementsFile];
            await (0,index_js_namespaceObject.capture)('uv', args, { cwd, env: { ...env, UV_CACHE_DIR: folder, UV_REQUIRE_HASHES: undefined } });
        }),
    };
}

;// CONCATENATED MODULE: ./actions/pip-install/src/selection.ts
// What is installed beside the project's own dependencies: groups, extras, and what it names for tests.





const TEST_NAMES = ['test', 'tests', 'testing', 'dev', 'develop', 'development'];
// A file's path is made of such words, as in requirements/test.txt and dev-requirements.txt.
const FILE_WORDS = [...TEST_NAMES, 'requirements', 'txt'];
/** What the inputs ask for, in the project's own spelling. */
function selection_select(project, settings) {
    const forTests = settings['test-dependencies'] ? findTestDependencies(project) : NOTHING;
    const declared = readDeclared(project, foldersOf(project, forTests.allMembers || hasAllPackages(settings)));
    if (settings['test-dependencies']) {
        const list = describe(forTests);
        index_js_namespaceObject.log.info(list ? `Test dependencies: ${list}.` : 'The project names no further dependencies for tests.');
    }
    const groups = settings.groups.map((name) => spell('groups', name, declared, project));
    const extras = settings.extras.map((name) => spell('extras', name, declared, project));
    return {
        ...forTests,
        groups: [...new Set([...groups, ...forTests.groups])],
        extras: [...new Set([...extras, ...forTests.extras])],
    };
}
/**
 * Says which test dependencies this install leaves out.
 * @param installed the install's arguments, and the requirements files that they lead to
 */
function reportLeftOut(project, installed) {
    const words = new Set(installed.flatMap((word) => word.split(/[\s,=:[\]]/)).map((word) => normalName(word).replace(/^-+/, '')));
    const isMissing = (all) => (name) => !words.has(all) && !words.has(normalName(name));
    const { groups, extras, files, allMembers } = findTestDependencies(project);
    const list = describe({
        groups: groups.filter(isMissing('all-groups')),
        extras: extras.filter(isMissing('all-extras')),
        files: files.filter((file) => !installed.includes(file)),
        allMembers: allMembers && !words.has('all-packages'),
    });
    if (list)
        index_js_namespaceObject.log.info(`Left out: ${list}. "test-dependencies: true" installs them.`);
}
const NOTHING = { groups: [], extras: [], files: [], allMembers: false };
function hasAllPackages({ args = [] }) {
    return args.includes('--all-packages');
}
function foldersOf({ directory, lockfile }, allMembers) {
    return [...new Set([directory, ...(allMembers && lockfile ? membersOf(lockfile) : [])])];
}
function findTestDependencies(project) {
    const { directory, root, lockfile } = project;
    const allMembers = directory === root && foldersOf(project, true).length > 1;
    const { groups, defaultGroups, extras } = readDeclared(project, foldersOf(project, allMembers));
    const forTests = (names) => TEST_NAMES.flatMap((usual) => names.filter((name) => normalName(name) === usual));
    const isForTests = (file) => {
        const words = file.split(/[-_./]/);
        return words.every((word) => FILE_WORDS.includes(word)) && words.some((word) => TEST_NAMES.includes(word));
    };
    // PDM installs all that its lockfile has, and can install nothing else.
    if (project.manager === 'pdm')
        return NOTHING;
    const taken = defaultGroups.map((name) => `group ${name}`);
    const fits = (kind) => (name) => takeUnlessInConflict(`${kind} ${name}`, taken, project);
    return {
        groups: forTests(groups)
            .filter((name) => !defaultGroups.includes(name))
            .filter(fits('group')),
        extras: forTests(extras).filter(fits('extra')),
        files: lockfile ? [] : findRequirementFiles(directory).filter(isForTests),
        allMembers,
    };
}
/** uv refuses to install two groups or extras that the project declares as conflicting. */
function takeUnlessInConflict(item, taken, { pyproject }) {
    const nameOf = (member) => textAt(member, 'group') ? `group ${textAt(member, 'group')}` : `extra ${textAt(member, 'extra')}`;
    const conflicts = listAt(pyproject, 'tool', 'uv', 'conflicts').map((members) => listAt(members).map(nameOf));
    if (conflicts.some((members) => members.includes(item) && members.some((other) => taken.includes(other))))
        return false;
    taken.push(item);
    return true;
}
function spell(input, name, declared, { manager }) {
    // Pipfile calls it dev-packages, and its lockfile develop.
    const wanted = manager === 'pipenv' ? normalName(name).replace(/^(dev-packages|develop)$/, 'dev') : normalName(name);
    const found = declared[input].find((known) => normalName(known) === wanted);
    if (found)
        return found;
    if (input === 'extras' && declared.hasComputedExtras)
        return name;
    const known = declared[input].length > 0 ? `Its ${input} are ${declared[input].join(', ')}` : `It has no ${input}`;
    const other = input === 'groups' ? 'extras' : 'groups';
    const advice = declared[other].some((one) => normalName(one) === wanted) ? ` Name it under "${other}".` : '';
    throw new index_js_namespaceObject.UserError(`Input "${input}" names "${name}", which the project lacks. ${known}.${advice}`);
}
function describe({ groups, extras, files, allMembers }) {
    const members = allMembers ? ['all members of the workspace'] : [];
    return [
        ...groups.map((name) => `group ${name}`),
        ...extras.map((name) => `extra ${name}`),
        ...files,
        ...members,
    ].join(', ');
}

;// CONCATENATED MODULE: ./actions/pip-install/src/settings.ts
// The managers' settings files and variables.





const DOTENV_LINE_START = /(?<=^\s*(?:export\s+)?)/;
const DOTENV_SETTING = (0,index_js_namespaceObject.sequenceOf)([DOTENV_LINE_START, /(PIP|PIPENV|VIRTUALENV)_\w+\s*=.*/], 'gm');
/** The programs that take part in each manager's install. */
const TOOLS = {
    pip: ['pip'],
    uv: ['uv'],
    poetry: ['poetry', 'virtualenv'],
    pipenv: ['pipenv', 'pip', 'virtualenv'],
    pdm: ['pdm', 'virtualenv'],
};
function inConfigFolders(...names) {
    const { XDG_CONFIG_HOME, APPDATA } = process.env;
    const home = (0,external_node_os_namespaceObject.homedir)();
    const folders = [
        XDG_CONFIG_HOME ?? external_node_path_default().join(home, '.config'),
        APPDATA,
        external_node_path_default().join(home, 'Library/Application Support'),
        '/etc',
    ];
    return folders.flatMap((folder) => (folder ? names.map((name) => external_node_path_default().join(folder, name)) : []));
}
/** The settings files of all the managers, whether or not they exist. The order is part of the key. */
function settingsFiles({ root, directory }) {
    const { PIP_CONFIG_FILE, UV_CONFIG_FILE, POETRY_CONFIG_DIR, PDM_CONFIG_FILE } = process.env;
    return [
        ...inConfigFolders('pip/pip.conf', 'pip/pip.ini', 'pip.conf', 'uv/uv.toml', 'pypoetry/config.toml'),
        external_node_path_default().join((0,external_node_os_namespaceObject.homedir)(), '.pip/pip.conf'),
        PIP_CONFIG_FILE,
        UV_CONFIG_FILE,
        ...['uv.toml', 'poetry.toml', 'pdm.toml'].map((name) => external_node_path_default().join(root, name)),
        ...foldersAbove(directory).map((folder) => external_node_path_default().join(folder, 'uv.toml')),
        ...inConfigFolders('xdg/pip/pip.conf', 'xdg/uv/uv.toml', 'pdm/config.toml', 'virtualenv/virtualenv.ini'),
        POETRY_CONFIG_DIR && external_node_path_default().join(POETRY_CONFIG_DIR, 'config.toml'),
        PDM_CONFIG_FILE,
    ].flatMap((file) => file || []);
}
function toolOf(file) {
    const { PIP_CONFIG_FILE, UV_CONFIG_FILE, POETRY_CONFIG_DIR, PDM_CONFIG_FILE } = process.env;
    if (file === PIP_CONFIG_FILE)
        return 'pip';
    if (file === UV_CONFIG_FILE)
        return 'uv';
    if (file === PDM_CONFIG_FILE || file.endsWith(external_node_path_default().join('pdm', 'config.toml')))
        return 'pdm';
    if (external_node_path_default().basename(file) === 'config.toml' || external_node_path_default().dirname(file) === POETRY_CONFIG_DIR)
        return 'poetry';
    return external_node_path_default().parse(file).name;
}
/** `NAME=value` lines of a Pipenv project's `.env`, which Pipenv applies to the install. */
function dotenvVariables({ manager, directory }) {
    const [file] = manager === 'pipenv' ? existingFiles([external_node_path_default().join(directory, '.env')]) : [];
    return (file && (0,index_js_namespaceObject.readTextFile)(file).match(DOTENV_SETTING)) || [];
}
/** Every setting that applies to the project's install. */
function readSettings(project) {
    const { manager, root, directory } = project;
    const variables = [...describeVariables(/_/), ...dotenvVariables(project)].flatMap((line) => {
        const [, prefix = '', name = '', value] = /^([A-Z]+)_(\w+)\s*=(.*)$/s.exec(line) ?? [];
        const tool = prefix.toLowerCase();
        return value ? [{ tool, name: normalName(name), value, origin: `${prefix}_${name}`, isVariable: true }] : [];
    });
    const inFile = (tool, file, pairs) => pairs.map(([key, value]) => ({
        tool,
        name: normalName(key),
        value,
        origin: `${key} in ${file}`,
        isVariable: false,
    }));
    const inFiles = existingFiles(settingsFiles(project)).flatMap((file) => {
        const tool = toolOf(file);
        if (!tool || !TOOLS[manager].includes(tool))
            return [];
        if (tool === 'pip' || tool === 'virtualenv')
            return inFile(tool, file, iniPairs(file));
        return inFile(tool, file, tool === 'uv' ? uvPairs(readToml(file)) : dottedPairs(readToml(file)));
    });
    const inPyprojects = (manager === 'uv' ? uvPyprojects(directory, root) : []).flatMap((file) => inFile('uv', file, uvPairs(tableAt(readToml(file), 'tool', 'uv'))));
    return [...variables.filter(({ tool }) => TOOLS[manager].includes(tool)), ...inFiles, ...inPyprojects];
}
/** uv takes its settings from the nearest pyproject.toml that has some. */
function uvPyprojects(directory, root) {
    const hasSettings = (folder) => 'uv' in tableAt(readOptionalToml(folder), 'tool');
    const nearest = [directory, ...foldersAbove(directory)].find(hasSettings);
    return [...new Set([nearest ?? root, root])].filter(hasSettings).map((folder) => external_node_path_default().join(folder, 'pyproject.toml'));
}
/** Of the sections that apply to an install. */
function iniPairs(file) {
    const sections = (0,index_js_namespaceObject.readTextFile)(file).split(/^(?=\[)/m);
    return sections
        .filter((section) => /^\[(global|install|virtualenv)\]/.test(section))
        .flatMap((section) => [...section.matchAll(/^-*([\w-]+)\s*[=:](.*(?:\n[ \t].*)*)/gm)])
        .map(([, key = '', value = '']) => [key, value.trim()]);
}
/** `[pip]` also holds the options of `uv pip compile`, which are unknown here, so only downloads are cached. */
function uvPairs({ pip, ...others }) {
    return [...Object.entries(others), ...Object.entries(tableAt(pip))];
}
function dottedPairs(table, prefix = '') {
    return Object.entries(table).flatMap(([key, value]) => isTable(value) ? dottedPairs(value, `${prefix}${key}.`) : [[prefix + key, value]]);
}

;// CONCATENATED MODULE: ./actions/pip-install/src/sources.ts







const VARIABLES = [
    // The managers' own, and where they put an environment.
    '(PIP|UV|POETRY|PIPENV|PDM|VIRTUALENV)_.+',
    'WORKON_HOME',
    'XDG_(CACHE|DATA)_HOME',
    // What a package that is built from source commonly reads.
    'CC|CXX|C(XX|PP)?FLAGS|LDFLAGS|ARCHFLAGS|RUSTFLAGS',
    '(CMAKE|SKBUILD|MATURIN)_.+',
    // pip takes the packages that it finds there for installed.
    'PYTHONPATH',
];
const METADATA_FILES = [
    'pyproject.toml',
    'setup.py',
    'setup.cfg',
    'Pipfile',
    '.python-version',
    /.*requirements.*\.(txt|in)/,
];
const METADATA = (0,index_js_namespaceObject.sequenceOf)([/^/, (0,index_js_namespaceObject.anyOf)(METADATA_FILES), /$/]);
function findSources(project, calls) {
    const { directory, root, lockfile, manager } = project;
    const { env } = process;
    const requirements = lockfile ? undefined : readRequirements(calls.flat(), directory, manager);
    const usesProject = lockfile !== undefined || calls.flat().some((word) => word.startsWith('--group'));
    const local = [
        ...(usesProject ? [directory, root] : []),
        ...(requirements?.local ?? []),
        ...(lockfile?.packages.flatMap(({ local }) => local ?? []) ?? []),
    ];
    const pathsIn = (...values) => (values.join(' ').match(/[^\s,]+/g) ?? []).map((name) => external_node_path_default().resolve(directory, name));
    // An archive in such a folder is often built by the job itself, under the same name each time.
    const links = requirements ? [...requirements.links, ...pathsIn(env.PIP_FIND_LINKS, env.UV_FIND_LINKS)] : [];
    const constraints = pathsIn(env.PIP_CONSTRAINT, env.UV_CONSTRAINT).filter((file) => (0,external_node_fs_namespaceObject.existsSync)(file));
    const included = readRequirements(constraints.flatMap((file) => ['-c', file]), directory).files;
    return {
        requirements,
        files: [
            ...[...new Set(local)].flatMap(shapingFiles),
            ...[...new Set(links)].flatMap(archivesIn),
            ...(manager === 'uv' ? uvPyprojects(directory, root) : []),
        ],
        settings: describeSettings([...settingsFiles(project), ...included]),
        variables: [...describeVariables(new RegExp(`^(${VARIABLES.join('|')})$`)), ...dotenvVariables(project)],
        logins: describeSettings([
            env.NETRC,
            ...['.netrc', '_netrc'].map((name) => external_node_path_default().join((0,external_node_os_namespaceObject.homedir)(), name)),
            ...inConfigFolders('pypoetry/auth.toml'),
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

;// CONCATENATED MODULE: ./actions/pip-install/src/trust.ts
// Whether a restored environment would equal a clean install.






/** Variables that name files which go into the key. */
const FOLLOWED_VARIABLES = ['config-file', 'constraint', 'find-links'];
const PDM_HOOKS = ['pre_install', 'post_install'];
const NOT_KNOWN = 'is not known to give the same result from a cached environment';
/** Why it may not, worded to follow "because". */
function findDoubt(project, calls, requirements) {
    const { manager, lockfile, pyproject } = project;
    const options = requirements?.options ?? calls.flatMap((words) => parseOptions(words, KNOWN_OPTIONS[manager]));
    const option = options.find((one) => !isSafeOption(one, project));
    // Its value may be a secret.
    if (option)
        return `${option.name ? `the option ${option.words[0]?.split('=')[0]}` : 'an argument'} ${NOT_KNOWN}`;
    const setting = readSettings(project).find((one) => !isSafeSetting(one));
    if (setting)
        return `${setting.origin} ${NOT_KNOWN}`;
    if (requirements?.lockfiles.some(usesLocalIndex) || (lockfile && usesLocalIndex(lockfile))) {
        return 'the lockfile takes packages from a folder of archives';
    }
    const hook = manager === 'pdm' && PDM_HOOKS.find((name) => name in tableAt(pyproject, 'tool', 'pdm', 'scripts'));
    if (hook)
        return `the project has a ${hook} script`;
    const plugins = at(pyproject, 'tool', manager, manager === 'poetry' ? 'requires-plugins' : 'plugins');
    if (plugins)
        return `the project has plugins for ${manager}`;
    return manager === 'pdm' && at(pyproject, 'tool', 'pdm', 'options') ? `[tool.pdm.options] ${NOT_KNOWN}` : undefined;
}
function isSafeOption({ name, value, isKnown }, { lockfile }) {
    // `pipenv install <package>` changes the Pipfile.
    if (!name)
        return !lockfile;
    // An editable clone is a working copy inside the environment, and a group of another project is not in the key.
    if (name === 'editable' && /^\w+\+\w+:/.test(value ?? ''))
        return false;
    if (name === 'group' && value?.includes(':'))
        return false;
    return isKnown && (!INDEX_OPTIONS.includes(name) || isRemote(value));
}
function isSafeSetting({ tool, name, value, isVariable }) {
    const { flags, withValue, settings } = KNOWN_OPTIONS[tool];
    if (isVariable && FOLLOWED_VARIABLES.includes(name))
        return true;
    if (name === 'find-links' || INDEX_OPTIONS.includes(name))
        return isRemote(value);
    // As a setting, pip's --group is not expanded.
    if (tool === 'pip' && name === 'group')
        return false;
    const matches = (known) => known.endsWith('*') ? name.startsWith(known.slice(0, -1)) : name === known;
    return [...flags, ...withValue, ...settings].some(matches);
}
/** An index on this machine can be filled anew by the job, under the same versions. */
function isRemote(value) {
    if (Array.isArray(value))
        return value.every(isRemote);
    if (isTable(value))
        return isRemote(value.url);
    // uv's indexes may have names: name=url.
    return (typeof value === 'string' &&
        value
            .trim()
            .split(/\s+/)
            .every((url) => /^([\w-]+=)?https?:/i.test(url)));
}

;// CONCATENATED MODULE: ./actions/pip-install/src/installation.ts
















const MANAGERS = { pip: openPip, uv: openUv, poetry: openPoetry, pipenv: openPipenv, pdm: openPdm };
/** Provides the project's manager, and describes the install to the engine. */
async function describeInstallation(project, settings, python) {
    const { directory, lockfile } = project;
    const chosen = selection_select(project, settings);
    const calls = installArguments(project, chosen, settings);
    const { requirements, ...sources } = findSources(project, calls);
    const locked = lockfile ? [lockfile.text] : (requirements?.lines ?? []);
    const credentials = findCredentials([...sources.settings, ...sources.variables, ...sources.logins], [...locked, JSON.stringify(project.pyproject), ...calls.flat()]);
    for (const secret of credentials)
        index_js_namespaceObject.log.mask(secret);
    if (!settings['test-dependencies']) {
        const files = requirements?.files.map((file) => external_node_path_default().relative(directory, file).replaceAll((external_node_path_default()).sep, '/')) ?? [];
        reportLeftOut(project, [...calls.flat(), ...(settings.args ?? []), ...chosen.groups, ...files]);
    }
    const context = { project, settings, credentials, calls, requirements, python };
    const manager = await MANAGERS[project.manager](context);
    const { version, executable } = manager.interpreter;
    const installer = new Installer(manager, context, publicLines([...sources.settings, ...sources.variables]));
    const environment = new Environment(installer, requirements);
    const doubt = findDoubt(project, calls, requirements);
    const obstacle = isVirtualEnvironment(manager.usualEnvironment)
        ? alreadyThere(manager.usualEnvironment)
        : doubt && { obstacle: doubt };
    // Without the input, Poetry, Pipenv and PDM may choose another Python than the job's.
    const isHeld = python && lockfile && project.manager !== 'uv';
    const selection = [...calls.flat().map(withoutLogins), ...(isHeld ? ['--python'] : [])];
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
        tree: obstacle || environment,
        findStore: () => manager.findStore(),
        install: () => environment.install(),
    };
    return { installation, environment };
}

;// CONCATENATED MODULE: ./actions/pip-install/src/project.ts









function readProject(settings) {
    const directory = findProjectFolder(settings);
    const has = (name) => (0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().resolve(directory, name));
    const pyproject = readOptionalToml(directory);
    const files = expandRequirements(settings.requirements, directory);
    const chosen = settings['package-manager'];
    const manager = chosen === 'auto' ? chooseManager(directory, files, pyproject, settings) : chosen;
    const project = { directory, root: directory, manager, pyproject, files };
    const mayUseUv = manager === 'uv' || (manager === 'pip' && chosen === 'auto');
    if (mayUseUv && files.length === 0 && !has('requirements.txt') && !has('uv.lock')) {
        const lockfile = findWorkspaceLock(directory);
        if (lockfile)
            return { ...project, root: external_node_path_default().dirname(lockfile.file), manager: 'uv', lockfile };
    }
    if (manager === 'pip' || (manager === 'uv' && (files.length > 0 || !has('uv.lock')))) {
        return files.length === 0 && has('pylock.toml') ? { ...project, files: ['pylock.toml'] } : project;
    }
    if (files.length > 0) {
        throw new index_js_namespaceObject.UserError(`Input "requirements" is for pip and uv; ${manager} installs from its lockfile.`);
    }
    if (!has(LOCKFILES[manager])) {
        throw new index_js_namespaceObject.UserError(`${directory} has no ${LOCKFILES[manager]}. Run "${manager} lock" and commit the lockfile.`);
    }
    return { ...project, lockfile: readLockfile(external_node_path_default().join(directory, LOCKFILES[manager])) };
}
function chooseManager(directory, files, pyproject, { args = [] }) {
    // pip reads a pylock.toml only from 26.1, and cannot choose among its groups.
    if (files.length > 0)
        return files.some(isPylock) ? 'uv' : 'pip';
    const has = (name) => (0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().join(directory, name));
    const locked = ['uv', 'poetry', 'pipenv'].filter((name) => has(LOCKFILES[name]));
    if (locked.length > 1) {
        throw new index_js_namespaceObject.UserError(`${directory} has the lockfiles of several managers: ${locked.map((name) => LOCKFILES[name]).join(', ')}. ` +
            'Delete the ones that you do not use, or set the "package-manager" input.');
    }
    if (locked[0])
        return locked[0];
    if (has(LOCKFILES.pdm)) {
        if (!areForPip(args))
            return 'pdm';
        index_js_namespaceObject.log.warning('pdm.lock is not installed from, because "args" are those of pip. Use "groups" and "extras" instead.');
    }
    if (has('pylock.toml'))
        return 'uv';
    if (has('requirements.txt'))
        return 'pip';
    if (has('Pipfile'))
        return 'pipenv';
    return at(pyproject, 'tool', 'poetry') ? 'poetry' : 'pip';
}
/** A workflow that gives pip's arguments to a PDM project keeps working, with pip. */
function areForPip(args) {
    return parseOptions(args, KNOWN_OPTIONS.pdm).some(({ name, isKnown }) => !name || !isKnown);
}

;// CONCATENATED MODULE: ./actions/pip-install/src/main.ts






async function main(settings) {
    prepareCache(settings);
    const project = readProject(settings);
    const python = settings.python === undefined ? undefined : await namedInterpreter(settings.python);
    const { installation, environment } = await describeInstallation(project, settings, python);
    const ofJob = python ?? findInterpreter(project.directory).catch(() => index_js_namespaceObject.cancellation.throwIfAborted());
    const [outcome, expected] = await Promise.all([install(installation, settings), ofJob]);
    // Poetry can be set to install into the interpreter itself.
    const venv = isVirtualEnvironment(environment.folder) ? environment.folder : undefined;
    if (venv) {
        (0,index_js_namespaceObject.addPath)(programsIn(venv));
        (0,index_js_namespaceObject.exportVariable)('VIRTUAL_ENV', venv);
    }
    if (python)
        holdUvTo(python);
    const used = await environment.interpreter();
    if (expected && used.title !== expected.title) {
        const advice = python ? '' : ' To use that one, set "python: python".';
        index_js_namespaceObject.log.warning(`${project.manager} chose ${used.title} for the environment, but the job's is ${expected.title}.${advice}`);
    }
    outputs.set({ ...report([{ ...outcome, version: `${outcome.version} on ${used.title}` }]), 'venv-path': venv });
}
/** `uv run` would replace an environment that does not fit .python-version. The other managers use the active one. */
function holdUvTo({ uvRequest }) {
    const previous = process.env.UV_PYTHON;
    index_js_namespaceObject.log.info(`UV_PYTHON is ${uvRequest} for later steps${previous && previous !== uvRequest ? `, and no longer ${previous}` : ''}.`);
    // Not its path, which would make `uv pip install` ignore the active environment.
    (0,index_js_namespaceObject.exportVariable)('UV_PYTHON', uvRequest);
}

;// CONCATENATED MODULE: ./actions/pip-install/src/index.ts



(0,index_js_namespaceObject.runAction)({ inputs: inputs, main: main });

