import { type Input, input, log } from '@pitcrew/toolkit';

/** A base address, without a slash at its end. */
export function endpointInput(): Input<string> {
  return input.string().map((text) => {
    const url = URL.parse(text);
    if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password || /[?#]/.test(text)) {
      throw new Error('expected an http(s) address without user name or query');
    }
    return text.replace(/\/+$/, '');
  });
}

function isLoopback(address: string): boolean {
  return /^(localhost|127(\.\d+){3}|\[::1\])$/.test(URL.parse(address)?.hostname ?? '');
}

/**
 * Under Pitcrew's local runner, the address of the mock that replaces a cloud. No other machine could check that
 * runner's ID tokens, so only an endpoint on this machine is used as given.
 */
export function mockEndpointFor(cloud: string, endpoint: string): string | undefined {
  const base = process.env.PITCREW_CLOUDS_URL ?? '';
  if (!isLoopback(base) || isLoopback(endpoint)) return undefined;
  log.info(`Using a local mock in place of ${endpoint}.`);
  return `${base}/${cloud}`;
}
