import { PacketCodecs } from '@twillmc/codec';
import type { MinecraftClient, ServerPlayerEntity } from '@twillmc/game';
import {
  ClientPlayNetworking,
  type ClientVersion,
  type MinecraftVersion,
  NetworkChannel,
  type NetworkConnection,
  PayloadTypeRegistry,
  ServerPlayNetworking,
} from '@twillmc/networking';
import { type ClientConnection, resolveVersion } from '@twillmc/networking/host';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

declare const client: MinecraftClient;
declare const player: ServerPlayerEntity;

test('a payload goes one way, in one phase, with one type', () => {
  const up = PayloadTypeRegistry.playC2S().register('demo:up', PacketCodecs.object({ count: PacketCodecs.VAR_INT }));
  const down = PayloadTypeRegistry.playS2C().register('demo:down', PacketCodecs.unit());
  const early = PayloadTypeRegistry.configurationS2C().register('demo:early', PacketCodecs.unit());
  ServerPlayNetworking.registerGlobalReceiver(up, ({ count }, context) => {
    expectTypeOf(count).toEqualTypeOf<number>();
    expectTypeOf(context.player).toEqualTypeOf<ServerPlayerEntity>();
  });
  ServerPlayNetworking.send(player, down);
  // @ts-expect-error: it is clientbound
  ClientPlayNetworking.send(client, down);
  // @ts-expect-error: it belongs to configuration
  ServerPlayNetworking.send(player, early);
  // @ts-expect-error: the payload is missing
  ClientPlayNetworking.send(client, up);
  // @ts-expect-error: a count is a number
  ClientPlayNetworking.send(client, up, { count: '1' });
});

test("a channel's packets and answers have the types of their schemas", () => {
  const channel = new NetworkChannel('demo:main');
  const Score = channel.clientbound('score', z.object({ points: z.int() }));
  const Ask = channel.serverboundRequest('ask', z.string(), z.boolean());
  Score.handle(({ points }, context) =>
    expectTypeOf([points, context.client] as const).toEqualTypeOf<readonly [number, MinecraftClient]>(),
  );
  expectTypeOf(channel.requestServer(client, Ask('x'))).toEqualTypeOf<Promise<boolean>>();
  // @ts-expect-error: it is clientbound
  channel.toServer(client, Score({ points: 1 }));
  channel.toPlayersTrackingEntity(player, Score({ points: 1 }));
  channel.toPlayersTrackingEntity(player, { self: true }, Score({ points: 1 }));
  // @ts-expect-error: at least one packet is needed
  channel.toPlayer(player);
  // @ts-expect-error: the answer is a boolean
  Ask.handle(() => 'yes');
});

test('a table with the four released versions is complete, and every released member is a key of it', () => {
  const protocols: Record<MinecraftVersion, number> = { '1.21.1': 767, '1.21.4': 769, '1.21.11': 774, '26.1': 775 };
  expectTypeOf(protocols[resolveVersion(769)]).toEqualTypeOf<number>();
  expectTypeOf<NetworkConnection['minecraftVersion']>().toEqualTypeOf<MinecraftVersion>();
  expectTypeOf<ClientConnection['minecraftVersion']>().toEqualTypeOf<MinecraftVersion>();
  expectTypeOf<MinecraftVersion | '1.20.1'>().toExtend<ClientVersion>();
});
