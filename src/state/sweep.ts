import { create } from 'zustand';
import type { SweepPlan } from '../lab/sweep/plan';
import type { JobProgress } from '../lab/sweep/progress';
import type { SweepResults } from '../lab/sweep/results';

interface SweepState {
  /** What the form holds; null until the user changes it. It travels in a link. */
  plan: SweepPlan | null;
  /** The last sweep, with its own plan and circuit. It is kept in storage. */
  results: SweepResults | null;
  /** Null unless a sweep is running. */
  progress: JobProgress | null;
  error: string | null;
}

export const useSweep = create<SweepState>(() => ({ plan: null, results: null, progress: null, error: null }));
