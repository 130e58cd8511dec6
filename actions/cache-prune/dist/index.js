import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_cd0fa427__ from "../../../packages/vendor/dist/commands/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_github_index_js_849e93c5__ from "../../../packages/vendor/dist/github/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_http_client_index_js_170daad9__ from "../../../packages/vendor/dist/http-client/index.js";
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

;// CONCATENATED MODULE: external "node:events"
const external_node_events_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:events");
;// CONCATENATED MODULE: external "node:util"
const external_node_util_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");
;// CONCATENATED MODULE: ./packages/toolkit/src/errors.ts

/** A failure that the user can act on. It is reported by its message alone; any other error is a defect. */
class errors_UserError extends Error {
    name = 'UserError';
}
function messageOf(error) {
    // A connection refused on every address arrives as an AggregateError with no message.
    if (external_node_util_namespaceObject.types.isNativeError(error))
        return error.message || errorCode(error) || error.name;
    return String(error);
}
/** The `code` of a Node system error, such as `ENOENT`. */
function errorCode(error) {
    const code = error?.code;
    return typeof code === 'string' ? code : undefined;
}

;// CONCATENATED MODULE: ./packages/toolkit/src/cancellation.ts


const controller = new AbortController();
(0,external_node_events_namespaceObject.setMaxListeners)(0, controller.signal);
/** Aborted when the job is cancelled or the step times out. Processes and requests of the toolkit follow it. */
const cancellation = controller.signal;
function cancel() {
    controller.abort(new errors_UserError('The step was cancelled.'));
}

;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
;// CONCATENATED MODULE: external "../../../packages/vendor/dist/commands/index.js"
var x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var y = (x) => (() => (x))
const index_js_namespaceObject = x({ ["debug"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_cd0fa427__.debug), ["endGroup"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_cd0fa427__.endGroup), ["error"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_cd0fa427__.error), ["getState"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_cd0fa427__.getState), ["info"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_cd0fa427__.info), ["notice"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_cd0fa427__.notice), ["saveState"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_cd0fa427__.saveState), ["setOutput"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_cd0fa427__.setOutput), ["setSecret"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_cd0fa427__.setSecret), ["startGroup"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_cd0fa427__.startGroup), ["warning"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_cd0fa427__.warning) });
;// CONCATENATED MODULE: ./packages/toolkit/src/log.ts


// The runner takes "::" at the start of a line for a command, and "##[" anywhere in it.
const COMMAND = /^(?:[^\S\r\n]|\u0085)*::|##\[/m;
function info(text) {
    if (!COMMAND.test(text))
        return index_js_namespaceObject.info(text);
    // Commands are suspended around the text. Altering the text instead could keep a secret in it from being masked.
    const token = (0,external_node_crypto_namespaceObject.randomUUID)();
    index_js_namespaceObject.info(`::stop-commands::${token}\n${text}\n::${token}::`);
}
async function group(title, body) {
    index_js_namespaceObject.startGroup(title);
    try {
        return await body();
    }
    finally {
        index_js_namespaceObject.endGroup();
    }
}
/** The log. Any text is safe to pass: none of it can act as a workflow command. */
const log = {
    info,
    group,
    debug: (text) => index_js_namespaceObject.debug(text),
    notice: ((message, where) => index_js_namespaceObject.notice(message, where)),
    warning: ((message, where) => index_js_namespaceObject.warning(message, where)),
    error: ((message, where) => index_js_namespaceObject.error(message, where)),
    /** Hides the value in all later output of the job. */
    mask(secret) {
        if (secret.trim())
            index_js_namespaceObject.setSecret(secret);
    },
};

;// CONCATENATED MODULE: ./packages/toolkit/src/inputs.ts


