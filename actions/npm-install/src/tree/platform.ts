import { at } from '@pitcrew/install';
import { anyOf } from '@pitcrew/toolkit';
import { semver } from '@pitcrew/vendor/semver';
import type { Platform } from '@pitcrew/workspaces/lockfiles';
import type { Context } from '../context.ts';

const NAMES = {
  os: ['aix', 'android', 'darwin', 'freebsd', 'linux', 'netbsd', 'openbsd', 'openharmony', 'sunos', 'win32'],
  cpu: ['arm', 'arm64', 'ia32', 'loong64', 'mips64el', 'ppc64', 'riscv64', 's390x', 'wasm32', 'x64'],
  libc: ['glibc', 'musl'],
};
/** Their other spellings in package names. */
const SPELLINGS: Record<string, string> = {
  windows: 'win32',
  linuxmusl: 'musl',
  gnu: 'glibc',
  '32': 'ia32',
  ppc64le: 'ppc64',
  mips64le: 'mips64el',
  s390: 's390x',
  wasm: 'wasm32',
};
const KINDS = ['os', 'cpu', 'libc'] as const;
const OTHER_PLATFORMS_SETTING = anyOf([/supported[-_]?architectures/, /(^|--|npm_config_)(os|cpu|libc)\b/], 'im');

/** The systems that an install is for. */
export type Wanted = Record<(typeof KINDS)[number], string[]> & { node?: string };

export function wantedPlatforms({ project, session, runtime }: Context): Wanted {
  const settings = `${session.configuration}\n${JSON.stringify(at(project.manifest, 'pnpm') ?? '')}`;
  const words = new Set(OTHER_PLATFORMS_SETTING.test(settings) ? settings.match(/\w+/g) : []);
  const [node, cpu = process.arch] = runtime.split(',');
  return {
    os: [process.platform, ...NAMES.os.filter((name) => words.has(name))],
    cpu: [cpu, ...NAMES.cpu.filter((name) => words.has(name))],
    libc: [ownLibc(), ...NAMES.libc.filter((name) => words.has(name))],
    // Yarn Berry and Bun do not look at `engines`, and their lockfiles have none.
    node: semver.valid(node) ?? undefined,
  };
}

function ownLibc(): string {
  if (process.platform !== 'linux') return 'none';
  Object.assign(process.report, { excludeNetwork: true });
  return at(process.report.getReport(), 'header', 'glibcVersionRuntime') ? 'glibc' : 'musl';
}

export function isSupported(platform: Platform, wanted: Wanted): boolean {
  const range = platform.engines?.node;
  if (range && wanted.node && !semver.satisfies(wanted.node, range, { includePrerelease: true })) return false;
  return KINDS.every((kind) => {
    const listed = [platform[kind] ?? []].flat();
    const allowed = listed.filter((value) => !value.startsWith('!') && value !== 'any');
    return wanted[kind].some(
      (value) => !listed.includes(`!${value}`) && (allowed.length === 0 || allowed.includes(value)),
    );
  });
}

/** For a lockfile that does not say: what a name such as `@esbuild/darwin-arm64` tells. */
export function platformInName(name: string): Platform {
  if (name === 'fsevents') return { os: 'darwin' };
  const words = name.split(/[-/_]/).map((word) => SPELLINGS[word] ?? word);
  return Object.fromEntries(KINDS.map((kind) => [kind, words.filter((word) => NAMES[kind].includes(word))]));
}
