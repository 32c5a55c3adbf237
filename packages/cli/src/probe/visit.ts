import { setTimeout as sleep } from 'node:timers/promises';
import { describeAttachmentSync } from '@twillmc/attachments/host';
import { encodePacket, PacketCodecs } from '@twillmc/codec';
import { bus, Identifier, messageOf, type Problem, Scope } from '@twillmc/core';
import { attachClient, type ProtocolClient } from '@twillmc/host-protocol';
import { createProbeClient, KINDS, type ValueKind } from '@twillmc/host-protocol/internal';
import {
  C2SConfigurationChannelEvents,
  C2SPlayChannelEvents,
  ClientConfigurationNetworking,
  RegistrySync,
} from '@twillmc/networking';
import type { Address } from './address.js';
import { type Findings, isModded, type SentChannel, type Unreadable } from './findings.js';
import { TrafficLog } from './traffic-log.js';

/** How to visit. Times are in seconds. */
export interface VisitPlan {
  readonly username: string;
  readonly minecraft?: string;
  readonly wait: number;
  readonly timeout: number;
  readonly attachment?: readonly Identifier[];
}

const ACCEPTED = 'fabric:accepted_attachments_v1';
const ONLINE_MODE =
  'The server is in online mode. The probe has no account, since that would take it to other addresses';

/** What Twill's own events tell of a visit. */
interface Observations {
  readonly received: Record<'configuration' | 'play', Set<Identifier>>;
  readonly attachmentTypes: Set<Identifier>;
  readonly problems: Problem[];
}

function listen(game: ProtocolClient): Observations {
  const observed: Observations = {
    received: { configuration: new Set(), play: new Set() },
    attachmentTypes: new Set(),
    problems: [],
  };
  const declare = (phase: keyof Observations['received'], client: unknown, channels: readonly Identifier[]): void => {
    if (client === game) for (const channel of channels) observed.received[phase].add(channel);
  };
  C2SConfigurationChannelEvents.REGISTER.register((_, __, client, ids) => declare('configuration', client, ids));
  C2SPlayChannelEvents.REGISTER.register((_, __, client, ids) => declare('play', client, ids));
  bus.on('problem', (problem) => observed.problems.push(problem));
  bus.on('payload', (record) => {
    for (const change of describeAttachmentSync(record) ?? [])
      observed.attachmentTypes.add((change as { type: Identifier }).type);
  });
  return observed;
}

function findUnreadable(registries: Findings['registries']): Unreadable[] {
  const blocks = {
    kind: 'block state',
    ids: registries['minecraft:block']?.modded ?? [],
    advice: "They read as twill:unknown and count as solid. Give the server's blocks.json as the blockReport option",
  };
  const values = Object.values<ValueKind>(KINDS)
    .filter(({ loss }) => loss)
    .map(({ noun, registry, codec, loss }) => ({
      kind: noun,
      ids: registries[registry]?.modded ?? [],
      codec,
      advice: codec ? `${loss}. To read one that has a value: codecs.${codec}(id, codec)` : loss,
    }));
  return [blocks, ...values].filter(({ ids }) => ids.length > 0);
}

function gather(game: ProtocolClient, log: TrafficLog, observed: Observations, turnedAway: string | null): Findings {
  const synced = [...RegistrySync.getRegistries(game)].map(([id, { rawIds }]) => [id, [...rawIds.keys()]] as const);
  const registries = Object.fromEntries(
    [...synced, ...log.dataRegistries]
      .filter(([id, entries]) => isModded(id) || entries.some(isModded))
      .map(([id, entries]) => [id, { size: entries.length, modded: entries.filter(isModded) }]),
  );
  const received = {
    configuration: [...observed.received.configuration].sort(),
    play: [...observed.received.play].sort(),
  };
  const sent = [...log.sent.values()];
  const channels = [...received.configuration, ...received.play, ...sent.map(({ id }) => id)];
  const attachmentTypes = [...observed.attachmentTypes].sort();
  const entries = Object.entries(registries).flatMap(([id, { modded }]) => [id as Identifier, ...modded]);
  return {
    version: game.minecraftVersion,
    brand: log.brand,
    fabric: channels.some((id) => /^fabric(-[\w-]+-v\d+)?:/.test(id)),
    turnedAway,
    mods: [...new Set([...channels, ...attachmentTypes, ...entries].filter(isModded).map(Identifier.namespace))].sort(),
    channels: { received, sent: sent.filter(({ id }: SentChannel) => isModded(id)) },
    registries,
    attachmentTypes,
    unreadable: findUnreadable(registries),
    problems: observed.problems
      .filter(({ code }) => code !== 'TURNED_AWAY')
      .map(({ code, message }) => ({ code, message })),
  };
}

/** Joins a server once, listens for a while, and leaves. */
export async function visit({ host, port }: Address, plan: VisitPlan): Promise<Findings> {
  const abort = new AbortController();
  const deadline = setTimeout(() => abort.abort(), plan.timeout * 1000);
  const scope = new Scope('probe');
  try {
    const client = await createProbeClient({
      host,
      port,
      username: plan.username,
      version: plan.minecraft,
      signal: abort.signal,
    });
    const log = new TrafficLog();
    let failure: unknown;
    client.on('error', (error) => {
      failure ??= error;
    });
    client.on('packet', (fields, { name, state }) => log.add(name, state as SentChannel['phase'], fields));
    client.on('custom_payload', ({ channel }) => {
      // The attachments module answers if this process has a synced type.
      if (channel !== ACCEPTED || ClientConfigurationNetworking.getGlobalReceivers().has(ACCEPTED)) return;
      const data = encodePacket(PacketCodecs.list(PacketCodecs.IDENTIFIER), [...(plan.attachment ?? [])]);
      client.write('custom_payload', { channel, data: Buffer.from(data) });
    });
    const channels = { configuration: [ACCEPTED], play: ['fabric:attachment_sync_v1'] } as const;
    const game = attachClient(client, { channels, manualTicks: true });
    const observed = scope.run(() => listen(game));

    const explain = (error: unknown): string => {
      if (abort.signal.aborted) return messageOf(error).replace(/^.*/, `Joining took more than ${plan.timeout} s`);
      return log.wantsAccount && !log.brand ? ONLINE_MODE : messageOf(failure ?? error);
    };
    let turnedAway = await game.joined.then(() => null, explain);
    clearTimeout(deadline);
    const isServersVersion = plan.minecraft === undefined || turnedAway === null || log.brand !== null;
    turnedAway ??= await Promise.race([game.closed, sleep(plan.wait * 1000, null, { signal: abort.signal })]);
    const advised = observed.problems.find(({ code }) => code === 'TURNED_AWAY');
    const findings = gather(game, log, observed, advised?.message ?? turnedAway);
    return isServersVersion ? findings : { ...findings, version: null };
  } finally {
    clearTimeout(deadline);
    scope.dispose();
    abort.abort();
  }
}
