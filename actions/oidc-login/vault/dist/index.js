import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__ from "../../../../packages/toolkit/dist/index.js";
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_aa479721__ from "../../../../packages/vendor/dist/yaml/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_oidc_js_c4714091__ from "../../../../packages/toolkit/dist/oidc.js";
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

;// CONCATENATED MODULE: external "../../../../packages/toolkit/dist/index.js"
var x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var y = (x) => (() => (x))
const index_js_namespaceObject = x({ ["UserError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.UserError), ["anyOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.anyOf), ["decodeText"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.decodeText), ["defineOutputs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.defineOutputs), ["defineState"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.defineState), ["exportVariable"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.exportVariable), ["input"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.input), ["job"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.job), ["killTree"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.killTree), ["log"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.log), ["mapConcurrently"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.mapConcurrently), ["messageOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.messageOf), ["orUndefined"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.orUndefined), ["plural"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.plural), ["quoteWord"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.quoteWord), ["removeTree"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.removeTree), ["runAction"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.runAction), ["sequenceOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.sequenceOf), ["setDynamicOutput"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.setDynamicOutput) });
;// CONCATENATED MODULE: ./packages/login/src/inputs.ts

const NO_KEYS = "This action logs in with the job's ID token only; its page shows how to set up the trust.";
/** A check for `Input.map`. */
function matching(pattern, expected) {
    return (text) => {
        if (!pattern.test(text))
            throw new Error(`expected ${expected}`);
        return text;
    };
}
/** A boolean input of the replaced action, of which only `false` is supported. */
function onlyFalse(advice) {
    return input.boolean().map((on) => {
        if (on)
            throw new Error(`it is not supported. ${advice}`);
        return on;
    });
}

;// CONCATENATED MODULE: ./packages/login/src/endpoints.ts

/** A base address, without a slash at its end. */
function endpointInput() {
    return index_js_namespaceObject.input.string().map((text) => {
        const url = URL.parse(text);
        if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password || /[?#]/.test(text)) {
            throw new Error('expected an http(s) address without user name or query');
        }
        return text.replace(/\/+$/, '');
    });
}
function isLoopback(address) {
    return /^(localhost|127(\.\d+){3}|\[::1\])$/.test(URL.parse(address)?.hostname ?? '');
}
/**
 * Under Pitcrew's local runner, the address of the mock that replaces a cloud. No other machine could check that
 * runner's ID tokens, so only an endpoint on this machine is used as given.
 */
function mockEndpointFor(cloud, endpoint) {
    const base = process.env.PITCREW_CLOUDS_URL ?? '';
    if (!isLoopback(base) || isLoopback(endpoint))
        return undefined;
    index_js_namespaceObject.log.info(`Using a local mock in place of ${endpoint}.`);
    return `${base}/${cloud}`;
}

;// CONCATENATED MODULE: ./actions/oidc-login/vault/src/requests.ts

const SECRET_PATH = /\/*(?<path>[^\s|/][^\s|]*)/;
const SELECTOR = /(?<selector>(?:"[^"]*"|`[^`]*`|[^\s|"`])+)/;
const OPTIONAL_NAME = /(?:\s*\|\s*(?<name>[^\s|=<]+))?/;
const ENTRY = (0,index_js_namespaceObject.sequenceOf)([/^/, SECRET_PATH, /\s+/, SELECTOR, OPTIONAL_NAME, /$/]);
const QUOTED_KEYS = [/"([^"]*)"/, /`([^`]*)`/, /'([^']*)'(?=$|[.[])/];
const INDEX = /\[(\d+)\]/;
const BARE_KEY = /([^."`[\]]+)/;
const STEP = (0,index_js_namespaceObject.anyOf)([...QUOTED_KEYS, INDEX, BARE_KEY], 'g');
const PLAIN_SELECTOR = /^(?:"[^"]*"|`[^`]*`|\[\d+\]|[^"`[\](){}*])+$/;
function parseRequests(text) {
    return text
        .replace(/^[ \t]*#.*/gm, '')
        .split(';')
        .map((entry) => entry.trim())
        .flatMap((entry) => (ENTRY.test(entry) ? entry : entry.split(/[\r\n]/).map((line) => line.trim())))
        .filter(Boolean)
        .map((entry) => {
        const { path, selector, name } = ENTRY.exec(entry)?.groups ?? {};
        if (!path || !selector)
            throw new Error(`expected "<path> <key>" or "<path> <key> | <NAME>", not "${entry}"`);
        // An address ends at a `#`, so another secret would be read.
        return { path: path.replaceAll('#', '%23'), selector, name };
    });
}
/** The keys that a selector goes through, unless it needs JSONata. A `$` is the value reached so far. */
function stepsOf(selector) {
    if (!PLAIN_SELECTOR.test(selector))
        return undefined;
    const steps = [...selector.matchAll(STEP)];
    return steps.filter(([written]) => written !== '$' || steps.length === 1).map((match) => match.slice(1).join(''));
}
/** The name that HashiCorp's action derives from a key. */
function nameFor(key) {
    return key.replaceAll('.', '__').replace(/[^\p{L}\p{N}_]/gu, '');
}

;// CONCATENATED MODULE: ./actions/oidc-login/vault/src/interface.ts



const withoutOuterSlashes = (text) => text.replace(/^\/+|\/+$/g, '');
const pem = index_js_namespaceObject.input.secret().map((text) => {
    const decoded = text.includes('-----BEGIN') ? text : Buffer.from(text, 'base64').toString();
    if (!decoded.includes('-----BEGIN'))
        throw new Error('expected PEM, or base64 of it');
    return decoded;
});
function parseHeaders(text) {
    const headers = {};
    for (const line of text.split(/\s*[\r\n]\s*/)) {
        const [, name, value] = /^([\w-]+)\s*:\s*([ -~]*)$/.exec(line) ?? [];
        if (!name)
            throw new Error('expected "Name: value" on each line');
        headers[name.toLowerCase()] = [headers[name.toLowerCase()], value].filter(Boolean).join(', ');
    }
    return headers;
}
const key = index_js_namespaceObject.input.refused(NO_KEYS);
const interface_inputs = {
    url: endpointInput(),
    role: index_js_namespaceObject.input.string(),
    secrets: index_js_namespaceObject.input.string().map(parseRequests),
    path: index_js_namespaceObject.input.string().map(withoutOuterSlashes).default('jwt'),
    namespace: index_js_namespaceObject.input.string().map(matching(/^[!-~]+$/, 'a path without spaces')),
    jwtGithubAudience: index_js_namespaceObject.input.string(),
    exportEnv: index_js_namespaceObject.input.boolean().default('true'),
    exportToken: index_js_namespaceObject.input.boolean().default('false'),
    outputToken: index_js_namespaceObject.input.boolean().default('false'),
    revokeToken: index_js_namespaceObject.input.boolean().default('true'),
    unmasked: index_js_namespaceObject.input.list(),
    ignoreNotFound: index_js_namespaceObject.input.boolean().default('false'),
    secretEncodingType: index_js_namespaceObject.input.choice(['base64', 'hex', 'utf8']),
    extraHeaders: index_js_namespaceObject.input.secret().map(parseHeaders),
    caCertificate: pem,
    clientCertificate: pem,
    clientKey: pem,
    tlsSkipVerify: index_js_namespaceObject.input.boolean().default('false'),
    method: index_js_namespaceObject.input.choice(['jwt']),
    pki: index_js_namespaceObject.input.refused('Set "exportToken: true" and run "vault write" in a later step.'),
    token: key,
    roleId: key,
    secretId: key,
    githubToken: key,
    kubernetesTokenPath: key,
    username: key,
    password: key,
    authPayload: key,
    jwtPrivateKey: key,
    jwtKeyPassword: key,
    jwtTtl: key,
};
const outputs = (0,index_js_namespaceObject.defineOutputs)(['vault_token', 'expires-at', 'errorMessage']);

;// CONCATENATED MODULE: external "node:tls"
const external_node_tls_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:tls");
;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_namespaceObject);
;// CONCATENATED MODULE: ./packages/login/src/footprint.ts




