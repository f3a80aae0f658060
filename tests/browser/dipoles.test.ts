import { describe, expect, test } from 'vitest';
import {
  browserPages,
  button,
  downloaded,
  expectText,
  PHONE,
  sceneRoute,
  textOf,
  violations,
} from '../support/browser.ts';
import { dipoleAt, sceneOf, STRONG } from '../support/dipoles.ts';
import { description, handle, sharpPicture, typeValue } from '../support/stage.ts';
import { seeded, Student } from '../support/student.ts';

const open = browserPages();
const tab = (page, name) => page.getByRole('radio', { name, exact: true }).check();
const csvOf = async (page, name) =>
  String((await downloaded(page, () => button(page, `Export the ${name} as CSV`).click())).bytes)
    .trim()
    .split('\r\n');

async function openScene(scene, options) {
  const page = await open(sceneRoute(scene), options);
  await page.waitForURL(/dipoles$/);
  await sharpPicture(page);
  return page;
}

async function typeInto(page, name, label, text) {
  await handle(page, name).first().press('Enter');
  await typeValue(page.getByRole('region', { name: `${name} values` }), label, text);
}

describe('a run', () => {
  test('shows measured rates beside theory, and follows a typed change', async () => {
    const page = await openScene(sceneOf([dipoleAt(0), dipoleAt(0.1)], 40, { graph: 'rates' }));
    const cells = page.locator('.rates tbody tr').first().getByRole('cell');
    await expectText(cells).toBe('4.95×10⁶ s⁻¹\n1.92 γ₀\n1.92 γ₀\n2.60 γ₀\n2.60 γ₀');
    await typeInto(page, 'Dipole 2', 'Stretch', '-10 pm');
    await expectText(cells).toContain('0.0773 γ₀\n0.0773 γ₀\n−2.60 γ₀\n−2.60 γ₀');
  });

  test('can be looked at at any time, and exported', async () => {
    const page = await openScene(sceneOf([dipoleAt(0, STRONG)], 100, { probes: [[3e-5, 0, 0]] }));
    const clock = page.getByRole('region', { name: 'Clock' });
    const probeAt = async (time) => {
      const before = await textOf(description(page));
      await typeValue(clock, 'Time', time);
      await expectText(description(page)).not.toBe(before);
      return (await textOf(description(page))).split('\n').at(-1);
    };
    const [early, stillEarly, late] = [
      await probeAt('50 fs'),
      await probeAt('90 fs'),
      await probeAt('500 fs'),
    ];
    expect([stillEarly === early, late === early]).toEqual([true, false]);
    const rows = await csvOf(page, 'run');
    expect([rows[0], rows.length]).toEqual([
      expect.stringContaining('driving field (V/m)'),
      expect.toSatisfy((count) => count > 400),
    ]);
  });

  test('stops at the speed limit, and one that is too long is refused, with nothing lost', async () => {
    const page = await openScene(sceneOf([dipoleAt(0), dipoleAt(0.5)], 40));
    await typeInto(page, 'Dipole 1', 'Stretch', '20 nm');
    await expectText(page.getByRole('alert')).toMatch(/Stopped at .* dipole 1 passed the speed limit/);
    await button(page, 'Undo').click();
    await page.getByText('More settings').click();
    await typeValue(page, 'Duration', '1 ms');
    await expectText(page.getByRole('alert')).toContain('would take too long');
    await typeValue(page, 'Duration', '400 fs');
    await expectText(page.getByRole('alert')).toBe('');
    expect(await handle(page, 'Dipole').count()).toBe(2);
  });
});

test('a sweep can be cancelled, carries on, and lands on the theory', async () => {
  const page = await openScene(sceneOf([dipoleAt(0)], 40, { graph: 'sweep' }));
  await typeValue(page, 'Points', '1');
  await expectText(page.getByRole('alert')).toContain('from 2 to 200');
  await typeValue(page, 'Points', '200');
  await button(page, 'Measure').click();
  await button(page, 'Cancel').dispatchEvent('click');
  await button(page, 'Measure').click();
  await button(page, 'Measured').waitFor();
  const rows = (await csvOf(page, 'sweep')).slice(1).map((row) => row.split(',').slice(2).map(parseFloat));
  expect(rows).toHaveLength(400);
  expect(
    rows.every(
      ([shift, shiftTheory, rate, rateTheory]) => Math.hypot(shift - shiftTheory, rate - rateTheory) < 1e-4,
    ),
  ).toBe(true);
});

test('saved runs outlast a reload, are drawn together, and can be put back', async () => {
  const page = await openScene(sceneOf([dipoleAt(0, STRONG), dipoleAt(0.2, STRONG)], 40, { graph: 'saved' }));
  await typeValue(page, 'Name of this run', '=bright');
  await typeInto(page, 'Dipole 2', 'Frequency', '120 THz');
  await expectText(description(page)).toContain('120 THz');
  await button(page, 'Save run').click();
  await page.reload();
  await page.getByRole('img', { name: 'Total energy in 2 saved runs' }).waitFor();
  expect((await csvOf(page, 'runs'))[1]).toMatch(/^"'=bright",1,0,/);
  await button(page, 'Put =bright on the stage').click();
  await expectText(description(page)).toContain('Dipole 2, 100 THz');
  await button(page, 'Delete Run').click();
  await page.getByRole('img', { name: 'Total energy in 1 saved run' }).waitFor();
});

test('saved runs that cannot be read are set aside', async () => {
  const page = await open('bench/dipoles', { before: `localStorage.setItem('fieldwork:runs:dipoles', '{')` });
  await expectText(page.locator('.notice')).toContain('set aside');
  expect(await page.evaluate(() => Object.keys(localStorage).join())).toContain('damaged:runs:dipoles');
});

test.each([
  ['a desktop', {}],
  ['a phone in the dark', { ...PHONE, colorScheme: 'dark' }],
])('every tab is accessible, and fits, on %s', async (_, options) => {
  const page = await open('bench/dipoles', options);
  await tab(page, 'Saved');
  await button(page, 'Save run').click();
  for (const name of ['Saved', 'Energy', 'Motion', 'Rates', 'Lifetimes', 'Sweep']) {
    await tab(page, name);
    expect(await violations(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);
  }
});

test('a lab shows no graph and no clock until the prediction is made', async () => {
  const page = await open('lab/coupled-dipoles', { before: seeded(5) });
  const student = await Student.join(page, 'coupled-dipoles');
  await student.next();
  await expectText(description(page)).toContain('Results are hidden');
  expect(await page.getByRole('region', { name: /^(Graphs|Clock)$/ }).count()).toBe(0);
  await student.answer(student.tasksOf(student.variant.steps[1])[0]);
  await page.getByRole('img', { name: /^Energy over the whole run/ }).waitFor();
});
