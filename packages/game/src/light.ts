export type { BlockSection, SectionedBlockView } from './light/block-section.js';
export type { LightChange } from './light/light-change.js';
export { LightProperties } from './light/light-properties.js';
export type { LightType } from './light/light-section.js';
export { LightingProvider, type LightingProviderOptions } from './light/lighting-provider.js';
