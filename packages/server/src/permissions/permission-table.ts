import type { OfflinePlayer } from '@twillmc/game';

/** The group that every player is in. */
export const DEFAULT_GROUP = 'default';

/** A player or a group of the permissions file. Its maps and its groups are in lower case. */
export interface PermissionHolder {
  /** What the file calls it. */
  readonly key: string;
  readonly kind: 'player' | 'group';
  /** The name noted beside a uuid. It grants nothing: a name can pass to someone else. */
  readonly name?: string;
  readonly groups: readonly string[];
  readonly permissions: ReadonlyMap<string, boolean>;
  readonly options: ReadonlyMap<string, string>;
}

/** The entry of the file that decides a check. */
export interface Grant {
  readonly holder: PermissionHolder;
  readonly pattern: string;
  readonly value: boolean;
}

/** `a.b.c`, then `a.b.*`, `a.*` and `*`. */
function patternsOf(node: string): string[] {
  const parts = node.toLowerCase().split('.');
  return [parts.join('.'), ...parts.map((_, dropped) => [...parts.slice(0, -1 - dropped), '*'].join('.'))];
}

/** What a permissions file says. */
export class PermissionTable {
  static readonly EMPTY: PermissionTable = new PermissionTable(new Map(), new Map());

  readonly groups: ReadonlyMap<string, PermissionHolder>;
  /** By name, or by uuid with dashes. */
  readonly players: ReadonlyMap<string, PermissionHolder>;

  constructor(groups: ReadonlyMap<string, PermissionHolder>, players: ReadonlyMap<string, PermissionHolder>) {
    this.groups = groups;
    this.players = players;
  }

  /**
   * The entry that decides whether a player has a permission: the most exact one of the nearest holder that has any.
   */
  findGrant(player: OfflinePlayer, node: string): Grant | undefined {
    const holders = this.holdersOf(player);
    const patterns = holders.length > 0 ? patternsOf(node) : [];
    for (const holder of holders) {
      for (const pattern of patterns) {
        const value = holder.permissions.get(pattern);
        if (value !== undefined) return { holder, pattern, value };
      }
    }
    return undefined;
  }

  /** The value of the nearest holder that has the option. */
  findOption(player: OfflinePlayer, key: string): string | undefined {
    const wanted = key.toLowerCase();
    return this.holdersOf(player)
      .find(({ options }) => options.has(wanted))
      ?.options.get(wanted);
  }

  /** A player's own entries, then their groups in the order listed. A group comes before those that it is in. */
  holdersOf({ uuid, name }: OfflinePlayer): PermissionHolder[] {
    const own = [uuid, name].flatMap((key) => this.players.get(key?.toLowerCase() ?? '') ?? []);
    const farthestFirst = new Set<PermissionHolder>();
    const visit = (key: string): void => {
      const group = this.groups.get(key);
      if (!group || farthestFirst.has(group)) return;
      group.groups.toReversed().forEach(visit);
      farthestFirst.add(group);
    };
    [...own.flatMap(({ groups }) => groups), DEFAULT_GROUP].reverse().forEach(visit);
    return [...own, ...[...farthestFirst].reverse()];
  }
}
