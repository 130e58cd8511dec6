import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_cd0fa427__ from "../../../packages/vendor/dist/commands/index.js";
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

;// CONCATENATED MODULE: ./actions/retry/src/policy.ts
function parseBackoff(text) {
    const factor = { fixed: 1, exponential: 2 }[text.toLowerCase()] ?? Number(text);
    if (factor >= 1 && factor <= 100)
        return factor;
    throw new Error('expected fixed, exponential or a factor from 1 to 100');
}
function parseExitCodes(text) {
    const ranges = itemsOf(text, /[\n,]/).map((item) => {
        const [, first, last = first] = /^(\d+)(?: *- *(\d+))?$/.exec(item) ?? [];
        if (Number(first) <= Number(last))
            return [Number(first), Number(last)];
        throw new Error('expected exit codes or ranges such as 6, 7, 52-56');
    });
    // No failure has the code 0, and nick-fields/retry takes it for "any".
    return ranges.filter(([, last]) => last > 0);
}
function parsePatterns(text) {
    return itemsOf(text, /\n/).map((line) => new RegExp(line));
}
function itemsOf(text, separator) {
    return text.split(separator).flatMap((item) => item.trim() || []);
}
/** Why a failure is not one to retry, if it is not. */
function reasonToStop({ timedOut, exitCode, matched }, settings) {
    const { retry_on: kind, retry_on_exit_code: codes, retry_on_output: patterns } = settings;
    if (kind === (timedOut ? 'error' : 'timeout'))
        return `retry_on is ${kind}`;
    if (matched || (!timedOut && codes.some(([first, last]) => exitCode >= first && exitCode <= last)))
        return undefined;
    const filters = [codes.length > 0 && 'retry_on_exit_code', patterns.length > 0 && 'retry_on_output'].filter(Boolean);
    return filters.length > 0 ? `it does not match ${filters.join(' or ')}` : undefined;
}
/** The wait after the failed `attempt`, in milliseconds. `random` is from 0 to 1. */
function waitAfter(attempt, settings, random) {
    const { retry_wait_seconds: first, backoff, max_wait_seconds: longest, jitter = backoff > 1 ? 0.25 : 0 } = settings;
    if (first === 0)
        return 0;
    return 1000 * Math.min(first * backoff ** (attempt - 1), Math.max(longest, first)) * (1 - jitter * random);
}

