import { type Camera, MathUtils, type OrthographicCamera, type PerspectiveCamera, type Sphere, Vector3 } from 'three';

/** From the north-east and 30 degrees above, as an item shows a block. */
const TOWARDS_CAMERA = /* @__PURE__ */ new Vector3(Math.sqrt(3 / 8), 0.5, -Math.sqrt(3 / 8));

/** Moves a camera, which must have no turned or moved parent, so that it sees all of a sphere. */
export function frameCamera(camera: Camera, { center, radius }: Sphere): void {
  const lens = camera as PerspectiveCamera | OrthographicCamera;
  let distance = 2 * radius;
  if ('isPerspectiveCamera' in lens) {
    const halfHeight = Math.tan(MathUtils.degToRad(lens.getEffectiveFOV() / 2));
    distance = radius / Math.sin(Math.atan(halfHeight * Math.min(1, lens.aspect)));
  } else {
    lens.zoom = Math.min(lens.right - lens.left, lens.top - lens.bottom) / (2 * radius);
  }
  lens.far = Math.max(lens.far, 4 * distance);
  lens.position.copy(center).addScaledVector(TOWARDS_CAMERA, distance);
  lens.lookAt(center);
  lens.updateProjectionMatrix();
}
