import type { ReactNode } from 'react';
import type { ChartSpec } from '../../render/charts/spec';
import { describeGuides, readableTable } from '../../render/charts/table';

/** More than anyone would listen to; the CSV has the rest. */
const MOST_ROWS = 200;

/** The chart's data for a screen reader. */
export function ChartTable({ spec }: { spec: ChartSpec }): ReactNode {
  const { columns, rows } = readableTable(spec);
  const cut = rows.length > MOST_ROWS && `The first ${MOST_ROWS} of ${rows.length} rows`;
  const remarks = [spec.message, ...describeGuides(spec), cut].filter(Boolean);
  return (
    <div className="visually-hidden">
      {remarks.length > 0 && <p>{remarks.join('. ')}</p>}
      {rows.length > 0 && (
        <table aria-label={`${spec.title}: data`}>
          <thead>
            <tr>
              {columns.map((column, i) => (
                <th key={i} scope="col">
                  {column}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.slice(0, MOST_ROWS).map((row, i) => (
              <tr key={i}>
                {row.map((cell, j) => (
                  <td key={j}>{cell}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </div>
  );
}
