import { expect, test } from '@jest/globals';
import { fc } from '../../../../test/support/index.ts';
import { hasProfile, inPlaceOfNoProfile, withProfile } from './profiles.ts';

test("a profile's login is replaced, and all else stays", () => {
  const before = `# mine
[ profile  "ci" ] ; old
  sso_session = corp
  s3 =
    addressing_style = path
[ci]
x = 1
[profile ci2]
role_arn = other
`;
  expect(withProfile(before, 'config', 'ci', { region: 'r' })).toBe(`# mine
[ci]
x = 1
[profile ci2]
role_arn = other

[profile ci]
region = r
s3 =
  addressing_style = path
`);
});

test('both spellings of the default profile are replaced', () => {
  const before = '[profile default]\nrole_arn = a\n[default]\nAWS_ACCESS_KEY_ID: b';
  expect(withProfile(before, 'config', 'default', { region: 'r' })).toBe('[default]\nregion = r\n');
});

test.each([
  [{ credentials: '[ci]\naws_access_key_id = a' }, true],
  [{ config: '[profile ci]\ncredential_process = a' }, true],
  [{ config: '[profile ci]\nregion = r\noutput = json' }, false],
  [{ credentials: '[ci2]\naws_access_key_id = a', config: '[ci]\nrole_arn = a' }, false],
])('%j has a login for the profile: %s', (files, expected) => {
  expect(hasProfile({ config: '', credentials: '', ...files }, 'ci')).toBe(expected);
});

test.each([
  ['', {}, { AWS_CONFIG_FILE: expect.stringMatching(/blank-profile\.ini$/) }],
  ['[default]\nregion = r', {}, { AWS_PROFILE: 'default' }],
  ['[default]\nregion = r', { AWS_ACCESS_KEY_ID: 'a' }, {}],
  ['[profile other]', {}, {}],
  ['', { AWS_PROFILE: 'mine' }, {}],
])('after the job, the config %j with %j leaves %j', (config, env, left) => {
  expect(inPlaceOfNoProfile({ config, credentials: '' }, env)).toEqual(left);
});

test('whatever a file holds, the profile ends up with our login alone, and the others with theirs', () => {
  const line = fc.constantFrom(
    '[ci]',
    ' [ "ci" ] ;',
    '[other]',
    '[',
    '',
    '# a',
    'aws_old = 1',
    '\tRole_Arn: old',
    'a=b',
  );
  fc.assert(
    fc.property(fc.array(line), (lines) => {
      const before = lines.join('\n');
      const [others, ours, ...more] = withProfile(before, 'credentials', 'ci', { aws_new: '1' }).split('[ci]\n');
      expect([ours, more]).toEqual([expect.stringMatching(/^aws_new = 1\n(?![^]*old)/), []]);
      expect(others.split('[other]').length).toBe(before.split('[other]').length);
    }),
  );
});
