import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from '@jest/globals';
import { Repository } from '../support/git-repository.ts';
import { basic, serveGit } from '../support/git-server.ts';
import { messages, passed, sandbox } from '../support/index.ts';
import { expectStaysText, ODD_TEXT } from '../support/odd-text.ts';

const CI = '.github/workflows/ci.yml';
const steps = (uses) => uses.map((value) => `    - uses: ${value}\n`).join('');
const workflow = (...uses) => `on: push\njobs:\n  j:\n    steps:\n${steps(uses)}`;
const composite = (...uses) => `runs:\n  using: composite\n  steps:\n${steps(uses)}`;

let box, server, old, between, current, recent, fork, tagObject, other;
beforeAll(async () => {
  box = await sandbox({ shared: true });
  server = path.join(box.directory, 'server');
  const tool = new Repository(path.join(server, 'acme/tool'));
  old = tool.commit();
  tool.git('tag', 'v1.0.0');
  between = tool.commit();
  current = tool.commit();
  tool.git('tag', '-am', 'release', 'v1.1.0');
  tool.git('tag', '-am', 'a tag of a tag', 'v1', 'v1.1.0');
  tagObject = tool.git('rev-parse', 'v1');
  // An old commit under a tag that was made just now.
  recent = tool.commit();
  const tagger = `t <t@example.com> ${Math.floor(Date.now() / 1000)} +0000`;
  tool.commit({ tag: `object ${recent}\ntype commit\ntag v2.0.0\ntagger ${tagger}\n\nrelease\n` });
  tool.git('tag', 'v2.0.0', tool.git('hash-object', '-w', '-t', 'tag', 'tag'));
  tool.git('tag', 'v3.0.0-rc.1');
  tool.git('checkout', '--detach');
  fork = tool.commit();
  tool.git('update-ref', 'refs/pull/1/head', fork);
  tool.git('checkout', 'main');
  const second = new Repository(path.join(server, 'acme/other'));
  other = second.commit();
  second.git('branch', ODD_TEXT.ref);
});

const pin = (inputs, files, options) =>
  box.runAction('actions/pin', { with: inputs, files, github: { server_url: pathToFileURL(server).href }, ...options });

test('check annotates each fault at its place, in files at any depth, and writes nothing', async () => {
  const files = {
    [CI]: workflow(
      'acme/tool@v1',
      `acme/tool@${old} # v1.1.0`,
      `acme/tool@${fork} # v1.1.0`,
      `acme/tool@${tagObject} # v1.1.0`,
      'docker://alpine:3',
      `acme/tool@${current} # v1.1.0`,
      `acme/tool@${between}`,
      './local',
      '$/sibling',
    ),
    'a/b/c/d/e/action.yaml': composite('acme/other/sub@main'),
    'apps/web/.github/workflows/x.yaml': workflow('acme/tool'),
    'node_modules/x/action.yml': composite('acme/tool@v1'),
    'unrelated.yml': workflow('acme/tool@v1'),
  };
  const result = await pin({}, files);
  expect([result.outcome, result.outputs.count]).toEqual(['failure', '7']);
  expect(result.annotations.map(({ file, line, message }) => `${file}:${line} ${message}`)).toEqual([
    `${CI}:5 acme/tool@v1 is not pinned to a commit. Write: acme/tool@${current} # v1.1.0`,
    expect.stringMatching(/ci.yml:6 The comment on acme\/tool says v1.1.0.* is v1.0.0/),
    expect.stringMatching(/ci.yml:7 Commit \w+ is on no branch or tag of acme\/tool/),
    expect.stringMatching(/ci.yml:8 .* names a tag object/),
    expect.stringMatching(/ci.yml:9 docker:\/\/alpine:3 has no digest/),
    expect.stringMatching(/^a\/b\/c\/d\/e\/action.yaml:4 .* not pinned/),
    expect.stringMatching(/x.yaml:5 "acme\/tool" is not of the form/),
    expect.stringContaining('11 references in 3 files: 7 problems.'),
  ]);
  expect(box.read(CI)).toBe(files[CI]);
  expect(readdirSync(box.folders.temp).filter((name) => name.startsWith('pitcrew-'))).toEqual([]);
});

