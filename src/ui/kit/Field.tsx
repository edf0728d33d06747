import { useId } from 'react';
import type { ReactNode } from 'react';
import { classNames } from './classNames';

export interface FieldProps {
  label: string;
  /** Leaves the label to screen readers. */
  hideLabel?: boolean;
  help?: string;
  /** Puts the label to the left of the control, not above it. */
  inline?: boolean;
  className?: string;
}

export interface ControlIds {
  id: string;
  'aria-describedby': string | undefined;
}

/** A label and a line of help round any control: `{(ids) => <input className="text-box" {...ids} />}`. */
export function Field(props: FieldProps & { children: (ids: ControlIds) => ReactNode }): ReactNode {
  const { label, hideLabel, help, inline, className, children } = props;
  const id = useId();
  const helpId = help ? `${id}help` : undefined;
  return (
    <div className={classNames('field', inline && !hideLabel && 'inline', className)}>
      <label htmlFor={id} className={hideLabel ? 'visually-hidden' : undefined}>
        {label}
      </label>
      {children({ id, 'aria-describedby': helpId })}
      {help && (
        <p id={helpId} className="help">
          {help}
        </p>
      )}
    </div>
  );
}
