import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_commands_index_js_cd0fa427__ from "../../../packages/vendor/dist/commands/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_toml_index_js_42db81dd__ from "../../../packages/vendor/dist/toml/index.js";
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

;// CONCATENATED MODULE: ./actions/runtime-version/src/interface.ts

const inputs = {
    runtime: input.choice(['node', 'python']).required(),
    version: input.string(),
    'version-file': input.string(),
    'working-directory': input.lines(),
};
const outputs = defineOutputs(['version', 'file']);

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
        walk(root, (file, kind) => void (kind.isFile() && (bytes += lstatSync(file, { throwIfNoEntry: false })?.size ?? 0)));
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
        throw new UserError(`Input "working-directory" is "${given}": there is no such folder in the workspace.`);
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
        throw new UserError(`There is no ${markers.join(' or ')} in the workspace. Does actions/checkout run before this step?`);
    }
    const names = found.slice(0, 10).map((folder) => external_node_path_default().relative(job.workspace, folder));
    throw new UserError(`There are several projects (${names.join(', ')}). Choose with "working-directory".`);
}

;// CONCATENATED MODULE: external "../../../packages/vendor/dist/toml/index.js"
var index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var index_js_y = (x) => (() => (x))
const toml_index_js_namespaceObject = index_js_x({ ["parse"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_toml_index_js_42db81dd__.parse) });
;// CONCATENATED MODULE: external "../../../packages/vendor/dist/semver/index.js"
var semver_index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var semver_index_js_y = (x) => (() => (x))
const semver_index_js_namespaceObject = semver_index_js_x({ ["semver"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_semver_index_js_da0ef9a2__.semver) });
;// CONCATENATED MODULE: ./actions/runtime-version/src/python-range.ts

const CLAUSE = /(~=|={1,3}|!=|[<>]=?|[~^])?\s*v?(\d+(?:\.\d+){0,2})(\.\*)?(?:\.?(?:a|b|rc|dev)\d*)?/g;
/**
 * A PEP 440 specifier or a Poetry constraint as the semver range that setup-python takes, or `undefined` if nothing
 * satisfies it. The two differ: `~=3.11` allows 3.12, and `>3.11` allows 3.11.1.
 */
function toSemverRange(specifier) {
    if (specifier.trim() === '*')
        return '3.x';
    const ranges = specifier.split(/\|\|?/).flatMap((alternative) => {
        if (!/\d/.test(alternative) || /[^\s,]/.test(alternative.replace(CLAUSE, '')))
            return [];
        let spans = [''];
        for (const [, operator = '', version = '', wildcard] of alternative.matchAll(CLAUSE)) {
            const choices = comparators(operator, version, wildcard !== undefined);
            const combined = spans.flatMap((span) => choices.map((choice) => `${span} ${choice}`.trim()));
            spans = combined.filter(isSatisfiable);
        }
        return spans;
    });
    return ranges.join(' || ') || undefined;
}
/** If a span holds any version, it holds the lowest that one of its comparators allows. */
function isSatisfiable(span) {
    const lowest = semver_index_js_namespaceObject.semver.validRange(span) ? span.split(' ').flatMap((part) => semver_index_js_namespaceObject.semver.minVersion(part) ?? []) : [];
    return lowest.some((version) => semver_index_js_namespaceObject.semver.satisfies(version, span));
}
/** Any one of them must hold. */
function comparators(operator, version, isWildcard) {
    const parts = version.split('.');
    const exact = isWildcard ? version : [...parts, '0', '0'].slice(0, 3).join('.');
    if (operator === '!=')
        return [`<${exact}`, `>${exact}`];
    if (operator === '~=')
        return [`${parts.length === 3 ? '~' : '^'}${version}`];
    if (operator === '>' || operator === '<=')
        return [operator + exact];
    return [operator.startsWith('=') ? exact : operator + version];
}

;// CONCATENATED MODULE: ./actions/runtime-version/src/sources.ts



