import { guard, type Vec3 } from '@twillmc/core';
import { MathUtils, PerspectiveCamera, Raycaster, Scene, Vector2, Vector3, WebGLRenderer } from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';

/** Moves something in the scene, and returns whether the picture has changed. `time` is in milliseconds. */
export type FrameListener = (time: number) => boolean;

/** Where the camera starts, from what it looks at. */
const VIEWPOINT = new Vector3(12, 11, 27);
const FIELD_OF_VIEW = 40;
const NEAR = 0.2;
/** The game's angle, and near enough to stand against a wall. */
const OWN_EYES = { fov: 70, near: 0.08 };
const MAX_DISTANCE = 160;
const FAR = 600;
const SOFTWARE_FRAME_MILLISECONDS = 150;

/** The name of what draws WebGL 2, or `undefined` if nothing does. */
function findRenderer(): string | undefined {
  const gl = document.createElement('canvas').getContext('webgl2');
  if (!gl) return undefined;
  const name = String(
    gl.getParameter(gl.getExtension('WEBGL_debug_renderer_info')?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER),
  );
  gl.getExtension('WEBGL_lose_context')?.loseContext();
  return name;
}

/** A three.js scene on a canvas, with an orbiting camera. It is drawn only when something has changed. */
export class Viewport {
  /** One unit is one block, at the world's own coordinates. */
  readonly scene: Scene = new Scene();
  readonly camera: PerspectiveCamera = new PerspectiveCamera(FIELD_OF_VIEW, 1, NEAR, FAR);
  readonly renderer: WebGLRenderer;
  readonly controls: OrbitControls;
  /** Whether to leave out motion that is only for show: the user asked for that, or there is no GPU. */
  readonly reducesMotion: boolean;
  readonly #listeners: FrameListener[] = [];
  readonly #isSoftware: boolean;
  #isStale = true;
  #lastDrawn = -Infinity;

  private constructor(isSoftware: boolean) {
    this.#isSoftware = isSoftware;
    this.renderer = new WebGLRenderer({ alpha: true, antialias: !this.#isSoftware });
    this.reducesMotion = this.#isSoftware || matchMedia('(prefers-reduced-motion: reduce)').matches;
    this.controls = new OrbitControls(this.camera, this.canvas);
    Object.assign(this.controls, {
      enableDamping: !this.reducesMotion,
      minDistance: 2,
      maxDistance: MAX_DISTANCE,
      zoomToCursor: true,
    });
    this.controls.addEventListener('change', () => this.invalidate());
    this.controls.listenToKeyEvents(this.canvas);
    this.canvas.addEventListener('webglcontextrestored', () => this.invalidate());
    new ResizeObserver(() => this.#resize()).observe(this.canvas);
    this.renderer.setAnimationLoop((time) => this.#frame(time));
  }

  /** A viewport, if the browser has WebGL 2. */
  static create(): Viewport | undefined {
    const renderer = findRenderer();
    return renderer === undefined
      ? undefined
      : new Viewport(/swiftshader|llvmpipe|software|basic render/i.test(renderer));
  }

  /** Where it draws. */
  get canvas(): HTMLCanvasElement {
    return this.renderer.domElement;
  }

  /** Whether the canvas shows the scene as it is now. */
  get isUpToDate(): boolean {
    return !this.#isStale;
  }

  /** Whether the pointer turns the camera around a point. If not, something else places it in each frame. */
  get isOrbiting(): boolean {
    return this.controls.enabled;
  }

  /** Takes the camera from the orbit, or gives it back. */
  setOrbiting(isOrbiting: boolean): void {
    this.controls.enabled = isOrbiting;
    Object.assign(this.camera, isOrbiting ? { fov: FIELD_OF_VIEW, near: NEAR } : OWN_EYES);
    this.#project();
    this.invalidate();
  }

  /** Calls `listener` before each frame. */
  onFrame(listener: FrameListener): void {
    this.#listeners.push(guard(listener, { role: 'A part of the 3D view', fallback: false }));
  }

  /** Has the scene drawn again. */
  invalidate(): void {
    this.#isStale = true;
  }

  /** Orbits a point, from the usual side. With a `radius`, it is as far off as a sphere of that size needs. */
  lookAt({ x, y, z }: Vec3, radius?: number): void {
    const distance = radius ? radius / Math.sin(MathUtils.degToRad(FIELD_OF_VIEW / 2)) : VIEWPOINT.length();
    this.controls.maxDistance = Math.max(MAX_DISTANCE, 2 * distance);
    this.camera.far = Math.max(FAR, 3 * distance);
    this.camera.updateProjectionMatrix();
    this.controls.target.set(x, y, z);
    this.camera.position.copy(VIEWPOINT).setLength(distance).add(this.controls.target);
    this.controls.update();
  }

  /** The ray under a pointer. */
  rayAt({ clientX, clientY }: { readonly clientX: number; readonly clientY: number }): Raycaster {
    const { left, top, width, height } = this.canvas.getBoundingClientRect();
    const raycaster = new Raycaster();
    this.camera.updateMatrixWorld();
    raycaster.setFromCamera(
      new Vector2((2 * (clientX - left)) / width - 1, 1 - (2 * (clientY - top)) / height),
      this.camera,
    );
    return raycaster;
  }

  #resize(): void {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    if (width * height === 0) return;
    this.renderer.setPixelRatio(this.#isSoftware ? 1 : Math.min(2, devicePixelRatio));
    this.renderer.setSize(width, height, false);
    this.camera.aspect = width / height;
    this.#project();
    // Resizing has cleared the canvas.
    this.renderer.render(this.scene, this.camera);
  }

  #project(): void {
    // A narrow view from outside zooms out, so that as much fits across it.
    this.camera.zoom = this.isOrbiting ? Math.min(1, this.camera.aspect / 1.4) : 1;
    this.camera.updateProjectionMatrix();
  }

  #frame(time: number): void {
    if (this.isOrbiting) this.controls.update();
    for (const listener of this.#listeners) {
      const hasChanged = listener(time);
      if (hasChanged) this.#isStale = true;
    }
    if (!this.#isStale || (this.#isSoftware && time - this.#lastDrawn < SOFTWARE_FRAME_MILLISECONDS)) return;
    this.#isStale = false;
    this.#lastDrawn = time;
    this.renderer.render(this.scene, this.camera);
  }
}
