const common = (
  id: string,
): string => `import { AttachmentRegistry, AttachmentSyncPredicate } from '@twillmc/attachments';
import { PacketCodecs } from '@twillmc/codec';
import { ConfigOption, defineConfig } from '@twillmc/config';
import { PayloadTypeRegistry } from '@twillmc/networking';
import { z } from 'zod';

/** The highest score. */
export const MAX_SCORE = 1_000_000;

/** A player's score. It is saved, outlasts death, and only their own client is told. */
export const SCORE = AttachmentRegistry.builder<number>()
  .initializer(() => 0)
  .persistent(z.int32().min(0).max(MAX_SCORE))
  .copyOnDeath()
  .syncWith(PacketCodecs.VAR_INT, AttachmentSyncPredicate.targetOnly())
  .buildAndRegister('${id}:score');

/** A player has pressed the button. */
export const CLICK = PayloadTypeRegistry.playC2S().register('${id}:click', PacketCodecs.unit());

/** The server's settings, which clients are told. */
export const CONFIG = defineConfig('${id}', {
  points: ConfigOption.integer(1, { min: 1, max: 100, comment: 'What a click adds to the score.' }),
});
`;

const SERVER = `import { AttachmentTarget } from '@twillmc/attachments';
import { ServerPlayerEvents } from '@twillmc/game';
import { ServerPlayNetworking } from '@twillmc/networking';
import { CLICK, CONFIG, MAX_SCORE, SCORE } from './common.js';

/** Gives each player a score, and counts their clicks. */
export default function initialize(): void {
  ServerPlayerEvents.JOIN.register((player) => AttachmentTarget.of(player).getAttachedOrCreate(SCORE));

  ServerPlayNetworking.registerGlobalReceiver(CLICK, (_, { player, server }) => {
    const { points } = CONFIG.of(server).values;
    AttachmentTarget.of(player).modifyAttached(SCORE, (score = 0) => Math.min(score + points, MAX_SCORE));
  });
}
`;

const client = (id: string): string => `import { AttachmentTarget } from '@twillmc/attachments';
import { HudElementRegistry } from '@twillmc/game';
import { ClientPlayNetworking } from '@twillmc/networking';
import { CLICK, SCORE } from './common.js';

/** Shows the player their score, and the button. */
export default function initialize(): void {
  HudElementRegistry.addLast('${id}:score', (player, client) => ({
    widgets: [
      { type: 'text', text: \`Score: \${AttachmentTarget.of(player).getAttached(SCORE) ?? 0}\` },
      { type: 'button', label: 'Click', onPress: () => ClientPlayNetworking.send(client, CLICK) },
    ],
  }));
}
`;

const tests = (id: string): string => `import { AttachmentTarget } from '@twillmc/attachments';
import { startServer } from '@twillmc/sandbox';
import { expect, test } from 'vitest';
import { SCORE } from '../src/common.js';

const mods = [new URL('..', import.meta.url)];

test('a click adds the points that the config sets', async () => {
  await using server = await startServer({ mods, config: { '${id}': { points: 5 } } });
  const alex = await server.connect('Alex');
  await alex.press('Click');
  expect(alex.hud).toContainEqual({ type: 'text', text: 'Score: 5' });
});

test('the score survives a restart', async () => {
  await using server = await startServer({ mods });
  await (await server.connect('Alex')).press('Click');
  await server.restart();
  const alex = await server.connect('Alex');
  expect(AttachmentTarget.of(alex.serverPlayer).getAttached(SCORE)).toBe(1);
});
`;

/** The code of a new mod, by path. `id` must be a valid mod id, which needs no escaping. */
export function sourceFiles(id: string): Record<string, string> {
  return {
    'src/common.ts': common(id),
    'src/server.ts': SERVER,
    'src/client.ts': client(id),
    'test/mod.test.ts': tests(id),
  };
}
