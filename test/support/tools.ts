// The real programs that tests run against, installed at fixed versions into .tools when first needed.
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';

export const root = path.resolve(import.meta.dirname, '../..');

/** Most of the tests' processor time goes into starting Node, which this shortens. */
export const COMPILE_CACHE = { NODE_COMPILE_CACHE: path.join(root, 'node_modules/.cache/node') };

/** Runs a program without blocking, so that services in this process can answer it. */
export async function exec(command, args, options = {}) {
  return (await promisify(execFile)(command, args, { maxBuffer: 2 ** 28, encoding: 'utf8', ...options })).stdout;
}

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** Test files run in parallel, and two may want the same tool. */
async function withLock(file, work) {
  for (;;) {
    try {
      writeFileSync(file, String(process.pid), { flag: 'wx' });
      break;
    } catch (error) {
      if (error.code !== 'EEXIST') throw error;
      const holder = existsSync(file) && Number(readFileSync(file, 'utf8'));
      if (holder && !isRunning(holder)) rmSync(file, { force: true });
      await sleep(200);
    }
  }
  try {
    return await work();
  } finally {
    rmSync(file, { force: true });
  }
}

/**
 * The folder that `install` has filled, made anew when `recipe` changes.
 * If it cannot be had, the result is undefined and a line says so; with CI=true that is a failure, unless its name
 * matches the pattern in PITCREW_OPTIONAL_TOOLS.
 */
export async function provideTool(name, recipe, install) {
  mkdirSync(path.join(root, '.tools'), { recursive: true });
  const hash = createHash('sha256').update(JSON.stringify(recipe)).digest('hex').slice(0, 8);
  const folder = path.join(realpathSync(path.join(root, '.tools')), `${name}-${hash}`);
  try {
    await withLock(`${folder}.lock`, async () => {
      if (existsSync(`${folder}.done`)) return;
      rmSync(folder, { recursive: true, force: true });
      mkdirSync(folder);
      await install(folder);
      writeFileSync(`${folder}.done`, '');
    });
    return folder;
  } catch (error) {
    const optional = process.env.PITCREW_OPTIONAL_TOOLS;
    if (process.env.CI === 'true' && !(optional && new RegExp(optional).test(name))) throw error;
    process.stderr.write(`Skipping what needs ${name}, which could not be installed: ${error.message}\n`);
    return undefined;
  }
}

function withBin(folder, ...bin) {
  return folder && { folder, bin: path.join(folder, ...bin) };
}

/** `packages` maps names to exact versions. */
export async function npmTool(name, packages) {
  const folder = await provideTool(name, packages, async (cwd) => {
    const allowScripts = Object.fromEntries(Object.keys(packages).map((name) => [name, true]));
    writeFileSync(path.join(cwd, 'package.json'), JSON.stringify({ dependencies: packages, allowScripts }));
    const env = { ...process.env, npm_config_local_prefix: undefined };
    await exec('npm', ['install', '--no-audit', '--no-fund'], { cwd, env, shell: process.platform === 'win32' });
  });
  return withBin(folder, 'node_modules', '.bin');
}

/** A virtual environment with `requirements`, such as `uv==1.2.3`. */
export async function pythonTool(name, requirements) {
  const bin = process.platform === 'win32' ? 'Scripts' : 'bin';
  const folder = await provideTool(name, requirements, async (venv) => {
    await exec('python3', ['-m', 'venv', venv]);
    await exec(path.join(venv, bin, 'python'), ['-m', 'pip', 'install', '--quiet', '--no-compile', ...requirements]);
  });
  return withBin(folder, bin);
}

/** Go compiles much sooner without optimising. With the same settings, the tools share their compiled packages. */
export const QUICK_GO = {
  GOFLAGS: "-buildvcs=false '-gcflags=all=-N -l -dwarf=false' '-ldflags=-s -w'",
  CGO_ENABLED: '0',
};

/** `command` is a Go package with its version. */
export async function goTool(name, command) {
  const install = (GOBIN) => exec('go', ['install', command], { env: { ...process.env, ...QUICK_GO, GOBIN } });
  return withBin(await provideTool(name, command, install));
}

/** `spec` is a package of conda-forge with its version. This needs micromamba on PATH. */
export async function condaTool(name, spec) {
  const install = (folder) => exec('micromamba', ['create', '-qy', '-p', `${folder}/env`, '-c', 'conda-forge', spec]);
  return withBin(await provideTool(name, spec, install), 'env', 'bin');
}

/** A folder of the public sample files, if they are there. */
export function samples(name) {
  return process.env.PITCREW_SAMPLES && path.resolve(process.env.PITCREW_SAMPLES, name);
}
