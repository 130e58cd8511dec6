import { hide, readSources } from '@pitcrew/secrets';
import { type Inputs, log, plural, UserError } from '@pitcrew/toolkit';
import { type inputs, outputs } from './interface.ts';

export function main(settings: Inputs<typeof inputs>): void {
  if ([settings.env, settings.files, settings['event-inputs']].flat().length === 0) {
    throw new UserError('Name the secrets to mask in "env", "files" or "event-inputs".');
  }
  const { sources, warnings, errors } = readSources(settings);
  const count = hide(sources, settings);
  for (const warning of warnings) log.warning(warning);
  log.info(`Added ${plural(count, 'mask')} for ${plural(sources.length, 'secret')}.`);
  outputs.set({ count });
  if (errors.length > 0) throw new UserError(errors.join('\n'));
}
