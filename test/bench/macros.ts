import type { Section } from './support';

export const macros: Section = { needsData: true, rows: () => [] };
