// Turns the files that an instructor brings into hand-ins. One that is broken never stops the others.
import { sum } from 'd3-array';
import type { Progress } from '../../scene/benchModel.ts';
import { InputError } from '../../scene/errors.ts';
import { LIMITS } from '../../scene/limits.ts';
import { checkSize, decodeText } from '../../scene/text.ts';
import { restoreHandIn, senderOf, type HandIn, type Sender, type Unread } from './handIn.ts';
import { handInsIn } from './pasted.ts';
import { entriesOf, isZip, type ZipEntry } from './zip.ts';

export interface BroughtFile {
  name: string;
  bytes: Uint8Array;
}

export interface Reading {
  handIns: HandIn[];
  unread: Unread[];
}

/** What is left of the limits on one zip, with all the zips inside it. */
interface Allowance {
  bytes: number;
  entries: number;
}

interface Origin {
  sender?: Sender;
  /** Hand-ins that may still come from the sender, or with none from the whole of what was brought. */
  left: { handIns: number };
}

const TOO_MANY = 'It holds more hand-ins than there is room for.';

const originOf = (path: string, otherwise: Origin): Origin => {
  const sender = senderOf(path.slice(0, 2 * LIMITS.titleLength));
  return sender ? { sender, left: { handIns: LIMITS.handInsFromOne } } : otherwise;
};

const JUNK = /(^|\/)(__MACOSX\/|\._[^/]*$|\.DS_Store$|Thumbs\.db$|desktop\.ini$)|\/$/i;
const DOCUMENT = /\.(pdf|docx?|odt|rtf|pages|xlsx?|pptx?|png|jpe?g|gif|heic|webp|mp4|mov)$/i;

const isZipName = (name: string): boolean => /\.zip$/i.test(name);

/** Why a file need not even be opened, if that is so. */
export function refusalOf(name: string, size: number): string | undefined {
  const [ending] = DOCUMENT.exec(name) ?? [];
  if (ending)
    return `A ${ending.toLowerCase()} file cannot be marked. Ask for the hand-in file, which ends in .json.`;
  const limit = isZipName(name) ? LIMITS.classZipBytes : LIMITS.fileBytes;
  return size > limit ? `The file is larger than the limit of ${limit / 1e6} MB.` : undefined;
}

function listing(into: Reading, file: string, read: () => void): void {
  try {
    read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    into.unread.push({ file, reason: error.message });
  }
}

function readText(into: Reading, { name, bytes }: BroughtFile, { sender, left }: Origin): void {
  checkSize(bytes.length);
  const text = decodeText(bytes);
  if (text.trim() === '') throw new InputError('The file is empty.');
  const found = handInsIn(text);
  if (found.length === 0) throw new InputError('There is no Fieldwork hand-in in it.');
  if (found.length > left.handIns) throw new InputError(TOO_MANY);
  left.handIns -= found.length;
  found.forEach((data, index) => {
    const file = found.length > 1 ? `${name} (${index + 1} of ${found.length})` : name;
    listing(into, file, () => {
      if (data === undefined) throw new InputError('This hand-in is cut short or damaged. Ask for it again.');
      into.handIns.push(restoreHandIn(data, file, sender));
    });
  });
}

function unpacked(entry: ZipEntry): Uint8Array {
  const refusal = refusalOf(entry.path, entry.size);
  if (refusal) throw new InputError(refusal);
  if (entry.size > Math.max(1e6, LIMITS.zipRatio * entry.packedSize))
    throw new InputError(`It unpacks to over ${LIMITS.zipRatio} times its size, which no hand-in does.`);
  return entry.unpack();
}

function readZip(
  into: Reading,
  { name, bytes }: BroughtFile,
  {
    left,
    level,
    origin,
    onProgress,
  }: { left: Allowance; level: number; origin: Origin; onProgress?: Progress },
): void {
  if (level > LIMITS.zipLevels) throw new InputError(`Zips are opened only ${LIMITS.zipLevels} deep.`);
  const all = entriesOf(bytes, LIMITS.zipEntries);
  const entries = all.filter(({ path }) => !JUNK.test(path));
  if (entries.length === 0) throw new InputError('This zip is empty.');
  const size = sum(entries, (entry) =>
    DOCUMENT.test(entry.path) ? 0 : Math.max(entry.size, entry.packedSize),
  );
  if (size > left.bytes)
    throw new InputError(`This zip unpacks to more than the limit of ${LIMITS.classZipBytes / 1e6} MB.`);
  if (all.length > left.entries) throw new InputError('The zips inside one another hold too many files.');
  left.bytes -= size;
  left.entries -= all.length;

  entries.forEach((entry, index) => {
    if (into.handIns.length > LIMITS.handIns) throw new InputError(TOO_MANY);
    const file = `${name}/${entry.path.normalize().slice(-2 * LIMITS.titleLength)}`;
    // The outermost name is the LMS's; any inside it are the student's own.
    const from = origin.sender ? origin : originOf(entry.path, origin);
    listing(into, file, () => {
      const inner = { name: file, bytes: unpacked(entry) };
      if (isZip(inner.bytes)) readZip(into, inner, { left, level: level + 1, origin: from });
      else readText(into, inner, from);
    });
    onProgress?.((index + 1) / entries.length);
  });
}

export function readFiles(files: BroughtFile[], onProgress?: Progress): Reading {
  const reading: Reading = { handIns: [], unread: [] };
  const anyone = { left: { handIns: LIMITS.handIns } };
  files.forEach((file, index) => {
    if (JUNK.test(file.name)) return;
    listing(reading, file.name, () => {
      if (!isZip(file.bytes)) return readText(reading, file, originOf(file.name, anyone));
      readZip(reading, file, {
        left: { bytes: LIMITS.classZipBytes, entries: LIMITS.zipEntries },
        level: 1,
        // A zip's own name may look like Canvas's by chance, but the folder that Moodle puts it in cannot.
        origin: originOf(file.name.replace(/[^/]*$/, ''), anyone),
        onProgress: (fraction) => onProgress?.((index + fraction) / files.length),
      });
    });
  });
  return reading;
}
