export { createDefaultPack } from './scene/default-pack.js';
