export type { PlayerSkin } from './entities/default-skins.js';
export { EntityRenderer, type EntityRendererOptions } from './entities/entity-renderer.js';
export type { TextureImage, TextureLoader } from './entities/texture-materials.js';
export { followWorld } from './sections/follow-world.js';
export { SectionRenderer, type SectionRendererOptions } from './sections/section-renderer.js';
