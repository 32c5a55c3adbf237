import { BlockState } from '@twillmc/game';
import { StructureViewer } from '@twillmc/host-three/viewer';
import { PerspectiveCamera, Scene, WebGLRenderer } from 'three';

const renderer = new WebGLRenderer();
renderer.setSize(64, 64);

/** Loads the served files, changes a block, and gives the colour of its top before and after. */
globalThis.show = async (workerScript) => {
  const problems = [];
  const viewer = new StructureViewer({
    workers: 2,
    createWorker: workerScript && (() => new Worker(workerScript, { type: 'module' })),
    onProblem: ({ code }) => problems.push(code),
  });
  const scene = new Scene().add(viewer.object);
  const camera = new PerspectiveCamera();
  camera.position.set(24.5, 5, 8.5);
  camera.lookAt(24.5, 0, 8.5);
  const middle = () => {
    viewer.update(camera);
    renderer.render(scene, camera);
    const [gl, pixel] = [renderer.getContext(), new Uint8Array(4)];
    gl.readPixels(32, 32, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
    return [...pixel.subarray(0, 3)];
  };
  await viewer.load({ packs: ['/pack.zip'], structure: '/floor.schem' });
  const [before, sections] = [middle(), viewer.object.children.length];
  await viewer.setBlockState({ x: 24, y: 0, z: 8 }, BlockState.parse('dirt'));
  const after = middle();
  const failure = await viewer.load({ packs: ['/absent.zip'], structure: '/floor.schem' }).catch(({ code }) => code);
  viewer.dispose();
  return { before, after, sections, problems, failure };
};
