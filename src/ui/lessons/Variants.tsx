import { Play } from 'lucide-react';
import type { ReactNode } from 'react';
import { meanFact } from '../../lab/lessons/facts';
import type { VariantFacts } from '../../lab/lessons/facts';
import type { Step, Variant } from '../../lab/lessons/lesson';
import { VARIANT_SEEDS } from '../../lab/lessons/scene';
import { IconButton } from '../kit/Button';
import { FactValue } from './Words';

interface VariantsProps {
  step: Step;
  facts: VariantFacts;
  onWatch: (variant: Variant) => void;
}

/** A bar for each variant's mean, with a mark for each seed. */
export function Variants({ step, facts, onWatch }: VariantsProps): ReactNode {
  const { variants = [], measure = { fact: 'cost', label: 'Final cost' } } = step;
  const valuesOf = (id: string): number[] => facts[id].map((run) => Number(run(measure.fact).value));
  const greatest = Math.max(...variants.flatMap(({ id }) => valuesOf(id)));
  const along = (value: number): string => `${(100 * value) / greatest}%`;

  return (
    <table className="lesson-variants">
      <caption className="help">
        {measure.label}: the mean of {VARIANT_SEEDS} seeds, with a tick for each
      </caption>
      <tbody>
        {variants.map((variant) => {
          const mean = meanFact(facts[variant.id], measure.fact);
          return (
            <tr key={variant.id}>
              <th scope="row">{variant.label}</th>
              <td className="lesson-bar">
                <div>
                  <span style={{ width: along(Number(mean.value)) }} />
                  {valuesOf(variant.id).map((value, seed) => (
                    <i key={seed} style={{ left: along(value) }} />
                  ))}
                </div>
              </td>
              <td>
                <FactValue fact={mean} />
              </td>
              <td>
                <IconButton
                  small
                  variant="quiet"
                  label={`Watch: ${variant.label}`}
                  icon={<Play />}
                  onClick={() => onWatch(variant)}
                />
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
