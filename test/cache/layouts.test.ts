// Each layout is saved and restored by Pitcrew and by actions/cache, in all four pairs.
import { expect, test } from '@jest/globals';
import { canFillDisks as canMount } from '../faults/full-disk.ts';
import { describeWith } from '../support/index.ts';
import { releasedBundles } from '../support/released.ts';
import { ON_GITHUB } from '../support/stores.ts';
import { SLOW } from '../support/tiers.ts';
import { actionsCache, cluster, NOBODY, pitcrew } from './machines.ts';

const ours = pitcrew();
const released = canMount && (await releasedBundles());
const long = 'long-name-'.repeat(20);

const LINKS = `mkdir -p data/d data/empty; cd data; echo a > d/file; ln d/file hard; ln -s d to-folder; ln -s d/file to-file
  ln -s nowhere dangling; ln -s /etc absolute; ln -s ../.. up; ln -s loop loop; ln -P dangling twin; mkfifo pipe; cd ..`;
const NAMES = String.raw`mkdir -p data; cd data; for name in ' ' -rf 'a\b' '*?[' $'new\nline' é $'e\xcc\x81' 😀 C: ._x '##[error]' \
  $'\xff\xfe' $'\xff\xfd' $'\xef\xbf\xbd' $'é\xe9'; do echo "$name" > "./$name"; done
  mkdir $'f\xe9'; echo x > $'f\xe9/\xe9${long}'; ln -s $'\xe9' $'l\xe9'; ln $'\xff\xfe' $'h\xe9'; cd ..`;
const LONG = `mkdir -p data/${long}/${long}/${long}/${long}/${long}/${long}; echo x > data/${long}/${long}/${long}/${long}/${long}/${long}/${long}
  ln -s ${long}/${long} data/long-link; for n in 94 95 96 250; do echo $n > data/$(printf "%0\${n}d" 0); done`;
const MODES = `mkdir -p data/private data/locked/in; cd data; chmod 700 private; for m in 400 444 600 755; do echo $m > m$m; chmod $m m$m; done
  echo x > locked/in/file; chmod 555 locked/in locked; : > nothing; head -c 3000000 /dev/zero | tr '\\0' x > large
  touch -d @0 m400; touch -d @-5000 m444; touch -d @9000000000 m600; touch -d @1700000000.123 m755; cd ..`;
const FOR_ROOT = `cd data; echo x > owned; chown 1234:5678 owned; chmod 4755 owned; mkdir shared; chown 12:34 shared; chmod 3777 shared
  echo x > open; chmod 666 open; ln -s owned their-link; chown -h 12:34 their-link; cd ..`;
const ALL = [LINKS, NAMES, LONG, MODES].join('\n');
const MODULES =
  'mkdir -p ~/go/mod/a/in ~/go/mod/b; for f in a/in/x b/y; do echo $f > ~/go/mod/$f; done; chmod -R a-w ~/go/mod/*';
const small = (folder) =>
  `mkdir -p ${folder}/in; echo x > ${folder}/in/file; ln ${folder}/in/file ${folder}/hard; chmod 700 ${folder} ${folder}/in`;
const large = (folder) => `${small(folder)}; head -c 3000000 /dev/zero > ${folder}/large`;

/**
 * `make` fills the saving job, and `there` the restoring one. `from` and `to` are the two machines.
 * `peerFails` marks the layouts that actions/cache does not restore as they were.
 */
