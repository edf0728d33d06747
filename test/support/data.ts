import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

/** Other people's circuits are read in place: their licences keep them out of this repository. */
const DATA = resolve(process.env.ANNEAL_DATA ?? '../shared/data');

export const hasData = existsSync(DATA);
export const NO_DATA = `skipped: no real circuits at ${DATA} (set ANNEAL_DATA)`;
export const dataPath = (name: string) => resolve(DATA, name);
