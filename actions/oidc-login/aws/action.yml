# Replaces: aws-actions/configure-aws-credentials
name: Log in to AWS with OIDC
description: Assumes an IAM role with the job's ID token, explains a denial, and can keep the credentials fresh.
inputs:
  role-to-assume:
    description: The role's ARN.
    required: true
  aws-region:
    description: The region, which also selects the partition and the STS endpoint. By default `AWS_REGION`.
  refresh:
    description: Renew the credentials whenever an SDK or the CLI finds them about to expire.
    default: 'false'
  role-duration-seconds:
    description: How long one set of credentials lasts, from 900 to the role's maximum. A chained role allows 3600.
    default: '3600'
  role-session-name:
    description: The session's name in CloudTrail.
    default: GitHubActions
  audience:
    description: The ID token's audience. It must be a client id of the IAM identity provider.
    default: sts.amazonaws.com
  inline-session-policy:
    description: A JSON policy that narrows the session's rights.
  managed-session-policies:
    description: Up to 10 policy ARNs that narrow the session's rights, one per line.
  allowed-account-ids:
    description: Fail, with nothing exported, unless the role is in one of these accounts.
  role-chaining:
    description: Assume the role with the credentials of an earlier login.
    default: 'false'
  role-external-id:
    description: The external id, when chaining.
  role-skip-session-tagging:
    description: Send no session tags when chaining.
    default: 'false'
  custom-tags:
    description: Further session tags when chaining, as a JSON object.
  transitive-tag-keys:
    description: The tags that pass on to further chained roles, one per line.
  aws-profile:
    description: Provide the credentials as this profile.
  overwrite-aws-profile:
    description: Let the login hide another in that profile, or in the current one, until the job ends.
    default: 'false'
  output-env-credentials:
    description: Make this the login that later steps use by default. On unless another profile than the current one is named.
  output-credentials:
    description: Also set the keys as outputs.
    default: 'false'
  unset-current-credentials:
    description: Blank the keys in the environment first, so that a failed login leaves none.
    default: 'false'
  mask-aws-account-id:
    description: Mask the account id. The runner then drops job outputs that contain it.
    default: 'false'
  special-characters-workaround:
    description: Ask again until the secret key has only letters and digits.
    default: 'false'
  retry-max-attempts:
    description: How many attempts to make when an error is transient.
    default: '6'
  disable-retry:
    description: Try once.
    default: 'false'
  action-timeout-s:
    description: Fail after this many seconds.
  sts-endpoint:
    description: Another address for STS. By default `AWS_ENDPOINT_URL_STS`, `AWS_ENDPOINT_URL` or the region's own.
  http-proxy:
    description: A proxy for the login, in place of `https_proxy`.
  no-proxy:
    description: Hosts to reach without it, in place of `no_proxy`.
  aws-access-key-id:
    description: Refused.
  aws-secret-access-key:
    description: Refused.
  aws-session-token:
    description: Refused.
  web-identity-token-file:
    description: Refused.
  force-skip-oidc:
    description: Refused when true.
  use-existing-credentials:
    description: Refused when true.
outputs:
  aws-account-id:
    description: The role's account.
  authenticated-arn:
    description: The session's ARN.
  expires-at:
    description: When the first credentials expire, in ISO 8601.
  aws-access-key-id:
    description: With `output-credentials`.
  aws-secret-access-key:
    description: With `output-credentials`.
  aws-session-token:
    description: With `output-credentials`.
  aws-expiration:
    description: With `output-credentials`; the same as `expires-at`.
runs:
  using: node24
  main: dist/index.js
  post: dist/index.js
