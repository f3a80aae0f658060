import type { ReactNode } from 'react';
import type { Cover } from 'virtual:catalogue';
import { useTheme } from '../ui/environment.ts';

export function CoverPicture({ cover }: { cover: Cover }): ReactNode {
  return <img className="cover" src={cover[useTheme()]} alt="" width={520} height={300} loading="lazy" />;
}
