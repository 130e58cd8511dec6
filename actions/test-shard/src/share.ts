import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { digestOf } from '@pitcrew/sharding';
import { log, plural } from '@pitcrew/toolkit';
import { outputs } from './interface.ts';
import type { Task } from './task.ts';

/** Puts this shard's files into the outputs and the log. */
export async function announceShare({ plan, index, folder }: Task, files: string[]): Promise<void> {
  const list = path.join(folder, 'files.txt');
  writeFileSync(list, files.map((file) => `${file}\n`).join(''));
  outputs.set({ files, 'files-path': list, empty: files.length === 0 });
  const title = `Shard ${index} of ${plan.shards.length} has ${plural(files.length, 'file')} (plan ${digestOf(plan)})`;
  await log.group(title, () => log.info(files.join('\n')));
}
