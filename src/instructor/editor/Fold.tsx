import { ChevronRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';

/** Settings that are folded away behind a line that says what they are now. */
export function Fold({
  title,
  state,
  children,
}: {
  title: string;
  state: string;
  children: ReactNode;
}): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <details className="settings-fold" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        <ChevronRight size={16} aria-hidden />
        <strong>{title}</strong> <span className="muted">{state}</span>
      </summary>
      {open && <div className="stack">{children}</div>}
    </details>
  );
}
