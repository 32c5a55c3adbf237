// A child of built.bench.ts. It answers the name of a hot path with the nanoseconds that it takes.
import { decodePacket, encodePacket, PacketCodecs } from '@twillmc/codec';
import { Direction, EventFactory, Scope } from '@twillmc/core';
import type { Entity } from '@twillmc/game';
import { MutableMesh } from '@twillmc/mesh';
import { Mixin } from '@twillmc/mixin';
import { EntityRenderState, PlayerEntityModel, RenderContext } from '@twillmc/model-events';
import { FluidVariant, SingleVariantStorage, StorageUtil } from '@twillmc/transfer';
import { median } from '../src/index.js';

const CALLS = 200;
let sum = 0;

const event = EventFactory.create<[number]>();
for (const mod of ['a', 'b']) {
  new Scope(mod).run(() =>
    event.register((i) => {
      sum ^= i;
    }),
  );
}

const { DOUBLE, STRING, VAR_INT } = PacketCodecs;
const codec = PacketCodecs.object({ id: VAR_INT, name: STRING, x: DOUBLE, slots: PacketCodecs.list(VAR_INT) });
const packet = { id: 300, name: 'player_10000', x: 1.5, slots: [1, 200, 3, 400] };

const WATER = FluidVariant.of('minecraft:water');
const tanks = [0, 1].map(() => new SingleVariantStorage({ blank: FluidVariant.blank(), capacity: 1000 }));
Object.assign(tanks[0], { variant: WATER, amount: 500 });
const anything = () => true;

const mesh = new MutableMesh();
const [model, state, context] = [new PlayerEntityModel(), new EntityRenderState(), new RenderContext()];
const player = { type: 'minecraft:player' } as Entity;

const counter = { add: (i: number) => (sum + i) | 0 };
// Not `wrap`: tsx names the closure of each such call, which would flatter the build 25 times.
Mixin.of(counter).atHead('add', (ci, i) => i < 0 && ci.cancel(0));

const PATHS: Record<string, () => void> = {
  'firing an event'() {
    for (let i = 0; i < CALLS; i++) event.invoker()(i);
  },
  "a codec's round trip"() {
    for (let i = 0; i < CALLS; i++) sum ^= decodePacket(codec, encodePacket(codec, packet)).id;
  },
  'a transfer'() {
    for (let i = 0; i < CALLS; i++) {
      if (StorageUtil.move(tanks[i & 1], tanks[~i & 1], anything, 100) !== 100) throw new Error('Too little moved');
    }
  },
  'emitting a quad'() {
    mesh.clear();
    const quad = mesh.emitter();
    for (let i = 0; i < CALLS; i++)
      quad
        .square(Direction.VALUES[i % 6]!, 0, 0, 1, 1, 0)
        .color(-1, -1, -1, -1)
        .emit();
  },
  'drawing a player'() {
    context.vertexConsumers.clear();
    for (let i = 0; i < CALLS; i++) model.render(player, state, context);
  },
  'a patched call'() {
    for (let i = 0; i < CALLS; i++) sum = counter.add(i);
  },
};

process.on('message', (name: string) => {
  const times: number[] = [];
  for (const end = performance.now() + 60; performance.now() < end; ) {
    const start = performance.now();
    PATHS[name]!();
    times.push(performance.now() - start);
  }
  process.send!((median(times) * 1e6) / CALLS);
});
process.send!(Object.keys(PATHS));
