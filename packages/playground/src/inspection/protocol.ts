import type { ModMetadata } from '@twillmc/loader';

/** The path of the WebSocket that carries the game. */
export const GAME_PATH = '/game';

/** The path of the WebSocket that tells the inspector what the server knows, in JSON. */
export const INSPECTOR_PATH = '/inspector';

/** How many packets and problems are kept, by the server and by each page. */
export const KEPT = { packets: 500, problems: 200 } as const;

/** Where something happens: on the server, or in this page. */
export type Side = 'server' | 'client';

/** A mod that the server found. */
export interface ModRow extends ModMetadata {
  readonly running: boolean;
}

/** Equal registrations of one mod. */
export interface RegistrationRow {
  readonly kind: string;
  readonly name: string;
  readonly mod: string;
  readonly count: number;
}

/** One attached value. */
export interface AttachmentRow {
  readonly holder: string;
  readonly id: string;
  readonly value: string;
}

/** One payload that the server sent or received. */
export interface PacketRow {
  readonly number: number;
  readonly time: number;
  readonly player: string;
  readonly phase: string;
  readonly flow: 'C2S' | 'S2C';
  readonly channel: string;
  readonly size: number;
  /** What it says, if that is known. */
  readonly value: string | undefined;
  /** Its first bytes. */
  readonly hex: string;
}

/** One reported problem. */
export interface ProblemRow {
  readonly time: number;
  readonly code: string;
  readonly message: string;
  readonly mod: string | undefined;
  readonly place: string | undefined;
  readonly stack: string | undefined;
}

/** What is true of one side at a moment. */
export interface Snapshot {
  readonly registrations: readonly RegistrationRow[];
  readonly attachments: readonly AttachmentRow[];
  /** How many attachments there are beyond those listed. */
  readonly moreAttachments: number;
}

/** What is true of the server at a moment. */
export interface ServerSnapshot extends Snapshot {
  readonly mods: readonly ModRow[];
  readonly players: readonly string[];
}

/** Why a mod's code, as it was last saved, does not run. */
export interface CodeFault {
  readonly mod: string | undefined;
  readonly message: string;
  readonly file?: string;
  /** Counted from 1, as `column` is. */
  readonly line?: number;
  readonly column?: number;
  readonly lineText?: string;
  /** Whether the code from before the save still runs. */
  readonly oldCodeRuns: boolean;
}

/** The page's code or packs have changed. */
export interface PageUpdate {
  /** The build that `script` applies to, and the one that it makes of it. */
  readonly from: string;
  readonly to: string;
  /** The path of a module that exports a `CodeSwap`, and the names of the modules that it `needs`. */
  readonly script: string | undefined;
}

/** A message to the inspector. The first has `build`; each has what is new since the one before. */
export interface InspectorMessage {
  readonly build?: string;
  readonly update?: PageUpdate;
  /** All that there are, if they have changed. */
  readonly faults?: readonly CodeFault[];
  readonly snapshot?: ServerSnapshot;
  readonly packets: readonly PacketRow[];
  readonly problems: readonly ProblemRow[];
}
