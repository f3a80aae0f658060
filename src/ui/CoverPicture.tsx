import { useCallback, useState, type ReactNode } from 'react';
import type { Cover } from 'virtual:catalogue';

/** Stands in at the same size. */
const BLANK = 'data:image/svg+xml,%3Csvg xmlns="http://www.w3.org/2000/svg" width="520" height="300"/%3E';

/** Fetched as it comes into view. The browser's own lazy loading looks so far ahead that it fetches nearly all of them. */
export function CoverPicture({ cover }: { cover: Cover }): ReactNode {
  const [seen, setSeen] = useState(false);
  const watch = useCallback((image: HTMLImageElement) => {
    const observer = new IntersectionObserver(
      (entries) => entries.some(({ isIntersecting }) => isIntersecting) && setSeen(true),
    );
    observer.observe(image);
    return () => observer.disconnect();
  }, []);
  return (
    <picture>
      {seen && <source srcSet={cover.dark} media="(prefers-color-scheme: dark)" />}
      <img className="cover" ref={watch} src={seen ? cover.light : BLANK} alt="" width={520} height={300} />
    </picture>
  );
}
