import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { browserPages, DESKTOP, PHONE } from '../support/browser.ts';
import { serveSite } from '../support/site.ts';
import { sharpPicture } from '../support/stage.ts';
import { LAB_IDS, seeded, Student } from '../support/student.ts';

const open = browserPages();

/** kB, gzipped. */
const HOME_BUDGET = 120;
const LAB_BUDGET = 550;

const kilobytes = (file) => gzipSync(readFileSync(`dist/${file}`)).length / 1000;

/** A first visit, to a server of its own that notes what the page and its workers ask for. */
async function visit(route, options) {
  const site = await serveSite();
  onTestFinished(site.close);
  const page = await open(route, { site: site.address, ...options });
  return { page, requested: site.requested };
}

async function weigh({ page, requested }, label, annotate) {
  for (let count = -1; count < requested.size; await page.waitForTimeout(500)) {
    count = requested.size;
    await page.evaluate(() => document.fonts.ready.then(() => null));
  }
  const sizes = [...requested].map((file) => [file, kilobytes(file)]).sort((a, b) => b[1] - a[1]);
  const total = sizes.reduce((sum, [, size]) => sum + size, 0);
  await annotate(`${label}: ${total.toFixed(0)} kB in ${sizes.length} files`);
  return { total, parts: sizes.map(([file, size]) => `${file} ${size.toFixed(1)}`).join(', ') };
}

test.for([
  ['a laptop', DESKTOP],
  ['a phone', PHONE],
])(`the home page opens on %s within ${HOME_BUDGET} kB`, async ([, device], { annotate }) => {
  const home = await visit('', device);
  await home.page.locator('img[src$=".svg"]').first().waitFor();
  const { total, parts } = await weigh(home, 'as it opens', annotate);
  expect(total, `It is made of ${parts}`).toBeLessThanOrEqual(HOME_BUDGET);

  const covers = await home.page.locator('.tile img').all();
  for (const cover of covers) {
    await cover.scrollIntoViewIfNeeded();
    await expect.poll(() => cover.evaluate((image) => image.complete && image.currentSrc)).toMatch(/\.svg$/);
  }
  await weigh(home, 'scrolled to its end', annotate);
});

test.for(LAB_IDS)(`%s opens within ${LAB_BUDGET} kB`, async (id, { annotate }) => {
  const lab = await visit(`lab/${id}`, { before: seeded(2026) });
  await sharpPicture(lab.page);
  await lab.page.locator('.stage canvas').first().waitFor();
  const { total, parts } = await weigh(lab, 'as it opens', annotate);
  expect(total, `It is made of ${parts}`).toBeLessThanOrEqual(LAB_BUDGET);
  expect(parts).toMatch(/engine\.worker/);
  expect(parts).not.toMatch(/allTasks|fileTasks|player/);
});

test(`the course's first lab stays within ${LAB_BUDGET} kB up to its report`, async ({ annotate }) => {
  const lab = await visit('lab/coulombs-law', { before: seeded(2026) });
  const student = await Student.join(lab.page, 'coulombs-law');
  await student.finish(student.variant.steps);
  await lab.page.locator('.score').waitFor();
  const { total, parts } = await weigh(lab, 'played to its end', annotate);
  expect(total, `It is made of ${parts}`).toBeLessThanOrEqual(LAB_BUDGET);
});
