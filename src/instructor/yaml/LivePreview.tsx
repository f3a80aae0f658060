import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useSize } from '../../ui/environment.ts';

/** Pixels. A pane between these widths shows a laptop's layout, scaled down; a narrower one shows a phone's. */
const PHONE = 480;
const LAPTOP = 860;

export function LivePreview({ link }: { link: string }): ReactNode {
  const [first] = useState(link);
  const shown = useRef(link);
  const frame = useRef<HTMLIFrameElement>(null);
  const [pane, size] = useSize();
  const scale = size && size.width > PHONE ? Math.min(1, size.width / LAPTOP) : 1;

  // Setting `src` would add to the page's history at every edit.
  useEffect(() => {
    if (link !== shown.current) frame.current?.contentWindow?.location.replace(link);
    shown.current = link;
  }, [link]);

  return (
    <div ref={pane} className="live-preview">
      <iframe
        ref={frame}
        title="Preview of the step"
        src={first}
        style={{ scale, width: `${100 / scale}%`, height: `${100 / scale}%` }}
      />
    </div>
  );
}
