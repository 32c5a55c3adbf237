export type { PlaygroundOptions } from './playground-options.js';
export { startPlayground } from './start-playground.js';
