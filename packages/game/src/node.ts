export { FolderFiles } from './hosting/folder-files.js';
export { offlineUuid } from './hosting/offline-uuid.js';
