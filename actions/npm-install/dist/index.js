import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__ from "../../../packages/toolkit/dist/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_semver_index_js_da0ef9a2__ from "../../../packages/vendor/dist/semver/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__ from "../../../packages/toolkit/dist/cache.js";
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__ from "../../../packages/vendor/dist/yaml/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_toml_index_js_42db81dd__ from "../../../packages/vendor/dist/toml/index.js";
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
const index_js_namespaceObject = x({ ["ProcessError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.ProcessError), ["Summary"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.Summary), ["UserError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.UserError), ["addPath"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.addPath), ["anyOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.anyOf), ["cancellation"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.cancellation), ["capture"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.capture), ["decodeText"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.decodeText), ["defineOutputs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.defineOutputs), ["errorCode"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.errorCode), ["exportVariable"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.exportVariable), ["formatBytes"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.formatBytes), ["formatDuration"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.formatDuration), ["inline"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.inline), ["input"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.input), ["job"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.job), ["log"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.log), ["messageOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.messageOf), ["orUndefined"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.orUndefined), ["orWarn"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.orWarn), ["quoteWord"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.quoteWord), ["readJsonFile"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.readJsonFile), ["readTextFile"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.readTextFile), ["removeTree"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.removeTree), ["run"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.run), ["runAction"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.runAction), ["sequenceOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.sequenceOf), ["splitWords"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.splitWords) });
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

;// CONCATENATED MODULE: external "../../../packages/vendor/dist/semver/index.js"
var index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var index_js_y = (x) => (() => (x))
const semver_index_js_namespaceObject = index_js_x({ ["semver"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_semver_index_js_da0ef9a2__.semver) });
;// CONCATENATED MODULE: ./actions/npm-install/src/interface.ts



