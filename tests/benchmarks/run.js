// Bundles the benchmarks as the app is bundled, because a test runner's module wrappers slow hot loops.
import { build } from 'vite';

const outDir = 'node_modules/.cache/benchmarks';
await build({
  configFile: false,
  logLevel: 'warn',
  publicDir: false,
  build: { ssr: 'tests/benchmarks/main.ts', outDir },
});
await import(`../../${outDir}/main.js`);
