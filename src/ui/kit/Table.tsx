import type { ReactNode } from 'react';

interface TableProps {
  /** Its name for screen readers. */
  label: string;
  /** Beyond this it scrolls, under a fixed head. */
  maxHeight?: number;
  /** A `thead` and a `tbody`. Cells of class `numeric` are set to the right. */
  children: ReactNode;
}

/** A table that scrolls within itself, by keyboard too, and so never widens the page. */
export function Table({ label, maxHeight, children }: TableProps): ReactNode {
  return (
    <div className="table-scroll" style={{ maxHeight }} tabIndex={0}>
      <table className="table" aria-label={label}>
        {children}
      </table>
    </div>
  );
}
