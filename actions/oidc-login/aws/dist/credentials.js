import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__ from "../../../../packages/toolkit/dist/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_oidc_js_c4714091__ from "../../../../packages/toolkit/dist/oidc.js";
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_aws_js_2a975e4b__ from "../../../../packages/toolkit/dist/aws.js";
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
const index_js_namespaceObject = x({ ["UserError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.UserError), ["anyOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.anyOf), ["defineState"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.defineState), ["messageOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.messageOf), ["sequenceOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.sequenceOf) });
;// CONCATENATED MODULE: external "../../../../packages/toolkit/dist/oidc.js"
var oidc_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var oidc_js_y = (x) => (() => (x))
const oidc_js_namespaceObject = oidc_js_x({ ["ask"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_oidc_js_c4714091__.ask), ["fetchIdToken"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_oidc_js_c4714091__.fetchIdToken), ["inBackground"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_oidc_js_c4714091__.inBackground), ["refusal"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_oidc_js_c4714091__.refusal), ["retrying"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_oidc_js_c4714091__.retrying) });
;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
;// CONCATENATED MODULE: ./packages/login/src/footprint.ts




const state = (0,index_js_namespaceObject.defineState)('footprint');
// In each login's private folder: a fingerprint of each variable that it has exported, one on each line.
const EXPORTED = 'exported';
function fingerprint(name, value = '') {
    return createHash('sha256').update(`${name}=${value}`).digest('hex');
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
        const folders = (orUndefined(() => readdirSync(job.temp)) ?? []).filter((name) => name.startsWith(`pitcrew-login-${this.#cloud}-`));
        const exported = folders.flatMap((folder) => orUndefined(() => readFileSync(join(job.temp, folder, EXPORTED), 'utf8'))?.split('\n') ?? []);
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
            this.#changes.directory = job.makeTempDirectory(`login-${this.#cloud}`);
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
        for (const name of this.usersOwn(variables))
            this.#replaced.add(name);
        // A variable that the user had already set still counts as the user's.
        const news = changed.filter(([name, value]) => value !== process.env[name]);
        this.#exported.push(...news.map(([name, value]) => fingerprint(name, value)));
        if (news.length > 0)
            this.write(EXPORTED, this.#exported.join('\n'));
        state.save(this.#changes);
        for (const [name, value] of changed)
            exportVariable(name, value ?? '');
    }
    /** Names the user's own variables that the exports have replaced or blanked. `advice` says how to keep them. */
    announce(advice) {
        if (this.#replaced.size === 0)
            return;
        log.notice(`For the rest of the job, this login replaces your own ${[...this.#replaced].join(', ')}. ${advice}`);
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
    removeTree(directory);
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
    return /^[\w@%+=:,./-]+$/.test(text) ? text : quoteWord(text);
}

;// CONCATENATED MODULE: external "../../../../packages/toolkit/dist/aws.js"
var aws_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var aws_js_y = (x) => (() => (x))
const aws_js_namespaceObject = aws_js_x({ ["readXml"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_aws_js_2a975e4b__.readXml) });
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
        Condition: {
            StringEquals: { [`${provider}:aud`]: claims.aud, [`${provider}:sub`]: matchingSubjects(claims) },
            // A name can pass to another owner. STS has this key for github.com's issuer, but not for every other.
            ...(claims.repository_id && { StringEqualsIfExists: { [`${provider}:repository_id`]: claims.repository_id } }),
        },
    };
    const fix = { where: `add this statement to the trust policy of ${role}`, text: JSON.stringify(statement, null, 2) };
    return { cause, fix };
}
function adviseOnChaining(refused, { role, tags }) {
    const tagging = tags.GitHub ? ' and sts:TagSession (or set "role-skip-session-tagging: true")' : '';
    const trust = `the trust policy of ${role} must allow the earlier login's role sts:AssumeRole${tagging}`;
    return otherCause(refused) ?? `${trust}, and role-external-id must match if it asks for one.`;
}

;// CONCATENATED MODULE: ./actions/oidc-login/aws/src/tags.ts
// The same tags as AWS's own action sends, because policies test them.
const IDENTITY = ['Repository', 'Workflow', 'Action', 'Actor', 'Commit', 'Branch'];
/** Left out when STS finds the session too large. */
const OPTIONAL_TAGS = ['EventName', 'BaseRef', 'HeadRef', 'RunId', 'Job', 'TriggeringActor'];
const JOB_TAG_KEYS = ['GitHub', ...IDENTITY, ...OPTIONAL_TAGS];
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
    if (entries.length > MAX_TAGS - JOB_TAG_KEYS.length)
        throw new Error(`expected at most ${MAX_TAGS - JOB_TAG_KEYS.length} tags`);
    for (const [key, value] of entries) {
        if (JOB_TAG_KEYS.some((own) => own.toLowerCase() === key.toLowerCase()))
            throw new Error(`the action sets ${key} itself`);
        if (!key || typeof value === 'object' || clean(key, 128) !== key || clean(`${value}`, 256) !== `${value}`) {
            throw new Error(`"${key}" must have up to 128, and its value up to 256 letters, digits, spaces and _.:/=+@-`);
        }
    }
    return Object.fromEntries(entries.map(([key, value]) => [key, `${value}`]));
}

