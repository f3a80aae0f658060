import { useEffect, useMemo, useRef, type ReactNode } from 'react';
import { widgetFor } from '../../lab/widgets/index.ts';
import type { TypeName } from '../../marking/questions/index.ts';
import { sceneAsked, type Drawing, type Figure as Overlay } from '../../marking/results/overlay.ts';
import { clamp, planarDistance, type Vec2 } from '../../physics/vector.ts';
import { viewOf, type BenchInfo } from '../../scene/benchModel.ts';
import { cameraFor, toScreen } from '../../scene/picture/camera.ts';
import { PALETTES } from '../../scene/picture/palette.ts';
import { useMediaQuery, useSize } from '../../ui/environment.ts';
import { Figure } from '../Figure.tsx';
import { counted } from '../words.ts';
import { SimulatedTag } from './parts.tsx';

interface OverlayProps {
  info: BenchInfo;
  figure: Overlay;
  simulated: boolean;
  /** Only drawings with this belief are in colour. */
  belief?: string;
  /** With the layers that the students saw afterwards. */
  revealed?: boolean;
}

/** Pixels. */
const [HEAD, DOT, ZERO_RING] = [9, 4.5, 15];

function trace(pen: CanvasRenderingContext2D, type: TypeName, points: Vec2[], index: number): void {
  const [[x, y], [tipX, tipY] = [x, y]] = points;
  pen.beginPath();
  if (type === 'point') {
    pen.arc(x, y, DOT, 0, 2 * Math.PI);
    return pen.fill();
  }
  if (type === 'arrow' && planarDistance(points[0], points[1]) < 1) {
    // Rings of one size would hide how many there are.
    pen.arc(x, y, ZERO_RING + 12 * ((index * 0.618) % 1), 0, 2 * Math.PI);
    return pen.stroke();
  }
  for (const point of points) pen.lineTo(...point);
  if (type === 'arrow') {
    const back = Math.atan2(y - tipY, x - tipX);
    pen.moveTo(tipX + HEAD * Math.cos(back - 0.42), tipY + HEAD * Math.sin(back - 0.42));
    pen.lineTo(tipX, tipY);
    pen.lineTo(tipX + HEAD * Math.cos(back + 0.42), tipY + HEAD * Math.sin(back + 0.42));
  }
  pen.stroke();
}

/** Every student's answer on one scene, under the true one. A canvas, since there may be thousands. */
export function OverlayFigure({ info, figure, simulated, belief, revealed }: OverlayProps): ReactNode {
  const { step, question, drawings } = figure;
  const [frame, size] = useSize();
  const canvas = useRef<HTMLCanvasElement>(null);
  const { inks } = PALETTES[useMediaQuery('screen and (prefers-color-scheme: dark)') ? 'dark' : 'light'];
  const scene = useMemo(() => {
    const asked = sceneAsked(step, question);
    return revealed && step.reveal ? { ...asked, layers: step.reveal.setup.scene.layers } : asked;
  }, [step, question, revealed]);

  useEffect(() => {
    const pen = canvas.current?.getContext('2d');
    if (!pen || !size) return;
    const sharpness = Math.max(2, devicePixelRatio);
    pen.canvas.width = sharpness * size.width;
    pen.canvas.height = sharpness * size.height;
    pen.scale(sharpness, sharpness);
    pen.lineCap = pen.lineJoin = 'round';
    const camera = cameraFor({ ...size, view: viewOf(info, scene), projection: 'flat' });
    // The more there are the fainter each is, so that depth of colour shows where the class agrees.
    const draw = (some: Drawing[], ink: string, strength: number): void => {
      pen.strokeStyle = pen.fillStyle = ink;
      pen.globalAlpha = strength * clamp(3.6 / some.length ** 0.58, 0.02, 0.8);
      pen.lineWidth = some.length > 300 ? 1 : 1.7;
      some.forEach(({ paths }, index) => {
        for (const path of paths.filter(({ length }) => length > 0))
          trace(
            pen,
            question.type,
            path.map((point) => toScreen(camera, point)),
            index,
          );
      });
    };
    const isShown = (drawing: Drawing): boolean => belief === undefined || drawing.belief === belief;
    draw(
      drawings.filter((drawing) => !isShown(drawing)),
      inks.neutral,
      0.4,
    );
    draw(drawings.filter(isShown), inks.prediction, 1);
  }, [info, scene, question, drawings, belief, size, inks]);

  return (
    <div className="overlay" ref={frame}>
      <Figure
        info={info}
        scene={scene}
        width={size && size.width < 420 ? 400 : size && size.width > 620 ? 720 : 540}
        alt={`The answers of ${counted(drawings.length, simulated ? 'simulated student' : 'student')} in purple, under the true one in teal`}
        annotations={widgetFor(question).stage?.annotate(question.posed, null, { key: true })}
      />
      <canvas ref={canvas} aria-hidden />
      {simulated && <SimulatedTag />}
    </div>
  );
}

export function OverlayKey({ children }: { children?: ReactNode }): ReactNode {
  return (
    <p className="overlay-key muted">
      <span className="theirs">Students</span> <span className="true">True</span> <span>{children}</span>
    </p>
  );
}