;// CONCATENATED MODULE: external "node:child_process"
const external_node_child_process_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");
;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: external "node:os"
const external_node_os_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_namespaceObject);
;// CONCATENATED MODULE: ./packages/shells/src/index.ts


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
/** Without `shell`, bash runs without `pipefail`. */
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
/** Only double quotes group words, as the real runner's process launcher has it. */
function splitArguments(text) {
    const words = text.match(/(?:\\"|"(?:\\"|[^"])*"?|[^\s"])+/g) ?? [];
    return words.map((word) => word.replace(/\\"|"/g, (quote) => (quote === '"' ? '' : '"')));
}
function wrap(shell, script) {
    if (shell === 'cmd')
        return `@echo off\n${script}`.replace(/\r?\n/g, '\r\n');
    if (SHELLS[shell] !== POWERSHELL)
        return script;
    const exit = 'if ((Test-Path -LiteralPath variable:\\LASTEXITCODE)) { exit $LASTEXITCODE }';
    return `$ErrorActionPreference = 'stop'\n${script}\n${exit}`;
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

;// CONCATENATED MODULE: ./actions/retry/src/command-files.ts

/** Where the `name<<DELIMITER` record that is never closed starts, if there is one. */
function unclosedRecord(text) {
    let open;
    for (const { 0: line, index } of text.matchAll(/[^\r\n]+/g)) {
        const delimiter = open ? undefined : /^[^=]*?<<(.*)/.exec(line)?.[1];
        if (delimiter !== undefined)
            open = { at: index, delimiter };
        else if (line === open?.delimiter)
            open = undefined;
    }
    return open?.at;
}
/**
 * All scripts of the step write to the same files. One that stopped in the middle of a record would make the runner
 * refuse the file, and so fail a step whose next attempt passed.
 */
function mendCommandFiles(failed) {
    for (const file of [process.env.GITHUB_OUTPUT, process.env.GITHUB_ENV]) {
        if (!file || !(0,external_node_fs_namespaceObject.existsSync)(file))
            continue;
        const text = (0,external_node_fs_namespaceObject.readFileSync)(file, 'latin1');
        const cut = failed ? unclosedRecord(text) : undefined;
        if (cut !== undefined)
            (0,external_node_fs_namespaceObject.truncateSync)(file, cut);
        // PowerShell's UTF-16 ends its lines in a zero byte.
        else if (/[^\n\0]/.test(text.slice(-1)))
            (0,external_node_fs_namespaceObject.appendFileSync)(file, '\n');
    }
}

;// CONCATENATED MODULE: external "node:timers/promises"
const promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");
;// CONCATENATED MODULE: external "node:v8"
const external_node_v8_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:v8");
;// CONCATENATED MODULE: external "node:vm"
const external_node_vm_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:vm");
;// CONCATENATED MODULE: ./actions/retry/src/line-matcher.ts



const BLOCK = 64 * 1024;
const OVERLAP = 1024;
const BLOCK_LIMIT_MS = 2000;
/** Looks for a line that matches, a block at a time. A line longer than that is searched in overlapping parts. */
class LineMatcher {
    // Only code run by vm can be interrupted, and a pattern that never ends would keep the time-out from firing.
    #script = new external_node_vm_namespaceObject.Script('search()');
    #context = (0,external_node_vm_namespaceObject.createContext)({ search: () => this.#hasMatch() });
    #block = Buffer.alloc(BLOCK);
    #patterns;
    #filled = 0;
    #text = '';
    #verdict = 'no match';
    constructor(patterns) {
        this.#patterns = patterns;
    }
    write(chunk) {
        const block = this.#block;
        for (let at = 0; at < chunk.length && this.#verdict === 'no match';) {
            const copied = chunk.copy(block, this.#filled, at);
            at += copied;
            this.#filled += copied;
            if (this.#filled < BLOCK)
                return;
            const wholeLines = Math.max(block.lastIndexOf('\n'), block.lastIndexOf('\r')) + 1;
            this.#search(wholeLines || BLOCK);
            this.#filled = block.copy(block, 0, wholeLines || BLOCK - OVERLAP);
        }
    }
    end() {
        if (this.#verdict === 'no match')
            this.#search(this.#filled);
        return this.#verdict;
    }
    #search(length) {
        this.#text = this.#block.toString('utf8', 0, length);
        try {
            if (this.#script.runInContext(this.#context, { timeout: BLOCK_LIMIT_MS }))
                this.#verdict = 'matched';
        }
        catch (error) {
            if (errorCode(error) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT')
                throw error;
            this.#verdict = 'too slow';
        }
    }
    #hasMatch() {
        const lines = (0,external_node_util_namespaceObject.stripVTControlCharacters)(this.#text).replaceAll('\r', '\n').split('\n');
        return lines.some((line) => line && this.#patterns.some((pattern) => pattern.test(line)));
    }
}

;// CONCATENATED MODULE: ./actions/retry/src/output.ts





const TICK_MS = 100;
const IDLE_TICKS = 10;
const MAX_TICKS = 300;
const COLLECT_EVERY = 256 * 1024;
/**
 * Passes a script's output on unchanged, no faster than the runner takes it. Call the result once the script has ended:
 * it waits for the rest, and tells whether a line matched.
 */
function forwardAndMatch(child, patterns) {
    const collect = garbageCollector();
    const follow = (from, to) => {
        const matcher = new LineMatcher(patterns);
        from.pipe(to, { end: false });
        from.on('data', (chunk) => {
            matcher.write(chunk);
            collect(chunk.length);
        });
        return matcher;
    };
    const streams = [child.stdout, child.stderr];
    const matchers = [follow(streams[0], process.stdout), follow(streams[1], process.stderr)];
    const closed = new Promise((resolve) => child.on('close', () => resolve(true)));
    return async () => {
        // A daemon may hold the pipes open for ever. Time spent waiting for the runner to read does not count.
        for (let tick = 0, idle = 0; tick < MAX_TICKS && idle < IDLE_TICKS && !cancellation.aborted; tick++) {
            if (await Promise.race([closed, (0,promises_namespaceObject.setTimeout)(TICK_MS)]))
                break;
            if (!process.stdout.writableNeedDrain && !process.stderr.writableNeedDrain)
                idle++;
        }
        for (const stream of streams)
            stream.unpipe().destroy();
        await new Promise((resolve) => process.stderr.write('', resolve));
        const verdicts = matchers.map((matcher) => matcher.end());
        if (verdicts.includes('too slow')) {
            log.info('');
            log.warning('A pattern of "retry_on_output" took too long, so the rest of the output was not searched.');
        }
        return verdicts.includes('matched');
    };
}
/** Left alone, V8 lets over 100 MB of spent buffers pile up. The result takes the number of bytes that have passed. */
function garbageCollector() {
    (0,external_node_v8_namespaceObject.setFlagsFromString)('--expose-gc');
    (0,external_node_v8_namespaceObject.setFlagsFromString)('--semi-space-growth-factor=1');
    const gc = (0,external_node_vm_namespaceObject.runInNewContext)('gc');
    let passed = 0;
    return (bytes) => {
        if ((passed += bytes) < COLLECT_EVERY)
            return;
        passed = 0;
        gc({ type: 'minor' });
    };
}

;// CONCATENATED MODULE: ./actions/retry/src/process-tree.ts




const POLL_MS = 25;
const GRACE_WHEN_CANCELLED_MS = 1000;
const KILL_ROUNDS = 80;
/** Sends SIGTERM to the leader of a process group and all that it started, and SIGKILL to what outlives `graceMs`. */
async function endTree(leader, mark, graceMs) {
    if (process.platform === 'win32')
        return void (0,external_node_child_process_namespaceObject.spawnSync)('taskkill', ['/pid', String(leader), '/t', '/f']);
    let members = [];
    const anyLeft = () => {
        members = treeOf(leader, members, process.platform === 'linux' ? listFromProc(mark) : listFromPs());
        return members.length > 0;
    };
    const signal = (name) => {
        const outsiders = members.filter(({ group }) => group !== leader).map(({ pid }) => pid);
        for (const target of [-leader, ...outsiders])
            ignoringErrors(() => process.kill(target, name));
    };
    anyLeft();
    signal('SIGTERM');
    const start = performance.now();
    const grace = () => (cancellation.aborted ? Math.min(graceMs, GRACE_WHEN_CANCELLED_MS) : graceMs);
    while (anyLeft() && performance.now() - start < grace())
        await (0,promises_namespaceObject.setTimeout)(POLL_MS);
    for (let round = 0; round < KILL_ROUNDS; round++) {
        signal('SIGKILL');
        if (!anyLeft())
            return;
        await (0,promises_namespaceObject.setTimeout)(POLL_MS);
    }
    log.warning(`These processes of the script could not be ended: ${members.map(({ pid }) => pid).join(', ')}.`);
}
/** The leader's group, the marked processes, the members `known` from before, and the descendants of them all. */
function treeOf(leader, known, all) {
    const knownIds = new Set(known.map(({ pid }) => pid));
    const tree = new Set(all.filter(({ pid, group, marked }) => group === leader || marked || knownIds.has(pid)));
    for (const { pid } of tree)
        for (const other of all)
            if (other.parent === pid)
                tree.add(other);
    return [...tree];
}
function listFromProc(mark) {
    return (0,external_node_fs_namespaceObject.readdirSync)('/proc').flatMap((name) => {
        const read = (file) => ignoringErrors(() => (0,external_node_fs_namespaceObject.readFileSync)(`/proc/${name}/${file}`, 'latin1')) ?? '';
        const stat = /^\d+$/.test(name) ? read('stat') : '';
        // The fields follow the program's name, which may itself hold ") ".
        const [state, parent, group] = stat.slice(stat.lastIndexOf(') ') + 2).split(' ');
        if (!state || state === 'Z')
            return [];
        return {
            pid: Number(name),
            parent: Number(parent),
            group: Number(group),
            marked: read('environ').includes(`${mark}=`),
        };
    });
}
function listFromPs() {
    const { stdout } = (0,external_node_child_process_namespaceObject.spawnSync)('ps', ['-A', '-o', 'pid=', '-o', 'ppid=', '-o', 'pgid=', '-o', 'stat=']);
    return [...String(stdout).matchAll(/^ *(\d+) +(\d+) +(\d+) +[^Z ]/gm)].map(([, pid, parent, group]) => ({
        pid: Number(pid),
        parent: Number(parent),
        group: Number(group),
        marked: false,
    }));
}
/** A process can end at any moment, or belong to another user. */
function ignoringErrors(action) {
    try {
        return action();
    }
    catch {
        return undefined;
    }
}

;// CONCATENATED MODULE: ./actions/retry/src/script.ts











/** Takes what `shell:` of a step does, and also a known shell with flags and no `{0}`, as nick-fields/retry does. */
function parseShell(text) {
    const [name = '', ...flags] = text.includes('{0}') ? [text] : text.split(/\s+/);
    const shell = (script, stem) => {
        const call = shellCall(name, script, stem);
        // bash wants its long options first.
        const at = call.args.findIndex((word) => !word.startsWith('--'));
        return { ...call, args: call.args.toSpliced(at, 0, ...flags) };
    };
    shell('', ''); // Throws for an unknown shell.
    return shell;
}
async function runScript(script, options, patterns = []) {
    const shell = options.shell ?? parseShell(defaultShell(process.platform, (name) => isOnPath(name, process.env.PATH ?? '')));
    const folder = job.makeTempDirectory('retry');
    try {
        const call = shell(script, external_node_path_default().join(folder, 'script'));
        (0,external_node_fs_namespaceObject.writeFileSync)(call.file, call.content);
        // What we have logged must be out before the script writes to the same pipe.
        await new Promise((resolve) => process.stdout.write('', resolve));
        cancellation.throwIfAborted();
        const ending = await supervise(call, options, patterns);
        // Its last line may be unfinished, and a workflow command only counts at the start of one.
        log.info('');
        mendCommandFiles(ending.failure !== undefined);
        cancellation.throwIfAborted();
        return ending;
    }
    finally {
        (0,external_node_fs_namespaceObject.rmSync)(folder, { recursive: true, force: true });
    }
}
async function supervise(call, options, patterns) {
    const { cwd, env, timeoutMs, killAfterMs } = options;
    const mark = `PITCREW_TREE_${(0,external_node_crypto_namespaceObject.randomUUID)().slice(0, 8)}`;
    // Output that need not be read never passes through this process.
    const output = patterns.length > 0 ? 'pipe' : 'inherit';
    const child = (0,external_node_child_process_namespaceObject.spawn)(call.command, call.args, {
        cwd,
        env: { ...env, [mark]: '1' },
        stdio: ['ignore', output, output],
        detached: process.platform !== 'win32',
        windowsVerbatimArguments: call.verbatim,
    });
    await (0,external_node_events_namespaceObject.once)(child, 'spawn').catch((error) => {
        const reason = errorCode(error) === 'ENOENT' ? 'it is not installed or not on PATH' : messageOf(error);
        throw new UserError(`Cannot start the shell ${call.command} in ${cwd}: ${reason}.`);
    });
    const finishOutput = patterns.length > 0 ? forwardAndMatch(child, patterns) : undefined;
    const { promise: exited, resolve } = Promise.withResolvers();
    const interrupt = () => resolve(false);
    const timer = timeoutMs > 0 ? setTimeout(interrupt, timeoutMs) : undefined;
    cancellation.addEventListener('abort', interrupt);
    child.on('exit', () => resolve(true));
    const timedOut = !(await exited);
    clearTimeout(timer);
    cancellation.removeEventListener('abort', interrupt);
    if (timedOut)
        await endTree(child.pid, mark, killAfterMs);
    const matched = (await finishOutput?.()) ?? false;
    const ended = (exitCode, failure) => ({ exitCode, timedOut, matched, failure });
    const { exitCode, signalCode: signal } = child;
    if (timedOut)
        return ended(1, `timeout of ${formatDuration(timeoutMs)} reached`);
    if (signal)
        return ended(128 + external_node_os_namespaceObject.constants.signals[signal], `ended by ${signal}`);
    return exitCode === 0 ? ended(0) : ended(exitCode ?? 1, `exit code ${exitCode}`);
}

;// CONCATENATED MODULE: ./actions/retry/src/interface.ts



// A timer cannot be set further ahead than 24 days.
const MAX_MINUTES = 30_000;
const seconds = input.number({ min: 0, max: MAX_MINUTES * 60 });
const inputs = {
    command: input.verbatim().required(),
    shell: input.string().map(parseShell),
    working_directory: input.string(),
    max_attempts: input.integer({ min: 1 }).default('3'),
    timeout_seconds: seconds,
    timeout_minutes: input.number({ min: 0, max: MAX_MINUTES }),
    kill_after_seconds: seconds.default('5'),
    retry_wait_seconds: seconds.default('10'),
    backoff: input.string().map(parseBackoff).default('fixed'),
    max_wait_seconds: seconds.default('300'),
    jitter: input.number({ min: 0, max: 1 }),
    retry_on: input.choice(['any', 'error', 'timeout']).default('any'),
    retry_on_exit_code: new Input(parseExitCodes, []),
    retry_on_output: new Input(parsePatterns, []),
    on_retry_command: input.verbatim(),
    new_command_on_retry: input.verbatim(),
    warning_on_retry: input.boolean().default('true'),
    continue_on_error: input.boolean().default('false'),
    polling_interval_seconds: seconds,
};
const outputs = defineOutputs(['total_attempts', 'exit_code', 'exit_error']);

;// CONCATENATED MODULE: ./actions/retry/src/main.ts







async function main(settings) {
    const { max_attempts: attempts, command, new_command_on_retry: laterCommand = command } = settings;
    const common = scriptOptions(settings);
    for (let attempt = 1;; attempt++) {
        const options = { ...common, env: { ...common.env, PITCREW_ATTEMPT: String(attempt) } };
        const title = `Attempt ${attempt} of ${attempts}`;
        if (attempt > 1 && settings.on_retry_command) {
            const { failure } = await runScript(settings.on_retry_command, options);
            if (failure)
                log.warning(`on_retry_command failed: ${failure}.`);
        }
        log.info(title);
        const ending = await runScript(attempt === 1 ? command : laterCommand, options, settings.retry_on_output);
        if (!ending.failure) {
            log.info(`${title} passed.`);
            return outputs.set({ total_attempts: attempt, exit_code: 0 });
        }
        const failed = `${title} failed: ${ending.failure}.`;
        const reason = attempt < attempts ? reasonToStop(ending, settings) : undefined;
        if (reason || attempt === attempts) {
            const message = reason ? `${failed} It is not retried, as ${reason}.` : failed;
            outputs.set({ total_attempts: attempt, exit_code: ending.exitCode, exit_error: message });
            if (settings.continue_on_error)
                return log.warning(message);
            process.exitCode = ending.exitCode;
            return log.error(message);
        }
        const wait = waitAfter(attempt, settings, Math.random());
        log[settings.warning_on_retry ? 'warning' : 'info'](`${failed} Retrying in ${formatDuration(wait)}.`);
        await (0,promises_namespaceObject.setTimeout)(wait, undefined, { signal: cancellation });
    }
}
function scriptOptions(settings) {
    const { timeout_seconds: seconds = 0, timeout_minutes: minutes = 0, working_directory: folder = '.' } = settings;
    if (seconds && minutes)
        throw new UserError('Give "timeout_seconds" or "timeout_minutes", not both.');
    const cwd = external_node_path_default().resolve(job.workspace, folder);
    if (!(0,external_node_fs_namespaceObject.statSync)(cwd, { throwIfNoEntry: false })?.isDirectory()) {
        throw new UserError(`Input "working_directory" is "${folder}": ${cwd} is not a folder.`);
    }
    // A run: step has no inputs, and a script that is itself an action would take ours for its own.
    const env = { ...process.env };
    for (const name of Object.keys(inputs))
        delete env[`INPUT_${name.toUpperCase()}`];
    const timeoutMs = 1000 * (seconds || minutes * 60);
    return { shell: settings.shell, cwd, env, timeoutMs, killAfterMs: 1000 * settings.kill_after_seconds };
}

;// CONCATENATED MODULE: ./actions/retry/src/index.ts



runAction({ inputs: inputs, main: main });

