import { expect, test } from '@jest/globals';
import { messages } from '../support/index.ts';
import { expectStaysText, ODD_TEXT } from '../support/odd-text.ts';
import { OVER_HTTP } from '../support/stores.ts';
import { slowTest } from '../support/tiers.ts';
import { BASE, describeEngine, FILES_OUT, MAY_DELETE, outcome, project, VERSIONS, WAIT_FOR_MOUNT } from './project.ts';

// The step reports what it finds in its mounts, and then fills them.
const Dockerfile = `${BASE}
FROM base AS build
COPY dependencies.txt /
ARG STORE=/store
RUN --mount=type=cache,target=$STORE/ \\
    --mount=type=cache,id="two words",dst=/home,uid=1000,gid=1000,mode=0750,sharing=locked \\
    ${WAIT_FOR_MOUNT}; { cat /store/log; stat -c '%N %u:%g %a %h %y' /home/private /home/link; stat -c '%u %a' /home; } > /found; \\
    cat dependencies.txt >> /store/log; echo >> /store/log; cd /home; \\
    [ -e private ] || { echo x > private; ln private hard; ln -s private link; chown -h 12:34 private link; \\
      chmod 2600 private; touch -h -d '2020-01-02 03:04:05' private link; }
COPY source.txt /
FROM scratch
COPY --from=build /found /source.txt /
`;
const KEPT = `/home/private 12:34 2600 2 2020-01-02 03:04:05.000000000 +0000
'/home/link' -> 'private' 12:34 777 1 2020-01-02 03:04:05.000000000 +0000
1000 750
`;

const commit = (dependencies, { source = 's1', text = Dockerfile, ...inputs } = {}) => ({
  ...MAY_DELETE,
  files: { Dockerfile: text, 'dependencies.txt': dependencies, 'source.txt': source },
  with: { ...FILES_OUT, ...inputs },
});

for (const version of VERSIONS) {
  describeEngine('cache mounts', { version }, (engine) => {
    test('carry over with their owners, modes and times, and move only when their step runs', async () => {
      const { box, build, entries } = await project(engine());
      expect((await build(commit('d1'))).annotations).toEqual([]);
      const first = entries('mountindex').map(({ key }) => key);
      expect(first).toHaveLength(2);

      const skipped = await build(commit('d1', { source: 's2' }));
      expect(skipped.log).not.toMatch(/(Restored|Saved) the cache mount/);

      const second = await build(commit('d2'));
      expect([outcome(second), box.read('out/found')]).toEqual(['partial 1/5', `d1\n${KEPT}`]);
      // One has changed and taken its predecessor's place. The other is not saved again.
      expect(entries('mountindex').map(({ key }) => first.includes(key))).toEqual([true, false]);

      await build(commit('d3'));
      expect(box.read('out/found')).toBe(`d1\nd2\n${KEPT}`);
    });
  });
}

describeEngine('cache mounts', {}, (engine) => {
  slowTest('upload in proportion to the change, and rotation keeps the parts that are still used', async () => {
    const { box, build } = await project(engine(), OVER_HTTP);
    const text = `${BASE}COPY dependencies.txt /
      RUN --mount=type=cache,target=/store ${WAIT_FOR_MOUNT}; cd /store; md5sum large > /found; \\
        [ -e large ] || head -c 8000000 /dev/urandom > large; echo >> large; md5sum large > /left
      FROM scratch
      COPY --from=base /found /left /`;
    expect((await build(commit('d1', { text }))).up).toBeGreaterThan(8_000_000);
    for (const dependencies of ['d2', 'd3']) {
      const left = box.read('out/left');
      const { up, annotations } = await build(commit(dependencies, { text }));
      expect([box.read('out/found'), annotations]).toEqual([left, []]);
      expect(up).toBeLessThan(600_000);
    }
  });

  slowTest(
    'that are damaged start empty and are replaced, also in a namespace and with a Dockerfile from Windows',
    async () => {
      const { box, build, damage, entries } = await project(engine());
      const inputs = {
        'build-args': 'BUILDKIT_CACHE_MOUNT_NS=space',
        text: `\ufeff${Dockerfile.replaceAll('\n', '\r\n')}`,
      };
      await build(commit('d1', inputs));
      entries('pieces').forEach(damage);
      const result = await build(commit('d2', inputs));
      expect(messages(result, 'warning')).toEqual(Array(2).fill(expect.stringContaining('was not restored')));
      await build(commit('d3', inputs));
      expect(box.read('out/found')).toBe(`d2\n${KEPT}`);
    },
  );

  slowTest('are found however the Dockerfile is written, and odd text in it stays text', async () => {
    const { box, build } = await project(engine());
    const { html, markdown, legacyCommand, shell, ref } = ODD_TEXT;
    const Dockerfile = `# escape=\`
      FROM scratch
      copy ["busybox", "${html} ${markdown} ${legacyCommand}"]
      COPY busybox /bin/sh
      ENV PLACE=/place
      run --mount=type=cache,\`
target=\${PLACE}/\${UNSET:-default} \`
        # caf\xe9
        --mount=TYPE=cache,dst=/b,'id=${legacyCommand}' <<END
      true
      echo '${ODD_TEXT.secondLine}' | tee /b/log /place/default/log\nEND
      RUN --mount=type=cache,target=$PLACE/hidden echo > $PLACE/hidden/log # it's unpaired`;
    const result = await build({
      github: { ref: `refs/heads/${ref}` },
      files: { [shell]: Buffer.from(Dockerfile, 'latin1') },
      with: { file: shell, labels: `a=${shell}` },
    });
    const saved = [...result.log.matchAll(/Saved the cache mount (.*) \(/g)].map(([, id]) => id);
    expect([saved.sort(), result.summary]).toEqual([
      ['/place/default', legacyCommand],
      expect.stringContaining('&lt;img'),
    ]);
    expect(result.log).toMatch(/The cache mount \/hidden is empty.*an unpaired quote/);
    expectStaysText(box, result);
  });

  slowTest('are not saved when they are switched off or over the limit', async () => {
    const { build, entries } = await project(engine());
    await build(commit('d1', { 'cache-mounts': false }));
    const full = await build(commit('d2', { 'cache-max-size': '10' }));
    expect(messages(full, 'warning').filter((text) => text.includes('leaves no room'))).toHaveLength(2);
    expect([...entries('mountindex'), ...entries('pieces')]).toEqual([]);
  });
});
