// localStorage that never throws. Frames and privacy settings refuse it, and it fills up.

export type SaveResult = 'saved' | 'full' | 'refused';

const PREFIX = 'fieldwork:';

export function readStored(key: string): string | null {
  try {
    return localStorage.getItem(PREFIX + key);
  } catch {
    return null;
  }
}

export function writeStored(key: string, text: string): SaveResult {
  try {
    localStorage.setItem(PREFIX + key, text);
    return 'saved';
  } catch (error) {
    return error instanceof DOMException && error.name === 'QuotaExceededError' ? 'full' : 'refused';
  }
}

/** Moves data that cannot be read to a key of its own, so that nothing overwrites it. False if it had to stay. */
export function setAside(key: string, text: string): boolean {
  if (writeStored(`damaged:${key}:${Date.now()}`, text) !== 'saved') return false;
  localStorage.removeItem(PREFIX + key);
  return true;
}

/** Calls back when another tab changes the key. Returns a function that stops listening. */
export function onStoredChange(key: string, listener: () => void): () => void {
  const heard = (event: StorageEvent): void => {
    if (event.key === PREFIX + key) listener();
  };
  window.addEventListener('storage', heard);
  return () => window.removeEventListener('storage', heard);
}

export const SAVE_TROUBLE: Record<Exclude<SaveResult, 'saved'>, string> = {
  full: "This browser's storage is full",
  refused: 'This browser does not let the page store anything',
};
