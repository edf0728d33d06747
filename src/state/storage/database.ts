import { createStore, delMany, get, keys, set, update } from 'idb-keyval';
import type { UseStore } from 'idb-keyval';
import { notify } from '../notices';

const FULL =
  'This browser’s storage is full, so new files and results will not survive a reload. Save a run under Share, or forget old files under Open.';
const BLOCKED =
  'This browser blocks storage here, so history, sweeps and large files will not survive a reload. Links and saved runs still work.';

let store: UseStore | undefined;
const explained = new Set<string>();

/** The page works without storage, so a failure is explained once and gives undefined. */
async function attempt<Result>(work: (store: UseStore) => Promise<Result>): Promise<Result | undefined> {
  try {
    return await work((store ??= createStore('anneal-lab', 'kept')));
  } catch (error) {
    const reason = error instanceof DOMException && error.name === 'QuotaExceededError' ? FULL : BLOCKED;
    if (!explained.has(reason)) notify(reason);
    explained.add(reason);
    return undefined;
  }
}

export function read<Value>(key: string): Promise<Value | undefined> {
  return attempt((kept) => get<Value>(key, kept));
}

export function write(key: string, value: unknown): Promise<boolean | undefined> {
  return attempt((kept) => set(key, value, kept).then(() => true));
}

/** Reads and writes in one transaction, so that two tabs cannot undo each other's changes. */
export function changeList<Item>(key: string, change: (items: Item[]) => Item[]): Promise<void> {
  return attempt((kept) => update<Item[]>(key, (items) => change(items ?? []), kept));
}

export interface Label {
  id: string;
  name?: string;
  bytes?: number;
}

/** Values of one kind, of which only the most recently used are kept. */
export class Shelf<Value> {
  constructor(
    private readonly kind: string,
    private readonly most: number,
  ) {}

  /** The newest comes first. */
  async labels(): Promise<Label[]> {
    const [labels = [], present = []] = await Promise.all([read<Label[]>(this.kind), attempt(keys)]);
    return labels.filter(({ id }) => present.includes(this.keyOf(id)));
  }

  take(id: string): Promise<Value | undefined> {
    return read<Value>(this.keyOf(id));
  }

  /** False if it could not be stored. */
  async put(label: Label, value: Value): Promise<boolean> {
    const [isWritten] = await Promise.all([write(this.keyOf(label.id), value), this.touch(label)]);
    return isWritten === true;
  }

  touch(label: Label): Promise<void> {
    return this.relabel((labels) => {
      const merged = { ...labels.find(({ id }) => id === label.id), ...label };
      return [merged, ...labels.filter(({ id }) => id !== label.id)].slice(0, this.most);
    });
  }

  remove(unwanted: string): Promise<void> {
    return this.relabel((labels) => labels.filter(({ id }) => id !== unwanted));
  }

  private async relabel(change: (labels: Label[]) => Label[]): Promise<void> {
    let dropped: string[] = [];
    await changeList<Label>(this.kind, (before) => {
      const after = change(before);
      dropped = before.filter((old) => !after.some(({ id }) => id === old.id)).map(({ id }) => this.keyOf(id));
      return after;
    });
    if (dropped.length > 0) await attempt((kept) => delMany(dropped, kept));
  }

  private keyOf(id: string): string {
    return `${this.kind}/${id}`;
  }
}
