export { followWorld } from './sections/follow-world.js';
export { SectionRenderer } from './sections/section-renderer.js';
