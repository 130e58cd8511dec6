// A second S3 server. Unlike moto it is made for real use: it streams large objects, and pages through large listings.
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { daemon } from './daemon.ts';
import { KEYS } from './s3-front.ts';
import { condaTool } from './tools.ts';

const PARTS = ['master', 'volume', 'filer', 's3'];

export const seaweedTool = () => condaTool('seaweedfs', 'seaweedfs=4.18');

/** SeaweedFS cannot pick its own ports. They are held open together, so that they differ. */
async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

/** Starts it on loopback. It checks the signature of each signed request against `KEYS`, and also takes unsigned ones. */
export async function startSeaweed(tool) {
  const folder = mkdtempSync(path.join(tmpdir(), 'pitcrew-seaweedfs-'));
  const config = path.join(folder, 's3.json');
  const actions = ['Admin', 'Read', 'Write', 'List'];
  const credentials = [{ accessKey: KEYS.AWS_ACCESS_KEY_ID, secretKey: KEYS.AWS_SECRET_ACCESS_KEY }];
  const identities = [
    { name: 'job', credentials, actions },
    { name: 'anonymous', actions },
  ];
  writeFileSync(config, JSON.stringify({ identities }));

  const portFlags = PARTS.flatMap((part) => [`-${part}.port`, `-${part}.port.grpc`]);
  const ports = await freePorts(portFlags.length);
  const url = `http://127.0.0.1:${ports[portFlags.indexOf('-s3.port')]}`;
  const args = [
    ...['server', '-ip=127.0.0.1', `-dir=${folder}`, '-master.peers=none', '-master.telemetry=false'],
    // Each bucket takes volumes of its own.
    ...['-volume.max=5000', '-s3', `-s3.config=${config}`, '-s3.port.iceberg=0'],
    ...portFlags.map((flag, index) => `${flag}=${ports[index]}`),
  ];
  const isReady = async () => (await fetch(url).catch(() => undefined))?.ok;
  // An orderly stop waits for ten seconds.
  const server = await daemon(`${tool.bin}/weed`, args, { folder, env: {}, isReady, stopSignal: 'SIGKILL' });
  return { url, stop: () => server.stop().then(() => rmSync(folder, { recursive: true })) };
}
