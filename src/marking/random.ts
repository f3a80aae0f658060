// Every random draw of a variant. Stored attempts depend on these streams, so they must never change.
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { mersenne } from 'pure-rand/generator/mersenne';

/** FNV-1a. */
function hash(text: string): number {
  let value = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) value = Math.imul(value ^ text.charCodeAt(i), 0x01000193);
  return value;
}

/** Whole numbers below a count. Each name has its own stream, so adding a parameter to a lab moves no other. */
export function streamFor(seed: number, name: string): (count: number) => number {
  const generator = mersenne(hash(`${seed}/${name}`));
  return (count) => uniformInt(generator, 0, count - 1);
}

export function shuffled<T>(items: T[], below: (count: number) => number): T[] {
  const left = [...items];
  return items.map(() => left.splice(below(left.length), 1)[0]);
}
