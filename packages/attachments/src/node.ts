export { FileStore } from './saving/file-store.js';
