import type { TaskRequest } from './protocol.ts';
import { serve } from './serve.ts';

self.onmessage = ({ data }: MessageEvent<TaskRequest>) =>
  serve(data, (reply, transfer) => self.postMessage(reply, { transfer }));
