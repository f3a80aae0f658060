import { readFileSync } from 'node:fs';
import { decode } from 'fast-png';
import { expect, test } from 'vitest';
import { browserPages, expectText, fromMenu, sceneRoute, textOf } from '../support/browser.ts';
import { K, sceneOf } from '../support/charges.ts';
import { description, handle, hueOf, sharpPicture } from '../support/stage.ts';

const open = browserPages();
const lines = async (page, pattern) =>
  (await textOf(description(page))).split('\n').filter((line) => pattern.test(line));
const choose = (page, name, buffer) =>
  page.getByLabel('Scene file').setInputFiles({ name, mimeType: 'application/json', buffer });

test('three pinned equipotentials come back after a reload, and through a link', async () => {
  const page = await open('bench/charges');
  for (const key of ['ArrowLeft', 'ArrowRight', 'ArrowUp']) {
    await page.getByRole('button', { name: 'Add Equipotential' }).click();
    await page.keyboard.press(key);
  }
  await page.getByLabel('Field vectors').check();
  await expectText(description(page)).toMatch(/field vectors[^]*Equipotential 3/);
  const before = await lines(page, /^Equipotential|Layers/);
  await page.reload();
  await expect.poll(() => lines(page, /^Equipotential|Layers/)).toEqual(before);

  await page.getByRole('button', { name: 'Share' }).click();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  const other = await open(link.split('#/')[1]);
  await expect.poll(() => lines(other, /^Equipotential|Layers/)).toEqual(before);

  await handle(other, 'Equipotential 3').press('Delete');
  await other.reload();
  await expect.poll(() => lines(other, /^Equipotential/)).toHaveLength(2);
});

test('a link that was cut short says so, and a long one offers a file', async () => {
  const route = sceneRoute(
    sceneOf(
      Array.from({ length: 150 }, (_, i) => [1, Math.sin(i), Math.cos(3 * i)]),
      { layers: [] },
    ),
  );
  const cut = await open(route.slice(0, -40));
  await expectText(cut.getByRole('alert')).toContain('cut short');
  expect(await handle(cut, 'Charge').count()).toBe(2);

  const page = await open(route);
  await page.getByRole('button', { name: 'Share' }).click();
  await expectText(page.getByRole('dialog')).toMatch(/longer than 2000.*Save as a file/);
});

test('a saved file opens again, and a bad one changes nothing', async () => {
  const page = await open(sceneRoute(sceneOf([[3, 1, 1]])));
  const { bytes } = await fromMenu(page, 'File', 'Save scene');
  const other = await open('bench/charges');
  await choose(other, 'bad.json', Buffer.from(bytes.toString().replace('[1,1,0]', '[1,"up",0]')));
  await expectText(other.getByRole('alert')).toContain(
    'bad.json could not be opened. charges[0].position[1] must be a number',
  );
  expect(await handle(other, 'Charge').count()).toBe(2);
  await choose(other, 'good.json', bytes);
  await expect
    .poll(() => lines(other, /^Charge/))
    .toEqual(['Charge 1, +3.00 nC, at (1.00 m, 1.00 m), Force 0 N.']);
  await other.getByRole('button', { name: 'Undo' }).click();
  expect(await handle(other, 'Charge').count()).toBe(2);
});

test('exports hold the picture and the readings', async () => {
  const page = await open(sceneRoute(sceneOf([[1, 0, 0]], { probes: [[0, 1, 0]] })));
  await sharpPicture(page);
  const png = decode((await fromMenu(page, 'File', 'PNG')).bytes);
  expect([png.width, png.height, hueOf(png, [1380, 690])]).toEqual([2560, 1344, 'warm']);

  const svg = (await fromMenu(page, 'File', 'SVG')).bytes.toString();
  const text = await page.evaluate(
    (source) => new DOMParser().parseFromString(source, 'image/svg+xml').documentElement.textContent,
    svg,
  );
  expect(text.replaceAll('\u00a0', ' ')).toMatch(/\+1\.00 nC.*V = 8\.99 V.*Equipotentials every/);

  const rows = (await fromMenu(page, 'File', 'CSV')).bytes
    .toString()
    .split('\r\n')
    .map((row) => row.split(','));
  const [, , value, unit] = rows.find(([object, quantity]) => object === 'Probe 1' && quantity === 'Ey');
  expect([Number(value) / (K * 1e-9), unit]).toEqual([expect.closeTo(1, 12), 'V/m']);
});

test('a stored scene of format 1 opens, and a damaged one is set aside', async () => {
  const stored = readFileSync('tests/fixtures/stored-bench-v1.json', 'utf8');
  const page = await open('bench/charges', {
    before: `localStorage.setItem('fieldwork:bench:charges', ${JSON.stringify(stored)})`,
  });
  await expect
    .poll(() => lines(page, /^Charge/))
    .toEqual(['Charge 1, −4.00 nC, at (0.500 m, 0.250 m), Force 0 N.']);

  const damaged = await open('bench/charges', {
    before: `localStorage.setItem('fieldwork:bench:charges', '{"scene":')`,
  });
  await expectText(damaged.getByRole('alert')).toContain('set aside');
  expect(await damaged.evaluate(() => Object.values(localStorage))).toContain('{"scene":');
});
