import { Nbt } from '@twillmc/codec';
import { ArgumentTypes, BlockState, CommandManager, DataComponentTypes, ItemStack } from '@twillmc/game';
import { asMod, collectProblems } from '@twillmc/test-support/test';
import { Text } from '@twillmc/text';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse, refusal, TestServer } from './support.js';

const { blockPos, blockState, bool, double, entities, entity, gameProfile, identifier, integer, itemStack } =
  ArgumentTypes;
const { message, nbtCompound, oneOf, player, players, text, time, vec3, world } = ArgumentTypes;

const server = new TestServer();
const at = (x, z = 0) => ({ x, y: 64, z });
const alex = server.join('Alex', { pos: at(10.5), permissionLevel: 2 });
const bea = server.join('Bea', { pos: at(13.5), creative: true, yaw: 175, experienceLevel: 5 });
server.join('Cy', { world: server.nether, pos: at(11.5), yaw: -175, pitch: 45 });
server.join('Dead', { pos: at(100), alive: false });
const pig = server.overworld.spawnEntity('minecraft:pig', at(2));
Object.assign(server.overworld.spawnEntity('minecraft:cow', at(30, 30)), { customName: Text.literal('Old Tom') });

const asAlex = (type, typed) => parse(type, typed, CommandManager.sourceOf(alex));

describe('values', () => {
  test.each([
    ['1', integer(1, 64), 1],
    ['+64', integer(1, 64), 64],
    ['0', integer(1, 64), refusal('too small: the least is 1')],
    ['65', integer(1, 64), refusal('too large: the most is 64')],
    ['2147483648', integer(), refusal('too large')],
    ['1.0', integer(), refusal('not a whole number')],
    ['0x10', integer(), refusal('not a whole number')],
    ['-.5', double(), -0.5],
    ['Infinity', double(), refusal('not a number')],
    ['TRUE', bool(), true],
    ['false', bool(), false],
    ['yes', bool(), refusal('not one of: true, false')],
    ['A', oneOf(['a', 'A']), 'A'],
    ['a', oneOf([]), refusal('nor anything else')],
    ['20', time(), 20],
    ['1.5S', time(), 30],
    ['2d', time(), 48_000],
    ['5t', time(5), 5],
    ['4t', time(5), refusal('too short')],
    ['2147483648', time(), refusal('too long')],
    ['1h', time(), refusal('not a time')],
    ['Stone', identifier(), 'minecraft:stone'],
    ['a:b:c', identifier(), refusal('not an identifier')],
    ['~ ~-1.5 3', vec3(), { x: 10.5, y: 62.5, z: 3 }],
    ['~ -0.5 ~2', blockPos(), { x: 10, y: -1, z: 2 }],
    ['30000000 0 0', vec3(), refusal('outside the world')],
    ['1 2', vec3(), refusal('ends too early')],
    ['^ ^ ^', vec3(), refusal('not a coordinate')],
    ['the_end', world(), refusal('no world minecraft:the_end')],
    ['{level: 3b}', nbtCompound(), Nbt.compound({ level: Nbt.byte(3) })],
    ['[1]', nbtCompound(), refusal('not a compound')],
    ['oak_log[axis]', blockState(), refusal('not a block')],
    ['stick{Damage:1}', itemStack(), refusal('square brackets')],
    ['stick[damage=1, !damage]', itemStack(), refusal('there twice')],
    ['stick[damage]', itemStack(), refusal('Write a component as')],
    ['stick[damage=-1]', itemStack(), refusal('minecraft:damage')],
  ])('%s (%#)', async (typed, type, expected) => {
    expect(await asAlex(type, typed)).toEqual(expected);
  });

  test('a block state can have spaces between its properties, as in the game', async () => {
    const stairs = BlockState.of('minecraft:oak_stairs', { facing: 'north', half: 'top' });
    expect(await asAlex(blockState(), 'Oak_Stairs[half=top, facing=north]')).toBe(stairs);
  });

  test('an item has its components, and a removed one is saved as the game saves it', async () => {
    const axe = ItemStack.of('minecraft:iron_axe')
      .with(DataComponentTypes.DAMAGE, 5)
      .with(DataComponentTypes.CUSTOM_NAME, 'a, b]');
    expect(`${await asAlex(itemStack(), 'iron_axe[damage=5, custom_name="a, b]"]')}`).toBe(`${axe}`);
    const stick = (await asAlex(itemStack(), 'stick[!repair_cost]')) as ItemStack;
    expect(stick.components.toNbt()).toEqual(Nbt.compound({ '!minecraft:repair_cost': Nbt.compound() }));
  });

  test.each(['{"text": "Hi there", "color": "red"}', "{text: 'Hi there', color: red}"])(
    'the text %s',
    async (typed) => {
      const read = (await asAlex(text(), typed)) as Text;
      expect([read.getString(), read.style.color]).toEqual(['Hi there', 'red']);
    },
  );

  test('a console has no position for "~"', async () => {
    expect(await parse(vec3(), '~ 0 0', server.console())).toEqual(refusal('Only a player'));
  });

  test('an integer is accepted exactly if it is within its bounds', async () => {
    const small = fc.integer({ min: -4, max: 4 });
    await fc.assert(
      fc.asyncProperty(small, small, small, async (value, min, max) => {
        expect(await asAlex(integer(min, max), `${value}`)).toEqual(
          value >= min && value <= max ? value : refusal('too'),
        );
      }),
    );
  });

  test('whatever is typed, parsing and suggesting never crash', async () => {
    const problems = collectProblems();
    const types = [
      blockState,
      double,
      entities,
      gameProfile,
      itemStack,
      message,
      nbtCompound,
      player,
      text,
      time,
      vec3,
    ];
    for (const type of types)
      asMod('demo', () =>
        CommandManager.register(type.name.toLowerCase(), { args: { a: type(), b: type() }, executes() {} }),
      );
    const pieces = [
      ...' "\'\\[]{},=:!~.-1',
      '..',
      '@e',
      '@a[',
      'stick[',
      'damage=',
      'name=',
      'limit=',
      'text:',
      '__proto__',
    ];
    const typed = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 8 });
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...types), typed, async (type, rest) => {
        await CommandManager.execute(server.console(), `${type.name} ${rest}`);
        await CommandManager.listSuggestions(server.console(), `${type.name} ${rest}`);
        expect(problems).toEqual([]);
      }),
      { numRuns: 500 },
    );
  });
});

