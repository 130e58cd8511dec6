import { blanks, Footprint, mockEndpointFor, type Token, undoFootprint } from '@pitcrew/login';
import { defineState, log, UserError } from '@pitcrew/toolkit';
import { idTokenSource } from '@pitcrew/toolkit/oidc';
import { credentialFile, endpointOf, type Federation, projectOf } from './federation.ts';
import { CLOUD_PLATFORM, type GcpInputs, outputs } from './interface.ts';
import { Identity } from './tokens.ts';

const FILE_VARIABLES = [
  'GOOGLE_APPLICATION_CREDENTIALS',
  'CLOUDSDK_AUTH_CREDENTIAL_FILE_OVERRIDE',
  'GOOGLE_GHA_CREDS_PATH',
];
// Terraform and Pulumi prefer the first four to the file, and gcloud the last.
const OTHER_CREDENTIALS = [
  'GOOGLE_CREDENTIALS',
  'GOOGLE_CLOUD_KEYFILE_JSON',
  'GCLOUD_KEYFILE_JSON',
  'GOOGLE_OAUTH_ACCESS_TOKEN',
  'CLOUDSDK_AUTH_ACCESS_TOKEN',
];
const PROJECT_VARIABLES = [
  'CLOUDSDK_CORE_PROJECT',
  'CLOUDSDK_PROJECT',
  'GCLOUD_PROJECT',
  'GCP_PROJECT',
  'GOOGLE_CLOUD_PROJECT',
];

const keep = defineState<true>('keep');

export async function main(inputs: GcpInputs): Promise<void> {
  checkTokenInputs(inputs);
  const { workload_identity_provider: provider, service_account: serviceAccount, token_format: format } = inputs;
  const source = idTokenSource(inputs.audience ?? `https://iam.googleapis.com/${provider}`);
  const endpoint = mockEndpointFor('gcp', endpointOf(inputs)) ?? endpointOf(inputs);
  const federation: Federation = { provider, serviceAccount, universe: inputs.universe, endpoint, source };

  const identity = await Identity.federate(federation, inputs.request_reason);
  const token = await accountToken(identity, inputs);

  const footprint = new Footprint('gcp');
  if (!inputs.cleanup_credentials) keep.save(true);
  const project = inputs.project_id ?? projectOf(serviceAccount);
  const file = inputs.create_credentials_file
    ? footprint.write('credentials.json', JSON.stringify(credentialFile(federation)))
    : undefined;
  if (inputs.export_environment_variables) {
    if (file) {
      footprint.export(Object.fromEntries(FILE_VARIABLES.map((name) => [name, file])));
      footprint.exportSecrets(blanks(OTHER_CREDENTIALS));
      // Also where it is unset: a blank overrides auth/access_token_file in gcloud's configuration.
      footprint.export({ CLOUDSDK_AUTH_ACCESS_TOKEN_FILE: '' });
    }
    if (project) footprint.export(Object.fromEntries(PROJECT_VARIABLES.map((name) => [name, project])));
    footprint.announce('Set "export_environment_variables: false" to keep them.');
  }
  outputs.set({
    project_id: project,
    credentials_file_path: file,
    auth_token: identity.token.value,
    access_token: format === 'access_token' ? token?.value : undefined,
    id_token: format === 'id_token' ? token?.value : undefined,
    'expires-at': (token ?? identity.token).expiresAt.toISOString(),
  });
  const where = project ? `in the project ${project}` : 'with no project_id';
  log.info(`Logged in to Google Cloud as ${serviceAccount ?? "the job's own identity"}, ${where}.`);
}

export function post(): void {
  if (!keep.load()) undoFootprint();
}

function checkTokenInputs(inputs: GcpInputs): void {
  const { token_format: format } = inputs;
  if (format && !inputs.service_account) {
    throw new UserError('Input "token_format" needs service_account. The output auth_token is the job\'s own token.');
  }
  if (format === 'id_token' && !inputs.id_token_audience) {
    throw new UserError('Input "id_token_audience" is required with "token_format: id_token".');
  }
  if (inputs.access_token_subject && inputs.access_token_lifetime > 3600) {
    throw new UserError('Input "access_token_lifetime" can be at most 3600s with access_token_subject.');
  }
  if (!format && inputs.delegates.length > 0) {
    throw new UserError('Input "delegates" needs token_format: the credential file cannot go through delegates.');
  }
  if (format !== 'access_token' && inputs.access_token_subject) {
    throw new UserError(
      'Input "access_token_subject" needs "token_format: access_token": only that token is the user\'s.',
    );
  }
}

async function accountToken(identity: Identity, inputs: GcpInputs): Promise<Token | undefined> {
  const { token_format: format, delegates, access_token_subject: user } = inputs;
  if (format === 'id_token')
    return identity.idToken(inputs.id_token_audience ?? '', inputs.id_token_include_email, delegates);
  if (format === 'access_token') {
    const wanted = { scopes: inputs.access_token_scopes, seconds: inputs.access_token_lifetime, delegates };
    return user ? identity.userToken(user, wanted) : identity.accessToken(wanted);
  }
  // Do now what a client will do with the file, so that a missing binding fails here, where it can be explained.
  if (inputs.service_account && inputs.create_credentials_file) {
    await identity.accessToken({ scopes: [CLOUD_PLATFORM], seconds: 300, delegates: [] });
  }
  return undefined;
}
