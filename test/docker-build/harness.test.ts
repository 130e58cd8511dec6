// What the other Docker tests rely on: each job gets a cold builder, and what a job leaves behind fails its test.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { expect, test } from '@jest/globals';
import { writeFiles } from '@pitcrew/local/testing';
import { slowTest } from '../support/tiers.ts';
import { builderTools, describeEngine, manifestOf, outcome, project } from './project.ts';

const container = await builderTools();

/** BuildKit leaks a record only by chance. A build that never ends holds one for certain, until BuildKit restarts. */
async function holdRecord({ folder, busybox, job }) {
  const context = path.join(folder, 'endless');
  const Dockerfile = 'FROM scratch\nCOPY --chmod=755 busybox /bin/sh\nRUN echo holding$((1 + 1)); sleep 300';
  writeFiles(context, { busybox, Dockerfile });
  const args = ['buildx', 'build', '--progress=plain', '--network=none', context];
  const client = spawn(`${job.path[0]}/docker`, args, { env: job.env });
  const ended = once(client, 'close');
  for await (const line of createInterface(client.stderr)) {
    if (!line.includes('holding2')) continue;
    client.stderr.resume();
    return { ended };
  }
  throw new Error('The build ended before its last step.');
}

async function expectColdAfterHeldRecord(engine) {
  const { build } = await project(engine);
  const tags = `${engine.registry}/outlives-restart:1`;
  const { outputs } = await build({ with: { cache: 'none', target: 'base', tags, push: true } });

  const { ended } = await holdRecord(engine);
  await engine.reset();
  expect(await ended).toEqual([1, null]);

  expect(outcome(await build({ with: { target: 'base' } }))).toBe('miss 0/1');
  expect((await manifestOf(tags)).digest).toBe(outputs.digest);
  expect(await engine.docker('images', '--quiet', engine.builderImage)).not.toBe('');
}

describeEngine('the harness', { container }, (engine) => {
  test('restarts an engine that holds a record, and keeps the registry and the labelled image', () =>
    expectColdAfterHeldRecord(engine()));

  test('fails a job that leaves a process running', async () => {
    const { attempt } = await project(engine());
    const job = { before: [{ run: 'sleep 300 > /dev/null 2>&1 &' }], with: { cache: 'none', target: 'base' } };
    await expect(attempt(job)).rejects.toThrow(/left this running:.*sleep 300/s);
  });

  slowTest('fails after a job that leaves a container', async () => {
    const { build } = await project(engine());
    const after = [{ run: 'docker create --name left --network none image /bin/sh' }];
    await build({ with: { cache: 'none', target: 'base', tags: 'image' }, after });
    await expect(engine().reset()).rejects.toThrow(/even after a restart:.*image:latest/s);
    await engine().docker('rm', 'left');
  });

  slowTest("restarts the set-up step's builder, and brings it back after a restart of the engine", async () => {
    const setUp = await engine().withSetUp();
    await expectColdAfterHeldRecord(engine());
    const { ended } = await holdRecord(setUp);
    await setUp.reset();
    expect(await ended).toEqual([1, null]);
    expect(outcome(await (await project(setUp)).build({ with: { target: 'base' } }))).toBe('miss 0/1');
  });
});
