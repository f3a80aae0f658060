export function download(name: string, content: Blob | string, type = 'text/plain'): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(typeof content === 'string' ? new Blob([content], { type }) : content);
  link.download = name;
  link.click();
  // Some browsers read the address only after the user has chosen where to save.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
