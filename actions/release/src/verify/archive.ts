import path from 'node:path';
import type { Git } from '@pitcrew/git';
import { messageOf, readTextFile, UserError } from '@pitcrew/toolkit';
import { parse } from '@pitcrew/vendor/yaml';

interface Runs {
  pre?: unknown;
  main?: unknown;
  post?: unknown;
  image?: unknown;
  steps?: ({ uses?: unknown } | null)[];
}

const MANIFEST = /^(?!(.*\/)?node_modules\/)(.*\/)?action\.ya?ml$/;

/**
 * Checks that the archive of HEAD, which is all that users get, holds what its actions start. Returns their entry
 * files. The manifests are read from the workspace, which must equal HEAD.
 */
export async function verifyArchive(git: Git, scratch: string): Promise<string[]> {
  const listing = await git.run([
    'archive',
    '--verbose',
    '--format=tar',
    `--output=${path.join(scratch, 'head.tar')}`,
    'HEAD',
  ]);
  const archived = new Set(listing.stderr.split('\n'));
  const committed = new Set(await git.records(['ls-tree', '-r', '-z', '--name-only', 'HEAD']));

  const problems: string[] = [];
  const require = (manifest: string, what: string, files: string[]): void => {
    if (files.some((file) => archived.has(file))) return;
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
    const beside = (file: string): string => path.posix.join(path.posix.dirname(manifest), file);
    const scripts = new Set([pre, main, post].filter((file) => typeof file === 'string').map(beside));
    for (const script of scripts) require(manifest, script, [script]);
    if (typeof image === 'string' && !image.startsWith('docker://')) require(manifest, beside(image), [beside(image)]);
    for (const uses of Array.isArray(steps) ? steps.map((step) => step?.uses) : []) {
      if (typeof uses !== 'string' || !uses.startsWith('$/')) continue;
      const files = ['action.yml', 'action.yaml', 'Dockerfile'].map((name) => path.posix.join(uses.slice(2), name));
      require(manifest, uses, files);
    }
    return [...scripts];
  });

  if (problems.length > 0) throw new UserError(`This commit would not run for its users:\n${problems.join('\n')}`);
  return entries;
}

function runsOf(root: string, manifest: string): Runs {
  const text = readTextFile(path.join(root, manifest));
  try {
    return (parse(text, { logLevel: 'error' }) as { runs?: Runs } | null)?.runs ?? {};
  } catch (error) {
    throw new UserError(`${manifest} is not valid YAML: ${messageOf(error)}`);
  }
}
