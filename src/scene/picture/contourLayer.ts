import { isClosed, pathLength, simplify, type Polyline } from '../../physics/numerics/polyline.ts';
import {
  planarDistance,
  rectAround,
  rectContains,
  rectHeight,
  rectWidth,
  type Vec2,
} from '../../physics/vector.ts';
import type { PictureBuilder } from './builder.ts';
import type { Pen } from './types.ts';

/** Pixels that a label takes for each character. */
const CHARACTER_WIDTH = 6.6;
/** Labels keep this far from the edges, where the controls are. */
const MARGIN: Vec2 = [40, 64];
/** Pixels by which a drawn contour may leave the traced one. */
const TOLERANCE = 0.1;

interface Spot {
  index: number;
  angle: number;
  cost: number;
}

/** Draws contours, each with its value written in a gap where the line is most nearly level. */
export class ContourPainter {
  private readonly builder: PictureBuilder;
  /** Places that labels keep away from. */
  private readonly taken: Vec2[];

  constructor(builder: PictureBuilder, obstacles: Vec2[]) {
    this.builder = builder;
    this.taken = [...obstacles];
  }

  draw(pen: Pen, path: Polyline, text: string): void {
    const halfWidth = (text.length * CHARACTER_WIDTH) / 2 + 4;
    const { projection, unlabelled } = this.builder.request;
    const roomy = projection === 'flat' && !unlabelled && pathLength(path) > 9 * halfWidth;
    const spot = roomy ? this.findSpot(path, halfWidth) : undefined;
    if (!spot) return this.stroke(pen, path);

    const at = path[spot.index];
    const outside = (point: Vec2): boolean => planarDistance(point, at) > halfWidth;
    const turned = isClosed(path) ? [...path.slice(spot.index), ...path.slice(1, spot.index + 1)] : null;
    const pieces = turned ? [turned] : [path.slice(0, spot.index), path.slice(spot.index)];
    for (const piece of pieces)
      this.stroke(pen, piece.slice(piece.findIndex(outside), piece.findLastIndex(outside) + 1));
    this.builder.labels.push({ at: [...at, 0], text, ink: pen.ink, angle: spot.angle });
    this.taken.push(at);
  }

  private stroke(pen: Pen, path: Polyline): void {
    const { projection, draft } = this.builder.request;
    // A line on a landscape needs all its points, to follow the ground between them.
    this.builder.line(pen, projection === 'landscape' || draft ? path : simplify(path, TOLERANCE));
  }

  private findSpot(path: Polyline, halfWidth: number): Spot | undefined {
    const { area } = this.builder;
    const safe = rectAround([0, 0], rectWidth(area) - 2 * MARGIN[0], rectHeight(area) - 2 * MARGIN[1]);
    let best: Spot | undefined;
    for (let index = 2; index < path.length - 2; index++) {
      const [before, at, after] = [path[index - 2], path[index], path[index + 2]];
      const angle = Math.atan((after[1] - before[1]) / (after[0] - before[0]));
      // Of equally level places the higher wins, so that nested loops stack their labels.
      const cost = Math.abs(angle) - at[1] / rectHeight(area);
      if (!(cost < (best?.cost ?? Infinity)) || !rectContains(safe, at)) continue;
      const crowds = (other: Vec2): boolean =>
        Math.abs(other[0] - at[0]) < 2 * halfWidth &&
        Math.abs(other[1] - at[1]) < 17 + halfWidth * Math.abs(angle);
      if (!this.taken.some(crowds)) best = { index, angle, cost };
    }
    return best;
  }
}