const TABLE = {
  'links, odd names, long paths, modes, times and owners': { make: `${ALL}\n${FOR_ROOT}` },
  'the same without root': { make: ALL, from: { uid: NOBODY }, to: { uid: NOBODY } },
  'files, links and folders that are in the way': {
    make: `${LINKS}\n${MODES}\nchmod 700 data`,
    there: `mkdir -p data/private data/to-file elsewhere; cd data; echo old > m400; chmod 400 m400; echo old > empty
      ln -s ../elsewhere d; echo mine > ../elsewhere/x; ln -s ../elsewhere/x m755; ln ../elsewhere/x m600`,
    unchanged: 'elsewhere',
  },
  'a read-only Go module that is there already': {
    path: '~/go/mod',
    make: MODULES,
    there: 'mkdir -p ~/go/mod/a/in; echo old > ~/go/mod/a/in/x; chmod -R a-w ~/go/mod/a',
    from: { uid: NOBODY },
    to: { uid: NOBODY, mounts: { home: 'bind' } },
    peerFails: true,
  },
  'a home on another file system': {
    path: '~/.m2',
    make: small('~/.m2'),
    from: { layout: 'container' },
    to: { layout: 'container', mounts: { home: '8m' } },
  },
  'a volume, and a small RUNNER_TEMP': { make: large('data'), to: { mounts: { temp: '1m', 'workspace/data': '8m' } } },
  'a volume inside the path': {
    make: `mkdir data; ${large('data/volume')}`,
    to: { mounts: { workspace: '1m', 'workspace/data/volume': '8m' } },
  },
  'from the host to a container': {
    path: '~/.m2\ndata\n~/.cache/*/files',
    look: '~/.m2 data ~/.cache/a/files',
    make: ['~/.m2', 'data', '~/.cache/a/files'].map(small).join('\n'),
    to: { layout: 'container' },
    peerFails: true,
  },
  'from a container to a deeper workspace': {
    path: '~/.m2\n$DISK/opt/tool',
    look: '~/.m2 $DISK/opt/tool',
    make: ['~/.m2', '$DISK/opt/tool'].map(small).join('\n'),
    from: { layout: 'container' },
    to: { layout: 'self-hosted' },
    peerFails: true,
  },
  'an absolute path in the home of the host': {
    path: '$DISK/home/runner/tool',
    make: small('$DISK/home/runner/tool'),
    to: { layout: 'container' },
    peerFails: true,
  },
  'a line that leads through a link of the entry': {
    path: 'links/*\nlinks/*/out',
    look: 'links/app/out',
    make: `${small('app/out')}; mkdir links; ln -s ../app links/app`,
    there: 'mkdir app',
  },
  'lines that overlap, and members behind a link': {
    path: '**/node_modules\napp/node_modules/in\napp/node_modules/**',
    look: 'app/node_modules',
    make: `${small('app/node_modules')}; mkdir node_modules; ln -s ../app node_modules/app`,
    there: 'mkdir app',
  },
};

describeWith(canMount)('against actions/cache', () => {
  test.each(Object.keys(TABLE).filter((_, row) => SLOW || row % 2 === 0))('%s', async (name) => {
    const { path = 'data', look = path, make, there = '', from, to, unchanged, peerFails = false } = TABLE[name];
    const { machine } = await cluster(ON_GITHUB);
    const saver = await machine(from);
    await saver.sh(make);
    const original = await saver.list(look);
    await saver.save(ours, path, 'ours');
    await saver.save(actionsCache, path, 'theirs');

    async function restored(program, key) {
      const job = await machine(to);
      await job.sh(there);
      const bystanders = () => unchanged && job.sh(`cat ${unchanged}/*`);
      const before = await bystanders();
      const { outputs, log } = await job.restore(program, path, key);
      if (program === ours) {
        expect({ result: outputs['cache-result'], log }).toEqual({
          result: 'hit',
          log: expect.not.stringContaining('::warning'),
        });
        expect({ leftovers: await job.leftovers(), bystanders: await bystanders() }).toEqual({
          leftovers: '',
          bystanders: before,
        });
      }
      return job.list(look);
    }
    expect(await restored(ours, 'ours')).toEqual(original);
    expect(await restored(ours, 'theirs')).toEqual(original);
    const byPeer = await restored(actionsCache, 'theirs');
    expect(byPeer.join() !== original.join()).toBe(peerFails);
    if (!peerFails) expect(await restored(actionsCache, 'ours')).toEqual(original);
  });
});

describeWith(released)('the first release', () => {
  test('wrote entries that open in another layout, and opens those of today', async () => {
    const { machine } = await cluster(ON_GITHUB);
    const path = 'data\n~/.m2\n!**/*.log';
    const saver = await machine();
    await saver.sh(`${LINKS}\n${LONG}\n${MODES}\n${small('~/.m2')}; echo x > data/x.log`);
    await saver.save(pitcrew(released), path, 'old');
    await saver.save(ours, path, 'new');
    const original = (await saver.list('data ~/.m2')).filter((line) => !line.startsWith('x.log'));

    const container = await machine({ layout: 'container' });
    await container.restore(ours, path, 'old');
    expect(await container.list('data ~/.m2')).toEqual(original);
    const host = await machine();
    await host.restore(pitcrew(released), path, 'new');
    expect(await host.list('data ~/.m2')).toEqual(original);
  });
});
