import { expect, test } from '@jest/globals';
import { describeWith, passed, sandbox } from '../support/index.ts';
import { slowTest } from '../support/tiers.ts';
import { rspec } from './python-tools.ts';
import { expectVerdict, filesOf, reported, workflowRun } from './support.ts';

const tool = await rspec();
const spec = (name, body = "it('works') {}") => ({
  [`spec/${name}_spec.rb`]: `RSpec.describe('${name}') { ${body} }\n`,
});

describeWith(tool)('RSpec', () => {
  const both = async (verdict, files, command = 'rspec') =>
    expectVerdict(verdict, await sandbox(), { files, inputs: { command }, path: [tool.bin] });

  test('is split, and a shared example belongs to the file that includes it', async () => {
    const files = {
      'spec/a_spec.rb': `RSpec.shared_examples('plain') { it('sees nothing') { expect(ENV['SPEC_OPTS']).to be_nil } }
RSpec.describe('a') { it('fails') { raise 'é' }; xit('waits') {} }`,
      ...spec('b', "include_examples 'plain'"),
    };
    const { shards, merge } = await both('failure', files, 'rspec spec && echo done');
    expect(shards.map(filesOf)).toEqual([['spec/a_spec.rb'], ['spec/b_spec.rb']]);
    expect(reported(merge)).toEqual([
      'spec/a_spec.rb: a fails: failed',
      'spec/a_spec.rb: a waits: skipped',
      'spec/b_spec.rb: b sees nothing: passed',
    ]);
  });

  test('keeps a focus across files, and a shard may then have no example', async () => {
    const files = {
      '.rspec': '--require helper',
      'spec/helper.rb': 'RSpec.configure { |c| c.filter_run_when_matching :focus; c.fail_if_no_examples = true }',
      ...spec('a', "fit('works') {}"),
      ...spec('b', "it('fails') { raise }"),
    };
    expect((await both('success', files)).merge.outputs.tests).toBe('1');
  });

  slowTest.each([
    ['a file does not load', { 'spec/b_spec.rb': 'absent' }, 'rspec'],
    ['a hook fails after the examples', spec('b', "it('works') {}; after(:context) { raise }"), 'rspec'],
    ['it stops at a failure', spec('b', "it('fails') { raise }; it('works') {}"), 'rspec --fail-fast'],
  ])('fails when %s', async (_, files, command) => {
    expect((await both('failure', { ...spec('a'), ...files }, command)).merge.outputs.failed).toBe('1');
  });

  test("is not split with SimpleCov's minimum_coverage", async () => {
    const files = {
      '.rspec': '--require helper',
      'spec/helper.rb':
        "require 'simplecov'\nSimpleCov.start { minimum_coverage 100; add_filter 'spec' }\nrequire 'lib'",
      'lib/lib.rb': 'def a\n  1\nend\ndef b\n  2\nend\n',
      ...spec('a', "it('works') { a }"),
      ...spec('b', "it('works') { b }"),
    };
    const { shards } = await both('success', files);
    expect(shards[0].log).toContain('SimpleCov has a least coverage to check');
  });

  test('runs an example in quarantine apart, but not one whose name only starts alike', async () => {
    const files = {
      ...spec('a', "it('fails') { raise }; it('fails too') { raise if ENV['BROKEN'] }"),
      'q.yml': '- { file: spec/a_spec.rb, test: a fails, until: 2999-01-01, reason: r }',
    };
    const box = await sandbox();
    const start = () =>
      workflowRun(box, { files, inputs: { command: 'rspec', quarantine: 'q.yml' }, path: [tool.bin] });
    const run = start();
    passed(await run.shard(1, { total: 1 }));
    expect(passed(await run.merge()).outputs).toMatchObject({ passed: '1', quarantined: '1' });
    expect((await start().shard(1, { total: 1 }, { env: { BROKEN: '1' } })).outcome).toBe('failure');
  });
});
