import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_cd0fa427__ from "../../../packages/vendor/dist/commands/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_glob_index_js_cec385ff__ from "../../../packages/vendor/dist/glob/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_cache_index_js_540ecb1a__ from "../../../packages/vendor/dist/cache/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_io_index_js_b7c053e1__ from "../../../packages/vendor/dist/io/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_http_client_index_js_170daad9__ from "../../../packages/vendor/dist/http-client/index.js";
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
const index_js_namespaceObject = x({ ["debug"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_cd0fa427__.debug), ["endGroup"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_cd0fa427__.endGroup), ["error"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_cd0fa427__.error), ["exportVariable"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_cd0fa427__.exportVariable), ["getState"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_cd0fa427__.getState), ["info"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_cd0fa427__.info), ["notice"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_cd0fa427__.notice), ["saveState"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_cd0fa427__.saveState), ["setOutput"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_cd0fa427__.setOutput), ["setSecret"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_cd0fa427__.setSecret), ["startGroup"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_cd0fa427__.startGroup), ["warning"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_cd0fa427__.warning) });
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
        throw new errors_UserError(`a cache key has at most ${MAX_LENGTH} characters`);
    if (key.includes(','))
        throw new errors_UserError('a cache key cannot contain a comma');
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

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: external "node:os"
const external_node_os_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_namespaceObject);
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

;// CONCATENATED MODULE: external "../../../packages/vendor/dist/glob/index.js"
var index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var index_js_y = (x) => (() => (x))
const glob_index_js_namespaceObject = index_js_x({ ["MatchKind"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_glob_index_js_cec385ff__.MatchKind), ["Pattern"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_glob_index_js_cec385ff__.Pattern), ["getSearchPaths"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_glob_index_js_cec385ff__.getSearchPaths) });
;// CONCATENATED MODULE: ./packages/caching/src/patterns.ts





/** The patterns of actions/cache, which here may also contain `..`. */
function compilePatterns(lines, workspace = job.workspace) {
    return lines
        .filter((line) => !line.startsWith('#'))
        .map((line) => {
        const [, marks = '', home, rest = ''] = /^([!\s]*)(~(?:[\\/]+|$))?(.*)$/s.exec(line) ?? [];
        if (!home && !rest)
            throw new Error('a "!" has no pattern after it');
        const absolute = external_node_path_default().resolve(glob_index_js_namespaceObject.Pattern.globEscape(home ? (0,external_node_os_namespaceObject.homedir)() : workspace), rest);
        return new glob_index_js_namespaceObject.Pattern(marks + absolute + (rest.endsWith('/') || rest.endsWith((external_node_path_default()).sep) ? (external_node_path_default()).sep : ''));
    });
}
const isIncluded = ({ matched, excludedBy }) => matched && excludedBy < 0;
function judge(patterns, file, isDirectory, above) {
    let { matched, excludedBy } = above;
    patterns.forEach((pattern, position) => {
        if (!(pattern.match(file) & (isDirectory ? glob_index_js_namespaceObject.MatchKind.Directory : glob_index_js_namespaceObject.MatchKind.File)))
            return;
        if (pattern.negate)
            excludedBy = Math.max(excludedBy, position);
        else if (position > excludedBy)
            [matched, excludedBy] = [true, -1];
    });
    return { matched, excludedBy };
}
/** The verdict on the folder that holds `file`, and whether the way there passes a link that is saved as a link. */
function judgeAncestors(patterns, file) {
    const folder = external_node_path_default().dirname(file);
    if (folder === file)
        return { matched: false, excludedBy: -1, behindSavedLink: false };
    const above = judgeAncestors(patterns, folder);
    const verdict = { ...above, ...judge(patterns, folder, true, above) };
    const isSavedLink = above.matched && (0,external_node_fs_namespaceObject.existsSync)(folder) && (0,external_node_fs_namespaceObject.lstatSync)(folder).isSymbolicLink();
    return isSavedLink ? { ...verdict, matched: false, behindSavedLink: true } : verdict;
}
/** Finds what the patterns select. A folder is read only if a pattern can still change something in it. */
function selectContents(patterns) {
    const roots = [];
    const excluded = new Set();
    /** `trail` holds the real folders that links were followed from, to notice a link that leads back. */
    function visit(file, kind, above, trail) {
        const isLink = kind.isSymbolicLink();
        const isDirectory = isLink ? (0,external_node_fs_namespaceObject.existsSync)(file) && (0,external_node_fs_namespaceObject.statSync)(file).isDirectory() : kind.isDirectory();
        let verdict = judge(patterns, file, isDirectory, above);
        const included = isIncluded(verdict);
        if (included && !isIncluded(above))
            roots.push(file);
        if (!included && isIncluded(above))
            excluded.add(file);
        if (!isDirectory)
            return;
        if (isLink) {
            // A link inside a cached folder is saved as a link. Any other is followed if a pattern leads through it.
            if (above.matched || !patterns.some((pattern) => leadsThrough(pattern, file)))
                return;
            trail = [...trail, (0,external_node_fs_namespaceObject.realpathSync)(external_node_path_default().dirname(file))];
            const target = external_node_path_default().join((0,external_node_fs_namespaceObject.realpathSync)(file), (external_node_path_default()).sep);
            if (trail.some((folder) => external_node_path_default().join(folder, (external_node_path_default()).sep).startsWith(target)))
                return;
            verdict = { ...verdict, matched: false };
        }
        else {
            const matters = (pattern, position) => pattern.negate === included && position > verdict.excludedBy && pattern.partialMatch(file);
            if (!patterns.some(matters))
                return;
        }
        for (const entry of (0,external_node_fs_namespaceObject.readdirSync)(file, { withFileTypes: true })) {
            visit(external_node_path_default().join(file, entry.name), entry, verdict, trail);
        }
    }
    const behindLinks = patterns.filter(({ searchPath }) => judgeAncestors(patterns, searchPath).behindSavedLink);
    for (const start of [...(0,glob_index_js_namespaceObject.getSearchPaths)([...patterns]), ...(0,glob_index_js_namespaceObject.getSearchPaths)(behindLinks)]) {
        if ((0,external_node_fs_namespaceObject.existsSync)(start))
            visit(start, (0,external_node_fs_namespaceObject.lstatSync)(start), judgeAncestors(patterns, start), []);
    }
    return { roots, exclude: excluded.size > 0 ? (file) => excluded.has(file) : undefined };
}
function leadsThrough(pattern, folder) {
    const canGoDeeper = pattern.segments.includes('**') || pattern.match(folder) === glob_index_js_namespaceObject.MatchKind.None;
    return !pattern.negate && canGoDeeper && pattern.partialMatch(folder);
}

