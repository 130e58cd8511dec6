import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { messageOf } from '@pitcrew/toolkit';
import { WorkflowError } from '../errors.ts';
import type { ActionResolver, MockAction } from '../job/options.ts';
import { setupNode } from '../runtimes/setup-node.ts';
import { setupPython } from '../runtimes/setup-python.ts';
import { fetchArchive } from './archives.ts';
import { mockCheckout, type OwnRepository } from './checkout.ts';

/** Where `uses: owner/repo@ref` comes from, best first. */
export interface SourceOptions {
  /** The folder for each `owner/repo` or `owner/repo@ref`, or a function that finds it. */
  actions?: Record<string, string | MockAction> | ActionResolver;
  /** The folder that `OWNER/pitcrew` means, at any ref. With null it is fetched like any other repository. */
  pitcrewFolder?: string | null;
  /** Others are fetched from `<gitServerUrl>/owner/repo`, which may be a folder. Without it nothing is fetched. */
  gitServerUrl?: string;
  /** Where what was fetched is kept. */
  actionStore: string;
}

/** Each `owner/repo@ref` is looked for once, so that all the jobs of a run get the same commit. */
export function createResolver(
  options: SourceOptions,
  note: (text: string) => void,
  own?: OwnRepository,
): ActionResolver {
  const { actions = {}, pitcrewFolder, gitServerUrl, actionStore } = options;
  const mapped = new Map(
    Object.entries(actions).map(([name, found]) => [name.toLowerCase(), found as string | MockAction]),
  );
  const remoteUrl = (name: string): string => {
    if (!gitServerUrl) throw new WorkflowError(`There is no server to fetch ${name} from.`);
    const server = /^[^/\\]{2,}:/.test(gitServerUrl) ? gitServerUrl : pathToFileURL(gitServerUrl).href;
    return `${server.replace(/\/+$/, '')}/${name}`;
  };
  const cloneUrl = (name: string): string => {
    const folder = mapped.get(name.toLowerCase());
    return typeof folder === 'string' ? pathToFileURL(path.resolve(folder)).href : remoteUrl(name);
  };
  const builtIn: Record<string, string | MockAction | undefined> = {
    'actions/checkout': own && mockCheckout(own, cloneUrl),
    'actions/setup-node': setupNode(path.resolve(actionStore, 'node')),
    'actions/setup-python': setupPython(),
    'owner/pitcrew': pitcrewFolder ?? undefined,
  };

  async function find(repository: string, ref: string): Promise<string | MockAction | undefined> {
    const name = repository.toLowerCase();
    const given = typeof actions === 'function' ? await actions(repository, ref) : undefined;
    const found = given ?? mapped.get(`${name}@${ref.toLowerCase()}`) ?? mapped.get(name) ?? builtIn[name];
    if (typeof found === 'string') return path.resolve(found);
    if (found || !gitServerUrl) return found;
    return fetchArchive(remoteUrl(repository), ref, actionStore, note).catch((error: unknown) => {
      throw new WorkflowError(`Cannot fetch ${repository}@${ref}: ${messageOf(error)}`);
    });
  }

  const known = new Map<string, ReturnType<typeof find>>();
  return (repository, ref) => {
    const found = known.get(`${repository}@${ref}`) ?? find(repository, ref);
    known.set(`${repository}@${ref}`, found);
    return found;
  };
}
