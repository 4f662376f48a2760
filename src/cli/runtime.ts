import { totalmem } from 'node:os';
import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { parentPort, Worker } from 'node:worker_threads';
import { codeOf, InputError } from './errors.ts';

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

/** The limit of the main thread's heap is fixed at its start, whereas a new thread takes the flags as they are. */
function runAgainWithLargeHeap(): Promise<number> {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  setFlagsFromString(`--max-old-space-size=${Math.floor((memory * HEAP_SHARE) / MEGABYTE)}`);
  setFlagsFromString(`--min-semi-space-size=${SEMI_SPACE_MEGABYTES}`);
  setFlagsFromString(`--max-semi-space-size=${SEMI_SPACE_MEGABYTES}`);
  setFlagsFromString(`--heap-growing-percent=${HEAP_GROWTH_PERCENT}`);
  const [, script = '', ...argv] = process.argv;
  return new Promise((resolve, reject) => {
    new Worker(script, { argv })
      .on('message', ([stream, data]: Parameters<typeof print>) => print(stream, data))
      .on('exit', resolve)
      .on('error', (error) => {
        const isFull = codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY';
        reject(isFull ? new InputError('The files need more memory than there is. Give fewer.') : error);
      });
  });
}

/** A thread's own streams would hold the progress back until its work is done. */
export function print(stream: 'stdout' | 'stderr', data: string | Uint8Array<ArrayBuffer>): void {
  if (parentPort) parentPort.postMessage([stream, data], typeof data === 'string' ? [] : [data.buffer]);
  else process[stream].write(data);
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
