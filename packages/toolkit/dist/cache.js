import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__vendor_dist_cache_index_js_f0df0faa__ from "../../vendor/dist/cache/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__ from "./index.js";
import * as __WEBPACK_EXTERNAL_MODULE__vendor_dist_tar_index_js_d589f901__ from "../../vendor/dist/tar/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__vendor_dist_minimatch_index_js_c626f6a3__ from "../../vendor/dist/minimatch/index.js";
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
  Ww: () => (/* reexport */ checkCacheUrl),
  yR: () => (/* reexport */ checkKey),
  nn: () => (/* reexport */ checkPaths),
  xF: () => (/* reexport */ digestContents),
  s: () => (/* reexport */ digestIn),
  RG: () => (/* reexport */ download),
  G9: () => (/* reexport */ hasCacheService),
  yL: () => (/* reexport */ isSameKey),
  mf: () => (/* reexport */ keepStoreLogin),
  fo: () => (/* reexport */ logicalKey),
  zv: () => (/* reexport */ whyNoCacheAccess),
  WK: () => (/* reexport */ openCacheService),
  Qv: () => (/* reexport */ ownStore),
  hB: () => (/* reexport */ readEntry),
  h$: () => (/* reexport */ selectContents),
  yV: () => (/* reexport */ whyNoCacheAccess),
  dl: () => (/* reexport */ whyNoDefaultCache),
  Hl: () => (/* reexport */ whyNoReader),
  Zt: () => (/* reexport */ withStoreLogin)
});

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
var external_node_fs_default = /*#__PURE__*/__nccwpck_require__.n(external_node_fs_namespaceObject);
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_namespaceObject);
;// CONCATENATED MODULE: external "../../vendor/dist/cache/index.js"
var x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var y = (x) => (() => (x))
const index_js_namespaceObject = x({ ["CacheServiceClientJSON"]: () => (__WEBPACK_EXTERNAL_MODULE__vendor_dist_cache_index_js_f0df0faa__.CacheServiceClientJSON), ["CompressionMethod"]: () => (__WEBPACK_EXTERNAL_MODULE__vendor_dist_cache_index_js_f0df0faa__.CompressionMethod), ["getCacheMode"]: () => (__WEBPACK_EXTERNAL_MODULE__vendor_dist_cache_index_js_f0df0faa__.getCacheMode), ["getCacheServiceURL"]: () => (__WEBPACK_EXTERNAL_MODULE__vendor_dist_cache_index_js_f0df0faa__.getCacheServiceURL), ["getCacheServiceVersion"]: () => (__WEBPACK_EXTERNAL_MODULE__vendor_dist_cache_index_js_f0df0faa__.getCacheServiceVersion), ["getCacheVersion"]: () => (__WEBPACK_EXTERNAL_MODULE__vendor_dist_cache_index_js_f0df0faa__.getCacheVersion), ["getCompressionMethod"]: () => (__WEBPACK_EXTERNAL_MODULE__vendor_dist_cache_index_js_f0df0faa__.getCompressionMethod), ["isCacheReadable"]: () => (__WEBPACK_EXTERNAL_MODULE__vendor_dist_cache_index_js_f0df0faa__.isCacheReadable), ["isCacheWritable"]: () => (__WEBPACK_EXTERNAL_MODULE__vendor_dist_cache_index_js_f0df0faa__.isCacheWritable) });
;// CONCATENATED MODULE: external "./index.js"
var external_index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var external_index_js_y = (x) => (() => (x))
const external_index_js_namespaceObject = external_index_js_x({ ["NetworkError"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.NetworkError), ["TRUSTED_EVENTS"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.TRUSTED_EVENTS), ["UserError"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.UserError), ["cancellation"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.cancellation), ["capture"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.capture), ["defineState"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.defineState), ["errorCode"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.errorCode), ["exchange"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.exchange), ["job"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.job), ["log"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.log), ["mapConcurrently"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.mapConcurrently), ["messageOf"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.messageOf), ["orUndefined"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.orUndefined), ["orWarn"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.orWarn), ["plural"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.plural), ["readResponse"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.readResponse), ["readTextFile"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.readTextFile), ["removeTree"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.removeTree), ["reportProgress"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.reportProgress), ["request"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.request), ["run"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.run), ["splitWords"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.splitWords), ["startProcess"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.startProcess) });
;// CONCATENATED MODULE: external "node:buffer"
const external_node_buffer_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");
;// CONCATENATED MODULE: ./packages/toolkit/src/cache/file-names.ts
// A file name is any bytes, and Node's strings lose those that are not UTF-8. Such a byte is held here as a lone
// surrogate, U+DC80 to U+DCFF, as Python does it, and turned back for each call of the file system.




