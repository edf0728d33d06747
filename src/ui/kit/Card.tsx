import type { ReactNode } from 'react';
import { classNames } from './classNames';

interface CardProps {
  title: string;
  /** Small controls at the right of the title. */
  actions?: ReactNode;
  className?: string;
  children: ReactNode;
}

export function Card({ title, actions, className, children }: CardProps): ReactNode {
  return (
    <section className={classNames('card', className)} aria-label={title}>
      <header>
        <h2>{title}</h2>
        {actions}
      </header>
      {children}
    </section>
  );
}
