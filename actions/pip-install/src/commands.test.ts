import path from 'node:path';
import { afterEach, expect, jest, test } from '@jest/globals';
import { log, readInputs } from '@pitcrew/toolkit';
import { fc } from '../../../test/support/index.ts';
import { readsOrRefuses, savedAs, workspaceWith } from '../../../test/support/readers.ts';
import { installArguments } from './commands.ts';
import { inputs } from './interface.ts';
import { readProject } from './project.ts';
import { select } from './selection.ts';
import { findSources } from './sources.ts';
import { checkVersion, findDoubt } from './trust.ts';
import { reportUnusedFiles } from './unused.ts';

afterEach(() => jest.restoreAllMocks());

function plan(files, given = {}, env = {}) {
  const workspace = workspaceWith(files);
  jest.replaceProperty(process, 'env', {
    GITHUB_WORKSPACE: workspace,
    XDG_CONFIG_HOME: path.join(workspace, 'config'),
    ...env,
  });
  for (const level of ['info', 'warning']) jest.spyOn(log, level).mockReturnValue();
  const variables = Object.entries(given).map(([name, value]) => [`INPUT_${name.toUpperCase()}`, String(value)]);
  const settings = readInputs(inputs, Object.fromEntries(variables));
  const project = readProject(settings);
  const calls = installArguments(project, select(project, settings), settings);
  const { requirements } = findSources(project, calls);
  reportUnusedFiles(project, requirements);
  return {
    said: log.info.mock.calls.flat(),
    folder: path.relative(workspace, project.directory),
    command: `${project.manager} ${calls.map((words) => words.join(' ')).join(' && ')}`.trim(),
    doubt: findDoubt(project, calls, requirements),
  };
}

const TESTS = { 'test-dependencies': true };
const UV = { 'package-manager': 'uv' };
const LIBRARY = '[build-system]\n[project]\nname = "a"\n';
const GROUPS = '[dependency-groups]\ntest = ["t", { include-group = "More" }]\nmore = ["m"]\n';
const PDM = { 'pyproject.toml': LIBRARY + GROUPS, 'pdm.lock': '[metadata]\ngroups = ["default", "test"]' };
const empty = (...names) => Object.fromEntries(names.map((name) => [name, '']));

test.each([
  [empty('requirements/dev.txt', 'docs/requirements.txt'), '', 'pip -r requirements/dev.txt'],
  [
    empty('api/requirements/base.txt', 'api/requirements/dev.txt', 'docs/requirements.txt'),
    'api',
    'pip -r requirements/base.txt',
  ],
  [empty('requirements-dev.txt', 'docs/requirements.txt', 'examples/a/setup.py'), '', 'pip -r requirements-dev.txt'],
  [empty('requirements-dev.txt', 'app/requirements.txt'), 'app', 'pip -r requirements.txt'],
  [empty('docs/requirements.txt'), 'docs', 'pip -r requirements.txt'],
])('of %j, the project is "%s"', (files, folder, command) => {
  expect(plan(files)).toMatchObject({ folder, command });
});

test.each([
  [
    empty('r/b.txt', 'r/a.txt', 'r/c.txt', '[x].txt'),
    { requirements: '[x].txt\nr/*.txt\n!r/c.txt' },
    'pip -r [x].txt -r r/a.txt -r r/b.txt',
  ],
  [
    empty('requirements.txt', 'requirements-dev.txt', 'requirements-docs.txt', 'tests/requirements.txt'),
    TESTS,
    'pip -r requirements.txt -r requirements-dev.txt -r tests/requirements.txt',
  ],
  [empty('requirements/test.txt', 'requirements/docs.txt'), TESTS, 'pip -r requirements/test.txt'],
  [{ 'requirements.txt': '', 'pyproject.toml': LIBRARY }, TESTS, 'pip -r requirements.txt -e .'],
  [{ 'requirements.txt': '-e .', 'pyproject.toml': LIBRARY }, TESTS, 'pip -r requirements.txt'],
  [{ 'requirements.txt': '', 'pyproject.toml': '[project]' }, TESTS, 'pip -r requirements.txt'],
  [
    { 'requirements.txt': 'a==1 --hash=sha256:00', 'pyproject.toml': LIBRARY + GROUPS },
    TESTS,
    'pip -r requirements.txt && -e . t m',
  ],
  [{ 'setup.py': 'setup(extras_require={"docs": [], "tests": ["t"]})' }, TESTS, 'pip -e .[tests]'],
  [
    { 'setup.py': '', 'setup.cfg': '[options.extras_require]\ntesting =\n  t\n[flake8]\ndev = 1' },
    TESTS,
    'pip -e .[testing]',
  ],
  [{ 'pyproject.toml': LIBRARY + GROUPS }, { args: '--group test' }, 'pip -e . t m'],
  [{ 'pyproject.toml': LIBRARY + GROUPS }, { groups: 'TEST', ...UV }, 'uv -e . --group test'],
  [{ 'pyproject.toml': GROUPS, 'uv.lock': '' }, { ...TESTS, args: '--all-groups' }, 'uv --all-groups'],
  [
    {
      'pyproject.toml': `${GROUPS}dev = []\n[tool.uv]\nconflicts = [[{ group = "dev" }, { group = "test" }]]`,
      'uv.lock': '',
    },
    TESTS,
    'uv',
  ],
  [
    { 'pylock.toml': 'dependency-groups = ["test"]', 'pyproject.toml': LIBRARY + GROUPS },
    TESTS,
    'uv -r pylock.toml --group test && -e .',
  ],
  [empty('pylock.ci.toml'), { requirements: 'pylock.ci.toml' }, 'uv -r pylock.ci.toml'],
  [{ ...PDM, 'requirements.txt': '' }, { groups: 'more' }, 'pdm --group default --group test --group more'],
  [PDM, { args: '--venv other' }, 'pdm --venv other'],
  [{ ...PDM, 'uv.lock': '' }, {}, 'uv'],
])('%j with %j installs: %s', (files, given, command) => {
  expect(plan(files, given).command).toBe(command);
});

