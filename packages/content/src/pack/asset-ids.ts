import { Identifier } from '@twillmc/core';

/** The pack format of Minecraft 1.21.4. */
export const PACK_FORMAT = 46;

/** An id with a folder before its path and an ending after it: `demo:lamp` becomes `demo:models/lamp.json`. */
export function inFolder(folder: string, id: Identifier, ending = ''): Identifier {
  return `${Identifier.namespace(id)}:${folder}/${Identifier.path(id)}${ending}`;
}

/** Where a resource is in a pack. */
export function pathOf(resource: Identifier): string {
  return `assets/${Identifier.namespace(resource)}/${Identifier.path(resource)}`;
}
