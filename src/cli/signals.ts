import { setImmediate } from 'node:timers/promises';

const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Puts off Ctrl+C and its like until the function that it gives is called. For the main thread. */
export function holdSignals(): () => Promise<void> {
  let caught: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals) => (caught = signal);
  for (const signal of ENDING_SIGNALS) process.on(signal, hold);
  return async () => {
    // A signal is heard only in a whole turn of the event loop.
    await setImmediate();
    await setImmediate();
    for (const signal of ENDING_SIGNALS) process.off(signal, hold);
    if (caught) process.kill(process.pid, caught);
  };
}
