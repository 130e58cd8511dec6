import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_cd0fa427__ from "../../../packages/vendor/dist/commands/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_cache_index_js_540ecb1a__ from "../../../packages/vendor/dist/cache/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_io_index_js_b7c053e1__ from "../../../packages/vendor/dist/io/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_http_client_index_js_170daad9__ from "../../../packages/vendor/dist/http-client/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_semver_index_js_da0ef9a2__ from "../../../packages/vendor/dist/semver/index.js";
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
const index_js_namespaceObject = x({ ["addPath"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_cd0fa427__.addPath), ["debug"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_cd0fa427__.debug), ["endGroup"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_cd0fa427__.endGroup), ["error"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_cd0fa427__.error), ["getState"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_cd0fa427__.getState), ["info"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_cd0fa427__.info), ["notice"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_cd0fa427__.notice), ["saveState"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_cd0fa427__.saveState), ["setOutput"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_cd0fa427__.setOutput), ["setSecret"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_cd0fa427__.setSecret), ["startGroup"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_cd0fa427__.startGroup), ["warning"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_cd0fa427__.warning) });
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

;// CONCATENATED MODULE: ./packages/install/src/words.ts
/** Splits a command line at spaces and line ends. Quotes group words; nothing is expanded. */
function splitWords(line) {
    const word = /(?:"[^"]*"|'[^']*'|[^\s"'])+/g;
    if (line.replace(word, '').trim())
        throw new Error('a quote is not closed');
    return (line.match(word) ?? []).map((text) => text.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
}

;// CONCATENATED MODULE: ./packages/install/src/interface.ts

const MAX_PREFIX_LENGTH = 200;
function checkPrefix(prefix) {
    if (prefix.includes(',') || prefix.length > MAX_PREFIX_LENGTH) {
        throw new Error(`expected at most ${MAX_PREFIX_LENGTH} characters, and no comma`);
    }
    return prefix;
}
/** The inputs that every install action has. */
const cacheInputs = {
    cache: input.choice(['auto', 'tree', 'store', 'none']).default('auto'),
    save: input.boolean().default('true'),
    'cache-key-prefix': input.string().map(checkPrefix),
};
const cacheOutputs = ['cache-hit', 'cache-result', 'cache-key', 'package-manager'];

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

;// CONCATENATED MODULE: ./actions/npm-install/src/interface.ts


// bahmutov/npm-install also takes 1 and 0.
const flag = input.choice(['true', 'false', '1', '0']).map((text) => text === 'true' || text === '1');
function parseCommand(line) {
    const words = splitWords(line);
    if (words.some((word) => /^(&&|\|\|?|;|[<>])$/.test(word))) {
        throw new Error("it runs without a shell. Put several commands in a script, or write bash -c '…'");
    }
    return words;
}
const inputs = {
    'working-directory': input.lines(),
    'package-manager': input.choice(['auto', 'npm', 'pnpm', 'yarn', 'bun']).default('auto'),
    ...cacheInputs,
    'install-command': input.string().map(parseCommand),
    useLockFile: flag.default('true'),
    useRollingCache: flag.default('false'),
};
const outputs = defineOutputs(cacheOutputs);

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

;// CONCATENATED MODULE: ./packages/install/src/walk.ts


/** Visits `root` and all below it, in name order and without following links. `false` keeps it out of a folder. */
function walk(root, visit) {
    const step = (file, kind, depth) => {
        if (visit(file, kind, depth) === false || !kind.isDirectory())
            return;
        for (const entry of entriesOf(file))
            step(file + (external_node_path_default()).sep + entry.name, entry, depth + 1);
    };
    const stats = (0,external_node_fs_namespaceObject.lstatSync)(root, { throwIfNoEntry: false });
    if (stats)
        step(root, stats, 0);
}
function entriesOf(directory) {
    try {
        return (0,external_node_fs_namespaceObject.readdirSync)(directory, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    }
    catch {
        // Another user's folder, or one that has just been removed.
        return [];
    }
}
function isInside(file, folder) {
    return file === folder || file.startsWith(folder + (external_node_path_default()).sep);
}
function sizeOf(roots) {
    let bytes = 0;
    for (const root of roots) {
        walk(root, (file, kind) => void (kind.isFile() && (bytes += (0,external_node_fs_namespaceObject.lstatSync)(file, { throwIfNoEntry: false })?.size ?? 0)));
    }
    return bytes;
}

;// CONCATENATED MODULE: ./packages/install/src/locate.ts




const SEARCH_DEPTH = 4;
/**
 * The folder that `working-directory` names. Without it: the workspace if one of `markers` is there, and otherwise
 * the one outermost folder below it that has one.
 */
function locateProject(given, markers) {
    const hasMarker = (folder) => markers.some((name) => (0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().join(folder, name)));
    if (given !== undefined) {
        const folder = external_node_path_default().resolve(job.workspace, given);
        if ((0,external_node_fs_namespaceObject.statSync)(folder, { throwIfNoEntry: false })?.isDirectory())
            return folder;
        throw new errors_UserError(`Input "working-directory" is "${given}": there is no such folder in the workspace.`);
    }
    const found = [];
    walk(job.workspace, (file, kind, depth) => {
        if (!kind.isDirectory() || (depth > 0 && /^(\.|node_modules$)/.test(external_node_path_default().basename(file))))
            return false;
        if (!hasMarker(file))
            return depth < SEARCH_DEPTH;
        found.push(file);
        return false;
    });
    const [only, ...others] = found;
    if (only && others.length === 0)
        return only;
    if (!only) {
        throw new errors_UserError(`There is no ${markers.join(' or ')} in the workspace. Does actions/checkout run before this step?`);
    }
    const names = found.slice(0, 10).map((folder) => external_node_path_default().relative(job.workspace, folder));
    throw new errors_UserError(`There are several projects (${names.join(', ')}). Choose with "working-directory".`);
}

;// CONCATENATED MODULE: ./packages/install/src/keys.ts



/** The version of the keys and of the record inside an entry. */
const FORMAT = 1;
function digest(value, length = 16) {
    return (0,external_node_crypto_namespaceObject.createHash)('sha256')
        .update(JSON.stringify(value ?? null))
        .digest('hex')
        .slice(0, length);
}
/** `pitcrew-npm1-tree-[prefix-]linux-x64-pnpm-<scope>-<hashes>` */
function keysOf(kind, subject, settings, scope, hashes) {
    const { ecosystem, manager } = subject;
    const words = [`pitcrew-${ecosystem}${FORMAT}`, kind, settings['cache-key-prefix'], process.platform, process.arch];
    const wide = `${[...words, manager].filter(Boolean).join('-')}-`;
    const narrow = `${wide}${digest(scope, 8)}-`;
    return { key: narrow + hashes.join('.'), nearest: [narrow, wide] };
}
function scopeOf({ directory, scope }) {
    return [external_node_path_default().relative(job.workspace, directory), ...scope];
}
/** Each part has a short hash of its own, so that two keys show what differs. The last one covers them all. */
function treeKeys(installation, settings) {
    const parts = Object.values(installation.parts).map((part) => digest(part, 64));
    const hashes = [...parts.map((hash) => hash.slice(0, 4)), digest(parts, 20)];
    return keysOf('tree', installation, settings, scopeOf(installation), hashes);
}
function storeKeys(installation, settings) {
    const { period, downloads } = installation;
    const keys = keysOf('store', installation, settings, [...scopeOf(installation), period], [digest(downloads, 20)]);
    return period ? { ...keys, nearest: keys.nearest.slice(0, 1) } : keys;
}
/** The names of the parts in which two tree keys differ. */
function changedParts(names, key, other) {
    const hashes = (text) => text.slice(text.lastIndexOf('-') + 1).split('.');
    const [ours, theirs] = [hashes(key), hashes(other)];
    return ours.length === theirs.length ? names.filter((_, index) => ours[index] !== theirs[index]) : [];
}

;// CONCATENATED MODULE: external "node:querystring"
const external_node_querystring_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:querystring");
;// CONCATENATED MODULE: external "node:zlib"
const external_node_zlib_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");
;// CONCATENATED MODULE: ./packages/install/src/credentials.ts




// Anything shorter turns up in packages by chance.
const MIN_LENGTH = 8;
// A login without a password is a user's name, unless it is this long.
const MIN_TOKEN_LENGTH = 20;
const CHUNK_BYTES = 4 * 1024 * 1024;
const URL_LOGIN = /(https?:\/\/)([^\s/@"']+)@/g;
const SECRET_SETTING = /^.{0,300}?(?:_auth|token|password|secret|authident)["']?[ \t]*[=: ][ \t]*["']?([^\s"',}]+).*$/gim;
const NETRC_PASSWORD = /\bpassword\s+(\S+)/g;
/** The passwords and tokens in settings, lockfiles and `NAME=value` lines, in the forms that a manager might store. */
function findCredentials(settings, otherTexts = []) {
    const found = [];
    for (const text of [...settings, ...otherTexts]) {
        for (const [, , login = ''] of expandVariables(text).matchAll(URL_LOGIN)) {
            if (!login.includes(':') && login.length < MIN_TOKEN_LENGTH)
                continue;
            const password = login.slice(login.indexOf(':') + 1);
            found.push(login, password, (0,external_node_querystring_namespaceObject.unescape)(password), Buffer.from((0,external_node_querystring_namespaceObject.unescape)(login)).toString('base64'));
        }
    }
    for (const text of settings) {
        for (const [, value = ''] of [...text.matchAll(SECRET_SETTING), ...text.matchAll(NETRC_PASSWORD)]) {
            found.push(expandVariables(value));
        }
    }
    return [...new Set(found)].filter((secret) => secret.length >= MIN_LENGTH && !secret.startsWith('$'));
}
function expandVariables(text) {
    return text.replace(/\$\{(\w+)[^}]*\}/g, (reference, name) => process.env[name] ?? reference);
}
/** Keys are visible to everyone who can read the repository, and must not change when a token does. */
function withoutLogins(text) {
    return text.replace(URL_LOGIN, '$1');
}
/** The lines of settings that may go into a key. */
function publicLines(settings) {
    return settings
        .flatMap((text) => withoutLogins(text)
        .replace(SECRET_SETTING, '')
        .split(/[\r\n]+/))
        .filter(Boolean);
}
/** The first file that has one of the credentials in its name or content. */
function findLeak({ roots, exclude }, credentials) {
    if (credentials.length === 0)
        return undefined;
    const needles = credentials.map((secret) => Buffer.from(secret));
    const overlap = Math.max(...needles.map(({ length }) => length));
    const buffer = Buffer.allocUnsafe(CHUNK_BYTES + overlap);
    const holdsOne = (bytes) => needles.some((needle) => bytes.includes(needle));
    function isInContent(file) {
        // Yarn compresses the state that lists where each package came from.
        if (file.endsWith('install-state.gz'))
            return holdsOne((0,external_node_zlib_namespaceObject.gunzipSync)((0,external_node_fs_namespaceObject.readFileSync)(file)));
        const descriptor = (0,external_node_fs_namespaceObject.openSync)(file, 'r');
        try {
            for (let position = 0;; position += CHUNK_BYTES) {
                const length = (0,external_node_fs_namespaceObject.readSync)(descriptor, buffer, 0, buffer.length, position);
                if (holdsOne(buffer.subarray(0, length)))
                    return true;
                if (length < buffer.length)
                    return false;
            }
        }
        finally {
            (0,external_node_fs_namespaceObject.closeSync)(descriptor);
        }
    }
    let leak;
    for (const root of roots) {
        walk(root, (file, kind) => {
            if (leak || exclude?.(file))
                return false;
            if (credentials.some((secret) => file.includes(secret)) || (kind.isFile() && isInContent(file)))
                leak = file;
            return true;
        });
    }
    return leak;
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
var index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var index_js_y = (x) => (() => (x))
const cache_index_js_namespaceObject = index_js_x({ ["CacheServiceClientJSON"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_cache_index_js_540ecb1a__.CacheServiceClientJSON), ["CompressionMethod"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_cache_index_js_540ecb1a__.CompressionMethod), ["getCacheMode"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_cache_index_js_540ecb1a__.getCacheMode), ["getCacheServiceURL"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_cache_index_js_540ecb1a__.getCacheServiceURL), ["getCacheServiceVersion"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_cache_index_js_540ecb1a__.getCacheServiceVersion), ["getCacheVersion"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_cache_index_js_540ecb1a__.getCacheVersion), ["getCompressionMethod"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_cache_index_js_540ecb1a__.getCompressionMethod), ["getGnuTarPathOnWindows"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_cache_index_js_540ecb1a__.getGnuTarPathOnWindows), ["isCacheReadable"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_cache_index_js_540ecb1a__.isCacheReadable), ["isCacheWritable"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_cache_index_js_540ecb1a__.isCacheWritable) });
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
        const reason = errorCode(error) === 'ENOENT' ? 'it is not installed or not on PATH' : messageOf(error);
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
            throw new NetworkError(`the download broke off: ${messageOf(error)}`);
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






const protocol_v1_CHUNK_BYTES = 32 * 1024 * 1024;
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
        async upload(key, version, file, { written, chunkBytes = protocol_v1_CHUNK_BYTES } = {}) {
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
            throw new errors_UserError(stalled.aborted ? 'the upload stalled' : `the upload failed: ${messageOf(error)}`);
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
                outage = messageOf(error);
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
    return { result: 'unavailable', reason: messageOf(error) };
}

;// CONCATENATED MODULE: ./packages/install/src/entries.ts





/** One kind of cache entry: folders, with a little data about them. */
class Entries {
    #title;
    #cache;
    #recordFile;
    constructor(title, cache, recordFile) {
        this.#title = title;
        this.#cache = cache;
        this.#recordFile = recordFile;
    }
    /** @param places folders that must be where they were when an entry was saved */
    static async open(title, places = []) {
        const recordFile = external_node_path_default().join(job.temp, `pitcrew-${title.replaceAll(' ', '-')}.json`);
        const identity = [recordFile, ...places].map((file) => external_node_path_default().relative(job.workspace, file));
        return new Entries(title, await Cache.open(identity), recordFile);
    }
    lookup(query) {
        return this.#cache.lookup(query);
    }
    /** The files are put in place only if `wanted` agrees. */
    async restore(query, replace, wanted = () => true) {
        let data;
        let roots = [];
        const select = (staged) => {
            const record = readRecord(staged(this.#recordFile));
            const absolute = (root) => external_node_path_default().resolve(job.workspace, root);
            const [listed, shared] = [record.roots.map(absolute), record.shared.map(absolute)];
            const missing = listed.find((root) => !(0,external_node_fs_namespaceObject.lstatSync)(staged(root), { throwIfNoEntry: false }));
            if (missing)
                throw new DamagedEntryError(`it lacks ${missing}`);
            data = record.data;
            if (wanted(data))
                roots = listed.flatMap((root) => (shared.includes(root) ? additionsTo(root, staged) : root));
            return roots;
        };
        const outcome = await this.#cache.restore(query, { select, replace });
        if (outcome.result === 'damaged')
            log.warning(`The cached ${this.#title} is damaged: ${outcome.reason}. Going on without it.`);
        if (!('bytes' in outcome))
            return { outcome, roots: [] };
        if (roots.length > 0)
            log.info(`Restored the ${this.#title} (${formatBytes(outcome.bytes)}) from ${outcome.entry.key}`);
        return { outcome, data, roots };
    }
    async save(key, contents, data, replace) {
        const roots = contents.roots.filter((root) => (0,external_node_fs_namespaceObject.lstatSync)(root, { throwIfNoEntry: false }));
        const relative = (root) => external_node_path_default().relative(job.workspace, root);
        const record = { format: FORMAT, roots: roots.map(relative), shared: (contents.shared ?? []).map(relative), data };
        const withRecord = () => {
            (0,external_node_fs_namespaceObject.writeFileSync)(this.#recordFile, JSON.stringify(record));
            return { ...contents, roots: [this.#recordFile, ...roots] };
        };
        const saved = await this.#cache.save(key, withRecord, { replace });
        (0,external_node_fs_namespaceObject.rmSync)(this.#recordFile, { force: true });
        if (saved.result === 'unavailable')
            log.info(`The ${this.#title} was not saved: ${saved.reason}`);
        if (saved.result === 'saved' && roots.length > 0)
            log.info(`Saved the ${this.#title} (${formatBytes(saved.bytes)}) as ${key}`);
    }
}
/** The staged files and folders that can go into `file` without displacing a folder. */
function additionsTo(file, staged) {
    const isFolder = (name) => (0,external_node_fs_namespaceObject.lstatSync)(name, { throwIfNoEntry: false })?.isDirectory() ?? false;
    if (!isFolder(file) || !isFolder(staged(file)))
        return [file];
    return (0,external_node_fs_namespaceObject.readdirSync)(staged(file)).flatMap((name) => additionsTo(external_node_path_default().join(file, name), staged));
}
function readRecord(file) {
    try {
        const record = JSON.parse((0,external_node_fs_namespaceObject.readFileSync)(file, 'utf8'));
        if (record.format !== FORMAT || !Array.isArray(record.roots))
            throw new Error('its format is not known');
        return record;
    }
    catch (error) {
        throw new DamagedEntryError(`its record cannot be read (${messageOf(error)})`);
    }
}

;// CONCATENATED MODULE: ./packages/install/src/store.ts





// A store that is carried from lockfile to lockfile keeps every old version. At this multiple of its size when it was
// last filled from nothing, it starts afresh.
const MAX_GROWTH = 2;
// Behind a tree the store serves only when the lockfile changes, and a few new downloads are not worth an upload.
const GROWTH_WORTH_SAVING = 1.1;
/** Restores the nearest download store. */
async function restoreStore(installation, settings) {
    const { key, nearest } = storeKeys(installation, settings);
    const roots = await installation.findStore();
    if (roots.length === 0)
        return { key, result: 'miss', save: () => Promise.resolve() };
    const entries = await Entries.open('download store', roots);
    const isLean = ({ bytes, firstBytes }) => bytes <= firstBytes * MAX_GROWTH;
    // Asked for alone first, because a near entry on this branch would otherwise win over the exact one on the default.
    const isThere = (await entries.lookup({ key })).result === 'hit';
    const { outcome, data } = await entries.restore({ key, restoreKeys: isThere ? [] : nearest }, false, (sizes) => isThere || isLean(sizes));
    const previous = data && (isThere || isLean(data)) ? data : undefined;
    if (data && !previous)
        log.info('The nearest download store has doubled in size, so it is filled afresh.');
    return {
        key,
        result: data && !previous ? 'miss' : outcome.result,
        reason: outcome.result === 'unavailable' ? outcome.reason : undefined,
        async save(behindTree) {
            if (outcome.result === 'hit')
                return;
            const bytes = sizeOf(roots);
            if (bytes === 0 || (behindTree && previous && bytes < previous.bytes * GROWTH_WORTH_SAVING))
                return;
            const leak = findLeak({ roots }, installation.credentials);
            if (leak)
                return log.warning(`The download store is not saved, because ${leak} holds a credential.`);
            const replace = isThere && outcome.result === 'damaged';
            await entries.save(key, { roots }, { bytes, firstBytes: previous?.firstBytes ?? bytes }, replace);
        },
    };
}

;// CONCATENATED MODULE: ./packages/install/src/tree.ts






/** The cache entry of one project's installed tree. */
class TreeEntry {
    #entries;
    #installation;
    #tree;
    #keys;
    constructor(entries, installation, tree, keys) {
        this.#entries = entries;
        this.#installation = installation;
        this.#tree = tree;
        this.#keys = keys;
    }
    static async open(installation, tree, keys) {
        return new TreeEntry(await Entries.open('installed tree'), installation, tree, keys);
    }
    /** Unless the state is `hit`, nothing of the entry is left on disk. */
    async restore() {
        let outdated;
        const isCurrent = (data) => 'note' in data && !(outdated = this.#tree.outdated?.(data.note));
        const { outcome, data, roots } = await this.#entries.restore({ key: this.#keys.key, exact: true }, true, isCurrent);
        if (outcome.result === 'unavailable')
            return { state: 'unavailable', reason: outcome.reason };
        if (!data)
            return { state: outcome.result === 'damaged' ? 'damaged' : 'absent' };
        if ('obstacle' in data)
            return { state: 'distrusted', recorded: true, ...data };
        if (outdated) {
            log.info(`The cached tree is not used, because ${outdated}.`);
            return { state: 'outdated' };
        }
        const state = await this.#complete(data.note);
        if (state.state !== 'hit')
            for (const root of roots)
                (0,external_node_fs_namespaceObject.rmSync)(root, { recursive: true, force: true });
        return state;
    }
    async explainMiss() {
        const { key, nearest } = this.#keys;
        const found = await this.#entries.lookup({ key, restoreKeys: nearest });
        const changed = 'entry' in found ? changedParts(Object.keys(this.#installation.parts), key, found.entry.key) : [];
        const why = changed.length > 0 ? ` Changed since the nearest one: ${changed.join(', ')}.` : '';
        log.info(`No cached tree for this project yet.${why}`);
    }
    /** The capture, unless it holds a credential. */
    screen(capture) {
        const leak = 'roots' in capture && findLeak(capture, this.#installation.credentials);
        return leak ? { obstacle: `${leak} holds a credential` } : capture;
    }
    save(capture, replace) {
        const { key } = this.#keys;
        if ('obstacle' in capture)
            return this.#entries.save(key, { roots: [] }, { obstacle: capture.obstacle }, replace);
        return this.#entries.save(key, capture, { note: capture.note }, replace);
    }
    async #complete(note) {
        try {
            const problem = await this.#tree.complete(note);
            return problem ? { state: 'distrusted', recorded: false, ...problem } : { state: 'hit' };
        }
        catch (error) {
            if (!(error instanceof DamagedEntryError))
                throw error;
            log.warning(`The cached installed tree is damaged: ${error.message}. Going on without it.`);
            return { state: 'damaged' };
        }
    }
}

;// CONCATENATED MODULE: ./packages/install/src/engine.ts




/** Installs one project: from its cached tree if there is one, and otherwise from the nearest download store. */
async function install(installation, settings) {
    const started = performance.now();
    const { directory, manager, version } = installation;
    const result = await choose(installation, settings);
    return { directory, manager, version, ...result, milliseconds: performance.now() - started };
}
async function choose(installation, settings) {
    const { tree } = installation;
    if (settings.cache === 'none') {
        await installation.install();
        return { result: 'miss', kind: 'none', key: '' };
    }
    if (settings.cache === 'store')
        return withStore(installation, settings);
    if ('obstacle' in tree)
        return withStore(installation, settings, tree.obstacle);
    if (tree.discouraged && settings.cache === 'auto')
        return withStore(installation, settings, tree.discouraged);
    return withTree(installation, tree, settings);
}
function explainStore(reason, settings) {
    const say = settings.cache === 'tree' ? log.warning : log.info;
    say(`Caching the download store and not the installed tree, because ${reason}.`);
}
async function withStore(installation, settings, reason) {
    if (reason)
        explainStore(reason, settings);
    const store = await startStore(installation, settings);
    if (store?.reason)
        log.warning(`The cache is unavailable: ${store.reason}. Installing without it.`);
    await installation.install();
    if (settings.save)
        await optional(() => store?.save(false));
    return { result: store?.result ?? 'unavailable', kind: 'store', key: store?.key ?? '' };
}
async function withTree(installation, tree, settings) {
    const keys = treeKeys(installation, settings);
    const entry = await TreeEntry.open(installation, tree, keys);
    const found = await entry.restore();
    if (found.state === 'hit')
        return { result: 'hit', kind: 'tree', key: keys.key };
    if (found.state === 'distrusted') {
        const result = await withStore(installation, settings, found.obstacle);
        // Only now is it clear that the tree was at fault, and not the project.
        if (settings.save && !found.recorded)
            await entry.save(found, true);
        return result;
    }
    if (found.state === 'unavailable')
        log.warning(`The cache is unavailable: ${found.reason}. Installing without it.`);
    const [store] = await Promise.all([
        startStore(installation, settings),
        found.state === 'absent' && entry.explainMiss(),
    ]);
    const finishCapture = settings.save ? await optional(() => tree.watch()) : undefined;
    await installation.install();
    // Saved at once, before a later step can change the tree.
    const capture = finishCapture && (await optional(async () => entry.screen(await finishCapture())));
    if (capture) {
        const isTree = !('obstacle' in capture);
        if (!isTree)
            explainStore(capture.obstacle, settings);
        const replace = found.state === 'damaged' || found.state === 'outdated';
        await Promise.all([entry.save(capture, replace), optional(() => store?.save(isTree))]);
    }
    const fromStore = store?.result === 'hit' || store?.result === 'partial' ? 'partial' : 'miss';
    const failed = found.state === 'damaged' || found.state === 'unavailable';
    return { result: failed ? found.state : fromStore, kind: 'tree', key: keys.key };
}
function startStore(installation, settings) {
    return optional(() => restoreStore(installation, settings));
}
/** Work that is done only for the cache's sake must not fail the install. */
async function optional(work) {
    try {
        return await work();
    }
    catch (error) {
        cancellation.throwIfAborted();
        log.warning(`A part of the caching is skipped: ${messageOf(error)}`);
        return undefined;
    }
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

;// CONCATENATED MODULE: ./packages/install/src/report.ts


const WORST_FIRST = ['unavailable', 'damaged', 'miss', 'partial', 'hit'];
/** Logs and summarises the installs, and returns the outputs. With several projects the worst result counts. */
function report(outcomes) {
    const rows = outcomes.map(({ directory, manager, version, kind, result, milliseconds }) => {
        const project = external_node_path_default().relative(job.workspace, directory) || '.';
        const cache = kind === 'none' ? 'off' : `${result} (${kind})`;
        log.info(`Installed ${project} with ${manager} ${version} in ${formatDuration(milliseconds)}. Cache: ${cache}.`);
        return [inline.code(project), `${manager} ${version}`, cache, formatDuration(milliseconds)];
    });
    new Summary().table(['Project', 'Installed with', 'Cache', 'Time'], rows).write();
    const worst = WORST_FIRST.find((result) => outcomes.some((outcome) => outcome.result === result)) ?? 'miss';
    return {
        'cache-hit': String(worst === 'hit'),
        'cache-result': worst,
        'cache-key': outcomes.map(({ key }) => key).join('\n'),
        'package-manager': [...new Set(outcomes.map(({ manager }) => manager))].join('\n'),
    };
}

;// CONCATENATED MODULE: ./packages/install/src/fingerprint.ts





function existingFiles(files) {
    return [...new Set(files)].filter((file) => (0,external_node_fs_namespaceObject.statSync)(file, { throwIfNoEntry: false })?.isFile());
}
/** The name and hash of each file that exists. */
function describeFiles(files) {
    return existingFiles(files)
        .map((file) => `${external_node_path_default().relative(job.workspace, file)} ${(0,external_node_crypto_namespaceObject.createHash)('sha256').update((0,external_node_fs_namespaceObject.readFileSync)(file)).digest('hex')}`)
        .sort();
}
/** The text of each settings file that exists. It may hold credentials. */
function describeSettings(files) {
    return existingFiles(files.filter((file) => file !== undefined)).map((file) => (0,external_node_fs_namespaceObject.readFileSync)(file, 'utf8'));
}
/** A `NAME=value` line for each matching variable. It may hold credentials. */
function describeVariables(names) {
    return Object.entries(process.env)
        .filter(([name]) => names.test(name))
        .map(([name, value]) => `${name}=${value}`)
        .sort();
}
/** What compiled code depends on: the distribution's release, which also settles the C library. */
function describeSystem() {
    if (process.platform !== 'linux')
        return `${process.platform} ${(0,external_node_os_namespaceObject.release)().split('.')[0]}`;
    const text = (0,external_node_fs_namespaceObject.existsSync)('/etc/os-release') ? (0,external_node_fs_namespaceObject.readFileSync)('/etc/os-release', 'utf8') : '';
    return (text.match(/^(ID|VERSION_ID)=.*$/gm) ?? []).sort().join(' ');
}

;// CONCATENATED MODULE: ./packages/workspaces/src/index.ts



const DEPENDENCY_FIELDS = ['dependencies', 'devDependencies', 'optionalDependencies', 'peerDependencies'];
function readManifest(directory) {
    const file = external_node_path_default().join(directory, 'package.json');
    const manifest = readJsonFile(file);
    if (typeof manifest !== 'object' || manifest === null || Array.isArray(manifest)) {
        throw new errors_UserError(`${file} must hold a JSON object.`);
    }
    return manifest;
}
/** Name and specifier of every dependency, of whatever kind. */
function dependenciesOf(manifest) {
    return DEPENDENCY_FIELDS.flatMap((field) => Object.entries(manifest[field] ?? {}).map(([name, specifier]) => [name, String(specifier)]));
}
/**
 * The members of the workspace at `root`, by path and without the root itself.
 * @param source pnpm reads only its own file and the others only package.json; by default its file wins if it is there
 */
async function findMembers(root, source = 'any') {
    const pnpmFile = external_node_path_default().join(root, 'pnpm-workspace.yaml');
    const usePnpm = source === 'any' ? (0,external_node_fs_namespaceObject.existsSync)(pnpmFile) : source === 'pnpm-workspace.yaml';
    const patterns = usePnpm ? await pnpmPatterns(pnpmFile) : manifestPatterns(root);
    if (!Array.isArray(patterns) || !patterns.every((pattern) => typeof pattern === 'string')) {
        throw new errors_UserError(`The workspaces in ${usePnpm ? pnpmFile : external_node_path_default().join(root, 'package.json')} must be a list of patterns.`);
    }
    if (patterns.length === 0)
        return [];
    const { glob } = await import('../../../packages/vendor/dist/tinyglobby/index.js');
    const manifests = patterns.map((pattern) => `${pattern.replaceAll('\\', '/').replace(/\/+$/, '')}/package.json`);
    const files = await glob(manifests, { cwd: root, ignore: ['**/node_modules/**'], expandDirectories: false });
    return files
        .sort()
        .map((file) => external_node_path_default().resolve(root, external_node_path_default().dirname(file)))
        .filter((directory) => directory !== external_node_path_default().resolve(root))
        .map((directory) => ({ directory, manifest: readManifest(directory) }));
}
function manifestPatterns(root) {
    const { workspaces = [] } = (0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().join(root, 'package.json')) ? readManifest(root) : {};
    return typeof workspaces === 'object' && !Array.isArray(workspaces) ? (workspaces?.packages ?? []) : workspaces;
}
async function pnpmPatterns(file) {
    if (!(0,external_node_fs_namespaceObject.existsSync)(file))
        return [];
    const text = readTextFile(file);
    const { parse } = await import('../../../packages/vendor/dist/yaml/index.js');
    try {
        return parse(text)?.packages ?? [];
    }
    catch (error) {
        throw new errors_UserError(`${file} is not valid YAML: ${messageOf(error)}`);
    }
}
/** Each package after the ones that it depends on. A cycle is cut where it closes. */
function inDependencyOrder(packages) {
    const byName = new Map(packages.map((member) => [member.manifest.name, member]));
    const seen = new Set();
    const ordered = [];
    const visit = (member) => {
        if (!member || seen.has(member))
            return;
        seen.add(member);
        for (const [name] of dependenciesOf(member.manifest))
            visit(byName.get(name));
        ordered.push(member);
    };
    packages.forEach(visit);
    return ordered;
}

;// CONCATENATED MODULE: ./actions/npm-install/src/command.ts
const FLAGS_WITH_VALUE = /^(--(omit|include|only|filter|workspace|loglevel|registry|mode|network-timeout|reporter|cache)|-[wF])$/;
const FLAGS_THAT_MOVE_THE_TREE = /^(--(prefix|cwd|dir|global|modules-(folder|dir)|virtual-store-dir|userconfig)|-[gC])(=|$)/;
function installCommand(manager, settings) {
    if (settings['install-command'])
        return settings['install-command'];
    if (settings.useLockFile)
        return [manager.name, ...manager.frozenArgs];
    // pnpm and Yarn Berry freeze by themselves in CI.
    const thaw = { pnpm: ['--no-frozen-lockfile'], '@yarnpkg/cli-dist': ['--no-immutable'] }[manager.package] ?? [];
    return [manager.name, 'install', ...thaw];
}
/** The arguments, if the command is the manager's plain install with flags. Any other may do anything. */
function plainInstallArgs([program, ...args], manager) {
    // A bare `yarn` installs.
    const words = manager.name === 'yarn' && (args[0] ?? '-').startsWith('-') ? ['install', ...args] : args;
    const [verb = '', ...flags] = words;
    const isFlag = (word, index) => word.startsWith('-') ? !FLAGS_THAT_MOVE_THE_TREE.test(word) : FLAGS_WITH_VALUE.test(flags[index - 1] ?? '');
    return program === manager.name && /^(ci|clean-install|install|i)$/.test(verb) && flags.every(isFlag)
        ? words
        : undefined;
}

;// CONCATENATED MODULE: ./packages/install/src/tools.ts







/** Installs a package manager for the rest of the job, or restores it from the cache, and returns its folder. */
async function provideTool(tool, settings) {
    // A range must move on to newer releases now and then.
    const month = /^=*\d+\.\d+\.\d+\S*$/.test(tool.wanted) ? undefined : new Date().toISOString().slice(0, 7);
    const name = `${tool.manager}-${digest([tool.wanted, tool.identity], 8)}`;
    const folder = external_node_path_default().join(job.temp, 'pitcrew-tools', name);
    if ((0,external_node_fs_namespaceObject.existsSync)(folder))
        return folder;
    const { key } = keysOf('tool', tool, settings, [name, describeSystem()], [digest([folder, month])]);
    const entries = settings.cache === 'none' ? undefined : await Entries.open('package manager');
    const result = (await entries?.restore({ key, exact: true }, true))?.outcome.result;
    if (result === 'hit')
        return folder;
    (0,external_node_fs_namespaceObject.mkdirSync)(folder, { recursive: true });
    try {
        await log.group(`Providing ${tool.manager} ${tool.wanted}`.trim(), () => tool.install(folder));
    }
    catch (error) {
        (0,external_node_fs_namespaceObject.rmSync)(folder, { recursive: true, force: true });
        throw error;
    }
    const contents = { roots: [folder] };
    if (settings.save && !findLeak(contents, tool.credentials))
        await entries?.save(key, contents, null, result === 'damaged');
    return folder;
}

;// CONCATENATED MODULE: external "../../../packages/vendor/dist/semver/index.js"
var semver_index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var semver_index_js_y = (x) => (() => (x))
const semver_index_js_namespaceObject = semver_index_js_x({ ["semver"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_semver_index_js_da0ef9a2__.semver) });
;// CONCATENATED MODULE: ./actions/npm-install/src/provide.ts





const VERSION_TIMEOUT_MS = 60_000;
/** Makes sure that the manager on PATH, in this step and later ones, is one that fits the project. Gives its version. */
async function provideManager(project, settings, credentials) {
    const { manager, declared, directory } = project;
    const lockfile = project.lockfile?.text ?? '';
    const range = declared?.version ?? manager.compatible(lockfile);
    const present = await versionOnPath(project).catch(() => cancellation.throwIfAborted());
    if (present && semver_index_js_namespaceObject.semver.satisfies(present, range, { includePrerelease: true }))
        return present;
    const wanted = declared?.version ?? manager.preferred?.(lockfile) ?? range;
    const install = async (folder) => {
        const manifest = { dependencies: { [manager.package]: wanted }, allowScripts: { [manager.package]: true } };
        (0,external_node_fs_namespaceObject.writeFileSync)(external_node_path_default().join(folder, 'package.json'), JSON.stringify(manifest));
        // The project may name the registry. Its other settings, such as ignore-scripts, are not meant for this.
        const registry = await capture('npm', ['config', 'get', 'registry', '--force'], { cwd: directory }).catch(() => undefined);
        const flags = ['--no-audit', '--no-fund', '--include=optional', '--ignore-scripts=false', '--package-lock'];
        await run('npm', ['install', ...flags], { cwd: folder, env: { npm_config_registry: registry } });
        checkHash(project, folder);
    };
    const tool = {
        ecosystem: 'npm',
        manager: manager.name,
        wanted,
        identity: declared?.hash,
        credentials,
        install,
    };
    (0,index_js_namespaceObject.addPath)(external_node_path_default().join(await provideTool(tool, settings), 'node_modules', '.bin'));
    return versionOnPath(project);
}
async function versionOnPath({ manager, directory }) {
    const printed = await capture(manager.name, ['--version'], { cwd: directory, timeoutMs: VERSION_TIMEOUT_MS });
    return printed.slice(printed.lastIndexOf('\n') + 1);
}
/** Corepack's hash is that of the tarball, except for Yarn Berry, which it does not take from the registry. */
function checkHash({ manager, declared }, folder) {
    const expected = /^sha512\.([0-9a-f]+)$/.exec(declared?.hash ?? '')?.[1];
    if (!expected || manager.package !== manager.name)
        return;
    const { packages } = readJsonFile(external_node_path_default().join(folder, 'package-lock.json'));
    if (packages[`node_modules/${manager.package}`]?.integrity !==
        `sha512-${Buffer.from(expected, 'hex').toString('base64')}`) {
        throw new errors_UserError(`The registry's ${manager.name} ${declared?.version} does not have the hash that "packageManager" gives.`);
    }
}

;// CONCATENATED MODULE: ./actions/npm-install/src/sources.ts





const PROJECT_SETTINGS = ['.npmrc', '.yarnrc', '.yarnrc.yml', 'pnpm-workspace.yaml', 'bunfig.toml'];
const USER_SETTINGS = [
    '.npmrc',
    '.yarnrc',
    '.yarnrc.yml',
    '.bunfig.toml',
    '.config/pnpm/rc',
    '.config/pnpm/config.yaml',
];
const VARIABLES = new RegExp(`^(${[
    'NODE_ENV|CI|HUSKY|CC|CXX|C(XX)?FLAGS|LDFLAGS|XDG_(CACHE|DATA)_HOME|NODE_AUTH_TOKEN|NPM_TOKEN',
    '(p?npm_config|YARN|BUN|PUPPETEER|PRISMA|SHARP)_.+',
    // Their other variables are for running tests, and often differ in every job.
    '(CYPRESS|PLAYWRIGHT|ELECTRON)_(INSTALL_BINARY|CACHE_FOLDER|BROWSERS_PATH|MIRROR|(SKIP|DOWNLOAD|CUSTOM)_.+)',
].join('|')})$`, 'i');
// Patches, code that the manager loads, and the schemas from which Prisma generates its client inside the tree.
const SHAPING_FILE = /\.(patch|prisma)$|[\\/](\.pnpmfile|prisma\.config)\.\w+$|[\\/]\.yarn[\\/](plugins|releases)[\\/]/;
const LOCAL_SPECIFIER = /(?<![\w-])(?:file|portal|exec):([^\s"',:()#{}]+)/g;
function findSources(project) {
    const folders = [project, ...project.members].map(({ directory }) => directory);
    const { NPM_CONFIG_USERCONFIG, npm_config_userconfig } = process.env;
    const settings = describeSettings([
        ...USER_SETTINGS.map((name) => external_node_path_default().join((0,external_node_os_namespaceObject.homedir)(), name)),
        NPM_CONFIG_USERCONFIG ?? npm_config_userconfig,
        // Yarn also reads the settings of the folders above.
        ...[...ancestorsOf(project.directory), ...folders].flatMap((folder) => PROJECT_SETTINGS.map((name) => external_node_path_default().join(folder, name))),
    ]);
    const files = [];
    walk(project.directory, (file, kind) => {
        if (kind.isDirectory())
            return !/[\\/](node_modules|\.git|\.yarn[\\/](cache|unplugged))$/.test(file);
        if (SHAPING_FILE.test(file))
            files.push(file);
        return true;
    });
    let localFolder;
    for (const local of localDependencies(project)) {
        // A lockfile does not say which package's folder a path starts from.
        const candidates = folders.map((folder) => external_node_path_default().resolve(folder, local));
        const tarballs = candidates.filter((file) => /\.(tgz|tar|gz)$/.test(file) && (0,external_node_fs_namespaceObject.statSync)(file, { throwIfNoEntry: false })?.isFile());
        const isLinkedMember = project.manager.name === 'npm' && candidates.some((file) => folders.includes(file));
        files.push(...tarballs);
        if (tarballs.length === 0 && !isLinkedMember)
            localFolder ??= local;
    }
    const manifests = folders.map((folder) => external_node_path_default().join(folder, 'package.json'));
    return { manifests, settings, variables: describeVariables(VARIABLES), files, localFolder };
}
function ancestorsOf(folder) {
    const parent = external_node_path_default().dirname(folder);
    return parent === folder ? [] : [...ancestorsOf(parent), parent];
}
function localDependencies({ manifest, members, lockfile }) {
    const specifiers = [manifest, ...members.map((member) => member.manifest)]
        .flatMap(dependenciesOf)
        .map(([, specifier]) => specifier);
    const direct = specifiers.flatMap((specifier) => /^(?:(?:file|portal|exec):|(?=\.{0,2}\/))(.+)$/.exec(specifier)?.[1] ?? []);
    const locked = [...(lockfile?.text ?? '').matchAll(LOCAL_SPECIFIER)].map(([, local = '']) => local);
    return new Set([...direct, ...locked]);
}

;// CONCATENATED MODULE: ./actions/npm-install/src/managers/manager.ts
const INSTALL_EVENTS = ['preinstall', 'install', 'postinstall'];
function eventsOf({ manifest }, events) {
    return events.filter((event) => manifest.scripts?.[event]);
}
/** For managers whose `run x` also runs `prex` and `postx`: the scripts to call so that each runs once. */
function withoutHooks(events) {
    return events.filter((event) => !events.some((main) => event === `pre${main}` || event === `post${main}`));
}

;// CONCATENATED MODULE: ./actions/npm-install/src/tree/inspect.ts





const PACKAGE_MANIFEST = /[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)[\\/]package\.json$/;
// Build tools' caches, and the notes that managers keep: a script may change these without changing any package.
const VOLATILE = /[\\/]node_modules[\\/]\.(cache|vite[^\\/]*|tmp|[^\\/]+\.(json|ya?ml)|yarn-integrity)$|install-state\.gz$/;
/** A hash of every name and size. It shows whether scripts have changed the tree, at the cost of one `lstat` a file. */
function outline(roots) {
    const hash = (0,external_node_crypto_namespaceObject.createHash)('sha256');
    for (const root of roots) {
        walk(root, (file, kind) => {
            if (VOLATILE.test(file))
                return false;
            hash.update(`${file}\0${kind.isFile() ? (0,external_node_fs_namespaceObject.lstatSync)(file).size : ''}\0`);
            return true;
        });
    }
    return hash.digest('hex');
}
function inspect(roots, workspace) {
    const inspection = { scripted: new Set() };
    for (const root of roots) {
        walk(root, (file, kind) => {
            if (kind.isSymbolicLink()) {
                const target = external_node_path_default().resolve(external_node_path_default().dirname(file), (0,external_node_fs_namespaceObject.readlinkSync)(file));
                // node-gyp links to the Python that it built with, which nothing needs afterwards.
                if (!isInside(target, workspace) && !file.includes('node_gyp_bins'))
                    inspection.outwardLink ??= file;
                return;
            }
            const name = file.endsWith('package.json') && PACKAGE_MANIFEST.exec(file)?.[1];
            if (name && hasInstallScript(file))
                inspection.scripted.add(name.replace('\\', '/'));
        });
    }
    return inspection;
}
function hasInstallScript(manifestFile) {
    try {
        const { scripts } = JSON.parse((0,external_node_fs_namespaceObject.readFileSync)(manifestFile, 'utf8'));
        return INSTALL_EVENTS.some((event) => scripts?.[event]) || (0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().join(manifestFile, '../binding.gyp'));
    }
    catch {
        // Packages ship broken manifests as test fixtures.
        return false;
    }
}

;// CONCATENATED MODULE: ./actions/npm-install/src/tree/surroundings.ts






// What an install wrote outside the tree is found by comparing the workspace and the home folder before and after.
const HOME_DEPTH = 4;
// The managers' own folders, and caches that only make a build quicker.
const NOT_WATCHED_IN_HOME = /^(\.(npm|yarn|bun|pnpm[\w-]*|node-gyp|electron-gyp|yarnrc|rustup|cargo|nvm|dotnet)|\.(local\/(share|state)|config)\/(pnpm|yarn|configstore)|(\.cache|Library(\/Caches)?)\/(\.?bun|pnpm|[yY]arn|node|node-gyp|checkpoint-nodejs))$/;
const NOT_WATCHED_IN_WORKSPACE = /[\\/](\.git[\\/](?!hooks$|config$)[^\\/]+|\.yarn|\.pnpm-store|\.npm|node_modules)$/;
function cacheFolder(platform = process.platform, env = process.env, home = (0,external_node_os_namespaceObject.homedir)()) {
    if (platform === 'darwin')
        return external_node_path_default().join(home, 'Library', 'Caches');
    return (platform === 'win32' ? env.LOCALAPPDATA : env.XDG_CACHE_HOME) ?? external_node_path_default().join(home, '.cache');
}
/** Where programs keep what they download. Many use ~/.cache on every system. */
function downloadFolders() {
    return [cacheFolder(), external_node_path_default().join((0,external_node_os_namespaceObject.homedir)(), '.cache')];
}
function isDownload(file) {
    return downloadFolders().some((folder) => isInside(file, folder));
}
/**
 * The downloads of the packages that are known to make them. These are taken even if they were there before the
 * install, because the next machine may not have them.
 */
function knownDownloads(packages, directory) {
    const { env } = process;
    const folders = [
        packages.has('cypress') && (env.CYPRESS_CACHE_FOLDER ?? external_node_path_default().join(cacheFolder(), 'Cypress')),
        packages.has('puppeteer') && (env.PUPPETEER_CACHE_DIR ?? external_node_path_default().join((0,external_node_os_namespaceObject.homedir)(), '.cache', 'puppeteer')),
        [...packages].some((name) => /^(@playwright\/browser-|playwright)/.test(name)) &&
            (env.PLAYWRIGHT_BROWSERS_PATH ?? external_node_path_default().join(cacheFolder(), 'ms-playwright')),
    ];
    return folders
        .flatMap((folder) => (folder ? external_node_path_default().resolve(directory, folder.replace(/^~(?=\/)/, (0,external_node_os_namespaceObject.homedir)())) : []))
        .filter((folder) => (0,external_node_fs_namespaceObject.existsSync)(folder))
        .flatMap((folder) => (0,external_node_fs_namespaceObject.readdirSync)(folder).map((name) => external_node_path_default().join(folder, name)));
}
// Managers save these again whether or not they changed.
const REWRITTEN = /(package(-lock)?\.json|lock(\.yaml)?)$/;
const FOLDER = 'folder';
/** Text that changes when a file is written, or `undefined` if it is not there. */
function versionOf(file) {
    const stats = (0,external_node_fs_namespaceObject.lstatSync)(file, { throwIfNoEntry: false });
    return (stats &&
        (stats.isFile() && REWRITTEN.test(file) ? (0,external_node_crypto_namespaceObject.hash)('sha1', (0,external_node_fs_namespaceObject.readFileSync)(file)) : `${stats.mtimeMs} ${stats.size}`));
}
function snapshot() {
    const found = new Map();
    const note = (file, isDirectory) => {
        found.set(file, isDirectory
            ? { version: FOLDER }
            : { version: versionOf(file), mode: (0,external_node_fs_namespaceObject.lstatSync)(file, { throwIfNoEntry: false })?.mode });
        return true;
    };
    const { workspace, temp } = job;
    const home = (0,external_node_os_namespaceObject.homedir)();
    walk(workspace, (file, kind) => !NOT_WATCHED_IN_WORKSPACE.test(file) && note(file, kind.isDirectory()));
    walk(home, (file, kind, depth) => {
        const name = external_node_path_default().relative(home, file).replaceAll((external_node_path_default()).sep, '/');
        // The runner itself lives, and keeps writing, in the home's visible folders.
        const isWatched = depth === 0 || /^(\.|Library(\/Caches|$))/.test(name);
        if (!isWatched || NOT_WATCHED_IN_HOME.test(name) || file === workspace || file === temp)
            return false;
        return note(file, kind.isDirectory()) && depth < HOME_DEPTH;
    });
    return found;
}
/** The files, and every folder that leads to one. */
function withContent(found) {
    const paths = new Set();
    for (const [file, { version }] of found) {
        if (version === FOLDER)
            continue;
        for (let next = file; found.has(next) && !paths.has(next); next = external_node_path_default().dirname(next))
            paths.add(next);
    }
    return paths;
}
/** Starts watching. The function returned tells what has been written since; a new folder stands for all in it. */
function watchSurroundings() {
    const before = snapshot();
    // A folder that all programs share is not the thing that was installed, even if it is new.
    const isOld = (file) => before.has(file) || downloadFolders().includes(file);
    return () => {
        const after = snapshot();
        const filled = withContent(after);
        return [...after].flatMap(([file, { version, mode }]) => {
            const old = before.get(file);
            if (old)
                return old.version !== version
                    ? [{ file, change: 'content' }]
                    : old.mode !== mode
                        ? [{ file, change: 'executable' }]
                        : [];
            const counts = !isOld(file) && isOld(external_node_path_default().dirname(file)) && (filled.has(file) || isDownload(file));
            return counts ? [{ file, change: 'new' }] : [];
        });
    };
}

;// CONCATENATED MODULE: ./actions/npm-install/src/tree/index.ts







/** A project's `node_modules` folders as a tree, or the reason why a cached copy of them could be wrong. */
function nodeTree(project, session, sources, command) {
    const obstacle = findObstacle(project, sources, command);
    if (obstacle)
        return { obstacle };
    const { manager, members, directory } = project;
    const roots = [
        ...[project, ...members].map((member) => external_node_path_default().join(member.directory, 'node_modules')),
        ...(manager.stateFiles ?? []).map((name) => external_node_path_default().join(directory, name)),
    ];
    const hasOwnScripts = eventsOf(project, manager.events.root).length > 0 ||
        members.some((member) => eventsOf(member, manager.events.member).length > 0);
    function capture(written) {
        const { scripted, outwardLink } = inspect(roots, job.workspace);
        if (outwardLink)
            return { obstacle: `${shown(outwardLink)} links to something outside the workspace` };
        if (written.some(({ file }) => file === project.lockfile?.file))
            return { obstacle: 'the install changed the lockfile' };
        const known = knownDownloads(scripted, directory);
        const executables = written.filter(({ change }) => change === 'executable').map(({ file }) => file);
        const unexplained = written.filter(({ file, change }) => {
            if (change === 'executable' || known.some((folder) => isInside(file, folder) || isInside(folder, file)))
                return false;
            // With no dependency scripts, new files are the work of the project's own, and the home is no concern.
            return scripted.size > 0 || (isInside(file, job.workspace) && (change === 'content' || !hasOwnScripts));
        });
        const writes = unexplained.filter(({ file }) => !isDownload(file));
        if (writes[0] && !hasOwnScripts)
            return writtenOutside(writes[0]);
        const downloads = [...known, ...unexplained.map(({ file }) => file).filter(isDownload)];
        const shared = downloads.filter((file) => !roots.some((root) => isInside(file, root)));
        return {
            roots: [...roots, ...shared],
            shared,
            note: { executables, writes, outline: hasOwnScripts ? outline(roots) : undefined },
        };
    }
    return {
        discouraged: process.platform === 'win32' ? 'links in a tree are not known to survive the cache on Windows' : undefined,
        watch() {
            const writtenSince = watchSurroundings();
            return () => capture(writtenSince());
        },
        async complete({ executables, writes, outline: saved }) {
            for (const file of executables)
                if ((0,external_node_fs_namespaceObject.existsSync)(file))
                    (0,external_node_fs_namespaceObject.chmodSync)(file, 0o755);
            if (!hasOwnScripts)
                return undefined;
            const before = writes.map(({ file }) => versionOf(file));
            try {
                log.info("Running the project's own install scripts");
                await manager.runOwnScripts(session);
            }
            catch (error) {
                if (!(error instanceof ProcessError))
                    throw error;
                return { obstacle: "the project's install scripts fail on a restored tree" };
            }
            if (outline(roots) !== saved) {
                return { obstacle: "the project's install scripts change node_modules differently each time" };
            }
            const missing = writes.find(({ file, change }, index) => versionOf(file) === (change === 'new' ? undefined : before[index]));
            return missing && writtenOutside(missing);
        },
    };
}
function findObstacle(project, sources, command) {
    if (!command.frozen)
        return 'without a frozen lockfile the versions can change';
    if (!command.plain)
        return '"install-command" is more than a plain install';
    if (sources.localFolder)
        return `the dependency in the folder ${sources.localFolder} can change while the lockfile does not`;
    const packages = [project, ...project.members];
    if (packages.some(({ directory }) => (0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().join(directory, 'binding.gyp')))) {
        return 'the project builds an addon of its own';
    }
    if (project.manifest.scripts?.dependencies)
        return 'the "dependencies" script runs only in a real install';
    return project.manager.treeObstacle?.([...sources.settings, ...sources.variables].join('\n'), project);
}
function writtenOutside({ file }) {
    return { obstacle: `a dependency or the manager writes ${shown(file)}, which is outside the tree` };
}
function shown(file) {
    return isInside(file, job.workspace) ? external_node_path_default().relative(job.workspace, file) : file;
}

;// CONCATENATED MODULE: ./actions/npm-install/src/installation.ts









/** Provides the project's manager, and describes the install to the engine. */
async function describeInstallation(project, settings) {
    const { directory, manager, lockfile } = project;
    const command = installCommand(manager, settings);
    const sources = findSources(project);
    const specifiers = [project, ...project.members].flatMap(({ manifest }) => dependenciesOf(manifest)).flat();
    const credentials = findCredentials([...sources.settings, ...sources.variables], [lockfile?.text ?? '', ...specifiers, ...command]);
    for (const secret of credentials)
        log.mask(secret);
    const [version, runtime] = await Promise.all([provideManager(project, settings, credentials), describeNode(project)]);
    const env = manager.env?.(version);
    const installArgs = plainInstallArgs(command, manager);
    const session = {
        root: project,
        members: project.members,
        version,
        installArgs: installArgs ?? [],
        ask: (...args) => capture(manager.name, args, { cwd: directory, env }),
        run: async (args, cwd = directory) => void (await run(manager.name, args, { cwd, env })),
    };
    const lockfiles = lockfile ? [lockfile.file] : [];
    const publicCommand = publicLines(command).join(' ');
    return {
        ecosystem: 'npm',
        manager: manager.name,
        version,
        directory,
        scope: [describeSystem(), runtime.split('.')[0] ?? '', publicCommand, process.env.NODE_ENV ?? ''],
        parts: {
            'the operating system': describeSystem(),
            'the Node version': runtime,
            "the manager's version": version,
            'the install command': publicCommand,
            'the lockfile': describeFiles(lockfiles),
            'package.json': describeFiles(sources.manifests),
            "the manager's settings": publicLines(sources.settings),
            'patches, schemas or local packages': describeFiles(sources.files),
            'environment variables': publicLines(sources.variables),
            "the project's location": [directory, (0,external_node_os_namespaceObject.homedir)()],
        },
        downloads: describeFiles(settings.useLockFile ? lockfiles : sources.manifests),
        period: settings.useRollingCache ? new Date().toISOString().slice(0, 7) : undefined,
        credentials,
        tree: nodeTree(project, session, sources, { frozen: settings.useLockFile, plain: installArgs !== undefined }),
        findStore: () => manager.findStore(session),
        async install() {
            const stale = (detail) => new errors_UserError(`${external_node_path_default().basename(lockfile?.file ?? '')} in ${directory} does not match package.json${detail}. ` +
                `Run "${manager.name} install" and commit the lockfile.`);
            const isFrozen = lockfile && command.includes('--frozen-lockfile');
            const unlocked = isFrozen && manager.findUnlocked?.(session, lockfile.text);
            if (unlocked)
                throw stale(`: it lacks ${unlocked}`);
            log.info(`Running ${command.join(' ')}`);
            try {
                await run(command[0] ?? '', command.slice(1), { cwd: directory, env });
            }
            catch (error) {
                const output = error instanceof ProcessError ? error.result.stdout + error.result.stderr : '';
                throw manager.staleLockfile.test(output) ? stale('') : error;
            }
        },
    };
}
/** The Node on PATH, which installs and builds the packages. This action runs on another. */
async function describeNode({ directory, manager }) {
    try {
        return await capture('node', ['-p', '[process.version, process.arch].join()'], { cwd: directory });
    }
    catch (error) {
        if (manager.name === 'bun')
            return 'none';
        throw error;
    }
}

;// CONCATENATED MODULE: ./actions/npm-install/src/managers/bun.ts

const EVENTS = [...INSTALL_EVENTS, 'preprepare', 'prepare', 'postprepare'];
const bun = {
    name: 'bun',
    package: 'bun',
    compatible: () => '1',
    frozenArgs: ['install', '--frozen-lockfile'],
    staleLockfile: /lockfile had changes, but lockfile is frozen/,
    events: { root: EVENTS, member: EVENTS },
    findStore: async (session) => [await session.ask('pm', 'cache')],
    runOwnScripts: (session) => session.run(session.installArgs),
};

;// CONCATENATED MODULE: ./actions/npm-install/src/managers/npm.ts


const npm = {
    name: 'npm',
    package: 'npm',
    compatible: () => '*',
    frozenArgs: ['ci', '--prefer-offline', '--no-audit', '--no-fund'],
    staleLockfile: /can only install packages when your package\.json and|can only install with an existing/,
    events: {
        root: [...INSTALL_EVENTS, 'prepublish', 'preprepare', 'prepare', 'postprepare'],
        member: [...INSTALL_EVENTS, 'prepare'],
    },
    // Not the logs beside it, which record URLs with their passwords.
    findStore: async (session) => [external_node_path_default().join(await session.ask('config', 'get', 'cache'), '_cacache')],
    async runOwnScripts(session) {
        const flags = session.installArgs.slice(1);
        if (session.members.some((member) => eventsOf(member, this.events.member).length > 0)) {
            // On a complete tree this runs the scripts of the members and the root, in npm's order, and links their programs.
            return session.run(['install', ...flags, '--no-save', '--no-audit']);
        }
        // Much quicker, but `run` goes ahead even where scripts are switched off.
        if ((await session.ask('config', 'get', 'ignore-scripts', ...flags)) === 'true')
            return;
        for (const event of withoutHooks(eventsOf(session.root, this.events.root)))
            await session.run(['run', event, ...flags]);
    },
};

;// CONCATENATED MODULE: ./actions/npm-install/src/managers/pnpm.ts

const pnpm_EVENTS = [...INSTALL_EVENTS, 'prepublish', 'preprepare', 'prepare', 'postprepare'];
function lockfileVersion(lockfile) {
    return Number(/^lockfileVersion: ['"]?([\d.]+)/m.exec(lockfile)?.[1] ?? 9);
}
function compatible(lockfile) {
    const version = lockfileVersion(lockfile);
    if (version >= 9)
        return '>=9';
    return version >= 6 ? '8' : '7';
}
const pnpm = {
    name: 'pnpm',
    package: 'pnpm',
    compatible,
    // Later majors read the same lockfile, but no longer the settings that such a project may keep in .npmrc.
    preferred: (lockfile) => (lockfileVersion(lockfile) >= 9 ? '10' : compatible(lockfile)),
    frozenArgs: ['install', '--frozen-lockfile'],
    // From a restored store, the side-effects cache would skip scripts that install outside the tree, such as Cypress's.
    env: (version) => ({ [`${parseInt(version) > 10 ? 'pnpm' : 'npm'}_config_side_effects_cache`]: 'false' }),
    staleLockfile: /ERR_PNPM_(OUTDATED_LOCKFILE|LOCKFILE_CONFIG_MISMATCH|LOCKFILE_MISSING_DEPENDENCY)/,
    events: { root: ['pnpm:devPreinstall', ...pnpm_EVENTS], member: pnpm_EVENTS },
    findStore: async (session) => [await session.ask('store', 'path')],
    // An optimistic install would skip most scripts. The lockfile was checked against the registry when the tree was made.
    runOwnScripts: (session) => session.run([...session.installArgs, '--config.optimistic-repeat-install=false', '--config.trust-lockfile=true']),
};

;// CONCATENATED MODULE: ./actions/npm-install/src/managers/yarn.ts






const yarnClassic = {
    name: 'yarn',
    package: 'yarn',
    compatible: () => '1',
    frozenArgs: ['install', '--frozen-lockfile', '--prefer-offline'],
    staleLockfile: /lockfile needs to be updated/,
    events: { root: [...INSTALL_EVENTS, 'prepublish', 'prepare'], member: INSTALL_EVENTS },
    // --frozen-lockfile checks only the root's dependencies, and resolves those of the members afresh.
    findUnlocked({ members }, lockfile) {
        const headers = lockfile.match(/^[^\s#].*(?=:\r?$)/gm) ?? [];
        const locked = new Set(headers.flatMap((line) => line.replaceAll('"', '').split(', ')));
        const names = new Set(members.map(({ manifest }) => manifest.name));
        return members
            .flatMap(({ manifest }) => Object.entries({ ...manifest.devDependencies, ...manifest.dependencies, ...manifest.optionalDependencies }))
            .filter(([name, range]) => !names.has(name) && !/^(file:|link:|\.|\/)/.test(range))
            .map(([name, range]) => `${name}@${range}`)
            .find((pattern) => !locked.has(pattern));
    },
    // `yarn run` would add these hooks, or run them out of turn.
    treeObstacle: (_, root) => eventsOf(root, ['preprepare', 'postprepare']).length > 0 || eventsOf(root, ['preinstall', 'install']).length > 1
        ? "Yarn 1 cannot run the project's scripts again in the order of an install"
        : undefined,
    findStore: async (session) => [await session.ask('--silent', 'cache', 'dir')],
    // A repeated install would skip the members' scripts.
    async runOwnScripts(session) {
        const { root, members } = session;
        const { flags = [] } = readJsonFile(external_node_path_default().join(root.directory, 'node_modules/.yarn-integrity'));
        if (flags.includes('ignoreScripts'))
            return;
        const rootEvents = withoutHooks(eventsOf(root, flags.includes('production') ? INSTALL_EVENTS : this.events.root));
        const [early, late] = rootEvents[0] === 'preinstall' ? [['preinstall'], rootEvents.slice(1)] : [[], rootEvents];
        for (const event of early)
            await session.run(['run', event]);
        for (const member of inDependencyOrder(members)) {
            for (const event of withoutHooks(eventsOf(member, INSTALL_EVENTS)))
                await session.run(['run', event], member.directory);
        }
        for (const event of late)
            await session.run(['run', event]);
    },
};
const berry = {
    name: 'yarn',
    package: '@yarnpkg/cli-dist',
    compatible(lockfile) {
        const version = Number(/^__metadata:\s+version: (\d+)/m.exec(lockfile)?.[1] ?? 8);
        if (version > 6)
            return '>=4';
        return version > 4 ? '3' : '2';
    },
    frozenArgs: ['install', '--immutable'],
    staleLockfile: /YN0028/,
    events: { root: INSTALL_EVENTS, member: INSTALL_EVENTS },
    stateFiles: ['.yarn/install-state.gz'],
    treeObstacle: (settings) => /^(nodeLinker:\s*["']?|YARN_NODE_LINKER=)(node-modules|pnpm)\b/m.test(settings)
        ? undefined
        : "Plug'n'Play runs packages straight from the store",
    async findStore(session) {
        const store = await session.ask('config', 'get', 'cacheFolder');
        const isCommitted = isInside(store, session.root.directory) &&
            (0,external_node_fs_namespaceObject.existsSync)(store) &&
            (0,external_node_fs_namespaceObject.readdirSync)(store).some((name) => name.endsWith('.zip'));
        return isCommitted ? [] : [store];
    },
    // A repeated install would skip them all, and fetch the whole store first.
    async runOwnScripts(session) {
        if (session.installArgs.some((word) => word.endsWith('skip-build')))
            return;
        for (const member of inDependencyOrder([...session.members, session.root])) {
            for (const event of eventsOf(member, INSTALL_EVENTS))
                await session.run(['run', event], member.directory);
        }
    },
};

;// CONCATENATED MODULE: ./actions/npm-install/src/managers/index.ts






/** Where a manager has two, the first wins and the last is the usual one. */
const LOCKFILES = {
    npm: ['npm-shrinkwrap.json', 'package-lock.json'],
    pnpm: ['pnpm-lock.yaml'],
    yarn: ['yarn.lock'],
    bun: ['bun.lockb', 'bun.lock'],
};
function isManagerName(name) {
    return name !== undefined && Object.hasOwn(LOCKFILES, name);
}
function managerFor(name, directory, version, lockfile) {
    if (name !== 'yarn')
        return { npm: npm, pnpm: pnpm, bun: bun }[name];
    if (version)
        return /^\D*1(\.|$)/.test(version) ? yarnClassic : berry;
    const isBerry = lockfile ? /^__metadata:/m.test(lockfile) : (0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().join(directory, '.yarnrc.yml'));
    return isBerry ? berry : yarnClassic;
}

;// CONCATENATED MODULE: ./actions/npm-install/src/project.ts






async function readProject(folder, settings) {
    const directory = await findRoot(folder);
    const manifest = readManifest(directory);
    const declaration = declaredManager(manifest, directory);
    const name = chooseManager(directory, declaration, settings);
    const declared = declaration?.name === name ? declaration : undefined;
    const file = LOCKFILES[name].map((lock) => external_node_path_default().join(directory, lock)).find((lock) => (0,external_node_fs_namespaceObject.existsSync)(lock));
    if (!file && settings.useLockFile) {
        const others = lockfilesIn(directory).map(({ lock }) => lock);
        throw new errors_UserError(`${directory} has no ${LOCKFILES[name].at(-1)}${others.length > 0 ? `, only ${others.join(' and ')}` : ''}. ` +
            `Run "${name} install" and commit the lockfile, or set "useLockFile: false".`);
    }
    const lockfile = file ? { file, text: (0,external_node_fs_namespaceObject.readFileSync)(file, 'utf8') } : undefined;
    const manager = managerFor(name, directory, declared?.version, lockfile?.text);
    const members = await findMembers(directory, name === 'pnpm' ? 'pnpm-workspace.yaml' : 'package.json');
    return { directory, manifest, members, manager, declared, lockfile };
}
function lockfilesIn(directory) {
    return Object.entries(LOCKFILES)
        .flatMap(([name, locks]) => locks.map((lock) => ({ name: name, lock })))
        .filter(({ lock }) => (0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().join(directory, lock)));
}
/** A member of a workspace has no lockfile of its own, and is installed from the workspace's root. */
async function findRoot(folder) {
    if (lockfilesIn(folder).length > 0)
        return folder;
    for (let above = external_node_path_default().dirname(folder); isInside(above, job.workspace); above = external_node_path_default().dirname(above)) {
        if (lockfilesIn(above).length === 0)
            continue;
        if ((await findMembers(above)).some(({ directory }) => directory === folder))
            return above;
    }
    return folder;
}
function declaredManager({ packageManager, devEngines }, directory) {
    if (packageManager === undefined) {
        const { name, version } = devEngines?.packageManager ?? {};
        return isManagerName(name) ? { name, version } : undefined;
    }
    const [, name, version, hash] = /^(\w+)@(\d+\.\d+\.\d+(?:-[\w.-]+)?)(?:\+(.+))?$/.exec(String(packageManager)) ?? [];
    if (isManagerName(name))
        return { name, version, hash };
    throw new errors_UserError(`"packageManager" in ${external_node_path_default().join(directory, 'package.json')} is ${JSON.stringify(packageManager)}: ` +
        'expected npm, pnpm, yarn or bun with an exact version, such as "pnpm@10.0.0".');
}
function chooseManager(directory, declared, settings) {
    const chosen = [settings['package-manager'], settings['install-command']?.[0], declared?.name].find(isManagerName);
    if (chosen)
        return chosen;
    const locks = lockfilesIn(directory);
    if (new Set(locks.map(({ name }) => name)).size <= 1)
        return locks[0]?.name ?? 'npm';
    throw new errors_UserError(`${directory} has the lockfiles of several managers: ${locks.map(({ lock }) => lock).join(', ')}. ` +
        'Delete the ones that you do not use, or set "packageManager" in package.json or the "package-manager" input.');
}

;// CONCATENATED MODULE: ./actions/npm-install/src/main.ts




async function main(settings) {
    const folders = settings['working-directory'];
    // All are read before any is installed, and members of one workspace make one project.
    const projects = new Map();
    for (const folder of folders.length > 0 ? folders : [undefined]) {
        const project = await readProject(locateProject(folder, ['package.json']), settings);
        projects.set(project.directory, project);
    }
    const outcomes = [];
    for (const project of projects.values()) {
        outcomes.push(await install(await describeInstallation(project, settings), settings));
    }
    outputs.set(report(outcomes));
}

;// CONCATENATED MODULE: ./actions/npm-install/src/index.ts



runAction({ inputs: inputs, main: main });

