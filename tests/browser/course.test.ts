import { expect, test } from 'vitest';
import { browserPages, expectText, violations } from '../support/browser.ts';
import { LAB_IDS, seeded, Student } from '../support/student.ts';

const open = browserPages();

test.each(LAB_IDS)('a student finishes %s with full marks, reloading halfway', async (id) => {
  const page = await open(`lab/${id}`, { before: seeded(2026) });
  const student = await Student.join(page, id);
  const { steps } = student.variant;
  const half = steps.length >> 1;
  await student.finish(steps.slice(0, half));
  await page.reload();
  await expectText(page.locator('.guide h2')).toBe(steps[half].title);
  await student.finish(steps.slice(half));

  await expectText(page.locator('.score strong')).toBe('100%');
  expect(await page.locator('.headline.wrong').count()).toBe(0);
  expect(await violations(page)).toEqual([]);
  await page.getByRole('link', { name: 'Fieldwork home' }).click();
  await expectText(page.locator(`.tiles a[href$="lab/${id}"]`)).toContain('Finished, 100%');
});
