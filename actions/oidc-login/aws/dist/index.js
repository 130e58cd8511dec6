import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__ from "../../../../packages/toolkit/dist/index.js";
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_oidc_js_c4714091__ from "../../../../packages/toolkit/dist/oidc.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_aws_js_2a975e4b__ from "../../../../packages/toolkit/dist/aws.js";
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

;// CONCATENATED MODULE: external "../../../../packages/toolkit/dist/index.js"
var x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var y = (x) => (() => (x))
const index_js_namespaceObject = x({ ["UserError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.UserError), ["anyOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.anyOf), ["defineOutputs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.defineOutputs), ["defineState"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.defineState), ["exportVariable"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.exportVariable), ["input"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.input), ["job"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.job), ["killTree"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.killTree), ["log"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.log), ["orUndefined"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.orUndefined), ["quoteWord"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.quoteWord), ["readTextFile"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.readTextFile), ["removeTree"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.removeTree), ["runAction"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.runAction), ["sequenceOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.sequenceOf) });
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

;// CONCATENATED MODULE: ./actions/oidc-login/aws/src/interface.ts



const ROLE_ARN = /^arn:aws[a-z-]*:iam::\d{12}:role\/[!-~]+$/;
const POLICY_ARN = /^arn:aws[a-z-]*:iam::(\d{12}|aws):policy\/[!-~]+$/;
const POLICY_LIMIT = 2048;
/** Removes the white space, which would count towards the limit. */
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
const interface_inputs = {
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

;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_namespaceObject);
;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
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

