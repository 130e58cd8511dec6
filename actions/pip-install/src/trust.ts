// Whether a restored environment would equal a clean install.
import { at } from '@pitcrew/install';
import { satisfies } from '@pitcrew/vendor/pep440';
import { isTable, tableAt } from './data.ts';
import { INDEX_OPTIONS, KNOWN_OPTIONS, KNOWN_VERSIONS } from './known-options.ts';
import { usesLocalIndex } from './lockfile.ts';
import { type Option, parseOptions } from './options.ts';
import type { Project } from './project.ts';
import type { Requirements } from './requirements.ts';
import { readSettings, type Setting } from './settings.ts';

/** Variables that name files which go into the key. */
const FOLLOWED_VARIABLES = ['config-file', 'constraint', 'find-links'];
const PDM_HOOKS = ['pre_install', 'post_install'];
const NOT_KNOWN = 'is not known to give the same result from a cached environment';

/** Why it may not, worded to follow "because". */
export function findDoubt(project: Project, calls: string[][], requirements?: Requirements): string | undefined {
  const { manager, lockfile, pyproject } = project;
  const options = requirements?.options ?? calls.flatMap((words) => parseOptions(words, KNOWN_OPTIONS[manager]));
  const option = options.find((one) => !isSafeOption(one));
  // Its value may be a secret.
  if (option) return `the option ${option.words[0]?.split('=')[0]} ${NOT_KNOWN}`;
  const setting = readSettings(project).find((one) => !isSafeSetting(one));
  if (setting) return `${setting.origin} ${NOT_KNOWN}`;

  if (requirements?.lockfiles.some(usesLocalIndex) || (lockfile && usesLocalIndex(lockfile))) {
    return 'the lockfile takes packages from a folder of archives';
  }
  const hook = manager === 'pdm' && PDM_HOOKS.find((name) => name in tableAt(pyproject, 'tool', 'pdm', 'scripts'));
  if (hook) return `the project has a ${hook} script`;
  const plugins = at(pyproject, 'tool', manager, manager === 'poetry' ? 'requires-plugins' : 'plugins');
  if (plugins) return `the project has plugins for ${manager}`;
  return manager === 'pdm' && at(pyproject, 'tool', 'pdm', 'options') ? `[tool.pdm.options] ${NOT_KNOWN}` : undefined;
}

export function checkVersion({ manager }: Project, version: string): string | undefined {
  const isKnown = satisfies(version, KNOWN_VERSIONS[manager], { prereleases: true });
  return isKnown ? undefined : `${manager} ${version} ${NOT_KNOWN}`;
}

function isSafeOption({ name, value, isKnown }: Option): boolean {
  // An editable clone is a working copy inside the environment, and a group of another project is not in the key.
  if (name === 'editable' && /^\w+\+\w+:/.test(value ?? '')) return false;
  if (name === 'group' && value?.includes(':')) return false;
  return isKnown && (!INDEX_OPTIONS.includes(name) || isRemote(value));
}

function isSafeSetting({ tool, name, value, isVariable }: Setting): boolean {
  const { flags, withValue, settings } = KNOWN_OPTIONS[tool];
  if (isVariable && FOLLOWED_VARIABLES.includes(name)) return true;
  if (name === 'find-links' || INDEX_OPTIONS.includes(name)) return isRemote(value);
  // As a setting, pip's --group is not expanded.
  if (tool === 'pip' && name === 'group') return false;
  const matches = (known: string): boolean =>
    known.endsWith('*') ? name.startsWith(known.slice(0, -1)) : name === known;
  return [...flags, ...withValue, ...settings].some(matches);
}

/** An index on this machine can be filled anew by the job, under the same versions. */
function isRemote(value: unknown): boolean {
  if (Array.isArray(value)) return value.every(isRemote);
  if (isTable(value)) return isRemote(value.url);
  // uv's indexes may have names: name=url.
  const urls = typeof value === 'string' ? value.trim().split(/\s+/) : [];
  return urls.length > 0 && urls.every((url) => /^([\w-]+=)?https?:/i.test(url));
}
