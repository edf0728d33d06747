import { showsRun, useView } from '../view';
import { pause, play } from './controls';
import { latestFrame } from './frames';
import { useRun } from './store';

/** A run that is playing waits while another tab is shown: none of it is missed, and a race has the processor. */
export function restWhileAway(): void {
  let resting: object | undefined;
  useView.subscribe(({ tab }, before) => {
    if (showsRun(tab) === showsRun(before.tab)) return;
    const { run, status } = useRun.getState();
    if (showsRun(tab)) {
      if (resting === run?.info && status === 'paused') void play();
      return;
    }
    const frame = latestFrame();
    resting = frame?.playing && !frame.finishing ? run?.info : undefined;
    if (resting) void pause();
  });
}
