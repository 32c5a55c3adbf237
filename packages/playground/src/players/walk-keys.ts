import { type Camera, Vector3 } from 'three';
import { isShortcut } from '../shortcuts.js';
import type { Heading } from './walker.js';

/** By their place on the keyboard, whatever its layout. */
const KEYS = ['KeyW', 'KeyA', 'KeyS', 'KeyD'];

/** Starts to watch W, A, S and D. Gives a function that says where they steer, as seen from the camera. */
export function watchWalkKeys(camera: Camera): () => Heading | undefined {
  const held = new Set<string>();
  addEventListener('keydown', (event) => KEYS.includes(event.code) && isShortcut(event) && held.add(event.code));
  addEventListener('keyup', ({ code }) => held.delete(code));
  addEventListener('blur', () => held.clear());
  return () => {
    const forward = Number(held.has('KeyW')) - Number(held.has('KeyS'));
    const sideways = Number(held.has('KeyD')) - Number(held.has('KeyA'));
    if (forward === 0 && sideways === 0) return undefined;
    const right = new Vector3(1, 0, 0).applyQuaternion(camera.quaternion);
    return { x: right.x * sideways + right.z * forward, z: right.z * sideways - right.x * forward };
  };
}
