// The runner tells no step what earlier ones have masked, so a step leaves its secrets for the later ones to look for.
// They are encrypted with the runtime token, so that they are not on the disk as text for a step to print or upload.
import { createCipheriv, createDecipheriv, hash, randomBytes } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { job, orUndefined } from '@pitcrew/toolkit';
import type { Source } from './sources.ts';

/** Those of docker-build's builds, or those that an action has masked. */
type Group = 'earlier-builds' | 'masked';
type Stored = [label: string, base64: string][];

const CIPHER = 'aes-256-gcm';
const TAG_BYTES = 16;

const folder = (group: Group): string => path.join(job.temp, `pitcrew-${group}`);
const key = (): Buffer => hash('sha256', `pitcrew secrets ${process.env.ACTIONS_RUNTIME_TOKEN}`, 'buffer');

export function rememberSecrets(group: Group, sources: readonly Source[]): void {
  if (sources.length === 0) return;
  const stored: Stored = sources.map(({ label, bytes }) => [label, bytes.toString('base64')]);
  const nonce = randomBytes(12);
  const cipher = createCipheriv(CIPHER, key(), nonce);
  const sealed = Buffer.concat([cipher.update(JSON.stringify(stored)), cipher.final(), cipher.getAuthTag()]);
  mkdirSync(folder(group), { recursive: true, mode: 0o700 });
  writeFileSync(path.join(folder(group), nonce.toString('hex')), sealed);
}

/** Those of all the job's steps so far. Throws if they cannot be read. */
export function recallSecrets(group: Group): Source[] {
  const nonces = orUndefined(() => readdirSync(folder(group))) ?? [];
  return nonces.flatMap((nonce) => {
    const sealed = readFileSync(path.join(folder(group), nonce));
    const decipher = createDecipheriv(CIPHER, key(), Buffer.from(nonce, 'hex'));
    decipher.setAuthTag(sealed.subarray(-TAG_BYTES));
    const text = Buffer.concat([decipher.update(sealed.subarray(0, -TAG_BYTES)), decipher.final()]).toString();
    return (JSON.parse(text) as Stored).map(([label, base64]) => ({ label, bytes: Buffer.from(base64, 'base64') }));
  });
}

/** For `createJobRedactor` in a later step. Without a runtime token there is no key, and nothing is uploaded either. */
export function rememberMasked(sources: readonly Source[]): void {
  if (process.env.ACTIONS_RUNTIME_TOKEN) rememberSecrets('masked', sources);
}
