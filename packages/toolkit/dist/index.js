import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__vendor_dist_core_index_js_13c8c7ca__ from "../../vendor/dist/core/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__vendor_dist_http_client_index_js_d895bfb8__ from "../../vendor/dist/http-client/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__vendor_dist_exec_index_js_19bcc037__ from "../../vendor/dist/exec/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__vendor_dist_io_index_js_59beab02__ from "../../vendor/dist/io/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__vendor_dist_shlex_index_js_8d21f891__ from "../../vendor/dist/shlex/index.js";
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

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  pd: () => (/* reexport */ Input),
  H7: () => (/* reexport */ MAX_RETRY_WAIT_MS),
  Dr: () => (/* reexport */ NetworkError),
  yI: () => (/* reexport */ ProcessError),
  BD: () => (/* reexport */ Summary),
  g$: () => (/* reexport */ TRUSTED_EVENTS),
  $q: () => (/* reexport */ TimeLimitError),
  N_: () => (/* reexport */ TransientError),
  yo: () => (/* reexport */ UserError),
  fM: () => (/* reexport */ index_js_namespaceObject.addPath),
  EB: () => (/* reexport */ anyOf),
  EY: () => (/* reexport */ backoffDelay),
  WN: () => (/* reexport */ cancellation),
  Fg: () => (/* reexport */ capture),
  Qc: () => (/* reexport */ childEnvironment),
  g7: () => (/* reexport */ decodeText),
  EJ: () => (/* reexport */ defaultShell),
  S2: () => (/* reexport */ defineOutputs),
  bg: () => (/* reexport */ defineState),
  X0: () => (/* reexport */ detectEncoding),
  Sb: () => (/* reexport */ endTree),
  CA: () => (/* reexport */ errorCode),
  Nt: () => (/* reexport */ escapeRegExp),
  cv: () => (/* reexport */ exchange),
  dN: () => (/* reexport */ index_js_namespaceObject.exportVariable),
  z3: () => (/* reexport */ formatBytes),
  a3: () => (/* reexport */ formatDuration),
  mG: () => (/* reexport */ inline),
  hF: () => (/* reexport */ input),
  h5: () => (/* reexport */ isForkOrDependabotRun),
  jY: () => (/* reexport */ isOnPath),
  Yl: () => (/* reexport */ job),
  TP: () => (/* reexport */ killTree),
  O3: () => (/* reexport */ listProcesses),
  Rm: () => (/* reexport */ log),
  X2: () => (/* reexport */ mapConcurrently),
  bD: () => (/* reexport */ messageOf),
  mi: () => (/* reexport */ networkTimeoutMs),
  jO: () => (/* reexport */ optionalTokenInputs),
  y0: () => (/* reexport */ orUndefined),
  wF: () => (/* reexport */ orWarn),
  LS: () => (/* reexport */ plural),
  XW: () => (/* reexport */ quoteWord),
  Ko: () => (/* reexport */ readInputs),
  JE: () => (/* reexport */ readJsonFile),
  Uk: () => (/* reexport */ readResponse),
  Gu: () => (/* reexport */ readTextFile),
  dM: () => (/* reexport */ removeTree),
  wX: () => (/* reexport */ reportProgress),
  Em: () => (/* reexport */ request),
  S7: () => (/* reexport */ requestedWait),
  L5: () => (/* reexport */ retry),
  eF: () => (/* reexport */ run),
  Cs: () => (/* reexport */ runAction),
  nD: () => (/* reexport */ sequenceOf),
  h8: () => (/* reexport */ setDynamicOutput),
  DB: () => (/* reexport */ shellCall),
  yy: () => (/* reexport */ sleep),
  yM: () => (/* reexport */ splitWords),
  kp: () => (/* reexport */ startProcess),
  Ty: () => (/* reexport */ tokenInputs),
  Bv: () => (/* reexport */ withTimeLimit)
});

;// CONCATENATED MODULE: external "node:events"
const external_node_events_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:events");
;// CONCATENATED MODULE: external "node:util"
const external_node_util_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");
;// CONCATENATED MODULE: ./packages/toolkit/src/errors.ts

/** A failure that the user can act on. It is reported by its message alone; any other error is a defect. */
class UserError extends Error {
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
    controller.abort(new UserError('The step was cancelled.'));
}

;// CONCATENATED MODULE: ./packages/toolkit/src/environment.ts
/** What the runner gives to actions and not to `run:` steps. With the token, code can write the cache and artifacts. */
const ACTION_ONLY = new Set([
    'ACTIONS_CACHE_MODE',
    'ACTIONS_CACHE_SERVICE_V2',
    'ACTIONS_CACHE_URL',
    'ACTIONS_RESULTS_URL',
    'ACTIONS_RUNTIME_TOKEN',
    'ACTIONS_RUNTIME_URL',
    'PITCREW_CLOUDS_URL',
]);
/** They name the running action. A `run:` step has them blank. */
const ACTION_ORIGIN = new Set(['GITHUB_ACTION_REPOSITORY', 'GITHUB_ACTION_REF']);
let ownInputs = new Set();
function variableOfInput(name) {
    return `INPUT_${name.replaceAll(' ', '_').toUpperCase()}`;
}
/** Keeps the action's inputs from its children. Another `INPUT_*` is the workflow's own variable, and is passed on. */
function hideInputs(names) {
    ownInputs = new Set(names.map(variableOfInput));
}
/** The variables of a child process: those of a `run:` step, without this action's token, inputs and state. */
function childEnvironment({ env = {}, withRuntimeToken = false } = {}, platform = process.platform) {
    // Windows ignores case, and of two spellings a program would get only one.
    const keyOf = (name) => (platform === 'win32' ? name.toUpperCase() : name);
    const isHidden = (name) => ownInputs.has(name) || /^STATE_pitcrew_/i.test(name) || (ACTION_ONLY.has(name) && !withRuntimeToken);
    const variables = new Map();
    const inherited = Object.entries(process.env)
        .filter(([name]) => !isHidden(keyOf(name)))
        .map(([name, value]) => [name, ACTION_ORIGIN.has(name) ? '' : value]);
    for (const [name, value] of [...inherited, ...Object.entries(env)]) {
        if (value === undefined)
            variables.delete(keyOf(name));
        else
            variables.set(keyOf(name), [name, value]);
    }
    return Object.fromEntries(variables.values());
}

