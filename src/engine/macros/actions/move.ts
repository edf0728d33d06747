import type { Random } from '../../random';
import type { Draft } from './draft';

/** A macro goes to any cell of the grid. */
export function move(draft: Draft, random: Random): boolean {
  const { columns, rows } = draft.layout.canvas;
  return draft.tryCell(draft.drawMacro(random), random.below(columns), random.below(rows));
}
