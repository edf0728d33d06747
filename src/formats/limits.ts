import { InputError } from '../engine/errors';
import { count } from './wording';

export const LIMITS = {
  bytes: 256 * 1024 * 1024,
  files: 1000,
  cells: 500_000,
  sites: 4_000_000,
  pins: 5_000_000,
  'levels of hierarchy': 64,
};

/** Call it before spending the memory. */
export function checkLimit(what: keyof typeof LIMITS, amount: number, file?: string, line?: number): void {
  if (amount <= LIMITS[what]) return;
  const limit = what === 'bytes' ? `${LIMITS.bytes / 1024 / 1024} MB unpacked` : `${count(LIMITS[what])} ${what}`;
  throw new InputError(`too large: the limit is ${limit}`, file, line);
}
