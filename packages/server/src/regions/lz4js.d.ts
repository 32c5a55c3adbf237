declare module 'lz4js' {
  /** Returns the index in `output` after the last byte. */
  function decompressBlock(input: Uint8Array, output: Uint8Array, start: number, length: number, at: number): number;
}

declare module 'lz4js/xxh32.js' {
  function hash(seed: number, bytes: Uint8Array, start: number, length: number): number;
}
