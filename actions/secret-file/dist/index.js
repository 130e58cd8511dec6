import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__ from "../../../packages/toolkit/dist/index.js";
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__ from "../../../packages/vendor/dist/yaml/index.js";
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
const index_js_namespaceObject = x({ ["Input"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.Input), ["UserError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.UserError), ["anyOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.anyOf), ["decodeText"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.decodeText), ["defineOutputs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.defineOutputs), ["defineState"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.defineState), ["exportVariable"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.exportVariable), ["input"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.input), ["job"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.job), ["log"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.log), ["orUndefined"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.orUndefined), ["runAction"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.runAction), ["sequenceOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.sequenceOf) });
;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: external "node:os"
const external_node_os_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_namespaceObject);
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
function looksOrdinary(piece) {
    return /^(?:[A-Z]?[a-z\W_]*|[A-Z\W_]*|[\d\W]*)$/.test(piece);
}

;// CONCATENATED MODULE: ./packages/secrets/src/sources.ts





const EMPTY_ADVICE = 'Set it under "env:". Pull requests from forks and from Dependabot get no repository secrets.';
const MAX_SECRET_BYTES = (/* unused pure expression or super */ null && (1024 * 1024));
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
        else if (isForkOrDependabotRun())
            log.info(`The variable ${name} is empty, as this run gets no secrets.`);
        else if (value === undefined)
            read.errors.push(`The variable ${name} is not set. Set it under "env:".`);
        else if (!names['allow-empty']) {
            read.errors.push(`The variable ${name} is empty. Check the secret's name, or set "allow-empty: true".`);
        }
    }
    for (const file of names.files) {
        const resolved = resolvePath(file);
        try {
            const stats = statSync(resolved);
            if (stats.isFile() && stats.size <= MAX_SECRET_BYTES)
                add(`file ${file}`, readFileSync(resolved));
            else
                read.errors.push(`${file} is not a file of at most 1 MiB.`);
        }
        catch (error) {
            const problem = errorCode(error) === 'ENOENT' ? 'does not exist' : `cannot be read (${errorCode(error)})`;
            read.errors.push(`The file ${file} ${problem}.`);
        }
    }
    const event = names['event-inputs'].length > 0 ? job.event() : {};
    // The same workflow may also run on a push, which has no inputs.
    for (const name of job.eventName.endsWith('_dispatch') ? names['event-inputs'] : []) {
        const given = Object.entries(event.inputs ?? event.client_payload ?? {});
        const value = given.find(([key]) => key.toLowerCase() === name.toLowerCase())?.[1] ?? '';
        add(`input ${name}`, Buffer.from(typeof value === 'string' ? value : JSON.stringify(value)));
    }
    return read;
}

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

;// CONCATENATED MODULE: ./packages/secrets/src/masks.ts



