import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  Config,
  ConfigOption,
  ConfigOptionBuilder,
  ConfigRegistry,
  ConfigState,
  ModConfigBuilder,
} from '@twillmc/config';
import { ConfigManager } from '@twillmc/config/node';
import { asMod, collectProblems, temporaryFolder, twillError } from '@twillmc/test-support/test';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { define, openFolder } from './setup.js';

describe('the builder', () => {
  test('define gives getters, which work after build', () => {
    openFolder({ 'demo.toml': 'whole = 7\n[special]\nmode = "B"\n' });
    const builder = new ModConfigBuilder('demo');
    const getters = [
      builder.define('on', true),
      builder.define('whole', 5, 0, 10),
      builder.define('part', 0.5, 0, 1),
      builder.define('text', 'hi'),
      builder.define('tint', ConfigOption.color('white')),
      builder.push('special').define('mode', 'A', ['A', 'B']),
    ];
    expect(getters[0]).toThrow(twillError('NOT_BUILT'));
    const config = asMod('demo', () => builder.pop().build());
    expect(getters.map((get) => get())).toEqual([true, 7, 0.5, 'hi', 0xffffffff, 'B']);
    expect(config.options.slice(1, 3).map(({ shape }) => shape.kind)).toEqual(['integer', 'number']);
  });

  test('comment, gameRestart and dontSync apply to the next option, and categoryComment to the category', async () => {
    const { host, read } = openFolder();
    const builder = new ModConfigBuilder('demo', { files: ['demo.toml'] });
    builder.push('client').categoryComment('For players');
    builder.comment('The first').gameRestart().dontSync().define('a', true);
    builder.pop().push('client').define('b', true);
    expect(asMod('demo', () => builder.build()).options).toMatchObject([
      { path: 'client.a', takesEffect: 'restart', sync: false },
      { path: 'client.b', takesEffect: 'world', sync: true, comment: undefined },
    ]);
    await host.flush();
    expect(read('demo.toml')).toContain('# For players\n[client]\n# The first\n');
  });

  test('misuse throws', () => {
    const builder = new ModConfigBuilder('demo');
    builder.define('a', true);
    expect(() => builder.define('a', true)).toThrow(twillError('INVALID_CONFIG', 'twice'));
    expect(() => builder.push('a')).toThrow(twillError('INVALID_CONFIG', 'twice'));
    expect(() => builder.define('n', 5)).toThrow(twillError('INVALID_CONFIG', 'a minimum and a maximum'));
    expect(() => builder.pop()).toThrow(twillError('INVALID_CONFIG', 'without a push'));
    asMod('demo', () => builder.build());
    expect(() => builder.define('b', true)).toThrow(twillError('INVALID_CONFIG', 'already built'));
  });
});