;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
;// CONCATENATED MODULE: external "../../vendor/dist/core/index.js"
var x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var y = (x) => (() => (x))
const index_js_namespaceObject = x({ ["addPath"]: () => (__WEBPACK_EXTERNAL_MODULE__vendor_dist_core_index_js_13c8c7ca__.addPath), ["debug"]: () => (__WEBPACK_EXTERNAL_MODULE__vendor_dist_core_index_js_13c8c7ca__.debug), ["endGroup"]: () => (__WEBPACK_EXTERNAL_MODULE__vendor_dist_core_index_js_13c8c7ca__.endGroup), ["error"]: () => (__WEBPACK_EXTERNAL_MODULE__vendor_dist_core_index_js_13c8c7ca__.error), ["exportVariable"]: () => (__WEBPACK_EXTERNAL_MODULE__vendor_dist_core_index_js_13c8c7ca__.exportVariable), ["getState"]: () => (__WEBPACK_EXTERNAL_MODULE__vendor_dist_core_index_js_13c8c7ca__.getState), ["info"]: () => (__WEBPACK_EXTERNAL_MODULE__vendor_dist_core_index_js_13c8c7ca__.info), ["notice"]: () => (__WEBPACK_EXTERNAL_MODULE__vendor_dist_core_index_js_13c8c7ca__.notice), ["saveState"]: () => (__WEBPACK_EXTERNAL_MODULE__vendor_dist_core_index_js_13c8c7ca__.saveState), ["setOutput"]: () => (__WEBPACK_EXTERNAL_MODULE__vendor_dist_core_index_js_13c8c7ca__.setOutput), ["setSecret"]: () => (__WEBPACK_EXTERNAL_MODULE__vendor_dist_core_index_js_13c8c7ca__.setSecret), ["startGroup"]: () => (__WEBPACK_EXTERNAL_MODULE__vendor_dist_core_index_js_13c8c7ca__.startGroup), ["warning"]: () => (__WEBPACK_EXTERNAL_MODULE__vendor_dist_core_index_js_13c8c7ca__.warning) });
;// CONCATENATED MODULE: ./packages/toolkit/src/log.ts


// The runner takes "::" at the start of a line for a command, and "##[" anywhere in it.
const COMMAND = /^(?:[^\S\r\n]|\u0085)*::|##\[/m;
// One for the whole process, because the runner keeps each token as a secret to look for in every later line.
let token;
function info(text) {
    if (!COMMAND.test(text))
        return index_js_namespaceObject.info(text);
    // Commands are suspended around the text. Altering the text instead could keep a secret in it from being masked.
    token ??= (0,external_node_crypto_namespaceObject.randomUUID)();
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
    /**
     * For an input whose default is an expression. The runner does not apply a default when a composite passes on an
     * empty string, so a second input, which nobody sets, has the same default.
     * @param onlyInComposite for an input whose empty value has a meaning where a workflow gives it
     */
    fallback(name, { onlyInComposite = false } = {}) {
        return new Input(this.#parse, this.#absent, { ...this.traits, fallback: { name, onlyInComposite } });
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
            throw new UserError(`Input "${name}" is ${shown}: ${messageOf(error).replace(/\.$/, '')}.`);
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
    const power = match?.[2] ? 'kmgt'.indexOf(match[2].toLowerCase()) + 1 : 0;
    const bytes = Math.floor(Number(match?.[1]) * 1024 ** power);
    if (Number.isNaN(bytes))
        throw new Error('expected a size such as 500MB or 8GB');
    return Math.min(bytes, Number.MAX_SAFE_INTEGER);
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
    }, { hidden: true, refused: true }),
};
/** A `token` input that is the job's own token unless it is given. Both default to `${{ github.token }}`. */
const tokenInputs = { token: input.secret().fallback('job-token'), 'job-token': input.secret() };
/** The same, for an action in which a workflow's `token: ''` turns the use of the API off. */
const optionalTokenInputs = {
    ...tokenInputs,
    token: input.secret().fallback('job-token', { onlyInComposite: true }),
};
/** Reads every input, and reports all that are wrong at once. */
function readInputs(schema, env = process.env) {
    const values = {};
    const refused = [];
    const wrong = [];
    const missing = [];
    for (const [name, field] of Object.entries(schema)) {
        const text = textOf(name, field.traits, env);
        try {
            values[name] = field.read(name, text);
        }
        catch (error) {
            if (!text.trim())
                missing.push(messageOf(error));
            else
                (field.traits.refused ? refused : wrong).push(messageOf(error));
        }
    }
    // A refused input means that the user expects another mode, so report it first and leave out the missing ones.
    const problems = refused.length > 0 ? [...refused, ...wrong] : [...wrong, ...missing];
    if (problems.length > 0)
        throw new UserError(problems.join('\n'));
    return values;
}
function textOf(name, { fallback }, env) {
    const given = env[variableOfInput(name)] ?? '';
    // The runner sets this variable for the steps of a composite action alone.
    if (given.trim() || !fallback || (fallback.onlyInComposite && !env.GITHUB_ACTION_PATH))
        return given;
    return env[variableOfInput(fallback.name)] ?? '';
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
// How long a socket or timer that was left open may hold the step up.
const LINGER_MS = 100;
const mainHasRun = defineState('main');
/**
 * The entry point of every action. An error in pre or main fails the step. One in post is a warning: clean-up must not
 * fail a job that has passed.
 * @param stage may be left out when one script is both `main` and `post` in action.yml. An action with `pre` needs a
 *   script for each stage: the runner can skip pre or main, and does not tell a script which stage it is.
 */
function runAction(action, stage) {
    const isPost = stage ? stage === 'post' : mainHasRun.load() === true;
    hideInputs(Object.keys(action.inputs));
    let hasEnded = false;
    const end = () => {
        hasEnded = true;
        // Node 24 can hang for good in process.exit() while V8 compiles in the background, as it often does right after
        // work. So the process gets the chance to end by itself, and is otherwise ended a moment later.
        afterFlush(() => setTimeout(() => process.exit(), LINGER_MS).unref());
    };
    const fail = (error) => {
        if (hasEnded)
            return;
        const message = describe(cancellation.aborted ? cancellation.reason : error);
        if (isPost) {
            log.warning(message);
        }
        else {
            log.error(message);
            process.exitCode = 1;
            action.onError?.(message);
        }
        end();
    };
    const runStage = async () => {
        if (action.pre && !stage)
            throw new UserError("An action with pre must name its stage: runAction(action, 'pre').");
        if (isPost)
            return action.post?.();
        if (stage === 'pre') {
            await action.pre?.(readInputs(action.inputs));
        }
        else {
            if (action.post)
                mainHasRun.save(true);
            await action.main(readInputs(action.inputs));
        }
        cancellation.throwIfAborted();
    };
    process.on('uncaughtException', (error) => {
        if (hasEnded)
            return;
        fail(error);
        // The stage is still under way, and must not go on.
        afterFlush(() => process.exit());
    });
    for (const signal of ['SIGINT', 'SIGTERM']) {
        process.on(signal, () => {
            cancel();
            setTimeout(fail, CLEAN_UP_MS);
        });
    }
    runStage().then(end, fail);
}
function afterFlush(then) {
    process.stdout.write('', then);
}
function describe(error) {
    const isSystemError = error instanceof Error && errorCode(error) !== undefined && 'syscall' in error;
    if (error instanceof UserError || isSystemError)
        return messageOf(error);
    return `Unexpected error, please report it: ${(error instanceof Error && error.stack) || messageOf(error)}`;
}

;// CONCATENATED MODULE: ./packages/toolkit/src/concurrency.ts
/** Like `Promise.all(items.map(work))`, with at most `limit` under way. After a failure no further item is started. */
async function mapConcurrently(items, limit, work) {
    const results = [];
    const failures = [];
    const queue = items.entries();
    const worker = async () => {
        for (const [index, item] of queue) {
            if (failures.length > 0)
                return;
            try {
                results[index] = await work(item, index);
            }
            catch (error) {
                failures.push(error);
            }
        }
    };
    await Promise.all(Array.from({ length: Math.min(limit, items.length) }, worker));
    if (failures.length > 0)
        throw failures[0];
    return results;
}

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: external "node:os"
const external_node_os_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_namespaceObject);
;// CONCATENATED MODULE: ./packages/toolkit/src/files.ts


