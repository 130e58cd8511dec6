import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__ from "../../../packages/toolkit/dist/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_picomatch_index_js_87464818__ from "../../../packages/vendor/dist/picomatch/index.js";
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_github_js_22c7e764__ from "../../../packages/toolkit/dist/github.js";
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
const index_js_namespaceObject = x({ ["ProcessError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.ProcessError), ["Summary"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.Summary), ["UserError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.UserError), ["cancellation"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.cancellation), ["defineOutputs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.defineOutputs), ["inline"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.inline), ["input"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.input), ["job"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.job), ["log"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.log), ["messageOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.messageOf), ["networkTimeoutMs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.networkTimeoutMs), ["optionalTokenInputs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.optionalTokenInputs), ["orUndefined"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.orUndefined), ["plural"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.plural), ["quoteWord"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.quoteWord), ["readJsonFile"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.readJsonFile), ["readTextFile"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.readTextFile), ["retry"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.retry), ["run"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.run), ["runAction"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.runAction), ["setDynamicOutput"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.setDynamicOutput), ["splitWords"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.splitWords) });
;// CONCATENATED MODULE: external "../../../packages/vendor/dist/picomatch/index.js"
var index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var index_js_y = (x) => (() => (x))
const picomatch_index_js_namespaceObject = index_js_x({ ["picomatch"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_picomatch_index_js_87464818__.picomatch) });
;// CONCATENATED MODULE: ./actions/changes/src/globs.ts

/** A glob with a leading `!` matches everything else. */
function glob(pattern) {
    // Git's paths have forward slashes on every system, and may hold backslashes and line ends.
    const isMatch = (0,picomatch_index_js_namespaceObject.picomatch)(pattern, { dot: true, windows: false, flags: 's' });
    return (path) => isMatch(path);
}
function isExclusion(pattern) {
    return pattern.startsWith('!') && !pattern.startsWith('!(');
}
/** Matches what one of the lines includes and none excludes. */
function anyGlob(text) {
    const patterns = text.split(/[\r\n]/).flatMap((line) => line.trim() || []);
    const included = patterns.filter((pattern) => !isExclusion(pattern)).map(glob);
    const notExcluded = patterns.filter(isExclusion).map(glob);
    const matcher = (path) => (included.length === 0 || included.some((isMatch) => isMatch(path))) &&
        notExcluded.every((isMatch) => isMatch(path));
    return Object.assign(matcher, { patterns });
}

;// CONCATENATED MODULE: ./actions/changes/src/filters.ts

const QUANTIFIERS = ['some', 'every', 'some-with-excludes'];
function hasStatus({ statuses }, { status }) {
    if (!statuses || statuses.includes(status))
        return true;
    if (status === 'unknown')
        return statuses.includes('added') || statuses.includes('modified');
    // The API may call a new file a copy, where git here says that it was added.
    return status === 'copied' && statuses.includes('added');
}
function testOf(rule, patterns = rule.patterns) {
    const globs = patterns.map(glob);
    return (change) => hasStatus(rule, change) && globs.some((isMatch) => isMatch(change.path));
}
function matcherOf({ rules }, quantifier) {
    if (quantifier !== 'some-with-excludes') {
        const tests = rules.map((rule) => testOf(rule));
        return (change) => tests[quantifier]((test) => test(change));
    }
    const excluding = rules.map((rule) => testOf(rule, rule.patterns.filter(isExclusion).map((pattern) => pattern.slice(1))));
    // Exclusions alone mean everything else.
    const hasInclusions = rules.some(({ patterns }) => !patterns.every(isExclusion));
    const including = rules.map((rule) => testOf(rule, hasInclusions ? rule.patterns.filter((pattern) => !isExclusion(pattern)) : ['**']));
    return (change) => including.some((test) => test(change)) && !excluding.some((test) => test(change));
}
/** Under `some`, a `!` pattern beside others adds everything that it does not name, which is rarely what was meant. */
function wideningPattern({ rules }) {
    const patterns = rules.flatMap((rule) => rule.patterns);
    return patterns.length > 1 ? patterns.find(isExclusion) : undefined;
}

;// CONCATENATED MODULE: ./actions/changes/src/lists.ts

const LIST_FORMATS = ['json', 'csv', 'shell', 'escape'];
const UNSAFE_IN_SHELL = /[^\w,.+:@%/-]/gu;
const quoteForCsv = (name) => (/^[\w.+:@%/-]+$/.test(name) ? name : `"${name.replaceAll('"', '""')}"`);
const quoteForShell = (name) => (name.search(UNSAFE_IN_SHELL) === -1 ? name : (0,index_js_namespaceObject.quoteWord)(name));
// A backslash before a line end would remove it.
const escapeForShell = (name) => name.replace(UNSAFE_IN_SHELL, (character) => (character === '\n' ? "'\n'" : `\\${character}`));
function formatList(names, format) {
    if (format === 'json')
        return JSON.stringify(names);
    if (format === 'csv')
        return names.map(quoteForCsv).join(',');
    return names.map(format === 'shell' ? quoteForShell : escapeForShell).join(' ');
}

;// CONCATENATED MODULE: ./actions/changes/src/interface.ts




const globs = index_js_namespaceObject.input.string().map(anyGlob);
const DOCUMENTATION = [
    'docs/**',
    '**/*.{md,rst,adoc}',
    '**/{LICEN[CS]E,NOTICE,AUTHORS,CODEOWNERS}{,.txt}',
    '.github/{ISSUE_TEMPLATE/**,FUNDING.yml,dependabot.yml}',
    '{.vscode,.idea}/**',
    // In these, Markdown is what a build or a test reads.
    '!**/{content,src,templates,test,tests,__tests__,fixtures,__fixtures__}/**',
];
/** Exceptions alone would ignore every other file. `!**` is the way to ignore none. */
function requireInclusion(given) {
    if (given.patterns.includes('!**') || !given.patterns.every(isExclusion))
        return given;
    throw new Error('expected the files to ignore as well as the exceptions, as it replaces the default');
}
const inputs = {
    filters: index_js_namespaceObject.input.verbatim(),
    workspaces: index_js_namespaceObject.input.boolean(),
    'global-files': globs.default('.github/{workflows,actions}/**'),
    'ignore-unowned': globs.map(requireInclusion).default(DOCUMENTATION.join('\n')),
    ignore: globs,
    'predicate-quantifier': index_js_namespaceObject.input.choice(QUANTIFIERS).default('some'),
    'list-files': index_js_namespaceObject.input.choice(['none', ...LIST_FORMATS]).default('none'),
    base: index_js_namespaceObject.input.string(),
    ref: index_js_namespaceObject.input.string(),
    'working-directory': index_js_namespaceObject.input.string(),
    // dorny/paths-filter reads 0 as 10.
    'initial-fetch-depth': index_js_namespaceObject.input
        .integer({ min: 0, max: 1_000_000 })
        .map((depth) => depth || 10)
        .default('100'),
    ...index_js_namespaceObject.optionalTokenInputs,
};
const outputs = (0,index_js_namespaceObject.defineOutputs)(['changes', 'matrix', 'empty', 'undetermined']);

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_namespaceObject);
;// CONCATENATED MODULE: ./packages/workspaces/src/lockfiles/graph.ts
const DEPENDENCY_FIELDS = [
    'dependencies',
    'devDependencies',
    'optionalDependencies',
    'peerDependencies',
];
/** Splits `name@rest`, where the name may have a scope. */
function splitId(id) {
    const index = id.indexOf('@', 1);
    return index < 0 ? [id, ''] : [id.slice(0, index), id.slice(index + 1)];
}
/**
 * The dependencies of a package in a lockfile that describes node_modules. Peers and optional ones may be absent.
 * @param find gives the key of the package that Node would load under a name
 */
