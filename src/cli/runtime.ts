import { once } from 'node:events';
import { totalmem } from 'node:os';
import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { parentPort, Worker } from 'node:worker_threads';
import { codeOf, InputError } from './errors.ts';
import { holdSignals } from './signals.ts';

const MEGABYTE = 2 ** 20;

/** About 50,000 records. From here on, a second thread's start is lost in the time that the run takes. */
const LARGE_BYTES = 4 * MEGABYTE;

/** The heap that a byte of input can need: about 30 for CSV, and ten times that where it is compressed. */
const HEAP_PER_BYTE = 300;

/** Of the machine's memory. */
const HEAP_SHARE = 0.8;

/** With this, most short-lived objects die before they are copied. V8's own choice is 16. */
const SEMI_SPACE_MEGABYTES = 64;

/** V8 would let a heap with a high limit grow fourfold between collections. */
const HEAP_GROWTH_PERCENT = 60;

/** What only the main thread can do: write to a terminal, and hold or release signals. */
type Errand = 'hold' | 'release' | { readonly stream: 'stdout' | 'stderr'; readonly text: string };

function runErrands(worker: Worker): void {
  let release: (() => Promise<void>) | undefined;
  worker.on('message', (errand: Errand) => {
    if (errand === 'hold') {
      release = holdSignals();
      worker.postMessage('held');
    } else if (errand === 'release') void release?.();
    else showOnTerminal(errand.stream, errand.text);
  });
}

/** The limit of the main thread's heap is fixed at its start, whereas a new thread takes the flags as they are. */
function runAgainWithLargeHeap(): Promise<number> {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  setFlagsFromString(`--max-old-space-size=${Math.floor((memory * HEAP_SHARE) / MEGABYTE)}`);
  setFlagsFromString(`--min-semi-space-size=${SEMI_SPACE_MEGABYTES}`);
  setFlagsFromString(`--max-semi-space-size=${SEMI_SPACE_MEGABYTES}`);
  setFlagsFromString(`--heap-growing-percent=${HEAP_GROWTH_PERCENT}`);
  const [, script = '', ...argv] = process.argv;
  return new Promise((resolve, reject) => {
    const worker = new Worker(script, { argv });
    runErrands(worker);
    worker.on('exit', resolve).on('error', (error) => {
      const isFull = codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY';
      reject(isFull ? new InputError('The files need more memory than there is. Give fewer.') : error);
    });
  });
}

/** A thread's own streams would hold the progress back until its work is done. */
export function showOnTerminal(stream: 'stdout' | 'stderr', text: string): void {
  if (parentPort) parentPort.postMessage({ stream, text } satisfies Errand);
  else process[stream].write(text);
}

async function holdFromAnyThread(): Promise<() => unknown> {
  const main = parentPort;
  if (!main) return holdSignals();
  main.postMessage('hold' satisfies Errand);
  await once(main, 'message');
  return () => main.postMessage('release' satisfies Errand);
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

/** Runs a command with V8 set up for the size of its input. */
export async function runTuned(inputBytes: number, command: () => Promise<void>): Promise<void> {
  if (parentPort) return command();
  if (inputBytes > Math.min(LARGE_BYTES, getHeapStatistics().heap_size_limit / HEAP_PER_BYTE)) {
    const exitCode = await runAgainWithLargeHeap();
    process.exitCode ??= exitCode;
    return;
  }
  // A short run ends before inlined code repays its compiling, which takes a third of all processor time.
  setFlagsFromString('--no-turbo-inlining');
  return command();
}
