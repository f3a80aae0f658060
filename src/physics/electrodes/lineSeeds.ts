// Where field lines meet the conductors: at equal steps of charge, and so of the flux of D. The steps are
// counted both ways from the middle of each charged arc, which keeps mirror symmetry, and makes lines
// appear only at an arc's ends as its charge grows.
import { firstAtLeast } from '../shapes/crossings.ts';
import { clamp, planarDistance, type Vec2 } from '../vector.ts';
import type { Sense } from './lineTracer.ts';
import type { ChargedLoop, Loop, Patch } from './surfaceCharge.ts';

export interface Seed {
  point: Vec2;
  /** Towards either side. */
  normal: Vec2;
  conductor: number;
}

export interface Spacing {
  /** C/m to a line. */
  quantum: number;
  /** In the whole picture. */
  count: number;
  /** m: patches further apart than this have something between them that carries no charge. */
  gap: number;
}

/** Neighbouring patches of one sign. Places ascend, past 1 if need be. */
interface Arc {
  loop: Loop;
  patches: Patch[];
  /** The size of the charge up to the middle of each patch, and of all of it. */
  running: number[];
  total: number;
  isClosed: boolean;
}

/** Charge whose centre is nearer than this to that of its loop, as a fraction, has no middle to count from. */
const LEAST_LOPSIDEDNESS = 0.01;
/** In lines. */
const FADE = 0.15;

const turnedOn = (patch: Patch, turns: number): Patch => ({ ...patch, place: patch.place + turns });

/** The charge that patches on one side of a patch lose past it, when each is smeared over `width` both ways. */
function spillFrom(patches: Patch[], index: number, side: number, width: number, isClosed: boolean): number {
  let spill = 0;
  for (let step = 1; step < patches.length / 2; step++) {
    const other = index + side * step;
    const patch = patches[isClosed ? (other + patches.length) % patches.length : other];
    const nearness = patch ? 1 - planarDistance(patch.point, patches[index].point) / width : 0;
    if (nearness <= 0) break;
    spill += (Math.abs(patch.charge) * nearness * nearness) / 2;
  }
  return spill;
}

/** Links along x and y fall unevenly on a curve. Smearing them keeps lines from jittering during a drag. */
function arcOf(loop: Loop, patches: Patch[], isClosed: boolean, gap: number): Arc {
  let total = 0;
  const running = patches.map(({ charge }, index) => {
    total += Math.abs(charge);
    const spill = (side: number): number => spillFrom(patches, index, side, gap / 2, isClosed);
    return total - Math.abs(charge) / 2 + spill(1) - spill(-1);
  });
  return { loop, patches, running, total, isClosed };
}

/** The end patches of an open arc reach out half as far as they reach in. */
function withEnds(arc: Arc): Arc {
  const { patches, running, total } = arc;
  if (patches.length < 2) return arc;
  const beyond = (end: Patch, inner: Patch): Patch => ({
    ...end,
    charge: 0,
    place: end.place + (end.place - inner.place) / 2,
  });
  const last = patches.length - 1;
  return {
    ...arc,
    patches: [beyond(patches[0], patches[1]), ...patches, beyond(patches[last], patches[last - 1])],
    running: [0, ...running, total],
  };
}

function arcsOf({ loop, patches }: ChargedLoop, sense: Sense, gap: number): Arc[] {
  const continues = (patch: Patch, index: number): boolean => {
    const previous = index > 0 ? patches[index - 1] : turnedOn(patches[patches.length - 1], -1);
    const isNext = patch.place - previous.place < 0.5 && planarDistance(patch.point, previous.point) < gap;
    return isNext && sense * patch.charge > 0 && sense * previous.charge > 0;
  };
  const first = patches.findIndex((patch, index) => !continues(patch, index));
  if (first < 0) return [arcOf(loop, patches, true, gap)];
  const groups: Patch[][] = [];
  for (let step = first; step < first + patches.length; step++) {
    const index = step % patches.length;
    if (!(sense * patches[index].charge > 0)) continue;
    if (!continues(patches[index], index)) groups.push([]);
    groups[groups.length - 1].push(step === index ? patches[index] : turnedOn(patches[index], 1));
  }
  return groups.map((group) => withEnds(arcOf(loop, group, false, gap)));
}

