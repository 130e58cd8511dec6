import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { openSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/** Starts a program with its log in `folder`, and waits until `isReady` gives something. */
export async function daemon(command, args, { folder, env, isReady, stopSignal = 'SIGTERM' }) {
  const logFile = path.join(folder, `${path.basename(command)}.log`);
  const output = openSync(logFile, 'a');
  const child = spawn(command, args, { env, stdio: ['ignore', output, output] });
  const ended = once(child, 'exit');
  const stop = () => (child.kill(stopSignal), ended);
  for (let tries = 0; tries < 4000 && child.exitCode === null; tries++) {
    const ready = await isReady(readFileSync(logFile, 'utf8'));
    if (ready) return { ready, stop };
    await sleep(30);
  }
  await stop();
  throw new Error(`${command} did not start:\n${readFileSync(logFile, 'utf8').slice(-3000)}`);
}
