export { openModAssets, openModData, openPack } from './open-pack.js';