;// CONCATENATED MODULE: ./actions/oidc-login/aws/src/sts.ts






const FORM = { 'content-type': 'application/x-www-form-urlencoded; charset=utf-8' };
const TRANSIENT_CODES = [
    'IDPCommunicationError',
    'ExpiredTokenException',
    'Throttling',
    'RequestLimitExceeded',
    'RequestTimeout',
];
const TRANSIENT = (0,index_js_namespaceObject.anyOf)([(0,index_js_namespaceObject.sequenceOf)([/^/, (0,index_js_namespaceObject.anyOf)(TRANSIENT_CODES)]), "Couldn't retrieve verification key"]);
function assumeWithIdToken(plan, source, caller) {
    return (0,oidc_js_namespaceObject.retrying)(caller, async () => {
        const { value, claims } = await (0,oidc_js_namespaceObject.fetchIdToken)(source, caller);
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
        return (0,oidc_js_namespaceObject.retrying)(caller, () => {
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
    const response = await (0,oidc_js_namespaceObject.ask)(`${plan.endpoint}/`, { method: 'POST', headers, body });
    const { AccessKeyId, SecretAccessKey, SessionToken, Expiration = '', Arn, Code, Message, } = (await (0,aws_js_namespaceObject.readXml)(response.text())).fields;
    const expiry = new Date(Expiration).toJSON();
    if (response.ok && AccessKeyId && SecretAccessKey && SessionToken && Arn && expiry) {
        return { AccessKeyId, SecretAccessKey, SessionToken, Expiration: expiry, Arn };
    }
    const said = Code && [Code, Message].filter(Boolean).join(': ');
    return { code: Code ?? '', line: (0,oidc_js_namespaceObject.refusal)('AWS STS', response, said, TRANSIENT.test(said ?? '')) };
}

;// CONCATENATED MODULE: ./actions/oidc-login/aws/src/session.ts




// botocore, the most eager of the SDKs, asks for new credentials 15 minutes before the end.
const RENEW_BEFORE_MS = 16 * 60_000;
// About one key in four has no special characters, so this fails once in a million logins.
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
        // An outage need not stop the job while the old credentials are valid.
        if (remainingMs() > 60_000)
            return credentials;
        throw error;
    }
}

;// CONCATENATED MODULE: ./actions/oidc-login/aws/src/bin/credentials.ts
// The `credential_process` of a login that refreshes: credentials.js <session file> get



currentCredentials(process.argv[2] ?? '', oidc_js_namespaceObject.inBackground).then(({ AccessKeyId, SecretAccessKey, SessionToken, Expiration }) => {
    console.log(JSON.stringify({ Version: 1, AccessKeyId, SecretAccessKey, SessionToken, Expiration }));
}, (error) => {
    console.error(`The AWS login could not be refreshed: ${(0,index_js_namespaceObject.messageOf)(error)}`);
    process.exitCode = 1;
});