/** Up to this size a value gets a mask for each position in it. */
const SHORT_BYTES = 200;
/** Above this, encodings are not even computed. */
const LONG_BYTES = 128 * 1024;
const isShort = ({ bytes }) => bytes.length <= SHORT_BYTES;
const isValue = ({ kind }) => kind === 'value';
const standsAlone = ({ kind }) => kind === 'value' || kind === 'whole';
/** The runner compares every line of the log with every mask, so masks are handed out in this order up to a limit. */
const TIERS = [
    { name: 'values and fields', severity: 'error', covers: () => true, masksOf: ({ text }) => (text ? [text] : []) },
    {
        name: 'escapes and encodings',
        severity: 'warning',
        // A line of a key is not encoded without the rest.
        covers: ({ kind, bytes }) => kind !== 'line' || bytes.length < 64,
        masksOf: spellingsOf,
    },
    { name: 'wrapped base64', covers: standsAlone, masksOf: ({ bytes }) => wrappedLines(bytes) },
    { name: 'base64 inside other text', covers: isValue, masksOf: (part) => base64Pieces(part.bytes, isShort(part)) },
    { name: 'hex dumps', covers: (part) => standsAlone(part) && isShort(part), masksOf: ({ bytes }) => dumpLines(bytes) },
    { name: 'fragments', covers: (part) => isValue(part) && isShort(part), masksOf: ({ text = '' }) => textPieces(text) },
    {
        name: 'hex inside other text',
        covers: (part) => isValue(part) && isShort(part),
        masksOf: ({ bytes }) => hexPieces(bytes),
    },
    {
        name: 'long hex dumps',
        covers: (part) => standsAlone(part) && !isShort(part),
        masksOf: ({ bytes }) => dumpLines(bytes),
    },
];
function planMasks(secrets, limit) {
    const masks = new Set();
    const omitted = new Map();
    // The runner would also mask each line of a longer mask, be it only a brace.
    const isFresh = (mask) => mask.length >= MIN_LENGTH && !/[\r\n]/.test(mask) && !masks.has(mask);
    // Small parts first, so that one large file cannot use up what many tokens need.
    const parts = secrets
        .flatMap(({ label, parts }) => parts.map((part) => ({ label, part })))
        .sort((a, b) => a.part.bytes.length - b.part.bytes.length);
    for (const tier of TIERS) {
        const labels = new Set();
        for (const { label, part } of parts) {
            if (labels.has(label) || !tier.covers(part))
                continue;
            const tooLong = tier.severity !== 'error' && part.bytes.length > LONG_BYTES;
            const fresh = new Set(tooLong ? [] : tier.masksOf(part).filter(isFresh));
            if (tooLong || masks.size + fresh.size > limit)
                labels.add(label);
            else
                for (const mask of fresh)
                    masks.add(mask);
        }
        if (labels.size > 0)
            omitted.set(tier, labels);
    }
    return { masks, omitted };
}
/** The masks for a value of a secret store: all of it, however short, and its fields. Encodings are left out. */
function plainMasks(value) {
    const { parts } = takeApart({ label: 'secret', bytes: Buffer.from(value) }, [], true);
    const texts = [value, ...parts.map(({ text = '' }) => text)];
    // The runner hides each line of a mask everywhere, so a line such as `{` is left out.
    const lines = texts.flatMap((text) => text.split(/[\r\n]+/)).filter((line) => !/^[\s{}[\],]*$/.test(line));
    return [...new Set(lines)];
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




const MAX_DEPTH = 8;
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

;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
;// CONCATENATED MODULE: ./packages/secrets/src/remembered.ts
// The runner tells no step what earlier ones have masked, so a step leaves its secrets for the later ones to look for.
// They are encrypted with the runtime token, so that they are not on the disk as text for a step to print or upload.




const CIPHER = 'aes-256-gcm';
const TAG_BYTES = 16;
const maskedFile = (0,index_js_namespaceObject.defineState)('masked');
const folder = (group) => external_node_path_default().join(index_js_namespaceObject.job.temp, `pitcrew-${group}`);
const key = () => (0,external_node_crypto_namespaceObject.hash)('sha256', `pitcrew secrets ${process.env.ACTIONS_RUNTIME_TOKEN}`, 'buffer');
/** Returns the file that has them. */
function rememberSecrets(group, sources) {
    if (sources.length === 0)
        return undefined;
    const stored = sources.map(({ label, bytes }) => [label, bytes.toString('base64')]);
    const nonce = (0,external_node_crypto_namespaceObject.randomBytes)(12);
    const cipher = (0,external_node_crypto_namespaceObject.createCipheriv)(CIPHER, key(), nonce);
    const sealed = Buffer.concat([cipher.update(JSON.stringify(stored)), cipher.final(), cipher.getAuthTag()]);
    (0,external_node_fs_namespaceObject.mkdirSync)(folder(group), { recursive: true, mode: 0o700 });
    const file = external_node_path_default().join(folder(group), nonce.toString('hex'));
    (0,external_node_fs_namespaceObject.writeFileSync)(file, sealed);
    return file;
}
/** Those of all the job's steps so far. Throws if they cannot be read. */
function recallSecrets(group) {
    const nonces = orUndefined(() => readdirSync(folder(group))) ?? [];
    return nonces.flatMap((nonce) => {
        const sealed = readFileSync(path.join(folder(group), nonce));
        const decipher = createDecipheriv(CIPHER, key(), Buffer.from(nonce, 'hex'));
        decipher.setAuthTag(sealed.subarray(-TAG_BYTES));
        const text = Buffer.concat([decipher.update(sealed.subarray(0, -TAG_BYTES)), decipher.final()]).toString();
        return JSON.parse(text).map(([label, base64]) => ({ label, bytes: Buffer.from(base64, 'base64') }));
    });
}
/** For `createJobRedactor` in a later step. Without a runtime token there is no key, and nothing is uploaded either. */
function rememberMasked(sources) {
    const file = process.env.ACTIONS_RUNTIME_TOKEN && rememberSecrets('masked', sources);
    if (file)
        maskedFile.save(file);
}
/** For a post step: removes what its main step has left. */
function forgetMasked() {
    const file = maskedFile.load();
    if (!file)
        return;
    (0,external_node_fs_namespaceObject.rmSync)(file, { force: true });
    // Other steps' files keep the folder.
    (0,index_js_namespaceObject.orUndefined)(() => (0,external_node_fs_namespaceObject.rmdirSync)(external_node_path_default().dirname(file)));
}

;// CONCATENATED MODULE: ./packages/secrets/src/hide.ts




const maskInputs = {
    'ignore-fields': index_js_namespaceObject.input.list(),
    'max-masks': index_js_namespaceObject.input.integer({ min: 1, max: 20_000 }).default('2000'),
};
/** Masks the secrets for the rest of the job, says what stays visible, and returns the number of masks. */
function hide(sources, settings) {
    const limit = settings['max-masks'];
    const secrets = sources.map((source) => parts_takeApart(source, settings['ignore-fields']));
    const { masks, omitted } = planMasks(secrets, limit);
    for (const { literals } of secrets)
        for (const literal of literals)
            masks.add(literal);
    for (const mask of masks)
        index_js_namespaceObject.log.mask(mask);
    rememberMasked(sources);
    for (const warning of new Set(secrets.flatMap(({ warnings }) => warnings)))
        index_js_namespaceObject.log.warning(warning);
    for (const [{ name, severity = 'info' }, labels] of omitted) {
        const message = `Not masked within the limits ("max-masks" is ${limit}): some ${name} of the ${[...labels].join(', the ')}.`;
        if (severity === 'error')
            throw new index_js_namespaceObject.UserError(message);
        index_js_namespaceObject.log[severity](message);
    }
    return masks.size;
}

;// CONCATENATED MODULE: ./actions/secret-file/src/interface.ts


function onlyOne([name, ...others]) {
    if (name === undefined || others.length > 0)
        throw new Error('expected one name');
    return name;
}
function exportable(name) {
    if (/^[a-z_]\w*$/i.test(name))
        return name;
    throw new Error("expected a variable's name, such as KUBECONFIG");
}
const inputs = {
    env: variableNames.map(onlyOne).required(),
    encoding: index_js_namespaceObject.input.choice(['utf8', 'base64', 'hex']).default('utf8'),
    path: index_js_namespaceObject.input.string(),
    export: index_js_namespaceObject.input.string().map(exportable),
    'final-newline': index_js_namespaceObject.input.boolean().default('false'),
    overwrite: index_js_namespaceObject.input.boolean().default('false'),
    ...maskInputs,
};
const outputs = (0,index_js_namespaceObject.defineOutputs)(['path']);

;// CONCATENATED MODULE: ./actions/secret-file/src/file.ts




const created = (0,index_js_namespaceObject.defineState)('secret_file');
function createFile(file, contents, overwrite) {
    const existing = (0,external_node_fs_namespaceObject.lstatSync)(file, { throwIfNoEntry: false });
    if (existing?.isDirectory())
        throw new index_js_namespaceObject.UserError(`${file} is a folder. Give the path of a file.`);
    if (existing && !overwrite) {
        throw new index_js_namespaceObject.UserError(`${file} exists. Set "overwrite: true" to replace it until the job ends.`);
    }
    const folder = (0,external_node_fs_namespaceObject.mkdirSync)(external_node_path_default().dirname(file), { recursive: true, mode: 0o700 });
    const displaced = existing && `${file}.before-${(0,external_node_crypto_namespaceObject.randomUUID)().slice(0, 8)}`;
    if (displaced)
        (0,external_node_fs_namespaceObject.renameSync)(file, displaced);
    created.save({ file, folder, displaced });
    // `wx` follows no link, and makes sure that the mode is ours.
    (0,external_node_fs_namespaceObject.writeFileSync)(file, contents, { mode: 0o600, flag: 'wx' });
}
function removeFile() {
    const { file, folder, displaced } = created.load() ?? {};
    if (!file)
        return;
    (0,external_node_fs_namespaceObject.rmSync)(file, { force: true });
    index_js_namespaceObject.log.info(`Deleted ${file}.`);
    if (displaced)
        (0,external_node_fs_namespaceObject.renameSync)(displaced, file);
    // The folders that were made for it are removed only if they are empty.
    for (let made = external_node_path_default().dirname(file); folder && external_node_path_default().toNamespacedPath(made).startsWith(external_node_path_default().toNamespacedPath(folder)); made = external_node_path_default().dirname(made)) {
        if ((0,external_node_fs_namespaceObject.existsSync)(made) && (0,external_node_fs_namespaceObject.readdirSync)(made).length === 0)
            (0,external_node_fs_namespaceObject.rmdirSync)(made);
    }
}

;// CONCATENATED MODULE: ./actions/secret-file/src/main.ts





const replaced = (0,index_js_namespaceObject.defineState)('replaced');
function main(settings) {
    const { encoding } = settings;
    const label = `variable ${settings.env}`;
    const value = process.env[settings.env] ?? '';
    if (!value.trim())
        throw new index_js_namespaceObject.UserError(`The ${label} is empty. ${EMPTY_ADVICE}`);
    const decoded = encoding === 'utf8' ? Buffer.from(value) : decodeBinary(value, encoding);
    const forms = [Buffer.from(value), ...(decoded && encoding !== 'utf8' ? [decoded] : [])];
    hide(forms.map((bytes) => ({ label, bytes })), settings);
    if (!decoded)
        throw new index_js_namespaceObject.UserError(`The ${label} is not valid ${encoding}. If it holds the contents as they are, leave out "encoding".`);
    const ending = settings['final-newline'] && decoded.at(-1) !== 0x0a ? '\n' : '';
    const file = settings.path
        ? resolvePath(settings.path)
        : external_node_path_default().join(index_js_namespaceObject.job.temp, `pitcrew-secret-${crypto.randomUUID()}`, 'secret');
    createFile(file, Buffer.concat([decoded, Buffer.from(ending)]), settings.overwrite);
    index_js_namespaceObject.log.info(`Wrote ${file}. It is deleted when the job ends.`);
    if (file.startsWith(external_node_path_default().join(index_js_namespaceObject.job.workspace, (external_node_path_default()).sep))) {
        index_js_namespaceObject.log.notice(`${settings.path} is inside the workspace. Keep it out of artifacts, caches, images and commits.`);
    }
    outputs.set({ path: file });
    if (!settings.export)
        return;
    const earlier = process.env[settings.export];
    // Saved state can be printed, and the secret's own variable may be the one that gets the path.
    if (earlier && settings.export !== settings.env)
        replaced.save([settings.export, earlier]);
    (0,index_js_namespaceObject.exportVariable)(settings.export, file);
}
function post() {
    const variable = replaced.load();
    if (variable)
        (0,index_js_namespaceObject.exportVariable)(...variable);
    removeFile();
    forgetMasked();
}

;// CONCATENATED MODULE: ./actions/secret-file/src/index.ts



(0,index_js_namespaceObject.runAction)({ inputs: inputs, main: main, post: post });

