// The thread that opens one large file while the first reads another.
import { parentPort, workerData } from 'node:worker_threads';
import { type OpenRequest, replyTo } from '../read/files/aside.ts';

parentPort?.postMessage(await replyTo(workerData as OpenRequest));
