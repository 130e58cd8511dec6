import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__ from "../../../../packages/toolkit/dist/index.js";
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_oidc_js_c4714091__ from "../../../../packages/toolkit/dist/oidc.js";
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
const index_js_namespaceObject = x({ ["UserError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.UserError), ["anyOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.anyOf), ["defineOutputs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.defineOutputs), ["defineState"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.defineState), ["exportVariable"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.exportVariable), ["input"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.input), ["job"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.job), ["killTree"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.killTree), ["log"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.log), ["orUndefined"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.orUndefined), ["quoteWord"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.quoteWord), ["removeTree"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.removeTree), ["runAction"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.runAction), ["sequenceOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.sequenceOf) });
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
/** A boolean input of the replaced action, of which only `false` is supported. */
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
 * Under Pitcrew's local runner, the address of the mock that replaces a cloud. No other machine could check that
 * runner's ID tokens, so only an endpoint on this machine is used as given.
 */
function mockEndpointFor(cloud, endpoint) {
    const base = process.env.PITCREW_CLOUDS_URL ?? '';
    if (!isLoopback(base) || isLoopback(endpoint))
        return undefined;
    index_js_namespaceObject.log.info(`Using a local mock in place of ${endpoint}.`);
    return `${base}/${cloud}`;
}

;// CONCATENATED MODULE: ./actions/oidc-login/gcp/src/interface.ts


