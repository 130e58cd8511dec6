// Every major version of each package manager that npm-install supports.
import { managers } from '../npm-install/managers.ts';
import { npmTool } from '../support/tools.ts';

/** `like` is the manager of `npm test` that has the same commands. */
const FAMILIES = [
  { name: 'npm', packageName: 'npm', like: 'npm', versions: ['9.9.4', '10.9.11', '11.19.1', '12.2.3'] },
  {
    name: 'pnpm',
    packageName: 'pnpm',
    like: 'pnpm 10',
    // 10.0.0 treats scripts and settings differently than later releases of 10 do.
    versions: ['8.15.9', '9.15.9', '10.0.0', '10.34.11', '11.29.2', '12.29.0'],
  },
  { name: 'yarn', packageName: 'yarn', like: 'Yarn 1', versions: ['1.22.22'] },
  { name: 'berry', packageName: '@yarnpkg/cli-dist', like: 'Yarn Berry', versions: ['3.8.7', '4.18.1'] },
  { name: 'bun', packageName: 'bun', like: 'Bun', versions: ['1.5.0'] },
];

/** Each with its `name`, `version` and `tool`, and the commands `lock` and `frozen`. */
export const managerVersions = [];
for (const { name, packageName, like, versions } of FAMILIES) {
  const { lock, frozen } = managers[like];
  for (const version of versions) {
    managerVersions.push({ name, version, lock, frozen, tool: await npmTool(name, { [packageName]: version }) });
  }
}
