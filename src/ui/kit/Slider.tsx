import { useEffect, useEffectEvent, useRef, useState } from 'react';
import type { CSSProperties, ReactNode } from 'react';
import { NumberBox } from './NumberBox';
import type { NumberBoxProps } from './NumberBox';
import { entryText } from './numberEntry';
import { notchCount, notchOf, valueAt } from './sliderScale';
import type { SliderTrack } from './sliderScale';

interface SliderProps extends Omit<NumberBoxProps, 'children'>, SliderTrack {
  /** Called all through a drag; `onChange` comes once, at its end. */
  onDrag?: (value: number) => void;
}

/** A slider over `range`, with a number box that takes anything from `min` to `max`. */
export function Slider({ range, scale, onDrag, ...box }: SliderProps): ReactNode {
  const track = { range, scale, integer: box.integer };
  const input = useRef<HTMLInputElement>(null);
  const [dragged, setDragged] = useState<number | null>(null);
  // Several notches may round to one value, and the arrow keys must be able to pass through them.
  const [lastNotch, setLastNotch] = useState(0);
  const value = dragged ?? box.value;
  const notch = valueAt(track, lastNotch) === value ? lastNotch : notchOf(track, value);

  const release = useEffectEvent((at: number) => {
    setDragged(null);
    if (valueAt(track, at) !== box.value) box.onChange(valueAt(track, at));
  });
  // React has no name for the native `change` event, which marks the end of a drag.
  useEffect(() => {
    const element = input.current;
    const onChange = (): void => release(Number(element?.value));
    element?.addEventListener('change', onChange);
    return () => element?.removeEventListener('change', onChange);
  }, []);

  function drag(to: number): void {
    setLastNotch(to);
    setDragged(valueAt(track, to));
    onDrag?.(valueAt(track, to));
  }

  return (
    <NumberBox {...box} value={value}>
      {(ids) => (
        <input
          ref={input}
          type="range"
          className="slider"
          style={{ '--filled': `${(100 * notch) / notchCount(track)}%` } as CSSProperties}
          aria-label={`${box.label} slider`}
          aria-describedby={ids['aria-describedby']}
          aria-valuetext={entryText(value)}
          max={notchCount(track)}
          value={notch}
          disabled={box.disabled}
          onChange={(event) => event.nativeEvent.type === 'input' && drag(Number(event.target.value))}
          onPointerUp={() => setDragged(null)}
        />
      )}
    </NumberBox>
  );
}
