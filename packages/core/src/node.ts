export { watchFiles } from './watch-files.js';
export { type AtomicWriteOptions, writeFileAtomic } from './write-file-atomic.js';
