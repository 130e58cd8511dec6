import { createHash } from 'node:crypto';

/** Made-up secrets. Those of two seeds have the same shape, and differ in their confidential characters only. */
export function madeUpSecrets(seed) {
  const bytes = (name, length) => createHash('shake256', { outputLength: length }).update(`${seed} ${name}`).digest();
  const random = (name, length) =>
    bytes(name, 2 * length)
      .toString('base64')
      .replace(/\W/g, '')
      .slice(0, length);
  const [a, b, c, d, e] = random('password', 20).match(/.{4}/g);
  const key = `-----BEGIN PRIVATE KEY-----\n${bytes('key', 138).toString('base64').replace(/.{64}/g, '$&\n')}\n-----END PRIVATE KEY-----\n`;
  return {
    TOKEN: `tok_${random('token', 36)}`,
    PASSWORD: `${a} '${b}"/é${c}&$+<${d}\\?~${e}`,
    JSON: JSON.stringify(
      { type: 'service_account', enabled: true, port: 443, client_secret: random('json', 24), private_key: key },
      null,
      2,
    ),
    YAML: `apiVersion: v1\nusers:\n  - name: default\n    user:\n      token: "${random('yaml', 32)}"`,
    DOTENV: `NODE_ENV=production\nexport API_KEY='${random('dotenv', 28)}'`,
    DATABASE_URL: `postgres://app:${random('url', 8)}%40${random('url 2', 8)}@localhost:5432/app?sslmode=require`,
    CONNECTION: `Server=localhost;User Id=app;Password="${random('connection', 8)};${random('connection 2', 8)}";Encrypt=true`,
    ENCODED: Buffer.from(JSON.stringify({ password: random('encoded', 20) })).toString('base64'),
  };
}
