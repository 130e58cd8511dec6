// No image can be pulled here, so Node's is made from this machine's Node.
import { cpSync, mkdirSync, realpathSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { writeFiles } from '@pitcrew/local/testing';
import { exec } from '../../support/tools.ts';
import { pushImage } from '../docker-workload.ts';

const CERTIFICATES = '/etc/ssl/certs/ca-certificates.crt';

/** Pushes an image with a shell, Node, the npm in `npmFolder`, and this machine's choice of registry. */
export async function pushNodeImage(engine, name, { folder, npmFolder }) {
  const inImage = (file) => path.join(folder, 'root', file);
  const libraries = (await exec('ldd', [process.execPath])).match(/\/\S+/g);
  for (const file of [...libraries, CERTIFICATES]) cpSync(realpathSync(file), inImage(file));
  cpSync(process.execPath, inImage('/usr/bin/node'));
  cpSync(npmFolder, inImage('/usr/lib/npm'), { recursive: true });
  for (const command of ['npm', 'npx']) symlinkSync(`../lib/npm/bin/${command}-cli.js`, inImage(`/usr/bin/${command}`));
  symlinkSync('/bin/sh', inImage('/usr/bin/env'));
  mkdirSync(inImage('/tmp'));

  const registry = (await exec('npm', ['config', 'get', 'registry'])).trim();
  writeFiles(folder, {
    busybox: engine.busybox,
    'root/root/.npmrc': `registry=${registry}\ncafile=${CERTIFICATES}\naudit=false\nfund=false\nupdate-notifier=false\n`,
    Dockerfile: 'FROM scratch\nCOPY --chmod=755 busybox /bin/sh\nCOPY root /\nENV PATH=/usr/bin:/bin HOME=/root\n',
  });
  await pushImage(engine, name, folder);
}
