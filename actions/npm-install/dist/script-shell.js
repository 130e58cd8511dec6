import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__ from "../../../packages/toolkit/dist/index.js";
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

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_namespaceObject);
;// CONCATENATED MODULE: external "../../../packages/toolkit/dist/index.js"
var x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var y = (x) => (() => (x))
const index_js_namespaceObject = x({ ["UserError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.UserError), ["orUndefined"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.orUndefined), ["readJsonFile"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.readJsonFile) });
;// CONCATENATED MODULE: ./packages/install/src/walk.ts



/** Visits `root` and all below it, in name order and without following links. `false` keeps it out of a folder. */
function walk_walk(root, visit) {
    const step = (file, kind, depth) => {
        if (visit(file, kind, depth) === false || !kind.isDirectory())
            return;
        for (const entry of entriesOf(file))
            step(file + path.sep + entry.name, entry, depth + 1);
    };
    const stats = lstatSync(root, { throwIfNoEntry: false });
    if (stats)
        step(root, stats, 0);
}
function entriesOf(directory) {
    try {
        return readdirSync(directory, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    }
    catch {
        // Another user's folder, or one that has just been removed.
        return [];
    }
}
function walk_isInside(file, folder) {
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
        walk_walk(root, (file, kind) => {
            if (kind.isFile())
                bytes += lstatSync(file, { throwIfNoEntry: false })?.size ?? 0;
        });
    }
    return bytes;
}

;// CONCATENATED MODULE: ./packages/workspaces/src/lockfiles/graph.ts
const DEPENDENCY_FIELDS = [
    'dependencies',
    'devDependencies',
    'optionalDependencies',
    'peerDependencies',
];
/** Splits `name@rest`, where the name may have a scope. */
function splitId(id) {
    const index = id.indexOf('@', 1);
    return index < 0 ? [id, ''] : [id.slice(0, index), id.slice(index + 1)];
}
/**
 * The dependencies of a package in a lockfile that describes node_modules. Peers and optional ones may be absent.
 * @param find gives the key of the package that Node would load under a name
 */
function resolveAll(entry, find) {
    const names = new Set(DEPENDENCY_FIELDS.flatMap((field) => Object.keys(entry[field] ?? {})));
    return [...names].flatMap((name) => {
        const key = find(name);
        return key === undefined ? [] : [[name, key]];
    });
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
    return (0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().join(directory, 'package.json')) ? readManifest(directory) : {};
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

;// CONCATENATED MODULE: ./actions/npm-install/src/scripts/events.ts


const events_INSTALL_EVENTS = ['preinstall', 'install', 'postinstall'];
const PREPARE_EVENTS = (/* unused pure expression or super */ null && (['prepublish', 'preprepare', 'prepare', 'postprepare']));
/** The root's scripts that some managers run before they install anything. */
const EARLY_EVENTS = ['pnpm:devPreinstall', 'preinstall'];
/** Those of the events for which the package has a script. */
function events_listEvents({ directory, manifest }, events) {
    const hasAddon = () => existsSync(path.join(directory, 'binding.gyp'));
    // An addon is built without a script that says so.
    return events.filter((event) => manifest.scripts?.[event] || (event === 'install' && hasAddon()));
}

;// CONCATENATED MODULE: ./actions/npm-install/src/known/scripts.ts

/** Their scripts choose, download or compile a binary for this platform, or print a message. All stays in the package. */
const PACKAGES = [
    ...['esbuild', 'sharp', 'workerd', 'fsevents', 'unrs-resolver', 'ssh2', 'cpu-features'],
    ...['@swc/core', '@parcel/watcher', '@biomejs/biome', '@tailwindcss/oxide'],
    ...['core-js', 'core-js-pure', 'es5-ext', 'protobufjs'],
];
/** The usual ways to build an addon, or to take a prebuilt one. */
const COMMANDS = [
    ...['node-gyp rebuild', 'node-gyp rebuild --release', 'node-gyp-build', 'node-gyp-build-optional-packages'],
    ...['prebuild-install', 'prebuild-install -r napi', 'node-pre-gyp install --fallback-to-build'],
];
/** @param named the packages that the workflow vouches for */
function hasCacheableScripts({ name = '', scripts }, named) {
    if (PACKAGES.includes(name) || named.includes(name))
        return true;
    const commands = events_INSTALL_EVENTS.flatMap((event) => (scripts?.[event] ? String(scripts[event]).split('||') : []));
    return commands.every((command) => COMMANDS.includes(command.trim()));
}

;// CONCATENATED MODULE: ./actions/npm-install/src/tree/packages.ts
// The packages in node_modules, and how they find each other.






/** Where pnpm, Bun and Yarn's pnpm linker keep one folder for each package. */
const ISOLATED_STORES = (/* unused pure expression or super */ null && (['.pnpm', '.bun', '.store']));
/** What a folder's node_modules holds. */
function listModules(directory) {
    const folder = external_node_path_default().join(directory, 'node_modules');
    const names = (0,index_js_namespaceObject.orUndefined)(() => (0,external_node_fs_namespaceObject.readdirSync)(folder)) ?? [];
    // As root, pnpm makes this folder for every script.
    return names.filter((name) => name !== '.tmp').map((name) => external_node_path_default().join(folder, name));
}
function readPackage(directory) {
    const file = external_node_path_default().join(directory, 'package.json');
    const manifest = (0,index_js_namespaceObject.orUndefined)(() => JSON.parse((0,external_node_fs_namespaceObject.readFileSync)(file, 'utf8').trimStart()));
    return manifest ? { directory, manifest } : undefined;
}
function readInstalled(modulesFolders) {
    const installed = { packages: [], programLinks: [], emptyFolders: [] };
    function addPackage(directory) {
        const found = readPackage(directory);
        if (found)
            installed.packages.push(found);
        addModules(path.join(directory, 'node_modules'));
    }
    function addStore(store) {
        for (const name of readdirSync(store)) {
            addModules(path.join(store, name, 'node_modules'));
            if (path.basename(store) === '.store')
                addPackage(path.join(store, name, 'package'));
        }
    }
    function addModules(folder) {
        if (!existsSync(folder))
            return;
        const entries = readdirSync(folder, { withFileTypes: true });
        if (entries.length === 0)
            installed.emptyFolders.push(folder);
        for (const entry of entries) {
            const place = path.join(folder, entry.name);
            if (entry.isSymbolicLink() && path.basename(folder) === '.bin')
                installed.programLinks.push(place);
            if (!entry.isDirectory())
                continue;
            if (ISOLATED_STORES.includes(entry.name))
                addStore(place);
            else if (entry.name.startsWith('@') || entry.name === '.bin')
                addModules(place);
            else if (!entry.name.startsWith('.'))
                addPackage(place);
        }
    }
    modulesFolders.forEach(addModules);
    return installed;
}
/** The real folder of what `require(name)` finds from a folder. */
function resolvePackage(name, from) {
    const place = external_node_path_default().join(from, 'node_modules', name);
    if ((0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().join(place, 'package.json')))
        return external_node_fs_namespaceObject.realpathSync.native(place);
    return from === external_node_path_default().dirname(from) ? undefined : resolvePackage(name, external_node_path_default().dirname(from));
}
function hasInstallScripts(one) {
    return listEvents(one, INSTALL_EVENTS).length > 0;
}
/** The packages and all that they depend on, peers included. */
function findClosure(start) {
    // Items added in the loop are visited too.
    const closure = new Map(start.map((one) => [one.directory, one]));
    for (const { directory, manifest } of closure.values()) {
        const isOwn = !directory.split((external_node_path_default()).sep).includes('node_modules');
        for (const [name] of dependenciesOf(isOwn ? manifest : { ...manifest, devDependencies: {} })) {
            const folder = resolvePackage(name, directory);
            const found = folder && !closure.has(folder) && readPackage(folder);
            if (found)
                closure.set(found.directory, found);
        }
    }
    return [...closure.values()];
}
/** A link that leads out of `workspace`, such as to a shared store. Without `workspace`, any link. */
function findLink(roots, workspace) {
    let link;
    for (const root of roots) {
        walk(root, (file, kind) => {
            // node-gyp links to the Python that it built with, which nothing needs afterwards.
            if (!kind.isSymbolicLink() || file.includes('node_gyp_bins'))
                return;
            if (!workspace || !isInside(path.resolve(path.dirname(file), readlinkSync(file)), workspace))
                link ??= file;
        });
    }
    return link;
}

;// CONCATENATED MODULE: ./actions/npm-install/src/scripts/hook.ts
// What the script shell does with one lifecycle script. It runs in a process of its own, in the script's folder.






/** The exit code with which the hook has the script run. With 0 the manager is told that it has passed. */
const RUN_IT = 10;
function chooseStage({ owners, named }, directory, event) {
    if (directory === owners[0] && EARLY_EVENTS.includes(event) && listModules(directory).length === 0)
        return 'early';
    if (owners.includes(directory))
        return 'own';
    const manifest = readOptionalManifest(directory);
    const isInstalled = owners.some((owner) => walk_isInside(directory, external_node_path_default().join(owner, 'node_modules')));
    if (isInstalled) {
        // A script may need what the scripts of its own dependencies make.
        const closure = findClosure([{ directory, manifest }]);
        return closure.every((one) => hasCacheableScripts(one.manifest, named)) ? 'cached' : 'dependency';
    }
    // A Git dependency is built with dependencies of its own, which stay behind.
    const isBuildTool = directory.split((external_node_path_default()).sep).includes('node_modules');
    return isBuildTool || named.includes(manifest.name ?? '') ? 'cached' : 'outside';
}

;// CONCATENATED MODULE: ./actions/npm-install/src/scripts/unfinished.ts
// A manager takes a held script for done. If the step ends before it has run, no later install may believe that.



/** It is saved with node_modules, and so is there after a restore too. */
const MARKER = external_node_path_default().join('node_modules', '.pitcrew-scripts-pending');
function markUnfinished(root) {
    // Without a node_modules there is nothing to believe.
    (0,index_js_namespaceObject.orUndefined)(() => (0,external_node_fs_namespaceObject.writeFileSync)(external_node_path_default().join(root, MARKER), ''));
}
function markFinished(root) {
    rmSync(path.join(root, MARKER), { force: true });
}
/** @param owners the folders of the root, which is first, and of the members */
function removeUnfinished(owners) {
    if (!owners.some((folder) => existsSync(path.join(folder, MARKER))))
        return;
    log.info('Removing the node_modules of an earlier run, whose install scripts did not finish.');
    for (const folder of owners.toReversed())
        removeTree(path.join(folder, 'node_modules'));
}

;// CONCATENATED MODULE: ./actions/npm-install/src/bin/script-shell.ts
// npm and pnpm start this in the place of `sh`. See scripts/shell.ts.




const [folder = '', nodeOptions, ...args] = process.argv.slice(2);
const plan = JSON.parse((0,external_node_fs_namespaceObject.readFileSync)(external_node_path_default().join(folder, 'plan.json'), 'utf8'));
const env = { ...process.env, NODE_OPTIONS: nodeOptions || undefined };
const directory = process.cwd();
const stage = chooseStage(plan, directory, env.npm_lifecycle_event ?? '');
const end = Number(process.hrtime.bigint()) / 1e9;
const call = { stage, directory, args, env, start: end - process.uptime(), end };
(0,external_node_fs_namespaceObject.writeFileSync)(external_node_path_default().join(folder, 'calls', `${process.pid}-${end}`), JSON.stringify(call));
const isHeld = plan.held.includes(stage);
if (isHeld && stage !== 'early' && plan.owners[0])
    markUnfinished(plan.owners[0]);
process.exitCode = isHeld ? 0 : RUN_IT;

