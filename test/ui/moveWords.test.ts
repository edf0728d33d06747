import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chanceAndDraw } from '../../src/ui/watch/move/moveWords';

const read = (text: string) => Number(text.replace('−', '-'));

test('the chance and the draw, as printed, never contradict the verdict', () => {
  const unit = fc.noBias(fc.integer({ min: 1, max: 999_999 })).map((millionths) => millionths / 1e6);
  fc.assert(
    fc.property(unit, fc.constantFrom(0.5, 0.999, 0.999999, 1.000001, 1.001), (chance, ratio) => {
      const [chanceShown, drawShown] = chanceAndDraw(chance, chance * ratio).map(read);
      expect(drawShown < chanceShown).toBe(ratio < 1);
    }),
    { seed: 1 },
  );
});

test('two digits are enough where the two are far apart', () => {
  expect(chanceAndDraw(0.2865, 0.1812)).toEqual(['0.29', '0.18']);
});
