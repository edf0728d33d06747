import { X } from 'lucide-react';
import { useId, useLayoutEffect, useRef } from 'react';
import type { CSSProperties, ReactNode } from 'react';
import { IconButton } from './Button';

interface DialogProps {
  title: string;
  onClose: () => void;
  /** In pixels; it shrinks to fit a phone. */
  width?: number;
  /** Buttons that stay in view while the body scrolls. */
  footer?: ReactNode;
  children: ReactNode;
}

/** A modal that is open for as long as it is mounted. The focus starts on an element with `data-autofocus`, if any. */
export function Dialog({ title, onClose, width = 520, footer, children }: DialogProps): ReactNode {
  const titleId = useId();
  const ref = useRef<HTMLDialogElement>(null);

  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    dialog?.querySelector<HTMLElement>('[data-autofocus]')?.focus();
    // Closing before it leaves the page hands the focus back to whatever opened it.
    return () => dialog?.close();
  }, []);

  return (
    <dialog
      ref={ref}
      className="dialog"
      style={{ '--dialog-width': `${width}px` } as CSSProperties}
      aria-labelledby={titleId}
      onClose={(event) => event.target === event.currentTarget && !event.currentTarget.open && onClose()}
      onMouseDown={(event) => event.target === event.currentTarget && onClose()}
    >
      <div className="dialog-head">
        <h2 id={titleId}>{title}</h2>
        <IconButton label="Close" variant="quiet" icon={<X />} onClick={onClose} />
      </div>
      <div className="dialog-body stack" tabIndex={0}>
        {children}
      </div>
      {footer && <div className="dialog-foot row">{footer}</div>}
    </dialog>
  );
}
