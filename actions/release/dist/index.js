import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_cd0fa427__ from "../../../packages/vendor/dist/commands/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_semver_index_js_da0ef9a2__ from "../../../packages/vendor/dist/semver/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_github_index_js_849e93c5__ from "../../../packages/vendor/dist/github/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_http_client_index_js_170daad9__ from "../../../packages/vendor/dist/http-client/index.js";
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
        return messageOf(error);
    return `Unexpected error, please report it: ${(error instanceof Error && error.stack) || messageOf(error)}`;
}

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_namespaceObject);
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

;// CONCATENATED MODULE: external "../../../packages/vendor/dist/semver/index.js"
var index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var index_js_y = (x) => (() => (x))
const semver_index_js_namespaceObject = index_js_x({ ["semver"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_semver_index_js_da0ef9a2__.semver) });
;// CONCATENATED MODULE: ./actions/release/src/versions.ts

function isVersionTag(name) {
    return name === `v${semver_index_js_namespaceObject.semver.valid(name)}` && !name.endsWith('.lock');
}
function isStable(name) {
    return isVersionTag(name) && semver_index_js_namespaceObject.semver.prerelease(name) === null;
}
function isNewer(version, than) {
    return semver_index_js_namespaceObject.semver.gt(version, than);
}
/** The highest stable version among the tags. */
function newest(tags) {
    return tags.filter(({ name }) => isStable(name)).sort((a, b) => semver_index_js_namespaceObject.semver.rcompare(a.name, b.name))[0];
}
function nextVersion(previous, bump) {
    return previous ? `v${semver_index_js_namespaceObject.semver.inc(previous, bump)}` : 'v1.0.0';
}
/** `v1` and `v1.2` for `v1.2.3`. A prerelease has none. */
function shortNames(version) {
    const major = `v${semver_index_js_namespaceObject.semver.major(version)}`;
    return isStable(version) ? [major, `${major}.${semver_index_js_namespaceObject.semver.minor(version)}`] : [];
}

;// CONCATENATED MODULE: ./actions/release/src/interface.ts




/** `undefined` stands for `auto`. */
function parseVersion(text) {
    if (text.toLowerCase() === 'auto')
        return undefined;
    const tag = text.replace(/^(refs\/tags\/)?v?/, 'v');
    if (!isVersionTag(tag))
        throw new Error('expected auto, or a version such as v1.2.3 or v1.2.3-rc.1');
    return tag;
}
function parseVerify(text) {
    if (/^(yes|no|on|off|[01])$/i.test(text))
        throw new Error('expected true, false or a build command');
    if (text.toLowerCase() === 'false')
        return undefined;
    return text.toLowerCase() === 'true' ? {} : { command: text };
}
function parseFolder(text) {
    const folder = external_node_path_default().resolve(job.workspace, text);
    if (!(0,external_node_fs_namespaceObject.statSync)(folder, { throwIfNoEntry: false })?.isDirectory())
        throw new Error('there is no such folder');
    return folder;
}
const inputs = {
    version: input.string().map(parseVersion).default('auto'),
    'minor-tag': input.boolean().default('false'),
    'github-release': input.boolean().default('false'),
    verify: input.string().map(parseVerify).default('true'),
    rollback: input.boolean().default('false'),
    'dry-run': input.boolean().default('false'),
    'working-directory': input.string().map(parseFolder).default('.'),
    token: input.secret(),
};
const outputs = defineOutputs(['version', 'major-tag', 'sha', 'released', 'previous-version', 'notes', 'url']);

;// CONCATENATED MODULE: external "node:child_process"
const external_node_child_process_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");
;// CONCATENATED MODULE: external "node:stream/promises"
const promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream/promises");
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
    const launch = windows ? (await import('../../../packages/vendor/dist/cross-spawn/index.js')).spawn : external_node_child_process_namespaceObject.spawn;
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
    (0,promises_namespaceObject.pipeline)(watched, child.stdin).catch(() => undefined);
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

;// CONCATENATED MODULE: ./packages/git/src/git.ts

