// Stand-ins for parts of three's renderer that the stage has no use for. Each does only what the renderer asks of it
// for a plain mesh with a ShaderMaterial, so anything more fails loudly.
import { EventDispatcher } from 'three/src/core/EventDispatcher.js';

export const ShaderLib = {};
export const UniformsLib = {};
export const getDFGLUT = null;
export const BoxGeometry = null;
export const PlaneGeometry = null;
export const WebGLOutput = null;

class Idle {
  dispose() {}
}

export class WebGLMorphtargets extends Idle {}
export class WebGLUniformsGroups extends Idle {}

export class WebGLCubeMaps extends Idle {
  get(texture) {
    return texture;
  }
}
export class WebGLCubeUVMaps extends WebGLCubeMaps {}

export class WebGLShadowMap {
  enabled = false;
  render() {}
}

export class WebGLMaterials {
  refreshMaterialUniforms(_uniforms, material) {
    material.uniformsNeedUpdate = false;
  }
}

export class WebXRManager extends EventDispatcher {
  enabled = false;
  isPresenting = false;
  getEnvironmentBlendMode() {}
  setAnimationLoop() {}
  dispose() {}
}

/** Handles are DOM elements, so nothing is picked with a ray. */
export class Raycaster {
  params = {};
}
export class Ray {}
export const Triangle = null;
