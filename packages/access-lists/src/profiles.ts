import { messageOf } from '@twillmc/core';
import type { GameProfile, MinecraftServer, ServerPlayerEntity } from '@twillmc/game';
import { objectionToName } from '@twillmc/game/internal';
import { offlineUuid } from '@twillmc/game/node';
import type { Person } from './entries.js';
import { ListError } from './list-error.js';
import { normalizeUuid } from './values.js';

const MOJANG = 'https://api.mojang.com/users/profiles/minecraft/';
const LOOKUP_MILLISECONDS = 10_000;
const REMEMBERED = 1000;

/** The player in the game whom a request means. Its uuid wins over its name. */
export function findOnline(server: MinecraftServer, { uuid, name = '' }: Person): ServerPlayerEntity | undefined {
  return server.getPlayer(uuid ?? name);
}

/** Finds the uuid of a name, and the name of a uuid. */
export class Profiles {
  readonly #server: MinecraftServer;
  readonly #listed: (person: Person) => readonly Person[];
  readonly #serviceUrl: string;
  /** The names of the last players to join, by uuid. */
  readonly #recent = new Map<string, string>();

  /** `listed` gives the entries of the server's lists that are about someone. */
  constructor(server: MinecraftServer, listed: (person: Person) => readonly Person[], serviceUrl: string = MOJANG) {
    this.#server = server;
    this.#listed = listed;
    this.#serviceUrl = serviceUrl;
  }

  /** Notes a player, so that they can be named by uuid after they have left. */
  remember({ uuid, name }: GameProfile): void {
    this.#recent.delete(uuid);
    this.#recent.set(uuid, name);
    if (this.#recent.size > REMEMBERED) this.#recent.delete(this.#recent.keys().next().value as string);
  }

  /** Fills in as much as is known without asking anyone. */
  complete({ uuid, name }: Person): Person {
    if (uuid !== undefined)
      return { uuid, name: name ?? this.#recent.get(uuid) ?? this.#listed({ uuid }).find((each) => each.name)?.name };
    return { uuid: this.#server.onlineMode || name === undefined ? undefined : offlineUuid(name), name };
  }

  /** The whole profile, for a new entry. Only in online mode, and only for a bare name, is Mojang asked. */
  async resolve(person: Person): Promise<GameProfile> {
    const online = findOnline(this.#server, person);
    if (online) return { uuid: online.uuid, name: online.name };
    const { uuid, name } = this.complete(person);
    if (name === undefined) throw new ListError(`The player ${uuid} is not known here, so give the name too`);
    // Other programs write names that are not the game's, and they come with a uuid.
    const objection = person.uuid === undefined ? objectionToName(name) : undefined;
    if (objection !== undefined) throw new ListError(objection);
    return uuid === undefined ? this.#lookUp(name) : { uuid, name };
  }

  async #lookUp(name: string): Promise<GameProfile> {
    try {
      const response = await fetch(this.#serviceUrl + name, { signal: AbortSignal.timeout(LOOKUP_MILLISECONDS) });
      const body = await response.text();
      if (response.status === 404 || response.status === 204) throw new ListError(`There is no account called ${name}`);
      if (!response.ok) throw new Error(`The answer was ${response.status}`);
      const found = JSON.parse(body);
      const uuid = normalizeUuid(found.id);
      if (uuid === undefined) throw new Error('The answer has no id');
      return { uuid, name: String(found.name).toLowerCase() === name.toLowerCase() ? found.name : name };
    } catch (error) {
      if (error instanceof ListError) throw error;
      throw new ListError(`The account ${name} could not be looked up: ${messageOf(error)}`, 'LIST_UNAVAILABLE');
    }
  }
}
