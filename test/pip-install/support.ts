import { once } from 'node:events';
import { globSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { homedir } from 'node:os';
import path from 'node:path';
import { zipSync } from 'fflate';
import { exec, provideTool } from '../support/tools.ts';

/** A package with one module, whose `main` is a program of the same name. */
export function wheel(name, { version = '1.0.0', code = '', metadata = '' } = {}) {
  const info = `${name}-${version}.dist-info`;
  const files = {
    [`${name}.py`]: code,
    [`${info}/METADATA`]: `Metadata-Version: 2.1\nName: ${name}\nVersion: ${version}\n${metadata}`,
    [`${info}/WHEEL`]: 'Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n',
    [`${info}/entry_points.txt`]: `[console_scripts]\n${name} = ${name}:main\n`,
    [`${info}/RECORD`]: '',
  };
  const bytes = zipSync(Object.fromEntries(Object.entries(files).map(([file, text]) => [file, Buffer.from(text)])));
  return { [`${name}-${version}-py3-none-any.whl`]: Buffer.from(bytes) };
}

/** Real wheels by file name, with all that they need. */
export async function realWheels(requirements) {
  const download = (folder) => exec('python3', ['-m', 'pip', 'download', '--dest', folder, ...requirements]);
  const folder = await provideTool('wheels', requirements, download);
  return folder && Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(path.join(folder, name))]));
}

/** A package index with PyPI's caching headers. `env` points pip and uv at it. */
export async function serveIndex(wheels, fileCaching = 'max-age=365000000, immutable, public') {
  const requests = [];
  const server = createServer(({ url }, response) => {
    requests.push(url);
    const [, kind, name] = decodeURIComponent(url).split('/');
    if (kind === 'files') return response.setHeader('cache-control', fileCaching).end(wheels[name]);
    const files = Object.keys(wheels).filter((file) => file.split('-')[0].toLowerCase().replace(/[_.]/g, '-') === name);
    response.writeHead(files.length > 0 ? 200 : 404, {
      'content-type': 'text/html',
      'cache-control': 'max-age=600, public',
    });
    response.end(`<!DOCTYPE html>${files.map((file) => `<a href="/files/${file}">${file}</a>`).join('')}`);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}/simple`;
  return {
    requests,
    // pip caches plain HTTP only from a trusted host.
    env: { PIP_INDEX_URL: url, PIP_TRUSTED_HOST: '127.0.0.1', UV_DEFAULT_INDEX: url },
    [Symbol.dispose]: () => server.close().closeAllConnections(),
  };
}

const VERSION = 'import platform, ensurepip; print(platform.python_version())';

/** A Python of this machine in another minor version than `python3`: its folder and its version. */
export async function otherPython() {
  const folder = await provideTool('other-python', 1, async (target) => {
    const minorOf = (version) => Number(version.split('.')[1]);
    const usual = minorOf(await exec('python3', ['-c', VERSION]));
    const roots = [
      `${process.env.PYENV_ROOT ?? `${homedir()}/.pyenv`}/versions/*`,
      `${process.env.RUNNER_TOOL_CACHE}/Python/*/*`,
      '/usr',
    ];
    for (const python of roots.flatMap((root) => globSync(`${root}/bin/python3`).sort())) {
      const version = (await exec(python, ['-c', VERSION]).catch(() => '0.0')).trim();
      if (minorOf(version) < 10 || minorOf(version) === usual) continue;
      return writeFileSync(path.join(target, 'found.json'), JSON.stringify({ bin: path.dirname(python), version }));
    }
    throw new Error('there is no second Python from 3.10 on');
  });
  return folder && JSON.parse(readFileSync(path.join(folder, 'found.json'), 'utf8'));
}

/** The files with the lockfile that `command` writes. */
export async function locked(box, files, command, lockfile) {
  const { outcome, log } = await box.runSteps([{ run: command }], { files });
  if (outcome !== 'success') throw new Error(log);
  return { ...files, [lockfile]: box.read(lockfile) };
}

export const pyproject = (rest = '') =>
  `[project]\nname = "app"\nversion = "1.0"\nrequires-python = ">=3.9"\n${rest}\n`;
