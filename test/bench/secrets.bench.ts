import { generateKeyPairSync, randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { Sandbox, writeFiles } from '@pitcrew/local/testing';
import { isHidden, leakTools, measureLeaks } from '../secrets/leaks.ts';
import { madeUpSecrets } from '../secrets/made-up.ts';
import { FRAGMENTS, LIMITS, WAYS } from '../secrets/ways.ts';
import { root } from '../support/tools.ts';
import { watchMemory } from './peak-memory.ts';

const secrets = madeUpSecrets(1);

async function leaks(bench, box) {
  const { rows } = await measureLeaks(box, { ...WAYS, ...FRAGMENTS, ...LIMITS }, await leakTools());
  const cell = (characters) =>
    isHidden(characters) ? `hidden${characters ? ` (${characters})` : ''}` : `**${characters}**`;
  for (const { way, alone, ours, found } of rows) {
    const cells = {
      Way: way,
      'Runner alone': cell(alone),
      'With mask-secrets': cell(ours),
      Scan: found ? 'found' : 'no',
    };
    bench.row(way in LIMITS ? 'limits' : 'leaks', cells);
  }
  const everyday = rows.filter(({ way }) => !(way in LIMITS));
  const total = (holds) => `${everyday.filter(holds).length} of ${everyday.length}`;
  bench.row('leaks', {
    Way: '**Hidden or found**',
    'Runner alone': total(({ alone }) => isHidden(alone)),
    'With mask-secrets': total(({ ours }) => isHidden(ours)),
    Scan: total(({ found }) => found),
  });
}

async function masks(bench, box) {
  const key = generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ type: 'pkcs8', format: 'pem' });
  const cases = {
    'A token of 40 characters': secrets.TOKEN,
    'A database URL': secrets.DATABASE_URL,
    'An RSA key of 2,048 bits': key,
  };
  for (const [name, SECRET] of Object.entries(cases)) {
    const { outputs } = await box.runAction('actions/mask-secrets', { with: { env: 'SECRET' }, env: { SECRET } });
    bench.row('masks', { Secret: name, Masks: outputs.count });
  }
}

async function scan(bench, box) {
  const source = readFileSync(path.join(root, 'node_modules/typescript/lib/typescript.js'));
  const text = (bytes) => Buffer.alloc(bytes, source);
  const small = (_, n) => [`${n % 100}/${n}.js`, source.subarray(n * 400, n * 400 + 10_000)];
  const cases = [
    ['JavaScript, one file', 500e6, () => ({ file: text(500e6) })],
    ['Random bytes, one file', 500e6, () => ({ file: randomBytes(500e6) })],
    ['JavaScript in gzip, as unpacked', 200e6, () => ({ file: gzipSync(text(200e6), { level: 1 }) })],
    ['10,000 files of 10 KB', 100e6, () => Object.fromEntries(Array.from({ length: 10_000 }, small))],
  ];
  const memory = watchMemory(box.directory);
  for (const [index, [name, bytes, files]] of cases.entries()) {
    const paths = path.join(box.directory, `data-${index}`);
    writeFiles(paths, { ...files(), 'z.txt': secrets.TOKEN });
    const { ours } = await bench.measure({
      async ours() {
        const given = { with: { paths, env: Object.keys(secrets).join() }, env: { ...secrets, ...memory.env } };
        const { outputs, durationMs, log } = await box.runAction('actions/secret-scan', given);
        if (outputs.count !== '1' || outputs.unscanned !== '0') throw new Error(`The scan went wrong:\n${log}`);
        return { ms: durationMs, peak: memory.read() };
      },
    });
    const speed = Math.round(bytes / 1000 / ours.ms);
    bench.row('scan', {
      Files: name,
      Size: `${bytes / 1e6} MB`,
      Speed: `${speed} MB/s`,
      'Peak memory': `${ours.peak} MB`,
    });
  }
}

export default async function (bench) {
  await using box = await Sandbox.start({ defaults: { repositoryFolder: root } });
  for (const [name, table] of Object.entries({ leaks, masks, scan })) if (bench.wants(name)) await table(bench, box);
}
