import { useEffect } from 'react';
import type { ReactNode } from 'react';
import { netOf } from '../../lab/lessons/facts';
import type { ChipScene, Choice, Variant } from '../../lab/lessons/lesson';
import { variantOf } from '../../lab/lessons/scene';
import { finish, pause, play, step as stepRun } from '../../state/run/controls';
import { useRun } from '../../state/run/store';
import { highlightNets } from '../../state/watch/chipView';
import { useVote } from '../../state/watch/vote';
import { useReducedMotion } from '../kit/media';
import { BestMove, Thermostat } from './ChipTools';
import { StartAgain, StepBody } from './StepBody';
import { StepFrame } from './StepFrame';
import type { Subject } from './StepFrame';
import { useAttempt } from './useAttempt';
import { useScene } from './useScene';
import { Variants } from './Variants';
import type { Visit } from './visit';

/** Lets the chip show the answer: lights the net, or makes the draw. */
function reveal(scene: ChipScene): void {
  const { run } = useRun.getState();
  if (run && scene.netPins) highlightNets([netOf(run.problem, scene)], 'The net in question');
  if (scene.beforeDraw && useVote.getState().awaited) void stepRun(1);
  if (run?.frame.playing) void pause();
}

function subjectOf({ chipOnly, beforeDraw }: ChipScene): Subject {
  if (chipOnly) return 'placement';
  return beforeDraw ? 'move' : 'run';
}

function Waiting(): ReactNode {
  const status = useRun((store) => store.status);
  const words = { loading: '', running: 'Watch the chip…', done: 'Repeating it with other seeds…' };
  return (
    <p className="muted">
      {status === 'ready' || status === 'paused' ? 'Press Play or Finish to go on.' : words[status]}
    </p>
  );
}

export function ChipStep({ visit, scene }: { visit: Visit; scene: ChipScene }): ReactNode {
  const { step } = visit;
  const { task } = step;
  const { variants, showVariant, isLost, ...evidence } = useScene(step, scene);
  const attempt = useAttempt(visit, evidence);
  const { isDone, opening, answer } = attempt;
  const isCalm = useReducedMotion();
  useEffect(() => {
    if (isDone) reveal(scene);
  }, [isDone, scene]);

  async function playOut(variant?: Variant): Promise<void> {
    // On a phone the chip has been scrolled away.
    document.querySelector('.watch-stage')?.scrollIntoView({ block: 'nearest' });
    if (variant && !(await showVariant(variant))) return;
    if (useRun.getState().status !== 'done') await (isCalm ? finish() : play());
  }

  function onChoose(choice: Choice): void {
    if (task.kind === 'predict' && !task.atOnce && !isLost) void playOut(variantOf(step, choice));
  }

  function status(): ReactNode {
    if (isLost) return <StartAgain visit={visit}>The chip is no longer as this step set it.</StartAgain>;
    if (!opening) return <p className="awaited muted">Setting the scene…</p>;
    return answer !== null && <Waiting />;
  }

  const Tool = task.kind === 'act' && task.tool && { 'best-move': BestMove, thermostat: Thermostat }[task.tool];
  return (
    <StepFrame visit={visit} isDone={isDone} subject={subjectOf(scene)}>
      <StepBody
        visit={visit}
        attempt={attempt}
        onChoose={onChoose}
        tool={Tool && !isLost && <Tool />}
        status={status()}
        evidence={
          step.variants &&
          variants && <Variants step={step} facts={variants} onWatch={(variant) => void playOut(variant)} />
        }
      />
    </StepFrame>
  );
}
