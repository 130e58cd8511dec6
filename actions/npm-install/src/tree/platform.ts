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
