import { endpointInput, matching, NO_KEYS } from '@pitcrew/login';
import { defineOutputs, input, type Inputs, sequenceOf } from '@pitcrew/toolkit';

export const CLOUD_PLATFORM = 'https://www.googleapis.com/auth/cloud-platform';

const provider = matching(
  sequenceOf([/^projects\/\d+/, /\/locations\/[\w-]+/, /\/workloadIdentityPools\/[\w-]+/, /\/providers\/[\w-]+$/]),
  "projects/<number>/locations/global/workloadIdentityPools/<pool>/providers/<provider>, with the project's number and not its id",
);
const account = matching(/^([\w.+-]+@[\w.-]+|\d+)$/, 'an address such as deploy@my-project.iam.gserviceaccount.com');

function parseLifetime(text: string): number {
  const [, hours = 0, minutes = 0, seconds = 0] = /^(?:(\d+)h)?(?:(\d+)m)?(?:(\d+)s?)?$/.exec(text) ?? [];
  const total = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
  if (total < 1 || total > 43_200) throw new Error('expected a time of up to 12 hours, such as 600s or 1h30m');
  return total;
}

export const inputs = {
  workload_identity_provider: input
    .string()
    .map((text) => provider(text.replace(/^(https:)?\/\/iam\.googleapis\.com\//, '')))
    .required(),
  service_account: input.string().map(account),
  project_id: input.string(),
  audience: input.string(),
  create_credentials_file: input.boolean().default('true'),
  export_environment_variables: input.boolean().default('true'),
  cleanup_credentials: input.boolean().default('true'),
  token_format: input.choice(['access_token', 'id_token']),
  delegates: input.list().map((all) => all.map((text) => account(text.replace('projects/-/serviceAccounts/', '')))),
  access_token_lifetime: input.string().map(parseLifetime).default('3600s'),
  access_token_scopes: input.list().default(CLOUD_PLATFORM),
  access_token_subject: input.string(),
  id_token_audience: input.string(),
  id_token_include_email: input.boolean().default('false'),
  universe: input
    .string()
    .map(matching(/^[\w-]+(\.[\w-]+)+$/, 'a domain'))
    .default('googleapis.com'),
  request_reason: input.string().map(matching(/^[ -~]+$/, 'one line of ASCII')),
  endpoint: endpointInput(),
  credentials_json: input.refused(NO_KEYS),
};

export type GcpInputs = Inputs<typeof inputs>;

export const outputs = defineOutputs([
  'project_id',
  'credentials_file_path',
  'auth_token',
  'access_token',
  'id_token',
  'expires-at',
]);
