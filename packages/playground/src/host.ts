export { InspectorFeed, type InspectorSocket } from './inspection/inspector-feed.js';
export { GAME_PATH, INSPECTOR_PATH } from './inspection/protocol.js';
export { pageFiles } from './page-files.js';
export { createDefaultPack } from './scene/default-pack.js';
export { packFiles } from './scene/pack-files.js';
export { PlaygroundScene } from './scene/scene.js';
