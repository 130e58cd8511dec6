import { endpointInput, matching, NO_KEYS } from '@pitcrew/login';
import { defineOutputs, input, type Inputs } from '@pitcrew/toolkit';
import { parseRequests } from './requests.ts';

const withoutOuterSlashes = (text: string): string => text.replace(/^\/+|\/+$/g, '');

const pem = input.secret().map((text) => {
  const decoded = text.includes('-----BEGIN') ? text : Buffer.from(text, 'base64').toString();
  if (!decoded.includes('-----BEGIN')) throw new Error('expected PEM, or base64 of it');
  return decoded;
});

function parseHeaders(text: string): Record<string, string> {
  const headers: Record<string, string> = {};
  for (const line of text.split(/\s*[\r\n]\s*/)) {
    const [, name, value] = /^([\w-]+)\s*:\s*([ -~]*)$/.exec(line) ?? [];
    if (!name) throw new Error('expected "Name: value" on each line');
    headers[name.toLowerCase()] = [headers[name.toLowerCase()], value].filter(Boolean).join(', ');
  }
  return headers;
}

const key = input.refused(NO_KEYS);

export const inputs = {
  url: endpointInput(),
  role: input.string(),
  secrets: input.string().map(parseRequests),
  path: input.string().map(withoutOuterSlashes).default('jwt'),
  namespace: input.string().map(matching(/^[!-~]+$/, 'a path without spaces')),
  jwtGithubAudience: input.string(),
  exportEnv: input.boolean().default('true'),
  exportToken: input.boolean().default('false'),
  outputToken: input.boolean().default('false'),
  revokeToken: input.boolean().default('true'),
  unmasked: input.list(),
  ignoreNotFound: input.boolean().default('false'),
  secretEncodingType: input.choice(['base64', 'hex', 'utf8']),
  extraHeaders: input.secret().map(parseHeaders),
  caCertificate: pem,
  clientCertificate: pem,
  clientKey: pem,
  tlsSkipVerify: input.boolean().default('false'),
  method: input.choice(['jwt']),
  pki: input.refused('Set "exportToken: true" and run "vault write" in a later step.'),
  token: key,
  roleId: key,
  secretId: key,
  githubToken: key,
  kubernetesTokenPath: key,
  username: key,
  password: key,
  authPayload: key,
  jwtPrivateKey: key,
  jwtKeyPassword: key,
  jwtTtl: key,
};

export type VaultInputs = Inputs<typeof inputs>;

export const outputs = defineOutputs(['vault_token', 'expires-at', 'errorMessage']);
