import { pow } from '../maths';
import type { Schedule } from './schedule';

export const curve: Schedule = {
  label: 'Drawn curve',
  at(step, { curve: points, steps, t0 }) {
    const progress = step / Math.max(1, steps - 1);
    const next = points.findIndex(([at]) => at > progress);
    if (next <= 0) return points.at(next)?.[1] ?? t0;
    const [[fromAt, from], [toAt, to]] = [points[next - 1], points[next]];
    return from * pow(to / from, (progress - fromAt) / (toAt - fromAt));
  },
};
