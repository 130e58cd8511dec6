import { cpSync, existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import type { JobResult, Sandbox, StepSpec } from '@pitcrew/local/testing';
import { removeTree } from '@pitcrew/toolkit';
import type { ActionInputs, Ecosystem } from './ecosystem.ts';
import { type Snapshot, takeSnapshot } from './snapshot.ts';

export interface Subject {
  ecosystem: Ecosystem;
  checkout: string;
  inputs: ActionInputs;
  env: Record<string, string>;
  /** In place of the ecosystem's plain command. */
  plain?: string;
  /** A command that follows every install. */
  after?: string;
}

export interface Trial {
  passed: boolean;
  /** The action's path through the cache, or the plain command. */
  how: string;
  milliseconds: number;
  log: string;
  snapshot: Snapshot;
}

const COPY = { recursive: true, verbatimSymlinks: true };

/** Runs installs of one checkout, each on a clean machine. The cache stays. */
export class Jobs {
  readonly #box: Sandbox;
  readonly #subject: Subject;
  // The plain command gets the manager that the action provided, at the same path.
  readonly #tools: string;
  readonly #keptTools: string;
  #toolPath: string[] = [];

  constructor(box: Sandbox, subject: Subject) {
    this.#box = box;
    this.#subject = subject;
    this.#tools = path.join(box.folders.temp, 'pitcrew-tools');
    this.#keptTools = path.join(box.directory, 'tools');
  }

  async runAction(): Promise<Trial> {
    const { ecosystem, checkout, inputs, env } = this.#subject;
    const repositoryFolder = path.resolve(import.meta.dirname, '../../..');
    const options = { checkout, env, repositoryFolder, with: inputs, after: this.#afterwards() };
    const result = await this.#box.runAction(ecosystem.action, options);

    removeTree(this.#keptTools);
    if (existsSync(this.#tools)) cpSync(this.#tools, this.#keptTools, COPY);
    this.#toolPath = result.path.filter((folder) => folder.startsWith(this.#tools));
    const reports = result.log.matchAll(/^Installed .* with (.+) in .*\. Cache: (.+)\.$/gm);
    const how = [...reports].map(([, manager, cache]) => `${cache}, ${manager}`).join('; ');
    return this.#trial(result, how, result.durationMs);
  }

  async runPlain(): Promise<Trial> {
    const { ecosystem, checkout, inputs, env, plain } = this.#subject;
    const commands: string[] = [];
    const installs = this.#directories().flatMap((directory) => {
      const folder = path.join(checkout, directory);
      const command = plain ?? ecosystem.plainCommand(folder, inputs);
      commands.push(command);
      const { before = [], after = [] } = ecosystem.surroundings?.(folder, inputs) ?? {};
      return [...before, command, ...after].map((run) => ({ run, 'working-directory': directory }));
    });
    const prepare = (): void => {
      if (existsSync(this.#keptTools)) cpSync(this.#keptTools, this.#tools, COPY);
    };
    const steps = [...installs, ...this.#afterwards()];
    const result = await this.#box.runSteps(steps, { checkout, env, prepare, path: this.#toolPath });
    const milliseconds = result.steps.slice(0, installs.length).reduce((sum, step) => sum + step.durationMs, 0);
    return this.#trial(result, commands.join('; '), milliseconds);
  }

  #directories(): string[] {
    return (this.#subject.inputs['working-directory'] ?? '.').trim().split(/\s*\n\s*/);
  }

  #afterwards(): StepSpec[] {
    const { after } = this.#subject;
    return after ? [{ run: after, 'working-directory': this.#directories()[0] }] : [];
  }

  #trial({ outcome, log }: JobResult, how: string, milliseconds: number): Trial {
    const { homeFolders, tempFolders, volatile } = this.#subject.ecosystem;
    const { workspace, home, temp } = this.#box.folders;
    const inHome = Object.fromEntries(homeFolders.map((name) => [`~/${name}/`, path.join(home, name)]));
    const ofTemp = readdirSync(temp).filter((name) => tempFolders?.test(name));
    const inTemp = Object.fromEntries(ofTemp.map((name) => [`$RUNNER_TEMP/${name}/`, path.join(temp, name)]));
    const snapshot = takeSnapshot({ '': workspace, ...inHome, ...inTemp }, volatile);
    return { passed: outcome === 'success', how, milliseconds, log, snapshot };
  }
}
