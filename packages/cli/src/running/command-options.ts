/** The options of the commands that take mods. */
export interface ProjectOptions {
  /** As typed. A service gets the absolute path as its context's `dir`. */
  readonly dir?: string;
  readonly pack?: readonly string[];
}

/** The options of the commands that run a server. */
export interface ServerCommandOptions extends ProjectOptions {
  readonly port: number;
  readonly host: string;
  /** The options that services have added. */
  readonly [name: string]: unknown;
}
