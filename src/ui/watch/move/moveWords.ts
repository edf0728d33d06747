import type { MoveReport } from '../../../engine/moveReport';
import type { Problem } from '../../../engine/problem';
import { formatNumber } from '../../../render/format';

const LONGEST_NAME = 14;

/** Synthesised names share their beginnings, so the end is what is kept. */
function shortName(name: string): string {
  return name.length > LONGEST_NAME ? `…${name.slice(1 - LONGEST_NAME)}` : name;
}

/** "Swapping cells 41 and 53". */
export function actionOf(problem: Problem, { shifts }: MoveReport): string {
  const names = shifts.map(({ node }) => shortName(problem.nodeNames[node]));
  const areNumbers = names.every((name) => /^\d+$/.test(name));
  if (shifts.length > 2) return `Shuffling ${shifts.length} macros`;
  if (shifts.length === 2) return `Swapping ${areNumbers ? 'cells ' : ''}${names.join(' and ')}`;
  const staysPut = shifts.every(({ fromX, fromY, toX, toY }) => fromX === toX && fromY === toY);
  const verb = problem.model === 'macros' && staysPut ? 'Mirroring' : 'Moving';
  return `${verb} ${areNumbers ? 'cell ' : ''}${names.join('')}`;
}

/** The chance and the draw, with enough digits that the reader can see which is the smaller. */
export function chanceAndDraw(chance: number, draw: number): [string, string] {
  const shown = (value: number, digits: number): string => formatNumber(Number(value.toPrecision(digits)));
  for (const digits of [2, 3, 4]) {
    const pair: [string, string] = [shown(chance, digits), shown(draw, digits)];
    if (pair[0] !== pair[1] && !pair.includes('1')) return pair;
  }
  return [chance.toPrecision(10), draw.toPrecision(10)];
}
