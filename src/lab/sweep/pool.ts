/** A worker as the pool sees it. */
export interface Hired<Api> {
  api: Api;
  end(): void;
}

export class Cancelled extends Error {}

/** Hands tasks to at most `size` workers, in the order given. Workers are started only as they are needed. */
export class Pool<Api> {
  private readonly hired: Hired<Api>[] = [];
  private readonly idle: Hired<Api>[] = [];
  private readonly waiting: ((worker: Hired<Api>) => void)[] = [];
  private readonly closed: Promise<never>;
  private isClosed = false;
  private reject!: (reason: Error) => void;

  constructor(
    readonly size: number,
    private readonly hire: () => Hired<Api>,
  ) {
    this.closed = new Promise((_, reject) => (this.reject = reject));
    this.closed.catch(() => {});
  }

  /** Rejects with `Cancelled` once the pool is closed. */
  async use<Value>(task: (api: Api) => Promise<Value>): Promise<Value> {
    if (this.isClosed) return this.closed;
    const worker = await Promise.race([this.closed, this.nextWorker()]);
    try {
      return await Promise.race([this.closed, task(worker.api)]);
    } finally {
      const next = this.waiting.shift();
      if (next) next(worker);
      else this.idle.push(worker);
    }
  }

  /** Ends the workers, even in the middle of a task. */
  close(): void {
    this.isClosed = true;
    this.reject(new Cancelled());
    for (const worker of this.hired.splice(0)) worker.end();
  }

  private nextWorker(): Hired<Api> | Promise<Hired<Api>> {
    if (this.idle.length > 0) return this.idle.pop()!;
    if (this.hired.length >= this.size) return new Promise((resolve) => this.waiting.push(resolve));
    const worker = this.hire();
    this.hired.push(worker);
    return worker;
  }
}
