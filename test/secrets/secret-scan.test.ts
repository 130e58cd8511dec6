import { brotliCompressSync, gzipSync, zstdCompressSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import { describeWith, messages, passed, sandbox } from '../support/index.ts';
import { expectStaysText, ODD_TEXT } from '../support/odd-text.ts';
import { leakTools } from './leaks.ts';
import { madeUpSecrets } from './made-up.ts';

const tools = await leakTools();
const secrets = madeUpSecrets(1);
const { TOKEN } = secrets;
const leak = `first\nsecond ${TOKEN} ${TOKEN}\n`;

async function scan(inputs, { run, ...options } = {}) {
  const given = { with: { env: 'TOKEN', ...inputs }, env: secrets, before: run ? [{ run }] : [], ...options };
  const box = await sandbox();
  const result = await box.runAction('actions/secret-scan', given);
  expectStaysText(box, result);
  // No mask hides the made-up secrets here, so this is the action's own doing.
  expect(JSON.stringify([result.steps.at(-1), result.summary])).not.toContain(TOKEN);
  return {
    ...result,
    found: [...result.log.matchAll(/^(?:##\[error\])?(.*) holds the/gm)].map(([, place]) => place).sort(),
  };
}

test('fails with file and line, in hidden files, through links and in names, but not in what is excluded', async () => {
  const files = {
    'out/.env': leak,
    'out/clean.txt': TOKEN.slice(0, -1),
    'out/skip.map': leak,
    'out/utf16.txt': Buffer.from(`\ufeff${leak.replaceAll('\n', '\r\n')}`, 'utf16le'),
    'out/big.bin': Buffer.concat([Buffer.alloc(3e6, 'x\n'), Buffer.from(TOKEN)]),
    [`out/${TOKEN}.log`]: '',
    'outside.txt': leak,
  };
  const result = await scan(
    { paths: 'out\n!**/*.map' },
    { files, run: 'ln -s ../outside.txt out/link; ln -s . out/loop; ln -s gone out/broken' },
  );
  expect(result.found).toEqual([
    '(a name with a secret in it)',
    'out/.env:2',
    'out/big.bin:1500001',
    'out/link:2',
    'out/utf16.txt:2',
  ]);
  expect([result.outcome, result.outputs]).toEqual(['failure', { count: '5', unscanned: '0' }]);
  expect(result.annotations).toContainEqual({
    level: 'error',
    message: 'out/.env:2 holds the variable TOKEN.',
    file: 'out/.env',
    line: 2,
  });
  expect(result.summary).toContain('<td><code>out/.env</code></td><td>2</td><td>variable TOKEN</td>');
});

test('reads each file once when patterns overlap and links lead in a circle', async () => {
  const run =
    'ln -s .. out/sub/loop; ln -s gone out/broken; ln -s ../other out/link; ln -s self out/sub/../../other/self';
  const files = { 'out/sub/.a': leak, 'other/b': leak, c: leak };
  expect((await scan({ paths: 'out\nout/sub/*' }, { files, run })).found).toEqual(['out/link/b:2', 'out/sub/.a:2']);
});

test('odd names stay text, in findings and in the list of what was not looked into', async () => {
  const names = Object.values(ODD_TEXT).filter((name) => !name.includes('/'));
  const files = names.flatMap((name) => [
    [name, leak],
    [`a/${name}/x`, leak],
    [`${name}.pdf`, '%PDF-1.7'],
  ]);
  const { outputs } = await scan({}, { files: Object.fromEntries(files) });
  expect(outputs).toEqual({ count: `${2 * names.length}`, unscanned: `${names.length}` });
});

// Other systems refuse such a name.
(process.platform === 'linux' ? test : test.skip)(
  'what cannot be opened, as its name is not UTF-8, fails it',
  async () => {
    const result = await scan(
      {},
      { run: `mkdir $'caf\\xe9'; touch $'caf\\xe9/a'`, after: [{ if: 'always()', run: 'rm -r caf*' }] },
    );
    expect(result.log).toContain('caf\ufffd: unreadable: ENOENT');
    expect(messages(result, 'error')).toContainEqual(expect.stringContaining('Could not look into 1 file'));
  },
);

test("with no inputs it finds a checkout's stored credential, and the bearer for ID tokens", async () => {
  const run = `git init -q; basic=$(printf x-access-token:%s \${{ github.token }} | base64 -w0)
    git config http.https://github.com/.extraheader "AUTHORIZATION: basic $basic"
    echo "Bearer $ACTIONS_ID_TOKEN_REQUEST_TOKEN" > gha-creds.json`;
  const result = await scan({ env: '' }, { run, permissions: { 'id-token': 'write' } });
  expect(messages(result, 'error').slice(0, 2)).toEqual([
    expect.stringMatching(/^\.git\/config:\d+ holds the job's token\. .*persist-credentials: false/),
    "gha-creds.json:1 holds the job's ID token request token.",
  ]);
});

test('passes on key names, harmless fields, and other secrets of the same kinds', async () => {
  const files = { ...madeUpSecrets(2), 'page.html': 'service_account production client_secret localhost' };
  const result = passed(await scan({ env: Object.keys(secrets).join() }, { files }));
  expect([result.outputs, result.annotations, result.summary]).toEqual([{ count: '0', unscanned: '0' }, [], '']);
});

describeWith(tools)('packed files', () => {
  test('are looked into, also inside each other', async () => {
    const long = `${'d'.repeat(120)}/a.txt`;
    const files = {
      'in/a.txt': leak,
      [`in/${long}`]: leak,
      'a.gz': gzipSync(leak),
      'a.zst': zstdCompressSync(leak),
      'a.js.br': brotliCompressSync(leak),
    };
    const run = `cd in; zip -q lib.jar a.txt; zip -q ../app.war lib.jar; cp ../a.gz .
      tar czf ../a.tgz ${long} a.gz lib.jar; tar --format=pax -cf ../pax.tar ${long}
      git init -q; git add a.txt; mv .git/objects/??/* ../object; cd ..; rm -r in`;
    const result = await scan({}, { files, run, path: [tools] });
    expect(result.found).toEqual([
      'a.gz:2',
      'a.js.br:2',
      'a.tgz > a.gz:2',
      `a.tgz > ${long}:2`,
      'a.tgz > lib.jar > a.txt:2',
      'a.zst:2',
      'app.war > lib.jar > a.txt:2',
      'object:2',
      `pax.tar > ${long}:2`,
    ]);
    expect(result.outputs.unscanned).toBe('0');
  });

  test('are listed if they cannot be, and their plain bytes are still searched', async () => {
    const files = {
      'a.xz': Buffer.from('fd377a585a000004', 'hex'),
      'cut.gz': gzipSync('x'.repeat(9000)).subarray(0, 25),
      'cut.zip': `PK\x03\x04${leak}`,
      'deep.gz': Array.from({ length: 9 }).reduce((data) => gzipSync(data), 'x'),
    };
    const run = 'echo text | zip -q -P made-up locked.zip -; mkfifo pipe; tar cf a.tar a.xz';
    const { log, found, outputs } = await scan({}, { files, run, path: [tools] });
    expect(/Could not look into 7 files\n(.*?)\n##\[endgroup/s.exec(log)[1].split('\n')).toEqual([
      'a.tar > a.xz: xz is not unpacked',
      'a.xz: xz is not unpacked',
      'cut.gz: damaged, or packed in an unknown way',
      'cut.zip: damaged, or packed in an unknown way',
      'deep.gz: nested too deeply',
      'locked.zip > -: encrypted',
      'pipe: not a regular file',
    ]);
    expect([found, outputs.unscanned]).toEqual([['cut.zip:2'], '7']);
  });
});

test('looks into the packs of a Git repository, and so passes on a clean one', async () => {
  const commit = 'git add -A; git -c user.name=a -c user.email=a@example.com commit -qm a';
  const run = `git init -q; ${commit}; git rm -q a.txt; ${commit}; git gc -q; ls .git/objects/pack/*.pack`;
  const leaked = await scan({}, { run, files: { 'a.txt': leak } });
  expect([leaked.found, leaked.outputs.unscanned]).toEqual([[expect.stringMatching(/^\.git > [\da-f]{40}:2$/)], '0']);
  passed(await scan({}, { run, files: { 'a.txt': 'clean' } }));
  const broken = await scan({}, { run: `${run}; rm .git/HEAD`, files: { 'a.txt': 'clean' } });
  expect([broken.outcome, broken.log]).toEqual(['failure', expect.stringContaining('a Git pack that git cannot read')]);
});

const CLEAN = { paths: 'clean' };

test.each([
  [{}, 'failure', /Could not look into 1 file.*"fail-on-unscanned: false"/s],
  [{ 'fail-on-unscanned': false }, 'success', /Could not look into 1 file/],
  [{ paths: 'claen' }, 'failure', /Nothing matches "claen" in "paths"/],
  [{ paths: 'clean\n**/*.log' }, 'failure', /^Nothing matches "\*\*\/\*.log"/],
  [{ paths: '!*.pdf' }, 'failure', /Nothing matches/],
  [{ paths: 'absent', 'if-no-files-found': 'warn' }, 'success', /Nothing matches "absent"/],
  [{ ...CLEAN, env: 'UNSET', 'fail-on-unscanned': false }, 'failure', /UNSET is not set/],
  [{ ...CLEAN, env: 'EMPTY' }, 'failure', /EMPTY is empty/],
  [{ ...CLEAN, env: 'SHORT' }, 'failure', /SHORT is too short/],
  [{ paths: 'a/../b' }, 'failure', /"paths" has a bad pattern/],
  [{ files: 'gone' }, 'failure', /The file gone does not exist/],
])('%j ends as a %s', async (inputs, outcome, message) => {
  const env = { ...secrets, EMPTY: '', SHORT: 'abc' };
  const result = await scan(inputs, { files: { 'a.pdf': '%PDF-1.7', 'clean/a.txt': '' }, env });
  expect(result.outcome).toBe(outcome);
  expect(result.annotations).toContainEqual(expect.objectContaining({ message: expect.stringMatching(message) }));
});
