export { type PlaygroundOptions, startPlayground } from './start-playground.js';
