import { X } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { create } from 'zustand';
import { IconButton } from './Button.tsx';

interface Notice {
  text: string;
  /** Trouble stays until it is dismissed. */
  trouble: boolean;
}

const SHOWN_FOR = 6000;

const useNotice = create<{ notice: Notice | null }>(() => ({ notice: null }));

export const dismissNotice = (): void => useNotice.setState({ notice: null });
export const announce = (text: string): void => useNotice.setState({ notice: { text, trouble: false } });
export const warn = (text: string): void => useNotice.setState({ notice: { text, trouble: true } });

export function Notices(): ReactNode {
  const { notice } = useNotice();
  useEffect(() => {
    if (!notice || notice.trouble) return undefined;
    const timer = setTimeout(dismissNotice, SHOWN_FOR);
    return () => clearTimeout(timer);
  }, [notice]);
  return (
    <div className="notices screen-only" aria-live="polite">
      {notice && (
        <div
          className={`notice card ${notice.trouble ? 'trouble' : ''}`}
          role={notice.trouble ? 'alert' : undefined}
        >
          <p>{notice.text}</p>
          <IconButton icon={X} label="Dismiss" onClick={dismissNotice} />
        </div>
      )}
    </div>
  );
}
