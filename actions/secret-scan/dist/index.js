import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__ from "../../../packages/toolkit/dist/index.js";
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__ from "../../../packages/vendor/dist/yaml/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_glob_index_js_cec385ff__ from "../../../packages/vendor/dist/glob/index.js";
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
const index_js_namespaceObject = x({ ["Input"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.Input), ["Summary"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.Summary), ["UserError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.UserError), ["anyOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.anyOf), ["cancellation"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.cancellation), ["decodeText"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.decodeText), ["defineOutputs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.defineOutputs), ["errorCode"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.errorCode), ["formatBytes"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.formatBytes), ["inline"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.inline), ["input"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.input), ["isForkOrDependabotRun"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.isForkOrDependabotRun), ["job"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.job), ["log"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.log), ["messageOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.messageOf), ["orUndefined"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.orUndefined), ["plural"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.plural), ["runAction"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.runAction), ["sequenceOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.sequenceOf), ["startProcess"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.startProcess), ["tokenInputs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.tokenInputs) });
;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: external "node:os"
const external_node_os_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_namespaceObject);
;// CONCATENATED MODULE: ./packages/secrets/src/judge.ts

/** Anything shorter turns up in ordinary text. */
const judge_MIN_LENGTH = 6;
/** For a whole secret, where a chance match does little harm. */
const judge_MIN_LITERAL_LENGTH = 4;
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

;// CONCATENATED MODULE: ./packages/secrets/src/sources.ts





const EMPTY_ADVICE = 'Set it under "env:". Pull requests from forks and from Dependabot get no repository secrets.';
const MAX_SECRET_BYTES = 1024 * 1024;
function parseNames(text) {
    const names = text.split(/[\s,]+/).filter(Boolean);
    const isName = (name) => name in process.env || (/^[a-z_][\w.-]*$/i.test(name) && !looksRandom(name));
    if (names.every(isName))
        return [...new Set(names)];
    throw new Error('expected names, such as API_TOKEN, and not values');
}
/** Never shown in an error, as the usual mistake is to pass the secret itself. */
const variableNames = new index_js_namespaceObject.Input(parseNames, [], { hidden: true });
/** The inputs that name secrets. */
const sourceInputs = {
    env: variableNames,
    files: index_js_namespaceObject.input.lines(),
    'event-inputs': variableNames,
    'allow-empty': index_js_namespaceObject.input.boolean().default('false'),
};
/** Relative to the workspace, or with `~` to the home folder. */
function resolvePath(file) {
    return external_node_path_default().resolve(index_js_namespaceObject.job.workspace, file.replace(/^~(?=$|[\\/])/, external_node_os_namespaceObject.homedir));
}
/** Reads all that it can, so that one missing file does not leave the other secrets unmasked. */
function readSources(names) {
    const read = { sources: [], warnings: [], errors: [] };
    const add = (label, bytes) => {
        if (bytes.toString('latin1').trim())
            read.sources.push({ label, bytes });
        else
            read.warnings.push(`The ${label} is empty.`);
    };
    // A misspelt name gives no value, and the secret that was meant would be missed.
    for (const name of names.env) {
        const value = process.env[name];
        if (value?.trim())
            add(`variable ${name}`, Buffer.from(value));
        else if ((0,index_js_namespaceObject.isForkOrDependabotRun)())
            index_js_namespaceObject.log.info(`The variable ${name} is empty, as this run gets no secrets.`);
        else if (value === undefined)
            read.errors.push(`The variable ${name} is not set. Set it under "env:".`);
        else if (!names['allow-empty']) {
            read.errors.push(`The variable ${name} is empty. Check the secret's name, or set "allow-empty: true".`);
        }
    }
    for (const file of names.files) {
        const resolved = resolvePath(file);
        try {
            const stats = (0,external_node_fs_namespaceObject.statSync)(resolved);
            if (stats.isFile() && stats.size <= MAX_SECRET_BYTES)
                add(`file ${file}`, (0,external_node_fs_namespaceObject.readFileSync)(resolved));
            else
                read.errors.push(`${file} is not a file of at most 1 MiB.`);
        }
        catch (error) {
            const problem = (0,index_js_namespaceObject.errorCode)(error) === 'ENOENT' ? 'does not exist' : `cannot be read (${(0,index_js_namespaceObject.errorCode)(error)})`;
            read.errors.push(`The file ${file} ${problem}.`);
        }
    }
    const event = names['event-inputs'].length > 0 ? index_js_namespaceObject.job.event() : {};
    // The same workflow may also run on a push, which has no inputs.
    for (const name of index_js_namespaceObject.job.eventName.endsWith('_dispatch') ? names['event-inputs'] : []) {
        const given = Object.entries(event.inputs ?? event.client_payload ?? {});
        const value = given.find(([key]) => key.toLowerCase() === name.toLowerCase())?.[1] ?? '';
        add(`input ${name}`, Buffer.from(typeof value === 'string' ? value : JSON.stringify(value)));
    }
    return read;
}

