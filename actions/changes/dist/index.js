import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_cd0fa427__ from "../../../packages/vendor/dist/commands/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_picomatch_index_js_87464818__ from "../../../packages/vendor/dist/picomatch/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_github_index_js_849e93c5__ from "../../../packages/vendor/dist/github/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_http_client_index_js_170daad9__ from "../../../packages/vendor/dist/http-client/index.js";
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
    (0,index_js_namespaceObject.setOutput)(name, value);
}

;// CONCATENATED MODULE: external "../../../packages/vendor/dist/picomatch/index.js"
var index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var index_js_y = (x) => (() => (x))
const picomatch_index_js_namespaceObject = index_js_x({ ["picomatch"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_picomatch_index_js_87464818__.picomatch) });
;// CONCATENATED MODULE: ./actions/changes/src/globs.ts

/** A glob with a leading `!` matches everything else. */
function glob(pattern) {
    // Git's paths have forward slashes on every system, and may hold backslashes and line ends.
    const isMatch = (0,picomatch_index_js_namespaceObject.picomatch)(pattern, { dot: true, windows: false, flags: 's' });
    return (path) => isMatch(path);
}
function isExclusion(pattern) {
    return pattern.startsWith('!') && !pattern.startsWith('!(');
}
/** Matches what one of the lines includes and none excludes. */
function anyGlob(text) {
    const patterns = text.split(/\s*[\r\n]\s*/);
    const included = patterns.filter((pattern) => !isExclusion(pattern)).map(glob);
    const notExcluded = patterns.filter(isExclusion).map(glob);
    return (path) => (included.length === 0 || included.some((isMatch) => isMatch(path))) &&
        notExcluded.every((isMatch) => isMatch(path));
}

;// CONCATENATED MODULE: ./actions/changes/src/filters.ts

const QUANTIFIERS = ['some', 'every', 'some-with-excludes'];
function hasStatus({ statuses }, { status }) {
    if (!statuses || statuses.includes(status))
        return true;
    if (status === 'unknown')
        return statuses.includes('added') || statuses.includes('modified');
    // The API may call a new file a copy, where git here says that it was added.
    return status === 'copied' && statuses.includes('added');
}
function testOf(rule, patterns = rule.patterns) {
    const globs = patterns.map(glob);
    return (change) => hasStatus(rule, change) && globs.some((isMatch) => isMatch(change.path));
}
function matcherOf({ rules }, quantifier) {
    if (quantifier !== 'some-with-excludes') {
        const tests = rules.map((rule) => testOf(rule));
        return (change) => tests[quantifier]((test) => test(change));
    }
    const excluding = rules.map((rule) => testOf(rule, rule.patterns.filter(isExclusion).map((pattern) => pattern.slice(1))));
    // Exclusions alone mean everything else.
    const hasInclusions = rules.some(({ patterns }) => !patterns.every(isExclusion));
    const including = rules.map((rule) => testOf(rule, hasInclusions ? rule.patterns.filter((pattern) => !isExclusion(pattern)) : ['**']));
    return (change) => including.some((test) => test(change)) && !excluding.some((test) => test(change));
}
/** Under `some`, a `!` pattern beside others adds everything that it does not name, which is rarely what was meant. */
function wideningPattern({ rules }) {
    const patterns = rules.flatMap((rule) => rule.patterns);
    return patterns.length > 1 ? patterns.find(isExclusion) : undefined;
}

;// CONCATENATED MODULE: ./actions/changes/src/lists.ts
const LIST_FORMATS = ['json', 'csv', 'shell', 'escape'];
const UNSAFE_IN_SHELL = /[^\w,.+:@%/-]/gu;
const quoteForCsv = (name) => (/^[\w.+:@%/-]+$/.test(name) ? name : `"${name.replaceAll('"', '""')}"`);
const quoteForShell = (name) => name.search(UNSAFE_IN_SHELL) === -1 ? name : `'${name.replaceAll("'", "'\\''")}'`;
// A backslash before a line end would remove it.
const escapeForShell = (name) => name.replace(UNSAFE_IN_SHELL, (character) => (character === '\n' ? "'\n'" : `\\${character}`));
function formatList(names, format) {
    if (format === 'json')
        return JSON.stringify(names);
    if (format === 'csv')
        return names.map(quoteForCsv).join(',');
    return names.map(format === 'shell' ? quoteForShell : escapeForShell).join(' ');
}

