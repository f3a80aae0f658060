import { Copy, Download } from 'lucide-react';
import { lazy, Suspense, useEffect, useRef, useState, type ReactNode } from 'react';
import { LIMITS } from '../../scene/limits.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { useTheme } from '../../ui/environment.ts';
import { changeClock } from './clock.ts';
import { useBench } from './context.ts';
import { load } from './history.ts';
import { linkTo, saveFile } from './keeping.ts';
import { SceneFigure } from './SceneFigure.tsx';

const Markdown = lazy(async () => ({ default: (await import('../../ui/Markdown.tsx')).Markdown }));

interface Closable {
  onClose(): void;
}

export function AboutDialog({ onClose }: Closable): ReactNode {
  const { bench, store } = useBench();
  // On a slow device the frames of a playing clock would keep the text from ever being rendered.
  useEffect(() => changeClock(store, { playing: false }), [store]);
  return (
    <Dialog title="About this model" onClose={onClose}>
      <Suspense fallback={<p className="muted">Loading…</p>}>
        <Markdown text={bench.about} />
      </Suspense>
    </Dialog>
  );
}

export function ExamplesDialog({ onClose }: Closable): ReactNode {
  const { bench, store } = useBench();
  const theme = useTheme();
  const [examples] = useState(() =>
    bench.info.examples.map(({ id, title, scene }) => ({ id, title, scene: scene() })),
  );
  return (
    <Dialog title="Examples" wide onClose={onClose}>
      <div className="gallery">
        {examples.map(({ id, title, scene }) => (
          <button
            key={id}
            type="button"
            className="card"
            onClick={() => {
              const { layers, projection } = store.getState();
              load(store, { layers, projection, ...scene });
              onClose();
            }}
          >
            <SceneFigure info={bench.info} scene={scene} theme={theme} width={400} />
            <span>{title}</span>
          </button>
        ))}
      </div>
    </Dialog>
  );
}

export function ShareDialog({ onClose }: Closable): ReactNode {
  const { store } = useBench();
  const [link] = useState(() => linkTo(store));
  const [outcome, setOutcome] = useState('');
  const box = useRef<HTMLTextAreaElement>(null);
  const long = link.length > LIMITS.safeLinkLength;

  async function copy(): Promise<void> {
    box.current?.select();
    try {
      await navigator.clipboard.writeText(link);
      setOutcome('Copied.');
    } catch {
      // A frame is refused the clipboard, but the older command still works there.
      setOutcome(document.execCommand('copy') ? 'Copied.' : 'The link is selected. Copy it from the box.');
    }
  }

  return (
    <Dialog title="Share this scene" onClose={onClose}>
      <p className="muted">The whole scene is in the link itself. Nothing is uploaded.</p>
      <textarea
        ref={box}
        className="input muted"
        rows={4}
        readOnly
        aria-label="Link"
        value={link}
        onFocus={(event) => event.target.select()}
      />
      {long && (
        <p>
          This link has {link.length} characters, and some mail programs and course systems cut links longer
          than {LIMITS.safeLinkLength}. A file is safer.
        </p>
      )}
      <div className="row">
        <Button tone="primary" icon={Copy} onClick={() => void copy()}>
          Copy link
        </Button>
        {long && (
          <Button icon={Download} onClick={() => saveFile(store)}>
            Save as a file
          </Button>
        )}
        <output className="muted">{outcome}</output>
      </div>
    </Dialog>
  );
}
