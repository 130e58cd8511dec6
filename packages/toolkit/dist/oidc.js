import * as __WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__ from "./index.js";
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

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  kA: () => (/* reexport */ ask),
  ds: () => (/* reexport */ claimsOf),
  FR: () => (/* reexport */ fetchIdToken),
  p9: () => (/* reexport */ getIdToken),
  kn: () => (/* reexport */ idTokenSource),
  kS: () => (/* reexport */ inBackground),
  qg: () => (/* reexport */ inStep),
  x5: () => (/* reexport */ refusal),
  R$: () => (/* reexport */ retrying)
});

;// CONCATENATED MODULE: external "./index.js"
var x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var y = (x) => (() => (x))
const external_index_js_namespaceObject = x({ ["MAX_RETRY_WAIT_MS"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.MAX_RETRY_WAIT_MS), ["NetworkError"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.NetworkError), ["TransientError"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.TransientError), ["UserError"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.UserError), ["anyOf"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.anyOf), ["errorCode"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.errorCode), ["formatDuration"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.formatDuration), ["job"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.job), ["log"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.log), ["messageOf"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.messageOf), ["request"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.request), ["requestedWait"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.requestedWait), ["retry"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.retry) });
;// CONCATENATED MODULE: ./packages/toolkit/src/oidc/calls.ts

const inStep = { attempts: 6, info: external_index_js_namespaceObject.log.info, mask: (secret) => external_index_js_namespaceObject.log.mask(secret) };
/** For a program whose output is not the log, where a mask command would itself be the leak. */
const inBackground = { attempts: 6, info: () => undefined, mask: () => undefined };
const TIMEOUT_MS = 10_000;
const BACKOFF = { firstDelayMs: 250, maxDelayMs: 4000 };
const LONGEST_REPLY = 700;
const TRANSIENT_STATUSES = [408, 412, 429, 500, 502, 503, 504];
const TLS_FAILURE = (0,external_index_js_namespaceObject.anyOf)(['CERT', 'SSL', 'TLS', 'SIGNATURE', 'EPROTO']);
/** Repeats `work` as a whole, so that an attempt that begins by fetching an ID token has a fresh one. */
async function retrying(caller, work) {
    const { attempts } = caller;
    const onRetry = (error, waitMs) => caller.info(`${(0,external_index_js_namespaceObject.messageOf)(error)}\nTrying again in ${(0,external_index_js_namespaceObject.formatDuration)(waitMs)}.`);
    try {
        return await (0,external_index_js_namespaceObject.retry)(work, { ...BACKOFF, attempts, onRetry });
    }
    catch (error) {
        if (!(error instanceof external_index_js_namespaceObject.TransientError))
            throw error;
        const { message, waitMs = 0 } = error;
        if (waitMs > external_index_js_namespaceObject.MAX_RETRY_WAIT_MS)
            throw new external_index_js_namespaceObject.UserError(`${message}\nIt asks to wait ${(0,external_index_js_namespaceObject.formatDuration)(waitMs)}.`);
        throw new external_index_js_namespaceObject.UserError(attempts > 1 ? `${message}\nGave up after ${attempts} attempts.` : message);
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
        return await (0,external_index_js_namespaceObject.request)(url, { ...options, timeoutMs, attempts: 1 });
    }
    catch (error) {
        const isTransient = error instanceof external_index_js_namespaceObject.NetworkError && !TLS_FAILURE.test((0,external_index_js_namespaceObject.errorCode)(error.cause) ?? '');
        throw isTransient ? new external_index_js_namespaceObject.TransientError(error.message) : error;
    }
}
/**
 * The line that reports what the service `said` in refusing. It is thrown instead if the error is transient, or if the reply
 * is not the service's own, as then no advice on trust applies.
 */
function refusal(service, response, said, isTransient = false) {
    const { status, headers } = response;
    // Cut between words only: half a secret would not be masked.
    const words = typeof said === 'string' ? said.trim().replace(/\s+/g, ' ') : '';
    const text = words.length > LONGEST_REPLY ? `${words.slice(0, words.lastIndexOf(' ', LONGEST_REPLY) + 1)}…` : words;
    const line = `${service} answered ${status}${text ? `: ${text.replace(/eyJ[\w-]+\.[\w.-]+/g, '***')}` : '.'}`;
    if (isTransient || TRANSIENT_STATUSES.includes(status))
        throw new external_index_js_namespaceObject.TransientError(line, { waitMs: (0,external_index_js_namespaceObject.requestedWait)(headers) });
    if (text)
        return line;
    const target = URL.parse(headers.location ?? '')?.origin;
    const cause = target
        ? `it redirects to ${target}, where credentials are not sent unasked`
        : 'a wrong address, or a proxy in the way';
    throw new external_index_js_namespaceObject.UserError(`${line}\nLikely cause: ${cause}.`);
}

;// CONCATENATED MODULE: ./packages/toolkit/src/oidc/id-token.ts


/**
 * A masked ID token of this job, or an error that says which permission is missing.
 * Without an audience, GitHub uses the address of the repository's owner.
 */
async function getIdToken(audience) {
    const source = idTokenSource(audience);
    return await retrying(inStep, () => fetchIdToken(source, inStep));
}
function idTokenSource(audience) {
    const { ACTIONS_ID_TOKEN_REQUEST_URL: url, ACTIONS_ID_TOKEN_REQUEST_TOKEN: token } = process.env;
    if (!url || !token)
        throw new external_index_js_namespaceObject.UserError(whyNoIdToken());
    return { url: audience ? `${url}&audience=${encodeURIComponent(audience)}` : url, authorization: `Bearer ${token}` };
}
function whyNoIdToken() {
    const head = external_index_js_namespaceObject.job.event().pull_request?.head;
    if (head && head.repo?.full_name !== process.env.GITHUB_REPOSITORY && external_index_js_namespaceObject.job.eventName !== 'pull_request_target') {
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
        throw new external_index_js_namespaceObject.UserError(refusal("GitHub's ID token service", response, message, response.status === 403));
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

;// CONCATENATED MODULE: ./packages/toolkit/src/oidc/index.ts

// For Pitcrew's own logins, which retry a token and its exchange together.
/** @internal */

/** @internal */


var __webpack_exports__ask = __webpack_exports__.kA;
var __webpack_exports__claimsOf = __webpack_exports__.ds;
var __webpack_exports__fetchIdToken = __webpack_exports__.FR;
var __webpack_exports__getIdToken = __webpack_exports__.p9;
var __webpack_exports__idTokenSource = __webpack_exports__.kn;
var __webpack_exports__inBackground = __webpack_exports__.kS;
var __webpack_exports__inStep = __webpack_exports__.qg;
var __webpack_exports__refusal = __webpack_exports__.x5;
var __webpack_exports__retrying = __webpack_exports__.R$;
export { __webpack_exports__ask as ask, __webpack_exports__claimsOf as claimsOf, __webpack_exports__fetchIdToken as fetchIdToken, __webpack_exports__getIdToken as getIdToken, __webpack_exports__idTokenSource as idTokenSource, __webpack_exports__inBackground as inBackground, __webpack_exports__inStep as inStep, __webpack_exports__refusal as refusal, __webpack_exports__retrying as retrying };
