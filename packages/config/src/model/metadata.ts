import type * as z from 'zod';
import type { ConfigData } from './data.js';
import type { ValueShape } from './value-shape.js';

/** Who has an option. The value of a `server` option never leaves the server. */
export type ConfigSide = 'both' | 'client' | 'server';

/** When a changed value starts to count: at once, when a world is next loaded or joined, or at the next start. */
export type TakesEffect = 'now' | 'world' | 'restart';

/** What can be said of a category. Its options inherit `side`, `sync` and `takesEffect`. */
export interface CategoryMetadata<Side extends ConfigSide = ConfigSide> {
  /** Written above it in the file, and shown in the screen. */
  readonly comment?: string;
  /** What the screen calls it. Default: its key, in words. */
  readonly name?: string;
  /** The screen looks this up for the name, and this plus `.tooltip` for the comment. Default: `config.<id>.<path>`. */
  readonly translationKey?: string;
  /** Default: `both`. */
  readonly side?: Side;
  /** Whether the server's value replaces a client's while it is connected. Default: `true` on `both` sides. */
  readonly sync?: boolean;
  /** Default: `now`. */
  readonly takesEffect?: TakesEffect;
}

/** What can be said of an option. */
export interface OptionMetadata<Side extends ConfigSide = ConfigSide> extends CategoryMetadata<Side> {
  /** Labels for the screen, each with its colour: a name, hexadecimal text or an ARGB number. */
  readonly badges?: Readonly<Record<string, string | number>>;
  /** Gives it an "Experimental" badge, by which the screen can filter. */
  readonly experimental?: boolean;
  /** Greys it out in the screen. */
  readonly unsupported?: boolean;
  /** A remark on where it works, shown in the screen and the file. */
  readonly supportNote?: string;
  /** The paths of toggles that cannot be on together with this one. Saying so on one of the two is enough. */
  readonly conflicts?: readonly string[];
  /** A heading in the screen that does not nest the option in the file. */
  readonly group?: string;
  /** Makes a number with both bounds a slider, which moves by this much. */
  readonly step?: number;
}

interface EntryInfo {
  /** Its keys, joined by dots. */
  readonly path: string;
  readonly keys: readonly string[];
  readonly name: string;
  readonly comment: string | undefined;
  readonly translationKey: string;
}

/** An option of a defined config, with everything inherited or derived filled in. */
export interface OptionInfo extends EntryInfo {
  readonly type: 'option';
  readonly schema: z.ZodType;
  /** What kind of value it takes, and within which bounds. */
  readonly shape: ValueShape;
  /** As a file holds it. */
  readonly defaultValue: ConfigData;
  readonly side: ConfigSide;
  readonly sync: boolean;
  readonly takesEffect: TakesEffect;
  readonly badges: readonly { readonly label: string; readonly color: number }[];
  readonly experimental: boolean;
  readonly unsupported: boolean;
  readonly supportNote: string | undefined;
  readonly conflicts: readonly string[];
  readonly group: string | undefined;
  readonly step: number | undefined;
}

/** A category of a defined config, or its root. */
export interface CategoryInfo extends EntryInfo {
  readonly type: 'category';
  /** By key, in the order of definition. */
  readonly children: ReadonlyMap<string, OptionInfo | CategoryInfo>;
}

/** Whether a side has an entry: the option itself, or any option in the category. */
export function isOnSide(entry: OptionInfo | CategoryInfo, side: ConfigSide): boolean {
  if (entry.type === 'category') return [...entry.children.values()].some((child) => isOnSide(child, side));
  return side === 'both' || entry.side === 'both' || entry.side === side;
}
