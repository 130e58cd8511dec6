import { input, type Inputs, log, UserError } from '@pitcrew/toolkit';
import { planMasks } from './masks.ts';
import { takeApart } from './parts.ts';
import { rememberMasked } from './remembered.ts';
import type { Source } from './sources.ts';

export const maskInputs = {
  'ignore-fields': input.list(),
  'max-masks': input.integer({ min: 1, max: 20_000 }).default('2000'),
};

/** Masks the secrets for the rest of the job, says what stays visible, and returns the number of masks. */
export function hide(sources: Source[], settings: Inputs<typeof maskInputs>): number {
  const limit = settings['max-masks'];
  const secrets = sources.map((source) => takeApart(source, settings['ignore-fields']));
  const { masks, omitted } = planMasks(secrets, limit);
  for (const { literals } of secrets) for (const literal of literals) masks.add(literal);
  for (const mask of masks) log.mask(mask);
  rememberMasked(sources);

  for (const warning of new Set(secrets.flatMap(({ warnings }) => warnings))) log.warning(warning);
  for (const [{ name, severity = 'info' }, labels] of omitted) {
    const message = `Not masked within the limits ("max-masks" is ${limit}): some ${name} of the ${[...labels].join(', the ')}.`;
    if (severity === 'error') throw new UserError(message);
    log[severity](message);
  }
  return masks.size;
}
