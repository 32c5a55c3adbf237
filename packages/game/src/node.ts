export { FolderFiles } from './hosting/folder-files.js';