test('fix keeps every other byte in each encoding, and a second fix changes nothing', async () => {
  const text = (ref, comment) =>
    `# é\r\njobs:\r\n  j:\r\n    steps:\n    - uses: &a 'acme/tool@${ref}'${comment}\r\n    - uses: *a\r\n` +
    '    - run: |\r\n        uses: acme/tool@v1';
  const saved = (content) => ({
    'plain/action.yml': Buffer.from(content),
    'bom/action.yml': Buffer.from(`\ufeff${content}`),
    'le/action.yml': Buffer.from(`\ufeff${content}`, 'utf16le'),
    'be/action.yml': Buffer.from(`\ufeff${content}`, 'utf16le').swap16(),
  });
  const wanted = saved(text(current, ' # v1.1.0'));
  const onDisk = () => Object.fromEntries(Object.keys(wanted).map((name) => [name, readFileSync(box.path(name))]));
  const prepare = () => {
    chmodSync(box.path('plain/action.yml'), 0o640);
    symlinkSync('plain/action.yml', box.path('action.yml'));
    symlinkSync('..', box.path('plain/loop'));
    symlinkSync('gone', box.path('action.yaml'));
  };

  const { outputs } = passed(await pin({ mode: 'fix' }, saved(text('v1', '')), { prepare }));
  expect([outputs.count, JSON.parse(outputs['changed-files'])]).toEqual(['4', Object.keys(wanted).sort()]);
  expect(onDisk()).toEqual(wanted);
  expect(statSync(box.path('plain/action.yml')).mode & 0o777).toBe(0o640);
  expect(lstatSync(box.path('action.yml')).isSymbolicLink()).toBe(true);

  expect(passed(await pin({ mode: 'fix' }, wanted)).outputs).toEqual({
    count: '0',
    problems: '0',
    'changed-files': '[]',
  });
  expect(onDisk()).toEqual(wanted);
});

test('update takes the newest stable release that is old enough', async () => {
  const files = { [CI]: workflow(`acme/tool@${old} # v1.0.0`) };
  passed(await pin({ mode: 'update' }, files));
  expect(box.read(CI)).toBe(workflow(`acme/tool@${recent} # v2.0.0`));
  passed(await pin({ mode: 'update', 'min-age': 7 }, files));
  expect(box.read(CI)).toBe(workflow(`acme/tool@${current} # v1.1.0`));
});

test('min-age is refused where it would do nothing', async () => {
  const result = await pin({ mode: 'fix', 'min-age': 7 }, { [CI]: workflow('acme/tool@v2.0.0') });
  expect(messages(result, 'error')).toEqual([expect.stringContaining('need "mode: update"')]);
  expect([result.outcome, box.read(CI)]).toEqual(['failure', workflow('acme/tool@v2.0.0')]);
});

test('a file that meets a failure stays as it was, and the others are fixed', async () => {
  const broken = {
    'gone/action.yml': composite('acme/tool@v1', 'acme/gone@v1'),
    'syntax/action.yml': `${composite('acme/tool@v1')}  a: b: c\n`,
    'latin/action.yml': Buffer.from(`${composite('acme/tool@v1')}# é\n`, 'latin1'),
    'wide/action.yml': Buffer.from([...composite('acme/tool@v1')].join('\0'), 'utf16le'),
    'huge/action.yml': composite('acme/tool@v1') + '#'.repeat(3_000_000),
  };
  const result = await pin({ mode: 'fix' }, { ...broken, [CI]: workflow('acme/other@main') });
  expect(result.outcome).toBe('failure');
  expect(messages(result, 'error').join('\n')).toMatch(
    /larger than the limit[^]*not valid UTF-8 \(line 5\)[^]*not valid YAML[^]*not UTF-8 or UTF-16[^]*Cannot read acme\/gone: .* a git repository/,
  );
  for (const [name, content] of Object.entries(broken)) {
    expect(readFileSync(box.path(name)).equals(Buffer.from(content))).toBe(true);
  }
  expect(box.read(CI)).toBe(workflow(`acme/other@${other} # main`));
});

