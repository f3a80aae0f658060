// The one piece that three puts into a program that has no tone mapping.
import colorspace_pars_fragment from 'three/src/renderers/shaders/ShaderChunk/colorspace_pars_fragment.glsl.js';

export const ShaderChunk = { colorspace_pars_fragment };
