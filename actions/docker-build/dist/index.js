import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_cd0fa427__ from "../../../packages/vendor/dist/commands/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_cache_index_js_540ecb1a__ from "../../../packages/vendor/dist/cache/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_http_client_index_js_170daad9__ from "../../../packages/vendor/dist/http-client/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_io_index_js_b7c053e1__ from "../../../packages/vendor/dist/io/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_github_index_js_849e93c5__ from "../../../packages/vendor/dist/github/index.js";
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
class errors_UserError extends Error {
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
        return errors_messageOf(error);
    return `Unexpected error, please report it: ${(error instanceof Error && error.stack) || errors_messageOf(error)}`;
}

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: external "node:os"
const external_node_os_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");
;// CONCATENATED MODULE: external "node:child_process"
const external_node_child_process_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_namespaceObject);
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







class ProcessError extends errors_UserError {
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
        throw new errors_UserError(`Cannot run ${command}: ${reason}.`, { cause: error });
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

;// CONCATENATED MODULE: ./actions/docker-build/src/buildx/builder.ts




const START_TIMEOUT_MS = 300_000;
const created = defineState('builder');
/** Reads what `docker buildx inspect` prints. */
function describeBuilder(text, host) {
    const values = (field) => [...text.matchAll(new RegExp(`^(?: \\S+\\.)?${field}: +(\\S+)`, 'gm'))].map(([, value = '']) => value);
    const hosts = values('worker.hostname');
    return {
        name: values('Name')[0] ?? '',
        // Only with the containerd image store does the engine's own builder have a snapshotter.
        exportsCache: values('Driver')[0] !== 'docker' || values('worker.snapshotter').length > 0,
        isLocal: hosts.length > 0 && hosts.every((name) => name === host),
    };
}
async function inspectBuilder(name) {
    const args = ['buildx', 'inspect', '--bootstrap', ...(name ? [`--builder=${name}`] : [])];
    let text;
    try {
        text = await capture('docker', args, { timeoutMs: START_TIMEOUT_MS });
    }
    catch (error) {
        const isMissing = error instanceof ProcessError && /unknown (flag|command)|not a docker/.test(error.result.stderr);
        throw isMissing ? new errors_UserError('Docker has no buildx plugin. Install buildx 0.13 or newer.') : error;
    }
    const problem = /^Error: +(.+)/m.exec(text)?.[1];
    if (problem)
        throw new errors_UserError(`The builder is not running: ${problem}`);
    return { ...describeBuilder(text, (0,external_node_os_namespaceObject.hostname)()), isCreated: false };
}
/** An image that the build names and that was built here and never pushed, which only the engine's builder can see. */
async function localBaseImage(settings, { dockerfile }) {
    const lines = (dockerfile && (0,external_node_fs_namespaceObject.readFileSync)(dockerfile, 'utf8').match(/^\s*(FROM|ARG)\s.*|from=\S+/gim)) || [];
    const text = [...lines, ...settings['build-args'], ...settings['build-contexts']].join(' ');
    const words = new Set(text.replaceAll('docker-image://', '').split(/[\s=,"']+/));
    const images = await capture('docker', ['images', '--digests', '--format={{.Repository}}:{{.Tag}} {{.Digest}}']);
    const unpushed = images.match(/^\S+(?= <none>$)/gm) ?? [];
    return unpushed.find((name) => words.has(name) || words.has(name.replace(/:latest$/, '')));
}
/** A builder that can export a cache, in place of `current`. If none can be had, it says why and gives `current`. */
async function replaceBuilder(current, settings, source) {
    try {
        if (settings.builder)
            throw new errors_UserError('the input "builder" asks for it');
        const local = await localBaseImage(settings, source);
        if (local)
            throw new errors_UserError(`no other builder can see the local image ${local}`);
        const name = `pitcrew-${(0,external_node_crypto_namespaceObject.randomUUID)()}`;
        const image = settings['builder-image'];
        log.info(`The builder "${current.name}" cannot export a cache, so this step creates one that can.`);
        created.save(name);
        await capture('docker', [
            ...['buildx', 'create', `--name=${name}`, '--driver=docker-container', '--driver-opt=network=host'],
            ...(image ? [`--driver-opt=image=${image}`] : []),
            // The build still has to ask for these with `allow`.
            '--buildkitd-flags=--allow-insecure-entitlement=security.insecure --allow-insecure-entitlement=network.host',
        ]);
        return { ...(await inspectBuilder(name)), isCreated: true };
    }
    catch (error) {
        cancellation.throwIfAborted();
        const reason = errors_messageOf(error).split('\n').at(-1);
        log.warning(`The builder "${current.name}" cannot export a cache, and no other takes its place: ${reason}`);
        return current;
    }
}
async function removeCreatedBuilder() {
    const name = created.load();
    if (!name)
        return;
    await capture('docker', ['buildx', 'rm', name], { timeoutMs: START_TIMEOUT_MS });
    log.info(`Removed the builder "${name}".`);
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

;// CONCATENATED MODULE: ./actions/docker-build/src/lists.ts

/**
 * The items of a list. One that is wrapped in double quotes may hold separators, with `""` for a quote.
 * Quotes anywhere else are ordinary text, which no CSV reader would leave alone.
 */
function splitItems(text, { commas = false, trimEnds = true } = {}) {
    const ends = commas ? '\\r\\n,' : '\\r\\n';
    const item = new RegExp(`[ \\t]*(?:"((?:[^"]|"")*)"[ \\t]*|([^${ends}]*))(?:[${ends}]|$)`, 'g');
    return [...text.matchAll(item)]
        .map(([, quoted, plain = '']) => quoted?.replaceAll('""', '"') ?? (trimEnds ? plain.trim() : plain))
        .filter((found) => found.trim() !== '');
}
function toPairs(items, shape) {
    return items.map((item, index) => {
        const cut = item.indexOf('=');
        if (cut < 1)
            throw new Error(`item ${index + 1} is not ${shape}`);
        return [item.slice(0, cut), item.slice(cut + 1)];
    });
}
function lineList() {
    return new Input((text) => splitItems(text), []);
}
function commaList() {
    return new Input((text) => splitItems(text, { commas: true }), []);
}
function pairList(shape, options) {
    return new Input((text) => toPairs(splitItems(text, options), shape), []);
}
function secretList() {
    const parse = (text) => {
        const items = splitItems(text, { trimEnds: false });
        for (const item of items)
            log.mask(item.slice(item.indexOf('=') + 1));
        return toPairs(items, 'id=value. Put double quotes around an item that has several lines');
    };
    return new Input(parse, [], { hidden: true });
}

;// CONCATENATED MODULE: ./actions/docker-build/src/interface.ts


const inputs = {
    context: input.string(),
    file: input.string(),
    target: input.string(),
    platforms: commaList(),
    tags: commaList(),
    push: input.boolean().default('false'),
    load: input.boolean().default('false'),
    outputs: input.lines(),
    'build-args': lineList(),
    'build-contexts': lineList(),
    labels: lineList(),
    annotations: lineList(),
    secrets: secretList(),
    'secret-envs': pairList('id=VARIABLE', { commas: true }),
    'secret-files': pairList('id=path', { commas: false }),
    ssh: commaList(),
    provenance: input.string(),
    sbom: input.string(),
    attests: lineList(),
    cache: input.choice(['auto', 'layers', 'gha', 'registry', 'none']).default('auto'),
    'cache-export': input.choice(['max', 'min']).default('max'),
    'cache-scope': input.string(),
    'cache-mounts': input.boolean().default('true'),
    'cache-max-size': input.size().default('5GB'),
    'cache-repository': input.string(),
    'cache-from': lineList(),
    'cache-to': lineList(),
    'no-cache': input.boolean().default('false'),
    'no-cache-filters': commaList(),
    pull: input.boolean().default('false'),
    builder: input.string(),
    'builder-image': input.string(),
    call: input.string(),
    'add-hosts': commaList(),
    allow: commaList(),
    network: input.string(),
    'cgroup-parent': input.string(),
    'shm-size': input.string(),
    ulimit: lineList(),
    'github-token': input.secret(),
    matrix: input.string(),
};
const outputs = defineOutputs(['imageid', 'digest', 'metadata', 'cache-result', 'cached-steps', 'total-steps']);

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

;// CONCATENATED MODULE: ./actions/docker-build/src/source.ts



const REMOTE = /^(\w+:\/\/|git@|github\.com\/)/;
function repositoryUrl() {
    return `${job.serverUrl}/${job.repository.owner}/${job.repository.repo}.git`;
}
function isOwnRepository(context) {
    return context.startsWith(`${repositoryUrl()}#`);
}
function expandDefaultContext(text) {
    const { GITHUB_REF: ref = '', GITHUB_SHA: sha } = process.env;
    // A pull request's merge commit is on no branch, so it is fetched by its ref.
    const revision = ref.startsWith('refs/pull/') ? ref : (sha ?? ref);
    return text.replace(/\{\{\s*defaultContext\s*\}\}/g, () => `${repositoryUrl()}#${revision}`);
}
function findDockerfile(context, file) {
    const candidates = file ? [file] : ['Dockerfile', 'dockerfile'].map((name) => external_node_path_default().join(context, name));
    return candidates.find((candidate) => (0,external_node_fs_namespaceObject.existsSync)(candidate));
}
function findSource({ context: given, file }) {
    const context = expandDefaultContext(given ?? (findDockerfile('.', file) ? '.' : '{{defaultContext}}'));
    if (REMOTE.test(context)) {
        const [, url = '', folder = ''] = /^([^#?]*)(?:[^:]*:(.*))?/.exec(context) ?? [];
        const inside = [folder, external_node_path_default().posix.join(folder, file ?? 'Dockerfile')].map((name) => external_node_path_default().posix.join(name));
        return { context, identity: isOwnRepository(context) ? inside : [url, ...inside] };
    }
    if (!(0,external_node_fs_namespaceObject.statSync)(context, { throwIfNoEntry: false })?.isDirectory()) {
        throw new errors_UserError(`Input "context" is "${context}": there is no such folder. Is the repository checked out?`);
    }
    const dockerfile = findDockerfile(context, file);
    if (!dockerfile) {
        throw new errors_UserError(file
            ? `Input "file" is "${file}": there is no such file. It is relative to the workspace, not to the context.`
            : `Input "context" is "${context}": it holds no Dockerfile. Name one with the input "file".`);
    }
    const portable = (name) => external_node_path_default().relative(job.workspace, name).replaceAll((external_node_path_default()).sep, '/') || '.';
    return { context, dockerfile, identity: [portable(context), portable(dockerfile)] };
}

;// CONCATENATED MODULE: ./actions/docker-build/src/buildx/options.ts
// Outputs, caches, secrets and attestations are given to buildx as one CSV record of key=value fields.
function writeOptions(options) {
    const fields = Object.entries(options).map(([key, value]) => `${key}=${value}`);
    return fields.map((field) => (/[",\n]/.test(field) ? `"${field.replaceAll('"', '""')}"` : field)).join(',');
}
/** A field with no `=` has the value `true`. */
function readOptions(record) {
    const fields = [...record.matchAll(/"((?:[^"]|"")*)"|[^,]+/g)].map(([field, quoted]) => {
        const [key = '', ...value] = (quoted?.replaceAll('""', '"') ?? field).split('=');
        return [key.trim().toLowerCase(), value.length > 0 ? value.join('=') : 'true'];
    });
    return Object.fromEntries(fields);
}

;// CONCATENATED MODULE: ./actions/docker-build/src/buildx/attestations.ts

/** The values of `--attest`. The inputs `provenance` and `sbom` win over an item of `attests` of their type. */
function attestations(settings, origin) {
    const byType = new Map();
    if (origin.byDefault) {
        byType.set('provenance', `type=provenance,${origin.isPrivate ? 'mode=min,inline-only=true' : 'mode=max'}`);
    }
    for (const attest of settings.attests)
        byType.set(readOptions(attest).type, attest);
    for (const type of ['provenance', 'sbom']) {
        const value = settings[type];
        if (value === undefined)
            continue;
        const isSwitch = /^(true|false)$/i.test(value);
        byType.set(type, `type=${type},${isSwitch ? `disabled=${value.toLowerCase() === 'false'}` : value}`);
    }
    return [...byType].map(([type, attest]) => {
        const options = readOptions(attest);
        const needsOrigin = type === 'provenance' && options.disabled !== 'true' && !('builder-id' in options);
        return needsOrigin ? `${attest},builder-id=${origin.runUrl}` : attest;
    });
}

;// CONCATENATED MODULE: ./actions/docker-build/src/buildx/arguments.ts




function isBuild({ call }) {
    return call === undefined || call === 'build';
}
function outputsOf(settings, builder) {
    if (settings.push || settings.load || settings.outputs.length > 0 || !isBuild(settings))
        return settings.outputs;
    // The engine's own builder would unpack an image that nothing names, and download every layer for that.
    if (settings.tags.length === 0)
        return ['type=cacheonly'];
    // It also keeps a tagged image without being asked, so the builder that takes its place has to as well.
    return builder.isCreated && settings.platforms.length <= 1 ? ['type=docker'] : [];
}
function attestationsOf(settings, builder, outputs) {
    const { GITHUB_REPOSITORY, GITHUB_RUN_ID, GITHUB_RUN_ATTEMPT, BUILDX_NO_DEFAULT_ATTESTATIONS = '' } = process.env;
    const cannotHoldThem = settings.load || outputs.some((text) => /^(docker|cacheonly)$/.test(readOptions(text).type ?? ''));
    return attestations(settings, {
        runUrl: `${job.serverUrl}/${GITHUB_REPOSITORY}/actions/runs/${GITHUB_RUN_ID}/attempts/${GITHUB_RUN_ATTEMPT}`,
        isPrivate: job.event().repository?.private === true,
        // The classic image store can keep neither a cache nor an attestation.
        byDefault: builder.exportsCache && !cannotHoldThem && !/^(1|t|true)$/i.test(BUILDX_NO_DEFAULT_ATTESTATIONS),
    });
}
/** The flags that the inputs ask for, apart from secrets. */
function buildArguments(settings, builder) {
    const outputs = outputsOf(settings, builder);
    const flags = {
        'add-host': settings['add-hosts'],
        allow: settings.allow,
        annotation: settings.annotations,
        attest: attestationsOf(settings, builder, outputs),
        'build-arg': settings['build-args'],
        'build-context': settings['build-contexts'].map(expandDefaultContext),
        'cache-from': settings['cache-from'],
        'cache-to': settings['cache-to'],
        call: settings.call,
        'cgroup-parent': settings['cgroup-parent'],
        file: settings.file,
        label: settings.labels,
        load: settings.load,
        network: settings.network,
        'no-cache': settings['no-cache'],
        'no-cache-filter': settings['no-cache-filters'],
        output: outputs,
        platform: settings.platforms.join(','),
        pull: settings.pull,
        push: settings.push,
        'shm-size': settings['shm-size'],
        ssh: settings.ssh,
        tag: settings.tags,
        target: settings.target,
        ulimit: settings.ulimit,
    };
    return Object.entries(flags).flatMap(([flag, given]) => [given].flat().flatMap((value) => (value ? `--${flag}${value === true ? '' : `=${value}`}` : [])));
}

;// CONCATENATED MODULE: ./actions/docker-build/src/buildx/progress.ts
const STEP = /^\[[^\]]*\d+\/\d+\](?= (?!FROM ))/;
/** Whether it is an instruction of the Dockerfile. FROM is left out: it is looked up anew in every build. */
function isStep({ name }) {
    return STEP.test(name);
}
/** The state of one run of buildx. */
class Progress {
    #vertices = new Map();
    update({ vertexes = [], statuses = [] }) {
        for (const { digest, name, inputs = [], started, completed, cached, error } of vertexes) {
            const vertex = this.#vertices.get(digest) ?? { name, inputs, state: 'waiting', finished: new Set() };
            this.#vertices.set(digest, vertex);
            // A cached step starts again when its layer is downloaded, but only runs if loading it failed.
            if (cached)
                vertex.state = 'cached';
            else if (started && (vertex.state === 'waiting' || vertex.error))
                vertex.state = 'ran';
            if (started)
                vertex.started ??= Date.parse(started);
            if (completed)
                vertex.completed = Date.parse(completed);
            if (error)
                vertex.error = error;
        }
        for (const { vertex, id, completed } of statuses)
            if (completed)
                this.#vertices.get(vertex)?.finished.add(id);
    }
    get vertices() {
        return [...this.#vertices.values()];
    }
    /** The error of the operation with such a name. */
    errorOf(name) {
        return this.vertices.find((vertex) => vertex.error && name.test(vertex.name))?.error;
    }
    /** Whether this step or one that it builds on has missed the cache. */
    followsMiss(vertex) {
        const reached = new Set([vertex]);
        for (const next of reached) {
            if (next.state === 'ran' && isStep(next))
                return true;
            if (next.state === 'cached')
                continue;
            for (const input of next.inputs)
                reached.add(this.#vertices.get(input) ?? next);
        }
        return false;
    }
}
/** Counts over all the runs that a build took: what one of them ran, the next finds in the builder's own cache. */
function countSteps(runs) {
    const steps = runs.flatMap(({ vertices }) => vertices).filter(isStep);
    const ran = steps.filter(({ state }) => state === 'ran').sort((a, b) => (a.started ?? 0) - (b.started ?? 0));
    // COPY --link is two operations with one number.
    const numbers = (vertices) => new Set(vertices.map(({ name }) => STEP.exec(name)?.[0]));
    const cached = numbers(steps.filter(({ state }) => state === 'cached')).difference(numbers(ran));
    return { total: numbers(steps).size, cached: cached.size, ran };
}

;// CONCATENATED MODULE: ./actions/docker-build/src/buildx/pushes.ts

function fullName(name) {
    return name.replace(/^docker\.io\/(library\/)?/, '') + (/:[^/]*$/.test(name) ? '' : ':latest');
}
/** What a failed build has pushed for certain. BuildKit reports a push as ended whether or not it worked. */
function findPushed({ vertices }) {
    const pushed = { names: [] };
    for (const { finished, completed, error } of vertices) {
        const failed = /failed to push (\S+):/.exec(error ?? '')?.[1];
        if (completed === undefined || (error && !failed))
            continue;
        for (const status of finished) {
            const [, name, digest] = /^pushing manifest for ([^@]+)@(\S+)/.exec(status) ?? [];
            if (!name || name === failed)
                continue;
            pushed.names.push(fullName(name));
            if (!error)
                pushed.digest = digest;
        }
    }
    return pushed;
}
/** The settings for trying a build again without pushing anything a second time. */
function withoutPushed(settings, { names, digest }) {
    if (!digest)
        return { ...settings, tags: settings.tags.filter((tag) => !names.includes(fullName(tag))) };
    const staysHere = (output) => {
        const { type, push } = readOptions(output);
        return type !== 'registry' && push !== 'true';
    };
    return { ...settings, push: false, outputs: settings.outputs.filter(staysHere) };
}

;// CONCATENATED MODULE: external "node:readline"
const external_node_readline_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:readline");
;// CONCATENATED MODULE: external "node:string_decoder"
const external_node_string_decoder_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:string_decoder");
;// CONCATENATED MODULE: ./actions/docker-build/src/buildx/build-log.ts


// BuildKit's own chores are shown only when they fail or take long.
const CHORE = /^\[(internal|auth)\]|^importing cache|^resolving provenance/;
const ROUTINE = /^(writing (layer|config|cache)|extracting|preparing build cache)/;
const EXPECTED_ERROR = /context canceled|failed to configure \w+ cache importer: .*not found/;
const PROGRESS_INTERVAL_MS = 5000;
const LONGEST_LINE = 1024 * 1024;
/** Turns a build's events into lines for the log. */
class BuildLog {
    #write;
    #entries = new Map();
    #said = new Set();
    #lastNumber = 0;
    constructor(write) {
        this.#write = write;
    }
    show({ vertexes = [], statuses = [], logs = [] }) {
        for (const vertex of vertexes)
            this.#begin(vertex);
        for (const { vertex, data } of logs)
            this.#output(vertex, Buffer.from(data, 'base64'));
        for (const status of statuses)
            this.#status(status);
        for (const vertex of vertexes)
            this.#end(vertex);
    }
    #say(entry, text) {
        if (entry.number === undefined)
            this.#write(`#${(entry.number = ++this.#lastNumber)} ${entry.name}`);
        if (text !== undefined)
            this.#write(`#${entry.number} ${text}`);
        entry.shownAt = performance.now();
    }
    #sayOnce(entry, text) {
        const said = `${entry.name} ${text}`;
        if (!this.#said.has(said))
            this.#say(entry, text);
        this.#said.add(said);
    }
    #begin({ digest, name, started, cached = false }) {
        if (!started || this.#entries.has(digest))
            return;
        const entry = {
            name,
            hasEnded: cached,
            shownAt: performance.now(),
            decoder: new external_node_string_decoder_namespaceObject.StringDecoder(),
            unfinishedLine: '',
        };
        this.#entries.set(digest, entry);
        if (!CHORE.test(name))
            this.#say(entry, cached ? 'CACHED' : undefined);
    }
    // Whole lines only: the runner masks secrets line by line.
    #output(digest, bytes) {
        const entry = this.#entries.get(digest);
        if (!entry)
            return;
        const lines = (entry.unfinishedLine + entry.decoder.write(bytes)).split(/\r?\n|\r(?!$)/);
        entry.unfinishedLine = (lines.at(-1) ?? '').length > LONGEST_LINE ? '' : (lines.pop() ?? '');
        for (const line of lines)
            this.#say(entry, line);
    }
    #status({ vertex, id, current, total, completed }) {
        const entry = this.#entries.get(vertex);
        if (!entry)
            return;
        const amount = current > 0 ? ` ${formatBytes(current)}${total && !completed ? ` of ${formatBytes(total)}` : ''}` : '';
        const text = id.replace(/(sha256:\w{12})\w+/, '$1') + amount;
        if (performance.now() - entry.shownAt > PROGRESS_INTERVAL_MS || (completed && entry.number && !ROUTINE.test(id))) {
            this.#sayOnce(entry, text);
        }
    }
    #end({ digest, started, completed, cached, error }) {
        const entry = this.#entries.get(digest);
        if (!entry || !started || !completed)
            return;
        if (entry.unfinishedLine)
            this.#say(entry, entry.unfinishedLine);
        entry.unfinishedLine = '';
        if (error) {
            if (!EXPECTED_ERROR.test(error))
                this.#sayOnce(entry, `ERROR ${error}`);
        }
        else if (entry.number && !entry.hasEnded) {
            this.#say(entry, cached ? 'CACHED' : `DONE ${formatDuration(Date.parse(completed) - Date.parse(started))}`);
        }
        entry.hasEnded = true;
    }
}

;// CONCATENATED MODULE: ./actions/docker-build/src/buildx/events.ts
// What `docker buildx build --progress=rawjson` writes. Texts that come from the build are in base64.
/** Returns a function to call with each line. Before buildx 0.15 an object is spread over many lines. */
function readEvents(onEvents, onText) {
    let pending = '';
    return (line) => {
        if (!pending && !line.startsWith('{'))
            return onText(line);
        const isComplete = pending ? line === '}' : line !== '{';
        pending += line;
        if (!isComplete)
            return;
        const text = pending;
        pending = '';
        let events;
        try {
            events = JSON.parse(text);
        }
        catch {
            return onText(text);
        }
        onEvents(events);
    };
}

;// CONCATENATED MODULE: ./actions/docker-build/src/buildx/run-build.ts







/** Runs `docker buildx build` with a live log, and ends it at once if `shouldInterrupt` says so. */
async function runBuild(args, env, shouldInterrupt) {
    cancellation.throwIfAborted();
    const child = (0,external_node_child_process_namespaceObject.spawn)('docker', ['buildx', 'build', '--progress=rawjson', ...args], {
        env: { ...process.env, ...env },
        stdio: ['ignore', 'pipe', 'pipe'],
        detached: process.platform !== 'win32',
    });
    // BuildKit cancels a build whose client has gone.
    const stop = () => killTree(child.pid, 'SIGKILL');
    const progress = new Progress();
    const buildLog = new BuildLog(log.info);
    const warnings = [];
    let interrupted = false;
    let firstLine = '';
    let error = '';
    const onText = (line) => {
        if (line.startsWith('ERROR: '))
            error = line.replace(/^ERROR: (failed to (build|solve): )*/, '');
        if (line.trim())
            firstLine ||= line;
        log.info(line);
    };
    const onLine = readEvents((events) => {
        if (interrupted)
            return;
        progress.update(events);
        if ((interrupted = events.vertexes !== undefined && shouldInterrupt(progress)))
            return stop();
        warnings.push(...(events.warnings ?? []));
        buildLog.show(events);
    }, onText);
    (0,external_node_readline_namespaceObject.createInterface)(child.stderr).on('line', onLine);
    (0,external_node_readline_namespaceObject.createInterface)(child.stdout).on('line', onText);
    cancellation.addEventListener('abort', stop);
    await (0,external_node_events_namespaceObject.once)(child, 'close').finally(() => cancellation.removeEventListener('abort', stop));
    cancellation.throwIfAborted();
    const outcome = child.exitCode === 0 ? 'built' : interrupted ? 'interrupted' : 'failed';
    return {
        outcome,
        progress,
        warnings,
        error: error || firstLine || `buildx ended with ${child.exitCode ?? child.signalCode}`,
    };
}

;// CONCATENATED MODULE: ./actions/docker-build/src/buildx/secrets.ts




function prepareSecrets(settings, source) {
    const secrets = { args: [], env: {} };
    const pass = (options) => secrets.args.push(`--secret=${writeOptions(options)}`);
    const passValue = (id, value) => {
        const name = `PITCREW_BUILD_SECRET_${secrets.args.length}`;
        secrets.env[name] = value;
        pass({ id, env: name });
    };
    // A pull request from a fork gets no secrets, and its build may do without them.
    const skip = (id, reason) => log.warning(`The build secret "${id}" is left out: ${reason}.`);
    const token = settings['github-token'];
    const named = settings['build-contexts'].map((item) => expandDefaultContext(item.slice(item.indexOf('=') + 1)));
    const given = [...settings.secrets, ...settings['secret-envs'], ...settings['secret-files']];
    if (token && [source.context, ...named].some(isOwnRepository) && !given.some(([id]) => id === 'GIT_AUTH_TOKEN')) {
        passValue(`GIT_AUTH_TOKEN.${new URL(job.serverUrl).host}`, token);
    }
    for (const [id, name] of settings['secret-envs']) {
        const value = process.env[name];
        if (value === undefined)
            log.warning(`The build secret "${id}" is empty: the variable ${name} is not set.`);
        log.mask(value ?? '');
        pass({ id, env: name });
    }
    for (const [id, value] of settings.secrets) {
        if (value)
            passValue(id, value);
        else
            skip(id, 'it is empty');
    }
    for (const [id, src] of settings['secret-files']) {
        if ((0,external_node_fs_namespaceObject.existsSync)(src))
            pass({ id, src });
        else
            skip(id, `${src} does not exist`);
    }
    return secrets;
}

;// CONCATENATED MODULE: ./actions/docker-build/src/build.ts









/** buildx refuses to write an image ID for a build that exports only files. */
function exportsFiles({ outputs }) {
    return outputs.some((output) => ['local', 'tar'].includes(readOptions(output).type ?? 'local'));
}
function readIfThere(file) {
    return ((0,external_node_fs_namespaceObject.existsSync)(file) && (0,external_node_fs_namespaceObject.readFileSync)(file, 'utf8').trim()) || undefined;
}
/** Builds, and begins again when the caches ask for that or are to blame for a failure. */
async function build(given, source, caches, folder) {
    const { builder, layers, mounts } = caches;
    const secrets = prepareSecrets(given, source);
    const [idFile, metadataFile] = [external_node_path_default().join(folder, 'image-id'), external_node_path_default().join(folder, 'metadata.json')];
    const runs = [];
    let settings = given;
    let pushedDigest;
    let last;
    for (;;) {
        const args = [
            `--builder=${builder.name}`,
            // With several cache exports, buildx gives each local folder the manifest of the last. The user's must be right.
            ...(await layers.flags()),
            ...buildArguments(settings, builder),
            ...secrets.args,
            ...(exportsFiles(settings) ? [] : [`--iidfile=${idFile}`]),
            ...[`--metadata-file=${metadataFile}`, '--', source.context],
        ];
        await log.group('docker buildx build', () => log.info(args.join('\n')));
        last = await runBuild(args, secrets.env, (now) => layers.wantsRestart?.(now) || mounts?.areDue(now) || false);
        runs.push(last.progress);
        if (last.outcome === 'interrupted') {
            if (!mounts?.areDue(last.progress))
                continue;
            log.info('A step with a cache mount is about to run, so the build waits for the mounts.');
            await mounts.restore(last.progress);
        }
        else if (last.outcome === 'failed' && (await layers.recover(last))) {
            const pushed = findPushed(last.progress);
            if (pushed.names.length > 0)
                log.warning(`Already pushed, and not pushed again: ${pushed.names.join(', ')}`);
            settings = withoutPushed(settings, pushed);
            pushedDigest ??= pushed.digest;
        }
        else {
            break;
        }
    }
    const metadata = readIfThere(metadataFile);
    const { 'containerimage.digest': digest } = JSON.parse(metadata ?? '{}');
    return { last, steps: countSteps(runs), imageid: readIfThere(idFile), digest: pushedDigest ?? digest, metadata };
}

;// CONCATENATED MODULE: external "../../../packages/vendor/dist/cache/index.js"
var index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var index_js_y = (x) => (() => (x))
const cache_index_js_namespaceObject = index_js_x({ ["CacheServiceClientJSON"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_cache_index_js_540ecb1a__.CacheServiceClientJSON), ["getCacheMode"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_cache_index_js_540ecb1a__.getCacheMode), ["getCacheServiceURL"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_cache_index_js_540ecb1a__.getCacheServiceURL), ["getCacheServiceVersion"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_cache_index_js_540ecb1a__.getCacheServiceVersion), ["isCacheReadable"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_cache_index_js_540ecb1a__.isCacheReadable), ["isCacheWritable"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_cache_index_js_540ecb1a__.isCacheWritable) });
;// CONCATENATED MODULE: ./packages/toolkit/src/cache/errors.ts

/** The entry is there, but its content is not usable. Trying again will not help; saving it anew will. */
class DamagedEntryError extends errors_UserError {
}
/** tar found no folder to write a member into. */
class MissingFolderError extends (/* unused pure expression or super */ null && (UserError)) {
}
/** The service works, but does not allow this: the cache mode, a policy or the quota. */
class CacheRefusedError extends errors_UserError {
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
                throw new NetworkError(`The request to ${target.host} failed: ${errors_messageOf(error)}`, { cause: error });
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

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/replies.ts


/** The error for a reply that is not a success, in either protocol. */
function failureOf(response) {
    const { msg, message } = response.json() ?? {};
    const said = [msg, message].find((text) => typeof text === 'string')?.slice(0, 300);
    const status = response.status === 429 ? '429, its rate limit' : response.status;
    const text = `the cache service answered ${status}${said ? ` (${said})` : ''}`;
    return response.status === 400 || response.status === 403 ? new CacheRefusedError(text) : new errors_UserError(text);
}

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/protocol-v1.ts






const CHUNK_BYTES = 32 * 1024 * 1024;
const PARALLEL_CHUNKS = 4;
/** The protocol of GitHub Enterprise Server. */
function protocolV1({ url, token }) {
    async function call(resource, options = {}) {
        const response = await request(`${url.replace(/\/?$/, '/')}_apis/artifactcache/${resource}`, {
            ...options,
            headers: {
                accept: 'application/json;api-version=6.0-preview.1',
                authorization: `Bearer ${token}`,
                ...options.headers,
            },
            idempotent: true,
        });
        const keyIsTaken = resource === 'caches' && response.status === 409;
        if (!response.ok && !keyIsTaken)
            throw failureOf(response);
        return response;
    }
    return {
        async find(keys, version) {
            const response = await call(`cache?keys=${encodeURIComponent(keys.join(','))}&version=${version}`);
            if (response.status === 204)
                return undefined;
            const { cacheKey, archiveLocation } = response.json() ?? {};
            if (!cacheKey || !archiveLocation)
                throw new errors_UserError('the cache service answered without an entry');
            return { key: cacheKey, url: archiveLocation };
        },
        async upload(key, version, file, { written, chunkBytes = CHUNK_BYTES } = {}) {
            await written;
            const { size } = (0,external_node_fs_namespaceObject.statSync)(file);
            const reserved = await call('caches', { method: 'POST', json: { key, version, cacheSize: size } });
            if (reserved.status === 409)
                return false;
            const resource = `caches/${reserved.json()?.cacheId}`;
            const progress = reportProgress('Uploaded', size);
            let sent = 0;
            const starts = Array.from({ length: Math.ceil(size / chunkBytes) }, (_, index) => index * chunkBytes);
            await mapConcurrently(starts, PARALLEL_CHUNKS, async (start) => {
                const length = Math.min(chunkBytes, size - start);
                const end = start + length - 1;
                await call(resource, {
                    method: 'PATCH',
                    headers: {
                        'content-type': 'application/octet-stream',
                        'content-length': String(length),
                        'content-range': `bytes ${start}-${end}/*`,
                    },
                    body: () => (0,external_node_fs_namespaceObject.createReadStream)(file, { start, end }),
                });
                progress((sent += length));
            });
            await call(resource, { method: 'POST', json: { size } });
            return true;
        },
    };
}

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/growing-file.ts


const POLL_MS = 20;
/** A file that may still be being written, from start to end. */
class GrowingFile {
    path;
    #written;
    /** @param written settles when the file is whole, or when writing it has failed */
    constructor(path, written = Promise.resolve()) {
        this.path = path;
        this.#written = written.then(() => true);
        // A failure is raised by `reach`.
        this.#written.catch(() => undefined);
    }
    /** The size, once it is at least `bytes` or the file is whole. */
    async reach(bytes) {
        for (let wait = 0;; wait = POLL_MS) {
            const whole = await Promise.race([this.#written, (0,external_node_timers_promises_namespaceObject.setTimeout)(wait, false)]);
            const size = (0,external_node_fs_namespaceObject.statSync)(this.path, { throwIfNoEntry: whole })?.size ?? 0;
            if (whole || size >= bytes)
                return size;
        }
    }
}

;// CONCATENATED MODULE: external "node:fs/promises"
const external_node_fs_promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs/promises");
;// CONCATENATED MODULE: ./packages/toolkit/src/cache/upload.ts






const BLOCK_BYTES = 8 * 1024 * 1024;
const PARALLEL_BLOCKS = 8;
function loadBlobClient() {
    return import('../../../packages/vendor/dist/storage-blob/index.js');
}
/** Sends a file to Azure blob storage, each block as soon as it is written. Returns its size. */
async function uploadBlob(signedUrl, file) {
    log.mask(new URL(signedUrl).searchParams.get('sig') ?? '');
    const { BlockBlobClient } = await loadBlobClient();
    const retryOptions = { maxTries: 3, retryDelayInMs: 500, maxRetryDelayInMs: 2000 };
    const blob = new BlockBlobClient(signedUrl, undefined, { retryOptions });
    const progress = reportProgress('Uploaded');
    const failed = new AbortController();
    async function send(request) {
        // The SDK has no time-out, and the parallel blocks share the link.
        const stalled = AbortSignal.timeout(PARALLEL_BLOCKS * networkTimeoutMs());
        try {
            await request({ abortSignal: AbortSignal.any([stalled, failed.signal, cancellation]) });
        }
        catch (error) {
            throw new errors_UserError(stalled.aborted ? 'the upload stalled' : `the upload failed: ${errors_messageOf(error)}`);
        }
    }
    if ((await file.reach(BLOCK_BYTES)) < BLOCK_BYTES) {
        const content = await (0,external_node_fs_promises_namespaceObject.readFile)(file.path);
        await send((options) => blob.upload(content, content.length, options));
        return content.length;
    }
    const source = await (0,external_node_fs_promises_namespaceObject.open)(file.path);
    const ids = [];
    let claimed = 0;
    let sent = 0;
    async function sendBlocks() {
        const buffer = Buffer.allocUnsafe(BLOCK_BYTES);
        for (;;) {
            const index = claimed++;
            const start = index * BLOCK_BYTES;
            const length = Math.min(BLOCK_BYTES, (await file.reach(start + BLOCK_BYTES)) - start);
            if (length <= 0)
                return;
            const { bytesRead } = await source.read(buffer, 0, length, start);
            if (bytesRead !== length)
                throw new errors_UserError('the archive could not be read');
            // All of a blob's block ids must have the same length.
            const id = (ids[index] = btoa(String(index).padStart(6, '0')));
            await send((options) => blob.stageBlock(id, buffer.subarray(0, length), length, options));
            progress((sent += length));
        }
    }
    try {
        await Promise.all(Array.from({ length: PARALLEL_BLOCKS }, sendBlocks));
    }
    catch (error) {
        failed.abort();
        throw error;
    }
    finally {
        await source.close();
    }
    await send((options) => blob.commitBlockList(ids, options));
    return sent;
}

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/protocol-v2.ts







/** The protocol of github.com: the client of @actions/cache over the toolkit's HTTP, and Azure blob storage. */
function protocolV2({ url, token }) {
    const client = new cache_index_js_namespaceObject.CacheServiceClientJSON({
        async request(service, method, _contentType, json) {
            const response = await request(new URL(`/twirp/${service}/${method}`, url).href, {
                method: 'POST',
                headers: { authorization: `Bearer ${token}` },
                json,
                idempotent: true,
            });
            if (response.status === 409)
                return { ok: false };
            if (!response.ok)
                throw failureOf(response);
            const reply = response.json();
            if (!reply)
                throw new errors_UserError('the cache service answered with something other than JSON');
            return reply;
        },
    });
    return {
        async find([key = '', ...restoreKeys], version) {
            const reply = await client.GetCacheEntryDownloadURL({ key, restoreKeys, version });
            return reply.ok ? { key: reply.matchedKey, url: reply.signedDownloadUrl } : undefined;
        },
        async upload(key, version, path, { written } = {}) {
            const file = new GrowingFile(path, written);
            // The key is reserved only when there is something to send, because a reservation cannot be given back.
            await Promise.all([file.reach(BLOCK_BYTES), loadBlobClient()]);
            const created = await client.CreateCacheEntry({ key, version });
            if (!created.ok) {
                if (!created.message || /already exists/i.test(created.message))
                    return false;
                throw new CacheRefusedError(created.message);
            }
            const size = await uploadBlob(created.signedUploadUrl, file);
            const finalized = await client.FinalizeCacheEntryUpload({ key, version, sizeBytes: String(size) });
            if (!finalized.ok)
                throw new CacheRefusedError(finalized.message || 'the cache service did not keep the upload');
            return true;
        },
    };
}

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/service.ts






/** Why this job may not read or write the cache, if it may not. */
function obstacleTo(access) {
    if (!(0,cache_index_js_namespaceObject.getCacheServiceURL)() || !process.env.ACTIONS_RUNTIME_TOKEN)
        return 'this runner offers no cache service';
    const allowed = access === 'read' ? cache_index_js_namespaceObject.isCacheReadable : cache_index_js_namespaceObject.isCacheWritable;
    return allowed((0,cache_index_js_namespaceObject.getCacheMode)()) ? undefined : `the job's cache mode is "${(0,cache_index_js_namespaceObject.getCacheMode)()}"`;
}
function openCacheService() {
    const protocol = (access) => {
        const obstacle = obstacleTo(access);
        if (obstacle)
            throw new CacheRefusedError(obstacle);
        const endpoint = { url: (0,cache_index_js_namespaceObject.getCacheServiceURL)(), token: process.env.ACTIONS_RUNTIME_TOKEN ?? '' };
        return (0,cache_index_js_namespaceObject.getCacheServiceVersion)() === 'v2' ? protocolV2(endpoint) : protocolV1(endpoint);
    };
    return {
        async find(keys, version) {
            const entry = await protocol('read').find(keys, version);
            if (entry)
                log.mask(URL.parse(entry.url)?.searchParams.get('sig') ?? '');
            return entry;
        },
        upload: async (...call) => protocol('write').upload(...call),
    };
}

;// CONCATENATED MODULE: ./actions/docker-build/src/layer-cache.ts
const NO_LAYER_CACHE = {
    trouble: undefined,
    flags: () => Promise.resolve([]),
    recover: () => Promise.resolve(false),
    save: () => Promise.resolve(0),
};
const IMPORTING = /^importing cache manifest/;
const EXPORTING = /^exporting (content )?cache|^exporting to GitHub Actions Cache/i;
/** Whether a step's own command failed, which no cache is to blame for. */
function isStepFailure({ error }) {
    return /did not complete successfully: exit code/.test(error);
}

;// CONCATENATED MODULE: ./actions/docker-build/src/scope.ts




function shortHash(value) {
    return (0,external_node_crypto_namespaceObject.createHash)('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 12);
}
/** An image's name without its tag or digest. */
function repositoryOf(name) {
    return name.replace(/@.*/, '').replace(/:[^:/]*$/, '');
}
/**
 * Build arguments often hold the commit or the time, so they cannot be part of a scope. Builds of one job that differ
 * in nothing else are told apart by their order.
 */
function placeInJob(identity, settings) {
    const file = external_node_path_default().join(job.temp, 'pitcrew-image-scopes', identity);
    const own = shortHash([settings['build-args'], settings['build-contexts']]);
    const seen = [...new Set([...((0,external_node_fs_namespaceObject.existsSync)(file) ? (0,external_node_fs_namespaceObject.readFileSync)(file, 'utf8').split(' ') : []), own])];
    (0,external_node_fs_namespaceObject.mkdirSync)(external_node_path_default().dirname(file), { recursive: true });
    (0,external_node_fs_namespaceObject.writeFileSync)(file, seen.join(' '));
    return seen.indexOf(own);
}
function findScope(settings, source) {
    const platforms = settings.platforms.length > 0 ? settings.platforms.toSorted() : [process.arch];
    const name = settings['cache-scope'];
    const image = shortHash(name ?? source.identity);
    const matrix = name ? undefined : settings.matrix?.replace(/^null$/, '') || undefined;
    const variant = shortHash([settings.target, platforms, matrix]);
    if (name)
        return { parts: [image, variant, shortHash(name)], flat: shortHash([image, variant]) };
    const names = [...new Set(settings.tags.map(repositoryOf))].sort();
    const identity = shortHash([image, variant, names]);
    const flat = shortHash([identity, placeInJob(identity, settings)]);
    return { parts: [image, variant, shortHash([flat, process.env.GITHUB_JOB])], flat };
}

;// CONCATENATED MODULE: ./actions/docker-build/src/buildkit-cache.ts





// BuildKit does not say where a layer came from when it cannot read it.
const MAY_BE_CACHE = /cache|blob|digest|sha256:|failed to (copy|extract|get reader|read)|unexpected EOF|gzip|token/i;
/** One of BuildKit's own back ends. A build that it fails is tried without reading it, and then without it at all. */
class BuildKitCache {
    trouble;
    #from;
    #to;
    constructor(from, to, mode) {
        this.#from = from;
        this.#to = to.map((options) => ({ ...options, mode, 'ignore-error': 'true' }));
    }
    static gha(scope, mode) {
        const options = { type: 'gha', scope: `pitcrew-docker-1-${scope.flat}`, timeout: '2m' };
        return new BuildKitCache(obstacleTo('read') ? [] : [options], obstacleTo('write') ? [] : [options], mode);
    }
    /** A registry knows no branches, so each ref has a tag, and reads those that GitHub's cache would let it read. */
    static registry(scope, mode, repository) {
        const { GITHUB_REF: own, GITHUB_BASE_REF: base } = process.env;
        const main = job.event().repository?.default_branch;
        const refs = new Set([own, ...[base, main].filter(Boolean).map((branch) => `refs/heads/${branch}`)]);
        const tags = [...refs].map((ref) => `pitcrew-docker-1-${scope.flat}-${shortHash(ref ?? '')}`);
        const from = tags.map((tag) => ({ type: 'registry', ref: `${repository}:${tag}` }));
        // Some registries refuse the index that BuildKit wrote by default before 0.21.
        const to = from.slice(0, 1).map((options) => ({ ...options, 'image-manifest': 'true' }));
        return new BuildKitCache(from, to, mode);
    }
    flags() {
        return Promise.resolve([
            ...this.#from.map((options) => `--cache-from=${writeOptions(options)}`),
            ...this.#to.map((options) => `--cache-to=${writeOptions(options)}`),
        ]);
    }
    recover(failed) {
        const isInUse = this.#from.length + this.#to.length > 0;
        if (!isInUse || isStepFailure(failed) || !MAY_BE_CACHE.test(failed.error))
            return Promise.resolve(false);
        this.trouble = this.#from.length > 0 ? 'damaged' : 'unavailable';
        if (this.#from.length === 0)
            this.#to = [];
        this.#from = [];
        log.warning(`The cache may have failed the build, which is tried again without it: ${failed.error}`);
        return Promise.resolve(true);
    }
    save({ progress }) {
        const unread = progress.vertices.find(({ name, error }) => IMPORTING.test(name) && error && !/not found$/.test(error));
        if (unread) {
            this.trouble ??= 'unavailable';
            log.warning(`The layer cache could not be read: ${unread.error}`);
        }
        const unsaved = progress.errorOf(EXPORTING);
        if (unsaved)
            log.warning(`The layer cache was not saved: ${unsaved}`);
        return Promise.resolve(0);
    }
}

;// CONCATENATED MODULE: ./actions/docker-build/src/storage/digests.ts




const digests_CHUNK_BYTES = 1024 * 1024;
function digestOf(bytes) {
    return `sha256:${(0,external_node_crypto_namespaceObject.createHash)('sha256').update(bytes).digest('hex')}`;
}
function hexOf(digest) {
    return digest.slice('sha256:'.length);
}
/** Passes the bytes on, but holds the last of them back until all are known to have the SHA-256 `hex`. */
async function* verified(chunks, hex) {
    const hash = (0,external_node_crypto_namespaceObject.createHash)('sha256');
    let held;
    for await (const chunk of chunks) {
        hash.update(chunk);
        if (held)
            yield held;
        held = chunk;
    }
    if (hash.digest('hex') !== hex)
        throw new DamagedEntryError('its content does not match its digest');
    if (held)
        yield held;
}
function readChunks(file) {
    return (0,external_node_fs_namespaceObject.createReadStream)(file, { highWaterMark: digests_CHUNK_BYTES });
}
function writeChunks(chunks, file) {
    return (0,promises_namespaceObject.pipeline)(chunks, (0,external_node_fs_namespaceObject.createWriteStream)(file, { highWaterMark: digests_CHUNK_BYTES }));
}
/** Writes the file, and gives its SHA-256 in hex. */
async function writeHashed(chunks, file) {
    const hash = (0,external_node_crypto_namespaceObject.createHash)('sha256');
    async function* hashed() {
        for await (const chunk of chunks) {
            hash.update(chunk);
            yield chunk;
        }
    }
    await writeChunks(hashed(), file);
    return hash.digest('hex');
}

;// CONCATENATED MODULE: external "node:zlib"
const external_node_zlib_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");
;// CONCATENATED MODULE: ./actions/docker-build/src/layers/layer-index.ts
// The index of format 1, and BuildKit's cache manifest, which it is made from and turned back into.



const MANIFEST_TYPE = 'application/vnd.oci.image.index.v1+json';
const CONFIG_TYPE = 'application/vnd.buildkit.cacheconfig.v0';
const FORMAT = 1;
const MAX_INDEX_BYTES = 32 * 1024 * 1024;
function encodeIndex(index) {
    return (0,external_node_zlib_namespaceObject.gzipSync)(JSON.stringify({ format: FORMAT, ...index }));
}
function decodeIndex(bytes) {
    try {
        const text = (0,external_node_zlib_namespaceObject.gunzipSync)(bytes, { maxOutputLength: MAX_INDEX_BYTES }).toString();
        const { format, config, layers } = JSON.parse(text);
        const isWhole = ({ descriptor, entry }) => /^sha256:[0-9a-f]{64}$/.test(descriptor.digest) && /^(layer|pack)-[0-9a-f]{64}$/.test(entry);
        if (format === FORMAT && typeof config === 'string' && layers.every(isWhole))
            return { config, layers };
    }
    catch {
        // However it is broken, it is rebuilt.
    }
    throw new DamagedEntryError('its index cannot be read');
}
/** In the shape that every BuildKit reads. The steps of a layer that is not listed miss the cache. */
function writeManifest(config, layers) {
    const manifests = [
        ...layers.map(({ descriptor }) => descriptor),
        { mediaType: CONFIG_TYPE, digest: digestOf(config), size: config.length },
    ];
    return Buffer.from(JSON.stringify({ schemaVersion: 2, mediaType: MANIFEST_TYPE, manifests }));
}
/** Reads both shapes: BuildKit writes an image manifest from 0.21 on, and an index before. */
function readManifest(bytes) {
    const manifest = JSON.parse(bytes.toString());
    const all = manifest.manifests ?? [...(manifest.layers ?? []), manifest.config ?? []].flat();
    const layers = all.filter(({ mediaType }) => mediaType !== CONFIG_TYPE);
    const config = all.find(({ mediaType }) => mediaType === CONFIG_TYPE);
    if (!config)
        throw new Error('BuildKit exported it in a format that this release does not know');
    return { config, layers: [...new Map(layers.map((layer) => [layer.digest, layer])).values()] };
}
/** For each place of a layer in the build: its digest, and those of all the layers beneath it. */
function readChains(config) {
    const { layers = [] } = JSON.parse(config);
    const chainAt = (index) => {
        const layer = layers[index];
        return layer ? [layer.blob, ...chainAt(layer.parent ?? 0)] : [];
    };
    return layers.map((_, index) => chainAt(index));
}

;// CONCATENATED MODULE: ./actions/docker-build/src/layers/blob-folder.ts





const TAG = 'org.opencontainers.image.ref.name';
/** Blobs on disk, in the OCI layout that BuildKit's `type=local` reads and writes. */
class BlobFolder {
    path;
    constructor(folder) {
        this.path = folder;
        (0,external_node_fs_namespaceObject.mkdirSync)(external_node_path_default().join(folder, 'blobs/sha256'), { recursive: true });
    }
    file(digest) {
        return external_node_path_default().join(this.path, 'blobs/sha256', hexOf(digest));
    }
    has(digest) {
        return (0,external_node_fs_namespaceObject.existsSync)(this.file(digest));
    }
    /** A blob is there whole or not at all. */
    async add(digest, chunks) {
        const partial = external_node_path_default().join(this.path, (0,external_node_crypto_namespaceObject.randomUUID)());
        try {
            await writeChunks(chunks, partial);
            (0,external_node_fs_namespaceObject.renameSync)(partial, this.file(digest));
        }
        finally {
            (0,external_node_fs_namespaceObject.rmSync)(partial, { force: true });
        }
    }
    /** Makes `manifest` the only one that the folder lists. */
    publish(tag, manifest, config) {
        for (const blob of [manifest, config])
            if (!this.has(digestOf(blob)))
                (0,external_node_fs_namespaceObject.writeFileSync)(this.file(digestOf(blob)), blob);
        const listed = { mediaType: MANIFEST_TYPE, digest: digestOf(manifest), size: manifest.length };
        const index = { schemaVersion: 2, manifests: [{ ...listed, annotations: { [TAG]: tag } }] };
        (0,external_node_fs_namespaceObject.writeFileSync)(external_node_path_default().join(this.path, 'index.json'), JSON.stringify(index));
    }
    manifest(tag) {
        const index = external_node_path_default().join(this.path, 'index.json');
        if (!(0,external_node_fs_namespaceObject.existsSync)(index))
            return undefined;
        const { manifests } = JSON.parse((0,external_node_fs_namespaceObject.readFileSync)(index, 'utf8'));
        const listed = manifests.find(({ annotations }) => annotations?.[TAG] === tag);
        return listed && (0,external_node_fs_namespaceObject.readFileSync)(this.file(listed.digest));
    }
}

;// CONCATENATED MODULE: external "node:stream/consumers"
const consumers_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream/consumers");
;// CONCATENATED MODULE: ./actions/docker-build/src/layers/loopback-registry.ts









const IMPORT_TAG = 'stored';
const EXPORT_TAG = 'built';
const DIGEST = /^sha256:[0-9a-f]{64}$/;
async function* from(start, chunks) {
    let skip = start;
    for await (const chunk of chunks) {
        if (skip < chunk.length)
            yield chunk.subarray(skip);
        skip = Math.max(0, skip - chunk.length);
    }
}
/**
 * As much of a registry as BuildKit's cache needs. A stored layer is fetched when BuildKit asks for it, and BuildKit
 * sends only the layers that the registry says it lacks.
 */
class LoopbackRegistry {
    /** The manifest that BuildKit has exported. */
    exported;
    hasBeenReached = false;
    // The random name keeps other users of the machine from guessing their way in.
    #name = `pitcrew/${(0,external_node_crypto_namespaceObject.randomBytes)(16).toString('hex')}`;
    #stored;
    #folder;
    #manifests = new Map();
    #server = (0,external_node_http_namespaceObject.createServer)({ requestTimeout: 0 }, (request, response) => {
        this.#answer(request, response).catch((error) => {
            log.debug(`${request.method} ${request.url}: ${errors_messageOf(error)}`);
            if (response.headersSent)
                response.destroy();
            else
                response.writeHead(400).end(errors_messageOf(error));
        });
    });
    constructor(stored, folder) {
        this.#stored = stored;
        this.#folder = folder;
    }
    /** Gives the repository to name in `ref=`. */
    async open() {
        if (!this.#server.listening)
            await (0,external_node_events_namespaceObject.once)(this.#server.listen(0, '127.0.0.1'), 'listening');
        const { config, usable } = this.#stored;
        const manifest = config && writeManifest(config, [...usable.values()]);
        if (manifest)
            this.#manifests.set(IMPORT_TAG, manifest).set(digestOf(manifest), manifest);
        return `127.0.0.1:${this.#server.address().port}/${this.#name}`;
    }
    close() {
        this.#server.close().closeAllConnections();
    }
    async #answer(request, response) {
        const { pathname, searchParams } = new URL(request.url ?? '', 'http://localhost');
        const base = `/v2/${this.#name}/`;
        if (!pathname.startsWith(base))
            return response.writeHead(404).end();
        this.hasBeenReached = true;
        const [kind, reference = ''] = pathname.slice(base.length).split('/');
        if (request.method === 'POST')
            return response.writeHead(202, { location: `${base}blobs/uploads/` }).end();
        if (request.method === 'PUT') {
            let digest = searchParams.get('digest') ?? '';
            if (kind === 'manifests')
                digest = digestOf((this.exported = await (0,consumers_namespaceObject.buffer)(request)));
            else if (DIGEST.test(digest))
                await this.#folder.add(digest, verified(request, hexOf(digest)));
            else
                throw new Error('only SHA-256 digests are supported');
            return response.writeHead(201, { 'docker-content-digest': digest }).end();
        }
        const manifest = kind === 'manifests' ? this.#manifests.get(reference) : undefined;
        const blob = manifest ? { size: manifest.length, chunks: () => [manifest] } : this.#blob(reference);
        if (!blob)
            return response.writeHead(404).end();
        const start = Math.min(Number(/^bytes=(\d+)-$/.exec(request.headers.range ?? '')?.[1] ?? 0), blob.size);
        response.writeHead(start > 0 ? 206 : 200, {
            'content-length': blob.size - start,
            'content-type': manifest ? MANIFEST_TYPE : 'application/octet-stream',
            'docker-content-digest': manifest ? digestOf(manifest) : reference,
            ...(start > 0 && { 'content-range': `bytes ${start}-${blob.size - 1}/${blob.size}` }),
        });
        response.flushHeaders();
        return request.method === 'HEAD' ? response.end() : (0,promises_namespaceObject.pipeline)(from(start, blob.chunks()), response);
    }
    #blob(digest) {
        if (!DIGEST.test(digest))
            return undefined;
        const file = this.#folder.file(digest);
        if (this.#folder.has(digest))
            return { size: (0,external_node_fs_namespaceObject.statSync)(file).size, chunks: () => readChunks(file) };
        const layer = this.#stored.usable.get(digest);
        if (layer)
            return { size: layer.descriptor.size, chunks: () => this.#stored.read(layer) };
        const { config } = this.#stored;
        return config && digestOf(config) === digest ? { size: config.length, chunks: () => [config] } : undefined;
    }
}

;// CONCATENATED MODULE: ./actions/docker-build/src/storage/keys.ts
// The keys of format 1. The action's page describes them.

const KEY_PREFIX = 'pitcrew-docker-1-';
const ENTRY_VERSION = (0,external_node_crypto_namespaceObject.createHash)('sha256').update(KEY_PREFIX).digest('hex');
const ROOM_FOR_USES = 420;
/** Entries cannot be changed, so a newer one takes a new stamp, and look-ups by prefix find the newest. */
function stamp() {
    return Date.now().toString(36) + (0,external_node_crypto_namespaceObject.randomBytes)(2).toString('hex');
}
/**
 * An index's key ends with the first digits of each entry that it uses. A branch cannot read another's index but can
 * list its key, and so learns what it must not delete. Many entries get fewer digits, which errs towards keeping.
 */
function indexName(scope, contentNames) {
    const hashes = contentNames.map((name) => name.slice(name.indexOf('-') + 1));
    for (let digits = 8;; digits--) {
        const uses = [...new Set(hashes.map((hash) => hash.slice(0, digits)))].sort().join('.');
        if (uses.length <= ROOM_FOR_USES)
            return ['index', ...scope, stamp(), uses].join('-');
    }
}
function parseKey(key) {
    if (!key.startsWith(KEY_PREFIX))
        return undefined;
    const parts = key.slice(KEY_PREFIX.length).split('-');
    const first = (count) => parts.slice(0, count).join('-');
    const [kind, hash = ''] = parts;
    if (kind === 'index')
        return { kind, series: first(4), uses: parts[5]?.match(/\w+/g) ?? [] };
    if (kind === 'mount')
        return { kind, series: first(5) };
    return kind === 'layer' || kind === 'pack' ? { kind: 'content', series: first(2), hash } : undefined;
}

;// CONCATENATED MODULE: ./actions/docker-build/src/layers/size-limit.ts
function sizeOf(layers) {
    return layers.reduce((sum, { descriptor }) => sum + descriptor.size, 0);
}
// A layer whose time is not known still saves something.
function savingOf(layers) {
    return layers.reduce((sum, { buildMs }) => sum + buildMs + 1, 0);
}
function fill(chains, limit, score) {
    const kept = new Set();
    for (let room = limit;;) {
        const [best] = chains
            .map((chain) => chain.filter((layer) => !kept.has(layer)))
            .filter((added) => added.length > 0 && sizeOf(added) <= room)
            .sort((a, b) => score(b) - score(a));
        if (!best)
            return [...kept];
        for (const layer of best)
            kept.add(layer);
        room -= sizeOf(best);
    }
}
/**
 * The layers that save the most build time within `limit` bytes. A layer is of use only with all those beneath it,
 * so whole chains are taken: by time per byte or by time alone, whichever ends up saving more.
 */
function keepWithin(layers, chains, limit) {
    if (sizeOf(layers) <= limit)
        return [...layers];
    const byDigest = new Map(layers.map((layer) => [layer.descriptor.digest, layer]));
    const whole = chains
        .map((chain) => [...new Set(chain)].map((digest) => byDigest.get(digest)))
        .filter((chain) => chain.every((layer) => layer !== undefined));
    const dense = fill(whole, limit, (added) => savingOf(added) / (sizeOf(added) + 1));
    const slow = fill(whole, limit, savingOf);
    return savingOf(dense) >= savingOf(slow) ? dense : slow;
}

;// CONCATENATED MODULE: ./actions/docker-build/src/layers/packing.ts
const MEBIBYTE = 1024 * 1024;
const ALWAYS_PACKED_BELOW = MEBIBYTE;
// A packed layer is read into memory.
const NEVER_PACKED_FROM = 16 * MEBIBYTE;
const MAX_ALONE = 12;
const PACK_BYTES = 128 * MEBIBYTE;
/**
 * Splits new layers into entries. A layer of its own can be shared and deleted by itself, so the largest get that;
 * the rest are packed, because GitHub allows a repository only 200 new entries a minute.
 */
function planEntries(layers) {
    const alone = [];
    const packs = [];
    let room = -1;
    for (const layer of layers.toSorted((a, b) => b.descriptor.size - a.descriptor.size)) {
        const { size } = layer.descriptor;
        if (size >= NEVER_PACKED_FROM || (size >= ALWAYS_PACKED_BELOW && alone.length < MAX_ALONE)) {
            alone.push(layer);
            continue;
        }
        if (size > room) {
            packs.push([]);
            room = PACK_BYTES;
        }
        packs.at(-1)?.push(layer);
        room -= size;
    }
    return { alone, packs };
}

;// CONCATENATED MODULE: ./actions/docker-build/src/layers/upload.ts






const PARALLEL_UPLOADS = 4;
/** Saves layers from the folder, unless another image or branch has saved the same already. */
async function uploadLayers(layers, { store, folder, lostEntries }) {
    async function put(entry, file) {
        if (lostEntries.has(entry))
            await store.write(`${entry}-${stamp()}`, file);
        else if (!(await store.findContent(entry)))
            await store.write(entry, file);
    }
    async function putAlone(layer) {
        const entry = `layer-${hexOf(layer.descriptor.digest)}`;
        await put(entry, folder.file(layer.descriptor.digest));
        return [{ ...layer, entry }];
    }
    async function putPack(pack) {
        async function* joined() {
            for (const { descriptor } of pack)
                yield* readChunks(folder.file(descriptor.digest));
        }
        const file = external_node_path_default().join(folder.path, (0,external_node_crypto_namespaceObject.randomUUID)());
        const entry = `pack-${await writeHashed(joined(), file)}`;
        await put(entry, file);
        let end = 0;
        return pack.map((layer) => ({ ...layer, entry, offset: (end += layer.descriptor.size) - layer.descriptor.size }));
    }
    const { alone, packs } = planEntries(layers);
    const stored = await mapConcurrently([...alone, ...packs], PARALLEL_UPLOADS, (item) => Array.isArray(item) ? putPack(item) : putAlone(item));
    return stored.flat();
}

;// CONCATENATED MODULE: ./actions/docker-build/src/layers/save-export.ts







const LARGEST_GAP_MS = 5000;
/**
 * How long each layer took, by digest. BuildKit does not say which step made a layer, but it dates the layer as the
 * step ends. buildx shifts the steps' times a little, so the nearest is taken.
 */
function timesToBuild(layers, ran) {
    const times = new Map();
    for (const { started = NaN, completed = NaN } of ran) {
        const [nearest] = layers
            .map(({ digest, annotations }) => ({
            digest,
            gap: Math.abs(Date.parse(annotations?.['buildkit/createdat'] ?? '') - completed),
        }))
            .filter(({ gap }) => gap < LARGEST_GAP_MS)
            .sort((a, b) => a.gap - b.gap);
        if (nearest)
            times.set(nearest.digest, (times.get(nearest.digest) ?? 0) + completed - started);
    }
    return times;
}
/** Saves the new layers of an export, and then its index. Gives the size of all the layers that the index names. */
async function saveExport(manifest, ran, { store, stored, scope, folder, maxSize }) {
    const exported = readManifest(manifest);
    const { digest: configDigest } = exported.config;
    // BuildKit does not send back a config that it was given.
    const config = String(folder.has(configDigest) ? (0,external_node_fs_namespaceObject.readFileSync)(folder.file(configDigest)) : stored.config);
    const times = timesToBuild(exported.layers, ran);
    const layers = exported.layers
        .filter(({ digest }) => stored.usable.has(digest) || folder.has(digest))
        .map((descriptor) => ({
        descriptor,
        buildMs: stored.usable.get(descriptor.digest)?.buildMs ?? times.get(descriptor.digest) ?? 0,
    }));
    const kept = keepWithin(layers, readChains(config), maxSize);
    const size = sizeOf(kept);
    if (kept.length < layers.length) {
        log.warning(`The layers take ${formatBytes(sizeOf(layers))}, more than the cache-max-size of ${formatBytes(maxSize)}. ` +
            `Kept are the ${kept.length} of ${layers.length} (${formatBytes(size)}) that save the most build time.`);
    }
    const known = kept.flatMap(({ descriptor }) => stored.usable.get(descriptor.digest) ?? []);
    const added = kept.filter(({ descriptor }) => !stored.usable.has(descriptor.digest));
    const isUnchanged = ran.length === 0 && added.length === 0 && known.length === stored.usable.size;
    if (isUnchanged && stored.isOwn && !stored.isDamaged)
        return size;
    const all = [...known, ...(await uploadLayers(added, { store, folder, lostEntries: stored.lostEntries }))];
    const file = external_node_path_default().join(folder.path, 'pitcrew-index');
    const entries = all.map(({ entry }) => entry);
    (0,external_node_fs_namespaceObject.writeFileSync)(file, encodeIndex({ config, layers: all }));
    await store.write(indexName(scope.parts, entries), file);
    log.info(`Saved ${plural(added.length, 'new layer')}. This scope now has ${all.length} (${formatBytes(size)}).`);
    return size;
}

;// CONCATENATED MODULE: ./actions/docker-build/src/layers/layers-cache.ts









const PARALLEL_DOWNLOADS = 4;
/** `cache: layers`. BuildKit talks to a registry on loopback if it can reach that, and otherwise to a folder. */
class LayersCache {
    #options;
    #folder;
    #registry;
    #usableAtStart = 0;
    constructor(options) {
        this.#options = options;
        this.#folder = new BlobFolder(options.folder);
        if (options.builderIsLocal)
            this.#registry = new LoopbackRegistry(options.stored, this.#folder);
    }
    get trouble() {
        return this.#options.stored.isDamaged ? 'damaged' : undefined;
    }
    async flags() {
        const { store, stored, mode } = this.#options;
        const { from, to } = await (this.#registry ? this.#serve(this.#registry) : this.#fillFolder());
        this.#usableAtStart = stored.usable.size;
        const mayWrite = !store.outage && !obstacleTo('write');
        return [
            ...(from ? [`--cache-from=${writeOptions(from)}`] : []),
            ...(mayWrite ? [`--cache-to=${writeOptions({ ...to, mode, 'ignore-error': 'true' })}`] : []),
        ];
    }
    /** A builder can have this machine's name and still not its network, as with rootless Docker. */
    wantsRestart(progress) {
        if (!this.#registry || this.#registry.hasBeenReached)
            return false;
        if (!progress.errorOf(new RegExp(`${IMPORTING.source}.*:${IMPORT_TAG}$`)))
            return false;
        this.close();
        this.#registry = undefined;
        return true;
    }
    async recover(failed) {
        if (this.#options.stored.usable.size === this.#usableAtStart || isStepFailure(failed))
            return false;
        log.info('A cached layer could not be read. The others are checked, and the build goes on without it.');
        await this.#downloadAll();
        return true;
    }
    async save({ progress }, steps) {
        try {
            const manifest = this.#registry ? this.#registry.exported : this.#folder.manifest(EXPORT_TAG);
            const failure = progress.errorOf(EXPORTING);
            if (manifest)
                return await saveExport(manifest, steps.ran, { ...this.#options, folder: this.#folder });
            if (failure)
                throw new Error(failure);
        }
        catch (error) {
            cancellation.throwIfAborted();
            log.warning(`The layer cache was not saved: ${errors_messageOf(error)}`);
        }
        return sizeOf([...this.#options.stored.usable.values()]);
    }
    close() {
        this.#registry?.close();
    }
    async #serve(registry) {
        const repository = await registry.open();
        const at = (tag) => ({ type: 'registry', ref: `${repository}:${tag}` });
        // Also when there is nothing to import, as that shows at the build's start whether the builder can reach it.
        return { from: at(IMPORT_TAG), to: at(EXPORT_TAG) };
    }
    async #fillFolder() {
        const { config, usable } = this.#options.stored;
        const to = { type: 'local', dest: this.#folder.path, tag: EXPORT_TAG };
        if (!config)
            return { to };
        if (!this.#folder.manifest(IMPORT_TAG)) {
            log.info("The builder is not on this machine's network, so all cached layers are downloaded first. " +
                'A docker-container builder with the driver option network=host downloads only those that it needs.');
        }
        await this.#downloadAll();
        this.#folder.publish(IMPORT_TAG, writeManifest(config, [...usable.values()]), config);
        return { from: { type: 'local', src: this.#folder.path, tag: IMPORT_TAG }, to };
    }
    async #downloadAll() {
        const { stored } = this.#options;
        await mapConcurrently([...stored.usable], PARALLEL_DOWNLOADS, async ([digest, layer]) => {
            try {
                if (!this.#folder.has(digest))
                    await this.#folder.add(digest, stored.read(layer));
            }
            catch (error) {
                cancellation.throwIfAborted();
                if (stored.usable.delete(digest))
                    log.warning(`A cached layer could not be downloaded: ${errors_messageOf(error)}`);
            }
        });
    }
}

;// CONCATENATED MODULE: ./actions/docker-build/src/layers/download-queue.ts
// Requests for the layers of one chain arrive within this time of each other.
const GATHERING_MS = 20;
// So that a download which has stalled holds up no other for long.
const download_queue_LONGEST_WAIT_MS = 30_000;
/**
 * Lets large layers download one at a time, lowest in the image first. BuildKit asks for a whole chain at once but
 * unpacks it from the bottom up, so this way it unpacks one layer while the next arrives.
 */
class DownloadQueue {
    #waiting = new Set();
    #active = 0;
    /** Waits for a turn, and gives the function that ends it. */
    turn(depth) {
        return new Promise((resolve) => {
            const begin = () => {
                clearTimeout(impatience);
                this.#waiting.delete(waiter);
                this.#active++;
                resolve(() => {
                    this.#active--;
                    this.#next();
                });
            };
            const waiter = { depth, begin };
            const impatience = setTimeout(begin, download_queue_LONGEST_WAIT_MS);
            this.#waiting.add(waiter);
            setTimeout(() => this.#next(), GATHERING_MS);
        });
    }
    #next() {
        if (this.#active === 0)
            [...this.#waiting].sort((a, b) => a.depth - b.depth)[0]?.begin();
    }
}

;// CONCATENATED MODULE: ./actions/docker-build/src/layers/stored-layers.ts





const PARALLEL_LOOKUPS = 16;
const QUEUED_FROM_BYTES = 16 * 1024 * 1024;
// The address of an entry is signed for a limited time.
const ADDRESS_LIFE_MS = 60_000;
/** The layers that a build starts from. One that turns out to be missing or damaged drops out. */
class StoredLayers {
    /** By digest. */
    usable = new Map();
    /** The entries that have failed. Their keys may be taken, so the same content has to be saved under a new one. */
    lostEntries = new Set();
    config;
    /** False if the index is a neighbour's. */
    isOwn = false;
    isDamaged = false;
    #store;
    #queue = new DownloadQueue();
    #chains = [];
    #found = new Map();
    constructor(store) {
        this.#store = store;
    }
    /** Reads the index, and looks up each entry that it names, which also keeps them from expiring. */
    async load({ parts: [image, ...rest] }) {
        try {
            const found = await this.#store.findNearest(`index-${image}`, rest);
            if (!found)
                return;
            const { config, layers } = decodeIndex(Buffer.concat(await Array.fromAsync(this.#store.read(found))));
            const names = [...new Set(layers.map(({ entry }) => entry))];
            await mapConcurrently(names, PARALLEL_LOOKUPS, async (name) => {
                if (!(await this.#find(name)))
                    this.lostEntries.add(name);
            });
            for (const layer of layers)
                if (!this.lostEntries.has(layer.entry))
                    this.usable.set(layer.descriptor.digest, layer);
            this.config = Buffer.from(config);
            this.#chains = readChains(config);
            this.isOwn = found.isOwn;
            const missing = layers.length - this.usable.size;
            if (missing > 0)
                this.#damaged(`${plural(missing, 'layer has', 'layers have')} been evicted or deleted`);
        }
        catch (error) {
            if (error instanceof DamagedEntryError)
                this.#damaged(error.message);
            else if (!this.#store.outage)
                throw error;
        }
    }
    /** A layer's bytes. They end with an error unless they are right. */
    async *read({ descriptor: { digest, size }, entry, offset }) {
        const depth = this.#chains.find(([top]) => top === digest)?.length ?? 0;
        const endTurn = size >= QUEUED_FROM_BYTES ? await this.#queue.turn(depth) : undefined;
        try {
            const found = await this.#find(entry);
            if (!found)
                throw new DamagedEntryError('it has been evicted or deleted');
            yield* verified(this.#store.read(found, offset === undefined ? undefined : { offset, size }), hexOf(digest));
        }
        catch (error) {
            cancellation.throwIfAborted();
            if (this.usable.delete(digest) && error instanceof DamagedEntryError) {
                this.lostEntries.add(entry);
                this.#damaged(`the layer ${hexOf(digest).slice(0, 12)} is of no use, as ${errors_messageOf(error)}`);
            }
            throw error;
        }
        finally {
            endTurn?.();
        }
    }
    async #find(name) {
        const known = this.#found.get(name);
        if (known && Date.now() - known.at < ADDRESS_LIFE_MS && !this.#store.outage)
            return known.entry;
        const entry = await this.#store.findContent(name);
        this.#found.set(name, { entry, at: Date.now() });
        return entry;
    }
    #damaged(reason) {
        this.isDamaged = true;
        log.warning(`The layer cache is damaged: ${reason}. What it held is rebuilt when it is needed.`);
    }
}

;// CONCATENATED MODULE: external "../../../packages/vendor/dist/io/index.js"
var io_index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var io_index_js_y = (x) => (() => (x))
const io_index_js_namespaceObject = io_index_js_x({ ["which"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_io_index_js_b7c053e1__.which) });
;// CONCATENATED MODULE: ./actions/docker-build/src/mounts/copier.ts
// Only a step of a build can get at a cache mount. These builds start from scratch and bring the runner's own GNU tar
// with its libraries, so there is no image to pull, and tar runs as the build's root, so there is no sudo.






// The same content gives the same bytes, with times to the nanosecond.
const ARCHIVE_FORMAT = [
    '--format=posix',
    '--sort=name',
    '--pax-option=exthdr.name=%d/PaxHeaders/%f,delete=atime,delete=ctime',
];
function archiveName({ hash }) {
    return `${hash}.tar`;
}
/** Copies tar into the context, and gives the command that runs it there. */
async function bringTar(context) {
    const tar = process.platform === 'linux' && (await (0,io_index_js_namespaceObject.which)('tar'));
    if (!tar || !(await capture(tar, ['--version'])).includes('GNU tar')) {
        throw new errors_UserError('that takes a Linux runner with GNU tar');
    }
    const libraries = (await capture('ldd', [tar], { check: false })).match(/\/\S+(?= \(0x)/g) ?? [];
    (0,external_node_fs_namespaceObject.mkdirSync)(external_node_path_default().join(context, 'tar'), { recursive: true });
    for (const file of [tar, ...libraries])
        (0,external_node_fs_namespaceObject.copyFileSync)(file, external_node_path_default().join(context, 'tar', external_node_path_default().basename(file)));
    const loader = libraries.map((file) => external_node_path_default().basename(file)).find((name) => /^ld(64)?[-.]/.test(name));
    return [...(loader ? [`/context/tar/${loader}`, '--library-path', '/context/tar'] : []), '/context/tar/tar'];
}
async function runTar({ mounts, folder, builderFlags }, output, args) {
    const tar = [...(await bringTar(folder)), '--numeric-owner', '--directory=/mount'];
    const steps = mounts.flatMap((mount, index) => {
        const options = writeOptions({ type: 'cache', id: `$ID${index}`, target: '/mount', ...mount.ownership });
        const command = JSON.stringify([...tar, ...args(archiveName(mount))]);
        return [`ARG ID${index}`, `RUN --mount=type=bind,target=/context --mount=${options} ${command}`];
    });
    // The argument makes the steps run. --no-cache would too, but it empties their mounts.
    (0,external_node_fs_namespaceObject.writeFileSync)(external_node_path_default().join(folder, 'Dockerfile'), ['FROM scratch', `ARG ONCE=${(0,external_node_crypto_namespaceObject.randomUUID)()}`, ...steps].join('\n'));
    const ids = mounts.map(({ id }, index) => `--build-arg=ID${index}=${id}`);
    const flags = ['--progress=quiet', '--network=none', '--provenance=false', `--output=${output}`];
    await capture('docker', ['buildx', 'build', ...builderFlags, ...flags, ...ids, folder]);
}
function copyIntoMounts(copy) {
    return runTar(copy, 'type=cacheonly', (name) => ['--extract', `--file=/context/${name}`]);
}
function copyOutOfMounts(copy) {
    const output = writeOptions({ type: 'local', dest: copy.folder });
    return runTar(copy, output, (name) => ['--create', `--file=/${name}`, ...ARCHIVE_FORMAT, '.']);
}

;// CONCATENATED MODULE: ./actions/docker-build/src/mounts/find-mounts.ts



const RUN_FLAGS = /^\[[^\]]*\] (?:ONBUILD )?RUN((?:\s+--(?:"[^"]*"|'[^']*'|[^\s"'])+)+)/;
const FLAG = /--(?:"[^"]*"|'[^']*'|[^\s"'])+/g;
const UNSET_VARIABLE = /\$(?:\w+|\{\w+(?::?-([^}]*)|[^}]*)\})/g;
/**
 * The cache mounts of a step, from the name that BuildKit gives it: the Dockerfile's line with the variables that are
 * set filled in. So this holds for Git contexts and for variables of the base image too.
 */
function findMounts(stepName) {
    const flags = RUN_FLAGS.exec(stepName)?.[1]?.match(FLAG) ?? [];
    return flags.flatMap((flag) => {
        if (!flag.startsWith('--mount='))
            return [];
        const text = flag.slice('--mount='.length).replace(/"([^"]*)"|'([^']*)'/g, '$1$2');
        const options = readOptions(text.replace(UNSET_VARIABLE, '$1'));
        if (options.type?.toLowerCase() !== 'cache')
            return [];
        const target = options.target ?? options.dst ?? options.destination ?? '';
        const id = options.id || external_node_path_default().posix.normalize(target).replace(/(?<=.)\/$/, '');
        const ownership = {};
        for (const name of ['uid', 'gid', 'mode'])
            if (/^\d+$/.test(options[name] ?? ''))
                ownership[name] = options[name] ?? '';
        const hasBase = Boolean(options.from);
        return { id, ownership, hasBase, hash: shortHash([id, ownership, hasBase]) };
    });
}

;// CONCATENATED MODULE: ./actions/docker-build/src/mounts/mount-cache.ts










const PARALLEL_MOUNTS = 3;
async function hasStoredMounts(store, { parts: [image] }) {
    return (await store.find(`mount-${image}-`).catch(() => undefined)) !== undefined;
}
function mountsOf(steps) {
    return [...new Map(steps.flatMap(({ name }) => findMounts(name)).map((mount) => [mount.hash, mount])).values()];
}
/** A failure of either reaches whoever reads the result. */
function through(chunks, transform) {
    return (0,external_node_stream_namespaceObject.pipeline)(chunks, transform, () => undefined);
}
async function orWarn(failure, work) {
    try {
        return await work();
    }
    catch (error) {
        cancellation.throwIfAborted();
        log.warning(`${failure}: ${errors_messageOf(error)}`);
        return undefined;
    }
}
/** Carries the contents of cache mounts between runs. None of this throws for the cache's sake. */
class MountCache {
    #options;
    #tried = new Set();
    /** The SHA-256 of what this scope has stored, by the mount's hash. */
    #restored = new Map();
    constructor(options) {
        this.#options = options;
    }
    /** A mount matters only if its step runs, which shows when that step or one before it misses the cache. */
    areDue(progress) {
        if (!this.#options.hasStored)
            return false;
        return progress.vertices.some((step) => this.#untried([step]).length > 0 && progress.followsMiss(step));
    }
    /** Fills the mounts of all the steps that may yet run, so that the build need not stop for them again. */
    async restore({ vertices }) {
        const wanted = this.#untried(vertices.filter(({ state }) => state !== 'cached'));
        for (const { hash } of wanted)
            this.#tried.add(hash);
        await orWarn('The cache mounts were not restored', async () => {
            const folder = (0,external_node_fs_namespaceObject.mkdtempSync)(external_node_path_default().join(this.#options.folder, 'restore-'));
            const arrived = await mapConcurrently(wanted, PARALLEL_MOUNTS, (mount) => orWarn(`The cache mount ${mount.id} was not restored`, () => this.#download(mount, folder)));
            const mounts = wanted.filter((_, index) => arrived[index]);
            if (mounts.length > 0)
                await copyIntoMounts({ ...this.#options, mounts, folder });
            for (const { id } of mounts)
                log.info(`Restored the cache mount ${id}.`);
            (0,external_node_fs_namespaceObject.rmSync)(folder, { recursive: true });
        });
    }
    /** Takes the contents of the mounts whose steps have run. */
    async archive(ran) {
        const used = mountsOf(ran);
        for (const { id, hasBase } of used)
            if (hasBase)
                log.info(`The cache mount ${id} is not saved, as it has "from".`);
        const mounts = used.filter(({ hasBase }) => !hasBase);
        if (mounts.length === 0 || this.#options.store.outage || obstacleTo('write'))
            return [];
        const archives = await orWarn('The cache mounts were not saved', async () => {
            const folder = (0,external_node_fs_namespaceObject.mkdtempSync)(external_node_path_default().join(this.#options.folder, 'save-'));
            await copyOutOfMounts({ ...this.#options, mounts, folder });
            return mapConcurrently(mounts, PARALLEL_MOUNTS, async (mount) => {
                const tar = external_node_path_default().join(folder, archiveName(mount));
                const zstd = (0,external_node_zlib_namespaceObject.createZstdCompress)({ chunkSize: digests_CHUNK_BYTES, params: { [external_node_zlib_namespaceObject.constants.ZSTD_c_compressionLevel]: 1 } });
                const file = `${tar}.zst`;
                const sha256 = await writeHashed(through(readChunks(tar), zstd), file);
                (0,external_node_fs_namespaceObject.rmSync)(tar);
                return { mount, file, sha256, size: (0,external_node_fs_namespaceObject.statSync)(file).size };
            });
        });
        return archives ?? [];
    }
    /** Saves those that have changed and that fit into `room` bytes, smallest first. */
    async save(archives, room) {
        const { store, scope } = this.#options;
        const [image, ...rest] = scope.parts;
        let taken = 0;
        for (const { mount, file, sha256, size } of archives.toSorted((a, b) => a.size - b.size)) {
            const what = `cache mount ${mount.id} (${formatBytes(size)})`;
            if ((taken += size) > room) {
                log.warning(`The ${what} was not saved: cache-max-size leaves no room for it beside the layers.`);
            }
            else if (this.#restored.get(mount.hash) !== sha256 && !store.outage) {
                await orWarn(`The ${what} was not saved`, async () => {
                    await store.write(['mount', image, mount.hash, ...rest, stamp(), sha256].join('-'), file);
                    log.info(`Saved the ${what}.`);
                });
            }
        }
    }
    #untried(steps) {
        return mountsOf(steps).filter(({ hash, hasBase }) => !hasBase && !this.#tried.has(hash));
    }
    async #download(mount, folder) {
        const { store, scope } = this.#options;
        const [image, ...rest] = scope.parts;
        const found = await store.findNearest(`mount-${image}-${mount.hash}`, rest);
        if (!found)
            return false;
        const sha256 = found.name.slice(found.name.lastIndexOf('-') + 1);
        const zstd = (0,external_node_zlib_namespaceObject.createZstdDecompress)({ chunkSize: digests_CHUNK_BYTES });
        const tar = through(verified(store.read(found), sha256), zstd);
        await writeChunks(tar, external_node_path_default().join(folder, archiveName(mount)));
        if (found.isOwn)
            this.#restored.set(mount.hash, sha256);
        return true;
    }
}

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/download.ts




// The first segment is small so that unpacking starts early.
const FIRST_SEGMENT_BYTES = 1024 * 1024;
const SEGMENT_BYTES = 8 * 1024 * 1024;
const SEGMENTS_AHEAD = 4;
/** An entry's bytes, in order. Segments are fetched ahead in parallel, and each is retried on its own. */
async function* download(url) {
    const first = await fetchSegment(url, 0, FIRST_SEGMENT_BYTES);
    const total = first.total ?? 0;
    const progress = reportProgress('Downloaded', first.total);
    const ahead = [];
    let requested = FIRST_SEGMENT_BYTES;
    let received = 0;
    for (let segment = first; segment; segment = await ahead.shift()) {
        for (; ahead.length < SEGMENTS_AHEAD && requested < total; requested += SEGMENT_BYTES) {
            const next = fetchSegment(url, requested, Math.min(SEGMENT_BYTES, total - requested));
            // Its failure is raised when its turn comes.
            next.catch(() => undefined);
            ahead.push(next);
        }
        try {
            for await (const chunk of segment.chunks) {
                progress((received += chunk.length));
                yield chunk;
            }
        }
        catch (error) {
            throw new NetworkError(`the download broke off: ${errors_messageOf(error)}`);
        }
    }
    if (first.total !== undefined && received !== total) {
        throw new NetworkError(`the download had ${received} bytes instead of ${total}`);
    }
}
async function fetchSegment(url, start, length) {
    const segment = await exchange(url, { headers: { range: `bytes=${start}-${start + length - 1}` } }, readSegment);
    if (segment.status === 206 || (segment.status === 200 && start === 0))
        return segment;
    if (segment.status === 416 && start === 0)
        return { ...segment, chunks: [] };
    if (segment.status === 404)
        throw new DamagedEntryError('its content is missing from storage');
    throw new NetworkError(`the download was answered with ${segment.status}`);
}
async function readSegment(response) {
    const status = response.statusCode ?? 0;
    // A server that ignores ranges sends everything, which must not be held in memory.
    if (status === 200)
        return { status, chunks: response };
    const total = /\/(\d+)$/.exec(response.headers['content-range'] ?? '')?.[1];
    return { status, total: total ? Number(total) : undefined, chunks: (await response.toArray()) };
}

;// CONCATENATED MODULE: ./actions/docker-build/src/storage/store.ts




/** The action's entries in GitHub's cache. */
class Store {
    moved = { down: 0, up: 0 };
    /** Set once the service has failed, which is then not waited for again. */
    outage;
    hasWritten = false;
    #service = openCacheService();
    /** The newest entry that starts with one of `prefixes`. A job that may not read the cache finds nothing. */
    async find(...prefixes) {
        if (this.outage)
            throw new errors_UserError(this.outage);
        const keys = prefixes.map((prefix) => KEY_PREFIX + prefix);
        try {
            const found = await this.#service.find(keys, ENTRY_VERSION);
            return found && { name: found.key.slice(KEY_PREFIX.length), url: found.url };
        }
        catch (error) {
            if (error instanceof CacheRefusedError)
                return undefined;
            throw this.#noted(error);
        }
    }
    /**
     * The newest entry of a scope, or else of its nearest neighbour. Each is a look-up of its own, because within one
     * the service prefers a neighbour on this branch to the scope itself on the default branch.
     */
    async findNearest(head, parts) {
        for (let count = parts.length; count >= 0; count--) {
            const found = await this.find([head, ...parts.slice(0, count), ''].join('-'));
            if (found)
                return { ...found, isOwn: count === parts.length };
        }
        return undefined;
    }
    /** A layer or pack. One that was saved again after it was lost has a stamp. */
    findContent(name) {
        return this.find(`${name}-`, name);
    }
    async *read({ url }, range) {
        try {
            for await (const chunk of range ? [await readRange(url, range)] : download(url)) {
                this.moved.down += chunk.length;
                yield chunk;
            }
        }
        catch (error) {
            throw error instanceof DamagedEntryError ? error : this.#noted(error);
        }
    }
    /** A key that is taken is no failure: another build is saving the same content. */
    async write(name, file) {
        if (this.outage)
            throw new errors_UserError(this.outage);
        try {
            if (!(await this.#service.upload(KEY_PREFIX + name, ENTRY_VERSION, file)))
                return;
        }
        catch (error) {
            throw this.#noted(error);
        }
        this.moved.up += (0,external_node_fs_namespaceObject.statSync)(file).size;
        this.hasWritten = true;
    }
    #noted(error) {
        cancellation.throwIfAborted();
        this.outage ??= errors_messageOf(error);
        return error;
    }
}
async function readRange(url, { offset, size }) {
    const { status, body } = await request(url, { headers: { range: `bytes=${offset}-${offset + size - 1}` } });
    if (status === 206)
        return body;
    if (status === 200)
        return body.subarray(offset, offset + size);
    if (status === 404 || status === 416)
        throw new DamagedEntryError('its content is missing from storage');
    throw new NetworkError(`the download was answered with ${status}`);
}

;// CONCATENATED MODULE: ./actions/docker-build/src/caches.ts













function cacheKind(settings) {
    if (!isBuild(settings))
        return 'none';
    if (settings.cache !== 'auto')
        return settings.cache;
    return settings['cache-from'].length + settings['cache-to'].length > 0 ? 'own' : 'layers';
}
function cacheRepository(settings) {
    const name = settings['cache-repository'] ?? settings.tags[0];
    if (!name)
        throw new errors_UserError('Input "cache" is "registry": that needs "tags" or "cache-repository".');
    return repositoryOf(name);
}
async function openCaches(settings, source, folder) {
    const kind = cacheKind(settings);
    const repository = kind === 'registry' ? cacheRepository(settings) : '';
    const scope = findScope(settings, source);
    const store = new Store();
    const stored = new StoredLayers(store);
    const obstacle = obstacleTo('read') && obstacleTo('write');
    const usesMounts = kind !== 'none' && settings['cache-mounts'] && !obstacle;
    const mayRestore = !settings['no-cache'];
    const [current, hasStored] = await Promise.all([
        inspectBuilder(settings.builder),
        usesMounts && mayRestore && hasStoredMounts(store, scope),
        kind === 'layers' && mayRestore && stored.load(scope),
    ]);
    const inGitHub = kind === 'layers' || kind === 'gha';
    if (inGitHub && obstacle)
        log.info(`The build goes without a cache: ${obstacle}.`);
    const wantsLayers = inGitHub ? !obstacle && !store.outage : kind === 'registry';
    const mustExport = wantsLayers || settings['cache-to'].some((text) => readOptions(text).type !== 'inline');
    const builder = mustExport && !current.exportsCache ? await replaceBuilder(current, settings, source) : current;
    function openLayers() {
        const mode = settings['cache-export'];
        if (kind === 'none' || kind === 'own')
            return NO_LAYER_CACHE;
        if (!wantsLayers || !builder.exportsCache)
            return { ...NO_LAYER_CACHE, trouble: 'unavailable' };
        if (kind === 'gha')
            return BuildKitCache.gha(scope, mode);
        if (kind === 'registry')
            return BuildKitCache.registry(scope, mode, repository);
        const where = { folder: external_node_path_default().join(folder, 'layers'), builderIsLocal: builder.isLocal };
        return new LayersCache({ store, stored, scope, mode, maxSize: settings['cache-max-size'], ...where });
    }
    const namespace = settings['build-args'].filter((text) => /^BUILDKIT_CACHE_MOUNT_NS(=|$)/.test(text));
    const builderFlags = [`--builder=${builder.name}`, ...namespace.map((text) => `--build-arg=${text}`)];
    const mounts = usesMounts ? new MountCache({ store, scope, folder, builderFlags, hasStored }) : undefined;
    return { kind, builder, store, layers: openLayers(), mounts };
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
            log.warning(`The job summary could not be written: ${errors_messageOf(error)}`);
        }
    }
    #add(open, parts, close) {
        this.#blocks.push({ open, parts, close });
        return this;
    }
}

;// CONCATENATED MODULE: ./actions/docker-build/src/report.ts



// The switches of docker/build-push-action keep working.
function isOff(variable) {
    return /^(0|f|false)$/i.test(process.env[variable] ?? '');
}
function annotateChecks({ last }, { dockerfile }) {
    if (isOff('DOCKER_BUILD_CHECKS_ANNOTATIONS'))
        return;
    const file = dockerfile && external_node_path_default().relative(job.workspace, dockerfile);
    for (const { short, url, range } of last.warnings) {
        const message = [Buffer.from(short, 'base64').toString(), url].filter(Boolean).join('\n');
        log.warning(message, { file, startLine: range?.[0]?.start?.line });
    }
}
function cacheResult({ cached, total }) {
    if (cached === 0)
        return 'miss';
    return cached === total ? 'hit' : 'partial';
}
/** `trouble` is what went wrong with reading the cache, if anything did. */
function report(settings, build, { kind, store }, trouble) {
    const { steps, imageid, digest, metadata } = build;
    const result = trouble ?? cacheResult(steps);
    outputs.set({
        imageid,
        digest,
        metadata,
        'cache-result': result,
        'cached-steps': steps.cached,
        'total-steps': steps.total,
    });
    const cached = `${steps.cached} of ${plural(steps.total, 'step')}`;
    const firstMiss = steps.ran[0]?.name.replace(/\s+/g, ' ').slice(0, 200);
    // BuildKit's own back ends do not say what they move.
    const counted = kind === 'layers' ? '' : ' (cache mounts only)';
    const [down, up] = [formatBytes(store.moved.down), formatBytes(store.moved.up)];
    log.info(`Cached: ${cached}. Downloaded ${down} and uploaded ${up}${counted}.`);
    if (firstMiss)
        log.info(`First step that missed: ${firstMiss}`);
    if (isOff('DOCKER_BUILD_SUMMARY'))
        return;
    const title = [settings.tags[0] ?? settings.file ?? settings.context ?? 'Dockerfile', settings.target ?? []].flat();
    const summary = new Summary()
        .heading(['Docker build: ', inline.code(title.join(' ')), build.last.outcome === 'built' ? '' : ' failed'])
        .table(['Cache', 'Cached', 'First step that missed', `Down${counted}`, `Up${counted}`], [[`${kind}: ${result}`, cached, firstMiss ? inline.code(firstMiss) : 'none', down, up]]);
    if (digest)
        summary.paragraph('Digest: ', inline.code(digest));
    summary.write();
}

;// CONCATENATED MODULE: external "../../../packages/vendor/dist/github/index.js"
var github_index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var github_index_js_y = (x) => (() => (x))
const github_index_js_namespaceObject = github_index_js_x({ ["getOctokit"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_github_index_js_849e93c5__.getOctokit) });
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
    return statusOf(error) === 403 && !/rate limit/i.test(errors_messageOf(error));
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

;// CONCATENATED MODULE: ./actions/docker-build/src/storage/rotation-plan.ts

/**
 * The entries on `ref` that no build can still want.
 * @param listed the entries of all refs, since a branch uses the layers of its base
 * @param busySince when the oldest of the other running builds began, which may have read anything current since then
 */
function planRotation(listed, ref, busySince) {
    const replacedAt = new Map();
    const entries = listed
        .toSorted((a, b) => b.createdAt - a.createdAt || b.id - a.id)
        .flatMap((entry) => {
        const parsed = parseKey(entry.key);
        if (!parsed)
            return [];
        const series = `${entry.ref} ${parsed.series}`;
        const isRetired = (replacedAt.get(series) ?? Infinity) < busySince;
        replacedAt.set(series, entry.createdAt);
        return { entry, parsed, isRetired };
    });
    const used = entries.flatMap(({ parsed, isRetired }) => (parsed.kind === 'index' && !isRetired ? parsed.uses : []));
    const isUnused = ({ entry, parsed }) => parsed.kind === 'content' &&
        // A running build saves its layers before the index that names them.
        entry.createdAt < busySince &&
        !used.some((digits) => parsed.hash.startsWith(digits));
    return entries
        .filter((item) => item.entry.ref === ref && (item.isRetired || isUnused(item)))
        .map(({ entry }) => entry);
}

;// CONCATENATED MODULE: ./actions/docker-build/src/storage/rotation.ts




// GitHub limits how fast a token may delete. What is left over goes with the next build.
const MAX_DELETIONS = 100;
const PARALLEL_DELETIONS = 4;
async function findBusySince(github) {
    const { actions } = github.rest;
    const ownRun = Number(process.env.GITHUB_RUN_ID);
    const where = { ...job.repository, per_page: 100 };
    const [runs, jobs] = await Promise.all([
        github.paginate(actions.listWorkflowRunsForRepo, { ...where, status: 'in_progress' }),
        github.paginate(actions.listJobsForWorkflowRun, { ...where, run_id: ownRun }),
    ]);
    const starts = runs.filter(({ id }) => id !== ownRun).map((run) => run.run_started_at ?? run.created_at);
    const ownJobs = jobs.filter(({ status }) => status === 'in_progress');
    if (ownJobs.length > 1)
        starts.push(...ownJobs.map(({ started_at: start }) => start));
    return Math.min(...starts.map((start) => Date.parse(start)));
}
async function listEntries(github) {
    const query = { ...job.repository, key: KEY_PREFIX, sort: 'created_at', direction: 'asc', per_page: 100 };
    const entries = await github.paginate(github.rest.actions.getActionsCacheList, query);
    return entries.map(({ id = 0, key = '', ref = '', size_in_bytes: size = 0, created_at: created = '' }) => ({
        id,
        key,
        ref,
        size,
        createdAt: Date.parse(created),
    }));
}
/** Deletes the entries of this ref that no build can still want, if the token may. */
async function rotate(token) {
    const github = createGitHub(token);
    try {
        // In this order, a build that ends in between has its index in the list.
        const busySince = await findBusySince(github);
        const plan = planRotation(await listEntries(github), process.env.GITHUB_REF ?? '', busySince);
        const doomed = plan.slice(0, MAX_DELETIONS);
        await mapConcurrently(doomed, PARALLEL_DELETIONS, async ({ id }) => {
            try {
                await github.rest.actions.deleteActionsCacheById({ ...job.repository, cache_id: id });
            }
            catch (error) {
                if (statusOf(error) !== 404)
                    throw error;
            }
        });
        const freed = formatBytes(doomed.reduce((sum, { size }) => sum + size, 0));
        if (doomed.length > 0)
            log.info(`Deleted ${plural(doomed.length, 'superseded entry', 'superseded entries')} (${freed}).`);
    }
    catch (error) {
        cancellation.throwIfAborted();
        const advice = 'Add "actions: write" under "permissions:" in the workflow to have them deleted.';
        log.info(`Superseded cache entries are left to expire. ${isDenied(error) ? advice : errors_messageOf(error)}`);
    }
}

;// CONCATENATED MODULE: ./actions/docker-build/src/main.ts








async function save(settings, { last, steps }, { store, layers, mounts }) {
    const [layerBytes, archives = []] = await Promise.all([layers.save(last, steps), mounts?.archive(steps.ran)]);
    await mounts?.save(archives, settings['cache-max-size'] - layerBytes);
    if (store.hasWritten && settings['github-token'])
        await rotate(settings['github-token']);
}
async function main(settings) {
    if (settings.push && settings.tags.length === 0 && !settings.outputs.some((text) => readOptions(text).name)) {
        throw new errors_UserError('Input "push" is "true": that needs "tags".');
    }
    const source = findSource(settings);
    const folder = job.makeTempDirectory('docker');
    let caches;
    try {
        caches = await openCaches(settings, source, folder);
        const built = await build(settings, source, caches, folder);
        annotateChecks(built, source);
        const { outage } = caches.store;
        if (outage)
            log.warning(`GitHub's cache is unavailable, so the build went without it: ${outage}`);
        if (built.last.outcome === 'built')
            await save(settings, built, caches);
        report(settings, built, caches, outage && caches.kind === 'layers' ? 'unavailable' : caches.layers.trouble);
        if (built.last.outcome !== 'built')
            throw new errors_UserError(`The build failed: ${built.last.error}`);
    }
    finally {
        caches?.layers.close?.();
        (0,external_node_fs_namespaceObject.rmSync)(folder, { recursive: true, force: true });
    }
}

;// CONCATENATED MODULE: ./actions/docker-build/src/index.ts




runAction({ inputs: inputs, main: main, post: removeCreatedBuilder });

