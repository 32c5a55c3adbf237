export { botOf } from './testing/bot-of.js';
export { flyingSquidHost } from './testing/test-host.js';