describe('a decorated class', () => {
  const decorate = () =>
    asMod('demo', () => {
      class Hud {
        @Config.RangeDouble(0, 2) scale = 1.5;
      }
      @Config('demo')
      class Settings {
        @Config.Comment('How', 'deep') @Config.RangeInt(0, 10) @Config.LangKey('demo.depth') static depth = 5;
        @Config.Name('is-on') @Config.RequiresMcRestart static on = true;
        @Config.Enum(['A', 'B']) @Config.RequiresWorldRestart static mode = 'A';
        @Config.Schema(z.string()) static names: string[] = [];
        @Config.RangeInt(1, 9) static prices = new Map([['apple', [2]]]);
        @Config.Comment('On screen') static hud = new Hud();
        @Config.Ignore static cache = null;
        describe() {}
      }
      return Settings;
    });

  test('its fields show the file, and follow it', () => {
    const { write } = openFolder({ 'demo.json': '{ "depth": 7, "is-on": false, "prices": { "pear": [3] } }' });
    const Settings = decorate();
    expect([Settings.depth, Settings.on, [...Settings.prices]]).toEqual([7, false, [['pear', [3]]]]);
    write('demo.json', '{ "names": ["Alex"], "hud": { "scale": 2 } }');
    Config.of(Settings).current.reload();
    expect([Settings.depth, Settings.on, Settings.names, Settings.hud.scale]).toEqual([5, false, ['Alex'], 2]);
  });

  test('its decorators become metadata', () => {
    expect(Config.of(decorate()).options).toMatchObject([
      {
        path: 'depth',
        comment: 'How\ndeep',
        translationKey: 'demo.depth',
        shape: { kind: 'integer', min: 0, max: 10 },
      },
      { path: 'is-on', takesEffect: 'restart' },
      { path: 'mode', takesEffect: 'world', shape: { choices: ['A', 'B'] } },
      { path: 'names' },
      { path: 'prices', shape: { element: { element: { max: 9 } } } },
      { path: 'hud.scale' },
    ]);
  });

  test('sync saves what was assigned, and throws for an invalid value', async () => {
    const { read } = openFolder();
    const Settings = decorate();
    Settings.depth = 9;
    Settings.names.push('Steve');
    await Config.sync(Settings);
    expect(read('demo.json')).toMatch(/"depth": 9.*"names": \["Steve"\]/s);
    Settings.mode = 'C';
    expect(() => Config.sync(Settings)).toThrow(twillError('INVALID_VALUE', 'one of "A", "B"'));
    expect(Settings.mode).toBe('A');
  });

  test("a field's decorator on a class is refused", () => {
    expect(() => {
      @Config.RequiresMcRestart
      class Settings {
        describe() {}
      }
      return Settings;
    }).toThrow(twillError('INVALID_CONFIG', 'Settings is not a field'));
  });

  test('a field whose type cannot be seen is refused', () => {
    expect(() => {
      @Config('demo')
      class Settings {
        static names = [];
        describe() {}
      }
      return Settings;
    }).toThrow(twillError('INVALID_CONFIG', '@Config.Schema'));
  });
});

