import katex from 'katex';
import 'katex/dist/katex.min.css';
import './mathFonts.css';
import type { ReactNode } from 'react';

export default function TeX({ source, display }: { source: string; display: boolean }): ReactNode {
  const html = katex.renderToString(source, { displayMode: display, throwOnError: false, strict: false });
  // KaTeX escapes its input, and without its `trust` option makes no links or raw markup.
  return <span dangerouslySetInnerHTML={{ __html: html }} />;
}
