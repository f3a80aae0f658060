import { encodeLink } from '../../src/scene/link.ts';
import { launchBrowser } from '../support/findBrowser.ts';
import { serveSite } from '../support/site.ts';
import { centreOf, handle, sharpPicture } from '../support/stage.ts';
import { scattered } from './charges.ts';
import { report } from './timing.ts';

const MOVES = 120;

function countFrames() {
  const { clear } = WebGL2RenderingContext.prototype;
  window.framesDrawn = 0;
  WebGL2RenderingContext.prototype.clear = function counted(mask) {
    window.framesDrawn++;
    clear.call(this, mask);
  };
}

async function dragInCircles(page, [x, y]) {
  for (let move = 1; move <= MOVES; move++)
    await page.mouse.move(x + 90 * Math.sin(move / 8), y + 60 * Math.sin(move / 5));
}

/** Script time is the main thread's own processor time, so waiting for software WebGL on the other core is not counted. */
async function measure(browser, address, count) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await page.addInitScript(countFrames);
  await page.goto(`${address}#/bench/charges?scene=${encodeLink(scattered(count))}`);
  await page.waitForFunction(() => window.framesDrawn > 0);
  await sharpPicture(page);
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const sample = async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    const script = 1000 * metrics.find(({ name }) => name === 'ScriptDuration').value;
    return { script, frames: await page.evaluate(() => window.framesDrawn), time: performance.now() };
  };

  const start = await centreOf(handle(page, 'Charge 1'));
  await page.mouse.move(...start);
  await page.mouse.down();
  await dragInCircles(page, start);
  const before = await sample();
  await dragInCircles(page, start);
  const after = await sample();
  await page.mouse.up();
  await page.waitForTimeout(1000);
  const resting = await sample();
  await page.waitForTimeout(1000);
  const frames = after.frames - before.frames;
  report(
    `Main-thread script a drawn frame, dragging 1 of ${count} charges`,
    (after.script - before.script) / frames,
    'ms',
    'aim 4',
  );
  report('  frames a second', (1000 * frames) / (after.time - before.time), '');
  report('  frames drawn in an idle second', (await sample()).frames - resting.frames, '', 'must be 0');
  await page.close();
}

export async function benchmarkDragging() {
  const [browser, site] = await Promise.all([launchBrowser(), serveSite()]);
  try {
    console.log(`Chromium ${browser.version()}`);
    for (const count of [10, 50]) await measure(browser, site.address, count);
  } finally {
    site.close();
    await browser.close();
  }
}
