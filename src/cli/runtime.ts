import { once } from 'node:events';
import { totalmem } from 'node:os';
import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { parentPort, Worker } from 'node:worker_threads';
import { codeOf, InputError } from './errors.ts';
import { holdSignals } from './signals.ts';

const MEGABYTE = 2 ** 20;

/** The heap that a byte of input can need: about 15 for CSV, and ten times that where it is compressed. */
const HEAP_PER_BYTE = 150;

/** Of the machine's memory. */
const HEAP_SHARE = 0.8;

/** On files of up to this size, V8's usual inlining does not repay its compiling. Less of it saves a sixth of the time. */
const SMALL = { bytes: 5 * MEGABYTE, flag: '--max-inlined-bytecode-size-cumulative=150' };

/** What only the main thread can do: write to a terminal, and hold or release signals. */
type ThreadRequest = 'hold' | 'release' | { readonly stream: 'stdout' | 'stderr'; readonly text: string };

function serveRequests(worker: Worker): void {
  let release: (() => Promise<void>) | undefined;
  worker.on('message', (request: ThreadRequest) => {
    if (request === 'hold') {
      release = holdSignals();
      worker.postMessage('held');
    } else if (request === 'release') void release?.();
    else showOnTerminal(request.stream, request.text);
  });
}

/**
 * The limit of the main thread's heap is fixed at its start, and reaching it aborts the process. A new thread can be
 * given its own, and ends with an error. The user's `--max-old-space-size` outranks what is given here.
 */
function runAgainInThread(): Promise<number> {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  const resourceLimits = { maxOldGenerationSizeMb: Math.floor((memory * HEAP_SHARE) / MEGABYTE) };
  const [, script = '', ...argv] = process.argv;
  return new Promise((resolve, reject) => {
    const worker = new Worker(script, { argv, resourceLimits });
    serveRequests(worker);
    worker.on('exit', resolve).on('error', (error) => {
      const isFull = codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY';
      const mend = 'Give fewer, or raise --max-old-space-size if you have set it for Node.';
      reject(isFull ? new InputError(`The files need more memory than there is. ${mend}`) : error);
    });
  });
}

/** A thread's own streams would hold the progress back until its work is done. */
export function showOnTerminal(stream: 'stdout' | 'stderr', text: string): void {
  if (parentPort) parentPort.postMessage({ stream, text } satisfies ThreadRequest);
  else process[stream].write(text);
}

async function holdFromAnyThread(): Promise<() => unknown> {
  const main = parentPort;
  if (!main) return holdSignals();
  main.postMessage('hold' satisfies ThreadRequest);
  await once(main, 'message');
  return () => main.postMessage('release' satisfies ThreadRequest);
}

/** Does work that Ctrl+C must not cut short. */
export async function undisturbed(work: () => void): Promise<void> {
  const release = await holdFromAnyThread();
  try {
    work();
  } finally {
    await release();
  }
}

/** Runs a command, in a thread with a larger heap if its input may not fit this one's. */
export async function runWithRoom(inputBytes: number, command: () => Promise<void>): Promise<void> {
  if (inputBytes <= SMALL.bytes) setFlagsFromString(SMALL.flag);
  if (parentPort || inputBytes * HEAP_PER_BYTE < getHeapStatistics().heap_size_limit) return command();
  const exitCode = await runAgainInThread();
  process.exitCode ??= exitCode;
}
