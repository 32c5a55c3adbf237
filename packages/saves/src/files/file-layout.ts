import { Identifier, TwillError } from '@twillmc/core';
import type { SaveKey } from '../stores/save-store.js';

/** A player's uuid as it stands in a file name. */
export const UUID_PATTERN: RegExp = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/;

const OLD_DIMENSION_FOLDERS: Readonly<Record<string, string>> = {
  'minecraft:overworld': '',
  'minecraft:the_nether': 'DIM-1/',
  'minecraft:the_end': 'DIM1/',
};

function refuse(what: string): never {
  throw new TwillError('INVALID_PATH', `${JSON.stringify(what)} cannot be part of a file name in the world folder`);
}

function dimensionFolder(world: Identifier, modern: boolean): string {
  const path = Identifier.parse(world).replace(':', '/');
  if (path.split('/').some((part) => /^\.{0,2}$/.test(part))) refuse(world);
  return (modern ? undefined : OLD_DIMENSION_FOLDERS[world]) ?? `dimensions/${path}/`;
}

/** The folder of the players' files. `modern` is the layout from 26.1 on. */
export function playersFolder(modern: boolean): string {
  return modern ? 'players/data' : 'playerdata';
}

/** A record's file within the world folder. All but a chunk's are where the game and Fabric have them. */
export function pathOf(key: SaveKey, modern: boolean): string {
  if (key.kind === 'server') return 'data/fabric/attachments.dat';
  if (key.kind === 'player') {
    if (!UUID_PATTERN.test(key.uuid)) refuse(key.uuid);
    return `${playersFolder(modern)}/${key.uuid}.dat`;
  }
  if (key.kind === 'chunk') return `twill/${dimensionFolder(key.world, true)}c.${key.pos.x | 0}.${key.pos.z | 0}.dat`;
  return dimensionFolder(key.world, modern) + (modern ? 'data/fabric/attachments.dat' : 'data/fabric_attachments.dat');
}
