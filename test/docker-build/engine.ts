// A Docker daemon and a registry of the test's own, which touch nothing of the machine's.
import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { daemon } from '../support/daemon.ts';
import { exec } from '../support/tools.ts';

/** An image with this label outlives `reset`. */
export const KEPT_LABEL = 'pitcrew.kept';

/** A bridge that leads nowhere but to this machine, in the range that is set aside for tests (RFC 2544). */
async function addBridge() {
  const [second, third] = [randomInt(18, 20), randomInt(256)];
  const bridge = { name: `pitcrew${second}-${third}`, gateway: `198.${second}.${third}.1` };
  await exec('ip', ['link', 'add', bridge.name, 'type', 'bridge']);
  await exec('ip', ['address', 'add', `${bridge.gateway}/24`, 'dev', bridge.name]);
  await exec('ip', ['link', 'set', bridge.name, 'up']);
  return bridge;
}

/**
 * With `classicStore` the engine's own builder cannot export a cache. With `ownNetwork` it cannot reach this
 * machine's loopback, like a remote builder. `init` is the program that a builder's container starts with. An engine
 * that has it also gets a bridge.
 */
export async function startEngine({ engine, shared }, { classicStore = false, ownNetwork = false, init } = {}) {
  const folder = mkdtempSync(path.join(tmpdir(), 'pitcrew-docker-'));
  const at = (name) => path.join(folder, name);
  const bin = [`${engine}/usr/bin`, `${engine}/usr/sbin`, `${shared}/usr/sbin`];
  const env = { DOCKER_HOST: `unix://${at('docker.sock')}`, DOCKER_CONFIG: at('client') };
  const ownEnv = { ...env, HOME: folder, PATH: [...bin, process.env.PATH].join(':') };
  mkdirSync(at('client/cli-plugins'), { recursive: true });
  symlinkSync(`${engine}/usr/libexec/docker/cli-plugins/docker-buildx`, at('client/cli-plugins/docker-buildx'));

  writeFileSync(
    at('containerd.toml'),
    `version = 2
     root = "${at('containerd')}"
     state = "${at('containerd-state')}"
     disabled_plugins = ["io.containerd.grpc.v1.cri", "io.containerd.internal.v1.opt"]
     [grpc]
     address = "${at('containerd.sock')}"`,
  );
  const bridge = init && (await addBridge());
  const settings = {
    hosts: [env.DOCKER_HOST],
    containerd: at('containerd.sock'),
    'data-root': at('data'),
    'exec-root': at('run'),
    pidfile: at('pid'),
    features: { 'containerd-snapshotter': !classicStore },
    bridge: bridge?.name ?? 'none',
    'insecure-registries': bridge ? [`${bridge.gateway}/32`] : [],
    'init-path': init,
    ...Object.fromEntries(['iptables', 'ip6tables', 'ip-forward', 'ip-masq'].map((name) => [name, false])),
  };
  writeFileSync(at('daemon.json'), JSON.stringify(settings));

  const running = [];
  const start = async (command, args, isReady) => {
    running.unshift(await daemon(command, args, { folder, env: ownEnv, isReady }));
    return running[0].ready;
  };
  const stop = async () => {
    for (const program of running.splice(0)) await program.stop();
    const mounts = readFileSync('/proc/mounts', 'utf8').match(
      new RegExp(`(?<= )${folder}/\\S+(?= \\S+ \\S+ 0 0)`, 'g'),
    );
    for (const mount of mounts?.reverse() ?? []) await exec('umount', [mount]);
    if (bridge) await exec('ip', ['link', 'delete', bridge.name]);
    rmSync(folder, { recursive: true, force: true });
  };
  const docker = (...args) => exec(`${engine}/usr/bin/docker`, args, { env: ownEnv });
  // Starting the client takes longer than most of what the tests ask of the engine.
  const api = async (method, resource) => {
    const [reply] = await once(request({ socketPath: at('docker.sock'), method, path: resource }).end(), 'response');
    return JSON.parse(await text(reply));
  };
  const registries = new Map();
  try {
    await start(`${engine}/usr/bin/containerd`, ['-c', at('containerd.toml')], (log) =>
      /successfully booted/.test(log),
    );
    const [dockerd, ...args] = [...(ownNetwork ? ['unshare', '--net'] : []), `${engine}/usr/sbin/dockerd`];
    await start(dockerd, [...args, '--config-file', at('daemon.json')], (log) => /API listen/.test(log));
  } catch (error) {
    await stop();
    throw error;
  }

  return {
    /** What a job needs to use this engine. */
    job: { env, path: [`${engine}/usr/bin`] },
    busybox: readFileSync(`${shared}/bin/busybox`),
    gateway: bridge?.gateway,
    folder,
    docker,
    stop,
    /** Makes the builder as cold as a new runner's. */
    async reset() {
      const unused = { dangling: ['false'], 'label!': [KEPT_LABEL] };
      // The builder lets go of a build's results a moment after the client has left.
      for (let tries = 0; tries < 200; tries++) {
        await api('POST', `/images/prune?filters=${encodeURIComponent(JSON.stringify(unused))}`);
        await api('POST', '/build/prune?all=true');
        const { BuildCache, Images } = await api('GET', '/system/df?type=build-cache&type=image');
        if (!BuildCache?.length && (Images ?? []).every(({ Labels }) => Labels?.[KEPT_LABEL])) return;
        await sleep(30);
      }
      throw new Error(`The builder did not get cold:\n${await docker('buildx', 'du', '--verbose')}`);
    },
    /** Starts a registry on `host` that ends with the engine, unless it has one, and gives its host and port. */
    startRegistry(host = '127.0.0.1') {
      const storage = { filesystem: { rootdirectory: at('registry') } };
      writeFileSync(at(`${host}.yml`), JSON.stringify({ version: '0.1', storage, http: { addr: `${host}:0` } }));
      const address = (log) => new RegExp(`listening on (${host}:\\d+)`).exec(log)?.[1];
      if (!registries.has(host)) {
        registries.set(host, start(`${shared}/usr/bin/docker-registry`, ['serve', at(`${host}.yml`)], address));
      }
      return registries.get(host);
    },
    /** The requests that the registry has had. */
    registryLog: () => readFileSync(at('docker-registry.log'), 'utf8'),
  };
}
