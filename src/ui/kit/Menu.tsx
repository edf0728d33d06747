import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { moveFocus } from './arrowKeys';
import { Popover } from './Popover';
import type { TriggerProps } from './Popover';

export interface MenuItem {
  label: string;
  onSelect: () => void;
  /** Given for one of several choices; the chosen one has a tick. */
  checked?: boolean;
  /** A key or a remark, at the right. */
  hint?: string;
  disabled?: boolean;
}

export function Menu({ items, ...trigger }: TriggerProps & { items: readonly MenuItem[] }): ReactNode {
  return (
    <Popover {...trigger} panel={{ role: 'menu', onKeyDown: moveFocus }}>
      {(close) =>
        items.map(({ label, onSelect, checked, hint, disabled }) => (
          <button
            key={label}
            type="button"
            className="menu-item"
            role={checked === undefined ? 'menuitem' : 'menuitemradio'}
            aria-checked={checked}
            aria-description={hint}
            tabIndex={-1}
            disabled={disabled}
            onClick={() => {
              close();
              onSelect();
            }}
          >
            {checked !== undefined && <Check />}
            {label}
            {hint && (
              <span className="help" aria-hidden>
                {hint}
              </span>
            )}
          </button>
        ))
      }
    </Popover>
  );
}
