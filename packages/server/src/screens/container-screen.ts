import type { BlockEntity, ScreenHandlerType } from '@twillmc/game';
import { otherChestHalf, SCREEN_SHAPES } from '@twillmc/game/internal';
import { inReach } from '../actions/reach.js';
import type { ManagedPlayer } from '../players/managed-player.js';
import { range } from './range.js';
import { OpenedScreenHandler } from './screen-handler.js';
import { ScreenSlot } from './screen-slot.js';

/** A block entity, or both halves of a double chest, the right one first. */
function withOtherHalf(blockEntity: BlockEntity): BlockEntity[] {
  const { world, pos, cachedState } = blockEntity;
  const otherPos = otherChestHalf(world, pos);
  const other = otherPos && world.getBlockEntity(otherPos);
  if (!other) return [blockEntity];
  return cachedState.get('type') === 'right' ? [blockEntity, other] : [other, blockEntity];
}

/** 54 slots show at most, in whole rows unless they are five. */
function typeFor(block: string, slots: number): ScreenHandlerType {
  if (slots === 5) return 'hopper';
  if (/^minecraft:(dispenser|dropper)$/.test(block)) return 'generic_3x3';
  return `generic_9x${Math.min(6, Math.ceil(slots / 9))}` as ScreenHandlerType;
}

/** The screen of a chest, or of any other block entity with an inventory. */
export class ContainerScreenHandler extends OpenedScreenHandler {
  readonly type: ScreenHandlerType;
  readonly title: string;
  readonly #clicked: BlockEntity;
  readonly #parts: readonly BlockEntity[];
  readonly #slots: readonly ScreenSlot[];

  constructor(player: ManagedPlayer, blockEntity: BlockEntity) {
    const parts = withOtherHalf(blockEntity);
    const slots = parts.flatMap(({ inventory }) =>
      inventory ? range(0, inventory.size).map((index) => new ScreenSlot(inventory, index)) : [],
    );
    const state = blockEntity.cachedState;
    const type = typeFor(state.block, slots.length);
    super(player, SCREEN_SHAPES[type].slots);
    this.type = type;
    this.title = parts.length > 1 ? 'Large Chest' : player.world.server.data.nameOf(state);
    this.#clicked = blockEntity;
    this.#parts = parts;
    this.#slots = slots;
  }

  protected containerSlotAt(slot: number): ScreenSlot | undefined {
    return this.#slots[slot];
  }

  canUse(): boolean {
    return !this.#parts.some(({ removed }) => removed) && inReach(this.player, this.#clicked.pos);
  }
}
