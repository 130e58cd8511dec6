// A Docker daemon and a registry of the test's own, which touch nothing of the machine's.
import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { listProcesses, orUndefined } from '@pitcrew/toolkit';
import { daemon } from '../support/daemon.ts';
import { exec } from '../support/tools.ts';
import { makeCold } from './cold.ts';

/** An image with this label outlives `reset`. */
export const KEPT_LABEL = 'pitcrew.kept';

/** A bridge that leads nowhere but to this machine, in the range that is set aside for tests (RFC 2544). */
async function addBridge() {
  const [second, third] = [randomInt(18, 20), randomInt(256)];
  const bridge = { name: `pitcrew${second}-${third}`, gateway: `198.${second}.${third}.1` };
  try {
    await exec('ip', ['link', 'add', bridge.name, 'type', 'bridge']);
  } catch (error) {
    // Another test file's engine has drawn the same numbers.
    if (error.stderr?.includes('File exists')) return addBridge();
    throw error;
  }
  await exec('ip', ['address', 'add', `${bridge.gateway}/24`, 'dev', bridge.name]);
  await exec('ip', ['link', 'set', bridge.name, 'up']);
  return bridge;
}

/** The command lines of the processes that have `variable` in their environment. */
function listCommands(variable) {
  return listProcesses(`${variable}\0`)
    .filter(({ marked }) => marked)
    .flatMap(({ pid }) => orUndefined(() => readFileSync(`/proc/${pid}/cmdline`, 'utf8')) || [])
    .map((words) => words.replaceAll('\0', ' ').trim());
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
    const options = { socketPath: at('docker.sock'), method, path: resource, agent: false };
    const [reply] = await once(request(options).end(), 'response');
    return JSON.parse(await text(reply));
  };
  const startDockerd = async () => {
    const [command, ...args] = [...(ownNetwork ? ['unshare', '--net'] : []), `${engine}/usr/sbin/dockerd`];
    // The log of an earlier daemon says "API listen" already.
    rmSync(at(`${path.basename(command)}.log`), { force: true });
    await start(command, [...args, '--config-file', at('daemon.json')], (log) => /API listen/.test(log));
    return running[0];
  };
  let dockerd;
  const builder = {
    async prune() {
      const unused = { dangling: ['false'], 'label!': [KEPT_LABEL] };
      await api('POST', `/images/prune?filters=${encodeURIComponent(JSON.stringify(unused))}`);
      await api('POST', '/build/prune?all=true');
      const { BuildCache, Images } = await api('GET', '/system/df?type=build-cache&type=image');
      const images = (Images ?? []).filter(({ Labels }) => !Labels?.[KEPT_LABEL]);
      return [
        ...(BuildCache ?? []).map(({ ID, Description }) => `record ${ID}: ${Description}`),
        ...images.map(({ Id, RepoTags }) => `image ${Id}: ${RepoTags}`),
      ];
    },
    async restart() {
      await dockerd.stop();
      dockerd = await startDockerd();
    },
  };
  const registries = new Map();
  try {
    await start(`${engine}/usr/bin/containerd`, ['-c', at('containerd.toml')], (log) =>
      /successfully booted/.test(log),
    );
    dockerd = await startDockerd();
  } catch (error) {
    await stop();
    throw error;
  }

  return {
    /** What a job needs to use this engine, and a variable that tells its processes from the engine's own. */
    job: { env: { ...env, PITCREW_TEST_ENGINE: folder }, path: [`${engine}/usr/bin`] },
    busybox: readFileSync(`${shared}/bin/busybox`),
    gateway: bridge?.gateway,
    folder,
    docker,
    stop,
    /** The command lines of what jobs on this engine have started and that is still running. */
    listJobProcesses: () => listCommands(`PITCREW_TEST_ENGINE=${folder}`),
    /** Makes the builder as cold as a new runner's. */
    reset: () => makeCold(builder),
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
