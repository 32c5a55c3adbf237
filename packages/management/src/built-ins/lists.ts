import type { AccessLists, Ban, ListFile, Operator, Person, Subject } from '@twillmc/access-lists/internal';
import { findOnline, ListError, normalizeIp } from '@twillmc/access-lists/internal';
import { z } from 'zod';
import { RpcCode, RpcError } from '../endpoints/rpc-error.js';
import type { BuiltIns } from './built-ins.js';
import { personOf, Types, toWire, type WirePlayer } from './types.js';

const DEFAULT_SOURCE = 'Management server';

type WireBan = Omit<z.output<typeof Types.ipBan>, 'ip'>;

/** How one of the four lists looks on the wire. */
interface ListShape<Entry extends Subject, Wire, Added, Key> {
  readonly path: string;
  /** What it is called in a sentence. */
  readonly title: string;
  readonly fileOf: (lists: AccessLists) => ListFile<Entry>;
  readonly type: z.ZodType<Wire>;
  readonly toWire: (entry: Entry) => Wire;
  readonly setName: string;
  readonly addType: z.ZodType<Added>;
  readonly fromWire: (given: NoInfer<Wire | Added>) => Entry | Promise<Entry>;
  readonly removeName: string;
  readonly removeType: z.ZodType<Key>;
  readonly subjectOf: (key: Key) => Subject;
}

function refuse(error: unknown): never {
  if (!(error instanceof ListError)) throw error;
  throw new RpcError(error.message, error.code === 'LIST_UNAVAILABLE' ? RpcCode.SERVER_ERROR : RpcCode.INVALID_PARAMS);
}

function addList<Entry extends Subject, Wire, Added, Key, Removed>(
  builtIns: BuiltIns,
  shape: ListShape<Entry, Wire, Added, Key>,
  removed: readonly [type: z.ZodType<Removed>, toWire: (entry: Entry) => Removed],
): void {
  const { path, title } = shape;
  const file = (): ListFile<Entry> => shape.fileOf(builtIns.served.lists);
  const result = z.array(shape.type);
  const listed = (entries: readonly Entry[]): Wire[] => entries.map(shape.toWire);
  // One at a time, since each may be a question to Mojang.
  const resolve = async (given: readonly (Wire | Added)[]): Promise<Entry[]> => {
    const entries: Entry[] = [];
    for (const each of given) entries.push(await shape.fromWire(each));
    return entries;
  };
  builtIns.method(path, { description: `Lists ${title}`, result, handler: () => file().list().then(listed, refuse) });
  builtIns.method(`${path}/set`, {
    description: `Replaces ${title}`,
    paramName: shape.setName,
    params: result,
    result,
    handler: (_, given) =>
      file()
        .change(async () => ({ add: await resolve(given), remove: 'others' }))
        .then(listed, refuse),
  });
  builtIns.method(`${path}/add`, {
    description: `Adds to ${title}`,
    paramName: 'add',
    params: z.array(shape.addType),
    result,
    handler: (_, given) =>
      file()
        .change(async () => ({ add: await resolve(given) }))
        .then(listed, refuse),
  });
  builtIns.method(`${path}/remove`, {
    description: `Removes from ${title}`,
    paramName: shape.removeName,
    params: z.array(shape.removeType),
    result,
    handler: (_, keys) =>
      file()
        .change(() => ({ remove: keys.map(shape.subjectOf) }))
        .then(listed, refuse),
  });
  builtIns.method(`${path}/clear`, {
    description: `Empties ${title}`,
    result,
    handler: () =>
      file()
        .change(() => ({ remove: 'others' }))
        .then(listed, refuse),
  });

  const sendAdded = builtIns.notification(`${path}/added`, `An entry was added to ${title}`, shape.type);
  const sendRemoved = builtIns.notification(`${path}/removed`, `An entry was removed from ${title}`, removed[0]);
  builtIns.whenServing(() =>
    file().changed.register((added, gone) => {
      for (const entry of gone) sendRemoved(removed[1](entry));
      for (const entry of added) sendAdded(shape.toWire(entry));
    }),
  );
}

function termsToWire({ reason, source, expires }: Ban): WireBan {
  return {
    reason,
    source,
    expires: expires === undefined ? undefined : new Date(expires).toISOString().replace('.000', ''),
  };
}

function termsOf({ reason, source = DEFAULT_SOURCE, expires }: WireBan): Ban {
  return { reason, source, expires: expires === undefined ? undefined : Date.parse(expires) };
}

function checkIp(text: string): string {
  const ip = normalizeIp(text);
  if (ip === undefined) throw new RpcError(`${JSON.stringify(text.slice(0, 100))} is not an IP address`);
  return ip;
}

/** The allowlist, the operators and both ban lists. */
export function addLists(builtIns: BuiltIns): void {
  const resolve = (player: WirePlayer): Promise<Person> => builtIns.served.lists.profiles.resolve(personOf(player));
  const show = (person: Person): WirePlayer => toWire(builtIns.served.lists.profiles.complete(person));
  const ofPlayers = { removeName: 'remove', removeType: Types.player, subjectOf: personOf };

  addList(
    builtIns,
    {
      ...ofPlayers,
      path: 'allowlist',
      title: 'the allowlist',
      fileOf: (lists) => lists.allowlist,
      type: Types.player,
      toWire: show,
      setName: 'players',
      addType: Types.player,
      fromWire: resolve,
    },
    [Types.player, show],
  );

  const showOperator = (operator: Operator): z.output<typeof Types.operator> => ({
    player: show(operator),
    permissionLevel: operator.level,
    bypassesPlayerLimit: operator.bypassesPlayerLimit,
  });
  addList(
    builtIns,
    {
      ...ofPlayers,
      path: 'operators',
      title: 'the operators',
      fileOf: (lists) => lists.operators,
      type: Types.operator,
      toWire: showOperator,
      setName: 'operators',
      addType: Types.operator,
      fromWire: async ({
        player,
        permissionLevel = builtIns.served.lists.settings.operatorLevel.get(),
        bypassesPlayerLimit = false,
      }) => ({
        ...(await resolve(player)),
        level: permissionLevel,
        bypassesPlayerLimit,
      }),
    },
    [Types.operator, showOperator],
  );

  addList(
    builtIns,
    {
      ...ofPlayers,
      path: 'bans',
      title: 'the banned players',
      fileOf: (lists) => lists.bans,
      type: Types.userBan,
      toWire: (ban) => ({ player: show(ban), ...termsToWire(ban) }),
      setName: 'bans',
      addType: Types.userBan,
      fromWire: async (ban) => ({ ...(await resolve(ban.player)), ...termsOf(ban) }),
    },
    [Types.player, show],
  );

  const addressOf = ({ ip, player }: z.output<typeof Types.incomingIpBan>): string => {
    const address = ip ?? (player && findOnline(builtIns.served.server, personOf(player))?.ip);
    if (address === undefined) throw new RpcError('An IP ban needs an ip, or a player who is in the game');
    return checkIp(address);
  };
  addList(
    builtIns,
    {
      path: 'ip_bans',
      title: 'the banned addresses',
      fileOf: (lists) => lists.ipBans,
      type: Types.ipBan,
      toWire: (ban) => ({ ip: ban.ip, ...termsToWire(ban) }),
      setName: 'banlist',
      addType: Types.incomingIpBan,
      fromWire: (ban) => ({ ip: addressOf(ban), ...termsOf(ban) }),
      removeName: 'ip',
      removeType: z.string(),
      subjectOf: (ip) => ({ ip: checkIp(ip) }),
    },
    [z.string(), ({ ip }) => ip],
  );
}
