import { ExternalLink } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button } from './Button.tsx';
import { CopyBox } from './CopyBox.tsx';
import { Dialog } from './Dialog.tsx';
import { isEmbedded } from './route.ts';

/** Shown only in an embed. A sandboxed frame may not open tabs, so the address is then offered to copy. */
export function NewTabButton({
  address,
  onOpen,
}: {
  address(): string;
  onOpen?(tab: Window): void;
}): ReactNode {
  const [refused, setRefused] = useState<string | null>(null);
  if (!isEmbedded()) return null;

  function open(): void {
    const wanted = address();
    const tab = window.open(wanted);
    if (tab) onOpen?.(tab);
    else setRefused(wanted);
  }

  return (
    <>
      <Button tone="quiet" icon={ExternalLink} onClick={open}>
        <span className="wide-label">Open in a new tab</span>
      </Button>
      {refused !== null && (
        <Dialog title="Open in a new tab" onClose={() => setRefused(null)}>
          <p>
            The page around this one does not let it open a tab. Paste this link into one yourself. It carries
            your work along.
          </p>
          <CopyBox label="Link" text={refused} action="Copy link" />
        </Dialog>
      )}
    </>
  );
}