;// CONCATENATED MODULE: ./packages/caching/src/inputs.ts



/** These lines are hashed into an entry's version, so they are cleaned up exactly as actions/cache does it. */
function pathLines(text) {
    const lines = text
        .split('\n')
        .map((line) => line.replace(/^!\s+/, '!').trim())
        .filter(Boolean);
    if (compilePatterns(lines).every(({ negate }) => negate))
        throw new Error('it names nothing to cache');
    return lines;
}
const targetInputs = {
    path: input.string().map(pathLines).required(),
    key: input.string().map(checkKey).required(),
    enableCrossOsArchive: input.boolean().default('false'),
    token: input.secret(),
};
const restoreInputs = {
    ...targetInputs,
    'restore-keys': input.lines().map((keys) => keys.map(checkKey)),
    exact: input.boolean().default('false'),
    'fail-on-cache-miss': input.boolean().default('false'),
    'lookup-only': input.boolean().default('false'),
};
const saveInputs = {
    ...targetInputs,
    update: input.boolean().default('false'),
    'upload-chunk-size': input.integer({ min: 1 }),
};
function targetOf({ path, key, enableCrossOsArchive, token }) {
    return { paths: path, key, crossOs: enableCrossOsArchive, token };
}
function checkUpdatable(key) {
    if (key.length <= MAX_LENGTH_WITH_DIGEST)
        return;
    throw new errors_UserError(`Input "key" has ${key.length} characters: "update" allows ${MAX_LENGTH_WITH_DIGEST}.`);
}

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

;// CONCATENATED MODULE: external "../../../packages/vendor/dist/cache/index.js"
var cache_index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var cache_index_js_y = (x) => (() => (x))
const cache_index_js_namespaceObject = cache_index_js_x({ ["CacheServiceClientJSON"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_cache_index_js_540ecb1a__.CacheServiceClientJSON), ["CompressionMethod"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_cache_index_js_540ecb1a__.CompressionMethod), ["getCacheMode"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_cache_index_js_540ecb1a__.getCacheMode), ["getCacheServiceURL"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_cache_index_js_540ecb1a__.getCacheServiceURL), ["getCacheServiceVersion"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_cache_index_js_540ecb1a__.getCacheServiceVersion), ["getCacheVersion"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_cache_index_js_540ecb1a__.getCacheVersion), ["getCompressionMethod"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_cache_index_js_540ecb1a__.getCompressionMethod), ["getGnuTarPathOnWindows"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_cache_index_js_540ecb1a__.getGnuTarPathOnWindows), ["isCacheReadable"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_cache_index_js_540ecb1a__.isCacheReadable), ["isCacheWritable"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_cache_index_js_540ecb1a__.isCacheWritable) });
;// CONCATENATED MODULE: external "../../../packages/vendor/dist/io/index.js"
var io_index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var io_index_js_y = (x) => (() => (x))
const io_index_js_namespaceObject = io_index_js_x({ ["which"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_io_index_js_b7c053e1__.which) });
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

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/contents.ts


/** The roots that exist and, if `deep`, all that is in them. Links are not followed. */
function listContents({ roots, exclude }, deep) {
    const members = [];
    const visit = (file, isDirectory) => {
        if (exclude?.(file))
            return;
        members.push(file);
        if (!isDirectory || !deep)
            return;
        for (const entry of (0,external_node_fs_namespaceObject.readdirSync)(file, { withFileTypes: true })) {
            visit(file + (external_node_path_default()).sep + entry.name, entry.isDirectory());
        }
    };
    for (const root of roots) {
        const stats = (0,external_node_fs_namespaceObject.lstatSync)(root, { throwIfNoEntry: false });
        if (stats)
            visit(root, stats.isDirectory());
    }
    return members;
}

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/errors.ts

