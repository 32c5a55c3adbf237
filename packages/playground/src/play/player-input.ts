import { PlayerInventory } from '@twillmc/game';
import { Raycaster, Vector3 } from 'three';
import type { Session } from '../session.js';
import { isFocusTaken } from '../shortcuts.js';
import type { PackStack } from '../world/pack-stack.js';
import type { Pointer, Target } from '../world/pointer.js';
import type { Viewport } from '../world/viewport.js';
import { attack, use } from './actions.js';
import { shapesOf } from './block-shapes.js';
import { CapturedMouse } from './captured-mouse.js';
import { FirstPerson } from './first-person.js';
import { PlayerController } from './player-controller.js';

const [LEFT, RIGHT] = [0, 2];
const REACH = 5;
/** As a mouse would move in a tick. */
const ARROW_PIXELS = 40;

/** Turns mouse and keys into play: by clicks from outside, or in the first person with the mouse captured. */
export class PlayerInput {
  readonly controller: PlayerController;
  readonly camera: FirstPerson;
  readonly mouse: CapturedMouse;
  /** Whether a click from outside, or a tap, digs and hits. Otherwise it uses. */
  isDigging = false;
  readonly #session: Session;
  readonly #viewport: Viewport;
  readonly #pointer: Pointer;
  readonly #packs: PackStack;

  constructor(session: Session, viewport: Viewport, pointer: Pointer, packs: PackStack) {
    this.#session = session;
    this.#viewport = viewport;
    this.#pointer = pointer;
    this.#packs = packs;
    this.controller = new PlayerController(session.keys);
    this.controller.wandering.setOn(!viewport.reducesMotion);
    this.camera = new FirstPerson(viewport);
    this.mouse = new CapturedMouse(viewport.canvas, session.keys, {
      turn: (right, down) => this.camera.turn(right, down),
      press: (button, isHeld) => this.#press(button, isHeld),
      scroll: (slots) => this.#scroll(slots),
    });
    pointer.onClick = (target, event) => this.#click(target, event);
    pointer.onDrag = (right, down) => {
      if (this.camera.isOn) this.camera.turn(-right, -down);
    };
    viewport.canvas.addEventListener('contextmenu', (event) => event.preventDefault());
    viewport.canvas.addEventListener('keydown', (event) => {
      if (event.code !== 'F5' || !this.mouse.isCaptured) return;
      event.preventDefault();
      this.camera.isBehind = !this.camera.isBehind;
    });
    session.changed.register((topic) => {
      if (topic === 'tick') this.#tick();
    });
    viewport.onFrame(() => {
      const player = this.camera.isOn ? session.client?.player : undefined;
      if (!player) return false;
      return this.camera.follow(player, this.camera.eyesOf(player, this.controller));
    });
  }

  /** Goes into the first person and asks for the mouse, or back to the view from outside. */
  toggle(): void {
    this.camera.setOn(!this.camera.isOn);
    const player = this.#session.client?.player;
    if (!this.camera.isOn) this.mouse.release();
    else if (!matchMedia('(pointer: coarse)').matches) this.mouse.capture();
    if (!this.camera.isOn && player) this.#viewport.lookAt(player.eyePos);
    this.#pointer.hover(undefined);
  }

  #tick(): void {
    const { client, keys } = this.#session;
    const needsPointer =
      isFocusTaken() || !client?.player || client.dead || Boolean(client.screen ?? client.currentScreen);
    if (needsPointer) keys.releaseAll();
    this.mouse.tick(needsPointer);
    const { models } = this.#packs;
    if (client?.player && models) {
      const turning = (more: string, less: string): number =>
        (Number(keys.has(more)) - Number(keys.has(less))) * ARROW_PIXELS;
      if (this.camera.isOn) this.camera.turn(turning('ArrowRight', 'ArrowLeft'), turning('ArrowDown', 'ArrowUp'));
      this.controller.tick(client, shapesOf(models), this.camera.viewOf(client.player));
      this.camera.noteFacing(client.player);
      if (this.camera.isOn) this.#pointer.hover(this.#aimedAt());
    }
  }

  /** What is under the crosshair and in reach. */
  #aimedAt(): Target | undefined {
    const player = this.#session.client?.player;
    if (!player) return undefined;
    const eyes = this.camera.eyesOf(player, this.controller);
    this.camera.follow(player, eyes);
    return this.#pointer.pick(new Raycaster(eyes, this.#viewport.camera.getWorldDirection(new Vector3()), 0, REACH));
  }

  #press(button: number, isHeld: boolean): void {
    const { client } = this.#session;
    const target = this.#aimedAt();
    // An entity takes a click for each hit, and an item that is being eaten is not begun again.
    if (!client || (isHeld && !target?.block)) return;
    if (button === LEFT) attack(client, target);
    if (button === RIGHT) use(client, target, this.#packs.resources.current);
  }

  #click(target: Target | undefined, { shiftKey, pointerType }: PointerEvent): void {
    const { client } = this.#session;
    if (this.camera.isOn && pointerType === 'mouse') this.mouse.capture();
    else if (!client || !target) return;
    else if (shiftKey || this.isDigging) attack(client, target);
    else if (target.entity) client.useEntity(target.entity);
    else if (target.block?.hit) {
      const { blockPos, side, pos } = target.block.hit;
      client.useBlock(blockPos, side, 'main_hand', pos);
    }
  }

  #scroll(slots: number): void {
    const { client } = this.#session;
    const { HOTBAR_SIZE } = PlayerInventory;
    if (client?.player) client.selectSlot((client.player.inventory.selectedSlot + slots + HOTBAR_SIZE) % HOTBAR_SIZE);
  }
}
