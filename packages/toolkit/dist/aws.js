import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__ from "./index.js";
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
  gD: () => (/* reexport */ findCredentials),
  iQ: () => (/* reexport */ partitionOf),
  km: () => (/* reexport */ readXml),
  wI: () => (/* reexport */ s3Endpoint),
  u1: () => (/* reexport */ stsEndpoint),
  o1: () => (/* reexport */ waitForLogin),
  bi: () => (/* reexport */ waitingSteps)
});

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: external "node:os"
const external_node_os_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_namespaceObject);
;// CONCATENATED MODULE: external "./index.js"
var x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var y = (x) => (() => (x))
const external_index_js_namespaceObject = x({ ["UserError"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.UserError), ["job"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.job), ["log"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.log), ["messageOf"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.messageOf), ["orUndefined"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.orUndefined), ["readTextFile"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.readTextFile), ["run"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.run), ["splitWords"]: () => (__WEBPACK_EXTERNAL_MODULE__index_js_41f5a26e__.splitWords) });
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
    const names = (0,external_index_js_namespaceObject.orUndefined)(() => (0,external_node_fs_namespaceObject.readdirSync)(external_index_js_namespaceObject.job.temp)) ?? [];
    return names.filter((name) => name.startsWith(`pitcrew-${PURPOSE}-`)).map((name) => external_node_path_default().join(external_index_js_namespaceObject.job.temp, name));
}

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

;// CONCATENATED MODULE: ./packages/toolkit/src/aws/index.ts
// What the AWS login and the cache's S3 store share. All of it is internal.





var __webpack_exports__findCredentials = __webpack_exports__.gD;
var __webpack_exports__partitionOf = __webpack_exports__.iQ;
var __webpack_exports__readXml = __webpack_exports__.km;
var __webpack_exports__s3Endpoint = __webpack_exports__.wI;
var __webpack_exports__stsEndpoint = __webpack_exports__.u1;
var __webpack_exports__waitForLogin = __webpack_exports__.o1;
var __webpack_exports__waitingSteps = __webpack_exports__.bi;
export { __webpack_exports__findCredentials as findCredentials, __webpack_exports__partitionOf as partitionOf, __webpack_exports__readXml as readXml, __webpack_exports__s3Endpoint as s3Endpoint, __webpack_exports__stsEndpoint as stsEndpoint, __webpack_exports__waitForLogin as waitForLogin, __webpack_exports__waitingSteps as waitingSteps };
