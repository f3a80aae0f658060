import { ArrowLeft } from 'lucide-react';
import type { ReactNode } from 'react';

export function BackLink({ href, children }: { href: string; children: string }): ReactNode {
  return (
    <a className="back-link screen-only" href={href}>
      <ArrowLeft size={16} aria-hidden /> <span>{children}</span>
    </a>
  );
}
