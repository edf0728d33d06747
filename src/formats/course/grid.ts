import { gridChip } from '../../engine/sites/chips';
import type { SiteProblem } from '../../engine/sites/problem';
import { filesOf } from '../format';
import type { Format } from '../format';
import { stemOf } from '../names';
import type { TextFile } from '../text';
import { firstIdOf, headerLength, idNames, packNetRows, readHeader, readNetRows, rowsOf } from './rows';

function readGrid(file: TextFile): SiteProblem {
  const warnings: string[] = [];
  const rows = rowsOf(file);
  const header = readHeader(file, rows, warnings);
  const netRows = readNetRows(file, rows, header, warnings);
  const firstId = firstIdOf(netRows.ids, header, file, warnings);
  return {
    model: 'sites',
    name: stemOf(file.name),
    format: 'grid',
    nodeNames: idNames(header, firstId),
    isPad: new Uint8Array(header.cells),
    nets: packNetRows(file, netRows, header, firstId, warnings),
    warnings,
    chip: gridChip(header.columns, header.rows),
    nodeType: new Uint16Array(header.cells),
    fixedSite: new Int32Array(header.cells).fill(-1),
  };
}

/** `cells nets rows columns`, then a line per net: its pin count and its cells. */
export const courseGrid: Format = {
  recognise: (head) => (headerLength(head) === 4 ? 'netlist' : undefined),
  extensions: {},
  read: (design) => readGrid(filesOf(design)[0]),
};
