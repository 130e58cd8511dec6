import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_4efb819c__ from "../../../../packages/vendor/dist/commands/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_http_client_index_js_98298042__ from "../../../../packages/vendor/dist/http-client/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_io_index_js_dd88e22c__ from "../../../../packages/vendor/dist/io/index.js";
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
class UserError extends Error {
    name = 'UserError';
}
function errors_messageOf(error) {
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
    controller.abort(new UserError('The step was cancelled.'));
}

;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
;// CONCATENATED MODULE: external "../../../../packages/vendor/dist/commands/index.js"
var x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var y = (x) => (() => (x))
const index_js_namespaceObject = x({ ["debug"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_4efb819c__.debug), ["endGroup"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_4efb819c__.endGroup), ["error"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_4efb819c__.error), ["exportVariable"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_4efb819c__.exportVariable), ["getState"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_4efb819c__.getState), ["info"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_4efb819c__.info), ["notice"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_4efb819c__.notice), ["saveState"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_4efb819c__.saveState), ["setOutput"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_4efb819c__.setOutput), ["setSecret"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_4efb819c__.setSecret), ["startGroup"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_4efb819c__.startGroup), ["warning"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_4efb819c__.warning) });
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
                throw new UserError(`Input "${name}" is required.`);
            return this.#absent;
        }
        if (this.traits.secret)
            log.mask(text.trim());
        try {
            return this.#parse(text);
        }
        catch (error) {
            const shown = this.traits.hidden ? 'set' : JSON.stringify(abbreviate(text.trim()));
            throw new UserError(`Input "${name}" is ${shown}: ${errors_messageOf(error).replace(/\.$/, '')}.`);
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
            problems.push(errors_messageOf(error));
        }
    }
    if (problems.length > 0)
        throw new UserError(problems.join('\n'));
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
    if (error instanceof UserError || isSystemError)
        return errors_messageOf(error);
    return `Unexpected error, please report it: ${(error instanceof Error && error.stack) || errors_messageOf(error)}`;
}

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
/** A switch of the replaced action that can only be off here. */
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
    return input.string().map((text) => {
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
 * Under Pitcrew's local runner, the stand-in that takes the place of a cloud. No other machine could check that
 * runner's ID tokens, so only an endpoint on this one is kept.
 */
function standInFor(cloud, endpoint) {
    const base = process.env.PITCREW_CLOUDS_URL ?? '';
    if (!isLoopback(base) || isLoopback(endpoint))
        return undefined;
    log.info(`A local stand-in takes the place of ${endpoint}.`);
    return `${base}/${cloud}`;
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

;// CONCATENATED MODULE: ./actions/oidc-login/azure/src/interface.ts


const guid = matching(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i, 'a GUID');
const inputs = {
    'client-id': input.string().map(guid).required(),
    'tenant-id': input
        .string()
        .map(matching(/^[a-z\d][a-z\d.-]*$/i, 'a GUID or a domain'))
        .required(),
    'subscription-id': input.string().map(guid),
    environment: input.choice(['azurecloud', 'azureusgovernment', 'azurechinacloud']).default('azurecloud'),
    audience: input.string(),
    refresh: input.boolean().default('false'),
    'az-login': input.choice(['auto', 'true', 'false']).default('auto'),
    'allow-no-subscriptions': input.boolean().default('false'),
    'access-token-scope': input
        .string()
        .map(matching(/^\S+$/, 'one resource'))
        .map((scope) => (scope.endsWith('/.default') ? scope : `${scope.replace(/\/$/, '')}/.default`)),
    'mask-client-id': input.boolean().default('false'),
    'authority-host': endpointInput(),
    'resource-manager-endpoint': endpointInput(),
    'auth-type': input.choice(['SERVICE_PRINCIPAL']),
    'enable-AzPSSession': onlyFalse('In your script, run: Connect-AzAccount -ApplicationId $env:AZURE_CLIENT_ID -Tenant $env:AZURE_TENANT_ID -FederatedToken (Get-Content $env:AZURE_FEDERATED_TOKEN_FILE)'),
    creds: input.refused(NO_KEYS),
};
const outputs = defineOutputs(['access-token', 'token-file', 'expires-at']);

;// CONCATENATED MODULE: external "node:child_process"
const external_node_child_process_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");
;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
;// CONCATENATED MODULE: external "node:os"
const external_node_os_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");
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
        throw new UserError(`${name} is not valid ${encoding.toUpperCase()} (line ${line}). Save it as UTF-8.`);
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
        throw new UserError(`${file} ${problem}.`);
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
        throw new UserError(`${file} is not valid JSON: ${errors_messageOf(error)}`);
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

;// CONCATENATED MODULE: external "node:timers/promises"
const promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");
;// CONCATENATED MODULE: external "node:http"
const external_node_http_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http");
;// CONCATENATED MODULE: external "node:https"
const external_node_https_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:https");
;// CONCATENATED MODULE: external "node:stream"
const external_node_stream_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream");
;// CONCATENATED MODULE: external "../../../../packages/vendor/dist/http-client/index.js"
var index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var index_js_y = (x) => (() => (x))
const http_client_index_js_namespaceObject = index_js_x({ ["HttpClient"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_http_client_index_js_98298042__.HttpClient) });
;// CONCATENATED MODULE: ./packages/toolkit/src/format.ts
const UNITS = (/* unused pure expression or super */ null && (['B', 'KB', 'MB', 'GB', 'TB']));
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
class NetworkError extends UserError {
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
                throw new NetworkError(`The request to ${target.host} failed: ${errors_messageOf(error)}`, { cause: error });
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

;// CONCATENATED MODULE: ./packages/login/src/calls.ts


const inStep = { attempts: 6, info: log.info, mask: (secret) => log.mask(secret) };
/** For a program whose output is not the log, where a mask command would itself be the leak. */
const calls_inBackground = { attempts: 6, info: () => undefined, mask: () => undefined };
const TIMEOUT_MS = 10_000;
const LONGEST_BACKOFF_MS = 4000;
const calls_LONGEST_WAIT_MS = 60_000;
const calls_PASSING_STATUSES = [408, 412, 429, 500, 502, 503, 504];
const TLS_FAILURE = /CERT|SSL|TLS|SIGNATURE|EPROTO/;
/** A fault that may be gone at the next attempt. */
class Passing extends UserError {
    waitMs;
    constructor(message, response) {
        super(message);
        this.waitMs = response && requestedWait(response.headers);
    }
}
/** Repeats `work` as a whole, so that an attempt that begins by fetching an ID token has a fresh one. */
async function calls_retrying(caller, work) {
    for (let attempt = 1;; attempt++) {
        try {
            return await work();
        }
        catch (error) {
            if (!(error instanceof Passing))
                throw error;
            const wait = error.waitMs ?? Math.min(125 * 2 ** attempt, LONGEST_BACKOFF_MS) * (0.5 + Math.random() / 2);
            if (wait > calls_LONGEST_WAIT_MS)
                throw new UserError(`${error.message}\nIt asks to wait ${formatDuration(wait)}.`);
            if (attempt >= caller.attempts) {
                throw new UserError(`${error.message}${attempt > 1 ? `\nGave up after ${attempt} attempts.` : ''}`);
            }
            caller.info(`${error.message}\nTrying again in ${formatDuration(wait)}.`);
            await (0,promises_namespaceObject.setTimeout)(wait, undefined, { signal: cancellation });
        }
    }
}
/** One request, for use inside `retrying`. A `form` is sent as the body. */
async function ask(url, { form, ...options }) {
    if (form) {
        options.body = new URLSearchParams(form).toString();
        options.headers = { ...options.headers, 'content-type': 'application/x-www-form-urlencoded' };
    }
    const timeoutMs = process.env.PITCREW_NETWORK_TIMEOUT ? undefined : TIMEOUT_MS;
    try {
        return await request(url, { ...options, timeoutMs, attempts: 1 });
    }
    catch (error) {
        const canPass = error instanceof NetworkError && !TLS_FAILURE.test(errorCode(error.cause) ?? '');
        throw canPass ? new Passing(error.message) : error;
    }
}
/**
 * The line that reports what the service `said` in refusing. It is thrown instead if the fault can pass, or if the reply
 * is not the service's own, as then no advice on trust applies.
 */
function refusal(service, response, said, canPass = false) {
    const { status, headers } = response;
    // Cut between words only: half a secret would not be masked.
    const text = (said ?? '')
        .trim()
        .replace(/\s+/g, ' ')
        .replace(/^(.{0,600}) .{100,}/, '$1 …');
    const line = `${service} answered ${status}${text ? `: ${text.replace(/eyJ[\w-]+\.[\w.-]+/g, '***')}` : '.'}`;
    if (canPass || calls_PASSING_STATUSES.includes(status))
        throw new Passing(line, response);
    if (text)
        return line;
    const target = URL.parse(headers.location ?? '')?.origin;
    const cause = target
        ? `it redirects to ${target}, where credentials are not sent unasked`
        : 'a wrong address, or a proxy in the way';
    throw new UserError(`${line}\nLikely cause: ${cause}.`);
}

;// CONCATENATED MODULE: ./packages/login/src/id-token.ts


/** Without an audience, GitHub uses the address of the repository's owner. */
function id_token_idTokenSource(audience) {
    const { ACTIONS_ID_TOKEN_REQUEST_URL: url, ACTIONS_ID_TOKEN_REQUEST_TOKEN: token } = process.env;
    if (!url || !token)
        throw new UserError(whyNoIdToken());
    return { url: audience ? `${url}&audience=${encodeURIComponent(audience)}` : url, authorization: `Bearer ${token}` };
}
function whyNoIdToken() {
    const head = job.event().pull_request?.head;
    if (head && head.repo?.full_name !== process.env.GITHUB_REPOSITORY && job.eventName !== 'pull_request_target') {
        return `This is a pull request from a fork, and GitHub gives those no ID token, whatever "permissions:" says.
Skip the login for them:
  if: \${{ !github.event.pull_request.head.repo.fork }}`;
    }
    return `This job may not request an ID token. Add to the job, and to the calling job if this is a reusable workflow:
  permissions:
    id-token: write
    contents: read # Naming one permission takes away all that are not named.`;
}
/** One attempt, for use inside `retrying`. */
async function id_token_fetchIdToken({ url, authorization }, caller) {
    const response = await ask(url, { headers: { authorization } });
    const { value, message } = response.json() ?? {};
    const claims = response.ok ? id_token_claimsOf(value) : undefined;
    // GitHub answers 403 while it has not yet seen the job start.
    if (!value || !claims)
        throw new UserError(refusal("GitHub's ID token service", response, message, response.status === 403));
    caller.mask(value);
    return { value, claims };
}
/** For messages and timing only. Checking the signature is the cloud's part. */
function id_token_claimsOf(token = '') {
    try {
        return JSON.parse(Buffer.from(token.split('.')[1] ?? '', 'base64url').toString());
    }
    catch {
        return undefined;
    }
}

;// CONCATENATED MODULE: external "node:stream/promises"
const external_node_stream_promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream/promises");
;// CONCATENATED MODULE: ./packages/toolkit/src/process.ts







class ProcessError extends UserError {
    result;
    constructor(message, result) {
        super(message);
        this.result = result;
    }
}
const TAIL_LENGTH = 64 * 1024;
const KILL_AFTER_MS = 3000;
const OPEN_PIPES_MS = 2000;
/** Runs a program, never through a shell. A time-out or a cancelled job ends its whole process tree. */
async function run(command, args, options = {}) {
    cancellation.throwIfAborted();
    const { output = 'log', timeoutMs } = options;
    const child = await start(command, args, options);
    const stdout = collect(child.stdout, output, (text) => options.onOutput?.(text, 'stdout'));
    const stderr = collect(child.stderr, output, (text) => options.onOutput?.(text, 'stderr'));
    const timers = [];
    let stopped = false;
    let timedOut = false;
    const stop = () => {
        stopped = true;
        killTree(child.pid, 'SIGTERM');
        timers.push(setTimeout(() => killTree(child.pid, 'SIGKILL'), KILL_AFTER_MS));
    };
    cancellation.addEventListener('abort', stop);
    if (timeoutMs !== undefined)
        timers.push(setTimeout(() => ((timedOut = true), stop()), timeoutMs));
    const inputFailure = feed(child, options.input);
    try {
        await new Promise((resolve, reject) => {
            child.on('error', reject).on('close', resolve);
            // A daemon that it left behind may hold the pipes open for ever.
            child.on('exit', () => timers.push(setTimeout(resolve, OPEN_PIPES_MS)));
        });
    }
    catch (error) {
        const reason = errorCode(error) === 'ENOENT' ? 'it is not installed or not on PATH' : errors_messageOf(error);
        throw new UserError(`Cannot run ${command}: ${reason}.`, { cause: error });
    }
    finally {
        if (stopped)
            killTree(child.pid, 'SIGKILL');
        timers.forEach(clearTimeout);
        cancellation.removeEventListener('abort', stop);
    }
    const { exitCode, signalCode: signal } = child;
    const result = { ok: exitCode === 0 && !timedOut, exitCode, signal, timedOut, stdout: stdout(), stderr: stderr() };
    cancellation.throwIfAborted();
    if (inputFailure.length > 0)
        throw inputFailure[0];
    if (result.ok || options.check === false)
        return result;
    let ending = signal ? `was ended by ${signal}` : `failed with exit code ${exitCode}`;
    if (timedOut)
        ending = `did not finish in ${formatDuration(timeoutMs ?? 0)}`;
    const said = output === 'capture' ? (result.stderr.trim() || result.stdout.trim()).slice(-2000) : '';
    throw new ProcessError(`${(0,external_node_path_namespaceObject.basename)(command)} ${ending}${said ? `: ${said}` : '.'}`, result);
}
/** What a program prints, trimmed. */
async function capture(command, args, options = {}) {
    return (await run(command, args, { ...options, output: 'capture' })).stdout.trim();
}
/** Signals a process that leads its own group, as those of `run` do, and everything that it started. */
function killTree(pid, signal) {
    if (pid === undefined)
        return;
    if (process.platform === 'win32') {
        (0,external_node_child_process_namespaceObject.spawnSync)('taskkill', ['/pid', String(pid), '/t', '/f']);
        return;
    }
    try {
        process.kill(-pid, signal);
    }
    catch {
        // Nothing of it is left.
    }
}
async function start(command, args, options) {
    const windows = process.platform === 'win32';
    // Node cannot start the .cmd launchers that package managers have on Windows.
    const launch = windows ? (await import('../../../../packages/vendor/dist/cross-spawn/index.js')).spawn : external_node_child_process_namespaceObject.spawn;
    const output = options.output === 'inherit' ? 'inherit' : 'pipe';
    return launch(command, args, {
        cwd: options.cwd,
        env: { ...process.env, ...options.env },
        stdio: [options.input === undefined ? 'ignore' : 'pipe', output, output],
        detached: !windows,
        windowsHide: true,
    });
}
/** Writes the input. The array receives the source's error, if it has one; a closed pipe is not one. */
function feed(child, input) {
    const failure = [];
    if (input === undefined || !child.stdin)
        return failure;
    const source = typeof input === 'string' || input instanceof Uint8Array ? [input] : input;
    async function* watched() {
        try {
            for await (const chunk of source)
                yield chunk;
        }
        catch (error) {
            failure.push(error);
        }
    }
    (0,external_node_stream_promises_namespaceObject.pipeline)(watched, child.stdin).catch(() => undefined);
    return failure;
}
/** Follows a stream. The returned function ends that, and gives what was kept. */
function collect(stream, output, onText) {
    let kept = '';
    let unfinishedLine = '';
    stream?.setEncoding('utf8').on('data', (text) => {
        onText(text);
        kept = output === 'capture' ? kept + text : (kept + text).slice(-TAIL_LENGTH);
        if (output !== 'log')
            return;
        // Whole lines only: the runner masks secrets line by line.
        const end = text.lastIndexOf('\n');
        if (end === -1) {
            unfinishedLine += text;
        }
        else {
            log.info(unfinishedLine + text.slice(0, end));
            unfinishedLine = text.slice(end + 1);
        }
        if (unfinishedLine.length > 16 * TAIL_LENGTH)
            flush();
    });
    const flush = () => {
        if (unfinishedLine)
            log.info(unfinishedLine);
        unfinishedLine = '';
    };
    return () => {
        stream?.destroy();
        flush();
        return kept;
    };
}

;// CONCATENATED MODULE: ./packages/login/src/footprint.ts



const state = defineState('footprint');
/** Replaces the file in one go, as another program may be reading it. */
function footprint_writePrivateFile(file, content) {
    const draft = `${file}.${process.pid}`;
    (0,external_node_fs_namespaceObject.writeFileSync)(draft, content, { mode: 0o600 });
    (0,external_node_fs_namespaceObject.renameSync)(draft, file);
}
/** All that a login changes in the job. Each change is noted before it is made, so that a failed step is undone too. */
class Footprint {
    #changes = { variables: {} };
    /** A path in the login's private folder, outside the workspace. */
    path(name) {
        if (!this.#changes.directory) {
            this.#changes.directory = job.makeTempDirectory('login');
            state.save(this.#changes);
        }
        return (0,external_node_path_namespaceObject.join)(this.#changes.directory, name);
    }
    write(name, content) {
        const file = this.path(name);
        footprint_writePrivateFile(file, content);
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
        state.save(this.#changes);
        for (const [name, value] of changed)
            (0,index_js_namespaceObject.exportVariable)(name, value ?? '');
    }
    /** Also masks the values that they replace: the machine's own are not masked yet, and putting them back would show them. */
    exportSecrets(variables) {
        for (const [name, value] of Object.entries(variables)) {
            const previous = process.env[name] ?? '';
            if (previous.length >= 16 && previous !== value)
                log.mask(previous);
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
    killTree(pid, 'SIGKILL');
    (0,external_node_fs_namespaceObject.rmSync)(directory, { recursive: true, force: true, maxRetries: 3 });
}

;// CONCATENATED MODULE: external "../../../../packages/vendor/dist/io/index.js"
var io_index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var io_index_js_y = (x) => (() => (x))
const io_index_js_namespaceObject = io_index_js_x({ ["which"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_io_index_js_dd88e22c__.which) });
;// CONCATENATED MODULE: ./actions/oidc-login/azure/src/clouds.ts
const CLOUDS = {
    azurecloud: {
        name: 'AzureCloud',
        terraformName: 'public',
        authority: 'https://login.microsoftonline.com',
        resourceManager: 'https://management.azure.com',
        audience: 'api://AzureADTokenExchange',
    },
    azureusgovernment: {
        name: 'AzureUSGovernment',
        terraformName: 'usgovernment',
        authority: 'https://login.microsoftonline.us',
        resourceManager: 'https://management.usgovcloudapi.net',
        audience: 'api://AzureADTokenExchangeUSGov',
    },
    azurechinacloud: {
        name: 'AzureChinaCloud',
        terraformName: 'china',
        authority: 'https://login.chinacloudapi.cn',
        resourceManager: 'https://management.chinacloudapi.cn',
        audience: 'api://AzureADTokenExchangeChina',
    },
};

;// CONCATENATED MODULE: ./actions/oidc-login/azure/src/az.ts






// The settings, and the files without which az would index its commands and look for updates again. No credentials.
const INHERITED = ['config', 'clouds.config', 'commandIndex.json', 'extensionIndex.json', 'versionCheck.json'];
const NO_SUBSCRIPTION = /No subscriptions found|The subscription of/;
const az_TIMEOUT_MS = 300_000;
/** `cloud` has the endpoints that are really used. */
async function wantsAz(inputs, cloud) {
    const { 'az-login': wanted, 'resource-manager-endpoint': resourceManager } = inputs;
    if (wanted === 'false')
        return false;
    let obstacle;
    if (cloud.authority !== CLOUDS[inputs.environment].authority &&
        !(resourceManager && cloud.authority.startsWith('https:'))) {
        obstacle = 'with another authority it needs an https one, and resource-manager-endpoint';
    }
    else if (!(await (0,io_index_js_namespaceObject.which)('az'))) {
        obstacle = 'it is not installed';
    }
    if (obstacle && wanted === 'true')
        throw new UserError(`Input "az-login" is "true", but az cannot log in: ${obstacle}.`);
    if (obstacle)
        log.info(`az is not logged in: ${obstacle}.`);
    return !obstacle;
}
/** Logs az in within a folder of its own, so that whoever was logged in on this machine still is. */
async function logInAz(footprint, inputs, cloud, tokenFile) {
    const usual = process.env.AZURE_CONFIG_DIR || (0,external_node_path_namespaceObject.join)((0,external_node_os_namespaceObject.homedir)(), '.azure');
    const folder = footprint.path('az');
    (0,external_node_fs_namespaceObject.mkdirSync)(folder);
    for (const name of INHERITED)
        if ((0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_namespaceObject.join)(usual, name)))
            (0,external_node_fs_namespaceObject.copyFileSync)((0,external_node_path_namespaceObject.join)(usual, name), (0,external_node_path_namespaceObject.join)(folder, name));
    const env = {
        AZURE_CONFIG_DIR: folder,
        AZURE_EXTENSION_DIR: process.env.AZURE_EXTENSION_DIR || (0,external_node_path_namespaceObject.join)(usual, 'cliextensions'),
    };
    const config = (0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_namespaceObject.join)(folder, 'config')) ? readTextFile((0,external_node_path_namespaceObject.join)(folder, 'config')) : '';
    try {
        for (const args of azCommands(inputs, cloud, tokenFile, config)) {
            // A telemetry upload would outlive the command, and write into the folder after it is removed.
            await run('az', [...args, '--output', 'none'], {
                env: { ...env, AZURE_CORE_COLLECT_TELEMETRY: 'false' },
                output: 'capture',
                timeoutMs: az_TIMEOUT_MS,
            });
        }
    }
    catch (error) {
        if (!(error instanceof ProcessError) || !NO_SUBSCRIPTION.test(error.message))
            throw error;
        throw new UserError(`${error.message}\nLikely cause: the login worked, but the identity has no role in the subscription. Assign one, or leave subscription-id out and set "allow-no-subscriptions: true".`);
    }
    return env;
}
/** As few as will do, because each start of az takes seconds. */
function azCommands(inputs, cloud, tokenFile, config) {
    const { 'subscription-id': subscription, 'resource-manager-endpoint': resourceManager } = inputs;
    const active = /^\[cloud\]\s+name\s*=\s*(\S+)/m.exec(config)?.[1] ?? CLOUDS.azurecloud.name;
    const name = resourceManager ? `pitcrew-${process.pid}` : cloud.name;
    const commands = [
        resourceManager && [
            'cloud',
            'register',
            '--name',
            name,
            '--endpoint-resource-manager',
            resourceManager,
            '--endpoint-active-directory',
            cloud.authority,
        ],
        name !== active && ['cloud', 'set', '--name', name],
        // az reads an argument that begins with @ from that file, which keeps the token off the command line.
        [
            'login',
            '--service-principal',
            '--username',
            inputs['client-id'],
            '--tenant',
            inputs['tenant-id'],
            '--federated-token',
            `@${tokenFile}`,
        ].concat(inputs['allow-no-subscriptions'] ? '--allow-no-subscriptions' : []),
        subscription && ['account', 'set', '--subscription', subscription],
    ];
    return commands.filter((command) => Array.isArray(command));
}

;// CONCATENATED MODULE: ./packages/login/src/oauth.ts

/** The access token in the reply of an OAuth token endpoint, masked. */
function oauthToken(response) {
    const { access_token: value, expires_in: seconds = 0 } = response.json() ?? {};
    if (!response.ok || !value)
        return undefined;
    log.mask(value);
    return { value, expiresAt: new Date(Date.now() + seconds * 1000) };
}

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
/** A refusal for good, with what the cloud was shown and what would make it agree. */
function denial(refused, claims, { cause, fix }) {
    const lines = [refused, `Likely cause: ${cause}`, '', "This job's ID token says:"];
    lines.push(`  sub: ${claims.sub}`, `  aud: ${claims.aud}`, `  iss: ${claims.iss}`, ...subjectNotes(claims));
    if (fix)
        lines.push('', `To trust this job, ${fix.where}:`, fix.text);
    return new UserError(lines.join('\n'));
}
/** For commands that the user is to paste: a branch name may hold `$`, `;` and quotes. */
function shellWord(text) {
    return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

;// CONCATENATED MODULE: ./actions/oidc-login/azure/src/entra.ts


// Microsoft may change its codes, so they choose a hint and decide nothing else.
const NOT_ABOUT_TRUST = {
    700016: 'this tenant has no such client-id. It is the application (client) id, not the object id.',
    90002: 'this cloud has no such tenant-id. Check it, and the input "environment".',
    70011: 'access-token-scope is not a resource.',
    500011: 'this tenant does not know the resource in access-token-scope.',
};
const ABOUT_TRUST = {
    700211: 'no federated credential has this issuer.',
    700212: 'the federated credential has another audience. Change it, or set the input "audience" to it.',
    7002138: "a federated credential's subject differs from this one in letter case, which counts.",
    70025: 'the identity has no federated credential.',
};
const EXPIRED_ON_THE_WAY = '700024';
function logIn({ authority, tenantId, clientId }, source, scope) {
    return calls_retrying(inStep, async () => {
        const idToken = await id_token_fetchIdToken(source, inStep);
        const form = {
            grant_type: 'client_credentials',
            client_id: clientId,
            scope,
            client_assertion_type: 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer',
            client_assertion: idToken.value,
        };
        const response = await ask(`${authority}/${tenantId}/oauth2/v2.0/token`, { method: 'POST', form });
        const token = oauthToken(response);
        if (token)
            return { idToken, token };
        const { error, error_description: said } = response.json() ?? {};
        const code = /AADSTS(\d+)/.exec(said ?? '')?.[1] ?? '';
        const line = refusal('Microsoft Entra', response, said, code === EXPIRED_ON_THE_WAY || error === 'temporarily_unavailable');
        if (NOT_ABOUT_TRUST[code])
            throw new UserError(`${line}\nLikely cause: ${NOT_ABOUT_TRUST[code]}`);
        throw denial(line, idToken.claims, advise(code, clientId, idToken.claims));
    });
}
function advise(code, clientId, { iss, sub, aud }) {
    const credential = { name: sub.replace(/\W+/g, '-').slice(0, 120), issuer: iss, subject: sub, audiences: [aud] };
    return {
        cause: ABOUT_TRUST[code] ?? 'no federated credential has this subject. A new one can take some minutes to work.',
        fix: {
            where: `add this federated credential (for an app: az ad app federated-credential create --id ${clientId} --parameters FILE)`,
            text: JSON.stringify(credential, null, 2),
        },
    };
}

;// CONCATENATED MODULE: ./actions/oidc-login/azure/src/refresher.ts





// An SDK may hold on to what it has read, so the file is renewed long before the token ends: each minute of five.
const RENEWALS_PER_LIFE = 5;
/** Holds the reason while the latest renewal has failed. */
const problemFile = (tokenFile) => `${tokenFile}.problem`;
/** Runs until the token file is gone. */
async function keepFresh(tokenFile) {
    let current = readFileSync(tokenFile, 'utf8');
    const { aud, iat = 0, exp = 300 } = claimsOf(current) ?? {};
    const source = idTokenSource(aud);
    // az sends the token that it logged in with again whenever it needs a new access token.
    const azStore = join(dirname(tokenFile), 'az', 'service_principal_entries.json');
    for (;;) {
        await sleep(((exp - iat) * 1000) / RENEWALS_PER_LIFE);
        if (!existsSync(tokenFile))
            return;
        try {
            const { value } = await retrying(inBackground, () => fetchIdToken(source, inBackground));
            if (existsSync(azStore))
                writePrivateFile(azStore, readFileSync(azStore, 'utf8').replaceAll(current, value));
            current = value;
            writePrivateFile(tokenFile, value);
            rmSync(problemFile(tokenFile), { force: true });
        }
        catch (error) {
            writePrivateFile(problemFile(tokenFile), messageOf(error));
        }
    }
}

;// CONCATENATED MODULE: ./actions/oidc-login/azure/src/main.ts










const refreshedFile = defineState('refreshed');
async function main(inputs) {
    const { 'client-id': clientId, 'tenant-id': tenantId, 'access-token-scope': scope } = inputs;
    if (inputs['mask-client-id'])
        log.mask(clientId);
    const cloud = cloudOf(inputs);
    const source = id_token_idTokenSource(cloud.audience);
    const withAz = await wantsAz(inputs, cloud);
    const client = { authority: cloud.authority, tenantId, clientId };
    const { idToken, token } = await logIn(client, source, scope ?? `${cloud.resourceManager}/.default`);
    const footprint = new Footprint();
    const tokenFile = footprint.write('token', idToken.value);
    if (withAz)
        footprint.export(await logInAz(footprint, inputs, cloud, tokenFile));
    if (inputs.refresh)
        startRefresher(footprint, tokenFile);
    // Those of an earlier login would win over the token.
    footprint.exportSecrets({ AZURE_CLIENT_SECRET: undefined, ARM_CLIENT_SECRET: undefined, ARM_OIDC_TOKEN: undefined });
    footprint.export(variablesOf(inputs, cloud, tokenFile), { AZURE_AUTHORITY_HOST: CLOUDS.azurecloud.authority });
    outputs.set({
        'access-token': scope && token.value,
        'token-file': tokenFile,
        'expires-at': token.expiresAt.toISOString(),
    });
    const lasting = inputs.refresh
        ? 'is kept fresh'
        : `is good until ${new Date(idToken.claims.exp * 1000).toISOString()}; for longer set "refresh: true"`;
    log.info(`Logged in to ${cloud.name} as ${clientId}${withAz ? ', az too' : ''}. The token file ${lasting}.`);
}
function post() {
    const tokenFile = refreshedFile.load();
    if (tokenFile && (0,external_node_fs_namespaceObject.existsSync)(problemFile(tokenFile))) {
        log.warning(`The token file could not be refreshed: ${(0,external_node_fs_namespaceObject.readFileSync)(problemFile(tokenFile), 'utf8')}`);
    }
    undoFootprint();
}
function cloudOf(inputs) {
    const known = CLOUDS[inputs.environment];
    const authority = inputs['authority-host'] ?? known.authority;
    return {
        ...known,
        authority: standInFor('azure', authority) ?? authority,
        resourceManager: inputs['resource-manager-endpoint'] ?? known.resourceManager,
        audience: inputs.audience ?? known.audience,
    };
}
function variablesOf(inputs, cloud, tokenFile) {
    const { 'client-id': client, 'tenant-id': tenant, 'subscription-id': subscription } = inputs;
    return {
        AZURE_CLIENT_ID: client,
        AZURE_TENANT_ID: tenant,
        AZURE_SUBSCRIPTION_ID: subscription,
        AZURE_AUTHORITY_HOST: cloud.authority,
        AZURE_FEDERATED_TOKEN_FILE: tokenFile,
        ARM_USE_OIDC: 'true',
        ARM_CLIENT_ID: client,
        ARM_TENANT_ID: tenant,
        ARM_SUBSCRIPTION_ID: subscription,
        ARM_ENVIRONMENT: cloud.terraformName,
        // Left to itself Terraform fetches its own ID tokens, which never go stale, but with the public cloud's audience.
        ARM_OIDC_TOKEN_FILE_PATH: cloud.audience === CLOUDS.azurecloud.audience ? undefined : tokenFile,
    };
}
function startRefresher(footprint, tokenFile) {
    const script = (0,external_node_path_namespaceObject.join)(import.meta.dirname, 'refresh.js');
    // Not in the workspace, which Windows could not delete under it.
    const options = { cwd: import.meta.dirname, detached: true, stdio: 'ignore', windowsHide: true };
    footprint.own((0,external_node_child_process_namespaceObject.spawn)(process.execPath, [script, tokenFile], options).pid);
    refreshedFile.save(tokenFile);
}

;// CONCATENATED MODULE: ./actions/oidc-login/azure/src/index.ts



runAction({ inputs: inputs, main: main, post: post });

