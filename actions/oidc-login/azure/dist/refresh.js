import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__ from "../../../../packages/toolkit/dist/index.js";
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

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
;// CONCATENATED MODULE: external "node:timers/promises"
const promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");
;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
;// CONCATENATED MODULE: external "../../../../packages/toolkit/dist/index.js"
var x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var y = (x) => (() => (x))
const index_js_namespaceObject = x({ ["defineState"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.defineState), ["messageOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_1c56c8d8__.messageOf) });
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

;// CONCATENATED MODULE: external "../../../../packages/toolkit/dist/oidc.js"
var oidc_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var oidc_js_y = (x) => (() => (x))
const oidc_js_namespaceObject = oidc_js_x({ ["claimsOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_oidc_js_c4714091__.claimsOf), ["fetchIdToken"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_oidc_js_c4714091__.fetchIdToken), ["idTokenSource"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_oidc_js_c4714091__.idTokenSource), ["inBackground"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_oidc_js_c4714091__.inBackground), ["retrying"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_oidc_js_c4714091__.retrying) });
;// CONCATENATED MODULE: ./actions/oidc-login/azure/src/refresher.ts






// An SDK may hold on to what it has read, so the file is renewed long before the token ends: each minute of five.
const RENEWALS_PER_LIFE = 5;
/** Holds the reason while the latest renewal has failed. */
const problemFile = (tokenFile) => `${tokenFile}.problem`;
/** Runs until the token file is gone. */
async function keepFresh(tokenFile) {
    let current = (0,external_node_fs_namespaceObject.readFileSync)(tokenFile, 'utf8');
    const { aud, iat = 0, exp = 300 } = (0,oidc_js_namespaceObject.claimsOf)(current) ?? {};
    const source = (0,oidc_js_namespaceObject.idTokenSource)(aud);
    // az sends the token that it logged in with again whenever it needs a new access token.
    const azStore = (0,external_node_path_namespaceObject.join)((0,external_node_path_namespaceObject.dirname)(tokenFile), 'az', 'service_principal_entries.json');
    for (;;) {
        await (0,promises_namespaceObject.setTimeout)(((exp - iat) * 1000) / RENEWALS_PER_LIFE);
        if (!(0,external_node_fs_namespaceObject.existsSync)(tokenFile))
            return;
        try {
            const { value } = await (0,oidc_js_namespaceObject.retrying)(oidc_js_namespaceObject.inBackground, () => (0,oidc_js_namespaceObject.fetchIdToken)(source, oidc_js_namespaceObject.inBackground));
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

keepFresh(process.argv[2] ?? '').catch((error) => {
    console.error(error);
    process.exitCode = 1;
});

