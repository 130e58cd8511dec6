import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__ from "../../../../packages/toolkit/dist/index.js";
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_oidc_js_c4714091__ from "../../../../packages/toolkit/dist/oidc.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_io_index_js_dd88e22c__ from "../../../../packages/vendor/dist/io/index.js";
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
const index_js_namespaceObject = x({ ["ProcessError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.ProcessError), ["UserError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.UserError), ["defineOutputs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.defineOutputs), ["defineState"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.defineState), ["exportVariable"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.exportVariable), ["input"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.input), ["job"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.job), ["killTree"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.killTree), ["log"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.log), ["orUndefined"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.orUndefined), ["readTextFile"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.readTextFile), ["removeTree"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.removeTree), ["run"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.run), ["runAction"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.runAction), ["startProcess"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.startProcess) });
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

;// CONCATENATED MODULE: ./actions/oidc-login/azure/src/interface.ts


const GUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
const inputs = {
    'client-id': index_js_namespaceObject.input.string().map(matching(GUID, 'a GUID')).required(),
    'tenant-id': index_js_namespaceObject.input
        .string()
        .map(matching(/^[a-z\d][a-z\d.-]*$/i, 'a GUID or a domain'))
        .required(),
    'subscription-id': index_js_namespaceObject.input.string(),
    environment: index_js_namespaceObject.input.choice(['azurecloud', 'azureusgovernment', 'azurechinacloud']).default('azurecloud'),
    audience: index_js_namespaceObject.input.string(),
    refresh: index_js_namespaceObject.input.boolean().default('true'),
    'az-login': index_js_namespaceObject.input.choice(['auto', 'true', 'false']).default('auto'),
    'export-variables': index_js_namespaceObject.input.choice(['auto', 'true', 'false']).default('auto'),
    'allow-no-subscriptions': index_js_namespaceObject.input.boolean().default('false'),
    'access-token-scope': index_js_namespaceObject.input
        .string()
        .map(matching(/^\S+$/, 'one resource'))
        .map((scope) => (scope.endsWith('/.default') ? scope : `${scope.replace(/\/$/, '')}/.default`)),
    'mask-client-id': index_js_namespaceObject.input.boolean().default('false'),
    'authority-host': endpointInput(),
    'resource-manager-endpoint': endpointInput(),
    'auth-type': index_js_namespaceObject.input.choice(['SERVICE_PRINCIPAL']),
    'enable-AzPSSession': onlyFalse('In your script, run: Connect-AzAccount -ApplicationId $env:AZURE_CLIENT_ID -Tenant $env:AZURE_TENANT_ID -FederatedToken (Get-Content $env:AZURE_FEDERATED_TOKEN_FILE)'),
    creds: index_js_namespaceObject.input.refused(NO_KEYS),
};
const outputs = (0,index_js_namespaceObject.defineOutputs)(['access-token', 'token-file', 'expires-at']);

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
;// CONCATENATED MODULE: ./packages/login/src/footprint.ts




const state = (0,index_js_namespaceObject.defineState)('footprint');
// In each login's private folder: a fingerprint of each variable that it has exported, one on each line.
const EXPORTED = 'exported';
function fingerprint(name, value = '') {
    return (0,external_node_crypto_namespaceObject.createHash)('sha256').update(`${name}=${value}`).digest('hex');
}
/** Replaces the file in one go, as another program may be reading it. */
function footprint_writePrivateFile(file, content) {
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
        footprint_writePrivateFile(file, content);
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
const oidc_js_namespaceObject = oidc_js_x({ ["ask"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_oidc_js_c4714091__.ask), ["fetchIdToken"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_oidc_js_c4714091__.fetchIdToken), ["idTokenSource"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_oidc_js_c4714091__.idTokenSource), ["inStep"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_oidc_js_c4714091__.inStep), ["refusal"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_oidc_js_c4714091__.refusal), ["retrying"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_oidc_js_c4714091__.retrying) });
;// CONCATENATED MODULE: external "node:os"
const external_node_os_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");
;// CONCATENATED MODULE: external "../../../../packages/vendor/dist/io/index.js"
var index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var index_js_y = (x) => (() => (x))
const io_index_js_namespaceObject = index_js_x({ ["which"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_io_index_js_dd88e22c__.which) });
;// CONCATENATED MODULE: ./actions/oidc-login/azure/src/clouds.ts
const CLOUDS = {
    azurecloud: {
        name: 'AzureCloud',
        terraformName: 'public',
        authority: 'https://login.microsoftonline.com',
        resourceManager: 'https://management.azure.com',
        audience: 'api://AzureADTokenExchange',
    },
    azureusgovernment: {
        name: 'AzureUSGovernment',
        terraformName: 'usgovernment',
        authority: 'https://login.microsoftonline.us',
        resourceManager: 'https://management.usgovcloudapi.net',
        audience: 'api://AzureADTokenExchangeUSGov',
    },
    azurechinacloud: {
        name: 'AzureChinaCloud',
        terraformName: 'china',
        authority: 'https://login.chinacloudapi.cn',
        resourceManager: 'https://management.chinacloudapi.cn',
        audience: 'api://AzureADTokenExchangeChina',
    },
};

;// CONCATENATED MODULE: ./actions/oidc-login/azure/src/az.ts






// The settings, and the files without which az would index its commands and look for updates again. No credentials.
const INHERITED = [
    'config',
    'clouds.config',
    'commandIndex.json',
    'extensionIndex.json',
    'versionCheck.json',
    'bicepVersionCheck.json',
];
const NO_SUBSCRIPTION = /No subscriptions found|The subscription of/;
const TIMEOUT_MS = 300_000;
/** `cloud` has the endpoints that are really used. */
async function wantsAz(inputs, cloud) {
    const { 'az-login': wanted, 'resource-manager-endpoint': resourceManager } = inputs;
    if (wanted === 'false')
        return false;
    let obstacle;
    if (cloud.authority !== CLOUDS[inputs.environment].authority &&
        !(resourceManager && cloud.authority.startsWith('https:'))) {
        obstacle = 'with another authority it needs an https one, and resource-manager-endpoint';
    }
    else if (!(await (0,io_index_js_namespaceObject.which)('az'))) {
        obstacle = 'it is not installed';
    }
    if (obstacle && wanted === 'true')
        throw new index_js_namespaceObject.UserError(`Input "az-login" is "true", but az cannot log in: ${obstacle}.`);
    if (obstacle)
        index_js_namespaceObject.log.info(`az is not logged in: ${obstacle}.`);
    return !obstacle;
}
/** Logs az in within a folder of its own, so that whoever was logged in on this machine still is. */
async function logInAz(footprint, inputs, cloud, tokenFile) {
    const usual = process.env.AZURE_CONFIG_DIR || (0,external_node_path_namespaceObject.join)((0,external_node_os_namespaceObject.homedir)(), '.azure');
    const folder = footprint.path('az');
    (0,external_node_fs_namespaceObject.mkdirSync)(folder);
    for (const name of INHERITED)
        if ((0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_namespaceObject.join)(usual, name)))
            (0,external_node_fs_namespaceObject.copyFileSync)((0,external_node_path_namespaceObject.join)(usual, name), (0,external_node_path_namespaceObject.join)(folder, name));
    // Where `az bicep install` has put Bicep. Windows lets every user make a junction.
    if ((0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_namespaceObject.join)(usual, 'bin')))
        (0,external_node_fs_namespaceObject.symlinkSync)((0,external_node_fs_namespaceObject.realpathSync)((0,external_node_path_namespaceObject.join)(usual, 'bin')), (0,external_node_path_namespaceObject.join)(folder, 'bin'), 'junction');
    const env = {
        AZURE_CONFIG_DIR: folder,
        AZURE_EXTENSION_DIR: process.env.AZURE_EXTENSION_DIR || (0,external_node_path_namespaceObject.join)(usual, 'cliextensions'),
    };
    const config = (0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_namespaceObject.join)(folder, 'config')) ? (0,index_js_namespaceObject.readTextFile)((0,external_node_path_namespaceObject.join)(folder, 'config')) : '';
    try {
        for (const args of azCommands(inputs, cloud, tokenFile, config)) {
            // A telemetry upload would outlive the command, and write into the folder after it is removed.
            await (0,index_js_namespaceObject.run)('az', [...args, '--output', 'none'], {
                env: { ...env, AZURE_CORE_COLLECT_TELEMETRY: 'false' },
                output: 'capture',
                timeoutMs: TIMEOUT_MS,
            });
        }
    }
    catch (error) {
        if (!(error instanceof index_js_namespaceObject.ProcessError) || !NO_SUBSCRIPTION.test(error.message))
            throw error;
        throw new index_js_namespaceObject.UserError(`${error.message}\nLikely cause: the login worked, but the identity has no role in the subscription. Assign one, or leave subscription-id out and set "allow-no-subscriptions: true".`);
    }
    return env;
}
/** As few calls as possible, because each start of az takes seconds. */
function azCommands(inputs, cloud, tokenFile, config) {
    const { 'subscription-id': subscription, 'resource-manager-endpoint': resourceManager } = inputs;
    const active = /^\[cloud\]\s+name\s*=\s*(\S+)/m.exec(config)?.[1] ?? CLOUDS.azurecloud.name;
    const name = resourceManager ? `pitcrew-${process.pid}` : cloud.name;
    const commands = [
        resourceManager && [
            'cloud',
            'register',
            '--name',
            name,
            '--endpoint-resource-manager',
            resourceManager,
            '--endpoint-active-directory',
            cloud.authority,
        ],
        name !== active && ['cloud', 'set', '--name', name],
        // az reads an argument that begins with @ from that file, which keeps the token off the command line.
        [
            'login',
            '--service-principal',
            '--username',
            inputs['client-id'],
            '--tenant',
            inputs['tenant-id'],
            '--federated-token',
            `@${tokenFile}`,
        ].concat(inputs['allow-no-subscriptions'] ? '--allow-no-subscriptions' : []),
        subscription && ['account', 'set', '--subscription', subscription],
    ];
    return commands.filter((command) => Array.isArray(command));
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
    return /^[\w@%+=:,./-]+$/.test(text) ? text : quoteWord(text);
}

;// CONCATENATED MODULE: ./actions/oidc-login/azure/src/entra.ts


// Microsoft may change its codes, so they choose a hint and decide nothing else.
const NOT_ABOUT_TRUST = {
    700016: 'this tenant has no such client-id. It is the application (client) id, not the object id.',
    90002: 'this cloud has no such tenant-id. Check it, and the input "environment".',
    900023: 'tenant-id is neither the id nor a domain of a tenant.',
    7000229: 'the app has no service principal in this tenant. Run: az ad sp create --id <client-id>',
    70011: 'access-token-scope is not a resource.',
    500011: 'this tenant does not know the resource in access-token-scope.',
};
const NO_SUBJECT = 'no federated credential has this subject. A new one can take some minutes to work.';
const ABOUT_TRUST = {
    70021: NO_SUBJECT,
    700213: NO_SUBJECT,
    700211: 'no federated credential has this issuer.',
    700212: 'the federated credential has another audience. Change it, or set the input "audience" to it.',
    7002138: "a federated credential's subject differs from this one in letter case, which counts.",
    70025: 'the identity has no federated credential.',
};
const EXPIRED_ON_THE_WAY = '700024';
function logIn({ authority, tenantId, clientId }, source, scope) {
    return (0,oidc_js_namespaceObject.retrying)(oidc_js_namespaceObject.inStep, async () => {
        const idToken = await (0,oidc_js_namespaceObject.fetchIdToken)(source, oidc_js_namespaceObject.inStep);
        const form = {
            grant_type: 'client_credentials',
            client_id: clientId,
            scope,
            client_assertion_type: 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer',
            client_assertion: idToken.value,
        };
        const response = await (0,oidc_js_namespaceObject.ask)(`${authority}/${tenantId}/oauth2/v2.0/token`, { method: 'POST', form });
        const token = oauthToken(response);
        if (token)
            return { idToken, token };
        const { error, error_description: said } = response.json() ?? {};
        const code = /AADSTS(\d+)/.exec(typeof said === 'string' ? said : '')?.[1] ?? '';
        const line = (0,oidc_js_namespaceObject.refusal)('Microsoft Entra', response, said, code === EXPIRED_ON_THE_WAY || error === 'temporarily_unavailable');
        throw denial(line, idToken.claims, advise(code, clientId, idToken.claims));
    });
}
function advise(code, clientId, { iss, sub, aud }) {
    const cause = ABOUT_TRUST[code];
    if (!cause) {
        const unknown = 'a setting of the app or the tenant, which Entra names above.';
        return { cause: NOT_ABOUT_TRUST[code] ?? unknown, apartFromTrust: code in NOT_ABOUT_TRUST };
    }
    const credential = { name: sub.replace(/\W+/g, '-').slice(0, 120), issuer: iss, subject: sub, audiences: [aud] };
    return {
        cause,
        fix: {
            where: `add this federated credential (for an app: az ad app federated-credential create --id ${clientId} --parameters FILE)`,
            text: JSON.stringify(credential, null, 2),
        },
    };
}

;// CONCATENATED MODULE: external "node:timers/promises"
const promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");
;// CONCATENATED MODULE: ./actions/oidc-login/azure/src/refresher.ts






// An SDK may hold on to what it has read, so the file is renewed long before the token ends: each minute of five.
const RENEWALS_PER_LIFE = 5;
/** Holds the reason while the latest renewal has failed. */
const problemFile = (tokenFile) => `${tokenFile}.problem`;
/** Runs until the token file is gone. */
async function keepFresh(tokenFile) {
    let current = readFileSync(tokenFile, 'utf8');
    const { aud, iat = 0, exp = 300 } = claimsOf(current) ?? {};
    const source = idTokenSource(aud);
    // az sends the token that it logged in with again whenever it needs a new access token.
    const azStore = join(dirname(tokenFile), 'az', 'service_principal_entries.json');
    for (;;) {
        await sleep(((exp - iat) * 1000) / RENEWALS_PER_LIFE);
        if (!existsSync(tokenFile))
            return;
        try {
            const { value } = await retrying(inBackground, () => fetchIdToken(source, inBackground));
            if (existsSync(azStore))
                writePrivateFile(azStore, readFileSync(azStore, 'utf8').replaceAll(current, value));
            current = value;
            writePrivateFile(tokenFile, value);
            rmSync(problemFile(tokenFile), { force: true });
        }
        catch (error) {
            writePrivateFile(problemFile(tokenFile), messageOf(error));
        }
    }
}

;// CONCATENATED MODULE: ./actions/oidc-login/azure/src/subscriptions.ts


/** The id of the one subscription that has this name, in any letter case, as az compares names. */
async function subscriptionNamed(name, resourceManager, token) {
    const all = [];
    let url = `${resourceManager}/subscriptions?api-version=2022-12-01`;
    while (url) {
        const page = await readPage(url, token);
        all.push(...(page.value ?? []));
        // The token goes to Resource Manager alone.
        url = page.nextLink?.startsWith(`${resourceManager}/`) ? page.nextLink : undefined;
    }
    const [match, another] = all.filter(({ displayName }) => displayName.toLowerCase() === name.toLowerCase());
    if (match && !another)
        return match.subscriptionId;
    const known = all.map(({ displayName, subscriptionId }) => `${displayName} (${subscriptionId})`);
    throw new index_js_namespaceObject.UserError(`Input "subscription-id" is "${name}": ${another ? 'more than one' : 'no'} subscription has that name. ` +
        `The identity can see: ${known.join(', ') || 'none'}.`);
}
function readPage(url, token) {
    return (0,oidc_js_namespaceObject.retrying)(oidc_js_namespaceObject.inStep, async () => {
        const response = await (0,oidc_js_namespaceObject.ask)(url, { headers: { authorization: `Bearer ${token}` } });
        const page = response.json();
        if (response.ok && Array.isArray(page?.value))
            return page;
        throw new index_js_namespaceObject.UserError((0,oidc_js_namespaceObject.refusal)('Azure Resource Manager', response, page?.error?.message));
    });
}

;// CONCATENATED MODULE: ./actions/oidc-login/azure/src/variables.ts



function groupsOf({ clientId, tenantId, subscriptionId, cloud, tokenFile }) {
    const sdks = {
        reader: 'the Azure SDKs',
        identity: {
            AZURE_CLIENT_ID: clientId,
            AZURE_TENANT_ID: tenantId,
            AZURE_AUTHORITY_HOST: cloud.authority,
            AZURE_FEDERATED_TOKEN_FILE: tokenFile,
        },
        rivals: ['AZURE_CLIENT_SECRET', 'AZURE_CLIENT_CERTIFICATE_PATH', 'AZURE_PASSWORD'],
        subscription: { AZURE_SUBSCRIPTION_ID: subscriptionId },
    };
    const terraform = {
        reader: 'Terraform',
        identity: {
            ARM_USE_OIDC: 'true',
            ARM_CLIENT_ID: clientId,
            ARM_TENANT_ID: tenantId,
            ARM_ENVIRONMENT: cloud.terraformName,
            // Left to itself Terraform fetches its own ID tokens, which never go stale, but with the public cloud's audience.
            ARM_OIDC_TOKEN_FILE_PATH: cloud.audience === CLOUDS.azurecloud.audience ? undefined : tokenFile,
        },
        rivals: [
            'ARM_CLIENT_SECRET',
            'ARM_CLIENT_SECRET_FILE_PATH',
            'ARM_CLIENT_CERTIFICATE',
            'ARM_CLIENT_CERTIFICATE_PATH',
            'ARM_CLIENT_ID_FILE_PATH',
            'ARM_OIDC_TOKEN',
            'ARM_USE_MSI',
            'ARM_USE_AKS_WORKLOAD_IDENTITY',
        ],
        subscription: { ARM_SUBSCRIPTION_ID: subscriptionId },
    };
    return [sdks, terraform];
}
/** Azure's own action exports nothing, so a job may have set these itself. With `auto` its values stay. */
function exportLogin(footprint, login, mode) {
    if (mode === 'false')
        return;
    const conflictsIn = (variables) => {
        const names = mode === 'auto' ? footprint.usersOwn(variables) : [];
        return names.filter((name) => comparable(process.env[name]) !== comparable(variables[name]));
    };
    // A value that differs only in spelling stays as the user wrote it.
    const exportAll = (variables) => {
        const kept = mode === 'auto' ? footprint.usersOwn(variables) : [];
        const wanted = Object.entries(variables).filter(([name]) => !kept.includes(name));
        footprint.export(Object.fromEntries(wanted), { AZURE_AUTHORITY_HOST: CLOUDS.azurecloud.authority });
    };
    const advice = 'Set "export-variables" to true to replace them, or to false to export nothing.';
    for (const { reader, identity, rivals, subscription } of groupsOf(login)) {
        const inUse = rivals.filter((name) => comparable(process.env[name]) !== 'false');
        const otherLogin = conflictsIn({ ...identity, ...blanks(inUse) });
        if (otherLogin.length > 0) {
            index_js_namespaceObject.log.notice(`The job has its own ${otherLogin.join(', ')}, so nothing is exported for ${reader}. ${advice}`);
            // An earlier login's values would make the reader use that login. A blank authority is no valid address.
            const earlier = footprint.fromLogins(Object.keys({ ...identity, ...subscription }));
            footprint.export(blanks(earlier.filter((name) => name !== 'AZURE_AUTHORITY_HOST')));
            continue;
        }
        const [otherSubscription] = conflictsIn(subscription);
        if (otherSubscription && login.subscriptionId) {
            index_js_namespaceObject.log.notice(`The job's own ${otherSubscription} stays, and differs from subscription-id. ${advice}`);
        }
        footprint.exportSecrets(blanks(inUse));
        exportAll({ ...identity, ...subscription });
    }
}
function comparable(value = '') {
    return value.toLowerCase().replace(/\/+$/, '');
}

;// CONCATENATED MODULE: ./actions/oidc-login/azure/src/main.ts












const refreshedFile = (0,index_js_namespaceObject.defineState)('refreshed');
async function main(inputs) {
    const { 'client-id': clientId, 'tenant-id': tenantId, 'access-token-scope': scope } = inputs;
    if (inputs['mask-client-id'])
        index_js_namespaceObject.log.mask(clientId);
    const cloud = cloudOf(inputs);
    const source = (0,oidc_js_namespaceObject.idTokenSource)(cloud.audience);
    const withAz = await wantsAz(inputs, cloud);
    const client = { authority: cloud.authority, tenantId, clientId };
    const { idToken, token } = await logIn(client, source, scope ?? `${cloud.resourceManager}/.default`);
    const subscriptionId = await subscriptionIdOf(inputs, cloud, client);
    const footprint = new Footprint('azure');
    const tokenFile = footprint.write('token', idToken.value);
    if (withAz) {
        footprint.export(await logInAz(footprint, { ...inputs, 'subscription-id': subscriptionId }, cloud, tokenFile));
    }
    if (inputs.refresh)
        await startRefresher(footprint, tokenFile);
    // The SDKs prefer a token file to az's login, also once it has expired.
    const login = { clientId, tenantId, subscriptionId, cloud, tokenFile: inputs.refresh ? tokenFile : undefined };
    exportLogin(footprint, login, inputs['export-variables']);
    footprint.announce('Set "export-variables" or, for az\'s folder, "az-login" to false to keep them.');
    outputs.set({
        'access-token': scope && token.value,
        'token-file': tokenFile,
        'expires-at': token.expiresAt.toISOString(),
    });
    const lasting = inputs.refresh
        ? 'is kept fresh'
        : `is good until ${new Date(idToken.claims.exp * 1000).toISOString()}, and is not exported`;
    index_js_namespaceObject.log.info(`Logged in to ${cloud.name} as ${clientId}${withAz ? ', az too' : ''}. The token file ${lasting}.`);
}
function post() {
    const tokenFile = refreshedFile.load();
    if (tokenFile && (0,external_node_fs_namespaceObject.existsSync)(problemFile(tokenFile))) {
        index_js_namespaceObject.log.warning(`The token file could not be refreshed: ${(0,external_node_fs_namespaceObject.readFileSync)(problemFile(tokenFile), 'utf8')}`);
    }
    undoFootprint();
}
function cloudOf(inputs) {
    const known = CLOUDS[inputs.environment];
    const authority = inputs['authority-host'] ?? known.authority;
    return {
        ...known,
        authority: mockEndpointFor('azure', authority) ?? authority,
        resourceManager: inputs['resource-manager-endpoint'] ?? known.resourceManager,
        audience: inputs.audience ?? known.audience,
    };
}
async function subscriptionIdOf(inputs, cloud, client) {
    const given = inputs['subscription-id'];
    if (given === undefined || GUID.test(given))
        return given;
    const { token } = await logIn(client, (0,oidc_js_namespaceObject.idTokenSource)(cloud.audience), `${cloud.resourceManager}/.default`);
    return subscriptionNamed(given, mockEndpointFor('azure', cloud.resourceManager) ?? cloud.resourceManager, token.value);
}
async function startRefresher(footprint, tokenFile) {
    const script = (0,external_node_path_namespaceObject.join)(import.meta.dirname, 'refresh.js');
    // Not in the workspace, which Windows could not delete under it.
    const options = { cwd: import.meta.dirname, background: true, stdout: 'ignore' };
    const { pid } = await (0,index_js_namespaceObject.startProcess)(process.execPath, [script, tokenFile], options);
    footprint.own(pid);
    refreshedFile.save(tokenFile);
}

;// CONCATENATED MODULE: ./actions/oidc-login/azure/src/index.ts



(0,index_js_namespaceObject.runAction)({ inputs: inputs, main: main, post: post });