/** Removes a tree, also one with read-only folders such as Go's module cache. */
function removeTree(file) {
    try {
        (0,external_node_fs_namespaceObject.rmSync)(file, { recursive: true, force: true });
    }
    catch {
        (0,external_node_fs_namespaceObject.chmodSync)(file, 0o700);
        for (const entry of (0,external_node_fs_namespaceObject.readdirSync)(file, { withFileTypes: true })) {
            if (entry.isDirectory())
                removeTree(external_node_path_default().join(file, entry.name));
        }
        (0,external_node_fs_namespaceObject.rmSync)(file, { recursive: true, force: true });
    }
}

;// CONCATENATED MODULE: ./packages/toolkit/src/text.ts


/** Tells UTF-16 from UTF-8 by a byte-order mark, or by the zero byte of a first character that is ASCII. */
function detectEncoding([first, second]) {
    if ((first === 0xff && second === 0xfe) || (first && second === 0))
        return 'utf-16le';
    if ((first === 0xfe && second === 0xff) || (first === 0 && second))
        return 'utf-16be';
    return 'utf-8';
}
/** Decodes UTF-8 or UTF-16, with or without a byte-order mark, and turns all line ends into `\n`. */
function decodeText(bytes, name) {
    const encoding = detectEncoding(bytes);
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
        throw new UserError(`${file} is not valid JSON: ${messageOf(error)}`);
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
    get ref() {
        return process.env.GITHUB_REF ?? '';
    },
    /** Undefined if the event does not name it. */
    get defaultBranch() {
        return job.event().repository?.default_branch;
    },
    /** False if the event does not say. */
    get isPrivateRepository() {
        return job.event().repository?.private === true;
    },
    /** The refs whose cache entries the job can read, best first: its own, its base branch and the default branch. */
    get readableRefs() {
        const branches = [process.env.GITHUB_BASE_REF, job.defaultBranch].filter(Boolean);
        return [...new Set([job.ref, ...branches.map((branch) => `refs/heads/${branch}`)])];
    },
    /** The event's payload. Which fields it has depends on the event, so all are optional. */
    event() {
        const file = process.env.GITHUB_EVENT_PATH;
        return file && (0,external_node_fs_namespaceObject.existsSync)(file) ? readJsonFile(file) : {};
    },
    /** The absolute path of the folder that the input `working-directory` names. Links in it are not resolved. */
    workingDirectory(given = '.') {
        const folder = (0,external_node_path_namespaceObject.resolve)(job.workspace, given);
        if ((0,external_node_fs_namespaceObject.statSync)(folder, { throwIfNoEntry: false })?.isDirectory())
            return folder;
        throw new UserError(`Input "working-directory" is "${given}": there is no such folder.`);
    },
    /** A new private folder outside the workspace. */
    makeTempDirectory(purpose) {
        (0,external_node_fs_namespaceObject.mkdirSync)(job.temp, { recursive: true });
        return (0,external_node_fs_namespaceObject.mkdtempSync)((0,external_node_path_namespaceObject.join)(job.temp, `pitcrew-${purpose}-`));
    },
    /** Gives `work` such a folder, and removes it afterwards. */
    async withTempDirectory(purpose, work) {
        const folder = job.makeTempDirectory(purpose);
        try {
            return await work(folder);
        }
        finally {
            removeTree(folder);
        }
    },
};

;// CONCATENATED MODULE: ./packages/toolkit/src/events.ts

/**
 * The events that only someone with write access can cause. Only their jobs may write the default branch's cache.
 * @internal
 */
const TRUSTED_EVENTS = [
    'delete',
    'page_build',
    'push',
    'registry_package',
    'repository_dispatch',
    'schedule',
    'workflow_dispatch',
];
const DEPENDABOT = 'dependabot[bot]';
/**
 * GitHub gives such a run none of the repository's secrets, and a token that only reads.
 * @internal
 */
function isForkOrDependabotRun() {
    const pull = job.event().pull_request;
    if (process.env.GITHUB_ACTOR === DEPENDABOT || pull?.user?.login === DEPENDABOT)
        return true;
    if (!pull || job.eventName === 'pull_request_target')
        return false;
    return pull.head?.repo?.full_name !== process.env.GITHUB_REPOSITORY;
}

;// CONCATENATED MODULE: ./packages/toolkit/src/format.ts
const UNITS = ['B', 'KiB', 'MiB', 'GiB', 'TiB'];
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

;// CONCATENATED MODULE: external "node:http"
const external_node_http_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http");
var external_node_http_default = /*#__PURE__*/__nccwpck_require__.n(external_node_http_namespaceObject);
;// CONCATENATED MODULE: external "node:https"
const external_node_https_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:https");
var external_node_https_default = /*#__PURE__*/__nccwpck_require__.n(external_node_https_namespaceObject);
;// CONCATENATED MODULE: external "node:stream"
const external_node_stream_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream");
;// CONCATENATED MODULE: external "../../vendor/dist/http-client/index.js"
var index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var index_js_y = (x) => (() => (x))
const http_client_index_js_namespaceObject = index_js_x({ ["HttpClient"]: () => (__WEBPACK_EXTERNAL_MODULE__vendor_dist_http_client_index_js_d895bfb8__.HttpClient) });
;// CONCATENATED MODULE: external "node:timers/promises"
const promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");
;// CONCATENATED MODULE: ./packages/toolkit/src/retry.ts