describe('the registry and the state', () => {
  const register = () =>
    asMod('my_mod', (scope) => {
      ConfigRegistry.register(
        'my_mod',
        new ConfigOptionBuilder('classic', 'Classic').conflicts(new Set(['modern'])).build(),
      );
      ConfigRegistry.registerAll(
        'my_mod',
        new ConfigOptionBuilder('modern', 'Modern').defaultEnabled(true).build(),
        new ConfigOptionBuilder('text', 'Text').textInput('Hello', 64).build(),
        new ConfigOptionBuilder('number', 'Number').numberInput(10, 0, 100).build(),
        new ConfigOptionBuilder('slider', 'Slider').slider(0.5, 0, 1, 0.05).build(),
        new ConfigOptionBuilder('color', 'Color').colorInput('#FF5500').build(),
        new ConfigOptionBuilder('item', 'Item').itemInput('minecraft:diamond').build(),
      );
      return scope;
    });

  test('typed getters read a file whose values are all strings', () => {
    const file = JSON.stringify({ classic: 'true', modern: 'false', text: '7', number: '42', slider: '0.75' });
    const { problems } = openFolder({ 'configapi/my_mod.json': file }, { side: 'client' });
    register();
    ConfigState.load('my_mod');
    expect([
      ConfigState.getBoolean('my_mod', 'classic'),
      ConfigState.getString('my_mod', 'text'),
      ConfigState.getInt('my_mod', 'number'),
      ConfigState.getFloat('my_mod', 'slider'),
      ConfigState.getColor('my_mod', 'color'),
      ConfigState.getItem('my_mod', 'item'),
      ConfigState.getRaw('my_mod', 'number'),
      ConfigState.enabledIds('my_mod'),
    ]).toEqual([true, '7', 42, 0.75, 0xffff5500, 'minecraft:diamond', '42', new Set(['classic'])]);
    expect(problems).toEqual([]);
    expect(() => ConfigState.getInt('my_mod', 'text')).toThrow(twillError('WRONG_TYPE'));
    expect(() => ConfigState.getInt('my_mod', 'numbr')).toThrow(twillError('UNKNOWN_OPTION', '"number"'));
    expect(() => ConfigState.getInt('my_mud', 'number')).toThrow(twillError('UNKNOWN_CONFIG', '"my_mod"'));
  });

  test('setValue, save and resetToDefaults reach the file', async () => {
    const { read } = openFolder();
    register();
    ConfigState.setValue('my_mod', 'slider', '0.75');
    await ConfigState.save('my_mod');
    expect(read('configapi/my_mod.json')).toContain('"slider": 0.75');
    await ConfigState.resetToDefaults('my_mod');
    expect(read('configapi/my_mod.json')).toContain('"slider": 0.5');
  });

  test('an option that requires a new world keeps its value until then', () => {
    openFolder();
    asMod('my_mod', () =>
      ConfigRegistry.register('my_mod', new ConfigOptionBuilder('caves', 'Caves').requiresNewWorld().build()),
    );
    ConfigState.setValue('my_mod', 'caves', 'true');
    expect([ConfigState.getBoolean('my_mod', 'caves'), ConfigState.getRaw('my_mod', 'caves')]).toEqual([false, 'true']);
  });

  test('options are looked up, can come late, and leave with their mod', () => {
    const scope = register();
    ConfigState.load('my_mod');
    const late = new ConfigOptionBuilder('late', 'Late').description('Why').category('General').supportNote('Soon');
    late.badges('Client', 'white').badge('Raw', 0xff000001).experimental().requiresNewWorld().compatible(false);
    scope.run(() => ConfigRegistry.register('my_mod', late.build()));
    expect(ConfigState.getBoolean('my_mod', 'late')).toBe(false);
    expect(ConfigRegistry.find('my_mod', 'late')).toMatchObject({
      name: 'Late',
      comment: 'Why',
      group: 'General',
      supportNote: 'Soon',
      badges: [{ label: 'Client' }, { label: 'Raw', color: 0xff000001 }],
      experimental: true,
      takesEffect: 'world',
      unsupported: true,
    });
    expect([ConfigRegistry.getNamespaces(), ConfigRegistry.getOptions('my_mod').length]).toEqual([['my_mod'], 8]);
    expect(() => ConfigRegistry.register('my_mod', late.build())).toThrow(twillError('DUPLICATE_ID'));
    scope.dispose();
    expect(ConfigRegistry.getNamespaces()).toEqual([]);
  });
});

