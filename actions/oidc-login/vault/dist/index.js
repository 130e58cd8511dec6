import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__ from "../../../../packages/toolkit/dist/index.js";
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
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

;// CONCATENATED MODULE: external "../../../../packages/toolkit/dist/index.js"
var x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var y = (x) => (() => (x))
const index_js_namespaceObject = x({ ["NetworkError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.NetworkError), ["UserError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.UserError), ["cancellation"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.cancellation), ["defineOutputs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.defineOutputs), ["defineState"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.defineState), ["errorCode"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.errorCode), ["exportVariable"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.exportVariable), ["formatDuration"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.formatDuration), ["input"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.input), ["job"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.job), ["killTree"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.killTree), ["log"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.log), ["mapConcurrently"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.mapConcurrently), ["messageOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.messageOf), ["plural"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.plural), ["request"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.request), ["requestedWait"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.requestedWait), ["runAction"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.runAction), ["setDynamicOutput"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.setDynamicOutput) });
;// CONCATENATED MODULE: ./packages/login/src/inputs.ts

const NO_KEYS = "This action logs in with the job's ID token only; its page shows how to set up the trust.";
/** A check for `Input.map`. */
function matching(pattern, expected) {
    return (text) => {
        if (!pattern.test(text))
            throw new Error(`expected ${expected}`);
        return text;
    };
}
/** A switch of the replaced action that can only be off here. */
function onlyFalse(advice) {
    return input.boolean().map((on) => {
        if (on)
            throw new Error(`it is not supported. ${advice}`);
        return on;
    });
}

;// CONCATENATED MODULE: ./packages/login/src/endpoints.ts

/** A base address, without a slash at its end. */
function endpointInput() {
    return index_js_namespaceObject.input.string().map((text) => {
        const url = URL.parse(text);
        if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password || /[?#]/.test(text)) {
            throw new Error('expected an http(s) address without user name or query');
        }
        return text.replace(/\/+$/, '');
    });
}
function isLoopback(address) {
    return /^(localhost|127(\.\d+){3}|\[::1\])$/.test(URL.parse(address)?.hostname ?? '');
}
/**
 * Under Pitcrew's local runner, the stand-in that takes the place of a cloud. No other machine could check that
 * runner's ID tokens, so only an endpoint on this one is kept.
 */
function standInFor(cloud, endpoint) {
    const base = process.env.PITCREW_CLOUDS_URL ?? '';
    if (!isLoopback(base) || isLoopback(endpoint))
        return undefined;
    index_js_namespaceObject.log.info(`A local stand-in takes the place of ${endpoint}.`);
    return `${base}/${cloud}`;
}

;// CONCATENATED MODULE: ./actions/oidc-login/vault/src/requests.ts
const ENTRY = /^\/*(?<path>[^\s|/][^\s|]*)\s+(?<selector>(?:"[^"]*"|`[^`]*`|[^\s|"`])+)(?:\s*\|\s*(?<name>[^\s|=<]+))?$/;
const STEP = /"([^"]*)"|`([^`]*)`|\[(\d+)\]|([^."`[\]]+)/g;
const PLAIN_SELECTOR = /^(?:\*\*?|(?:"[^"]*"|`[^`]*`|\[\d+\]|[^"`[\](){}*])+)$/;
function parseRequests(text) {
    return text
        .replace(/^[ \t]*#.*/gm, '')
        .split(';')
        .map((entry) => entry.trim())
        .flatMap((entry) => (ENTRY.test(entry) ? entry : entry.split(/[\r\n]/).map((line) => line.trim())))
        .filter(Boolean)
        .map((entry) => {
        const { path, selector, name } = ENTRY.exec(entry)?.groups ?? {};
        if (!path || !selector)
            throw new Error(`expected "<path> <key>" or "<path> <key> | <NAME>", not "${entry}"`);
        if (!PLAIN_SELECTOR.test(selector)) {
            throw new Error(`${selector} is not a key or a path such as db.hosts[0]. Quote a key with these characters; JSONata is not supported`);
        }
        // An address ends at a `#`, so another secret would be read.
        return { path: path.replaceAll('#', '%23'), selector, name };
    });
}
/** The keys that a selector goes through. */
function stepsOf(selector) {
    return [...selector.matchAll(STEP)].map((match) => match.slice(1).join(''));
}
/** The name that HashiCorp's action derives from a key. */
function nameFor(key) {
    return key.replaceAll('.', '__').replace(/[^\p{L}\p{N}_]/gu, '');
}

