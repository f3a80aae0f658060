import type { ReactNode, Ref } from 'react';

interface FilePickerProps {
  /** Click it to open the browser's dialog. */
  ref: Ref<HTMLInputElement>;
  label: string;
  multiple?: boolean;
  /** There is at least one. */
  onPick(files: File[]): void;
}

export function FilePicker({ label, onPick, ...rest }: FilePickerProps): ReactNode {
  return (
    <input
      type="file"
      hidden
      aria-label={label}
      onChange={({ target }) => {
        const files = [...(target.files ?? [])];
        // Or picking the same file again would go unheard.
        target.value = '';
        if (files.length > 0) onPick(files);
      }}
      {...rest}
    />
  );
}
