import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__ from "../../../packages/toolkit/dist/index.js";
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__ from "../../../packages/toolkit/dist/cache.js";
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
const index_js_namespaceObject = x({ ["Input"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.Input), ["NetworkError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.NetworkError), ["ProcessError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.ProcessError), ["Summary"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.Summary), ["UserError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.UserError), ["cancellation"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.cancellation), ["capture"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.capture), ["defineOutputs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.defineOutputs), ["defineState"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.defineState), ["exportVariable"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.exportVariable), ["formatBytes"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.formatBytes), ["formatDuration"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.formatDuration), ["inline"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.inline), ["input"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.input), ["job"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.job), ["killTree"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.killTree), ["log"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.log), ["mapConcurrently"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.mapConcurrently), ["messageOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.messageOf), ["plural"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.plural), ["request"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.request), ["runAction"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.runAction) });
;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: ./actions/docker-build/src/dockerfile.ts
// BuildKit parses the Dockerfile. This is the little that has to be known before it is asked.


/** Refuses what BuildKit would answer with an error that hides the cause. It takes any encoding that extends ASCII. */
function readDockerfile(file) {
    const text = (0,external_node_fs_namespaceObject.readFileSync)(file, 'utf8');
    if (text.slice(0, 4).includes('\0')) {
        throw new index_js_namespaceObject.UserError(`${file} is UTF-16 or UTF-32, which BuildKit cannot read. Save it as UTF-8.`);
    }
    if (/^[^\r\n]*\r\s*\S/.test(text) && !text.includes('\n')) {
        throw new index_js_namespaceObject.UserError(`${file} has lines that end in CR alone, which BuildKit cannot read. Save it with LF or CRLF.`);
    }
    return text;
}
function instructions(text) {
    const escape = /^[^\S\n]*#[ \t]*escape[ \t]*=[ \t]*`/im.test(text) ? '`' : '\\';
    const lines = text.split('\n').map((line) => line.trimEnd());
    return lines
        .filter((line) => !/^\s*(#|$)/.test(line))
        .map((line) => (line.endsWith(escape) ? line.slice(0, -1) : `${line}\n`))
        .join('')
        .split('\n');
}
/** The words that may name an image which the build starts from or copies from. */
function possibleImages(text, values) {
    const named = instructions(text).flatMap((line) => line.match(/^\s*(FROM|ARG)\s.*|from=\S+/gi) ?? []);
    const stages = named.flatMap((line) => /^\s*FROM\s.*\sAS\s+(\S+)$/i.exec(line)?.[1]?.toLowerCase() ?? []);
    const words = [...named, ...values].join(' ').replaceAll('docker-image://', '');
    return new Set(words.split(/[\s=,"']+/)).difference(new Set(stages));
}

;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_namespaceObject);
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
    if (name)
        return { parts: [image, variant, shortHash(name)], flat: shortHash([image, variant]) };
    const names = [...new Set(settings.tags.map(repositoryOf))].sort();
    const identity = shortHash([image, variant, names]);
    const flat = shortHash([identity, placeInJob(identity, settings)]);
    return { parts: [image, variant, shortHash([flat, process.env.GITHUB_JOB])], flat };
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

;// CONCATENATED MODULE: ./actions/docker-build/src/buildx/own-builder.ts
// The builder that takes the place of one that cannot export a cache.





// The job's later builds find the builder by it, and without it the runner starts no post step.
const VARIABLE = 'PITCREW_DOCKER_BUILDER';
const created = (0,index_js_namespaceObject.defineState)('builder');
/** An image that the build names and that was built here and never pushed, which only the engine's builder can see. */
async function localBaseImage(settings, { dockerfile }) {
    const words = possibleImages(dockerfile?.text ?? '', [...settings['build-args'], ...settings['build-contexts']]);
    const images = await (0,index_js_namespaceObject.capture)('docker', ['images', '--digests', '--format={{.Repository}}:{{.Tag}} {{.Digest}}']);
    const unpushed = images.match(/^\S+(?= <none>$)/gm) ?? [];
    return unpushed.find((name) => words.has(name) || words.has(name.replace(/:latest$/, '')));
}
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
/** A builder that can export a cache, in place of `current`. If none can be had, it says why and gives `current`. */
async function replaceBuilder(current, settings, source) {
    try {
        if (settings.builder)
            throw new index_js_namespaceObject.UserError('the input "builder" asks for it');
        const local = await localBaseImage(settings, source);
        if (local)
            throw new index_js_namespaceObject.UserError(`no other builder can see the local image ${local}`);
        index_js_namespaceObject.log.info(`The builder "${current.name}" cannot export a cache, so one in a container takes its place.`);
        return { ...(await inspectBuilder(await createBuilder(settings['builder-image']))), replaces: current };
    }
    catch (error) {
        index_js_namespaceObject.cancellation.throwIfAborted();
        const reason = (0,index_js_namespaceObject.messageOf)(error).split('\n').at(-1);
        index_js_namespaceObject.log.warning(`The builder "${current.name}" cannot export a cache, and no other takes its place: ${reason}`);
        return current;
    }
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
    'github-token': index_js_namespaceObject.input.secret(),
    matrix: index_js_namespaceObject.input.string(),
};
const outputs = (0,index_js_namespaceObject.defineOutputs)(['imageid', 'digest', 'metadata', 'cache-result', 'cached-steps', 'total-steps']);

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
    const context = expandDefaultContext(given ?? (findDockerfile('.', file) ? '.' : '{{defaultContext}}'));
    if (REMOTE.test(context)) {
        const [, url = '', folder = ''] = /^([^#?]*)(?:[^:]*:(.*))?/.exec(context) ?? [];
        const inside = [folder, external_node_path_default().posix.join(folder, file ?? 'Dockerfile')].map((name) => external_node_path_default().posix.join(name));
        return { context, identity: isOwnRepository(context) ? inside : [url, ...inside] };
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
    const name = portable(dockerfile);
    return { context, dockerfile: { file: name, text: readDockerfile(dockerfile) }, identity: [portable(context), name] };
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
    return builder.replaces && settings.platforms.length <= 1 ? ['type=docker'] : [];
}
function attestationsOf(settings, builder, outputs) {
    const { GITHUB_REPOSITORY, GITHUB_RUN_ID, GITHUB_RUN_ATTEMPT, BUILDX_NO_DEFAULT_ATTESTATIONS = '' } = process.env;
    const cannotHoldThem = settings.load || outputs.some((text) => /^(docker|cacheonly)$/.test(readOptions(text).type ?? ''));
    return attestations(settings, {
        runUrl: `${index_js_namespaceObject.job.serverUrl}/${GITHUB_REPOSITORY}/actions/runs/${GITHUB_RUN_ID}/attempts/${GITHUB_RUN_ATTEMPT}`,
        isPrivate: index_js_namespaceObject.job.event().repository?.private === true,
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
    return (name.replace(/^(index\.)?docker\.io\//, '').replace(/^library\//, '') + (/:[^/]*$/.test(name) ? '' : ':latest'));
}
/** What a failed build has pushed for certain: the digests by name. */
function findPushed({ vertices }) {
    const pushed = new Map();
    for (const { finished, completed, error } of vertices) {
        const pushes = [...finished].flatMap((status) => {
            const [, name, digest] = /^pushing manifest for ([^@]+)@(\S+)/.exec(status) ?? [];
            return name && digest ? { name: fullName(name), digest } : [];
        });
        // BuildKit reports a push as ended whether or not it worked, but it goes on to the next name only if it did.
        const failed = /failed to push (\S+):/.exec(error ?? '')?.[1];
        const lastWorked = failed ? fullName(failed) !== pushes.at(-1)?.name : completed !== undefined && !error;
        for (const { name, digest } of lastWorked ? pushes : pushes.slice(0, -1))
            pushed.set(name, digest);
    }
    return pushed;
}
/** The outputs that buildx makes of the inputs, each with its own names. */
function spellOut({ tags, push, load, outputs }) {
    const all = outputs.map((text) => {
        const output = text.includes('=') ? readOptions(text) : { type: text === '-' ? 'tar' : 'local', dest: text };
        const isPushed = output.type === 'registry' || (push && output.type === 'image');
        return { ...output, ...(isPushed && { type: 'image', push: 'true' }) };
    });
    if (push && !all.some(({ type }) => type === 'image'))
        all.push({ type: 'image', push: 'true' });
    if (load && !all.some(({ type, dest }) => type === 'docker' && !dest))
        all.push({ type: 'docker' });
    const takesTags = ({ type = '' }) => tags.length > 0 && ['image', 'oci', 'docker'].includes(type);
    return all.map((output) => (takesTags(output) ? { ...output, name: tags.join(',') } : output));
}
/** For trying a build again: everything that is left to push, load or write, and nothing that has been pushed. */
function withoutPushed(destinations, pushed) {
    const outputs = spellOut(destinations).map((output) => {
        if (output.type !== 'image' || !/^(1|t|true|)$/i.test(output.push ?? 'false'))
            return output;
        const left = output.name?.split(',').filter((name) => !pushed.has(fullName(name))) ?? [];
        return left.length > 0 ? { ...output, name: left.join(',') } : { ...output, push: 'false' };
    });
    return { tags: [], push: false, load: false, outputs: outputs.map(writeOptions) };
}

;// CONCATENATED MODULE: external "node:child_process"
const external_node_child_process_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");
;// CONCATENATED MODULE: external "node:events"
const external_node_events_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:events");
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







/** Runs `docker buildx build` with a live log, and ends it at once if `shouldInterrupt` says so. */
async function runBuild(args, env, shouldInterrupt) {
    index_js_namespaceObject.cancellation.throwIfAborted();
    const child = (0,external_node_child_process_namespaceObject.spawn)('docker', ['buildx', 'build', '--progress=rawjson', ...args], {
        env: { ...process.env, ...env },
        stdio: ['ignore', 'pipe', 'pipe'],
        detached: process.platform !== 'win32',
    });
    // BuildKit cancels a build whose client has gone.
    const stop = () => (0,index_js_namespaceObject.killTree)(child.pid, 'SIGKILL');
    const progress = new Progress();
    const buildLog = new BuildLog(index_js_namespaceObject.log.info);
    const warnings = [];
    let interrupted = false;
    let firstLine = '';
    let error = '';
    const onText = (line) => {
        if (line.startsWith('ERROR: '))
            error = line.replace(/^ERROR: (failed to (build|solve): )*/, '');
        if (line.trim())
            firstLine ||= line;
        index_js_namespaceObject.log.info(line);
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
    index_js_namespaceObject.cancellation.addEventListener('abort', stop);
    await (0,external_node_events_namespaceObject.once)(child, 'close').finally(() => index_js_namespaceObject.cancellation.removeEventListener('abort', stop));
    index_js_namespaceObject.cancellation.throwIfAborted();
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

;// CONCATENATED MODULE: external "../../../packages/toolkit/dist/cache.js"
var cache_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var cache_js_y = (x) => (() => (x))
const cache_js_namespaceObject = cache_js_x({ ["CacheRefusedError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.CacheRefusedError), ["DamagedEntryError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.DamagedEntryError), ["download"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.download), ["obstacleTo"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.obstacleTo), ["openCacheService"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_cache_js_35755cb7__.openCacheService) });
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
        return new BuildKitCache((0,cache_js_namespaceObject.obstacleTo)('read') ? [] : [options], (0,cache_js_namespaceObject.obstacleTo)('write') ? [] : [options], mode);
    }
    /** A registry knows no branches, so each ref has a tag, and reads those that GitHub's cache would let it read. */
    static registry(scope, mode, repository) {
        const { GITHUB_REF: own, GITHUB_BASE_REF: base } = process.env;
        const main = index_js_namespaceObject.job.event().repository?.default_branch;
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
        index_js_namespaceObject.log.warning(`The cache may have failed the build, which is tried again without it: ${failed.error}`);
        return Promise.resolve(true);
    }
    save({ progress }) {
        const unread = progress.vertices.find(({ name, error }) => IMPORTING.test(name) && error && !/not found$/.test(error));
        if (unread) {
            this.trouble ??= 'unavailable';
            index_js_namespaceObject.log.warning(`The layer cache could not be read: ${unread.error}`);
        }
        const unsaved = progress.errorOf(EXPORTING);
        if (unsaved)
            index_js_namespaceObject.log.warning(`The layer cache was not saved: ${unsaved}`);
        return Promise.resolve(0);
    }
}

;// CONCATENATED MODULE: external "node:stream/promises"
const promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream/promises");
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
    return (0,promises_namespaceObject.pipeline)(chunks, (0,external_node_fs_namespaceObject.createWriteStream)(file, { highWaterMark: CHUNK_BYTES }));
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
        // It throws for a config that is not JSON, or whose layers rest on each other in a circle.
        readChains(config);
        if (format === FORMAT && typeof config === 'string' && layers.every(isWhole))
            return { config, layers };
    }
    catch {
        // However it is broken, it is rebuilt.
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

;// CONCATENATED MODULE: external "node:http"
const external_node_http_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http");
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
        index_js_namespaceObject.log.warning(`The layers take ${(0,index_js_namespaceObject.formatBytes)(sizeOf(layers))}, more than the cache-max-size of ${(0,index_js_namespaceObject.formatBytes)(maxSize)}. ` +
            `Kept are the ${kept.length} of ${layers.length} (${(0,index_js_namespaceObject.formatBytes)(size)}) that save the most build time.`);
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
    index_js_namespaceObject.log.info(`Saved ${(0,index_js_namespaceObject.plural)(added.length, 'new layer')}. This scope now has ${all.length} (${(0,index_js_namespaceObject.formatBytes)(size)}).`);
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
        const mayWrite = !store.outage && !(0,cache_js_namespaceObject.obstacleTo)('write');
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
        index_js_namespaceObject.log.info('A cached layer could not be read. The others are checked, and the build goes on without it.');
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
            index_js_namespaceObject.cancellation.throwIfAborted();
            index_js_namespaceObject.log.warning(`The layer cache was not saved: ${(0,index_js_namespaceObject.messageOf)(error)}`);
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
            index_js_namespaceObject.log.info("The builder is not on this machine's network, so all cached layers are downloaded first. " +
                'A docker-container builder with the driver option network=host downloads only those that it needs.');
        }
        await this.#downloadAll();
        this.#folder.publish(IMPORT_TAG, writeManifest(config, [...usable.values()]), config);
        return { from: { type: 'local', src: this.#folder.path, tag: IMPORT_TAG }, to };
    }
    async #downloadAll() {
        const { stored } = this.#options;
        await (0,index_js_namespaceObject.mapConcurrently)([...stored.usable], PARALLEL_DOWNLOADS, async ([digest, layer]) => {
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
const GATHERING_MS = 20;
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
                clearTimeout(impatience);
                this.#waiting.delete(waiter);
                this.#active++;
                resolve(() => {
                    this.#active--;
                    this.#next();
                });
            };
            const waiter = { depth, begin };
            const impatience = setTimeout(begin, LONGEST_WAIT_MS);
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
            await (0,index_js_namespaceObject.mapConcurrently)(names, PARALLEL_LOOKUPS, async (name) => {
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
                this.#damaged(`${(0,index_js_namespaceObject.plural)(missing, 'layer has', 'layers have')} been evicted or deleted`);
        }
        catch (error) {
            if (error instanceof cache_js_namespaceObject.DamagedEntryError)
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

;// CONCATENATED MODULE: external "node:stream"
const external_node_stream_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream");
;// CONCATENATED MODULE: external "../../../packages/vendor/dist/io/index.js"
var index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var index_js_y = (x) => (() => (x))
const io_index_js_namespaceObject = index_js_x({ ["which"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_io_index_js_b7c053e1__.which) });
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
        return { id, ownership, hasBase, isGuess: text.includes('$'), hash: shortHash([id, ownership, hasBase]) };
    });
}

;// CONCATENATED MODULE: ./actions/docker-build/src/mounts/mount-cache.ts










const PARALLEL_MOUNTS = 3;
const GUESS_ADVICE = ' If its step did fill it, BuildKit has not shown the values of the variables in its options.' +
    ' The cause is an unpaired quote or a ${…} that only a shell knows, in the same line.';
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
        index_js_namespaceObject.cancellation.throwIfAborted();
        index_js_namespaceObject.log.warning(`${failure}: ${(0,index_js_namespaceObject.messageOf)(error)}`);
        return undefined;
    }
}
/** Carries the contents of cache mounts between runs. None of this throws for the cache's sake. */
class MountCache {
    #options;
    #tried = new Set();
    /** The SHA-256 of what this scope has stored, by the mount's hash. */
    #restored = new Map();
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
        await orWarn('The cache mounts were not restored', async () => {
            const folder = (0,external_node_fs_namespaceObject.mkdtempSync)(external_node_path_default().join(this.#options.folder, 'restore-'));
            const arrived = await (0,index_js_namespaceObject.mapConcurrently)(wanted, PARALLEL_MOUNTS, (mount) => orWarn(`The cache mount ${mount.id} was not restored`, () => this.#download(mount, folder)));
            const mounts = wanted.filter((_, index) => arrived[index]);
            if (mounts.length > 0)
                await copyIntoMounts({ ...this.#options, mounts, folder });
            for (const { id } of mounts)
                index_js_namespaceObject.log.info(`Restored the cache mount ${id}.`);
            (0,external_node_fs_namespaceObject.rmSync)(folder, { recursive: true });
        });
    }
    /** Begins to take the contents of the mounts whose steps have run, which can go on while the build exports. */
    beginArchives(ran) {
        // Only cancellation gets here, and that ends the step by itself.
        this.#archives ??= this.#archive(ran()).catch(() => []);
    }
    /** For a run that did not end well. */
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
        if (mounts.length === 0 || this.#options.store.outage || (0,cache_js_namespaceObject.obstacleTo)('write'))
            return [];
        const archives = await orWarn('The cache mounts were not saved', async () => {
            const folder = (0,external_node_fs_namespaceObject.mkdtempSync)(external_node_path_default().join(this.#options.folder, 'save-'));
            await copyOutOfMounts({ ...this.#options, mounts, folder });
            const empty = mounts.filter((mount) => isEmptyArchive(external_node_path_default().join(folder, archiveName(mount))));
            for (const { id, isGuess } of empty)
                index_js_namespaceObject.log.info(`The cache mount ${id} is empty.${isGuess ? GUESS_ADVICE : ''}`);
            const filled = mounts.filter((mount) => !empty.includes(mount));
            return (0,index_js_namespaceObject.mapConcurrently)(filled, PARALLEL_MOUNTS, async (mount) => {
                const tar = external_node_path_default().join(folder, archiveName(mount));
                const zstd = (0,external_node_zlib_namespaceObject.createZstdCompress)({ chunkSize: CHUNK_BYTES, params: { [external_node_zlib_namespaceObject.constants.ZSTD_c_compressionLevel]: 1 } });
                const file = `${tar}.zst`;
                const sha256 = await writeHashed(through(readChunks(tar), zstd), file);
                (0,external_node_fs_namespaceObject.rmSync)(tar);
                return { mount, file, sha256, size: (0,external_node_fs_namespaceObject.statSync)(file).size };
            });
        });
        return archives ?? [];
    }
    /** Saves those that have changed and that fit into `room` bytes, smallest first. */
    async save(room) {
        const archives = (await this.#archives) ?? [];
        const { store, scope } = this.#options;
        const [image, ...rest] = scope.parts;
        let taken = 0;
        for (const { mount, file, sha256, size } of archives.toSorted((a, b) => a.size - b.size)) {
            const what = `cache mount ${mount.id} (${(0,index_js_namespaceObject.formatBytes)(size)})`;
            if ((taken += size) > room) {
                index_js_namespaceObject.log.warning(`The ${what} was not saved: cache-max-size leaves no room for it beside the layers.`);
            }
            else if (this.#restored.get(mount.hash) !== sha256 && !store.outage) {
                await orWarn(`The ${what} was not saved`, async () => {
                    await store.write(['mount', image, mount.hash, ...rest, stamp(), sha256].join('-'), file);
                    index_js_namespaceObject.log.info(`Saved the ${what}.`);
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
        const zstd = (0,external_node_zlib_namespaceObject.createZstdDecompress)({ chunkSize: CHUNK_BYTES });
        const tar = through(verified(store.read(found), sha256), zstd);
        await writeChunks(tar, external_node_path_default().join(folder, archiveName(mount)));
        if (found.isOwn)
            this.#restored.set(mount.hash, sha256);
        return true;
    }
}

;// CONCATENATED MODULE: ./actions/docker-build/src/storage/store.ts




/** The action's entries in GitHub's cache. */
class Store {
    moved = { down: 0, up: 0 };
    /** Set once the service has failed, which is then not waited for again. */
    outage;
    hasWritten = false;
    #service = (0,cache_js_namespaceObject.openCacheService)();
    /** The newest entry that starts with one of `prefixes`. A job that may not read the cache finds nothing. */
    async find(...prefixes) {
        if (this.outage)
            throw new index_js_namespaceObject.UserError(this.outage);
        const keys = prefixes.map((prefix) => KEY_PREFIX + prefix);
        try {
            const found = await this.#service.find(keys, ENTRY_VERSION);
            return found && { name: found.key.slice(KEY_PREFIX.length), url: found.url };
        }
        catch (error) {
            if (error instanceof cache_js_namespaceObject.CacheRefusedError)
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
            for await (const chunk of range ? [await readRange(url, range)] : (0,cache_js_namespaceObject.download)(url)) {
                this.moved.down += chunk.length;
                yield chunk;
            }
        }
        catch (error) {
            throw error instanceof cache_js_namespaceObject.DamagedEntryError ? error : this.#noted(error);
        }
    }
    /** A key that is taken is no failure: another build is saving the same content. */
    async write(name, file) {
        if (this.outage)
            throw new index_js_namespaceObject.UserError(this.outage);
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
        index_js_namespaceObject.cancellation.throwIfAborted();
        this.outage ??= (0,index_js_namespaceObject.messageOf)(error);
        return error;
    }
}
async function readRange(url, { offset, size }) {
    const { status, body } = await (0,index_js_namespaceObject.request)(url, { headers: { range: `bytes=${offset}-${offset + size - 1}` } });
    if (status === 206)
        return body;
    if (status === 200)
        return body.subarray(offset, offset + size);
    if (status === 404 || status === 416)
        throw new cache_js_namespaceObject.DamagedEntryError('its content is missing from storage');
    throw new index_js_namespaceObject.NetworkError(`the download was answered with ${status}`);
}

;// CONCATENATED MODULE: ./actions/docker-build/src/caches.ts














const UNAVAILABLE = { ...NO_LAYER_CACHE, trouble: 'unavailable' };
const OUT_OF_REACH = /failed to resolve source metadata|failed to push .*failed to do request|x509: /;
function hasOwnExport(settings) {
    return settings['cache-to'].some((text) => readOptions(text).type !== 'inline');
}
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
        throw new index_js_namespaceObject.UserError('Input "cache" is "registry": that needs "tags" or "cache-repository".');
    return repositoryOf(name);
}
async function openCaches(settings, source, folder) {
    const kind = cacheKind(settings);
    const repository = kind === 'registry' ? cacheRepository(settings) : '';
    const scope = findScope(settings, source);
    const store = new Store();
    const stored = new StoredLayers(store);
    const obstacle = (0,cache_js_namespaceObject.obstacleTo)('read') && (0,cache_js_namespaceObject.obstacleTo)('write');
    const usesMounts = kind !== 'none' && settings['cache-mounts'] && !obstacle;
    const mayRestore = !settings['no-cache'];
    const [current, hasStored] = await Promise.all([
        inspectBuilder(settings.builder),
        usesMounts && mayRestore && hasStoredMounts(store, scope),
        kind === 'layers' && mayRestore && stored.load(scope),
    ]);
    const inGitHub = kind === 'layers' || kind === 'gha';
    if (inGitHub && obstacle)
        index_js_namespaceObject.log.info(`The build goes without a cache: ${obstacle}.`);
    const wantsLayers = inGitHub ? !obstacle && !store.outage : kind === 'registry';
    const mustExport = wantsLayers || hasOwnExport(settings);
    const builder = mustExport && !current.exportsCache ? await replaceBuilder(current, settings, source) : current;
    function openLayers() {
        const mode = settings['cache-export'];
        if (kind === 'none' || kind === 'own')
            return NO_LAYER_CACHE;
        if (!wantsLayers || !builder.exportsCache)
            return UNAVAILABLE;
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
/**
 * A builder in a container lacks the engine's images, mirrors, proxy, certificates and insecure registries.
 * If that may have failed the build, this gives up the caches, and with them the reason for that builder.
 */
function returnToEngine(caches, settings, failed) {
    const engine = caches.builder.replaces;
    const engineWouldRefuse = hasOwnExport(settings) || settings.platforms.length > 1;
    if (!engine || engineWouldRefuse || isStepFailure(failed) || !OUT_OF_REACH.test(failed.error))
        return false;
    index_js_namespaceObject.log.warning(`The build is tried again on the builder "${engine.name}", which cannot export a cache: ${failed.error}`);
    caches.layers.close?.();
    Object.assign(caches, { builder: engine, layers: UNAVAILABLE, mounts: undefined });
    return true;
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
    const secrets = prepareSecrets(given, source);
    const [idFile, metadataFile] = [external_node_path_default().join(folder, 'image-id'), external_node_path_default().join(folder, 'metadata.json')];
    const runs = [];
    const pushed = new Map();
    let last;
    for (;;) {
        const { builder, layers, mounts } = caches;
        const settings = pushed.size > 0 ? { ...given, ...withoutPushed(given, pushed) } : given;
        const args = [
            `--builder=${builder.name}`,
            // With several cache exports, buildx gives each local folder the manifest of the last. The user's must be right.
            ...(await layers.flags()),
            ...buildArguments(settings, builder),
            ...secrets.args,
            ...(exportsFiles(settings) ? [] : [`--iidfile=${idFile}`]),
            ...[`--metadata-file=${metadataFile}`, '--', source.context],
        ];
        await index_js_namespaceObject.log.group('docker buildx build', () => index_js_namespaceObject.log.info(args.join('\n')));
        last = await runBuild(args, secrets.env, (now) => {
            if (now.isExporting)
                mounts?.beginArchives(() => countSteps([...runs, now]).ran);
            return layers.wantsRestart?.(now) || mounts?.areDue(now) || false;
        });
        runs.push(last.progress);
        if (last.outcome === 'built')
            break;
        await mounts?.dropArchives();
        if (last.outcome === 'interrupted') {
            if (!mounts?.areDue(last.progress))
                continue;
            index_js_namespaceObject.log.info('A step with a cache mount is about to run, so the build waits for the mounts.');
            await mounts.restore(last.progress);
        }
        else if (returnToEngine(caches, given, last) || (await layers.recover(last))) {
            for (const [name, digest] of findPushed(last.progress)) {
                index_js_namespaceObject.log.warning(`Already pushed, and not pushed again: ${name}@${digest}`);
                pushed.set(name, digest);
            }
        }
        else {
            break;
        }
    }
    const metadata = readIfThere(metadataFile);
    const { 'containerimage.digest': digest } = JSON.parse(metadata ?? '{}');
    // A second try can give another digest, which is in no registry unless something was left to push.
    const [pushedDigest] = [...findPushed(last.progress).values(), ...pushed.values()];
    const result = { imageid: readIfThere(idFile), digest: pushed.size > 0 ? pushedDigest : digest, metadata };
    return { last, steps: countSteps(runs), ...result };
}

;// CONCATENATED MODULE: ./actions/docker-build/src/report.ts


// The switches of docker/build-push-action keep working.
function isOff(variable) {
    return /^(0|f|false)$/i.test(process.env[variable] ?? '');
}
function annotateChecks({ last }, { dockerfile }) {
    if (isOff('DOCKER_BUILD_CHECKS_ANNOTATIONS'))
        return;
    for (const { short, url, range } of last.warnings) {
        const message = [Buffer.from(short, 'base64').toString(), url].filter(Boolean).join('\n');
        index_js_namespaceObject.log.warning(message, { file: dockerfile?.file, startLine: range?.[0]?.start?.line });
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
    const cached = `${steps.cached} of ${(0,index_js_namespaceObject.plural)(steps.total, 'step')}`;
    const firstMiss = steps.ran[0]?.name.replace(/\s+/g, ' ').slice(0, 200);
    // BuildKit's own back ends do not say what they move.
    const counted = kind === 'layers' ? '' : ' (cache mounts only)';
    const [down, up] = [(0,index_js_namespaceObject.formatBytes)(store.moved.down), (0,index_js_namespaceObject.formatBytes)(store.moved.up)];
    index_js_namespaceObject.log.info(`Cached: ${cached}. Downloaded ${down} and uploaded ${up}${counted}.`);
    if (firstMiss)
        index_js_namespaceObject.log.info(`First step that missed: ${firstMiss}`);
    if (isOff('DOCKER_BUILD_SUMMARY'))
        return;
    const title = [settings.tags[0] ?? settings.file ?? settings.context ?? 'Dockerfile', settings.target ?? []].flat();
    const summary = new index_js_namespaceObject.Summary()
        .heading(['Docker build: ', index_js_namespaceObject.inline.code(title.join(' ')), build.last.outcome === 'built' ? '' : ' failed'])
        .table(['Cache', 'Cached', 'First step that missed', `Down${counted}`, `Up${counted}`], [[`${kind}: ${result}`, cached, firstMiss ? index_js_namespaceObject.inline.code(firstMiss) : 'none', down, up]]);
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
;// CONCATENATED MODULE: ./packages/caching/src/listing.ts


const PAGE_SIZE = 100;
/**
 * One page of entries, newest first. The default order is by last use, which changes between two pages.
 */
async function listEntries(github, { ref, ...filter }) {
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
                byId.set(entry.id, entry);
            more = listed.more;
        }
    }
    return [...byId.values()];
}
/** False if it was gone already. By id, because deleting by key takes every version of it. */
async function deleteEntry(github, { id }) {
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
    const [own, indexes] = await Promise.all([
        listAllEntries(github, { key: KEY_PREFIX, ref }),
        listAllEntries(github, { key: `${KEY_PREFIX}index-` }),
    ]);
    return [...own, ...indexes.filter((entry) => entry.ref !== ref)];
}
/** Deletes the entries of this ref that no build can still want, if the token may. */
async function rotate(token) {
    // The build is done, and does not wait for a rate limit or an outage to end.
    const github = (0,github_js_namespaceObject.createGitHub)(token, { attempts: 1, timeoutMs: 5000 });
    const ref = process.env.GITHUB_REF ?? '';
    try {
        // In this order, a build that ends in between has its index in the list.
        const busySince = await findBusySince(github);
        const plan = planRotation(await listRelevant(github, ref), ref, busySince);
        const doomed = plan.slice(0, MAX_DELETIONS);
        await (0,index_js_namespaceObject.mapConcurrently)(doomed, PARALLEL_DELETIONS, (entry) => deleteEntry(github, entry));
        const freed = (0,index_js_namespaceObject.formatBytes)(doomed.reduce((sum, { size }) => sum + size, 0));
        if (doomed.length > 0)
            index_js_namespaceObject.log.info(`Deleted ${(0,index_js_namespaceObject.plural)(doomed.length, 'superseded entry', 'superseded entries')} (${freed}).`);
    }
    catch (error) {
        index_js_namespaceObject.cancellation.throwIfAborted();
        const advice = 'Add "actions: write" under "permissions:" in the workflow to have them deleted.';
        index_js_namespaceObject.log.info(`Superseded cache entries are left to expire. ${(0,github_js_namespaceObject.isDenied)(error) ? advice : (0,index_js_namespaceObject.messageOf)(error)}`);
    }
}

;// CONCATENATED MODULE: ./actions/docker-build/src/main.ts








async function save(settings, { last, steps }, { store, layers, mounts }) {
    mounts?.beginArchives(() => steps.ran);
    const layerBytes = await layers.save(last, steps);
    await mounts?.save(settings['cache-max-size'] - layerBytes);
    if (store.hasWritten && settings['github-token'])
        await rotate(settings['github-token']);
}
async function main(settings) {
    if (settings.push && settings.tags.length === 0 && !settings.outputs.some((text) => readOptions(text).name)) {
        throw new index_js_namespaceObject.UserError('Input "push" is "true": that needs "tags".');
    }
    const source = findSource(settings);
    const folder = index_js_namespaceObject.job.makeTempDirectory('docker');
    let caches;
    try {
        caches = await openCaches(settings, source, folder);
        const built = await build(settings, source, caches, folder);
        annotateChecks(built, source);
        const { outage } = caches.store;
        if (outage)
            index_js_namespaceObject.log.warning(`GitHub's cache is unavailable, so the build went without it: ${outage}`);
        if (built.last.outcome === 'built')
            await save(settings, built, caches);
        report(settings, built, caches, outage && caches.kind === 'layers' ? 'unavailable' : caches.layers.trouble);
        if (built.last.outcome !== 'built')
            throw new index_js_namespaceObject.UserError(`The build failed: ${built.last.error}`);
    }
    finally {
        caches?.layers.close?.();
        (0,external_node_fs_namespaceObject.rmSync)(folder, { recursive: true, force: true });
    }
}

;// CONCATENATED MODULE: ./actions/docker-build/src/index.ts




(0,index_js_namespaceObject.runAction)({ inputs: inputs, main: main, post: removeCreatedBuilder });

