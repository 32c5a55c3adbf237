import type { GeometryKey } from '../model/geometry-key.js';
import type { Geometry } from './geometry.js';

// An empty geometry takes memory too.
const costOf = (geometry: Geometry): number => geometry.quads + 1;

/** Geometry by key, up to a number of quads. What has not been used since the last sweep goes first. */
export class GeometryCache {
  readonly #capacity: number;
  readonly #entries = new Map<GeometryKey, { readonly geometry: Geometry; isUsed: boolean }>();
  #quads = 0;

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  /** The geometry of a key, if it is still held. */
  get(key: GeometryKey): Geometry | undefined {
    const entry = this.#entries.get(key);
    if (entry) entry.isUsed = true;
    return entry?.geometry;
  }

  /** Holds the geometry of a key that it lacks, unless that alone is over the limit. */
  add(key: GeometryKey, geometry: Geometry): void {
    if (costOf(geometry) > this.#capacity) return;
    this.#quads += costOf(geometry);
    for (const [oldKey, entry] of this.#entries) {
      if (this.#quads <= this.#capacity) break;
      this.#entries.delete(oldKey);
      if (entry.isUsed) this.#entries.set(oldKey, { geometry: entry.geometry, isUsed: false });
      else this.#quads -= costOf(entry.geometry);
    }
    this.#entries.set(key, { geometry, isUsed: false });
  }
}
