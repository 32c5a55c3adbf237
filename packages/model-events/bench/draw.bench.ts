import { allocatedBytes, compare, printTarget } from '@twillmc/benchmarks';
import { Scope } from '@twillmc/core';
import type { Entity } from '@twillmc/game';
import {
  EntityRenderState,
  ModelPart,
  ModelPartCallbacks,
  PlayerEntityModel,
  RenderContext,
} from '@twillmc/model-events';
import { BoxGeometry, Group, Matrix3, Mesh, type Object3D, Vector3 } from 'three';

const PLAYERS = 1000;
const player = { type: 'minecraft:player' } as Entity;
const model = new PlayerEntityModel();
const context = new RenderContext();
const states = Array.from({ length: PLAYERS }, (_, i) =>
  Object.assign(new EntityRenderState(), { x: (i % 32) + 0.5, z: i / 32, bodyYaw: i * 0.7, limbSwingAmplitude: 0.8 }),
);

function advance(state: EntityRenderState) {
  state.age += 0.33;
  state.limbSwingAnimationProgress += 0.27;
  state.relativeHeadYaw = Math.sin(state.age) * 40;
  state.pitch = Math.cos(state.age) * 10;
}

function drawFrame(count = PLAYERS) {
  context.vertexConsumers.clear();
  for (let i = 0; i < count; i++) {
    advance(states[i]!);
    model.render(player, states[i]!, context);
  }
}

function otherPaths() {
  const strategies = ['exact', 'starts_with', 'ends_with', 'contains'] as const;
  const register = () => {
    for (let i = 0; i < 1000; i++) {
      ModelPartCallbacks.get(strategies[i % 4]!, `head/horn_${i}`).register('minecraft:player', () => {
        throw new Error('This path is not in the model');
      });
    }
  };
  // Registrations belong to the process, so the two cases take turns by registering and disposing.
  const ratios: number[] = [];
  const times = { none: [] as number[], many: [] as number[] };
  const time = () => {
    const samples = Array.from({ length: 101 }, () => {
      const start = performance.now();
      drawFrame(100);
      return (performance.now() - start) * 1e4;
    });
    return median(samples);
  };
  const median = (values: number[]) => values.sort((a, b) => a - b)[values.length >> 1]!;
  for (let turn = 0; turn < 41; turn++) {
    const none = time();
    const scope = new Scope('others');
    scope.run(register);
    const many = time();
    scope.dispose();
    times.none.push(none);
    times.many.push(many);
    ratios.push(many / none);
  }
  console.log('\nPosing and drawing one player');
  console.log(`  ${'with no listeners'.padEnd(44)}${median(times.none).toFixed(1).padStart(9)} ns`);
  console.log(`  ${'with 1,000 listeners on other paths'.padEnd(44)}${median(times.many).toFixed(1).padStart(9)} ns`);
  printTarget('time with them over time without', median(ratios), { atMost: 1.05 });
}

const hat = ModelPart.of({
  cuboids: [
    { min: [-5, -1, -5], size: [10, 1, 10] },
    { min: [-3, -7, -3], size: [6, 6, 6] },
  ],
});

/** The same tree for three.js, at its leanest: one object for each part, and one mesh for the hat. */
function toThree(part: ModelPart, box: BoxGeometry): Object3D {
  const object = part.cuboids.length > 0 ? new Mesh(box) : new Group();
  object.name = part.path.last;
  object.userData.cuboids = part.cuboids.length;
  object.position.set(part.pivotX, part.pivotY, part.pivotZ);
  object.rotation.order = 'ZYX';
  for (const child of part.children.values()) object.add(toThree(child, box));
  if (object.name === 'head') object.add(toThree(hat, box).translateY(-8));
  return object;
}

function crowd() {
  ModelPartCallbacks.get('head').register('minecraft:player', (_, view, context) => {
    if (view.moveToFace(context.matrices, 'top')) hat.render(context, 'demo:hat.png');
  });

  const box = new BoxGeometry();
  const scene = new Group().add(...states.map(() => toThree(model.root, box)));
  const poseThree = () => {
    for (let i = 0; i < PLAYERS; i++) {
      const state = states[i]!;
      const root = scene.children[i]!;
      const parts = root.children;
      advance(state);
      const stride = Math.cos(state.limbSwingAnimationProgress * 0.6662) * state.limbSwingAmplitude;
      const breath = (1 + Math.cos(state.age * 0.09)) * 0.05;
      root.position.set(state.x, state.y, state.z);
      root.rotation.y = (state.bodyYaw * Math.PI) / 180;
      parts[0]!.rotation.set((state.pitch * Math.PI) / 180, (state.relativeHeadYaw * Math.PI) / 180, 0);
      parts[2]!.rotation.set(-stride, 0, breath);
      parts[3]!.rotation.set(stride, 0, -breath);
      parts[4]!.rotation.x = stride * 1.4;
      parts[5]!.rotation.x = -stride * 1.4;
    }
    scene.updateMatrixWorld();
  };

  drawFrame();
  const vertices = context.vertexConsumers.buffers.reduce((sum, { quadCount }) => sum + quadCount * 4, 0);
  const [positions, normals] = [new Float32Array(vertices * 3), new Float32Array(vertices * 3)];
  const [point, normalMatrix] = [new Vector3(), new Matrix3()];
  let at = 0;
  const emit = ({ matrixWorld, userData }: Object3D) => {
    normalMatrix.getNormalMatrix(matrixWorld);
    for (let i = 0; i < (userData.cuboids ?? 0) * 24; i++, at += 3) {
      point
        .fromBufferAttribute(box.attributes.position!, i % 24)
        .applyMatrix4(matrixWorld)
        .toArray(positions, at);
      point
        .fromBufferAttribute(box.attributes.normal!, i % 24)
        .applyNormalMatrix(normalMatrix)
        .toArray(normals, at);
    }
  };

  const contenders = {
    'Twill: pose, events, matrices and vertices': () => drawFrame(),
    'three.js: pose and matrices': poseThree,
    'three.js: pose, matrices and vertices': () => {
      poseThree();
      at = 0;
      scene.traverse(emit);
    },
  };
  compare(`A frame of ${PLAYERS} animated players with a hat (${vertices} vertices)`, contenders);
  if (at !== vertices * 3) throw new Error('The contenders drew different numbers of vertices');
  printTarget('bytes that Twill allocates per frame', allocatedBytes(drawFrame, 10), { atMost: 0 });
  console.log(`         bytes that three.js allocates for pose and matrices: ${allocatedBytes(poseThree, 1)}`);
}

otherPaths();
crowd();
