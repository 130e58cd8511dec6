// One set-up for each cloud that trusts the main branch of acme/app, and the inputs that log in to it.
const HOST = 'token.actions.githubusercontent.com';
export const SUBJECT = 'repo:acme/app:ref:refs/heads/main';
export const ROLE = 'arn:aws:iam::123456789012:role/deploy';
export const CHAINED_ROLE = 'arn:aws:iam::210987654321:role/team/release';
export const POOL = 'projects/123456789/locations/global/workloadIdentityPools/github';
export const PROVIDER = `${POOL}/providers/acme`;
export const ACCOUNT = 'deploy@my-project.iam.gserviceaccount.com';
export const [CLIENT, TENANT, SUBSCRIPTION, OTHER_SUBSCRIPTION] = [1, 2, 3, 4].map(
  (n) => `0000000${n}-0000-4000-8000-00000000abcd`,
);
export const NPM_TOKEN = 'npm_kept-in-vault-0123456789';

export const JOB = {
  permissions: { 'id-token': 'write' },
  github: { repository: 'acme/app', repository_owner_id: '11', repository_id: '22' },
};

export const INPUTS = {
  aws: { 'role-to-assume': ROLE, 'aws-region': 'eu-west-1' },
  gcp: { workload_identity_provider: PROVIDER, service_account: ACCOUNT },
  azure: { 'client-id': CLIENT, 'tenant-id': TENANT, 'subscription-id': SUBSCRIPTION },
  vault: { url: 'https://vault.example.com', role: 'deploy', secrets: 'secret/data/ci npm_token' },
};

export const trust = () => ({
  aws: {
    roles: {
      [ROLE]: {
        trustPolicy: {
          Statement: {
            Effect: 'Allow',
            Principal: { Federated: `arn:aws:iam::123456789012:oidc-provider/${HOST}` },
            Action: 'sts:AssumeRoleWithWebIdentity',
            Condition: { StringEquals: { [`${HOST}:aud`]: 'sts.amazonaws.com', [`${HOST}:sub`]: SUBJECT } },
          },
        },
      },
      [CHAINED_ROLE]: {
        trustPolicy: {
          Statement: { Effect: 'Allow', Principal: { AWS: ROLE }, Action: ['sts:AssumeRole', 'sts:TagSession'] },
        },
      },
    },
  },
  gcp: {
    providers: {
      [PROVIDER]: {
        attributeMapping: { 'attribute.repository': 'assertion.repository' },
        attributeCondition: `assertion.sub == '${SUBJECT}'`,
      },
    },
    serviceAccounts: {
      [ACCOUNT]: { members: [`principalSet://iam.googleapis.com/${POOL}/attribute.repository/acme/app`] },
    },
  },
  azure: {
    applications: {
      [CLIENT]: {
        tenant: TENANT,
        subscriptions: [OTHER_SUBSCRIPTION, SUBSCRIPTION],
        federatedCredentials: [
          { issuer: `https://${HOST}`, subject: SUBJECT, audiences: ['api://AzureADTokenExchange'] },
        ],
      },
    },
  },
  vault: {
    roles: { deploy: { bound_audiences: 'http://github.localhost/acme', bound_claims: { sub: SUBJECT } } },
    kv2: { 'secret/ci': { npm_token: NPM_TOKEN } },
  },
});
