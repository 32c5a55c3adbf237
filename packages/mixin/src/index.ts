export type { CallbackInfo, CallbackInfoReturnable } from './callback-info.js';
export type { InjectionPoint } from './layers.js';
export { type MethodName, Mixin, type Patch } from './mixin.js';
export type { MixinPlugin, PatchInfo, PatchOptions } from './patch-options.js';
