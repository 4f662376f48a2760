import { proxy, type Remote, wrap } from 'comlink';
import type { Progress } from '../model/mapping.ts';
import type { Session } from './session.ts';

/** The worker ended before it answered. */
export class Interrupted extends Error {
  readonly reason: 'cancelled' | 'crashed';

  constructor(reason: Interrupted['reason']) {
    super(`The worker was ${reason}.`);
    this.reason = reason;
  }
}

interface Listeners {
  onProgress(progress: Progress): void;
  onCrash(): void;
}

/** Owns the worker: starts it on first use, and again after it was cancelled or crashed. */
export class Bridge {
  readonly #listeners: Listeners;
  /** Comlink's calls never settle once their worker has ended, so they are rejected from here. */
  readonly #waiting = new Set<(error: Interrupted) => void>();
  #running: { worker: Worker; session: Remote<Session> } | undefined;

  constructor(listeners: Listeners) {
    this.#listeners = listeners;
  }

  start(): Remote<Session> {
    return (this.#running ??= this.#spawn()).session;
  }

  call<T>(use: (session: Remote<Session>) => Promise<T>): Promise<T> {
    const session = this.start();
    return new Promise((resolve, reject) => {
      this.#waiting.add(reject);
      void use(session)
        .then(resolve, reject)
        .finally(() => this.#waiting.delete(reject));
    });
  }

  cancel(): void {
    this.#end('cancelled');
  }

  #end(reason: Interrupted['reason']): void {
    this.#running?.worker.terminate();
    this.#running = undefined;
    for (const reject of this.#waiting) reject(new Interrupted(reason));
    this.#waiting.clear();
  }

  #spawn() {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    const session = wrap<Session>(worker);
    const isCurrent = () => this.#running?.worker === worker;
    const crashed = () => {
      if (!isCurrent()) return;
      this.#end('crashed');
      this.#listeners.onCrash();
    };
    worker.addEventListener('error', crashed);
    void session.reportTo(
      proxy((progress: Progress) => {
        if (isCurrent()) this.#listeners.onProgress(progress);
      }),
    );
    // A worker that just stops fires no event, but it lets go of its locks.
    void (async () => {
      const lock = await session.holdLock();
      if (lock !== undefined) await navigator.locks.request(lock, crashed);
    })();
    return { worker, session };
  }
}
