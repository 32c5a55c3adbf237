export { type TwillPluginOptions, twill } from './plugin.js';
