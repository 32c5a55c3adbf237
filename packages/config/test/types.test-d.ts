import { type ConfigInstance, ConfigOption, defineConfig, type ModConfig, ModConfigBuilder } from '@twillmc/config';
import { ConfigManager } from '@twillmc/config/node';
import type { Identifier } from '@twillmc/core';
import type { MinecraftClient, MinecraftServer } from '@twillmc/game';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

declare const server: MinecraftServer;
declare const client: MinecraftClient;

const config = defineConfig('demo', {
  rate: ConfigOption.integer(1, { min: 0 }),
  mode: ConfigOption.enum(['easy', 'hard'], 'easy'),
  token: ConfigOption.text('', { side: 'server' }),
  admin: ConfigOption.category({ on: ConfigOption.toggle(true) }, { side: 'server' }),
  hud: { tint: ConfigOption.color('red'), scale: z.number().default(1) },
  items: ConfigOption.list(ConfigOption.item('stone'), ['dirt']),
  prices: ConfigOption.map(z.int(), {}),
});

test('values are inferred', () => {
  expectTypeOf(config.values.mode).toEqualTypeOf<'easy' | 'hard'>();
  expectTypeOf(config.values.hud).toEqualTypeOf<{ readonly tint: number; readonly scale: number }>();
  expectTypeOf(config.values.items).toEqualTypeOf<readonly Identifier[]>();
  expectTypeOf(config.current.get('hud.tint')).toEqualTypeOf<number>();
  expectTypeOf(config.current.get('prices.apple')).toEqualTypeOf<number | undefined>();
  expectTypeOf(config.current.get('any.thing', 'string')).toEqualTypeOf<string>();
  config.onChange((now, before) => expectTypeOf(now.rate - before.rate).toBeNumber());
  // @ts-expect-error Values are read-only.
  config.values.rate = 2;
});

test('a client has no server-only option', () => {
  expectTypeOf(config.of(server).values.token).toBeString();
  expectTypeOf<keyof ReturnType<typeof config.of>['values']>().toEqualTypeOf<
    'rate' | 'mode' | 'hud' | 'items' | 'prices'
  >();
  // @ts-expect-error It never leaves the server.
  config.of(client).values.token;
});

test('paths and their values are checked', () => {
  config.current.set('hud.tint', 'teal');
  config.current.set('items.0', 'stone');
  config.current.update({ rate: 2, 'hud.scale': 2, 'prices.apple': 1 });
  // @ts-expect-error No such option.
  config.current.set('hud.tnt', 'teal');
  // @ts-expect-error No such choice.
  config.current.set('mode', 'medium');
  // @ts-expect-error The default is no choice.
  ConfigOption.enum(['a', 'b'], 'c');
  // @ts-expect-error No such setting.
  defineConfig('demo', {}, { extraKeys: true, sied: 'server' });
  defineConfig('demo', {}, { extraKeys: true }).current.set('any.thing', 1);
});

test('a typed config is also a config', () => {
  const any: [ModConfig, ConfigInstance] = [config, config.of(client)];
  expectTypeOf(any[1].get('rate')).toBeUnknown();
});

test('the other styles infer too', () => {
  const builder = new ModConfigBuilder('demo');
  expectTypeOf(builder.define('a', true)).returns.toEqualTypeOf<boolean>();
  expectTypeOf(builder.define('b', 'x', ['x', 'y'])).returns.toEqualTypeOf<'x' | 'y'>();
  const loaded = ConfigManager.of('demo', { sizes: ConfigOption.list(z.int(), []) }).load('.');
  expectTypeOf(loaded).toEqualTypeOf<{ sizes: number[] }>();
});