/** The entry is there, but its content is not usable. Trying again will not help; saving it anew will. */
class DamagedEntryError extends errors_UserError {
}
/** tar found no folder to write a member into. */
class MissingFolderError extends errors_UserError {
}
/** The service works, but does not allow this: the cache mode, a policy or the quota. */
class CacheRefusedError extends errors_UserError {
}

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/staging.ts





// An entry is unpacked into a staging folder that mirrors the file system, and moved into place only once it is
// known to be whole. Moving is a few renames, and is undone if one of them fails.
const OWNER_ACCESS = 0o700;
/** Where `file`, an absolute path, is in the stage. */
function stagedPath(stage, file, platform = (external_node_path_default())) {
    return platform.join(stage, platform.sep === '\\' ? file.replace(/^([A-Za-z]):/, '$1') : file);
}
/** The roots of the file system that the stage has something for. */
function stagedRoots(stage) {
    return process.platform === 'win32' ? (0,external_node_fs_namespaceObject.readdirSync)(stage).map((drive) => `${drive}:\\`) : ['/'];
}
/**
 * Gives the stage's links the folders that they lead to on the real disk, and tells whether there were any.
 * actions/cache follows links when it expands a pattern, so its archives can have members behind one.
 */
function mirrorLinkTargets(stage) {
    let mirrored = false;
    const visit = (folder) => {
        for (const entry of (0,external_node_fs_namespaceObject.readdirSync)(stagedPath(stage, folder), { withFileTypes: true })) {
            const file = external_node_path_default().join(folder, entry.name);
            if (entry.isDirectory())
                visit(file);
            if (!entry.isSymbolicLink())
                continue;
            const target = external_node_path_default().resolve(folder, (0,external_node_fs_namespaceObject.readlinkSync)(stagedPath(stage, file)));
            if (!(0,external_node_fs_namespaceObject.existsSync)(target) || !(0,external_node_fs_namespaceObject.statSync)(target).isDirectory())
                continue;
            (0,external_node_fs_namespaceObject.mkdirSync)(stagedPath(stage, target), { recursive: true });
            mirrored = true;
        }
    };
    stagedRoots(stage).forEach(visit);
    return mirrored;
}
/** Removes a tree, also one with read-only folders such as Go's module cache. */
function removeTree(file) {
    try {
        (0,external_node_fs_namespaceObject.rmSync)(file, { recursive: true, force: true });
    }
    catch {
        (0,external_node_fs_namespaceObject.chmodSync)(file, OWNER_ACCESS);
        for (const entry of (0,external_node_fs_namespaceObject.readdirSync)(file, { withFileTypes: true })) {
            if (entry.isDirectory())
                removeTree(external_node_path_default().join(file, entry.name));
        }
        (0,external_node_fs_namespaceObject.rmSync)(file, { recursive: true, force: true });
    }
}
/** Moves the staged `targets` into place: all of them or none. `replace` drops what a target folder held before. */
function moveIntoPlace(stage, targets, replace) {
    const undo = [];
    const displaced = [];
    const suffix = `.pitcrew-${(0,external_node_crypto_namespaceObject.randomUUID)().slice(0, 8)}`;
    function place(source, target, merge) {
        const staged = (0,external_node_fs_namespaceObject.lstatSync)(source);
        // Renaming a folder, or anything in it, takes write access to it.
        const readOnly = staged.isDirectory() && (staged.mode & OWNER_ACCESS) !== OWNER_ACCESS;
        if (readOnly)
            (0,external_node_fs_namespaceObject.chmodSync)(source, staged.mode | OWNER_ACCESS);
        const present = (0,external_node_fs_namespaceObject.lstatSync)(target, { throwIfNoEntry: false });
        if (present && merge && staged.isDirectory() && (0,external_node_fs_namespaceObject.statSync)(target, { throwIfNoEntry: false })?.isDirectory()) {
            for (const name of (0,external_node_fs_namespaceObject.readdirSync)(source))
                place(external_node_path_default().join(source, name), external_node_path_default().join(target, name), true);
            return;
        }
        if (present) {
            const aside = external_node_path_default().join(external_node_path_default().dirname(target), `${suffix}-${displaced.length}`);
            (0,external_node_fs_namespaceObject.renameSync)(target, aside);
            displaced.push(aside);
            undo.push(() => (0,external_node_fs_namespaceObject.renameSync)(aside, target));
        }
        undo.push(() => removeTree(target));
        move(source, target);
        if (readOnly)
            (0,external_node_fs_namespaceObject.chmodSync)(target, staged.mode);
    }
    try {
        for (const target of targets) {
            const created = external_node_path_default().dirname(target) === target ? undefined : (0,external_node_fs_namespaceObject.mkdirSync)(external_node_path_default().dirname(target), { recursive: true });
            if (created)
                undo.push(() => removeTree(created));
            place(stagedPath(stage, target), target, !replace);
        }
    }
    catch (error) {
        for (const step of undo.reverse())
            step();
        throw error;
    }
    displaced.forEach(removeTree);
}
function move(source, target) {
    try {
        (0,external_node_fs_namespaceObject.renameSync)(source, target);
    }
    catch (error) {
        if (errorCode(error) !== 'EXDEV')
            throw error;
        (0,external_node_fs_namespaceObject.cpSync)(source, target, { recursive: true, verbatimSymlinks: true, preserveTimestamps: true });
    }
}

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/archive.ts










