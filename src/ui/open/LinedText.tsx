import { useMemo, useRef } from 'react';
import type { ComponentProps, ReactNode, RefObject } from 'react';
import './linedText.css';

interface LinedTextProps extends ComponentProps<'textarea'> {
  ref?: RefObject<HTMLTextAreaElement | null>;
  value: string;
  /** Marked, from 1. */
  faultyLine?: number;
}

/** Selects a line and scrolls to it. */
export function goToLine(box: HTMLTextAreaElement, line: number): void {
  const lines = box.value.split('\n');
  const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  box.focus();
  box.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
  box.scrollTop = (line - 3) * Number.parseFloat(getComputedStyle(box).lineHeight);
}

/** A text box with line numbers. */
export function LinedText({ value, faultyLine, ...rest }: LinedTextProps): ReactNode {
  const margin = useRef<HTMLDivElement>(null);
  const count = value.split('\n').length;
  const numbers = useMemo(() => Array.from({ length: count }, (_, at) => at + 1).join('\n'), [count]);
  return (
    <div className="lined" style={{ '--digits': Math.max(2, String(count).length) } as object}>
      <div ref={margin} className="lined-margin" aria-hidden>
        {faultyLine !== undefined && <div className="lined-fault" style={{ top: `${faultyLine - 1}lh` }} />}
        <div className="lined-numbers" data-numbers={numbers} />
      </div>
      <textarea
        {...rest}
        value={value}
        className="text-box"
        wrap="off"
        spellCheck={false}
        autoCapitalize="off"
        autoCorrect="off"
        aria-invalid={faultyLine !== undefined}
        onScroll={({ currentTarget }) =>
          margin.current?.style.setProperty('translate', `0 ${-currentTarget.scrollTop}px`)
        }
      />
    </div>
  );
}
