import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__ from "../../../packages/toolkit/dist/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_semver_index_js_da0ef9a2__ from "../../../packages/vendor/dist/semver/index.js";
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_picomatch_index_js_87464818__ from "../../../packages/vendor/dist/picomatch/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_tinyglobby_index_js_7fb08d3c__ from "../../../packages/vendor/dist/tinyglobby/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_valibot_index_js_2e133d7b__ from "../../../packages/vendor/dist/valibot/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__ from "../../../packages/vendor/dist/yaml/index.js";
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

;// CONCATENATED MODULE: external "../../../packages/toolkit/dist/index.js"
var x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var y = (x) => (() => (x))
const index_js_namespaceObject = x({ ["ProcessError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.ProcessError), ["Summary"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.Summary), ["UserError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.UserError), ["anyOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.anyOf), ["cancellation"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.cancellation), ["decodeText"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.decodeText), ["defineOutputs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.defineOutputs), ["detectEncoding"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.detectEncoding), ["errorCode"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.errorCode), ["formatBytes"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.formatBytes), ["inline"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.inline), ["input"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.input), ["job"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.job), ["log"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.log), ["mapConcurrently"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.mapConcurrently), ["messageOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.messageOf), ["networkTimeoutMs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.networkTimeoutMs), ["orUndefined"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.orUndefined), ["plural"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.plural), ["retry"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.retry), ["run"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.run), ["runAction"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.runAction), ["sequenceOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.sequenceOf), ["tokenInputs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.tokenInputs) });
;// CONCATENATED MODULE: external "../../../packages/vendor/dist/semver/index.js"
var index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var index_js_y = (x) => (() => (x))
const semver_index_js_namespaceObject = index_js_x({ ["semver"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_semver_index_js_da0ef9a2__.semver) });
;// CONCATENATED MODULE: ./packages/pin/src/versions.ts


const BUMPS = ['major', 'minor', 'patch'];
// A version is written into a comment and read back from it, so it has nothing that ends a word or, to YAML 1.1, a line.
const PREFIX = /([^\s,;\p{Cc}]+?[-/@_])??/u;
const NUMBERS = /v?(\d+(?:\.\d+){0,3})/;
const PRERELEASE = /(?:-([\w.-]+)|([a-z][a-z.]*\d*))?/;
const BUILD = /(?:\+[\w.-]+)?/;
const VERSION = (0,index_js_namespaceObject.sequenceOf)([/^/, PREFIX, NUMBERS, PRERELEASE, BUILD, /$/], 'iu');
const LONGEST_TAG = 255;
const PRERELEASE_WORDS = [
    ...['a', 'alpha', 'b', 'beta', 'canary', 'dev', 'develop', 'ea', 'edge', 'experimental', 'm', 'milestone', 'next'],
    ...['nightly', 'pr', 'pre', 'prerelease', 'preview', 'rc', 'snapshot', 'test', 'unstable', 'wip'],
];
function parseVersion(tag) {
    const [, prefix = '', numbers, afterDash, attached] = (tag.length <= LONGEST_TAG && VERSION.exec(tag)) || [];
    if (!numbers)
        return undefined;
    const suffix = afterDash ?? attached ?? '';
    const words = suffix.toLowerCase().split(/[^a-z]+/);
    const isPrerelease = words.some((word) => PRERELEASE_WORDS.includes(word));
    const [prerelease, variant] = isPrerelease ? [suffix, ''] : ['', suffix];
    return { tag, prefix, numbers: numbers.split('.').map(Number), prerelease, variant };
}
function compareVersions(a, b) {
    const differences = [0, 1, 2, 3].map((place) => (a.numbers[place] ?? 0) - (b.numbers[place] ?? 0));
    const suffix = ({ prerelease }) => semver_index_js_namespaceObject.semver.valid(`0.0.0${prerelease && '-'}${prerelease}`) ?? '0.0.0-0';
    return differences.find(Boolean) ?? semver_index_js_namespaceObject.semver.compare(suffix(a), suffix(b));
}
/** Among the tags of one commit, the one least likely to move, and closest to what the user wrote. */
function mostSpecific(versions, written = '') {
    const prefix = parseVersion(written)?.prefix ?? '';
    const rank = (version) => [
        Number(version.prefix === prefix),
        Math.min(version.numbers.length, 3),
        Number(`${version.tag}.`.startsWith(`${written}.`)),
        Number(!version.prerelease),
        Number(!version.variant),
    ];
    const better = (a, b) => rank(b)
        .map((value, place) => value - (rank(a)[place] ?? 0))
        .find(Boolean) ?? compareVersions(b, a);
    return versions.toSorted(better)[0];
}
function newestFirst(a, b) {
    return compareVersions(b, a) || b.numbers.length - a.numbers.length || b.variant.length - a.variant.length;
}
/** The stable releases from `current` on, of `all` newest first. Shorter tags are taken to be moving ones. */
function* releasesFrom(current, all, maxBump) {
    const fixedPlaces = current.numbers.slice(0, BUMPS.indexOf(maxBump));
    for (const version of all) {
        const { prefix, prerelease, numbers } = version;
        if (prefix !== current.prefix || prerelease || numbers.length < Math.min(current.numbers.length, 3))
            continue;
        if (version.variant && version.variant !== current.variant)
            continue;
        if (fixedPlaces.some((value, place) => numbers[place] !== value))
            continue;
        if (compareVersions(version, current) < 0)
            return;
        yield version;
    }
}

;// CONCATENATED MODULE: ./actions/pin/src/interface.ts


const inputs = {
    mode: index_js_namespaceObject.input.choice(['check', 'fix', 'update']).default('check'),
    paths: index_js_namespaceObject.input.lines(),
    exclude: index_js_namespaceObject.input.lines(),
    'min-age': index_js_namespaceObject.input.number({ min: 0 }).default('0'),
    'max-bump': index_js_namespaceObject.input.choice(BUMPS).default('major'),
    ...index_js_namespaceObject.tokenInputs,
};
const outputs = (0,index_js_namespaceObject.defineOutputs)(['count', 'problems', 'changed-files']);

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: ./packages/git/src/version.ts

/** The first git that reads `GIT_CONFIG_COUNT`. An older one silently ignores those settings, and so the token. */
const OLDEST = { major: 2, minor: 31 };
/** What to tell the user if `git --version` printed this, or nothing if that git will do. */
function adviceFor(printed) {
    const [version, major, minor] = /(\d+)\.(\d+)(?:\.\d+)*/.exec(printed) ?? [];
    if (!version || (Number(major) - OLDEST.major || Number(minor) - OLDEST.minor) >= 0)
        return undefined;
    return (`This machine has git ${version}, and ${OLDEST.major}.${OLDEST.minor} or newer is needed. ` +
        'An older one is not given the token, and lacks some commands.');
}
let checked;
/** Warns at most once. It is called only after a failure, so a job that works with an old git sees no warning. */
function mentionOldGit(tell) {
    checked ??= (0,index_js_namespaceObject.run)('git', ['--version'], { output: 'capture' }).then(({ stdout }) => {
        const advice = adviceFor(stdout);
        if (advice)
            tell(advice);
    }, () => undefined);
    return checked;
}

