/** Where a pack's files come from. Implement it to read packs from a place of your own. */
export interface PackFiles {
  /** Every file, as a path from the root with `/` between its names. */
  readonly paths: readonly string[];
  /** The content of one of `paths`. The caller must not change it. */
  read(path: string): Uint8Array;
}

/** A file of a pack in memory: bytes, text, or a value to be written as JSON. */
export type FileContent = Uint8Array | string | object;

/** Files that are held in memory. */
export function memoryFiles(files: Readonly<Record<string, FileContent>>): PackFiles {
  const contents = new Map(Object.entries(files));
  return {
    paths: [...contents.keys()],
    read(path) {
      const content = contents.get(path);
      if (ArrayBuffer.isView(content)) return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
      return new TextEncoder().encode(typeof content === 'string' ? content : JSON.stringify(content, undefined, 2));
    },
  };
}