test.each([
  [
    { 'pyproject.toml': LIBRARY + GROUPS },
    { extras: 'test' },
    /"extras" names "test".*It has no extras\. Name it under "groups"/,
  ],
  [{ 'pyproject.toml': LIBRARY + GROUPS }, { groups: 'tset' }, /Its groups are test, more\./],
  [
    { 'pyproject.toml': '[project]\n[dependency-groups]\na = [{ include-group = "a" }]' },
    { groups: 'a' },
    /includes itself/,
  ],
  [{ 'pyproject.toml': '[project' }, {}, /pyproject\.toml is not valid TOML/],
  [empty('requirements/a.txt', 'requirements/b.txt'), {}, /It has requirements\/a\.txt, requirements\/b\.txt\./],
  [empty('a.txt'), { requirements: 'r/*.txt' }, /names "r\/\*\.txt": there is no such file/],
  [empty('setup.py'), { groups: '--target' }, /"groups" is "--target": expected names/],
  [empty('setup.py'), { 'package-manager-version': 'newest' }, /expected a version such as/],
])('%j with %j is refused', (files, given, message) => {
  expect(() => plan(files, given)).toThrow(message);
});

const BARE = '[project]\nname = "a"\ndependencies = []\n';
const WITH_DEPENDENCIES = '[project]\nname = "a"\ndependencies = ["b"]\n';
const filled = (...names) => Object.fromEntries(names.map((name) => [name, 'b']));

test.each([
  [{ 'pyproject.toml': BARE, ...filled('requirements/base.txt', 'requirements/dev.txt') }, '-r requirements/base.txt'],
  [{ 'pyproject.toml': BARE, ...filled('requirements/prod.txt', 'src/a.py') }, '-r requirements/prod.txt -e .'],
  [{ 'pyproject.toml': LIBRARY, ...filled('requirements-base.txt') }, '-r requirements-base.txt -e .'],
  [{ 'setup.py': 'setup(install_requires=[])', ...filled('reqs/common.pip') }, '-r reqs/common.pip -e .'],
  [{ 'pyproject.toml': BARE, ...filled('requirements.in') }, '-r requirements.in'],
  [{ 'pyproject.toml': BARE, ...filled('requirements/web.txt', 'requirements/docs.txt') }, '-r requirements/web.txt'],
  [{ 'pyproject.toml': BARE, ...filled('api/requirements.txt', 'docs/requirements.txt') }, '-r api/requirements.txt'],
  [{ 'requirements.txt': '# moved', ...filled('requirements/base.txt') }, '-r requirements/base.txt'],
  [{ 'requirements.txt': '# moved', 'pyproject.toml': WITH_DEPENDENCIES }, '-e .'],
  [
    { 'pyproject.toml': BARE, 'uv.lock': '[[package]]\nsource.virtual = "."', ...filled('requirements.txt') },
    '-r requirements.txt',
  ],
  [{ Pipfile: '', 'Pipfile.lock': '{"default": {}}', ...filled('requirements/base.txt') }, '-r requirements/base.txt'],
  [{ 'pyproject.toml': WITH_DEPENDENCIES, ...filled('requirements/base.txt') }, '-e .'],
  [{ 'pyproject.toml': '[project]\ndynamic = ["dependencies"]', ...filled('requirements/base.txt') }, '-e .'],
  [{ 'pyproject.toml': LIBRARY, ...filled('requirements/mypy.txt') }, '-e .'],
  [{ 'pyproject.toml': BARE, ...filled('requirements-dev.txt') }, '-e .'],
])('the dependencies of %j are installed by pip %s', (files, command) => {
  expect(plan(files).command).toBe(`pip ${command}`);
});

