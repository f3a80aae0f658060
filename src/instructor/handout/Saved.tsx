import type { ReactNode } from 'react';

/** A page is never told whether a download was blocked. */
export const Saved = ({ name }: { name: string }): ReactNode => (
  <p className="muted hand-out-saved" role="status">
    Look for {name} in your downloads. If nothing arrived, open this page in a tab of its own, allow
    downloads, and try again.
  </p>
);
