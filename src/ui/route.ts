// Routes live in the hash, so the site works from any folder of any static host.
import { useMemo, useSyncExternalStore } from 'react';

interface Route {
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

export const currentRoute = (): Route => parseRoute(location.hash);

/** This page's address with parts of its route's query set, or taken out where they are null. */
export function addressWith(changes: Record<string, string | null>): string {
  const { parts, query } = currentRoute();
  const address = new URL(location.href);
  for (const [name, value] of Object.entries(changes)) {
    address.searchParams.delete(name);
    if (value === null) query.delete(name);
    else query.set(name, value);
  }
  address.hash = `/${parts.join('/')}${String(query) && `?${query}`}`;
  return address.href;
}

/** In an offline file or a SCORM package, the element that holds its preset. There are no other pages then. */
export const packageElement = (): HTMLElement | null => document.getElementById('fieldwork-package');

/** `embed=1` counts on the route, or on the address before it. */
export const isEmbedded = (): boolean =>
  [currentRoute().query, new URLSearchParams(location.search)].some((query) => query.get('embed') === '1');

/** True if a page around this one may want to scroll. */
export const isInsidePage = (): boolean => isEmbedded() || window.self !== window.top;

/** The address of a route, staying embedded if this one is. */
export function routeTo(path: string, parameters: Record<string, string> = {}): string {
  const query = String(new URLSearchParams({ ...(isEmbedded() && { embed: '1' }), ...parameters }));
  return `#/${path}${query && `?${query}`}`;
}
