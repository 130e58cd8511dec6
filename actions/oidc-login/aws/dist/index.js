import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_4efb819c__ from "../../../../packages/vendor/dist/commands/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_http_client_index_js_98298042__ from "../../../../packages/vendor/dist/http-client/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_sax_index_js_4bb0b3c6__ from "../../../../packages/vendor/dist/sax/index.js";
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

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
;// CONCATENATED MODULE: external "../../../../packages/vendor/dist/commands/index.js"
var x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var y = (x) => (() => (x))
const index_js_namespaceObject = x({ ["debug"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_4efb819c__.debug), ["endGroup"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_4efb819c__.endGroup), ["error"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_4efb819c__.error), ["exportVariable"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_4efb819c__.exportVariable), ["getState"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_4efb819c__.getState), ["info"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_4efb819c__.info), ["notice"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_4efb819c__.notice), ["saveState"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_4efb819c__.saveState), ["setOutput"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_4efb819c__.setOutput), ["setSecret"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_4efb819c__.setSecret), ["startGroup"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_4efb819c__.startGroup), ["warning"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_4efb819c__.warning) });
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

;// CONCATENATED MODULE: external "node:os"
const external_node_os_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");
;// CONCATENATED MODULE: external "node:util"
const external_node_util_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");
;// CONCATENATED MODULE: ./packages/toolkit/src/errors.ts

/** A failure that the user can act on. It is reported by its message alone; any other error is a defect. */
class errors_UserError extends Error {
    name = 'UserError';
}
function errors_messageOf(error) {
    // A connection refused on every address arrives as an AggregateError with no message.
    if (external_node_util_namespaceObject.types.isNativeError(error))
        return error.message || errors_errorCode(error) || error.name;
    return String(error);
}
/** The `code` of a Node system error, such as `ENOENT`. */
function errors_errorCode(error) {
    const code = error?.code;
    return typeof code === 'string' ? code : undefined;
}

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
        const problem = errors_errorCode(error) === 'ENOENT' ? 'does not exist' : `cannot be read (${errors_errorCode(error)})`;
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
        throw new errors_UserError(`${file} is not valid JSON: ${errors_messageOf(error)}`);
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