function resolveAll(entry, find) {
    const names = new Set(DEPENDENCY_FIELDS.flatMap((field) => Object.keys(entry[field] ?? {})));
    return [...names].flatMap((name) => {
        const key = find(name);
        return key === undefined ? [] : [[name, key]];
    });
}

;// CONCATENATED MODULE: ./packages/workspaces/src/index.ts





function readManifest(directory) {
    const file = external_node_path_default().join(directory, 'package.json');
    const manifest = (0,index_js_namespaceObject.readJsonFile)(file);
    if (typeof manifest !== 'object' || manifest === null || Array.isArray(manifest)) {
        throw new index_js_namespaceObject.UserError(`${file} must hold a JSON object.`);
    }
    return manifest;
}
/** An empty manifest if the folder has none. */
function readOptionalManifest(directory) {
    return (0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().join(directory, 'package.json')) ? readManifest(directory) : {};
}
/** Name and specifier of every dependency, of whatever kind. */
function dependenciesOf(manifest) {
    return DEPENDENCY_FIELDS.flatMap((field) => Object.entries(manifest[field] ?? {}).map(([name, specifier]) => [
        name,
        typeof specifier === 'string' ? specifier : '',
    ]));
}
/**
 * The members of the workspace at `root`, by path and without the root itself.
 * @param source pnpm reads only its own file and the others only package.json; by default its file wins if it is there
 */
