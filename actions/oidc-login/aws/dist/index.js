import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__ from "../../../../packages/toolkit/dist/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_sax_index_js_4bb0b3c6__ from "../../../../packages/vendor/dist/sax/index.js";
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
;// CONCATENATED MODULE: external "../../../../packages/toolkit/dist/index.js"
var x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var y = (x) => (() => (x))
const index_js_namespaceObject = x({ ["NetworkError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.NetworkError), ["UserError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.UserError), ["cancellation"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.cancellation), ["defineOutputs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.defineOutputs), ["defineState"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.defineState), ["errorCode"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.errorCode), ["exportVariable"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.exportVariable), ["formatDuration"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.formatDuration), ["input"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.input), ["job"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.job), ["killTree"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.killTree), ["log"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.log), ["readTextFile"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.readTextFile), ["request"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.request), ["requestedWait"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.requestedWait), ["runAction"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.runAction) });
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
    return index_js_namespaceObject.input.boolean().map((on) => {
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

;// CONCATENATED MODULE: ./actions/oidc-login/aws/src/tags.ts
// The same tags as AWS's own action sends, because policies test them.
const IDENTITY = ['Repository', 'Workflow', 'Action', 'Actor', 'Commit', 'Branch'];
/** Left out when STS finds the session too large. */
const OPTIONAL_TAGS = ['EventName', 'BaseRef', 'HeadRef', 'RunId', 'Job', 'TriggeringActor'];
const OWN = ['GitHub', ...IDENTITY, ...OPTIONAL_TAGS];
const VARIABLES = { Commit: 'SHA', Branch: 'REF' };
const MAX_TAGS = 50;
const clean = (text, length) => [...text.replace(/[^\p{L}\p{Z}\p{N}_.:/=+@-]/gu, '_')].slice(0, length).join('');
function jobTags(env) {
    const tags = { GitHub: 'Actions' };
    for (const key of [...IDENTITY, ...OPTIONAL_TAGS]) {
        const value = env[`GITHUB_${VARIABLES[key] ?? key.replace(/\B[A-Z]/g, '_$&').toUpperCase()}`];
        if (value)
            tags[key] = clean(value, 256);
    }
    return tags;
}
function parseTags(text) {
    if (!text.startsWith('{'))
        throw new Error('expected a JSON object such as {"Team": "web"}');
    const entries = Object.entries(JSON.parse(text));
    if (entries.length > MAX_TAGS - OWN.length)
        throw new Error(`expected at most ${MAX_TAGS - OWN.length} tags`);
    for (const [key, value] of entries) {
        if (OWN.some((own) => own.toLowerCase() === key.toLowerCase()))
            throw new Error(`the action sets ${key} itself`);
        if (!key || typeof value === 'object' || clean(key, 128) !== key || clean(`${value}`, 256) !== `${value}`) {
            throw new Error(`"${key}" must have up to 128, and its value up to 256 letters, digits, spaces and _.:/=+@-`);
        }
    }
    return Object.fromEntries(entries.map(([key, value]) => [key, `${value}`]));
}

;// CONCATENATED MODULE: ./actions/oidc-login/aws/src/interface.ts



const ROLE_ARN = /^arn:aws[a-z-]*:iam::\d{12}:role\/[!-~]+$/;
const POLICY_ARN = /^arn:aws[a-z-]*:iam::(\d{12}|aws):policy\/[!-~]+$/;
const POLICY_LIMIT = 2048;
/** Without its white space, which counts towards the limit. */
function compactPolicy(text) {
    const policy = JSON.stringify(JSON.parse(text));
    if (!policy.startsWith('{'))
        throw new Error('expected a JSON object');
    if (policy.length > POLICY_LIMIT)
        throw new Error(`it has ${policy.length} characters, and STS takes ${POLICY_LIMIT}`);
    return policy;
}
function policyArns(arns) {
    if (arns.length > 10)
        throw new Error('expected at most 10 policies');
    return arns.map(matching(POLICY_ARN, 'ARNs such as arn:aws:iam::aws:policy/ReadOnlyAccess, one per line'));
}
const off = index_js_namespaceObject.input.boolean().default('false');
const inputs = {
    'role-to-assume': index_js_namespaceObject.input
        .string()
        .map(matching(ROLE_ARN, 'an ARN such as arn:aws:iam::123456789012:role/deploy'))
        .required(),
    'aws-region': index_js_namespaceObject.input.string(),
    refresh: off,
    'role-duration-seconds': index_js_namespaceObject.input.integer({ min: 900, max: 43_200 }).default('3600'),
    'role-session-name': index_js_namespaceObject.input
        .string()
        .map(matching(/^[\w+=,.@-]{2,64}$/, '2 to 64 letters, digits and _+=,.@-'))
        .default('GitHubActions'),
    audience: index_js_namespaceObject.input.string().default('sts.amazonaws.com'),
    'inline-session-policy': index_js_namespaceObject.input.string().map(compactPolicy),
    'managed-session-policies': index_js_namespaceObject.input.lines().map(policyArns),
    'allowed-account-ids': index_js_namespaceObject.input
        .list()
        .map((ids) => ids.map(matching(/^\d{12}$/, 'ids of 12 digits; quote one that begins with 0'))),
    'role-chaining': off,
    'role-external-id': index_js_namespaceObject.input.string().map(matching(/^[\w+=,.@:/-]{2,1224}$/, '2 to 1224 letters, digits and _+=,.@:/-')),
    'role-skip-session-tagging': off,
    'custom-tags': index_js_namespaceObject.input.string().map(parseTags),
    'transitive-tag-keys': index_js_namespaceObject.input.list(),
    'aws-profile': index_js_namespaceObject.input.string().map(matching(/^[\w+=,.@:%-]+$/, 'letters, digits and _+=,.@:%-')),
    'overwrite-aws-profile': off,
    'output-env-credentials': index_js_namespaceObject.input.boolean(),
    'output-credentials': off,
    'unset-current-credentials': off,
    'mask-aws-account-id': off,
    'special-characters-workaround': off,
    'retry-max-attempts': index_js_namespaceObject.input.integer({ min: 0 }).default('6'),
    'disable-retry': off,
    'action-timeout-s': index_js_namespaceObject.input.integer({ min: 0, max: 86_400 }),
    'sts-endpoint': endpointInput(),
    'http-proxy': index_js_namespaceObject.input.secret().map(matching(/^https?:\/\/\S+$/, 'an http(s) address')),
    'no-proxy': index_js_namespaceObject.input.string(),
    'aws-access-key-id': index_js_namespaceObject.input.refused(NO_KEYS),
    'aws-secret-access-key': index_js_namespaceObject.input.refused(NO_KEYS),
    'aws-session-token': index_js_namespaceObject.input.refused(NO_KEYS),
    'web-identity-token-file': index_js_namespaceObject.input.refused(NO_KEYS),
    'force-skip-oidc': onlyFalse(NO_KEYS),
    'use-existing-credentials': onlyFalse('Skip the step with "if:" where a login exists.'),
};
const outputs = (0,index_js_namespaceObject.defineOutputs)([
    'aws-account-id',
    'authenticated-arn',
    'expires-at',
    'aws-access-key-id',
    'aws-secret-access-key',
    'aws-session-token',
    'aws-expiration',
]);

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

;// CONCATENATED MODULE: ./actions/oidc-login/aws/src/partitions.ts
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
/** As written in an ARN. */
function partitionOf(region) {
    return find(region)[1];
}
/** Where an SDK in this environment would find STS. */
function stsEndpoint(region, env) {
    const isOn = (name) => env[name]?.toLowerCase() === 'true';
    const configured = env.AWS_ENDPOINT_URL_STS || env.AWS_ENDPOINT_URL;
    if (configured && !isOn('AWS_IGNORE_CONFIGURED_ENDPOINT_URLS'))
        return configured.replace(/\/+$/, '');
    if (region === 'aws-global')
        return 'https://sts.amazonaws.com';
    const [, name, suffix, dualStackSuffix] = find(region);
    const dualStack = isOn('AWS_USE_DUALSTACK_ENDPOINT');
    // GovCloud's usual host is its FIPS host.
    const fips = isOn('AWS_USE_FIPS_ENDPOINT') && (dualStack || name !== 'aws-us-gov');
    return `https://${fips ? 'sts-fips' : 'sts'}.${region}.${dualStack ? dualStackSuffix : suffix}`;
}

;// CONCATENATED MODULE: ./actions/oidc-login/aws/src/plan.ts




/** Names the session file of the current login if that refreshes, for a later step that chains from it. */
const SESSION_VARIABLE = 'PITCREW_AWS_SESSION';
const CHAINED_SECONDS = 3600;
const accountOf = (arn) => arn.split(':')[4] ?? '';
function planLogin(inputs, env) {
    const { 'role-to-assume': role, 'role-chaining': chaining, 'http-proxy': proxy, 'no-proxy': noProxy } = inputs;
    const region = regionOf(inputs, env);
    const tags = chaining && !inputs['role-skip-session-tagging'] ? { ...jobTags(env), ...inputs['custom-tags'] } : {};
    const transitiveTagKeys = inputs['transitive-tag-keys'].filter((key) => Object.hasOwn(tags, key));
    const idle = [
        !chaining && inputs['role-external-id'] && 'role-external-id',
        !tags.GitHub && inputs['custom-tags'] && 'custom-tags',
        transitiveTagKeys.length < inputs['transitive-tag-keys'].length && 'transitive-tag-keys',
    ].filter(Boolean);
    if (idle.length > 0) {
        index_js_namespaceObject.log.warning(`Not sent: ${idle.join(', ')}. STS takes them only with role-chaining, and keys only of tags that are sent.`);
    }
    const endpoint = inputs['sts-endpoint'] ?? stsEndpoint(region, env);
    return {
        source: chaining ? earlierLogin(inputs, env) : { idToken: idTokenSource(inputs.audience) },
        endpoint: standInFor('aws', endpoint) ?? endpoint,
        region,
        role,
        parameters: {
            RoleSessionName: inputs['role-session-name'],
            DurationSeconds: String(inputs['role-duration-seconds']),
            Policy: inputs['inline-session-policy'],
            ExternalId: chaining ? inputs['role-external-id'] : undefined,
            ...Object.fromEntries(inputs['managed-session-policies'].map((arn, n) => [`PolicyArns.member.${n + 1}.arn`, arn])),
        },
        tags,
        transitiveTagKeys,
        plainSecretKey: inputs['special-characters-workaround'],
        proxyVariables: { ...(proxy && { https_proxy: proxy, http_proxy: proxy }), ...(noProxy && { no_proxy: noProxy }) },
    };
}
function regionOf({ 'aws-region': given, 'role-to-assume': role }, env) {
    const region = given || env.AWS_REGION || env.AWS_DEFAULT_REGION;
    if (!region)
        throw new index_js_namespaceObject.UserError('Input "aws-region" is required, unless AWS_REGION is set.');
    if (!/^[a-z0-9]+(-[a-z0-9]+)+$/.test(region)) {
        throw new index_js_namespaceObject.UserError(`Input "aws-region" is ${JSON.stringify(region)}: expected a region such as eu-west-1.`);
    }
    const partition = role.split(':')[1];
    if (partition !== partitionOf(region)) {
        throw new index_js_namespaceObject.UserError(`Input "aws-region" is "${region}", in the partition ${partitionOf(region)}, but the role is in ${partition}.`);
    }
    return region;
}
function earlierLogin(inputs, env) {
    const { refresh, 'role-duration-seconds': seconds } = inputs;
    if (seconds > CHAINED_SECONDS) {
        throw new index_js_namespaceObject.UserError(`Input "role-duration-seconds" is "${seconds}": AWS allows a chained role ${CHAINED_SECONDS}. For longer, set "refresh: true" on both logins.`);
    }
    const { AWS_ACCESS_KEY_ID: AccessKeyId, AWS_SECRET_ACCESS_KEY: SecretAccessKey, AWS_SESSION_TOKEN: SessionToken, } = env;
    if (AccessKeyId && SecretAccessKey) {
        if (!SessionToken)
            throw new index_js_namespaceObject.UserError('role-chaining found long-lived keys. Log in with OIDC in an earlier step.');
        if (refresh)
            throw new index_js_namespaceObject.UserError('To refresh a chained role, the earlier login needs "refresh: true" as well.');
        return { keys: { AccessKeyId, SecretAccessKey, SessionToken } };
    }
    const sessionFile = env[SESSION_VARIABLE];
    if (sessionFile)
        return { sessionFile };
    throw new index_js_namespaceObject.UserError('role-chaining found no login. An earlier step must make one, with "output-env-credentials: true" if it names a profile.');
}

;// CONCATENATED MODULE: external "node:os"
const external_node_os_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");
;// CONCATENATED MODULE: ./actions/oidc-login/aws/src/profiles.ts




// Any of these would give the profile credentials other than ours.
const LOGIN_SETTING = /^(region|role_\w+|source_profile|credential_\w+|sso_\w+|login_session|web_identity_token_file|mfa_serial|external_id|aws_\w+)\s*[=:]/i;
const usualPaths = () => ({
    AWS_CONFIG_FILE: (0,external_node_path_namespaceObject.join)((0,external_node_os_namespaceObject.homedir)(), '.aws', 'config'),
    AWS_SHARED_CREDENTIALS_FILE: (0,external_node_path_namespaceObject.join)((0,external_node_os_namespaceObject.homedir)(), '.aws', 'credentials'),
});
function readSharedFiles() {
    const [config = '', credentials = ''] = Object.entries(usualPaths()).map(([name, usual]) => {
        const file = process.env[name]?.replace(/^~(?=[\\/])/, (0,external_node_os_namespaceObject.homedir)()) || usual;
        return (0,external_node_fs_namespaceObject.existsSync)(file) ? (0,index_js_namespaceObject.readTextFile)(file) : '';
    });
    return { config, credentials };
}
// The files are cut into sections and joined again, not parsed, so that all else stays exactly as its author wrote it.
const sectionsOf = (text) => text.split(/^(?=[ \t]*\[)/m);
function isProfile(section, name, file) {
    const [, prefix, header] = /^\s*\[\s*(profile\s+)?["']?(.*?)["']?\s*\]/.exec(section) ?? [];
    return header === name && (file === 'config' ? Boolean(prefix) || name === 'default' : !prefix);
}
function sectionsFor(files, name) {
    return ['config', 'credentials'].flatMap((file) => sectionsOf(files[file]).flatMap((section) => (isProfile(section, name, file) ? { file, section } : [])));
}
function hasProfile(files, name) {
    return sectionsFor(files, name).some(({ file, section }) => file === 'credentials' || loginLines(section).length > 0);
}
function loginLines(section) {
    return section.split('\n').filter((line) => LOGIN_SETTING.test(line.trim()) && !/^\s*region/i.test(line));
}
/** The text with the profile's login replaced by `settings`. Its other settings, such as `output`, stay. */
function withProfile(text, file, name, settings) {
    const sections = sectionsOf(text);
    const kept = sections
        .filter((section) => isProfile(section, name, file))
        .flatMap((section) => section.split('\n').slice(1))
        .filter((line) => line.trim() && !LOGIN_SETTING.test(line.trim()));
    // Under our settings, an indented line would continue the last of them.
    const indent = /^\s*/.exec(kept[0] ?? '')?.[0] ?? '';
    const lines = [
        `[${file === 'config' && name !== 'default' ? `profile ${name}` : name}]`,
        ...Object.entries(settings).map(([key, value]) => `${key} = ${value}`),
        ...kept.map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line)),
    ];
    const others = sections
        .filter((section) => !isProfile(section, name, file))
        .join('')
        .trimEnd();
    return `${others && `${others}\n\n`}${lines.join('\n')}\n`;
}
/**
 * Points the job at private copies of the files with the profile added. The machine's own files are never written.
 * With `select` it becomes the current profile.
 */
function provideProfile(footprint, files, { name, select }, settings) {
    const copy = (file) => footprint.write(file, withProfile(files[file], file, name, settings[file]));
    footprint.export({
        AWS_CONFIG_FILE: copy('config'),
        AWS_SHARED_CREDENTIALS_FILE: copy('credentials'),
        ...(select && { AWS_PROFILE: name }),
    }, { ...usualPaths(), ...(select && inPlaceOfNoProfile(files, process.env)) });
}
/** What to leave behind for an AWS_PROFILE that was not set. With a blank one alone, botocore refuses every call. */
function inPlaceOfNoProfile(files, env) {
    if (env.AWS_PROFILE)
        return {};
    if (!files.config && !env.AWS_CONFIG_FILE) {
        return { AWS_CONFIG_FILE: (0,external_node_path_namespaceObject.join)(import.meta.dirname, '../blank-profile.ini') };
    }
    // The JavaScript SDK would prefer a profile with a name to the keys.
    return !env.AWS_ACCESS_KEY_ID && sectionsFor(files, 'default').length > 0 ? { AWS_PROFILE: 'default' } : {};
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

;// CONCATENATED MODULE: ./actions/oidc-login/aws/src/advice.ts

const NOT_ABOUT_TRUST = [
    [
        /MaxSessionDuration/,
        'role-duration-seconds is above the role\'s maximum. Lower it, and use "refresh: true" for a long job.',
    ],
    [/MalformedPolicy|PackedPolicy/, 'the session policies are not valid, or too large together.'],
    [/RegionDisabled/, "STS is switched off for this region in the account's settings."],
    [/ValidationError/, 'STS does not accept the value that it names. The trust policy has no part in it.'],
    [/thumbprint/, "the IAM identity provider has an old thumbprint of the issuer's certificate."],
    [/ExpiredToken:/, 'the earlier login has expired. Give it "refresh: true".'],
    [/InvalidClientTokenId|SignatureDoesNotMatch/, "the earlier login's keys were changed, or are not for this region."],
];
const otherCause = (refused) => NOT_ABOUT_TRUST.find(([sign]) => sign.test(refused))?.[1];
function adviseOnIdToken(refused, role, claims) {
    const other = otherCause(refused);
    if (other)
        return { cause: other, apartFromTrust: true };
    let cause = "the role's trust policy does not match this job, or there is no such role. AWS does not say which.";
    if (refused.includes('No OpenIDConnect provider')) {
        cause = `the account has no IAM identity provider for ${claims.iss}. Create it with the client id ${claims.aud}.`;
    }
    else if (refused.includes('Incorrect token audience')) {
        cause = `the IAM identity provider lacks the client id ${claims.aud}. Add it, or set the input "audience" to one that it has.`;
    }
    const provider = claims.iss.replace(/^https?:\/\//, '');
    const statement = {
        Effect: 'Allow',
        Principal: { Federated: role.replace(/:role\/.*/, `:oidc-provider/${provider}`) },
        Action: 'sts:AssumeRoleWithWebIdentity',
        Condition: { StringEquals: { [`${provider}:aud`]: claims.aud, [`${provider}:sub`]: matchingSubjects(claims) } },
    };
    const fix = { where: `add this statement to the trust policy of ${role}`, text: JSON.stringify(statement, null, 2) };
    return { cause, fix };
}
function adviseOnChaining(refused, { role, tags }) {
    const tagging = tags.GitHub ? ' and sts:TagSession (or set "role-skip-session-tagging: true")' : '';
    const trust = `the trust policy of ${role} must allow the earlier login's role sts:AssumeRole${tagging}`;
    return otherCause(refused) ?? `${trust}, and role-external-id must match if it asks for one.`;
}

;// CONCATENATED MODULE: external "../../../../packages/vendor/dist/sax/index.js"
var index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var index_js_y = (x) => (() => (x))
const sax_index_js_namespaceObject = index_js_x({ ["SAXParser"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_sax_index_js_4bb0b3c6__.SAXParser) });
;// CONCATENATED MODULE: ./actions/oidc-login/aws/src/xml.ts

/** The text of each innermost element by its name, which is unique in STS's replies. Empty for what is not XML. */
function leavesOf(xml) {
    const leaves = {};
    const parser = new sax_index_js_namespaceObject.SAXParser(true, { trim: true });
    let name = '';
    parser.onopentag = (tag) => void (name = tag.name);
    parser.ontext = parser.oncdata = (text) => void (leaves[name] = text);
    parser.onerror = (error) => {
        throw error;
    };
    try {
        parser.write(xml).close();
        return leaves;
    }
    catch {
        return {};
    }
}

;// CONCATENATED MODULE: ./actions/oidc-login/aws/src/sts.ts





const FORM = { 'content-type': 'application/x-www-form-urlencoded; charset=utf-8' };
const PASSING = /^(IDPCommunicationError|ExpiredTokenException|Throttling|RequestLimitExceeded|RequestTimeout)|Couldn't retrieve verification key/;
function assumeWithIdToken(plan, source, caller) {
    return retrying(caller, async () => {
        const { value, claims } = await fetchIdToken(source, caller);
        const reply = await send(plan, formOf(plan, { Action: 'AssumeRoleWithWebIdentity', WebIdentityToken: value }), FORM);
        if ('Arn' in reply)
            return reply;
        throw denial(reply.line, claims, adviseOnIdToken(reply.line, plan.role, claims));
    });
}
async function assumeWithKeys(plan, keys, caller) {
    const { sign } = await import('../../../../packages/vendor/dist/aws4/index.js');
    const { host, pathname: path } = new URL(`${plan.endpoint}/`);
    const region = plan.region === 'aws-global' ? 'us-east-1' : plan.region;
    const signer = {
        accessKeyId: keys.AccessKeyId,
        secretAccessKey: keys.SecretAccessKey,
        sessionToken: keys.SessionToken,
    };
    const attempt = (without) => {
        const fields = { Action: 'AssumeRole' };
        const tags = Object.entries(plan.tags).filter(([key]) => !without.includes(key));
        for (const [n, [key, value]] of tags.entries()) {
            fields[`Tags.member.${n + 1}.Key`] = key;
            fields[`Tags.member.${n + 1}.Value`] = value;
        }
        for (const [n, key] of plan.transitiveTagKeys.entries())
            fields[`TransitiveTagKeys.member.${n + 1}`] = key;
        const body = formOf(plan, fields);
        return retrying(caller, () => {
            const { headers } = sign({ method: 'POST', service: 'sts', region, host, path, body, headers: { ...FORM } }, signer);
            return send(plan, body, headers);
        });
    };
    let reply = await attempt([]);
    if ('code' in reply && reply.code.startsWith('PackedPolicyTooLarge')) {
        reply = await attempt(OPTIONAL_TAGS.filter((key) => !plan.transitiveTagKeys.includes(key)));
    }
    if ('Arn' in reply)
        return reply;
    throw new index_js_namespaceObject.UserError(`${reply.line}\nLikely cause: ${adviseOnChaining(reply.line, plan)}`);
}
function formOf({ role, parameters }, fields) {
    const all = Object.entries({ ...fields, Version: '2011-06-15', RoleArn: role, ...parameters });
    return new URLSearchParams(all.filter(([, value]) => value !== undefined)).toString();
}
async function send(plan, body, headers) {
    const response = await ask(`${plan.endpoint}/`, { method: 'POST', headers, body });
    const { AccessKeyId, SecretAccessKey, SessionToken, Expiration = '', Arn, Code, Message } = leavesOf(response.text());
    const expiry = new Date(Expiration).toJSON();
    if (response.ok && AccessKeyId && SecretAccessKey && SessionToken && Arn && expiry) {
        return { AccessKeyId, SecretAccessKey, SessionToken, Expiration: expiry, Arn };
    }
    const said = Code && [Code, Message].filter(Boolean).join(': ');
    return { code: Code ?? '', line: refusal('AWS STS', response, said, PASSING.test(said ?? '')) };
}

;// CONCATENATED MODULE: ./actions/oidc-login/aws/src/session.ts




// botocore, the most eager of the SDKs, asks for new credentials 15 minutes before the end.
const RENEW_BEFORE_MS = 16 * 60_000;
// About one key in four is plain, so this fails once in a million logins.
const PLAIN_KEY_TRIES = 50;
function maskKeys({ AccessKeyId, SecretAccessKey, SessionToken }, caller) {
    [AccessKeyId, SecretAccessKey, SessionToken].forEach(caller.mask);
}
async function assumeRole(plan, caller) {
    const { source } = plan;
    Object.assign(process.env, plan.proxyVariables);
    for (let tries = 0; tries < PLAIN_KEY_TRIES; tries++) {
        let credentials;
        if ('idToken' in source) {
            credentials = await assumeWithIdToken(plan, source.idToken, caller);
        }
        else {
            const keys = 'keys' in source ? source.keys : await currentCredentials(source.sessionFile, caller);
            maskKeys(keys, caller);
            credentials = await assumeWithKeys(plan, keys, caller);
        }
        maskKeys(credentials, caller);
        if (!plan.plainSecretKey || /^[a-z\d]+$/i.test(credentials.SecretAccessKey))
            return credentials;
    }
    throw new index_js_namespaceObject.UserError(`special-characters-workaround: none of ${PLAIN_KEY_TRIES} keys was free of them.`);
}
/** A session's credentials, renewed first if their end is near. */
async function currentCredentials(sessionFile, caller) {
    const { plan, credentials } = JSON.parse((0,external_node_fs_namespaceObject.readFileSync)(sessionFile, 'utf8'));
    const remainingMs = () => Date.parse(credentials.Expiration) - Date.now();
    if (remainingMs() > RENEW_BEFORE_MS)
        return credentials;
    try {
        const renewed = await assumeRole(plan, caller);
        writePrivateFile(sessionFile, JSON.stringify({ plan, credentials: renewed }));
        return renewed;
    }
    catch (error) {
        // An outage need not stop the job while the old ones are good.
        if (remainingMs() > 60_000)
            return credentials;
        throw error;
    }
}

;// CONCATENATED MODULE: ./actions/oidc-login/aws/src/main.ts







async function main(inputs) {
    const { refresh, 'aws-profile': named, 'output-env-credentials': isDefault = !named } = inputs;
    if (inputs['mask-aws-account-id'])
        index_js_namespaceObject.log.mask(accountOf(inputs['role-to-assume']));
    if (refresh && !named && !isDefault)
        throw new index_js_namespaceObject.UserError('"refresh" needs aws-profile or output-env-credentials.');
    checkAccount(inputs['role-to-assume'], inputs);
    const plan = planLogin(inputs, process.env);
    const profile = named ?? (refresh ? process.env.AWS_PROFILE || 'default' : undefined);
    const files = profile ? readSharedFiles() : undefined;
    if (named && files && !inputs['overwrite-aws-profile'] && hasProfile(files, named)) {
        throw new index_js_namespaceObject.UserError(`The profile "${named}" exists. Choose another name, or set "overwrite-aws-profile: true".`);
    }
    const footprint = new Footprint();
    if (inputs['unset-current-credentials'] && isDefault)
        exportKeys(footprint, undefined);
    failAfter(inputs['action-timeout-s']);
    const attempts = inputs['disable-retry'] ? 1 : inputs['retry-max-attempts'];
    const credentials = await assumeRole(plan, { ...inStep, attempts });
    const { AccessKeyId, SecretAccessKey, SessionToken, Expiration, Arn } = credentials;
    checkAccount(Arn, inputs);
    const { region } = plan;
    const sessionFile = refresh
        ? footprint.write('session.json', JSON.stringify({ plan, credentials }))
        : undefined;
    if (profile && files) {
        const keys = {
            aws_access_key_id: AccessKeyId,
            aws_secret_access_key: SecretAccessKey,
            aws_session_token: SessionToken,
        };
        const target = { name: profile, select: isDefault && named !== undefined };
        provideProfile(footprint, files, target, {
            config: { region, ...(sessionFile && { credential_process: credentialProcess(sessionFile) }) },
            credentials: sessionFile ? {} : keys,
        });
    }
    if (isDefault) {
        exportKeys(footprint, refresh ? undefined : credentials, sessionFile);
        footprint.export({ AWS_REGION: region, AWS_DEFAULT_REGION: region });
        // A runner on EKS has these, and they would win over a profile.
        if (refresh)
            footprint.export({ AWS_WEB_IDENTITY_TOKEN_FILE: undefined, AWS_ROLE_ARN: undefined });
        if (!profile && process.env.AWS_PROFILE)
            index_js_namespaceObject.log.warning('AWS_PROFILE is set, and some SDKs prefer it to this login.');
    }
    outputs.set({ 'aws-account-id': accountOf(Arn), 'authenticated-arn': Arn, 'expires-at': Expiration });
    if (inputs['output-credentials']) {
        outputs.set({
            'aws-access-key-id': AccessKeyId,
            'aws-secret-access-key': SecretAccessKey,
            'aws-session-token': SessionToken,
            'aws-expiration': Expiration,
        });
    }
    const lasting = refresh ? 'refreshed as needed' : `until ${Expiration}`;
    index_js_namespaceObject.log.info(`Logged in to AWS as ${Arn}${named ? ` in the profile ${named}` : ''}, ${lasting}.`);
}
function checkAccount(arn, { 'allowed-account-ids': allowed }) {
    if (allowed.length === 0 || allowed.includes(accountOf(arn)))
        return;
    throw new index_js_namespaceObject.UserError(`${arn} is not in allowed-account-ids (${allowed.join(', ')}). Nothing was exported.`);
}
function exportKeys(footprint, keys, sessionFile) {
    footprint.exportSecrets({
        AWS_ACCESS_KEY_ID: keys?.AccessKeyId,
        AWS_SECRET_ACCESS_KEY: keys?.SecretAccessKey,
        AWS_SESSION_TOKEN: keys?.SessionToken,
        AWS_SECURITY_TOKEN: undefined,
    });
    footprint.export({ AWS_CREDENTIAL_EXPIRATION: undefined, [SESSION_VARIABLE]: sessionFile });
}
function credentialProcess(sessionFile) {
    const words = [process.execPath, (0,external_node_path_namespaceObject.join)(import.meta.dirname, 'credentials.js'), sessionFile];
    return words.map((word) => `"${word}"`).join(' ');
}
function failAfter(seconds) {
    if (!seconds)
        return;
    setTimeout(() => {
        throw new index_js_namespaceObject.UserError(`The login took longer than action-timeout-s (${seconds}).`);
    }, seconds * 1000);
}

;// CONCATENATED MODULE: ./actions/oidc-login/aws/src/index.ts




(0,index_js_namespaceObject.runAction)({ inputs: inputs, main: main, post: undoFootprint });

