import * as __WEBPACK_EXTERNAL_MODULE__vendor_dist_github_index_js_9bfde0c3__ from "../../vendor/dist/github/index.js";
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
  Cl: () => (/* binding */ createGitHub),
  SP: () => (/* binding */ explainFailure),
  GZ: () => (/* binding */ isDenied),
  c2: () => (/* binding */ statusOf)
});

;// CONCATENATED MODULE: external "../../vendor/dist/github/index.js"
var x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var y = (x) => (() => (x))
const index_js_namespaceObject = x({ ["getOctokit"]: () => (__WEBPACK_EXTERNAL_MODULE__vendor_dist_github_index_js_9bfde0c3__.getOctokit) });
;// CONCATENATED MODULE: external "./index.js"
var external_index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var external_index_js_y = (x) => (() => (x))
const external_index_js_namespaceObject = external_index_js_x({ ["UserError"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.UserError), ["log"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.log), ["messageOf"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.messageOf), ["request"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.request) });
;// CONCATENATED MODULE: ./packages/toolkit/src/github/index.ts


/** Octokit for `GITHUB_API_URL`, with the toolkit's time-outs and retries. */
function createGitHub(token, options = {}) {
    external_index_js_namespaceObject.log.mask(token);
    // Octokit's own fetch has no time-out, and takes a reply that breaks off for an empty one.
    const fetch = async (url, init) => {
        const asked = new Request(url, init);
        const body = asked.body ? new Uint8Array(await asked.arrayBuffer()) : undefined;
        const headers = Object.fromEntries(asked.headers);
        return toResponse(asked.url, await (0,external_index_js_namespaceObject.request)(asked.url, { ...options, method: asked.method, headers, body }));
    };
    const quiet = { debug: external_index_js_namespaceObject.log.debug, info: external_index_js_namespaceObject.log.debug, warn: external_index_js_namespaceObject.log.debug, error: external_index_js_namespaceObject.log.debug };
    return (0,index_js_namespaceObject.getOctokit)(token, { baseUrl: process.env.GITHUB_API_URL || undefined, log: quiet, request: { fetch } });
}
function toResponse(url, { status, headers, body }) {
    const fields = Object.entries(headers).map(([name, value]) => [name, String(value)]);
    const response = new Response(body.length > 0 ? new Uint8Array(body) : null, { status, headers: fields });
    return Object.defineProperty(response, 'url', { value: url });
}
/** The HTTP status of a failed Octokit call. */
function statusOf(error) {
    const status = error?.response?.status;
    return typeof status === 'number' ? status : undefined;
}
/** Whether the token may not do this, as opposed to a rate limit or an outage. */
function isDenied(error) {
    return statusOf(error) === 403 && !/rate limit/i.test((0,external_index_js_namespaceObject.messageOf)(error));
}
/** In an outage the reply is empty, or a whole web page. */
function describe(error) {
    const status = statusOf(error) ?? 0;
    if (status < 500 && status !== 429)
        return (0,external_index_js_namespaceObject.messageOf)(error);
    const said = error.response.data?.message;
    return `GitHub answered ${status}${typeof said === 'string' ? ` (${said})` : ''}.`;
}
/**
 * A failed call as the user should see it.
 * @param attempt what was tried, such as `delete cache entries`
 * @param permission the line that allows it, such as `actions: write`
 */
function explainFailure(error, attempt, permission) {
    const reason = isDenied(error)
        ? `the token may not. Add "${permission}" under "permissions:" in the workflow.`
        : describe(error);
    return new external_index_js_namespaceObject.UserError(`Cannot ${attempt}: ${reason}`, { cause: error });
}

var __webpack_exports__createGitHub = __webpack_exports__.Cl;
var __webpack_exports__explainFailure = __webpack_exports__.SP;
var __webpack_exports__isDenied = __webpack_exports__.GZ;
var __webpack_exports__statusOf = __webpack_exports__.c2;
export { __webpack_exports__createGitHub as createGitHub, __webpack_exports__explainFailure as explainFailure, __webpack_exports__isDenied as isDenied, __webpack_exports__statusOf as statusOf };
