import type { ReactNode } from 'react';
import { Field } from './Field';
import type { FieldProps } from './Field';

interface SwitchProps extends FieldProps {
  checked: boolean;
  onChange: (checked: boolean) => void;
  disabled?: boolean;
}

export function Switch({ checked, onChange, disabled, ...field }: SwitchProps): ReactNode {
  return (
    <Field inline {...field}>
      {(ids) => (
        <input
          {...ids}
          type="checkbox"
          role="switch"
          className="switch"
          checked={checked}
          disabled={disabled}
          onChange={(event) => onChange(event.target.checked)}
        />
      )}
    </Field>
  );
}
