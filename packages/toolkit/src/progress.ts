import { formatBytes } from './format.ts';
import { log } from './log.ts';

const INTERVAL_MS = 5000;

/** Returns a function to call with the bytes moved so far. A transfer that ends quickly prints nothing. */
export function reportProgress(verb: string, total?: number): (bytes: number) => void {
  let last = performance.now();
  return (bytes) => {
    if (performance.now() - last < INTERVAL_MS) return;
    last = performance.now();
    log.info(`${verb} ${formatBytes(bytes)}${total ? ` of ${formatBytes(total)}` : ''}`);
  };
}