async function findMembers(root, source = 'any') {
    const pnpmFile = external_node_path_default().join(root, 'pnpm-workspace.yaml');
    const usePnpm = source === 'any' ? (0,external_node_fs_namespaceObject.existsSync)(pnpmFile) : source === 'pnpm-workspace.yaml';
    if (usePnpm)
        return expand(root, await pnpmPatterns(pnpmFile), pnpmFile);
    const file = external_node_path_default().join(root, 'package.json');
    const members = await expand(root, patternsOf(readOptionalManifest(root)), file);
    if (!(0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().join(root, '.yarnrc.yml')))
        return members;
    // In Yarn Berry a member can have members. Items added in the loop are visited too.
    const all = new Map(members.map((member) => [member.directory, member]));
    for (const { directory, manifest } of all.values()) {
        for (const member of await expand(directory, patternsOf(manifest), external_node_path_default().join(directory, 'package.json'))) {
            if (member.directory !== external_node_path_default().resolve(root))
                all.set(member.directory, member);
        }
    }
    return [...all.values()];
}
/** The packages that the patterns in `file` name. */
async function expand(root, patterns, file) {
    if (!Array.isArray(patterns) || !patterns.every((pattern) => typeof pattern === 'string')) {
        throw new index_js_namespaceObject.UserError(`The workspaces in ${file} must be a list of patterns.`);
    }
    if (patterns.length === 0)
        return [];
    const { glob } = await import('../../../packages/vendor/dist/tinyglobby/index.js');
    // To npm a leading slash means the root, and not that of the disk.
    const manifests = patterns.map((pattern) => `${pattern}/package.json`.replace(/[\\/]+/g, '/').replace(/^(!?)\//, '$1'));
    const options = { cwd: root, ignore: ['**/node_modules/**'], expandDirectories: false };
    let files;
    try {
        files = await glob(manifests, options);
    }
    catch (error) {
        throw new index_js_namespaceObject.UserError(`The workspaces in ${file} cannot be searched for: ${(0,index_js_namespaceObject.messageOf)(error)}`);
    }
    return files
        .sort()
        .map((found) => external_node_path_default().resolve(root, external_node_path_default().dirname(found)))
        .filter((directory) => directory !== external_node_path_default().resolve(root))
        .map((directory) => ({ directory, manifest: readManifest(directory) }));
}
function patternsOf({ workspaces = [] }) {
    return typeof workspaces === 'object' && !Array.isArray(workspaces) ? (workspaces?.packages ?? []) : workspaces;
}
async function pnpmPatterns(file) {
    if (!(0,external_node_fs_namespaceObject.existsSync)(file))
        return [];
    const text = (0,index_js_namespaceObject.readTextFile)(file);
    const { parse } = await import('../../../packages/vendor/dist/yaml/index.js');
    try {
        return parse(text)?.packages ?? [];
    }
    catch (error) {
        throw new index_js_namespaceObject.UserError(`${file} is not valid YAML: ${(0,index_js_namespaceObject.messageOf)(error)}`);
    }
}

;// CONCATENATED MODULE: ./actions/changes/src/dead-patterns.ts




/**
 * For a pattern that no path from git can match, the one that was meant.
 * @param isFolder whether a path is a folder of the repository
 */
function meantPattern(pattern, isFolder) {
    const sign = isExclusion(pattern) ? '!' : '';
    const written = pattern.slice(sign.length);
    let meant = written
        // A backslash before a letter or ** escapes nothing, so it is Windows' separator.
        .replace(/\\(?=\w|\*\*)/g, '/')
        .replace(/\/(\.?\/)+/g, '/')
        .replace(/^\//, '');
    if (meant === '' || meant === '.' || meant === './')
        meant = '**';
    else if (meant.endsWith('/'))
        meant = meant.endsWith('**/') ? meant.slice(0, -1) : `${meant}**`;
    else if (isFolder(meant) && !glob(meant)(`${meant}/file`))
        meant = `${meant}/**`;
    return meant === written ? undefined : sign + meant;
}
/** A link or a submodule changes as one file. A submodule that is not checked out is an empty folder. */
function hasFilesIn(folder) {
    const names = (0,index_js_namespaceObject.orUndefined)(() => ((0,external_node_fs_namespaceObject.lstatSync)(folder).isDirectory() ? (0,external_node_fs_namespaceObject.readdirSync)(folder) : [])) ?? [];
    return names.length > 0 && !names.includes('.git');
}
/**
 * Such a pattern would have jobs skipped, and a skipped job counts as passed.
 * @param root the checkout, if there is one
 */
function refuseDeadPatterns(where, patterns, root) {
    const isFolder = (name) => root !== undefined && hasFilesIn(external_node_path_default().join(root, name));
    const problems = [];
    for (const pattern of new Set(patterns)) {
        const meant = meantPattern(pattern, isFolder);
        if (!meant || patterns.includes(meant))
            continue;
        problems.push(`In ${where}, "${pattern}" can never match a file. Did you mean "${meant}"?`);
    }
    if (problems.length > 0)
        throw new index_js_namespaceObject.UserError(problems.join('\n'));
}

;// CONCATENATED MODULE: external "../../../packages/toolkit/dist/github.js"
var github_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var github_js_y = (x) => (() => (x))
const github_js_namespaceObject = github_js_x({ ["createGitHub"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_github_js_22c7e764__.createGitHub), ["explainFailure"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_github_js_22c7e764__.explainFailure) });
;// CONCATENATED MODULE: ./actions/changes/src/api.ts


const MAX_LISTED = 3000;
const STATUS_BY_WORD = {
    added: 'added',
    copied: 'copied',
    removed: 'deleted',
    renamed: 'added',
};
/** The files of a pull request by the REST API. It throws unless the list is complete and for the event's commit. */
async function listPullRequest(pull, token) {
    const tooMany = new index_js_namespaceObject.UserError(`The API lists at most ${MAX_LISTED.toLocaleString('en-US')} files.`);
    if ((pull.changed_files ?? 0) >= MAX_LISTED)
        throw tooMany;
    const github = (0,github_js_namespaceObject.createGitHub)(token);
    const request = { ...index_js_namespaceObject.job.repository, pull_number: pull.number };
    const explain = (error) => {
        throw (0,github_js_namespaceObject.explainFailure)(error, 'list the files', 'pull-requests: read');
    };
    const listed = await github.paginate(github.rest.pulls.listFiles, { ...request, per_page: 100 }).catch(explain);
    if (listed.length >= MAX_LISTED)
        throw tooMany;
    // The list is of the newest commit, which on a re-run may not be the one under test.
    const { data: now } = await github.rest.pulls.get(request).catch(explain);
    if (now.head.sha !== pull.head.sha)
        throw new index_js_namespaceObject.UserError('The pull request has had a push since this event.');
    if (now.changed_files > listed.length)
        throw new index_js_namespaceObject.UserError('The API listed only some of the files.');
    const files = listed.flatMap(({ filename, status, previous_filename: previous }) => [
        { path: filename, status: STATUS_BY_WORD[status] ?? 'modified' },
        ...(status === 'renamed' && previous ? [{ path: previous, status: 'deleted' }] : []),
    ]);
    return { files, source: `in pull request #${pull.number}` };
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

;// CONCATENATED MODULE: ./packages/git/src/history.ts

const FETCH = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', '--no-write-fetch-head', '--no-auto-gc'];
const DEEPENINGS = 4;
async function fetch(git, options, commits) {
    await overNetwork(() => git.run([...FETCH, ...options, '--end-of-options', 'origin', ...commits]));
}
async function isShallow(git) {
    return (await git.text(['rev-parse', '--is-shallow-repository'])) === 'true';
}
/** Fetches those of the commits, given as full SHAs, that are missing. A shallow checkout gets none of their history. */
async function ensureCommits(git, commits) {
    const found = await Promise.all(commits.map((commit) => git.commit(commit)));
    const missing = commits.filter((_, index) => found[index] === undefined);
    if (missing.length > 0)
        await fetch(git, (await isShallow(git)) ? ['--depth=1'] : [], missing);
}
/** Fetches `depth` more commits of their history, if the checkout is shallow. */
async function deepen(git, commits, depth) {
    if (await isShallow(git))
        await fetch(git, [`--deepen=${depth}`], commits);
}
/** Fetches the whole history of the commits, if the checkout is shallow. */
async function unshallow(git, commits) {
    if (await isShallow(git))
        await fetch(git, ['--unshallow'], commits);
}
/** The commit that a branch or tag names on the remote now. A short name is a branch before it is a tag. */
async function remoteCommit(git, name) {
    const refs = name.startsWith('refs/') ? [name] : [`refs/heads/${name}`, `refs/tags/${name}`];
    const wanted = refs.flatMap((ref) => [`${ref}^{}`, ref]);
    // Without these the server lists the refs of every pull request as well.
    const kinds = refs.every((ref) => /^refs\/(heads|tags)\//.test(ref)) ? ['--heads', '--tags'] : [];
    const lines = (await overNetwork(() => git.text(['ls-remote', ...kinds, 'origin', ...wanted]))).split('\n');
    const listed = new Map(lines.map((line) => line.split('\t').reverse()));
    return wanted.map((ref) => listed.get(ref)).find(Boolean);
}
/**
 * The merge base that a full clone would give for two commits that are here, or `undefined` if they have none.
 * A shallow checkout is deepened as far as that takes, by `depth` commits at first.
 */
async function mergeBase(git, one, other, depth = 100) {
    const tips = [one, other];
    const find = async () => (await git.text(['merge-base', '--end-of-options', ...tips], { check: false })) || undefined;
    for (let round = 0; round <= DEEPENINGS && (await isShallow(git)); round++) {
        const base = await find();
        // If the shallow history ends anywhere after this common ancestor, a nearer one may not be fetched yet.
        if (base && !(await git.text(['rev-list', '--max-parents=0', ...tips, `^${base}`, '--'])))
            return base;
        await fetch(git, [round < DEEPENINGS ? `--deepen=${depth * 4 ** round}` : '--unshallow'], tips);
    }
    return find();
}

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

;// CONCATENATED MODULE: ./actions/changes/src/repository.ts




const STATUS_BY_LETTER = { A: 'added', D: 'deleted', U: 'unmerged' };
/** Git at the root of the checkout that holds `directory`, if there is one. */
async function findCheckout(directory, token) {
    // In a container job another user owns the checkout, whose root may be any folder of the workspace.
    const isInWorkspace = directory.startsWith(index_js_namespaceObject.job.workspace + (external_node_path_default()).sep);
    const git = new Git({ cwd: directory, settings: isInWorkspace ? [['safe.directory', '*']] : [] });
    // A self-hosted runner's own folder may lie in some other repository.
    const env = { GIT_CEILING_DIRECTORIES: external_node_path_default().dirname(index_js_namespaceObject.job.workspace) };
    const root = await git.text(['rev-parse', '--show-toplevel'], { env }).catch(() => undefined);
    if (!root)
        return undefined;
    // Credentials stored by the checkout come first: they may allow more than the job's token, such as another repository.
    const stored = await git.run(['config', '--name-only', '--get-regexp', '^http\\..*extraheader$'], { check: false });
    return new Git({ cwd: external_node_fs_namespaceObject.realpathSync.native(root), token: stored.ok ? undefined : token });
}
/** Works in the checkout or, without one, in a temporary clone that holds no file's content. */
async function withRepository(checkout, token, work) {
    if (checkout)
        return work(checkout);
    index_js_namespaceObject.log.info('There is no checkout, so the commits are fetched into a temporary folder.');
    const git = new Git({ cwd: index_js_namespaceObject.job.makeTempDirectory('changes'), token });
    const { owner, repo } = index_js_namespaceObject.job.repository;
    const sha = process.env.GITHUB_SHA ?? '';
    try {
        await git.run(['init', '--quiet', '--bare']);
        await git.run(['remote', 'add', 'origin', `${index_js_namespaceObject.job.serverUrl}/${owner}/${repo}`]);
        await overNetwork(() => git.run(['fetch', '--quiet', '--no-tags', '--depth=1', '--filter=blob:none', 'origin', sha]));
        await git.run(['update-ref', '--no-deref', 'HEAD', sha]);
        return await work(git);
    }
    finally {
        (0,external_node_fs_namespaceObject.rmSync)(git.cwd, { recursive: true, force: true });
    }
}
/** The changes between two commits, or between one commit and the work tree. */
async function diff(git, ...commits) {
    const options = ['--name-status', '-z', '--no-renames', '--ignore-submodules=dirty'];
    const records = await git.records(['diff', ...options, ...commits, '--']);
    return Array.from({ length: records.length / 2 }, (_, index) => ({
        status: STATUS_BY_LETTER[records[2 * index] ?? ''] ?? 'modified',
        path: records[2 * index + 1] ?? '',
    }));
}
async function allFiles(git, commit, status) {
    return (await git.records(['ls-tree', '-r', '-z', '--name-only', commit])).map((path) => ({ path, status }));
}
/** Read from the commit itself, since a shallow checkout hides them otherwise. Empty if the commit is missing. */
async function parentsOf(git, commit) {
    if (!(await git.commit(commit)))
        return [];
    const [header = ''] = (await git.text(['cat-file', 'commit', commit])).split('\n\n', 1);
    return header.match(/(?<=^parent )\w+/gm) ?? [];
}
/** A mistake in the workflow. Any other failure to compare selects everything instead of failing the step. */
class InputError extends index_js_namespaceObject.UserError {
}

;// CONCATENATED MODULE: ./actions/changes/src/history.ts
// Chooses the two commits to compare for each kind of event.



const isSha = (text) => /^([\da-f]{40}|[\da-f]{64})$/.test(text);
const isNoCommit = (sha) => /^0{40,}$/.test(sha);
const shortName = (ref) => ref.replace(/^(refs\/heads|refs\/tags|origin)\//, '');
class History {
    #git;
    #settings;
    constructor(git, settings) {
        this.#git = git;
        this.#settings = settings;
    }
    async ofPullRequest({ base, head }) {
        // GitHub's test merge may stand on a newer commit than the event's `base.sha`. Its first parent is the true one.
        const merge = process.env.GITHUB_SHA ?? '';
        const [first, second] = await parentsOf(this.#git, merge);
        if (first && second === head.sha)
            return this.#between(first, merge);
        const changes = await this.#sinceForking(base.sha, head.sha);
        if (changes.files.length === 0)
            throw new index_js_namespaceObject.UserError('the base already holds everything in the pull request');
        return changes;
    }
    /** A commit is compared directly, and a branch or tag from its merge base with `head`. */
    async against(base, head) {
        if (isSha(base))
            return this.#between(base, head);
        return this.#sinceForking(await this.resolve('base', base), head);
    }
    async ofEvent() {
        const { before, merge_group: group, repository } = index_js_namespaceObject.job.event();
        const { ref, base: given = group?.base_sha } = this.#settings;
        const eventRef = process.env.GITHUB_REF ?? '';
        const eventSha = group?.head_sha ?? process.env.GITHUB_SHA ?? '';
        const isOfEvent = !ref || ref === eventSha || shortName(ref) === shortName(eventRef);
        const head = isOfEvent ? eventSha : await this.resolve('ref', ref);
        const branch = shortName(isOfEvent ? eventRef : ref);
        const defaultBranch = repository?.default_branch;
        if (isOfEvent && eventRef.startsWith('refs/tags/') && (!given || shortName(given) === branch)) {
            throw new index_js_namespaceObject.UserError('a tag has no earlier state. Set "base"');
        }
        let base = given ?? defaultBranch;
        if (base && shortName(base) === branch) {
            const earlier = index_js_namespaceObject.job.eventName === 'push' ? before : group?.base_sha;
            base = isOfEvent ? earlier : undefined;
        }
        if (base && isNoCommit(base)) {
            if (branch === defaultBranch)
                return { files: await allFiles(this.#git, head, 'added'), source: 'in the first push' };
            base = defaultBranch;
        }
        if (!base)
            throw new index_js_namespaceObject.UserError(`this ${index_js_namespaceObject.job.eventName} event names no earlier commit of ${branch}. Set "base"`);
        return this.against(base, head);
    }
    /** The commit that an input names. The remote comes first, as a runner that keeps its checkout has old branches. */
    async resolve(input, name) {
        if (isSha(name))
            return name;
        const git = this.#git;
        let failure;
        const unreachable = (error) => {
            failure = error;
        };
        let commit = await remoteCommit(git, name.replace(/^origin\//, '')).catch(unreachable);
        commit ??= (await git.commit(name)) ?? (await git.commit(`origin/${shortName(name)}`));
        if (!commit && /^HEAD[~^]/.test(name)) {
            await deepen(git, [await git.text(['rev-parse', 'HEAD'])], this.#settings['initial-fetch-depth']);
            commit = await git.commit(name);
            if (!commit)
                throw new index_js_namespaceObject.UserError(`the history does not reach ${name}`);
        }
        if (commit)
            return commit;
        throw failure ?? new InputError(`Input "${input}" is "${name}": expected a branch, a tag or a full commit SHA.`);
    }
    async #between(from, to) {
        await ensureCommits(this.#git, [from, to]);
        const source = `between ${from.slice(0, 7)} and ${to.slice(0, 7)}`;
        return { files: await diff(this.#git, from, to), source, commits: { from, to } };
    }
    async #sinceForking(base, head) {
        await ensureCommits(this.#git, [base, head]);
        const fork = await mergeBase(this.#git, base, head, this.#settings['initial-fetch-depth']);
        if (!fork)
            throw new index_js_namespaceObject.UserError(`${base.slice(0, 7)} and ${head.slice(0, 7)} have no history in common`);
        return this.#between(fork, head);
    }
}

;// CONCATENATED MODULE: ./actions/changes/src/detect.ts




/** Asks the API, then git. If neither can tell, the result is every file that is known. */
async function detectChanges(checkout, settings) {
    const { base, ref, token } = settings;
    if (base === 'HEAD') {
        if (ref)
            throw new InputError('Input "ref" cannot be used when "base" is HEAD, which means uncommitted changes.');
        if (!checkout)
            throw new InputError('Input "base" is "HEAD": uncommitted changes need a checkout.');
        return { files: await diff(checkout, 'HEAD'), source: 'and not committed', commits: { from: 'HEAD' } };
    }
    const pull = index_js_namespaceObject.job.event().pull_request;
    if (pull && (ref || (base && token)))
        index_js_namespaceObject.log.info('A pull request names its own commits, so "base" and "ref" are not used.');
    let apiFailure = '';
    try {
        if (pull && token)
            return await listPullRequest(pull, token);
    }
    catch (error) {
        apiFailure = reasonOf(error);
        index_js_namespaceObject.log.info(`${apiFailure} Comparing with git instead.`);
    }
    let known = [];
    try {
        return await withRepository(checkout, token, async (git) => {
            const history = new History(git, settings);
            try {
                if (!pull)
                    return await history.ofEvent();
                if (base && !token)
                    return await history.against(base, await git.text(['rev-parse', 'HEAD']));
                return await history.ofPullRequest(pull);
            }
            catch (error) {
                known = await allFiles(git, 'HEAD', 'unknown').catch(() => []);
                throw error;
            }
        });
    }
    catch (error) {
        return { files: known, source: `${reasonOf(error).replace(/\.$/, '')}. ${apiFailure}`.trim(), undetermined: true };
    }
}
function reasonOf(error) {
    index_js_namespaceObject.cancellation.throwIfAborted();
    if (error instanceof InputError || !(error instanceof index_js_namespaceObject.UserError))
        throw error;
    return error.message;
}

;// CONCATENATED MODULE: ./actions/changes/src/change.ts
const STATUSES = ['added', 'copied', 'deleted', 'modified', 'renamed', 'unmerged'];

;// CONCATENATED MODULE: ./actions/changes/src/filter-file.ts



const QUOTE_HINT = 'Put quotes around a pattern that starts with *, !, { or [.';
const MAX_ALIASES = 10_000;
// picomatch's own limit.
const MAX_PATTERN_LENGTH = 65_536;
// The runner takes these for the end of a name in GITHUB_OUTPUT.
const ENDS_OUTPUT_NAME = /[\r\n=]|<<|<$/;
// Without a plain space after the colon, YAML reads a status and its pattern as one text.
const JOINED_STATUS = new RegExp(`^(\\w+\\|)*(${STATUSES.join('|')}):`);
/** `given` is YAML or, on one line and without a colon, the path of a YAML file. */
async function readFilters(given, directory) {
    const trimmed = given.trim();
    const isPath = external_node_path_default().isAbsolute(trimmed) || !/[\n:]/.test(trimmed);
    const text = isPath ? (0,index_js_namespaceObject.readTextFile)(external_node_path_default().resolve(directory, trimmed)) : given;
    try {
        const map = await parseYaml(text);
        if (!(map instanceof Map) || map.size === 0)
            throw new Error('expected a map from names to patterns.');
        return [...map].map(([name, item]) => {
            if (typeof name !== 'string' || !name)
                throw new Error('expected a name for every filter.');
            if (ENDS_OUTPUT_NAME.test(name))
                throw new Error(`${JSON.stringify(name)} cannot be the name of an output.`);
            return { name, rules: rulesOf(name, item, []) };
        });
    }
    catch (error) {
        throw new index_js_namespaceObject.UserError(`Input "filters"${isPath ? ` (${trimmed})` : ''} is not valid: ${(0,index_js_namespaceObject.messageOf)(error)}`);
    }
}
async function parseYaml(text) {
    const { parseDocument } = await import('../../../packages/vendor/dist/yaml/index.js');
    // Every scalar is text: a folder may be called 1.10 or null.
    const document = parseDocument(text, { schema: 'failsafe', merge: true });
    try {
        // An unquoted `!docs/**` is an unknown tag, and only a warning to the parser.
        const [problem] = [...document.errors, ...document.warnings];
        if (problem)
            throw problem;
        return document.toJS({ mapAsMap: true, maxAliasCount: MAX_ALIASES });
    }
    catch (error) {
        throw new Error(`${(0,index_js_namespaceObject.messageOf)(error).trimEnd()}\n${QUOTE_HINT}`, { cause: error });
    }
}
function rulesOf(filter, item, parents) {
    const patternOf = (value) => {
        if (typeof value !== 'string' || value === '' || value === '!') {
            throw new Error(`the filter "${filter}" has an item that is empty or no pattern.`);
        }
        if (value.length > MAX_PATTERN_LENGTH)
            throw new Error(`the filter "${filter}" has a pattern that is too long.`);
        if (!JOINED_STATUS.test(value))
            return value;
        throw new Error(`the filter "${filter}" has the pattern "${value}". A status needs a plain space after its colon.`);
    };
    const statusOf = (text) => {
        const status = STATUSES.find((known) => known === text.trim().toLowerCase());
        if (status)
            return status;
        throw new Error(`the filter "${filter}" has the status "${text}". Expected ${STATUSES.join(', ')}. ${QUOTE_HINT}`);
    };
    if (parents.includes(item))
        throw new Error(`the filter "${filter}" contains itself.`);
    if (Array.isArray(item))
        return item.flatMap((child) => rulesOf(filter, child, [...parents, item]));
    if (!(item instanceof Map))
        return [{ patterns: [patternOf(item)] }];
    return [...item].map(([statuses, patterns]) => ({
        statuses: String(statuses).split('|').filter(Boolean).map(statusOf),
        patterns: [patterns].flat(10).map(patternOf),
    }));
}

;// CONCATENATED MODULE: ./packages/workspaces/src/lockfiles/bun.ts

/** bun.lock is JSON with trailing commas. */
function parseBunLockfile(text) {
    return JSON.parse(text.replace(/,(\s*[\r\n]\s*[}\]])/g, '$1'));
}
/** The package names in a key of `packages`. */
function namesInBunKey(key) {
    return key.match(/(@[^/]+\/)?[^/]+/g) ?? [];
}
function findDetails(fields) {
    return fields.find((field) => typeof field === 'object') ?? {};
}
function listBunPackages(text) {
    return Object.values(parseBunLockfile(text).packages).flatMap((fields) => {
        const [name, version] = splitId(String(fields[0]));
        const { os, cpu, libc } = findDetails(fields);
        return /^(workspace|root|link):/.test(version) ? [] : { name, version, os, cpu, libc };
    });
}
function readBunGraph(text) {
    const { workspaces, packages, ...settings } = parseBunLockfile(text);
    if (![0, 1, 2].includes(settings.lockfileVersion ?? -1))
        throw new Error('only versions 0 to 2 are read');
    const workspaceOf = (key) => {
        const [, version] = splitId(String(packages[key]?.[0]));
        return version.startsWith('workspace:') ? version : undefined;
    };
    function find(parents, name) {
        const key = [...parents, name].join('/');
        if (Object.hasOwn(packages, key))
            return workspaceOf(key) ?? key;
        return parents.length === 0 ? undefined : find(parents.slice(0, -1), name);
    }
    const graph = { packages: new Map(), workspaces: new Map(), settings };
    for (const [folder, entry] of Object.entries(workspaces)) {
        const key = `workspace:${folder}`;
        const parents = folder && entry.name ? [entry.name] : [];
        graph.packages.set(key, { content: key, dependencies: resolveAll(entry, (name) => find(parents, name)) });
        graph.workspaces.set(folder || '.', key);
    }
    for (const [key, fields] of Object.entries(packages)) {
        if (workspaceOf(key))
            continue;
        const dependencies = resolveAll(findDetails(fields), (name) => find(namesInBunKey(key), name));
        graph.packages.set(key, { content: JSON.stringify(fields), dependencies });
    }
    return graph;
}

;// CONCATENATED MODULE: external "node:util"
const external_node_util_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");
;// CONCATENATED MODULE: ./packages/workspaces/src/lockfiles/compare.ts

/** The keys of the packages that `start` leads to. Those in `ends` are not entered. */
function reachable({ packages }, start, ends = new Set()) {
    const keys = new Set(start);
    // Items added in the loop are visited too.
    for (const key of keys) {
        for (const [, dependency] of packages.get(key)?.dependencies ?? [])
            if (!ends.has(dependency))
                keys.add(dependency);
    }
    return keys;
}
/** Describes each package with its direct dependencies, by a number that is equal where both graphs are. */
function fingerprints({ packages }, numbers) {
    const numberOf = (text = '') => {
        if (!numbers.has(text))
            numbers.set(text, numbers.size);
        return numbers.get(text) ?? 0;
    };
    const described = [...packages].map(([key, { content, dependencies }]) => {
        const resolved = dependencies.map(([name, one]) => `${name} ${numberOf(packages.get(one)?.content)}`);
        return [key, numberOf([numberOf(content), ...new Set(resolved.sort())].join('\n'))];
    });
    return new Map(described);
}
/**
 * Those of the workspace's packages for which the two lockfiles install something else, however deep.
 * Throws, with the reason, if the change may affect any package.
 * @param folders of the packages, without the root
 */
function compareGraphs(before, after, folders) {
    if (!(0,external_node_util_namespaceObject.isDeepStrictEqual)(before.settings, after.settings))
        throw new Error('its version or its settings changed');
    const missing = ['.', ...folders].find((folder) => !after.workspaces.has(folder));
    if (missing)
        throw new Error(`it lacks the package in "${missing}"`);
    const numbers = new Map();
    const [old, current] = [fingerprints(before, numbers), fingerprints(after, numbers)];
    const installed = (graph, folder) => {
        // A package that the root depends on is reported as itself. The caller knows what follows from that.
        const ends = new Set(folder === '.' ? folders.flatMap((one) => graph.workspaces.get(one) ?? []) : []);
        const keys = reachable(graph, [graph.workspaces.get(folder) ?? ''], ends);
        return new Set(keys.values().map((key) => (graph === before ? old : current).get(key)));
    };
    const hasChanged = (folder) => installed(before, folder).symmetricDifference(installed(after, folder)).size > 0;
    if (hasChanged('.'))
        throw new Error('the dependencies of the root changed');
    const known = new Set(old.values());
    const used = reachable(after, ['.', ...folders].flatMap((folder) => after.workspaces.get(folder) ?? []));
    const [stray] = [...current].find(([key, fingerprint]) => !known.has(fingerprint) && !used.has(key)) ?? [];
    if (stray)
        throw new Error(`it is not clear which package needs ${stray}`);
    return folders.filter(hasChanged);
}

;// CONCATENATED MODULE: ./packages/workspaces/src/lockfiles/npm.ts


// These say who needs a package, and change when another package starts or stops to.
const USAGE_FLAGS = ['dev', 'optional', 'devOptional', 'peer', 'extraneous'];
function parseNpmLockfile(text) {
    const lockfile = JSON.parse(text);
    if (!lockfile.packages || ![2, 3].includes(lockfile.lockfileVersion))
        throw new Error('only versions 2 and 3 are read');
    return lockfile;
}
function listNpmPackages(text) {
    return Object.entries(parseNpmLockfile(text).packages)
        .filter(([location, { link }]) => location.includes('node_modules/') && !link)
        .map(([location, entry]) => ({
        ...entry,
        name: entry.name ?? location.replace(/^.*node_modules\//, ''),
        version: entry.version ?? '',
        location,
    }));
}
function readNpmGraph(text) {
    const { packages: entries, lockfileVersion } = parseNpmLockfile(text);
    function find(from, name) {
        const location = external_node_path_default().posix.join(from, 'node_modules', name);
        const entry = entries[location];
        if (entry)
            return entry.link ? entry.resolved || '.' : location;
        return from === '.' ? undefined : find(external_node_path_default().posix.dirname(from), name);
    }
    const graph = { packages: new Map(), workspaces: new Map(), settings: lockfileVersion };
    for (const [location, entry] of Object.entries(entries)) {
        if (entry.link)
            continue;
        const key = location || '.';
        const isWorkspace = !key.split('/').includes('node_modules');
        const fields = Object.entries(entry).filter(([field]) => !USAGE_FLAGS.includes(field));
        const dependencies = resolveAll(entry, (name) => find(key, name));
        graph.packages.set(key, { content: isWorkspace ? key : JSON.stringify(fields), dependencies });
        if (isWorkspace)
            graph.workspaces.set(key, key);
    }
    return graph;
}

;// CONCATENATED MODULE: ./packages/workspaces/src/lockfiles/yaml.ts
/** The documents of a YAML lockfile. Every scalar stays text, so that the version 1.10 is not 1.1. */
async function parseDocuments(text) {
    const { parseAllDocuments } = await import('../../../packages/vendor/dist/yaml/index.js');
    // The check for repeated keys takes quadratic time.
    return parseAllDocuments(text, { schema: 'failsafe', uniqueKeys: false }).map((document) => {
        if (document.errors[0])
            throw new Error(`it is not valid YAML (line ${document.errors[0].linePos?.[0].line})`);
        return document.toJS();
    });
}

;// CONCATENATED MODULE: ./packages/workspaces/src/lockfiles/pnpm.ts



// These say who needs a package, and not what it is.
const pnpm_USAGE_FLAGS = { dev: undefined, optional: undefined };
/** From pnpm 11, an earlier document may lock pnpm itself. */
async function parsePnpmLockfile(text) {
    const documents = await parseDocuments(text);
    const lockfile = (documents.pop() ?? {});
    if (!/^[69]\./.test(lockfile.lockfileVersion ?? ''))
        throw new Error('only versions 6 and 9 are read');
    return { lockfile, documents };
}
async function listPnpmPackages(text) {
    const { lockfile } = await parsePnpmLockfile(text);
    return Object.entries(lockfile.packages ?? {}).map(([key, details]) => {
        // Version 9 has name@1.0.0, and version 6 /name@1.0.0(peers).
        const [nameInKey, versionInKey] = splitId(key.replace(/^\/|\(.*/g, ''));
        const { name = nameInKey, version = versionInKey, os, cpu, libc, engines } = details;
        return { name, version, os, cpu, libc, engines };
    });
}
async function readPnpmGraph(text) {
    const { lockfile, documents } = await parsePnpmLockfile(text);
    const { importers = {}, packages = {}, snapshots = packages, ...rest } = lockfile;
    // What catalogs resolve to is in the importers too.
    const settings = [...documents, { ...rest, catalogs: undefined, time: undefined }];
    const graph = { packages: new Map(), workspaces: new Map(), settings };
    function resolve(folder, name, version) {
        if (version.startsWith('link:')) {
            const target = external_node_path_default().posix.join(folder, version.slice('link:'.length)).replace(/(?<=.)\/$/, '');
            // A link may point at a folder inside a package, such as its build.
            const owners = Object.keys(importers).filter((one) => `${target}/`.startsWith(`${one}/`));
            const key = `link:${owners.sort().at(-1) ?? target}`;
            if (!graph.packages.has(key))
                graph.packages.set(key, { content: key, dependencies: [] });
            return [name, key];
        }
        // The version of an alias is a whole key.
        const key = [`${name}@${version}`, `/${name}@${version}`, version].find((one) => Object.hasOwn(snapshots, one));
        if (key === undefined)
            throw new Error(`it lacks ${name}@${version}`);
        return [name, key];
    }
    for (const [folder, importer] of Object.entries(importers)) {
        const dependencies = DEPENDENCY_FIELDS.flatMap((field) => Object.entries(importer[field] ?? {})).map(([name, { version }]) => resolve(folder, name, version));
        graph.packages.set(`link:${folder}`, { content: `link:${folder}`, dependencies });
        graph.workspaces.set(folder, `link:${folder}`);
    }
    for (const [key, snapshot] of Object.entries(snapshots)) {
        // The key of a snapshot has its peers and its patch in parentheses.
        const details = packages[key] ?? packages[key.replace(/\(.*/, '')];
        if (!details)
            throw new Error(`it lacks ${key}`);
        const versions = Object.entries({ ...snapshot.dependencies, ...snapshot.optionalDependencies });
        graph.packages.set(key, {
            content: JSON.stringify([key, { ...details, ...pnpm_USAGE_FLAGS }]),
            dependencies: versions.map(([name, version]) => resolve('.', name, version)),
        });
    }
    return graph;
}

;// CONCATENATED MODULE: ./packages/workspaces/src/lockfiles/yarn.ts



/** Yarn 1 writes `key value` lines and `key:` sections, indented by two spaces for each level. */
function parseClassic(text) {
    const entries = {};
    const sections = [entries];
    for (const [index, line] of text.split('\n').entries()) {
        if (/^\s*(#|$)/.test(line))
            continue;
        const depth = line.search(/\S/) / 2;
        const section = sections[depth];
        const opensSection = line.trimEnd().endsWith(':');
        const words = (0,index_js_namespaceObject.splitWords)(line.replace(/:\s*$/, ''));
        if (!section || (!opensSection && (depth === 0 || words.length < 2))) {
            throw new Error(`line ${index + 1} is not valid`);
        }
        if (opensSection) {
            sections.splice(depth + 1, Infinity, {});
            section[words.join(' ')] = sections[depth + 1];
        }
        else {
            section[words[0] ?? ''] = words.slice(1).join(' ');
        }
    }
    return entries;
}
/** Only Yarn Berry's has metadata. */
async function parseYarnLockfile(text) {
    if (!/^__metadata:/m.test(text))
        return { entries: parseClassic(text) };
    const [{ __metadata: metadata, ...entries }] = (await parseDocuments(text));
    return { entries, metadata };
}
/** What the lockfile has an answer for, such as `a@^1`. */
async function listYarnDescriptors(text) {
    const { entries } = await parseYarnLockfile(text);
    return Object.keys(entries).flatMap((key) => key.split(', '));
}
/** Yarn 1 says nothing of platforms. */
async function listYarnPackages(text) {
    const { entries } = await parseYarnLockfile(text);
    return Object.entries(entries).flatMap(([key, { resolution, version, linkType, conditions }]) => {
        if (!version || linkType === 'soft')
            return [];
        const [alias, range] = splitId(resolution ?? key);
        const name = /^npm:@?[a-z]/i.test(range) ? splitId(range.slice('npm:'.length))[0] : alias;
        const terms = [...(conditions?.matchAll(/(!?)(\w+)=(\w+)/g) ?? [])];
        const list = (kind) => terms.filter(([, , field]) => field === kind).map(([, not, , value]) => `${not}${value}`);
        return { name, version, os: list('os'), cpu: list('cpu'), libc: list('libc') };
    });
}
function graphOf(entries, settings) {
    const descriptors = Object.keys(entries).flatMap((key) => key.split(', ').map((descriptor) => ({ descriptor, key })));
    const byDescriptor = new Map(descriptors.map(({ descriptor, key }) => [descriptor, key]));
    const byName = Map.groupBy(descriptors, ({ descriptor }) => splitId(descriptor)[0]);
    function find(name, range) {
        const all = byName.get(name) ?? [];
        const exact = byDescriptor.get(`${name}@${range}`) ?? byDescriptor.get(`${name}@npm:${range}`);
        // `resolutions` and catalogs replace a range, so any version may be the one. Patches are entries of their own.
        const candidates = exact ? all.filter(({ descriptor }) => descriptor.includes('@patch:')) : all;
        return [...(exact ? [exact] : []), ...candidates.map(({ key }) => key)];
    }
    const graph = { packages: new Map(), workspaces: new Map(), settings };
    for (const [key, entry] of Object.entries(entries)) {
        const ranges = [entry.dependencies, entry.optionalDependencies].flatMap((field) => Object.entries(field ?? {}));
        const [, source] = splitId(entry.resolution ?? '');
        const folder = source.startsWith('workspace:') ? source.slice('workspace:'.length) : undefined;
        graph.packages.set(key, {
            content: folder ?? JSON.stringify(entry),
            dependencies: ranges.flatMap(([name, range]) => find(name, range).map((one) => [name, one])),
        });
        if (folder)
            graph.workspaces.set(folder, key);
    }
    return graph;
}
/** @param manifests by folder. Yarn 1 leaves the workspace's own packages out of its lockfile. */
async function readYarnGraph(text, manifests) {
    const { entries, metadata } = await parseYarnLockfile(text);
    if (metadata)
        return graphOf(entries, metadata);
    for (const [folder, { name = 'unnamed', dependencies, devDependencies, optionalDependencies }] of manifests) {
        const resolution = `${name}@workspace:${folder}`;
        entries[resolution] = { resolution, dependencies: { ...devDependencies, ...dependencies }, optionalDependencies };
    }
    return graphOf(entries, 'Yarn 1');
}

;// CONCATENATED MODULE: ./packages/workspaces/src/lockfiles/index.ts








const READERS = {
    'package-lock.json': { readGraph: readNpmGraph, listPackages: listNpmPackages },
    'npm-shrinkwrap.json': { readGraph: readNpmGraph, listPackages: listNpmPackages },
    'pnpm-lock.yaml': { readGraph: readPnpmGraph, listPackages: listPnpmPackages },
    'yarn.lock': { readGraph: readYarnGraph, listPackages: listYarnPackages },
    'bun.lock': { readGraph: readBunGraph, listPackages: listBunPackages },
};
/** The binary bun.lockb is not among them. */
const READABLE_LOCKFILES = Object.keys(READERS);
/** Git hands over a file as it was saved: with a byte-order mark, or any kind of line end. */
function normalize(text) {
    return text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
}
function findReader(name) {
    const reader = READERS[name];
    if (!reader)
        throw new Error('its format is not known');
    return reader;
}
/** The packages from outside the project in the lockfile of this name. Throws if it cannot be read. */
async function listLockedPackages(name, text) {
    return findReader(name).listPackages(normalize(text));
}
/**
 * The folders of the packages whose resolved dependencies differ between two versions of a lockfile.
 * Throws, with the reason, if that cannot be told or the change may affect any package.
 */
async function packagesAffectedBy(name, { before, after }, manifests) {
    const reader = findReader(name);
    const read = (text) => reader.readGraph(normalize(text), manifests);
    if (!before.trim() || !after.trim())
        throw new Error('it is empty');
    const folders = [...manifests.keys()].filter((folder) => folder !== '.');
    return compareGraphs(await read(before), await read(after), folders);
}

;// CONCATENATED MODULE: ./actions/changes/src/packages.ts


function repositoryPath(root, directory) {
    return external_node_path_default().relative(root, directory).replaceAll((external_node_path_default()).sep, '/');
}
/** `a/b` and `a`, for `a/b`. */
function withParents(file) {
    const paths = [];
    for (let end = file.length; end > 0; end = file.lastIndexOf('/', end - 1))
        paths.push(file.slice(0, end));
    return paths;
}
/**
 * Ranges are not compared: to test a package that uses a published version of its sibling does no harm.
 * @param top the root of the workspace
 * @param root that of the repository
 */
function linkPackages(members, top, root) {
    const packages = new Map(members.map((member) => {
        const folder = repositoryPath(root, member.directory);
        const { name: given } = member.manifest;
        const name = (typeof given === 'string' && given) || folder;
        return [member, { name, path: folder, dependents: [], isUsedByRoot: false }];
    }));
    const byName = Map.groupBy(packages.values(), ({ name }) => name);
    const byPath = Map.groupBy(packages.values(), (one) => one.path);
    function findDependencies({ directory, manifest }) {
        return dependenciesOf(manifest).flatMap(([name, specifier]) => {
            const alias = /^(?:workspace|npm):(@?[^@]+)/.exec(specifier)?.[1] ?? name;
            const target = external_node_path_default().resolve(directory, specifier.replace(/^(workspace|file|link|portal):/, ''));
            return byName.get(alias) ?? byName.get(name) ?? byPath.get(repositoryPath(root, target)) ?? [];
        });
    }
    for (const [member, dependent] of packages) {
        for (const dependency of findDependencies(member))
            dependency.dependents.push(dependent);
    }
    for (const dependency of findDependencies(top))
        dependency.isUsedByRoot = true;
    return [...packages.values()];
}
/** The packages that the changes affect, each with the reason. */
function selectPackages(packages, changes, { project, isGlobal, isIgnoredUnowned, lockfiles }) {
    const byPath = new Map(packages.map((one) => [one.path, one]));
    const selectAll = (reason) => new Map(packages.map((one) => [one, reason]));
    const reasons = new Map();
    const select = (one, reason) => {
        if (!reasons.has(one))
            reasons.set(one, reason);
    };
    for (const { path: file, status } of changes) {
        const affected = lockfiles.get(file);
        if (Array.isArray(affected)) {
            const selected = packages.filter((one) => affected.includes(one.path));
            for (const one of selected)
                select(one, `its dependencies changed in ${file}`);
            continue;
        }
        const name = project && file.startsWith(`${project}/`) ? file.slice(project.length + 1) : file;
        if (affected === 'all' || isGlobal(name))
            return selectAll(`${file} affects every package`);
        const owner = withParents(file)
            .map((folder) => byPath.get(folder))
            .find(Boolean);
        // A deleted package's name is no longer known, so its dependents cannot be found.
        const removesPackage = status === 'deleted' && file.endsWith('/package.json');
        if (owner)
            select(owner, `${file} changed`);
        else if (removesPackage || !isIgnoredUnowned(name))
            return selectAll(`${file} changed, which no package owns`);
    }
    // Such a change may still move what is hoisted, which a package can load without declaring it.
    const [lockfile] = lockfiles.keys();
    if (lockfile && reasons.size === 0)
        return selectAll(`${lockfile} changed, and no package explains it`);
    // Items added in the loop are visited too.
    for (const { name, dependents, isUsedByRoot } of reasons.keys()) {
        if (isUsedByRoot)
            return selectAll(`the root depends on ${name}`);
        for (const dependent of dependents)
            select(dependent, `depends on ${name}`);
    }
    return reasons;
}

;// CONCATENATED MODULE: ./actions/changes/src/lockfiles.ts








/** Whether `global-files` means this lockfile, and not just every file of the root. */
function isNamed(name, { patterns }) {
    return patterns.some((pattern) => pattern !== '*' && !isExclusion(pattern) && glob(pattern)(name));
}
async function readVersions(git, file, changes, settings) {
    // The API lists a pull request's files, but not the commit that it compared with.
    const pull = index_js_namespaceObject.job.event().pull_request;
    const commits = changes.commits ?? (pull && (await new History(git, settings).ofPullRequest(pull)).commits);
    if (!commits)
        throw new Error('its earlier version is not known');
    const read = (commit) => git.text(['cat-file', 'blob', `${commit}:${file}`]);
    const after = commits.to ? await read(commits.to) : (0,index_js_namespaceObject.readTextFile)(external_node_path_default().join(git.cwd, file));
    return { before: await read(commits.from), after };
}
/** Finds the packages that each changed lockfile of the workspace affects. */
async function readLockfiles(checkout, changes, { directory, project, members }, settings) {
    async function effectOf({ path: file, status }, name) {
        try {
            if (status !== 'modified')
                throw new Error(`it was ${status}`);
            if (isNamed(name, settings['global-files']))
                throw new Error('"global-files" names it');
            const versions = await withRepository(checkout, settings.token, (git) => readVersions(git, file, changes, settings));
            const manifests = new Map(members.map((one) => [repositoryPath(directory, one.directory), one.manifest]));
            manifests.set('.', readOptionalManifest(directory));
            const folders = await packagesAffectedBy(name, versions, manifests);
            return folders.map((folder) => external_node_path_default().posix.join(project, folder));
        }
        catch (error) {
            index_js_namespaceObject.cancellation.throwIfAborted();
            index_js_namespaceObject.log.info(`${file} selects every package: ${(0,index_js_namespaceObject.messageOf)(error)}`);
            return 'all';
        }
    }
    const effects = new Map();
    for (const name of READABLE_LOCKFILES) {
        const change = changes.files.find((one) => one.path === external_node_path_default().posix.join(project, name));
        if (change)
            effects.set(change.path, await effectOf(change, name));
    }
    return effects;
}

;// CONCATENATED MODULE: ./actions/changes/src/report.ts



const MAX_JOBS = 256;
const MAX_LOGGED = 200;
function setOutputs({ changes, filters, packages }, format) {
    const matching = filters.filter(({ matches }) => matches).map(({ name }) => ({ name }));
    const include = packages?.map(({ name, path }) => ({ name, path })) ?? matching;
    if (include.length > MAX_JOBS)
        index_js_namespaceObject.log.warning(`The matrix has ${include.length} entries, and GitHub runs at most ${MAX_JOBS}.`);
    const values = {
        changes: (filters.length > 0 ? matching : include).map(({ name }) => name),
        matrix: { include },
        empty: include.length === 0,
        undetermined: changes.undetermined === true,
    };
    // A workflow written for the replaced action may have a filter by one of these names, and reads the filter's output.
    const taken = outputs.names.filter((output) => filters.some(({ name }) => name.toLowerCase() === output));
    for (const name of taken)
        index_js_namespaceObject.log.info(`The output "${name}" is that of the filter with this name.`);
    outputs.set({ ...values, ...Object.fromEntries(taken.map((name) => [name, undefined])) });
    for (const { name, matches, files } of filters) {
        (0,index_js_namespaceObject.setDynamicOutput)(name, matches);
        (0,index_js_namespaceObject.setDynamicOutput)(`${name}_count`, files.length);
        if (format !== 'none')
            (0,index_js_namespaceObject.setDynamicOutput)(`${name}_files`, formatList(files.map(({ path }) => path), format));
    }
}
async function describe({ changes, filters, packages }) {
    const headline = changes.undetermined
        ? `Everything is selected, because the changes cannot be found: ${changes.source}`
        : `${(0,index_js_namespaceObject.plural)(changes.files.length, 'file')} changed ${changes.source}.`;
    (changes.undetermined ? index_js_namespaceObject.log.warning : index_js_namespaceObject.log.info)(headline);
    const summary = new index_js_namespaceObject.Summary().heading('Changes').paragraph(headline);
    for (const { name, matches, files } of filters) {
        const lines = files.slice(0, MAX_LOGGED).map(({ path, status }) => `${status}: ${path}`);
        if (files.length > MAX_LOGGED)
            lines.push(`and ${(0,index_js_namespaceObject.plural)(files.length - MAX_LOGGED, 'more', 'more')}`);
        if (lines.length === 0)
            index_js_namespaceObject.log.info(`${name}: ${matches}`);
        else
            await index_js_namespaceObject.log.group(`${name}: true (${(0,index_js_namespaceObject.plural)(files.length, 'file')})`, () => index_js_namespaceObject.log.info(lines.join('\n')));
    }
    if (filters.length > 0) {
        const rows = filters.map(({ name, matches, files }) => [index_js_namespaceObject.inline.code(name), matches ? 'yes' : 'no', files.length]);
        summary.table(['Filter', 'Matches', 'Files'], rows);
    }
    if (packages) {
        const lines = packages.map(({ name, reason }) => `\n${name}: ${reason}`);
        index_js_namespaceObject.log.info(`${(0,index_js_namespaceObject.plural)(packages.length, 'package')} selected.${lines.join('')}`);
        summary.table(['Package', 'Why'], packages.map(({ name, reason }) => [index_js_namespaceObject.inline.code(name), reason]));
    }
    summary.write();
}

;// CONCATENATED MODULE: ./actions/changes/src/main.ts











async function main(settings) {
    const { 'predicate-quantifier': quantifier, workspaces = settings.filters === undefined } = settings;
    const directory = external_node_fs_namespaceObject.realpathSync.native(index_js_namespaceObject.job.workingDirectory(settings['working-directory']));
    const filters = settings.filters === undefined ? [] : await readFilters(settings.filters, directory);
    const members = workspaces ? await findMembers(directory) : [];
    if (workspaces && members.length === 0) {
        throw new index_js_namespaceObject.UserError(`There are no workspace packages in ${directory}. Check the repository out first, ` +
            'and set "working-directory" to the folder that lists them; or give "filters" instead.');
    }
    if (!workspaces && filters.length === 0)
        throw new index_js_namespaceObject.UserError('Input "filters" is required when "workspaces" is false.');
    for (const filter of quantifier === 'some' ? filters : []) {
        const pattern = wideningPattern(filter);
        if (!pattern)
            continue;
        index_js_namespaceObject.log.warning(`In the filter "${filter.name}", "${pattern}" adds every other file instead of excluding any. ` +
            'To exclude, set "predicate-quantifier: some-with-excludes".');
    }
    const checkout = await findCheckout(directory, settings.token);
    for (const { name, rules } of filters) {
        refuseDeadPatterns(`the filter "${name}"`, rules.flatMap(({ patterns }) => patterns), checkout?.cwd);
    }
    for (const name of ['ignore', 'global-files', 'ignore-unowned']) {
        refuseDeadPatterns(`the input "${name}"`, settings[name]?.patterns ?? [], checkout?.cwd);
    }
    const changes = await detectChanges(checkout, settings);
    const counted = changes.files.filter((file) => !settings.ignore?.(file.path));
    const result = {
        changes,
        filters: filters.map((filter) => {
            const files = counted.filter(matcherOf(filter, quantifier));
            return { name: filter.name, files, matches: changes.undetermined ?? files.length > 0 };
        }),
    };
    if (workspaces) {
        const root = checkout?.cwd ?? external_node_fs_namespaceObject.realpathSync.native(index_js_namespaceObject.job.workspace);
        const packages = linkPackages(members, { directory, manifest: readOptionalManifest(directory) }, root);
        const project = repositoryPath(root, directory);
        const files = changes.undetermined ? [] : counted;
        const lockfiles = await readLockfiles(checkout, { ...changes, files }, { directory, project, members }, settings);
        const { 'global-files': isGlobal, 'ignore-unowned': isIgnoredUnowned } = settings;
        const reasons = changes.undetermined
            ? new Map(packages.map((one) => [one, 'the changes are not known']))
            : selectPackages(packages, counted, { project, isGlobal, isIgnoredUnowned, lockfiles });
        result.packages = packages.flatMap((one) => {
            const reason = reasons.get(one);
            return reason ? [{ name: one.name, path: one.path, reason }] : [];
        });
    }
    await describe(result);
    setOutputs(result, settings['list-files']);
}

;// CONCATENATED MODULE: ./actions/changes/src/index.ts



(0,index_js_namespaceObject.runAction)({ inputs: inputs, main: main });

