import type { Identifier } from '@twillmc/core';

/** A channel on which the server sent something. */
export interface SentChannel {
  readonly id: Identifier;
  readonly phase: 'login' | 'configuration' | 'play';
  count: number;
  largest: number;
  /** The start of the first body, in hexadecimal. */
  readonly sample: string;
}

/** Mods' entries of one kind, that a bot cannot read by itself. */
export interface Unreadable {
  /** Such as `item component`. */
  readonly kind: string;
  readonly ids: readonly Identifier[];
  /** The method of `ModCodecs` that takes their codecs, if one does. */
  readonly codec?: string | undefined;
  readonly advice: string;
}

/** What `twill probe` has learned of a server. `--json` prints it as it is. */
export interface Findings {
  /** `null` if the server neither named its version nor took the one of `--minecraft`. */
  readonly version: string | null;
  readonly brand: string | null;
  /** Whether it did Fabric's handshake. */
  readonly fabric: boolean;
  /** Why the probe did not get into the game, or had to leave it. */
  readonly turnedAway: string | null;
  /** The namespaces of mods, wherever they showed. */
  readonly mods: readonly string[];
  readonly channels: {
    /** Those that the server declared that it receives. */
    readonly received: Readonly<Record<'configuration' | 'play', readonly Identifier[]>>;
    readonly sent: readonly SentChannel[];
  };
  /** Each registry that has mods' entries. */
  readonly registries: Readonly<Record<Identifier, { readonly size: number; readonly modded: readonly Identifier[] }>>;
  /** Those of which a value came. A server does not list its types. */
  readonly attachmentTypes: readonly Identifier[];
  readonly unreadable: readonly Unreadable[];
  /** What was reported during the visit. */
  readonly problems: readonly { readonly code: string; readonly message: string }[];
}

/** Whether an id is a mod's, and not the game's or Fabric's own. */
export function isModded(id: string): boolean {
  return !/^(minecraft|brigadier|c|fabric|fabric-[\w-]+-v\d+):/.test(id);
}
