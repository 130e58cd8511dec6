import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';

/** Contents by relative path. An object is written as JSON, and a text that starts with `#!` is executable. */
export type Files = Record<string, string | Uint8Array | object>;

export function writeFiles(folder: string, files: Files): void {
  for (const [name, content] of Object.entries(files)) {
    const file = path.resolve(folder, name);
    const data =
      typeof content === 'string' || ArrayBuffer.isView(content) ? content : `${JSON.stringify(content, null, 2)}\n`;
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, data as string | Uint8Array, {
      mode: typeof content === 'string' && content.startsWith('#!') ? 0o755 : 0o644,
    });
  }
}
