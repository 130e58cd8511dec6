import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__ from "../../../packages/toolkit/dist/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__ from "../../../packages/toolkit/dist/cache.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_semver_index_js_da0ef9a2__ from "../../../packages/vendor/dist/semver/index.js";
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__ from "../../../packages/vendor/dist/yaml/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_io_index_js_b7c053e1__ from "../../../packages/vendor/dist/io/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_toml_index_js_42db81dd__ from "../../../packages/vendor/dist/toml/index.js";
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
const index_js_namespaceObject = x({ ["ProcessError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.ProcessError), ["Summary"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.Summary), ["UserError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.UserError), ["addPath"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.addPath), ["anyOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.anyOf), ["cancellation"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.cancellation), ["capture"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.capture), ["childEnvironment"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.childEnvironment), ["decodeText"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.decodeText), ["defineOutputs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.defineOutputs), ["errorCode"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.errorCode), ["exportVariable"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.exportVariable), ["formatBytes"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.formatBytes), ["formatDuration"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.formatDuration), ["inline"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.inline), ["input"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.input), ["job"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.job), ["log"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.log), ["messageOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.messageOf), ["orUndefined"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.orUndefined), ["orWarn"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.orWarn), ["quoteWord"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.quoteWord), ["readJsonFile"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.readJsonFile), ["readTextFile"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.readTextFile), ["removeTree"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.removeTree), ["run"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.run), ["runAction"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.runAction), ["sequenceOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.sequenceOf), ["splitWords"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.splitWords) });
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
    'cache-scripts-of': index_js_namespaceObject.input.list(),
    'install-command': index_js_namespaceObject.input.string().map(parseCommand),
    useLockFile: flag.default('true'),
    useRollingCache: flag.default('false'),
};
const outputs = (0,index_js_namespaceObject.defineOutputs)(cacheOutputs);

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
function walk_isInside(file, folder) {
    return file === folder || file.startsWith(folder + (external_node_path_default()).sep);
}
/** Where a write to the path would land: links in the folders above it are followed, as far as those exist. */
function resolveFolders(file) {
    const folder = path.dirname(file);
    if (folder === file)
        return file;
    return path.join(orUndefined(() => realpathSync(folder)) ?? resolveFolders(folder), path.basename(file));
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
async function restoreStore(subject, settings, isNarrow = false) {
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
                const bytes = sizeOf(roots);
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
    const store = await optional(() => restoreStore(installation, settings));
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
        store = await optional(() => restoreStore(installation, settings));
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
    return parent !== folder && walk_isInside(parent, index_js_namespaceObject.job.workspace) ? [parent, ...foldersAbove(parent)] : [];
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

;// CONCATENATED MODULE: ./actions/npm-install/src/known/setting-names.ts
// The flags and settings with which an install still depends on the key alone, and writes only node_modules.
// One list serves all managers and spellings: `--frozen-lockfile`, `frozenLockfile` and `YARN_FROZEN_LOCKFILE`.
const NETWORK = `
  registry registries always-auth auth auth-token auth-type password username email token-helper ca cafile cert certfile
  key keyfile strict-ssl proxy https-proxy http-proxy noproxy no-proxy local-address maxsockets user-agent prefer-offline
  prefer-online fetch-retries fetch-retry-factor fetch-retry-mintimeout fetch-retry-maxtimeout fetch-timeout
  network-timeout network-concurrency replace-registry-host scope scopes npm-registry-server npm-registries npm-scopes
  npm-auth-token npm-auth-ident npm-always-auth http-timeout http-retry https-ca-file-path ca-file-path enable-strict-ssl
  unsafe-http-whitelist network-settings enable-hardened-mode checksum-behavior verify-store-integrity`;
const OUTPUT = `
  loglevel silent quiet verbose reporter progress color unicode emoji audit audit-level fund update-notifier
  foreground-scripts non-interactive interactive aggregate-output stream inline-builds enable-inline-builds
  enable-colors enable-progress-bars enable-timers enable-telemetry enable-tips enable-hyperlinks log-filters summary
  prefer-interactive last-update-check disable-self-update-check confirm-modules-purge yes`;
const PLACES = `
  cache cache-folder cache-dir store-dir global-folder enable-global-cache enable-mirror compression-level prefix
  userconfig globalconfig global-bin-dir global-dir yarn-path version package-import-method backend`;
const SELECTION = `
  omit include only also production prod dev optional ignore-optional filter filter-prod recursive workspace workspaces
  include-workspace-root workspace-root ignore-workspace packages supported-architectures os cpu libc mode
  ignored-optional-dependencies`;
const RESOLUTION = `
  frozen-lockfile prefer-frozen-lockfile immutable enable-immutable-installs lockfile-version save-text-lockfile force
  omit-lockfile-registry-resolved lockfile-include-tarball-url shared-workspace-lockfile exclude-links-from-lockfile
  legacy-peer-deps strict-peer-deps strict-peer-dependencies auto-install-peers dedupe-peer-dependents dedupe-peers peer
  dedupe-direct-deps dedupe-injected-deps
  peer-dependency-rules resolve-peers-from-workspace-root resolution-mode prefer-dedupe overrides
  package-extensions patched-dependencies allow-unused-patches allow-non-applied-patches allowed-deprecated-versions
  catalog catalogs catalog-mode cleanup-unused-catalogs link-workspace-packages prefer-workspace-packages
  ignore-workspace-cycles disallow-workspace-cycles enable-transparent-workspaces workspaces-experimental
  minimum-release-age minimum-release-age-exclude minimum-release-age-excludes minimum-release-age-strict min-release-age
  npm-minimal-age-gate npm-preapproved-packages trust-policy trust-policy-exclude trust-policy-ignore-after trust-lockfile
  block-exotic-subdeps allow-git allow-remote approved-git-repositories engine-strict ignore-engines node-version
  package-manager-strict package-manager-strict-version manage-package-manager-versions pm-on-fail`;
const LAYOUT = `
  node-linker linker install-strategy hoist hoist-pattern public-hoist-pattern shamefully-hoist hoist-workspace-packages
  nm-hoisting-limits nm-self-references nm-mode pnp-mode bin-links prefer-symlinked-executables extend-node-path check-files
  virtual-store-dir-max-length peers-suffix-max-length optimistic-repeat-install modules-cache-max-age`;
const SCRIPTS = `
  ignore-scripts enable-scripts allow-scripts strict-allow-scripts allow-builds only-built-dependencies
  only-built-dependencies-file never-built-dependencies ignored-built-dependencies strict-dep-builds
  dangerously-allow-all-builds side-effects-cache child-concurrency workspace-concurrency unsafe-perm node-options
  shell-emulator nodedir python build-from-source`;
/** An install does not read these. */
const OTHER_COMMANDS = `
  save-exact save-prefix save-workspace-protocol default-semver-range-prefix exact ignore-workspace-root-check
  enable-pre-post-scripts verify-deps-before-run access provenance tag publish-branch git-checks npm-publish-registry
  npm-publish-access npm-publish-provenance message tag-version-prefix version-tag-prefix version-git-message
  git-tag-version sign-git-tag commit-hooks preid update update-config audit-config
  changeset-base-refs changeset-ignore-patterns`;
/** The ends of the names of settings for install scripts, which run in the same way with and without a cache. */
const SUFFIXES = ['mirror', 'binarysite', 'binaryhost', 'downloadhost', 'cdnurl', 'disturl', 'skipdownload'];
function normalize(name) {
    return name.toLowerCase().replace(/[-_]/g, '');
}
const LISTS = [NETWORK, OUTPUT, PLACES, SELECTION, RESOLUTION, LAYOUT, SCRIPTS, OTHER_COMMANDS];
const NAMES = new Set(LISTS.flatMap((list) => list.trim().split(/\s+/)).map(normalize));
function isKnownSetting(name) {
    // A setting for one scope or registry, such as `@scope:registry`, ends in its own name.
    const own = normalize(name.slice(name.lastIndexOf(':') + 1));
    return NAMES.has(own) || own.startsWith('init') || SUFFIXES.some((suffix) => own.endsWith(suffix));
}

;// CONCATENATED MODULE: ./actions/npm-install/src/command.ts


const INSTALL_VERBS = ['ci', 'clean-install', 'install', 'i'];
const FLAGS_WITH_VALUE = [
    ...['--omit', '--include', '--only', '--filter', '-F', '--workspace', '-w', '--mode', '--linker'],
    ...['--loglevel', '--reporter', '--registry', '--network-timeout', '--cache', '--cache-folder', '--store-dir'],
];
const SHORT_FLAGS = ['-w', '-ws', '-F', '-r', '-P', '-D', '-s', '-q', '-f'];
/** As settings these are harmless or in the key. As flags they choose another project or other settings. */
const FLAGS_THAT_REDIRECT = ['prefix', 'userconfig', 'globalconfig', 'version'];
/** An argument of the install of which it is not known that the key covers its effect, in quotes. */
function findUnknownArgument([, ...args]) {
    const unknown = args.find((word) => {
        // In a filter, this selects by what Git says has changed.
        if (word.includes('['))
            return true;
        const name = /^--(?:config\.)?(?:no-)?([^=]+)/.exec(word)?.[1];
        if (name)
            return !isKnownSetting(name) || FLAGS_THAT_REDIRECT.includes(name);
        return word.startsWith('-') && !SHORT_FLAGS.includes(word);
    });
    return unknown && `"${publicLines([unknown]).join('')}"`;
}
/** The part of the command that moves the download cache, such as `--cache .npm`. */
function storeArgs(command, { storeFlag }) {
    return command.filter((word, index) => storeFlag && (word.split('=')[0] === storeFlag || command[index - 1] === storeFlag));
}
function installCommand({ manager, isOutsider }, settings) {
    const command = chosenCommand(manager, settings);
    // pnpm would install the workspace around the project, and not the project.
    const args = isOutsider && plainInstallArgs(command, manager);
    const needsFlag = args && !args.some((word) => /^(--ignore-workspace$|--dir\b|-C$)/.test(word));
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
    const isFlag = (word, index) => word.startsWith('-') || FLAGS_WITH_VALUE.includes(flags[index - 1] ?? '');
    return program === manager.name && INSTALL_VERBS.includes(verb) && flags.every(isFlag) ? words : undefined;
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
function splitId(id) {
    const index = id.indexOf('@', 1);
    return index < 0 ? [id, ''] : [id.slice(0, index), id.slice(index + 1)];
}
/**
 * The dependencies of a package in a lockfile that describes node_modules. Peers and optional ones may be absent.
 * @param find gives the key of the package that Node would load under a name
 */
function resolveAll(entry, find) {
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
function src_readOptionalManifest(directory) {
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
    const members = await expand(root, patternsOf(src_readOptionalManifest(root)), file);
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

;// CONCATENATED MODULE: external "../../../packages/vendor/dist/io/index.js"
var io_index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var io_index_js_y = (x) => (() => (x))
const io_index_js_namespaceObject = io_index_js_x({ ["which"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_io_index_js_b7c053e1__.which) });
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
/** Writes commands of this name into `folder`, which run `words` with their own arguments. */
function writeLaunchers(folder, name, words) {
    const forShell = words.map(index_js_namespaceObject.quoteWord).join(' ');
    (0,external_node_fs_namespaceObject.mkdirSync)(folder, { recursive: true });
    (0,external_node_fs_namespaceObject.writeFileSync)(external_node_path_default().join(folder, name), `#!/bin/sh\nexec ${forShell} "$@"\n`, { mode: 0o755 });
    if (process.platform !== 'win32')
        return;
    (0,external_node_fs_namespaceObject.writeFileSync)(external_node_path_default().join(folder, `${name}.cmd`), `@${words.map((word) => `"${word}"`).join(' ')} %*\r\n`);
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

;// CONCATENATED MODULE: ./actions/npm-install/src/scripts/events.ts


const INSTALL_EVENTS = ['preinstall', 'install', 'postinstall'];
const PREPARE_EVENTS = ['prepublish', 'preprepare', 'prepare', 'postprepare'];
/** The root's scripts that some managers run before they install anything. */
const events_EARLY_EVENTS = ['pnpm:devPreinstall', 'preinstall'];
/** Those of the events for which the package has a script. */
function listEvents({ directory, manifest }, events) {
    const hasAddon = () => (0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().join(directory, 'binding.gyp'));
    // An addon is built without a script that says so.
    return events.filter((event) => manifest.scripts?.[event] || (event === 'install' && hasAddon()));
}

;// CONCATENATED MODULE: ./actions/npm-install/src/managers/bun.ts

const EVENTS = [...INSTALL_EVENTS, ...PREPARE_EVENTS];
const bun = {
    name: 'bun',
    package: 'bun',
    majors: [1],
    compatible: () => '1',
    settingsFiles: ['.npmrc', 'bunfig.toml', '.bunfig.toml'],
    variablePrefixes: ['npm_config_', 'bun_config_'],
    frozenArgs: ['install', '--frozen-lockfile'],
    staleLockfile: /lockfile had changes, but lockfile is frozen/,
    events: { root: EVENTS, member: EVENTS },
    async findBlockedScripts(session) {
        // A line for each, such as "./node_modules/name @1.0.0".
        const listing = await session.ask('pm', 'untrusted');
        return ({ manifest }) => listing.includes(`node_modules/${manifest.name} @${manifest.version}`);
    },
    describeLockfile({ lockText, installArgs }) {
        const isText = lockText.trimEnd().endsWith('}') && !lockText.includes('\0');
        const isFrozen = installArgs.includes('--frozen-lockfile');
        return isText && isFrozen ? lockText.replace(/^ {6}"version": "[^"]*",\r?\n/gm, '') : undefined;
    },
    findStore: async (session) => [await session.ask('pm', 'cache')],
};

;// CONCATENATED MODULE: ./packages/workspaces/src/lockfiles/npm.ts


// These say who needs a package, and change when another package starts or stops to.
const USAGE_FLAGS = ['dev', 'optional', 'devOptional', 'peer', 'extraneous'];
function parseNpmLockfile(text) {
    const lockfile = JSON.parse(text);
    if (!lockfile.packages || ![2, 3].includes(lockfile.lockfileVersion))
        throw new Error('only versions 2 and 3 are read');
    return lockfile;
}
function listNpmPackages(text) {
    return Object.entries(parseNpmLockfile(text).packages)
        .filter(([location, { link }]) => location.includes('node_modules/') && !link)
        .map(([location, entry]) => ({
        ...entry,
        name: entry.name ?? location.replace(/^.*node_modules\//, ''),
        version: entry.version ?? '',
        location,
    }));
}
function readNpmGraph(text) {
    const { packages: entries, lockfileVersion } = parseNpmLockfile(text);
    function find(from, name) {
        const location = external_node_path_default().posix.join(from, 'node_modules', name);
        const entry = entries[location];
        if (entry)
            return entry.link ? entry.resolved || '.' : location;
        return from === '.' ? undefined : find(external_node_path_default().posix.dirname(from), name);
    }
    const graph = { packages: new Map(), workspaces: new Map(), settings: lockfileVersion };
    for (const [location, entry] of Object.entries(entries)) {
        if (entry.link)
            continue;
        const key = location || '.';
        const isWorkspace = !key.split('/').includes('node_modules');
        const fields = Object.entries(entry).filter(([field]) => !USAGE_FLAGS.includes(field));
        const dependencies = resolveAll(entry, (name) => find(key, name));
        graph.packages.set(key, { content: isWorkspace ? key : JSON.stringify(fields), dependencies });
        if (isWorkspace)
            graph.workspaces.set(key, key);
    }
    return graph;
}

;// CONCATENATED MODULE: ./actions/npm-install/src/managers/npm.ts








const CHANGE_EVENTS = ['predependencies', 'dependencies', 'postdependencies'];
/** For a call that must run no script. npm 10 runs the members' `prepare` in spite of the first flag. */
const NO_SCRIPTS = ['--ignore-scripts', '--script-shell=true', '--no-audit', '--no-fund'];
function isCi({ installArgs }) {
    return ['ci', 'clean-install'].includes(installArgs[0] ?? '');
}
/** `npm ci` records the lockfile's version of the root, and npm's other commands that of package.json. */
function hasLockedVersions(session) {
    return readLockfile(session)?.version === session.root.manifest.version;
}
/** npm trusts its record of node_modules only while that is newer than every package's folder. */
function touchRecord(session) {
    const now = new Date();
    if ((0,external_node_fs_namespaceObject.existsSync)(recordFile(session)))
        (0,external_node_fs_namespaceObject.utimesSync)(recordFile(session), now, now);
}
function recordFile({ root }) {
    return external_node_path_default().join(root.directory, 'node_modules', '.package-lock.json');
}
/** Undefined for two lockfiles in one text, and for npm 6's format, which says too little. */
function readLockfile({ lockText }) {
    return (0,index_js_namespaceObject.orUndefined)(() => parseNpmLockfile(lockText));
}
function locate({ root }, member) {
    return external_node_path_default().relative(root.directory, member.directory).replaceAll((external_node_path_default()).sep, '/');
}
/** Whether the record has the project's versions, which the key leaves out. */
function isRecordCurrent(session) {
    const record = (0,index_js_namespaceObject.orUndefined)(() => parseNpmLockfile((0,external_node_fs_namespaceObject.readFileSync)(recordFile(session), 'utf8')));
    const lockfile = readLockfile(session);
    if (!record || !lockfile || !isCi(session))
        return true;
    if (record.version && record.version !== lockfile.version)
        return false;
    return session.members.every((member) => {
        const recorded = record.packages[locate(session, member)]?.version;
        return !recorded || recorded === member.manifest.version;
    });
}
const npm = {
    name: 'npm',
    package: 'npm',
    majors: [9, 10, 11, 12],
    compatible: () => '*',
    settingsFiles: ['.npmrc', 'npmrc'],
    variablePrefixes: ['npm_config_'],
    frozenArgs: ['ci'],
    frozenArgsInKeys: 'ci --prefer-offline --no-audit --no-fund',
    staleLockfile: (0,index_js_namespaceObject.anyOf)(['can only install packages when your package.json and', 'can only install with an existing']),
    recordedFields: ['license', 'funding'],
    events: { root: [...INSTALL_EVENTS, ...PREPARE_EVENTS, ...CHANGE_EVENTS], member: [...INSTALL_EVENTS, 'prepare'] },
    scriptShell: {
        linksAfter: ({ owner, event }, _, root) => owner !== root && ['preinstall', 'prepare'].includes(event),
    },
    // npm never hands over to another version, as the others and a version manager's shim may.
    async readVersion() {
        const program = (0,external_node_fs_namespaceObject.realpathSync)(await (0,io_index_js_namespaceObject.which)('npm', true));
        return program.endsWith('/npm/bin/npm-cli.js') ? readManifest(external_node_path_default().resolve(program, '../..')).version : undefined;
    },
    async refresh(session) {
        touchRecord(session);
        if (isRecordCurrent(session))
            return undefined;
        // With nothing to remove, this only writes the record.
        const args = ['prune', ...session.installArgs.slice(1), '--no-save', ...NO_SCRIPTS];
        await session.ask(...args).catch(() => index_js_namespaceObject.cancellation.throwIfAborted());
        return isRecordCurrent(session) ? undefined : "npm's record of them has another version of the project";
    },
    describeLockfile(session) {
        const lockfile = isCi(session) ? readLockfile(session) : undefined;
        if (!lockfile)
            return undefined;
        const { '': root, ...packages } = lockfile.packages;
        const ranges = Object.values(packages).flatMap((entry) => [entry.dependencies, entry.peerDependencies]);
        for (const member of session.members) {
            const { name = '', version = '' } = member.manifest;
            const entry = packages[locate(session, member)];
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

;// CONCATENATED MODULE: ./actions/npm-install/src/managers/pnpm.ts







const pnpm_EVENTS = [...INSTALL_EVENTS, ...PREPARE_EVENTS];
const RECORD_FILES = ['.pnpm-workspace-state-v1.json', '.pnpm-workspace-state.json'];
const CHECKSUM = (0,index_js_namespaceObject.sequenceOf)([/^/, (0,index_js_namespaceObject.anyOf)([/ {4}hash/, 'packageExtensionsChecksum', 'pnpmfileChecksum']), /: (\S+)/], 'm');
/** From pnpm 9 on, the number of the lockfile's format no longer tells which versions can read it. */
function findCompatibleVersions(lockfile) {
    const format = Number(/^lockfileVersion: ['"]?([\d.]+)/m.exec(lockfile)?.[1] ?? 9);
    if (format < 9)
        return format >= 6 ? '8' : '7';
    // A first document for pnpm's own packages, or a patch without its path.
    if (/^---\r?$/m.test(lockfile) || /^patchedDependencies:\s+\S.*: [\da-f]{64}\r?$/m.test(lockfile))
        return '>=11';
    const hash = CHECKSUM.exec(lockfile)?.[1];
    if (!hash)
        return '>=9';
    // pnpm 10 went from MD5 to SHA-256.
    return hash.length > 32 ? '>=10' : '9';
}
/** Before a script or another install, pnpm compares the workspace with its record. If they differ it installs again. */
function findRecordFault({ root, members, lockText }) {
    const file = RECORD_FILES.map((name) => external_node_path_default().join(root.directory, 'node_modules', name)).find(external_node_fs_namespaceObject.existsSync);
    if (!file || !isWorkspace(root))
        return undefined;
    const record = (0,index_js_namespaceObject.readJsonFile)(file);
    for (const { directory, manifest } of [root, ...members]) {
        const recorded = at(record, 'projects', directory, 'version');
        if (recorded && recorded !== manifest.version)
            return "pnpm's record of them has another version of the project";
    }
    // A record with this field has the patches' hashes.
    const comparesTimes = /^patchedDependencies:/m.test(lockText) && !at(record, 'validation');
    return comparesTimes ? 'this pnpm would take the patches of a new checkout for changed' : undefined;
}
/** pnpm skips an install while it has its record, which a plain install writes only once the scripts have passed. */
function removePnpmRecord(root) {
    for (const name of RECORD_FILES)
        (0,external_node_fs_namespaceObject.rmSync)(external_node_path_default().join(root, 'node_modules', name), { force: true });
}
function isWorkspace({ directory }) {
    return (0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().join(directory, 'pnpm-workspace.yaml'));
}
const scriptShell = {
    // It links a project's programs again just before that project's scripts.
    linksAfter: ({ owner }, member, root) => [root, ...root.members].some((user) => user !== owner && dependenciesOf(user.manifest).some(([name]) => name === member.manifest.name)),
    exportsManifest: (version) => parseInt(version) < 10,
    copiesBuilds: ({ configuration }) => /node[-_]?linker\W+hoisted/i.test(configuration),
};
const pnpm = {
    name: 'pnpm',
    package: 'pnpm',
    majors: [8, 9, 10, 11, 12],
    compatible: findCompatibleVersions,
    // Later majors read the same lockfile, but no longer the settings that such a project may keep in .npmrc.
    preferred: ['10', '9', '11'],
    settingsFiles: ['.npmrc', 'npmrc', 'rc', 'config.yaml', 'pnpm-workspace.yaml'],
    variablePrefixes: ['npm_config_', 'pnpm_config_'],
    frozenArgs: ['install', '--frozen-lockfile'],
    staleLockfile: (0,index_js_namespaceObject.anyOf)([
        'ERR_PNPM_OUTDATED_LOCKFILE',
        'ERR_PNPM_LOCKFILE_CONFIG_MISMATCH',
        'ERR_PNPM_LOCKFILE_MISSING_DEPENDENCY',
    ]),
    optionalFailure: (0,index_js_namespaceObject.anyOf)(['skipped as optional', /(pre|post)?install: Failed/], 'i'),
    events: { root: ['pnpm:devPreinstall', ...pnpm_EVENTS], member: pnpm_EVENTS },
    scriptShell,
    findRecordFault,
    async findBlockedScripts(session) {
        // Before 10.1 there is no such command.
        const listing = semver_index_js_namespaceObject.semver.gte(session.version, '10.1.0') ? await session.ask('ignored-builds') : '';
        const names = listing.split('\n').map((line) => line.trim());
        return ({ manifest: { name = '', version } }) => names.includes(name) || names.includes(`${name}@${version}`);
    },
    describeVersions({ root, members, version }) {
        const isRecorded = isWorkspace(root) && parseInt(version) >= 10;
        return isRecorded ? [root, ...members].map(({ manifest }) => manifest.version) : undefined;
    },
    storeFlag: '--store-dir',
    findStore: async (session, flags) => [await session.ask('store', 'path', ...flags)],
};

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
const berry = {
    name: 'yarn',
    package: '@yarnpkg/cli-dist',
    majors: [3, 4],
    compatible(lockfile) {
        const version = Number(/^__metadata:\s+version: (\d+)/m.exec(lockfile)?.[1] ?? 8);
        if (version > 6)
            return '>=4';
        return version > 4 ? '3' : '2';
    },
    settingsFiles: ['.yarnrc.yml'],
    variablePrefixes: ['yarn_'],
    frozenArgs: ['install', '--immutable'],
    staleLockfile: /YN0028/,
    optionalFailure: /couldn't be built successfully/,
    events: { root: INSTALL_EVENTS, member: INSTALL_EVENTS },
    async findBlockedScripts(session) {
        const isOff = (await session.ask('config', 'get', 'enableScripts', '--json')) === 'false';
        // A key is a name, with or without a version.
        const exceptions = Object.keys(at(session.root.manifest, 'dependenciesMeta') ?? {}).map((key) => splitId(key)[0]);
        return ({ manifest }) => isOff && !exceptions.includes(manifest.name ?? '');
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
        const isCommitted = walk_isInside(store, session.root.directory) && holdsPackages(store);
        return isCommitted ? [] : [store];
    },
};

;// CONCATENATED MODULE: ./packages/workspaces/src/lockfiles/yaml.ts
/** The documents of a YAML lockfile. Every scalar stays text, so that the version 1.10 is not 1.1. */
async function parseDocuments(text) {
    const { parseAllDocuments } = await import('../../../packages/vendor/dist/yaml/index.js');
    // The check for repeated keys takes quadratic time.
    return parseAllDocuments(text, { schema: 'failsafe', uniqueKeys: false }).map((document) => {
        if (document.errors[0])
            throw new Error(`it is not valid YAML (line ${document.errors[0].linePos?.[0].line})`);
        return document.toJS();
    });
}

;// CONCATENATED MODULE: ./packages/workspaces/src/lockfiles/yarn.ts



/** Yarn 1 writes `key value` lines and `key:` sections, indented by two spaces for each level. */
function parseClassic(text) {
    const entries = {};
    const sections = [entries];
    for (const [index, line] of text.split('\n').entries()) {
        if (/^\s*(#|$)/.test(line))
            continue;
        const depth = line.search(/\S/) / 2;
        const section = sections[depth];
        const opensSection = line.trimEnd().endsWith(':');
        const words = (0,index_js_namespaceObject.splitWords)(line.replace(/:\s*$/, ''));
        if (!section || (!opensSection && (depth === 0 || words.length < 2))) {
            throw new Error(`line ${index + 1} is not valid`);
        }
        if (opensSection) {
            sections.splice(depth + 1, Infinity, {});
            section[words.join(' ')] = sections[depth + 1];
        }
        else {
            section[words[0] ?? ''] = words.slice(1).join(' ');
        }
    }
    return entries;
}
/** Only Yarn Berry's has metadata. */
async function parseYarnLockfile(text) {
    if (!/^__metadata:/m.test(text))
        return { entries: parseClassic(text) };
    const [{ __metadata: metadata, ...entries }] = (await parseDocuments(text));
    return { entries, metadata };
}
/** What the lockfile has an answer for, such as `a@^1`. */
async function listYarnDescriptors(text) {
    const { entries } = await parseYarnLockfile(text);
    return Object.keys(entries).flatMap((key) => key.split(', '));
}
/** Yarn 1 says nothing of platforms. */
async function listYarnPackages(text) {
    const { entries } = await parseYarnLockfile(text);
    return Object.entries(entries).flatMap(([key, { resolution, version, linkType, conditions }]) => {
        if (!version || linkType === 'soft')
            return [];
        const [alias, range] = splitId(resolution ?? key);
        const name = /^npm:@?[a-z]/i.test(range) ? splitId(range.slice('npm:'.length))[0] : alias;
        const terms = [...(conditions?.matchAll(/(!?)(\w+)=(\w+)/g) ?? [])];
        const list = (kind) => terms.filter(([, , field]) => field === kind).map(([, not, , value]) => `${not}${value}`);
        return { name, version, os: list('os'), cpu: list('cpu'), libc: list('libc') };
    });
}
function graphOf(entries, settings) {
    const descriptors = Object.keys(entries).flatMap((key) => key.split(', ').map((descriptor) => ({ descriptor, key })));
    const byDescriptor = new Map(descriptors.map(({ descriptor, key }) => [descriptor, key]));
    const byName = Map.groupBy(descriptors, ({ descriptor }) => splitId(descriptor)[0]);
    function find(name, range) {
        const all = byName.get(name) ?? [];
        const exact = byDescriptor.get(`${name}@${range}`) ?? byDescriptor.get(`${name}@npm:${range}`);
        // `resolutions` and catalogs replace a range, so any version may be the one. Patches are entries of their own.
        const candidates = exact ? all.filter(({ descriptor }) => descriptor.includes('@patch:')) : all;
        return [...(exact ? [exact] : []), ...candidates.map(({ key }) => key)];
    }
    const graph = { packages: new Map(), workspaces: new Map(), settings };
    for (const [key, entry] of Object.entries(entries)) {
        const ranges = [entry.dependencies, entry.optionalDependencies].flatMap((field) => Object.entries(field ?? {}));
        const [, source] = splitId(entry.resolution ?? '');
        const folder = source.startsWith('workspace:') ? source.slice('workspace:'.length) : undefined;
        graph.packages.set(key, {
            content: folder ?? JSON.stringify(entry),
            dependencies: ranges.flatMap(([name, range]) => find(name, range).map((one) => [name, one])),
        });
        if (folder)
            graph.workspaces.set(folder, key);
    }
    return graph;
}
/** @param manifests by folder. Yarn 1 leaves the workspace's own packages out of its lockfile. */
async function readYarnGraph(text, manifests) {
    const { entries, metadata } = await parseYarnLockfile(text);
    if (metadata)
        return graphOf(entries, metadata);
    for (const [folder, { name = 'unnamed', dependencies, devDependencies, optionalDependencies }] of manifests) {
        const resolution = `${name}@workspace:${folder}`;
        entries[resolution] = { resolution, dependencies: { ...devDependencies, ...dependencies }, optionalDependencies };
    }
    return graphOf(entries, 'Yarn 1');
}

;// CONCATENATED MODULE: ./actions/npm-install/src/managers/yarn-classic.ts





const yarnClassic = {
    name: 'yarn',
    package: 'yarn',
    majors: [1],
    compatible: () => '1',
    settingsFiles: ['.npmrc', 'npmrc', '.yarnrc', 'yarnrc', 'config'],
    variablePrefixes: ['npm_config_', 'yarn_'],
    frozenArgs: ['install', '--frozen-lockfile'],
    frozenArgsInKeys: 'install --frozen-lockfile --prefer-offline',
    staleLockfile: /lockfile needs to be updated/,
    optionalFailure: /Error running install script for optional dependency/,
    recordedFields: ['version'],
    events: { root: [...INSTALL_EVENTS, 'prepublish', 'prepare'], member: INSTALL_EVENTS },
    // --frozen-lockfile checks only the root's dependencies, and resolves those of the members afresh.
    async findUnlocked(members, lockfile) {
        // Yarn reads more than we do, such as a lockfile with a merge conflict.
        const locked = members.length > 0 && (await listYarnDescriptors(lockfile).catch(() => undefined));
        if (!locked)
            return undefined;
        const names = new Set(members.map(({ manifest }) => manifest.name));
        return members
            .flatMap(({ manifest }) => Object.entries({ ...manifest.devDependencies, ...manifest.dependencies, ...manifest.optionalDependencies }))
            .filter(([name, range]) => !names.has(name) && !/^(file:|link:|\.|\/)/.test(range))
            .map(([name, range]) => `${name}@${range}`)
            .find((pattern) => !locked.includes(pattern));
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

;// CONCATENATED MODULE: ./actions/npm-install/src/declared.ts
// Where a project says which package manager it uses, and which version of it.







// npm also takes the bare key, quotes, capitals and 1 for true.
const ENGINE_STRICT = /^\s*engine-strict[ \t]*(=\s*["']?(true|1)\b|$)/im;
const YARN_PATH = /^\ufeff?"?(?:yarnPath"?:|yarn-path"?)[ \t]+["']?([^"'#\r\n]*[^"'#\s])/m;
/**
 * What `packageManager` or `devEngines` says.
 * @param locked the managers whose lockfiles the folder has
 */
function declaredManager(directory, locked) {
    const { packageManager, devEngines } = src_readOptionalManifest(directory);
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
        ['package.json', (file) => versionInField(name, src_readOptionalManifest(external_node_path_default().dirname(file)))],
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
    return rangeIn(at(src_readOptionalManifest(directory), 'engines', name));
}
/** The range of a manager that the project has among its own dependencies. */
function dependencyRange(name, { devDependencies, dependencies }) {
    return rangeIn(devDependencies?.[name] ?? dependencies?.[name]);
}
/** The Yarn release that is committed to the project. Any other Yarn hands over to it. */
function findCommittedYarn(directory) {
    for (const folder of [directory, ...foldersAbove(directory)]) {
        const settings = describeSettings(['.yarnrc.yml', '.yarnrc'].map((name) => external_node_path_default().join(folder, name)));
        const release = YARN_PATH.exec(settings.join('\n'))?.[1];
        if (release)
            return external_node_path_default().resolve(folder, release);
    }
    return undefined;
}
function rangeIn(value) {
    const text = firstText(value)?.trim();
    return text && semver_index_js_namespaceObject.semver.validRange(text) ? text : undefined;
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
    const { manager, directory } = project;
    const committed = manager.name === 'yarn' && findCommittedYarn(directory);
    const isCommitted = committed && (0,external_node_fs_namespaceObject.existsSync)(committed);
    (0,index_js_namespaceObject.addPath)(isCommitted ? launchCommittedYarn(committed) : await installManager(project, settings, credentials));
    const version = await versionOnPath(project);
    const given = settings['package-manager-version'];
    if (given && !semver_index_js_namespaceObject.semver.satisfies(version, given, { includePrerelease: true })) {
        throw new index_js_namespaceObject.UserError(`Input "package-manager-version" is "${given}", but in ${directory} that ${manager.name} hands over to ` +
            `${version}, which the project declares or commits. Change the project, or leave the input out.`);
    }
    return version;
}
/** Gives the folder of a `yarn` that starts this release. */
function launchCommittedYarn(release) {
    const folder = external_node_path_default().join(index_js_namespaceObject.job.temp, 'pitcrew-tools', `yarn-${digest(release, 8)}`);
    writeLaunchers(folder, 'yarn', ['node', release]);
    return folder;
}
/** Gives the folder of its program. */
async function installManager(project, settings, credentials) {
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
    return external_node_path_default().join(await provideTool(tool, settings), 'node_modules', '.bin');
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
    writeLaunchers(launchers, manager.name, [process.execPath, external_node_path_default().join(import.meta.dirname, 'launcher.js'), file]);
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
    const settings = sources.settings.map((text) => text.replace(/^\s*[#;].*$/gm, ''));
    const installArgs = plainInstallArgs(command, manager) ?? [];
    const configuration = [...settings, ...sources.variables, command.join(' ')].join('\n');
    return {
        root: project,
        members,
        version,
        lockText,
        installArgs,
        configuration,
        ignoresScripts: installArgs.some((word) => /^(--ignore-scripts|(--mode=)?skip-build)$/.test(word)),
        // On Windows a manager starts only a real program as its shell.
        hasScriptShell: manager.scriptShell !== undefined && process.platform !== 'win32',
        emulatesShell: manager.name === 'pnpm' && /shell[-_]?emulator(?!\W+false)/i.test(configuration),
        ask: (...args) => (0,index_js_namespaceObject.capture)(manager.name, args, { cwd: directory }),
    };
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
        ...listChosenFiles(),
        ...within(folders, IN_EVERY_FOLDER),
    ]);
}
/** The settings files that variables name. */
function listChosenFiles() {
    return ['npm_config_globalconfig', 'npm_config_userconfig'].flatMap((name) => variable(name) ?? []);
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
 * Every file that a word of the texts names, from one of the folders: a patch, a plugin, a list of allowed builds.
 */
function findNamedFiles(texts, folders) {
    const words = new Set(texts.flatMap((text) => expandVariables(text).match(/[^\s"'=,:#()[\]{}]*[./][^\s"'=,:#()[\]{}]*/g) ?? []));
    const candidates = [...words].flatMap((word) => [
        ...folders.map((folder) => external_node_path_default().resolve(folder, word.replace(/^~\//, ''))),
        ...(word.startsWith('~/') ? [external_node_path_default().join((0,external_node_os_namespaceObject.homedir)(), word.slice(2))] : []),
    ]);
    const files = candidates.filter((file) => !CERTIFICATE.test(file));
    // A word need not be a valid path.
    return files.flatMap((file) => (0,index_js_namespaceObject.orUndefined)(() => existingFiles([file])) ?? []);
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
/** In pnpm-workspace.yaml. Like a manifest's dependencies, their effect is all in the lockfile. */
const VERSION_SECTIONS = /^(?:catalogs?|overrides):.*(?:\r?\n(?:[ \t#].*)?$)*/gm;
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
        if (file.endsWith('.patch') || YARN_CODE.test(file))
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
    const files = [...existingFiles(inputFiles), ...named, ...patches, ...tarballs].filter((file) => !describedElsewhere.has(file));
    return { manifests, settingsFiles, settings, variables, files: [...new Set(files)], otherProjectFiles, localFolder };
}
/** The settings without their credentials, and with their variables filled in. */
function describeSettingsInKey({ settings }) {
    const lines = publicLines(settings.map((text) => text.replace(VERSION_SECTIONS, '')));
    return publicLines(lines.map(expandVariables));
}
/** A hash of the files that the install reads, as they are now. */
function describeInputs(project, sources) {
    const files = describeFiles([...project.lockfiles, ...sources.manifests, ...sources.files]);
    return digest([files, publicLines(sources.settings)]);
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

;// CONCATENATED MODULE: ./actions/npm-install/src/context.ts








/** Also provides the project's manager. */
async function prepareContext(project, given) {
    const command = installCommand(project, given);
    // The two programs run while the files are read.
    const asked = Promise.all([findManager(project), describeNode(project)]);
    const sources = findSources(project, command);
    const inputs = listEvents(project, events_EARLY_EVENTS).length > 0 ? describeInputs(project, sources) : undefined;
    const { credentials, settings } = readLogins(project, given, command, sources);
    const [present, runtime] = await asked;
    const version = present ?? (await provideManager(project, settings, credentials));
    const session = openSession(project, version, command, sources);
    return { project, settings, command, sources, inputs, credentials, runtime, session };
}
/** An early script may have logged in to a registry. */
function context_reviewLogins(context) {
    const { project, command, inputs } = context;
    const { credentials, settings } = inputs
        ? readLogins(project, context.settings, command, findSources(project, command))
        : context;
    return { credentials: [...context.credentials, ...credentials], maySave: settings.save };
}
function readLogins(project, given, command, sources) {
    const configuration = [...sources.settings, ...sources.variables];
    const specifiers = [project, ...project.members].flatMap(({ manifest }) => dependenciesOf(manifest)).flat();
    const dependencies = [project.lockText, ...specifiers];
    const credentials = findCredentials(configuration, [...dependencies, ...command]);
    for (const secret of credentials)
        index_js_namespaceObject.log.mask(secret);
    const login = findLogin([...configuration, command.join(' ')], dependencies);
    return { credentials, settings: keepPrivatePackagesOut(given, login) };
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

;// CONCATENATED MODULE: ./actions/npm-install/src/manifests.ts
// What the package.json files add to the key. Only what can shape the dependencies counts.






/** Their effect is all in the lockfile, so an update can follow a change. */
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
    const parts = { dependencies: [], others: [] };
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
/** The files and folders from which a manager links a package's programs. */
function listPrograms({ directory, manifest }) {
    const folders = [at(manifest, 'directories', 'bin'), at(manifest, 'publishConfig', 'directory')];
    const names = [...listBinFiles(manifest), ...folders].filter((name) => typeof name === 'string');
    return names.map((name) => external_node_path_default().resolve(directory, name));
}
/** A manager links a program only if it is there, makes it executable, and may copy its `#!` line. */
function describePrograms({ directory, manifest }) {
    return listBinFiles(manifest).map((program) => (0,index_js_namespaceObject.orUndefined)(() => {
        const file = external_node_path_default().resolve(directory, program);
        return [(0,external_node_fs_namespaceObject.lstatSync)(file).mode, /^#!.*\r?/.exec((0,external_node_fs_namespaceObject.readFileSync)(file, 'latin1'))?.[0]];
    }));
}
function listBinFiles(manifest) {
    const bin = at(manifest, 'bin') ?? {};
    return Object.values(typeof bin === 'object' ? bin : { bin });
}

;// CONCATENATED MODULE: ./actions/npm-install/src/scripts/own.ts
// The lifecycle scripts of the root and the members.



/** Those that the manager may run in an install. */
function listOwnScripts(project) {
    const { root, member } = project.manager.events;
    return [project, ...project.members].flatMap((owner) => listEvents(owner, owner === project ? root : member).map((event) => ({ owner, event })));
}
/** What a recording of the scripts depends on, for the key. */
function describeOwnScripts({ project, session }) {
    const exportsManifest = project.manager.scriptShell?.exportsManifest?.(session.version);
    return listOwnScripts(project).map(({ owner: { directory, manifest }, event }) => [
        external_node_path_default().relative(project.directory, directory),
        event,
        manifest.scripts?.[event],
        exportsManifest && describeFiles([external_node_path_default().join(directory, 'package.json')]),
    ]);
}
/** Whether every shell reads it alike: plain words, with either `&&` or `||` between the commands. */
function isPlainCommand(command = '') {
    const commands = command.split(command.includes('&&') ? '&&' : '||');
    return commands.every((words) => /^[\w@:./=,+ -]*$/.test(words));
}

;// CONCATENATED MODULE: ./actions/npm-install/src/key.ts






/** Everything that shapes node_modules. */
function describeKey(context) {
    const { project, settings, command, sources, runtime, session } = context;
    const { directory, manager } = project;
    const manifests = describeManifests(project);
    const versionSections = sources.settings.flatMap((text) => text.match(VERSION_SECTIONS) ?? []);
    // An install that is not frozen may copy any field to the lockfile.
    const mayWriteLockfile = manager.name === 'npm' && !isFrozen(session.installArgs);
    return {
        format: 2,
        updatableParts: ['the lockfile', 'package.json'],
        parts: {
            'the operating system': describeSystem(),
            'the Node version': runtime,
            "the manager's version": session.version,
            'the install command': publicLines(command).join(' '),
            'the lockfile': manager.describeLockfile?.(session) ?? describeFiles(project.lockfiles),
            'package.json': [
                manifests.dependencies,
                publicLines(versionSections),
                mayWriteLockfile && describeFiles(sources.manifests),
            ],
            "the manager's settings": describeSettingsInKey(sources),
            'patches or local packages': describeFiles(sources.files),
            'environment variables': publicLines(sources.variables),
            "the project's location": [directory, (0,external_node_os_namespaceObject.homedir)()],
            'the workspaces or the settings in package.json': manifests.others,
            'the install scripts': [describeOwnScripts(context), settings['cache-scripts-of']],
            "the workspace's versions": manager.describeVersions?.(session),
        },
    };
}

;// CONCATENATED MODULE: ./actions/npm-install/src/run-install.ts



// Yarn Berry writes these for the runner, and here they would show as text.
const GROUP_MARK = /^::(end)?group::/;
// npm only warns of this, and goes on with files that are cut short.
const DISK_FULL = /TAR_ENTRY_ERROR ENOSPC/;
/** pnpm's store keeps what the dependencies' scripts did, or did not do while held. It must not bring that back. */
function switchOffSideEffects(context) {
    const { project, settings, session, sources } = context;
    if (project.manager.name !== 'pnpm' || !usesCache(settings))
        return { flags: [] };
    const flags = session.installArgs.length > 0 ? ['--config.side-effects-cache=false'] : [];
    // Only a variable reaches an install that another program starts.
    const mayNest = flags.length === 0 || sources.otherProjectFiles.some((file) => file.endsWith('pnpm-lock.yaml'));
    const variable = `${parseInt(session.version) > 10 ? 'pnpm' : 'npm'}_config_side_effects_cache`;
    return { flags, env: mayNest ? { [variable]: 'false' } : undefined };
}
/** Runs the install command, and names the cause where the manager's own verdict does not. */
async function runInstall(context, changes = {}) {
    const { directory, manager, members, lockfiles, lockText, declared } = context.project;
    const { version } = context.session;
    const { command = context.command } = changes;
    const stale = (detail = '', hint = '') => new index_js_namespaceObject.UserError(`${external_node_path_default().basename(lockfiles[0] ?? '')} in ${directory} does not match package.json${detail}. ` +
        `Run "${manager.name} install" and commit the lockfile.${hint}`);
    const isFrozen = lockfiles.length > 0 && command.includes('--frozen-lockfile');
    const unlocked = isFrozen && (await manager.findUnlocked?.(members, lockText));
    if (unlocked)
        throw stale(`: it lacks ${unlocked}`);
    index_js_namespaceObject.log.info(`Running ${command.join(' ')}`);
    let isFull = false;
    let optionalFailed = false;
    const onOutput = (text) => {
        isFull ||= DISK_FULL.test(text);
        optionalFailed ||= manager.optionalFailure?.test(text) ?? false;
    };
    const off = switchOffSideEffects(context);
    const env = { ...off.env, ...changes.shellEnv };
    const [program = '', ...args] = [...command, ...off.flags];
    try {
        await (0,index_js_namespaceObject.run)(program, args, { cwd: directory, env, omit: GROUP_MARK, onOutput });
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

;// CONCATENATED MODULE: ./actions/npm-install/src/tree/packages.ts
// The packages in node_modules, and how they find each other.






/** Where pnpm, Bun and Yarn's pnpm linker keep one folder for each package. */
const ISOLATED_STORES = ['.pnpm', '.bun', '.store'];
/** What a folder's node_modules holds. */
function packages_listModules(directory) {
    const folder = external_node_path_default().join(directory, 'node_modules');
    const names = (0,index_js_namespaceObject.orUndefined)(() => (0,external_node_fs_namespaceObject.readdirSync)(folder)) ?? [];
    // As root, pnpm makes this folder for every script.
    return names.filter((name) => name !== '.tmp').map((name) => external_node_path_default().join(folder, name));
}
function readPackage(directory) {
    const file = external_node_path_default().join(directory, 'package.json');
    const manifest = (0,index_js_namespaceObject.orUndefined)(() => JSON.parse((0,external_node_fs_namespaceObject.readFileSync)(file, 'utf8').trimStart()));
    return manifest ? { directory, manifest } : undefined;
}
function readInstalled(modulesFolders) {
    const installed = { packages: [], programLinks: [], emptyFolders: [] };
    function addPackage(directory) {
        const found = readPackage(directory);
        if (found)
            installed.packages.push(found);
        addModules(external_node_path_default().join(directory, 'node_modules'));
    }
    function addStore(store) {
        for (const name of (0,external_node_fs_namespaceObject.readdirSync)(store)) {
            addModules(external_node_path_default().join(store, name, 'node_modules'));
            if (external_node_path_default().basename(store) === '.store')
                addPackage(external_node_path_default().join(store, name, 'package'));
        }
    }
    function addModules(folder) {
        if (!(0,external_node_fs_namespaceObject.existsSync)(folder))
            return;
        const entries = (0,external_node_fs_namespaceObject.readdirSync)(folder, { withFileTypes: true });
        if (entries.length === 0)
            installed.emptyFolders.push(folder);
        for (const entry of entries) {
            const place = external_node_path_default().join(folder, entry.name);
            if (entry.isSymbolicLink() && external_node_path_default().basename(folder) === '.bin')
                installed.programLinks.push(place);
            if (!entry.isDirectory())
                continue;
            if (ISOLATED_STORES.includes(entry.name))
                addStore(place);
            else if (entry.name.startsWith('@') || entry.name === '.bin')
                addModules(place);
            else if (!entry.name.startsWith('.'))
                addPackage(place);
        }
    }
    modulesFolders.forEach(addModules);
    return installed;
}
/** The real folder of what `require(name)` finds from a folder. */
function resolvePackage(name, from) {
    const place = external_node_path_default().join(from, 'node_modules', name);
    if ((0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().join(place, 'package.json')))
        return external_node_fs_namespaceObject.realpathSync.native(place);
    return from === external_node_path_default().dirname(from) ? undefined : resolvePackage(name, external_node_path_default().dirname(from));
}
function hasInstallScripts(one) {
    return listEvents(one, INSTALL_EVENTS).length > 0;
}
/** The packages and all that they depend on, peers included. */
function packages_findClosure(start) {
    // Items added in the loop are visited too.
    const closure = new Map(start.map((one) => [one.directory, one]));
    for (const { directory, manifest } of closure.values()) {
        const isOwn = !directory.split((external_node_path_default()).sep).includes('node_modules');
        for (const [name] of dependenciesOf(isOwn ? manifest : { ...manifest, devDependencies: {} })) {
            const folder = resolvePackage(name, directory);
            const found = folder && !closure.has(folder) && readPackage(folder);
            if (found)
                closure.set(found.directory, found);
        }
    }
    return [...closure.values()];
}
/** A link that leads out of `workspace`, such as to a shared store. Without `workspace`, any link. */
function findLink(roots, workspace) {
    let link;
    for (const root of roots) {
        walk(root, (file, kind) => {
            // node-gyp links to the Python that it built with, which nothing needs afterwards.
            if (!kind.isSymbolicLink() || file.includes('node_gyp_bins'))
                return;
            if (!workspace || !walk_isInside(external_node_path_default().resolve(external_node_path_default().dirname(file), (0,external_node_fs_namespaceObject.readlinkSync)(file)), workspace))
                link ??= file;
        });
    }
    return link;
}

;// CONCATENATED MODULE: ./actions/npm-install/src/scripts/downloads.ts
// Caches for what recorded scripts download. The scripts still run, and decide what they need.





/** The folder in which a package keeps the browser or the program that it downloads, if that is known. */
function findDownloadFolder(name, platform = process.platform, env = process.env) {
    const dotCache = external_node_path_default().join((0,external_node_os_namespaceObject.homedir)(), '.cache');
    const caches = platform === 'darwin' ? external_node_path_default().join((0,external_node_os_namespaceObject.homedir)(), 'Library', 'Caches') : env.XDG_CACHE_HOME || dotCache;
    if (name === 'cypress')
        return env.CYPRESS_CACHE_FOLDER || external_node_path_default().join(caches, 'Cypress');
    if (name === 'puppeteer')
        return env.PUPPETEER_CACHE_DIR || external_node_path_default().join(dotCache, 'puppeteer');
    const isPlaywright = /^(@playwright\/browser|playwright)-/.test(name);
    return isPlaywright ? env.PLAYWRIGHT_BROWSERS_PATH || external_node_path_default().join(caches, 'ms-playwright') : undefined;
}
function describeBrowsers(scripts, outer) {
    const downloaders = scripts.flatMap(({ name, env }) => {
        const folder = findDownloadFolder(name)?.replace(/^~(?=\/)/, (0,external_node_os_namespaceObject.homedir)());
        return folder ? { id: `${name}@${env.npm_package_version}`, folder: external_node_path_default().resolve(outer.directory, folder) } : [];
    });
    if (downloaders.length === 0)
        return undefined;
    const folders = [...new Set(downloaders.map(({ folder }) => folder))].sort();
    const ids = downloaders.map(({ id }) => id).sort();
    // Another version's browser is of no use.
    return { ...outer, scope: [...outer.scope, ...ids], downloads: ids, findStore: () => Promise.resolve(folders) };
}
/** An own script such as `npm ci --prefix client` installs another project below this one. */
function describeNested({ project, sources }, outer) {
    const { otherProjectFiles } = sources;
    // pnpm's side effects are switched off only in a project of its own.
    const candidates = project.manager.name === 'pnpm' ? ['npm', 'pnpm', 'yarn', 'bun'] : ['npm', 'yarn', 'bun'];
    const names = candidates.filter((name) => otherProjectFiles.some((file) => LOCKFILES[name].includes(external_node_path_default().basename(file))));
    if (names.length === 0)
        return undefined;
    const managers = names.map((name) => name === project.manager.name ? project.manager : managerFor(name, project.directory));
    async function findStore(manager) {
        const ask = (...args) => (0,index_js_namespaceObject.capture)(manager.name, args, { cwd: project.directory });
        try {
            return await manager.findStore({ ask, root: project }, []);
        }
        catch {
            // The manager may be missing, or refuse to answer in another manager's project.
            index_js_namespaceObject.cancellation.throwIfAborted();
            return [];
        }
    }
    return {
        ...outer,
        scope: [...outer.scope, "the project's scripts"],
        downloads: describeFiles(otherProjectFiles),
        findStore: async () => (await Promise.all(managers.map(findStore))).flat(),
    };
}

;// CONCATENATED MODULE: ./actions/npm-install/src/scripts/recording.ts
// The scripts that an install has held back, in a form that another job can run.


/** The shell sets these. */
const SHELL_VARIABLES = ['PWD', 'OLDPWD', 'SHLVL', '_'];
/** What npm, pnpm and Corepack set. It follows from the key, which is not so for what a wrapper around them sets. */
const MANAGER_VARIABLES = ['INIT_CWD', 'NODE', 'NODE_ENV', 'NODE_OPTIONS', 'NODE_PATH', 'COLOR', 'EDITOR', 'TMPDIR'];
const MANAGER_PREFIX = /^(p?npm|corepack)_/i;
const CIPHER = 'aes-256-gcm';
/** @param jobEnv the variables of the job, as a `run:` step has them */
function recordScripts(calls, jobEnv) {
    let firstEnd = -Infinity;
    return calls.map(({ stage, directory, args, env, start, end }) => {
        // A manager that had not waited for any script of the batch does not need their results for this one.
        const isConcurrent = start < firstEnd;
        firstEnd = isConcurrent ? Math.min(firstEnd, end) : end;
        const { PATH: jobPath } = jobEnv;
        const pathPrefix = jobPath && env.PATH?.endsWith(jobPath) ? env.PATH.slice(0, -jobPath.length) : undefined;
        const ignored = pathPrefix === undefined ? SHELL_VARIABLES : [...SHELL_VARIABLES, 'PATH'];
        const names = Object.keys({ ...jobEnv, ...env }).filter((name) => !ignored.includes(name));
        // Our shell passes an empty one on as unset.
        const isBlankedOptions = (name) => name === 'NODE_OPTIONS' && !env[name] && !jobEnv[name];
        const changed = names.filter((name) => env[name] !== jobEnv[name] && !isBlankedOptions(name));
        return {
            stage,
            name: env.npm_package_name || directory,
            event: env.npm_lifecycle_event ?? 'install',
            directory,
            args,
            env: Object.fromEntries(changed.map((name) => [name, env[name] ?? null])),
            pathPrefix,
            isConcurrent,
        };
    });
}
/** A variable of these scripts that another job may have to set differently. */
function findForeignVariable(scripts) {
    const variables = scripts.flatMap(({ env }) => Object.entries(env));
    const names = variables.filter(([, value]) => value !== null).map(([name]) => name);
    return names.find((name) => !MANAGER_VARIABLES.includes(name) && !MANAGER_PREFIX.test(name));
}
/**
 * The managers hand their settings to scripts as variables, and any setting may be a secret. So the cache gets the
 * scripts encrypted, with a key that only a job with the same settings has.
 */
function sealScripts(scripts, settings) {
    const nonce = (0,external_node_crypto_namespaceObject.randomBytes)(12);
    const cipher = (0,external_node_crypto_namespaceObject.createCipheriv)(CIPHER, deriveKey(settings), nonce);
    const content = Buffer.concat([cipher.update((0,external_node_zlib_namespaceObject.gzipSync)(JSON.stringify(scripts))), cipher.final()]);
    return Buffer.concat([nonce, cipher.getAuthTag(), content]).toString('base64');
}
/** Throws if they were sealed with other settings. */
function unsealScripts(sealed, settings) {
    const bytes = Buffer.from(sealed, 'base64');
    const decipher = (0,external_node_crypto_namespaceObject.createDecipheriv)(CIPHER, deriveKey(settings), bytes.subarray(0, 12));
    decipher.setAuthTag(bytes.subarray(12, 28));
    const content = Buffer.concat([decipher.update(bytes.subarray(28)), decipher.final()]);
    return JSON.parse((0,external_node_zlib_namespaceObject.gunzipSync)(content).toString());
}
function deriveKey(settings) {
    return (0,external_node_crypto_namespaceObject.hash)('sha256', JSON.stringify(['pitcrew scripts', settings]), 'buffer');
}

;// CONCATENATED MODULE: ./actions/npm-install/src/scripts/replay.ts
// Runs recorded scripts as the manager would have.




class ScriptError extends index_js_namespaceObject.UserError {
}
/** @param afterEach called when a script has passed */
async function runScripts(scripts, afterEach) {
    const batches = [];
    for (const script of scripts) {
        const batch = script.isConcurrent ? batches.at(-1) : undefined;
        if (batch)
            batch.push(script);
        else
            batches.push([script]);
    }
    for (const batch of batches) {
        const results = await Promise.allSettled(batch.map((script) => runScript(script).then(() => afterEach?.(script))));
        const failure = results.find((result) => result.status === 'rejected');
        if (failure)
            throw failure.reason;
    }
}
/** Gives an obstacle if the manager would have acted on what one of them did. */
async function runDependencyScripts(scripts) {
    const describe = ({ directory }) => JSON.stringify(describePrograms({ directory, manifest: src_readOptionalManifest(directory) }));
    const programs = scripts.map(describe);
    try {
        await runScripts(scripts);
    }
    catch (error) {
        if (!(error instanceof ScriptError))
            throw error;
        // The package may be optional.
        index_js_namespaceObject.log.info(error.message);
        return { obstacle: "a dependency's script failed outside the install" };
    }
    const changed = scripts.find((script, index) => describe(script) !== programs[index]);
    return changed && { obstacle: `the script of ${changed.name} changes a program that the manager links` };
}
async function runOwnScripts(scripts, project) {
    const owners = new Map([project, ...project.members].map((owner) => [(0,external_node_fs_namespaceObject.realpathSync)(owner.directory), owner]));
    const programs = project.members.flatMap((member) => listPrograms(member)
        .filter((file) => (0,external_node_fs_namespaceObject.existsSync)(file))
        .map((file) => ({ member, file, mode: (0,external_node_fs_namespaceObject.statSync)(file).mode })));
    // The key does not hold the version.
    const current = scripts.map((script) => {
        const version = owners.get(script.directory)?.manifest.version;
        const isExported = version && script.env.npm_package_version;
        return isExported ? { ...script, env: { ...script.env, npm_package_version: version } } : script;
    });
    await runScripts(current, ({ directory, event }) => {
        const owner = owners.get(directory);
        // A script may write a program anew, and linking would have made it executable again.
        for (const { member, file, mode } of programs) {
            const isLinkedLater = owner && project.manager.scriptShell?.linksAfter({ owner, event }, member, project);
            if (isLinkedLater && (0,external_node_fs_namespaceObject.existsSync)(file))
                (0,external_node_fs_namespaceObject.chmodSync)(file, mode);
        }
    });
}
async function runScript({ name, event, directory, args, env, pathPrefix }) {
    const variables = Object.fromEntries(Object.entries(env).map(([key, value]) => [key, value ?? undefined]));
    if (pathPrefix !== undefined)
        variables.PATH = pathPrefix + process.env.PATH;
    // As root, pnpm gives scripts one in node_modules.
    if (variables.TMPDIR)
        (0,external_node_fs_namespaceObject.mkdirSync)(variables.TMPDIR, { recursive: true });
    index_js_namespaceObject.log.info(`Running the ${event} script of ${name}: ${args.at(-1)}`);
    try {
        await (0,index_js_namespaceObject.run)('sh', args, { cwd: directory, env: variables });
    }
    catch (error) {
        if (!(error instanceof index_js_namespaceObject.ProcessError))
            throw error;
        throw new ScriptError(`The ${event} script of ${name} ${error.message.replace(/^sh /, '')}`);
    }
}

;// CONCATENATED MODULE: ./actions/npm-install/src/known/scripts.ts

/** Their scripts choose, download or compile a binary for this platform, or print a message. All stays in the package. */
const PACKAGES = [
    ...['esbuild', 'sharp', 'workerd', 'fsevents', 'unrs-resolver', 'ssh2', 'cpu-features'],
    ...['@swc/core', '@parcel/watcher', '@biomejs/biome', '@tailwindcss/oxide'],
    ...['core-js', 'core-js-pure', 'es5-ext', 'protobufjs'],
];
/** The usual ways to build an addon, or to take a prebuilt one. */
const COMMANDS = [
    ...['node-gyp rebuild', 'node-gyp rebuild --release', 'node-gyp-build', 'node-gyp-build-optional-packages'],
    ...['prebuild-install', 'prebuild-install -r napi', 'node-pre-gyp install --fallback-to-build'],
];
/** @param named the packages that the workflow vouches for */
function scripts_hasCacheableScripts({ name = '', scripts }, named) {
    if (PACKAGES.includes(name) || named.includes(name))
        return true;
    const commands = INSTALL_EVENTS.flatMap((event) => (scripts?.[event] ? String(scripts[event]).split('||') : []));
    return commands.every((command) => COMMANDS.includes(command.trim()));
}

;// CONCATENATED MODULE: ./actions/npm-install/src/scripts/hook.ts
// What the script shell does with one lifecycle script. It runs in a process of its own, in the script's folder.






/** The exit code with which the hook has the script run. With 0 the manager is told that it has passed. */
const RUN_IT = 10;
function chooseStage({ owners, named }, directory, event) {
    if (directory === owners[0] && EARLY_EVENTS.includes(event) && listModules(directory).length === 0)
        return 'early';
    if (owners.includes(directory))
        return 'own';
    const manifest = readOptionalManifest(directory);
    const isInstalled = owners.some((owner) => isInside(directory, path.join(owner, 'node_modules')));
    if (isInstalled) {
        // A script may need what the scripts of its own dependencies make.
        const closure = findClosure([{ directory, manifest }]);
        return closure.every((one) => hasCacheableScripts(one.manifest, named)) ? 'cached' : 'dependency';
    }
    // A Git dependency is built with dependencies of its own, which stay behind.
    const isBuildTool = directory.split(path.sep).includes('node_modules');
    return isBuildTool || named.includes(manifest.name ?? '') ? 'cached' : 'outside';
}

;// CONCATENATED MODULE: ./actions/npm-install/src/scripts/shell.ts
// npm and pnpm start every lifecycle script through their `script-shell`. Ours notes each one, and runs it or holds
// it back. So the manager decides which scripts there are, in which order and with which variables.




const shell_VARIABLES = ['npm_config_script_shell', 'pnpm_config_script_shell'];
/** @param corrections shell lines that give the scripts the variables of a plain install */
function openScriptShell(plan, corrections) {
    const folder = index_js_namespaceObject.job.makeTempDirectory('scripts');
    const calls = external_node_path_default().join(folder, 'calls');
    const program = external_node_path_default().join(folder, 'script-shell');
    const hook = [process.execPath, external_node_path_default().join(import.meta.dirname, 'script-shell.js'), folder].map(index_js_namespaceObject.quoteWord);
    const lines = [
        '#!/bin/sh',
        // A manager that a script starts gets the usual shell.
        `unset ${shell_VARIABLES.join(' ')}`,
        ...corrections,
        // The project's options are for its own Node.
        `NODE_OPTIONS= ${hook.join(' ')} "$NODE_OPTIONS" "$@" && exit 0`,
        `[ $? = ${RUN_IT} ] && exec sh "$@"`,
    ];
    (0,external_node_fs_namespaceObject.mkdirSync)(calls);
    (0,external_node_fs_namespaceObject.writeFileSync)(external_node_path_default().join(folder, 'plan.json'), JSON.stringify(plan));
    (0,external_node_fs_namespaceObject.writeFileSync)(program, `${lines.join('\n')}\n`, { mode: 0o755 });
    return {
        env: Object.fromEntries(shell_VARIABLES.map((name) => [name, program])),
        readCalls: () => (0,external_node_fs_namespaceObject.readdirSync)(calls)
            .map((name) => (0,index_js_namespaceObject.readJsonFile)(external_node_path_default().join(calls, name)))
            .sort((a, b) => a.start - b.start),
        [Symbol.dispose]: () => (0,index_js_namespaceObject.removeTree)(folder),
    };
}

;// CONCATENATED MODULE: ./actions/npm-install/src/scripts/index.ts
var scripts_addDisposableResource = (undefined && undefined.__addDisposableResource) || function (env, value, async) {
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
var scripts_disposeResources = (undefined && undefined.__disposeResources) || (function (SuppressedError) {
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












/** Every version of npm and pnpm runs these, unless scripts are switched off. */
const SURE_EVENTS = ['install', 'postinstall'];
/**
 * The lifecycle scripts whose results stay out of the cache. An install holds them back, and an entry records them.
 * They then run in the same way after an install, a restore or an update.
 */
class HeldScripts {
    #context;
    #subject;
    /** Those of the node_modules that is on disk. */
    #scripts = [];
    hasRunEarly = false;
    /** Why the last install cannot be repeated from its scripts. */
    #problem;
    constructor(context, subject) {
        this.#context = context;
        this.#subject = subject;
    }
    /** The plain install. It leaves out only the early scripts that have run already. */
    async installPlain() {
        this.#scripts = [];
        await (this.hasRunEarly ? this.#install([]) : runInstall(this.#context));
    }
    /** An install whose node_modules has no result of a script that must not be cached. */
    async installHolding() {
        const { project, session } = this.#context;
        const shell = project.manager.scriptShell;
        if (!session.hasScriptShell || !shell)
            return runInstall(this.#context);
        const holdsDependencies = !shell.copiesBuilds?.(session);
        const { scripts, ...result } = await this.#install(holdsDependencies ? ['dependency', 'own'] : ['own']);
        const hasRun = ({ stage }) => stage === 'outside' || (stage === 'dependency' && !holdsDependencies);
        this.#scripts = scripts.filter((script) => script.stage !== 'cached' && !hasRun(script));
        this.#problem = this.#findProblem(scripts.find(hasRun));
        return result;
    }
    /** The scripts, for a cache entry. */
    seal() {
        if (this.#problem)
            return { obstacle: this.#problem };
        if (this.#scripts.length === 0)
            return {};
        const { credentials } = this.#context;
        const text = JSON.stringify(this.#scripts);
        const hasCredential = credentials.some((secret) => text.includes(secret)) || findCredentials([], [text]).length > 0;
        if (hasCredential)
            return { obstacle: 'the manager hands a credential to the install scripts' };
        return { sealed: sealScripts(this.#scripts, this.#describeSettings()) };
    }
    /** Takes an entry's scripts, and runs the early ones. Gives the reason if the entry does not fit after all. */
    async adopt(sealed) {
        const { project } = this.#context;
        const scripts = sealed ? (0,index_js_namespaceObject.orUndefined)(() => unsealScripts(sealed, this.#describeSettings())) : [];
        if (!scripts)
            return 'their record of install scripts cannot be read';
        const programs = scripts.flatMap(({ env }) => [env.npm_execpath, env.npm_node_execpath]);
        const moved = programs.find((file) => file && !(0,external_node_fs_namespaceObject.existsSync)(file));
        if (moved)
            return `their install scripts were recorded with ${moved}, which is not here`;
        this.#scripts = scripts;
        const early = this.#at('early');
        if (early.length === 0 || this.hasRunEarly)
            return undefined;
        this.hasRunEarly = true;
        await runScripts(early);
        const hasChanged = packages_listModules(project.directory).length > 0 || this.#haveInputsChanged();
        return hasChanged ? `the ${early.at(-1)?.event} script has changed what the install reads` : undefined;
    }
    async runDependencies() {
        const scripts = this.#at('dependency');
        const intricate = this.#context.session.emulatesShell && scripts.find(({ args }) => !isPlainCommand(args.at(-1)));
        if (intricate)
            return { obstacle: `the script of ${intricate.name} may need pnpm's shell emulator` };
        return this.#withDownloads(describeBrowsers(scripts, this.#subject), () => runDependencyScripts(scripts));
    }
    async runOwn() {
        const scripts = this.#at('own');
        if (scripts.length === 0)
            return;
        const nested = describeNested(this.#context, this.#subject);
        await this.#withDownloads(nested, () => runOwnScripts(scripts, this.#context.project));
    }
    async #install(held) {
        const env_1 = { stack: [], error: void 0, hasError: false };
        try {
            const { project, settings, session, command } = this.#context;
            const { emulatesShell } = session;
            const plan = {
                owners: [project, ...project.members].map(({ directory }) => (0,external_node_fs_namespaceObject.realpathSync)(directory)),
                named: settings['cache-scripts-of'],
                held: this.hasRunEarly ? [...held, 'early'] : held,
            };
            // pnpm 10 and older show our flags to scripts, as variables.
            const corrections = [];
            const isNeeded = switchOffSideEffects(this.#context).env ?? /side[-_]?effects/i.test(session.configuration);
            if (!isNeeded)
                corrections.push('unset npm_config_side_effects_cache');
            if (emulatesShell)
                corrections.push('[ "${npm_config_shell_emulator+set}" ] && npm_config_shell_emulator=true');
            const shell = scripts_addDisposableResource(env_1, openScriptShell(plan, corrections), false);
            const flags = emulatesShell ? ['--config.shell-emulator=false'] : [];
            const result = await runInstall(this.#context, { command: [...command, ...flags], shellEnv: shell.env });
            const scripts = recordScripts(shell.readCalls(), (0,index_js_namespaceObject.childEnvironment)());
            this.hasRunEarly ||= scripts.some(({ stage }) => stage === 'early');
            return { ...result, scripts };
        }
        catch (e_1) {
            env_1.error = e_1;
            env_1.hasError = true;
        }
        finally {
            scripts_disposeResources(env_1);
        }
    }
    /** @param uncached a script that ran inside the install, although its result must not be cached */
    #findProblem(uncached) {
        const { project, session } = this.#context;
        if (uncached)
            return `the ${uncached.event} script of ${uncached.name} can only run inside the install`;
        const variable = findForeignVariable(this.#scripts);
        if (variable)
            return `something other than ${project.manager.name} sets ${variable} for the scripts`;
        if (this.hasRunEarly && this.#haveInputsChanged())
            return 'a script changes what the install reads';
        const isDue = listOwnScripts(project).some(({ event }) => SURE_EVENTS.includes(event));
        const mayBeOff = /ignore[-_]?scripts/i.test(session.configuration);
        return isDue && !mayBeOff && this.#at('own').length === 0 ? "the project's scripts were not seen" : undefined;
    }
    #describeSettings() {
        const { sources, command } = this.#context;
        return [...describeSettingsInKey(sources), ...publicLines([...sources.variables, ...command])];
    }
    #haveInputsChanged() {
        const { project, command, inputs } = this.#context;
        return describeInputs(project, findSources(project, command)) !== inputs;
    }
    #at(stage) {
        return this.#scripts.filter((script) => script.stage === stage);
    }
    #withDownloads(subject, work) {
        return subject ? withDownloads(subject, this.#context.settings, context_reviewLogins(this.#context), work) : work();
    }
}

;// CONCATENATED MODULE: ./actions/npm-install/src/scripts/unfinished.ts
// A manager takes a held script for done. If the step ends before it has run, no later install may believe that.



/** It is saved with node_modules, and so is there after a restore too. */
const MARKER = external_node_path_default().join('node_modules', '.pitcrew-scripts-pending');
function markUnfinished(root) {
    // Without a node_modules there is nothing to believe.
    orUndefined(() => writeFileSync(path.join(root, MARKER), ''));
}
function markFinished(root) {
    (0,external_node_fs_namespaceObject.rmSync)(external_node_path_default().join(root, MARKER), { force: true });
}
/** @param owners the folders of the root, which is first, and of the members */
function removeUnfinished(owners) {
    if (!owners.some((folder) => (0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().join(folder, MARKER))))
        return;
    index_js_namespaceObject.log.info('Removing the node_modules of an earlier run, whose install scripts did not finish.');
    for (const folder of owners.toReversed())
        (0,index_js_namespaceObject.removeTree)(external_node_path_default().join(folder, 'node_modules'));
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
function findDetails(fields) {
    return fields.find((field) => typeof field === 'object') ?? {};
}
function listBunPackages(text) {
    return Object.values(parseBunLockfile(text).packages).flatMap((fields) => {
        const [name, version] = splitId(String(fields[0]));
        const { os, cpu, libc } = findDetails(fields);
        return /^(workspace|root|link):/.test(version) ? [] : { name, version, os, cpu, libc };
    });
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
        const dependencies = resolveAll(findDetails(fields), (name) => find(namesInBunKey(key), name));
        graph.packages.set(key, { content: JSON.stringify(fields), dependencies });
    }
    return graph;
}

;// CONCATENATED MODULE: ./packages/workspaces/src/lockfiles/pnpm.ts



// These say who needs a package, and not what it is.
const pnpm_USAGE_FLAGS = { dev: undefined, optional: undefined };
/** From pnpm 11, an earlier document may lock pnpm itself. */
async function parsePnpmLockfile(text) {
    const documents = await parseDocuments(text);
    const lockfile = (documents.pop() ?? {});
    if (!/^[69]\./.test(lockfile.lockfileVersion ?? ''))
        throw new Error('only versions 6 and 9 are read');
    return { lockfile, documents };
}
async function listPnpmPackages(text) {
    const { lockfile } = await parsePnpmLockfile(text);
    return Object.entries(lockfile.packages ?? {}).map(([key, details]) => {
        // Version 9 has name@1.0.0, and version 6 /name@1.0.0(peers).
        const [nameInKey, versionInKey] = splitId(key.replace(/^\/|\(.*/g, ''));
        const { name = nameInKey, version = versionInKey, os, cpu, libc, engines } = details;
        return { name, version, os, cpu, libc, engines };
    });
}
async function readPnpmGraph(text) {
    const { lockfile, documents } = await parsePnpmLockfile(text);
    const { importers = {}, packages = {}, snapshots = packages, ...rest } = lockfile;
    // What catalogs resolve to is in the importers too.
    const settings = [...documents, { ...rest, catalogs: undefined, time: undefined }];
    const graph = { packages: new Map(), workspaces: new Map(), settings };
    function resolve(folder, name, version) {
        if (version.startsWith('link:')) {
            const target = external_node_path_default().posix.join(folder, version.slice('link:'.length)).replace(/(?<=.)\/$/, '');
            // A link may point at a folder inside a package, such as its build.
            const owners = Object.keys(importers).filter((one) => `${target}/`.startsWith(`${one}/`));
            const key = `link:${owners.sort().at(-1) ?? target}`;
            if (!graph.packages.has(key))
                graph.packages.set(key, { content: key, dependencies: [] });
            return [name, key];
        }
        // The version of an alias is a whole key.
        const key = [`${name}@${version}`, `/${name}@${version}`, version].find((one) => Object.hasOwn(snapshots, one));
        if (key === undefined)
            throw new Error(`it lacks ${name}@${version}`);
        return [name, key];
    }
    for (const [folder, importer] of Object.entries(importers)) {
        const dependencies = DEPENDENCY_FIELDS.flatMap((field) => Object.entries(importer[field] ?? {})).map(([name, { version }]) => resolve(folder, name, version));
        graph.packages.set(`link:${folder}`, { content: `link:${folder}`, dependencies });
        graph.workspaces.set(folder, `link:${folder}`);
    }
    for (const [key, snapshot] of Object.entries(snapshots)) {
        // The key of a snapshot has its peers and its patch in parentheses.
        const details = packages[key] ?? packages[key.replace(/\(.*/, '')];
        if (!details)
            throw new Error(`it lacks ${key}`);
        const versions = Object.entries({ ...snapshot.dependencies, ...snapshot.optionalDependencies });
        graph.packages.set(key, {
            content: JSON.stringify([key, { ...details, ...pnpm_USAGE_FLAGS }]),
            dependencies: versions.map(([name, version]) => resolve('.', name, version)),
        });
    }
    return graph;
}

;// CONCATENATED MODULE: ./packages/workspaces/src/lockfiles/index.ts








const READERS = {
    'package-lock.json': { readGraph: readNpmGraph, listPackages: listNpmPackages },
    'npm-shrinkwrap.json': { readGraph: readNpmGraph, listPackages: listNpmPackages },
    'pnpm-lock.yaml': { readGraph: readPnpmGraph, listPackages: listPnpmPackages },
    'yarn.lock': { readGraph: readYarnGraph, listPackages: listYarnPackages },
    'bun.lock': { readGraph: readBunGraph, listPackages: listBunPackages },
};
/** The binary bun.lockb is not among them. */
const READABLE_LOCKFILES = Object.keys(READERS);
/** Git hands over a file as it was saved: with a byte-order mark, or any kind of line end. */
function lockfiles_normalize(text) {
    return text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
}
function findReader(name) {
    const reader = READERS[name];
    if (!reader)
        throw new Error('its format is not known');
    return reader;
}
/** The packages from outside the project in the lockfile of this name. Throws if it cannot be read. */
async function listLockedPackages(name, text) {
    return findReader(name).listPackages(lockfiles_normalize(text));
}
/**
 * The folders of the packages whose resolved dependencies differ between two versions of a lockfile.
 * Throws, with the reason, if that cannot be told or the change may affect any package.
 */
async function packagesAffectedBy(name, { before, after }, manifests) {
    const reader = findReader(name);
    const read = (text) => reader.readGraph(lockfiles_normalize(text), manifests);
    if (!before.trim() || !after.trim())
        throw new Error('it is empty');
    const folders = [...manifests.keys()].filter((folder) => folder !== '.');
    return compareGraphs(await read(before), await read(after), folders);
}

;// CONCATENATED MODULE: ./actions/npm-install/src/tree/platform.ts



const platform_NAMES = {
    os: ['aix', 'android', 'darwin', 'freebsd', 'linux', 'netbsd', 'openbsd', 'openharmony', 'sunos', 'win32'],
    cpu: ['arm', 'arm64', 'ia32', 'loong64', 'mips64el', 'ppc64', 'riscv64', 's390x', 'wasm32', 'x64'],
    libc: ['glibc', 'musl'],
};
const KINDS = ['os', 'cpu', 'libc'];
const OTHER_PLATFORMS_SETTING = (0,index_js_namespaceObject.anyOf)([/supported[-_]?architectures/, /(^|--|npm_config_)(os|cpu|libc)\b/], 'im');
function wantedPlatforms({ project, session, runtime }) {
    const settings = `${session.configuration}\n${JSON.stringify(at(project.manifest, 'pnpm') ?? '')}`;
    const words = new Set(OTHER_PLATFORMS_SETTING.test(settings) ? settings.match(/\w+/g) : []);
    const [node, cpu = process.arch] = runtime.split(',');
    return {
        os: [process.platform, ...platform_NAMES.os.filter((name) => words.has(name))],
        cpu: [cpu, ...platform_NAMES.cpu.filter((name) => words.has(name))],
        libc: [ownLibc(), ...platform_NAMES.libc.filter((name) => words.has(name))],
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

;// CONCATENATED MODULE: ./actions/npm-install/src/tree/complete.ts
// Every manager goes on without an optional package that it cannot download or build, and exits with 0.







const WITHOUT_OPTIONAL = (0,index_js_namespaceObject.anyOf)([/(no|ignore)[-_]optional(?!\W+false)/, /omit\b.*\boptional/, /^\s*(p?npm_config_)?optional\s*[=:]\s*false/], 'im');
/** Looks for a package that the lockfile has for this platform, that an installed one asks for, and that is not there. */
async function findMissing(context, { packages }) {
    const { project, session } = context;
    const locked = await readLocked(project);
    if (!locked)
        return { obstacle: 'the lockfile does not say enough to check node_modules' };
    const wanted = wantedPlatforms(context);
    const byName = Map.groupBy(locked, ({ name }) => name);
    const wantsOptional = !WITHOUT_OPTIONAL.test(session.configuration);
    const absent = [];
    const check = (owner, dependencies = {}) => {
        for (const [alias, specifier] of Object.entries(dependencies)) {
            const isAlias = /^npm:@?[a-z]/i.test(specifier);
            const [name, range] = isAlias ? splitId(specifier.slice('npm:'.length)) : [alias, String(specifier)];
            const found = resolvePackage(alias, owner.directory);
            const isMember = found && !found.split((external_node_path_default()).sep).includes('node_modules');
            if (isMember || (found && dependencies !== owner.manifest.optionalDependencies))
                continue;
            const fitting = (byName.get(name) ?? []).filter(({ version }) => semver_index_js_namespaceObject.semver.satisfies(version, range));
            // What is found may be another package's version, further up. An override also gives another version.
            if (found && semver_index_js_namespaceObject.semver.satisfies(readPackage(found)?.manifest.version ?? '', range))
                continue;
            absent.push(...(fitting.length > 0 || found ? fitting : (byName.get(name) ?? [])));
        }
    };
    for (const owner of packages) {
        const { dependencies = {}, optionalDependencies = {} } = owner.manifest;
        // pnpm keeps an optional package even if one that it needs has failed.
        check(owner, Object.fromEntries(Object.entries(dependencies).filter(([name]) => !optionalDependencies[name])));
    }
    if (wantsOptional) {
        for (const owner of [project, ...project.members, ...packages])
            check(owner, owner.manifest.optionalDependencies);
    }
    if (absent.length === 0)
        return undefined;
    const platformOf = (await project.manager.findPlatforms?.(session)) ?? ((one) => one);
    const isForUs = (one) => isSupported(platformOf(one) ?? {}, wanted);
    // npm also leaves out an optional package that needs one for another platform.
    const canWork = ({ dependencies = {} }) => Object.keys(dependencies).every((name) => byName.get(name)?.some(isForUs) ?? true);
    const missing = absent.find((one) => isForUs(one) && canWork(one));
    return missing && { obstacle: `the install left out ${missing.name}, which is for this platform`, transient: true };
}
/** Undefined for a lockfile that cannot be read, such as the binary bun.lockb. */
async function readLocked({ lockfiles }) {
    try {
        const lists = lockfiles.map((file) => listLockedPackages(external_node_path_default().basename(file), (0,external_node_fs_namespaceObject.readFileSync)(file, 'utf8')));
        return (await Promise.all(lists)).flat();
    }
    catch {
        return undefined;
    }
}

;// CONCATENATED MODULE: ./actions/npm-install/src/known/settings.ts
// Finds a setting or a plugin of which it is not known what it does to an install.






/** Yarn 4 has these built in. They add commands, and leave the install alone. */
const YARN_PLUGINS = ['workspace-tools', 'interactive-tools', 'typescript', 'version', 'constraints', 'stage', 'exec'];
const PNPMFILES = ['.pnpmfile.cjs', '.pnpmfile.mjs'];
/** Says which, worded to start a sentence. */
async function findUnknownSetting({ project, sources }) {
    const { manager, manifest } = project;
    for (const file of sources.settingsFiles) {
        const isRead = manager.settingsFiles.includes(external_node_path_default().basename(file)) || listChosenFiles().includes(file);
        if (!isRead)
            continue;
        const names = await listSettings(file).catch(() => undefined);
        if (!names)
            return `the content of ${file}`;
        const unknown = names.find((name) => !isKnownSetting(name));
        // Text that is not a name could be a secret on a line of its own.
        if (unknown)
            return `${/^[\w@/.:-]{1,60}$/.test(unknown) ? `"${unknown}"` : 'a line'} in ${file}`;
    }
    for (const variable of Object.keys(process.env)) {
        const prefix = manager.variablePrefixes.find((start) => variable.toLowerCase().startsWith(start));
        if (prefix && !isKnownSetting(variable.slice(prefix.length)))
            return `the variable ${variable}`;
    }
    if (manager.name !== 'pnpm')
        return undefined;
    const field = Object.keys(at(manifest, 'pnpm') ?? {}).find((name) => !isKnownSetting(name));
    if (field)
        return `"pnpm.${field}" in package.json`;
    const pnpmfiles = [project, ...project.members].flatMap(({ directory }) => PNPMFILES.map((name) => external_node_path_default().join(directory, name)));
    return pnpmfiles.find((file) => (0,external_node_fs_namespaceObject.existsSync)(file));
}
/** The names of the settings in a file. Throws if it cannot be read. */
async function listSettings(file) {
    if (file.endsWith('.toml'))
        return Object.keys(readToml(file).install ?? {});
    const text = (0,index_js_namespaceObject.readTextFile)(file);
    if (!/\.ya?ml$/.test(file))
        return text.split('\n').flatMap(readLineName);
    const { parse } = await import('../../../packages/vendor/dist/yaml/index.js');
    const { plugins, ...settings } = (parse(text) ?? {});
    const pluginNames = (plugins ?? []).map((plugin) => (typeof plugin === 'string' ? plugin : plugin.path));
    return [...Object.keys(settings), ...pluginNames.filter((name) => !isYarnsOwnPlugin(name))];
}
/** `.npmrc` has `name=value` and `name[]=value`. Yarn 1 has `name value`, and `--command.name value` for a flag. */
function readLineName(line) {
    const name = /^\s*"?(?:--(?:[\w*]+\.)?)?([^\s#;"=[][^\s"=[]*)/.exec(line)?.[1];
    return name ? [name] : [];
}
function isYarnsOwnPlugin(file) {
    return YARN_PLUGINS.some((name) => file.includes(`/@yarnpkg/plugin-${name}.`));
}

;// CONCATENATED MODULE: ./actions/npm-install/src/tree/obstacles.ts
// Why a cached copy of node_modules could differ from a clean install. Each reason is worded to follow "because".











const PNPM_CALL = /\bpnpm\b[^&|;\n]*? /;
const READS_THE_STORE = (0,index_js_namespaceObject.sequenceOf)([PNPM_CALL, /(licenses|sbom|store status|--offline)\b/]);
/** As far as that is known before the install. */
async function findObstacle(context) {
    const { project, settings, sources, session, inputs } = context;
    const { manager, members } = project;
    if (!settings.useLockFile)
        return 'without a frozen lockfile the versions can change';
    if (session.installArgs.length === 0)
        return '"install-command" is more than a plain install';
    const major = parseInt(session.version);
    if (!manager.majors.includes(major))
        return `a restored node_modules has not been tested with ${manager.name} ${major}`;
    const unknown = findUnknownArgument(session.installArgs) ?? (await findUnknownSetting(context));
    if (unknown)
        return `it is not known what ${unknown} does to an install`;
    if (sources.localFolder) {
        return `the dependency in the folder ${sources.localFolder} can change while the lockfile does not`;
    }
    // Only `npm ci` empties the root's folder, and that may be after an early script.
    const kept = manager.name === 'npm' && isCi(session) && !inputs ? members : [project, ...members];
    const leftover = kept.find(({ directory }) => packages_listModules(directory).length > 0);
    if (leftover)
        return `${leftover.directory} had a node_modules before this step, which may hold other packages`;
    const storeCommand = manager.name === 'pnpm' && findStoreCommand(project);
    if (storeCommand)
        return `the project runs pnpm with "${storeCommand}", which reads the download cache`;
    return manager.treeObstacle?.(session) ?? findOwnScriptObstacle(context);
}
/** For an install whose scripts were not seen: one that may have run, and whose result must not be cached. */
async function findUncacheableScript(context, { packages }) {
    const { project, settings, session } = context;
    const unknown = packages.filter(({ manifest }) => !scripts_hasCacheableScripts(manifest, settings['cache-scripts-of']));
    if (unknown.length === 0 || session.ignoresScripts)
        return undefined;
    const wasBlocked = await project.manager.findBlockedScripts?.(session).catch(() => index_js_namespaceObject.cancellation.throwIfAborted());
    const name = unknown.find((one) => !wasBlocked?.(one))?.manifest.name;
    return name && `the install script of ${name} may depend on more than the key (see "cache-scripts-of")`;
}
/** Why `cache: auto` does not cache node_modules on Windows. Workspaces and isolated layouts are made of junctions. */
function windowsObstacle({ manager, members }, platform = process.platform) {
    const isTested = manager.name === 'npm' && members.length === 0;
    if (platform !== 'win32' || isTested)
        return undefined;
    return 'on Windows a restored node_modules has been tested only for npm without workspaces';
}
function findOwnScriptObstacle({ project, session }) {
    const { manager } = project;
    const scripts = listOwnScripts(project);
    const [first] = scripts;
    if (first && !session.hasScriptShell && !session.ignoresScripts) {
        return `the project has a ${first.event} script, which ${manager.name} here runs only inside an install`;
    }
    const intricate = scripts.find(({ owner, event }) => !isPlainCommand(owner.manifest.scripts?.[event]));
    if (intricate && session.emulatesShell)
        return `the ${intricate.event} script may need pnpm's shell emulator`;
    for (const member of project.members) {
        const absent = listPrograms(member).find((file) => !(0,external_node_fs_namespaceObject.existsSync)(file));
        const builder = absent && scripts.find((script) => manager.scriptShell?.linksAfter(script, member, project));
        if (absent && builder) {
            const program = external_node_path_default().relative(project.directory, absent);
            return `a ${builder.event} script may build ${program}, which ${manager.name} then links`;
        }
    }
    return undefined;
}
/** In the project's scripts, or in the workflow that is running. */
function findStoreCommand(project) {
    const workflow = /\.github\/workflows\/[^@]+/.exec(process.env.GITHUB_WORKFLOW_REF ?? '')?.[0];
    const texts = [
        ...[project, ...project.members].flatMap(({ manifest }) => Object.values(manifest.scripts ?? {})),
        ...describeSettings([workflow && external_node_path_default().join(index_js_namespaceObject.job.workspace, workflow)]),
    ];
    return READS_THE_STORE.exec(texts.join('\n'))?.[1];
}

;// CONCATENATED MODULE: ./actions/npm-install/src/tree/older-formats.ts
// Format 1 cached node_modules after every dependency's script had run, and has no record of the project's own.
// Such an entry is still used where neither makes a difference.









const older_formats_IN_HOME = ['.npmrc', '.yarnrc', '.yarnrc.yml', '.bunfig.toml', '.config/pnpm/rc', '.config/pnpm/config.yaml'];
const IN_PROJECT = ['.npmrc', '.yarnrc', '.yarnrc.yml', 'pnpm-workspace.yaml', 'bunfig.toml'];
/** Usual in a machine's global npmrc, and without effect on the packages. */
const HARMLESS_SETTINGS = [
    ...['registry', 'cafile', 'proxy', 'https-proxy', 'noproxy', 'prefix', 'cache'],
    ...['fund', 'audit', 'update-notifier', 'loglevel', 'omit-lockfile-registry-resolved'],
];
function listOlderKeys(context) {
    if (listOwnScripts(context.project).length > 0)
        return [];
    const earlierParts = describeEarlierParts(context);
    return earlierParts ? [describeLaterKey(context), { parts: earlierParts }] : [describeLaterKey(context)];
}
/** Why a restored entry of format 1 may differ from a clean install, if it may. */
async function findOlderFault(context, { executables, patches }, installed) {
    const { manager } = context.project;
    if (patches && manager.name === 'pnpm')
        return 'pnpm had updated it, which can hoist other packages';
    const recordFault = manager.findRecordFault?.(context.session);
    if (recordFault)
        return recordFault;
    // The earlier form was saved without this check.
    const missing = executables && (await findMissing(context, installed));
    return missing ? missing.obstacle : findUncacheableScript(context, installed);
}
function listOlderModes({ modes, executables = [] }) {
    return modes ?? Object.fromEntries(executables.map((file) => [file, 0o755]));
}
/** The later form has the first eleven parts of today's key, three of them in another shape. */
function describeLaterKey(context) {
    const { parts, updatableParts } = describeKey(context);
    const hadFlags = context.project.manager.name === 'npm' && !context.settings['install-command'];
    const entries = Object.entries(parts).slice(0, 11);
    const older = entries.map(([name, part]) => {
        if (name === 'the install command' && hadFlags)
            return [name, 'npm ci --no-audit --no-fund'];
        if (name === 'patches or local packages')
            return ['patches, schemas or local packages', part];
        return [name, name.startsWith('the workspaces') ? [false, ...part] : part];
    });
    return { parts: Object.fromEntries(older), updatableParts };
}
/** The key of the earlier form. Undefined if the install depends on something that it left out. */
function describeEarlierParts(context) {
    const { project, settings, command, sources, runtime, session } = context;
    const folders = [...ancestorsOf(project.directory), ...[project, ...project.members].map((one) => one.directory)];
    const settingsFiles = [
        ...older_formats_IN_HOME.map((name) => external_node_path_default().join((0,external_node_os_namespaceObject.homedir)(), name)),
        process.env.NPM_CONFIG_USERCONFIG ?? process.env.npm_config_userconfig,
        ...folders.flatMap((folder) => IN_PROJECT.map((name) => external_node_path_default().join(folder, name))),
    ];
    const otherLines = describeSettings(sources.settingsFiles.filter((file) => !settingsFiles.includes(file)))
        .flatMap((text) => text.split('\n'))
        .filter((line) => /^\s*[^\s#;]/.test(line));
    const hasOtherSettings = otherLines.some((line) => !HARMLESS_SETTINGS.includes(line.replace(/=.*/s, '').trim()));
    if (hasOtherSettings)
        return undefined;
    // This form has fewer lockfiles, files and variables. If one of the others exists, this key matches no entry.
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

;// CONCATENATED MODULE: ./actions/npm-install/src/tree/drift.ts
// npm can update the node_modules of an earlier lockfile. These checks decide whether that equals a clean install.





// A clean install follows this many updates, so that an error which the checks miss does not last.
const MAX_UPDATES = 30;
function describeBaseline(project, installed, locked) {
    const closures = installed.packages.filter(hasInstallScripts).map((one) => packages_findClosure([one]));
    const layouts = closures.map((closure) => closure.map(describePlace).join());
    const lockedPlaces = new Set(locked.map((one) => `${external_node_path_default().join(project.directory, one.location)} ${identify(one)}`));
    return {
        sources: describeSources(locked),
        built: [...new Set(closures.flat().map(({ manifest }) => identify(manifest)))],
        fixed: digest([layouts.sort(), listRivals(project, installed).sort()]),
        unlocked: installed.packages.map(describePlace).filter((place) => !lockedPlaces.has(place)),
        strayLinks: listStrayLinks(project, installed),
        updates: 0,
    };
}
/** Judged before the update, by the new lockfile. */
function findUpdateBlocker(earlier, locked) {
    if (earlier.updates >= MAX_UPDATES)
        return `the nearest cached node_modules has been updated ${MAX_UPDATES} times`;
    const sources = describeSources(locked);
    for (const [id, source] of Object.entries(earlier.sources)) {
        if (sources[id] && sources[id] !== source)
            return `${id} has another source than in the nearest cached node_modules`;
        const isBuiltAndGone = !sources[id] && earlier.built.includes(id);
        if (isBuiltAndGone)
            return `${id} changed, and has an install script or is a dependency of a package that has one`;
    }
    for (const one of locked) {
        const mayBeBuilt = one.hasInstallScript || one.resolved?.startsWith('git');
        if (mayBeBuilt && !earlier.sources[identify(one)])
            return `${identify(one)} is new and may run a script`;
    }
    return undefined;
}
/** Judged after the update, by what is on disk. */
function findDrift(earlier, now) {
    const known = new Set([...earlier.unlocked, ...earlier.strayLinks]);
    const leftover = [...now.unlocked, ...now.strayLinks].find((place) => !known.has(place));
    if (leftover)
        return `the update left ${leftover} behind`;
    if (now.fixed === earlier.fixed)
        return undefined;
    return 'the change reaches a package with an install script, or two executables with the same name';
}
/** npm leaves the folders of removed packages behind, where a clean install has none. */
function removeEmptyFolders(folders) {
    for (const start of folders) {
        // Each removal may empty the folder above.
        for (let folder = start; /^(node_modules|\.bin|@.*)$/.test(external_node_path_default().basename(folder)); folder = external_node_path_default().dirname(folder)) {
            (0,index_js_namespaceObject.orUndefined)(() => (0,external_node_fs_namespaceObject.rmdirSync)(folder));
        }
    }
}
function identify({ name, version }) {
    return `${name}@${version}`;
}
function describePlace({ directory, manifest }) {
    return `${directory} ${identify(manifest)}`;
}
function describeSources(locked) {
    const sources = {};
    for (const [id, copies] of Map.groupBy(locked, identify)) {
        sources[id] = digest([...new Set(copies.map(({ integrity, resolved }) => integrity ?? resolved))], 8);
    }
    return sources;
}
/** Each link that a package asks for in a `.bin` folder, with the folder that the link leads through. */
function listClaims(project, { packages }) {
    const linkedMembers = project.members.map(({ manifest, directory }) => ({
        directory: external_node_path_default().join(project.directory, 'node_modules', manifest.name ?? external_node_path_default().basename(directory)),
        manifest: { ...manifest, version: undefined },
    }));
    return [...packages, ...linkedMembers].flatMap((owner) => {
        const above = owner.directory.slice(0, owner.directory.lastIndexOf(`${(external_node_path_default()).sep}node_modules${(external_node_path_default()).sep}`));
        const bin = external_node_path_default().join(above, 'node_modules', '.bin');
        return listProgramNames(owner.manifest).map((name) => ({ link: external_node_path_default().join(bin, name), owner }));
    });
}
function listProgramNames(manifest) {
    const bin = at(manifest, 'bin') ?? {};
    return typeof bin === 'object' ? Object.keys(bin) : [external_node_path_default().basename(manifest.name ?? '')];
}
/** Which of two programs gets a name depends on the order of linking. */
function listRivals(project, installed) {
    const byLink = Map.groupBy(listClaims(project, installed), ({ link }) => link);
    const contested = [...byLink.values()].filter((claims) => claims.length > 1);
    return contested.flat().map(({ owner }) => describePlace(owner));
}
/** Links in `.bin` that lead nowhere, or to a package that has no program of that name. */
function listStrayLinks(project, installed) {
    const byLink = Map.groupBy(listClaims(project, installed), ({ link }) => link);
    return installed.programLinks.filter((link) => {
        const target = external_node_path_default().resolve(link, '..', (0,external_node_fs_namespaceObject.readlinkSync)(link));
        const isClaimed = byLink.get(link)?.some(({ owner }) => target.startsWith(owner.directory + (external_node_path_default()).sep));
        return !isClaimed || !(0,external_node_fs_namespaceObject.existsSync)(target);
    });
}

;// CONCATENATED MODULE: ./actions/npm-install/src/tree/update.ts
// Only npm is worth updating: the other managers install from their download cache about as quickly.







/** Those that updating has been tested with, and those that change only the output. */
const FLAGS = [
    ...['--ignore-scripts', '--legacy-peer-deps', '--prefer-offline'],
    ...['--no-audit', '--no-fund', '--no-progress', '--silent', '--loglevel'],
];
const OTHER_LAYOUTS = /install[-_]strategy/i;
/** Brings the node_modules of an earlier lockfile up to date. */
class NpmUpdate {
    #context;
    #modules;
    #locked;
    /** Undefined for an install that is not known to be updated rightly. */
    static create(context, modules) {
        const { project, session } = context;
        if (project.manager.name !== 'npm' || project.lockfiles.length !== 1 || !isCi(session))
            return undefined;
        const flags = session.installArgs.filter((word) => word.startsWith('-'));
        const hasTestedFlags = flags.every((flag) => FLAGS.includes(flag.replace(/=.*/, '')));
        // Older versions delete node_modules even in a dry run.
        const isTested = semver_index_js_namespaceObject.semver.gte(session.version, '10.8.0') && !OTHER_LAYOUTS.test(session.configuration);
        return hasTestedFlags && isTested ? new NpmUpdate(context, modules) : undefined;
    }
    constructor(context, modules) {
        this.#context = context;
        this.#modules = modules;
    }
    /** Undefined for npm 6's lockfile, which says too little. */
    describe(installed) {
        const locked = this.#listLocked();
        return locked && describeBaseline(this.#context.project, installed, locked);
    }
    findBlocker(earlier) {
        const locked = this.#listLocked();
        if (!earlier || !locked)
            return 'the lockfile does not say enough to check an updated node_modules';
        if (!hasLockedVersions(this.#context.session))
            return 'the lockfile has another version than package.json';
        return findUpdateBlocker(earlier, locked);
    }
    /** Gives the reason if the result cannot be trusted. */
    async apply(earlier) {
        const { project, session } = this.#context;
        index_js_namespaceObject.log.info('Updating the restored node_modules to match the lockfile');
        // No package with a script changes, and the held scripts run afterwards.
        const command = ['npm', 'install', ...session.installArgs.slice(1), '--no-save', ...NO_SCRIPTS];
        touchRecord(session);
        const [update, check] = await Promise.allSettled([
            runInstall(this.#context, { command }),
            // `npm install` would repair a lockfile that `npm ci` refuses. This check reads no node_modules.
            session.ask(...session.installArgs, '--dry-run', '--package-lock-only', ...NO_SCRIPTS),
        ]);
        index_js_namespaceObject.cancellation.throwIfAborted();
        if (check.status === 'rejected')
            return 'npm rejects the lockfile';
        if (update.status === 'rejected')
            return `the update failed (${(0,index_js_namespaceObject.messageOf)(update.reason)})`;
        const installed = readInstalled(this.#modules);
        const baseline = describeBaseline(project, installed, this.#listLocked() ?? []);
        const drift = findDrift(earlier, baseline);
        if (drift)
            return drift;
        removeEmptyFolders(installed.emptyFolders);
        return { ...update.value, installed, baseline: { ...baseline, updates: earlier.updates + 1 } };
    }
    #listLocked() {
        this.#locked ??= (0,index_js_namespaceObject.orUndefined)(() => listNpmPackages(this.#context.project.lockText));
        return this.#locked;
    }
}

;// CONCATENATED MODULE: ./actions/npm-install/src/tree/workspace-writes.ts
// What an install wrote outside node_modules is found by comparing the workspace before and after.






/** Of a repository, an install changes only the hooks and the settings. */
const GIT_INTERNALS = /[\\/]\.git[\\/](?!hooks$|config$)[^\\/]+$/;
/** Managers save these again whether or not they changed. */
const REWRITTEN = /(package(-lock)?\.json|lock(\.yaml)?)$/;
/** Starts watching. The function returned tells what has been written since, or since a later time. */
function watchWorkspace(treeRoots) {
    const roots = new Set(treeRoots);
    const before = takeSnapshot(roots);
    return (since = 0) => {
        const after = takeSnapshot(roots);
        const writes = { changed: [...before.keys()].filter((file) => !after.has(file)), modes: {} };
        for (const [file, { version, mode }] of after) {
            const old = before.get(file);
            if (old?.version !== version && (0,external_node_fs_namespaceObject.lstatSync)(file).ctimeMs < since)
                continue;
            if (old?.version !== version)
                writes.changed.push(file);
            else if (mode !== undefined && mode !== old.mode)
                writes.modes[file] = mode & 0o777;
        }
        return writes;
    };
}
/** When the manager began to fill node_modules. A file system without such times gives 0. */
function findInstallStart(directory) {
    const [first] = packages_listModules(directory)
        .map((file) => (0,external_node_fs_namespaceObject.lstatSync)(file).birthtimeMs)
        .sort((a, b) => a - b);
    return first ?? 0;
}
function takeSnapshot(roots) {
    const snapshot = new Map();
    walk(index_js_namespaceObject.job.workspace, (file, kind) => {
        if (roots.has(file) || GIT_INTERNALS.test(file))
            return false;
        if (external_node_path_default().basename(file) === 'node_modules') {
            snapshot.set(file, { version: 'present' });
            return false;
        }
        const stats = kind.isDirectory() ? undefined : (0,external_node_fs_namespaceObject.lstatSync)(file, { throwIfNoEntry: false });
        if (!stats)
            return true;
        const isRewritten = stats.isFile() && REWRITTEN.test(file);
        const version = isRewritten ? (0,external_node_crypto_namespaceObject.hash)('sha1', (0,external_node_fs_namespaceObject.readFileSync)(file)) : `${stats.mtimeMs} ${stats.size}`;
        snapshot.set(file, { version, mode: stats.mode });
        return true;
    });
    return snapshot;
}

;// CONCATENATED MODULE: ./actions/npm-install/src/tree/index.ts










/** A project's `node_modules` folders, as they are before the held scripts run. */
class NodeTree {
    discouraged;
    updater;
    #context;
    #scripts;
    #store;
    #modules;
    #roots;
    #update;
    /** What the install or the update did. */
    #made;
    constructor(context, scripts, store) {
        const { project, session } = context;
        const { directory, manager, members } = project;
        const stateFiles = manager.stateFiles?.(session) ?? [];
        this.discouraged = windowsObstacle(project);
        this.#context = context;
        this.#scripts = scripts;
        this.#store = store;
        this.#modules = [project, ...members].map((owner) => external_node_path_default().join(owner.directory, 'node_modules'));
        this.#roots = [...this.#modules, ...stateFiles.map((name) => external_node_path_default().join(directory, name))];
        const update = NpmUpdate.create(context, this.#modules);
        this.#update = update;
        this.updater = update && {
            findBlocker: (earlier) => update.findBlocker(earlier.baseline),
            apply: (earlier) => this.#applyUpdate(update, earlier),
        };
    }
    mayWrite(root) {
        return this.#roots.includes(root);
    }
    listOlderKeys() {
        return listOlderKeys(this.#context);
    }
    async build() {
        const listWrites = watchWorkspace(this.#roots);
        const result = await this.#scripts.installHolding();
        // What an early script has written, it writes before every restore too.
        const since = this.#scripts.hasRunEarly ? findInstallStart(this.#context.project.directory) : 0;
        this.#made = { ...result, writes: listWrites(since) };
    }
    async capture() {
        if (!this.#made)
            throw new Error('nothing has been installed');
        const { writes, optionalFailed, installed = readInstalled(this.#modules) } = this.#made;
        const scripts = this.#scripts.seal();
        if ('obstacle' in scripts)
            return scripts;
        const { project, session } = this.#context;
        let obstacle = session.hasScriptShell ? undefined : await findUncacheableScript(this.#context, installed);
        obstacle ??= project.manager.findRecordFault?.(session);
        obstacle ??= this.#findLinkOut();
        obstacle ??= await this.#findWriteOutside(writes);
        if (obstacle)
            return { obstacle };
        if (optionalFailed)
            return { obstacle: 'an optional package failed to install', transient: true };
        const missing = await findMissing(this.#context, installed);
        if (missing)
            return missing;
        const baseline = this.#made.baseline ?? this.#update?.describe(installed);
        return { roots: this.#roots, note: { version: 2, modes: writes.modes, scripts: scripts.sealed, baseline } };
    }
    async finish() {
        const problem = await this.#scripts.runDependencies();
        if (problem)
            this.#roots.forEach(index_js_namespaceObject.removeTree);
        return problem;
    }
    admit(metadata) {
        return this.#scripts.adopt(metadata.version ? metadata.scripts : undefined);
    }
    async complete(metadata) {
        const { project, session } = this.#context;
        const fault = !metadata.version && (await findOlderFault(this.#context, metadata, readInstalled(this.#modules)));
        if (fault)
            return { obstacle: fault };
        restoreModes(metadata.version ? metadata.modes : listOlderModes(metadata));
        const stale = await project.manager.refresh?.(session);
        return stale ? { obstacle: stale, transient: true } : this.finish();
    }
    async #applyUpdate(update, earlier) {
        restoreModes(earlier.modes);
        const listWrites = watchWorkspace(this.#roots);
        const updated = await update.apply(earlier.baseline);
        if (typeof updated === 'string') {
            this.#roots.forEach(index_js_namespaceObject.removeTree);
            return { obstacle: updated };
        }
        const { changed, modes } = listWrites();
        this.#made = { ...updated, writes: { changed, modes: { ...earlier.modes, ...modes } } };
        return undefined;
    }
    #findLinkOut() {
        const allowsLinks = process.platform !== 'win32' || this.#context.settings.cache !== 'auto';
        const link = findLink(this.#roots, allowsLinks ? index_js_namespaceObject.job.workspace : undefined);
        if (!link)
            return undefined;
        const name = external_node_path_default().relative(index_js_namespaceObject.job.workspace, link);
        if (allowsLinks)
            return `${name} links to something outside the workspace`;
        return `${name} is a link, and restoring those has not been tested on Windows`;
    }
    async #findWriteOutside({ changed }) {
        if (changed.length === 0)
            return undefined;
        if (changed.some((file) => this.#context.project.lockfiles.includes(file)))
            return 'the install changed the lockfile';
        // A download cache in the workspace has its own entry. The manager keeps its logs and indexes beside it.
        const stores = await this.#store.findStore();
        const folders = stores.map((store) => /^(_cacache|v\d+)$/.test(external_node_path_default().basename(store)) ? external_node_path_default().dirname(store) : store);
        const stray = changed.find((file) => !folders.some((folder) => walk_isInside(file, folder)));
        return stray && `the install writes ${external_node_path_default().relative(index_js_namespaceObject.job.workspace, stray)}, which is outside node_modules`;
    }
}
/** The entry names the files, so none outside the workspace is touched. */
function restoreModes(modes) {
    const workspace = (0,external_node_fs_namespaceObject.realpathSync)(index_js_namespaceObject.job.workspace);
    for (const [file, mode] of Object.entries(modes)) {
        if ((0,external_node_fs_namespaceObject.existsSync)(file) && walk_isInside((0,external_node_fs_namespaceObject.realpathSync)(file), workspace))
            (0,external_node_fs_namespaceObject.chmodSync)(file, mode & 0o777);
    }
}

;// CONCATENATED MODULE: ./actions/npm-install/src/install-project.ts










/** Provides the project's manager and installs. */
async function installProject(project, given) {
    const context = await prepareContext(project, given);
    const { settings, credentials, session } = context;
    await keepManagerFor(project);
    const started = performance.now();
    removeUnfinished([project, ...project.members].map(({ directory }) => directory));
    const subject = describeStore(context);
    const scripts = new HeldScripts(context, subject);
    const obstacle = usesCache(settings) ? await findObstacle(context) : undefined;
    const installation = {
        ...subject,
        ...describeKey(context),
        version: session.version,
        credentials,
        reviewLogins: () => context_reviewLogins(context),
        tree: obstacle ? { obstacle } : new NodeTree(context, scripts, subject),
        install: () => scripts.installPlain(),
    };
    const outcome = await install(installation, settings);
    try {
        await scripts.runOwn();
    }
    catch (error) {
        removePnpmRecord(project.directory);
        throw error;
    }
    markFinished(project.directory);
    return { ...outcome, milliseconds: performance.now() - started };
}
function describeStore({ project, settings, command, sources, runtime, session }) {
    const { directory, manager } = project;
    const [nodeMajor = ''] = runtime.split('.');
    return {
        ecosystem: 'npm',
        manager: manager.name,
        directory,
        scope: [describeSystem(), nodeMajor, commandInKeys(command, manager, settings), process.env.NODE_ENV ?? ''],
        downloads: describeFiles(settings.useLockFile ? project.lockfiles : sources.manifests),
        period: settings.useRollingCache ? new Date().toISOString().slice(0, 7) : undefined,
        findStore: () => manager.findStore(session, storeArgs(command, manager)),
    };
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
        (name === 'yarn' && findCommittedYarn(directory) !== undefined);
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
    if (name === 'yarn' && findCommittedYarn(directory))
        return declared;
    const version = pinnedVersion(name, directory);
    // A pin above may be meant for another folder's project, with the other kind of Yarn.
    const fits = managerFor(name, directory, version, lockText) === managerFor(name, directory, undefined, lockText);
    return version && (fits || !lockText) ? { name, version } : declared;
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

