import { attachModelEvents } from '@twillmc/host-three/skinview3d';
import { ModelPartCallbacks } from '@twillmc/model-events';
import { asMod, twillError } from '@twillmc/test-support/test';
import fc from 'fast-check';
import { PlayerObject } from 'skinview3d/libs/model.js';
import { Texture } from 'three';
import { expect, test } from 'vitest';

const LIMBS = ['head', 'body', 'rightArm', 'leftArm', 'rightLeg', 'leftLeg'];

function createPlayer() {
  const player = new PlayerObject();
  player.skin.map = new Texture({ width: 64, height: 64 });
  return player;
}

function verticesOf(mesh, count = 24) {
  const { position } = mesh.geometry.attributes;
  return Array.from({ length: count }, (_, i) =>
    mesh.localToWorld(mesh.position.clone().fromBufferAttribute(position, i)),
  );
}

/** The vertices that Twill gives the player's next frame. */
function frame(player) {
  player.updateMatrixWorld();
  const [mesh] = player.getObjectByName('model-events').children;
  return mesh.visible ? verticesOf(mesh, (mesh.geometry.drawRange.count / 6) * 4) : [];
}

test('the body is drawn where skinview3d would draw it, in any pose', () => {
  const player = createPlayer();
  attachModelEvents(player);
  const triple = (one) => fc.tuple(one, one, one);
  const limb = fc.record({
    position: triple(fc.integer({ min: -9, max: 9 })),
    // Eighths of a half turn, which include the quarter turns where Euler angles lock.
    rotation: triple(fc.integer({ min: -8, max: 8 }).map((n) => (n * Math.PI) / 8)),
    scale: triple(fc.constantFrom(1, 0.5, 2)),
  });
  fc.assert(
    fc.property(fc.constantFrom('default', 'slim'), fc.tuple(...LIMBS.map(() => limb)), (modelType, poses) => {
      player.skin.modelType = modelType;
      for (const [i, pose] of poses.entries()) {
        for (const [name, values] of Object.entries(pose)) player.skin[LIMBS[i]][name].set(...values);
      }
      const ours = frame(player);
      const boxes = LIMBS.flatMap((name) => [player.skin[name].innerLayer, player.skin[name].outerLayer]);
      const gaps = boxes.flatMap((box, i) =>
        verticesOf(box).map((theirs) =>
          Math.min(...ours.slice(i * 24, i * 24 + 24).map((one) => one.distanceTo(theirs))),
        ),
      );
      expect(Math.max(...gaps)).toBeLessThan(1e-3);
    }),
  );
});

test("skinview3d's switches and listeners' cancels both count, until it is disposed", () => {
  const player = createPlayer();
  const events = attachModelEvents(player);
  const heard = [];
  player.skin.setOuterLayerVisible(false);
  player.skin.leftLeg.visible = false;
  asMod('demo', () =>
    ModelPartCallbacks.get('head').register('minecraft:player', (entity, _, context) => {
      heard.push(entity);
      context.cancel();
    }),
  );
  expect(frame(player)).toHaveLength(4 * 24);
  expect(heard[0]).toBe(events.entity);
  expect(() => events.entity.world).toThrow(twillError('NO_WORLD'));
  expect(player.skin.head.innerLayer.layers.mask).toBe(0);
  expect(() => attachModelEvents(player)).toThrow(twillError('ALREADY_ATTACHED'));

  events.dispose();
  player.updateMatrixWorld();
  expect([heard.length, player.skin.head.innerLayer.layers.mask]).toEqual([1, 1]);
  expect(player.getObjectByName('model-events')).toBeUndefined();
});

test('it waits for a skin, and follows a change of skin', () => {
  const player = new PlayerObject();
  attachModelEvents(player);
  expect(frame(player)).toEqual([]);
  for (const width of [64, 128]) {
    player.skin.map = new Texture({ width, height: width });
    expect(frame(player)).toHaveLength(288);
    expect(player.getObjectByName('model-events').children[0].material.map.image.width).toBe(width);
  }
  expect(() => attachModelEvents(player.skin)).toThrow(twillError('INVALID_ARGUMENT', 'playerObject'));
});