;// CONCATENATED MODULE: ./actions/changes/src/interface.ts




const globs = input.string().map(anyGlob);
const inputs = {
    filters: input.verbatim(),
    workspaces: input.boolean(),
    'global-files': globs.default('*\n{.yarn,patches}/**\n.github/{workflows,actions}/**\n!{*.md,LICENSE*}'),
    ignore: globs,
    'predicate-quantifier': input.choice(QUANTIFIERS).default('some'),
    'list-files': input.choice(['none', ...LIST_FORMATS]).default('none'),
    base: input.string(),
    ref: input.string(),
    'working-directory': input.string(),
    'initial-fetch-depth': input.integer({ min: 1, max: 1_000_000 }).default('100'),
    token: input.secret(),
};
const outputs = defineOutputs(['changes', 'matrix', 'empty', 'undetermined']);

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

;// CONCATENATED MODULE: ./packages/workspaces/src/index.ts



const DEPENDENCY_FIELDS = ['dependencies', 'devDependencies', 'optionalDependencies', 'peerDependencies'];
function readManifest(directory) {
    const file = external_node_path_default().join(directory, 'package.json');
    const manifest = readJsonFile(file);
    if (typeof manifest !== 'object' || manifest === null || Array.isArray(manifest)) {
        throw new UserError(`${file} must hold a JSON object.`);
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
        throw new UserError(`The workspaces in ${usePnpm ? pnpmFile : external_node_path_default().join(root, 'package.json')} must be a list of patterns.`);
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
        throw new UserError(`${file} is not valid YAML: ${messageOf(error)}`);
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

;// CONCATENATED MODULE: ./actions/changes/src/api.ts


const MAX_LISTED = 3000;
const STATUS_BY_WORD = {
    added: 'added',
    copied: 'copied',
    removed: 'deleted',
    renamed: 'added',
};
/** The files of a pull request by the REST API. It throws unless the list is whole, and of the event's commit. */
async function listPullRequest(pull, token) {
    const tooMany = new UserError(`The API lists at most ${MAX_LISTED.toLocaleString('en-US')} files.`);
    if ((pull.changed_files ?? 0) >= MAX_LISTED)
        throw tooMany;
    const github = createGitHub(token);
    const request = { ...job.repository, pull_number: pull.number };
    const explain = (error) => {
        throw explainFailure(error, 'list the files', 'pull-requests: read');
    };
    const listed = await github.paginate(github.rest.pulls.listFiles, { ...request, per_page: 100 }).catch(explain);
    if (listed.length >= MAX_LISTED)
        throw tooMany;
    // The list is of the newest commit, which on a re-run may not be the one under test.
    const { data: now } = await github.rest.pulls.get(request).catch(explain);
    if (now.head.sha !== pull.head.sha)
        throw new UserError('The pull request has had a push since this event.');
    if (now.changed_files > listed.length)
        throw new UserError('The API listed only some of the files.');
    const files = listed.flatMap(({ filename, status, previous_filename: previous }) => [
        { path: filename, status: STATUS_BY_WORD[status] ?? 'modified' },
        ...(status === 'renamed' && previous ? [{ path: previous, status: 'deleted' }] : []),
    ]);
    return { files, source: `in pull request #${pull.number}` };
}

;// CONCATENATED MODULE: ./packages/git/src/history.ts
const FETCH = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', '--no-write-fetch-head', '--no-auto-gc'];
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

;// CONCATENATED MODULE: external "node:child_process"
const external_node_child_process_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");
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

;// CONCATENATED MODULE: ./actions/changes/src/repository.ts




const STATUS_BY_LETTER = { A: 'added', D: 'deleted', U: 'unmerged' };
/** Git at the root of the checkout that holds `directory`, if there is one. */
async function findCheckout(directory, token) {
    const git = new Git({ cwd: directory });
    // A self-hosted runner's own folder may lie in some other repository.
    const env = { GIT_CEILING_DIRECTORIES: external_node_path_default().dirname(job.workspace) };
    const root = await git.text(['rev-parse', '--show-toplevel'], { env }).catch(() => undefined);
    if (!root)
        return undefined;
    // What the checkout has stored may reach further than the job's token, as for another repository.
    const stored = await git.run(['config', '--name-only', '--get-regexp', '^http\\..*extraheader$'], { check: false });
    return new Git({ cwd: external_node_fs_namespaceObject.realpathSync.native(root), token: stored.ok ? undefined : token });
}
/** Works in the checkout or, without one, in a temporary clone that holds no file's content. */
async function withRepository(checkout, token, work) {
    if (checkout)
        return work(checkout);
    log.info('There is no checkout, so the commits are fetched into a temporary folder.');
    const git = new Git({ cwd: job.makeTempDirectory('changes'), token });
    const { owner, repo } = job.repository;
    const sha = process.env.GITHUB_SHA ?? '';
    try {
        await git.run(['init', '--quiet', '--bare']);
        await git.run(['remote', 'add', 'origin', `${job.serverUrl}/${owner}/${repo}`]);
        await git.run(['fetch', '--quiet', '--no-tags', '--depth=1', '--filter=blob:none', 'origin', sha]);
        await git.run(['update-ref', '--no-deref', 'HEAD', sha]);
        return await work(git);
    }
    finally {
        (0,external_node_fs_namespaceObject.rmSync)(git.cwd, { recursive: true, force: true });
    }
}
/** With one commit, what differs from it in the work tree. */
async function diff(git, ...commits) {
    const options = ['--name-status', '-z', '--no-renames', '--ignore-submodules=dirty'];
    const records = await git.records(['diff', ...options, ...commits, '--']);
    return Array.from({ length: records.length / 2 }, (_, index) => ({
        status: STATUS_BY_LETTER[records[2 * index] ?? ''] ?? 'modified',
        path: records[2 * index + 1] ?? '',
    }));
}
async function allFiles(git, commit, status) {
    return (await git.records(['ls-tree', '-r', '-z', '--name-only', commit])).map((path) => ({ path, status }));
}
/** Read from the commit itself, since a shallow checkout hides them otherwise. None if it is not here. */
async function parentsOf(git, commit) {
    if (!(await git.commit(commit)))
        return [];
    const [header = ''] = (await git.text(['cat-file', 'commit', commit])).split('\n\n', 1);
    return header.match(/(?<=^parent )\w+/gm) ?? [];
}
/** A mistake in the workflow. Any other failure to compare selects everything instead of failing the step. */
class InputError extends UserError {
}

;// CONCATENATED MODULE: ./actions/changes/src/history.ts
// Chooses the two commits to compare for each kind of event.



const isSha = (text) => /^([\da-f]{40}|[\da-f]{64})$/.test(text);
const isNoCommit = (sha) => /^0{40,}$/.test(sha);
const shortName = (ref) => ref.replace(/^(refs\/heads|refs\/tags|origin)\//, '');
class History {
    #git;
    #settings;
    constructor(git, settings) {
        this.#git = git;
        this.#settings = settings;
    }
    async ofPullRequest({ base, head }) {
        // GitHub's test merge may stand on a newer commit than the event's `base.sha`. Its first parent is the true one.
        const merge = process.env.GITHUB_SHA ?? '';
        const [first, second] = await parentsOf(this.#git, merge);
        if (first && second === head.sha)
            return this.#between(first, merge);
        const changes = await this.#sinceForking(base.sha, head.sha);
        if (changes.files.length === 0)
            throw new UserError('the base already holds everything in the pull request');
        return changes;
    }
    /** A commit is compared as it is, and a branch or tag from where `head` left it. */
    async against(base, head) {
        if (isSha(base))
            return this.#between(base, head);
        return this.#sinceForking(await this.resolve('base', base), head);
    }
    async ofEvent() {
        const { before, merge_group: group, repository } = job.event();
        const { ref, base: given = group?.base_sha } = this.#settings;
        const eventRef = process.env.GITHUB_REF ?? '';
        const eventSha = group?.head_sha ?? process.env.GITHUB_SHA ?? '';
        const isOfEvent = !ref || ref === eventSha || shortName(ref) === shortName(eventRef);
        const head = isOfEvent ? eventSha : await this.resolve('ref', ref);
        const branch = shortName(isOfEvent ? eventRef : ref);
        const defaultBranch = repository?.default_branch;
        if (isOfEvent && eventRef.startsWith('refs/tags/') && (!given || shortName(given) === branch)) {
            throw new UserError('a tag has no earlier state. Set "base"');
        }
        let base = given ?? defaultBranch;
        if (base && shortName(base) === branch) {
            const earlier = job.eventName === 'push' ? before : group?.base_sha;
            base = isOfEvent ? earlier : undefined;
        }
        if (base && isNoCommit(base)) {
            if (branch === defaultBranch)
                return { files: await allFiles(this.#git, head, 'added'), source: 'in the first push' };
            base = defaultBranch;
        }
        if (!base)
            throw new UserError(`this ${job.eventName} event names no earlier commit of ${branch}. Set "base"`);
        return this.against(base, head);
    }
    /** The commit that an input names. The remote comes first, as a runner that keeps its checkout has old branches. */
    async resolve(input, name) {
        if (isSha(name))
            return name;
        const git = this.#git;
        let failure;
        const unreachable = (error) => void (failure = error);
        let commit = await remoteCommit(git, name.replace(/^origin\//, '')).catch(unreachable);
        commit ??= (await git.commit(name)) ?? (await git.commit(`origin/${shortName(name)}`));
        if (!commit && /^HEAD[~^]/.test(name)) {
            await deepen(git, [await git.text(['rev-parse', 'HEAD'])], this.#settings['initial-fetch-depth']);
            commit = await git.commit(name);
            if (!commit)
                throw new UserError(`the history does not reach ${name}`);
        }
        if (commit)
            return commit;
        throw failure ?? new InputError(`Input "${input}" is "${name}": expected a branch, a tag or a full commit SHA.`);
    }
    async #between(from, to) {
        await ensureCommits(this.#git, [from, to]);
        return { files: await diff(this.#git, from, to), source: `between ${from.slice(0, 7)} and ${to.slice(0, 7)}` };
    }
    async #sinceForking(base, head) {
        await ensureCommits(this.#git, [base, head]);
        const fork = await mergeBase(this.#git, base, head, this.#settings['initial-fetch-depth']);
        if (!fork)
            throw new UserError(`${base.slice(0, 7)} and ${head.slice(0, 7)} have no history in common`);
        return this.#between(fork, head);
    }
}

;// CONCATENATED MODULE: ./actions/changes/src/detect.ts




/** Asks the API, then git. If neither can tell, the result is every file that is known. */
async function detectChanges(checkout, settings) {
    const { base, ref, token } = settings;
    if (base === 'HEAD') {
        if (!checkout)
            throw new InputError('Input "base" is "HEAD": uncommitted changes need a checkout.');
        if (ref)
            log.warning('Input "ref" has no effect when "base" is HEAD.');
        return { files: await diff(checkout, 'HEAD'), source: 'and not committed' };
    }
    const pull = job.event().pull_request;
    if (pull && (ref || (base && token)))
        log.info('A pull request names its own commits, so "base" and "ref" are not used.');
    let apiFailure = '';
    try {
        if (pull && token)
            return await listPullRequest(pull, token);
    }
    catch (error) {
        apiFailure = reasonOf(error);
        log.info(`${apiFailure} Comparing with git instead.`);
    }
    let known = [];
    try {
        return await withRepository(checkout, token, async (git) => {
            const history = new History(git, settings);
            try {
                if (!pull)
                    return await history.ofEvent();
                if (base && !token)
                    return await history.against(base, await git.text(['rev-parse', 'HEAD']));
                return await history.ofPullRequest(pull);
            }
            catch (error) {
                known = await allFiles(git, 'HEAD', 'unknown').catch(() => []);
                throw error;
            }
        });
    }
    catch (error) {
        return { files: known, source: `${reasonOf(error).replace(/\.$/, '')}. ${apiFailure}`.trim(), undetermined: true };
    }
}
function reasonOf(error) {
    cancellation.throwIfAborted();
    if (error instanceof InputError || !(error instanceof UserError))
        throw error;
    return error.message;
}

;// CONCATENATED MODULE: ./actions/changes/src/change.ts
const STATUSES = ['added', 'copied', 'deleted', 'modified', 'renamed', 'unmerged'];

;// CONCATENATED MODULE: ./actions/changes/src/filter-file.ts



const QUOTE_HINT = 'Put quotes around a pattern that starts with *, !, { or [.';
const MAX_ALIASES = 10_000;
// Without a plain space after the colon, YAML reads a status and its pattern as one text.
const JOINED_STATUS = new RegExp(`^(\\w+\\|)*(${STATUSES.join('|')}):`);
/** `given` is YAML or, on one line and without a colon, the path of a YAML file. */
async function readFilters(given, directory) {
    const trimmed = given.trim();
    const isPath = external_node_path_default().isAbsolute(trimmed) || !/[\n:]/.test(trimmed);
    const text = isPath ? readTextFile(external_node_path_default().resolve(directory, trimmed)) : given;
    try {
        const map = await parseYaml(text);
        if (!(map instanceof Map) || map.size === 0)
            throw new Error('expected a map from names to patterns.');
        return [...map].map(([name, item]) => {
            if (typeof name !== 'string' || !name)
                throw new Error('expected a name for every filter.');
            return { name, rules: rulesOf(name, item, []) };
        });
    }
    catch (error) {
        throw new UserError(`Input "filters"${isPath ? ` (${trimmed})` : ''} is not valid: ${messageOf(error)}`);
    }
}
async function parseYaml(text) {
    const { parseDocument } = await import('../../../packages/vendor/dist/yaml/index.js');
    // Every scalar is text: a folder may be called 1.10 or null.
    const document = parseDocument(text, { schema: 'failsafe', merge: true });
    try {
        // An unquoted `!docs/**` is an unknown tag, and only a warning to the parser.
        const [problem] = [...document.errors, ...document.warnings];
        if (problem)
            throw problem;
        return document.toJS({ mapAsMap: true, maxAliasCount: MAX_ALIASES });
    }
    catch (error) {
        throw new Error(`${messageOf(error).trimEnd()}\n${QUOTE_HINT}`, { cause: error });
    }
}
function rulesOf(filter, item, parents) {
    const patternOf = (value) => {
        if (typeof value !== 'string' || value === '' || value === '!') {
            throw new Error(`the filter "${filter}" has an item that is empty or no pattern.`);
        }
        if (!JOINED_STATUS.test(value))
            return value;
        throw new Error(`the filter "${filter}" has the pattern "${value}". A status needs a plain space after its colon.`);
    };
    const statusOf = (text) => {
        const status = STATUSES.find((known) => known === text.trim().toLowerCase());
        if (status)
            return status;
        throw new Error(`the filter "${filter}" has the status "${text}". Expected ${STATUSES.join(', ')}. ${QUOTE_HINT}`);
    };
    if (parents.includes(item))
        throw new Error(`the filter "${filter}" contains itself.`);
    if (Array.isArray(item))
        return item.flatMap((child) => rulesOf(filter, child, [...parents, item]));
    if (!(item instanceof Map))
        return [{ patterns: [patternOf(item)] }];
    return [...item].map(([statuses, patterns]) => ({
        statuses: String(statuses).split('|').filter(Boolean).map(statusOf),
        patterns: [patterns].flat(10).map(patternOf),
    }));
}

;// CONCATENATED MODULE: ./actions/changes/src/packages.ts


function repositoryPath(root, directory) {
    return external_node_path_default().relative(root, directory).replaceAll((external_node_path_default()).sep, '/');
}
/** Ranges are not compared: to test a package that uses a published version of its sibling does no harm. */
function linkPackages(members, root) {
    const packages = new Map(members.map((member) => {
        const folder = repositoryPath(root, member.directory);
        return [member, { name: member.manifest.name || folder, path: folder, dependents: [] }];
    }));
    const byName = Map.groupBy(packages.values(), ({ name }) => name);
    const byPath = Map.groupBy(packages.values(), (one) => one.path);
    for (const [{ directory, manifest }, dependent] of packages) {
        for (const [name, specifier] of dependenciesOf(manifest)) {
            const alias = /^(?:workspace|npm):(@?[^@]+)/.exec(specifier)?.[1] ?? '';
            const folder = repositoryPath(root, external_node_path_default().resolve(directory, specifier.replace(/^(workspace|file|link|portal):/, '')));
            const targets = byName.get(alias) ?? byName.get(name) ?? byPath.get(folder) ?? [];
            for (const target of targets)
                target.dependents.push(dependent);
        }
    }
    return [...packages.values()];
}
/**
 * The packages that the changes affect, each with the reason.
 * @param project the workspace's folder, from the repository's root
 */
function selectPackages(packages, changes, { project, isGlobal }) {
    const byPath = new Map(packages.map((one) => [one.path, one]));
    const ownerOf = (file) => file === '.' ? undefined : (byPath.get(file) ?? ownerOf(external_node_path_default().posix.dirname(file)));
    const reasons = new Map();
    for (const { path: file, status } of changes) {
        const owner = ownerOf(file);
        const inProject = project === '' || file.startsWith(`${project}/`);
        // Nothing is left to tell by which name a deleted package was depended on.
        const removesPackage = inProject && !owner && status === 'deleted' && file.endsWith('/package.json');
        if (removesPackage || isGlobal(project && inProject ? file.slice(project.length + 1) : file)) {
            return new Map(packages.map((one) => [one, `${file} affects every package`]));
        }
        // A submodule is one changed path, and may hold packages.
        const inside = owner ? [owner] : packages.filter((one) => one.path.startsWith(`${file}/`));
        for (const one of inside)
            if (!reasons.has(one))
                reasons.set(one, `${file} changed`);
    }
    // The loop also visits what it adds.
    for (const { name, dependents } of reasons.keys()) {
        for (const dependent of dependents)
            if (!reasons.has(dependent))
                reasons.set(dependent, `depends on ${name}`);
    }
    return reasons;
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

;// CONCATENATED MODULE: ./actions/changes/src/report.ts



const MAX_JOBS = 256;
const MAX_LOGGED = 200;
function setOutputs({ changes, filters, packages }, format) {
    const matching = filters.filter(({ matches }) => matches).map(({ name }) => ({ name }));
    const include = packages?.map(({ name, path }) => ({ name, path })) ?? matching;
    if (include.length > MAX_JOBS)
        log.warning(`The matrix has ${include.length} entries, and GitHub runs at most ${MAX_JOBS}.`);
    const values = {
        changes: (filters.length > 0 ? matching : include).map(({ name }) => name),
        matrix: { include },
        empty: include.length === 0,
        undetermined: changes.undetermined === true,
    };
    // A workflow written for the replaced action may have a filter by one of these names, and reads the filter's output.
    const taken = outputs.names.filter((output) => filters.some(({ name }) => name.toLowerCase() === output));
    for (const name of taken)
        log.info(`The output "${name}" is that of the filter with this name.`);
    outputs.set({ ...values, ...Object.fromEntries(taken.map((name) => [name, undefined])) });
    for (const { name, matches, files } of filters) {
        setDynamicOutput(name, matches);
        setDynamicOutput(`${name}_count`, files.length);
        if (format !== 'none')
            setDynamicOutput(`${name}_files`, formatList(files.map(({ path }) => path), format));
    }
}
async function report_describe({ changes, filters, packages }) {
    const headline = changes.undetermined
        ? `Everything is selected, because the changes cannot be found: ${changes.source}`
        : `${plural(changes.files.length, 'file')} changed ${changes.source}.`;
    (changes.undetermined ? log.warning : log.info)(headline);
    const summary = new Summary().heading('Changes').paragraph(headline);
    for (const { name, matches, files } of filters) {
        const lines = files.slice(0, MAX_LOGGED).map(({ path, status }) => `${status}: ${path}`);
        if (files.length > MAX_LOGGED)
            lines.push(`and ${plural(files.length - MAX_LOGGED, 'more', 'more')}`);
        if (lines.length === 0)
            log.info(`${name}: ${matches}`);
        else
            await log.group(`${name}: true (${plural(files.length, 'file')})`, () => log.info(lines.join('\n')));
    }
    if (filters.length > 0) {
        const rows = filters.map(({ name, matches, files }) => [inline.code(name), matches ? 'yes' : 'no', files.length]);
        summary.table(['Filter', 'Matches', 'Files'], rows);
    }
    if (packages) {
        const lines = packages.map(({ name, reason }) => `\n${name}: ${reason}`);
        log.info(`${plural(packages.length, 'package')} selected.${lines.join('')}`);
        summary.table(['Package', 'Why'], packages.map(({ name, reason }) => [inline.code(name), reason]));
    }
    summary.write();
}

;// CONCATENATED MODULE: ./actions/changes/src/main.ts










async function main(settings) {
    const { 'predicate-quantifier': quantifier, workspaces = settings.filters === undefined } = settings;
    const directory = workingDirectory(settings['working-directory']);
    const filters = settings.filters === undefined ? [] : await readFilters(settings.filters, directory);
    const members = workspaces ? await findMembers(directory) : [];
    if (workspaces && members.length === 0) {
        throw new UserError(`There are no workspace packages in ${directory}. Check the repository out first, ` +
            'and set "working-directory" to the folder that lists them; or give "filters" instead.');
    }
    if (!workspaces && filters.length === 0)
        throw new UserError('Input "filters" is required when "workspaces" is false.');
    for (const filter of quantifier === 'some' ? filters : []) {
        const pattern = wideningPattern(filter);
        if (!pattern)
            continue;
        log.warning(`In the filter "${filter.name}", "${pattern}" adds every other file instead of excluding any. ` +
            'To exclude, set "predicate-quantifier: some-with-excludes".');
    }
    const checkout = await findCheckout(directory, settings.token);
    const changes = await detectChanges(checkout, settings);
    const counted = changes.files.filter((file) => !settings.ignore?.(file.path));
    const result = {
        changes,
        filters: filters.map((filter) => {
            const files = counted.filter(matcherOf(filter, quantifier));
            return { name: filter.name, files, matches: changes.undetermined ?? files.length > 0 };
        }),
    };
    if (workspaces) {
        const root = checkout?.cwd ?? external_node_fs_namespaceObject.realpathSync.native(job.workspace);
        const packages = linkPackages(members, root);
        const reasons = changes.undetermined
            ? new Map(packages.map((one) => [one, 'the changes are not known']))
            : selectPackages(packages, counted, {
                project: repositoryPath(root, directory),
                isGlobal: settings['global-files'],
            });
        result.packages = packages.flatMap((one) => {
            const reason = reasons.get(one);
            return reason ? [{ name: one.name, path: one.path, reason }] : [];
        });
    }
    await report_describe(result);
    setOutputs(result, settings['list-files']);
}
function workingDirectory(given = '.') {
    const directory = external_node_path_default().resolve(job.workspace, given);
    if ((0,external_node_fs_namespaceObject.statSync)(directory, { throwIfNoEntry: false })?.isDirectory())
        return external_node_fs_namespaceObject.realpathSync.native(directory);
    throw new UserError(`Input "working-directory" is "${given}": expected a folder that exists.`);
}

;// CONCATENATED MODULE: ./actions/changes/src/index.ts



runAction({ inputs: inputs, main: main });

