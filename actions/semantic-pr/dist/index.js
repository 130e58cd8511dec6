import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__ from "../../../packages/toolkit/dist/index.js";
import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_github_js_22c7e764__ from "../../../packages/toolkit/dist/github.js";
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

;// CONCATENATED MODULE: external "../../../packages/toolkit/dist/index.js"
var x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var y = (x) => (() => (x))
const index_js_namespaceObject = x({ ["Summary"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.Summary), ["TimeLimitError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.TimeLimitError), ["UserError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.UserError), ["defineOutputs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.defineOutputs), ["inline"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.inline), ["input"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.input), ["isForkOrDependabotRun"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.isForkOrDependabotRun), ["job"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.job), ["log"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.log), ["messageOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.messageOf), ["runAction"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.runAction), ["sequenceOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.sequenceOf), ["withTimeLimit"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.withTimeLimit) });
;// CONCATENATED MODULE: ./actions/semantic-pr/src/pattern.ts

const TIME_LIMIT_MS = 2000;
/** A user's regular expression. All its matches together get a limited time, as some patterns never finish. */
class Pattern {
    source;
    /** Whether it matches its own text and nothing else. */
    isLiteral;
    #input;
    #expression;
    #spentMs = 0;
    constructor(input, source, { whole } = { whole: true }) {
        try {
            // Alone first, because the group around it would balance `a)(b`.
            this.#expression = new RegExp(source);
        }
        catch (error) {
            throw new Error(`expected a regular expression (${(0,index_js_namespaceObject.messageOf)(error)})`, { cause: error });
        }
        if (whole)
            this.#expression = new RegExp(`^(?:${source})$`);
        this.#input = input;
        this.source = source;
        this.isLiteral = !/[\\^$.*+?()[\]{}|]/.test(source);
    }
    /** How many groups it has, and the names of those that have one. */
    get groups() {
        const match = new RegExp(`|${this.source}`).exec('');
        return { count: (match?.length ?? 1) - 1, names: Object.keys(match?.groups ?? {}) };
    }
    match(text) {
        if (this.isLiteral)
            return this.#expression.exec(text);
        const timedMatch = () => {
            const start = performance.now();
            const match = this.#expression.exec(text);
            this.#spentMs += performance.now() - start;
            return match;
        };
        try {
            return (0,index_js_namespaceObject.withTimeLimit)(TIME_LIMIT_MS - this.#spentMs, timedMatch);
        }
        catch (error) {
            if (!(error instanceof index_js_namespaceObject.TimeLimitError))
                throw error;
            throw new index_js_namespaceObject.UserError(`Input "${this.#input}" has the pattern "${this.source}", which was stopped after ${TIME_LIMIT_MS / 1000} s. ` +
                'Rewrite it without a repeat inside a repeat, such as (a+)+.');
        }
    }
}
/** Splits at line ends, and at the commas that are not part of a pattern, as those of `a{1,2}` and `[,]` are. */
function splitPatterns(text) {
    const patterns = [];
    for (const line of text.split(/[\r\n]/)) {
        let current = '';
        let depth = 0;
        for (const [token] of line.matchAll(/\\.|\[(?:\\.|[^\]\\])*\]|./gs)) {
            if (token === '(' || token === '{')
                depth++;
            if (token === ')' || token === '}')
                depth--;
            const separates = token === ',' && depth === 0;
            if (separates)
                patterns.push(current);
            current = separates ? '' : current + token;
        }
        patterns.push(current);
    }
    const found = patterns.map((pattern) => pattern.trim()).filter(Boolean);
    if (found.length === 0)
        throw new Error('expected at least one pattern');
    return found;
}

;// CONCATENATED MODULE: ./actions/semantic-pr/src/interface.ts


// The replaced action reads its booleans as JSON, so 1 and 0 are in use.
const interface_boolean = index_js_namespaceObject.input.choice(['true', 'false', '1', '0']).map((text) => text === 'true' || text === '1');
const flag = interface_boolean.default('false');
function patterns(name) {
    return index_js_namespaceObject.input.string().map((text) => splitPatterns(text).map((source) => new Pattern(name, source)));
}
/** Spaces count in a pattern, but the line end that a YAML block adds does not. */
function pattern(name, options) {
    return index_js_namespaceObject.input.verbatim().map((text) => new Pattern(name, text.replace(/[\r\n]+$/, ''), options));
}
function parseLabel(line) {
    const [, type, label] = /^([^\s:]+) *: *(.+)$/.exec(line) ?? [];
    if (!type || !label)
        throw new Error('expected lines such as "feat: enhancement"');
    return { type, label };
}
function checkUrl(text) {
    if (!/^https?:$/.test(URL.parse(text)?.protocol ?? ''))
        throw new Error('expected an http(s) address');
    return text.replace(/\/$/, '');
}
const inputs = {
    types: patterns('types').default('feat, fix, docs, style, refactor, perf, test, build, ci, chore, revert'),
    scopes: patterns('scopes'),
    disallowScopes: patterns('disallowScopes'),
    'require-scope': flag,
    requireScope: flag,
    subjectPattern: pattern('subjectPattern'),
    subjectPatternError: index_js_namespaceObject.input.verbatim(),
    headerPattern: pattern('headerPattern', { whole: false }),
    headerPatternCorrespondence: index_js_namespaceObject.input.list().default('type, scope, subject'),
    'allow-reverts': interface_boolean.default('true'),
    ignoreLabels: index_js_namespaceObject.input.lines(),
    wip: flag,
    validateSingleCommit: flag,
    validateSingleCommitMatchesPrTitle: flag,
    'check-commits': flag,
    comment: flag,
    labels: index_js_namespaceObject.input.string().map((text) => text.split(/\s*[\r\n]\s*/).map(parseLabel)),
    title: index_js_namespaceObject.input.verbatim(),
    'github-token': index_js_namespaceObject.input.secret(),
    'job-token': index_js_namespaceObject.input.secret(),
    githubBaseUrl: index_js_namespaceObject.input.string().map(checkUrl),
};
const outputs = (0,index_js_namespaceObject.defineOutputs)([
    'valid',
    'skipped',
    'type',
    'scope',
    'subject',
    'breaking',
    'bump',
    'error_message',
]);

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

const BREAKING = /^BREAKING[ -]CHANGE$/;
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
        if (token !== undefined && (startsParagraph || footers.length > 0 || BREAKING.test(token))) {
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
    return footers.filter(({ token, value }) => BREAKING.test(token) && value).map(({ value }) => value);
}
/** The version that a `Release-As` footer asks for, as written. */
function requestedRelease(footers) {
    const footer = footers.findLast(({ token, value }) => token.toLowerCase() === 'release-as' && value);
    return footer?.value.split('\n', 1)[0]?.trim();
}

;// CONCATENATED MODULE: ./packages/conventional-commits/src/bump.ts
const BUMPS = (/* unused pure expression or super */ null && (['major', 'minor', 'patch', 'none']));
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

;// CONCATENATED MODULE: external "../../../packages/toolkit/dist/github.js"
var github_js_x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var github_js_y = (x) => (() => (x))
const github_js_namespaceObject = github_js_x({ ["createGitHub"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_github_js_22c7e764__.createGitHub), ["explainFailure"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_github_js_22c7e764__.explainFailure), ["isDenied"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_github_js_22c7e764__.isDenied), ["statusOf"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_github_js_22c7e764__.statusOf) });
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

;// CONCATENATED MODULE: ./actions/semantic-pr/src/rules.ts


/** Refuses settings under which no title could pass. */
function checkSettings({ headerPattern, headerPatternCorrespondence: parts, types }) {
    if (!headerPattern) {
        checkTypes(types);
        if (parts.join() === 'type,scope,subject')
            return;
        throw new index_js_namespaceObject.UserError('Input "headerPatternCorrespondence" needs "headerPattern".');
    }
    const { count, names } = headerPattern.groups;
    const captured = names.length > 0 ? names : parts.slice(0, count);
    const missing = ['type', 'subject'].find((part) => !captured.includes(part));
    if (missing) {
        throw new index_js_namespaceObject.UserError(`Input "headerPattern" is "${headerPattern.source}": it has no group for the ${missing}. ` +
            `Name one (?<${missing}>…), or list what its groups hold in "headerPatternCorrespondence".`);
    }
}
/** Without `headerPattern` a type is one word. The other entries still work, so one that cannot match only warns. */
function checkTypes(types) {
    const impossible = types.filter(neverMatchesType);
    if (impossible.length === 0)
        return;
    const message = `Input "types" has ${impossible.map(({ source }) => `"${source}"`).join(', ')}, which no title can match: ` +
        'a type is one word of letters, digits, "_" and "-". Put commas or line breaks between types, or set "headerPattern".';
    if (impossible.length === types.length)
        throw new index_js_namespaceObject.UserError(message);
    index_js_namespaceObject.log.warning(message);
}
function neverMatchesType({ source, isLiteral }) {
    if (isLiteral) {
        const header = parseHeader(`${source}: subject`);
        return 'problem' in header || header.type !== source;
    }
    // In a pattern, a space is sure to be needed only outside groups and alternatives, and with no repeat after it.
    return !/[|([]/.test(source) && / (?![?*{])/.test(source);
}
/** Checks a title, or the first line of a commit message. */
function judge(line, settings) {
    // A revert's title is generated, so no rule applies to it.
    const revert = settings['allow-reverts'] ? parseRevert(line) : undefined;
    if (revert)
        return { header: revert };
    const header = split(line, settings);
    if ('problem' in header)
        return { violation: header };
    return {
        header,
        violation: checkType(line, header, settings) ?? checkScope(line, header, settings) ?? checkSubject(line, header, settings),
    };
}
function split(line, { headerPattern, headerPatternCorrespondence }) {
    const standard = parseHeader(line);
    if (!headerPattern)
        return standard;
    const marked = !('problem' in standard) && standard.breaking;
    const match = headerPattern.match(line);
    const part = (name) => {
        const index = headerPatternCorrespondence.indexOf(name);
        return (match?.groups ? match.groups[name] : index !== -1 && match?.[index + 1]) || undefined;
    };
    const [type, subject] = [part('type'), part('subject')];
    if (type && subject)
        return { type, scope: part('scope'), breaking: marked || Boolean(part('breaking')), subject };
    // Patterns written for the replaced action leave the `!` out, because it always accepts that form.
    if (marked)
        return standard;
    return { problem: `Expected a type and a subject by the pattern "${headerPattern.source}".`, at: 0 };
}
const matchesAny = (patterns, text) => patterns.some((one) => one.match(text));
const listed = (patterns) => patterns.map(({ source }) => source).join(', ');
function checkType(line, { type }, { types }) {
    if (matchesAny(types, type))
        return undefined;
    return { problem: `The type "${type}" is not one of: ${listed(types)}.`, at: line.indexOf(type) };
}
function checkScope(line, { type, scope }, settings) {
    const { scopes, disallowScopes = [] } = settings;
    const afterType = line.indexOf(type) + type.length;
    if (scope === undefined) {
        if (!settings['require-scope'] && !settings.requireScope)
            return undefined;
        return {
            problem: `A scope is required${scopes ? `, one of: ${listed(scopes)}` : `, as in "${type}(api)"`}.`,
            at: afterType,
        };
    }
    let at = line.includes(scope, afterType) ? afterType : 0;
    for (const name of scope.split(',').map((part) => part.trim())) {
        at = line.indexOf(name, at);
        if (!name)
            return { problem: 'Expected a scope on each side of the comma.', at };
        if (matchesAny(disallowScopes, name))
            return { problem: `The scope "${name}" is not allowed.`, at };
        if (scopes && !matchesAny(scopes, name))
            return { problem: `The scope "${name}" is not one of: ${listed(scopes)}.`, at };
        at += name.length;
    }
    return undefined;
}
function checkSubject(line, { subject }, settings) {
    const { subjectPattern, subjectPatternError } = settings;
    if (!subjectPattern || subjectPattern.match(subject))
        return undefined;
    const custom = subjectPatternError?.replace(/\{subject\}|\{title\}/g, (name) => name === '{title}' ? line : subject);
    const problem = custom ?? `The subject does not match the pattern "${subjectPattern.source}".`;
    return { problem, at: line.lastIndexOf(subject), custom: custom !== undefined };
}

;// CONCATENATED MODULE: ./actions/semantic-pr/src/suggest.ts


const SYNONYMS = {
    feat: ['feature', 'features', 'enhancement'],
    fix: ['bug', 'bugfix', 'hotfix', 'fixed', 'fixes'],
    docs: ['doc', 'documentation'],
    refactor: ['refactoring', 'refactored'],
    perf: ['performance'],
    test: ['tests', 'testing'],
};
// Only after ASCII or white space: emoji and other scripts need their joiners and variation selectors.
const STRAY_INVISIBLE = /(?<=^|[\s!-~])\p{Default_Ignorable_Code_Point}+(?!\u20e3)/gu;
// A header with the usual slips: brackets around the type, stray spaces, a misplaced `!`, another separator.
const LOOSE_HEADER = (0,index_js_namespaceObject.sequenceOf)([
    /^\[?(?<type>[\p{L}\p{N}_]+(?:-[\p{L}\p{N}_]+)*)\]? ?/u,
    /(?<early>!)? ?/,
    /(?:[([（](?<scope>[^()[\]（）:]*)[)\]）]?)? ?/,
    /(?<late>!)? ?/,
    /(?<separator>[:：;/]+|[-–—] )?/,
    /(?<after>! )? ?/,
    /(?<subject>.*)$/,
], 'u');
/** The line that was probably meant. It is offered only if it passes every rule. */
function suggest(line, settings) {
    const tidy = line
        .replace(STRAY_INVISIBLE, '')
        .replace(/[\s\p{Cc}]+/gu, ' ')
        .trim();
    const { type = '', scope = '', subject, separator, early, late, after } = LOOSE_HEADER.exec(tidy)?.groups ?? {};
    if (!subject)
        return undefined;
    const synonym = Object.keys(SYNONYMS).find((name) => SYNONYMS[name]?.includes(type.toLowerCase()));
    // Without a separator the first word may be plain prose: "Text is cut off" is no misspelt `test`.
    const meant = closest(type, settings.types, Boolean(separator)) ?? synonym ?? type.toLowerCase();
    const scopes = scope
        .split(',')
        .map((name) => name.trim())
        .filter(Boolean);
    const meantScopes = scopes.map((name) => closest(name, settings.scopes ?? [], true) ?? name).join(',');
    const prefix = `${meant}${meantScopes && `(${meantScopes})`}${early || late || after ? '!' : ''}: `;
    const [first, rest] = [subject.charAt(0), subject.slice(1)];
    return [subject, first.toLowerCase() + rest, first.toUpperCase() + rest]
        .flatMap((text) => [prefix + text, prefix + text.replace(/\.$/, '')])
        .find((candidate) => !judge(candidate, settings).violation);
}
function closest(word, allowed, allowTypo) {
    if (allowed.some((pattern) => pattern.match(word)))
        return word;
    const names = allowed.filter(({ isLiteral }) => isLiteral).map(({ source }) => source);
    const lower = word.toLowerCase();
    const near = names.filter((name) => allowTypo && name.length > 2 && isOneEditApart(name.toLowerCase(), lower));
    return names.find((name) => name.toLowerCase() === lower) ?? (near.length === 1 ? near[0] : undefined);
}
/** One letter changed, added or dropped, or two swapped. */
function isOneEditApart(one, other) {
    let same = 0;
    while (same < one.length && one[same] === other[same])
        same++;
    const [a, b] = [one.slice(same), other.slice(same)];
    const swapped = a.charAt(1) + a.charAt(0) + a.slice(2);
    return a.slice(1) === b.slice(1) || a.slice(1) === b || a === b.slice(1) || swapped === b;
}

;// CONCATENATED MODULE: ./actions/semantic-pr/src/findings.ts



const SHOWN_AROUND = 120;
const UNSEEN = /[\p{Default_Ignorable_Code_Point}\p{Cc}]|[^\S ]/gu;
function firstLine(message) {
    return message.split(/[\r\n]/, 1)[0] ?? '';
}
/** What is wrong with a line: one finding or none. */
function examine(what, line, settings) {
    const { violation } = judge(line, settings);
    return violation ? [{ ...violation, what, line, suggestion: suggest(line, settings) }] : [];
}
/** The line with its invisible characters spelt out, and a caret under the error. */
function pointer({ line, at }) {
    const spell = (text) => text.replace(UNSEEN, (unseen) => `<U+${unseen.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}>`);
    const before = spell(line.slice(Math.max(at - SHOWN_AROUND, 0), at));
    const after = spell(line.slice(at, at + SHOWN_AROUND)) + (line.length > at + SHOWN_AROUND ? '…' : '');
    return `  ${before}${after}\n  ${' '.repeat([...before].length)}^`;
}
function explain(finding) {
    return `${finding.problem}\n${pointer(finding)}`;
}
function asText(findings) {
    const describe = (finding) => {
        const { what, custom, problem, suggestion } = finding;
        if (custom && what === 'The title')
            return problem;
        return `${what} is not valid. ${explain(finding)}${suggestion ? `\nDid you mean: ${suggestion}` : ''}`;
    };
    return findings.map(describe).join('\n\n');
}
/** Everything that the author wrote is inside code, where it mentions nobody and links nothing. */
function asSummary(findings) {
    const summary = new index_js_namespaceObject.Summary();
    for (const finding of findings) {
        summary.heading(`${finding.what} is not valid`).code(explain(finding));
        if (finding.suggestion)
            summary.paragraph('Did you mean:').code(finding.suggestion);
    }
    const specification = index_js_namespaceObject.inline.link('Conventional Commits', 'https://www.conventionalcommits.org/en/v1.0.0/');
    return summary.paragraph('See ', specification, '.');
}

;// CONCATENATED MODULE: ./actions/semantic-pr/src/commits.ts



const MAX_LISTED = 250;
async function examineCommits(github, pull, settings) {
    const every = settings['check-commits'];
    if (!every && !settings.validateSingleCommit)
        return [];
    if (every && (pull.commitCount ?? 0) > MAX_LISTED) {
        throw new index_js_namespaceObject.UserError(`Cannot check all ${pull.commitCount} commits: GitHub lists only ${MAX_LISTED}. ` +
            'Split the pull request, or give it a label from "ignoreLabels".');
    }
    const { commits, isComplete } = await listCommits(github, pull);
    // Two commits show that there is no single one, whatever else the list lacks.
    if (!isComplete && (every || commits.length < 2)) {
        throw new index_js_namespaceObject.UserError('Cannot check the commits: GitHub listed only some of them.');
    }
    const only = settings.validateSingleCommit && commits.length === 1 ? commits[0] : undefined;
    if (!only)
        return every ? commits.flatMap(({ id, line }) => examine(`Commit ${id}`, line, settings)) : [];
    const what = `The only commit (${only.id}), whose message GitHub offers for a squash merge,`;
    const findings = examine(what, only.line, settings);
    if (findings.length > 0 || !settings.validateSingleCommitMatchesPrTitle || only.line === pull.title)
        return findings;
    const at = `${only.line}\n`.split('').findIndex((character, index) => character !== pull.title[index]);
    return [{ what, line: only.line, at, problem: `It must equal the title, "${pull.title}".` }];
}
async function listCommits(github, pull) {
    if (!github)
        throw new index_js_namespaceObject.UserError('Cannot list the commits: there is no token. Give one with "pull-requests: read".');
    const request = { ...index_js_namespaceObject.job.repository, pull_number: pull.number, per_page: 100 };
    const listed = await github.paginate(github.rest.pulls.listCommits, request).catch((error) => {
        throw (0,github_js_namespaceObject.explainFailure)(error, 'list the commits', 'pull-requests: read');
    });
    const own = listed.filter(({ parents }) => parents.length < 2);
    return {
        commits: own.map(({ sha, commit }) => ({ id: sha.slice(0, 7), line: firstLine(commit.message) })),
        isComplete: pull.commitCount === undefined ? listed.length < MAX_LISTED : listed.length >= pull.commitCount,
    };
}

;// CONCATENATED MODULE: ./actions/semantic-pr/src/pull-request.ts


function tokenOf({ 'github-token': given, 'job-token': jobs }) {
    return given && given !== jobs ? given : process.env.GITHUB_TOKEN?.trim() || given || jobs;
}
function connect(settings) {
    if (settings.githubBaseUrl)
        process.env.GITHUB_API_URL = settings.githubBaseUrl;
    const token = tokenOf(settings);
    return token ? (0,github_js_namespaceObject.createGitHub)(token) : undefined;
}
/** The event's pull request as it is now, since a re-run repeats the old event. */
async function readPullRequest(github) {
    const { pull_request: inEvent, merge_group: group } = index_js_namespaceObject.job.event();
    const number = inEvent?.number ?? Number(/\/pr-(\d+)-[\da-f]+$/.exec(group?.head_ref ?? '')?.[1]);
    if (!number) {
        throw new index_js_namespaceObject.UserError(`This ${index_js_namespaceObject.job.eventName} event names no pull request. ` +
            'Run the action on pull_request, pull_request_target or merge_group, or give it a "title".');
    }
    const from = (json, current) => ({
        number,
        title: json.title,
        body: json.body ?? '',
        labels: json.labels?.map(({ name }) => name) ?? [],
        sha: group?.head_sha ?? json.head?.sha ?? '',
        queued: group !== undefined,
        current,
        commitCount: json.commits,
    });
    let failure = `Cannot read pull request #${number}: there is no token.`;
    try {
        if (github)
            return from((await github.rest.pulls.get({ ...index_js_namespaceObject.job.repository, pull_number: number })).data, true);
    }
    catch (error) {
        failure = (0,github_js_namespaceObject.explainFailure)(error, `read pull request #${number}`, 'pull-requests: read').message;
    }
    if (Number(process.env.GITHUB_RUN_ATTEMPT) > 1) {
        throw new index_js_namespaceObject.UserError(`${failure}\nA re-run repeats the old event, whose title and labels may have changed since.`);
    }
    const known = inEvent ?? fromQueueCommit(number, group?.head_commit?.message ?? '');
    if (!known)
        throw new index_js_namespaceObject.UserError(`${failure}\nThe merge queue's event does not hold its title.`);
    index_js_namespaceObject.log.warning(`${failure}\nChecking the title in the event instead. A re-run cannot do that, and fails.`);
    return from(known, false);
}
/** GitHub's messages for a merge and for a squash hold the title. A rebase leaves no trace of it. */
function fromQueueCommit(number, message) {
    const [, title, body] = new RegExp(`^Merge pull request #${number} from .*\n\n(.+)([^]*)`).exec(message) ??
        new RegExp(`^(.+) \\(#${number}\\)(\n[^]*)?$`).exec(message) ??
        [];
    return title === undefined ? undefined : { number, title, body };
}

;// CONCATENATED MODULE: ./actions/semantic-pr/src/feedback.ts




const MARKER = '<!-- pitcrew semantic-pr -->\n\n';
const COMMENT_LIMIT = 60_000;
// Branch protection rules know the status by the name that the replaced action gave it.
const STATUS_CONTEXT = 'action-semantic-pull-request';
const READ_ONLY = ' On pull_request, the token for a fork or for Dependabot only reads, whatever the workflow asks.';
async function giveFeedback(github, pull, { findings, header, inProgress }, settings) {
    async function attempt(what, permission, write) {
        try {
            if (github)
                await write(github);
            else
                index_js_namespaceObject.log.notice(`Cannot ${what}: there is no token.`);
            return github !== undefined;
        }
        catch (error) {
            const failure = (0,github_js_namespaceObject.explainFailure)(error, what, permission);
            if ((0,github_js_namespaceObject.isDenied)(error) && (0,index_js_namespaceObject.isForkOrDependabotRun)())
                index_js_namespaceObject.log.notice(failure.message + READ_ONLY);
            // A step with findings fails anyway, and they are what its error should say.
            else if ((0,github_js_namespaceObject.isDenied)(error) && findings.length === 0)
                throw failure;
            else
                index_js_namespaceObject.log.warning(failure.message);
            return false;
        }
    }
    const wantsWrites = !pull.queued && (settings.comment || settings.labels !== undefined);
    if (wantsWrites && !pull.current) {
        index_js_namespaceObject.log.notice('The comment and the labels are left as they are, because the title may be out of date.');
    }
    else if (wantsWrites) {
        const permission = 'pull-requests: write';
        if (settings.comment)
            await attempt('update the comment', permission, (api) => comment(api, pull, findings, settings));
        if (header)
            await attempt('update the labels', permission, (api) => label(api, pull, header, settings));
    }
    if (!settings.wip)
        return;
    const waitsFor = inProgress ? 'The title starts with [WIP].' : findings.length > 0 && 'The check failed.';
    const state = waitsFor ? 'pending' : 'success';
    const status = { ...index_js_namespaceObject.job.repository, sha: pull.sha, context: STATUS_CONTEXT, description: waitsFor || 'Ready.' };
    const isSet = await attempt('set the commit status', 'statuses: write', (api) => api.rest.repos.createCommitStatus({ ...status, state }));
    if (inProgress && !isSet) {
        throw new index_js_namespaceObject.UserError('The title starts with [WIP], and no pending status holds the pull request back.');
    }
}
async function comment(github, pull, findings, settings) {
    const { issues } = github.rest;
    const issue = { ...index_js_namespaceObject.job.repository, issue_number: pull.number };
    // A job's or an app's token writes as a bot, so what a person wrote is not ours even if it has the marker.
    const writesAsBot = tokenOf(settings)?.startsWith('ghs_');
    const findOurs = async () => (await github.paginate(issues.listComments, { ...issue, per_page: 100 })).filter(({ body, user }) => body?.startsWith(MARKER) && (user?.type === 'Bot' || !writesAsBot));
    let ours = await findOurs();
    if (findings.length > 0) {
        const body = MARKER + asSummary(findings).toString(COMMENT_LIMIT).trimEnd();
        if (ours.length === 0) {
            await issues.createComment({ ...issue, body });
            // A run for another edit may have written one meanwhile. Both then keep the oldest.
            ours = await findOurs();
        }
        const kept = ours.shift();
        if (kept && kept.body !== body)
            await issues.updateComment({ ...index_js_namespaceObject.job.repository, comment_id: kept.id, body });
    }
    for (const { id } of ours)
        await issues.deleteComment({ ...index_js_namespaceObject.job.repository, comment_id: id }).catch(unlessGone);
}
async function label(github, pull, header, { labels = [] }) {
    const issue = { ...index_js_namespaceObject.job.repository, issue_number: pull.number };
    const applies = (type) => type === header.type || (type === 'breaking' && header.breaking);
    const managed = labels.map(({ label }) => label);
    const wanted = labels.filter(({ type }) => applies(type)).map(({ label }) => label);
    // GitHub ignores case in the names of labels.
    const has = (names, name) => names.some((one) => one.toLowerCase() === name.toLowerCase());
    const missing = wanted.filter((name) => !has(pull.labels, name));
    if (missing.length > 0)
        await github.rest.issues.addLabels({ ...issue, labels: missing });
    for (const name of pull.labels.filter((name) => has(managed, name) && !has(wanted, name))) {
        await github.rest.issues.removeLabel({ ...issue, name }).catch(unlessGone);
    }
}
/** A run for another edit may have removed it first. */
function unlessGone(error) {
    if ((0,github_js_namespaceObject.statusOf)(error) !== 404)
        throw error;
}

;// CONCATENATED MODULE: ./actions/semantic-pr/src/main.ts








const FOR_PULL_REQUESTS = [
    'ignoreLabels',
    'wip',
    'validateSingleCommit',
    'check-commits',
    'comment',
    'labels',
];
async function main(settings) {
    checkSettings(settings);
    let findings;
    try {
        findings = settings.title === undefined ? await checkPullRequest(settings) : checkText(settings.title, settings);
    }
    catch (error) {
        if (error instanceof index_js_namespaceObject.UserError)
            outputs.set({ valid: false, error_message: error.message });
        throw error;
    }
    if (findings.length === 0)
        return;
    const message = asText(findings);
    outputs.set({ valid: false, error_message: message });
    asSummary(findings).write();
    throw new index_js_namespaceObject.UserError(message);
}
function checkText(text, settings) {
    const unused = FOR_PULL_REQUESTS.filter((name) => [settings[name]].flat().some(Boolean));
    if (unused.length > 0) {
        throw new index_js_namespaceObject.UserError(`With "title" no pull request is read. Remove it, or these inputs: ${unused.join(', ')}.`);
    }
    const title = firstLine(text);
    return checkTitle(title, text.slice(title.length), settings).findings;
}
async function checkPullRequest(settings) {
    const github = connect(settings);
    const pull = await readPullRequest(github);
    const ignored = pull.labels.find((name) => settings.ignoreLabels.includes(name));
    const inProgress = ignored === undefined && settings.wip && /^\[WIP\]\s/.test(pull.title);
    let outcome = { findings: [], inProgress };
    if (ignored !== undefined || inProgress) {
        index_js_namespaceObject.log.info(`Not checked, because of ${inProgress ? '[WIP] in the title' : `the label "${ignored}"`}.`);
        outputs.set({ skipped: true });
    }
    else {
        outcome = checkTitle(pull.title, pull.body, settings);
        outcome.findings.push(...(await examineCommits(github, pull, settings)));
    }
    await giveFeedback(github, pull, outcome, settings);
    return outcome.findings;
}
function checkTitle(title, body, settings) {
    const { header: parsed, violation } = judge(title, settings);
    const announcesBreak = breakingNotes(parseBody(body).footers).length > 0;
    const header = parsed && { ...parsed, breaking: parsed.breaking || announcesBreak };
    outputs.set({ skipped: false, valid: !violation, ...header, bump: header && bumpOf(header) });
    if (violation || !header)
        return { findings: examine('The title', title, settings) };
    index_js_namespaceObject.log.info(`The title is valid (bump: ${bumpOf(header)}): ${title}`);
    return { findings: [], header };
}

;// CONCATENATED MODULE: ./actions/semantic-pr/src/index.ts



(0,index_js_namespaceObject.runAction)({ inputs: inputs, main: main });