;// CONCATENATED MODULE: ./actions/secret-scan/src/interface.ts


const inputs = {
    paths: index_js_namespaceObject.input.lines().default('.'),
    ...sourceInputs,
    'ignore-fields': index_js_namespaceObject.input.list(),
    ...index_js_namespaceObject.tokenInputs,
    'fail-on-unscanned': index_js_namespaceObject.input.boolean().default('true'),
    'if-no-files-found': index_js_namespaceObject.input.choice(['error', 'warn', 'ignore']).default('error'),
};
const outputs = (0,index_js_namespaceObject.defineOutputs)(['count', 'unscanned']);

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
            if (bytes.length >= judge_MIN_LENGTH && !needles.has(id))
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







const MAX_DEPTH = 8;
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
            if (depth >= MAX_DEPTH)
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
var index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var index_js_y = (x) => (() => (x))
const yaml_index_js_namespaceObject = index_js_x({ ["Composer"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__.Composer), ["Lexer"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__.Lexer), ["Parser"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__.Parser), ["isMap"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__.isMap), ["isPair"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__.isPair), ["isScalar"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__.isScalar), ["isSeq"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__.isSeq), ["visit"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__.visit) });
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




const parts_MAX_DEPTH = 8;
const RANK = ['detail', 'line', 'whole', 'value'];
/**
 * Finds everything in a secret that could be printed on its own.
 * @param ignored names fields that are not secret
 * @param everyField also takes the long fields that look harmless, such as a region
 */
function parts_takeApart({ label, bytes }, ignored = [], everyField = false) {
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
        if (trimmed === undefined ? data.length < judge_MIN_LENGTH : !isMaskable(trimmed))
            return;
        if (trimmed)
            visit(trimmed, true, depth);
        // The encodings of a file depend on its line ends too. Every layout allows for one final line feed.
        if (!data.equals(Buffer.from(`${trimmed}\n`)))
            add('whole', data);
    }
    function visit(text, confidential, depth) {
        const id = `${confidential} ${text}`;
        if (visited.has(id) || depth > parts_MAX_DEPTH)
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
            if (value.length >= judge_MIN_LITERAL_LENGTH && key.toLowerCase() !== 'key')
                literals.push(value);
            warnings.add('has a password, key or token that is too short or too common to mask in every form, or look for');
        }
    }
    const text = textOf(bytes);
    visitBytes(bytes, text, 0);
    // A mask is one line.
    if (![...parts.values()].some((part) => text === undefined || part.text?.includes('\n') === false)) {
        literals.push(...(text?.split('\n') ?? []).map((line) => line.trim()).filter((line) => !isPlaceholder(line)));
        warnings.add(`is too short (under ${judge_MIN_LENGTH} characters) or too common to mask in every form, or look for`);
    }
    const sentences = [...warnings].map((warning) => `The ${label} ${warning}.`);
    return { label, parts: [...parts.values()], literals, warnings: sentences };
}
function isMaskable(text) {
    return text.length >= judge_MIN_LENGTH && !isHarmless(text);
}
function randomWords(text) {
    return (text.replace(/\\[nrt]/g, ' ').match(/[\w+/.~-]{16,}={0,2}/g) ?? []).filter((word) => looksRandom(word) && !isHarmless(word));
}

;// CONCATENATED MODULE: external "../../../packages/vendor/dist/glob/index.js"
var glob_index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var glob_index_js_y = (x) => (() => (x))
const glob_index_js_namespaceObject = glob_index_js_x({ ["create"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_glob_index_js_cec385ff__.create) });
;// CONCATENATED MODULE: ./actions/secret-scan/src/files.ts




