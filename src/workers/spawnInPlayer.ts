// Takes the place of spawn.ts in dist/player.html, whose script is also the worker's.
let address: string | undefined;

export function spawnWorker(): Worker {
  const script = document.getElementById('fieldwork-player') as HTMLScriptElement;
  address ??= URL.createObjectURL(new Blob([script.text], { type: 'text/javascript' }));
  return new Worker(address);
}
