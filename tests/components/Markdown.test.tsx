import { render } from '@testing-library/react';
import { expect, test } from 'vitest';
import { Markdown } from '../../src/ui/Markdown.tsx';

const shown = (text) => render(<Markdown text={text} />).container;

test('typesets TeX, with MathML for screen readers', () => {
  expect(shown('The **field** is $kq/r^2$.').querySelector('math msup').textContent).toBe('r2');
});

test('keeps HTML as text, and makes no images or script links', () => {
  const page = shown(
    '<b>bold</b> ![a](picture.png) [b](javascript:alert(1)) $\\href{javascript:alert(1)}{c}$',
  );
  expect(page.textContent).toContain('<b>bold</b>');
  expect(page.querySelector('b, img, [href^=javascript]')).toBeNull();
});
