// The values and grips of each kind of path.
import { SPEED_OF_LIGHT } from '../../physics/constants.ts';
import type { Path, PathOf } from '../../physics/radiation/paths.ts';
import {
  add,
  addScaled,
  inPlane,
  norm,
  planarDistance,
  scale,
  subtract,
  type Vec3,
} from '../../physics/vector.ts';
import { GRIP } from '../instruments.ts';
import { movedTo, type Handle, type Property } from '../objects.ts';
import { leadingStep, tidy } from '../units/format.ts';

/** m/s. A grip stops here, since a drag cannot be refused as a typed value can. */
const FASTEST_DRAGGED = 0.99 * SPEED_OF_LIGHT;

const components = (
  name: string,
  unit: string,
  vector: Vec3,
  set: (vector: Vec3) => Path,
): Property<Path>[] =>
  vector.map((value, axis) => ({
    label: name.replace('#', 'xyz'[axis]),
    unit,
    value,
    axis,
    set: (typed) => set(vector.with(axis, typed) as Vec3),
  }));

/** As fractions of the speed of light. */
const velocityProperties = (name: string, velocity: Vec3, set: (velocity: Vec3) => Path): Property<Path>[] =>
  components(name, '', velocity.map((part) => Number((part / SPEED_OF_LIGHT).toFixed(13))) as Vec3, (beta) =>
    set(scale(beta, SPEED_OF_LIGHT)),
  );

function rhythmProperties(path: PathOf<'oscillating' | 'circular'>): Property<Path>[] {
  const frequency = tidy(path.omega / (2 * Math.PI));
  return [
    {
      label: 'Frequency',
      unit: 'Hz',
      value: frequency,
      step:
        leadingStep(frequency || 1e7) / (Math.abs(frequency) / leadingStep(frequency || 1e7) < 5 ? 10 : 1),
      set: (typed) => ({ ...path, omega: 2 * Math.PI * typed }),
    },
    {
      label: 'Phase',
      unit: '°',
      value: tidy((path.phase * 180) / Math.PI),
      step: 15,
      stopsAtZero: true,
      set: (degrees) => ({ ...path, phase: (degrees * Math.PI) / 180 }),
    },
  ];
}

/** Shown as the velocities before and after, which are easier to think in than the acceleration. */
function kickProperties(path: PathOf<'kick'>): Property<Path>[] {
  const { velocity, acceleration, duration } = path;
  const final = addScaled(velocity, acceleration, duration);
  const kick = (before: Vec3, after: Vec3, lasting: number): Path => ({
    ...path,
    velocity: before,
    acceleration: lasting > 0 ? scale(subtract(after, before), 1 / lasting) : acceleration,
    duration: lasting,
  });
  return [
    ...velocityProperties('Start v#/c', velocity, (before) => kick(before, final, duration)),
    ...velocityProperties('End v#/c', final, (after) => kick(velocity, after, duration)),
    {
      label: 'Duration',
      unit: 's',
      value: duration,
      step: leadingStep(duration || 1e-9),
      positive: true,
      set: (lasting) => kick(velocity, final, lasting),
    },
  ];
}

export function pathProperties(path: Path): Property<Path>[] {
  switch (path.kind) {
    case 'fixed':
      return [];
    case 'uniform':
      return velocityProperties('v#/c', path.velocity, (velocity) => ({ ...path, velocity }));
    case 'kick':
      return kickProperties(path);
    case 'oscillating':
      return [
        ...components('Swing #', 'm', path.amplitude, (amplitude) => ({ ...path, amplitude })),
        ...rhythmProperties(path),
      ];
    case 'circular':
      return [
        {
          label: 'Radius',
          unit: 'm',
          value: path.radius,
          step: leadingStep(path.radius || 1) / 10,
          positive: true,
          set: (radius) => ({ ...path, radius }),
        },
        ...rhythmProperties(path),
      ];
  }
}

export function pathGrips(path: Path): Handle<Path>[] {
  if (!('omega' in path)) return [];
  const { center, omega } = path;
  const largest = FASTEST_DRAGGED / Math.abs(omega);
  const grip = { look: GRIP, reshapes: true };
  if (path.kind === 'circular')
    return [
      {
        ...grip,
        part: 'rim',
        position: add(center, [path.radius, 0, 0]),
        move: (to) => ({ ...path, radius: tidy(Math.min(largest, planarDistance(to, inPlane(center)))) }),
      },
    ];
  const position = add(center, path.amplitude);
  const move: Handle<Path>['move'] = (to) => {
    const pulled = subtract(movedTo(position, to), center);
    return { ...path, amplitude: scale(pulled, Math.min(1, largest / norm(pulled))).map(tidy) as Vec3 };
  };
  return [{ ...grip, part: 'end of swing', position, move }];
}
