// Leaves out what libraries would bring along and the app never uses.
import { resolve } from 'node:path';
import type { Plugin } from 'vite';

const UNUSED_IN_THREE = [
  'BoxGeometry',
  'DFGLUTData',
  'PlaneGeometry',
  'ShaderLib',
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
      if (!importer.includes('/three/src/renderers/')) return null;
      return resolve(id.endsWith('/ShaderChunk.js') ? 'build/three/ShaderChunk.js' : 'build/three/unused.js');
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

export const trimming = (): Plugin[] => [leanThree, woff2Only];
