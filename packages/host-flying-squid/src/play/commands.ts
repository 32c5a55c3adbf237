import { setImmediate } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import { type Identifier, installOnce, Scope } from '@twillmc/core';
import {
  ArgumentTypes,
  CommandError,
  CommandManager,
  type MinecraftServer,
  type ServerCommandSource,
} from '@twillmc/game';
import { HostEvents, registerHostCommand } from '@twillmc/game/host';
import { addGameNames, takeStaleCommandTrees } from '@twillmc/game/internal';
import { Mixin } from '@twillmc/mixin';
import type { SquidPlayer } from '../game/squid-player.js';
import { reportFault } from '../squid/handles.js';
import type { FlyingSquid, SquidCommand } from '../squid/types.js';

// The built-in commands of these names take their place: they work at the console, keep components and properties,
// pass the message events, and know noon and thunder.
const REPLACED = ['help', '?', 'give', 'tp', 'kill', 'setblock', 'say', 'me', 'time', 'weather'];
// These end the process, need packets that this version lacks, or write data that items no longer have.
const DROPPED = ['stop', 'enchant', 'setblockaction', 'modpe'];
const MODERATION = /^(op|deop|kick|ban|ban-ip|banlist|pardon|pardon-ip)$/;
const MAX_SUGGESTIONS = 1000;

/** Runs a command of flying-squid's. */
type Runner = (line: string, source: ServerCommandSource) => Promise<void>;

const bridges = new WeakMap<MinecraftServer, { readonly squid: FlyingSquid; readonly run: Runner }>();
const registered = new Set<string>();

function levelOf({ base, op }: SquidCommand): number {
  if (base === 'stop') return 4;
  // flying-squid lets anyone give effects.
  return MODERATION.test(base) ? 3 : op || base === 'effect' ? 2 : 0;
}

function findCommand(server: MinecraftServer, name: string): [word: string, command: SquidCommand] | undefined {
  const entries = Object.entries(bridges.get(server)?.squid.commands.hash ?? {});
  const found = entries.find(([word]) => word.toLowerCase() === name.toLowerCase());
  return found && [found[0], found[1].params];
}

/** Makes a command of flying-squid's known to `CommandManager`, for each server that has one of that name and level. */
function register(word: string, command: SquidCommand): void {
  const [name, permissionLevel] = [word.toLowerCase(), levelOf(command)];
  if (!/^[a-z0-9_.:-]+$/.test(name) || registered.has(`${name} ${permissionLevel}`)) return;
  registered.add(`${name} ${permissionLevel}`);
  registerHostCommand(name, {
    permissionLevel,
    description: [command.info, command.usage && `(${command.usage})`].filter(Boolean).join(' '),
    requires({ server }) {
      const found = findCommand(server, name);
      return found !== undefined && levelOf(found[1]) === permissionLevel;
    },
    args: { arguments: ArgumentTypes.optional(ArgumentTypes.greedyString()) },
    executes: ({ arguments: rest }, source) =>
      bridges.get(source.server)?.run([findCommand(source.server, name)?.[0], rest].join(' ').trim(), source),
  });
}

const resendCommandTrees = installOnce(() => {
  HostEvents.AFTER_TICK.register((server) => {
    if (!bridges.has(server)) return;
    for (const player of takeStaleCommandTrees(server) as readonly SquidPlayer[])
      player.client.write('declare_commands', commandTree(player.commandSource));
  });
});