async function expand(patterns, options) {
    const globber = await (0,glob_index_js_namespaceObject.create)(patterns.join('\n'), options).catch((error) => {
        throw new index_js_namespaceObject.UserError(`Input "paths" has a bad pattern: ${(0,index_js_namespaceObject.messageOf)(error)}`);
    });
    return globber.globGenerator();
}
/** The lines that match neither a file nor a folder, as a misspelt one does. */
async function findUnmatched(patterns) {
    const selecting = patterns.filter((pattern) => !/^[!#]/.test(pattern));
    const unmatched = [];
    for (const pattern of selecting) {
        const matches = await expand([pattern], { implicitDescendants: false });
        if ((await matches.next()).done)
            unmatched.push(pattern);
    }
    // Exclusions and comments alone select nothing.
    return selecting.length > 0 ? unmatched : patterns;
}
/** The files that actions/upload-artifact would take for the patterns, hidden ones included. */
async function* findFiles(patterns) {
    // The library is slow to descend, and needed for that only where it has to exclude something.
    const excludes = patterns.some((pattern) => pattern.startsWith('!'));
    const matches = await expand(patterns, { implicitDescendants: excludes, matchDirectories: !excludes });
    const seen = new Set();
    for await (const match of matches)
        yield* filesAt(match, seen);
}
function* filesAt(entry, seen, listed) {
    const stats = listed?.isFile() ? listed : statOf(entry);
    // A broken link is skipped. A name that is not UTF-8 cannot be opened, which the scan has to report.
    if (!stats && !entry.includes('\ufffd'))
        return;
    const isFolder = stats?.isDirectory();
    // Links can lead in a circle, and patterns can overlap.
    const identity = isFolder ? external_node_fs_namespaceObject.realpathSync.native(entry) : entry;
    if (seen.has(identity))
        return;
    seen.add(identity);
    if (!isFolder) {
        yield { file: entry, isRegular: stats?.isFile() ?? false };
        return;
    }
    for (const child of (0,external_node_fs_namespaceObject.readdirSync)(entry, { withFileTypes: true }))
        yield* filesAt(entry + (external_node_path_default()).sep + child.name, seen, child);
}
function statOf(entry) {
    try {
        return (0,external_node_fs_namespaceObject.statSync)(entry, { throwIfNoEntry: false });
    }
    catch (error) {
        if ((0,index_js_namespaceObject.errorCode)(error) === 'ELOOP')
            return undefined;
        throw error;
    }
}

;// CONCATENATED MODULE: external "node:events"
const external_node_events_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:events");
;// CONCATENATED MODULE: ./actions/secret-scan/src/git-packs.ts
// Every checkout has packs, whose objects are stored as differences from each other. Only git can read them.





const PACK = /^(.+)[\\/]objects[\\/]pack[\\/][^\\/]+\.pack$/;
const OBJECT_HEADER = /^(\w+) \w+ (\d+)\n/;
const MAX_HEADER_BYTES = 128;
/** The Git folder that a file is a pack of, if it is one. */
function findGitFolder(file) {
    const folder = PACK.exec(external_node_path_default().resolve(file))?.[1];
    // Git skips a pack that has no index.
    return folder && (0,external_node_fs_namespaceObject.existsSync)(file.replace(/pack$/, 'idx')) ? folder : undefined;
}
/** Every commit, tree and file that the repository has, by its ID. */
async function* readObjects(gitFolder) {
    const args = [`--git-dir=${gitFolder}`, 'cat-file', '--batch', '--batch-all-objects', '--unordered'];
    const git = await (0,index_js_namespaceObject.startProcess)('git', args, { env: { GIT_NO_LAZY_FETCH: '1' } });
    const closed = (0,external_node_events_namespaceObject.once)(git, 'close');
    git.stderr?.resume();
    const reader = new Reader(git.stdout);
    try {
        for (let head = await reader.peek(MAX_HEADER_BYTES); head.length > 0; head = await reader.peek(MAX_HEADER_BYTES)) {
            const [header, name, size] = OBJECT_HEADER.exec(head.toString('latin1')) ?? [];
            if (!header || !name)
                throw new Unreadable('a damaged Git pack');
            await reader.skipTo(reader.position + header.length);
            const end = reader.position + Number(size) + '\n'.length;
            yield { name, open: () => reader.take(Number(size)) };
            await reader.skipTo(end);
        }
    }
    finally {
        await reader.close();
        await closed;
    }
    if (git.exitCode !== 0)
        throw new Unreadable('a Git pack that git cannot read');
}

;// CONCATENATED MODULE: ./actions/secret-scan/src/report.ts

// The runner shows ten errors a step, and the last is the verdict.
const ANNOTATED = 9;
const LISTED = 200;
const nameOf = (place) => place.join(' > ');
function describe({ label, place, line }) {
    const checkout = /(?:^|[\\/])\.git[\\/](?:.*[\\/])?config$/.test(place.at(-1) ?? '');
    const advice = checkout ? ' Check out with "persist-credentials: false", or exclude .git.' : '';
    return `${nameOf(place)}${line ? `:${line}` : ''} holds the ${label}.${advice}`;
}
async function report({ findings, unscanned }) {
    const summary = new index_js_namespaceObject.Summary();
    findings.forEach((finding, index) => {
        const where = { file: finding.place[0], startLine: (finding.place.length === 1 && finding.line) || undefined };
        if (index < ANNOTATED)
            index_js_namespaceObject.log.error(describe(finding), where);
        else
            index_js_namespaceObject.log.info(describe(finding));
    });
    if (findings.length > 0) {
        const rows = findings
            .slice(0, LISTED)
            .map(({ label, place, line }) => [index_js_namespaceObject.inline.code(nameOf(place)), line || '', label]);
        summary.heading('Secrets found').table(['File', 'Line', 'Secret'], rows);
    }
    if (unscanned.length > 0) {
        const lines = unscanned.map(({ place, reason }) => `${nameOf(place)}: ${reason}`);
        const title = `Could not look into ${(0,index_js_namespaceObject.plural)(lines.length, 'file')}`;
        await index_js_namespaceObject.log.group(title, () => index_js_namespaceObject.log.info(lines.join('\n')));
        summary.heading(title).list(lines.slice(0, LISTED));
    }
    summary.write();
}

;// CONCATENATED MODULE: ./actions/secret-scan/src/main.ts







async function main(settings) {
    const { secrets, missed } = readSecrets(settings);
    const unmatched = await findUnmatched(settings.paths);
    const scanner = new Scanner(needlesOf(secrets));
    const files = await scanPaths(scanner, settings.paths);
    const { count, unscanned } = scanner;
    index_js_namespaceObject.log.info(`Looked for ${(0,index_js_namespaceObject.plural)(secrets.length, 'secret')} in ${(0,index_js_namespaceObject.plural)(files, 'file')} (${(0,index_js_namespaceObject.formatBytes)(scanner.bytes)}).`);
    await report(scanner);
    outputs.set({ count, unscanned: unscanned.length });
    const errors = count > 0 ? [`Found secrets in ${(0,index_js_namespaceObject.plural)(count, 'place')}. Do not upload or cache these files.`] : [];
    for (const pattern of unmatched) {
        const message = `Nothing matches "${pattern}" in "paths", so it was not scanned.`;
        if (settings['if-no-files-found'] === 'warn')
            index_js_namespaceObject.log.warning(message);
        if (settings['if-no-files-found'] === 'error') {
            errors.push(`${message} If it may be absent, set "if-no-files-found: ignore".`);
        }
    }
    const gaps = [...missed];
    if (unscanned.length > 0)
        gaps.push(`Could not look into ${(0,index_js_namespaceObject.plural)(unscanned.length, 'file')}. The log lists them.`);
    if (gaps.length > 0 && settings['fail-on-unscanned']) {
        errors.push(...gaps, 'Leave out what cannot be checked, or accept it with "fail-on-unscanned: false".');
    }
    else {
        for (const gap of gaps)
            index_js_namespaceObject.log.warning(gap);
    }
    if (errors.length > 0)
        throw new index_js_namespaceObject.UserError(errors.join('\n'));
}
/** Gives the number of files. */
async function scanPaths(scanner, patterns) {
    const workspace = external_node_path_default().join(index_js_namespaceObject.job.workspace, (external_node_path_default()).sep);
    const shown = (file) => (file.startsWith(workspace) ? file.slice(workspace.length) : file);
    const gitFolders = new Set();
    let files = 0;
    for await (const { file, isRegular } of findFiles(patterns)) {
        index_js_namespaceObject.cancellation.throwIfAborted();
        const gitFolder = findGitFolder(file);
        if (gitFolder)
            gitFolders.add(gitFolder);
        else
            await scanner.scanFile(file, shown(file), isRegular);
        files++;
    }
    for (const folder of gitFolders) {
        await scanner.scanMembers(shown(folder), readObjects(folder)).catch((error) => {
            index_js_namespaceObject.cancellation.throwIfAborted();
            scanner.unscanned.push({ place: [shown(folder)], reason: (0,index_js_namespaceObject.messageOf)(error) });
        });
    }
    return files;
}
/** `missed` says which of the named secrets, or of their fields, cannot be looked for. */
function readSecrets(settings) {
    const { sources, warnings, errors } = readSources(settings);
    if (errors.length > 0)
        throw new index_js_namespaceObject.UserError(errors.join('\n'));
    for (const warning of warnings)
        index_js_namespaceObject.log.warning(warning);
    const tokens = {
        "job's token": settings.token,
        "job's runtime token": process.env.ACTIONS_RUNTIME_TOKEN,
        "job's ID token request token": process.env.ACTIONS_ID_TOKEN_REQUEST_TOKEN,
    };
    for (const [label, token] of Object.entries(tokens))
        if (token)
            sources.push({ label, bytes: Buffer.from(token) });
    const secrets = sources.map((source) => parts_takeApart(source, settings['ignore-fields']));
    return { secrets, missed: secrets.flatMap((secret) => secret.warnings) };
}

;// CONCATENATED MODULE: ./actions/secret-scan/src/index.ts



(0,index_js_namespaceObject.runAction)({ inputs: inputs, main: main });

