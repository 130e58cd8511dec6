import { createServer } from 'node:http';
import { json, text } from 'node:stream/consumers';
import { expect, jest, test } from '@jest/globals';
import * as schema from '../../../../node_modules/@actions/artifact/lib/generated/results/api/v1/artifact.js';
import { openArtifacts } from './artifacts.ts';

test.each([
  ['snake_case', true],
  ['camelCase', false],
])('the calls fit the schema of @actions/artifact, with replies in %s', async (_, useProtoFieldName) => {
  const seen = {};
  await using server = createServer(async (request, response) => {
    const method = request.url.split('/').at(-1);
    if (!(method in replies)) return response.end(request.method === 'GET' ? 'content' : await text(request));
    // Unknown fields and wrong types throw.
    seen[method] = schema[`${method}Request`].fromJson(await json(request));
    const type = schema[`${method}Response`];
    response.end(type.toJsonString(type.create(replies[method]), { useProtoFieldName }));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const url = `http://127.0.0.1:${server.address().port}/`;
  const listed = { name: 'pitcrew.tests.x', workflowRunBackendId: 'run', workflowJobRunBackendId: 'other' };
  const replies = {
    CreateArtifact: { ok: true, signedUploadUrl: url },
    FinalizeArtifact: { ok: true },
    ListArtifacts: { artifacts: [{ ...listed, databaseId: '7', size: '1', createdAt: { seconds: '2', nanos: 3e6 } }] },
    GetSignedArtifactURL: { signedUrl: url },
  };
  const claims = Buffer.from('{"scp":"Actions.Example Actions.Results:run:job"}').toString('base64url');
  const env = { ACTIONS_RESULTS_URL: url, ACTIONS_RUNTIME_TOKEN: `a.${claims}.c`, GITHUB_RETENTION_DAYS: '90' };
  const replaced = jest.replaceProperty(process, 'env', env);
  try {
    const artifacts = openArtifacts('tests');
    expect(await artifacts.upload('x', Buffer.from('abc'))).toBe(true);
    const [artifact] = await artifacts.list();
    expect(artifact).toMatchObject({ name: 'x', order: [2003, 7], isOwn: false });
    expect(await artifact.download(text)).toBe('content');
  } finally {
    replaced.restore();
  }

  const own = { ...listed, workflowJobRunBackendId: 'job' };
  expect(seen).toMatchObject({
    CreateArtifact: { ...own, version: 7, mimeType: { value: 'application/gzip' }, expiresAt: expect.anything() },
    FinalizeArtifact: { ...own, size: '3', hash: { value: expect.stringMatching(/^sha256:ba7816bf/) } },
    GetSignedArtifactURL: listed,
  });
});
