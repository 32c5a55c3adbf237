import { installOnce } from '@twillmc/core';
import {
  type ArgumentType,
  ArgumentTypes,
  type CommandArguments,
  CommandError,
  type CommandValues,
  type MinecraftServer,
  type ServerCommandSource,
} from '@twillmc/game';
import { replaceHostCommand } from '@twillmc/game/host';
import { type AccessLists, changeSetting } from './access-lists.js';
import type { Ban, Person, Subject } from './entries.js';
import { ListError } from './list-error.js';
import type { ListFile } from './list-file.js';
import { MAX_TEXT_LENGTH, normalizeIp, normalizeUuid } from './values.js';

const MODERATOR = 3;

const servers = /* @__PURE__ */ new WeakMap<MinecraftServer, AccessLists>();

function fail(message: string): never {
  throw new CommandError(message);
}

/** Names, uuids, `@s` or `@a`. They need not be in the game. */
const people: ArgumentType<readonly Person[]> = {
  parse(reader, { server, player }) {
    const word = reader.readWord();
    const uuid = normalizeUuid(word);
    if (word !== '@a' && word !== '@s') return [uuid ? { uuid } : { name: word }];
    const self = player ? [player] : [];
    const found = word === '@a' ? server.players : self;
    if (found.length === 0) fail(`${word} matches nobody`);
    return found.map(({ uuid, name }) => ({ uuid, name }));
  },
  suggest: ({ server }) => server.players.map(({ name }) => name),
};

function nameOf({ name, uuid, ip }: Subject): string | undefined {
  return name ?? uuid ?? ip;
}

function command<Args extends CommandArguments>(
  name: string,
  description: string,
  args: Args,
  run: (lists: AccessLists, values: CommandValues<Args>, source: ServerCommandSource) => Promise<string | string[]>,
): void {
  replaceHostCommand(name, {
    description,
    permissionLevel: MODERATOR,
    requires: ({ server }) => servers.has(server),
    args,
    async executes(values, source) {
      const answer = await run(servers.get(source.server) as AccessLists, values, source).catch((error) => {
        throw error instanceof ListError ? new CommandError(error.message) : error;
      });
      for (const line of [answer].flat()) source.sendFeedback(line);
    },
  });
}

/** Adds players to a list, and gives their names. */
async function addPeople<Entry extends Person>(
  { profiles }: AccessLists,
  list: ListFile<Entry>,
  who: readonly Person[],
  terms: Omit<Entry, keyof Person>,
  already: string,
): Promise<string> {
  const found = await Promise.all(who.map((person) => profiles.resolve(person)));
  await list.reload();
  const add = found.filter((profile) => !list.find(profile).some(({ uuid }) => uuid === profile.uuid));
  if (add.length === 0) fail(`${found.map(nameOf).join(', ')} ${already}`);
  await list.change(() => ({ add: add.map((profile) => ({ ...profile, ...terms }) as Person as Entry) }));
  return add.map(nameOf).join(', ');
}

/** Removes entries from a list, and gives their names. */
async function removeFrom<Entry extends Subject>(
  list: ListFile<Entry>,
  who: readonly Subject[],
  absent: string,
): Promise<string> {
  await list.list();
  const remove = who.flatMap((subject) => list.find(subject));
  if (remove.length === 0) fail(`${who.map(nameOf).join(', ')} ${absent}`);
  await list.change(() => ({ remove }));
  return [...new Set(remove.map(nameOf))].join(', ');
}

function termsOf(reason: string | undefined, { player }: ServerCommandSource): Ban {
  return { reason: reason?.slice(0, MAX_TEXT_LENGTH), source: player?.name ?? 'Server' };
}

function addOperatorCommands(): void {
  command('op', 'Makes a player an operator', { player: people }, async (lists, { player }) => {
    const terms = { level: lists.settings.operatorLevel.get(), bypassesPlayerLimit: false };
    return `Opped ${await addPeople(lists, lists.operators, player, terms, 'is already an operator')}`;
  });
  command('deop', "Takes away an operator's level", { player: people }, async ({ operators }, { player }) => {
    return `Deopped ${await removeFrom(operators, player, 'is not an operator')}`;
  });
}

