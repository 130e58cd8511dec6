# Replaces: azure/login
name: Log in to Azure with OIDC
description: Logs the Azure SDKs, Terraform and az in with the job's ID token, and explains a denial.
inputs:
  client-id:
    description: The client id of the app registration or managed identity.
    required: true
  tenant-id:
    description: The tenant's id or domain.
    required: true
  subscription-id:
    description: The subscription for later steps, by its id or its name.
  environment:
    description: '`azurecloud`, `azureusgovernment` or `azurechinacloud`.'
    default: azurecloud
  audience:
    description: The ID token's audience. By default the one of that cloud.
  refresh:
    description: Keep the token file, and az's copy of it, fresh until the job ends. If false, no variable names the file.
    default: 'true'
  az-login:
    description: '`auto` logs az in if it is installed, `true` insists on it, and `false` saves the time that az takes.'
    default: auto
  export-variables:
    description: For the SDKs and Terraform. `auto` keeps the job's own values, `true` replaces them, and `false` exports none.
    default: auto
  allow-no-subscriptions:
    description: Let az log in although the identity can see no subscription.
    default: 'false'
  access-token-scope:
    description: A resource or scope, such as `https://vault.azure.net`, for the output `access-token`.
  mask-client-id:
    description: Mask the client id. The runner then drops job outputs that contain it.
    default: 'false'
  authority-host:
    description: Another address for Microsoft Entra.
  resource-manager-endpoint:
    description: Another address for Resource Manager. az needs it to use another `authority-host`.
  auth-type:
    description: Only `SERVICE_PRINCIPAL`, which also serves a managed identity with a federated credential.
  enable-AzPSSession:
    description: Refused when true.
  creds:
    description: Refused.
outputs:
  access-token:
    description: With `access-token-scope`.
  token-file:
    description: The file that holds the ID token.
  expires-at:
    description: When the access token expires, in ISO 8601.
runs:
  using: node24
  main: dist/index.js
  post: dist/index.js
