import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__ from "../../../packages/toolkit/dist/index.js";
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_toml_index_js_42db81dd__ from "../../../packages/vendor/dist/toml/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_pep440_index_js_f6ccc374__ from "../../../packages/vendor/dist/pep440/index.js";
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

;// CONCATENATED MODULE: external "../../../packages/toolkit/dist/index.js"
var x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var y = (x) => (() => (x))
const index_js_namespaceObject = x({ ["UserError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.UserError), ["defineOutputs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.defineOutputs), ["input"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.input), ["job"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.job), ["log"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.log), ["messageOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.messageOf), ["readJsonFile"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.readJsonFile), ["readTextFile"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.readTextFile), ["runAction"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.runAction), ["sequenceOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.sequenceOf) });
;// CONCATENATED MODULE: ./actions/runtime-version/src/interface.ts

const inputs = {
    runtime: index_js_namespaceObject.input.choice(['node', 'python']).required(),
    version: index_js_namespaceObject.input.string(),
    'version-file': index_js_namespaceObject.input.string(),
    'working-directory': index_js_namespaceObject.input.lines(),
};
const outputs = (0,index_js_namespaceObject.defineOutputs)(['version', 'file']);

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_namespaceObject);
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
/** Where a write to the path would land: links in the folders above it are followed, as far as those exist. */
function resolveFolders(file) {
    const folder = path.dirname(file);
    if (folder === file)
        return file;
    return path.join(orUndefined(() => realpathSync(folder)) ?? resolveFolders(folder), path.basename(file));
}
function sizeOf(roots) {
    let bytes = 0;
    for (const root of roots) {
        walk(root, (file, kind) => {
            if (kind.isFile())
                bytes += lstatSync(file, { throwIfNoEntry: false })?.size ?? 0;
        });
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
    if (given !== undefined)
        return index_js_namespaceObject.job.workingDirectory(given);
    const found = [];
    walk(index_js_namespaceObject.job.workspace, (file, kind, depth) => {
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
        throw new index_js_namespaceObject.UserError(`There is no ${markers.join(' or ')} in the workspace. Does actions/checkout run before this step?`);
    }
    const names = found.slice(0, 10).map((folder) => external_node_path_default().relative(index_js_namespaceObject.job.workspace, folder));
    throw new index_js_namespaceObject.UserError(`There are several projects (${names.join(', ')}). Choose with "working-directory".`);
}
/** The parent folders, nearest first, up to the workspace. */
function foldersAbove(folder) {
    const parent = external_node_path_default().dirname(folder);
    return parent !== folder && isInside(parent, index_js_namespaceObject.job.workspace) ? [parent, ...foldersAbove(parent)] : [];
}

;// CONCATENATED MODULE: external "../../../packages/vendor/dist/toml/index.js"
var index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var index_js_y = (x) => (() => (x))
const toml_index_js_namespaceObject = index_js_x({ ["parse"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_toml_index_js_42db81dd__.parse) });
;// CONCATENATED MODULE: ./packages/install/src/toml.ts


function readToml(file) {
    const text = (0,index_js_namespaceObject.readTextFile)(file);
    try {
        return (0,toml_index_js_namespaceObject.parse)(text);
    }
    catch (error) {
        throw new index_js_namespaceObject.UserError(`${file} is not valid TOML: ${(0,index_js_namespaceObject.messageOf)(error)}`);
    }
}
/** The value below these keys in parsed data of any shape, if there is one. */
function at(data, ...keys) {
    return keys.reduce((parent, key) => parent?.[key], data);
}

;// CONCATENATED MODULE: ./packages/install/src/version-managers.ts
// The files in which asdf, mise and Volta pin the versions of tools.




// In mise's order of precedence.
const MISE_STEMS = ['mise', '.mise', 'mise/config', '.mise/config', '.config/mise', '.config/mise/config'];
/** The lines of a file, without comments and blank ones. */
function readLines(file) {
    return (0,index_js_namespaceObject.readTextFile)(file)
        .split('\n')
        .map((line) => line.replace(/#.*/, '').trim())
        .filter(Boolean);
}
function firstText(...values) {
    return values.filter((value) => typeof value === 'string').find((value) => value.trim());
}
/** The files of asdf and mise, best first, for a tool with these names. */
function toolFiles(...names) {
    const asdf = (file) => readLines(file)
        .map((line) => line.split(/\s+/))
        .find(([name = '']) => names.includes(name))?.[1];
    const mise = (file) => {
        const tools = at(readToml(file), 'tools');
        const [first] = names.flatMap((name) => at(tools, name) ?? at(tools, `core:${name}`) ?? []);
        return firstText(first, at(first, 'version'));
    };
    const miseFolder = (folder) => {
        const files = (0,external_node_fs_namespaceObject.readdirSync)(folder).filter((name) => name.endsWith('.toml'));
        return firstText(...files
            .sort()
            .map((name) => mise(external_node_path_default().join(folder, name)))
            .reverse());
    };
    const environments = (process.env.MISE_ENV ?? '').split(',').filter(Boolean).reverse();
    const suffixes = [...environments.flatMap((name) => [`.${name}.local`, `.${name}`]), '.local', ''];
    const miseFiles = suffixes.flatMap((suffix) => MISE_STEMS.map((stem) => `${stem}${suffix}.toml`));
    return [
        ['.tool-versions', asdf],
        ...miseFiles.map((name) => [name, mise]),
        ['.config/mise/conf.d', miseFolder],
    ];
}
/** A tool's pin in the `volta` field of a package.json, or of a file that it extends. */
function voltaPin(tool, file, seen = []) {
    const settings = at((0,index_js_namespaceObject.readJsonFile)(file), 'volta');
    const pin = firstText(at(settings, tool));
    const parent = firstText(at(settings, 'extends'));
    if (pin || !parent || seen.includes(file))
        return pin;
    return voltaPin(tool, external_node_path_default().resolve(file, '..', parent), [...seen, file]);
}

;// CONCATENATED MODULE: ./packages/workspaces/src/index.ts





function readManifest(directory) {
    const file = external_node_path_default().join(directory, 'package.json');
    const manifest = (0,index_js_namespaceObject.readJsonFile)(file);
    if (typeof manifest !== 'object' || manifest === null || Array.isArray(manifest)) {
        throw new index_js_namespaceObject.UserError(`${file} must hold a JSON object.`);
    }
    return manifest;
}
/** An empty manifest if the folder has none. */
function readOptionalManifest(directory) {
    return existsSync(path.join(directory, 'package.json')) ? readManifest(directory) : {};
}
/** Name and specifier of every dependency, of whatever kind. */
function dependenciesOf(manifest) {
    return DEPENDENCY_FIELDS.flatMap((field) => Object.entries(manifest[field] ?? {}).map(([name, specifier]) => [
        name,
        typeof specifier === 'string' ? specifier : '',
    ]));
}
/**
 * The members of the workspace at `root`, by path and without the root itself.
 * @param source pnpm reads only its own file and the others only package.json; by default its file wins if it is there
 */
async function findMembers(root, source = 'any') {
    const pnpmFile = path.join(root, 'pnpm-workspace.yaml');
    const usePnpm = source === 'any' ? existsSync(pnpmFile) : source === 'pnpm-workspace.yaml';
    if (usePnpm)
        return expand(root, await pnpmPatterns(pnpmFile), pnpmFile);
    const file = path.join(root, 'package.json');
    const members = await expand(root, patternsOf(readOptionalManifest(root)), file);
    if (!existsSync(path.join(root, '.yarnrc.yml')))
        return members;
    // In Yarn Berry a member can have members. Items added in the loop are visited too.
    const all = new Map(members.map((member) => [member.directory, member]));
    for (const { directory, manifest } of all.values()) {
        for (const member of await expand(directory, patternsOf(manifest), path.join(directory, 'package.json'))) {
            if (member.directory !== path.resolve(root))
                all.set(member.directory, member);
        }
    }
    return [...all.values()];
}
/** The packages that the patterns in `file` name. */
async function expand(root, patterns, file) {
    if (!Array.isArray(patterns) || !patterns.every((pattern) => typeof pattern === 'string')) {
        throw new UserError(`The workspaces in ${file} must be a list of patterns.`);
    }
    if (patterns.length === 0)
        return [];
    const { glob } = await import('../../../packages/vendor/dist/tinyglobby/index.js');
    // To npm a leading slash means the root, and not that of the disk.
    const manifests = patterns.map((pattern) => `${pattern}/package.json`.replace(/[\\/]+/g, '/').replace(/^(!?)\//, '$1'));
    const options = { cwd: root, ignore: ['**/node_modules/**'], expandDirectories: false };
    let files;
    try {
        files = await glob(manifests, options);
    }
    catch (error) {
        throw new UserError(`The workspaces in ${file} cannot be searched for: ${messageOf(error)}`);
    }
    return files
        .sort()
        .map((found) => path.resolve(root, path.dirname(found)))
        .filter((directory) => directory !== path.resolve(root))
        .map((directory) => ({ directory, manifest: readManifest(directory) }));
}
function patternsOf({ workspaces = [] }) {
    return typeof workspaces === 'object' && !Array.isArray(workspaces) ? (workspaces?.packages ?? []) : workspaces;
}
async function pnpmPatterns(file) {
    if (!existsSync(file))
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

;// CONCATENATED MODULE: external "../../../packages/vendor/dist/pep440/index.js"
var pep440_index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var pep440_index_js_y = (x) => (() => (x))
const pep440_index_js_namespaceObject = pep440_index_js_x({ ["parse"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_pep440_index_js_f6ccc374__.parse) });
;// CONCATENATED MODULE: external "../../../packages/vendor/dist/semver/index.js"
var semver_index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var semver_index_js_y = (x) => (() => (x))
const semver_index_js_namespaceObject = semver_index_js_x({ ["semver"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_semver_index_js_da0ef9a2__.semver) });
;// CONCATENATED MODULE: ./actions/runtime-version/src/python-range.ts


const OPERATOR = /^(~=|={1,3}|!=|[<>]=?|[~^])?/;
/**
 * A PEP 440 specifier or a Poetry constraint as the semver range that setup-python takes, or `undefined` if nothing
 * satisfies it. The two differ: `~=3.11` allows 3.12, and `>3.11` allows 3.11.1.
 */
function toSemverRange(specifier) {
    if (specifier.trim() === '*')
        return '3.x';
    return specifier.split(/\|\|?/).flatMap(spansOf).join(' || ') || undefined;
}
/** The semver ranges in which all the clauses hold. Poetry also separates clauses by spaces. */
function spansOf(clauses) {
    const words = clauses.replace(/([=<>~^])\s+/g, '$1').match(/[^\s,]+/g) ?? [];
    let spans = words.length > 0 ? [''] : [];
    for (const clause of words) {
        const choices = comparators(clause);
        spans = spans.flatMap((span) => choices.map((choice) => `${span} ${choice}`.trim())).filter(isSatisfiable);
    }
    return spans;
}
/** If a span holds any version, it holds the lowest that one of its comparators allows. */
function isSatisfiable(span) {
    const lowest = semver_index_js_namespaceObject.semver.validRange(span) ? span.split(' ').flatMap((part) => semver_index_js_namespaceObject.semver.minVersion(part) ?? []) : [];
    return lowest.some((version) => semver_index_js_namespaceObject.semver.satisfies(version, span));
}
/** Any one of them must hold. */
function comparators(clause) {
    const operator = OPERATOR.exec(clause)?.[0] ?? '';
    const isWildcard = clause.endsWith('.*');
    const parts = (0,pep440_index_js_namespaceObject.parse)(clause.slice(operator.length, isWildcard ? -2 : undefined))?.release;
    if (!parts || parts.length > 3)
        return [];
    const version = parts.join('.');
    const exact = isWildcard ? version : [...parts, 0, 0].slice(0, 3).join('.');
    if (operator === '!=')
        return [`<${exact}`, `>${exact}`];
    if (operator === '~=')
        return [`${parts.length === 3 ? '~' : '^'}${version}`];
    if (operator === '>' || operator === '<=')
        return [operator + exact];
    return [operator.startsWith('=') ? exact : operator + version];
}

;// CONCATENATED MODULE: ./actions/runtime-version/src/sources.ts





/** nvm allows `key=value` lines beside the version. */
function nvmrc(file) {
    return readLines(file).find((line) => !/^\w+\s*=/.test(line));
}
/** The Node that pnpm runs the project's scripts with. */
function pnpmSetting(file) {
    const key = /^["']?(?:use-node-version|useNodeVersion)["']?/;
    const setting = (0,index_js_namespaceObject.sequenceOf)([key, /\s*[=:]\s*/, /["']?([^\s"';]+)/]);
    return firstText(...readLines(file).map((line) => setting.exec(line)?.[1]));
}
function pnpmExecutionEnv(file) {
    return firstText(at((0,index_js_namespaceObject.readJsonFile)(file), 'pnpm', 'executionEnv', 'nodeVersion'));
}
function engines(file) {
    const manifest = readManifest(external_node_path_default().dirname(file));
    const runtime = [at(manifest, 'devEngines', 'runtime')].flat().find((entry) => at(entry, 'name') === 'node');
    return firstText(at(runtime, 'version'), at(manifest, 'engines', 'node'));
}
/** The first line is the default, as for pyenv and uv. After a slash comes the name of a pyenv environment. */
function pythonVersion(file) {
    const [line = ''] = readLines(file);
    if (/^[<>=~!]/.test(line))
        return pythonRange(line, file);
    // `uv python pin --resolved` writes the path of an interpreter on the author's machine.
    return /^(\/|[a-z]:\\)/i.test(line) ? /python(\d\.\d+t?)$/.exec(line)?.[1] : line.split('/')[0];
}
function pipfile(file) {
    const requires = at(readToml(file), 'requires');
    return firstText(at(requires, 'python_full_version'), at(requires, 'python_version'));
}
function pyproject(file) {
    const data = readToml(file);
    const specifier = firstText(at(data, 'project', 'requires-python'), at(data, 'tool', 'poetry', 'dependencies', 'python'));
    return specifier && pythonRange(specifier, file);
}
function pythonRange(specifier, file) {
    const range = toSemverRange(specifier);
    if (range)
        return range;
    throw new index_js_namespaceObject.UserError(`${file} asks for Python "${specifier}", which no version satisfies. Set the version as an input.`);
}
const RUNTIMES = {
    node: {
        title: 'Node',
        markers: ['package.json'],
        pins: [
            ['.nvmrc', nvmrc],
            ['.node-version', nvmrc],
            ...toolFiles('node', 'nodejs'),
            ['package.json', (file) => voltaPin('node', file)],
            ['.npmrc', pnpmSetting],
            ['pnpm-workspace.yaml', pnpmSetting],
            ['package.json', pnpmExecutionEnv],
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
    const plain = version.replace(/^prefix:/, '');
    if (runtime === 'python') {
        return plain
            .replace(/^latest$/, '3.x')
            .replace(/^(?:c?python|(pypy|graalpy))[-@]?/, '$1')
            .replace(/-(linux|macos|windows)-.*/, '')
            .replace('+freethreaded', 't');
    }
    return plain
        .replace(/^v(?=\d)/, '')
        .replace(/^lts$/, 'lts/*')
        .replace(/^lts-/, 'lts/')
        .replace(/^stable$/, 'latest');
}

;// CONCATENATED MODULE: ./actions/runtime-version/src/find.ts





/** The version in the `named` file, or else the one that the project in `folder` asks for. */
function findVersion(name, named, folder) {
    const runtime = RUNTIMES[name];
    const found = named ? readNamed(runtime, named) : search(runtime, projectFolder(runtime, folder));
    return (found && {
        version: respell(found.version, name),
        file: external_node_path_default().relative(index_js_namespaceObject.job.workspace, found.file).replaceAll((external_node_path_default()).sep, '/'),
    });
}
function projectFolder({ markers }, given) {
    try {
        return locateProject(given, markers);
    }
    catch (error) {
        // The install step says what is wrong with the project, and the workspace may name a version all the same.
        if (given === undefined && error instanceof index_js_namespaceObject.UserError)
            return index_js_namespaceObject.job.workspace;
        throw error;
    }
}
/** Searches from the project up to the workspace. A pin in a parent folder wins over a range in the project. */
function search({ pins, ranges }, project) {
    const folders = [project, ...foldersAbove(project)];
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
    const file = external_node_path_default().resolve(index_js_namespaceObject.job.workspace, name);
    // A file such as mise.ci.toml is read like the others of its kind.
    const kindOf = (known) => external_node_path_default().extname(known) || external_node_path_default().basename(known);
    const sources = [...pins, ...ranges].filter(([known]) => kindOf(known) === kindOf(file));
    const version = (sources.length > 0 ? sources : [pins[0]])
        .values()
        .map(([, read]) => read(file))
        .find(Boolean);
    if (!version)
        throw new index_js_namespaceObject.UserError(`${name} names no ${title} version.`);
    return { file, version };
}

;// CONCATENATED MODULE: ./actions/runtime-version/src/main.ts




function main(given) {
    if (given.version)
        return outputs.set({ version: given.version });
    const { title } = RUNTIMES[given.runtime];
    const found = findVersion(given.runtime, given['version-file'], given['working-directory'][0]);
    if (!found)
        return index_js_namespaceObject.log.notice(`The project names no ${title} version, so the runner's own is used.`);
    index_js_namespaceObject.log.info(`${title} ${found.version}, from ${found.file}.`);
    outputs.set(found);
}

;// CONCATENATED MODULE: ./actions/runtime-version/src/index.ts



(0,index_js_namespaceObject.runAction)({ inputs: inputs, main: main });

