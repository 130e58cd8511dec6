import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__ from "../../../packages/toolkit/dist/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_semver_index_js_da0ef9a2__ from "../../../packages/vendor/dist/semver/index.js";
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_github_js_22c7e764__ from "../../../packages/toolkit/dist/github.js";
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
const index_js_namespaceObject = x({ ["ProcessError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.ProcessError), ["Summary"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.Summary), ["UserError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.UserError), ["anyOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.anyOf), ["defineOutputs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.defineOutputs), ["inline"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.inline), ["input"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.input), ["job"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.job), ["log"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.log), ["messageOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.messageOf), ["networkTimeoutMs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.networkTimeoutMs), ["plural"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.plural), ["readJsonFile"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.readJsonFile), ["readTextFile"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.readTextFile), ["retry"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.retry), ["run"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.run), ["runAction"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.runAction), ["sequenceOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.sequenceOf) });
;// CONCATENATED MODULE: external "../../../packages/vendor/dist/semver/index.js"
var index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var index_js_y = (x) => (() => (x))
const semver_index_js_namespaceObject = index_js_x({ ["semver"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_semver_index_js_da0ef9a2__.semver) });
;// CONCATENATED MODULE: ./actions/release/src/versions.ts


const SPELLING = (0,index_js_namespaceObject.sequenceOf)([/^(?<prefix>[vV]?)/, /(?<numbers>\d+(?:\.\d+){0,2})/, /(?<suffix>[-+].+)?$/]);
/** Reads `v1.2.3`, `1.2.3`, `v1.2` and `v1`, each also as a prerelease. */
function readVersion(name) {
    const { prefix = '', numbers = '', suffix = '' } = SPELLING.exec(name)?.groups ?? {};
    const written = numbers.split('.');
    const full = semver_index_js_namespaceObject.semver.valid([...written, '0', '0'].slice(0, 3).join('.') + suffix);
    if (!full)
        return undefined;
    const stable = semver_index_js_namespaceObject.semver.prerelease(full) === null;
    return { prefix, numbers: written.map(Number), full, major: semver_index_js_namespaceObject.semver.major(full), stable };
}
/** Whether this action can create a tag of that name. */
function isFullVersion(name) {
    const full = readVersion(name)?.full;
    return (name === full || name === `v${full}`) && !name.endsWith('.lock');
}
function isStable(name) {
    return readVersion(name)?.stable ?? false;
}
function fullVersion(name) {
    return readVersion(name)?.full ?? name;
}
function majorOf(name) {
    return semver_index_js_namespaceObject.semver.major(fullVersion(name));
}
function isNewer(version, than) {
    return semver_index_js_namespaceObject.semver.gt(fullVersion(version), fullVersion(than));
}
function isSameVersion(a, b) {
    return fullVersion(a) === fullVersion(b);
}
/** Whether `v1.2.3` belongs to `v1` or `v1.2`. */
function isUnder(version, shortName) {
    const own = readVersion(version)?.numbers ?? [];
    const short = readVersion(shortName)?.numbers ?? own;
    return short.length < own.length && short.every((number, index) => number === own[index]);
}
/** The highest stable version among the tags. Of two spellings, the one with a `v`. */
function newest(tags) {
    const highestFirst = (a, b) => semver_index_js_namespaceObject.semver.rcompare(fullVersion(a.name), fullVersion(b.name)) || b.name.localeCompare(a.name);
    return tags.filter(({ name }) => isStable(name)).sort(highestFirst)[0];
}
/** Spelled like `previous`, but always with three numbers. */
function nextVersion(previous, bump, stayOnV0) {
    const from = previous === undefined ? undefined : readVersion(previous);
    if (!from)
        return stayOnV0 ? 'v0.1.0' : 'v1.0.0';
    const step = bump === 'major' && from.major === 0 && stayOnV0 ? 'minor' : bump;
    return `${from.prefix}${semver_index_js_namespaceObject.semver.inc(from.full, step)}`;
}

;// CONCATENATED MODULE: ./actions/release/src/interface.ts


/** These would otherwise be run as a build command. */
const OTHER_BOOLEANS = ['yes', 'no', 'on', 'off', '0', '1'];
/** `undefined` stands for `auto`. */
function parseVersion(text) {
    if (text.toLowerCase() === 'auto')
        return undefined;
    const tag = text.replace(/^refs\/tags\//, '');
    if (!isFullVersion(tag))
        throw new Error('expected auto, or a version such as v1.2.3 or v1.2.3-rc.1');
    return tag;
}
function parseVerify(text) {
    if (OTHER_BOOLEANS.includes(text.toLowerCase()))
        throw new Error('expected true, false or a build command');
    if (text.toLowerCase() === 'false')
        return undefined;
    return text.toLowerCase() === 'true' ? {} : { command: text };
}
const inputs = {
    version: index_js_namespaceObject.input.string().map(parseVersion).default('auto'),
    'minor-tag': index_js_namespaceObject.input.boolean().default('false'),
    'stay-on-v0': index_js_namespaceObject.input.boolean().default('false'),
    'github-release': index_js_namespaceObject.input.boolean().default('false'),
    verify: index_js_namespaceObject.input.string().map(parseVerify).default('true'),
    rollback: index_js_namespaceObject.input.boolean().default('false'),
    'dry-run': index_js_namespaceObject.input.boolean().default('false'),
    'working-directory': index_js_namespaceObject.input.string().default('.'),
    // No `fallback`: with an empty token, the checkout's own credentials come first.
    token: index_js_namespaceObject.input.secret(),
    'job-token': index_js_namespaceObject.input.secret(),
};
const outputs = (0,index_js_namespaceObject.defineOutputs)(['version', 'major-tag', 'sha', 'released', 'previous-version', 'notes', 'url']);

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_namespaceObject);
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

;// CONCATENATED MODULE: external "../../../packages/toolkit/dist/github.js"
var github_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var github_js_y = (x) => (() => (x))
const github_js_namespaceObject = github_js_x({ ["createGitHub"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_github_js_22c7e764__.createGitHub), ["explainFailure"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_github_js_22c7e764__.explainFailure), ["statusOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_github_js_22c7e764__.statusOf) });
;// CONCATENATED MODULE: ./actions/release/src/github-release.ts



// GitHub answers 422 past the first 1,000 releases.
const PAGE_SIZE = 100;
const DRAFT_PAGES = 10;
/**
 * The release of one version. Only a version tag gets one, after the push and in a single request: an immutable
 * release locks its tag, and cannot be completed later.
 */
class GitHubRelease {
    #github;
    #plan;
    constructor(token, plan) {
        this.#github = (0,github_js_namespaceObject.createGitHub)(token);
        this.#plan = plan;
    }
    /** The published release, or else a draft for the tag. */
    async find() {
        try {
            return (await this.#published()) ?? (await this.#draft());
        }
        catch (error) {
            throw (0,github_js_namespaceObject.explainFailure)(error, `look up the release ${this.#plan.version}`, 'contents: write');
        }
    }
    /** Returns its page. A draft keeps its assets, and its text if it has any. */
    async publish(notes, draft) {
        const { version, isLatest } = this.#plan;
        const { repos } = this.#github.rest;
        const release = {
            ...index_js_namespaceObject.job.repository,
            tag_name: version,
            body: draft?.body || notes,
            draft: false,
            prerelease: !isStable(version),
            make_latest: isLatest ? 'true' : 'false',
        };
        try {
            const { data } = await (draft
                ? repos.updateRelease({ ...release, release_id: draft.id })
                : repos.createRelease({ ...release, name: version }));
            return data.html_url;
        }
        catch (error) {
            // The answer may have been lost, or another run may have been quicker.
            const published = await this.#published().catch(() => undefined);
            if (published)
                return published.html_url;
            if (/immutable release/.test((0,index_js_namespaceObject.messageOf)(error))) {
                throw new index_js_namespaceObject.UserError(`${version} once had an immutable release, so it can never have another. Release a new version.`);
            }
            const { message } = (0,github_js_namespaceObject.explainFailure)(error, `publish the release ${version}`, 'contents: write');
            throw new index_js_namespaceObject.UserError(`${message}\nThe tags are in place. Running this job again finishes the release.`);
        }
    }
    async #published() {
        try {
            return (await this.#github.rest.repos.getReleaseByTag({ ...index_js_namespaceObject.job.repository, tag: this.#plan.version })).data;
        }
        catch (error) {
            if ((0,github_js_namespaceObject.statusOf)(error) === 404)
                return undefined;
            throw error;
        }
    }
    /** A draft is found only by listing, newest first. */
    async #draft() {
        for (let page = 1; page <= DRAFT_PAGES; page++) {
            const { data } = await this.#github.rest.repos.listReleases({ ...index_js_namespaceObject.job.repository, per_page: PAGE_SIZE, page });
            const found = data.find(({ draft, tag_name: tag }) => draft && tag === this.#plan.version);
            if (found || data.length < PAGE_SIZE)
                return found;
        }
        return undefined;
    }
}

;// CONCATENATED MODULE: ./actions/release/src/notes.ts

const BREAKING = 'Breaking changes';
const OTHER = 'Other changes';
const HEADINGS = new Map([
    ['feat', 'Features'],
    ['fix', 'Fixes'],
    ['perf', 'Performance'],
    ['revert', 'Reverts'],
    ['docs', 'Documentation'],
]);
// GitHub takes 125,000 characters, and Linux 128 KB in the variable that a later step may put the notes in.
const MAX_BYTES = 100_000;
/** Markdown. The most important groups come first, so that notes which are too long lose the least. */
function releaseNotes(changes, compareUrl) {
    const groups = Map.groupBy(changes, ({ parsed }) => parsed?.breaking ? BREAKING : (HEADINGS.get(parsed?.type ?? '') ?? OTHER));
    const blocks = [];
    let room = MAX_BYTES;
    let leftOut = 0;
    for (const heading of [BREAKING, ...HEADINGS.values(), OTHER]) {
        const items = (groups.get(heading) ?? []).map(item);
        const kept = [];
        for (const text of items) {
            room -= Buffer.byteLength(text) + 1;
            if (room >= 0)
                kept.push(text);
        }
        leftOut += items.length - kept.length;
        if (kept.length > 0)
            blocks.push(`### ${heading}`, kept.join('\n'));
    }
    if (leftOut > 0)
        blocks.push(`Not listed: ${(0,index_js_namespaceObject.plural)(leftOut, 'more change')}.`);
    if (compareUrl)
        blocks.push(`[All changes](${compareUrl})`);
    return blocks.join('\n\n');
}
function item({ sha, title, parsed }) {
    const scope = parsed?.scope ? `**${notes_escape(parsed.scope)}:** ` : '';
    const notes = (parsed?.breakingNotes ?? []).map((note) => `\n  - ${notes_escape(note)}`);
    return `- ${scope}${notes_escape(parsed?.subject ?? title)} (${sha.slice(0, 7)})${notes.join('')}`;
}
const CODE_SPAN = /(?<!`)`[^`]+`(?!`)/;
const MENTION = /(?<![a-zA-Z\d])@[\w/-]+`?/;
const ADDRESS = /https?:\/\/[!-;=?-_a-~]*[\w/=#-]/;
const INLINE_MARKUP = /[\\`*_[\]<>&~$]/;
// What starts a bullet, a heading or a numbered list.
const BLOCK_MARKUP = /^[-+]|^#(?!\d)|[.)](?= )(?<=^\d+.)/;
// GitHub links a bare address up to the next space or `<`, which would take in the backslashes that escape the rest.
const AUTOLINK_START = /:(?=\/\/)|(?<=www)\./;
const SPECIAL = (0,index_js_namespaceObject.anyOf)([CODE_SPAN, MENTION, ADDRESS, INLINE_MARKUP, BLOCK_MARKUP, AUTOLINK_START], 'g');
/** Keeps code spans, addresses and `#12`. Other markup becomes text, and an `@name` notifies nobody. */
function notes_escape(text) {
    return text
        .replace(/\s+/g, ' ')
        .trim()
        .replace(SPECIAL, (match) => {
        if (match.length === 1)
            return `\\${match}`;
        if (match.startsWith('http'))
            return `<${match}>`;
        return match.startsWith('@') ? `<code>${match.replace(/[_`]/g, '\\$&')}</code>` : match;
    });
}

;// CONCATENATED MODULE: ./packages/conventional-commits/src/own-text.ts
const FOLD_TAG = /((?:^|(?<=>))[ \t]*<details\b|<\/details>)/im;
/**
 * A description without its HTML comments and `<details>` sections. Templates explain the footers in comments, and
 * update bots quote other projects' footers in folded sections. A squash merge copies both into the commit.
 */
function ownText(description) {
    let depth = 0;
    let own = '';
    for (const piece of withoutComments(description).split(FOLD_TAG)) {
        const tag = piece.trimStart().toLowerCase();
        if (tag === '<details')
            depth++;
        else if (tag === '</details>')
            depth = Math.max(depth - 1, 0);
        else if (depth === 0)
            own += piece;
    }
    return own;
}
/** One that is never closed is a comment only at the start of a line. Elsewhere it is text, as in `<!--`. */
function withoutComments(text) {
    const end = text.includes('-->') ? text.lastIndexOf('-->') + 3 : 0;
    return text.slice(0, end).replace(/<!--.*?(?:-->|$)/gs, '') + text.slice(end).replace(/^ {0,3}<!--.*/ms, '');
}

;// CONCATENATED MODULE: ./packages/conventional-commits/src/footers.ts

const footers_BREAKING = /^BREAKING[ -]CHANGE$/;
const FOOTER = /^(BREAKING CHANGE|\w[\w-]*)(?::(?: |$)| (?=#))/;
const FENCE = /^ {0,3}(`{3,}(?=[^`]*$)|~{3,})/;
/**
 * Splits what follows the header. The footers start with the first paragraph that starts like one. A breaking change
 * counts without the blank line too, because to miss one is worse. Nothing in fenced code is a footer, and comments and
 * folded sections are left out.
 */
function parseBody(text) {
    const body = [];
    const footers = [];
    let startsParagraph = true;
    let fence;
    for (const line of ownText(text).split(/\r\n?|\n/)) {
        const [prefix = '', token] = (fence === undefined && FOOTER.exec(line)) || [];
        if (token !== undefined && (startsParagraph || footers.length > 0 || footers_BREAKING.test(token))) {
            footers.push({ token, lines: [line.slice(prefix.length)] });
        }
        else {
            (footers.at(-1)?.lines ?? body).push(line);
        }
        if (fence === undefined)
            fence = FENCE.exec(line)?.[1];
        // A line such as ```js inside a block does not close it.
        else if (line.trimStart().startsWith(fence) && /^(`+|~+)$/.test(line.trim()))
            fence = undefined;
        startsParagraph = line.trim() === '';
    }
    return {
        body: body.join('\n').trim(),
        footers: footers.map(({ token, lines }) => ({ token, value: lines.join('\n').trim() })),
    };
}
/** What the `BREAKING CHANGE` footers say. One that says nothing, as in a template left blank, is none. */
function breakingNotes(footers) {
    return footers.filter(({ token, value }) => footers_BREAKING.test(token) && value).map(({ value }) => value);
}
/** The version that a `Release-As` footer asks for, as written. */
function requestedRelease(footers) {
    const footer = footers.findLast(({ token, value }) => token.toLowerCase() === 'release-as' && value);
    return footer?.value.split('\n', 1)[0]?.trim();
}

;// CONCATENATED MODULE: ./packages/conventional-commits/src/header.ts
const TYPE = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_-]*/u;
const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\p{Cc}]|[^\S ]/u;
const LINE_BREAK = /[\r\n\u2028\u2029]/;
/** Reads one line by the grammar of Conventional Commits 1.0. White space at its end is dropped. */
function parseHeader(text) {
    const line = text.trimEnd();
    const expected = (what, at) => ({
        problem: `Expected ${what}, but found ${describeCharacter(line, at)}.`,
        at,
    });
    const lineBreak = line.search(LINE_BREAK);
    if (lineBreak !== -1)
        return expected('a single line', lineBreak);
    const type = TYPE.exec(line)?.[0];
    if (type === undefined)
        return expected('a type such as "feat" or "fix"', 0);
    let at = type.length;
    let scope;
    if (line[at] === '(') {
        at++;
        scope = /^[^()]*/.exec(line.slice(at))?.[0] ?? '';
        const invisible = scope.search(INVISIBLE);
        if (invisible !== -1)
            return expected('a scope', at + invisible);
        if (!scope.trim())
            return expected('a scope', at);
        at += scope.length;
        if (line[at] !== ')')
            return expected('")" after the scope', at);
        at++;
    }
    const breaking = line[at] === '!';
    if (breaking)
        at++;
    if (line[at] !== ':')
        return expected(`":" after the ${breaking ? '"!"' : scope ? 'scope' : 'type'}`, at);
    at++;
    if (at === line.length)
        return expected('a subject after the colon', at);
    if (line[at] !== ' ')
        return expected('a space after the colon', at);
    at++;
    const subject = line.slice(at);
    if (subject.startsWith(' ') || subject.search(INVISIBLE) === 0)
        return expected('the subject after one space', at);
    return { type, scope, breaking, subject };
}
function describeCharacter(line, at) {
    const [character] = line.slice(at, at + 2);
    if (character === undefined)
        return 'nothing';
    if (character === ' ')
        return 'a space';
    if (LINE_BREAK.test(character))
        return 'a line break';
    const code = `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
    if (INVISIBLE.test(character))
        return `the invisible character ${code}`;
    return character < '\x7f' ? `"${character}"` : `"${character}" (${code})`;
}
/** Reads what `git revert` and GitHub's Revert button write as the type `revert`, with the old title as its subject. */
function parseRevert(line) {
    const subject = /^(?:Revert|Reapply) "(.+)"(?: \(#\d+\))?$/.exec(line.trimEnd())?.[1];
    return subject === undefined ? undefined : { type: 'revert', breaking: false, subject };
}

;// CONCATENATED MODULE: ./packages/conventional-commits/src/commit.ts


/** Reads a whole commit message. The result is `undefined` if its first line is neither conventional nor a revert. */
function parseCommit(message) {
    const [line = ''] = message.split(/[\r\n]/, 1);
    const header = parseRevert(line) ?? parseHeader(line);
    if ('problem' in header)
        return undefined;
    const { body, footers } = parseBody(message.slice(line.length));
    const notes = breakingNotes(footers);
    const breaking = header.breaking || notes.length > 0;
    return { ...header, type: header.type.toLowerCase(), breaking, body, footers, breakingNotes: notes };
}

;// CONCATENATED MODULE: ./actions/release/src/changes.ts

// GitHub's merge commit has the pull request's title as its body.
const PULL_REQUEST_MERGE = /^Merge pull request (#\d+) from \S+\s+(.+)/;
const REVERTS = /^This reverts commit ([\da-f]{40,64})\.$/m;
/** What the commits, given newest first, add up to. One that was reverted before it was released is no change. */
function changesIn(log) {
    const unreleased = new Set(log.map(({ sha }) => sha));
    const reverted = new Set();
    return log.flatMap(({ sha, isMerge, message }) => {
        if (reverted.has(sha))
            return [];
        const undone = parseCommit(message)?.type === 'revert' ? REVERTS.exec(message)?.[1] : undefined;
        if (undone && unreleased.has(undone)) {
            reverted.add(undone);
            return [];
        }
        const text = message.replace(PULL_REQUEST_MERGE, '$2 ($1)');
        const parsed = parseCommit(text);
        const [title = ''] = text.split(/[\r\n]/, 1);
        const releaseAs = requestedRelease(parseBody(text.slice(title.length)).footers);
        return isMerge && !parsed && !releaseAs ? [] : [{ sha, title, parsed, releaseAs }];
    });
}

;// CONCATENATED MODULE: ./packages/conventional-commits/src/bump.ts
const BUMPS = ['major', 'minor', 'patch', 'none'];
/** The specification names only `feat` and `fix`. A speed-up or a revert also changes what users run. */
function bumpOf({ type, breaking }) {
    if (breaking)
        return 'major';
    const name = type.toLowerCase();
    if (name === 'feat')
        return 'minor';
    return ['fix', 'perf', 'revert'].includes(name) ? 'patch' : 'none';
}
function highestBump(bumps) {
    return BUMPS.find((bump) => bumps.includes(bump)) ?? 'none';
}

;// CONCATENATED MODULE: ./actions/release/src/releases.ts

// A first number this high is a year or a build number.
const LOWEST_YEAR = 1900;
function isCalendarVersion(name) {
    return (readVersion(name)?.major ?? 0) >= LOWEST_YEAR;
}
/** The tags that are versions or short tags. Beside `v1.2.3`, a `128` or a `2026.1.5` names a build or a day. */
function versionTags(tags) {
    const versions = tags.filter(({ name }) => readVersion(name));
    const mayBeOther = ({ name }) => {
        const isBare = readVersion(name)?.prefix === '';
        return isBare && (isCalendarVersion(name) || /^\d+(-|$)/.test(name));
    };
    const certain = versions.filter((tag) => !mayBeOther(tag));
    return certain.length > 0 ? certain : versions;
}
/** The tags that each stand for one release: `v1.2.3`, and also `v1.2` or `v1` where nothing more exact exists. */
function releasesAmong(tags) {
    const versions = versionTags(tags);
    const stable = versions.filter(({ name }) => isStable(name));
    const isShortTag = ({ name }) => readVersion(name)?.numbers.length !== 3 && stable.some((other) => isUnder(other.name, name));
    return versions.filter((tag) => !isShortTag(tag));
}
/** The name for a version that the user typed: with a `v`, unless neither the user nor the last release has one. */
function spell(typed, releases) {
    const last = newest(releases)?.name ?? 'v';
    return /^\d/.test(typed) && !/^\d/.test(last) ? `v${typed}` : typed;
}
/** `v1` and `v1.2` for `v1.2.3`, or `1` and `1.2` in a repository that spells them so. A prerelease has none. */
function shortNames(version, tags) {
    const parsed = readVersion(version);
    if (!parsed?.stable)
        return [];
    const names = tags.map(({ name }) => name);
    return [1, 2].map((length) => {
        const numbers = parsed.full.split('.').slice(0, length).join('.');
        if (parsed.prefix === 'v' || names.includes(`v${numbers}`))
            return `v${numbers}`;
        const isExample = (name) => !name.startsWith('v') &&
            readVersion(name)?.numbers.length === length &&
            names.some((other) => isUnder(other, name));
        return names.some(isExample) ? `${parsed.prefix}${numbers}` : `v${numbers}`;
    });
}

;// CONCATENATED MODULE: ./actions/release/src/next-version.ts




/** The version that the commits ask for, or nothing if they need no release. Throws where it would be a guess. */
function deriveVersion(history, stayOnV0) {
    const requested = requestedVersion(history);
    if (requested)
        return requested;
    const bump = highestBump(history.changes.flatMap(({ parsed }) => (parsed ? bumpOf(parsed) : [])));
    if (bump === 'none')
        return undefined;
    const doubt = doubtAbout(history);
    if (doubt)
        throw unsure(doubt);
    return nextVersion(history.previous, bump, stayOnV0);
}
function unsure(doubt) {
    return new index_js_namespaceObject.UserError(`Cannot tell the next version: ${doubt}. Set "version". Nothing was changed.`);
}
/** From the newest `Release-As` footer. A prerelease that is out already leads to its release. */
function requestedVersion({ changes, tags, tagsSince, previous }) {
    const change = changes.find(({ releaseAs }) => releaseAs !== undefined);
    if (change?.releaseAs === undefined)
        return undefined;
    const footer = `commit ${change.sha.slice(0, 7)} says "Release-As: ${change.releaseAs}"`;
    if (!isFullVersion(change.releaseAs))
        throw unsure(`${footer}, which is not a version such as 1.2.3`);
    const version = spell(change.releaseAs, releasesAmong(tags));
    if (previous && !isNewer(version, previous))
        throw unsure(`${footer}, which is not higher than ${previous}`);
    return tagsSince.some((name) => isSameVersion(name, version)) ? version.replace(/-.*/, '') : version;
}
function doubtAbout({ tags, branches, tagsSince, previous }) {
    if (previous === undefined) {
        const tag = tags.find(({ name }) => !readVersion(name) && /\d\.\d|(^|\W)v\d/i.test(name));
        if (tag)
            return `the tag ${tag.name} looks like a release, but is not spelled like v1.2.3`;
        const branch = branches.find((name) => /^v/i.test(name) && (readVersion(name)?.major ?? 0) > 1);
        return branch && `the branch ${branch} looks like a release, but has no version tag`;
    }
    if (isCalendarVersion(previous))
        return `the last release, ${previous}, is named by a date or a count`;
    if (readVersion(previous)?.numbers.length === 1) {
        return `the last release has only the tag ${previous}, which may or may not be meant to move`;
    }
    const unread = tagsSince.find((name) => !readVersion(name) && /^v[-._]?\d[\d._]*$/i.test(name));
    return unread && `the tag ${unread} comes after ${previous}, but is not spelled like v1.2.3`;
}

;// CONCATENATED MODULE: ./actions/release/src/short-tags.ts


// Stored in the short tag, so that a repeated run of the bad release cannot undo the rollback. Later releases read it.
const ROLLED_BACK = 'Rolled back from ';
/** What becomes of a short tag: a move, the reason why it stays behind, or nothing if it is in place. */
function planShortTag(name, tags, target) {
    const { version, commit } = target;
    const from = tags.find((tag) => tag.name === name);
    if (from?.commit === commit)
        return undefined;
    // GitHub takes a tag before a branch of the same name.
    if (!from && target.branches.includes(name)) {
        return `${name} is a branch, which a tag would hide. Its users get ${version} once you push ${version} to it.`;
    }
    const releases = releasesAmong(tags);
    const line = releases.filter((tag) => isUnder(tag.name, name));
    const highest = newest(line)?.name;
    const superseded = highest !== undefined && isNewer(highest, version);
    if (target.rollback)
        return { name, from, annotation: superseded ? ROLLED_BACK + highest : undefined };
    const current = newest(line.filter((tag) => tag.commit === from?.commit))?.name;
    if (current ? !isNewer(version, current) : superseded)
        return `${name} is left alone: ${current ?? highest} is newer.`;
    if (target.containedIn.has(name))
        return `${name} is left alone: it is on a later commit.`;
    const here = releases.filter((tag) => tag.commit === from?.commit && isStable(tag.name));
    const otherMajor = current ? undefined : here.find((tag) => majorOf(tag.name) !== majorOf(version))?.name;
    const insist = `To move it all the same, run again with "version: ${version}" and "rollback: true".`;
    if (target.higherMajor)
        return `${name} is left alone: ${version} comes after ${target.higherMajor}. ${insist}`;
    if (otherMajor)
        return `${name} is left alone: it is on ${otherMajor}, another major version. ${insist}`;
    if (from && name.includes('.') && !current)
        return `${name} is left alone: it is a release of its own. ${insist}`;
    const recorded = from?.annotation?.startsWith(ROLLED_BACK) ? from.annotation.slice(ROLLED_BACK.length) : '';
    if (!isStable(recorded) || isNewer(version, recorded))
        return { name, from };
    const isWithdrawn = line.some((tag) => tag.name === version);
    return isWithdrawn
        ? `${name} is left alone: it was rolled back from ${recorded}.`
        : { name, from, annotation: from?.annotation };
}

;// CONCATENATED MODULE: ./actions/release/src/plan.ts






/** What is still to do for the release, or the reason why there is none. */
async function planRelease(remote, request) {
    const { tags, branches, head } = remote;
    const releases = releasesAmong(tags);
    const known = knownVersion(request.version, releases, head);
    const existing = releases.find(({ name }) => name === known);
    if (request.rollback && !existing)
        throw new index_js_namespaceObject.UserError(`Cannot roll back to ${known}: there is no such tag.`);
    if (existing && existing.commit !== head && !request.rollback) {
        throw new index_js_namespaceObject.UserError(`${known} is commit ${existing.commit.slice(0, 12)}, not this one, and a version tag is never moved. ` +
            'Choose another version, or set "rollback: true" to point the short tags at it.');
    }
    const commit = existing?.commit ?? head;
    const containedIn = await remote.tagsContaining(commit);
    const later = newest(releases.filter(({ name }) => containedIn.has(name)));
    if (!known && later)
        return `This commit is already part of ${later.name}.`;
    const merged = await remote.tagsBefore(commit);
    const lower = releases.filter(({ name }) => isStable(name) && (!known || isNewer(known, name)));
    // Releases that were made on a branch of their own still set the version to go on from.
    const previous = newest(lower.filter(({ name }) => merged.has(name))) ?? newest(lower);
    const changes = changesIn(await remote.log(commit, previous?.commit));
    // A repeated run for a prerelease that a footer asked for must not go on to the release.
    const requested = changes.find(({ releaseAs }) => releaseAs)?.releaseAs ?? '';
    const done = releases.find((tag) => tag.commit === head && isSameVersion(tag.name, requested));
    if (!known && done)
        return planRelease(remote, { ...request, version: done.name });
    let version = known;
    if (!version) {
        const released = previous ? await remote.tagsBefore(previous.commit) : new Set();
        const tagsSince = [...merged.difference(released)];
        version = deriveVersion({ tags, branches, tagsSince, previous: previous?.name, changes }, request.stayOnV0);
    }
    if (!version) {
        const since = previous ? ` since ${previous.name}` : '';
        return `There is no feat, fix, perf, revert or breaking change in the ${(0,index_js_namespaceObject.plural)(changes.length, 'commit')}${since}.`;
    }
    const major = majorOf(version);
    const higherMajor = versionTags(tags).find(({ name }) => merged.has(name) && majorOf(name) > major)?.name;
    if (!known)
        checkDerived(version, releases, higherMajor);
    const target = { version, commit, containedIn, branches, higherMajor, rollback: request.rollback };
    const short = shortNames(version, tags).slice(0, request.minorTag ? 2 : 1);
    const outcomes = short.map((name) => planShortTag(name, tags, target));
    return {
        version,
        commit,
        majorTag: short[0],
        previous: previous?.name,
        changes,
        moves: [...(existing ? [] : [{ name: version }]), ...outcomes.filter((outcome) => typeof outcome === 'object')],
        remarks: outcomes.filter((outcome) => typeof outcome === 'string'),
        isLatest: isStable(version) && !isNewer(newest(releases)?.name ?? version, version),
    };
}
/** The version that the user named, or else the one on this commit, which an earlier run or a person has pushed. */
function knownVersion(typed, releases, head) {
    // `v1` may be meant to move, so it is never taken for the tag of one version.
    const fixed = releases.filter(({ name }) => name.includes('.'));
    if (typed === undefined)
        return newest(fixed.filter(({ commit }) => commit === head))?.name;
    const name = spell(typed, releases);
    const same = fixed.filter((tag) => isSameVersion(tag.name, name));
    if (same.some((tag) => tag.name === name))
        return name;
    // Another spelling of a version is allowed only on that version's commit.
    return same.find(({ commit }) => commit !== head)?.name ?? name;
}
function checkDerived(version, releases, higherMajor) {
    if (releases.some(({ name }) => isSameVersion(name, version))) {
        throw new index_js_namespaceObject.UserError(`The next version would be ${version}, but that is a release of another branch. Set "version".`);
    }
    if (higherMajor)
        throw unsure(`the commits ask for ${version}, but this commit comes after ${higherMajor}`);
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
function network_overNetwork(call) {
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
        await network_overNetwork(() => git.run(['-c', 'clone.defaultRemoteName=origin', '-c', 'core.fsync=none', ...clone]));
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

;// CONCATENATED MODULE: ./packages/git/src/history.ts

const FETCH = (/* unused pure expression or super */ null && (['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', '--no-write-fetch-head', '--no-auto-gc']));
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

;// CONCATENATED MODULE: ./actions/release/src/push-errors.ts

const CAUSES = [
    [
        (0,index_js_namespaceObject.anyOf)(['stale info', 'cannot lock ref', 'already exists', 'incorrect old value']),
        'Another release changed the tags in the meantime. Run this job again, and it will start from them.',
    ],
    [
        /without .workflows?. (permission|scope)/,
        "The commit's workflows differ from those of every branch, and the job's token may not push that. " +
            'Release the tip of a branch, or give a "token" that has the Workflows permission.',
    ],
    [
        (0,index_js_namespaceObject.anyOf)(['GH013', 'GH006', 'rule violations', 'immutable'], 'i'),
        'A ruleset or an immutable release protects one of the tags. A short tag must be free to move, and must have no release.',
    ],
    [
        (0,index_js_namespaceObject.anyOf)([
            /returned error: 40[13]/,
            /Permission to .* denied/,
            /Write access .* not granted/,
            'Authentication failed',
            'could not read Username',
        ]),
        'The token may not push. Add "contents: write" under "permissions:" in the workflow.',
    ],
];
/** A failed push as the user should see it: the likely cause, then git's own words. */
function explainPush(stderr) {
    const advice = CAUSES.find(([pattern]) => pattern.test(stderr))?.[1] ?? 'It is safe to run this job again.';
    return `Cannot push the tags. ${advice}\n${stderr.trim().slice(-2000)}`;
}

;// CONCATENATED MODULE: ./actions/release/src/remote.ts





const TAGGER = 'github-actions[bot] <41898282+github-actions[bot]@users.noreply.github.com>';
/**
 * The checkout's remote, seen through a copy of its commits. So the checkout's depth and its own tags do not matter,
 * and nothing in it is changed.
 */
class Remote {
    /** The commit that is checked out. */
    head;
    /** A snapshot, taken when the remote was read. */
    tags;
    branches;
    #graph;
    constructor(graph, head, tags, branches) {
        this.#graph = graph;
        this.head = head;
        this.tags = tags;
        this.branches = branches;
    }
    static async open(checkout, tokens, folder) {
        const head = await checkout.commit('HEAD');
        if (!head || (await checkout.text(['rev-parse', '--show-prefix']))) {
            throw new index_js_namespaceObject.UserError(`${checkout.cwd} is not the root of a git checkout. Run actions/checkout first.`);
        }
        const remotes = (await checkout.text(['remote'])).split('\n');
        const name = remotes.length === 1 ? remotes[0] : remotes.find((remote) => remote === 'origin');
        if (!name)
            throw new index_js_namespaceObject.UserError('The checkout has no remote named "origin" to push the tags to.');
        const url = await checkout.text(['remote', 'get-url', '--push', '--', name]);
        const settings = await connectionSettings(checkout);
        const hasCredentials = Boolean(URL.parse(url)?.username) ||
            settings.some(([key]) => key.endsWith('.extraheader') || key.startsWith('credential.'));
        const token = tokens.given ?? (hasCredentials ? undefined : tokens.jobs);
        const git = new Git({ cwd: checkout.cwd, token, settings });
        const graph = await CommitGraph.download(git, url, folder);
        if (await isShallow(checkout)) {
            // The checkout may rest on a commit that no branch has, such as a pull request's merge.
            const edge = (await checkout.text(['rev-list', '--max-parents=0', head])).split('\n');
            await network_overNetwork(() => graph.text(['fetch', '--quiet', '--no-tags', '--no-auto-gc', 'origin', ...edge]));
        }
        // Lets the copy read the commits that the job itself has made.
        const objects = external_node_path_default().resolve(checkout.cwd, await checkout.text(['rev-parse', '--git-path', 'objects']));
        (0,external_node_fs_namespaceObject.mkdirSync)(external_node_path_default().join(folder, 'objects/info'), { recursive: true });
        (0,external_node_fs_namespaceObject.writeFileSync)(external_node_path_default().join(folder, 'objects/info/alternates'), `${objects}\n`);
        const branches = await graph.lines(['for-each-ref', '--format=%(refname:strip=2)', 'refs/heads']);
        return new Remote(graph, head, await graph.tags(), branches);
    }
    /** The tags in the commit's history. One that is on no branch, as on a commit of bundles, counts where it left one. */
    async tagsBefore(commit) {
        const history = new Set(await this.#graph.lines(['rev-list', commit]));
        const offBranch = await this.#graph.lines([
            'rev-list',
            '--parents',
            '--topo-order',
            '--reverse',
            '--tags',
            '--not',
            '--branches',
        ]);
        for (const [sha = '', parent = ''] of offBranch.map((line) => line.split(' '))) {
            if (history.has(parent))
                history.add(sha);
        }
        return new Set(this.tags.filter((tag) => history.has(tag.commit)).map(({ name }) => name));
    }
    async tagsContaining(commit) {
        const query = ['for-each-ref', `--contains=${commit}`, '--format=%(refname:strip=2)', 'refs/tags'];
        return new Set(await this.#graph.lines(query));
    }
    /** Newest first. */
    async log(commit, since) {
        const range = since ? `${since}..${commit}` : commit;
        const options = ['-z', '--topo-order', '--no-mailmap', '--no-show-signature', '--format=%H %P%n%B'];
        const records = (await this.#graph.text(['log', ...options, range, '--'])).split('\0').slice(0, -1);
        return records.map((record) => {
            const [header = ''] = record.split('\n', 1);
            const [sha = '', ...parents] = header.split(' ');
            return { sha, isMerge: parents.length > 1, message: record.slice(header.length + 1) };
        });
    }
    /** Sets all the tags or none, and none if any of them has changed since it was read. */
    async push(moves, commit) {
        const leases = moves.map(({ name, from }) => `--force-with-lease=refs/tags/${name}:${from?.object ?? ''}`);
        const targets = await Promise.all(moves.map(async (move) => ({ object: await this.#objectFor(move, commit), ref: `refs/tags/${move.name}` })));
        const refspecs = targets.map(({ object, ref }) => `${object}:${ref}`);
        const args = ['push', '--atomic', '--no-verify', '--no-follow-tags', ...leases, 'origin', ...refspecs];
        try {
            await network_overNetwork(() => this.#graph.text(args));
        }
        catch (error) {
            if (!(error instanceof index_js_namespaceObject.ProcessError))
                throw error;
            // The push may have been carried out, and only its answer lost.
            const list = ['ls-remote', 'origin', ...targets.map(({ ref }) => ref)];
            const now = await this.#graph.lines(list).catch(() => []);
            if (targets.every(({ object, ref }) => now.includes(`${object}\t${ref}`)))
                return;
            throw new index_js_namespaceObject.UserError(explainPush(error.result.stderr));
        }
    }
    async #objectFor({ name, annotation }, commit) {
        if (!annotation)
            return commit;
        const tagger = `${TAGGER} ${Math.floor(Date.now() / 1000)} +0000`;
        const input = `object ${commit}\ntype commit\ntag ${name}\ntagger ${tagger}\n\n${annotation}\n`;
        return this.#graph.text(['mktag'], { input });
    }
}
/** How the checkout reaches its remote: a deploy key, a proxy, stored credentials. */
async function connectionSettings(checkout) {
    const query = [
        'config',
        '-z',
        '--local',
        '--includes',
        '--get-regexp',
        '^(http\\.|credential\\.|core\\.sshcommand$)',
    ];
    return (await checkout.records(query, { check: false })).map((record) => {
        const [key = '', ...value] = record.split('\n');
        return [key, value.length > 0 ? value.join('\n') : 'true'];
    });
}

;// CONCATENATED MODULE: external "../../../packages/vendor/dist/yaml/index.js"
var yaml_index_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var yaml_index_js_y = (x) => (() => (x))
const yaml_index_js_namespaceObject = yaml_index_js_x({ ["parse"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_vendor_dist_yaml_index_js_5928a094__.parse) });
;// CONCATENATED MODULE: ./actions/release/src/verify/archive.ts



const MANIFEST = /^(?!(.*\/)?node_modules\/)(.*\/)?action\.ya?ml$/;
/**
 * Checks that the archive of HEAD, which is all that users get, holds what its actions start. Returns their entry
 * files. The manifests are read from the workspace, which must equal HEAD.
 */
async function verifyArchive(git, scratch) {
    const listing = await git.run([
        'archive',
        '--verbose',
        '--format=tar',
        `--output=${external_node_path_default().join(scratch, 'head.tar')}`,
        'HEAD',
    ]);
    const archived = new Set(listing.stderr.split('\n'));
    const committed = new Set(await git.records(['ls-tree', '-r', '-z', '--name-only', 'HEAD']));
    const problems = [];
    const require = (manifest, what, files) => {
        if (files.some((file) => archived.has(file)))
            return;
        const reason = files.some((file) => committed.has(file))
            ? 'export-ignore leaves out of the archive'
            : 'is not committed';
        problems.push(`${manifest} needs ${what}, which ${reason}.`);
    };
    const manifests = [...archived].filter((file) => MANIFEST.test(file));
    if (manifests.length === 0 && [...committed].some((file) => MANIFEST.test(file))) {
        problems.push('export-ignore leaves every action.yml out of the archive.');
    }
    const entries = manifests.flatMap((manifest) => {
        const { pre, main, post, image, steps } = runsOf(git.cwd, manifest);
        const beside = (file) => external_node_path_default().posix.join(external_node_path_default().posix.dirname(manifest), file);
        const scripts = new Set([pre, main, post].filter((file) => typeof file === 'string').map(beside));
        for (const script of scripts)
            require(manifest, script, [script]);
        if (typeof image === 'string' && !image.startsWith('docker://'))
            require(manifest, beside(image), [beside(image)]);
        for (const uses of Array.isArray(steps) ? steps.map((step) => step?.uses) : []) {
            if (typeof uses !== 'string' || !uses.startsWith('$/'))
                continue;
            const files = ['action.yml', 'action.yaml', 'Dockerfile'].map((name) => external_node_path_default().posix.join(uses.slice(2), name));
            require(manifest, uses, files);
        }
        return [...scripts];
    });
    if (problems.length > 0)
        throw new index_js_namespaceObject.UserError(`This commit would not run for its users:\n${problems.join('\n')}`);
    return entries;
}
function runsOf(root, manifest) {
    const text = (0,index_js_namespaceObject.readTextFile)(external_node_path_default().join(root, manifest));
    try {
        return (0,yaml_index_js_namespaceObject.parse)(text, { logLevel: 'error' })?.runs ?? {};
    }
    catch (error) {
        throw new index_js_namespaceObject.UserError(`${manifest} is not valid YAML: ${(0,index_js_namespaceObject.messageOf)(error)}`);
    }
}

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
    const pnpmFile = path.join(root, 'pnpm-workspace.yaml');
    const usePnpm = source === 'any' ? existsSync(pnpmFile) : source === 'pnpm-workspace.yaml';
    if (usePnpm)
        return expand(root, await pnpmPatterns(pnpmFile), pnpmFile);
    const file = path.join(root, 'package.json');
    const members = await expand(root, patternsOf(readOptionalManifest(root)), file);
    if (!existsSync(path.join(root, '.yarnrc.yml')))
        return members;
    // In Yarn Berry a member can have members. Items added in the loop are visited too.
    const all = new Map(members.map((member) => [member.directory, member]));
    for (const { directory, manifest } of all.values()) {
        for (const member of await expand(directory, patternsOf(manifest), path.join(directory, 'package.json'))) {
            if (member.directory !== path.resolve(root))
                all.set(member.directory, member);
        }
    }
    return [...all.values()];
}
/** The packages that the patterns in `file` name. */
async function expand(root, patterns, file) {
    if (!Array.isArray(patterns) || !patterns.every((pattern) => typeof pattern === 'string')) {
        throw new UserError(`The workspaces in ${file} must be a list of patterns.`);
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
        throw new UserError(`The workspaces in ${file} cannot be searched for: ${messageOf(error)}`);
    }
    return files
        .sort()
        .map((found) => path.resolve(root, path.dirname(found)))
        .filter((directory) => directory !== path.resolve(root))
        .map((directory) => ({ directory, manifest: readManifest(directory) }));
}
function patternsOf({ workspaces = [] }) {
    return typeof workspaces === 'object' && !Array.isArray(workspaces) ? (workspaces?.packages ?? []) : workspaces;
}
async function pnpmPatterns(file) {
    if (!existsSync(file))
        return [];
    const text = readTextFile(file);
    const { parse } = await import('../../../packages/vendor/dist/yaml/index.js');
    try {
        return parse(text)?.packages ?? [];
    }
    catch (error) {
        throw new UserError(`${file} is not valid YAML: ${messageOf(error)}`);
    }
}

;// CONCATENATED MODULE: ./actions/release/src/verify/build-command.ts



const LOCKFILES = { 'pnpm-lock.yaml': 'pnpm', 'yarn.lock': 'yarn', 'bun.lock': 'bun', 'bun.lockb': 'bun' };
const COMPILERS = ['@vercel/ncc', 'esbuild', 'rolldown', 'rollup', 'tsdown', 'tsup', 'typescript', 'webpack'];
/** Whether the project's dependencies show that it has a build. */
function usesCompiler(root) {
    return dependenciesOf(readOptionalManifest(root)).some(([name]) => COMPILERS.includes(name));
}
/** The commands that rebuild the project's bundles, by the script names that action repositories use. */
function buildCommands(root) {
    const { scripts } = readOptionalManifest(root);
    const manager = Object.entries(LOCKFILES).find(([file]) => (0,external_node_fs_namespaceObject.existsSync)(external_node_path_default().join(root, file)))?.[1] ?? 'npm';
    // Where a project has both, `build` compiles and `package` bundles the result. `bundle` tends to format as well.
    const names = [['build', 'package'], ['bundle']].map((group) => group.filter((name) => scripts?.[name]));
    return (names.find((group) => group.length > 0) ?? []).map((name) => [manager, 'run', name]);
}

;// CONCATENATED MODULE: ./actions/release/src/verify/index.ts





const MAP_OR_TYPES = /\.(map|d\.[cm]?ts|tsbuildinfo)$/;
const SHOWN = 30;
/** Refuses a commit whose bundles are not what its source builds. The workspace is left as it was. */
async function verify(git, command, scratch) {
    const untracked = await differences(git, []);
    refuse('The workspace differs from the commit to release.', [...untracked].filter(([, state]) => state !== 'new'));
    const entries = await verifyArchive(git, scratch);
    const commands = command
        ? [['bash', '--noprofile', '--norc', '-eo', 'pipefail', '-c', command]]
        : buildCommands(git.cwd);
    const bundleFolders = [...new Set(entries.flatMap((entry) => /^(.*?\/)??dist\//.exec(entry)?.[0] ?? []))];
    if (commands.length === 0) {
        const built = bundleFolders[0] ?? (usesCompiler(git.cwd) ? entries[0] : undefined);
        if (!built)
            return index_js_namespaceObject.log.info('The archive is complete, and there is no build to compare it with.');
        throw new index_js_namespaceObject.UserError(`Cannot verify ${built}: there is no package.json with a "build", "package" or "bundle" script. ` +
            'Set "verify" to the build command, or to false.');
    }
    const advice = 'The committed bundles differ from the build. Rebuild, and commit the result.';
    const before = await differences(git, bundleFolders);
    // An earlier step may have built already, and its new files would then not look new.
    const entryFolders = [...bundleFolders, ...entries.map((entry) => `${external_node_path_default().posix.dirname(entry)}/`), 'dist/'];
    refuse(advice, [...before].filter(([file]) => file.includes('/dist/') || entryFolders.some((folder) => file.startsWith(folder))));
    let made;
    try {
        // A file that the build no longer writes would otherwise pass as up to date.
        for (const folder of bundleFolders)
            (0,external_node_fs_namespaceObject.rmSync)(external_node_path_default().join(git.cwd, folder), { recursive: true, force: true });
        for (const each of commands)
            await build(git.cwd, each);
    }
    finally {
        made = [...(await differences(git, bundleFolders))].filter(([file]) => !before.has(file));
        await restore(git, made);
    }
    refuse(advice, made);
    index_js_namespaceObject.log.info('The archive is complete, and the build gives the committed files.');
}
async function build(cwd, [program = '', ...args]) {
    const title = program === 'bash' ? args.at(-1) : [program, ...args].join(' ');
    // The build runs the project's dependencies, which have no use for a token that can push.
    const env = { INPUT_TOKEN: undefined };
    try {
        await index_js_namespaceObject.log.group(`Build: ${title}`, () => (0,index_js_namespaceObject.run)(program, args, { cwd, env }));
    }
    catch (error) {
        if (!(error instanceof index_js_namespaceObject.ProcessError))
            throw error;
        throw new index_js_namespaceObject.UserError(`The build failed, so nothing is released: ${error.message} Are its dependencies installed?`);
    }
}
/** In the bundle folders ignored files count too: a project that ignores dist/ and force-adds it can miss one. */
async function differences(git, bundleFolders) {
    const status = ['--no-optional-locks', 'status', '-z', '--porcelain', '--no-renames', '--untracked-files=all'];
    const found = new Map();
    for (const record of await git.records(status)) {
        found.set(record.slice(3), record.startsWith('??') ? 'new' : record.slice(0, 2).includes('D') ? 'missing' : 'changed');
    }
    if (bundleFolders.length === 0)
        return found;
    const others = await git.records(['--literal-pathspecs', 'ls-files', '-z', '--others', '--', ...bundleFolders]);
    for (const file of others)
        if (!MAP_OR_TYPES.test(file))
            found.set(file, 'new');
    return found;
}
async function restore(git, made) {
    const added = made.filter(([, state]) => state === 'new');
    const tracked = made.filter(([, state]) => state !== 'new');
    for (const [file] of added)
        (0,external_node_fs_namespaceObject.rmSync)(external_node_path_default().join(git.cwd, file), { recursive: true, force: true });
    if (tracked.length > 0)
        await git.run(['reset', '--quiet', '--hard']);
}
function refuse(reason, files) {
    if (files.length === 0)
        return;
    const lines = files.slice(0, SHOWN).map(([file, state]) => `${state}: ${file}`);
    if (files.length > SHOWN)
        lines.push(`and ${files.length - SHOWN} more`);
    throw new index_js_namespaceObject.UserError([reason, ...lines].join('\n'));
}

;// CONCATENATED MODULE: ./actions/release/src/main.ts











async function main(given) {
    if (given.rollback && !(given.version && isStable(given.version))) {
        throw new index_js_namespaceObject.UserError('Input "rollback" needs "version" to name the stable release to go back to, such as v1.2.3.');
    }
    if (given['github-release'] && !(given.token ?? given['job-token']))
        throw new index_js_namespaceObject.UserError('Input "github-release" needs a "token".');
    const scratch = index_js_namespaceObject.job.makeTempDirectory('release');
    outputs.set({ released: false });
    try {
        await release(given, scratch);
    }
    finally {
        (0,external_node_fs_namespaceObject.rmSync)(scratch, { recursive: true, force: true });
    }
}
async function release(given, scratch) {
    const { version, 'minor-tag': minorTag, rollback, 'dry-run': dryRun } = given;
    const token = given.token ?? given['job-token'];
    const checkout = new Git({ cwd: index_js_namespaceObject.job.workingDirectory(given['working-directory']), token });
    const remote = await Remote.open(checkout, { given: given.token, jobs: given['job-token'] }, external_node_path_default().join(scratch, 'remote'));
    if (!dryRun &&
        /^refs\/pull\/\d+\/merge$/.test(process.env.GITHUB_REF ?? '') &&
        remote.head === process.env.GITHUB_SHA) {
        throw new index_js_namespaceObject.UserError('The checkout is the trial merge of a pull request. Release from a branch, or set "dry-run: true".');
    }
    const plan = await planRelease(remote, { version, minorTag, rollback, stayOnV0: given['stay-on-v0'] });
    if (typeof plan === 'string')
        return index_js_namespaceObject.log.info(`Nothing to release. ${plan}`);
    const { owner, repo } = index_js_namespaceObject.job.repository;
    const compareUrl = plan.previous && `${index_js_namespaceObject.job.serverUrl}/${owner}/${repo}/compare/${plan.previous}...${plan.version}`;
    const notes = releaseNotes(plan.changes, compareUrl);
    // Looked up before the push, so that an API that is out of reach stops the run while nothing is written.
    const page = given['github-release'] && token && !rollback ? new GitHubRelease(token, plan) : undefined;
    const found = await page?.find();
    const unpublished = found?.draft === false ? undefined : page;
    const steps = plan.moves.map(({ name, from }) => from ? `move ${name} from ${from.commit.slice(0, 7)}` : `create ${name}`);
    if (unpublished)
        steps.push(found ? 'publish the draft release' : 'publish the release');
    // A rollback goes to a commit that is released already, and that the checkout does not hold.
    if (given.verify && !rollback && steps.length > 0)
        await verify(checkout, given.verify.command, scratch);
    for (const remark of plan.remarks)
        index_js_namespaceObject.log.notice(remark);
    if (!dryRun && plan.moves.length > 0) {
        await remote.push(plan.moves, plan.commit);
        outputs.set({ released: true });
    }
    outputs.set({
        version: plan.version,
        'major-tag': plan.majorTag,
        sha: plan.commit,
        'previous-version': plan.previous,
        notes,
    });
    if (!dryRun && unpublished)
        outputs.set({ url: await unpublished.publish(notes, found), released: true });
    else
        outputs.set({ url: found?.html_url });
    await report(plan, steps, notes, dryRun);
}
async function report({ version, commit }, steps, notes, dryRun) {
    const subject = `${version} at ${commit.slice(0, 7)}`;
    if (steps.length === 0)
        return index_js_namespaceObject.log.info(`${subject} is released already.`);
    const line = `${dryRun ? 'Dry run, nothing written' : 'Done'} for ${subject}: ${steps.join(', ')}.`;
    await index_js_namespaceObject.log.group('Release notes', () => index_js_namespaceObject.log.info(notes));
    index_js_namespaceObject.log.info(line);
    new index_js_namespaceObject.Summary()
        .heading(['Release ', index_js_namespaceObject.inline.code(version)])
        .paragraph(line)
        .details('Notes', new index_js_namespaceObject.Summary().code(notes))
        .write();
}

;// CONCATENATED MODULE: ./actions/release/src/index.ts



(0,index_js_namespaceObject.runAction)({ inputs: inputs, main: main });

