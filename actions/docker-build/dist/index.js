import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__ from "../../../packages/toolkit/dist/index.js";
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__ from "../../../packages/toolkit/dist/cache.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__ from "../../../packages/vendor/dist/yaml/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_io_index_js_b7c053e1__ from "../../../packages/vendor/dist/io/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_github_js_22c7e764__ from "../../../packages/toolkit/dist/github.js";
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
const index_js_namespaceObject = x({ ["Input"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.Input), ["ProcessError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.ProcessError), ["Summary"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.Summary), ["UserError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.UserError), ["anyOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.anyOf), ["backoffDelay"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.backoffDelay), ["cancellation"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.cancellation), ["capture"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.capture), ["decodeText"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.decodeText), ["defineOutputs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.defineOutputs), ["defineState"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.defineState), ["errorCode"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.errorCode), ["exportVariable"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.exportVariable), ["formatBytes"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.formatBytes), ["formatDuration"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.formatDuration), ["inline"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.inline), ["input"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.input), ["job"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.job), ["killTree"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.killTree), ["log"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.log), ["mapConcurrently"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.mapConcurrently), ["messageOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.messageOf), ["networkTimeoutMs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.networkTimeoutMs), ["orUndefined"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.orUndefined), ["orWarn"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.orWarn), ["plural"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.plural), ["readJsonFile"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.readJsonFile), ["request"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.request), ["run"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.run), ["runAction"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.runAction), ["sequenceOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.sequenceOf), ["sleep"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.sleep), ["startProcess"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.startProcess) });
;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_namespaceObject);
;// CONCATENATED MODULE: ./actions/docker-build/src/image-names.ts
/** An image's name without its tag or digest. */
function repositoryOf(name) {
    return name.replace(/@.*/, '').replace(/:[^:/]*$/, '');
}
/** One spelling for each name, as `docker images` shows it: no `docker.io/library/`, and always a tag. */
function normalName(name) {
    const short = name.replace(/^(index\.)?docker\.io\//, '').replace(/^library\/(?=[^/]*$)/, '');
    return /:[^/]*$/.test(short) ? short : `${short}:latest`;
}

;// CONCATENATED MODULE: ./actions/docker-build/src/scope.ts





function shortHash(value) {
    return (0,external_node_crypto_namespaceObject.createHash)('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 12);
}
/**
 * Build arguments often hold the commit or the time, so they cannot be part of a scope. Builds of one job that differ
 * in nothing else are told apart by their order.
 */
function placeInJob(identity, settings) {
    const file = external_node_path_default().join(index_js_namespaceObject.job.temp, 'pitcrew-image-scopes', identity);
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
    const toolchain = shortHash([platforms, matrix]);
    if (name)
        return { parts: [image, variant, shortHash(name)], toolchain, flat: shortHash([image, variant]) };
    const names = [...new Set(settings.tags.map(repositoryOf))].sort();
    const identity = shortHash([image, variant, names]);
    const flat = shortHash([identity, placeInJob(identity, settings)]);
    return { parts: [image, variant, shortHash([flat, process.env.GITHUB_JOB])], toolchain, flat };
}

;// CONCATENATED MODULE: external "node:os"
const external_node_os_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");
;// CONCATENATED MODULE: ./actions/docker-build/src/buildx/builder.ts


/** Starting one may pull its image. */
const BUILDER_TIMEOUT_MS = 300_000;
/** Reads what `docker buildx inspect` prints. */
function describeBuilder(text, host) {
    const values = (field) => [...text.matchAll(new RegExp(`^(?: \\S+\\.)?${field}: +(\\S+)`, 'gm'))].map(([, value = '']) => value);
    const hosts = values('worker.hostname');
    const [name = '', ...nodes] = values('Name');
    const [driver] = values('Driver');
    return {
        name,
        isEngine: driver === 'docker',
        // Only with the containerd image store does the engine's own builder have a snapshotter.
        exportsCache: driver !== 'docker' || values('worker.snapshotter').length > 0,
        isLocal: hosts.length > 0 && hosts.every((other) => other === host),
        ...(driver === 'docker-container' && nodes.length === 1 && { container: `buildx_buildkit_${nodes[0]}` }),
    };
}
/** This machine's address as the builder sees it: loopback, or the gateway of its container's bridge. */
async function findHostAddress({ isLocal, container }) {
    if (isLocal)
        return '127.0.0.1';
    if (!container)
        return undefined;
    const format = '--format={{range .NetworkSettings.Networks}}{{.Gateway}} {{end}}';
    const gateways = (await (0,index_js_namespaceObject.capture)('docker', ['container', 'inspect', format, container], { check: false })).split(' ');
    // In a container job, or with an engine that is rootless or elsewhere, the gateway is no address of this process.
    const own = Object.values((0,external_node_os_namespaceObject.networkInterfaces)()).flatMap((addresses = []) => addresses.map(({ address }) => address));
    return gateways.find((gateway) => own.includes(gateway));
}
async function inspectBuilder(name) {
    const args = ['buildx', 'inspect', '--bootstrap', ...(name ? [`--builder=${name}`] : [])];
    let text;
    try {
        text = await (0,index_js_namespaceObject.capture)('docker', args, { timeoutMs: BUILDER_TIMEOUT_MS });
    }
    catch (error) {
        const isMissing = error instanceof index_js_namespaceObject.ProcessError && /unknown (flag|command)|not a docker/.test(error.result.stderr);
        throw isMissing ? new index_js_namespaceObject.UserError('Docker has no buildx plugin. Install buildx 0.13 or newer.') : error;
    }
    const problem = /^Error: +(.+)/m.exec(text)?.[1];
    if (problem)
        throw new index_js_namespaceObject.UserError(`The builder is not running: ${problem}`);
    return describeBuilder(text, (0,external_node_os_namespaceObject.hostname)());
}

;// CONCATENATED MODULE: ./actions/docker-build/src/buildx/created-builder.ts
// The builder in a container that takes the place of the engine's own.




// The job's later builds use this to find the builder, and the runner starts the post step only if it is set.
const VARIABLE = 'PITCREW_DOCKER_BUILDER';
const created = (0,index_js_namespaceObject.defineState)('builder');
async function createBuilder(image) {
    const kind = `pitcrew-${shortHash([image, process.env.DOCKER_HOST])}-`;
    const earlier = process.env[VARIABLE];
    if (earlier?.startsWith(kind))
        return earlier;
    const name = kind + (0,external_node_crypto_namespaceObject.randomUUID)();
    await (0,index_js_namespaceObject.capture)('docker', [
        ...['buildx', 'create', `--name=${name}`, '--driver=docker-container', '--driver-opt=network=host'],
        ...(image ? [`--driver-opt=image=${image}`] : []),
        // The build still has to ask for these with `allow`.
        '--buildkitd-flags=--allow-insecure-entitlement=security.insecure --allow-insecure-entitlement=network.host',
    ]);
    created.save(name);
    (0,index_js_namespaceObject.exportVariable)(VARIABLE, name);
    return name;
}
/** The first call in a job creates it. */
async function startCreatedBuilder(image) {
    return inspectBuilder(await createBuilder(image));
}
async function removeCreatedBuilder() {
    const name = created.load();
    if (!name)
        return;
    await (0,index_js_namespaceObject.capture)('docker', ['buildx', 'rm', name], { timeoutMs: BUILDER_TIMEOUT_MS });
    index_js_namespaceObject.log.info(`Removed the builder "${name}".`);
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
    return new index_js_namespaceObject.Input((text) => splitItems(text), []);
}
function commaList() {
    return new index_js_namespaceObject.Input((text) => splitItems(text, { commas: true }), []);
}
function pairList(shape, options) {
    return new index_js_namespaceObject.Input((text) => toPairs(splitItems(text, options), shape), []);
}
function secretList() {
    const parse = (text) => {
        const items = splitItems(text, { trimEnds: false });
        for (const item of items)
            index_js_namespaceObject.log.mask(item.slice(item.indexOf('=') + 1));
        return toPairs(items, 'id=value. Put double quotes around an item that has several lines');
    };
    return new index_js_namespaceObject.Input(parse, [], { hidden: true });
}

;// CONCATENATED MODULE: ./actions/docker-build/src/interface.ts


const inputs = {
    context: index_js_namespaceObject.input.string(),
    file: index_js_namespaceObject.input.string(),
    target: index_js_namespaceObject.input.string(),
    platforms: commaList(),
    tags: commaList(),
    push: index_js_namespaceObject.input.boolean().default('false'),
    load: index_js_namespaceObject.input.boolean().default('false'),
    outputs: index_js_namespaceObject.input.lines(),
    'build-args': lineList(),
    'build-contexts': lineList(),
    labels: lineList(),
    annotations: lineList(),
    secrets: secretList(),
    'secret-envs': pairList('id=VARIABLE', { commas: true }),
    'secret-files': pairList('id=path', { commas: false }),
    ssh: commaList(),
    provenance: index_js_namespaceObject.input.string(),
    sbom: index_js_namespaceObject.input.string(),
    attests: lineList(),
    cache: index_js_namespaceObject.input.choice(['auto', 'layers', 'gha', 'registry', 'none']).default('auto'),
    save: index_js_namespaceObject.input.choice(['auto', 'true', 'false']).default('auto'),
    'cache-export': index_js_namespaceObject.input.choice(['max', 'min']).default('max'),
    'cache-scope': index_js_namespaceObject.input.string(),
    'cache-mounts': index_js_namespaceObject.input.boolean().default('true'),
    'cache-max-size': index_js_namespaceObject.input.size().default('5GB'),
    'cache-repository': index_js_namespaceObject.input.string(),
    'cache-from': lineList(),
    'cache-to': lineList(),
    'no-cache': index_js_namespaceObject.input.boolean().default('false'),
    'no-cache-filters': commaList(),
    pull: index_js_namespaceObject.input.boolean().default('false'),
    builder: index_js_namespaceObject.input.string(),
    'builder-image': index_js_namespaceObject.input.string(),
    call: index_js_namespaceObject.input.string(),
    'add-hosts': commaList(),
    allow: commaList(),
    network: index_js_namespaceObject.input.string(),
    'cgroup-parent': index_js_namespaceObject.input.string(),
    'shm-size': index_js_namespaceObject.input.string(),
    ulimit: lineList(),
    'github-token': index_js_namespaceObject.input.secret().fallback('job-token', { onlyInComposite: true }),
    'job-token': index_js_namespaceObject.input.secret(),
    matrix: index_js_namespaceObject.input.string().fallback('job-matrix'),
    'job-matrix': index_js_namespaceObject.input.string(),
};
const outputs = (0,index_js_namespaceObject.defineOutputs)(['imageid', 'digest', 'metadata', 'cache-result', 'cached-steps', 'total-steps']);

;// CONCATENATED MODULE: external "../../../packages/toolkit/dist/cache.js"
var cache_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var cache_js_y = (x) => (() => (x))
const cache_js_namespaceObject = cache_js_x({ ["CacheRefusedError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.CacheRefusedError), ["DamagedEntryError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.DamagedEntryError), ["checkCacheUrl"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.checkCacheUrl), ["openCacheService"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.openCacheService), ["ownStore"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.ownStore), ["readEntry"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.readEntry), ["whyNoCacheAccess"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.whyNoCacheAccess), ["whyNoDefaultCache"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.whyNoDefaultCache), ["whyNoReader"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.whyNoReader) });
;// CONCATENATED MODULE: ./actions/docker-build/src/dockerfile.ts


/** Refuses what BuildKit would answer with an error that hides the cause. It takes any encoding that extends ASCII. */
function checkEncoding(file) {
    const text = (0,external_node_fs_namespaceObject.readFileSync)(file, 'utf8');
    if (text.slice(0, 4).includes('\0')) {
        throw new index_js_namespaceObject.UserError(`${file} is UTF-16 or UTF-32, which BuildKit cannot read. Save it as UTF-8.`);
    }
    if (/^[^\r\n]*\r\s*\S/.test(text) && !text.includes('\n')) {
        throw new index_js_namespaceObject.UserError(`${file} has lines that end in CR alone, which BuildKit cannot read. Save it with LF or CRLF.`);
    }
}

;// CONCATENATED MODULE: ./actions/docker-build/src/source.ts




const REMOTE = /^(\w+:\/\/|git@|github\.com\/)/;
function repositoryUrl() {
    return `${index_js_namespaceObject.job.serverUrl}/${index_js_namespaceObject.job.repository.owner}/${index_js_namespaceObject.job.repository.repo}.git`;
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
    return candidates.find((candidate) => (0,external_node_fs_namespaceObject.statSync)(candidate, { throwIfNoEntry: false })?.isDirectory() === false);
}
function findSource({ context: given, file }) {
    const context = expandDefaultContext(given ?? '{{defaultContext}}');
    if (REMOTE.test(context)) {
        const [, url = '', folder = ''] = /^([^#?]*)(?:[^:]*:(.*))?/.exec(context) ?? [];
        const dockerfile = external_node_path_default().posix.join(folder, file ?? 'Dockerfile');
        const inside = [external_node_path_default().posix.join(folder), dockerfile];
        if (!isOwnRepository(context))
            return { context, identity: [url, ...inside] };
        const isInCommit = !file || !(external_node_path_default().isAbsolute(file) || REMOTE.test(file));
        return { context, dockerfile: isInCommit ? dockerfile : undefined, identity: inside };
    }
    if (!(0,external_node_fs_namespaceObject.statSync)(context, { throwIfNoEntry: false })?.isDirectory()) {
        throw new index_js_namespaceObject.UserError(`Input "context" is "${context}": there is no such folder. Is the repository checked out?`);
    }
    const portable = (name) => external_node_path_default().relative(index_js_namespaceObject.job.workspace, name).replaceAll((external_node_path_default()).sep, '/') || '.';
    if (file && /^https?:\/\//.test(file))
        return { context, identity: [portable(context), file] };
    const dockerfile = findDockerfile(context, file);
    if (!dockerfile) {
        throw new index_js_namespaceObject.UserError(file
            ? `Input "file" is "${file}": there is no such file. It is relative to the workspace, not to the context.`
            : `Input "context" is "${context}": it holds no Dockerfile. Name one with the input "file".`);
    }
    checkEncoding(dockerfile);
    const name = portable(dockerfile);
    return { context, dockerfile: name, identity: [portable(context), name] };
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
/** Parses a boolean as Go does. An option that is given with no value is on. */
function isOn(value) {
    return value !== undefined && /^(1|t|true|)$/i.test(value);
}
/** Takes out the spaces around a record's commas. buildx would read ` scope` as an unknown key, and drop it. */
function trimOptions(record) {
    return record.replace(/("(?:[^"]|"")*")|\s*,\s*/g, (_, quoted) => quoted ?? ',');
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

;// CONCATENATED MODULE: ./actions/docker-build/src/buildx/outputs.ts

function holdsImage({ type = '' }) {
    return ['image', 'registry', 'oci', 'docker'].includes(type);
}
/** The outputs that buildx makes of the inputs, each with its own names. */
function listOutputs({ tags, push, load, outputs }) {
    const all = outputs.map((text) => {
        const output = text.includes('=') ? readOptions(text) : { type: text === '-' ? 'tar' : 'local', dest: text };
        const isPushed = output.type === 'registry' || (push && output.type === 'image');
        return { ...output, ...(isPushed && { type: 'image', push: 'true' }) };
    });
    if (push && !all.some(({ type }) => type === 'image'))
        all.push({ type: 'image', push: 'true' });
    if (load && !all.some(({ type, dest }) => type === 'docker' && !dest))
        all.push({ type: 'docker' });
    return all.map((output) => (tags.length > 0 && holdsImage(output) ? { ...output, name: tags.join(',') } : output));
}
function asDestinations(outputs) {
    return { tags: [], push: false, load: false, outputs: outputs.map(writeOptions) };
}
/**
 * What the engine's builder does with the classic image store, as outputs of a builder in a container. It keeps every
 * image in Docker, pushes one Docker manifest, and ignores the other options of an image.
 */
function asClassicEngine(outputs) {
    const images = outputs.filter(holdsImage);
    if (images.length === 0)
        return [...outputs];
    const named = (chosen) => {
        const names = new Set(chosen.flatMap(({ name }) => name?.split(',') ?? []));
        return names.size > 0 ? { name: [...names].join(',') } : {};
    };
    const pushed = images.filter(({ push }) => isOn(push));
    return [
        ...outputs.filter((output) => !holdsImage(output)),
        ...(pushed.length > 0 ? [{ type: 'image', push: 'true', 'oci-mediatypes': 'false', ...named(pushed) }] : []),
        { type: 'docker', ...named(images) },
    ];
}
/** The destinations to give this builder, for the result that the job's own builder would have given. */
function destinationsFor(settings, builder) {
    const { tags, push, load } = settings;
    // The engine's builder keeps the image when no output is named.
    const keepsImage = (builder.isEngine || builder.imitatesEngine) && !isOn(process.env.BUILDX_NO_DEFAULT_LOAD || 'false');
    const isUnnamed = !push && !load && settings.outputs.length === 0 && (settings.call ?? 'build') === 'build';
    const given = { tags, push, load, outputs: keepsImage && isUnnamed ? ['type=image'] : settings.outputs };
    return builder.imitatesEngine ? asDestinations(asClassicEngine(listOutputs(given))) : given;
}
/** Has every layer of an image converted to gzip, except in an output that chooses its own compression. */
function withGzipForced(destinations) {
    const outputs = [...destinations.outputs];
    const given = listOutputs({ ...destinations, push: false, load: false });
    // `push` and `load` apply to an output of their type if there is one, and only an output can carry an option.
    if (destinations.push && !given.some(({ type }) => type === 'image'))
        outputs.push('type=registry');
    if (destinations.load && !given.some(({ type, dest }) => type === 'docker' && !dest))
        outputs.push('type=docker');
    const forced = outputs.map((text) => {
        const options = readOptions(text);
        const isGzip = holdsImage(options) && (options.compression ?? 'gzip') === 'gzip';
        return isGzip ? `${text},force-compression=true` : text;
    });
    return { ...destinations, outputs: forced };
}

;// CONCATENATED MODULE: ./actions/docker-build/src/buildx/arguments.ts





/** For a run after one whose steps have finished: their results are in the builder, and must not be made anew. */
const KEEP_FINISHED = { 'no-cache': false, 'no-cache-filters': [] };
function isBuild({ call }) {
    return call === undefined || call === 'build';
}
function attestationsOf(settings, builder) {
    if (builder.imitatesEngine)
        return ['type=provenance,disabled=true'];
    const { GITHUB_REPOSITORY, GITHUB_RUN_ID, GITHUB_RUN_ATTEMPT, BUILDX_NO_DEFAULT_ATTESTATIONS } = process.env;
    const cannotHoldThem = listOutputs(settings).some(({ type }) => type === 'docker' || type === 'cacheonly');
    return attestations(settings, {
        runUrl: `${index_js_namespaceObject.job.serverUrl}/${GITHUB_REPOSITORY}/actions/runs/${GITHUB_RUN_ID}/attempts/${GITHUB_RUN_ATTEMPT}`,
        // For the engine's builder, docker/build-push-action leaves it at buildx's default, which is the minimal form.
        isPrivate: index_js_namespaceObject.job.isPrivateRepository || builder.isEngine,
        // The classic image store can keep neither a cache nor an attestation.
        byDefault: builder.exportsCache && !cannotHoldThem && !isOn(BUILDX_NO_DEFAULT_ATTESTATIONS || 'false'),
    });
}
function toFlags(flags) {
    return Object.entries(flags).flatMap(([flag, given]) => [given].flat().flatMap((value) => (value ? `--${flag}${value === true ? '' : `=${value}`}` : [])));
}
/** The flags that decide which stages are built, and from which images. */
function sourceArguments(settings) {
    return toFlags({
        'build-arg': settings['build-args'],
        'build-context': settings['build-contexts'].map(expandDefaultContext),
        file: settings.file,
        platform: settings.platforms.join(','),
        ssh: settings.ssh,
        target: settings.target,
    });
}
/** The flags that the inputs ask for, apart from secrets. */
function buildArguments(settings, builder) {
    const flags = toFlags({
        'add-host': settings['add-hosts'],
        allow: settings.allow,
        // The classic image store drops them. Here they would turn the Docker manifest into an OCI one.
        annotation: builder.imitatesEngine ? [] : settings.annotations,
        attest: attestationsOf(settings, builder),
        'cache-from': settings['cache-from'].map(trimOptions),
        'cache-to': settings['cache-to'].map(trimOptions),
        call: settings.call,
        'cgroup-parent': settings['cgroup-parent'],
        label: settings.labels,
        load: settings.load,
        network: settings.network,
        'no-cache': settings['no-cache'],
        'no-cache-filter': settings['no-cache-filters'],
        output: settings.outputs,
        pull: settings.pull,
        push: settings.push,
        'shm-size': settings['shm-size'],
        tag: settings.tags,
        ulimit: settings.ulimit,
    });
    return [...sourceArguments(settings), ...flags];
}
/** All the arguments of `docker buildx build`. */
function commandFor({ settings, source, secrets }, builder, cacheFlags, more = []) {
    return [
        `--builder=${builder.name}`,
        // With several cache exports, buildx gives each local folder the manifest of the last. The user's must be right.
        ...cacheFlags,
        ...buildArguments(settings, builder),
        ...secrets.args,
        ...more,
        ...['--', source.context],
    ];
}

;// CONCATENATED MODULE: ./actions/docker-build/src/buildx/progress.ts
const STEP = /^\[[^\]]*\d+\/\d+\](?= (?!FROM ))/;
/** Whether it is an instruction of the Dockerfile. FROM is left out: it is looked up anew in every build. */
function isStep({ name }) {
    return STEP.test(name);
}
/** The state of one run of buildx. */
class Progress {
    /** Set once every step has ended. */
    isExporting = false;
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
            // An export starts a second time to push.
            if (started)
                vertex.completed = completed ? Date.parse(completed) : undefined;
            if (started && name.startsWith('exporting '))
                this.isExporting = true;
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
/** Counts over all of a build's runs of buildx, because a step that ran in one shows as cached in the next. */
function countSteps(runs) {
    const steps = runs.flatMap(({ vertices }) => vertices).filter(isStep);
    const ran = steps.filter(({ state }) => state === 'ran').sort((a, b) => (a.started ?? 0) - (b.started ?? 0));
    // COPY --link is two operations with one number.
    const numbers = (vertices) => new Set(vertices.map(({ name }) => STEP.exec(name)?.[0]));
    const cached = numbers(steps.filter(({ state }) => state === 'cached')).difference(numbers(ran));
    return { total: numbers(steps).size, cached: cached.size, ran };
}

;// CONCATENATED MODULE: ./actions/docker-build/src/buildx/steps.ts
// BuildKit names a step `[<platform> <stage> 2/5] <the Dockerfile's line>`, with the variables that are set filled in.
const NAME = /^\[([^\]]*?)\s*\d+\/\d+\] (?:ONBUILD )?(\w+)(.*)/s;
const LEADING_FLAG = /\s+(--(?:"[^"]*"|'[^']*'|[^\s"'])+)/gy;
function splitStep(name) {
    const [, place = '', instruction = '', line = ''] = NAME.exec(name) ?? [];
    const matches = [...line.matchAll(LEADING_FLAG)];
    return {
        stage: place.split(' ').find((word) => word && !word.includes('/')),
        instruction,
        flags: matches.map(([, flag = '']) => flag.replace(/"([^"]*)"|'([^']*)'/g, '$1$2')),
        rest: line.slice(matches.map(([text]) => text).join('').length).trim(),
    };
}

;// CONCATENATED MODULE: ./actions/docker-build/src/buildx/failures.ts
// What the error of a failed build says about its cause.


// In lower case. BuildKit and the engine word them differently.
const BUSY_SERVER = [
    'too many requests',
    'toomanyrequests',
    'http 429',
    '408 request timeout',
    '500 internal server error',
    '502 bad gateway',
    '503 service unavailable',
    '504 gateway time',
];
const BROKEN_CONNECTION = [
    'connection reset',
    'broken pipe',
    'unexpected eof',
    ': eof',
    'use of closed network connection',
];
const TIME_OUT = ['i/o timeout', 'tls handshake timeout', 'timeout awaiting'];
const OUT_OF_REACH = [
    /failed to resolve source metadata/,
    /failed to push .*failed to do request/,
    /x509: /,
    // A Git context.
    /failed to (fetch|init) (remote|repo)/,
];
/** Whether a step's own command failed, which no cache or registry is to blame for. */
function isStepFailure({ error }) {
    return /did not complete successfully: exit code/.test(error);
}
function mentions(run, phrases) {
    return !isStepFailure(run) && phrases.some((phrase) => run.error.toLowerCase().includes(phrase));
}
function isServerBusy(run) {
    return mentions(run, BUSY_SERVER);
}
function isConnectionBroken(run) {
    return mentions(run, BROKEN_CONNECTION);
}
function isTimeOut(run) {
    return mentions(run, TIME_OUT);
}
/** Whether the Dockerfile, or a file that it copies, is not in the context. */
function isFileMissing(run) {
    return mentions(run, ['failed to calculate checksum', 'failed to read dockerfile: open']);
}
/** Whether the builder could not find a base image, or reach a registry or a repository. */
function isOutOfReach(run) {
    return !isStepFailure(run) && OUT_OF_REACH.some((pattern) => pattern.test(run.error));
}
/**
 * To convert a layer that it has never fetched, a builder asks the registry from which it first learned of that layer.
 * If that was inside an earlier step or job, it is gone.
 */
function findEarlierRegistry(run) {
    const [, port, name] = /:(\d+)\/v2\/(pitcrew\/[\da-f]{32})\/blobs\/sha256:/.exec(run.error) ?? [];
    return name && !isStepFailure(run) ? { port: Number(port), name } : undefined;
}
/** The named stage that ended last, of those whose steps all worked and were not all cached. */
function lastFinishedStage({ vertices }) {
    const isDone = ({ state, completed, error }) => !error && (state === 'cached' || completed !== undefined);
    const endOf = (steps) => Math.max(...steps.map(({ completed = 0 }) => completed));
    const stages = Map.groupBy(vertices.filter(isStep), ({ name }) => splitStep(name).stage);
    return [...stages]
        .filter(([stage]) => stage && !/^stage-\d+$/.test(stage))
        .filter(([, steps]) => steps.every(isDone) && steps.some(({ state }) => state === 'ran'))
        .sort(([, a], [, b]) => endOf(b) - endOf(a))[0]?.[0];
}

;// CONCATENATED MODULE: ./actions/docker-build/src/buildx/pushes.ts



/** What a build has pushed for certain: the digests by name. */
function findPushed({ vertices }) {
    const pushed = new Map();
    for (const { finished, completed, error } of vertices) {
        const pushes = [...finished].flatMap((status) => {
            const [, name, digest] = /^pushing manifest for ([^@]+)@(\S+)/.exec(status) ?? [];
            return name && digest ? { name: normalName(name), digest } : [];
        });
        // BuildKit reports a push as ended whether or not it worked, but it goes on to the next name only if it did.
        const failed = /failed to push (\S+):/.exec(error ?? '')?.[1];
        const lastWorked = failed ? normalName(failed) !== pushes.at(-1)?.name : completed !== undefined && !error;
        for (const { name, digest } of lastWorked ? pushes : pushes.slice(0, -1))
            pushed.set(name, digest);
    }
    return pushed;
}
/** For trying a build again: everything that is left to push, load or write, and nothing that has been pushed. */
function withoutPushed(destinations, pushed) {
    const outputs = listOutputs(destinations).map((output) => {
        if (output.type !== 'image' || !isOn(output.push))
            return output;
        const left = output.name?.split(',').filter((name) => !pushed.has(normalName(name))) ?? [];
        return left.length > 0 ? { ...output, name: left.join(',') } : { ...output, push: 'false' };
    });
    return asDestinations(outputs);
}

;// CONCATENATED MODULE: ./actions/docker-build/src/buildx/result.ts
// What buildx reports about the image that it built.





const DIGEST = 'containerimage.digest';
const PULL_TIMEOUT_MS = 30_000;
function resultFlags(destinations, folder) {
    // buildx refuses to write an image ID for a build that exports files.
    const exportsFiles = listOutputs(destinations).some(({ type = 'local' }) => type === 'local' || type === 'tar');
    return [
        ...(exportsFiles ? [] : [`--iidfile=${external_node_path_default().join(folder, 'image-id')}`]),
        `--metadata-file=${external_node_path_default().join(folder, 'metadata.json')}`,
    ];
}
function readIfThere(file) {
    return ((0,external_node_fs_namespaceObject.existsSync)(file) && (0,external_node_fs_namespaceObject.readFileSync)(file, 'utf8').trim()) || undefined;
}
function readResult(folder, { pushedDigest, imitatesEngine }) {
    const text = readIfThere(external_node_path_default().join(folder, 'metadata.json'));
    const metadata = JSON.parse(text ?? '{}');
    // The classic image store knows an image that was not pushed by the digest of its configuration alone.
    const digest = pushedDigest ?? metadata[imitatesEngine ? 'containerimage.config.digest' : DIGEST];
    return {
        imageid: readIfThere(external_node_path_default().join(folder, 'image-id')),
        digest,
        metadata: text && JSON.stringify({ ...metadata, [DIGEST]: digest }, undefined, 2),
    };
}
/**
 * Docker lists the digests of what it has pushed itself, in `RepoDigests`. Pulling a loaded image by its digest adds
 * the same record, and downloads no layer.
 */
async function recordPushedDigests(pushed) {
    for (const name of new Set([...pushed].map(([tag, digest]) => `${repositoryOf(tag)}@${digest}`))) {
        try {
            await (0,index_js_namespaceObject.capture)('docker', ['pull', '--quiet', name], { timeoutMs: PULL_TIMEOUT_MS });
        }
        catch (error) {
            index_js_namespaceObject.cancellation.throwIfAborted();
            index_js_namespaceObject.log.info(`The image is pushed, but Docker does not list its digest ${name}: ${(0,index_js_namespaceObject.messageOf)(error)}`);
        }
    }
}

;// CONCATENATED MODULE: external "node:events"
const external_node_events_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:events");
;// CONCATENATED MODULE: external "node:readline"
const external_node_readline_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:readline");
;// CONCATENATED MODULE: external "node:string_decoder"
const external_node_string_decoder_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:string_decoder");
;// CONCATENATED MODULE: ./actions/docker-build/src/buildx/build-log.ts


// BuildKit's internal operations are shown only when they fail or take long.
const INTERNAL = (0,index_js_namespaceObject.sequenceOf)([/^/, (0,index_js_namespaceObject.anyOf)(['[internal]', '[auth]', 'importing cache', 'resolving provenance'])]);
const ROUTINE = (0,index_js_namespaceObject.sequenceOf)([
    /^/,
    (0,index_js_namespaceObject.anyOf)(['writing layer', 'writing config', 'writing cache', 'extracting', 'preparing build cache']),
]);
const EXPECTED_ERROR = (0,index_js_namespaceObject.anyOf)(['context canceled', /failed to configure \w+ cache importer: .*not found/]);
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
        if (entry.number === undefined) {
            entry.number = ++this.#lastNumber;
            this.#write(`#${entry.number} ${entry.name}`);
        }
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
        if (!INTERNAL.test(name))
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
        const amount = current > 0 ? ` ${(0,index_js_namespaceObject.formatBytes)(current)}${total && !completed ? ` of ${(0,index_js_namespaceObject.formatBytes)(total)}` : ''}` : '';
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
            this.#say(entry, cached ? 'CACHED' : `DONE ${(0,index_js_namespaceObject.formatDuration)(Date.parse(completed) - Date.parse(started))}`);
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
        // Inside an object every line is indented, so this brace was text, as `call` may print it.
        if (pending && !/^(\s|\}$)/.test(line)) {
            onText(pending);
            pending = '';
        }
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






/** Runs `docker buildx build` with a live log. */
async function runBuild(args, { env, shouldInterrupt, quiet }) {
    const show = quiet ? index_js_namespaceObject.log.debug : index_js_namespaceObject.log.info;
    const command = ['buildx', 'build', '--progress=rawjson', ...args];
    // buildx takes the token for `type=gha` from its environment.
    const child = await (0,index_js_namespaceObject.startProcess)('docker', command, { env, withRuntimeToken: true });
    // BuildKit cancels a build whose client has gone.
    const stop = () => (0,index_js_namespaceObject.killTree)(child.pid, 'SIGKILL');
    const progress = new Progress();
    const buildLog = new BuildLog(show);
    const warnings = [];
    let interrupted = false;
    let firstLine = '';
    let error = '';
    const onText = (line) => {
        if (line.startsWith('ERROR: '))
            error = line.replace(/^ERROR: (failed to (build|solve): )*/, '');
        if (line.trim())
            firstLine ||= line;
        show(line);
    };
    const interruptIfAsked = () => {
        if (interrupted || !shouldInterrupt?.(progress))
            return;
        interrupted = true;
        stop();
    };
    const onLine = readEvents((events) => {
        if (interrupted)
            return;
        progress.update(events);
        if (events.vertexes)
            interruptIfAsked();
        if (interrupted)
            return;
        warnings.push(...(events.warnings ?? []));
        buildLog.show(events);
    }, onText);
    (0,external_node_readline_namespaceObject.createInterface)(child.stderr).on('line', onLine);
    (0,external_node_readline_namespaceObject.createInterface)(child.stdout).on('line', onText);
    index_js_namespaceObject.cancellation.addEventListener('abort', stop);
    const timer = setInterval(interruptIfAsked, 1000);
    await (0,external_node_events_namespaceObject.once)(child, 'close').finally(() => {
        clearInterval(timer);
        index_js_namespaceObject.cancellation.removeEventListener('abort', stop);
    });
    index_js_namespaceObject.cancellation.throwIfAborted();
    const outcome = child.exitCode === 0 ? 'built' : interrupted ? 'interrupted' : 'failed';
    return {
        outcome,
        progress,
        warnings,
        error: error || firstLine || `buildx ended with ${child.exitCode ?? child.signalCode}`,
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
const EXPORTING = (0,index_js_namespaceObject.anyOf)([/^exporting (content )?cache/, /^exporting to GitHub Actions Cache/], 'i');

;// CONCATENATED MODULE: ./actions/docker-build/src/buildkit-cache.ts








// BuildKit does not say where a layer came from when it cannot read it.
const SIGNS_OF_CACHE = [
    'cache',
    'blob',
    'digest',
    'sha256:',
    'failed to copy',
    'failed to extract',
    'failed to get reader',
    'failed to read',
    'unexpected eof',
    'gzip',
    'token',
];
/** One of BuildKit's own back ends. A build that it fails is tried without reading it, and then without it at all. */
class BuildKitCache {
    trouble;
    #from;
    #to;
    #options;
    constructor(from, to, options) {
        this.#from = from;
        this.#to = to.map((place) => ({ ...place, mode: options.mode, 'ignore-error': 'true' }));
        this.#options = options;
    }
    static gha(options) {
        const place = { type: 'gha', scope: `pitcrew-docker-1-${options.scope.flat}`, timeout: '2m' };
        return new BuildKitCache((0,cache_js_namespaceObject.whyNoCacheAccess)('read') ? [] : [place], options.saves ? [place] : [], options);
    }
    /** A registry knows no branches, so each ref has a tag, and reads those that GitHub's cache would let it read. */
    static registry(options, repository) {
        const tags = index_js_namespaceObject.job.readableRefs.map((ref) => `pitcrew-docker-1-${options.scope.flat}-${shortHash(ref)}`);
        const from = tags.map((tag) => ({ type: 'registry', ref: `${repository}:${tag}` }));
        // Some registries refuse the index that BuildKit wrote by default before 0.21.
        const to = from.slice(0, options.saves ? 1 : 0).map((place) => ({ ...place, 'image-manifest': 'true' }));
        return new BuildKitCache(from, to, options);
    }
    get savesFailed() {
        return this.#to.length > 0 ? 'whole' : undefined;
    }
    flags() {
        // BuildKit uploads by itself, so a build with secrets exports only once its layers have been searched.
        return Promise.resolve(this.#flagsFor(this.#options.leaks.hasSecrets ? [] : this.#to));
    }
    recover(failed) {
        const isInUse = this.#from.length + this.#to.length > 0;
        const mayBeCache = SIGNS_OF_CACHE.some((sign) => failed.error.toLowerCase().includes(sign));
        if (!isInUse || isStepFailure(failed) || !mayBeCache)
            return Promise.resolve(false);
        this.trouble = this.#from.length > 0 ? 'damaged' : 'unavailable';
        if (this.#from.length === 0)
            this.#to = [];
        this.#from = [];
        index_js_namespaceObject.log.warning(`The cache may have failed the build, which is tried again without it: ${failed.error}`);
        return Promise.resolve(true);
    }
    async save(built, steps, { exportTo }) {
        const unread = built.progress.vertices.find(({ name, error }) => IMPORTING.test(name) && error && !/not found$/.test(error));
        if (unread) {
            this.trouble ??= 'unavailable';
            index_js_namespaceObject.log.warning(`The layer cache could not be read: ${unread.error}`);
        }
        const isPutOff = this.#options.leaks.hasSecrets && this.#to.length > 0 && steps.ran.length > 0;
        const exported = isPutOff ? await this.#exportIfClean(exportTo) : built;
        const unsaved = exported?.progress.errorOf(EXPORTING);
        if (unsaved)
            index_js_namespaceObject.log.warning(`The layer cache was not saved: ${unsaved}`);
        return 0;
    }
    async #exportIfClean(exportTo) {
        const { leaks, folder, mode } = this.#options;
        if (!(await exportTo(this.#flagsFor([{ type: 'local', dest: folder, mode }]))))
            return undefined;
        for (const blob of (0,external_node_fs_namespaceObject.globSync)('blobs/*/*', { cwd: folder })) {
            const leak = await leaks.findInFile(external_node_path_default().join(folder, blob));
            if (!leak)
                continue;
            index_js_namespaceObject.log.info(`No layer is saved, because ${leak}. "cache: layers" would save the others.`);
            return undefined;
        }
        return exportTo(this.#flagsFor(this.#to));
    }
    #flagsFor(to) {
        return [
            ...this.#from.map((place) => `--cache-from=${writeOptions(place)}`),
            ...to.map((place) => `--cache-to=${writeOptions(place)}`),
        ];
    }
}

;// CONCATENATED MODULE: ./actions/docker-build/src/buildx/local-images.ts
// The engine's builder takes a base image from Docker if it is there. A builder in a container asks the registry.




const RESOLVING = (0,index_js_namespaceObject.sequenceOf)([(0,index_js_namespaceObject.anyOf)(['load metadata', 'resolve image config']), / for (?:docker-image:\/\/)?(\S+)$/]);
const REGISTRY_TIMEOUT_MS = 30_000;
/** Docker's tagged images, each with the digests under which it was pushed or pulled. */
async function listImages() {
    const listing = await (0,index_js_namespaceObject.capture)('docker', ['images', '--digests', '--format={{.Repository}}:{{.Tag}} {{.Digest}}']);
    const images = new Map();
    for (const [, name = '', digest = ''] of listing.matchAll(/^([^\s<]+) (\S*)$/gm)) {
        images.set(name, [...(images.get(name) ?? []), ...(digest.startsWith('sha256:') ? [digest] : [])]);
    }
    return images;
}
/** The images that a run of buildx looked up. */
function listResolvedImages({ vertices }) {
    return [...new Set(vertices.flatMap(({ name }) => RESOLVING.exec(name)?.[1] ?? []))];
}
/** Has BuildKit evaluate the Dockerfile without building it, and gives the images that it looked up for that. */
async function resolveImages(engine, { settings, source, secrets }) {
    const names = [];
    // The engine takes one platform at a time.
    for (const platforms of settings.platforms.length > 0 ? settings.platforms.map((name) => [name]) : [[]]) {
        const args = [`--builder=${engine.name}`, ...sourceArguments({ ...settings, platforms }), ...secrets.args];
        const outline = (flag, env = {}) => runBuild([...args, `${flag}=outline`, '--', source.context], { env: { ...secrets.env, ...env }, quiet: true });
        let run = await outline('--call');
        // Its name before buildx 0.15.
        if (run.error.includes('unknown flag'))
            run = await outline('--print', { BUILDX_EXPERIMENTAL: '1' });
        if (run.outcome !== 'built')
            throw new index_js_namespaceObject.UserError(`its base images could not be listed: ${run.error}`);
        names.push(...listResolvedImages(run.progress));
    }
    return [...new Set(names.map(normalName))];
}
async function digestInRegistry(name) {
    const args = ['buildx', 'imagetools', 'inspect', name];
    return /^Digest: +(\S+)/m.exec(await (0,index_js_namespaceObject.capture)('docker', args, { check: false, timeoutMs: REGISTRY_TIMEOUT_MS }))?.[1];
}
/** The images that the build uses, and that Docker has with other content than their registry. */
async function findLocalBases(engine, inputs) {
    if (inputs.settings.pull)
        return [];
    const images = await listImages();
    images.delete(normalName(inputs.settings['builder-image'] ?? 'moby/buildkit:buildx-stable-1'));
    if (images.size === 0)
        return [];
    const bases = [];
    for (const name of await resolveImages(engine, inputs)) {
        const digests = images.get(name);
        if (!digests)
            continue;
        const isOnlyLocal = digests.length === 0;
        if (isOnlyLocal || !digests.includes((await digestInRegistry(name)) ?? ''))
            bases.push({ name, isOnlyLocal });
    }
    return bases;
}

;// CONCATENATED MODULE: ./actions/docker-build/src/buildx/needs.ts



function firstThatHolds(conditions) {
    return Object.keys(conditions).find((name) => conditions[name]);
}
/** The part of the result that this engine's builder cannot make, if any. */
function resultBeyond(engine, settings) {
    const outputs = listOutputs(settings);
    if (outputs.some((output) => isOn(output['push-by-digest'])))
        return 'push by digest';
    if (engine.exportsCache)
        return undefined;
    const asked = attestations(settings, { runUrl: '', isPrivate: false, byDefault: false });
    const forcesIndex = settings['build-args'].some((text) => /^BUILDKIT_MULTI_PLATFORM=(1|t|true)$/i.test(text));
    return firstThatHolds({
        'build for several platforms': settings.platforms.length > 1 || forcesIndex,
        'add attestations': asked.some((text) => !isOn(readOptions(text).disabled)),
        'annotate an index': settings.annotations.some((text) => /^[^:=]*\b(index|descriptor)\b[^:=]*:/.test(text)),
        'write an image to a file': outputs.some(({ type, dest }) => type === 'oci' || (type === 'docker' && dest)),
    });
}
/** Why this engine's builder would refuse the build, if it would. */
function refusalOf(engine, settings) {
    const beyond = resultBeyond(engine, settings);
    if (beyond || engine.exportsCache)
        return beyond;
    return firstThatHolds({
        'export a cache': settings['cache-to'].some((text) => readOptions(text).type !== 'inline'),
        'allow security.insecure': settings.allow.includes('security.insecure'),
    });
}

;// CONCATENATED MODULE: ./actions/docker-build/src/buildx/choose-builder.ts




/** Throws if a builder in a container would build on other images than the engine's. */
async function checkBases(engine, inputs, isRequired) {
    // If the engine's builder would refuse the build, there is no result of that builder to reproduce.
    const bases = await findLocalBases(engine, inputs).catch((error) => {
        if (isRequired)
            return [];
        throw error;
    });
    const local = bases.find(({ isOnlyLocal }) => isOnlyLocal || !isRequired);
    if (local)
        throw new index_js_namespaceObject.UserError(`no other builder can see the local image ${local.name}`);
}
/**
 * The job's builder, unless that is the engine's and cannot do the build or export its cache. Then one in a container
 * takes its place. If none can, a warning says why.
 */
async function chooseBuilder(current, inputs, wantsCache) {
    if (!current.isEngine)
        return current;
    const { settings } = inputs;
    const refusal = refusalOf(current, settings);
    if (!refusal && (current.exportsCache || !wantsCache))
        return current;
    const problem = `The builder "${current.name}" cannot ${refusal ?? 'export a cache'}`;
    try {
        if (settings.builder)
            throw new index_js_namespaceObject.UserError('the input "builder" asks for it');
        if (settings['add-hosts'].some((text) => text.endsWith('host-gateway'))) {
            throw new index_js_namespaceObject.UserError('no other builder knows "host-gateway"');
        }
        // Each takes seconds, so they run together. The check's error is the more useful one.
        const starting = startCreatedBuilder(settings['builder-image']);
        const checking = checkBases(current, inputs, refusal !== undefined);
        await Promise.allSettled([starting, checking]);
        await checking;
        const created = await starting;
        index_js_namespaceObject.log.info(`${problem}, so one in a container takes its place.`);
        return { ...created, imitatesEngine: !resultBeyond(current, settings), ...(!refusal && { fallback: current }) };
    }
    catch (error) {
        index_js_namespaceObject.cancellation.throwIfAborted();
        index_js_namespaceObject.log.warning(`${problem}, and no other takes its place: ${(0,index_js_namespaceObject.messageOf)(error).split('\n').at(-1)}`);
        return current;
    }
}

;// CONCATENATED MODULE: ./actions/docker-build/src/cache-choice.ts
// Which cache a build uses, and whether it writes to it.




function chooseCache(settings) {
    if (!isBuild(settings))
        return 'none';
    if (settings.cache !== 'auto')
        return settings.cache;
    const given = ['cache-from', 'cache-to'].filter((name) => settings[name].length > 0);
    const refusal = (0,cache_js_namespaceObject.whyNoDefaultCache)();
    if (refusal && given.length === 0)
        index_js_namespaceObject.log.info(`${refusal} Set "cache: layers" to use one.`);
    if (given.length === 0)
        return refusal ? 'none' : 'layers';
    if (refusal)
        return 'own';
    const lines = given.flatMap((name) => settings[name].map((text) => ({ name, type: readOptions(text).type })));
    const shown = new Set(lines.map(({ name, type }) => `"${name}: type=${type ?? 'registry'}"`));
    const message = `This action's layer cache is off because of ${[...shown].join(' and ')}. ` +
        `Delete ${given.map((name) => `"${name}"`).join(' and ')} to use it, or set "cache: layers" to use both.`;
    // `type=gha` is nearly always left over from docker/build-push-action. Other types may serve builds elsewhere.
    if (lines.some(({ type }) => type === 'gha'))
        index_js_namespaceObject.log.warning(message);
    else
        index_js_namespaceObject.log.info(message);
    return 'own';
}
/** The user's own `cache-from` asks for no mounts, so a release job that has only that goes without them. */
function carriesMounts(settings, kind) {
    const isRefused = settings.cache === 'auto' && (0,cache_js_namespaceObject.whyNoDefaultCache)() !== undefined;
    return kind !== 'none' && settings['cache-mounts'] && !isRefused;
}
/** Why the build saves nothing although it could, if so. */
function reasonNotToSave({ save }) {
    if (save !== 'auto')
        return save === 'false' ? 'the input "save" is false' : undefined;
    const reason = (0,cache_js_namespaceObject.whyNoReader)();
    return reason && `${reason}. Set "save: true" if a later job of this run builds the same`;
}

;// CONCATENATED MODULE: ./actions/docker-build/src/leaks/leftovers.ts
// A builder that is kept holds what other jobs and programs built, with secrets that this job cannot look for.



const FIRST_BUILD = 'PITCREW_DOCKER_FIRST_BUILD';
const CREATED_AT = /^Created at:\s+(\S+) (\S+) (\S+)/gm;
/** When this action first ran in the job. Whatever the builder made since, it made with secrets that are known. */
function findFirstBuildStart() {
    if (!process.env[FIRST_BUILD])
        (0,index_js_namespaceObject.exportVariable)(FIRST_BUILD, String(Date.now()));
    return Number(process.env[FIRST_BUILD]);
}
/** Whether a step that mounts a secret did not run, so that its layer comes from some other build. */
function reusedSecretStep({ vertices }) {
    const isSecretMount = (flag) => flag.startsWith('--mount=') && readOptions(flag.slice('--mount='.length)).type?.toLowerCase() === 'secret';
    return vertices.some(({ state, name }) => state === 'cached' && splitStep(name).flags.some(isSecretMount));
}
/** Whether the builder had a cache mount before that time. */
async function hasMountFromBefore(builder, time) {
    const args = ['buildx', 'du', '--verbose', '--filter=type=exec.cachemount', `--builder=${builder}`];
    const listed = [...(await (0,index_js_namespaceObject.capture)('docker', args)).matchAll(CREATED_AT)];
    // A time that cannot be read counts as earlier.
    return listed.some(([, day, clock, zone]) => !(Date.parse(`${day}T${clock}${zone}`) >= time));
}

;// CONCATENATED MODULE: external "node:fs/promises"
const promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs/promises");
;// CONCATENATED MODULE: external "node:stream/promises"
const external_node_stream_promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream/promises");
;// CONCATENATED MODULE: ./actions/docker-build/src/storage/digests.ts





const CHUNK_BYTES = 1024 * 1024;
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
        throw new cache_js_namespaceObject.DamagedEntryError('its content does not match its digest');
    if (held)
        yield held;
}
function readChunks(file) {
    return (0,external_node_fs_namespaceObject.createReadStream)(file, { highWaterMark: CHUNK_BYTES });
}
function writeChunks(chunks, file) {
    return (0,external_node_stream_promises_namespaceObject.pipeline)(chunks, (0,external_node_fs_namespaceObject.createWriteStream)(file, { highWaterMark: CHUNK_BYTES }));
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
/** These parts of files, one after the other. */
async function* readParts(parts) {
    const handles = new Map();
    try {
        for (const { file, offset, size } of parts) {
            const handle = handles.get(file) ?? (await (0,promises_namespaceObject.open)(file));
            handles.set(file, handle);
            for (let done = 0; done < size; done += CHUNK_BYTES) {
                const buffer = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, size - done));
                const { bytesRead } = await handle.read({ buffer, position: offset + done });
                if (bytesRead < buffer.length)
                    throw new cache_js_namespaceObject.DamagedEntryError('it is shorter than its index says');
                yield buffer;
            }
        }
    }
    finally {
        for (const handle of handles.values())
            await handle.close();
    }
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
        const { format, config, layers, others } = JSON.parse(text);
        const isWhole = ({ descriptor, entry }) => /^sha256:[0-9a-f]{64}$/.test(descriptor.digest) && /^(layer|pack)-[0-9a-f]{64}$/.test(entry);
        // It throws for a config that is not JSON, or whose layers rest on each other in a circle.
        readChains(config);
        const hasNames = (others ?? []).every((name) => /^index(-\w+){4}$/.test(name));
        if (format === FORMAT && typeof config === 'string' && layers.every(isWhole) && hasNames) {
            return { config, layers, others };
        }
    }
    catch {
        // Any kind of damage means that the index is rebuilt.
    }
    throw new cache_js_namespaceObject.DamagedEntryError('its index cannot be read');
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
    /** Makes these manifests the only ones that the folder lists. */
    publish(offered) {
        for (const blob of offered.flatMap(({ manifest, config }) => [manifest, config])) {
            if (!this.has(digestOf(blob)))
                (0,external_node_fs_namespaceObject.writeFileSync)(this.file(digestOf(blob)), blob);
        }
        const manifests = offered.map(({ tag, manifest }) => ({
            mediaType: MANIFEST_TYPE,
            digest: digestOf(manifest),
            size: manifest.length,
            annotations: { [TAG]: tag },
        }));
        (0,external_node_fs_namespaceObject.writeFileSync)(external_node_path_default().join(this.path, 'index.json'), JSON.stringify({ schemaVersion: 2, manifests }));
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

;// CONCATENATED MODULE: ./actions/docker-build/src/layers/compression.ts
// zstd is several times quicker than gzip, so the cache uses it for the layers that are in no image. But BuildKit puts
// a layer into an image in whatever compression it already has, unless the output forces another.





function isZstd({ mediaType }) {
    return mediaType.endsWith('zstd');
}
function planCompression(outputs, stored) {
    const unforced = outputs.filter((output) => holdsImage(output) && !isOn(output['force-compression']));
    const asked = new Set(unforced.map(({ compression = 'gzip' }) => compression));
    // Forcing gzip would also convert the layers of a base image that came in zstd.
    const hasZstdBase = stored.some(({ descriptor, isOwnZstd }) => isZstd(descriptor) && !isOwnZstd);
    const acceptsZstd = [...asked].every((name) => name === 'zstd' || (name === 'gzip' && !hasZstdBase));
    // A build with no output is usually the trial run of one that pushes, which would have to convert its layers.
    const hasOutput = outputs.some(({ type }) => type !== 'cacheonly');
    return { acceptsZstd, ofNewLayers: acceptsZstd && hasOutput ? 'zstd' : 'gzip' };
}
/**
 * The digests of an export's layers that the build itself compressed with zstd. An image's layers are compressed before
 * the cache's, so zstd beneath gzip is a base image's.
 */
function findOwnZstd(layers, chains) {
    const zstd = new Set(layers.filter(isZstd).map(({ digest }) => digest));
    return zstd.difference(new Set(chains.filter(([top = '']) => !zstd.has(top)).flat()));
}
const markerFile = () => external_node_path_default().join(index_js_namespaceObject.job.temp, 'pitcrew-builder-has-zstd');
/** Tells the job's later builds, which find these layers in the builder whatever cache they use. */
function noteZstdInBuilder() {
    (0,external_node_fs_namespaceObject.writeFileSync)(markerFile(), '');
}
function builderMayHoldZstd() {
    return (0,external_node_fs_namespaceObject.existsSync)(markerFile());
}

;// CONCATENATED MODULE: ./packages/docker/src/keys.ts
// The keys of format 1. The action's page describes them.


const KEY_PREFIX = 'pitcrew-docker-1-';
const ENTRY_VERSION = (0,external_node_crypto_namespaceObject.createHash)('sha256').update(KEY_PREFIX).digest('hex');
// A key may have 512 characters.
const ROOM_FOR_USES = 410;
const RANDOM_DIGITS = 4;
/**
 * The version of the indexes that a ref saves. A look-up stops at the first ref that has a match, so with one version
 * a branch's old index would hide the default branch's newer one.
 */
function indexVersion(ref) {
    const isDefault = !index_js_namespaceObject.job.defaultBranch || ref === `refs/heads/${index_js_namespaceObject.job.defaultBranch}`;
    return isDefault
        ? ENTRY_VERSION
        : (0,external_node_crypto_namespaceObject.createHash)('sha256')
            .update(KEY_PREFIX + ref)
            .digest('hex');
}
/** Entries cannot be changed, so a newer one takes a new stamp, and look-ups by prefix find the newest. */
function stamp() {
    return Date.now().toString(36) + (0,external_node_crypto_namespaceObject.randomBytes)(RANDOM_DIGITS / 2).toString('hex');
}
function timeOf(stamped) {
    return parseInt(stamped.slice(0, -RANDOM_DIGITS), 36);
}
/** An index is named `<series>-<stamp>-<uses>`. */
function splitIndexName(name) {
    const parts = name.split('-');
    return { series: parts.slice(0, -2).join('-'), stamp: parts.at(-2) ?? '' };
}
/**
 * An index's key ends with the first digits of each entry that it uses. A branch cannot read another's index but can
 * list its key, and so learns what it must not delete. Many entries get fewer digits, which errs towards keeping.
 */
function indexName(series, contentNames) {
    const hashes = contentNames.map((name) => name.slice(name.indexOf('-') + 1));
    for (let digits = 8;; digits--) {
        const uses = [...new Set(hashes.map((hash) => hash.slice(0, digits)))].sort().join('.');
        if (uses.length <= ROOM_FOR_USES)
            return [series, stamp(), uses].join('-');
    }
}
function parseKey(key) {
    if (!key.startsWith(KEY_PREFIX))
        return undefined;
    const parts = key.slice(KEY_PREFIX.length).split('-');
    const first = (count) => parts.slice(0, count).join('-');
    const [kind, hash = ''] = parts;
    if (kind === 'index' || kind === 'mountindex') {
        return { kind: 'index', series: first(parts.length - 2), uses: parts.at(-1)?.match(/\w+/g) ?? [] };
    }
    if (kind === 'mount')
        return { kind, series: first(5) };
    return ['layer', 'pack', 'pieces'].includes(kind ?? '') ? { kind: 'content', series: first(2), hash } : undefined;
}
/**
 * The prefix of a key's group, and whether a newer entry of that group replaces an older one. Content does not: each
 * entry is one part of a cache. Undefined for another's key.
 */
function findDockerGroup(key) {
    const parsed = parseKey(key);
    if (!parsed)
        return undefined;
    if (parsed.kind !== 'content')
        return { prefix: `${KEY_PREFIX}${parsed.series}-`, supersedes: true };
    return { prefix: key.slice(0, key.indexOf('-', KEY_PREFIX.length) + 1), supersedes: false };
}

;// CONCATENATED MODULE: ./actions/docker-build/src/layers/find-indexes.ts
// Finds the indexes of all the scopes of an image. A look-up gives only the newest match, so each index names the others.



const MAX_OTHERS = 12;
// Reading an index keeps it from expiring, so the indexes of scopes that are no longer built must be skipped.
const MAX_AGE_MS = 7 * 24 * 60 * 60 * 1000;
function seriesOf(parts) {
    return ['index', ...parts].join('-');
}
async function find_indexes_open(store, found, version) {
    const place = { ...splitIndexName(found.name), version };
    try {
        return { ...place, content: decodeIndex(await store.readWhole(found)) };
    }
    catch (error) {
        if (error instanceof cache_js_namespaceObject.DamagedEntryError)
            return { ...place, content: error };
        throw error;
    }
}
/** The newest stamp of each recent series that these indexes belong to or name, newest first. */
function knownSeries(indexes) {
    const named = indexes.flatMap(({ content }) => (content instanceof Error ? [] : (content.others ?? [])));
    const all = [...indexes, ...named.map((name) => splitIndexName(`${name}-`))]
        .filter(({ stamp }) => Date.now() - timeOf(stamp) < MAX_AGE_MS)
        .sort((a, b) => timeOf(b.stamp) - timeOf(a.stamp));
    return all.filter(({ series }, index) => all.findIndex((other) => other.series === series) === index);
}
async function findOnRef(store, { parts }, version) {
    const bySeries = new Map();
    async function add(prefixes) {
        const missing = prefixes.filter((prefix) => ![...bySeries.keys()].some((series) => series.startsWith(prefix)));
        const found = await Promise.all(missing.map((prefix) => store.find([`${prefix}-`], version)));
        const distinct = new Map(found.flatMap((entry) => (entry ? [[entry.name, entry]] : [])));
        const opened = await Promise.all([...distinct.values()].map((entry) => find_indexes_open(store, entry, version)));
        for (const index of opened)
            bySeries.set(index.series, index);
    }
    await add([seriesOf(parts.slice(0, 1))]);
    if (bySeries.size === 0)
        return [];
    await add([seriesOf(parts.slice(0, 2)), seriesOf(parts)]);
    const others = knownSeries([...bySeries.values()]).slice(0, MAX_OTHERS);
    await add(others.map(({ series }) => series));
    return [...bySeries.values()];
}
/** The scope's own indexes first, and otherwise the newest first. */
async function findIndexes(store, scope) {
    const found = await Promise.all(store.versions.map((version) => findOnRef(store, scope, version)));
    const isOwn = ({ series }) => Number(series === seriesOf(scope.parts));
    return found.flat().sort((a, b) => isOwn(b) - isOwn(a) || timeOf(b.stamp) - timeOf(a.stamp));
}
/** What a new index of `series` should name. It looks once more, for jobs that have ended while this one built. */
async function listOthers(store, series, read) {
    const onRef = read.filter(({ version }) => version === store.ownVersion);
    const [kind, image] = series.split('-');
    const newest = await store.find([`${kind}-${image}-`], store.ownVersion);
    if (newest && !onRef.some(({ stamp }) => stamp === splitIndexName(newest.name).stamp)) {
        onRef.push(await find_indexes_open(store, newest, store.ownVersion));
    }
    const others = knownSeries(onRef).filter((other) => other.series !== series);
    return others.slice(0, MAX_OTHERS).map((other) => `${other.series}-${other.stamp}`);
}

;// CONCATENATED MODULE: external "node:http"
const external_node_http_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http");
;// CONCATENATED MODULE: external "node:stream/consumers"
const consumers_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream/consumers");
;// CONCATENATED MODULE: ./actions/docker-build/src/layers/registry-login.ts
// Every user of a machine can read buildx's arguments, but not its variables. So the registry's address is no secret,
// and its login goes into a variable.


/** The value that follows `Basic ` in a request. */
function createLogin() {
    return Buffer.from(`pitcrew:${(0,external_node_crypto_namespaceObject.randomBytes)(32).toString('hex')}`).toString('base64');
}
/**
 * The repository that a login opens. It is named after the login's hash, so that a step can check the login of an
 * earlier one, which the builder goes on sending, without knowing it.
 */
function nameRepository(login) {
    return `pitcrew/${(0,external_node_crypto_namespaceObject.hash)('sha256', login).slice(0, 32)}`;
}
function opensRepository(authorization, name) {
    return authorization !== undefined && nameRepository(authorization.replace(/^Basic /, '')) === name;
}
/** The variable with which buildx logs in to these hosts. The logins that the job has in it are kept. */
function describeLogin(hosts, login) {
    const own = (0,index_js_namespaceObject.orUndefined)(() => JSON.parse(process.env.DOCKER_AUTH_CONFIG ?? ''));
    const added = Object.fromEntries(hosts.map((host) => [host, { auth: login }]));
    return { DOCKER_AUTH_CONFIG: JSON.stringify({ auths: { ...own?.auths, ...added } }) };
}

;// CONCATENATED MODULE: ./actions/docker-build/src/layers/local-registry.ts









const local_registry_DIGEST = /^sha256:[0-9a-f]{64}$/;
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
class LocalRegistry {
    /** The manifest that BuildKit has exported. */
    exported;
    hasBeenReached = false;
    #address;
    #login = createLogin();
    #name = nameRepository(this.#login);
    #stored;
    #folder;
    #manifests = new Map();
    #server = this.#createServer(this.#name);
    /** At the addresses of earlier builds, by port. */
    #earlier = new Map();
    constructor(address, stored, folder) {
        this.#address = address;
        this.#stored = stored;
        this.#folder = folder;
    }
    /** Gives the repository to name in `ref=`. */
    async open(offered) {
        if (!this.#server.listening)
            await (0,external_node_events_namespaceObject.once)(this.#server.listen(0, this.#address), 'listening');
        for (const { tag, manifest } of offered)
            this.#manifests.set(tag, manifest).set(digestOf(manifest), manifest);
        return `${this.#address}:${this.#server.address().port}/${this.#name}`;
    }
    /** The variables that buildx needs to log in. */
    get variables() {
        const listening = [this.#server, ...this.#earlier.values()].filter((server) => server.listening);
        const hosts = listening.map((server) => `${this.#address}:${server.address().port}`);
        return describeLogin(hosts, this.#login);
    }
    /** Also answers where an earlier build's registry did. Gives false if it does so already, or the port is taken. */
    async takeOver({ port, name }) {
        if (this.#earlier.has(port))
            return false;
        const server = this.#createServer(name);
        this.#earlier.set(port, server);
        return (0,external_node_events_namespaceObject.once)(server.listen(port, this.#address), 'listening').then(() => true, () => false);
    }
    close() {
        for (const server of [this.#server, ...this.#earlier.values()])
            server.close().closeAllConnections();
    }
    #createServer(name) {
        return (0,external_node_http_namespaceObject.createServer)({ requestTimeout: 0 }, (request, response) => {
            this.#answer(name, request, response).catch((error) => {
                // BuildKit reports only the status of an upload that failed, and not a cause such as a full disk.
                if (request.method === 'PUT')
                    index_js_namespaceObject.log.info(`An exported layer was not received: ${(0,index_js_namespaceObject.messageOf)(error)}`);
                else
                    index_js_namespaceObject.log.debug(`${request.method} ${request.url}: ${(0,index_js_namespaceObject.messageOf)(error)}`);
                if (response.headersSent)
                    response.destroy();
                else
                    response.writeHead(400).end((0,index_js_namespaceObject.messageOf)(error));
            });
        });
    }
    async #answer(name, request, response) {
        const { pathname, searchParams } = new URL(request.url ?? '', 'http://localhost');
        const base = `/v2/${name}/`;
        if (!pathname.startsWith(base))
            return response.writeHead(404).end();
        const [kind, reference = ''] = pathname.slice(base.length).split('/');
        const isDownload = request.method === 'GET' && kind === 'blobs';
        const { authorization } = request.headers;
        const isLoggedIn = opensRepository(authorization, this.#name) || (isDownload && opensRepository(authorization, name));
        // A download is never a build's first request. One that lacks the login is bound to a run of buildx that has ended.
        // Told to log in, BuildKit would fail with an error that does not name this registry.
        if (!isLoggedIn && isDownload)
            return response.writeHead(403).end();
        if (!isLoggedIn)
            return response.writeHead(401, { 'www-authenticate': 'Basic realm="pitcrew"' }).end();
        this.hasBeenReached = true;
        if (request.method === 'POST')
            return response.writeHead(202, { location: `${base}blobs/uploads/` }).end();
        if (request.method === 'PUT') {
            let digest = searchParams.get('digest') ?? '';
            if (kind === 'manifests') {
                this.exported = await (0,consumers_namespaceObject.buffer)(request);
                digest = digestOf(this.exported);
            }
            else {
                if (!local_registry_DIGEST.test(digest))
                    throw new Error('only SHA-256 digests are supported');
                await this.#folder.add(digest, verified(request, hexOf(digest)));
            }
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
        return request.method === 'HEAD' ? response.end() : (0,external_node_stream_promises_namespaceObject.pipeline)(from(start, blob.chunks()), response);
    }
    #blob(digest) {
        if (!local_registry_DIGEST.test(digest))
            return undefined;
        const file = this.#folder.file(digest);
        if (this.#folder.has(digest))
            return { size: (0,external_node_fs_namespaceObject.statSync)(file).size, chunks: () => readChunks(file) };
        const layer = this.#stored.usable.get(digest);
        if (layer)
            return { size: layer.descriptor.size, chunks: () => this.#stored.read(layer) };
        const config = this.#stored.config(digest);
        return config && { size: config.length, chunks: () => [config] };
    }
}

;// CONCATENATED MODULE: ./actions/docker-build/src/layers/screen-layers.ts


// Decompressing runs on other threads than the search.
const PARALLEL_SEARCHES = 2;
/** The digests of the layers that have all those beneath them, and are thus of use. */
function findWhole(chains, leftOut) {
    return new Set(chains.filter((chain) => !chain.some((digest) => leftOut.has(digest))).flat());
}
/** The same for a layer in any compression. */
function identify({ digest, annotations }) {
    return annotations?.['containerd.io/uncompressed'] ?? digest;
}
/** The layers without those that may hold a secret, and without those on top of one. */
async function screenLayers(layers, chains, { leaks, folder, stored, reusesSecretStep }) {
    const indexed = stored.indexes.flatMap(({ content }) => (content instanceof Error ? [] : content.layers));
    const fromCache = new Set(indexed.map(({ descriptor }) => identify(descriptor)));
    async function findReason(descriptor) {
        const inMetadata = leaks.findInText(JSON.stringify(descriptor));
        // A stored layer was searched when it was saved.
        if (inMetadata || stored.usable.has(descriptor.digest))
            return inMetadata;
        const isOfThisJob = Date.parse(descriptor.annotations?.['buildkit/createdat'] ?? '') >= leaks.knownSince;
        if (reusesSecretStep && !isOfThisJob && !fromCache.has(identify(descriptor))) {
            return 'the builder has it from an earlier build, whose secrets are not known';
        }
        return leaks.findInFile(folder.file(descriptor.digest));
    }
    const leftOut = new Set();
    await (0,index_js_namespaceObject.mapConcurrently)(layers, PARALLEL_SEARCHES, async ({ descriptor }) => {
        const { digest, size } = descriptor;
        const reason = await findReason(descriptor);
        if (!reason)
            return;
        leftOut.add(digest);
        index_js_namespaceObject.log.info(`The layer ${hexOf(digest).slice(0, 12)} (${(0,index_js_namespaceObject.formatBytes)(size)}) is not saved, because ${reason}.`);
    });
    if (leftOut.size === 0)
        return layers;
    const whole = findWhole(chains, leftOut);
    const kept = layers.filter(({ descriptor }) => whole.has(descriptor.digest));
    const onTop = layers.length - kept.length - leftOut.size;
    if (onTop > 0)
        index_js_namespaceObject.log.info(`Also left out: ${(0,index_js_namespaceObject.plural)(onTop, 'layer')} on top of that.`);
    return kept;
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
        const best = chains
            .map((chain) => chain.filter((layer) => !kept.has(layer)))
            .filter((added) => added.length > 0 && sizeOf(added) <= room)
            .map((added) => ({ added, score: score(added) }))
            .sort((a, b) => b.score - a.score)[0]?.added;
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
 * Splits new layers into entries. The largest get an entry each, which can be shared and deleted by itself.
 * The rest are packed, because GitHub allows a repository only 200 new entries a minute.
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
    function put(entry, file) {
        return store.writeContent(entry, file, { isLost: lostEntries.has(entry) });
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
        return pack.map((layer) => {
            const offset = end;
            end += layer.descriptor.size;
            return { ...layer, entry, offset };
        });
    }
    const { alone, packs } = planEntries(layers);
    const stored = await (0,index_js_namespaceObject.mapConcurrently)([...alone, ...packs], PARALLEL_UPLOADS, (item) => Array.isArray(item) ? putPack(item) : putAlone(item));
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
async function saveExport(manifest, ran, destination) {
    const { store, stored, series, folder, maxSize, leaks } = destination;
    const exported = readManifest(manifest);
    const { digest: configDigest } = exported.config;
    const config = String(stored.config(configDigest) ?? (0,external_node_fs_namespaceObject.readFileSync)(folder.file(configDigest)));
    const leak = leaks.findInText(config);
    if (leak) {
        index_js_namespaceObject.log.info(`No layer is saved, because of BuildKit's record of the steps: ${leak}.`);
        return 0;
    }
    const chains = readChains(config);
    const ownZstd = findOwnZstd(exported.layers, chains);
    const times = timesToBuild(exported.layers, ran);
    const available = exported.layers
        .filter(({ digest }) => stored.usable.has(digest) || folder.has(digest))
        .map((descriptor) => {
        const { digest } = descriptor;
        const added = { descriptor, buildMs: times.get(digest) ?? 0, ...(ownZstd.has(digest) && { isOwnZstd: true }) };
        return stored.usable.get(digest) ?? added;
    });
    const layers = await screenLayers(available, chains, destination);
    const kept = keepWithin(layers, chains, maxSize);
    const size = sizeOf(kept);
    if (kept.length < layers.length) {
        index_js_namespaceObject.log.warning(`The layers take ${(0,index_js_namespaceObject.formatBytes)(sizeOf(layers))}, more than the cache-max-size of ${(0,index_js_namespaceObject.formatBytes)(maxSize)}. ` +
            `Kept are the ${kept.length} of ${layers.length} (${(0,index_js_namespaceObject.formatBytes)(size)}) that save the most build time.`);
    }
    const known = kept.flatMap(({ descriptor }) => stored.usable.get(descriptor.digest) ?? []);
    const added = kept.filter(({ descriptor }) => !stored.usable.has(descriptor.digest));
    const digests = new Set(kept.map(({ descriptor }) => descriptor.digest));
    const isKnown = stored.offers.some((offer) => offer.isOwn && digests.symmetricDifference(new Set(offer.digests)).size === 0);
    if (ran.length === 0 && added.length === 0 && isKnown && !stored.isDamaged)
        return size;
    const all = [...known, ...(await uploadLayers(added, { store, folder, lostEntries: stored.lostEntries }))];
    const others = await listOthers(store, series, stored.indexes);
    const file = external_node_path_default().join(folder.path, 'pitcrew-index');
    const entries = all.map(({ entry }) => entry);
    (0,external_node_fs_namespaceObject.writeFileSync)(file, encodeIndex({ config, layers: all, others }));
    await store.writeIndex(indexName(series, entries), file);
    index_js_namespaceObject.log.info(`Saved ${(0,index_js_namespaceObject.plural)(added.length, 'new layer')}. This scope now has ${all.length} (${(0,index_js_namespaceObject.formatBytes)(size)}).`);
    return size;
}

;// CONCATENATED MODULE: ./actions/docker-build/src/layers/layers-cache.ts













const EXPORT_TAG = 'built';
const IMPORT_TAG = 'stored';
const PARALLEL_DOWNLOADS = 4;
// All the layers in a folder are downloaded beforehand, so it gets fewer scopes than a registry.
const MAX_OFFERS_IN_FOLDER = 3;
// A firewall that drops the builder's connection would hold the build up for a minute.
const CONTACT_TIMEOUT_MS = 10_000;
/** `cache: layers`. BuildKit talks to a registry in this process if it can reach that, and otherwise to a folder. */
class LayersCache {
    offersZstd;
    #options;
    #folder;
    #compression;
    #registry;
    #usableAtStart = 0;
    #importBegan;
    constructor(options) {
        const { stored, hostAddress } = options;
        this.#options = options;
        this.#folder = new BlobFolder(options.folder);
        if (hostAddress)
            this.#registry = new LocalRegistry(hostAddress, stored, this.#folder);
        this.#compression = planCompression(options.outputs, [...stored.usable.values()]);
        const { acceptsZstd } = this.#compression;
        const inZstd = [...stored.usable.values()].filter(({ isOwnZstd }) => isOwnZstd);
        if (!acceptsZstd)
            for (const { descriptor } of inZstd)
                stored.usable.delete(descriptor.digest);
        this.offersZstd = acceptsZstd && (inZstd.length > 0 || builderMayHoldZstd());
    }
    get trouble() {
        return this.#options.stored.isDamaged ? 'damaged' : undefined;
    }
    get savesFailed() {
        return this.#options.saves && !this.#options.store.outage ? 'stages' : undefined;
    }
    async flags() {
        const { store, stored, mode, saves } = this.#options;
        const { from, to } = await (this.#registry ? this.#serve(this.#registry) : this.#fillFolder());
        this.#usableAtStart = stored.usable.size;
        const imports = from.map((options) => `--cache-from=${writeOptions(options)}`);
        const compression = this.#compression.ofNewLayers;
        if (this.offersZstd || (saves && compression === 'zstd'))
            noteZstdInBuilder();
        if (!saves || store.outage)
            return imports;
        return [...imports, `--cache-to=${writeOptions({ ...to, mode, compression, 'ignore-error': 'true' })}`];
    }
    variables() {
        return this.#registry?.variables ?? {};
    }
    /**
     * A builder can seem to be on this machine and still not reach it, as with rootless Docker or a firewall.
     * And a buildx before 0.26 does not log in.
     */
    wantsRestart({ vertices }) {
        if (!this.#registry || this.#registry.hasBeenReached)
            return false;
        const first = vertices.find(({ name }) => IMPORTING.test(name) && name.endsWith(`:${IMPORT_TAG}`));
        if (!first)
            return false;
        this.#importBegan ??= performance.now();
        if (!first.error && performance.now() - this.#importBegan < CONTACT_TIMEOUT_MS)
            return false;
        this.close();
        this.#registry = undefined;
        return true;
    }
    async recover(failed) {
        const { store, stored } = this.#options;
        const earlier = findEarlierRegistry(failed);
        if (earlier && (await this.#registry?.takeOver(earlier))) {
            index_js_namespaceObject.log.info("The builder asked for a layer at an earlier build's address. This step now answers there too.");
            return true;
        }
        if (stored.usable.size === this.#usableAtStart || isStepFailure(failed))
            return false;
        index_js_namespaceObject.log.info('A cached layer could not be read. The others are checked, and the build goes on without it.');
        const hasLost = (offer) => stored.layersOf(offer).length < offer.digests.length;
        await this.#download(store.outage ? stored.offers : stored.offers.filter(hasLost));
        return true;
    }
    async save({ progress }, steps, { isPartial }) {
        const { stored, scope } = this.#options;
        const [image, variant, build] = scope.parts;
        // Part of a build must not take the place of the last whole one.
        const series = seriesOf([image, variant, isPartial ? shortHash([build, 'partial']) : build]);
        const saved = await (0,index_js_namespaceObject.orWarn)('The layer cache was not saved', () => {
            const manifest = this.#registry ? this.#registry.exported : this.#folder.manifest(EXPORT_TAG);
            const destination = {
                ...this.#options,
                series,
                folder: this.#folder,
                reusesSecretStep: reusedSecretStep(progress),
            };
            if (manifest)
                return saveExport(manifest, steps.ran, destination);
            const failure = progress.errorOf(EXPORTING);
            if (failure)
                throw new Error(failure);
            return undefined;
        });
        return saved ?? sizeOf(stored.offers.slice(0, 1).flatMap((offer) => stored.layersOf(offer)));
    }
    close() {
        this.#registry?.close();
    }
    #manifests(offers) {
        if (offers.length === 0)
            return [];
        const { stored } = this.#options;
        const offer = stored.merge(offers);
        return [{ tag: IMPORT_TAG, config: offer.config, manifest: writeManifest(offer.config, stored.layersOf(offer)) }];
    }
    async #serve(registry) {
        const manifests = this.#manifests(this.#options.stored.offers);
        const repository = await registry.open(manifests);
        // BuildKit speaks plain HTTP to loopback by itself.
        const plain = repository.startsWith('127.') ? undefined : { 'registry.insecure': 'true' };
        const at = (tag) => ({ type: 'registry', ref: `${repository}:${tag}`, ...plain });
        // Also when there is nothing to import, as that shows at the build's start whether the builder can reach it.
        return { from: [at(IMPORT_TAG)], to: at(EXPORT_TAG) };
    }
    async #fillFolder() {
        const offers = this.#options.stored.offers.slice(0, MAX_OFFERS_IN_FOLDER);
        const to = { type: 'local', dest: this.#folder.path, tag: EXPORT_TAG };
        if (offers.length === 0)
            return { from: [], to };
        if (!this.#folder.manifest(IMPORT_TAG)) {
            index_js_namespaceObject.log.info('The builder cannot reach this job, so all cached layers are downloaded first. ' +
                'With buildx 0.26 or newer, a docker-container builder on this machine downloads only those that it needs.');
        }
        await this.#download(offers);
        const manifests = this.#manifests(offers);
        this.#folder.publish(manifests);
        return { from: manifests.map(({ tag }) => ({ type: 'local', src: this.#folder.path, tag })), to };
    }
    async #download(offers) {
        const { stored } = this.#options;
        const layers = new Set(offers.flatMap((offer) => stored.layersOf(offer)));
        await (0,index_js_namespaceObject.mapConcurrently)([...layers], PARALLEL_DOWNLOADS, async (layer) => {
            const { digest } = layer.descriptor;
            try {
                if (!this.#folder.has(digest))
                    await this.#folder.add(digest, stored.read(layer));
            }
            catch (error) {
                index_js_namespaceObject.cancellation.throwIfAborted();
                if (stored.usable.delete(digest))
                    index_js_namespaceObject.log.warning(`A cached layer could not be downloaded: ${(0,index_js_namespaceObject.messageOf)(error)}`);
            }
        });
    }
}

;// CONCATENATED MODULE: ./actions/docker-build/src/layers/download-queue.ts
// Requests for the layers of one chain arrive within this time of each other.
const BATCH_WINDOW_MS = 20;
// So that a download which has stalled holds up no other for long.
const LONGEST_WAIT_MS = 30_000;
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
                clearTimeout(deadline);
                this.#waiting.delete(waiter);
                this.#active++;
                resolve(() => {
                    this.#active--;
                    this.#next();
                });
            };
            const waiter = { depth, begin };
            const deadline = setTimeout(begin, LONGEST_WAIT_MS);
            this.#waiting.add(waiter);
            setTimeout(() => this.#next(), BATCH_WINDOW_MS);
        });
    }
    #next() {
        if (this.#active === 0)
            [...this.#waiting].sort((a, b) => a.depth - b.depth)[0]?.begin();
    }
}

;// CONCATENATED MODULE: ./actions/docker-build/src/layers/merge-configs.ts
// Given several caches that share a step, BuildKit follows one of them from there, whichever answers first, and misses
// what only the others have. So the indexes are offered as one.
/** A list that takes each item once. */
class Distinct {
    items = [];
    #places = new Map();
    /** Gives the item's place. */
    add(item, identity) {
        const key = JSON.stringify(identity);
        if (!this.#places.has(key))
            this.#places.set(key, this.items.push(item) - 1);
        return this.#places.get(key) ?? -1;
    }
}
/** Joins BuildKit's cache configs. Of a step's results, the newest that has all its layers is kept. */
function mergeConfigs(configs, isUsable) {
    const layers = new Distinct();
    const steps = new Distinct();
    const results = new Map();
    function isWhole(place) {
        const layer = layers.items[place];
        return !layer || (isUsable(layer.blob) && isWhole(layer.parent ?? 0));
    }
    for (const text of configs) {
        const config = JSON.parse(text);
        const addLayer = (place) => {
            const layer = config.layers?.[place];
            if (!layer)
                return -1;
            const parent = addLayer(layer.parent ?? 0);
            return layers.add({ ...layer, parent }, [layer.blob, parent]);
        };
        const added = new Map();
        const addStep = (place) => {
            const step = config.records?.[place];
            if (!step || added.has(place))
                return added.get(place) ?? -1;
            // A link that leads in a circle is dropped.
            added.set(place, -1);
            const inputs = step.inputs?.map((links) => links
                .map((one) => ({ ...one, link: addStep(one.link) }))
                .filter(({ link }) => link >= 0)
                .sort((a, b) => a.link - b.link));
            const merged = steps.add({ digest: step.digest, inputs }, [step.digest, inputs]);
            added.set(place, merged);
            for (const result of [...(step.layers ?? []), ...(step.chains ?? [])]) {
                const moved = 'layers' in result ? { layers: result.layers.map(addLayer) } : { layer: addLayer(result.layer ?? 0) };
                const known = results.get(merged);
                const isNewer = !known || Date.parse(result.createdAt ?? '') > Date.parse(known.createdAt ?? '');
                if (isNewer && Object.values(moved).flat().every(isWhole))
                    results.set(merged, { ...result, ...moved });
            }
            return merged;
        };
        config.records?.forEach((_, place) => addStep(place));
    }
    const records = steps.items.map((step, place) => {
        const result = results.get(place);
        return result ? { ...step, ['layers' in result ? 'chains' : 'layers']: [result] } : step;
    });
    return JSON.stringify({ layers: layers.items, records });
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
    indexes = [];
    /** The scope's own first. */
    offers = [];
    isDamaged = false;
    #store;
    #queue = new DownloadQueue();
    #merged = [];
    #chains = [];
    #found = new Map();
    constructor(store) {
        this.#store = store;
    }
    /** Reads the indexes, and looks up each entry that they name, which also keeps those from expiring. */
    async load(scope) {
        try {
            this.indexes = await findIndexes(this.#store, scope);
            const layers = this.indexes.flatMap(({ content }) => (content instanceof Error ? [] : content.layers));
            await (0,index_js_namespaceObject.mapConcurrently)([...new Set(layers.map(({ entry }) => entry))], PARALLEL_LOOKUPS, async (name) => {
                if (!(await this.#find(name)))
                    this.lostEntries.add(name);
            });
            for (const layer of layers.toReversed()) {
                if (!this.lostEntries.has(layer.entry))
                    this.usable.set(layer.descriptor.digest, layer);
            }
        }
        catch (error) {
            if (this.#store.outage)
                return;
            throw error;
        }
        for (const { series, content } of this.indexes) {
            if (content instanceof Error)
                continue;
            const digests = content.layers.map(({ descriptor }) => descriptor.digest);
            this.offers.push({ config: Buffer.from(content.config), digests, isOwn: series === seriesOf(scope.parts) });
            this.#chains.push(...readChains(content.config));
        }
        // What other scopes have lost is for them to report and repair.
        const nearest = this.indexes[0]?.content;
        if (nearest instanceof Error)
            return this.#damaged(nearest.message);
        const missing = nearest?.layers.filter(({ descriptor }) => !this.usable.has(descriptor.digest)).length ?? 0;
        if (missing > 0)
            this.#damaged(`${(0,index_js_namespaceObject.plural)(missing, 'layer has', 'layers have')} been evicted or deleted`);
    }
    layersOf({ digests }) {
        return digests.flatMap((digest) => this.usable.get(digest) ?? []);
    }
    /** Several offers as one. */
    merge(offers) {
        const [first] = offers;
        if (first && offers.length === 1)
            return first;
        const configs = offers.map(({ config }) => config.toString());
        const config = Buffer.from(mergeConfigs(configs, (digest) => this.usable.has(digest)));
        const merged = { config, digests: [...new Set(offers.flatMap(({ digests }) => digests))], isOwn: false };
        this.#merged.push(merged);
        return merged;
    }
    /** The config with this digest. BuildKit does not send back one that it was given. */
    config(digest) {
        return [...this.offers, ...this.#merged].find(({ config }) => digestOf(config) === digest)?.config;
    }
    /** A layer's bytes. They end with an error unless they are right. */
    async *read({ descriptor: { digest, size }, entry, offset }) {
        const depth = this.#chains.find(([top]) => top === digest)?.length ?? 0;
        const endTurn = size >= QUEUED_FROM_BYTES ? await this.#queue.turn(depth) : undefined;
        try {
            const found = await this.#find(entry);
            if (!found)
                throw new cache_js_namespaceObject.DamagedEntryError('it has been evicted or deleted');
            yield* verified(this.#store.read(found, offset === undefined ? undefined : { offset, size }), hexOf(digest));
        }
        catch (error) {
            index_js_namespaceObject.cancellation.throwIfAborted();
            if (this.usable.delete(digest) && error instanceof cache_js_namespaceObject.DamagedEntryError) {
                this.lostEntries.add(entry);
                this.#damaged(`the layer ${hexOf(digest).slice(0, 12)} is of no use, as ${(0,index_js_namespaceObject.messageOf)(error)}`);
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
        index_js_namespaceObject.log.warning(`The layer cache is damaged: ${reason}. What it held is rebuilt when it is needed.`);
    }
}

;// CONCATENATED MODULE: ./packages/secrets/src/escapes.ts
const hex = (code, width) => code.toString(16).padStart(width, '0');
const json = (text) => JSON.stringify(text).slice(1, -1);
const unicode = (character) => `\\u${hex(character.charCodeAt(0), 4)}`;
const ascii = (text) => json(text).replace(/[\u007f-\uffff]/g, unicode);
/** Percent-encodes all but letters, digits, `_.-` and the characters `kept`. */
function percent(text, kept) {
    return text.replace(/[^\w.-]/gu, (character) => {
        if (kept.includes(character))
            return character;
        const code = character.charCodeAt(0);
        return code < 128 ? `%${hex(code, 2).toUpperCase()}` : encodeURIComponent(character.toWellFormed());
    });
}
function backslash(special) {
    return (text) => text.replace(special, '\\$&').replaceAll('\n', '\\n').replaceAll('\t', '\\t');
}
function entities(quote, apostrophe) {
    const names = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': quote, "'": apostrophe };
    return (text) => text.replace(/[&<>"']/g, (character) => names[character] ?? character);
}
/** The ways in which common tools and libraries escape a string. */
const ESCAPES = [
    // Strict, and encodeURIComponent; Python's quote; encodeURI; a URL's password; twice over.
    ...['~', "~!*'()", '~/', "~!*'();/?:@&=+$,#", "~!*'()&+$,%"].map((kept) => (text) => percent(text, kept)),
    (text) => percent(percent(text, '~'), '~'),
    // Forms: curl, Python and Go; browsers and Java; PHP. Then in lower case, as curl 7 and .NET have it.
    ...['~ ', '* ', ' '].map((kept) => (text) => percent(text, kept).replaceAll(' ', '+')),
    ...['~', '~ ', '!*() '].map((kept) => (text) => percent(text, kept)
        .replaceAll(' ', '+')
        .replace(/%../g, (escape) => escape.toLowerCase())),
    // JSON: once and twice; Python and jq -a; PHP; Go; .NET.
    json,
    (text) => json(json(text)),
    ascii,
    (text) => ascii(text).replaceAll('/', '\\/'),
    (text) => json(text).replace(/[<>&]/g, unicode),
    (text) => ascii(text).replace(/\\"|[<>&'+`]|\\u.{4}|\\./g, (found) => {
        const escape = found === '\\"' || found.length === 1 ? unicode(found.slice(-1)) : found;
        return escape.slice(0, 2) + escape.slice(2).toUpperCase();
    }),
    // Shells: set -x; shlex and dash; printf %q; export -p; $'…' and Python's repr. Then SQL and YAML; CSV.
    (text) => text.replaceAll("'", `'\\''`),
    (text) => text.replaceAll("'", `'"'"'`),
    backslash(/[ !"$&'()*,;<>?[\\\]^`{|}]/g),
    backslash(/["$\\`]/g),
    backslash(/['\\]/g),
    backslash(/\\/g),
    // Bash outside a UTF-8 locale.
    (text) => Buffer.from(backslash(/['\\]/g)(text))
        .toString('latin1')
        .replace(/[\x80-\xff]/g, (byte) => `\\${byte.charCodeAt(0).toString(8)}`),
    (text) => text.replaceAll("'", "''"),
    (text) => text.replaceAll('"', '""'),
    // XML and HTML.
    ...[
        ['"', "'"],
        ['&quot;', "'"],
        ['&quot;', '&apos;'],
        ['&quot;', '&#x27;'],
        ['&quot;', '&#39;'],
        ['&#34;', '&#39;'],
    ].map(([quote = '', apostrophe = '']) => entities(quote, apostrophe)),
];

;// CONCATENATED MODULE: ./packages/secrets/src/encodings.ts


const PIECE_BYTES = 6;
const PIECE_LENGTH = 8;
/**
 * The characters of its base64 that depend on nothing before or after it, for each of the three places in a group that
 * it can start at. `lead` is how many of them come before the first whole group.
 */
function alignments(bytes) {
    return [0, 1, 2].map((shift) => {
        const shifted = Buffer.concat([Buffer.alloc(shift), bytes]);
        const start = Math.ceil((shift * 4) / 3);
        return {
            core: shifted.toString('base64').slice(start, Math.floor((shifted.length * 4) / 3)),
            lead: (4 - start) % 4,
        };
    });
}
function withUrlSafe(base64) {
    return [base64, base64.replaceAll('+', '-').replaceAll('/', '_')];
}
function base64Cores(bytes) {
    return alignments(bytes).flatMap(({ core }) => withUrlSafe(core));
}
/** The part as a whole, in every escape and encoding. */
function spellingsOf({ kind, bytes, text }) {
    const hex = bytes.toString('hex');
    const encoded = [...base64Cores(bytes), hex, hex.toUpperCase()];
    if (text === undefined)
        return encoded;
    const escaped = ESCAPES.map((escape) => escape(text));
    if (kind !== 'value')
        return [...escaped, ...encoded];
    const cores = alignments(bytes).map(({ core }) => core);
    // A Docker login in a Kubernetes secret; a field of encoded JSON; PowerShell's encoded commands.
    const stacked = [...cores, JSON.stringify(text).slice(1, -1)].map((inner) => Buffer.from(inner));
    stacked.push(Buffer.from(text, 'utf16le'));
    return [
        ...escaped,
        ...encoded,
        text.toUpperCase(),
        text.toLowerCase(),
        ...cores.map(encodeURIComponent),
        ...stacked.flatMap(base64Cores),
    ];
}
function slices(length, step, from = 0) {
    return Array.from({ length: Math.max(0, Math.ceil((length - from) / step)) }, (_, index) => from + index * step);
}
/** The lines that a program prints for the bytes alone, and for the bytes and a line feed. */
function linesOf(bytes, width, print) {
    return [bytes, Buffer.concat([bytes, Buffer.from('\n')])]
        .flatMap((all) => slices(bytes.length, width).flatMap((at) => print(all.subarray(at, at + width), at)))
        .map((line) => line.trim())
        .filter((line) => line.length >= PIECE_LENGTH);
}
/** Base64 that starts with the bytes and is wrapped at 76 or 64 columns. */
function wrappedLines(bytes) {
    return [57, 48].flatMap((width) => linesOf(bytes, width, (line) => withUrlSafe(line.toString('base64'))));
}
/** Pieces that cover the base64 wherever it starts and is wrapped. Long values get pieces that do not overlap. */
function base64Pieces(bytes, overlapping) {
    const [length, step] = overlapping ? [PIECE_LENGTH, 4] : [16, 16];
    return alignments(bytes).flatMap(({ core, lead }) => {
        const last = core.length - length;
        const starts = last < 0 ? [] : [0, ...slices(last, step, lead), last];
        return starts.flatMap((at) => withUrlSafe(core.slice(at, at + length)));
    });
}
const spaced = (bytes) => bytes.toString('hex').replace(/../g, ' $&');
const grouped = (bytes) => bytes.toString('hex').replace(/.{4}(?!$)/g, '$& ');
/** What `xxd`, `hexdump -C`, `od -c`, `od -tx1` and `xxd -p` print for input that starts with the bytes. */
function dumpLines(bytes) {
    const controls = { 0: '\\0', 9: '\\t', 10: '\\n', 13: '\\r' };
    const character = (byte) => (controls[byte] ?? (byte > 31 && byte < 127 ? String.fromCharCode(byte) : byte.toString(8).padStart(3, '0'))).padStart(4);
    const dumps = linesOf(bytes, 16, (line, offset) => {
        const address = offset.toString(16).padStart(8, '0');
        const text = line.toString('latin1').replace(/[^ -~]/g, '.');
        return [
            `${address}: ${grouped(line).padEnd(41)}${text}`,
            `${address} ${`${spaced(line.subarray(0, 8))} ${spaced(line.subarray(8))}`.padEnd(51)}|${text}|`,
            offset.toString(8).padStart(7, '0') + [...line].map(character).join(''),
            line.length > 3 ? spaced(line) : '',
        ];
    });
    return [...dumps, ...linesOf(bytes, 30, (line) => [line.toString('hex')])];
}
/** Every run of `size` bytes, as hex dumps print it. */
function hexPieces(bytes, size = PIECE_BYTES) {
    return slices(bytes.length - size + 1, 1).flatMap((at) => {
        const piece = bytes.subarray(at, at + size);
        return [piece.toString('hex'), spaced(piece).trim(), grouped(piece)];
    });
}
/** Pieces that cover a value when it is cut short, folded or coloured, and in the text column of a dump. */
function textPieces(text) {
    return slices(text.length - PIECE_LENGTH + 1, 1)
        .map((at) => text.slice(at, at + PIECE_LENGTH))
        .filter((piece) => piece.isWellFormed() && piece === piece.trim() && !looksOrdinary(piece));
}

;// CONCATENATED MODULE: ./packages/secrets/src/judge.ts

/** Anything shorter turns up in ordinary text. */
const MIN_LENGTH = 6;
/** For a whole secret, where a chance match does little harm. */
const MIN_LITERAL_LENGTH = 4;
/** For a field that nothing marks as confidential. */
const MIN_DETAIL_LENGTH = 8;
const COMMON_WORDS = [
    // Environments and settings.
    ...['default', 'production', 'development', 'staging', 'testing', 'preview', 'release', 'latest', 'master'],
    ...['public', 'private', 'internal', 'localhost', 'enable', 'enabled', 'disable', 'disabled'],
    ...['require', 'required', 'optional', 'always', 'undefined', 'verbose', 'warning'],
    // Logins.
    ...['bearer', 'secret', 'password', 'example', 'admin', 'administrator'],
    ...['oauth2', 'x-access-token', '__token__', 'service_account'],
    // Products and protocols.
    ...['postgres', 'postgresql', 'mongodb', 'docker', 'ubuntu', 'runner', 'github', 'application/json'],
];
const COMMON_DOMAINS = [
    'github.com',
    'npmjs.org',
    'pypi.org',
    'docker.io',
    'ghcr.io',
    'google.com',
    'googleapis.com',
    'windows.net',
];
const REGION_PREFIXES = ['us', 'eu', 'ap', 'ca', 'sa', 'me', 'af', 'europe', 'asia'];
const COMMON_FORMS = {
    date: /\d{4}-\d\d-\d\d(?:[T ][\d:.]+(?:Z|[+-][\d:]+)?)?/,
    version: /v?\d{1,3}\.\d{1,3}\.\d{1,3}/,
    localAddress: (0,index_js_namespaceObject.anyOf)(['127.0.0.1', '0.0.0.0']),
    host: (0,index_js_namespaceObject.sequenceOf)([/(?:[a-z]+2?\.)?/, (0,index_js_namespaceObject.anyOf)(COMMON_DOMAINS)]),
    cloudRegion: (0,index_js_namespaceObject.sequenceOf)([(0,index_js_namespaceObject.anyOf)(REGION_PREFIXES), /-[a-z]+-?\d/]),
    variable: /\$\{.*\}/,
    xmlTag: /<\/?[\w:?-]+(?: [^<>]*)?>/,
    iniSection: /\[[\w .-]+\]/,
    punctuation: /[\s!-/:-@[-`{-~]{0,7}/,
    pemMarker: /-----[\w ]+-----/,
    // The same in most keys.
    firstLineOfOpenSshKey: /b3BlbnNzaC1rZXktdjEAAAAABG5vbmUA.{38}/,
};
const HARMLESS = (0,index_js_namespaceObject.sequenceOf)([/^/, (0,index_js_namespaceObject.anyOf)([...COMMON_WORDS, ...Object.values(COMMON_FORMS)]), /$/], 'i');
const PLACEHOLDER = (0,index_js_namespaceObject.sequenceOf)([/^/, (0,index_js_namespaceObject.anyOf)(['', 'true', 'false', 'null', 'yes', 'no', '0', '1', /\$\{.*\}/, /-----.*/]), /$/], 'i');
const lastWord = (words) => (0,index_js_namespaceObject.sequenceOf)([/\b/, (0,index_js_namespaceObject.anyOf)(words), /$/]);
const CONFIDENTIAL_KEY = (0,index_js_namespaceObject.anyOf)([
    'password',
    'passwd',
    'passphrase',
    'secret',
    /token$/,
    /key$/,
    lastWord(['pass', 'pwd', 'pin', 'auth', 'authorization', 'credential', 'credentials']),
    lastWord(['sig', 'signature', 'salt', 'cookie']),
]);
const DESCRIPTIVE_KEY = (0,index_js_namespaceObject.anyOf)([
    /^name$/,
    lastWord(['type', 'kind', 'version', 'region', 'zone', 'env', 'environment', 'port', 'mode', 'level']),
    lastWord(['scope', 'scopes', 'project', 'project id', 'namespace', 'context', 'protocol']),
]);
/** Words that mark a credential anywhere in a variable's name, as in `GH_TOKEN_RO`. */
const CREDENTIAL_WORD = (0,index_js_namespaceObject.sequenceOf)([
    /\b/,
    (0,index_js_namespaceObject.anyOf)(['token', 'apikey', 'pat', 'pw', 'jwt', 'creds', 'credential', 'credentials', 'npmrc', 'netrc']),
    /\b/,
]);
/** A key such as `password_file` says where a secret is, and holds none. */
const POINTING_KEY = lastWord(['name', 'id', 'uri', 'url', 'file', 'path']);
const LETTER_BESIDE_DIGIT = /[a-zA-Z]\d|\d[a-zA-Z]/;
// But not the start of a word in camel case.
const CHANGE_OF_CASE = /[a-z][A-Z](?![a-z]{2})|[A-Z]{2}[a-z]/;
const ALTERNATION = (0,index_js_namespaceObject.anyOf)([LETTER_BESIDE_DIGIT, CHANGE_OF_CASE], 'g');
/** A value that a build log has anyway, so that masking it would only damage the log. */
function isHarmless(text) {
    return text.length < 200 && HARMLESS.test(text);
}
/** What a confidential field may hold in place of a secret: nothing, a switch, a variable or a PEM marker. */
function isPlaceholder(text) {
    return PLACEHOLDER.test(text);
}
function splitIntoWords(key) {
    return key
        .replace(/([a-z])([A-Z])/g, '$1 $2')
        .replace(/[\W_]+/g, ' ')
        .trim()
        .toLowerCase();
}
/** What a field's name says about its value. */
function judgeKey(key) {
    const words = splitIntoWords(key);
    if (DESCRIPTIVE_KEY.test(words))
        return 'descriptive';
    return CONFIDENTIAL_KEY.test(words) && !POINTING_KEY.test(words) ? 'confidential' : undefined;
}
/** Whether a variable or a build argument is named like a credential. */
function isCredentialName(name) {
    const verdict = judgeKey(name);
    if (verdict)
        return verdict === 'confidential';
    const words = splitIntoWords(name);
    return CREDENTIAL_WORD.test(words) && !POINTING_KEY.test(words);
}
/** Whether it has a long run in which letters, capitals and digits alternate more often than in words and numbers. */
function looksRandom(text) {
    return (text.match(/[\w+-]{16,}/g) ?? []).some((run) => {
        const alternations = run.match(ALTERNATION) ?? [];
        return alternations.length >= Math.min(6, Math.max(3, run.length / 10));
    });
}
/** Whether a piece of a secret could be a piece of a word or a number. */
function judge_looksOrdinary(piece) {
    return /^(?:[A-Z]?[a-z\W_]*|[A-Z\W_]*|[\d\W]*)$/.test(piece);
}

;// CONCATENATED MODULE: external "node:buffer"
const external_node_buffer_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");
;// CONCATENATED MODULE: ./packages/secrets/src/decode.ts

/** The text as the runner would read it in a log, or undefined for binary data. */
function textOf(bytes) {
    let text;
    try {
        text = (0,index_js_namespaceObject.decodeText)(bytes, '');
    }
    catch {
        text = bytes.toString().replace(/\r\n?/g, '\n');
    }
    const odd = text.match(/\ufffd|(?![\t\n])\p{Cc}/gu)?.length ?? 0;
    return text.includes('\0') || odd > text.length / 5 ? undefined : text;
}
/** Takes wrapped, unpadded and URL-safe text, and refuses what Node's own decoder would silently cut short. */
function decodeBinary(text, encoding) {
    const digits = text.replace(/\s/g, '');
    const valid = encoding === 'hex'
        ? /^[\da-f]+$/i.test(digits) && digits.length % 2 === 0
        : /^[\w+/-]+={0,2}$/.test(digits) && (digits.endsWith('=') ? digits.length % 4 === 0 : digits.length % 4 !== 1);
    return valid ? Buffer.from(digits, encoding) : undefined;
}

;// CONCATENATED MODULE: external "node:util"
const external_node_util_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");
;// CONCATENATED MODULE: external "../../../packages/vendor/dist/yaml/index.js"
var index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var index_js_y = (x) => (() => (x))
const yaml_index_js_namespaceObject = index_js_x({ ["Composer"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__.Composer), ["Lexer"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__.Lexer), ["Parser"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__.Parser), ["isMap"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__.isMap), ["isPair"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__.isPair), ["isScalar"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__.isScalar), ["isSeq"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__.isSeq), ["visit"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__.visit) });
;// CONCATENATED MODULE: ./packages/secrets/src/fields.ts




const MAX_NESTING = 100;
const MAX_LEXEMES = 400_000;
const SCHEME = /^[a-z][\w+.:-]*:\/\//;
const USER_AND_PASSWORD = /(?:([^:/?#]*)(?::(\S*))?@)?/;
const HOSTS_PATH_AND_REST = /([^/?#;]*)([^?#;]*)(.*)$/;
const URL_PARTS = (0,index_js_namespaceObject.sequenceOf)([SCHEME, USER_AND_PASSWORD, HOSTS_PATH_AND_REST], 'is');
// What follows the `@` in image:tag@sha256:… and in owner/action@v1.
const NO_DIGEST = /(?!sha\d+:)/;
const NO_VERSION = /(?!v?\d+(?:\.\d+){0,2}$)/;
// Connection strings without a scheme. Each has the user, the password, the host and what follows it.
const DSN_FORMS = [
    // Go's MySQL driver: user:password@tcp(host:3306)/database
    /^([^\s:=]*):(\S.*)@\w+\(([^()]*)\)(.*)$/,
    // user:password@host:5432/database
    (0,index_js_namespaceObject.sequenceOf)([/^(?!jdbc:)([^\s:=/]*):(\S+)@/, NO_DIGEST, /([^\s@/?]*)([^\s@]*)$/]),
    // Oracle: user/password@//host:1521/service, also after jdbc:oracle:thin:
    (0,index_js_namespaceObject.sequenceOf)([/^(?:jdbc:\w+:\w+:)?([\w$#]+)\/(\S+)@/, NO_DIGEST, NO_VERSION, /\/*([^\s@/?]+)([^@]*)$/]),
];
const QUOTED = String.raw `"(?:""|\\.|[^"\\])*"|'(?:''|\\.|[^'\\])*'|\{(?:\}\}|[^}]){0,200}\}`;
const LINE_FORMS = [
    /^(?:export +)?([\w./:@-]+)\s*(?:=(?!=|$)|:\s)\s*(.*)$/s,
    /^"([^"]*)"\s*:\s*(.*?),?$/s,
    /^<([\w:-]+)>([^<]+)<\/\1>$/,
    /(?:^| )(password) +(\S+)/,
];
/** The fields of a JSON, YAML, dotenv, INI, URL or connection-string value. A plain value has none. */
function readFields(text) {
    const json = /^(?:\{|\[\s*[{["\d])/.test(text);
    const { fields, valid } = json || /^(?:- |[^\s=]+:(?:\s|$))/m.test(text) ? readYaml(text) : { fields: [], valid: false };
    // A password with ": " in it makes a connection string look like YAML.
    if (valid)
        return { fields: json ? fields : [...fields, ...readDsn(text)] };
    // What a parser makes of a broken document is kept too: a spare mask does less harm than a missing one.
    const malformed = json && /"\s*:/.test(text);
    const others = text.includes('\n') ? readLines(text) : (readUrl(text) ?? [...readDsn(text), ...readPairs(text)]);
    return { fields: [...(malformed ? fields : []), ...others], malformed };
}
/** Reads JSON too. Every scalar keeps its spelling, and aliases are not expanded. */
function readYaml(text) {
    // With one of these set, the library prints what it reads.
    delete process.env.LOG_TOKENS;
    delete process.env.LOG_STREAM;
    const fields = [];
    // The parser makes an Error for each syntax error, and their stack traces take longer than the parsing.
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    try {
        const composer = new yaml_index_js_namespaceObject.Composer({ schema: 'failsafe', uniqueKeys: false, logLevel: 'silent' });
        const documents = [...composer.compose(tokensOf(text))];
        for (const document of documents) {
            (0,yaml_index_js_namespaceObject.visit)(document, {
                Scalar(place, { source = '' }, path) {
                    const key = path.findLast((node) => (0,yaml_index_js_namespaceObject.isPair)(node))?.key;
                    if (place !== 'key')
                        fields.push({ key: (0,yaml_index_js_namespaceObject.isScalar)(key) ? (key.source ?? '') : '', value: source });
                },
            });
        }
        const whole = documents.every(({ errors, contents }) => errors.length === 0 && (!(0,yaml_index_js_namespaceObject.isScalar)(contents) || !contents.source));
        return {
            fields,
            valid: whole && fields.length > 0 && documents.some(({ contents }) => (0,yaml_index_js_namespaceObject.isMap)(contents) || (0,yaml_index_js_namespaceObject.isSeq)(contents)),
        };
    }
    catch {
        return { fields, valid: false };
    }
    finally {
        Error.stackTraceLimit = stackTraceLimit;
    }
}
/** Throws for more nesting or syntax than a real secret has, on which the parser would spend many seconds. */
function* tokensOf(text) {
    const parser = new yaml_index_js_namespaceObject.Parser();
    let count = 0;
    for (const lexeme of new yaml_index_js_namespaceObject.Lexer().lex(text)) {
        yield* parser.next(lexeme);
        if (parser.stack.length > MAX_NESTING || ++count > MAX_LEXEMES)
            throw new Error('It is too involved.');
    }
    yield* parser.end();
}
function readLines(text) {
    const lines = text.split('\n').map((line) => line.trim());
    const fields = lines.flatMap((line) => {
        const [, key = '', value = line] = LINE_FORMS.map((form) => form.exec(line)).find(Boolean) ?? [];
        if (!key)
            return /^(?:[#;] |$|[\w-]{1,30}\s*[=:]$)/.test(line) ? [] : [{ key, value }];
        return unquote(value.replace(/\s#.*/, '').trim()).map((value) => ({ key, value }));
    });
    // Only dotenv's own rules give values of several lines; only the line reader sees a name that is set twice.
    const dotenv = fields.some(({ key }) => key) ? Object.entries((0,external_node_util_namespaceObject.parseEnv)(text)) : [];
    return [...fields, ...dotenv.map(([key, value = '']) => ({ key, value }))];
}
function readUrl(text) {
    const [whole, user = '', password = '', hosts = '', path = '', rest = ''] = URL_PARTS.exec(text) ?? [];
    if (!whole)
        return undefined;
    const fields = [
        { key: 'user', value: user },
        { key: 'password', value: password },
        ...hosts.split(',').map((host) => ({ key: 'host', value: host.replace(/:\d+$/, '') })),
        ...path
            .split('/')
            .filter(looksRandom)
            .map((value) => ({ key: 'segment', value })),
        ...pairsOf(rest.slice(1), rest.startsWith(';') ? ';' : '&#'),
    ];
    return fields.flatMap(withDecoded);
}
function readDsn(text) {
    // The patterns take quadratic time, and no connection string is this long.
    if (text.length > 4096)
        return [];
    const [whole, user = '', password = '', host = '', rest = ''] = DSN_FORMS.map((form) => form.exec(text)).find(Boolean) ?? [];
    if (!whole)
        return [];
    const fields = [
        { key: 'user', value: user },
        ...unquote(password).map((value) => ({ key: 'password', value })),
        { key: 'host', value: host.replace(/:\d+$/, '') },
        ...pairsOf(rest.replace(/^[^?]*\??/, ''), '&'),
    ];
    return fields.flatMap(withDecoded);
}
/** `a=b;c=d`, `a=b&c=d` and `a=b c=d`; and one pair, if its name is one and not a piece of a password. */
function readPairs(text) {
    const lists = [pairsOf(text, ';'), pairsOf(text, '&').flatMap(withDecoded), pairsOf(text, ' ')];
    const list = lists.find((fields) => new Set(fields.map(({ key }) => key)).size > 1);
    return list ?? readLines(text).filter(({ key }) => judgeKey(key) || /^[A-Z]+(?:_[A-Z\d]+)+$/.test(key));
}
function pairsOf(text, separators) {
    const name = separators === ';' ? String.raw `\w[\w .-]{0,40}` : String.raw `[\w.-]{1,40}`;
    const pair = new RegExp(`(?:^|[${separators}]) ?(${name})=(${QUOTED}|[^${separators}]*)`, 'g');
    return [...text.matchAll(pair)].flatMap(([, key = '', value = '']) => unquote(value).map((value) => ({ key, value })));
}
/** The value as it is written, and as the formats that double or escape a quote mean it. */
function unquote(text) {
    const [, inner, quote = ''] = /^["'{](.*)(["'}])$/.exec(text) ?? [];
    if (inner === undefined || /^\{\s*"/.test(text))
        return [text.replace(/^["'](?=-----)/, '')];
    return [...new Set([inner, inner.replaceAll(quote + quote, quote).replace(/\\([\\"'$`])/g, '$1')])];
}
function withDecoded({ key, value }) {
    try {
        const values = [value, decodeURIComponent(value), decodeURIComponent(value.replaceAll('+', ' '))];
        return [...new Set(values)].map((value) => ({ key, value }));
    }
    catch {
        return [{ key, value }];
    }
}

;// CONCATENATED MODULE: ./packages/secrets/src/parts.ts




const MAX_DEPTH = 8;
const RANK = ['detail', 'line', 'whole', 'value'];
/**
 * Finds everything in a secret that could be printed on its own.
 * @param ignored names fields that are not secret
 * @param everyField also takes the long fields that look harmless, such as a region
 */
function takeApart({ label, bytes }, ignored = [], everyField = false) {
    const parts = new Map();
    const literals = [];
    const warnings = new Set();
    const visited = new Set();
    const ignoredKeys = new Set(ignored.map((key) => key.toLowerCase()));
    function add(kind, content) {
        const part = typeof content === 'string' ? { kind, text: content, bytes: Buffer.from(content) } : { kind, bytes: content };
        const id = part.bytes.toString('latin1');
        const known = parts.get(id);
        if (!known || (part.text && RANK.indexOf(kind) > RANK.indexOf(known.kind)))
            parts.set(id, part);
    }
    function visitBytes(data, text, depth) {
        const trimmed = text?.trim();
        if (trimmed === undefined ? data.length < MIN_LENGTH : !isMaskable(trimmed))
            return;
        if (trimmed)
            visit(trimmed, true, depth);
        // The encodings of a file depend on its line ends too. Every layout allows for one final line feed.
        if (!data.equals(Buffer.from(`${trimmed}\n`)))
            add('whole', data);
    }
    function visit(text, confidential, depth) {
        const id = `${confidential} ${text}`;
        if (visited.has(id) || depth > MAX_DEPTH)
            return;
        visited.add(id);
        const reading = readFields(text);
        const { fields, malformed } = reading;
        if (malformed)
            warnings.add('looks like JSON but cannot be read as such, so some of its fields may be missed');
        const named = fields.some(({ key }) => key);
        const isList = /^(?:\[|- )/.test(text) && fields.length > 0;
        if (named || isList)
            visitContainer(text, reading, confidential, depth);
        else
            visitValue(text, fields, confidential, depth);
    }
    function visitContainer(text, { fields, malformed }, confidential, depth) {
        // A list has no names to judge by.
        const secretList = confidential && !fields.some(({ key }) => key);
        for (const { key, value } of fields) {
            if (!ignoredKeys.has(key.toLowerCase()))
                visitField(secretList ? 'secret' : key, value.trim(), depth + 1);
        }
        if (confidential || !text.includes('://'))
            add(confidential ? 'whole' : 'detail', text);
        // Tokens in comments, and in whatever else the readers pass over.
        const judged = new Set(malformed ? [] : fields.flatMap(({ key, value }) => randomWords(`${key} ${value}`)));
        for (const word of text.includes('\n') || malformed ? randomWords(text) : []) {
            if (!judged.has(word))
                visit(word, true, depth + 1);
        }
    }
    function visitValue(text, lines, confidential, depth) {
        add(confidential ? 'value' : 'detail', text);
        for (const { value: line } of lines) {
            if (/^\{.+\}$|:\/\/|@/.test(line))
                visit(line, confidential, depth + 1);
            else if (isMaskable(line))
                add(confidential ? 'line' : 'detail', line);
        }
        // `Bearer <token>` and `user:password`.
        const inner = /^(?:Bearer |Basic |token |[\w.@-]+:)(\S+)$/i.exec(text)?.[1] ?? '';
        if (confidential && isMaskable(inner))
            visit(inner, true, depth + 1);
        if (lines.length === 0 && /[ "]/.test(text))
            for (const word of randomWords(text))
                visit(word, true, depth + 1);
        const decoded = decodeBinary(text, /^(?:[\da-f]{2}){8,}$/i.test(text) ? 'hex' : 'base64');
        if (!decoded || text.startsWith('-----'))
            return;
        const readable = (0,external_node_buffer_namespaceObject.isUtf8)(decoded) ? textOf(decoded) : undefined;
        if (confidential || readable)
            visitBytes(decoded, readable, depth + 1);
    }
    function visitField(key, value, depth) {
        const verdict = judgeKey(key);
        const confidential = verdict === 'confidential' || looksRandom(value);
        if (everyField && value.length >= MIN_DETAIL_LENGTH) {
            visit(value, confidential, depth);
        }
        else if (isMaskable(value)) {
            if (confidential || (verdict !== 'descriptive' && value.length >= MIN_DETAIL_LENGTH))
                visit(value, confidential, depth);
        }
        else if (verdict === 'confidential' && !isPlaceholder(value)) {
            // A field called `key` often holds a plain word.
            if (value.length >= MIN_LITERAL_LENGTH && key.toLowerCase() !== 'key')
                literals.push(value);
            warnings.add('has a password, key or token that is too short or too common to mask in every form, or look for');
        }
    }
    const text = textOf(bytes);
    visitBytes(bytes, text, 0);
    // A mask is one line.
    if (![...parts.values()].some((part) => text === undefined || part.text?.includes('\n') === false)) {
        literals.push(...(text?.split('\n') ?? []).map((line) => line.trim()).filter((line) => !isPlaceholder(line)));
        warnings.add(`is too short (under ${MIN_LENGTH} characters) or too common to mask in every form, or look for`);
    }
    const sentences = [...warnings].map((warning) => `The ${label} ${warning}.`);
    return { label, parts: [...parts.values()], literals, warnings: sentences };
}
function isMaskable(text) {
    return text.length >= MIN_LENGTH && !isHarmless(text);
}
function randomWords(text) {
    return (text.replace(/\\[nrt]/g, ' ').match(/[\w+/.~-]{16,}={0,2}/g) ?? []).filter((word) => looksRandom(word) && !isHarmless(word));
}

;// CONCATENATED MODULE: ./packages/secrets/src/search/needles.ts



/**
 * 0 for the bytes that are dropped from both secrets and files. Without white space, wrapped and indented text is one
 * run; without zero bytes, UTF-16 is plain text.
 */
const KEPT = new Uint8Array(256).map((_, byte) => Number(![0, 9, 10, 13, 32].includes(byte)));
// Tokens of one kind share their start, so pieces come from the end. Of any 15 bytes, 8 are on one line of a hex dump.
const TAIL_BYTES = 15;
function formsOf(part) {
    const { kind, bytes, text } = part;
    // A user or host name in a build's output is no leak.
    if (kind === 'detail')
        return [];
    const texts = spellingsOf(part);
    // A hex dump has offsets and text between the bytes, so look for short pieces, and for its whole first line.
    if (kind === 'line' || (kind === 'value' && !text?.includes('\n'))) {
        texts.push(...hexPieces(bytes.subarray(-TAIL_BYTES), 8));
        if (kind === 'value')
            texts.push(...dumpLines(bytes.subarray(0, 16)).filter((line) => line.startsWith('0000000')));
    }
    const utf16 = Buffer.from(text ?? '', 'utf16le');
    return [bytes, utf16, Buffer.from(utf16).swap16(), ...[...new Set(texts)].map((form) => Buffer.from(form))];
}
function withoutSpace(bytes) {
    return Buffer.from(bytes.filter((byte) => KEPT[byte]));
}
function needlesOf(secrets) {
    const needles = new Map();
    for (const { label, parts } of secrets) {
        for (const form of parts.flatMap(formsOf)) {
            const bytes = withoutSpace(form);
            const id = bytes.toString('latin1');
            if (bytes.length >= MIN_LENGTH && !needles.has(id))
                needles.set(id, { label, bytes });
        }
    }
    return [...needles.values()];
}
/**
 * For deciding what may be cached. A false alarm then costs only time, so a secret that is too short to take apart is
 * looked for as it is.
 */
function cautiousNeedlesOf(sources) {
    const secrets = sources.map((source) => takeApart(source));
    const short = secrets
        .flatMap(({ label, literals }) => literals.map((text) => ({ label, bytes: withoutSpace(Buffer.from(text)) })))
        // A longer one is a common word, which every image holds.
        .filter(({ bytes }) => bytes.length >= MIN_LITERAL_LENGTH && bytes.length < MIN_LENGTH);
    return [...needlesOf(secrets), ...short];
}

;// CONCATENATED MODULE: ./packages/secrets/src/remembered.ts
// The runner tells no step what earlier ones have masked, so a step leaves its secrets for the later ones to look for.
// They are encrypted with the runtime token, so that they are not on the disk as text for a step to print or upload.




const CIPHER = 'aes-256-gcm';
const TAG_BYTES = 16;
const maskedFile = (0,index_js_namespaceObject.defineState)('masked');
const folder = (group) => external_node_path_default().join(index_js_namespaceObject.job.temp, `pitcrew-${group}`);
const key = () => (0,external_node_crypto_namespaceObject.hash)('sha256', `pitcrew secrets ${process.env.ACTIONS_RUNTIME_TOKEN}`, 'buffer');
/** Returns the file that has them. */
function rememberSecrets(group, sources) {
    if (sources.length === 0)
        return undefined;
    const stored = sources.map(({ label, bytes }) => [label, bytes.toString('base64')]);
    const nonce = (0,external_node_crypto_namespaceObject.randomBytes)(12);
    const cipher = (0,external_node_crypto_namespaceObject.createCipheriv)(CIPHER, key(), nonce);
    const sealed = Buffer.concat([cipher.update(JSON.stringify(stored)), cipher.final(), cipher.getAuthTag()]);
    (0,external_node_fs_namespaceObject.mkdirSync)(folder(group), { recursive: true, mode: 0o700 });
    const file = external_node_path_default().join(folder(group), nonce.toString('hex'));
    (0,external_node_fs_namespaceObject.writeFileSync)(file, sealed);
    return file;
}
/** Those of all the job's steps so far. Throws if they cannot be read. */
function recallSecrets(group) {
    const nonces = (0,index_js_namespaceObject.orUndefined)(() => (0,external_node_fs_namespaceObject.readdirSync)(folder(group))) ?? [];
    return nonces.flatMap((nonce) => {
        const sealed = (0,external_node_fs_namespaceObject.readFileSync)(external_node_path_default().join(folder(group), nonce));
        const decipher = (0,external_node_crypto_namespaceObject.createDecipheriv)(CIPHER, key(), Buffer.from(nonce, 'hex'));
        decipher.setAuthTag(sealed.subarray(-TAG_BYTES));
        const text = Buffer.concat([decipher.update(sealed.subarray(0, -TAG_BYTES)), decipher.final()]).toString();
        return JSON.parse(text).map(([label, base64]) => ({ label, bytes: Buffer.from(base64, 'base64') }));
    });
}
/** For `createJobRedactor` in a later step. Without a runtime token there is no key, and nothing is uploaded either. */
function rememberMasked(sources) {
    const file = process.env.ACTIONS_RUNTIME_TOKEN && rememberSecrets('masked', sources);
    if (file)
        maskedFile.save(file);
}
/** For a post step: removes what its main step has left. */
function forgetMasked() {
    const file = maskedFile.load();
    if (!file)
        return;
    rmSync(file, { force: true });
    // Other steps' files keep the folder.
    orUndefined(() => rmdirSync(path.dirname(file)));
}

;// CONCATENATED MODULE: external "node:timers/promises"
const external_node_timers_promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");
;// CONCATENATED MODULE: ./packages/secrets/src/search/archives.ts

/** Why something could not be looked into, in words that quote nothing of it. */
class Unreadable extends Error {
}
const TAR_BLOCK = 512;
const MAX_EXTENSION = 64 * 1024;
function isTar(head) {
    return head.toString('latin1', 257, 262) === 'ustar' && /^ *[0-7]+[ \0]*$/.test(head.toString('latin1', 148, 156));
}
/** Extended headers and long names are members too, so that they are searched. The library's parser would hide them. */
async function* tarMembers(reader) {
    const { Header, Pax } = await import('../../../packages/vendor/dist/tar/index.js');
    let extension;
    for (let block = await reader.peek(TAR_BLOCK); block.length > 0; block = await reader.peek(TAR_BLOCK)) {
        await reader.skipTo(reader.position + TAR_BLOCK);
        if (!block.some(Boolean))
            continue;
        const header = (0,index_js_namespaceObject.orUndefined)(() => new Header(block, 0, extension));
        if (!header?.cksumValid || header.size === undefined)
            throw new Unreadable('a damaged tar archive');
        const { path: name = '', linkpath: link, size, type } = header;
        const end = reader.position + Math.ceil(size / TAR_BLOCK) * TAR_BLOCK;
        const text = async () => (await reader.peek(Math.min(size, MAX_EXTENSION))).toString();
        if (type === 'ExtendedHeader')
            extension = Pax.parse(await text());
        else if (type === 'NextFileHasLongPath')
            extension = { path: (await text()).split('\0')[0] };
        else if (type !== 'NextFileHasLongLinkpath')
            extension = undefined;
        yield { name, link, open: () => reader.take(size) };
        await reader.skipTo(end);
    }
}
async function* zipMembers(source) {
    const { openPromise, fromBufferPromise } = await import('../../../packages/vendor/dist/yauzl/index.js');
    // Names are not decoded, because the library refuses those that would be unsafe to extract.
    const options = { autoClose: false, decodeStrings: false };
    const zip = await (typeof source === 'string' ? openPromise(source, options) : fromBufferPromise(source, options));
    try {
        for await (const entry of zip.eachEntry()) {
            const open = () => {
                if (entry.isEncrypted())
                    throw new Unreadable('encrypted');
                return zip.openReadStreamPromise(entry);
            };
            yield { name: String(entry.fileName), open };
        }
    }
    finally {
        zip.close();
    }
}

;// CONCATENATED MODULE: external "node:stream"
const external_node_stream_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream");
;// CONCATENATED MODULE: ./packages/secrets/src/search/search.ts

const GRAM = 4;
const MAX_STRIDE = 8;
const FILTER_BITS = 18;
const CHUNK = 128 * 1024;
const slotOf = (gram) => Math.imul(gram, 0x9e3779b1) >>> (32 - FILTER_BITS);
/**
 * Searches one stream at a time for all needles at once. It looks at four bytes in every `stride`; each needle is
 * indexed under `stride` neighbouring groups of four, so one of them is looked at wherever the needle starts.
 */
class Search {
    #filter = new Uint8Array(1 << FILTER_BITS);
    #anchors = new Map();
    #stride;
    #longest;
    /** The input without white space and zero bytes: see `KEPT`. */
    #text;
    /** For each kept byte that starts a line, the line's number; otherwise 0. */
    #lineStarts;
    #firstLine = 1;
    #length = 0;
    /** How many of the kept bytes are left over from the last search. */
    #carried = 0;
    #line = 1;
    #onHit = () => undefined;
    constructor(needles) {
        this.#stride = needles.reduce((least, { bytes }) => Math.min(least, bytes.length - GRAM + 1), MAX_STRIDE);
        this.#longest = needles.reduce((most, { bytes }) => Math.max(most, bytes.length), 1);
        this.#text = Buffer.alloc(2 * (this.#longest + CHUNK));
        this.#lineStarts = new Uint32Array(this.#text.length + 1);
        for (const needle of needles) {
            const bytes = Buffer.from(needle.bytes);
            // The middle is less likely than the start to be a common prefix.
            const first = (bytes.length - GRAM + 1 - this.#stride) >> 1;
            for (let offset = first; offset < first + this.#stride; offset++) {
                const gram = bytes.readInt32LE(offset);
                this.#filter[slotOf(gram)] = 1;
                const anchors = this.#anchors.get(gram) ?? [];
                anchors.push({ needle, offset });
                this.#anchors.set(gram, anchors);
            }
        }
    }
    start(onHit) {
        this.#lineStarts.fill(0, 0, this.#length + 1);
        this.#length = 0;
        this.#carried = 0;
        this.#line = 1;
        this.#firstLine = 1;
        this.#onHit = onHit;
    }
    write(data) {
        for (let at = 0; at < data.length; at += CHUNK) {
            this.#keep(data.subarray(at, at + CHUNK));
            if (this.#length - this.#carried < Math.max(CHUNK, this.#longest))
                continue;
            this.flush();
            // A needle may start in what is left over.
            const from = this.#length - this.#longest;
            this.#firstLine = this.#lineAt(from);
            this.#text.copyWithin(0, from, this.#length);
            this.#lineStarts.copyWithin(0, from, this.#length + 1).fill(0, this.#longest + 1, this.#length + 1);
            this.#length = this.#longest;
            this.#carried = this.#longest;
        }
    }
    /** Reports the hits in what was written. Call it at the end of the stream. */
    flush() {
        let [line, previous] = [this.#firstLine, -1];
        for (const { label, start } of this.#find().sort((a, b) => a.start - b.start)) {
            line = this.#lineAt(start, previous, line);
            previous = start;
            this.#onHit(label, line);
        }
    }
    /** The line of a kept byte, given that of the byte `known`. */
    #lineAt(position, known = -1, line = this.#firstLine) {
        const lineStarts = this.#lineStarts;
        for (let at = position; at > known; at--)
            if (lineStarts[at])
                return lineStarts[at];
        return line;
    }
    #keep(data) {
        const text = this.#text;
        const lineStarts = this.#lineStarts;
        const kept = KEPT;
        const size = data.length;
        let length = this.#length | 0;
        let line = this.#line;
        for (let at = 0; at < size; at++) {
            const byte = data[at];
            text[length] = byte;
            length = (length + kept[byte]) | 0;
            if (byte === 10)
                lineStarts[length] = ++line;
        }
        this.#length = length;
        this.#line = line;
    }
    #find() {
        const text = this.#text;
        const view = new DataView(text.buffer, text.byteOffset);
        const [filter, stride, length] = [this.#filter, this.#stride, this.#length];
        const hits = [];
        for (let at = 0; at + GRAM <= length; at += stride) {
            const gram = view.getInt32(at, true);
            if (filter[slotOf(gram)] === 0)
                continue;
            for (const { needle, offset } of this.#anchors.get(gram) ?? []) {
                const start = at - offset;
                const end = start + needle.bytes.length;
                // One that ends among the carried bytes has been reported.
                if (start < 0 || end > length || end <= this.#carried)
                    continue;
                let same = start;
                while (same < end && text[same] === needle.bytes[same - start])
                    same++;
                if (same === end)
                    hits.push({ label: needle.label, start });
            }
        }
        return hits;
    }
}

;// CONCATENATED MODULE: ./packages/secrets/src/search/formats.ts



// zlib hands each chunk to another thread, so its default of 16 KB is slow.
const OPTIONS = { chunkSize: CHUNK };
function through(create) {
    // An error in either stream is thrown when the last one is read.
    return (reader) => (0,external_node_stream_namespaceObject.pipeline)(external_node_stream_namespaceObject.Readable.from(reader.take()), create(OPTIONS), () => undefined);
}
/** Leaves the reader at the first byte that the decompressor did not take. */
async function feedFrame(reader, frame) {
    const start = reader.position;
    for (let chunk = await reader.peek(CHUNK); chunk.length > 0; chunk = await reader.peek(CHUNK)) {
        const chunkEnd = reader.position + chunk.length;
        await new Promise((resolve) => frame.write(chunk, resolve));
        await reader.skipTo(start + frame.bytesWritten);
        if (reader.position < chunkEnd)
            return;
    }
    frame.end();
}
/** Node's decompressor ends after one frame without a word, and pzstd and chunked image layers have many. */
async function* readZstdFrames(reader) {
    while ((await reader.peek(1)).length > 0) {
        const frame = (0,external_node_zlib_namespaceObject.createZstdDecompress)(OPTIONS);
        const feeding = feedFrame(reader, frame).catch((error) => frame.destroy(error));
        yield* frame;
        await feeding;
    }
}
/** By the first bytes, in hex. */
const FORMATS = [
    [/^1f8b08/, { name: 'gzip', decompress: through(external_node_zlib_namespaceObject.createUnzip) }],
    // Git's loose objects.
    [/^78(?:01|9c|da)/, { name: 'zlib', decompress: through(external_node_zlib_namespaceObject.createUnzip) }],
    [/^(?:28b52ffd|5.2a4d18)/, { name: 'zstd', decompress: readZstdFrames }],
    [/^504b0304/, { name: 'zip' }],
    [/^fd377a585a00/, { name: 'xz' }],
    [/^425a683.314159/, { name: 'bzip2' }],
    [/^377abcaf271c/, { name: '7z' }],
    [/^526172211a07/, { name: 'rar' }],
    [/^04224d18/, { name: 'lz4' }],
    [/^5041434b0000/, { name: 'Git pack' }],
    [/^213c617263683e0a6465/, { name: 'deb' }],
    [/^edabeedb/, { name: 'rpm' }],
    [/^68737173/, { name: 'squashfs' }],
    [/^4d5343460000/, { name: 'cab' }],
    [/^255044462d/, { name: 'PDF' }],
];
/** The compressed format of data that starts with `head`, if it has one. */
function formatOf(head, name) {
    const hex = head.toString('hex', 0, 10);
    const known = FORMATS.find(([magic]) => magic.test(hex))?.[1];
    return known ?? (name.endsWith('.br') ? { name: 'brotli', decompress: through(external_node_zlib_namespaceObject.createBrotliDecompress) } : undefined);
}

;// CONCATENATED MODULE: ./packages/secrets/src/search/reader.ts
/** Reads a stream in parts of any length. */
class Reader {
    position = 0;
    #chunks;
    #ahead = Buffer.alloc(0);
    constructor(chunks) {
        this.#chunks = Symbol.asyncIterator in chunks ? chunks[Symbol.asyncIterator]() : chunks[Symbol.iterator]();
    }
    /** The next `size` bytes, or as many as are left, without using them up. */
    async peek(size) {
        while (this.#ahead.length < size) {
            const next = await this.#chunks.next();
            if (next.done)
                break;
            this.#ahead = this.#ahead.length > 0 ? Buffer.concat([this.#ahead, next.value]) : next.value;
        }
        return this.#ahead.subarray(0, size);
    }
    async *take(size = Infinity) {
        for (let left = size; left > 0 && (await this.peek(1)).length > 0;) {
            const part = this.#ahead.subarray(0, left);
            this.#ahead = this.#ahead.subarray(part.length);
            this.position += part.length;
            left -= part.length;
            yield part;
        }
    }
    async skipTo(position) {
        const parts = this.take(position - this.position);
        let next = await parts.next();
        while (!next.done)
            next = await parts.next();
    }
    async close() {
        await this.#chunks.return?.();
    }
}

;// CONCATENATED MODULE: ./packages/secrets/src/search/scanner.ts







const scanner_MAX_DEPTH = 8;
const MAX_NESTED_ZIP = 256 * 1024 ** 2;
const MAX_UNPACKED = 16 * 1024 ** 3;
const MAX_FINDINGS = 1000;
const YIELD_EVERY_BYTES = 8 * 1024 ** 2;
const WITHHELD = '(a name with a secret in it)';
/** Searches files, and what is packed inside them. */
class Scanner {
    /** The first of the `count` findings. */
    findings = [];
    unscanned = [];
    count = 0;
    bytes = 0;
    #search;
    #buffer = Buffer.allocUnsafe(CHUNK);
    #maxUnpacked;
    #unpacked = 0;
    #nextYieldAt = YIELD_EVERY_BYTES;
    /** @param maxUnpacked the bytes that one file may unpack to */
    constructor(needles, maxUnpacked = MAX_UNPACKED) {
        this.#maxUnpacked = maxUnpacked;
        this.#search = new Search(needles);
    }
    /** @param isRegular skips a stat call, which is a tenth of the time for a small file */
    async scanFile(file, name, isRegular = false) {
        this.#unpacked = 0;
        await this.#scanMember([], { name, open: () => this.#read(file, isRegular) }, 0, file);
    }
    /** For an archive that the caller can open and the scanner cannot. */
    async scanMembers(name, members) {
        for await (const member of members) {
            this.#unpacked = 0;
            await this.#scanMember([name], member, 1).catch((error) => {
                if (!(error instanceof Unreadable))
                    throw error;
                this.unscanned.push({ place: [name, member.name], reason: error.message });
            });
        }
    }
    /** The labels of the secrets that a short text holds. */
    labelsIn(text) {
        const labels = new Set();
        this.#search.start((label) => labels.add(label));
        this.#search.write(Buffer.from(text));
        this.#search.flush();
        return labels;
    }
    async #scanMember(within, { name, link, open }, depth, file) {
        const place = [...within, this.#safeName(name, within)];
        for (const label of link ? this.labelsIn(link) : [])
            this.#found({ label, place, line: 0 });
        const before = this.count;
        try {
            await this.#scan(place, await open(), depth, { name, file });
        }
        catch (error) {
            index_js_namespaceObject.cancellation.throwIfAborted();
            if (this.#unpacked > this.#maxUnpacked && !file)
                throw error;
            const denied = error instanceof Error && 'syscall' in error;
            const problem = denied ? `unreadable: ${(0,index_js_namespaceObject.errorCode)(error)}` : 'damaged, or packed in an unknown way';
            this.unscanned.push({ place, reason: error instanceof Unreadable ? error.message : problem });
            // It may only have looked packed, or be packed only in part.
            if (file && !denied && (0,external_node_fs_namespaceObject.statSync)(file).isFile() && this.count === before)
                await this.#searchIn(place, await open());
        }
    }
    async #scan(place, chunks, depth, { name = '', file }) {
        const reader = new Reader(chunks);
        try {
            const head = await reader.peek(TAR_BLOCK);
            const format = isTar(head) ? { name: 'tar' } : formatOf(head, name);
            if (!format)
                return await this.#searchIn(place, reader.take());
            if (depth >= scanner_MAX_DEPTH)
                throw new Unreadable('nested too deeply');
            if (format.decompress)
                return await this.#scan(place, this.#limited(format.decompress(reader)), depth + 1, {});
            if (format.name !== 'tar' && format.name !== 'zip') {
                this.unscanned.push({ place, reason: `${format.name} is not unpacked` });
                return await this.#searchIn(place, reader.take());
            }
            const members = format.name === 'tar' ? tarMembers(reader) : zipMembers(file ?? (await buffered(reader)));
            for await (const { open, ...member } of members) {
                const limited = async () => (format.name === 'zip' ? this.#limited(await open()) : open());
                await this.#scanMember(place, { ...member, open: limited }, depth + 1);
            }
        }
        finally {
            await reader.close();
        }
    }
    async #searchIn(place, chunks) {
        const lastLines = new Map();
        this.#search.start((label, line) => {
            if (lastLines.get(label) !== line)
                this.#found({ label, place, line });
            lastLines.set(label, line);
        });
        try {
            for await (const chunk of chunks) {
                this.#search.write(chunk);
                this.bytes += chunk.length;
                if (this.bytes < this.#nextYieldAt)
                    continue;
                // Reads are synchronous, so a cancellation is noticed only when the event loop gets a turn.
                this.#nextYieldAt = this.bytes + YIELD_EVERY_BYTES;
                await (0,external_node_timers_promises_namespaceObject.setImmediate)(undefined, { signal: index_js_namespaceObject.cancellation });
            }
        }
        finally {
            this.#search.flush();
        }
    }
    #safeName(name, within) {
        const labels = this.labelsIn(name);
        for (const label of labels)
            this.#found({ label, place: [...within, WITHHELD], line: 0 });
        return labels.size > 0 ? WITHHELD : name;
    }
    #found(finding) {
        this.count++;
        if (this.count <= MAX_FINDINGS)
            this.findings.push(finding);
    }
    async *#limited(chunks) {
        for await (const chunk of chunks) {
            this.#unpacked += chunk.length;
            if (this.#unpacked > this.#maxUnpacked)
                throw new Unreadable(`unpacks to over ${(0,index_js_namespaceObject.formatBytes)(this.#maxUnpacked)}`);
            yield chunk;
        }
    }
    /** Synchronous reads are several times as fast for small files. */
    *#read(file, isRegular) {
        // Opening a pipe would wait for ever.
        if (!isRegular && !(0,external_node_fs_namespaceObject.statSync)(file).isFile())
            throw new Unreadable('not a regular file');
        const descriptor = (0,external_node_fs_namespaceObject.openSync)(file, 'r');
        try {
            for (;;) {
                const size = (0,external_node_fs_namespaceObject.readSync)(descriptor, this.#buffer);
                if (size === 0)
                    return;
                yield Buffer.from(this.#buffer.subarray(0, size));
            }
        }
        finally {
            (0,external_node_fs_namespaceObject.closeSync)(descriptor);
        }
    }
}
/** A zip file's index is at its end, so one inside another archive has to be held whole. */
async function buffered(reader) {
    const whole = Buffer.concat(await Array.fromAsync(reader.take(MAX_NESTED_ZIP + 1)));
    if (whole.length > MAX_NESTED_ZIP)
        throw new Unreadable('a zip file of over 256 MiB inside an archive');
    return whole;
}

;// CONCATENATED MODULE: external "node:querystring"
const external_node_querystring_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:querystring");
;// CONCATENATED MODULE: ./packages/secrets/src/logins.ts

const LOGIN_IN_URL = /:\/\/([^\s/@:]*)(?::([^\s/]*))?@/g;
// A shorter user name is only a name.
const MIN_TOKEN_LENGTH = 20;
/** The passwords and tokens in addresses, as they are written and as a client sends them. */
function findLogins(text) {
    const written = [...text.matchAll(LOGIN_IN_URL)].flatMap(([, user = '', password = '']) => user.length >= MIN_TOKEN_LENGTH ? [user, password] : [password]);
    return [...new Set(written.flatMap((login) => [login, (0,external_node_querystring_namespaceObject.unescape)(login)]))];
}

;// CONCATENATED MODULE: ./actions/docker-build/src/leaks/build-secrets.ts
// The values that a build can see and that no cache entry may hold.



// BuildKit refuses a larger secret.
const MAX_FILE_BYTES = 500 * 1024;
function readSecretFile(file) {
    const stats = (0,external_node_fs_namespaceObject.statSync)(file);
    return stats.isFile() && stats.size <= MAX_FILE_BYTES ? (0,external_node_fs_namespaceObject.readFileSync)(file) : undefined;
}
function findInArgument(argument, env) {
    const [name = '', ...rest] = argument.split('=');
    // With a name alone, buildx takes the variable.
    const value = rest.length > 0 ? rest.join('=') : (env[name] ?? '');
    const values = isCredentialName(name) ? [value] : findLogins(value);
    return values
        .filter(({ length }) => length >= MIN_LENGTH)
        .map((text) => ({ label: `build argument ${name}`, bytes: Buffer.from(text) }));
}
function listBuildSecrets(given, env = process.env) {
    const values = [
        ...given.secrets,
        ...given['secret-envs'].map(([id, name]) => [id, env[name]]),
        ...given['secret-files'].map(([id, file]) => [id, (0,index_js_namespaceObject.orUndefined)(() => readSecretFile(file))]),
    ];
    const secrets = values.flatMap(([id, value]) => value?.length ? [{ label: `build secret "${id}"`, bytes: Buffer.from(value) }] : []);
    return [...secrets, ...given['build-args'].flatMap((argument) => findInArgument(argument, env))];
}

;// CONCATENATED MODULE: ./actions/docker-build/src/leaks/leak-check.ts



/** Looks for the build secrets in what is about to be stored. Each answer is worded to follow "because". */
class LeakCheck {
    /** What the builder made before this time may hold secrets that are not known. */
    knownSince;
    #needles;
    constructor(secrets, knownSince = Infinity) {
        this.knownSince = knownSince;
        this.#needles = cautiousNeedlesOf(secrets);
    }
    /** For this build and the job's earlier ones. Throws if the secrets of those cannot be read. */
    static open(settings) {
        // A job's builds share a builder, so one can export a layer or a mount in which an earlier one left its secret.
        rememberSecrets('earlier-builds', listBuildSecrets(settings));
        return new LeakCheck(recallSecrets('earlier-builds'), findFirstBuildStart());
    }
    get hasSecrets() {
        return this.#needles.length > 0;
    }
    /** Why a layer or a tar file must not be stored, if it must not. */
    async findInFile(file) {
        if (!this.hasSecrets)
            return undefined;
        // A scanner reads one file at a time, and several mounts are checked at once.
        const scanner = new Scanner(this.#needles);
        await scanner.scanFile(file, 'it');
        const [finding] = scanner.findings;
        if (finding) {
            const [whole, ...inside] = finding.place;
            return `${inside.join(' > ') || whole} holds the ${finding.label}`;
        }
        const failure = scanner.unscanned.find(({ place }) => place.length === 1);
        return failure && `it could not be searched for the build's secrets (${failure.reason})`;
    }
    findInText(text) {
        if (!this.hasSecrets)
            return undefined;
        const [label] = new Scanner(this.#needles).labelsIn(text);
        return label && `it holds the ${label}`;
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
/** Whether it holds the mount's own folder alone: three blocks, in a record of twenty. */
function isEmptyArchive(file) {
    return ((0,external_node_fs_namespaceObject.statSync)(file).size <= 20 * 512 &&
        !(0,external_node_fs_namespaceObject.readFileSync)(file)
            .subarray(3 * 512)
            .some(Boolean));
}
/** Copies tar into the context, and gives the command that runs it there. */
async function bringTar(context) {
    const tar = process.platform === 'linux' && (await (0,io_index_js_namespaceObject.which)('tar'));
    if (!tar || !(await (0,index_js_namespaceObject.capture)(tar, ['--version'])).includes('GNU tar')) {
        throw new index_js_namespaceObject.UserError('that takes a Linux runner with GNU tar');
    }
    const libraries = (await (0,index_js_namespaceObject.capture)('ldd', [tar], { check: false })).match(/\/\S+(?= \(0x)/g) ?? [];
    (0,external_node_fs_namespaceObject.mkdirSync)(external_node_path_default().join(context, 'tar'), { recursive: true });
    for (const file of [tar, ...libraries])
        (0,external_node_fs_namespaceObject.copyFileSync)(file, external_node_path_default().join(context, 'tar', external_node_path_default().basename(file)));
    const loader = libraries.map((file) => external_node_path_default().basename(file)).find((name) => /^ld(64)?[-.]/.test(name));
    return [...(loader ? [`/context/tar/${loader}`, '--library-path', '/context/tar'] : []), '/context/tar/tar'];
}
async function runTar({ archives, folder, builderFlags }, output, args) {
    const tar = [...(await bringTar(folder)), '--numeric-owner', '--directory=/mount'];
    const steps = archives.flatMap(({ mount, file }, index) => {
        const options = writeOptions({ type: 'cache', id: `$ID${index}`, target: '/mount', ...mount.ownership });
        const command = JSON.stringify([...tar, ...args(external_node_path_default().basename(file))]);
        return [`ARG ID${index}`, `RUN --mount=type=bind,target=/context --mount=${options} ${command}`];
    });
    // The argument makes the steps run. --no-cache would too, but it empties their mounts.
    (0,external_node_fs_namespaceObject.writeFileSync)(external_node_path_default().join(folder, 'Dockerfile'), ['FROM scratch', `ARG ONCE=${(0,external_node_crypto_namespaceObject.randomUUID)()}`, ...steps].join('\n'));
    const ids = archives.map(({ mount }, index) => `--build-arg=ID${index}=${mount.id}`);
    const flags = ['--progress=quiet', '--network=none', '--provenance=false', `--output=${output}`];
    await (0,index_js_namespaceObject.capture)('docker', ['buildx', 'build', ...builderFlags, ...flags, ...ids, folder]);
}
function copyIntoMounts(copy) {
    return runTar(copy, 'type=cacheonly', (name) => ['--extract', `--file=/context/${name}`]);
}
function copyOutOfMounts(copy) {
    const output = writeOptions({ type: 'local', dest: copy.folder });
    return runTar(copy, output, (name) => ['--create', `--file=/${name}`, ...ARCHIVE_FORMAT, '.']);
}

;// CONCATENATED MODULE: ./actions/docker-build/src/mounts/find-mounts.ts




const UNSET_VARIABLE = /\$(?:\w+|\{\w+(?::?-([^}]*)|[^}]*)\})/g;
/**
 * The cache mounts of a step, from the name that BuildKit gives it: the Dockerfile's line with the variables that are
 * set filled in. So this holds for Git contexts and for variables of the base image too.
 */
function findMounts(stepName) {
    return splitStep(stepName).flags.flatMap((flag) => {
        if (!flag.startsWith('--mount='))
            return [];
        const text = flag.slice('--mount='.length);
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
        return { id, ownership, hasBase, isGuess: text.includes('$'), hash: shortHash([id, ownership, hasBase]) };
    });
}

;// CONCATENATED MODULE: ./actions/docker-build/src/mounts/mount-index.ts
// A stored mount is a list of ranges in packs of pieces. End to end, the ranges are its tar file.


const mount_index_FORMAT = 1;
const mount_index_MAX_INDEX_BYTES = 128 * 1024 * 1024;
function encodeMountIndex(index) {
    return (0,external_node_zlib_namespaceObject.gzipSync)(JSON.stringify({ format: mount_index_FORMAT, ...index }));
}
function decodeMountIndex(bytes) {
    try {
        const text = (0,external_node_zlib_namespaceObject.gunzipSync)(bytes, { maxOutputLength: mount_index_MAX_INDEX_BYTES }).toString();
        const { format, packs, ranges, basedOn } = JSON.parse(text);
        const hasPacks = packs.every(({ entry }) => /^pieces-[0-9a-f]{64}$/.test(entry));
        const isInPack = ([pack, offset, size]) => offset >= 0 && size > 0 && offset + size <= (packs[pack]?.unpackedSize ?? 0);
        if (format === mount_index_FORMAT && hasPacks && ranges.every(isInPack) && Array.isArray(basedOn)) {
            return { packs, ranges, basedOn };
        }
    }
    catch {
        // After any kind of damage the mount starts empty.
    }
    throw new cache_js_namespaceObject.DamagedEntryError('its index cannot be read');
}

;// CONCATENATED MODULE: ./actions/docker-build/src/mounts/pack-plan.ts
// Packs are compressed and moved in parallel.
const pack_plan_PACK_BYTES = 64 * 1024 * 1024;
const SMALL_PACK_BYTES = pack_plan_PACK_BYTES / 4;
// A pack is downloaded whole. Below this share in use, the rest of it is uploaded anew.
const MIN_SHARE_IN_USE = 0.5;
const MAX_SMALL_PACKS = 16;
/** Where the pieces of a restored mount are stored, by their hash. */
function locatePieces(pieces, { packs, ranges }) {
    const places = new Map();
    let next = 0;
    let start = 0;
    for (const [number, offset, size] of ranges) {
        const pack = packs[number];
        for (let piece = pieces[next]; piece && piece.offset < start + size; piece = pieces[next]) {
            const isInside = piece.offset + piece.size <= start + size;
            if (pack && isInside)
                places.set(piece.hash, { pack, offset: offset + piece.offset - start });
            next++;
        }
        start += size;
    }
    return places;
}
function packsToKeep(distinct, places) {
    const inUse = new Map();
    for (const { hash, size } of distinct) {
        const pack = places.get(hash)?.pack;
        if (pack)
            inUse.set(pack, (inUse.get(pack) ?? 0) + size);
    }
    const kept = [...inUse]
        .filter(([pack, bytes]) => bytes >= pack.unpackedSize * MIN_SHARE_IN_USE)
        .map(([pack]) => pack)
        .sort((a, b) => b.unpackedSize - a.unpackedSize);
    // Each save adds a pack, so now and then the smallest are merged into the new one.
    const small = kept.filter(({ unpackedSize }) => unpackedSize < SMALL_PACK_BYTES).length;
    return small < MAX_SMALL_PACKS ? kept : kept.slice(0, MAX_SMALL_PACKS / 2 - small);
}
function planPacks(pieces, places) {
    const distinct = [...new Map(pieces.map((piece) => [piece.hash, piece])).values()];
    const kept = packsToKeep(distinct, places);
    const added = [];
    const starts = new Map();
    let filled = Infinity;
    for (const piece of distinct) {
        const place = places.get(piece.hash);
        if (place && kept.includes(place.pack)) {
            starts.set(piece.hash, [kept.indexOf(place.pack), place.offset]);
            continue;
        }
        if (filled >= pack_plan_PACK_BYTES) {
            added.push([]);
            filled = 0;
        }
        added.at(-1)?.push(piece);
        starts.set(piece.hash, [kept.length + added.length - 1, filled]);
        filled += piece.size;
    }
    const ranges = [];
    for (const { hash, size } of pieces) {
        const [pack = 0, offset = 0] = starts.get(hash) ?? [];
        const last = ranges.at(-1);
        if (last?.[0] === pack && last[1] + last[2] === offset)
            last[2] += size;
        else
            ranges.push([pack, offset, size]);
    }
    return { kept, added, ranges };
}

;// CONCATENATED MODULE: ./actions/docker-build/src/mounts/pieces.ts
// Cuts a mount's tar file into pieces, so that a change to the mount changes few of them. Any cut is valid: the pieces
// end to end are the file.

const BLOCK = 512;
const PAX_HEADER = 'x'.charCodeAt(0);
const MIN_BYTES = 32 * 1024;
const MAX_BYTES = 512 * 1024;
// A cut falls where this many bits of the rolling hash are zero: about every 64 KiB beyond the minimum.
const CUT_BITS = 16;
const GEAR = Int32Array.from({ length: 256 }, (_, byte) => (0,external_node_crypto_namespaceObject.createHash)('sha256').update(String(byte)).digest().readInt32BE());
/** Cuts by content (a gear hash, as in FastCDC), so that bytes put into a large file do not move the later cuts. */
function measureContent(bytes) {
    let rolling = 0;
    for (let at = MIN_BYTES; at < bytes.length; at++) {
        rolling = ((rolling << 1) + (GEAR[bytes[at] ?? 0] ?? 0)) | 0;
        if (rolling >>> (32 - CUT_BITS) === 0)
            return at + 1;
    }
    return bytes.length;
}
/** A member's headers are a piece of their own, because Go and others renew the time of each file that they use. */
function measureHeaders(bytes) {
    for (let size = BLOCK;; size += BLOCK) {
        const header = bytes.subarray(size - BLOCK, size);
        const stated = Math.max(parseInt(header.toString('latin1', 124, 136), 8) || 0, 0);
        const contentSize = Math.ceil(stated / BLOCK) * BLOCK;
        const goesOn = header[156] === PAX_HEADER && size + contentSize + BLOCK <= bytes.length;
        if (!goesOn)
            return { size: Math.min(size, bytes.length), contentSize };
        size += contentSize;
    }
}
async function cutIntoPieces(tar) {
    const pieces = [];
    let pending = Buffer.alloc(0);
    let offset = 0;
    let contentLeft = 0;
    function cutOne() {
        const window = pending.subarray(0, MAX_BYTES);
        let size;
        if (contentLeft > 0) {
            size = measureContent(window.subarray(0, contentLeft));
            contentLeft -= size;
        }
        else {
            const headers = measureHeaders(window);
            size = headers.size;
            contentLeft = headers.contentSize;
        }
        pieces.push({ hash: (0,external_node_crypto_namespaceObject.hash)('sha256', window.subarray(0, size), 'base64'), offset, size });
        pending = pending.subarray(size);
        offset += size;
    }
    for await (const chunk of tar) {
        pending = Buffer.concat([pending, chunk]);
        while (pending.length >= MAX_BYTES)
            cutOne();
    }
    while (pending.length > 0)
        cutOne();
    return pieces;
}

;// CONCATENATED MODULE: ./actions/docker-build/src/mounts/pack-mount.ts
// Turns a mount's tar file into the entries to save: packs of the pieces that are not stored yet, and an index.







const PARALLEL_PACKS = 3;
const MAX_ANCESTORS = 20;
const ZSTD = { chunkSize: CHUNK_BYTES, params: { [external_node_zlib_namespaceObject.constants.ZSTD_c_compressionLevel]: 1 } };
async function writePack(tar, pieces, file) {
    // Neighbours are read together.
    const parts = [];
    for (const { offset, size } of pieces) {
        const last = parts.at(-1);
        if (last && last.offset + last.size === offset)
            last.size += size;
        else
            parts.push({ file: tar, offset, size });
    }
    // An error in either stream is thrown when the last one is read.
    const sha256 = await writeHashed((0,external_node_stream_namespaceObject.pipeline)(readParts(parts), (0,external_node_zlib_namespaceObject.createZstdCompress)(ZSTD), () => undefined), file);
    const unpackedSize = parts.reduce((sum, { size }) => sum + size, 0);
    return { entry: `pieces-${sha256}`, size: (0,external_node_fs_namespaceObject.statSync)(file).size, unpackedSize };
}
/** Gives undefined if the mount is as it was restored. */
async function packMount(tar, restored) {
    const pieces = await cutIntoPieces(readChunks(tar));
    const places = new Map();
    const packs = new Map();
    for (const { file, index } of restored) {
        const before = await cutIntoPieces(readChunks(file));
        if (before.length === pieces.length && before.every(({ hash }, at) => hash === pieces[at]?.hash))
            return undefined;
        if (!index)
            continue;
        // States share packs, and the plan tells packs apart by identity.
        for (const pack of index.packs)
            if (!packs.has(pack.entry))
                packs.set(pack.entry, pack);
        const shared = index.packs.map((pack) => packs.get(pack.entry) ?? pack);
        for (const [hash, place] of locatePieces(before, { ...index, packs: shared }))
            places.set(hash, place);
    }
    const { kept, added: newPacks, ranges } = planPacks(pieces, places);
    const added = await (0,index_js_namespaceObject.mapConcurrently)(newPacks, PARALLEL_PACKS, async (packPieces, number) => {
        const file = `${tar}.${number}.zst`;
        return { pack: await writePack(tar, packPieces, file), file };
    });
    const ancestors = restored.flatMap(({ stamp, index }) => [stamp, ...(index?.basedOn ?? [])]);
    const basedOn = [...new Set(ancestors)].sort().slice(-MAX_ANCESTORS);
    return { index: { packs: [...kept, ...added.map(({ pack }) => pack)], ranges, basedOn }, added };
}

;// CONCATENATED MODULE: ./actions/docker-build/src/mounts/stored-mounts.ts
// Finds and downloads the stored states of a mount.











const stored_mounts_PARALLEL_PACKS = 6;
function mountSeries({ parts: [image, ...owner], toolchain }, mount) {
    return ['mountindex', image, mount.hash, toolchain, shortHash(owner)].join('-');
}
async function hasStoredMounts(store, { parts: [image] }) {
    const prefixes = [`mountindex-${image}-`, `mount-${image}-`];
    const found = await Promise.all(store.versions.map((version) => store.find(prefixes, version).catch(() => false)));
    return found.some(Boolean);
}
/**
 * The states to lay over each other, oldest first: the scope's own, and newer ones of builds with the same toolchain.
 * That is what the mount would hold if those builds had shared a builder. With none, the nearest other state is taken.
 */
async function findStates(store, scope, mount) {
    const [image, variant, build] = scope.parts;
    const anyScope = `mountindex-${image}-${mount.hash}-`;
    const savedAt = ({ name }) => timeOf(splitIndexName(name).stamp);
    const [own, shared] = await Promise.all([
        store.findOnEachRef(`${mountSeries(scope, mount)}-`),
        store.findOnEachRef(`${anyScope}${scope.toolchain}-`),
    ]);
    const [nearest = shared[0]] = own;
    if (nearest) {
        const newer = [...own, ...shared].filter((found) => savedAt(found) > savedAt(nearest));
        const distinct = new Map([nearest, ...newer].map((found) => [found.name, found]));
        return [...distinct.values()].sort((a, b) => savedAt(a) - savedAt(b));
    }
    const oneArchive = `mount-${image}-${mount.hash}-`;
    const found = (await store.find([`${oneArchive}${variant}-${build}-`])) ??
        (await store.findOnEachRef(anyScope))[0] ??
        (await store.find([`${oneArchive}${variant}-`, oneArchive]));
    return found ? [found] : [];
}
/** The entry's name ends with the SHA-256 of its bytes. */
function unpack(store, found, name, file) {
    const packed = verified(store.read(found), name.slice(name.lastIndexOf('-') + 1));
    // An error in either stream is thrown when the last one is read.
    return writeChunks((0,external_node_stream_namespaceObject.pipeline)(packed, (0,external_node_zlib_namespaceObject.createZstdDecompress)({ chunkSize: CHUNK_BYTES }), () => undefined), file);
}
/** Writes a mount's states into `folder`, oldest first. Packs that turn out to be of no use are added to `lost`. */
async function downloadMount(mount, { store, scope, folder, lost }) {
    const newFile = () => external_node_path_default().join(folder, (0,external_node_crypto_namespaceObject.randomUUID)());
    const states = await findStates(store, scope, mount);
    const [first] = states;
    if (first?.name.startsWith('mount-')) {
        const file = newFile();
        await unpack(store, first, first.name, file);
        return [{ file, stamp: splitIndexName(first.name).stamp, index: undefined }];
    }
    const all = await Promise.all(states.map(async (found) => ({
        file: newFile(),
        stamp: splitIndexName(found.name).stamp,
        index: decodeMountIndex(await store.readWhole(found)),
    })));
    const needed = all.filter(({ stamp }) => !all.some(({ index }) => index.basedOn.includes(stamp)));
    const packFiles = new Map(needed.flatMap(({ index }) => index.packs).map(({ entry }) => [entry, newFile()]));
    try {
        await (0,index_js_namespaceObject.mapConcurrently)([...packFiles], stored_mounts_PARALLEL_PACKS, async ([entry, file]) => {
            lost.add(entry);
            const found = await store.findContent(entry);
            if (!found)
                throw new cache_js_namespaceObject.DamagedEntryError('a part of it has been evicted or deleted');
            await unpack(store, found, entry, file);
            lost.delete(entry);
        });
        for (const { file, index } of needed) {
            const files = index.packs.map(({ entry }) => packFiles.get(entry));
            const parts = index.ranges.map(([pack, offset, size]) => ({ file: files[pack] ?? '', offset, size }));
            await writeChunks(readParts(parts), file);
        }
    }
    finally {
        for (const file of packFiles.values())
            (0,external_node_fs_namespaceObject.rmSync)(file, { force: true });
    }
    return needed;
}

;// CONCATENATED MODULE: ./actions/docker-build/src/mounts/mount-cache.ts










const PARALLEL_MOUNTS = 3;
const mount_cache_PARALLEL_UPLOADS = 4;
const GUESS_ADVICE = ' If its step did fill it, BuildKit has not shown the values of the variables in its options.' +
    ' The cause is an unpaired quote or a ${…} that only a shell knows, in the same line.';
function mountsOf(steps) {
    return [...new Map(steps.flatMap(({ name }) => findMounts(name)).map((mount) => [mount.hash, mount])).values()];
}
function mount_cache_sizeOf(packs = []) {
    return packs.reduce((sum, { size }) => sum + size, 0);
}
/** Carries the contents of cache mounts between runs. A cache failure never throws. */
class MountCache {
    #options;
    #tried = new Set();
    /** By the mount's hash. */
    #restored = new Map();
    #lostPacks = new Set();
    #archives;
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
        await (0,index_js_namespaceObject.orWarn)('The cache mounts were not restored', async () => {
            const folder = (0,external_node_fs_namespaceObject.mkdtempSync)(external_node_path_default().join(this.#options.folder, 'restore-'));
            const from = { ...this.#options, folder, lost: this.#lostPacks };
            await (0,index_js_namespaceObject.mapConcurrently)(wanted, PARALLEL_MOUNTS, async (mount) => {
                const states = await (0,index_js_namespaceObject.orWarn)(`The cache mount ${mount.id} was not restored`, () => downloadMount(mount, from));
                if (states?.length)
                    this.#restored.set(mount.hash, states);
            });
            const archives = wanted.flatMap((mount) => this.#statesOf(mount).map(({ file }) => ({ mount, file })));
            if (archives.length > 0)
                await copyIntoMounts({ ...this.#options, archives, folder });
            for (const { id } of new Set(archives.map(({ mount }) => mount)))
                index_js_namespaceObject.log.info(`Restored the cache mount ${id}.`);
        });
    }
    /** Begins to take the contents of the mounts whose steps have run, which can go on while the build exports. */
    beginArchives(ran) {
        // Only a cancellation rejects this, and that ends the step anyway.
        this.#archives ??= this.#archive(ran()).catch(() => []);
    }
    /** For a run that failed or was stopped. */
    async dropArchives() {
        await this.#archives;
        this.#archives = undefined;
    }
    async #archive(ran) {
        const used = mountsOf(ran);
        for (const { id, hasBase } of used)
            if (hasBase)
                index_js_namespaceObject.log.info(`The cache mount ${id} is not saved, as it has "from".`);
        const mounts = used.filter(({ hasBase }) => !hasBase);
        if (mounts.length === 0 || this.#options.store.outage || !this.#options.saves)
            return [];
        const archives = await (0,index_js_namespaceObject.orWarn)('The cache mounts were not saved', async () => {
            if (await hasMountFromBefore(this.#options.builder, this.#options.leaks.knownSince)) {
                index_js_namespaceObject.log.info('No cache mount is saved, because the builder has those of earlier builds, whose secrets are not known.');
                return [];
            }
            const folder = (0,external_node_fs_namespaceObject.mkdtempSync)(external_node_path_default().join(this.#options.folder, 'save-'));
            const copies = mounts.map((mount) => ({ mount, file: external_node_path_default().join(folder, `${mount.hash}.tar`) }));
            await copyOutOfMounts({ ...this.#options, archives: copies, folder });
            const empty = copies.filter(({ file }) => isEmptyArchive(file));
            for (const { mount } of empty)
                index_js_namespaceObject.log.info(`The cache mount ${mount.id} is empty.${mount.isGuess ? GUESS_ADVICE : ''}`);
            const filled = copies.filter((copy) => !empty.includes(copy));
            return (await (0,index_js_namespaceObject.mapConcurrently)(filled, PARALLEL_MOUNTS, ({ mount, file }) => this.#pack(mount, file))).flat();
        });
        return archives ?? [];
    }
    async #pack(mount, file) {
        const states = this.#statesOf(mount);
        const packed = await packMount(file, states);
        const leak = packed && (await this.#options.leaks.findInFile(file));
        (0,external_node_fs_namespaceObject.rmSync)(file);
        if (!leak)
            return [{ mount, packed, size: mount_cache_sizeOf((packed ?? states.at(-1))?.index?.packs) }];
        index_js_namespaceObject.log.info(`The cache mount ${mount.id} is not saved, because ${leak}.`);
        return [];
    }
    /** Saves those that have changed and that fit into `room` bytes, smallest first. */
    async save(room) {
        const archives = (await this.#archives) ?? [];
        let taken = 0;
        for (const { mount, packed, size } of archives.toSorted((a, b) => a.size - b.size)) {
            const what = `cache mount ${mount.id} (${(0,index_js_namespaceObject.formatBytes)(size)})`;
            taken += size;
            if (taken > room) {
                index_js_namespaceObject.log.warning(`The ${what} was not saved: cache-max-size leaves no room for it beside the layers.`);
            }
            else if (packed && !this.#options.store.outage) {
                await (0,index_js_namespaceObject.orWarn)(`The ${what} was not saved`, async () => {
                    await this.#upload(mount, packed);
                    index_js_namespaceObject.log.info(`Saved the ${what}, of which ${(0,index_js_namespaceObject.formatBytes)(mount_cache_sizeOf(packed.added.map(({ pack }) => pack)))} is new.`);
                });
            }
        }
    }
    async #upload(mount, { index, added }) {
        const { store, scope, folder } = this.#options;
        await (0,index_js_namespaceObject.mapConcurrently)(added, mount_cache_PARALLEL_UPLOADS, ({ pack: { entry }, file }) => store.writeContent(entry, file, { isLost: this.#lostPacks.has(entry) }));
        const file = external_node_path_default().join(folder, 'mount-index');
        (0,external_node_fs_namespaceObject.writeFileSync)(file, encodeMountIndex(index));
        const entries = index.packs.map(({ entry }) => entry);
        await store.writeIndex(indexName(mountSeries(scope, mount), entries), file);
    }
    #statesOf({ hash }) {
        return this.#restored.get(hash) ?? [];
    }
    #untried(steps) {
        return mountsOf(steps).filter(({ hash, hasBase }) => !hasBase && !this.#tried.has(hash));
    }
}

;// CONCATENATED MODULE: ./actions/docker-build/src/storage/store.ts




/** The action's entries in the cache. */
class Store {
    moved = { down: 0, up: 0 };
    /** Set once the service has failed. Later calls then skip it. */
    outage;
    hasWritten = false;
    /** The version under which this job saves indexes. */
    ownVersion = indexVersion(index_js_namespaceObject.job.ref);
    /** The versions of the indexes that it may read, nearest ref first. */
    versions = [...new Set([...index_js_namespaceObject.job.readableRefs.map(indexVersion), ENTRY_VERSION])];
    #service = (0,cache_js_namespaceObject.openCacheService)();
    /** The newest entry that starts with one of `prefixes`. A job that may not read the cache finds nothing. */
    async find(prefixes, version = ENTRY_VERSION) {
        if (this.outage)
            throw new index_js_namespaceObject.UserError(this.outage);
        const keys = prefixes.map((prefix) => KEY_PREFIX + prefix);
        try {
            const found = await this.#service.find(keys, version);
            return found && { name: found.key.slice(KEY_PREFIX.length), entry: found };
        }
        catch (error) {
            if (error instanceof cache_js_namespaceObject.CacheRefusedError)
                return undefined;
            throw this.#noted(error);
        }
    }
    /** The newest index that starts with `prefix`, of each ref that the job may read. */
    async findOnEachRef(prefix) {
        const found = await Promise.all(this.versions.map((version) => this.find([prefix], version)));
        return found.filter((index) => index !== undefined);
    }
    /** An entry that is named after its content. If its plain key was unusable, the key also has a stamp. */
    findContent(name) {
        return this.find([`${name}-`, name]);
    }
    async *read({ entry }, range) {
        try {
            for await (const chunk of (0,cache_js_namespaceObject.readEntry)(entry, range)) {
                this.moved.down += chunk.length;
                yield chunk;
            }
        }
        catch (error) {
            throw error instanceof cache_js_namespaceObject.DamagedEntryError ? error : this.#noted(error);
        }
    }
    async readWhole(found) {
        return Buffer.concat(await Array.fromAsync(this.read(found)));
    }
    async writeIndex(name, file) {
        await this.#write(name, file, this.ownVersion);
    }
    /** Saves an entry that is named after its content, unless it is there. With `isLost`, what is there is damaged. */
    async writeContent(name, file, { isLost }) {
        if (!isLost) {
            if ((await this.findContent(name)) || (await this.#write(name, file)))
                return;
            // The key is taken. That may be by a job which was cancelled and will never fill it.
            if (await this.findContent(name))
                return;
        }
        await this.#write(`${name}-${stamp()}`, file);
    }
    /** False if the key is taken. */
    async #write(name, file, version = ENTRY_VERSION) {
        if (this.outage)
            throw new index_js_namespaceObject.UserError(this.outage);
        try {
            if (!(await this.#service.upload(KEY_PREFIX + name, version, file)))
                return false;
        }
        catch (error) {
            throw this.#noted(error);
        }
        this.moved.up += (0,external_node_fs_namespaceObject.statSync)(file).size;
        this.hasWritten = true;
        return true;
    }
    #noted(error) {
        index_js_namespaceObject.cancellation.throwIfAborted();
        this.outage ??= (0,index_js_namespaceObject.messageOf)(error);
        return error;
    }
}

;// CONCATENATED MODULE: ./actions/docker-build/src/caches.ts


















const UNAVAILABLE = { ...NO_LAYER_CACHE, trouble: 'unavailable' };
function cacheRepository(settings) {
    const name = settings['cache-repository'] ?? settings.tags[0];
    if (!name)
        throw new index_js_namespaceObject.UserError('Input "cache" is "registry": that needs "tags" or "cache-repository".');
    return repositoryOf(name);
}
async function openCaches(inputs, folder) {
    const { settings, source } = inputs;
    const kind = chooseCache(settings);
    const repository = kind === 'registry' ? cacheRepository(settings) : '';
    const scope = findScope(settings, source);
    const store = new Store();
    const stored = new StoredLayers(store);
    const denial = (0,cache_js_namespaceObject.whyNoCacheAccess)('read') && (0,cache_js_namespaceObject.whyNoCacheAccess)('write');
    const usesMounts = carriesMounts(settings, kind) && !denial;
    const mayRestore = !settings['no-cache'];
    const known = await (0,index_js_namespaceObject.orWarn)("The secrets of the job's builds cannot be looked for", () => LeakCheck.open(settings));
    const leaks = known ?? new LeakCheck([]);
    const notSaving = known ? reasonNotToSave(settings) : 'it could hold a secret';
    const saves = !notSaving && !(0,cache_js_namespaceObject.whyNoCacheAccess)('write');
    if (notSaving && kind !== 'none')
        index_js_namespaceObject.log.info(`This action saves nothing to the cache: ${notSaving}.`);
    const [current, hasStored] = await Promise.all([
        inspectBuilder(settings.builder),
        usesMounts && mayRestore && hasStoredMounts(store, scope),
        kind === 'layers' && mayRestore && stored.load(scope),
    ]);
    const inGitHub = kind === 'layers' || kind === 'gha';
    if (inGitHub && denial)
        index_js_namespaceObject.log.info(`The build goes without a cache: ${denial}.`);
    const isAvailable = inGitHub ? !denial && !store.outage : kind === 'registry';
    const hasNothingToDo = kind === 'layers' && !saves && stored.usable.size === 0;
    const builder = await chooseBuilder(current, inputs, isAvailable && !hasNothingToDo);
    async function openLayers() {
        const options = { scope, saves, leaks, mode: settings['cache-export'], folder: external_node_path_default().join(folder, 'layers') };
        if (kind === 'none' || kind === 'own')
            return NO_LAYER_CACHE;
        if (isAvailable && hasNothingToDo)
            return { ...NO_LAYER_CACHE, trouble: stored.isDamaged ? 'damaged' : undefined };
        if (!isAvailable || !builder.exportsCache)
            return UNAVAILABLE;
        if (kind === 'gha')
            return BuildKitCache.gha(options);
        if (kind === 'registry')
            return BuildKitCache.registry({ ...options, saves: !notSaving }, repository);
        return new LayersCache({
            ...options,
            store,
            stored,
            maxSize: settings['cache-max-size'],
            hostAddress: await findHostAddress(builder),
            outputs: listOutputs(destinationsFor(settings, builder)),
        });
    }
    const namespace = settings['build-args'].filter((text) => /^BUILDKIT_CACHE_MOUNT_NS(=|$)/.test(text));
    const builderFlags = [`--builder=${builder.name}`, ...namespace.map((text) => `--build-arg=${text}`)];
    const mounts = usesMounts
        ? new MountCache({ store, scope, folder, builder: builder.name, builderFlags, hasStored, saves, leaks })
        : undefined;
    return { kind, builder, store, saves: saves && kind !== 'none', layers: await openLayers(), mounts };
}
/**
 * A builder in a container lacks the engine's mirrors, proxy, certificates and insecure registries.
 * If that may have failed the build, this gives up the caches, and with them the reason for that builder.
 */
function returnToEngine(caches, failed) {
    const engine = caches.builder.fallback;
    if (!engine || !isOutOfReach(failed))
        return false;
    index_js_namespaceObject.log.warning(`The build is tried again on the builder "${engine.name}", which cannot export a cache: ${failed.error}`);
    caches.layers.close?.();
    Object.assign(caches, { builder: engine, layers: UNAVAILABLE, mounts: undefined });
    return true;
}

;// CONCATENATED MODULE: ./actions/docker-build/src/build.ts










// About a minute in all.
const RETRIES = 5;
const BACKOFF = { firstDelayMs: 2000, jitter: 0.25 };
/** Builds, and begins again when the caches ask for that or are to blame for a failure, or after a transient error. */
async function build(inputs, caches, folder) {
    const runs = [];
    const pushed = new Map();
    const mayHoldZstd = builderMayHoldZstd();
    let retries = 0;
    let settings = inputs.settings;
    let last;
    async function waitToRetry({ error }) {
        if (retries === RETRIES)
            return false;
        retries++;
        const waitMs = (0,index_js_namespaceObject.backoffDelay)(retries, BACKOFF);
        index_js_namespaceObject.log.info(`Retrying in ${(0,index_js_namespaceObject.formatDuration)(waitMs)} (${retries} of ${RETRIES}) after a transient error: ${error}`);
        await (0,index_js_namespaceObject.sleep)(waitMs);
        return true;
    }
    async function prepareAnotherTry(failed) {
        const isBusy = isServerBusy(failed);
        const isBroken = isConnectionBroken(failed);
        // After a time-out the engine comes first, as it may have a proxy that this builder lacks.
        if (!isBusy && !isBroken && returnToEngine(caches, failed))
            return true;
        // A damaged layer also shows as a broken connection.
        if (!isBusy && (await caches.layers.recover(failed)))
            return true;
        const isTransient = isBusy || isBroken || isTimeOut(failed);
        return isTransient && ((await waitToRetry(failed)) || returnToEngine(caches, failed));
    }
    for (;;) {
        const { builder, layers, mounts } = caches;
        let destinations = destinationsFor(settings, builder);
        if (builder.exportsCache && (layers.offersZstd ?? mayHoldZstd))
            destinations = withGzipForced(destinations);
        if (pushed.size > 0)
            destinations = withoutPushed(destinations, pushed);
        const current = { ...inputs, settings: { ...settings, ...destinations } };
        const args = commandFor(current, builder, await layers.flags(), resultFlags(destinations, folder));
        await index_js_namespaceObject.log.group('docker buildx build', () => index_js_namespaceObject.log.info(args.join('\n')));
        const shouldInterrupt = (now) => {
            if (now.isExporting)
                mounts?.beginArchives(() => countSteps([...runs, now]).ran);
            return layers.wantsRestart?.(now) || mounts?.areDue(now) || false;
        };
        last = await runBuild(args, { env: { ...inputs.secrets.env, ...layers.variables?.() }, shouldInterrupt });
        runs.push(last.progress);
        if (last.outcome === 'built')
            break;
        await mounts?.dropArchives();
        if (last.outcome === 'interrupted') {
            if (!mounts?.areDue(last.progress))
                continue;
            index_js_namespaceObject.log.info('A step with a cache mount is about to run, so the build waits for the mounts.');
            await mounts.restore(last.progress);
            continue;
        }
        if (!(await prepareAnotherTry(last))) {
            if (settings['no-cache'] || !findEarlierRegistry(last))
                break;
            index_js_namespaceObject.log.info("A layer in the builder's own cache can no longer be fetched, so every step runs.");
            settings = { ...inputs.settings, 'no-cache': true };
            continue;
        }
        const isSameBuilder = caches.builder === builder;
        settings = last.progress.isExporting && isSameBuilder ? { ...settings, ...KEEP_FINISHED } : inputs.settings;
        for (const [name, digest] of findPushed(last.progress)) {
            index_js_namespaceObject.log.warning(`Already pushed, and not pushed again: ${name}@${digest}`);
            pushed.set(name, digest);
        }
    }
    const pushedLast = findPushed(last.progress);
    const { imitatesEngine = false } = caches.builder;
    if (last.outcome === 'built' && imitatesEngine)
        await recordPushedDigests(pushedLast);
    // A second try can give another digest, which is in no registry unless something was left to push.
    const [pushedDigest] = pushed.size > 0 || imitatesEngine ? [...pushedLast.values(), ...pushed.values()] : [];
    return { last, steps: countSteps(runs), ...readResult(folder, { pushedDigest, imitatesEngine }) };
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
    const skip = (id, reason) => index_js_namespaceObject.log.warning(`The build secret "${id}" is left out: ${reason}.`);
    const token = settings['github-token'];
    const named = settings['build-contexts'].map((item) => expandDefaultContext(item.slice(item.indexOf('=') + 1)));
    const given = [...settings.secrets, ...settings['secret-envs'], ...settings['secret-files']];
    if (token && [source.context, ...named].some(isOwnRepository) && !given.some(([id]) => id === 'GIT_AUTH_TOKEN')) {
        passValue(`GIT_AUTH_TOKEN.${new URL(index_js_namespaceObject.job.serverUrl).host}`, token);
    }
    for (const [id, name] of settings['secret-envs']) {
        const value = process.env[name];
        if (value === undefined)
            index_js_namespaceObject.log.warning(`The build secret "${id}" is empty: the variable ${name} is not set.`);
        index_js_namespaceObject.log.mask(value ?? '');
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

;// CONCATENATED MODULE: ./actions/docker-build/src/export-again.ts
// BuildKit exports a cache only as part of a build. These builds have no output, and run no step.





/** Gives undefined if it did not work. */
async function exportAgain(inputs, { builder, layers }, cacheFlags, target = inputs.settings.target) {
    const settings = {
        ...inputs.settings,
        ...KEEP_FINISHED,
        ...{ tags: [], push: false, load: false, outputs: ['type=cacheonly'], 'cache-to': [], pull: false },
        ...{ attests: [], provenance: 'false', sbom: undefined, annotations: [] },
        target,
    };
    const run = await runBuild(commandFor({ ...inputs, settings }, builder, cacheFlags), {
        env: { ...inputs.secrets.env, ...layers.variables?.() },
        quiet: true,
        shouldInterrupt: ({ vertices }) => vertices.some((vertex) => isStep(vertex) && vertex.state === 'ran'),
    });
    if (run.outcome === 'built')
        return run;
    index_js_namespaceObject.log.info(`Nothing was saved: ${run.outcome === 'failed' ? run.error : 'a step would have run again'}.`);
    return undefined;
}
/** A build that fails exports no cache, so this exports what had finished. Gives undefined if there is nothing to keep. */
async function exportFinished(inputs, caches, failed) {
    const { savesFailed } = caches.layers;
    const { progress } = failed.last;
    const stage = savesFailed === 'stages' && !progress.isExporting ? lastFinishedStage(progress) : undefined;
    if (!savesFailed || failed.steps.ran.length === 0 || !(progress.isExporting || stage))
        return undefined;
    index_js_namespaceObject.log.info(`The build failed, but ${stage ? `the stage "${stage}" finished` : 'its steps finished'}. That is saved.`);
    return exportAgain(inputs, caches, await caches.layers.flags(), stage);
}

;// CONCATENATED MODULE: ./actions/docker-build/src/leaks/private-images.ts
// The layer cache holds the base images too, and the forks of a public repository can read it.



const HUB = 'registry-1.docker.io';
const HUB_NAME = /^(index\.|registry-1\.)?docker\.io$/;
const IMAGE = /^(?:(?<host>localhost|[^/]*[.:][^/]*)\/)?(?<name>[^:@]+)(?::(?<tag>[^@]+))?(?:@(?<digest>.+))?$/;
const MANIFEST_TYPES = [
    'application/vnd.oci.image.index.v1+json',
    'application/vnd.oci.image.manifest.v1+json',
    'application/vnd.docker.distribution.manifest.list.v2+json',
    'application/vnd.docker.distribution.manifest.v2+json',
];
/** Where a registry has the image's manifest. */
function locateManifest(image) {
    const { host = HUB, name, tag = 'latest', digest } = IMAGE.exec(image)?.groups ?? {};
    if (!name)
        throw new Error(`"${image}" is not the name of an image`);
    const isOnHub = HUB_NAME.test(host);
    const repository = isOnHub && !name.includes('/') ? `library/${name}` : name;
    // Like Docker, which speaks plain HTTP to loopback.
    const scheme = /^(localhost|127\.[\d.]+)(:|$)/.test(host) ? 'http' : 'https';
    return new URL(`${scheme}://${isOnHub ? HUB : host}/v2/${repository}/manifests/${digest ?? tag}`);
}
/** The registries for which Docker has a login. */
function listLogins() {
    const file = external_node_path_default().join(process.env.DOCKER_CONFIG || external_node_path_default().join((0,external_node_os_namespaceObject.homedir)(), '.docker'), 'config.json');
    const configs = [
        (0,index_js_namespaceObject.orUndefined)(() => (0,index_js_namespaceObject.readJsonFile)(file)),
        (0,index_js_namespaceObject.orUndefined)(() => JSON.parse(process.env.DOCKER_AUTH_CONFIG ?? '')),
    ];
    return configs
        .flatMap((config) => Object.keys({ ...config?.auths, ...config?.credHelpers }))
        .map((address) => address.replace(/^\w+:\/\//, '').replace(/\/.*/, ''))
        .map((host) => (HUB_NAME.test(host) ? HUB : host));
}
/** Asks as a client without a login does. Docker Hub does not count HEAD as a pull. */
async function isPublic(manifest) {
    const accept = MANIFEST_TYPES.join();
    const first = await (0,index_js_namespaceObject.request)(manifest.href, { method: 'HEAD', headers: { accept } });
    const challenge = first.headers['www-authenticate'] ?? '';
    const realm = /^Bearer .*?realm="([^"]+)"/i.exec(challenge)?.[1];
    if (first.ok || !realm)
        return first.ok;
    const tokenUrl = new URL(realm);
    for (const [, name = '', value = ''] of challenge.matchAll(/\b(service|scope)="([^"]*)"/g)) {
        tokenUrl.searchParams.set(name, value);
    }
    const reply = (await (0,index_js_namespaceObject.request)(tokenUrl.href)).json();
    const token = reply?.token ?? reply?.access_token;
    if (!token)
        return false;
    return (await (0,index_js_namespaceObject.request)(manifest.href, { method: 'HEAD', headers: { accept, authorization: `Bearer ${token}` } })).ok;
}
/** The first of the images whose registry the job has a login for, and does not give it out without one. */
async function findPrivateImage(images) {
    const logins = listLogins();
    async function mayBePrivate(image) {
        try {
            const manifest = locateManifest(image);
            return logins.includes(manifest.host) && !(await isPublic(manifest));
        }
        catch {
            index_js_namespaceObject.cancellation.throwIfAborted();
            return true;
        }
    }
    const answers = await Promise.all(images.map(mayBePrivate));
    return images.find((_, index) => answers[index]);
}

;// CONCATENATED MODULE: ./packages/git/src/version.ts

/** The first git that reads `GIT_CONFIG_COUNT`. An older one silently ignores those settings, and so the token. */
const OLDEST = { major: 2, minor: 31 };
/** What to tell the user if `git --version` printed this, or nothing if that git will do. */
function adviceFor(printed) {
    const [version, major, minor] = /(\d+)\.(\d+)(?:\.\d+)*/.exec(printed) ?? [];
    if (!version || (Number(major) - OLDEST.major || Number(minor) - OLDEST.minor) >= 0)
        return undefined;
    return (`This machine has git ${version}, and ${OLDEST.major}.${OLDEST.minor} or newer is needed. ` +
        'An older one is not given the token, and lacks some commands.');
}
let checked;
/** Warns at most once. It is called only after a failure, so a job that works with an old git sees no warning. */
function mentionOldGit(tell) {
    checked ??= (0,index_js_namespaceObject.run)('git', ['--version'], { output: 'capture' }).then(({ stdout }) => {
        const advice = adviceFor(stdout);
        if (advice)
            tell(advice);
    }, () => undefined);
    return checked;
}

;// CONCATENATED MODULE: ./packages/git/src/git.ts


/** Git in one folder. It never prompts, prints its messages in English, and aborts a stalled transfer. */
class Git {
    cwd;
    #env;
    #silent;
    constructor({ cwd = index_js_namespaceObject.job.workspace, token, settings = [], silent = false } = {}) {
        this.cwd = cwd;
        this.#silent = silent;
        const all = [
            // In a container job the workspace belongs to another user.
            ['safe.directory', index_js_namespaceObject.job.workspace],
            ['safe.directory', cwd],
            ['http.lowSpeedLimit', '1'],
            ['http.lowSpeedTime', String(stallSeconds())],
            ...settings,
            ...(token ? authorization(token, silent) : []),
        ];
        this.#env = { GIT_TERMINAL_PROMPT: '0', GCM_INTERACTIVE: 'never', LC_ALL: 'C', ...asVariables(all) };
    }
    /** Captures the output. A failure throws a `ProcessError` with git's message, unless `check` is false. */
    async run(args, options = {}) {
        if (!this.#silent)
            index_js_namespaceObject.log.debug(`git ${args.join(' ')}`);
        const env = { ...this.#env, ...options.env };
        let result;
        try {
            result = await (0,index_js_namespaceObject.run)('git', args, { ...options, cwd: this.cwd, env, output: 'capture' });
            return result;
        }
        finally {
            if (!result?.ok)
                await mentionOldGit((advice) => (this.#silent ? console.error(advice) : index_js_namespaceObject.log.warning(advice)));
        }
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
/** Longer by default than for other calls, as a server may take that long to prepare a large pack. */
function stallSeconds() {
    return Number(process.env.PITCREW_NETWORK_TIMEOUT) > 0 ? Math.ceil((0,index_js_namespaceObject.networkTimeoutMs)() / 1000) : 60;
}
function authorization(token, silent) {
    const credentials = Buffer.from(`x-access-token:${token}`).toString('base64');
    if (!silent)
        index_js_namespaceObject.log.mask(credentials);
    const key = `http.${new URL(index_js_namespaceObject.job.serverUrl).origin}/.extraheader`;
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
        variables[`GIT_CONFIG_VALUE_${count}`] = value;
        count++;
    }
    return { ...variables, GIT_CONFIG_COUNT: String(count) };
}

;// CONCATENATED MODULE: ./actions/docker-build/src/local-commit.ts
// Under `pitcrew run` and in a sandbox there is no server from which BuildKit could fetch the commit.
// It is then taken from the job's checkout.





const LOCAL_SERVER = 'http://github.localhost';
const SUBMODULE = /^160000 (\w+) \d\t(.+)/s;
/** Writes the files of a commit, with those of the submodules that are checked out. */
async function writeCommit(checkout, commit, target, scratch) {
    const git = new Git({ cwd: checkout });
    const options = { env: { GIT_INDEX_FILE: external_node_path_default().join(scratch, `index-${commit}`) } };
    (0,external_node_fs_namespaceObject.mkdirSync)(target, { recursive: true });
    await git.run(['read-tree', commit], options);
    await git.run([`--work-tree=${target}`, 'checkout-index', '--all'], options);
    for (const record of await git.records(['ls-files', '--stage', '-z'], options)) {
        const [, pinned, name] = SUBMODULE.exec(record) ?? [];
        if (!pinned || !name || !(0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().join(checkout, name, '.git')))
            continue;
        await writeCommit(external_node_path_default().join(checkout, name), pinned, external_node_path_default().join(target, name), scratch);
    }
}
async function findCommit() {
    if (!(0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().join(index_js_namespaceObject.job.workspace, '.git')))
        return undefined;
    const git = new Git();
    return (await git.commit(process.env.GITHUB_SHA ?? 'HEAD')) ?? git.commit('HEAD');
}
/** The source as it is, unless it is the default context and the job has no server. */
async function withLocalCommit(source, settings, folder) {
    if (settings.context !== undefined || index_js_namespaceObject.job.serverUrl !== LOCAL_SERVER)
        return source;
    const commit = await findCommit();
    if (!commit) {
        if (!findDockerfile('.', settings.file)) {
            throw new index_js_namespaceObject.UserError('A local run builds the commit from the checkout, and the workspace has no Dockerfile.');
        }
        index_js_namespaceObject.log.info('This local run has no commit, so the workspace is built.');
        return findSource({ context: '.', file: settings.file });
    }
    const context = external_node_path_default().join(folder, 'commit');
    await writeCommit(index_js_namespaceObject.job.workspace, commit, context, folder);
    const dockerfile = findDockerfile(context, settings.file && external_node_path_default().resolve(context, settings.file));
    if (!dockerfile)
        throw new index_js_namespaceObject.UserError(`The commit has no ${settings.file ?? 'Dockerfile'}.`);
    // BuildKit applies no ignore file to a Git context, and prefers one that is named after the Dockerfile.
    const file = external_node_path_default().join(folder, 'dockerfile', external_node_path_default().basename(dockerfile));
    (0,external_node_fs_namespaceObject.mkdirSync)(external_node_path_default().dirname(file));
    (0,external_node_fs_namespaceObject.copyFileSync)(dockerfile, file);
    (0,external_node_fs_namespaceObject.writeFileSync)(`${file}.dockerignore`, '#\n');
    return { ...source, context, file };
}

;// CONCATENATED MODULE: ./actions/docker-build/src/report.ts


// For the variables that turn off parts of docker/build-push-action's report, which apply here too.
function isOff(variable) {
    return /^(0|f|false)$/i.test(process.env[variable] ?? '');
}
function annotateChecks({ last }, { dockerfile }) {
    if (isOff('DOCKER_BUILD_CHECKS_ANNOTATIONS'))
        return;
    for (const { short, url, range } of last.warnings) {
        const message = [Buffer.from(short, 'base64').toString(), url].filter(Boolean).join('\n');
        index_js_namespaceObject.log.warning(message, { file: dockerfile, startLine: range?.[0]?.start?.line });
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
    const isEmpty = steps.total === 0 && build.last.outcome === 'built';
    const result = trouble ?? (isEmpty ? 'hit' : cacheResult(steps));
    outputs.set({
        imageid,
        digest,
        metadata,
        'cache-result': result,
        'cached-steps': steps.cached,
        'total-steps': steps.total,
    });
    const cached = `${steps.cached} of ${(0,index_js_namespaceObject.plural)(steps.total, 'step')}`;
    const firstMiss = steps.ran[0]?.name.replace(/\s+/g, ' ').slice(0, 200);
    // BuildKit's own back ends do not say what they move.
    const counted = kind === 'layers' ? '' : ' (cache mounts only)';
    const [down, up] = [(0,index_js_namespaceObject.formatBytes)(store.moved.down), (0,index_js_namespaceObject.formatBytes)(store.moved.up)];
    if (isEmpty)
        index_js_namespaceObject.log.info('The build has no step that makes a layer, so there is nothing to cache.');
    else
        index_js_namespaceObject.log.info(`Cached: ${cached}. Downloaded ${down} and uploaded ${up}${counted}.`);
    if (firstMiss)
        index_js_namespaceObject.log.info(`First step that missed: ${firstMiss}`);
    if (isOff('DOCKER_BUILD_SUMMARY'))
        return;
    const title = [settings.tags[0] ?? settings.file ?? settings.context ?? 'Dockerfile', settings.target ?? []].flat();
    const summary = new index_js_namespaceObject.Summary()
        .heading(['Docker build: ', index_js_namespaceObject.inline.code(title.join(' ')), build.last.outcome === 'built' ? '' : ' failed'])
        .table(['Cache', 'Cached', 'First step that missed', `Down${counted}`, `Up${counted}`], [
        [
            isEmpty ? 'nothing to cache' : `${kind}: ${result}`,
            cached,
            firstMiss ? index_js_namespaceObject.inline.code(firstMiss) : 'none',
            down,
            up,
        ],
    ]);
    if (digest)
        summary.paragraph('Digest: ', index_js_namespaceObject.inline.code(digest));
    summary.write();
}

;// CONCATENATED MODULE: external "../../../packages/toolkit/dist/github.js"
var github_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var github_js_y = (x) => (() => (x))
const github_js_namespaceObject = github_js_x({ ["createGitHub"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_github_js_22c7e764__.createGitHub), ["isDenied"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_github_js_22c7e764__.isDenied), ["statusOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_github_js_22c7e764__.statusOf) });
;// CONCATENATED MODULE: ./packages/cache-steps/src/listing.ts



const PAGE_SIZE = 100;
/** S3 has no ids, and its times are whole seconds. The key of a revision or an index holds its time, so it settles a tie. */
function newestFirst(a, b) {
    return b.createdAt - a.createdAt || b.id - a.id || (a.key < b.key ? 1 : -1);
}
/**
 * One page of entries, newest first. The default order is by last use, which changes between two pages.
 */
async function listEntries(github, { ref, version, ...filter }) {
    const stored = await (0,cache_js_namespaceObject.ownStore)()?.list({ key: filter.key, ref, version });
    if (stored)
        return { entries: stored.map((entry) => ({ ...entry, id: 0 })), more: false };
    // GitHub lists a tag's entries under refs/heads/refs/tags/, and older ones under refs/tags/.
    const asked = ref?.startsWith('refs/tags/') ? undefined : ref;
    const query = { ...index_js_namespaceObject.job.repository, ...filter, ref: asked, sort: 'created_at', per_page: PAGE_SIZE };
    const { data, headers } = await github.rest.actions.getActionsCacheList(query);
    const entries = data.actions_caches.map((entry) => ({
        id: entry.id ?? 0,
        ref: entry.ref?.replace(/^refs\/heads\/(?=refs\/tags\/)/, '') ?? '',
        key: entry.key ?? '',
        version: entry.version ?? '',
        size: entry.size_in_bytes ?? 0,
        createdAt: Date.parse(entry.created_at ?? '') || 0,
        usedAt: Date.parse(entry.last_accessed_at ?? '') || 0,
    }));
    const more = headers.link?.includes('rel="next"') ?? false;
    return { entries: entries.filter((entry) => ref === undefined || entry.ref === ref), more };
}
/** Every page. An entry that another job adds meanwhile repeats one, and one that it deletes hides one. */
async function listAllEntries(github, ...filters) {
    const byId = new Map();
    for (const filter of filters) {
        for (let page = 1, more = true; more; page++) {
            const listed = await listEntries(github, { ...filter, page });
            for (const entry of listed.entries)
                byId.set(entry.path ?? entry.id, entry);
            more = listed.more;
        }
    }
    return [...byId.values()];
}
/** False if it was gone already. By id, because deleting by key takes every version of it. */
async function deleteEntry(github, { id, path }) {
    if (path !== undefined) {
        await (0,cache_js_namespaceObject.ownStore)()?.objects.delete(path);
        return true;
    }
    try {
        await github.rest.actions.deleteActionsCacheById({ ...index_js_namespaceObject.job.repository, cache_id: id });
        return true;
    }
    catch (error) {
        if ((0,github_js_namespaceObject.statusOf)(error) === 404)
            return false;
        throw error;
    }
}

;// CONCATENATED MODULE: ./actions/docker-build/src/storage/rotation-plan.ts


/**
 * The entries on `ref` that no build can still want.
 * @param listed the entries of `ref` and the indexes of all refs, since a branch uses the layers of its base
 * @param busySince when the oldest of the other running builds began, which may have read anything current since then
 */
function planRotation(listed, ref, busySince) {
    const replacedAt = new Map();
    const entries = listed.toSorted(newestFirst).flatMap((entry) => {
        const parsed = parseKey(entry.key);
        if (!parsed)
            return [];
        const series = `${entry.ref} ${parsed.series}`;
        const isRetired = (replacedAt.get(series) ?? Infinity) < busySince;
        replacedAt.set(series, entry.createdAt);
        return { entry, parsed, isRetired };
    });
    const used = new Set(entries.flatMap(({ parsed, isRetired }) => (parsed.kind === 'index' && !isRetired ? parsed.uses : [])));
    const lengths = [...new Set([...used].map(({ length }) => length))];
    const isUnused = ({ entry, parsed }) => parsed.kind === 'content' &&
        // A running build saves its layers before the index that names them.
        entry.createdAt < busySince &&
        !lengths.some((length) => used.has(parsed.hash.slice(0, length)));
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
    const where = { ...index_js_namespaceObject.job.repository, per_page: 100 };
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
/** The entries of this ref, and the indexes of all: other refs' layers could fill many pages. */
async function listRelevant(github, ref) {
    const [own, ...indexes] = await Promise.all([
        listAllEntries(github, { key: KEY_PREFIX, ref }),
        listAllEntries(github, { key: `${KEY_PREFIX}index-` }),
        listAllEntries(github, { key: `${KEY_PREFIX}mountindex-` }),
    ]);
    return [...own, ...indexes.flat().filter((entry) => entry.ref !== ref)];
}
/** Deletes the entries of this ref that no build can still want, if the token may. */
async function rotate(token) {
    // The build is done, and does not wait for a rate limit or an outage to end.
    const github = (0,github_js_namespaceObject.createGitHub)(token, { attempts: 1, timeoutMs: 5000 });
    const ref = process.env.GITHUB_REF ?? '';
    try {
        // The order matters: a build that ends between the two calls has its index in the list.
        const busySince = await findBusySince(github);
        const plan = planRotation(await listRelevant(github, ref), ref, busySince);
        const batch = plan.slice(0, MAX_DELETIONS);
        await (0,index_js_namespaceObject.mapConcurrently)(batch, PARALLEL_DELETIONS, (entry) => deleteEntry(github, entry));
        const freed = (0,index_js_namespaceObject.formatBytes)(batch.reduce((sum, { size }) => sum + size, 0));
        if (batch.length > 0)
            index_js_namespaceObject.log.info(`Deleted ${(0,index_js_namespaceObject.plural)(batch.length, 'superseded entry', 'superseded entries')} (${freed}).`);
    }
    catch (error) {
        index_js_namespaceObject.cancellation.throwIfAborted();
        const advice = 'Add "actions: write" under "permissions:" in the workflow to have them deleted.';
        index_js_namespaceObject.log.info(`Superseded cache entries are left to expire. ${(0,github_js_namespaceObject.isDenied)(error) ? advice : (0,index_js_namespaceObject.messageOf)(error)}`);
    }
}

;// CONCATENATED MODULE: ./actions/docker-build/src/main.ts
















/** Whether the default cache would hand a private base image to the forks of a public repository. */
async function wouldPublishBase(settings, { last }) {
    if (settings.cache !== 'auto' || index_js_namespaceObject.job.isPrivateRepository)
        return false;
    const image = await findPrivateImage(listResolvedImages(last.progress));
    if (!image)
        return false;
    index_js_namespaceObject.log.info(`Nothing is saved to the cache, because ${image} could not be found without a login, and forks of a public ` +
        'repository can read its cache. If they may have it, set "cache: layers".');
    return true;
}
async function save(inputs, built, caches) {
    const { settings } = inputs;
    const { store, layers, mounts } = caches;
    const { last, steps } = built;
    if (caches.saves && (await wouldPublishBase(settings, built)))
        return mounts?.dropArchives();
    const exported = last.outcome === 'built' ? last : await exportFinished(inputs, caches, built);
    if (!exported)
        return;
    // A step that failed or was cut short may have left its mounts half written.
    const isPartial = last.outcome !== 'built' && !last.progress.isExporting;
    if (!isPartial)
        mounts?.beginArchives(() => steps.ran);
    const layerBytes = await layers.save(exported, steps, {
        isPartial,
        exportTo: (flags) => exportAgain(inputs, caches, flags),
    });
    await mounts?.save(settings['cache-max-size'] - layerBytes);
    if (store.hasWritten && settings['github-token'])
        await rotate(settings['github-token']);
}
function explainFailure(run, settings, { dockerfile }) {
    // The checkout's copy shows what is wrong with the commit's.
    if (dockerfile && /dockerfile parse error/.test(run.error) && (0,external_node_fs_namespaceObject.existsSync)(dockerfile))
        checkEncoding(dockerfile);
    const mayLackFile = settings.context === undefined && isFileMissing(run);
    const advice = '\nWith no "context" the commit is built. For files that earlier steps wrote, set "context: .".';
    return new index_js_namespaceObject.UserError(`The build failed: ${run.error}${mayLackFile ? advice : ''}`);
}
async function main(settings) {
    (0,cache_js_namespaceObject.checkCacheUrl)();
    if (settings.push && settings.tags.length === 0 && !settings.outputs.some((text) => readOptions(text).name)) {
        throw new index_js_namespaceObject.UserError('Input "push" is "true": that needs "tags".');
    }
    const named = findSource(settings);
    const secrets = prepareSecrets(settings, named);
    const folder = index_js_namespaceObject.job.makeTempDirectory('docker');
    let caches;
    try {
        const source = await withLocalCommit(named, settings, folder);
        const inputs = { settings: { ...settings, file: source.file ?? settings.file }, source, secrets };
        caches = await openCaches(inputs, folder);
        const built = await build(inputs, caches, folder);
        annotateChecks(built, source);
        const { outage } = caches.store;
        if (outage)
            index_js_namespaceObject.log.warning(`The cache is unavailable, so the build went without it: ${outage}`);
        await save(inputs, built, caches);
        report(settings, built, caches, outage && caches.kind === 'layers' ? 'unavailable' : caches.layers.trouble);
        if (built.last.outcome !== 'built')
            throw explainFailure(built.last, settings, source);
    }
    finally {
        caches?.layers.close?.();
        (0,external_node_fs_namespaceObject.rmSync)(folder, { recursive: true, force: true });
    }
}

;// CONCATENATED MODULE: ./actions/docker-build/src/index.ts




(0,index_js_namespaceObject.runAction)({ inputs: inputs, main: main, post: removeCreatedBuilder });