/** Git in one folder. It never prompts, speaks English, and gives up on a transfer that has stalled. */
class Git {
    cwd;
    #env;
    #silent;
    constructor({ cwd = job.workspace, token, settings = [], silent = false } = {}) {
        this.cwd = cwd;
        this.#silent = silent;
        const all = [
            // In a container job the workspace belongs to another user.
            ['safe.directory', job.workspace],
            ['safe.directory', cwd],
            ['http.lowSpeedLimit', '1'],
            ['http.lowSpeedTime', '60'],
            ...settings,
            ...(token ? authorization(token, silent) : []),
        ];
        this.#env = { GIT_TERMINAL_PROMPT: '0', GCM_INTERACTIVE: 'never', LC_ALL: 'C', ...asVariables(all) };
    }
    /** Captures the output. A failure throws a `ProcessError` with git's own words, unless `check` is false. */
    run(args, options = {}) {
        if (!this.#silent)
            log.debug(`git ${args.join(' ')}`);
        return run('git', args, { ...options, cwd: this.cwd, env: { ...this.#env, ...options.env }, output: 'capture' });
    }
    /** What it prints, without the last line end. */
    async text(args, options) {
        return (await this.run(args, options)).stdout.replace(/\n$/, '');
    }
    /** The NUL-terminated records that a command prints when `args` has `-z`. */
    async records(args, options) {
        return (await this.run(args, options)).stdout.split('\0').slice(0, -1);
    }
    /** The commit that a revision names here, if any. Tags are peeled, and the text cannot act as an option. */
    async commit(revision) {
        const args = ['rev-parse', '--quiet', '--verify', '--end-of-options', `${revision}^{commit}`];
        // A partial clone would otherwise fetch a missing commit by itself, with all its history.
        const { ok, stdout } = await this.run(args, { check: false, env: { GIT_NO_LAZY_FETCH: '1' } });
        return ok ? stdout.trim() : undefined;
    }
}
function authorization(token, silent) {
    const credentials = Buffer.from(`x-access-token:${token}`).toString('base64');
    if (!silent)
        log.mask(credentials);
    const key = `http.${new URL(job.serverUrl).origin}/.extraheader`;
    // The empty value drops the header that actions/checkout has stored: GitHub refuses a request with two.
    return [
        [key, ''],
        [key, `AUTHORIZATION: basic ${credentials}`],
    ];
}
/** Settings in the environment stay off the command line and off the disk. Those of the job are kept. */
function asVariables(settings) {
    let count = Number(process.env.GIT_CONFIG_COUNT) || 0;
    const variables = {};
    for (const [key, value] of settings) {
        variables[`GIT_CONFIG_KEY_${count}`] = key;
        variables[`GIT_CONFIG_VALUE_${count++}`] = value;
    }
    return { ...variables, GIT_CONFIG_COUNT: String(count) };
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

;// CONCATENATED MODULE: external "../../../packages/vendor/dist/github/index.js"
var github_index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var github_index_js_y = (x) => (() => (x))
const github_index_js_namespaceObject = github_index_js_x({ ["getOctokit"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_github_index_js_849e93c5__.getOctokit) });
;// CONCATENATED MODULE: external "node:http"
const external_node_http_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http");
;// CONCATENATED MODULE: external "node:https"
const external_node_https_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:https");
;// CONCATENATED MODULE: external "node:stream"
const external_node_stream_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream");
;// CONCATENATED MODULE: external "node:timers/promises"
const external_node_timers_promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");
;// CONCATENATED MODULE: external "../../../packages/vendor/dist/http-client/index.js"
var http_client_index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var http_client_index_js_y = (x) => (() => (x))
const http_client_index_js_namespaceObject = http_client_index_js_x({ ["HttpClient"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_http_client_index_js_170daad9__.HttpClient) });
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
                throw new NetworkError(`The request to ${target.host} failed: ${messageOf(error)}`, { cause: error });
            }
            wait = backoff;
        }
        (wait > 2000 ? log.info : log.debug)(`Trying ${target.host} again in ${formatDuration(wait)}`);
        await (0,external_node_timers_promises_namespaceObject.setTimeout)(wait, undefined, { signal: cancellation });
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
    return new UserError(`Cannot ${attempt}: ${reason}`, { cause: error });
}

;// CONCATENATED MODULE: ./actions/release/src/github-release.ts



/**
 * The release of one version. Only a version tag gets one, after the push and in a single request: an immutable
 * release locks its tag, and cannot be completed later.
 */
class GitHubRelease {
    #github;
    #plan;
    constructor(token, plan) {
        this.#github = createGitHub(token);
        this.#plan = plan;
    }
    /** The published release, or else a draft for the tag. */
    async find() {
        try {
            return (await this.#published()) ?? (await this.#draft());
        }
        catch (error) {
            throw explainFailure(error, `look up the release ${this.#plan.version}`, 'contents: write');
        }
    }
    /** Returns its page. A draft keeps its assets, and its text if it has any. */
    async publish(notes, draft) {
        const { version, isLatest } = this.#plan;
        const { repos } = this.#github.rest;
        const release = {
            ...job.repository,
            tag_name: version,
            body: draft?.body || notes,
            draft: false,
            prerelease: !isStable(version),
            make_latest: isLatest ? 'true' : 'false',
        };
        try {
            const { data } = await (draft
                ? repos.updateRelease({ ...release, release_id: draft.id })
                : repos.createRelease({ ...release, name: version }));
            return data.html_url;
        }
        catch (error) {
            // The answer may have been lost, or another run may have been quicker.
            const published = await this.#published().catch(() => undefined);
            if (published)
                return published.html_url;
            if (/immutable release/.test(messageOf(error))) {
                throw new UserError(`${version} once had an immutable release, so it can never have another. Release a new version.`);
            }
            const { message } = explainFailure(error, `publish the release ${version}`, 'contents: write');
            throw new UserError(`${message}\nThe tags are in place. Running this job again finishes the release.`);
        }
    }
    async #published() {
        try {
            return (await this.#github.rest.repos.getReleaseByTag({ ...job.repository, tag: this.#plan.version })).data;
        }
        catch (error) {
            if (statusOf(error) === 404)
                return undefined;
            throw error;
        }
    }
    /** A draft is found only by listing. */
    async #draft() {
        const all = await this.#github.paginate(this.#github.rest.repos.listReleases, { ...job.repository, per_page: 100 });
        return all.find(({ draft, tag_name: tag }) => draft && tag === this.#plan.version);
    }
}

;// CONCATENATED MODULE: ./actions/release/src/notes.ts

const BREAKING = 'Breaking changes';
const OTHER = 'Other changes';
const HEADINGS = new Map([
    ['feat', 'Features'],
    ['fix', 'Fixes'],
    ['perf', 'Performance'],
    ['revert', 'Reverts'],
    ['docs', 'Documentation'],
]);
// GitHub takes 125,000 characters, and Linux 128 KB in the variable that a later step may put the notes in.
const MAX_BYTES = 100_000;
/** Markdown. The most important groups come first, so that notes which are too long lose the least. */
function releaseNotes(changes, compareUrl) {
    const groups = Map.groupBy(changes, ({ parsed }) => parsed?.breaking ? BREAKING : (HEADINGS.get(parsed?.type ?? '') ?? OTHER));
    const blocks = [];
    let room = MAX_BYTES;
    let leftOut = 0;
    for (const heading of [BREAKING, ...HEADINGS.values(), OTHER]) {
        const items = (groups.get(heading) ?? []).map(item);
        const kept = items.filter((text) => (room -= Buffer.byteLength(text) + 1) >= 0);
        leftOut += items.length - kept.length;
        if (kept.length > 0)
            blocks.push(`### ${heading}`, kept.join('\n'));
    }
    if (leftOut > 0)
        blocks.push(`Not listed: ${plural(leftOut, 'more change')}.`);
    if (compareUrl)
        blocks.push(`[All changes](${compareUrl})`);
    return blocks.join('\n\n');
}
function item({ sha, title, parsed }) {
    const scope = parsed?.scope ? `**${notes_escape(parsed.scope)}:** ` : '';
    const notes = (parsed?.breakingNotes ?? []).map((note) => `\n  - ${notes_escape(note)}`);
    return `- ${scope}${notes_escape(parsed?.subject ?? title)} (${sha.slice(0, 7)})${notes.join('')}`;
}
/** Keeps code spans and `#12`. Other markup becomes text, and an `@name` notifies nobody. */
function notes_escape(text) {
    return text
        .replace(/\s+/g, ' ')
        .trim()
        .replace(/(?<!`)`[^`]+`(?!`)|(?<![a-z\d])@[\w/-]+`?|[\\`*_[\]<>&~$]|^[-+]|^#(?!\d)|(?<=^\d+)[.)](?= )/gi, (match) => {
        if (match.length === 1)
            return `\\${match}`;
        return match.startsWith('@') ? `<code>${match.replace(/[_`]/g, '\\$&')}</code>` : match;
    });
}

;// CONCATENATED MODULE: ./packages/conventional-commits/src/bump.ts
const BUMPS = ['major', 'minor', 'patch', 'none'];
/** The specification names only `feat` and `fix`. A speed-up or a revert also changes what users run. */
function bumpOf({ type, breaking }) {
    if (breaking)
        return 'major';
    const name = type.toLowerCase();
    if (name === 'feat')
        return 'minor';
    return ['fix', 'perf', 'revert'].includes(name) ? 'patch' : 'none';
}
function highestBump(bumps) {
    return BUMPS.find((bump) => bumps.includes(bump)) ?? 'none';
}

;// CONCATENATED MODULE: ./packages/conventional-commits/src/footers.ts
const footers_BREAKING = /^BREAKING[ -]CHANGE$/;
const FOOTER = /^(BREAKING CHANGE|\w[\w-]*)(?::(?: |$)| (?=#))/;
const FENCE = /^ {0,3}(`{3,}(?=[^`]*$)|~{3,})/;
/**
 * Splits what follows the header. The footers start with the first paragraph that starts like one. A breaking change
 * counts without the blank line too, because to miss one is worse. Nothing in fenced code is a footer.
 */
function parseBody(text) {
    const body = [];
    const footers = [];
    let startsParagraph = true;
    let fence;
    for (const line of text.split(/\r\n?|\n/)) {
        const [prefix = '', token] = (fence === undefined && FOOTER.exec(line)) || [];
        if (token !== undefined && (startsParagraph || footers.length > 0 || footers_BREAKING.test(token))) {
            footers.push({ token, lines: [line.slice(prefix.length)] });
        }
        else {
            (footers.at(-1)?.lines ?? body).push(line);
        }
        if (fence === undefined)
            fence = FENCE.exec(line)?.[1];
        else if (line.trimStart().startsWith(fence))
            fence = undefined;
        startsParagraph = line.trim() === '';
    }
    return {
        body: body.join('\n').trim(),
        footers: footers.map(({ token, lines }) => ({ token, value: lines.join('\n').trim() })),
    };
}
/** What the `BREAKING CHANGE` footers say. One that says nothing, as in a template left blank, is none. */
function breakingNotes(footers) {
    return footers.filter(({ token, value }) => footers_BREAKING.test(token) && value).map(({ value }) => value);
}

;// CONCATENATED MODULE: ./packages/conventional-commits/src/header.ts
const TYPE = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_-]*/u;
const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\p{Cc}]|[^\S ]/u;
const LINE_BREAK = /[\r\n\u2028\u2029]/;
/** Reads one line by the grammar of Conventional Commits 1.0. White space at its end is dropped. */
function parseHeader(text) {
    const line = text.trimEnd();
    const expected = (what, at) => ({
        problem: `Expected ${what}, but found ${describeCharacter(line, at)}.`,
        at,
    });
    const lineBreak = line.search(LINE_BREAK);
    if (lineBreak !== -1)
        return expected('a single line', lineBreak);
    const type = TYPE.exec(line)?.[0];
    if (type === undefined)
        return expected('a type such as "feat" or "fix"', 0);
    let at = type.length;
    let scope;
    if (line[at] === '(') {
        scope = /^[^()]*/.exec(line.slice(++at))?.[0] ?? '';
        const invisible = scope.search(INVISIBLE);
        if (invisible !== -1)
            return expected('a scope', at + invisible);
        if (!scope.trim())
            return expected('a scope', at);
        at += scope.length;
        if (line[at] !== ')')
            return expected('")" after the scope', at);
        at++;
    }
    const breaking = line[at] === '!';
    if (breaking)
        at++;
    if (line[at] !== ':')
        return expected(`":" after the ${breaking ? '"!"' : scope ? 'scope' : 'type'}`, at);
    if (++at === line.length)
        return expected('a subject after the colon', at);
    if (line[at] !== ' ')
        return expected('a space after the colon', at);
    const subject = line.slice(++at);
    if (subject.startsWith(' ') || subject.search(INVISIBLE) === 0)
        return expected('the subject after one space', at);
    return { type, scope, breaking, subject };
}
function describeCharacter(line, at) {
    const [character] = line.slice(at, at + 2);
    if (character === undefined)
        return 'nothing';
    if (character === ' ')
        return 'a space';
    if (LINE_BREAK.test(character))
        return 'a line break';
    const code = `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
    if (INVISIBLE.test(character))
        return `the invisible character ${code}`;
    return character < '\x7f' ? `"${character}"` : `"${character}" (${code})`;
}
/** Reads what `git revert` and GitHub's Revert button write as the type `revert`, with the old title as its subject. */
function parseRevert(line) {
    const subject = /^(?:Revert|Reapply) "(.+)"(?: \(#\d+\))?$/.exec(line.trimEnd())?.[1];
    return subject === undefined ? undefined : { type: 'revert', breaking: false, subject };
}

;// CONCATENATED MODULE: ./packages/conventional-commits/src/commit.ts


/** Reads a whole commit message. The result is `undefined` if its first line is neither conventional nor a revert. */
function parseCommit(message) {
    const [line = ''] = message.split(/[\r\n]/, 1);
    const header = parseRevert(line) ?? parseHeader(line);
    if ('problem' in header)
        return undefined;
    const { body, footers } = parseBody(message.slice(line.length));
    const notes = breakingNotes(footers);
    const breaking = header.breaking || notes.length > 0;
    return { ...header, type: header.type.toLowerCase(), breaking, body, footers, breakingNotes: notes };
}

;// CONCATENATED MODULE: ./actions/release/src/changes.ts

// GitHub's merge commit has the pull request's title as its body.
const PULL_REQUEST_MERGE = /^Merge pull request (#\d+) from \S+\s+(.+)/;
const REVERTS = /^This reverts commit ([\da-f]{40,64})\.$/m;
/** What the commits, given newest first, add up to. One that was reverted before it was released is no change. */
function changesIn(log) {
    const unreleased = new Set(log.map(({ sha }) => sha));
    const reverted = new Set();
    return log.flatMap(({ sha, isMerge, message }) => {
        if (reverted.has(sha))
            return [];
        const undone = parseCommit(message)?.type === 'revert' ? REVERTS.exec(message)?.[1] : undefined;
        if (undone && unreleased.has(undone)) {
            reverted.add(undone);
            return [];
        }
        const text = message.replace(PULL_REQUEST_MERGE, '$2 ($1)');
        const parsed = parseCommit(text);
        return isMerge && !parsed ? [] : [{ sha, title: text.split(/[\r\n]/, 1)[0] ?? '', parsed }];
    });
}

;// CONCATENATED MODULE: ./actions/release/src/short-tags.ts

// Stored in the short tag, so that a repeated run of the bad release cannot undo the rollback. Later releases read it.
const ROLLED_BACK = 'Rolled back from ';
/** What becomes of a short tag: a move, the reason why it stays behind, or nothing if it is in place. */
function planShortTag(name, tags, target) {
    const { version, commit } = target;
    const from = tags.find((tag) => tag.name === name);
    if (from?.commit === commit)
        return undefined;
    const line = tags.filter((tag) => tag.name.startsWith(`${name}.`));
    const highest = newest(line)?.name;
    const superseded = highest !== undefined && isNewer(highest, version);
    if (target.rollback)
        return { name, from, annotation: superseded ? ROLLED_BACK + highest : undefined };
    const current = newest(line.filter((tag) => tag.commit === from?.commit))?.name;
    if (current ? !isNewer(version, current) : superseded)
        return `${name} is left alone: ${current ?? highest} is newer.`;
    if (target.containedIn.has(name))
        return `${name} is left alone: it is on a later commit.`;
    const recorded = from?.annotation?.startsWith(ROLLED_BACK) ? from.annotation.slice(ROLLED_BACK.length) : '';
    if (!isStable(recorded) || isNewer(version, recorded))
        return { name, from };
    const isWithdrawn = line.some((tag) => tag.name === version);
    return isWithdrawn
        ? `${name} is left alone: it was rolled back from ${recorded}.`
        : { name, from, annotation: from?.annotation };
}

;// CONCATENATED MODULE: ./actions/release/src/plan.ts





/** What is still to do for the release, or the reason why there is none. */
async function planRelease(remote, request) {
    const { tags, head } = remote;
    const named = (name) => tags.find((tag) => tag.name === name);
    // A version on this commit means that an earlier run got as far as the push.
    const known = request.version ?? newest(tags.filter((tag) => tag.commit === head))?.name;
    const existing = named(known);
    if (request.rollback && !existing)
        throw new UserError(`Cannot roll back to ${known}: there is no such tag.`);
    if (existing && existing.commit !== head && !request.rollback) {
        throw new UserError(`${known} is commit ${existing.commit.slice(0, 12)}, not this one, and a version tag is never moved. ` +
            'Choose another version, or set "rollback: true" to point the short tags at it.');
    }
    const commit = existing?.commit ?? head;
    const containedIn = await remote.tagsContaining(commit);
    const later = newest(tags.filter(({ name }) => containedIn.has(name)));
    if (!known && later)
        return `This commit is already part of ${later.name}.`;
    const merged = await remote.tagsBefore(commit);
    const lower = tags.filter(({ name }) => isStable(name) && (!known || isNewer(known, name)));
    // Releases that were made on a branch of their own still set the version to go on from.
    const previous = newest(lower.filter(({ name }) => merged.has(name))) ?? newest(lower);
    const changes = changesIn(await remote.log(commit, previous?.commit));
    const bump = highestBump(changes.flatMap(({ parsed }) => (parsed ? bumpOf(parsed) : [])));
    const version = known ?? (bump === 'none' ? undefined : nextVersion(previous?.name, bump));
    if (!version) {
        const since = previous ? ` since ${previous.name}` : '';
        return `There is no feat, fix, perf, revert or breaking change in the ${plural(changes.length, 'commit')}${since}.`;
    }
    if (!known && named(version)) {
        throw new UserError(`The next version would be ${version}, but that is a release of another branch. Set "version".`);
    }
    const target = { version, commit, containedIn, rollback: request.rollback };
    const short = shortNames(version).slice(0, request.minorTag ? 2 : 1);
    const outcomes = short.map((name) => planShortTag(name, tags, target));
    return {
        version,
        commit,
        previous: previous?.name,
        changes,
        moves: [...(existing ? [] : [{ name: version }]), ...outcomes.filter((outcome) => typeof outcome === 'object')],
        remarks: outcomes.filter((outcome) => typeof outcome === 'string'),
        isLatest: isStable(version) && !isNewer(newest(tags)?.name ?? version, version),
    };
}

;// CONCATENATED MODULE: ./packages/git/src/network.ts


const ATTEMPTS = 3;
const CAN_PASS = /returned error: (408|429|5\d\d)|HTTP (408|429|5\d\d)|Could not resolve host|Failed to connect|Connection (reset|timed out)|Empty reply|too slow|early EOF|unexpected disconnect/;
/** Runs git, and runs it again after a failure of the network or the server. It must be harmless to repeat. */
async function overNetwork(call) {
    for (let attempt = 1;; attempt++) {
        try {
            return await call();
        }
        catch (error) {
            if (attempt === ATTEMPTS || !(error instanceof ProcessError) || !CAN_PASS.test(error.result.stderr))
                throw error;
            await (0,external_node_timers_promises_namespaceObject.setTimeout)(250 * 2 ** attempt, undefined, { signal: cancellation });
        }
    }
}

;// CONCATENATED MODULE: ./packages/git/src/commit-graph.ts

/** A bare copy of a remote's branches and tags, with all their commits and none of their files. */
class CommitGraph {
    folder;
    #git;
    constructor(git, folder) {
        this.#git = git;
        this.folder = folder;
    }
    /** `folder` is empty or missing, and the caller's to remove. The copy knows the remote as `origin`. */
    static async download(git, url, folder) {
        const clone = ['clone', '--quiet', '--bare', '--no-local', '--template=', '--filter=tree:0', '--', url, folder];
        await overNetwork(() => git.run(['-c', 'clone.defaultRemoteName=origin', '-c', 'core.fsync=none', ...clone]));
        return new CommitGraph(git, folder);
    }
    text(...[args, options]) {
        return this.#git.text([`--git-dir=${this.folder}`, ...args], options);
    }
    async lines(args) {
        return (await this.text(args)).split('\n').filter(Boolean);
    }
    async tags() {
        const format = '%(refname:strip=2) %(objectname) %(creatordate:unix) %(contents:subject)';
        const rows = (await this.lines(['for-each-ref', `--format=${format}`, 'refs/tags'])).map((row) => row.split(' '));
        // A tag can name another tag, and before git 2.45 for-each-ref peels only one of them.
        const input = rows.map(([, object]) => `${object}^{}\n`).join('');
        const commits = (await this.text(['cat-file', '--batch-check=%(objectname)'], { input })).split('\n');
        return rows.map(([name = '', object = '', seconds, ...subject], index) => {
            const commit = commits[index] ?? object;
            const annotation = commit === object ? undefined : subject.join(' ');
            return { name, object, commit, date: Number(seconds) * 1000, annotation };
        });
    }
}

;// CONCATENATED MODULE: ./packages/git/src/history.ts
const FETCH = (/* unused pure expression or super */ null && (['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', '--no-write-fetch-head', '--no-auto-gc']));
const DEEPENINGS = 4;
async function fetch(git, options, commits) {
    await git.run([...FETCH, ...options, '--end-of-options', 'origin', ...commits]);
}
async function isShallow(git) {
    return (await git.text(['rev-parse', '--is-shallow-repository'])) === 'true';
}
/** Fetches those of the commits, given as full SHAs, that are missing. A shallow checkout gets none of their history. */
async function ensureCommits(git, commits) {
    const found = await Promise.all(commits.map((commit) => git.commit(commit)));
    const missing = commits.filter((_, index) => found[index] === undefined);
    if (missing.length > 0)
        await fetch(git, (await isShallow(git)) ? ['--depth=1'] : [], missing);
}
/** Fetches `depth` more commits of their history, if the checkout is shallow. */
async function deepen(git, commits, depth) {
    if (await isShallow(git))
        await fetch(git, [`--deepen=${depth}`], commits);
}
/** Fetches the whole history of the commits, if the checkout is shallow. */
async function unshallow(git, commits) {
    if (await isShallow(git))
        await fetch(git, ['--unshallow'], commits);
}
/** The commit that a branch or tag names on the remote now. A short name is a branch before it is a tag. */
async function remoteCommit(git, name) {
    const refs = name.startsWith('refs/') ? [name] : [`refs/heads/${name}`, `refs/tags/${name}`];
    const wanted = refs.flatMap((ref) => [`${ref}^{}`, ref]);
    // Without these the server lists the refs of every pull request as well.
    const kinds = refs.every((ref) => /^refs\/(heads|tags)\//.test(ref)) ? ['--heads', '--tags'] : [];
    const lines = (await git.text(['ls-remote', ...kinds, 'origin', ...wanted])).split('\n');
    const listed = new Map(lines.map((line) => line.split('\t').reverse()));
    return wanted.map((ref) => listed.get(ref)).find(Boolean);
}
/**
 * The merge base that a full clone would give for two commits that are here, or `undefined` if they have none.
 * A shallow checkout is deepened as far as that takes, by `depth` commits at first.
 */
async function mergeBase(git, one, other, depth = 100) {
    const tips = [one, other];
    const find = async () => (await git.text(['merge-base', '--end-of-options', ...tips], { check: false })) || undefined;
    for (let round = 0; round <= DEEPENINGS && (await isShallow(git)); round++) {
        const base = await find();
        // Where the history is cut off above a common ancestor, a nearer one may be hidden behind the cut.
        if (base && !(await git.text(['rev-list', '--max-parents=0', ...tips, `^${base}`, '--'])))
            return base;
        await fetch(git, [round < DEEPENINGS ? `--deepen=${depth * 4 ** round}` : '--unshallow'], tips);
    }
    return find();
}

;// CONCATENATED MODULE: ./actions/release/src/push-errors.ts
const CAUSES = [
    [
        /stale info|cannot lock ref|already exists|incorrect old value/,
        'Another release changed the tags in the meantime. Run this job again, and it will start from them.',
    ],
    [
        /without .workflows?. (permission|scope)/,
        "The commit's workflows differ from those of every branch, and the job's token may not push that. " +
            'Release the tip of a branch, or give a "token" that has the Workflows permission.',
    ],
    [
        /GH013|GH006|rule violations|immutable/i,
        'A ruleset or an immutable release protects one of the tags. A short tag must be free to move, and must have no release.',
    ],
    [
        /returned error: 40[13]|Permission to .* denied|Write access .* not granted|Authentication failed|could not read Username/,
        'The token may not push. Add "contents: write" under "permissions:" in the workflow.',
    ],
];
/** A failed push as the user should see it: the likely cause, then git's own words. */
function explainPush(stderr) {
    const advice = CAUSES.find(([pattern]) => pattern.test(stderr))?.[1] ?? 'It is safe to run this job again.';
    return `Cannot push the tags. ${advice}\n${stderr.trim().slice(-2000)}`;
}

;// CONCATENATED MODULE: ./actions/release/src/remote.ts





const TAGGER = 'github-actions[bot] <41898282+github-actions[bot]@users.noreply.github.com>';
/**
 * The checkout's remote, seen through a copy of its commits. So the checkout's depth and its own tags do not matter,
 * and nothing in it is changed.
 */
class Remote {
    /** The commit that is checked out. */
    head;
    /** As they were at one moment. */
    tags;
    #graph;
    constructor(graph, head, tags) {
        this.#graph = graph;
        this.head = head;
        this.tags = tags;
    }
    static async open(checkout, token, folder) {
        const head = await checkout.commit('HEAD');
        if (!head || (await checkout.text(['rev-parse', '--show-prefix']))) {
            throw new UserError(`${checkout.cwd} is not the root of a git checkout. Run actions/checkout first.`);
        }
        const remotes = (await checkout.text(['remote'])).split('\n');
        const name = remotes.length === 1 ? remotes[0] : remotes.find((remote) => remote === 'origin');
        if (!name)
            throw new UserError('The checkout has no remote named "origin" to push the tags to.');
        const url = await checkout.text(['remote', 'get-url', '--push', '--', name]);
        const git = new Git({ cwd: checkout.cwd, token, settings: await connectionSettings(checkout) });
        const graph = await CommitGraph.download(git, url, folder);
        if (await isShallow(checkout)) {
            // The checkout may rest on a commit that no branch has, such as a pull request's merge.
            const edge = (await checkout.text(['rev-list', '--max-parents=0', head])).split('\n');
            await overNetwork(() => graph.text(['fetch', '--quiet', '--no-tags', '--no-auto-gc', 'origin', ...edge]));
        }
        // Lends the copy what the job itself has committed.
        const objects = external_node_path_default().resolve(checkout.cwd, await checkout.text(['rev-parse', '--git-path', 'objects']));
        (0,external_node_fs_namespaceObject.mkdirSync)(external_node_path_default().join(folder, 'objects/info'), { recursive: true });
        (0,external_node_fs_namespaceObject.writeFileSync)(external_node_path_default().join(folder, 'objects/info/alternates'), `${objects}\n`);
        return new Remote(graph, head, await graph.tags());
    }
    /** The tags in the commit's history. One that is on no branch, as on a commit of bundles, counts where it left one. */
    async tagsBefore(commit) {
        const history = new Set(await this.#graph.lines(['rev-list', commit]));
        const offBranch = await this.#graph.lines([
            'rev-list',
            '--parents',
            '--topo-order',
            '--reverse',
            '--tags',
            '--not',
            '--branches',
        ]);
        for (const [sha = '', parent = ''] of offBranch.map((line) => line.split(' '))) {
            if (history.has(parent))
                history.add(sha);
        }
        return new Set(this.tags.filter((tag) => history.has(tag.commit)).map(({ name }) => name));
    }
    async tagsContaining(commit) {
        const query = ['for-each-ref', `--contains=${commit}`, '--format=%(refname:strip=2)', 'refs/tags'];
        return new Set(await this.#graph.lines(query));
    }
    /** Newest first. */
    async log(commit, since) {
        const range = since ? `${since}..${commit}` : commit;
        const options = ['-z', '--topo-order', '--no-mailmap', '--no-show-signature', '--format=%H %P%n%B'];
        const records = (await this.#graph.text(['log', ...options, range, '--'])).split('\0').slice(0, -1);
        return records.map((record) => {
            const [header = ''] = record.split('\n', 1);
            const [sha = '', ...parents] = header.split(' ');
            return { sha, isMerge: parents.length > 1, message: record.slice(header.length + 1) };
        });
    }
    /** Sets all the tags or none, and none if any of them has changed since it was read. */
    async push(moves, commit) {
        const leases = moves.map(({ name, from }) => `--force-with-lease=refs/tags/${name}:${from?.object ?? ''}`);
        const refspecs = await Promise.all(moves.map(async (move) => `${await this.#objectFor(move, commit)}:refs/tags/${move.name}`));
        const args = ['push', '--atomic', '--no-verify', '--no-follow-tags', ...leases, 'origin', ...refspecs];
        try {
            await overNetwork(() => this.#graph.text(args));
        }
        catch (error) {
            throw error instanceof ProcessError ? new UserError(explainPush(error.result.stderr)) : error;
        }
    }
    async #objectFor({ name, annotation }, commit) {
        if (!annotation)
            return commit;
        const tagger = `${TAGGER} ${Math.floor(Date.now() / 1000)} +0000`;
        const input = `object ${commit}\ntype commit\ntag ${name}\ntagger ${tagger}\n\n${annotation}\n`;
        return this.#graph.text(['mktag'], { input });
    }
}
/** How the checkout reaches its remote: a deploy key, a proxy, stored credentials. */
async function connectionSettings(checkout) {
    const query = [
        'config',
        '-z',
        '--local',
        '--includes',
        '--get-regexp',
        '^(http\\.|credential\\.|core\\.sshcommand$)',
    ];
    return (await checkout.records(query, { check: false })).map((record) => {
        const [key = '', ...value] = record.split('\n');
        return [key, value.length > 0 ? value.join('\n') : 'true'];
    });
}

;// CONCATENATED MODULE: external "../../../packages/vendor/dist/yaml/index.js"
var yaml_index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var yaml_index_js_y = (x) => (() => (x))
const yaml_index_js_namespaceObject = yaml_index_js_x({ ["parse"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__.parse) });
;// CONCATENATED MODULE: ./actions/release/src/verify/archive.ts



const MANIFEST = /^(?!(.*\/)?node_modules\/)(.*\/)?action\.ya?ml$/;
/**
 * Checks that the archive of HEAD, which is all that users get, holds what its actions start. Returns their entry
 * files. The manifests are read from the workspace, which must equal HEAD.
 */
async function verifyArchive(git, scratch) {
    const listing = await git.run([
        'archive',
        '--verbose',
        '--format=tar',
        `--output=${external_node_path_default().join(scratch, 'head.tar')}`,
        'HEAD',
    ]);
    const archived = new Set(listing.stderr.split('\n'));
    const committed = new Set(await git.records(['ls-tree', '-r', '-z', '--name-only', 'HEAD']));
    const problems = [];
    const require = (manifest, what, files) => {
        if (files.some((file) => archived.has(file)))
            return;
        const reason = files.some((file) => committed.has(file))
            ? 'export-ignore leaves out of the archive'
            : 'is not committed';
        problems.push(`${manifest} needs ${what}, which ${reason}.`);
    };
    const manifests = [...archived].filter((file) => MANIFEST.test(file));
    if (manifests.length === 0 && [...committed].some((file) => MANIFEST.test(file))) {
        problems.push('export-ignore leaves every action.yml out of the archive.');
    }
    const entries = manifests.flatMap((manifest) => {
        const { pre, main, post, image, steps } = runsOf(git.cwd, manifest);
        const beside = (file) => external_node_path_default().posix.join(external_node_path_default().posix.dirname(manifest), file);
        const scripts = new Set([pre, main, post].filter((file) => typeof file === 'string').map(beside));
        for (const script of scripts)
            require(manifest, script, [script]);
        if (typeof image === 'string' && !image.startsWith('docker://'))
            require(manifest, beside(image), [beside(image)]);
        for (const uses of Array.isArray(steps) ? steps.map((step) => step?.uses) : []) {
            if (typeof uses !== 'string' || !uses.startsWith('$/'))
                continue;
            const files = ['action.yml', 'action.yaml', 'Dockerfile'].map((name) => external_node_path_default().posix.join(uses.slice(2), name));
            require(manifest, uses, files);
        }
        return [...scripts];
    });
    if (problems.length > 0)
        throw new UserError(`This commit would not run for its users:\n${problems.join('\n')}`);
    return entries;
}
function runsOf(root, manifest) {
    const text = readTextFile(external_node_path_default().join(root, manifest));
    try {
        return (0,yaml_index_js_namespaceObject.parse)(text, { logLevel: 'error' })?.runs ?? {};
    }
    catch (error) {
        throw new UserError(`${manifest} is not valid YAML: ${messageOf(error)}`);
    }
}

;// CONCATENATED MODULE: ./actions/release/src/verify/build-command.ts



const LOCKFILES = { 'pnpm-lock.yaml': 'pnpm', 'yarn.lock': 'yarn', 'bun.lock': 'bun', 'bun.lockb': 'bun' };
/** The commands that rebuild the project's bundles, by the script names that action repositories use. */
function buildCommands(root) {
    const manifest = external_node_path_default().join(root, 'package.json');
    if (!(0,external_node_fs_namespaceObject.existsSync)(manifest))
        return [];
    const { scripts = {} } = (readJsonFile(manifest) ?? {});
    const manager = Object.entries(LOCKFILES).find(([file]) => (0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().join(root, file)))?.[1] ?? 'npm';
    // Where a project has both, `build` compiles and `package` bundles the result. `bundle` tends to format as well.
    const names = [['build', 'package'], ['bundle']].map((group) => group.filter((name) => scripts[name]));
    return (names.find((group) => group.length > 0) ?? []).map((name) => [manager, 'run', name]);
}

;// CONCATENATED MODULE: ./actions/release/src/verify/index.ts





const BY_PRODUCT = /\.(map|d\.[cm]?ts|tsbuildinfo)$/;
const SHOWN = 30;
/** Refuses a commit whose bundles are not what its source builds. The workspace is left as it was. */
async function verify(git, command, scratch) {
    const untracked = await differences(git, []);
    refuse('The workspace differs from the commit to release.', [...untracked].filter(([, state]) => state !== 'new'));
    const entries = await verifyArchive(git, scratch);
    const commands = command
        ? [['bash', '--noprofile', '--norc', '-eo', 'pipefail', '-c', command]]
        : buildCommands(git.cwd);
    const bundleFolders = [...new Set(entries.flatMap((entry) => /^(.*?\/)??dist\//.exec(entry)?.[0] ?? []))];
    if (commands.length === 0) {
        if (bundleFolders.length === 0)
            return log.info('The archive is complete, and there is no build to compare it with.');
        throw new UserError(`Cannot verify ${bundleFolders[0]}: there is no package.json with a "build", "package" or "bundle" script. ` +
            'Set "verify" to the build command, or to false.');
    }
    const advice = 'The committed bundles differ from the build. Rebuild, and commit the result.';
    const before = await differences(git, bundleFolders);
    // An earlier step may have built already, and its new files would then not look new.
    const entryFolders = [...bundleFolders, ...entries.map((entry) => `${external_node_path_default().posix.dirname(entry)}/`), 'dist/'];
    refuse(advice, [...before].filter(([file]) => file.includes('/dist/') || entryFolders.some((folder) => file.startsWith(folder))));
    let made;
    try {
        // A file that the build no longer writes would otherwise pass as up to date.
        for (const folder of bundleFolders)
            (0,external_node_fs_namespaceObject.rmSync)(external_node_path_default().join(git.cwd, folder), { recursive: true, force: true });
        for (const each of commands)
            await build(git.cwd, each);
    }
    finally {
        made = [...(await differences(git, bundleFolders))].filter(([file]) => !before.has(file));
        await restore(git, made);
    }
    refuse(advice, made);
    log.info('The archive is complete, and the build gives the committed files.');
}
async function build(cwd, [program = '', ...args]) {
    const title = program === 'bash' ? args.at(-1) : [program, ...args].join(' ');
    // The build runs the project's dependencies, which have no use for a token that can push.
    const env = { INPUT_TOKEN: undefined };
    try {
        await log.group(`Build: ${title}`, () => run(program, args, { cwd, env }));
    }
    catch (error) {
        if (!(error instanceof ProcessError))
            throw error;
        throw new UserError(`The build failed, so nothing is released: ${error.message} Are its dependencies installed?`);
    }
}
/** In the bundle folders ignored files count too: a project that ignores dist/ and force-adds it can miss one. */
async function differences(git, bundleFolders) {
    const status = ['--no-optional-locks', 'status', '-z', '--porcelain', '--no-renames', '--untracked-files=all'];
    const found = new Map();
    for (const record of await git.records(status)) {
        found.set(record.slice(3), record.startsWith('??') ? 'new' : record.slice(0, 2).includes('D') ? 'missing' : 'changed');
    }
    if (bundleFolders.length === 0)
        return found;
    const others = await git.records(['--literal-pathspecs', 'ls-files', '-z', '--others', '--', ...bundleFolders]);
    for (const file of others)
        if (!BY_PRODUCT.test(file))
            found.set(file, 'new');
    return found;
}
async function restore(git, made) {
    const [added, tracked] = [made.filter(([, state]) => state === 'new'), made.filter(([, state]) => state !== 'new')];
    for (const [file] of added)
        (0,external_node_fs_namespaceObject.rmSync)(external_node_path_default().join(git.cwd, file), { recursive: true, force: true });
    if (tracked.length > 0)
        await git.run(['reset', '--quiet', '--hard']);
}
function refuse(reason, files) {
    if (files.length === 0)
        return;
    const lines = files.slice(0, SHOWN).map(([file, state]) => `${state}: ${file}`);
    if (files.length > SHOWN)
        lines.push(`and ${files.length - SHOWN} more`);
    throw new UserError([reason, ...lines].join('\n'));
}

;// CONCATENATED MODULE: ./actions/release/src/main.ts











async function main(given) {
    if (given.rollback && !(given.version && isStable(given.version))) {
        throw new UserError('Input "rollback" needs "version" to name the stable release to go back to, such as v1.2.3.');
    }
    if (given['github-release'] && !given.token)
        throw new UserError('Input "github-release" needs a "token".');
    const scratch = (0,external_node_fs_namespaceObject.mkdtempSync)(external_node_path_default().join(job.temp, 'pitcrew-release-'));
    outputs.set({ released: false });
    try {
        await release(given, scratch);
    }
    finally {
        (0,external_node_fs_namespaceObject.rmSync)(scratch, { recursive: true, force: true });
    }
}
async function release(given, scratch) {
    const { version, 'minor-tag': minorTag, rollback, 'dry-run': dryRun, token } = given;
    const checkout = new Git({ cwd: given['working-directory'], token });
    const remote = await Remote.open(checkout, token, external_node_path_default().join(scratch, 'remote'));
    if (!dryRun &&
        /^refs\/pull\/\d+\/merge$/.test(process.env.GITHUB_REF ?? '') &&
        remote.head === process.env.GITHUB_SHA) {
        throw new UserError('The checkout is the trial merge of a pull request. Release from a branch, or set "dry-run: true".');
    }
    const plan = await planRelease(remote, { version, minorTag, rollback });
    if (typeof plan === 'string')
        return log.info(`Nothing to release. ${plan}`);
    const { owner, repo } = job.repository;
    const compareUrl = plan.previous && `${job.serverUrl}/${owner}/${repo}/compare/${plan.previous}...${plan.version}`;
    const notes = releaseNotes(plan.changes, compareUrl);
    // Looked up before the push, so that an API that is out of reach stops the run while nothing is written.
    const page = given['github-release'] && token && !rollback ? new GitHubRelease(token, plan) : undefined;
    const found = await page?.find();
    const unpublished = found?.draft === false ? undefined : page;
    const steps = plan.moves.map(({ name, from }) => from ? `move ${name} from ${from.commit.slice(0, 7)}` : `create ${name}`);
    if (unpublished)
        steps.push(found ? 'publish the draft release' : 'publish the release');
    // A rollback goes to a commit that is released already, and that the checkout does not hold.
    if (given.verify && !rollback && steps.length > 0)
        await verify(checkout, given.verify.command, scratch);
    for (const remark of plan.remarks)
        log.notice(remark);
    if (!dryRun && plan.moves.length > 0) {
        await remote.push(plan.moves, plan.commit);
        outputs.set({ released: true });
    }
    const [majorTag] = shortNames(plan.version);
    outputs.set({
        version: plan.version,
        'major-tag': majorTag,
        sha: plan.commit,
        'previous-version': plan.previous,
        notes,
    });
    if (!dryRun && unpublished)
        outputs.set({ url: await unpublished.publish(notes, found), released: true });
    else
        outputs.set({ url: found?.html_url });
    await report(plan, steps, notes, dryRun);
}
async function report({ version, commit }, steps, notes, dryRun) {
    const subject = `${version} at ${commit.slice(0, 7)}`;
    if (steps.length === 0)
        return log.info(`${subject} is released already.`);
    const line = `${dryRun ? 'Dry run, nothing written' : 'Done'} for ${subject}: ${steps.join(', ')}.`;
    await log.group('Release notes', () => log.info(notes));
    log.info(line);
    new Summary()
        .heading(['Release ', inline.code(version)])
        .paragraph(line)
        .details('Notes', new Summary().code(notes))
        .write();
}

;// CONCATENATED MODULE: ./actions/release/src/index.ts



runAction({ inputs: inputs, main: main });

