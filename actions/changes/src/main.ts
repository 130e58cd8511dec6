import { realpathSync } from 'node:fs';
import { job, log, UserError } from '@pitcrew/toolkit';
import { findMembers, readOptionalManifest } from '@pitcrew/workspaces';
import { refuseDeadPatterns } from './dead-patterns.ts';
import { detectChanges } from './detect.ts';
import { readFilters } from './filter-file.ts';
import { matcherOf, wideningPattern } from './filters.ts';
import type { Settings } from './interface.ts';
import { readLockfiles } from './lockfiles.ts';
import { linkPackages, repositoryPath, selectPackages } from './packages.ts';
import { describe, type Result, setOutputs } from './report.ts';
import { findCheckout } from './repository.ts';

export async function main(settings: Settings): Promise<void> {
  const { 'predicate-quantifier': quantifier, workspaces = settings.filters === undefined } = settings;
  const directory = realpathSync.native(job.workingDirectory(settings['working-directory']));
  const filters = settings.filters === undefined ? [] : await readFilters(settings.filters, directory);
  const members = workspaces ? await findMembers(directory) : [];
  if (workspaces && members.length === 0) {
    throw new UserError(
      `There are no workspace packages in ${directory}. Check the repository out first, ` +
        'and set "working-directory" to the folder that lists them; or give "filters" instead.',
    );
  }
  if (!workspaces && filters.length === 0)
    throw new UserError('Input "filters" is required when "workspaces" is false.');
  for (const filter of quantifier === 'some' ? filters : []) {
    const pattern = wideningPattern(filter);
    if (!pattern) continue;
    log.warning(
      `In the filter "${filter.name}", "${pattern}" adds every other file instead of excluding any. ` +
        'To exclude, set "predicate-quantifier: some-with-excludes".',
    );
  }

  const checkout = await findCheckout(directory, settings.token);
  for (const { name, rules } of filters) {
    refuseDeadPatterns(
      `the filter "${name}"`,
      rules.flatMap(({ patterns }) => patterns),
      checkout?.cwd,
    );
  }
  for (const name of ['ignore', 'global-files', 'ignore-unowned'] as const) {
    refuseDeadPatterns(`the input "${name}"`, settings[name]?.patterns ?? [], checkout?.cwd);
  }
  const changes = await detectChanges(checkout, settings);
  const counted = changes.files.filter((file) => !settings.ignore?.(file.path));
  const result: Result = {
    changes,
    filters: filters.map((filter) => {
      const files = counted.filter(matcherOf(filter, quantifier));
      return { name: filter.name, files, matches: changes.undetermined ?? files.length > 0 };
    }),
  };
  if (workspaces) {
    const root = checkout?.cwd ?? realpathSync.native(job.workspace);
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