describe('dotted paths', () => {
  const shape = {
    world: { name: ConfigOption.text('Earth'), seeds: ConfigOption.list(z.int(), [1, 2]) },
    prices: ConfigOption.map(z.int(), { apple: 2 }),
  };

  test('get, has and getType reach into categories, lists and maps', () => {
    const { current } = define(shape);
    expect([current.get('world.seeds.1'), current.get('prices.apple', 'number')]).toEqual([2, 2]);
    const paths = ['world', 'world.name', 'world.seeds', 'world.seeds.length', 'prices.constructor', 'nope'];
    expect(paths.map((path) => current.getType(path))).toEqual([
      'group',
      'string',
      'list',
      undefined,
      undefined,
      undefined,
    ]);
    expect(paths.map((path) => current.has(path))).toEqual([true, true, true, false, false, false]);
    expect(() => current.get('world.name', 'number')).toThrow(twillError('WRONG_TYPE', 'is a string'));
  });

  test('set, add and remove are checked against the schema', () => {
    const { current } = define(shape);
    current.add('world.seeds', 3);
    current.set('world.seeds.0', 9);
    current.add('prices.pear', 4);
    expect(['world.seeds.1', 'prices.apple', 'prices.plum'].map((path) => current.remove(path))).toEqual([
      true,
      true,
      false,
    ]);
    expect(current.values).toEqual({ world: { name: 'Earth', seeds: [9, 3] }, prices: { pear: 4 } });
    expect(() => current.add('world.seeds', 'x')).toThrow(twillError('INVALID_VALUE', 'world.seeds.2'));
    expect(() => current.add('prices.pear', 1)).toThrow(twillError('DUPLICATE_KEY'));
    expect(() => current.set('world.seeds.7', 1)).toThrow(twillError('UNKNOWN_OPTION'));
    expect(() => current.set('world.nme', 'x')).toThrow(twillError('UNKNOWN_OPTION', '"world.name"'));
    expect(() => current.update({ 'world.name': 'Mars', 'prices.pear': 'x' })).toThrow(twillError('INVALID_VALUE'));
    current.remove('world.seeds');
    expect(current.values.world).toEqual({ name: 'Earth', seeds: [1, 2] });
  });

  test('with extraKeys, a tree grows freely and keeps its types', async () => {
    const { read, problems } = openFolder({ 'demo.json': '{ "old": 1, "kept": { "a": true } }' });
    const { current } = define({}, { extraKeys: true });
    current.add('warps.home.pos', [1, 2]);
    current.add('warps.home.pos', 3);
    current.set('kept.__proto__', { polluted: true });
    current.add('warps.visitors', []);
    expect(['warps.home.pos', 'warps.visitors'].map((path) => current.getSubType(path))).toEqual(['number', undefined]);
    expect(() => current.getSubType('old')).toThrow(twillError('WRONG_TYPE'));
    current.remove('old');
    expect(() => current.add('warps.home.pos', 'x')).toThrow(twillError('INVALID_VALUE', 'must be a number'));
    expect(() => current.set('mixed', [1, 'x'])).toThrow(twillError('INVALID_VALUE', 'mixed.1 must be a number'));
    expect(() => current.add('deep', { in: [[true, 0]] })).toThrow(twillError('INVALID_VALUE', 'deep.in.0.1'));
    expect(() => current.set('kept.a', 1)).toThrow(twillError('INVALID_VALUE', 'must be a boolean'));
    expect(() => current.set('kept.a.b', 1)).toThrow(twillError('UNKNOWN_OPTION'));
    await current.save();
    current.reload();
    expect([current.get('warps.home.pos'), current.has('old'), current.hasFile]).toEqual([[1, 2, 3], false, true]);
    expect(Object.keys(JSON.parse(read('demo.json')).kept)).toEqual(['a', '__proto__']);
    expect([{}.polluted, problems]).toEqual([undefined, []]);
  });
});

describe('the manager', () => {
  const create = () =>
    ConfigManager.of('claims/world', { radius: ConfigOption.integer(16), tint: ConfigOption.color('red') });

  test('each folder has a config of its own', async () => {
    const [manager, first, second] = [create(), temporaryFolder(), temporaryFolder()];
    const config = manager.load(first);
    expect([config, existsSync(manager.resolve(first))]).toEqual([manager.createDefault(), false]);
    config.radius = 8;
    expect(await manager.save(first, config)).toBe(true);
    expect([manager.load(first).radius, manager.load(second).radius]).toEqual([8, 16]);
    expect(readFileSync(join(first, 'claims/world.json'), 'utf8')).toContain('"tint": "red"');
    expect(() => manager.save(first, { ...config, radius: 0.5 })).toThrow(twillError('INVALID_VALUE'));
  });

  test('hooks hear of loads, saves and faults', async () => {
    const [problems, folder, heard] = [collectProblems(), temporaryFolder(), [] as unknown[]];
    const manager = create()
      .onSave((config) => config.radius++)
      .onLoad(({ radius }, path) => heard.push([radius, path]))
      .exceptionHandler(({ code }, stage, path) => heard.push([code, stage, path]));
    const path = manager.resolve(folder);
    await manager.save(folder, manager.createDefault());
    manager.load(folder);
    writeFileSync(path, '{ broken');
    expect(await manager.save(folder, manager.load(folder))).toBe(false);
    expect(heard).toEqual([
      [17, path],
      ['CONFIG_SYNTAX', 'load', path],
      [16, path],
      ['SAVE_FAILED', 'save', path],
    ]);
    expect([readFileSync(path, 'utf8'), problems]).toEqual(['{ broken', []]);
  });
});
