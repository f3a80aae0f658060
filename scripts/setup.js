// Makes a checkout ready to build: installs missing packages and compiles the WebAssembly kernels.
// It runs before any package is present, so only Node's own modules are imported at the top.
import { execSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

function isInstalled([folder, locked]) {
  if (folder === '' || locked.optional) return true;
  const manifest = join(folder, 'package.json');
  return existsSync(manifest) && JSON.parse(readFileSync(manifest, 'utf8')).version === locked.version;
}

function installPackages() {
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
  if (Object.entries(packages).every(isInstalled)) return;
  // Without scripts, or this package's own `prepare` would start a second build.
  execSync('npm ci --include=dev --ignore-scripts', { stdio: 'inherit' });
}

/** Compiles `name.as.ts` to `name.generated.js`, a module that exports the bytes. */
async function compileKernel(source) {
  const target = source.replace(/\.as\.ts$/, '.generated.js');
  if (existsSync(target) && statSync(target).mtimeMs > statSync(source).mtimeMs) return;
  const { default: asc } = await import('assemblyscript/asc');
  const { error, stderr, binary } = await asc.compileString(readFileSync(source, 'utf8'), {
    optimizeLevel: 3,
    enable: ['simd'],
    runtime: 'stub',
    noAssert: true,
  });
  if (error) throw new Error(`${source} does not compile:\n${stderr.toString()}`);
  writeFileSync(target, `export const bytes = new Uint8Array([${binary.join(',')}]);\n`);
}

installPackages();
const kernels = readdirSync('src/physics', { recursive: true }).filter((file) => file.endsWith('.as.ts'));
for (const kernel of kernels) await compileKernel(join('src/physics', kernel));
