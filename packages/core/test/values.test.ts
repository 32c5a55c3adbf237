import { BlockPos, ChunkPos, Direction, Identifier } from '@twillmc/core';
import { twillError } from '@twillmc/test-support/test';
import { expect, test } from 'vitest';

test.each([
  ['demo:a/b.c-d_0', 'demo:a/b.c-d_0'],
  ['stone', 'minecraft:stone'],
  [':stone', 'minecraft:stone'],
])('%s parses as %s', (text, id) => {
  expect(Identifier.parse(text)).toBe(id);
});

test.each(['Demo:a', 'demo:a b', 'de/mo:a', 'a:b:c', 'demo:a\n', 'demo:é', undefined, 7, { toString: () => 'demo:a' }])(
  '%j is refused',
  (text) => {
    expect(Identifier.tryParse(text)).toBeUndefined();
    expect(() => Identifier.parse(text)).toThrow(twillError('INVALID_IDENTIFIER'));
  },
);

test('identifiers are joined, taken apart, and sorted by path first', () => {
  const id = Identifier.of('demo', 'a/b');
  expect([Identifier.namespace(id), Identifier.path(id)]).toEqual(['demo', 'a/b']);
  expect(() => Identifier.of('a:b', 'c')).toThrow(twillError('INVALID_IDENTIFIER'));
  expect(['a:z', 'b:a_', 'b:a', 'a:a', 'a:a0'].sort(Identifier.compare)).toEqual(['a:a', 'b:a', 'a:a0', 'b:a_', 'a:z']);
});

test('a step and a step the opposite way cancel', () => {
  const start = BlockPos.of(-0.5, 64.9, -0);
  expect(start).toEqual({ x: -1, y: 64, z: 0 });
  expect(BlockPos.offset(start, 'north', 2)).toEqual({ x: -1, y: 64, z: -2 });
  for (const [id, direction] of Direction.VALUES.entries()) {
    const moved = BlockPos.offset(start, direction);
    expect(Direction.id(direction)).toBe(id);
    expect(moved[Direction.axis(direction)]).not.toBe(start[Direction.axis(direction)]);
    expect(BlockPos.equals(BlockPos.offset(moved, Direction.opposite(direction)), start)).toBe(true);
  }
});

test('chunk positions round down, and their keys differ out to the world border', () => {
  expect(ChunkPos.containing({ x: -0.1, y: 0, z: 16 })).toEqual({ x: -1, z: 1 });
  const edges = [-1_875_000, -1, 0, 1, 1_875_000];
  const keys = edges.flatMap((x) => edges.map((z) => ChunkPos.key({ x, z })));
  expect([new Set(keys).size, keys.every(Number.isSafeInteger)]).toEqual([25, true]);
});

test('directions have the order and the vectors of the game', () => {
  const origin = BlockPos.of(0, -0, 0);
  const threeAlong = (direction) => `${direction} ${BlockPos.key(BlockPos.offset(origin, direction, 3))}`;
  expect(origin).toEqual({ x: 0, y: 0, z: 0 });
  expect(Direction.VALUES.map(threeAlong)).toEqual([
    'down 0,-3,0',
    'up 0,3,0',
    'north 0,0,-3',
    'south 0,0,3',
    'west -3,0,0',
    'east 3,0,0',
  ]);
  expect(Direction.HORIZONTAL).toEqual(['north', 'east', 'south', 'west']);
  expect(Direction.VALUES.filter((side) => BlockPos.equals(origin, BlockPos.offset(origin, side)))).toEqual([]);
});
