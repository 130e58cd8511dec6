import { expect, test } from '@jest/globals';
import { hasProfile, withProfile } from './profiles.ts';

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
