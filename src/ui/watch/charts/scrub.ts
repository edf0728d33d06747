import { latestFrame } from '../../../state/frames';
import { pause, play, seek } from '../../../state/runControls';

let wanted: number | null = null;
let seeking: Promise<void> | null = null;

/** Seeks to the newest place asked for, and skips those that were passed on the way. */
export function seekSoon(moves: number): Promise<void> {
  wanted = Math.max(0, Math.round(moves));
  return (seeking ??= (async () => {
    while (wanted !== null) {
      const target = wanted;
      wanted = null;
      await seek(target);
    }
    seeking = null;
  })());
}

/** Where the run is, or is about to be. */
export function soughtMove(): number {
  return wanted ?? latestFrame()?.moves ?? 0;
}

/** Holds a playing run still during a gesture. `resume` lets it go on. */
export function holdStill(): { stopped: Promise<void>; resume: () => Promise<void> } {
  const wasPlaying = latestFrame()?.playing ?? false;
  return {
    stopped: wasPlaying ? pause() : Promise.resolve(),
    resume: async () => {
      await seeking;
      if (wasPlaying && !latestFrame()?.done) await play();
    },
  };
}