;// CONCATENATED MODULE: ./actions/oidc-login/vault/src/interface.ts



const withoutOuterSlashes = (text) => text.replace(/^\/+|\/+$/g, '');
const pem = index_js_namespaceObject.input.secret().map((text) => {
    const decoded = text.includes('-----BEGIN') ? text : Buffer.from(text, 'base64').toString();
    if (!decoded.includes('-----BEGIN'))
        throw new Error('expected PEM, or base64 of it');
    return decoded;
});
function parseHeaders(text) {
    const headers = {};
    for (const line of text.split(/\s*[\r\n]\s*/)) {
        const [, name, value] = /^([\w-]+)\s*:\s*([ -~]*)$/.exec(line) ?? [];
        if (!name)
            throw new Error('expected "Name: value" on each line');
        headers[name.toLowerCase()] = [headers[name.toLowerCase()], value].filter(Boolean).join(', ');
    }
    return headers;
}
const key = index_js_namespaceObject.input.refused(NO_KEYS);
const interface_inputs = {
    url: endpointInput(),
    role: index_js_namespaceObject.input.string(),
    secrets: index_js_namespaceObject.input.string().map(parseRequests),
    path: index_js_namespaceObject.input.string().map(withoutOuterSlashes).default('jwt'),
    namespace: index_js_namespaceObject.input.string().map(matching(/^[!-~]+$/, 'a path without spaces')),
    jwtGithubAudience: index_js_namespaceObject.input.string(),
    exportEnv: index_js_namespaceObject.input.boolean().default('true'),
    exportToken: index_js_namespaceObject.input.boolean().default('false'),
    outputToken: index_js_namespaceObject.input.boolean().default('false'),
    revokeToken: index_js_namespaceObject.input.boolean().default('true'),
    unmasked: index_js_namespaceObject.input.list(),
    ignoreNotFound: index_js_namespaceObject.input.boolean().default('false'),
    secretEncodingType: index_js_namespaceObject.input.choice(['base64', 'hex', 'utf8']),
    extraHeaders: index_js_namespaceObject.input.secret().map(parseHeaders),
    caCertificate: pem,
    clientCertificate: pem,
    clientKey: pem,
    tlsSkipVerify: index_js_namespaceObject.input.boolean().default('false'),
    method: index_js_namespaceObject.input.choice(['jwt']),
    pki: index_js_namespaceObject.input.refused('Set "exportToken: true" and run "vault write" in a later step.'),
    token: key,
    roleId: key,
    secretId: key,
    githubToken: key,
    kubernetesTokenPath: key,
    username: key,
    password: key,
    authPayload: key,
    jwtPrivateKey: key,
    jwtKeyPassword: key,
    jwtTtl: key,
};
const outputs = (0,index_js_namespaceObject.defineOutputs)(['vault_token', 'expires-at']);

