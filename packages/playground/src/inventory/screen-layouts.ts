import { PlayerInventory, type ScreenHandlerType } from '@twillmc/game';
import type { OpenScreen } from '@twillmc/sandbox/client';

const { HOTBAR_SIZE, MAIN_SIZE } = PlayerInventory;
const BREWING_TICKS = 400;
const BREWING_FUEL = 20;

/** A place in the nine columns of a screen, counted from 1. */
interface Cell {
  readonly row: number;
  readonly column: number;
}

/** A slot of a screen, by its number there. */
export interface PlacedSlot extends Cell {
  readonly slot: number;
  readonly label: string;
  /** Shown in its corner. */
  readonly hint?: string;
}

/** An arrow, or a flame. With a `share` from 0 to 1 it is a gauge. */
export interface PlacedIndicator extends Cell {
  readonly shape: 'arrow' | 'flame';
  readonly share?: number;
}

/** What a screen has above the player's own slots. */
export interface Layout {
  readonly slots: readonly PlacedSlot[];
  readonly indicators: readonly PlacedIndicator[];
}

function grid(
  first: number,
  count: number,
  width: number,
  corner: Cell,
  labelOf: (index: number) => string,
): PlacedSlot[] {
  return Array.from({ length: count }, (_, index) => ({
    slot: first + index,
    label: labelOf(index),
    row: corner.row + Math.floor(index / width),
    column: corner.column + (index % width),
  }));
}

const named = (slot: number, label: string, row: number, column: number): PlacedSlot => ({ slot, label, row, column });
const hinted = (placed: PlacedSlot): PlacedSlot => ({ ...placed, hint: placed.label });
const shareOf = (part = 0, whole = 0): number => (whole > 0 ? Math.min(1, Math.max(0, part / whole)) : 0);
const craftingGrid = (width: number, corner: Cell): PlacedSlot[] =>
  grid(1, width * width, width, corner, (index) => `Grid ${index + 1}`);

/** The player's 27 main slots and their hotbar, which begin at the slot `first` of a screen. */
export function playerSlots(first: number): PlacedSlot[] {
  const mainCount = MAIN_SIZE - HOTBAR_SIZE;
  const main = grid(first, mainCount, 9, { row: 1, column: 1 }, (index) => `Slot ${index + HOTBAR_SIZE}`);
  const hotbar = grid(first + mainCount, HOTBAR_SIZE, 9, { row: 5, column: 1 }, (index) => `Hotbar ${index + 1}`);
  return [...main, ...hotbar.map((placed, index) => ({ ...placed, hint: `${index + 1}` }))];
}

/** The slot of the player's own screen at which their main slots begin. */
export const OWN_SCREEN_MAIN = 9;

/** The player's own screen: armour, the off hand, and a crafting grid. */
export const OWN_LAYOUT: Layout = {
  slots: [
    ...grid(5, 4, 2, { row: 1, column: 1 }, (index) => ['Head', 'Chest', 'Legs', 'Feet'][index] as string).map(hinted),
    hinted(named(45, 'Off hand', 2, 4)),
    ...craftingGrid(2, { row: 1, column: 6 }),
    named(0, 'Result', 1, 9),
  ],
  indicators: [{ shape: 'arrow', row: 1, column: 8 }],
};

function furnace([fuelLeft, fuel, done, total]: readonly number[]): Layout {
  return {
    slots: [named(0, 'Input', 1, 4), named(1, 'Fuel', 3, 4), named(2, 'Result', 2, 6)],
    indicators: [
      { shape: 'flame', row: 2, column: 4, share: shareOf(fuelLeft, fuel) },
      { shape: 'arrow', row: 2, column: 5, share: shareOf(done, total) },
    ],
  };
}

const LAYOUTS: Partial<Record<ScreenHandlerType, (properties: readonly number[]) => Layout>> = {
  furnace,
  blast_furnace: furnace,
  smoker: furnace,
  brewing_stand: ([ticksLeft = 0, fuel]) => ({
    slots: [
      ...grid(0, 3, 3, { row: 2, column: 6 }, (index) => `Bottle ${index + 1}`),
      named(3, 'Ingredient', 2, 4),
      named(4, 'Fuel', 2, 2),
    ],
    indicators: [
      { shape: 'flame', row: 2, column: 3, share: shareOf(fuel, BREWING_FUEL) },
      { shape: 'arrow', row: 2, column: 5, share: ticksLeft > 0 ? 1 - shareOf(ticksLeft, BREWING_TICKS) : 0 },
    ],
  }),
  crafting: () => ({
    slots: [...craftingGrid(3, { row: 1, column: 3 }), named(0, 'Result', 2, 7)],
    indicators: [{ shape: 'arrow', row: 2, column: 6 }],
  }),
  anvil: () => ({
    slots: [named(0, 'Input 1', 1, 3), named(1, 'Input 2', 1, 5), named(2, 'Result', 1, 7)],
    indicators: [{ shape: 'arrow', row: 1, column: 6 }],
  }),
};

/** Where a screen's own slots and gauges are. */
export function layoutOf({ type, title, containerSize, properties = [] }: OpenScreen): Layout {
  const special = type && LAYOUTS[type];
  if (special) return special(properties);
  const width = type === 'generic_3x3' ? 3 : Math.min(9, containerSize);
  const corner = { row: 1, column: 1 + Math.floor((9 - width) / 2) };
  return { slots: grid(0, containerSize, width, corner, (index) => `${title} ${index + 1}`), indicators: [] };
}
