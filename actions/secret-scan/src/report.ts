import type { Finding, Scanner } from '@pitcrew/secrets';
import { inline, log, plural, Summary } from '@pitcrew/toolkit';

// The runner shows ten errors a step, and the last is the verdict.
const ANNOTATED = 9;
const LISTED = 200;

const nameOf = (place: string[]): string => place.join(' > ');

function describe({ label, place, line }: Finding): string {
  const checkout = /(?:^|[\\/])\.git[\\/](?:.*[\\/])?config$/.test(place.at(-1) ?? '');
  const advice = checkout ? ' Check out with "persist-credentials: false", or exclude .git.' : '';
  return `${nameOf(place)}${line ? `:${line}` : ''} holds the ${label}.${advice}`;
}

export async function report({ findings, unscanned }: Scanner): Promise<void> {
  const summary = new Summary();
  findings.forEach((finding, index) => {
    const where = { file: finding.place[0], startLine: (finding.place.length === 1 && finding.line) || undefined };
    if (index < ANNOTATED) log.error(describe(finding), where);
    else log.info(describe(finding));
  });
  if (findings.length > 0) {
    const rows = findings
      .slice(0, LISTED)
      .map(({ label, place, line }) => [inline.code(nameOf(place)), line || '', label]);
    summary.heading('Secrets found').table(['File', 'Line', 'Secret'], rows);
  }
  if (unscanned.length > 0) {
    const lines = unscanned.map(({ place, reason }) => `${nameOf(place)}: ${reason}`);
    const title = `Could not look into ${plural(lines.length, 'file')}`;
    await log.group(title, () => log.info(lines.join('\n')));
    summary.heading(title).list(lines.slice(0, LISTED));
  }
  summary.write();
}