;// CONCATENATED MODULE: external "node:tls"
const external_node_tls_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:tls");
;// CONCATENATED MODULE: external "node:timers/promises"
const promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");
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

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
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
            this.#changes.directory = index_js_namespaceObject.job.makeTempDirectory('login');
            state.save(this.#changes);
        }
        return (0,external_node_path_namespaceObject.join)(this.#changes.directory, name);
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
            (0,index_js_namespaceObject.exportVariable)(name, value ?? '');
    }
    /** Also masks the values that they replace: the machine's own are not masked yet, and putting them back would show them. */
    exportSecrets(variables) {
        for (const [name, value] of Object.entries(variables)) {
            const previous = process.env[name] ?? '';
            if (previous.length >= 16 && previous !== value)
                index_js_namespaceObject.log.mask(previous);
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
        (0,index_js_namespaceObject.exportVariable)(name, value);
    if (!directory || !(0,external_node_fs_namespaceObject.existsSync)(directory))
        return;
    (0,index_js_namespaceObject.killTree)(pid, 'SIGKILL');
    (0,external_node_fs_namespaceObject.rmSync)(directory, { recursive: true, force: true, maxRetries: 3 });
}

;// CONCATENATED MODULE: ./packages/login/src/denial.ts

/** The subject in its other spelling: `repo:owner@1/name@2:…` for `repo:owner/name:…`, and the reverse. */
function otherSubject(claims) {
    const { sub, iss, repository = '', repository_id: id, repository_owner_id: ownerId } = claims;
    const names = `repo:${repository}:`;
    const ids = `repo:${repository.replace('/', `@${ownerId}/`)}@${id}:`;
    const swap = (from, to) => `${sub}:`.replace(from, () => to).slice(0, -1);
    if (`${sub}:`.includes(ids))
        return { sub: swap(ids, names), hasIds: false };
    // Enterprise Server never puts ids into the subject.
    const isEnterpriseServer = /^https:.*\/_services\/token$/.test(iss);
    if (!id || !ownerId || isEnterpriseServer || !`${sub}:`.includes(names))
        return undefined;
    return { sub: swap(names, ids), hasIds: true };
}
/** The job's subject, and its spelling with ids if it has none yet. Never the reverse: a name can change hands. */
function matchingSubjects(claims) {
    const other = otherSubject(claims);
    return other?.hasIds ? [claims.sub, other.sub] : [claims.sub];
}
function subjectNotes(claims) {
    const other = otherSubject(claims);
    return [
        other?.hasIds === false && `The subject has the owner's and repository's ids, so ${other.sub} does not match it.`,
        other?.hasIds && `If the repository is renamed, transferred or opts in, its subject takes the form ${other.sub}.`,
        claims.sub.includes(':environment:') && 'The job has an environment, so the subject names that and not the branch.',
        claims.sub.endsWith(':pull_request') &&
            'All pull requests of the repository have this subject: whoever can push a branch could use what trusts it.',
    ].filter((note) => typeof note === 'string');
}
/** A refusal for good, with what the cloud was shown and what would make it agree. */
function denial(refused, claims, { cause, fix, apartFromTrust }) {
    if (apartFromTrust)
        return new index_js_namespaceObject.UserError(`${refused}\nLikely cause: ${cause}`);
    const lines = [refused, `Likely cause: ${cause}`, '', "This job's ID token says:"];
    lines.push(`  sub: ${claims.sub}`, `  aud: ${claims.aud}`, `  iss: ${claims.iss}`, ...subjectNotes(claims));
    if (fix)
        lines.push('', `To trust this job, ${fix.where}:`, fix.text);
    return new index_js_namespaceObject.UserError(lines.join('\n'));
}
/** For commands that the user is to paste: a branch name may hold `$`, `;` and quotes. */
function shellWord(text) {
    return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

;// CONCATENATED MODULE: ./actions/oidc-login/vault/src/advice.ts

function advise(line, status, mount, role, claims) {
    // The names of roles and claims are quoted, and say nothing of the cause.
    const said = line.replace(/"[^"]*"/g, '');
    if (status !== 400 || said.includes('missing client token')) {
        const cidrs = status === 403 ? ", or the role's token_bound_cidrs leave this runner out" : '';
        return {
            cause: `no JWT auth method is mounted at auth/${mount}${cidrs}. Check the inputs "url", "path" and "namespace".`,
        };
    }
    if (said.includes('missing role'))
        return { cause: `auth/${mount} has no default role. Set the input "role".` };
    if (/\((nbf|iat)\) claim/.test(said))
        return { cause: "Vault's clock is behind.", apartFromTrust: true };
    if (/configur|issuer|signature/.test(said)) {
        const text = `vault write ${shellWord(`auth/${mount}/config`)} oidc_discovery_url=${claims.iss} bound_issuer=${claims.iss}`;
        return { cause: `auth/${mount} is not set up for this issuer.`, fix: { where: 'run', text } };
    }
    let cause = "the role's bound claims do not match this job.";
    if (/could not be found|role_type/.test(said))
        cause = `auth/${mount} has no such role of the type jwt.`;
    else if (/audience/.test(said))
        cause = 'the role\'s bound_audiences lack this audience. Add it, or set the input "jwtGithubAudience".';
    const settings = {
        role_type: 'jwt',
        user_claim: 'repository',
        bound_audiences: [claims.aud],
        bound_claims: { sub: matchingSubjects(claims) },
    };
    const where = `give the role these settings and its token_policies (vault write auth/${mount}/role/${role ?? 'ROLE'} @FILE)`;
    return { cause, fix: { where, text: JSON.stringify(settings, null, 2) } };
}

;// CONCATENATED MODULE: ./actions/oidc-login/vault/src/values.ts


// Node has these; TypeScript does not know them yet.
const json = JSON;
const isFields = (value) => typeof value === 'object' && value !== null && !json.isRawJSON(value);
/** The fields in the reply to a read. Numbers keep their spelling: a long id would lose digits as a double. */
function fieldsOf(reply) {
    const { data } = json.parse(reply, (_, value, { source }) => typeof value === 'number' ? json.rawJSON(source) : value);
    if (!isFields(data))
        return {};
    // A version 1 secret may have a field named "data" too.
    const isVersion2 = isFields(data.metadata) && 'version' in data.metadata && 'created_time' in data.metadata;
    return isVersion2 && isFields(data.data) ? data.data : data;
}
const textOf = (value) => (typeof value === 'string' ? value : JSON.stringify(value));
function values_select(fields, { path, selector, name }) {
    const named = (key, value, upperCase) => {
        const output = nameFor(key);
        if (!output)
            throw new index_js_namespaceObject.UserError(`The key "${key}" of ${path} makes no name. Give it one with "| NAME".`);
        return { output, variable: upperCase ? output.toUpperCase() : output, value: textOf(value) };
    };
    if (selector === '*' || selector === '**') {
        return Object.entries(fields).map(([key, value]) => named((name ?? '') + key, value, selector === '*'));
    }
    const follow = (keys) => keys.reduce((value, key) => isFields(value) && Object.prototype.propertyIsEnumerable.call(value, key) ? value[key] : undefined, fields);
    const value = [follow(stepsOf(selector)), follow([selector])].find((found) => found !== undefined);
    if (value === undefined)
        throw new index_js_namespaceObject.UserError(`${path} has no ${selector}. Its keys: ${Object.keys(fields).join(', ') || 'none'}.`);
    return [name ? { output: name, variable: name, value: textOf(value) } : named(selector, value, true)];
}
const DIGITS = { base64: /^[\w+/-]*={0,2}$/, hex: /^([\da-f]{2})*$/i };
/** Refuses what would come out changed: Node's decoders skip what they cannot read, and a variable holds only text. */
function decode({ value, output }, encoding) {
    const digits = value.replace(/\s/g, '');
    if (encoding !== 'utf8' && !DIGITS[encoding].test(digits))
        throw new index_js_namespaceObject.UserError(`The value for ${output} is not ${encoding}.`);
    const text = encoding === 'utf8' ? value : Buffer.from(digits, encoding).toString();
    if (text.includes('\0') || (encoding !== 'utf8' && text.includes('\ufffd'))) {
        throw new index_js_namespaceObject.UserError(`The value for ${output} is binary, which no variable can hold. Keep it in base64, and decode it into a file.`);
    }
    return text;
}
const SHORTEST_FIELD = 8;
/** The runner hides each line of a mask everywhere, so a line such as `{` is left out. Long strings in JSON are added. */
function masksFor(value) {
    const lines = value.split(/[\r\n]+/).filter((line) => line.trim());
    const telling = lines.filter((line) => !/^[\s{}[\],]*$/.test(line));
    const masks = telling.length === lines.length ? [value] : telling;
    try {
        JSON.parse(value, (_, field) => {
            if (typeof field === 'string' && field.length >= SHORTEST_FIELD)
                masks.push(...masksFor(field));
            return field;
        });
    }
    catch {
        // Most secrets are not JSON.
    }
    return masks;
}

;// CONCATENATED MODULE: ./actions/oidc-login/vault/src/client.ts




const PASSING = /error validating token: .*(token is expired|fetching keys)/;
class NotFound extends index_js_namespaceObject.UserError {
}
function call({ url, headers, tls, token }, method, path, json) {
    const all = { ...headers, 'x-vault-request': 'true', ...(token && { 'x-vault-token': token }) };
    return ask(`${url}/v1/${path}`, { method, headers: all, tls, json });
}
function refused(response) {
    const { errors, warnings } = response.json() ?? {};
    const said = [errors, warnings]
        .flat()
        .filter((text) => typeof text === 'string')
        .join(' ');
    return refusal('Vault', response, said, PASSING.test(said));
}
function logIn(connection, mount, role, source) {
    return retrying(inStep, async () => {
        const { value: jwt, claims } = await fetchIdToken(source, inStep);
        const response = await call(connection, 'POST', `auth/${mount}/login`, { role, jwt });
        const { client_token: token, lease_duration: seconds = 0 } = response.json()?.auth ?? {};
        if (response.ok && token && typeof token === 'string') {
            index_js_namespaceObject.log.mask(token);
            return { token, seconds };
        }
        const line = refused(response);
        throw denial(line, claims, advise(line, response.status, mount, role, claims));
    });
}
function read(connection, path) {
    return retrying(inStep, async () => {
        const response = await call(connection, 'GET', path);
        const reply = response.json();
        if (response.ok && reply?.data)
            return fieldsOf(response.text());
        const layout = path.includes('/data/') ? '' : ' In a KV version 2 engine, the path is <mount>/data/<name>.';
        if (response.status === 404) {
            throw new NotFound(reply?.data?.metadata ? `That version of ${path} is deleted.` : `Vault has nothing at ${path}.${layout}`);
        }
        const policy = `\nThe role's policy needs: path "${path.split('?')[0]}" { capabilities = ["read"] }${layout && `\n${layout.trim()}`}`;
        throw new index_js_namespaceObject.UserError(`Cannot read ${path}. ${refused(response)}${response.status === 403 ? policy : ''}`);
    });
}
async function revoke(connection) {
    if (/^(hvb|b)\./.test(connection.token ?? ''))
        return index_js_namespaceObject.log.info('A batch token cannot be revoked; it ends with its TTL.');
    await retrying({ ...inStep, attempts: 3 }, async () => {
        const response = await call(connection, 'POST', 'auth/token/revoke-self');
        if (response.ok)
            return index_js_namespaceObject.log.info('The Vault token is revoked.');
        const line = refused(response);
        if (line.includes('invalid token'))
            return index_js_namespaceObject.log.info('The Vault token had already ended.');
        throw new index_js_namespaceObject.UserError(`${line}\nEither it has ended, or its policies lack "update" on auth/token/revoke-self.`);
    }).catch((error) => index_js_namespaceObject.log.warning(`The Vault token was not revoked. ${error.message}`));
}

;// CONCATENATED MODULE: ./actions/oidc-login/vault/src/main.ts






const PARALLEL_READS = 8;
const toRevoke = (0,index_js_namespaceObject.defineState)('revoke');
async function main(inputs) {
    const anonymous = connectionOf(inputs);
    const { token, seconds } = await logIn(anonymous, inputs.path, inputs.role, idTokenSource(inputs.jwtGithubAudience));
    const expiresAt = seconds > 0 ? new Date(Date.now() + seconds * 1000).toISOString() : undefined;
    const connection = { ...anonymous, token };
    if (inputs.revokeToken)
        toRevoke.save(connection);
    // All is read before anything is exported, so that a failure leaves no half of a configuration.
    const secrets = await readSecrets(connection, inputs);
    const isHarmless = ({ output, variable }) => inputs.unmasked.some((name) => name === output || name === variable);
    const variables = (some) => Object.fromEntries(some.map(({ variable, value }) => [variable, value]));
    const masked = secrets.filter((secret) => !isHarmless(secret));
    for (const { value } of masked)
        masksFor(value).forEach(inStep.mask);
    const footprint = new Footprint();
    if (inputs.exportEnv) {
        footprint.exportSecrets(variables(masked));
        footprint.export(variables(secrets.filter(isHarmless)));
    }
    if (inputs.exportToken) {
        footprint.exportSecrets({ VAULT_TOKEN: token });
        footprint.export({ VAULT_ADDR: connection.url, VAULT_NAMESPACE: inputs.namespace });
    }
    for (const { output, value } of secrets)
        (0,index_js_namespaceObject.setDynamicOutput)(output, value);
    outputs.set({ vault_token: inputs.outputToken ? token : undefined, 'expires-at': expiresAt });
    const names = secrets.map(({ output, variable }) => (inputs.exportEnv ? variable : output)).join(', ');
    index_js_namespaceObject.log.info(`Logged in to Vault at ${connection.url}, and read ${(0,index_js_namespaceObject.plural)(secrets.length, 'secret')}${names && `: ${names}`}.`);
}
async function post() {
    undoFootprint();
    const connection = toRevoke.load();
    if (connection)
        await revoke(connection);
}
function connectionOf(inputs) {
    const { namespace, caCertificate: ca, clientCertificate: cert, clientKey: key, tlsSkipVerify } = inputs;
    const url = inputs.url ?? interface_inputs.url.read('url', process.env.VAULT_ADDR ?? '');
    if (!url)
        throw new index_js_namespaceObject.UserError('Input "url" is required, unless VAULT_ADDR is set.');
    if (Boolean(cert) !== Boolean(key))
        throw new index_js_namespaceObject.UserError('Inputs "clientCertificate" and "clientKey" go together.');
    if (key) {
        index_js_namespaceObject.log.mask(key);
        try {
            (0,external_node_tls_namespaceObject.createSecureContext)({ cert, key });
        }
        catch (error) {
            throw new index_js_namespaceObject.UserError(`Inputs "clientCertificate" and "clientKey" cannot be used: ${(0,index_js_namespaceObject.messageOf)(error)}`);
        }
    }
    return {
        url: standInFor('vault', url) ?? url,
        headers: { ...inputs.extraHeaders, ...(namespace && { 'x-vault-namespace': namespace }) },
        tls: ca || key || tlsSkipVerify ? { ca, cert, key, rejectUnauthorized: !tlsSkipVerify } : undefined,
    };
}
async function readSecrets(connection, inputs) {
    const { secrets: requests = [], secretEncodingType: encoding = 'utf8' } = inputs;
    // Each path once: a dynamic secret's user name and password must come from the same read.
    const paths = [...new Set(requests.map(({ path }) => path))];
    const replies = await (0,index_js_namespaceObject.mapConcurrently)(paths, PARALLEL_READS, (path) => read(connection, path).catch((error) => {
        if (!(error instanceof NotFound && inputs.ignoreNotFound))
            throw error;
        index_js_namespaceObject.log.warning(error.message);
        return undefined;
    }));
    const byPath = new Map(paths.map((path, index) => [path, replies[index]]));
    const secrets = requests.flatMap((request) => {
        const fields = byPath.get(request.path);
        return fields ? values_select(fields, request) : [];
    });
    for (const [name, { length }] of Map.groupBy(secrets, ({ variable }) => variable)) {
        if (length > 1)
            index_js_namespaceObject.log.warning(`More than one secret has the name ${name}. The last one counts.`);
    }
    return secrets.map((secret) => ({ ...secret, value: decode(secret, encoding) }));
}

;// CONCATENATED MODULE: ./actions/oidc-login/vault/src/index.ts



(0,index_js_namespaceObject.runAction)({ inputs: interface_inputs, main: main, post: post });

