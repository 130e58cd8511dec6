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

;// CONCATENATED MODULE: external "node:vm"
const external_node_vm_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:vm");
;// CONCATENATED MODULE: ./actions/semantic-pr/src/pattern.ts


const TIME_LIMIT_MS = 2000;
let context;
/** A user's regular expression. All its matches together get a limited time, as some patterns never finish. */
class Pattern {
    source;
    /** Whether it matches its own text and nothing else. */
    isLiteral;
    #input;
    #expression;
    #spentMs = 0;
    constructor(input, source, { whole } = { whole: true }) {
        try {
            // Alone first, because the group around it would balance `a)(b`.
            this.#expression = new RegExp(source);
        }
        catch (error) {
            throw new Error(`expected a regular expression (${messageOf(error)})`, { cause: error });
        }
        if (whole)
            this.#expression = new RegExp(`^(?:${source})$`);
        this.#input = input;
        this.source = source;
        this.isLiteral = !/[\\^$.*+?()[\]{}|]/.test(source);
    }
    /** How many groups it has, and the names of those that have one. */
    get groups() {
        const match = new RegExp(`|${this.source}`).exec('');
        return { count: (match?.length ?? 1) - 1, names: Object.keys(match?.groups ?? {}) };
    }
    match(text) {
        if (this.isLiteral)
            return this.#expression.exec(text);
        // Only the time-out of a script can interrupt a running match.
        context ??= (0,external_node_vm_namespaceObject.createContext)();
        context.match = () => {
            const start = performance.now();
            const match = this.#expression.exec(text);
            this.#spentMs += performance.now() - start;
            return match;
        };
        try {
            const timeout = Math.max(Math.round(TIME_LIMIT_MS - this.#spentMs), 1);
            return (0,external_node_vm_namespaceObject.runInContext)('match()', context, { timeout });
        }
        catch (error) {
            if (errorCode(error) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT')
                throw error;
            throw new UserError(`Input "${this.#input}" has the pattern "${this.source}", which was stopped after ${TIME_LIMIT_MS / 1000} s. ` +
                'Rewrite it without a repeat inside a repeat, such as (a+)+.');
        }
    }
}
/** Splits at line ends, and at the commas that are not part of a pattern, as those of `a{1,2}` and `[,]` are. */
function splitPatterns(text) {
    const patterns = [];
    for (const line of text.split(/[\r\n]/)) {
        let current = '';
        let depth = 0;
        for (const [token] of line.matchAll(/\\.|\[(?:\\.|[^\]\\])*\]|./gs)) {
            if (token === '(' || token === '{')
                depth++;
            if (token === ')' || token === '}')
                depth--;
            const separates = token === ',' && depth === 0;
            if (separates)
                patterns.push(current);
            current = separates ? '' : current + token;
        }
        patterns.push(current);
    }
    const found = patterns.map((pattern) => pattern.trim()).filter(Boolean);
    if (found.length === 0)
        throw new Error('expected at least one pattern');
    return found;
}

;// CONCATENATED MODULE: ./actions/semantic-pr/src/interface.ts


// The replaced action reads its booleans as JSON, so 1 and 0 are in use.
const flag = input
    .choice(['true', 'false', '1', '0'])
    .map((text) => text === 'true' || text === '1')
    .default('false');
function patterns(name) {
    return input.string().map((text) => splitPatterns(text).map((source) => new Pattern(name, source)));
}
/** Spaces count in a pattern, but the line end that a YAML block adds does not. */
function pattern(name, options) {
    return input.verbatim().map((text) => new Pattern(name, text.replace(/[\r\n]+$/, ''), options));
}
function parseLabel(line) {
    const [, type, label] = /^([^\s:]+) *: *(.+)$/.exec(line) ?? [];
    if (!type || !label)
        throw new Error('expected lines such as "feat: enhancement"');
    return { type, label };
}
function checkUrl(text) {
    if (!/^https?:$/.test(URL.parse(text)?.protocol ?? ''))
        throw new Error('expected an http(s) address');
    return text.replace(/\/$/, '');
}
const inputs = {
    types: patterns('types').default('feat, fix, docs, style, refactor, perf, test, build, ci, chore, revert'),
    scopes: patterns('scopes'),
    disallowScopes: patterns('disallowScopes'),
    'require-scope': flag,
    requireScope: flag,
    subjectPattern: pattern('subjectPattern'),
    subjectPatternError: input.verbatim(),
    headerPattern: pattern('headerPattern', { whole: false }),
    headerPatternCorrespondence: input.list().default('type, scope, subject'),
    ignoreLabels: input.lines(),
    wip: flag,
    validateSingleCommit: flag,
    validateSingleCommitMatchesPrTitle: flag,
    'check-commits': flag,
    comment: flag,
    labels: input.string().map((text) => text.split(/\s*[\r\n]\s*/).map(parseLabel)),
    title: input.verbatim(),
    'github-token': input.secret(),
    'job-token': input.secret(),
    githubBaseUrl: input.string().map(checkUrl),
};
const outputs = defineOutputs([
    'valid',
    'skipped',
    'type',
    'scope',
    'subject',
    'breaking',
    'bump',
    'error_message',
]);

;// CONCATENATED MODULE: ./packages/conventional-commits/src/bump.ts
const BUMPS = (/* unused pure expression or super */ null && (['major', 'minor', 'patch', 'none']));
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
const BREAKING = /^BREAKING[ -]CHANGE$/;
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
        if (token !== undefined && (startsParagraph || footers.length > 0 || BREAKING.test(token))) {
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
    return footers.filter(({ token, value }) => BREAKING.test(token) && value).map(({ value }) => value);
}

;// CONCATENATED MODULE: ./actions/semantic-pr/src/body.ts

/**
 * Whether a description has a breaking-change footer of its own. Templates explain the footer in comments, and update
 * bots quote other projects' footers in folded sections.
 */
function announcesBreak(body) {
    let depth = 0;
    let own = '';
    for (const piece of body.replace(/<!--.*?(?:-->|$)/gs, '').split(/(^[ \t]*<details\b|<\/details>)/im)) {
        if (/^[ \t]*<details$/i.test(piece))
            depth++;
        else if (/^<\/details>$/i.test(piece))
            depth = Math.max(depth - 1, 0);
        else if (depth === 0)
            own += piece;
    }
    return breakingNotes(parseBody(own).footers).length > 0;
}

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
    return new UserError(`Cannot ${attempt}: ${reason}`, { cause: error });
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

;// CONCATENATED MODULE: ./actions/semantic-pr/src/rules.ts


/** Refuses settings under which no title could pass. */
function checkSettings({ headerPattern, headerPatternCorrespondence: parts }) {
    if (!headerPattern) {
        if (parts.join() === 'type,scope,subject')
            return;
        throw new UserError('Input "headerPatternCorrespondence" needs "headerPattern".');
    }
    const { count, names } = headerPattern.groups;
    const captured = names.length > 0 ? names : parts.slice(0, count);
    const missing = ['type', 'subject'].find((part) => !captured.includes(part));
    if (missing) {
        throw new UserError(`Input "headerPattern" is "${headerPattern.source}": it has no group for the ${missing}. ` +
            `Name one (?<${missing}>…), or list what its groups hold in "headerPatternCorrespondence".`);
    }
}
/** Checks a title, or the first line of a commit message. */
function judge(line, settings) {
    // Whoever reverts did not choose the words, so no rule applies to them.
    const revert = parseRevert(line);
    if (revert)
        return { header: revert };
    const header = rules_split(line, settings);
    if ('problem' in header)
        return { violation: header };
    return {
        header,
        violation: checkType(line, header, settings) ?? checkScope(line, header, settings) ?? checkSubject(line, header, settings),
    };
}
function rules_split(line, { headerPattern, headerPatternCorrespondence }) {
    const standard = parseHeader(line);
    if (!headerPattern)
        return standard;
    const marked = !('problem' in standard) && standard.breaking;
    const match = headerPattern.match(line);
    const part = (name) => {
        const index = headerPatternCorrespondence.indexOf(name);
        return (match?.groups ? match.groups[name] : index !== -1 && match?.[index + 1]) || undefined;
    };
    const [type, subject] = [part('type'), part('subject')];
    if (type && subject)
        return { type, scope: part('scope'), breaking: marked || Boolean(part('breaking')), subject };
    // Patterns written for the replaced action leave the `!` out, because it always accepts that form.
    if (marked)
        return standard;
    return { problem: `Expected a type and a subject by the pattern "${headerPattern.source}".`, at: 0 };
}
const matchesAny = (patterns, text) => patterns.some((one) => one.match(text));
const listed = (patterns) => patterns.map(({ source }) => source).join(', ');
function checkType(line, { type }, { types }) {
    if (matchesAny(types, type))
        return undefined;
    return { problem: `The type "${type}" is not one of: ${listed(types)}.`, at: line.indexOf(type) };
}
function checkScope(line, { type, scope }, settings) {
    const { scopes, disallowScopes = [] } = settings;
    const afterType = line.indexOf(type) + type.length;
    if (scope === undefined) {
        if (!settings['require-scope'] && !settings.requireScope)
            return undefined;
        return {
            problem: `A scope is required${scopes ? `, one of: ${listed(scopes)}` : `, as in "${type}(api)"`}.`,
            at: afterType,
        };
    }
    let at = line.includes(scope, afterType) ? afterType : 0;
    for (const name of scope.split(',').map((part) => part.trim())) {
        at = line.indexOf(name, at);
        if (!name)
            return { problem: 'Expected a scope on each side of the comma.', at };
        if (matchesAny(disallowScopes, name))
            return { problem: `The scope "${name}" is not allowed.`, at };
        if (scopes && !matchesAny(scopes, name))
            return { problem: `The scope "${name}" is not one of: ${listed(scopes)}.`, at };
        at += name.length;
    }
    return undefined;
}
function checkSubject(line, { subject }, settings) {
    const { subjectPattern, subjectPatternError } = settings;
    if (!subjectPattern || subjectPattern.match(subject))
        return undefined;
    const custom = subjectPatternError?.replace(/\{subject\}|\{title\}/g, (name) => name === '{title}' ? line : subject);
    const problem = custom ?? `The subject does not match the pattern "${subjectPattern.source}".`;
    return { problem, at: line.lastIndexOf(subject), custom: custom !== undefined };
}

;// CONCATENATED MODULE: ./actions/semantic-pr/src/suggest.ts

const SYNONYMS = {
    feat: ['feature', 'features', 'enhancement'],
    fix: ['bug', 'bugfix', 'hotfix', 'fixed', 'fixes'],
    docs: ['doc', 'documentation'],
    refactor: ['refactoring', 'refactored'],
    perf: ['performance'],
    test: ['tests', 'testing'],
};
// Joiners and variation selectors beside other scripts or emoji belong there.
const STRAY_INVISIBLE = /(?<=^|[\s!-~])\p{Default_Ignorable_Code_Point}+(?!\u20e3)/gu;
const LOOSE_HEADER = /^\[?(?<type>[\p{L}\p{N}_]+(?:-[\p{L}\p{N}_]+)*)\]? ?(?<early>!)? ?(?:[([（](?<scope>[^()[\]（）:]*)[)\]）]?)? ?(?<late>!)? ?(?<separator>[:：;/]+|[-–—] )?(?<after>! )? ?(?<subject>.*)$/u;
/** The line that was probably meant. It is offered only if it passes every rule. */
function suggest(line, settings) {
    const tidy = line
        .replace(STRAY_INVISIBLE, '')
        .replace(/[\s\p{Cc}]+/gu, ' ')
        .trim();
    const { type = '', scope = '', subject, separator, early, late, after } = LOOSE_HEADER.exec(tidy)?.groups ?? {};
    if (!subject)
        return undefined;
    const synonym = Object.keys(SYNONYMS).find((name) => SYNONYMS[name]?.includes(type.toLowerCase()));
    // Without a separator the first word may be plain prose: "Text is cut off" is no misspelt `test`.
    const meant = closest(type, settings.types, Boolean(separator)) ?? synonym ?? type.toLowerCase();
    const scopes = scope
        .split(',')
        .map((name) => name.trim())
        .filter(Boolean);
    const meantScopes = scopes.map((name) => closest(name, settings.scopes ?? [], true) ?? name).join(',');
    const prefix = `${meant}${meantScopes && `(${meantScopes})`}${early || late || after ? '!' : ''}: `;
    const [first, rest] = [subject.charAt(0), subject.slice(1)];
    return [subject, first.toLowerCase() + rest, first.toUpperCase() + rest]
        .flatMap((text) => [prefix + text, prefix + text.replace(/\.$/, '')])
        .find((candidate) => !judge(candidate, settings).violation);
}
function closest(word, allowed, allowTypo) {
    if (allowed.some((pattern) => pattern.match(word)))
        return word;
    const names = allowed.filter(({ isLiteral }) => isLiteral).map(({ source }) => source);
    const lower = word.toLowerCase();
    const near = names.filter((name) => allowTypo && name.length > 2 && isOneEditApart(name.toLowerCase(), lower));
    return names.find((name) => name.toLowerCase() === lower) ?? (near.length === 1 ? near[0] : undefined);
}
/** One letter changed, added or dropped, or two swapped. */
function isOneEditApart(one, other) {
    let same = 0;
    while (same < one.length && one[same] === other[same])
        same++;
    const [a, b] = [one.slice(same), other.slice(same)];
    const swapped = a.charAt(1) + a.charAt(0) + a.slice(2);
    return a.slice(1) === b.slice(1) || a.slice(1) === b || a === b.slice(1) || swapped === b;
}

;// CONCATENATED MODULE: ./actions/semantic-pr/src/findings.ts



const SHOWN_AROUND = 120;
const UNSEEN = /[\p{Default_Ignorable_Code_Point}\p{Cc}]|[^\S ]/gu;
function firstLine(message) {
    return message.split(/[\r\n]/, 1)[0] ?? '';
}
/** What is wrong with a line: one finding or none. */
function examine(what, line, settings) {
    const { violation } = judge(line, settings);
    return violation ? [{ ...violation, what, line, suggestion: suggest(line, settings) }] : [];
}
/** The line with its invisible characters spelt out, and a caret under the fault. */
function pointer({ line, at }) {
    const spell = (text) => text.replace(UNSEEN, (unseen) => `<U+${unseen.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}>`);
    const before = spell(line.slice(Math.max(at - SHOWN_AROUND, 0), at));
    const after = spell(line.slice(at, at + SHOWN_AROUND)) + (line.length > at + SHOWN_AROUND ? '…' : '');
    return `  ${before}${after}\n  ${' '.repeat([...before].length)}^`;
}
function explain(finding) {
    return `${finding.problem}\n${pointer(finding)}`;
}
function asText(findings) {
    const describe = (finding) => {
        const { what, custom, problem, suggestion } = finding;
        if (custom && what === 'The title')
            return problem;
        return `${what} is not valid. ${explain(finding)}${suggestion ? `\nDid you mean: ${suggestion}` : ''}`;
    };
    return findings.map(describe).join('\n\n');
}
/** Everything that the author wrote is inside code, where it mentions nobody and links nothing. */
function asSummary(findings) {
    const summary = new Summary();
    for (const finding of findings) {
        summary.heading(`${finding.what} is not valid`).code(explain(finding));
        if (finding.suggestion)
            summary.paragraph('Did you mean:').code(finding.suggestion);
    }
    const specification = inline.link('Conventional Commits', 'https://www.conventionalcommits.org/en/v1.0.0/');
    return summary.paragraph('See ', specification, '.');
}

;// CONCATENATED MODULE: ./actions/semantic-pr/src/commits.ts



const MAX_LISTED = 250;
async function examineCommits(github, pull, settings) {
    const every = settings['check-commits'];
    if (!every && !settings.validateSingleCommit)
        return [];
    if (every && (pull.commitCount ?? 0) > MAX_LISTED) {
        throw new UserError(`Cannot check all ${pull.commitCount} commits: GitHub lists only ${MAX_LISTED}. ` +
            'Split the pull request, or give it a label from "ignoreLabels".');
    }
    const commits = await listCommits(github, pull);
    const only = settings.validateSingleCommit && commits.length === 1 ? commits[0] : undefined;
    if (!only)
        return every ? commits.flatMap(({ id, line }) => examine(`Commit ${id}`, line, settings)) : [];
    const what = `The only commit (${only.id}), whose message GitHub offers for a squash merge,`;
    const findings = examine(what, only.line, settings);
    if (findings.length > 0 || !settings.validateSingleCommitMatchesPrTitle || only.line === pull.title)
        return findings;
    const at = `${only.line}\n`.split('').findIndex((character, index) => character !== pull.title[index]);
    return [{ what, line: only.line, at, problem: `It must equal the title, "${pull.title}".` }];
}
/** The commits that are not merges. */
async function listCommits(github, pull) {
    let failure = 'Cannot list the commits: there is no token.';
    try {
        const request = { ...job.repository, pull_number: pull.number, per_page: 100 };
        const commits = await github?.paginate(github.rest.pulls.listCommits, request);
        const own = commits?.filter(({ parents }) => parents.length < 2);
        if (own)
            return own.map(({ sha, commit }) => ({ id: sha.slice(0, 7), line: firstLine(commit.message) }));
    }
    catch (error) {
        const explained = explainFailure(error, 'list the commits', 'pull-requests: read');
        // An outage passes, and a re-run then checks them.
        if (!isDenied(error) && statusOf(error) !== 401)
            throw explained;
        failure = explained.message;
    }
    log.warning(`${failure}\nOnly the title was checked.`);
    return [];
}

;// CONCATENATED MODULE: ./actions/semantic-pr/src/pull-request.ts


function tokenOf({ 'github-token': given, 'job-token': jobs }) {
    return given && given !== jobs ? given : process.env.GITHUB_TOKEN?.trim() || given;
}
function connect(settings) {
    if (settings.githubBaseUrl)
        process.env.GITHUB_API_URL = settings.githubBaseUrl;
    const token = tokenOf(settings);
    return token ? createGitHub(token) : undefined;
}
/** The event's pull request as it is now, since a re-run repeats the old event. */
async function readPullRequest(github) {
    const { pull_request: inEvent, merge_group: group } = job.event();
    const number = inEvent?.number ?? Number(/\/pr-(\d+)-[\da-f]+$/.exec(group?.head_ref ?? '')?.[1]);
    if (!number) {
        throw new UserError(`This ${job.eventName} event names no pull request. ` +
            'Run the action on pull_request, pull_request_target or merge_group, or give it a "title".');
    }
    const from = (json, current) => ({
        number,
        title: json.title,
        body: json.body ?? '',
        labels: json.labels?.map(({ name }) => name) ?? [],
        sha: group?.head_sha ?? json.head?.sha ?? '',
        queued: group !== undefined,
        current,
        commitCount: json.commits,
    });
    let failure = `Cannot read pull request #${number}: there is no token.`;
    try {
        if (github)
            return from((await github.rest.pulls.get({ ...job.repository, pull_number: number })).data, true);
    }
    catch (error) {
        failure = explainFailure(error, `read pull request #${number}`, 'pull-requests: read').message;
    }
    const known = inEvent ?? fromQueueCommit(number, group?.head_commit?.message ?? '');
    if (!known)
        throw new UserError(`${failure}\nThe merge queue's event does not hold its title.`);
    log.warning(`${failure}\nChecking the title in the event instead. A re-run will not see later edits.`);
    return from(known, false);
}
/** GitHub's messages for a merge and for a squash hold the title. A rebase leaves no trace of it. */
function fromQueueCommit(number, message) {
    const [, title, body] = new RegExp(`^Merge pull request #${number} from .*\n\n(.+)([^]*)`).exec(message) ??
        new RegExp(`^(.+) \\(#${number}\\)(\n[^]*)?$`).exec(message) ??
        [];
    return title === undefined ? undefined : { number, title, body };
}

;// CONCATENATED MODULE: ./actions/semantic-pr/src/feedback.ts




const MARKER = '<!-- pitcrew semantic-pr -->\n\n';
const COMMENT_LIMIT = 60_000;
// Branch protection rules know the status by the name that the replaced action gave it.
const STATUS_CONTEXT = 'action-semantic-pull-request';
const READ_ONLY = ' On pull_request, the token for a fork or for Dependabot only reads, whatever the workflow asks.';
async function giveFeedback(github, pull, { findings, header, inProgress }, settings) {
    async function attempt(what, permission, write) {
        try {
            if (github)
                await write(github);
            else
                log.notice(`Cannot ${what}: there is no token.`);
            return github !== undefined;
        }
        catch (error) {
            const { message } = explainFailure(error, what, permission);
            if (isDenied(error))
                log.notice(message + READ_ONLY);
            else
                log.warning(message);
            return false;
        }
    }
    const wantsWrites = !pull.queued && (settings.comment || settings.labels !== undefined);
    if (wantsWrites && !pull.current) {
        log.notice('The comment and the labels are left as they are, because the title may be out of date.');
    }
    else if (wantsWrites) {
        const permission = 'pull-requests: write';
        if (settings.comment)
            await attempt('update the comment', permission, (api) => comment(api, pull, findings, settings));
        if (header)
            await attempt('update the labels', permission, (api) => label(api, pull, header, settings));
    }
    if (!settings.wip)
        return;
    const waitsFor = inProgress ? 'The title starts with [WIP].' : findings.length > 0 && 'The check failed.';
    const state = waitsFor ? 'pending' : 'success';
    const status = { ...job.repository, sha: pull.sha, context: STATUS_CONTEXT, description: waitsFor || 'Ready.' };
    const isSet = await attempt('set the commit status', 'statuses: write', (api) => api.rest.repos.createCommitStatus({ ...status, state }));
    if (inProgress && !isSet) {
        throw new UserError('The title starts with [WIP], and no pending status holds the pull request back.');
    }
}
async function comment(github, pull, findings, settings) {
    const { issues } = github.rest;
    const issue = { ...job.repository, issue_number: pull.number };
    // A job's or an app's token writes as a bot, so what a person wrote is not ours even if it has the marker.
    const writesAsBot = tokenOf(settings)?.startsWith('ghs_');
    const ours = (await github.paginate(issues.listComments, { ...issue, per_page: 100 })).filter(({ body, user }) => body?.startsWith(MARKER) && (user?.type === 'Bot' || !writesAsBot));
    if (findings.length > 0) {
        const body = MARKER + asSummary(findings).toString(COMMENT_LIMIT).trimEnd();
        const kept = ours.shift();
        if (!kept)
            await issues.createComment({ ...issue, body });
        else if (kept.body !== body)
            await issues.updateComment({ ...job.repository, comment_id: kept.id, body });
    }
    for (const { id } of ours)
        await issues.deleteComment({ ...job.repository, comment_id: id }).catch(unlessGone);
}
async function label(github, pull, header, { labels = [] }) {
    const issue = { ...job.repository, issue_number: pull.number };
    const applies = (type) => type === header.type || (type === 'breaking' && header.breaking);
    const managed = labels.map(({ label }) => label);
    const wanted = labels.filter(({ type }) => applies(type)).map(({ label }) => label);
    // GitHub ignores case in the names of labels.
    const has = (names, name) => names.some((one) => one.toLowerCase() === name.toLowerCase());
    const missing = wanted.filter((name) => !has(pull.labels, name));
    if (missing.length > 0)
        await github.rest.issues.addLabels({ ...issue, labels: missing });
    for (const name of pull.labels.filter((name) => has(managed, name) && !has(wanted, name))) {
        await github.rest.issues.removeLabel({ ...issue, name }).catch(unlessGone);
    }
}
/** A run for another edit may have removed it first. */
function unlessGone(error) {
    if (statusOf(error) !== 404)
        throw error;
}

;// CONCATENATED MODULE: ./actions/semantic-pr/src/main.ts









const FOR_PULL_REQUESTS = [
    'ignoreLabels',
    'wip',
    'validateSingleCommit',
    'check-commits',
    'comment',
    'labels',
];
async function main(settings) {
    checkSettings(settings);
    let findings;
    try {
        findings = settings.title === undefined ? await checkPullRequest(settings) : checkText(settings.title, settings);
    }
    catch (error) {
        if (error instanceof UserError)
            outputs.set({ valid: false, error_message: error.message });
        throw error;
    }
    if (findings.length === 0)
        return;
    const message = asText(findings);
    outputs.set({ valid: false, error_message: message });
    asSummary(findings).write();
    throw new UserError(message);
}
function checkText(text, settings) {
    const unused = FOR_PULL_REQUESTS.filter((name) => [settings[name]].flat().some(Boolean));
    if (unused.length > 0)
        log.notice(`With "title" no pull request is read, so these do nothing: ${unused.join(', ')}.`);
    const title = firstLine(text);
    return checkTitle(title, text.slice(title.length), settings).findings;
}
async function checkPullRequest(settings) {
    const github = connect(settings);
    const pull = await readPullRequest(github);
    const ignored = pull.labels.find((name) => settings.ignoreLabels.includes(name));
    const inProgress = ignored === undefined && settings.wip && /^\[WIP\]\s/.test(pull.title);
    let outcome = { findings: [], inProgress };
    if (ignored !== undefined || inProgress) {
        log.info(`Not checked, because of ${inProgress ? '[WIP] in the title' : `the label "${ignored}"`}.`);
        outputs.set({ skipped: true });
    }
    else {
        outcome = checkTitle(pull.title, pull.body, settings);
        outcome.findings.push(...(await examineCommits(github, pull, settings)));
    }
    await giveFeedback(github, pull, outcome, settings);
    return outcome.findings;
}
function checkTitle(title, body, settings) {
    const { header: parsed, violation } = judge(title, settings);
    const header = parsed && { ...parsed, breaking: parsed.breaking || announcesBreak(body) };
    outputs.set({ skipped: false, valid: !violation, ...header, bump: header && bumpOf(header) });
    if (violation || !header)
        return { findings: examine('The title', title, settings) };
    log.info(`The title is valid (bump: ${bumpOf(header)}): ${title}`);
    return { findings: [], header };
}

;// CONCATENATED MODULE: ./actions/semantic-pr/src/index.ts



runAction({ inputs: inputs, main: main });

