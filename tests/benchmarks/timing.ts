export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The median milliseconds of one call, after enough calls for the optimiser to have settled. */
export function timed(work, runs = 40) {
  const times = Array.from({ length: 2 * runs }, (_, run) => {
    const start = performance.now();
    work(run);
    return performance.now() - start;
  });
  return median(times.slice(runs));
}

export function report(what, value, unit, target = '') {
  console.log(
    `${what.padEnd(62)} ${value.toFixed(value < 100 ? 1 : 0).padStart(7)} ${unit.padEnd(3)} ${target}`,
  );
}