;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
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
const log_log = {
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

;// CONCATENATED MODULE: external "node:child_process"
const external_node_child_process_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");
;// CONCATENATED MODULE: external "node:stream/promises"
const promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream/promises");
;// CONCATENATED MODULE: ./packages/toolkit/src/process.ts







class ProcessError extends errors_UserError {
    result;
    constructor(message, result) {
        super(message);
        this.result = result;
    }
}
const TAIL_LENGTH = (/* unused pure expression or super */ null && (64 * 1024));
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
        const reason = errorCode(error) === 'ENOENT' ? 'it is not installed or not on PATH' : messageOf(error);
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
    throw new ProcessError(`${basename(command)} ${ending}${said ? `: ${said}` : '.'}`, result);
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
    const launch = windows ? (await import('../../../../packages/vendor/dist/cross-spawn/index.js')).spawn : spawn;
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
    pipeline(watched, child.stdin).catch(() => undefined);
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
function writePrivateFile(file, content) {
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
        state.save(this.#changes);
        for (const [name, value] of changed)
            (0,index_js_namespaceObject.exportVariable)(name, value ?? '');
    }
    /** Also masks the values that they replace: the machine's own are not masked yet, and putting them back would show them. */
    exportSecrets(variables) {
        for (const [name, value] of Object.entries(variables)) {
            const previous = process.env[name] ?? '';
            if (previous.length >= 16 && previous !== value)
                log_log.mask(previous);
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

;// CONCATENATED MODULE: external "node:events"
const external_node_events_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:events");
;// CONCATENATED MODULE: ./packages/toolkit/src/cancellation.ts


const controller = new AbortController();
(0,external_node_events_namespaceObject.setMaxListeners)(0, controller.signal);
/** Aborted when the job is cancelled or the step times out. Processes and requests of the toolkit follow it. */
const cancellation_cancellation = controller.signal;
function cancel() {
    controller.abort(new errors_UserError('The step was cancelled.'));
}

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
            log_log.mask(text.trim());
        try {
            return this.#parse(text);
        }
        catch (error) {
            const shown = this.traits.hidden ? 'set' : JSON.stringify(abbreviate(text.trim()));
            throw new errors_UserError(`Input "${name}" is ${shown}: ${errors_messageOf(error).replace(/\.$/, '')}.`);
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
        throw new errors_UserError(problems.join('\n'));
    return values;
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
        const message = describe(cancellation_cancellation.aborted ? cancellation_cancellation.reason : error);
        if (isPost) {
            log_log.warning(message);
        }
        else {
            log_log.error(message);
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
        cancellation_cancellation.throwIfAborted();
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
    const isSystemError = error instanceof Error && errors_errorCode(error) !== undefined && 'syscall' in error;
    if (error instanceof errors_UserError || isSystemError)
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
    log_log.info(`A local stand-in takes the place of ${endpoint}.`);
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

;// CONCATENATED MODULE: ./actions/oidc-login/aws/src/tags.ts
// The same tags as AWS's own action sends, because policies test them.
const IDENTITY = ['Repository', 'Workflow', 'Action', 'Actor', 'Commit', 'Branch'];
/** Left out when STS finds the session too large. */
const OPTIONAL_TAGS = ['EventName', 'BaseRef', 'HeadRef', 'RunId', 'Job', 'TriggeringActor'];
const OWN = ['GitHub', ...IDENTITY, ...OPTIONAL_TAGS];
const VARIABLES = { Commit: 'SHA', Branch: 'REF' };
const MAX_TAGS = 50;
const clean = (text, length) => [...text.replace(/[^\p{L}\p{Z}\p{N}_.:/=+@-]/gu, '_')].slice(0, length).join('');
function jobTags(env) {
    const tags = { GitHub: 'Actions' };
    for (const key of [...IDENTITY, ...OPTIONAL_TAGS]) {
        const value = env[`GITHUB_${VARIABLES[key] ?? key.replace(/\B[A-Z]/g, '_$&').toUpperCase()}`];
        if (value)
            tags[key] = clean(value, 256);
    }
    return tags;
}
function parseTags(text) {
    if (!text.startsWith('{'))
        throw new Error('expected a JSON object such as {"Team": "web"}');
    const entries = Object.entries(JSON.parse(text));
    if (entries.length > MAX_TAGS - OWN.length)
        throw new Error(`expected at most ${MAX_TAGS - OWN.length} tags`);
    for (const [key, value] of entries) {
        if (OWN.some((own) => own.toLowerCase() === key.toLowerCase()))
            throw new Error(`the action sets ${key} itself`);
        if (!key || typeof value === 'object' || clean(key, 128) !== key || clean(`${value}`, 256) !== `${value}`) {
            throw new Error(`"${key}" must have up to 128, and its value up to 256 letters, digits, spaces and _.:/=+@-`);
        }
    }
    return Object.fromEntries(entries.map(([key, value]) => [key, `${value}`]));
}

;// CONCATENATED MODULE: ./actions/oidc-login/aws/src/interface.ts



const ROLE_ARN = /^arn:aws[a-z-]*:iam::\d{12}:role\/[!-~]+$/;
const POLICY_ARN = /^arn:aws[a-z-]*:iam::(\d{12}|aws):policy\/[!-~]+$/;
const POLICY_LIMIT = 2048;
/** Without its white space, which counts towards the limit. */
function compactPolicy(text) {
    const policy = JSON.stringify(JSON.parse(text));
    if (!policy.startsWith('{'))
        throw new Error('expected a JSON object');
    if (policy.length > POLICY_LIMIT)
        throw new Error(`it has ${policy.length} characters, and STS takes ${POLICY_LIMIT}`);
    return policy;
}
function policyArns(arns) {
    if (arns.length > 10)
        throw new Error('expected at most 10 policies');
    return arns.map(matching(POLICY_ARN, 'ARNs such as arn:aws:iam::aws:policy/ReadOnlyAccess, one per line'));
}
const off = input.boolean().default('false');
const inputs = {
    'role-to-assume': input
        .string()
        .map(matching(ROLE_ARN, 'an ARN such as arn:aws:iam::123456789012:role/deploy'))
        .required(),
    'aws-region': input.string(),
    refresh: off,
    'role-duration-seconds': input.integer({ min: 900, max: 43_200 }).default('3600'),
    'role-session-name': input
        .string()
        .map(matching(/^[\w+=,.@-]{2,64}$/, '2 to 64 letters, digits and _+=,.@-'))
        .default('GitHubActions'),
    audience: input.string().default('sts.amazonaws.com'),
    'inline-session-policy': input.string().map(compactPolicy),
    'managed-session-policies': input.lines().map(policyArns),
    'allowed-account-ids': input
        .list()
        .map((ids) => ids.map(matching(/^\d{12}$/, 'ids of 12 digits; quote one that begins with 0'))),
    'role-chaining': off,
    'role-external-id': input.string().map(matching(/^[\w+=,.@:/-]{2,1224}$/, '2 to 1224 letters, digits and _+=,.@:/-')),
    'role-skip-session-tagging': off,
    'custom-tags': input.string().map(parseTags),
    'transitive-tag-keys': input.list(),
    'aws-profile': input.string().map(matching(/^[\w+=,.@:%-]+$/, 'letters, digits and _+=,.@:%-')),
    'overwrite-aws-profile': off,
    'output-env-credentials': input.boolean(),
    'output-credentials': off,
    'unset-current-credentials': off,
    'mask-aws-account-id': off,
    'special-characters-workaround': off,
    'retry-max-attempts': input.integer({ min: 0 }).default('6'),
    'disable-retry': off,
    'action-timeout-s': input.integer({ min: 0, max: 86_400 }),
    'sts-endpoint': endpointInput(),
    'http-proxy': input.secret().map(matching(/^https?:\/\/\S+$/, 'an http(s) address')),
    'no-proxy': input.string(),
    'aws-access-key-id': input.refused(NO_KEYS),
    'aws-secret-access-key': input.refused(NO_KEYS),
    'aws-session-token': input.refused(NO_KEYS),
    'web-identity-token-file': input.refused(NO_KEYS),
    'force-skip-oidc': onlyFalse(NO_KEYS),
    'use-existing-credentials': onlyFalse('Skip the step with "if:" where a login exists.'),
};
const outputs = defineOutputs([
    'aws-account-id',
    'authenticated-arn',
    'expires-at',
    'aws-access-key-id',
    'aws-secret-access-key',
    'aws-session-token',
    'aws-expiration',
]);

;// CONCATENATED MODULE: external "node:timers/promises"
const external_node_timers_promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");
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
function format_formatDuration(milliseconds) {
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
            cancellation_cancellation.throwIfAborted();
            const code = errors_errorCode(error) ?? '';
            const canPass = PASSING_ERRORS.test(code) && (idempotent || code === 'ECONNREFUSED');
            if (!canPass || attempt >= attempts) {
                throw new NetworkError(`The request to ${target.host} failed: ${errors_messageOf(error)}`, { cause: error });
            }
            wait = backoff;
        }
        (wait > 2000 ? log_log.info : log_log.debug)(`Trying ${target.host} again in ${format_formatDuration(wait)}`);
        await (0,external_node_timers_promises_namespaceObject.setTimeout)(wait, undefined, { signal: cancellation_cancellation });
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
        const outgoing = open(url, { method, headers, agent, signal: cancellation_cancellation, timeout: timeoutMs });
        const giveUp = () => {
            const error = Object.assign(new Error(`no answer for ${format_formatDuration(timeoutMs)}`), { code: 'ETIMEDOUT' });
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


const inStep = { attempts: 6, info: log_log.info, mask: (secret) => log_log.mask(secret) };
/** For a program whose output is not the log, where a mask command would itself be the leak. */
const inBackground = { attempts: 6, info: () => undefined, mask: () => undefined };
const TIMEOUT_MS = 10_000;
const LONGEST_BACKOFF_MS = 4000;
const calls_LONGEST_WAIT_MS = 60_000;
const calls_PASSING_STATUSES = [408, 412, 429, 500, 502, 503, 504];
const TLS_FAILURE = /CERT|SSL|TLS|SIGNATURE|EPROTO/;
/** A fault that may be gone at the next attempt. */
class Passing extends errors_UserError {
    waitMs;
    constructor(message, response) {
        super(message);
        this.waitMs = response && requestedWait(response.headers);
    }
}
/** Repeats `work` as a whole, so that an attempt that begins by fetching an ID token has a fresh one. */
async function retrying(caller, work) {
    for (let attempt = 1;; attempt++) {
        try {
            return await work();
        }
        catch (error) {
            if (!(error instanceof Passing))
                throw error;
            const wait = error.waitMs ?? Math.min(125 * 2 ** attempt, LONGEST_BACKOFF_MS) * (0.5 + Math.random() / 2);
            if (wait > calls_LONGEST_WAIT_MS)
                throw new errors_UserError(`${error.message}\nIt asks to wait ${format_formatDuration(wait)}.`);
            if (attempt >= caller.attempts) {
                throw new errors_UserError(`${error.message}${attempt > 1 ? `\nGave up after ${attempt} attempts.` : ''}`);
            }
            caller.info(`${error.message}\nTrying again in ${format_formatDuration(wait)}.`);
            await (0,external_node_timers_promises_namespaceObject.setTimeout)(wait, undefined, { signal: cancellation_cancellation });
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
        const canPass = error instanceof NetworkError && !TLS_FAILURE.test(errors_errorCode(error.cause) ?? '');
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
    throw new errors_UserError(`${line}\nLikely cause: ${cause}.`);
}

;// CONCATENATED MODULE: ./packages/login/src/id-token.ts


/** Without an audience, GitHub uses the address of the repository's owner. */
function idTokenSource(audience) {
    const { ACTIONS_ID_TOKEN_REQUEST_URL: url, ACTIONS_ID_TOKEN_REQUEST_TOKEN: token } = process.env;
    if (!url || !token)
        throw new errors_UserError(whyNoIdToken());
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
async function fetchIdToken({ url, authorization }, caller) {
    const response = await ask(url, { headers: { authorization } });
    const { value, message } = response.json() ?? {};
    const claims = response.ok ? claimsOf(value) : undefined;
    // GitHub answers 403 while it has not yet seen the job start.
    if (!value || !claims)
        throw new errors_UserError(refusal("GitHub's ID token service", response, message, response.status === 403));
    caller.mask(value);
    return { value, claims };
}
/** For messages and timing only. Checking the signature is the cloud's part. */
function claimsOf(token = '') {
    try {
        return JSON.parse(Buffer.from(token.split('.')[1] ?? '', 'base64url').toString());
    }
    catch {
        return undefined;
    }
}

;// CONCATENATED MODULE: ./actions/oidc-login/aws/src/partitions.ts
const STANDARD = ['', 'aws', 'amazonaws.com', 'api.aws'];
const OTHERS = [
    ['us-gov-', 'aws-us-gov', 'amazonaws.com', 'api.aws'],
    ['cn-', 'aws-cn', 'amazonaws.com.cn', 'api.amazonwebservices.com.cn'],
    ['eusc-', 'aws-eusc', 'amazonaws.eu', 'api.amazonwebservices.eu'],
    ['us-iso-', 'aws-iso', 'c2s.ic.gov', 'api.aws.ic.gov'],
    ['us-isob-', 'aws-iso-b', 'sc2s.sgov.gov', 'api.aws.scloud'],
    ['eu-isoe-', 'aws-iso-e', 'cloud.adc-e.uk', 'api.cloud-aws.adc-e.uk'],
    ['us-isof-', 'aws-iso-f', 'csp.hci.ic.gov', 'api.aws.hci.ic.gov'],
];
const find = (region) => OTHERS.find(([prefix]) => region.startsWith(prefix)) ?? STANDARD;
/** As written in an ARN. */
function partitionOf(region) {
    return find(region)[1];
}
/** Where an SDK in this environment would find STS. */
function stsEndpoint(region, env) {
    const isOn = (name) => env[name]?.toLowerCase() === 'true';
    const configured = env.AWS_ENDPOINT_URL_STS || env.AWS_ENDPOINT_URL;
    if (configured && !isOn('AWS_IGNORE_CONFIGURED_ENDPOINT_URLS'))
        return configured.replace(/\/+$/, '');
    if (region === 'aws-global')
        return 'https://sts.amazonaws.com';
    const [, name, suffix, dualStackSuffix] = find(region);
    const dualStack = isOn('AWS_USE_DUALSTACK_ENDPOINT');
    // GovCloud's usual host is its FIPS host.
    const fips = isOn('AWS_USE_FIPS_ENDPOINT') && (dualStack || name !== 'aws-us-gov');
    return `https://${fips ? 'sts-fips' : 'sts'}.${region}.${dualStack ? dualStackSuffix : suffix}`;
}

;// CONCATENATED MODULE: ./actions/oidc-login/aws/src/plan.ts




/** Names the session file of the current login if that refreshes, for a later step that chains from it. */
const SESSION_VARIABLE = 'PITCREW_AWS_SESSION';
const CHAINED_SECONDS = 3600;
const accountOf = (arn) => arn.split(':')[4] ?? '';
function planLogin(inputs, env) {
    const { 'role-to-assume': role, 'role-chaining': chaining, 'http-proxy': proxy, 'no-proxy': noProxy } = inputs;
    const region = regionOf(inputs, env);
    const tags = chaining && !inputs['role-skip-session-tagging'] ? { ...jobTags(env), ...inputs['custom-tags'] } : {};
    const transitiveTagKeys = inputs['transitive-tag-keys'].filter((key) => key in tags);
    const idle = [
        !chaining && inputs['role-external-id'] && 'role-external-id',
        !tags.GitHub && inputs['custom-tags'] && 'custom-tags',
        transitiveTagKeys.length < inputs['transitive-tag-keys'].length && 'transitive-tag-keys',
    ].filter(Boolean);
    if (idle.length > 0) {
        log_log.warning(`Not sent: ${idle.join(', ')}. STS takes them only with role-chaining, and keys only of tags that are sent.`);
    }
    const endpoint = inputs['sts-endpoint'] ?? stsEndpoint(region, env);
    return {
        source: chaining ? earlierLogin(inputs, env) : { idToken: idTokenSource(inputs.audience) },
        endpoint: standInFor('aws', endpoint) ?? endpoint,
        region,
        role,
        parameters: {
            RoleSessionName: inputs['role-session-name'],
            DurationSeconds: String(inputs['role-duration-seconds']),
            Policy: inputs['inline-session-policy'],
            ExternalId: chaining ? inputs['role-external-id'] : undefined,
            ...Object.fromEntries(inputs['managed-session-policies'].map((arn, n) => [`PolicyArns.member.${n + 1}.arn`, arn])),
        },
        tags,
        transitiveTagKeys,
        plainSecretKey: inputs['special-characters-workaround'],
        proxyVariables: { ...(proxy && { https_proxy: proxy, http_proxy: proxy }), ...(noProxy && { no_proxy: noProxy }) },
    };
}
function regionOf({ 'aws-region': given, 'role-to-assume': role }, env) {
    const region = given || env.AWS_REGION || env.AWS_DEFAULT_REGION;
    if (!region)
        throw new errors_UserError('Input "aws-region" is required, unless AWS_REGION is set.');
    if (!/^[a-z0-9]+(-[a-z0-9]+)+$/.test(region)) {
        throw new errors_UserError(`Input "aws-region" is ${JSON.stringify(region)}: expected a region such as eu-west-1.`);
    }
    const partition = role.split(':')[1];
    if (partition !== partitionOf(region)) {
        throw new errors_UserError(`Input "aws-region" is "${region}", in the partition ${partitionOf(region)}, but the role is in ${partition}.`);
    }
    return region;
}
function earlierLogin(inputs, env) {
    const { refresh, 'role-duration-seconds': seconds } = inputs;
    if (seconds > CHAINED_SECONDS) {
        throw new errors_UserError(`Input "role-duration-seconds" is "${seconds}": AWS allows a chained role ${CHAINED_SECONDS}. For longer, set "refresh: true" on both logins.`);
    }
    const { AWS_ACCESS_KEY_ID: AccessKeyId, AWS_SECRET_ACCESS_KEY: SecretAccessKey, AWS_SESSION_TOKEN: SessionToken, } = env;
    if (AccessKeyId && SecretAccessKey) {
        if (!SessionToken)
            throw new errors_UserError('role-chaining found long-lived keys. Log in with OIDC in an earlier step.');
        if (refresh)
            throw new errors_UserError('To refresh a chained role, the earlier login needs "refresh: true" as well.');
        return { keys: { AccessKeyId, SecretAccessKey, SessionToken } };
    }
    const sessionFile = env[SESSION_VARIABLE];
    if (sessionFile)
        return { sessionFile };
    throw new errors_UserError('role-chaining found no login. An earlier step must make one, with "output-env-credentials: true" if it names a profile.');
}

;// CONCATENATED MODULE: ./actions/oidc-login/aws/src/profiles.ts




// Any of these would give the profile credentials other than ours.
const LOGIN_SETTING = /^(region|role_\w+|source_profile|credential_\w+|sso_\w+|login_session|web_identity_token_file|mfa_serial|external_id|aws_\w+)\s*[=:]/i;
const usualPaths = () => ({
    AWS_CONFIG_FILE: (0,external_node_path_namespaceObject.join)((0,external_node_os_namespaceObject.homedir)(), '.aws', 'config'),
    AWS_SHARED_CREDENTIALS_FILE: (0,external_node_path_namespaceObject.join)((0,external_node_os_namespaceObject.homedir)(), '.aws', 'credentials'),
});
function readSharedFiles() {
    const [config = '', credentials = ''] = Object.entries(usualPaths()).map(([name, usual]) => {
        const file = process.env[name]?.replace(/^~(?=[\\/])/, (0,external_node_os_namespaceObject.homedir)()) || usual;
        return (0,external_node_fs_namespaceObject.existsSync)(file) ? readTextFile(file) : '';
    });
    return { config, credentials };
}
// The files are cut into sections and joined again, not parsed, so that all else stays exactly as its author wrote it.
const sectionsOf = (text) => text.split(/^(?=[ \t]*\[)/m);
function isProfile(section, name, file) {
    const [, prefix, header] = /^\s*\[\s*(profile\s+)?["']?(.*?)["']?\s*\]/.exec(section) ?? [];
    return header === name && (file === 'config' ? Boolean(prefix) || name === 'default' : !prefix);
}
function hasProfile(files, name) {
    return (sectionsOf(files.credentials).some((section) => isProfile(section, name, 'credentials')) ||
        sectionsOf(files.config).some((section) => isProfile(section, name, 'config') && loginLines(section).length > 0));
}
function loginLines(section) {
    return section.split('\n').filter((line) => LOGIN_SETTING.test(line.trim()) && !/^\s*region/i.test(line));
}
/** The text with the profile's login replaced by `settings`. Its other settings, such as `output`, stay. */
function withProfile(text, file, name, settings) {
    const sections = sectionsOf(text);
    const kept = sections
        .filter((section) => isProfile(section, name, file))
        .flatMap((section) => section.split('\n').slice(1))
        .filter((line) => line.trim() && !LOGIN_SETTING.test(line.trim()));
    // Under our settings, an indented line would continue the last of them.
    const indent = /^\s*/.exec(kept[0] ?? '')?.[0] ?? '';
    const lines = [
        `[${file === 'config' && name !== 'default' ? `profile ${name}` : name}]`,
        ...Object.entries(settings).map(([key, value]) => `${key} = ${value}`),
        ...kept.map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line)),
    ];
    const others = sections
        .filter((section) => !isProfile(section, name, file))
        .join('')
        .trimEnd();
    return `${others && `${others}\n\n`}${lines.join('\n')}\n`;
}
/** Points the job at private copies of the files with the profile added. The machine's own files are never written. */
function provideProfile(footprint, files, name, settings) {
    const copy = (file) => footprint.write(file, withProfile(files[file], file, name, settings[file]));
    footprint.export({ AWS_CONFIG_FILE: copy('config'), AWS_SHARED_CREDENTIALS_FILE: copy('credentials') }, usualPaths());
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
    return new errors_UserError(lines.join('\n'));
}
/** For commands that the user is to paste: a branch name may hold `$`, `;` and quotes. */
function shellWord(text) {
    return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

;// CONCATENATED MODULE: ./actions/oidc-login/aws/src/advice.ts

const NOT_ABOUT_TRUST = [
    [
        /MaxSessionDuration/,
        'role-duration-seconds is above the role\'s maximum. Lower it, and use "refresh: true" for a long job.',
    ],
    [/MalformedPolicy|PackedPolicy/, 'the session policies are not valid, or too large together.'],
    [/RegionDisabled/, "STS is switched off for this region in the account's settings."],
];
const otherCause = (refused) => NOT_ABOUT_TRUST.find(([sign]) => sign.test(refused))?.[1];
function adviseOnIdToken(refused, role, claims) {
    const other = otherCause(refused);
    if (other)
        return { cause: other, aboutToken: false };
    let cause = "the role's trust policy does not match this job, or there is no such role. AWS does not say which.";
    if (refused.includes('No OpenIDConnect provider')) {
        cause = `the account has no IAM identity provider for ${claims.iss}. Create it with the client id ${claims.aud}.`;
    }
    else if (refused.includes('Incorrect token audience')) {
        cause = `the IAM identity provider lacks the client id ${claims.aud}. Add it, or set the input "audience" to one that it has.`;
    }
    const provider = claims.iss.replace(/^https?:\/\//, '');
    const statement = {
        Effect: 'Allow',
        Principal: { Federated: role.replace(/:role\/.*/, `:oidc-provider/${provider}`) },
        Action: 'sts:AssumeRoleWithWebIdentity',
        Condition: { StringEquals: { [`${provider}:aud`]: claims.aud, [`${provider}:sub`]: matchingSubjects(claims) } },
    };
    const fix = { where: `add this statement to the trust policy of ${role}`, text: JSON.stringify(statement, null, 2) };
    return { cause, fix, aboutToken: true };
}
function adviseOnChaining(refused, { role, tags }) {
    if (refused.includes('ExpiredToken'))
        return 'the earlier login has expired. Give it "refresh: true".';
    const tagging = tags.GitHub ? ' and sts:TagSession (or set "role-skip-session-tagging: true")' : '';
    const trust = `the trust policy of ${role} must allow the earlier login's role sts:AssumeRole${tagging}`;
    return otherCause(refused) ?? `${trust}, and role-external-id must match if it asks for one.`;
}

;// CONCATENATED MODULE: external "../../../../packages/vendor/dist/sax/index.js"
var sax_index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var sax_index_js_y = (x) => (() => (x))
const sax_index_js_namespaceObject = sax_index_js_x({ ["SAXParser"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_sax_index_js_4bb0b3c6__.SAXParser) });
;// CONCATENATED MODULE: ./actions/oidc-login/aws/src/xml.ts

/** The text of each innermost element by its name, which is unique in STS's replies. Empty for what is not XML. */
function leavesOf(xml) {
    const leaves = {};
    const parser = new sax_index_js_namespaceObject.SAXParser(true, { trim: true });
    let name = '';
    parser.onopentag = (tag) => void (name = tag.name);
    parser.ontext = parser.oncdata = (text) => void (leaves[name] = text);
    parser.onerror = (error) => {
        throw error;
    };
    try {
        parser.write(xml).close();
        return leaves;
    }
    catch {
        return {};
    }
}

;// CONCATENATED MODULE: ./actions/oidc-login/aws/src/sts.ts





const FORM = { 'content-type': 'application/x-www-form-urlencoded; charset=utf-8' };
const PASSING = /^(IDPCommunicationError|ExpiredTokenException|Throttling|RequestLimitExceeded|RequestTimeout)|Couldn't retrieve verification key/;
function assumeWithIdToken(plan, source, caller) {
    return retrying(caller, async () => {
        const { value, claims } = await fetchIdToken(source, caller);
        const reply = await sts_send(plan, formOf(plan, { Action: 'AssumeRoleWithWebIdentity', WebIdentityToken: value }), FORM);
        if ('Arn' in reply)
            return reply;
        const { cause, aboutToken, fix } = adviseOnIdToken(reply.line, plan.role, claims);
        throw aboutToken
            ? denial(reply.line, claims, { cause, fix })
            : new errors_UserError(`${reply.line}\nLikely cause: ${cause}`);
    });
}
async function assumeWithKeys(plan, keys, caller) {
    const { sign } = await import('../../../../packages/vendor/dist/aws4/index.js');
    const { host, pathname: path } = new URL(`${plan.endpoint}/`);
    const region = plan.region === 'aws-global' ? 'us-east-1' : plan.region;
    const signer = {
        accessKeyId: keys.AccessKeyId,
        secretAccessKey: keys.SecretAccessKey,
        sessionToken: keys.SessionToken,
    };
    const attempt = (without) => {
        const fields = { Action: 'AssumeRole' };
        const tags = Object.entries(plan.tags).filter(([key]) => !without.includes(key));
        for (const [n, [key, value]] of tags.entries()) {
            fields[`Tags.member.${n + 1}.Key`] = key;
            fields[`Tags.member.${n + 1}.Value`] = value;
        }
        for (const [n, key] of plan.transitiveTagKeys.entries())
            fields[`TransitiveTagKeys.member.${n + 1}`] = key;
        const body = formOf(plan, fields);
        return retrying(caller, () => {
            const { headers } = sign({ method: 'POST', service: 'sts', region, host, path, body, headers: { ...FORM } }, signer);
            return sts_send(plan, body, headers);
        });
    };
    let reply = await attempt([]);
    if ('code' in reply && reply.code.startsWith('PackedPolicyTooLarge')) {
        reply = await attempt(OPTIONAL_TAGS.filter((key) => !plan.transitiveTagKeys.includes(key)));
    }
    if ('Arn' in reply)
        return reply;
    throw new errors_UserError(`${reply.line}\nLikely cause: ${adviseOnChaining(reply.line, plan)}`);
}
function formOf({ role, parameters }, fields) {
    const all = Object.entries({ ...fields, Version: '2011-06-15', RoleArn: role, ...parameters });
    return new URLSearchParams(all.filter(([, value]) => value !== undefined)).toString();
}
async function sts_send(plan, body, headers) {
    const response = await ask(`${plan.endpoint}/`, { method: 'POST', headers, body });
    const { AccessKeyId, SecretAccessKey, SessionToken, Expiration = '', Arn, Code, Message } = leavesOf(response.text());
    const expiry = new Date(Expiration).toJSON();
    if (response.ok && AccessKeyId && SecretAccessKey && SessionToken && Arn && expiry) {
        return { AccessKeyId, SecretAccessKey, SessionToken, Expiration: expiry, Arn };
    }
    const said = Code && `${Code}: ${Message}`;
    return { code: Code ?? '', line: refusal('AWS STS', response, said, PASSING.test(said ?? '')) };
}

;// CONCATENATED MODULE: ./actions/oidc-login/aws/src/session.ts




// botocore, the most eager of the SDKs, asks for new credentials 15 minutes before the end.
const RENEW_BEFORE_MS = 16 * 60_000;
// About one key in four is plain, so this fails once in a million logins.
const PLAIN_KEY_TRIES = 50;
function maskKeys({ AccessKeyId, SecretAccessKey, SessionToken }, caller) {
    [AccessKeyId, SecretAccessKey, SessionToken].forEach(caller.mask);
}
async function assumeRole(plan, caller) {
    const { source } = plan;
    Object.assign(process.env, plan.proxyVariables);
    for (let tries = 0; tries < PLAIN_KEY_TRIES; tries++) {
        let credentials;
        if ('idToken' in source) {
            credentials = await assumeWithIdToken(plan, source.idToken, caller);
        }
        else {
            const keys = 'keys' in source ? source.keys : await currentCredentials(source.sessionFile, caller);
            maskKeys(keys, caller);
            credentials = await assumeWithKeys(plan, keys, caller);
        }
        maskKeys(credentials, caller);
        if (!plan.plainSecretKey || /^[a-z\d]+$/i.test(credentials.SecretAccessKey))
            return credentials;
    }
    throw new errors_UserError(`special-characters-workaround: none of ${PLAIN_KEY_TRIES} keys was free of them.`);
}
/** A session's credentials, renewed first if their end is near. */
async function currentCredentials(sessionFile, caller) {
    const { plan, credentials } = JSON.parse((0,external_node_fs_namespaceObject.readFileSync)(sessionFile, 'utf8'));
    const remainingMs = () => Date.parse(credentials.Expiration) - Date.now();
    if (remainingMs() > RENEW_BEFORE_MS)
        return credentials;
    try {
        const renewed = await assumeRole(plan, caller);
        writePrivateFile(sessionFile, JSON.stringify({ plan, credentials: renewed }));
        return renewed;
    }
    catch (error) {
        // An outage need not stop the job while the old ones are good.
        if (remainingMs() > 60_000)
            return credentials;
        throw error;
    }
}

;// CONCATENATED MODULE: ./actions/oidc-login/aws/src/main.ts







async function main(inputs) {
    const { refresh, 'aws-profile': named, 'output-env-credentials': isDefault = !named } = inputs;
    if (inputs['mask-aws-account-id'])
        log_log.mask(accountOf(inputs['role-to-assume']));
    if (refresh && !named && !isDefault)
        throw new errors_UserError('"refresh" needs aws-profile or output-env-credentials.');
    checkAccount(inputs['role-to-assume'], inputs);
    const plan = planLogin(inputs, process.env);
    const profile = named ?? (refresh ? process.env.AWS_PROFILE || 'default' : undefined);
    const files = profile ? readSharedFiles() : undefined;
    if (named && files && !inputs['overwrite-aws-profile'] && hasProfile(files, named)) {
        throw new errors_UserError(`The profile "${named}" exists. Choose another name, or set "overwrite-aws-profile: true".`);
    }
    const footprint = new Footprint();
    if (inputs['unset-current-credentials'] && isDefault)
        exportKeys(footprint, undefined);
    failAfter(inputs['action-timeout-s']);
    const attempts = inputs['disable-retry'] ? 1 : inputs['retry-max-attempts'];
    const credentials = await assumeRole(plan, { ...inStep, attempts });
    const { AccessKeyId, SecretAccessKey, SessionToken, Expiration, Arn } = credentials;
    checkAccount(Arn, inputs);
    const { region } = plan;
    const sessionFile = refresh
        ? footprint.write('session.json', JSON.stringify({ plan, credentials }))
        : undefined;
    if (profile && files) {
        const keys = {
            aws_access_key_id: AccessKeyId,
            aws_secret_access_key: SecretAccessKey,
            aws_session_token: SessionToken,
        };
        provideProfile(footprint, files, profile, {
            config: { region, ...(sessionFile && { credential_process: credentialProcess(sessionFile) }) },
            credentials: sessionFile ? {} : keys,
        });
    }
    if (isDefault) {
        exportKeys(footprint, refresh ? undefined : credentials, sessionFile);
        footprint.export({ AWS_REGION: region, AWS_DEFAULT_REGION: region, ...(named && { AWS_PROFILE: named }) });
        // A runner on EKS has these, and they would win over a profile.
        if (refresh)
            footprint.export({ AWS_WEB_IDENTITY_TOKEN_FILE: undefined, AWS_ROLE_ARN: undefined });
        if (!profile && process.env.AWS_PROFILE)
            log_log.warning('AWS_PROFILE is set, and some SDKs prefer it to this login.');
    }
    outputs.set({ 'aws-account-id': accountOf(Arn), 'authenticated-arn': Arn, 'expires-at': Expiration });
    if (inputs['output-credentials']) {
        outputs.set({
            'aws-access-key-id': AccessKeyId,
            'aws-secret-access-key': SecretAccessKey,
            'aws-session-token': SessionToken,
            'aws-expiration': Expiration,
        });
    }
    const lasting = refresh ? 'refreshed as needed' : `until ${Expiration}`;
    log_log.info(`Logged in to AWS as ${Arn}${named ? ` in the profile ${named}` : ''}, ${lasting}.`);
}
function checkAccount(arn, { 'allowed-account-ids': allowed }) {
    if (allowed.length === 0 || allowed.includes(accountOf(arn)))
        return;
    throw new errors_UserError(`${arn} is not in allowed-account-ids (${allowed.join(', ')}). Nothing was exported.`);
}
function exportKeys(footprint, keys, sessionFile) {
    footprint.exportSecrets({
        AWS_ACCESS_KEY_ID: keys?.AccessKeyId,
        AWS_SECRET_ACCESS_KEY: keys?.SecretAccessKey,
        AWS_SESSION_TOKEN: keys?.SessionToken,
        AWS_SECURITY_TOKEN: undefined,
    });
    footprint.export({ AWS_CREDENTIAL_EXPIRATION: undefined, [SESSION_VARIABLE]: sessionFile });
}
function credentialProcess(sessionFile) {
    const words = [process.execPath, (0,external_node_path_namespaceObject.join)(import.meta.dirname, 'credentials.js'), sessionFile];
    return words.map((word) => `"${word}"`).join(' ');
}
function failAfter(seconds) {
    if (!seconds)
        return;
    setTimeout(() => {
        throw new errors_UserError(`The login took longer than action-timeout-s (${seconds}).`);
    }, seconds * 1000);
}

;// CONCATENATED MODULE: ./actions/oidc-login/aws/src/index.ts




runAction({ inputs: inputs, main: main, post: undoFootprint });

