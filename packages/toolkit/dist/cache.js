import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__vendor_dist_cache_index_js_f0df0faa__ from "../../vendor/dist/cache/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__ from "./index.js";
import * as __WEBPACK_EXTERNAL_MODULE__vendor_dist_io_index_js_59beab02__ from "../../vendor/dist/io/index.js";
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

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  l2: () => (/* reexport */ Cache),
  HG: () => (/* reexport */ CacheRefusedError),
  sy: () => (/* reexport */ DamagedEntryError),
  cR: () => (/* reexport */ MAX_LENGTH_WITH_DIGEST),
  yR: () => (/* reexport */ checkKey),
  xF: () => (/* reexport */ digestContents),
  s: () => (/* reexport */ digestIn),
  RG: () => (/* reexport */ download),
  yL: () => (/* reexport */ isSameKey),
  fo: () => (/* reexport */ logicalKey),
  zv: () => (/* reexport */ obstacleTo),
  WK: () => (/* reexport */ openCacheService)
});

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: external "../../vendor/dist/cache/index.js"
var x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var y = (x) => (() => (x))
const index_js_namespaceObject = x({ ["CacheServiceClientJSON"]: () => (__WEBPACK_EXTERNAL_MODULE__vendor_dist_cache_index_js_f0df0faa__.CacheServiceClientJSON), ["CompressionMethod"]: () => (__WEBPACK_EXTERNAL_MODULE__vendor_dist_cache_index_js_f0df0faa__.CompressionMethod), ["getCacheMode"]: () => (__WEBPACK_EXTERNAL_MODULE__vendor_dist_cache_index_js_f0df0faa__.getCacheMode), ["getCacheServiceURL"]: () => (__WEBPACK_EXTERNAL_MODULE__vendor_dist_cache_index_js_f0df0faa__.getCacheServiceURL), ["getCacheServiceVersion"]: () => (__WEBPACK_EXTERNAL_MODULE__vendor_dist_cache_index_js_f0df0faa__.getCacheServiceVersion), ["getCacheVersion"]: () => (__WEBPACK_EXTERNAL_MODULE__vendor_dist_cache_index_js_f0df0faa__.getCacheVersion), ["getCompressionMethod"]: () => (__WEBPACK_EXTERNAL_MODULE__vendor_dist_cache_index_js_f0df0faa__.getCompressionMethod), ["getGnuTarPathOnWindows"]: () => (__WEBPACK_EXTERNAL_MODULE__vendor_dist_cache_index_js_f0df0faa__.getGnuTarPathOnWindows), ["isCacheReadable"]: () => (__WEBPACK_EXTERNAL_MODULE__vendor_dist_cache_index_js_f0df0faa__.isCacheReadable), ["isCacheWritable"]: () => (__WEBPACK_EXTERNAL_MODULE__vendor_dist_cache_index_js_f0df0faa__.isCacheWritable) });
;// CONCATENATED MODULE: external "./index.js"
var external_index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var external_index_js_y = (x) => (() => (x))
const external_index_js_namespaceObject = external_index_js_x({ ["NetworkError"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.NetworkError), ["UserError"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.UserError), ["cancellation"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.cancellation), ["errorCode"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.errorCode), ["exchange"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.exchange), ["job"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.job), ["log"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.log), ["mapConcurrently"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.mapConcurrently), ["messageOf"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.messageOf), ["reportProgress"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.reportProgress), ["request"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.request), ["run"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.run) });
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_namespaceObject);
;// CONCATENATED MODULE: external "../../vendor/dist/io/index.js"
var index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var index_js_y = (x) => (() => (x))
const io_index_js_namespaceObject = index_js_x({ ["which"]: () => (__WEBPACK_EXTERNAL_MODULE__vendor_dist_io_index_js_59beab02__.which) });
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
class DamagedEntryError extends external_index_js_namespaceObject.UserError {
}
/** tar found no folder to write a member into. */
class MissingFolderError extends external_index_js_namespaceObject.UserError {
}
/** The service works, but does not allow this: the cache mode, a policy or the quota. */
class CacheRefusedError extends external_index_js_namespaceObject.UserError {
}
/** The service does not know the reservation that a call names. */
class NoReservationError extends external_index_js_namespaceObject.UserError {
}

;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
;// CONCATENATED MODULE: ./packages/toolkit/src/cache/staging.ts





