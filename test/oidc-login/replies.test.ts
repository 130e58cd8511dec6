// What the clouds answer, in the words of their own sources and documentation, and what no cloud should answer.
import { createServer } from 'node:http';
import { expect, test } from '@jest/globals';
import { UserError } from '@pitcrew/toolkit';
import { refusal } from '@pitcrew/toolkit/oidc';
import { readXml } from '../../packages/toolkit/src/aws/xml.ts';
import { fc } from '../support/index.ts';
import { expectStaysText, ODD_TEXT } from '../support/odd-text.ts';
import { cloudSandbox, errorOf, serve } from './support.ts';

const ODD = Object.values(ODD_TEXT).join(' ');
const ENDPOINT = { aws: 'sts-endpoint', gcp: 'endpoint', azure: 'authority-host', vault: 'url' };
const BODY = {
  aws: (code, text) => `<ErrorResponse><Code>${code}</Code><Message><![CDATA[${text}]]></Message></ErrorResponse>`,
  gcp: (error, error_description) => JSON.stringify({ error, error_description }),
  azure: (code, text) => JSON.stringify({ error: 'invalid_client', error_description: `AADSTS${code}: ${text}` }),
  vault: (start, text) => JSON.stringify({ errors: [`${start} ${text}`] }),
};

/** Logs in to a server that gives the replies in turn, and expects all to be asked for. */
async function errorAfter(cloud, replies, status = 400) {
  const server = createServer((_, response) => response.writeHead(status, { 'retry-after': 0 }).end(replies.shift()));
  const box = await cloudSandbox();
  const result = await box.login(cloud, { [ENDPOINT[cloud]]: `http://${await serve(server)}` });
  expect([replies, result.annotations.length]).toEqual([[], 1]);
  expectStaysText(box, result);
  return errorOf(result);
}

test.each([
  [
    'aws',
    [
      ['IDPCommunicationError', 'down'],
      ['InvalidIdentityToken', "Couldn't retrieve verification key from your identity provider"],
      ['InvalidIdentityToken', 'No OpenIDConnect provider found'],
    ],
    'the account has no IAM identity provider',
  ],
  ['aws', [['ValidationError', 'Request ARN is invalid']], /no part in it\.$/],
  [
    'gcp',
    [
      ['invalid_grant', "Error connecting to the given credential's issuer."],
      ['invalid_grant', 'ID Token issued at 1713260741 is stale to sign-in.'],
      ['invalid_request', 'Invalid value for "audience".'],
    ],
    /the name of a provider\.$/,
  ],
  [
    'azure',
    [
      [700024, 'Client assertion is not within its valid time range.'],
      [7000229, 'The client application is missing service principal in the tenant.'],
    ],
    /az ad sp create --id <client-id>$/,
  ],
  ['azure', [[700223, 'Federation is switched off.']], /a setting of the app or the tenant(?![^]*To trust this job)/],
  [
    'vault',
    [
      ['error validating token:', 'invalid expiration time (exp) claim: token is expired'],
      ['role "issuer"', 'could not be found'],
    ],
    'has no such role',
  ],
])('%s retries all but the last of %j, names its cause, and shows them as text', async (cloud, replies, cause) => {
  const bodies = replies.map(([code, text]) => BODY[cloud](code, `${text} ${ODD}`));
  const error = await errorAfter(cloud, bodies);
  expect(error).toContain(ODD_TEXT.legacyCommand);
  expect(error).toMatch(cause);
});

test.each(['gcp', 'azure', 'vault'])('%s takes fields of the wrong type for a wrong address', async (cloud) => {
  const reply = { access_token: 1, auth: { client_token: {} }, error: [], error_description: 5, errors: [{}] };
  expect(await errorAfter(cloud, [JSON.stringify(reply)], 200)).toContain('Likely cause: a wrong address');
});

test('any reply gives one short line or a user error, and never an ID token', async () => {
  const unit = fc.constantFrom('<a>', '</a>', '<![CDATA[', ']]>', '&', '\n', ' ', 'eyJa.b.c', 'x'.repeat(400));
  await fc.assert(
    fc.asyncProperty(fc.oneof(fc.jsonValue(), fc.string({ unit })), async (said) => {
      expect((await readXml(JSON.stringify(said).slice(1, -1))).fields).toEqual(expect.any(Object));
      let line;
      try {
        line = refusal('It', { status: 400, headers: {} }, said);
      } catch (error) {
        return error instanceof UserError;
      }
      return line.length < 800 && !/\n|eyJa\./.test(line);
    }),
  );
});
