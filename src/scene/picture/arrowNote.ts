import { formatQuantity } from '../units/format.ts';
import type { PictureBuilder } from './builder.ts';
import { cameraFor, scaleBar } from './camera.ts';

/** For the legend: what an arrow as long as the scale bar stands for. `metresEach` is metres of arrow for one `unit`. */
export function arrowNote(
  { request }: PictureBuilder,
  name: string,
  metresEach: number,
  unit: string,
): string {
  const { metres } = scaleBar(cameraFor(request));
  const [length, value] = [
    formatQuantity(metres, 'm', { exact: true }),
    formatQuantity(metres / metresEach, unit, { exact: true }),
  ];
  return `${name}: ${length} stands for ${value}`;
}
