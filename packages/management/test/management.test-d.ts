import type { MinecraftServer } from '@twillmc/game';
import { type ClientInfo, Management } from '@twillmc/management';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

declare const server: MinecraftServer;
const api = Management.namespace('demo');
const Text = z.object({ message: z.string() });

test('schemas give a handler its types', () => {
  api.method('a', {
    params: z.object({ count: z.int().default(1) }),
    result: Text,
    async handler(server, params, client) {
      expectTypeOf(server).toEqualTypeOf<MinecraftServer>();
      expectTypeOf(params).toEqualTypeOf<{ count: number }>();
      expectTypeOf(client).toEqualTypeOf<ClientInfo>();
      return { message: '' };
    },
  });
  api.method('b', { handler: (_, params) => void expectTypeOf(params).toEqualTypeOf<undefined>() });
  // @ts-expect-error: the result does not fit
  api.method('c', { result: Text, handler: () => ({ message: 1 }) });
  // @ts-expect-error: a result needs its schema
  api.method('d', { handler: () => 1 });
});

test('a notification takes its own payload', () => {
  const [ping, bell] = [api.notification('ping', { payload: Text }), api.notification('bell')];
  Management.send(server, ping, { message: '' });
  Management.send(server, bell);
  // @ts-expect-error: the payload is missing
  Management.send(server, ping);
  // @ts-expect-error: the payload does not fit
  Management.send(server, ping, { message: 1 });
  // @ts-expect-error: it has no payload
  Management.send(server, bell, 1);
});