;// CONCATENATED MODULE: external "../../../../packages/toolkit/dist/oidc.js"
var oidc_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var oidc_js_y = (x) => (() => (x))
const oidc_js_namespaceObject = oidc_js_x({ ["ask"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_oidc_js_c4714091__.ask), ["fetchIdToken"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_oidc_js_c4714091__.fetchIdToken), ["idTokenSource"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_oidc_js_c4714091__.idTokenSource), ["inStep"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_oidc_js_c4714091__.inStep), ["refusal"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_oidc_js_c4714091__.refusal), ["retrying"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_oidc_js_c4714091__.retrying) });
;// CONCATENATED MODULE: external "../../../../packages/toolkit/dist/aws.js"
var aws_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var aws_js_y = (x) => (() => (x))
const aws_js_namespaceObject = aws_js_x({ ["partitionOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_aws_js_2a975e4b__.partitionOf), ["readXml"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_aws_js_2a975e4b__.readXml), ["stsEndpoint"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_aws_js_2a975e4b__.stsEndpoint), ["waitingSteps"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_aws_js_2a975e4b__.waitingSteps) });
;// CONCATENATED MODULE: external "node:os"
const external_node_os_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");
;// CONCATENATED MODULE: ./actions/oidc-login/aws/src/profiles.ts




// Any of these would give the profile credentials other than ours.
const LOGIN_KEYS = [
    'region',
    /role_\w+/,
    'source_profile',
    /credential_\w+/,
    /sso_\w+/,
    'login_session',
    'web_identity_token_file',
    'mfa_serial',
    'external_id',
    /aws_\w+/,
];
const LOGIN_SETTING = (0,index_js_namespaceObject.sequenceOf)([/^/, (0,index_js_namespaceObject.anyOf)(LOGIN_KEYS), /\s*[=:]/], 'i');
const profiles_VARIABLES = { config: 'AWS_CONFIG_FILE', credentials: 'AWS_SHARED_CREDENTIALS_FILE' };
/** When each file that a private copy now hides was last changed. */
const hiddenFiles = (0,index_js_namespaceObject.defineState)('hidden-files');
function usualPath(file) {
    return (0,external_node_path_namespaceObject.join)((0,external_node_os_namespaceObject.homedir)(), '.aws', file);
}
function currentPath(file) {
    return process.env[profiles_VARIABLES[file]]?.replace(/^~(?=[\\/])/, (0,external_node_os_namespaceObject.homedir)()) || usualPath(file);
}
function readSharedFiles() {
    const read = (file) => ((0,external_node_fs_namespaceObject.existsSync)(file) ? (0,index_js_namespaceObject.readTextFile)(file) : '');
    return { config: read(currentPath('config')), credentials: read(currentPath('credentials')) };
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
/** The lines of a profile that have no part in its login, such as `output`. */
function otherSettings(text, file, name) {
    const kept = sectionsOf(text)
        .filter((section) => isProfile(section, name, file))
        .flatMap((section) => section.split('\n').slice(1))
        .filter((line) => line.trim() && !LOGIN_SETTING.test(line.trim()));
    // Under our settings, an indented line would continue the last of them.
    const indent = /^\s*/.exec(kept[0] ?? '')?.[0] ?? '';
    return kept.map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line));
}
/** The text with the profile's login replaced by `settings`. Its other settings stay, unless `kept` gives new ones. */
function withProfile(text, file, name, settings, kept = otherSettings(text, file, name)) {
    const lines = [
        `[${file === 'config' && name !== 'default' ? `profile ${name}` : name}]`,
        ...Object.entries(settings).map(([key, value]) => `${key} = ${value}`),
        ...kept,
    ];
    const others = sectionsOf(text)
        .filter((section) => !isProfile(section, name, file))
        .join('')
        .trimEnd();
    return `${others && `${others}\n\n`}${lines.join('\n')}\n`;
}
/**
 * Points the job at a private copy of the credentials file with the profile added. The machine's own files are never
 * written. The config file stays in use, unless it has another login for this profile.
 */
function provideProfile(footprint, files, { name, select, replaces }, settings) {
    const hidden = {};
    const copy = (file, own, kept) => {
        hidden[currentPath(file)] = changedAt(currentPath(file));
        return footprint.write(file, withProfile(files[file], file, name, own, kept));
    };
    const inherited = replaces === undefined ? undefined : otherSettings(files.config, 'config', replaces);
    const hasOtherLogin = hasProfile({ ...files, credentials: '' }, name);
    // So that a later step can append to $AWS_CONFIG_FILE.
    if (!hasOtherLogin)
        (0,index_js_namespaceObject.orUndefined)(() => (0,external_node_fs_namespaceObject.mkdirSync)((0,external_node_path_namespaceObject.dirname)(currentPath('config')), { recursive: true }));
    const usual = { [profiles_VARIABLES.config]: usualPath('config'), [profiles_VARIABLES.credentials]: usualPath('credentials') };
    footprint.export({
        [profiles_VARIABLES.config]: hasOtherLogin ? copy('config', {}) : process.env[profiles_VARIABLES.config] || usualPath('config'),
        [profiles_VARIABLES.credentials]: copy('credentials', settings, inherited),
        ...(select && { AWS_PROFILE: name }),
        // botocore reads this one first.
        ...(select && process.env.AWS_DEFAULT_PROFILE && { AWS_DEFAULT_PROFILE: name }),
    }, { ...usual, ...(select && inPlaceOfNoProfile(files, process.env)) });
    hiddenFiles.save(hidden);
}
function changedAt(file) {
    return (0,index_js_namespaceObject.orUndefined)(() => (0,external_node_fs_namespaceObject.statSync)(file).mtimeMs) ?? 0;
}
/** For the post step: explains why a profile that a later step wrote by the file's path was not found. */
function reportHiddenChanges() {
    for (const [file, time] of Object.entries(hiddenFiles.load() ?? {})) {
        if (changedAt(file) === time)
            continue;
        index_js_namespaceObject.log.warning(`${file} was changed after the login, and later steps did not see that: they read a private copy. Use ` +
            '"aws configure set", or write to the files that $AWS_CONFIG_FILE and $AWS_SHARED_CREDENTIALS_FILE name.');
    }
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

;// CONCATENATED MODULE: ./actions/oidc-login/aws/src/cache-steps.ts






/**
 * Gives the login to the earlier cache steps that will save to a bucket, as their post steps run after ours. Each keeps
 * the first login that it gets under a name, and removes it when it is done.
 */
function shareWithCacheSteps(profiles, sessionFile, settingsFor) {
    for (const folder of (0,aws_js_namespaceObject.waitingSteps)()) {
        const file = external_node_path_default().join(folder, 'credentials');
        for (const name of profiles) {
            const credentials = (0,external_node_fs_namespaceObject.existsSync)(file) ? (0,index_js_namespaceObject.readTextFile)(file) : '';
            if (hasProfile({ config: '', credentials }, name))
                continue;
            const session = sessionFile && external_node_path_default().join(folder, `session-${Buffer.from(name).toString('hex')}.json`);
            if (sessionFile && session)
                (0,external_node_fs_namespaceObject.copyFileSync)(sessionFile, session);
            writePrivateFile(file, withProfile(credentials, 'credentials', name, settingsFor(session)));
        }
    }
}

;// CONCATENATED MODULE: ./actions/oidc-login/aws/src/plan.ts






/** Names the session file of the current login if that refreshes, for a later step that chains from it. */
const SESSION_VARIABLE = 'PITCREW_AWS_SESSION';
const CHAINED_SECONDS = 3600;
const TAG_INPUTS = ['custom-tags', 'transitive-tag-keys'];
const accountOf = (arn) => arn.split(':')[4] ?? '';
function planLogin(inputs, env) {
    const { 'role-to-assume': role, 'role-chaining': chaining, 'http-proxy': proxy, 'no-proxy': noProxy } = inputs;
    const region = regionOf(inputs, env);
    checkChainingInputs(inputs);
    const tags = chaining && !inputs['role-skip-session-tagging'] ? { ...jobTags(env), ...inputs['custom-tags'] } : {};
    const transitiveTagKeys = inputs['transitive-tag-keys'].filter((key) => Object.hasOwn(tags, key));
    const { policy, policyArns } = readSessionPolicies(inputs, env);
    const endpoint = inputs['sts-endpoint'] ?? (0,aws_js_namespaceObject.stsEndpoint)(region, env);
    return {
        source: chaining ? earlierLogin(inputs, env) : { idToken: (0,oidc_js_namespaceObject.idTokenSource)(inputs.audience) },
        endpoint: mockEndpointFor('aws', endpoint) ?? endpoint,
        region,
        role,
        parameters: {
            RoleSessionName: inputs['role-session-name'],
            DurationSeconds: String(inputs['role-duration-seconds']),
            Policy: policy,
            ExternalId: inputs['role-external-id'],
            ...Object.fromEntries(policyArns.map((arn, n) => [`PolicyArns.member.${n + 1}.arn`, arn])),
        },
        tags,
        transitiveTagKeys,
        plainSecretKey: inputs['special-characters-workaround'],
        proxyVariables: { ...(proxy && { https_proxy: proxy, http_proxy: proxy }), ...(noProxy && { no_proxy: noProxy }) },
    };
}
/** Refuses what STS would not get: the user counts on it to guard the role or to narrow the session. */
function checkChainingInputs(inputs) {
    const { 'custom-tags': customTags = {}, 'transitive-tag-keys': transitiveKeys } = inputs;
    const tagInput = TAG_INPUTS.find((name) => Object.keys(inputs[name] ?? {}).length > 0);
    const chainingInput = inputs['role-external-id'] ? 'role-external-id' : tagInput;
    if (chainingInput && !inputs['role-chaining']) {
        throw new index_js_namespaceObject.UserError(`Input "${chainingInput}" needs "role-chaining: true": STS does not take it with an ID token. Otherwise remove it.`);
    }
    if (tagInput && inputs['role-skip-session-tagging']) {
        throw new index_js_namespaceObject.UserError(`Input "${tagInput}" cannot be sent with role-skip-session-tagging. Remove one of them.`);
    }
    const knownKeys = [...JOB_TAG_KEYS, ...Object.keys(customTags)];
    const unknownKey = transitiveKeys.find((key) => !knownKeys.includes(key));
    if (unknownKey) {
        throw new index_js_namespaceObject.UserError(`Input "transitive-tag-keys": no tag has the key ${unknownKey}. There are ${knownKeys.join(', ')}.`);
    }
}
/** AWS's action also takes the policies from variables. Ignoring those would give the session more rights. */
function readSessionPolicies(inputs, env) {
    const { INLINE_SESSION_POLICY: inline = '', MANAGED_SESSION_POLICIES: managed = '' } = env;
    const policy = inputs['inline-session-policy'] ?? interface_inputs['inline-session-policy'].read('INLINE_SESSION_POLICY', inline);
    const givenArns = inputs['managed-session-policies'];
    if (givenArns.length > 0)
        return { policy, policyArns: givenArns };
    return { policy, policyArns: interface_inputs['managed-session-policies'].read('MANAGED_SESSION_POLICIES', managed) };
}
function regionOf({ 'aws-region': given, 'role-to-assume': role }, env) {
    const region = given || env.AWS_REGION || env.AWS_DEFAULT_REGION;
    if (!region)
        throw new index_js_namespaceObject.UserError('Input "aws-region" is required, unless AWS_REGION is set.');
    if (!/^[a-z0-9]+(-[a-z0-9]+)+$/.test(region)) {
        throw new index_js_namespaceObject.UserError(`Input "aws-region" is ${JSON.stringify(region)}: expected a region such as eu-west-1.`);
    }
    const partition = role.split(':')[1];
    if (partition !== (0,aws_js_namespaceObject.partitionOf)(region)) {
        throw new index_js_namespaceObject.UserError(`Input "aws-region" is "${region}", in the partition ${(0,aws_js_namespaceObject.partitionOf)(region)}, but the role is in ${partition}.`);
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

;// CONCATENATED MODULE: ./actions/oidc-login/aws/src/target.ts


/** Names the selected profile while that holds a login without `aws-profile`, which the next login may replace. */
const BORROWED_VARIABLE = 'PITCREW_AWS_PROFILE';
const OWN_PROFILE = 'pitcrew-login';
function selectedProfile(env) {
    return env.AWS_PROFILE || env.AWS_DEFAULT_PROFILE || undefined;
}
/** Whether a program that names no profile is to get this login. */
function isDefaultLogin(inputs, env) {
    const { 'aws-profile': named, 'output-env-credentials': wanted } = inputs;
    return wanted ?? (!named || named === (selectedProfile(env) ?? 'default'));
}
/** Undefined if the key variables are enough. The files are read only if they are needed. */
function chooseTarget(inputs, env, readFiles) {
    const { 'aws-profile': named, refresh } = inputs;
    const selected = selectedProfile(env);
    const isDefault = isDefaultLogin(inputs, env);
    const isTaken = (name) => !inputs['overwrite-aws-profile'] && name !== env[BORROWED_VARIABLE] && hasProfile(readFiles(), name);
    if (named) {
        if (isTaken(named)) {
            throw new index_js_namespaceObject.UserError(`The profile "${named}" exists. Choose another name, or set "overwrite-aws-profile: true".`);
        }
        return { name: named, select: inputs['output-env-credentials'] ?? (isDefault && selected !== undefined) };
    }
    // The JavaScript SDK ignores the key variables while AWS_PROFILE is set, and a blank one breaks botocore.
    const needsProfile = refresh || Boolean(env.AWS_PROFILE);
    if (!isDefault || !needsProfile)
        return undefined;
    if (!selected)
        return { name: 'default', select: false };
    // A step that asks for that profile by name must still get its login.
    if (isTaken(selected))
        return { name: OWN_PROFILE, select: true, replaces: selected };
    return { name: selected, select: true };
}

;// CONCATENATED MODULE: ./actions/oidc-login/aws/src/main.ts










// Some SDKs prefer each of these to a profile: other names for the keys, and the identity of a runner on EKS or ECS.
const OTHER_KEYS = ['AWS_ACCESS_KEY', 'AWS_SECRET_KEY', 'AMAZON_ACCESS_KEY_ID', 'AMAZON_SECRET_ACCESS_KEY'];
const MACHINE_IDENTITY = [
    'AWS_WEB_IDENTITY_TOKEN_FILE',
    'AWS_ROLE_ARN',
    'AWS_CONTAINER_CREDENTIALS_FULL_URI',
    'AWS_CONTAINER_CREDENTIALS_RELATIVE_URI',
];
async function main(inputs) {
    const { refresh, 'aws-profile': named, 'output-env-credentials': exportsVariables = !named } = inputs;
    const isDefault = isDefaultLogin(inputs, process.env);
    if (inputs['mask-aws-account-id'])
        index_js_namespaceObject.log.mask(accountOf(inputs['role-to-assume']));
    if (refresh && !named && !isDefault)
        throw new index_js_namespaceObject.UserError('"refresh" needs aws-profile or output-env-credentials.');
    checkAccount(inputs['role-to-assume'], inputs);
    const plan = planLogin(inputs, process.env);
    const target = chooseTarget(inputs, process.env, readSharedFiles);
    const footprint = new Footprint('aws');
    if (inputs['unset-current-credentials'] && isDefault)
        exportKeys(footprint, undefined);
    failAfter(inputs['action-timeout-s']);
    const attempts = inputs['disable-retry'] ? 1 : inputs['retry-max-attempts'];
    const credentials = await assumeRole(plan, { ...oidc_js_namespaceObject.inStep, attempts });
    const { AccessKeyId, SecretAccessKey, SessionToken, Expiration, Arn } = credentials;
    checkAccount(Arn, inputs);
    const { region } = plan;
    const sessionFile = refresh
        ? footprint.write('session.json', JSON.stringify({ plan, credentials }))
        : undefined;
    const keys = {
        aws_access_key_id: AccessKeyId,
        aws_secret_access_key: SecretAccessKey,
        aws_session_token: SessionToken,
    };
    const settingsFor = (session) => ({
        region,
        ...(session ? { credential_process: credentialProcess(session) } : keys),
    });
    if (target)
        provideProfile(footprint, readSharedFiles(), target, settingsFor(sessionFile));
    const names = [...(named ? [named] : []), ...(isDefault ? ['default'] : [])];
    shareWithCacheSteps(names, sessionFile, settingsFor);
    if (isDefault) {
        const inVariables = exportsVariables && !refresh;
        exportKeys(footprint, inVariables ? credentials : undefined, sessionFile);
        if (!inVariables) {
            footprint.exportSecrets(blanks(OTHER_KEYS));
            footprint.export(blanks(MACHINE_IDENTITY));
        }
        footprint.export({ [BORROWED_VARIABLE]: target?.select && !named ? target.name : undefined });
    }
    if (exportsVariables)
        footprint.export({ AWS_REGION: region, AWS_DEFAULT_REGION: region });
    footprint.announce('To keep them, use "aws-profile" with "output-env-credentials: false".');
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
function post() {
    undoFootprint();
    reportHiddenChanges();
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
    const quote = process.platform === 'win32' ? windowsWord : shellWord;
    // The Go SDK strips the quotes from a value that starts and ends with one, so a plain word comes last.
    return `${words.map(quote).join(' ')} get`;
}
function windowsWord(word) {
    return /[\s&()^]/.test(word) ? `"${word}"` : word;
}
function failAfter(seconds) {
    if (!seconds)
        return;
    setTimeout(() => {
        throw new index_js_namespaceObject.UserError(`The login took longer than action-timeout-s (${seconds}).`);
    }, seconds * 1000);
}

;// CONCATENATED MODULE: ./actions/oidc-login/aws/src/index.ts



(0,index_js_namespaceObject.runAction)({ inputs: interface_inputs, main: main, post: post });

