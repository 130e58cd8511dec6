import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_cd0fa427__ from "../../../packages/vendor/dist/commands/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_semver_index_js_da0ef9a2__ from "../../../packages/vendor/dist/semver/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_picomatch_index_js_87464818__ from "../../../packages/vendor/dist/picomatch/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_tinyglobby_index_js_7fb08d3c__ from "../../../packages/vendor/dist/tinyglobby/index.js";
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

;// CONCATENATED MODULE: external "../../../packages/vendor/dist/semver/index.js"
var index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var index_js_y = (x) => (() => (x))
const semver_index_js_namespaceObject = index_js_x({ ["semver"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_semver_index_js_da0ef9a2__.semver) });
;// CONCATENATED MODULE: ./packages/pin/src/versions.ts

const BUMPS = ['major', 'minor', 'patch'];
const VERSION = /^(.+?[-/@_])??v?(\d+(?:\.\d+){0,3})(?:-([\w.-]+)|([a-z][a-z.]*\d*))?(?:\+[\w.-]+)?$/i;
function parseVersion(tag) {
    const [, family = '', numbers, afterDash, attached] = VERSION.exec(tag) ?? [];
    if (!numbers)
        return undefined;
    return { tag, family, numbers: numbers.split('.').map(Number), prerelease: afterDash ?? attached ?? '' };
}
function compareVersions(a, b) {
    const differences = [0, 1, 2, 3].map((place) => (a.numbers[place] ?? 0) - (b.numbers[place] ?? 0));
    const suffix = ({ prerelease }) => semver_index_js_namespaceObject.semver.valid(`0.0.0${prerelease && '-'}${prerelease}`) ?? '0.0.0-0';
    return differences.find(Boolean) ?? semver_index_js_namespaceObject.semver.compare(suffix(a), suffix(b));
}
/** Among the tags of one commit, the one least likely to move, and closest to what the user wrote. */
function mostSpecific(versions, written = '') {
    const family = parseVersion(written)?.family ?? '';
    const rank = (version) => [
        Number(version.family === family),
        Math.min(version.numbers.length, 3),
        Number(`${version.tag}.`.startsWith(`${written}.`)),
        Number(!version.prerelease),
    ];
    const better = (a, b) => rank(b)
        .map((value, place) => value - (rank(a)[place] ?? 0))
        .find(Boolean) ?? compareVersions(b, a);
    return versions.toSorted(better)[0];
}
/** The stable releases from `current` on, newest first. Shorter tags than `current` are taken to be moving ones. */
function releasesFrom(current, all, maxBump) {
    const fixedPlaces = current.numbers.slice(0, BUMPS.indexOf(maxBump));
    return all
        .filter(({ family, prerelease }) => family === current.family && !prerelease)
        .filter(({ numbers }) => numbers.length >= Math.min(current.numbers.length, 3))
        .filter(({ numbers }) => fixedPlaces.every((value, place) => numbers[place] === value))
        .filter((version) => compareVersions(version, current) >= 0)
        .sort((a, b) => compareVersions(b, a) || b.numbers.length - a.numbers.length);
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

;// CONCATENATED MODULE: ./actions/pin/src/interface.ts


const inputs = {
    mode: input.choice(['check', 'fix', 'update']).default('check'),
    paths: input.lines(),
    exclude: input.lines(),
    'min-age': input.number({ min: 0 }).default('0'),
    'max-bump': input.choice(BUMPS).default('major'),
    token: input.secret(),
};
const outputs = defineOutputs(['count', 'problems', 'changed-files']);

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

;// CONCATENATED MODULE: external "node:child_process"
const external_node_child_process_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");
;// CONCATENATED MODULE: external "node:stream/promises"
const promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream/promises");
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

;// CONCATENATED MODULE: external "../../../packages/vendor/dist/picomatch/index.js"
var picomatch_index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var picomatch_index_js_y = (x) => (() => (x))
const picomatch_index_js_namespaceObject = picomatch_index_js_x({ ["picomatch"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_picomatch_index_js_87464818__.picomatch) });
;// CONCATENATED MODULE: ./packages/pin/src/edits.ts
/** Replaces the references and their labels, and no other character. */
function applyRewrites(text, rewrites) {
    const edits = rewrites.flatMap(([use, rewrite]) => editsFor(use, rewrite)).sort((a, b) => a.start - b.start);
    let result = '';
    let copied = 0;
    for (const edit of edits) {
        result += text.slice(copied, edit.start) + edit.text;
        copied = edit.end;
    }
    return result + text.slice(copied);
}
function editsFor({ span, comment }, { value, label, replaces }) {
    const edits = span ? [{ ...span, text: value }] : [];
    if (!comment || !label)
        return edits;
    const { start, text } = comment;
    if (replaces)
        return [...edits, { start: start + replaces.start, end: start + replaces.end, text: label }];
    return [...edits, { start, end: start, text: text ? `# ${label} ` : ` # ${label}` }];
}

;// CONCATENATED MODULE: external "../../../packages/vendor/dist/tinyglobby/index.js"
var tinyglobby_index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var tinyglobby_index_js_y = (x) => (() => (x))
const tinyglobby_index_js_namespaceObject = tinyglobby_index_js_x({ ["globSync"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_tinyglobby_index_js_7fb08d3c__.globSync) });
;// CONCATENATED MODULE: ./packages/pin/src/files.ts





const WORKFLOW_OR_ACTION = /(^|\/)(\.github\/workflows\/[^/]+|action)\.ya?ml$/;
const SIZE_LIMIT = 2 * 1024 ** 2;
/** The files that `paths` name, relative to `directory`. A folder stands for the workflows and actions below it. */
function findFiles(directory, paths) {
    const yamlFiles = (pattern, cwd) => (0,tinyglobby_index_js_namespaceObject.globSync)(pattern, { cwd, dot: true, absolute: true, ignore: ['**/node_modules/**', '**/.git/**'] }).filter((file) => /\.ya?ml$/.test(file));
    const files = (paths.length > 0 ? paths : ['.']).flatMap((given) => {
        const target = external_node_path_default().resolve(directory, given);
        const stats = (0,external_node_fs_namespaceObject.statSync)(target, { throwIfNoEntry: false });
        if (stats?.isFile())
            return [target];
        const found = stats
            ? yamlFiles('**/*.{yml,yaml}', target).filter((file) => WORKFLOW_OR_ACTION.test(file))
            : yamlFiles(given, directory);
        if (found.length > 0)
            return found;
        if (!stats)
            throw new UserError(`No YAML file matches "${given}".`);
        throw new UserError(`There is no .github/workflows/*.yml or action.yml in "${given}". ` +
            'Check the repository out first, or name the files with a pattern such as "templates/*.yml".');
    });
    // A file that links lead to is edited once, under its own name.
    const root = (0,external_node_fs_namespaceObject.realpathSync)(directory);
    return [...new Set(files.map((file) => external_node_path_default().relative(root, (0,external_node_fs_namespaceObject.realpathSync)(file)).replaceAll((external_node_path_default()).sep, '/')))].sort();
}
function openFile(directory, name) {
    const file = external_node_path_default().resolve((0,external_node_fs_namespaceObject.realpathSync)(directory), name);
    const { size, mode } = (0,external_node_fs_namespaceObject.statSync)(file);
    if (size > SIZE_LIMIT)
        throw new UserError(`${name} is larger than the limit of ${formatBytes(SIZE_LIMIT)}.`);
    const bytes = (0,external_node_fs_namespaceObject.readFileSync)(file);
    // Refuses the bytes that could not be written back as they are.
    decodeText(bytes, name);
    const [first, second] = bytes;
    const bigEndian = first === 0xfe || first === 0;
    const encoding = bigEndian || first === 0xff || second === 0 ? 'utf16le' : 'utf8';
    const ordered = (buffer) => (bigEndian ? buffer.swap16() : buffer);
    const whole = ordered(bytes).toString(encoding);
    const mark = whole.startsWith('\ufeff') ? '\ufeff' : '';
    return {
        text: whole.slice(mark.length),
        save(text) {
            const draft = `${file}.${process.pid}.tmp`;
            try {
                (0,external_node_fs_namespaceObject.accessSync)(file, external_node_fs_namespaceObject.constants.W_OK);
                (0,external_node_fs_namespaceObject.writeFileSync)(draft, ordered(Buffer.from(mark + text, encoding)), { flush: true });
                (0,external_node_fs_namespaceObject.chmodSync)(draft, mode);
                (0,external_node_fs_namespaceObject.renameSync)(draft, file);
            }
            catch (error) {
                (0,external_node_fs_namespaceObject.rmSync)(draft, { force: true });
                throw new UserError(`${name} cannot be written (${errorCode(error) ?? messageOf(error)}), and is unchanged.`);
            }
        },
    };
}

;// CONCATENATED MODULE: ./packages/pin/src/group-by.ts
/** `Map.groupBy`, which Node 20 lacks. `pitcrew pin` runs there too. */
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const group = groups.get(keyOf(item));
        if (group)
            group.push(item);
        else
            groups.set(keyOf(item), [item]);
    }
    return groups;
}

