import type { Identifier } from '@twillmc/core';
import { decodeText } from '@twillmc/core/text';
import { JsonNode } from './json-node.js';
import { decodePng, type RgbaImage } from './png.js';
import type { ResourcePack } from './resource-pack.js';

/**
 * One pack's file for an id. Its content is read each time it is asked for.
 *
 * @example
 * declare const manager: ResourceManager;
 * const resource = manager.getResource('demo:splashes.txt');
 * console.log(resource.pack.name, resource.text());
 */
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

  /**
   * Returns the content. Do not change the array.
   *
   * @throws `INVALID_ZIP` if the file cannot be unpacked, or `LIMIT_EXCEEDED`. The other readers can throw these too.
   */
  bytes(): Uint8Array {
    return this.pack.read(this.#path);
  }

  /**
   * Returns the content as text, from UTF-8 or UTF-16.
   *
   * @throws `INVALID_ENCODING` if the file is not text.
   */
  text(): string {
    return decodeText(this.bytes(), this.file);
  }

  /**
   * Returns the content as JSON, which may have comments and trailing commas.
   *
   * @throws `INVALID_JSON`, with the line, or `INVALID_ENCODING`.
   */
  json(): JsonNode {
    return JsonNode.parse(this.bytes(), this.file);
  }

  /**
   * Returns the content as an RGBA image.
   *
   * @throws `INVALID_IMAGE` if the file is not a readable PNG.
   */
  image(): RgbaImage {
    return decodePng(this.bytes(), this.file);
  }
}
