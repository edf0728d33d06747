import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../../kit/Button';

interface RemarkProps {
  children: ReactNode;
  /** Keeps to two lines, where a third would resize the chip under the pointer. */
  isBrief?: boolean;
  actions?: ReactNode;
  /** The name and the effect of a cross at the end. */
  close?: { label: string; onClick: () => void };
}

/** A line of text under the chip, with the buttons that go with it. */
export function Remark({ children, isBrief, actions, close }: RemarkProps): ReactNode {
  return (
    <div className="chip-remark">
      <p data-brief={isBrief}>{children}</p>
      {actions}
      {close && <IconButton small variant="quiet" icon={<X />} {...close} />}
    </div>
  );
}
