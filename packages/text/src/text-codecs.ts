import type { NbtElement } from '@twillmc/codec';
import { messageOf } from '@twillmc/core';
import { checkSource, invalid } from './checks.js';
import { type JsonValue, jsonOfTag, tagOfJson } from './json-value.js';
import { readLegacy, writeLegacy } from './legacy.js';
import { readComponent } from './read-component.js';
import type { Text } from './text.js';
import type { Translations } from './text-runs.js';
import { featuresOf, writeComponent } from './write-component.js';

function parseJson(json: string): JsonValue {
  try {
    return JSON.parse(json);
  } catch (error) {
    return invalid(`A text is not valid JSON: ${messageOf(error)}`);
  }
}

/**
 * A text in the game's forms. The readers take the form of any version, and leave out a part of a style that they
 * cannot read. The writers take a release from 1.20 on, such as `server.minecraftVersion`.
 *
 * @throws `INVALID_TEXT` from a reader, if its input is no text component, and `LIMIT_EXCEEDED` if that is too large.
 * @throws `UNSUPPORTED_VERSION` from a writer, if `minecraftVersion` is not a release from 1.20 on.
 * @example
 * const text = TextCodecs.fromJsonString('{"text":"Hi","color":"red"}');
 * TextCodecs.toNbt(text, '1.21.11');
 */
export const TextCodecs = {
  /** Reads what `JSON.parse` gave. A string is a literal. */
  fromJson(json: unknown): Text {
    return readComponent(json as JsonValue);
  },
  /** Reads JSON. */
  fromJsonString(json: string): Text {
    return readComponent(parseJson(checkSource(json, 'The JSON of a text')));
  },
  /** Reads tags, as packets have them. A string tag is a literal. */
  fromNbt(tag: NbtElement): Text {
    return readComponent(jsonOfTag(tag));
  },
  /**
   * Reads codes such as `§c`, and with the prefix `&` also `&c`.
   *
   * @example
   * TextCodecs.fromLegacy('&cLow on &lfuel', '&');
   */
  fromLegacy(text: string, prefix: '§' | '&' = '§'): Text {
    return readLegacy(text, prefix);
  },
  /** The object to put into a JSON document. */
  toJson(text: Text, minecraftVersion: string): { readonly [key: string]: JsonValue } {
    return writeComponent(text, featuresOf(minecraftVersion));
  },
  /** JSON, as the login's packets have it. */
  toJsonString(text: Text, minecraftVersion: string): string {
    return JSON.stringify(writeComponent(text, featuresOf(minecraftVersion)));
  },
  /**
   * Tags, as packets have them since 1.20.3.
   *
   * @throws `INVALID_VALUE` if a string has over 65,535 bytes, and `UNSUPPORTED_VERSION` for a release before 1.20.
   */
  toNbt(text: Text, minecraftVersion: string): NbtElement {
    return tagOfJson(writeComponent(text, featuresOf(minecraftVersion)));
  },
  /** Codes such as `§c`. They hold no events or fonts, and each colour becomes the closest of the 16. */
  toLegacy(text: Text, translations?: Translations): string {
    return writeLegacy(text, translations);
  },
} as const;
