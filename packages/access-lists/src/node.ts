export { enforceAccessLists } from './enforce.js';
