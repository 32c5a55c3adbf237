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
const [ROOT_NODE, LITERAL_NODE, ARGUMENT_NODE] = [0, 1, 2];

/** Runs a command of flying-squid's. */
type Runner = (line: string, source: ServerCommandSource) => Promise<void>;

const bridges = new WeakMap<MinecraftServer, { readonly squid: FlyingSquid; readonly run: Runner }>();
const registered = new Set<string>();

function levelOf({ base, op }: SquidCommand): number {
  if (base === 'stop') return 4;
  if (MODERATION.test(base)) return 3;
  // flying-squid lets anyone give effects.
  return op || base === 'effect' ? 2 : 0;
}

function findCommand(server: MinecraftServer, name: string): [word: string, command: SquidCommand] | undefined {
  const entries = Object.entries(bridges.get(server)?.squid.commands.hash ?? {});
  const found = entries.find(([word]) => word.toLowerCase() === name.toLowerCase());
  return found && [found[0], found[1].params];
}

/** Makes a command of flying-squid's known to `CommandManager`, for each server that has one of that name and level. */
function register(word: string, command: SquidCommand): void {
  const name = word.toLowerCase();
  const permissionLevel = levelOf(command);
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
    executes({ arguments: rest }, source) {
      const [squidWord] = findCommand(source.server, name) ?? [];
      const line = [squidWord, rest].join(' ').trim();
      return bridges.get(source.server)?.run(line, source);
    },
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
  let consoleSource: ServerCommandSource | undefined;
  const toLog = (line: string): void => void squid.emit('log', line);
  const log = (text: unknown): void => {
    const line = stripVTControlCharacters(String(text));
    if (consoleSource) consoleSource.sendFeedback(line);
    else toLog(line);
  };
  const run: Runner = async (line, source) => {
    const player = (source.player as SquidPlayer | undefined)?.handle;
    if (!player) consoleSource = source;
    try {
      const answer = await commands.use(line, { player }, true);
      if (answer) source.sendFeedback(answer);
      if (!player) await setImmediate();
    } catch (error) {
      throw (error as { userError?: unknown }).userError ? new CommandError((error as Error).message) : error;
    } finally {
      if (consoleSource === source) consoleSource = undefined;
    }
  };
  const logSource: ServerCommandSource = { server: game, permissionLevel: 4, sendFeedback: toLog, sendError: toLog };
  const handleCommand = async (line: string): Promise<void> => {
    await CommandManager.execute(consoleSource ?? logSource, line);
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
      has_custom_suggestions: Number(type === ARGUMENT_NODE),
      has_redirect_node: 0,
      has_command: Number(type !== ROOT_NODE),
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
  // The root is node 0, the text that every command shares is node 1, and the words follow.
  const wordIndices = words.map((_, index) => index + 2);
  const literals = words.map((name) => node(LITERAL_NODE, [1], { name }));
  return { rootIndex: 0, nodes: [node(ROOT_NODE, wordIndices), node(ARGUMENT_NODE, [], text), ...literals] };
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
  const command = args.length > 0 ? findCommand(player.server, name)?.[1] : undefined;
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
