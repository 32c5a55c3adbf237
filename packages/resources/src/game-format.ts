import { TwillError } from '@twillmc/core';
import { JsonNode } from './json-node.js';

import type { PackFormat } from './pack-format.js';
import { type ResourcePack, VERSION_FILE } from './resource-pack.js';

const INT_MAX = 2 ** 31 - 1;

/** The resource format of the game that `pack` is the client jar of, if it is one. */
export function gameFormatOf(pack: ResourcePack): PackFormat | undefined {
  if (!pack.has(VERSION_FILE)) return undefined;
  try {
    const version = JsonNode.parse(pack.read(VERSION_FILE), pack.describe(VERSION_FILE)).get('pack_version');
    if (!version.isObject) return [version.integer(0, INT_MAX), 0];
    const major = version.get('resource_major').exists ? version.get('resource_major') : version.get('resource');
    return [major.integer(0, INT_MAX), version.get('resource_minor').integer(0, INT_MAX, 0)];
  } catch (error) {
    // Mods and packs have files of that name for ends of their own.
    if (error instanceof TwillError) return undefined;
    throw error;
  }
}
