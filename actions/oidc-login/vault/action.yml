# Replaces: hashicorp/vault-action
name: Log in to Vault with OIDC
description: Logs in with the job's ID token, reads secrets into masked variables and outputs, and revokes its token.
inputs:
  url:
    description: Vault's address. By default `VAULT_ADDR`.
  role:
    description: The role of the JWT auth method. By default the mount's default role.
  secrets:
    description: '`<API path> <key> | <NAME>`, the name optional, separated by `;` or lines.'
  path:
    description: Where the auth method is mounted.
    default: jwt
  namespace:
    description: The namespace.
  jwtGithubAudience:
    description: The ID token's audience. By default the address of the repository's owner.
  exportEnv:
    description: Export the secrets as variables as well as outputs.
    default: 'true'
  exportToken:
    description: Export `VAULT_TOKEN`, `VAULT_ADDR` and `VAULT_NAMESPACE`.
    default: 'false'
  outputToken:
    description: Set the output `vault_token`.
    default: 'false'
  revokeToken:
    description: Revoke the token in the post step. That also ends the dynamic secrets read with it.
    default: 'true'
  unmasked:
    description: Names of outputs or variables whose values are harmless, and are not masked.
  ignoreNotFound:
    description: Warn of a path that does not exist, and go on.
    default: 'false'
  secretEncodingType:
    description: '`base64`, `hex` or `utf8`: how the values are encoded in Vault.'
  extraHeaders:
    description: '`Name: value` for each request, one per line.'
  caCertificate:
    description: The certificate authority to trust, as PEM or base64 of it.
  clientCertificate:
    description: A TLS client certificate, likewise.
  clientKey:
    description: Its key, likewise.
  tlsSkipVerify:
    description: Do not check Vault's certificate.
    default: 'false'
  method:
    description: Only `jwt`.
  pki:
    description: Refused.
  token:
    description: Refused.
  roleId:
    description: Refused.
  secretId:
    description: Refused.
  githubToken:
    description: Refused.
  kubernetesTokenPath:
    description: Refused.
  username:
    description: Refused.
  password:
    description: Refused.
  authPayload:
    description: Refused.
  jwtPrivateKey:
    description: Refused.
  jwtKeyPassword:
    description: Refused.
  jwtTtl:
    description: Refused.
outputs:
  vault_token:
    description: With `outputToken`.
  expires-at:
    description: When the token expires, in ISO 8601. Empty if it does not.
  errorMessage:
    description: Why the step failed, for use with `continue-on-error`.
runs:
  using: node24
  main: dist/index.js
  post: dist/index.js
