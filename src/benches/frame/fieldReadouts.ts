import { bearing, inSpace, norm, type Vec2, type Vec3 } from '../../physics/vector.ts';
import { fieldUnit, type ProbeReading, type ProbesShow } from '../../scene/instruments.ts';
import type { Readout } from './bench.ts';

/** Its size and direction, and for the export its components. Out of the plane the components stand in for the direction. */
export function vectorReadouts(
  name: string,
  symbol: string,
  vector: Vec2 | Vec3 | null,
  unit: string,
): Readout[] {
  const size = vector && norm(inSpace(vector));
  const inPlane = !vector?.[2];
  return [
    { label: name, value: size, unit },
    ...(vector && inPlane && size ? [{ label: 'Direction', value: bearing(vector), unit: '°' }] : []),
    ...(vector ?? [null, null]).map((value, axis) => ({
      label: symbol + 'xyz'[axis],
      value,
      unit,
      detail: inPlane,
    })),
  ];
}

export const probeReadouts = ({ E, V }: ProbeReading, shows: ProbesShow | undefined): Readout[] => [
  ...(shows === 'V' ? [] : vectorReadouts('Field', 'E', E, fieldUnit(E, shows))),
  ...(shows === 'E' ? [] : [{ label: 'Potential', value: V, unit: 'V' }]),
];
