import type { ReactNode } from 'react';
import { seriesColour, seriesDash } from '../../render/theme';
import { useTheme } from '../kit/media';

/** An entrant's name, after a piece of its line in the charts. */
export function EntrantName({ entrant, name }: { entrant: number; name: string }): ReactNode {
  const theme = useTheme();
  return (
    <span className="race-name">
      <svg viewBox="0 0 22 4" aria-hidden>
        <path
          d="M0 2H22"
          stroke={seriesColour(theme, entrant)}
          strokeWidth={3}
          strokeDasharray={seriesDash(entrant).join(' ')}
        />
      </svg>
      <span>{name}</span>
    </span>
  );
}
