import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { restored, seed, writing } from '../cache/support.ts';
import { loginStep, OFFLINE } from '../oidc-login/support.ts';
import { JOB, trust } from '../oidc-login/trust.ts';
import { storedKeys } from '../support/cache.ts';
import { describeWith, exec, messages, passed, root, sandbox } from '../support/index.ts';
import { pythonClients, startMoto } from '../support/moto.ts';
import { KEYS } from '../support/s3-front.ts';
import { sharedServer } from '../support/stores.ts';

const python = await pythonClients();
const NO_KEYS = { AWS_ACCESS_KEY_ID: '', AWS_SECRET_ACCESS_KEY: '' };
const cacheStep = { uses: '$/actions/cache', with: { path: 'data', key: 'key' } };
const boto = (script, ...args) =>
  exec(`${python.bin}/python`, ['-c', `import boto3, json, sys\n${script}`, ...args], {
    env: { ...KEYS, AWS_DEFAULT_REGION: 'us-east-1', ...OFFLINE },
  });

describeWith(python)('a bucket', () => {
  test("AWS's SDK reads an entry that was sent in parts, and it is an ordinary archive", async () => {
    const box = await sandbox({ store: 's3' });
    const content = randomBytes(20e6);
    await seed(box, content, { key: 'Linux-npm_1' });
    const archive = path.join(box.directory, 'archive');
    const script = `s3 = boto3.client("s3", endpoint_url=sys.argv[1])
[entry] = [one for one in s3.list_objects_v2(Bucket=sys.argv[2])["Contents"] if "/entries/" in one["Key"]]
s3.download_file(sys.argv[2], entry["Key"], sys.argv[3])
print(entry["Key"], entry["ETag"])`;
    expect(await boto(script, (await sharedServer('s3')).url, box.store.bucket, archive)).toMatch(
      /^cache\/v1\/local\/project\/heads\/main\/\w{64}\/entries\/linux-npm_1~~1 "\w+-3"/,
    );
    await exec('tar', ['-xf', archive, '-C', box.directory]);
    expect(readFileSync(path.join(box.directory, 'data/file')).equals(content)).toBe(true);
  });

  test('an upload that fails or is cancelled leaves no parts', async () => {
    const box = await sandbox({ store: 's3' });
    const files = { 'data/file': randomBytes(20e6) };
    box.services.traffic.fail({ on: 'blob.upload', status: 400, times: 1 });
    expect(messages(await seed(box, '', {}, { files }), 'warning')).toEqual([expect.stringContaining('answered 400')]);

    const cancel = new AbortController();
    box.services.traffic.fail({ on: 'blob.upload', stallAfter: 0, hold: () => cancel.abort() });
    await box.runAction('actions/cache/save', { with: cacheStep.with, files, signal: cancel.signal });
    expect(box.services.traffic.calls('cache.delete')).toHaveLength(2);
    expect({ uploads: box.store.uploads(), keys: storedKeys(box) }).toEqual({ uploads: [], keys: [] });
  });

  const blanking = { run: 'echo AWS_ACCESS_KEY_ID= >> "$GITHUB_ENV"' };
  test.each([
    ['before the cache step', [loginStep('aws'), cacheStep], ''],
    ['before it, and is blanked later', [loginStep('aws'), cacheStep, blanking], ''],
    ['after it', [cacheStep, loginStep('aws')], ''],
    ['after it, with refresh', [cacheStep, loginStep('aws', { refresh: true, 'role-duration-seconds': 900 })], ''],
    [
      'before it, in a profile',
      [loginStep('aws', { 'aws-profile': 'cache', refresh: true }), cacheStep],
      '?profile=cache',
    ],
    ['after it, in a profile', [cacheStep, loginStep('aws', { 'aws-profile': 'cache' })], '?profile=cache'],
  ])('the post step saves when the login comes %s', async (_, steps, query) => {
    const box = await sandbox({ store: 's3', trust: trust(), defaults: { ...JOB, env: { ...OFFLINE, ...NO_KEYS } } });
    const env = { PITCREW_CACHE_URL: box.store.env.PITCREW_CACHE_URL + query };
    passed(await box.runSteps([...steps, writing('saved')], { env }));
    expect(storedKeys(box)).toEqual(['key']);
    expect(await exec('find', [box.folders.temp, '-name', 'pitcrew-*login*'])).toBe('');
  });

  test('with no login the job goes on, and is told', async () => {
    const box = await sandbox({ store: 's3', defaults: { env: NO_KEYS } });
    const result = passed(await box.runSteps([cacheStep, writing('a')]));
    expect(messages(result, 'warning')).toEqual(Array(2).fill(expect.stringContaining('no AWS credentials')));
  });

  test("under the manual's policies, with signatures checked, a pull request cannot write the default branch", async () => {
    const page = readFileSync(path.join(root, 'docs/cache-storage.md'), 'utf8');
    const [main, pulls, lifecycle] = [...page.matchAll(/```json\n(.*?)```/gs)].map(([, json]) => json);
    const moto = await startMoto(python);
    try {
      const setUp = `s3, iam = (boto3.client(name, endpoint_url=sys.argv[1]) for name in ["s3", "iam"])
s3.create_bucket(Bucket="acme-ci")
s3.put_bucket_lifecycle_configuration(Bucket="acme-ci", LifecycleConfiguration=json.loads(sys.argv[2]))
keys = []
for name, policy in zip(["main", "pulls"], sys.argv[3:]):
    iam.create_user(UserName=name)
    iam.put_user_policy(UserName=name, PolicyName="cache", PolicyDocument=policy)
    key = iam.create_access_key(UserName=name)["AccessKey"]
    keys.append({"AWS_ACCESS_KEY_ID": key["AccessKeyId"], "AWS_SECRET_ACCESS_KEY": key["SecretAccessKey"]})
print(json.dumps(keys))`;
      const [asMain, asPulls] = JSON.parse(await boto(setUp, moto.url, lifecycle, main, pulls));
      await fetch(`${moto.url}/moto-api/reset-auth`, {
        method: 'POST',
        body: '0',
        headers: { 'content-type': 'text/plain' },
      });

      const env = { PITCREW_CACHE_URL: `s3://acme-ci/cache?endpoint=${moto.url}` };
      const box = await sandbox({ defaults: { env, github: { repository: 'acme/app' } } });
      const pull = { env: asPulls, github: { ref: 'refs/pull/1/merge', event_name: 'pull_request' } };
      expect(messages(await seed(box, 'main', {}, { env: asMain }), 'warning')).toEqual([]);
      expect(await restored(box, {}, pull)).toBe('main');
      expect((await seed(box, 'own', { key: 'own' }, pull)).log).toContain('Cache saved');
      expect(messages(await seed(box, 'poison', { key: 'next' }, { env: asPulls }), 'warning')).toEqual([
        expect.stringContaining('needs s3:PutObject on arn:aws:s3:::acme-ci/cache/v1/acme/app/heads/main/*'),
      ]);
      const wrongKey = await seed(box, 'a', { key: 'next' }, { env: { ...asMain, AWS_SECRET_ACCESS_KEY: 'wrong' } });
      expect(wrongKey.log).toContain('SignatureDoesNotMatch');
    } finally {
      moto.stop();
    }
  });
});