const state = (0,index_js_namespaceObject.defineState)('footprint');
// In each login's private folder: a fingerprint of each variable that it has exported, one on each line.
const EXPORTED = 'exported';
function fingerprint(name, value = '') {
    return (0,external_node_crypto_namespaceObject.createHash)('sha256').update(`${name}=${value}`).digest('hex');
}
/** Replaces the file in one go, as another program may be reading it. */
function writePrivateFile(file, content) {
    const draft = `${file}.${process.pid}`;
    (0,external_node_fs_namespaceObject.writeFileSync)(draft, content, { mode: 0o600 });
    (0,external_node_fs_namespaceObject.renameSync)(draft, file);
}
/** For `Footprint.export`: blanks those of the variables that are set. */
function blanks(names) {
    return Object.fromEntries(names.map((name) => [name, undefined]));
}
/** All that a login changes in the job. Each change is noted before it is made, so that a failed step is undone too. */
class Footprint {
    #changes = { variables: {} };
    #cloud;
    #exported = [];
    #replaced = new Set();
    constructor(cloud) {
        this.#cloud = cloud;
    }
    /** Those of the variables whose values a login to this cloud has exported. */
    fromLogins(names) {
        const folders = ((0,index_js_namespaceObject.orUndefined)(() => (0,external_node_fs_namespaceObject.readdirSync)(index_js_namespaceObject.job.temp)) ?? []).filter((name) => name.startsWith(`pitcrew-login-${this.#cloud}-`));
        const exported = folders.flatMap((folder) => (0,index_js_namespaceObject.orUndefined)(() => (0,external_node_fs_namespaceObject.readFileSync)((0,external_node_path_namespaceObject.join)(index_js_namespaceObject.job.temp, folder, EXPORTED), 'utf8'))?.split('\n') ?? []);
        return names.filter((name) => exported.includes(fingerprint(name, process.env[name])));
    }
    /** Those of the variables that are set to another value, and not by a login to this cloud. */
    usersOwn(variables) {
        const differing = Object.keys(variables).filter((name) => process.env[name] && process.env[name] !== variables[name]);
        const fromLogins = this.fromLogins(differing);
        return differing.filter((name) => !fromLogins.includes(name));
    }
    /** A path in the login's private folder, outside the workspace. */
    path(name) {
        if (!this.#changes.directory) {
            this.#changes.directory = index_js_namespaceObject.job.makeTempDirectory(`login-${this.#cloud}`);
            state.save(this.#changes);
        }
        return (0,external_node_path_namespaceObject.join)(this.#changes.directory, name);
    }
    write(name, content) {
        const file = this.path(name);
        writePrivateFile(file, content);
        return file;
    }
    /**
     * `undefined` blanks a variable that is set. The runner cannot unset one, so `defaults` gives the value to leave
     * behind where a blank would not mean the same as none.
     */
    export(variables, defaults = {}) {
        const changed = Object.entries(variables).filter(([name, value]) => value !== undefined || process.env[name]);
        for (const [name] of changed)
            this.#changes.variables[name] ??= process.env[name] || (defaults[name] ?? '');
        for (const name of this.usersOwn(variables))
            this.#replaced.add(name);
        // A variable that the user had already set still counts as the user's.
        const news = changed.filter(([name, value]) => value !== process.env[name]);
        this.#exported.push(...news.map(([name, value]) => fingerprint(name, value)));
        if (news.length > 0)
            this.write(EXPORTED, this.#exported.join('\n'));
        state.save(this.#changes);
        for (const [name, value] of changed)
            (0,index_js_namespaceObject.exportVariable)(name, value ?? '');
    }
    /** Names the user's own variables that the exports have replaced or blanked. `advice` says how to keep them. */
    announce(advice) {
        if (this.#replaced.size === 0)
            return;
        index_js_namespaceObject.log.notice(`For the rest of the job, this login replaces your own ${[...this.#replaced].join(', ')}. ${advice}`);
    }
    /** Also masks the values that they replace: the machine's own are not masked yet, and putting them back would show them. */
    exportSecrets(variables) {
        for (const [name, value] of Object.entries(variables)) {
            const previous = process.env[name] ?? '';
            if (previous.length >= 16 && previous !== value)
                index_js_namespaceObject.log.mask(previous);
        }
        this.export(variables);
    }
    /** A process that leads its own group, and runs for as long as the private folder exists. */
    own(pid) {
        this.#changes.pid = pid;
        state.save(this.#changes);
    }
}
/** For the post step. */
function undoFootprint() {
    const { directory, pid, variables = {} } = state.load() ?? {};
    for (const [name, value] of Object.entries(variables))
        (0,index_js_namespaceObject.exportVariable)(name, value);
    if (!directory || !(0,external_node_fs_namespaceObject.existsSync)(directory))
        return;
    (0,index_js_namespaceObject.killTree)(pid, 'SIGKILL');
    (0,index_js_namespaceObject.removeTree)(directory);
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

;// CONCATENATED MODULE: ./packages/secrets/src/judge.ts

/** Anything shorter turns up in ordinary text. */
const judge_MIN_LENGTH = 6;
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
;// CONCATENATED MODULE: external "../../../../packages/vendor/dist/yaml/index.js"
var index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var index_js_y = (x) => (() => (x))
const yaml_index_js_namespaceObject = index_js_x({ ["Composer"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_aa479721__.Composer), ["Lexer"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_aa479721__.Lexer), ["Parser"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_aa479721__.Parser), ["isMap"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_aa479721__.isMap), ["isPair"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_aa479721__.isPair), ["isScalar"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_aa479721__.isScalar), ["isSeq"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_aa479721__.isSeq), ["visit"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_aa479721__.visit) });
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

;// CONCATENATED MODULE: ./packages/secrets/src/masks.ts



/** Up to this size a value gets a mask for each position in it. */
const SHORT_BYTES = 200;
/** Above this, encodings are not even computed. */
const LONG_BYTES = (/* unused pure expression or super */ null && (128 * 1024));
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

;// CONCATENATED MODULE: ./packages/secrets/src/remembered.ts
// The runner tells no step what earlier ones have masked, so a step leaves its secrets for the later ones to look for.
// They are encrypted with the runtime token, so that they are not on the disk as text for a step to print or upload.




const CIPHER = 'aes-256-gcm';
const TAG_BYTES = 16;
const maskedFile = (0,index_js_namespaceObject.defineState)('masked');
const folder = (group) => external_node_path_default().join(index_js_namespaceObject.job.temp, `pitcrew-${group}`);
const remembered_key = () => (0,external_node_crypto_namespaceObject.hash)('sha256', `pitcrew secrets ${process.env.ACTIONS_RUNTIME_TOKEN}`, 'buffer');
/** Returns the file that has them. */
function rememberSecrets(group, sources) {
    if (sources.length === 0)
        return undefined;
    const stored = sources.map(({ label, bytes }) => [label, bytes.toString('base64')]);
    const nonce = (0,external_node_crypto_namespaceObject.randomBytes)(12);
    const cipher = (0,external_node_crypto_namespaceObject.createCipheriv)(CIPHER, remembered_key(), nonce);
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
        const decipher = createDecipheriv(CIPHER, remembered_key(), Buffer.from(nonce, 'hex'));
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

;// CONCATENATED MODULE: external "../../../../packages/toolkit/dist/oidc.js"
var oidc_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var oidc_js_y = (x) => (() => (x))
const oidc_js_namespaceObject = oidc_js_x({ ["ask"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_oidc_js_c4714091__.ask), ["fetchIdToken"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_oidc_js_c4714091__.fetchIdToken), ["idTokenSource"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_oidc_js_c4714091__.idTokenSource), ["inStep"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_oidc_js_c4714091__.inStep), ["refusal"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_oidc_js_c4714091__.refusal), ["retrying"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_oidc_js_c4714091__.retrying) });
;// CONCATENATED MODULE: ./packages/login/src/denial.ts

/** The subject in its other spelling: `repo:owner@1/name@2:…` for `repo:owner/name:…`, and the reverse. */
function otherSubject(claims) {
    const { sub, iss, repository = '', repository_id: id, repository_owner_id: ownerId } = claims;
    const names = `repo:${repository}:`;
    const ids = `repo:${repository.replace('/', `@${ownerId}/`)}@${id}:`;
    const swap = (from, to) => `${sub}:`.replace(from, () => to).slice(0, -1);
    if (`${sub}:`.includes(ids))
        return { sub: swap(ids, names), hasIds: false };
    // Enterprise Server never puts ids into the subject.
    const isEnterpriseServer = /^https:.*\/_services\/token$/.test(iss);
    if (!id || !ownerId || isEnterpriseServer || !`${sub}:`.includes(names))
        return undefined;
    return { sub: swap(names, ids), hasIds: true };
}
/** The job's subject, and its spelling with ids if it has none yet. Never the reverse: a name can change hands. */
function matchingSubjects(claims) {
    const other = otherSubject(claims);
    return other?.hasIds ? [claims.sub, other.sub] : [claims.sub];
}
function subjectNotes(claims) {
    const other = otherSubject(claims);
    return [
        other?.hasIds === false && `The subject has the owner's and repository's ids, so ${other.sub} does not match it.`,
        other?.hasIds && `If the repository is renamed, transferred or opts in, its subject takes the form ${other.sub}.`,
        claims.sub.includes(':environment:') && 'The job has an environment, so the subject names that and not the branch.',
        claims.sub.endsWith(':pull_request') &&
            'All pull requests of the repository have this subject: whoever can push a branch could use what trusts it.',
    ].filter((note) => typeof note === 'string');
}
/** A permanent denial, with the token's claims and the trust settings that would accept them. */
function denial(refused, claims, { cause, fix, apartFromTrust }) {
    if (apartFromTrust)
        return new index_js_namespaceObject.UserError(`${refused}\nLikely cause: ${cause}`);
    const lines = [refused, `Likely cause: ${cause}`, '', "This job's ID token says:"];
    lines.push(`  sub: ${claims.sub}`, `  aud: ${claims.aud}`, `  iss: ${claims.iss}`, ...subjectNotes(claims));
    if (fix)
        lines.push('', `To trust this job, ${fix.where}:`, fix.text);
    return new index_js_namespaceObject.UserError(lines.join('\n'));
}
/** For commands that the user is to paste: a branch name may hold `$`, `;` and quotes. */
function shellWord(text) {
    return /^[\w@%+=:,./-]+$/.test(text) ? text : (0,index_js_namespaceObject.quoteWord)(text);
}

;// CONCATENATED MODULE: ./actions/oidc-login/vault/src/advice.ts

function advise(line, status, mount, role, claims) {
    // The names of roles and claims are quoted, and say nothing of the cause.
    const said = line.replace(/"[^"]*"/g, '');
    if (status !== 400 || said.includes('missing client token')) {
        const cidrs = status === 403 ? ", or the role's token_bound_cidrs leave this runner out" : '';
        return {
            cause: `no JWT auth method is mounted at auth/${mount}${cidrs}. Check the inputs "url", "path" and "namespace".`,
        };
    }
    if (said.includes('missing role'))
        return { cause: `auth/${mount} has no default role. Set the input "role".` };
    if (/\((nbf|iat)\) claim/.test(said))
        return { cause: "Vault's clock is behind.", apartFromTrust: true };
    if (/configur|issuer|signature/.test(said)) {
        const text = `vault write ${shellWord(`auth/${mount}/config`)} oidc_discovery_url=${claims.iss} bound_issuer=${claims.iss}`;
        return { cause: `auth/${mount} is not set up for this issuer.`, fix: { where: 'run', text } };
    }
    let cause = "the role's bound claims do not match this job.";
    if (/could not be found|role_type/.test(said))
        cause = `auth/${mount} has no such role of the type jwt.`;
    else if (/audience/.test(said))
        cause = 'the role\'s bound_audiences lack this audience. Add it, or set the input "jwtGithubAudience".';
    const settings = {
        role_type: 'jwt',
        user_claim: 'repository',
        bound_audiences: [claims.aud],
        // With the id, because a name can pass to another owner.
        bound_claims: { sub: matchingSubjects(claims), repository_id: claims.repository_id },
    };
    const where = `give the role these settings and its token_policies (vault write auth/${mount}/role/${role ?? 'ROLE'} @FILE)`;
    return { cause, fix: { where, text: JSON.stringify(settings, null, 2) } };
}

;// CONCATENATED MODULE: ./actions/oidc-login/vault/src/values.ts


// Node has these; TypeScript does not know them yet.
const values_json = JSON;
const isFields = (value) => typeof value === 'object' && value !== null && !values_json.isRawJSON(value);
/** The fields in the reply to a read. Numbers keep their spelling: a long id would lose digits as a double. */
function fieldsOf(reply) {
    const { data } = values_json.parse(reply, (_, value, { source }) => typeof value === 'number' ? values_json.rawJSON(source) : value);
    if (!isFields(data))
        return {};
    // A version 1 secret may have a field named "data" too.
    const isVersion2 = isFields(data.metadata) && 'version' in data.metadata && 'created_time' in data.metadata;
    return isVersion2 && isFields(data.data) ? data.data : data;
}
const values_textOf = (value) => (typeof value === 'string' ? value : JSON.stringify(value));
async function values_select(fields, { path, selector, name }) {
    const named = (key, value, upperCase) => {
        const output = nameFor(key);
        if (!output)
            throw new index_js_namespaceObject.UserError(`The key "${key}" of ${path} makes no name. Give it one with "| NAME".`);
        return { output, variable: upperCase ? output.toUpperCase() : output, value: values_textOf(value) };
    };
    if (selector === '*' || selector === '**') {
        return Object.entries(fields).map(([key, value]) => named((name ?? '') + key, value, selector === '*'));
    }
    const follow = (keys) => keys.reduce((value, key) => isFields(value) && Object.prototype.propertyIsEnumerable.call(value, key) ? value[key] : undefined, fields);
    const steps = stepsOf(selector);
    let value = [steps && follow(steps), follow([selector])].find((found) => found !== undefined);
    // HashiCorp's action reads a selector as JSONata only if it has a dot.
    if (value === undefined && selector.includes('.'))
        value = await evaluate(selector, fields);
    if (value === undefined)
        throw new index_js_namespaceObject.UserError(`${path} has no ${selector}. Its keys: ${Object.keys(fields).join(', ') || 'none'}.`);
    return [name ? { output: name, variable: name, value: values_textOf(value) } : named(selector, value, true)];
}
async function evaluate(selector, fields) {
    const { jsonata } = await import('../../../../packages/vendor/dist/jsonata/index.js');
    const data = JSON.parse(JSON.stringify(fields));
    try {
        const value = await jsonata(`data.${selector.replaceAll('"', '')}`).evaluate({ data });
        return typeof value === 'function' ? undefined : value;
    }
    catch (error) {
        // Its messages can quote the secret, which is not masked yet.
        const { code = 'no code' } = error;
        throw new index_js_namespaceObject.UserError(`${selector} is no key of the secret, and fails as JSONata (${code}).`);
    }
}
const DIGITS = { base64: /^[\w+/-]*={0,2}$/, hex: /^([\da-f]{2})*$/i };
/** Refuses what would come out changed: Node's decoders skip what they cannot read, and a variable holds only text. */
function decode({ value, output }, encoding) {
    const digits = value.replace(/\s/g, '');
    if (encoding !== 'utf8' && !DIGITS[encoding].test(digits))
        throw new index_js_namespaceObject.UserError(`The value for ${output} is not ${encoding}.`);
    const text = encoding === 'utf8' ? value : Buffer.from(digits, encoding).toString();
    if (text.includes('\0') || (encoding !== 'utf8' && text.includes('\ufffd'))) {
        throw new index_js_namespaceObject.UserError(`The value for ${output} is binary, which no variable can hold. Keep it in base64, and decode it into a file.`);
    }
    return text;
}

;// CONCATENATED MODULE: ./actions/oidc-login/vault/src/client.ts





const TRANSIENT = /error validating token: .*(token is expired|fetching keys)/;
class NotFound extends index_js_namespaceObject.UserError {
}
function call({ url, headers, tls, token }, method, path, json) {
    const all = { ...headers, 'x-vault-request': 'true', ...(token && { 'x-vault-token': token }) };
    return (0,oidc_js_namespaceObject.ask)(`${url}/v1/${path}`, { method, headers: all, tls, json });
}
function refused(response) {
    const { errors, warnings } = response.json() ?? {};
    const said = [errors, warnings]
        .flat()
        .filter((text) => typeof text === 'string')
        .join(' ');
    return (0,oidc_js_namespaceObject.refusal)('Vault', response, said, TRANSIENT.test(said));
}
function logIn(connection, mount, role, source) {
    return (0,oidc_js_namespaceObject.retrying)(oidc_js_namespaceObject.inStep, async () => {
        const { value: jwt, claims } = await (0,oidc_js_namespaceObject.fetchIdToken)(source, oidc_js_namespaceObject.inStep);
        const response = await call(connection, 'POST', `auth/${mount}/login`, { role, jwt });
        const { client_token: token, lease_duration: seconds = 0 } = response.json()?.auth ?? {};
        if (response.ok && token && typeof token === 'string') {
            index_js_namespaceObject.log.mask(token);
            return { token, seconds };
        }
        const line = refused(response);
        throw denial(line, claims, advise(line, response.status, mount, role, claims));
    });
}
function read(connection, path) {
    return (0,oidc_js_namespaceObject.retrying)(oidc_js_namespaceObject.inStep, async () => {
        const response = await call(connection, 'GET', path);
        const reply = response.json();
        if (response.ok && reply?.data)
            return fieldsOf(response.text());
        const layout = path.includes('/data/') ? '' : ' In a KV version 2 engine, the path is <mount>/data/<name>.';
        if (response.status === 404) {
            throw new NotFound(reply?.data?.metadata ? `That version of ${path} is deleted.` : `Vault has nothing at ${path}.${layout}`);
        }
        const policy = `\nThe role's policy needs: path "${path.split('?')[0]}" { capabilities = ["read"] }${layout && `\n${layout.trim()}`}`;
        throw new index_js_namespaceObject.UserError(`Cannot read ${path}. ${refused(response)}${response.status === 403 ? policy : ''}`);
    });
}
async function revoke(connection) {
    if (/^(hvb|b)\./.test(connection.token ?? ''))
        return index_js_namespaceObject.log.info('A batch token cannot be revoked; it ends with its TTL.');
    await (0,oidc_js_namespaceObject.retrying)({ ...oidc_js_namespaceObject.inStep, attempts: 3 }, async () => {
        const response = await call(connection, 'POST', 'auth/token/revoke-self');
        if (response.ok)
            return index_js_namespaceObject.log.info('The Vault token is revoked.');
        const line = refused(response);
        if (line.includes('invalid token'))
            return index_js_namespaceObject.log.info('The Vault token had already ended.');
        throw new index_js_namespaceObject.UserError(`${line}\nEither it has ended, or its policies lack "update" on auth/token/revoke-self.`);
    }).catch((error) => index_js_namespaceObject.log.warning(`The Vault token was not revoked. ${error.message}`));
}

;// CONCATENATED MODULE: ./actions/oidc-login/vault/src/names.ts

/** Refuses names under which one value would overwrite another. */
function checkNames(secrets, { exportEnv, exportToken, outputToken }) {
    checkDistinct(secrets, 'output', ['expires-at', ...(outputToken ? ['vault_token'] : [])]);
    if (exportEnv)
        checkDistinct(secrets, 'variable', exportToken ? ['VAULT_TOKEN'] : []);
}
function checkDistinct(secrets, kind, reserved) {
    // The runner ignores case in the names of outputs, and on Windows in those of variables.
    const ignoresCase = kind === 'output' || process.platform === 'win32';
    const normalize = (name) => (ignoresCase ? name.toUpperCase() : name);
    const seen = new Map();
    for (const secret of secrets) {
        const name = secret[kind];
        if (reserved.map(normalize).includes(normalize(name))) {
            throw new index_js_namespaceObject.UserError(`The action sets ${name} itself. Give the secret from ${secret.path} another name with "| NAME".`);
        }
        const earlier = seen.get(normalize(name));
        if (earlier && earlier.value !== secret.value) {
            throw new index_js_namespaceObject.UserError(`Two secrets would have the name ${name}: from ${earlier.path} and ${secret.path}. ` +
                'Rename one with "| NAME", or give a wildcard a prefix with "* | PREFIX_".');
        }
        seen.set(normalize(name), secret);
    }
}

;// CONCATENATED MODULE: ./actions/oidc-login/vault/src/main.ts









const PARALLEL_READS = 8;
const toRevoke = (0,index_js_namespaceObject.defineState)('revoke');
async function main(inputs) {
    const anonymous = connectionOf(inputs);
    const { token, seconds } = await logIn(anonymous, inputs.path, inputs.role, (0,oidc_js_namespaceObject.idTokenSource)(inputs.jwtGithubAudience));
    const expiresAt = seconds > 0 ? new Date(Date.now() + seconds * 1000).toISOString() : undefined;
    const connection = { ...anonymous, token };
    if (inputs.revokeToken)
        toRevoke.save(connection);
    // Every secret is read before any is exported, so that a failure exports none.
    const secrets = await readSecrets(connection, inputs);
    const isHarmless = ({ output, variable }) => inputs.unmasked.some((name) => name === output || name === variable);
    const variables = (some) => Object.fromEntries(some.map(({ variable, value }) => [variable, value]));
    const masked = secrets.filter((secret) => !isHarmless(secret));
    for (const { value } of masked)
        plainMasks(value).forEach(oidc_js_namespaceObject.inStep.mask);
    rememberMasked(masked.map(({ variable, value }) => ({ label: `secret ${variable}`, bytes: Buffer.from(value) })));
    const footprint = new Footprint('vault');
    if (inputs.exportEnv) {
        footprint.exportSecrets(variables(masked));
        footprint.export(variables(secrets.filter(isHarmless)));
    }
    if (inputs.exportToken) {
        footprint.exportSecrets({ VAULT_TOKEN: token });
        footprint.export({ VAULT_ADDR: connection.url, VAULT_NAMESPACE: inputs.namespace });
    }
    footprint.announce('To keep them, give the secrets other names, or set "exportEnv" or "exportToken" to false.');
    for (const { output, value } of secrets)
        (0,index_js_namespaceObject.setDynamicOutput)(output, value);
    outputs.set({ vault_token: inputs.outputToken ? token : undefined, 'expires-at': expiresAt });
    const names = secrets.map(({ output, variable }) => (inputs.exportEnv ? variable : output)).join(', ');
    index_js_namespaceObject.log.info(`Logged in to Vault at ${connection.url}, and read ${(0,index_js_namespaceObject.plural)(secrets.length, 'secret')}${names && `: ${names}`}.`);
}
async function post() {
    undoFootprint();
    forgetMasked();
    const connection = toRevoke.load();
    if (connection)
        await revoke(connection);
}
function onError(errorMessage) {
    outputs.set({ errorMessage });
}
function connectionOf(inputs) {
    const { namespace, caCertificate: ca, clientCertificate: cert, clientKey: key, tlsSkipVerify } = inputs;
    const url = inputs.url ?? interface_inputs.url.read('url', process.env.VAULT_ADDR ?? '');
    if (!url)
        throw new index_js_namespaceObject.UserError('Input "url" is required, unless VAULT_ADDR is set.');
    if (Boolean(cert) !== Boolean(key))
        throw new index_js_namespaceObject.UserError('Inputs "clientCertificate" and "clientKey" go together.');
    if (key) {
        index_js_namespaceObject.log.mask(key);
        try {
            (0,external_node_tls_namespaceObject.createSecureContext)({ cert, key });
        }
        catch (error) {
            throw new index_js_namespaceObject.UserError(`Inputs "clientCertificate" and "clientKey" cannot be used: ${(0,index_js_namespaceObject.messageOf)(error)}`);
        }
    }
    return {
        url: mockEndpointFor('vault', url) ?? url,
        headers: { ...inputs.extraHeaders, ...(namespace && { 'x-vault-namespace': namespace }) },
        tls: ca || key || tlsSkipVerify ? { ca, cert, key, rejectUnauthorized: !tlsSkipVerify } : undefined,
    };
}
async function readSecrets(connection, inputs) {
    const { secrets: requests = [], secretEncodingType: encoding = 'utf8' } = inputs;
    // Each path once: a dynamic secret's user name and password must come from the same read.
    const paths = [...new Set(requests.map(({ path }) => path))];
    const replies = await (0,index_js_namespaceObject.mapConcurrently)(paths, PARALLEL_READS, (path) => read(connection, path).catch((error) => {
        if (!(error instanceof NotFound && inputs.ignoreNotFound))
            throw error;
        index_js_namespaceObject.log.warning(error.message);
        return undefined;
    }));
    const byPath = new Map(paths.map((path, index) => [path, replies[index]]));
    const secrets = [];
    for (const request of requests) {
        const fields = byPath.get(request.path);
        const selected = fields ? await values_select(fields, request) : [];
        secrets.push(...selected.map((secret) => ({ ...secret, path: request.path })));
    }
    checkNames(secrets, inputs);
    return secrets.map((secret) => ({ ...secret, value: decode(secret, encoding) }));
}

;// CONCATENATED MODULE: ./actions/oidc-login/vault/src/index.ts



(0,index_js_namespaceObject.runAction)({ inputs: interface_inputs, main: main, onError: onError, post: post });