const ESCAPE = 0xdc00;
const PRIVATE_USE = 0xf000;
const ESCAPED_BYTE = /([\udc80-\udcff])/u;
/** What Node puts in the place of bytes that are not UTF-8. */
const REPLACEMENT = '\ufffd';
function decodeName(bytes) {
    const decodeSegment = (segment) => {
        const raw = Buffer.from(segment, 'latin1');
        if ((0,external_node_buffer_namespaceObject.isUtf8)(raw))
            return raw.toString();
        return segment.replace(/[\x80-\xff]/g, (byte) => String.fromCharCode(ESCAPE + byte.charCodeAt(0)));
    };
    return bytes.toString('latin1').split('/').map(decodeSegment).join('/');
}
function encodeName(name) {
    const encodePart = (part, index) => index % 2 === 1 ? Buffer.of(part.charCodeAt(0) - ESCAPE) : Buffer.from(part);
    return Buffer.concat(name.split(ESCAPED_BYTE).map(encodePart));
}
/** The form of a path that the functions of `node:fs` need. */
function file_names_native(file) {
    return file.isWellFormed() ? file : encodeName(file);
}
function readFolder(folder) {
    const entries = (0,external_node_fs_namespaceObject.readdirSync)(file_names_native(folder), { withFileTypes: true });
    if (!entries.some(({ name }) => name.includes(REPLACEMENT))) {
        return entries.map((entry) => ({ name: entry.name, kind: entry }));
    }
    const exact = (0,external_node_fs_namespaceObject.readdirSync)(file_names_native(folder), { withFileTypes: true, encoding: 'buffer' });
    return exact.map((entry) => ({ name: decodeName(entry.name), kind: entry }));
}
function readLink(link) {
    return decodeName((0,external_node_fs_namespaceObject.readlinkSync)(file_names_native(link), 'buffer'));
}
/** Undefined if nothing is there, also when a file stands in the place of a folder above. */
function lstatIfPresent(file) {
    try {
        return (0,external_node_fs_namespaceObject.lstatSync)(file_names_native(file), { throwIfNoEntry: false });
    }
    catch (error) {
        if ((0,external_index_js_namespaceObject.errorCode)(error) === 'ENOTDIR')
            return undefined;
        throw error;
    }
}
/** Whether it is a folder, or a link that ends at one. */
function leadsToFolder(file) {
    return (0,external_index_js_namespaceObject.orUndefined)(() => (0,external_node_fs_namespaceObject.statSync)(file_names_native(file)).isDirectory()) ?? false;
}
/** The path of `file` from `folder`: empty for the folder itself, and undefined if it is not in there. */
function pathWithin(folder, file) {
    const relative = external_node_path_default().relative(folder, file);
    const isOutside = relative === '..' || relative.startsWith(`..${(external_node_path_default()).sep}`) || external_node_path_default().isAbsolute(relative);
    return isOutside ? undefined : relative;
}
/** The path itself, then each folder above it. */
function withAncestors(file) {
    const folder = external_node_path_default().dirname(file);
    return folder === file ? [file] : [file, ...withAncestors(folder)];
}
function withSlashes(file) {
    return file.replaceAll((external_node_path_default()).sep, '/');
}
/** A character that Windows forbids becomes the private one that the tar of Git for Windows uses for it. */
function toWindowsName(memberName) {
    const toPrivate = (character) => String.fromCharCode(PRIVATE_USE + character.charCodeAt(0));
    return memberName.replaceAll('\\', '/').replace(/[*?"<>|]|(?<!^[A-Za-z]):|:(?!\/)/g, toPrivate);
}
function fromWindowsName(name) {
    const fromPrivate = (character) => String.fromCharCode(character.charCodeAt(0) - PRIVATE_USE);
    return name.replace(/[\uf022\uf02a\uf03a\uf03c\uf03e\uf03f\uf07c]/g, fromPrivate);
}

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/contents.ts


/** The name of a staging folder starts so. One that a killed job has left behind is never saved. */
const STAGE_PREFIX = '.pitcrew-stage-';
/** The roots that exist and all that is in them, each folder before its content. Links are not followed. */
function listContents({ roots, exclude }) {
    const files = [];
    const visit = (file, isDirectory) => {
        if (exclude?.(file))
            return;
        files.push(file);
        if (!isDirectory)
            return;
        for (const { name, kind } of readFolder(file)) {
            if (!name.startsWith(STAGE_PREFIX))
                visit(file + (external_node_path_default()).sep + name, kind.isDirectory());
        }
    };
    for (const root of roots) {
        const stats = lstatIfPresent(root);
        if (stats)
            visit(external_node_path_default().resolve(root), stats.isDirectory());
    }
    return files;
}

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/errors.ts

/** The entry is there, but its content is not usable. Trying again will not help; saving it anew will. */
class DamagedEntryError extends external_index_js_namespaceObject.UserError {
}
/** The entry is whole, but has a member that this job has no place for. Saving it anew from this job will help. */
class ForeignEntryError extends external_index_js_namespaceObject.UserError {
}
/** The service works, but does not allow this: the cache mode, a policy or the quota. */
class CacheRefusedError extends external_index_js_namespaceObject.UserError {
}
/** The service does not know the reservation that a call names. */
class NoReservationError extends external_index_js_namespaceObject.UserError {
}

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/segments.ts

const FIRST_SEGMENT_BYTES = 1024 * 1024;
const MAX_SEGMENT_BYTES = 8 * 1024 * 1024;
const SEGMENTS_AHEAD = 4;
/** Parallel segments share the bandwidth and end together. The first are small, so that unpacking can start early. */
function segmentBytesAt(start) {
    return Math.min(Math.max(FIRST_SEGMENT_BYTES, Math.floor(start / 2)), MAX_SEGMENT_BYTES);
}
/** An entry's bytes, in order. Segments are fetched ahead in parallel, and each is retried on its own. */
async function* readSegments(fetchSegment) {
    const first = await fetchSegment(0, FIRST_SEGMENT_BYTES);
    const total = first.total ?? 0;
    const progress = (0,external_index_js_namespaceObject.reportProgress)('Downloaded', first.total);
    const ahead = [];
    let requested = FIRST_SEGMENT_BYTES;
    let received = 0;
    for (let segment = first; segment; segment = await ahead.shift()) {
        while (ahead.length < SEGMENTS_AHEAD && requested < total) {
            const length = Math.min(segmentBytesAt(requested), total - requested);
            const next = fetchSegment(requested, length);
            requested += length;
            // Its error is thrown later, when it is awaited.
            next.catch(() => undefined);
            ahead.push(next);
        }
        try {
            for await (const chunk of segment.chunks) {
                received += chunk.length;
                progress(received);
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
    async whole() {
        await this.#written;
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

;// CONCATENATED MODULE: external "node:url"
const external_node_url_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:url");
;// CONCATENATED MODULE: ./packages/toolkit/src/cache/stores/address.ts


const OPTIONS = ['profile', 'region', 'endpoint'];
/** Where `PITCREW_CACHE_URL` moves the cache. Undefined for GitHub's own. A malformed URL throws. */
function storeAddress(text = process.env.PITCREW_CACHE_URL?.trim()) {
    if (!text)
        return undefined;
    const url = URL.parse(text);
    const malformed = (reason) => {
        // The text before an @ may be a secret key.
        const shown = text.includes('@') ? 'set' : JSON.stringify(text);
        return new external_index_js_namespaceObject.UserError(`PITCREW_CACHE_URL is ${shown}: ${reason}. Expected s3://bucket/prefix or file:///folder.`);
    };
    if (!url || !/^(s3|file):\/\//i.test(text))
        throw malformed('it is neither kind of address');
    if (url.username || url.password)
        throw malformed('keys do not belong in it');
    if (text.includes('#'))
        throw malformed('a # in a name is written %23');
    if (url.protocol === 'file:') {
        const folder = (0,external_index_js_namespaceObject.orUndefined)(() => (0,external_node_url_namespaceObject.fileURLToPath)(url));
        if (!folder)
            throw malformed("the folder's path must be absolute, so three slashes come before it");
        if (url.search)
            throw malformed('a folder takes no options');
        if (url.pathname === '/')
            throw malformed('it names no folder');
        return { folder };
    }
    if (!/^[a-z\d][\w.-]+[a-z\d]$/.test(url.host))
        throw malformed(`"${url.host}" is not the name of a bucket`);
    const unknown = [...url.searchParams.keys()].find((name) => !OPTIONS.includes(name));
    if (unknown !== undefined)
        throw malformed(`its options are ${OPTIONS.join(', ')}, and not "${unknown}"`);
    const [profile, region, endpoint] = OPTIONS.map((name) => url.searchParams.get(name) || undefined);
    if (region && !/^[\w-]+$/.test(region))
        throw malformed(`"${region}" is not a region`);
    if (endpoint && !/^https?:$/.test(URL.parse(endpoint)?.protocol ?? ''))
        throw malformed('its endpoint is no http(s) address');
    const path = (0,external_index_js_namespaceObject.orUndefined)(() => decodeURIComponent(url.pathname));
    if (path === undefined)
        throw malformed('a % in a name is written %25');
    const folders = path.split('/').filter(Boolean);
    return { bucket: url.host, prefix: folders.map((name) => `${name}/`).join(''), profile, region, endpoint };
}

;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
;// CONCATENATED MODULE: ./packages/toolkit/src/aws/xml.ts
/**
 * Reads one of AWS's replies. `fields` has every innermost element, and `lists` the same for each child of the root, as
 * for the `Contents` of a listing. Both are empty for what is not XML.
 * @internal
 */
async function readXml(xml) {
    const { SAXParser } = await import('../../vendor/dist/sax/index.js');
    const fields = {};
    const lists = new Map();
    const open = [];
    let child = {};
    const parser = new SAXParser(true, { trim: true });
    parser.onopentag = ({ name }) => {
        open.push(name);
        if (open.length !== 2)
            return;
        child = {};
        if (!lists.has(name))
            lists.set(name, []);
        lists.get(name)?.push(child);
    };
    parser.onclosetag = () => open.pop();
    parser.ontext = (text) => {
        const name = open.at(-1) ?? '';
        fields[name] = text;
        child[name] = text;
    };
    parser.oncdata = parser.ontext.bind(parser);
    parser.onerror = (error) => {
        throw error;
    };
    try {
        parser.write(xml).close();
        return { fields, lists };
    }
    catch {
        return { fields: {}, lists: new Map() };
    }
}

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/parts.ts


/** Azure takes 50,000 parts and S3 10,000, so this allows 390 GiB and 78 GiB. */
const PART_BYTES = 8 * 1024 * 1024;
const PARALLEL_PARTS = 8;
// Each piece that is written resets the time-out, also on a slow link that all parts share.
const PIECE_BYTES = 256 * 1024;
/** A range of the file, as the body of a request. */
function partOf(file, start, length) {
    const range = { start, end: start + length - 1, highWaterMark: PIECE_BYTES };
    return {
        headers: { 'content-type': 'application/octet-stream', 'content-length': String(length) },
        body: length === 0 ? '' : () => (0,external_node_fs_namespaceObject.createReadStream)(file.path, range),
    };
}
/** Sends each part as soon as it is written, several at once. The results are in the order of the parts. */
async function sendInParts(file, send) {
    const progress = (0,external_index_js_namespaceObject.reportProgress)('Uploaded');
    const results = [];
    let claimed = 0;
    let size = 0;
    let failed = false;
    async function sendParts() {
        for (;;) {
            const index = claimed++;
            const start = index * PART_BYTES;
            const length = Math.min(PART_BYTES, (await file.reach(start + PART_BYTES)) - start);
            if (length <= 0 || failed)
                return;
            results[index] = await send(index, partOf(file, start, length));
            size += length;
            progress(size);
        }
    }
    try {
        await Promise.all(Array.from({ length: PARALLEL_PARTS }, sendParts));
    }
    catch (error) {
        failed = true;
        throw error;
    }
    return { size, results };
}

;// CONCATENATED MODULE: external "node:os"
const external_node_os_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");
;// CONCATENATED MODULE: ./packages/toolkit/src/aws/credentials.ts




const PROCESS_TIMEOUT_MS = 60_000;
/**
 * What a login action leaves: keys in the variables, or a profile with keys or a `credential_process`.
 * @param profile is used in place of the keys in the variables
 * @internal
 */
async function findCredentials(env, profile) {
    const settings = readProfile(env, profile ?? (env.AWS_PROFILE || 'default'));
    const regions = [env.AWS_REGION, env.AWS_DEFAULT_REGION];
    const region = (profile ? [settings.region, ...regions] : [...regions, settings.region]).find(Boolean);
    let keys = profile ? undefined : keysOf(env.AWS_ACCESS_KEY_ID, env.AWS_SECRET_ACCESS_KEY, env.AWS_SESSION_TOKEN);
    // Beside a role, a profile's keys are only the way to that role.
    if (!settings.role_arn)
        keys ??= keysOf(settings.aws_access_key_id, settings.aws_secret_access_key, settings.aws_session_token);
    if (!keys && settings.credential_process)
        keys = await askProcess(settings.credential_process);
    // A short one is a test server's, and would be hidden all over the log.
    for (const secret of [keys?.secretAccessKey, keys?.sessionToken])
        if (secret && secret.length >= 16)
            external_index_js_namespaceObject.log.mask(secret);
    return { keys, region, endpoint: settings.endpoint_url };
}
function keysOf(accessKeyId, secretAccessKey, sessionToken) {
    if (!accessKeyId || !secretAccessKey)
        return undefined;
    return { accessKeyId, secretAccessKey, sessionToken: sessionToken || undefined };
}
function readProfile(env, name) {
    const read = (variable, usual, headers) => {
        const file = env[variable]?.replace(/^~(?=[\\/])/, (0,external_node_os_namespaceObject.homedir)()) || external_node_path_default().join((0,external_node_os_namespaceObject.homedir)(), '.aws', usual);
        return (0,external_node_fs_namespaceObject.existsSync)(file) ? readSections((0,external_index_js_namespaceObject.readTextFile)(file), headers) : {};
    };
    const inConfig = name === 'default' ? ['default', 'profile default'] : [`profile ${name}`];
    return {
        ...read('AWS_CONFIG_FILE', 'config', inConfig),
        ...read('AWS_SHARED_CREDENTIALS_FILE', 'credentials', [name]),
    };
}
/** No INI library reads AWS's dialect, in which quotes and `#` inside a value are part of it. */
function readSections(text, headers) {
    const settings = {};
    let isWanted = false;
    for (const line of text.split(/[\r\n]+/)) {
        const header = /^\s*\[(.*?)\]/.exec(line)?.[1];
        if (header !== undefined)
            isWanted = headers.includes(header.replace(/["']/g, '').trim().replace(/\s+/, ' '));
        const [, key, value] = /^\s*(\w+)\s*=(.*)$/.exec(line) ?? [];
        if (isWanted && key)
            settings[key.toLowerCase()] = value?.trim();
    }
    return settings;
}
async function askProcess(line) {
    let printed;
    try {
        const [command = '', ...args] = (0,external_index_js_namespaceObject.splitWords)(line, process.platform === 'win32' ? /[\\'$]/ : /\$/);
        printed = (await (0,external_index_js_namespaceObject.run)(command, args, { output: 'capture', timeoutMs: PROCESS_TIMEOUT_MS })).stdout;
    }
    catch (error) {
        throw new external_index_js_namespaceObject.UserError(`the AWS profile's credential_process failed: ${(0,external_index_js_namespaceObject.messageOf)(error)}`);
    }
    const reply = (0,external_index_js_namespaceObject.orUndefined)(() => JSON.parse(printed)) ?? {};
    const keys = keysOf(reply.AccessKeyId, reply.SecretAccessKey, reply.SessionToken);
    if (!keys)
        throw new external_index_js_namespaceObject.UserError("the AWS profile's credential_process printed no keys");
    return { ...keys, expiresAt: Date.parse(reply.Expiration ?? '') || undefined };
}

;// CONCATENATED MODULE: ./packages/toolkit/src/aws/partitions.ts
const STANDARD = ['', 'aws', 'amazonaws.com', 'api.aws'];
const OTHERS = [
    ['us-gov-', 'aws-us-gov', 'amazonaws.com', 'api.aws'],
    ['cn-', 'aws-cn', 'amazonaws.com.cn', 'api.amazonwebservices.com.cn'],
    ['eusc-', 'aws-eusc', 'amazonaws.eu', 'api.amazonwebservices.eu'],
    ['us-iso-', 'aws-iso', 'c2s.ic.gov', 'api.aws.ic.gov'],
    ['us-isob-', 'aws-iso-b', 'sc2s.sgov.gov', 'api.aws.scloud'],
    ['eu-isoe-', 'aws-iso-e', 'cloud.adc-e.uk', 'api.cloud-aws.adc-e.uk'],
    ['us-isof-', 'aws-iso-f', 'csp.hci.ic.gov', 'api.aws.hci.ic.gov'],
];
const find = (region) => OTHERS.find(([prefix]) => region.startsWith(prefix)) ?? STANDARD;
/**
 * As written in an ARN.
 * @internal
 */
function partitionOf(region) {
    return find(region)[1];
}
/**
 * Where an SDK in this environment would find STS.
 * @internal
 */
function stsEndpoint(region, env) {
    const configured = env.AWS_ENDPOINT_URL_STS || env.AWS_ENDPOINT_URL;
    if (configured && !isOn(env, 'AWS_IGNORE_CONFIGURED_ENDPOINT_URLS'))
        return configured.replace(/\/+$/, '');
    if (region === 'aws-global')
        return 'https://sts.amazonaws.com';
    const [, name, suffix, dualStackSuffix] = find(region);
    const dualStack = isOn(env, 'AWS_USE_DUALSTACK_ENDPOINT');
    // GovCloud's usual host is its FIPS host.
    const fips = isOn(env, 'AWS_USE_FIPS_ENDPOINT') && (dualStack || name !== 'aws-us-gov');
    return `https://${fips ? 'sts-fips' : 'sts'}.${region}.${dualStack ? dualStackSuffix : suffix}`;
}
/**
 * The host of AWS's own S3.
 * @internal
 */
function s3Endpoint(region, env) {
    const service = isOn(env, 'AWS_USE_FIPS_ENDPOINT') ? 's3-fips' : 's3';
    const dualStack = isOn(env, 'AWS_USE_DUALSTACK_ENDPOINT') ? '.dualstack' : '';
    return `${service}${dualStack}.${region}.${find(region)[2]}`;
}
function isOn(env, name) {
    return env[name]?.toLowerCase() === 'true';
}

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/stores/s3-client.ts




const RENEW_BEFORE_MS = 5 * 60_000;
const WRITES = ['s3:PutObject', 's3:DeleteObject', 's3:AbortMultipartUpload'];
const FULL = /quota|storagefull|insufficientstorage/i;
const NO_LOGIN = 'there are no AWS credentials for the bucket. Log in before this step: with keys, a profile or a credential_process';
/** Signed requests to one bucket. */
class S3Client {
    /** The sets of variables to find credentials in. When the bucket refuses one, the next is tried. */
    sources = [process.env];
    #address;
    #logins = [];
    /** Learned from S3, when the bucket is not in the login's region. */
    #region;
    constructor(address) {
        this.#address = address;
    }
    /** Returns the reply with any status, except one that means that the bucket is unusable, which throws. */
    async send(request) {
        let failure;
        for (const index of this.sources.keys()) {
            const login = await this.#login(index).catch((error) => {
                failure ??= error;
            });
            if (!login)
                continue;
            const reply = await this.#sendAs(login, request);
            const isRefused = reply.status === 403 || reply.status === 401 || /Token/.test(reply.code ?? '');
            if (!isRefused)
                return reply;
            failure ??= this.failure(reply, request);
        }
        throw failure instanceof Error ? failure : new external_index_js_namespaceObject.UserError(NO_LOGIN);
    }
    /** The error for a reply that the caller did not expect. */
    failure({ status, code = '', message }, { permission, key }) {
        const { bucket } = this.#address;
        const said = [code, message?.slice(0, 200)].filter(Boolean).join(': ');
        const text = `the bucket ${bucket} answered ${status}${said && ` (${said})`}`;
        if (FULL.test(code) || status === 507)
            return new CacheRefusedError(`${text}, so it is full`);
        if (status !== 403 || !['', 'AccessDenied'].includes(code))
            return new external_index_js_namespaceObject.UserError(text);
        const resource = key ? `${bucket}/${key.split('/').slice(0, -3).join('/')}/*` : bucket;
        const advice = `${text}. The role needs ${permission} on arn:aws:s3:::${resource}`;
        // A job that may only read is set up like that. One that cannot read has no use for the store.
        return WRITES.includes(permission) ? new CacheRefusedError(advice) : new external_index_js_namespaceObject.UserError(advice);
    }
    async #login(index) {
        const known = this.#logins[index] ?? this.#findLogin(index);
        this.#logins[index] = known;
        const login = await known;
        if (!login?.keys.expiresAt || login.keys.expiresAt - Date.now() > RENEW_BEFORE_MS)
            return login;
        // The requests that are under way share one renewal.
        if (this.#logins[index] === known)
            this.#logins[index] = this.#findLogin(index);
        return this.#logins[index];
    }
    async #findLogin(index) {
        const env = this.sources[index] ?? {};
        const { keys, region, endpoint } = await findCredentials(env, this.#address.profile);
        if (!keys)
            return undefined;
        const isIgnored = env.AWS_IGNORE_CONFIGURED_ENDPOINT_URLS?.toLowerCase() === 'true';
        const configured = isIgnored ? undefined : env.AWS_ENDPOINT_URL_S3 || env.AWS_ENDPOINT_URL || endpoint;
        return {
            env,
            keys,
            region: this.#address.region ?? region ?? 'us-east-1',
            endpoint: (this.#address.endpoint ?? configured)?.replace(/\/+$/, ''),
            ca: env.AWS_CA_BUNDLE ? (0,external_node_fs_namespaceObject.readFileSync)(env.AWS_CA_BUNDLE, 'utf8') : undefined,
        };
    }
    async #sendAs(login, request, mayMove = true) {
        const { sign } = await import('../../vendor/dist/aws4/index.js');
        const { key = '', query = {}, method = 'GET' } = request;
        const region = this.#region ?? login.region;
        const url = new URL(`${this.#bucketUrl(login, region)}/${key.split('/').map(encode).join('/')}`);
        url.search = Object.entries(query)
            .map(([name, value]) => `${name}=${encode(value)}`)
            .join('&');
        // TLS and the archive's own checksum guard the content, so it is not read twice for a hash.
        const toSign = { ...request.headers, 'X-Amz-Content-Sha256': 'UNSIGNED-PAYLOAD' };
        const target = { service: 's3', region, method, host: url.host, path: url.pathname + url.search };
        const signed = sign({ ...target, headers: toSign }, login.keys).headers;
        const tls = login.ca ? { ca: login.ca } : undefined;
        const options = { ...request, headers: signed, tls, idempotent: true };
        const reply = await (0,external_index_js_namespaceObject.exchange)(url.href, options, (response) => readReply(response, method));
        const actual = reply.headers['x-amz-bucket-region'];
        const hasMoved = [301, 400].includes(reply.status) && typeof actual === 'string' && actual !== region;
        if (!mayMove || !hasMoved || !/^[\w-]+$/.test(actual))
            return reply;
        this.#region = actual;
        return this.#sendAs(login, request, false);
    }
    #bucketUrl({ endpoint, env }, region) {
        const { bucket } = this.#address;
        if (endpoint)
            return `${endpoint}/${bucket}`;
        const host = s3Endpoint(region, env);
        // AWS's certificate does not cover a bucket with a dot in its name.
        return /^[a-z\d-]+$/.test(bucket) ? `https://${bucket}.${host}` : `https://${host}/${bucket}`;
    }
}
async function readReply(response, method) {
    const reply = await (0,external_index_js_namespaceObject.readResponse)(response);
    // The end of a multipart upload can fail after its status has been sent.
    if (reply.ok && method !== 'POST')
        return reply;
    const { Code: code, Message: message } = (await readXml(reply.text())).fields;
    return { ...reply, ok: reply.ok && !code, code, message };
}
/** As AWS's signature has it, which also escapes what `encodeURIComponent` leaves. */
function encode(text) {
    return encodeURIComponent(text).replace(/[!'()*]/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`);
}

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/stores/bucket.ts







const LIST = 's3:ListBucket';
const READ = 's3:GetObject';
const WRITE = 's3:PutObject';
/** Tells a job whose answer was lost that the object which has taken the name is its own. */
const WRITER = 'x-amz-meta-writer';
const NOT_IMPLEMENTED = 501;
/** The name is taken, or another upload is taking it at this moment. */
const TAKEN = ['PreconditionFailed', 'ConditionalRequestConflict'];
/** A prefix in an S3 bucket. */
class Bucket {
    // S3 allows 1,024 bytes, with the prefix and the folders.
    maxNameLength = 600;
    client;
    #prefix;
    constructor(address) {
        this.client = new S3Client(address);
        this.#prefix = address.prefix;
    }
    async list(folder, prefix, token) {
        const { lists, next } = await this.#listing({ prefix: this.#prefix + folder + prefix }, token);
        const objects = (lists.get('Contents') ?? []).map(({ Key = '', Size, LastModified = '', ETag = '' }) => {
            const createdAt = Date.parse(LastModified);
            const name = Key.slice(Key.lastIndexOf('/') + 1);
            return { name, size: Number(Size), createdAt, usedAt: createdAt, tag: ETag };
        });
        return { objects, next: next === undefined ? undefined : () => this.list(folder, prefix, next) };
    }
    async subfolders(folder, token) {
        const { lists, next } = await this.#listing({ prefix: this.#prefix + folder, delimiter: '/' }, token);
        const names = (lists.get('CommonPrefixes') ?? []).map(({ Prefix = '' }) => `${Prefix.split('/').at(-2)}/`);
        return next === undefined ? names : [...names, ...(await this.subfolders(folder, next))];
    }
    async create(path, content) {
        const put = { permission: WRITE, method: 'PUT', key: this.#prefix + path };
        if (typeof content === 'string')
            return this.#commit({ ...put, body: content });
        const writer = (0,external_node_crypto_namespaceObject.randomUUID)();
        const size = await content.reach(PART_BYTES);
        const { headers, body } = partOf(content, 0, size);
        const isCreated = await (size < PART_BYTES
            ? this.#commit({ ...put, headers: { ...headers, [WRITER]: writer }, body })
            : this.#createInParts(put.key, content, writer));
        if (isCreated)
            return true;
        const taken = await this.client.send({ permission: READ, method: 'HEAD', key: put.key }).catch(() => undefined);
        return taken?.headers[WRITER] === writer;
    }
    async *read(path, { tag, range } = {}) {
        const fetchSegment = async (start, length) => {
            const headers = { range: `bytes=${start}-${start + length - 1}`, ...(tag && { 'if-match': tag }) };
            const request = { permission: READ, key: this.#prefix + path, headers };
            const reply = await this.client.send(request);
            if ([404, 412, 416].includes(reply.status))
                throw new DamagedEntryError('its content is missing from storage');
            if (reply.status === 200)
                return { chunks: [range ? reply.body.subarray(start, start + length) : reply.body] };
            if (reply.status !== 206)
                throw this.client.failure(reply, request);
            return { total: Number(reply.headers['content-range']?.split('/')[1]), chunks: [reply.body] };
        };
        yield* range ? (await fetchSegment(range.offset, range.size)).chunks : readSegments(fetchSegment);
    }
    async delete(path) {
        await this.#expectOk({ permission: 's3:DeleteObject', method: 'DELETE', key: this.#prefix + path });
    }
    async removeUploads(folder, startedBefore) {
        const query = { uploads: '', prefix: this.#prefix + folder };
        const reply = await this.#expectOk({ permission: 's3:ListBucketMultipartUploads', query });
        // One page of 1,000. The next run takes the rest.
        for (const { Key, UploadId, Initiated = '' } of (await readXml(reply.text())).lists.get('Upload') ?? []) {
            if (Key && UploadId && Date.parse(Initiated) < startedBefore)
                await this.#expectOk(abortRequest(Key, UploadId));
        }
    }
    async #createInParts(key, file, writer) {
        const started = await this.#expectOk({
            permission: WRITE,
            method: 'POST',
            key,
            query: { uploads: '' },
            headers: { [WRITER]: writer },
            body: '',
        });
        const { UploadId: uploadId } = (await readXml(started.text())).fields;
        if (!uploadId)
            throw new external_index_js_namespaceObject.UserError('the bucket did not start the upload');
        let isCreated = false;
        try {
            const { results: parts } = await sendInParts(file, async (index, content) => {
                const query = { partNumber: String(index + 1), uploadId };
                const { headers } = await this.#expectOk({ permission: WRITE, method: 'PUT', key, query, ...content });
                return `<Part><PartNumber>${query.partNumber}</PartNumber><ETag>${headers.etag}</ETag></Part>`;
            });
            const body = `<CompleteMultipartUpload>${parts.join('')}</CompleteMultipartUpload>`;
            const headers = { 'content-type': 'application/xml' };
            isCreated = await this.#commit({ permission: WRITE, method: 'POST', key, query: { uploadId }, headers, body });
            return isCreated;
        }
        finally {
            // Parts cost money until they are removed. The failure that led here is the one to report.
            if (!isCreated)
                await this.client.send(abortRequest(key, uploadId)).catch(() => undefined);
        }
    }
    /** Gives the object its name, unless that is taken. */
    async #commit(request) {
        let reply = await this.client.send({ ...request, headers: { ...request.headers, 'if-none-match': '*' } });
        // On a store without conditional writes, the last of two racing writers wins.
        if (reply.status === NOT_IMPLEMENTED)
            reply = await this.client.send(request);
        if (reply.ok)
            return true;
        // When the answer is lost, the repeated request finds the upload finished.
        if (reply.status === 412 || [...TAKEN, 'NoSuchUpload'].includes(reply.code ?? ''))
            return false;
        throw this.client.failure(reply, request);
    }
    async #listing(query, token) {
        const paging = token && { 'continuation-token': token };
        const reply = await this.#expectOk({ permission: LIST, query: { 'list-type': '2', ...query, ...paging } });
        const listing = await readXml(reply.text());
        // If a proxy's error page were read as an empty listing, every look-up would miss.
        if (listing.fields.IsTruncated === undefined)
            throw new external_index_js_namespaceObject.UserError('the bucket answered with something other than a listing');
        return {
            ...listing,
            next: listing.fields.IsTruncated === 'true' ? listing.fields.NextContinuationToken : undefined,
        };
    }
    async #expectOk(request) {
        const reply = await this.client.send(request);
        if (!reply.ok)
            throw this.client.failure(reply, request);
        return reply;
    }
}
function abortRequest(key, uploadId) {
    // It is sent after a cancellation too, which leaves a step seven seconds.
    const briefly = { attempts: 1, timeoutMs: 3000, cancellable: false };
    return { permission: 's3:AbortMultipartUpload', method: 'DELETE', key, query: { uploadId }, ...briefly };
}

;// CONCATENATED MODULE: external "node:fs/promises"
const external_node_fs_promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs/promises");
;// CONCATENATED MODULE: ./packages/toolkit/src/cache/stores/names.ts
// The layout of a store, format 1. docs/cache-storage.md describes it.


const ENTRIES = 'entries/';
/** An empty object for each entry, named so that the newest is listed first. */
const RECENT = 'recent/';
/** The keys that do not fit in a name. */
const LONG_KEYS = 'keys/';
/** Ends the key in a name. Escapes never produce it. */
const END = '~~';
const HASHED = `${END}h`;
const HASH_LENGTH = 32;
const MAX_REF_LENGTH = 120;
const TIME_DIGITS = 13;
/** Keeps what every file system and every S3 server leaves alone, and writes each other byte as `~` and two hex digits. */
function names_escape(text) {
    const inHex = (character) => Buffer.from(character).toString('hex').replace(/../g, '~$&');
    return text.replace(/^\.|[^a-z\d._-]/gu, inHex);
}
function names_unescape(text) {
    const bytes = text.replace(/~([\da-f]{2})/g, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
    return Buffer.from(bytes, 'latin1').toString();
}
function shortHash(text) {
    return (0,external_node_crypto_namespaceObject.hash)('sha256', text).slice(0, HASH_LENGTH);
}
/** Character by character, so that a prefix of a key stays one. */
function foldCase(key) {
    return [...key].map((character) => character.toLowerCase()).join('');
}
function folderFor(name) {
    // Windows drops a dot at the end of a name.
    const escaped = names_escape(name).replace(/\.$/, '~2e') || END;
    return `${escaped.length > MAX_REF_LENGTH ? escaped.slice(0, 80) + HASHED + shortHash(name) : escaped}/`;
}
function repositoryFolder() {
    const { owner, repo } = external_index_js_namespaceObject.job.repository;
    return `v1/${folderFor(owner.toLowerCase())}${folderFor(repo.toLowerCase())}`;
}
/** `heads/main/` or `pull/7~2fmerge/`: always two levels, so that no ref's folder is inside another's. */
function refFolder(ref) {
    const [kind = '', ...rest] = ref.replace(/^refs\//, '').split('/');
    return folderFor(kind) + folderFor(rest.join('/'));
}
function refOf(folder) {
    return `refs/${names_unescape(folder.slice(0, -1))}`;
}
function versionFolder(version) {
    return folderFor(version);
}
/** Turns keys into the names of objects, such that a key's prefix gives the start of its name, in any letter case. */
class Names {
    #maxLength;
    /** A name also stands after the time in `RECENT`. */
    constructor(maxObjectNameLength) {
        this.#maxLength = maxObjectNameLength - TIME_DIGITS - 1;
    }
    /** The key in lower case, then a bit for each character that was a capital. If that cannot be, a hash instead. */
    of(key) {
        const bits = [...key].map((character) => (/[A-Z]/.test(character) ? '1' : '0')).reverse();
        const capitals = BigInt(`0b0${bits.join('')}`);
        const name = names_escape(foldCase(key)) + END + (capitals ? capitals.toString(16) : '');
        const fits = name.length <= this.#maxLength && keyIn(name) === key;
        return fits ? name : this.startOf(key).start + HASHED + shortHash(foldCase(key));
    }
    /** What the names of the keys with this prefix start with. If it was cut short, other keys' names do too. */
    startOf(prefix) {
        const whole = names_escape(foldCase(prefix));
        const cut = whole.slice(0, this.#maxLength - HASHED.length - HASH_LENGTH);
        return { start: cut.replace(/~[\da-f]?$/, ''), isCut: cut !== whole };
    }
    /** What the names of this key start with, whatever its letter case. */
    startOfExact(key) {
        const { start, isCut } = this.startOf(key);
        return isCut ? start : start + END;
    }
}
/** Undefined if the name has only a hash of the key, or is none of ours. */
function keyIn(name) {
    const [, escaped, hex] = /^(.*)~~([\da-f]*)$/.exec(name) ?? [];
    if (escaped === undefined)
        return undefined;
    const capitals = BigInt(`0x0${hex}`);
    const restore = (character, at) => (capitals >> BigInt(at)) & 1n ? character.toUpperCase() : character;
    return [...names_unescape(escaped)].map(restore).join('');
}
function isHashed(name) {
    return name.slice(0, -HASH_LENGTH).endsWith(HASHED);
}
function recentName(name, now) {
    return `${String(10 ** TIME_DIGITS - now).padStart(TIME_DIGITS, '0')}-${name}`;
}
function readRecentName(recent) {
    return { name: recent.slice(TIME_DIGITS + 1), savedAt: 10 ** TIME_DIGITS - Number(recent.slice(0, TIME_DIGITS)) };
}
/** What the marks of about that time start with: those of the same 100 seconds. */
function startOfTime(time) {
    return recentName('', time).slice(0, TIME_DIGITS - 5);
}

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/stores/folder.ts







const PAGE_SIZE = 1000;
const PARALLEL_STATS = 16;
const CHUNK_BYTES = 1024 * 1024;
/** In the repository's folder. A ref's folder never starts with a dot. */
const UPLOADS = '.uploads';
const DAY_MS = 86_400_000;
// Some file systems keep times to two seconds, so a younger folder may have changed without a sign.
const SETTLED_MS = 3000;
const DENIED = ['EACCES', 'EPERM', 'EROFS'];
const folder_FULL = ['ENOSPC', 'EDQUOT'];
/** A folder on a disk or a shared mount. */
class Folder {
    // File systems allow 255 bytes.
    maxNameLength = 240;
    #root;
    /** A step may search one large folder many times. */
    #listings = new Map();
    constructor(root) {
        this.#root = root;
    }
    async list(folder, prefix) {
        const names = (await this.#namesIn(folder)).filter((name) => name.startsWith(prefix)).sort();
        const describe = async (name) => {
            const stats = await this.#ifPresent((0,external_node_fs_promises_namespaceObject.stat)(external_node_path_default().join(this.#root, folder, name)));
            if (!stats?.isFile())
                return [];
            return [{ name, size: stats.size, createdAt: stats.mtimeMs, usedAt: stats.atimeMs, tag: tagOf(stats) }];
        };
        const pageAt = async (start) => {
            const end = start + PAGE_SIZE;
            const objects = (await (0,external_index_js_namespaceObject.mapConcurrently)(names.slice(start, end), PARALLEL_STATS, describe)).flat();
            return { objects, next: end < names.length ? () => pageAt(end) : undefined };
        };
        return pageAt(0);
    }
    async subfolders(folder) {
        const entries = (await this.#ifPresent((0,external_node_fs_promises_namespaceObject.readdir)(external_node_path_default().join(this.#root, folder), { withFileTypes: true }))) ?? [];
        return entries.filter((entry) => entry.isDirectory() && entry.name !== UPLOADS).map(({ name }) => `${name}/`);
    }
    async create(name, content) {
        if (typeof content !== 'string')
            await content.whole();
        const file = external_node_path_default().join(this.#root, name);
        const draft = external_node_path_default().join(this.#root, repositoryFolder(), UPLOADS, (0,external_node_crypto_namespaceObject.randomUUID)());
        try {
            for (const folder of [draft, file])
                await (0,external_node_fs_promises_namespaceObject.mkdir)(external_node_path_default().dirname(folder), { recursive: true });
            if (typeof content === 'string') {
                await (0,external_node_fs_promises_namespaceObject.writeFile)(draft, content, { flush: content !== '' });
            }
            else {
                await this.removeUploads(repositoryFolder(), Date.now() - DAY_MS);
                await copyToDisk(content.path, draft);
            }
            external_index_js_namespaceObject.cancellation.throwIfAborted();
            return await publish(draft, file);
        }
        catch (error) {
            throw this.#explained(error, 'write');
        }
        finally {
            await (0,external_node_fs_promises_namespaceObject.rm)(draft, { force: true }).catch(() => undefined);
        }
    }
    async *read(name, { tag, range } = {}) {
        const file = external_node_path_default().join(this.#root, name);
        const handle = await this.#ifPresent((0,external_node_fs_promises_namespaceObject.open)(file));
        try {
            const stats = await handle?.stat();
            if (!handle || !stats || (tag && tag !== tagOf(stats)))
                throw new DamagedEntryError('its content is missing from storage');
            // cache-prune goes by this time, which many mounts do not keep by themselves. Only the file's owner may set it.
            if (!range)
                await (0,external_node_fs_promises_namespaceObject.utimes)(file, Date.now() / 1000, stats.mtimeMs / 1000).catch(() => undefined);
            const part = range && { start: range.offset, end: range.offset + range.size - 1 };
            const stream = handle.createReadStream({
                ...part,
                highWaterMark: CHUNK_BYTES,
                autoClose: false,
                signal: external_index_js_namespaceObject.cancellation,
            });
            yield* stream;
        }
        finally {
            await handle?.close();
        }
    }
    async delete(name) {
        await (0,external_node_fs_promises_namespaceObject.rm)(external_node_path_default().join(this.#root, name), { force: true }).catch((error) => {
            throw this.#explained(error, 'write');
        });
    }
    async removeUploads(folder, startedBefore) {
        const uploads = external_node_path_default().join(this.#root, folder, UPLOADS);
        for (const name of (await this.#ifPresent((0,external_node_fs_promises_namespaceObject.readdir)(uploads))) ?? []) {
            const stats = await this.#ifPresent((0,external_node_fs_promises_namespaceObject.stat)(external_node_path_default().join(uploads, name)));
            if (stats && stats.mtimeMs < startedBefore)
                await (0,external_node_fs_promises_namespaceObject.rm)(external_node_path_default().join(uploads, name)).catch(() => undefined);
        }
    }
    async #namesIn(name) {
        const folder = external_node_path_default().join(this.#root, name);
        const changedAt = (await this.#ifPresent((0,external_node_fs_promises_namespaceObject.stat)(folder)))?.mtimeMs;
        if (changedAt === undefined)
            return [];
        const known = this.#listings.get(folder);
        if (known?.changedAt === changedAt)
            return known.names;
        const names = this.#ifPresent((0,external_node_fs_promises_namespaceObject.readdir)(folder)).then((found) => found ?? []);
        if (Date.now() - changedAt > SETTLED_MS)
            this.#listings.set(folder, { changedAt, names });
        return names;
    }
    async #ifPresent(reading) {
        try {
            return await reading;
        }
        catch (error) {
            if ((0,external_index_js_namespaceObject.errorCode)(error) === 'ENOENT')
                return undefined;
            throw this.#explained(error, 'read');
        }
    }
    #explained(error, access) {
        external_index_js_namespaceObject.cancellation.throwIfAborted();
        const code = (0,external_index_js_namespaceObject.errorCode)(error) ?? '';
        const folder = `the cache folder ${this.#root}`;
        if (folder_FULL.includes(code))
            return new CacheRefusedError(`${folder} is full (${code})`);
        if (!DENIED.includes(code))
            return new external_index_js_namespaceObject.UserError(`${folder} failed: ${(0,external_index_js_namespaceObject.messageOf)(error)}`);
        const message = `the job's user needs permission to ${access} ${folder} (${code})`;
        return access === 'write' ? new CacheRefusedError(message) : new external_index_js_namespaceObject.UserError(message);
    }
}
function tagOf({ ino, size }) {
    return `${ino}-${size}`;
}
/** On the disk before it gets its name, so that a power cut cannot leave half an entry. */
async function copyToDisk(source, target) {
    await (0,external_node_fs_promises_namespaceObject.copyFile)(source, target, external_node_fs_namespaceObject.constants.COPYFILE_FICLONE);
    const handle = await (0,external_node_fs_promises_namespaceObject.open)(target, 'r+');
    try {
        // A copy has its source's mode, which may keep the other users of a shared folder out.
        await handle.chmod((await (0,external_node_fs_promises_namespaceObject.stat)(external_node_path_default().dirname(target))).mode & 0o666).catch(() => undefined);
        await handle.sync();
    }
    finally {
        await handle.close();
    }
}
/** A hard link fails if the name is taken, which a rename does not. Some mounts have none. */
async function publish(draft, file) {
    try {
        await (0,external_node_fs_promises_namespaceObject.link)(draft, file);
    }
    catch (error) {
        if ((0,external_index_js_namespaceObject.errorCode)(error) === 'EEXIST' || (0,external_node_fs_namespaceObject.existsSync)(file))
            return false;
        await (0,external_node_fs_promises_namespaceObject.rename)(draft, file);
    }
    return true;
}

;// CONCATENATED MODULE: external "node:stream/consumers"
const consumers_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream/consumers");
;// CONCATENATED MODULE: ./packages/toolkit/src/cache/stores/objects.ts
async function listAll(objects, folder, prefix) {
    const all = [];
    for (let page = await objects.list(folder, prefix); page; page = await page.next?.()) {
        all.push(...page.objects);
    }
    return all;
}

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/stores/scope.ts





const PARALLEL_REQUESTS = 16;
const CLOCK_SKEW_MS = 45_000;
/** The entries of one repository, ref and version. Only these can replace one another. */
class Scope {
    #objects;
    #folder;
    #names;
    constructor(objects, folder) {
        this.#objects = objects;
        this.#folder = folder;
        this.#names = new Names(objects.maxNameLength);
    }
    /** The one request that most look-ups need, for `find`. */
    firstPage(key) {
        return this.#objects.list(this.#folder + ENTRIES, this.#names.startOf(key).start);
    }
    /** The entry of this key, or else the newest whose key starts with it. */
    async find(key, first) {
        const exact = first.next ? await this.findExact(key) : await this.#exactAmong(first.objects, key);
        if (exact)
            return exact;
        // A listing goes by name, and may have a hundred pages. So the recent entries are read beside it, and whichever
        // gives the answer first ends the search.
        const listed = [...first.objects];
        let recent;
        let nextRecent = () => this.#objects.list(this.#folder + RECENT, '');
        for (let next = first.next; next;) {
            let page;
            [page, recent] = await Promise.all([next(), nextRecent?.()]);
            const newest = recent && (await this.#firstMatch(recent, key));
            if (newest)
                return newest;
            listed.push(...page.objects);
            next = page.next;
            nextRecent = recent?.next;
        }
        return this.#newest(listed, key);
    }
    async findExact(key) {
        return this.#exactAmong(await listAll(this.#objects, this.#folder + ENTRIES, this.#names.startOfExact(key)), key);
    }
    async list(prefix) {
        const listed = await listAll(this.#objects, this.#folder + ENTRIES, this.#names.startOf(prefix).start);
        return this.#matching(listed, prefix);
    }
    async create(key, file) {
        const name = this.#names.of(key);
        if (isHashed(name))
            await this.#objects.create(this.#folder + LONG_KEYS + name, key);
        // Beside the upload, as a look-up passes over a mark that has no entry.
        const mark = file
            .whole()
            .then(() => this.#objects.create(this.#folder + RECENT + recentName(name, Date.now()), ''));
        const marked = mark.catch(() => false);
        const created = await this.#objects.create(this.#folder + ENTRIES + name, file);
        await marked;
        return created;
    }
    /** Deletes the marks and long keys whose entries are gone. A younger one may belong to an upload under way. */
    async tidy(createdBefore) {
        const all = (folder) => listAll(this.#objects, this.#folder + folder, '');
        const present = new Set((await all(ENTRIES)).map(({ name }) => name));
        const isLeftOver = ({ createdAt }, name) => createdAt < createdBefore && !present.has(name);
        const marks = (await all(RECENT)).filter((mark) => isLeftOver(mark, readRecentName(mark.name).name));
        const keys = (await all(LONG_KEYS)).filter((key) => isLeftOver(key, key.name));
        const paths = [...marks.map(({ name }) => RECENT + name), ...keys.map(({ name }) => LONG_KEYS + name)];
        await (0,external_index_js_namespaceObject.mapConcurrently)(paths, PARALLEL_REQUESTS, (path) => this.#objects.delete(this.#folder + path));
    }
    async #exactAmong(listed, key) {
        const start = this.#names.startOfExact(key);
        const entries = await this.#matching(listed.filter(({ name }) => name.startsWith(start)), key);
        // Two jobs that spell a key differently can both save it. The first one's counts.
        return entries.sort((a, b) => a.createdAt - b.createdAt).find((entry) => foldCase(entry.key) === foldCase(key));
    }
    async #newest(listed, prefix) {
        const byTime = Map.groupBy(listed, ({ createdAt }) => createdAt);
        for (const time of [...byTime.keys()].sort((a, b) => b - a)) {
            const entries = await this.#matching(byTime.get(time) ?? [], prefix);
            if (entries.length === 1)
                return entries[0];
            if (entries.length === 0)
                continue;
            return (await this.#lastMarked(entries, time)) ?? entries.at(-1);
        }
        return undefined;
    }
    /** S3's times are whole seconds. The marks have the order within one, unless a runner's clock is far off. */
    async #lastMarked(entries, time) {
        const byName = new Map(entries.map((entry) => [entry.name, entry]));
        const starts = new Set([startOfTime(time + CLOCK_SKEW_MS), startOfTime(time - CLOCK_SKEW_MS)]);
        const marks = await Promise.all([...starts].map((start) => listAll(this.#objects, this.#folder + RECENT, start)));
        return marks
            .flat()
            .map((mark) => byName.get(readRecentName(mark.name).name))
            .find(Boolean);
    }
    async #firstMatch(recent, prefix) {
        const { start } = this.#names.startOf(prefix);
        for (const mark of recent.objects) {
            const { name } = readRecentName(mark.name);
            if (!name.startsWith(start))
                continue;
            const { objects } = await this.#objects.list(this.#folder + ENTRIES, name);
            const [entry] = await this.#matching(objects.filter((object) => object.name === name), prefix);
            if (entry)
                return entry;
        }
        return undefined;
    }
    async #matching(listed, prefix) {
        const entries = await (0,external_index_js_namespaceObject.mapConcurrently)(listed, PARALLEL_REQUESTS, async (object) => {
            const key = isHashed(object.name) ? await this.#longKey(object.name) : keyIn(object.name);
            const matches = key !== undefined && foldCase(key).startsWith(foldCase(prefix));
            return matches ? [{ ...object, key, path: this.#folder + ENTRIES + object.name }] : [];
        });
        return entries.flat();
    }
    async #longKey(name) {
        try {
            return await (0,consumers_namespaceObject.text)(this.#objects.read(this.#folder + LONG_KEYS + name));
        }
        catch (error) {
            // A lifecycle rule may take it a moment before its entry.
            if (error instanceof DamagedEntryError)
                return undefined;
            throw error;
        }
    }
}

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/stores/store.ts







/** The scheme of the `url` that a look-up gives. It holds no credentials, and only `download` can read it. */
const SCHEME = 'pitcrew-store:';
const PARALLEL_LISTINGS = 16;
const store_DAY_MS = 86_400_000;
let opened;
/**
 * The store that `PITCREW_CACHE_URL` names, if it is set. Throws if it is malformed.
 * @internal
 */
function ownStore() {
    const url = process.env.PITCREW_CACHE_URL;
    if (!opened || opened.url !== url) {
        const address = storeAddress();
        const objects = address && ('folder' in address ? new Folder(address.folder) : new Bucket(address));
        opened = { url, store: objects && new OwnStore(objects) };
    }
    return opened.store;
}
/** The entry's bytes, if the address is one of a store's. */
function readStored(url, range) {
    return url.startsWith(SCHEME) ? ownStore()?.read(url, range) : undefined;
}
/** A bucket or a folder, with the rules of GitHub's cache. */
class OwnStore {
    objects;
    constructor(objects) {
        this.objects = objects;
    }
    /** All the keys on one ref, and then on the next. The first page of each is asked for at once. */
    async find(keys, version) {
        const searches = external_index_js_namespaceObject.job.readableRefs.flatMap((ref) => {
            const scope = this.#scope(refFolder(ref), versionFolder(version));
            return [...new Set(keys)].map((key) => ({ scope, key, firstPage: scope.firstPage(key) }));
        });
        // Its error is thrown later, when it is awaited.
        for (const { firstPage } of searches)
            firstPage.catch(() => undefined);
        for (const { scope, key, firstPage } of searches) {
            const entry = await scope.find(key, await firstPage);
            if (entry)
                return { key: entry.key, url: `${SCHEME}${entry.path} ${entry.tag}` };
        }
        return undefined;
    }
    async upload(key, version, path, { written } = {}) {
        const scope = this.#scope(refFolder(external_index_js_namespaceObject.job.ref), versionFolder(version));
        const file = new GrowingFile(path, written);
        // This check only avoids a needless upload. `create` decides a race.
        if (await scope.findExact(key))
            return false;
        return scope.create(key, file);
    }
    read(url, range) {
        const [path = '', tag] = url.slice(SCHEME.length).split(' ');
        return this.objects.read(path, { tag, range });
    }
    /** The repository's entries. Without a ref and a version, it takes a request for each that there is. */
    async list({ key = '', ...filter }) {
        const lists = await (0,external_index_js_namespaceObject.mapConcurrently)(await this.#scopes(filter), PARALLEL_LISTINGS, async ([ref, version]) => {
            const entries = await this.#scope(ref, version).list(key);
            return entries.map((entry) => ({ ...entry, ref: filter.ref ?? refOf(ref), version: version.slice(0, -1) }));
        });
        return lists.flat();
    }
    /** Removes what deleted entries and killed jobs have left, once it is a day old. */
    async tidy() {
        const before = Date.now() - store_DAY_MS;
        for (const [ref, version] of await this.#scopes({}))
            await this.#scope(ref, version).tidy(before);
        await this.objects.removeUploads(repositoryFolder(), before);
    }
    #scope(ref, version) {
        return new Scope(this.objects, repositoryFolder() + ref + version);
    }
    /** The folders of the refs and versions that there are. */
    async #scopes({ ref, version }) {
        const below = async (folders) => {
            const found = await (0,external_index_js_namespaceObject.mapConcurrently)(folders, PARALLEL_LISTINGS, async (folder) => {
                const names = await this.objects.subfolders(repositoryFolder() + folder);
                return names.map((name) => [folder, name]);
            });
            return found.flat();
        };
        const joined = (pairs) => pairs.map((pair) => pair.join(''));
        const refs = ref === undefined ? joined(await below(joined(await below([''])))) : [refFolder(ref)];
        return version === undefined ? below(refs) : refs.map((folder) => [folder, versionFolder(version)]);
    }
}

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/download.ts




const FORBIDDEN = 403;
/**
 * An entry's bytes, in order.
 * @param renew gives a new address for the same entry. An address lasts ten minutes, and the reader may take longer.
 */
function download(url, renew) {
    return readStored(url) ?? readSegments(segmentFetcher(url, renew));
}
function segmentFetcher(url, renew) {
    let address = Promise.resolve(url);
    return async (start, length) => {
        const options = { headers: { range: `bytes=${start}-${start + length - 1}` } };
        const used = address;
        const segment = await (0,external_index_js_namespaceObject.exchange)((await used) ?? url, options, readSegment);
        if (segment.status !== FORBIDDEN || !renew)
            return checked(segment, start);
        // The segments that are refused together share one new address.
        if (address === used)
            address = renew();
        const renewed = await address;
        return checked(renewed ? await (0,external_index_js_namespaceObject.exchange)(renewed, options, readSegment) : segment, start);
    };
}
function checked(segment, start) {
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
/**
 * The longest key whose revisions have room for a digest.
 * @internal
 */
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
/**
 * The digest that a revision was saved with.
 * @internal
 */
function digestIn(storedKey) {
    return REVISION.exec(storedKey)?.[1];
}
/**
 * The key that an entry was saved under, without its revision.
 * @internal
 */
function logicalKey(storedKey) {
    return storedKey.replace(REVISION, '');
}
/**
 * The service ignores case.
 * @internal
 */
function isSameKey(a, b) {
    return a.toLowerCase() === b.toLowerCase();
}

;// CONCATENATED MODULE: external "node:stream"
const external_node_stream_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream");
;// CONCATENATED MODULE: external "node:stream/promises"
const external_node_stream_promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream/promises");
;// CONCATENATED MODULE: external "node:zlib"
const external_node_zlib_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");
var external_node_zlib_default = /*#__PURE__*/__nccwpck_require__.n(external_node_zlib_namespaceObject);
;// CONCATENATED MODULE: external "../../vendor/dist/tar/index.js"
var index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var index_js_y = (x) => (() => (x))
const tar_index_js_namespaceObject = index_js_x({ ["Header"]: () => (__WEBPACK_EXTERNAL_MODULE__vendor_dist_tar_index_js_d589f901__.Header), ["Parser"]: () => (__WEBPACK_EXTERNAL_MODULE__vendor_dist_tar_index_js_d589f901__.Parser) });
;// CONCATENATED MODULE: ./packages/toolkit/src/cache/layout.ts
// Members are named relative to the workspace, as actions/cache names them. To say where the home and an absolute path
// were, an archive starts with a comment that other tar programs skip.




const FORMAT = 1;
/** A path that `path.posix` can work with on any system: `C:\a` becomes `/C:/a`. */
function portablePath(file) {
    return withSlashes(file).replace(/^(?=[A-Za-z]:(\/|$))/, '/');
}
function describeLayout() {
    const layout = { workspace: portablePath(external_index_js_namespaceObject.job.workspace), home: portablePath((0,external_node_os_namespaceObject.homedir)()) };
    return JSON.stringify({ pitcrew: FORMAT, ...layout });
}
/** Undefined for an entry of actions/cache, or of a release that wrote no layout. */
function parseLayout(comment = '') {
    const fields = (0,external_index_js_namespaceObject.orUndefined)(() => JSON.parse(comment));
    const { pitcrew, workspace, home } = fields ?? {};
    const isAbsolute = (folder) => typeof folder === 'string' && external_node_path_default().posix.isAbsolute(folder);
    return pitcrew === FORMAT && isAbsolute(workspace) && isAbsolute(home) ? { workspace, home } : undefined;
}

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/tar-format.ts
// What reading and writing a tar file share.
const BLOCK = 512;
/** The size with the zeros that fill its last block. */
function padded(size) {
    return Math.ceil(size / BLOCK) * BLOCK;
}
/** One field of a PAX header: "<length> <key>=<value>\n". The length counts its own digits. A character is a byte. */
function paxRecord(key, value) {
    const rest = ` ${key}=${value}\n`;
    return `${rest.length + String(rest.length + String(rest.length).length).length}${rest}`;
}
/** The value of a field in the body of a PAX header that is known to be well-formed. */
function paxValue(body, key) {
    const text = body.toString('latin1');
    for (let start = 0; start < text.length && text[start] !== '\0';) {
        const space = text.indexOf(' ', start);
        const end = start + Number(text.slice(start, space));
        if (text.startsWith(`${key}=`, space + 1))
            return body.subarray(space + key.length + 2, end - 1);
        start = end;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/tar-writer.ts







// The library's own `create` cannot keep names that are not UTF-8 or times finer than a millisecond, so only its
// `Header` is used.
// A pipe takes this much at once, so the compressor works while the next chunk is filled.
const tar_writer_CHUNK_BYTES = 128 * 1024;
const FITS_HEADER = /^[ -~]{0,99}$/;
const NANOSECONDS = 1000000000n;
/** A POSIX tar file of `files`, in chunks. `lean` keeps neither owners nor fractions of a second. */
function* writeTar(files, lean) {
    const output = new Output();
    const nameOf = memberNamer();
    const namesByInode = new Map();
    output.addPaxHeader('GlobalExtendedHeader', paxRecord('comment', asBytes(describeLayout())));
    for (const file of files) {
        const stats = (0,external_node_fs_namespaceObject.lstatSync)(file_names_native(file), { bigint: true });
        const name = nameOf(file, stats.isDirectory());
        const fields = describe(file, name, stats, namesByInode);
        if (!fields)
            continue;
        output.addMember(fields, stats, lean);
        if (fields.size)
            yield* output.addContent(file, fields.size);
        if (output.isFull)
            yield output.take();
    }
    yield Buffer.concat([output.take(), Buffer.alloc(2 * BLOCK)]);
}
/** Names files from the workspace. What is in a folder starts with the folder's name, even if that is "..". */
function memberNamer() {
    const { workspace } = external_index_js_namespaceObject.job;
    const folders = new Map();
    return (file, isFolder) => {
        const above = folders.get(external_node_path_default().dirname(file));
        const name = above ? `${above}/${external_node_path_default().basename(file)}` : withSlashes(external_node_path_default().relative(workspace, file)) || '.';
        if (isFolder)
            folders.set(file, name);
        return process.platform === 'win32' ? fromWindowsName(name) : name;
    };
}
function describe(file, name, stats, namesByInode) {
    if (stats.isDirectory())
        return { type: 'Directory', path: `${name}/` };
    if (stats.isSymbolicLink())
        return { type: 'SymbolicLink', path: name, linkpath: withSlashes(readLink(file)) };
    if (stats.isFIFO())
        return { type: 'FIFO', path: name };
    if (!stats.isFile()) {
        if (!stats.isSocket())
            external_index_js_namespaceObject.log.warning(`${file} is a device, and is not saved.`);
        return undefined;
    }
    // Some file systems give every file the number 0.
    if (stats.nlink > 1 && stats.ino !== 0n) {
        const inode = `${stats.dev} ${stats.ino}`;
        const first = namesByInode.get(inode);
        if (first)
            return { type: 'Link', path: name, linkpath: first };
        namesByInode.set(inode, name);
    }
    return { type: 'File', path: name, size: Number(stats.size) };
}
/** Windows has no executable bit, and other systems need it on folders and scripts. */
function modeOnWindows(name, stats) {
    if (!stats.isFile())
        return 0o755;
    const isProgram = ['', '.sh'].includes(external_node_path_default().extname(name));
    return (isProgram ? 0o555 : 0o444) | (Number(stats.mode) & 0o200);
}
function asBytes(name) {
    return encodeName(name).toString('latin1');
}
/** The shortened name for the plain header. The PAX header has it in full. */
function abridged(name) {
    return name.slice(0, 99).replace(/[^ -~]/g, '_');
}
/** The chunk that is being filled. */
class Output {
    #chunk = Buffer.allocUnsafe(tar_writer_CHUNK_BYTES + 4 * BLOCK);
    #length = 0;
    #header = new tar_index_js_namespaceObject.Header();
    /** The block before a PAX header's records, by type and size. Nearly every member has the same. */
    #paxBlocks = new Map();
    get isFull() {
        return this.#length >= tar_writer_CHUNK_BYTES;
    }
    take() {
        const filled = this.#chunk.subarray(0, this.#length);
        this.#chunk = Buffer.allocUnsafe(tar_writer_CHUNK_BYTES + 4 * BLOCK);
        this.#length = 0;
        return filled;
    }
    addMember({ type, path: name, linkpath = '', size = 0 }, stats, lean) {
        const nameFits = FITS_HEADER.test(name);
        const linkFits = FITS_HEADER.test(linkpath);
        const fraction = lean ? 0n : stats.mtimeNs % NANOSECONDS;
        let records = '';
        if (!nameFits)
            records += paxRecord('path', asBytes(name));
        if (!linkFits)
            records += paxRecord('linkpath', asBytes(linkpath));
        if (fraction > 0)
            records += paxRecord('mtime', `${stats.mtimeNs / NANOSECONDS}.${String(fraction).padStart(9, '0')}`);
        if (records)
            this.addPaxHeader('ExtendedHeader', records);
        const header = this.#header;
        header.type = type;
        header.path = nameFits ? name : abridged(name);
        header.linkpath = linkFits ? linkpath : abridged(linkpath);
        header.size = size;
        header.mode = process.platform === 'win32' ? modeOnWindows(name, stats) : Number(stats.mode) & 0o7777;
        header.uid = lean ? 0 : Number(stats.uid);
        header.gid = lean ? 0 : Number(stats.gid);
        header.mtime = new Date(Number(stats.mtimeMs));
        const start = this.#addZeros(BLOCK);
        header.encode(this.#chunk, start);
    }
    addPaxHeader(type, records) {
        const size = records.length;
        let block = this.#paxBlocks.get(type + size);
        if (!block) {
            block = Buffer.alloc(BLOCK);
            new tar_index_js_namespaceObject.Header({ type, path: 'PaxHeader', size, mode: 0o644, uid: 0, gid: 0, mtime: new Date(0) }).encode(block);
            this.#paxBlocks.set(type + size, block);
        }
        const start = this.#addZeros(BLOCK + padded(size));
        this.#chunk.set(block, start);
        this.#chunk.write(records, start + BLOCK, 'latin1');
    }
    *addContent(file, size) {
        const descriptor = (0,external_node_fs_namespaceObject.openSync)(file_names_native(file), 'r');
        try {
            for (let left = size; left > 0;) {
                if (this.isFull)
                    yield this.take();
                // Asking for one byte too many shows a file that has grown.
                const wanted = Math.min(left + 1, tar_writer_CHUNK_BYTES - this.#length);
                const length = (0,external_node_fs_namespaceObject.readSync)(descriptor, this.#chunk, this.#length, wanted, null);
                if (length === 0 || length > left)
                    throw new external_index_js_namespaceObject.UserError(`${file} changed while it was read`);
                this.#length += length;
                left -= length;
            }
        }
        finally {
            (0,external_node_fs_namespaceObject.closeSync)(descriptor);
        }
        this.#addZeros(padded(size) - size);
    }
    /** Returns where they start. The chunk grows if it has to. */
    #addZeros(count) {
        const start = this.#length;
        this.#length += count;
        if (this.#length > this.#chunk.length)
            this.#chunk = Buffer.concat([this.#chunk], this.#length);
        this.#chunk.fill(0, start, this.#length);
        return start;
    }
}

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/pack.ts







/** Writes an archive in the format of actions/cache, which uses zstd where that program is installed and else gzip. */
async function pack(files, archive, { compression, lean, signal }) {
    function* chunks() {
        for (const chunk of writeTar(files, lean)) {
            signal.throwIfAborted();
            external_index_js_namespaceObject.cancellation.throwIfAborted();
            yield chunk;
        }
    }
    const tar = external_node_stream_namespaceObject.Readable.from(chunks(), { highWaterMark: 1 });
    if (compression === index_js_namespaceObject.CompressionMethod.Gzip) {
        await (0,external_node_stream_promises_namespaceObject.pipeline)(tar, (0,external_node_zlib_namespaceObject.createGzip)({ chunkSize: 256 * 1024 }), (0,external_node_fs_namespaceObject.createWriteStream)(archive));
    }
    else {
        // The program compresses on all cores, and Node's zstd on one.
        await (0,external_index_js_namespaceObject.run)('zstd', ['-T0', '--quiet', '-o', archive], { input: tar, output: 'capture' });
    }
}

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/replies.ts


/** The error for a reply that is not a success, in either protocol. */
function failureOf(response) {
    const { msg, message } = response.json() ?? {};
    const detail = [msg, message].find((text) => typeof text === 'string')?.slice(0, 300);
    const status = response.status === 429 ? '429, its rate limit' : response.status;
    const text = `the cache service answered ${status}${detail ? ` (${detail})` : ''}`;
    if (response.status === 404)
        return new NoReservationError(text);
    return response.status === 400 || response.status === 403 ? new CacheRefusedError(text) : new external_index_js_namespaceObject.UserError(text);
}

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/protocol-v1.ts



const protocol_v1_CHUNK_BYTES = 32 * 1024 * 1024;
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
        async upload(key, version, file, { written, chunkBytes = protocol_v1_CHUNK_BYTES } = {}) {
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
                sent += length;
                progress(sent);
            });
            await call(resource, { method: 'POST', json: { size } });
            return true;
        },
    };
}

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/upload.ts


// Azure's Put Blob, Put Block and Put Block List. A signed URL names its API version, so none needs a further header.
// Azure's SDK is not used because it cannot tell a slow upload from a stalled one.
/** Sends a file to Azure blob storage, each block as soon as it is written. Returns its size. */
async function uploadBlob(signedUrl, file) {
    external_index_js_namespaceObject.log.mask(new URL(signedUrl).searchParams.get('sig') ?? '');
    const put = async (query, options) => {
        const { ok, status } = await (0,external_index_js_namespaceObject.request)(signedUrl + query, { ...options, method: 'PUT' });
        if (!ok)
            throw new external_index_js_namespaceObject.UserError(`the upload was answered with ${status}`);
    };
    const firstSize = await file.reach(PART_BYTES);
    if (firstSize < PART_BYTES) {
        const { headers, body } = partOf(file, 0, firstSize);
        await put('', { headers: { ...headers, 'x-ms-blob-type': 'BlockBlob' }, body });
        return firstSize;
    }
    const { size, results: blocks } = await sendInParts(file, async (index, content) => {
        // All of a blob's block ids must have the same length.
        const id = btoa(String(index).padStart(6, '0'));
        await put(`&comp=block&blockid=${encodeURIComponent(id)}`, content);
        return `<Latest>${id}</Latest>`;
    });
    await put('&comp=blocklist', {
        headers: { 'content-type': 'application/xml' },
        body: `<?xml version="1.0" encoding="utf-8"?><BlockList>${blocks.join('')}</BlockList>`,
    });
    return size;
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
            await file.reach(PART_BYTES);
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








/** Throws if `PITCREW_CACHE_URL` is malformed. That is the user's mistake, and so, unlike an outage, fails the step. */
function checkCacheUrl() {
    ownStore();
}
/** @internal */
function hasCacheService() {
    return Boolean(ownStore() ?? (0,index_js_namespaceObject.getCacheServiceURL)());
}
/** Whether anyone can start this job, although it runs on a branch that others read from. GitHub lets it only read. */
function isUntrusted() {
    if (external_index_js_namespaceObject.job.eventName === 'pull_request_target')
        return true;
    return external_index_js_namespaceObject.job.ref === `refs/heads/${external_index_js_namespaceObject.job.defaultBranch}` && !external_index_js_namespaceObject.TRUSTED_EVENTS.includes(external_index_js_namespaceObject.job.eventName);
}
/**
 * Why this job may not read or write the cache, if it may not.
 * @internal
 */
function whyNoCacheAccess(access) {
    const isOwn = ownStore() !== undefined;
    if (!isOwn && !((0,index_js_namespaceObject.getCacheServiceURL)() && process.env.ACTIONS_RUNTIME_TOKEN))
        return 'this runner offers no cache service';
    if (isOwn && access === 'write' && !(0,index_js_namespaceObject.getCacheMode)() && isUntrusted()) {
        return `a job that ${external_index_js_namespaceObject.job.eventName} starts may only read the cache of ${external_index_js_namespaceObject.job.ref}`;
    }
    const allowed = access === 'read' ? index_js_namespaceObject.isCacheReadable : index_js_namespaceObject.isCacheWritable;
    return allowed((0,index_js_namespaceObject.getCacheMode)()) ? undefined : `the job's cache mode is "${(0,index_js_namespaceObject.getCacheMode)()}"`;
}
function openCacheService() {
    const store = ownStore();
    const protocol = (access) => {
        const denial = whyNoCacheAccess(access);
        if (denial)
            throw new CacheRefusedError(denial);
        if (store)
            return store;
        const endpoint = { url: (0,index_js_namespaceObject.getCacheServiceURL)(), token: process.env.ACTIONS_RUNTIME_TOKEN ?? '' };
        return (0,index_js_namespaceObject.getCacheServiceVersion)() === 'v2' ? protocolV2(endpoint) : protocolV1(endpoint);
    };
    return {
        async find(keys, version) {
            // Only a restore key is sure to match as a prefix, so the key is repeated as the first of them.
            const asked = keys.length < MAX_KEYS ? [...keys.slice(0, 1), ...keys] : keys;
            const entry = await protocol('read').find(asked, version);
            if (entry && !store)
                external_index_js_namespaceObject.log.mask(URL.parse(entry.url)?.searchParams.get('sig') ?? '');
            return entry;
        },
        async upload(key, version, ...rest) {
            try {
                return await protocol('write').upload(key, version, ...rest);
            }
            catch (error) {
                // When the answer to the last call is lost, its repetition finds the reservation used up.
                const mayBeSaved = error instanceof NoReservationError && !whyNoCacheAccess('read');
                const found = mayBeSaved && (await protocol('read').find([key], version));
                if (found && isSameKey(found.key, key))
                    return true;
                throw error;
            }
        },
    };
}

;// CONCATENATED MODULE: external "node:events"
const external_node_events_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:events");
;// CONCATENATED MODULE: ./packages/toolkit/src/cache/decompress.ts





const GZIP_FIRST_BYTE = 0x1f;
const INPUT_BYTES = 1024 * 1024;
// Another thread decompresses the next chunks while this one writes files.
const decompress_OPTIONS = { chunkSize: 1024 * 1024, readableHighWaterMark: 4 * 1024 * 1024 };
/** Undoes gzip or zstd, whichever the first byte shows, and verifies the checksum. An error of the source passes through. */
async function* decompress(source) {
    const first = await source.next();
    if (first.done)
        throw new DamagedEntryError('it is empty');
    const decoder = first.value[0] === GZIP_FIRST_BYTE ? external_node_zlib_default().createGunzip(decompress_OPTIONS) : await zstdDecoder();
    const input = external_node_stream_namespaceObject.Readable.from(joined(first.value, source), { highWaterMark: 1 });
    input.on('error', (error) => decoder.destroy(error)).pipe(decoder);
    try {
        yield* decoder;
    }
    catch (error) {
        throw input.errored ?? new DamagedEntryError(`its archive does not unpack (${(0,external_index_js_namespaceObject.messageOf)(error)})`);
    }
    finally {
        input.destroy();
    }
}
/** The decoder waits for this thread after each piece, so it gets few and large ones. */
async function* joined(first, rest) {
    let pieces = [first];
    let length = first.length;
    for await (const piece of rest) {
        if (length >= INPUT_BYTES) {
            yield Buffer.concat(pieces);
            pieces = [];
            length = 0;
        }
        pieces.push(piece);
        length += piece.length;
    }
    yield Buffer.concat(pieces);
}
async function zstdDecoder() {
    if ("createZstdDecompress" in (external_node_zlib_default()))
        return external_node_zlib_default().createZstdDecompress(decompress_OPTIONS);
    // A user's action may run on Node 20, which has no zstd.
    const child = await (0,external_index_js_namespaceObject.startProcess)('zstd', ['-d'], { stdin: 'pipe' });
    const closed = (0,external_node_events_namespaceObject.once)(child, 'close');
    async function* output() {
        yield* child.stdout;
        await closed;
        if (child.exitCode !== 0)
            throw new Error('zstd failed');
    }
    return external_node_stream_namespaceObject.Duplex.from({ writable: child.stdin, readable: external_node_stream_namespaceObject.Readable.from(output()) });
}

;// CONCATENATED MODULE: external "../../vendor/dist/minimatch/index.js"
var minimatch_index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var minimatch_index_js_y = (x) => (() => (x))
const minimatch_index_js_namespaceObject = minimatch_index_js_x({ ["Minimatch"]: () => (__WEBPACK_EXTERNAL_MODULE__vendor_dist_minimatch_index_js_c626f6a3__.Minimatch) });
;// CONCATENATED MODULE: ./packages/toolkit/src/cache/patterns.ts





const isWindows = process.platform === 'win32';
// The options of @actions/glob, which actions/cache expands its paths with.
const SYNTAX = { dot: true, nobrace: true, nocomment: true, noext: true, nonegate: true };
/** A line of `path`: a pattern of actions/cache, which here may also contain `..`. */
class Pattern {
    negate;
    /** What the line starts from. */
    anchor;
    /** The absolute path that the line names before its first wildcard. */
    base;
    hasGlobstar;
    /** Whether its last segment has no wildcard. */
    endsInName;
    #foldersOnly;
    /** The rest of the line, from `base`. */
    #glob;
    constructor(line, workspace = external_index_js_namespaceObject.job.workspace) {
        const [, marks = '', home, rest = ''] = /^([!\s]*)(~(?:[\\/]+|$))?(.*)$/s.exec(line.trim()) ?? [];
        if (!home && !rest)
            throw new external_index_js_namespaceObject.UserError('a "!" has no pattern after it');
        this.negate = marks.replace(/\s/g, '').length % 2 === 1;
        this.#foldersOnly = withSlashes(rest).endsWith('/');
        const normalized = external_node_path_default().normalize(rest);
        const { root } = external_node_path_default().parse(normalized);
        const segments = normalized.slice(root.length).split((external_node_path_default()).sep).filter(Boolean);
        const literals = leadingLiterals(segments);
        const wild = segments.slice(literals.length);
        if (home)
            this.anchor = 'home';
        else
            this.anchor = root ? 'root' : 'workspace';
        this.base = external_node_path_default().resolve(home ? (0,external_node_os_namespaceObject.homedir)() : workspace, root, ...literals);
        this.hasGlobstar = wild.includes('**');
        this.endsInName = leadingLiterals(segments.slice(-1)).length > 0;
        this.#glob = wild.length > 0 ? new minimatch_index_js_namespaceObject.Minimatch(wild.join('/'), { ...SYNTAX, nocase: isWindows }) : undefined;
    }
    matches(file, isFolder = true) {
        const rest = pathWithin(this.base, file);
        if (rest === undefined || (this.#foldersOnly && !isFolder))
            return false;
        if (!this.#glob)
            return rest === '';
        const parts = this.#glob.globParts[0] ?? [];
        if (rest === '')
            return parts.every((part) => part === '**');
        // "a/**" matches "a" too.
        return this.#glob.match(withSlashes(rest) + (parts.at(-1) === '**' ? '/' : ''));
    }
    /** Whether it matches the folder, or could match something in it. */
    reaches(folder) {
        if (pathWithin(folder, this.base) !== undefined)
            return true;
        const rest = pathWithin(this.base, folder);
        return rest !== undefined && this.#glob !== undefined && this.#glob.match(withSlashes(rest), true);
    }
}
function compilePatterns(lines, workspace) {
    return lines.filter((line) => !line.startsWith('#')).map((line) => new Pattern(line, workspace));
}
/** The segments before the first one with a wildcard, without their escapes. */
function leadingLiterals(segments) {
    const literals = [];
    for (const segment of segments) {
        const parsed = /[*?[\\]/.test(segment) ? new minimatch_index_js_namespaceObject.Minimatch(segment, SYNTAX).set[0]?.[0] : segment;
        if (typeof parsed !== 'string')
            break;
        literals.push(parsed);
    }
    return literals;
}

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/destinations.ts







const { posix } = (external_node_path_default());
const DRIVE = /^[A-Za-z]:$/;
const destinations_isWindows = process.platform === 'win32';
/**
 * Decides where the members of one entry belong. A member goes where its folder went. One whose folder is not in the
 * entry was matched by a line of `path` when it was saved, and goes where that line leads in this job.
 */
class Destinations {
    /** Of the job that saved the entry, if the entry tells. */
    layout;
    #patterns;
    #confined;
    #workspace = external_index_js_namespaceObject.job.workspace;
    /** By member name. */
    #folders = new Map();
    /** The members that no line matches. */
    #unmatched = new Set();
    #savedHome;
    /** @param confined refuses a member that no line matches, which otherwise keeps its place relative to the workspace */
    constructor(paths, confined) {
        // Where the paths are only labels, they need not be patterns.
        const lines = paths.filter((line) => /[^!\s]/.test(line));
        this.#patterns = compilePatterns(lines).filter(({ negate }) => !negate);
        this.#confined = confined;
    }
    /** The absolute path for a member. `isFolder` says that others may be in it. */
    locate(memberName, isFolder = false) {
        const name = normalizeName(memberName);
        const file = this.#fromFolder(name) ?? this.#fromPatterns(name);
        if (isFolder)
            this.#folders.set(name, file);
        return file;
    }
    /** Whether the file is one of the paths that were asked for, or in one. */
    covers(file) {
        return isWithin(this.#patterns, file) || withAncestors(file).some((above) => this.#unmatched.has(above));
    }
    /** Whether a line matches the path, and spells out its last segment. */
    isNamed(file) {
        return this.#patterns.some((pattern) => pattern.endsInName && pattern.matches(file));
    }
    /** A link on the way to a cached folder is followed. One inside it is content, and could lead anywhere. */
    mayFollow(link) {
        const isSpelledOut = this.#patterns.some(({ base }) => pathWithin(link, base) !== undefined);
        return isSpelledOut || !this.covers(external_node_path_default().dirname(link));
    }
    #fromFolder(name) {
        const base = posix.basename(name);
        const above = posix.dirname(name);
        if (base === '..' || above === name || DRIVE.test(name))
            return undefined;
        const folder = this.#folders.get(above) ?? this.#fromFolder(above);
        if (folder === undefined)
            return undefined;
        return folder.endsWith((external_node_path_default()).sep) ? folder + base : folder + (external_node_path_default()).sep + base;
    }
    #fromPatterns(name) {
        const unmoved = external_node_path_default().resolve(this.#workspace, name);
        const file = this.layout ? this.#translate(name, this.layout) : this.#infer(name, unmoved);
        if (file !== undefined)
            return file;
        if (this.#confined)
            throw new ForeignEntryError(`it holds ${name}, which is under none of the paths in this job`);
        this.#unmatched.add(unmoved);
        return unmoved;
    }
    #translate(name, saved) {
        const original = posix.resolve(saved.workspace, portablePath(name));
        const places = {
            workspace: external_node_path_default().resolve(this.#workspace, name),
            home: external_node_path_default().resolve((0,external_node_os_namespaceObject.homedir)(), posix.relative(saved.home, original)),
            root: external_node_path_default().resolve(this.#workspace, destinations_isWindows ? original.replace(/^\/(?=[A-Za-z]:)/, '') : original),
        };
        const pattern = this.#patterns.find((line) => line.matches(places[line.anchor])) ??
            this.#patterns.find((line) => isWithin([line], places[line.anchor]));
        return pattern && places[pattern.anchor];
    }
    /** Without a layout, the name must be right as it is, or have exactly one reading that a line matches. */
    #infer(name, unmoved) {
        const readings = this.#patterns
            .flatMap((line) => readingsOf(name, unmoved, line).filter(({ file }) => line.matches(file)))
            .filter(({ home }) => home === undefined || this.#savedHome === undefined || home === this.#savedHome);
        const isClear = readings.every(({ file }) => file === readings[0]?.file);
        const reading = readings.find(({ file }) => file === unmoved) ?? (isClear ? readings[0] : undefined);
        this.#savedHome ??= reading?.home;
        if (readings.length > 0)
            return reading?.file;
        return isWithin(this.#patterns, unmoved) ? unmoved : undefined;
    }
}
function isWithin(patterns, file) {
    return withAncestors(file).some((above) => patterns.some((pattern) => pattern.matches(above)));
}
/** Where a member could belong, if that line had matched it in a job with any workspace and home. */
function readingsOf(name, unmoved, { anchor, base }) {
    if (anchor === 'workspace')
        return [{ file: unmoved }];
    const segments = name.split('/');
    const climbs = segments.lastIndexOf('..') + 1;
    if (anchor === 'root') {
        // The name leaves out the folders that the path had in common with the workspace.
        const rest = segments.slice(climbs).join('/');
        const shared = rest === '' ? [] : withAncestors(base).filter((folder) => folder !== base);
        return [unmoved, ...shared.map((folder) => external_node_path_default().resolve(folder, rest))].map((file) => ({ file }));
    }
    // The name is the path from the workspace to the home, followed by the path within the home.
    const readings = [];
    for (let split = climbs; split <= segments.length; split++) {
        readings.push({ file: external_node_path_default().join((0,external_node_os_namespaceObject.homedir)(), ...segments.slice(split)), home: segments.slice(0, split).join('/') });
    }
    return readings.some(({ file }) => file === unmoved) ? readings : [...readings, { file: unmoved }];
}
/** Without "." and inner "..", and without a slash at its end. */
function normalizeName(memberName) {
    const name = destinations_isWindows ? toWindowsName(memberName) : memberName;
    const normalized = /(^|\/)\.{0,2}(\/|$)/.test(name) ? posix.normalize(name) : name;
    return normalized.length > 1 && normalized.endsWith('/') ? normalized.slice(0, -1) : normalized;
}

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/attributes.ts



const PERMISSIONS = 0o777;
const isRoot = process.getuid?.() === 0;
/** As with tar, root gets owners and exact modes back, and anyone else gets the permissions that the umask allows. */
function attributeRules(lean) {
    const allowed = PERMISSIONS & ~process.umask();
    const ownGroup = process.getgid?.();
    return ({ mode, uid, gid, mtime }) => ({
        mode: isRoot ? mode : mode & allowed,
        needsChmod: isRoot && (mode & ~allowed) !== 0,
        owner: isRoot && !lean && (uid !== 0 || gid !== ownGroup) ? [uid, gid] : undefined,
        mtime: mtime < 0 ? String(mtime) : mtime,
    });
}
/** For all but regular files. What the system refuses is left: a folder may be another user's. */
function applyAttributes(file, { mode, owner, mtime }, isLink = false) {
    const name = file_names_native(file);
    if (owner)
        (0,external_index_js_namespaceObject.orUndefined)(() => (0,external_node_fs_namespaceObject.lchownSync)(name, ...owner));
    if (!isLink)
        (0,external_index_js_namespaceObject.orUndefined)(() => (0,external_node_fs_namespaceObject.chmodSync)(name, mode));
    (0,external_index_js_namespaceObject.orUndefined)(() => (0,external_node_fs_namespaceObject.lutimesSync)(name, mtime, mtime));
}

;// CONCATENATED MODULE: external "node:worker_threads"
const external_node_worker_threads_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:worker_threads");
;// CONCATENATED MODULE: ./packages/toolkit/src/cache/file-writers.ts
// Creating a small file is nearly all time in the kernel, which several threads can spend at once.





const BATCH_BYTES = 1024 * 1024;
const BATCH_FILES = 128;
/** Fewer files than this are written before a thread has started. */
const FILES_WORTH_THREADS = 256;
const MAX_THREADS = 3;
const BATCHES_AHEAD = 4;
/** The backlog of a thread that has not started, or cannot. */
const NOT_READY = BATCHES_AHEAD;
// These two run in the threads too, from their source text, so they may use nothing but their arguments.
/** A file can come twice: through two lines of `path`, or under two names on a disk that ignores case. */
function createFile(system, name, mode) {
    for (;;) {
        try {
            return system.openSync(name, 'wx', mode);
        }
        catch (error) {
            if (error.code !== 'EEXIST')
                throw error;
            system.rmSync(name, { force: true });
        }
    }
}
function writeBatch(system, create, files, bytes) {
    for (const [name, start, end, mode, needsChmod, owner, mtime] of files) {
        const descriptor = typeof name === 'number' ? name : create(system, name, mode);
        try {
            for (let at = start; at < end;)
                at += system.writeSync(descriptor, bytes, at, end - at);
            try {
                if (owner)
                    system.fchownSync(descriptor, owner[0], owner[1]);
            }
            catch {
                // Root in a container may not have the right, or not know the user.
            }
            if (needsChmod)
                system.fchmodSync(descriptor, mode);
            system.futimesSync(descriptor, mtime, mtime);
        }
        finally {
            system.closeSync(descriptor);
        }
    }
}
// As text, because a bundle of the toolkit is one file, and has no other for a thread to start from.
const THREAD_SOURCE = `
  const { parentPort, workerData: backlog } = process.getBuiltinModule('node:worker_threads');
  const fs = process.getBuiltinModule('node:fs');
  const createFile = ${createFile.toString()};
  const writeBatch = ${writeBatch.toString()};
  writeBatch(fs, createFile, [], new Uint8Array());
  Atomics.store(backlog, 0, 0);
  parentPort.on('message', (batch) => {
    if (!batch) return parentPort.close();
    writeBatch(fs, createFile, batch.files, batch.bytes);
    Atomics.sub(backlog, 0, 1);
  });`;
/** Writes new files: small ones in batches on whichever thread is free, this one included, and large ones as they come. */
class FileWriters {
    #threads = [];
    #failure;
    #count = 0;
    #files = [];
    #bytes = new Uint8Array(BATCH_BYTES);
    #length = 0;
    #large;
    /** Starts a file. `write` takes its content. */
    open(name, size, { mode, needsChmod, owner, mtime }) {
        this.#closeLarge();
        if (this.#failure)
            throw this.#failure;
        this.#count++;
        if (this.#count === FILES_WORTH_THREADS)
            this.#startThreads();
        if (size > BATCH_BYTES) {
            const descriptor = createFile((external_node_fs_default()), name, mode);
            this.#large = { descriptor, file: [descriptor, 0, 0, mode, needsChmod, owner, mtime] };
            return;
        }
        if (this.#files.length === BATCH_FILES || this.#length + size > BATCH_BYTES)
            this.#dispatch();
        this.#files.push([name, this.#length, this.#length + size, mode, needsChmod, owner, mtime]);
    }
    write(content) {
        if (this.#large)
            return external_node_fs_default().writeFileSync(this.#large.descriptor, content);
        this.#bytes.set(content, this.#length);
        this.#length += content.length;
    }
    /** Waits until all files are written. */
    async finish() {
        this.#closeLarge();
        this.#dispatch();
        for (const { worker, sent } of this.#threads) {
            if (sent === 0 || worker.threadId === -1)
                continue;
            worker.postMessage(undefined);
            await (0,external_node_events_namespaceObject.once)(worker, 'exit');
        }
        await this.stop();
        if (this.#failure)
            throw this.#failure;
    }
    /** After this no thread touches the disk. */
    async stop() {
        if (this.#large)
            external_node_fs_default().closeSync(this.#large.descriptor);
        this.#large = undefined;
        await Promise.all(this.#threads.splice(0).map(({ worker }) => worker.terminate()));
    }
    #closeLarge() {
        const large = this.#large;
        this.#large = undefined;
        if (large)
            writeBatch((external_node_fs_default()), createFile, [large.file], this.#bytes);
    }
    #dispatch() {
        const files = this.#files;
        const content = this.#bytes.subarray(0, this.#length);
        this.#files = [];
        this.#length = 0;
        const thread = this.#threads.find(({ backlog }) => Atomics.load(backlog, 0) < BATCHES_AHEAD);
        if (!thread)
            return writeBatch((external_node_fs_default()), createFile, files, content);
        const slot = thread.sent % BATCHES_AHEAD;
        thread.slots[slot] ??= new Uint8Array(new SharedArrayBuffer(BATCH_BYTES));
        thread.slots[slot].set(content);
        thread.sent++;
        Atomics.add(thread.backlog, 0, 1);
        thread.worker.postMessage({ files, bytes: thread.slots[slot] });
    }
    /** A thread that does not start gets no work, and so does no harm. */
    #startThreads() {
        for (let count = Math.min((0,external_node_os_namespaceObject.availableParallelism)() - 1, MAX_THREADS); count > 0; count--) {
            const backlog = new Int32Array(new SharedArrayBuffer(4)).fill(NOT_READY);
            const options = { eval: true, workerData: backlog, execArgv: [], env: {} };
            const worker = (0,external_index_js_namespaceObject.orUndefined)(() => new external_node_worker_threads_namespaceObject.Worker(THREAD_SOURCE, options));
            if (!worker)
                return;
            const thread = { worker, backlog, slots: [], sent: 0 };
            worker.on('error', (error) => {
                if (thread.sent > 0)
                    this.#failure ??= error;
            });
            this.#threads.push(thread);
        }
    }
}

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/extraction.ts







const MAX_LINKS_IN_PATH = 40;
/** Writes the members of one entry into their stages. Links are made last, so that nothing is written through one. */
class Extraction {
    /** The entry's folders, by destination. They get their attributes once they are in place. */
    folders = new Map();
    #destinations;
    #staging;
    #attributesOf;
    #writers = new FileWriters();
    /** The regular files, by destination. */
    #files = new Set();
    /** What is made after the regular files, by destination. */
    #pending = new Map();
    /** Folders that no link of the entry leads through. */
    #direct = new Set();
    constructor(destinations, staging, lean) {
        this.#destinations = destinations;
        this.#staging = staging;
        this.#attributesOf = attributeRules(lean);
    }
    add(member) {
        const { type, name, target } = member;
        const file = this.#locate(name, type === 'Directory' || type === 'SymbolicLink');
        const attributes = this.#attributesOf(member);
        switch (type) {
            case 'File':
            case 'OldFile':
            case 'ContiguousFile':
                this.#pending.delete(file);
                this.#files.add(file);
                this.#writers.open(file_names_native(this.#staging.addFile(file)), member.size, attributes);
                break;
            case 'Directory':
                this.#staging.addFolder(file);
                this.folders.set(file, attributes);
                break;
            case 'SymbolicLink':
                this.#pending.set(file, { kind: 'symlink', target, attributes });
                this.#direct.clear();
                break;
            case 'Link':
                this.#addHardLink(file, this.#locate(target, false), attributes);
                break;
            case 'FIFO':
                this.#pending.set(file, { kind: 'fifo', attributes });
                break;
            case 'BlockDevice':
            case 'CharacterDevice':
                external_index_js_namespaceObject.log.warning(`${file} is a device, and is not restored.`);
                break;
            default:
                throw new ForeignEntryError(`it holds ${name}, whose type (${type}) is not supported`);
        }
    }
    /** Takes a piece of the last file's content. */
    write(content) {
        this.#writers.write(content);
    }
    async finish() {
        await this.#writers.finish();
        // All folders first: where case does not matter, a link could otherwise take a folder's place.
        const places = [...this.#pending].map(([file, pending]) => ({
            file,
            pending,
            staged: this.#staging.addFile(file),
        }));
        for (const { file, pending, staged } of places) {
            if (lstatIfPresent(staged)?.isDirectory()) {
                external_index_js_namespaceObject.log.warning(`${file} is restored as a folder, because the cache entry has files in it.`);
                continue;
            }
            if (this.#files.has(file))
                (0,external_node_fs_namespaceObject.rmSync)(file_names_native(staged));
            if (pending.kind === 'hardlink')
                this.#makeHardLink(this.#staging.addFile(pending.original), staged);
            if (pending.kind === 'symlink')
                this.#makeSymlink(file, pending.target, staged);
            if (pending.kind === 'fifo')
                await (0,external_index_js_namespaceObject.orWarn)(`${file} is not restored`, () => (0,external_index_js_namespaceObject.capture)('mkfifo', [staged]));
            applyAttributes(staged, pending.attributes, pending.kind === 'symlink');
        }
    }
    stop() {
        return this.#writers.stop();
    }
    #addHardLink(file, original, attributes) {
        // That is how tar stores a file that it is given twice.
        if (file === original)
            return;
        const pending = this.#pending.get(original);
        if (!pending && !this.#files.has(original))
            throw new DamagedEntryError(`it lacks ${original}, which a link names`);
        this.#pending.set(file, pending ?? { kind: 'hardlink', original, attributes });
        if (pending?.kind === 'symlink')
            this.#direct.clear();
    }
    #makeHardLink(original, link) {
        if (!lstatIfPresent(original)?.isFile())
            throw new DamagedEntryError('it has a hard link to what is not a file');
        try {
            (0,external_node_fs_namespaceObject.linkSync)(file_names_native(original), file_names_native(link));
        }
        catch {
            // The two are on different disks here, or this one has no hard links.
            (0,external_node_fs_namespaceObject.copyFileSync)(file_names_native(original), file_names_native(link), external_node_fs_namespaceObject.constants.COPYFILE_EXCL);
        }
    }
    #makeSymlink(file, target, staged) {
        if (process.platform !== 'win32')
            return (0,external_node_fs_namespaceObject.symlinkSync)(file_names_native(target), file_names_native(staged));
        // Windows has to be told what a link leads to. A junction is absolute, and takes no privilege to make.
        const end = this.#resolve(external_node_path_default().resolve(external_node_path_default().dirname(file), target));
        const isFolder = this.folders.has(end) || (!this.#files.has(end) && leadsToFolder(end));
        const folderType = external_node_path_default().isAbsolute(target) ? 'junction' : 'dir';
        (0,external_node_fs_namespaceObject.symlinkSync)(target, staged, isFolder ? folderType : 'file');
    }
    /** actions/cache follows links when it expands a pattern, so its entries can have members behind one of their links. */
    #locate(name, isFolder) {
        const file = this.#destinations.locate(name, isFolder);
        const folder = external_node_path_default().dirname(file);
        if (this.#pending.size === 0 || this.#direct.has(folder))
            return file;
        const resolved = this.#resolve(folder);
        if (resolved === folder) {
            this.#direct.add(folder);
            return file;
        }
        const real = external_node_path_default().join(resolved, external_node_path_default().basename(file));
        if (this.#destinations.covers(real) || this.#isNamedThroughLink(file, real))
            return real;
        throw new ForeignEntryError(`it holds ${name}, which a link leads out of the paths`);
    }
    /** Whether a line such as "node_modules/app/dist" asks for the file, and it stays in the workspace. */
    #isNamedThroughLink(file, real) {
        const above = withAncestors(file);
        const behindLink = above.slice(0, above.findLastIndex((other) => this.#pending.has(other)));
        return (pathWithin(external_index_js_namespaceObject.job.workspace, real) !== undefined && behindLink.some((other) => this.#destinations.isNamed(other)));
    }
    /** The path without the entry's links in it. */
    #resolve(file, budget = { links: MAX_LINKS_IN_PATH }) {
        const parent = external_node_path_default().dirname(file);
        if (parent === file)
            return file;
        const folder = this.#resolve(parent, budget);
        const resolved = folder === parent ? file : external_node_path_default().join(folder, external_node_path_default().basename(file));
        const link = this.#pending.get(resolved);
        if (link?.kind !== 'symlink' || budget.links === 0)
            return resolved;
        budget.links--;
        return this.#resolve(external_node_path_default().resolve(folder, link.target), budget);
    }
}

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/move.ts



const COPY = { recursive: true, verbatimSymlinks: true, preserveTimestamps: true, force: false };
const BUSY = ['EPERM', 'EBUSY'];
const BUSY_TRIES = 20;
const BUSY_PAUSE_MS = 100;
/** Moves a file or a folder to where nothing is. If that fails, the source is as it was. */
function move(source, target) {
    try {
        return rename(source, target);
    }
    catch (error) {
        // Even within one folder, a container cannot rename a folder that came with its image.
        if ((0,external_index_js_namespaceObject.errorCode)(error) !== 'EXDEV')
            throw error;
    }
    let isCopied = false;
    try {
        (0,external_node_fs_namespaceObject.cpSync)(source, target, COPY);
        isCopied = true;
        (0,external_index_js_namespaceObject.removeTree)(source);
    }
    catch (error) {
        if (isCopied)
            (0,external_node_fs_namespaceObject.cpSync)(target, source, COPY);
        (0,external_index_js_namespaceObject.removeTree)(target);
        throw error;
    }
}
function remove(file) {
    if (file.isWellFormed())
        (0,external_index_js_namespaceObject.removeTree)(file);
    else
        (0,external_node_fs_namespaceObject.rmSync)(file_names_native(file), { recursive: true });
}
/** Windows refuses for as long as a virus scanner has one of the new files open. */
function rename(source, target) {
    for (let tries = process.platform === 'win32' ? BUSY_TRIES : 1;; tries--) {
        try {
            return (0,external_node_fs_namespaceObject.renameSync)(file_names_native(source), file_names_native(target));
        }
        catch (error) {
            if (tries === 1 || !BUSY.includes((0,external_index_js_namespaceObject.errorCode)(error) ?? ''))
                throw error;
            Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, BUSY_PAUSE_MS);
        }
    }
}

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/placement.ts








const OWNER_ACCESS = 0o700;
const SHOWN = 5;
/** Moves what is staged into place: all of it or, by undoing each step, nothing. */
class Placement {
    #staging;
    #folders;
    #undo = [];
    /** The files that were moved aside. It is deleted once nothing can fail any more. */
    #displaced = [];
    #kept = [];
    #unlocked = new Set();
    #asidePrefix = STAGE_PREFIX + (0,external_node_crypto_namespaceObject.randomUUID)().slice(0, 8);
    /** @param folders the entry's own folders */
    constructor(staging, folders) {
        this.#staging = staging;
        this.#folders = folders;
    }
    /** `replace` drops what a target folder held before. */
    run(targets, replace) {
        try {
            for (const target of targets) {
                const sources = this.#staging.sourcesOf(target);
                if (sources.length === 0)
                    throw new external_index_js_namespaceObject.UserError(`the entry does not hold ${target}`);
                this.#makeFolder(external_node_path_default().dirname(target));
                this.#place(sources, target, replace);
            }
        }
        catch (error) {
            for (const step of this.#undo.reverse())
                (0,external_index_js_namespaceObject.orUndefined)(step);
            throw error;
        }
        for (const file of this.#displaced)
            (0,external_index_js_namespaceObject.orUndefined)(() => remove(file));
        this.#staging.remove();
        this.#finishFolders(new Set(targets));
        if (this.#kept.length === 0)
            return;
        external_index_js_namespaceObject.log.warning(`Kept ${(0,external_index_js_namespaceObject.plural)(this.#kept.length, 'folder')} with files, where the cache entry has a link or a file: ` +
            `${this.#kept.slice(0, SHOWN).join(', ')}${this.#kept.length > SHOWN ? ' and more' : ''}.`);
    }
    #place(sources, target, replace) {
        const [source = ''] = sources;
        const present = lstatIfPresent(target);
        const isFolder = (0,external_node_fs_namespaceObject.lstatSync)(file_names_native(source)).isDirectory();
        // A folder with a stage in it may be a mount point, which cannot be moved.
        const stays = !replace || this.#staging.holdsStage(target);
        if (isFolder && stays && this.#staging.isFolderOnDisk(target))
            return this.#merge(sources, target, replace);
        if (!isFolder && stays && present?.isDirectory() && readFolder(target).length > 0) {
            this.#kept.push(target);
            return;
        }
        // A folder that only leads to the members is no reason to delete a file.
        if (isFolder && present && !replace && !this.#folders.has(target) && !leadsToFolder(target)) {
            throw new external_index_js_namespaceObject.UserError(`${target} is not a folder`);
        }
        this.#unlock(external_node_path_default().dirname(target));
        if (present)
            this.#setAside(target);
        move(source, target);
        this.#undo.push(() => move(target, source));
    }
    #merge(sources, target, replace) {
        const children = new Map();
        for (const source of sources) {
            for (const { name } of readFolder(source)) {
                children.set(name, [...(children.get(name) ?? []), external_node_path_default().join(source, name)]);
            }
        }
        for (const { name } of replace ? readFolder(target) : []) {
            const file = external_node_path_default().join(target, name);
            if (children.has(name) || this.#staging.holdsStage(file))
                continue;
            this.#unlock(target);
            this.#setAside(file);
        }
        for (const [name, staged] of children)
            this.#place(staged, external_node_path_default().join(target, name), replace);
    }
    #makeFolder(folder) {
        if (leadsToFolder(folder))
            return;
        const created = (0,external_node_fs_namespaceObject.mkdirSync)(file_names_native(folder), { recursive: true });
        if (created)
            this.#undo.push(() => (0,external_index_js_namespaceObject.removeTree)(created));
    }
    #setAside(file) {
        const aside = external_node_path_default().join(external_node_path_default().dirname(file), `${this.#asidePrefix}-${this.#displaced.length}`);
        move(file, aside);
        this.#displaced.push(aside);
        this.#undo.push(() => move(aside, file));
    }
    /** Opens a read-only folder that the entry has too, such as a Go module. It gets the entry's mode in the end. */
    #unlock(folder) {
        if (isRoot || !this.#folders.has(folder) || this.#unlocked.has(folder))
            return;
        const stats = (0,external_node_fs_namespaceObject.lstatSync)(file_names_native(folder));
        if ((stats.mode & OWNER_ACCESS) === OWNER_ACCESS)
            return;
        (0,external_node_fs_namespaceObject.chmodSync)(file_names_native(folder), stats.mode | OWNER_ACCESS);
        this.#unlocked.add(folder);
        this.#undo.push(() => (0,external_node_fs_namespaceObject.chmodSync)(file_names_native(folder), stats.mode));
    }
    /** The deepest come first, because a folder's mode may forbid reaching into it. */
    #finishFolders(targets) {
        for (const [folder, attributes] of [...this.#folders].sort(([a], [b]) => b.length - a.length)) {
            const isPlaced = this.#unlocked.has(folder) || withAncestors(folder).some((above) => targets.has(above));
            if (isPlaced)
                applyAttributes(folder, attributes);
        }
    }
}

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/staging.ts
// An entry is unpacked into stages: private folders that mirror the paths of the real disk. Each destination has its
// stage on the same mount, so that it needs no room elsewhere and is put in place by a rename.






const SET_GROUP_ID = 0o2000;
/** Where `file`, an absolute path, is in a stage. */
function stagedPath(stage, file, platform = (external_node_path_default())) {
    return platform.join(stage, platform.sep === '\\' ? file.replace(/^([A-Za-z]):/, '$1') : file);
}
/** The stages of one restore. */
class Staging {
    #mayFollow;
    #stages = [];
    #folders = new Map();
    /** By the existing folder that it serves. */
    #stageOf = new Map();
    /** @param mayFollow whether a link on the disk counts as the folder that it leads to */
    constructor(mayFollow) {
        this.#mayFollow = mayFollow;
    }
    /** Makes the staged counterpart of a folder, and returns its path. */
    addFolder(folder) {
        const known = this.#folder(folder);
        if (known.staged === undefined) {
            known.staged = stagedPath(this.#stageFor(known.nearest), folder);
            (0,external_node_fs_namespaceObject.mkdirSync)(file_names_native(known.staged), { recursive: true });
        }
        return known.staged;
    }
    /** Where to write a file or a link. */
    addFile(file) {
        return this.addFolder(external_node_path_default().dirname(file)) + (external_node_path_default()).sep + external_node_path_default().basename(file);
    }
    /** What is staged for a path. A folder that has other disks mounted in it is in several stages. */
    sourcesOf(file) {
        return this.#stages.map((stage) => stagedPath(stage, file)).filter((source) => lstatIfPresent(source));
    }
    /** Where a path is for now, or would be if the entry had it. */
    find(file) {
        const absolute = external_node_path_default().resolve(file);
        const staged = this.#folders.get(absolute)?.staged ?? this.sourcesOf(absolute)[0];
        return staged ?? stagedPath(this.#stages[0] ?? this.#stageFor(external_index_js_namespaceObject.job.temp), absolute);
    }
    /** The roots of the file system that something is staged for. */
    roots() {
        return [...this.#folders.keys()].filter((folder) => external_node_path_default().dirname(folder) === folder);
    }
    isFolderOnDisk(file) {
        const stats = lstatIfPresent(file);
        return stats?.isSymbolicLink() ? this.#mayFollow(file) && leadsToFolder(file) : (stats?.isDirectory() ?? false);
    }
    /** Whether the path is a stage, or a folder above one. */
    holdsStage(file) {
        return this.#stages.some((stage) => pathWithin(file, stage) !== undefined);
    }
    remove() {
        for (const stage of this.#stages.splice(0))
            (0,external_index_js_namespaceObject.removeTree)(stage);
    }
    #folder(folder) {
        let known = this.#folders.get(folder);
        if (!known) {
            const parent = external_node_path_default().dirname(folder);
            const nearestAbove = parent === folder ? folder : this.#folder(parent).nearest;
            known = { nearest: nearestAbove === parent && this.isFolderOnDisk(folder) ? folder : nearestAbove };
            this.#folders.set(folder, known);
        }
        return known;
    }
    #stageFor(folder) {
        const stage = this.#stageOf.get(folder) ?? this.#findStage(folder) ?? this.#makeStage(folder);
        this.#stageOf.set(folder, stage);
        return stage;
    }
    #findStage(folder) {
        return this.#stages.find((stage) => isAlike(stage, folder));
    }
    /** RUNNER_TEMP comes first, because the runner empties it after a job that was killed. */
    #makeStage(folder) {
        let stage;
        for (const place of [external_index_js_namespaceObject.job.temp, ...withAncestors(folder)]) {
            const prefix = external_node_path_default().join(place, place === external_index_js_namespaceObject.job.temp ? 'pitcrew-restore-' : STAGE_PREFIX);
            if (isAlike(place, folder))
                stage = (0,external_index_js_namespaceObject.orUndefined)(() => (0,external_node_fs_namespaceObject.mkdtempSync)(prefix));
            if (stage)
                break;
        }
        // From here the files will have to be copied.
        stage ??= external_index_js_namespaceObject.job.makeTempDirectory('restore');
        this.#stages.push(stage);
        return stage;
    }
}
/** Whether a file made in one folder can be renamed into the other, and is then as if it had been made there. */
function isAlike(one, other) {
    const traits = (folder) => (0,external_index_js_namespaceObject.orUndefined)(() => {
        const { dev, mode, gid } = (0,external_node_fs_namespaceObject.statSync)(file_names_native(folder));
        return `${external_node_path_default().parse(folder).root} ${dev} ${mode & SET_GROUP_ID ? gid : ''}`;
    });
    if (traits(one) === undefined || traits(one) !== traits(other))
        return false;
    // Two mounts of one disk, as a container has them, differ only in this. Linux checks it before it looks for the file.
    const absent = (0,external_node_crypto_namespaceObject.randomUUID)();
    try {
        (0,external_node_fs_namespaceObject.renameSync)(file_names_native(external_node_path_default().join(one, absent)), file_names_native(external_node_path_default().join(other, absent)));
    }
    catch (error) {
        return (0,external_index_js_namespaceObject.errorCode)(error) !== 'EXDEV';
    }
    return true;
}

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/tar-reader.ts





// A number holds a present-day time in steps of 238 ns.
const STEPS_PER_SECOND = 2 ** 22;
const STEP_NS = 1e9 / STEPS_PER_SECOND;
const NO_BYTES = Buffer.alloc(0);
/**
 * Reads a tar file as its chunks come. The library's parser gives names as UTF-8 and times in milliseconds, so where
 * that loses something it is taken from the bytes of the headers that the parser has accepted.
 */
class TarReader {
    /** Of the archive's global header. Known once the first member is. */
    comment;
    #parser = new tar_index_js_namespaceObject.Parser({ strict: true });
    #hasEnded = false;
    /** Offsets in the archive. */
    #chunkStart = 0;
    #headersStart = 0;
    /** What earlier chunks had of the next member's headers. */
    #carried = NO_BYTES;
    /** Each member, followed by the pieces of its content. */
    *read(chunk) {
        if (this.#hasEnded)
            return;
        this.#parser.push(chunk);
        for (let event = this.#next(); event; event = this.#next()) {
            if (event.type === 'body')
                yield event.data;
            if (event.type === 'end')
                this.#hasEnded = true;
            if (event.type !== 'entry')
                continue;
            const member = toMember(event.entry, this.#headersUpTo(this.#parser.offset, chunk));
            this.comment ??= event.entry.globalExtended?.comment;
            this.#headersStart = this.#parser.offset + padded(member.size);
            this.#carried = NO_BYTES;
            yield member;
        }
        if (!this.#hasEnded)
            this.#carried = this.#headersUpTo(this.#chunkStart + chunk.length, chunk);
        this.#chunkStart += chunk.length;
    }
    /** Throws unless the archive's end marker has been read. */
    end() {
        if (!this.#hasEnded)
            throw new DamagedEntryError('its archive does not unpack (it ends too early)');
    }
    #next() {
        try {
            return this.#parser.next();
        }
        catch (error) {
            throw new DamagedEntryError(`its archive does not unpack (${(0,external_index_js_namespaceObject.messageOf)(error)})`);
        }
    }
    #headersUpTo(offset, chunk) {
        const here = chunk.subarray(Math.max(0, this.#headersStart - this.#chunkStart), offset - this.#chunkStart);
        return this.#carried.length > 0 ? Buffer.concat([this.#carried, here]) : here;
    }
}
function toMember(entry, headers) {
    const { type, path, linkpath = '', size, mode = 0, uid = 0, gid = 0 } = entry;
    return {
        type,
        name: path.includes(REPLACEMENT) ? decodeName(exactName(headers)) : path,
        target: linkpath.includes(REPLACEMENT) ? decodeName(exactTarget(headers)) : linkpath,
        size,
        mode,
        uid,
        gid,
        mtime: (entry.extended?.mtime && exactTime(headers)) ?? Number(entry.mtime ?? 0) / 1000,
    };
}
function exactName(headers) {
    const extended = extendedField(headers, 'path', 'NextFileHasLongPath');
    if (extended)
        return extended;
    const block = headers.subarray(-BLOCK);
    const name = untilNul(block.subarray(0, 100));
    const hasPrefix = block.toString('latin1', 257, 263) === 'ustar\0' && block[345] !== 0;
    return hasPrefix ? Buffer.concat([untilNul(block.subarray(345, 500)), Buffer.from('/'), name]) : name;
}
function exactTarget(headers) {
    const extended = extendedField(headers, 'linkpath', 'NextFileHasLongLinkpath');
    return extended ?? untilNul(headers.subarray(-BLOCK).subarray(157, 257));
}
/** Rounded down, because build tools distrust an output that is newer than their record, but never out of its microsecond. */
function exactTime(headers) {
    // Nearly every member has just one short PAX header, which is quicker to read directly.
    const isOnlyExtension = headers.length === 3 * BLOCK && headers.toString('latin1', 156, 157) === 'x';
    const field = isOnlyExtension ? paxValue(headers.subarray(BLOCK, -BLOCK), 'mtime') : extendedField(headers, 'mtime');
    const [, seconds, fraction] = /^(\d+)\.(\d{1,9})/.exec(field?.toString('latin1') ?? '') ?? [];
    if (!fraction)
        return undefined;
    const nanoseconds = Number(fraction.padEnd(9, '0'));
    const round = nanoseconds % 1000 < STEP_NS ? Math.ceil : Math.floor;
    return Number(seconds) + round(nanoseconds / STEP_NS) / STEPS_PER_SECOND;
}
/** A field of the member's PAX header, or the content of its GNU header of that type. */
function extendedField(headers, key, gnuType) {
    for (let start = 0; start < headers.length - BLOCK;) {
        const { type, size = 0 } = new tar_index_js_namespaceObject.Header(headers, start);
        const body = headers.subarray(start + BLOCK, start + BLOCK + size);
        if (type === gnuType)
            return untilNul(body);
        const value = type === 'ExtendedHeader' && paxValue(body, key);
        if (value)
            return value;
        start += BLOCK + padded(size);
    }
    return undefined;
}
function untilNul(bytes) {
    return bytes.includes(0) ? bytes.subarray(0, bytes.indexOf(0)) : bytes;
}

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/unpack.ts









/** Unpacks an archive as it arrives. */
async function unpack(archive, options) {
    const { paths, lean, replace = false, confined = true } = options;
    const destinations = new Destinations(paths, confined);
    // A link in the place of a folder that is to be replaced goes too, and what it leads to is left alone.
    const staging = new Staging((link) => (replace ? !destinations.covers(link) : destinations.mayFollow(link)));
    const extraction = new Extraction(destinations, staging, lean);
    try {
        await extract(archive, destinations, extraction).finally(() => extraction.stop());
    }
    catch (error) {
        staging.remove();
        throw error;
    }
    return {
        find: (file) => staging.find(file),
        place(files) {
            const placement = new Placement(staging, extraction.folders);
            if (!files)
                return placement.run(staging.roots(), false);
            const targets = files.map((file) => external_node_path_default().resolve(file));
            placement.run(targets, replace);
        },
        [Symbol.dispose]: () => staging.remove(),
    };
}
async function extract(archive, destinations, into) {
    const reader = new TarReader();
    let isFirst = true;
    for await (const chunk of decompress(archive)) {
        external_index_js_namespaceObject.cancellation.throwIfAborted();
        for (const item of reader.read(chunk)) {
            if (!('name' in item)) {
                into.write(item);
                continue;
            }
            if (isFirst)
                destinations.layout = parseLayout(reader.comment);
            isFirst = false;
            into.add(item);
        }
    }
    reader.end();
    await into.finish();
}

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/cache.ts
var __addDisposableResource = (undefined && undefined.__addDisposableResource) || function (env, value, async) {
    if (value !== null && value !== void 0) {
        if (typeof value !== "object" && typeof value !== "function") throw new TypeError("Object expected.");
        var dispose, inner;
        if (async) {
            if (!Symbol.asyncDispose) throw new TypeError("Symbol.asyncDispose is not defined.");
            dispose = value[Symbol.asyncDispose];
        }
        if (dispose === void 0) {
            if (!Symbol.dispose) throw new TypeError("Symbol.dispose is not defined.");
            dispose = value[Symbol.dispose];
            if (async) inner = dispose;
        }
        if (typeof dispose !== "function") throw new TypeError("Object not disposable.");
        if (inner) dispose = function() { try { inner.call(this); } catch (e) { return Promise.reject(e); } };
        env.stack.push({ value: value, dispose: dispose, async: async });
    }
    else if (async) {
        env.stack.push({ async: true });
    }
    return value;
};
var __disposeResources = (undefined && undefined.__disposeResources) || (function (SuppressedError) {
    return function (env) {
        function fail(e) {
            env.error = env.hasError ? new SuppressedError(e, env.error, "An error was suppressed during disposal.") : e;
            env.hasError = true;
        }
        var r, s = 0;
        function next() {
            while (r = env.stack.pop()) {
                try {
                    if (!r.async && s === 1) return s = 0, env.stack.push(r), Promise.resolve().then(next);
                    if (r.dispose) {
                        var result = r.dispose.call(r.value);
                        if (r.async) return s |= 2, Promise.resolve(result).then(next, function(e) { fail(e); return next(); });
                    }
                    else s |= 1;
                }
                catch (e) {
                    fail(e);
                }
            }
            if (s === 1) return env.hasError ? Promise.reject(env.error) : Promise.resolve();
            if (env.hasError) throw env.error;
        }
        return next();
    };
})(typeof SuppressedError === "function" ? SuppressedError : function (error, suppressed, message) {
    var e = new Error(message);
    return e.name = "SuppressedError", e.error = error, e.suppressed = suppressed, e;
});











let compression;
// Once the service has failed, this process does not wait for it again.
let outage;
/** Cache entries of files and folders. A cache failure never throws: it is returned as a result. */
class Cache {
    /** The version that entries are saved with. They are also found under the one for the other compression. */
    version;
    compression;
    #otherVersion;
    #paths;
    #lean;
    #service = openCacheService();
    constructor(paths, method, crossOs, lean) {
        const other = method === index_js_namespaceObject.CompressionMethod.Gzip ? index_js_namespaceObject.CompressionMethod.ZstdWithoutLong : index_js_namespaceObject.CompressionMethod.Gzip;
        this.version = (0,index_js_namespaceObject.getCacheVersion)([...paths], method, crossOs);
        this.compression = method;
        this.#otherVersion = (0,index_js_namespaceObject.getCacheVersion)([...paths], other, crossOs);
        this.#paths = [...paths];
        this.#lean = lean;
    }
    /**
     * @param paths what sets these entries apart from others with the same key: for actions/cache, the paths as written.
     *   What was saved under one of them is restored under it, wherever this job has its home and its workspace.
     * @param lean drops the files' owners and the fractions of a second in their times, and is quicker for it
     */
    static async open(paths, { crossOs = false, lean = false } = {}) {
        compression ??= (0,index_js_namespaceObject.getCompressionMethod)();
        return new Cache(paths, await compression, crossOs, lean);
    }
    /** The key's own entry wins over any other. Between equals, this machine's compression wins. */
    async lookup(query) {
        const own = await this.#lookupIn(this.version, query);
        if (own.result === 'hit' || own.result === 'unavailable' || query.sameCompression)
            return own;
        const other = await this.#lookupIn(this.#otherVersion, query);
        const isBetter = other.result === 'hit' || (other.result === 'partial' && own.result === 'miss');
        return isBetter ? { ...other, entry: { ...other.entry, version: this.#otherVersion } } : own;
    }
    /** Unless the result is a hit or a partial one, the disk is as it was. */
    async restore(query, options) {
        const env_1 = { stack: [], error: void 0, hasError: false };
        try {
            const downloaded = await this.download(query, options);
            if (!('files' in downloaded))
                return downloaded;
            const { files, ...restored } = downloaded;
            const staged = __addDisposableResource(env_1, files, false);
            try {
                staged.place();
                return restored;
            }
            catch (error) {
                return unavailable(error);
            }
        }
        catch (e_1) {
            env_1.error = e_1;
            env_1.hasError = true;
        }
        finally {
            __disposeResources(env_1);
        }
    }
    /** The first half of `restore`, for a caller that looks at an entry before it takes any of it. */
    async download(query, options = {}) {
        if (!('key' in query))
            return this.#stage(query, options);
        const downloaded = await this.#stage(await this.lookup(query), options);
        if (downloaded.result !== 'damaged')
            return downloaded;
        // An entry that is replaced or evicted during the download looks damaged too.
        const now = await this.lookup(query);
        const isGone = 'entry' in now ? now.entry.storedKey !== downloaded.entry.storedKey : now.result === 'miss';
        return isGone ? this.#stage(now, options) : downloaded;
    }
    async #stage(found, options) {
        if (!('entry' in found))
            return found;
        const { entry } = found;
        const chunks = download(entry.url, () => this.#newAddress(entry));
        let bytes = 0;
        async function* counted() {
            for await (const chunk of chunks) {
                bytes += chunk.length;
                yield chunk;
            }
        }
        try {
            const files = await unpack(counted(), { ...options, paths: this.#paths, lean: this.#lean });
            return { ...found, bytes, files };
        }
        catch (error) {
            if (error instanceof DamagedEntryError)
                return { result: 'damaged', entry, reason: error.message };
            if (error instanceof ForeignEntryError)
                return { result: 'miss', passedOver: { entry, reason: error.message } };
            return unavailable(error);
        }
    }
    /** Saves unless the key has an entry, which is checked before anything is archived. */
    async save(key, contents, options = {}) {
        const { replace = false, lookFirst = !replace, digest, chunkBytes } = options;
        const denial = whyNoCacheAccess('write');
        if (denial)
            return { result: 'unavailable', reason: denial };
        // A job that may only write cannot look, and goes ahead.
        if (lookFirst && (await this.#lookupIn(this.version, { key })).result === 'hit')
            return { result: 'exists' };
        if (outage)
            return { result: 'unavailable', reason: outage };
        let directory;
        let written;
        const stopPacking = new AbortController();
        try {
            directory = external_index_js_namespaceObject.job.makeTempDirectory('save');
            const files = listContents(typeof contents === 'function' ? contents() : contents);
            if (files.length === 0)
                return { result: 'empty' };
            const archive = external_node_path_default().join(directory, 'archive');
            written = pack(files, archive, { compression: this.compression, lean: this.#lean, signal: stopPacking.signal });
            const storedKey = (replace && newRevision(key, digest)) || key;
            const saved = await this.#service.upload(storedKey, this.version, archive, { written, chunkBytes });
            return saved ? { result: 'saved', storedKey, bytes: (0,external_node_fs_namespaceObject.statSync)(archive).size } : { result: 'exists' };
        }
        catch (error) {
            return unavailable(error);
        }
        finally {
            // An upload that is refused ends before the archive is whole.
            stopPacking.abort();
            await written?.catch(() => undefined);
            if (directory)
                (0,external_index_js_namespaceObject.removeTree)(directory);
        }
    }
    async #lookupIn(version, { key, restoreKeys = [], exact = false }) {
        if (outage)
            return { result: 'unavailable', reason: outage };
        const find = (first, ...others) => this.#find([...revisionsOf(first), ...others], version);
        try {
            let found = await find(key, key, ...restoreKeys);
            if (found && exact && isLonger(found.key, key))
                found = await find(key, ...restoreKeys);
            // A restore key that names an entry in full matches it ahead of its revisions.
            const named = restoreKeys.find((other) => found && isSameKey(other, found.key) && !isSameKey(other, key));
            if (named)
                found = await find(named, named);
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
    /** Undefined if the key now leads to other content, which must not be joined to what has been read. */
    async #newAddress({ storedKey, url, version = this.version }) {
        const found = await this.#service.find([storedKey], version);
        return found && new URL(found.url).pathname === new URL(url).pathname ? found.url : undefined;
    }
    async #find(keys, version) {
        // The service gets the first key twice.
        const atOnce = MAX_KEYS - 1;
        for (let start = 0; start < keys.length; start += atOnce) {
            const found = await this.#service.find(keys.slice(start, start + atOnce), version);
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
    // After a time-out of the storage, the next entry would wait just as long.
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
    for (const file of listContents(contents).sort()) {
        const stats = (0,external_node_fs_namespaceObject.lstatSync)(file_names_native(file));
        const name = withSlashes(external_node_path_default().relative(workspace, file));
        if (stats.isDirectory())
            hash.update(file_names_native(`folder\0${name}\0`));
        if (stats.isSymbolicLink())
            hash.update(file_names_native(`link\0${name}\0${readLink(file)}\0`));
        if (!stats.isFile())
            continue;
        hash.update(file_names_native(`file\0${name}\0${stats.mode & OWNER_EXECUTES}\0${stats.size}\0`));
        const descriptor = (0,external_node_fs_namespaceObject.openSync)(file_names_native(file), 'r');
        try {
            for (;;) {
                const length = (0,external_node_fs_namespaceObject.readSync)(descriptor, buffer);
                if (length === 0)
                    break;
                hash.update(buffer.subarray(0, length));
            }
        }
        finally {
            (0,external_node_fs_namespaceObject.closeSync)(descriptor);
        }
    }
    return hash.digest('hex').slice(0, 16);
}

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/read-entry.ts




/** The bytes of an entry that `CacheService.find` gave, or a range of them. A range is held in memory. */
async function* readEntry({ url }, range) {
    yield* range ? (readStored(url, range) ?? [await readRange(url, range)]) : download(url);
}
async function readRange(url, { offset, size }) {
    const { status, body } = await (0,external_index_js_namespaceObject.request)(url, { headers: { range: `bytes=${offset}-${offset + size - 1}` } });
    if (status === 206)
        return body;
    if (status === 200)
        return body.subarray(offset, offset + size);
    if (status === 404 || status === 416)
        throw new DamagedEntryError('its content is missing from storage');
    throw new external_index_js_namespaceObject.NetworkError(`the download was answered with ${status}`);
}

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/release-jobs.ts

const PRIVILEGED_EVENTS = ['release', 'pull_request_target', 'workflow_run'];
/**
 * Entries are not signed, so a job that publishes or has secrets uses no cache that its workflow does not name.
 * For such a job this gives the sentence that says so.
 * @internal
 */
function whyNoDefaultCache() {
    const isPrivileged = PRIVILEGED_EVENTS.includes(external_index_js_namespaceObject.job.eventName);
    if (!isPrivileged && !external_index_js_namespaceObject.job.ref.startsWith('refs/tags/'))
        return undefined;
    const occasion = isPrivileged ? `the ${external_index_js_namespaceObject.job.eventName} event` : 'a tag';
    return `No cache is used on ${occasion}, so that no unsigned entry reaches a release or its secrets.`;
}
/**
 * Why an entry that this job saves would serve no other ref, worded to follow "because".
 * @internal
 */
function whyNoReader() {
    if (external_index_js_namespaceObject.job.ref.startsWith('refs/tags/'))
        return 'no other ref could read what a tag saves';
    const isInQueue = external_index_js_namespaceObject.job.eventName === 'merge_group' || external_index_js_namespaceObject.job.ref.startsWith('refs/heads/gh-readonly-queue/');
    return isInQueue ? 'no other ref could read what the merge queue saves' : undefined;
}

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/selection.ts





const isIncluded = ({ matched, excludedBy }) => matched && excludedBy < 0;
function judge(patterns, file, isDirectory, above) {
    let { matched, excludedBy } = above;
    patterns.forEach((pattern, position) => {
        if (!pattern.matches(file, isDirectory))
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
    const isSavedLink = above.matched && lstatIfPresent(folder)?.isSymbolicLink();
    return isSavedLink ? { ...verdict, matched: false, behindSavedLink: true } : verdict;
}
/** Throws what is wrong with the lines of a `path` input. */
function checkPaths(lines) {
    if (compilePatterns(lines).every(({ negate }) => negate))
        throw new external_index_js_namespaceObject.UserError('it names nothing to cache');
}
/** Finds what the lines of a `path` input select. A folder is read only if a line can still change something in it. */
function selectContents(lines, workspace) {
    const patterns = compilePatterns(lines, workspace);
    const roots = [];
    const excluded = new Set();
    /** `trail` holds the real folders that links were followed from, to notice a link that leads back. */
    function visit(file, kind, above, trail) {
        const isLink = kind.isSymbolicLink();
        const isDirectory = isLink ? leadsToFolder(file) : kind.isDirectory();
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
            trail = [...trail, realPath(external_node_path_default().dirname(file))];
            const target = realPath(file);
            if (trail.some((folder) => pathWithin(target, folder) !== undefined))
                return;
            verdict = { ...verdict, matched: false };
        }
        else {
            const matters = (pattern, position) => pattern.negate === included && position > verdict.excludedBy && pattern.reaches(file);
            if (!patterns.some(matters))
                return;
        }
        for (const child of readFolder(file))
            visit(external_node_path_default().join(file, child.name), child.kind, verdict, trail);
    }
    const behindLinks = patterns.filter(({ base }) => judgeAncestors(patterns, base).behindSavedLink);
    for (const start of [...outermostBases(patterns), ...outermostBases(behindLinks)]) {
        const stats = lstatIfPresent(start);
        if (stats)
            visit(start, stats, judgeAncestors(patterns, start), []);
    }
    return { roots, exclude: excluded.size > 0 ? (file) => excluded.has(file) : undefined };
}
function leadsThrough(pattern, folder) {
    const canGoDeeper = pattern.hasGlobstar || !pattern.matches(folder);
    return !pattern.negate && canGoDeeper && pattern.reaches(folder);
}
/** Where to start searching, so that no folder is searched twice. */
function outermostBases(patterns) {
    const bases = new Set(patterns.filter(({ negate }) => !negate).map(({ base }) => base));
    return [...bases].filter((base) => ![...bases].some((other) => pathWithin(other, base)));
}
function realPath(file) {
    return decodeName(external_node_fs_namespaceObject.realpathSync.native(file_names_native(file), 'buffer'));
}

;// CONCATENATED MODULE: ./packages/toolkit/src/aws/waiting-steps.ts
// Post steps run in reverse order. So a login that comes after a cache step is gone when that step saves, unless it has
// left its profile in the step's folder.



const PURPOSE = 'awaits-login';
/**
 * A private folder, in which a later login will write `credentials`. It is the caller's to remove.
 * @internal
 */
function waitForLogin() {
    return external_index_js_namespaceObject.job.makeTempDirectory(PURPOSE);
}
/**
 * The folders of the steps that wait.
 * @internal
 */
function waitingSteps() {
    const names = orUndefined(() => readdirSync(job.temp)) ?? [];
    return names.filter((name) => name.startsWith(`pitcrew-${PURPOSE}-`)).map((name) => path.join(job.temp, name));
}

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/stores/post-login.ts
// A post step saves after later steps may have changed or removed the job's AWS login.





const kept = (0,external_index_js_namespaceObject.defineState)('aws-login');
const KEYS = ['AWS_ACCESS_KEY_ID', 'AWS_SECRET_ACCESS_KEY', 'AWS_SESSION_TOKEN'];
function bucket() {
    const objects = ownStore()?.objects;
    return objects instanceof Bucket ? objects : undefined;
}
/** For the main step of an action that saves in its post step. It does nothing unless the cache is in a bucket. */
function keepStoreLogin() {
    if (!bucket())
        return;
    const variables = Object.fromEntries(Object.entries(process.env).filter(([name]) => name.startsWith('AWS_')));
    for (const name of KEYS.slice(1))
        if ((variables[name]?.length ?? 0) >= 16)
            external_index_js_namespaceObject.log.mask(variables[name] ?? '');
    kept.save({ variables, folder: waitForLogin() });
}
/** For its post step: `save` can use the main step's login, the job's current one, or that of a later oidc-login/aws. */
async function withStoreLogin(save) {
    const { variables, folder } = kept.load() ?? {};
    if (!variables || !folder) {
        await save();
        return;
    }
    try {
        const blanks = Object.fromEntries([...KEYS, 'AWS_PROFILE'].map((name) => [name, undefined]));
        const file = external_node_path_default().join(folder, 'credentials');
        const fromLaterLogin = { ...process.env, ...blanks, AWS_CONFIG_FILE: file, AWS_SHARED_CREDENTIALS_FILE: file };
        const client = bucket()?.client;
        if (client)
            client.sources = [variables, process.env, fromLaterLogin];
        await save();
    }
    finally {
        (0,external_index_js_namespaceObject.removeTree)(folder);
    }
}

;// CONCATENATED MODULE: ./packages/toolkit/src/cache/index.ts









// Its name in the first release.




var __webpack_exports__Cache = __webpack_exports__.l2;
var __webpack_exports__CacheRefusedError = __webpack_exports__.HG;
var __webpack_exports__DamagedEntryError = __webpack_exports__.sy;
var __webpack_exports__MAX_LENGTH_WITH_DIGEST = __webpack_exports__.cR;
var __webpack_exports__checkCacheUrl = __webpack_exports__.Ww;
var __webpack_exports__checkKey = __webpack_exports__.yR;
var __webpack_exports__checkPaths = __webpack_exports__.nn;
var __webpack_exports__digestContents = __webpack_exports__.xF;
var __webpack_exports__digestIn = __webpack_exports__.s;
var __webpack_exports__download = __webpack_exports__.RG;
var __webpack_exports__hasCacheService = __webpack_exports__.G9;
var __webpack_exports__isSameKey = __webpack_exports__.yL;
var __webpack_exports__keepStoreLogin = __webpack_exports__.mf;
var __webpack_exports__logicalKey = __webpack_exports__.fo;
var __webpack_exports__obstacleTo = __webpack_exports__.zv;
var __webpack_exports__openCacheService = __webpack_exports__.WK;
var __webpack_exports__ownStore = __webpack_exports__.Qv;
var __webpack_exports__readEntry = __webpack_exports__.hB;
var __webpack_exports__selectContents = __webpack_exports__.h$;
var __webpack_exports__whyNoCacheAccess = __webpack_exports__.yV;
var __webpack_exports__whyNoDefaultCache = __webpack_exports__.dl;
var __webpack_exports__whyNoReader = __webpack_exports__.Hl;
var __webpack_exports__withStoreLogin = __webpack_exports__.Zt;
export { __webpack_exports__Cache as Cache, __webpack_exports__CacheRefusedError as CacheRefusedError, __webpack_exports__DamagedEntryError as DamagedEntryError, __webpack_exports__MAX_LENGTH_WITH_DIGEST as MAX_LENGTH_WITH_DIGEST, __webpack_exports__checkCacheUrl as checkCacheUrl, __webpack_exports__checkKey as checkKey, __webpack_exports__checkPaths as checkPaths, __webpack_exports__digestContents as digestContents, __webpack_exports__digestIn as digestIn, __webpack_exports__download as download, __webpack_exports__hasCacheService as hasCacheService, __webpack_exports__isSameKey as isSameKey, __webpack_exports__keepStoreLogin as keepStoreLogin, __webpack_exports__logicalKey as logicalKey, __webpack_exports__obstacleTo as obstacleTo, __webpack_exports__openCacheService as openCacheService, __webpack_exports__ownStore as ownStore, __webpack_exports__readEntry as readEntry, __webpack_exports__selectContents as selectContents, __webpack_exports__whyNoCacheAccess as whyNoCacheAccess, __webpack_exports__whyNoDefaultCache as whyNoDefaultCache, __webpack_exports__whyNoReader as whyNoReader, __webpack_exports__withStoreLogin as withStoreLogin };
