import { createHash } from 'node:crypto';
import { INPUTS, JOB, trust } from '../../oidc-login/trust.ts';

const token = (n) => createHash('sha256').update(String(n)).digest('base64url').slice(0, 24);
const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));
const masking = (secret, more) => ({ with: { files: 'secret', ...more }, files: { secret } });

export default [
  {
    name: 'mask-secrets: JSON',
    usual: '1,900 fields',
    action: 'actions/mask-secrets',
    job: (_, scale) =>
      masking(JSON.stringify(times(1900 * scale, (n) => ({ token: token(n) }))), { 'max-masks': 2000 * scale }),
  },
  {
    name: 'mask-secrets: nested brackets',
    usual: '100 KB',
    action: 'actions/mask-secrets',
    job: (_, scale) => masking('['.repeat(50_000 * scale) + ']'.repeat(50_000 * scale)),
  },
  {
    name: 'mask-secrets: a large file',
    limit: '1 MB',
    action: 'actions/mask-secrets',
    job: () => masking('x'.repeat(1e7)),
    refusal: /at most 1 MB/,
  },
  {
    name: 'mask-secrets: many values',
    limit: '2,000 masks',
    action: 'actions/mask-secrets',
    job: () => masking(times(20_000, (n) => `KEY_${n}=${token(n)}`).join('\n')),
    refusal: /"max-masks" is 2000/,
  },
  {
    name: 'secret-scan',
    usual: '1,000 files, 10 MB',
    action: 'actions/secret-scan',
    job: (_, scale) => ({
      with: { env: 'TOKEN' },
      env: { TOKEN: token('none') },
      files: Object.fromEntries(times(1000 * scale, (n) => [`${n % 100}/${n}`, `${token(n)}\n`.repeat(400)])),
    }),
  },
  {
    name: 'oidc-login/vault',
    usual: '200 secrets in 20 paths',
    action: 'actions/oidc-login/vault',
    job({ services: { clouds } }, scale) {
      const fields = (at) => Object.fromEntries(times(10, (n) => [`key_${at}_${n}`, token([at, n])]));
      clouds.trust = trust();
      clouds.trust.vault.kv1 = Object.fromEntries(times(20 * scale, (at) => [`kv/${at}`, fields(at)]));
      return { ...JOB, with: { ...INPUTS.vault, secrets: times(20 * scale, (at) => `kv/${at} *`).join('\n') } };
    },
  },
];
