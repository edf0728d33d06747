import { expose } from 'comlink';
import type { Placement, Problem } from '../src/engine/problem';
import type { Recipe } from '../src/engine/recipe/schema';
import { decodeText } from '../src/formats/text';
import type { TextFile } from '../src/formats/text';
import { placementFiles } from '../src/formats/write';
import { checkPlacement } from '../src/lab/check/findings';
import type { Findings } from '../src/lab/check/findings';
import { outcomeOf } from '../src/lab/outcome';
import type { Outcome } from '../src/lab/outcome';

const checker = {
  check: (problem: Problem, file: TextFile, recipe: Recipe): Promise<Outcome<Findings>> =>
    outcomeOf(() => checkPlacement(problem, file, recipe)),
  /** A placement in the design's own kind of file. */
  write: (problem: Problem, placement: Placement, recipe: Recipe): TextFile =>
    decodeText(placementFiles(problem, placement, recipe)[1]),
};

export type Checker = typeof checker;
expose(checker);
