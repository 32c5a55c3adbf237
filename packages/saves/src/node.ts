export { FileStore } from './files/file-store.js';
