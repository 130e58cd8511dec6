import { gzipSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import { fc } from '../../../test/support/index.ts';
import { readEvents } from './buildx/events.ts';
import { decodeIndex, readChains } from './layers/layer-index.ts';
import { findMounts } from './mounts/find-mounts.ts';

const madeOf = (...pieces) => fc.string({ unit: fc.constantFrom(...pieces), size: 'medium' });
const SIGNS = [...' \t\r\n"\'`\\,=#${}:-/a1é'];

test('any options give mounts with an id, and owners that are numbers', () => {
  const options = madeOf(...SIGNS, ' --mount=type=cache,', 'id=', 'target=', ',uid=', ',mode=', '${A:-');
  fc.assert(
    fc.property(options, (text) => {
      for (const { id, ownership } of findMounts(`[1/1] RUN --mount=type=cache,${text}`)) {
        expect([id === '', Object.values(ownership).join('')]).toEqual([false, expect.stringMatching(/^\d*$/)]);
      }
    }),
  );
});

test('a line of buildx that is no event is shown, and hides none that follow', () => {
  fc.assert(
    fc.property(fc.array(madeOf(...'{}[]":a ', 'ERROR: ')), (noise) => {
      const seen = [];
      const onLine = readEvents(
        (events) => seen.push(events),
        (line) => seen.push(line),
      );
      for (const line of [...noise, '{"logs":[]}', 'ERROR: last']) onLine(line);
      expect(seen.slice(-2)).toEqual([{ logs: [] }, 'ERROR: last']);
    }),
  );
});

test('an index is damaged, or its layers have a bottom', () => {
  const places = fc.array(fc.record({ blob: fc.string(), parent: fc.integer({ min: -1, max: 3 }) }), { maxLength: 4 });
  const configs = fc.oneof(
    fc.string(),
    fc.json(),
    places.map((layers) => JSON.stringify({ layers })),
  );
  fc.assert(
    fc.property(configs, (config) => {
      let index;
      try {
        index = decodeIndex(gzipSync(JSON.stringify({ format: 1, config, layers: [] })));
      } catch (error) {
        return expect(error.message).toBe('its index cannot be read');
      }
      return expect(readChains(index.config).length).toBeLessThanOrEqual(4);
    }),
  );
});
