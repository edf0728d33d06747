import type { ReactNode } from 'react';
import { classNames } from './classNames';
import { Field } from './Field';
import type { FieldProps } from './Field';

export interface Option<Value> {
  value: Value;
  label: string;
  disabled?: boolean;
}

interface SelectProps<Value> extends FieldProps {
  value: Value;
  options: readonly Option<Value>[];
  onChange: (value: Value) => void;
  small?: boolean;
  disabled?: boolean;
}

export function Select<Value extends string | number>(props: SelectProps<Value>): ReactNode {
  const { value, options, onChange, small, disabled, ...field } = props;
  return (
    <Field {...field}>
      {(ids) => (
        <span className={classNames('select', small && 'small')}>
          <select
            {...ids}
            value={value}
            disabled={disabled}
            onChange={(event) => onChange(options[event.target.selectedIndex].value)}
          >
            {options.map((option) => (
              <option key={option.value} value={option.value} disabled={option.disabled}>
                {option.label}
              </option>
            ))}
          </select>
        </span>
      )}
    </Field>
  );
}
