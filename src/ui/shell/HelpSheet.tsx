import type { ReactNode } from 'react';
import { useView } from '../../state/view';
import { Dialog } from '../kit/Dialog';
import { Switch } from '../kit/Switch';
import { SHORTCUTS } from './shortcuts';
import type { Shortcut } from './shortcuts';
import './help.css';

type KeyHelp = Pick<Shortcut, 'key' | 'does'>;

const FOCUSED_KEYS: Record<string, KeyHelp[]> = {
  'On the chip': [
    { key: '← ↑ ↓ →', does: 'Select a cell, or carry it' },
    { key: 'Enter', does: 'Pick it up, or put it down' },
    { key: 'Esc', does: 'Let go' },
    { key: 'L', does: 'Lock it in place' },
    { key: 'Ctrl Z', does: 'Undo an edit' },
    { key: '+ − 0', does: 'Zoom in, out, or to fit' },
  ],
  'On the timeline': [
    { key: '← →', does: 'Go by 1%; with Shift, one move' },
    { key: 'Home End', does: 'Go to the start or the end' },
  ],
  'In a lesson, on a projector': [{ key: 'PageDown PageUp', does: 'Turn the steps' }],
  'On a cooling handle': [
    { key: '← ↑ ↓ →', does: 'Move it; with Shift, further' },
    { key: 'Enter Delete', does: 'Add a handle, or remove it' },
  ],
};

function Keys({ title, keys }: { title: string; keys: KeyHelp[] }): ReactNode {
  return (
    <section>
      <h3>{title}</h3>
      <dl className="help-keys">
        {keys.map(({ key, does }) => (
          <div key={key}>
            <dt>
              {key.split(' ').map((part) => (
                <kbd key={part}>{part}</kbd>
              ))}
            </dt>
            <dd>{does}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

export function HelpSheet(): ReactNode {
  const { hidden, hasLetterKeys } = useView();
  return (
    <Dialog title="Help and keys" width={760} onClose={() => useView.setState({ isHelpOpen: false })}>
      <p>
        Placing a chip means giving each cell a site so that the wires are short. Simulated annealing tries one random
        move after another. It keeps every move that helps, and one that makes the cost Δ worse with chance e
        <sup>−Δ/T</sup>. As the temperature T falls, the tangle settles into order.
      </p>
      <div className="help-columns">
        <Keys title="The run" keys={SHORTCUTS.filter(({ needs }) => !needs || !hidden.includes(needs))} />
        <div className="stack">
          {Object.entries(FOCUSED_KEYS).map(([title, keys]) => (
            <Keys key={title} title={title} keys={keys} />
          ))}
        </div>
      </div>
      <Switch
        label="Single-letter keys"
        help="Turn these off if they get in the way of speech input."
        checked={hasLetterKeys}
        onChange={(checked) => useView.setState({ hasLetterKeys: checked })}
      />
    </Dialog>
  );
}
