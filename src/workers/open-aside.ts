import type { OpenAside, OpenReply } from '../read/files/aside.ts';

/** A worker's own workers end with it, so cancelling a sync stops this one too. */
export const openAside: OpenAside = async (request) => {
  if (navigator.hardwareConcurrency < 2) return undefined;
  const worker = new Worker(new URL('./opener.ts', import.meta.url), { type: 'module' });
  return new Promise<OpenReply | undefined>((resolve) => {
    worker.onmessage = ({ data }: MessageEvent<OpenReply | undefined>) => resolve(data);
    worker.onerror = worker.onmessageerror = (event: Event) => {
      // Left to rise, an error would pass for a crash of the sync.
      event.preventDefault();
      resolve(undefined);
    };
    worker.postMessage(request);
  }).finally(() => worker.terminate());
};
