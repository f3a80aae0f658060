import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { viewOf, type BenchInfo } from '../../scene/benchModel.ts';
import { bodiesOf } from '../../scene/objects.ts';
import { cameraFor } from '../../scene/picture/camera.ts';
import type { Theme } from '../../scene/picture/palette.ts';
import { pictureToSvg, svgAddress } from '../../scene/picture/svg.ts';
import type { Picture, PictureRequest } from '../../scene/picture/types.ts';
import type { Scene } from '../../scene/schema.ts';
import { Annotations, type Annotation } from '../../stage/Annotations.tsx';
import { engine } from '../../workers/engine.ts';

interface SceneFigureProps {
  info: BenchInfo;
  scene: Scene;
  theme: Theme;
  /** Pixels that it is drawn at; it is then scaled to its container. */
  width: number;
  /** With no text alternative it is a thumbnail, and carries no labels. */
  alt?: string;
  annotations?: Annotation[];
}

const ASPECT = 0.7;

/** A still picture of a scene. */
export function SceneFigure({ info, scene, theme, width, alt, annotations }: SceneFigureProps): ReactNode {
  const [picture, setPicture] = useState<Picture | null>(null);
  const unlabelled = alt === undefined;
  const request = useMemo(
    (): PictureRequest => ({
      view: viewOf(info, scene),
      layers: scene.layers ?? info.defaultLayers,
      projection: 'flat',
      width,
      height: Math.round(ASPECT * width),
      draft: unlabelled,
      unlabelled,
    }),
    [info, scene, width, unlabelled],
  );
  useEffect(() => {
    const controller = new AbortController();
    engine.run('draw', { scene, request, concealed: false }, { signal: controller.signal }).then(
      (drawn) => setPicture(drawn.picture),
      () => setPicture(null),
    );
    return () => controller.abort();
  }, [scene, request]);

  const camera = useMemo(() => cameraFor(request), [request]);
  const address = useMemo(() => {
    const bodies = bodiesOf(info.kinds, scene);
    return (
      picture &&
      svgAddress(
        pictureToSvg({
          picture,
          camera,
          theme,
          extent: unlabelled ? 'thumbnail' : 'figure',
          bodies,
          markers: scene.markers,
        }),
      )
    );
  }, [info, scene, picture, camera, theme, unlabelled]);

  return (
    <span className="scene-figure" style={{ aspectRatio: 1 / ASPECT }}>
      {address && <img src={address} alt={alt ?? ''} />}
      {annotations && <Annotations {...{ annotations, camera, theme }} />}
    </span>
  );
}
