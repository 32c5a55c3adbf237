import type { ConfigData, ValueShape } from '@twillmc/config';

/** One value to edit: an option's, or a part of it. */
export interface Field {
  readonly shape: ValueShape;
  readonly value: ConfigData | undefined;
  /** What screen readers call its control. */
  readonly label: string;
  /** The id of its control, for a visible label. */
  readonly id?: string;
  /** The id of what explains it. */
  readonly describedBy: string;
  readonly disabled: boolean;
  readonly invalid: boolean;
  /** Makes a number a slider. */
  readonly step?: number;
  change(value: ConfigData): void;
  /** The control holds something that is no value at all. */
  refuse(reason: string): void;
}