// The format is that of @actions/cache, so that either can read what the other wrote: a tar file whose members are
// named relative to the workspace, compressed with zstd where that is installed and with gzip otherwise.
const TAR_ENV = { MSYS: 'winsymlinks:nativestrict', LC_MESSAGES: 'C' };
// 128 KB at a time in place of 10 KB, which saves a third of the processor time that a large file takes.
const LARGE_READS = ['-b', '256'];
const LOCAL_TROUBLE = /No space left|quota exceeded|Permission denied|Read-only file system|Cannot exec/i;
// What zstd, gzip, GNU tar and bsdtar say of a broken archive. Any other failure may be this machine's alone.
const DAMAGE = /^(zstd|gzip|\/\*stdin)|Unexpected EOF|not look like a tar|Skipping to next header|Truncated|Damaged|Unrecognized archive|Child (returned|process exited)/m;
/** The arguments that tar needs on this platform, for either direction. */
function platformArguments(platform, gnu) {
    if (gnu && platform === 'win32')
        return ['--force-local'];
    return gnu && platform === 'darwin' ? ['--delay-directory-restore'] : [];
}
/** A member on another drive has an absolute name, which would bypass the staging folder. */
function otherDriveArguments(workspaceDepth) {
    return ['--transform', `s,^\\([A-Za-z]\\):/,${'../'.repeat(workspaceDepth)}\\1/,S`];
}
async function findTar() {
    let gnu = 'tar';
    if (process.platform === 'win32')
        gnu = await (0,cache_index_js_namespaceObject.getGnuTarPathOnWindows)();
    if (process.platform === 'darwin')
        gnu = await (0,io_index_js_namespaceObject.which)('gtar');
    if (!gnu && process.platform === 'win32')
        throw new errors_UserError('GNU tar is missing; install Git for Windows');
    return { command: gnu || 'tar', args: platformArguments(process.platform, gnu !== '') };
}
function forTar(file) {
    return file.replaceAll((external_node_path_default()).sep, '/');
}
/** Starts writing the archive into `directory`, unless there is nothing to put in it. */
function pack({ roots, exclude }, compression, directory) {
    // Without exclusions tar walks the folders itself, which is quicker.
    const members = listContents({ roots, exclude }, exclude !== undefined);
    if (members.length === 0)
        return undefined;
    const { workspace } = job;
    const manifest = external_node_path_default().join(directory, 'members');
    const archive = external_node_path_default().join(directory, 'archive');
    (0,external_node_fs_namespaceObject.writeFileSync)(manifest, members.map((file) => `${forTar(external_node_path_default().relative(workspace, file)) || '.'}\0`).join(''));
    const compress = compression === cache_index_js_namespaceObject.CompressionMethod.Gzip ? ['-z'] : ['--use-compress-program', 'zstd -T0'];
    const selection = [...(exclude ? ['--no-recursion'] : []), '--null', '-T', forTar(manifest)];
    const written = findTar().then(({ command, args }) => run(command, ['--posix', '-cf', forTar(archive), ...compress, ...args, '-P', '-C', forTar(workspace), ...selection], { output: 'capture', env: TAR_ENV }));
    return { file: archive, written };
}
/** Unpacks into `stage` as the bytes arrive. */
async function unpack(bytes, compression, stage) {
    const base = stagedPath(stage, job.workspace);
    (0,external_node_fs_namespaceObject.mkdirSync)(base, { recursive: true });
    const tar = await findTar();
    const decompress = compression === cache_index_js_namespaceObject.CompressionMethod.Gzip ? ['-z'] : ['--use-compress-program', 'zstd -d'];
    const drives = process.platform === 'win32' ? otherDriveArguments(external_node_path_default().relative(stage, base).split((external_node_path_default()).sep).length) : [];
    const result = await run(tar.command, ['-xf', '-', ...LARGE_READS, ...decompress, ...tar.args, ...drives, '-P', '-C', forTar(base)], {
        input: bytes,
        output: 'capture',
        env: TAR_ENV,
        check: false,
    });
    if (result.ok)
        return;
    const lines = result.stderr.trim().split('\n');
    const local = lines.find((line) => LOCAL_TROUBLE.test(line));
    if (local || result.signal || !DAMAGE.test(result.stderr)) {
        const Failure = !local && result.stderr.includes('No such file') ? MissingFolderError : errors_UserError;
        throw new Failure(`it cannot be unpacked here (${local ?? result.signal ?? lines[0]})`);
    }
    throw new DamagedEntryError(`its archive does not unpack (${lines[0]?.trim()})`);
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

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/cache.ts











let compression;
// Once the service has failed, this process does not wait for it again.
let outage;
/** Cache entries of files and folders. Nothing here throws for the cache's sake: each outcome is a result. */
class Cache {
    /** Entries are found only under the version that they were saved with. */
    version;
    compression;
    #service = openCacheService();
    constructor(version, method) {
        this.version = version;
        this.compression = method;
    }
    /** @param paths what sets these entries apart from others with the same key: for actions/cache, the paths as written */
    static async open(paths, { crossOs = false } = {}) {
        const method = await (compression ??= (0,cache_index_js_namespaceObject.getCompressionMethod)());
        return new Cache((0,cache_index_js_namespaceObject.getCacheVersion)([...paths], method, crossOs), method);
    }
    async lookup({ key, restoreKeys = [], exact = false }) {
        if (outage)
            return { result: 'unavailable', reason: outage };
        try {
            let found = await this.#find([...revisionsOf(key), key, ...restoreKeys]);
            if (found && exact && isLonger(found.key, key))
                found = await this.#find([...revisionsOf(key), ...restoreKeys]);
            // A restore key that names an entry in full matches it ahead of its revisions.
            const named = restoreKeys.find((other) => found && isSameKey(other, found.key) && !isSameKey(other, key));
            if (named)
                found = await this.#find([...revisionsOf(named), named]);
            if (!found)
                return { result: 'miss' };
            const entry = { key: logicalKey(found.key), storedKey: found.key, url: found.url };
            return { result: isSameKey(entry.key, key) ? 'hit' : 'partial', entry };
        }
        catch (error) {
            if (!(error instanceof CacheRefusedError))
                outage = errors_messageOf(error);
            return unavailable(error);
        }
    }
    /** Unless the result is a hit or a partial one, the disk is as it was. */
    async restore(query, options) {
        const restored = await this.restoreFound(await this.lookup(query), options);
        if (restored.result !== 'damaged')
            return restored;
        // An entry that is replaced or evicted during the download looks damaged too.
        const now = await this.lookup(query);
        const isGone = 'entry' in now ? now.entry.storedKey !== restored.entry.storedKey : now.result === 'miss';
        return isGone ? this.restoreFound(now, options) : restored;
    }
    /** The second half of `restore`, for a caller that has looked the entry up already. */
    async restoreFound(found, { select, replace = false } = {}) {
        if (!('entry' in found))
            return found;
        let stage;
        let bytes = 0;
        async function* counted(url) {
            bytes = 0;
            for await (const chunk of download(url)) {
                bytes += chunk.length;
                yield chunk;
            }
        }
        try {
            const folder = (stage = job.makeTempDirectory('restore'));
            const fill = () => unpack(counted(found.entry.url), this.compression, folder);
            await fill().catch((error) => {
                if (error instanceof MissingFolderError && mirrorLinkTargets(folder))
                    return fill();
                throw error;
            });
            if (bytes === 0)
                throw new DamagedEntryError('it is empty');
            if (select)
                moveIntoPlace(folder, await select((file) => stagedPath(folder, file)), replace);
            else
                moveIntoPlace(folder, stagedRoots(folder), false);
            return { ...found, bytes };
        }
        catch (error) {
            if (error instanceof DamagedEntryError)
                return { result: 'damaged', entry: found.entry, reason: error.message };
            return unavailable(error);
        }
        finally {
            if (stage)
                removeTree(stage);
        }
    }
    /** Saves unless the key has an entry, which is checked before anything is archived. */
    async save(key, contents, options = {}) {
        const { replace = false, lookFirst = !replace, digest, chunkBytes } = options;
        const obstacle = obstacleTo('write');
        if (obstacle)
            return { result: 'unavailable', reason: obstacle };
        // A job that may only write cannot look, and goes ahead.
        if (lookFirst && (await this.lookup({ key })).result === 'hit')
            return { result: 'exists' };
        if (outage)
            return { result: 'unavailable', reason: outage };
        let directory;
        let written;
        try {
            directory = job.makeTempDirectory('save');
            const archive = pack(typeof contents === 'function' ? contents() : contents, this.compression, directory);
            if (!archive)
                return { result: 'empty' };
            written = archive.written;
            const storedKey = (replace && newRevision(key, digest)) || key;
            const saved = await this.#service.upload(storedKey, this.version, archive.file, { written, chunkBytes });
            return saved ? { result: 'saved', storedKey, bytes: (0,external_node_fs_namespaceObject.statSync)(archive.file).size } : { result: 'exists' };
        }
        catch (error) {
            return unavailable(error);
        }
        finally {
            // An upload that is refused ends before tar does.
            await written?.catch(() => undefined);
            if (directory)
                removeTree(directory);
        }
    }
    async #find(keys) {
        for (let start = 0; start < keys.length; start += MAX_KEYS) {
            const found = await this.#service.find(keys.slice(start, start + MAX_KEYS), this.version);
            if (found)
                return found;
        }
        return undefined;
    }
}
function revisionsOf(key) {
    const prefix = revisionPrefix(key);
    return prefix ? [prefix] : [];
}
function isLonger(storedKey, key) {
    return !isSameKey(logicalKey(storedKey), key) && isSameKey(storedKey.slice(0, key.length), key);
}
function unavailable(error) {
    cancellation.throwIfAborted();
    return { result: 'unavailable', reason: errors_messageOf(error) };
}

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/digest.ts