function lines(file) {
    return readTextFile(file)
        .split('\n')
        .map((line) => line.replace(/#.*/, '').trim())
        .filter(Boolean);
}
function readToml(file) {
    const text = readTextFile(file);
    try {
        return (0,toml_index_js_namespaceObject.parse)(text);
    }
    catch (error) {
        throw new UserError(`${file} is not valid TOML: ${messageOf(error)}`);
    }
}
function at(data, ...keys) {
    return keys.reduce((parent, key) => parent?.[key], data);
}
function firstText(...values) {
    return values.filter((value) => typeof value === 'string').find((value) => value.trim());
}
/** The files of asdf and mise. */
function toolFiles(...names) {
    const mise = (file) => {
        const tools = at(readToml(file), 'tools');
        const [first] = names.flatMap((name) => at(tools, name) ?? []);
        return firstText(first, at(first, 'version'));
    };
    const asdf = (file) => lines(file)
        .map((line) => line.split(/\s+/))
        .find(([name = '']) => names.includes(name))?.[1];
    return [
        ['.tool-versions', asdf],
        ['mise.toml', mise],
        ['.mise.toml', mise],
    ];
}
/** nvm allows `key=value` lines beside the version. */
function nvmrc(file) {
    return lines(file).find((line) => !/^\w+\s*=/.test(line));
}
function engines(file) {
    const manifest = readJsonFile(file);
    const runtime = [at(manifest, 'devEngines', 'runtime')].flat().find((entry) => at(entry, 'name') === 'node');
    return firstText(at(runtime, 'version'), at(manifest, 'engines', 'node'));
}
/** The first line is the default, as for pyenv and uv. After a slash comes the name of a pyenv environment. */
function pythonVersion(file) {
    return lines(file)[0]?.split('/')[0];
}
function pipfile(file) {
    const requires = at(readToml(file), 'requires');
    return firstText(at(requires, 'python_full_version'), at(requires, 'python_version'));
}
function pyproject(file) {
    const data = readToml(file);
    const specifier = firstText(at(data, 'project', 'requires-python'), at(data, 'tool', 'poetry', 'dependencies', 'python'));
    if (!specifier)
        return undefined;
    const range = toSemverRange(specifier);
    if (range)
        return range;
    throw new UserError(`${file} asks for Python "${specifier}", which no version satisfies. Set the version as an input.`);
}
const RUNTIMES = {
    node: {
        title: 'Node',
        markers: ['package.json'],
        pins: [
            ['.nvmrc', nvmrc],
            ['.node-version', nvmrc],
            ...toolFiles('node', 'nodejs'),
            ['package.json', (file) => firstText(at(readJsonFile(file), 'volta', 'node'))],
        ],
        ranges: [['package.json', engines]],
    },
    python: {
        title: 'Python',
        markers: ['pyproject.toml', 'Pipfile', 'requirements.txt', 'setup.py'],
        pins: [['.python-version', pythonVersion], ...toolFiles('python'), ['Pipfile', pipfile]],
        ranges: [['pyproject.toml', pyproject]],
    },
};
/** Turns the spellings of nvm, mise and uv into those of the setup actions. */
function respell(version, runtime) {
    if (runtime === 'python')
        return version.replace(/^latest$/, '3.x').replace(/^(?:c?python|(pypy|graalpy))[-@]?/, '$1');
    return version
        .replace(/^v(?=\d)/, '')
        .replace(/^lts$/, 'lts/*')
        .replace(/^lts-/, 'lts/')
        .replace(/^stable$/, 'latest');
}

;// CONCATENATED MODULE: ./actions/runtime-version/src/main.ts






function main(given) {
    if (given.version)
        return outputs.set({ version: given.version });
    const runtime = RUNTIMES[given.runtime];
    const named = given['version-file'];
    const found = named
        ? readNamed(runtime, named)
        : search(runtime, projectFolder(runtime, given['working-directory'][0]));
    if (!found)
        return log.notice(`The project names no ${runtime.title} version, so the runner's own is used.`);
    const version = respell(found.version, given.runtime);
    const file = external_node_path_default().relative(job.workspace, found.file).replaceAll((external_node_path_default()).sep, '/');
    log.info(`${runtime.title} ${version}, from ${file}.`);
    outputs.set({ version, file });
}
function projectFolder({ markers }, given) {
    try {
        return locateProject(given, markers);
    }
    catch (error) {
        // The install step says what is wrong with the project, and the workspace may name a version all the same.
        if (given === undefined && error instanceof UserError)
            return job.workspace;
        throw error;
    }
}
/** From the project up to the workspace. As with a version manager, a pin above goes before a range in the project. */
function search({ pins, ranges }, project) {
    const folders = [project];
    for (let folder = project; folder !== job.workspace && isInside(folder, job.workspace);) {
        folders.push((folder = external_node_path_default().dirname(folder)));
    }
    const candidates = [pins, ranges].flatMap((sources) => folders.flatMap((folder) => sources.map(([name, read]) => ({ file: external_node_path_default().join(folder, name), read }))));
    for (const { file, read } of candidates) {
        const version = (0,external_node_fs_namespaceObject.existsSync)(file) ? read(file) : undefined;
        if (version === 'system')
            return undefined;
        if (version)
            return { file, version };
    }
    return undefined;
}
function readNamed({ title, pins, ranges }, name) {
    const file = external_node_path_default().resolve(job.workspace, name);
    const sources = [...pins, ...ranges].filter(([known]) => known === external_node_path_default().basename(file));
    const version = (sources.length > 0 ? sources : [pins[0]]).map(([, read]) => read(file)).find(Boolean);
    if (!version)
        throw new UserError(`${name} names no ${title} version.`);
    return { file, version };
}

;// CONCATENATED MODULE: ./actions/runtime-version/src/index.ts



runAction({ inputs: inputs, main: main });

