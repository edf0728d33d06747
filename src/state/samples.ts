import type { Remote } from 'comlink';
import type { Sampler } from '../../workers/samples';
import { notifyError } from './notices';
import { bridgeTo } from './workers';

/** Does a job in a worker that lasts only as long. Gives null if it was aborted, or failed with a notice. */
export async function withSampler<Result>(
  signal: AbortSignal,
  job: (sampler: Remote<Sampler>) => Promise<Result>,
): Promise<Result | null> {
  if (signal.aborted) return null;
  const bridge = bridgeTo<Sampler>(
    new Worker(new URL('../../workers/samples.ts', import.meta.url), { type: 'module' }),
  );
  signal.addEventListener('abort', bridge.close);
  try {
    return await bridge.call(job);
  } catch (error) {
    if (!signal.aborted) notifyError(error);
    return null;
  } finally {
    bridge.close();
  }
}
