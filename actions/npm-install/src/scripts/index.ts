import { existsSync, realpathSync } from 'node:fs';
import { findCredentials, type Obstacle, publicLines, type StoreSubject, withDownloads } from '@pitcrew/install';
import { childEnvironment, orUndefined } from '@pitcrew/toolkit';
import { type Context, reviewLogins } from '../context.ts';
import { type InstallResult, runInstall, switchOffSideEffects } from '../run-install.ts';
import { describeInputs, describeSettingsInKey, findSources } from '../sources.ts';
import { listModules } from '../tree/packages.ts';
import { describeBrowsers, describeNested } from './downloads.ts';
import type { Stage } from './hook.ts';
import { isPlainCommand, listOwnScripts } from './own.ts';
import { findForeignVariable, recordScripts, type Script, sealScripts, unsealScripts } from './recording.ts';
import { runDependencyScripts, runOwnScripts, runScripts } from './replay.ts';
import { openScriptShell } from './shell.ts';

/** Every version of npm and pnpm runs these, unless scripts are switched off. */
const SURE_EVENTS = ['install', 'postinstall'];

/**
 * The lifecycle scripts whose results stay out of the cache. An install holds them back, and an entry records them.
 * They then run in the same way after an install, a restore or an update.
 */
export class HeldScripts {
  readonly #context: Context;
  readonly #subject: StoreSubject;
  /** Those of the node_modules that is on disk. */
  #scripts: Script[] = [];
  hasRunEarly = false;
  /** Why the last install cannot be repeated from its scripts. */
  #problem: string | undefined;

  constructor(context: Context, subject: StoreSubject) {
    this.#context = context;
    this.#subject = subject;
  }

  /** The plain install. It leaves out only the early scripts that have run already. */
  async installPlain(): Promise<void> {
    this.#scripts = [];
    await (this.hasRunEarly ? this.#install([]) : runInstall(this.#context));
  }

  /** An install whose node_modules has no result of a script that must not be cached. */
  async installHolding(): Promise<InstallResult> {
    const { project, session } = this.#context;
    const shell = project.manager.scriptShell;
    if (!session.hasScriptShell || !shell) return runInstall(this.#context);
    const holdsDependencies = !shell.copiesBuilds?.(session);
    const { scripts, ...result } = await this.#install(holdsDependencies ? ['dependency', 'own'] : ['own']);
    const hasRun = ({ stage }: Script): boolean =>
      stage === 'outside' || (stage === 'dependency' && !holdsDependencies);
    this.#scripts = scripts.filter((script) => script.stage !== 'cached' && !hasRun(script));
    this.#problem = this.#findProblem(scripts.find(hasRun));
    return result;
  }

  /** The scripts, for a cache entry. */
  seal(): { sealed?: string } | Obstacle {
    if (this.#problem) return { obstacle: this.#problem };
    if (this.#scripts.length === 0) return {};
    const { credentials } = this.#context;
    const text = JSON.stringify(this.#scripts);
    const hasCredential = credentials.some((secret) => text.includes(secret)) || findCredentials([], [text]).length > 0;
    if (hasCredential) return { obstacle: 'the manager hands a credential to the install scripts' };
    return { sealed: sealScripts(this.#scripts, this.#describeSettings()) };
  }

  /** Takes an entry's scripts, and runs the early ones. Gives the reason if the entry does not fit after all. */
  async adopt(sealed: string | undefined): Promise<string | undefined> {
    const { project } = this.#context;
    const scripts = sealed ? orUndefined(() => unsealScripts(sealed, this.#describeSettings())) : [];
    if (!scripts) return 'their record of install scripts cannot be read';
    const programs = scripts.flatMap(({ env }) => [env.npm_execpath, env.npm_node_execpath]);
    const moved = programs.find((file) => file && !existsSync(file));
    if (moved) return `their install scripts were recorded with ${moved}, which is not here`;
    this.#scripts = scripts;

    const early = this.#at('early');
    if (early.length === 0 || this.hasRunEarly) return undefined;
    this.hasRunEarly = true;
    await runScripts(early);
    const hasChanged = listModules(project.directory).length > 0 || this.#haveInputsChanged();
    return hasChanged ? `the ${early.at(-1)?.event} script has changed what the install reads` : undefined;
  }

  async runDependencies(): Promise<Obstacle | undefined> {
    const scripts = this.#at('dependency');
    const intricate = this.#context.session.emulatesShell && scripts.find(({ args }) => !isPlainCommand(args.at(-1)));
    if (intricate) return { obstacle: `the script of ${intricate.name} may need pnpm's shell emulator` };
    return this.#withDownloads(describeBrowsers(scripts, this.#subject), () => runDependencyScripts(scripts));
  }

  async runOwn(): Promise<void> {
    const scripts = this.#at('own');
    if (scripts.length === 0) return;
    const nested = describeNested(this.#context, this.#subject);
    await this.#withDownloads(nested, () => runOwnScripts(scripts, this.#context.project));
  }

  async #install(held: Stage[]): Promise<InstallResult & { scripts: Script[] }> {
    const { project, settings, session, command } = this.#context;
    const { emulatesShell } = session;
    const plan = {
      owners: [project, ...project.members].map(({ directory }) => realpathSync(directory)),
      named: settings['cache-scripts-of'],
      held: this.hasRunEarly ? [...held, 'early' as const] : held,
    };
    // pnpm 10 and older show our flags to scripts, as variables.
    const corrections = [];
    const isNeeded = switchOffSideEffects(this.#context).env ?? /side[-_]?effects/i.test(session.configuration);
    if (!isNeeded) corrections.push('unset npm_config_side_effects_cache');
    if (emulatesShell) corrections.push('[ "${npm_config_shell_emulator+set}" ] && npm_config_shell_emulator=true');
    using shell = openScriptShell(plan, corrections);
    const flags = emulatesShell ? ['--config.shell-emulator=false'] : [];
    const result = await runInstall(this.#context, { command: [...command, ...flags], shellEnv: shell.env });
    const scripts = recordScripts(shell.readCalls(), childEnvironment());
    this.hasRunEarly ||= scripts.some(({ stage }) => stage === 'early');
    return { ...result, scripts };
  }

  /** @param uncached a script that ran inside the install, although its result must not be cached */
  #findProblem(uncached: Script | undefined): string | undefined {
    const { project, session } = this.#context;
    if (uncached) return `the ${uncached.event} script of ${uncached.name} can only run inside the install`;
    const variable = findForeignVariable(this.#scripts);
    if (variable) return `something other than ${project.manager.name} sets ${variable} for the scripts`;
    if (this.hasRunEarly && this.#haveInputsChanged()) return 'a script changes what the install reads';
    const isDue = listOwnScripts(project).some(({ event }) => SURE_EVENTS.includes(event));
    const mayBeOff = /ignore[-_]?scripts/i.test(session.configuration);
    return isDue && !mayBeOff && this.#at('own').length === 0 ? "the project's scripts were not seen" : undefined;
  }

  #describeSettings(): string[] {
    const { sources, command } = this.#context;
    return [...describeSettingsInKey(sources), ...publicLines([...sources.variables, ...command])];
  }

  #haveInputsChanged(): boolean {
    const { project, command, inputs } = this.#context;
    return describeInputs(project, findSources(project, command)) !== inputs;
  }

  #at(stage: Stage): Script[] {
    return this.#scripts.filter((script) => script.stage === stage);
  }

  #withDownloads<Value>(subject: StoreSubject | undefined, work: () => Promise<Value>): Promise<Value> {
    return subject ? withDownloads(subject, this.#context.settings, reviewLogins(this.#context), work) : work();
  }
}
