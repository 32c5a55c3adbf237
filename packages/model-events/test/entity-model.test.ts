import {
  EntityModel,
  EntityModelRegistry,
  EntityRenderState,
  ModelPart,
  PlayerEntityModel,
  RenderContext,
} from '@twillmc/model-events';
import { asMod, collectProblems, twillError } from '@twillmc/test-support/test';
import { mat4, vec3 } from 'gl-matrix';
import { expect, test } from 'vitest';
import { BOX, draw, PIG, PLAYER, quadsOf, rounded } from './drawing.js';

function render(model, state = {}) {
  const context = new RenderContext();
  model.render(PLAYER, Object.assign(new EntityRenderState(), state), context);
  return quadsOf(context.vertexConsumers.buffers[0]);
}

test("a model reaches the world by the game's transform", () => {
  const model = new PlayerEntityModel();
  const drawn = render(model, { x: 1, y: 2, z: 3, bodyYaw: 30 });
  const matrix = mat4.fromTranslation([], [16, 32, 48]);
  mat4.rotateY(matrix, matrix, ((180 - 30) * Math.PI) / 180);
  mat4.scale(matrix, matrix, [-0.9375, -0.9375, 0.9375]);
  mat4.translate(matrix, matrix, [0, -1.501 * 16, 0]);
  const expected = draw(model.root).flatMap(({ corners }) => corners.map((one) => vec3.transformMat4([], one, matrix)));
  const errors = drawn.flatMap(({ corners }) => corners).map((corner, i) => vec3.distance(corner, expected[i]));
  expect(errors).toHaveLength(288);
  expect(Math.max(...errors)).toBeLessThan(1e-3);
});

test('a player faces where the entity looks', () => {
  const faceOf = (state) => rounded(render(new PlayerEntityModel(), state)[3].normal);
  expect(faceOf({})).toEqual([0, 0, 1]);
  expect(faceOf({ bodyYaw: 45, relativeHeadYaw: 45 })).toEqual([-1, 0, 0]);
  expect(faceOf({ pitch: 90 })).toEqual([0, -1, 0]);
});

test('a walking player swings each arm against its leg', () => {
  const model = new PlayerEntityModel('slim');
  model.setAngles(Object.assign(new EntityRenderState(), { limbSwingAmplitude: 1 }));
  const swings = ['right_arm', 'right_leg', 'left_arm', 'left_leg'].map((name) => model.root.getChild(name).pitch);
  expect(swings.map(Math.sign)).toEqual([-1, 1, 1, -1]);
});

test('each entity starts from the default pose, and a failing animation is reported', () => {
  const [root, problems] = [ModelPart.of({ cuboids: [BOX] }), collectProblems()];
  const setAngles = ({ age }) => {
    if (age === 0) return;
    root.yaw += 1;
    throw new Error('Oops');
  };
  const model = new EntityModel({ root, texture: 'demo:crab.png', setAngles });
  const still = render(model);
  expect(render(model, { age: 1 })).not.toEqual(still);
  expect(render(model)).toEqual(still);
  expect(problems).toMatchObject([{ id: 'demo:crab.png', message: expect.stringContaining('Oops') }]);
});

test('the newest provider with an answer picks the body', () => {
  const problems = collectProblems();
  const [wide, slim] = [new PlayerEntityModel(), new PlayerEntityModel('slim')];
  const provide = (provider) => asMod('demo', () => EntityModelRegistry.register('minecraft:player', provider));
  provide(() => wide);
  const newer = provide(({ name }) => (name === 'Alex' ? slim : undefined));
  provide(() => slim.root);
  expect(EntityModelRegistry.get(PLAYER)).toBe(slim);
  expect(EntityModelRegistry.get({ ...PLAYER, name: 'Steve' })).toBe(wide);
  expect(EntityModelRegistry.get(PIG)).toBeUndefined();
  newer.dispose();
  expect(EntityModelRegistry.get(PLAYER)).toBe(wide);
  expect(problems).toMatchObject([{ mod: 'demo', message: expect.stringContaining('must give an EntityModel') }]);
});

test('wrong options throw at once', () => {
  expect(() => new PlayerEntityModel('default')).toThrow(twillError('INVALID_ARGUMENT', '"wide" or "slim"'));
  expect(() => new EntityModel({ root: {} })).toThrow(twillError('INVALID_MODEL', 'ModelPart.of'));
  expect(() => new EntityModel({ root: ModelPart.of({}), scale: 0 })).toThrow(twillError('INVALID_MODEL', 'scale'));
});
