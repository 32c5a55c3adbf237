import { TwillError } from '@twillmc/core';

/** The versions of the game that Twill's servers and clients both run on. */
export type MinecraftVersion = '1.21.1' | '1.21.4' | '1.21.11' | '26.1';

/**
 * The versions that Twill's clients run on, one for each protocol number. A bot that joins a server of one of the
 * others has that name in `minecraftVersion` too.
 *
 * @example
 * ClientPlayConnectionEvents.JOIN.register(({ connection }) => {
 *   if ((connection.minecraftVersion as ClientVersion) === '1.20.1') console.log('No configuration phase');
 * });
 */
export type ClientVersion =
  MinecraftVersion | '1.20.1' | '1.20.2' | '1.20.4' | '1.20.6' | '1.21.3' | '1.21.5' | '1.21.6' | '1.21.8' | '1.21.10';

/** The direction of a payload: to the client, or to the server. */
export type Flow = 'S2C' | 'C2S';

/** The phases in which payloads travel on declared channels. */
export type ChannelPhase = 'configuration' | 'play';

/** What differs between the versions. */
export interface VersionProfile {
  /** Any {@link ClientVersion}. It has the narrower type that `minecraftVersion` was released with. */
  readonly version: MinecraftVersion;
  readonly protocol: number;
  /** The packet ids of `custom_payload` in play. */
  readonly playPayloadId: Readonly<Record<Flow, number>>;
  /** The same in configuration. */
  readonly configurationPayloadId: Readonly<Record<Flow, number>>;
  /** Whether Twill's servers run on it. Clients run on all. */
  readonly served: boolean;
  /**
   * Whether there is a configuration phase. Without one, a login query declares channels, and registries come in play.
   */
  readonly configuration: boolean;
  /** Whether every build has `fabric:split`, so that it can be sent. Registry sync became a single payload with it. */
  readonly split: boolean;
  /** Whether a synced registry can be optional. The others then shut out a client without registry sync. */
  readonly registryFlags: boolean;
  /** Whether an attachment payload holds exactly one change, which can be global. Otherwise it holds a list. */
  readonly singleChanges: boolean;
  /** The channel that opens an extended menu. */
  readonly menuChannel: 'fabric-screen-handler-api-v1:open_screen' | 'fabric-menu-api-v1:open_screen';
  /** How that payload gives the window's id. */
  readonly menuWindowId: 'varint' | 'byte';
  /** How many menu types the game has. Mods' follow them. */
  readonly vanillaMenus: number;
  /** Whether texts travel as NBT, and not as JSON. */
  readonly nbtText: boolean;
  /** Whether a chunk section says how many longs its blocks and biomes take. */
  readonly longCounts: boolean;
  /** Whether a chunk section counts its fluids. */
  readonly fluidCounts: boolean;
}

type Row = Omit<VersionProfile, 'version'> & { readonly version: ClientVersion };
type RowChange = Partial<Row> & Pick<Row, 'version' | 'protocol'>;

const OLDEST: Row = {
  version: '1.20.1',
  protocol: 763,
  playPayloadId: { S2C: 0x17, C2S: 0x0d },
  configurationPayloadId: { S2C: 0x00, C2S: 0x01 },
  served: false,
  configuration: false,
  split: false,
  registryFlags: false,
  singleChanges: false,
  menuChannel: 'fabric-screen-handler-api-v1:open_screen',
  menuWindowId: 'varint',
  vanillaMenus: 24,
  nbtText: false,
  longCounts: true,
  fluidCounts: false,
};

// Each row holds what differs from the one above it. Only `served` is not carried on.
const CHANGES: readonly RowChange[] = [
  OLDEST,
  { version: '1.20.2', protocol: 764, playPayloadId: { S2C: 0x18, C2S: 0x0f }, configuration: true },
  { version: '1.20.4', protocol: 765, playPayloadId: { S2C: 0x18, C2S: 0x10 }, vanillaMenus: 25, nbtText: true },
  {
    version: '1.20.6',
    protocol: 766,
    playPayloadId: { S2C: 0x19, C2S: 0x12 },
    configurationPayloadId: { S2C: 0x01, C2S: 0x02 },
    menuWindowId: 'byte',
  },
  { version: '1.21.1', protocol: 767, served: true },
  { version: '1.21.3', protocol: 768, playPayloadId: { S2C: 0x19, C2S: 0x14 } },
  { version: '1.21.4', protocol: 769, served: true, registryFlags: true },
  { version: '1.21.5', protocol: 770, playPayloadId: { S2C: 0x18, C2S: 0x14 }, longCounts: false },
  { version: '1.21.6', protocol: 771, playPayloadId: { S2C: 0x18, C2S: 0x15 } },
  { version: '1.21.8', protocol: 772 },
  { version: '1.21.10', protocol: 773 },
  { version: '1.21.11', protocol: 774, served: true, split: true },
  {
    version: '26.1',
    protocol: 775,
    playPayloadId: { S2C: 0x18, C2S: 0x16 },
    served: true,
    singleChanges: true,
    fluidCounts: true,
    menuChannel: 'fabric-menu-api-v1:open_screen',
  },
];

function buildProfiles(): VersionProfile[] {
  const rows: Row[] = [];
  for (const change of CHANGES) rows.push({ ...(rows.at(-1) ?? OLDEST), served: false, ...change });
  return rows as VersionProfile[];
}

/** Every version, the oldest first. */
export const PROFILES: readonly VersionProfile[] = /* @__PURE__ */ buildProfiles();

/** The profile of a version, given by name or protocol number, if Twill has one. */
export function findProfile(version: string | number): VersionProfile | undefined {
  return PROFILES.find((candidate) => candidate.version === version || candidate.protocol === version);
}

function refuse(version: string | number, known: readonly VersionProfile[], role = ''): never {
  const asked = typeof version === 'number' ? `protocol ${version}` : `Minecraft ${version}`;
  const names = known.map((candidate) => candidate.version).join(', ');
  throw new TwillError('UNSUPPORTED_VERSION', `Twill does not speak ${asked}${role}. It speaks ${names}`);
}

/** The profile of a version, given by name or protocol number. Throws `UNSUPPORTED_VERSION`. */
export function profileOf(version: string | number): VersionProfile {
  return findProfile(version) ?? refuse(version, PROFILES);
}

/**
 * The version with this name or protocol number, for a server.
 *
 * @throws `UNSUPPORTED_VERSION`, listing those that Twill's servers run on.
 */
export function resolveVersion(nameOrProtocol: string | number): MinecraftVersion {
  const profile = findProfile(nameOrProtocol);
  if (profile?.served) return profile.version;
  const served = PROFILES.filter((candidate) => candidate.served);
  return refuse(nameOrProtocol, served, profile ? ' as a server' : '');
}

/**
 * The protocol number of a version.
 *
 * @throws `UNSUPPORTED_VERSION` if Twill does not speak it.
 */
export function protocolOf(version: string): number {
  return profileOf(version).protocol;
}

/** The packet id of `custom_payload`. */
export function payloadPacketId(profile: VersionProfile, phase: ChannelPhase, flow: Flow): number {
  return (phase === 'play' ? profile.playPayloadId : profile.configurationPayloadId)[flow];
}
