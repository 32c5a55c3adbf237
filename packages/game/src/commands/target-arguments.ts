import type { ServerEntity } from '../entities/entity.js';
import type { GameProfile } from '../entities/server-player-entity.js';
import { type CommandReader, fail } from './command-reader.js';
import type { ServerCommandSource } from './command-source.js';
import { mayUseSelectors, parseSelector } from './entity-selector.js';
import { gameNamesOf } from './game-names.js';
import { nameOf } from './selector-options.js';

const SELECTOR_IN_MESSAGE = /(?<!\w)@[aenprs](?:\[[^[\]]*\]|(?![\w[]))/g;
const MAX_SELECTORS_IN_MESSAGE = 16;

function findByName(word: string, { server }: ServerCommandSource, playersOnly: boolean): ServerEntity {
  const player = server.getPlayer(word);
  if (player) return player;
  if (playersOnly) fail(`No player called "${word}" is online`);
  const entities = server.worlds.flatMap((world) => [...world.entities.values()]);
  const found = entities.find(({ uuid }) => uuid === word.toLowerCase());
  return found ?? fail(`No player called "${word}" is online, and no entity has that uuid`);
}

/** Reads a name, a uuid or a selector, and returns at least one entity. */
export function readEntities(
  reader: CommandReader,
  source: ServerCommandSource,
  playersOnly: boolean,
  single = false,
): ServerEntity[] {
  if (!reader.remaining.startsWith('@')) return [findByName(reader.readWord(), source, playersOnly)];
  const word = reader.readBracketed();
  const selector = parseSelector(word, source);
  const noun = playersOnly ? 'player' : 'entity';
  if (playersOnly && !selector.playersOnly) fail(`Only players can be named here, and ${word} allows other entities`);
  if (single && selector.limit > 1) fail(`Only one ${noun} can be named here, and ${word} allows more. Add limit=1`);
  const found = selector.select();
  return found.length > 0 ? found : fail(`No ${noun} was found for ${word}`);
}

/** The same for an argument that takes exactly one. */
export function readEntity(reader: CommandReader, source: ServerCommandSource, playersOnly: boolean): ServerEntity {
  return readEntities(reader, source, playersOnly, true)[0] as ServerEntity;
}

/** The players in the game, and then all others who have played on the server. */
export function knownProfiles(source: ServerCommandSource): readonly GameProfile[] {
  return [...source.server.players, ...(gameNamesOf(source).listProfiles?.() ?? [])];
}

/** Reads a selector for one player, or the name or uuid of one who need not be in the game. */
export function readGameProfile(reader: CommandReader, source: ServerCommandSource): GameProfile {
  const word = reader.remaining.startsWith('@') ? readEntity(reader, source, true).uuid : reader.readWord();
  const wanted = word.toLowerCase();
  const found = knownProfiles(source).find(({ name, uuid }) => uuid === wanted || name.toLowerCase() === wanted);
  return found ? { name: found.name, uuid: found.uuid } : fail(`Nobody called "${word}" has played here`);
}

/** The players' names, and these selectors for whoever may use them. */
export function suggestTargets(source: ServerCommandSource, selectors: readonly string[]): string[] {
  return [...source.server.players.map(({ name }) => name), ...(mayUseSelectors(source) ? selectors : [])];
}

/** Reads the rest of the line, with names in place of selectors. */
export function readMessage(reader: CommandReader, source: ServerCommandSource): string {
  const message = reader.readRemaining();
  const count = message.match(SELECTOR_IN_MESSAGE)?.length ?? 0;
  if (count === 0 || !mayUseSelectors(source)) return message;
  if (count > MAX_SELECTORS_IN_MESSAGE) fail(`A message has at most ${MAX_SELECTORS_IN_MESSAGE} selectors`);
  return message.replace(SELECTOR_IN_MESSAGE, (word) => parseSelector(word, source).select().map(nameOf).join(', '));
}
