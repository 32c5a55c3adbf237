/** Where the page asks which packs the server has. */
export const PACKS_PATH = '/packs.json';

/** An entry of that list, which is in order of priority, lowest first. */
export interface ServedPack {
  readonly name: string;
  /** The path of its zip, which changes with its content. */
  readonly url: string;
}
