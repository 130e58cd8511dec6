// Runs the workflow of docs/how-to/publish-to-npm.md with the real npm, against a registry on this machine.
import { once } from 'node:events';
import { cpSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { json } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import { NODE_PROJECT } from '../composites/projects.ts';
import { outcomes } from '../runner/support.ts';
import { describeWith, npmTool, passed, sandbox } from '../support/index.ts';

const npm = await npmTool('npm', { npm: '11.19.1' });
const WORKFLOW = '.github/workflows/publish.yml';
const [, workflow] = /```yaml\n(.*?)```/s.exec(readFileSync('docs/how-to/publish-to-npm.md', 'utf8'));

/** Takes a package only with the token that it gave for an ID token of the trusted workflow and environment. */
function registryFor(box, environment, published) {
  async function answer(request) {
    const token = request.headers.authorization?.replace('Bearer ', '');
    if (request.url === '/-/npm/v1/oidc/token/exchange/package/app') {
      const claims = await box.services.oidc.verify(token);
      const isOurWorkflow = claims.aud === 'npm:127.0.0.1' && claims.workflow_ref.includes(`/${WORKFLOW}@`);
      return isOurWorkflow && claims.environment === environment ? [201, { token: 'short-lived' }] : [404, {}];
    }
    if (request.method !== 'PUT' || token !== 'short-lived') return [404, {}];
    published.push(await json(request));
    return [200, {}];
  }
  return createServer(async (request, response) => {
    const [status, body] = await answer(request);
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  });
}

async function release({ tag = 'v1.2.3', trustedEnvironment = 'npm' } = {}) {
  const box = await sandbox();
  const published = [];
  const registry = registryFor(box, trustedEnvironment, published);
  await once(registry.listen(0, '127.0.0.1'), 'listening');
  const artifact = (name) => path.join(box.directory, 'artifacts', name);
  const scripts = { test: 'node test.js', build: 'echo "made by the build" > built.txt' };
  const manifest = { ...NODE_PROJECT['package.json'], version: '1.2.3', scripts };
  try {
    const run = await box.runWorkflow(WORKFLOW, {
      files: { ...NODE_PROJECT, 'package.json': manifest, [WORKFLOW]: workflow },
      // For a public repository npm would ask Sigstore for provenance.
      github: { ref: `refs/tags/${tag}`, event: { repository: { visibility: 'private' } } },
      env: {
        npm_config_registry: `http://127.0.0.1:${registry.address().port}/`,
        npm_config_provenance: 'false',
        npm_config_update_notifier: 'false',
      },
      path: [npm.bin],
      actions: {
        'actions/upload-artifact': ({ inputs }) => cpSync(inputs.path, artifact(inputs.name), { recursive: true }),
        'actions/download-artifact': ({ inputs, folders }) =>
          cpSync(artifact(inputs.name), folders.workspace, { recursive: true }),
      },
    });
    return { box, run, published };
  } finally {
    registry.close();
  }
}

describeWith(npm)('publishing to npm', () => {
  test('publishes what was built, with an ID token and without the cache', async () => {
    const { box, run, published } = await release();
    passed(run);
    expect(published).toMatchObject([{ name: 'app', 'dist-tags': { latest: '1.2.3' } }]);
    const tarball = Buffer.from(published[0]._attachments['app-1.2.3.tgz'].data, 'base64');
    expect(gunzipSync(tarball).toString()).toContain('package/built.txt');
    expect(box.services.cache.entries()).toEqual([]);
  });

  test('a tag of another version stops before the second job', async () => {
    const { run, published } = await release({ tag: 'v2.0.0' });
    expect({ ...outcomes(run), published }).toEqual({ pack: 'failure', publish: 'skipped', published: [] });
  });

  test('a publisher that is set up for another environment gives ENEEDAUTH', async () => {
    const { run, published } = await release({ trustedEnvironment: 'production' });
    expect({ ...outcomes(run), published }).toEqual({ pack: 'success', publish: 'failure', published: [] });
    expect(run.log).toContain('ENEEDAUTH');
  });
});
