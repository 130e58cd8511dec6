// The parser does not know `cache-mode` yet, so it is read from the YAML itself.
import { orUndefined } from '@pitcrew/toolkit';
import { parse } from '@pitcrew/vendor/yaml';
import { WorkflowError } from '../errors.ts';

export const CACHE_MODE = 'cache-mode';
const MODES = ['none', 'read', 'write', 'write-only'];

type Settings = Record<string, unknown> | null;

/** The modes that a workflow sets, by job id. That of the whole workflow is under ''. */
export function readCacheModes(content: string, file: string): Map<string, string> {
  if (!content.includes(CACHE_MODE)) return new Map();
  // The parser reports a file that is no YAML.
  const root = orUndefined(() => parse(content, { logLevel: 'error' }) as Settings);
  const owners = Object.entries({ ...(root?.jobs as Record<string, Settings>), '': root });
  const modes = new Map<string, string>();
  for (const [id, settings] of owners) {
    const mode = settings?.[CACHE_MODE];
    if (mode === undefined) continue;
    if (typeof mode !== 'string' || !MODES.includes(mode)) {
      throw new WorkflowError(`${file}: "${CACHE_MODE}" is ${JSON.stringify(mode)}: expected ${MODES.join(', ')}.`);
    }
    modes.set(id, mode);
  }
  return modes;
}
