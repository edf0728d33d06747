import type { ReactNode } from 'react';
import { moveFocus } from './arrowKeys';
import { classNames } from './classNames';
import type { Option } from './Select';

interface SegmentedProps<Value> {
  /** Read by screen readers, and not shown. */
  label: string;
  value: Value;
  options: readonly Option<Value>[];
  onChange: (value: Value) => void;
  small?: boolean;
  /** Makes them tabs, which control the element with this id. */
  panelId?: string;
  className?: string;
}

export function Segmented<Value extends string | number>(props: SegmentedProps<Value>): ReactNode {
  const { label, value, options, onChange, small, panelId, className } = props;
  const chosen = options.findIndex((option) => option.value === value);
  return (
    <div
      role={panelId ? 'tablist' : 'radiogroup'}
      aria-label={label}
      className={classNames('segmented', small && 'small', className)}
      onKeyDown={(event) => moveFocus(event)?.click()}
    >
      {options.map((option, index) => (
        <button
          key={option.value}
          type="button"
          disabled={option.disabled}
          tabIndex={index === Math.max(chosen, 0) ? 0 : -1}
          onClick={() => onChange(option.value)}
          {...(panelId
            ? { role: 'tab', 'aria-selected': index === chosen, 'aria-controls': panelId }
            : { role: 'radio', 'aria-checked': index === chosen })}
        >
          {option.label}
        </button>
      ))}
    </div>
  );
}
