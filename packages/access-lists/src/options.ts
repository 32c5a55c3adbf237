/** Stores a setting under its key in `server.properties`. If it fails, the change is undone. */
export type SaveSetting = (property: string, value: string | number | boolean) => void | Promise<void>;

/** Options of `enforceAccessLists`. */
export interface AccessListOptions {
  /** Lets in only operators and those in `whitelist.json`. Default: `false`. */
  readonly useAllowlist?: boolean;
  /** Also disconnects players in the game whom the allowlist would not let in. Default: `false`. */
  readonly enforceAllowlist?: boolean;
  /** The permission level of a new operator, from 0 to 4. Default: 4. */
  readonly operatorLevel?: number;
  /** Stores what `/whitelist on` and `off` change. Default: it lasts until the server stops. */
  readonly saveSetting?: SaveSetting;
  /** The URL that, with a name appended, returns that account's uuid in online mode. Default: Mojang's service. */
  readonly profileServiceUrl?: string;
}

/** The access lists of a server. */
export interface EnforcedLists {
  /** Reads the files now. An edit by hand is otherwise noticed within two seconds. */
  reload(): Promise<void>;
}
