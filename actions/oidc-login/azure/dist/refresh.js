import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__ from "../../../../packages/toolkit/dist/index.js";
/******/ // The require scope
/******/ var __nccwpck_require__ = {};
/******/ 
/************************************************************************/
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
;// CONCATENATED MODULE: external "node:timers/promises"
const promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");
;// CONCATENATED MODULE: external "../../../../packages/toolkit/dist/index.js"
var x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var y = (x) => (() => (x))
const index_js_namespaceObject = x({ ["NetworkError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.NetworkError), ["UserError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.UserError), ["cancellation"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.cancellation), ["defineState"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.defineState), ["errorCode"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.errorCode), ["formatDuration"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.formatDuration), ["job"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.job), ["log"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.log), ["messageOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.messageOf), ["request"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.request), ["requestedWait"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.requestedWait) });
;// CONCATENATED MODULE: ./packages/login/src/calls.ts


const inStep = { attempts: 6, info: index_js_namespaceObject.log.info, mask: (secret) => index_js_namespaceObject.log.mask(secret) };
/** For a program whose output is not the log, where a mask command would itself be the leak. */
const inBackground = { attempts: 6, info: () => undefined, mask: () => undefined };
const TIMEOUT_MS = 10_000;
const LONGEST_BACKOFF_MS = 4000;
const LONGEST_WAIT_MS = 60_000;
const LONGEST_REPLY = 700;
const PASSING_STATUSES = [408, 412, 429, 500, 502, 503, 504];
const TLS_FAILURE = /CERT|SSL|TLS|SIGNATURE|EPROTO/;
/** A fault that may be gone at the next attempt. */
class Passing extends index_js_namespaceObject.UserError {
    waitMs;
    constructor(message, response) {
        super(message);
        this.waitMs = response && (0,index_js_namespaceObject.requestedWait)(response.headers);
    }
}
/** Repeats `work` as a whole, so that an attempt that begins by fetching an ID token has a fresh one. */
async function retrying(caller, work) {
    for (let attempt = 1;; attempt++) {
        try {
            return await work();
        }
        catch (error) {
            if (!(error instanceof Passing))
                throw error;
            const wait = error.waitMs ?? Math.min(125 * 2 ** attempt, LONGEST_BACKOFF_MS) * (0.5 + Math.random() / 2);
            if (wait > LONGEST_WAIT_MS)
                throw new index_js_namespaceObject.UserError(`${error.message}\nIt asks to wait ${(0,index_js_namespaceObject.formatDuration)(wait)}.`);
            if (attempt >= caller.attempts) {
                throw new index_js_namespaceObject.UserError(`${error.message}${attempt > 1 ? `\nGave up after ${attempt} attempts.` : ''}`);
            }
            caller.info(`${error.message}\nTrying again in ${(0,index_js_namespaceObject.formatDuration)(wait)}.`);
            await (0,promises_namespaceObject.setTimeout)(wait, undefined, { signal: index_js_namespaceObject.cancellation });
        }
    }
}
/** One request, for use inside `retrying`. A `form` is sent as the body. */
async function ask(url, { form, ...options }) {
    if (form) {
        options.body = new URLSearchParams(form).toString();
        options.headers = { ...options.headers, 'content-type': 'application/x-www-form-urlencoded' };
    }
    const timeoutMs = process.env.PITCREW_NETWORK_TIMEOUT ? undefined : TIMEOUT_MS;
    try {
        return await (0,index_js_namespaceObject.request)(url, { ...options, timeoutMs, attempts: 1 });
    }
    catch (error) {
        const canPass = error instanceof index_js_namespaceObject.NetworkError && !TLS_FAILURE.test((0,index_js_namespaceObject.errorCode)(error.cause) ?? '');
        throw canPass ? new Passing(error.message) : error;
    }
}
/**
 * The line that reports what the service `said` in refusing. It is thrown instead if the fault can pass, or if the reply
 * is not the service's own, as then no advice on trust applies.
 */
function refusal(service, response, said, canPass = false) {
    const { status, headers } = response;
    // Cut between words only: half a secret would not be masked.
    const words = typeof said === 'string' ? said.trim().replace(/\s+/g, ' ') : '';
    const text = words.length > LONGEST_REPLY ? `${words.slice(0, words.lastIndexOf(' ', LONGEST_REPLY) + 1)}…` : words;
    const line = `${service} answered ${status}${text ? `: ${text.replace(/eyJ[\w-]+\.[\w.-]+/g, '***')}` : '.'}`;
    if (canPass || PASSING_STATUSES.includes(status))
        throw new Passing(line, response);
    if (text)
        return line;
    const target = URL.parse(headers.location ?? '')?.origin;
    const cause = target
        ? `it redirects to ${target}, where credentials are not sent unasked`
        : 'a wrong address, or a proxy in the way';
    throw new index_js_namespaceObject.UserError(`${line}\nLikely cause: ${cause}.`);
}

;// CONCATENATED MODULE: ./packages/login/src/id-token.ts


/** Without an audience, GitHub uses the address of the repository's owner. */
function idTokenSource(audience) {
    const { ACTIONS_ID_TOKEN_REQUEST_URL: url, ACTIONS_ID_TOKEN_REQUEST_TOKEN: token } = process.env;
    if (!url || !token)
        throw new index_js_namespaceObject.UserError(whyNoIdToken());
    return { url: audience ? `${url}&audience=${encodeURIComponent(audience)}` : url, authorization: `Bearer ${token}` };
}
function whyNoIdToken() {
    const head = index_js_namespaceObject.job.event().pull_request?.head;
    if (head && head.repo?.full_name !== process.env.GITHUB_REPOSITORY && index_js_namespaceObject.job.eventName !== 'pull_request_target') {
        return `This is a pull request from a fork, and GitHub gives those no ID token, whatever "permissions:" says.
Skip the login for them:
  if: \${{ !github.event.pull_request.head.repo.fork }}`;
    }
    return `This job may not request an ID token. Add to the job, and to the calling job if this is a reusable workflow:
  permissions:
    id-token: write
    contents: read # Naming one permission takes away all that are not named.`;
}
/** One attempt, for use inside `retrying`. */
async function fetchIdToken({ url, authorization }, caller) {
    const response = await ask(url, { headers: { authorization } });
    const { value, message } = response.json() ?? {};
    const claims = response.ok ? claimsOf(value) : undefined;
    // GitHub answers 403 while it has not yet seen the job start.
    if (!value || typeof claims?.sub !== 'string')
        throw new index_js_namespaceObject.UserError(refusal("GitHub's ID token service", response, message, response.status === 403));
    caller.mask(value);
    return { value, claims };
}
/** For messages and timing only. Checking the signature is the cloud's part. */
function claimsOf(token = '') {
    try {
        return JSON.parse(Buffer.from(token.split('.')[1] ?? '', 'base64url').toString());
    }
    catch {
        return undefined;
    }
}

;// CONCATENATED MODULE: ./packages/login/src/footprint.ts



const state = (0,index_js_namespaceObject.defineState)('footprint');
/** Replaces the file in one go, as another program may be reading it. */
function writePrivateFile(file, content) {
    const draft = `${file}.${process.pid}`;
    (0,external_node_fs_namespaceObject.writeFileSync)(draft, content, { mode: 0o600 });
    (0,external_node_fs_namespaceObject.renameSync)(draft, file);
}
/** All that a login changes in the job. Each change is noted before it is made, so that a failed step is undone too. */
class Footprint {
    #changes = { variables: {} };
    /** A path in the login's private folder, outside the workspace. */
    path(name) {
        if (!this.#changes.directory) {
            this.#changes.directory = job.makeTempDirectory('login');
            state.save(this.#changes);
        }
        return join(this.#changes.directory, name);
    }
    write(name, content) {
        const file = this.path(name);
        writePrivateFile(file, content);
        return file;
    }
    /**
     * `undefined` blanks a variable that is set. The runner cannot unset one, so `defaults` gives the value to leave
     * behind where a blank would not mean the same as none.
     */
    export(variables, defaults = {}) {
        const changed = Object.entries(variables).filter(([name, value]) => value !== undefined || process.env[name]);
        for (const [name] of changed)
            this.#changes.variables[name] ??= process.env[name] || (defaults[name] ?? '');
        state.save(this.#changes);
        for (const [name, value] of changed)
            exportVariable(name, value ?? '');
    }
    /** Also masks the values that they replace: the machine's own are not masked yet, and putting them back would show them. */
    exportSecrets(variables) {
        for (const [name, value] of Object.entries(variables)) {
            const previous = process.env[name] ?? '';
            if (previous.length >= 16 && previous !== value)
                log.mask(previous);
        }
        this.export(variables);
    }
    /** A process that leads its own group, and runs for as long as the private folder exists. */
    own(pid) {
        this.#changes.pid = pid;
        state.save(this.#changes);
    }
}
/** For the post step. */
function undoFootprint() {
    const { directory, pid, variables = {} } = state.load() ?? {};
    for (const [name, value] of Object.entries(variables))
        exportVariable(name, value);
    if (!directory || !existsSync(directory))
        return;
    killTree(pid, 'SIGKILL');
    rmSync(directory, { recursive: true, force: true, maxRetries: 3 });
}

;// CONCATENATED MODULE: ./actions/oidc-login/azure/src/refresher.ts





// An SDK may hold on to what it has read, so the file is renewed long before the token ends: each minute of five.
const RENEWALS_PER_LIFE = 5;
/** Holds the reason while the latest renewal has failed. */
const problemFile = (tokenFile) => `${tokenFile}.problem`;
/** Runs until the token file is gone. */
async function keepFresh(tokenFile) {
    let current = (0,external_node_fs_namespaceObject.readFileSync)(tokenFile, 'utf8');
    const { aud, iat = 0, exp = 300 } = claimsOf(current) ?? {};
    const source = idTokenSource(aud);
    // az sends the token that it logged in with again whenever it needs a new access token.
    const azStore = (0,external_node_path_namespaceObject.join)((0,external_node_path_namespaceObject.dirname)(tokenFile), 'az', 'service_principal_entries.json');
    for (;;) {
        await (0,promises_namespaceObject.setTimeout)(((exp - iat) * 1000) / RENEWALS_PER_LIFE);
        if (!(0,external_node_fs_namespaceObject.existsSync)(tokenFile))
            return;
        try {
            const { value } = await retrying(inBackground, () => fetchIdToken(source, inBackground));
            if ((0,external_node_fs_namespaceObject.existsSync)(azStore))
                writePrivateFile(azStore, (0,external_node_fs_namespaceObject.readFileSync)(azStore, 'utf8').replaceAll(current, value));
            current = value;
            writePrivateFile(tokenFile, value);
            (0,external_node_fs_namespaceObject.rmSync)(problemFile(tokenFile), { force: true });
        }
        catch (error) {
            writePrivateFile(problemFile(tokenFile), (0,index_js_namespaceObject.messageOf)(error));
        }
    }
}

;// CONCATENATED MODULE: ./actions/oidc-login/azure/src/bin/refresh.ts
// Started in the background by a login that refreshes: refresh.js <token file>

void keepFresh(process.argv[2] ?? '');

