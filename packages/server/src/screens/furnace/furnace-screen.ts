import type { BlockEntity, ScreenHandlerType } from '@twillmc/game';
import { inReach } from '../../actions/reach.js';
import type { ManagedPlayer } from '../../players/managed-player.js';
import { OpenedScreenHandler } from '../screen-handler.js';
import { ScreenSlot } from '../screen-slot.js';
import { MAX_PROPERTY } from '../screen-sync.js';
import { BUCKET, FUEL, type Furnace, INPUT, RESULT } from './furnace.js';

/** A part and its whole, scaled down together if the whole is more than a client takes. */
function fraction(part: number, whole: number): number[] {
  return whole > MAX_PROPERTY ? [Math.ceil((part / whole) * MAX_PROPERTY), MAX_PROPERTY] : [part, whole];
}

/** The screen of a furnace, a blast furnace or a smoker. */
export class FurnaceScreenHandler extends OpenedScreenHandler {
  readonly type: ScreenHandlerType;
  readonly title: string;
  readonly #blockEntity: BlockEntity;
  readonly #furnace: Furnace;
  readonly #slots: readonly ScreenSlot[];

  constructor(player: ManagedPlayer, blockEntity: BlockEntity, furnace: Furnace) {
    super(player, furnace.size);
    this.type = furnace.kind;
    this.title = player.world.server.data.nameOf(blockEntity.cachedState);
    this.#blockEntity = blockEntity;
    this.#furnace = furnace;
    this.#slots = [
      new ScreenSlot(furnace, INPUT),
      new ScreenSlot(furnace, FUEL, {
        capacity(stack) {
          if (furnace.recipes.fuelTicks(stack) > 0) return stack.maxCount;
          return stack.isOf(BUCKET) ? 1 : 0;
        },
      }),
      new ScreenSlot(furnace, RESULT, { afterTake: () => player.addExperience(furnace.takeExperience()) }),
    ];
  }

  override get properties(): readonly number[] {
    const { fuelLeft, fuelTotal, progress, progressTotal } = this.#furnace;
    return [...fraction(fuelLeft, fuelTotal), ...fraction(progress, progressTotal)];
  }

  protected containerSlotAt(slot: number): ScreenSlot | undefined {
    return this.#slots[slot];
  }

  canUse(): boolean {
    return !this.#blockEntity.removed && inReach(this.player, this.#blockEntity.pos);
  }

  override quickMoveTargets(slot: number): number[] {
    if (slot < this.containerSize)
      return slot === RESULT ? this.playerSlotNumbers().reverse() : this.playerSlotNumbers();
    const { recipes } = this.#furnace;
    const stack = this.stackAt(slot);
    if (recipes.recipeFor(stack)) return [INPUT];
    return recipes.fuelTicks(stack) > 0 ? [FUEL] : this.otherPartOf(slot);
  }
}