/** The seed at which the charge counted along an arc reaches `charge`. */
function seedAt({ loop, patches, running, total, isClosed }: Arc, charge: number): Seed {
  const within = isClosed ? charge - total * Math.floor((charge - running[0]) / total) : charge;
  const after = Math.max(1, firstAtLeast(running, within));
  const before = patches[after - 1];
  const wraps = after === patches.length;
  const place = wraps ? (isClosed ? patches[0].place + 1 : before.place) : patches[after].place;
  const t =
    (within - running[after - 1]) / ((wraps ? running[0] + total : running[after]) - running[after - 1]);
  return { ...loop.at(before.place + Math.max(0, t) * (place - before.place)), conductor: before.conductor };
}

/** The charge counted along a closed arc up to the place that its charge centres on; null if there is none. */
function middleOf({ patches, running, total }: Arc): number | null {
  const moment = (wave: (angle: number) => number): number =>
    patches.reduce((sum, { place, charge }) => sum + Math.abs(charge) * wave(2 * Math.PI * place), 0);
  const [cosine, sine] = [moment(Math.cos), moment(Math.sin)];
  if (Math.hypot(cosine, sine) < LEAST_LOPSIDEDNESS * total) return null;
  const turn = Math.atan2(sine, cosine) / (2 * Math.PI);
  const places = [...patches.map(({ place }) => place), patches[0].place + 1];
  const charges = [...running, running[0] + total];
  const middle = turn - Math.floor(turn - places[0]);
  const after = Math.max(1, firstAtLeast(places, middle));
  const t = (middle - places[after - 1]) / (places[after] - places[after - 1] || 1);
  return charges[after - 1] + t * (charges[after] - charges[after - 1]);
}

/** Evenly all the way round, turned so that on average the lines stay where uniform charge would put them. */
function seedsAround(arc: Arc, count: number): Seed[] {
  const { patches, running, total } = arc;
  const lead = patches.reduce(
    (sum, { place, charge }, i) => sum + Math.abs(charge) * (running[i] / total - place),
    0,
  );
  return Array.from({ length: count }, (_, line) => seedAt(arc, lead + ((line + 0.5) * total) / count));
}

/** Charges either side of zero, a quantum apart, that fit in `total`. */
function offsetsWithin(total: number, { quantum, count }: Spacing): number[] {
  const share = total / quantum;
  const lines = count % 2 === 0 ? 2 * Math.round(share / 2) : share < 0.5 ? 0 : 2 * Math.floor(share / 2) + 1;
  return Array.from({ length: lines }, (_, line) => (line - (lines - 1) / 2) * quantum);
}

/**
 * Lines counted both ways round a loop leave an odd gap where they meet, so the remainder is shared among
 * them all. That fades out just before the count changes, so that no line jumps.
 */
function closingStretch(share: number, lines: number): number {
  const evenness = clamp((1 - Math.abs(share - lines)) / FADE, 0, 1);
  return 1 + evenness * (share / lines - 1);
}

function seedsOn(arc: Arc, spacing: Spacing): Seed[] {
  const offsets = offsetsWithin(arc.total, spacing);
  const hasEveryLine = arc.total > 0.999 * spacing.count * spacing.quantum;
  const middle = !arc.isClosed ? arc.total / 2 : hasEveryLine ? null : middleOf(arc);
  if (middle === null) return seedsAround(arc, offsets.length);
  const stretch = arc.isClosed ? closingStretch(arc.total / spacing.quantum, offsets.length) : 1;
  return offsets.map((offset) => seedAt(arc, middle + stretch * offset));
}

/** Arcs too weak for a line of their own are counted as one, so that a body made of many parts is not bare. */
function pooledSeeds(arcs: Arc[], spacing: Spacing): Seed[] {
  let total = 0;
  const ends = arcs.map((arc) => (total += arc.total));
  return offsetsWithin(total, spacing).map((offset) => {
    const index = Math.min(arcs.length - 1, firstAtLeast(ends, total / 2 + offset));
    return seedAt(arcs[index], total / 2 + offset - (ends[index] - arcs[index].total));
  });
}

/** The seeds on positive charge (sense +1) or on negative charge (−1). */
export function seedsOf(loops: ChargedLoop[], sense: Sense, spacing: Spacing): Seed[] {
  const arcs = loops.flatMap((loop) => arcsOf(loop, sense, spacing.gap));
  const isWeak = (arc: Arc): boolean => arc.total < spacing.quantum;
  return [
    ...arcs.filter((arc) => !isWeak(arc)).flatMap((arc) => seedsOn(arc, spacing)),
    ...pooledSeeds(arcs.filter(isWeak), spacing),
  ];
}
