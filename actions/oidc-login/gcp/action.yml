# Replaces: google-github-actions/auth
name: Log in to Google Cloud with OIDC
description: Exchanges the job's ID token through workload identity federation, and explains a denial.
inputs:
  workload_identity_provider:
    description: '`projects/<number>/locations/global/workloadIdentityPools/<pool>/providers/<provider>`.'
    required: true
  service_account:
    description: The service account to act as. Without it the job's own identity is used.
  project_id:
    description: The project for later steps. By default the service account's.
  audience:
    description: The ID token's audience. By default `https://iam.googleapis.com/<workload_identity_provider>`.
  create_credentials_file:
    description: Write the file from which gcloud and the client libraries get and renew their tokens.
    default: 'true'
  export_environment_variables:
    description: Export the file's path and the project.
    default: 'true'
  cleanup_credentials:
    description: Remove the file and put the variables back in the post step.
    default: 'true'
  token_format:
    description: '`access_token` or `id_token`, to get that token of the service account as an output.'
  delegates:
    description: The service accounts through which that token is requested, in order.
  access_token_lifetime:
    description: Such as `600s` or `1h30m`. More than an hour needs an organization policy.
    default: 3600s
  access_token_scopes:
    description: The access token's scopes.
    default: https://www.googleapis.com/auth/cloud-platform
  access_token_subject:
    description: A user to act as, with domain-wide delegation.
  id_token_audience:
    description: The audience of the service account's ID token.
  id_token_include_email:
    description: Put the service account's address into its ID token.
    default: 'false'
  universe:
    description: The domain of Google's APIs.
    default: googleapis.com
  request_reason:
    description: A reason for the audit log.
  endpoint:
    description: Another address for the APIs, in which `{service}` stands for `sts`, `iamcredentials` or `oauth2`.
  credentials_json:
    description: Refused.
outputs:
  project_id:
    description: The project, if one is known.
  credentials_file_path:
    description: The credential file.
  auth_token:
    description: The federated token of the job's own identity.
  access_token:
    description: 'With `token_format: access_token`.'
  id_token:
    description: 'With `token_format: id_token`.'
  expires-at:
    description: When the token of `token_format` expires, or else `auth_token`, in ISO 8601.
runs:
  using: node24
  main: dist/index.js
  post: dist/index.js
