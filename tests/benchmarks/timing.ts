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

export const figure = (value, unit = '') =>
  `${value.toLocaleString('en', { maximumSignificantDigits: value < 10 ? 2 : 3 })} ${unit}`.trim();

export const row = (first, ...rest) =>
  console.log(`| ${[first.padEnd(66), ...rest.map((cell) => cell.padEnd(10))].join(' | ')} |`);

let hasTable = false;

export function heading(title) {
  console.log(`\n### ${title}\n`);
  hasTable = false;
}

export function table(...titles) {
  row(...titles);
  row(...titles.map(() => '---'));
  hasTable = true;
}

/** A row of the usual table. */
export function report(what, value, unit, aim = '') {
  if (!hasTable) table('Work', 'Measured', 'Aim');
  row(what, figure(value, unit), aim);
}