const CLOUD_PLATFORM = 'https://www.googleapis.com/auth/cloud-platform';
const provider = matching((0,index_js_namespaceObject.sequenceOf)([/^projects\/\d+/, /\/locations\/[\w-]+/, /\/workloadIdentityPools\/[\w-]+/, /\/providers\/[\w-]+$/]), "projects/<number>/locations/global/workloadIdentityPools/<pool>/providers/<provider>, with the project's number and not its id");
const account = matching(/^([\w.+-]+@[\w.-]+|\d+)$/, 'an address such as deploy@my-project.iam.gserviceaccount.com');
function parseLifetime(text) {
    const [, hours = 0, minutes = 0, seconds = 0] = /^(?:(\d+)h)?(?:(\d+)m)?(?:(\d+)s?)?$/.exec(text) ?? [];
    const total = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
    if (total < 1 || total > 43_200)
        throw new Error('expected a time of up to 12 hours, such as 600s or 1h30m');
    return total;
}
const inputs = {
    workload_identity_provider: index_js_namespaceObject.input
        .string()
        .map((text) => provider(text.replace(/^(https:)?\/\/iam\.googleapis\.com\//, '')))
        .required(),
    service_account: index_js_namespaceObject.input.string().map(account),
    project_id: index_js_namespaceObject.input.string(),
    audience: index_js_namespaceObject.input.string(),
    create_credentials_file: index_js_namespaceObject.input.boolean().default('true'),
    export_environment_variables: index_js_namespaceObject.input.boolean().default('true'),
    cleanup_credentials: index_js_namespaceObject.input.boolean().default('true'),
    token_format: index_js_namespaceObject.input.choice(['access_token', 'id_token']),
    delegates: index_js_namespaceObject.input.list().map((all) => all.map((text) => account(text.replace('projects/-/serviceAccounts/', '')))),
    access_token_lifetime: index_js_namespaceObject.input.string().map(parseLifetime).default('3600s'),
    access_token_scopes: index_js_namespaceObject.input.list().default(CLOUD_PLATFORM),
    access_token_subject: index_js_namespaceObject.input.string(),
    id_token_audience: index_js_namespaceObject.input.string(),
    id_token_include_email: index_js_namespaceObject.input.boolean().default('false'),
    universe: index_js_namespaceObject.input
        .string()
        .map(matching(/^[\w-]+(\.[\w-]+)+$/, 'a domain'))
        .default('googleapis.com'),
    request_reason: index_js_namespaceObject.input.string().map(matching(/^[ -~]+$/, 'one line of ASCII')),
    endpoint: endpointInput(),
    credentials_json: index_js_namespaceObject.input.refused(NO_KEYS),
};
const outputs = (0,index_js_namespaceObject.defineOutputs)([
    'project_id',
    'credentials_file_path',
    'auth_token',
    'access_token',
    'id_token',
    'expires-at',
]);

;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
;// CONCATENATED MODULE: ./packages/login/src/footprint.ts




const state = (0,index_js_namespaceObject.defineState)('footprint');
// In each login's private folder: a fingerprint of each variable that it has exported, one on each line.
const EXPORTED = 'exported';
function fingerprint(name, value = '') {
    return (0,external_node_crypto_namespaceObject.createHash)('sha256').update(`${name}=${value}`).digest('hex');
}
/** Replaces the file in one go, as another program may be reading it. */
function writePrivateFile(file, content) {
    const draft = `${file}.${process.pid}`;
    (0,external_node_fs_namespaceObject.writeFileSync)(draft, content, { mode: 0o600 });
    (0,external_node_fs_namespaceObject.renameSync)(draft, file);
}
/** For `Footprint.export`: blanks those of the variables that are set. */
function blanks(names) {
    return Object.fromEntries(names.map((name) => [name, undefined]));
}
/** All that a login changes in the job. Each change is noted before it is made, so that a failed step is undone too. */
class Footprint {
    #changes = { variables: {} };
    #cloud;
    #exported = [];
    #replaced = new Set();
    constructor(cloud) {
        this.#cloud = cloud;
    }
    /** Those of the variables whose values a login to this cloud has exported. */
    fromLogins(names) {
        const folders = ((0,index_js_namespaceObject.orUndefined)(() => (0,external_node_fs_namespaceObject.readdirSync)(index_js_namespaceObject.job.temp)) ?? []).filter((name) => name.startsWith(`pitcrew-login-${this.#cloud}-`));
        const exported = folders.flatMap((folder) => (0,index_js_namespaceObject.orUndefined)(() => (0,external_node_fs_namespaceObject.readFileSync)((0,external_node_path_namespaceObject.join)(index_js_namespaceObject.job.temp, folder, EXPORTED), 'utf8'))?.split('\n') ?? []);
        return names.filter((name) => exported.includes(fingerprint(name, process.env[name])));
    }
    /** Those of the variables that are set to another value, and not by a login to this cloud. */
    usersOwn(variables) {
        const differing = Object.keys(variables).filter((name) => process.env[name] && process.env[name] !== variables[name]);
        const fromLogins = this.fromLogins(differing);
        return differing.filter((name) => !fromLogins.includes(name));
    }
    /** A path in the login's private folder, outside the workspace. */
    path(name) {
        if (!this.#changes.directory) {
            this.#changes.directory = index_js_namespaceObject.job.makeTempDirectory(`login-${this.#cloud}`);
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
        for (const name of this.usersOwn(variables))
            this.#replaced.add(name);
        // A variable that the user had already set still counts as the user's.
        const news = changed.filter(([name, value]) => value !== process.env[name]);
        this.#exported.push(...news.map(([name, value]) => fingerprint(name, value)));
        if (news.length > 0)
            this.write(EXPORTED, this.#exported.join('\n'));
        state.save(this.#changes);
        for (const [name, value] of changed)
            (0,index_js_namespaceObject.exportVariable)(name, value ?? '');
    }
    /** Names the user's own variables that the exports have replaced or blanked. `advice` says how to keep them. */
    announce(advice) {
        if (this.#replaced.size === 0)
            return;
        index_js_namespaceObject.log.notice(`For the rest of the job, this login replaces your own ${[...this.#replaced].join(', ')}. ${advice}`);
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
    (0,index_js_namespaceObject.removeTree)(directory);
}

;// CONCATENATED MODULE: external "../../../../packages/toolkit/dist/oidc.js"
var oidc_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var oidc_js_y = (x) => (() => (x))
const oidc_js_namespaceObject = oidc_js_x({ ["ask"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_oidc_js_c4714091__.ask), ["claimsOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_oidc_js_c4714091__.claimsOf), ["fetchIdToken"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_oidc_js_c4714091__.fetchIdToken), ["idTokenSource"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_oidc_js_c4714091__.idTokenSource), ["inStep"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_oidc_js_c4714091__.inStep), ["refusal"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_oidc_js_c4714091__.refusal), ["retrying"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_oidc_js_c4714091__.retrying) });
;// CONCATENATED MODULE: ./actions/oidc-login/gcp/src/federation.ts
const JWT_TYPE = 'urn:ietf:params:oauth:token-type:jwt';
function endpointOf({ endpoint, universe }) {
    return endpoint ?? `https://{service}.${universe}`;
}
function urlOf({ endpoint }, service, path) {
    return endpoint.replaceAll('{service}', service) + path;
}
function accountUrl(federation, method) {
    return urlOf(federation, 'iamcredentials', `/v1/projects/-/serviceAccounts/${federation.serviceAccount}:${method}`);
}
function stsAudience({ universe, provider }) {
    return `//iam.${universe}/${provider}`;
}
function projectOf(serviceAccount = '') {
    // The default accounts of App Engine and Compute Engine have no project in their domain.
    return (/@([\w-]+)\..*iam\.gserviceaccount\.com$/.exec(serviceAccount) ??
        /^([\w-]+)@appspot\./.exec(serviceAccount))?.[1];
}
/** Clients fetch ID tokens through this by themselves, so it never goes stale. */
function credentialFile(federation) {
    const { source, serviceAccount, universe } = federation;
    return {
        type: 'external_account',
        audience: stsAudience(federation),
        subject_token_type: JWT_TYPE,
        token_url: urlOf(federation, 'sts', '/v1/token'),
        universe_domain: universe,
        credential_source: {
            url: source.url,
            headers: { Authorization: source.authorization },
            format: { type: 'json', subject_token_field_name: 'value' },
        },
        ...(serviceAccount && { service_account_impersonation_url: accountUrl(federation, 'generateAccessToken') }),
    };
}

;// CONCATENATED MODULE: ./packages/login/src/oauth.ts

/** The access token in the reply of an OAuth token endpoint, masked. */
function oauthToken(response) {
    const { access_token: value, expires_in: seconds = 0 } = response.json() ?? {};
    if (!response.ok || !value || typeof value !== 'string')
        return undefined;
    index_js_namespaceObject.log.mask(value);
    return { value, expiresAt: new Date(Date.now() + (Number(seconds) || 0) * 1000) };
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
/** A permanent denial, with the token's claims and the trust settings that would accept them. */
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
    return /^[\w@%+=:,./-]+$/.test(text) ? text : (0,index_js_namespaceObject.quoteWord)(text);
}

;// CONCATENATED MODULE: ./actions/oidc-login/gcp/src/advice.ts

const DELAY = 'A change can take 5 minutes to arrive.';
const NOT_ABOUT_TRUST = [
    [
        /SERVICE_DISABLED|has not been used/,
        'the IAM Service Account Credentials API is off. Run: gcloud services enable iamcredentials.googleapis.com',
    ],
    [/lifetime/i, 'more than an hour needs constraints/iam.allowServiceAccountCredentialLifetimeExtension.'],
    [/INVALID_ARGUMENT/, 'Google does not accept service_account, delegates, or the scopes or lifetime of the token.'],
];
function adviseOnExchange(refused, { provider }, claims) {
    const update = (flag, value) => ({
        where: 'run this, joining it with any value that the provider should keep',
        text: `gcloud iam workload-identity-pools providers update-oidc ${provider} --${flag}=${shellWord(value)}`,
    });
    if (refused.includes('invalid_target')) {
        return { cause: `the pool or the provider does not exist, or is disabled: ${provider}. ${DELAY}` };
    }
    if (refused.includes('Invalid value for "audience"')) {
        return { cause: `Google does not take ${provider} for the name of a provider.`, apartFromTrust: true };
    }
    if (/google\.subject/.test(refused)) {
        const cause = 'google.subject is not mapped, or is longer than its 127 bytes. Map it to shorter claims.';
        return { cause, fix: update('attribute-mapping', 'google.subject=assertion.repository_id+":"+assertion.ref') };
    }
    if (/audience/i.test(refused)) {
        return { cause: 'the provider expects another audience.', fix: update('allowed-audiences', claims.aud) };
    }
    if (/issuer/i.test(refused)) {
        return { cause: 'the provider trusts another issuer.', fix: update('issuer-uri', claims.iss) };
    }
    const conditions = [`assertion.sub in ${JSON.stringify(matchingSubjects(claims))}`];
    // A name can pass to another owner.
    if (claims.repository_id)
        conditions.push(`assertion.repository_id == ${JSON.stringify(claims.repository_id)}`);
    return {
        cause: `the provider's attribute condition does not match this job. ${DELAY}`,
        fix: update('attribute-condition', conditions.join(' && ')),
    };
}
function adviseOnAccount(refused, { provider, serviceAccount = '', universe }, claims, role) {
    const other = NOT_ABOUT_TRUST.find(([sign]) => sign.test(refused));
    if (other)
        return { cause: other[1], apartFromTrust: true };
    const pool = provider.replace(/\/providers\/.*/, '');
    const bind = (subject) => `gcloud iam service-accounts add-iam-policy-binding ${serviceAccount} --role=${role} --member=${shellWord(`principal://iam.${universe}/${pool}/subject/${subject}`)}`;
    return {
        cause: `the provider accepted the job, but ${serviceAccount} does not exist, or the job (or a delegate) lacks ${role} on it. ${DELAY}`,
        fix: {
            where: 'if google.subject is mapped to assertion.sub, run',
            text: matchingSubjects(claims).map(bind).join('\n'),
        },
    };
}

;// CONCATENATED MODULE: ./actions/oidc-login/gcp/src/tokens.ts






const TRANSIENT = (0,index_js_namespaceObject.anyOf)(["Error connecting to the given credential's issuer", 'is stale to sign-in']);
/** Google has two forms of error: OAuth's and that of its own APIs. */
function refused(service, response) {
    const { error, error_description: description } = response.json() ?? {};
    const parts = typeof error === 'object' ? [error?.status, error?.message] : [error, description];
    const said = parts.filter((part) => typeof part === 'string').join(': ');
    return (0,oidc_js_namespaceObject.refusal)(service, response, said, TRANSIENT.test(said));
}
/** The job's federated identity, and the tokens that it can get of the service account. */
class Identity {
    token;
    #federation;
    #claims;
    #headers;
    constructor(federation, token, claims, headers) {
        this.token = token;
        this.#federation = federation;
        this.#claims = claims;
        this.#headers = headers;
    }
    static federate(federation, reason) {
        const headers = reason ? { 'x-goog-request-reason': reason } : {};
        return (0,oidc_js_namespaceObject.retrying)(oidc_js_namespaceObject.inStep, async () => {
            const { value: subjectToken, claims } = await (0,oidc_js_namespaceObject.fetchIdToken)(federation.source, oidc_js_namespaceObject.inStep);
            const json = {
                grantType: 'urn:ietf:params:oauth:grant-type:token-exchange',
                audience: stsAudience(federation),
                scope: CLOUD_PLATFORM,
                requestedTokenType: 'urn:ietf:params:oauth:token-type:access_token',
                subjectTokenType: JWT_TYPE,
                subjectToken,
            };
            const response = await (0,oidc_js_namespaceObject.ask)(urlOf(federation, 'sts', '/v1/token'), { method: 'POST', headers, json });
            const token = oauthToken(response);
            if (token)
                return new Identity(federation, token, claims, headers);
            const line = refused('Google STS', response);
            throw denial(line, claims, adviseOnExchange(line, federation, claims));
        });
    }
    async accessToken({ scopes, seconds, delegates }) {
        const reply = await this.#callAccount('generateAccessToken', 'accessToken', delegates, {
            scope: scopes,
            lifetime: `${seconds}s`,
        });
        return {
            value: reply.value,
            expiresAt: new Date(Date.parse(reply.expireTime ?? '') || Date.now() + seconds * 1000),
        };
    }
    async idToken(audience, includeEmail, delegates) {
        const { value } = await this.#callAccount('generateIdToken', 'token', delegates, { audience, includeEmail });
        return { value, expiresAt: new Date(((0,oidc_js_namespaceObject.claimsOf)(value)?.exp ?? 0) * 1000) };
    }
    /** An access token of a Workspace user, by domain-wide delegation. */
    async userToken(user, { scopes, seconds, delegates }) {
        const { serviceAccount: iss, universe } = this.#federation;
        const iat = Math.floor(Date.now() / 1000);
        const claims = {
            iss,
            sub: user,
            aud: `https://oauth2.${universe}/token`,
            scope: scopes.join(' '),
            iat,
            exp: iat + seconds,
        };
        const { value: assertion } = await this.#callAccount('signJwt', 'signedJwt', delegates, {
            payload: JSON.stringify(claims),
        });
        return (0,oidc_js_namespaceObject.retrying)(oidc_js_namespaceObject.inStep, async () => {
            const form = { grant_type: 'urn:ietf:params:oauth:grant-type:jwt-bearer', assertion };
            const response = await (0,oidc_js_namespaceObject.ask)(urlOf(this.#federation, 'oauth2', '/token'), {
                method: 'POST',
                headers: this.#headers,
                form,
            });
            const token = oauthToken(response);
            if (token)
                return token;
            const cause = `the Workspace domain of ${user} has not delegated these scopes to ${iss}.`;
            throw new index_js_namespaceObject.UserError(`${refused('Google OAuth', response)}\nLikely cause: ${cause}`);
        });
    }
    #callAccount(method, field, delegates, body) {
        return (0,oidc_js_namespaceObject.retrying)(oidc_js_namespaceObject.inStep, async () => {
            const response = await (0,oidc_js_namespaceObject.ask)(accountUrl(this.#federation, method), {
                method: 'POST',
                headers: { ...this.#headers, authorization: `Bearer ${this.token.value}` },
                json: { ...body, delegates: delegates.map((account) => `projects/-/serviceAccounts/${account}`) },
            });
            const { [field]: value, expireTime } = response.json() ?? {};
            if (response.ok && value && typeof value === 'string') {
                index_js_namespaceObject.log.mask(value);
                return { value, expireTime };
            }
            const line = refused('Google IAM', response);
            const role = method === 'signJwt' ? 'roles/iam.serviceAccountTokenCreator' : 'roles/iam.workloadIdentityUser';
            throw denial(line, this.#claims, adviseOnAccount(line, this.#federation, this.#claims, role));
        });
    }
}

;// CONCATENATED MODULE: ./actions/oidc-login/gcp/src/main.ts






const FILE_VARIABLES = [
    'GOOGLE_APPLICATION_CREDENTIALS',
    'CLOUDSDK_AUTH_CREDENTIAL_FILE_OVERRIDE',
    'GOOGLE_GHA_CREDS_PATH',
];
// Terraform and Pulumi prefer the first four to the file, and gcloud the last.
const OTHER_CREDENTIALS = [
    'GOOGLE_CREDENTIALS',
    'GOOGLE_CLOUD_KEYFILE_JSON',
    'GCLOUD_KEYFILE_JSON',
    'GOOGLE_OAUTH_ACCESS_TOKEN',
    'CLOUDSDK_AUTH_ACCESS_TOKEN',
];
const PROJECT_VARIABLES = [
    'CLOUDSDK_CORE_PROJECT',
    'CLOUDSDK_PROJECT',
    'GCLOUD_PROJECT',
    'GCP_PROJECT',
    'GOOGLE_CLOUD_PROJECT',
];
const keep = (0,index_js_namespaceObject.defineState)('keep');
async function main(inputs) {
    checkTokenInputs(inputs);
    const { workload_identity_provider: provider, service_account: serviceAccount, token_format: format } = inputs;
    const source = (0,oidc_js_namespaceObject.idTokenSource)(inputs.audience ?? `https://iam.googleapis.com/${provider}`);
    const endpoint = mockEndpointFor('gcp', endpointOf(inputs)) ?? endpointOf(inputs);
    const federation = { provider, serviceAccount, universe: inputs.universe, endpoint, source };
    const identity = await Identity.federate(federation, inputs.request_reason);
    const token = await accountToken(identity, inputs);
    const footprint = new Footprint('gcp');
    if (!inputs.cleanup_credentials)
        keep.save(true);
    const project = inputs.project_id ?? projectOf(serviceAccount);
    const file = inputs.create_credentials_file
        ? footprint.write('credentials.json', JSON.stringify(credentialFile(federation)))
        : undefined;
    if (inputs.export_environment_variables) {
        if (file) {
            footprint.export(Object.fromEntries(FILE_VARIABLES.map((name) => [name, file])));
            footprint.exportSecrets(blanks(OTHER_CREDENTIALS));
            // Also where it is unset: a blank overrides auth/access_token_file in gcloud's configuration.
            footprint.export({ CLOUDSDK_AUTH_ACCESS_TOKEN_FILE: '' });
        }
        if (project)
            footprint.export(Object.fromEntries(PROJECT_VARIABLES.map((name) => [name, project])));
        footprint.announce('Set "export_environment_variables: false" to keep them.');
    }
    outputs.set({
        project_id: project,
        credentials_file_path: file,
        auth_token: identity.token.value,
        access_token: format === 'access_token' ? token?.value : undefined,
        id_token: format === 'id_token' ? token?.value : undefined,
        'expires-at': (token ?? identity.token).expiresAt.toISOString(),
    });
    const where = project ? `in the project ${project}` : 'with no project_id';
    index_js_namespaceObject.log.info(`Logged in to Google Cloud as ${serviceAccount ?? "the job's own identity"}, ${where}.`);
}
function post() {
    if (!keep.load())
        undoFootprint();
}
function checkTokenInputs(inputs) {
    const { token_format: format } = inputs;
    if (format && !inputs.service_account) {
        throw new index_js_namespaceObject.UserError('Input "token_format" needs service_account. The output auth_token is the job\'s own token.');
    }
    if (format === 'id_token' && !inputs.id_token_audience) {
        throw new index_js_namespaceObject.UserError('Input "id_token_audience" is required with "token_format: id_token".');
    }
    if (inputs.access_token_subject && inputs.access_token_lifetime > 3600) {
        throw new index_js_namespaceObject.UserError('Input "access_token_lifetime" can be at most 3600s with access_token_subject.');
    }
    if (!format && inputs.delegates.length > 0) {
        throw new index_js_namespaceObject.UserError('Input "delegates" needs token_format: the credential file cannot go through delegates.');
    }
    if (format !== 'access_token' && inputs.access_token_subject) {
        throw new index_js_namespaceObject.UserError('Input "access_token_subject" needs "token_format: access_token": only that token is the user\'s.');
    }
}
async function accountToken(identity, inputs) {
    const { token_format: format, delegates, access_token_subject: user } = inputs;
    if (format === 'id_token')
        return identity.idToken(inputs.id_token_audience ?? '', inputs.id_token_include_email, delegates);
    if (format === 'access_token') {
        const wanted = { scopes: inputs.access_token_scopes, seconds: inputs.access_token_lifetime, delegates };
        return user ? identity.userToken(user, wanted) : identity.accessToken(wanted);
    }
    // Do now what a client will do with the file, so that a missing binding fails here, where it can be explained.
    if (inputs.service_account && inputs.create_credentials_file) {
        await identity.accessToken({ scopes: [CLOUD_PLATFORM], seconds: 300, delegates: [] });
    }
    return undefined;
}

;// CONCATENATED MODULE: ./actions/oidc-login/gcp/src/index.ts



(0,index_js_namespaceObject.runAction)({ inputs: inputs, main: main, post: post });

