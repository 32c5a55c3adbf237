import { allocatedBytes, compare, printTarget } from '@twillmc/benchmarks';
import { Direction } from '@twillmc/core';
import { MutableMesh, MutableQuadView } from '@twillmc/mesh';

const QUADS = 1000;
const WORDS = 36;
const mesh = new MutableMesh();
const ints = new Int32Array(QUADS * WORDS);
const floats = new Float32Array(ints.buffer);
const sprite = { minU: 0.25, minV: 0.5, maxU: 0.375, maxV: 0.625 };

function emit() {
  mesh.clear();
  const quad = mesh.emitter();
  for (let n = 0; n < QUADS; n++) {
    for (let i = 0; i < 4; i++) quad.pos(i, n, i, 0.5).uv(i, 0.25, i).color(i, ~n).lightmap(i, n);
    quad.tag(n).emit();
  }
}

function writeWords() {
  for (let n = 0, at = 0; n < QUADS; n++) {
    ints[at] = 0;
    ints[at + 1] = 0;
    ints[at + 2] = n;
    ints[at + 3] = 0;
    at += 4;
    for (let i = 0; i < 4; i++, at += 8) {
      floats[at] = n;
      floats[at + 1] = i;
      floats[at + 2] = 0.5;
      ints[at + 3] = ~n;
      floats[at + 4] = 0.25;
      floats[at + 5] = i;
      ints[at + 6] = n;
      ints[at + 7] = 0;
    }
  }
}

function emitSquares() {
  mesh.clear();
  const quad = mesh.emitter();
  for (let n = 0; n < QUADS; n++) {
    quad.square(Direction.VALUES[n % 6]!, 0, 0, 1, 1, 0).spriteBake(sprite, MutableQuadView.BAKE_LOCK_UV);
    quad.color(-1, -1, -1, -1).emit();
  }
}

const time = compare(
  'One quad of 36 words',
  {
    'pos, uv, color, lightmap, emit': emit,
    'the same words to a typed array': writeWords,
    'square, spriteBake, color, emit': emitSquares,
  },
  { operations: QUADS },
);
const plain = time['the same words to a typed array'];
printTarget('times the plain writes, by setters', time['pos, uv, color, lightmap, emit'] / plain, { atMost: 3 });
printTarget('times the plain writes, by square', time['square, spriteBake, color, emit'] / plain, { atMost: 3 });
printTarget('bytes allocated per quad', Math.round(allocatedBytes(emit, 20) / QUADS), { atMost: 0 });
printTarget('bytes allocated per square', Math.round(allocatedBytes(emitSquares, 20) / QUADS), { atMost: 0 });
