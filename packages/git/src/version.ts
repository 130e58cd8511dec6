import { run } from '@pitcrew/toolkit';

/** The first to read settings from the environment. An older git ignores them, the token among them, without a word. */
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

/** For after a failure, so that a job which needs nothing new of an old git goes on as it did. Speaks at most once. */
export function mentionOldGit(tell: (advice: string) => void): Promise<void> {
  return (checked ??= run('git', ['--version'], { output: 'capture' }).then(
    ({ stdout }) => {
      const advice = adviceFor(stdout);
      if (advice) tell(advice);
    },
    () => undefined,
  ));
}
