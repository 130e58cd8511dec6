import { randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { messageOf } from '@pitcrew/toolkit';
import { type Command, parseCommand } from './command-syntax.ts';
import { parseRecords } from './file-records.ts';
import type { Masker } from './masker.ts';
import type { StepReport } from './step-report.ts';

/** What a process can change by its commands. */
export interface Effects {
  outputs: Record<string, string>;
  state: Record<string, string>;
  env: Record<string, string>;
  path: string[];
  masker: Masker;
  report: StepReport;
  debug: boolean;
  allowUnsecureCommands: boolean;
}

const FILES = ['GITHUB_OUTPUT', 'GITHUB_ENV', 'GITHUB_STATE', 'GITHUB_PATH', 'GITHUB_STEP_SUMMARY'] as const;
const SUMMARY_LIMIT = 1024 * 1024;
const COMMANDS = new Set([
  ...['debug', 'notice', 'warning', 'error', 'group', 'endgroup', 'echo', 'add-mask', 'stop-commands'],
  ...['add-matcher', 'remove-matcher', 'set-output', 'save-state', 'set-env', 'add-path'],
]);

/** Everything that one process says to the runner: printed commands while it runs, and its files once it has ended. */
export class StepChannel {
  /** The variables that name the files. */
  readonly files: Record<(typeof FILES)[number], string>;
  /** A bad command fails the step, whatever its exit code. */
  failed = false;
  readonly #effects: Effects;
  #resumeToken: string | undefined;
  #echo = false;

  constructor(temp: string, effects: Effects) {
    this.#effects = effects;
    const directory = path.join(temp, '_runner_file_commands');
    mkdirSync(directory, { recursive: true });
    const id = randomUUID();
    const files = FILES.map((name) => [name, path.join(directory, `${name.toLowerCase()}_${id}`)] as const);
    for (const [, file] of files) writeFileSync(file, '');
    this.files = Object.fromEntries(files) as StepChannel['files'];
  }

  readLine(line: string): void {
    const { report } = this.#effects;
    const resume = this.#resumeToken;
    const command = parseCommand(line, (name) => (resume ? name === resume : COMMANDS.has(name)));
    if (!command) return report.write(line);
    if (resume) {
      this.#resumeToken = undefined;
      return;
    }
    if (this.#echo && command.name !== 'add-mask') report.write(line);
    this.#obey(command);
  }

  readFiles(): void {
    const { outputs, state, report } = this.#effects;
    const read = (name: (typeof FILES)[number]): string => {
      const file = this.files[name];
      if (!statSync(file, { throwIfNoEntry: false })?.size) return '';
      const text = readFileSync(file, 'utf8');
      rmSync(file, { force: true });
      return text.replace(/^\ufeff/, '');
    };
    const apply = (name: (typeof FILES)[number], set: (key: string, value: string) => void): void => {
      try {
        for (const [key, value] of parseRecords(read(name))) set(key, value);
      } catch (error) {
        this.#fail(`Unable to process ${name}: ${messageOf(error)}`);
      }
    };

    for (const folder of read('GITHUB_PATH').split(/\r\n?|\n/)) this.#addPath(folder);
    apply('GITHUB_ENV', (name, value) => this.#setEnv(name, value));
    apply('GITHUB_STATE', (name, value) => {
      state[name] = value;
    });
    apply('GITHUB_OUTPUT', (name, value) => {
      outputs[name] = value;
    });
    const summary = read('GITHUB_STEP_SUMMARY');
    if (Buffer.byteLength(summary) <= SUMMARY_LIMIT) report.addSummary(summary);
    else report.annotate('error', '$GITHUB_STEP_SUMMARY upload aborted, it supports content up to a size of 1024k.');
  }

  #obey({ name, properties, data }: Command): void {
    const { outputs, state, masker, report, debug, allowUnsecureCommands } = this.#effects;
    switch (name) {
      case 'notice':
      case 'warning':
      case 'error':
        return report.annotate(name, data, properties);
      case 'group':
      case 'endgroup':
        return report.write(`##[${name}]${data}`);
      case 'debug':
        return debug ? report.write(`##[debug]${data}`) : undefined;
      case 'add-mask':
        return data.trim() ? masker.add(data) : report.annotate('warning', "Can't add a mask for an empty string.");
      case 'echo':
        if (!/^(on|off)$/i.test(data.trim())) return this.#fail(`Invalid echo command value '${data}'.`);
        this.#echo = data.trim().toLowerCase() === 'on';
        return;
      case 'stop-commands':
        if (['', 'pause-logging', ...COMMANDS].includes(data.toLowerCase())) {
          return this.#fail('The token of stop-commands cannot be empty, "pause-logging" or the name of a command.');
        }
        if (data.length > 6) masker.add(data);
        this.#resumeToken = data.toLowerCase();
        return;
      case 'set-output':
      case 'save-state':
        report.annotate('warning', `The \`${name}\` command is deprecated. Use the environment files instead.`);
        if (!properties.name) return this.#fail(`Required field 'name' is missing in the ${name} command.`);
        (name === 'set-output' ? outputs : state)[properties.name] = data;
        return;
      case 'set-env':
      case 'add-path':
        if (!allowUnsecureCommands) return this.#fail(`The \`${name}\` command is disabled.`);
        if (name === 'add-path') return this.#addPath(data);
        if (!properties.name) return this.#fail(`Required field 'name' is missing in the ${name} command.`);
        return this.#setEnv(properties.name, data);
    }
  }

  #setEnv(name: string, value: string): void {
    const { env, report } = this.#effects;
    if (name.toUpperCase() !== 'NODE_OPTIONS') env[name] = value;
    else report.annotate('error', `Can't store ${name} output parameter using '$GITHUB_ENV' command.`);
  }

  #addPath(folder: string): void {
    const { path } = this.#effects;
    if (folder) path.splice(0, path.length, folder, ...path.filter((other) => other !== folder));
  }

  #fail(message: string): void {
    this.#effects.report.annotate('error', message);
    this.failed = true;
  }
}