/** How one input is read. `Absent` is what an empty input gives. */
class Input {
    traits;
    #parse;
    #absent;
    /** `parse` throws an Error that ends the sentence `Input "name" is "value": …`. */
    constructor(parse, absent, traits = {}) {
        this.#parse = parse;
        this.#absent = absent;
        this.traits = traits;
    }
    default(text) {
        return new Input(this.#parse, undefined, { ...this.traits, default: text });
    }
    required() {
        return new Input(this.#parse, undefined, { ...this.traits, required: true });
    }
    /** Converts or checks the value further. */
    map(convert) {
        return new Input((text) => convert(this.#parse(text)), this.#absent, this.traits);
    }
    read(name, given) {
        const text = given.trim() ? given : this.traits.default;
        if (text === undefined) {
            if (this.traits.required)
                throw new errors_UserError(`Input "${name}" is required.`);
            return this.#absent;
        }
        if (this.traits.secret)
            log.mask(text.trim());
        try {
            return this.#parse(text);
        }
        catch (error) {
            const shown = this.traits.hidden ? 'set' : JSON.stringify(abbreviate(text.trim()));
            throw new errors_UserError(`Input "${name}" is ${shown}: ${messageOf(error).replace(/\.$/, '')}.`);
        }
    }
}
function abbreviate(text) {
    return text.length > 200 ? `${text.slice(0, 200)}…` : text;
}
function scalar(parse, traits) {
    return new Input((text) => parse(text.trim()), undefined, traits);
}
function split(separator) {
    const parse = (text) => text
        .split(separator)
        .map((item) => item.trim())
        .filter(Boolean);
    return new Input(parse, []);
}
function numeric(kind, syntax, { min = -Infinity, max = Infinity }) {
    return scalar((text) => {
        const value = Number(text);
        if (syntax.test(text) && value >= min && value <= max && Math.abs(value) <= Number.MAX_SAFE_INTEGER)
            return value;
        const limits = [min > -Infinity && `at least ${min}`, max < Infinity && `at most ${max}`].filter(Boolean);
        throw new Error(`expected ${kind}${limits.length > 0 ? ` of ${limits.join(' and ')}` : ''}`);
    });
}
function choice(choices) {
    return scalar((text) => {
        const chosen = choices.find((candidate) => candidate.toLowerCase() === text.toLowerCase());
        if (chosen === undefined)
            throw new Error(`expected one of ${choices.join(', ')}`);
        return chosen;
    });
}
function parseSize(text) {
    const match = /^(\d+(?:\.\d+)?) *(?:([kmgt])i?)?b?$/i.exec(text);
    if (!match)
        throw new Error('expected a size such as 500MB or 8GB');
    const power = match[2] ? 'kmgt'.indexOf(match[2].toLowerCase()) + 1 : 0;
    return Math.floor(Number(match[1]) * 1024 ** power);
}
const input = {
    string: () => scalar((text) => text),
    /** Not trimmed: scripts, and values that must arrive byte for byte. */
    verbatim: () => new Input((text) => text, undefined),
    /** Masked as it is read, and never shown in an error. */
    secret: () => scalar((text) => text, { secret: true, hidden: true }),
    boolean: () => choice(['true', 'false']).map((text) => text === 'true'),
    integer: (range = {}) => numeric('a whole number', /^[+-]?\d+$/, range),
    number: (range = {}) => numeric('a number', /^[+-]?(\d+(\.\d*)?|\.\d+)$/, range),
    /** Bytes. Units are powers of 1024, as in GitHub's cache quota. */
    size: () => scalar(parseSize),
    choice,
    /** One item per line. */
    lines: () => split(/[\r\n]/),
    /** Items separated by commas or lines. */
    list: () => split(/[\r\n,]/),
    /** An input of the replaced action that is not supported here. Its value is never shown, as it may be a key. */
    refused: (advice) => scalar(() => {
        throw new Error(`it is not supported. ${advice}`);
    }, { hidden: true }),
};
/** Reads every input, and reports all that are wrong at once. */
function readInputs(schema, env = process.env) {
    const values = {};
    const problems = [];
    for (const [name, field] of Object.entries(schema)) {
        try {
            values[name] = field.read(name, env[`INPUT_${name.replaceAll(' ', '_').toUpperCase()}`] ?? '');
        }
        catch (error) {
            problems.push(messageOf(error));
        }
    }
    if (problems.length > 0)
        throw new errors_UserError(problems.join('\n'));
    return values;
}

;// CONCATENATED MODULE: ./packages/toolkit/src/state.ts

/** A JSON value that main hands to post. It travels in an environment variable, so keep it under 32 KB. */
function defineState(name) {
    const key = `pitcrew_${name}`;
    return {
        save: (value) => (0,index_js_namespaceObject.saveState)(key, JSON.stringify(value)),
        load() {
            const saved = (0,index_js_namespaceObject.getState)(key);
            return saved ? JSON.parse(saved) : undefined;
        },
    };
}

;// CONCATENATED MODULE: ./packages/toolkit/src/action.ts





// The runner allows 7.5 s after SIGINT before it sends SIGTERM.
const CLEAN_UP_MS = 7000;
const mainHasRun = defineState('main');
/**
 * The entry point of every action, for both `main` and `post` in action.yml.
 * An error in main fails the step. One in post is a warning: clean-up must not fail a job that has passed.
 */
function runAction(action) {
    const isPost = mainHasRun.load() === true;
    const finish = () => {
        // Exit once the output is flushed, so that a socket left open cannot hang the step.
        process.stdout.write('', () => process.exit());
    };
    const fail = (error) => {
        const message = describe(cancellation.aborted ? cancellation.reason : error);
        if (isPost) {
            log.warning(message);
        }
        else {
            log.error(message);
            process.exitCode = 1;
        }
        finish();
    };
    const stage = async () => {
        if (isPost)
            return action.post?.();
        if (action.post)
            mainHasRun.save(true);
        await action.main(readInputs(action.inputs));
        cancellation.throwIfAborted();
    };
    process.on('uncaughtException', fail);
    for (const signal of ['SIGINT', 'SIGTERM']) {
        process.on(signal, () => {
            cancel();
            setTimeout(fail, CLEAN_UP_MS);
        });
    }
    stage().then(finish, fail);
}
function describe(error) {
    const isSystemError = error instanceof Error && errorCode(error) !== undefined && 'syscall' in error;
    if (error instanceof errors_UserError || isSystemError)
        return messageOf(error);
    return `Unexpected error, please report it: ${(error instanceof Error && error.stack) || messageOf(error)}`;
}

;// CONCATENATED MODULE: ./packages/toolkit/src/outputs.ts


function defineOutputs(names) {
    return {
        names,
        set(values) {
            for (const [name, value] of Object.entries(values))
                if (value !== undefined)
                    (0,index_js_namespaceObject.setOutput)(name, value);
        },
    };
}
/** For an output whose name the user chooses, and which action.yml therefore cannot declare. */
function setDynamicOutput(name, value) {
    setOutput(name, value);
}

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
    token: input.secret().required(),
    'closed-pull-requests': input.boolean().default('true'),
    'keep-latest': input.string().map(parseCount).default('2'),
    'max-size': input.size().map(checkSize),
    'key-prefix': input.list(),
    'protect-default-branch': input.boolean().default('true'),
    'max-wait': input.number({ min: 1, max: 360 }).default('2'),
    'dry-run': input.boolean().default('false'),
};
const outputs = defineOutputs(['deleted', 'freed-bytes', 'remaining-bytes']);

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: external "node:os"
const external_node_os_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
;// CONCATENATED MODULE: ./packages/toolkit/src/text.ts


function encodingOf([first, second]) {
    if ((first === 0xff && second === 0xfe) || (first && second === 0))
        return 'utf-16le';
    if ((first === 0xfe && second === 0xff) || (first === 0 && second))
        return 'utf-16be';
    return 'utf-8';
}
/** Decodes UTF-8 or UTF-16, with or without a byte-order mark, and turns all line ends into `\n`. */
function decodeText(bytes, name) {
    const encoding = encodingOf(bytes);
    try {
        return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r\n?/g, '\n');
    }
    catch {
        const [readable = ''] = new TextDecoder(encoding).decode(bytes).split('\ufffd');
        const line = readable.split('\n').length;
        throw new errors_UserError(`${name} is not valid ${encoding.toUpperCase()} (line ${line}). Save it as UTF-8.`);
    }
}
/** Reads a file that a user wrote, however their editor saved it. */
function readTextFile(file) {
    let bytes;
    try {
        bytes = (0,external_node_fs_namespaceObject.readFileSync)(file);
    }
    catch (error) {
        const problem = errorCode(error) === 'ENOENT' ? 'does not exist' : `cannot be read (${errorCode(error)})`;
        throw new errors_UserError(`${file} ${problem}.`);
    }
    return decodeText(bytes, file);
}
/** Not for files that hold secrets: the error quotes the text around a syntax error. */
function readJsonFile(file) {
    const text = readTextFile(file);
    try {
        return JSON.parse(text);
    }
    catch (error) {
        throw new errors_UserError(`${file} is not valid JSON: ${messageOf(error)}`);
    }
}

;// CONCATENATED MODULE: ./packages/toolkit/src/job.ts




/** What the runner says about the current job. */
const job = {
    get workspace() {
        return process.env.GITHUB_WORKSPACE || process.cwd();
    },
    /** Emptied by the runner after each job. */
    get temp() {
        return process.env.RUNNER_TEMP || (0,external_node_os_namespaceObject.tmpdir)();
    },
    get repository() {
        const [owner = '', repo = ''] = (process.env.GITHUB_REPOSITORY ?? '').split('/');
        return { owner, repo };
    },
    get serverUrl() {
        return process.env.GITHUB_SERVER_URL || 'https://github.com';
    },
    get eventName() {
        return process.env.GITHUB_EVENT_NAME ?? '';
    },
    /** The event's payload. Which fields it has depends on the event, so all are optional. */
    event() {
        const file = process.env.GITHUB_EVENT_PATH;
        return file && (0,external_node_fs_namespaceObject.existsSync)(file) ? readJsonFile(file) : {};
    },
    /** A new private folder outside the workspace. */
    makeTempDirectory(purpose) {
        (0,external_node_fs_namespaceObject.mkdirSync)(job.temp, { recursive: true });
        return (0,external_node_fs_namespaceObject.mkdtempSync)((0,external_node_path_namespaceObject.join)(job.temp, `pitcrew-${purpose}-`));
    },
};

;// CONCATENATED MODULE: external "../../../packages/vendor/dist/github/index.js"
var index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var index_js_y = (x) => (() => (x))
const github_index_js_namespaceObject = index_js_x({ ["getOctokit"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_github_index_js_849e93c5__.getOctokit) });
;// CONCATENATED MODULE: external "node:http"
const external_node_http_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http");
;// CONCATENATED MODULE: external "node:https"
const external_node_https_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:https");
;// CONCATENATED MODULE: external "node:stream"
const external_node_stream_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream");
;// CONCATENATED MODULE: external "node:timers/promises"
const promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");
;// CONCATENATED MODULE: external "../../../packages/vendor/dist/http-client/index.js"
var http_client_index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var http_client_index_js_y = (x) => (() => (x))
const http_client_index_js_namespaceObject = http_client_index_js_x({ ["HttpClient"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_http_client_index_js_170daad9__.HttpClient) });
;// CONCATENATED MODULE: ./packages/toolkit/src/format.ts
const UNITS = ['B', 'KB', 'MB', 'GB', 'TB'];
function formatBytes(bytes) {
    const power = Math.min(Math.floor(Math.log2(Math.max(bytes, 1)) / 10), UNITS.length - 1);
    return `${(bytes / 1024 ** power).toFixed(power === 0 ? 0 : 1)} ${UNITS[power]}`;
}
function formatDuration(milliseconds) {
    if (milliseconds < 59_950)
        return `${(milliseconds / 1000).toFixed(1)} s`;
    const seconds = Math.round(milliseconds / 1000);
    return `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}
function plural(count, one, many = `${one}s`) {
    return `${count.toLocaleString('en-US')} ${count === 1 ? one : many}`;
}

;// CONCATENATED MODULE: ./packages/toolkit/src/http.ts









/** No complete answer came. The message names the host, never the path or query, which may hold a secret. */
class NetworkError extends errors_UserError {
}
const PASSING_STATUSES = new Set([408, 500, 502, 503, 504]);
const PASSING_ERRORS = /^(ECONN|ETIMEDOUT|EPIPE|EAI_AGAIN|E(HOST|NET)UNREACH)/;
const LONGEST_WAIT_MS = 60_000;
const MAX_REDIRECTS = 5;
/** The longest silence that a network call waits out, unless it sets its own. */
function networkTimeoutMs() {
    const seconds = Number(process.env.PITCREW_NETWORK_TIMEOUT);
    return seconds > 0 ? seconds * 1000 : 15_000;
}
/**
 * Sends a request through the proxy that the environment names, and retries what can pass.
 * Any HTTP status is an answer; only the lack of one throws.
 */
function request(url, options = {}) {
    return exchange(url, options, readResponse);
}
async function readResponse(response) {
    const body = Buffer.concat((await response.toArray()));
    const status = response.statusCode ?? 0;
    return {
        ok: status >= 200 && status < 300,
        status,
        headers: response.headers,
        body,
        text: () => body.toString(),
        json() {
            try {
                return JSON.parse(body.toString()) ?? undefined;
            }
            catch {
                return undefined;
            }
        },
    };
}
/** `request` with a reader of the caller's own. A connection that breaks while it reads is retried too. */
async function exchange(url, options, read) {
    const target = URL.parse(url);
    if (!target || !/^https?:$/.test(target.protocol))
        throw new NetworkError('The address is not an http(s) URL.');
    const { method = 'GET', attempts = 3, idempotent = method !== 'POST' && method !== 'PATCH' } = options;
    for (let attempt = 1;; attempt++) {
        const backoff = 250 * 2 ** attempt * (0.5 + Math.random() / 2);
        let wait;
        try {
            const response = await send(target, options, MAX_REDIRECTS);
            wait = waitBeforeRetry(response, idempotent, backoff);
            if (wait === undefined || wait > LONGEST_WAIT_MS || attempt >= attempts)
                return await read(response);
            response.destroy();
        }
        catch (error) {
            cancellation.throwIfAborted();
            const code = errorCode(error) ?? '';
            const canPass = PASSING_ERRORS.test(code) && (idempotent || code === 'ECONNREFUSED');
            if (!canPass || attempt >= attempts) {
                throw new NetworkError(`The request to ${target.host} failed: ${messageOf(error)}`, { cause: error });
            }
            wait = backoff;
        }
        (wait > 2000 ? log.info : log.debug)(`Trying ${target.host} again in ${formatDuration(wait)}`);
        await (0,promises_namespaceObject.setTimeout)(wait, undefined, { signal: cancellation });
    }
}
function waitBeforeRetry(response, idempotent, backoff) {
    const { statusCode: status = 0, headers } = response;
    const asked = requestedWait(headers);
    // GitHub answers a rate limit with 403 as well as with 429.
    const limited = status === 429 || (status === 403 && asked !== undefined);
    return limited || (idempotent && PASSING_STATUSES.has(status)) ? (asked ?? backoff) : undefined;
}
/** How many milliseconds a reply asks the client to wait, if it does. */
function requestedWait(headers) {
    const retryAfter = headers['retry-after'];
    let wait = NaN;
    if (retryAfter)
        wait = /^[\d.]+$/.test(retryAfter) ? Number(retryAfter) * 1000 : Date.parse(retryAfter) - Date.now();
    else if (headers['x-ratelimit-remaining'] === '0')
        wait = Number(headers['x-ratelimit-reset']) * 1000 - Date.now();
    return Number.isNaN(wait) ? undefined : Math.max(wait, 0);
}
async function send(url, options, redirectsLeft) {
    const response = await sendOnce(url, options);
    const { statusCode = 0, headers } = response;
    const isRead = (options.method ?? 'GET') === 'GET';
    const redirected = [307, 308].includes(statusCode) || (isRead && [301, 302, 303].includes(statusCode));
    if (!redirected || !headers.location || redirectsLeft === 0)
        return response;
    const next = new URL(headers.location, url);
    // Headers and bodies carry credentials, which are for the origin that they were addressed to.
    const sameOrigin = next.origin === url.origin;
    if (!sameOrigin && (!isRead || (url.protocol === 'https:' && next.protocol !== 'https:')))
        return response;
    response.destroy();
    const range = options.headers?.range;
    return send(next, sameOrigin ? options : { ...options, tls: undefined, headers: range ? { range } : {} }, redirectsLeft - 1);
}
const agents = new Map();
function agentFor({ origin }, tls) {
    const key = JSON.stringify([origin, tls]);
    const agent = agents.get(key) ?? new http_client_index_js_namespaceObject.HttpClient(undefined, [], { keepAlive: true }).getAgent(origin);
    // On the agent, because a proxy's tunnel ignores the TLS options of a request.
    Object.assign(agent.options, tls);
    agents.set(key, agent);
    return agent;
}
function sendOnce(url, options) {
    const { method, json, timeoutMs = networkTimeoutMs() } = options;
    const body = json === undefined ? options.body : JSON.stringify(json);
    const agent = agentFor(url, options.tls);
    const headers = {
        'user-agent': 'pitcrew',
        ...(json !== undefined && { 'content-type': 'application/json' }),
        ...(body !== undefined && typeof body !== 'function' && { 'content-length': Buffer.byteLength(body) }),
        ...options.headers,
    };
    return new Promise((resolve, reject) => {
        let response;
        const open = url.protocol === 'https:' ? external_node_https_namespaceObject.request : external_node_http_namespaceObject.request;
        const outgoing = open(url, { method, headers, agent, signal: cancellation, timeout: timeoutMs });
        const giveUp = () => {
            const error = Object.assign(new Error(`no answer for ${formatDuration(timeoutMs)}`), { code: 'ETIMEDOUT' });
            (response ?? outgoing).destroy(error);
            reject(error);
        };
        // A proxy's tunnel has no socket to time out until it stands.
        const connecting = setTimeout(giveUp, timeoutMs);
        outgoing
            .on('socket', () => (clearTimeout(connecting), outgoing.setTimeout(timeoutMs)))
            .on('timeout', giveUp)
            .on('error', (error) => (clearTimeout(connecting), reject(error)))
            .on('response', (incoming) => resolve((response = incoming)));
        if (typeof body === 'function')
            (0,external_node_stream_namespaceObject.pipeline)(body(), outgoing, (error) => error && reject(error));
        else
            outgoing.end(body);
    });
}

;// CONCATENATED MODULE: ./packages/toolkit/src/github/index.ts




/** Octokit for `GITHUB_API_URL`, with the toolkit's time-outs and retries. */
function createGitHub(token, options = {}) {
    log.mask(token);
    // Octokit needs only this much of fetch, and Node's own costs more to load than a short action takes to run.
    const fetch = async (url, { method, headers, body }) => {
        const response = await request(url, { ...options, method, headers, body });
        return {
            url,
            status: response.status,
            statusText: '',
            headers: new Map(Object.entries(response.headers).map(([name, value]) => [name, String(value)])),
            text: () => Promise.resolve(response.text()),
            arrayBuffer: () => Promise.resolve(new Uint8Array(response.body).buffer),
        };
    };
    const quiet = { debug: log.debug, info: log.debug, warn: log.debug, error: log.debug };
    return (0,github_index_js_namespaceObject.getOctokit)(token, { baseUrl: process.env.GITHUB_API_URL || undefined, log: quiet, request: { fetch } });
}
/** The HTTP status of a failed Octokit call. */
function statusOf(error) {
    const status = error?.response?.status;
    return typeof status === 'number' ? status : undefined;
}
/** Whether the token may not do this, as opposed to a rate limit or an outage. */
function isDenied(error) {
    return statusOf(error) === 403 && !/rate limit/i.test(messageOf(error));
}
/**
 * A failed call as the user should see it.
 * @param attempt what was tried, such as `delete cache entries`
 * @param permission the line that allows it, such as `actions: write`
 */
function explainFailure(error, attempt, permission) {
    const reason = isDenied(error)
        ? `the token may not. Add "${permission}" under "permissions:" in the workflow.`
        : messageOf(error);
    return new errors_UserError(`Cannot ${attempt}: ${reason}`, { cause: error });
}

;// CONCATENATED MODULE: ./packages/caching/src/listing.ts


const PAGE_SIZE = 100;
/**
 * One page of entries, newest first. The default order is by last use, which changes between two pages.
 * @param key a prefix
 */
async function listEntries(github, filter) {
    const query = { ...job.repository, ...filter, sort: 'created_at', per_page: PAGE_SIZE };
    const { data, headers } = await github.rest.actions.getActionsCacheList(query);
    const entries = data.actions_caches.map((entry) => ({
        id: entry.id ?? 0,
        ref: entry.ref ?? '',
        key: entry.key ?? '',
        version: entry.version ?? '',
        size: entry.size_in_bytes ?? 0,
        createdAt: Date.parse(entry.created_at ?? '') || 0,
        usedAt: Date.parse(entry.last_accessed_at ?? '') || 0,
    }));
    return { entries, more: headers.link?.includes('rel="next"') ?? false };
}
/** False if it was gone already. By id, because deleting by key takes every version of it. */
async function deleteEntry(github, { id }) {
    try {
        await github.rest.actions.deleteActionsCacheById({ ...job.repository, cache_id: id });
        return true;
    }
    catch (error) {
        if (statusOf(error) === 404)
            return false;
        throw error;
    }
}

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/keys.ts

const MAX_KEYS = 10;
const MAX_LENGTH = 512;
// Entries are immutable, so one is replaced by saving a revision: the key with this mark and a suffix.
// A look-up asks for "<key><mark>" first, which the service answers with the newest revision.
// The suffix is unique, and may end in a digest of the content.
const REVISION_MARK = '~rev1.';
const REVISION = /~rev1\.[0-9a-z]{1,12}(?:\.([0-9a-f]{16}))?$/;
const REVISION_ROOM = REVISION_MARK.length + 12;
/** The longest key whose revisions have room for a digest. */
const MAX_LENGTH_WITH_DIGEST = MAX_LENGTH - REVISION_ROOM - 17;
/** Returns the key, or throws what is wrong with it. */
function checkKey(key) {
    if (key.length > MAX_LENGTH)
        throw new UserError(`a cache key has at most ${MAX_LENGTH} characters`);
    if (key.includes(','))
        throw new UserError('a cache key cannot contain a comma');
    return key;
}
/** The prefix of a key's revisions. A key close to the length limit has no room for any. */
function revisionPrefix(key) {
    return key.length + REVISION_ROOM <= MAX_LENGTH ? key + REVISION_MARK : undefined;
}
function newRevision(key, digest) {
    const prefix = revisionPrefix(key);
    const unique = Date.now().toString(36) + Math.random().toString(36).slice(2, 5);
    return prefix && prefix + unique + (digest && key.length <= MAX_LENGTH_WITH_DIGEST ? `.${digest}` : '');
}
/** The digest that a revision was saved with. */
function digestIn(storedKey) {
    return REVISION.exec(storedKey)?.[1];
}
/** The key that an entry was saved under, without its revision. */
function logicalKey(storedKey) {
    return storedKey.replace(REVISION, '');
}
/** The service ignores case. */
function isSameKey(a, b) {
    return a.toLowerCase() === b.toLowerCase();
}

;// CONCATENATED MODULE: ./actions/cache-prune/src/families.ts

// These tools name each part of a cache by its content. docker-build also rotates its other entries by itself.
const PARTS = /^(pitcrew-docker-\d+-[a-z]+-|pitcrew-docker|buildkit-blob-|sccache\/|turbogha_|gradle-[a-z-]+-v\d+-(?=[0-9a-f]{32}$))/;
// What comes before the hashes includes a scope, which tells projects and install commands apart.
const INSTALL = /^(pitcrew-(?:npm|pip)\d+-.*-[0-9a-f]{8}-)[^-]*$/;
const UUID = /[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}/;
const DATE = /20\d\d-[01]\d-[0-3]\d(?:[t _-]\d\d(?:[:.-]?\d\d){1,2}(?:\.\d+)?z?)?|20\d{6}[t_-]\d{4,6}z?/;
const HASH = /[0-9a-f]{16,}/;
const RUN_ID = /\d{7,}/;
// Elsewhere in a key a short hash tends to stand for a configuration.
const LAST_SHORT_HASH = /[0-9a-f]{7,}$/;
const CHANGING = new RegExp(`(?<![a-z0-9[])(?:${[UUID, DATE, HASH, RUN_ID, LAST_SHORT_HASH].map(({ source }) => source).join('|')})(?![a-z0-9])`, 'g');
function familyOf(storedKey) {
    const key = logicalKey(storedKey).toLowerCase();
    const whole = PARTS.exec(key)?.[1];
    if (whole)
        return { name: `${whole}*`, supersedes: false };
    const install = INSTALL.exec(key)?.[1];
    const name = install ? `${install}*` : key.replace(CHANGING, '*');
    // A key that is nothing but hashes shows no kinship.
    return { name, supersedes: /[a-z0-9]/.test(name) };
}

;// CONCATENATED MODULE: ./actions/cache-prune/src/plan.ts


/** How much an entry is missed. Within a rank, the one unused for longest goes first. */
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
/** Only entries with the same ref and version can stand in for one another. */
function groups(entries, nameOf) {
    const grouped = Map.groupBy(entries, ({ ref, version, key }) => JSON.stringify([ref, version, nameOf(key)]));
    return [...grouped.values()].map((group) => group.sort((a, b) => b.createdAt - a.createdAt || b.id - a.id));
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
    // A look-up gets a key's newest revision, so nothing else under that key is ever restored.
    const reachable = [];
    for (const group of groups(open, (key) => logicalKey(key).toLowerCase())) {
        const current = group.find(({ key }) => key !== logicalKey(key)) ?? group[0];
        for (const entry of group) {
            if (entry === current)
                reachable.push(entry);
            else
                deletions.push({ entry, reason: 'replaced' });
        }
    }
    const spare = [];
    for (const family of groups(reachable, (key) => familyOf(key).name)) {
        family.forEach((entry, age) => {
            if (age === 0 && entry.ref === policy.protectedRef)
                return;
            const { supersedes } = familyOf(entry.key);
            if (supersedes && age >= policy.keepLatest)
                deletions.push({ entry, reason: 'superseded' });
            else if (age === 0 && entry.ref === policy.defaultRef)
                spare.push({ entry, rank: RANK.newestOnDefault });
            else
                spare.push({ entry, rank: supersedes && age > 0 ? RANK.outdated : RANK.current });
        });
    }
    const excess = sizeOf(entries) - sizeOf(deletions.map(({ entry }) => entry)) - policy.maxBytes;
    spare.sort((a, b) => a.rank - b.rank || a.entry.usedAt - b.entry.usedAt || a.entry.id - b.entry.id);
    const leastUsefulFirst = spare.map(({ entry }) => entry);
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
class RateLimitError extends errors_UserError {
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
                throw new RateLimitError(`the API's rate limit lasts for another ${formatDuration(Math.max(wait, 0))}`);
            }
            if (wait > 0) {
                log.info(`Waiting ${formatDuration(wait)} for the API's rate limit.`);
                await (0,promises_namespaceObject.setTimeout)(wait, undefined, { signal: cancellation });
            }
            try {
                const response = await send(options);
                resume = resumeAt(response.headers, false);
                return response;
            }
            catch (error) {
                const status = statusOf(error);
                if (status !== 429 && !(status === 403 && /rate limit/i.test(messageOf(error))))
                    throw error;
                resume = resumeAt(error.response.headers, true);
            }
        }
    });
}

