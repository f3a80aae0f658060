// The one place where a user's bytes become text.
import { InputError } from './errors.ts';
import { LIMITS } from './limits.ts';

export function checkSize(bytes: number, limit: number = LIMITS.fileBytes): void {
  if (bytes <= limit) return;
  throw new InputError(`The file is ${(bytes / 1e6).toFixed(1)} MB, and the limit is ${limit / 1e6} MB.`);
}

function wideEncoding([first, second]: Uint8Array): string | null {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return null;
}

function decode(bytes: Uint8Array): string {
  const wide = wideEncoding(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

/** Reads UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark, and any line ends. */
export function decodeText(bytes: Uint8Array): string {
  const text = decode(bytes);
  if (text.includes('\0')) throw new InputError('This is not a text file.');
  return text.replace(/\r\n?/g, '\n');
}