function addBanCommands(): void {
  const reason = ArgumentTypes.optional(ArgumentTypes.greedyString());
  const word: ArgumentType<string> = { parse: (reader) => reader.readWord() };
  command('ban', 'Bans a player', { player: people, reason }, async (lists, { player, reason }, source) => {
    return `Banned ${await addPeople(lists, lists.bans, player, termsOf(reason, source), 'is already banned')}`;
  });
  command('pardon', "Lifts a player's ban", { player: people }, async ({ bans }, { player }) => {
    return `Unbanned ${await removeFrom(bans, player, 'is not banned')}`;
  });
  command(
    'ban-ip',
    "Bans an address, or a player's",
    { target: word, reason },
    async ({ ipBans }, { target, reason }, source) => {
      const ip =
        normalizeIp(source.server.getPlayer(target)?.ip ?? target) ??
        fail(`"${target}" is neither an IP address nor a player in the game`);
      await ipBans.reload();
      if (ipBans.find({ ip }).length > 0) fail(`${ip} is already banned`);
      await ipBans.change(() => ({ add: [{ ip, ...termsOf(reason, source) }] }));
      return `Banned ${ip}`;
    },
  );
  command('pardon-ip', 'Lifts the ban of an address', { address: word }, async ({ ipBans }, { address }) => {
    const ip = normalizeIp(address) ?? fail(`"${address}" is not an IP address`);
    return `Unbanned ${await removeFrom(ipBans, [{ ip }], 'is not banned')}`;
  });
  const kind = ArgumentTypes.optional(ArgumentTypes.oneOf(['players', 'ips']));
  command('banlist', 'Lists the bans', { kind }, async ({ bans, ipBans }, { kind }) => {
    const all = [...(kind === 'ips' ? [] : await bans.list()), ...(kind === 'players' ? [] : await ipBans.list())];
    return all.length > 0
      ? all.map((ban) => [nameOf(ban), ban.reason].filter(Boolean).join(': '))
      : 'There are no bans';
  });
}

function addAllowlistCommands(): void {
  command('whitelist add', 'Adds a player to the allowlist', { player: people }, async (lists, { player }) => {
    return `Added ${await addPeople(lists, lists.allowlist, player, {}, 'is already on the allowlist')} to the allowlist`;
  });
  command(
    'whitelist remove',
    'Takes a player off the allowlist',
    { player: people },
    async ({ allowlist }, { player }) => {
      return `Removed ${await removeFrom(allowlist, player, 'is not on the allowlist')} from the allowlist`;
    },
  );
  command('whitelist list', 'Shows the allowlist', {}, async ({ allowlist }) => {
    const entries = await allowlist.list();
    return entries.length > 0 ? entries.map((entry) => String(nameOf(entry))) : 'The allowlist is empty';
  });
  command('whitelist reload', 'Reads the allowlist again', {}, async ({ allowlist }) => {
    await allowlist.list();
    return 'Reloaded the allowlist';
  });
  for (const state of ['on', 'off']) {
    command(`whitelist ${state}`, `Turns the allowlist ${state}`, {}, async ({ settings, saveSetting }) => {
      const isOn = state === 'on';
      await changeSetting(settings.useAllowlist, isOn, () => saveSetting?.('white-list', isOn));
      return `The allowlist is ${state}`;
    });
  }
}

const install = /* @__PURE__ */ installOnce(() => {
  addOperatorCommands();
  addBanCommands();
  addAllowlistCommands();
});

/** Gives a server the game's commands for its lists. They replace its host's, which would keep lists of their own. */
export function addListCommands(server: MinecraftServer, lists: AccessLists): void {
  install();
  servers.set(server, lists);
}
