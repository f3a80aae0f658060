// Fitting words into a limit without breaking one, or a character.

/** How many characters of the text to keep, which is at a space if one is near the limit. */
function cutAt(text: string, limit: number): number {
  const space = text.lastIndexOf(' ', limit);
  if (space > limit / 2) return space;
  return /[\ud800-\udbff]/.test(text[limit - 1]) ? limit - 1 : limit;
}

export const shortened = (text: string, limit: number): string =>
  text.length <= limit ? text : `${text.slice(0, cutAt(text, limit - 1))}…`;

/** All of the text, in pieces within the limit. */
export function inPieces(text: string, limit: number): string[] {
  if (text.length <= limit) return [text];
  const cut = cutAt(text, limit);
  return [text.slice(0, cut), ...inPieces(text.slice(cut).trimStart(), limit)];
}
