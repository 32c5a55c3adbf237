export type { TextureImage, TextureLoader } from './entities/texture-materials.js';
export { attachModelEvents, type SkinViewEvents, type SkinViewOptions } from './skinview/attach-model-events.js';
