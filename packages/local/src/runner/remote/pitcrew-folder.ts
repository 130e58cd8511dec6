import { existsSync } from 'node:fs';
import path from 'node:path';

/** The checkout or installed package that this code is part of, whether it runs from source or from a bundle. */
export function pitcrewFolder(): string | undefined {
  for (let folder = import.meta.dirname; folder !== path.dirname(folder); folder = path.dirname(folder)) {
    if (existsSync(path.join(folder, 'packages', 'vendor'))) return folder;
  }
  return undefined;
}
