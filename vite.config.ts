import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { catalogue } from './build/catalogue.ts';

/** Every browser that runs the app reads WOFF2, so KaTeX's other font formats need not ship. */
const woff2Only: Plugin = {
  name: 'woff2-only',
  enforce: 'pre',
  transform: (code, id) =>
    id.endsWith('katex.min.css') ? code.replace(/,url\([^)]+\) format\("(woff|truetype)"\)/g, '') : null,
};

export default defineConfig(({ isSsrBuild }) =>
  isSsrBuild
    ? { ssr: { noExternal: true }, build: { outDir: 'dist-cli', target: 'node20', copyPublicDir: false } }
    : {
        base: './',
        worker: { format: 'es' },
        plugins: [react(), catalogue('activities'), woff2Only],
        build: { chunkSizeWarningLimit: 1000, license: { fileName: 'third-party-licences.txt' } },
      },
);
