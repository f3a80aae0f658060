import { tasksFor } from './loading.ts';
import type { TaskRequest } from './protocol.ts';
import { serve } from './serve.ts';

self.onmessage = ({ data }: MessageEvent<TaskRequest>) =>
  tasksFor(data).then(
    (tasks) => serve(data, (reply, transfer) => self.postMessage(reply, { transfer }), tasks),
    // A worker remembers an import that failed, so it crashes instead, and the pool tries a fresh one.
    reportError,
  );