test('a project that names no dependencies is refused beside several files of unknown use', () => {
  const files = { 'pyproject.toml': BARE, ...filled('requirements/web.txt', 'requirements/worker.txt') };
  expect(() => plan(files)).toThrow('It has requirements/web.txt, requirements/worker.txt. Name the files');
});

const HASHED = 'a==1 --hash=sha256:00';

test.each([
  'requirements-dev.txt',
  'requirements/local.txt',
  'requirements_local.txt',
  'dev-requirements.in',
  'requirements/devel.txt',
  'requirements-ci.txt',
  'tests/test-requirements.txt',
])('an unhashed %s is installed after the hashed requirements', (file) => {
  expect(plan({ 'requirements.txt': HASHED, [file]: 'b' }, TESTS).command).toBe(
    `pip -r requirements.txt && -r ${file}`,
  );
});

test.each([
  [{ requirements: 'plain.txt\nhashed.txt\nnested.txt' }, '-r hashed.txt -r nested.txt && -r plain.txt'],
  [{ requirements: 'hashed.txt\nnested.txt' }, '-r hashed.txt -r nested.txt'],
  [{ requirements: 'index.txt\nhashed.txt' }, '-r index.txt -r hashed.txt'],
  [{ requirements: 'hashed.txt', args: '-r plain.txt -U c' }, '-r hashed.txt -U && -r plain.txt -U c'],
  [{ requirements: 'hashed.txt', args: '--target out' }, '-r hashed.txt --target out'],
  [{ requirements: 'hashed.txt', args: '--require-hashes -e .' }, '-r hashed.txt --require-hashes && -e .'],
  [
    { requirements: 'hashed.txt\nplain.txt', args: '--require-hashes' },
    '-r hashed.txt --require-hashes && -r plain.txt --require-hashes',
  ],
])('hashed and unhashed files with %j: pip %s', (given, command) => {
  const files = {
    'hashed.txt': HASHED,
    'nested.txt': '-r hashed.txt',
    'plain.txt': 'b',
    'index.txt': '-i https://example.com',
  };
  expect(plan(files, given).command).toBe(`pip ${command}`);
});

test.each([
  ['pdm.lock', '-e .[test]'],
  ['pdm.lock', '-r dev.txt'],
  ['uv.lock', '--requirement dev.txt'],
  ['poetry.lock', '.[test]'],
  ['Pipfile.lock', 'pytest'],
  ['Pipfile.lock', '-e .'],
])('%s is not ignored for the argument %s', (lockfile, args) => {
  const files = { 'pyproject.toml': '', [lockfile]: lockfile === 'Pipfile.lock' ? '{}' : '' };
  expect(() => plan(files, { args })).toThrow(/"args" has ".*", but \w+ installs from \w+\.lock\./);
});

test.each([
  [empty('pylock.toml', 'requirements.txt'), 'pylock.toml. Not used: requirements.txt.'],
  [empty('pyproject.toml', 'uv.lock', 'pdm.lock', 'pylock.ci.toml'), 'uv.lock. Not used: pdm.lock, pylock.ci.toml.'],
  [
    { ...filled('requirements.txt', 'requirements.in'), 'pyproject.toml': WITH_DEPENDENCIES },
    'requirements.txt. Not used: pyproject.toml.',
  ],
  [
    { ...filled('requirements/base.txt'), 'pyproject.toml': WITH_DEPENDENCIES },
    'pyproject.toml. Not used: requirements/base.txt.',
  ],
  [{ 'requirements.txt': '-r requirements/base.txt', ...empty('requirements/base.txt') }, undefined],
  [{ Pipfile: '', 'Pipfile.lock': '{}' }, undefined],
])('with %j, the log says: Installing from %s', (files, line) => {
  expect(plan(files).said).toEqual(line ? [`Installing from ${line}`] : []);
});

test.each([
  ['pip', '26.3.1', '27.0'],
  ['uv', '0.14.0', '1.0.0rc1'],
  ['poetry', '2.5.4', '3.0.0'],
  ['pdm', '2.29.4', '3.0.0'],
  ['pipenv', '2027.0.0', '2028.0.0'],
])('%s %s takes the environment, and %s the store', (manager, known, next) => {
  expect(checkVersion({ manager }, known)).toBeUndefined();
  expect(checkVersion({ manager }, next)).toContain(`${manager} ${next} is not known`);
});

