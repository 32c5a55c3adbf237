import { TwillError } from '@twillmc/core';
import { JsonNode, type PackFormat, ResourcePack } from '@twillmc/resources';
import { openPack } from '@twillmc/resources/node';

/** The game's own data, from the user's copy of it. */
export interface GameJar {
  readonly pack: ResourcePack;
  /** Its data format, if it says. */
  readonly format: PackFormat | undefined;
}

const VERSION_FILE = 'version.json';
/** Where a server's jar has the game, beside its libraries. */
const BUNDLED_GAME = /^META-INF\/versions\/[^/]+\/[^/]+\.jar$/;

function formatOf(version: JsonNode): PackFormat | undefined {
  const formats = version.get('pack_version');
  const major = formats.isObject
    ? [formats.get('data_major'), formats.get('data')].find(({ exists }) => exists)
    : undefined;
  return major && [major.number(), formats.get('data_minor').number(0)];
}

/**
 * Opens the jar of the game's client or server, or a folder that one was unpacked into.
 * Throws `PACK_NOT_FOUND`, `INVALID_ZIP` or `WRONG_GAME_JAR`.
 */
export async function openGameJar(path: string, minecraftVersion: string): Promise<GameJar> {
  const refuse = (reason: string, cause?: unknown): never => {
    const advice = `Give the jar of Minecraft ${minecraftVersion}, such as .minecraft/versions/${minecraftVersion}/${minecraftVersion}.jar`;
    throw new TwillError('WRONG_GAME_JAR', `${path} ${reason}. ${advice}`, { cause });
  };
  if (typeof path !== 'string' || path.trim() === '')
    throw new TwillError('INVALID_ARGUMENT', 'The game jar is given by its path');
  const lacksData = "does not have the game's recipes, loot tables and tags";
  const outer = await openPack(path, undefined, 'server_data').catch((error) =>
    error instanceof TwillError && error.code === 'NOT_A_PACK' ? refuse(lacksData, error) : Promise.reject(error),
  );
  const bundled = outer.paths.find((inner) => BUNDLED_GAME.test(inner));
  const pack = bundled ? ResourcePack.fromZip(outer.describe(bundled), outer.read(bundled), 'server_data') : outer;
  const version = pack.has(VERSION_FILE)
    ? JsonNode.parse(pack.read(VERSION_FILE), pack.describe(VERSION_FILE))
    : undefined;
  const id = version?.get('id').string(minecraftVersion) ?? minecraftVersion;
  if (id !== minecraftVersion) refuse(`is Minecraft ${id}`);
  const needed = ['recipe/stick', 'loot_table/blocks/stone', 'tags/item/planks'];
  if (!needed.every((name) => pack.has(`data/minecraft/${name}.json`))) refuse(lacksData);
  return { pack, format: version && formatOf(version) };
}