/** A transient error: one that a retry may fix. */
class TransientError extends UserError {
    /** How long the server asked to wait, as with `Retry-After`. */
    waitMs;
    constructor(message, { waitMs, ...options } = {}) {
        super(message, options);
        this.waitMs = waitMs;
    }
}
/** A server that asks for a longer wait is not tried again. */
const MAX_RETRY_WAIT_MS = 60_000;
/** Waits, and throws as soon as the job is cancelled. */
function sleep(milliseconds) {
    return (0,promises_namespaceObject.setTimeout)(milliseconds, undefined, { signal: cancellation });
}
/** The wait after the failed `attempt`, in milliseconds. `random` is from 0 to 1. */
function backoffDelay(attempt, backoff = {}, random = Math.random()) {
    const { firstDelayMs = 500, factor = 2, maxDelayMs = Infinity, jitter = 0.5 } = backoff;
    if (firstDelayMs === 0)
        return 0;
    return Math.min(firstDelayMs * factor ** (attempt - 1), maxDelayMs) * (1 - jitter * random);
}
/** Repeats `work` after a transient error, with exponential back-off. When it gives up, it throws the last error. */
async function retry(work, options = {}) {
    const { attempts = 3, isTransient = (error) => error instanceof TransientError, onRetry } = options;
    for (let attempt = 1;; attempt++) {
        try {
            return await work(attempt);
        }
        catch (error) {
            cancellation.throwIfAborted();
            const askedMs = error instanceof TransientError ? error.waitMs : undefined;
            if (attempt >= attempts || !isTransient(error) || (askedMs ?? 0) > MAX_RETRY_WAIT_MS)
                throw error;
            const waitMs = askedMs ?? backoffDelay(attempt, options);
            onRetry?.(error, waitMs);
            await sleep(waitMs);
        }
    }
}

;// CONCATENATED MODULE: ./packages/toolkit/src/http.ts









/** No complete answer came. The message names the host, never the path or query, which may hold a secret. */
class NetworkError extends UserError {
}
const TRANSIENT_STATUSES = new Set([408, 500, 502, 503, 504]);
const TRANSIENT_CODES = new Set([
    'EAI_AGAIN',
    'ECONNABORTED',
    'ECONNREFUSED',
    'ECONNRESET',
    'EHOSTUNREACH',
    'ENETUNREACH',
    'EPIPE',
    'ETIMEDOUT',
]);
const MAX_REDIRECTS = 5;
/** The idle time-out of a network call that sets none of its own. */
function networkTimeoutMs() {
    const seconds = Number(process.env.PITCREW_NETWORK_TIMEOUT);
    return seconds > 0 ? seconds * 1000 : 15_000;
}
/**
 * Sends a request through the proxy that the environment names, and retries transient errors.
 * It returns the reply with any HTTP status, and throws only if there is no reply.
 */
function request(url, options = {}) {
    return exchange(url, options, readResponse);
}
/** @internal */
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
/**
 * `request` with a reader of the caller's own. A connection that breaks while it reads is retried too.
 * @internal
 */
async function exchange(url, options, read) {
    const target = URL.parse(url);
    if (!target || !/^https?:$/.test(target.protocol))
        throw new NetworkError('The address is not an http(s) URL.');
    const { method = 'GET', attempts = 3, idempotent = method !== 'POST' && method !== 'PATCH' } = options;
    const tryOnce = async (attempt) => {
        try {
            const response = await send(target, options, MAX_REDIRECTS);
            const waitMs = requestedWait(response.headers);
            const isLast = attempt >= attempts || (waitMs ?? 0) > MAX_RETRY_WAIT_MS;
            if (isLast || !isRetryable(response, idempotent))
                return await read(response);
            response.destroy();
            throw new TransientError(`${target.host} answered ${response.statusCode}.`, { waitMs });
        }
        catch (error) {
            if (error instanceof TransientError)
                throw error;
            throw new NetworkError(`The request to ${target.host} failed: ${messageOf(error)}`, { cause: error });
        }
    };
    return retry(tryOnce, {
        attempts,
        isTransient(error) {
            if (!(error instanceof NetworkError))
                return true;
            const code = errorCode(error.cause) ?? '';
            // A refused connection has not delivered the request.
            return idempotent ? TRANSIENT_CODES.has(code) : code === 'ECONNREFUSED';
        },
        onRetry(_, waitMs) {
            log[waitMs > 2000 ? 'info' : 'debug'](`Trying ${target.host} again in ${formatDuration(waitMs)}`);
        },
    });
}
function isRetryable({ statusCode: status = 0, headers }, idempotent) {
    // GitHub answers a rate limit with 403 as well as with 429.
    const isRateLimit = status === 429 || (status === 403 && requestedWait(headers) !== undefined);
    return isRateLimit || (idempotent && TRANSIENT_STATUSES.has(status));
}
/**
 * How many milliseconds a reply asks the client to wait, if it does.
 * @internal
 */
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
    const signal = options.cancellable === false ? undefined : cancellation;
    const headers = {
        'user-agent': 'pitcrew',
        ...(json !== undefined && { 'content-type': 'application/json' }),
        ...(body !== undefined && typeof body !== 'function' && { 'content-length': Buffer.byteLength(body) }),
        ...options.headers,
    };
    return new Promise((resolve, reject) => {
        let response;
        const client = url.protocol === 'https:' ? (external_node_https_default()) : (external_node_http_default());
        const outgoing = client.request(url, { method, headers, agent, signal, timeout: timeoutMs });
        const giveUp = () => {
            const error = Object.assign(new Error(`no answer for ${formatDuration(timeoutMs)}`), { code: 'ETIMEDOUT' });
            (response ?? outgoing).destroy(error);
            reject(error);
        };
        // A proxy's tunnel has no socket that could time out until it is connected.
        const connecting = setTimeout(giveUp, timeoutMs);
        outgoing.on('timeout', giveUp);
        outgoing.on('socket', () => {
            clearTimeout(connecting);
            outgoing.setTimeout(timeoutMs);
        });
        outgoing.on('error', (error) => {
            clearTimeout(connecting);
            reject(error);
        });
        outgoing.on('response', (incoming) => {
            response = incoming;
            resolve(incoming);
        });
        if (typeof body === 'function')
            (0,external_node_stream_namespaceObject.pipeline)(body(), outgoing, (error) => error && reject(error));
        else
            outgoing.end(body);
    });
}

;// CONCATENATED MODULE: ./packages/toolkit/src/optional.ts
// Work that a step can do without.



/** The result of `work`. If it fails, warns "<failure>: <reason>" and gives undefined. Cancellation still throws. */
async function orWarn(failure, work) {
    try {
        return await work();
    }
    catch (error) {
        cancellation.throwIfAborted();
        log.warning(`${failure}: ${messageOf(error)}`);
        return undefined;
    }
}
/** The result of `work`, or undefined if it throws. For a file or a process that may be gone or another user's. */
function orUndefined(work) {
    try {
        return work();
    }
    catch {
        return undefined;
    }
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
    (0,index_js_namespaceObject.setOutput)(name, value);
}

