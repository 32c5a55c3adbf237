import type { Identifier } from '@twillmc/core';
import { decodeText } from '@twillmc/core/text';
import { JsonNode } from './json-node.js';
import { decodePng, type RgbaImage } from './png.js';
import type { ResourcePack } from './resource-pack.js';

/** One pack's file for an id. Its content is read each time it is asked for. */
export class Resource {
  readonly id: Identifier;
  /** The pack that supplies it. */
  readonly pack: ResourcePack;
  readonly #path: string;

  /** @internal A resource manager makes these. */
  constructor(id: Identifier, pack: ResourcePack, path: string) {
    this.id = id;
    this.pack = pack;
    this.#path = path;
  }

  /** The pack and path, as messages name them. */
  get file(): string {
    return this.pack.describe(this.#path);
  }

  /** Its content. Do not change it. */
  bytes(): Uint8Array {
    return this.pack.read(this.#path);
  }

  /** Its content as text, from UTF-8 or UTF-16. */
  text(): string {
    return decodeText(this.bytes(), this.file);
  }

  /** Its content as JSON. Throws a `PackFileError` with the line. */
  json(): JsonNode {
    return JsonNode.parse(this.bytes(), this.file);
  }

  /** Its content as a PNG image. Throws a `PackFileError`. */
  image(): RgbaImage {
    return decodePng(this.bytes(), this.file);
  }
}