// An entry is unpacked into a staging folder that mirrors the file system, and moved into place only once it is
// known to be whole. Moving is a few renames, and is undone if one of them fails.
const OWNER_ACCESS = 0o700;
const NEARLY_NO_BYTES = 1024 * 1024;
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
        if ((0,external_index_js_namespaceObject.errorCode)(error) !== 'EXDEV')
            throw error;
        try {
            (0,external_node_fs_namespaceObject.cpSync)(source, target, { recursive: true, verbatimSymlinks: true, preserveTimestamps: true });
        }
        catch (failure) {
            throw namingFullDisk(failure, external_node_path_default().dirname(target));
        }
    }
}
/** Of a write that fits only in part, tar gives just the count of bytes, and Node's copy says EIO. */
function namingFullDisk(error, folder) {
    const { bavail, bsize, blocks } = (0,external_node_fs_namespaceObject.statfsSync)(folder);
    if (blocks === 0 || bavail * bsize >= NEARLY_NO_BYTES)
        return error;
    return new external_index_js_namespaceObject.UserError(`no space left on the disk of ${folder}: ${(0,external_index_js_namespaceObject.messageOf)(error)}`, { cause: error });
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
        gnu = await (0,index_js_namespaceObject.getGnuTarPathOnWindows)();
    if (process.platform === 'darwin')
        gnu = await (0,io_index_js_namespaceObject.which)('gtar');
    if (!gnu && process.platform === 'win32')
        throw new external_index_js_namespaceObject.UserError('GNU tar is missing; install Git for Windows');
    const isGnu = gnu !== '';
    return { command: gnu || 'tar', isGnu, args: platformArguments(process.platform, isGnu) };
}
function forTar(file) {
    return file.replaceAll((external_node_path_default()).sep, '/');
}
/** Starts writing the archive into `directory`, unless there is nothing to put in it. */
function pack({ roots, exclude }, { compression, lean }, directory) {
    // Without exclusions tar walks the folders itself, which is quicker.
    const members = listContents({ roots, exclude }, exclude !== undefined);
    if (members.length === 0)
        return undefined;
    const { workspace } = external_index_js_namespaceObject.job;
    const manifest = external_node_path_default().join(directory, 'members');
    const archive = external_node_path_default().join(directory, 'archive');
    (0,external_node_fs_namespaceObject.writeFileSync)(manifest, members.map((file) => `${forTar(external_node_path_default().relative(workspace, file)) || '.'}\0`).join(''));
    const compress = compression === index_js_namespaceObject.CompressionMethod.Gzip ? ['-z'] : ['--use-compress-program', 'zstd -T0'];
    const selection = [...(exclude ? ['--no-recursion'] : []), '--null', '-T', forTar(manifest)];
    const written = findTar().then(({ command, isGnu, args }) => {
        // The POSIX format gives each member a second header, for its exact times.
        const create = [lean && isGnu ? '--format=gnu' : '--posix', '-cf', forTar(archive), ...compress, ...args];
        return (0,external_index_js_namespaceObject.run)(command, [...create, '-P', '-C', forTar(workspace), ...selection], { output: 'capture', env: TAR_ENV });
    });
    return { file: archive, written };
}
const NOT_DECOMPRESSED = 'decompression failed';
/** Left to start zstd itself, tar passes its input on through one more process, which a large entry notices. */
function withDecompression(compression, tar, args) {
    if (compression === index_js_namespaceObject.CompressionMethod.Gzip)
        return [tar, [...args, '-z']];
    if (process.platform !== 'linux')
        return [tar, [...args, '--use-compress-program', 'zstd -d']];
    // sh has no pipefail, and only zstd knows whether the checksum is right. cat takes the padding that tar leaves unread.
    return [
        'sh',
        ['-c', `{ zstd -d || echo ${NOT_DECOMPRESSED} >&2; } | { "$@" && cat > /dev/null; }`, 'sh', tar, ...args],
    ];
}
/** Unpacks into `stage` as the bytes arrive. */
async function unpack(bytes, { compression, lean }, stage) {
    const base = stagedPath(stage, external_index_js_namespaceObject.job.workspace);
    (0,external_node_fs_namespaceObject.mkdirSync)(base, { recursive: true });
    const tar = await findTar();
    const drives = process.platform === 'win32' ? otherDriveArguments(external_node_path_default().relative(stage, base).split((external_node_path_default()).sep).length) : [];
    const owners = lean ? ['--no-same-owner'] : [];
    const args = ['-xf', '-', ...LARGE_READS, ...owners, ...tar.args, ...drives, '-P', '-C', forTar(base)];
    const result = await (0,external_index_js_namespaceObject.run)(...withDecompression(compression, tar.command, args), {
        input: bytes,
        output: 'capture',
        env: TAR_ENV,
        check: false,
    });
    if (result.ok && !result.stderr.includes(NOT_DECOMPRESSED))
        return;
    const lines = result.stderr.trim().split('\n');
    const local = lines.find((line) => LOCAL_TROUBLE.test(line));
    if (local || result.signal || !DAMAGE.test(result.stderr)) {
        const Failure = !local && result.stderr.includes('No such file') ? MissingFolderError : external_index_js_namespaceObject.UserError;
        throw new Failure(`it cannot be unpacked here (${local ?? result.signal ?? lines[0]})`);
    }
    throw new DamagedEntryError(`its archive does not unpack (${lines[0]?.trim()})`);
}

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/download.ts


