# Builds an image on pull requests. On main it also pushes it to Amazon ECR and deploys it to a Lambda function, with
# no stored key. Set the variables AWS_ROLE, AWS_REGION, IMAGE (the ECR repository's full name) and FUNCTION, and let
# the role trust this repository's `production` environment.
name: Docker

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  build:
    name: Build
    if: github.event_name == 'pull_request'
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: OWNER/pitcrew/actions/docker-build@v1
        with:
          cache-scope: app

  deploy:
    name: Build, push and deploy
    if: github.event_name == 'push'
    runs-on: ubuntu-latest
    timeout-minutes: 30
    environment: production
    permissions:
      contents: read
      id-token: write # to log in to AWS
    env:
      IMAGE: ${{ vars.IMAGE }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: OWNER/pitcrew/actions/oidc-login/aws@v1
        with:
          role-to-assume: ${{ vars.AWS_ROLE }}
          aws-region: ${{ vars.AWS_REGION }}
      - name: Log in to the registry
        shell: bash
        run: aws ecr get-login-password | docker login --username AWS --password-stdin "${IMAGE%%/*}"
      - id: image
        uses: OWNER/pitcrew/actions/docker-build@v1
        with:
          cache-scope: app
          tags: ${{ env.IMAGE }}:${{ github.sha }}
          push: true
          # Lambda takes a single image, not an index with attestations.
          provenance: false
      - name: Deploy that very image
        run: aws lambda update-function-code --function-name "$FUNCTION" --image-uri "$IMAGE@$DIGEST" --query CodeSha256
        env:
          FUNCTION: ${{ vars.FUNCTION }}
          DIGEST: ${{ steps.image.outputs.digest }}
      - name: Log out of the registry
        if: always()
        run: docker logout "${IMAGE%%/*}"
