import { randomUUID } from 'node:crypto';
import { existsSync, mkdtempSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from '@jest/globals';
import { OFFLINE } from '../oidc-login/support.ts';
import { ON_GITHUB, startSandbox } from '../support/stores.ts';
import { fillDisk } from './full-disk.ts';

/** What the runner and the tools put into the temporary folders. */
const NOT_OURS = /^(_github_workflow|_runner_file_commands|[\w-]{36}\.sh|node-compile-cache|uv-.*\.lock)$/;

// Node takes a while to read extra certificates, at each start.
const ENV = { ...OFFLINE, NODE_EXTRA_CA_CERTS: '' };

/** The processes that have `mark` in their environment. Only Linux shows that. */
function processesWith(mark) {
  const hasMark = (pid) => {
    try {
      return readFileSync(`/proc/${pid}/environ`).includes(mark);
    } catch {
      return false;
    }
  };
  return process.platform === 'linux' ? readdirSync('/proc').map(Number).filter(Boolean).filter(hasMark) : [];
}

/** Ends the processes that a job has left, and names them. */
async function strays(mark) {
  for (let tries = 0; tries < 100 && processesWith(mark).length > 0; tries++) await sleep(50);
  return processesWith(mark).map((pid) => {
    const command = readFileSync(`/proc/${pid}/cmdline`, 'utf8');
    process.kill(pid, 'SIGKILL');
    return command;
  });
}

/** One subject in a sandbox of its own. After each job it checks that nothing is left behind. */
export class Trial {
  #box;
  #closers = [];
  #logs = [];
  #attempt = 1;

  static async of(subject, work) {
    const trial = new Trial(subject, await startSandbox({ ...ON_GITHUB, ...subject.sandbox, defaults: { env: ENV } }));
    try {
      trial.job = await subject.setUp(trial);
      await work(trial);
    } catch (error) {
      const logs = trial.#logs.map((log, at) => `--- Job ${at + 1}\n${log.slice(-3000)}`).join('');
      throw new Error(`${error.message}\n\n${logs}`, { cause: error });
    } finally {
      for (const close of trial.#closers) await close();
      await trial.#box.close();
    }
  }

  constructor(subject, box) {
    this.#box = box;
    this.subject = subject;
    this.directory = box.directory;
    this.services = box.services;
    this.traffic = box.services.traffic;
  }

  onClose(close) {
    this.#closers.push(close);
  }

  brokenCalls() {
    return this.traffic.calls().filter(({ broken }) => broken).length;
  }

  /** Runs the subject's job, with `changes`. `full` names a folder to fill. The result has the job's `workspace`. */
  async run({ action = this.subject.action, full, machine = 'machine', ...changes } = {}) {
    const { job, subject } = this;
    // With a tracking id of our own, the runner leaves stray processes alone.
    const mark = randomUUID();
    let folders, emptyDisk, result;
    const prepare = async (given) => {
      folders = given;
      if (machine === 'machine') await job?.prepare?.();
      if (!full) return;
      // A runner that cannot write its own files is dead, whatever the action does.
      symlinkSync(mkdtempSync(path.join(this.directory, 'commands-')), path.join(given.temp, '_runner_file_commands'));
      emptyDisk = await fillDisk(given[full], subject.room ?? 0);
    };
    try {
      result = await this.#box.runAction(`actions/${action}`, {
        ...job,
        ...changes,
        prepare,
        root: path.join(this.directory, machine),
        github: { run_id: '1', run_attempt: String(this.#attempt), ...job?.github },
        env: {
          PITCREW_NETWORK_TIMEOUT: '120',
          RUNNER_TRACKING_ID: mark,
          ...subject.service?.env,
          ...job?.env,
          ...changes.env,
        },
      });
    } finally {
      await emptyDisk?.();
    }
    this.#logs.push(result.log);

    const { temp, workspace } = folders;
    const list = (folder) => (existsSync(folder) ? readdirSync(folder) : []);
    const inTemp = [temp, path.join(folders.home, '../tmp')].flatMap(list).filter((name) => !NOT_OURS.test(name));
    expect({
      processes: await strays(mark),
      temp: inTemp.filter((name) => !subject.keeps?.test(name)),
      workspace: readdirSync(workspace, { recursive: true }).filter((name) => name.includes('.pitcrew-')),
      defect: /Unexpected error/.test(result.log),
    }).toEqual({ processes: [], temp: [], workspace: [], defect: false });
    return { ...result, workspace };
  }

  /** A job of the next attempt, with the service mended. With `changes` it is another job than the subject's. */
  async runHealthy(changes = {}) {
    this.traffic.reset();
    this.#attempt++;
    const result = await this.run(changes);
    if (changes.action) expect(result.outcome).toBe('success');
    else this.subject.expectRight(this, result);
    this.traffic.reset();
    return result;
  }
}