const FIRST_SEGMENT_BYTES = 1024 * 1024;
const MAX_SEGMENT_BYTES = 8 * 1024 * 1024;
const SEGMENTS_AHEAD = 4;
/** Segments on their way share the link and end together, so they start small: else unpacking would wait for 32 MB. */
function segmentBytesAt(start) {
    return Math.min(Math.max(FIRST_SEGMENT_BYTES, Math.floor(start / 2)), MAX_SEGMENT_BYTES);
}
/** An entry's bytes, in order. Segments are fetched ahead in parallel, and each is retried on its own. */
async function* download(url) {
    const first = await fetchSegment(url, 0, FIRST_SEGMENT_BYTES);
    const total = first.total ?? 0;
    const progress = (0,external_index_js_namespaceObject.reportProgress)('Downloaded', first.total);
    const ahead = [];
    let requested = FIRST_SEGMENT_BYTES;
    let received = 0;
    for (let segment = first; segment; segment = await ahead.shift()) {
        while (ahead.length < SEGMENTS_AHEAD && requested < total) {
            const length = Math.min(segmentBytesAt(requested), total - requested);
            const next = fetchSegment(url, requested, length);
            requested += length;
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
            throw new external_index_js_namespaceObject.NetworkError(`the download broke off: ${(0,external_index_js_namespaceObject.messageOf)(error)}`);
        }
    }
    if (first.total !== undefined && received !== total) {
        throw new external_index_js_namespaceObject.NetworkError(`the download had ${received} bytes instead of ${total}`);
    }
}
async function fetchSegment(url, start, length) {
    const segment = await (0,external_index_js_namespaceObject.exchange)(url, { headers: { range: `bytes=${start}-${start + length - 1}` } }, readSegment);
    if (segment.status === 206 || (segment.status === 200 && start === 0))
        return segment;
    if (segment.status === 416 && start === 0)
        return { ...segment, chunks: [] };
    if (segment.status === 404)
        throw new DamagedEntryError('its content is missing from storage');
    throw new external_index_js_namespaceObject.NetworkError(`the download was answered with ${segment.status}`);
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
        throw new external_index_js_namespaceObject.UserError(`a cache key has at most ${MAX_LENGTH} characters`);
    if (key.includes(','))
        throw new external_index_js_namespaceObject.UserError('a cache key cannot contain a comma');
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

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/replies.ts


/** The error for a reply that is not a success, in either protocol. */
function failureOf(response) {
    const { msg, message } = response.json() ?? {};
    const said = [msg, message].find((text) => typeof text === 'string')?.slice(0, 300);
    const status = response.status === 429 ? '429, its rate limit' : response.status;
    const text = `the cache service answered ${status}${said ? ` (${said})` : ''}`;
    if (response.status === 404)
        return new NoReservationError(text);
    return response.status === 400 || response.status === 403 ? new CacheRefusedError(text) : new external_index_js_namespaceObject.UserError(text);
}

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/protocol-v1.ts



const CHUNK_BYTES = 32 * 1024 * 1024;
const PARALLEL_CHUNKS = 4;
/** The protocol of GitHub Enterprise Server. */
function protocolV1({ url, token }) {
    async function call(resource, options = {}) {
        const response = await (0,external_index_js_namespaceObject.request)(`${url.replace(/\/?$/, '/')}_apis/artifactcache/${resource}`, {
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
                throw new external_index_js_namespaceObject.UserError('the cache service answered without an entry');
            return { key: cacheKey, url: archiveLocation };
        },
        async upload(key, version, file, { written, chunkBytes = CHUNK_BYTES } = {}) {
            await written;
            const { size } = (0,external_node_fs_namespaceObject.statSync)(file);
            const reserved = await call('caches', { method: 'POST', json: { key, version, cacheSize: size } });
            if (reserved.status === 409)
                return false;
            const id = reserved.json()?.cacheId;
            if (id === undefined)
                throw new external_index_js_namespaceObject.UserError('the cache service answered without a reservation');
            const resource = `caches/${id}`;
            const progress = (0,external_index_js_namespaceObject.reportProgress)('Uploaded', size);
            let sent = 0;
            const starts = Array.from({ length: Math.ceil(size / chunkBytes) }, (_, index) => index * chunkBytes);
            await (0,external_index_js_namespaceObject.mapConcurrently)(starts, PARALLEL_CHUNKS, async (start) => {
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

;// CONCATENATED MODULE: external "node:timers/promises"
const promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");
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
            const whole = await Promise.race([this.#written, (0,promises_namespaceObject.setTimeout)(wait, false)]);
            const size = (0,external_node_fs_namespaceObject.statSync)(this.path, { throwIfNoEntry: whole })?.size ?? 0;
            if (whole || size >= bytes)
                return size;
        }
    }
}

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/upload.ts


// Azure's Put Blob, Put Block and Put Block List. A signed URL names its API version, so none needs a further header.
// Azure's SDK is not used because it cannot tell a slow upload from a stalled one.
/** A blob has at most 50,000 blocks, so this allows 390 GB. */
const BLOCK_BYTES = 8 * 1024 * 1024;
const PARALLEL_BLOCKS = 8;
// Each piece that is written counts as a sign of life, also on a slow link that all blocks share.
const PIECE_BYTES = 256 * 1024;
/** Sends a file to Azure blob storage, each block as soon as it is written. Returns its size. */
async function uploadBlob(signedUrl, file) {
    external_index_js_namespaceObject.log.mask(new URL(signedUrl).searchParams.get('sig') ?? '');
    const put = async (query, options) => {
        const { ok, status } = await (0,external_index_js_namespaceObject.request)(signedUrl + query, { ...options, method: 'PUT' });
        if (!ok)
            throw new external_index_js_namespaceObject.UserError(`the upload was answered with ${status}`);
    };
    const part = (start, length, headers = {}) => {
        const range = { start, end: start + length - 1, highWaterMark: PIECE_BYTES };
        return {
            headers: { ...headers, 'content-type': 'application/octet-stream', 'content-length': String(length) },
            body: length === 0 ? '' : () => (0,external_node_fs_namespaceObject.createReadStream)(file.path, range),
        };
    };
    const size = await file.reach(BLOCK_BYTES);
    if (size < BLOCK_BYTES) {
        await put('', part(0, size, { 'x-ms-blob-type': 'BlockBlob' }));
        return size;
    }
    const progress = (0,external_index_js_namespaceObject.reportProgress)('Uploaded');
    const ids = [];
    let claimed = 0;
    let sent = 0;
    let failed = false;
    async function sendBlocks() {
        for (;;) {
            const index = claimed++;
            const start = index * BLOCK_BYTES;
            const length = Math.min(BLOCK_BYTES, (await file.reach(start + BLOCK_BYTES)) - start);
            if (length <= 0 || failed)
                return;
            // All of a blob's block ids must have the same length.
            const id = (ids[index] = btoa(String(index).padStart(6, '0')));
            await put(`&comp=block&blockid=${encodeURIComponent(id)}`, part(start, length));
            progress((sent += length));
        }
    }
    try {
        await Promise.all(Array.from({ length: PARALLEL_BLOCKS }, sendBlocks));
    }
    catch (error) {
        failed = true;
        throw error;
    }
    const list = ids.map((id) => `<Latest>${id}</Latest>`).join('');
    await put('&comp=blocklist', {
        headers: { 'content-type': 'application/xml' },
        body: `<?xml version="1.0" encoding="utf-8"?><BlockList>${list}</BlockList>`,
    });
    return sent;
}

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/protocol-v2.ts






/** The protocol of github.com: the client of @actions/cache over the toolkit's HTTP, and Azure blob storage. */
function protocolV2({ url, token }) {
    const client = new index_js_namespaceObject.CacheServiceClientJSON({
        async request(service, method, _contentType, json) {
            const response = await (0,external_index_js_namespaceObject.request)(new URL(`/twirp/${service}/${method}`, url).href, {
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
                throw new external_index_js_namespaceObject.UserError('the cache service answered with something other than JSON');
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
            await file.reach(BLOCK_BYTES);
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
    if (!(0,index_js_namespaceObject.getCacheServiceURL)() || !process.env.ACTIONS_RUNTIME_TOKEN)
        return 'this runner offers no cache service';
    const allowed = access === 'read' ? index_js_namespaceObject.isCacheReadable : index_js_namespaceObject.isCacheWritable;
    return allowed((0,index_js_namespaceObject.getCacheMode)()) ? undefined : `the job's cache mode is "${(0,index_js_namespaceObject.getCacheMode)()}"`;
}
function openCacheService() {
    const protocol = (access) => {
        const obstacle = obstacleTo(access);
        if (obstacle)
            throw new CacheRefusedError(obstacle);
        const endpoint = { url: (0,index_js_namespaceObject.getCacheServiceURL)(), token: process.env.ACTIONS_RUNTIME_TOKEN ?? '' };
        return (0,index_js_namespaceObject.getCacheServiceVersion)() === 'v2' ? protocolV2(endpoint) : protocolV1(endpoint);
    };
    return {
        async find(keys, version) {
            const entry = await protocol('read').find(keys, version);
            if (entry)
                external_index_js_namespaceObject.log.mask(URL.parse(entry.url)?.searchParams.get('sig') ?? '');
            return entry;
        },
        async upload(key, version, ...rest) {
            try {
                return await protocol('write').upload(key, version, ...rest);
            }
            catch (error) {
                // When the answer to the last call is lost, its repetition finds the reservation used up.
                const mayBeSaved = error instanceof NoReservationError && !obstacleTo('read');
                const found = mayBeSaved && (await protocol('read').find([key], version));
                if (found && isSameKey(found.key, key))
                    return true;
                throw error;
            }
        },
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
    #format;
    #service = openCacheService();
    constructor(version, format) {
        this.version = version;
        this.compression = format.compression;
        this.#format = format;
    }
    /**
     * @param paths what sets these entries apart from others with the same key: for actions/cache, the paths as written
     * @param lean drops the files' owners and the fractions of a second in their times, and is quicker for it
     */
    static async open(paths, { crossOs = false, lean = false } = {}) {
        const method = await (compression ??= (0,index_js_namespaceObject.getCompressionMethod)());
        return new Cache((0,index_js_namespaceObject.getCacheVersion)([...paths], method, crossOs), { compression: method, lean });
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
                outage = (0,external_index_js_namespaceObject.messageOf)(error);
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
            const folder = (stage = external_index_js_namespaceObject.job.makeTempDirectory('restore'));
            const fill = () => unpack(counted(found.entry.url), this.#format, folder);
            await fill().catch((error) => {
                if (error instanceof MissingFolderError && mirrorLinkTargets(folder))
                    return fill();
                throw error instanceof DamagedEntryError ? error : namingFullDisk(error, folder);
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
            directory = external_index_js_namespaceObject.job.makeTempDirectory('save');
            const archive = pack(typeof contents === 'function' ? contents() : contents, this.#format, directory);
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
    external_index_js_namespaceObject.cancellation.throwIfAborted();
    // Storage that has gone silent would cost the next entry the same wait.
    if ((0,external_index_js_namespaceObject.errorCode)(error?.cause) === 'ETIMEDOUT')
        outage = (0,external_index_js_namespaceObject.messageOf)(error);
    return { result: 'unavailable', reason: (0,external_index_js_namespaceObject.messageOf)(error) };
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
    const { workspace } = external_index_js_namespaceObject.job;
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

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/index.ts







var __webpack_exports__Cache = __webpack_exports__.l2;
var __webpack_exports__CacheRefusedError = __webpack_exports__.HG;
var __webpack_exports__DamagedEntryError = __webpack_exports__.sy;
var __webpack_exports__MAX_LENGTH_WITH_DIGEST = __webpack_exports__.cR;
var __webpack_exports__checkKey = __webpack_exports__.yR;
var __webpack_exports__digestContents = __webpack_exports__.xF;
var __webpack_exports__digestIn = __webpack_exports__.s;
var __webpack_exports__download = __webpack_exports__.RG;
var __webpack_exports__isSameKey = __webpack_exports__.yL;
var __webpack_exports__logicalKey = __webpack_exports__.fo;
var __webpack_exports__obstacleTo = __webpack_exports__.zv;
var __webpack_exports__openCacheService = __webpack_exports__.WK;
export { __webpack_exports__Cache as Cache, __webpack_exports__CacheRefusedError as CacheRefusedError, __webpack_exports__DamagedEntryError as DamagedEntryError, __webpack_exports__MAX_LENGTH_WITH_DIGEST as MAX_LENGTH_WITH_DIGEST, __webpack_exports__checkKey as checkKey, __webpack_exports__digestContents as digestContents, __webpack_exports__digestIn as digestIn, __webpack_exports__download as download, __webpack_exports__isSameKey as isSameKey, __webpack_exports__logicalKey as logicalKey, __webpack_exports__obstacleTo as obstacleTo, __webpack_exports__openCacheService as openCacheService };