;// CONCATENATED MODULE: ./packages/pin/src/comments.ts
// The prefixes are those of Renovate, pin-github-action and ratchet.
const FIRST_WORD = /^(#\s*(?:(?:renovate:\s*)?tag=|pin[ @]|ratchet:[^\s@]+@|@)?)([^\s,;]*[^\s,;.:])/;
const PLAINLY_A_VERSION = /^(?:[\w./@-]+[-/@_])?(?:v\d+|\d+\.\d+)(?:[.+-][\w.+-]+)?$/;
/** The word that a comment starts with, and where it is in the comment. */
function firstWord(comment) {
    const [, prefix, text] = FIRST_WORD.exec(comment) ?? [];
    if (prefix === undefined || text === undefined)
        return undefined;
    const end = prefix.length + text.length;
    return { text, start: prefix.length, end, isAlone: /^\s*(#|$)/.test(comment.slice(end)) };
}
/** Whether a word can only be meant as a version, unlike the `2` of `# 2 jobs need this`. */
function isPlainlyVersion(word) {
    return PLAINLY_A_VERSION.test(word);
}

;// CONCATENATED MODULE: ./packages/pin/src/reference.ts
const REMOTE = /^(?<name>(?<repository>\w[\w.-]*\/(?!\.+[/@])[\w.-]+)(?:\/[^@]*)?)@(?<ref>[^\s@]\S*)$/;
function parseReference(value) {
    if (/^(\.$|\.[\\/]|\$\/)/.test(value))
        return { kind: 'pinned' };
    if (value.startsWith('docker://')) {
        return { kind: /@(sha256:[\da-f]{64}|sha512:[\da-f]{128})$/.test(value) ? 'pinned' : 'unpinned-image' };
    }
    const { repository, name, ref } = REMOTE.exec(value)?.groups ?? {};
    if (!repository || !name || !ref || value.includes('${{'))
        return { kind: 'malformed' };
    return { kind: 'repository', repository, name, ref };
}
function isFullSha(ref) {
    return /^([\da-f]{40}|[\da-f]{64})$/i.test(ref);
}

;// CONCATENATED MODULE: ./packages/pin/src/judge.ts



/** Without `update`, a rewrite never changes the commit that runs. */
async function judge({ repository, name, ref }, comment, remote, update) {
    const isPinned = isFullSha(ref);
    const sha = ref.toLowerCase();
    const commit = isPinned ? (remote.tagObjects.get(sha) ?? sha) : await remote.resolve(ref);
    if (!commit)
        return { problem: `${name}@${ref} is not pinned, and ${repository} has no such tag or branch.` };
    if (!(await remote.has(commit))) {
        return {
            problem: `Commit ${ref} is on no branch or tag of ${repository}. ` +
                'It may come from a fork, whose commits GitHub serves under the same name.',
        };
    }
    const claim = claimOf(comment, commit, remote);
    const written = isPinned ? claim?.text : ref.replace(/^refs\/(heads|tags)\//, '');
    const version = mostSpecific(remote.versionsAt(commit), written);
    const rewriteTo = (target, label) => ({
        value: `${name}@${target === sha ? ref : target}`,
        label,
        replaces: claim,
    });
    // A branch moves on, so a comment that names one stays true.
    const isBranch = claim !== undefined && remote.branches.has(claim.text) && !remote.tags.has(claim.text);
    const claimed = claim && remote.tags.get(claim.text);
    const isFalse = isPinned && claim !== undefined && !isBranch && claimed !== commit;
    const follows = isPinned && isBranch;
    const newer = update && !follows && (await newerRelease(remote, commit, version, written, update));
    if (newer)
        return { rewrite: rewriteTo(newer.commit, newer.tag) };
    if (!isPinned) {
        const label = version?.tag ?? (commit.startsWith(sha) && sha.length >= 7 ? undefined : written);
        // A comment that cannot be corrected would be a false one on the pin.
        if (!label && claim)
            return { problem: `${name}@${ref} is not pinned. Write the full SHA, ${commit}.` };
        return { problem: `${name}@${ref} is not pinned to a commit.`, rewrite: rewriteTo(commit, label) };
    }
    if (isFalse) {
        const truth = claimed ? `which is commit ${claimed.slice(0, 12)}` : `which is no tag of ${repository}`;
        const problem = `The comment on ${name} says ${claim.text}, ${truth}. The pinned commit`;
        if (version)
            return { problem: `${problem} is ${version.tag}.`, rewrite: rewriteTo(commit, version.tag) };
        return { problem: `${problem} has no version tag: pin a release, or remove the comment.` };
    }
    if (commit !== sha) {
        const problem = `${name}@${ref} names a tag object, not a commit.`;
        return { problem, rewrite: rewriteTo(commit, isBranch ? undefined : version?.tag) };
    }
    // Not a problem yet, but update bots need the comment, and a short tag will move away from it.
    const canImprove = version && !isBranch && version.tag !== claim?.text;
    return canImprove ? { rewrite: rewriteTo(commit, version.tag) } : {};
}
/** The version or branch that the comment gives for the pin. Prose gives none. */
function claimOf(comment, commit, { tags, branches }) {
    const word = firstWord(comment);
    if (!word)
        return undefined;
    const { text, isAlone } = word;
    const isVersion = parseVersion(text) !== undefined;
    if (isVersion && tags.get(text) === commit)
        return word;
    if (isAlone && (tags.has(text) ? isVersion : branches.has(text)))
        return word;
    return isVersion && isPlainlyVersion(text) && (isAlone || tags.has(text) || /^v\d/.test(text)) ? word : undefined;
}
async function newerRelease(remote, commit, version, written, { maxBump, notAfter }) {
    // A commit between releases has no version to compare with, unless it was pinned from a short tag that has moved.
    const followed = remote.versions.find(({ tag, numbers }) => tag === written && numbers.length < 3);
    const current = version ?? followed;
    if (!current)
        return undefined;
    for (const release of releasesFrom(current, remote.versions, maxBump)) {
        const target = remote.tags.get(release.tag);
        if (target === undefined || target === commit)
            break;
        const isTooNew = notAfter !== undefined && ((await remote.history.taggedAt()).get(target) ?? Infinity) > notAfter;
        if (!isTooNew)
            return { commit: target, tag: (mostSpecific(remote.versionsAt(target), release.tag) ?? release).tag };
    }
    return undefined;
}

;// CONCATENATED MODULE: external "node:timers/promises"
const external_node_timers_promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");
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

;// CONCATENATED MODULE: ./packages/pin/src/remote.ts





const LISTING_TIMEOUT_MS = 120_000;
/** The branches and tags of a repository. The refs of pull requests are left out, because anyone can make one. */
class Remote {
    /** Commits by name. Tags are peeled. */
    tags = new Map();
    branches = new Map();
    /** The commit of each annotated tag, by the tag object's own SHA. */
    tagObjects = new Map();
    versions;
    history;
    #versionsByCommit;
    #tips;
    /** `listing` is what `git ls-remote` prints. */
    constructor(listing, history) {
        for (const [, sha = '', kind, name = '', peeled] of listing.matchAll(/^(\w+)\trefs\/(heads|tags)\/(.+?)(\^\{\})?$/gm)) {
            if (peeled)
                this.tagObjects.set(this.tags.get(name) ?? '', sha);
            (kind === 'tags' ? this.tags : this.branches).set(name, sha);
        }
        this.versions = [...this.tags.keys()].flatMap((tag) => parseVersion(tag) ?? []);
        this.#versionsByCommit = groupBy(this.versions, ({ tag }) => this.tags.get(tag));
        this.#tips = new Set([...this.tags.values(), ...this.branches.values()]);
        this.history = history;
    }
    versionsAt(commit) {
        return this.#versionsByCommit.get(commit) ?? [];
    }
    async has(commit) {
        return this.#tips.has(commit) || (await this.history.commits()).has(commit);
    }
    /** The commit that a tag, a branch or a shortened SHA names. As on GitHub, a tag goes before a branch. */
    async resolve(ref) {
        const named = this.tags.get(ref.replace(/^refs\/tags\//, '')) ?? this.branches.get(ref.replace(/^refs\/heads\//, ''));
        if (named || !/^[\da-f]{7,}$/i.test(ref))
            return named;
        const matches = [...(await this.history.commits())].filter((commit) => commit.startsWith(ref.toLowerCase()));
        return matches.length === 1 ? matches[0] : undefined;
    }
}
/** `git` runs in a temporary folder, which a download may use. */
async function readRemote(git, url) {
    const list = ['ls-remote', '--heads', '--tags', '--', url];
    const graph = once(() => CommitGraph.download(git, url, (0,external_node_fs_namespaceObject.mkdtempSync)(external_node_path_default().join(git.cwd, 'commits-'))));
    return new Remote(await overNetwork(() => git.text(list, { timeoutMs: LISTING_TIMEOUT_MS })), {
        commits: once(async () => new Set(await (await graph()).lines(['rev-list', '--all']))),
        taggedAt: once(async () => {
            const byDate = (await (await graph()).tags()).sort((a, b) => a.date - b.date);
            return new Map(byDate.map(({ commit, date }) => [commit, date]));
        }),
    });
}
function once(read) {
    let result;
    return () => (result ??= read());
}

;// CONCATENATED MODULE: external "../../../packages/vendor/dist/yaml/index.js"
var yaml_index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var yaml_index_js_y = (x) => (() => (x))
const yaml_index_js_namespaceObject = yaml_index_js_x({ ["LineCounter"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__.LineCounter), ["isAlias"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__.isAlias), ["isMap"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__.isMap), ["isScalar"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__.isScalar), ["isSeq"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__.isSeq), ["parseDocument"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__.parseDocument), ["visit"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__.visit) });
;// CONCATENATED MODULE: ./packages/pin/src/uses.ts




/** Finds references by their place in the document, so that a script or an input called `uses` is not taken for one. */
function findUses(text, file) {
    const lineCounter = new yaml_index_js_namespaceObject.LineCounter();
    // A lone CR ends a line too, which the parser does not know. The offsets stay the same.
    const source = text.replace(/\r(?!\n)/g, '\n');
    const document = (0,yaml_index_js_namespaceObject.parseDocument)(source, { lineCounter, prettyErrors: false });
    const [error] = document.errors;
    if (error) {
        throw new UserError(`${file} is not valid YAML (line ${lineCounter.linePos(error.pos[0]).line}): ${error.message}`);
    }
    const { scalars, aliases } = index(document);
    const uses = referencesIn(document, aliases).map((node) => {
        const value = (node.source ?? '').trim();
        const { start, end } = spanOf(node);
        const isBlock = node.type === 'BLOCK_FOLDED' || node.type === 'BLOCK_LITERAL';
        const at = source.slice(start, end).lastIndexOf(value);
        const { line, col } = lineCounter.linePos(start + Math.max(at, 0));
        return {
            value,
            line,
            column: col,
            span: at === -1 ? undefined : { start: start + at, end: start + at + value.length },
            // Inside a block scalar a `#` is text, so its comment belongs on the header line.
            comment: commentAfter(source, isBlock ? start + 1 : end, scalars),
        };
    });
    // A comment after two references would describe neither.
    const byComment = groupBy(uses, ({ comment }) => comment?.start);
    return uses.map((use) => (byComment.get(use.comment?.start)?.length === 1 ? use : { ...use, comment: undefined }));
}
function spanOf({ range }) {
    return { start: range?.[0] ?? 0, end: range?.[1] ?? 0 };
}
/** Where the scalars start and end, and what each alias stands for. */
function index(document) {
    const scalars = new Map();
    const anchors = new Map();
    const aliases = new Map();
    (0,yaml_index_js_namespaceObject.visit)(document, {
        Node(_, node) {
            if ((0,yaml_index_js_namespaceObject.isAlias)(node))
                aliases.set(node, anchors.get(node.source));
            else if (node.anchor)
                anchors.set(node.anchor, node);
            if ((0,yaml_index_js_namespaceObject.isScalar)(node))
                scalars.set(spanOf(node).start, spanOf(node).end);
        },
    });
    return { scalars, aliases };
}
/** Each node once, however many aliases lead to it, in the order of the text. */
function referencesIn(document, aliases) {
    const resolve = (nodes) => [...new Set(nodes.map((node) => aliases.get(node) ?? node))];
    const items = (nodes) => resolve(nodes.flatMap((node) => ((0,yaml_index_js_namespaceObject.isSeq)(node) ? node.items : [])));
    const own = (nodes, key) => {
        const pairs = nodes.flatMap((node) => ((0,yaml_index_js_namespaceObject.isMap)(node) ? node.items : []));
        const wanted = pairs.filter((pair) => key === undefined || ((0,yaml_index_js_namespaceObject.isScalar)(pair.key) && pair.key.value === key));
        return resolve(wanted.map(({ value }) => value));
    };
    /** The nodes and all that `next` leads to. Aliases can form a cycle. */
    const closure = (nodes, next) => {
        const all = new Set(nodes);
        for (const node of all)
            for (const found of next([node]))
                all.add(found);
        return [...all];
    };
    const merged = (nodes) => [...own(nodes, '<<'), ...items(own(nodes, '<<'))];
    const values = (nodes, key) => own(closure(nodes, merged), key);
    const jobs = values(values([document.contents], 'jobs'));
    const runs = values([document.contents], 'runs');
    const steps = closure(items(values([...jobs, ...runs], 'steps')), (step) => items(values(step, 'parallel')));
    const images = values(runs, 'image').filter((node) => (0,yaml_index_js_namespaceObject.isScalar)(node) && String(node.value).startsWith('docker://'));
    return [...values([...jobs, ...steps], 'uses'), ...images]
        .filter((node) => (0,yaml_index_js_namespaceObject.isScalar)(node))
        .sort((a, b) => spanOf(a).start - spanOf(b).start);
}
function commentAfter(source, from, scalars) {
    const lineBreak = /[\r\n]|$/g;
    lineBreak.lastIndex = from;
    const end = lineBreak.exec(source)?.index ?? source.length;
    let afterContent = from;
    for (let at = from; at < end; at++) {
        if (source[at] === '#' && at > afterContent)
            return { start: at, end, text: source.slice(at, end) };
        // In flow style more values can follow on the line, and they can hold a `#` or a line break.
        at = Math.max(at, (scalars.get(at) ?? 0) - 1);
        if (at >= end)
            return undefined;
        if (source[at] !== ' ' && source[at] !== '\t')
            afterContent = at + 1;
    }
    return { start: afterContent, end: afterContent, text: '' };
}

;// CONCATENATED MODULE: ./packages/pin/src/pin.ts












const PARALLEL_REPOSITORIES = 12;
const DAY_MS = 86_400_000;
async function pin(options) {
    const isExcluded = matcher(options.exclude);
    const files = findFiles(options.directory, options.paths).filter((file) => !isExcluded(file));
    const report = { files: files.length, references: 0, problems: [], changes: [] };
    const orReport = (file, work) => {
        try {
            return [work()];
        }
        catch (error) {
            if (!(error instanceof UserError))
                throw error;
            report.problems.push({ file, message: error.message });
            return [];
        }
    };
    const scanned = files.flatMap((file) => orReport(file, () => scan(options.directory, file, isExcluded)));
    const entries = scanned.flatMap((file) => file.entries);
    report.references = entries.length;
    // Git runs outside the checkout, whose settings and credentials are for its own remote.
    const cwd = (0,external_node_fs_namespaceObject.mkdtempSync)(external_node_path_default().join(job.temp, 'pitcrew-pin-'));
    try {
        await judgeAll(entries, new Git({ cwd, token: options.token, silent: options.silent }), options);
    }
    finally {
        (0,external_node_fs_namespaceObject.rmSync)(cwd, { recursive: true, force: true });
    }
    for (const file of scanned)
        orReport(file.file, () => settle(file, options.mode !== 'check', report));
    return report;
}
function matcher(patterns) {
    // A folder or a repository stands for all that is in it.
    const globs = patterns.map((pattern) => pattern.replace(/^\.\/|\/$/g, '')).filter(Boolean);
    return (0,picomatch_index_js_namespaceObject.picomatch)([...globs, ...globs.map((glob) => `${glob}/**`)], { dot: true, nocase: true, nonegate: true });
}
function scan(directory, file, isExcluded) {
    const source = openFile(directory, file);
    const entries = findUses(source.text, file)
        .filter(({ value }) => !isExcluded(value) && !isExcluded(value.replace(/@.*/, '')))
        .map((use) => {
        const reference = parseReference(use.value);
        if (reference.kind === 'unpinned-image') {
            return { use, reference, problem: `${use.value} has no digest. Append "@sha256:…" to it.` };
        }
        if (reference.kind !== 'malformed')
            return { use, reference };
        return { use, reference, problem: `${JSON.stringify(use.value)} is not of the form owner/repo[/path]@ref.` };
    });
    return { file, source, entries };
}
async function judgeAll(entries, git, { mode, minAgeDays, maxBump }) {
    const notAfter = minAgeDays > 0 ? Date.now() - minAgeDays * DAY_MS : undefined;
    const update = mode === 'update' ? { maxBump, notAfter } : undefined;
    const remote = entries.flatMap((entry) => entry.reference.kind === 'repository' ? [{ entry, reference: entry.reference }] : []);
    const groups = [...groupBy(remote, ({ reference }) => reference.repository.toLowerCase()).values()];
    await mapConcurrently(groups, PARALLEL_REPOSITORIES, async (group) => {
        const repository = group[0]?.reference.repository;
        try {
            const refs = await readRemote(git, `${job.serverUrl.replace(/\/+$/, '')}/${repository}`);
            for (const { entry, reference } of group) {
                Object.assign(entry, await judge(reference, entry.use.comment?.text ?? '', refs, update));
            }
        }
        catch (error) {
            if (!(error instanceof UserError) || cancellation.aborted)
                throw error;
            const problem = `Cannot read ${repository}: ${explain(error)}`;
            for (const { entry } of group)
                Object.assign(entry, { problem, rewrite: undefined, failed: true });
        }
    });
}
/** Git's own reason, less the warnings before it. */
function explain({ message }) {
    const reason = /\b(?:fatal|error): (.+)/.exec(message)?.[1] ?? message;
    const isHidden = /not found|could not read Username|Authentication failed|error: 40[134]/.test(message);
    return isHidden ? `${reason}. If it is private, give a token that can read it, or exclude it.` : reason;
}
/** Writes the file if that is wanted, and adds its changes and remaining problems to the report. */
function settle({ file, source, entries }, write, report) {
    const rewrites = [];
    // A file is fixed as a whole or not at all, so that an outage cannot pass for a finished job.
    const mayWrite = write && !entries.some(({ failed }) => failed);
    for (const { use, problem, rewrite } of entries) {
        if (mayWrite && rewrite && use.span) {
            if (rewrite.value !== use.value || use.comment)
                rewrites.push([use, rewrite]);
        }
        else if (problem) {
            const advice = rewrite ? ` Write: ${spell(rewrite)}` : '';
            report.problems.push({ file, line: use.line, column: use.column, message: problem + advice });
        }
    }
    if (rewrites.length === 0)
        return;
    source.save(applyRewrites(source.text, rewrites));
    for (const [{ line, column, value }, rewrite] of rewrites) {
        report.changes.push({ file, line, column, from: value, to: spell(rewrite) });
    }
}
function spell({ value, label }) {
    return label ? `${value} # ${label}` : value;
}

;// CONCATENATED MODULE: ./packages/pin/src/report.ts

function describeReport({ files, references, problems, changes }) {
    const changed = changes.length > 0 ? `${changes.length.toLocaleString('en-US')} changed, ` : '';
    return `${plural(references, 'reference')} in ${plural(files, 'file')}: ${changed}${plural(problems.length, 'problem')}.`;
}
function describePlace({ file, line, column }) {
    return [file, line, column].filter(Boolean).join(':');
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

;// CONCATENATED MODULE: ./actions/pin/src/main.ts



async function main(given) {
    const { mode, paths, exclude, token, 'min-age': minAgeDays, 'max-bump': maxBump } = given;
    const report = await pin({ mode, directory: job.workspace, paths, exclude, minAgeDays, maxBump, token });
    const { problems, changes } = report;
    outputs.set({
        count: (mode === 'check' ? problems : changes).length,
        problems: problems.length,
        'changed-files': [...new Set(changes.map(({ file }) => file))],
    });
    if (changes.length > 0) {
        const lines = changes.map((change) => `${describePlace(change)}: ${change.from} -> ${change.to}`);
        await log.group('Changes', () => log.info(lines.join('\n')));
    }
    for (const { file, line, column, message } of problems) {
        log.error(message, { file, startLine: line, startColumn: column });
    }
    if (problems.length + changes.length > 0)
        summarize(report).write();
    if (problems.length > 0)
        throw new UserError(describeReport(report));
    log.info(describeReport(report));
}
/** GitHub shows only the first ten annotations of a step. */
function summarize(report) {
    const { code } = inline;
    const summary = new Summary().heading('Pins').paragraph(describeReport(report));
    const problems = report.problems.map((problem) => [code(describePlace(problem)), problem.message]);
    const changes = report.changes.map((change) => [code(describePlace(change)), code(change.from), code(change.to)]);
    return summary.table(['Where', 'Problem'], problems).table(['Where', 'Was', 'Is now'], changes);
}

;// CONCATENATED MODULE: ./actions/pin/src/index.ts



runAction({ inputs: inputs, main: main });

