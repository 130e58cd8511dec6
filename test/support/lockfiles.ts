// One small workspace, as each manager locks it. Its member `a` needs x, whose hash is OLD, and `b` needs y.
const json = (value) => `${JSON.stringify(value, null, 2)}\n`;

export const MANIFESTS = {
  '.': { name: 'root' },
  a: { name: 'a', dependencies: { x: '^1.0.0' } },
  b: { name: 'b', dependencies: { y: '^1.0.0' } },
};

const npm = json({
  lockfileVersion: 3,
  packages: {
    '': MANIFESTS['.'],
    a: MANIFESTS.a,
    b: MANIFESTS.b,
    'node_modules/x': { version: '1.10.0', integrity: 'OLD' },
    'node_modules/y': { version: '1.0.0', integrity: 'same' },
  },
});

const bun = json({
  lockfileVersion: 1,
  workspaces: { '': MANIFESTS['.'], a: MANIFESTS.a, b: MANIFESTS.b },
  packages: { x: ['x@1.10.0', '', {}, 'OLD'], y: ['y@1.0.0', '', {}, 'same'] },
}).replace(/(?<=[\]}"])\n(?= *[\]}])/g, ',\n');

const pnpm = `lockfileVersion: '9.0'

importers:

  .: {}

  a:
    dependencies:
      x:
        version: 1.10.0

  b:
    dependencies:
      y:
        version: 1.0.0

packages:

  x@1.10.0:
    resolution: {integrity: OLD}

  y@1.0.0:
    resolution: {integrity: same}

snapshots:

  x@1.10.0: {}

  y@1.0.0: {}
`;

const yarnClassic = `# yarn lockfile v1

x@^1.0.0:
  version "1.10.0"
  resolved "OLD"

y@^1.0.0:
  version "1.0.0"
  resolved "same"
`;

const yarnBerry = `__metadata:
  version: 8

"a@workspace:a":
  resolution: "a@workspace:a"
  dependencies:
    x: "npm:^1.0.0"
  linkType: soft

"b@workspace:b":
  resolution: "b@workspace:b"
  dependencies:
    y: "npm:^1.0.0"
  linkType: soft

"root@workspace:.":
  resolution: "root@workspace:."
  linkType: soft

"x@npm:^1.0.0":
  version: 1.10.0
  resolution: "x@npm:1.10.0"
  checksum: OLD

"y@npm:^1.0.0":
  version: 1.0.0
  resolution: "y@npm:1.0.0"
  checksum: same
`;

export const LOCKFILES = [
  { manager: 'npm', name: 'package-lock.json', text: npm },
  { manager: 'bun', name: 'bun.lock', text: bun },
  { manager: 'pnpm', name: 'pnpm-lock.yaml', text: pnpm },
  { manager: 'Yarn 1', name: 'yarn.lock', text: yarnClassic },
  { manager: 'Yarn Berry', name: 'yarn.lock', text: yarnBerry },
];
