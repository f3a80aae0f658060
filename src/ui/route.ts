// Routes live in the hash, so the site works from any folder of any static host.
import { useMemo, useSyncExternalStore } from 'react';

export interface Route {
  /** Such as ['lab', 'field-lines']. */
  parts: string[];
  query: URLSearchParams;
}

function parseRoute(hash: string): Route {
  const [path, ...query] = hash.replace(/^#/, '').split('?');
  return { parts: path.split('/').filter(Boolean), query: new URLSearchParams(query.join('&')) };
}

function subscribe(changed: () => void): () => void {
  window.addEventListener('hashchange', changed);
  return () => window.removeEventListener('hashchange', changed);
}

export function useRoute(): Route {
  const hash = useSyncExternalStore(subscribe, () => location.hash);
  return useMemo(() => parseRoute(hash), [hash]);
}

/** `embed=1` counts on the route, or on the address before it. */
export const isEmbedded = (): boolean =>
  [parseRoute(location.hash).query, new URLSearchParams(location.search)].some(
    (query) => query.get('embed') === '1',
  );

/** True if a page around this one may want to scroll. */
export const isInsidePage = (): boolean => isEmbedded() || window.self !== window.top;

/** The address of a route, staying embedded if this one is. */
export const routeTo = (path: string): string => `#/${path}${isEmbedded() ? '?embed=1' : ''}`;
