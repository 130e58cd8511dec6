import { statSync } from 'node:fs';
import path from 'node:path';
import { formatDuration, job, log, sleep, UserError } from '@pitcrew/toolkit';
import { outputs, type Settings } from './interface.ts';
import { reasonToStop, waitAfter } from './policy.ts';
import { runScript, type ScriptOptions } from './script.ts';

export async function main(settings: Settings): Promise<void> {
  const { max_attempts: attempts, command, new_command_on_retry: laterCommand = command } = settings;
  const common = scriptOptions(settings);

  for (let attempt = 1; ; attempt++) {
    const options = { ...common, env: { PITCREW_ATTEMPT: String(attempt) } };
    const title = `Attempt ${attempt} of ${attempts}`;
    if (attempt > 1 && settings.on_retry_command) {
      const { failure } = await runScript(settings.on_retry_command, options);
      if (failure) log.warning(`on_retry_command failed: ${failure}.`);
    }
    log.info(title);
    const ending = await runScript(attempt === 1 ? command : laterCommand, options, settings.retry_on_output);
    if (!ending.failure) {
      log.info(`${title} passed.`);
      return outputs.set({ total_attempts: attempt, exit_code: 0 });
    }

    const failed = `${title} failed: ${ending.failure}.`;
    const reason = attempt < attempts ? reasonToStop(ending, settings) : undefined;
    if (reason || attempt === attempts) {
      const message = reason ? `${failed} It is not retried, as ${reason}.` : failed;
      outputs.set({ total_attempts: attempt, exit_code: ending.exitCode, exit_error: message });
      if (settings.continue_on_error) return log.warning(message);
      process.exitCode = ending.exitCode;
      return log.error(message);
    }

    const wait = waitAfter(attempt, settings, Math.random());
    log[settings.warning_on_retry ? 'warning' : 'info'](`${failed} Retrying in ${formatDuration(wait)}.`);
    await sleep(wait);
  }
}

function scriptOptions(settings: Settings): Omit<ScriptOptions, 'env'> {
  const { timeout_seconds: seconds = 0, timeout_minutes: minutes = 0, working_directory: folder = '.' } = settings;
  if (seconds && minutes) throw new UserError('Give "timeout_seconds" or "timeout_minutes", not both.');
  const cwd = path.resolve(job.workspace, folder);
  if (!statSync(cwd, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UserError(`Input "working_directory" is "${folder}": ${cwd} is not a folder.`);
  }
  const timeoutMs = 1000 * (seconds || minutes * 60);
  return {
    shell: settings.shell,
    cwd,
    withRuntimeToken: settings.with_runtime_token,
    timeoutMs,
    killAfterMs: 1000 * settings.kill_after_seconds,
  };
}
