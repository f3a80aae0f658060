import katex from 'katex';
import 'katex/dist/katex.min.css';
import { memo, type ReactNode } from 'react';
import ReactMarkdown, { type Components } from 'react-markdown';
import remarkMath from 'remark-math';

const PLUGINS = [remarkMath];
/** An image would be a request to another host. Raw HTML is shown as text. */
const DISALLOWED = ['img'];

const COMPONENTS: Components = {
  pre: ({ children }) => <div className="display-math">{children}</div>,
  a: ({ href, children }) => (
    <a href={href} target="_blank" rel="noreferrer">
      {children}
    </a>
  ),
  code({ className = '', children }) {
    if (!className.includes('language-math')) return <code>{children}</code>;
    const options = { displayMode: className.includes('math-display'), throwOnError: false, strict: false };
    // KaTeX escapes its input, and without its `trust` option makes no links or raw markup.
    return <span dangerouslySetInnerHTML={{ __html: katex.renderToString(String(children), options) }} />;
  },
};

const INLINE: Components = { ...COMPONENTS, p: ({ children }) => <>{children}</> };

/** Moves a stop or comma that follows inline TeX inside it, or it could wrap onto a line of its own. */
const keepPunctuation = (text: string): string =>
  text.replace(/(?<![\\$])\$([^$]+)\$([.,;:?]?)/g, (whole, tex: string, mark: string) =>
    mark ? `$${tex}\\text{${mark}}$` : whole,
  );

/** Markdown with TeX between dollar signs. */
export const Markdown = memo(function Markdown({
  text,
  inline,
}: {
  text: string;
  inline?: boolean;
}): ReactNode {
  const content = (
    <ReactMarkdown
      remarkPlugins={PLUGINS}
      components={inline ? INLINE : COMPONENTS}
      disallowedElements={DISALLOWED}
    >
      {keepPunctuation(text)}
    </ReactMarkdown>
  );
  return inline ? <span>{content}</span> : <div className="prose">{content}</div>;
});
