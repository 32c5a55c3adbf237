import type { Fields } from '../client-internals.js';
import type { PacketCursor } from './packet-cursor.js';

/** A type in minecraft-data's protocol: a name, or a kind with its options. */
export type Layout = string | readonly [kind: string, options: unknown];

/** A field of a container. One without a name adds its own fields to the container's. */
export interface LayoutField {
  readonly name?: string;
  readonly type: Layout;
}

/** The options of all kinds of layout. Each kind has only its own. */
export interface LayoutOptions {
  readonly type: Layout;
  readonly count?: string | number;
  readonly countType?: Layout;
  readonly compareTo: string;
  readonly fields: Readonly<Record<string, Layout>>;
  readonly default?: Layout;
  readonly mappings: Readonly<Record<string, string>>;
  readonly flags: readonly string[];
  readonly endVal: number;
  readonly baseName: string;
  readonly base: Required<LayoutField>;
  readonly otherwise: Required<LayoutField>;
}

/** The fields that have been read so far, of a container and those around it. */
export interface FieldScope {
  readonly values: Fields;
  readonly parent: FieldScope | undefined;
}

/** Reads one value. It throws if the bytes do not fit. */
export type Read = (cursor: PacketCursor, scope: FieldScope | undefined) => unknown;

/** Gives the function that finds an earlier field, such as `../flags/has_command`, in the nearest container with it. */
export function lookUp(path: string): (scope: FieldScope | undefined) => unknown {
  const [name = '', member] = path.split('/').filter((step) => step !== '..');
  return (innermost) => {
    let scope = innermost;
    while (scope && !(name in scope.values)) scope = scope.parent;
    const value = scope?.values[name];
    return member === undefined ? value : (value as Fields)[member];
  };
}
