name: Build with secrets

on:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    environment: build
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: OWNER/pitcrew/actions/mask-secrets@v1
        env:
          DATABASE_URL: ${{ secrets.DATABASE_URL }}
        with:
          env: DATABASE_URL
      - uses: OWNER/pitcrew/actions/secret-file@v1
        env:
          SIGNING_KEY: ${{ secrets.SIGNING_KEY_BASE64 }}
        with:
          env: SIGNING_KEY
          encoding: base64
          export: SIGNING_KEY_FILE
      - uses: OWNER/pitcrew/actions/retry@v1
        env:
          DATABASE_URL: ${{ secrets.DATABASE_URL }}
        with:
          command: ./build.sh
          timeout_minutes: 5
          retry_wait_seconds: 1
          backoff: exponential
          retry_on_output: ECONNRESET|ETIMEDOUT
      # Upload or cache dist only after this step.
      - uses: OWNER/pitcrew/actions/secret-scan@v1
        env:
          DATABASE_URL: ${{ secrets.DATABASE_URL }}
        with:
          env: DATABASE_URL
          files: ${{ env.SIGNING_KEY_FILE }}
          paths: dist
