// The worker that opens one large file while the first reads another.
import { type OpenRequest, replyTo } from '../read/files/aside.ts';

onmessage = ({ data }: MessageEvent<OpenRequest>) => {
  replyTo(data).then(
    (reply) => postMessage(reply),
    () => postMessage(undefined),
  );
};
