import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import path from 'node:path';
import { afterAll, afterEach, expect } from '@jest/globals';
import { exec, messages, provideTool, sandbox } from '../support/index.ts';
import { INPUTS, JOB, trust } from './trust.ts';

const servers = [];
afterAll(() => servers.forEach((server) => server.close().closeAllConnections()));

/** Starts a server on loopback until the file's tests end, and returns its `host:port`. */
export async function serve(server) {
  servers.push(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `127.0.0.1:${server.address().port}`;
}

// Every job has this dead end as its proxy, so a request for another machine would stop here and fail the test.
const strayRequests = [];
const stop = ({ url, socket }) => (strayRequests.push(url), socket.destroy());
const deadEnd = `http://${await serve(createServer(stop).on('connect', stop))}`;
afterEach(() => expect(strayRequests.splice(0)).toEqual([]));

const proxy = { http_proxy: deadEnd, https_proxy: deadEnd, no_proxy: '127.0.0.1' };
export const OFFLINE = {
  ...proxy,
  ...Object.fromEntries(Object.entries(proxy).map(([name, value]) => [name.toUpperCase(), value])),
  AWS_EC2_METADATA_DISABLED: 'true',
  METADATA_SERVER_DETECTION: 'none',
};

/** The step that logs in to a cloud, with inputs that its mock accepts unless they are overridden. */
export function loginStep(cloud, inputs = {}, step = {}) {
  return { uses: `$/actions/oidc-login/${cloud}`, with: { ...INPUTS[cloud], ...inputs }, ...step };
}

export async function cloudSandbox(defaults = {}) {
  const box = await sandbox({
    trust: trust(),
    defaults: { ...JOB, ...defaults, env: { ...OFFLINE, ...defaults.env } },
  });
  const login = (cloud, inputs, options) =>
    box.runAction(`actions/oidc-login/${cloud}`, { with: loginStep(cloud, inputs).with, ...options });
  return Object.assign(box, {
    login,
    clouds: box.services.clouds,
    calls: (name) => box.services.traffic.calls(name).length,
  });
}

/** The one error of a job that failed. */
export function errorOf(result) {
  expect([result.outcome, messages(result, 'error')]).toEqual(['failure', [expect.any(String)]]);
  return messages(result, 'error')[0];
}

/** A step that keeps the variables that it sees in a file; `variablesIn` reads it. */
export const keepVariables = (file = 'env.json') => ({
  run: `node -p 'JSON.stringify(process.env)' > ${file}`,
  if: 'always()',
});
export const variablesIn = (box, file = 'env.json') => JSON.parse(box.read(file));

/** A step that runs a CommonJS script, in which `await` works and `require` finds the tool's packages. */
export function nodeStep(tool, script) {
  return {
    shell: 'node {0}',
    env: { NODE_PATH: path.join(tool.folder, 'node_modules') },
    run: `(async () => { ${script} })();`,
  };
}

/** A self-signed certificate for 127.0.0.1, which serves as its own authority and as a client's too. */
export async function certificate() {
  const args =
    'req -x509 -newkey rsa:2048 -nodes -days 3650 -subj /CN=loopback -keyout key.pem -out cert.pem -addext subjectAltName=IP:127.0.0.1';
  const folder = await provideTool('loopback-certificate', args, (cwd) => exec('openssl', args.split(' '), { cwd }));
  const read = (name) => readFileSync(path.join(folder, name), 'utf8');
  return folder && { file: path.join(folder, 'cert.pem'), cert: read('cert.pem'), key: read('key.pem') };
}

/** An https address for a cloud's mock. `seen` gets the headers of each request. */
export async function behindTls(box, cloud, tls, seen = []) {
  const server = createTlsServer(tls, (incoming, outgoing) => {
    seen.push(incoming.headers);
    const options = { method: incoming.method, headers: { ...incoming.headers, 'x-forwarded-proto': 'https' } };
    incoming.pipe(
      request(box.services.url + incoming.url, options, (reply) =>
        reply.pipe(outgoing.writeHead(reply.statusCode, reply.headers)),
      ),
    );
  });
  return `https://${await serve(server)}/clouds/${cloud}`;
}