describe('selectors', () => {
  async function select(typed, source = CommandManager.sourceOf(alex), type = entities()) {
    const found = await parse(type, typed, source);
    return typeof found === 'string'
      ? found
      : [found]
          .flat()
          .map((one) => one.name ?? one.displayName.getString())
          .join();
  }

  test.each([
    ['@s', 'Alex'],
    ['@a', 'Alex,Bea,Cy,Dead'],
    ['@e', 'Alex,Bea,pig,Old Tom,Cy'],
    ['@p[name=!Alex, x=0]', 'Bea'],
    ['@n[type=!player]', 'pig'],
    ['@e[type=!player, type=!pig]', 'Old Tom'],
    ['@e[name="Old Tom"]', 'Old Tom'],
    ['@e[gamemode=creative]', 'Bea'],
    ['@e[gamemode=!creative]', 'Alex,Cy'],
    ['@a[level=1..5]', 'Bea'],
    ['@e[distance=..3]', 'Alex,Bea'],
    ['@e[distance=3]', 'Bea'],
    ['@e[distance=3.1..]', 'pig,Old Tom'],
    ['@e[x=0, y=64, z=0, dx=1]', 'pig'],
    ['@e[x=14, dx=-4]', 'Alex,Bea'],
    ['@a[y_rotation=170..-170]', 'Bea,Cy'],
    ['@a[x_rotation=40..50]', 'Cy'],
    ['@e[sort=furthest, limit=2]', 'Old Tom,pig'],
    ['@e[type=sheep]', refusal('No entity was found')],
    ['@x', refusal('not one of the selectors')],
    ['@e[limit=0]', refusal('1 or more')],
    ['@e[limit=1, limit=2]', refusal('twice')],
    ['@e[limit]', refusal('limit=<value>')],
    ['@e[distance=-1..]', refusal('cannot be negative')],
    ['@e[distance=5..2]', refusal('ends before it begins')],
    ['@e[distance=..]', refusal('needs a range')],
    ['@e[tag=a]', refusal('no option "tag"')],
    ['@e[type=#undead]', refusal('no tag')],
  ])('%s', async (typed, expected) => {
    expect(await select(typed)).toEqual(expected);
  });

  test('a distance selects exactly those of the same world who are within it', async () => {
    const coordinate = fc.integer({ min: 0, max: 30 });
    await fc.assert(
      fc.asyncProperty(coordinate, coordinate, coordinate, async (x, z, radius) => {
        const near = [...server.overworld.entities.values()].filter(
          (one) => one.name !== 'Dead' && one.distanceTo(at(x, z)) <= radius,
        );
        const found = await asAlex(entities(), `@e[x=${x}, z=${z}, distance=..${radius}]`);
        if (near.length === 0) expect(found).toEqual(refusal('No entity'));
        else expect(found.map(({ id }) => id)).toEqual(near.map(({ id }) => id));
      }),
    );
  });

  test('the console measures from the spawn, and is no @s', async () => {
    expect(await select('@n', server.console())).toBe('pig');
    expect(await select('@s', server.console())).toEqual(refusal('Only a player'));
  });

  test('all but a plain @s need level 2, also in a message', async () => {
    const guest = { ...CommandManager.sourceOf(bea), permissionLevel: 1 };
    expect([await select('@s', guest), await select('alex', guest)]).toEqual(['Bea', 'Alex']);
    expect(await select('@s[distance=..1]', guest)).toEqual(refusal('may not use selectors'));
    expect(await parse(message(), 'Hi @p', guest)).toBe('Hi @p');
    expect(await asAlex(message(), 'Hi @a[distance=..5], from me@a.example')).toBe('Hi Alex, Bea, from me@a.example');
  });

  test('an argument refuses a selector that could select more than it takes', async () => {
    expect(await select('@e[gamemode=creative]', undefined, players())).toBe('Bea');
    expect(await select('@e[type=player, limit=1]', undefined, player())).toBe('Alex');
    expect(await select('@e[name=Bea]', undefined, players())).toEqual(refusal('Only players'));
    expect(await select('@a[name=Bea]', undefined, player())).toEqual(refusal('Add limit=1'));
  });

  test('a uuid names any entity, and a player only where players are asked for', async () => {
    expect(await select(pig.uuid.toUpperCase(), undefined, entity())).toBe('pig');
    expect(await select(pig.uuid, undefined, player())).toEqual(refusal('No player called'));
    expect(await asAlex(gameProfile(), bea.uuid)).toEqual({ name: 'Bea', uuid: bea.uuid });
  });
});
