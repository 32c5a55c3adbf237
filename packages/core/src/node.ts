export { renameFile } from './rename-file.js';
export { watchFiles } from './watch-files.js';
export { type AtomicWriteOptions, syncFolder, writeFileAtomic } from './write-file-atomic.js';
