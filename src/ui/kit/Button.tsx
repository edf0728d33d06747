import type { ComponentProps, ReactNode } from 'react';
import { classNames } from './classNames';

export interface ButtonProps extends ComponentProps<'button'> {
  variant?: 'primary' | 'quiet';
  small?: boolean;
  icon?: ReactNode;
  /** A ▾ after the label, for a button that opens a choice. */
  caret?: boolean;
}

export function Button({ variant, small, icon, caret, className, children, ...rest }: ButtonProps): ReactNode {
  return (
    <button type="button" className={classNames('button', variant, small && 'small', className)} {...rest}>
      {icon}
      {children}
      {caret && <span className="caret" />}
    </button>
  );
}

export function IconButton({ label, className, ...rest }: ButtonProps & { label: string; icon: ReactNode }): ReactNode {
  return <Button aria-label={label} title={label} className={classNames('icon-only', className)} {...rest} />;
}
