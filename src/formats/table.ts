import { bookshelf } from './bookshelf/design';
import { circuitTraining } from './circuit-training/design';
import { courseGrid } from './course/grid';
import { typedGrid } from './course/typed';
import type { Format } from './format';
import { blif } from './netlist/blif';
import { yosys } from './netlist/yosysDesign';
import { pairList } from './pairs';

/** The first that recognises a file takes it, so those with the surest marks come first. */
export const FORMATS: Format[] = [yosys, circuitTraining, blif, bookshelf, courseGrid, typedGrid, pairList];
