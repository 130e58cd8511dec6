import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_cross_spawn_index_js_bf5bf84c__ from "../../../packages/vendor/dist/cross-spawn/index.js";
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__ from "../../../packages/toolkit/dist/index.js";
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

;// CONCATENATED MODULE: external "../../../packages/vendor/dist/cross-spawn/index.js"
var x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var y = (x) => (() => (x))
const index_js_namespaceObject = x({ ["spawn"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_cross_spawn_index_js_bf5bf84c__.spawn) });
;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_namespaceObject);
;// CONCATENATED MODULE: external "../../../packages/toolkit/dist/index.js"
var index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var index_js_y = (x) => (() => (x))
const dist_index_js_namespaceObject = index_js_x({  });
;// CONCATENATED MODULE: ./actions/npm-install/src/by-folder.ts
// Projects in one job may need different versions of a manager, and PATH can name only one. A launcher then takes
// the manager's name, and starts the version of the project that it is called in.



const FOLDER_FLAG = /^(?:--cwd|--dir|--prefix|-C)(?:=(.*))?$/;
function readPrograms(file) {
    return (0,external_node_fs_namespaceObject.existsSync)(file) ? JSON.parse((0,external_node_fs_namespaceObject.readFileSync)(file, 'utf8')) : {};
}
/** The program of the innermost project around the call's folder. Outside all of them, the last project's. */
function programFor(programs, cwd, args = []) {
    const index = args.findIndex((word) => FOLDER_FLAG.test(word));
    const named = index < 0 ? '.' : (FOLDER_FLAG.exec(args[index] ?? '')?.[1] ?? args[index + 1] ?? '.');
    for (let folder = external_node_path_default().resolve(cwd, named);; folder = external_node_path_default().dirname(folder)) {
        if (programs[folder])
            return programs[folder];
        if (folder === external_node_path_default().dirname(folder))
            return Object.values(programs).at(-1);
    }
}
/** Writes commands of this name into `folder`, which run `words` with their own arguments. */
function writeLaunchers(folder, name, words) {
    const forShell = words.map(quoteWord).join(' ');
    mkdirSync(folder, { recursive: true });
    writeFileSync(path.join(folder, name), `#!/bin/sh\nexec ${forShell} "$@"\n`, { mode: 0o755 });
    if (process.platform !== 'win32')
        return;
    writeFileSync(path.join(folder, `${name}.cmd`), `@${words.map((word) => `"${word}"`).join(' ')} %*\r\n`);
}

;// CONCATENATED MODULE: ./actions/npm-install/src/bin/launcher.ts
// This program is put on PATH under a package manager's name. See by-folder.ts.


const [programsFile = '', ...args] = process.argv.slice(2);
const program = programFor(readPrograms(programsFile), process.cwd(), args) ?? '';
const child = (0,index_js_namespaceObject.spawn)(program, args, { stdio: 'inherit' });
for (const signal of ['SIGINT', 'SIGTERM'])
    process.on(signal, () => child.kill(signal));
child.on('exit', (code) => process.exit(code ?? 1));

