import type { Lesson } from './lesson';
import { chips } from './library/chips';
import { greedy } from './library/greedy';
import { metropolis } from './library/metropolis';
import { moves } from './library/moves';
import { placement } from './library/placement';
import { schedules } from './library/schedules';
import { temperature } from './library/temperature';
import { wires } from './library/wires';

export const LESSONS: Lesson[] = [placement, wires, greedy, metropolis, temperature, schedules, moves, chips];
