import { lazy, Suspense, useState, type ReactNode } from 'react';
import { benches } from 'virtual:catalogue';
import { Dialog } from '../../ui/Dialog.tsx';
import { CoverPicture } from '../../ui/CoverPicture.tsx';

const SceneChoice = lazy(async () => ({ default: (await import('./SceneChoice.tsx')).SceneChoice }));

export function BenchCards(): ReactNode {
  const [chosen, setChosen] = useState<{ id: string; title: string } | null>(null);
  return (
    <>
      <p className="muted">
        Give students a scene to explore, with written questions of your own if you like.
      </p>
      <ul className="tiles">
        {benches.map((bench) => (
          <li key={bench.id} className="tile card bench-offer">
            <CoverPicture cover={bench.cover} />
            <div className="tile-text">
              <h3>
                <button type="button" onClick={() => setChosen(bench)}>
                  {bench.title}
                </button>
              </h3>
              <p>{bench.blurb}</p>
            </div>
          </li>
        ))}
      </ul>
      {chosen && (
        <Dialog title={`${chosen.title}: pick a scene`} wide onClose={() => setChosen(null)}>
          <Suspense fallback={<output className="muted">Loading…</output>}>
            <SceneChoice bench={chosen.id} />
          </Suspense>
        </Dialog>
      )}
    </>
  );
}