test('a write that is cut short leaves the file whole, and nothing beside it', async () => {
  const content = composite('acme/tool@v1') + '#'.repeat(100_000);
  const bundle = path.resolve('actions/pin/dist/index.js');
  const step = { run: 'ulimit -f 50; node "$BUNDLE"', env: { BUNDLE: bundle, INPUT_MODE: 'fix' } };
  const github = { server_url: pathToFileURL(server).href };
  const result = await box.runSteps([step], { files: { 'action.yml': content }, github });
  expect(messages(result, 'error')[0]).toBe('action.yml cannot be written (EFBIG), and is unchanged.');
  expect([box.read('action.yml'), readdirSync(box.path())]).toEqual([content, ['action.yml']]);
});

test('paths and exclude choose files and references', async () => {
  const files = {
    [CI]: workflow('acme/tool@v1'),
    'templates/a.yml': workflow('acme/tool@v1', 'Mine/x/sub@v1', 'acme/other@main', 'docker://alpine:3'),
    'templates/old/b.yml': workflow('acme/tool@v1'),
  };
  const inputs = { paths: 'templates/**\r\n', exclude: 'mine/*\nacme/other@main\n./templates/old/\ndocker://alpine*' };
  const { annotations } = await pin(inputs, files);
  expect(annotations.filter(({ file }) => file)).toMatchObject([{ file: 'templates/a.yml', line: 5 }]);
  expect(messages(await pin({ paths: 'missing.yml' }, files), 'error')).toEqual([
    'No YAML file matches "missing.yml".',
  ]);
  expect(messages(await pin({}, {}), 'error')[0]).toContain('Check the repository out first');
});

test('odd file names, references and branches stay text', async () => {
  const uses = Object.values(ODD_TEXT).map((text) => JSON.stringify(`acme/other@${text}`));
  const files = Object.values(ODD_TEXT).map((name) => [
    `${name}/action.yml`,
    composite(...uses, `acme/other@${ODD_TEXT.ref}`),
  ]);
  const result = await pin({ mode: 'fix' }, Object.fromEntries(files));
  expectStaysText(box, result);
  expect(JSON.parse(result.outputs['changed-files'])).toEqual(files.map(([name]) => name).sort());
  expect(box.read(files[0][0])).toContain(`- uses: acme/other@${other} # ${ODD_TEXT.ref}\n`);
});

test('a public repository that refuses the token is read without it', async () => {
  const http = await serveGit(server, ({ path, authorization }) =>
    authorization.length > 0 ? 403 : path.startsWith('/acme/other') ? 401 : undefined,
  );
  const files = { [CI]: workflow(`acme/tool@${between}`, `acme/other@${other}`) };
  const result = await pin({}, files, { github: { server_url: http.url } }).finally(http.close);
  expect(messages(result, 'error')).toEqual([
    expect.stringMatching(/^Cannot read acme\/other: .*403/),
    expect.stringContaining('1 problem.'),
  ]);
});

test('over HTTP it lists each repository once, side by side, with the token, and retries an outage', async () => {
  // No listing is answered until both have been asked for.
  const bothAsked = Promise.withResolvers();
  const http = await serveGit(server, async () => {
    const position = http.requests.length;
    if (position === 2) bothAsked.resolve();
    await bothAsked.promise;
    return position === 1 ? 503 : undefined;
  });
  const files = { [CI]: workflow(...Array(50).fill('acme/tool@v1'), 'ACME/Tool/sub@v1.0.0', 'acme/other@main') };
  box.services.traffic.reset();
  const options = { github: { server_url: http.url } };
  const result = await pin({ mode: 'fix', token: 'sesame' }, files, options).finally(http.close);
  expect(passed(result).outputs.count).toBe('52');
  const served = http.requests.map(({ path }) => path).filter((path) => path.endsWith('/git-upload-pack'));
  expect(served.sort()).toEqual(['/acme/other/git-upload-pack', '/acme/tool/git-upload-pack']);
  expect(new Set(http.requests.map(({ authorization }) => authorization.join()))).toEqual(new Set([basic('sesame')]));
  expect(box.services.traffic.calls()).toEqual([]);
});