// bahmutov/npm-install also takes 1 and 0.
const flag = index_js_namespaceObject.input.choice(['true', 'false', '1', '0']).map((text) => text === 'true' || text === '1');
function parseCommand(line) {
    const words = (0,index_js_namespaceObject.splitWords)(line);
    if (words.some((word) => /^(&&|\|\|?|;|[<>])$/.test(word))) {
        throw new Error("it runs without a shell. Put several commands in a script, or write bash -c '…'");
    }
    return words;
}
function checkRange(range) {
    if (!semver_index_js_namespaceObject.semver.validRange(range))
        throw new Error('expected a version or a range, such as 10.4.1 or 9');
    return range;
}
function checkRegistry(url) {
    if (/\s/.test(url) || !URL.canParse(url))
        throw new Error('expected an address such as https://npm.example.com');
    return url;
}
const inputs = {
    'working-directory': index_js_namespaceObject.input.lines(),
    'package-manager': index_js_namespaceObject.input.choice(['auto', 'npm', 'pnpm', 'yarn', 'bun']).default('auto'),
    'package-manager-version': index_js_namespaceObject.input.string().map(checkRange),
    'registry-url': index_js_namespaceObject.input.string().map(checkRegistry),
    scope: index_js_namespaceObject.input.string(),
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
const cache_js_namespaceObject = cache_js_x({ ["Cache"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.Cache), ["DamagedEntryError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.DamagedEntryError), ["checkCacheUrl"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.checkCacheUrl), ["whyNoDefaultCache"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.whyNoDefaultCache) });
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
        // If it is misspelt, the key would miss a file that the install reads.
        if (found.length === 0)
            return { obstacle: `"${pattern}" in "cache-key-files" matches no file` };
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
// What `keysOf` writes, up to the scope. After it come the hashes, and in a patchable tree's key one more before them.
const KEY_SHAPE = /^(?<group>pitcrew-(?:npm|pip)\d+-.+-[0-9a-f]{8}-)(?:[0-9a-f]{20}-)?[0-9a-f.]+$/;
/** The prefix of the entries that replace one another: those of one kind and scope. Undefined for another's key. */
function findInstallGroup(key) {
    return KEY_SHAPE.exec(key)?.groups?.group;
}
/** The names of the parts in which two tree keys differ. */
function changedParts(names, key, other) {
    const hashes = (text) => text.slice(text.lastIndexOf('-') + 1).split('.');
    const [ours, theirs] = [hashes(key), hashes(other)];
    return ours.length === theirs.length ? names.filter((_, index) => ours[index] !== theirs[index]) : [];
}

;// CONCATENATED MODULE: external "node:querystring"
const external_node_querystring_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:querystring");
;// CONCATENATED MODULE: external "node:timers/promises"
const promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");
;// CONCATENATED MODULE: ./packages/secrets/src/search/archives.ts

/** Why something could not be looked into, in words that quote nothing of it. */
class Unreadable extends Error {
}
const TAR_BLOCK = 512;
const MAX_EXTENSION = 64 * 1024;
function isTar(head) {
    return head.toString('latin1', 257, 262) === 'ustar' && /^ *[0-7]+[ \0]*$/.test(head.toString('latin1', 148, 156));
}
/** Extended headers and long names are members too, so that they are searched. The library's parser would hide them. */
async function* tarMembers(reader) {
    const { Header, Pax } = await import('../../../packages/vendor/dist/tar/index.js');
    let extension;
    for (let block = await reader.peek(TAR_BLOCK); block.length > 0; block = await reader.peek(TAR_BLOCK)) {
        await reader.skipTo(reader.position + TAR_BLOCK);
        if (!block.some(Boolean))
            continue;
        const header = (0,index_js_namespaceObject.orUndefined)(() => new Header(block, 0, extension));
        if (!header?.cksumValid || header.size === undefined)
            throw new Unreadable('a damaged tar archive');
        const { path: name = '', linkpath: link, size, type } = header;
        const end = reader.position + Math.ceil(size / TAR_BLOCK) * TAR_BLOCK;
        const text = async () => (await reader.peek(Math.min(size, MAX_EXTENSION))).toString();
        if (type === 'ExtendedHeader')
            extension = Pax.parse(await text());
        else if (type === 'NextFileHasLongPath')
            extension = { path: (await text()).split('\0')[0] };
        else if (type !== 'NextFileHasLongLinkpath')
            extension = undefined;
        yield { name, link, open: () => reader.take(size) };
        await reader.skipTo(end);
    }
}
async function* zipMembers(source) {
    const { openPromise, fromBufferPromise } = await import('../../../packages/vendor/dist/yauzl/index.js');
    // Names are not decoded, because the library refuses those that would be unsafe to extract.
    const options = { autoClose: false, decodeStrings: false };
    const zip = await (typeof source === 'string' ? openPromise(source, options) : fromBufferPromise(source, options));
    try {
        for await (const entry of zip.eachEntry()) {
            const open = () => {
                if (entry.isEncrypted())
                    throw new Unreadable('encrypted');
                return zip.openReadStreamPromise(entry);
            };
            yield { name: String(entry.fileName), open };
        }
    }
    finally {
        zip.close();
    }
}

;// CONCATENATED MODULE: external "node:stream"
const external_node_stream_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream");
;// CONCATENATED MODULE: external "node:zlib"
const external_node_zlib_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");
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
function textOf(bytes) {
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

;// CONCATENATED MODULE: external "node:util"
const external_node_util_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");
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
        return unquote(value.replace(/\s#.*/, '').trim()).map((value) => ({ key, value }));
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
        ...unquote(password).map((value) => ({ key: 'password', value })),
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
    return [...text.matchAll(pair)].flatMap(([, key = '', value = '']) => unquote(value).map((value) => ({ key, value })));
}
/** The value as it is written, and as the formats that double or escape a quote mean it. */
function unquote(text) {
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




const MAX_DEPTH = 8;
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
        if (visited.has(id) || depth > MAX_DEPTH)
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
        const readable = (0,external_node_buffer_namespaceObject.isUtf8)(decoded) ? textOf(decoded) : undefined;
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
    const text = textOf(bytes);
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

;// CONCATENATED MODULE: ./packages/secrets/src/search/needles.ts



/**
 * 0 for the bytes that are dropped from both secrets and files. Without white space, wrapped and indented text is one
 * run; without zero bytes, UTF-16 is plain text.
 */
const KEPT = new Uint8Array(256).map((_, byte) => Number(![0, 9, 10, 13, 32].includes(byte)));
// Tokens of one kind share their start, so pieces come from the end. Of any 15 bytes, 8 are on one line of a hex dump.
const TAIL_BYTES = 15;
function formsOf(part) {
    const { kind, bytes, text } = part;
    // A user or host name in a build's output is no leak.
    if (kind === 'detail')
        return [];
    const texts = spellingsOf(part);
    // A hex dump has offsets and text between the bytes, so look for short pieces, and for its whole first line.
    if (kind === 'line' || (kind === 'value' && !text?.includes('\n'))) {
        texts.push(...hexPieces(bytes.subarray(-TAIL_BYTES), 8));
        if (kind === 'value')
            texts.push(...dumpLines(bytes.subarray(0, 16)).filter((line) => line.startsWith('0000000')));
    }
    const utf16 = Buffer.from(text ?? '', 'utf16le');
    return [bytes, utf16, Buffer.from(utf16).swap16(), ...[...new Set(texts)].map((form) => Buffer.from(form))];
}
function withoutSpace(bytes) {
    return Buffer.from(bytes.filter((byte) => KEPT[byte]));
}
function needlesOf(secrets) {
    const needles = new Map();
    for (const { label, parts } of secrets) {
        for (const form of parts.flatMap(formsOf)) {
            const bytes = withoutSpace(form);
            const id = bytes.toString('latin1');
            if (bytes.length >= MIN_LENGTH && !needles.has(id))
                needles.set(id, { label, bytes });
        }
    }
    return [...needles.values()];
}
/**
 * For deciding what may be cached. A false alarm then costs only time, so a secret that is too short to take apart is
 * looked for as it is.
 */
function cautiousNeedlesOf(sources) {
    const secrets = sources.map((source) => takeApart(source));
    const short = secrets
        .flatMap(({ label, literals }) => literals.map((text) => ({ label, bytes: withoutSpace(Buffer.from(text)) })))
        // A longer one is a common word, which every image holds.
        .filter(({ bytes }) => bytes.length >= MIN_LITERAL_LENGTH && bytes.length < MIN_LENGTH);
    return [...needlesOf(secrets), ...short];
}

;// CONCATENATED MODULE: ./packages/secrets/src/search/search.ts

const GRAM = 4;
const MAX_STRIDE = 8;
const FILTER_BITS = 18;
const CHUNK = 128 * 1024;
const slotOf = (gram) => Math.imul(gram, 0x9e3779b1) >>> (32 - FILTER_BITS);
/**
 * Searches one stream at a time for all needles at once. It looks at four bytes in every `stride`; each needle is
 * indexed under `stride` neighbouring groups of four, so one of them is looked at wherever the needle starts.
 */
class Search {
    #filter = new Uint8Array(1 << FILTER_BITS);
    #anchors = new Map();
    #stride;
    #longest;
    /** The input without white space and zero bytes: see `KEPT`. */
    #text;
    /** For each kept byte that starts a line, the line's number; otherwise 0. */
    #lineStarts;
    #firstLine = 1;
    #length = 0;
    /** How many of the kept bytes are left over from the last search. */
    #carried = 0;
    #line = 1;
    #onHit = () => undefined;
    constructor(needles) {
        this.#stride = needles.reduce((least, { bytes }) => Math.min(least, bytes.length - GRAM + 1), MAX_STRIDE);
        this.#longest = needles.reduce((most, { bytes }) => Math.max(most, bytes.length), 1);
        this.#text = Buffer.alloc(2 * (this.#longest + CHUNK));
        this.#lineStarts = new Uint32Array(this.#text.length + 1);
        for (const needle of needles) {
            const bytes = Buffer.from(needle.bytes);
            // The middle is less likely than the start to be a common prefix.
            const first = (bytes.length - GRAM + 1 - this.#stride) >> 1;
            for (let offset = first; offset < first + this.#stride; offset++) {
                const gram = bytes.readInt32LE(offset);
                this.#filter[slotOf(gram)] = 1;
                const anchors = this.#anchors.get(gram) ?? [];
                anchors.push({ needle, offset });
                this.#anchors.set(gram, anchors);
            }
        }
    }
    start(onHit) {
        this.#lineStarts.fill(0, 0, this.#length + 1);
        this.#length = 0;
        this.#carried = 0;
        this.#line = 1;
        this.#firstLine = 1;
        this.#onHit = onHit;
    }
    write(data) {
        for (let at = 0; at < data.length; at += CHUNK) {
            this.#keep(data.subarray(at, at + CHUNK));
            if (this.#length - this.#carried < Math.max(CHUNK, this.#longest))
                continue;
            this.flush();
            // A needle may start in what is left over.
            const from = this.#length - this.#longest;
            this.#firstLine = this.#lineAt(from);
            this.#text.copyWithin(0, from, this.#length);
            this.#lineStarts.copyWithin(0, from, this.#length + 1).fill(0, this.#longest + 1, this.#length + 1);
            this.#length = this.#longest;
            this.#carried = this.#longest;
        }
    }
    /** Reports the hits in what was written. Call it at the end of the stream. */
    flush() {
        let [line, previous] = [this.#firstLine, -1];
        for (const { label, start } of this.#find().sort((a, b) => a.start - b.start)) {
            line = this.#lineAt(start, previous, line);
            previous = start;
            this.#onHit(label, line);
        }
    }
    /** The line of a kept byte, given that of the byte `known`. */
    #lineAt(position, known = -1, line = this.#firstLine) {
        const lineStarts = this.#lineStarts;
        for (let at = position; at > known; at--)
            if (lineStarts[at])
                return lineStarts[at];
        return line;
    }
    #keep(data) {
        const text = this.#text;
        const lineStarts = this.#lineStarts;
        const kept = KEPT;
        const size = data.length;
        let length = this.#length | 0;
        let line = this.#line;
        for (let at = 0; at < size; at++) {
            const byte = data[at];
            text[length] = byte;
            length = (length + kept[byte]) | 0;
            if (byte === 10)
                lineStarts[length] = ++line;
        }
        this.#length = length;
        this.#line = line;
    }
    #find() {
        const text = this.#text;
        const view = new DataView(text.buffer, text.byteOffset);
        const [filter, stride, length] = [this.#filter, this.#stride, this.#length];
        const hits = [];
        for (let at = 0; at + GRAM <= length; at += stride) {
            const gram = view.getInt32(at, true);
            if (filter[slotOf(gram)] === 0)
                continue;
            for (const { needle, offset } of this.#anchors.get(gram) ?? []) {
                const start = at - offset;
                const end = start + needle.bytes.length;
                // One that ends among the carried bytes has been reported.
                if (start < 0 || end > length || end <= this.#carried)
                    continue;
                let same = start;
                while (same < end && text[same] === needle.bytes[same - start])
                    same++;
                if (same === end)
                    hits.push({ label: needle.label, start });
            }
        }
        return hits;
    }
}

;// CONCATENATED MODULE: ./packages/secrets/src/search/formats.ts



// zlib hands each chunk to another thread, so its default of 16 KB is slow.
const OPTIONS = { chunkSize: CHUNK };
function through(create) {
    // An error in either stream is thrown when the last one is read.
    return (reader) => (0,external_node_stream_namespaceObject.pipeline)(external_node_stream_namespaceObject.Readable.from(reader.take()), create(OPTIONS), () => undefined);
}
/** Leaves the reader at the first byte that the decompressor did not take. */
async function feedFrame(reader, frame) {
    const start = reader.position;
    for (let chunk = await reader.peek(CHUNK); chunk.length > 0; chunk = await reader.peek(CHUNK)) {
        const chunkEnd = reader.position + chunk.length;
        await new Promise((resolve) => frame.write(chunk, resolve));
        await reader.skipTo(start + frame.bytesWritten);
        if (reader.position < chunkEnd)
            return;
    }
    frame.end();
}
/** Node's decompressor ends after one frame without a word, and pzstd and chunked image layers have many. */
async function* readZstdFrames(reader) {
    while ((await reader.peek(1)).length > 0) {
        const frame = (0,external_node_zlib_namespaceObject.createZstdDecompress)(OPTIONS);
        const feeding = feedFrame(reader, frame).catch((error) => frame.destroy(error));
        yield* frame;
        await feeding;
    }
}
/** By the first bytes, in hex. */
const FORMATS = [
    [/^1f8b08/, { name: 'gzip', decompress: through(external_node_zlib_namespaceObject.createUnzip) }],
    // Git's loose objects.
    [/^78(?:01|9c|da)/, { name: 'zlib', decompress: through(external_node_zlib_namespaceObject.createUnzip) }],
    [/^(?:28b52ffd|5.2a4d18)/, { name: 'zstd', decompress: readZstdFrames }],
    [/^504b0304/, { name: 'zip' }],
    [/^fd377a585a00/, { name: 'xz' }],
    [/^425a683.314159/, { name: 'bzip2' }],
    [/^377abcaf271c/, { name: '7z' }],
    [/^526172211a07/, { name: 'rar' }],
    [/^04224d18/, { name: 'lz4' }],
    [/^5041434b0000/, { name: 'Git pack' }],
    [/^213c617263683e0a6465/, { name: 'deb' }],
    [/^edabeedb/, { name: 'rpm' }],
    [/^68737173/, { name: 'squashfs' }],
    [/^4d5343460000/, { name: 'cab' }],
    [/^255044462d/, { name: 'PDF' }],
];
/** The compressed format of data that starts with `head`, if it has one. */
function formatOf(head, name) {
    const hex = head.toString('hex', 0, 10);
    const known = FORMATS.find(([magic]) => magic.test(hex))?.[1];
    return known ?? (name.endsWith('.br') ? { name: 'brotli', decompress: through(external_node_zlib_namespaceObject.createBrotliDecompress) } : undefined);
}

;// CONCATENATED MODULE: ./packages/secrets/src/search/reader.ts
/** Reads a stream in parts of any length. */
class Reader {
    position = 0;
    #chunks;
    #ahead = Buffer.alloc(0);
    constructor(chunks) {
        this.#chunks = Symbol.asyncIterator in chunks ? chunks[Symbol.asyncIterator]() : chunks[Symbol.iterator]();
    }
    /** The next `size` bytes, or as many as are left, without using them up. */
    async peek(size) {
        while (this.#ahead.length < size) {
            const next = await this.#chunks.next();
            if (next.done)
                break;
            this.#ahead = this.#ahead.length > 0 ? Buffer.concat([this.#ahead, next.value]) : next.value;
        }
        return this.#ahead.subarray(0, size);
    }
    async *take(size = Infinity) {
        for (let left = size; left > 0 && (await this.peek(1)).length > 0;) {
            const part = this.#ahead.subarray(0, left);
            this.#ahead = this.#ahead.subarray(part.length);
            this.position += part.length;
            left -= part.length;
            yield part;
        }
    }
    async skipTo(position) {
        const parts = this.take(position - this.position);
        let next = await parts.next();
        while (!next.done)
            next = await parts.next();
    }
    async close() {
        await this.#chunks.return?.();
    }
}

;// CONCATENATED MODULE: ./packages/secrets/src/search/scanner.ts







const scanner_MAX_DEPTH = 8;
const MAX_NESTED_ZIP = 256 * 1024 ** 2;
const MAX_UNPACKED = 16 * 1024 ** 3;
const MAX_FINDINGS = 1000;
const YIELD_EVERY_BYTES = 8 * 1024 ** 2;
const WITHHELD = '(a name with a secret in it)';
/** Searches files, and what is packed inside them. */
class Scanner {
    /** The first of the `count` findings. */
    findings = [];
    unscanned = [];
    count = 0;
    bytes = 0;
    #search;
    #buffer = Buffer.allocUnsafe(CHUNK);
    #maxUnpacked;
    #unpacked = 0;
    #nextYieldAt = YIELD_EVERY_BYTES;
    /** @param maxUnpacked the bytes that one file may unpack to */
    constructor(needles, maxUnpacked = MAX_UNPACKED) {
        this.#maxUnpacked = maxUnpacked;
        this.#search = new Search(needles);
    }
    /** @param isRegular skips a stat call, which is a tenth of the time for a small file */
    async scanFile(file, name, isRegular = false) {
        this.#unpacked = 0;
        await this.#scanMember([], { name, open: () => this.#read(file, isRegular) }, 0, file);
    }
    /** For an archive that the caller can open and the scanner cannot. */
    async scanMembers(name, members) {
        for await (const member of members) {
            this.#unpacked = 0;
            await this.#scanMember([name], member, 1).catch((error) => {
                if (!(error instanceof Unreadable))
                    throw error;
                this.unscanned.push({ place: [name, member.name], reason: error.message });
            });
        }
    }
    /** The labels of the secrets that a short text holds. */
    labelsIn(text) {
        const labels = new Set();
        this.#search.start((label) => labels.add(label));
        this.#search.write(Buffer.from(text));
        this.#search.flush();
        return labels;
    }
    async #scanMember(within, { name, link, open }, depth, file) {
        const place = [...within, this.#safeName(name, within)];
        for (const label of link ? this.labelsIn(link) : [])
            this.#found({ label, place, line: 0 });
        const before = this.count;
        try {
            await this.#scan(place, await open(), depth, { name, file });
        }
        catch (error) {
            index_js_namespaceObject.cancellation.throwIfAborted();
            if (this.#unpacked > this.#maxUnpacked && !file)
                throw error;
            const denied = error instanceof Error && 'syscall' in error;
            const problem = denied ? `unreadable: ${(0,index_js_namespaceObject.errorCode)(error)}` : 'damaged, or packed in an unknown way';
            this.unscanned.push({ place, reason: error instanceof Unreadable ? error.message : problem });
            // It may only have looked packed, or be packed only in part.
            if (file && !denied && (0,external_node_fs_namespaceObject.statSync)(file).isFile() && this.count === before)
                await this.#searchIn(place, await open());
        }
    }
    async #scan(place, chunks, depth, { name = '', file }) {
        const reader = new Reader(chunks);
        try {
            const head = await reader.peek(TAR_BLOCK);
            const format = isTar(head) ? { name: 'tar' } : formatOf(head, name);
            if (!format)
                return await this.#searchIn(place, reader.take());
            if (depth >= scanner_MAX_DEPTH)
                throw new Unreadable('nested too deeply');
            if (format.decompress)
                return await this.#scan(place, this.#limited(format.decompress(reader)), depth + 1, {});
            if (format.name !== 'tar' && format.name !== 'zip') {
                this.unscanned.push({ place, reason: `${format.name} is not unpacked` });
                return await this.#searchIn(place, reader.take());
            }
            const members = format.name === 'tar' ? tarMembers(reader) : zipMembers(file ?? (await buffered(reader)));
            for await (const { open, ...member } of members) {
                const limited = async () => (format.name === 'zip' ? this.#limited(await open()) : open());
                await this.#scanMember(place, { ...member, open: limited }, depth + 1);
            }
        }
        finally {
            await reader.close();
        }
    }
    async #searchIn(place, chunks) {
        const lastLines = new Map();
        this.#search.start((label, line) => {
            if (lastLines.get(label) !== line)
                this.#found({ label, place, line });
            lastLines.set(label, line);
        });
        try {
            for await (const chunk of chunks) {
                this.#search.write(chunk);
                this.bytes += chunk.length;
                if (this.bytes < this.#nextYieldAt)
                    continue;
                // Reads are synchronous, so a cancellation is noticed only when the event loop gets a turn.
                this.#nextYieldAt = this.bytes + YIELD_EVERY_BYTES;
                await (0,promises_namespaceObject.setImmediate)(undefined, { signal: index_js_namespaceObject.cancellation });
            }
        }
        finally {
            this.#search.flush();
        }
    }
    #safeName(name, within) {
        const labels = this.labelsIn(name);
        for (const label of labels)
            this.#found({ label, place: [...within, WITHHELD], line: 0 });
        return labels.size > 0 ? WITHHELD : name;
    }
    #found(finding) {
        this.count++;
        if (this.count <= MAX_FINDINGS)
            this.findings.push(finding);
    }
    async *#limited(chunks) {
        for await (const chunk of chunks) {
            this.#unpacked += chunk.length;
            if (this.#unpacked > this.#maxUnpacked)
                throw new Unreadable(`unpacks to over ${(0,index_js_namespaceObject.formatBytes)(this.#maxUnpacked)}`);
            yield chunk;
        }
    }
    /** Synchronous reads are several times as fast for small files. */
    *#read(file, isRegular) {
        // Opening a pipe would wait for ever.
        if (!isRegular && !(0,external_node_fs_namespaceObject.statSync)(file).isFile())
            throw new Unreadable('not a regular file');
        const descriptor = (0,external_node_fs_namespaceObject.openSync)(file, 'r');
        try {
            for (;;) {
                const size = (0,external_node_fs_namespaceObject.readSync)(descriptor, this.#buffer);
                if (size === 0)
                    return;
                yield Buffer.from(this.#buffer.subarray(0, size));
            }
        }
        finally {
            (0,external_node_fs_namespaceObject.closeSync)(descriptor);
        }
    }
}
/** A zip file's index is at its end, so one inside another archive has to be held whole. */
async function buffered(reader) {
    const whole = Buffer.concat(await Array.fromAsync(reader.take(MAX_NESTED_ZIP + 1)));
    if (whole.length > MAX_NESTED_ZIP)
        throw new Unreadable('a zip file of over 256 MiB inside an archive');
    return whole;
}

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
/** Where a write to the path would land: links in the folders above it are followed, as far as those exist. */
function resolveFolders(file) {
    const folder = external_node_path_default().dirname(file);
    if (folder === file)
        return file;
    return external_node_path_default().join((0,index_js_namespaceObject.orUndefined)(() => (0,external_node_fs_namespaceObject.realpathSync)(folder)) ?? resolveFolders(folder), external_node_path_default().basename(file));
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
const credentials_MIN_LENGTH = 8;
// A login without a password is a user's name, unless it is this long.
const MIN_TOKEN_LENGTH = 20;
const URL_LOGIN = /(https?:\/\/)([^\s/@"']+)@/g;
const SECRET_KEY_END = (0,index_js_namespaceObject.anyOf)(['_auth', 'token', 'password', 'secret', 'authident']);
const SEPARATOR = /["']?(?:[ \t]*[=:]|\t* )[ \t]*["']?/;
const SECRET_SETTING = (0,index_js_namespaceObject.sequenceOf)([/^.{0,300}?/, SECRET_KEY_END, SEPARATOR, /([^\s"',}]+).*$/], 'gim');
const NETRC_PASSWORD = /\bpassword\s+(\S+)/g;
const COMMENT_LINE = /^[ \t\ufeff]*[#;].*$/gm;
const VERSION_RANGE = (0,index_js_namespaceObject.anyOf)([/[~^<>=]*\d+\.\d+\.\d+(-[\w.]+)?$/, /[~^<>=]+[\d.x]+$/, /(\*|latest)$/]);
// What actions/setup-node exports as NODE_AUTH_TOKEN before version 7, when it is given none.
const DUMMY_TOKEN = /X{5}(-X{5}){3}$/;
// A variable that is not set, a switch, or what pnpm-workspace.yaml says of a package such as jsonwebtoken.
const NO_SECRET = (0,index_js_namespaceObject.sequenceOf)([
    /^/,
    (0,index_js_namespaceObject.anyOf)(['$', /(true|false|null)?$/, 'catalog:', 'workspace:', 'npm:', 'patches/', VERSION_RANGE, DUMMY_TOKEN]),
]);
/** The settings that apply, with their variables filled in. */
function activeSettings(settings) {
    return settings.map((text) => expandVariables(text.replace(COMMENT_LINE, '')));
}
/** Those of `findPasswords` that can be masked and looked for. */
function findCredentials(settings, otherTexts = []) {
    return findPasswords(settings, otherTexts).filter((secret) => secret.length >= credentials_MIN_LENGTH);
}
/** The passwords and tokens in settings, lockfiles and `NAME=value` lines, in the forms that a manager might store. */
function findPasswords(settings, otherTexts) {
    const found = [];
    // A word that is taken for a secret is masked in the whole log, and keeps every tree that has it out of the cache.
    const active = activeSettings(settings);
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
    return [...new Set(found)].filter((secret) => !NO_SECRET.test(secret));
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
async function findLeak({ roots, exclude }, credentials) {
    if (credentials.length === 0)
        return undefined;
    const sources = credentials.map((secret) => ({ label: 'credential', bytes: Buffer.from(secret) }));
    const scanner = new Scanner(cautiousNeedlesOf(sources));
    const listed = new Map();
    for (const root of roots) {
        walk(root, (file, kind) => {
            if (exclude?.(file))
                return false;
            listed.set(file, kind);
            return true;
        });
    }
    for (const [file, kind] of listed) {
        const name = external_node_path_default().basename(file);
        if (kind.isFile())
            await scanner.scanFile(file, name, true);
        const target = kind.isSymbolicLink() ? (0,external_node_fs_namespaceObject.readlinkSync)(file) : '';
        const isInName = !kind.isFile() && scanner.labelsIn(`${name}/${target}`).size > 0;
        if (scanner.count > 0 || isInName)
            return file;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./packages/install/src/entries.ts





/** What the log calls a kind of entry, where that is not its name. The name is part of the entry's cache version. */
const TITLES = { 'installed tree': 'installed packages', 'download store': 'download cache' };
/** One kind of cache entry: folders, with a little data about them. */
class Entries {
    #title;
    #cache;
    #recordFile;
    #mayWrite;
    constructor(title, cache, recordFile, mayWrite) {
        this.#title = title;
        this.#cache = cache;
        this.#recordFile = recordFile;
        this.#mayWrite = mayWrite;
    }
    /**
     * @param places folders that must be where they were when an entry was saved
     * @param mayWrite by default, an entry may write the `places` alone
     */
    static async open(name, places, mayWrite = (root) => places.some((place) => external_node_path_default().resolve(place) === root)) {
        const recordFile = external_node_path_default().join(index_js_namespaceObject.job.temp, `pitcrew-${name.replaceAll(' ', '-')}.json`);
        const identity = [recordFile, ...places].map((file) => external_node_path_default().relative(index_js_namespaceObject.job.workspace, file));
        return new Entries(TITLES[name] ?? name, await cache_js_namespaceObject.Cache.open(identity, { lean: true }), recordFile, mayWrite);
    }
    lookup(query) {
        return this.#cache.lookup(query);
    }
    /** Takes a query, or the result of a look-up. The files are put in place only if `wanted` agrees. */
    async restore(query, replace, wanted = () => true) {
        let data;
        let roots = [];
        let overwritten = new Set();
        const select = async (staged) => {
            const record = readRecord(staged(this.#recordFile));
            const absolute = (root) => external_node_path_default().resolve(index_js_namespaceObject.job.workspace, root);
            const [listed, shared] = [record.roots.map(absolute), record.shared.map(absolute)];
            const refused = await this.findRefused(listed, staged);
            if (refused)
                throw new cache_js_namespaceObject.DamagedEntryError(`it would write ${refused}, which is no place of this install`);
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
        // The paths that the cache was opened with are only labels. Nothing but what `select` gives is put in place.
        const options = { select, replace, confined: false };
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
    /**
     * The first of the roots that an entry may not write.
     * @param staged where a path of a downloaded entry is for now
     */
    async findRefused(roots, staged) {
        for (const root of roots) {
            // A link could lead this restore, or a later one, to any other place.
            const isLinked = staged ? hasStagedLink(root, staged) : isLink(root);
            if (isLinked || !(await this.#mayWrite(root)))
                return root;
        }
        return undefined;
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
function isLink(file) {
    return (0,external_node_fs_namespaceObject.lstatSync)(file, { throwIfNoEntry: false })?.isSymbolicLink() ?? false;
}
/** Whether the entry has a link at this path, or in the place of a folder above it. */
function hasStagedLink(file, staged) {
    const folder = external_node_path_default().dirname(file);
    return folder !== file && (hasStagedLink(folder, staged) || isLink(staged(file)));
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
            const leak = await findLeak({ roots }, installation.credentials);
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
        const entries = await Entries.open('installed tree', [], (root) => tree.mayWrite(root));
        return new TreeEntry(entries, installation, tree, keys);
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
    /** The capture, unless it holds a credential or a restore would refuse it. */
    async screen(capture) {
        if ('obstacle' in capture)
            return capture;
        const refused = await this.#entries.findRefused(capture.roots);
        if (refused)
            return { obstacle: `${refused} is not in a place that a cache entry may write` };
        const leak = await findLeak(capture, this.#installation.credentials);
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

;// CONCATENATED MODULE: ./packages/install/src/uses-cache.ts

function usesCache({ cache }) {
    return cache === 'auto' ? (0,cache_js_namespaceObject.whyNoDefaultCache)() === undefined : cache !== 'none';
}

;// CONCATENATED MODULE: ./packages/install/src/engine.ts







/** The first use of the cache starts a program. Called early, this lets it run while the project is looked at. */
function prepareCache(settings) {
    (0,cache_js_namespaceObject.checkCacheUrl)();
    if (usesCache(settings)) {
        // A failure shows again when the cache is used.
        cache_js_namespaceObject.Cache.open([]).catch(() => undefined);
    }
    else if (settings.cache === 'auto') {
        index_js_namespaceObject.log.info(`${(0,cache_js_namespaceObject.whyNoDefaultCache)()} Set "cache" to tree or store to use one.`);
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
    if (!usesCache(settings)) {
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
    const keyFiles = await describeKeyFiles(patterns);
    if ('obstacle' in keyFiles)
        return withStore(installation, settings, keyFiles.obstacle);
    const parts = { ...installation.parts, 'cache-key-files': keyFiles };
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

;// CONCATENATED MODULE: ./packages/install/src/registry-file.ts



/**
 * Adds a registry to the .npmrc in `folder`, as the input `registry-url` of actions/setup-node does, and gives its path.
 * The file names the variable NODE_AUTH_TOKEN and holds no token.
 */
function writeRegistryFile(folder, { url, scope, owner }) {
    const file = external_node_path_default().join(folder, '.npmrc');
    const address = url.endsWith('/') ? url : `${url}/`;
    const scopeName = scope || (address.includes('npm.pkg.github.com') ? owner : undefined);
    const key = scopeName ? `@${scopeName.replace(/^@/, '').toLowerCase()}:registry` : 'registry';
    const earlier = (0,external_node_fs_namespaceObject.existsSync)(file) ? (0,external_node_fs_namespaceObject.readFileSync)(file, 'utf8').split(external_node_os_namespaceObject.EOL) : [];
    const lines = [
        ...earlier.filter((line) => !line.toLowerCase().startsWith(key)),
        `${address.replace(/^\w+:/, '')}:_authToken=\${NODE_AUTH_TOKEN}`,
        `${key}=${address}`,
    ];
    (0,external_node_fs_namespaceObject.writeFileSync)(file, lines.join(external_node_os_namespaceObject.EOL));
    return file;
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

;// CONCATENATED MODULE: ./packages/install/src/private-packages.ts
// Anyone can open a pull request on a public repository, and its jobs can read the default branch's cache.







/** The names of the settings that log in without holding a password. */
const LOGIN_SETTING = (0,index_js_namespaceObject.sequenceOf)([
    (0,index_js_namespaceObject.anyOf)([
        /(?:\b|_)(?:cert|key)file/,
        /^key/,
        /client[-_]cert/,
        /https_?key_?file_?path/,
        /keyring[-_]provider/,
        'tokenhelper',
    ]),
    /["']?[ \t]*[= :][ \t"']*(?!disabled)[^\s="']/,
], 'im');
const GIT_DEPENDENCY = (0,index_js_namespaceObject.anyOf)([/\bgit(?:\+\w+)?:\/\//, /\bgit@/, /\bgithub:/, /\bgit"? ?[=:] ?"/, /\.git[#@"]/]);
const GIT_LOGIN_VARIABLE = (0,index_js_namespaceObject.sequenceOf)([
    /^/,
    (0,index_js_namespaceObject.anyOf)(['SSH_AUTH_SOCK', 'GIT_SSH', 'GIT_SSH_COMMAND', 'GIT_ASKPASS', 'GIT_CONFIG_PARAMETERS', /GIT_CONFIG_KEY_\d+/]),
    /$/,
]);
const GIT_LOGIN_SETTING = (0,index_js_namespaceObject.anyOf)(['insteadof', 'extraheader', 'sshcommand', '[credential'], 'i');
function hasGitLogin() {
    const inHome = (name) => external_node_path_default().join((0,external_node_os_namespaceObject.homedir)(), name);
    const sshFiles = (0,index_js_namespaceObject.orUndefined)(() => (0,external_node_fs_namespaceObject.readdirSync)(inHome('.ssh'))) ?? [];
    const settings = describeSettings([
        process.env.GIT_CONFIG_GLOBAL,
        inHome('.gitconfig'),
        inHome('.config/git/config'),
    ]);
    return (describeVariables(GIT_LOGIN_VARIABLE).length > 0 ||
        sshFiles.some((name) => name.startsWith('id_') || name === 'config') ||
        ['.netrc', '_netrc'].map(inHome).some((file) => (0,external_node_fs_namespaceObject.existsSync)(file)) ||
        settings.some((text) => GIT_LOGIN_SETTING.test(text)));
}
/**
 * What lets the install fetch private packages, if anything does.
 * @param settings the managers' settings, `NAME=value` lines and the command
 * @param dependencies the lockfile and the declared dependencies
 */
function findLogin(settings, dependencies) {
    const hasLoginSetting = activeSettings(settings).some((text) => LOGIN_SETTING.test(text));
    if (hasLoginSetting || findPasswords(settings, dependencies).length > 0)
        return 'registry credentials';
    const hasGitDependency = dependencies.some((text) => GIT_DEPENDENCY.test(text));
    return hasGitDependency && hasGitLogin() ? 'a Git dependency and a login for Git' : undefined;
}
/** The settings, with `save` off if `cache: auto` could hand private packages to a fork. */
function keepPrivatePackagesOut(settings, login) {
    if (index_js_namespaceObject.job.isPrivateRepository)
        return settings;
    // The job's later installs share the download cache, and would save what this one puts there.
    const marker = external_node_path_default().join(index_js_namespaceObject.job.temp, 'pitcrew-had-registry-login');
    const followsLogin = (0,external_node_fs_namespaceObject.existsSync)(marker);
    if (login)
        (0,external_node_fs_namespaceObject.writeFileSync)(marker, '');
    const wouldSave = settings.cache === 'auto' && settings.save && usesCache(settings);
    if (!wouldSave || !(login || followsLogin))
        return settings;
    const cause = login ? `this install has ${login}` : 'an earlier install of this job had credentials';
    index_js_namespaceObject.log.info(`Nothing is saved to the cache, because ${cause}, and forks of a public repository can read its cache. ` +
        'If no package is private, set "cache" to tree or store.');
    return { ...settings, save: false };
}

;// CONCATENATED MODULE: ./packages/workspaces/src/lockfiles/graph.ts
const DEPENDENCY_FIELDS = [
    'dependencies',
    'devDependencies',
    'optionalDependencies',
    'peerDependencies',
];
/** Splits `name@rest`, where the name may have a scope. */
function graph_splitId(id) {
    const index = id.indexOf('@', 1);
    return index < 0 ? [id, ''] : [id.slice(0, index), id.slice(index + 1)];
}
/**
 * The dependencies of a package in a lockfile that describes node_modules. Peers and optional ones may be absent.
 * @param find gives the key of the package that Node would load under a name
 */
function graph_resolveAll(entry, find) {
    const names = new Set(DEPENDENCY_FIELDS.flatMap((field) => Object.keys(entry[field] ?? {})));
    return [...names].flatMap((name) => {
        const key = find(name);
        return key === undefined ? [] : [[name, key]];
    });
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

;// CONCATENATED MODULE: ./actions/npm-install/src/command.ts

const INSTALL_VERBS = ['ci', 'clean-install', 'install', 'i'];
const FLAGS_WITH_VALUE = [
    ...['--omit', '--include', '--only', '--filter', '-F', '--workspace', '-w', '--mode'],
    ...['--loglevel', '--reporter', '--registry', '--network-timeout', '--cache'],
];
/** With these the manager installs somewhere else, or reads other settings. */
const FLAGS_THAT_REDIRECT = [
    ...['--prefix', '--cwd', '--dir', '-C', '--global', '-g', '--modules-folder', '--modules-dir'],
    ...['--virtual-store-dir', '--userconfig', '--globalconfig', '--use-yarnrc'],
];
const FLAGS_THAT_IGNORE_THE_LOCKFILE = [
    ...['--no-package-lock', '--no-lockfile', '--no-shrinkwrap'],
    ...['--package-lock=false', '--lockfile=false'],
];
const FLAGS_FOR_PATCHING = [
    ...['frozen-lockfile', 'immutable', 'ignore-workspace', 'ignore-scripts', 'legacy-peer-deps', 'prefer-offline'],
    ...['no-audit', 'no-fund', 'no-progress', 'non-interactive', 'silent', 'loglevel', 'reporter', 'network-timeout'],
];
function isLocked(command, settings) {
    return settings.useLockFile && !command.some((word) => FLAGS_THAT_IGNORE_THE_LOCKFILE.includes(word));
}
/** The part of the command that moves the download cache, such as `--cache .npm`. */
function storeArgs(command, { storeFlag }) {
    return command.filter((word, index) => storeFlag && (word.split('=')[0] === storeFlag || command[index - 1] === storeFlag));
}
function installCommand({ manager, isOutsider }, settings) {
    const command = chosenCommand(manager, settings);
    // pnpm would install the workspace around the project, and not the project.
    const needsFlag = isOutsider && plainInstallArgs(command, manager) && !command.includes('--ignore-workspace');
    return needsFlag ? [...command, '--ignore-workspace'] : command;
}
/** The command as the keys of stored entries spell it. */
function commandInKeys(command, manager, settings) {
    const isDefault = settings.useLockFile && !settings['install-command'];
    return isDefault && manager.frozenArgsInKeys
        ? `${manager.name} ${manager.frozenArgsInKeys}`
        : publicLines(command).join(' ');
}
/** Whether the install fails on a lockfile that does not match, and never writes it. */
function isFrozen(installArgs) {
    return installArgs.some((word) => ['ci', 'clean-install', '--frozen-lockfile', '--immutable'].includes(word));
}
/** Whether every flag is one that patching has been tested with, or one that changes only the output. */
function hasKnownFlags(installArgs) {
    const flags = installArgs.filter((word) => word.startsWith('-'));
    return flags.every((flag) => FLAGS_FOR_PATCHING.includes(flag.replace(/^--|=.*/g, '')));
}
function chosenCommand(manager, settings) {
    if (settings['install-command'])
        return settings['install-command'];
    if (settings.useLockFile)
        return [manager.name, ...manager.frozenArgs];
    // pnpm and Yarn Berry freeze by themselves in CI.
    const unfreeze = { pnpm: ['--no-frozen-lockfile'], '@yarnpkg/cli-dist': ['--no-immutable'] }[manager.package] ?? [];
    return [manager.name, 'install', ...unfreeze];
}
/** The arguments, if the command is the manager's plain install with flags. Any other may do anything. */
function plainInstallArgs([program, ...args], manager) {
    // A bare `yarn` installs.
    const words = manager.name === 'yarn' && (args[0] ?? '-').startsWith('-') ? ['install', ...args] : args;
    const [verb = '', ...flags] = words;
    const isFlag = (word, index) => word.startsWith('-')
        ? !FLAGS_THAT_REDIRECT.includes(word.replace(/=.*/, ''))
        : FLAGS_WITH_VALUE.includes(flags[index - 1] ?? '');
    return program === manager.name && INSTALL_VERBS.includes(verb) && flags.every(isFlag) ? words : undefined;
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

;// CONCATENATED MODULE: ./actions/npm-install/src/own-scripts/events.ts
const INSTALL_EVENTS = ['preinstall', 'install', 'postinstall'];
const PREPARE_EVENTS = ['preprepare', 'prepare', 'postprepare'];
function eventsOf({ manifest }, events) {
    return events.filter((event) => manifest.scripts?.[event]);
}
/** For managers whose `run x` also runs `prex` and `postx`: the scripts to call so that each runs once. */
function withoutHooks(events) {
    return events.filter((event) => !events.some((main) => event === `pre${main}` || event === `post${main}`));
}
/** For the same managers: why calling `events` would run a script that is not among them, if it would. */
function strayHook(owner, events) {
    const hooks = eventsOf(owner, events).flatMap((event) => [`pre${event}`, `post${event}`]);
    const stray = eventsOf(owner, hooks).find((hook) => !events.includes(hook));
    return stray && `the script "${stray}" would run too if the project's scripts ran separately from the install`;
}

;// CONCATENATED MODULE: ./actions/npm-install/src/own-scripts/git-hooks.ts
// simple-git-hooks writes .git/hooks from its own install script, which a hit does not run. Most projects that use it
// also call it from a script of theirs, and that writes the same hooks again.




const CALL = /^((npx|pnpm|pnpm exec|yarn|bunx) )?simple-git-hooks$/;
function installsGitHooks(project) {
    return eventsOf(project, project.manager.scripts.events.root)
        .flatMap((event) => String(project.manifest.scripts?.[event]).split('&&'))
        .some((command) => CALL.test(command.trim()));
}
/** Whether the file is a hook that the project's own scripts write too. */
function isOwnGitHook(project, file) {
    if (external_node_path_default().dirname(file) !== external_node_path_default().join(project.directory, '.git', 'hooks') || !installsGitHooks(project))
        return false;
    return (0,index_js_namespaceObject.orUndefined)(() => (0,external_node_fs_namespaceObject.readFileSync)(file, 'utf8').includes('SKIP_SIMPLE_GIT_HOOKS')) ?? false;
}

;// CONCATENATED MODULE: ./actions/npm-install/src/manifests.ts
// What the package.json files add to the key. Only what can shape the dependencies counts.







/** Their effect is all in the lockfile, so a patch can follow a change. */
const LOCKED_FIELDS = [...DEPENDENCY_FIELDS, 'peerDependenciesMeta', 'overrides', 'resolutions'];
/** No manager reads these to install the dependencies. A field that is not listed here counts. */
const UNREAD_FIELDS = new Set([
    ['version', 'scripts', 'description', 'keywords', 'homepage', 'bugs', 'repository', 'readme', '$schema', '//'],
    ['author', 'contributors', 'maintainers', 'funding', 'license', 'licenses', 'files', 'sideEffects'],
    ['main', 'module', 'browser', 'exports', 'imports', 'type', 'types', 'typings', 'typesVersions', 'source'],
    ['unpkg', 'jsdelivr', 'style', 'svelte', 'react-native', 'contributes', 'activationEvents', 'displayName'],
    ['jest', 'jest-junit', 'vitest', 'mocha', 'ava', 'tap', 'c8', 'nyc', 'tsd', 'cucumber', 'stryker'],
    ['prettier', 'eslintConfig', 'eslintIgnore', 'stylelint', 'xo', 'standard', 'remarkConfig', 'knip', 'cspell'],
    ['babel', 'browserslist', 'postcss', 'tshy', 'tsup', 'targets', 'nodemonConfig', 'typedocOptions', 'wireit'],
    ['ts-node', 'ts-scripts', 'ts-standard', 'semistandard', 'jshintConfig', 'typeCoverage', 'madge', 'oclif', 'nx'],
    ['bundlesize', 'clean-publish', 'auto-changelog', 'gitHead', 'publisher', 'categories', 'icon', 'unbuild'],
    ['lint-staged', 'nano-staged', 'commitlint', 'release', 'release-it', 'np', 'size-limit', 'renovate', 'volta'],
].flat());
function describeManifests(project) {
    const owners = [project, ...project.members];
    const ranges = Map.groupBy(owners.flatMap(({ manifest }) => dependenciesOf(manifest)), ([name]) => name);
    const parts = { dependencies: [], others: [installsGitHooks(project)] };
    for (const owner of owners) {
        const { name = '', version } = owner.manifest;
        const fields = Object.entries(owner.manifest).filter(([field]) => !UNREAD_FIELDS.has(field));
        const isDependencyField = ([field]) => LOCKED_FIELDS.includes(field);
        // The version decides whether a range on this name means the member.
        const fits = ranges.get(name)?.map(([, range]) => semver_index_js_namespaceObject.semver.satisfies(version ?? '', range.replace('workspace:', '')));
        const recorded = owner !== project && project.manager.recordedFields?.map((field) => at(owner.manifest, field));
        parts.dependencies.push([fields.filter(isDependencyField), fits, recorded]);
        parts.others.push([
            external_node_path_default().relative(project.directory, owner.directory),
            fields.filter((field) => !isDependencyField(field)),
            typeof version,
            owner !== project || ranges.has(name) ? describePrograms(owner) : [],
        ]);
    }
    return parts;
}
/** A manager links a member's program only if it is there, makes it executable, and may copy its `#!` line. */
function describePrograms({ directory, manifest }) {
    const bin = at(manifest, 'bin') ?? {};
    return Object.values(typeof bin === 'object' ? bin : { bin }).map((program) => (0,index_js_namespaceObject.orUndefined)(() => {
        const file = external_node_path_default().resolve(directory, program);
        return [(0,external_node_fs_namespaceObject.lstatSync)(file).mode, /^#!.*\r?/.exec((0,external_node_fs_namespaceObject.readFileSync)(file, 'latin1'))?.[0]];
    }));
}

;// CONCATENATED MODULE: ./actions/npm-install/src/own-scripts/hide.ts
// No manager has a switch that runs the dependencies' scripts and leaves out the project's. So the project's are
// renamed in package.json for the length of the install.




const MARK = 'pitcrew-runs-later-';
// In this encoding every byte survives the round trip.
const BYTES = 'latin1';
/** The manifest's text with these scripts renamed, and nothing else changed. */
function renameScripts(text, events) {
    const scriptsIn = (json) => JSON.parse(json.slice(json.indexOf('{'))).scripts;
    let renamed = text;
    for (const event of events) {
        // The same word can be a dependency's name or a key of some tool's settings.
        const candidates = [...renamed.matchAll(new RegExp(`(?<=")${event}"\\s*:`, 'g'))].map(({ index }) => renamed.slice(0, index) + MARK + renamed.slice(index));
        renamed = candidates.find((candidate) => !scriptsIn(candidate)?.[event]) ?? renamed;
    }
    return renamed;
}
/** False for a manifest that has one of the scripts twice, or spells its name with escapes. */
function canHide({ directory, events }) {
    const text = (0,external_node_fs_namespaceObject.readFileSync)(external_node_path_default().join(directory, 'package.json'), BYTES);
    return !text.includes('\0') && renameScripts(text, events).length === text.length + events.length * MARK.length;
}
/** Hides the scripts while `work` runs. What else is written to a manifest meanwhile stays. */
async function withScriptsHidden(owners, work) {
    const edit = (directory, change) => {
        const file = external_node_path_default().join(directory, 'package.json');
        (0,external_node_fs_namespaceObject.writeFileSync)(file, change((0,external_node_fs_namespaceObject.readFileSync)(file, BYTES)), BYTES);
    };
    try {
        for (const { directory, events } of owners)
            edit(directory, (text) => renameScripts(text, events));
        return await work();
    }
    finally {
        for (const { directory } of owners)
            edit(directory, (text) => text.replaceAll(`"${MARK}`, '"'));
    }
}
/**
 * Keeps an install from repeating the root's early scripts. The last of them is replaced by a command that puts
 * package.json back, so that the later scripts see the real file.
 */
async function withoutEarlyScripts({ directory, events }, work) {
    const last = events.at(-1);
    if (!last)
        return work();
    const file = external_node_path_default().join(directory, 'package.json');
    const original = (0,external_node_fs_namespaceObject.readFileSync)(file);
    const folder = index_js_namespaceObject.job.makeTempDirectory('manifest');
    const backup = external_node_path_default().join(folder, 'package.json');
    (0,external_node_fs_namespaceObject.writeFileSync)(backup, original);
    const manifest = readManifest(directory);
    const scripts = Object.fromEntries(Object.entries(manifest.scripts ?? {}).filter(([name]) => !events.includes(name)));
    scripts[last] = `"${process.execPath}" -e "fs.copyFileSync(process.argv[1], 'package.json')" "${backup}"`;
    const temporary = JSON.stringify({ ...manifest, scripts });
    try {
        (0,external_node_fs_namespaceObject.writeFileSync)(file, temporary);
        await work();
    }
    finally {
        if ((0,external_node_fs_namespaceObject.readFileSync)(file, 'utf8') === temporary)
            (0,external_node_fs_namespaceObject.writeFileSync)(file, original);
        (0,index_js_namespaceObject.removeTree)(folder);
    }
}

;// CONCATENATED MODULE: ./actions/npm-install/src/run-install.ts


// Yarn Berry writes these for the runner, and here they would show as text.
const GROUP_MARK = /^::(end)?group::/;
// npm only warns of this, and goes on with files that are cut short.
const DISK_FULL = /TAR_ENTRY_ERROR ENOSPC/;
/** Runs the install command, and names the cause where the manager's own verdict does not. */
async function runInstall(project, version, command) {
    const { directory, manager, members, lockfiles, lockText, declared } = project;
    const stale = (detail = '', hint = '') => new index_js_namespaceObject.UserError(`${external_node_path_default().basename(lockfiles[0] ?? '')} in ${directory} does not match package.json${detail}. ` +
        `Run "${manager.name} install" and commit the lockfile.${hint}`);
    const isFrozen = lockfiles.length > 0 && command.includes('--frozen-lockfile');
    const unlocked = isFrozen && manager.findUnlocked?.(members, lockText);
    if (unlocked)
        throw stale(`: it lacks ${unlocked}`);
    index_js_namespaceObject.log.info(`Running ${command.join(' ')}`);
    let isFull = false;
    let optionalFailed = false;
    const onOutput = (text) => {
        isFull ||= DISK_FULL.test(text);
        optionalFailed ||= manager.optionalFailure?.test(text) ?? false;
    };
    const env = manager.env?.(version);
    try {
        await (0,index_js_namespaceObject.run)(command[0] ?? '', command.slice(1), { cwd: directory, env, omit: GROUP_MARK, onOutput });
    }
    catch (error) {
        const output = error instanceof index_js_namespaceObject.ProcessError ? error.result.stdout + error.result.stderr : '';
        const hint = ` If another version than ${manager.name} ${version} wrote it, set "package-manager-version".`;
        if (!isFull)
            throw manager.staleLockfile.test(output) ? stale('', declared?.version ? '' : hint) : error;
    }
    if (isFull)
        throw new index_js_namespaceObject.UserError(`The packages in ${directory} are incomplete: there is no space left on the disk.`);
    return { optionalFailed };
}

;// CONCATENATED MODULE: ./actions/npm-install/src/tree/platform.ts



const NAMES = {
    os: ['aix', 'android', 'darwin', 'freebsd', 'linux', 'netbsd', 'openbsd', 'openharmony', 'sunos', 'win32'],
    cpu: ['arm', 'arm64', 'ia32', 'loong64', 'mips64el', 'ppc64', 'riscv64', 's390x', 'wasm32', 'x64'],
    libc: ['glibc', 'musl'],
};
/** Their other spellings in package names. */
const SPELLINGS = {
    windows: 'win32',
    linuxmusl: 'musl',
    gnu: 'glibc',
    '32': 'ia32',
    ppc64le: 'ppc64',
    mips64le: 'mips64el',
    s390: 's390x',
    wasm: 'wasm32',
};
const KINDS = ['os', 'cpu', 'libc'];
const OTHER_PLATFORMS_SETTING = (0,index_js_namespaceObject.anyOf)([/supported[-_]?architectures/, /(^|--|npm_config_)(os|cpu|libc)\b/], 'im');
function wantedPlatforms({ project, session, runtime }) {
    const settings = `${session.configuration}\n${JSON.stringify(at(project.manifest, 'pnpm') ?? '')}`;
    const words = new Set(OTHER_PLATFORMS_SETTING.test(settings) ? settings.match(/\w+/g) : []);
    const [node, cpu = process.arch] = runtime.split(',');
    return {
        os: [process.platform, ...NAMES.os.filter((name) => words.has(name))],
        cpu: [cpu, ...NAMES.cpu.filter((name) => words.has(name))],
        libc: [ownLibc(), ...NAMES.libc.filter((name) => words.has(name))],
        // Yarn Berry and Bun do not look at `engines`, and their lockfiles have none.
        node: semver_index_js_namespaceObject.semver.valid(node) ?? undefined,
    };
}
function ownLibc() {
    if (process.platform !== 'linux')
        return 'none';
    Object.assign(process.report, { excludeNetwork: true });
    return at(process.report.getReport(), 'header', 'glibcVersionRuntime') ? 'glibc' : 'musl';
}
function isSupported(platform, wanted) {
    const range = platform.engines?.node;
    if (range && wanted.node && !semver_index_js_namespaceObject.semver.satisfies(wanted.node, range, { includePrerelease: true }))
        return false;
    return KINDS.every((kind) => {
        const listed = [platform[kind] ?? []].flat();
        const allowed = listed.filter((value) => !value.startsWith('!') && value !== 'any');
        return wanted[kind].some((value) => !listed.includes(`!${value}`) && (allowed.length === 0 || allowed.includes(value)));
    });
}
/** For a lockfile that does not say: what a name such as `@esbuild/darwin-arm64` tells. */
function platformInName(name) {
    if (name === 'fsevents')
        return { os: 'darwin' };
    const words = name.split(/[-/_]/).map((word) => SPELLINGS[word] ?? word);
    return Object.fromEntries(KINDS.map((kind) => [kind, words.filter((word) => NAMES[kind].includes(word))]));
}

;// CONCATENATED MODULE: ./actions/npm-install/src/tree/complete.ts
// Every manager goes on without an optional package that it cannot download or build, and exits with 0.




const WITHOUT_OPTIONAL = (0,index_js_namespaceObject.anyOf)([/(no|ignore)[-_]optional(?!\W+false)/, /omit\b.*\boptional/, /^\s*(p?npm_config_)?optional\s*[=:]\s*false/], 'im');
/** A package that the lockfile has for this platform, that an installed one asks for, and that is not there. */
async function findMissing(context, installed, locked) {
    const { project, session } = context;
    const wanted = wantedPlatforms(context);
    const byName = Map.groupBy(locked ?? [], ({ name }) => name);
    const wantsOptional = !WITHOUT_OPTIONAL.test(session.configuration);
    const absent = [];
    const check = (owner, dependencies = {}) => {
        for (const [alias, specifier] of Object.entries(dependencies)) {
            const isAlias = /^npm:@?[a-z]/i.test(specifier);
            const [name, range] = isAlias ? graph_splitId(specifier.slice('npm:'.length)) : [alias, String(specifier)];
            const found = installed.resolve(alias, owner.directory);
            if (found === 'project')
                continue;
            if (!locked) {
                if (!found)
                    absent.push({ name, version: range, source: '', ...platformInName(name) });
                continue;
            }
            const fitting = (byName.get(name) ?? []).filter(({ version }) => semver_index_js_namespaceObject.semver.satisfies(version, range));
            // What is found may be another package's version, further up. An override also gives another version.
            const isOptional = dependencies === owner.manifest.optionalDependencies;
            if (found && (!isOptional || semver_index_js_namespaceObject.semver.satisfies(found.manifest.version ?? '', range)))
                continue;
            absent.push(...(fitting.length > 0 || found ? fitting : (byName.get(name) ?? [])));
        }
    };
    for (const owner of installed.all) {
        const { dependencies = {}, optionalDependencies = {} } = owner.manifest;
        // pnpm keeps an optional package even if one that it needs has failed.
        check(owner, Object.fromEntries(Object.entries(dependencies).filter(([name]) => !optionalDependencies[name])));
    }
    if (wantsOptional) {
        for (const owner of [project, ...project.members, ...installed.all])
            check(owner, owner.manifest.optionalDependencies);
    }
    if (absent.length === 0)
        return undefined;
    const platformOf = (await project.manager.findPlatforms?.(session)) ?? ((one) => one);
    const isForUs = (one) => isSupported(platformOf(one) ?? {}, wanted);
    // npm also leaves out an optional package that needs one for another platform.
    const canWork = ({ dependencies = {} }) => Object.keys(dependencies).every((name) => byName.get(name)?.some(isForUs) ?? true);
    return absent.find((one) => isForUs(one) && canWork(one))?.name;
}

;// CONCATENATED MODULE: ./actions/npm-install/src/own-scripts/text.ts




const MAX_SCRIPT_BYTES = 1024 * 1024;
/** The commands of a package's scripts, with those of the scripts and the files that they name. */
function textOfScripts(owner, events) {
    const texts = [];
    // Items added in the loop are visited too.
    const names = new Set(eventsOf(owner, events));
    for (const name of names) {
        const command = String(owner.manifest.scripts?.[name]);
        const words = command.match(/[\w@.:/-]+/g) ?? [];
        for (const script of eventsOf(owner, words))
            names.add(script);
        const files = words.flatMap((word) => [word, `${word}.js`]).map((word) => external_node_path_default().resolve(owner.directory, word));
        texts.push(command, ...files.map((file) => (0,index_js_namespaceObject.orUndefined)(() => readSmallFile(file)) ?? ''));
    }
    return texts.join('\n');
}
function readSmallFile(file) {
    const stats = (0,external_node_fs_namespaceObject.statSync)(file, { throwIfNoEntry: false });
    return stats?.isFile() && stats.size < MAX_SCRIPT_BYTES ? (0,external_node_fs_namespaceObject.readFileSync)(file, 'utf8') : undefined;
}

;// CONCATENATED MODULE: ./actions/npm-install/src/tree/dependency-code.ts
// What the code of a dependency with an install script shows about what that script may do.





const CODE = /\.([cm]?js|json|sh|py)$|[\\/][^.\\/]+$/;
const MAX_CODE_BYTES = 20 * 1024 * 1024;
const FINDS_THE_PROJECT = ['INIT_CWD', 'npm_config_local_prefix', 'PROJECT_CWD', '../../package.json'];
const NAMES_A_MANIFEST = /package\.json|\/package["'`]/;
/** Whether the package's install script may read the project's package.json. */
function mayReadManifest(scripted, installed) {
    const script = textOfScripts(scripted, INSTALL_EVENTS);
    if (!FINDS_THE_PROJECT.some((word) => script.includes(word)))
        return false;
    return codeOf(installed.closureOf(scripted)).some((text) => NAMES_A_MANIFEST.test(text));
}
function* codeOf(packages) {
    for (const { directory } of packages) {
        const files = [];
        walk(directory, (file, kind) => {
            if (kind.isFile() && CODE.test(file) && (0,external_node_fs_namespaceObject.lstatSync)(file).size < MAX_CODE_BYTES)
                files.push(file);
            return external_node_path_default().basename(file) !== 'node_modules';
        });
        for (const file of files)
            yield (0,external_node_fs_namespaceObject.readFileSync)(file, 'latin1');
    }
}

;// CONCATENATED MODULE: ./actions/npm-install/src/tree/surroundings.ts






// What an install wrote outside node_modules is found by comparing the workspace and the home folder before and after.
const HOME_DEPTH = 4;
// The managers' own folders, and caches that only make a build quicker.
const NOT_WATCHED_IN_HOME = new Set([
    ...['.npm', '.yarn', '.yarnrc', '.bun', '.pnpm', '.pnpm-store', '.pnpm-state', '.node-gyp', '.electron-gyp'],
    ...['.rustup', '.cargo', '.nvm', '.dotnet'],
    ...within(['.local/share', '.local/state', '.config'], ['pnpm', 'yarn', 'configstore']),
    ...within(['.cache', 'Library', 'Library/Caches'], ['bun', '.bun', 'pnpm', 'yarn', 'Yarn', 'node', 'node-gyp', 'checkpoint-nodejs']),
]);
const GIT_INTERNALS = /\.git[\\/](?!hooks$|config$)[^\\/]+/;
const NOT_WATCHED_IN_WORKSPACE = (0,index_js_namespaceObject.sequenceOf)([/[\\/]/, (0,index_js_namespaceObject.anyOf)([GIT_INTERNALS, '.pnpm-store', '.npm']), /$/]);
function within(folders, names) {
    return folders.flatMap((folder) => names.map((name) => `${folder}/${name}`));
}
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
// Managers save these again whether or not they changed.
const REWRITTEN = /(package(-lock)?\.json|lock(\.yaml)?)$/;
const FOLDER = 'folder';
/** Text that changes when a file is written, or `undefined` if it is not there. */
function versionOf(file) {
    const stats = (0,external_node_fs_namespaceObject.lstatSync)(file, { throwIfNoEntry: false });
    return (stats &&
        (stats.isFile() && REWRITTEN.test(file) ? (0,external_node_crypto_namespaceObject.hash)('sha1', (0,external_node_fs_namespaceObject.readFileSync)(file)) : `${stats.mtimeMs} ${stats.size}`));
}
function snapshot(roots) {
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
        if (roots.has(file))
            return false;
        if (external_node_path_default().basename(file) !== 'node_modules')
            return !NOT_WATCHED_IN_WORKSPACE.test(file) && note(file, kind.isDirectory());
        // Only whether it is there.
        found.set(file, {});
        return false;
    });
    walk(home, (file, kind, depth) => {
        const name = external_node_path_default().relative(home, file).replaceAll((external_node_path_default()).sep, '/');
        // The runner is installed in one of the home's visible folders, and keeps writing there.
        const isWatched = depth === 0 || /^(\.|Library(\/Caches|$))/.test(name);
        if (!isWatched || NOT_WATCHED_IN_HOME.has(name) || file === workspace || file === temp)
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
/** Starts watching. The function returned tells what has been written since; a new folder is listed without its files. */
function watchSurroundings(treeRoots) {
    const roots = new Set(treeRoots);
    const before = snapshot(roots);
    // A shared folder such as ~/.cache is not itself a download, even if it is new.
    const isOld = (file) => before.has(file) || downloadFolders().includes(file);
    return () => {
        const after = snapshot(roots);
        const filled = withContent(after);
        return [...after].flatMap(([file, { version, mode }]) => {
            const old = before.get(file);
            if (old && old.version !== version)
                return [{ file, change: 'content' }];
            if (old)
                return old.mode === mode ? [] : [{ file, change: 'executable' }];
            const counts = !isOld(file) && isOld(external_node_path_default().dirname(file)) && (filled.has(file) || isDownload(file));
            return counts ? [{ file, change: 'new' }] : [];
        });
    };
}

;// CONCATENATED MODULE: ./actions/npm-install/src/tree/downloads.ts
// Any program may write to the user's cache folder during an install. A new folder there is taken for a dependency's
// download only if that dependency's code looks for the home folder and names the new one.







/** Their install scripts only pick or check a binary within node_modules. */
const SELF_CONTAINED = [
    'esbuild',
    '@swc/core',
    'core-js',
    'core-js-pure',
    'fsevents',
    'unrs-resolver',
    '@parcel/watcher',
];
const USES_HOME = (0,index_js_namespaceObject.anyOf)(['homedir', /\bHOME\b/, 'XDG_CACHE_HOME', 'LOCALAPPDATA', '~/.cache', '~/Library']);
/** The packages that are known to make downloads, by the end of their path, with the folder that each uses. */
function listDownloaders(directory) {
    const { env } = process;
    const downloaders = [
        [/\/node_modules\/cypress$/, env.CYPRESS_CACHE_FOLDER || external_node_path_default().join(cacheFolder(), 'Cypress')],
        [/\/node_modules\/puppeteer$/, env.PUPPETEER_CACHE_DIR || external_node_path_default().join((0,external_node_os_namespaceObject.homedir)(), '.cache', 'puppeteer')],
        [
            /\/node_modules\/(@playwright\/browser-|playwright)[^/]*$/,
            env.PLAYWRIGHT_BROWSERS_PATH || external_node_path_default().join(cacheFolder(), 'ms-playwright'),
        ],
    ];
    return downloaders.map(([pattern, folder]) => ({
        pattern,
        folder: external_node_path_default().resolve(directory, folder.replace(/^~(?=\/)/, (0,external_node_os_namespaceObject.homedir)())),
    }));
}
/**
 * The downloads of the packages that are known to make them. These are taken even if they were there before the
 * install, because the next machine may not have them.
 */
function knownDownloads(scripted, directory) {
    const paths = scripted.map((one) => one.directory.replaceAll('\\', '/'));
    return listDownloaders(directory)
        .filter(({ pattern, folder }) => paths.some((name) => pattern.test(name)) && (0,external_node_fs_namespaceObject.existsSync)(folder))
        .flatMap(({ folder }) => (0,external_node_fs_namespaceObject.readdirSync)(folder).map((name) => external_node_path_default().join(folder, name)));
}
/** Whether a dependency's download may be there: below a download folder, and not behind a link that leads out of it. */
function isDownloadPlace(file, directory) {
    const folders = [...downloadFolders(), ...listDownloaders(directory).map(({ folder }) => folder)];
    const realFile = resolveFolders(file);
    return folders.some((folder) => {
        const realFolder = (0,external_node_fs_namespaceObject.existsSync)(folder) ? (0,external_node_fs_namespaceObject.realpathSync)(folder) : resolveFolders(folder);
        return isInside(external_node_path_default().dirname(realFile), realFolder);
    });
}
function attributeDownloads(written, scripted, installed) {
    const byName = Map.groupBy(written, topFolderOf);
    const patterns = [...byName.keys()].map((name) => [name, namePattern(name)]);
    const named = new Set();
    let hasSuspect = false;
    for (const start of written.length > 0 ? scripted : []) {
        if (SELF_CONTAINED.includes(start.manifest.name ?? ''))
            continue;
        let usesHome = false;
        const mentioned = new Set();
        for (const text of codeOf(installed.closureOf(start))) {
            usesHome ||= USES_HOME.test(text);
            for (const [name, pattern] of patterns)
                if (pattern.test(text))
                    mentioned.add(name);
        }
        if (!usesHome)
            continue;
        for (const name of mentioned)
            named.add(name);
        hasSuspect ||= mentioned.size === 0;
    }
    const downloads = written.filter((file) => named.has(topFolderOf(file)));
    // macOS's own services write all the time.
    const others = written.filter((file) => !downloads.includes(file) && !topFolderOf(file).startsWith('com.apple.'));
    return { downloads, unclear: hasSuspect ? others[0] : undefined };
}
function topFolderOf(file) {
    const cache = downloadFolders().find((folder) => isInside(file, folder)) ?? '';
    return external_node_path_default().relative(cache, file).split((external_node_path_default()).sep)[0] ?? '';
}
/** The name as a whole string or a part of a path. The env-paths library adds "-nodejs". */
function namePattern(name) {
    const escaped = name.replace(/-nodejs$/, '').replace(/\W/g, '\\$&');
    return new RegExp(`(["'\`]|[cC]aches?[/\\\\]+|\\}/)${escaped}["'\`/\\\\\\s]`);
}

;// CONCATENATED MODULE: ./actions/npm-install/src/own-scripts/index.ts
// The cache holds the dependencies alone. The project's own lifecycle scripts run apart from their install, in the same
// way whether the tree was installed, restored or patched.




const USUAL_FLAGS = [
    '--frozen-lockfile',
    '--prefer-offline',
    '--no-audit',
    '--no-fund',
    '--non-interactive',
    '--ignore-workspace',
];
/** The root and the members that have scripts for the install to run. */
function findOwnScripts(project) {
    const { root, member } = project.manager.scripts.events;
    return [project, ...project.members]
        .map((owner) => ({ directory: owner.directory, events: eventsOf(owner, owner === project ? root : member) }))
        .filter(({ events }) => events.length > 0);
}
function textOfOwnScripts(project) {
    const { root, member } = project.manager.scripts.events;
    return [textOfScripts(project, root), ...project.members.map((owner) => textOfScripts(owner, member))].join('\n');
}
/** The root's scripts that run before anything is installed. */
function earlyScripts(project, { version }) {
    return eventsOf(project, project.manager.scripts.earlyEvents?.(version) ?? []);
}
/** Why the project's scripts must run within the install, if they must. */
function ownScriptsObstacle(project, session) {
    const owners = findOwnScripts(project);
    if (owners.length === 0)
        return undefined;
    if (!owners.every(canHide))
        return 'the scripts in package.json are written in an unusual way';
    const variable = /\bnpm_(command|config_argv)\b/.exec(textOfOwnScripts(project))?.[0];
    if (variable)
        return `the project's scripts read ${variable}, which only a real install sets right`;
    const [early] = earlyScripts(project, session);
    const hasOtherFlags = !session.installArgs.slice(1).every((flag) => USUAL_FLAGS.includes(flag));
    if (early && (hasOtherFlags || /ignore[-_]?scripts/i.test(session.configuration))) {
        return `it is not known whether this install runs the "${early}" script`;
    }
    return project.manager.scripts.obstacle?.(session);
}
async function runEarlyScripts(project, session) {
    for (const event of earlyScripts(project, session)) {
        index_js_namespaceObject.log.info(`Running the project's ${event} script`);
        await session.run(project.manager.scripts.earlyArgs?.(event) ?? ['run', event]);
    }
}
async function runLateScripts(project, session) {
    index_js_namespaceObject.log.info("Running the project's own install scripts");
    await project.manager.scripts.run(session, earlyScripts(project, session));
}

;// CONCATENATED MODULE: ./actions/npm-install/src/settings-files.ts
// Where the managers read their settings, and the files that those settings name.





const IN_EVERY_FOLDER = ['.npmrc', '.yarnrc', '.yarnrc.yml', '.yarnclean', 'pnpm-workspace.yaml', 'bunfig.toml'];
const IN_HOME = ['.npmrc', '.yarnrc', '.yarnrc.yml', '.bunfig.toml'];
const IN_CONFIG_FOLDER = [
    'pnpm/rc',
    'pnpm/config.yaml',
    'pnpm/config/rc',
    'pnpm/config/config.yaml',
    'yarn/config',
    '.bunfig.toml',
    '.npmrc',
];
const IN_PREFIX = [
    'etc/npmrc',
    'etc/yarnrc',
    'share/.yarnrc',
    'share/.npmrc',
    'node_modules/npm/npmrc',
    'lib/node_modules/npm/npmrc',
];
// These decide whether a download succeeds, and not what it gives.
const CERTIFICATE = /\.(pem|crt|cer|key)$/;
/** The settings files that exist, lowest precedence first. */
function findSettingsFiles({ directory, members }) {
    const { env } = process;
    const home = (0,external_node_os_namespaceObject.homedir)();
    const configFolders = [
        env.XDG_CONFIG_HOME,
        env.LOCALAPPDATA,
        external_node_path_default().join(home, '.config'),
        external_node_path_default().join(home, 'Library/Preferences'),
    ];
    const prefixes = ['/', '/usr/local', env.PREFIX, variable('npm_config_prefix'), nodePrefix()];
    const folders = [...members.map((member) => member.directory), ...ancestorsOf(directory), directory];
    const within = (parents, names) => parents.flatMap((parent) => (parent ? names.map((name) => external_node_path_default().join(parent, name)) : []));
    return existingFiles([
        ...within(prefixes, IN_PREFIX),
        ...within(configFolders, IN_CONFIG_FOLDER),
        ...within([home], IN_HOME),
        ...['npm_config_globalconfig', 'npm_config_userconfig'].flatMap((name) => variable(name) ?? []),
        ...within(folders, [...IN_EVERY_FOLDER, env.YARN_RC_FILENAME ?? []].flat()),
    ]);
}
function variable(name) {
    return process.env[name.toUpperCase()] ?? process.env[name];
}
/** npm's global settings lie beside the Node on PATH. */
function nodePrefix() {
    const isWindows = process.platform === 'win32';
    const folders = (process.env.PATH ?? '').split((external_node_path_default()).delimiter);
    const node = folders.map((folder) => external_node_path_default().join(folder, isWindows ? 'node.exe' : 'node')).find(external_node_fs_namespaceObject.existsSync);
    return node && external_node_path_default().resolve((0,external_node_fs_namespaceObject.realpathSync)(node), isWindows ? '..' : '../..');
}
function ancestorsOf(folder) {
    const parent = external_node_path_default().dirname(folder);
    return parent === folder ? [] : [...ancestorsOf(parent), parent];
}
/**
 * Every file that a word of the texts names, from one of the folders: a patch, a pnpmfile, a plugin, a list of allowed
 * builds. So a setting need not be known for its file to count. Of a script, also the files that it loads by path.
 */
function findNamedFiles(texts, folders) {
    const words = new Set(texts.flatMap((text) => expandVariables(text).match(/[^\s"'=,:#()[\]{}]*[./][^\s"'=,:#()[\]{}]*/g) ?? []));
    const candidates = [...words].flatMap((word) => [
        ...folders.map((folder) => external_node_path_default().resolve(folder, word.replace(/^~\//, ''))),
        ...(word.startsWith('~/') ? [external_node_path_default().join((0,external_node_os_namespaceObject.homedir)(), word.slice(2))] : []),
    ]);
    return withImports(candidates.filter((file) => !CERTIFICATE.test(file)));
}
function withImports(candidates) {
    const existing = (files) => files.flatMap((file) => (0,index_js_namespaceObject.orUndefined)(() => existingFiles([file])) ?? []);
    // Items added in the loop are visited too.
    const found = new Set(existing(candidates));
    for (const file of found) {
        if (!/\.[cm]?[jt]s$/.test(file) || file.includes(`${(external_node_path_default()).sep}releases${(external_node_path_default()).sep}`))
            continue;
        for (const [, name = ''] of (0,external_node_fs_namespaceObject.readFileSync)(file, 'utf8').matchAll(/["'](\.\.?\/[^"'\n]+)["']/g)) {
            const stem = external_node_path_default().resolve(file, '..', name);
            for (const loaded of existing(['', '.js', '.json', '/index.js'].map((end) => stem + end)))
                found.add(loaded);
        }
    }
    return [...found];
}

;// CONCATENATED MODULE: ./actions/npm-install/src/tree/first-release.ts
// The first release cached node_modules under other keys, after the project's own scripts had run, and without checking
// that it was complete. Such an entry is still used where none of that makes a difference.






const first_release_IN_HOME = ['.npmrc', '.yarnrc', '.yarnrc.yml', '.bunfig.toml', '.config/pnpm/rc', '.config/pnpm/config.yaml'];
const IN_PROJECT = ['.npmrc', '.yarnrc', '.yarnrc.yml', 'pnpm-workspace.yaml', 'bunfig.toml'];
/** Usual in a machine's global npmrc, and without effect on the packages. */
const HARMLESS_SETTINGS = [
    ...['registry', 'cafile', 'proxy', 'https-proxy', 'noproxy', 'prefix', 'cache'],
    ...['fund', 'audit', 'update-notifier', 'loglevel', 'omit-lockfile-registry-resolved'],
];
/** The parts of the first release's key. Undefined if the install depends on something that this key left out. */
function firstReleaseParts(context) {
    const { project, settings, command, sources, runtime, session } = context;
    const folders = [...ancestorsOf(project.directory), ...[project, ...project.members].map((one) => one.directory)];
    const settingsFiles = [
        ...first_release_IN_HOME.map((name) => external_node_path_default().join((0,external_node_os_namespaceObject.homedir)(), name)),
        process.env.NPM_CONFIG_USERCONFIG ?? process.env.npm_config_userconfig,
        ...folders.flatMap((folder) => IN_PROJECT.map((name) => external_node_path_default().join(folder, name))),
    ];
    const otherLines = describeSettings(sources.settingsFiles.filter((file) => !settingsFiles.includes(file)))
        .flatMap((text) => text.split('\n'))
        .filter((line) => /^\s*[^\s#;]/.test(line));
    const hasOtherSettings = otherLines.some((line) => !HARMLESS_SETTINGS.includes(line.replace(/=.*/s, '').trim()));
    if (hasOtherSettings || findOwnScripts(project).length > 0)
        return undefined;
    // That release knew fewer lockfiles, files and variables. If one of the others exists, this key matches no entry.
    return {
        system: describeSystem(),
        runtime,
        version: session.version,
        command: commandInKeys(command, project.manager, settings),
        lockfiles: describeFiles(project.lockfiles),
        manifests: describeFiles(sources.manifests),
        settings: publicLines(describeSettings(settingsFiles)),
        files: describeFiles(sources.files),
        variables: publicLines(sources.variables),
        location: [project.directory, (0,external_node_os_namespaceObject.homedir)()],
    };
}

;// CONCATENATED MODULE: ./actions/npm-install/src/tree/obstacles.ts






const PNPM_CALL = /\bpnpm\b[^&|;\n]*? /;
const READS_THE_STORE = (0,index_js_namespaceObject.sequenceOf)([PNPM_CALL, /(licenses|sbom|store status|--offline)\b/]);
/** Why a cached copy of node_modules could be wrong, as far as that is known before the install. */
function findObstacle(context) {
    const { project, settings, command, sources, session } = context;
    const folders = [project, ...project.members].map(({ directory }) => directory);
    if (!isLocked(command, settings))
        return 'without a frozen lockfile the versions can change';
    if (session.installArgs.length === 0)
        return '"install-command" is more than a plain install';
    if (sources.localFolder) {
        return `the dependency in the folder ${sources.localFolder} can change while the lockfile does not`;
    }
    if (folders.some((folder) => (0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().join(folder, 'binding.gyp')))) {
        return 'the project builds an addon of its own';
    }
    if (project.manifest.scripts?.dependencies)
        return 'the "dependencies" script runs only in a real install';
    // Only `npm ci` empties the folder first.
    const kept = session.installArgs[0] === 'ci' && project.manager.name === 'npm' ? folders.slice(1) : folders;
    const leftover = kept.map((folder) => external_node_path_default().join(folder, 'node_modules')).find(isFilled);
    if (leftover)
        return `${leftover} was there before this step, and may hold other packages`;
    const storeCommand = project.manager.name === 'pnpm' && findStoreCommand(context);
    if (storeCommand)
        return `the project runs pnpm with "${storeCommand}", which reads the download cache`;
    return project.manager.treeObstacle?.(session) ?? ownScriptsObstacle(project, session);
}
/** Why `cache: auto` does not cache node_modules on Windows. Workspaces and isolated layouts are made of junctions. */
function windowsObstacle({ manager, members }, platform = process.platform) {
    const isTested = manager.name === 'npm' && members.length === 0;
    if (platform !== 'win32' || isTested)
        return undefined;
    return 'on Windows a restored node_modules has been tested only for npm without workspaces';
}
function isFilled(folder) {
    return ((0,index_js_namespaceObject.orUndefined)(() => (0,external_node_fs_namespaceObject.readdirSync)(folder))?.length ?? 0) > 0;
}
/** In the project's scripts, or in the workflow that is running. */
function findStoreCommand({ project }) {
    const workflow = /\.github\/workflows\/[^@]+/.exec(process.env.GITHUB_WORKFLOW_REF ?? '')?.[0];
    const texts = [
        ...[project, ...project.members].flatMap(({ manifest }) => Object.values(manifest.scripts ?? {})),
        ...describeSettings([workflow && external_node_path_default().join(index_js_namespaceObject.job.workspace, workflow)]),
    ];
    return READS_THE_STORE.exec(texts.join('\n'))?.[1];
}

;// CONCATENATED MODULE: ./actions/npm-install/src/tree/packages.ts






/** Where pnpm, Bun and Yarn's pnpm linker keep one folder for each package. */
const ISOLATED_STORES = ['.pnpm', '.bun', '.store'];
/** The packages in some `node_modules` folders, and how they find each other. */
class InstalledPackages {
    #packages = new Map();
    #links = new Map();
    /** The folders of packages and scopes that hold nothing. */
    emptyFolders = [];
    constructor(roots) {
        for (const root of roots)
            this.#readModules(root);
    }
    get all() {
        return [...this.#packages.values()];
    }
    /** By the path of each link or folder that gives a package its name. */
    get places() {
        const linked = [...this.#links].flatMap(([link, target]) => {
            const found = this.#packages.get(target);
            return found ? [[link, found]] : [];
        });
        return new Map([...this.#packages, ...linked]);
    }
    /** The links in `.bin` folders, each with the file that it leads to and the package that holds that file. */
    get programLinks() {
        const { places } = this;
        function ownerOf(file) {
            const parent = external_node_path_default().dirname(file);
            if (parent === file || external_node_path_default().basename(file) === 'node_modules')
                return undefined;
            return places.get(file) ?? ownerOf(parent);
        }
        return [...this.#links]
            .filter(([link]) => external_node_path_default().basename(external_node_path_default().dirname(link)) === '.bin')
            .map(([link, target]) => ({ link, target, owner: ownerOf(target) }));
    }
    /** What `require(name)` finds from a folder. `'project'` is a link to one of the project's own folders. */
    resolve(name, from) {
        for (let folder = from;; folder = external_node_path_default().dirname(folder)) {
            const place = external_node_path_default().join(folder, 'node_modules', name);
            const target = this.#links.get(place);
            const found = this.#packages.get(target ?? place);
            if (found)
                return found;
            if (target && (0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().join(target, 'package.json')))
                return 'project';
            if (folder === external_node_path_default().dirname(folder))
                return undefined;
        }
    }
    withInstallScripts() {
        return this.all.filter((one) => eventsOf(one, INSTALL_EVENTS).length > 0 || (0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().join(one.directory, 'binding.gyp')));
    }
    /** The package and all that it depends on, peers included. */
    closureOf(start) {
        return [...this.#withDependencies([start])];
    }
    /** The packages that none of the project's own leads to. */
    unusedBy(owners) {
        const used = this.#withDependencies(owners.flatMap((owner) => this.#dependenciesOf(owner)));
        return this.all.filter((one) => !used.has(one));
    }
    #dependenciesOf({ directory, manifest }) {
        return dependenciesOf(manifest)
            .map(([name]) => this.resolve(name, directory))
            .filter((found) => typeof found === 'object');
    }
    #withDependencies(packages) {
        // Items added in the loop are visited too.
        const closure = new Set(packages);
        for (const { directory, manifest } of closure) {
            const installed = { directory, manifest: { ...manifest, devDependencies: {} } };
            for (const found of this.#dependenciesOf(installed))
                closure.add(found);
        }
        return closure;
    }
    #readModules(folder) {
        const entries = (0,index_js_namespaceObject.orUndefined)(() => (0,external_node_fs_namespaceObject.readdirSync)(folder, { withFileTypes: true }));
        if (entries?.length === 0)
            this.emptyFolders.push(folder);
        for (const entry of entries ?? []) {
            const place = external_node_path_default().join(folder, entry.name);
            if (entry.isSymbolicLink())
                this.#links.set(place, external_node_path_default().resolve(folder, (0,external_node_fs_namespaceObject.readlinkSync)(place)));
            else if (!entry.isDirectory())
                continue;
            else if (ISOLATED_STORES.includes(entry.name))
                this.#readStore(place);
            else if (entry.name.startsWith('@') || entry.name === '.bin')
                this.#readModules(place);
            else if (!entry.name.startsWith('.'))
                this.#readPackage(place);
        }
    }
    #readStore(store) {
        for (const name of (0,external_node_fs_namespaceObject.readdirSync)(store)) {
            if (name === 'node_modules') {
                this.#readModules(external_node_path_default().join(store, name));
                continue;
            }
            this.#readModules(external_node_path_default().join(store, name, 'node_modules'));
            if (external_node_path_default().basename(store) === '.store')
                this.#readPackage(external_node_path_default().join(store, name, 'package'));
        }
    }
    #readPackage(directory) {
        const file = external_node_path_default().join(directory, 'package.json');
        const manifest = (0,index_js_namespaceObject.orUndefined)(() => JSON.parse((0,external_node_fs_namespaceObject.readFileSync)(file, 'utf8').trimStart()));
        if (manifest)
            this.#packages.set(directory, { directory, manifest });
        this.#readModules(external_node_path_default().join(directory, 'node_modules'));
    }
}
/** A link that leads out of `workspace`, such as to a shared store. Without `workspace`, any link. */
function findLink(roots, workspace) {
    let link;
    for (const root of roots) {
        walk(root, (file, kind) => {
            // node-gyp links to the Python that it built with, which nothing needs afterwards.
            if (!kind.isSymbolicLink() || file.includes('node_gyp_bins'))
                return;
            if (!workspace || !isInside(external_node_path_default().resolve(external_node_path_default().dirname(file), (0,external_node_fs_namespaceObject.readlinkSync)(file)), workspace))
                link ??= file;
        });
    }
    return link;
}

;// CONCATENATED MODULE: ./actions/npm-install/src/lockfiles/locked.ts
function idOf({ name, version }) {
    return `${name}@${version}`;
}
/** The entries of a lockfile that has a blank line between them. A YAML parser would take seconds for a large one. */
function blocksOf(text) {
    const lines = text.split(/\r*\n|\r/).map((line) => line.trimEnd());
    return lines.join('\n').split(/\n{2,}/);
}
/** The value of a block's first `key: value` or `key "value"` line, without quotes. */
function fieldOf(block, key, indent) {
    const value = new RegExp(`^ {${indent}}${key}:? (.+)$`, 'm').exec(block)?.[1];
    return value?.replace(/^["']|["']$/g, '');
}

;// CONCATENATED MODULE: ./actions/npm-install/src/tree/patch.ts
// To patch is to restore the node_modules of an earlier lockfile and let the manager update it. These checks decide
// whether the result equals a clean install.






// A clean install follows this many patches, so that an error which the checks miss does not last.
const MAX_PATCHES = 30;
function describeSources(locked) {
    const byId = Map.groupBy(locked, idOf);
    return Object.fromEntries([...byId].map(([id, all]) => [id, digest([...new Set(all.map(({ source }) => source))], 8)]));
}
/** What no patch may change: the places of built packages and their dependencies, and executables that share a name. */
function describeFixed(installed) {
    const closures = installed.withInstallScripts().map((one) => installed.closureOf(one));
    const layout = closures.map((closure) => closure.map(({ directory, manifest }) => `${directory} ${idOf(manifest)}`).join());
    // Which of two programs gets a name depends on the order of linking.
    const programs = [...installed.places].flatMap(([place, { manifest }]) => {
        const modules = place.slice(0, place.lastIndexOf(`${(external_node_path_default()).sep}node_modules${(external_node_path_default()).sep}`));
        return programsOf(manifest).map((name) => ({ link: `${modules} ${name}`, owner: `${place} ${idOf(manifest)}` }));
    });
    const contested = [...Map.groupBy(programs, ({ link }) => link).values()].filter((owners) => owners.length > 1);
    return {
        built: [...new Set(closures.flat().map(({ manifest }) => idOf(manifest)))],
        fixed: digest([
            layout.sort(),
            contested
                .flat()
                .map(({ owner }) => owner)
                .sort(),
        ]),
    };
}
function programsOf(manifest) {
    const bin = at(manifest, 'bin') ?? {};
    return typeof bin === 'object' ? Object.keys(bin) : [external_node_path_default().basename(manifest.name ?? '')];
}
/** Judged before the patch, by the new lockfile. */
function refusalOf(earlier, locked) {
    if (earlier.patches >= MAX_PATCHES)
        return `the nearest cached node_modules has been updated ${MAX_PATCHES} times`;
    if (Object.keys(earlier.sources).length === 0)
        return 'it is not known what the nearest cached node_modules holds';
    const sources = describeSources(locked);
    const replaced = Object.keys(sources).find((id) => earlier.sources[id] && earlier.sources[id] !== sources[id]);
    if (replaced)
        return `${replaced} has another source than in the nearest cached node_modules`;
    const gone = earlier.built.find((id) => earlier.sources[id] && !sources[id]);
    if (gone)
        return `${gone} changed, and has an install script or is a dependency of a package that has one`;
    const added = locked.find((one) => one.hasInstallScript && !earlier.sources[idOf(one)]);
    return added && `${idOf(added)} is new and has an install script`;
}
function findUnused(project, installed) {
    return installed.unusedBy([project, ...project.members]);
}
/** Links in `.bin` that lead nowhere, or to a package that has no program of that name. */
function findStrayLinks(installed) {
    return installed.programLinks
        .filter(({ link, target, owner }) => !(0,external_node_fs_namespaceObject.existsSync)(target) || (owner && !programsOf(owner.manifest).includes(external_node_path_default().basename(link))))
        .map(({ link }) => link);
}
/** A package in a folder for which the lockfile has another or none, if it names the folders. */
function findMisplaced(project, installed, locked) {
    const realPath = (folder) => (0,index_js_namespaceObject.orUndefined)(() => external_node_fs_namespaceObject.realpathSync.native(folder));
    const located = locked.flatMap((one) => (one.location ? { id: idOf(one), location: one.location } : []));
    const ids = new Set(located.map(({ id }) => id));
    const idAt = new Map(located.map(({ id, location }) => [realPath(external_node_path_default().join(project.directory, location)), id]));
    return installed.all
        .filter(({ directory }) => !directory.split((external_node_path_default()).sep).some((name) => ISOLATED_STORES.includes(name)))
        .find(({ directory, manifest }) => ids.has(idOf(manifest)) && idAt.get(realPath(directory)) !== idOf(manifest));
}
/** Judged after the patch, by what is on disk. Bun in particular removes nothing. */
function driftOf(earlier, project, installed, locked) {
    const ids = new Set(locked.map(idOf));
    const leftover = installed.all.find(({ manifest }) => earlier.sources[idOf(manifest)] && !ids.has(idOf(manifest))) ??
        // An alias, a tarball or a git dependency has another name or version in the lockfile.
        findUnused(project, installed).find(({ directory }) => !earlier.unused.includes(directory)) ??
        findMisplaced(project, installed, locked);
    if (leftover)
        return `the update left ${idOf(leftover.manifest)} behind`;
    const stray = findStrayLinks(installed).find((link) => !earlier.strayLinks.includes(link));
    if (stray)
        return `the update left ${external_node_path_default().relative(project.directory, stray)} behind`;
    if (describeFixed(installed).fixed === earlier.fixed)
        return undefined;
    return 'the change reaches a package with an install script, or two executables with the same name';
}
/** Managers leave the folders of removed packages behind, where a clean install has none. */
function removeEmptyFolders(folders) {
    for (const start of folders) {
        // Each removal may empty the folder above.
        for (let folder = start; /^(node_modules|\.bin|@.*)$/.test(external_node_path_default().basename(folder)); folder = external_node_path_default().dirname(folder)) {
            (0,index_js_namespaceObject.orUndefined)(() => (0,external_node_fs_namespaceObject.rmdirSync)(folder));
        }
    }
}

;// CONCATENATED MODULE: ./actions/npm-install/src/tree/writes.ts








/** What an install did outside node_modules, if a restore can do the same. */
async function explainWrites(install) {
    const { project, roots, written, installed, scripted, earlier, findStore } = install;
    const outwardLink = findLink(roots, index_js_namespaceObject.job.workspace);
    if (outwardLink)
        return { obstacle: `${shown(outwardLink)} links to something outside the workspace` };
    if (written.some(({ file }) => project.lockfiles.includes(file)))
        return { obstacle: 'the install changed the lockfile' };
    const known = [...knownDownloads(scripted, project.directory), ...(earlier?.downloads ?? [])];
    const isAround = (folders, file) => folders.some((folder) => isInside(file, folder) || isInside(folder, file));
    const isProgram = ({ file, change }) => change === 'executable' && isInside(file, index_js_namespaceObject.job.workspace);
    let unexplained = written
        .filter((write) => !isProgram(write) && !isAround(known, write.file) && !isOwnGitHook(project, write.file))
        .map(({ file }) => file)
        // Only a dependency's install script would write to the home folder.
        .filter((file) => scripted.length > 0 || isInside(file, index_js_namespaceObject.job.workspace));
    if (unexplained.length > 0) {
        const store = await findStore();
        // A download cache in the workspace is saved in its own entry. A committed one is not among these.
        unexplained = unexplained.filter((file) => !isAround(store, file));
    }
    const stray = unexplained.find((file) => !isDownload(file));
    if (stray)
        return { obstacle: `a dependency or the manager writes ${shown(stray)}, which is outside node_modules` };
    const { downloads, unclear } = attributeDownloads(unexplained, scripted, installed);
    if (unclear)
        return { obstacle: `it is not clear whether a dependency wrote ${unclear}`, transient: true };
    const programs = written.filter(isProgram).map(({ file }) => [file, (0,external_node_fs_namespaceObject.statSync)(file).mode & 0o777]);
    return {
        modes: { ...earlier?.modes, ...Object.fromEntries(programs) },
        downloads: [...new Set([...known, ...downloads])].filter((file) => (0,external_node_fs_namespaceObject.existsSync)(file) && !roots.some((root) => isInside(file, root))),
    };
}
function shown(file) {
    return isInside(file, index_js_namespaceObject.job.workspace) ? external_node_path_default().relative(index_js_namespaceObject.job.workspace, file) : file;
}

;// CONCATENATED MODULE: ./actions/npm-install/src/tree/index.ts















/** A project's `node_modules` folders, as they are before its own scripts run. */
class NodeTree {
    discouraged;
    patching;
    #context;
    #run;
    #findStore;
    #modules;
    #roots;
    #result;
    /** Set after a patch: the earlier tree's metadata, and the packages as they are now. */
    #patched;
    constructor(context, run, findStore) {
        const { project, session } = context;
        const { directory, manager, members } = project;
        this.discouraged = windowsObstacle(project);
        this.#context = context;
        this.#run = run;
        this.#findStore = findStore;
        this.#modules = [project, ...members].map((owner) => external_node_path_default().join(owner.directory, 'node_modules'));
        this.#roots = [
            ...this.#modules,
            ...(manager.stateFiles?.(session) ?? []).map((name) => external_node_path_default().join(directory, name)),
        ];
        this.patching = {
            parts: ['the lockfile', 'package.json'],
            needsStore: manager.patcher.needsStore,
            prepare: () => Promise.resolve(this.#preparePatch()),
        };
    }
    mayWrite(root) {
        return this.#roots.includes(root) || isDownloadPlace(root, this.#context.project.directory);
    }
    async install() {
        this.#result = await this.#run(this.#context.command);
    }
    watch() {
        const writtenSince = watchSurroundings(this.#roots);
        return () => this.#capture(writtenSince());
    }
    outdated({ reader }) {
        const hasChanged = reader && reader.manifests !== this.#hashOfManifests();
        return hasChanged ? `package.json changed, and the install script of ${reader.name} may read it` : undefined;
    }
    async complete({ modes }) {
        const { project, session } = this.#context;
        restoreModes(modes);
        try {
            await project.manager.refresh?.(session);
        }
        catch (error) {
            throw error instanceof index_js_namespaceObject.ProcessError ? new cache_js_namespaceObject.DamagedEntryError(`${project.manager.name} does not accept it`) : error;
        }
    }
    firstRelease() {
        const parts = firstReleaseParts(this.#context);
        return parts && { parts, complete: (metadata) => this.#completeFirstRelease(metadata) };
    }
    async #completeFirstRelease({ executables }) {
        const { manager, lockText } = this.#context.project;
        try {
            const missing = await findMissing(this.#context, new InstalledPackages(this.#modules), manager.readPackages(lockText));
            if (missing)
                return { obstacle: `they lack ${missing}` };
            return await this.complete({ modes: Object.fromEntries(executables.map((file) => [file, 0o755])) });
        }
        catch (error) {
            index_js_namespaceObject.cancellation.throwIfAborted();
            return { obstacle: `they cannot be checked (${(0,index_js_namespaceObject.messageOf)(error)})` };
        }
    }
    #hashOfManifests() {
        return digest(describeFiles(this.#context.sources.manifests));
    }
    async #capture(written) {
        const { project, settings } = this.#context;
        const link = process.platform === 'win32' && settings.cache === 'auto' && findLink(this.#roots);
        if (link)
            return { obstacle: `${link} is a link, and restoring those has not been tested on Windows` };
        const { earlier, installed = new InstalledPackages(this.#modules) } = this.#patched ?? {};
        const locked = project.manager.readPackages(project.lockText);
        const scripted = installed.withInstallScripts();
        const outside = await explainWrites({
            project,
            roots: this.#roots,
            written,
            installed,
            scripted,
            earlier,
            findStore: this.#findStore,
        });
        if ('obstacle' in outside)
            return outside;
        if (this.#result?.optionalFailed)
            return { obstacle: 'an optional package failed to install', transient: true };
        const missing = await findMissing(this.#context, installed, locked);
        if (missing)
            return { obstacle: `the install left out ${missing}, which is meant for this platform`, transient: true };
        const reader = scripted.find((one) => mayReadManifest(one, installed));
        const note = {
            ...outside,
            reader: reader && { name: reader.manifest.name ?? reader.directory, manifests: this.#hashOfManifests() },
            sources: describeSources(locked ?? []),
            ...describeFixed(installed),
            unused: findUnused(project, installed).map(({ directory }) => directory),
            strayLinks: findStrayLinks(installed),
            patches: earlier ? earlier.patches + 1 : 0,
        };
        return { roots: [...this.#roots, ...outside.downloads], shared: outside.downloads, note };
    }
    #preparePatch() {
        const { project, session } = this.#context;
        const { manager } = project;
        const { installArgs } = session;
        if (!isFrozen(installArgs) || !hasKnownFlags(installArgs) || !manager.patcher.supports(session)) {
            return { obstacle: `updating node_modules has not been tested with this ${manager.name} and these settings` };
        }
        const locked = project.lockfiles.length === 1 ? manager.readPackages(project.lockText) : undefined;
        if (!locked)
            return { obstacle: 'the lockfile does not say enough to check an updated node_modules' };
        // It runs while the earlier tree is downloaded.
        const checked = manager.patcher.checkLockfile?.(session).then(() => true, () => false);
        return {
            refusal: (earlier) => this.outdated(earlier) ?? refusalOf(earlier, locked),
            apply: async (earlier) => {
                const obstacle = (await checked) === false ? `${manager.name} rejects the lockfile` : await this.#patch(earlier, locked);
                if (!obstacle)
                    return undefined;
                this.#roots.forEach(index_js_namespaceObject.removeTree);
                return { obstacle };
            },
        };
    }
    /** Gives the reason if the result cannot be trusted. */
    async #patch(earlier, locked) {
        const { project, session } = this.#context;
        const { name, patcher } = project.manager;
        index_js_namespaceObject.log.info('Updating the restored node_modules to match the lockfile');
        restoreModes(earlier.modes);
        try {
            patcher.prepare?.(session, locked);
            const update = async () => {
                this.#result = await this.#run([name, ...patcher.args(session)]);
            };
            const problem = await (patcher.around ? patcher.around(session, update) : update());
            if (problem)
                return problem;
        }
        catch (error) {
            index_js_namespaceObject.cancellation.throwIfAborted();
            if (!(error instanceof index_js_namespaceObject.UserError))
                throw error;
            return `the update failed (${(0,index_js_namespaceObject.messageOf)(error)})`;
        }
        const installed = new InstalledPackages(this.#modules);
        const drift = driftOf(earlier, project, installed, locked);
        if (drift)
            return drift;
        removeEmptyFolders(installed.emptyFolders);
        this.#patched = { earlier, installed };
        return undefined;
    }
}
/** The entry names the files, so none outside the workspace is touched. */
function restoreModes(modes) {
    const workspace = (0,external_node_fs_namespaceObject.realpathSync)(index_js_namespaceObject.job.workspace);
    for (const [file, mode] of Object.entries(modes)) {
        if ((0,external_node_fs_namespaceObject.existsSync)(file) && isInside((0,external_node_fs_namespaceObject.realpathSync)(file), workspace))
            (0,external_node_fs_namespaceObject.chmodSync)(file, mode & 0o777);
    }
}

;// CONCATENATED MODULE: ./actions/npm-install/src/installation.ts








// In pnpm-workspace.yaml. Like a manifest's dependencies, their effect is all in the lockfile.
const VERSION_SECTIONS = /^(?:catalogs?|overrides):.*(?:\r?\n(?:[ \t#].*)?$)*/gm;
/**
 * Describes the install to the engine.
 * @param hidden the project's own scripts that it is to leave out
 */
function describeInstallation(context, hidden) {
    const { project, settings, command, sources, credentials, runtime, session } = context;
    const { directory, manager } = project;
    const { version } = session;
    const system = describeSystem();
    const locked = describeFiles(project.lockfiles);
    const manifests = describeManifests(project);
    const versionSections = sources.settings.flatMap((text) => text.match(VERSION_SECTIONS) ?? []);
    const otherSettings = sources.settings.map((text) => text.replace(VERSION_SECTIONS, ''));
    const publicCommand = publicLines(command).join(' ');
    // An install that is not frozen may copy any field to the lockfile.
    const mayWriteLockfile = manager.name === 'npm' && !isFrozen(session.installArgs);
    const findStore = () => manager.findStore(session, storeArgs(command, manager));
    const run = (words) => withScriptsHidden(hidden, () => runInstall(project, version, words));
    const obstacle = findObstacle(context);
    const tree = new NodeTree(context, run, findStore);
    return {
        ecosystem: 'npm',
        manager: manager.name,
        version,
        directory,
        scope: [system, runtime.split('.')[0] ?? '', commandInKeys(command, manager, settings), process.env.NODE_ENV ?? ''],
        parts: {
            'the operating system': system,
            'the Node version': runtime,
            "the manager's version": version,
            'the install command': publicCommand,
            'the lockfile': manager.describeLockfile?.(session) ?? locked,
            'package.json': [
                manifests.dependencies,
                publicLines(versionSections),
                mayWriteLockfile && describeFiles(sources.manifests),
            ],
            "the manager's settings": publicLines(publicLines(otherSettings).map(expandVariables)),
            'patches, schemas or local packages': describeFiles(sources.files),
            'environment variables': publicLines(sources.variables),
            "the project's location": [directory, (0,external_node_os_namespaceObject.homedir)()],
            'the workspaces or the settings in package.json': manifests.others,
        },
        downloads: settings.useLockFile ? locked : describeFiles(sources.manifests),
        period: settings.useRollingCache ? new Date().toISOString().slice(0, 7) : undefined,
        credentials,
        tree: obstacle ? { obstacle } : tree,
        findStore,
        install: () => tree.install(),
    };
}

;// CONCATENATED MODULE: ./packages/workspaces/src/lockfiles/bun.ts

/** bun.lock is JSON with trailing commas. */
function parseBunLockfile(text) {
    return JSON.parse(text.replace(/,(\s*[\r\n]\s*[}\]])/g, '$1'));
}
/** The package names in a key of `packages`. */
function namesInBunKey(key) {
    return key.match(/(@[^/]+\/)?[^/]+/g) ?? [];
}
function readBunGraph(text) {
    const { workspaces, packages, ...settings } = parseBunLockfile(text);
    if (![0, 1, 2].includes(settings.lockfileVersion ?? -1))
        throw new Error('only versions 0 to 2 are read');
    const workspaceOf = (key) => {
        const [, version] = splitId(String(packages[key]?.[0]));
        return version.startsWith('workspace:') ? version : undefined;
    };
    function find(parents, name) {
        const key = [...parents, name].join('/');
        if (Object.hasOwn(packages, key))
            return workspaceOf(key) ?? key;
        return parents.length === 0 ? undefined : find(parents.slice(0, -1), name);
    }
    const graph = { packages: new Map(), workspaces: new Map(), settings };
    for (const [folder, entry] of Object.entries(workspaces)) {
        const key = `workspace:${folder}`;
        const parents = folder && entry.name ? [entry.name] : [];
        graph.packages.set(key, { content: key, dependencies: resolveAll(entry, (name) => find(parents, name)) });
        graph.workspaces.set(folder || '.', key);
    }
    for (const [key, fields] of Object.entries(packages)) {
        if (workspaceOf(key))
            continue;
        const entry = (fields.find((field) => typeof field === 'object') ?? {});
        const dependencies = resolveAll(entry, (name) => find(namesInBunKey(key), name));
        graph.packages.set(key, { content: JSON.stringify(fields), dependencies });
    }
    return graph;
}

;// CONCATENATED MODULE: ./actions/npm-install/src/lockfiles/bun.ts


/** Undefined for the binary bun.lockb. */
function readBunPackages(text) {
    // A bun.lockb beside it would follow the closing brace.
    const packages = (0,index_js_namespaceObject.orUndefined)(() => parseBunLockfile(text.replace(/^\}[^]*/m, '}')).packages);
    if (!packages)
        return undefined;
    return Object.entries(packages).flatMap(([key, fields]) => {
        const [name, version] = graph_splitId(String(fields[0]));
        if (/^(workspace|root|link):/.test(version))
            return [];
        const { os, cpu, libc } = (fields.find((field) => typeof field === 'object') ?? {});
        const location = namesInBunKey(key)
            .map((part) => `node_modules/${part}`)
            .join('/');
        return { name, version, source: String(fields.at(-1)), location, os, cpu, libc };
    });
}

;// CONCATENATED MODULE: ./actions/npm-install/src/managers/bun.ts




const EVENTS = [...INSTALL_EVENTS, ...PREPARE_EVENTS];
const patcher = {
    needsStore: false,
    supports: () => true,
    args: ({ installArgs }) => installArgs,
    // Settings, flags, the lockfile and Bun's version choose the linker. Its folder shows which one they chose.
    async around({ root }, update) {
        const isIsolated = () => (0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().join(root.directory, 'node_modules/.bun'));
        if (!isIsolated())
            await update();
        return isIsolated() ? "Bun's isolated linker keeps links that a clean install does not make" : undefined;
    },
};
const bun = {
    name: 'bun',
    package: 'bun',
    compatible: () => '1',
    frozenArgs: ['install', '--frozen-lockfile'],
    staleLockfile: /lockfile had changes, but lockfile is frozen/,
    readPackages: readBunPackages,
    describeLockfile: ({ lockText, installArgs }) => installArgs.includes('--frozen-lockfile') && readBunPackages(lockText)
        ? lockText.replace(/^ {6}"version": "[^"]*",\r?\n/gm, '')
        : undefined,
    findStore: async (session) => [await session.ask('pm', 'cache')],
    scripts: { events: { root: EVENTS, member: EVENTS }, run: (session) => session.run(session.installArgs) },
    patcher,
};

;// CONCATENATED MODULE: external "../../../packages/vendor/dist/io/index.js"
var io_index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var io_index_js_y = (x) => (() => (x))
const io_index_js_namespaceObject = io_index_js_x({ ["which"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_io_index_js_b7c053e1__.which) });
;// CONCATENATED MODULE: ./actions/npm-install/src/lockfiles/npm.ts

/** Undefined for two lockfiles in one text, and for npm 6's format, which says too little. */
function parseNpmLockfile(text) {
    const lockfile = (0,index_js_namespaceObject.orUndefined)(() => JSON.parse(text));
    return lockfile?.packages ? lockfile : undefined;
}
function readNpmPackages(text) {
    const lockfile = parseNpmLockfile(text);
    if (!lockfile)
        return undefined;
    return Object.entries(lockfile.packages)
        .filter(([location, { link }]) => location.includes('node_modules/') && !link)
        .map(([location, entry]) => ({
        ...entry,
        name: entry.name ?? location.replace(/^.*node_modules\//, ''),
        version: entry.version ?? '',
        source: entry.integrity ?? entry.resolved ?? '',
        location,
    }));
}

;// CONCATENATED MODULE: ./actions/npm-install/src/managers/npm.ts








const WORKSPACE_FLAG = /(^|\s)(-ws?|--(no-)?workspaces?)\b/;
const WORKSPACE_SETTING = /^\s*(npm_config_)?workspaces?\s*=/;
const SELECTS_WORKSPACES = (0,index_js_namespaceObject.anyOf)([WORKSPACE_FLAG, WORKSPACE_SETTING], 'im');
const ROOT_EVENTS = [...INSTALL_EVENTS, 'prepublish', ...PREPARE_EVENTS];
const MEMBER_EVENTS = [...INSTALL_EVENTS, 'prepare'];
function earlyEvents(version) {
    return parseInt(version) >= 12 ? ['preinstall'] : [];
}
function isCi({ installArgs }) {
    return ['ci', 'clean-install'].includes(installArgs[0] ?? '');
}
function locationOf({ root }, member) {
    return external_node_path_default().relative(root.directory, member.directory).replaceAll((external_node_path_default()).sep, '/');
}
// npm trusts its record of node_modules only while that is newer than every package's folder.
function refresh(session) {
    const file = external_node_path_default().join(session.root.directory, 'node_modules', '.package-lock.json');
    const text = (0,external_node_fs_namespaceObject.existsSync)(file) ? (0,external_node_fs_namespaceObject.readFileSync)(file, 'utf8') : '';
    const record = parseNpmLockfile(text);
    if (!record)
        return;
    // `npm ci` copies the lockfile's version, even where package.json has another.
    if (record.version)
        record.version = parseNpmLockfile(session.lockText)?.version;
    for (const member of session.members) {
        const location = locationOf(session, member);
        const entry = record.packages[location];
        if (entry?.version)
            entry.version = member.manifest.version;
        // The scripts were hidden when npm wrote it.
        if (entry && eventsOf(member, INSTALL_EVENTS).length > 0)
            record.packages[location] = withScriptFlag(entry);
    }
    const [, newline = '\n', indent = ''] = /^\{(\r?\n)([ \t]*)/.exec(text) ?? [];
    (0,external_node_fs_namespaceObject.writeFileSync)(file, `${JSON.stringify(record, null, indent)}\n`.replaceAll('\n', newline));
}
/** In npm's order: name and version, then plain values by name, then objects. */
function withScriptFlag(entry) {
    const comesFirst = ([key, value]) => ['name', 'version'].includes(key) ||
        (key < 'hasInstallScript' && (typeof value !== 'object' || Array.isArray(value)));
    return { ...Object.fromEntries(Object.entries(entry).filter(comesFirst)), hasInstallScript: true, ...entry };
}
const scripts = {
    events: { root: ROOT_EVENTS, member: MEMBER_EVENTS },
    earlyEvents,
    obstacle(session) {
        const { root, members, version, installArgs, configuration } = session;
        if (!isCi(session))
            return `"npm ${installArgs[0]}" records the project's scripts in the lockfile`;
        if (SELECTS_WORKSPACES.test(configuration))
            return 'the project has scripts, and only some workspaces are installed';
        if (members.some(({ manifest }) => !manifest.name))
            return 'the project has scripts, and a workspace has no name';
        const late = ROOT_EVENTS.filter((event) => !earlyEvents(version).includes(event));
        return strayHook(root, late);
    },
    async run(session, early) {
        const flags = session.installArgs.slice(1);
        if (session.members.some((member) => eventsOf(member, MEMBER_EVENTS).length > 0)) {
            // This runs the members' scripts in the order of an install, and links the programs that they have built.
            const chosen = session.members.filter((one) => 'bin' in one.manifest || eventsOf(one, MEMBER_EVENTS).length > 0);
            await session.run(['rebuild', ...chosen.map(({ manifest }) => `./node_modules/${manifest.name}`), ...flags]);
            refresh(session);
        }
        // `run` goes ahead even where scripts are switched off.
        const mayBeOff = /ignore[-_]scripts/i.test(session.configuration);
        if (mayBeOff && (await session.ask('config', 'get', 'ignore-scripts', ...flags)) === 'true')
            return;
        const events = eventsOf(session.root, ROOT_EVENTS).filter((event) => !early.includes(event));
        for (const event of withoutHooks(events))
            await session.run(['run', event, ...flags]);
    },
};
const npm_patcher = {
    needsStore: false,
    // Older versions delete node_modules even in a dry run.
    supports: (session) => semver_index_js_namespaceObject.semver.gte(session.version, '10.8.0') &&
        isCi(session) &&
        !/install[-_](strategy|links)|bundling|global[-_]style/i.test(session.configuration),
    checkLockfile: (session) => session.ask(...session.installArgs, '--dry-run', '--ignore-scripts'),
    prepare: refresh,
    async around(session, update) {
        await update();
        refresh(session);
        return undefined;
    },
    args: ({ installArgs }) => ['install', ...installArgs.slice(1), '--no-save', '--package-lock'],
};
const npm = {
    name: 'npm',
    package: 'npm',
    compatible: () => '*',
    frozenArgs: ['ci', '--no-audit', '--no-fund'],
    frozenArgsInKeys: 'ci --prefer-offline --no-audit --no-fund',
    staleLockfile: (0,index_js_namespaceObject.anyOf)(['can only install packages when your package.json and', 'can only install with an existing']),
    readPackages: readNpmPackages,
    recordedFields: ['license', 'funding'],
    scripts,
    patcher: npm_patcher,
    refresh,
    // npm never hands over to another version, as the others and a version manager's shim may.
    async readVersion() {
        const program = (0,external_node_fs_namespaceObject.realpathSync)(await (0,io_index_js_namespaceObject.which)('npm', true));
        return program.endsWith('/npm/bin/npm-cli.js') ? readManifest(external_node_path_default().resolve(program, '../..')).version : undefined;
    },
    describeLockfile(session) {
        const lockfile = isCi(session) ? parseNpmLockfile(session.lockText) : undefined;
        if (!lockfile)
            return undefined;
        const { '': root, ...packages } = lockfile.packages;
        const ranges = Object.values(packages).flatMap((entry) => [entry.dependencies, entry.peerDependencies]);
        for (const member of session.members) {
            const { name = '', version = '' } = member.manifest;
            const entry = packages[locationOf(session, member)];
            // A member's version counts where npm would find it at odds with the lockfile.
            const fits = ranges.every((byName) => !byName?.[name] || semver_index_js_namespaceObject.semver.satisfies(version, byName[name]));
            if (entry?.version === version && fits)
                delete entry.version;
            else if (entry)
                entry.version = `${entry.version} ${version}`;
        }
        const rootWithoutOwnFields = { ...root, version: undefined, license: undefined, hasInstallScript: undefined };
        return { ...lockfile, version: undefined, packages: { '': rootWithoutOwnFields, ...packages } };
    },
    storeFlag: '--cache',
    // Not the logs beside it, which record URLs with their passwords.
    findStore: async (session, flags) => [external_node_path_default().join(await session.ask('config', 'get', 'cache', ...flags), '_cacache')],
};

;// CONCATENATED MODULE: ./actions/npm-install/src/lockfiles/pnpm.ts



const CHECKSUM = (0,index_js_namespaceObject.sequenceOf)([/^/, (0,index_js_namespaceObject.anyOf)([/ {4}hash/, 'packageExtensionsChecksum', 'pnpmfileChecksum']), /: (\S+)/], 'm');
function readPnpmPackages(text) {
    return blocksOf(text).flatMap((block) => {
        const source = fieldOf(block, 'resolution', 4);
        const header = /^ {2}(\S.*):$/m.exec(block)?.[1];
        if (!source || !header)
            return [];
        // Format 9 has name@1.0.0, format 6 /name@1.0.0(peers), and format 5 /name/1.0.0_peers.
        const id = header.replace(/^['"]?\/?|['"]$/g, '').replace(/^((?:@[^/]+\/)?[^/@]+)\/(?=\d)/, '$1@');
        const [name, rest] = graph_splitId(id);
        const list = (key) => fieldOf(block, key, 4)?.match(/!?\w+/g) ?? undefined;
        const node = /\bnode: ['"]?([^'",}]+)/.exec(fieldOf(block, 'engines', 4) ?? '')?.[1];
        return {
            name: fieldOf(block, 'name', 4) ?? name,
            version: fieldOf(block, 'version', 4) ?? rest.replace(/[(_].*/, ''),
            source,
            os: list('os'),
            cpu: list('cpu'),
            libc: list('libc'),
            engines: { node },
        };
    });
}
/** The versions of pnpm that can install from this lockfile. From pnpm 9 on, the format's number no longer tells. */
function pnpmVersionsFor(text) {
    const format = Number(/^lockfileVersion: ['"]?([\d.]+)/m.exec(text)?.[1] ?? 9);
    if (format < 9)
        return format >= 6 ? '8' : '7';
    // A first document for pnpm's own packages, or a patch without its path.
    if (/^---\r?$/m.test(text) || /^patchedDependencies:\s+\S.*: [\da-f]{64}\r?$/m.test(text))
        return '>=11';
    const hash = CHECKSUM.exec(text)?.[1];
    if (!hash)
        return '>=9';
    // pnpm 10 went from MD5 to SHA-256.
    return hash.length > 32 ? '>=10' : '9';
}

;// CONCATENATED MODULE: ./actions/npm-install/src/managers/pnpm-shims.ts
// A shim is the script in a `.bin` folder that starts a dependency's executable. On an existing node_modules, pnpm
// before 12 writes those in `.pnpm` differently than a clean install does: the path leads through a link, a package gets
// shims for its own executables, and a target that an install script has replaced is started in another way.






const TARGET = /"\$basedir\/(\.\.\/[^"]+)"/;
/**
 * Runs an install on an existing node_modules, and then makes the shims those of a clean install.
 * Gives the reason if one of them cannot be.
 */
async function withCleanShims({ root, version }, install) {
    const store = (0,index_js_namespaceObject.orUndefined)(() => (0,external_node_fs_namespaceObject.realpathSync)(external_node_path_default().join(root.directory, 'node_modules', '.pnpm')));
    const before = store && parseInt(version) < 12 ? readShims(store) : undefined;
    await install();
    if (!store || !before)
        return undefined;
    const byFile = new Map(before.map((shim) => [shim.file, shim]));
    const byContent = new Map(before.map((shim) => [identityOf(shim), shim]));
    let problem;
    for (const shim of readShims(store)) {
        const { file, target, owner } = shim;
        const inPlace = byFile.get(file);
        const provider = owner?.dependencies.find((folder) => isInside(target, folder));
        // Such as a bundled dependency's.
        const isNested = owner && isInside(target, external_node_path_default().join(owner.directory, 'node_modules'));
        const isStale = owner && !provider && !isInside(target, owner.modules);
        // Also in a clean install, a package that uses a member gets shims for its own executables.
        const usesMember = owner?.dependencies.some((folder) => !isInside(folder, store));
        if (!isStale && inPlace?.target === target) {
            rewrite(shim, inPlace.text);
        }
        else if (isStale || (owner && !provider && !isNested && !usesMember)) {
            removeShim(file);
        }
        else if (provider && hasInstallScript(provider)) {
            const twin = byContent.get(identityOf(shim));
            if (twin)
                rewrite(shim, twin.text);
            else
                problem = `a changed package uses ${external_node_path_default().basename(file)}, which an install script may replace`;
        }
    }
    return problem;
}
/** Shims that agree in this have the same text. */
function identityOf({ file, spelled, target }) {
    return [external_node_path_default().basename(file), spelled, target].join(' ');
}
function readShims(store) {
    const hoisted = shimsIn(external_node_path_default().join(store, 'node_modules', '.bin'));
    const folders = (0,external_node_fs_namespaceObject.readdirSync)(store).filter((name) => name !== 'node_modules');
    const ofPackages = folders.flatMap((name) => {
        const modules = external_node_path_default().join(store, name, 'node_modules');
        const entries = packagesIn(modules);
        const directory = entries.find(({ isLink }) => !isLink)?.place;
        const shims = directory ? shimsIn(external_node_path_default().join(directory, 'node_modules', '.bin')) : [];
        if (!directory || shims.length === 0)
            return [];
        const dependencies = entries.flatMap(({ place, isLink }) => isLink ? ((0,index_js_namespaceObject.orUndefined)(() => (0,external_node_fs_namespaceObject.realpathSync)(place)) ?? []) : []);
        return shims.map((shim) => ({ ...shim, owner: { directory, modules, dependencies } }));
    });
    return [...hoisted, ...ofPackages];
}
function packagesIn(folder) {
    const entries = (0,index_js_namespaceObject.orUndefined)(() => (0,external_node_fs_namespaceObject.readdirSync)(folder, { withFileTypes: true })) ?? [];
    return entries.flatMap((entry) => {
        const place = external_node_path_default().join(folder, entry.name);
        if (entry.name.startsWith('.'))
            return [];
        return entry.name.startsWith('@') ? packagesIn(place) : { place, isLink: entry.isSymbolicLink() };
    });
}
function shimsIn(folder) {
    if (!(0,external_node_fs_namespaceObject.existsSync)(folder))
        return [];
    const files = (0,external_node_fs_namespaceObject.readdirSync)(folder, { withFileTypes: true }).filter((entry) => entry.isFile() && !/\.ps1$/.test(entry.name));
    return files.flatMap(({ name }) => {
        const file = external_node_path_default().join(folder, name);
        const text = (0,external_node_fs_namespaceObject.readFileSync)(file, 'utf8');
        const spelled = TARGET.exec(text)?.[1];
        if (!spelled)
            return [];
        const target = external_node_path_default().resolve(folder, spelled);
        return { file, text, spelled, target: (0,index_js_namespaceObject.orUndefined)(() => (0,external_node_fs_namespaceObject.realpathSync)(target)) ?? target };
    });
}
function hasInstallScript(directory) {
    return eventsOf({ directory, manifest: readOptionalManifest(directory) }, INSTALL_EVENTS).length > 0;
}
function rewrite({ file, text }, wanted) {
    if (text !== wanted)
        (0,external_node_fs_namespaceObject.writeFileSync)(file, wanted);
}
/** With its `.bin` and `node_modules` folders, if it was the last in them. */
function removeShim(file) {
    (0,external_node_fs_namespaceObject.rmSync)(file);
    for (const above of ['..', '../..'])
        (0,index_js_namespaceObject.orUndefined)(() => (0,external_node_fs_namespaceObject.rmdirSync)(external_node_path_default().resolve(file, above)));
}

;// CONCATENATED MODULE: ./actions/npm-install/src/managers/pnpm.ts









const pnpm_EVENTS = [...INSTALL_EVENTS, 'prepublish', ...PREPARE_EVENTS];
const pnpm_ROOT_EVENTS = ['pnpm:devPreinstall', ...pnpm_EVENTS];
const STATE_FILES = ['.pnpm-workspace-state-v1.json', '.pnpm-workspace-state.json'];
const OTHER_LAYOUTS = [
    /node[-_]?linker\W+(hoisted|pnp)/i,
    /shared[-_]?workspace/i,
    /virtual[-_]?store[-_]?dir\b/i,
    /prefer[-_]?symlinked/i,
];
// With an up-to-date record, pnpm would skip the install.
const IN_FULL = '--config.optimistic-repeat-install=false';
// The lockfile was checked against the registry when node_modules was first installed.
async function installAgain(session) {
    await withCleanShims(session, () => session.run([...session.installArgs, IN_FULL, '--config.trust-lockfile=true']));
}
/** pnpm checks its record before a script: patches and pnpmfiles by their times, the projects by their versions. */
function isRecordOutdated({ root, members, lockText, configuration }) {
    const file = STATE_FILES.map((name) => external_node_path_default().join(root.directory, 'node_modules', name)).find(external_node_fs_namespaceObject.existsSync);
    if (!file)
        return false;
    if (/^(patchedDependencies|pnpmfileChecksum):/m.test(lockText) || /configDependencies/.test(configuration))
        return true;
    const state = (0,index_js_namespaceObject.readJsonFile)(file);
    if (at(state, 'pnpmfiles', '0') ?? at(state, 'pnpmfileExists'))
        return true;
    return [root, ...members].some(({ directory, manifest }) => {
        const recorded = at(state, 'projects', directory);
        return recorded !== undefined && at(recorded, 'version') !== manifest.version;
    });
}
function canPatch({ configuration, version, lockText }) {
    if (process.platform === 'win32' || OTHER_LAYOUTS.some((setting) => setting.test(configuration)))
        return false;
    if (parseInt(version) >= 12)
        return true;
    // See forgetHoisting. With hoisting settings, and in pnpm 11, it would make pnpm delete node_modules.
    return (semver_index_js_namespaceObject.semver.satisfies(version, '^10.33.0') && !/hoist/i.test(configuration) && !/^patchedDependencies:/m.test(lockText));
}
/**
 * In an update, pnpm 10 and 11 hoist only the packages that changed, so `.pnpm/node_modules` differs from a clean
 * install's. pnpm 10 looks at all of them when its record has another hoisting pattern than the settings.
 */
function forgetHoisting({ root, version }) {
    if (parseInt(version) >= 12)
        return;
    const modules = external_node_path_default().join(root.directory, 'node_modules');
    const file = external_node_path_default().join(modules, '.modules.yaml');
    const record = (0,index_js_namespaceObject.readJsonFile)(file);
    (0,external_node_fs_namespaceObject.writeFileSync)(file, JSON.stringify({ ...record, hoistedDependencies: {}, publicHoistPattern: ['-'] }));
    (0,index_js_namespaceObject.removeTree)(external_node_path_default().join(modules, '.pnpm', 'node_modules'));
}
const pnpm = {
    name: 'pnpm',
    package: 'pnpm',
    compatible: pnpmVersionsFor,
    // Later majors read the same lockfile, but no longer the settings that such a project may keep in .npmrc.
    preferred: ['10', '9', '11'],
    frozenArgs: ['install', '--frozen-lockfile'],
    // A restored side-effects cache would skip scripts that install outside node_modules, such as Cypress's.
    env: (version) => ({ [`${parseInt(version) > 10 ? 'pnpm' : 'npm'}_config_side_effects_cache`]: 'false' }),
    staleLockfile: (0,index_js_namespaceObject.anyOf)([
        'ERR_PNPM_OUTDATED_LOCKFILE',
        'ERR_PNPM_LOCKFILE_CONFIG_MISMATCH',
        'ERR_PNPM_LOCKFILE_MISSING_DEPENDENCY',
    ]),
    optionalFailure: (0,index_js_namespaceObject.anyOf)(['skipped as optional', /(pre|post)?install: Failed/], 'i'),
    readPackages: readPnpmPackages,
    storeFlag: '--store-dir',
    findStore: async (session, flags) => [await session.ask('store', 'path', ...flags)],
    treeObstacle: ({ configuration }) => /git[-_]?branch[-_]?lockfile|lockfile[-_]?dir/i.test(configuration)
        ? 'the settings make pnpm read another lockfile'
        : undefined,
    async refresh(session) {
        // Running the project's scripts renews the record too.
        const hasScripts = eventsOf(session.root, pnpm_ROOT_EVENTS).length > 0 ||
            session.members.some((member) => eventsOf(member, pnpm_EVENTS).length > 0);
        if (!hasScripts && isRecordOutdated(session))
            await installAgain(session);
    },
    scripts: {
        events: { root: pnpm_ROOT_EVENTS, member: pnpm_EVENTS },
        earlyEvents: (version) => ['pnpm:devPreinstall', ...(parseInt(version) >= 11 ? ['preinstall'] : [])],
        earlyArgs: (event) => [
            '--config.verify-deps-before-run=false',
            '--config.enable-pre-post-scripts=false',
            'run',
            event,
        ],
        run: (session, events) => withoutEarlyScripts({ directory: session.root.directory, events }, () => installAgain(session)),
    },
    patcher: {
        needsStore: false,
        supports: canPatch,
        // The hoisted shims are read before their folder is removed.
        around: (session, update) => withCleanShims(session, () => {
            forgetHoisting(session);
            return update();
        }),
        args: ({ installArgs }) => [...installArgs, IN_FULL, '--config.modules-cache-max-age=0'],
    },
};

;// CONCATENATED MODULE: ./actions/npm-install/src/lockfiles/yarn.ts


/** This format says nothing of platforms. */
function readYarnClassicPackages(text) {
    return blocksOf(text).flatMap((block) => {
        const pattern = /^"?([^\s#"][^",\n]*?)"?(?:,|:$)/m.exec(block)?.[1];
        const version = fieldOf(block, 'version', 2);
        if (!pattern || !version)
            return [];
        const [alias, range] = graph_splitId(pattern);
        const name = /^npm:@?[a-z]/i.test(range) ? graph_splitId(range.slice('npm:'.length))[0] : alias;
        return { name, version, source: fieldOf(block, 'resolved', 2) ?? '' };
    });
}
function readBerryPackages(text) {
    return blocksOf(text).flatMap((block) => {
        const resolution = fieldOf(block, 'resolution', 2);
        if (!resolution || fieldOf(block, 'linkType', 2) === 'soft')
            return [];
        // Such as "(os=darwin | os=linux) & !cpu=ia32".
        const conditions = [...(fieldOf(block, 'conditions', 2) ?? '').matchAll(/(!?)(\w+)=(\w+)/g)];
        const list = (key) => conditions.filter(([, , name]) => name === key).map(([, not, , value]) => `${not}${value}`);
        return {
            name: graph_splitId(resolution)[0],
            version: fieldOf(block, 'version', 2) ?? '',
            source: `${resolution} ${fieldOf(block, 'checksum', 2)}`,
            os: list('os'),
            cpu: list('cpu'),
            libc: list('libc'),
        };
    });
}

;// CONCATENATED MODULE: ./actions/npm-install/src/managers/yarn-berry.ts








const LOCAL_STORE = '.yarn/cache';
const LINKER_SETTING = (0,index_js_namespaceObject.sequenceOf)([(0,index_js_namespaceObject.anyOf)([/^\ufeff?nodeLinker:\s*["']?/, /^YARN_NODE_LINKER=/]), /([\w-]+)/], 'gm');
function linkerOf({ configuration }) {
    const settings = [...configuration.matchAll(LINKER_SETTING)];
    // The text has the nearest setting last.
    return settings.at(-1)?.[1];
}
function holdsPackages(store) {
    return (0,external_node_fs_namespaceObject.existsSync)(store) && (0,external_node_fs_namespaceObject.readdirSync)(store).some((name) => name.endsWith('.zip'));
}
const yarn_berry_scripts = {
    events: { root: INSTALL_EVENTS, member: INSTALL_EVENTS },
    obstacle: ({ members }) => members.some((member) => textOfScripts(member, INSTALL_EVENTS).includes('INIT_CWD'))
        ? "a workspace's script reads INIT_CWD, which only a real install sets right"
        : undefined,
    // A repeated install would fetch the whole store first.
    async run(session) {
        if (session.installArgs.some((word) => word.endsWith('skip-build')))
            return;
        for (const member of inDependencyOrder([...session.members, session.root])) {
            for (const event of eventsOf(member, INSTALL_EVENTS))
                await session.run(['run', event], member.directory);
        }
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
    optionalFailure: /couldn't be built successfully/,
    readPackages: readBerryPackages,
    scripts: yarn_berry_scripts,
    patcher: {
        needsStore: true,
        supports: (session) => linkerOf(session) === 'node-modules',
        args: ({ installArgs }) => installArgs,
    },
    // Without the global cache, the downloads are a part of the workspace.
    stateFiles: ({ root }) => [
        '.yarn/install-state.gz',
        '.yarn/build-state.yml',
        ...(holdsPackages(external_node_path_default().join(root.directory, LOCAL_STORE)) ? [] : [LOCAL_STORE]),
    ],
    treeObstacle: (session) => (linkerOf(session) ?? 'pnp') === 'pnp' ? "Plug'n'Play runs packages straight from the download cache" : undefined,
    async findStore(session) {
        const store = await session.ask('config', 'get', 'cacheFolder');
        const isCommitted = isInside(store, session.root.directory) && holdsPackages(store);
        return isCommitted ? [] : [store];
    },
};

;// CONCATENATED MODULE: ./actions/npm-install/src/managers/yarn-classic-update.ts
// Yarn 1 updates node_modules by copying each file whose size or time differs from the one in its download cache.




/** Removes what that comparison could get wrong, so that Yarn makes it as in a clean install. */
function prepareUpdate({ root, members, lockText }, locked) {
    const modules = external_node_path_default().join(root.directory, 'node_modules');
    const installed = new InstalledPackages([modules]);
    const byName = Map.groupBy(locked, ({ name }) => name);
    // Two versions that were unpacked in the same second can have a file of the same size, such as package.json.
    function mayBeReplaced({ directory, manifest: { name = '', version } }) {
        const isAlias = !directory.endsWith(external_node_path_default().join('node_modules', name)) || lockText.includes(`${name}@npm:`);
        const candidates = byName.get(name) ?? [];
        return isAlias || candidates.length !== 1 || candidates[0]?.version !== version;
    }
    for (const { directory } of installed.all.filter(mayBeReplaced))
        (0,index_js_namespaceObject.removeTree)(directory);
    // Yarn may run an install script again, which must not find its earlier output.
    for (const { directory } of installed.withInstallScripts())
        (0,index_js_namespaceObject.removeTree)(directory);
    // Folders such as .prisma hold such output too. Without .yarn-integrity, Yarn does not stop at "Already up-to-date".
    const hidden = ((0,index_js_namespaceObject.orUndefined)(() => (0,external_node_fs_namespaceObject.readdirSync)(modules)) ?? []).filter((name) => name.startsWith('.'));
    for (const name of hidden)
        (0,index_js_namespaceObject.removeTree)(external_node_path_default().join(modules, name));
    // Yarn records each of these that exists, also if the update leaves it empty.
    for (const member of members)
        (0,index_js_namespaceObject.removeTree)(external_node_path_default().join(member.directory, 'node_modules'));
}

;// CONCATENATED MODULE: ./actions/npm-install/src/managers/yarn-classic.ts







const LATE_EVENTS = ['install', 'postinstall', 'prepublish', 'prepare'];
const yarn_classic_scripts = {
    events: { root: ['preinstall', ...LATE_EVENTS], member: INSTALL_EVENTS },
    earlyEvents: () => ['preinstall'],
    obstacle: ({ root, members }) => [strayHook(root, LATE_EVENTS), ...members.map((member) => strayHook(member, INSTALL_EVENTS))].find(Boolean),
    // A repeated install would skip the members' scripts.
    async run(session) {
        const { root, members } = session;
        const record = (0,index_js_namespaceObject.readJsonFile)(external_node_path_default().join(root.directory, 'node_modules/.yarn-integrity'));
        const { flags = [] } = record;
        if (flags.includes('ignoreScripts'))
            return;
        const isProduction = flags.includes('production');
        const shared = session.installArgs.filter((flag) => /^--(prod(uction)?|ignore-engines)\b/.test(flag));
        // Started in the root, which the scripts get as INIT_CWD.
        const run = (directory, event) => session.run([...shared, '--cwd', directory, 'run', event]);
        for (const member of inDependencyOrder(members)) {
            for (const event of withoutHooks(eventsOf(member, INSTALL_EVENTS)))
                await run(member.directory, event);
        }
        const rootEvents = eventsOf(root, isProduction ? ['install', 'postinstall'] : LATE_EVENTS);
        for (const event of withoutHooks(rootEvents))
            await run(root.directory, event);
    },
};
const yarnClassic = {
    name: 'yarn',
    package: 'yarn',
    compatible: () => '1',
    frozenArgs: ['install', '--frozen-lockfile'],
    frozenArgsInKeys: 'install --frozen-lockfile --prefer-offline',
    staleLockfile: /lockfile needs to be updated/,
    optionalFailure: /Error running install script for optional dependency/,
    readPackages: readYarnClassicPackages,
    recordedFields: ['version'],
    scripts: yarn_classic_scripts,
    patcher: { needsStore: true, supports: () => true, prepare: prepareUpdate, args: ({ installArgs }) => installArgs },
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
    // Yarn 1 downloads the packages of every platform, and then reads their manifests.
    async findPlatforms(session) {
        const store = await session.ask('--silent', 'cache', 'dir');
        const folders = (0,external_node_fs_namespaceObject.readdirSync)(store);
        return ({ name, version }) => folders
            .filter((folder) => folder.includes(`${name.split('/').at(-1)}-${version}`))
            .map((folder) => external_node_path_default().join(store, folder, 'node_modules', name, 'package.json'))
            .map((file) => (0,index_js_namespaceObject.orUndefined)(() => (0,index_js_namespaceObject.readJsonFile)(file)))
            .find(Boolean);
    },
    storeFlag: '--cache-folder',
    findStore: async (session, flags) => [await session.ask('--silent', 'cache', 'dir', ...flags)],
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

;// CONCATENATED MODULE: ./actions/npm-install/src/own-scripts/nested.ts
// A script such as `npm ci --prefix client` installs another project. It gets a download cache of its own.




const INSTALLS_IN_SAME_COMMAND = /(?=[^&|;\n]*?[\s'"](?:ci|install|i)\b)/;
const INSTALL_CALL = (0,index_js_namespaceObject.sequenceOf)([/\b(npm|pnpm|yarn|bun)\b/, INSTALLS_IN_SAME_COMMAND], 'g');
const BARE_YARN = /\byarn(?=\s*(?:$|[&|;)'"]|--(?:cwd|frozen|immutable)))/m;
/** The managers that the project's scripts install with. */
function nestedManagers(project) {
    const text = textOfOwnScripts(project);
    const names = new Set([...text.matchAll(INSTALL_CALL)].map(([name]) => name));
    if (BARE_YARN.test(text))
        names.add('yarn');
    return [...names]
        .filter(isManagerName)
        .map((name) => (name === project.manager.name ? project.manager : managerFor(name, project.directory)));
}
/** Describes running the scripts as an install whose downloads are worth keeping. */
function describeNested(project, outer, otherProjectFiles, runScripts) {
    const findStore = async (manager) => {
        const ask = (...args) => (0,index_js_namespaceObject.capture)(manager.name, args, { cwd: project.directory });
        try {
            return await manager.findStore({ ask, root: project }, []);
        }
        catch {
            // The manager may be missing, or refuse to answer in another manager's project.
            index_js_namespaceObject.cancellation.throwIfAborted();
            return [];
        }
    };
    return {
        ...outer,
        scope: [...outer.scope, "the project's scripts"],
        downloads: describeFiles(otherProjectFiles),
        findStore: async () => (await Promise.all(nestedManagers(project).map(findStore))).flat(),
        install: runScripts,
    };
}

;// CONCATENATED MODULE: ./packages/install/src/version-managers.ts
// The files in which asdf, mise and Volta pin the versions of tools.




// In mise's order of precedence.
const MISE_STEMS = ['mise', '.mise', 'mise/config', '.mise/config', '.config/mise', '.config/mise/config'];
/** The lines of a file, without comments and blank ones. */
function version_managers_readLines(file) {
    return (0,index_js_namespaceObject.readTextFile)(file)
        .split('\n')
        .map((line) => line.replace(/#.*/, '').trim())
        .filter(Boolean);
}
function firstText(...values) {
    return values.filter((value) => typeof value === 'string').find((value) => value.trim());
}
/** The files of asdf and mise, best first, for a tool with these names. */
function toolFiles(...names) {
    const asdf = (file) => version_managers_readLines(file)
        .map((line) => line.split(/\s+/))
        .find(([name = '']) => names.includes(name))?.[1];
    const mise = (file) => {
        const tools = at(readToml(file), 'tools');
        const [first] = names.flatMap((name) => at(tools, name) ?? at(tools, `core:${name}`) ?? []);
        return firstText(first, at(first, 'version'));
    };
    const miseFolder = (folder) => {
        const files = (0,external_node_fs_namespaceObject.readdirSync)(folder).filter((name) => name.endsWith('.toml'));
        return firstText(...files
            .sort()
            .map((name) => mise(external_node_path_default().join(folder, name)))
            .reverse());
    };
    const environments = (process.env.MISE_ENV ?? '').split(',').filter(Boolean).reverse();
    const suffixes = [...environments.flatMap((name) => [`.${name}.local`, `.${name}`]), '.local', ''];
    const miseFiles = suffixes.flatMap((suffix) => MISE_STEMS.map((stem) => `${stem}${suffix}.toml`));
    return [
        ['.tool-versions', asdf],
        ...miseFiles.map((name) => [name, mise]),
        ['.config/mise/conf.d', miseFolder],
    ];
}
/** A tool's pin in the `volta` field of a package.json, or of a file that it extends. */
function voltaPin(tool, file, seen = []) {
    const settings = at((0,index_js_namespaceObject.readJsonFile)(file), 'volta');
    const pin = firstText(at(settings, tool));
    const parent = firstText(at(settings, 'extends'));
    if (pin || !parent || seen.includes(file))
        return pin;
    return voltaPin(tool, external_node_path_default().resolve(file, '..', parent), [...seen, file]);
}

;// CONCATENATED MODULE: ./actions/npm-install/src/declared.ts
// Where a project says which package manager it uses, and which version of it.







// npm also takes the bare key, quotes, capitals and 1 for true.
const ENGINE_STRICT = /^\s*engine-strict[ \t]*(=\s*["']?(true|1)\b|$)/im;
/**
 * What `packageManager` or `devEngines` says.
 * @param locked the managers whose lockfiles the folder has
 */
function declaredManager(directory, locked) {
    const { packageManager, devEngines } = readOptionalManifest(directory);
    if (packageManager)
        return parsePackageManager(packageManager, directory);
    // A list names alternatives.
    const allowed = [devEngines?.packageManager].flat();
    const { name, version } = allowed.find((one) => locked.some((lock) => lock === one?.name)) ?? allowed[0] ?? {};
    return isManagerName(name) ? { name, version: rangeIn(version) } : undefined;
}
// Corepack needs an exact version, but the setup actions of Node, pnpm and Bun do not.
function parsePackageManager(field, directory) {
    const match = typeof field === 'string' ? /^\^?(\w+)(?:@([^+]+)(?:\+(.+))?)?$/.exec(field) : null;
    const [, name, version, hash] = match ?? [];
    if (isManagerName(name) && semver_index_js_namespaceObject.semver.validRange(version ?? '*'))
        return { name, version, hash };
    throw new index_js_namespaceObject.UserError(`"packageManager" in ${external_node_path_default().join(directory, 'package.json')} is ${JSON.stringify(field)}: ` +
        'expected npm, pnpm, yarn or bun with a version, such as "pnpm@10.0.0".');
}
/** The version that a version manager pins, or the `packageManager` of a folder above. The nearest folder counts. */
function pinnedVersion(name, directory) {
    const sources = [
        ['package.json', (file) => versionInField(name, readOptionalManifest(external_node_path_default().dirname(file)))],
        ['package.json', (file) => voltaPin(name, file)],
        [`.${name}-version`, (file) => version_managers_readLines(file)[0]],
        ...toolFiles(name, `npm:${name}`, `aqua:${name}/${name}`),
        ['.prototools', (file) => firstText(at(readToml(file), name))],
    ];
    for (const folder of [directory, ...foldersAbove(directory)]) {
        for (const [fileName, read] of sources) {
            const file = external_node_path_default().join(folder, fileName);
            const range = (0,external_node_fs_namespaceObject.existsSync)(file) && rangeIn(readPin(read, file)?.replace(/^(prefix:|bun-)/, ''));
            if (range)
                return range;
        }
    }
    return undefined;
}
/** The plain install does not read these files, so a broken one must not fail it. */
function readPin(read, file) {
    try {
        return read(file);
    }
    catch (error) {
        index_js_namespaceObject.log.warning(`The package manager's version is not read from ${file}: ${(0,index_js_namespaceObject.messageOf)(error)}`);
        return undefined;
    }
}
function versionInField(name, { packageManager }) {
    const [declared, version] = String(packageManager).split(/[@+]/);
    return declared === name ? version : undefined;
}
/** The range in `engines`, for a manager that enforces it. npm only warns, unless it is set to be strict. */
function enginesRange(name, directory) {
    const [npmrc = ''] = describeSettings([external_node_path_default().join(directory, '.npmrc')]);
    if (name === 'npm' && !ENGINE_STRICT.test(npmrc))
        return undefined;
    return rangeIn(at(readOptionalManifest(directory), 'engines', name));
}
/** The range of a manager that the project has among its own dependencies. */
function dependencyRange(name, { devDependencies, dependencies }) {
    return rangeIn(devDependencies?.[name] ?? dependencies?.[name]);
}
/** Any Yarn hands over to a release that is committed to the project. */
function commitsYarn(directory) {
    const settings = describeSettings(['.yarnrc.yml', '.yarnrc'].map((name) => external_node_path_default().join(directory, name)));
    return settings.some((text) => /^\W*(yarnPath|yarn-path)\b/m.test(text));
}
function rangeIn(value) {
    const text = firstText(value)?.trim();
    return text && semver_index_js_namespaceObject.semver.validRange(text) ? text : undefined;
}

;// CONCATENATED MODULE: ./actions/npm-install/src/project.ts







async function readProject(folder, settings) {
    const directory = await findRoot(folder);
    const manifest = readManifest(directory);
    const declaration = declaredManager(directory, managersLockedIn(directory));
    const name = chooseManager(directory, declaration, settings);
    const members = await findMembers(directory, name === 'pnpm' ? 'pnpm-workspace.yaml' : 'package.json');
    // With sharedWorkspaceLockfile off, each of pnpm's members has a lockfile.
    const locking = [directory, ...(name === 'pnpm' ? members.map((member) => member.directory) : [])];
    const lockfiles = locking.flatMap((one) => lockfilesIn(one, [name]));
    if (lockfiles.length === 0 && settings.useLockFile) {
        const others = lockfilesIn(directory).map((file) => external_node_path_default().basename(file));
        throw new index_js_namespaceObject.UserError(`${directory} has no ${LOCKFILES[name][0]}${others.length > 0 ? `, only ${others.join(' and ')}` : ''}. ` +
            `Run "${name} install" and commit the lockfile, or set "useLockFile: false".`);
    }
    // Invalid UTF-8 is allowed, because bun.lockb is binary.
    const lockText = lockfiles.map((file) => new TextDecoder().decode((0,external_node_fs_namespaceObject.readFileSync)(file))).join('\n');
    const declared = chooseVersion(name, directory, declaration, settings, lockText);
    const manager = managerFor(name, directory, declared?.version, lockText);
    const engines = enginesRange(name, directory);
    const isOutsider = name === 'pnpm' && ![undefined, directory].includes(pnpmWorkspaceAround(directory));
    return { directory, manifest, members, manager, declared, engines, isOutsider, lockfiles, lockText };
}
const ALL_MANAGERS = Object.keys(LOCKFILES);
function lockfilesIn(directory, managers = ALL_MANAGERS) {
    const files = managers.flatMap((name) => LOCKFILES[name]).map((lock) => external_node_path_default().join(directory, lock));
    return files.filter((file) => (0,external_node_fs_namespaceObject.existsSync)(file));
}
function managersLockedIn(directory) {
    return ALL_MANAGERS.filter((name) => lockfilesIn(directory, [name]).length > 0);
}
function pnpmWorkspaceAround(folder) {
    return [folder, ...foldersAbove(folder)].find((one) => (0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().join(one, 'pnpm-workspace.yaml')));
}
/** A member of a workspace is installed from the workspace's root. Only pnpm's members can have a lockfile. */
async function findRoot(folder) {
    const locked = managersLockedIn(folder);
    let candidates = [];
    if (locked.length === 0)
        candidates = foldersAbove(folder).filter((above) => lockfilesIn(above).length > 0);
    if (locked.join() === 'pnpm')
        candidates = [pnpmWorkspaceAround(folder)];
    for (const above of candidates) {
        if (above && (await findMembers(above)).some(({ directory }) => directory === folder))
            return above;
    }
    return folder;
}
function chooseManager(directory, declared, settings) {
    const chosen = [settings['package-manager'], settings['install-command']?.[0], declared?.name].find(isManagerName);
    if (chosen)
        return chosen;
    const locked = managersLockedIn(directory);
    if (locked.length <= 1)
        return locked[0] ?? 'npm';
    const isNamed = (name) => Boolean(pinnedVersion(name, directory) ?? enginesRange(name, directory)) ||
        (name === 'yarn' && commitsYarn(directory));
    const [only, ...others] = locked.filter(isNamed);
    if (only && others.length === 0)
        return only;
    const names = lockfilesIn(directory).map((file) => external_node_path_default().basename(file));
    throw new index_js_namespaceObject.UserError(`${directory} has the lockfiles of several managers: ${names.join(', ')}. ` +
        'Delete the ones that you do not use, or set "packageManager" in package.json or the "package-manager" input.');
}
function chooseVersion(name, directory, declaration, settings, lockText) {
    const given = settings['package-manager-version'];
    if (given)
        return { name, version: given };
    const declared = declaration?.name === name ? declaration : undefined;
    if (declared?.version)
        return declared;
    if (name === 'yarn' && commitsYarn(directory))
        return declared;
    const version = pinnedVersion(name, directory);
    // A pin above may be meant for another folder's project, with the other kind of Yarn.
    const fits = managerFor(name, directory, version, lockText) === managerFor(name, directory, undefined, lockText);
    return version && (fits || !lockText) ? { name, version } : declared;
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
    const entries = usesCache(settings)
        ? await Entries.open('package manager', [], (root) => root === folder)
        : undefined;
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
    if (settings.save && !(await findLeak(contents, tool.credentials)))
        await entries?.save(key, contents, null, result === 'damaged');
    return folder;
}

;// CONCATENATED MODULE: ./actions/npm-install/src/by-folder.ts
// Projects in one job may need different versions of a manager, and PATH can name only one. A launcher then takes
// the manager's name, and starts the version of the project that it is called in.



const FOLDER_FLAG = /^(?:--cwd|--dir|--prefix|-C)(?:=(.*))?$/;
function readPrograms(file) {
    return (0,external_node_fs_namespaceObject.existsSync)(file) ? JSON.parse((0,external_node_fs_namespaceObject.readFileSync)(file, 'utf8')) : {};
}
/** The program of the innermost project around the call's folder. Outside all of them, the last project's. */
function programFor(programs, cwd, args = []) {
    const index = args.findIndex((word) => FOLDER_FLAG.test(word));
    const named = index < 0 ? '.' : (FOLDER_FLAG.exec(args[index] ?? '')?.[1] ?? args[index + 1] ?? '.');
    for (let folder = external_node_path_default().resolve(cwd, named);; folder = external_node_path_default().dirname(folder)) {
        if (programs[folder])
            return programs[folder];
        if (folder === external_node_path_default().dirname(folder))
            return Object.values(programs).at(-1);
    }
}
/** Writes the commands that start `launcher` under the manager's name into `folder`. */
function writeLaunchers(folder, name, launcher, programsFile) {
    const words = [process.execPath, launcher, programsFile];
    const forShell = words.map(index_js_namespaceObject.quoteWord).join(' ');
    (0,external_node_fs_namespaceObject.mkdirSync)(folder, { recursive: true });
    (0,external_node_fs_namespaceObject.writeFileSync)(external_node_path_default().join(folder, name), `#!/bin/sh\nexec ${forShell} "$@"\n`, { mode: 0o755 });
    if (process.platform !== 'win32')
        return;
    (0,external_node_fs_namespaceObject.writeFileSync)(external_node_path_default().join(folder, `${name}.cmd`), `@${words.map((word) => `"${word}"`).join(' ')} %*\r\n`);
}

;// CONCATENATED MODULE: ./actions/npm-install/src/versions.ts


/** The versions of its manager that can install the project. */
function acceptedRange({ manager, declared, engines, lockText }) {
    if (declared?.version)
        return declared.version;
    const compatible = manager.compatible(lockText);
    return engines ? (intersection(engines, compatible) ?? engines) : compatible;
}
/** The range to provide when no accepted version is on PATH. */
function wantedRange(project) {
    const { manager, declared, manifest } = project;
    const accepted = acceptedRange(project);
    if (declared?.version)
        return accepted;
    const preferences = [dependencyRange(manager.name, manifest) ?? [], manager.preferred ?? []].flat();
    return preferences.map((range) => intersection(accepted, range)).find(Boolean) ?? accepted;
}
function intersection(a, b) {
    if (semver_index_js_namespaceObject.semver.subset(a, b))
        return a;
    if (semver_index_js_namespaceObject.semver.subset(b, a))
        return b;
    const alternatives = (range) => new semver_index_js_namespaceObject.semver.Range(range).range.split('||');
    const pairs = alternatives(a).flatMap((one) => alternatives(b).map((other) => [one, other]));
    const overlaps = pairs.filter(([one, other]) => semver_index_js_namespaceObject.semver.intersects(one, other));
    return overlaps.length > 0 ? overlaps.map((pair) => pair.join(' ')).join(' || ') : undefined;
}

;// CONCATENATED MODULE: ./actions/npm-install/src/provide.ts








const VERSION_TIMEOUT_MS = 60_000;
// How the project reaches its registry. Its other settings, such as ignore-scripts, are not meant for the manager.
const REGISTRY_KEYS = [/(@[\w.-]+:)?registry/, 'strict-ssl', 'ca', 'cafile', 'proxy', 'https-proxy', 'noproxy'];
const REGISTRY_SETTING = (0,index_js_namespaceObject.sequenceOf)([/^[ \t\ufeff]*/, (0,index_js_namespaceObject.anyOf)(['//', (0,index_js_namespaceObject.sequenceOf)([(0,index_js_namespaceObject.anyOf)(REGISTRY_KEYS), /\b/])]), /.*/], 'gm');
/** The version of the manager on PATH, if that fits the project. */
async function findManager(project) {
    const present = await versionOnPath(project).catch(() => index_js_namespaceObject.cancellation.throwIfAborted());
    return present && semver_index_js_namespaceObject.semver.satisfies(present, acceptedRange(project), { includePrerelease: true })
        ? present
        : undefined;
}
/** Puts a manager that fits the project on PATH, for this step and later ones. Gives its version. */
async function provideManager(project, settings, credentials) {
    const { manager, declared, directory } = project;
    const wanted = wantedRange(project);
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
    const version = await versionOnPath(project);
    const given = settings['package-manager-version'];
    if (given && !semver_index_js_namespaceObject.semver.satisfies(version, given, { includePrerelease: true })) {
        throw new index_js_namespaceObject.UserError(`Input "package-manager-version" is "${given}", but in ${directory} that ${manager.name} hands over to ` +
            `${version}, which the project declares or commits. Change the project, or leave the input out.`);
    }
    return version;
}
/** Makes later steps get, in the project's folder, the manager that is on PATH now. */
async function keepManagerFor({ manager, directory }) {
    const tools = external_node_path_default().join(index_js_namespaceObject.job.temp, 'pitcrew-tools');
    const launchers = external_node_path_default().join(tools, `${manager.name}-by-folder`);
    const file = `${launchers}.json`;
    const programs = readPrograms(file);
    const folder = (0,external_node_fs_namespaceObject.realpathSync)(directory);
    const onPath = await (0,io_index_js_namespaceObject.which)(manager.name, true);
    programs[folder] = (external_node_path_default().dirname(onPath) === launchers && programFor(programs, folder)) || onPath;
    (0,external_node_fs_namespaceObject.mkdirSync)(tools, { recursive: true });
    (0,external_node_fs_namespaceObject.writeFileSync)(file, JSON.stringify(programs));
    if (new Set(Object.values(programs)).size === 1)
        return;
    writeLaunchers(launchers, manager.name, external_node_path_default().join(import.meta.dirname, 'launcher.js'), file);
    (0,index_js_namespaceObject.addPath)(launchers);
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

;// CONCATENATED MODULE: ./actions/npm-install/src/session.ts


function openSession(project, version, command, sources) {
    const { directory, manager, members, lockText } = project;
    const env = manager.env?.(version);
    const settings = sources.settings.map((text) => text.replace(/^\s*[#;].*$/gm, ''));
    return {
        root: project,
        members,
        version,
        lockText,
        installArgs: plainInstallArgs(command, manager) ?? [],
        configuration: [...settings, ...sources.variables, command.join(' ')].join('\n'),
        ask: (...args) => (0,index_js_namespaceObject.capture)(manager.name, args, { cwd: directory, env }),
        async run(args, cwd = directory) {
            await (0,index_js_namespaceObject.run)(manager.name, args, { cwd, env });
        },
    };
}

;// CONCATENATED MODULE: ./actions/npm-install/src/sources.ts





/** Patterns for the names of the variables that can change an install. */
const VARIABLE_NAMES = [
    ...['NODE_ENV', 'CI', 'HUSKY', 'NODE_AUTH_TOKEN', 'NPM_TOKEN', 'ESBUILD_BINARY_PATH'],
    ...['CC', 'CXX', 'CFLAGS', 'CXXFLAGS', 'LDFLAGS', 'XDG_CACHE_HOME', 'XDG_DATA_HOME'],
    ...['npm_config', 'pnpm_config', 'YARN', 'BUN', 'PUPPETEER', 'PRISMA', 'SHARP'].map((tool) => `${tool}_.+`),
    // Their other variables are for running tests, and often differ in every job.
    ...['INSTALL_BINARY', 'CACHE_FOLDER', 'BROWSERS_PATH', 'MIRROR', 'SKIP_.+', 'DOWNLOAD_.+', 'CUSTOM_.+'].map((setting) => `(CYPRESS|PLAYWRIGHT|ELECTRON)_${setting}`),
];
const VARIABLES = new RegExp(`^(${VARIABLE_NAMES.join('|')})$`, 'i');
// Patches, code that the manager loads, and what Prisma and Puppeteer read when they are installed.
const INPUT_EXTENSIONS = ['.patch', '.prisma'];
const INPUT_STEMS = ['.pnpmfile', 'prisma.config', '.puppeteerrc', 'puppeteer.config'];
const YARN_CODE = /[\\/]\.yarn[\\/](plugins|releases)[\\/]/;
const NOT_SEARCHED = /[\\/](node_modules|\.git|\.yarn[\\/](cache|unplugged))$/;
const LOCAL_SPECIFIER = /(?<![\w-])(?:file|portal|exec):([^\s"',:()#{}]+)/g;
const PROJECT_FILES = ['package.json', ...Object.values(LOCKFILES).flat()];
/** The fields of package.json that can name a file for the manager to read. */
const FIELDS_WITH_FILES = ['pnpm', 'patchedDependencies', 'resolutions'];
/** Yarn Berry and Bun take variables from these. */
const ENV_FILES = { yarn: ['.env.yarn'], bun: ['.env', '.env.local', '.env.production'], npm: [], pnpm: [] };
function findSources(project, command = []) {
    const { directory, manager, lockfiles } = project;
    const folders = [project, ...project.members].map((owner) => owner.directory);
    const known = new Set(folders);
    const manifests = folders.map((folder) => external_node_path_default().join(folder, 'package.json'));
    const settingsFiles = findSettingsFiles(project);
    const settings = describeSettings(settingsFiles);
    const variables = describeVariables(VARIABLES);
    const inputFiles = ENV_FILES[manager.name].map((name) => external_node_path_default().join(directory, name));
    const otherProjectFiles = [];
    // The dot leads through a `working-directory` that is a link.
    walk(`${directory}${(external_node_path_default()).sep}.`, (found, kind) => {
        if (kind.isDirectory())
            return !NOT_SEARCHED.test(found);
        const file = external_node_path_default().normalize(found);
        const { name, ext } = external_node_path_default().parse(file);
        if (INPUT_EXTENSIONS.includes(ext) || INPUT_STEMS.includes(name) || YARN_CODE.test(file))
            inputFiles.push(file);
        if (PROJECT_FILES.includes(external_node_path_default().basename(file)) && !known.has(external_node_path_default().dirname(file)))
            otherProjectFiles.push(file);
        return true;
    });
    const fields = FIELDS_WITH_FILES.map((field) => JSON.stringify(at(project.manifest, field) ?? ''));
    const named = findNamedFiles([...settings, ...variables, ...fields, ...command], [directory]);
    const patches = [project, ...project.members].flatMap(({ directory: folder, manifest }) => {
        const specifiers = dependenciesOf(manifest).map(([, specifier]) => specifier);
        return findNamedFiles(specifiers.filter((one) => one.startsWith('patch:')), [folder, directory]);
    });
    const { tarballs, localFolder } = findLocalDependencies(project, folders);
    const describedElsewhere = new Set([...manifests, ...lockfiles, ...settingsFiles]);
    const files = [...withImports(inputFiles), ...named, ...patches, ...tarballs].filter((file) => !describedElsewhere.has(file));
    return { manifests, settingsFiles, settings, variables, files: [...new Set(files)], otherProjectFiles, localFolder };
}
function findLocalDependencies(project, folders) {
    const known = new Set(folders);
    const tarballs = [];
    let localFolder;
    for (const local of localPaths(project)) {
        // A lockfile does not say which package's folder a path starts from.
        const places = folders.map((folder) => external_node_path_default().resolve(folder, local));
        const found = /\.(tgz|tar|gz)$/.test(local) ? existingFiles(places) : [];
        const isLinkedMember = project.manager.name === 'npm' && places.some((place) => known.has(place));
        tarballs.push(...found);
        if (found.length === 0 && !isLinkedMember)
            localFolder ??= local;
    }
    return { tarballs, localFolder };
}
function localPaths({ manifest, members, lockText }) {
    const specifiers = [manifest, ...members.map((member) => member.manifest)]
        .flatMap(dependenciesOf)
        .map(([, specifier]) => specifier);
    const direct = specifiers.flatMap((specifier) => /^(?:(?:file|portal|exec):|(?=\.{0,2}\/))(.+)$/.exec(specifier)?.[1] ?? []);
    const locked = [...lockText.matchAll(LOCAL_SPECIFIER)].map(([, local = '']) => local);
    return new Set([...direct, ...locked]);
}

;// CONCATENATED MODULE: ./actions/npm-install/src/install-project.ts













/** Provides the project's manager and installs. Where node_modules is cached, the project's own scripts run separately. */
async function installProject(project, given) {
    let context = await prepare(project, given);
    const { settings } = context;
    await keepManagerFor(project);
    const started = performance.now();
    const wantsTree = settings.cache === 'tree' || (settings.cache === 'auto' && usesCache(settings) && !windowsObstacle(project));
    if (!wantsTree || findOwnScripts(project).length === 0 || findObstacle(context)) {
        return install(describeInstallation(context, []), settings);
    }
    if (earlyScripts(project, context.session).length > 0) {
        await runEarlyScripts(project, context.session);
        // They may have written settings, or the lockfile.
        context = await prepare(await readProject(project.directory, settings), settings);
    }
    const installation = describeInstallation(context, findOwnScripts(context.project));
    const outcome = await install(installation, context.settings);
    const runScripts = () => runLateScripts(context.project, context.session);
    const { otherProjectFiles } = context.sources;
    if (otherProjectFiles.length > 0 && nestedManagers(project).length > 0) {
        await withDownloads(describeNested(project, installation, otherProjectFiles, runScripts), context.settings);
    }
    else {
        await runScripts();
    }
    return { ...outcome, milliseconds: performance.now() - started };
}
async function prepare(project, given) {
    const command = installCommand(project, given);
    // The two programs run while the files are read.
    const asked = Promise.all([findManager(project), describeNode(project)]);
    const sources = findSources(project, command);
    const specifiers = [project, ...project.members].flatMap(({ manifest }) => dependenciesOf(manifest)).flat();
    const credentials = findCredentials([...sources.settings, ...sources.variables], [project.lockText, ...specifiers, ...command]);
    for (const secret of credentials)
        index_js_namespaceObject.log.mask(secret);
    const login = findLogin([...sources.settings, ...sources.variables, command.join(' ')], [project.lockText, ...specifiers]);
    const settings = keepPrivatePackagesOut(given, login);
    const [present, runtime] = await asked;
    const version = present ?? (await provideManager(project, settings, credentials));
    const session = openSession(project, version, command, sources);
    return { project, settings, command, sources, credentials, runtime, session };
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
    const url = settings['registry-url'];
    if (url) {
        const file = writeRegistryFile(index_js_namespaceObject.job.temp, { url, scope: settings.scope, owner: index_js_namespaceObject.job.repository.owner });
        (0,index_js_namespaceObject.exportVariable)('NPM_CONFIG_USERCONFIG', file);
    }
    const outcomes = [];
    for (const project of projects.values()) {
        outcomes.push(await installProject(project, settings));
    }
    if (url && outcomes.some(({ manager }) => manager === 'yarn')) {
        index_js_namespaceObject.log.info('NODE_AUTH_TOKEN is empty for later steps, as Yarn stops at a setting that names an unset variable.');
        (0,index_js_namespaceObject.exportVariable)('NODE_AUTH_TOKEN', '');
    }
    outputs.set(report(outcomes));
}

;// CONCATENATED MODULE: ./actions/npm-install/src/index.ts



(0,index_js_namespaceObject.runAction)({ inputs: inputs, main: main });

