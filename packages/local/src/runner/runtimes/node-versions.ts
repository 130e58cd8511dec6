// The ways in which actions/setup-node is told a version.
import { semver } from '@pitcrew/vendor/semver';

/** From Node 4 on, every second major. */
const LTS_NAMES = 'argon boron carbon dubnium erbium fermium gallium hydrogen iron jod krypton lithium'.split(' ');
const NEWEST = ['latest', 'current', 'node'];

/** Up to 26 the even majors became LTS, in the October after their release. From 27 on each does, one a year. */
function isLts(major: number, now: Date): boolean {
  const year = major > 26 ? 2000 + major : 2013 + major / 2;
  return major >= 4 && Number.isInteger(year) && now >= new Date(Date.UTC(year, 9, 28));
}

/** The range that a version input stands for. Undefined for one that the registry has no build of, such as a nightly. */
export async function rangeOf(
  asked: string,
  listVersions: () => Promise<string[]>,
  now = new Date(),
): Promise<string | undefined> {
  const alias = asked.toLowerCase();
  const named = LTS_NAMES.indexOf(alias.replace(/^lts\//, ''));
  if (named >= 0) return String(4 + 2 * named);
  const back = /^lts\/(?:\*|-(\d+))$/.exec(alias);
  if (!back && !NEWEST.includes(alias))
    return semver.validRange(asked) && !/nightly|canary/.test(alias) ? asked : undefined;

  const stable = (await listVersions()).filter((version) => semver.valid(version) && !semver.prerelease(version));
  const majors = [...new Set(stable.map((version) => semver.major(version)))].sort((a, b) => b - a);
  return (back ? majors.filter((major) => isLts(major, now))[Number(back[1] ?? 0)] : majors[0])?.toString();
}

/** The npm that this Node's release line comes with. The registry's packages of Node have none. */
export function npmFor(node: string): string {
  if (semver.gte(node, '24.0.0')) return '11';
  if (semver.satisfies(node, '^18.17 || >=20.5')) return '10';
  return semver.gte(node, '15.0.0') ? '8' : '6';
}

interface Manifest {
  volta?: { node?: string };
  devEngines?: { runtime?: Runtime | Runtime[] };
  engines?: { node?: string };
}

interface Runtime {
  name?: string;
  version?: string;
}

/** The version in a package.json, .nvmrc, .node-version, .tool-versions or mise.toml. */
export function nodeVersionIn(text: string): string | undefined {
  if (text.trimStart().startsWith('{')) {
    const { volta, devEngines, engines } = JSON.parse(text) as Manifest;
    return volta?.node ?? [devEngines?.runtime].flat().find((one) => one?.name === 'node')?.version ?? engines?.node;
  }
  const ofTool = /^node(?:js)?(?:\s*=\s*|[ \t]+)["']?([^\s"']+)/m.exec(text)?.[1];
  return ofTool ?? /^[ \t]*([^\s#]\S*)\s*$/m.exec(text)?.[1];
}
