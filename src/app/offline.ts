/** Milliseconds without a finished request, after which the page is taken to have all that it needs. */
const QUIET = 4000;
/** Milliseconds. A bench that is playing may never leave the page idle. */
const LONGEST_WAIT = 10_000;

/** Browsers refuse in private windows, over plain HTTP and by policy. The site then simply needs the network. */
async function register(): Promise<void> {
  await navigator.serviceWorker.register('service-worker.js');
}

/** Has the whole site stored for use offline, once that will hold nothing up. */
export function keepOffline(): void {
  // A frame is of no use without the page around it.
  if (import.meta.env.DEV || window.self !== window.top) return;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const requests = new PerformanceObserver(wait);
  function wait(): void {
    clearTimeout(timer);
    timer = setTimeout(() => {
      requests.disconnect();
      const start = (): void => void register().catch(() => {});
      if (typeof requestIdleCallback === 'function') requestIdleCallback(start, { timeout: LONGEST_WAIT });
      else start();
    }, QUIET);
  }
  requests.observe({ type: 'resource' });
  wait();
}
