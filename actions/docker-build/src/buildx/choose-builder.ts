import { cancellation, log, messageOf, UserError } from '@pitcrew/toolkit';
import type { Builder } from './builder.ts';
import { startCreatedBuilder } from './created-builder.ts';
import type { BuildInputs } from './inputs.ts';
import { findLocalBases } from './local-images.ts';
import { refusalOf, resultBeyond } from './needs.ts';

/** Throws if a builder in a container would build on other images than the engine's. */
async function checkBases(engine: Builder, inputs: BuildInputs, isRequired: boolean): Promise<void> {
  // If the engine's builder would refuse the build, there is no result of that builder to reproduce.
  const bases = await findLocalBases(engine, inputs).catch((error: unknown) => {
    if (isRequired) return [];
    throw error;
  });
  const local = bases.find(({ isOnlyLocal }) => isOnlyLocal || !isRequired);
  if (local) throw new UserError(`no other builder can see the local image ${local.name}`);
}

/**
 * The job's builder, unless that is the engine's and cannot do the build or export its cache. Then one in a container
 * takes its place. If none can, a warning says why.
 */
export async function chooseBuilder(current: Builder, inputs: BuildInputs, wantsCache: boolean): Promise<Builder> {
  if (!current.isEngine) return current;
  const { settings } = inputs;
  const refusal = refusalOf(current, settings);
  if (!refusal && (current.exportsCache || !wantsCache)) return current;

  const problem = `The builder "${current.name}" cannot ${refusal ?? 'export a cache'}`;
  try {
    if (settings.builder) throw new UserError('the input "builder" asks for it');
    if (settings['add-hosts'].some((text) => text.endsWith('host-gateway'))) {
      throw new UserError('no other builder knows "host-gateway"');
    }
    // Each takes seconds, so they run together. The check's error is the more useful one.
    const starting = startCreatedBuilder(settings['builder-image']);
    const checking = checkBases(current, inputs, refusal !== undefined);
    await Promise.allSettled([starting, checking]);
    await checking;
    const created = await starting;
    log.info(`${problem}, so one in a container takes its place.`);
    return { ...created, imitatesEngine: !resultBeyond(current, settings), ...(!refusal && { fallback: current }) };
  } catch (error) {
    cancellation.throwIfAborted();
    log.warning(`${problem}, and no other takes its place: ${messageOf(error).split('\n').at(-1)}`);
    return current;
  }
}
