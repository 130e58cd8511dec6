// A job's builds share a builder, so one can export a layer or a mount in which an earlier one left its secret.
// Each build therefore leaves its secrets for the later ones to look for. They are encrypted with the runtime token,
// so that they are not on the disk as text for a later step to print or upload.
import { createCipheriv, createDecipheriv, hash, randomBytes } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Source } from '@pitcrew/secrets';
import { job, orUndefined } from '@pitcrew/toolkit';

type Stored = [label: string, base64: string][];

const CIPHER = 'aes-256-gcm';
const TAG_BYTES = 16;

const folder = (): string => path.join(job.temp, 'pitcrew-earlier-builds');
const key = (): Buffer => hash('sha256', `pitcrew build secrets ${process.env.ACTIONS_RUNTIME_TOKEN}`, 'buffer');

export function rememberSecrets(sources: readonly Source[]): void {
  if (sources.length === 0) return;
  const stored: Stored = sources.map(({ label, bytes }) => [label, bytes.toString('base64')]);
  const nonce = randomBytes(12);
  const cipher = createCipheriv(CIPHER, key(), nonce);
  const sealed = Buffer.concat([cipher.update(JSON.stringify(stored)), cipher.final(), cipher.getAuthTag()]);
  mkdirSync(folder(), { recursive: true, mode: 0o700 });
  writeFileSync(path.join(folder(), nonce.toString('hex')), sealed);
}

/** Those of all the job's builds so far. Throws if they cannot be read. */
export function recallSecrets(): Source[] {
  const nonces = orUndefined(() => readdirSync(folder())) ?? [];
  return nonces.flatMap((nonce) => {
    const sealed = readFileSync(path.join(folder(), nonce));
    const decipher = createDecipheriv(CIPHER, key(), Buffer.from(nonce, 'hex'));
    decipher.setAuthTag(sealed.subarray(-TAG_BYTES));
    const text = Buffer.concat([decipher.update(sealed.subarray(0, -TAG_BYTES)), decipher.final()]).toString();
    return (JSON.parse(text) as Stored).map(([label, base64]) => ({ label, bytes: Buffer.from(base64, 'base64') }));
  });
}
