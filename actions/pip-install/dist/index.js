import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__ from "../../../packages/toolkit/dist/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__ from "../../../packages/toolkit/dist/cache.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_pep440_index_js_f6ccc374__ from "../../../packages/vendor/dist/pep440/index.js";
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__ from "../../../packages/vendor/dist/yaml/index.js";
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
const index_js_namespaceObject = x({ ["ProcessError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.ProcessError), ["Summary"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.Summary), ["UserError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.UserError), ["addPath"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.addPath), ["anyOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.anyOf), ["cancellation"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.cancellation), ["capture"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.capture), ["decodeText"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.decodeText), ["defineOutputs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.defineOutputs), ["errorCode"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.errorCode), ["exportVariable"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.exportVariable), ["formatBytes"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.formatBytes), ["formatDuration"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.formatDuration), ["inline"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.inline), ["input"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.input), ["job"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.job), ["log"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.log), ["messageOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.messageOf), ["orUndefined"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.orUndefined), ["orWarn"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.orWarn), ["readJsonFile"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.readJsonFile), ["readTextFile"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.readTextFile), ["removeTree"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.removeTree), ["run"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.run), ["runAction"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.runAction), ["sequenceOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.sequenceOf), ["splitWords"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.splitWords) });
;// CONCATENATED MODULE: external "../../../packages/toolkit/dist/cache.js"
var cache_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var cache_js_y = (x) => (() => (x))
const cache_js_namespaceObject = cache_js_x({ ["Cache"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.Cache), ["DamagedEntryError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.DamagedEntryError), ["checkCacheUrl"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.checkCacheUrl), ["whyNoDefaultCache"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.whyNoDefaultCache), ["whyNoReader"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.whyNoReader) });
;// CONCATENATED MODULE: ./packages/install/src/interface.ts


const MAX_PREFIX_LENGTH = 200;
function checkPrefix(prefix) {
    if (prefix.includes(',') || prefix.length > MAX_PREFIX_LENGTH) {
        throw new Error(`expected at most ${MAX_PREFIX_LENGTH} characters, and no comma`);
    }
    return prefix;
}
function decideSave(choice) {
    return choice === 'auto' ? (0,cache_js_namespaceObject.whyNoReader)() === undefined : choice === 'true';
}
/** The inputs that every install action has. */
const cacheInputs = {
    cache: index_js_namespaceObject.input.choice(['auto', 'tree', 'store', 'none']).default('auto'),
    save: index_js_namespaceObject.input.choice(['auto', 'true', 'false']).default('auto').map(decideSave),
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
function walk_sizeOf(roots) {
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

;// CONCATENATED MODULE: ./packages/install/src/keys.ts



/** The version of the record inside an entry, and of the keys that name no other. */
const FORMAT = 1;
function digest(value, length = 16) {
    return (0,external_node_crypto_namespaceObject.createHash)('sha256')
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
    return [external_node_path_default().relative(index_js_namespaceObject.job.workspace, directory), ...scope];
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

;// CONCATENATED MODULE: ./packages/install/src/entries.ts
var __addDisposableResource = (undefined && undefined.__addDisposableResource) || function (env, value, async) {
    if (value !== null && value !== void 0) {
        if (typeof value !== "object" && typeof value !== "function") throw new TypeError("Object expected.");
        var dispose, inner;
        if (async) {
            if (!Symbol.asyncDispose) throw new TypeError("Symbol.asyncDispose is not defined.");
            dispose = value[Symbol.asyncDispose];
        }
        if (dispose === void 0) {
            if (!Symbol.dispose) throw new TypeError("Symbol.dispose is not defined.");
            dispose = value[Symbol.dispose];
            if (async) inner = dispose;
        }
        if (typeof dispose !== "function") throw new TypeError("Object not disposable.");
        if (inner) dispose = function() { try { inner.call(this); } catch (e) { return Promise.reject(e); } };
        env.stack.push({ value: value, dispose: dispose, async: async });
    }
    else if (async) {
        env.stack.push({ async: true });
    }
    return value;
};
var __disposeResources = (undefined && undefined.__disposeResources) || (function (SuppressedError) {
    return function (env) {
        function fail(e) {
            env.error = env.hasError ? new SuppressedError(e, env.error, "An error was suppressed during disposal.") : e;
            env.hasError = true;
        }
        var r, s = 0;
        function next() {
            while (r = env.stack.pop()) {
                try {
                    if (!r.async && s === 1) return s = 0, env.stack.push(r), Promise.resolve().then(next);
                    if (r.dispose) {
                        var result = r.dispose.call(r.value);
                        if (r.async) return s |= 2, Promise.resolve(result).then(next, function(e) { fail(e); return next(); });
                    }
                    else s |= 1;
                }
                catch (e) {
                    fail(e);
                }
            }
            if (s === 1) return env.hasError ? Promise.reject(env.error) : Promise.resolve();
            if (env.hasError) throw env.error;
        }
        return next();
    };
})(typeof SuppressedError === "function" ? SuppressedError : function (error, suppressed, message) {
    var e = new Error(message);
    return e.name = "SuppressedError", e.error = error, e.suppressed = suppressed, e;
});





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
    /**
     * Takes a query, or the result of a look-up.
     * @param replace whether the entry's folders will replace those on the disk, or add to them
     */
    async download(query, replace) {
        // The paths that the cache was opened with are only labels. Nothing but the record's roots is put in place.
        const outcome = await this.#cache.download(query, { replace, confined: false });
        const dispose = { [Symbol.dispose]: () => ('files' in outcome ? outcome.files[Symbol.dispose]() : undefined) };
        const reject = (reason) => {
            index_js_namespaceObject.log.warning(`The cache entry of the ${this.#title} is damaged: ${reason}. Going on without it.`);
            return { ...dispose, result: 'damaged' };
        };
        if (outcome.result === 'damaged')
            return reject(outcome.reason);
        if (!('files' in outcome))
            return { ...dispose, ...outcome };
        try {
            const staged = await this.#check(outcome.files, `(${(0,index_js_namespaceObject.formatBytes)(outcome.bytes)}) from ${outcome.entry.key}`);
            return { ...dispose, result: staged ? outcome.result : 'miss', staged };
        }
        catch (error) {
            return reject((0,index_js_namespaceObject.messageOf)(error));
        }
    }
    /** Downloads an entry and puts it in place. */
    async restore(query, replace) {
        const env_1 = { stack: [], error: void 0, hasError: false };
        try {
            const downloaded = __addDisposableResource(env_1, await this.download(query, replace), false);
            return downloaded.staged?.commit() === false ? 'unavailable' : downloaded.result;
        }
        catch (e_1) {
            env_1.error = e_1;
            env_1.hasError = true;
        }
        finally {
            __disposeResources(env_1);
        }
    }
    /** Throws for an entry that is damaged or forged. */
    async #check(files, origin) {
        const record = readRecord(files.find(this.#recordFile));
        if (record.shared.length > 0) {
            index_js_namespaceObject.log.info(`The cache entry of the ${this.#title} is not used, because it holds files of the home folder.`);
            return undefined;
        }
        const roots = record.roots.map((root) => external_node_path_default().resolve(index_js_namespaceObject.job.workspace, root));
        const refused = await this.findRefused(roots, files);
        if (refused)
            throw new Error(`it would write ${refused}, which is no place of this install`);
        const missing = roots.find((root) => !(0,external_node_fs_namespaceObject.lstatSync)(files.find(root), { throwIfNoEntry: false }));
        if (missing)
            throw new Error(`it lacks ${missing}`);
        const commit = () => {
            try {
                files.place(roots);
            }
            catch (error) {
                index_js_namespaceObject.log.warning(`The ${this.#title} cannot be restored: ${(0,index_js_namespaceObject.messageOf)(error)}. Going on without the cache entry.`);
                return false;
            }
            if (roots.length > 0)
                index_js_namespaceObject.log.info(`Restored the ${this.#title} ${origin}`);
            return true;
        };
        return { data: record.data, roots, commit };
    }
    /** The first of the roots that an entry may not write. */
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
        const record = { format: FORMAT, roots: roots.map(relative), shared: [], data };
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
    return folder !== file && (hasStagedLink(folder, staged) || isLink(staged.find(file)));
}
function readRecord(file) {
    try {
        const record = JSON.parse((0,external_node_fs_namespaceObject.readFileSync)(file, 'utf8'));
        if (record.format !== FORMAT || !Array.isArray(record.roots))
            throw new Error('its format is not known');
        return record;
    }
    catch (error) {
        throw new Error(`its record cannot be read (${(0,index_js_namespaceObject.messageOf)(error)})`, { cause: error });
    }
}

;// CONCATENATED MODULE: ./packages/install/src/store.ts
var store_addDisposableResource = (undefined && undefined.__addDisposableResource) || function (env, value, async) {
    if (value !== null && value !== void 0) {
        if (typeof value !== "object" && typeof value !== "function") throw new TypeError("Object expected.");
        var dispose, inner;
        if (async) {
            if (!Symbol.asyncDispose) throw new TypeError("Symbol.asyncDispose is not defined.");
            dispose = value[Symbol.asyncDispose];
        }
        if (dispose === void 0) {
            if (!Symbol.dispose) throw new TypeError("Symbol.dispose is not defined.");
            dispose = value[Symbol.dispose];
            if (async) inner = dispose;
        }
        if (typeof dispose !== "function") throw new TypeError("Object not disposable.");
        if (inner) dispose = function() { try { inner.call(this); } catch (e) { return Promise.reject(e); } };
        env.stack.push({ value: value, dispose: dispose, async: async });
    }
    else if (async) {
        env.stack.push({ async: true });
    }
    return value;
};
var store_disposeResources = (undefined && undefined.__disposeResources) || (function (SuppressedError) {
    return function (env) {
        function fail(e) {
            env.error = env.hasError ? new SuppressedError(e, env.error, "An error was suppressed during disposal.") : e;
            env.hasError = true;
        }
        var r, s = 0;
        function next() {
            while (r = env.stack.pop()) {
                try {
                    if (!r.async && s === 1) return s = 0, env.stack.push(r), Promise.resolve().then(next);
                    if (r.dispose) {
                        var result = r.dispose.call(r.value);
                        if (r.async) return s |= 2, Promise.resolve(result).then(next, function(e) { fail(e); return next(); });
                    }
                    else s |= 1;
                }
                catch (e) {
                    fail(e);
                }
            }
            if (s === 1) return env.hasError ? Promise.reject(env.error) : Promise.resolve();
            if (env.hasError) throw env.error;
        }
        return next();
    };
})(typeof SuppressedError === "function" ? SuppressedError : function (error, suppressed, message) {
    var e = new Error(message);
    return e.name = "SuppressedError", e.error = error, e.suppressed = suppressed, e;
});





// A store that is carried from lockfile to lockfile keeps every old version. At this multiple of its size when it was
// last filled from nothing, it starts afresh.
const MAX_GROWTH = 2;
// When the installed packages are cached too, the downloads are rarely read, so a few new ones are not worth an upload.
const GROWTH_WORTH_SAVING = 1.1;
/**
 * Restores the nearest download cache.
 * @param isNarrow takes none that another install has saved
 */
async function store_restoreStore(subject, settings, isNarrow = false) {
    const env_1 = { stack: [], error: void 0, hasError: false };
    try {
        const { key, series, nearest } = storeKeys(subject, settings);
        const restoreKeys = isNarrow || subject.period ? [series] : nearest;
        const roots = await subject.findStore();
        if (roots.length === 0)
            return { key, result: 'miss', save: () => Promise.resolve() };
        const entries = await Entries.open('download store', roots);
        // Asked for alone too, because a near entry on this branch would otherwise win over the exact one on the default.
        const [exact, near] = await Promise.all([entries.lookup({ key }), entries.lookup({ key, restoreKeys })]);
        const isThere = exact.result === 'hit';
        const downloaded = store_addDisposableResource(env_1, await entries.download(isThere ? exact : near, false), false);
        const { staged, reason } = downloaded;
        const isBloated = staged && !isThere && staged.data.bytes > staged.data.firstBytes * MAX_GROWTH;
        if (isBloated)
            index_js_namespaceObject.log.info('The nearest download cache has doubled in size, so it starts empty again.');
        const previous = !isBloated && staged?.commit() ? staged.data : undefined;
        const result = staged && !previous ? 'miss' : downloaded.result;
        return {
            key,
            result,
            reason,
            async save(credentials, isTreeCached) {
                if (result === 'hit')
                    return;
                const bytes = walk_sizeOf(roots);
                if (bytes === 0 || (isTreeCached && previous && bytes < previous.bytes * GROWTH_WORTH_SAVING))
                    return;
                const leak = await findLeak({ roots }, credentials);
                if (leak)
                    return index_js_namespaceObject.log.warning(`The download cache is not saved, because ${leak} holds a credential.`);
                const replace = isThere && result === 'damaged';
                await entries.save(key, { roots }, { bytes, firstBytes: previous?.firstBytes ?? bytes }, replace);
            },
        };
    }
    catch (e_1) {
        env_1.error = e_1;
        env_1.hasError = true;
    }
    finally {
        store_disposeResources(env_1);
    }
}

;// CONCATENATED MODULE: ./packages/install/src/tree.ts
var tree_addDisposableResource = (undefined && undefined.__addDisposableResource) || function (env, value, async) {
    if (value !== null && value !== void 0) {
        if (typeof value !== "object" && typeof value !== "function") throw new TypeError("Object expected.");
        var dispose, inner;
        if (async) {
            if (!Symbol.asyncDispose) throw new TypeError("Symbol.asyncDispose is not defined.");
            dispose = value[Symbol.asyncDispose];
        }
        if (dispose === void 0) {
            if (!Symbol.dispose) throw new TypeError("Symbol.dispose is not defined.");
            dispose = value[Symbol.dispose];
            if (async) inner = dispose;
        }
        if (typeof dispose !== "function") throw new TypeError("Object not disposable.");
        if (inner) dispose = function() { try { inner.call(this); } catch (e) { return Promise.reject(e); } };
        env.stack.push({ value: value, dispose: dispose, async: async });
    }
    else if (async) {
        env.stack.push({ async: true });
    }
    return value;
};
var tree_disposeResources = (undefined && undefined.__disposeResources) || (function (SuppressedError) {
    return function (env) {
        function fail(e) {
            env.error = env.hasError ? new SuppressedError(e, env.error, "An error was suppressed during disposal.") : e;
            env.hasError = true;
        }
        var r, s = 0;
        function next() {
            while (r = env.stack.pop()) {
                try {
                    if (!r.async && s === 1) return s = 0, env.stack.push(r), Promise.resolve().then(next);
                    if (r.dispose) {
                        var result = r.dispose.call(r.value);
                        if (r.async) return s |= 2, Promise.resolve(result).then(next, function(e) { fail(e); return next(); });
                    }
                    else s |= 1;
                }
                catch (e) {
                    fail(e);
                }
            }
            if (s === 1) return env.hasError ? Promise.reject(env.error) : Promise.resolve();
            if (env.hasError) throw env.error;
        }
        return next();
    };
})(typeof SuppressedError === "function" ? SuppressedError : function (error, suppressed, message) {
    var e = new Error(message);
    return e.name = "SuppressedError", e.error = error, e.suppressed = suppressed, e;
});





/** The cache entry of one project's installed packages. */
class TreeEntry {
    keys;
    /** The key of this install's entry, which a resolution extends. */
    key;
    #entries;
    #installation;
    #tree;
    #settings;
    constructor(entries, installation, tree, settings) {
        this.keys = treeKeys(installation, settings);
        this.key = this.keys.key;
        this.#entries = entries;
        this.#installation = installation;
        this.#tree = tree;
        this.#settings = settings;
    }
    static async open(installation, tree, settings) {
        const entries = await Entries.open('installed tree', [], (root) => tree.mayWrite(root));
        return new TreeEntry(entries, installation, tree, settings);
    }
    /** Unless the state is `hit`, nothing of the entry is left on disk. */
    async restore() {
        const anyResolved = { key: resolvedKey(this.keys.key), sameCompression: true };
        if (this.#tree.resolve && 'entry' in (await this.#entries.lookup(anyResolved))) {
            const resolution = await this.#tree.resolve();
            if (!resolution)
                return { state: 'absent' };
            this.key = resolvedKey(this.keys.key, resolution);
        }
        return this.#restoreFrom({ key: this.key, exact: true });
    }
    async #restoreFrom(query) {
        const env_1 = { stack: [], error: void 0, hasError: false };
        try {
            const downloaded = tree_addDisposableResource(env_1, await this.#entries.download(query, true), false);
            const { result, reason, staged } = downloaded;
            if (reason)
                return { state: 'unavailable', reason };
            if (!staged)
                return { state: result === 'damaged' ? 'damaged' : 'absent' };
            const { data } = staged;
            if ('obstacle' in data)
                return { state: 'distrusted', recorded: true, ...data };
            const refusal = await this.#tree.admit?.(data.note);
            if (refusal) {
                index_js_namespaceObject.log.info(`The cached packages are not used, because ${refusal}.`);
                return { state: 'outdated' };
            }
            if (!staged.commit())
                return { state: 'absent' };
            const state = await this.#complete(data.note);
            if (state.state !== 'hit')
                staged.roots.forEach(index_js_namespaceObject.removeTree);
            return state;
        }
        catch (e_1) {
            env_1.error = e_1;
            env_1.hasError = true;
        }
        finally {
            tree_disposeResources(env_1);
        }
    }
    /**
     * Tries the entries that earlier formats have for this install, and gives the key of the one that it restored.
     * @param addedParts what the engine has added to the installation's own parts
     */
    async restoreOlder(addedParts) {
        const lookups = (this.#tree.listOlderKeys?.() ?? []).map(({ format, parts, updatableParts }) => {
            const older = { ...this.#installation, format, parts: { ...parts, ...addedParts }, updatableParts };
            return this.#entries.lookup({ key: treeKeys(older, this.#settings).key, exact: true });
        });
        for (const found of await Promise.all(lookups)) {
            if (found.result !== 'hit')
                continue;
            const restored = await this.#restoreFrom(found);
            if (restored.state === 'hit')
                return found.entry.key;
            if (restored.state === 'distrusted')
                index_js_namespaceObject.log.info(`An older cache entry is not used, because ${restored.obstacle}.`);
        }
        return undefined;
    }
    findNearest() {
        return this.#entries.lookup({ key: this.keys.key, restoreKeys: this.keys.nearest });
    }
    explainMiss(nearest) {
        const names = Object.keys(this.#installation.parts);
        const changed = 'entry' in nearest ? changedParts(names, this.keys.key, nearest.entry.key) : [];
        const isReleased = 'entry' in nearest && nearest.entry.key.startsWith(resolvedKey(this.keys.key));
        if (isReleased)
            changed.push('what the requirements resolve to');
        const why = changed.length > 0 ? ` Changed since the nearest one: ${changed.join(', ')}.` : '';
        index_js_namespaceObject.log.info(`No exact match in the cache.${why}`);
    }
    /** Restores an earlier tree and brings it up to date. Unless it gives true, nothing of that tree is left on disk. */
    async update(earlier) {
        const env_2 = { stack: [], error: void 0, hasError: false };
        try {
            const { updater } = this.#tree;
            const { updatable } = this.keys;
            if (!updater || !updatable || !('entry' in earlier) || !earlier.entry.key.startsWith(updatable))
                return false;
            const downloaded = tree_addDisposableResource(env_2, await this.#entries.download(earlier, true), false);
            const { staged } = downloaded;
            if (!staged || 'obstacle' in staged.data)
                return false;
            const { note } = staged.data;
            let reason = updater.findBlocker(note) ?? (await this.#tree.admit?.(note));
            if (!reason && !staged.commit())
                return false;
            reason ??= (await updater.apply(note))?.obstacle;
            if (reason)
                index_js_namespaceObject.log.info(`Doing a clean install, because ${reason}.`);
            return reason === undefined;
        }
        catch (e_2) {
            env_2.error = e_2;
            env_2.hasError = true;
        }
        finally {
            tree_disposeResources(env_2);
        }
    }
    /** The installed tree, unless it holds a credential or a restore would refuse it. */
    async capture(credentials) {
        const capture = await this.#tree.capture();
        if ('obstacle' in capture)
            return capture;
        if (capture.resolution)
            this.key = resolvedKey(this.keys.key, capture.resolution);
        const refused = await this.#entries.findRefused(capture.roots);
        if (refused)
            return { obstacle: `${refused} is not in a place that a cache entry may write` };
        const leak = await findLeak(capture, credentials);
        return leak ? { obstacle: `${leak} holds a credential` } : capture;
    }
    async save(capture, replace) {
        const { key } = this;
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
    if (!usesCache(settings)) {
        if (settings.cache === 'auto')
            index_js_namespaceObject.log.info(`${(0,cache_js_namespaceObject.whyNoDefaultCache)()} Set "cache" to tree or store to use one.`);
        return;
    }
    // A failure shows again when the cache is used.
    cache_js_namespaceObject.Cache.open([]).catch(() => undefined);
    const reason = !settings.save && (0,cache_js_namespaceObject.whyNoReader)();
    if (reason)
        index_js_namespaceObject.log.info(`Nothing is saved to the cache, because ${reason}. "save: true" saves for this run's jobs.`);
}
/** Installs one project: from its cached packages, by updating those of an earlier lockfile, or from cached downloads. */
async function install(installation, settings) {
    const started = performance.now();
    const { directory, manager, version } = installation;
    const result = await choose(installation, settings);
    return { directory, manager, version, ...result, milliseconds: performance.now() - started };
}
/** Gives work beside the install, such as a script that installs more, a download cache of its own. */
async function withDownloads(subject, settings, { credentials, maySave }, work) {
    const folders = await subject.findStore();
    const findStore = () => Promise.resolve(folders);
    const store = await optional(() => restoreStore({ ...subject, findStore }, settings, true));
    if (!maySave || store?.result === 'hit')
        return work();
    const sizeBefore = sizeOf(folders);
    const value = await work();
    const hasDownloaded = sizeOf(folders) > sizeBefore;
    if (hasDownloaded)
        await optional(() => store?.save(credentials, false));
    return value;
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
        return withTree(installation, tree, settings, {});
    const keyFiles = await describeKeyFiles(patterns);
    if ('obstacle' in keyFiles)
        return withStore(installation, settings, keyFiles.obstacle);
    return withTree(installation, tree, settings, { 'cache-key-files': keyFiles });
}
async function withStore(installation, settings, reason) {
    if (reason)
        explainStore(reason, settings);
    const store = await optional(() => store_restoreStore(installation, settings));
    if (store?.reason)
        index_js_namespaceObject.log.warning(`The cache is unavailable: ${store.reason}. Installing without it.`);
    await installation.install();
    const { credentials, maySave } = reviewLogins(installation, settings);
    if (maySave)
        await optional(() => store?.save(credentials, false));
    return { result: store?.result ?? 'unavailable', kind: 'store', key: store?.key ?? '' };
}
async function withTree(installation, tree, settings, addedParts) {
    const parts = { ...installation.parts, ...addedParts };
    const entry = await TreeEntry.open({ ...installation, parts }, tree, settings);
    const { series } = entry.keys;
    async function distrust(problem, isRecorded) {
        const result = await withStore(installation, settings, problem.obstacle);
        // Only now is it clear that the cached packages caused the failure, and not the project.
        if (settings.save && !isRecorded)
            await entry.save(problem, true);
        return result;
    }
    const found = await entry.restore();
    if (found.state === 'hit')
        return { result: 'hit', kind: 'tree', key: entry.key };
    if (found.state === 'distrusted')
        return distrust(found, found.recorded);
    if (found.state === 'unavailable')
        index_js_namespaceObject.log.warning(`The cache is unavailable: ${found.reason}. Installing without it.`);
    let isUpdated = false;
    let isFirst = false;
    if (found.state === 'absent') {
        const [olderKey, nearest] = await Promise.all([entry.restoreOlder(addedParts), entry.findNearest()]);
        if (olderKey)
            return { result: 'hit', kind: 'tree', key: olderKey };
        entry.explainMiss(nearest);
        isFirst = !('entry' in nearest && nearest.entry.key.startsWith(series));
        isUpdated = await entry.update(nearest);
    }
    let store;
    if (!isUpdated) {
        store = await optional(() => store_restoreStore(installation, settings));
        await (settings.save && tree.build ? tree.build() : installation.install());
    }
    // Saved at once, before a script or a later step can change the tree.
    const { credentials, maySave } = reviewLogins(installation, settings);
    const capture = maySave ? await optional(() => entry.capture(credentials)) : undefined;
    if (capture) {
        const isTree = !('obstacle' in capture);
        if (!isTree)
            explainStore(capture.obstacle, settings);
        const saves = [optional(() => entry.save(capture, found.state === 'damaged' || found.state === 'outdated'))];
        // Beside a tree, the downloads are worth a second upload only once this install has been seen to change.
        if (!isTree || !isFirst)
            saves.push(optional(() => store?.save(credentials, isTree)));
        // If the job is cancelled, each must have cleaned up before the step ends.
        await Promise.allSettled(saves);
        index_js_namespaceObject.cancellation.throwIfAborted();
    }
    const problem = await tree.finish?.();
    if (problem)
        return distrust(problem, !maySave);
    let used = { kind: 'tree', key: entry.key };
    if (store && capture && 'obstacle' in capture)
        used = { kind: 'store', key: store.key };
    if (found.state === 'damaged' || found.state === 'unavailable')
        return { result: found.state, ...used };
    const isPartial = isUpdated || store?.result === 'hit' || store?.result === 'partial';
    return { result: isPartial ? 'partial' : 'miss', ...used };
}
function reviewLogins(installation, settings) {
    const reviewed = settings.save ? installation.reviewLogins?.() : undefined;
    return reviewed ?? { credentials: installation.credentials, maySave: settings.save };
}
function explainStore(reason, settings) {
    const say = settings.cache === 'tree' ? index_js_namespaceObject.log.warning : index_js_namespaceObject.log.info;
    say(`Caching the downloads and not the installed packages, because ${reason}.`);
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
// The dependencies, groups and extras that a project declares.





const FILLED_INSTALL_REQUIRES = /install_requires(?!\s*=\s*\[\s*\])/;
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
/** Whether tests are likely to import the project as an installed package. */
function isLibrary({ directory, pyproject }) {
    const isApplication = at(pyproject, 'tool', 'poetry', 'package-mode') === false || at(pyproject, 'tool', 'uv', 'package') === false;
    return !isApplication && (Boolean(pyproject['build-system']) || (0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().join(directory, 'setup.py')));
}
/** The file in which the project's build is seen to name dependencies, if there is one. */
function findDeclaringFile({ directory, pyproject }) {
    const listed = [
        ...textsAt(pyproject, 'project', 'dependencies'),
        ...textsAt(pyproject, 'project', 'dynamic').filter((field) => field === 'dependencies'),
        ...keysAt(pyproject, 'tool', 'poetry', 'dependencies').filter((name) => name !== 'python'),
    ];
    if (listed.length > 0)
        return 'pyproject.toml';
    if (pyproject.project)
        return undefined;
    return ['setup.cfg', 'setup.py'].find((name) => FILLED_INSTALL_REQUIRES.test(readOptionalText(directory, name)));
}
function readOptionalText(directory, name) {
    return (0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().join(directory, name)) ? (0,index_js_namespaceObject.readTextFile)(external_node_path_default().join(directory, name)) : '';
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
    const section = /^\[options\.extras_require\]\n((?:(?!\[).*\n?)*)/m.exec(readOptionalText(directory, 'setup.cfg'))?.[1] ?? '';
    const script = readOptionalText(directory, 'setup.py');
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
;// CONCATENATED MODULE: external "node:url"
const external_node_url_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:url");
;// CONCATENATED MODULE: ./actions/pip-install/src/known-options.ts
// The options and settings with which a restored environment equals a clean install. Each one either leaves the result
// alone, or is part of the key and changes nothing outside the environment. With any other, only downloads are cached.
const names = (text) => text.trim().split(/\s+/);
/** A later major version may give these options, or an install, another meaning. */
const KNOWN_VERSIONS = { pip: '<27', uv: '<1', poetry: '<3', pipenv: '<2028', pdm: '<3' };
/** Options that say where packages come from. */
const INDEX_OPTIONS = names('default-index extra-index-url index index-url');
const FILE_ALIASES = { c: 'constraint', e: 'editable', f: 'find-links', r: 'requirement' };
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
    aliases: { ...FILE_ALIASES, C: 'config-settings', i: 'index-url', q: 'quiet', U: 'upgrade', v: 'verbose' },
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
    aliases: { d: 'dev', q: 'quiet', v: 'verbose' },
    settings: names(`
    allow-prereleases cache-dir colorblind custom-venv-name default-python-version dont-load-env dont-use-asdf dont-use-pyenv hide-emojis
    ignore-virtualenvs install-timeout max-retries no-inherit nospin requests-timeout sort-pipfile timeout venv-in-project verbosity
    version yes`),
};
const pdm = {
    flags: names(`
    check dev fail-fast frozen-lockfile no-default no-editable no-lock no-self prod production quiet verbose`),
    withValue: names('group with without'),
    aliases: { d: 'dev', G: 'group', q: 'quiet', v: 'verbose', x: 'fail-fast' },
    settings: names(`
    cache-dir check-update ignore-saved-python install-parallel log-dir non-interactive publish-* pypi-* python-use-*
    repository-* request-timeout strategy-* theme-* use-venv venv-* version`),
};
// Poetry, Pipenv and PDM make their environments with it.
const virtualenv = { flags: [], withValue: [], settings: names('no-periodic-update override-app-data') };
const KNOWN_OPTIONS = { pip, uv, poetry, pipenv, pdm, virtualenv };

;// CONCATENATED MODULE: ./actions/pip-install/src/lockfile.ts





const LOCKFILES = { uv: 'uv.lock', poetry: 'poetry.lock', pipenv: 'Pipfile.lock', pdm: 'pdm.lock' };
// Where each format has the path of a local package.
const PATH_FIELDS = [
    ...['source.editable', 'source.directory', 'source.virtual', 'source.path'], // uv.lock
    ...['directory.path', 'archive.path', 'sdist.path'], // pylock.toml
    ...['path', 'file'], // Pipfile.lock and pdm.lock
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
        if (known.withValue.includes(name) || known.files?.includes(name)) {
            const next = attached === undefined ? rest.splice(0, 1) : [];
            options.push({ name, value: attached ?? next[0], isKnown: true, words: [word, ...next] });
        }
        else {
            const isAlone = !attached?.replaceAll(spelling, '');
            const isKnown = isAlone && known.flags.includes(name);
            // The word after an unknown option may be its value.
            const next = !isKnown && !attached && !rest[0]?.startsWith('-') ? rest.splice(0, 1) : [];
            options.push({ name, isKnown, words: [word, ...next] });
        }
    }
    return options;
}

;// CONCATENATED MODULE: ./actions/pip-install/src/requirements.ts










const ARCHIVE = /\.(whl|zip|tgz|tar(\.\w+)?)$/;
/** uv also takes these for requirements files. */
const PROJECT_FILES = ['pyproject.toml', 'setup.py', 'setup.cfg'];
const NAME_AND_EXTRAS = /^([a-z0-9][\w.-]*)\s*(?:\[[^\]]*\])?/i;
const EXACT_VERSION = /===?\s*[^\s*,;]+(?:$|[\s,;)])/;
const URL_WITH_HASH = /@\s*\S+#sha256=/;
const PIN = (0,index_js_namespaceObject.sequenceOf)([NAME_AND_EXTRAS, /\s*\(?\s*/, EXACT_VERSION], 'i');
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
        locked: new Set(),
        local: [],
        links: [],
        remote: false,
    };
    function readRequirement(text) {
        const name = normalName(NAME_AND_EXTRAS.exec(text)?.[1] ?? text);
        const [requirement = text, options] = text.split(/ (--.*)/);
        if (options)
            found.options.push(...parseOptions(options.split(' '), KNOWN_OPTIONS[manager]));
        found.named.add(name);
        // Where its marker is false, another package can still bring in the newest version.
        const isCertain = !requirement.includes(';');
        if (isCertain && PIN.test(requirement))
            found.pinned.add(name);
        if (options?.includes('--hash') || (isCertain && URL_WITH_HASH.test(requirement)))
            found.locked.add(name);
        const local = localPath(text);
        if (local)
            found.local.push(external_node_path_default().resolve(directory, local));
    }
    function readPylock(file) {
        const lockfile = readLockfile(file);
        found.lockfiles.push(lockfile);
        found.lines.push(lockfile.text);
        for (const { name, local } of lockfile.packages) {
            found.locked.add(name);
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
            // The installer will say what is wrong with a quote that is not closed.
            if (line.startsWith('-'))
                readWords((0,index_js_namespaceObject.orUndefined)(() => (0,index_js_namespaceObject.splitWords)(line)) ?? [line], external_node_path_default().dirname(file));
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
    // uv takes `file://./lib` for a relative path. pip says what it makes of it.
    return (0,index_js_namespaceObject.orUndefined)(() => (0,external_node_url_namespaceObject.fileURLToPath)(text)) ?? text.slice('file://'.length);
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

;// CONCATENATED MODULE: ./actions/pip-install/src/requirement-files.ts
// A project's requirements files, and what their names say that they are for.





const REQUIREMENT_PATTERNS = [
    '{requirements,reqs}/*.{txt,in,pip}',
    '{requirements,reqs}{,[-_.]*}.{txt,in,pip}',
    '*[-_.]requirements.{txt,in,pip}',
];
const TEST_NAMES = ['test', 'tests', 'testing', 'dev', 'develop', 'development'];
const TEST_FILE_NAMES = [...TEST_NAMES, 'devel', 'local', 'unit', 'unittest', 'unittests', 'pytest'];
/** What a project needs to run, best first. A name that says nothing, such as requirements.in, comes last. */
const BASE_NAMES = ['base', 'main', 'common', 'default', 'prod', 'production', 'core', 'app', 'runtime', ''];
const TOOL_NAMES = ['build', 'ci', 'constraints', 'doc', 'docs', 'lint', 'optional', 'release', 'typing'];
/** `dev` for requirements-dev.txt, dev_requirements.in and requirements/dev.txt. */
function readPurpose(file) {
    const words = file.toLowerCase().split(/[-_./]/);
    return words.slice(0, -1).filter((word) => word !== 'requirements' && word !== 'reqs');
}
/** Relative to the project. Without those that are the source of a compiled file. */
function findRequirementFiles(directory) {
    const patterns = [...REQUIREMENT_PATTERNS, '{test,tests,testing}/{,*[-_]}requirements*.txt'];
    const files = (0,tinyglobby_index_js_namespaceObject.globSync)(patterns, { cwd: directory }).sort();
    const compiled = files.filter((file) => file.endsWith('.txt')).map((file) => readPurpose(file).join());
    return files.filter((file) => file.endsWith('.txt') || !compiled.includes(readPurpose(file).join()));
}
/** The file with what the project needs to run. An empty requirements.txt is only a placeholder. */
function findBaseFile(directory, files) {
    const isFilled = files.includes('requirements.txt') && hasRequirements('requirements.txt', directory);
    if (isFilled)
        return 'requirements.txt';
    const others = files.filter((file) => file !== 'requirements.txt');
    return BASE_NAMES.flatMap((name) => others.filter((file) => readPurpose(file).join() === name))[0];
}
function hasRequirements(file, directory) {
    return readRequirements(['-r', file], directory).lines.length > 0;
}
function findTestFiles(files) {
    const forTests = files.filter((file) => {
        const words = readPurpose(file);
        return words.length > 0 && words.every((word) => TEST_FILE_NAMES.includes(word));
    });
    // Beside those, a file for CI usually holds what starts the tests, such as tox.
    return forTests.length > 0 ? forTests : files.filter((file) => readPurpose(file).join() === 'ci');
}
function isForTooling(file) {
    return readPurpose(file).some((word) => TEST_FILE_NAMES.includes(word) || TOOL_NAMES.includes(word));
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

;// CONCATENATED MODULE: ./actions/pip-install/src/locate.ts
// Finding a project's folder.





const MARKERS = ['requirements.txt', 'pyproject.toml', 'Pipfile', 'setup.py'];
/** These also make a folder a project, but not ahead of a folder that has one of the markers. */
const OTHER_FILES = [...REQUIREMENT_PATTERNS, 'pylock.toml'];
/** Folders whose requirements are not those of the project itself. */
const SIDE_FOLDER = /^(benchmarks|ci|demo|docs?|documentation|examples?|samples|scripts|tests?|tools)$/i;
const locate_SEARCH_DEPTH = 4;
function isSideFolder(folder) {
    const names = external_node_path_default().relative(index_js_namespaceObject.job.workspace, external_node_path_default().resolve(index_js_namespaceObject.job.workspace, folder)).split((external_node_path_default()).sep);
    return names.some((name) => SIDE_FOLDER.test(name));
}
function findProjectFolder({ 'working-directory': given, requirements }) {
    if (given !== undefined || requirements.length > 0)
        return index_js_namespaceObject.job.workingDirectory(given);
    const marked = (0,index_js_namespaceObject.orUndefined)(() => locateProject(undefined, MARKERS));
    if (marked && !isSideFolder(marked))
        return marked;
    const patterns = OTHER_FILES.map((pattern) => `**/${pattern}`);
    const files = (0,tinyglobby_index_js_namespaceObject.globSync)(patterns, { cwd: index_js_namespaceObject.job.workspace, deep: locate_SEARCH_DEPTH, ignore: ['**/node_modules'] });
    const parents = files.map((file) => external_node_path_default().posix.dirname(file).replace(/(^|\/)(requirements|reqs)$/, ''));
    const folders = new Set(parents.filter((one) => !isSideFolder(one)).map((one) => external_node_path_default().resolve(index_js_namespaceObject.job.workspace, one)));
    if (folders.has(external_node_path_default().resolve(index_js_namespaceObject.job.workspace)))
        return index_js_namespaceObject.job.workspace;
    const [only] = folders;
    // Without exactly one such folder, `locateProject` throws the error.
    return only && folders.size === 1 ? only : locateProject(undefined, MARKERS);
}
/** The requirements.txt files of the folders just below, other than those of documentation, examples and the like. */
function findNestedFiles(directory) {
    return (0,tinyglobby_index_js_namespaceObject.globSync)('*/requirements.txt', { cwd: directory }).filter((file) => !isSideFolder(file));
}

;// CONCATENATED MODULE: ./actions/pip-install/src/base.ts
// Where a project without a lockfile has the dependencies that it needs to run.







function chooseBase(project, selection, settings) {
    const { directory, files, presentFiles, pyproject } = project;
    const isTested = isLibrary(project) && settings['test-dependencies'];
    if (settings.requirements.length > 0)
        return { files, withProject: isTested };
    if (files.length > 0)
        return { files, withProject: isLibrary(project) };
    const canInstall = isInstallable(project);
    const isDeclared = canInstall && findDeclaringFile(project) !== undefined;
    const baseFile = findBaseFile(directory, presentFiles);
    const hasOnlyEmptyFile = !baseFile && !isDeclared && presentFiles.includes('requirements.txt');
    if (baseFile === 'requirements.txt' || hasOnlyEmptyFile)
        return { files: ['requirements.txt'], withProject: isTested };
    if (isDeclared)
        return { files: [], withProject: true };
    // An application's [project] often holds only its name, and setuptools refuses to build most such folders.
    const hasEntry = Boolean(at(pyproject, 'project', 'scripts')) || (0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().join(directory, 'src'));
    const withProject = isLibrary(project) || (canInstall && hasEntry);
    if (baseFile)
        return { files: [baseFile], withProject };
    if (isLibrary(project))
        return { files: [], withProject };
    const ofUnknownUse = [...presentFiles, ...findNestedFiles(directory)].filter((file) => !isForTooling(file));
    if (ofUnknownUse.length === 1)
        return { files: ofUnknownUse, withProject };
    if (ofUnknownUse.length === 0 && canInstall)
        return { files: [], withProject: true };
    if (ofUnknownUse.length === 0 && presentFiles.length === 1)
        return { files: presentFiles, withProject };
    const hasGroups = selection.groups.length > 0 || settings.args?.some((word) => word.startsWith('--group'));
    if (selection.files.length > 0 || hasGroups)
        return { files: [], withProject: canInstall };
    const found = [...new Set([...presentFiles, ...ofUnknownUse])];
    const lack = canInstall ? 'a project that names dependencies' : 'a project to install';
    const others = found.length > 0 ? ` It has ${found.join(', ')}.` : '';
    const problem = `${directory} has neither a requirements.txt nor ${lack}.${others}`;
    throw new index_js_namespaceObject.UserError(`${problem} Name the files with "requirements".`);
}

;// CONCATENATED MODULE: ./actions/pip-install/src/commands.ts
// The arguments with which each manager installs a selection.










/** pip's arguments that add packages, in each manager's spelling. The one without a name is a package itself. */
const ADDING = ['', 'e', 'editable', 'r', 'requirement', 'requirements'];
const each = (option, values) => values.flatMap((value) => [option, value]);
/** The arguments of each call of the manager's install command. Only `pip install` is ever called more than once. */
function installArguments(project, selection, settings) {
    const { manager, lockfile } = project;
    const { args = [] } = settings;
    if (!lockfile) {
        const calls = pipCalls(project, selection, settings);
        return manager === 'pip' ? calls.map((words) => withoutGroups(words, project.directory)) : calls;
    }
    // The other managers would refuse these, but Pipenv would rewrite the lockfile.
    const foreign = parseOptions(args, KNOWN_OPTIONS[manager]).find(({ name }) => ADDING.includes(name));
    if (foreign) {
        const shown = withoutLogins(foreign.words.join(' '));
        throw new index_js_namespaceObject.UserError(`Input "args" has "${shown}", but ${manager} installs from ${external_node_path_default().basename(lockfile.file)}. ` +
            'Use "groups" and "extras", or set "package-manager: pip" to ignore the lockfile.');
    }
    return [[...lockedFlags(project, selection, args), ...args]];
}
function lockedFlags({ manager, lockfile }, selection, args) {
    const { groups, extras, allMembers } = selection;
    const unless = (flag, flags) => (args.includes(flag) ? [] : flags);
    if (manager === 'pipenv') {
        if (groups.every((name) => name === 'dev'))
            return groups.flatMap(() => unless('--dev', ['--dev']));
        return ['--categories', ['packages', ...groups.map((name) => (name === 'dev' ? 'dev-packages' : name))].join(' ')];
    }
    if (manager === 'pdm') {
        // Naming one group would leave out the others that PDM installs by default.
        const named = [...groups, ...extras];
        const all = [...new Set([...textsAt(lockfile?.data, 'metadata', 'groups'), ...named])];
        return named.length > 0 ? each('--group', all) : [];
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
    const base = chooseBase(project, selection, settings);
    const files = [...new Set([...base.files, ...selection.files])];
    // What a pylock.toml has locked is taken from there.
    const { local, lockfiles } = readRequirements(each('-r', files), directory, manager);
    const lock = manager === 'uv' ? lockfiles[0]?.data : undefined;
    const split = (names, field) => {
        const isLocked = (name) => textsAt(lock, field).includes(normalName(name));
        return [names.filter(isLocked), names.filter((name) => !isLocked(name))];
    };
    const [lockedGroups, groups] = split(selection.groups, 'dependency-groups');
    const [lockedExtras, extras] = split(selection.extras, 'extras');
    const fromLock = [...each('--group', lockedGroups), ...each('--extra', lockedExtras)];
    const needsProject = extras.length > 0 || (base.withProject && !local.includes(directory));
    const own = needsProject ? ['-e', extras.length > 0 ? `.[${extras.join(',')}]` : '.'] : [];
    const pieces = [
        ...files.map((file) => ['-r', file, ...(isPylock(file) ? fromLock : [])]),
        own,
        each('--group', groups),
        ...parseOptions(args, KNOWN_OPTIONS[manager]).map(({ words }) => words),
    ];
    return divideIntoCalls(pieces, project);
}
/**
 * A pylock.toml cannot be installed beside anything else, and one hash makes pip demand them of everything.
 * The stricter kinds come first, since pip checks no hash of a package that is there already.
 * @param pieces each an option with its value, or a package
 */
function divideIntoCalls(pieces, { directory, manager }) {
    const sorted = pieces.map((words) => {
        const { lockfiles, named, remote, options } = readRequirements(words, directory, manager);
        const name = options[0]?.name;
        if (lockfiles.length > 0)
            return { words, kind: 'pylock' };
        if (name === 'constraint')
            return { words, kind: 'constraint' };
        if (options.some((option) => option.name === 'hash'))
            return { words, kind: 'hashed' };
        return { words, kind: named.size > 0 || remote || name === 'group' ? 'unhashed' : 'shared' };
    });
    const kinds = ['pylock', 'hashed', 'unhashed'].filter((wanted) => sorted.some(({ kind }) => kind === wanted));
    if (kinds.length < 2)
        return [pieces.flat()];
    return kinds.map((wanted) => {
        const taken = wanted === 'pylock' ? [wanted, 'shared'] : [wanted, 'shared', 'constraint'];
        const words = sorted.filter(({ kind }) => taken.includes(kind)).flatMap((piece) => piece.words);
        // The project itself and its groups cannot have hashes. Of a file, the user may demand them.
        const isExempt = wanted === 'unhashed' && readRequirements(words, directory, manager).files.length === 0;
        return isExempt ? words.filter((word) => word !== '--require-hashes') : words;
    });
}
/** Puts each group's requirements in place of `--group`, which pip has only from 25.1. */
function withoutGroups(words, directory) {
    return parseOptions(words, KNOWN_OPTIONS.pip).flatMap((option) => {
        if (option.name !== 'group' || option.value === undefined)
            return option.words;
        const [, file = 'pyproject.toml', name = ''] = /^(?:(.*):)?(.*)$/s.exec(option.value) ?? [];
        return expandGroup(readOptionalToml(external_node_path_default().resolve(directory, file, '..')), name);
    });
}

;// CONCATENATED MODULE: ./actions/pip-install/src/distributions.ts





const SEEDS = ['pip', 'setuptools'];
const METADATA_FOLDER = /^(?<name>.+?)(?:-(?<version>\d[^-]*)(?:-py[\d.]+)?)?\.(?<kind>dist-info|egg-info|egg-link)$/;
function listDistributions(sitePackages) {
    return ((0,external_node_fs_namespaceObject.existsSync)(sitePackages) ? (0,external_node_fs_namespaceObject.readdirSync)(sitePackages) : []).flatMap((entry) => {
        const groups = METADATA_FOLDER.exec(entry)?.groups;
        if (!groups?.name)
            return [];
        const folder = external_node_path_default().join(sitePackages, entry);
        const read = (file) => (0,index_js_namespaceObject.orUndefined)(() => (0,external_node_fs_namespaceObject.readFileSync)(external_node_path_default().join(folder, file), 'utf8'));
        const name = normalName(groups.name);
        // A later version that pip takes for another package's sake is not marked as requested.
        const isSeed = SEEDS.includes(name) && read('INSTALLER')?.trim() === 'pip' && read('REQUESTED') !== undefined;
        const common = { name, version: groups.version, folder, isSeed };
        if (groups.kind !== 'dist-info')
            return [{ ...common, origin: 'legacy' }];
        const record = read('direct_url.json');
        return [{ ...common, ...readOrigin(record ? JSON.parse(record) : undefined) }];
    });
}
function readOrigin(record) {
    if (!record)
        return { origin: 'index' };
    const { url, subdirectory = '.', vcs_info: vcs } = record;
    if (vcs)
        return { origin: vcs.commit_id === vcs.requested_revision ? 'commit' : 'branch', content: vcs.commit_id };
    if (record.dir_info)
        return { origin: 'folder', source: external_node_path_default().resolve((0,external_node_url_namespaceObject.fileURLToPath)(url), subdirectory) };
    if (url.startsWith('file:'))
        return { origin: 'archive', source: (0,external_node_url_namespaceObject.fileURLToPath)(url) };
    return { origin: 'url', content: record.archive_info?.hash };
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

;// CONCATENATED MODULE: ./actions/pip-install/src/failure.ts




const MAX_LINES = 12;
/** How pip, uv, Pipenv and PDM start an error. Poetry has no mark. */
const ERROR_START = /^\s*(error\b|×|\[?\w+(Error|Exception)\b)/i;
const NOISE_STARTS = ['[notice]', 'note: This', 'hint: See above', '╰─> See above', /╰─> \[\d+ lines/];
const NOISE = (0,index_js_namespaceObject.sequenceOf)([/^\s*/, (0,index_js_namespaceObject.anyOf)([...NOISE_STARTS, /$/])]);
const UNKNOWN_EXTRA = /(?:does not provide the extra|does not have an extra named) ['`]([^'`]+)/g;
/** How the managers refuse an argument. */
const UNKNOWN_ARGUMENT = /^((pdm install|pipenv): error: unrecognized|error: unexpected argument|The option ").*/m;
/** pip and uv only warn of an extra that does not exist. Those that a build computes cannot be checked beforehand. */
function checkExtras(printed, extras) {
    const missing = [...printed.matchAll(UNKNOWN_EXTRA)].map((match) => normalName(String(match[1])));
    const name = extras.find((extra) => missing.includes(normalName(extra)));
    if (name)
        throw new index_js_namespaceObject.UserError(`Input "extras" names "${name}", which the project lacks.`);
}
/** A failed install in the installer's own words. */
function explainFailure(project, result, staleLockfile) {
    const { manager, root } = project;
    const lockfile = project.lockfile && external_node_path_default().basename(project.lockfile.file);
    if (lockfile && staleLockfile?.test(result.stdout + result.stderr)) {
        const advice = `Run "${manager} lock" and commit the lockfile.`;
        return new index_js_namespaceObject.UserError(`${lockfile} in ${root} does not match the project. ${advice}`);
    }
    const refusal = lockfile && UNKNOWN_ARGUMENT.exec(result.stderr)?.[0];
    if (refusal)
        return new index_js_namespaceObject.UserError(`${manager} installs from ${lockfile}, and refuses "args": ${refusal}`);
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
    if (conflict)
        shown.push(conflict);
    return shown.join('\n') || `It ended with ${signal ?? `exit code ${exitCode}`}.`;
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

;// CONCATENATED MODULE: ./actions/pip-install/src/resolution.ts
// What requirements that are not pinned have resolved to, in one form for a dry run and for a real install.



const UV_ADDITION = /^ \+ (?<name>[\w.-]+)(?:==(?<version>\S+)| @ (?<url>\S+))/gm;
const COMMIT_IN_URL = /^git\+.*@([0-9a-f]{40,})/;
/** What a later install could resolve differently. A pinned package can bring in one that is not. */
function findUnpinned(installed, requirements) {
    if (!requirements)
        return undefined;
    const { pinned, locked, named, remote } = requirements;
    if (remote)
        return 'a file that is included by URL';
    return installed.find(({ name, origin, isSeed }) => {
        if (locked.has(name) || (isSeed && !named.has(name)))
            return false;
        return origin === 'index' || origin === 'legacy' ? !pinned.has(name) : origin === 'branch' || origin === 'url';
    })?.name;
}
/** Why neither the key nor a dry run would show that a package has changed, if there is such a package. */
function findUntraceable(installed, requirements) {
    for (const { name, origin, content, source } of installed) {
        // Without a folder among the requirements it came from an index, and cannot be one of the project's own.
        if (origin === 'legacy' && requirements?.local.length !== 0) {
            return `${name} was installed by running setup.py, which leaves no record of its origin`;
        }
        if (!requirements || requirements.locked.has(name))
            continue;
        if (origin === 'url' && !content)
            return `${name} comes from a URL without a hash`;
        if (origin === 'archive' && source && !requirements.local.includes(source)) {
            return `${name} comes from an archive that no requirements file names`;
        }
    }
    return undefined;
}
/** One line for each package that the rest of the key does not cover. Of two with one name, the later counts. */
function describeResolution(releases, { locked }) {
    const open = releases.filter(({ name, origin }) => !locked.has(name) && origin !== 'folder' && origin !== 'archive');
    const lines = new Map(open.map(({ name, version, content }) => [name, `${name} ${content ?? version}`]));
    return [...lines.values()].sort();
}
/** Reads the file that `pip install --report` writes. */
function readPipReport(report) {
    return report.install.map(({ metadata, is_direct: isDirect, download_info: url }) => ({
        name: normalName(metadata.name),
        version: metadata.version,
        ...readOrigin(isDirect ? url : undefined),
    }));
}
/** Reads what `uv pip install --dry-run` prints. Its JSON form has no commits. */
function readUvPlan(printed) {
    return [...(0,external_node_util_namespaceObject.stripVTControlCharacters)(printed).matchAll(UV_ADDITION)].map(({ groups }) => {
        const { name, version, url } = groups;
        if (!url)
            return { name, version, origin: 'index' };
        return { name, origin: url.startsWith('file:') ? 'folder' : 'url', content: COMMIT_IN_URL.exec(url)?.[1] };
    });
}

;// CONCATENATED MODULE: ./actions/pip-install/src/environment.ts









/**
 * The project's virtual environment, as the engine's tree. An entry holds the result of the first call of the install
 * command. What a later one resolves to depends on that result, so it runs every time.
 */
class Environment {
    /** Known once it has been installed or restored. */
    folder;
    resolve;
    #interpreter;
    #isResolved = false;
    #manager;
    #context;
    #firstCall;
    #laterCalls;
    #started = Date.now();
    constructor(manager, context, [first = [], ...later]) {
        this.#manager = manager;
        this.#context = context;
        this.#firstCall = first;
        this.#laterCalls = later;
        const { requirements } = context;
        this.resolve = requirements && (() => this.#resolve(requirements));
    }
    async install() {
        await this.build();
        await this.finish();
    }
    async build() {
        this.#interpreter = undefined;
        await this.#call(this.#firstCall);
    }
    async finish() {
        for (const args of this.#laterCalls.splice(0))
            await this.#call(args);
    }
    async #resolve(requirements) {
        this.#isResolved = true;
        index_js_namespaceObject.log.info('Resolving the requirements, because not all are pinned.');
        // The install will say what is wrong.
        const releases = await this.#manager.resolve?.(this.#firstCall).catch(() => index_js_namespaceObject.cancellation.throwIfAborted());
        return releases ? describeResolution(releases, requirements) : undefined;
    }
    /** The Python that the packages were installed for. */
    async interpreter() {
        const { folder } = this;
        if (!isVirtualEnvironment(folder))
            return this.#manager.interpreter;
        this.#interpreter ??= await describeInterpreter(programIn(folder, 'python'), folder);
        return this.#interpreter;
    }
    async mayWrite(root) {
        const place = resolveFolders(root);
        if (place === resolveFolders(this.#manager.usualEnvironment))
            return true;
        const environments = await this.#manager.findEnvironments?.().catch(() => index_js_namespaceObject.cancellation.throwIfAborted());
        if (!environments)
            return false;
        return place === resolveFolders(external_node_path_default().join(environments, external_node_path_default().basename(root)));
    }
    admit({ unpinned, hasOwnPackages, own }) {
        if (hasOwnPackages && !own)
            return "it does not record how the project's own packages were installed";
        return unpinned && `${unpinned.name} is not pinned`;
    }
    async complete({ folder, interpreter, own }) {
        this.folder = folder;
        try {
            if (!(await this.mayWrite(folder)))
                throw new Error(`${folder} is no place of this install`);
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
        const unpinned = !this.#isResolved && findUnpinned(await this.#distributions(), this.#context.requirements);
        if (unpinned)
            throw new cache_js_namespaceObject.DamagedEntryError(`${unpinned} is not pinned`);
        if (own)
            index_js_namespaceObject.log.info("Installing the project's own packages");
        if (own || this.#manager.alwaysRuns) {
            await this.#call(this.#firstCall, folder).catch((error) => {
                if (!(error instanceof index_js_namespaceObject.UserError))
                    throw error;
                throw new cache_js_namespaceObject.DamagedEntryError("the project's own packages do not install into it");
            });
        }
        // A build can take its dependencies from any file, and the install has removed none.
        const rebuilt = own && describeOwn(await this.#distributions());
        if (rebuilt && rebuilt.dependencies !== own.dependencies) {
            throw new cache_js_namespaceObject.DamagedEntryError("the dependencies of the project's own packages have changed");
        }
        await this.finish();
    }
    async capture() {
        const { folder } = this;
        if (!isVirtualEnvironment(folder))
            return { obstacle: 'the packages are not in a virtual environment' };
        if (this.#manager.obstacle)
            return { obstacle: this.#manager.obstacle };
        // File times are coarser than the clock.
        if ((0,external_node_fs_namespaceObject.statSync)(external_node_path_default().join(folder, 'pyvenv.cfg')).ctimeMs < this.#started - 1000)
            return alreadyThere(folder);
        const { version, executable, sitePackages } = await this.interpreter();
        const link = sitePackages.map((site) => findOutwardLink(site, folder)).find(Boolean);
        if (link)
            return { obstacle: `${link} links to something outside the environment` };
        const distributions = await this.#distributions();
        const { requirements } = this.#context;
        const untraceable = findUntraceable(distributions, requirements);
        if (untraceable)
            return { obstacle: untraceable };
        const unpinned = findUnpinned(distributions, requirements);
        if (unpinned && !this.#manager.resolve)
            return { obstacle: `${unpinned} is not pinned, and pip has no dry run` };
        const own = describeOwn(distributions);
        const ownFiles = filesOf(distributions.filter(({ origin }) => origin === 'folder'));
        const isOpen = requirements && (unpinned || this.#isResolved);
        return {
            roots: [folder],
            exclude: own ? (file) => ownFiles.has(file) : undefined,
            // Of what was installed, since a release can come out after the dry run.
            resolution: isOpen ? describeResolution(distributions, requirements) : undefined,
            note: { folder, interpreter: { version, executable }, hasOwnPackages: own !== undefined, own },
        };
    }
    async #call(args, restored) {
        try {
            this.folder = await this.#manager.install(args, restored);
        }
        catch (error) {
            if (!(error instanceof index_js_namespaceObject.ProcessError))
                throw error;
            throw explainFailure(this.#context.project, error.result, this.#manager.staleLockfile);
        }
    }
    async #distributions() {
        return (await this.interpreter()).sitePackages.flatMap(listDistributions);
    }
}
function describeOwn(distributions) {
    const own = distributions.filter(({ origin }) => origin === 'folder').sort((a, b) => a.name.localeCompare(b.name));
    if (own.length === 0)
        return undefined;
    return { packages: own.map(({ name, source }) => ({ name, source })), dependencies: digest(own.map(dependenciesOf)) };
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
    const result = await entries?.restore({ key, exact: true }, true);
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

;// CONCATENATED MODULE: ./actions/pip-install/src/plugins.ts
// A plugin can do anything during an install, and a hit would skip it.

/** These only add commands. */
const KNOWN_PLUGINS = ['poetry-plugin-export', 'poetry-plugin-shell'];
const LISTINGS = {
    poetry: { args: ['self', 'show', 'plugins', '--no-ansi'], name: /(?<=^ {2}\S )[\w.-]+/gm },
    pdm: { args: ['self', 'list', '--plugins'], name: /^[\w.-]+(?= +\d)/gm },
};
/** Why the plugins of the manager on PATH rule out a cached environment, if they do. */
async function checkPlugins({ manager, directory }) {
    if (manager !== 'poetry' && manager !== 'pdm')
        return undefined;
    const { args, name } = LISTINGS[manager];
    const listing = await index_js_namespaceObject.job.withTempDirectory('plugins', (folder) => {
        // Poetry writes a file into its settings folder for this.
        const env = { POETRY_CONFIG_DIR: folder, PDM_CHECK_UPDATE: 'false' };
        return (0,index_js_namespaceObject.run)(manager, args, { cwd: directory, env, output: 'capture', check: false });
    });
    // PDM fails if it has none.
    if (!listing.ok && !listing.stderr.includes('No plugin'))
        return `${manager} does not list its plugins`;
    const unknown = listing.stdout.match(name)?.find((plugin) => !KNOWN_PLUGINS.includes(plugin));
    return unknown && `${manager} has the plugin ${unknown}`;
}

;// CONCATENATED MODULE: ./actions/pip-install/src/provide.ts








/** Settings that are meant for the project's packages, and would keep the manager from being installed. */
const FOR_PROJECT = ['PIP_CONSTRAINT', 'PIP_NO_DEPS', 'PIP_REQUIRE_HASHES', 'PIP_TARGET'];
/**
 * Makes sure that a fitting manager is on PATH, in this step and later ones.
 * @param required the specifier that the project's files give. The input overrules it
 * @param prefer what to install if neither names a version, best first
 */
async function provideManager(context, required, prefer) {
    const { project, settings } = context;
    const { manager, directory } = project;
    const version = async () => /\d+(\.\w+)+/.exec(await (0,index_js_namespaceObject.capture)(manager, ['--version'], { cwd: directory }))?.[0];
    const specifier = settings['package-manager-version'] ?? (required && (0,pep440_index_js_namespaceObject.validRange)(required) ? required : undefined);
    const mayCacheTree = usesCache(settings) && settings.cache !== 'store';
    const asking = Promise.all([version(), mayCacheTree ? checkPlugins(project) : undefined]);
    const [present, obstacle] = (await asking.catch(() => index_js_namespaceObject.cancellation.throwIfAborted())) ?? [];
    if (present && (!specifier || (0,pep440_index_js_namespaceObject.satisfies)(present, specifier, { prereleases: true })))
        return { version: present, obstacle };
    if (present)
        index_js_namespaceObject.log.info(`The ${manager} on PATH is ${present}, and ${specifier} is asked for.`);
    const choices = specifier ? [{ wanted: specifier }] : ((await prefer?.()) ?? [{ wanted: '' }]);
    (0,index_js_namespaceObject.addPath)(external_node_path_default().join(await provideEnvironment(context, choices), 'launcher'));
    return { version: (await version()) ?? 'unknown' };
}
/** An environment of its own with the first of the choices that can be installed. */
async function provideEnvironment(context, [choice, ...others]) {
    const { project, settings, credentials } = context;
    const { manager } = project;
    const { wanted = '', host = await context.jobPython } = choice ?? {};
    // PDM 2.29 allows hishel 2, and crashes with it.
    const requirements = [manager + wanted, ...(manager === 'pdm' ? ['hishel<2'] : [])];
    const install = async (folder) => {
        await (0,index_js_namespaceObject.run)(host.executable, ['-m', 'venv', folder]);
        const env = Object.fromEntries(FOR_PROJECT.map((name) => [name, undefined]));
        const args = ['-m', 'pip', 'install', '--quiet', '--no-cache-dir', ...requirements];
        await (0,index_js_namespaceObject.run)(programIn(folder, 'python'), args, { env });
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
        return provideEnvironment(context, others);
    }
}

;// CONCATENATED MODULE: ./actions/pip-install/src/managers/manager.ts



/** An environment that an earlier step activated is not this project's. */
const NO_ACTIVE_ENVIRONMENT = { VIRTUAL_ENV: undefined };
/** For projects without a lockfile. Outside the workspace, so that linters and `git add` do not see it. */
function environmentFor({ directory }) {
    return external_node_path_default().join(index_js_namespaceObject.job.temp, `venv-${digest(external_node_path_default().relative(index_js_namespaceObject.job.workspace, directory), 8)}`);
}

;// CONCATENATED MODULE: ./actions/pip-install/src/managers/pdm.ts





const STALE = (0,index_js_namespaceObject.anyOf)(["Lockfile hash doesn't match", "Lockfile doesn't satisfy", 'Lockfile is not compatible']);
async function openPdm(context) {
    const { project, python: given } = context;
    const { directory: cwd } = project;
    const [provided, interpreter] = await Promise.all([provideManager(context), context.jobPython]);
    const options = { cwd, env: { ...NO_ACTIVE_ENVIRONMENT, PDM_CHECK_UPDATE: 'false', PDM_NON_INTERACTIVE: '1' } };
    const usualEnvironment = external_node_path_default().join(cwd, '.venv');
    return {
        ...provided,
        interpreter,
        usualEnvironment,
        findEnvironments: async () => external_node_path_default().resolve(cwd, await (0,index_js_namespaceObject.capture)('pdm', ['config', 'venv.location'], options)),
        staleLockfile: STALE,
        // It notes the environment in .pdm-python.
        alwaysRuns: true,
        findStore: async () => [external_node_path_default().resolve(cwd, await (0,index_js_namespaceObject.capture)('pdm', ['config', 'cache_dir'], options))],
        async install(args, restored) {
            if (given && !restored && !isVirtualEnvironment(usualEnvironment)) {
                await (0,index_js_namespaceObject.run)('pdm', ['venv', 'create', given.executable], options);
            }
            const { stderr } = await (0,index_js_namespaceObject.run)('pdm', ['install', '--frozen-lockfile', ...args], options);
            // Unlike the other managers, PDM then resolves the versions anew.
            if (STALE.test(stderr)) {
                this.obstacle = 'pdm.lock does not match the project';
                index_js_namespaceObject.log.warning(`${this.obstacle}. Run "pdm lock". "args: --check" makes this an error.`);
            }
            if (restored)
                return restored;
            return (await describeInterpreter(await (0,index_js_namespaceObject.capture)('pdm', ['info', '--python'], options), cwd)).prefix;
        },
    };
}

;// CONCATENATED MODULE: ./actions/pip-install/src/managers/pip.ts










const READS_PYLOCK = '>=26.1';
const HAS_DRY_RUN = '>=22.2';
const INSTALL = ['-m', 'pip', 'install', '--progress-bar=off'];
async function openPip(context) {
    const { project, settings } = context;
    const { directory: cwd, files } = project;
    const interpreter = await context.jobPython;
    const venv = environmentFor(project);
    const python = programIn(venv, 'python');
    const options = { cwd, env: { PIP_DISABLE_PIP_VERSION_CHECK: '1', PIP_NO_INPUT: '1' } };
    const asked = settings['package-manager-version'] ?? (files.some(isPylock) ? READS_PYLOCK : undefined);
    const wanted = asked && !(0,pep440_index_js_namespaceObject.satisfies)(interpreter.pip, asked) ? asked : `==${interpreter.pip}`;
    /** An environment like a new one, but from the cache: making one takes seconds. */
    async function provideBlank() {
        const program = programIn(await provideEnvironment(context, [{ wanted, host: interpreter }]), 'python');
        const { sitePackages } = await describeInterpreter(program, cwd);
        return { program, seeds: sitePackages.flatMap(listDistributions) };
    }
    const exact = /^==([^*,]*)$/.exec(wanted)?.[1];
    const version = exact ?? (await provideBlank()).seeds.find(({ name }) => name === 'pip')?.version ?? wanted;
    async function createEnvironment() {
        if (!isVirtualEnvironment(venv))
            await (0,index_js_namespaceObject.run)(interpreter.executable, ['-m', 'venv', venv]);
        if (version !== interpreter.pip)
            await (0,index_js_namespaceObject.run)(python, [...INSTALL, `pip==${version}`], options);
    }
    let creating;
    async function resolve(args) {
        const { program, seeds } = await provideBlank();
        return index_js_namespaceObject.job.withTempDirectory('report', async (folder) => {
            const report = external_node_path_default().join(folder, 'report.json');
            await (0,index_js_namespaceObject.capture)(program, [...INSTALL, '--dry-run', '--report', report, ...args], options);
            return [...seeds, ...readPipReport((0,index_js_namespaceObject.readJsonFile)(report))];
        });
    }
    return {
        version,
        interpreter,
        usualEnvironment: venv,
        resolve: (0,pep440_index_js_namespaceObject.satisfies)(version, HAS_DRY_RUN) ? resolve : undefined,
        async findStore() {
            // An install follows, so its environment is made while the store is restored. A failure shows then.
            creating ??= createEnvironment();
            creating.catch(() => undefined);
            // It prints nothing if that Python has no pip, or if the user has switched pip's cache off.
            const ask = (program) => (0,index_js_namespaceObject.capture)(program, ['-m', 'pip', 'cache', 'dir'], { ...options, check: false });
            const store = (await ask(interpreter.executable)) || (await creating.then(() => ask(python)));
            return store ? [store] : [];
        },
        async install(args, restored) {
            if (!restored)
                creating ??= createEnvironment();
            await creating;
            // Before 25.3, pip runs setup.py directly if `wheel` is installed, which in a new environment it is not.
            const likeNew = restored ? ['--use-pep517'] : [];
            const { stderr } = await (0,index_js_namespaceObject.run)(python, [...INSTALL, ...likeNew, ...args], options);
            checkExtras(stderr, settings.extras);
            return venv;
        },
    };
}

;// CONCATENATED MODULE: ./actions/pip-install/src/managers/pipenv.ts







/** Pipenv does not print it. If this is wrong, only the downloads are cached. */
function findWorkonHome(cwd) {
    const { WORKON_HOME, XDG_DATA_HOME } = process.env;
    if (WORKON_HOME)
        return external_node_path_default().resolve(cwd, WORKON_HOME.replace(/^~(?=$|[\\/])/, external_node_os_namespaceObject.homedir));
    if (process.platform === 'win32')
        return external_node_path_default().join((0,external_node_os_namespaceObject.homedir)(), '.virtualenvs');
    return external_node_path_default().resolve(XDG_DATA_HOME || external_node_path_default().join((0,external_node_os_namespaceObject.homedir)(), '.local/share'), 'virtualenvs');
}
async function openPipenv(context) {
    const { project, python: given } = context;
    const { directory: cwd, lockfile } = project;
    const [provided, interpreter] = await Promise.all([provideManager(context), context.jobPython]);
    // Pipenv has no command that prints its cache folder, so the folder is set here.
    const store = external_node_path_default().resolve(cwd, process.env.PIPENV_CACHE_DIR ?? external_node_path_default().join(index_js_namespaceObject.job.temp, 'pipenv-store'));
    const options = { cwd, env: { ...NO_ACTIVE_ENVIRONMENT, PIPENV_CACHE_DIR: store, PIPENV_NOSPIN: '1' } };
    const usualEnvironment = external_node_path_default().join(cwd, '.venv');
    const named = Object.values(tableAt(lockfile?.data, '_meta', 'requires')).map(String);
    const overrulesPipfile = given && named.some((python) => !`${given.release}.`.startsWith(`${python}.`));
    return {
        ...provided,
        interpreter,
        usualEnvironment,
        findEnvironments: () => Promise.resolve(findWorkonHome(cwd)),
        staleLockfile: /Pipfile\.lock.*is\s+out[\s-]+of[\s-]+date/s,
        findStore: () => Promise.resolve([store]),
        async install(args, restored) {
            // This would replace an environment that is there.
            if (given && !restored && !isVirtualEnvironment(usualEnvironment)) {
                await (0,index_js_namespaceObject.run)('pipenv', ['--python', given.executable], options);
            }
            if (overrulesPipfile) {
                // The same as --deploy, without its refusal of another Python than the Pipfile's.
                await (0,index_js_namespaceObject.run)('pipenv', ['verify'], options);
                await (0,index_js_namespaceObject.run)('pipenv', ['sync', ...args], options);
            }
            else {
                await (0,index_js_namespaceObject.run)('pipenv', ['install', '--deploy', ...args], options);
            }
            return restored ?? (0,index_js_namespaceObject.capture)('pipenv', ['--venv'], options);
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
    const author = lockText && /generated by Poetry (\d+\.\d+\.\d+) /.exec(lockText)?.[1];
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
    const { project, python: given } = context;
    const { directory: cwd, lockfile, pyproject } = project;
    const interpreter = await context.jobPython;
    const required = textAt(pyproject, 'tool', 'poetry', 'requires-poetry');
    const provided = await provideManager(context, required, () => choosePoetry(lockfile?.text, interpreter, cwd));
    const options = { cwd, env: NO_ACTIVE_ENVIRONMENT };
    const findEnvironments = async () => external_node_path_default().resolve(cwd, await (0,index_js_namespaceObject.capture)('poetry', ['config', 'virtualenvs.path'], options));
    // Every restore needs the answer, so Poetry starts while the entry is downloaded.
    const environments = usesCache(context.settings) ? findEnvironments() : undefined;
    environments?.catch(() => undefined);
    return {
        ...provided,
        interpreter,
        usualEnvironment: external_node_path_default().join(cwd, '.venv'),
        findEnvironments: () => environments ?? findEnvironments(),
        staleLockfile: (0,index_js_namespaceObject.anyOf)(['changed significantly since poetry.lock', 'poetry.lock is not consistent']),
        async findStore() {
            // The environments are in the same folder, and must stay out.
            const folder = external_node_path_default().resolve(cwd, await (0,index_js_namespaceObject.capture)('poetry', ['config', 'cache-dir'], options));
            return [external_node_path_default().join(folder, 'artifacts'), external_node_path_default().join(folder, 'cache')];
        },
        async install(args, restored) {
            const install = ['install', '--no-interaction', ...args];
            if (restored) {
                await (0,index_js_namespaceObject.run)('poetry', install, { cwd, env: { VIRTUAL_ENV: restored } });
                return restored;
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

;// CONCATENATED MODULE: ./actions/pip-install/src/settings.ts
// The managers' settings files and variables.





const DOTENV_SETTING = /(?<=^\s*(?:export\s+)?)(PIP|PIPENV|VIRTUALENV)_\w+\s*=.*/gm;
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
    const ofUser = XDG_CONFIG_HOME ?? external_node_path_default().join((0,external_node_os_namespaceObject.homedir)(), '.config');
    const folders = [ofUser, APPDATA, external_node_path_default().join((0,external_node_os_namespaceObject.homedir)(), 'Library/Application Support'), '/etc'];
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
    const inFile = (tool, file, pairs) => pairs.map(([key, value]) => ({ tool, name: normalName(key), value, origin: `${key} in ${file}` }));
    const inFiles = existingFiles(settingsFiles(project)).flatMap((file) => {
        const tool = toolOf(file);
        if (!tool || !TOOLS[manager].includes(tool))
            return [];
        if (tool === 'pip' || tool === 'virtualenv')
            return inFile(tool, file, iniPairs(file));
        return inFile(tool, file, tool === 'uv' ? uvPairs(readToml(file)) : dottedPairs(readToml(file)));
    });
    const inPyprojects = (manager === 'uv' ? uvPyprojects(directory, root) : []).flatMap((file) => inFile('uv', file, uvPairs(tableAt(readToml(file), 'tool', 'uv'))));
    const pipfile = manager === 'pipenv' ? tableAt(readOptionalToml(directory, 'Pipfile'), 'pipenv') : {};
    const inProject = [...inPyprojects, ...inFile('pipenv', 'Pipfile', Object.entries(pipfile))];
    return [...variables.filter(({ tool }) => TOOLS[manager].includes(tool)), ...inFiles, ...inProject];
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

;// CONCATENATED MODULE: ./actions/pip-install/src/managers/uv.ts













const TRUE_WORDS = ['1', 't', 'true', 'y', 'yes', 'on'];
/** uv refuses `--locked` twice, and beside `--frozen`. */
function lockFlags(args, env = process.env) {
    const isFrozen = args.includes('--frozen') || TRUE_WORDS.includes(String(env.UV_FROZEN).toLowerCase());
    return isFrozen || args.includes('--locked') ? [] : ['--locked'];
}
/** Makes uv build the local packages anew. It would take an earlier build from its store, and skip the build's hooks. */
function rebuildFlags({ packages }) {
    const own = packages.filter(({ local }) => local && (0,external_node_fs_namespaceObject.statSync)(local, { throwIfNoEntry: false })?.isDirectory());
    return [...new Set(own.map(({ name }) => `--reinstall-package=${name}`))];
}
async function openUv(context) {
    const { project, settings, python: given } = context;
    const { directory: cwd, root, lockfile } = project;
    const required = textAt(readOptionalToml(root, 'uv.toml'), 'required-version') ??
        textAt(readOptionalToml(root), 'tool', 'uv', 'required-version');
    const provided = await provideManager(context, required?.trim().replace(/^(?=\d)/, '=='));
    const env = { ...NO_ACTIVE_ENVIRONMENT, ...(given && { UV_PYTHON: given.executable }) };
    const options = { cwd, env };
    // Left to itself, uv chooses by .python-version and requires-python, and downloads a Python if it has to.
    const argsOptions = parseOptions(settings.args ?? [], KNOWN_OPTIONS.uv);
    const asked = argsOptions.flatMap(({ name, value }) => (name === 'python' && value ? value : [])).slice(-1);
    const findPython = () => (0,index_js_namespaceObject.capture)('uv', ['python', 'find', '--system', ...asked], options);
    async function choosePython() {
        const found = await findPython().catch(() => (0,index_js_namespaceObject.run)('uv', ['python', 'install', ...asked], options).then(findPython));
        const ofJob = await context.jobPython.catch(() => undefined);
        return ofJob?.executable === (0,external_node_fs_namespaceObject.realpathSync)(found) ? ofJob : describeInterpreter(found, cwd);
    }
    const interpreter = given && asked.length === 0 ? given : await choosePython();
    const venv = lockfile ? external_node_path_default().resolve(root, process.env.UV_PROJECT_ENVIRONMENT ?? '.venv') : environmentFor(project);
    async function sync(args, locked) {
        await (0,index_js_namespaceObject.run)('uv', ['sync', ...lockFlags(args), ...rebuildFlags(locked), ...args], options);
        if (isVirtualEnvironment(venv))
            return venv;
        return (0,index_js_namespaceObject.capture)('uv', ['run', '--no-sync', 'python', '-IBc', 'import sys; print(sys.prefix)'], options);
    }
    async function installTargets(args) {
        if (!isVirtualEnvironment(venv)) {
            // Unless uv was asked for, later steps can count on pip in the environment.
            if (settings['package-manager'] === 'auto')
                await (0,index_js_namespaceObject.run)(interpreter.executable, ['-m', 'venv', venv]);
            else
                await (0,index_js_namespaceObject.run)('uv', ['venv', '--python', interpreter.executable, venv], options);
        }
        // uv would believe the index pages and the builds of local packages that a restored store has.
        const isChosen = [...argsOptions, ...readSettings(project)].some(({ name }) => /^(offline|refresh)$/.test(name));
        const refresh = isChosen || !usesCache(settings) ? [] : ['--refresh'];
        const { stderr } = await (0,index_js_namespaceObject.run)('uv', ['pip', 'install', '--python', venv, ...refresh, ...args], options);
        checkExtras(stderr, settings.extras);
        return venv;
    }
    function resolve(args) {
        const aloud = parseOptions(args, KNOWN_OPTIONS.uv).flatMap(({ name, words }) => (name === 'quiet' ? [] : words));
        return index_js_namespaceObject.job.withTempDirectory('resolve', async (blank) => {
            await (0,index_js_namespaceObject.capture)('uv', ['venv', '--python', interpreter.executable, blank], options);
            const dryRun = ['pip', 'install', '--python', blank, '--dry-run', ...aloud];
            return readUvPlan((await (0,index_js_namespaceObject.run)('uv', dryRun, { ...options, output: 'capture' })).stderr);
        });
    }
    return {
        ...provided,
        interpreter,
        usualEnvironment: venv,
        staleLockfile: /lockfile at `uv\.lock` needs to be updated/,
        // Checking the lockfile runs the build of a package whose metadata is dynamic, installed or not.
        alwaysRuns: argsOptions.some(({ name }) => name.startsWith('no-install-')),
        findStore: async () => [external_node_path_default().resolve(cwd, await (0,index_js_namespaceObject.capture)('uv', ['cache', 'dir'], options))],
        install: lockfile ? (args) => sync(args, lockfile) : installTargets,
        resolve,
    };
}

;// CONCATENATED MODULE: ./actions/pip-install/src/selection.ts
// What is installed beside the project's own dependencies: groups, extras, and what it names for tests.





/** What the inputs ask for, in the project's own spelling. */
function selection_select(project, settings) {
    const forTests = settings['test-dependencies'] ? findTestDependencies(project) : NOTHING;
    const allMembers = forTests.allMembers || Boolean(settings.args?.includes('--all-packages'));
    const declared = readDeclared(project, foldersOf(project, allMembers));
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
function foldersOf({ directory, lockfile }, allMembers) {
    return [...new Set([directory, ...(allMembers && lockfile ? membersOf(lockfile) : [])])];
}
function findTestDependencies(project) {
    const { directory, root, lockfile } = project;
    const allMembers = directory === root && foldersOf(project, true).length > 1;
    const { groups, defaultGroups, extras } = readDeclared(project, foldersOf(project, allMembers));
    const forTests = (names) => TEST_NAMES.flatMap((usual) => names.filter((name) => normalName(name) === usual));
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
        files: lockfile ? [] : findTestFiles(project.presentFiles),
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
    const named = [...groups.map((name) => `group ${name}`), ...extras.map((name) => `extra ${name}`), ...files];
    return [...named, ...(allMembers ? ['all members of the workspace'] : [])].join(', ');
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
const METADATA_FILES = ['pyproject.toml', 'setup.py', 'setup.cfg', 'Pipfile', '.python-version'];
const REQUIREMENTS_FILE = /requirements.*\.(txt|in)$/;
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
    const included = constraints.flatMap((file) => readRequirements(['-c', file], directory).files);
    return {
        requirements,
        files: [
            ...[...new Set(local)].flatMap(shapingFiles),
            ...[...new Set(links)].flatMap((folder) => filesIn(folder) ?? []).filter((file) => ARCHIVE.test(file)),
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
    return (0,index_js_namespaceObject.orUndefined)(() => (0,external_node_fs_namespaceObject.readdirSync)(folder))?.map((name) => external_node_path_default().join(folder, name));
}
/** An archive itself, or the files from which a folder's build can take its dependencies. */
function shapingFiles(local) {
    const isMetadata = (name) => METADATA_FILES.includes(name) || REQUIREMENTS_FILE.test(name);
    const metadata = filesIn(local)?.filter((file) => isMetadata(external_node_path_default().basename(file)));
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
    const option = options.find((one) => !isSafeOption(one));
    // Its value may be a secret.
    if (option)
        return `the option ${option.words[0]?.split('=')[0]} ${NOT_KNOWN}`;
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
function checkVersion({ manager }, version) {
    const isKnown = (0,pep440_index_js_namespaceObject.satisfies)(version, KNOWN_VERSIONS[manager], { prereleases: true });
    return isKnown ? undefined : `${manager} ${version} ${NOT_KNOWN}`;
}
function isSafeOption({ name, value, isKnown }) {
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
    const urls = typeof value === 'string' ? value.trim().split(/\s+/) : [];
    return urls.length > 0 && urls.every((url) => /^([\w-]+=)?https?:/i.test(url));
}

;// CONCATENATED MODULE: ./actions/pip-install/src/unused.ts





const unused_OTHER_FILES = [...Object.values(LOCKFILES), 'pylock*.toml', 'Pipfile', 'requirements*.lock', 'environment.y*ml'];
/** Says which dependency files the install reads, if the project has others too. Returns those that it reads. */
function reportUnusedFiles(project, requirements) {
    const { directory, lockfile, manager, presentFiles } = project;
    const read = lockfile ? [lockfile.file] : (requirements?.files ?? []);
    const used = read.map((file) => external_node_path_default().relative(directory, file).replaceAll((external_node_path_default()).sep, '/'));
    const declaring = lockfile ? undefined : findDeclaringFile(project);
    if (requirements?.local.includes(directory))
        used.push(declaring ?? 'the project itself');
    const present = [...(0,tinyglobby_index_js_namespaceObject.globSync)(unused_OTHER_FILES, { cwd: directory }), ...presentFiles, ...(declaring ? [declaring] : [])];
    const unused = present.filter((file) => !used.includes(file) && !(file === 'Pipfile' && manager === 'pipenv'));
    if (unused.length > 0)
        index_js_namespaceObject.log.info(`Installing from ${used.join(', ') || 'groups'}. Not used: ${unused.join(', ')}.`);
    return used;
}

;// CONCATENATED MODULE: ./actions/pip-install/src/installation.ts















const MANAGERS = { pip: openPip, uv: openUv, poetry: openPoetry, pipenv: openPipenv, pdm: openPdm };
/** Provides the project's manager, and describes the install to the engine. */
async function describeInstallation(start) {
    const { project, settings: given, python } = start;
    const { directory, lockfile } = project;
    const chosen = selection_select(project, given);
    const calls = installArguments(project, chosen, given);
    const { requirements, ...sources } = findSources(project, calls);
    const locked = lockfile ? [lockfile.text] : (requirements?.lines ?? []);
    const configuration = [...sources.settings, ...sources.variables, ...sources.logins];
    const dependencies = [...locked, JSON.stringify(project.pyproject)];
    const credentials = findCredentials(configuration, [...dependencies, ...calls.flat()]);
    for (const secret of credentials)
        index_js_namespaceObject.log.mask(secret);
    const login = findLogin([...configuration, calls.flat().join(' ')], dependencies);
    const settings = keepPrivatePackagesOut(given, login);
    const used = reportUnusedFiles(project, requirements);
    if (!settings['test-dependencies'])
        reportLeftOut(project, [...calls.flat(), ...(settings.args ?? []), ...chosen.groups, ...used]);
    const context = { ...start, settings, credentials, requirements };
    const manager = await MANAGERS[project.manager](context);
    const { version, executable } = manager.interpreter;
    const environment = new Environment(manager, context, calls);
    const doubt = findDoubt(project, calls, requirements) ?? checkVersion(project, manager.version) ?? manager.obstacle;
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
    return { installation, environment, settings };
}

;// CONCATENATED MODULE: ./actions/pip-install/src/project.ts








function readProject(settings) {
    const directory = findProjectFolder(settings);
    const has = (name) => (0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().resolve(directory, name));
    const pyproject = readOptionalToml(directory);
    const files = expandRequirements(settings.requirements, directory);
    const chosen = settings['package-manager'];
    const manager = chosen === 'auto' ? chooseManager(directory, files, pyproject) : chosen;
    const presentFiles = findRequirementFiles(directory);
    const project = { directory, root: directory, manager, pyproject, files, presentFiles };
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
    const lockfile = readLockfile(external_node_path_default().join(directory, LOCKFILES[manager]));
    // Such as the one that `uv init` leaves in a project that goes on with its requirements.txt.
    const locksNothing = chosen === 'auto' && lockfile.packages.every(({ local }) => local === directory);
    const base = locksNothing && findBaseFile(directory, presentFiles);
    return base && hasRequirements(base, directory) ? { ...project, manager: 'pip' } : { ...project, lockfile };
}
function chooseManager(directory, files, pyproject) {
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
    if (has(LOCKFILES.pdm))
        return 'pdm';
    if (has('pylock.toml'))
        return 'uv';
    if (has('requirements.txt'))
        return 'pip';
    if (has('Pipfile'))
        return 'pipenv';
    return at(pyproject, 'tool', 'poetry') ? 'poetry' : 'pip';
}

;// CONCATENATED MODULE: ./actions/pip-install/src/main.ts






async function main(given) {
    prepareCache(given);
    const project = readProject(given);
    const python = given.python === undefined ? undefined : await namedInterpreter(given.python);
    const jobPython = python ? Promise.resolve(python) : findInterpreter(project.directory);
    const ofJob = jobPython.catch(() => undefined);
    const { installation, environment, settings } = await describeInstallation({
        project,
        settings: given,
        python,
        jobPython,
    });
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
        const choice = `${project.manager} chose ${used.title} for the environment`;
        index_js_namespaceObject.log.warning(`${choice}, but the job's is ${expected.title}.${advice}`);
    }
    outputs.set({ ...report([{ ...outcome, version: `${outcome.version} on ${used.title}` }]), 'venv-path': venv });
}
/** `uv run` would replace an environment that does not fit .python-version. The other managers use the active one. */
function holdUvTo({ uvRequest }) {
    const previous = process.env.UV_PYTHON;
    const change = previous && previous !== uvRequest ? `, and no longer ${previous}` : '';
    index_js_namespaceObject.log.info(`UV_PYTHON is ${uvRequest} for later steps${change}.`);
    // Not its path, which would make `uv pip install` ignore the active environment.
    (0,index_js_namespaceObject.exportVariable)('UV_PYTHON', uvRequest);
}

;// CONCATENATED MODULE: ./actions/pip-install/src/index.ts



(0,index_js_namespaceObject.runAction)({ inputs: inputs, main: main });