const PLAIN = empty('requirements.txt');

test.each([
  [
    PLAIN,
    { args: '-qq -U --no-deps --only-binary :all: -i https://example.com/simple' },
    { PIP_NO_CACHE_DIR: '1', UV_ODD: '1' },
  ],
  [
    { ...PLAIN, 'uv.toml': 'link-mode = "copy"\n[[index]]\nurl = "https://example.com"' },
    UV,
    { UV_INDEX_OWN_PASSWORD: 'x' },
  ],
  [
    { ...empty('pyproject.toml', 'poetry.lock'), 'poetry.toml': '[virtualenvs]\nin-project = true' },
    { args: '--no-root' },
    {},
  ],
])('%j with %j and %j takes the environment', (files, given, env) => {
  expect(plan(files, given, env).doubt).toBeUndefined();
});

test.each([
  [PLAIN, { args: '--report=secret' }, {}, /^the option --report is/],
  [PLAIN, { args: '-qt out' }, {}, /^the option -qt is/],
  [PLAIN, { args: '--no-build-isolation' }, {}, /--no-build-isolation/],
  [{ 'requirements.txt': '--extra-index-url file:///wheels' }, {}, {}, /--extra-index-url/],
  [{ 'requirements.txt': '-e git+https://example.com/a@0#egg=a' }, {}, {}, /-e/],
  [{ 'requirements.txt': 'a==1 --global-option=x' }, {}, {}, /^the option --global-option is/],
  [{ Pipfile: '[pipenv]\nresolver = "uv"', 'Pipfile.lock': '{}' }, {}, {}, /^resolver in Pipfile/],
  [PDM, { args: '--plugins' }, {}, /^the option --plugins is/],
  [PLAIN, {}, { PIP_TARGET: 'out' }, /^PIP_TARGET/],
  [PLAIN, UV, { UV_OVERRIDE: 'o.txt' }, /^UV_OVERRIDE/],
  [
    { ...PLAIN, 'config/pip/pip.conf': '[list]\nformat = json\n[install]\nconstraint = c.txt' },
    {},
    {},
    /^constraint in .*pip\.conf/,
  ],
  [{ ...PLAIN, 'pyproject.toml': '[tool.uv.pip]\nprefix = "out"' }, UV, {}, /^prefix in .*pyproject\.toml/],
  [{ 'pyproject.toml': '', 'uv.lock': '[[package]]\nsource = { registry = "wheels" }' }, {}, {}, /folder of archives/],
  [
    empty('pyproject.toml', 'poetry.lock'),
    {},
    { POETRY_VIRTUALENVS_OPTIONS_SYSTEM_SITE_PACKAGES: 'true' },
    /SYSTEM_SITE/,
  ],
  [{ Pipfile: '', 'Pipfile.lock': '{}', '.env': 'A=1\nexport PIP_PREFIX=out' }, {}, {}, /^PIP_PREFIX/],
  [{ ...PDM, 'pyproject.toml': '[tool.pdm.scripts]\npost_install = "make"' }, {}, {}, /post_install script/],
])('%j with %j and %j takes the store', (files, given, env, doubt) => {
  expect(plan(files, given, env).doubt).toMatch(doubt);
});

test('pyproject.toml reads the same however it was saved', () => {
  for (const saved of savedAs(LIBRARY + GROUPS))
    expect(plan({ 'pyproject.toml': saved }, TESTS).command).toBe('pip -e . t m');
});

test('values of any type in pyproject.toml and the lockfiles are read or refused', async () => {
  const key = fc.constantFrom(
    'project',
    'project.dynamic',
    'project.optional-dependencies.test',
    'dependency-groups.test',
    'tool.uv',
    'tool.uv.conflicts',
    'tool.uv.default-groups',
    'tool.uv.index',
    'tool.poetry.group',
    'package',
    'packages',
    'manifest.members',
    'metadata.groups',
  );
  const value = fc.constantFrom(
    '1',
    '"a"',
    '[]',
    '[1, "a", [{}]]',
    '{}',
    '[{ name = 1, source = "a", wheels = 1 }]',
    '2026-01-01',
  );
  const file = fc.tuple(key, value).map((pair) => pair.join(' = '));
  const lockfile = fc.constantFrom('uv.lock', 'poetry.lock', 'pdm.lock', 'pylock.toml', 'requirements.txt');
  await fc.assert(
    fc.asyncProperty(file, lockfile, file, (pyproject, name, lock) =>
      readsOrRefuses(() => plan({ 'pyproject.toml': pyproject, [name]: lock }, TESTS)),
    ),
  );
});
