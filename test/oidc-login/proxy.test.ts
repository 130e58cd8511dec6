import { createServer } from 'node:http';
import { connect } from 'node:net';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@jest/globals';
import { describeWith, passed, root } from '../support/index.ts';
import { behindTls, certificate, cloudSandbox, loginStep, serve } from './support.ts';

const tls = await certificate();

/** A proxy that leads every tunnel to one loopback port, and notes where it was meant to go. */
async function proxyTo(address, asked) {
  const server = createServer().on('connect', ({ url }, client) => {
    asked.push(url);
    const target = connect(new URL(address).port, '127.0.0.1', () => client.write('HTTP/1.1 200 OK\r\n\r\n'));
    for (const socket of [client, target]) socket.on('error', () => socket.destroy());
    client.pipe(target).pipe(client);
  });
  return `http://${await serve(server)}`;
}

/** Runs the bundle from a `run:` step. That is not told of the mocks, so the made-up host goes to the proxy. */
function asScript(cloud, inputs, env) {
  const variables = Object.entries(loginStep(cloud, inputs).with).map(([name, value]) => [
    `INPUT_${name.toUpperCase()}`,
    value,
  ]);
  const bundle = pathToFileURL(path.join(root, 'actions/oidc-login', cloud, 'dist/index.js'));
  return { shell: 'node {0}', run: `import('${bundle}')`, env: { ...Object.fromEntries(variables), ...env } };
}

test('the input http-proxy leads to STS', async () => {
  const box = await cloudSandbox();
  const asked = [];
  const inputs = {
    'sts-endpoint': 'http://sts.invalid/clouds/aws',
    'http-proxy': await proxyTo(box.clouds.url, asked),
  };
  passed(await box.runSteps([asScript('aws', inputs)]));
  expect([asked, box.clouds.aws.sessions.length]).toEqual([['sts.invalid:80'], 1]);
});

describeWith(tls)('through a tunnel', () => {
  test("Vault's TLS settings still apply", async () => {
    const box = await cloudSandbox();
    const asked = [];
    const https_proxy = await proxyTo(
      await behindTls(box, 'vault', { ...tls, ca: tls.cert, requestCert: true }),
      asked,
    );
    const inputs = {
      url: 'https://vault.invalid/clouds/vault',
      clientCertificate: tls.cert,
      clientKey: tls.key,
      tlsSkipVerify: true,
    };
    passed(await box.runSteps([asScript('vault', inputs, { https_proxy })]));
    expect([asked[0], box.calls('vault.read')]).toEqual(['vault.invalid:443', 1]);
  });
});
