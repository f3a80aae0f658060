import { createRoot, extend, useFrame, useThree, type ReconcilerRoot } from '@react-three/fiber';
import {
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
  type ReactNode,
  type Ref,
} from 'react';
import { Mesh } from 'three';
import { createStore, type StoreApi } from 'zustand';
import { PALETTES } from '../../scene/picture/palette.ts';
import { Painter, type Shot } from './painter.ts';

extend({ Mesh });

/** Gives the canvas as a PNG address. */
export type Snapshot = () => string;

interface MeshesProps {
  shots: StoreApi<Shot>;
  snapshot?: Ref<Snapshot>;
}

/** Draws only when the shot changes, by mutating buffers in the frame rather than rendering React again. */
function FieldMeshes({ shots, snapshot }: MeshesProps): ReactNode {
  const [painter] = useState(() => new Painter());
  const { gl, scene, camera, invalidate } = useThree();

  useEffect(() => {
    const redraw = (): void => invalidate();
    const unsubscribe = shots.subscribe(redraw);
    gl.domElement.addEventListener('webglcontextrestored', redraw);
    redraw();
    return () => {
      unsubscribe();
      gl.domElement.removeEventListener('webglcontextrestored', redraw);
      painter.dispose();
    };
  }, [shots, gl, invalidate, painter]);

  useImperativeHandle(snapshot, () => () => {
    gl.render(scene, camera);
    return gl.domElement.toDataURL();
  });

  useFrame(() => {
    const shot = shots.getState();
    gl.setClearColor(PALETTES[shot.theme].paper);
    painter.update(shot, gl.getPixelRatio());
  });

  return Object.entries(painter.parts).map(([name, { triangles, material }], order) => (
    <mesh
      key={name}
      geometry={triangles.geometry}
      material={material}
      renderOrder={order}
      frustumCulled={false}
    />
  ));
}

// Lines smooth their own edges, which costs far less than multisampling does in software.
const CONTEXT: WebGLContextAttributes = { antialias: false, alpha: false, stencil: false };

interface FieldCanvasProps extends Shot {
  snapshot?: Ref<Snapshot>;
  onUnavailable(): void;
}

export default function FieldCanvas({
  picture,
  camera,
  theme,
  snapshot,
  onUnavailable,
}: FieldCanvasProps): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const root = useRef<ReconcilerRoot<HTMLCanvasElement>>(null);
  const [shots] = useState(() => createStore<Shot>(() => ({ picture, camera, theme })));
  const { width, height } = camera;

  useLayoutEffect(() => shots.setState({ picture, camera, theme }), [shots, picture, camera, theme]);

  useLayoutEffect(() => {
    if (!canvas.current?.getContext('webgl2', CONTEXT)) return onUnavailable();
    const created = createRoot(canvas.current);
    root.current = created;
    return () => {
      root.current = null;
      created.unmount();
    };
  }, [onUnavailable]);

  useLayoutEffect(() => {
    const current = root.current;
    const size = { width, height, top: 0, left: 0 };
    void current?.configure({ gl: CONTEXT, frameloop: 'demand', dpr: [1, 2], flat: true, size }).then(() => {
      if (root.current === current)
        current
          .render(<FieldMeshes shots={shots} snapshot={snapshot} />)
          .getState()
          .invalidate();
    });
  }, [width, height, shots, snapshot]);

  return <canvas ref={canvas} className="stage-layer" aria-hidden />;
}
