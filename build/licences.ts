// The notices of the packages and fonts that a bundle holds.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin, Rolldown } from 'vite';

export const NOTICES_FILE = 'third-party-licences.txt';

const INTER = 'node_modules/@fontsource-variable/inter';

const read = (file: string): string => readFileSync(file, 'utf8').replaceAll('\r\n', '\n').trim();
const from = (text: string, start: string): string => text.slice(text.indexOf(start));
const firstComment = (file: string, holding: string): string =>
  [...read(file).matchAll(/\/\*([^]*?)\*\//g)].find(([, words]) => words.includes(holding))?.[1].trim() ?? '';
const mit = (holder: string): string =>
  `MIT License\n\nCopyright (c) ${holder}\n\n${from(read('node_modules/react/LICENSE'), 'Permission is')}`;

/** Terms that a package states somewhere other than in a licence file. */
const FURTHER: Record<string, (folder: string) => string[]> = {
  '@react-three/fiber': () => [
    mit(
      'Paul Henschel and contributors, and for its copy of the React reconciler, Meta Platforms, Inc. and affiliates',
    ),
  ],
  'fft.js': (folder) => [from(read(join(folder, 'README.md')), 'This software is licensed')],
  'jpeg-js': (folder) => [
    firstComment(join(folder, 'lib/encoder.js'), 'Copyright'),
    firstComment(join(folder, 'lib/decoder.js'), 'Copyright'),
    read('build/licences/apache-2.0.txt'),
  ],
  '@polka/url': () => [mit('Luke Edwards')],
  sirv: () => [mit('Luke Edwards')],
};

function packageNotice(folder: string): [title: string, terms: string] {
  const { name, version } = JSON.parse(read(join(folder, 'package.json'))) as Record<string, string>;
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
  const terms = [...files.map((file) => read(join(folder, file))), ...(FURTHER[name]?.(folder) ?? [])];
  if (terms.length === 0) throw new Error(`${name} has no licence file. Add its terms to build/licences.ts.`);
  return [`${name} ${version}`, terms.join('\n\n')];
}

/** KaTeX's fonts give their terms only inside the font files. */
const fontNotices = (): [string, string][] => [
  packageNotice(INTER),
  [
    'The KaTeX fonts',
    'Copyright (c) 2009-2010, Design Science, Inc.\nCopyright (c) 2014-2018 Khan Academy,\n' +
      'with the Reserved Font Names that start KaTeX_.\n\n' +
      from(read(join(INTER, 'LICENSE')), 'This Font Software is licensed'),
  ],
];

function noticesFor(bundle: Rolldown.OutputBundle, fonts: boolean): string {
  const modules = Object.values(bundle).flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []));
  const folders = new Set(
    modules.flatMap((id) => /^[^\0]*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(id)?.[0] ?? []),
  );
  const notices = new Map([...[...folders].sort().map(packageNotice), ...(fonts ? fontNotices() : [])]);
  const titlesByTerms = new Map<string, string[]>();
  for (const [title, terms] of notices)
    titlesByTerms.set(terms, [...(titlesByTerms.get(terms) ?? []), title]);
  const sections = [...titlesByTerms].map(([terms, titles]) => `## ${titles.join(', ')}\n\n${terms}\n`);
  return ['# Third-party licences\n\nFieldwork includes the following work of others.\n', ...sections].join(
    '\n',
  );
}

export const licences = ({ fonts }: { fonts: boolean }): Plugin => ({
  name: 'fieldwork-licences',
  generateBundle(_, bundle) {
    this.emitFile({ type: 'asset', fileName: NOTICES_FILE, source: noticesFor(bundle, fonts) });
  },
});