;// CONCATENATED MODULE: ./packages/toolkit/src/summary.ts



// Over 1 MiB the runner discards the whole summary. The margin is for masking, which can lengthen it.
const STEP_LIMIT = 1000 * 1024;
const CUT_NOTE = '<p><em>Shortened to fit the size limit.</em></p>';
const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
// Everything is written as HTML on one line, because a blank line would hand the rest back to the Markdown parser.
function render(content, lineBreak = '<br>') {
    if (typeof content !== 'object') {
        return String(content)
            .replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character)
            .replace(/\r\n?|\n/g, lineBreak);
    }
    return 'html' in content ? content.html : content.map((part) => render(part, lineBreak)).join('');
}
function tag(name, content) {
    return `<${name}>${render(content)}</${name}>`;
}
const inline = {
    /** Also keeps `@name` and `#1` in a comment from notifying anyone. */
    code: (text) => ({ html: tag('code', text) }),
    strong: (content) => ({ html: tag('strong', content) }),
    link: (content, url) => /^https?:\/\//.test(url) ? { html: `<a href="${render(url, '')}">${render(content)}</a>` } : content,
};
/** A job summary or a comment. All text is escaped, and what does not fit is cut from the end. */
class Summary {
    #blocks = [];
    heading(content, level = 3) {
        return this.#add('', [tag(`h${level}`, content)], '');
    }
    paragraph(...content) {
        return this.#add('', [tag('p', content)], '');
    }
    list(items) {
        const parts = items.map((item) => tag('li', item));
        return this.#add('<ul>', parts, '</ul>');
    }
    table(header, rows) {
        const row = (cells, cell) => `<tr>${cells.map((content) => tag(cell, content)).join('')}</tr>`;
        const parts = rows.map((cells) => row(cells, 'td'));
        return this.#add(`<table>${row(header, 'th')}`, parts, '</table>');
    }
    code(text) {
        const parts = text.split(/(?<=\n)/).map((line) => render(line, '&#10;'));
        return this.#add('<pre><code>', parts, '</code></pre>');
    }
    /** A section that starts folded. */
    details(title, body) {
        const parts = body.#blocks.map(({ open, parts, close }) => open + parts.join('') + close);
        return this.#add(`<details>${tag('summary', title)}`, parts, '</details>');
    }
    /** The markup, in at most `limit` bytes. */
    toString(limit = STEP_LIMIT) {
        let text = '';
        let room = limit - CUT_NOTE.length - 2;
        for (const { open, parts, close } of this.#blocks) {
            room -= Buffer.byteLength(open + close) + 2;
            const cut = parts.findIndex((part) => (room -= Buffer.byteLength(part)) < 0);
            const kept = cut === -1 ? parts : parts.slice(0, cut);
            if (kept.length > 0)
                text += `${open}${kept.join('')}${close}\n\n`;
            if (cut !== -1)
                return limit >= CUT_NOTE.length + 2 ? `${text}${CUT_NOTE}\n\n` : '';
        }
        return text;
    }
    /** Appends to the step's summary. A summary that cannot be written does not fail the step. */
    write() {
        const file = process.env.GITHUB_STEP_SUMMARY;
        if (!file)
            return;
        try {
            const written = (0,external_node_fs_namespaceObject.statSync)(file, { throwIfNoEntry: false })?.size ?? 0;
            (0,external_node_fs_namespaceObject.appendFileSync)(file, this.toString(STEP_LIMIT - written));
        }
        catch (error) {
            log.warning(`The job summary could not be written: ${messageOf(error)}`);
        }
    }
    #add(open, parts, close) {
        this.#blocks.push({ open, parts, close });
        return this;
    }
}

