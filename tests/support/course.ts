// A course site of the tests' own, with the app in a frame.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterAll, beforeAll } from 'vitest';

/** Serves whatever is put in `files`. Both of its origins differ from the app's, and `origin` is another site too. */
export function courseSite() {
  const course = { files: new Map(), origin: '', sameSite: '' };
  const server = createServer(({ url }, response) => {
    const type = url.endsWith('.js') ? 'text/javascript' : 'text/html';
    response
      .writeHead(course.files.has(url) ? 200 : 204, { 'content-type': `${type}; charset=utf-8` })
      .end(course.files.get(url));
  });
  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    course.sameSite = `http://127.0.0.1:${server.address().port}`;
    course.origin = `http://localhost:${server.address().port}`;
  });
  afterAll(() => void server.close());
  return course;
}

/** The page's frame, able to stand in for a page. */
export async function frameOf(page) {
  const frame = await (await page.locator('iframe').elementHandle()).contentFrame();
  return Object.assign(frame, { mouse: page.mouse, keyboard: page.keyboard });
}