/** Has flying-squid's commands, and those that its plugins add, run through `CommandManager` beside the mods'. */
export function bridgeCommands(squid: FlyingSquid, game: MinecraftServer): void {
  const { commands } = squid;
  for (const name of [...REPLACED, ...DROPPED]) {
    delete commands.hash[name];
    delete commands.uniqueHash[name];
  }
  const registerAll = (): void => {
    for (const [word, { params }] of Object.entries(commands.hash)) register(word, params);
  };
  Scope.detached(() => Mixin.of(commands).atReturn('add', registerAll));
  commands.add({
    base: 'stop',
    info: 'Saves and stops the server',
    op: true,
    action: () => void game.stop().catch(reportFault),
  });

  // flying-squid answers the console through its log, sometimes just after the command has returned.
  let asker: ServerCommandSource | undefined;
  const toLog = (line: string): void => void squid.emit('log', line);
  const log = (text: unknown): void => {
    const line = stripVTControlCharacters(String(text));
    if (asker) asker.sendFeedback(line);
    else toLog(line);
  };
  const run: Runner = async (line, source) => {
    const player = (source.player as SquidPlayer | undefined)?.handle;
    if (!player) asker = source;
    try {
      const answer = await commands.use(line, { player }, true);
      if (answer) source.sendFeedback(answer);
      if (!player) await setImmediate();
    } catch (error) {
      throw (error as { userError?: unknown }).userError ? new CommandError((error as Error).message) : error;
    } finally {
      if (asker === source) asker = undefined;
    }
  };
  const logSource: ServerCommandSource = { server: game, permissionLevel: 4, sendFeedback: toLog, sendError: toLog };
  const handleCommand = async (line: string): Promise<void> => {
    await CommandManager.execute(asker ?? logSource, line);
  };
  Object.assign(squid, { log, info: log, warn: log, err: log, handleCommand });
  bridges.set(game, { squid, run });
  addGameNames(game, { listItems: () => squid.registry.itemsArray.map(({ name }): Identifier => `minecraft:${name}`) });
  resendCommandTrees();
}

/** The fields of a `declare_commands`: each first word, followed by text for which the client asks the server. */
export function commandTree(source: ServerCommandSource): object {
  const words = [...new Set(CommandManager.list(source).map(({ name }) => name.split(' ')[0]))];
  const node = (type: number, children: number[], extraNodeData?: object): object => ({
    flags: {
      unused: 0,
      has_custom_suggestions: +(type === 2),
      has_redirect_node: 0,
      has_command: +(type > 0),
      command_node_type: type,
    },
    children,
    extraNodeData,
  });
  const text = {
    name: 'arguments',
    parser: 'brigadier:string',
    properties: 'GREEDY_PHRASE',
    suggestionType: 'minecraft:ask_server',
  };
  const root = node(
    0,
    words.map((_, index) => index + 2),
  );
  return { rootIndex: 0, nodes: [root, node(2, [], text), ...words.map((name) => node(1, [1], { name }))] };
}

/** What flying-squid's commands say that an argument can be. */
function squidWords({ server, world }: SquidPlayer, kind = 'player'): readonly string[] {
  const { itemsArray, blocksArray, entitiesArray } = world.server.squid.registry;
  const tables: Record<string, readonly { name: string }[]> = {
    player: server.players,
    selector: server.players,
    item: itemsArray,
    block: blocksArray,
    entity: entitiesArray,
  };
  return kind === 'time' ? ['add', 'query', 'set'] : (tables[kind] ?? []).map(({ name }) => name);
}

/** The fields of a `tab_complete` with these words, and those of flying-squid's commands. */
function answerWith(offered: readonly string[], player: SquidPlayer, text: string): object {
  const start = Math.max(text.lastIndexOf(' ') + 1, text.startsWith('/') ? 1 : 0);
  const [name = '', ...args] = text.replace(/^\//, '').split(' ');
  const [, command] = (args.length > 0 && findCommand(player.server, name)) || [];
  const permitted = command && CommandManager.list(player.commandSource).some((own) => own.name === name.toLowerCase());
  const fromSquid = (permitted ? squidWords(player, command.tab?.[args.length - 1]) : []).filter((word) =>
    word.toLowerCase().startsWith(text.slice(start).toLowerCase()),
  );
  const words = [...new Set([...offered, ...fromSquid])].slice(0, MAX_SUGGESTIONS);
  return { start, length: text.length - start, matches: words.map((match) => ({ match })) };
}

/** Answers a player's `tab_complete`, once the suggestions that take time have come. */
export async function sendSuggestions(player: SquidPlayer, transactionId: number, text: string): Promise<void> {
  const offered = await CommandManager.listSuggestions(player.commandSource, text);
  if (!player.removed) player.client.write('tab_complete', { transactionId, ...answerWith(offered, player, text) });
}
