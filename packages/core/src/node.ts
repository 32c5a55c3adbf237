export { type AtomicWriteOptions, writeFileAtomic } from './write-file-atomic.js';
