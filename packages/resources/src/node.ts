export { openModAssets, openPack } from './open-pack.js';
