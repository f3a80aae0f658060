import type { Nodes, Parents } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { mathFromMarkdown } from 'mdast-util-math';
import { math } from 'micromark-extension-math';
import { createElement, Fragment, lazy, memo, Suspense, type ComponentType, type ReactNode } from 'react';

type Formula = ComponentType<{ source: string; display: boolean }>;

/** If the network has gone, formulas are shown as they were written, and the lab goes on. */
const Untypeset: Formula = ({ source }) => <code>{source}</code>;
const TeX = lazy<Formula>(() => import('./TeX.tsx').catch(() => ({ default: Untypeset })));

const SYNTAX = { extensions: [math()], mdastExtensions: [mathFromMarkdown()] };
/** Addresses with no scheme, or with one that runs nothing. */
const SAFE_ADDRESS = /^(https?:|mailto:|[^:]*([/?#]|$))/i;

interface Setting {
  /** Paragraphs get no element of their own. */
  bare: boolean;
  /** The addresses of links that are written by reference. */
  addresses: Map<string, string>;
}

const formula = (source: string, display: boolean): ReactNode => (
  <Suspense fallback={<span className="muted">…</span>}>
    <TeX source={source} display={display} />
  </Suspense>
);

const wrap = (type: string | typeof Fragment, parent: Parents, setting: Setting, props?: object): ReactNode =>
  createElement(type, props, ...parent.children.map((child) => shown(child, setting)));

const link = (parent: Parents, address: string, setting: Setting): ReactNode =>
  SAFE_ADDRESS.test(address)
    ? wrap('a', parent, setting, { href: address, target: '_blank', rel: 'noreferrer' })
    : wrap(Fragment, parent, setting);

/** Raw HTML is shown as text. An image is left out, as it would be a request to another host. */
function shown(node: Nodes, setting: Setting): ReactNode {
  switch (node.type) {
    case 'root':
      return wrap(Fragment, node, setting);
    case 'text':
    case 'html':
      return node.value;
    case 'paragraph':
      return wrap(setting.bare ? Fragment : 'p', node, setting);
    case 'heading':
      return wrap(`h${node.depth}`, node, setting);
    case 'emphasis':
      return wrap('em', node, setting);
    case 'strong':
    case 'blockquote':
      return wrap(node.type, node, setting);
    case 'list': {
      const loose = node.spread || node.children.some(({ spread }) => spread);
      const start = node.start === 1 ? null : node.start;
      return wrap(node.ordered ? 'ol' : 'ul', node, { ...setting, bare: setting.bare || !loose }, { start });
    }
    case 'listItem':
      return wrap('li', node, setting);
    case 'link':
      return link(node, node.url, setting);
    case 'linkReference':
      return link(node, setting.addresses.get(node.identifier) ?? '', setting);
    case 'inlineCode':
      return <code>{node.value}</code>;
    case 'inlineMath':
      return formula(node.value, false);
    case 'code':
    case 'math': {
      const isFormula = node.type === 'math' || node.lang === 'math';
      return (
        <div className="display-math">
          {isFormula ? formula(node.value, true) : <code>{node.value}</code>}
        </div>
      );
    }
    case 'break':
      return <br />;
    case 'thematicBreak':
      return <hr />;
    default:
      return null;
  }
}

/** Moves a stop or comma that follows inline TeX inside it, or it could wrap onto a line of its own. */
const keepPunctuation = (text: string): string =>
  text.replace(/(?<![\\$])\$([^$]+)\$([.,;:?]?)/g, (whole, tex: string, mark: string) =>
    mark ? `$${tex}\\text{${mark}}$` : whole,
  );

/** Markdown with TeX between dollar signs. */
export const Markdown = memo(function Markdown({
  text,
  inline = false,
}: {
  text: string;
  inline?: boolean;
}): ReactNode {
  const tree = fromMarkdown(keepPunctuation(text), SYNTAX);
  const definitions = tree.children.filter((node) => node.type === 'definition');
  const addresses = new Map(definitions.map(({ identifier, url }) => [identifier, url]));
  const content = shown(tree, { bare: inline, addresses });
  return inline ? <span>{content}</span> : <div className="prose">{content}</div>;
});