;// CONCATENATED MODULE: ./packages/git/src/git.ts


/** Git in one folder. It never prompts, prints its messages in English, and aborts a stalled transfer. */
class Git {
    cwd;
    #env;
    #silent;
    constructor({ cwd = index_js_namespaceObject.job.workspace, token, settings = [], silent = false } = {}) {
        this.cwd = cwd;
        this.#silent = silent;
        const all = [
            // In a container job the workspace belongs to another user.
            ['safe.directory', index_js_namespaceObject.job.workspace],
            ['safe.directory', cwd],
            ['http.lowSpeedLimit', '1'],
            ['http.lowSpeedTime', String(stallSeconds())],
            ...settings,
            ...(token ? authorization(token, silent) : []),
        ];
        this.#env = { GIT_TERMINAL_PROMPT: '0', GCM_INTERACTIVE: 'never', LC_ALL: 'C', ...asVariables(all) };
    }
    /** Captures the output. A failure throws a `ProcessError` with git's message, unless `check` is false. */
    async run(args, options = {}) {
        if (!this.#silent)
            index_js_namespaceObject.log.debug(`git ${args.join(' ')}`);
        const env = { ...this.#env, ...options.env };
        let result;
        try {
            result = await (0,index_js_namespaceObject.run)('git', args, { ...options, cwd: this.cwd, env, output: 'capture' });
            return result;
        }
        finally {
            if (!result?.ok)
                await mentionOldGit((advice) => (this.#silent ? console.error(advice) : index_js_namespaceObject.log.warning(advice)));
        }
    }
    /** What it prints, without the last line end. */
    async text(args, options) {
        return (await this.run(args, options)).stdout.replace(/\n$/, '');
    }
    /** The NUL-terminated records that a command prints when `args` has `-z`. */
    async records(args, options) {
        return (await this.run(args, options)).stdout.split('\0').slice(0, -1);
    }
    /** The commit that a revision names here, if any. Tags are peeled, and the text cannot act as an option. */
    async commit(revision) {
        const args = ['rev-parse', '--quiet', '--verify', '--end-of-options', `${revision}^{commit}`];
        // A partial clone would otherwise fetch a missing commit by itself, with all its history.
        const { ok, stdout } = await this.run(args, { check: false, env: { GIT_NO_LAZY_FETCH: '1' } });
        return ok ? stdout.trim() : undefined;
    }
}
/** Longer by default than for other calls, as a server may take that long to prepare a large pack. */
function stallSeconds() {
    return Number(process.env.PITCREW_NETWORK_TIMEOUT) > 0 ? Math.ceil((0,index_js_namespaceObject.networkTimeoutMs)() / 1000) : 60;
}
function authorization(token, silent) {
    const credentials = Buffer.from(`x-access-token:${token}`).toString('base64');
    if (!silent)
        index_js_namespaceObject.log.mask(credentials);
    const key = `http.${new URL(index_js_namespaceObject.job.serverUrl).origin}/.extraheader`;
    // The empty value drops the header that actions/checkout has stored: GitHub refuses a request with two.
    return [
        [key, ''],
        [key, `AUTHORIZATION: basic ${credentials}`],
    ];
}
/** Settings in the environment stay off the command line and off the disk. Those of the job are kept. */
function asVariables(settings) {
    let count = Number(process.env.GIT_CONFIG_COUNT) || 0;
    const variables = {};
    for (const [key, value] of settings) {
        variables[`GIT_CONFIG_KEY_${count}`] = key;
        variables[`GIT_CONFIG_VALUE_${count}`] = value;
        count++;
    }
    return { ...variables, GIT_CONFIG_COUNT: String(count) };
}

;// CONCATENATED MODULE: external "../../../packages/vendor/dist/picomatch/index.js"
var picomatch_index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var picomatch_index_js_y = (x) => (() => (x))
const picomatch_index_js_namespaceObject = picomatch_index_js_x({ ["picomatch"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_picomatch_index_js_87464818__.picomatch) });
;// CONCATENATED MODULE: ./packages/pin/src/comments.ts

// The prefixes are those of Renovate, pin-github-action and ratchet.
const TOOL_PREFIX = (0,index_js_namespaceObject.anyOf)([/(?:renovate:\s*)?tag=/, /pin[ @]/, /ratchet:[^\s@]+@/, '@']);
const FIRST_WORD = new RegExp(String.raw `^(#\s*${TOOL_PREFIX.source}?)([^\s,;]*[^\s,;.:])`);
const PLAINLY_A_VERSION = /^(?:[\w./@-]+[-/@_])?(?:v\d+|\d+\.\d+)(?:[.+-][\w.+-]+)?$/;
/** The word that a comment starts with, and where it is in the comment. */
function firstWord(comment) {
    const [, prefix, text] = FIRST_WORD.exec(comment) ?? [];
    if (prefix === undefined || text === undefined)
        return undefined;
    const end = prefix.length + text.length;
    return { text, start: prefix.length, end, isAlone: /^\s*(#|$)/.test(comment.slice(end)) };
}
/** Whether a word can only be meant as a version, unlike the `2` of `# 2 jobs need this`. */
function isPlainlyVersion(word) {
    return PLAINLY_A_VERSION.test(word);
}
/** Whether the comment asks that its line be left alone. */
function isOptOut(comment) {
    return /(^|[\s#])(pitcrew|ratchet):\s?exclude\b/.test(comment);
}

;// CONCATENATED MODULE: ./packages/pin/src/edits.ts
/** Replaces the references and their labels, and no other character. */
function applyRewrites(text, rewrites) {
    const edits = rewrites.flatMap(([use, rewrite]) => editsFor(use, rewrite)).sort((a, b) => a.start - b.start);
    let result = '';
    let copied = 0;
    for (const edit of edits) {
        result += text.slice(copied, edit.start) + edit.text;
        copied = edit.end;
    }
    return result + text.slice(copied);
}
function editsFor({ span, comment }, { value, label, replaces, dropsLabel }) {
    const edits = span ? [{ ...span, text: value }] : [];
    // A comment that held only the version would repeat the tag, or contradict it.
    if (comment && dropsLabel)
        return [...edits, { start: comment.start - 1, end: comment.end, text: '' }];
    if (!comment || !label)
        return edits;
    const { start, text } = comment;
    if (replaces)
        return [...edits, { start: start + replaces.start, end: start + replaces.end, text: label }];
    return [...edits, { start, end: start, text: text ? `# ${label} ` : ` # ${label}` }];
}

;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_namespaceObject);
;// CONCATENATED MODULE: external "../../../packages/vendor/dist/tinyglobby/index.js"
var tinyglobby_index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var tinyglobby_index_js_y = (x) => (() => (x))
const tinyglobby_index_js_namespaceObject = tinyglobby_index_js_x({ ["globSync"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_tinyglobby_index_js_7fb08d3c__.globSync) });
;// CONCATENATED MODULE: ./packages/pin/src/files.ts





const WORKFLOW_OR_ACTION = /(^|\/)(\.github\/workflows\/[^/]+|action)\.ya?ml$/;
const SKIPPED = ['node_modules', '.git'];
const SIZE_LIMIT = 2 * 1024 ** 2;
/** The files that `paths` name, relative to `directory`. A folder stands for the workflows and actions below it. */
function findFiles(directory, paths, isExcluded) {
    const relative = (from, file) => external_node_path_default().relative(from, file).replaceAll((external_node_path_default()).sep, '/');
    const readFolder = (folder) => {
        const name = relative(directory, folder);
        try {
            return (0,external_node_fs_namespaceObject.readdirSync)(folder, { withFileTypes: true });
        }
        catch (error) {
            if (isExcluded(name))
                return [];
            const reason = (0,index_js_namespaceObject.errorCode)(error) ?? (0,index_js_namespaceObject.messageOf)(error);
            throw new index_js_namespaceObject.UserError(`The folder "${name}" cannot be read (${reason}). If it holds no action, exclude it.`);
        }
    };
    const ignore = SKIPPED.map((name) => `**/${name}/**`);
    const files = (paths.length > 0 ? paths : ['.']).flatMap((given) => {
        const target = external_node_path_default().resolve(directory, given);
        const stats = (0,external_node_fs_namespaceObject.statSync)(target, { throwIfNoEntry: false });
        if (stats?.isFile())
            return [target];
        const found = stats
            ? [...filesBelow(target, [], readFolder)].filter((file) => WORKFLOW_OR_ACTION.test(file.replaceAll((external_node_path_default()).sep, '/')))
            : (0,tinyglobby_index_js_namespaceObject.globSync)(given, { cwd: directory, dot: true, absolute: true, ignore }).filter((file) => /\.ya?ml$/.test(file));
        if (found.length > 0)
            return found;
        if (!stats)
            throw new index_js_namespaceObject.UserError(`No YAML file matches "${given}".`);
        throw new index_js_namespaceObject.UserError(`There is no .github/workflows/*.yml or action.yml in "${given}". ` +
            'Check the repository out first, or name the files with a pattern such as "templates/*.yml".');
    });
    // A file that links lead to is edited once, under its own name.
    const root = (0,external_node_fs_namespaceObject.realpathSync)(directory);
    const names = new Set(files.map((file) => relative(root, (0,external_node_fs_namespaceObject.realpathSync)(file))));
    const wanted = [...names].filter((name) => !isExcluded(name));
    if (wanted.length === 0)
        throw new index_js_namespaceObject.UserError('Every file is excluded, so there is nothing to check.');
    return wanted.sort();
}
/** Not a glob, which would pass over a folder with a line break in its name, and so leave its action unchecked. */
function* filesBelow(folder, above, readFolder) {
    const real = (0,index_js_namespaceObject.orUndefined)(() => external_node_fs_namespaceObject.realpathSync.native(folder)) ?? folder;
    // Links can lead in a circle.
    if (above.includes(real))
        return;
    for (const entry of readFolder(folder)) {
        const child = external_node_path_default().join(folder, entry.name);
        // A link may lead nowhere.
        const kind = entry.isSymbolicLink() ? (0,index_js_namespaceObject.orUndefined)(() => (0,external_node_fs_namespaceObject.statSync)(child)) : entry;
        if (kind?.isFile())
            yield child;
        else if (kind?.isDirectory() && !SKIPPED.includes(entry.name))
            yield* filesBelow(child, [...above, real], readFolder);
    }
}
function openFile(directory, name) {
    const file = external_node_path_default().resolve((0,external_node_fs_namespaceObject.realpathSync)(directory), name);
    const { size, mode } = (0,external_node_fs_namespaceObject.statSync)(file);
    if (size > SIZE_LIMIT)
        throw new index_js_namespaceObject.UserError(`${name} is larger than the limit of ${(0,index_js_namespaceObject.formatBytes)(SIZE_LIMIT)}.`);
    const bytes = (0,external_node_fs_namespaceObject.readFileSync)(file);
    // Refuses the bytes that could not be written back as they are.
    if ((0,index_js_namespaceObject.decodeText)(bytes, name).includes('\0'))
        throw new index_js_namespaceObject.UserError(`${name} is not UTF-8 or UTF-16 text. Save it as UTF-8.`);
    const found = (0,index_js_namespaceObject.detectEncoding)(bytes);
    const encoding = found === 'utf-8' ? 'utf8' : 'utf16le';
    const ordered = (buffer) => (found === 'utf-16be' ? buffer.swap16() : buffer);
    const whole = ordered(bytes).toString(encoding);
    const mark = whole.startsWith('\ufeff') ? '\ufeff' : '';
    return {
        text: whole.slice(mark.length),
        save(text) {
            const draft = `${file}.${process.pid}.tmp`;
            try {
                (0,external_node_fs_namespaceObject.accessSync)(file, external_node_fs_namespaceObject.constants.W_OK);
                (0,external_node_fs_namespaceObject.writeFileSync)(draft, ordered(Buffer.from(mark + text, encoding)), { flush: true });
                (0,external_node_fs_namespaceObject.chmodSync)(draft, mode);
                (0,external_node_fs_namespaceObject.renameSync)(draft, file);
            }
            catch (error) {
                (0,external_node_fs_namespaceObject.rmSync)(draft, { force: true });
                throw new index_js_namespaceObject.UserError(`${name} cannot be written (${(0,index_js_namespaceObject.errorCode)(error) ?? (0,index_js_namespaceObject.messageOf)(error)}), and is unchanged.`);
            }
        },
    };
}

;// CONCATENATED MODULE: ./packages/pin/src/group-by.ts
/** `Map.groupBy`, which Node 20 lacks. `pitcrew pin` runs there too. */
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const group = groups.get(keyOf(item));
        if (group)
            group.push(item);
        else
            groups.set(keyOf(item), [item]);
    }
    return groups;
}

;// CONCATENATED MODULE: ./packages/pin/src/reference.ts

const NAME = /(?<name>(?<repository>\w[\w.-]*\/(?!\.+[/@])[\w.-]+)(?:\/[^@]*)?)/;
const REMOTE = (0,index_js_namespaceObject.sequenceOf)([/^/, NAME, '@', /(?<ref>[^\s@]\S*)$/]);
function parseReference(value) {
    if (/^(\.$|\.[\\/]|\$\/)/.test(value))
        return { kind: 'pinned' };
    if (value.startsWith('docker://')) {
        return { kind: /@(sha256:[\da-f]{64}|sha512:[\da-f]{128})$/.test(value) ? 'pinned' : 'unpinned-image' };
    }
    const { repository, name, ref } = REMOTE.exec(value)?.groups ?? {};
    if (!repository || !name || !ref || value.includes('${{'))
        return { kind: 'malformed' };
    return { kind: 'repository', repository, name, ref };
}
function isFullSha(ref) {
    return /^([\da-f]{40}|[\da-f]{64})$/i.test(ref);
}

;// CONCATENATED MODULE: ./packages/pin/src/updates.ts

/** The highest release after `commit` that the rules allow. */
async function newerRelease(remote, commit, version, written, { maxBump, notAfter }) {
    // A commit between releases has no version to compare with, unless it was pinned from a short tag that has moved.
    const current = version ?? remote.versions.find(({ tag, numbers }) => tag === written && numbers.length < 3);
    if (!current)
        return undefined;
    for (const release of releasesFrom(current, remote.versions, maxBump)) {
        const target = remote.tags.get(release.tag);
        if (target === undefined || target === commit)
            break;
        if (notAfter !== undefined && ((await remote.history.taggedAt()).get(target) ?? Infinity) > notAfter)
            continue;
        // Within its major, `v3.2.1-node20` is left only for a plain release that has its changes.
        const leavesVariant = current.variant !== release.variant && current.numbers[0] === release.numbers[0];
        if (leavesVariant && !(await remote.history.reachableFrom([target])).has(commit))
            continue;
        return { commit: target, tag: (mostSpecific(remote.versionsAt(target), release.tag) ?? release).tag };
    }
    return undefined;
}

;// CONCATENATED MODULE: ./packages/pin/src/called-by-tag.ts



// These find their own release by the tag that they are called with, and their verifier rejects a commit.
const CALLED_BY_TAG = ['slsa-framework/slsa-github-generator/.github/workflows/'];
function mustBeCalledByTag({ name }) {
    return CALLED_BY_TAG.some((prefix) => name.toLowerCase().startsWith(prefix));
}
/** Keeps such a workflow on a full version tag. Undefined for a commit that has none. */
async function judgeCalledByTag({ name, ref }, comment, remote, update) {
    const commit = isFullSha(ref) ? ref.toLowerCase() : await remote.resolve(ref);
    const version = commit === undefined ? undefined : mostSpecific(remote.versionsAt(commit), ref);
    const reason = `${name} works only when it is called by a tag such as v2.1.0.`;
    if (!commit || version?.numbers.length !== 3)
        return isFullSha(ref) ? undefined : { problem: reason };
    const newer = update && (await newerRelease(remote, commit, version, ref, update));
    const tag = newer?.tag ?? version.tag;
    if (tag === ref)
        return {};
    const rewrite = { value: `${name}@${tag}`, dropsLabel: comment.trim() === `# ${version.tag}` };
    if (ref === version.tag)
        return { rewrite };
    return isFullSha(ref) ? { warning: reason, rewrite } : { problem: reason, rewrite };
}

;// CONCATENATED MODULE: ./packages/pin/src/judge.ts





/** Without `update`, a rewrite changes the commit that runs only if that commit is gone. */
async function judge(reference, comment, remote, update) {
    const byTag = mustBeCalledByTag(reference) ? await judgeCalledByTag(reference, comment, remote, update) : undefined;
    if (byTag)
        return byTag;
    const verdict = await judgePin(reference, comment, remote, update);
    const { repository, name, ref } = reference;
    const commit = (verdict.rewrite?.value.slice(name.length + 1) ?? ref).toLowerCase();
    if ((verdict.problem && !verdict.rewrite) || (await remote.keeps(commit)))
        return verdict;
    const warning = `Commit ${commit.slice(0, 12)} is in no release of ${repository}, and not in its default branch. If its branch or ` +
        'tag is rebuilt, the commit goes away and the step breaks. Use a release or a commit of the default branch.';
    return { ...verdict, warning, lasting: true };
}
async function judgePin(reference, comment, remote, update) {
    const { repository, name, ref } = reference;
    const isPinned = isFullSha(ref);
    const sha = ref.toLowerCase();
    const commit = isPinned ? (remote.tagObjects.get(sha) ?? sha) : await remote.resolve(ref);
    if (!commit)
        return { problem: `${name}@${ref} is not pinned, and ${repository} has no such tag or branch.` };
    if (!(await remote.has(commit)))
        return judgeLostCommit(reference, comment, remote);
    const claim = claimOf(comment, commit, remote);
    const written = isPinned ? claim?.text : ref.replace(/^refs\/(heads|tags)\//, '');
    const version = mostSpecific(remote.versionsAt(commit), written);
    const rewriteTo = (target, label) => ({
        value: `${name}@${target === sha ? ref : target}`,
        label,
        replaces: claim,
    });
    // A branch moves on, so a comment that names one stays true.
    const isBranch = claim !== undefined && remote.branches.has(claim.text) && !remote.tags.has(claim.text);
    const claimed = claim && remote.tags.get(claim.text);
    const isFalse = isPinned && claim !== undefined && !isBranch && claimed !== commit;
    const follows = isPinned && isBranch;
    const newer = update && !follows && (await newerRelease(remote, commit, version, written, update));
    if (newer)
        return { rewrite: rewriteTo(newer.commit, newer.tag) };
    if (!isPinned) {
        const label = version?.tag ?? (commit.startsWith(sha) && sha.length >= 7 ? undefined : written);
        // If the comment cannot be updated, it would describe the new pin wrongly.
        if (!label && claim)
            return { problem: `${name}@${ref} is not pinned. Write the full SHA, ${commit}.` };
        return { problem: `${name}@${ref} is not pinned to a commit.`, rewrite: rewriteTo(commit, label) };
    }
    if (isFalse) {
        const truth = claimed ? `which is commit ${claimed.slice(0, 12)}` : `which is no tag of ${repository}`;
        const problem = `The comment on ${name} says ${claim.text}, ${truth}. The pinned commit`;
        if (version)
            return { problem: `${problem} is ${version.tag}.`, rewrite: rewriteTo(commit, version.tag) };
        return { problem: `${problem} has no version tag: pin a release, or remove the comment.` };
    }
    if (commit !== sha) {
        const problem = `${name}@${ref} names a tag object, not a commit.`;
        return { problem, rewrite: rewriteTo(commit, isBranch ? undefined : version?.tag) };
    }
    // Not a problem yet, but update bots need the comment, and a short tag will move away from it.
    const canImprove = version && !isBranch && version.tag !== claim?.text;
    return canImprove ? { rewrite: rewriteTo(commit, version.tag) } : {};
}
/** A pin that follows a ref which gets rebuilt is moved to what that ref is now. Any other is suspect. */
async function judgeLostCommit({ repository, name, ref }, comment, remote) {
    const lost = `Commit ${ref} is on no branch or tag of ${repository}.`;
    const word = firstWord(comment);
    const now = word?.isAlone ? (remote.tags.get(word.text) ?? remote.branches.get(word.text)) : undefined;
    if (!word || !now || (await remote.keeps(now))) {
        return { problem: `${lost} It may come from a fork, whose commits GitHub serves under the same name.` };
    }
    const label = mostSpecific(remote.versionsAt(now), word.text)?.tag ?? word.text;
    return {
        problem: `${lost} It was pinned from ${word.text}, which has been rebuilt since.`,
        rewrite: { value: `${name}@${now}`, label, replaces: word },
    };
}
/** The version or branch that the comment gives for the pin. Prose gives none. */
function claimOf(comment, commit, { tags, branches }) {
    const word = firstWord(comment);
    if (!word)
        return undefined;
    const { text, isAlone } = word;
    const isVersion = parseVersion(text) !== undefined;
    if (isVersion && tags.get(text) === commit)
        return word;
    if (isAlone && (tags.has(text) ? isVersion : branches.has(text)))
        return word;
    return isVersion && isPlainlyVersion(text) && (isAlone || tags.has(text) || /^v\d/.test(text)) ? word : undefined;
}

;// CONCATENATED MODULE: external "../../../packages/vendor/dist/valibot/index.js"
var valibot_index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var valibot_index_js_y = (x) => (() => (x))
const valibot_index_js_namespaceObject = valibot_index_js_x({ ["array"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_valibot_index_js_2e133d7b__.array), ["nullish"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_valibot_index_js_2e133d7b__.nullish), ["object"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_valibot_index_js_2e133d7b__.object), ["optional"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_valibot_index_js_2e133d7b__.optional), ["parse"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_valibot_index_js_2e133d7b__.parse), ["record"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_valibot_index_js_2e133d7b__.record), ["string"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_valibot_index_js_2e133d7b__.string) });
;// CONCATENATED MODULE: external "../../../packages/vendor/dist/yaml/index.js"
var yaml_index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var yaml_index_js_y = (x) => (() => (x))
const yaml_index_js_namespaceObject = yaml_index_js_x({ ["LineCounter"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__.LineCounter), ["isAlias"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__.isAlias), ["isMap"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__.isMap), ["isScalar"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__.isScalar), ["isSeq"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__.isSeq), ["parseDocument"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__.parseDocument), ["visit"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__.visit) });
;// CONCATENATED MODULE: ./packages/pin/src/uses.ts




/** Finds references by their place in the document, so that a script or an input called `uses` is not taken for one. */
function findUses(text, file) {
    const lineCounter = new yaml_index_js_namespaceObject.LineCounter();
    // A lone CR ends a line too, which the parser does not know. The offsets stay the same.
    const source = text.replace(/\r(?!\n)/g, '\n');
    const document = (0,yaml_index_js_namespaceObject.parseDocument)(source, { lineCounter, prettyErrors: false });
    const [error] = document.errors;
    if (error) {
        throw new index_js_namespaceObject.UserError(`${file} is not valid YAML (line ${lineCounter.linePos(error.pos[0]).line}): ${error.message}`);
    }
    const { scalars, aliases } = index(document);
    const uses = referencesIn(document, aliases).map((node) => {
        const value = (node.source ?? '').trim();
        const { start, end } = spanOf(node);
        const isBlock = node.type === 'BLOCK_FOLDED' || node.type === 'BLOCK_LITERAL';
        const at = source.slice(start, end).lastIndexOf(value);
        const { line, col } = lineCounter.linePos(start + Math.max(at, 0));
        return {
            value,
            line,
            column: col,
            span: at === -1 ? undefined : { start: start + at, end: start + at + value.length },
            // Inside a block scalar a `#` is text, so its comment belongs on the header line.
            comment: commentAfter(source, isBlock ? start + 1 : end, scalars),
        };
    });
    // A comment after two references would describe neither.
    const byComment = groupBy(uses, ({ comment }) => comment?.start);
    return uses.map((use) => (byComment.get(use.comment?.start)?.length === 1 ? use : { ...use, comment: undefined }));
}
function spanOf({ range }) {
    return { start: range?.[0] ?? 0, end: range?.[1] ?? 0 };
}
/** Where the scalars start and end, and what each alias stands for. */
function index(document) {
    const scalars = new Map();
    const anchors = new Map();
    const aliases = new Map();
    (0,yaml_index_js_namespaceObject.visit)(document, {
        Node(_, node) {
            if ((0,yaml_index_js_namespaceObject.isAlias)(node))
                aliases.set(node, anchors.get(node.source));
            else if (node.anchor)
                anchors.set(node.anchor, node);
            if ((0,yaml_index_js_namespaceObject.isScalar)(node))
                scalars.set(spanOf(node).start, spanOf(node).end);
        },
    });
    return { scalars, aliases };
}
/** Each node once, however many aliases lead to it, in the order of the text. */
function referencesIn(document, aliases) {
    const resolve = (nodes) => [...new Set(nodes.map((node) => aliases.get(node) ?? node))];
    const items = (nodes) => resolve(nodes.flatMap((node) => ((0,yaml_index_js_namespaceObject.isSeq)(node) ? node.items : [])));
    const own = (nodes, key) => {
        const pairs = nodes.flatMap((node) => ((0,yaml_index_js_namespaceObject.isMap)(node) ? node.items : []));
        const wanted = pairs.filter((pair) => key === undefined || ((0,yaml_index_js_namespaceObject.isScalar)(pair.key) && pair.key.value === key));
        return resolve(wanted.map(({ value }) => value));
    };
    /** The nodes and all that `next` leads to. Aliases can form a cycle. */
    const closure = (nodes, next) => {
        const all = new Set(nodes);
        for (const node of all)
            for (const found of next([node]))
                all.add(found);
        return [...all];
    };
    const merged = (nodes) => [...own(nodes, '<<'), ...items(own(nodes, '<<'))];
    const values = (nodes, key) => own(closure(nodes, merged), key);
    const jobs = values(values([document.contents], 'jobs'));
    const runs = values([document.contents], 'runs');
    const steps = closure(items(values([...jobs, ...runs], 'steps')), (step) => items(values(step, 'parallel')));
    const images = values(runs, 'image').filter((node) => (0,yaml_index_js_namespaceObject.isScalar)(node) && String(node.value).startsWith('docker://'));
    // With no space after the colon, or a no-break one, the whole line is a string, and would pass unseen.
    const runTogether = [...jobs, ...steps].filter((node) => (0,yaml_index_js_namespaceObject.isScalar)(node) && String(node.value).startsWith('uses:'));
    return [...new Set([...values([...jobs, ...steps], 'uses'), ...images, ...runTogether])]
        .filter((node) => (0,yaml_index_js_namespaceObject.isScalar)(node))
        .sort((a, b) => spanOf(a).start - spanOf(b).start);
}
function commentAfter(source, from, scalars) {
    const lineBreak = /[\r\n]|$/g;
    lineBreak.lastIndex = from;
    const end = lineBreak.exec(source)?.index ?? source.length;
    let afterContent = from;
    for (let at = from; at < end; at++) {
        if (source[at] === '#' && at > afterContent)
            return { start: at, end, text: source.slice(at, end) };
        // In flow style more values can follow on the line, and they can hold a `#` or a line break.
        at = Math.max(at, (scalars.get(at) ?? 0) - 1);
        if (at >= end)
            return undefined;
        if (source[at] !== ' ' && source[at] !== '\t')
            afterContent = at + 1;
    }
    return { start: afterContent, end: afterContent, text: '' };
}

;// CONCATENATED MODULE: ./packages/pin/src/lock.ts







const LOCK_FILE = '.github/workflows/actions.lock';
const LOCK_SHAPE = valibot_index_js_namespaceObject.object({
    workflows: valibot_index_js_namespaceObject.nullish(valibot_index_js_namespaceObject.record(valibot_index_js_namespaceObject.string(), valibot_index_js_namespaceObject.nullish(valibot_index_js_namespaceObject.array(valibot_index_js_namespaceObject.string()), [])), {}),
    dependencies: valibot_index_js_namespaceObject.nullish(valibot_index_js_namespaceObject.record(valibot_index_js_namespaceObject.string(), valibot_index_js_namespaceObject.object({ commit: valibot_index_js_namespaceObject.optional(valibot_index_js_namespaceObject.string()) })), {}),
});
/** GitHub's own lockfile for actions, which `gh actions-lock` writes. The runner takes the commits from it. */
class ActionsLock {
    #directory;
    /** The locked references of each workflow, and of each action of this repository that one of them uses. */
    #byFile = new Map();
    #roots = new Set();
    constructor(directory) {
        this.#directory = directory;
    }
    /** Whether the lock has the reference. Undefined for a file that is under no lock. */
    covers(file, { repository, ref }) {
        // The command may run in a folder above the repository, or in one below its root.
        for (let root = external_node_path_default().dirname(this.#resolve(file)); !this.#roots.has(root); root = external_node_path_default().dirname(root)) {
            this.#read(root);
            this.#roots.add(root);
            if ((0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().join(root, '.git')))
                break;
        }
        return this.#byFile.get(this.#resolve(file))?.has(keyOf(`${repository}@${ref}`));
    }
    #resolve(file) {
        return external_node_path_default().resolve(this.#directory, file);
    }
    #read(root) {
        if (!(0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().join(root, LOCK_FILE)))
            return;
        const { workflows, dependencies } = parseLock(openFile(root, LOCK_FILE).text);
        for (const [workflow, keys] of Object.entries(workflows)) {
            const locked = keys.filter((key) => dependencies[key]?.commit).map(keyOf);
            for (const file of withOwnActions(root, workflow)) {
                this.#byFile.set(file, new Set([...(this.#byFile.get(file) ?? []), ...locked]));
            }
        }
    }
}
function parseLock(text) {
    try {
        // A lone CR ends a line too, which the parser does not know.
        const document = (0,yaml_index_js_namespaceObject.parseDocument)(text.replace(/\r(?!\n)/g, '\n'), { prettyErrors: false });
        if (document.errors[0])
            throw document.errors[0];
        return valibot_index_js_namespaceObject.parse(LOCK_SHAPE, document.toJS());
    }
    catch (error) {
        throw new index_js_namespaceObject.UserError(`${LOCK_FILE} cannot be read (${(0,index_js_namespaceObject.messageOf)(error)}). Run "gh actions-lock" to write it again.`);
    }
}
/** `owner/repo@ref`, with the name in lower case. The lock's first format adds `:sha1-…`. */
function keyOf(written) {
    return written.replace(/:sha\d+-\w+$/, '').replace(/^[^@]+/, (name) => name.toLowerCase());
}
/** The workflow's file, and those of the actions that it reaches through `$/`. */
function withOwnActions(root, workflow) {
    const files = new Set([external_node_path_default().join(root, workflow)]);
    for (const file of files) {
        if (!(0,external_node_fs_namespaceObject.existsSync)(file))
            continue;
        for (const { value } of findUses(openFile(root, file).text, external_node_path_default().relative(root, file))) {
            if (!value.startsWith('$/'))
                continue;
            for (const name of ['action.yml', 'action.yaml'])
                files.add(external_node_path_default().join(root, value.slice(2), name));
        }
    }
    return files;
}

;// CONCATENATED MODULE: ./packages/git/src/network.ts

const TRANSIENT_STATUS = /(returned error:|HTTP) (408|429|5\d\d)/;
const TRANSIENT_MESSAGES = [
    'Connection reset',
    'Connection timed out',
    'Could not resolve host',
    'early EOF',
    'Empty reply',
    'Failed to connect',
    'too slow',
    'unexpected disconnect',
];
function isTransient(error) {
    const said = error instanceof index_js_namespaceObject.ProcessError ? error.result.stderr : '';
    return TRANSIENT_STATUS.test(said) || TRANSIENT_MESSAGES.some((message) => said.includes(message));
}
/** Runs git, and runs it again after a failure of the network or the server. It must be harmless to repeat. */
function overNetwork(call) {
    return (0,index_js_namespaceObject.retry)(call, { isTransient, jitter: 0 });
}

;// CONCATENATED MODULE: ./packages/git/src/commit-graph.ts

/** A bare copy of a remote's branches and tags, with all their commits and none of their files. */
class CommitGraph {
    folder;
    #git;
    constructor(git, folder) {
        this.#git = git;
        this.folder = folder;
    }
    /** `folder` is empty or missing, and the caller's to remove. The copy knows the remote as `origin`. */
    static async download(git, url, folder) {
        const clone = ['clone', '--quiet', '--bare', '--no-local', '--template=', '--filter=tree:0', '--', url, folder];
        await overNetwork(() => git.run(['-c', 'clone.defaultRemoteName=origin', '-c', 'core.fsync=none', ...clone]));
        return new CommitGraph(git, folder);
    }
    text(...[args, options]) {
        return this.#git.text([`--git-dir=${this.folder}`, ...args], options);
    }
    async lines(args) {
        return (await this.text(args)).split('\n').filter(Boolean);
    }
    async tags() {
        const format = '%(refname:strip=2) %(objectname) %(creatordate:unix) %(contents:subject)';
        const rows = (await this.lines(['for-each-ref', `--format=${format}`, 'refs/tags'])).map((row) => row.split(' '));
        // A tag can name another tag, and before git 2.45 for-each-ref peels only one of them.
        const input = rows.map(([, object]) => `${object}^{}\n`).join('');
        const commits = (await this.text(['cat-file', '--batch-check=%(objectname)'], { input })).split('\n');
        return rows.map(([name = '', object = '', seconds, ...subject], index) => {
            const commit = commits[index] ?? object;
            const annotation = commit === object ? undefined : subject.join(' ');
            return { name, object, commit, date: Number(seconds) * 1000, annotation };
        });
    }
}

;// CONCATENATED MODULE: ./packages/pin/src/remote.ts





const LISTING_TIMEOUT_MS = 120_000;
/** The branches and tags of a repository. The refs of pull requests are left out, because anyone can make one. */
class Remote {
    /** Commits by name. Tags are peeled. */
    tags = new Map();
    branches = new Map();
    /** The commit of each annotated tag, by the tag object's own SHA. */
    tagObjects = new Map();
    /** Newest first. */
    versions;
    history;
    #versionsByCommit;
    #tips;
    #kept;
    /** `listing` is what `git ls-remote` prints. */
    constructor(listing, history) {
        for (const [, sha = '', kind, name = '', peeled] of listing.matchAll(/^(\w+)\trefs\/(heads|tags)\/(.+?)(\^\{\})?$/gm)) {
            if (peeled)
                this.tagObjects.set(this.tags.get(name) ?? '', sha);
            (kind === 'tags' ? this.tags : this.branches).set(name, sha);
        }
        this.versions = [...this.tags.keys()].flatMap((tag) => parseVersion(tag) ?? []).sort(newestFirst);
        this.#versionsByCommit = groupBy(this.versions, ({ tag }) => this.tags.get(tag));
        this.#tips = new Set([...this.tags.values(), ...this.branches.values()]);
        this.history = history;
    }
    versionsAt(commit) {
        return this.#versionsByCommit.get(commit) ?? [];
    }
    async has(commit) {
        return this.#tips.has(commit) || (await this.history.commits()).has(commit);
    }
    /** Whether the default branch or a release holds the commit. Any other ref may be rebuilt, and take it away. */
    async keeps(commit) {
        const isRelease = ({ numbers }) => numbers.length > 1;
        // These two cases are the usual ones, and need no download.
        if (this.versionsAt(commit).some(isRelease))
            return true;
        if (commit === (this.branches.get('main') ?? this.branches.get('master')))
            return true;
        const releases = this.versions.filter(isRelease).flatMap(({ tag }) => this.tags.get(tag) ?? []);
        this.#kept ??= this.history.reachableFrom(['HEAD', ...releases]);
        return (await this.#kept).has(commit);
    }
    /** The commit that a tag, a branch or a shortened SHA names. As on GitHub, a tag goes before a branch. */
    async resolve(ref) {
        const named = this.tags.get(ref.replace(/^refs\/tags\//, '')) ?? this.branches.get(ref.replace(/^refs\/heads\//, ''));
        if (named || !/^[\da-f]{7,}$/i.test(ref))
            return named;
        const matches = [...(await this.history.commits())].filter((commit) => commit.startsWith(ref.toLowerCase()));
        return matches.length === 1 ? matches[0] : undefined;
    }
}
/** `git` runs in a temporary folder, which a download may use. */
async function readRemote(git, url) {
    const list = ['ls-remote', '--heads', '--tags', '--', url];
    const graph = once(() => CommitGraph.download(git, url, (0,external_node_fs_namespaceObject.mkdtempSync)(external_node_path_default().join(git.cwd, 'commits-'))));
    return new Remote(await overNetwork(() => git.text(list, { timeoutMs: LISTING_TIMEOUT_MS })), {
        commits: once(async () => new Set(await (await graph()).lines(['rev-list', '--all']))),
        reachableFrom: async (revisions) => {
            const input = revisions.map((revision) => `${revision}\n`).join('');
            const commits = await (await graph()).text(['rev-list', '--ignore-missing', '--stdin'], { input });
            return new Set(commits.split('\n'));
        },
        taggedAt: once(async () => {
            const byDate = (await (await graph()).tags()).sort((a, b) => a.date - b.date);
            return new Map(byDate.map(({ commit, date }) => [commit, date]));
        }),
    });
}
function once(read) {
    let result;
    return () => {
        result ??= read();
        return result;
    };
}

;// CONCATENATED MODULE: ./packages/pin/src/pin.ts













const MAY_BE_PRIVATE = (0,index_js_namespaceObject.anyOf)(['not found', 'could not read Username', 'Authentication failed', /error: 40[134]/]);
const PARALLEL_REPOSITORIES = 12;
const DAY_MS = 86_400_000;
async function pin(options) {
    const isExcluded = matcher(options.exclude);
    const files = findFiles(options.directory, options.paths, isExcluded);
    const report = { files: files.length, references: 0, problems: [], warnings: [], changes: [] };
    const orReport = (file, work) => {
        try {
            return [work()];
        }
        catch (error) {
            if (!(error instanceof index_js_namespaceObject.UserError))
                throw error;
            report.problems.push({ file, message: error.message });
            return [];
        }
    };
    const lock = new ActionsLock((0,external_node_fs_namespaceObject.realpathSync)(options.directory));
    const scanned = files.flatMap((file) => orReport(file, () => scan(options.directory, file, isExcluded, lock)));
    const entries = scanned.flatMap((file) => file.entries);
    report.references = entries.length;
    // Git runs outside the checkout, whose settings and credentials are for its own remote.
    await index_js_namespaceObject.job.withTempDirectory('pin', (cwd) => judgeAll(entries, cwd, options));
    for (const file of scanned)
        orReport(file.file, () => settle(file, options.mode !== 'check', report));
    return report;
}
function matcher(patterns) {
    // A folder or a repository stands for all that is in it.
    const globs = patterns.map((pattern) => pattern.replace(/^\.\/|\/$/g, '')).filter(Boolean);
    return (0,picomatch_index_js_namespaceObject.picomatch)([...globs, ...globs.map((glob) => `${glob}/**`)], { dot: true, nocase: true, nonegate: true });
}
function scan(directory, file, isExcluded, lock) {
    const source = openFile(directory, file);
    const entries = findUses(source.text, file)
        .filter(({ value }) => !isExcluded(value) && !isExcluded(value.replace(/@.*/, '')))
        .filter(({ comment }) => !isOptOut(comment?.text ?? ''))
        .map((use) => {
        const reference = parseReference(use.value);
        const isLocked = reference.kind === 'repository' ? lock.covers(file, reference) : undefined;
        if (isLocked !== undefined) {
            // Any rewrite would leave the lock stale, and GitHub would refuse the workflow.
            const problem = isLocked ? undefined : `${use.value} is missing from actions.lock. Run "gh actions-lock".`;
            return { use, reference: { kind: 'pinned' }, problem };
        }
        if (reference.kind === 'unpinned-image') {
            return { use, reference, problem: `${use.value} has no digest. Append "@sha256:…" to it.` };
        }
        if (reference.kind !== 'malformed')
            return { use, reference };
        return { use, reference, problem: `${JSON.stringify(use.value)} is not of the form owner/repo[/path]@ref.` };
    });
    return { file, source, entries };
}
async function judgeAll(entries, cwd, { mode, minAgeDays, maxBump, token, silent }) {
    const git = new Git({ cwd, token, silent });
    const notAfter = minAgeDays > 0 ? Date.now() - minAgeDays * DAY_MS : undefined;
    const update = mode === 'update' ? { maxBump, notAfter } : undefined;
    const remote = entries.flatMap((entry) => entry.reference.kind === 'repository' ? [{ entry, reference: entry.reference }] : []);
    const groups = [...groupBy(remote, ({ reference }) => reference.repository.toLowerCase()).values()];
    await (0,index_js_namespaceObject.mapConcurrently)(groups, PARALLEL_REPOSITORIES, async (group) => {
        const repository = group[0]?.reference.repository;
        try {
            const url = `${index_js_namespaceObject.job.serverUrl.replace(/\/+$/, '')}/${repository}`;
            const refs = await readRemote(git, url).catch((error) => {
                if (!token || !(0,index_js_namespaceObject.messageOf)(error).includes('error: 403'))
                    throw error;
                // An organization with an IP allow list refuses the job's token even for what is public.
                return readRemote(new Git({ cwd, silent }), url).catch(() => Promise.reject(error));
            });
            for (const { entry, reference } of group) {
                Object.assign(entry, await judge(reference, entry.use.comment?.text ?? '', refs, update));
            }
        }
        catch (error) {
            if (!(error instanceof index_js_namespaceObject.UserError) || index_js_namespaceObject.cancellation.aborted)
                throw error;
            const problem = `Cannot read ${repository}: ${explain(error)}`;
            for (const { entry } of group)
                Object.assign(entry, { problem, warning: undefined, rewrite: undefined, failed: true });
        }
    });
}
/** Git's error message, without the warnings before it. */
function explain({ message }) {
    const reason = /\b(?:fatal|error): (.+)/.exec(message)?.[1] ?? message;
    const isHidden = MAY_BE_PRIVATE.test(message);
    return isHidden ? `${reason}. If it is private, give a token that can read it, or exclude it.` : reason;
}
/** Writes the file if that is wanted, and adds its changes and remaining problems to the report. */
function settle({ file, source, entries }, write, report) {
    const rewrites = [];
    // A file is fixed as a whole or not at all, so that an outage does not look like a finished job.
    const mayWrite = write && !entries.some(({ failed }) => failed);
    for (const { use, problem, warning, lasting, rewrite } of entries) {
        const place = { file, line: use.line, column: use.column };
        const advice = rewrite ? ` Write: ${spell(rewrite)}` : '';
        const isFixed = mayWrite && rewrite !== undefined && use.span !== undefined;
        if (isFixed && (rewrite.value !== use.value || use.comment))
            rewrites.push([use, rewrite]);
        if (problem && !isFixed)
            report.problems.push({ ...place, message: problem + advice });
        if (warning && lasting)
            report.warnings.push({ ...place, message: warning });
        else if (warning && !isFixed)
            report.warnings.push({ ...place, message: warning + advice });
    }
    if (rewrites.length === 0)
        return;
    source.save(applyRewrites(source.text, rewrites));
    for (const [{ line, column, value }, rewrite] of rewrites) {
        report.changes.push({ file, line, column, from: value, to: spell(rewrite) });
    }
}
function spell({ value, label }) {
    return label ? `${value} # ${label}` : value;
}

;// CONCATENATED MODULE: ./packages/pin/src/report.ts

function describeReport({ files, references, problems, changes }) {
    const changed = changes.length > 0 ? `${changes.length.toLocaleString('en-US')} changed, ` : '';
    return `${(0,index_js_namespaceObject.plural)(references, 'reference')} in ${(0,index_js_namespaceObject.plural)(files, 'file')}: ${changed}${(0,index_js_namespaceObject.plural)(problems.length, 'problem')}.`;
}
function describePlace({ file, line, column }) {
    return [file, line, column].filter(Boolean).join(':');
}

;// CONCATENATED MODULE: ./actions/pin/src/main.ts



async function main(given) {
    const { mode, paths, exclude, token, 'min-age': minAgeDays, 'max-bump': maxBump } = given;
    if (mode !== 'update' && (minAgeDays > 0 || maxBump !== 'major')) {
        throw new index_js_namespaceObject.UserError(`Inputs "min-age" and "max-bump" need "mode: update". With "${mode}" they would do nothing.`);
    }
    const report = await pin({ mode, directory: index_js_namespaceObject.job.workspace, paths, exclude, minAgeDays, maxBump, token });
    const { problems, warnings, changes } = report;
    outputs.set({
        count: (mode === 'check' ? problems : changes).length,
        problems: problems.length,
        'changed-files': [...new Set(changes.map(({ file }) => file))],
    });
    if (changes.length > 0) {
        const lines = changes.map((change) => `${describePlace(change)}: ${change.from} -> ${change.to}`);
        await index_js_namespaceObject.log.group('Changes', () => index_js_namespaceObject.log.info(lines.join('\n')));
    }
    for (const { file, line, column, message } of problems) {
        index_js_namespaceObject.log.error(message, { file, startLine: line, startColumn: column });
    }
    for (const { file, line, column, message } of warnings) {
        index_js_namespaceObject.log.warning(message, { file, startLine: line, startColumn: column });
    }
    if (problems.length + warnings.length + changes.length > 0)
        summarize(report).write();
    if (problems.length > 0)
        throw new index_js_namespaceObject.UserError(describeReport(report));
    index_js_namespaceObject.log.info(describeReport(report));
}
/** GitHub shows only the first ten annotations of a step. */
function summarize(report) {
    const { code } = index_js_namespaceObject.inline;
    const summary = new index_js_namespaceObject.Summary().heading('Pins').paragraph(describeReport(report));
    const problems = report.problems.map((problem) => [code(describePlace(problem)), problem.message]);
    const warnings = report.warnings.map((warning) => [code(describePlace(warning)), warning.message]);
    const changes = report.changes.map((change) => [code(describePlace(change)), code(change.from), code(change.to)]);
    return summary
        .table(['Where', 'Problem'], problems)
        .table(['Where', 'Warning'], warnings)
        .table(['Where', 'Was', 'Is now'], changes);
}

;// CONCATENATED MODULE: ./actions/pin/src/index.ts



(0,index_js_namespaceObject.runAction)({ inputs: inputs, main: main });

