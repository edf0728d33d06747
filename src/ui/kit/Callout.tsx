import type { ReactNode } from 'react';
import { classNames } from './classNames';

interface CalloutProps {
  tone?: 'good' | 'warning' | 'error';
  children: ReactNode;
}

/** A tinted remark in the flow of a view. An error is announced at once. */
export function Callout({ tone, children }: CalloutProps): ReactNode {
  return (
    <div className={classNames('callout', tone)} role={tone === 'error' ? 'alert' : undefined}>
      {children}
    </div>
  );
}
