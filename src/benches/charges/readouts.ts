import { bearing, norm, type Vec3 } from '../../physics/vector.ts';
import type { ChargesMeasurements } from '../../scene/charges/readings.ts';
import type { ChargesScene } from '../../scene/charges/schema.ts';
import type { SceneObject } from '../../scene/objects.ts';
import type { Readout } from '../frame/bench.ts';

/** Its size and direction, and for the export its components. Out of the plane the components stand in for the direction. */
function vectorReadouts(name: string, symbol: string, vector: Vec3 | null, unit: string): Readout[] {
  const inPlane = !vector || vector[2] === 0;
  const direction =
    vector && inPlane && norm(vector) > 0 ? [{ label: 'Direction', value: bearing(vector), unit: '°' }] : [];
  return [
    { label: name, value: vector && norm(vector), unit },
    ...direction,
    ...['x', 'y', 'z'].map((axis, index) => ({
      label: symbol + axis,
      value: vector && vector[index],
      unit,
      detail: inPlane,
    })),
  ];
}

const BY_LIST: Record<
  string,
  (index: number, scene: ChargesScene, measured: ChargesMeasurements) => Readout[]
> = {
  charges: (index, _, { charges }) => vectorReadouts('Force', 'F', charges[index].force, 'N'),
  probes: (index, { probesShow }, { probes }) => [
    ...(probesShow === 'V'
      ? []
      : vectorReadouts('Field', 'E', probes[index].E, probesShow === 'E' ? 'N/C' : 'V/m')),
    ...(probesShow === 'E' ? [] : [{ label: 'Potential', value: probes[index].V, unit: 'V' }]),
  ],
  voltmeters: (index, _, { voltmeters }) => [
    { label: 'Red minus black', value: voltmeters[index].voltage, unit: 'V' },
  ],
  pinnedEquipotentials: (index, _, measured) => [
    { label: 'Potential', value: measured.pinnedEquipotentials[index].V, unit: 'V' },
  ],
  rulers: (index, _, { rulers }) => [{ label: 'Length', value: rulers[index].length, unit: 'm' }],
  gaussSpheres: (index, { charges }, { gaussSpheres }) => [
    { label: 'Flux out', value: gaussSpheres[index].flux, unit: 'V·m' },
    ...(charges.some(({ mystery }) => mystery)
      ? []
      : [{ label: 'Charge inside', value: gaussSpheres[index].enclosedCharge, unit: 'C' }]),
  ],
};

export function readouts(
  object: SceneObject<ChargesScene> | null,
  scene: ChargesScene,
  measured: ChargesMeasurements,
): Readout[] {
  if (!object) return [{ label: 'Energy', value: measured.energy, unit: 'J' }];
  return BY_LIST[object.kind.list]?.(object.index, scene, measured) ?? [];
}
