import { TwillError } from '@twillmc/core';
import type { GameProfile, MinecraftServer, ServerPlayerEntity, ServerSetting } from '@twillmc/game';
import { offlineUuid } from '@twillmc/game/node';
import {
  ALLOWLIST,
  BANS,
  type Ban,
  IP_BANS,
  type IpBan,
  OPERATORS,
  type Operator,
  type Person,
  type PlayerBan,
} from './entries.js';
import { ListFile } from './list-file.js';
import type { AccessListOptions, SaveSetting } from './options.js';
import { Profiles } from './profiles.js';
import { formatTime, normalizeIp } from './values.js';

type Settings = {
  readonly [Name in 'useAllowlist' | 'enforceAllowlist' | 'operatorLevel']: ServerSetting<
    Required<AccessListOptions>[Name]
  >;
};

const NOT_ALLOWED = 'You are not on the allowlist of this server';

/** Changes a setting and stores it, or does neither. */
export async function changeSetting<Value extends string | number | boolean>(
  setting: ServerSetting<Value>,
  value: Value,
  save: () => unknown,
): Promise<void> {
  const before = setting.get();
  setting.set(value);
  try {
    await save();
  } catch (error) {
    if (setting.get() === value) setting.set(before);
    throw error;
  }
}

function explainBan(lead: string, ban: Ban | undefined): string | undefined {
  if (!ban) return undefined;
  const until = ban.expires === undefined ? '' : ` until ${formatTime(ban.expires)}`;
  return `${lead} banned from this server${until}${ban.reason ? `: ${ban.reason}` : ''}`;
}

/** A server's operators, bans and allowlist, and what they mean for a player. */
export class AccessLists {
  readonly operators: ListFile<Operator>;
  readonly allowlist: ListFile<Person>;
  readonly bans: ListFile<PlayerBan>;
  readonly ipBans: ListFile<IpBan>;
  readonly profiles: Profiles;
  readonly settings: Settings;
  readonly saveSetting: SaveSetting | undefined;
  readonly #server: MinecraftServer;
  /** For each operator in the game: the level that the list gave them, and the one they had without it. */
  readonly #levels = new Map<string, { readonly given: number; readonly own: number }>();

  constructor(server: MinecraftServer, options: AccessListOptions) {
    this.#server = server;
    this.operators = new ListFile(server, OPERATORS);
    this.allowlist = new ListFile(server, ALLOWLIST);
    this.bans = new ListFile(server, BANS);
    this.ipBans = new ListFile(server, IP_BANS);
    const listed = (person: Person): Person[] =>
      [this.operators, this.allowlist, this.bans].flatMap((list) => list.find(person));
    this.profiles = new Profiles(server, listed, options.profileServiceUrl);
    this.saveSetting = options.saveSetting;
    this.settings = {
      useAllowlist: this.#setting('The use of the allowlist', options.useAllowlist ?? false, [true, false]),
      enforceAllowlist: this.#setting('Enforcing the allowlist', options.enforceAllowlist ?? false, [true, false]),
      operatorLevel: this.#setting('The level of operators', options.operatorLevel ?? 4, [0, 1, 2, 3, 4]),
    };
  }

  /** All four files. */
  get files(): readonly { reload(): Promise<void>; readonly changed: { register(listener: () => void): unknown } }[] {
    return [this.operators, this.allowlist, this.bans, this.ipBans];
  }

  /** Reads what was edited by hand, after any change that is under way. */
  async reload(): Promise<void> {
    await Promise.all(this.files.map((file) => file.reload()));
  }

  /** A player's entry among the operators. */
  operatorOf(profile: GameProfile): Operator | undefined {
    return this.#granted(this.operators, profile);
  }

  /** Why someone cannot join, if they cannot. */
  refusalOf(profile: GameProfile, address: string | undefined): string | undefined {
    if (this.bans.broken || this.ipBans.broken) return 'The server cannot read its ban list, so nobody can join';
    return this.#banOf(profile, address) ?? (this.#isAllowed(profile) ? undefined : NOT_ALLOWED);
  }

  /** Gives a player the level that the list has for them, or takes back the one that it gave. */
  updateLevel(player: ServerPlayerEntity): void {
    const given = this.operatorOf(player)?.level;
    const known = this.#levels.get(player.uuid);
    if (given === known?.given) return;
    const own = known?.own ?? player.permissionLevel;
    player.permissionLevel = given ?? own;
    if (given === undefined) this.#levels.delete(player.uuid);
    else this.#levels.set(player.uuid, { given, own });
  }

  /** A player has left. */
  forget({ uuid }: GameProfile): void {
    this.#levels.delete(uuid);
  }

  /** Applies the lists to the players in the game. A file that cannot be read disconnects nobody. */
  apply(): void {
    const enforced = this.settings.enforceAllowlist.get() && !this.allowlist.broken && !this.operators.broken;
    for (const player of this.#server.players) {
      this.updateLevel(player);
      const isExcluded = enforced && !this.#isAllowed(player);
      const reason = this.#banOf(player, player.ip) ?? (isExcluded ? NOT_ALLOWED : undefined);
      if (reason !== undefined) player.disconnect(reason);
    }
  }

  #banOf({ uuid, name }: GameProfile, address: string | undefined): string | undefined {
    return (
      explainBan('You are', this.bans.find({ uuid, name })[0]) ??
      explainBan('Your address is', this.ipBans.find({ ip: normalizeIp(address) })[0])
    );
  }

  #isAllowed(profile: GameProfile): boolean {
    return (
      !this.settings.useAllowlist.get() || Boolean(this.#granted(this.allowlist, profile) ?? this.operatorOf(profile))
    );
  }

  /** An entry for a real account grants nothing to someone who has only typed its name. */
  #granted<Entry extends Person>(list: ListFile<Entry>, profile: GameProfile): Entry | undefined {
    return list
      .find({ uuid: profile.uuid, name: profile.name })
      .find(({ uuid, name = '' }) => uuid === undefined || uuid === profile.uuid || uuid === offlineUuid(name));
  }

  #setting<Value>(what: string, initial: Value, choices: readonly Value[]): ServerSetting<Value> {
    const check = (value: Value): Value => {
      if (choices.includes(value)) return value;
      throw new TwillError('INVALID_ARGUMENT', `${what} is one of ${choices.join(', ')}, not ${value}`);
    };
    let current = check(initial);
    return {
      get: () => current,
      set: (value) => {
        current = check(value);
        this.apply();
      },
    };
  }
}
