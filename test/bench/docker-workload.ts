// The image that the Docker benchmark builds.
import { randomBytes } from 'node:crypto';
import { cpSync, rmSync } from 'node:fs';
import path from 'node:path';
import { writeFiles } from '@pitcrew/local/testing';
import { exec } from '../support/tools.ts';

const LIBRARIES = 'archive/zip database/sql encoding/xml go/types html/template image/png log/slog net/http net/rpc';
const SYSTEM_LAYER_BYTES = 120e6;
const ARTIFACT_BYTES = 10e6;

export function pushImage(engine, name, context) {
  return engine.docker('buildx', 'build', '--push', `--tag=${name}`, context);
}

/** Pushes the base image: a shell, this machine's Go toolchain, and three layers that do not compress. */
export async function pushBaseImage(engine, name, folder) {
  const goRoot = (await exec('go', ['env', 'GOROOT'])).trim();
  const unneeded = /^(api|doc|misc|test|src\/cmd)$|testdata|_test\.go$/;
  cpSync(goRoot, path.join(folder, 'go'), {
    recursive: true,
    filter: (file) => !unneeded.test(path.relative(goRoot, file)),
  });
  const system = ['a', 'b', 'c'];
  writeFiles(folder, {
    ...Object.fromEntries(system.map((layer) => [layer, randomBytes(SYSTEM_LAYER_BYTES)])),
    busybox: engine.busybox,
    Dockerfile: `FROM scratch
      COPY --chmod=755 busybox /bin/sh
      ${system.map((layer) => `COPY ${layer} /system/`).join('\n')}
      COPY go /go
      ENV PATH=/go/bin HOME=/root CGO_ENABLED=0 GOTOOLCHAIN=local GOPROXY=off
      WORKDIR /tmp`,
  });
  await pushImage(engine, name, folder);
  rmSync(folder, { recursive: true });
}

/** The project at a commit. Each value of `dependency` changes one library, and each of `source` the application. */
export function projectFiles(base, { dependency, source }) {
  const imports = [...LIBRARIES.split(' '), 'generator/changing'].map((name) => `import _ "${name}"`);
  return {
    'tool/go.mod': 'module generator\ngo 1.22\n',
    'tool/main.go': `package main\n${imports.join('\n')}\nfunc main() {}\n`,
    'tool/changing/changing.go': `package changing\nfunc init() { println(${dependency}) }\n`,
    'source.txt': String(source),
    Dockerfile: `FROM ${base} AS dependencies
      WORKDIR /work
      COPY tool .
      RUN --mount=type=cache,target=/root/.cache/go-build go build -o /tool .
      FROM dependencies AS build
      COPY source.txt .
      RUN /tool && head -c ${ARTIFACT_BYTES} /dev/urandom | cat source.txt - > /app
      FROM scratch
      COPY --from=dependencies /tool /tool
      COPY --from=build /app /app`,
  };
}
