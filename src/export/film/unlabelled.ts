import type { ChartSpec } from '../../render/charts/spec';

/** The run's own line and the guides, without labels on lines: in a film those would jump about. */
export function unlabelled(chart: ChartSpec): ChartSpec {
  const kept = chart.marks.filter((mark) => mark.name !== 'Best');
  return { ...chart, marks: kept.map((mark) => (mark.kind === 'line' ? { ...mark, label: false } : mark)) };
}