;// CONCATENATED MODULE: ./actions/cache-prune/src/report.ts



const FAMILIES_SHOWN = 50;
function report_describe(entries) {
    return `${plural(entries.length, 'entry', 'entries')} (${formatBytes(sizeOf(entries))})`;
}
async function report(entries, deletions, dryRun) {
    const gone = new Set(deletions.map(({ entry }) => entry));
    const deleted = (among) => among.filter((entry) => gone.has(entry));
    const kept = (among) => among.filter((entry) => !gone.has(entry));
    const verb = dryRun ? 'Would delete' : 'Deleted';
    const headline = `${verb} ${report_describe([...gone])}, leaving ${report_describe(kept(entries))}.`;
    log.info(headline);
    const summary = new Summary().heading('Cache prune').paragraph(headline);
    const reasons = [];
    for (const [reason, group] of Map.groupBy(deletions, ({ reason }) => reason)) {
        const lines = group.map(({ entry }) => `${entry.key} on ${entry.ref}, ${formatBytes(entry.size)}`);
        const title = `${report_describe(group.map(({ entry }) => entry))}: ${reason}`;
        reasons.push(title);
        await log.group(title, () => log.info(lines.join('\n')));
    }
    const families = [...Map.groupBy(entries, ({ key }) => familyOf(key).name)]
        .map(([name, members]) => ({ name, members, size: sizeOf(members) }))
        .sort((a, b) => b.size - a.size);
    const others = families.splice(FAMILIES_SHOWN);
    const rows = families.map(({ name, members }) => [inline.code(name), members]);
    if (others.length > 0) {
        rows.push([plural(others.length, 'other family', 'other families'), others.flatMap(({ members }) => members)]);
    }
    const cells = rows.map(([name, all]) => [name, ...[all, deleted(all), kept(all)].map(report_describe)]);
    summary.list(reasons).table(['Family', 'Before', verb, 'Left'], cells).write();
}

