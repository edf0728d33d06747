import fc from 'fast-check';
import { expect, test } from 'vitest';
import { entryText, readEntry } from '../../src/ui/kit/numberEntry';
import { notchCount, notchOf, valueAt } from '../../src/ui/kit/sliderScale';
import type { SliderTrack } from '../../src/ui/kit/sliderScale';

test.each([
  ['10,000', 10_000],
  ['1,234.5', 1234.5],
  ['0,95', 0.95],
  ['0,995', 0.995],
  ['1 000', 1000],
  ['1e-6', 1e-6],
  ['5e−6', 5e-6],
  ['2.5M', 2_500_000],
  ['1.1k', 1100],
  ['30%', 0.3],
  ['.5', 0.5],
])('a number box reads %s', (text, value) => {
  expect(readEntry(text, {})).toBe(value);
});

test.each(['', ' ', 'abc', 'NaN', 'Infinity', '1e999', '0x10', '1.2.3', 'k'])('a number box refuses "%s"', (text) => {
  expect(readEntry(text, {})).toBe('Type a number.');
});

test('a number box names the limit that was passed', () => {
  expect(readEntry('-1', { min: 0 })).toBe('The least is 0.');
  expect(readEntry('2e6', { max: 1e6 })).toBe('The most is 1,000,000.');
  expect(readEntry('1.5', { integer: true })).toBe('Type a whole number.');
});

test('a cooling rate just under 1 is not shown as 1', () => {
  expect(entryText(0.9999995)).toBe('0.9999995');
});

test('what a number box shows reads back as nearly the same number', () => {
  fc.assert(
    fc.property(fc.double({ min: 1e-12, max: 1e18, noNaN: true }), (value) => {
      expect(Number(readEntry(entryText(value), {})) / value).toBeCloseTo(1, 2);
    }),
    { seed: 1 },
  );
});

test.each<SliderTrack>([
  { range: [0, 1] },
  { range: [1, 8], integer: true },
  { range: [10, 1e6], scale: 'log', integer: true },
  { range: [0.5, 0.9999], scale: 'nearOne' },
])('a slider over $range rises from end to end, and rests at an end beyond it', (track) => {
  const values = Array.from({ length: notchCount(track) + 1 }, (_, notch) => valueAt(track, notch));
  expect([values[0], values.at(-1)]).toEqual(track.range);
  expect(values).toEqual(values.toSorted((a, b) => a - b));
  expect([notchOf(track, -5), notchOf(track, 1e9)]).toEqual([0, notchCount(track)]);
});
