// Leaves out what libraries would bring along and the app never uses.
import { resolve } from 'node:path';
import type { Plugin } from 'vite';

const UNUSED_IN_THREE = [
  'BoxGeometry',
  'DFGLUTData',
  'PlaneGeometry',
  'Ray',
  'Raycaster',
  'ShaderLib',
  'Triangle',
  'UniformsLib',
  'WebGLCubeMaps',
  'WebGLCubeUVMaps',
  'WebGLMaterials',
  'WebGLMorphtargets',
  'WebGLOutput',
  'WebGLShadowMap',
  'WebGLUniformsGroups',
  'WebXRManager',
];

/** three's renderer imports all its features, so no bundler can drop them. The stage draws only with its own shaders. */
const leanThree: Plugin = {
  name: 'fieldwork-lean-three',
  apply: 'build',
  enforce: 'pre',
  resolveId: {
    filter: { id: new RegExp(`^three$|/(ShaderChunk|${UNUSED_IN_THREE.join('|')})\\.js$`) },
    handler(id, importer = '') {
      if (id === 'three') return this.resolve('three/src/Three.js', importer);
      if (!/\/three\/src\/(renderers\/|objects\/Mesh\.js)/.test(importer) && !id.endsWith('/Raycaster.js'))
        return null;
      return resolve(id.endsWith('/ShaderChunk.js') ? 'build/three/ShaderChunk.js' : 'build/three/unused.js');
    },
  },
};

/** Every zod schema has a method that writes it as JSON Schema, which only the build calls. */
const leanZod: Plugin = {
  name: 'fieldwork-lean-zod',
  apply: 'build',
  transform: {
    filter: { id: /\/zod\/v4\/core\/(to-json-schema|json-schema-processors)\.js$/ },
    handler(code) {
      const names = [...code.matchAll(/^export (?:const|function) (\w+)/gm)].map(([, name]) => name);
      return [
        'const absent = () => { throw new Error("JSON Schema is left out of this build."); };',
        ...names.map((name) => `export const ${name} = ${name.startsWith('create') ? '() => ' : ''}absent;`),
      ].join('\n');
    },
  },
};

/** Every browser that runs the app reads WOFF2, so KaTeX's other font formats need not ship. */
const woff2Only: Plugin = {
  name: 'fieldwork-woff2-only',
  enforce: 'pre',
  transform: {
    filter: { id: /katex\.min\.css$/ },
    handler: (code) => code.replace(/,url\([^)]+\) format\("(woff|truetype)"\)/g, ''),
  },
};

/** Leaves ASCII to the cut in src/ui/fonts.css. A script that waits for a font fetches every face that has a space. */
const interWithoutAscii: Plugin = {
  name: 'fieldwork-inter-without-ascii',
  enforce: 'pre',
  transform: {
    filter: { id: /inter\/wght\.css$/ },
    handler: (code) => code.replace('U+0000-00FF', 'U+00A1-00FF'),
  },
};

export const trimming = (): Plugin[] => [leanThree, leanZod, woff2Only, interWithoutAscii];