;// CONCATENATED MODULE: ./actions/cache-prune/src/survey.ts



const survey_PAGE_SIZE = 100;
/**
 * Every entry, read before any is deleted, since deleting moves the later pages.
 * One that another job adds meanwhile repeats an entry, and one that it deletes hides an entry until the next run.
 */
async function listAllEntries(github, prefixes) {
    const wanted = prefixes.filter((prefix) => !prefix.startsWith('!'));
    const byId = new Map();
    for (const key of wanted.length > 0 ? wanted : [undefined]) {
        for (let page = 1, more = true; more; page++) {
            const listed = await listEntries(github, { key, page });
            for (const entry of listed.entries)
                byId.set(entry.id, entry);
            more = listed.more;
        }
    }
    return [...byId.values()];
}
/** The entries' refs that belong to closed pull requests. */
async function findClosedRefs(github, entries) {
    const numbers = new Map(entries.map(({ ref }) => [ref, Number(/^refs\/pull\/(\d+)\//.exec(ref)?.[1])]));
    const closed = new Set();
    if (![...numbers.values()].some(Boolean))
        return closed;
    const query = { ...job.repository, state: 'open', per_page: survey_PAGE_SIZE };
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
        return (await github.rest.pulls.get({ ...job.repository, pull_number: number })).data.state === 'closed';
    }
    catch (error) {
        if (statusOf(error) === 404)
            return true;
        throw error;
    }
}

;// CONCATENATED MODULE: ./actions/cache-prune/src/main.ts








const PROGRESS_EVERY = 500;
const entriesOf = (deletions) => deletions.map(({ entry }) => entry);
const explained = (attempt, permission) => (error) => {
    throw explainFailure(error, attempt, permission);
};
async function main(inputs) {
    const { 'key-prefix': prefixes, 'max-size': maxBytes = Infinity, 'dry-run': dryRun } = inputs;
    const github = createGitHub(inputs.token);
    honourRateLimit(github, inputs['max-wait'] * 60_000);
    const listed = await listAllEntries(github, prefixes).catch(explained('list cache entries', 'actions: write'));
    const entries = listed.filter(({ key }) => isConsidered(key, prefixes));
    const closedRefs = inputs['closed-pull-requests']
        ? await findClosedRefs(github, entries).catch(explained('list pull requests', 'pull-requests: read'))
        : new Set();
    const repository = await github.rest.repos
        .get(job.repository)
        .catch(explained('read the repository', 'contents: read'));
    const defaultRef = `refs/heads/${repository.data.default_branch}`;
    const protectedRef = inputs['protect-default-branch'] ? defaultRef : undefined;
    const keepLatest = inputs['keep-latest'];
    const plan = planDeletions(entries, { closedRefs, keepLatest, maxBytes, defaultRef, protectedRef });
    const { done, vanished, error } = dryRun ? { done: plan, vanished: [] } : await carryOut(github, plan);
    const present = entries.filter((entry) => !vanished.includes(entry));
    const freed = sizeOf(entriesOf(done));
    outputs.set({ deleted: done.length, 'freed-bytes': freed, 'remaining-bytes': sizeOf(present) - freed });
    await report(present, done, dryRun);
    const planned = sizeOf(entries) - sizeOf(entriesOf(plan));
    if (planned > maxBytes) {
        log.warning(`The newest entries on the default branch take ${formatBytes(planned)}, which is more than "max-size". ` +
            'Set "protect-default-branch: false" to delete those too.');
    }
    if (error instanceof RateLimitError) {
        const left = report_describe(entriesOf(plan.slice(done.length + vanished.length)));
        log.warning(`Stopped with ${left} to go: ${error.message}. Run it again later, or raise "max-wait".`);
    }
    else if (isDenied(error) && runsForFork()) {
        log.warning("A fork's pull request gets a read-only token. Run this on pull_request_target or on a schedule.");
    }
    else if (error) {
        throw explainFailure(error, 'delete cache entries', 'actions: write');
    }
}
/** One at a time, as GitHub asks for requests that change something. */
async function carryOut(github, plan) {
    const progress = { done: [], vanished: [] };
    try {
        for (const [index, deletion] of plan.entries()) {
            if (index > 0 && index % PROGRESS_EVERY === 0)
                log.info(`Deleted ${index} of ${plan.length}.`);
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
    const { pull_request: pull } = job.event();
    return job.eventName === 'pull_request' && pull?.head?.repo?.full_name !== process.env.GITHUB_REPOSITORY;
}

;// CONCATENATED MODULE: ./actions/cache-prune/src/index.ts



runAction({ inputs: inputs, main: main });

