import * as __WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__ from "../../../packages/toolkit/dist/index.js";
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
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
const index_js_namespaceObject = x({ ["Input"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.Input), ["TimeLimitError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.TimeLimitError), ["UserError"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.UserError), ["backoffDelay"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.backoffDelay), ["cancellation"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.cancellation), ["defaultShell"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.defaultShell), ["defineOutputs"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.defineOutputs), ["endTree"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.endTree), ["formatDuration"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.formatDuration), ["input"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.input), ["isOnPath"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.isOnPath), ["job"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.job), ["log"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.log), ["runAction"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.runAction), ["shellCall"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.shellCall), ["sleep"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.sleep), ["startProcess"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.startProcess), ["withTimeLimit"]: () => (__WEBPACK_EXTERNAL_MODULE__packages_toolkit_dist_index_js_6703c9bf__.withTimeLimit) });
;// CONCATENATED MODULE: ./actions/retry/src/parse.ts
// The inputs that need more than the toolkit's parsers.
function parseBackoff(text) {
    const factor = { fixed: 1, exponential: 2 }[text.toLowerCase()] ?? Number(text);
    if (factor >= 1 && factor <= 100)
        return factor;
    throw new Error('expected fixed, exponential or a factor from 1 to 100');
}
function parseExitCodes(text) {
    const ranges = itemsOf(text, /[\n,]/).map((item) => {
        const [, first, last = first] = /^(\d+)(?: *- *(\d+))?$/.exec(item) ?? [];
        if (Number(first) <= Number(last))
            return [Number(first), Number(last)];
        throw new Error('expected exit codes or ranges such as 6, 7, 52-56');
    });
    // No failure has the code 0, and nick-fields/retry takes it for "any".
    return ranges.filter(([, last]) => last > 0);
}
function parsePatterns(text) {
    return itemsOf(text, /\n/).map((line) => new RegExp(line));
}
function itemsOf(text, separator) {
    return text.split(separator).flatMap((item) => item.trim() || []);
}

;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: external "node:os"
const external_node_os_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_namespaceObject);
;// CONCATENATED MODULE: ./actions/retry/src/command-files.ts

/** Where the `name<<DELIMITER` record that is never closed starts, if there is one. */
function unclosedRecord(text) {
    let open;
    for (const { 0: line, index } of text.matchAll(/[^\r\n]+/g)) {
        const delimiter = open ? undefined : /^[^=]*?<<(.*)/.exec(line)?.[1];
        if (delimiter !== undefined)
            open = { at: index, delimiter };
        else if (line === open?.delimiter)
            open = undefined;
    }
    return open?.at;
}
/**
 * All scripts of the step write to the same files. One that stopped in the middle of a record would make the runner
 * refuse the file, and so fail a step whose next attempt passed.
 */
function repairCommandFiles(failed) {
    for (const file of [process.env.GITHUB_OUTPUT, process.env.GITHUB_ENV]) {
        if (!file || !(0,external_node_fs_namespaceObject.existsSync)(file))
            continue;
        const text = (0,external_node_fs_namespaceObject.readFileSync)(file, 'latin1');
        const cut = failed ? unclosedRecord(text) : undefined;
        if (cut !== undefined)
            (0,external_node_fs_namespaceObject.truncateSync)(file, cut);
        // PowerShell's UTF-16 ends its lines in a zero byte.
        else if (/[^\n\0]/.test(text.slice(-1)))
            (0,external_node_fs_namespaceObject.appendFileSync)(file, '\n');
    }
}

;// CONCATENATED MODULE: external "node:timers/promises"
const promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");
;// CONCATENATED MODULE: external "node:util"
const external_node_util_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");
;// CONCATENATED MODULE: ./actions/retry/src/line-matcher.ts


const BLOCK = 64 * 1024;
const OVERLAP = 1024;
const BLOCK_LIMIT_MS = 2000;
/** Looks for a line that matches, a block at a time. A line longer than that is searched in overlapping parts. */
class LineMatcher {
    #block = Buffer.alloc(BLOCK);
    #patterns;
    #filled = 0;
    #verdict = 'no match';
    constructor(patterns) {
        this.#patterns = patterns;
    }
    write(chunk) {
        const block = this.#block;
        for (let at = 0; at < chunk.length && this.#verdict === 'no match';) {
            const copied = chunk.copy(block, this.#filled, at);
            at += copied;
            this.#filled += copied;
            if (this.#filled < BLOCK)
                return;
            const wholeLines = Math.max(block.lastIndexOf('\n'), block.lastIndexOf('\r')) + 1;
            this.#search(wholeLines || BLOCK);
            this.#filled = block.copy(block, 0, wholeLines || BLOCK - OVERLAP);
        }
    }
    end() {
        if (this.#verdict === 'no match')
            this.#search(this.#filled);
        return this.#verdict;
    }
    #search(length) {
        const text = this.#block.toString('utf8', 0, length);
        try {
            // A pattern that never ends would keep the step's time-out from firing.
            if ((0,index_js_namespaceObject.withTimeLimit)(BLOCK_LIMIT_MS, () => this.#hasMatch(text)))
                this.#verdict = 'matched';
        }
        catch (error) {
            if (!(error instanceof index_js_namespaceObject.TimeLimitError))
                throw error;
            this.#verdict = 'too slow';
        }
    }
    #hasMatch(text) {
        const lines = (0,external_node_util_namespaceObject.stripVTControlCharacters)(text).replaceAll('\r', '\n').split('\n');
        return lines.some((line) => line && this.#patterns.some((pattern) => pattern.test(line)));
    }
}

;// CONCATENATED MODULE: ./actions/retry/src/output.ts



const TICK_MS = 100;
const IDLE_TICKS = 10;
const MAX_TICKS = 300;
/**
 * Passes a script's output on unchanged, no faster than the runner takes it. Call the result once the script has ended:
 * it waits for the rest, and tells whether a line matched.
 */
function forwardAndMatch(child, patterns) {
    const follow = (from, to) => {
        const matcher = new LineMatcher(patterns);
        from.pipe(to, { end: false });
        from.on('data', (chunk) => matcher.write(chunk));
        return matcher;
    };
    const streams = [child.stdout, child.stderr];
    const matchers = [follow(streams[0], process.stdout), follow(streams[1], process.stderr)];
    const closed = new Promise((resolve) => child.on('close', () => resolve(true)));
    return async () => {
        // A daemon may hold the pipes open for ever. Time spent waiting for the runner to read does not count.
        for (let tick = 0, idle = 0; tick < MAX_TICKS && idle < IDLE_TICKS && !index_js_namespaceObject.cancellation.aborted; tick++) {
            if (await Promise.race([closed, (0,promises_namespaceObject.setTimeout)(TICK_MS)]))
                break;
            if (!process.stdout.writableNeedDrain && !process.stderr.writableNeedDrain)
                idle++;
        }
        for (const stream of streams)
            stream.unpipe().destroy();
        await new Promise((resolve) => process.stderr.write('', resolve));
        const verdicts = matchers.map((matcher) => matcher.end());
        if (verdicts.includes('too slow')) {
            index_js_namespaceObject.log.info('');
            index_js_namespaceObject.log.warning('A pattern of "retry_on_output" took too long, so the rest of the output was not searched.');
        }
        return verdicts.includes('matched');
    };
}

;// CONCATENATED MODULE: ./actions/retry/src/script.ts







const GRACE_WHEN_CANCELLED_MS = 1000;
/** Takes what `shell:` of a step does, and also a known shell with flags and no `{0}`, as nick-fields/retry does. */
function parseShell(text) {
    const [name = '', ...flags] = text.includes('{0}') ? [text] : text.split(/\s+/);
    const shell = (script, stem) => {
        const call = (0,index_js_namespaceObject.shellCall)(name, script, stem);
        // bash wants its long options first.
        const at = call.args.findIndex((word) => !word.startsWith('--'));
        return { ...call, args: call.args.toSpliced(at, 0, ...flags) };
    };
    shell('', ''); // Throws for an unknown shell.
    return shell;
}
async function runScript(script, options, patterns = []) {
    const shell = options.shell ?? parseShell((0,index_js_namespaceObject.defaultShell)(process.platform, (name) => (0,index_js_namespaceObject.isOnPath)(name, process.env.PATH ?? '')));
    const folder = index_js_namespaceObject.job.makeTempDirectory('retry');
    try {
        const call = shell(script, external_node_path_default().join(folder, 'script'));
        (0,external_node_fs_namespaceObject.writeFileSync)(call.file, call.content);
        // What we have logged must be out before the script writes to the same pipe.
        await new Promise((resolve) => process.stdout.write('', resolve));
        index_js_namespaceObject.cancellation.throwIfAborted();
        const ending = await supervise(call, options, patterns);
        // Its last line may be unfinished, and a workflow command only counts at the start of one.
        index_js_namespaceObject.log.info('');
        repairCommandFiles(ending.failure !== undefined);
        index_js_namespaceObject.cancellation.throwIfAborted();
        return ending;
    }
    finally {
        (0,external_node_fs_namespaceObject.rmSync)(folder, { recursive: true, force: true });
    }
}
async function supervise(call, options, patterns) {
    const { cwd, env, withRuntimeToken, timeoutMs, killAfterMs } = options;
    const mark = `PITCREW_TREE_${(0,external_node_crypto_namespaceObject.randomUUID)().slice(0, 8)}`;
    const child = await (0,index_js_namespaceObject.startProcess)(call.command, call.args, {
        cwd,
        env: { ...env, [mark]: '1' },
        withRuntimeToken,
        // Output that need not be read never passes through this process.
        stdout: patterns.length > 0 ? 'pipe' : 'inherit',
        verbatim: call.verbatim,
    });
    const finishOutput = patterns.length > 0 ? forwardAndMatch(child, patterns) : undefined;
    const { promise: exited, resolve } = Promise.withResolvers();
    const interrupt = () => resolve(false);
    const timer = timeoutMs > 0 ? setTimeout(interrupt, timeoutMs) : undefined;
    index_js_namespaceObject.cancellation.addEventListener('abort', interrupt);
    child.on('exit', () => resolve(true));
    const timedOut = !(await exited);
    clearTimeout(timer);
    index_js_namespaceObject.cancellation.removeEventListener('abort', interrupt);
    if (timedOut)
        await endScript(child.pid, mark, killAfterMs);
    const matched = (await finishOutput?.()) ?? false;
    const ended = (exitCode, failure) => ({ exitCode, timedOut, matched, failure });
    const { exitCode, signalCode: signal } = child;
    if (timedOut)
        return ended(1, `timeout of ${(0,index_js_namespaceObject.formatDuration)(timeoutMs)} reached`);
    if (signal)
        return ended(128 + external_node_os_namespaceObject.constants.signals[signal], `ended by ${signal}`);
    return exitCode === 0 ? ended(0) : ended(exitCode ?? 1, `exit code ${exitCode}`);
}
async function endScript(pid, mark, graceMs) {
    const survivors = await (0,index_js_namespaceObject.endTree)(pid, { mark, graceMs, cancelledGraceMs: GRACE_WHEN_CANCELLED_MS });
    if (survivors.length === 0)
        return;
    index_js_namespaceObject.log.warning(`These processes of the script could not be ended: ${survivors.join(', ')}. ` +
        'A command under sudo needs a limit of its own: sudo timeout 300 <command>');
}

;// CONCATENATED MODULE: ./actions/retry/src/interface.ts



// A timer cannot be set further ahead than 24 days.
const MAX_MINUTES = 30_000;
const seconds = index_js_namespaceObject.input.number({ min: 0, max: MAX_MINUTES * 60 });
const inputs = {
    command: index_js_namespaceObject.input.verbatim().required(),
    shell: index_js_namespaceObject.input.string().map(parseShell),
    working_directory: index_js_namespaceObject.input.string(),
    max_attempts: index_js_namespaceObject.input.integer({ min: 1 }).default('3'),
    timeout_seconds: seconds,
    timeout_minutes: index_js_namespaceObject.input.number({ min: 0, max: MAX_MINUTES }),
    kill_after_seconds: seconds.default('5'),
    retry_wait_seconds: seconds.default('10'),
    backoff: index_js_namespaceObject.input.string().map(parseBackoff).default('fixed'),
    max_wait_seconds: seconds.default('300'),
    jitter: index_js_namespaceObject.input.number({ min: 0, max: 1 }),
    retry_on: index_js_namespaceObject.input.choice(['any', 'error', 'timeout']),
    retry_on_exit_code: new index_js_namespaceObject.Input(parseExitCodes, []),
    retry_on_output: new index_js_namespaceObject.Input(parsePatterns, []),
    on_retry_command: index_js_namespaceObject.input.verbatim(),
    new_command_on_retry: index_js_namespaceObject.input.verbatim(),
    warning_on_retry: index_js_namespaceObject.input.boolean().default('true'),
    continue_on_error: index_js_namespaceObject.input.boolean().default('false'),
    with_runtime_token: index_js_namespaceObject.input.boolean().default('false'),
    polling_interval_seconds: seconds,
};
const outputs = (0,index_js_namespaceObject.defineOutputs)(['total_attempts', 'exit_code', 'exit_error']);

;// CONCATENATED MODULE: ./actions/retry/src/policy.ts

/** Why a failure is not one to retry, if it is not. */
function reasonToStop({ timedOut, exitCode, matched }, settings) {
    const { retry_on: kind, retry_on_exit_code: codes, retry_on_output: patterns } = settings;
    if (kind === (timedOut ? 'error' : 'timeout'))
        return `retry_on is ${kind}`;
    // A time-out has no exit code to filter by, so asking for it by name is enough.
    if (timedOut && kind !== undefined)
        return undefined;
    if (matched || (!timedOut && codes.some(([first, last]) => exitCode >= first && exitCode <= last)))
        return undefined;
    const filters = [codes.length > 0 && 'retry_on_exit_code', patterns.length > 0 && 'retry_on_output'].filter(Boolean);
    return filters.length > 0 ? `it does not match ${filters.join(' or ')}` : undefined;
}
/** The wait after the failed `attempt`, in milliseconds. `random` is from 0 to 1. */
function waitAfter(attempt, settings, random) {
    const { retry_wait_seconds: first, backoff, max_wait_seconds: longest, jitter = backoff > 1 ? 0.25 : 0 } = settings;
    const maxDelayMs = 1000 * Math.max(longest, first);
    return (0,index_js_namespaceObject.backoffDelay)(attempt, { firstDelayMs: 1000 * first, factor: backoff, maxDelayMs, jitter }, random);
}

;// CONCATENATED MODULE: ./actions/retry/src/main.ts






async function main(settings) {
    const { max_attempts: attempts, command, new_command_on_retry: laterCommand = command } = settings;
    const common = scriptOptions(settings);
    for (let attempt = 1;; attempt++) {
        const options = { ...common, env: { PITCREW_ATTEMPT: String(attempt) } };
        const title = `Attempt ${attempt} of ${attempts}`;
        if (attempt > 1 && settings.on_retry_command) {
            const { failure } = await runScript(settings.on_retry_command, options);
            if (failure)
                index_js_namespaceObject.log.warning(`on_retry_command failed: ${failure}.`);
        }
        index_js_namespaceObject.log.info(title);
        const ending = await runScript(attempt === 1 ? command : laterCommand, options, settings.retry_on_output);
        if (!ending.failure) {
            index_js_namespaceObject.log.info(`${title} passed.`);
            return outputs.set({ total_attempts: attempt, exit_code: 0 });
        }
        const failed = `${title} failed: ${ending.failure}.`;
        const reason = attempt < attempts ? reasonToStop(ending, settings) : undefined;
        if (reason || attempt === attempts) {
            const message = reason ? `${failed} It is not retried, as ${reason}.` : failed;
            outputs.set({ total_attempts: attempt, exit_code: ending.exitCode, exit_error: message });
            if (settings.continue_on_error)
                return index_js_namespaceObject.log.warning(message);
            process.exitCode = ending.exitCode;
            return index_js_namespaceObject.log.error(message);
        }
        const wait = waitAfter(attempt, settings, Math.random());
        index_js_namespaceObject.log[settings.warning_on_retry ? 'warning' : 'info'](`${failed} Retrying in ${(0,index_js_namespaceObject.formatDuration)(wait)}.`);
        await (0,index_js_namespaceObject.sleep)(wait);
    }
}
function scriptOptions(settings) {
    const { timeout_seconds: seconds = 0, timeout_minutes: minutes = 0, working_directory: folder = '.' } = settings;
    if (seconds && minutes)
        throw new index_js_namespaceObject.UserError('Give "timeout_seconds" or "timeout_minutes", not both.');
    const cwd = external_node_path_default().resolve(index_js_namespaceObject.job.workspace, folder);
    if (!(0,external_node_fs_namespaceObject.statSync)(cwd, { throwIfNoEntry: false })?.isDirectory()) {
        throw new index_js_namespaceObject.UserError(`Input "working_directory" is "${folder}": ${cwd} is not a folder.`);
    }
    const timeoutMs = 1000 * (seconds || minutes * 60);
    return {
        shell: settings.shell,
        cwd,
        withRuntimeToken: settings.with_runtime_token,
        timeoutMs,
        killAfterMs: 1000 * settings.kill_after_seconds,
    };
}

;// CONCATENATED MODULE: ./actions/retry/src/index.ts



(0,index_js_namespaceObject.runAction)({ inputs: inputs, main: main });

