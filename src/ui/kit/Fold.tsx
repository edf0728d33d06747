import { ChevronRight } from 'lucide-react';
import { useState } from 'react';
import type { ReactNode } from 'react';

interface FoldProps {
  title: string;
  /** A few words at the right that say what is inside. */
  note?: string;
  defaultOpen?: boolean;
  /** Rendered only while it is open. */
  children: ReactNode;
}

export function Fold({ title, note, defaultOpen = false, children }: FoldProps): ReactNode {
  const [isOpen, setOpen] = useState(defaultOpen);
  return (
    <div className="fold">
      {/* The note is kept out of the button's name, which so stays the same whatever a user's files are called. */}
      <button type="button" aria-expanded={isOpen} aria-description={note} onClick={() => setOpen(!isOpen)}>
        {title}
        <span className="fold-note" aria-hidden>
          {note}
        </span>
        <ChevronRight />
      </button>
      {isOpen && <div className="stack">{children}</div>}
    </div>
  );
}
