// oxlint-disable-next-line import/default -- the bundler makes this module
import address from './engine.worker.ts?worker&url';

/** The text of a classic worker that imports the engine, and keeps what it is sent meanwhile. */
const starter = (): string => `
  const early = [];
  onmessage = (event) => early.push(event);
  import(${JSON.stringify(new URL(address, location.href))}).then(() => early.forEach(onmessage), reportError);`;

let starterAddress: string | undefined;

export function spawnWorker(): Worker {
  if (globalThis.origin !== 'null') return new Worker(address, { type: 'module' });
  // A sandboxed frame has no origin, and can start only a classic worker from a blob.
  starterAddress ??= URL.createObjectURL(new Blob([starter()], { type: 'text/javascript' }));
  return new Worker(starterAddress);
}
