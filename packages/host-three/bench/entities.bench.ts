import { allocatedBytes, compare, printTarget } from '@twillmc/benchmarks';
import type { Entity } from '@twillmc/game';
import { EntityRenderer } from '@twillmc/host-three';
import { ModelPart, ModelPartCallbacks } from '@twillmc/model-events';

const hat = ModelPart.of({ cuboids: [{ min: [-3, -6, -3], size: [6, 6, 6] }] });
ModelPartCallbacks.get('head').register('minecraft:player', (_, view, context) => {
  if (view.moveToFace(context.matrices, 'top')) hat.render(context, 'demo:hat.png');
});

const crowd = Array.from({ length: 1000 }, (_, i) => ({
  type: 'minecraft:player',
  uuid: i.toString(16).padStart(6, '0'),
  pos: { x: i / 7, y: 64, z: i / 9 },
  yaw: i / 3,
  pitch: 0.5,
}));
const renderer = new EntityRenderer({ loadTexture: () => ({ width: 1, height: 1, data: new Uint8Array(4) }) });

function frame(players = crowd) {
  for (let i = 0; i < players.length; i++) {
    players[i]!.pos.x += 0.01;
    players[i]!.yaw += 0.7;
  }
  renderer.update(players as unknown as Entity[], 1 / 60);
}

// What runs once a frame is optimised only after some thousands of frames.
const few = crowd.slice(0, 6);
for (let i = 0; i < 20_000; i++) frame(few);

compare(
  'A frame of 1000 walking players with a hat, up to the meshes',
  { 'EntityRenderer.update': frame },
  { rounds: 15 },
);
printTarget('bytes allocated per frame', allocatedBytes(frame, 10), { atMost: 0 });
