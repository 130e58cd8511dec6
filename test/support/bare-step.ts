// One stage of an action without the runner, for machines that it cannot be: other folders, another user, Windows.
import { mkdtempSync, readFileSync, writeFileSync, chmodSync } from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';
import { parseRecords } from '../../packages/local/src/runner/output/file-records.ts';

const GITHUB = {
  repository: 'local/project',
  ref: 'refs/heads/main',
  base_ref: '',
  run_id: '1',
  event_name: 'push',
  event: {},
};
const FILES = ['GITHUB_OUTPUT', 'GITHUB_STATE', 'GITHUB_ENV', 'GITHUB_PATH', 'GITHUB_STEP_SUMMARY'];

/**
 * Runs the action in `folder` against the sandbox's services. `start(script, env)` runs the script and resolves to its
 * `{ code, log }`. `toGuest` turns a path into the one that the script sees.
 */
export async function bareStep(box, folder, inputs, { start, toGuest = (file) => file, stage = 'main', state = {} }) {
  const manifest = parse(readFileSync(path.join(folder, 'action.yml'), 'utf8'));
  const connection = await box.services.connect({ github: GITHUB, permissions: {} });
  const job = { GITHUB_REPOSITORY: GITHUB.repository, GITHUB_REF: GITHUB.ref, GITHUB_EVENT_NAME: 'push', CI: 'true' };
  const env = { ...connection.actionEnv, ...box.store?.env, ...job };
  for (const [name, { default: value = '' }] of Object.entries(manifest.inputs ?? {})) {
    env[`INPUT_${name.toUpperCase()}`] = String(inputs[name] ?? (String(value).includes('${{') ? '' : value));
  }
  for (const [name, value] of Object.entries(state)) env[`STATE_${name}`] = value;
  const commands = mkdtempSync(path.join(box.directory, 'step-'));
  chmodSync(commands, 0o755);
  for (const name of FILES) {
    writeFileSync(path.join(commands, name), '');
    chmodSync(path.join(commands, name), 0o666);
    env[name] = toGuest(path.join(commands, name));
  }
  const ended = await start(toGuest(path.join(folder, manifest.runs[stage])), env).finally(connection.close);
  const read = (name) =>
    Object.fromEntries(parseRecords(readFileSync(path.join(commands, name), 'utf8').replaceAll('\r\n', '\n')));
  return { ...ended, outputs: read('GITHUB_OUTPUT'), state: read('GITHUB_STATE'), env: read('GITHUB_ENV') };
}
