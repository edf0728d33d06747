import { Play } from 'lucide-react';
import type { ReactNode } from 'react';
import { meanFact } from '../../lab/lessons/facts';
import type { VariantFacts } from '../../lab/lessons/facts';
import type { ChipScene, Step, Variant } from '../../lab/lessons/lesson';
import { sceneSettings, VARIANT_SEEDS } from '../../lab/lessons/scene';
import { openCircuit } from '../../state/runControls';
import { IconButton } from '../kit/Button';
import { sourceFor } from './useScene';
import { FactValue } from './Words';

interface VariantsProps {
  step: Step;
  scene: ChipScene;
  facts: VariantFacts;
}

/** A bar for each variant's mean, with a mark for each seed. */
export function Variants({ step, scene, facts }: VariantsProps): ReactNode {
  const { variants = [], measure = { fact: 'cost', label: 'Final cost' } } = step;
  const valuesOf = (id: string): number[] => facts[id].map((run) => Number(run(measure.fact).value));
  const greatest = Math.max(...variants.flatMap(({ id }) => valuesOf(id)));
  const along = (value: number): string => `${(100 * value) / greatest}%`;
  const watch = ({ settings }: Variant): void =>
    void openCircuit(sourceFor(scene), { settings: sceneSettings(scene, settings), play: true });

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
                  onClick={() => watch(variant)}
                />
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
