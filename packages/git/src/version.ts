import { run } from '@pitcrew/toolkit';

/** The first git that reads `GIT_CONFIG_COUNT`. An older one silently ignores those settings, and so the token. */
const OLDEST = { major: 2, minor: 31 };

/** What to tell the user if `git --version` printed this, or nothing if that git will do. */
export function adviceFor(printed: string): string | undefined {
  const [version, major, minor] = /(\d+)\.(\d+)(?:\.\d+)*/.exec(printed) ?? [];
  if (!version || (Number(major) - OLDEST.major || Number(minor) - OLDEST.minor) >= 0) return undefined;
  return (
    `This machine has git ${version}, and ${OLDEST.major}.${OLDEST.minor} or newer is needed. ` +
    'An older one is not given the token, and lacks some commands.'
  );
}

let checked: Promise<void> | undefined;

/** Warns at most once. It is called only after a failure, so a job that works with an old git sees no warning. */
export function mentionOldGit(tell: (advice: string) => void): Promise<void> {
  checked ??= run('git', ['--version'], { output: 'capture' }).then(
    ({ stdout }) => {
      const advice = adviceFor(stdout);
      if (advice) tell(advice);
    },
    () => undefined,
  );
  return checked;
}
