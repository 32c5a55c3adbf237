import { getHeapCodeStatistics } from 'node:v8';

/** The bytes in use. */
export interface HeapSize {
  /** V8's bytecode and machine code, which grow as more functions get hot. */
  readonly code: number;
  /** All the rest of the heap, whoever made it, and the array buffers. */
  readonly data: number;
}

/** Measures this process. */
export function heapSize(): HeapSize {
  const statistics = getHeapCodeStatistics();
  const code = statistics.code_and_metadata_size + statistics.bytecode_and_metadata_size;
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return { code, data: heapUsed + arrayBuffers - code };
}
