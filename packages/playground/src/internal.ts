// What the `twill` command needs to serve the page. It is no public API: it changes with that command, in any release.
export { InspectorFeed, type InspectorSocket } from './inspection/inspector-feed.js';
export { type CodeFault, GAME_PATH, INSPECTOR_PATH } from './inspection/protocol.js';
export { pageFiles } from './page-files.js';
export { packFiles } from './scene/pack-files.js';
export { PlaygroundScene } from './scene/scene.js';
