# Replaces: docker/build-push-action
name: Pitcrew docker-build
description: Builds and pushes an image with buildx, and caches every stage and the cache mounts between runs.

inputs:
  context:
    description: >-
      The build context. By default the event's commit, which `{{defaultContext}}` also stands for. `.` is the
      workspace, with whatever earlier steps wrote.
  file:
    description: The Dockerfile. By default `Dockerfile` in the context.
  target:
    description: The stage to build.
  platforms:
    description: The platforms to build for, separated by commas or lines.
  tags:
    description: The image's names, separated by commas or lines.
  push:
    description: Pushes the image under its tags.
    default: 'false'
  load:
    description: Loads the image into the runner's Docker.
    default: 'false'
  outputs:
    description: Further outputs, one on each line, such as `type=local,dest=out`.
  build-args:
    description: Build arguments, one `NAME=value` on each line.
  build-contexts:
    description: Further contexts, one `name=source` on each line.
  labels:
    description: Labels, one `name=value` on each line.
  annotations:
    description: Annotations, one `name=value` on each line.
  secrets:
    description: Build secrets, one `id=value` on each line.
  secret-envs:
    description: Build secrets from variables, as `id=VARIABLE`, separated by commas or lines.
  secret-files:
    description: Build secrets from files, one `id=path` on each line.
  ssh:
    description: SSH agent sockets or keys for the build, separated by commas or lines.
  provenance:
    description: >-
      `true`, `false` or options such as `mode=max`. The default is that of docker/build-push-action.
  sbom:
    description: '`true`, `false` or the options of the SBOM attestation.'
  attests:
    description: Attestations, one on each line, such as `type=sbom,generator=image`.
  cache:
    description: >-
      Where layers are cached: `layers`, `gha`, `registry` or `none`. `auto` is `layers`, unless `cache-from` or
      `cache-to` is set or it is a release job.
    default: auto
  save:
    description: '`false` restores from the cache but never writes to it. `auto` saves, except on a tag and in the merge queue.'
    default: auto
  cache-export:
    description: '`max` caches every stage, and `min` only the layers of the image.'
    default: max
  cache-scope:
    description: A name for this build's cache, in place of the one worked out from the image, the job and the matrix.
  cache-mounts:
    description: Carries the contents of `RUN --mount=type=cache` between runs, unless `cache` is `none`.
    default: 'true'
  cache-max-size:
    description: The most that one scope's layers and mounts may take in the cache.
    default: 5GB
  cache-repository:
    description: 'The image repository for `cache: registry`. By default that of the first tag.'
  cache-from:
    description: Your own cache sources, one on each line. They go to buildx.
  cache-to:
    description: Your own cache destinations, one on each line. They go to buildx.
  no-cache:
    description: Runs every step. The result is still saved.
    default: 'false'
  no-cache-filters:
    description: The stages whose steps always run, separated by commas or lines.
  pull:
    description: Always looks for newer base images.
    default: 'false'
  builder:
    description: The buildx builder. By default the current one, or a new one if that cannot do the build or export its cache.
  builder-image:
    description: The BuildKit image of a builder that the action creates. By default buildx chooses it.
  call:
    description: Evaluates the Dockerfile in place of building it, such as `check` or `outline`.
  add-hosts:
    description: Host names for the build's steps, as `host:ip`, separated by commas or lines.
  allow:
    description: Entitlements such as `network.host`, separated by commas or lines.
  network:
    description: The network mode of `RUN` steps.
  cgroup-parent:
    description: The parent cgroup of `RUN` steps.
  shm-size:
    description: The size of `/dev/shm`, such as `2g`.
  ulimit:
    description: Limits, one on each line, such as `nofile=1024:1024`.
  github-token:
    description: 'Fetches the Git context and, with `actions: write`, deletes superseded cache entries.'
    default: ${{ github.token }}
  matrix:
    description: The matrix variant, which is part of the cache's scope. There is no need to set it.
    default: ${{ toJSON(matrix) }}
  job-token:
    description: Leave this unset. It is used when a composite action passes on an empty `github-token`.
    default: ${{ github.token }}
  job-matrix:
    description: Leave this unset. It is used when `matrix` is empty.
    default: ${{ toJSON(matrix) }}

outputs:
  imageid:
    description: The image's ID.
  digest:
    description: The image's digest.
  metadata:
    description: The build's metadata from buildx, as JSON.
  cache-result:
    description: '`hit` (no step ran, or there is none), `partial`, `miss` (no step was cached), `damaged` or `unavailable`.'
  cached-steps:
    description: How many of the Dockerfile's steps were cached.
  total-steps:
    description: How many steps the build has, not counting `FROM`.

runs:
  using: node24
  main: dist/index.js
  post: dist/index.js
  post-if: always() && env.PITCREW_DOCKER_BUILDER != ''