const OWNER_EXECUTES = 0o100;
/**
 * Sixteen hex digits that follow names, bytes, link targets and the executable bit.
 * Times and other mode bits are left out, so a restored entry has the digest that it was saved with.
 */
function digestContents(contents) {
    const hash = (0,external_node_crypto_namespaceObject.createHash)('sha256');
    const buffer = Buffer.allocUnsafe(1024 * 1024);
    const { workspace } = job;
    for (const file of listContents(contents, true).sort()) {
        const stats = (0,external_node_fs_namespaceObject.lstatSync)(file);
        const name = external_node_path_default().relative(workspace, file).replaceAll((external_node_path_default()).sep, '/');
        if (stats.isDirectory())
            hash.update(`folder\0${name}\0`);
        if (stats.isSymbolicLink())
            hash.update(`link\0${name}\0${(0,external_node_fs_namespaceObject.readlinkSync)(file)}\0`);
        if (!stats.isFile())
            continue;
        hash.update(`file\0${name}\0${stats.mode & OWNER_EXECUTES}\0${stats.size}\0`);
        const descriptor = (0,external_node_fs_namespaceObject.openSync)(file, 'r');
        try {
            for (let length; (length = (0,external_node_fs_namespaceObject.readSync)(descriptor, buffer)) > 0;)
                hash.update(buffer.subarray(0, length));
        }
        finally {
            (0,external_node_fs_namespaceObject.closeSync)(descriptor);
        }
    }
    return hash.digest('hex').slice(0, 16);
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

;// CONCATENATED MODULE: ./packages/caching/src/optional-api.ts


/**
 * Does work that needs the REST API and that the step can do without. It is tried once, and briefly.
 * @param whenDenied says what the missing permission would add
 */
async function tryApi(token, whenDenied, work) {
    if (!token)
        return;
    try {
        await work(createGitHub(token, { attempts: 1, timeoutMs: 5000 }));
    }
    catch (error) {
        log.info(isDenied(error) ? whenDenied : `The list of cache entries is not available: ${errors_messageOf(error)}`);
    }
}

;// CONCATENATED MODULE: ./packages/caching/src/refs.ts

function ownRef() {
    return process.env.GITHUB_REF ?? '';
}
/** The refs whose entries the job can read, best first. The default branch is missing if the event omits it. */
function readableRefs() {
    const branches = [process.env.GITHUB_BASE_REF, defaultBranch()].filter(Boolean);
    return [...new Set([ownRef(), ...branches.map((branch) => `refs/heads/${branch}`)])];
}
function isOnDefaultBranch() {
    return ownRef() === `refs/heads/${defaultBranch()}`;
}
function defaultBranch() {
    return job.event().repository?.default_branch;
}

;// CONCATENATED MODULE: ./packages/caching/src/explain.ts






const SHOWN = 5;
/** A version is a hash, so what sets another apart is found by trying the other compression and platform. */
function versionDifference(version, paths, compression) {
    for (const method of [cache_index_js_namespaceObject.CompressionMethod.ZstdWithoutLong, cache_index_js_namespaceObject.CompressionMethod.Gzip]) {
        for (const marker of [[], ['windows-only']]) {
            if ((0,cache_index_js_namespaceObject.getCacheVersion)([...paths, method, ...marker], undefined, true) !== version)
                continue;
            if (method === compression) {
                return `was saved ${marker.length > 0 ? 'for Windows only' : 'for other systems'}. Set "enableCrossOsArchive: true" on both sides`;
            }
            return method === cache_index_js_namespaceObject.CompressionMethod.Gzip
                ? 'was saved with gzip, and this runner uses zstd. Install zstd where it is saved'
                : 'was saved with zstd, which this runner lacks. Install zstd';
        }
    }
    return 'was saved with another "path". Its lines must be the same, in spelling and order';
}
function reasonFor(entry, cache, target, { key, exact }) {
    if (entry.version !== cache.version)
        return versionDifference(entry.version, target.paths, cache.compression);
    const refs = readableRefs();
    if (!refs.includes(entry.ref))
        return `is out of reach. This job reads only from ${refs.join(' and ')}`;
    if (!exact)
        return 'has been saved since the look-up';
    return isSameKey(logicalKey(entry.key), key) ? 'is hidden by a longer key on a nearer ref' : 'is not the exact key';
}
/** Says why entries with a matching key were of no use. */
function explainMiss(cache, target, query) {
    const whenDenied = 'With "actions: read" under "permissions:", this step says why a key is not found.';
    return tryApi(target.token, whenDenied, async (github) => {
        // The last restore key is the widest.
        for (const key of [query.key, ...(query.restoreKeys ?? []).slice(-1)]) {
            const { entries } = await listEntries(github, { key });
            const isPrimary = (entry) => Number(isSameKey(logicalKey(entry.key), key));
            const lines = entries
                .sort((a, b) => isPrimary(b) - isPrimary(a))
                .map((entry) => `${logicalKey(entry.key)} on ${entry.ref} ${reasonFor(entry, cache, target, query)}.`);
            if (lines.length > 0)
                return log.info([...new Set(lines)].slice(0, SHOWN).join('\n'));
        }
        log.info('No branch has an entry for this key. It was never saved, or it has been evicted.');
    });
}

;// CONCATENATED MODULE: ./packages/caching/src/notes.ts




function fileFor({ version }, key) {
    return external_node_path_default().join(job.temp, `pitcrew-note-${(0,external_node_crypto_namespaceObject.hash)('sha256', `${version} ${key.toLowerCase()}`)}.json`);
}
function writeNote(cache, key, note) {
    try {
        (0,external_node_fs_namespaceObject.writeFileSync)(fileFor(cache, key), JSON.stringify(note));
    }
    catch (error) {
        log.debug(`The note on ${key} was not written: ${errors_messageOf(error)}`);
    }
}
function readNote(cache, key) {
    try {
        return JSON.parse((0,external_node_fs_namespaceObject.readFileSync)(fileFor(cache, key), 'utf8'));
    }
    catch {
        return {};
    }
}

;// CONCATENATED MODULE: ./packages/caching/src/restore.ts











const restoreOutputs = ['cache-hit', 'cache-result', 'cache-primary-key', 'cache-matched-key'];
/** The restore step. `update` says that a save in this job will compare the content with what is restored now. */
async function restorePaths(inputs, update = false) {
    const started = performance.now();
    const target = targetOf(inputs);
    const { key } = target;
    const query = { key, restoreKeys: inputs['restore-keys'], exact: inputs.exact };
    const cache = await Cache.open(target.paths, target);
    const outcome = await (inputs['lookup-only'] ? cache.lookup(query) : cache.restore(query));
    let matched;
    if (outcome.result === 'miss') {
        log.info(`Cache not found for ${[key, ...query.restoreKeys].join(', ')}.`);
        await explainMiss(cache, target, query);
    }
    else if (outcome.result === 'unavailable') {
        (obstacleTo('read') ? log.info : log.warning)(`Cache not restored: ${outcome.reason.replace(/\.$/, '')}.`);
    }
    else if (outcome.result === 'damaged') {
        log.warning(`The cache entry ${outcome.entry.key} is damaged: ${outcome.reason}. No file was changed.`);
        if (isSameKey(outcome.entry.key, key))
            writeNote(cache, key, { damaged: true });
        await deleteDamaged(cache, target, outcome.entry);
    }
    else if ('bytes' in outcome) {
        matched = outcome.entry.key;
        const took = formatDuration(performance.now() - started);
        log.info(`Cache restored from ${matched} (${formatBytes(outcome.bytes)} in ${took}).`);
        const digest = outcome.result === 'hit' && (digestIn(outcome.entry.storedKey) ?? (update && digestNow(target)));
        if (digest)
            writeNote(cache, key, { digest });
    }
    else {
        matched = outcome.entry.key;
        log.info(`Cache found for ${matched}, and not downloaded.`);
    }
    const { result } = outcome;
    const fails = !matched && inputs['fail-on-cache-miss'];
    return {
        outputs: {
            // Unset on a miss, because workflows written for actions/cache tell a miss from a partial hit by that.
            'cache-hit': matched || !(0,cache_index_js_namespaceObject.getCacheServiceURL)() ? result === 'hit' : undefined,
            'cache-result': result,
            'cache-primary-key': key,
            'cache-matched-key': matched,
        },
        failure: fails ? `No cache was restored for ${key} (${result}), and "fail-on-cache-miss" is set.` : undefined,
    };
}
/** For an entry that was saved without a digest. Without one it is saved once more, which does no harm. */
function digestNow({ paths }) {
    try {
        return digestContents(selectContents(compilePatterns(paths)));
    }
    catch (error) {
        log.debug(`The restored content has no digest: ${errors_messageOf(error)}`);
        return undefined;
    }
}
/** Frees the key for workflows in which the job that saves never downloads, and so never sees the damage. */
function deleteDamaged(cache, { token }, { storedKey }) {
    const whenDenied = 'A save of this key in this job replaces the entry. With "actions: write" under "permissions:" it is deleted.';
    return tryApi(token, whenDenied, async (github) => {
        for (const ref of readableRefs()) {
            const { entries } = await listEntries(github, { key: storedKey, ref });
            const entry = entries.find(({ key, version }) => isSameKey(key, storedKey) && version === cache.version);
            if (!entry)
                continue;
            await deleteEntry(github, entry);
            return log.info(`Deleted the damaged entry from ${ref}.`);
        }
    });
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

;// CONCATENATED MODULE: ./actions/cache/src/interface.ts


const inputs = {
    ...restoreInputs,
    ...saveInputs,
    save: input.choice(['true', 'false', 'always']).default('true'),
    'save-always': input.boolean().default('false'),
    'job-status': input.string(),
};
const outputs = defineOutputs(restoreOutputs);

;// CONCATENATED MODULE: ./packages/caching/src/save.ts







/** The save step. It never fails: each outcome is reported and returned. */
async function savePaths(plan) {
    const started = performance.now();
    const { key, paths } = plan;
    const cache = await Cache.open(paths, plan);
    const obstacle = obstacleTo('write');
    const outcome = await save(cache, plan, obstacle).catch((error) => {
        cancellation.throwIfAborted();
        return { result: 'unavailable', reason: errors_messageOf(error) };
    });
    if (outcome.result === 'saved') {
        log.info(`Cache saved as ${key} (${formatBytes(outcome.bytes)} in ${formatDuration(performance.now() - started)}).`);
        if (outcome.storedKey !== key)
            await deleteReplaced(cache, plan, outcome.storedKey);
    }
    else if (outcome.result === 'unavailable') {
        (obstacle ? log.info : log.warning)(`Cache not saved: ${outcome.reason.replace(/\.$/, '')}.`);
    }
    else if (outcome.result === 'empty') {
        log.warning(`Cache not saved: nothing matches ${paths.join(', ')}.`);
    }
    else if (outcome.result === 'exists') {
        log.info(`Cache not saved: ${key} has an entry, or another job is saving one.`);
    }
    else {
        log.info(`Cache not saved: the content of ${key} has not changed.`);
    }
    return outcome.result;
}
async function save(cache, { key, paths, update, chunkBytes }, obstacle) {
    if (obstacle)
        return { result: 'unavailable', reason: obstacle };
    const { damaged = false, digest: known } = readNote(cache, key);
    const currentKey = async () => {
        const found = damaged ? undefined : await cache.lookup({ key });
        return found?.result === 'hit' ? found.entry.storedKey : undefined;
    };
    // A look-up does not say which ref it found an entry on, and a branch may save a key that the default branch has.
    const current = update ? undefined : await currentKey();
    if (current && (isOnDefaultBranch() || !isSameKey(current, key)))
        return { result: 'exists' };
    const contents = selectContents(compilePatterns(paths));
    if (contents.roots.length === 0)
        return { result: 'empty' };
    const digest = update ? digestContents(contents) : undefined;
    // What this job restored counts first: an unchanged copy must not undo what another job has saved since.
    if (digest && (digest === known || digest === digestIn((await currentKey()) ?? '')))
        return { result: 'unchanged' };
    const saved = await cache.save(key, contents, { replace: update || damaged, lookFirst: false, digest, chunkBytes });
    if (saved.result === 'saved')
        writeNote(cache, key, { digest });
    return saved;
}
/** Only entries older than the new one go, so the newest survives however many jobs update the key at once. */
function deleteReplaced(cache, { key, token }, storedKey) {
    const whenDenied = 'With "actions: write" under "permissions:", the entry that this replaces is deleted at once.';
    return tryApi(token, whenDenied, async (github) => {
        const { entries } = await listEntries(github, { key, ref: ownRef() });
        const ofKey = entries.filter((entry) => entry.version === cache.version && isSameKey(logicalKey(entry.key), key));
        const savedAt = ofKey.find((entry) => isSameKey(entry.key, storedKey))?.createdAt ?? 0;
        const replaced = ofKey.filter(({ createdAt }) => createdAt < savedAt);
        for (const entry of replaced)
            await deleteEntry(github, entry);
        if (replaced.length > 0)
            log.info(`Deleted ${plural(replaced.length, 'replaced entry', 'replaced entries')}.`);
    });
}

;// CONCATENATED MODULE: ./actions/cache/src/stages.ts



const pending = defineState('save');
async function main(inputs) {
    const { update } = inputs;
    if (update)
        checkUpdatable(inputs.key);
    const saves = inputs.save !== 'false';
    const { outputs: values, failure } = await restorePaths(inputs, saves && update);
    outputs.set(values);
    if (saves && (update || values['cache-result'] !== 'hit')) {
        const always = (inputs.save === 'always' || inputs['save-always']) && !failure;
        pending.save({ ...targetOf(inputs), update, chunkBytes: inputs['upload-chunk-size'], always });
        // `post-if` cannot see inputs.
        if (always)
            (0,index_js_namespaceObject.exportVariable)('PITCREW_CACHE_SAVE_ALWAYS', 'true');
    }
    if (failure)
        throw new errors_UserError(failure);
}
async function post() {
    const plan = pending.load();
    if (!plan)
        return log.info('There is nothing to save.');
    // The variable above starts the post stage of every cache step in a failed job. The runner evaluates this input
    // anew for it, which is the only way to learn how the job went.
    const { 'job-status': status } = readInputs({ 'job-status': inputs['job-status'] });
    if (!plan.always && status && status !== 'success')
        return log.info(`Cache not saved: the job's status is ${status}.`);
    await savePaths(plan);
}

;// CONCATENATED MODULE: ./actions/cache/src/index.ts



runAction({ inputs: inputs, main: main, post: post });