;// CONCATENATED MODULE: ./packages/toolkit/src/patterns.ts
// Builds a regular expression from parts that can be named and commented. The flags of the parts are ignored.
/** `RegExp.escape`, which Node 20 lacks. */
function escapeRegExp(text) {
    return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
function sourceOf(part) {
    return typeof part === 'string' ? escapeRegExp(part) : part.source;
}
/** Matches any one of the alternatives. It adds no capturing group. */
function anyOf(alternatives, flags) {
    // An empty group would match everything.
    if (alternatives.length === 0)
        return new RegExp('(?!)', flags);
    return new RegExp(`(?:${alternatives.map(sourceOf).join('|')})`, flags);
}
/** Matches the parts one after another. It adds no capturing group. */
function sequenceOf(parts, flags) {
    return new RegExp(parts.map((part) => `(?:${sourceOf(part)})`).join(''), flags);
}

;// CONCATENATED MODULE: external "../../vendor/dist/exec/index.js"
var exec_index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var exec_index_js_y = (x) => (() => (x))
const exec_index_js_namespaceObject = exec_index_js_x({ ["getExecOutput"]: () => (__WEBPACK_EXTERNAL_MODULE__vendor_dist_exec_index_js_19bcc037__.getExecOutput) });
;// CONCATENATED MODULE: external "../../vendor/dist/io/index.js"
var io_index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var io_index_js_y = (x) => (() => (x))
const io_index_js_namespaceObject = io_index_js_x({ ["which"]: () => (__WEBPACK_EXTERNAL_MODULE__vendor_dist_io_index_js_59beab02__.which) });
;// CONCATENATED MODULE: external "node:stream/promises"
const external_node_stream_promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream/promises");
;// CONCATENATED MODULE: ./packages/toolkit/src/process-streams.ts


const TAIL_LENGTH = 64 * 1024;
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
function collect(stream, name, options) {
    const { output = 'log', omit, onOutput } = options;
    const show = (text) => {
        const lines = omit ? text.split('\n').filter((line) => line.trimEnd().search(omit) === -1) : [text];
        if (lines.length > 0)
            log.info(lines.join('\n'));
    };
    let kept = '';
    let unfinishedLine = '';
    stream?.setEncoding('utf8').on('data', (text) => {
        onOutput?.(text, name);
        kept = output === 'capture' ? kept + text : (kept + text).slice(-TAIL_LENGTH);
        if (output !== 'log')
            return;
        // Whole lines only: the runner masks secrets line by line.
        const end = text.lastIndexOf('\n');
        if (end === -1) {
            unfinishedLine += text;
        }
        else {
            show(unfinishedLine + text.slice(0, end));
            unfinishedLine = text.slice(end + 1);
        }
        if (unfinishedLine.length > 16 * TAIL_LENGTH)
            flush();
    });
    const flush = () => {
        if (unfinishedLine)
            show(unfinishedLine);
        unfinishedLine = '';
    };
    return () => {
        stream?.destroy();
        flush();
        return kept;
    };
}

;// CONCATENATED MODULE: external "node:child_process"
const external_node_child_process_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");
;// CONCATENATED MODULE: ./packages/toolkit/src/process-list.ts
// The processes that are running, on Linux and macOS.



/**
 * @param mark text to look for in each process's environment, such as `NAME=`
 * @internal
 */
function listProcesses(mark, platform = process.platform) {
    return platform === 'linux' ? listFromProc(mark) : listFromPs();
}
/** The root, its group, the marked processes, the members `known` from before, and the descendants of them all. */
function treeOf(root, known, all) {
    const ids = new Set([root, ...known.map(({ pid }) => pid)]);
    const tree = new Set(all.filter(({ pid, group, marked }) => group === root || marked || ids.has(pid)));
    for (const { pid } of tree)
        for (const other of all)
            if (other.parent === pid)
                tree.add(other);
    return [...tree];
}
function listFromProc(mark) {
    return (0,external_node_fs_namespaceObject.readdirSync)('/proc').flatMap((name) => {
        const read = (file) => orUndefined(() => (0,external_node_fs_namespaceObject.readFileSync)(`/proc/${name}/${file}`, 'latin1')) ?? '';
        const stat = /^\d+$/.test(name) ? read('stat') : '';
        // The fields follow the program's name, which may itself hold ") ".
        const [state, parent, group] = stat.slice(stat.lastIndexOf(') ') + 2).split(' ');
        if (!state || state === 'Z')
            return [];
        const marked = mark !== undefined && read('environ').includes(mark);
        return { pid: Number(name), parent: Number(parent), group: Number(group), marked };
    });
}
function listFromPs() {
    const columns = ['pid=', 'ppid=', 'pgid=', 'stat='].flatMap((column) => ['-o', column]);
    const table = orUndefined(() => (0,external_node_child_process_namespaceObject.execFileSync)('ps', ['-A', ...columns], { encoding: 'utf8' })) ?? '';
    return [...table.matchAll(/^ *(\d+) +(\d+) +(\d+) +[^Z ]/gm)].map(([, pid, parent, group]) => ({
        pid: Number(pid),
        parent: Number(parent),
        group: Number(group),
        marked: false,
    }));
}

;// CONCATENATED MODULE: ./packages/toolkit/src/spawn.ts
// Starting and ending process trees. @actions/exec gives out neither the process id nor the streams that this needs.









const POLL_MS = 25;
const KILL_ROUNDS = 80;
const isWindows = process.platform === 'win32';
/** Starts a program, never through a shell, as the root of a tree that `endTree` can end. */
async function startProcess(command, args, options = {}) {
    const { cwd, stdin = 'ignore', stdout = 'pipe', verbatim = false, background = false } = options;
    try {
        // Node cannot start the .cmd launchers that package managers have on Windows.
        const launch = isWindows ? (await import('../../vendor/dist/cross-spawn/index.js')).spawn : external_node_child_process_namespaceObject.spawn;
        const program = isWindows ? await onPath(command, options) : command;
        cancellation.throwIfAborted();
        const child = launch(program, args, {
            cwd,
            env: childEnvironment(options),
            stdio: [stdin, stdout, stdout],
            detached: background || !isWindows,
            windowsHide: true,
            windowsVerbatimArguments: verbatim,
        });
        await (0,external_node_events_namespaceObject.once)(child, 'spawn');
        if (background)
            child.unref();
        return child;
    }
    catch (error) {
        cancellation.throwIfAborted();
        throw cannotRun(command, options, error);
    }
}
/** Sends SIGTERM to a process and all that it started, then SIGKILL. Returns the ids of those that outlive both. */
async function endTree(root, options = {}) {
    const { graceMs = 3000, cancelledGraceMs = graceMs, mark } = options;
    if (root === undefined || isWindows) {
        killTree(root, 'SIGKILL');
        return [];
    }
    let members = [];
    const isAnyLeft = () => {
        members = treeOf(root, members, listProcesses(mark && `${mark}=`));
        return members.length > 0;
    };
    const send = (signal) => {
        killTree(root, signal);
        for (const { pid, group } of members)
            if (group !== root)
                orUndefined(() => process.kill(pid, signal));
    };
    isAnyLeft();
    send('SIGTERM');
    const start = performance.now();
    const grace = () => (cancellation.aborted ? Math.min(graceMs, cancelledGraceMs) : graceMs);
    while (isAnyLeft() && performance.now() - start < grace())
        await (0,promises_namespaceObject.setTimeout)(POLL_MS);
    for (let round = 0; round < KILL_ROUNDS; round++) {
        send('SIGKILL');
        if (!isAnyLeft())
            break;
        await (0,promises_namespaceObject.setTimeout)(POLL_MS);
    }
    return members.map(({ pid }) => pid);
}
/** Ends the children that @actions/exec started: those that lead no group. On Windows they end with this process. */
async function endUngroupedChildren() {
    const processes = isWindows ? [] : listProcesses();
    const children = processes.filter(({ pid, parent, group }) => parent === process.pid && group !== pid);
    await Promise.all(children.map(({ pid }) => endTree(pid)));
}
/** Signals a process that leads its own group, as those of `run` and `startProcess` do, and the rest of the group. */
function killTree(pid, signal) {
    if (pid === undefined)
        return;
    if (isWindows)
        (0,external_node_child_process_namespaceObject.spawnSync)('taskkill', ['/pid', String(pid), '/t', '/f']);
    else
        orUndefined(() => process.kill(-pid, signal));
}
function cannotRun(command, { cwd = '.' }, error) {
    const reasons = {
        ENOENT: (0,external_node_fs_namespaceObject.existsSync)(cwd) ? 'it is not installed or not on PATH' : `the folder ${cwd} does not exist`,
        E2BIG: 'its arguments and variables are too long for this system',
        // Node's own message quotes the value, which may be a secret.
        ERR_INVALID_ARG_VALUE: 'its name is empty, or an argument or a variable holds a NUL character',
    };
    return new UserError(`Cannot run ${command}: ${reasons[errorCode(error) ?? ''] ?? messageOf(error)}.`, {
        cause: error,
    });
}
/** Whether the program is looked for on this process's own PATH. */
function isOnOwnPath(command, { env = {} }) {
    return !/[\\/]/.test(command) && !Object.keys(env).some((name) => name.toUpperCase() === 'PATH');
}
/** Windows looks in the current folder first, where a project's own `npm.js` or `git.cmd` would be taken for the tool. */
async function onPath(command, options) {
    if (!isOnOwnPath(command, options))
        return command;
    const { which } = await import('../../vendor/dist/io/index.js');
    return (await which(command)) || command;
}

;// CONCATENATED MODULE: ./packages/toolkit/src/process.ts










class ProcessError extends UserError {
    result;
    constructor(message, result) {
        super(message);
        this.result = result;
    }
}
// @actions/exec leaves standard input open unless there is `input`, which it hands to `stdin.end()`. Writing even an
// empty buffer can crash with EPIPE if the program has ended; given a callback, `end()` only closes.
const NO_INPUT = (() => undefined);
const OPEN_PIPES_MS = 2000;
// Node runs a longer timer at once.
const LONGEST_TIMER_MS = 2 ** 31 - 1;
/** Runs a program, never through a shell. A time-out or a cancelled job ends its whole process tree. */
async function run(command, args, options = {}) {
    return checked(command, options, await supervise(command, args, options));
}
/** What a program prints, trimmed. */
async function capture(command, args, options = {}) {
    const capturing = { ...options, output: 'capture' };
    const justRuns = options.timeoutMs === undefined && options.input === undefined && !options.onOutput;
    // @actions/exec searches only this process's own PATH.
    const program = justRuns && isOnOwnPath(command, options) && command && (await (0,io_index_js_namespaceObject.which)(command));
    const result = program ? await runToEnd(program, args, capturing) : await supervise(command, args, capturing);
    return checked(command, capturing, result).stdout.trim();
}
function checked(command, { check, output, timeoutMs }, result) {
    if (result.ok || check === false)
        return result;
    let ending = `failed with exit code ${result.exitCode}`;
    if (result.exitCode === null)
        ending = `was ended by ${result.signal ?? 'a signal'}`;
    if (result.timedOut)
        ending = `did not finish in ${formatDuration(timeoutMs ?? 0)}`;
    const said = output === 'capture' ? (result.stderr.trim() || result.stdout.trim()).slice(-2000) : '';
    throw new ProcessError(`${(0,external_node_path_namespaceObject.basename)(command)} ${ending}${said ? `: ${said}` : '.'}`, result);
}
/** For a program with no time-out and no streams. */
async function runToEnd(program, args, options) {
    const { cwd } = options;
    cancellation.throwIfAborted();
    if (cwd && !(0,external_node_fs_namespaceObject.existsSync)(cwd))
        throw cannotRun((0,external_node_path_namespaceObject.basename)(program), options, { code: 'ENOENT' });
    let ended;
    const stop = () => {
        ended = endUngroupedChildren();
    };
    cancellation.addEventListener('abort', stop);
    try {
        // The first argument is split into words.
        const { exitCode, stdout, stderr } = await (0,exec_index_js_namespaceObject.getExecOutput)(`"${program}"`, [...args], {
            cwd,
            env: childEnvironment(options),
            input: NO_INPUT,
            silent: true,
            ignoreReturnCode: true,
            delay: OPEN_PIPES_MS,
        });
        return { ok: exitCode === 0, exitCode, signal: null, timedOut: false, stdout, stderr };
    }
    catch (error) {
        throw cannotRun((0,external_node_path_namespaceObject.basename)(program), options, error);
    }
    finally {
        cancellation.removeEventListener('abort', stop);
        await ended;
        cancellation.throwIfAborted();
    }
}
async function supervise(command, args, options) {
    const { input, output, timeoutMs } = options;
    const child = await startProcess(command, args, {
        ...options,
        stdin: input === undefined ? 'ignore' : 'pipe',
        stdout: output === 'inherit' ? 'inherit' : 'pipe',
    });
    const stdout = collect(child.stdout, 'stdout', options);
    const stderr = collect(child.stderr, 'stderr', options);
    const timers = [];
    let ended;
    let timedOut = false;
    const stop = () => {
        ended ??= endTree(child.pid);
    };
    const timeOut = () => {
        timedOut = true;
        stop();
    };
    cancellation.addEventListener('abort', stop);
    if (timeoutMs !== undefined)
        timers.push(setTimeout(timeOut, Math.min(timeoutMs, LONGEST_TIMER_MS)));
    const inputFailure = feed(child, input);
    try {
        await new Promise((resolve, reject) => {
            child.on('error', reject).on('close', resolve);
            // A daemon that it left behind may hold the pipes open for ever.
            child.on('exit', () => timers.push(setTimeout(resolve, OPEN_PIPES_MS)));
        });
    }
    catch (error) {
        throw cannotRun(command, options, error);
    }
    finally {
        timers.forEach(clearTimeout);
        cancellation.removeEventListener('abort', stop);
        await ended;
    }
    const { exitCode, signalCode: signal } = child;
    const result = { ok: exitCode === 0 && !timedOut, exitCode, signal, timedOut, stdout: stdout(), stderr: stderr() };
    cancellation.throwIfAborted();
    if (inputFailure.length > 0)
        throw inputFailure[0];
    return result;
}

;// CONCATENATED MODULE: ./packages/toolkit/src/progress.ts


const INTERVAL_MS = 5000;
/** Returns a function to call with the bytes moved so far. A transfer that ends quickly prints nothing. */
function reportProgress(verb, total) {
    let last = performance.now();
    return (bytes) => {
        if (performance.now() - last < INTERVAL_MS)
            return;
        last = performance.now();
        log.info(`${verb} ${formatBytes(bytes)}${total ? ` of ${formatBytes(total)}` : ''}`);
    };
}

;// CONCATENATED MODULE: external "../../vendor/dist/shlex/index.js"
var shlex_index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var shlex_index_js_y = (x) => (() => (x))
const shlex_index_js_namespaceObject = shlex_index_js_x({ ["split"]: () => (__WEBPACK_EXTERNAL_MODULE__vendor_dist_shlex_index_js_8d21f891__.split) });
;// CONCATENATED MODULE: ./packages/toolkit/src/words.ts

/**
 * Splits a command line into words as a POSIX shell does, and expands nothing.
 * @param literal text that has no special meaning. By default a backslash escapes nothing, so Windows paths survive.
 */
function splitWords(line, literal = /[\\$]/) {
    // The splitter sees such text percent-encoded.
    const encode = (text) => Buffer.from(text).toString('hex').replace(/../g, '%$&');
    const encoded = line.replace(new RegExp(`%|${literal.source}`, 'g'), encode);
    try {
        return (0,shlex_index_js_namespaceObject.split)(encoded).map((word) => decodeURIComponent(word));
    }
    catch (error) {
        throw new Error('a quote is not closed', { cause: error });
    }
}
/** Quotes any text as one word for a POSIX shell. */
function quoteWord(text) {
    return `'${text.replaceAll("'", "'\\''")}'`;
}

;// CONCATENATED MODULE: ./packages/toolkit/src/shells.ts



const POWERSHELL = { args: `-command ". '{0}'"`, extension: '.ps1' };
const SHELLS = {
    bash: { args: '--noprofile --norc -e -o pipefail {0}', extension: '.sh' },
    sh: { args: '-e {0}', extension: '.sh' },
    python: { args: '{0}', extension: '.py' },
    pwsh: POWERSHELL,
    powershell: POWERSHELL,
    cmd: { args: '/D /E:ON /V:OFF /S /C "CALL "{0}""', extension: '.cmd' },
};
function isOnPath(program, searchPath) {
    const names = process.platform === 'win32' ? [`${program}.exe`] : [program];
    return searchPath.split((external_node_path_default()).delimiter).some((folder) => names.some((name) => (0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().join(folder, name))));
}
/** The shell of a `run:` step that names none. Its bash has no `pipefail`. */
function defaultShell(platform, has) {
    if (platform === 'win32')
        return has('pwsh') ? 'pwsh' : 'powershell';
    return has('bash') ? 'bash -e {0}' : 'sh';
}
/** @param stem the script file's path, without an extension */
function shellCall(shell, script, stem) {
    const [command = ''] = shell.trim().split(' ', 1);
    const name = command.toLowerCase();
    const known = SHELLS[name];
    const template = shell.trim().slice(command.length).trim() || known?.args;
    if (!template?.includes('{0}')) {
        throw new Error(`Invalid shell option "${shell}". Use one of ${Object.keys(SHELLS).join(', ')}, or a command with "{0}".`);
    }
    const file = stem + (known?.extension ?? '');
    const verbatim = name === 'cmd';
    const args = (verbatim ? [template] : splitArguments(template)).map((word) => word.replaceAll('{0}', () => file));
    return { command, args, verbatim, file, content: wrap(name, script) };
}
/** Only double quotes group words, as in GitHub's runner. */
function splitArguments(text) {
    const isOpen = text.replaceAll('\\"', '').split('"').length % 2 === 0;
    return splitWords(isOpen ? `${text}"` : text, /\\"|[\\$']/).map((word) => word.replaceAll('\\"', '"'));
}
function wrap(shell, script) {
    if (shell === 'cmd')
        return `@echo off\n${script}`.replace(/\r?\n/g, '\r\n');
    if (SHELLS[shell] !== POWERSHELL)
        return script;
    const exit = 'if ((Test-Path -LiteralPath variable:\\LASTEXITCODE)) { exit $LASTEXITCODE }';
    return `$ErrorActionPreference = 'stop'\n${script}\n${exit}`;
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
            const kept = [];
            for (const part of parts) {
                room -= Buffer.byteLength(part);
                if (room < 0)
                    break;
                kept.push(part);
            }
            if (kept.length > 0)
                text += `${open}${kept.join('')}${close}\n\n`;
            if (kept.length < parts.length)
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

;// CONCATENATED MODULE: external "node:vm"
const external_node_vm_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:vm");
;// CONCATENATED MODULE: ./packages/toolkit/src/time-limit.ts



class TimeLimitError extends UserError {
}
// Only code that vm runs can be interrupted.
let sandbox;
/** Runs synchronous code that may never end, such as a user's regular expression, or throws `TimeLimitError`. */
function withTimeLimit(limitMs, work) {
    sandbox ??= { script: new external_node_vm_namespaceObject.Script('work()'), context: (0,external_node_vm_namespaceObject.createContext)() };
    sandbox.context.work = work;
    try {
        return sandbox.script.runInContext(sandbox.context, { timeout: Math.max(Math.round(limitMs), 1) });
    }
    catch (error) {
        if (errorCode(error) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT')
            throw error;
        throw new TimeLimitError(`It was stopped after ${formatDuration(limitMs)}.`);
    }
}

;// CONCATENATED MODULE: ./packages/toolkit/src/index.ts



























var __webpack_exports__Input = __webpack_exports__.pd;
var __webpack_exports__MAX_RETRY_WAIT_MS = __webpack_exports__.H7;
var __webpack_exports__NetworkError = __webpack_exports__.Dr;
var __webpack_exports__ProcessError = __webpack_exports__.yI;
var __webpack_exports__Summary = __webpack_exports__.BD;
var __webpack_exports__TRUSTED_EVENTS = __webpack_exports__.g$;
var __webpack_exports__TimeLimitError = __webpack_exports__.$q;
var __webpack_exports__TransientError = __webpack_exports__.N_;
var __webpack_exports__UserError = __webpack_exports__.yo;
var __webpack_exports__addPath = __webpack_exports__.fM;
var __webpack_exports__anyOf = __webpack_exports__.EB;
var __webpack_exports__backoffDelay = __webpack_exports__.EY;
var __webpack_exports__cancellation = __webpack_exports__.WN;
var __webpack_exports__capture = __webpack_exports__.Fg;
var __webpack_exports__childEnvironment = __webpack_exports__.Qc;
var __webpack_exports__decodeText = __webpack_exports__.g7;
var __webpack_exports__defaultShell = __webpack_exports__.EJ;
var __webpack_exports__defineOutputs = __webpack_exports__.S2;
var __webpack_exports__defineState = __webpack_exports__.bg;
var __webpack_exports__detectEncoding = __webpack_exports__.X0;
var __webpack_exports__endTree = __webpack_exports__.Sb;
var __webpack_exports__errorCode = __webpack_exports__.CA;
var __webpack_exports__escapeRegExp = __webpack_exports__.Nt;
var __webpack_exports__exchange = __webpack_exports__.cv;
var __webpack_exports__exportVariable = __webpack_exports__.dN;
var __webpack_exports__formatBytes = __webpack_exports__.z3;
var __webpack_exports__formatDuration = __webpack_exports__.a3;
var __webpack_exports__inline = __webpack_exports__.mG;
var __webpack_exports__input = __webpack_exports__.hF;
var __webpack_exports__isForkOrDependabotRun = __webpack_exports__.h5;
var __webpack_exports__isOnPath = __webpack_exports__.jY;
var __webpack_exports__job = __webpack_exports__.Yl;
var __webpack_exports__killTree = __webpack_exports__.TP;
var __webpack_exports__listProcesses = __webpack_exports__.O3;
var __webpack_exports__log = __webpack_exports__.Rm;
var __webpack_exports__mapConcurrently = __webpack_exports__.X2;
var __webpack_exports__messageOf = __webpack_exports__.bD;
var __webpack_exports__networkTimeoutMs = __webpack_exports__.mi;
var __webpack_exports__optionalTokenInputs = __webpack_exports__.jO;
var __webpack_exports__orUndefined = __webpack_exports__.y0;
var __webpack_exports__orWarn = __webpack_exports__.wF;
var __webpack_exports__plural = __webpack_exports__.LS;
var __webpack_exports__quoteWord = __webpack_exports__.XW;
var __webpack_exports__readInputs = __webpack_exports__.Ko;
var __webpack_exports__readJsonFile = __webpack_exports__.JE;
var __webpack_exports__readResponse = __webpack_exports__.Uk;
var __webpack_exports__readTextFile = __webpack_exports__.Gu;
var __webpack_exports__removeTree = __webpack_exports__.dM;
var __webpack_exports__reportProgress = __webpack_exports__.wX;
var __webpack_exports__request = __webpack_exports__.Em;
var __webpack_exports__requestedWait = __webpack_exports__.S7;
var __webpack_exports__retry = __webpack_exports__.L5;
var __webpack_exports__run = __webpack_exports__.eF;
var __webpack_exports__runAction = __webpack_exports__.Cs;
var __webpack_exports__sequenceOf = __webpack_exports__.nD;
var __webpack_exports__setDynamicOutput = __webpack_exports__.h8;
var __webpack_exports__shellCall = __webpack_exports__.DB;
var __webpack_exports__sleep = __webpack_exports__.yy;
var __webpack_exports__splitWords = __webpack_exports__.yM;
var __webpack_exports__startProcess = __webpack_exports__.kp;
var __webpack_exports__tokenInputs = __webpack_exports__.Ty;
var __webpack_exports__withTimeLimit = __webpack_exports__.Bv;
export { __webpack_exports__Input as Input, __webpack_exports__MAX_RETRY_WAIT_MS as MAX_RETRY_WAIT_MS, __webpack_exports__NetworkError as NetworkError, __webpack_exports__ProcessError as ProcessError, __webpack_exports__Summary as Summary, __webpack_exports__TRUSTED_EVENTS as TRUSTED_EVENTS, __webpack_exports__TimeLimitError as TimeLimitError, __webpack_exports__TransientError as TransientError, __webpack_exports__UserError as UserError, __webpack_exports__addPath as addPath, __webpack_exports__anyOf as anyOf, __webpack_exports__backoffDelay as backoffDelay, __webpack_exports__cancellation as cancellation, __webpack_exports__capture as capture, __webpack_exports__childEnvironment as childEnvironment, __webpack_exports__decodeText as decodeText, __webpack_exports__defaultShell as defaultShell, __webpack_exports__defineOutputs as defineOutputs, __webpack_exports__defineState as defineState, __webpack_exports__detectEncoding as detectEncoding, __webpack_exports__endTree as endTree, __webpack_exports__errorCode as errorCode, __webpack_exports__escapeRegExp as escapeRegExp, __webpack_exports__exchange as exchange, __webpack_exports__exportVariable as exportVariable, __webpack_exports__formatBytes as formatBytes, __webpack_exports__formatDuration as formatDuration, __webpack_exports__inline as inline, __webpack_exports__input as input, __webpack_exports__isForkOrDependabotRun as isForkOrDependabotRun, __webpack_exports__isOnPath as isOnPath, __webpack_exports__job as job, __webpack_exports__killTree as killTree, __webpack_exports__listProcesses as listProcesses, __webpack_exports__log as log, __webpack_exports__mapConcurrently as mapConcurrently, __webpack_exports__messageOf as messageOf, __webpack_exports__networkTimeoutMs as networkTimeoutMs, __webpack_exports__optionalTokenInputs as optionalTokenInputs, __webpack_exports__orUndefined as orUndefined, __webpack_exports__orWarn as orWarn, __webpack_exports__plural as plural, __webpack_exports__quoteWord as quoteWord, __webpack_exports__readInputs as readInputs, __webpack_exports__readJsonFile as readJsonFile, __webpack_exports__readResponse as readResponse, __webpack_exports__readTextFile as readTextFile, __webpack_exports__removeTree as removeTree, __webpack_exports__reportProgress as reportProgress, __webpack_exports__request as request, __webpack_exports__requestedWait as requestedWait, __webpack_exports__retry as retry, __webpack_exports__run as run, __webpack_exports__runAction as runAction, __webpack_exports__sequenceOf as sequenceOf, __webpack_exports__setDynamicOutput as setDynamicOutput, __webpack_exports__shellCall as shellCall, __webpack_exports__sleep as sleep, __webpack_exports__splitWords as splitWords, __webpack_exports__startProcess as startProcess, __webpack_exports__tokenInputs as tokenInputs, __webpack_exports__withTimeLimit as withTimeLimit };
