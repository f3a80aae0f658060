// The two pieces that three puts into every program.
import colorspace_pars_fragment from 'three/src/renderers/shaders/ShaderChunk/colorspace_pars_fragment.glsl.js';
import tonemapping_pars_fragment from 'three/src/renderers/shaders/ShaderChunk/tonemapping_pars_fragment.glsl.js';

export const ShaderChunk = { colorspace_pars_fragment, tonemapping_pars_fragment };
