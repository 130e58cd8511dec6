# Builds the image for every pull request, and pushes it from the default branch.
name: Docker

on:
  push:
    branches: [main]
  pull_request:

permissions: {}

jobs:
  image:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: read
      packages: write # to push the image
      actions: write # to delete superseded cache entries
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - name: Log in to the registry
        if: github.event_name == 'push'
        env:
          TOKEN: ${{ github.token }}
        run: docker login ghcr.io --username "$GITHUB_ACTOR" --password-stdin <<< "$TOKEN"
      - name: Name the image
        id: name
        run: echo "image=ghcr.io/${GITHUB_REPOSITORY,,}" >> "$GITHUB_OUTPUT"
      - uses: OWNER/pitcrew/actions/docker-build@v1
        with:
          tags: ${{ steps.name.outputs.image }}:${{ github.sha }}
          push: ${{ github.event_name == 'push' }}
