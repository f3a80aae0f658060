import react from '@vitejs/plugin-react';
import { defineConfig, type UserConfig } from 'vite';
import { catalogue } from './build/catalogue.ts';
import { licences } from './build/licences.ts';
import { offline } from './build/offline.ts';
import { player } from './build/player.ts';
import { sharedWorker } from './build/sharedWorker.ts';
import { trimming } from './build/trimming.ts';

const LABS = 'activities';

const command: UserConfig = {
  plugins: [licences({ fonts: false })],
  ssr: { noExternal: true },
  build: { outDir: 'dist-cli', target: 'node20', copyPublicDir: false, reportCompressedSize: false },
};

const site: UserConfig = {
  base: './',
  plugins: [
    react(),
    catalogue(LABS),
    sharedWorker(),
    trimming(),
    licences({ fonts: true }),
    player(LABS),
    offline(),
  ],
  build: {
    chunkSizeWarningLimit: 1000,
    reportCompressedSize: false,
    // A font inside a style sheet would be fetched whether or not it was needed.
    assetsInlineLimit: 0,
    modulePreload: {
      polyfill: false,
      // Preloading adds links to the document, which a worker lacks.
      resolveDependencies: (_, files, { hostId }) => (hostId.includes('.worker') ? [] : files),
    },
    rolldownOptions: { checks: { pluginTimings: false } },
  },
};

export default defineConfig(({ isSsrBuild }) => (isSsrBuild ? command : site));
