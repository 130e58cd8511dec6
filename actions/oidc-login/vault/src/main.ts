import { createSecureContext } from 'node:tls';
import { Footprint, mockEndpointFor, undoFootprint } from '@pitcrew/login';
import { forgetMasked, plainMasks, rememberMasked } from '@pitcrew/secrets';
import { defineState, log, mapConcurrently, messageOf, plural, setDynamicOutput, UserError } from '@pitcrew/toolkit';
import { idTokenSource, inStep } from '@pitcrew/toolkit/oidc';
import { type Connection, logIn, NotFound, read, revoke } from './client.ts';
import { inputs as schema, outputs, type VaultInputs } from './interface.ts';
import { checkNames, type ReadSecret } from './names.ts';
import { decode, type Secret, select } from './values.ts';

const PARALLEL_READS = 8;

const toRevoke = defineState<Connection>('revoke');

export async function main(inputs: VaultInputs): Promise<void> {
  const anonymous = connectionOf(inputs);
  const { token, seconds } = await logIn(anonymous, inputs.path, inputs.role, idTokenSource(inputs.jwtGithubAudience));
  const expiresAt = seconds > 0 ? new Date(Date.now() + seconds * 1000).toISOString() : undefined;
  const connection = { ...anonymous, token };
  if (inputs.revokeToken) toRevoke.save(connection);

  // Every secret is read before any is exported, so that a failure exports none.
  const secrets = await readSecrets(connection, inputs);
  const isHarmless = ({ output, variable }: Secret): boolean =>
    inputs.unmasked.some((name) => name === output || name === variable);
  const variables = (some: Secret[]): Record<string, string> =>
    Object.fromEntries(some.map(({ variable, value }) => [variable, value]));
  const masked = secrets.filter((secret) => !isHarmless(secret));
  for (const { value } of masked) plainMasks(value).forEach(inStep.mask);
  rememberMasked(masked.map(({ variable, value }) => ({ label: `secret ${variable}`, bytes: Buffer.from(value) })));

  const footprint = new Footprint('vault');
  if (inputs.exportEnv) {
    footprint.exportSecrets(variables(masked));
    footprint.export(variables(secrets.filter(isHarmless)));
  }
  if (inputs.exportToken) {
    footprint.exportSecrets({ VAULT_TOKEN: token });
    footprint.export({ VAULT_ADDR: connection.url, VAULT_NAMESPACE: inputs.namespace });
  }
  footprint.announce('To keep them, give the secrets other names, or set "exportEnv" or "exportToken" to false.');
  for (const { output, value } of secrets) setDynamicOutput(output, value);
  outputs.set({ vault_token: inputs.outputToken ? token : undefined, 'expires-at': expiresAt });

  const names = secrets.map(({ output, variable }) => (inputs.exportEnv ? variable : output)).join(', ');
  log.info(
    `Logged in to Vault at ${connection.url}, and read ${plural(secrets.length, 'secret')}${names && `: ${names}`}.`,
  );
}

export async function post(): Promise<void> {
  undoFootprint();
  forgetMasked();
  const connection = toRevoke.load();
  if (connection) await revoke(connection);
}

export function onError(errorMessage: string): void {
  outputs.set({ errorMessage });
}

function connectionOf(inputs: VaultInputs): Connection {
  const { namespace, caCertificate: ca, clientCertificate: cert, clientKey: key, tlsSkipVerify } = inputs;
  const url = inputs.url ?? schema.url.read('url', process.env.VAULT_ADDR ?? '');
  if (!url) throw new UserError('Input "url" is required, unless VAULT_ADDR is set.');
  if (Boolean(cert) !== Boolean(key)) throw new UserError('Inputs "clientCertificate" and "clientKey" go together.');
  if (key) {
    log.mask(key);
    try {
      createSecureContext({ cert, key });
    } catch (error) {
      throw new UserError(`Inputs "clientCertificate" and "clientKey" cannot be used: ${messageOf(error)}`);
    }
  }
  return {
    url: mockEndpointFor('vault', url) ?? url,
    headers: { ...inputs.extraHeaders, ...(namespace && { 'x-vault-namespace': namespace }) },
    tls: ca || key || tlsSkipVerify ? { ca, cert, key, rejectUnauthorized: !tlsSkipVerify } : undefined,
  };
}

async function readSecrets(connection: Connection, inputs: VaultInputs): Promise<Secret[]> {
  const { secrets: requests = [], secretEncodingType: encoding = 'utf8' } = inputs;
  // Each path once: a dynamic secret's user name and password must come from the same read.
  const paths = [...new Set(requests.map(({ path }) => path))];
  const replies = await mapConcurrently(paths, PARALLEL_READS, (path) =>
    read(connection, path).catch((error: unknown) => {
      if (!(error instanceof NotFound && inputs.ignoreNotFound)) throw error;
      log.warning(error.message);
      return undefined;
    }),
  );
  const byPath = new Map(paths.map((path, index) => [path, replies[index]]));
  const secrets: ReadSecret[] = [];
  for (const request of requests) {
    const fields = byPath.get(request.path);
    const selected = fields ? await select(fields, request) : [];
    secrets.push(...selected.map((secret) => ({ ...secret, path: request.path })));
  }
  checkNames(secrets, inputs);
  return secrets.map((secret) => ({ ...secret, value: decode(secret, encoding) }));
}
