import { expect, test } from 'vitest';
import { readPaths } from '../../../src/cli/files';
import { decodeLink } from '../../../src/lab/links/link';
import { recordOf } from '../../../src/lab/links/replay';
import { readSavedRun } from '../../../src/lab/links/savedRun';
import type { SharedRun } from '../../../src/lab/links/shared';
import { loadCircuit } from '../../../src/lab/load';
import { resultOf, startRun } from '../../../src/lab/record';
import { HOSTED_TEXT, readFixtures } from '../../fixtures';
import { filesOf } from '../../support/files';

async function replay(shared: SharedRun) {
  const record = recordOf(shared, filesOf({ 'hosted.txt': HOSTED_TEXT }));
  const run = startRun(await loadCircuit(record.source), record);
  run.advance(Infinity);
  return resultOf(run);
}

test.each(Object.entries(readFixtures()))(
  'the fixture %s replays to its hash',
  async (_, { link, savedRun, result }) => {
    const saved = savedRun ? readSavedRun(readPaths([savedRun])[0]) : undefined;
    const shared = link ? decodeLink(link) : saved!;
    expect(shared.result).toEqual(result);
    expect(await replay(shared)).toEqual(result);
    if (saved) expect(saved).toEqual(shared);
  },
);
